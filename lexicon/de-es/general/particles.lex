; A particle is translated by itself as a label, or as the second of two, where it is a verb: "schaltet ein oder aus".

transfers PART
  ab = fuera
  ab [JUNCTION=ADDING/CHOOSING] = desconectar {V}
  abhanden = perdido
  an = encendido
  an [JUNCTION=ADDING/CHOOSING] = encender {V}
  an [^PRD] = encendido {A PREDICATION=WITH-ESTAR}
  aneinander = entre sí
  auf = arriba
  auf [JUNCTION=ADDING/CHOOSING] = abrir {V}
  aufeinander = uno sobre otro
  aufrecht = en pie
  aus = apagado
  aus [JUNCTION=ADDING/CHOOSING] = apagar {V}
  aus [^PRD] = apagado {A PREDICATION=WITH-ESTAR}
  auseinander = por separado
  auseinander [JUNCTION=ADDING/CHOOSING] = separar {V}
  bei = junto
  beiseite = a un lado
  bekannt = conocido
  bereit = listo
  bestehen = vigente
  bevor = por delante
  da = ahí
  dar = ahí
  davon = de ello
  dazu = además
  dazwischen = en medio
  durch = a través
  durcheinander = en desorden
  ein = encendido
  ein [JUNCTION=ADDING/CHOOSING] = encender {V}
  einher = a la par
  entgegen = en contra
  entlang = a lo largo
  fehl = mal
  fern = lejos
  fertig = listo
  fest = fijo
  fest [JUNCTION=ADDING/CHOOSING] = fijar {V}
  fort = adelante
  frei = libre
  gegen = en contra
  gegenüber = enfrente
  gleich = igual
  groß = grande
  gut = bien
  her = hacia aquí
  herab = hacia abajo
  heran = cerca
  herauf = hacia arriba
  heraus = hacia fuera
  heraus [JUNCTION=ADDING/CHOOSING] = sacar {V}
  herbei = aquí
  herein = hacia dentro
  herum = alrededor
  herunter = hacia abajo
  herunter [JUNCTION=ADDING/CHOOSING] = bajar {V}
  hervor = hacia fuera
  hin = hacia allí
  hinauf = hacia arriba
  hinaus = hacia fuera
  hindurch = a través
  hinein = hacia dentro
  hinein [JUNCTION=ADDING/CHOOSING] = meter {V}
  hinunter = hacia abajo
  hinzu = además
  hoch = arriba
  hoch [JUNCTION=ADDING/CHOOSING] = subir {V}
  hängen = colgado
  ineinander = uno dentro de otro
  inne = dentro
  instand = en buen estado
  irre = mal
  kaputt = roto
  kennen = conocido
  klar = claro
  klein = pequeño
  kurz = corto
  lahm = parado
  leer = vacío
  liegen = tendido
  los = suelto
  los [JUNCTION=ADDING/CHOOSING] = soltar {V}
  mit = también
  nach = después
  nahe = cerca
  nieder = abajo
  offen = abierto
  preis = a la vista
  rad = en bicicleta
  raus = fuera
  rein = dentro
  rum = alrededor
  runter = abajo
  rück = atrás
  sauber = limpio
  schief = mal
  schwer = difícil
  sicher = seguro
  stand = firme
  statt = en su lugar
  stecken = atascado
  stehen = parado
  still = quieto
  stumm = en silencio
  teil = parte
  tief = abajo
  trocken = seco
  übereinander = uno sobre otro
  um = alrededor
  unter = debajo
  verloren = perdido
  voll = lleno
  vor = adelante
  vor [JUNCTION=ADDING/CHOOSING] = avanzar {V}
  voran = adelante
  voraus = por delante
  vorbei = de largo
  vorher = antes
  vorweg = de antemano
  vorüber = de largo
  wahr = verdadero
  warm = caliente
  weg = fuera
  weg [JUNCTION=ADDING/CHOOSING] = quitar {V}
  weh = dolorido
  weich = blando
  weiter = adelante
  wider = en contra
  wieder = de nuevo
  zu = cerrado
  zu [JUNCTION=ADDING/CHOOSING] = cerrar {V}
  zufrieden = satisfecho
  zugrunde = como base
  zugute = a favor
  zurecht = en orden
  zurück = atrás
  zurück [JUNCTION=ADDING/CHOOSING] = retroceder {V}
  zusammen = juntos
  zusammen [JUNCTION=ADDING/CHOOSING] = unir {V}
  zustande = a cabo
  zuvor = antes
  zuwider = en contra
  zwischen = en medio
  über = por encima
  überein = de acuerdo
  übrig = de sobra
