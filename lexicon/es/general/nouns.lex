; Nouns whose gender or plural the guesses of language.rules get wrong. A term has the gender of its first word.
; Model-written.

words N
  a m
  abombamiento m
  abrepuertas m
  abuelos plural
  "acabado del lijado" m
  acceso UNCOUNTED
  accesorios plural
  accionamiento UNCOUNTED
  accionista m
  aceite UNCOUNTED
  "aceite de cocina" m
  acontecimientos plural
  acristalamiento m
  acta f
  actuadores plural
  "acumulación de hollín" f
  "acumulador de frío" m
  administración COLLECTIVE
  administrador COLLECTIVE
  "aficionado al bricolaje" m
  afilado m
  afueras plural
  agarrador m
  agrupamiento m
  agua UNCOUNTED mass
  "agua corriente" f
  "agua de lavado" f
  "agua dulce" f
  aguas plural
  aire UNCOUNTED mass
  "aire parásito" m
  aireador m
  alarma f
  "alarma de diagnóstico" f
  "alarma de proceso" f
  alfa m
  alfombrilla f
  alféizar m
  alias m
  alicates plural
  alimañas f plural
  alimentación UNCOUNTED
  alimentos plural
  "almohadilla eléctrica" f
  alpinista m
  alrededores plural
  altura ASPECT-OF
  amputación f
  anales plural
  analista m
  anarquista m
  ancho ASPECT-OF
  anchura ASPECT-OF
  "anchura libre" f
  antecedentes plural
  antifascista m
  antisemita m
  análisis m
  "aparato de préstamo" m
  "apertura de contactos" f
  API f
  apocalipsis m
  aptitud f
  "arcón congelador" m
  armado m
  "armario bajo" m
  aroma m
  arranque UNCOUNTED
  "arranque de material" m
  "arranque fallido" m
  array noun plural=arrays
  arriostramiento m
  artes f plural
  "asa empotrada" f
  "asador giratorio" m
  "asiento corrido" m
  "asistencia al empuje" f
  "asistencia en carretera" f
  "asistencia médica" f
  "asistente de mantenimiento de carril" m
  "aspecto de la llama" m
  "aspecto del corte" m
  "astilla de madera" f
  astillado m
  astillero m
  astronauta m
  "asunción de los costes" f
  "atasco de papel" m
  atleta m
  aturdimiento m
  audio UNCOUNTED
  auriculares plural
  autodisparador m
  autoestopista m
  automovilista m
  autorización WITH-PARA
  aves f plural
  avisador m
  ayuda UNCOUNTED
  años plural
  bache m
  bajante f
  bajos m plural
  balda f
  bancal m
  "bandeja de papel" f
  "bandeja recogemigas" f
  banner noun plural=banners
  barra COLLECTIVE
  "barra de techo" f
  barredora f
  base f COLLECTIVE
  "bastidor inferior" m
  bastión m
  "bastoncillo de algodón" m
  bastón m
  bebedero m
  belga m
  biblioteca COLLECTIVE
  "bicarbonato sódico" m
  "bicicleta de carga" f
  bienes plural
  bilis f
  BIOS f
  bisel m
  "bolsa de congelación" f
  boquerel m
  borde ASPECT-OF
  bordillo m
  botador m
  botellero m
  "botón de encendido y apagado" m
  bragas plural
  brasas plural
  "brazo fonocaptor" m
  buenista m
  buffer noun plural=buffers
  burbuja f
  burka m
  "báscula de baño" f
  búsqueda UNCOUNTED
  "cabeza Phillips" f
  "cabezal de cepillo" m
  "cabezal de ducha" m
  "cabezal de impresión" m
  cabio m
  "cable de freno" m
  "cable de remolque" m
  caché f
  cadena COLLECTIVE
  "cadena de montaje" f
  cadencia f
  caducidad f
  "cafetera superautomática" f
  "café molido" m
  cal f
  calce m
  calefacción UNCOUNTED
  "calefactor auxiliar" m
  "calefactor radiante" m
  "calentador de inmersión" m
  calle f
  calor UNCOUNTED
  calzoncillos plural
  camarada m
  "cambio de buje" m
  "cambio de marchas" m
  "cambio por desviador" m
  "cambio trasero" m
  canalón m
  "cancelación de ruido" f
  candilejas plural
  cantidad COLLECTIVE
  "cantidad faltante" f
  "capa de escarcha" f
  "capa de hielo" f
  "capacidad auditiva" f
  "capacidad de funcionamiento" f
  capital f
  "capital propio" m
  capitalista m
  capota f
  carcasa ASPECT-OF
  cardenillo m
  "carga de la prueba" f
  "carga de viento" f
  "carga de vuelco" f
  "carga fraccionada" f
  carne f
  carpeta COLLECTIVE
  "carrera de retorno" f
  "cartón ondulado" m
  "cartón yeso" m
  carácter noun plural=caracteres
  "caso de fallo" m
  "casquillo distanciador" m
  catadióptrico m
  catedral f
  catálogo COLLECTIVE
  catástrofe f
  cebador m
  ceguera f
  celos plural
  celta m
  CEM f
  central f
  centro ASPECT-OF
  centrocampista m
  cerradero m
  cerramiento m
  "certificado de garantía" m
  "cesto inferior" m
  "cesto superior" m
  chamota f
  chasis m
  ciclista m
  ciencias plural
  "cilindro de cierre" m
  cineasta m
  "cinta de balizamiento" f
  "cinta de correr" f
  "circulación sanguínea" f
  citas plural
  clase f
  clases f plural
  clave f
  club noun plural=clubes
  clúster noun plural=clústeres
  "cobertura de red" f
  "coeficiente de rendimiento" m
  col f
  "colchón de aire" m
  coleccionista m
  colección COLLECTIVE
  colega m
  colorante m
  columpio m
  combustibilidad f
  combustible UNCOUNTED
  comentarista m
  "comercio especializado" m
  "compatibilidad electromagnética" f
  compatriota m
  complejo m
  "compra adicional" f
  "comprador original" m
  comunista m
  condiciones plural
  "condiciones comerciales" f plural
  "conducto auditivo" m
  configuración UNCOUNTED ASPECT-OF
  conjunto COLLECTIVE
  conocimientos plural
  constante f
  "construcción en seco" f
  contaminación f
  contenido UNCOUNTED ASPECT-OF
  "contestador automático" m
  contraindicación f
  contralavado m
  contraluz m
  contramedida f
  contratista m
  control UNCOUNTED
  "control de tono" m
  "control por voz" m
  correo UNCOUNTED
  corriente f UNCOUNTED
  cortafiambres m
  cortapatillas m
  cortapelos m
  "corte inicial" m
  cosas f plural
  cosecante f
  "coste de mano de obra" m
  costes plural
  costumbres f plural
  cotangente f
  CPU f
  credenciales f plural
  "crema abrasiva" f
  "cristal del escáner" m
  "criterio de retirada" m
  croata m
  cronómetro m
  cruz f
  cuartos plural
  cuasi f
  cubierta ASPECT-OF
  cubiertos plural
  cuentagotas m
  cuentas plural
  "cuerda de tender" f
  "cuero cabelludo" m
  "cumplimiento posterior" m
  cálculo UNCOUNTED
  "cámara lenta" f
  "cámara rápida" f
  cárcel f
  cónyuges plural
  datos plural
  "daño patrimonial" m
  daños plural
  debacle f
  deberes plural
  "defecto estético" m
  "defecto material" m
  defensa m
  demolición f
  demócrata m
  dentista m
  deportista m
  depreciación f
  "derecho de propiedad industrial" m
  "derecho por defectos" m
  derechos plural
  desadaptación f
  desalineación f
  desalinización f
  descomposición f
  desconchado m
  desconector m
  "descongelación automática" f
  desgarro m
  deshumidificación f
  desintegración f
  desplazamiento UNCOUNTED
  destino UNCOUNTED
  "destructora de documentos" f
  "desviador delantero" m
  desvío m
  "desvío de llamadas" m
  deudas plural
  diagonal f
  dibujo UNCOUNTED
  dientes plural
  dietas plural
  "dificultad respiratoria" f
  dilema m
  dilución f
  dinamo f
  dinero UNCOUNTED
  diploma m
  dirección UNCOUNTED
  directorio COLLECTIVE
  "disco de freno" m
  diseño UNCOUNTED
  "disparo intempestivo" m
  display noun plural=displays
  "distancia de seguridad" f
  disturbios plural
  "doble moral" f
  doblez m m
  dolo m
  dos plural
  drama m
  drenaje m
  driver noun plural=drivers
  "ducha de mano" f
  dudas plural
  duplicado m
  Día m
  economista m
  "economía circular" f
  edición UNCOUNTED
  editor COLLECTIVE
  editorial f
  eflorescencia f
  eje ASPECT-OF
  "ejemplo de aplicación" m
  elecciones plural
  electricista m
  "elemento de regulación" m
  elipse f
  "embalaje exterior" m
  "embrague de seguridad" m
  "emisión de calor" f
  "empaquetadura del prensaestopas" f
  empresarios plural
  encendido UNCOUNTED
  encías f plural
  energía UNCOUNTED
  "enfriadora de agua" f
  enigma m
  enrojecimiento m
  enrollado m
  entalladura f
  entrada UNCOUNTED
  "entrada de mercancías" f
  entumecimiento m
  envoltura f
  envolvente f
  "equilibrado hidráulico" m
  "error de alimentación" m
  "error de apreciación" m
  "error de conmutación" m
  "error de impresión" m
  escape UNCOUNTED
  esclusa f
  escombros plural
  escondite m
  "esfuerzo excesivo" m
  esguince m
  espacio UNCOUNTED
  especialista m
  especialistas m plural
  esperma m
  espinacas plural
  espiral f
  espumador m
  espécimen noun plural=especímenes
  espía m
  estadista m
  estado UNCOUNTED ASPECT-OF
  "estado de la técnica" m
  estallido m
  estatutos plural
  "estiramiento excesivo" m
  estrangulamiento m
  estrechamiento m
  estribera f
  estuche m
  "estuche de carga" m
  estudios plural
  estándar noun plural=estándares
  Ethernet f
  "evolución temporal" f
  examen noun plural=exámenes
  excentricidad f
  excursionista m
  "exención de responsabilidad" f
  existencias f plural
  "explicación de los símbolos" f
  explorador COLLECTIVE
  "exposición a las vibraciones" f
  "exposición al polvo" f
  "exposición al ruido" f
  exprimidor m
  "extracción de humos" f
  extremidad f
  extremista m
  extremo ASPECT-OF
  "factor de rendimiento estacional" m
  "falsa alarma" f
  "falso techo" m
  "falta de atención" f
  "falta de existencias" f
  fantasma m
  fascista m
  fase f
  fax noun plural=faxes
  fe f
  "fecha de consumo preferente" f
  "fibrilación ventricular" f
  fiebre f
  fig. f
  filial f
  "film transparente" m
  "filtro de papel" m
  finalista m
  finanzas plural
  "flanco del neumático" m
  flash m
  flejado m
  flor f
  flota f
  "foco del incendio" m
  fondo ASPECT-OF
  formato UNCOUNTED
  foto f
  "fractura ósea" f
  fragancia f
  framebuffer noun plural=framebuffers
  franquicia f
  frase f
  "frecuencia cardíaca" f
  freno UNCOUNTED
  "freno de contrapedal" m
  frente f
  frotis m
  frío UNCOUNTED
  fuegos plural
  fuente f
  "fuente de asar" f
  "fuente de horno" f
  "fuero competente" m
  fuerza UNCOUNTED
  fuerzas plural
  funcionamiento UNCOUNTED
  "funcionamiento de emergencia" m
  "función de mantenimiento del calor" f
  "función de repetición de alarma" f
  fundamentos plural
  futbolista m
  gafas plural
  galería COLLECTIVE
  ganas plural
  garantía UNCOUNTED
  gas m UNCOUNTED
  "gas de efecto invernadero" m
  gastos plural
  "gastos de desplazamiento" m plural
  genitales plural
  germen m
  gestión COLLECTIVE
  gestor COLLECTIVE
  gestos plural
  "golpe de calor" m
  "golpe de vapor" m
  gozne m
  gradación f
  gran f
  grandes plural
  granuja m
  grasa UNCOUNTED
  "grasa para bornes" f
  graves plural
  "grifo mezclador" m
  "grifo monomando" m
  gripe f
  grupo COLLECTIVE
  gráficos plural
  guarda m
  guardarropa m
  GUI f
  guitarrista m
  "guía telescópica" f
  góndola f
  h f
  habladurías plural
  hambre f
  hardware UNCOUNTED mass
  hash noun plural=hashes
  haya f
  hechos plural
  heladas plural
  hendidura f
  hermanos plural
  herraje m
  "hilo inferior" m
  Himalaya m
  hincha m
  hinchazón f
  hipersensibilidad f
  hipócrita m
  historial COLLECTIVE
  "hoja adjunta" f
  "hoja de puerta" f
  "hoja informativa" f
  hojas plural
  honorarios plural
  "hora de alarma" f
  "horquilla de suspensión" f
  humanidades plural
  humanista m
  humedad UNCOUNTED
  humidificación f
  humorista m
  hélice f
  idiota m
  imagen f
  "imagen impresa" f
  impacto m
  implante m
  importador m
  impregnación f
  impresión UNCOUNTED
  "impresión defectuosa" f
  "impresora de inyección de tinta" f
  "incidencia de luz" f
  incisión f
  "inclinación del tejado" f
  "incrustación calcárea" f
  indígena m
  infestación f
  infiltración f
  "influencia externa" f
  información UNCOUNTED mass
  infrarrojos plural
  ingresos plural
  inhalación f
  inicial f
  inicio UNCOUNTED
  "inspección técnica" f
  instalación UNCOUNTED
  "instalador de calefacción" m
  instrucciones plural
  instrumentista m
  integral f
  "intento fallido" m
  intercambio COLLECTIVE
  interfaz f
  "interpretación errónea" f
  "interruptor de apagado" m
  "interruptor de encendido" m
  "interruptor de encendido y apagado" m
  intervalo COLLECTIVE
  intranet f
  intruso m
  "irrigador bucal" m
  islamista m
  jamba f
  jersey noun plural=jerséis
  jesuita m
  joven noun plural=jóvenes
  joyas plural
  juego COLLECTIVE
  "juego de dirección" m
  Juegos plural
  juez m
  jurista m
  kernel noun plural=kernels
  "kit de parches" m
  "labio de estanqueidad" m
  lado ASPECT-OF
  laminado m
  "lavado a mano" m
  "lavado de ojos" m
  lavavajillas m
  leche f
  lectores plural
  legionela f
  lema m
  lente f
  "levadura química" f
  Ley f
  ley f
  "leña de encendido" f
  libre f
  "libro de inspecciones" m
  liebre f
  limpiaparabrisas m
  lista COLLECTIVE
  llave f
  "llave de dos pivotes" f
  "llave de pivotes frontales" f
  lobista m
  login noun plural=logins
  longitud ASPECT-OF
  "longitud excesiva" f
  lotes plural
  loza f
  lubricación UNCOUNTED
  luces f plural
  "lugar de cumplimiento" m
  luz f UNCOUNTED
  "lámina de afeitado" f
  láminas plural
  "línea de trazado" f
  líquido UNCOUNTED
  macro f
  madre f
  malas plural
  mami f
  mamparo m
  mamá f
  "manilla de la puerta" f
  mano f
  "manta eléctrica" f
  mantenimiento UNCOUNTED
  "mantenimiento de la presión" m
  maquinista m
  "marca comercial" f
  "marcación rápida" f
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
  "mensaje de voz" m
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
  "molde de horno" m
  "molde desmontable" m
  monarca m
  mopa f
  moral f
  Mosela m
  motivo WITH-PARA
  motorista m
  mucosa f
  muerte f
  mujer f
  "mutua de accidentes de trabajo" f
  muy f
  "máquina de hielo" f
  nacionalista m
  nacionalsocialista m
  nariz f
  naturalista m
  naturópata m
  nave f
  navegación UNCOUNTED
  nervios plural
  neumáticos m plural
  "nevera portátil" f
  nieve f
  "nivel alto" m
  "nivel bajo" m
  "nivel de inserción" m
  niños plural
  noche f
  nombre ASPECT-OF
  normal f
  "normativa sobre mercancías peligrosas" f
  nube f
  náuseas plural
  número COLLECTIVE
  "número de piezas" m
  oasis m
  "objeto de medición" m
  octavos plural
  ocular m
  "ojo de buey" m
  ojos plural
  oligarca m
  "olla a presión" f
  omisión f
  ONU f
  "orden de copia" f
  "orden de detención" f
  organista m
  origen UNCOUNTED
  ozono m
  padres plural
  "pago anticipado" m
  paleta COLLECTIVE
  palillo m
  "palma de la mano" f
  "panel trasero" m
  panificadora f
  panorama m
  papa m
  papel UNCOUNTED
  "papel de aluminio" m
  "papel de cocina" m
  "papel de horno" m
  "papel usado" m
  "paquete de accesorios" m
  par COLLECTIVE
  parabrisas m
  paracaídas m
  "parada de emergencia" f
  paraguas m
  pared f
  "paro cardíaco" m
  parte f ASPECT-OF
  "parte inferior de la pierna" f
  "parte trasera" f
  "partícula en suspensión" f
  paréntesis m
  pasamanos m
  "paso de rueda" m
  pasto m
  patatas plural
  patente f
  patriarca m
  patriota m
  "patrón de taladros" m
  paz f
  país noun plural=países
  pedalier m
  pediatra m
  "pedido posterior" m
  pelusa f
  pelusas plural
  pendiente f
  penetración f
  perforadora f
  permiso WITH-PARA
  "permiso de circulación" m
  persa m
  "persona ajena" f
  "persona presente" f
  personas plural
  peso ASPECT-OF
  pesticida m
  picadora f
  "picadora de carne" f
  "pico vertedor" m
  picor m
  pie m
  "piedra de afilar" f
  piel f
  "pieza faltante" f
  piezas plural
  pijama m
  pin noun plural=pines
  pinzas plural
  pirata m
  pirámide f
  pirólisis f
  "pistola de cola caliente" f
  pitido m
  pixel noun plural=pixeles
  "placa vitrocerámica" f
  "plancha de pelo" f
  planeta m
  plastificante m
  "plataforma de trabajo" f
  "plato preparado" m
  plugin noun plural=plugins
  plumón m
  "plástico de burbujas" m
  poema m
  poeta m
  polen m
  polvo UNCOUNTED
  populista m
  portabrocas m
  portaequipajes m
  portafiltro m
  portaherramientas m
  portalámparas m
  pos. f
  pose f
  posición ASPECT-OF
  "posición del canal" f
  "posición inclinada" f
  "posición incorrecta" f
  "posición lateral" f
  "posición lateral de seguridad" f
  posos plural
  postal f
  potencia UNCOUNTED
  "potencial de calentamiento atmosférico" m
  precipitación f
  premontaje m
  prensaestopas m
  prensatelas m
  preselección f
  presión UNCOUNTED
  "presión de precarga" f
  "presión final" f
  "previo aviso" m
  "prioridad de paso" f
  profeta m
  profilaxis f
  "profundidad de campo" f
  propensión f
  propiedad ASPECT-OF
  propulsión f
  protagonista m
  protección UNCOUNTED
  "protección antiarrugas" f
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
  "puente térmico" m
  puerta ASPECT-OF
  "puerta de garaje" f
  pulpa f
  puma m
  "punta del dedo" f
  puntada f
  "punto de reunión" m
  "punto de tropiezo" m
  "punto de óxido" m
  "puño del acelerador" m
  pymes f plural
  "pérdida de ingresos" f
  "pérdida de uso" f
  "pérdida del conocimiento" f
  "quemadura por congelación" f
  racista m
  radianes plural
  rango COLLECTIVE
  razón f WITH-PARA
  raíz f
  RDSI f
  rebote m
  recalibración f
  recipientes plural
  "reclamación por defectos" f
  recluta m
  "recorrido de prueba" m
  "recortadora de barba" f
  recortes m plural
  red f UNCOUNTED
  "red doméstica" f
  refrigeración UNCOUNTED
  refuerzo m
  registro COLLECTIVE
  "regla de la técnica" f
  "regulador de velocidad" m
  relaciones plural
  rellamada f
  rellenado m
  repercusión f
  reposabrazos m
  reposacabezas m
  "representante autorizado" m
  res f
  rescatista m
  "reserva de dominio" f
  "reserva de marcha" f
  residuos plural
  "respiración artificial" f
  responsabilidad UNCOUNTED
  "restablecimiento de fábrica" m
  restos plural
  retina f
  reventa f
  revocación f
  "riesgo de tropiezo" m
  riostra f
  risas plural
  "rizador de pelo" m
  "robot aspirador" m
  rocío m
  rodillera f
  roedor m
  "ropa blanca resistente" f
  "ropa de color" f
  "ropa delicada" f
  router noun plural=routers
  rozadura f
  "ráfaga de luces" f
  régimen noun plural=regímenes
  sabotaje m
  sal f
  "sal de deshielo" f
  salafista m
  salida UNCOUNTED
  "salida de emergencia" f
  salpicaduras plural
  salud f
  salvamanteles m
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
  semirremolque m
  sensores plural
  sentido UNCOUNTED
  "sentido antihorario" m
  "sentido contrario al avance" m
  "separación de residuos" f
  separatista m
  serie COLLECTIVE
  sermón m
  "serpentín de calefacción" m
  serpiente f
  "servicio de emergencias" m
  "servicio in situ" m
  señal f
  "señal de corriente" f
  "señal de ocupado" f
  "señal de tráfico" f
  silbato m
  sindicalista m
  sintaxis f
  sinónimo m
  sistema COLLECTIVE
  "sistema de retención" m
  sobrecorriente f
  sobreesfuerzo m
  socialdemócrata m
  socialista m
  software UNCOUNTED mass
  solista m
  solubilidad f
  "sonda geotérmica" f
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
  "suministro insuficiente" m
  superclase f
  superficie ASPECT-OF
  supermodelo f
  superventas m
  surtidor m
  síntoma m
  "síntoma de fallo" m
  tabla COLLECTIVE
  "tabla de cortar" f
  "tabla de planchar" f
  "tabla de suelo" f
  talud m
  tamaño ASPECT-OF
  "tambor de imagen" m
  tangente f
  tapa ASPECT-OF
  tarde f
  tareas plural
  taxista m
  techo m
  teja f
  teletexto m
  temperatura UNCOUNTED ASPECT-OF
  tenazas f plural
  tensioactivo m
  tensión UNCOUNTED
  "termómetro clínico" m
  terrorista m
  textil m
  texto UNCOUNTED
  tiempo UNCOUNTED
  "tiempo de antelación" m
  "tiempo de conversación" m
  "tiempo de permanencia" m
  tijeras plural
  tinta UNCOUNTED
  "tipo impositivo" m
  "tique de compra" m
  token noun plural=tokens
  toldo m
  "tono de llamada" m
  "tono de línea" m
  "tono de marcación" m
  "tope de garras" m
  torre f
  Torá f
  tos f
  toxicidad f
  trabajo UNCOUNTED
  "trabajo en varios turnos" m
  "tramo de entrada" m
  "tramo de estabilización" m
  "tramo de salida" m
  transferencia COLLECTIVE
  transmisión UNCOUNTED
  transportista m
  tranvía m
  trastero m
  "trastorno visual" m
  travesía f
  trazabilidad f
  tronco m
  trono m
  trópicos plural
  "tubería ascendente" f
  tuberías plural
  turbidez f
  turista m
  "tutor legal" m
  título ASPECT-OF
  "tóner residual" m
  túnel m
  ultraderechista m
  ultrasonidos plural
  "unidad de fusión" f
  urgencias plural
  usuario UNCOUNTED
  vacaciones plural
  vaho m
  vallado m
  vapor UNCOUNTED
  variable f
  variante f
  "varilla de nivel" f
  vegetación f
  velocidad ASPECT-OF
  "velocidad de obturación" f
  velocista m
  venda f
  ventas plural
  ventilación UNCOUNTED
  versalitas plural
  veta f
  vid f
  "vidrio usado" m
  violinista m
  virgen f
  "vista lateral" f
  "vista posterior" f
  "vista superior" f
  vodka m
  voladizo m
  voz f
  "vía judicial" f
  vídeo UNCOUNTED
  vómito m
  web f
  Wehrmacht f
  WLAN f
  yihad f
  yihadista m
  "zona sin cobertura" f
  ácaro m
  "ácido cítrico" m
  álbum noun plural=álbumes
  "ángulo de ataque" m
  "ángulo muerto" m
  árbol COLLECTIVE
  élite f
  énfasis m
  índice COLLECTIVE
  "óxido de nitrógeno" m
