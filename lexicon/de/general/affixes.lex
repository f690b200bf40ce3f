; Parts of words that do not stand alone, or mean something else when they do.

words PREFIX
  abwärts
  anti
  aufwärts
  auto
  außen
  bio
  doppel
  drei score=-0.3
  eigen
  ein score=-3
  einzel
  elektro
  erst
  fehl
  fern
  fremd
  gegen
  gesamt
  größt
  haupt
  hilfs
  hinter
  höchst
  innen
  inter score=-0.5
  ist
  kleinst
  links
  maximal
  mehr
  mehrfach
  meta
  mikro
  mindest
  mini
  minimal
  multi
  nach
  neben
  nenn
  nicht
  not
  ober
  offline
  online
  pseudo
  rechts
  rück
  rückwärts
  selbst
  soll
  sonder
  spezial
  sub
  super
  tele
  thermo
  tiefst
  unter
  vier score=-0.3
  vor
  vorder
  vorwärts
  zwei score=-0.3
  zwischen
  über

words SUFFIX
  er m same DOER-NOUN
  heit f -en QUALITY
  keit f -en QUALITY
  ung f -en DOING event

words A-SUFFIX adjective
  bar DOABLE
  adrig score=0.3
  arm score=0.3
  artig score=0.3
  basiert score=0.3
  bedingt score=0.3
  bedürftig score=0.3
  beständig score=0.3
  bezogen score=0.3
  dicht score=0.3
  dimensional score=0.3
  eigen score=0.3
  fach score=0.3
  farbig score=0.3
  fest score=0.3
  frei score=0.3
  fähig score=0.3
  förmig score=0.3
  gerecht score=0.3
  haltig score=0.3
  jährig score=0.3
  kanalig score=0.3
  konform score=0.3
  los score=0.3
  malig score=0.3
  mäßig score=0.3
  pflichtig score=0.3
  phasig score=0.3
  polig score=0.3
  prozentig score=0.3
  reich score=0.3
  seitig score=0.3
  sicher score=0.3
  spaltig score=0.3
  stellig score=0.3
  stufig score=0.3
  stündig score=0.3
  teilig score=0.3
  tägig score=0.3
  weise score=0.3
  weit score=0.3
  wertig score=0.3
  zeilig score=0.3
  ähnlich score=0.3
