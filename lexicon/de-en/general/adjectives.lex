transfers A
  abbaubar = degradable
  abgewinkelt = angled
  abhängig = dependent
  abhängig von:X = dependent on:X
  abhängig [USE=ADVERB] von:X [DG=POSITIVE] = depending on:X {ADV}
  ablesbar = readable
  abnehmbar = removable
  abnormal = abnormal
  abrasiv = abrasive
  abriebfest = abrasion-resistant
  abrufbar = retrievable
  abrupt = abrupt
  abschaltbar = disconnectable
  abschließbar = lockable
  abschließend = final
  absichtlich = intentional
  absolut = absolute
  absteigend = descending
  absteigend [USE=ADVERB] [DG=POSITIVE] = in descending order {ADV}
  abstrakt = abstract
  abwärtskompatibel = backward compatible
  abwärtskompatibel zu:X = backward compatible with:X
  abwaschbar = washable
  abwechselnd = alternating
  abwechselnd [USE=ADVERB] [DG=POSITIVE] = alternately {ADV}
  abweichend = different
  abweichend von:X = different from:X
  abwesend = absent
  achtsam = careful
  achtstellig = eight-digit
  adaptiv = adaptive
  additiv = additive
  administrativ = administrative
  adressierbar = addressable
  afrikanisch = African
  aggressiv = aggressive
  ähnlich = similar
  ähnlich zu:X = similar to:X
  ähnlich IOBJ:X = similar to:X
  akkubetrieben = battery-powered
  aktiv = active
  aktuell = current
  akustisch = acoustic
  akut = acute
  akzeptabel = acceptable
  alkalisch = alkaline
  alkoholhaltig = alcohol-based
  alleinig = sole
  allergisch = allergic
  allergisch gegen:X = allergic to:X
  allgemein = general
  allmählich = gradual
  allpolig = all-pole
  allpolig [USE=ADVERB] [DG=POSITIVE] = at all poles {ADV}
  allseitig = all-round
  allseitig [USE=ADVERB] [DG=POSITIVE] = on all sides {ADV}
  alltäglich = everyday
  alphabetisch = alphabetical
  alphanumerisch = alphanumeric
  alt = old
  alt [^ATTR:Mensch/Person] = old
  alternativ = alternative
  amerikanisch = American
  amtlich = official
  analog = analog
  analog [USE=ADVERB] [DG=POSITIVE] = analogously {ADV}
  analog zu:X = analogous to:X
  analytisch = analytical
  andauernd = continuous
  änderbar = modifiable
  anderweitig = other
  anderweitig [USE=ADVERB] [DG=POSITIVE] = otherwise {ADV}
  andockbar = dockable
  anfällig = susceptible
  anfällig für:X = susceptible to:X
  anfällig gegen:X = susceptible to:X
  anfänglich = initial
  angeblich = alleged
  angemessen = appropriate
  angenehm = pleasant
  angrenzend = adjacent
  ängstlich = anxious
  anhaltend = persistent
  anklickbar = clickable
  anlagenspezifisch = system-specific
  annähernd = approximate
  anonym = anonymous
  anorganisch = inorganic
  anormal = abnormal
  anpassbar = customizable
  anschließend = subsequent
  anschließend [USE=ADVERB] [DG=POSITIVE] = then {ADV}
  anschlussfertig = ready-to-connect
  ansprechend = appealing
  anspruchsvoll = demanding
  anstrengend = strenuous
  antistatisch = antistatic
  anwendbar = applicable
  anwendbar auf:X = applicable to:X
  anwenderfreundlich = user-friendly
  anwendungsspezifisch = application-specific
  anwesend = present
  äquivalent = equivalent
  äquivalent zu:X = equivalent to:X
  arabisch = Arabic
  arbeitslos = unemployed
  ärgerlich = annoying
  arithmetisch = arithmetic
  arm = poor
  arm an:X = low in:X
  arretierbar = lockable
  ärztlich = medical
  ärztlich [USE=ADVERB] [DG=POSITIVE] = by a doctor {ADV}
  asbesthaltig = asbestos-containing
  asiatisch = Asian
  asymmetrisch = asymmetrical
  asynchron = asynchronous
  atmosphärisch = atmospheric
  atomar = atomic
  attraktiv = attractive
  ätzend = corrosive
  aufeinanderfolgend = consecutive
  auffällig = conspicuous
  aufladbar = rechargeable
  aufmerksam = attentive
  aufmerksam [USE=ADVERB] [DG=POSITIVE] = carefully {ADV}
  aufrecht = upright
  aufrecht [USE=ADVERB] [DG=POSITIVE] = upright {ADV}
  aufrufbar = callable
  aufsteigend = ascending
  aufsteigend [USE=ADVERB] [DG=POSITIVE] = in ascending order {ADV}
  aufwändig = complex
  aufwendig = complex
  ausdrücklich = express
  ausfallsicher = fail-safe
  ausführbar = executable
  ausführlich = detailed
  ausführlich [USE=ADVERB] [DG=POSITIVE] = in detail {ADV}
  ausgangsseitig = output-side
  ausgangsseitig [USE=ADVERB] [DG=POSITIVE] = on the output side {ADV}
  ausgefeilt = sophisticated
  ausgefranst = frayed
  ausgezeichnet = excellent
  ausländisch = foreign
  ausreichend = sufficient
  aussagekräftig = meaningful
  ausschlaggebend = decisive
  ausschließlich = exclusive
  ausschließlich [USE=ADVERB] [DG=POSITIVE] = only {ADV}
  außenliegend = external
  äußer = outer
  äußer [^ATTR:Einfluss/Beschädigung/Einwirkung/Schaden/Kraft] = external
  außergewöhnlich = exceptional
  äußerlich = external
  äußerst = utmost
  äußerst [USE=ADVERB] [DG=POSITIVE] = extremely {ADV}
  ausstehend = pending
  austauschbar = interchangeable
  australisch = Australian
  auswählbar = selectable
  auswechselbar = replaceable
  ausziehbar = extendable
  autark = self-sufficient
  automatisch = automatic
  autonom = autonomous
  axial = axial
  azyklisch = acyclic
  bar = cash
  bar [USE=ADVERB] [DG=POSITIVE] = in cash {ADV}
  barrierefrei = accessible
  basisch = alkaline
  batteriebetrieben = battery-powered
  baugleich = identical
  baugleich mit:X = identical to:X
  baulich = structural
  bauseitig = on-site
  bauseitig [USE=ADVERB] [DG=POSITIVE] = on site {ADV}
  bearbeitbar = editable
  bedarfsgerecht = needs-based
  bedarfsgerecht [USE=ADVERB] [DG=POSITIVE] = as required {ADV}
  bedeutend = significant
  bedienbar = operable
  bedienerfreundlich = user-friendly
  bedingt = conditional
  bedingt durch:X = caused by:X
  bedruckbar = printable
  beeindruckend = impressive
  befindlich = located
  befugt = authorized
  befugt zu:X = authorized for:X
  begehbar = walkable
  begrenzt = limited
  begrenzt [USE=ADVERB] [DG=POSITIVE] = to a limited extent {ADV}
  behilflich = helpful
  behördlich = official
  behutsam = gentle
  behutsam [USE=ADVERB] [DG=POSITIVE] = gently {ADV}
  beidseitig = double-sided
  beidseitig [USE=ADVERB] [DG=POSITIVE] = on both sides {ADV}
  beige = beige
  beiliegend = enclosed
  beispielhaft = exemplary
  beispielhaft [USE=ADVERB] [DG=POSITIVE] = as an example {ADV}
  bekannt = known
  bekannt für:X = known for:X
  belastbar = resilient
  beliebig = arbitrary
  beliebig [USE=ADVERB] [DG=POSITIVE] = as desired {ADV}
  beliebt = popular
  bemerkenswert = remarkable
  benachbart = adjacent
  benutzbar = usable
  benutzerbezogen = user-related
  benutzerdefiniert = custom
  benutzerfreundlich = user-friendly
  benutzerspezifisch = user-specific
  bequem = convenient
  berechtigt = authorized
  berechtigt zu:X = entitled to:X
  bereit = ready
  bereit für:X = ready for:X
  bereit zu:X = ready for:X
  beruflich = professional
  berühmt = famous
  berührungsempfindlich = touch-sensitive
  berührungslos = non-contact
  berührungslos [USE=ADVERB] [DG=POSITIVE] = without contact {ADV}
  berührungssicher = touch-proof
  beschreibbar = writable
  beschreibend = descriptive
  besonder = special
  beständig = resistant
  beständig gegen:X = resistant to:X
  bestehend = existing
  bestimmt = specific
  bestimmt [USE=ADVERB] [DG=POSITIVE] = certainly {ADV}
  bestimmt für:X = intended for:X
  bestimmungsgemäß = intended
  bestimmungsgemäß [USE=ADVERB] [DG=POSITIVE] = as intended {ADV}
  bestimmungswidrig = improper
  bestmöglich = best possible
  bestmöglich [USE=ADVERB] [DG=POSITIVE] = as well as possible {ADV}
  beteiligt = involved {PO=POST}
  beteiligt an:X = involved in:X
  beträchtlich = considerable
  betragsmäßig = absolute
  betragsmäßig [USE=ADVERB] [DG=POSITIVE] = in absolute value {ADV}
  betreffend = relevant
  betrieblich = operational
  betriebsbedingt = operational
  betriebsbedingt [USE=ADVERB] [DG=POSITIVE] = for operational reasons {ADV}
  betriebsbereit = ready for operation
  betriebsfähig = operational
  betriebsfertig = ready for operation
  betriebssicher = operationally safe
  betriebswarm = at operating temperature
  betroffen = affected
  betroffen von:X = affected by:X
  bevorstehend = upcoming
  bevorzugt = preferred
  bevorzugt [USE=ADVERB] [DG=POSITIVE] = preferably {ADV}
  bewährt = proven
  beweglich = moving
  bewölkt = cloudy
  bewusst = conscious
  bewusst [USE=ADVERB] [DG=POSITIVE] = deliberately {ADV}
  bewusstlos = unconscious
  bidirektional = bidirectional
  biegsam = flexible
  billig = cheap
  binär = binary
  biologisch = biological
  biometrisch = biometric
  bipolar = bipolar
  bisherig = previous
  bistabil = bistable
  bitter = bitter
  bitweise = bitwise
  bitweise [USE=ADVERB] [DG=POSITIVE] = bit by bit {ADV}
  blank = bare
  blasenfrei = bubble-free
  blasenfrei [USE=ADVERB] [DG=POSITIVE] = without bubbles {ADV}
  blass = pale
  blau = blue
  blau [USE=ADVERB] [DG=POSITIVE] = blue {ADV}
  bläulich = bluish
  bleibend = permanent
  bleifrei = lead-free
  blind = blind
  blockorientiert = block-oriented
  bloß = bare
  bloß [USE=ADVERB] [DG=POSITIVE] = merely {ADV}
  bloß [^ATTR:Auge] = naked
  boolesch = Boolean
  bootbar = bootable
  bootfähig = bootable
  bösartig = malicious
  böse = evil
  brandfördernd = oxidizing
  brasilianisch = Brazilian
  brauchbar = usable
  braun = brown
  bräunlich = brownish
  breit = wide
  brennbar = flammable
  britisch = British
  browserbasiert = browser-based
  brüchig = brittle
  bruchsicher = shatterproof
  bündig = flush
  bündig [USE=ADVERB] [DG=POSITIVE] = flush {ADV}
  bündig mit:X = flush with:X
  bunt = colorful
  bürstenlos = brushless
  charakteristisch = characteristic
  charakteristisch für:X = characteristic of:X
  chemikalienbeständig = chemical-resistant
  chemisch = chemical
  chinesisch = Chinese
  chlorhaltig = chlorine-based
  chronisch = chronic
  chronologisch = chronological
  clever = clever
  clientseitig = client-side
  clientseitig [USE=ADVERB] [DG=POSITIVE] = on the client side {ADV}
  damalig = former
  dänisch = Danish
  dankbar = grateful
  dankbar für:X = grateful for:X
  darauffolgend = following
  darstellbar = displayable
  darüberliegend = overlying
  darunterliegend = underlying
  dauerhaft = permanent
  dauernd = continuous
  dazugehörig = associated
  dediziert = dedicated
  defekt = defective
  definierbar = definable
  dekorativ = decorative
  denkbar = conceivable
  derartig = such
  derartig [USE=ADVERB] [DG=POSITIVE] = in such a way {ADV}
  derzeitig = current
  detailliert = detailed
  detailliert [USE=ADVERB] [DG=POSITIVE] = in detail {ADV}
  deutlich = clear
  deutlich [^ATTR:Verbesserung/Unterschied/Anstieg/Abweichung] = significant
  deutsch = German
  deutsch [USE=ADVERB] [DG=POSITIVE] = in German {ADV}
  deutschsprachig = German-language
  dezentral = decentralized
  dezentral [USE=ADVERB] [DG=POSITIVE] = locally {ADV}
  dezimal = decimal
  dezimal [USE=ADVERB] [DG=POSITIVE] = in decimal {ADV}
  diagonal = diagonal
  diakritisch = diacritical
  dicht = tight
  dicht [^ATTR:Nebel/Rauch/Verkehr] = dense
  dick = thick
  dickflüssig = viscous
  dielektrisch = dielectric
  differentiell = differential
  digital = digital
  dimmbar = dimmable
  direkt = direct
  diskret = discrete
  divers = various
  dokumentübergreifend = cross-document
  dokumentübergreifend [USE=ADVERB] [DG=POSITIVE] = across documents {ADV}
  doppelseitig = double-sided
  doppelseitig [USE=ADVERB] [DG=POSITIVE] = on both sides {ADV}
  doppelt = double
  doppelt [USE=ADVERB] [DG=POSITIVE] = twice {ADV}
  doppeltwirkend = double-acting
  doppelwandig = double-walled
  doppelzeilig = double-line
  drahtgebunden = wired
  drahtlos = wireless
  drastisch = drastic
  drehbar = rotatable
  dreiadrig = three-core
  dreidimensional = three-dimensional
  dreieckig = triangular
  dreifach = triple
  dreifach [USE=ADVERB] [DG=POSITIVE] = three times {ADV}
  dreiphasig = three-phase
  dreipolig = three-pole
  dreistellig = three-digit
  dreistufig = three-stage
  dringend = urgent
  dringend [USE=ADVERB] [DG=POSITIVE] = strongly {ADV}
  drohend = imminent
  druckbar = printable
  druckfähig = printable
  druckfest = pressure-resistant
  drucklos = depressurized
  drucklos [USE=ADVERB] [DG=POSITIVE] = without pressure {ADV}
  druckseitig = pressure-side
  druckseitig [USE=ADVERB] [DG=POSITIVE] = on the pressure side {ADV}
  dumm = stupid
  dunkel = dark
  dunkelblau = dark blue
  dunkelgrau = dark gray
  dunkelgrün = dark green
  dunkelrot = dark red
  dünn = thin
  dünnflüssig = low-viscosity
  dünnwandig = thin-walled
  durchführbar = feasible
  durchgängig = consistent
  durchgehend = continuous
  durchschnittlich = average
  durchschnittlich [USE=ADVERB] [DG=POSITIVE] = on average {ADV}
  durchsichtig = transparent
  durchsuchbar = searchable
  durstig = thirsty
  dynamisch = dynamic
  eben = level
  eben [USE=ADVERB] [DG=POSITIVE] = just {ADV}
  echt = real
  echtzeitfähig = real-time capable
  eckig = square
  editierbar = editable
  effektiv = effective
  effizient = efficient
  egal = irrelevant
  egal [USE=ADVERB] [DG=POSITIVE] = no matter {ADV}
  ehemalig = former
  ehrlich = honest
  eigen = own
  eigenmächtig = unauthorized
  eigenmächtig [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  eigensicher = intrinsically safe
  eigenständig = independent
  eigentlich = actual
  eilig = urgent
  einadrig = single-core
  einbaufertig = ready-to-install
  eindeutig = unique
  eindeutig [^ATTR:Hinweis/Aussage/Ergebnis/Anweisung] = clear
  eindimensional = one-dimensional
  eindrähtig = solid
  einfach = simple
  einfach [USE=ADVERB] [DG=POSITIVE] = simply {ADV}
  einfach [^ATTR:Anführungszeichen/Klick/Genauigkeit] = single
  einfach [^ATTR:Bedienung/Montage/Handhabung/Reinigung/Wartung/Zugriff] = easy
  einfachwirkend = single-acting
  einfarbig = monochrome
  einführend = introductory
  eingangsseitig = input-side
  eingangsseitig [USE=ADVERB] [DG=POSITIVE] = on the input side {ADV}
  eingebaut = built-in
  eingeschränkt = limited
  eingeschränkt [USE=ADVERB] [DG=POSITIVE] = to a limited extent {ADV}
  einheitlich = uniform
  einkanalig = single-channel
  einmalig = one-time
  einmalig [USE=ADVERB] [DG=POSITIVE] = once {ADV}
  einphasig = single-phase
  einpolig = single-pole
  einsam = lonely
  einsatzbereit = ready for use
  einschlägig = relevant
  einseitig = one-sided
  einseitig [USE=ADVERB] [DG=POSITIVE] = on one side {ADV}
  einsetzbar = usable
  einspaltig = single-column
  einstellbar = adjustable
  einstellig = single-digit
  einstufig = single-stage
  einteilig = one-piece
  einverstanden = in agreement {PO=POST}
  einverstanden mit:X = in agreement with:X
  einwandfrei = perfect
  einwandfrei [USE=ADVERB] [DG=POSITIVE] = properly {ADV}
  einzeilig = single-line
  einzeln = individual
  einzig = only
  einzig [USE=ADVERB] [DG=POSITIVE] = only {ADV}
  einzigartig = unique
  eisenhaltig = ferrous
  eisig = icy
  elastisch = elastic
  elegant = elegant
  elektrisch = electrical
  elektrisch [^ATTR:Schlag/Strom/Feld/Motor/Antrieb/Ladung/Heizung] = electric
  elektrochemisch = electrochemical
  elektromagnetisch = electromagnetic
  elektromechanisch = electromechanical
  elektronisch = electronic
  elektrostatisch = electrostatic
  elektrotechnisch = electrotechnical
  elementar = elementary
  elliptisch = elliptical
  eloxiert = anodized
  emissionsarm = low-emission
  emotional = emotional
  empfehlenswert = advisable
  empfindlich = sensitive
  empfindlich gegen:X = sensitive to:X
  empfindlich gegenüber:X = sensitive to:X
  empirisch = empirical
  endgültig = final
  endgültig [USE=ADVERB] [DG=POSITIVE] = permanently {ADV}
  endlich = finite
  endlich [USE=ADVERB] [DG=POSITIVE] = finally {ADV}
  endlos = endless
  energieeffizient = energy-efficient
  energiesparend = energy-saving
  eng = narrow
  eng [USE=ADVERB] [DG=POSITIVE] = closely {ADV}
  eng [^ATTR:Toleranz/Kleidung/Kurve] = tight
  eng [^ATTR:Raum] = confined
  eng [^ATTR:Kontakt/Zusammenarbeit] = close
  enganliegend = close-fitting
  englisch = English
  englisch [USE=ADVERB] [DG=POSITIVE] = in English {ADV}
  englischsprachig = English-language
  enorm = enormous
  entfernbar = removable
  entfernt = remote
  entfernt von:X = away from:X
  entflammbar = flammable
  entgegengesetzt = opposite
  entgegengesetzt [USE=ADVERB] [DG=POSITIVE] = in the opposite direction {ADV}
  entscheidend = decisive
  entscheidend für:X = crucial for:X
  entsprechend = corresponding
  entsprechend [USE=ADVERB] [DG=POSITIVE] = accordingly {ADV}
  entzündbar = flammable
  entzündlich = flammable
  erfahren = experienced
  erfolglos = unsuccessful
  erfolgreich = successful
  erforderlich = required
  erforderlich für:X = required for:X
  ergänzend = supplementary
  ergänzend [USE=ADVERB] [DG=POSITIVE] = in addition {ADV}
  ergonomisch = ergonomic
  erhältlich = available
  erhältlich bei:X = available from:X
  erheblich = considerable
  erkennbar = recognizable
  erkennbar an:X = recognizable by:X
  erneuerbar = renewable
  erneut = new
  erneut [USE=ADVERB] [DG=POSITIVE] = again {ADV}
  ernst = serious
  ernsthaft = serious
  erreichbar = accessible
  erreichbar über:X = accessible via:X
  erschütterungsfrei = vibration-free
  erschütterungsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  ersetzbar = replaceable
  ersichtlich = apparent
  ersichtlich aus:X = apparent from:X
  erstaunlich = amazing
  erstklassig = first-class
  erstmalig = initial
  erstmalig [USE=ADVERB] [DG=POSITIVE] = for the first time {ADV}
  erwachsen = adult
  erwähnenswert = worth mentioning
  erweiterbar = expandable
  erweitert = advanced
  erwünscht = desired
  essbar = edible
  etwaig = possible
  europäisch = European
  eventuell = possible
  exakt = exact
  exklusiv = exclusive
  experimentell = experimental
  explizit = explicit
  explosionsfähig = explosive
  explosionsgefährdet = potentially explosive
  explosionsgefährlich = explosive
  explosionsgeschützt = explosion-proof
  explosiv = explosive
  exponentiell = exponential
  extern = external
  extra = extra
  extra [USE=ADVERB] [DG=POSITIVE] = separately {ADV}
  extrem = extreme
  exzentrisch = eccentric
  fachgerecht = proper
  fachkundig = competent
  fachlich = technical
  fachmännisch = professional
  fähig = capable
  fähig zu:X = capable of:X
  fahrbar = mobile
  fahrlässig = negligent
  fair = fair
  fällig = due
  falsch = incorrect
  falsch [^ATTR:Richtung/Reihenfolge/Seite/Stelle] = wrong
  faltbar = foldable
  fantastisch = fantastic
  farbig = colored
  farbig [USE=ADVERB] [DG=POSITIVE] = in color {ADV}
  farblich = color
  farblich [USE=ADVERB] [DG=POSITIVE] = in color {ADV}
  farblos = colorless
  farbmetrisch = colorimetric
  faul = lazy
  federbelastet = spring-loaded
  fehlend = missing
  fehleranfällig = error-prone
  fehlerfrei = error-free
  fehlerfrei [USE=ADVERB] [DG=POSITIVE] = without errors {ADV}
  fehlerhaft = faulty
  fehlerhaft [USE=ADVERB] [DG=POSITIVE] = incorrectly {ADV}
  fehlersicher = fail-safe
  fein = fine
  feindrähtig = fine-stranded
  fern = distant
  fern [USE=ADVERB] [DG=POSITIVE] = far {ADV}
  ferngesteuert = remote-controlled
  fertig = finished
  fertig [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  fest = fixed
  fest [USE=ADVERB] [DG=POSITIVE] = firmly {ADV}
  fest [^ATTR:Sitz/Verbindung/Halt] = secure
  fest [^ATTR:Untergrund/Stand/Boden/Griff/Unterlage] = firm
  fest [^ATTR:Stoff/Brennstoff/Körper/Fremdkörper/Partikel/Zustand] = solid
  fest [^ATTR:Schuhwerk/Schuh] = sturdy
  fest [^ATTR:Bestandteil] = integral
  feststehend = fixed
  fett = bold
  fett [USE=ADVERB] [DG=POSITIVE] = in bold {ADV}
  fettfrei = grease-free
  fettig = greasy
  feucht = damp
  feucht [USE=ADVERB] [DG=POSITIVE] = with a damp cloth {ADV}
  feuerfest = fireproof
  feuergefährlich = flammable
  feuerverzinkt = hot-dip galvanized
  finanziell = financial
  finnisch = Finnish
  fix = fixed
  flach = flat
  flach [USE=ADVERB] [DG=POSITIVE] = flat {ADV}
  flammwidrig = flame-retardant
  fleißig = diligent
  flexibel = flexible
  flüchtig = volatile
  flüssig = liquid
  flüssig [USE=ADVERB] [DG=POSITIVE] = smoothly {ADV}
  folgend = following
  forensisch = forensic
  formal = formal
  formell = formal
  formschlüssig = positive-locking
  formularbasiert = form-based
  fortgeschritten = advanced
  fortlaufend = consecutive
  fraglich = questionable
  französisch = French
  französisch [USE=ADVERB] [DG=POSITIVE] = in French {ADV}
  frei = free
  frei von:X = free of:X
  frei [^ATTR:Sicht] = clear
  freihändig = freehand
  freihändig [USE=ADVERB] [DG=POSITIVE] = freehand {ADV}
  freiliegend = exposed
  freistehend = freestanding
  freiwillig = voluntary
  fremd = foreign
  freundlich = friendly
  freundlich [USE=ADVERB] [DG=POSITIVE] = kindly {ADV}
  frisch = fresh
  froh = glad
  froh über:X = glad about:X
  fröhlich = cheerful
  frontseitig = front
  frontseitig [USE=ADVERB] [DG=POSITIVE] = on the front {ADV}
  frostfrei = frost-free
  frostfrei [USE=ADVERB] [DG=POSITIVE] = protected from frost {ADV}
  frostsicher = frost-proof
  früh = early
  früh [USE=ADVERB] [DG=POSITIVE] = early {ADV}
  frühzeitig = early
  frühzeitig [USE=ADVERB] [DG=POSITIVE] = early {ADV}
  führend = leading
  führend [^ATTR:Hersteller/Anbieter/Unternehmen] = leading
  fundamental = fundamental
  fünfpolig = five-pole
  fünfstellig = five-digit
  funktional = functional
  funktionell = functional
  funktionsbereit = operational
  funktionsfähig = functional
  funktionstüchtig = functional
  furchtbar = terrible
  fusselfrei = lint-free
  galvanisch = galvanic
  gängig = common
  ganz = entire
  ganz [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  ganz [^ATTR:Zahl] = whole
  ganzzahlig = integer
  gasdicht = gas-tight
  gasförmig = gaseous
  gebräuchlich = common
  gebrauchsfertig = ready-to-use
  gebraucht = used
  geduldig = patient
  geehrt = dear
  geeignet = suitable
  geeignet für:X = suitable for:X
  geeignet zu:X = suitable for:X
  gefährlich = dangerous
  gefährlich für:X = dangerous to:X
  gefahrlos = safe
  gegenseitig = mutual
  gegenteilig = contrary
  gegenüberliegend = opposite
  gegenwärtig = current
  geheim = secret
  gehörig = belonging
  gehörig zu:X = belonging to:X
  geistig = mental
  geläufig = common
  gelb = yellow
  gelb [USE=ADVERB] [DG=POSITIVE] = yellow {ADV}
  gelblich = yellowish
  gelegentlich = occasional
  geltend = applicable
  gemeinsam = common
  gemeinsam [USE=ADVERB] [DG=POSITIVE] = together {ADV}
  gemustert = patterned
  gemütlich = cozy
  genau = exact
  genau [^ATTR:Beschreibung/Anleitung] = detailed
  genau [^ATTR:Messung/Ergebnis/Messwert] = accurate
  generell = general
  generisch = generic
  geografisch = geographic
  geographisch = geographic
  geometrisch = geometric
  gerade = straight
  gerade [USE=ADVERB] [DG=POSITIVE] = currently {ADV}
  gerade [^ATTR:Zahl/Seite/Anzahl/Parität/Seitenzahl/Ganzzahl] = even
  geradlinig = straight
  geradlinig [USE=ADVERB] [DG=POSITIVE] = in a straight line {ADV}
  gerätespezifisch = device-specific
  geräuscharm = low-noise
  geräuscharm [USE=ADVERB] [DG=POSITIVE] = quietly {ADV}
  geräuschlos = silent
  gerecht = fair
  gering = low
  gering [USE=ADVERB] [DG=POSITIVE] = slightly {ADV}
  gering [^ATTR:Menge/Abstand/Größe/Anzahl/Abweichung/Unterschied] = small
  geringfügig = slight
  geruchlos = odorless
  gesamt = entire
  geschäftlich = business
  geschäftlich [USE=ADVERB] [DG=POSITIVE] = on business {ADV}
  geschickt = skillful
  geschirmt = shielded
  geschweift = curly
  gesellschaftlich = social
  gesetzlich = legal
  gesetzlich [USE=ADVERB] [DG=POSITIVE] = by law {ADV}
  gesondert = separate
  gestrichelt = dashed
  gestrig = yesterday's
  gesund = healthy
  gesundheitlich = health
  gesundheitsgefährdend = hazardous to health
  gesundheitsschädlich = harmful
  getrennt = separate
  getrennt von:X = separate from:X
  gewaltig = enormous
  gewaltsam = forcible
  gewaltsam [USE=ADVERB] [DG=POSITIVE] = by force {ADV}
  gewerblich = commercial
  gewiss = certain
  gewissenhaft = conscientious
  gewöhnlich = ordinary
  gewöhnlich [USE=ADVERB] [DG=POSITIVE] = usually {ADV}
  gewohnt = usual
  gewünscht = desired
  gezielt = targeted
  gezielt [USE=ADVERB] [DG=POSITIVE] = specifically {ADV}
  giftig = toxic
  giftig für:X = toxic to:X
  glänzend = glossy
  glatt = smooth
  gleich = same
  gleich [USE=ADVERB] [DG=POSITIVE] = equally {ADV}
  gleich IOBJ:X = equal to:X
  gleichartig = similar
  gleichbedeutend = equivalent
  gleichbedeutend mit:X = equivalent to:X
  gleichbleibend = constant
  gleichförmig = uniform
  gleichgültig = irrelevant
  gleichmäßig = even
  gleichnamig = of the same name
  gleichwertig = equivalent
  gleichwertig mit:X = equivalent to:X
  gleichzeitig = simultaneous
  gleichzeitig [USE=ADVERB] [DG=POSITIVE] = at the same time {ADV}
  global = global
  glücklich = happy
  golden = golden
  grafisch = graphical
  grammatisch = grammatical
  graphisch = graphical
  gratfrei = burr-free
  grau = gray
  grau [USE=ADVERB] [DG=POSITIVE] = in gray {ADV}
  gravierend = serious
  gregorianisch = Gregorian
  grell = glaring
  griechisch = Greek
  griffbereit = within reach
  griffbereit [USE=ADVERB] [DG=POSITIVE] = within reach {ADV}
  grob = coarse
  grob [USE=ADVERB] [DG=POSITIVE] = roughly {ADV}
  grob [^ATTR:Fahrlässigkeit] = gross
  grob [^ATTR:Schätzung/Überblick/Richtwert] = rough
  groß = large
  groß [^ATTR:Sorgfalt/Vorsicht/Bedeutung/Gefahr/Vorteil/Kraft/Höhe] = great
  großartig = great
  großflächig = large-area
  großflächig [USE=ADVERB] [DG=POSITIVE] = over a large area {ADV}
  größtmöglich = greatest possible
  großzügig = generous
  grün = green
  grün [USE=ADVERB] [DG=POSITIVE] = green {ADV}
  grundlegend = basic
  grundlegend [USE=ADVERB] [DG=POSITIVE] = fundamentally {ADV}
  gründlich = thorough
  grundsätzlich = basic
  grundsätzlich [USE=ADVERB] [DG=POSITIVE] = generally {ADV}
  grüngelb = green-yellow
  gültig = valid
  gültig für:X = valid for:X
  günstig = favorable
  gut = good
  gut [USE=ADVERB] = good
  haftbar = liable
  haftbar für:X = liable for:X
  halb = half
  halb [USE=ADVERB] [DG=POSITIVE] = half {ADV}
  halbautomatisch = semi-automatic
  halbjährlich = semiannual
  halbjährlich [USE=ADVERB] [DG=POSITIVE] = every six months {ADV}
  halbtransparent = semi-transparent
  halogenfrei = halogen-free
  haltbar = durable
  handbetätigt = manually operated
  handelsüblich = commercially available
  handfest = hand-tight
  handfest [USE=ADVERB] [DG=POSITIVE] = hand-tight {ADV}
  handgeführt = hand-held
  händisch = manual
  handlich = handy
  harmlos = harmless
  harmonisch = harmonic
  hart = hard
  hart [USE=ADVERB] = hard
  hässlich = ugly
  häufig = frequent
  hauptsächlich = main
  haushaltsüblich = household
  häuslich = domestic
  hebräisch = Hebrew
  heftig = violent
  heiß = hot
  hell = bright
  hell [^ATTR:Farbe/Hintergrund/Farbton/Grau] = light
  hell [^ATTR:Licht/Lampe/Lichtquelle] = bright
  hellblau = light blue
  hellgrau = light gray
  hellgrün = light green
  herausnehmbar = removable
  herkömmlich = conventional
  hermetisch = hermetic
  herstellerseitig = manufacturer's
  herstellerseitig [USE=ADVERB] [DG=POSITIVE] = by the manufacturer {ADV}
  herstellerspezifisch = manufacturer-specific
  hervorragend = excellent
  herzlich = warm
  heutig = present-day
  hexadezimal = hexadecimal
  hexadezimal [USE=ADVERB] [DG=POSITIVE] = in hexadecimal {ADV}
  hierarchisch = hierarchical
  hilfreich = helpful
  hilfreich bei:X = helpful for:X
  himmelblau = sky blue
  hinreichend = sufficient
  hinter = rear
  historisch = historical
  hitzebeständig = heat-resistant
  hoch = high
  hochauflösend = high-resolution
  hochempfindlich = highly sensitive
  hochentzündlich = extremely flammable
  hochfest = high-strength
  hochfrequent = high-frequency
  hochgestellt = superscript
  hochohmig = high-impedance
  höchstzulässig = maximum permissible
  hochwertig = high-quality
  höflich = polite
  höhenverstellbar = height-adjustable
  höherwertig = higher-order
  hohl = hollow
  hölzern = wooden
  homogen = homogeneous
  hörbar = audible
  hörbar [USE=ADVERB] [DG=POSITIVE] = audibly {ADV}
  horizontal = horizontal
  hübsch = pretty
  hungrig = hungry
  hybrid = hybrid
  hydraulisch = hydraulic
  hygienisch = hygienic
  hyperbolisch = hyperbolic
  ideal = ideal
  identifizierbar = identifiable
  identisch = identical
  identisch mit:X = identical to:X
  identisch zu:X = identical to:X
  idiomatisch = idiomatic
  illegal = illegal
  imaginär = imaginary
  implizit = implicit
  inaktiv = inactive
  indirekt = indirect
  indisch = Indian
  individuell = individual
  induktiv = inductive
  industriell = industrial
  ineffizient = inefficient
  informativ = informative
  informell = informal
  infrarot = infrared
  inhaltlich = content-related
  inhaltlich [USE=ADVERB] [DG=POSITIVE] = in terms of content {ADV}
  inkompatibel = incompatible
  inkompatibel mit:X = incompatible with:X
  inkompatibel zu:X = incompatible with:X
  inkonsistent = inconsistent
  inkorrekt = incorrect
  inkrementell = incremental
  inländisch = domestic
  innenliegend = internal
  inner = inner
  inner [^ATTR:Verletzung/Widerstand/Aufbau/Reibung] = internal
  innerlich = internal
  innovativ = innovative
  inoffiziell = unofficial
  instabil = unstable
  installierbar = installable
  intakt = intact
  integral = integral
  integriert = integrated
  intelligent = intelligent
  intensiv = intensive
  interaktiv = interactive
  interessant = interesting
  interessiert = interested
  interessiert an:X = interested in:X
  intermittierend = intermittent
  intern = internal
  international = international
  internetfähig = Internet-enabled
  intuitiv = intuitive
  invers = inverse
  irreführend = misleading
  irrelevant = irrelevant
  irreparabel = irreparable
  irreversibel = irreversible
  irrtümlich = erroneous
  irrtümlich [USE=ADVERB] [DG=POSITIVE] = by mistake {ADV}
  italienisch = Italian
  iterativ = iterative
  jährlich = annual
  japanisch = Japanese
  jeweilig = respective
  jung = young
  juristisch = legal
  justierbar = adjustable
  kabelgebunden = wired
  kabellos = wireless
  kalkhaltig = calcareous
  kalt = cold
  kalt [USE=ADVERB] [DG=POSITIVE] = cold {ADV}
  kanadisch = Canadian
  kapazitiv = capacitive
  kaputt = broken
  kartesisch = Cartesian
  keilförmig = wedge-shaped
  kennwortgeschützt = password-protected
  keramisch = ceramic
  kindersicher = childproof
  kinetisch = kinetic
  kippbar = tiltable
  kippsicher = tilt-proof
  klappbar = folding
  klar = clear
  klassisch = classic
  klebrig = sticky
  klein = small
  kleinstmöglich = smallest possible
  klickbar = clickable
  klimatisch = climatic
  klug = clever
  knapp = scarce
  knapp [USE=ADVERB] [DG=POSITIVE] = just {ADV}
  knickfrei = kink-free
  knickfrei [USE=ADVERB] [DG=POSITIVE] = without kinks {ADV}
  koaxial = coaxial
  kognitiv = cognitive
  kombinierbar = combinable
  kombinierbar mit:X = combinable with:X
  komfortabel = convenient
  komisch = strange
  kommend = coming
  kommerziell = commercial
  kommunal = municipal
  kompakt = compact
  kompatibel = compatible
  kompatibel mit:X = compatible with:X
  kompatibel zu:X = compatible with:X
  kompetent = competent
  komplett = complete
  komplex = complex
  kompliziert = complicated
  konfigurierbar = configurable
  konform = compliant
  konform mit:X = compliant with:X
  konform zu:X = compliant with:X
  konisch = conical
  konkav = concave
  konkret = specific
  konsequent = consistent
  konsistent = consistent
  konstant = constant
  konstruktionsbedingt = design-related
  konstruktionsbedingt [USE=ADVERB] [DG=POSITIVE] = by design {ADV}
  konstruktiv = structural
  kontaktlos = contactless
  kontaktlos [USE=ADVERB] [DG=POSITIVE] = without contact {ADV}
  kontextabhängig = context-sensitive
  kontextabhängig [USE=ADVERB] [DG=POSITIVE] = depending on the context {ADV}
  kontextsensitiv = context-sensitive
  kontinuierlich = continuous
  konventionell = conventional
  konvex = convex
  konzentrisch = concentric
  koreanisch = Korean
  körperlich = physical
  korrekt = correct
  korrosionsbeständig = corrosion-resistant
  korrosiv = corrosive
  kostenfrei = free
  kostenfrei [USE=ADVERB] [DG=POSITIVE] = free of charge {ADV}
  kostengünstig = cost-effective
  kostenlos = free
  kostenlos [USE=ADVERB] [DG=POSITIVE] = free of charge {ADV}
  kostenpflichtig = chargeable
  kostenpflichtig [USE=ADVERB] [DG=POSITIVE] = for a fee {ADV}
  kostspielig = costly
  kräftig = strong
  kräftig [USE=ADVERB] [DG=POSITIVE] = firmly {ADV}
  kraftschlüssig = friction-locked
  krank = sick
  kratzfest = scratch-resistant
  kreativ = creative
  krebserregend = carcinogenic
  kreisförmig = circular
  kreisförmig [USE=ADVERB] [DG=POSITIVE] = in a circle {ADV}
  kreisrund = circular
  kritisch = critical
  krumm = bent
  kryptisch = cryptic
  kryptografisch = cryptographic
  kryptographisch = cryptographic
  kubisch = cubic
  kugelförmig = spherical
  kühl = cool
  kühl [USE=ADVERB] [DG=POSITIVE] = in a cool place {ADV}
  kulturell = cultural
  kumulativ = cumulative
  kundenseitig = customer-supplied
  kundenseitig [USE=ADVERB] [DG=POSITIVE] = by the customer {ADV}
  kundenspezifisch = customer-specific
  künftig = future
  künftig [USE=ADVERB] [DG=POSITIVE] = in the future {ADV}
  künstlerisch = artistic
  künstlich = artificial
  kursiv = italic
  kursiv [USE=ADVERB] [DG=POSITIVE] = in italics {ADV}
  kurvig = curved
  kurz = short
  kurz [USE=ADVERB] [DG=POSITIVE] = briefly {ADV}
  kurz [^ATTR:Beschreibung/Überblick/Einführung/Übersicht/Erklärung] = brief
  kurzfristig = short-term
  kurzfristig [USE=ADVERB] [DG=POSITIVE] = at short notice {ADV}
  kurzschlussfest = short-circuit-proof
  kurzzeitig = brief
  kyrillisch = Cyrillic
  ladbar = loadable
  länderspezifisch = country-specific
  landesspezifisch = country-specific
  ländlich = rural
  landwirtschaftlich = agricultural
  lang = long
  lang [USE=ADVERB] = long
  langfristig = long-term
  langfristig [USE=ADVERB] [DG=POSITIVE] = in the long term {ADV}
  langjährig = long-standing
  langlebig = durable
  länglich = oblong
  langsam = slow
  langweilig = boring
  lastabhängig = load-dependent
  lastfrei = load-free
  lastfrei [USE=ADVERB] [DG=POSITIVE] = without load {ADV}
  lästig = annoying
  lateinisch = Latin
  laufend = running
  laufend [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  laufend [^ATTR:Nummer] = consecutive
  laufend [^ATTR:Motor/Maschine/Pumpe] = running
  laufend [^ATTR:Jahr/Monat/Woche] = current
  laufend [^ATTR:Prozess/Programm/System/Anwendung/Dienst] = running
  lauffähig = executable
  laut = loud
  laut [^ATTR:Geräusch/Knall/Ton/Musik] = loud
  lauwarm = lukewarm
  lebendig = alive
  lebensbedrohlich = life-threatening
  lebensgefährlich = life-threatening
  lebensmittelecht = food-safe
  lecker = delicious
  ledig = single
  leer = empty
  leer [^ATTR:Seite/Zeile/Blatt] = blank
  leer [^ATTR:Batterie/Akku] = dead
  legal = legal
  leicht = easy
  leicht [USE=ADVERB] [DG=POSITIVE] = easily {ADV}
  leicht [USE=ADVERB] [^ADVL:drücken/an|ziehen/erhöhen/drehen/an|heben/ein|fetten/ölen/verändern/ab|weichen/unterschiedlich/feucht/an|feuchten/neigen/kippen/ziehen/verschieben/schütteln] [DG=POSITIVE] = slightly {ADV}
  leicht [^ATTR:Verletzung/Körperverletzung/Verbrennung/Schaden/Sachschaden] = minor
  leicht [^ATTR:Druck/Abweichung/Änderung/Widerstand/Neigung/Geruch/Vibration/Anstieg/Gefälle/Unterschied] = slight
  leicht [^ATTR:Gewicht/Material/Last/Verschmutzung/Schlag/Bauweise/Öl/Kleidung] = light
  leichtentzündlich = highly flammable
  leichtgängig = smooth-running
  leichtgängig [USE=ADVERB] [DG=POSITIVE] = smoothly {ADV}
  leise = quiet
  leistungsfähig = powerful
  leistungsstark = powerful
  leitend = conductive
  leitfähig = conductive
  lesbar = readable
  leserlich = legible
  letzt = last
  lichtempfindlich = light-sensitive
  lieb = dear
  lieferbar = available
  lila = purple
  linear = linear
  link = left
  linksbündig = left-aligned
  linksbündig [USE=ADVERB] [DG=POSITIVE] = flush left {ADV}
  locker = loose
  logarithmisch = logarithmic
  logisch = logical
  lokal = local
  lokalisierbar = localizable
  lösbar = detachable
  löschbar = erasable
  lose = loose
  lösemittelhaltig = solvent-based
  löslich = soluble
  löslich in:X = soluble in:X
  lösungsmittelfrei = solvent-free
  lösungsmittelhaltig = solvent-based
  lotrecht = plumb
  lotrecht [USE=ADVERB] [DG=POSITIVE] = vertically {ADV}
  lückenlos = complete
  luftdicht = airtight
  luftdicht [USE=ADVERB] [DG=POSITIVE] = airtight {ADV}
  luftgekühlt = air-cooled
  lustig = funny
  machbar = feasible
  mächtig = powerful
  magnetisch = magnetic
  mangelhaft = inadequate
  mangelnd = insufficient
  männlich = male
  manuell = manual
  maschinell = mechanical
  maschinell [USE=ADVERB] [DG=POSITIVE] = by machine {ADV}
  maschinenlesbar = machine-readable
  maßgebend = decisive
  maßgeblich = decisive
  maßgeblich [USE=ADVERB] [DG=POSITIVE] = significantly {ADV}
  mäßig = moderate
  massiv = solid
  maßstabsgetreu = true-to-scale
  maßstabsgetreu [USE=ADVERB] [DG=POSITIVE] = to scale {ADV}
  materiell = material
  mathematisch = mathematical
  matt = matte
  maximal = maximum
  maximal [USE=ADVERB] [DG=POSITIVE] = at most {ADV}
  mechanisch = mechanical
  medizinisch = medical
  mehradrig = multi-core
  mehrdeutig = ambiguous
  mehrdimensional = multidimensional
  mehrdrähtig = stranded
  mehrfach = multiple
  mehrfach [USE=ADVERB] [DG=POSITIVE] = several times {ADV}
  mehrfarbig = multicolored
  mehrkanalig = multi-channel
  mehrmalig = repeated
  mehrpolig = multi-pole
  mehrseitig = multi-page
  mehrspaltig = multi-column
  mehrsprachig = multilingual
  mehrstufig = multi-stage
  mehrstufig [USE=ADVERB] [DG=POSITIVE] = in several stages {ADV}
  mehrteilig = multi-part
  mehrzeilig = multi-line
  mehrzeilig [USE=ADVERB] [DG=POSITIVE] = on several lines {ADV}
  menschlich = human
  menügeführt = menu-driven
  merklich = noticeable
  merkwürdig = strange
  messbar = measurable
  metallisch = metallic
  metrisch = metric
  mild = mild
  militärisch = military
  minderjährig = underage
  minderwertig = inferior
  mineralisch = mineral
  minimal = minimum
  minimal [USE=ADVERB] [DG=POSITIVE] = minimally {ADV}
  minimalistisch = minimalist
  mischbar = miscible
  mischbar mit:X = miscible with:X
  mitgeliefert = supplied
  mitgeltend = applicable
  mittelbar = indirect
  mittelfristig = medium-term
  mittelfristig [USE=ADVERB] [DG=POSITIVE] = in the medium term {ADV}
  mittelgroß = medium-sized
  mittelschwer = moderate
  mittig = central
  mittler = middle
  mittler [^ATTR:Temperatur/Wert/Abweichung/Leistung/Lebensdauer/Verbrauch] = average
  mittler [^ATTR:Größe/Drehzahl/Geschwindigkeit/Stufe/Qualität/Priorität] = medium
  mittler [^ATTR:Maustaste/Taste/Position/Stellung/Teil/Spalte] = middle
  mobil = mobile
  modal = modal
  modellabhängig = model-dependent
  modellabhängig [USE=ADVERB] [DG=POSITIVE] = depending on the model {ADV}
  moderat = moderate
  modern = modern
  modular = modular
  möglich = possible
  momentan = current
  monatlich = monthly
  monatlich [USE=ADVERB] [DG=POSITIVE] = monthly {ADV}
  monochrom = monochrome
  monostabil = monostable
  motorisch = motorized
  motorisch [USE=ADVERB] [DG=POSITIVE] = by motor {ADV}
  müde = tired
  mühelos = effortless
  mühsam = tedious
  multifunktional = multifunctional
  multiplikativ = multiplicative
  mündlich = oral
  musikalisch = musical
  mutig = brave
  nachfolgend = following
  nachfolgend [USE=ADVERB] [DG=POSITIVE] = below {ADV}
  nachfüllbar = refillable
  nachgeschaltet = downstream
  nachhaltig = sustainable
  nachlässig = careless
  nachrangig = secondary
  nachrüstbar = retrofittable
  nächst = next
  nachstehend = following
  nachstehend [USE=ADVERB] [DG=POSITIVE] = below {ADV}
  nächstgelegen = nearest
  nächsthöher = next higher
  nachteilig = adverse
  nächtlich = nightly
  nachträglich = subsequent
  nachträglich [USE=ADVERB] [DG=POSITIVE] = later {ADV}
  nachvollziehbar = comprehensible
  nachweisbar = detectable
  nachweisbar [USE=ADVERB] [DG=POSITIVE] = demonstrably {ADV}
  nackt = bare
  nah = close
  nah [USE=ADVERB] = close
  nah an:X = close to:X
  nah [^ATTR:Information/Angabe/Einzelheit/Erläuterung] = detailed
  nahtlos = seamless
  nass = wet
  nass [USE=ADVERB] [DG=POSITIVE] = wet {ADV}
  national = national
  nativ = native
  natürlich = natural
  natürlich [USE=ADVERB] [DG=POSITIVE] = of course {ADV}
  nebenstehend = adjacent
  negativ = negative
  neigbar = tiltable
  nennenswert = significant
  nervös = nervous
  nett = nice
  netzbetrieben = mains-powered
  netzseitig = line-side
  netzseitig [USE=ADVERB] [DG=POSITIVE] = on the line side {ADV}
  netzwerkfähig = network-capable
  neu = new
  neu [USE=ADVERB] [DG=POSITIVE] = again {ADV}
  neuartig = novel
  neugierig = curious
  neugierig auf:X = curious about:X
  neutral = neutral
  neuwertig = as-new
  nichtflüchtig = non-volatile
  nichtleitend = non-conductive
  nichtlinear = nonlinear
  nichtrostend = stainless
  niederfrequent = low-frequency
  niederländisch = Dutch
  niederohmig = low-impedance
  niedrig = low
  niedrig [USE=ADVERB] [DG=POSITIVE] = low {ADV}
  nochmalig = repeated
  nominal = nominal
  nominell = nominal
  nördlich = northern
  nördlich [USE=ADVERB] [DG=POSITIVE] = north {ADV}
  normal = normal
  normgerecht = standard-compliant
  normgerecht [USE=ADVERB] [DG=POSITIVE] = in accordance with standards {ADV}
  norwegisch = Norwegian
  nötig = necessary
  nötig für:X = necessary for:X
  notwendig = necessary
  notwendig für:X = necessary for:X
  nullbasiert = zero-based
  numerisch = numeric
  nutzbar = usable
  nützlich = useful
  nützlich für:X = useful for:X
  nutzlos = useless
  obengenannt = above-mentioned
  obenstehend = above
  ober = upper
  oberflächlich = superficial
  oberirdisch = above-ground
  oberirdisch [USE=ADVERB] [DG=POSITIVE] = above ground {ADV}
  oberst = top
  obig = above
  objektiv = objective
  objektorientiert = object-oriented
  obligatorisch = mandatory
  offen = open
  offen für:X = open to:X
  offensichtlich = obvious
  öffentlich = public
  offiziell = official
  offline = offline
  offline [USE=ADVERB] [DG=POSITIVE] = offline {ADV}
  ohmsch = resistive
  ökologisch = ecological
  oktal = octal
  ölbeständig = oil-resistant
  ölfrei = oil-free
  ölhaltig = oily
  ölig = oily
  online = online
  online [USE=ADVERB] [DG=POSITIVE] = online {ADV}
  optimal = optimal
  optimistisch = optimistic
  optional = optional
  optisch = optical
  optisch [USE=ADVERB] [DG=POSITIVE] = visually {ADV}
  orange = orange
  orange [USE=ADVERB] [DG=POSITIVE] = orange {ADV}
  orangefarben = orange
  ordentlich = tidy
  ordentlich [USE=ADVERB] [DG=POSITIVE] = properly {ADV}
  ordnungsgemäß = proper
  organisatorisch = organizational
  organisch = organic
  original = original
  orthogonal = orthogonal
  örtlich = local
  ortsfest = stationary
  ortsveränderlich = portable
  ostasiatisch = East Asian
  österreichisch = Austrian
  östlich = eastern
  östlich [USE=ADVERB] [DG=POSITIVE] = east {ADV}
  oval = oval
  parallel = parallel
  parallel [USE=ADVERB] [DG=POSITIVE] = in parallel {ADV}
  parallel zu:X = parallel to:X
  parametrierbar = configurable
  partiell = partial
  passend = suitable
  passend zu:X = suitable for:X
  passend für:X = suitable for:X
  passgenau = precisely fitting
  passgenau [USE=ADVERB] [DG=POSITIVE] = precisely {ADV}
  passiv = passive
  passwortgeschützt = password-protected
  pastös = pasty
  perfekt = perfect
  periodisch = periodic
  permanent = permanent
  persistent = persistent
  personenbezogen = personal
  persönlich = personal
  perspektivisch = perspective
  perspektivisch [USE=ADVERB] [DG=POSITIVE] = in perspective {ADV}
  pflanzlich = vegetable
  phonetisch = phonetic
  photovoltaisch = photovoltaic
  physikalisch = physical
  physisch = physical
  piezoelektrisch = piezoelectric
  plan = flat
  planmäßig = scheduled
  planmäßig [USE=ADVERB] [DG=POSITIVE] = as scheduled {ADV}
  plastisch = plastic
  plattformübergreifend = cross-platform
  plattformübergreifend [USE=ADVERB] [DG=POSITIVE] = across platforms {ADV}
  plattformunabhängig = platform-independent
  platzsparend = space-saving
  plausibel = plausible
  plötzlich = sudden
  pneumatisch = pneumatic
  polig = pin
  politisch = political
  polnisch = Polish
  polygonal = polygonal
  polynomisch = polynomial
  populär = popular
  porös = porous
  portabel = portable
  portierbar = portable
  portugiesisch = Portuguese
  positiv = positive
  potentialfrei = potential-free
  potentiell = potential
  potenzialfrei = potential-free
  potenziell = potential
  praktisch = practical
  präventiv = preventive
  präzise = precise
  preiswert = inexpensive
  primär = primary
  primär [USE=ADVERB] [DG=POSITIVE] = primarily {ADV}
  primitiv = primitive
  prinzipiell = basic
  prinzipiell [USE=ADVERB] [DG=POSITIVE] = in principle {ADV}
  privat = private
  privilegiert = privileged
  problematisch = problematic
  problemlos = trouble-free
  problemlos [USE=ADVERB] [DG=POSITIVE] = easily {ADV}
  produktiv = productive
  produktspezifisch = product-specific
  professionell = professional
  programmierbar = programmable
  proportional = proportional
  proportional zu:X = proportional to:X
  proprietär = proprietary
  provisorisch = provisional
  prozentual = percentage
  prozentual [USE=ADVERB] [DG=POSITIVE] = as a percentage {ADV}
  psychisch = psychological
  pulverbeschichtet = powder-coated
  pulverförmig = powdered
  pünktlich = punctual
  pünktlich [USE=ADVERB] [DG=POSITIVE] = on time {ADV}
  quadratisch = square
  qualifiziert = qualified
  qualitativ = qualitative
  quantitativ = quantitative
  quelloffen = open-source
  radial = radial
  radioaktiv = radioactive
  rasch = rapid
  ratsam = advisable
  rau = rough
  räumlich = spatial
  rauscharm = low-noise
  real = real
  realisierbar = feasible
  realistisch = realistic
  rechnerisch = calculated
  rechnerisch [USE=ADVERB] [DG=POSITIVE] = by calculation {ADV}
  recht = right
  recht [USE=ADVERB] [DG=POSITIVE] = quite {ADV}
  recht [^ATTR:Winkel] = right
  rechteckig = rectangular
  rechtlich = legal
  rechtmäßig = lawful
  rechtsbündig = right-aligned
  rechtsbündig [USE=ADVERB] [DG=POSITIVE] = flush right {ADV}
  rechtswidrig = unlawful
  rechtwinklig = right-angled
  rechtwinklig [USE=ADVERB] [DG=POSITIVE] = at right angles {ADV}
  rechtwinklig zu:X = perpendicular to:X
  rechtzeitig = timely
  rechtzeitig [USE=ADVERB] [DG=POSITIVE] = in good time {ADV}
  recycelbar = recyclable
  redundant = redundant
  reell = real
  regelbar = adjustable
  regelmäßig = regular
  regional = regional
  regnerisch = rainy
  regulär = regular
  reibungsarm = low-friction
  reibungslos = smooth
  reich = rich
  reich an:X = rich in:X
  reichhaltig = rich
  reichlich = plenty of
  reif = ripe
  rein = pure
  reißfest = tear-resistant
  reizend = irritant
  rekursiv = recursive
  relational = relational
  relativ = relative
  relativ zu:X = relative to:X
  relevant = relevant
  relevant für:X = relevant to:X
  religiös = religious
  remanent = retentive
  reparierbar = repairable
  repräsentativ = representative
  reproduzierbar = reproducible
  resistent = resistant
  resistent gegen:X = resistant to:X
  restlich = remaining
  restlos = complete
  resultierend = resulting
  reversibel = reversible
  richtig = correct
  riesig = huge
  ringförmig = annular
  riskant = risky
  rissig = cracked
  robust = robust
  roh = raw
  rollbar = scrollable
  römisch = Roman
  rosa = pink
  rostfrei = stainless
  rostig = rusty
  rot = red
  rot [USE=ADVERB] [DG=POSITIVE] = red {ADV}
  rötlich = reddish
  routinemäßig = routine
  ruckartig = jerky
  rückseitig = rear
  rückseitig [USE=ADVERB] [DG=POSITIVE] = on the back {ADV}
  rückstandsfrei = residue-free
  rückstandsfrei [USE=ADVERB] [DG=POSITIVE] = without residue {ADV}
  rückverfolgbar = traceable
  rückwärtskompatibel = backward compatible
  ruhig = calm
  rund = round
  rund [USE=ADVERB] [DG=POSITIVE] = around {ADV}
  russisch = Russian
  rutschfest = non-slip
  rutschhemmend = slip-resistant
  rutschig = slippery
  sachgemäß = proper
  sachgerecht = proper
  sachkundig = competent
  sachlich = factual
  salzhaltig = saline
  salzig = salty
  sanft = gentle
  sauber = clean
  sauer = acidic
  saugseitig = suction-side
  saugseitig [USE=ADVERB] [DG=POSITIVE] = on the suction side {ADV}
  säurebeständig = acid-resistant
  säurefrei = acid-free
  säurehaltig = acidic
  schadhaft = damaged
  schädlich = harmful
  schädlich für:X = harmful to:X
  schaltbar = switchable
  scharf = sharp
  scharf [^ATTR:Reinigungsmittel/Reiniger/Chemikalie/Lösungsmittel] = harsh
  scharf [^ATTR:Bild/Foto/Aufnahme/Kontur] = sharp
  scharfkantig = sharp-edged
  scheinbar = apparent
  schematisch = schematic
  scheuernd = abrasive
  schief = crooked
  schief [USE=ADVERB] [DG=POSITIVE] = at an angle {ADV}
  schlagartig = sudden
  schlagfest = impact-resistant
  schlank = slim
  schlau = smart
  schlecht = bad
  schlecht [USE=ADVERB] [DG=POSITIVE] = poorly {ADV}
  schlicht = plain
  schlimm = bad
  schmal = narrow
  schmerzhaft = painful
  schmutzig = dirty
  schnell = fast
  schnell [USE=ADVERB] [DG=POSITIVE] = quickly {ADV}
  schnittfest = cut-resistant
  schnurlos = cordless
  schön = nice
  schonend = gentle
  schonend [USE=ADVERB] [DG=POSITIVE] = gently {ADV}
  schräg = slanted
  schräg [USE=ADVERB] [DG=POSITIVE] = at an angle {ADV}
  schrecklich = terrible
  schreibbar = writable
  schreibgeschützt = read-only
  schreibgeschützt [USE=ADVERB] [DG=POSITIVE] = in read-only mode {ADV}
  schriftlich = written
  schriftlich [USE=ADVERB] [DG=POSITIVE] = in writing {ADV}
  schrittweise = gradual
  schrittweise [USE=ADVERB] [DG=POSITIVE] = step by step {ADV}
  schuldig = guilty
  schwach = weak
  schwanger = pregnant
  schwarz = black
  schwarz [USE=ADVERB] [DG=POSITIVE] = in black {ADV}
  schwarzweiß = black-and-white
  schwarzweiß [USE=ADVERB] [DG=POSITIVE] = in black and white {ADV}
  schwebend = floating
  schwedisch = Swedish
  schweizerisch = Swiss
  schwenkbar = swiveling
  schwer = heavy
  schwer [USE=ADVERB] [DG=POSITIVE] = seriously {ADV}
  schwer [^ATTR:Verletzung/Unfall/Schaden/Fehler/Körperverletzung/Sachschaden/Personenschaden/Folge/Krankheit/Augenschaden] = serious
  schwer [^ATTR:Verbrennung/Verätzung/Verbrühung/Stromschlag] = severe
  schwer [^ATTR:Aufgabe/Frage/Entscheidung] = difficult
  schwergängig = stiff
  schwerwiegend = serious
  schwierig = difficult
  schwingungsfrei = vibration-free
  schwingungsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  sechseckig = hexagonal
  sechsstellig = six-digit
  seitlich = lateral
  seitlich [USE=ADVERB] [DG=POSITIVE] = on the side {ADV}
  sekundär = secondary
  selbständig = independent
  selbstansaugend = self-priming
  selbsterklärend = self-explanatory
  selbsthemmend = self-locking
  selbstklebend = self-adhesive
  selbstreinigend = self-cleaning
  selbstschmierend = self-lubricating
  selbstschneidend = self-tapping
  selbstsichernd = self-locking
  selbstständig = independent
  selbsttätig = automatic
  selbstverständlich = self-evident
  selbstverständlich [USE=ADVERB] [DG=POSITIVE] = of course {ADV}
  selektiv = selective
  selten = rare
  seltsam = strange
  semantisch = semantic
  senkrecht = vertical
  senkrecht zu:X = perpendicular to:X
  sensibel = sensitive
  sensorisch = sensory
  separat = separate
  sequentiell = sequential
  sequenziell = sequential
  seriell = serial
  serienmäßig = standard
  serienmäßig [USE=ADVERB] [DG=POSITIVE] = as standard {ADV}
  serverseitig = server-side
  serverseitig [USE=ADVERB] [DG=POSITIVE] = on the server side {ADV}
  sicher = safe
  sicher vor:X = safe from:X
  sicher [^ATTR:Verbindung/Passwort/Kennwort/Server/Protokoll/Sitz/Halt/Übertragung/Kommunikation/Verschlüsselung] = secure
  sicherheitsbewusst = safety-conscious
  sicherheitsbewusst [USE=ADVERB] [DG=POSITIVE] = with safety in mind {ADV}
  sicherheitsbezogen = safety-related
  sicherheitsgerichtet = safety-related
  sicherheitskritisch = safety-critical
  sicherheitsrelevant = safety-relevant
  sicherheitstechnisch = safety-related
  sicherheitstechnisch [USE=ADVERB] [DG=POSITIVE] = in terms of safety {ADV}
  sichtbar = visible
  sichtbar für:X = visible to:X
  signifikant = significant
  silbern = silver
  silikonfrei = silicone-free
  simpel = simple
  sinnlos = pointless
  sinnvoll = useful
  sinnvoll [USE=ADVERB] [DG=POSITIVE] = sensibly {ADV}
  sinusförmig = sinusoidal
  skalierbar = scalable
  sofortig = immediate
  sogenannt = so-called
  sonnig = sunny
  sonstig = other
  sorgfältig = careful
  sozial = social
  spanisch = Spanish
  spanisch [USE=ADVERB] [DG=POSITIVE] = in Spanish {ADV}
  spannend = exciting
  spannungsfrei = de-energized
  spannungsfrei [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  spannungsführend = live
  spannungslos = de-energized
  spannungslos [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  sparsam = economical
  sparsam [USE=ADVERB] [DG=POSITIVE] = sparingly {ADV}
  spät = late
  spät [USE=ADVERB] = late
  speicherprogrammierbar = programmable
  spektral = spectral
  sperrig = bulky
  speziell = special
  speziell [USE=ADVERB] [DG=POSITIVE] = specifically {ADV}
  spezifisch = specific
  spezifisch für:X = specific to:X
  sphärisch = spherical
  spiegelverkehrt = mirror-inverted
  spielfrei = backlash-free
  spielfrei [USE=ADVERB] [DG=POSITIVE] = without play {ADV}
  spiralförmig = spiral
  spitz = pointed
  spitz [^ATTR:Winkel] = acute
  spitz [^ATTR:Klammer] = angle
  spontan = spontaneous
  sporadisch = sporadic
  sportlich = athletic
  sprachabhängig = language-dependent
  sprachlich = linguistic
  spritzwassergeschützt = splash-proof
  spröde = brittle
  spülmaschinenfest = dishwasher-safe
  spülmaschinengeeignet = dishwasher-safe
  spürbar = noticeable
  staatlich = state
  staatlich [USE=ADVERB] [DG=POSITIVE] = by the state {ADV}
  stabil = stable
  städtisch = urban
  standardmäßig = default
  standardmäßig [USE=ADVERB] [DG=POSITIVE] = by default {ADV}
  standfest = stable
  ständig = constant
  standsicher = stable
  standsicher [USE=ADVERB] [DG=POSITIVE] = securely {ADV}
  stapelbar = stackable
  stark = strong
  stark [USE=ADVERB] [DG=POSITIVE] = heavily {ADV}
  stark [^ATTR:Verschmutzung/Regen/Beanspruchung/Belastung/Verschleiß/Verkehr/Rauchentwicklung] = heavy
  starr = rigid
  startfähig = bootable
  stationär = stationary
  statisch = static
  statistisch = statistical
  staubdicht = dustproof
  staubfrei = dust-free
  staubhaltig = dusty
  staubig = dusty
  steckbar = pluggable
  steif = stiff
  steil = steep
  steril = sterile
  sternförmig = star-shaped
  sternförmig [USE=ADVERB] [DG=POSITIVE] = in a star pattern {ADV}
  stetig = steady
  steuerbar = controllable
  steuerlich = tax
  steuerlich [USE=ADVERB] [DG=POSITIVE] = for tax purposes {ADV}
  still = quiet
  stillschweigend = implied
  stirnseitig = front
  stirnseitig [USE=ADVERB] [DG=POSITIVE] = on the end face {ADV}
  stochastisch = stochastic
  stolz = proud
  stolz auf:X = proud of:X
  störanfällig = prone to faults
  störend = disruptive
  störungsfrei = trouble-free
  störungsfrei [USE=ADVERB] [DG=POSITIVE] = without faults {ADV}
  stoßfest = shockproof
  strafbar = punishable
  straff = taut
  stramm = tight
  strategisch = strategic
  streng = strict
  strikt = strict
  stromführend = live
  stromlos = de-energized
  stromlos [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  stromsparend = power-saving
  strukturell = structural
  stufenlos = stepless
  stufenlos [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  stumm = mute
  stumpf = blunt
  stumpf [^ATTR:Winkel] = obtuse
  stumpf [^ATTR:Messer/Klinge/Sägeblatt/Werkzeug/Bohrer] = dull
  stündlich = hourly
  stündlich [USE=ADVERB] [DG=POSITIVE] = hourly {ADV}
  subjektiv = subjective
  südlich = southern
  südlich [USE=ADVERB] [DG=POSITIVE] = south {ADV}
  super = great
  süß = sweet
  symbolisch = symbolic
  symmetrisch = symmetrical
  symmetrisch zu:X = symmetrical to:X
  synchron = synchronous
  synchron zu:X = synchronous with:X
  synonym = synonymous
  syntaktisch = syntactic
  synthetisch = synthetic
  systematisch = systematic
  systemweit = system-wide
  systemweit [USE=ADVERB] [DG=POSITIVE] = system-wide {ADV}
  tabellarisch = tabular
  tabellarisch [USE=ADVERB] [DG=POSITIVE] = in a table {ADV}
  täglich = daily
  täglich [USE=ADVERB] [DG=POSITIVE] = daily {ADV}
  tangential = tangential
  tätig = active
  tatsächlich = actual
  taub = deaf
  tauglich = suitable
  tauglich für:X = suitable for:X
  technisch = technical
  technologisch = technological
  teilbar = divisible
  teilbar durch:X = divisible by:X
  teilweise = partial
  telefonisch = telephone
  telefonisch [USE=ADVERB] [DG=POSITIVE] = by phone {ADV}
  temperaturabhängig = temperature-dependent
  temperaturbeständig = temperature-resistant
  temperaturempfindlich = temperature-sensitive
  temporär = temporary
  teuer = expensive
  textbasiert = text-based
  thailändisch = Thai
  theoretisch = theoretical
  thermisch = thermal
  tief = deep
  tief [^ATTR:Temperatur/Frequenz/Ton/Drehzahl] = low
  tiefgestellt = subscript
  tierisch = animal
  tödlich = fatal
  toll = great
  tot = dead
  total = total
  toxisch = toxic
  traditionell = traditional
  tragbar = portable
  träge = sluggish
  tragfähig = load-bearing
  transient = transient
  transparent = transparent
  transportabel = transportable
  trapezförmig = trapezoidal
  traurig = sad
  treu = faithful
  trigonometrisch = trigonometric
  trinkbar = drinkable
  trivial = trivial
  trocken = dry
  trocken [USE=ADVERB] [DG=POSITIVE] = dry {ADV}
  tropisch = tropical
  trüb = cloudy
  tschechisch = Czech
  türkis = turquoise
  türkisch = Turkish
  turnusmäßig = regular
  typisch = typical
  typisch für:X = typical of:X
  typografisch = typographic
  typographisch = typographic
  übereinstimmend = matching
  übereinstimmend [USE=ADVERB] [DG=POSITIVE] = consistently {ADV}
  überfällig = overdue
  überflüssig = superfluous
  übergeordnet = higher-level
  übergreifend = overarching
  überhöht = excessive
  übermäßig = excessive
  überprüfbar = verifiable
  überraschend = surprising
  überschüssig = excess
  übersetzbar = translatable
  übersichtlich = clear
  übertragbar = transferable
  übertragbar auf:X = transferable to:X
  überwiegend = predominant
  überwiegend [USE=ADVERB] [DG=POSITIVE] = mainly {ADV}
  üblich = usual
  übrig = remaining
  ultraviolett = ultraviolet
  umfangreich = extensive
  umfassend = comprehensive
  umgebend = surrounding
  umgehend = immediate
  umgekehrt = reverse
  umgekehrt [USE=ADVERB] [DG=POSITIVE] = vice versa {ADV}
  umlaufend = circumferential
  umlaufend [USE=ADVERB] [DG=POSITIVE] = all around {ADV}
  umliegend = surrounding
  umschaltbar = switchable
  umsichtig = prudent
  umständlich = cumbersome
  umweltfreundlich = environmentally friendly
  umweltfreundlich [USE=ADVERB] [DG=POSITIVE] = in an environmentally friendly manner {ADV}
  umweltgefährdend = environmentally hazardous
  umweltgerecht = environmentally sound
  umweltgerecht [USE=ADVERB] [DG=POSITIVE] = in an environmentally sound manner {ADV}
  umweltschädlich = environmentally harmful
  umweltschonend = environmentally friendly
  umweltschonend [USE=ADVERB] [DG=POSITIVE] = in an environmentally friendly manner {ADV}
  umweltverträglich = environmentally compatible
  unabhängig = independent
  unabhängig von:X = independent of:X
  unabhängig [USE=ADVERB] von:X [DG=POSITIVE] = regardless of:X {ADV}
  unabsichtlich = unintentional
  unachtsam = careless
  unangenehm = unpleasant
  unär = unary
  unaufmerksam = inattentive
  unbeabsichtigt = unintentional
  unbeaufsichtigt = unattended
  unbeaufsichtigt [USE=ADVERB] [DG=POSITIVE] = unattended {ADV}
  unbedenklich = harmless
  unbedeutend = insignificant
  unbefugt = unauthorized
  unbefugt [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  unbegrenzt = unlimited
  unbegrenzt [USE=ADVERB] [DG=POSITIVE] = indefinitely {ADV}
  unbehandelt = untreated
  unbekannt = unknown
  unbelastet = unloaded
  unbenannt = unnamed
  unbenutzt = unused
  unbequem = uncomfortable
  unberechtigt = unauthorized
  unberechtigt [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  unbeschädigt = undamaged
  unbeschränkt = unlimited
  unbeschränkt [USE=ADVERB] [DG=POSITIVE] = without restriction {ADV}
  unbestimmt = indefinite
  unbeweglich = immobile
  unbrauchbar = unusable
  undefiniert = undefined
  undeutlich = indistinct
  undicht = leaky
  undurchsichtig = opaque
  uneben = uneven
  uneingeschränkt = unrestricted
  uneingeschränkt [USE=ADVERB] [DG=POSITIVE] = without restriction {ADV}
  unempfindlich = insensitive
  unempfindlich gegen:X = insensitive to:X
  unempfindlich gegenüber:X = insensitive to:X
  unendlich = infinite
  unerfahren = inexperienced
  unerheblich = insignificant
  unerlässlich = essential
  unerlässlich für:X = essential for:X
  unerlaubt = unauthorized
  unerlaubt [USE=ADVERB] [DG=POSITIVE] = without permission {ADV}
  unerreichbar = unreachable
  unerwartet = unexpected
  unerwünscht = unwanted
  unfähig = unable
  unformatiert = unformatted
  unfreundlich = unfriendly
  ungarisch = Hungarian
  ungeduldig = impatient
  ungeeignet = unsuitable
  ungeeignet für:X = unsuitable for:X
  ungeerdet = ungrounded
  ungefähr = approximate
  ungefährlich = harmless
  ungefüllt = unfilled
  ungehindert = unobstructed
  ungehindert [USE=ADVERB] [DG=POSITIVE] = freely {ADV}
  ungelesen = unread
  ungenau = inaccurate
  ungenügend = insufficient
  ungenutzt = unused
  ungeöffnet = unopened
  ungeordnet = unordered
  ungerade = odd
  ungeschirmt = unshielded
  ungeschult = untrained
  ungeschützt = unprotected
  ungeschützt [USE=ADVERB] [DG=POSITIVE] = without protection {ADV}
  ungesichert = unsecured
  ungespeichert = unsaved
  ungewöhnlich = unusual
  ungewollt = unintentional
  ungewünscht = unwanted
  ungiftig = non-toxic
  ungleich = unequal
  ungleich IOBJ:X = not equal to:X
  ungleichmäßig = uneven
  unglücklich = unhappy
  ungültig = invalid
  ungünstig = unfavorable
  unidirektional = unidirectional
  unipolar = unipolar
  universell = universal
  unklar = unclear
  unkompliziert = straightforward
  unkomprimiert = uncompressed
  unkontrolliert = uncontrolled
  unkontrolliert [USE=ADVERB] [DG=POSITIVE] = uncontrollably {ADV}
  unlesbar = unreadable
  unleserlich = illegible
  unlöslich = insoluble
  unmittelbar = immediate
  unmöglich = impossible
  unnötig = unnecessary
  unprivilegiert = unprivileged
  unregelmäßig = irregular
  unruhig = unsteady
  unsachgemäß = improper
  unschädlich = harmless
  unscharf = blurred
  unsicher = unsafe
  unsicher [^ATTR:Verbindung/Passwort/Kennwort/Protokoll/Netzwerk] = insecure
  unsichtbar = invisible
  unsortiert = unsorted
  unsymmetrisch = unbalanced
  untenstehend = following
  unter = lower
  unterbrechungsfrei = uninterruptible
  unterbrechungsfrei [USE=ADVERB] [DG=POSITIVE] = without interruption {ADV}
  untergeordnet = subordinate
  unterirdisch = underground
  unterirdisch [USE=ADVERB] [DG=POSITIVE] = underground {ADV}
  unterschiedlich = different
  unterst = bottom
  unübersichtlich = confusing
  unüblich = unusual
  ununterbrochen = uninterrupted
  ununterbrochen [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  unveränderlich = invariable
  unverändert = unchanged
  unverändert [USE=ADVERB] [DG=POSITIVE] = unchanged {ADV}
  unverbindlich = non-binding
  unverbindlich [USE=ADVERB] [DG=POSITIVE] = without obligation {ADV}
  unverdünnt = undiluted
  unverdünnt [USE=ADVERB] [DG=POSITIVE] = undiluted {ADV}
  unvermeidbar = unavoidable
  unvermeidlich = unavoidable
  unverschlüsselt = unencrypted
  unverschlüsselt [USE=ADVERB] [DG=POSITIVE] = unencrypted {ADV}
  unversehrt = intact
  unverträglich = incompatible
  unverzichtbar = indispensable
  unverzüglich = immediate
  unvollständig = incomplete
  unvorhergesehen = unforeseen
  unvorhersehbar = unpredictable
  unvorsichtig = careless
  unwahrscheinlich = unlikely
  unwichtig = unimportant
  unwiderruflich = irrevocable
  unwirksam = ineffective
  unzählig = countless
  unzufrieden = dissatisfied
  unzufrieden mit:X = dissatisfied with:X
  unzugänglich = inaccessible
  unzugänglich für:X = inaccessible to:X
  unzulässig = impermissible
  unzureichend = insufficient
  unzuverlässig = unreliable
  urheberrechtlich = copyright
  urheberrechtlich [USE=ADVERB] [DG=POSITIVE] = by copyright {ADV}
  ursprünglich = original
  variabel = variable
  veraltet = obsolete
  veränderbar = modifiable
  veränderlich = variable
  verantwortlich = responsible
  verantwortlich für:X = responsible for:X
  verbindlich = binding
  verbleibend = remaining
  verborgen = hidden
  verboten = prohibited
  verbreitet = widespread
  verchromt = chrome-plated
  verdächtig = suspicious
  vereinbar = compatible
  vereinbar mit:X = compatible with:X
  verfügbar = available
  verfügbar für:X = available for:X
  vergangen = past
  vergeblich = futile
  vergeblich [USE=ADVERB] [DG=POSITIVE] = in vain {ADV}
  vergleichbar = comparable
  vergleichbar mit:X = comparable to:X
  vergoldet = gold-plated
  verheiratet = married
  verkehrt = wrong
  verkehrt [USE=ADVERB] [DG=POSITIVE] = the wrong way round {ADV}
  verlustbehaftet = lossy
  verlustfrei = lossless
  verlustfrei [USE=ADVERB] [DG=POSITIVE] = without loss {ADV}
  vermeidbar = avoidable
  vermutlich = probable
  vernachlässigbar = negligible
  vernickelt = nickel-plated
  vernünftig = reasonable
  verpflichtend = mandatory
  verpolungssicher = reverse-polarity-protected
  verriegelbar = lockable
  verrückt = crazy
  verschachtelt = nested
  verschiebbar = movable
  verschieden = different
  verschieden von:X = different from:X
  verschleißarm = low-wear
  verschleißfest = wear-resistant
  verschleißfrei = wear-free
  verschließbar = lockable
  verschwommen = blurred
  versehentlich = accidental
  verständlich = understandable
  verständlich [USE=ADVERB] [DG=POSITIVE] = clearly {ADV}
  verstellbar = adjustable
  vertikal = vertical
  vertraglich = contractual
  verträglich = compatible
  verträglich mit:X = compatible with:X
  vertrauenswürdig = trusted
  vertraulich = confidential
  vertraut = familiar
  vertraut mit:X = familiar with:X
  verwandt = related
  verwandt mit:X = related to:X
  verwendbar = usable
  verwirrend = confusing
  verzinkt = galvanized
  vibrationsfrei = vibration-free
  vibrationsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  vielfach = multiple
  vielfach [USE=ADVERB] [DG=POSITIVE] = often {ADV}
  vielfältig = diverse
  vielseitig = versatile
  vielseitig [USE=ADVERB] [DG=POSITIVE] = in many ways {ADV}
  vieradrig = four-core
  viereckig = rectangular
  vierfach = quadruple
  vierfach [USE=ADVERB] [DG=POSITIVE] = four times {ADV}
  vierpolig = four-pole
  vierstellig = four-digit
  vierteljährlich = quarterly
  vierteljährlich [USE=ADVERB] [DG=POSITIVE] = quarterly {ADV}
  violett = violet
  virtuell = virtual
  viskos = viscous
  visuell = visual
  voll = full
  voll [USE=ADVERB] [DG=POSITIVE] = fully {ADV}
  voll von:X = full of:X
  voll [^ATTR:Leistung/Drehzahl/Geschwindigkeit/Last/Lautstärke] = full
  voll [^ATTR:Zugriff/Name/Pfad/Kontrolle/Funktionsumfang/Breite/Länge] = full
  vollautomatisch = fully automatic
  völlig = complete
  vollkommen = perfect
  vollkommen [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  vollständig = complete
  vorangegangen = previous
  vorangehend = preceding
  voraussichtlich = expected
  voraussichtlich [USE=ADVERB] [DG=POSITIVE] = probably {ADV}
  vorbeugend = preventive
  vorbeugend [USE=ADVERB] [DG=POSITIVE] = as a precaution {ADV}
  vordefiniert = predefined
  vorder = front
  voreingestellt = default
  vorgefertigt = prefabricated
  vorgenannt = aforementioned
  vorgeschaltet = upstream
  vorgesehen = intended
  vorgesehen für:X = intended for:X
  vorhanden = existing
  vorhergehend = previous
  vorherig = previous
  vorhersehbar = foreseeable
  vorig = previous
  vorinstalliert = preinstalled
  vorkonfiguriert = preconfigured
  vorläufig = provisional
  vorletzt = penultimate
  vorliegend = present
  vormontiert = preassembled
  vorrangig = priority
  vorrangig [USE=ADVERB] [DG=POSITIVE] = primarily {ADV}
  vorsätzlich = intentional
  vorschriftsgemäß = proper
  vorschriftsgemäß [USE=ADVERB] [DG=POSITIVE] = in accordance with regulations {ADV}
  vorschriftsmäßig = proper
  vorschriftsmäßig [USE=ADVERB] [DG=POSITIVE] = in accordance with regulations {ADV}
  vorsichtig = careful
  vorsorglich = precautionary
  vorsorglich [USE=ADVERB] [DG=POSITIVE] = as a precaution {ADV}
  vorstehend = preceding
  vorstehend [USE=ADVERB] [DG=POSITIVE] = above {ADV}
  vorteilhaft = advantageous
  vorübergehend = temporary
  vorzeichenbehaftet = signed
  vorzeichenlos = unsigned
  vorzeitig = premature
  waagerecht = horizontal
  waagrecht = horizontal
  wach = awake
  wählbar = selectable
  wahr = true
  wahrnehmbar = perceptible
  wahrscheinlich = probable
  warm = warm
  wärmebeständig = heat-resistant
  wartungsarm = low-maintenance
  wartungsfrei = maintenance-free
  wartungsfreundlich = easy-to-maintain
  waschbar = washable
  wasserabweisend = water-repellent
  wasserdicht = waterproof
  wasserfest = waterproof
  wassergekühlt = water-cooled
  wasserlöslich = water-soluble
  wässrig = aqueous
  webbasiert = web-based
  wechselbar = replaceable
  wechselseitig = mutual
  weiblich = female
  weich = soft
  weich [^ATTR:Tuch/Bürste/Lappen/Übergang/Licht/Pinsel] = soft
  weiß = white
  weiß [USE=ADVERB] [DG=POSITIVE] = white {ADV}
  weit = wide
  weit [USE=ADVERB] = far
  weit [^ATTR:Kleidung] = loose
  weit [^ATTR:Entfernung/Strecke/Weg] = long
  weiter = further
  weiter [USE=ADVERB] [DG=POSITIVE] = further {ADV}
  weiter [^ATTR:Information/Detail/Einzelheit] = more
  weiterführend = further
  weitergehend = further
  weitgehend = extensive
  weitgehend [USE=ADVERB] [DG=POSITIVE] = largely {ADV}
  weitreichend = far-reaching
  wellenförmig = wavy
  weltweit = worldwide
  weltweit [USE=ADVERB] [DG=POSITIVE] = worldwide {ADV}
  werkseitig = factory
  werkseitig [USE=ADVERB] [DG=POSITIVE] = at the factory {ADV}
  werksseitig = factory
  werksseitig [USE=ADVERB] [DG=POSITIVE] = at the factory {ADV}
  werkzeuglos = tool-free
  werkzeuglos [USE=ADVERB] [DG=POSITIVE] = without tools {ADV}
  wertlos = worthless
  wertvoll = valuable
  wesentlich = essential
  wesentlich [USE=ADVERB] [DG=POSITIVE] = significantly {ADV}
  westlich = western
  wetterfest = weatherproof
  wichtig = important
  wichtig für:X = important for:X
  widersprüchlich = contradictory
  widerstandsfähig = resistant
  widerstandsfähig gegen:X = resistant to:X
  wiederaufladbar = rechargeable
  wiederbeschreibbar = rewritable
  wiederholt = repeated
  wiederkehrend = recurring
  wiederverwendbar = reusable
  wiederverwertbar = recyclable
  wild = wild
  willkommen = welcome
  willkürlich = arbitrary
  windig = windy
  winzig = tiny
  wirklich = real
  wirksam = effective
  wirkungslos = ineffective
  wirkungsvoll = effective
  wirtschaftlich = economical
  wissenschaftlich = scientific
  witterungsbeständig = weather-resistant
  wöchentlich = weekly
  wöchentlich [USE=ADVERB] [DG=POSITIVE] = weekly {ADV}
  wörtlich = literal
  wunderbar = wonderful
  wünschenswert = desirable
  wütend = angry
  zäh = tough
  zähflüssig = viscous
  zahlreich = numerous
  zeitabhängig = time-dependent
  zeitaufwendig = time-consuming
  zeitgemäß = up-to-date
  zeitgesteuert = time-controlled
  zeitgleich = simultaneous
  zeitlich = temporal
  zeitlich [USE=ADVERB] [DG=POSITIVE] = in time {ADV}
  zeitnah = prompt
  zeitverzögert = time-delayed
  zeitverzögert [USE=ADVERB] [DG=POSITIVE] = with a delay {ADV}
  zentral = central
  zentrisch = centric
  zentrisch [USE=ADVERB] [DG=POSITIVE] = centrally {ADV}
  zerbrechlich = fragile
  zirkulär = circular
  zufällig = random
  zufrieden = satisfied
  zufrieden mit:X = satisfied with:X
  zufriedenstellend = satisfactory
  zugänglich = accessible
  zugänglich für:X = accessible to:X
  zugehörig = associated
  zügig = swift
  zugrundeliegend = underlying
  zukünftig = future
  zukünftig [USE=ADVERB] [DG=POSITIVE] = in the future {ADV}
  zulässig = permissible
  zumutbar = reasonable
  zündfähig = ignitable
  zunehmend = increasing
  zusammengehörig = related
  zusammenhängend = contiguous
  zusätzlich = additional
  zuschaltbar = switchable
  zuständig = responsible
  zuständig für:X = responsible for:X
  zutreffend = applicable
  zutreffend [USE=ADVERB] [DG=POSITIVE] = correctly {ADV}
  zuverlässig = reliable
  zuverlässig [USE=ADVERB] [DG=POSITIVE] = reliably {ADV}
  zwangsläufig = inevitable
  zweckmäßig = appropriate
  zweiadrig = two-core
  zweidimensional = two-dimensional
  zweifach = double
  zweifach [USE=ADVERB] [DG=POSITIVE] = twice {ADV}
  zweifarbig = two-color
  zweifelhaft = doubtful
  zweikanalig = two-channel
  zweimalig = double
  zweiphasig = two-phase
  zweipolig = two-pole
  zweispaltig = two-column
  zweisprachig = bilingual
  zweistellig = two-digit
  zweistufig = two-stage
  zweiteilig = two-piece
  zweizeilig = two-line
  zwingend = mandatory
  zwingend [USE=ADVERB] [DG=POSITIVE] = absolutely {ADV}
  zyklisch = cyclic
  zylindrisch = cylindrical
