transfers A
  Aachener = de Aquisgrán
  abartig = anormal
  abbaubar = degradable
  abenteuerlich = aventurero
  abgefahren = desgastado
  abgelaufen = caducado
  abgelegen = apartado
  abgeneigt = reacio
  abgerundet = redondeado
  abgestanden = estancado
  abgewinkelt = acodado
  abhängig = dependiente
  abhängig von:X = dependiente de:X
  abhängig [USE=ADVERB] von:X [DG=POSITIVE] = en función de:X {ADV}
  abhängig [^ATTR:t-Test/Stichprobe] = pareado
  ablegereif = inservible
  ableitfähig = disipativo
  ablesbar = legible
  abnehmbar = desmontable
  abnormal = anormal
  abrasiv = abrasivo
  abriebfest = resistente a la abrasión
  abrufbar = consultable
  abrupt = brusco
  abschaltbar = desconectable
  abschließbar = con cerradura
  abschließend = final
  abschließend [USE=ADVERB] [DG=POSITIVE] = por último {ADV}
  abschließend [^ATTR:Leerzeichen/Null/Schrägstrich/Zeilenumbruch] = final
  abschließend [^ATTR:Klammer/Anführungszeichen/Tag] = de cierre
  abschüssig = en pendiente
  absichtlich = intencionado
  absolut = absoluto
  absperrbar = bloqueable
  absteigend = descendente
  absteigend [USE=ADVERB] [DG=POSITIVE] = en orden descendente {ADV}
  abstrakt = abstracto
  absurd = absurdo
  abwärtskompatibel = retrocompatible
  abwärtskompatibel zu:X = retrocompatible con:X
  abwaschbar = lavable
  abwechselnd = alterno
  abwechselnd [USE=ADVERB] [DG=POSITIVE] = alternativamente {ADV}
  abwechslungsreich = variado
  abwegig = absurdo
  abweichend = diferente
  abweichend von:X = distinto de:X
  abwesend = ausente
  achtlos = descuidado
  achtsam = cuidadoso
  achtstellig = de ocho dígitos
  adaptiv = adaptativo
  adäquat = adecuado
  additiv = aditivo
  adelig = noble
  administrativ = administrativo
  adressierbar = direccionable
  afghanisch = afgano
  afrikanisch = africano
  aggressiv = agresivo
  ägyptisch = egipcio
  ähnlich = similar
  ähnlich [USE=ADVERB] [DG=POSITIVE] = de forma similar {ADV}
  ähnlich zu:X = similar a:X
  ähnlich IOBJ:X = similar a:X
  ahnungslos = desprevenido
  akademisch = académico
  akkubetrieben = alimentado por batería
  akkurat = preciso
  aktiv = activo
  aktuell = actual
  aktuell = activo
  akustisch = acústico
  akut = agudo
  akzeptabel = aceptable
  albern = tonto
  alkalisch = alcalino
  alkoholhaltig = con alcohol
  alleinerziehend = monoparental
  alleinig = exclusivo
  alleinstehend = independiente
  allerbest = mejor
  allererst = primero
  allergisch = alérgico
  allergisch gegen:X = alérgico a:X
  allerletzt = último
  allgegenwärtig = omnipresente
  allgemein = general
  allgemein [USE=ADVERB] [DG=POSITIVE] = en general {ADV}
  alliiert = aliado
  alljährlich = anual
  allmächtig = todopoderoso
  allmählich = gradual
  allpolig = omnipolar
  allpolig [USE=ADVERB] [DG=POSITIVE] = en todos los polos {ADV}
  allseitig = por todos los lados
  allseitig [USE=ADVERB] [DG=POSITIVE] = por todos los lados {ADV}
  alltäglich = cotidiano
  alphabetisch = alfabético
  alphanumerisch = alfanumérico
  alpin = alpino
  alt = antiguo
  alt [^ATTR:Mensch/Person] = mayor
  alt [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = antigüedad {TOKEN}
  alternativ = alternativo
  alternativ [USE=ADVERB] [DG=POSITIVE] = como alternativa {ADV}
  alternativ [USE=ADVERB] zu:da- = como alternativa {ADV}
  alterungsbeständig = resistente al envejecimiento
  althergebracht = tradicional
  altmodisch = anticuado
  ambitioniert = ambicioso
  ambulant = ambulatorio
  amerikanisch = americano
  ammoniakhaltig = que contiene amoníaco
  amtierend = en ejercicio
  amtlich = oficial
  amüsant = divertido
  analog = analógico
  analog [USE=ADVERB] [DG=POSITIVE] = de forma análoga {ADV}
  analog zu:X = análogo a:X
  analytisch = analítico
  andauernd = continuo
  ander [^ATTR:Farbe/Seitenvorlage/Name/Schriftart/Größe/Wert/Absatzvorlage/Formatvorlage/Reihenfolge/Dateiname/@value-kinds] [NU=SG] = diferente
  änderbar = modificable
  anderweitig = otro
  anderweitig [USE=ADVERB] [DG=POSITIVE] = de otro modo {ADV}
  andockbar = acoplable
  anfällig = propenso
  anfällig für:X = propenso a:X
  anfällig gegen:X = propenso a:X
  anfänglich = inicial
  angeblich = supuesto
  angelsächsisch = anglosajón
  angemessen = adecuado
  angenehm = agradable
  angetrocknet = reseco
  angrenzend = adyacente
  ängstlich = miedoso
  anhaltend = persistente
  anklickbar = seleccionable
  anlagenseitig = del lado de la instalación
  anlagenspezifisch = específico de la instalación
  annähernd = aproximado
  anonym = anónimo
  anorganisch = inorgánico
  anormal = anómalo
  anpassbar = personalizable
  ansässig = residente
  anschaulich = ilustrativo
  anschließend = posterior
  anschließend [USE=ADVERB] [DG=POSITIVE] = a continuación {ADV}
  anschlussfertig = listo para conectar
  ansprechend = atractivo
  anspruchsvoll = exigente
  anständig = decente
  anstrengend = agotador
  anteilig = proporcional
  antifaschistisch = antifascista
  antihaftbeschichtet = antiadherente
  antisemitisch = antisemita
  antistatisch = antiestático
  antriebsseitig = del lado de accionamiento
  anwendbar = aplicable
  anwendbar auf:X = aplicable a:X
  anwenderfreundlich = fácil de usar
  anwendungsfreundlich = fácil de usar
  anwendungsspezifisch = específico de la aplicación
  anwesend = presente
  apostolisch = apostólico
  äquivalent = equivalente
  äquivalent zu:X = equivalente a:X
  arabisch = árabe
  arbeitsfähig = operativo
  arbeitslos = desempleado
  archäologisch = arqueológico
  architektonisch = arquitectónico
  arg = grave
  argentinisch = argentino
  ärgerlich = molesto
  arithmetisch = aritmético
  arm = pobre
  arm an:X = pobre en:X
  armselig = miserable
  arretierbar = bloqueable
  artig = obediente
  ärztlich = médico
  ärztlich [USE=ADVERB] [DG=POSITIVE] = por un médico {ADV}
  asbestfrei = sin amianto
  asbesthaltig = con amianto
  asiatisch = asiático
  asozial = asocial
  ästhetisch = estético
  asymmetrisch = asimétrico
  asynchron = asíncrono
  atemberaubend = impresionante
  atemlos = sin aliento
  atlantisch = atlántico
  atmosphärisch = atmosférico
  atmungsaktiv = transpirable
  atomar = atómico
  attraktiv = atractivo
  ätzend = corrosivo
  aufdringlich = molesto
  aufeinanderfolgend = consecutivo
  auffällig = llamativo
  aufladbar = recargable
  aufmerksam = atento
  aufmerksam [USE=ADVERB] [DG=POSITIVE] = atentamente {ADV}
  aufrecht = vertical
  aufrecht [USE=ADVERB] [DG=POSITIVE] = en posición vertical {ADV}
  aufrichtig = sincero
  aufrufbar = invocable
  aufschlussreich = revelador
  aufständisch = insurgente
  aufsteigend = ascendente
  aufsteigend [USE=ADVERB] [DG=POSITIVE] = en orden ascendente {ADV}
  aufstrebend = emergente
  aufwändig = laborioso
  aufwendig = laborioso
  augenblicklich = inmediato
  augenscheinlich = evidente
  augenschonend = cómodo para la vista
  Augsburger = de Augsburgo
  ausbruchsicher = a prueba de fugas
  ausdrücklich = expreso
  auserwählt = elegido
  ausfallsicher = a prueba de fallos
  ausführbar = ejecutable
  ausführlich = detallado
  ausführlich [USE=ADVERB] [DG=POSITIVE] = en detalle {ADV}
  ausgangsseitig = del lado de salida
  ausgangsseitig [USE=ADVERB] [DG=POSITIVE] = en el lado de salida {ADV}
  ausgebucht = completo
  ausgedient = fuera de uso
  ausgefeilt = sofisticado
  ausgefranst = deshilachado
  ausgeleiert = dado de sí
  ausgeprägt = marcado
  ausgewogen = equilibrado
  ausgezeichnet = excelente
  ausgezeichnet [USE=ADVERB] [DG=POSITIVE] = perfectamente {ADV}
  ausgiebig = extenso
  ausklappbar = desplegable
  ausländisch = extranjero
  auslaufsicher = a prueba de fugas
  ausreichend = suficiente
  aussagekräftig = significativo
  ausschlaggebend = decisivo
  ausschließlich = exclusivo
  ausschließlich [USE=ADVERB] [DG=POSITIVE] = únicamente {ADV}
  außenliegend = exterior
  außenpolitisch = de política exterior
  außenstehend = externo
  äußer = exterior
  äußer [^ATTR:Einfluss/Beschädigung/Einwirkung/Schaden/Kraft/@damage-kinds/@force-kinds] = externo
  außergewöhnlich = excepcional
  außerirdisch = extraterrestre
  äußerlich = externo
  außermittig = descentrado
  außerordentlich = extraordinario
  äußerst = extremo
  äußerst [USE=ADVERB] [DG=POSITIVE] = extremadamente {ADV}
  aussichtslos = desesperado
  ausstattungsabhängig = dependiente del equipamiento
  ausstehend = pendiente
  austauschbar = intercambiable
  australisch = australiano
  ausverkauft = agotado
  auswählbar = seleccionable
  auswärtig = exterior
  auswechselbar = sustituible
  ausziehbar = extensible
  autark = autónomo
  authentisch = auténtico
  automatisch = automático
  autonom = autónomo
  autoritär = autoritario
  axial = axial
  azyklisch = acíclico
  backofenfest = apto para horno
  badisch = de Baden
  baldig = pronto
  baltisch = báltico
  banal = banal
  bankrott = en bancarrota
  bar = en efectivo
  bar [USE=ADVERB] [DG=POSITIVE] = en efectivo {ADV}
  barock = barroco
  barrierefrei = accesible
  basisch = básico
  batteriebetrieben = alimentado por batería
  batteriegepuffert = respaldado por batería
  bauartbedingt = debido al diseño
  bauartzugelassen = homologado
  bäuerlich = campesino
  baugleich = de construcción idéntica
  baugleich mit:X = idéntico a:X
  baulich = constructivo
  baulich [^ATTR:Veränderung/Änderung/Schaden/@damage-kinds] = estructural
  baumustergeprüft = con examen de tipo
  bauseitig = a cargo del cliente
  bauseitig [USE=ADVERB] [DG=POSITIVE] = por parte del cliente {ADV}
  bayerisch = bávaro
  Bayreuther = de Bayreuth
  bayrisch = bávaro
  beachtlich = considerable
  beängstigend = alarmante
  bearbeitbar = editable
  bedarfsgerecht = adaptado a las necesidades
  bedarfsgerecht [USE=ADVERB] [DG=POSITIVE] = según las necesidades {ADV}
  bedauerlich = lamentable
  bedenklich = preocupante
  bedeutend = importante
  bedeutend [USE=ADVERB] [DG=POSITIVE] = considerablemente {ADV}
  bedeutsam = significativo
  bedeutungslos = insignificante
  bedienbar = manejable
  bedienerfreundlich = fácil de usar
  bedingt = condicional
  bedingt durch:X = debido a:X
  bedingt [^ATTR:Trennstrich/Trennzeichen] = opcional
  bedingt ADVL:technisch = por motivos técnicos
  bedingungslos = incondicional
  bedrohlich = amenazador
  bedruckbar = imprimible
  bedrückt = abatido
  bedürftig = necesitado
  beeindruckend = impresionante
  befahrbar = transitable
  befindlich = situado
  befremdlich = extraño
  befreundet = amigo
  befreundet mit:X = amigo de:X
  befugt = autorizado
  befugt zu:X = autorizado para:X
  begehbar = transitable
  begrenzt = limitado
  begrenzt [USE=ADVERB] [DG=POSITIVE] = de forma limitada {ADV}
  behaart = peludo
  behaftet = afectado
  behaftet mit:X = afectado por:X
  beheimatet = originario
  behilflich = útil
  behördlich = oficial
  behutsam = cuidadoso
  behutsam [USE=ADVERB] [DG=POSITIVE] = con cuidado {ADV}
  beidseitig = de doble cara
  beidseitig [USE=ADVERB] [DG=POSITIVE] = por ambos lados {ADV}
  beige = beis
  beiläufig = casual
  beiliegend = adjunto
  beispielhaft = ilustrativo
  beispielhaft [USE=ADVERB] [DG=POSITIVE] = a modo de ejemplo {ADV}
  bekannt = conocido
  bekannt für:X = conocido por:X
  bekloppt = chiflado
  belastbar = resistente
  belastbar mit:X = apto para:X
  beleidigend = ofensivo
  beleidigt = ofendido
  belgisch = belga
  beliebig = arbitrario
  beliebig [USE=ADVERB] [DG=POSITIVE] = a voluntad {ADV}
  beliebig [not USE=ADVERB] [NU=SG] [^ATTR] = cualquier {PO=PRE OUSTS-ARTICLE}
  beliebt = popular
  bemerkenswert = notable
  benachbart = adyacente
  benutzbar = utilizable
  benutzerbezogen = relativo al usuario
  benutzerdefiniert = personalizado
  benutzerdefiniert = definido por el usuario
  benutzerdefiniert [^ATTR:Verzeichnis/Funktion/Wörterbuch/Variable/Typ/Datentyp/Feld/@function-kinds] = definido por el usuario
  benutzerfreundlich = fácil de usar
  benutzerspezifisch = específico del usuario
  benzinbetrieben = alimentado por gasolina
  bequem = cómodo
  berechtigt = autorizado
  berechtigt zu:X = autorizado para:X
  bereit = listo
  bereit für:X = listo para:X
  bereit zu:X = listo para:X
  bereitwillig = dispuesto
  bergseitig = cuesta arriba
  Berliner = berlinés
  berüchtigt = tristemente ^célebre
  beruflich = profesional
  berufstätig = en activo
  berühmt = famoso
  berührungsempfindlich = táctil
  berührungsgeschützt = protegido contra contactos
  berührungslos = sin contacto
  berührungslos [USE=ADVERB] [DG=POSITIVE] = sin contacto {ADV}
  berührungssicher = protegido contra contactos
  beschaffen = diseñado
  beschämend = vergonzoso
  beschreibbar = grabable
  beschreibend = descriptivo
  besoffen = borracho
  besonder = especial
  beständig = resistente
  beständig gegen:X = resistente a:X
  bestehend = existente
  bestimmt = determinado
  bestimmt [USE=ADVERB] [DG=POSITIVE] = seguramente {ADV}
  bestimmt für:X = destinado a:X
  bestimmt [^ATTR:Anzahl/Bedingung/Umstand/Zeit/Fall/Situation/Kriterium/Grad/Menge/Voraussetzung/Zeitraum/@time-kinds] = determinado {PO=PRE}
  bestimmt zu:X = destinado a:X
  bestimmungsgemäß = previsto
  bestimmungsgemäß [USE=ADVERB] [DG=POSITIVE] = conforme al uso previsto {ADV}
  bestimmungswidrig = indebido
  bestmöglich = óptimo
  bestmöglich [USE=ADVERB] [DG=POSITIVE] = lo mejor posible {ADV}
  bestrebt = empeñado
  bestürzt = consternado
  beteiligt = implicado
  beteiligt an:X = implicado en:X
  beträchtlich = considerable
  betragsmäßig = absoluto
  betragsmäßig [USE=ADVERB] [DG=POSITIVE] = en valor absoluto {ADV}
  betreffend = correspondiente
  betreiberseitig = a cargo del operador
  betrieblich = operativo
  betriebsbedingt = debido al funcionamiento
  betriebsbedingt [USE=ADVERB] [DG=POSITIVE] = por motivos de funcionamiento {ADV}
  betriebsbereit = listo para funcionar
  betriebsfähig = operativo
  betriebsfertig = listo para funcionar
  betriebsfremd = ajeno a la empresa
  betriebsmäßig = de servicio
  betriebssicher = de funcionamiento seguro
  betriebswarm = a temperatura de servicio
  betroffen = afectado
  betroffen von:X = afectado por:X
  betrunken = borracho
  beutellos = sin bolsa
  bevorstehend = inminente
  bevorzugt = preferido
  bevorzugt [USE=ADVERB] [DG=POSITIVE] = preferentemente {ADV}
  bewaffnet = armado
  bewährt = probado
  beweglich = móvil
  bewölkt = nublado
  bewundernswert = admirable
  bewusst = consciente
  bewusst [USE=ADVERB] [DG=POSITIVE] = deliberadamente {ADV}
  bewusstlos = inconsciente
  bezahlbar = asequible
  bezaubernd = encantador
  biblisch = bíblico
  bidirektional = bidireccional
  biegesteif = rígido a la flexión
  biegsam = flexible
  Bielefelder = de Bielefeld
  bilateral = bilateral
  bildlich = figurado
  billig = barato
  binär = binario
  bio = ecológico
  biologisch = biológico
  biometrisch = biométrico
  bipolar = bipolar
  bischöflich = episcopal
  bisherig = anterior
  bissfest = al dente
  bistabil = biestable
  bitter = amargo
  bitweise = bit a bit
  bitweise [USE=ADVERB] [DG=POSITIVE] = bit a bit {ADV}
  bizarr = extraño
  blank = desnudo
  blank [^ATTR:Teil/Fläche/Oberfläche/Metall/Metallteil/Stelle] = sin pintar
  blasenfrei = sin burbujas
  blasenfrei [USE=ADVERB] [DG=POSITIVE] = sin burbujas {ADV}
  blass = pálido
  blau = azul
  blau [USE=ADVERB] [DG=POSITIVE] = en azul {ADV}
  bläulich = azulado
  bleibend = permanente
  bleifrei = sin plomo
  bleihaltig = que contiene plomo
  blendfrei = sin deslumbramiento
  blind = ciego
  blockorientiert = orientado a bloques
  blöd = tonto
  blond = rubio
  bloß = desnudo
  bloß [USE=ADVERB] [DG=POSITIVE] = solo {ADV}
  bloß [^ATTR:Auge] = desnudo
  blühend = floreciente
  blutig = sangriento
  Bochumer = de Bochum
  bodennah = cercano al suelo
  bodenstehend = de pie
  böhmisch = bohemio
  boolesch = booleano
  bootbar = arrancable
  bootfähig = arrancable
  bösartig = malicioso
  böse = malo
  botanisch = botánico
  brandenburgisch = brandeburgués
  brandfördernd = comburente
  brandgefährdet = con riesgo de incendio
  brasilianisch = brasileño
  brauchbar = útil
  braun = marrón
  bräunlich = pardusco
  Braunschweiger = de Brunswick
  brav = obediente
  breit = ancho
  breit [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = anchura {TOKEN}
  Bremer = de Bremen
  brennbar = inflamable
  brillant = brillante
  britisch = británico
  browserbasiert = basado en navegador
  bruchfest = resistente a la rotura
  brüchig = quebradizo
  bruchsicher = irrompible
  Brüsseler = de Bruselas
  brutal = brutal
  buchstäblich = literal
  bügelfeucht = húmedo para planchar
  bügelfrei = sin planchado
  bulgarisch = búlgaro
  bundesdeutsch = alemán
  bundesweit = nacional
  bundesweit [USE=ADVERB] [DG=POSITIVE] = en todo el país {ADV}
  bündig = enrasado
  bündig [USE=ADVERB] [DG=POSITIVE] = a ras {ADV}
  bündig mit:X = "a ras de":X
  bunt = multicolor
  bürgerlich = civil
  bürokratisch = burocrático
  bürstenlos = sin escobillas
  byzantinisch = bizantino
  chancenlos = sin posibilidades
  chaotisch = caótico
  charakteristisch = característico
  charakteristisch für:X = característico de:X
  charmant = encantador
  chemikalienbeständig = resistente a productos químicos
  chemisch = químico
  chinesisch = chino
  chirurgisch = quirúrgico
  chlorfrei = sin cloro
  chlorhaltig = clorado
  christlich = cristiano
  chronisch = crónico
  chronologisch = cronológico
  clever = inteligente
  clientseitig = del lado del cliente
  clientseitig [USE=ADVERB] [DG=POSITIVE] = en el lado del cliente {ADV}
  cool = guay
  "dafür benötigt" = necesario
  "dafür bestimmt" = previsto
  "dafür erforderlich" = necesario
  "dafür geeignet" = adecuado
  "dafür notwendig" = necesario
  "dafür vorgesehen" = previsto
  damalig = de entonces
  "damit verbunden" = asociado
  dämlich = estúpido
  dampfdicht = estanco al vapor
  dänisch = danés
  dankbar = agradecido
  dankbar für:X = agradecido por:X
  darauffolgend = siguiente
  "daraus entstehend" = resultante
  "daraus resultierend" = resultante
  Darmstädter = de Darmstadt
  darstellbar = representable
  "darüber hinaus gehend" = distinto
  "darüber hinausgehend" = adicional
  darüberliegend = superior
  darunterliegend = subyacente
  dauerfest = resistente a la fatiga
  dauergeschmiert = con lubricación permanente
  dauerhaft = permanente
  dauerhaft [USE=ADVERB] [^ADVL:leuchten/blinken/brennen] [DG=POSITIVE] = de forma continua {ADV}
  dauernd = continuo
  "dazu erforderlich" = necesario
  "dazu passend" = correspondiente
  dazugehörig = correspondiente
  dediziert = dedicado
  defekt = defectuoso
  defensiv = defensivo
  definierbar = definible
  definitiv = definitivo
  dekorativ = decorativo
  demokratisch = democrático
  demonstrativ = demostrativo
  denkbar = concebible
  depressiv = depresivo
  derartig = de este tipo
  derartig [USE=ADVERB] [DG=POSITIVE] = de tal manera {ADV}
  derb = basto
  derzeitig = actual
  detailliert = detallado
  detailliert [USE=ADVERB] [DG=POSITIVE] = en detalle {ADV}
  deutlich = claro
  deutlich [^ATTR:Verbesserung/Unterschied/Anstieg/Abweichung] = notable
  deutlich [USE=ADVERB] [not ^ADVL:sichtbar/lesbar/hörbar/erkennbar/sehen/erkennen/kennzeichnen/sprechen/zeigen/markieren/hören/machen/spürbar] [DG=POSITIVE] = considerablemente {ADV}
  deutsch = alemán
  deutsch [USE=ADVERB] [DG=POSITIVE] = en alemán {ADV}
  deutschlandweit = en toda Alemania
  deutschsprachig = en alemán
  dezent = discreto
  dezentral = descentralizado
  dezentral [USE=ADVERB] [DG=POSITIVE] = de forma descentralizada {ADV}
  dezimal = decimal
  dezimal [USE=ADVERB] [DG=POSITIVE] = en decimal {ADV}
  diagonal = diagonal
  diagonal [USE=ADVERB] [DG=POSITIVE] = en diagonal {ADV}
  diakritisch = diacrítico
  diamantbeschichtet = diamantado
  dicht = estanco
  dicht [USE=ADVERB] [DG=POSITIVE] = herméticamente {ADV}
  dicht [^ATTR:Nebel/Rauch/Verkehr] = denso
  dicht [USE=MODIFIER] = estanqueidad {N}
  dicht [USE=ADVERB] [^ADVL:montieren/stehen/liegen/an|bringen/auf|stellen/platzieren/verlegen/stellen] = cerca {ADV}
  dick = grueso
  dick [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = grosor {TOKEN}
  dickflüssig = espeso
  diebstahlsicher = a prueba de robos
  dielektrisch = dieléctrico
  diesjährig = de este año
  differentiell = diferencial
  digital = digital
  dimmbar = regulable
  diplomatisch = diplomático
  direkt = directo
  direktgesteuert = de mando directo
  diskret = discreto
  diszipliniert = disciplinado
  divers = diverso {PO=PRE}
  dokumentübergreifend = entre documentos
  dokumentübergreifend [USE=ADVERB] [DG=POSITIVE] = entre documentos {ADV}
  dominant = dominante
  doof = tonto
  doppelseitig = de doble cara
  doppelseitig [USE=ADVERB] [DG=POSITIVE] = a doble cara {ADV}
  doppelt = doble
  doppelt [USE=ADVERB] [DG=POSITIVE] = dos veces {ADV}
  doppelt [^ATTR:Eintrag/Datensatz/Wert/Name/Schlüssel/Datei/Zeile/@value-kinds/@file-kinds] = duplicado
  doppeltwirkend = de doble efecto
  doppelwandig = de doble pared
  doppelzeilig = de doble línea
  dortig = de allí
  Dortmunder = de Dortmund
  drahtgebunden = por cable
  drahtlos = inalámbrico
  drahtlos [USE=ADVERB] [DG=POSITIVE] = de forma inalámbrica {ADV}
  dramatisch = dramático
  drastisch = drástico
  dreckig = sucio
  drehbar = giratorio
  drehfest = rígido a la torsión
  drehzahlabhängig = dependiente de la velocidad
  drehzahlgeregelt = con regulación de velocidad
  dreiadrig = de tres hilos
  dreidimensional = tridimensional
  dreieckig = triangular
  dreifach = triple
  dreifach [USE=ADVERB] [DG=POSITIVE] = tres veces {ADV}
  dreiphasig = trifásico
  dreipolig = tripolar
  dreist = descarado
  dreistellig = de tres dígitos
  dreistufig = de tres etapas
  dringend = urgente
  dringend [USE=ADVERB] [DG=POSITIVE] = encarecidamente {ADV}
  dringend [USE=ADVERB] [DG=POSITIVE] [not ^ADVL:empfehlen/raten/ab|raten/bitten] = urgentemente {ADV}
  dritt = tercero
  drohend = inminente
  drohend ADVL:unmittelbar = inminente
  druckabhängig = dependiente de la presión
  druckbar = imprimible
  druckbeaufschlagt = presurizado
  druckbeständig = resistente a la presión
  druckdicht = estanco a la presión
  druckempfindlich = sensible a la presión
  druckentlastet = despresurizado
  druckfähig = imprimible
  druckfest = resistente a la presión
  druckführend = presurizado
  druckgesteuert = controlado por presión
  druckkompensiert = con compensación de presión
  drucklos = sin presión
  drucklos [USE=ADVERB] [DG=POSITIVE] = sin presión {ADV}
  druckluftbetätigt = de accionamiento neumático
  druckluftbetrieben = alimentado por aire comprimido
  druckseitig = del lado de presión
  druckseitig [USE=ADVERB] [DG=POSITIVE] = en el lado de presión {ADV}
  dual = dual
  Duisburger = de Duisburgo
  dumm = tonto
  dumpf = sordo
  dunkel = oscuro
  dunkel [^PRD:X] [X.SUBJ:Display/Anzeige/Bildschirm/LED/Lampe/Leuchte] = apagado
  dunkelblau = azul oscuro
  dunkelbraun = marrón oscuro
  dunkelgrau = gris oscuro
  dunkelgrün = verde oscuro
  dunkelrot = rojo oscuro
  dünn = fino
  dünn [USE=ADVERB] [DG=POSITIVE] = en capa fina {ADV LATE-ADVERB}
  dünnflüssig = fluido
  dünnwandig = de pared delgada
  durchführbar = factible
  durchgängig = continuo
  durchgehend = continuo
  durchlässig = permeable
  durchschnittlich = medio
  durchschnittlich [USE=ADVERB] [DG=POSITIVE] = de media {ADV}
  durchsichtig = transparente
  durchsuchbar = consultable
  durchtrittfest = resistente a la perforación
  dürftig = escaso
  durstig = sediento
  düster = sombrío
  dynamisch = dinámico
  eben = plano
  eben [^ATTR] = plano
  eben [USE=ADVERB] [DG=POSITIVE] [^ADVL:stehen/liegen/auf|liegen/auf|stellen/aus|richten/verlegen] = nivelado {NO-ADVERB}
  eben [USE=ADVERB] [DG=POSITIVE] = plano {NO-ADVERB}
  echt = real
  echtzeitfähig = apto para tiempo real
  eckig = cuadrado
  edel = noble
  editierbar = editable
  effektiv = efectivo
  effizient = eficiente
  egal = indiferente
  egal [USE=ADVERB] [DG=POSITIVE] = no importa {ADV}
  egoistisch = egoísta
  ehemalig = antiguo {PO=PRE}
  ehrenamtlich = voluntario
  ehrgeizig = ambicioso
  ehrlich = honesto
  eidgenössisch = federal suizo
  eifersüchtig = celoso
  eifersüchtig auf:X = celoso de:X
  eifrig = diligente
  eigen = propio
  eigen [USE=MODIFIER] = propio {PO=POST}
  eigen [^ATTR:Stromkreis/Sicherung/Zuleitung/Steckdose/Fenster/Kapitel/Abschnitt/Zeile/Partition/Netzteil/@fuse-kinds] [^ATTR:@INDEFINITE] = independiente
  eigenartig = extraño
  eigenbelüftet = autoventilado
  eigenhändig = personal
  eigenmächtig = no ^autorizado
  eigenmächtig [USE=ADVERB] [DG=POSITIVE] = sin autorización {ADV}
  eigensicher = intrínsecamente ^seguro
  eigenständig = independiente
  eigentlich = real
  eigentlich [USE=ADVERB] [DG=POSITIVE] = en realidad {ADV}
  eilig = urgente
  einadrig = unipolar
  einbaufertig = listo para montar
  einbruchhemmend = antirrobo
  eindeutig = único
  eindeutig [USE=ADVERB] [DG=POSITIVE] = de forma inequívoca {ADV}
  eindeutig [^ATTR:Hinweis/Aussage/Ergebnis/Anweisung] = claro
  eindimensional = unidimensional
  eindrähtig = unifilar
  eindringlich = insistente
  eindrucksvoll = impresionante
  einfach = sencillo
  einfach = simple
  einfach [USE=ADVERB] [ADVL] [DG=POSITIVE] = fácilmente {ADV}
  einfach [USE=ADVERB] [DG=POSITIVE] = simplemente {ADV}
  einfach [^ATTR:Anführungszeichen/Klick/Genauigkeit] = simple
  einfach [^ATTR:Bedienung/Montage/Handhabung/Reinigung/Wartung/Zugriff] = fácil
  einfach [^ATTR:Weg/Möglichkeit/Art/Lösung/Methode/Weise/Handhabung] = fácil
  einfach [^ATTR:Text/Textdatei] = simple
  einfach [^ATTR:Zeilenabstand/Hochkomma/Mausklick/Linie/Unterstreichung] = sencillo
  einfachwirkend = de simple efecto
  einfarbig = monocromo
  einflussreich = influyente
  einführend = introductorio
  eingangsseitig = del lado de entrada
  eingangsseitig [USE=ADVERB] [DG=POSITIVE] = en el lado de entrada {ADV}
  eingebaut = integrado
  eingebildet = engreído
  eingeboren = indígena
  eingeschränkt = limitado
  eingeschränkt [USE=ADVERB] [DG=POSITIVE] = de forma limitada {ADV}
  einheimisch = autóctono
  einheitlich = uniforme
  einjährig = de un año
  einkanalig = monocanal
  einklappbar = plegable
  einmalig = único
  einmalig [USE=ADVERB] [DG=POSITIVE] = una sola vez {ADV}
  einphasig = monofásico
  einpolig = unipolar
  einsam = solitario
  einsatzbereit = listo para el uso
  einsatzgehärtet = cementado
  einschlägig = pertinente
  einseitig = unilateral
  einseitig [USE=ADVERB] [DG=POSITIVE] = por un lado {ADV}
  einsetzbar = utilizable
  einspaltig = de una columna
  einsteckbar = enchufable
  einstellbar = ajustable
  einstellig = de un dígito
  einstig = antiguo {PO=PRE}
  einstimmig = unánime
  einstufig = de una etapa
  einstweilig = provisional
  einteilig = de una pieza
  einverstanden = de acuerdo
  einverstanden mit:X = de acuerdo con:X
  einwandfrei = perfecto
  einwandfrei [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  einwandfrei [^ATTR:Funktion/Betrieb/Funktionieren/@function-kinds] = correcto
  einzeilig = de una línea
  einzeln = individual
  einzeln [^ATTR:Zelle/Zeichenfolge/Wert/Bereich/Zeichen/Klick/Zeile/Datei/Wort/Buchstabe/Pixel/Befehl/Argument/Spalte/@value-kinds/@file-kinds] [NU=SG] = único {PO=PRE}
  einzeln [^ATTR:X] [X.ART=DEFINITE] [X.NU=PL] = distinto
  einzeln [USE=ADVERB] [DG=POSITIVE] = por separado {ADV}
  einzeln [USE=ADVERB] [DG=POSITIVE] = individualmente {ADV}
  einzig = único {PO=PRE}
  einzig = solo {PO=PRE}
  einzig [USE=ADVERB] [DG=POSITIVE] = únicamente {ADV}
  einzig [^ATTR:@INDEFINITE] = único
  einzigartig = único
  eisenhaltig = ferroso
  eisern = férreo
  eisig = helado
  eitel = vanidoso
  ekelhaft = asqueroso
  eklig = asqueroso
  elastisch = elástico
  elegant = elegante
  elektrisch = eléctrico
  elektrisch [^ATTR:Schlag/Strom/Feld/Motor/Antrieb/Ladung/Heizung/@current-kinds/@motor-kinds/@drive-kinds] = eléctrico
  elektrochemisch = electroquímico
  elektromagnetisch = electromagnético
  elektromechanisch = electromecánico
  elektronisch = electrónico
  elektrostatisch = electrostático
  elektrotechnisch = electrotécnico
  elementar = elemental
  elft = undécimo
  elliptisch = elíptico
  eloxiert = anodizado
  elterlich = parental
  emissionsarm = de bajas emisiones
  emotional = emocional
  empfehlenswert = recomendable
  empfindlich = sensible
  empfindlich gegen:X = sensible a:X
  empfindlich gegenüber:X = sensible a:X
  empirisch = empírico
  endgültig = definitivo
  endgültig [USE=ADVERB] [DG=POSITIVE] = definitivamente {ADV}
  endlich = finito
  endlich [USE=ADVERB] [DG=POSITIVE] = por fin {ADV}
  endlos = infinito
  energetisch = energético
  energieeffizient = energéticamente ^eficiente
  energiesparend = de bajo consumo
  energisch = enérgico
  eng = estrecho
  eng [USE=ADVERB] [DG=POSITIVE] = estrechamente {ADV}
  eng [^ATTR:Toleranz/Kleidung/Kurve/@clothing-kinds] = ajustado
  eng [^ATTR:Raum] = reducido
  eng [^ATTR:Kontakt/Zusammenarbeit] = estrecho
  "eng anliegend" = ajustado
  enganliegend = ajustado
  englisch = inglés
  englisch [USE=ADVERB] [DG=POSITIVE] = en inglés {ADV}
  englischsprachig = en inglés
  enorm = enorme
  entfernbar = extraíble
  entfernt = remoto
  entfernt von:X = alejado de:X
  entflammbar = inflamable
  entgegengesetzt = opuesto
  entgegengesetzt [USE=ADVERB] [DG=POSITIVE] = en sentido contrario {ADV}
  entscheidend = decisivo
  entscheidend für:X = decisivo para:X
  entsetzlich = horrible
  entspiegelt = antirreflectante
  entsprechend = correspondiente
  entsprechend [USE=ADVERB] [DG=POSITIVE] = en consecuencia {ADV}
  entsprechend [^ATTR:Option/Einstellung/Befehl/Maßnahme/Werkzeug/Berechtigung/Recht/Treiber/Paket/@setting-kinds/@tool-kinds] = adecuado
  entsprechend [USE=ADVERB] [^ADVL:ein|stellen/nach|stellen/an|passen/ändern/kennzeichnen/wählen/aus|legen/dimensionieren] [DG=POSITIVE] = según corresponda {ADV}
  entzündbar = inflamable
  entzündlich = inflamable
  episch = épico
  erbärmlich = lamentable
  erbgutverändernd = mutágeno
  erdfrei = sin conexión a tierra
  erdverlegt = enterrado
  erfahren = experimentado
  erfolglos = infructuoso
  erfolglos [USE=ADVERB] [DG=POSITIVE] = sin éxito {ADV}
  erfolgreich = satisfactorio
  erfolgreich [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  erforderlich = necesario
  erforderlich für:X = necesario para:X
  erforderlich [^ATTR:Änderung/Schritt/Anpassung/Maßnahme] = necesario
  erfreulich = grato
  Erfurter = de Erfurt
  ergänzend = complementario
  ergänzend [USE=ADVERB] [DG=POSITIVE] = de forma complementaria {ADV}
  ergiebig = de alto rendimiento
  ergonomisch = ergonómico
  erhaben = en relieve
  erhältlich = disponible
  erhältlich bei:X = disponible en:X
  erheblich = considerable
  erholsam = reparador
  erkältet = resfriado
  erkennbar = apreciable
  erkennbar an:X = reconocible por:X
  erneuerbar = renovable
  erneut = nuevo {PO=PRE}
  erneut [USE=ADVERB] [DG=POSITIVE] = de nuevo {ADV}
  ernst = serio
  ernsthaft = grave
  erotisch = erótico
  erreichbar = accesible
  erreichbar über:X = accesible "a través de":X
  erschrocken = asustado
  erschütterungsfrei = sin vibraciones
  erschütterungsfrei [USE=ADVERB] [DG=POSITIVE] = sin vibraciones {ADV}
  erschwert = difícil
  ersetzbar = sustituible
  ersichtlich = evidente
  ersichtlich aus:X = visible en:X
  erst = primero
  erstattungsfähig = reembolsable
  erstaunlich = asombroso
  erstklassig = de primera clase
  erstmalig = inicial
  erstmalig [USE=ADVERB] [DG=POSITIVE] = por primera vez {ADV}
  erträglich = soportable
  erwachsen = adulto
  erwähnenswert = digno de mención
  erweiterbar = ampliable
  erweitert = avanzado
  erweitert [^ATTR:Partition/Tipp/Attribut/Auswahl/Zeichensatz/Ausdruck/Hilfe/Garantie/Temperaturbereich] = extendido
  erwerbstätig = ocupado
  erwünscht = deseable
  erwünscht [^ATTR] = deseado
  essbar = comestible
  Essener = de Essen
  essentiell = esencial
  ethisch = ético
  ethnisch = étnico
  etwaig = posible {PO=PRE}
  europäisch = europeo
  europaweit = a escala europea
  europaweit [USE=ADVERB] [DG=POSITIVE] = en toda Europa {ADV}
  evangelisch = evangélico
  eventuell = posible {PO=PRE}
  ewig = eterno
  exakt = exacto
  exemplarisch = ejemplar
  exemplarisch [USE=ADVERB] [DG=POSITIVE] = a modo de ejemplo {ADV}
  exklusiv = exclusivo
  exotisch = exótico
  experimentell = experimental
  explizit = explícito
  explosionsfähig = explosivo
  explosionsgefährdet = potencialmente ^explosivo
  explosionsgefährlich = explosivo
  explosionsgeschützt = antideflagrante
  explosionssicher = a prueba de explosiones
  explosiv = explosivo
  exponentiell = exponencial
  extern = externo
  extra = adicional
  extra [USE=ADVERB] [DG=POSITIVE] = por separado {ADV}
  extrem = extremo
  exzellent = excelente
  exzentrisch = excéntrico
  fabelhaft = fabuloso
  fabrikneu = nuevo de fábrica
  fachgerecht = correcto
  fachgerecht [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  fachkundig = competente
  fachlich = técnico
  fachmännisch = profesional
  fähig = capaz
  fähig zu:X = capaz de:X
  fahrbar = móvil
  fahrbereit = listo para circular
  fahrlässig = negligente
  fahruntüchtig = no ^apto para conducir
  fair = justo
  faktisch = efectivo
  fällig = pendiente
  falsch = incorrecto
  falsch = falso
  falsch [^ATTR:Richtung/Reihenfolge/Seite/Stelle] = incorrecto
  falsch [^ATTR:Reihenfolge/Richtung/Stelle/Datei/Ebene/Taste/Ort/Seite/@file-kinds/@button-kinds] = equivocado
  fälschlich = erróneo
  faltbar = plegable
  familiär = familiar
  fantastisch = fantástico
  farbecht = de color sólido
  farbig = de color
  farbig [USE=ADVERB] [DG=POSITIVE] = en color {ADV}
  farblich = cromático
  farblich [USE=ADVERB] [DG=POSITIVE] = con color {ADV}
  farblos = incoloro
  farbmetrisch = colorimétrico
  faschistisch = fascista
  faserig = fibroso
  fassungslos = atónito
  faszinierend = fascinante
  fatal = fatal
  faul = perezoso
  FCKW-frei = sin CFC
  federbelastet = accionado por resorte
  federbetätigt = accionado por resorte
  fehlend = faltante
  fehleranfällig = propenso a errores
  fehlerfrei = sin errores
  fehlerfrei [USE=ADVERB] [DG=POSITIVE] = sin errores {ADV}
  fehlerhaft = defectuoso
  fehlerhaft [USE=ADVERB] [DG=POSITIVE] = incorrectamente {ADV}
  fehlersicher = a prueba de fallos
  feierlich = solemne
  feige = cobarde
  fein = fino
  feindlich = hostil
  feindrähtig = de hilo fino
  feinfühlig = sensible
  feinkörnig = de grano fino
  feinmaschig = de malla fina
  feministisch = feminista
  fern = lejano
  fern = remoto
  fern [USE=ADVERB] [DG=POSITIVE] = lejos {ADV}
  fern [USE=MODIFIER] = remoto
  ferngesteuert = teledirigido
  fertig = terminado
  fertig [USE=ADVERB] [DG=POSITIVE] = por completo {ADV}
  fertig [^ATTR:Dokument/Formular/Bericht/Diagramm] = terminado
  fertig [^PRD:X] [X.SUBJ:@POLITE/@PERSON] = listo
  fest = fijo
  fest [USE=ADVERB] [DG=POSITIVE] = firmemente {ADV}
  fest [^ATTR:Sitz/Verbindung/Halt/@connection-kinds] = firme
  fest [^ATTR:Untergrund/Stand/Boden/Griff/Unterlage] = firme
  fest [^ATTR:Stoff/Brennstoff/Körper/Fremdkörper/Partikel/Zustand] = sólido
  fest [^ATTR:Schuhwerk/Schuh] = resistente
  fest [^ATTR:Bestandteil] = integrante
  fest [^ATTR:Fläche/Oberfläche] = firme
  "fest verdrahtet" = cableado
  festlich = festivo
  festsitzend = atascado
  feststehend = fijo
  festverdrahtet = cableado de forma fija
  fett = en negrita
  fett [USE=ADVERB] [DG=POSITIVE] = en negrita {ADV}
  fett [^ATTR:Gemisch/Einstellung/@setting-kinds] = rico
  fettfrei = sin grasa
  fettig = grasiento
  fettlösend = desengrasante
  feucht = húmedo
  feucht [USE=ADVERB] [DG=POSITIVE] = en húmedo {ADV}
  feucht [USE=ADVERB] [^ADVL:ab|wischen/reinigen/wischen/aus|wischen/nach|wischen] [DG=POSITIVE] = con un paño húmedo {ADV}
  feuchtigkeitsbeständig = resistente a la humedad
  feuchtigkeitsempfindlich = sensible a la humedad
  feuerbeständig = resistente al fuego
  feuerfest = ignífugo
  feuergefährlich = inflamable
  feuerhemmend = ignífugo
  feuerverzinkt = galvanizado en caliente
  fies = ruin
  fiktiv = ficticio
  finanziell = financiero
  fingerfest = apretado a mano
  fingersicher = a prueba de contacto con los dedos
  finnisch = finlandés
  finster = oscuro
  fix = fijo
  flach = plano
  flach [USE=ADVERB] [DG=POSITIVE] = en posición plana {ADV}
  flach [^ATTR:Gefäß/Behälter/Schale/@container-kinds] = poco ^profundo
  flächenbündig = enrasado
  flächenbündig [USE=ADVERB] = a ras {ADV}
  flächendeckend = generalizado
  flammhemmend = ignífugo
  flammwidrig = ignífugo
  fleißig = trabajador
  flexibel = flexible
  fließfähig = fluido
  flimmerfrei = sin parpadeo
  flott = ágil
  fluchtend = alineado
  flüchtig = volátil
  fluoriert = fluorado
  flüssig = líquido
  flüssig [USE=ADVERB] [DG=POSITIVE] = con fluidez {ADV}
  flüssigkeitsdicht = estanco a los líquidos
  flüssigkeitsgekühlt = refrigerado por líquido
  folgend = siguiente
  folgerichtig = lógico
  förderlich = beneficioso
  forensisch = forense
  formal = formal
  formbeständig = indeformable
  formell = formal
  förmlich = formal
  formschlüssig = en unión positiva
  formschön = elegante
  formstabil = indeformable
  formularbasiert = basado en formularios
  fortgeschritten = avanzado
  fortlaufend = consecutivo
  fortlaufend [USE=ADVERB] [not ^ADVL:nummerieren] = continuamente {ADV}
  fortpflanzungsgefährdend = tóxico para la reproducción
  fossil = fósil
  fraglich = dudoso
  fragwürdig = cuestionable
  fränkisch = franconio
  französisch = francés
  französisch [USE=ADVERB] [DG=POSITIVE] = en francés {ADV}
  frech = descarado
  frei = libre
  frei von:X = libre de:X
  frei [^ATTR:Sicht] = despejado
  frei [^ATTR:Stelle/Zelle/Zeile] = vacío
  Freiburger = de Friburgo
  freihändig = a mano alzada
  freihändig [USE=ADVERB] [DG=POSITIVE] = a mano alzada {ADV}
  freiheitlich = liberal
  freiliegend = expuesto
  freistehend = independiente
  freiwillig = voluntario
  fremd = ajeno
  fremd [USE=MODIFIER] = externo
  fremdbelüftet = con ventilación forzada
  frequenzgeregelt = con regulación de frecuencia
  freudig = alegre
  freundlich = amable
  freundlich [USE=ADVERB] [DG=POSITIVE] = amablemente {ADV}
  freundschaftlich = amistoso
  friedlich = pacífico
  frisch = fresco
  frisch [USE=ADVERB] [DG=POSITIVE] = recién {ADV}
  fristgerecht = puntual
  fristgerecht [USE=ADVERB] [DG=POSITIVE] = dentro del plazo {ADV}
  froh = contento
  froh über:X = contento de:X
  fröhlich = alegre
  fromm = devoto
  frontseitig = frontal
  frontseitig [USE=ADVERB] [DG=POSITIVE] = en la parte frontal {ADV}
  frostbeständig = resistente a las heladas
  frostempfindlich = sensible a las heladas
  frostfrei = libre de heladas
  frostfrei [USE=ADVERB] [DG=POSITIVE] = protegido de las heladas {ADV}
  frostgefährdet = expuesto a heladas
  frostgeschützt = protegido contra las heladas
  frostsicher = protegido contra heladas
  fruchtbar = fértil
  früh = temprano
  früh [USE=ADVERB] [DG=POSITIVE] = pronto {ADV}
  früh [DG=COMPARATIVE] [not USE=ADVERB] = anterior {DG=POSITIVE}
  frühzeitig = temprano
  frühzeitig [USE=ADVERB] [DG=POSITIVE] = con antelación {ADV}
  führend = inicial
  führend [^ATTR:Hersteller/Anbieter/Unternehmen] = líder
  fundamental = fundamental
  fundiert = fundado
  fündig = exitoso
  fünfadrig = de cinco conductores
  fünfpolig = de cinco polos
  fünfstellig = de cinco dígitos
  fünft = quinto
  funkenfrei = sin chispas
  funkentstört = antiparasitado
  funkgesteuert = controlado por radio
  funktional = funcional
  funktionell = funcional
  funktionsbereit = operativo
  funktionsfähig = operativo
  funktionstüchtig = operativo
  furchtbar = terrible
  fürchterlich = terrible
  fußbetätigt = accionado por pedal
  fusselfrei = sin pelusa
  galvanisch = galvánico
  gängig = habitual
  ganz = entero
  ganz [USE=ADVERB] [DG=POSITIVE] = completamente {ADV}
  ganz [^ATTR:Zahl] = entero
  ganz [^ATTR:Dokument/Zelle/Wort/Bild/System/Festplatte] = entero
  ganz [^ATTR:@DEFINITE] = ^todo ^el {PO=PRE OUSTS-ARTICLE}
  ganz [USE=ADVERB] [^ADVL:normal/einfach/gut/leicht/schön/ähnlich/ander/bestimmt] [DG=POSITIVE] = bastante {ADV}
  ganzjährig = de todo el año
  ganzjährig [USE=ADVERB] [DG=POSITIVE] = todo el año {ADV}
  ganzzahlig = entero
  gasbeheizt = calentado por gas
  gasbetrieben = alimentado por gas
  gasdicht = estanco al gas
  gasförmig = gaseoso
  gasführend = conductor de gas
  gasgefüllt = relleno de gas
  Gaußsch = gaussiano
  gaußsch = gaussiano
  geboren = nacido
  geboten = necesario
  gebräuchlich = habitual
  gebrauchsfertig = listo para usar
  gebraucht = usado
  gebrechlich = frágil
  gebürtig = de nacimiento
  gedanklich = mental
  geduldig = paciente
  geehrt = estimado
  geeignet = adecuado
  geeignet für:X = adecuado para:X
  geeignet zu:X = adecuado para:X
  gefahrbringend = peligroso
  gefährlich = peligroso
  gefährlich für:X = peligroso para:X
  gefahrlos = seguro
  gefahrlos [USE=ADVERB] [DG=POSITIVE] = sin peligro {ADV}
  gefällig = agradable
  gefedert = con suspensión
  gegenläufig = de sentido contrario
  gegenseitig = mutuo
  gegenteilig = contrario
  gegenüberliegend = opuesto
  gegenwärtig = actual
  gegnerisch = contrario
  geheim = secreto
  geheimnisvoll = misterioso
  gehörig = perteneciente
  gehörig zu:X = perteneciente a:X
  gehorsam = obediente
  geistig = mental
  geistlich = espiritual
  geizig = tacaño
  gekröpft = acodado
  geläufig = habitual
  gelaunt = dispuesto
  gelb = amarillo
  gelb [USE=ADVERB] [DG=POSITIVE] = en amarillo {ADV}
  gelblich = amarillento
  gelegen = situado
  gelegentlich = ocasional
  geltend = vigente
  gemäßigt = moderado
  gemein = malvado
  gemeinnützig = sin ánimo de lucro
  gemeinsam = común
  gemeinsam [USE=ADVERB] [DG=POSITIVE] = conjuntamente {ADV}
  gemeinsam [^ATTR:Bibliothek/Ordner/Verzeichnis/Speicher/Dokument/Drucker/Laufwerk/Ressource] = compartido
  gemeinschaftlich = conjunto
  gemustert = estampado
  gemütlich = acogedor
  genau = exacto
  genau [^ATTR:Beschreibung/Anleitung/@manual-kinds] = detallado
  genau [^ATTR:Messung/Ergebnis/Messwert] = preciso
  genau [^ATTR:Kontrolle/Steuerung/Positionierung/Einstellung/Ausrichtung/@setting-kinds] = preciso
  generell = general
  generell [USE=ADVERB] [DG=POSITIVE] = en general {ADV}
  generisch = genérico
  genetisch = genético
  Genfer = ginebrino
  genial = genial
  genüsslich = placentero
  geografisch = geográfico
  geographisch = geográfico
  geologisch = geológico
  geometrisch = geométrico
  gerade = recto
  gerade = par
  gerade [USE=ADVERB] [DG=POSITIVE] = actualmente {ADV}
  gerade [^ATTR:Zahl/Seite/Anzahl/Parität/Seitenzahl/Ganzzahl] = par
  gerade [^ATTR:Zahl/Anzahl/Seite/Zeile/Parität] = par
  gerade [USE=ADVERB] [^ADVL:halten/ein|setzen/ein|führen/ziehen/stehen/heraus|ziehen/ein|schieben/aus|richten/ab|schneiden/schneiden/auf|setzen] [DG=POSITIVE] = en línea recta {ADV}
  geradlinig = rectilíneo
  geradlinig [USE=ADVERB] [DG=POSITIVE] = en línea recta {ADV}
  gerändelt = moleteado
  gerätespezifisch = específico del dispositivo
  geraum = considerable
  geräuscharm = silencioso
  geräuscharm [USE=ADVERB] [DG=POSITIVE] = silenciosamente {ADV}
  geräuschlos = silencioso
  gerecht = justo
  gerichtlich = judicial
  geriffelt = estriado
  gering = bajo
  gering [USE=ADVERB] [DG=POSITIVE] = ligeramente {ADV}
  gering [^ATTR:Menge/Abstand/Größe/Anzahl/Abweichung/Unterschied/@distance-kinds] = pequeño
  gering als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = inferior a:X {DG=POSITIVE}
  gering [^ATTR:Leckage/Verschleiß/Menge/Geruch/Rauchentwicklung/Spiel] [not ADVL] = pequeño
  gering ADVL:zu [^ATTR] = insuficiente
  geringfügig = ligero
  germanisch = germánico
  geruchlos = inodoro
  geruchsarm = de bajo olor
  geruchsneutral = inodoro
  gesamt = completo
  gesamt [USE=MODIFIER] = total
  gesamt [^ATTR:@DEFINITE] = ^todo ^el {PO=PRE OUSTS-ARTICLE}
  geschäftlich = comercial
  geschäftlich [USE=ADVERB] [DG=POSITIVE] = por negocios {ADV}
  gescheit = inteligente
  geschichtlich = histórico
  geschickt = hábil
  geschirmt = apantallado
  geschmacklos = insípido
  geschmeidig = flexible
  geschweift = curvo
  geschwindigkeitsabhängig = dependiente de la velocidad
  gesellschaftlich = social
  gesetzlich = legal
  gesetzlich [USE=ADVERB] [DG=POSITIVE] = legalmente {ADV}
  gesondert = separado
  gesondert [USE=ADVERB] [DG=POSITIVE] = por separado {ADV}
  gesprungen = agrietado
  gestrichelt = discontinuo
  gestrig = de ayer
  gesund = sano
  gesundheitlich = de salud
  gesundheitsgefährdend = peligroso para la salud
  gesundheitsschädlich = nocivo para la salud
  getrennt = separado
  getrennt [USE=ADVERB] [DG=POSITIVE] = por separado {ADV}
  getrennt von:X = separado de:X
  getrennt [USE=ADVERB] von:X [DG=POSITIVE] = por separado de:X {ADV}
  getreu = fiel
  gewaltig = enorme
  gewaltsam = violento
  gewaltsam [USE=ADVERB] [DG=POSITIVE] = por la fuerza {ADV}
  gewalttätig = violento
  gewerblich = profesional
  gewerblich [^ATTR:Schutzrecht/Eigentum] = industrial
  gewillt = dispuesto
  gewiss = cierto
  gewissenhaft = concienzudo
  gewöhnlich = ordinario
  gewöhnlich [USE=ADVERB] [DG=POSITIVE] = normalmente {ADV}
  gewohnt = habitual
  gewöhnungsbedürftig = peculiar
  gewünscht = deseado
  gezahnt = dentado
  gezielt = específico
  gezielt [USE=ADVERB] [DG=POSITIVE] = de forma selectiva {ADV}
  gierig = codicioso
  giftig = tóxico
  giftig für:X = tóxico para:X
  gigantisch = gigantesco
  glänzend = brillante
  gläsern = de cristal
  glasfaserverstärkt = reforzado con fibra de vidrio
  glatt = liso
  glatt = suave
  glaubhaft = creíble
  gläubig = creyente
  glaubwürdig = creíble
  gleich = mismo
  gleich [USE=ADVERB] [DG=POSITIVE] = igual {ADV}
  gleich IOBJ:X = igual a:X
  gleich [^ATTR:Abstand/Teil/Anteil/@distance-kinds] [NU=PL] = igual
  gleich [^PRD] = igual
  gleichaltrig = de la misma edad
  gleichartig = similar
  gleichbedeutend = equivalente
  gleichbedeutend mit:X = equivalente a:X
  gleichberechtigt = con igualdad de derechos
  gleichbleibend = constante
  gleichförmig = uniforme
  gleichgeschlechtlich = del mismo sexo
  gleichgültig = indiferente
  gleichmäßig = uniforme
  gleichmäßig [USE=ADVERB] [^ADVL:verteilen] [DG=POSITIVE] = uniformemente {ADV}
  gleichnamig = del mismo nombre
  gleichwertig = equivalente
  gleichwertig mit:X = equivalente a:X
  gleichzeitig = simultáneo
  gleichzeitig [USE=ADVERB] [DG=POSITIVE] = al mismo tiempo {ADV}
  global = global
  glücklich = feliz
  gnadenlos = despiadado
  gnädig = clemente
  golden = dorado
  gotisch = gótico
  Göttinger = de Gotinga
  göttlich = divino
  grafisch = gráfico
  grammatisch = gramatical
  grandios = grandioso
  graphisch = gráfico
  gratfrei = sin rebabas
  grau = gris
  grau [USE=ADVERB] [DG=POSITIVE] = en gris {ADV}
  grauenhaft = espantoso
  grausam = cruel
  gravierend = grave
  gregorianisch = gregoriano
  greifbar = tangible
  grell = deslumbrante
  grenzenlos = ilimitado
  grenzüberschreitend = transfronterizo
  griechisch = griego
  griffbereit = a mano
  griffbereit [USE=ADVERB] [DG=POSITIVE] = a mano {ADV}
  griffig = antideslizante
  grob = grueso
  grob [USE=ADVERB] [DG=POSITIVE] = aproximadamente {ADV}
  grob [^ATTR:Fahrlässigkeit] = grave
  grob [^ATTR:Schätzung/Überblick/Richtwert] = aproximado
  grobkörnig = de grano grueso
  groß = grande
  groß [^ATTR:Sorgfalt/Vorsicht/Bedeutung/Gefahr/Vorteil/Kraft/Höhe/@force-kinds] = grande
  groß [^ATTR:Wert/Abstand/Genauigkeit/Kontrolle/Flexibilität/Tiefe/@value-kinds/@distance-kinds] [DG=COMPARATIVE] = grande
  groß [^ATTR:Buchstabe] = mayúsculo
  groß [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = tamaño {TOKEN}
  groß als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = superior a:X {DG=POSITIVE}
  groß [USE=ADVERB] [^ADVL:wählen/ein|stellen/an|legen/dimensionieren/bemessen] = grande {NO-ADVERB}
  groß ADVL:zu [^ATTR:Druck/Spiel/Kraft/Belastung/Last/Abstand/Spannung/Hitze/Abweichung/Menge/@pressure-kinds/@force-kinds/@load-kinds/@distance-kinds/@voltage-kinds] = excesivo
  großartig = magnífico
  großflächig = extenso
  großflächig [USE=ADVERB] [DG=POSITIVE] = en una superficie amplia {ADV}
  größtmöglich = máximo
  großzügig = generoso
  grotesk = grotesco
  grün = verde
  grün [USE=ADVERB] [DG=POSITIVE] = en verde {ADV}
  grundlegend = básico
  grundlegend [USE=ADVERB] [DG=POSITIVE] = fundamentalmente {ADV}
  grundlegend [^ATTR:Anforderung/Sicherheitsanforderung/Schutzanforderung] = esencial
  gründlich = minucioso
  gründlich [USE=ADVERB] [DG=POSITIVE] = a fondo {ADV}
  grundlos = infundado
  grundlos [USE=ADVERB] [DG=POSITIVE] = sin motivo {ADV}
  grundsätzlich = básico
  grundsätzlich [USE=ADVERB] [DG=POSITIVE] = por norma general {ADV}
  grüngelb = verde y amarillo
  gruselig = espeluznante
  gültig = válido
  gültig für:X = válido para:X
  günstig = favorable
  gut = bueno
  gut [USE=ADVERB] [DG=POSITIVE] = bien {ADV}
  gut [USE=ADVERB] [^ADVL:sichtbar/lesbar/erkennbar/hörbar] [DG=POSITIVE] = claramente {ADV SORT=DEGREE}
  gut [USE=ADVERB] [^ADVL:zugänglich/erreichbar] [DG=POSITIVE] = fácilmente {ADV SORT=DEGREE}
  haarig = peludo
  haftbar = responsable
  haftbar für:X = responsable de:X
  hager = enjuto
  halb = medio {PO=PRE OUSTS-UN}
  halb [USE=ADVERB] [DG=POSITIVE] = a medias {ADV}
  halbautomatisch = semiautomático
  halbjährlich = semestral
  halbjährlich [USE=ADVERB] [DG=POSITIVE] = cada seis meses {ADV}
  halbtransparent = semitransparente
  halogenfrei = libre de halógenos
  haltbar = duradero
  Hamburger = hamburgués
  handbetätigt = de accionamiento manual
  handbetrieben = manual
  handelsüblich = convencional
  handfest = apretado a mano
  handfest [USE=ADVERB] [DG=POSITIVE] = a mano {ADV}
  handgeführt = manual
  händisch = manual
  handlich = manejable
  handwarm = tibio
  handwerklich = artesanal
  harmlos = inofensivo
  harmonisch = armónico
  hart = duro
  hart [USE=ADVERB] [DG=POSITIVE] = con fuerza {ADV}
  hartmetallbestückt = con punta de metal duro
  hartnäckig = persistente
  hartverchromt = con cromado duro
  harzfrei = sin resina
  hässlich = feo
  häufig = frecuente
  häufig [USE=ADVERB] [DG=POSITIVE] = con frecuencia {ADV}
  hauptberuflich = a tiempo completo
  hauptberuflich [USE=ADVERB] [DG=POSITIVE] = a tiempo completo {ADV}
  hauptsächlich = principal
  hausgemacht = casero
  haushaltsüblich = de uso doméstico
  häuslich = doméstico
  hautnah = cercano
  hautnah [USE=ADVERB] [DG=POSITIVE] = de cerca {ADV}
  hautreizend = irritante para la piel
  hautverträglich = compatible con la piel
  hebräisch = hebreo
  heftig = violento
  Heidelberger = de Heidelberg
  heikel = delicado
  heilig = santo
  heimisch = local
  heimlich = secreto
  heiß = caliente
  heiß [USE=ADVERB] [DG=POSITIVE] = en caliente {ADV}
  heiter = alegre
  hektisch = frenético
  hell = claro
  hell [^ATTR:Farbe/Hintergrund/Farbton/Grau] = claro
  hell [^ATTR:Licht/Lampe/Lichtquelle] = intenso
  hell [^ATTR:Farbe/Hintergrund/Grau/Farbton] = claro
  hellblau = azul claro
  hellgrau = gris claro
  hellgrün = verde claro
  hellwach = muy ^despierto
  herausnehmbar = extraíble
  herkömmlich = convencional
  hermetisch = hermético
  herrlich = magnífico
  herstellerseitig = del fabricante
  herstellerseitig [USE=ADVERB] [DG=POSITIVE] = por parte del fabricante {ADV}
  herstellerspezifisch = específico del fabricante
  hervorragend = excelente
  herzlich = cordial
  hessisch = de Hesse
  hetero = hetero
  heutig = actual
  hexadezimal = hexadecimal
  hexadezimal [USE=ADVERB] [DG=POSITIVE] = en hexadecimal {ADV}
  hierarchisch = jerárquico
  "hierfür benötigt" = necesario
  "hierfür erforderlich" = necesario
  "hierfür vorgesehen" = previsto
  hiesig = local
  hilflos = indefenso
  hilfreich = útil
  hilfreich bei:X = útil para:X
  hilfsbereit = servicial
  himmelblau = celeste
  himmlisch = celestial
  hinfällig = nulo
  hinreichend = suficiente
  hinter = trasero
  hintergrundbeleuchtet = retroiluminado
  historisch = histórico
  hitzebeständig = resistente al calor
  hitzeempfindlich = sensible al calor
  hitzefest = resistente al calor
  hoch = alto
  hoch [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = altura {TOKEN}
  hoch [USE=ADVERB] [^MOD] [DG=POSITIVE] = altamente {ADV}
  hoch als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = superior a:X {DG=POSITIVE}
  hoch [USE=ADVERB] [^ADVL:@V] = alto {NO-ADVERB}
  hoch [USE=MODIFIER] [^MOD:@N] = alto {PO=PRE}
  hochauflösend = de alta resolución
  hochdeutsch = en alemán estándar
  hochempfindlich = de alta sensibilidad
  hochentzündlich = extremadamente ^inflamable
  hochexplosiv = altamente ^explosivo
  hochfest = de alta resistencia
  hochfrequent = de alta frecuencia
  hochgestellt = en superíndice
  hochglänzend = de alto brillo
  hochgradig = extremo
  hochohmig = de alta impedancia
  hochrangig = de alto rango
  höchstwertig = más significativo
  höchstzulässig = máximo admisible
  hochtemperaturbeständig = resistente a altas temperaturas
  hochwertig = de alta calidad
  hoffnungslos = desesperado
  höflich = cortés
  höhenverstellbar = regulable en altura
  höherwertig = de orden superior
  hohl = hueco
  holländisch = holandés
  hölzern = de madera
  homogen = homogéneo
  homosexuell = homosexual
  hörbar = audible
  hörbar [USE=ADVERB] [DG=POSITIVE] = de forma audible {ADV}
  horizontal = horizontal
  hübsch = bonito
  humanistisch = humanista
  humanitär = humanitario
  humorvoll = humorístico
  hundertprozentig = total
  hungrig = hambriento
  hybrid = híbrido
  hydraulisch = hidráulico
  hygienisch = higiénico
  hyperbolisch = hiperbólico
  hypothetisch = hipotético
  hysterisch = histérico
  ideal = ideal
  identifizierbar = identificable
  identisch = idéntico
  identisch mit:X = idéntico a:X
  identisch zu:X = idéntico a:X
  identitär = identitario
  ideologisch = ideológico
  idiomatisch = idiomático
  illegal = ilegal
  imaginär = imaginario
  immens = inmenso
  immun = inmune
  immun gegen:X = inmune a:X
  imperativ = imperativo
  implizit = implícito
  imstande = capaz
  "in Berührung kommend" = que entra en contacto
  "in der Lage" = capaz
  "in Kontakt kommend" = que entra en contacto
  inaktiv = inactivo
  inakzeptabel = inaceptable
  inbegriffen = incluido
  indirekt = indirecto
  indisch = indio
  individuell = individual
  individuell [^ATTR:Animation/Einstellung/Format/Farbe/@setting-kinds] = personalizado
  induktionsgeeignet = apto para inducción
  induktiv = inductivo
  industriell = industrial
  ineffizient = ineficiente
  informativ = informativo
  informell = informal
  infrarot = infrarrojo
  inhaltlich = de contenido
  inhaltlich [USE=ADVERB] [DG=POSITIVE] = en cuanto al contenido {ADV}
  inkompatibel = incompatible
  inkompatibel mit:X = incompatible con:X
  inkompatibel zu:X = incompatible con:X
  inkonsistent = incoherente
  inkorrekt = incorrecto
  inkrementell = incremental
  inländisch = nacional
  innenliegend = interior
  inner = interior
  inner [^ATTR:Verletzung/Widerstand/Aufbau/Reibung/@injury-kinds] = interno
  innerlich = interno
  innerst = más interno
  innovativ = innovador
  inoffiziell = no ^oficial
  instabil = inestable
  installierbar = instalable
  instinktiv = instintivo
  institutionell = institucional
  intakt = intacto
  integral = integral
  integriert = integrado
  intellektuell = intelectual
  intelligent = inteligente
  intensiv = intenso
  interaktiv = interactivo
  interdisziplinär = interdisciplinario
  interessant = interesante
  interessiert = interesado
  interessiert an:X = interesado en:X
  interkulturell = intercultural
  intermittierend = intermitente
  intern = interno
  international = internacional
  internetfähig = con conexión a Internet
  intim = íntimo
  intuitiv = intuitivo
  invers = inverso
  irakisch = iraquí
  iranisch = iraní
  irdisch = terrenal
  irisch = irlandés
  ironisch = irónico
  irreführend = engañoso
  irrelevant = irrelevante
  irreparabel = irreparable
  irreversibel = irreversible
  irrtümlich = erróneo
  irrtümlich [USE=ADVERB] [DG=POSITIVE] = por error {ADV}
  islamisch = islámico
  islamistisch = islamista
  israelisch = israelí
  italienisch = italiano
  iterativ = iterativo
  jährlich = anual
  jahrzehntelang = de décadas
  jahrzehntelang [USE=ADVERB] [DG=POSITIVE] = durante décadas {ADV}
  japanisch = japonés
  jetzig = actual
  jeweilig = correspondiente
  jeweilig = respectivo
  journalistisch = periodístico
  jüdisch = judío
  jung = joven
  juristisch = jurídico
  justierbar = ajustable
  kabelgebunden = por cable
  kabellos = inalámbrico
  kabellos [USE=ADVERB] [DG=POSITIVE] = de forma inalámbrica {ADV}
  kahl = pelado
  kaiserlich = imperial
  kalifornisch = californiano
  kalkfrei = sin cal
  kalkhaltig = calcáreo
  kalt = frío
  kalt [USE=ADVERB] [DG=POSITIVE] = en frío {ADV}
  kältebeständig = resistente al frío
  kanadisch = canadiense
  kantig = anguloso
  kapazitiv = capacitivo
  kapitalistisch = capitalista
  kaputt = roto
  Kärntner = de Carintia
  kartesisch = cartesiano
  Kasseler = de Kassel
  katastrophal = catastrófico
  kategorisch = categórico
  katholisch = católico
  käuflich = en venta
  kaufmännisch = comercial
  keilförmig = en forma de cuña
  kennwortgeschützt = protegido por contraseña
  kennzeichnungspflichtig = sujeto a etiquetado
  keramisch = cerámico
  kindersicher = a prueba de niños
  kindersicher [USE=ADVERB] = fuera del alcance de los niños {ADV LATE-ADVERB}
  kindisch = infantil
  kindlich = infantil
  kinetisch = cinético
  kippbar = basculante
  kippgefährdet = con riesgo de vuelco
  kippsicher = antivuelco
  kirchlich = eclesiástico
  kläglich = lamentable
  klappbar = plegable
  klar = claro
  klassisch = clásico
  klebrig = pegajoso
  klein = pequeño
  klein [^ATTR:Buchstabe] = minúsculo
  klein als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = inferior a:X {DG=POSITIVE}
  kleinstmöglich = mínimo
  klickbar = seleccionable
  klimatisch = climático
  klinisch = clínico
  klug = inteligente
  klumpig = grumoso
  knackig = crujiente
  knallhart = implacable
  knapp = escaso
  knapp [USE=ADVERB] [DG=POSITIVE] = apenas {ADV}
  knickfest = resistente a los dobleces
  knickfrei = sin dobleces
  knickfrei [USE=ADVERB] [DG=POSITIVE] = sin dobleces {ADV}
  knusprig = crujiente
  koaxial = coaxial
  kochend = hirviente
  kochfest = resistente a la ebullición
  kognitiv = cognitivo
  kohlensäurehaltig = carbonatado
  kollektiv = colectivo
  Kölner = de Colonia
  kombinierbar = combinable
  kombinierbar mit:X = combinable con:X
  komfortabel = cómodo
  komisch = raro
  kommend = próximo
  kommerziell = comercial
  kommunal = municipal
  kommunistisch = comunista
  kommutativ = conmutativo
  kompakt = compacto
  kompatibel = compatible
  kompatibel mit:X = compatible con:X
  kompatibel zu:X = compatible con:X
  kompetent = competente
  komplett = completo
  komplett [^ATTR:Festplatte/Dokument/Bild/Datei/Zeile/Text/@file-kinds] = entero
  komplex = complejo
  kompliziert = complicado
  kompostierbar = compostable
  konfigurierbar = configurable
  konform = conforme
  konform mit:X = conforme con:X
  konform zu:X = conforme a:X
  königlich = real
  konisch = cónico
  konkav = cóncavo
  konkret = concreto
  konsequent = consecuente
  konservativ = conservador
  konsistent = coherente
  konstant = constante
  konstruktionsbedingt = debido al diseño
  konstruktionsbedingt [USE=ADVERB] [DG=POSITIVE] = por diseño {ADV}
  konstruktiv = constructivo
  kontaktlos = sin contacto
  kontaktlos [USE=ADVERB] [DG=POSITIVE] = sin contacto {ADV}
  kontextabhängig = contextual
  kontextabhängig [USE=ADVERB] [DG=POSITIVE] = según el contexto {ADV}
  kontextsensitiv = contextual
  kontinuierlich = continuo
  kontraproduktiv = contraproducente
  konventionell = convencional
  konvex = convexo
  konzentrisch = concéntrico
  koreanisch = coreano
  körperlich = físico
  korrekt = correcto
  korrekt [USE=ADVERB] [^ADVL:funktionieren/arbeiten/laufen] [DG=POSITIVE] = correctamente {ADV}
  korrosionsanfällig = propenso a la corrosión
  korrosionsbeständig = resistente a la corrosión
  korrosionsgeschützt = protegido contra la corrosión
  korrosionshemmend = anticorrosivo
  korrosiv = corrosivo
  korrupt = corrupto
  kosmisch = cósmico
  kostbar = valioso
  kostenfrei = gratuito
  kostenfrei [USE=ADVERB] [DG=POSITIVE] = gratuitamente {ADV}
  kostengünstig = económico
  kostenlos = gratuito
  kostenlos [USE=ADVERB] [DG=POSITIVE] = gratuitamente {ADV}
  kostenpflichtig = de pago
  kostenpflichtig [USE=ADVERB] [DG=POSITIVE] = con coste {ADV}
  köstlich = delicioso
  kostspielig = costoso
  kraftbetrieben = motorizado
  kräftig = fuerte
  kräftig [USE=ADVERB] [DG=POSITIVE] = con fuerza {ADV}
  kräftig [USE=ADVERB] [^ADVL:lüften/spülen/durch|spülen] [DG=POSITIVE] = a fondo {ADV}
  kräftig [USE=ADVERB] [^ADVL:schütteln/rühren/um|rühren] [DG=POSITIVE] = enérgicamente {ADV}
  kraftschlüssig = por fricción
  kraftstoffbeständig = resistente al combustible
  kraftstoffsparend = de bajo consumo de combustible
  kraftvoll = potente
  krampfhaft = convulsivo
  krank = enfermo
  krass = extremo
  kratzempfindlich = sensible a los arañazos
  kratzfest = resistente a los arañazos
  kraus = crespo
  kreativ = creativo
  krebserregend = cancerígeno
  kreisförmig = circular
  kreisförmig [USE=ADVERB] [DG=POSITIVE] = en círculo {ADV}
  kreisrund = circular
  kriegerisch = bélico
  kriminell = criminal
  kritisch = crítico
  kroatisch = croata
  krumm = torcido
  kryptisch = críptico
  kryptografisch = criptográfico
  kryptographisch = criptográfico
  kubisch = cúbico
  kugelförmig = esférico
  kugelgelagert = con rodamiento de bolas
  kühl = fresco
  kühl [USE=ADVERB] [DG=POSITIVE] = en un lugar fresco {ADV}
  kühl [USE=MODIFIER] = refrigeración {N}
  "kühl und trocken" = fresco y seco
  "kühl und trocken" [USE=ADVERB] = en un lugar fresco y seco {ADV LATE-ADVERB}
  kühn = audaz
  kulinarisch = culinario
  kulturell = cultural
  kumulativ = acumulativo
  kundenseitig = del cliente
  kundenseitig [USE=ADVERB] [DG=POSITIVE] = por parte del cliente {ADV}
  kundenspezifisch = específico del cliente
  künftig = futuro
  künftig [USE=ADVERB] [DG=POSITIVE] = en el futuro {ADV}
  künstlerisch = artístico
  künstlich = artificial
  kunststoffbeschichtet = plastificado
  kunstvoll = artístico
  kurdisch = kurdo
  kurios = curioso
  kursiv = en cursiva
  kursiv [USE=ADVERB] [DG=POSITIVE] = en cursiva {ADV}
  kurvig = curvo
  kurz = corto
  kurz = breve
  kurz [USE=ADVERB] [DG=POSITIVE] = brevemente {ADV}
  kurz [^ATTR:Beschreibung/Überblick/Einführung/Übersicht/Erklärung] = breve
  kurz als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = inferior a:X {DG=POSITIVE}
  kurz [USE=ADVERB] [^ADVL:wählen/ein|stellen/halten/ab|schneiden/aus|führen] [DG=POSITIVE] = corto {NO-ADVERB}
  kurz [^ATTR:Druck/Tastendruck/Betätigung/Unterbrechung/Pause/Zeit/Moment/Beschreibung/Überblick/Einführung/Einschalten/drücken/ein|schalten] = breve
  kurzfristig = a corto plazo
  kurzfristig [USE=ADVERB] [DG=POSITIVE] = brevemente {ADV}
  kurzschlussfest = resistente a cortocircuitos
  kurzschlusssicher = a prueba de cortocircuitos
  kurzzeitig = breve
  kyrillisch = cirílico
  lächerlich = ridículo
  ladbar = cargable
  lagerichtig = en la posición correcta
  lagerichtig [USE=ADVERB] [DG=POSITIVE] = en la posición correcta {ADV}
  länderspezifisch = específico del país
  landesspezifisch = específico del país
  landesweit = nacional
  landesweit [USE=ADVERB] [DG=POSITIVE] = en todo el país {ADV}
  ländlich = rural
  landwirtschaftlich = agrícola
  lang = largo
  lang [USE=ADVERB] [DG=POSITIVE] = mucho tiempo {ADV}
  lang [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = longitud {TOKEN}
  lang als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = superior a:X {DG=POSITIVE}
  lang [DG=COMPARATIVE] [^ATTR:Stillstand/Nichtgebrauch/Nichtbenutzung/Lagerung/Betrieb/Gebrauch/Abwesenheit/Pause/Zeitraum/Stillstandszeit/Betriebspause/Kontakt/Einsatz/Stillsetzung/Nutzung] = prolongado {DG=POSITIVE}
  lang [USE=ADVERB] [DG=COMPARATIVE] als:X [als:@TIME/@UNIT/@MEASURE] = "durante más" de:X {ADV}
  lang [USE=ADVERB] [^ADVL:wählen/ein|stellen] [DG=POSITIVE] = largo {NO-ADVERB}
  längenverstellbar = regulable en longitud
  längerfristig = a más largo plazo
  längerfristig [USE=ADVERB] [DG=POSITIVE] = a más largo plazo {ADV}
  langfristig = a largo plazo
  langfristig [USE=ADVERB] [DG=POSITIVE] = a largo plazo {ADV}
  langjährig = de muchos años
  langlebig = duradero
  länglich = alargado
  langsam = lento
  langweilig = aburrido
  langwierig = largo
  lässig = desenfadado
  lastabhängig = dependiente de la carga
  lastfrei = sin carga
  lastfrei [USE=ADVERB] [DG=POSITIVE] = sin carga {ADV}
  lästig = molesto
  lateinisch = latino
  lau = tibio
  laufend = en curso
  laufend [USE=ADVERB] [DG=POSITIVE] = continuamente {ADV}
  laufend [^ATTR:Nummer] = correlativo
  laufend [^ATTR:Motor/Maschine/Pumpe/@motor-kinds/@machine-kinds/@pump-kinds] = en marcha
  laufend [^ATTR:Jahr/Monat/Woche] = en curso
  laufend [^ATTR:Prozess/Programm/System/Anwendung/Dienst/@program-kinds] = en ejecución
  laufend [^ATTR:Walze/Rolle/Band/Riemen/Kette/Welle/Sägeblatt/Werkzeug/Teil/Messer/Lüfter/Ventilator/Rad/Spindel/Rotor/@tool-kinds] = en movimiento
  lauffähig = ejecutable
  laugenbeständig = resistente a los álcalis
  Lausitzer = de Lusacia
  laut = ruidoso
  laut [USE=ADVERB] [DG=POSITIVE] = con mucho ruido {ADV}
  laut [^ATTR:Geräusch/Knall/Ton/Musik] = fuerte
  laut [^PRD:X] [X.SUBJ:Ton/Lautstärke/Musik] = alto
  laut [USE=ADVERB] [^ADVL:lesen/sprechen/sagen/vor|lesen/rufen] [DG=POSITIVE] = en voz alta {ADV}
  lautlos = silencioso
  lautstark = ruidoso
  lauwarm = tibio
  lebendig = vivo
  lebensbedrohlich = potencialmente ^mortal
  lebensdauergeschmiert = lubricado de por vida
  lebensgefährlich = potencialmente ^mortal
  lebenslang = de por vida
  lebenslang [USE=ADVERB] [DG=POSITIVE] = de por vida {ADV}
  lebenslänglich = perpetuo
  lebensmittelecht = apto para alimentos
  lebenswert = digno de vivir
  lebhaft = vivo
  leckagefrei = sin fugas
  lecker = delicioso
  ledig = soltero
  leer = vacío
  leer [^ATTR:Seite/Zeile/Blatt] = en blanco
  leer [^ATTR:Batterie/Akku/@battery-kinds] = descargado
  leer [^ATTR:Dokument/Folie/Seite/Bildschirm/Formular/CD/DVD/Etikett] = en blanco
  legal = legal
  legendär = legendario
  legitim = legítimo
  lehrreich = instructivo
  leiblich = biológico
  leicht = fácil
  leicht [USE=ADVERB] [DG=POSITIVE] = fácilmente {ADV}
  leicht [USE=ADVERB] [^ADVL:drücken/an|ziehen/erhöhen/drehen/an|heben/ein|fetten/ölen/verändern/ab|weichen/unterschiedlich/feucht/an|feuchten/neigen/kippen/ziehen/verschieben/schütteln] [DG=POSITIVE] = ligeramente {ADV}
  leicht [^ATTR:Verletzung/Körperverletzung/Verbrennung/Schaden/Sachschaden/@injury-kinds/@damage-kinds] = leve
  leicht [^ATTR:Druck/Abweichung/Änderung/Widerstand/Neigung/Geruch/Vibration/Anstieg/Gefälle/Unterschied/@pressure-kinds] = ligero
  leicht [^ATTR:Gewicht/Material/Last/Verschmutzung/Schlag/Bauweise/Öl/Kleidung/@load-kinds/@oil-kinds/@clothing-kinds] = ligero
  leicht [USE=MODIFIER] = ligero
  leicht [USE=ADVERB] [^ADVL:tropfen/an|drücken/ein|ölen/an|schleifen/an|rauen/erwärmen/öffnen/schwanken/klopfen/vibrieren/an|tippen] [DG=POSITIVE] = ligeramente {ADV}
  leicht [USE=ADVERB] [^ADVL:X] [X:drehen/verschieben/bewegen/ziehen/öffnen] [X.VOICE=PASSIVE] [DG=POSITIVE] = con facilidad {ADV}
  leicht [^ATTR:ziehen/drücken/klopfen/drehen/schütteln/Zug/Stoß/Geruchsentwicklung/Rauchentwicklung/Erwärmung/Verfärbung/Verzögerung/Spiel/Brummen/Geräusch/Schwankung] = ligero
  leicht [USE=ADVERB] [DG=COMPARATIVE] = más fácilmente {ADV DG=POSITIVE}
  leicht [USE=ADVERB] [DG=SUPERLATIVE] = con mayor facilidad {ADV DG=POSITIVE}
  leichtentzündlich = fácilmente ^inflamable
  leichtfertig = imprudente
  leichtgängig = de movimiento suave
  leichtgängig [USE=ADVERB] [DG=POSITIVE] = con suavidad {ADV}
  leidenschaftlich = apasionado
  leise = silencioso
  leistungsfähig = potente
  leistungsstark = potente
  leitend = conductor
  leitfähig = conductor
  lesbar = legible
  lesbisch = lésbico
  lesenswert = digno de leer
  leserlich = legible
  letzt = último
  letzter = último
  leuchtkraftbasiert = basado en la luminancia
  liberal = liberal
  libysch = libio
  licht = libre
  lichtdurchlässig = translúcido
  lichtempfindlich = fotosensible
  lichtgeschützt = protegido contra la luz
  lieb = querido
  liebenswert = adorable
  liebevoll = cariñoso
  lieferbar = disponible
  lila = morado
  linear = lineal
  link = izquierdo
  link [^ATTR:Drehfeld/Drehsinn] = antihorario
  linksbündig = alineado a la izquierda
  linksbündig [USE=ADVERB] [DG=POSITIVE] = a la izquierda {ADV}
  linksdrehend = de giro a la izquierda
  Linzer = de Linz
  literarisch = literario
  locker = flojo
  locker [USE=ADVERB] [DG=POSITIVE] = sin apretar {ADV}
  logarithmisch = logarítmico
  logisch = lógico
  lokal = local
  lokalisierbar = localizable
  lösbar = desmontable
  löschbar = borrable
  lose = suelto
  lose [USE=ADVERB] [DG=POSITIVE] = sin apretar {ADV}
  lösemittelfrei = sin disolventes
  lösemittelhaltig = con disolventes
  löslich = soluble
  löslich in:X = soluble en:X
  lösungsmittelbeständig = resistente a los disolventes
  lösungsmittelfrei = sin disolventes
  lösungsmittelhaltig = con disolventes
  lotrecht = vertical
  lotrecht [USE=ADVERB] [DG=POSITIVE] = a plomo {ADV}
  lückenlos = completo
  luftbereift = con neumáticos
  luftdicht = hermético
  luftdicht [USE=ADVERB] [DG=POSITIVE] = herméticamente {ADV}
  luftdurchlässig = permeable al aire
  luftgekühlt = refrigerado por aire
  lustig = divertido
  Luxemburger = luxemburgués
  Luzerner = de Lucerna
  lyrisch = lírico
  machbar = factible
  mächtig = potente
  machtlos = impotente
  Magdeburger = de Magdeburgo
  mager = magro
  mager [^ATTR:Gemisch/Einstellung/@setting-kinds] = pobre
  magisch = mágico
  magnetisch = magnético
  Mainzer = de Maguncia
  malerisch = pintoresco
  mangelhaft = deficiente
  mangelnd = insuficiente
  manipulationssicher = a prueba de manipulaciones
  Mannheimer = de Mannheim
  männlich = masculino
  manuell = manual
  Marburger = de Marburgo
  markant = marcado
  marode = ruinoso
  maschinell = mecánico
  maschinell [USE=ADVERB] [DG=POSITIVE] = a máquina {ADV}
  maschinenlesbar = legible por máquina
  massenhaft = masivo
  massenhaft [USE=ADVERB] [DG=POSITIVE] = en masa {ADV}
  maßgebend = determinante
  maßgeblich = determinante
  maßgeblich [USE=ADVERB] [DG=POSITIVE] = de forma decisiva {ADV}
  maßhaltig = de medidas exactas
  massig = voluminoso
  mäßig = moderado
  massiv = macizo
  maßlos = desmesurado
  maßstabsgetreu = a escala
  maßstabsgetreu [USE=ADVERB] [DG=POSITIVE] = a escala {ADV}
  materialschonend = respetuoso con el material
  materiell = material
  mathematisch = matemático
  matt = mate
  mau = flojo
  maximal = máximo
  maximal [USE=ADVERB] [DG=POSITIVE] = como máximo {ADV}
  maximal [USE=ADVERB] [^ADVL:möglich/zulässig] [DG=POSITIVE] = máximo {NO-ADVERB}
  maximal [USE=ADVERB] [^ADVL:zu|lassen/erlauben/erreichbar/einstellbar/verfügbar/nutzbar/messbar] [^ADVL:@INFLECTED] [DG=POSITIVE] = máximo {NO-ADVERB}
  mechanisch = mecánico
  medial = mediático
  medienberührt = en contacto con el medio
  medizinisch = médico
  mehradrig = multiconductor
  mehrdeutig = ambiguo
  mehrdimensional = multidimensional
  mehrdrähtig = multifilar
  mehrfach = múltiple
  mehrfach [USE=ADVERB] [DG=POSITIVE] = varias veces {ADV}
  mehrfarbig = multicolor
  mehrheitlich = mayoritario
  mehrheitlich [USE=ADVERB] [DG=POSITIVE] = mayoritariamente {ADV}
  mehrkanalig = multicanal
  mehrmalig = repetido
  mehrphasig = polifásico
  mehrpolig = multipolar
  mehrseitig = de varias páginas
  mehrspaltig = de varias columnas
  mehrsprachig = multilingüe
  mehrstufig = de varias etapas
  mehrstufig [USE=ADVERB] [DG=POSITIVE] = en varias etapas {ADV}
  mehrteilig = de varias piezas
  mehrzeilig = de varias líneas
  mehrzeilig [USE=ADVERB] [DG=POSITIVE] = en varias líneas {ADV}
  meldepflichtig = de notificación obligatoria
  menschlich = humano
  mental = mental
  menügeführt = guiado por menús
  merklich = perceptible
  merkwürdig = extraño
  messbar = medible
  metallisch = metálico
  methodisch = metódico
  metrisch = métrico
  mexikanisch = mexicano
  mies = pésimo
  mikroprozessorgesteuert = controlado por microprocesador
  mikrowellengeeignet = apto para microondas
  milchig = lechoso
  mild = suave
  militärisch = militar
  minderjährig = menor de edad
  minderwertig = de baja calidad
  mineralisch = mineral
  minimal = mínimo
  minimal [USE=ADVERB] [DG=POSITIVE] = mínimamente {ADV}
  minimal [USE=ADVERB] [^ADVL:möglich/zulässig/erforderlich/einstellbar] [DG=POSITIVE] = mínimo {NO-ADVERB}
  minimalistisch = minimalista
  mischbar = miscible
  mischbar mit:X = miscible con:X
  missbräuchlich = indebido
  misstrauisch = desconfiado
  mitgeliefert = suministrado
  mitgeltend = aplicable
  mittelalterlich = medieval
  mittelbar = indirecto
  mitteldeutsch = de Alemania central
  mittelfest = de resistencia media
  mittelfristig = a medio plazo
  mittelfristig [USE=ADVERB] [DG=POSITIVE] = a medio plazo {ADV}
  mittelgroß = mediano
  mittelschwer = moderado
  mittelständisch = mediano
  mittig = centrado
  mittig [USE=ADVERB] [DG=POSITIVE] = en el centro {ADV}
  mittler = medio
  mittler [^ATTR:Temperatur/Wert/Abweichung/Leistung/Lebensdauer/Verbrauch/@temperature-kinds/@value-kinds/@power-kinds] = medio
  mittler [^ATTR:Größe/Drehzahl/Geschwindigkeit/Stufe/Qualität/Priorität/@speed-kinds/@travel-speed-kinds] = medio
  mittler [^ATTR:Maustaste/Taste/Position/Stellung/Teil/Spalte/@button-kinds] = central
  mitverantwortlich = corresponsable
  mobil = móvil
  modal = modal
  modellabhängig = dependiente del modelo
  modellabhängig [USE=ADVERB] [DG=POSITIVE] = según el modelo {ADV}
  moderat = moderado
  modern = moderno
  modular = modular
  möglich = posible
  möglich [^ATTR] [not ADVL] [DG=POSITIVE] = posible {PO=PRE}
  molekular = molecular
  momentan = actual
  monatelang = de meses
  monatelang [USE=ADVERB] [DG=POSITIVE] = durante meses {ADV}
  monatlich = mensual
  monatlich [USE=ADVERB] [DG=POSITIVE] = mensualmente {ADV}
  monochrom = monocromo
  monostabil = monoestable
  montagefreundlich = fácil de montar
  moralisch = moral
  morgig = de mañana
  morsch = podrido
  Moskauer = moscovita
  motorbetrieben = motorizado
  motorisch = motorizado
  motorisch [USE=ADVERB] [DG=POSITIVE] = por motor {ADV}
  motorseitig = del lado del motor
  müde = cansado
  muffig = mohoso
  mühelos = sin esfuerzo
  mühelos [USE=ADVERB] [DG=POSITIVE] = sin esfuerzo {ADV}
  mühsam = laborioso
  multifunktional = multifuncional
  multiplikativ = multiplicativo
  Münchener = muniqués
  Münchner = muniqués
  mündlich = oral
  munter = animado
  musikalisch = musical
  muslimisch = musulmán
  mutig = valiente
  mutmaßlich = presunto
  mutwillig = intencionado
  mysteriös = misterioso
  mystisch = místico
  nachdenklich = pensativo
  nachdrücklich = enfático
  nachdrücklich [USE=ADVERB] [DG=POSITIVE] = encarecidamente {ADV}
  nachfolgend = siguiente
  nachfolgend [USE=ADVERB] [DG=POSITIVE] = a continuación {ADV}
  nachfüllbar = recargable
  nachgeschaltet = aguas abajo
  nachgiebig = flexible
  nachhaltig = sostenible
  nachlässig = negligente
  nachrangig = secundario
  nachrüstbar = instalable posteriormente
  nächst = siguiente
  nächst [^ATTR:Händler/Werkstatt/Kundendienst/Servicestelle/Sammelstelle/Steckdose/Vertretung/Niederlassung] = más ^cercano {DG=POSITIVE}
  nachstehend = siguiente
  nachstehend [USE=ADVERB] [DG=POSITIVE] = a continuación {ADV}
  nächstgelegen = más cercano
  nächsthöher = inmediatamente ^superior
  nachteilig = perjudicial
  nächtlich = nocturno
  nachträglich = posterior
  nachträglich [USE=ADVERB] [DG=POSITIVE] = posteriormente {ADV}
  nachvollziehbar = comprensible
  nachweisbar = detectable
  nachweisbar [USE=ADVERB] [DG=POSITIVE] = de forma demostrable {ADV}
  nachweislich = demostrable
  nackt = desnudo
  nah = cercano
  nah [USE=ADVERB] [DG=POSITIVE] = cerca {ADV}
  nah an:X = cerca de:X
  nah [^ATTR:Information/Angabe/Einzelheit/Erläuterung] = detallado
  nah [USE=MODIFIER] = cercano
  nah [USE=ADVERB] an:X = cerca de:X {ADV}
  nahtlos = sin interrupciones
  nahtlos [USE=ADVERB] [DG=POSITIVE] = sin interrupciones {ADV}
  naiv = ingenuo
  namhaft = de renombre
  narrativ = narrativo
  nass = mojado
  nass [USE=ADVERB] [DG=POSITIVE] = en húmedo {ADV}
  national = nacional
  nationalistisch = nacionalista
  nationalsozialistisch = nacionalsocialista
  nativ = nativo
  naturbelassen = sin tratar
  naturgemäß = natural
  natürlich = natural
  natürlich [USE=ADVERB] [DG=POSITIVE] = por supuesto {ADV}
  naturwissenschaftlich = científico
  nebelfeucht = ligeramente ^húmedo
  nebenstehend = adyacente
  negativ = negativo
  neidisch = envidioso
  neidisch auf:X = envidioso de:X
  neigbar = inclinable
  neigungsverstellbar = regulable en inclinación
  nennenswert = significativo
  neoliberal = neoliberal
  nervig = molesto
  nervös = nervioso
  nett = agradable
  netzausfallsicher = no ^volátil
  netzausfallsicher [USE=ADVERB] [DG=POSITIVE] = de forma no volátil {ADV}
  netzbetrieben = alimentado por la red
  netzkonform = conforme a la red
  netzseitig = del lado de la red
  netzseitig [USE=ADVERB] [DG=POSITIVE] = en el lado de la red {ADV}
  netzunabhängig = independiente de la red
  netzwerkfähig = apto para red
  neu = nuevo
  neu [USE=ADVERB] [^ADVL:@INFLECTED] [DG=POSITIVE] = recién {ADV}
  neu [USE=ADVERB] [DG=POSITIVE] = de nuevo {ADV}
  neu [DG=COMPARATIVE] [not USE=ADVERB] = reciente
  neu [USE=MODIFIER] [^MOD:Gerät/Teil/Maschine/Zustand/Fahrzeug] = nuevo {PO=POST}
  neuartig = novedoso
  neuerlich = nuevo {PO=PRE}
  neuerlich [USE=ADVERB] [DG=POSITIVE] = de nuevo {ADV}
  neugeboren = recién ^nacido
  neugierig = curioso
  neugierig auf:X = curioso por:X
  neunt = noveno
  neutral = neutro
  neuwertig = como nuevo
  "nicht bestimmungsgemäß" = indebido
  "nicht kondensierend" = sin condensación
  nichtbrennbar = incombustible
  nichtflüchtig = no ^volátil
  nichtig = nulo
  nichtleitend = no ^conductor
  nichtlinear = no ^lineal
  nichtrostend = inoxidable
  niederfrequent = de baja frecuencia
  niederländisch = neerlandés
  niederohmig = de baja impedancia
  niedersächsisch = de Baja Sajonia
  niederwertig = de orden inferior
  niedlich = mono
  niedrig = bajo
  niedrig [USE=ADVERB] [DG=POSITIVE] = bajo {ADV}
  niedrig als:X [DG=COMPARATIVE] [als:@UNIT/@MEASURE] [not USE=ADVERB] = inferior a:X {DG=POSITIVE}
  niedrig [USE=ADVERB] [^ADVL:wählen/ein|stellen/halten/an|setzen] [DG=POSITIVE] = bajo {NO-ADVERB}
  niedrigstwertig = menos significativo
  nochmalig = nuevo {PO=PRE}
  nominal = nominal
  nominell = nominal
  nordamerikanisch = norteamericano
  norddeutsch = del norte de Alemania
  nordisch = nórdico
  nördlich = septentrional
  nördlich [USE=ADVERB] [DG=POSITIVE] = al norte {ADV}
  nordöstlich = nororiental
  nordöstlich [USE=ADVERB] [DG=POSITIVE] = al noreste {ADV}
  nordwestlich = noroccidental
  normal = normal
  normal [^ATTR:Benutzer/Datei/Anwender/@file-kinds] = normal
  normgerecht = conforme a las normas
  normgerecht [USE=ADVERB] [DG=POSITIVE] = conforme a las normas {ADV}
  norwegisch = noruego
  notdürftig = provisional
  notdürftig [USE=ADVERB] [DG=POSITIVE] = provisionalmente {ADV}
  nötig = necesario
  nötig für:X = necesario para:X
  notwendig = necesario
  notwendig für:X = necesario para:X
  nüchtern = sobrio
  nuklear = nuclear
  nullbasiert = de base cero
  nullspannungssicher = no ^volátil
  nullspannungssicher [USE=ADVERB] [DG=POSITIVE] = de forma no volátil {ADV}
  numerisch = numérico
  Nürnberger = de Núremberg
  nutzbar = utilizable
  nützlich = útil
  nützlich für:X = útil para:X
  nutzlos = inútil
  obdachlos = sin hogar
  "oben stehend" = anterior
  obengenannt = mencionado anteriormente
  obenstehend = anterior
  ober = superior
  ober [^ATTR:Ecke/Zeile/Rahmen/Seitenrand/Umrandung] = superior
  oberflächlich = superficial
  oberirdisch = en superficie
  oberirdisch [USE=ADVERB] [DG=POSITIVE] = en superficie {ADV}
  oberst = superior
  obig = anterior
  objektiv = objetivo
  objektorientiert = orientado a objetos
  obligatorisch = obligatorio
  obsolet = obsoleto
  öde = desolado
  ofenfest = apto para horno
  offen = abierto
  offen für:X = abierto a:X
  offenkundig = evidente
  offensichtlich = evidente
  offensiv = ofensivo
  öffentlich = público
  öffentlich [USE=ADVERB] [DG=POSITIVE] = públicamente {ADV}
  offiziell = oficial
  offline = sin conexión
  offline [USE=ADVERB] [DG=POSITIVE] = sin conexión {ADV}
  ohmsch = resistivo
  ohnmächtig = inconsciente
  ökologisch = ecológico
  ökonomisch = económico
  oktal = octal
  ökumenisch = ecuménico
  ölbeständig = resistente al aceite
  öldicht = estanco al aceite
  ölfest = resistente al aceite
  ölfrei = sin aceite
  ölgefüllt = relleno de aceite
  ölgekühlt = refrigerado por aceite
  ölgeschmiert = lubricado con aceite
  ölgetränkt = empapado de aceite
  ölhaltig = aceitoso
  ölig = aceitoso
  ölverschmiert = manchado de aceite
  olympisch = olímpico
  online = en línea
  online [USE=ADVERB] [DG=POSITIVE] = en línea {ADV}
  operativ = operativo
  oppositionell = opositor
  optimal = óptimo
  optimal [USE=ADVERB] [DG=POSITIVE] = de forma óptima {ADV}
  optimistisch = optimista
  optional = opcional
  optisch = óptico
  optisch [USE=ADVERB] [DG=POSITIVE] = visualmente {ADV}
  orange = naranja
  orange [USE=ADVERB] [DG=POSITIVE] = en naranja {ADV}
  orangefarben = naranja
  ordentlich = ordenado
  ordentlich [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  ordnungsgemäß = correcto
  organisatorisch = organizativo
  organisch = orgánico
  orientalisch = oriental
  original = original
  originalverpackt = en su embalaje original
  originell = original
  orthodox = ortodoxo
  orthogonal = ortogonal
  örtlich = local
  ortsfest = fijo
  ortsfest [USE=ADVERB] = de forma fija {ADV}
  ortsüblich = habitual en el lugar
  ortsveränderlich = portátil
  osmanisch = otomano
  ostasiatisch = de Asia oriental
  ostdeutsch = germano oriental
  österreichisch = austriaco
  osteuropäisch = de Europa del Este
  östlich = oriental
  östlich [USE=ADVERB] [DG=POSITIVE] = al este {ADV}
  oval = ovalado
  ozonbeständig = resistente al ozono
  pädagogisch = pedagógico
  palästinensisch = palestino
  panisch = de pánico
  pannensicher = antipinchazos
  päpstlich = papal
  parallel = paralelo
  parallel [USE=ADVERB] [DG=POSITIVE] = en paralelo {ADV}
  parallel zu:X = paralelo a:X
  parametrierbar = parametrizable
  parat = listo
  Pariser = parisino
  parlamentarisch = parlamentario
  partiell = parcial
  Passauer = de Passau
  passend = adecuado
  passend zu:X = adecuado para:X
  passend für:X = adecuado para:X
  passgenau = de ajuste preciso
  passgenau [USE=ADVERB] [DG=POSITIVE] = con precisión {ADV}
  passiv = pasivo
  passwortgeschützt = protegido por contraseña
  pastös = pastoso
  patriotisch = patriótico
  pauschal = global
  pausenlos = incesante
  peinlich = embarazoso
  perfekt = perfecto
  periodisch = periódico
  permanent = permanente
  persisch = persa
  persistent = persistente
  personell = de personal
  personenbezogen = personal
  persönlich = personal
  perspektivisch = en perspectiva
  perspektivisch [USE=ADVERB] [DG=POSITIVE] = en perspectiva {ADV}
  pervers = perverso
  Pfälzer = palatino
  pfälzisch = palatino
  pflanzlich = vegetal
  pflegeleicht = de fácil cuidado
  pH-neutral = de pH neutro
  phasenrichtig = en fase
  phasenrichtig [USE=ADVERB] [DG=POSITIVE] = con la secuencia de fases correcta {ADV}
  philosophisch = filosófico
  phonetisch = fonético
  photovoltaisch = fotovoltaico
  physikalisch = físico
  physisch = físico
  piezoelektrisch = piezoeléctrico
  pixeliert = pixelado
  plan = plano
  planmäßig = programado
  planmäßig [USE=ADVERB] [DG=POSITIVE] = según lo previsto {ADV}
  plastisch = plástico
  plattformübergreifend = multiplataforma
  plattformübergreifend [USE=ADVERB] [DG=POSITIVE] = en varias plataformas {ADV}
  plattformunabhängig = independiente de la plataforma
  platzsparend = compacto
  plausibel = plausible
  plötzlich = repentino
  pneumatisch = neumático
  poetisch = poético
  polig = de polos
  politisch = político
  polizeilich = policial
  polnisch = polaco
  polrichtig = con la polaridad correcta
  polrichtig [USE=ADVERB] [DG=POSITIVE] = con la polaridad correcta {ADV}
  polygonal = poligonal
  polynomisch = polinómico
  populär = popular
  porös = poroso
  portabel = portátil
  portierbar = portable
  portugiesisch = portugués
  positiv = positivo
  potentialfrei = libre de potencial
  potentialgetrennt = aislado galvánicamente
  potentiell = potencial
  potenzialfrei = libre de potencial
  potenzialgetrennt = aislado galvánicamente
  potenziell = potencial
  prächtig = espléndido
  pragmatisch = pragmático
  praktisch = práctico
  präsent = presente
  präventiv = preventivo
  präzise = preciso
  präzise [USE=ADVERB] [DG=POSITIVE] = con precisión {ADV}
  preiswert = económico
  prekär = precario
  prellfrei = sin rebotes
  preußisch = prusiano
  prima = estupendo
  primär = primario
  primär [USE=ADVERB] [DG=POSITIVE] = principalmente {ADV}
  primärseitig = del lado primario
  primitiv = primitivo
  prinzipbedingt = inherente
  prinzipiell = básico
  prinzipiell [USE=ADVERB] [DG=POSITIVE] = en principio {ADV}
  privat = privado
  privilegiert = privilegiado
  problematisch = problemático
  problemlos = sin problemas
  problemlos [USE=ADVERB] [DG=POSITIVE] = sin problemas {ADV}
  produktiv = productivo
  produktspezifisch = específico del producto
  professionell = profesional
  profitabel = rentable
  programmgesteuert = controlado por programa
  programmierbar = programable
  progressiv = progresivo
  prominent = destacado
  proportional = proporcional
  proportional zu:X = proporcional a:X
  proprietär = propietario
  protestantisch = protestante
  provisorisch = provisional
  prozentual = porcentual
  prozentual [USE=ADVERB] [DG=POSITIVE] = en porcentaje {ADV}
  psychiatrisch = psiquiátrico
  psychisch = psíquico
  psychologisch = psicológico
  publik = público
  pulverbeschichtet = con recubrimiento en polvo
  pulverförmig = en polvo
  pünktlich = puntual
  pünktlich [USE=ADVERB] [DG=POSITIVE] = puntualmente {ADV}
  punktuell = puntual
  punktuell [USE=ADVERB] [DG=POSITIVE] = puntualmente {ADV}
  pur = puro
  quadratisch = cuadrado
  qualifiziert = cualificado
  qualitativ = cualitativo
  quantitativ = cuantitativo
  quecksilberfrei = sin mercurio
  quecksilberhaltig = que contiene mercurio
  quelloffen = de código abierto
  radial = radial
  radikal = radical
  radioaktiv = radiactivo
  raffiniert = ingenioso
  randvoll = lleno hasta el borde
  ranzig = rancio
  rapid = rápido
  rar = escaso
  rasant = vertiginoso
  rasch = rápido
  rassistisch = racista
  rational = racional
  ratlos = perplejo
  ratsam = aconsejable
  rau = rugoso
  räumlich = espacial
  raumluftabhängig = dependiente del aire ambiente
  raumluftunabhängig = estanco
  rauscharm = de bajo ruido
  real = real
  realisierbar = realizable
  realistisch = realista
  rechnerisch = calculado
  rechnerisch [USE=ADVERB] [DG=POSITIVE] = mediante cálculo {ADV}
  recht = derecho
  recht [USE=ADVERB] [DG=POSITIVE] = bastante {ADV}
  recht [^ATTR:Winkel] = recto
  recht [^ATTR:Drehfeld/Drehsinn] = horario
  rechteckig = rectangular
  rechtens = legal
  rechtlich = legal
  rechtmäßig = legítimo
  rechtsbündig = alineado a la derecha
  rechtsbündig [USE=ADVERB] [DG=POSITIVE] = a la derecha {ADV}
  rechtsdrehend = de giro a la derecha
  rechtsextrem = de extrema derecha
  rechtsgängig = a derechas
  rechtskräftig = firme
  rechtsradikal = ultraderechista
  rechtswidrig = ilícito
  rechtwinklig = en ángulo recto
  rechtwinklig [USE=ADVERB] [DG=POSITIVE] = en ángulo recto {ADV}
  rechtwinklig zu:X = perpendicular a:X
  rechtzeitig = oportuno
  rechtzeitig [USE=ADVERB] [DG=POSITIVE] = a tiempo {ADV}
  recycelbar = reciclable
  recyclingfähig = reciclable
  redlich = honrado
  redundant = redundante
  reell = real
  regelbar = regulable
  regelmäßig = regular
  regelmäßig [^ATTR:Zahlung/Zinszahlung] = periódico
  regelmäßig [USE=ADVERB] [^ADVL:prüfen/kontrollieren/überprüfen/reinigen/warten/wechseln] [DG=POSITIVE] = periódicamente {ADV}
  regelrecht = auténtico
  regendicht = estanco a la lluvia
  regional = regional
  regnerisch = lluvioso
  regulär = regular
  reibungsarm = de baja fricción
  reibungslos = sin problemas
  reibungslos [USE=ADVERB] [DG=POSITIVE] = sin problemas {ADV}
  reich = rico
  reich an:X = rico en:X
  reichhaltig = abundante
  reichlich = abundante
  reif = maduro
  rein = puro
  reißfest = resistente al desgarro
  reizend = irritante
  reizvoll = atractivo
  rekursiv = recursivo
  relational = relacional
  relativ = relativo
  relativ zu:X = relativo a:X
  relevant = relevante
  relevant für:X = relevante para:X
  religiös = religioso
  remanent = remanente
  renommiert = prestigioso
  reparaturbedürftig = que necesita reparación
  reparierbar = reparable
  repräsentativ = representativo
  reproduzierbar = reproducible
  republikanisch = republicano
  resistent = resistente
  resistent gegen:X = resistente a:X
  respektlos = irrespetuoso
  respektvoll = respetuoso
  restlich = restante
  restlos = completo
  resultierend = resultante
  reversibel = reversible
  revolutionär = revolucionario
  rezeptfrei = sin receta
  rheinisch = renano
  rhetorisch = retórico
  rhythmisch = rítmico
  richtig = correcto
  richtig [USE=ADVERB] [^ADVL:funktionieren/arbeiten/laufen] [DG=POSITIVE] = correctamente {ADV}
  riemengetrieben = accionado por correa
  riesig = enorme
  ringförmig = anular
  riskant = arriesgado
  rissig = agrietado
  robust = robusto
  roh = bruto
  rollbar = desplazable
  romanisch = románico
  romantisch = romántico
  römisch = romano
  rosa = rosa
  rostbeständig = resistente a la oxidación
  rostfrei = inoxidable
  rostig = oxidado
  Rostocker = de Rostock
  rot = rojo
  rot [USE=ADVERB] [DG=POSITIVE] = en rojo {ADV}
  rothaarig = pelirrojo
  rötlich = rojizo
  routinemäßig = rutinario
  ruckartig = brusco
  ruckfrei = sin sacudidas
  rückführbar = trazable
  rückführbar auf:X = trazable a:X
  rückgängig = deshecho
  rückläufig = decreciente
  rückseitig = posterior
  rückseitig [USE=ADVERB] [DG=POSITIVE] = en la parte posterior {ADV}
  rücksichtslos = desconsiderado
  rückstandsfrei = sin residuos
  rückstandsfrei [USE=ADVERB] [DG=POSITIVE] = sin dejar residuos {ADV}
  rückverfolgbar = trazable
  rückwärtig = trasero
  rückwärtskompatibel = retrocompatible
  rückwirkend = retroactivo
  rückwirkungsfrei = sin retroacción
  ruhig = tranquilo
  ruhig [USE=ADVERB] [^ADVL:laufen] [DG=POSITIVE] = con suavidad {ADV}
  ruhig [^ATTR:Lauf/Betrieb] = suave
  rumänisch = rumano
  rund = redondo
  rund [USE=ADVERB] [DG=POSITIVE] = aproximadamente {ADV}
  rußig = cubierto de hollín
  russisch = ruso
  rutschfest = antideslizante
  rutschhemmend = antideslizante
  rutschig = resbaladizo
  rutschsicher = antideslizante
  rüttelfest = resistente a las vibraciones
  sachgemäß = adecuado
  sachgerecht = adecuado
  sachkundig = competente
  sachlich = objetivo
  sächsisch = sajón
  sachverständig = experto
  saftig = jugoso
  salzhaltig = salino
  salzig = salado
  sanft = suave
  sarkastisch = sarcástico
  satt = intenso
  sauber = limpio
  sauer = ácido
  saugfähig = absorbente
  saugseitig = del lado de aspiración
  saugseitig [USE=ADVERB] [DG=POSITIVE] = en el lado de aspiración {ADV}
  säurebeständig = resistente a los ácidos
  säurefest = resistente a los ácidos
  säurefrei = sin ácido
  säurehaltig = ácido
  schadhaft = dañado
  schädlich = nocivo
  schädlich für:X = nocivo para:X
  schadstoffarm = poco ^contaminante
  schadstofffrei = sin sustancias nocivas
  schadstoffhaltig = que contiene sustancias nocivas
  schalldämmend = insonorizante
  schallgedämmt = insonorizado
  schaltbar = conmutable
  schamlos = desvergonzado
  scharf = afilado
  scharf [^ATTR:Reinigungsmittel/Reiniger/Chemikalie/Lösungsmittel] = agresivo
  scharf [^ATTR:Bild/Foto/Aufnahme/Kontur] = nítido
  scharfkantig = de bordes afilados
  schattig = sombreado
  scheinbar = aparente
  schematisch = esquemático
  scheu = tímido
  scheuernd = abrasivo
  schief = torcido
  schief [USE=ADVERB] [DG=POSITIVE] = de forma torcida {ADV}
  schier = puro
  schimmelig = mohoso
  schlaff = flojo
  schlagartig = repentino
  schlagfest = resistente a los impactos
  schlank = delgado
  schlapp = flojo
  schlau = listo
  schlauchlos = sin cámara
  schlecht = malo
  schlecht [USE=ADVERB] [DG=POSITIVE] = mal {ADV}
  schleichend = paulatino
  schlesisch = silesio
  schlicht = sencillo
  schlimm = grave
  schlüssellos = sin llave
  schlüssig = concluyente
  schmackhaft = sabroso
  schmal = estrecho
  schmerzhaft = doloroso
  schmerzlich = doloroso
  schmierig = grasiento
  schmutzabweisend = repelente a la suciedad
  schmutzig = sucio
  schnell = rápido
  schnell [USE=ADVERB] [DG=POSITIVE] = rápidamente {ADV}
  schnell [^ATTR:Zugriff/Weg/Möglichkeit/Überblick/Übersicht/Vorschau/Blick/Hilfe/Test] = rápido
  schnelllaufend = de alta velocidad
  schnittfest = resistente a los cortes
  schnurlos = inalámbrico
  schön = bonito
  schonend = suave
  schonend [USE=ADVERB] [DG=POSITIVE] = con cuidado {ADV}
  schottisch = escocés
  schräg = inclinado
  schräg [USE=ADVERB] [DG=POSITIVE] = en ángulo {ADV}
  schrägverzahnt = de dentado helicoidal
  schranktrocken = seco para guardar
  schrecklich = terrible
  schreibbar = escribible
  schreibgeschützt = de solo lectura
  schreibgeschützt [USE=ADVERB] [DG=POSITIVE] = en modo de solo lectura {ADV}
  schriftlich = escrito
  schriftlich [USE=ADVERB] [DG=POSITIVE] = por escrito {ADV}
  schrill = estridente
  schrittweise = gradual
  schrittweise [USE=ADVERB] [DG=POSITIVE] = paso a paso {ADV}
  schüchtern = tímido
  schuldhaft = culpable
  schuldig = culpable
  schulisch = escolar
  schutzisoliert = con doble aislamiento
  schwäbisch = suabo
  schwach = débil
  schwach [^ATTR:Batterie/Akku/@battery-kinds] = bajo
  schwanger = embarazado
  schwarz = negro
  schwarz [USE=ADVERB] [DG=POSITIVE] = en negro {ADV}
  schwarz-weiß = en blanco y negro
  schwarzweiß = en blanco y negro
  schwarzweiß [USE=ADVERB] [DG=POSITIVE] = en blanco y negro {ADV}
  schwebend = flotante
  schwedisch = sueco
  schwefelarm = de bajo contenido de azufre
  Schweizer = suizo
  schweizerisch = suizo
  schwenkbar = orientable
  schwer = pesado
  schwer [USE=ADVERB] [DG=POSITIVE] = gravemente {ADV}
  schwer [^ATTR:Verletzung/Unfall/Schaden/Fehler/Körperverletzung/Sachschaden/Personenschaden/Folge/Krankheit/Augenschaden/@injury-kinds/@damage-kinds/@error-kinds] = grave
  schwer [^ATTR:Verbrennung/Verätzung/Verbrühung/Stromschlag] = grave
  schwer [^ATTR:Aufgabe/Frage/Entscheidung] = difícil
  schwer [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = peso {TOKEN}
  schwer [USE=ADVERB] [^ADVL:@A] [not ^ADVL:verletzen/beschädigen] [DG=POSITIVE] = difícilmente {ADV}
  schwer [USE=ADVERB] [^ADVL:öffnen/schließen/drehen/bewegen/lösen/entfernen/erkennen/lesen/starten/an|springen] [DG=POSITIVE] = con dificultad {ADV}
  schwer [^ATTR:Augenreizung/Reizung/Hautreizung/Vergiftung/Störung/Beschädigung/Mangel/Schnittverletzung/Quetschung/Gesundheitsschaden/Augenverletzung/Gehörschaden] = grave
  schwerentflammbar = difícilmente ^inflamable
  schwergängig = duro
  schwergängig [USE=ADVERB] [DG=POSITIVE] = con dificultad {ADV}
  schwergängig [USE=ADVERB] = con dificultad {ADV}
  schwerwiegend = grave
  schwierig = difícil
  schwierig [USE=ADVERB] [DG=POSITIVE] = con dificultad {ADV}
  schwindelig = mareado
  schwindfrei = sin contracción
  schwindungsfrei = sin contracción
  schwingungsdämpfend = antivibratorio
  schwingungsfrei = sin vibraciones
  schwingungsfrei [USE=ADVERB] [DG=POSITIVE] = sin vibraciones {ADV}
  schwul = gay
  sechseckig = hexagonal
  sechsstellig = de seis dígitos
  sechst = sexto
  seelisch = anímico
  seewasserbeständig = resistente al agua de mar
  sehenswert = digno de ver
  sehnsüchtig = anhelante
  seitenrichtig = bien ^orientado
  seitenrichtig [USE=ADVERB] [DG=POSITIVE] = en la orientación correcta {ADV}
  seitenrichtig [USE=ADVERB] [DG=POSITIVE] = por el lado correcto {ADV}
  seitlich = lateral
  seitlich [USE=ADVERB] [DG=POSITIVE] = lateralmente {ADV}
  sekundär = secundario
  sekundärseitig = del lado secundario
  selb = mismo
  selbständig = autónomo
  selbständig [USE=ADVERB] [DG=POSITIVE] = de forma autónoma {ADV}
  selbständig [USE=ADVERB] [^ADVL:ein|ziehen/zurück|kehren/ab|schalten/ein|schalten/aus|schalten/an|laufen/starten/schließen/regeln/um|schalten] [DG=POSITIVE] = automáticamente {ADV}
  selbstansaugend = autocebante
  selbstbewusst = seguro de sí mismo
  selbstentlüftend = autopurgante
  selbstentzündlich = autoinflamable
  selbsterklärend = autoexplicativo
  selbstfahrend = autopropulsado
  selbsthemmend = autoblocante
  selbstklebend = autoadhesivo
  selbstnivellierend = autonivelante
  selbstregelnd = autorregulable
  selbstreinigend = autolimpiante
  selbstrückstellend = de rearme automático
  selbstschließend = de cierre automático
  selbstschmierend = autolubricante
  selbstschneidend = autorroscante
  selbstsichernd = autoblocante
  selbstständig = autónomo
  selbstständig [USE=ADVERB] [DG=POSITIVE] = de forma autónoma {ADV}
  selbstständig [USE=ADVERB] [^ADVL:ein|ziehen/zurück|kehren/ab|schalten/ein|schalten/aus|schalten/an|laufen/starten/schließen/regeln/um|schalten] [DG=POSITIVE] = automáticamente {ADV}
  selbsttätig = automático
  selbstüberwachend = con autocontrol
  selbstverlöschend = autoextinguible
  selbstverständlich = evidente
  selbstverständlich [USE=ADVERB] [DG=POSITIVE] = por supuesto {ADV}
  selbstzentrierend = autocentrante
  selektiv = selectivo
  selig = bienaventurado
  selten = raro
  selten [USE=ADVERB] [DG=POSITIVE] = rara vez {ADV}
  selten [USE=ADVERB] [DG=COMPARATIVE] = "menos a menudo" {ADV}
  seltsam = extraño
  semantisch = semántico
  senkrecht = vertical
  senkrecht zu:X = perpendicular a:X
  senkrecht [USE=ADVERB] [^ADVL:stehen/liegen/lagern/transportieren/halten/auf|stellen] [DG=POSITIVE] = en posición vertical {ADV}
  sensationell = sensacional
  sensibel = sensible
  sensorgesteuert = controlado por sensor
  sensorisch = sensorial
  separat = separado
  separat [USE=ADVERB] [DG=POSITIVE] = por separado {ADV}
  sequentiell = secuencial
  sequenziell = secuencial
  serbisch = serbio
  seriell = en serie
  seriell [USE=ADVERB] [DG=POSITIVE] = en serie {ADV}
  serienmäßig = de serie
  serienmäßig [USE=ADVERB] [DG=POSITIVE] = de serie {ADV}
  seriös = serio
  serverseitig = del lado del servidor
  serverseitig [USE=ADVERB] [DG=POSITIVE] = en el lado del servidor {ADV}
  servicefreundlich = de fácil mantenimiento
  sexistisch = sexista
  sexuell = sexual
  sicher = seguro
  sicher [USE=ADVERB] [DG=POSITIVE] = de forma segura {ADV}
  sicher vor:X = a salvo de:X
  sicher [^ATTR:Verbindung/Passwort/Kennwort/Server/Protokoll/Sitz/Halt/Übertragung/Kommunikation/Verschlüsselung/@connection-kinds] = seguro
  sicher [^ATTR:Shell/Zugriff/Anmeldung/Kanal/Authentifizierung] = seguro
  sicher [USE=ADVERB] [^ADVL:an|bringen/befestigen/montieren/sitzen/ein|rasten/halten/fest|halten/ein|spannen/verankern/verriegeln/fixieren] [DG=POSITIVE] = firmemente {ADV}
  sicher [USE=ADVERB] [^ADVL:erkennen/erfassen/detektieren/schalten/aus|lösen/funktionieren] [DG=POSITIVE] = de forma fiable {ADV}
  sicherheitsbewusst = consciente de la seguridad
  sicherheitsbewusst [USE=ADVERB] [DG=POSITIVE] = teniendo en cuenta la seguridad {ADV}
  sicherheitsbezogen = relativo a la seguridad
  sicherheitsgerichtet = de seguridad
  sicherheitskritisch = crítico para la seguridad
  sicherheitsrelevant = relevante para la seguridad
  sicherheitstechnisch = de seguridad
  sicherheitstechnisch [USE=ADVERB] [DG=POSITIVE] = en materia de seguridad {ADV}
  sicherheitstechnisch [USE=ADVERB] [^ADVL:einwandfrei/unbedenklich] [DG=POSITIVE] = técnicamente {ADV}
  sichtbar = visible
  sichtbar für:X = visible para:X
  sichtgeprüft = inspeccionado visualmente
  sichtlich = visible
  siebent = séptimo
  siebt = séptimo
  siegreich = victorioso
  signifikant = significativo
  silbern = plateado
  silikonfrei = sin silicona
  silikonhaltig = que contiene silicona
  simpel = simple
  sinnlich = sensual
  sinnlos = inútil
  sinnvoll = útil
  sinnvoll [USE=ADVERB] [DG=POSITIVE] = de forma razonable {ADV}
  sinnvoll [^PRD] = conveniente
  sinusförmig = sinusoidal
  skalierbar = escalable
  skandinavisch = escandinavo
  skeptisch = escéptico
  slawisch = eslavo
  sofortig = inmediato
  sogenannt = denominado
  solarbetrieben = alimentado por energía solar
  solidarisch = solidario
  solide = sólido
  sonderbar = extraño
  sonnig = soleado
  sonstig = otro
  sorgfältig = cuidadoso
  sorgfältig [USE=ADVERB] [^ADVL:lesen/durch|lesen] [DG=POSITIVE] = atentamente {ADV}
  sorgsam = cuidadoso
  sortenrein = clasificado por tipos
  sortenrein [USE=ADVERB] [DG=POSITIVE] = por tipos {ADV}
  souverän = soberano
  sowjetisch = soviético
  sozial = social
  sozialdemokratisch = socialdemócrata
  sozialistisch = socialista
  spanisch = español
  spanisch [USE=ADVERB] [DG=POSITIVE] = en español {ADV}
  spannend = emocionante
  spannungsarm = sin tensiones
  spannungsfest = resistente a la tensión
  spannungsfrei = sin tensión
  spannungsfrei [USE=ADVERB] [DG=POSITIVE] = sin tensión {ADV}
  spannungsfrei [USE=ADVERB] [^ADVL:ein|bauen/montieren/verlegen/verschrauben/aus|richten] [DG=POSITIVE] = sin tensiones {ADV}
  spannungsführend = bajo tensión {TOKEN WITH-ESTAR}
  spannungslos = sin tensión
  spannungslos [USE=ADVERB] [DG=POSITIVE] = sin tensión {ADV}
  spärlich = escaso
  sparsam = económico
  sparsam [USE=ADVERB] [DG=POSITIVE] = con moderación {ADV}
  spaßig = divertido
  spät = tardío
  spät [USE=ADVERB] [DG=POSITIVE] = tarde {ADV}
  spät [DG=COMPARATIVE] [not USE=ADVERB] = posterior {DG=POSITIVE}
  speicherprogrammierbar = programable
  spektakulär = espectacular
  spektral = espectral
  sperrig = voluminoso
  speziell = especial
  speziell [USE=ADVERB] [DG=POSITIVE] = específicamente {ADV}
  speziell [^ATTR:Fall/Anforderung/Bedürfnis/Hardware/Aufgabe] = específico
  spezifisch = específico
  spezifisch für:X = específico de:X
  sphärisch = esférico
  spiegelverkehrt = invertido
  spielarm = de juego reducido
  spielerisch = lúdico
  spielfrei = sin juego
  spielfrei [USE=ADVERB] [DG=POSITIVE] = sin juego {ADV}
  spiralförmig = en espiral
  spirituell = espiritual
  spitz = puntiagudo
  spitz [^ATTR:Winkel] = agudo
  spitz [^ATTR:Klammer] = angular
  spontan = espontáneo
  sporadisch = esporádico
  sportlich = deportivo
  sprachabhängig = dependiente del idioma
  sprachlich = lingüístico
  sprachlos = sin palabras
  sprichwörtlich = proverbial
  spritzwassergeschützt = protegido contra salpicaduras
  spröde = quebradizo
  spülmaschinenfest = apto para lavavajillas
  spülmaschinengeeignet = apto para lavavajillas
  spürbar = perceptible
  spurlos = sin rastro
  spurlos [USE=ADVERB] [DG=POSITIVE] = sin dejar rastro {ADV}
  staatlich = estatal
  staatlich [USE=ADVERB] [DG=POSITIVE] = por el Estado {ADV}
  stabil = estable
  städtisch = urbano
  standardmäßig = predeterminado
  standardmäßig [USE=ADVERB] [DG=POSITIVE] = de forma predeterminada {ADV}
  standfest = estable
  standhaft = firme
  ständig = constante
  standsicher = estable
  standsicher [USE=ADVERB] [DG=POSITIVE] = de forma estable {ADV}
  stapelbar = apilable
  stark = fuerte
  stark [USE=ADVERB] [DG=POSITIVE] = mucho {ADV}
  stark [^ATTR:Verschmutzung/Regen/Beanspruchung/Belastung/Verschleiß/Verkehr/Rauchentwicklung] = fuerte
  stark [^ATTR:Schaumbildung/Staubentwicklung/Eisbildung/Vereisung/Verkalkung/Funkenbildung/Rußbildung/Frost] = fuerte
  stark [USE=ADVERB] [^ADVL:schwanken/ab|weichen/variieren/reduzieren/verkürzen/erhöhen/ab|nehmen/zu|nehmen/beeinträchtigen] [DG=POSITIVE] = mucho {ADV}
  stark [USE=ADVERB] [^ADVL:vibrieren/schwingen/riechen/erwärmen] [DG=POSITIVE] = mucho {ADV}
  stark [USE=ADVERB] [^ADVL:@A] [DG=POSITIVE] = muy {ADV SORT=DEGREE}
  stark ADVL:zu [^ATTR] = excesivo
  starr = rígido
  startfähig = arrancable
  stationär = estacionario
  statisch = estático
  statistisch = estadístico
  stattlich = imponente
  staubarm = de bajo nivel de polvo
  staubdicht = estanco al polvo
  staubfrei = sin polvo
  staubgeschützt = protegido contra el polvo
  staubhaltig = polvoriento
  staubig = polvoriento
  steckbar = enchufable
  steckerfertig = listo para enchufar
  steif = rígido
  steil = empinado
  steinern = de piedra
  steirisch = estirio
  stellvertretend = adjunto
  sterblich = mortal
  stereotyp = estereotipado
  steril = estéril
  steril [USE=ADVERB] = en condiciones estériles {ADV}
  sternförmig = en estrella
  sternförmig [USE=ADVERB] [DG=POSITIVE] = en estrella {ADV}
  stetig = continuo
  "stetig steigend" = con pendiente ascendente continua
  steuerbar = controlable
  steuerlich = fiscal
  steuerlich [USE=ADVERB] [DG=POSITIVE] = a efectos fiscales {ADV}
  steuerpflichtig = sujeto a impuestos
  stickig = mal ventilado
  stilistisch = estilístico
  still = silencioso
  stillschweigend = tácito
  stirnseitig = frontal
  stirnseitig [USE=ADVERB] [DG=POSITIVE] = en la cara frontal {ADV}
  stochastisch = estocástico
  stolz = orgulloso
  stolz auf:X = orgulloso de:X
  störanfällig = propenso a fallos
  störend = molesto
  störungsfrei = sin fallos
  störungsfrei [USE=ADVERB] [DG=POSITIVE] = sin fallos {ADV}
  stoßdämpfend = amortiguador
  stoßempfindlich = sensible a los golpes
  stoßfest = resistente a los golpes
  strafbar = punible
  straff = tenso
  strafrechtlich = penal
  strahlwassergeschützt = protegido contra chorros de agua
  stramm = tenso
  strategisch = estratégico
  streifenfrei = sin marcas
  streng = estricto
  stressig = estresante
  strikt = estricto
  stromführend = bajo tensión {TOKEN WITH-ESTAR}
  stromlos = sin corriente
  stromlos [USE=ADVERB] [DG=POSITIVE] = sin corriente {ADV}
  stromsparend = de bajo consumo
  strukturell = estructural
  studentisch = estudiantil
  stufenlos = continuo
  stufenlos [USE=ADVERB] [DG=POSITIVE] = de forma continua {ADV}
  stumm = mudo
  stumpf = romo
  stumpf [^ATTR:Winkel] = obtuso
  stumpf [^ATTR:Messer/Klinge/Sägeblatt/Werkzeug/Bohrer/@tool-kinds] = desafilado
  stündlich = horario
  stündlich [USE=ADVERB] [DG=POSITIVE] = cada hora {ADV}
  stur = terco
  stürmisch = tormentoso
  subjektiv = subjetivo
  subtil = sutil
  süchtig = adicto
  südafrikanisch = sudafricano
  südamerikanisch = sudamericano
  süddeutsch = del sur de Alemania
  südlich = meridional
  südlich [USE=ADVERB] [DG=POSITIVE] = al sur {ADV}
  südöstlich = suroriental
  Südtiroler = surtirolés
  südwestlich = suroccidental
  sukzessiv = gradual
  super = genial
  süß = dulce
  symbolisch = simbólico
  symmetrisch = simétrico
  symmetrisch zu:X = simétrico a:X
  sympathisch = simpático
  synchron = síncrono
  synchron zu:X = sincronizado con:X
  synonym = sinónimo
  syntaktisch = sintáctico
  synthetisch = sintético
  syrisch = sirio
  systematisch = sistemático
  systemweit = de todo el sistema
  systemweit [USE=ADVERB] [DG=POSITIVE] = en todo el sistema {ADV}
  tabellarisch = tabular
  tabellarisch [USE=ADVERB] [DG=POSITIVE] = en forma de tabla {ADV}
  tadellos = impecable
  tagelang = de días
  tagelang [USE=ADVERB] [DG=POSITIVE] = durante días {ADV}
  täglich = diario
  täglich [USE=ADVERB] [DG=POSITIVE] = a diario {ADV}
  tagtäglich = diario
  tagtäglich [USE=ADVERB] [DG=POSITIVE] = a diario {ADV}
  taktil = táctil
  taktisch = táctico
  talentiert = talentoso
  talseitig = cuesta abajo
  tangential = tangencial
  tapfer = valiente
  tätig = activo
  tatkräftig = enérgico
  tatsächlich = real
  tatverdächtig = sospechoso
  taub = sordo
  tauglich = apto
  tauglich für:X = apto para:X
  technisch = técnico
  technologisch = tecnológico
  teilbar = divisible
  teilbar durch:X = divisible por:X
  teilgeladen = parcialmente ^cargado
  teilsynthetisch = semisintético
  teilweise = parcial
  telefonisch = telefónico
  telefonisch [USE=ADVERB] [DG=POSITIVE] = por teléfono {ADV}
  temperaturabhängig = dependiente de la temperatura
  temperaturbeständig = resistente a la temperatura
  temperaturempfindlich = sensible a la temperatura
  temperaturgeregelt = con regulación de temperatura
  temperaturgesteuert = controlado por temperatura
  temperaturkompensiert = con compensación de temperatura
  temporär = temporal
  termingerecht = puntual
  termingerecht [USE=ADVERB] [DG=POSITIVE] = puntualmente {ADV}
  territorial = territorial
  terroristisch = terrorista
  teuer = caro
  textbasiert = basado en texto
  textil = textil
  thailändisch = tailandés
  thematisch = temático
  theologisch = teológico
  theoretisch = teórico
  therapeutisch = terapéutico
  thermisch = térmico
  thermostatgesteuert = controlado por termostato
  Thüringer = turingio
  thüringisch = turingio
  tief = profundo
  tief [^ATTR:Temperatur/Frequenz/Ton/Drehzahl/@temperature-kinds/@speed-kinds] = bajo
  tief [ADVL:@UNIT/@TIME/@MEASURE] [DG=POSITIVE] = profundidad {TOKEN}
  tiefentladen = totalmente ^descargado
  tiefgefroren = congelado
  tiefgekühlt = congelado
  tiefgestellt = en subíndice
  tierisch = animal
  tödlich = mortal
  toll = estupendo
  tot = muerto
  total = total
  totalitär = totalitario
  touristisch = turístico
  toxisch = tóxico
  traditionell = tradicional
  tragbar = portátil
  träge = lento
  tragfähig = resistente
  tragisch = trágico
  transient = transitorio
  transparent = transparente
  transportabel = transportable
  transsexuell = transexual
  trapezförmig = trapezoidal
  traumhaft = de ensueño
  traurig = triste
  treu = fiel
  trigonometrisch = trigonométrico
  trinkbar = potable
  trittfest = resistente a las pisadas
  trittsicher = antideslizante
  trivial = trivial
  trocken = seco
  trocken [USE=ADVERB] [DG=POSITIVE] = en seco {ADV}
  trocken [USE=ADVERB] [^ADVL:lagern/auf|bewahren] [DG=POSITIVE] = en un lugar seco {ADV}
  trocken [USE=MODIFIER] [^MOD:Zeit/Dauer/Programm/Vorgang/Gang/Temperatur/Phase/Stufe/Kammer/Ofen/Ergebnis] = secado {N}
  trocknergeeignet = apto para secadora
  tropfnass = empapado
  tropfwassergeschützt = protegido contra el goteo
  tropisch = tropical
  trüb = turbio
  tschechisch = checo
  Tübinger = de Tubinga
  tüchtig = competente
  türkis = turquesa
  türkisch = turco
  turnusmäßig = periódico
  typisch = típico
  typisch für:X = típico de:X
  typografisch = tipográfico
  typographisch = tipográfico
  übel = malo
  überaltert = caducado
  überdacht = cubierto
  überdurchschnittlich = superior a la media
  übereinstimmend = coincidente
  übereinstimmend [USE=ADVERB] [DG=POSITIVE] = de forma coincidente {ADV}
  überfällig = vencido
  überflüssig = superfluo
  übergeordnet = superior
  überglücklich = contentísimo
  übergreifend = global
  überhöht = excesivo
  überlastfest = resistente a sobrecargas
  überlastgeschützt = protegido contra sobrecargas
  übermäßig = excesivo
  übermüdet = fatigado
  überprüfbar = verificable
  überraschend = sorprendente
  überregional = suprarregional
  überschaubar = manejable
  überschüssig = sobrante
  übersetzbar = traducible
  übersichtlich = claro
  übertragbar = transferible
  übertragbar auf:X = transferible a:X
  überwiegend = predominante
  überwiegend [USE=ADVERB] [DG=POSITIVE] = principalmente {ADV}
  üblich = habitual
  übrig = restante
  ukrainisch = ucraniano
  Ulmer = de Ulm
  ultimativ = definitivo
  ultraviolett = ultravioleta
  umfangreich = amplio
  umfassend = completo
  umgangssprachlich = coloquial
  umgebend = circundante
  umgehend = inmediato
  umgekehrt = inverso
  umgekehrt [USE=ADVERB] [DG=POSITIVE] = a la inversa {ADV}
  umlaufend = perimetral
  umlaufend [USE=ADVERB] [DG=POSITIVE] = en todo el perímetro {ADV}
  umliegend = circundante
  umschaltbar = conmutable
  umsetzbar = viable
  umsichtig = prudente
  umständlich = engorroso
  umstritten = controvertido
  umweltfreundlich = ecológico
  umweltfreundlich [USE=ADVERB] [DG=POSITIVE] = de forma ecológica {ADV}
  umweltgefährdend = peligroso para el medio ambiente
  umweltgerecht = respetuoso con el medio ambiente
  umweltgerecht [USE=ADVERB] [DG=POSITIVE] = de forma respetuosa con el medio ambiente {ADV}
  umweltschädlich = perjudicial para el medio ambiente
  umweltschonend = ecológico
  umweltschonend [USE=ADVERB] [DG=POSITIVE] = de forma ecológica {ADV}
  umweltverträglich = compatible con el medio ambiente
  unabdingbar = indispensable
  unabhängig = independiente
  unabhängig von:X = independiente de:X
  unabhängig [USE=ADVERB] von:X [DG=POSITIVE] = independientemente de:X {ADV}
  unabsichtlich = involuntario
  unachtsam = descuidado
  unangebracht = inoportuno
  unangemessen = inadecuado
  unangenehm = desagradable
  unär = unario
  unauffällig = discreto
  unaufhaltsam = imparable
  unaufmerksam = distraído
  unausweichlich = inevitable
  unbeabsichtigt = involuntario
  unbeaufsichtigt = sin vigilancia
  unbeaufsichtigt [USE=ADVERB] [DG=POSITIVE] = sin vigilancia {ADV}
  unbedenklich = inocuo
  unbedenklich [^PRD] = inofensivo
  unbedeutend = insignificante
  unbefestigt = sin pavimentar
  unbefriedigend = insatisfactorio
  unbefugt = no ^autorizado
  unbefugt [USE=ADVERB] [DG=POSITIVE] = sin autorización {ADV}
  unbegreiflich = incomprensible
  unbegrenzt = ilimitado
  unbegrenzt [USE=ADVERB] [DG=POSITIVE] = de forma ilimitada {ADV}
  unbegründet = infundado
  unbehandelt = sin tratar
  unbehelligt = tranquilo
  unbekannt = desconocido
  unbelastet = sin carga
  unbeleuchtet = sin iluminación
  unbenannt = sin nombre
  unbenutzt = sin usar
  unbequem = incómodo
  unberechenbar = imprevisible
  unberechtigt = no ^autorizado
  unberechtigt [USE=ADVERB] [DG=POSITIVE] = sin autorización {ADV}
  unbeschadet = indemne
  unbeschädigt = intacto
  unbeschränkt = ilimitado
  unbeschränkt [USE=ADVERB] [DG=POSITIVE] = sin restricciones {ADV}
  unbeschreiblich = indescriptible
  unbestimmt = indeterminado
  unbeweglich = inmóvil
  unbezahlbar = impagable
  unbrauchbar = inutilizable
  uncool = poco ^guay
  undefiniert = indefinido
  undenkbar = impensable
  undeutlich = poco ^claro
  undicht = con fugas
  undicht [^PRD] = no ^estanco
  undurchlässig = impermeable
  undurchsichtig = opaco
  uneben = irregular
  uneingeschränkt = ilimitado
  uneingeschränkt [USE=ADVERB] [DG=POSITIVE] = sin restricciones {ADV}
  unempfindlich = insensible
  unempfindlich gegen:X = insensible a:X
  unempfindlich gegenüber:X = insensible a:X
  unendlich = infinito
  unentgeltlich = gratuito
  unentgeltlich [USE=ADVERB] [DG=POSITIVE] = gratuitamente {ADV}
  unerfahren = inexperto
  unerheblich = irrelevante
  unerhört = inaudito
  unerlässlich = imprescindible
  unerlässlich für:X = imprescindible para:X
  unerlaubt = no ^autorizado
  unerlaubt [USE=ADVERB] [DG=POSITIVE] = sin autorización {ADV}
  unermüdlich = incansable
  unerreichbar = inaccesible
  unerträglich = insoportable
  unerwartet = inesperado
  unerwünscht = no ^deseado
  unfähig = incapaz
  unfassbar = increíble
  unformatiert = sin formato
  unfrei = a portes debidos
  unfreiwillig = involuntario
  unfreundlich = antipático
  ungarisch = húngaro
  ungeduldig = impaciente
  ungeeignet = inadecuado
  ungeeignet für:X = inadecuado para:X
  ungeerdet = sin conexión a tierra
  ungefähr = aproximado
  ungefährlich = inofensivo
  ungefüllt = sin relleno
  ungeheuer = enorme
  ungehindert = libre
  ungehindert [USE=ADVERB] [DG=POSITIVE] = sin obstáculos {ADV}
  ungehorsam = desobediente
  ungeklärt = sin aclarar
  ungelesen = no ^leído
  ungemütlich = incómodo
  ungenau = impreciso
  ungenügend = insuficiente
  ungenutzt = no ^utilizado
  ungeöffnet = sin abrir
  ungeordnet = desordenado
  ungerade = impar
  ungeschickt = torpe
  ungeschirmt = no ^apantallado
  ungeschlagen = invicto
  ungeschult = sin formación
  ungeschützt = desprotegido
  ungeschützt [USE=ADVERB] [DG=POSITIVE] = sin protección {ADV}
  ungesichert = no ^asegurado
  ungespeichert = sin guardar
  ungestraft = impune
  ungeübt = inexperto
  ungewöhnlich = inusual
  ungewohnt = inusual
  ungewollt = involuntario
  ungewünscht = no ^deseado
  ungiftig = no ^tóxico
  ungläubig = incrédulo
  unglaublich = increíble
  unglaubwürdig = inverosímil
  ungleich = desigual
  ungleich IOBJ:X = distinto de:X
  ungleichmäßig = irregular
  unglücklich = infeliz
  ungültig = no ^válido
  ungünstig = desfavorable
  ungut = desagradable
  unhaltbar = insostenible
  unheimlich = inquietante
  unhöflich = descortés
  unidirektional = unidireccional
  unipolar = unipolar
  universell = universal
  unklar = poco ^claro
  unkompliziert = sencillo
  unkomprimiert = sin comprimir
  unkontrolliert = incontrolado
  unkontrolliert [USE=ADVERB] [DG=POSITIVE] = de forma incontrolada {ADV}
  unlesbar = ilegible
  unleserlich = ilegible
  unlogisch = ilógico
  unlöslich = insoluble
  unmenschlich = inhumano
  unmissverständlich = inequívoco
  unmittelbar = inmediato
  "unmittelbar drohend" = inminente
  unmöglich = imposible
  unnötig = innecesario
  unnütz = inútil
  unprivilegiert = sin privilegios
  unregelmäßig = irregular
  unruhig = irregular
  unrund = ovalado
  unrund [USE=ADVERB] [DG=POSITIVE] = de forma irregular {ADV}
  unsachgemäß = inadecuado
  unsauber = poco limpio
  unsauber [^ATTR:Schnitt/Schnittbild/Ergebnis/Kante/Druck/Druckbild] = deficiente
  unschädlich = inocuo
  unscharf = borroso
  unschlagbar = imbatible
  unschön = feo
  unschuldig = inocente
  unsicher = inseguro
  unsicher [^ATTR:Verbindung/Passwort/Kennwort/Protokoll/Netzwerk/@connection-kinds] = inseguro
  unsichtbar = invisible
  unsinnig = absurdo
  unsortiert = sin ordenar
  unsterblich = inmortal
  unsymmetrisch = asimétrico
  unsympathisch = antipático
  untätig = inactivo
  "unten stehend" = siguiente
  untenstehend = siguiente
  unter = inferior
  unter [^ATTR:Ecke/Zeile/Rahmen/Seitenrand/Umrandung] = inferior
  "unter Druck stehend" = bajo presión {TOKEN WITH-ESTAR}
  "unter Spannung stehend" = bajo tensión {TOKEN WITH-ESTAR}
  unterbaufähig = apto para montaje bajo encimera
  unterbrechungsfrei = ininterrumpido
  unterbrechungsfrei [USE=ADVERB] [DG=POSITIVE] = sin interrupción {ADV}
  untergeordnet = subordinado
  unterhaltsam = entretenido
  unterirdisch = subterráneo
  unterirdisch [USE=ADVERB] [DG=POSITIVE] = bajo tierra {ADV}
  unternehmerisch = empresarial
  unterschiedlich = diferente
  unterschiedlich = distinto
  unterschiedlich [USE=ADVERB] [DG=POSITIVE] = de forma diferente {ADV}
  unterst = inferior
  untrennbar = inseparable
  unübersichtlich = confuso
  unüblich = inusual
  unumgänglich = inevitable
  unumstritten = indiscutido
  ununterbrochen = ininterrumpido
  ununterbrochen [USE=ADVERB] [DG=POSITIVE] = ininterrumpidamente {ADV}
  unveränderlich = invariable
  unverändert = sin cambios
  unverändert [USE=ADVERB] [DG=POSITIVE] = sin cambios {ADV}
  unverantwortlich = irresponsable
  unverbindlich = no ^vinculante
  unverbindlich [USE=ADVERB] [DG=POSITIVE] = sin compromiso {ADV}
  unverdünnt = sin diluir
  unverdünnt [USE=ADVERB] [DG=POSITIVE] = sin diluir {ADV}
  unvereinbar = incompatible
  unvereinbar mit:X = incompatible con:X
  unvergesslich = inolvidable
  unverhältnismäßig = desproporcionado
  unverlierbar = imperdible
  unvermeidbar = inevitable
  unvermeidlich = inevitable
  unvermittelt = repentino
  unverpackt = sin embalar
  unverschämt = descarado
  unverschlossen = sin cerrar
  unverschlüsselt = sin cifrar
  unverschlüsselt [USE=ADVERB] [DG=POSITIVE] = sin cifrar {ADV}
  unversehrt = intacto
  unverständlich = incomprensible
  unverträglich = incompatible
  unverzichtbar = indispensable
  unverzüglich = inmediato
  unvollständig = incompleto
  unvorhergesehen = imprevisto
  unvorhersehbar = imprevisible
  unvorsichtig = imprudente
  unvorstellbar = inimaginable
  unwahrscheinlich = improbable
  unweigerlich = inevitable
  unwesentlich = insignificante
  unwichtig = sin importancia
  unwiderruflich = irrevocable
  unwirksam = ineficaz
  unwohl = indispuesto
  unwürdig = indigno
  unzählig = innumerable {PO=PRE}
  unzufrieden = insatisfecho
  unzufrieden mit:X = insatisfecho con:X
  unzugänglich = inaccesible
  unzugänglich für:X = inaccesible para:X
  unzulässig = no ^permitido
  unzureichend = insuficiente
  unzuverlässig = poco ^fiable
  üppig = exuberante
  uralt = antiquísimo
  urban = urbano
  urheberrechtlich = de derechos de autor
  urheberrechtlich [USE=ADVERB] [DG=POSITIVE] = por derechos de autor {ADV}
  urkundlich = documental
  ursächlich = causal
  ursprünglich = original
  utopisch = utópico
  UV-beständig = resistente a los rayos UV
  vage = vago
  variabel = variable
  väterlich = paterno
  vegetarisch = vegetariano
  vehement = vehemente
  veraltet = obsoleto
  veränderbar = modificable
  veränderlich = variable
  verantwortlich = responsable
  verantwortlich für:X = responsable de:X
  verantwortungsvoll = responsable
  verbal = verbal
  verbeult = abollado
  verbindlich = vinculante
  verbittert = amargado
  verbleibend = restante
  verborgen = oculto
  verboten = prohibido
  verbreitet = extendido
  verchromt = cromado
  verdächtig = sospechoso
  verderblich = perecedero
  verdrehsicher = a prueba de torsión
  vereinbar = compatible
  vereinbar mit:X = compatible con:X
  verfassungswidrig = inconstitucional
  verfügbar = disponible
  verfügbar für:X = disponible para:X
  verführerisch = seductor
  vergangen = pasado
  vergeblich = inútil
  vergeblich [USE=ADVERB] [DG=POSITIVE] = en vano {ADV}
  vergleichbar = comparable
  vergleichbar mit:X = comparable a:X
  vergnügt = alegre
  vergoldet = dorado
  vergriffen = agotado
  verheerend = devastador
  verheiratet = casado
  verkehrssicher = apto para circular
  verkehrt = incorrecto
  verkehrt [USE=ADVERB] [DG=POSITIVE] = al revés {ADV}
  verkrustet = incrustado
  verlässlich = fiable
  verliersicher = imperdible
  verlobt = prometido
  verlockend = tentador
  verlustarm = de bajas pérdidas
  verlustbehaftet = con pérdidas
  verlustfrei = sin pérdidas
  verlustfrei [USE=ADVERB] [DG=POSITIVE] = sin pérdidas {ADV}
  vermeidbar = evitable
  vermeintlich = supuesto
  vermutlich = probable
  vernachlässigbar = despreciable
  vernickelt = niquelado
  vernünftig = razonable
  verölt = sucio de aceite
  verpflichtend = obligatorio
  verpolungsgeschützt = protegido contra inversión de polaridad
  verpolungssicher = protegido contra inversión de polaridad
  verrauscht = ruidoso
  verriegelbar = bloqueable
  verrückt = loco
  verrußt = cubierto de hollín
  verschachtelt = anidado
  verschiebbar = desplazable
  verschieden = diferente
  verschieden = distinto
  verschieden von:X = distinto de:X
  verschieden [^ATTR:Befehl/Option/Funktion/Werkzeug/Einstellung/Methode/Programm/Grund/Effekt/Element/Eigenschaft/@function-kinds/@tool-kinds/@setting-kinds/@program-kinds] = diverso {PO=PRE}
  verschimmelt = enmohecido
  verschleißarm = de bajo desgaste
  verschleißbedingt = debido al desgaste
  verschleißfest = resistente al desgaste
  verschleißfrei = sin desgaste
  verschließbar = con cierre
  verschlungen = entrelazado
  verschmutzt = sucio
  verschollen = desaparecido
  verschwommen = borroso
  versehentlich = accidental
  versenkbar = escamoteable
  verspielt = juguetón
  verständlich = comprensible
  verständlich [USE=ADVERB] [DG=POSITIVE] = de forma comprensible {ADV}
  verstaubt = polvoriento
  verstellbar = ajustable
  verstorben = fallecido
  verstörend = perturbador
  verstört = perturbado
  vertikal = vertical
  vertraglich = contractual
  verträglich = compatible
  verträglich mit:X = compatible con:X
  vertrauenswürdig = de confianza
  vertraulich = confidencial
  vertraut = familiarizado
  vertraut mit:X = familiarizado con:X
  vertraut [^ATTR] [not mit] = de confianza
  vertretbar = justificable
  verwandt = relacionado
  verwandt mit:X = relacionado con:X
  verweissensitiv = sensible a referencias
  verwendbar = utilizable
  verwerflich = reprobable
  verwindungssteif = rígido a la torsión
  verwirrend = confuso
  verwunderlich = sorprendente
  verwurzelt = arraigado
  verzinkt = galvanizado
  verzugsfrei = sin deformación
  verzweifelt = desesperado
  vibrationsarm = de bajo nivel de vibraciones
  vibrationsfest = resistente a las vibraciones
  vibrationsfrei = sin vibraciones
  vibrationsfrei [USE=ADVERB] [DG=POSITIVE] = sin vibraciones {ADV}
  vibrationsgedämpft = con amortiguación de vibraciones
  vielfach = múltiple
  vielfach [USE=ADVERB] [DG=POSITIVE] = a menudo {ADV}
  vielfältig = diverso
  vielseitig = versátil
  vielseitig [USE=ADVERB] [DG=POSITIVE] = de muchas formas {ADV}
  vielversprechend = prometedor
  vieradrig = de cuatro hilos
  viereckig = cuadrangular
  vierfach = cuádruple
  vierfach [USE=ADVERB] [DG=POSITIVE] = cuatro veces {ADV}
  vierpolig = tetrapolar
  vierstellig = de cuatro dígitos
  viert = cuarto
  vierteljährlich = trimestral
  vierteljährlich [USE=ADVERB] [DG=POSITIVE] = trimestralmente {ADV}
  violett = violeta
  virtuell = virtual
  viskos = viscoso
  visuell = visual
  völkisch = etnonacionalista
  voll = lleno
  voll [USE=ADVERB] [DG=POSITIVE] = completamente {ADV}
  voll von:X = lleno de:X
  voll [^ATTR:Leistung/Drehzahl/Geschwindigkeit/Last/Lautstärke/@power-kinds/@speed-kinds/@travel-speed-kinds/@load-kinds] = máximo
  voll [^ATTR:Zugriff/Name/Pfad/Kontrolle/Funktionsumfang/Breite/Länge] = completo
  voll [USE=MODIFIER] = completo
  vollautomatisch = totalmente ^automático
  völlig = completo
  vollintegriert = totalmente ^integrado
  vollisoliert = totalmente ^aislado
  volljährig = mayor de edad
  vollkommen = perfecto
  vollkommen [USE=ADVERB] [DG=POSITIVE] = completamente {ADV}
  vollständig = completo
  vollständig [^ATTR:Pfad/Name/Dateiname/Zugriff/Unterstützung/Pfadname/Kontrolle/Adresse/Version/Sicherung/@fuse-kinds] = completo
  vollständig [USE=ADVERB] [^ADVL:unterstützen/transparent/qualifizieren/laden/auf|laden/deckend/kompatibel/automatisch/funktionsfähig] [DG=POSITIVE] = totalmente {ADV}
  vollsynthetisch = totalmente ^sintético
  vorangegangen = anterior
  vorangehend = anterior
  Vorarlberger = de Vorarlberg
  voraussichtlich = previsto
  voraussichtlich [USE=ADVERB] [DG=POSITIVE] = previsiblemente {ADV}
  vorbestraft = con antecedentes penales
  vorbeugend = preventivo
  vorbeugend [USE=ADVERB] [DG=POSITIVE] = de forma preventiva {ADV}
  vorbildlich = ejemplar
  vordefiniert = predefinido
  vorder = delantero
  vordergründig = superficial
  voreilig = precipitado
  voreingestellt = predeterminado
  vorgefertigt = prefabricado
  vorgenannt = mencionado anteriormente
  vorgeschaltet = aguas arriba
  vorgesehen = previsto
  vorgesehen für:X = previsto para:X
  vorgesteuert = pilotado
  vorhanden = existente
  vorhanden [^PRD] = presente
  vorhergehend = anterior
  vorherig = anterior
  vorhersagbar = predecible
  vorhersehbar = previsible
  vorig = anterior
  vorinstalliert = preinstalado
  vorkonfiguriert = preconfigurado
  vorläufig = provisional
  vorletzt = penúltimo
  vorliegend = presente {PO=PRE}
  vormontiert = premontado
  vorrangig = prioritario
  vorrangig [USE=ADVERB] [DG=POSITIVE] = prioritariamente {ADV}
  vorsätzlich = intencionado
  vorschriftsgemäß = reglamentario
  vorschriftsgemäß [USE=ADVERB] [DG=POSITIVE] = conforme a la normativa {ADV}
  vorschriftsmäßig = reglamentario
  vorschriftsmäßig [USE=ADVERB] [DG=POSITIVE] = conforme a la normativa {ADV}
  vorschriftsmäßig [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  vorschriftsmäßig [USE=ADVERB] = conforme a la normativa {ADV LATE-ADVERB}
  vorsichtig = cuidadoso
  vorsichtig [USE=ADVERB] [DG=POSITIVE] = con cuidado {ADV}
  vorsorglich = preventivo
  vorsorglich [USE=ADVERB] [DG=POSITIVE] = por precaución {ADV}
  vorstehend = anterior
  vorstehend [USE=ADVERB] [DG=POSITIVE] = anteriormente {ADV}
  vorstellbar = imaginable
  vorteilhaft = ventajoso
  vorübergehend = temporal
  vorzeichenbehaftet = con signo
  vorzeichenlos = sin signo
  vorzeitig = prematuro
  vorzüglich = excelente
  waagerecht = horizontal
  waagerecht [USE=ADVERB] [^ADVL:stehen/liegen/lagern/transportieren/halten/auf|stellen] [DG=POSITIVE] = en posición horizontal {ADV}
  waagrecht = horizontal
  wach = despierto
  wachsam = vigilante
  wackelig = inestable
  wacker = valiente
  wählbar = seleccionable
  wahlberechtigt = con derecho a voto
  wahllos = indiscriminado
  wahnsinnig = loco
  wahr = verdadero
  wahrhaft = verdadero
  wahrhaftig = veraz
  wahrnehmbar = perceptible
  wahrscheinlich = probable
  wandhängend = mural
  warm = caliente
  wärmebeständig = resistente al calor
  wärmeempfindlich = sensible al calor
  wärmegedämmt = con aislamiento térmico
  wärmeisoliert = con aislamiento térmico
  wärmeleitend = termoconductor
  Warschauer = de Varsovia
  wartungsarm = de bajo mantenimiento
  wartungsfrei = sin mantenimiento
  wartungsfrei [^PRD] = libre de mantenimiento
  wartungsfreundlich = de fácil mantenimiento
  wartungsintensiv = de alto mantenimiento
  waschbar = lavable
  wasserabweisend = hidrófugo
  wasserbeständig = resistente al agua
  wasserdicht = impermeable
  wasserfest = resistente al agua
  wasserführend = conductor de agua
  wassergefährdend = peligroso para el agua
  wassergekühlt = refrigerado por agua
  wasserlöslich = soluble en agua
  wasserseitig = del lado del agua
  wassersparend = de bajo consumo de agua
  wasserundurchlässig = impermeable
  wasserunlöslich = insoluble en agua
  wasserverdünnbar = diluible en agua
  wässrig = acuoso
  webbasiert = basado en web
  wechselbar = intercambiable
  wechselseitig = mutuo
  weiblich = femenino
  weich = blando
  weich = suave
  weich [^ATTR:Tuch/Bürste/Lappen/Übergang/Licht/Pinsel] = suave
  weiß = blanco
  weiß [USE=ADVERB] [DG=POSITIVE] = en blanco {ADV}
  weit = amplio
  weit [USE=ADVERB] [DG=POSITIVE] = lejos {ADV}
  weit [^ATTR:Kleidung/@clothing-kinds] = holgado
  weit [^ATTR:Entfernung/Strecke/Weg] = largo
  weit [USE=ADVERB] [^ADVL:öffnen/auf|drehen] [DG=POSITIVE] = del todo {ADV}
  weiter = adicional
  weiter = otro
  weiter = más
  weiter [USE=ADVERB] [DG=POSITIVE] = más {ADV}
  weiter [^ATTR:Information/Detail/Einzelheit] = más
  weiterführend = adicional
  weitergehend = adicional
  weitgehend = amplio
  weitgehend [USE=ADVERB] [DG=POSITIVE] = en gran medida {ADV}
  weitläufig = extenso
  weiträumig = amplio
  weitreichend = de gran alcance
  wellenförmig = ondulado
  wellig = ondulado
  weltlich = secular
  weltweit = mundial
  weltweit [USE=ADVERB] [DG=POSITIVE] = en todo el mundo {ADV}
  wendig = maniobrable
  werkseitig = de fábrica
  werkseitig [USE=ADVERB] [DG=POSITIVE] = de fábrica {ADV}
  werksseitig = de fábrica
  werksseitig [USE=ADVERB] [DG=POSITIVE] = de fábrica {ADV}
  werkzeuglos = sin herramientas
  werkzeuglos [USE=ADVERB] [DG=POSITIVE] = sin herramientas {ADV}
  wertlos = sin valor
  wertvoll = valioso
  wesentlich = esencial
  wesentlich [USE=ADVERB] [DG=POSITIVE] = considerablemente {ADV}
  westdeutsch = germano occidental
  westfälisch = westfaliano
  westlich = occidental
  wetterbeständig = resistente a la intemperie
  wetterfest = resistente a la intemperie
  wettergeschützt = protegido contra la intemperie
  wichtig = importante
  wichtig für:X = importante para:X
  widerlich = repugnante
  widersprüchlich = contradictorio
  widerstandsfähig = resistente
  widerstandsfähig gegen:X = resistente a:X
  wiederaufladbar = recargable
  wiederbeschreibbar = regrabable
  wiederholt = repetido
  wiederkehrend = recurrente
  wiederverwendbar = reutilizable
  wiederverwertbar = reciclable
  Wiesbadener = de Wiesbaden
  wild = salvaje
  willkommen = bienvenido
  willkommen bei:X = bienvenido a:X
  willkürlich = arbitrario
  windgeschützt = protegido del viento
  windig = ventoso
  winzig = diminuto
  wirklich = real
  wirksam = efectivo
  wirkungslos = ineficaz
  wirkungsvoll = eficaz
  wirr = confuso
  wirtschaftlich = económico
  wischfest = resistente al frote
  wissenschaftlich = científico
  wissenswert = interesante
  witterungsbeständig = resistente a la intemperie
  witterungsgeführt = en función de la temperatura exterior
  witterungsgeführt [USE=ADVERB] [DG=POSITIVE] = en función de la temperatura exterior {ADV}
  witterungsgeschützt = protegido contra la intemperie
  witzig = gracioso
  wochenlang = de varias semanas
  wochenlang [USE=ADVERB] [DG=POSITIVE] = durante semanas {ADV}
  wöchentlich = semanal
  wöchentlich [USE=ADVERB] [DG=POSITIVE] = semanalmente {ADV}
  wohlhabend = adinerado
  wohlwollend = benévolo
  wohnhaft = residente
  wörtlich = literal
  wortwörtlich = literal
  wunderbar = maravilloso
  wunderlich = extravagante
  wunderschön = precioso
  wundervoll = maravilloso
  wünschenswert = deseable
  Wuppertaler = de Wuppertal
  württembergisch = de Wurtemberg
  wütend = furioso
  zäh = tenaz
  zähflüssig = viscoso
  zahlenmäßig = numérico
  zahllos = innumerable
  zahlreich = numeroso
  zart = delicado
  zärtlich = cariñoso
  zauberhaft = encantador
  zehnt = décimo
  zeitabhängig = dependiente del tiempo
  zeitaufwendig = laborioso
  zeitgemäß = moderno
  zeitgenössisch = contemporáneo
  zeitgesteuert = temporizado
  zeitgleich = simultáneo
  zeitig = temprano
  zeitig [USE=ADVERB] [DG=POSITIVE] = temprano {ADV}
  zeitlich = temporal
  zeitlich [USE=ADVERB] [DG=POSITIVE] = en el tiempo {ADV}
  zeitlos = atemporal
  zeitnah = rápido
  zeitnah [USE=ADVERB] [DG=POSITIVE] = sin demora {ADV}
  zeitverzögert = retardado
  zeitverzögert [USE=ADVERB] [DG=POSITIVE] = con retardo {ADV}
  zeitweilig = temporal
  zentral = central
  zentral [USE=ADVERB] [DG=POSITIVE] = de forma centralizada {ADV}
  zentrisch = céntrico
  zentrisch [USE=ADVERB] [DG=POSITIVE] = de forma centrada {ADV}
  zerbrechlich = frágil
  zerlegbar = desmontable
  zerstörungsfrei = no destructivo
  zielführend = eficaz
  zirkulär = circular
  zivil = civil
  zornig = furioso
  "zu beachten" = importante observar
  zufällig = aleatorio
  zufällig [^ATTR:Kontakt/Berührung/Berühren/Betätigung/Einschalten] = accidental
  zufrieden = satisfecho
  zufrieden mit:X = satisfecho con:X
  zufriedenstellend = satisfactorio
  zugänglich = accesible
  zugänglich für:X = accesible para:X
  zugegen = presente
  zugehörig = correspondiente
  zugehörig [^ATTR:Artikel/Wikipedia-Artikel/Wert/Eintrag/Abschnitt/Kapitel/Seite/@value-kinds] = correspondiente
  zugentlastet = con descarga de tracción
  zugfest = resistente a la tracción
  zugfrei = sin tracción
  zügig = rápido
  "zugrunde liegend" = subyacente
  zugrundeliegend = subyacente
  zukünftig = futuro
  zukünftig [USE=ADVERB] [DG=POSITIVE] = en el futuro {ADV}
  zulässig = admisible
  zulassungspflichtig = sujeto a homologación
  zumutbar = razonable
  zündfähig = inflamable
  zunehmend = creciente
  zunehmend [USE=ADVERB] [DG=POSITIVE] = cada vez más {ADV}
  Zürcher = de Zúrich
  zusammengehörig = relacionado
  zusammenhängend = contiguo
  zusammenklappbar = plegable
  zusätzlich = adicional
  zusätzlich [USE=ADVERB] [DG=POSITIVE] = además {ADV}
  zuschaltbar = conectable
  zuständig = competente
  zuständig für:X = responsable de:X
  zutreffend = aplicable
  zutreffend [USE=ADVERB] [DG=POSITIVE] = correctamente {ADV}
  zuverlässig = fiable
  zuverlässig [USE=ADVERB] [DG=POSITIVE] = de forma fiable {ADV}
  zuversichtlich = confiado
  zwangsgeführt = de guía forzada
  zwangsläufig = inevitable
  zwecklos = inútil
  zweckmäßig = conveniente
  zweiadrig = de dos hilos
  zweidimensional = bidimensional
  zweierlei = dos tipos de
  zweifach = doble
  zweifach [USE=ADVERB] [DG=POSITIVE] = dos veces {ADV}
  zweifarbig = bicolor
  zweifelhaft = dudoso
  zweifelsfrei = inequívoco
  zweikanalig = de dos canales
  zweimalig = doble
  zweiphasig = bifásico
  zweipolig = bipolar
  zweispaltig = de dos columnas
  zweisprachig = bilingüe
  zweistellig = de dos dígitos
  zweistufig = de dos etapas
  zweit = segundo
  zweiteilig = de dos piezas
  zweitgrößt = segundo mayor
  zweizeilig = de dos líneas
  zwingend = obligatorio
  zwingend [USE=ADVERB] [DG=POSITIVE] = obligatoriamente {ADV}
  zwölft = duodécimo
  zyklisch = cíclico
  zylindrisch = cilíndrico
  zynisch = cínico
