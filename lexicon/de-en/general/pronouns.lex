transfers PRON
  Sie = you
  Sie [^SUBJ:ermöglichen/dienen/enthalten/bestehen/erlauben/eignen/gelten/bewirken/umfassen/funktionieren/entstehen/unterscheiden] [not ^SUBJ:@IMP] = they
  all = all
  ander = others
  alles = everything
  allem = everything
  beid = both
  beides = both {NU=PL}
  "da-" = it
  "da-" [REF=THEY] [not REF=IT] = them
  "da-" [^für] [REF=IT] = this
  "da-" [POS=FRONT] = this
  das = this
  das = that
  das = it
  dem = that
  denen = those
  der = which
  der [^OBJ] [SORT=PERSON] = whom
  derjenige = the one
  derjenige [NU=PL] = those
  derselbe = the same
  dich = yourself
  die = that
  dies = this
  dies = it
  dies [REF=THEY] [NU=PL] [not REFERENCE=UNRESOLVED] = they
  dies [REF=HE/SHE] [NU=SG] [not REFERENCE=UNRESOLVED] [not SORT=PERSON] = it
  dir = yourself
  du = you
  einander = each other
  einer = one
  einig = some
  eins = one
  er = it
  er [SORT=PERSON] = he
  Ersteres = the former
  es = it
  es [NU=PL] = they
  etwas = something
  "etwas anderes" = something else
  "etwas anderes" als:X = anything other than:X
  euch = yourselves
  folgendes = the following
  Folgendes = the following
  Folgendem = the following
  "gar nichts" = nothing at all
  Gleiches = the same
  ich = I
  ihm = it
  ihm [SORT=PERSON] = he
  ihr = you
  irgendetwas = anything
  jed = each
  jemand = someone
  jen = that
  keiner = none
  Letzteres = the latter
  letzteres = the latter
  man = you
  manch = some
  mehr = more {DG=COMPARATIVE}
  mehrer = several
  mich = myself
  mir = myself
  nichts = nothing
  "nichts anderes" = nothing else
  "nichts anderes" als:X = nothing but:X
  niemand = nobody
  sich = itself
  sie = it
  sie [REF=THEY] [not REF=SHE] = they
  sie [SORT=PERSON] [not REF=THEY] = she
  uns = ourselves
  viel = much
  viel [NU=PL] = many
  was = what
  welch = which
  wer = who
  wer [^OBJ] = whom
  wir = we
  "wo-" = what
  "wo-" [WH=RELATIVE] = which
