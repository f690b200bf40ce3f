; Outside technical text, a pronoun with no antecedent most likely stands for a person.

transfers PRON
  er [REFERENCE=UNRESOLVED] = he
  sie [REFERENCE=UNRESOLVED] [not REF=THEY] = she
