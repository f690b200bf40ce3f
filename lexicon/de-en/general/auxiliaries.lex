; A modal has no infinitive in English, so it has a second translation for where it follows another auxiliary.
; PERFECT=WITH-SEIN marks a modal that has changed places with its perfect: "hätte ... müssen".

transfers AUX
  brauchen = need to {V}
  dürfen = may
  dürfen = can
  dürfen [POL=NEGATIVE] [VF=FINITE] [TN=PRESENT] = must
  dürfen [MD=SUB] [TN=PAST] = should
  dürfen [MD=IND] [TN=PAST] = be allowed to {V}
  dürfen [not VF=FINITE] = be allowed to {V}
  haben = have
  haben [FN=RAISING] = have to {V}
  hören = hear {V}
  können = can
  können = may
  können [POL=NEGATIVE] [VF=FINITE] = can
  können [TN=PAST] [MD=IND] = can
  können [not VF=FINITE] = be able to {V}
  lassen = let {V}
  lassen [FN=POSSIBILITY] = can be
  lassen [FN=POSSIBILITY] [not VF=FINITE] = be able to be {V}
  "lass uns" = let us {V}
  "lassen Sie uns" = let us {V}
  "lasst uns" = let us {V}
  möchten = want to {V}
  möchten = would like to {V}
  möchten = wish to {V}
  mögen = may
  mögen [TN=PAST] [MD=IND] = like to {V}
  mögen [not VF=FINITE] = like to {V}
  mögen [PS=P1/P2] = like to {V}
  müssen [PERFECT=WITH-SEIN] [MD=SUB] [TN=PAST] = should
  müssen [POL=NEGATIVE] [VF=FINITE] = have to {V}
  müssen = must
  müssen = need to {V}
  müssen = have to {V}
  müssen [TN=PAST] = have to {V}
  müssen [not VF=FINITE] = have to {V}
  scheinen = seem to {V}
  sehen = see {V}
  sein = be
  sein [FN=BE-PERFECT] = have
  sein [FN=NECESSITY] [VF=FINITE] [TN=PRESENT] = must be
  sein [FN=POSSIBILITY] = can be
  sein [FN=NECESSITY] = be to be {V}
  sollen = should
  sollen = be to {V}
  sollen [TN=PRESENT] [TYPE=CONDITION/INVERTED/INDIRECT] = be to {V}
  sollen [TN=PRESENT] [TYPE=CONDITION/INVERTED/INDIRECT] = should
  sollen [not VF=FINITE] = be supposed to {V}
  werden = be
  werden [FN=FUTURE] = will
  wollen = want to {V}
  wollen [TN=PAST] = want to {V MD=IND}

transfers V
  dürfen = be allowed
  haben = have
  haben OBJ:Recht = be right
  können = can {AUX}
  lassen = leave
  möchten = want
  mögen = like
  müssen = have to
  sein = be
  sein PRD:Fall = be the case
  sollen = should {AUX}
  werden = become
  werden zu:X = become PRD:X
  wissen = know
  wissen von:X = know about:X
  wissen über:X = know about:X
  wollen = want
  bedürfen GOBJ:X = require OBJ:X
  bedürfen = require
  s. = see
  siehe = see
  vgl. = see
