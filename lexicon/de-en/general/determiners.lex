transfers DET
  Ihr = your
  all = all
  dein = your
  der = the
  deren = their
  deren [REF=SHE] [not REF=THEY] = its
  deren [WH=RELATIVE] [not POL=NEGATIVE] [ART=POSSESSIVE] = whose
  derjenige = the
  derselbe = the same
  dessen = its
  dessen [WH=RELATIVE] = whose
  dies = this
  ein = a
  "ein bisschen" = a little
  "ein paar" = a few
  "ein solch" = such a
  "ein wenig" = a little
  einig = some
  etlich = several
  etwas = some
  euer = your
  genug = enough
  ihr = their
  ihr [not REF=THEY] = its
  ihr [not REF=THEY] [SORT=PERSON] = her
  irgendein = any
  irgendwelch = any
  jed = each
  jeglich = any
  jen = that
  kein = no
  keinerlei = no
  manch = some
  mehr = more {DG=COMPARATIVE}
  mehrer = several
  mein = my
  sein = its
  sein [SORT=PERSON] = his
  "so viel" = as much
  "ebenso viel" = just as much
  "genauso viel" = just as much
  "zu viel" = too much
  "so ein" = such a
  "solch ein" = such a
  sämtlich = all
  unser = our
  viel = much
  "was für ein" = what kind of
  welch = which
  wenig = little
  weniger = less
  weniger [NU=PL] = fewer
  wessen = whose
  "wie viel" = how much
  wieviel = how much

transfers PREDET
  all = all
  alle = all

transfers A
  ander = other
  beid = both
  beid [^ATTR:@DEFINITE] = two
  meist = most
  solch = such
  viel = many
  viel [^ATTR:@MASS] = much
  wenig = few
