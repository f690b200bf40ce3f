"""Finds the segments of a file and puts it back together. Private: only what `metal` exports is stable."""
