words DET
  a indefinite-article
  much by-number plural=many
  one's possessive
  that by-number plural=those
  the
  this by-number plural=these

words PRON
  I by-case SG P1 object=me
  he by-case SG P3 object=him
  it SG P3
  oneself reflexive
  she by-case SG P3 object=her
  one's possessive
  that by-number plural=those
  they by-case PL P3 object=them
  this by-number plural=these
  we by-case PL P1 object=us
  you PL P2

words PREP
  as
  at
  by
  for
  from
  in
  of
  on
  to
  with

words CONJ
  and
  or

words SUBJUNCTION SET-OFF
  although
  "even if"
  "except that"
  "provided that"
  since
  where
  whereas
  "which is why"
  "which means that"

words COMMA GLUE=LEFT/YIELDING
  ","
