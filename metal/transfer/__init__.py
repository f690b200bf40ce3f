"""Runs instructions on trees. Private: only what `metal` exports is stable."""
