"""From text to the best tree. Private: only what `metal` exports is stable."""
