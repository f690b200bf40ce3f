transfers A
  Aachener = Aachen
  abartig = abnormal
  abbaubar = degradable
  abenteuerlich = adventurous
  abgefahren = worn
  abgelaufen = expired
  abgelegen = remote
  abgeneigt = averse
  abgerundet = rounded
  abgestanden = stale
  abgewinkelt = angled
  abhängig = dependent
  abhängig von:X = dependent on:X
  abhängig [USE=ADVERB] von:X [DG=POSITIVE] = depending on:X {ADV}
  abhängig [^ATTR:t-Test/Stichprobe] = paired
  ablegereif = due for replacement
  ableitfähig = static-dissipative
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
  abschließend [^ATTR:Leerzeichen/Null/Schrägstrich/Zeilenumbruch] = trailing
  abschließend [^ATTR:Klammer/Anführungszeichen/Tag] = closing
  abschüssig = sloping
  absichtlich = intentional
  absolut = absolute
  absperrbar = lockable
  absteigend = descending
  absteigend [USE=ADVERB] [DG=POSITIVE] = in descending order {ADV}
  abstrakt = abstract
  absurd = absurd
  abwärtskompatibel = backward compatible
  abwärtskompatibel zu:X = backward compatible with:X
  abwaschbar = washable
  abwechselnd = alternating
  abwechselnd [USE=ADVERB] [DG=POSITIVE] = alternately {ADV}
  abwechselnd [^PRD:leuchten/blinken] = alternately {ADV}
  abwechslungsreich = varied
  abwegig = absurd
  abweichend = different
  abweichend von:X = different from:X
  abweichend ADVL:voneinander = differing
  abwesend = absent
  achtlos = careless
  achtsam = careful
  achtstellig = eight-digit
  adaptiv = adaptive
  adäquat = adequate
  additiv = additive
  adelig = noble
  administrativ = administrative
  adressierbar = addressable
  afghanisch = Afghan
  afrikanisch = African
  aggressiv = aggressive
  ägyptisch = Egyptian
  ähnlich = similar
  ähnlich zu:X = similar to:X
  ähnlich IOBJ:X = similar to:X
  ahnungslos = unsuspecting
  akademisch = academic
  akkubetrieben = battery-powered
  akkurat = accurate
  aktiv = active
  aktuell = current
  akustisch = acoustic
  akustisch [^ATTR:Signal/Warnung/Alarm/Rückmeldung/Warnsignal] = audible
  akut = acute
  akzeptabel = acceptable
  albern = silly
  alkalisch = alkaline
  alkoholhaltig = alcohol-based
  alleinerziehend = single-parent
  alleinig = sole
  alleinstehend = standalone
  allerbest = very best
  allererst = very first
  allergisch = allergic
  allergisch gegen:X = allergic to:X
  allerletzt = very last
  allgegenwärtig = ubiquitous
  allgemein = general
  allgemein = common
  alliiert = allied
  alljährlich = annual
  allmächtig = almighty
  allmählich = gradual
  allpolig = all-pole
  allpolig [USE=ADVERB] [DG=POSITIVE] = at all poles {ADV}
  allseitig = all-round
  allseitig [USE=ADVERB] [DG=POSITIVE] = on all sides {ADV}
  alltäglich = everyday
  alphabetisch = alphabetical
  alphabetisch = alphabetic
  alphanumerisch = alphanumeric
  alpin = alpine
  alt = old
  alt [^ATTR:Mensch/Person] = old
  alternativ = alternative
  alternativ = alternate
  alterungsbeständig = aging-resistant
  althergebracht = traditional
  altmodisch = old-fashioned
  ambitioniert = ambitious
  ambulant = outpatient
  amerikanisch = American
  ammoniakhaltig = containing ammonia
  amtierend = incumbent
  amtlich = official
  amüsant = amusing
  analog = analog
  analog [USE=ADVERB] [DG=POSITIVE] = analogously {ADV}
  analog zu:X = analogous to:X
  analytisch = analytical
  andauernd = continuous
  ander [^ATTR:Farbe/Seitenvorlage/Name/Schriftart/Größe/Wert/Absatzvorlage/Formatvorlage/Reihenfolge/Dateiname/@value-kinds] [NU=SG] = different
  änderbar = modifiable
  anderweitig = other
  anderweitig [USE=ADVERB] [DG=POSITIVE] = otherwise {ADV}
  andockbar = dockable
  anfällig = susceptible
  anfällig für:X = susceptible to:X
  anfällig gegen:X = susceptible to:X
  anfänglich = initial
  angeblich = alleged
  angelsächsisch = Anglo-Saxon
  angemessen = appropriate
  angenehm = pleasant
  angetrocknet = dried-on
  angrenzend = adjacent
  ängstlich = anxious
  anhaltend = persistent
  anklickbar = clickable
  anlagenseitig = system-side
  anlagenspezifisch = system-specific
  annähernd = approximate
  anonym = anonymous
  anorganisch = inorganic
  anormal = abnormal
  anpassbar = customizable
  ansässig = resident
  anschaulich = vivid
  anschließend = subsequent
  anschließend [USE=ADVERB] [DG=POSITIVE] = then {ADV}
  anschlussfertig = ready-to-connect
  ansprechend = appealing
  anspruchsvoll = demanding
  anspruchsvoll = sophisticated
  anständig = decent
  anstrengend = strenuous
  anteilig = proportional
  antifaschistisch = antifascist
  antihaftbeschichtet = non-stick
  antisemitisch = antisemitic
  antistatisch = antistatic
  antriebsseitig = drive-side
  anwendbar = applicable
  anwendbar auf:X = applicable to:X
  anwenderfreundlich = user-friendly
  anwendungsfreundlich = user-friendly
  anwendungsspezifisch = application-specific
  anwesend = present
  apostolisch = apostolic
  äquivalent = equivalent
  äquivalent zu:X = equivalent to:X
  arabisch = Arabic
  arbeitsfähig = operational
  arbeitslos = unemployed
  archäologisch = archaeological
  architektonisch = architectural
  arg = bad
  argentinisch = Argentine
  ärgerlich = annoying
  arithmetisch = arithmetic
  arm = poor
  arm an:X = low in:X
  armselig = miserable
  arretierbar = lockable
  artig = well-behaved
  ärztlich = medical
  ärztlich [USE=ADVERB] [DG=POSITIVE] = by a doctor {ADV}
  ärztlich [^ATTR:Rat] = medical
  asbestfrei = asbestos-free
  asbesthaltig = asbestos-containing
  asiatisch = Asian
  asozial = antisocial
  ästhetisch = aesthetic
  asymmetrisch = asymmetrical
  asynchron = asynchronous
  atemberaubend = breathtaking
  atemlos = breathless
  atlantisch = Atlantic
  atmosphärisch = atmospheric
  atmungsaktiv = breathable
  atomar = atomic
  attraktiv = attractive
  ätzend = corrosive
  aufdringlich = intrusive
  aufeinanderfolgend = consecutive
  auffällig = conspicuous
  auffällig [^ATTR:Geruch/Geräusch/Vibration/Verhalten] = unusual
  aufladbar = rechargeable
  aufmerksam = attentive
  aufmerksam [USE=ADVERB] [DG=POSITIVE] = carefully {ADV}
  aufrecht = upright
  aufrecht [USE=ADVERB] [DG=POSITIVE] = upright {ADV}
  aufrichtig = sincere
  aufrufbar = callable
  aufschlussreich = informative
  aufständisch = rebellious
  aufsteigend = ascending
  aufsteigend [USE=ADVERB] [DG=POSITIVE] = in ascending order {ADV}
  aufstrebend = emerging
  aufwändig = complex
  aufwendig = complex
  augenblicklich = immediate
  augenscheinlich = apparent
  augenschonend = eye-friendly
  Augsburger = Augsburg
  ausbruchsicher = escape-proof
  ausdrücklich = express
  auserwählt = chosen
  ausfallsicher = fail-safe
  ausführbar = executable
  ausführlich = detailed
  ausführlich [USE=ADVERB] [DG=POSITIVE] = in detail {ADV}
  ausführlich = extensive
  ausgangsseitig = output-side
  ausgangsseitig [USE=ADVERB] [DG=POSITIVE] = on the output side {ADV}
  ausgebucht = fully booked
  ausgedient = worn-out
  ausgefeilt = sophisticated
  ausgefranst = frayed
  ausgeleiert = worn out
  ausgeprägt = pronounced
  ausgewogen = balanced
  ausgezeichnet = excellent
  ausgiebig = extensive
  ausklappbar = fold-out
  ausländisch = foreign
  auslaufsicher = leak-proof
  ausreichend = sufficient
  aussagekräftig = meaningful
  ausschlaggebend = decisive
  ausschließlich = exclusive
  ausschließlich [USE=ADVERB] [DG=POSITIVE] = only {ADV}
  außenliegend = external
  außenpolitisch = foreign-policy
  außenstehend = outside
  äußer = outer
  äußer [^ATTR:Einfluss/Beschädigung/Einwirkung/Schaden/Kraft/@damage-kinds/@force-kinds] = external
  außergewöhnlich = exceptional
  außerirdisch = extraterrestrial
  äußerlich = external
  außermittig = off-center
  außerordentlich = extraordinary
  äußerst = utmost
  äußerst [USE=ADVERB] [DG=POSITIVE] = extremely {ADV}
  aussichtslos = hopeless
  ausstattungsabhängig = equipment-dependent
  ausstehend = pending
  austauschbar = interchangeable
  australisch = Australian
  ausverkauft = sold out
  auswählbar = selectable
  auswärtig = foreign
  auswechselbar = replaceable
  ausziehbar = extendable
  autark = self-sufficient
  authentisch = authentic
  automatisch = automatic
  autonom = autonomous
  autoritär = authoritarian
  axial = axial
  azyklisch = acyclic
  backofenfest = ovenproof
  badisch = Baden
  baldig = speedy
  baltisch = Baltic
  banal = banal
  bankrott = bankrupt
  bar = cash
  bar [USE=ADVERB] [DG=POSITIVE] = in cash {ADV}
  barock = baroque
  barrierefrei = accessible
  basisch = alkaline
  batteriebetrieben = battery-powered
  batteriegepuffert = battery-backed
  bauartbedingt = design-related
  bauartzugelassen = type-approved
  bäuerlich = rural
  baugleich = identical
  baugleich mit:X = identical to:X
  baulich = structural
  baumustergeprüft = type-tested
  bauseitig = on-site
  bauseitig [USE=ADVERB] [DG=POSITIVE] = on site {ADV}
  bayerisch = Bavarian
  Bayreuther = Bayreuth
  bayrisch = Bavarian
  beachtlich = considerable
  beängstigend = frightening
  bearbeitbar = editable
  bedarfsgerecht = needs-based
  bedarfsgerecht [USE=ADVERB] [DG=POSITIVE] = as required {ADV}
  bedauerlich = regrettable
  bedenklich = questionable
  bedeutend = significant
  bedeutsam = significant
  bedeutungslos = meaningless
  bedienbar = operable
  bedienerfreundlich = user-friendly
  bedingt = conditional
  bedingt durch:X = caused by:X
  bedingt [^ATTR:Trennstrich/Trennzeichen] = optional
  bedingt ADVL:technisch = due to technical reasons
  bedingungslos = unconditional
  bedrohlich = threatening
  bedruckbar = printable
  bedrückt = depressed
  bedürftig = needy
  beeindruckend = impressive
  befahrbar = passable
  befindlich = located
  befremdlich = strange
  befreundet = friendly
  befreundet mit:X = friends with:X
  befugt = authorized
  befugt zu:X = authorized for:X
  begehbar = walkable
  begrenzt = limited
  begrenzt [USE=ADVERB] [DG=POSITIVE] = to a limited extent {ADV}
  behaart = hairy
  behaftet = affected
  behaftet mit:X = affected by:X
  beheimatet = native
  behilflich = helpful
  behördlich = official
  behutsam = gentle
  behutsam [USE=ADVERB] [DG=POSITIVE] = gently {ADV}
  beidseitig = double-sided
  beidseitig [USE=ADVERB] [DG=POSITIVE] = on both sides {ADV}
  beige = beige
  beiläufig = casual
  beiliegend = enclosed
  beispielhaft = exemplary
  beispielhaft [USE=ADVERB] [DG=POSITIVE] = as an example {ADV}
  bekannt = known
  bekannt für:X = known for:X
  bekannt = familiar
  bekloppt = crazy
  belastbar = resilient
  belastbar mit:X = rated for:X
  belastbar ADVL:voll = fully loadable
  beleidigend = offensive
  beleidigt = offended
  belgisch = Belgian
  beliebig = arbitrary
  beliebig [USE=ADVERB] [DG=POSITIVE] = as desired {ADV}
  beliebig = any
  beliebt = popular
  bemerkenswert = remarkable
  benachbart = adjacent
  benutzbar = usable
  benutzerbezogen = user-related
  benutzerdefiniert = custom
  benutzerdefiniert [^ATTR:Verzeichnis/Funktion/Wörterbuch/Variable/Typ/Datentyp/Feld/@function-kinds] = user-defined
  benutzerfreundlich = user-friendly
  benutzerspezifisch = user-specific
  benzinbetrieben = gasoline-powered
  bequem = convenient
  berechtigt = authorized
  berechtigt zu:X = entitled to:X
  bereit = ready
  bereit für:X = ready for:X
  bereit zu:X = ready for:X
  bereitwillig = willing
  bergseitig = uphill
  bergseitig [USE=ADVERB] = facing uphill {ADV}
  Berliner = Berlin
  berüchtigt = notorious
  beruflich = professional
  berufstätig = employed
  berühmt = famous
  berührungsempfindlich = touch-sensitive
  berührungsgeschützt = touch-protected
  berührungslos = non-contact
  berührungslos [USE=ADVERB] [DG=POSITIVE] = without contact {ADV}
  berührungssicher = touch-proof
  beschaffen = designed
  beschämend = shameful
  beschreibbar = writable
  beschreibend = descriptive
  besoffen = drunk
  besonder = special
  besonder [^ATTR:Vorsicht/Sorgfalt/Aufmerksamkeit] = particular
  beständig = resistant
  beständig gegen:X = resistant to:X
  bestehend = existing
  bestimmt = specific
  bestimmt zu:X = intended for:X
  bestimmt [USE=ADVERB] [DG=POSITIVE] = certainly {ADV}
  bestimmt für:X = intended for:X
  bestimmt [^ATTR:Anzahl/Bedingung/Umstand/Zeit/Fall/Situation/Kriterium/Grad/Menge/Voraussetzung/Zeitraum/@time-kinds] = certain
  bestimmt = certain
  bestimmt = particular
  bestimmt = given
  bestimmungsgemäß = intended
  bestimmungsgemäß [USE=ADVERB] [DG=POSITIVE] = as intended {ADV}
  bestimmungswidrig = improper
  bestmöglich = best possible
  bestmöglich [USE=ADVERB] [DG=POSITIVE] = as well as possible {ADV}
  bestrebt = eager
  bestürzt = dismayed
  beteiligt = involved {PO=POST}
  beteiligt an:X = involved in:X
  beträchtlich = considerable
  betragsmäßig = absolute
  betragsmäßig [USE=ADVERB] [DG=POSITIVE] = in absolute value {ADV}
  betreffend = relevant
  betreiberseitig = operator-provided
  betrieblich = operational
  betriebsbedingt = operational
  betriebsbedingt [USE=ADVERB] [DG=POSITIVE] = for operational reasons {ADV}
  betriebsbereit = ready for operation
  betriebsfähig = operational
  betriebsfertig = ready for operation
  betriebsfremd = external
  betriebsmäßig = operational
  betriebssicher = operationally safe
  betriebswarm = at operating temperature
  betroffen = affected
  betroffen von:X = affected by:X
  betrunken = drunk
  beutellos = bagless
  bevorstehend = upcoming
  bevorzugt = preferred
  bevorzugt [USE=ADVERB] [DG=POSITIVE] = preferably {ADV}
  bewaffnet = armed
  bewährt = proven
  beweglich = moving
  bewölkt = cloudy
  bewundernswert = admirable
  bewusst = conscious
  bewusst [USE=ADVERB] [DG=POSITIVE] = deliberately {ADV}
  bewusstlos = unconscious
  bezahlbar = affordable
  bezaubernd = charming
  biblisch = biblical
  bidirektional = bidirectional
  biegesteif = rigid
  biegsam = flexible
  Bielefelder = Bielefeld
  bilateral = bilateral
  bildlich = figurative
  billig = cheap
  binär = binary
  binär [USE=ADVERB] = in binary {ADV}
  bio = organic
  biologisch = biological
  biometrisch = biometric
  bipolar = bipolar
  bischöflich = episcopal
  bisherig = previous
  bissfest = al dente
  bistabil = bistable
  bitter = bitter
  bitweise = bitwise
  bitweise [USE=ADVERB] [DG=POSITIVE] = bit by bit {ADV}
  bizarr = bizarre
  blank = bare
  blasenfrei = bubble-free
  blasenfrei [USE=ADVERB] [DG=POSITIVE] = without bubbles {ADV}
  blass = pale
  blau = blue
  blau [USE=ADVERB] [DG=POSITIVE] = blue {ADV}
  bläulich = bluish
  bleibend = permanent
  bleifrei = lead-free
  bleihaltig = containing lead
  blendfrei = glare-free
  blind = blind
  blockorientiert = block-oriented
  blöd = stupid
  blond = blond
  bloß = bare
  bloß [USE=ADVERB] [DG=POSITIVE] = merely {ADV}
  bloß [^ATTR:Auge] = naked
  blühend = flourishing
  blutig = bloody
  Bochumer = Bochum
  bodennah = close to the ground
  bodenstehend = floor-standing
  böhmisch = Bohemian
  boolesch = Boolean
  bootbar = bootable
  bootfähig = bootable
  bösartig = malicious
  böse = evil
  botanisch = botanical
  brandenburgisch = Brandenburg
  brandfördernd = oxidizing
  brandgefährdet = at risk of fire
  brasilianisch = Brazilian
  brauchbar = usable
  braun = brown
  bräunlich = brownish
  Braunschweiger = Braunschweig
  brav = well-behaved
  breit = wide
  Bremer = Bremen
  brennbar = flammable
  brillant = brilliant
  britisch = British
  browserbasiert = browser-based
  bruchfest = break-resistant
  brüchig = brittle
  bruchsicher = shatterproof
  Brüsseler = Brussels
  brutal = brutal
  buchstäblich = literal
  bügelfeucht = iron-dry
  bügelfrei = non-iron
  bulgarisch = Bulgarian
  bundesdeutsch = German
  bundesweit = nationwide
  bundesweit [USE=ADVERB] [DG=POSITIVE] = nationwide {ADV}
  bündig = flush
  bündig [USE=ADVERB] [DG=POSITIVE] = flush {ADV}
  bündig mit:X = flush with:X
  bunt = colorful
  bürgerlich = civil
  bürokratisch = bureaucratic
  bürstenlos = brushless
  byzantinisch = Byzantine
  chancenlos = without a chance
  chaotisch = chaotic
  charakteristisch = characteristic
  charakteristisch für:X = characteristic of:X
  charmant = charming
  chemikalienbeständig = chemical-resistant
  chemisch = chemical
  chinesisch = Chinese
  chirurgisch = surgical
  chlorfrei = chlorine-free
  chlorhaltig = chlorine-based
  christlich = Christian
  chronisch = chronic
  chronologisch = chronological
  clever = clever
  clientseitig = client-side
  clientseitig [USE=ADVERB] [DG=POSITIVE] = on the client side {ADV}
  cool = cool
  "dafür benötigt" = required
  "dafür bestimmt" = designated
  "dafür erforderlich" = required
  "dafür geeignet" = suitable
  "dafür notwendig" = necessary
  "dafür vorgesehen" = designated
  damalig = former
  "damit verbunden" = associated
  dämlich = stupid
  dampfdicht = vapor-tight
  dänisch = Danish
  dankbar = grateful
  dankbar für:X = grateful for:X
  darauffolgend = following
  "daraus entstehend" = resulting
  "daraus resultierend" = resulting
  Darmstädter = Darmstadt
  darstellbar = displayable
  "darüber hinaus gehend" = other
  "darüber hinausgehend" = other
  darüberliegend = overlying
  darunterliegend = underlying
  dauerfest = fatigue-resistant
  dauergeschmiert = permanently lubricated
  dauerhaft = permanent
  dauerhaft [USE=ADVERB] [^ADVL:leuchten/blinken/brennen] [DG=POSITIVE] = continuously {ADV}
  dauerhaft [^PRD:leuchten/blinken] = continuously {ADV}
  dauerhaft [USE=ADVERB] [^ADVL:leuchten/blinken/ertönen] [DG=POSITIVE] = continuously {ADV}
  dauernd = continuous
  "dazu erforderlich" = required
  "dazu passend" = matching
  dazugehörig = associated
  dediziert = dedicated
  defekt = defective
  defensiv = defensive
  definierbar = definable
  definitiv = definite
  dekorativ = decorative
  demokratisch = democratic
  demonstrativ = demonstrative
  denkbar = conceivable
  depressiv = depressed
  derartig = such
  derartig [USE=ADVERB] [DG=POSITIVE] = in such a way {ADV}
  derb = coarse
  derzeitig = current
  detailliert = detailed
  detailliert [USE=ADVERB] [DG=POSITIVE] = in detail {ADV}
  deutlich = clear
  deutlich [^ATTR:Verbesserung/Unterschied/Anstieg/Abweichung] = significant
  deutlich [USE=ADVERB] [not ^ADVL:sichtbar/lesbar/hörbar/erkennbar/sehen/erkennen/kennzeichnen/sprechen/zeigen/markieren/hören/machen/spürbar] [DG=POSITIVE] = significant
  deutsch = German
  deutsch [USE=ADVERB] [DG=POSITIVE] = in German {ADV}
  deutschlandweit = nationwide
  deutschsprachig = German-language
  dezent = subtle
  dezentral = decentralized
  dezentral [USE=ADVERB] [DG=POSITIVE] = locally {ADV}
  dezimal = decimal
  dezimal [USE=ADVERB] [DG=POSITIVE] = in decimal {ADV}
  diagonal = diagonal
  diakritisch = diacritical
  diamantbeschichtet = diamond-coated
  dicht = tight
  dicht [^ATTR:Nebel/Rauch/Verkehr] = dense
  dicht [USE=ADVERB] [^ADVL:montieren/stehen/liegen/an|bringen/auf|stellen/platzieren/verlegen/stellen] = close {ADV}
  dicht [USE=MODIFIER] = sealing {N}
  dick = thick
  dickflüssig = viscous
  diebstahlsicher = theft-proof
  dielektrisch = dielectric
  diesjährig = this year's
  differentiell = differential
  digital = digital
  dimmbar = dimmable
  diplomatisch = diplomatic
  direkt = direct
  direktgesteuert = direct-acting
  diskret = discrete
  diszipliniert = disciplined
  divers = various
  dokumentübergreifend = cross-document
  dokumentübergreifend [USE=ADVERB] [DG=POSITIVE] = across documents {ADV}
  dominant = dominant
  doof = dumb
  doppelseitig = double-sided
  doppelseitig [USE=ADVERB] [DG=POSITIVE] = on both sides {ADV}
  doppelt = double
  doppelt [USE=ADVERB] [DG=POSITIVE] = twice {ADV}
  doppelt [^ATTR:Eintrag/Datensatz/Wert/Name/Schlüssel/Datei/Zeile/@value-kinds/@file-kinds] = duplicate
  doppelt = duplicate
  doppeltwirkend = double-acting
  doppelwandig = double-walled
  doppelzeilig = double-line
  dortig = local
  Dortmunder = Dortmund
  drahtgebunden = wired
  drahtlos = wireless
  dramatisch = dramatic
  drastisch = drastic
  dreckig = dirty
  drehbar = rotatable
  drehfest = torsionally rigid
  drehzahlabhängig = speed-dependent
  drehzahlgeregelt = speed-controlled
  dreiadrig = three-core
  dreidimensional = three-dimensional
  dreieckig = triangular
  dreifach = triple
  dreifach [USE=ADVERB] [DG=POSITIVE] = three times {ADV}
  dreiphasig = three-phase
  dreipolig = three-pole
  dreist = brazen
  dreistellig = three-digit
  dreistufig = three-stage
  dringend = urgent
  dringend [USE=ADVERB] [DG=POSITIVE] = strongly {ADV}
  dritt = third
  drohend = imminent
  druckabhängig = pressure-dependent
  druckbar = printable
  druckbeaufschlagt = pressurized
  druckbeständig = pressure-resistant
  druckdicht = pressure-tight
  druckempfindlich = pressure-sensitive
  druckentlastet = pressure-relieved
  druckfähig = printable
  druckfest = pressure-resistant
  druckführend = pressurized
  druckgesteuert = pressure-controlled
  druckkompensiert = pressure-compensated
  drucklos = depressurized
  drucklos [USE=ADVERB] [DG=POSITIVE] = without pressure {ADV}
  druckluftbetätigt = air-operated
  druckluftbetrieben = air-powered
  druckseitig = pressure-side
  druckseitig [USE=ADVERB] [DG=POSITIVE] = on the pressure side {ADV}
  dual = dual
  Duisburger = Duisburg
  dumm = stupid
  dumpf = dull
  dunkel = dark
  dunkelblau = dark blue
  dunkelbraun = dark brown
  dunkelgrau = dark gray
  dunkelgrün = dark green
  dunkelrot = dark red
  dünn = thin
  dünn [USE=ADVERB] [DG=POSITIVE] = thinly {ADV}
  dünnflüssig = low-viscosity
  dünnwandig = thin-walled
  durchführbar = feasible
  durchgängig = consistent
  durchgehend = continuous
  durchlässig = permeable
  durchschnittlich = average
  durchschnittlich [USE=ADVERB] [DG=POSITIVE] = on average {ADV}
  durchsichtig = transparent
  durchsuchbar = searchable
  durchtrittfest = puncture-resistant
  dürftig = meager
  durstig = thirsty
  düster = gloomy
  dynamisch = dynamic
  eben = level
  eben [USE=ADVERB] [DG=POSITIVE] = just {ADV}
  echt = real
  echtzeitfähig = real-time capable
  eckig = square
  edel = noble
  editierbar = editable
  effektiv = effective
  effizient = efficient
  egal = irrelevant
  egal [USE=ADVERB] [DG=POSITIVE] = no matter {ADV}
  egoistisch = selfish
  ehemalig = former
  ehrenamtlich = voluntary
  ehrgeizig = ambitious
  ehrlich = honest
  eidgenössisch = Swiss federal
  eifersüchtig = jealous
  eifersüchtig auf:X = jealous of:X
  eifrig = eager
  eigen = own
  eigen [USE=MODIFIER] = intrinsic {N}
  eigen = separate
  eigen [^ATTR:Dokument/Stromkreis/Sicherung/Adresse/Zuleitung/Steckdose/Fenster/Kapitel/Abschnitt/Zeile/Datei/Partition/Netzteil/Verzeichnis/Ebene/@fuse-kinds/@file-kinds] [^ATTR:@INDEFINITE] = separate
  eigen [^ATTR:X] [X.ART=INDEFINITE] [X:Datenbank/Konto/Ordner/Verzeichnis/Prozess/Instanz/Kabel/Leitung/Raum/Behälter/Seite/Spalte/Tabelle] = separate
  eigenartig = strange
  eigenbelüftet = self-ventilated
  eigenhändig = personal
  eigenmächtig = unauthorized
  eigenmächtig [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  eigensicher = intrinsically safe
  eigenständig = independent
  eigentlich = actual
  eilig = urgent
  einadrig = single-core
  einbaufertig = ready-to-install
  einbruchhemmend = burglar-resistant
  eindeutig = unique
  eindeutig [^ATTR:Hinweis/Aussage/Ergebnis/Anweisung] = clear
  eindeutig [USE=ADVERB] [not ^ADVL:identifizieren] [DG=POSITIVE] = clearly {ADV}
  eindimensional = one-dimensional
  eindrähtig = solid
  eindringlich = urgent
  eindrucksvoll = impressive
  einfach = simple
  einfach [USE=ADVERB] [ADVL] [DG=POSITIVE] = easily {ADV}
  einfach [USE=ADVERB] [DG=POSITIVE] = simply {ADV}
  einfach [^ATTR:Anführungszeichen/Klick/Genauigkeit] = single
  einfach [^ATTR:Bedienung/Montage/Handhabung/Reinigung/Wartung/Zugriff] = easy
  einfach [^ATTR:Weg/Möglichkeit/Art/Lösung/Methode/Weise/Handhabung] = easy
  einfach [^ATTR:Text/Textdatei] = plain
  einfach [^ATTR:Zeilenabstand/Hochkomma/Mausklick/Linie/Unterstreichung] = single
  einfach = easy
  einfach = basic
  einfach [DG=SUPERLATIVE] = easy
  einfachwirkend = single-acting
  einfarbig = monochrome
  einflussreich = influential
  einführend = introductory
  eingangsseitig = input-side
  eingangsseitig [USE=ADVERB] [DG=POSITIVE] = on the input side {ADV}
  eingebaut = built-in
  eingebildet = conceited
  eingeboren = indigenous
  eingeschränkt = limited
  eingeschränkt [USE=ADVERB] [DG=POSITIVE] = to a limited extent {ADV}
  einheimisch = native
  einheitlich = uniform
  einjährig = one-year
  einkanalig = single-channel
  einklappbar = foldable
  einmalig = one-time
  einmalig [USE=ADVERB] [DG=POSITIVE] = once {ADV}
  einphasig = single-phase
  einpolig = single-pole
  einsam = lonely
  einsatzbereit = ready for use
  einsatzgehärtet = case-hardened
  einschlägig = relevant
  einseitig = one-sided
  einseitig [USE=ADVERB] [DG=POSITIVE] = on one side {ADV}
  einsetzbar = usable
  einspaltig = single-column
  einsteckbar = plug-in
  einstellbar = adjustable
  einstellig = single-digit
  einstig = former
  einstimmig = unanimous
  einstufig = single-stage
  einstweilig = temporary
  einteilig = one-piece
  einverstanden = in agreement {PO=POST}
  einverstanden mit:X = in agreement with:X
  einwandfrei = perfect
  einwandfrei [USE=ADVERB] [DG=POSITIVE] = properly {ADV}
  einwandfrei [^ATTR:Funktion/Betrieb/Sitz/Funktionieren/@function-kinds] = correct
  einzeilig = single-line
  einzeln = individual
  einzeln [^ATTR:Zelle/Zeichenfolge/Wert/Bereich/Zeichen/Klick/Zeile/Datei/Wort/Buchstabe/Pixel/Befehl/Argument/Spalte/@value-kinds/@file-kinds] [NU=SG] = single
  einzeln = single
  einzeln = separate
  einzig = only
  einzig [^ATTR:@INDEFINITE] = single
  einzig [USE=ADVERB] [DG=POSITIVE] = only {ADV}
  einzig = single
  einzigartig = unique
  eisenhaltig = ferrous
  eisern = iron
  eisig = icy
  eitel = vain
  ekelhaft = disgusting
  eklig = disgusting
  elastisch = elastic
  elegant = elegant
  elektrisch = electrical
  elektrisch [^ATTR:Schlag/Strom/Feld/Motor/Antrieb/Ladung/Heizung/@current-kinds/@motor-kinds/@drive-kinds] = electric
  elektrochemisch = electrochemical
  elektromagnetisch = electromagnetic
  elektromechanisch = electromechanical
  elektronisch = electronic
  elektrostatisch = electrostatic
  elektrotechnisch = electrotechnical
  elementar = elementary
  elementar = basic
  elft = eleventh
  elliptisch = elliptical
  elliptisch = elliptic
  eloxiert = anodized
  elterlich = parental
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
  energetisch = energetic
  energieeffizient = energy-efficient
  energiesparend = energy-saving
  energisch = vigorous
  eng = narrow
  eng [USE=ADVERB] [DG=POSITIVE] = closely {ADV}
  eng [^ATTR:Toleranz/Kleidung/Kurve/@clothing-kinds] = tight
  eng [^ATTR:Raum] = confined
  eng [^ATTR:Kontakt/Zusammenarbeit] = close
  "eng anliegend" = close-fitting
  enganliegend = close-fitting
  englisch = English
  englisch [USE=ADVERB] [DG=POSITIVE] = in English {ADV}
  englischsprachig = English-language
  enorm = enormous
  entfernbar = removable
  entfernt = remote
  entfernt von:X = away from:X
  entfernt [USE=ADVERB] [DG=POSITIVE] = away {ADV}
  entflammbar = flammable
  entgegengesetzt = opposite
  entgegengesetzt [USE=ADVERB] [DG=POSITIVE] = in the opposite direction {ADV}
  entscheidend = decisive
  entscheidend für:X = crucial for:X
  entsetzlich = horrible
  entspiegelt = anti-glare
  entsprechend = corresponding
  entsprechend [USE=ADVERB] [DG=POSITIVE] = accordingly {ADV}
  entsprechend [^ATTR:Option/Einstellung/Befehl/Maßnahme/Werkzeug/Berechtigung/Recht/Treiber/Paket/@setting-kinds/@tool-kinds] = appropriate
  entsprechend = appropriate
  entsprechend = respective
  entsprechend = relevant
  entsprechend [^ATTR:Kenntnis/Ausbildung/Qualifikation/Maßnahme/Schutzausrüstung/Schutzkleidung/Werkzeug/Vorkehrung] = appropriate
  entzündbar = flammable
  entzündlich = flammable
  episch = epic
  erbärmlich = pathetic
  erbgutverändernd = mutagenic
  erdfrei = ungrounded
  erdverlegt = buried
  erfahren = experienced
  erfolglos = unsuccessful
  erfolgreich = successful
  erforderlich = required
  erforderlich für:X = required for:X
  erforderlich [^ATTR:Änderung/Schritt/Anpassung/Maßnahme] = necessary
  erforderlich = necessary
  erforderlich = needed
  erfreulich = pleasing
  Erfurter = Erfurt
  ergänzend = supplementary
  ergänzend [USE=ADVERB] [DG=POSITIVE] = in addition {ADV}
  ergiebig = high-yield
  ergonomisch = ergonomic
  erhaben = raised
  erhältlich = available
  erhältlich bei:X = available from:X
  erheblich = considerable
  erheblich = significant
  erholsam = restful
  erkältet = sick with a cold
  erkennbar = recognizable
  erkennbar an:X = recognizable by:X
  erneuerbar = renewable
  erneut = new
  erneut [USE=ADVERB] [DG=POSITIVE] = again {ADV}
  ernst = serious
  ernsthaft = serious
  erotisch = erotic
  erreichbar = accessible
  erreichbar über:X = accessible via:X
  erschrocken = startled
  erschütterungsfrei = vibration-free
  erschütterungsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  erschwert = difficult
  ersetzbar = replaceable
  ersichtlich = apparent
  ersichtlich aus:X = apparent from:X
  erst = first
  erst [^ATTR:Inbetriebnahme] = initial
  erstattungsfähig = refundable
  erstaunlich = amazing
  erstklassig = first-class
  erstmalig = initial
  erstmalig [USE=ADVERB] [DG=POSITIVE] = for the first time {ADV}
  erträglich = bearable
  erwachsen = adult
  erwähnenswert = worth mentioning
  erwähnenswert = notable
  erweiterbar = expandable
  erweitert = advanced
  erweitert [^ATTR:Partition/Tipp/Attribut/Auswahl/Zeichensatz/Ausdruck/Hilfe/Garantie/Temperaturbereich] = extended
  erweitert = extended
  erwerbstätig = employed
  erwünscht = desired
  essbar = edible
  Essener = Essen
  essentiell = essential
  ethisch = ethical
  ethnisch = ethnic
  etwaig = possible
  etwaig = any
  europäisch = European
  europaweit = Europe-wide
  europaweit [USE=ADVERB] [DG=POSITIVE] = throughout Europe {ADV}
  evangelisch = Protestant
  eventuell = possible
  ewig = eternal
  exakt = exact
  exemplarisch = exemplary
  exemplarisch [USE=ADVERB] [DG=POSITIVE] = as an example {ADV}
  exklusiv = exclusive
  exotisch = exotic
  experimentell = experimental
  explizit = explicit
  explosionsfähig = explosive
  explosionsgefährdet = potentially explosive
  explosionsgefährlich = explosive
  explosionsgeschützt = explosion-proof
  explosionssicher = explosion-proof
  explosiv = explosive
  exponentiell = exponential
  extern = external
  extra = extra
  extra [USE=ADVERB] [DG=POSITIVE] = separately {ADV}
  extra = separate
  extrem = extreme
  exzellent = excellent
  exzentrisch = eccentric
  fabelhaft = fabulous
  fabrikneu = brand-new
  fachgerecht = proper
  fachkundig = competent
  fachlich = technical
  fachmännisch = professional
  fähig = capable
  fähig zu:X = capable of:X
  fahrbar = mobile
  fahrbereit = ready to drive
  fahrlässig = negligent
  fahruntüchtig = unfit to drive
  fair = fair
  faktisch = actual
  fällig = due
  falsch = incorrect
  falsch [^ATTR:Richtung/Reihenfolge/Seite/Stelle] = wrong
  falsch [^ATTR:Reihenfolge/Richtung/Stelle/Datei/Ebene/Taste/Ort/Seite/@file-kinds/@button-kinds] = wrong
  falsch = wrong
  falsch = false
  falsch [USE=ADVERB] [^ADVL:ein|geben] [DG=POSITIVE] = incorrectly {ADV}
  fälschlich = erroneous
  faltbar = foldable
  familiär = family
  fantastisch = fantastic
  farbecht = colorfast
  farbig = colored
  farbig [USE=ADVERB] [DG=POSITIVE] = in color {ADV}
  farblich = color
  farblich [USE=ADVERB] [DG=POSITIVE] = in color {ADV}
  farblos = colorless
  farbmetrisch = colorimetric
  faschistisch = fascist
  faserig = fibrous
  fassungslos = stunned
  faszinierend = fascinating
  fatal = fatal
  faul = lazy
  FCKW-frei = CFC-free
  federbelastet = spring-loaded
  federbetätigt = spring-actuated
  fehlend = missing
  fehleranfällig = error-prone
  fehlerfrei = error-free
  fehlerfrei [USE=ADVERB] [DG=POSITIVE] = without errors {ADV}
  fehlerhaft = faulty
  fehlerhaft [USE=ADVERB] [DG=POSITIVE] = incorrectly {ADV}
  fehlerhaft = incorrect
  fehlersicher = fail-safe
  feierlich = solemn
  feige = cowardly
  fein = fine
  feindlich = hostile
  feindrähtig = fine-stranded
  feinfühlig = sensitive
  feinkörnig = fine-grained
  feinmaschig = fine-mesh
  feministisch = feminist
  fern = distant
  fern [USE=ADVERB] [DG=POSITIVE] = far {ADV}
  fern [USE=MODIFIER] = remote {N}
  fern = remote
  ferngesteuert = remote-controlled
  fertig = finished
  fertig [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  fertig [^ATTR:Dokument/Formular/Bericht/Diagramm] = completed
  fertig = ready
  fertig = complete
  fest = fixed
  fest [USE=ADVERB] [DG=POSITIVE] = firmly {ADV}
  fest [^ATTR:Sitz/Verbindung/Halt/@connection-kinds] = secure
  fest [^ATTR:Untergrund/Stand/Boden/Griff/Unterlage] = firm
  fest [^ATTR:Stoff/Brennstoff/Körper/Fremdkörper/Partikel/Zustand] = solid
  fest [^ATTR:Schuhwerk/Schuh] = sturdy
  fest [^ATTR:Bestandteil] = integral
  fest = permanent
  "fest verdrahtet" = hardwired
  festlich = festive
  festsitzend = stuck
  feststehend = fixed
  festverdrahtet = hardwired
  fett = bold
  fett [^ATTR:Gemisch/Einstellung/@setting-kinds] = rich
  fett [USE=ADVERB] [DG=POSITIVE] = in bold {ADV}
  fettfrei = grease-free
  fettig = greasy
  fettlösend = degreasing
  feucht = damp
  feucht [USE=ADVERB] [DG=POSITIVE] = with a damp cloth {ADV}
  feuchtigkeitsbeständig = moisture-resistant
  feuchtigkeitsempfindlich = moisture-sensitive
  feuerbeständig = fire-resistant
  feuerfest = fireproof
  feuergefährlich = flammable
  feuerhemmend = fire-retardant
  feuerverzinkt = hot-dip galvanized
  fies = nasty
  fiktiv = fictitious
  finanziell = financial
  fingerfest = finger-tight
  fingersicher = finger-safe
  finnisch = Finnish
  finster = dark
  fix = fixed
  flach = flat
  flach [USE=ADVERB] [DG=POSITIVE] = flat {ADV}
  flächenbündig = flush
  flächenbündig [USE=ADVERB] = flush {ADV}
  flächendeckend = comprehensive
  flammhemmend = flame-retardant
  flammwidrig = flame-retardant
  fleißig = diligent
  flexibel = flexible
  fließfähig = free-flowing
  flimmerfrei = flicker-free
  flott = brisk
  fluchtend = aligned
  flüchtig = volatile
  fluoriert = fluorinated
  flüssig = liquid
  flüssig [USE=ADVERB] [DG=POSITIVE] = smoothly {ADV}
  flüssigkeitsdicht = liquid-tight
  flüssigkeitsgekühlt = liquid-cooled
  folgend = following
  folgerichtig = logical
  förderlich = beneficial
  forensisch = forensic
  formal = formal
  formbeständig = dimensionally stable
  formell = formal
  förmlich = formal
  formschlüssig = positive-locking
  formschön = elegant
  formstabil = dimensionally stable
  formularbasiert = form-based
  fortgeschritten = advanced
  fortlaufend = consecutive
  fortlaufend [USE=ADVERB] [not ^ADVL:nummerieren] = continuously {ADV}
  fortpflanzungsgefährdend = toxic to reproduction
  fossil = fossil
  fraglich = questionable
  fragwürdig = questionable
  fränkisch = Franconian
  französisch = French
  französisch [USE=ADVERB] [DG=POSITIVE] = in French {ADV}
  frech = cheeky
  frei = free
  frei von:X = free of:X
  frei [^ATTR:Sicht] = clear
  frei [^ATTR:Stelle/Zelle/Zeile] = empty
  Freiburger = Freiburg
  freihändig = freehand
  freihändig [USE=ADVERB] [DG=POSITIVE] = freehand {ADV}
  freiheitlich = liberal
  freiliegend = exposed
  freistehend = freestanding
  freistehend [USE=ADVERB] = freestanding {ADV}
  freiwillig = voluntary
  fremd = foreign
  fremd [USE=MODIFIER] = external {N}
  fremdbelüftet = force-ventilated
  frequenzgeregelt = frequency-controlled
  freudig = joyful
  freundlich = friendly
  freundlich [USE=ADVERB] [DG=POSITIVE] = kindly {ADV}
  freundschaftlich = friendly
  friedlich = peaceful
  frisch = fresh
  fristgerecht = timely
  fristgerecht [USE=ADVERB] [DG=POSITIVE] = on time {ADV}
  froh = glad
  froh über:X = glad about:X
  fröhlich = cheerful
  fromm = pious
  frontseitig = front
  frontseitig [USE=ADVERB] [DG=POSITIVE] = on the front {ADV}
  frostbeständig = frost-resistant
  frostempfindlich = frost-sensitive
  frostfrei = frost-free
  frostfrei [USE=ADVERB] [DG=POSITIVE] = protected from frost {ADV}
  frostgefährdet = at risk of frost
  frostgeschützt = frost-protected
  frostsicher = frost-proof
  fruchtbar = fertile
  früh = early
  früh [USE=ADVERB] [DG=POSITIVE] = early {ADV}
  frühzeitig = early
  frühzeitig [USE=ADVERB] [DG=POSITIVE] = early {ADV}
  führend = leading
  führend [^ATTR:Hersteller/Anbieter/Unternehmen] = leading
  fundamental = fundamental
  fundiert = well-founded
  fündig = successful
  fünfadrig = five-core
  fünfpolig = five-pole
  fünfstellig = five-digit
  fünft = fifth
  funkenfrei = spark-free
  funkentstört = interference-suppressed
  funkgesteuert = radio-controlled
  funktional = functional
  funktionell = functional
  funktionsbereit = operational
  funktionsfähig = functional
  funktionsfähig = working
  funktionstüchtig = functional
  furchtbar = terrible
  fürchterlich = terrible
  fußbetätigt = foot-operated
  fusselfrei = lint-free
  galvanisch = galvanic
  gängig = common
  gängig = popular
  ganz = whole
  ganz [USE=ADVERB] [^ADVL:normal/einfach/gut/leicht/schön/ähnlich/ander/bestimmt] [DG=POSITIVE] = quite {ADV}
  ganz [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  ganz [^ATTR:Zahl] = whole
  ganz [^ATTR:Dokument/Zelle/Wort/Bild/System/Festplatte] = whole
  ganz = entire
  ganzjährig = year-round
  ganzjährig [USE=ADVERB] [DG=POSITIVE] = all year round {ADV}
  ganzzahlig = integer
  gasbeheizt = gas-heated
  gasbetrieben = gas-powered
  gasdicht = gas-tight
  gasförmig = gaseous
  gasführend = gas-carrying
  gasgefüllt = gas-filled
  Gaußsch = Gaussian
  gaußsch = Gaussian
  geboren = born
  geboten = required
  gebräuchlich = common
  gebrauchsfertig = ready-to-use
  gebraucht = used
  gebrechlich = frail
  gebürtig = native
  gedanklich = mental
  geduldig = patient
  geehrt = dear
  geeignet = suitable
  geeignet für:X = suitable for:X
  geeignet zu:X = suitable for:X
  geeignet = appropriate
  gefahrbringend = hazardous
  gefährlich = dangerous
  gefährlich für:X = dangerous to:X
  gefahrlos = safe
  gefällig = pleasing
  gefedert = spring-loaded
  gegenläufig = counter-rotating
  gegenseitig = mutual
  gegenteilig = contrary
  gegenüberliegend = opposite
  gegenwärtig = current
  gegnerisch = opposing
  geheim = secret
  geheim [USE=ADVERB] = secret {ADV}
  geheimnisvoll = mysterious
  gehörig = belonging
  gehörig zu:X = belonging to:X
  gehorsam = obedient
  geistig = mental
  geistlich = spiritual
  geizig = stingy
  gekröpft = offset
  geläufig = common
  gelaunt = disposed
  gelb = yellow
  gelb [USE=ADVERB] [DG=POSITIVE] = yellow {ADV}
  gelblich = yellowish
  gelegen = located
  gelegentlich = occasional
  geltend = applicable
  gemäßigt = moderate
  gemein = mean
  gemeinnützig = nonprofit
  gemeinsam = common
  gemeinsam [USE=ADVERB] [DG=POSITIVE] = together {ADV}
  gemeinsam [^ATTR:Bibliothek/Ordner/Verzeichnis/Speicher/Dokument/Drucker/Laufwerk/Ressource] = shared
  gemeinsam = shared
  gemeinschaftlich = joint
  gemustert = patterned
  gemütlich = cozy
  genau = exact
  genau [^ATTR:Beschreibung/Anleitung/@manual-kinds] = detailed
  genau [^ATTR:Messung/Ergebnis/Messwert] = accurate
  genau [^ATTR:Kontrolle/Steuerung/Positionierung/Einstellung/Ausrichtung/@setting-kinds] = precise
  genau = accurate
  genau = precise
  generell = general
  generisch = generic
  genetisch = genetic
  Genfer = Geneva
  genial = brilliant
  genüsslich = pleasurable
  geografisch = geographic
  geographisch = geographic
  geologisch = geological
  geometrisch = geometric
  gerade = straight
  gerade [^ATTR:Zahl/Anzahl/Seite/Zeile/Parität] = even
  gerade [USE=ADVERB] [DG=POSITIVE] = currently {ADV}
  gerade [^ATTR:Zahl/Seite/Anzahl/Parität/Seitenzahl/Ganzzahl] = even
  gerade = even
  geradlinig = straight
  geradlinig [USE=ADVERB] [DG=POSITIVE] = in a straight line {ADV}
  gerändelt = knurled
  gerätespezifisch = device-specific
  geraum = considerable
  geräuscharm = low-noise
  geräuscharm [USE=ADVERB] [DG=POSITIVE] = quietly {ADV}
  geräuschlos = silent
  gerecht = fair
  gerichtlich = judicial
  geriffelt = ribbed
  gering = low
  gering [USE=ADVERB] [DG=POSITIVE] = slightly {ADV}
  gering [^ATTR:Menge/Abstand/Größe/Anzahl/Abweichung/Unterschied/@distance-kinds] = small
  gering = small
  gering = slight
  gering ADVL:zu [^ATTR] = insufficient
  gering [^ATTR:Leckage/Abweichung/Unterschied/Verfärbung/Spiel] = slight
  gering [^ATTR:Höhe] = low
  gering [^ATTR:Undichtigkeit/Geruch/Geruchsentwicklung/Rauchentwicklung/Erwärmung] = slight
  geringfügig = slight
  germanisch = Germanic
  geruchlos = odorless
  geruchsarm = low-odor
  geruchsneutral = odorless
  gesamt = entire
  gesamt [USE=MODIFIER] = total {N}
  gesamt = whole
  gesamt = total
  gesamt = full
  geschäftlich = business
  geschäftlich [USE=ADVERB] [DG=POSITIVE] = on business {ADV}
  gescheit = clever
  geschichtlich = historical
  geschickt = skillful
  geschirmt = shielded
  geschmacklos = tasteless
  geschmeidig = supple
  geschweift = curly
  geschwindigkeitsabhängig = speed-dependent
  gesellschaftlich = social
  gesetzlich = legal
  gesetzlich [USE=ADVERB] [DG=POSITIVE] = by law {ADV}
  gesetzlich [^ATTR:Recht/Gewährleistung/Anspruch/Frist] = statutory
  gesondert = separate
  gesprungen = cracked
  gestrichelt = dashed
  gestrig = yesterday's
  gesund = healthy
  gesundheitlich = health
  gesundheitsgefährdend = hazardous to health
  gesundheitsschädlich = harmful
  getrennt = separate
  getrennt von:X = separate from:X
  getreu = faithful
  gewaltig = enormous
  gewaltsam = forcible
  gewaltsam [USE=ADVERB] [DG=POSITIVE] = by force {ADV}
  gewalttätig = violent
  gewerblich = commercial
  gewillt = willing
  gewiss = certain
  gewissenhaft = conscientious
  gewöhnlich = ordinary
  gewöhnlich [USE=ADVERB] [DG=POSITIVE] = usually {ADV}
  gewöhnlich = usual
  gewöhnlich = normal
  gewohnt = usual
  gewöhnungsbedürftig = unfamiliar
  gewünscht = desired
  gezahnt = toothed
  gezielt = targeted
  gezielt [USE=ADVERB] [DG=POSITIVE] = specifically {ADV}
  gierig = greedy
  giftig = toxic
  giftig für:X = toxic to:X
  gigantisch = gigantic
  glänzend = glossy
  gläsern = glass
  glasfaserverstärkt = glass-fiber-reinforced
  glatt = smooth
  glaubhaft = credible
  gläubig = religious
  glaubwürdig = credible
  gleich = same
  gleich [^PRD] = equal
  gleich [USE=ADVERB] [DG=POSITIVE] = equally {ADV}
  gleich IOBJ:X = equal to:X
  gleich [^ATTR:Abstand/Teil/Anteil/@distance-kinds] [NU=PL] = equal
  gleich = equal
  gleich = identical
  gleichaltrig = of the same age
  gleichartig = similar
  gleichbedeutend = equivalent
  gleichbedeutend mit:X = equivalent to:X
  gleichberechtigt = equal
  gleichbleibend = constant
  gleichförmig = uniform
  gleichgeschlechtlich = same-sex
  gleichgültig = irrelevant
  gleichmäßig = even
  gleichmäßig [USE=ADVERB] [^ADVL:verteilen] [DG=POSITIVE] = evenly {ADV}
  gleichnamig = of the same name
  gleichwertig = equivalent
  gleichwertig mit:X = equivalent to:X
  gleichzeitig = simultaneous
  gleichzeitig [USE=ADVERB] [DG=POSITIVE] = at the same time {ADV}
  gleichzeitig [USE=ADVERB] [^ATTR:@GERUND] [DG=POSITIVE] = simultaneously {ADV}
  global = global
  glücklich = happy
  gnadenlos = merciless
  gnädig = merciful
  golden = golden
  gotisch = Gothic
  Göttinger = Göttingen
  göttlich = divine
  grafisch = graphical
  grafisch = graphic
  grammatisch = grammatical
  grandios = magnificent
  graphisch = graphical
  gratfrei = burr-free
  grau = gray
  grau [USE=ADVERB] [DG=POSITIVE] = in gray {ADV}
  grauenhaft = horrible
  grausam = cruel
  gravierend = serious
  gregorianisch = Gregorian
  greifbar = tangible
  grell = glaring
  grenzenlos = limitless
  grenzüberschreitend = cross-border
  griechisch = Greek
  griffbereit = within reach
  griffbereit [USE=ADVERB] [DG=POSITIVE] = within reach {ADV}
  griffig = non-slip
  grob = coarse
  grob [USE=ADVERB] [DG=POSITIVE] = roughly {ADV}
  grob [^ATTR:Fahrlässigkeit] = gross
  grob [^ATTR:Schätzung/Überblick/Richtwert] = rough
  grob [^ATTR:Verschmutzung/Schmutz/Verunreinigung] = heavy
  grobkörnig = coarse-grained
  groß = large
  groß [^ATTR:Sorgfalt/Vorsicht/Bedeutung/Gefahr/Vorteil/Kraft/Höhe/@force-kinds] = great
  groß [^ATTR:Wert/Abstand/Genauigkeit/Kontrolle/Flexibilität/Tiefe/@value-kinds/@distance-kinds] [DG=COMPARATIVE] = great
  groß [^ATTR:Buchstabe] = capital
  groß = big
  groß = great
  groß ADVL:zu [^ATTR:Druck/Spiel/Kraft/Belastung/Last/Abstand/Spannung/Hitze/Abweichung/Menge/@pressure-kinds/@force-kinds/@load-kinds/@distance-kinds/@voltage-kinds] = excessive
  groß [^ATTR:Teil] [DG=SUPERLATIVE] = great
  groß [USE=ADVERB] [DG=POSITIVE] = large {ADV}
  groß [DG=COMPARATIVE] [als:@NUMERAL] = great
  groß [^ATTR:Druck/Kraft/Hitze/Geschwindigkeit/Belastung/Gefahr/Sorgfalt/Vorsicht/Genauigkeit/Bedeutung] = great
  großartig = great
  großflächig = large-area
  großflächig [USE=ADVERB] [DG=POSITIVE] = over a large area {ADV}
  größtmöglich = greatest possible
  größtmöglich = maximum
  großzügig = generous
  grotesk = grotesque
  grün = green
  grün [USE=ADVERB] [DG=POSITIVE] = green {ADV}
  grundlegend = basic
  grundlegend [USE=ADVERB] [DG=POSITIVE] = fundamentally {ADV}
  grundlegend = fundamental
  grundlegend [^ATTR:Anforderung/Sicherheitsanforderung/Schutzanforderung] = essential
  gründlich = thorough
  grundlos = groundless
  grundlos [USE=ADVERB] [DG=POSITIVE] = for no reason {ADV}
  grundsätzlich = basic
  grundsätzlich [USE=ADVERB] [DG=POSITIVE] = generally {ADV}
  grundsätzlich = fundamental
  grüngelb = green-yellow
  gruselig = creepy
  gültig = valid
  gültig für:X = valid for:X
  gültig [^ATTR:Vorschrift/Norm/Bestimmung/Gesetz/Richtlinie/@regulation-kinds] = applicable
  günstig = favorable
  gut = good
  gut [USE=ADVERB] = good
  gut [USE=ADVERB] [^ADVL:sichtbar/lesbar/erkennbar/hörbar] [DG=POSITIVE] = clearly {ADV}
  gut [USE=ADVERB] [^ADVL:zugänglich/erreichbar] [DG=POSITIVE] = easily {ADV}
  haarig = hairy
  haftbar = liable
  haftbar für:X = liable for:X
  hager = gaunt
  halb = half
  halb [USE=ADVERB] [DG=POSITIVE] = half {ADV}
  halbautomatisch = semi-automatic
  halbjährlich = semiannual
  halbjährlich [USE=ADVERB] [DG=POSITIVE] = every six months {ADV}
  halbtransparent = semi-transparent
  halogenfrei = halogen-free
  haltbar = durable
  haltbar [bei] = stable
  Hamburger = Hamburg
  handbetätigt = manually operated
  handbetrieben = hand-operated
  handelsüblich = commercially available
  handfest = hand-tight
  handfest [USE=ADVERB] [DG=POSITIVE] = hand-tight {ADV}
  handgeführt = hand-held
  händisch = manual
  handlich = handy
  handwarm = lukewarm
  handwerklich = manual
  harmlos = harmless
  harmonisch = harmonic
  hart = hard
  hart [USE=ADVERB] = hard
  hartmetallbestückt = carbide-tipped
  hartnäckig = stubborn
  hartverchromt = hard-chrome-plated
  harzfrei = resin-free
  hässlich = ugly
  häufig = frequent
  häufig = common
  hauptberuflich = full-time
  hauptberuflich [USE=ADVERB] [DG=POSITIVE] = full-time {ADV}
  hauptsächlich = main
  hausgemacht = homemade
  haushaltsüblich = household
  häuslich = domestic
  häuslich [^ATTR:Bereich/Umgebung/Gebrauch] = domestic
  hautnah = close-up
  hautnah [USE=ADVERB] [DG=POSITIVE] = up close {ADV}
  hautreizend = skin-irritating
  hautverträglich = skin-friendly
  hebräisch = Hebrew
  heftig = violent
  Heidelberger = Heidelberg
  heikel = delicate
  heilig = holy
  heimisch = domestic
  heimlich = secret
  heiß = hot
  heiß [USE=ADVERB] [DG=POSITIVE] = hot {ADV}
  heiter = cheerful
  hektisch = hectic
  hell = bright
  hell [^ATTR:Farbe/Hintergrund/Farbton/Grau] = light
  hell [^ATTR:Licht/Lampe/Lichtquelle] = bright
  hell [^ATTR:Farbe/Hintergrund/Grau/Farbton] = light
  hell = light
  hell [^PRD:leuchten/blinken] = brightly {ADV}
  hellblau = light blue
  hellgrau = light gray
  hellgrün = light green
  hellwach = wide awake
  herausnehmbar = removable
  herkömmlich = conventional
  hermetisch = hermetic
  herrlich = wonderful
  herstellerseitig = manufacturer's
  herstellerseitig [USE=ADVERB] [DG=POSITIVE] = by the manufacturer {ADV}
  herstellerspezifisch = manufacturer-specific
  hervorragend = excellent
  herzlich = warm
  hessisch = Hessian
  hetero = straight
  heutig = present-day
  hexadezimal = hexadecimal
  hexadezimal [USE=ADVERB] [DG=POSITIVE] = in hexadecimal {ADV}
  hierarchisch = hierarchical
  "hierfür benötigt" = required
  "hierfür erforderlich" = required
  "hierfür vorgesehen" = designated
  hiesig = local
  hilflos = helpless
  hilfreich = helpful
  hilfreich bei:X = helpful for:X
  hilfreich = useful
  hilfsbereit = helpful
  himmelblau = sky blue
  himmlisch = heavenly
  hinfällig = invalid
  hinreichend = sufficient
  hinter = rear
  hintergrundbeleuchtet = backlit
  historisch = historical
  historisch = historic
  hitzebeständig = heat-resistant
  hitzeempfindlich = heat-sensitive
  hitzefest = heat-resistant
  hoch = high
  hoch [USE=ADVERB] [^MOD] [DG=POSITIVE] = highly {ADV}
  hoch ADVL:zu [^ATTR] = excessive
  hochauflösend = high-resolution
  hochdeutsch = standard German
  hochempfindlich = highly sensitive
  hochentzündlich = extremely flammable
  hochexplosiv = highly explosive
  hochfest = high-strength
  hochfrequent = high-frequency
  hochgestellt = superscript
  hochglänzend = high-gloss
  hochgradig = extreme
  hochohmig = high-impedance
  hochrangig = high-ranking
  höchstwertig = most significant
  höchstzulässig = maximum permissible
  hochtemperaturbeständig = high-temperature-resistant
  hochwertig = high-quality
  hoffnungslos = hopeless
  höflich = polite
  höhenverstellbar = height-adjustable
  höherwertig = higher-order
  hohl = hollow
  holländisch = Dutch
  hölzern = wooden
  homogen = homogeneous
  homosexuell = homosexual
  hörbar = audible
  hörbar [USE=ADVERB] [DG=POSITIVE] = audibly {ADV}
  horizontal = horizontal
  hübsch = pretty
  humanistisch = humanistic
  humanitär = humanitarian
  humorvoll = humorous
  hundertprozentig = complete
  hungrig = hungry
  hybrid = hybrid
  hydraulisch = hydraulic
  hygienisch = hygienic
  hyperbolisch = hyperbolic
  hypothetisch = hypothetical
  hysterisch = hysterical
  ideal = ideal
  identifizierbar = identifiable
  identisch = identical
  identisch mit:X = identical to:X
  identisch zu:X = identical to:X
  identitär = identitarian
  ideologisch = ideological
  idiomatisch = idiomatic
  illegal = illegal
  imaginär = imaginary
  immens = immense
  immun = immune
  immun gegen:X = immune to:X
  imperativ = imperative
  implizit = implicit
  imstande = able
  "in Berührung kommend" = coming into contact
  "in der Lage" = able
  "in Kontakt kommend" = coming into contact
  inaktiv = inactive
  inakzeptabel = unacceptable
  inbegriffen = included
  indirekt = indirect
  indisch = Indian
  individuell = individual
  individuell [^ATTR:Animation/Einstellung/Format/Farbe/@setting-kinds] = custom
  induktionsgeeignet = induction-compatible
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
  inner [^ATTR:Verletzung/Widerstand/Aufbau/Reibung/@injury-kinds] = internal
  inner [^ATTR:Leckage/Widerstand/Reibung/Spannung/Verletzung/Aufbau/Fehler/Druck] = internal
  innerlich = internal
  innerst = innermost
  innovativ = innovative
  inoffiziell = unofficial
  instabil = unstable
  installierbar = installable
  instinktiv = instinctive
  institutionell = institutional
  intakt = intact
  integral = integral
  integriert = integrated
  integriert = built-in
  intellektuell = intellectual
  intelligent = intelligent
  intensiv = intensive
  interaktiv = interactive
  interdisziplinär = interdisciplinary
  interessant = interesting
  interessiert = interested
  interessiert an:X = interested in:X
  interkulturell = intercultural
  intermittierend = intermittent
  intern = internal
  international = international
  internetfähig = Internet-enabled
  intim = intimate
  intuitiv = intuitive
  invers = inverse
  irakisch = Iraqi
  iranisch = Iranian
  irdisch = earthly
  irisch = Irish
  ironisch = ironic
  irreführend = misleading
  irrelevant = irrelevant
  irreparabel = irreparable
  irreversibel = irreversible
  irrtümlich = erroneous
  irrtümlich [USE=ADVERB] [DG=POSITIVE] = by mistake {ADV}
  islamisch = Islamic
  islamistisch = Islamist
  israelisch = Israeli
  italienisch = Italian
  iterativ = iterative
  jährlich = annual
  jahrzehntelang = decades-long
  jahrzehntelang [USE=ADVERB] [DG=POSITIVE] = for decades {ADV}
  japanisch = Japanese
  jetzig = current
  jeweilig = respective
  journalistisch = journalistic
  jüdisch = Jewish
  jung = young
  juristisch = legal
  justierbar = adjustable
  kabelgebunden = wired
  kabellos = wireless
  kahl = bare
  kaiserlich = imperial
  kalifornisch = Californian
  kalkfrei = lime-free
  kalkhaltig = calcareous
  kalt = cold
  kalt [USE=ADVERB] [DG=POSITIVE] = cold {ADV}
  kältebeständig = cold-resistant
  kanadisch = Canadian
  kantig = angular
  kapazitiv = capacitive
  kapitalistisch = capitalist
  kaputt = broken
  Kärntner = Carinthian
  kartesisch = Cartesian
  Kasseler = Kassel
  katastrophal = catastrophic
  kategorisch = categorical
  katholisch = Catholic
  käuflich = purchasable
  kaufmännisch = commercial
  keilförmig = wedge-shaped
  kennwortgeschützt = password-protected
  kennzeichnungspflichtig = subject to labeling
  keramisch = ceramic
  kindersicher = childproof
  kindersicher [USE=ADVERB] = out of the reach of children {ADV}
  kindisch = childish
  kindlich = childlike
  kinetisch = kinetic
  kippbar = tiltable
  kippgefährdet = at risk of tipping
  kippsicher = tilt-proof
  kirchlich = ecclesiastical
  kläglich = pitiful
  klappbar = folding
  klar = clear
  klassisch = classic
  klebrig = sticky
  klein = small
  klein [^ATTR:Buchstabe] = lowercase
  klein = little
  klein = low
  klein [USE=ADVERB] [DG=POSITIVE] = small {ADV}
  kleinstmöglich = smallest possible
  klickbar = clickable
  klimatisch = climatic
  klinisch = clinical
  klug = clever
  klumpig = lumpy
  knackig = crisp
  knallhart = tough
  knapp = scarce
  knapp [USE=ADVERB] [DG=POSITIVE] = just {ADV}
  knickfest = kink-resistant
  knickfrei = kink-free
  knickfrei [USE=ADVERB] [DG=POSITIVE] = without kinks {ADV}
  knusprig = crispy
  koaxial = coaxial
  kochend = boiling
  kochfest = boil-proof
  kognitiv = cognitive
  kohlensäurehaltig = carbonated
  kollektiv = collective
  Kölner = Cologne
  kombinierbar = combinable
  kombinierbar mit:X = combinable with:X
  komfortabel = convenient
  komisch = strange
  kommend = coming
  kommerziell = commercial
  kommunal = municipal
  kommunistisch = communist
  kommutativ = commutative
  kompakt = compact
  kompatibel = compatible
  kompatibel mit:X = compatible with:X
  kompatibel zu:X = compatible with:X
  kompetent = competent
  komplett = complete
  komplett [^ATTR:Festplatte/Dokument/Bild/Datei/Zeile/Text/@file-kinds] = whole
  komplett = full
  komplett = whole
  komplett = entire
  komplex = complex
  kompliziert = complicated
  kompostierbar = compostable
  konfigurierbar = configurable
  konform = compliant
  konform mit:X = compliant with:X
  konform zu:X = compliant with:X
  königlich = royal
  konisch = conical
  konkav = concave
  konkret = specific
  konsequent = consistent
  konservativ = conservative
  konsistent = consistent
  konstant = constant
  konstant [^PRD:leuchten/blinken] = steadily {ADV}
  konstruktionsbedingt = design-related
  konstruktionsbedingt [USE=ADVERB] [DG=POSITIVE] = by design {ADV}
  konstruktiv = structural
  kontaktlos = contactless
  kontaktlos [USE=ADVERB] [DG=POSITIVE] = without contact {ADV}
  kontextabhängig = context-sensitive
  kontextabhängig [USE=ADVERB] [DG=POSITIVE] = depending on the context {ADV}
  kontextsensitiv = context-sensitive
  kontinuierlich = continuous
  kontraproduktiv = counterproductive
  konventionell = conventional
  konvex = convex
  konzentrisch = concentric
  koreanisch = Korean
  körperlich = physical
  korrekt = correct
  korrekt [USE=ADVERB] [^ADVL:funktionieren/arbeiten/laufen] [DG=POSITIVE] = properly {ADV}
  korrekt = proper
  korrosionsanfällig = susceptible to corrosion
  korrosionsbeständig = corrosion-resistant
  korrosionsgeschützt = corrosion-protected
  korrosionshemmend = corrosion-inhibiting
  korrosiv = corrosive
  korrupt = corrupt
  kosmisch = cosmic
  kostbar = precious
  kostenfrei = free
  kostenfrei [USE=ADVERB] [DG=POSITIVE] = free of charge {ADV}
  kostengünstig = cost-effective
  kostenlos = free
  kostenlos [USE=ADVERB] [DG=POSITIVE] = free of charge {ADV}
  kostenpflichtig = chargeable
  kostenpflichtig [USE=ADVERB] [DG=POSITIVE] = for a fee {ADV}
  köstlich = delicious
  kostspielig = costly
  kraftbetrieben = power-operated
  kräftig = strong
  kräftig [USE=ADVERB] [^ADVL:lüften/spülen/durch|spülen] [DG=POSITIVE] = thoroughly {ADV}
  kräftig [USE=ADVERB] [^ADVL:schütteln/rühren/um|rühren] [DG=POSITIVE] = vigorously {ADV}
  kräftig [USE=ADVERB] [DG=POSITIVE] = firmly {ADV}
  kraftschlüssig = friction-locked
  kraftstoffbeständig = fuel-resistant
  kraftstoffsparend = fuel-saving
  kraftvoll = powerful
  krampfhaft = desperate
  krank = sick
  krass = extreme
  kratzempfindlich = scratch-sensitive
  kratzfest = scratch-resistant
  kraus = frizzy
  kreativ = creative
  krebserregend = carcinogenic
  kreisförmig = circular
  kreisförmig [USE=ADVERB] [DG=POSITIVE] = in a circle {ADV}
  kreisrund = circular
  kriegerisch = warlike
  kriminell = criminal
  kritisch = critical
  kroatisch = Croatian
  krumm = bent
  kryptisch = cryptic
  kryptografisch = cryptographic
  kryptographisch = cryptographic
  kubisch = cubic
  kugelförmig = spherical
  kugelgelagert = ball-bearing-mounted
  kühl = cool
  kühl [USE=ADVERB] [DG=POSITIVE] = in a cool place {ADV}
  kühl [USE=MODIFIER] = cooling
  "kühl und trocken" = cool and dry
  "kühl und trocken" [USE=ADVERB] = in a cool, dry place {ADV}
  kühn = bold
  kulinarisch = culinary
  kulturell = cultural
  kumulativ = cumulative
  kundenseitig = customer-supplied
  kundenseitig [USE=ADVERB] [DG=POSITIVE] = by the customer {ADV}
  kundenspezifisch = customer-specific
  künftig = future
  künftig [USE=ADVERB] [DG=POSITIVE] = in the future {ADV}
  künstlerisch = artistic
  künstlich = artificial
  kunststoffbeschichtet = plastic-coated
  kunstvoll = artistic
  kurdisch = Kurdish
  kurios = curious
  kursiv = italic
  kursiv [USE=ADVERB] [DG=POSITIVE] = in italics {ADV}
  kurvig = curved
  kurz = short
  kurz [USE=ADVERB] [DG=POSITIVE] = briefly {ADV}
  kurz [^ATTR:Beschreibung/Überblick/Einführung/Übersicht/Erklärung] = brief
  kurz = brief
  kurz [^ATTR:Druck/Tastendruck/Betätigung/Unterbrechung/"Ein- und Ausschalten"] = brief
  kurz [USE=ADVERB] [^ATTR:@GERUND] = briefly {ADV}
  kurz [^PRD:leuchten/blinken] = briefly {ADV}
  kurz [USE=ADVERB] [^ADVL:wählen/ein|stellen/halten/bemessen/ab|schneiden] [DG=POSITIVE] = short {ADV}
  kurzfristig = short-term
  kurzfristig [USE=ADVERB] [DG=POSITIVE] = at short notice {ADV}
  kurzschlussfest = short-circuit-proof
  kurzschlusssicher = short-circuit-proof
  kurzzeitig = brief
  kyrillisch = Cyrillic
  lächerlich = ridiculous
  ladbar = loadable
  lagerichtig = correctly positioned
  lagerichtig [USE=ADVERB] [DG=POSITIVE] = in the correct position {ADV}
  länderspezifisch = country-specific
  landesspezifisch = country-specific
  landesweit = nationwide
  landesweit [USE=ADVERB] [DG=POSITIVE] = nationwide {ADV}
  ländlich = rural
  landwirtschaftlich = agricultural
  lang = long
  lang [USE=ADVERB] = long
  lang [USE=ADVERB] [^ATTR:@GERUND] = long {ADV}
  längenverstellbar = length-adjustable
  längerfristig = longer-term
  längerfristig [USE=ADVERB] [DG=POSITIVE] = in the longer term {ADV}
  langfristig = long-term
  langfristig [USE=ADVERB] [DG=POSITIVE] = in the long term {ADV}
  langjährig = long-standing
  langlebig = durable
  länglich = oblong
  langsam = slow
  langsam [^PRD:leuchten/blinken] = slowly {ADV}
  langweilig = boring
  langwierig = lengthy
  lässig = casual
  lastabhängig = load-dependent
  lastfrei = load-free
  lastfrei [USE=ADVERB] [DG=POSITIVE] = without load {ADV}
  lästig = annoying
  lateinisch = Latin
  lau = lukewarm
  laufend = running
  laufend [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  laufend [^ATTR:Nummer] = consecutive
  laufend [^ATTR:Motor/Maschine/Pumpe/@motor-kinds/@machine-kinds/@pump-kinds] = running
  laufend [^ATTR:Jahr/Monat/Woche] = current
  laufend [^ATTR:Prozess/Programm/System/Anwendung/Dienst/@program-kinds] = running
  lauffähig = executable
  laugenbeständig = alkali-resistant
  Lausitzer = Lusatian
  laut = loud
  laut [^ATTR:Geräusch/Knall/Ton/Musik] = loud
  lautlos = silent
  lautstark = loud
  lauwarm = lukewarm
  lauwarm [USE=ADVERB] = lukewarm {ADV}
  lebendig = alive
  lebensbedrohlich = life-threatening
  lebensdauergeschmiert = lifetime-lubricated
  lebensgefährlich = life-threatening
  lebenslang = lifelong
  lebenslang [USE=ADVERB] [DG=POSITIVE] = for life {ADV}
  lebenslänglich = lifelong
  lebensmittelecht = food-safe
  lebenswert = worth living
  lebhaft = lively
  leckagefrei = leak-free
  lecker = delicious
  ledig = single
  leer = empty
  leer [^ATTR:Seite/Zeile/Blatt] = blank
  leer [^ATTR:Batterie/Akku/@battery-kinds] = dead
  leer [^ATTR:Dokument/Folie/Seite/Bildschirm/Formular/CD/DVD/Etikett] = blank
  leer = blank
  leer [USE=ADVERB] = empty {ADV}
  legal = legal
  legendär = legendary
  legitim = legitimate
  lehrreich = instructive
  leiblich = biological
  leicht = easy
  leicht [USE=ADVERB] [DG=POSITIVE] = easily {ADV}
  leicht [USE=ADVERB] [^ADVL:drücken/an|ziehen/erhöhen/drehen/an|heben/ein|fetten/ölen/verändern/ab|weichen/unterschiedlich/feucht/an|feuchten/neigen/kippen/ziehen/verschieben/schütteln] [DG=POSITIVE] = slightly {ADV}
  leicht [USE=ADVERB] [^ADVL:tropfen/an|drücken/ein|ölen/an|schleifen/an|rauen/erwärmen/öffnen/schwanken/klopfen/vibrieren/an|tippen] [DG=POSITIVE] = slightly {ADV}
  leicht [^ATTR:Verletzung/Körperverletzung/Verbrennung/Schaden/Sachschaden/@injury-kinds/@damage-kinds] = minor
  leicht [^ATTR:Druck/Abweichung/Änderung/Widerstand/Neigung/Geruch/Vibration/Anstieg/Gefälle/Unterschied/@pressure-kinds] = slight
  leicht [^ATTR:Gewicht/Material/Last/Verschmutzung/Schlag/Bauweise/Öl/Kleidung/@load-kinds/@oil-kinds/@clothing-kinds] = light
  leicht [USE=MODIFIER] = light {N}
  leicht = slight
  leicht = light
  leicht [^ATTR:ziehen/drücken/klopfen/drehen/schütteln/Zug/Stoß] = gentle
  leicht [^ATTR:Geruchsentwicklung/Rauchentwicklung/Erwärmung/Verfärbung/Verzögerung/Spiel/Brummen/Geräusch/Schwankung] = slight
  leicht [USE=ADVERB] [^ATTR:@GERUND] = gently {ADV}
  leicht [USE=ADVERB] [^ADVL:X] [X.VOICE=PASSIVE] [X:öffnen/drehen/verschieben/ziehen/drücken] [DG=POSITIVE] = easily {ADV}
  leichtentzündlich = highly flammable
  leichtfertig = reckless
  leichtgängig = smooth-running
  leichtgängig [USE=ADVERB] [DG=POSITIVE] = smoothly {ADV}
  leidenschaftlich = passionate
  leise = quiet
  leistungsfähig = powerful
  leistungsstark = powerful
  leitend = conductive
  leitfähig = conductive
  lesbar = readable
  lesbar [^ATTR:Zustand] = legible
  lesbisch = lesbian
  lesenswert = worth reading
  leserlich = legible
  letzt = last
  letzt = final
  letzter = latter
  leuchtkraftbasiert = luminance-based
  liberal = liberal
  libysch = Libyan
  licht = clear
  lichtdurchlässig = translucent
  lichtempfindlich = light-sensitive
  lichtgeschützt = light-protected
  lieb = dear
  liebenswert = lovable
  liebevoll = loving
  lieferbar = available
  lila = purple
  linear = linear
  link = left
  link [^ATTR:Drehfeld/Drehsinn] = counterclockwise
  linksbündig = left-aligned
  linksbündig [USE=ADVERB] [DG=POSITIVE] = flush left {ADV}
  linksdrehend = counterclockwise-rotating
  Linzer = Linz
  literarisch = literary
  locker = loose
  logarithmisch = logarithmic
  logisch = logical
  lokal = local
  lokalisierbar = localizable
  lösbar = detachable
  löschbar = erasable
  lose = loose
  lösemittelfrei = solvent-free
  lösemittelhaltig = solvent-based
  löslich = soluble
  löslich in:X = soluble in:X
  lösungsmittelbeständig = solvent-resistant
  lösungsmittelfrei = solvent-free
  lösungsmittelhaltig = solvent-based
  lotrecht = plumb
  lotrecht [USE=ADVERB] [DG=POSITIVE] = vertically {ADV}
  lückenlos = complete
  luftbereift = pneumatic-tired
  luftdicht = airtight
  luftdicht [USE=ADVERB] [DG=POSITIVE] = airtight {ADV}
  luftdurchlässig = air-permeable
  luftgekühlt = air-cooled
  lustig = funny
  Luxemburger = Luxembourg
  Luzerner = Lucerne
  lyrisch = lyrical
  machbar = feasible
  mächtig = powerful
  machtlos = powerless
  Magdeburger = Magdeburg
  mager = lean
  mager [^ATTR:Gemisch/Einstellung/@setting-kinds] = lean
  magisch = magic
  magnetisch = magnetic
  Mainzer = Mainz
  malerisch = picturesque
  mangelhaft = inadequate
  mangelnd = insufficient
  manipulationssicher = tamper-proof
  Mannheimer = Mannheim
  männlich = male
  manuell = manual
  Marburger = Marburg
  markant = striking
  marode = dilapidated
  maschinell = mechanical
  maschinell [USE=ADVERB] [DG=POSITIVE] = by machine {ADV}
  maschinenlesbar = machine-readable
  massenhaft = massive
  massenhaft [USE=ADVERB] [DG=POSITIVE] = en masse {ADV}
  maßgebend = decisive
  maßgeblich = decisive
  maßgeblich [USE=ADVERB] [DG=POSITIVE] = significantly {ADV}
  maßhaltig = dimensionally accurate
  massig = bulky
  mäßig = moderate
  massiv = solid
  maßlos = excessive
  maßstabsgetreu = true-to-scale
  maßstabsgetreu [USE=ADVERB] [DG=POSITIVE] = to scale {ADV}
  materialschonend = gentle on materials
  materiell = material
  mathematisch = mathematical
  matt = matte
  mau = poor
  maximal = maximum
  maximal [USE=ADVERB] [^ADVL:möglich/zulässig] [DG=POSITIVE] = maximum {ADV}
  maximal [USE=ADVERB] [DG=POSITIVE] = at most {ADV}
  mechanisch = mechanical
  medial = media
  medienberührt = wetted
  medizinisch = medical
  mehradrig = multi-core
  mehrdeutig = ambiguous
  mehrdimensional = multidimensional
  mehrdrähtig = stranded
  mehrfach = multiple
  mehrfach [USE=ADVERB] [DG=POSITIVE] = several times {ADV}
  mehrfarbig = multicolored
  mehrheitlich = majority
  mehrheitlich [USE=ADVERB] [DG=POSITIVE] = mostly {ADV}
  mehrkanalig = multi-channel
  mehrmalig = repeated
  mehrmalig [USE=ADVERB] = repeated
  mehrphasig = multiphase
  mehrpolig = multi-pole
  mehrseitig = multi-page
  mehrspaltig = multi-column
  mehrsprachig = multilingual
  mehrstufig = multi-stage
  mehrstufig [USE=ADVERB] [DG=POSITIVE] = in several stages {ADV}
  mehrteilig = multi-part
  mehrzeilig = multi-line
  mehrzeilig [USE=ADVERB] [DG=POSITIVE] = on several lines {ADV}
  meldepflichtig = notifiable
  menschlich = human
  mental = mental
  menügeführt = menu-driven
  merklich = noticeable
  merkwürdig = strange
  messbar = measurable
  metallisch = metallic
  methodisch = methodical
  metrisch = metric
  mexikanisch = Mexican
  mies = lousy
  mikroprozessorgesteuert = microprocessor-controlled
  mikrowellengeeignet = microwave-safe
  milchig = milky
  mild = mild
  militärisch = military
  minderjährig = underage
  minderwertig = inferior
  mineralisch = mineral
  minimal = minimum
  minimal [USE=ADVERB] [^ADVL:möglich/zulässig] [DG=POSITIVE] = minimum {ADV}
  minimal [USE=ADVERB] [DG=POSITIVE] = minimally {ADV}
  minimal = minimal
  minimalistisch = minimalist
  mischbar = miscible
  mischbar mit:X = miscible with:X
  missbräuchlich = improper
  misstrauisch = suspicious
  mitgeliefert = supplied
  mitgeltend = applicable
  mittelalterlich = medieval
  mittelbar = indirect
  mitteldeutsch = Central German
  mittelfest = medium-strength
  mittelfristig = medium-term
  mittelfristig [USE=ADVERB] [DG=POSITIVE] = in the medium term {ADV}
  mittelgroß = medium-sized
  mittelschwer = moderate
  mittelständisch = medium-sized
  mittig = central
  mittler = middle
  mittler [^ATTR:Temperatur/Wert/Abweichung/Leistung/Lebensdauer/Verbrauch/@temperature-kinds/@value-kinds/@power-kinds] = average
  mittler [^ATTR:Größe/Drehzahl/Geschwindigkeit/Stufe/Qualität/Priorität/@speed-kinds/@travel-speed-kinds] = medium
  mittler [^ATTR:Maustaste/Taste/Position/Stellung/Teil/Spalte/@button-kinds] = middle
  mitverantwortlich = jointly responsible
  mobil = mobile
  mobil [USE=ADVERB] = on the move {ADV}
  modal = modal
  modellabhängig = model-dependent
  modellabhängig [USE=ADVERB] [DG=POSITIVE] = depending on the model {ADV}
  moderat = moderate
  modern = modern
  modular = modular
  möglich = possible
  molekular = molecular
  momentan = current
  monatelang = months-long
  monatelang [USE=ADVERB] [DG=POSITIVE] = for months {ADV}
  monatlich = monthly
  monatlich [USE=ADVERB] [DG=POSITIVE] = monthly {ADV}
  monochrom = monochrome
  monostabil = monostable
  montagefreundlich = easy to install
  moralisch = moral
  morgig = next-day
  morsch = rotten
  Moskauer = Moscow
  motorbetrieben = motor-driven
  motorisch = motorized
  motorisch [USE=ADVERB] [DG=POSITIVE] = by motor {ADV}
  motorseitig = motor-side
  müde = tired
  muffig = musty
  mühelos = effortless
  mühsam = tedious
  multifunktional = multifunctional
  multiplikativ = multiplicative
  Münchener = Munich
  Münchner = Munich
  mündlich = oral
  munter = lively
  musikalisch = musical
  muslimisch = Muslim
  mutig = brave
  mutmaßlich = alleged
  mutwillig = willful
  mysteriös = mysterious
  mystisch = mystical
  nachdenklich = thoughtful
  nachdrücklich = emphatic
  nachdrücklich [USE=ADVERB] [DG=POSITIVE] = strongly {ADV}
  nachfolgend = following
  nachfolgend [USE=ADVERB] [DG=POSITIVE] = below {ADV}
  nachfolgend = subsequent
  nachfüllbar = refillable
  nachgeschaltet = downstream
  nachgiebig = yielding
  nachhaltig = sustainable
  nachlässig = careless
  nachrangig = secondary
  nachrüstbar = retrofittable
  nächst = next
  nächst = nearest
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
  nachweislich = demonstrable
  nackt = bare
  nah = close
  nah [USE=ADVERB] = close
  nah an:X = close to:X
  nah [^ATTR:Information/Angabe/Einzelheit/Erläuterung] = detailed
  nah [USE=MODIFIER] = close-range {N}
  nah = near
  nahtlos = seamless
  naiv = naive
  namhaft = renowned
  narrativ = narrative
  nass = wet
  nass [USE=ADVERB] [DG=POSITIVE] = wet {ADV}
  national = national
  nationalistisch = nationalist
  nationalsozialistisch = National Socialist
  nativ = native
  naturbelassen = untreated
  naturgemäß = natural
  natürlich = natural
  natürlich [USE=ADVERB] [DG=POSITIVE] = of course {ADV}
  naturwissenschaftlich = scientific
  nebelfeucht = slightly damp
  nebenstehend = adjacent
  negativ = negative
  neidisch = envious
  neidisch auf:X = envious of:X
  neigbar = tiltable
  neigungsverstellbar = tilt-adjustable
  nennenswert = significant
  neoliberal = neoliberal
  nervig = annoying
  nervös = nervous
  nett = nice
  netzausfallsicher = non-volatile
  netzausfallsicher [USE=ADVERB] [DG=POSITIVE] = in non-volatile memory {ADV}
  netzbetrieben = mains-powered
  netzkonform = grid-compliant
  netzseitig = line-side
  netzseitig [USE=ADVERB] [DG=POSITIVE] = on the line side {ADV}
  netzunabhängig = mains-independent
  netzwerkfähig = network-capable
  neu = new
  neu [USE=ADVERB] [^ADVL:@INFLECTED] [DG=POSITIVE] = newly {ADV}
  neu [USE=ADVERB] [DG=POSITIVE] = again {ADV}
  neu [USE=ADVERB] [^ADVL:hinzu|kommen] [DG=POSITIVE] = newly {ADV}
  neuartig = novel
  neuerlich = renewed
  neuerlich [USE=ADVERB] [DG=POSITIVE] = again {ADV}
  neugeboren = newborn
  neugierig = curious
  neugierig auf:X = curious about:X
  neunt = ninth
  neutral = neutral
  neuwertig = as-new
  "nicht bestimmungsgemäß" = improper
  "nicht kondensierend" = non-condensing {ADV}
  nichtbrennbar = non-combustible
  nichtflüchtig = non-volatile
  nichtig = void
  nichtleitend = non-conductive
  nichtlinear = nonlinear
  nichtrostend = stainless
  niederfrequent = low-frequency
  niederländisch = Dutch
  niederohmig = low-impedance
  niedersächsisch = Lower Saxon
  niederwertig = low-order
  niedlich = cute
  niedrig = low
  niedrig [USE=ADVERB] [DG=POSITIVE] = low {ADV}
  niedrig ADVL:zu [^ATTR] = insufficient
  niedrigstwertig = least significant
  nochmalig = repeated
  nochmalig [USE=ADVERB] = again {ADV}
  nominal = nominal
  nominell = nominal
  nordamerikanisch = North American
  norddeutsch = northern German
  nordisch = Nordic
  nördlich = northern
  nördlich [USE=ADVERB] [DG=POSITIVE] = north {ADV}
  nordöstlich = northeastern
  nordöstlich [USE=ADVERB] [DG=POSITIVE] = northeast {ADV}
  nordwestlich = northwestern
  normal = normal
  normal [^ATTR:Benutzer/Datei/Anwender/@file-kinds] = regular
  normgerecht = standard-compliant
  normgerecht [USE=ADVERB] [DG=POSITIVE] = in accordance with standards {ADV}
  norwegisch = Norwegian
  notdürftig = makeshift
  notdürftig [USE=ADVERB] [DG=POSITIVE] = provisionally {ADV}
  nötig = necessary
  nötig für:X = necessary for:X
  nötig = needed
  nötig = required
  notwendig = necessary
  notwendig für:X = necessary for:X
  notwendig = required
  nüchtern = sober
  nuklear = nuclear
  nullbasiert = zero-based
  nullspannungssicher = non-volatile
  nullspannungssicher [USE=ADVERB] [DG=POSITIVE] = in non-volatile memory {ADV}
  numerisch = numeric
  numerisch = numerical
  Nürnberger = Nuremberg
  nutzbar = usable
  nützlich = useful
  nützlich für:X = useful for:X
  nützlich = handy
  nützlich = helpful
  nutzlos = useless
  obdachlos = homeless
  "oben stehend" = above {PO=POST}
  obengenannt = above-mentioned
  obenstehend = above
  ober = upper
  ober [^ATTR:Ecke/Zeile/Rahmen/Seitenrand/Umrandung] = top
  ober = top
  oberflächlich = superficial
  oberirdisch = above-ground
  oberirdisch [USE=ADVERB] [DG=POSITIVE] = above ground {ADV}
  oberst = top
  oberst = topmost
  oberst = uppermost
  obig = above
  objektiv = objective
  objektorientiert = object-oriented
  obligatorisch = mandatory
  obsolet = obsolete
  öde = bleak
  ofenfest = ovenproof
  offen = open
  offen für:X = open to:X
  offen [USE=ADVERB] = open {ADV}
  offenkundig = obvious
  offensichtlich = obvious
  offensiv = offensive
  öffentlich = public
  offiziell = official
  offline = offline
  offline [USE=ADVERB] [DG=POSITIVE] = offline {ADV}
  ohmsch = resistive
  ohnmächtig = unconscious
  ökologisch = ecological
  ökonomisch = economic
  oktal = octal
  ökumenisch = ecumenical
  ölbeständig = oil-resistant
  öldicht = oil-tight
  ölfest = oil-resistant
  ölfrei = oil-free
  ölgefüllt = oil-filled
  ölgekühlt = oil-cooled
  ölgeschmiert = oil-lubricated
  ölgetränkt = oil-soaked
  ölhaltig = oily
  ölig = oily
  ölverschmiert = oily
  olympisch = Olympic
  online = online
  online [USE=ADVERB] [DG=POSITIVE] = online {ADV}
  operativ = operational
  oppositionell = opposition
  optimal = optimal
  optimistisch = optimistic
  optional = optional
  optisch = optical
  optisch [USE=ADVERB] [DG=POSITIVE] = visually {ADV}
  optisch [^ATTR:Prüfung/Kontrolle/Mangel/Anzeige/Warnung/Eindruck/Rückmeldung/Alarm/Signal] = visual
  orange = orange
  orange [USE=ADVERB] [DG=POSITIVE] = orange {ADV}
  orangefarben = orange
  ordentlich = tidy
  ordentlich [USE=ADVERB] [DG=POSITIVE] = properly {ADV}
  ordnungsgemäß = proper
  organisatorisch = organizational
  organisch = organic
  orientalisch = oriental
  original = original
  originalverpackt = in the original packaging
  originell = original
  orthodox = orthodox
  orthogonal = orthogonal
  örtlich = local
  ortsfest = stationary
  ortsfest [USE=ADVERB] = in a fixed position {ADV}
  ortsüblich = locally customary
  ortsveränderlich = portable
  osmanisch = Ottoman
  ostasiatisch = East Asian
  ostdeutsch = East German
  österreichisch = Austrian
  osteuropäisch = Eastern European
  östlich = eastern
  östlich [USE=ADVERB] [DG=POSITIVE] = east {ADV}
  oval = oval
  ozonbeständig = ozone-resistant
  pädagogisch = educational
  palästinensisch = Palestinian
  panisch = panicked
  pannensicher = puncture-proof
  päpstlich = papal
  parallel = parallel
  parallel [USE=ADVERB] [DG=POSITIVE] = in parallel {ADV}
  parallel zu:X = parallel to:X
  parametrierbar = configurable
  parat = ready
  Pariser = Parisian
  parlamentarisch = parliamentary
  partiell = partial
  Passauer = Passau
  passend = suitable
  passend zu:X = suitable for:X
  passend für:X = suitable for:X
  passend = appropriate
  passend = matching
  passgenau = precisely fitting
  passgenau [USE=ADVERB] [DG=POSITIVE] = precisely {ADV}
  passiv = passive
  passwortgeschützt = password-protected
  pastös = pasty
  patriotisch = patriotic
  pauschal = flat-rate
  pausenlos = incessant
  peinlich = embarrassing
  perfekt = perfect
  periodisch = periodic
  permanent = permanent
  permanent [^PRD:leuchten/blinken] = continuously {ADV}
  persisch = Persian
  persistent = persistent
  personell = personnel
  personenbezogen = personal
  persönlich = personal
  perspektivisch = perspective
  perspektivisch [USE=ADVERB] [DG=POSITIVE] = in perspective {ADV}
  pervers = perverse
  Pfälzer = Palatinate
  pfälzisch = Palatine
  pflanzlich = vegetable
  pflegeleicht = easy-care
  pH-neutral = pH-neutral
  phasenrichtig = in-phase
  phasenrichtig [USE=ADVERB] [DG=POSITIVE] = in the correct phase sequence {ADV}
  philosophisch = philosophical
  phonetisch = phonetic
  photovoltaisch = photovoltaic
  physikalisch = physical
  physisch = physical
  piezoelektrisch = piezoelectric
  pixeliert = pixelated
  plan = flat
  plan [USE=ADVERB] = flat {ADV}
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
  poetisch = poetic
  polig = pin
  politisch = political
  polizeilich = police
  polnisch = Polish
  polrichtig = correctly polarized
  polrichtig [USE=ADVERB] [DG=POSITIVE] = with the correct polarity {ADV}
  polygonal = polygonal
  polynomisch = polynomial
  populär = popular
  porös = porous
  portabel = portable
  portierbar = portable
  portugiesisch = Portuguese
  positiv = positive
  potentialfrei = potential-free
  potentialgetrennt = electrically isolated
  potentiell = potential
  potenzialfrei = potential-free
  potenzialgetrennt = electrically isolated
  potenziell = potential
  prächtig = magnificent
  pragmatisch = pragmatic
  praktisch = practical
  praktisch = handy
  praktisch = convenient
  präsent = present
  präventiv = preventive
  präzise = precise
  preiswert = inexpensive
  prekär = precarious
  prellfrei = bounce-free
  preußisch = Prussian
  prima = great
  primär = primary
  primär [USE=ADVERB] [DG=POSITIVE] = primarily {ADV}
  primärseitig = primary-side
  primitiv = primitive
  prinzipbedingt = inherent
  prinzipiell = basic
  prinzipiell [USE=ADVERB] [DG=POSITIVE] = in principle {ADV}
  privat = private
  privat = personal
  privilegiert = privileged
  problematisch = problematic
  problemlos = trouble-free
  problemlos [USE=ADVERB] [DG=POSITIVE] = easily {ADV}
  produktiv = productive
  produktspezifisch = product-specific
  professionell = professional
  profitabel = profitable
  programmgesteuert = program-controlled
  programmierbar = programmable
  progressiv = progressive
  prominent = prominent
  proportional = proportional
  proportional zu:X = proportional to:X
  proprietär = proprietary
  protestantisch = Protestant
  provisorisch = provisional
  prozentual = percentage
  prozentual [USE=ADVERB] [DG=POSITIVE] = as a percentage {ADV}
  psychiatrisch = psychiatric
  psychisch = psychological
  psychologisch = psychological
  publik = public
  pulverbeschichtet = powder-coated
  pulverförmig = powdered
  pünktlich = punctual
  pünktlich [USE=ADVERB] [DG=POSITIVE] = on time {ADV}
  punktuell = localized
  punktuell [USE=ADVERB] [DG=POSITIVE] = at specific points {ADV}
  pur = pure
  quadratisch = square
  qualifiziert = qualified
  qualitativ = qualitative
  quantitativ = quantitative
  quecksilberfrei = mercury-free
  quecksilberhaltig = containing mercury
  quelloffen = open-source
  radial = radial
  radikal = radical
  radioaktiv = radioactive
  raffiniert = ingenious
  randvoll = full to the brim
  ranzig = rancid
  rapid = rapid
  rar = rare
  rasant = rapid
  rasch = rapid
  rassistisch = racist
  rational = rational
  ratlos = perplexed
  ratsam = advisable
  rau = rough
  räumlich = spatial
  raumluftabhängig = room air-dependent
  raumluftunabhängig = room-sealed
  rauscharm = low-noise
  real = real
  real [^ATTR:Produkt/Gerät/Wert/Ausführung/@device-kinds/@value-kinds] = actual
  realisierbar = feasible
  realistisch = realistic
  rechnerisch = calculated
  rechnerisch [USE=ADVERB] [DG=POSITIVE] = by calculation {ADV}
  recht = right
  recht [^ATTR:Drehfeld/Drehsinn] = clockwise
  recht [USE=ADVERB] [DG=POSITIVE] = quite {ADV}
  recht [^ATTR:Winkel] = right
  rechteckig = rectangular
  rechtens = lawful
  rechtlich = legal
  rechtmäßig = lawful
  rechtsbündig = right-aligned
  rechtsbündig [USE=ADVERB] [DG=POSITIVE] = flush right {ADV}
  rechtsdrehend = clockwise-rotating
  rechtsextrem = far-right
  rechtsgängig = right-hand
  rechtskräftig = legally binding
  rechtsradikal = far-right
  rechtswidrig = unlawful
  rechtwinklig = right-angled
  rechtwinklig [USE=ADVERB] [DG=POSITIVE] = at right angles {ADV}
  rechtwinklig zu:X = perpendicular to:X
  rechtzeitig = timely
  rechtzeitig [USE=ADVERB] [DG=POSITIVE] = in good time {ADV}
  recycelbar = recyclable
  recyclingfähig = recyclable
  redlich = honest
  redundant = redundant
  reell = real
  regelbar = adjustable
  regelmäßig = regular
  regelmäßig [^ATTR:Zahlung/Zinszahlung] = periodic
  regelrecht = veritable
  regendicht = rainproof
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
  reizvoll = appealing
  rekursiv = recursive
  relational = relational
  relativ = relative
  relativ zu:X = relative to:X
  relevant = relevant
  relevant für:X = relevant to:X
  religiös = religious
  remanent = retentive
  renommiert = renowned
  reparaturbedürftig = in need of repair
  reparierbar = repairable
  repräsentativ = representative
  reproduzierbar = reproducible
  republikanisch = republican
  resistent = resistant
  resistent gegen:X = resistant to:X
  respektlos = disrespectful
  respektvoll = respectful
  restlich = remaining
  restlos = complete
  resultierend = resulting
  reversibel = reversible
  revolutionär = revolutionary
  rezeptfrei = over-the-counter
  rheinisch = Rhenish
  rhetorisch = rhetorical
  rhythmisch = rhythmic
  richtig = correct
  richtig [USE=ADVERB] [^ADVL:funktionieren/arbeiten/laufen] [DG=POSITIVE] = properly {ADV}
  richtig = right
  richtig = proper
  riemengetrieben = belt-driven
  riesig = huge
  ringförmig = annular
  riskant = risky
  rissig = cracked
  robust = robust
  roh = raw
  roh [USE=MODIFIER] = raw {N}
  rollbar = scrollable
  romanisch = Romanesque
  romantisch = romantic
  römisch = Roman
  rosa = pink
  rostbeständig = rust-resistant
  rostfrei = stainless
  rostig = rusty
  Rostocker = Rostock
  rot = red
  rot [USE=ADVERB] [DG=POSITIVE] = red {ADV}
  rothaarig = red-haired
  rötlich = reddish
  routinemäßig = routine
  ruckartig = jerky
  ruckfrei = jerk-free
  rückführbar = traceable
  rückführbar auf:X = traceable to:X
  rückgängig = undone
  rückläufig = declining
  rückseitig = rear
  rückseitig [USE=ADVERB] [DG=POSITIVE] = on the back {ADV}
  rücksichtslos = reckless
  rückstandsfrei = residue-free
  rückstandsfrei [USE=ADVERB] [DG=POSITIVE] = without residue {ADV}
  rückverfolgbar = traceable
  rückwärtig = rear
  rückwärtskompatibel = backward compatible
  rückwirkend = retroactive
  rückwirkungsfrei = non-interacting
  ruhig = calm
  ruhig [USE=ADVERB] [^ADVL:laufen] [DG=POSITIVE] = smoothly {ADV}
  ruhig [USE=ADVERB] [^ADVL:halten/sitzen/stehen/liegen] [DG=POSITIVE] = still {ADV}
  ruhig [^ATTR:Lauf/Betrieb] = smooth
  ruhig [^PRD:halten] = still
  rumänisch = Romanian
  rund = round
  rund [USE=ADVERB] [DG=POSITIVE] = around {ADV}
  rußig = sooty
  russisch = Russian
  rutschfest = non-slip
  rutschhemmend = slip-resistant
  rutschig = slippery
  rutschsicher = non-slip
  rüttelfest = vibration-proof
  sachgemäß = proper
  sachgerecht = proper
  sachkundig = competent
  sachlich = factual
  sächsisch = Saxon
  sachverständig = expert
  saftig = juicy
  salzhaltig = saline
  salzig = salty
  sanft = gentle
  sarkastisch = sarcastic
  satt = rich
  sauber = clean
  sauer = acidic
  saugfähig = absorbent
  saugseitig = suction-side
  saugseitig [USE=ADVERB] [DG=POSITIVE] = on the suction side {ADV}
  säurebeständig = acid-resistant
  säurefest = acid-resistant
  säurefrei = acid-free
  säurehaltig = acidic
  schadhaft = damaged
  schädlich = harmful
  schädlich für:X = harmful to:X
  schadstoffarm = low-emission
  schadstofffrei = pollutant-free
  schadstoffhaltig = containing harmful substances
  schalldämmend = sound-insulating
  schallgedämmt = soundproofed
  schaltbar = switchable
  schamlos = shameless
  scharf = sharp
  scharf [^ATTR:Reinigungsmittel/Reiniger/Chemikalie/Lösungsmittel] = harsh
  scharf [^ATTR:Bild/Foto/Aufnahme/Kontur] = sharp
  scharfkantig = sharp-edged
  schattig = shady
  scheinbar = apparent
  schematisch = schematic
  scheu = shy
  scheuernd = abrasive
  schief = crooked
  schief [USE=ADVERB] [DG=POSITIVE] = at an angle {ADV}
  schier = sheer
  schimmelig = moldy
  schlaff = slack
  schlagartig = sudden
  schlagfest = impact-resistant
  schlank = slim
  schlapp = listless
  schlau = smart
  schlauchlos = tubeless
  schlecht = bad
  schlecht [USE=ADVERB] [DG=POSITIVE] = poorly {ADV}
  schlecht = poor
  schlecht [^ATTR:Wartung/Qualität/Kontakt/Verbindung/Empfang/Sicht/Beleuchtung/Belüftung/Ergebnis/Zustand/Leistung/Erdung] = poor
  schleichend = gradual
  schlesisch = Silesian
  schlicht = plain
  schlimm = bad
  schlüssellos = keyless
  schlüssig = conclusive
  schmackhaft = tasty
  schmal = narrow
  schmerzhaft = painful
  schmerzlich = painful
  schmierig = greasy
  schmutzabweisend = dirt-repellent
  schmutzig = dirty
  schnell = fast
  schnell [USE=ADVERB] [DG=POSITIVE] = quickly {ADV}
  schnell [USE=MODIFIER] = quick {N}
  schnell [^ATTR:Zugriff/Weg/Möglichkeit/Überblick/Übersicht/Vorschau/Blick/Hilfe/Test] = quick
  schnell = quick
  schnell = rapid
  schnell [^PRD:leuchten/blinken] = rapidly {ADV}
  schnelllaufend = high-speed
  schnittfest = cut-resistant
  schnurlos = cordless
  schön = nice
  schonend = gentle
  schonend [USE=ADVERB] [DG=POSITIVE] = gently {ADV}
  schottisch = Scottish
  schräg = slanted
  schräg [USE=ADVERB] [DG=POSITIVE] = at an angle {ADV}
  schrägverzahnt = helical
  schranktrocken = cupboard-dry
  schrecklich = terrible
  schreibbar = writable
  schreibgeschützt = read-only
  schreibgeschützt [USE=ADVERB] [DG=POSITIVE] = in read-only mode {ADV}
  schriftlich = written
  schriftlich [USE=ADVERB] [DG=POSITIVE] = in writing {ADV}
  schrill = shrill
  schrittweise = gradual
  schrittweise [USE=ADVERB] [DG=POSITIVE] = step by step {ADV}
  schüchtern = shy
  schuldhaft = culpable
  schuldig = guilty
  schulisch = school
  schutzisoliert = double-insulated
  schwäbisch = Swabian
  schwach = weak
  schwach [^ATTR:Batterie/Akku/@battery-kinds] = low
  schwach [^PRD:leuchten/blinken] = dimly {ADV}
  schwanger = pregnant
  schwarz = black
  schwarz [USE=ADVERB] [DG=POSITIVE] = in black {ADV}
  schwarz-weiß = black-and-white
  schwarzweiß = black-and-white
  schwarzweiß [USE=ADVERB] [DG=POSITIVE] = in black and white {ADV}
  schwebend = floating
  schwedisch = Swedish
  schwefelarm = low-sulfur
  Schweizer = Swiss
  schweizerisch = Swiss
  schwenkbar = swiveling
  schwer = heavy
  schwer [USE=ADVERB] [DG=POSITIVE] = seriously {ADV}
  schwer [^ATTR:Verletzung/Unfall/Schaden/Fehler/Körperverletzung/Sachschaden/Personenschaden/Folge/Krankheit/Augenschaden/@injury-kinds/@damage-kinds/@error-kinds] = serious
  schwer [^ATTR:Verbrennung/Verätzung/Verbrühung/Stromschlag] = severe
  schwer [^ATTR:Aufgabe/Frage/Entscheidung] = difficult
  schwer = hard
  schwer = difficult
  schwer [^ATTR:Augenreizung/Reizung/Hautreizung/Störung/Beschädigung/Vergiftung/Erkrankung/Mangel/Gesundheitsschaden/Quetschung/Schnittverletzung/Erfrierung/Verstoß] = serious
  schwerentflammbar = flame-retardant
  schwergängig = stiff
  schwergängig [USE=ADVERB] = stiffly {ADV}
  schwerwiegend = serious
  schwierig = difficult
  schwierig [USE=ADVERB] [DG=POSITIVE] = with difficulty {ADV}
  schwindelig = dizzy
  schwindfrei = non-shrinking
  schwindungsfrei = non-shrinking
  schwingungsdämpfend = vibration-damping
  schwingungsfrei = vibration-free
  schwingungsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  schwul = gay
  sechseckig = hexagonal
  sechsstellig = six-digit
  sechst = sixth
  seelisch = emotional
  seewasserbeständig = seawater-resistant
  sehenswert = worth seeing
  sehnsüchtig = longing
  seitenrichtig = correctly oriented
  seitenrichtig [USE=ADVERB] [DG=POSITIVE] = the right way round {ADV}
  seitlich = lateral
  seitlich [USE=ADVERB] [DG=POSITIVE] = on the side {ADV}
  sekundär = secondary
  sekundärseitig = secondary-side
  selb = same
  selbständig = independent
  selbständig [USE=ADVERB] [^ADVL:ein|ziehen/zurück|kehren/ab|schalten/ein|schalten/aus|schalten/an|laufen/starten/schließen/regeln/um|schalten] [DG=POSITIVE] = automatically {ADV}
  selbstansaugend = self-priming
  selbstbewusst = self-confident
  selbstentlüftend = self-venting
  selbstentzündlich = self-igniting
  selbsterklärend = self-explanatory
  selbstfahrend = self-propelled
  selbsthemmend = self-locking
  selbstklebend = self-adhesive
  selbstnivellierend = self-leveling
  selbstregelnd = self-regulating
  selbstreinigend = self-cleaning
  selbstrückstellend = self-resetting
  selbstschließend = self-closing
  selbstschmierend = self-lubricating
  selbstschneidend = self-tapping
  selbstsichernd = self-locking
  selbstständig = independent
  selbstständig [USE=ADVERB] [^ADVL:ein|ziehen/zurück|kehren/ab|schalten/ein|schalten/aus|schalten/an|laufen/starten/schließen/regeln/um|schalten] [DG=POSITIVE] = automatically {ADV}
  selbsttätig = automatic
  selbstüberwachend = self-monitoring
  selbstverlöschend = self-extinguishing
  selbstverständlich = self-evident
  selbstverständlich [USE=ADVERB] [DG=POSITIVE] = of course {ADV}
  selbstzentrierend = self-centering
  selektiv = selective
  selig = blessed
  selten = rare
  seltsam = strange
  semantisch = semantic
  senkrecht = vertical
  senkrecht zu:X = perpendicular to:X
  sensationell = sensational
  sensibel = sensitive
  sensorgesteuert = sensor-controlled
  sensorisch = sensory
  separat = separate
  sequentiell = sequential
  sequenziell = sequential
  serbisch = Serbian
  seriell = serial
  serienmäßig = standard
  serienmäßig [USE=ADVERB] [DG=POSITIVE] = as standard {ADV}
  seriös = reputable
  serverseitig = server-side
  serverseitig [USE=ADVERB] [DG=POSITIVE] = on the server side {ADV}
  servicefreundlich = service-friendly
  sexistisch = sexist
  sexuell = sexual
  sicher = safe
  sicher [USE=ADVERB] [^ADVL:an|bringen/befestigen/montieren/sitzen/ein|rasten/halten/fest|halten/ein|spannen/verankern/verriegeln/fixieren] [DG=POSITIVE] = securely {ADV}
  sicher [USE=ADVERB] [^ADVL:erkennen/erfassen/detektieren/schalten/aus|lösen/funktionieren] [DG=POSITIVE] = reliably {ADV}
  sicher vor:X = safe from:X
  sicher [^ATTR:Verbindung/Passwort/Kennwort/Server/Protokoll/Sitz/Halt/Übertragung/Kommunikation/Verschlüsselung/@connection-kinds] = secure
  sicher [^ATTR:Shell/Zugriff/Anmeldung/Kanal/Authentifizierung] = secure
  sicher = secure
  sicher = sure
  sicherheitsbewusst = safety-conscious
  sicherheitsbewusst [USE=ADVERB] [DG=POSITIVE] = with safety in mind {ADV}
  sicherheitsbezogen = safety-related
  sicherheitsgerichtet = safety-related
  sicherheitskritisch = safety-critical
  sicherheitsrelevant = safety-relevant
  sicherheitstechnisch = safety-related
  sicherheitstechnisch [USE=ADVERB] [^ADVL:einwandfrei/unbedenklich] [DG=POSITIVE] = technically {ADV}
  sicherheitstechnisch [USE=ADVERB] [DG=POSITIVE] = in terms of safety {ADV}
  sichtbar = visible
  sichtbar für:X = visible to:X
  sichtgeprüft = visually inspected
  sichtlich = visible
  siebent = seventh
  siebt = seventh
  siegreich = victorious
  signifikant = significant
  silbern = silver
  silikonfrei = silicone-free
  silikonhaltig = containing silicone
  simpel = simple
  sinnlich = sensual
  sinnlos = pointless
  sinnvoll = useful
  sinnvoll [USE=ADVERB] [DG=POSITIVE] = sensibly {ADV}
  sinusförmig = sinusoidal
  skalierbar = scalable
  skandinavisch = Scandinavian
  skeptisch = skeptical
  slawisch = Slavic
  sofortig = immediate
  sogenannt = so-called
  solarbetrieben = solar-powered
  solidarisch = supportive
  solide = solid
  sonderbar = strange
  sonnig = sunny
  sonstig = other
  sorgfältig = careful
  sorgsam = careful
  sortenrein = sorted by type
  sortenrein [USE=ADVERB] [DG=POSITIVE] = by type {ADV}
  souverän = sovereign
  sowjetisch = Soviet
  sozial = social
  sozialdemokratisch = social democratic
  sozialistisch = socialist
  spanisch = Spanish
  spanisch [USE=ADVERB] [DG=POSITIVE] = in Spanish {ADV}
  spannend = exciting
  spannungsarm = low-stress
  spannungsfest = voltage-proof
  spannungsfrei = de-energized
  spannungsfrei [USE=ADVERB] [^ADVL:ein|bauen/montieren/verlegen/verschrauben/aus|richten] [DG=POSITIVE] = without strain {ADV}
  spannungsfrei [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  spannungsfrei [USE=ADVERB] [^ADVL:an|schließen/montieren/ein|bauen/verlegen/befestigen] [^ADVL:X] [X.OBJ:Rohrleitung/Rohr/Pumpe/Flansch/Armatur/Ventil/Schlauch] = without strain {ADV}
  spannungsführend = live
  spannungslos = de-energized
  spannungslos [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  spärlich = sparse
  sparsam = economical
  sparsam [USE=ADVERB] [DG=POSITIVE] = sparingly {ADV}
  spaßig = funny
  spät = late
  spät [USE=ADVERB] = late
  speicherprogrammierbar = programmable
  spektakulär = spectacular
  spektral = spectral
  sperrig = bulky
  speziell = special
  speziell [USE=ADVERB] [DG=POSITIVE] = specifically {ADV}
  speziell [^ATTR:Fall/Anforderung/Bedürfnis/Hardware/Aufgabe] = specific
  speziell = specific
  speziell = particular
  spezifisch = specific
  spezifisch für:X = specific to:X
  sphärisch = spherical
  spiegelverkehrt = mirror-inverted
  spielarm = low-backlash
  spielerisch = playful
  spielfrei = backlash-free
  spielfrei [USE=ADVERB] [DG=POSITIVE] = without play {ADV}
  spiralförmig = spiral
  spirituell = spiritual
  spitz = pointed
  spitz [^ATTR:Winkel] = acute
  spitz [^ATTR:Klammer] = angle
  spontan = spontaneous
  sporadisch = sporadic
  sportlich = athletic
  sprachabhängig = language-dependent
  sprachlich = linguistic
  sprachlos = speechless
  sprichwörtlich = proverbial
  spritzwassergeschützt = splash-proof
  spröde = brittle
  spülmaschinenfest = dishwasher-safe
  spülmaschinengeeignet = dishwasher-safe
  spürbar = noticeable
  spurlos = traceless
  spurlos [USE=ADVERB] [DG=POSITIVE] = without a trace {ADV}
  staatlich = state
  staatlich [USE=ADVERB] [DG=POSITIVE] = by the state {ADV}
  stabil = stable
  städtisch = urban
  standardmäßig = default
  standardmäßig [USE=ADVERB] [DG=POSITIVE] = by default {ADV}
  standfest = stable
  standhaft = steadfast
  ständig = constant
  ständig [^PRD:leuchten/blinken] = continuously {ADV}
  standsicher = stable
  standsicher [USE=ADVERB] [DG=POSITIVE] = securely {ADV}
  stapelbar = stackable
  stark = strong
  stark [^ATTR:Schaumbildung/Staubentwicklung/Eisbildung/Vereisung/Verkalkung/Funkenbildung/Rußbildung/Frost] = heavy
  stark [USE=ADVERB] [^ADVL:schwanken/ab|weichen/variieren/reduzieren/verkürzen/erhöhen/ab|nehmen/zu|nehmen/beeinträchtigen] [DG=POSITIVE] = greatly {ADV}
  stark [USE=ADVERB] [^ADVL:vibrieren/schwingen/riechen/erwärmen] [DG=POSITIVE] = strongly {ADV}
  stark [USE=ADVERB] [DG=POSITIVE] = heavily {ADV}
  stark [^ATTR:Verschmutzung/Regen/Beanspruchung/Belastung/Verschleiß/Verkehr/Rauchentwicklung] = heavy
  stark = heavy
  stark [USE=ADVERB] [^ADVL:ab|hängen/abhängig/beeinflussen/unterscheiden/ein|schränken/vereinfachen/verringern/an|steigen/sinken] [DG=POSITIVE] = greatly {ADV}
  stark ADVL:zu [^ATTR] = excessive
  stark [USE=ADVERB] [^ADVL:drücken/ziehen/an|ziehen/bremsen/reiben] [DG=POSITIVE] = hard {ADV}
  stark [USE=ADVERB] [^ADVL:steigen/fallen/an|steigen/ab|fallen/wachsen/ab|sinken] [DG=POSITIVE] = sharply {ADV}
  starr = rigid
  startfähig = bootable
  stationär = stationary
  stationär [USE=ADVERB] = in a fixed position {ADV}
  statisch = static
  statistisch = statistical
  stattlich = stately
  staubarm = low-dust
  staubdicht = dustproof
  staubdicht [USE=ADVERB] = dust-tight {ADV}
  staubfrei = dust-free
  staubgeschützt = dust-protected
  staubhaltig = dusty
  staubig = dusty
  steckbar = pluggable
  steckerfertig = ready to plug in
  steif = stiff
  steil = steep
  steinern = stone
  steirisch = Styrian
  stellvertretend = deputy
  sterblich = mortal
  stereotyp = stereotypical
  steril = sterile
  steril [USE=ADVERB] = under sterile conditions {ADV}
  sternförmig = star-shaped
  sternförmig [USE=ADVERB] [DG=POSITIVE] = in a star pattern {ADV}
  stetig = steady
  "stetig steigend" = continuously rising
  "stetig steigend" [USE=ADVERB] = with a continuous upward slope {ADV}
  steuerbar = controllable
  steuerlich = tax
  steuerlich [USE=ADVERB] [DG=POSITIVE] = for tax purposes {ADV}
  steuerpflichtig = taxable
  stickig = stuffy
  stilistisch = stylistic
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
  stoßdämpfend = shock-absorbing
  stoßempfindlich = shock-sensitive
  stoßfest = shockproof
  strafbar = punishable
  straff = taut
  strafrechtlich = criminal
  strahlwassergeschützt = jet-proof
  stramm = tight
  strategisch = strategic
  streifenfrei = streak-free
  streng = strict
  stressig = stressful
  strikt = strict
  stromführend = live
  stromlos = de-energized
  stromlos [USE=ADVERB] [DG=POSITIVE] = with the power off {ADV}
  stromsparend = power-saving
  strukturell = structural
  studentisch = student
  stufenlos = stepless
  stufenlos [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  stumm = mute
  stumpf = blunt
  stumpf [^ATTR:Winkel] = obtuse
  stumpf [^ATTR:Messer/Klinge/Sägeblatt/Werkzeug/Bohrer/@tool-kinds] = dull
  stündlich = hourly
  stündlich [USE=ADVERB] [DG=POSITIVE] = hourly {ADV}
  stur = stubborn
  stürmisch = stormy
  subjektiv = subjective
  subtil = subtle
  süchtig = addicted
  südafrikanisch = South African
  südamerikanisch = South American
  süddeutsch = southern German
  südlich = southern
  südlich [USE=ADVERB] [DG=POSITIVE] = south {ADV}
  südöstlich = southeastern
  Südtiroler = South Tyrolean
  südwestlich = southwestern
  sukzessiv = gradual
  super = great
  süß = sweet
  symbolisch = symbolic
  symmetrisch = symmetrical
  symmetrisch zu:X = symmetrical to:X
  symmetrisch = symmetric
  symmetrisch [USE=ADVERB] = symmetrical
  sympathisch = likable
  synchron = synchronous
  synchron zu:X = synchronous with:X
  synonym = synonymous
  syntaktisch = syntactic
  synthetisch = synthetic
  syrisch = Syrian
  systematisch = systematic
  systemweit = system-wide
  systemweit [USE=ADVERB] [DG=POSITIVE] = system-wide {ADV}
  tabellarisch = tabular
  tabellarisch [USE=ADVERB] [DG=POSITIVE] = in a table {ADV}
  tadellos = flawless
  tagelang = days-long
  tagelang [USE=ADVERB] [DG=POSITIVE] = for days {ADV}
  täglich = daily
  täglich [USE=ADVERB] [DG=POSITIVE] = daily {ADV}
  tagtäglich = daily
  tagtäglich [USE=ADVERB] [DG=POSITIVE] = every day {ADV}
  taktil = tactile
  taktisch = tactical
  talentiert = talented
  talseitig = downhill
  talseitig [USE=ADVERB] = facing downhill {ADV}
  tangential = tangential
  tapfer = brave
  tätig = active
  tatkräftig = energetic
  tatsächlich = actual
  tatverdächtig = suspected
  taub = deaf
  tauglich = suitable
  tauglich für:X = suitable for:X
  technisch = technical
  technologisch = technological
  teilbar = divisible
  teilbar durch:X = divisible by:X
  teilgeladen = partially charged
  teilsynthetisch = semi-synthetic
  teilweise = partial
  telefonisch = telephone
  telefonisch [USE=ADVERB] [DG=POSITIVE] = by phone {ADV}
  temperaturabhängig = temperature-dependent
  temperaturbeständig = temperature-resistant
  temperaturempfindlich = temperature-sensitive
  temperaturgeregelt = temperature-controlled
  temperaturgesteuert = temperature-controlled
  temperaturkompensiert = temperature-compensated
  temporär = temporary
  termingerecht = timely
  termingerecht [USE=ADVERB] [DG=POSITIVE] = on schedule {ADV}
  territorial = territorial
  terroristisch = terrorist
  teuer = expensive
  textbasiert = text-based
  textil = textile
  thailändisch = Thai
  thematisch = thematic
  theologisch = theological
  theoretisch = theoretical
  therapeutisch = therapeutic
  thermisch = thermal
  thermostatgesteuert = thermostat-controlled
  Thüringer = Thuringian
  thüringisch = Thuringian
  tief = deep
  tief [^ATTR:Temperatur/Frequenz/Ton/Drehzahl/@temperature-kinds/@speed-kinds] = low
  tiefentladen = deeply discharged
  tiefgefroren = frozen
  tiefgekühlt = frozen
  tiefgestellt = subscript
  tierisch = animal
  tödlich = fatal
  toll = great
  tot = dead
  total = total
  totalitär = totalitarian
  touristisch = tourist
  toxisch = toxic
  traditionell = traditional
  tragbar = portable
  träge = sluggish
  tragfähig = load-bearing
  tragisch = tragic
  transient = transient
  transparent = transparent
  transportabel = transportable
  transsexuell = transsexual
  trapezförmig = trapezoidal
  traumhaft = wonderful
  traurig = sad
  treu = faithful
  trigonometrisch = trigonometric
  trinkbar = drinkable
  trittfest = tread-resistant
  trittsicher = slip-resistant
  trivial = trivial
  trocken = dry
  trocken [USE=ADVERB] [DG=POSITIVE] = dry {ADV}
  trocknergeeignet = dryer-safe
  tropfnass = dripping wet
  tropfwassergeschützt = drip-proof
  tropisch = tropical
  trüb = cloudy
  tschechisch = Czech
  Tübinger = Tübingen
  tüchtig = capable
  türkis = turquoise
  türkisch = Turkish
  turnusmäßig = regular
  typisch = typical
  typisch für:X = typical of:X
  typografisch = typographic
  typographisch = typographic
  übel = bad
  überaltert = too old
  überdacht = covered
  überdurchschnittlich = above-average
  übereinstimmend = matching
  übereinstimmend [USE=ADVERB] [DG=POSITIVE] = consistently {ADV}
  überfällig = overdue
  überflüssig = superfluous
  übergeordnet = higher-level
  überglücklich = overjoyed
  übergreifend = overarching
  überhöht = excessive
  überlastfest = overload-proof
  überlastgeschützt = overload-protected
  übermäßig = excessive
  übermüdet = overtired
  überprüfbar = verifiable
  überraschend = surprising
  überregional = supraregional
  überschaubar = manageable
  überschüssig = excess
  übersetzbar = translatable
  übersichtlich = clear
  übertragbar = transferable
  übertragbar auf:X = transferable to:X
  überwiegend = predominant
  überwiegend [USE=ADVERB] [DG=POSITIVE] = mainly {ADV}
  üblich = usual
  üblich = common
  übrig = remaining
  übrig = other
  ukrainisch = Ukrainian
  Ulmer = Ulm
  ultimativ = ultimate
  ultraviolett = ultraviolet
  umfangreich = extensive
  umfassend = comprehensive
  umgangssprachlich = colloquial
  umgebend = surrounding
  umgehend = immediate
  umgekehrt = reverse
  umgekehrt [USE=ADVERB] [DG=POSITIVE] = vice versa {ADV}
  umgekehrt = inverse
  umgekehrt = opposite
  umlaufend = circumferential
  umlaufend [USE=ADVERB] [DG=POSITIVE] = all around {ADV}
  umliegend = surrounding
  umschaltbar = switchable
  umsetzbar = feasible
  umsichtig = prudent
  umständlich = cumbersome
  umstritten = controversial
  umweltfreundlich = environmentally friendly
  umweltfreundlich [USE=ADVERB] [DG=POSITIVE] = in an environmentally friendly manner {ADV}
  umweltgefährdend = environmentally hazardous
  umweltgerecht = environmentally sound
  umweltgerecht [USE=ADVERB] [DG=POSITIVE] = in an environmentally sound manner {ADV}
  umweltschädlich = environmentally harmful
  umweltschonend = environmentally friendly
  umweltschonend [USE=ADVERB] [DG=POSITIVE] = in an environmentally friendly manner {ADV}
  umweltverträglich = environmentally compatible
  unabdingbar = indispensable
  unabhängig = independent
  unabhängig von:X = independent of:X
  unabhängig [USE=ADVERB] von:X [DG=POSITIVE] = regardless of:X {ADV}
  unabhängig ADVL:voneinander [not USE=ADVERB] = mutually independent
  unabsichtlich = unintentional
  unachtsam = careless
  unangebracht = inappropriate
  unangemessen = inappropriate
  unangenehm = unpleasant
  unär = unary
  unauffällig = inconspicuous
  unaufhaltsam = unstoppable
  unaufmerksam = inattentive
  unausweichlich = inevitable
  unbeabsichtigt = unintentional
  unbeaufsichtigt = unattended
  unbeaufsichtigt [USE=ADVERB] [DG=POSITIVE] = unattended {ADV}
  unbedenklich = harmless
  unbedeutend = insignificant
  unbefestigt = unpaved
  unbefriedigend = unsatisfactory
  unbefugt = unauthorized
  unbefugt [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  unbegreiflich = incomprehensible
  unbegrenzt = unlimited
  unbegrenzt [USE=ADVERB] [DG=POSITIVE] = indefinitely {ADV}
  unbegründet = unfounded
  unbehandelt = untreated
  unbehelligt = undisturbed
  unbekannt = unknown
  unbelastet = unloaded
  unbeleuchtet = unlit
  unbenannt = unnamed
  unbenutzt = unused
  unbequem = uncomfortable
  unberechenbar = unpredictable
  unberechtigt = unauthorized
  unberechtigt [USE=ADVERB] [DG=POSITIVE] = without authorization {ADV}
  unbeschadet = unharmed
  unbeschädigt = undamaged
  unbeschränkt = unlimited
  unbeschränkt [USE=ADVERB] [DG=POSITIVE] = without restriction {ADV}
  unbeschreiblich = indescribable
  unbestimmt = indefinite
  unbeweglich = immobile
  unbezahlbar = unaffordable
  unbrauchbar = unusable
  uncool = uncool
  undefiniert = undefined
  undenkbar = unthinkable
  undeutlich = indistinct
  undicht = leaky
  undurchlässig = impermeable
  undurchsichtig = opaque
  uneben = uneven
  uneingeschränkt = unrestricted
  uneingeschränkt [USE=ADVERB] [DG=POSITIVE] = without restriction {ADV}
  unempfindlich = insensitive
  unempfindlich gegen:X = insensitive to:X
  unempfindlich gegenüber:X = insensitive to:X
  unendlich = infinite
  unentgeltlich = free
  unentgeltlich [USE=ADVERB] [DG=POSITIVE] = free of charge {ADV}
  unerfahren = inexperienced
  unerheblich = insignificant
  unerhört = outrageous
  unerlässlich = essential
  unerlässlich für:X = essential for:X
  unerlaubt = unauthorized
  unerlaubt [USE=ADVERB] [DG=POSITIVE] = without permission {ADV}
  unermüdlich = tireless
  unerreichbar = unreachable
  unerträglich = unbearable
  unerwartet = unexpected
  unerwünscht = unwanted
  unfähig = unable
  unfassbar = incredible
  unformatiert = unformatted
  unfrei = carriage forward
  unfrei [USE=ADVERB] = carriage forward {ADV PO=POST}
  unfreiwillig = involuntary
  unfreundlich = unfriendly
  ungarisch = Hungarian
  ungeduldig = impatient
  ungeeignet = unsuitable
  ungeeignet für:X = unsuitable for:X
  ungeerdet = ungrounded
  ungefähr = approximate
  ungefährlich = harmless
  ungefüllt = unfilled
  ungeheuer = enormous
  ungehindert = unobstructed
  ungehindert [USE=ADVERB] [DG=POSITIVE] = freely {ADV}
  ungehorsam = disobedient
  ungeklärt = unresolved
  ungelesen = unread
  ungemütlich = uncomfortable
  ungenau = inaccurate
  ungenügend = insufficient
  ungenutzt = unused
  ungeöffnet = unopened
  ungeordnet = unordered
  ungerade = odd
  ungeschickt = clumsy
  ungeschirmt = unshielded
  ungeschlagen = unbeaten
  ungeschult = untrained
  ungeschützt = unprotected
  ungeschützt [USE=ADVERB] [DG=POSITIVE] = without protection {ADV}
  ungesichert = unsecured
  ungespeichert = unsaved
  ungestraft = unpunished
  ungeübt = inexperienced
  ungewöhnlich = unusual
  ungewohnt = unfamiliar
  ungewollt = unintentional
  ungewünscht = unwanted
  ungiftig = non-toxic
  ungläubig = incredulous
  unglaublich = incredible
  unglaubwürdig = implausible
  ungleich = unequal
  ungleich IOBJ:X = not equal to:X
  ungleichmäßig = uneven
  unglücklich = unhappy
  ungültig = invalid
  ungünstig = unfavorable
  ungut = uneasy
  unhaltbar = untenable
  unheimlich = eerie
  unhöflich = impolite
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
  unlogisch = illogical
  unlöslich = insoluble
  unmenschlich = inhuman
  unmissverständlich = unambiguous
  unmittelbar = immediate
  unmittelbar = direct
  "unmittelbar drohend" = imminent
  unmöglich = impossible
  unnötig = unnecessary
  unnütz = useless
  unprivilegiert = unprivileged
  unregelmäßig = irregular
  unruhig = unsteady
  unruhig [USE=ADVERB] [^ADVL:laufen] [DG=POSITIVE] = unevenly {ADV}
  unrund = out-of-round
  unrund [USE=ADVERB] [DG=POSITIVE] = unevenly {ADV}
  unsachgemäß = improper
  unsauber = unclean
  unsauber [^ATTR:Schnitt/Schnittbild/Ergebnis/Kante/Druck/Druckbild/@pressure-kinds] = poor
  unschädlich = harmless
  unscharf = blurred
  unschlagbar = unbeatable
  unschön = unsightly
  unschuldig = innocent
  unsicher = unsafe
  unsicher [^ATTR:Verbindung/Passwort/Kennwort/Protokoll/Netzwerk/@connection-kinds] = insecure
  unsichtbar = invisible
  unsinnig = nonsensical
  unsortiert = unsorted
  unsterblich = immortal
  unsymmetrisch = unbalanced
  unsympathisch = unpleasant
  untätig = idle
  "unten stehend" = below {PO=POST}
  untenstehend = following
  unter = lower
  unter [^ATTR:Ecke/Zeile/Rahmen/Seitenrand/Umrandung] = bottom
  unter = bottom
  "unter Druck stehend" = pressurized
  "unter Spannung stehend" = live
  unterbaufähig = suitable for undercounter installation
  unterbrechungsfrei = uninterruptible
  unterbrechungsfrei [USE=ADVERB] [DG=POSITIVE] = without interruption {ADV}
  untergeordnet = subordinate
  unterhaltsam = entertaining
  unterirdisch = underground
  unterirdisch [USE=ADVERB] [DG=POSITIVE] = underground {ADV}
  unternehmerisch = entrepreneurial
  unterschiedlich = different
  unterschiedlich = varying
  unterschiedlich = various
  unterst = bottom
  unterst = lowest
  unterst = lowermost
  untrennbar = inseparable
  unübersichtlich = confusing
  unüblich = unusual
  unumgänglich = unavoidable
  unumstritten = undisputed
  ununterbrochen = uninterrupted
  ununterbrochen [USE=ADVERB] [DG=POSITIVE] = continuously {ADV}
  unveränderlich = invariable
  unverändert = unchanged
  unverändert [USE=ADVERB] [DG=POSITIVE] = unchanged {ADV}
  unverantwortlich = irresponsible
  unverbindlich = non-binding
  unverbindlich [USE=ADVERB] [DG=POSITIVE] = without obligation {ADV}
  unverdünnt = undiluted
  unverdünnt [USE=ADVERB] [DG=POSITIVE] = undiluted {ADV}
  unvereinbar = incompatible
  unvereinbar mit:X = incompatible with:X
  unvergesslich = unforgettable
  unverhältnismäßig = disproportionate
  unverlierbar = captive
  unvermeidbar = unavoidable
  unvermeidlich = unavoidable
  unvermittelt = sudden
  unverpackt = unpackaged
  unverschämt = impudent
  unverschlossen = unlocked
  unverschlüsselt = unencrypted
  unverschlüsselt [USE=ADVERB] [DG=POSITIVE] = unencrypted {ADV}
  unversehrt = intact
  unverständlich = incomprehensible
  unverträglich = incompatible
  unverzichtbar = indispensable
  unverzüglich = immediate
  unvollständig = incomplete
  unvorhergesehen = unforeseen
  unvorhersehbar = unpredictable
  unvorsichtig = careless
  unvorstellbar = unimaginable
  unwahrscheinlich = unlikely
  unweigerlich = inevitable
  unwesentlich = insignificant
  unwichtig = unimportant
  unwiderruflich = irrevocable
  unwirksam = ineffective
  unwohl = unwell
  unwürdig = unworthy
  unzählig = countless
  unzufrieden = dissatisfied
  unzufrieden mit:X = dissatisfied with:X
  unzugänglich = inaccessible
  unzugänglich für:X = inaccessible to:X
  unzulässig = impermissible
  unzulässig [not ^ATTR] = not permitted
  unzulässig [USE=ADVERB] [not ^ATTR] = excessively {ADV}
  unzureichend = insufficient
  unzuverlässig = unreliable
  üppig = lush
  uralt = ancient
  urban = urban
  urheberrechtlich = copyright
  urheberrechtlich [USE=ADVERB] [DG=POSITIVE] = by copyright {ADV}
  urkundlich = documentary
  ursächlich = causal
  ursprünglich = original
  ursprünglich = initial
  utopisch = utopian
  UV-beständig = UV-resistant
  vage = vague
  variabel = variable
  väterlich = paternal
  vegetarisch = vegetarian
  vehement = vehement
  veraltet = obsolete
  veraltet = outdated
  veränderbar = modifiable
  veränderlich = variable
  verantwortlich = responsible
  verantwortlich für:X = responsible for:X
  verantwortungsvoll = responsible
  verbal = verbal
  verbeult = dented
  verbindlich = binding
  verbindlich [USE=ADVERB] = with binding effect {ADV}
  verbittert = bitter
  verbleibend = remaining
  verborgen = hidden
  verboten = prohibited
  verboten = forbidden
  verbreitet = widespread
  verchromt = chrome-plated
  verdächtig = suspicious
  verderblich = perishable
  verdrehsicher = twist-proof
  vereinbar = compatible
  vereinbar mit:X = compatible with:X
  verfassungswidrig = unconstitutional
  verfügbar = available
  verfügbar für:X = available for:X
  verführerisch = seductive
  vergangen = past
  vergeblich = futile
  vergeblich [USE=ADVERB] [DG=POSITIVE] = in vain {ADV}
  vergleichbar = comparable
  vergleichbar mit:X = comparable to:X
  vergnügt = cheerful
  vergoldet = gold-plated
  vergriffen = out of print
  verheerend = devastating
  verheiratet = married
  verkehrssicher = roadworthy
  verkehrt = wrong
  verkehrt [USE=ADVERB] [DG=POSITIVE] = the wrong way round {ADV}
  verkrustet = encrusted
  verlässlich = reliable
  verliersicher = captive
  verlobt = engaged
  verlockend = tempting
  verlustarm = low-loss
  verlustbehaftet = lossy
  verlustfrei = lossless
  verlustfrei [USE=ADVERB] [DG=POSITIVE] = without loss {ADV}
  vermeidbar = avoidable
  vermeintlich = supposed
  vermutlich = probable
  vernachlässigbar = negligible
  vernickelt = nickel-plated
  vernünftig = reasonable
  verölt = oily
  verpflichtend = mandatory
  verpolungsgeschützt = reverse-polarity-protected
  verpolungssicher = reverse-polarity-protected
  verrauscht = noisy
  verriegelbar = lockable
  verrückt = crazy
  verrußt = sooty
  verschachtelt = nested
  verschiebbar = movable
  verschieden = different
  verschieden von:X = different from:X
  verschieden [^ATTR:Befehl/Option/Funktion/Werkzeug/Einstellung/Methode/Programm/Grund/Effekt/Element/Eigenschaft/@function-kinds/@tool-kinds/@setting-kinds/@program-kinds] = various
  verschieden = various
  verschieden = several
  verschimmelt = moldy
  verschleißarm = low-wear
  verschleißbedingt = wear-related
  verschleißfest = wear-resistant
  verschleißfrei = wear-free
  verschließbar = lockable
  verschlungen = intertwined
  verschmutzt = dirty
  verschollen = missing
  verschwommen = blurred
  versehentlich = accidental
  versenkbar = retractable
  verspielt = playful
  verständlich = understandable
  verständlich [USE=ADVERB] [DG=POSITIVE] = clearly {ADV}
  verstaubt = dusty
  verstellbar = adjustable
  verstorben = deceased
  verstörend = disturbing
  verstört = distraught
  vertikal = vertical
  vertraglich = contractual
  verträglich = compatible
  verträglich mit:X = compatible with:X
  vertrauenswürdig = trusted
  vertraulich = confidential
  vertraut = familiar
  vertraut mit:X = familiar with:X
  vertretbar = justifiable
  verwandt = related
  verwandt mit:X = related to:X
  verweissensitiv = reference-sensitive
  verwendbar = usable
  verwerflich = reprehensible
  verwindungssteif = torsionally rigid
  verwirrend = confusing
  verwunderlich = surprising
  verwurzelt = rooted
  verzinkt = galvanized
  verzugsfrei = distortion-free
  verzweifelt = desperate
  vibrationsarm = low-vibration
  vibrationsfest = vibration-resistant
  vibrationsfrei = vibration-free
  vibrationsfrei [USE=ADVERB] [DG=POSITIVE] = without vibration {ADV}
  vibrationsgedämpft = vibration-damped
  vielfach = multiple
  vielfach [USE=ADVERB] [DG=POSITIVE] = often {ADV}
  vielfältig = diverse
  vielseitig = versatile
  vielseitig [USE=ADVERB] [DG=POSITIVE] = in many ways {ADV}
  vielversprechend = promising
  vieradrig = four-core
  viereckig = rectangular
  vierfach = quadruple
  vierfach [USE=ADVERB] [DG=POSITIVE] = four times {ADV}
  vierpolig = four-pole
  vierstellig = four-digit
  viert = fourth
  vierteljährlich = quarterly
  vierteljährlich [USE=ADVERB] [DG=POSITIVE] = quarterly {ADV}
  violett = violet
  virtuell = virtual
  viskos = viscous
  visuell = visual
  völkisch = ethnonationalist
  voll = full
  voll [USE=ADVERB] [DG=POSITIVE] = fully {ADV}
  voll von:X = full of:X
  voll [^ATTR:Leistung/Drehzahl/Geschwindigkeit/Last/Lautstärke/@power-kinds/@speed-kinds/@travel-speed-kinds/@load-kinds] = full
  voll [^ATTR:Zugriff/Name/Pfad/Kontrolle/Funktionsumfang/Breite/Länge] = full
  vollautomatisch = fully automatic
  völlig = complete
  vollintegriert = fully integrated
  vollisoliert = fully insulated
  volljährig = of legal age
  vollkommen = perfect
  vollkommen [USE=ADVERB] [DG=POSITIVE] = completely {ADV}
  vollständig = complete
  vollständig [^ATTR:Pfad/Name/Dateiname/Zugriff/Unterstützung/Pfadname/Kontrolle/Adresse/Version/Sicherung/@fuse-kinds] = full
  vollständig [USE=ADVERB] [^ADVL:unterstützen/transparent/qualifizieren/laden/auf|laden/deckend/kompatibel/automatisch/funktionsfähig] [DG=POSITIVE] = fully {ADV}
  vollständig = full
  vollständig = entire
  vollsynthetisch = fully synthetic
  vorangegangen = previous
  vorangehend = preceding
  Vorarlberger = Vorarlberg
  voraussichtlich = expected
  voraussichtlich [USE=ADVERB] [DG=POSITIVE] = probably {ADV}
  vorbestraft = previously convicted
  vorbeugend = preventive
  vorbeugend [USE=ADVERB] [DG=POSITIVE] = as a precaution {ADV}
  vorbildlich = exemplary
  vordefiniert = predefined
  vorder = front
  vordergründig = superficial
  voreilig = hasty
  voreingestellt = default
  voreingestellt = preset
  vorgefertigt = prefabricated
  vorgenannt = aforementioned
  vorgeschaltet = upstream
  vorgesehen = intended
  vorgesehen für:X = intended for:X
  vorgesteuert = pilot-operated
  vorhanden = existing
  vorhanden [^PRD] = present
  vorhanden = present
  vorhanden = available
  vorhanden [^PRD:sein] [^PRD:X] [X.SUBJ:Speicherplatz/Speicher/Platz] = available
  vorhergehend = previous
  vorherig = previous
  vorherig = preceding
  vorherig [^ATTR:Zustimmung/Genehmigung/Ankündigung/Absprache/Rücksprache/Anmeldung/Einwilligung/Mitteilung/Kenntnis] = prior
  vorhersagbar = predictable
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
  vorschriftsmäßig [USE=ADVERB] = in accordance with regulations {ADV}
  vorsichtig = careful
  vorsorglich = precautionary
  vorsorglich [USE=ADVERB] [DG=POSITIVE] = as a precaution {ADV}
  vorstehend = preceding
  vorstehend [USE=ADVERB] [DG=POSITIVE] = above {ADV}
  vorstellbar = conceivable
  vorteilhaft = advantageous
  vorübergehend = temporary
  vorzeichenbehaftet = signed
  vorzeichenlos = unsigned
  vorzeitig = premature
  vorzüglich = excellent
  waagerecht = horizontal
  waagrecht = horizontal
  wach = awake
  wachsam = vigilant
  wackelig = wobbly
  wacker = brave
  wählbar = selectable
  wahlberechtigt = eligible to vote
  wahllos = indiscriminate
  wahnsinnig = insane
  wahr = true
  wahrhaft = true
  wahrhaftig = truthful
  wahrnehmbar = perceptible
  wahrscheinlich = probable
  wahrscheinlich = likely
  wandhängend = wall-mounted
  warm = warm
  warm [USE=ADVERB] [DG=POSITIVE] = warm {ADV}
  wärmebeständig = heat-resistant
  wärmeempfindlich = heat-sensitive
  wärmegedämmt = thermally insulated
  wärmeisoliert = thermally insulated
  wärmeleitend = thermally conductive
  Warschauer = Warsaw
  wartungsarm = low-maintenance
  wartungsfrei = maintenance-free
  wartungsfreundlich = easy-to-maintain
  wartungsintensiv = high-maintenance
  waschbar = washable
  wasserabweisend = water-repellent
  wasserbeständig = water-resistant
  wasserdicht = waterproof
  wasserdicht [USE=ADVERB] = watertight {ADV}
  wasserfest = waterproof
  wasserführend = water-carrying
  wassergefährdend = water-polluting
  wassergekühlt = water-cooled
  wasserlöslich = water-soluble
  wasserseitig = water-side
  wassersparend = water-saving
  wasserundurchlässig = waterproof
  wasserunlöslich = water-insoluble
  wasserverdünnbar = water-dilutable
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
  weit [^ATTR:Kleidung/@clothing-kinds] = loose
  weit [^ATTR:Entfernung/Strecke/Weg] = long
  weiter = further
  weiter [USE=ADVERB] [DG=POSITIVE] = further {ADV}
  weiter [^ATTR:Information/Detail/Einzelheit] = more
  weiter = other
  weiter = additional
  weiter = more
  weiter [^ATTR:Hinweis/Angabe/Frage/Schritt/Schaden/Betrieb/Verwendung] = further
  weiterführend = further
  weitergehend = further
  weitergehend [USE=ADVERB] = further {ADV}
  weitgehend = extensive
  weitgehend [USE=ADVERB] [DG=POSITIVE] = largely {ADV}
  weitläufig = extensive
  weiträumig = extensive
  weiträumig [USE=ADVERB] = over a wide area {ADV}
  weitreichend = far-reaching
  wellenförmig = wavy
  wellig = wavy
  weltlich = secular
  weltweit = worldwide
  weltweit [USE=ADVERB] [DG=POSITIVE] = worldwide {ADV}
  wendig = maneuverable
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
  wesentlich = significant
  westdeutsch = West German
  westfälisch = Westphalian
  westlich = western
  wetterbeständig = weather-resistant
  wetterfest = weatherproof
  wettergeschützt = weather-protected
  wichtig = important
  wichtig für:X = important for:X
  widerlich = disgusting
  widersprüchlich = contradictory
  widerstandsfähig = resistant
  widerstandsfähig gegen:X = resistant to:X
  wiederaufladbar = rechargeable
  wiederbeschreibbar = rewritable
  wiederholt = repeated
  wiederkehrend = recurring
  wiederverwendbar = reusable
  wiederverwertbar = recyclable
  Wiesbadener = Wiesbaden
  wild = wild
  willkommen = welcome
  willkommen bei:X = welcome to:X
  willkommen in:X = welcome to:X
  willkommen zu:X = welcome to:X
  willkürlich = arbitrary
  windgeschützt = sheltered from the wind
  windig = windy
  winzig = tiny
  wirklich = real
  wirklich = actual
  wirklich [USE=ADVERB] [DG=POSITIVE] = really {ADV SLOT=MID}
  wirksam = effective
  wirkungslos = ineffective
  wirkungsvoll = effective
  wirr = confused
  wirtschaftlich = economical
  wischfest = smudge-proof
  wissenschaftlich = scientific
  wissenswert = worth knowing
  witterungsbeständig = weather-resistant
  witterungsgeführt = weather-compensated
  witterungsgeführt [USE=ADVERB] [DG=POSITIVE] = according to the outdoor temperature {ADV}
  witterungsgeschützt = weather-protected
  witzig = funny
  wochenlang = weeks-long
  wochenlang [USE=ADVERB] [DG=POSITIVE] = for weeks {ADV}
  wöchentlich = weekly
  wöchentlich [USE=ADVERB] [DG=POSITIVE] = weekly {ADV}
  wohlhabend = wealthy
  wohlwollend = benevolent
  wohnhaft = resident
  wörtlich = literal
  wortwörtlich = literal
  wunderbar = wonderful
  wunderlich = odd
  wunderschön = beautiful
  wundervoll = wonderful
  wünschenswert = desirable
  Wuppertaler = Wuppertal
  württembergisch = Württemberg
  wütend = angry
  zäh = tough
  zähflüssig = viscous
  zahlenmäßig = numerical
  zahllos = countless
  zahlreich = numerous
  zart = delicate
  zärtlich = tender
  zauberhaft = enchanting
  zehnt = tenth
  zeitabhängig = time-dependent
  zeitaufwendig = time-consuming
  zeitgemäß = up-to-date
  zeitgenössisch = contemporary
  zeitgesteuert = time-controlled
  zeitgleich = simultaneous
  zeitig = early
  zeitig [USE=ADVERB] [DG=POSITIVE] = early {ADV}
  zeitlich = temporal
  zeitlich [USE=ADVERB] [DG=POSITIVE] = in time {ADV}
  zeitlos = timeless
  zeitnah = prompt
  zeitverzögert = time-delayed
  zeitverzögert [USE=ADVERB] [DG=POSITIVE] = with a delay {ADV}
  zeitweilig = temporary
  zentral = central
  zentrisch = centric
  zentrisch [USE=ADVERB] [DG=POSITIVE] = centrally {ADV}
  zerbrechlich = fragile
  zerlegbar = dismountable
  zerstörungsfrei = non-destructive
  zielführend = effective
  zirkulär = circular
  zivil = civil
  zornig = angry
  "zu beachten" = important to note
  zufällig = random
  zufällig [^ATTR:Kontakt/Berührung/Berühren/Betätigung/Einschalten] = accidental
  zufrieden = satisfied
  zufrieden mit:X = satisfied with:X
  zufriedenstellend = satisfactory
  zugänglich = accessible
  zugänglich für:X = accessible to:X
  zugegen = present
  zugehörig = associated
  zugehörig [^ATTR:Artikel/Wikipedia-Artikel/Wert/Eintrag/Abschnitt/Kapitel/Seite/@value-kinds] = corresponding
  zugehörig = related
  zugehörig = corresponding
  zugentlastet = strain-relieved
  zugfest = high-tensile
  zugfrei = strain-free
  zügig = swift
  "zugrunde liegend" = underlying
  zugrundeliegend = underlying
  zukünftig = future
  zukünftig [USE=ADVERB] [DG=POSITIVE] = in the future {ADV}
  zulässig = permissible
  zulässig = allowed
  zulässig = permitted
  zulassungspflichtig = subject to approval
  zumutbar = reasonable
  zündfähig = ignitable
  zunehmend = increasing
  Zürcher = Zurich
  zusammengehörig = related
  zusammenhängend = contiguous
  zusammenklappbar = foldable
  zusätzlich = additional
  zusätzlich = extra
  zuschaltbar = switchable
  zuständig = responsible
  zuständig für:X = responsible for:X
  zutreffend = applicable
  zutreffend [USE=ADVERB] [DG=POSITIVE] = correctly {ADV}
  zuverlässig = reliable
  zuverlässig [USE=ADVERB] [DG=POSITIVE] = reliably {ADV}
  zuversichtlich = confident
  zwangsgeführt = positively driven
  zwangsläufig = inevitable
  zwecklos = pointless
  zweckmäßig = appropriate
  zweiadrig = two-core
  zweidimensional = two-dimensional
  zweierlei = two kinds of
  zweifach = double
  zweifach [USE=ADVERB] [DG=POSITIVE] = twice {ADV}
  zweifarbig = two-color
  zweifelhaft = doubtful
  zweifelsfrei = unequivocal
  zweikanalig = two-channel
  zweimalig = double
  zweiphasig = two-phase
  zweipolig = two-pole
  zweispaltig = two-column
  zweisprachig = bilingual
  zweistellig = two-digit
  zweistufig = two-stage
  zweit = second
  zweiteilig = two-piece
  zweitgrößt = second-largest
  zweizeilig = two-line
  zwingend = mandatory
  zwingend [USE=ADVERB] [DG=POSITIVE] = absolutely {ADV}
  zwölft = twelfth
  zyklisch = cyclic
  zylindrisch = cylindrical
  zynisch = cynical
