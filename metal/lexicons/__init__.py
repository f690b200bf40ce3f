"""Inflects and indexes lexicon entries. Private: only what `metal` exports is stable."""
