"""From a transferred tree to text. Private: only what `metal` exports is stable."""
