"""The `metal` command. Private: only what `metal` exports is stable."""
