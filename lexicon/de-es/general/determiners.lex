; A determiner agrees with the Spanish noun. "^" marks the words that inflect, where more than the first does.

transfers DET
  ausreichend = suficiente
  "beliebig viel" = cualquier cantidad de {TOKEN}
  "einer jeden" = cada
  "eines jeden" = cada
  Ihr = su
  all = ^todo ^el
  dein = tu
  der = el
  deren = su
  deren [WH=RELATIVE] = cuyo
  derjenige = el
  derselbe = ^el ^mismo
  dessen = su
  dessen [WH=RELATIVE] = cuyo
  dies = este
  dreier = tres {TOKEN}
  ein = un
  "ein bisschen" = "un poco de" {TOKEN}
  "ein paar" = alguno
  "ein solch" = este tipo de {TOKEN}
  "ein und dasselbe" = ^el ^mismo
  "ein und demselben" = ^el ^mismo
  "ein und denselben" = ^el ^mismo
  "ein und derselbe" = ^el ^mismo
  "ein und derselben" = ^el ^mismo
  "ein und desselben" = ^el ^mismo
  "ein und dieselbe" = ^el ^mismo
  "ein wenig" = "un poco de" {TOKEN}
  einig = alguno
  etlich = varios
  etwas = algo de
  euer = vuestro
  genug = suficiente
  genügend = suficiente
  ihr = su
  irgendein = alguno
  irgendwelch = alguno
  jed = cada
  jed = cualquier
  jed [^SPEC:X] [X.ATTR:ander/weiter/sonstig] = cualquier
  jed [^SPEC:Haftung/Gewährleistung/Garantieanspruch/Art/Kontakt/Manipulation/Veränderung] = cualquier
  jed [^SPEC:Verwendung/Gebrauch/Nutzung/Haftung/Veränderung/Umbau/Eingriff/Missbrauch] = cualquier {TOKEN}
  jeglich = cualquier
  jen = aquel
  kein = ninguno
  keinerlei = ninguno
  manch = alguno
  mehr = más
  mehrer = varios
  mein = mi
  reichlich = abundante
  sein = su
  "so viel" = tanto
  "ebenso viel" = tanto
  "genauso viel" = tanto
  "zu viel" = demasiado
  "so ein" = tal
  "solch ein" = este tipo de {TOKEN}
  sämtlich = ^todo ^el
  unser = nuestro
  viel = mucho
  "was für ein" = qué tipo de
  welch = qué
  wenig = poco
  weniger = menos
  wessen = de quién
  "wie viel" = cuánto
  wieviel = cuánto
  "zu wenig" = demasiado poco
  zweier = dos {TOKEN}

transfers PREDET
  all = todo {DET}
  alle = todo {DET}

transfers A
  ander = otro
  beid = ambos
  beid [^ATTR:@DEFINITE] = dos
  meist = la mayoría de ^el {PO=PRE OUSTS-ARTICLE}
  solch = "este tipo de" {TOKEN PO=PRE OUSTS-UN AS-ADJECTIVE}
  viel = mucho
  wenig = poco
