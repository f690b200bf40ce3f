"""Reads and checks lingware files. Private: only what `metal` exports is stable."""
