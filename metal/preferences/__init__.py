"""Learnt preferences: choosing with them, and learning them. Private: only what `metal` exports is stable."""
