; Nouns whose gender or plural the guesses of language.rules get wrong. A term has the gender of its first word.
; Model-written.

words N
  a m
  abrepuertas m
  abuelos plural
  "acabado del lijado" m
  acceso UNCOUNTED
  accesorios plural
  accionamiento UNCOUNTED
  accionista m
  aceite UNCOUNTED
  acontecimientos plural
  acta f
  actuadores plural
  administración COLLECTIVE
  administrador COLLECTIVE
  afilado m
  afueras plural
  agrupamiento m
  agua UNCOUNTED mass
  "agua corriente" f
  "agua de lavado" f
  aguas plural
  aire UNCOUNTED mass
  alarma f
  "alarma de diagnóstico" f
  "alarma de proceso" f
  alfa m
  alias m
  alicates plural
  alimentación UNCOUNTED
  alimentos plural
  alpinista m
  alrededores plural
  altura ASPECT-OF
  anales plural
  analista m
  anarquista m
  ancho ASPECT-OF
  anchura ASPECT-OF
  antecedentes plural
  antifascista m
  antisemita m
  análisis m
  "apertura de contactos" f
  API f
  apocalipsis m
  aroma m
  arranque UNCOUNTED
  "arranque de material" m
  array noun plural=arrays
  artes f plural
  "asistencia médica" f
  "aspecto del corte" m
  astillado m
  astillero m
  astronauta m
  atleta m
  audio UNCOUNTED
  auriculares plural
  autoestopista m
  automovilista m
  autorización WITH-PARA
  aves f plural
  ayuda UNCOUNTED
  años plural
  banner noun plural=banners
  barra COLLECTIVE
  base f COLLECTIVE
  bastión m
  bastón m
  bebedero m
  belga m
  biblioteca COLLECTIVE
  bienes plural
  bilis f
  BIOS f
  borde ASPECT-OF
  botador m
  "botón de encendido y apagado" m
  bragas plural
  brasas plural
  buenista m
  buffer noun plural=buffers
  burbuja f
  burka m
  búsqueda UNCOUNTED
  caché f
  cadena COLLECTIVE
  caducidad f
  cal f
  calce m
  calefacción UNCOUNTED
  calle f
  calor UNCOUNTED
  calzoncillos plural
  camarada m
  candilejas plural
  cantidad COLLECTIVE
  "capa de escarcha" f
  "capa de hielo" f
  capital f
  "capital propio" m
  capitalista m
  carcasa ASPECT-OF
  carne f
  carpeta COLLECTIVE
  "carrera de retorno" f
  carácter noun plural=caracteres
  catedral f
  catálogo COLLECTIVE
  catástrofe f
  cebador m
  celos plural
  celta m
  CEM f
  central f
  centro ASPECT-OF
  centrocampista m
  "cesto inferior" m
  "cesto superior" m
  chasis m
  ciclista m
  ciencias plural
  cineasta m
  citas plural
  clase f
  clases f plural
  clave f
  club noun plural=clubes
  clúster noun plural=clústeres
  col f
  coleccionista m
  colección COLLECTIVE
  colega m
  columpio m
  combustible UNCOUNTED
  comentarista m
  compatriota m
  complejo m
  "compra adicional" f
  comunista m
  condiciones plural
  configuración UNCOUNTED ASPECT-OF
  conjunto COLLECTIVE
  conocimientos plural
  constante f
  contenido UNCOUNTED ASPECT-OF
  contratista m
  control UNCOUNTED
  correo UNCOUNTED
  corriente f UNCOUNTED
  "corte inicial" m
  cosas f plural
  cosecante f
  costes plural
  costumbres f plural
  cotangente f
  CPU f
  credenciales f plural
  "criterio de retirada" m
  croata m
  cruz f
  cuartos plural
  cuasi f
  cubierta ASPECT-OF
  cubiertos plural
  cuentagotas m
  cuentas plural
  cálculo UNCOUNTED
  cárcel f
  cónyuges plural
  datos plural
  daños plural
  debacle f
  deberes plural
  defensa m
  demolición f
  demócrata m
  dentista m
  deportista m
  derechos plural
  desgarro m
  desintegración f
  desplazamiento UNCOUNTED
  destino UNCOUNTED
  deudas plural
  diagonal f
  dibujo UNCOUNTED
  dientes plural
  dietas plural
  dilema m
  dinamo f
  dinero UNCOUNTED
  diploma m
  dirección UNCOUNTED
  directorio COLLECTIVE
  diseño UNCOUNTED
  display noun plural=displays
  "distancia de seguridad" f
  disturbios plural
  "doble moral" f
  doblez m m
  dos plural
  drama m
  driver noun plural=drivers
  dudas plural
  duplicado m
  Día m
  economista m
  edición UNCOUNTED
  editor COLLECTIVE
  editorial f
  eje ASPECT-OF
  "ejemplo de aplicación" m
  elecciones plural
  electricista m
  "elemento de regulación" m
  elipse f
  "embrague de seguridad" m
  "empaquetadura del prensaestopas" f
  empresarios plural
  encendido UNCOUNTED
  energía UNCOUNTED
  enigma m
  entalladura f
  entrada UNCOUNTED
  envolvente f
  "equilibrado hidráulico" m
  escape UNCOUNTED
  esclusa f
  escombros plural
  escondite m
  espacio UNCOUNTED
  especialista m
  especialistas m plural
  esperma m
  espinacas plural
  espiral f
  espécimen noun plural=especímenes
  espía m
  estadista m
  estado UNCOUNTED ASPECT-OF
  "estado de la técnica" m
  estallido m
  estatutos plural
  estudios plural
  estándar noun plural=estándares
  Ethernet f
  "evolución temporal" f
  examen noun plural=exámenes
  excentricidad f
  excursionista m
  existencias f plural
  explorador COLLECTIVE
  "exposición a las vibraciones" f
  "exposición al polvo" f
  "exposición al ruido" f
  extremista m
  extremo ASPECT-OF
  "falta de atención" f
  fantasma m
  fascista m
  fase f
  fax noun plural=faxes
  fe f
  fiebre f
  fig. f
  filial f
  finalista m
  finanzas plural
  flor f
  flota f
  fondo ASPECT-OF
  formato UNCOUNTED
  foto f
  framebuffer noun plural=framebuffers
  frase f
  freno UNCOUNTED
  frente f
  frotis m
  frío UNCOUNTED
  fuegos plural
  fuente f
  fuerza UNCOUNTED
  fuerzas plural
  funcionamiento UNCOUNTED
  fundamentos plural
  futbolista m
  gafas plural
  galería COLLECTIVE
  ganas plural
  garantía UNCOUNTED
  gas m UNCOUNTED
  "gas de efecto invernadero" m
  gastos plural
  genitales plural
  germen m
  gestión COLLECTIVE
  gestor COLLECTIVE
  gestos plural
  gran f
  grandes plural
  granuja m
  grasa UNCOUNTED
  "grasa para bornes" f
  graves plural
  gripe f
  grupo COLLECTIVE
  gráficos plural
  guarda m
  guardarropa m
  GUI f
  guitarrista m
  h f
  habladurías plural
  hambre f
  hardware UNCOUNTED mass
  hash noun plural=hashes
  haya f
  hechos plural
  heladas plural
  hermanos plural
  herraje m
  Himalaya m
  hincha m
  hinchazón f
  hipócrita m
  historial COLLECTIVE
  hojas plural
  honorarios plural
  humanidades plural
  humanista m
  humedad UNCOUNTED
  humorista m
  hélice f
  idiota m
  imagen f
  impacto m
  impresión UNCOUNTED
  "incidencia de luz" f
  incisión f
  indígena m
  infestación f
  información UNCOUNTED mass
  infrarrojos plural
  ingresos plural
  inicial f
  inicio UNCOUNTED
  instalación UNCOUNTED
  instrucciones plural
  instrumentista m
  integral f
  intercambio COLLECTIVE
  interfaz f
  "interruptor de apagado" m
  "interruptor de encendido" m
  "interruptor de encendido y apagado" m
  intervalo COLLECTIVE
  intranet f
  islamista m
  jersey noun plural=jerséis
  jesuita m
  joven noun plural=jóvenes
  joyas plural
  juego COLLECTIVE
  Juegos plural
  juez m
  jurista m
  kernel noun plural=kernels
  lado ASPECT-OF
  lavavajillas m
  leche f
  lectores plural
  lema m
  lente f
  Ley f
  ley f
  libre f
  liebre f
  limpiaparabrisas m
  lista COLLECTIVE
  llave f
  "llave de dos pivotes" f
  "llave de pivotes frontales" f
  lobista m
  login noun plural=logins
  longitud ASPECT-OF
  lotes plural
  lubricación UNCOUNTED
  luces f plural
  luz f UNCOUNTED
  láminas plural
  "línea de trazado" f
  líquido UNCOUNTED
  macro f
  madre f
  malas plural
  mami f
  mamparo m
  mamá f
  mano f
  mantenimiento UNCOUNTED
  maquinista m
  masacre f
  matemáticas plural
  "material auxiliar" m
  matriz COLLECTIVE
  mayor f
  mayúsculas plural
  mecenas m
  medianoche f
  medias plural
  medición UNCOUNTED
  mediodía m
  medios plural
  memoria UNCOUNTED
  memorias plural
  menú noun plural=menús
  mercancías plural
  mesías m
  metacarácter noun plural=metacaracteres
  metadatos plural
  metrópoli f
  microondas m
  miel f
  minorista m
  minúsculas plural
  monarca m
  moral f
  Mosela m
  motivo WITH-PARA
  motorista m
  muerte f
  mujer f
  muy f
  nacionalista m
  nacionalsocialista m
  nariz f
  naturalista m
  naturópata m
  nave f
  navegación UNCOUNTED
  nervios plural
  nieve f
  "nivel alto" m
  "nivel bajo" m
  niños plural
  noche f
  nombre ASPECT-OF
  normal f
  "normativa sobre mercancías peligrosas" f
  nube f
  náuseas plural
  número COLLECTIVE
  oasis m
  "objeto de medición" m
  octavos plural
  ojos plural
  oligarca m
  ONU f
  "orden de copia" f
  "orden de detención" f
  organista m
  origen UNCOUNTED
  padres plural
  paleta COLLECTIVE
  panorama m
  papa m
  papel UNCOUNTED
  par COLLECTIVE
  parabrisas m
  paracaídas m
  paraguas m
  pared f
  parte f ASPECT-OF
  "parte trasera" f
  paréntesis m
  pasto m
  patatas plural
  patente f
  patriarca m
  patriota m
  paz f
  país noun plural=países
  pediatra m
  pelusas plural
  pendiente f
  penetración f
  permiso WITH-PARA
  persa m
  "persona ajena" f
  "persona presente" f
  personas plural
  peso ASPECT-OF
  pesticida m
  pie m
  piel f
  piezas plural
  pijama m
  pin noun plural=pines
  pinzas plural
  pirata m
  pirámide f
  pixel noun plural=pixeles
  planeta m
  plugin noun plural=plugins
  poema m
  poeta m
  polvo UNCOUNTED
  populista m
  portabrocas m
  portaherramientas m
  portalámparas m
  pos. f
  pose f
  posición ASPECT-OF
  posos plural
  postal f
  potencia UNCOUNTED
  "potencial de calentamiento atmosférico" m
  precipitación f
  prensaestopas m
  presión UNCOUNTED
  "presión de precarga" f
  "presión final" f
  profeta m
  profilaxis f
  propiedad ASPECT-OF
  propulsión f
  protagonista m
  protección UNCOUNTED
  proxeneta m
  proxy noun plural=proxies
  proyectista m
  prueba UNCOUNTED
  prácticas plural
  psicoanálisis m
  psicoterapeuta m
  psicópata m
  psique f
  psiquiatra m
  puerta ASPECT-OF
  puma m
  puntada f
  "punto de óxido" m
  pymes f plural
  racista m
  radianes plural
  rango COLLECTIVE
  razón f WITH-PARA
  raíz f
  RDSI f
  rebote m
  recalibración f
  recipientes plural
  recluta m
  recortes m plural
  red f UNCOUNTED
  refrigeración UNCOUNTED
  registro COLLECTIVE
  "regla de la técnica" f
  relaciones plural
  reposacabezas m
  res f
  rescatista m
  residuos plural
  responsabilidad UNCOUNTED
  restos plural
  revocación f
  risas plural
  rocío m
  router noun plural=routers
  rozadura f
  régimen noun plural=regímenes
  sal f
  salafista m
  salida UNCOUNTED
  salpicaduras plural
  salud f
  salvapantallas m
  sangre f
  sartén f
  secuencia COLLECTIVE
  sed f
  sede f
  seguridad UNCOUNTED
  selección UNCOUNTED
  selector COLLECTIVE
  "selector del sentido de giro" m
  semifinal f
  semillas plural
  sensores plural
  sentido UNCOUNTED
  "sentido contrario al avance" m
  separatista m
  serie COLLECTIVE
  sermón m
  serpiente f
  señal f
  "señal de corriente" f
  silbato m
  sindicalista m
  sintaxis f
  sinónimo m
  sistema COLLECTIVE
  sobrecorriente f
  socialdemócrata m
  socialista m
  software UNCOUNTED mass
  solista m
  sonido UNCOUNTED
  soporte UNCOUNTED
  soprano f
  spray noun plural=espráis
  subclase f
  submenú noun plural=submenús
  subred f
  subvenciones plural
  sucesión f
  sucursal f
  suerte f
  superclase f
  superficie ASPECT-OF
  supermodelo f
  superventas m
  síntoma m
  tabla COLLECTIVE
  tamaño ASPECT-OF
  tangente f
  tapa ASPECT-OF
  tarde f
  tareas plural
  taxista m
  techo m
  temperatura UNCOUNTED ASPECT-OF
  tensión UNCOUNTED
  terrorista m
  textil m
  texto UNCOUNTED
  tiempo UNCOUNTED
  tijeras plural
  tinta UNCOUNTED
  "tique de compra" m
  token noun plural=tokens
  torre f
  Torá f
  tos f
  trabajo UNCOUNTED
  "trabajo en varios turnos" m
  "tramo de entrada" m
  "tramo de estabilización" m
  "tramo de salida" m
  transferencia COLLECTIVE
  transmisión UNCOUNTED
  transportista m
  tranvía m
  travesía f
  tronco m
  trono m
  trópicos plural
  tuberías plural
  turista m
  título ASPECT-OF
  túnel m
  ultraderechista m
  ultrasonidos plural
  urgencias plural
  usuario UNCOUNTED
  vacaciones plural
  vapor UNCOUNTED
  variable f
  variante f
  vegetación f
  velocidad ASPECT-OF
  velocista m
  venda f
  ventas plural
  ventilación UNCOUNTED
  versalitas plural
  veta f
  vid f
  violinista m
  virgen f
  vodka m
  voladizo m
  voz f
  vídeo UNCOUNTED
  web f
  Wehrmacht f
  WLAN f
  yihad f
  yihadista m
  álbum noun plural=álbumes
  árbol COLLECTIVE
  élite f
  énfasis m
  índice COLLECTIVE
