; The stressed forms. A subject is dropped, and an object becomes a clitic: see transfer_grammar/es/pronouns.rules.

transfers PRON
  ander = otro
  Folgendem = lo siguiente
  folgendes = lo siguiente
  Folgendes = lo siguiente
  Sie = usted {NU=SG GD=MASC}
  all = todo
  allem = todo
  alles = todo
  beid = ambos
  beides = ambas cosas {TOKEN NU=PL GD=FEM}
  "da-" = él
  das = este
  dem = este
  denen = aquel
  der = el que
  derjenige = aquel
  derselbe = ^el ^mismo
  dich = tú
  die = este
  dies = este
  dir = tú
  du = tú
  einander = sí
  einer = uno
  einig = alguno
  eins = uno
  er = él
  Ersteres = lo primero {TOKEN}
  es = él
  etwas = algo
  "etwas anderes" = otra cosa {TOKEN}
  "etwas anderes" als:X = otra cosa que:X {TOKEN}
  euch = vosotros
  "gar nichts" = nada
  Gleiches = lo mismo
  ich = yo
  ihm = él
  ihr = vosotros
  irgendetwas = algo
  jed = cada ^uno
  jemand = alguien
  jen = aquel
  keiner = ninguno
  Letzteres = esto último {TOKEN}
  letzteres = esto último {TOKEN}
  man = uno {GD=MASC}
  manch = alguno
  mehr = más
  mehrer = varios
  mich = yo
  mir = yo
  nichts = nada
  "nichts anderes" = nada más {TOKEN}
  "nichts anderes" als:X = nada más que:X {TOKEN}
  niemand = nadie
  sich = sí
  sie = él
  uns = nosotros
  viel = mucho
  was = qué
  was [WH=RELATIVE] = lo que
  welch = cuál
  welch [WH=RELATIVE] = el que
  wer = quién
  wir = nosotros
  "wo-" = qué
  "wo-" [WH=RELATIVE] = el que
