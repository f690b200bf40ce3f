transfers DET
  Ihr = your
  all = all
  all = any
  ausreichend = sufficient
  "beliebig viel" = any number of
  "beliebig viel" [NU=SG] = any amount of
  dein = your
  der = the
  der = ""
  deren = their
  deren [REF=SHE] [not REF=THEY] = its
  deren [WH=RELATIVE] [not POL=NEGATIVE] [ART=POSSESSIVE] = whose
  derjenige = the
  derselbe = the same
  dessen = its
  dessen [WH=RELATIVE] = whose
  dies = this
  dreier = three
  ein = a
  ein = the
  "ein bisschen" = a little
  "ein paar" = a few
  "ein solch" = such a
  "ein und dasselbe" = the same
  "ein und demselben" = the same
  "ein und denselben" = the same
  "ein und derselbe" = the same
  "ein und derselben" = the same
  "ein und desselben" = the same
  "ein und dieselbe" = the same
  "ein wenig" = a little
  "einer jeden" = each
  "eines jeden" = each
  einig = some
  einig = a few
  einig = several
  etlich = several
  etwas = some
  euer = your
  genug = enough
  genügend = enough
  ihr = their
  ihr [not REF=THEY] = its
  ihr [not REF=THEY] [SORT=PERSON] = her
  irgendein = any
  irgendwelch = any
  jed = each
  jed = every
  jed = any
  jed [^SPEC:Verwendung/Gebrauch/Nutzung/Haftung/Veränderung/Umbau/Eingriff/Missbrauch] = any
  jeglich = any
  jen = that
  kein = no
  keinerlei = no
  manch = some
  mehr = more {DG=COMPARATIVE}
  mehrer = several
  mehrer = multiple
  mein = my
  reichlich = plenty of
  sein = its
  sein [SORT=PERSON] = his
  "so viel" = as much
  "ebenso viel" = just as much
  "genauso viel" = just as much
  "zu viel" = too much
  "zu viel" [NU=PL] = too many
  "so ein" = such a
  "solch ein" = such a
  sämtlich = all
  unser = our
  viel = much
  viel [^SPEC:Wasser/Luft/Seife/Flüssigkeit/@water-kinds/@air-kinds] = plenty of
  "was für ein" = what kind of
  welch = which
  welch = what
  wenig = little
  weniger = less
  weniger [NU=PL] = fewer
  wessen = whose
  "wie viel" = how much
  wieviel = how much
  "zu wenig" = too little
  "zu wenig" [NU=PL] = too few
  zweier = two

transfers PREDET
  all = all
  alle = all

transfers A
  ander = other
  ander = different
  beid = both
  beid [^ATTR:@DEFINITE] = two
  meist = most
  solch = such
  viel = many
  viel [^ATTR:@MASS] = much
  wenig = few
