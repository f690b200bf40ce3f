; Spanish auxiliaries are ordinary verbs. The future and the passive with "se" lose theirs in the transfer grammar.

transfers AUX {V}
  brauchen = necesitar
  dürfen = poder
  dürfen [POL=NEGATIVE] = deber
  haben = haber
  haben [FN=RAISING] = tener que
  hören = oír
  können = poder
  lassen = dejar
  lassen = hacer
  lassen [FN=POSSIBILITY] = poder
  "lass uns" = ir a
  "lassen Sie uns" = ir a
  "lasst uns" = ir a
  möchten = desear
  möchten [PS=P1] = querer
  mögen = poder
  müssen = deber
  müssen = tener que
  müssen [POL=NEGATIVE] = tener que
  scheinen = parecer
  sehen = ver
  sein = estar
  sein [FN=BE-PERFECT] = haber
  sein [FN=NECESSITY] = deber
  sein [FN=POSSIBILITY] = poder
  sollen = deber
  werden = ser
  wollen = querer
  wollen = desear

transfers V
  bedürfen = requerir
  bedürfen GOBJ:X = requerir OBJ:X
  dürfen = poder
  haben = tener
  haben OBJ:Recht = tener razón
  können = poder
  lassen = dejar
  möchten = desear
  mögen = querer
  müssen = deber
  s. = consultar
  sein = ser
  sein PRD:Fall = ser el caso
  sein SUBJ:dies/das PRD:Fall [not ADJUNCT] [not ADVL] = ser así
  sein PRD:Fall [ADJUNCT] = ocurrir
  sein PRD:Fall [ADVL] = ocurrir
  sein PRD:vorsichtig = tener cuidado
  siehe = consultar
  sollen = deber
  vgl. = consultar
  werden = volverse
  werden zu:X = convertirse en:X
  werden PRD:heiß/warm = calentarse
  werden PRD:kalt = enfriarse
  werden PRD:nass = mojarse
  werden PRD:aktiv = activarse
  werden PRD:locker/lose = aflojarse
  werden PRD:schmutzig = ensuciarse
  werden PRD:wirksam = surtir efecto
  werden PRD:undicht = perder estanqueidad
  werden PRD:ungültig = perder su validez
  werden PRD:notwendig/erforderlich/nötig = ser necesario
  werden PRD:sichtbar = aparecer
  werden PRD:stumpf = desafilarse
  werden PRD:feucht = humedecerse
  wissen = saber
  wissen von:X = saber de:X
  wissen über:X = saber sobre:X
  wollen = querer
