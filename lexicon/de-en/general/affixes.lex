transfers PREFIX
  abwärts = down
  anti = anti- {GLUE=RIGHT}
  aufwärts = up
  auto = auto
  außen = outer
  bio = bio {GLUE=RIGHT}
  doppel = double
  drei = three- {GLUE=RIGHT}
  eigen = own
  ein = single- {GLUE=RIGHT}
  einzel = single
  elektro = electric
  erst = initial
  fehl = incorrect
  fern = remote
  fremd = foreign
  gegen = counter
  gesamt = total
  größt = maximum
  haupt = main
  hilfs = auxiliary
  hinter = rear
  höchst = maximum
  innen = inner
  inter = inter {GLUE=RIGHT}
  ist = actual
  kleinst = miniature
  links = left
  maximal = maximum
  mehr = multi {GLUE=RIGHT}
  mehrfach = multiple
  meta = meta {GLUE=RIGHT}
  mikro = micro {GLUE=RIGHT}
  mindest = minimum
  mini = mini
  minimal = minimum
  multi = multi {GLUE=RIGHT}
  nach = post {GLUE=RIGHT}
  neben = secondary
  nenn = rated
  nicht = non- {GLUE=RIGHT}
  not = emergency
  ober = upper
  offline = offline
  online = online
  pseudo = pseudo- {GLUE=RIGHT}
  rechts = right
  rück = return
  rückwärts = reverse
  selbst = self- {GLUE=RIGHT}
  soll = target
  sonder = special
  spezial = special
  sub = sub {GLUE=RIGHT}
  super = super {GLUE=RIGHT}
  tele = tele {GLUE=RIGHT}
  thermo = thermal
  tiefst = minimum
  unter = sub {GLUE=RIGHT}
  vier = four- {GLUE=RIGHT}
  vor = pre {GLUE=RIGHT}
  vorder = front
  vorwärts = forward
  zwei = two- {GLUE=RIGHT}
  zwischen = intermediate
  über = over {GLUE=RIGHT}

transfers SUFFIX
  er = ""
  heit = ""
  keit = ""
  ung = ""

transfers A-SUFFIX
  bar = ""
  adrig = core
  arm = low {PO=PRE}
  artig = like
  basiert = based
  bedingt = related
  bedürftig = in need of {PO=POST}
  beständig = resistant
  bezogen = related
  dicht = tight
  dimensional = dimensional
  eigen = specific
  fach = fold
  farbig = color
  fest = resistant
  frei = free
  fähig = capable
  förmig = shaped
  gerecht = compliant
  haltig = containing
  jährig = year
  kanalig = channel
  konform = compliant
  los = free
  malig = time
  mäßig = related
  pflichtig = subject to {PO=POST}
  phasig = phase
  polig = pole
  prozentig = percent
  reich = rich
  seitig = side
  sicher = proof
  spaltig = column
  stellig = digit
  stufig = stage
  stündig = hour
  teilig = part
  tägig = day
  weise = wise
  weit = wide
  wertig = value
  zeilig = line
  ähnlich = like
