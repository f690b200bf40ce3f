; A first part that becomes an adjective follows the noun. A suffix that becomes a noun is counted: "de cuatro etapas".

transfers PREFIX
  abwärts = descendente {A}
  anti = anti {GLUE=RIGHT}
  aufwärts = ascendente {A}
  auto = automático {A}
  außen = exterior {A}
  bio = bio {GLUE=RIGHT}
  doppel = doble {A}
  drei = tres {NUM}
  eigen = propio {A}
  ein = simple {A}
  einzel = individual {A}
  elektro = eléctrico {A}
  erst = inicial {A}
  fehl = incorrecto {A}
  fern = remoto {A}
  fremd = externo {A}
  gegen = opuesto {A}
  gesamt = total {A}
  größt = máximo
  haupt = principal {A}
  hilfs = auxiliar {A}
  hinter = trasero {A}
  höchst = máximo {A}
  innen = interior {A}
  inter = inter {GLUE=RIGHT}
  ist = real {A}
  kleinst = mínimo
  links = izquierdo {A}
  maximal = máximo {A}
  mehr = múltiple {A}
  mehrfach = múltiple {A}
  meta = meta {GLUE=RIGHT}
  mikro = micro {GLUE=RIGHT}
  mindest = mínimo {A}
  mini = mini {GLUE=RIGHT}
  minimal = mínimo {A}
  multi = multi {GLUE=RIGHT}
  nach = posterior {A}
  neben = secundario {A}
  nenn = nominal {A}
  nicht = no {A PO=PRE}
  not = de emergencia {A}
  ober = superior {A}
  offline = sin conexión {A}
  online = en línea {A}
  pseudo = pseudo {GLUE=RIGHT}
  rechts = derecho {A}
  rück = de retorno {A}
  rückwärts = inverso {A}
  selbst = auto {GLUE=RIGHT}
  soll = de consigna {A}
  soll [^MOD:Maß/Zustand/Lage/Bruchstelle/Konfiguration] = nominal {A}
  sonder = especial {A}
  spezial = especial {A}
  sub = sub {GLUE=RIGHT}
  super = super {GLUE=RIGHT}
  tele = tele {GLUE=RIGHT}
  thermo = térmico {A}
  tiefst = mínimo
  unter = sub {GLUE=RIGHT}
  vier = cuatro {NUM}
  vor = previo {A}
  vorder = delantero {A}
  vorwärts = hacia delante {A}
  zwei = dos {NUM}
  zwischen = intermedio {A}
  über = sobre {GLUE=RIGHT}

transfers SUFFIX
  er = ""
  heit = ""
  keit = ""
  ung = ""

transfers A-SUFFIX
  adrig = hilo {N}
  arm = bajo {A WITH-EN}
  artig = de tipo {A UNLINKED}
  bar = ""
  basiert = basado {A WITH-EN}
  bedingt = debido {A WITH-A}
  bedürftig = necesitado
  beständig = resistente {A WITH-A}
  bezogen = relativo {A WITH-A}
  dicht = estanco {A WITH-A}
  dimensional = dimensión {N}
  eigen = propio {A PO=POST}
  fach = vez {N}
  farbig = color {N}
  fest = resistente {A WITH-A}
  frei = sin {A UNLINKED}
  fähig = compatible {A WITH-CON}
  förmig = en forma {A}
  gerecht = adecuado {A WITH-PARA}
  haltig = con {A UNLINKED}
  jährig = año {N}
  kanalig = canal {N}
  konform = conforme {A WITH-A}
  los = sin {A UNLINKED}
  malig = vez {N}
  mäßig = en cuanto {A WITH-A}
  pflichtig = sujeto
  phasig = fase {N}
  polig = polo {N}
  prozentig = por ciento {N COUNT=MASS}
  reich = rico {A WITH-EN}
  seitig = del lado {A}
  sicher = a prueba {A}
  spaltig = columna {N}
  stellig = dígito {N}
  stufig = etapa {N}
  stündig = hora {N}
  teilig = pieza {N}
  tägig = día {N}
  weise = por {A UNLINKED}
  weit = a nivel {A}
  wertig = valor {N}
  zeilig = línea {N}
  ähnlich = similar {A WITH-A}
