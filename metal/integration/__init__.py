"""Links pronouns to their antecedents. Private: only what `metal` exports is stable."""
