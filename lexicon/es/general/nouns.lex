; Nouns whose gender or plural the guesses of language.rules get wrong. A term has the gender of its first word.
; Model-written.

words N
  API f
  BIOS f
  CEM f
  CPU f
  Día m
  Ethernet f
  GUI f
  Himalaya m
  Internet OUSTS-ARTICLE m
  Juegos plural
  Ley f
  Mosela m
  ONU f
  RDSI f
  Torá f
  WLAN f
  Wehrmacht f
  a m
  abombamiento m
  abonadora f
  abrazadera THING
  "abrazadera del sillín" f
  abrepuertas m
  abuelos plural
  "acabado del lijado" m
  acceso UNCOUNTED
  "acceso a línea externa" m
  "accesorio electromagnético" m
  accesorios plural
  accionamiento UNCOUNTED
  accionista m
  aceite UNCOUNTED SUBSTANCE
  "aceite de cocina" m
  "aceite extraño" m
  "aceptación de llamadas" f
  acontecimientos plural
  "acoplador direccional" m
  acoplamiento THING
  acristalamiento m
  acta f
  actuador THING
  actuadores plural
  "acumulación de hollín" f
  acumulador THING
  "acumulador de frío" m
  adaptador THING
  "adherencia a la cama" f
  adhesivo SUBSTANCE
  administración COLLECTIVE
  administrador COLLECTIVE
  "aficionado al bricolaje" m
  afilado m
  afinador m
  afueras plural
  agarrador m
  agrupamiento m
  agua UNCOUNTED mass SUBSTANCE
  "agua corriente" f
  "agua de lavado" f
  "agua de sellado" f
  "agua dulce" f
  aguas plural
  "aguja de arrastre" f
  aire UNCOUNTED mass SUBSTANCE
  "aire parásito" m
  aireador m
  "aislante de mica" m
  ajuste ASPECT-OF UNCOUNTED
  "ajuste de niveles" m
  "ajuste dióptrico" m
  alarma f
  "alarma de diagnóstico" f
  "alarma de proceso" f
  "alcance en campo abierto" m
  "aleta de disipación" f
  alfa m
  alfombrilla f
  alféizar m
  alias m
  alicates plural
  alimañas f plural
  alimentación UNCOUNTED
  alimentos plural
  "alineación de la banda" f
  almacenamiento UNCOUNTED
  almacén COLLECTIVE
  "almohadilla eléctrica" f
  alojamiento ASPECT-OF
  alpinista m
  alrededores plural
  "alta luz" f
  altavoz THING
  "altavoz activo" m
  "altavoz de estantería" m
  "altavoz de medios" m
  "altavoz de suelo" m
  altura ASPECT-OF
  "altura de la persiana" f
  amortiguador THING
  "amplificador integrado" m
  amputación f
  anales plural
  analista m
  anarquista m
  ancho ASPECT-OF
  anchura ASPECT-OF
  "anchura libre" f
  "anillo anular" m
  "anillo de desgaste" m
  "anillo de tope" m
  antecedentes plural
  antena THING
  "antena de cuadro" f
  "antena de hilo" f
  "antena omnidireccional" f
  antifascista m
  antisemita m
  análisis m
  aparato THING
  "aparato de préstamo" m
  "aparejo inferior" m
  apertura UNCOUNTED
  "apertura de contactos" f
  "apertura máxima" f
  aplastamiento UNCOUNTED
  apocalipsis m
  aptitud f
  "archivo GSD" m
  "arcón congelador" m
  arena SUBSTANCE
  "aritmética de punteros" f
  armado m
  armario THING
  "armario bajo" m
  "aro de adherencia" m
  aroma m
  "arrancador de cuerda" m
  arranque UNCOUNTED
  "arranque de material" m
  "arranque fallido" m
  array noun plural=arrays
  arriostramiento m
  artes f plural
  "articulación central" f
  "asa empotrada" f
  "asador giratorio" m
  asiento THING
  "asiento corrido" m
  "asignación de direcciones" f
  "asignación de permisos" f
  "asistencia al empuje" f
  "asistencia en carretera" f
  "asistencia médica" f
  "asistente de mantenimiento de carril" m
  "asistente de voz" m
  "aspecto de la llama" m
  "aspecto de la señal" m
  "aspecto del corte" m
  aspiración UNCOUNTED
  "astilla de madera" f
  astillado m
  astillero m
  astronauta m
  "asunción de los costes" f
  "atasco de papel" m
  "atenuación de línea" f
  atleta m
  aturdimiento m
  audio UNCOUNTED
  auriculares plural
  autodisparador m
  autoestopista m
  automotor m
  automovilista m
  autorización WITH-PARA
  "avellanador cónico" m
  avería ASPECT-OF
  aves f plural
  avisador m
  "aviso agrupado" m
  ayuda UNCOUNTED SUBSTANCE
  años plural
  bache m
  badén m
  bajante f
  bajos m plural
  balda f
  baliza f
  bancal m
  "banda de color" f
  "banda lateral" f
  "banda lateral única" f
  "bandeja de empalmes" f
  "bandeja de papel" f
  "bandeja recogemigas" f
  "bandeja trasera" f
  banner noun plural=banners
  barra THING
  "barra de avance" f
  "barra de progreso" f
  "barra de techo" f
  "barra de tiro" f
  "barra rascadora" f
  barredora f
  barrido m
  base f COLLECTIVE ASPECT-OF
  "base de tiempos" f
  bastidor THING ASPECT-OF
  "bastidor inferior" m
  bastión m
  "bastoncillo de algodón" m
  bastón m
  batería THING
  "batería doméstica" f
  "baño de fusión" m
  "baño de grabado" m
  "baño de soldadura" m
  bebedero m
  belga m
  biblioteca COLLECTIVE
  "bicarbonato sódico" m
  "bicicleta de carga" f
  bienes plural
  bilis f
  bisel m
  "bloque de gancho" m
  bloqueo UNCOUNTED ASPECT-OF
  "bloqueo de enfoque" m
  "bloqueo de impulsos" m
  "bloqueo de llamadas" m
  "bloqueo del espejo" m
  bobina THING
  "bobina de almacenamiento" f
  "boca de enganche" f
  "boca del gancho" f
  bogie m
  "bola de soldadura" f
  "bolsa de congelación" f
  bomba THING
  "bomba rotativa de paletas" f
  boquerel m
  boquilla THING
  borde ASPECT-OF
  bordillo m
  borne THING
  "borrado total" m
  botador m
  botella THING
  botellero m
  "botonera colgante" f
  "botón de emparejamiento" m
  "botón de encendido y apagado" m
  "botón para hablar" m
  bragas plural
  brasas plural
  brazo THING
  "brazo fonocaptor" m
  "brazo inferior" m
  brida THING
  broca THING
  "bucle de corriente" m
  "bucle de efectos" m
  "bucle de retorno" m
  buenista m
  buffer noun plural=buffers
  "bulón del pistón" m
  burbuja f
  burka m
  "báscula de baño" f
  búsqueda UNCOUNTED
  cabeza ASPECT-OF
  "cabeza Phillips" f
  cabezal THING
  "cabezal de cepillo" m
  "cabezal de ducha" m
  "cabezal de giro e inclinación" m
  "cabezal de hilo" m
  "cabezal de impresión" m
  "cabezal divisor" m
  "cabezal portacuchillas" m
  cabina THING
  "cabina de conducción" f
  cabio m
  cable THING
  "cable de alimentación IEC" m
  "cable de cambio" m
  "cable de freno" m
  "cable de instalación" m
  "cable de prueba" m
  "cable de remolque" m
  "cable de seguridad" m
  "cable de tirón" m
  "cable disparador" m
  "cable flexible de conexión" m
  caché f
  cadena COLLECTIVE THING
  "cadena de montaje" f
  cadencia f
  caducidad f
  "cafetera superautomática" f
  café SUBSTANCE
  "café molido" m
  caja THING
  "caja para pared hueca" f
  "cajetín normalizado" m
  cajón THING
  cal f SUBSTANCE
  calce m
  caldera THING
  calderín m
  "caldo de pulverización" m
  calefacción UNCOUNTED
  "calefactor auxiliar" m
  "calefactor radiante" m
  "calentador de inmersión" m
  calle f
  calor UNCOUNTED SUBSTANCE
  calzado SUBSTANCE
  calzoncillos plural
  "cama caliente" f
  "cama de impresión" f
  camarada m
  cambio ASPECT-OF
  "cambio de buje" m
  "cambio de marchas" m
  "cambio por desviador" m
  "cambio trasero" m
  "campo de módulos" m
  canal THING
  canalón m
  "cancelación de ruido" f
  candilejas plural
  cantidad COLLECTIVE
  "cantidad faltante" f
  "capa de cobre" f
  "capa de escarcha" f
  "capa de hielo" f
  "capa superior" f
  capacidad ASPECT-OF
  "capacidad auditiva" f
  "capacidad de congelación" f
  "capacidad de funcionamiento" f
  "capacidad multicliente" f
  capital f
  "capital propio" m
  capitalista m
  capota f
  "captor de cadena" m
  "cara de componentes" f
  "cara de soldadura" f
  característica ASPECT-OF
  carcasa ASPECT-OF THING
  cardenillo m
  carga ASPECT-OF UNCOUNTED
  "carga con excedentes" f
  "carga de la prueba" f
  "carga de ropa" f
  "carga de viento" f
  "carga de vuelco" f
  "carga ficticia" f
  "carga fraccionada" f
  carne f
  carpeta COLLECTIVE
  carrera ASPECT-OF
  "carrera de retorno" f
  carril THING
  carro THING
  "carro deslizante" m
  "carro superior" m
  "carro transbordador" m
  "carro transversal" m
  cartucho THING
  "cartón ondulado" m
  "cartón yeso" m
  carácter noun plural=caracteres
  "caso de fallo" m
  "casquillo copiador" m
  "casquillo distanciador" m
  "casquillo protector del eje" m
  catadióptrico m
  catedral f
  catálogo COLLECTIVE
  catástrofe f
  cebador m
  ceguera f
  celos plural
  celta m
  central f
  "central digital" f
  "central telefónica" f
  centro ASPECT-OF
  centrocampista m
  cepilladora f
  cerradero m
  cerramiento m
  "certificado de calibración" m
  "certificado de garantía" m
  "cesto inferior" m
  "cesto superior" m
  chamota f
  "chapa de apantallamiento" f
  chasis m THING
  "chasis inferior" m
  ciclista m
  ciencias plural
  cierre ASPECT-OF UNCOUNTED
  cilindro THING
  "cilindro de cierre" m
  "cilindro de trilla" m
  cineasta m
  cinta THING
  "cinta de balizamiento" f
  "cinta de correr" f
  circuito THING
  "circuito conmutado" m
  "circuito de cruzamiento" m
  "circuito de emisor común" m
  "circuito de medición" m
  "circulación sanguínea" f
  citas plural
  "cizalla de guillotina" f
  clase f
  clases f plural
  clave f
  club noun plural=clubes
  clúster noun plural=clústeres
  "cobertura de pruebas" f
  "cobertura de red" f
  "coche de pasajeros" m
  "coche piloto" m
  "coeficiente de rendimiento" m
  cojinete THING
  "cojinete de desembrague" m
  col f
  cola COLLECTIVE
  "cola de reverberación" f
  "colchón de aire" m
  coleccionista m
  colección COLLECTIVE
  colega m
  colofonia f
  colorante m
  columna THING
  "columna de la máquina" f
  columpio m
  combinación COLLECTIVE
  combustibilidad f
  combustible UNCOUNTED SUBSTANCE
  comentarista m
  "comercio especializado" m
  "compatibilidad electromagnética" f
  compatriota m
  "compensación de exposición" f
  complejo m
  "complemento a dos" m
  "componente alterna" f
  "componente continua" f
  "compra adicional" f
  "comprador original" m
  compresor THING
  comprobación ASPECT-OF
  "comprobador de continuidad" m
  comunicación UNCOUNTED
  comunista m
  condensador THING
  "condensador de filtro" m
  "condensador variable" m
  condiciones plural
  "condiciones comerciales" f plural
  "condición de carrera" f
  "condición de transición" f
  conducto THING
  "conducto auditivo" m
  conductor THING
  "conductor central" m
  conector THING
  "conector IDC" m
  "conector de barril hembra" m
  "conector de caja" m
  "conector frontal" m
  conexión ASPECT-OF
  "conexión de pantalla" f
  "conferencia a tres" f
  configuración UNCOUNTED ASPECT-OF
  conjunto COLLECTIVE
  "conjunto de desagüe" m
  "cono ISO" m
  "cono Morse" m
  conocimientos plural
  "consigna de velocidad" f
  constante f
  "construcción en seco" f
  "consumo de electricidad" m
  "contacto antisabotaje" m
  contaminación f
  contenedor THING
  contenido UNCOUNTED ASPECT-OF
  "contestador automático" m
  contracarril m
  contraindicación f
  contralavado m
  contraluz m
  contramedida f
  contratista m
  control UNCOUNTED
  "control de agudos" m
  "control de graves" m
  "control de tono" m
  "control por voz" m
  convertidor THING
  "convertidor de nivel" m
  "convertidor directo" m
  "copa de soldadura" f
  "copia de seguridad completa" f
  correa THING
  "corrección de herramienta" f
  correo UNCOUNTED
  corriente f UNCOUNTED SUBSTANCE
  "corriente de modo común" f
  "corriente de tracción" f
  corrosión UNCOUNTED
  cortafiambres m
  cortapatillas m
  cortapelos m
  corte UNCOUNTED
  "corte inicial" m
  "cortinilla del obturador" f
  cosas f plural
  cosecante f
  cosechadora f
  "coste de mano de obra" m
  costes plural
  costumbres f plural
  cotangente f
  credenciales f plural
  "crema abrasiva" f
  "cristal del escáner" m
  "criterio de retirada" m
  croata m
  cronómetro m
  cruz f
  "cuarto de máquinas" m
  cuartos plural
  cuasi f
  cubierta ASPECT-OF THING
  cubiertos plural
  "cuchara retro" f
  cuchilla THING
  "cuello de la antorcha" m
  cuentagotas m
  cuentas plural
  "cuerda de tender" f
  "cuero cabelludo" m
  cuerpo ASPECT-OF
  "cumplimiento posterior" m
  "curva de carga" f
  "curva de tonos" f
  cálculo UNCOUNTED
  cámara THING
  "cámara de fototrampeo" f
  "cámara lenta" f
  "cámara rápida" f
  "cámara réflex" f
  cárcel f
  "código malicioso" m
  cóncavo m
  cónyuges plural
  cúpula f
  datos plural
  daño ASPECT-OF
  "daño patrimonial" m
  daños plural UNCOUNTED
  debacle f
  deberes plural
  "decalaje de origen" m
  "decodificador de desvíos" m
  "defecto estético" m
  "defecto material" m
  defensa m
  demolición f
  demócrata m
  "densidad de relleno" f
  dentista m
  deportista m
  depreciación f
  depósito THING
  "derecho de propiedad industrial" m
  "derecho por defectos" m
  derechos plural
  "deriva térmica" f
  desadaptación f
  desalineación f
  desalinización f
  descarga UNCOUNTED
  "descenso de emergencia" m
  descomposición f
  desconchado m
  desconector m
  "descongelación automática" f
  descripción ASPECT-OF
  desgarro m
  desgaste ASPECT-OF UNCOUNTED
  deshumidificación f
  desintegración f
  deslumbramiento UNCOUNTED
  desmontaje ASPECT-OF
  desplazamiento UNCOUNTED
  "desplazamiento del repetidor" m
  destino UNCOUNTED
  "destructora de documentos" f
  "desviación a fondo de escala" f
  "desviación de frecuencia" f
  "desviación de la aguja" f
  "desviador delantero" m
  desvío m
  "desvío curvo" m
  "desvío de la banda" m
  "desvío de llamadas" m
  "detección de flancos" f
  "detección de recipientes" f
  "detector de ocupación" m
  "detector de ocupación de vía" m
  detergente SUBSTANCE
  deudas plural
  diadema f
  diagnóstico UNCOUNTED
  diagonal f
  "diagrama funcional secuencial" m
  "dial de modo" m
  dibujo UNCOUNTED
  "diente de la cuchara" m
  "diente de sierra" m
  dientes plural
  dietas plural
  "dificultad respiratoria" f
  dilema m
  dilución f
  dimensión ASPECT-OF
  dinamo f
  dinero UNCOUNTED SUBSTANCE
  dioptría f
  diplexor m
  diploma m
  dirección UNCOUNTED ASPECT-OF
  "dirección de la fibra" f
  "dirección desechable" f
  directorio COLLECTIVE
  disco THING
  "disco de freno" m
  "disco esparcidor" m
  diseño UNCOUNTED
  disipador THING
  "disparo intempestivo" m
  display noun plural=displays
  dispositivo THING
  "distancia de seguridad" f
  "distancia mínima de enfoque" f
  distorsionador m
  disturbios plural
  diámetro ASPECT-OF
  "doble moral" f
  "doble tracción" f
  doblez m m
  documentación ASPECT-OF
  dolo m
  "dominante de color" f
  dos plural
  dosificación UNCOUNTED
  "dosis de aplicación" f
  drama m
  drenaje m
  driver noun plural=drivers
  "ducha de mano" f
  dudas plural
  duplicado m
  duración ASPECT-OF
  eclisa f
  economista m
  "economía circular" f
  edición UNCOUNTED
  editor COLLECTIVE
  editorial f
  "efecto de proximidad" m
  eflorescencia f
  eje ASPECT-OF THING
  "eje pasante" m
  "ejemplo de aplicación" m
  elecciones plural
  electricista m
  electrodo THING
  "electrodo revestido" m
  "elemento de regulación" m
  "elemento separador de aceite" m
  elevación UNCOUNTED
  "elevador de cangilones" m
  "elevador hidráulico" m
  elipse f
  "embalaje exterior" m
  embrague THING
  "embrague de seguridad" m
  emisividad f
  "emisión de calor" f
  "emisión espuria" f
  empacadora f
  "empaquetadura del prensaestopas" f
  empresarios plural
  empuñadura THING
  encendido UNCOUNTED
  enchufe THING
  "enchufe conmutable" m
  "enchufe inalámbrico" m
  encuadre m
  encías f plural
  energía UNCOUNTED SUBSTANCE
  "enfriadora de agua" f
  "enganche corto" m
  "enganche rápido" m
  engranaje THING
  enigma m
  enrojecimiento m
  enrollado m
  entalladura f
  entrada UNCOUNTED ASPECT-OF
  "entrada de amplio rango" f
  "entrada de mercancías" f
  entumecimiento m
  envoltura f
  envolvente f
  "envío auxiliar" m
  "equilibrado de celdas" m
  "equilibrado hidráulico" m
  "equilibrador de carga" m
  equipo THING
  "equipo montado" m
  "error de alimentación" m
  "error de apreciación" m
  "error de conmutación" m
  "error de impresión" m
  "escalada de privilegios" f
  escape UNCOUNTED
  esclusa f
  escombros plural
  escondite m
  "esfuerzo excesivo" m
  esguince m
  "eslabón de arrastre" m
  eslingador m
  espacio UNCOUNTED SUBSTANCE
  "espacio de montaje" m
  espadín m
  esparcidor m
  especialista m
  especialistas m plural
  esperma m
  espesor ASPECT-OF
  espinacas plural
  espiral f
  espuma SUBSTANCE
  espumador m
  espécimen noun plural=especímenes
  espía m
  "esquema de vías" m
  "estación oculta" f
  "estación tensora" f
  "estación término" f
  estadista m
  estado UNCOUNTED ASPECT-OF
  "estado de la técnica" m
  estallido m
  "estante de la puerta" m
  estatutos plural
  "estiramiento excesivo" m
  estrangulamiento m
  estrechamiento m
  estribera f
  estructura ASPECT-OF
  estuche m
  "estuche de carga" m
  estudios plural
  estándar noun plural=estándares
  "etapa de salida en contrafase" f
  "etapa mezcladora" f
  "etiqueta de salto" f
  "evolución temporal" f
  examen noun plural=exámenes
  excentricidad f
  excursionista m
  "excursión de tensión" f
  "exención de responsabilidad" f
  existencias f plural
  "explicación de los símbolos" f
  explorador COLLECTIVE
  "exposición a las vibraciones" f
  "exposición al polvo" f
  "exposición al ruido" f
  exprimidor m
  extracción UNCOUNTED
  "extracción de humos" f
  extremidad f
  extremista m
  extremo ASPECT-OF
  fabricante ASPECT-OF
  "factor de desplazamiento" m
  "factor de rendimiento estacional" m
  "factor de ruido" m
  "factor de velocidad" m
  fallo ASPECT-OF
  "falsa alarma" f
  "falso techo" m
  "falta de atención" f
  "falta de existencias" f
  "falta de fusión" f
  fantasma m
  fascista m
  fase f
  fax noun plural=faxes
  fe f
  "fecha de consumo preferente" f
  "ferrita de pinza" f
  "fibrilación ventricular" f
  fiebre f
  fig. f
  fijación ASPECT-OF UNCOUNTED
  filial f
  "film transparente" m
  "filo recrecido" m
  filtrado UNCOUNTED
  filtro THING
  "filtro antipop" m
  "filtro de corte de graves" m
  "filtro de densidad neutra" m
  "filtro de papel" m
  "filtro de rechazo de banda" m
  "filtro degradado" m
  "filtro polarizador" m
  "filtro shelving" m
  final ASPECT-OF
  finalista m
  finanzas plural
  "flanco de reloj" m
  "flanco del neumático" m
  flash m
  "flash de relleno" m
  flejado m
  flor f
  flota f
  "fluctuación de velocidad" f
  "foco del incendio" m
  fondo ASPECT-OF
  "fondo de llanta" m
  forma ASPECT-OF
  "formación de hilos" f
  formato UNCOUNTED
  "formato completo" m
  "formato de 35 mm" m
  "foso del ascensor" m
  foto f
  "foto en ráfaga" f
  "fotocélula de horquilla" f
  fotómetro m
  "fractura ósea" f
  fragancia f
  framebuffer noun plural=framebuffers
  franquicia f
  frase f
  "frecuencia cardíaca" f
  "frecuencia de cruce" f
  "frecuencia de marcha a impulsos" f
  "frecuencia de salto" f
  "frecuencia fija" f
  "frecuencia imagen" f
  frenado UNCOUNTED
  freno UNCOUNTED
  "freno de contrapedal" m
  frente f
  "fresado en concordancia" m
  "fresado en oposición" m
  "frotador de rueda" m
  frotis m
  frío UNCOUNTED SUBSTANCE
  fuegos plural
  "fuelle de transmisión" m
  fuente f
  "fuente de alimentación de sobremesa" f
  "fuente de asar" f
  "fuente de horno" f
  "fuero competente" m
  fuerza UNCOUNTED
  fuerzas plural
  funcionamiento UNCOUNTED
  "funcionamiento de emergencia" m
  función ASPECT-OF
  "función de mantenimiento del calor" f
  "función de repetición de alarma" f
  "función no molestar" f
  fundamentos plural
  "fundente de colofonia" m
  "fundente líquido" m
  fundido m
  fusible THING
  futbolista m
  gafas plural
  galería COLLECTIVE
  ganas plural
  gancho THING
  garantía UNCOUNTED
  gas m UNCOUNTED SUBSTANCE
  "gas de efecto invernadero" m
  gasolina SUBSTANCE
  gastos plural
  "gastos de desplazamiento" m plural
  generador THING
  "generador de barrido" m
  "generador de humo" m
  "generador de rampa" m
  genitales plural
  germen m noun plural=gérmenes
  gestión COLLECTIVE UNCOUNTED
  gestor COLLECTIVE
  gestos plural
  giramachos m
  giro UNCOUNTED
  "golpe de calor" m
  "golpe de vapor" m
  "goma de la puerta" f
  gozne m
  "grada rotativa" f
  gradación f
  "grado de autosuficiencia" m
  "grado de secado" m
  gran f
  grandes plural
  granuja m
  "grapa final" f
  "grapa intermedia" f
  grasa UNCOUNTED SUBSTANCE
  "grasa para bornes" f
  graves plural
  "grifo mezclador" m
  "grifo monomando" m
  gripe f
  grosor ASPECT-OF
  grupo COLLECTIVE
  gráficos plural
  "grúa pluma de columna" f
  "grúa pórtico" f
  guarda m
  guardarropa m
  guitarrista m
  "guía de la bancada" f
  "guía telescópica" f
  góndola f
  h f
  habladurías plural
  "halo de color" m
  hambre f
  hardware UNCOUNTED mass SUBSTANCE
  hash noun plural=hashes
  haya f
  hechos plural
  heladas plural
  hendidura f
  hermanos plural
  herraje m
  herramienta THING
  "herramienta integrada" f
  hielo SUBSTANCE
  "hierba cortada" f
  "hilo de cobre esmaltado" m
  "hilo de conexión" m
  "hilo esmaltado" m
  "hilo inferior" m
  "hilo para prototipos" m
  "hilo tubular" m
  hincha m
  hinchazón f
  hipersensibilidad f
  hipócrita m
  historial COLLECTIVE
  hoja THING
  "hoja adjunta" f
  "hoja de puerta" f
  "hoja informativa" f
  "hoja niveladora" f
  hojas plural
  holgura ASPECT-OF
  "holgura de inversión" f
  honorarios plural
  "hora de alarma" f
  horno THING
  "horquilla de suspensión" f
  "horquillado de exposición" m
  humanidades plural
  humanista m
  humedad UNCOUNTED SUBSTANCE ASPECT-OF
  humidificación f
  humo SUBSTANCE
  "humo de soldadura" m
  humorista m
  husillo THING
  hélice f
  idiota m
  iluminación UNCOUNTED
  imagen f
  "imagen impresa" f
  "imagen térmica" f
  impacto m
  implante m
  importador m
  impregnación f
  impresión UNCOUNTED
  "impresión defectuosa" f
  impresora THING
  "impresora de inyección de tinta" f
  "incidencia de luz" f
  incisión f
  incisor m
  inclinación ASPECT-OF
  "inclinación del tejado" f
  "incrustación calcárea" f
  indicativo m
  indígena m
  infestación f
  infiltración f
  "influencia externa" f
  información UNCOUNTED mass SUBSTANCE
  infrarrojos plural
  ingresos plural
  inhalación f
  inicial f
  inicio UNCOUNTED
  inspección ASPECT-OF UNCOUNTED
  "inspección técnica" f
  instalación UNCOUNTED
  "instalación en suelo" f
  "instalación sobre cubierta" f
  "instalador de calefacción" m
  instrucciones plural
  instrumentista m
  integral f
  "intento fallido" m
  intercambio COLLECTIVE
  interfaz f
  interior ASPECT-OF
  "intermitente alterno" m
  "intermitente de emergencia" m
  "interpretación errónea" f
  "interrupción de la carga" f
  interruptor THING
  "interruptor de apagado" m
  "interruptor de bomberos" m
  "interruptor de encendido" m
  "interruptor de encendido y apagado" m
  intranet f
  intruso m
  inversión UNCOUNTED
  inversor THING
  "irrigador bucal" m
  islamista m
  "iteración del bucle" f
  itinerario m
  "itinerario de desvíos" m
  jamba f
  jersey noun plural=jerséis
  jesuita m
  joven noun plural=jóvenes
  joyas plural
  juego COLLECTIVE
  "juego de dirección" m
  juez m
  junta THING
  jurista m
  kernel noun plural=kernels
  "kit de parches" m
  "labio de estanqueidad" m
  lado ASPECT-OF
  "lama deflectora" f
  laminado m
  "lanza de vapor" f
  lavado UNCOUNTED
  "lavado a mano" m
  "lavado de ojos" m
  lavavajillas m
  leche f SUBSTANCE
  lectores plural
  legionela f
  "legislación metrológica" f
  lema m
  "lengüeta de soldadura" f
  lente f
  "levadura química" f
  ley f
  "leña de encendido" f
  libre f
  "libro de inspecciones" m
  liebre f
  "limitador de profundidad" m
  limpiaparabrisas m
  limpieza ASPECT-OF UNCOUNTED
  lista COLLECTIVE
  "lista de resultados" f
  "llamada de despertador" f
  "llamada de escena" f
  "llamada de grupo" f
  "llamada general" f
  llanta THING
  llave f
  "llave de dos pivotes" f
  "llave de pivotes frontales" f
  llenado UNCOUNTED
  lluvia SUBSTANCE
  lobista m
  login noun plural=logins
  longitud ASPECT-OF
  "longitud excesiva" f
  lotes plural
  loza f
  lubricación UNCOUNTED ASPECT-OF
  lubricante SUBSTANCE
  luces f plural
  "lugar de cumplimiento" m
  luz f UNCOUNTED SUBSTANCE
  "luz auxiliar" f
  "luz de cabeza" f
  "luz de modelado" f
  "luz secuencial" f
  "lámina de afeitado" f
  láminas plural
  lámpara THING
  "línea de alimentación" f
  "línea de trazado" f
  "línea dedicada" f
  "línea del encóder" f
  líquido UNCOUNTED SUBSTANCE
  "líquido de barrera" m
  "líquido fumígeno" m
  "lóbulo lateral" m
  "lóbulo principal" m
  macro f
  "madera de testa" f
  madre f
  malas plural
  mami f
  mamparo m
  mamá f
  "mando de mano" m
  mandril THING
  "maneta de freno" f
  manguera THING
  mangueta f
  "manilla de la puerta" f
  manipulación UNCOUNTED
  "manipulador Morse" m
  mano f
  "manta eléctrica" f
  mantenimiento UNCOUNTED ASPECT-OF
  "mantenimiento de la presión" m
  maquinista m
  "marca comercial" f
  "marca de ciclo" f
  marcación f
  "marcación rápida" f
  "marcha de maniobras" f
  marco THING ASPECT-OF
  "margen de fase" m
  "margen de sobrecarga" m
  "margen señal-ruido" m
  "masa de inercia" f
  masacre f
  matemáticas plural
  material ASPECT-OF SUBSTANCE
  "material auxiliar" m
  "material cosechado" m
  "material de aportación" m
  matriz COLLECTIVE
  "matriz de discos" f
  "matriz de puntos" f
  mayor f
  mayúsculas plural
  "mecanismo de corte" m
  "mecanismo de medición" m
  "mecanismo de traslación del carro" m
  "mecanismo empotrable" m
  mecenas m
  medianoche f
  medias plural
  medición UNCOUNTED
  "medición a cuatro hilos" f
  "medición matricial" f
  "medición puntual" f
  "medida indirecta" f
  mediodía m
  medios plural
  memoria UNCOUNTED SUBSTANCE
  "memoria de carga" f
  "memoria de emisoras" f
  memorias plural
  "mensaje de radio" m
  "mensaje de voz" m
  menú noun plural=menús
  mercancías plural
  mesa THING
  "mesa de fresado" f
  "mesa elevadora de tijera" f
  "mesa giratoria" f
  mesías m
  metacarácter noun plural=metacaracteres
  metadatos plural
  "metal de soldadura" m
  metrópoli f
  microondas m
  "micrófono de solapa" m
  "micrófono de superficie" m
  miel f
  minorista m
  minúsculas plural
  "modo de emparejamiento" m
  "modo de escena" m
  "modo de programa" m
  "modo nocturno" m
  molde THING
  "molde de horno" m
  "molde desmontable" m
  monarca m
  monopié m
  montaje ASPECT-OF UNCOUNTED
  "montaje de medición" m
  mopa f
  moral f
  mordedura f
  motivo WITH-PARA
  motor THING
  "motor central" m
  "motor de desvío" m
  "motor sin núcleo" m
  "motor tubular" m
  motorista m
  movimiento ASPECT-OF
  mucosa f
  muelle THING
  muerte f
  mujer f
  multivibrador m
  "mutua de accidentes de trabajo" f
  muy f
  máquina THING
  "máquina de hielo" f
  "máquina de montaje de componentes" f
  módulo THING
  "módulo de capa fina" m
  "módulo de retroseñalización" m
  nacionalista m
  nacionalsocialista m
  nariz f
  naturalista m
  naturópata m
  nave f
  navegación UNCOUNTED
  nervios plural
  neumático THING
  neumáticos m plural
  "nevera portátil" f
  nieve f SUBSTANCE
  "nivel alto" m
  "nivel bajo" m
  "nivel de asistencia" m
  "nivel de campo" m
  "nivel de inserción" m
  "nivel de ruido de fondo" m
  "nivel de salida" m
  "nivel de señal" m
  niños plural
  noche f
  nombre ASPECT-OF
  normal f
  "normativa sobre mercancías peligrosas" f
  nube f
  "nube de etiquetas" f
  "nuez de cadena" f
  náuseas plural
  "núcleo de olla" m
  "número de piezas" m
  oasis m
  "objetivo de focal fija" m
  "objeto de medición" m
  "obturador de plano focal" m
  octavos plural
  ocular m
  "ocultación del número" f
  ojera f
  "ojo de buey" m
  ojos plural
  oligarca m
  "olla a presión" f
  omisión f
  "onda de superficie" f
  "onda estacionaria" f
  "onda ionosférica" f
  "orden de copia" f
  "orden de detención" f
  organista m
  orientación ASPECT-OF
  orificio THING
  origen UNCOUNTED
  "oruga de goma" f
  ozono m
  padres plural
  paginación f
  "pago anticipado" m
  palanca THING
  paleta COLLECTIVE
  palillo m
  "palma de la mano" f
  "palpador de cantos" m
  pandeo UNCOUNTED
  panel THING ASPECT-OF
  "panel de contadores" m
  "panel de control de vías" m
  "panel frontal" m
  "panel trasero" m
  panificadora f
  panorama m
  pantalla THING
  "pantalla de enfoque" f
  "pantalla de soldadura" f
  papa m
  papel UNCOUNTED SUBSTANCE
  "papel de aluminio" m
  "papel de cocina" m
  "papel de horno" m
  "papel usado" m
  "paquete de accesorios" m
  "paquete de mangueras" m
  par COLLECTIVE
  parabrisas m
  paracaídas m
  parada ASPECT-OF
  "parada de emergencia" f
  paraguas m
  paravientos m
  pared f THING ASPECT-OF
  "paro cardíaco" m
  "parque de recarga" m
  parte f ASPECT-OF
  "parte inferior de la pierna" f
  "parte trasera" f
  "partícula en suspensión" f
  paréntesis m
  "pasada de raíz" f
  pasamanos m
  "paso de diafragma" m
  "paso de rosca" m
  "paso de rueda" m
  "pasta fundente" f
  pasto m
  patatas plural
  patente f
  patilla f
  "patilla de cambio" f
  patriarca m
  patriota m
  "patrón cardioide" m
  "patrón de esparcido" m
  "patrón de taladros" m
  "patrón omnidireccional" m
  paz f
  país noun plural=países
  pedal THING
  pedalier m
  pedestal m
  pediatra m
  "pedido posterior" m
  "pegote de estaño" m
  peligro SUBJUNCTIVE
  pelusa f
  pelusas plural
  pendiente f
  penetración f
  perforadora f
  "perla de ferrita" f
  "perla de soldadura" f
  permiso WITH-PARA
  "permiso de circulación" m
  "perro de arrastre" m
  persa m
  "persiana veneciana exterior" f
  persistencia f
  "persona ajena" f
  "persona presente" f
  personal SUBSTANCE
  personas plural
  peso ASPECT-OF
  "pestaña de rueda" f
  pesticida m
  "pestillo de seguridad del gancho" m
  picadora f
  "picadora de carne" f
  "pico vertedor" m
  picor m
  pie m
  "piedra de afilar" f
  piel f
  pieza THING
  "pieza de detalle" f
  "pieza faltante" f
  piezas plural
  pijama m
  pila COLLECTIVE
  "pila AA" f
  "pila AAA" f
  "pila C" f
  "pila D" f
  pin noun plural=pines
  "pin de soldadura" m
  pintura SUBSTANCE
  pinzas plural
  "pipa de bujía" f
  piqueta f
  pirata m
  pirámide f
  pirólisis f
  "pistola de cola caliente" f
  "pistola de soplado" f
  pistón THING
  pitido m
  pixel noun plural=pixeles
  piñón THING
  placa THING
  "placa central" f
  "placa de construcción" f
  "placa de desarrollo" f
  "placa de tiras" f
  "placa vitrocerámica" f
  "plancha de pelo" f
  planeta m
  "plano de componentes" m
  "plano de enfoque" m
  plastificante m
  "plataforma de trabajo" f
  "plataforma giratoria" f
  "plato preparado" m
  "plazo de conservación" m
  plugin noun plural=plugins
  plumón m
  "plástico de burbujas" m
  poema m
  poeta m
  polea THING
  "polea tractora" f
  polen m
  polvo UNCOUNTED SUBSTANCE
  populista m
  portabrocas m
  portaequipajes m
  portafiltro m
  portaherramientas m
  portalámparas m
  pos. f
  pose f
  posibilidad SUBJUNCTIVE
  posición ASPECT-OF
  "posición de escucha" f
  "posición del canal" f
  "posición inclinada" f
  "posición incorrecta" f
  "posición lateral" f
  "posición lateral de seguridad" f
  posos plural
  postal f
  potencia UNCOUNTED ASPECT-OF
  "potencial de calentamiento atmosférico" m
  "potenciómetro multivuelta" m
  "precio base" m
  "precio mayorista de la electricidad" m
  precipitación f
  predestello m
  preescalador m
  "prefijo del país" m
  "prefijo local" m
  premontaje m
  prensaestopas m
  prensatelas m
  preselección f
  presión UNCOUNTED
  "presión de precarga" f
  "presión final" f
  "previo aviso" m
  "prioridad de apertura" f
  "prioridad de obturación" f
  "prioridad de paso" f
  probabilidad SUBJUNCTIVE
  "problema heredado" m
  "proceso de emparejamiento" m
  producto THING
  profeta m
  profilaxis f
  profundidad ASPECT-OF
  "profundidad de campo" f
  "profundidad de excavación" f
  propensión f
  propiedad ASPECT-OF
  propulsión f
  protagonista m
  protección UNCOUNTED
  "protección antiarrugas" f
  "protección de desacoplamiento" f
  "protección perimetral" f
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
  "puente H" m
  "puente de medida" m
  "puente de soldadura" m
  "puente grúa" m
  "puente térmico" m
  puerta ASPECT-OF THING
  "puerta de garaje" f
  "puerta de piso" f
  "puesto de control" m
  "puesto de enclavamiento" m
  "puesto del conductor" m
  pulpa f
  "pulsador táctil" m
  "pulverizador agrícola" m
  puma m
  punta ASPECT-OF
  "punta de contacto" f
  "punta del dedo" f
  puntada f
  "punto de inyección" m
  "punto de masa" m
  "punto de medida" m
  "punto de reunión" m
  "punto de torno" m
  "punto de tropiezo" m
  "punto de óxido" m
  purga UNCOUNTED
  "puño del acelerador" m
  pymes f plural
  "pérdida de ingresos" f
  "pérdida de inserción" f
  "pérdida de retorno" f
  "pérdida de uso" f
  "pérdida del conocimiento" f
  quemador THING
  "quemadura por congelación" f
  racista m
  radiación UNCOUNTED
  radiador THING
  radianes plural
  "radio móvil privada" f
  "radio portátil" f
  "ramal de cadena" m
  "ramal inferior" m
  "ramal superior" m
  "rampa de deceleración" f
  "rampa helicoidal" f
  rango COLLECTIVE
  ranura THING
  "ranura de corte" f
  razón f WITH-PARA
  raíz f
  "realimentación positiva" f
  rearranque UNCOUNTED
  "rearranque al vuelo" m
  rebote m
  "rebote de teclas" m
  recalibración f
  "receptor multibanda" m
  "receptor superheterodino" m
  recipiente THING
  recipientes plural
  "reclamación por defectos" f
  recluta m
  "recogedor de cadena" m
  "recogedor de cinta" m
  "recolección de basura" f
  recorrido ASPECT-OF
  "recorrido de los gases de combustión" m
  "recorrido de prueba" m
  "recortadora de barba" f
  recortes m plural
  red f UNCOUNTED
  "red de invitados" f
  "red doméstica" f
  "red inalámbrica" f
  reductor THING
  reflujo UNCOUNTED
  refrigeración UNCOUNTED ASPECT-OF
  "refrigerador posterior" m
  refrigerante SUBSTANCE
  refuerzo m
  "registrador gráfico" m
  registro COLLECTIVE
  "registro de medición" m
  "regla de la técnica" f
  "regla de marcación" f
  "regleta cónica" f
  regulación UNCOUNTED
  "regulación de carga" f
  "regulación de línea" f
  "regulación del alcance de los faros" f
  "regulador de tensión fija" m
  "regulador de velocidad" m
  "reja de arado" f
  "rejilla de intemperie" f
  relaciones plural
  "relación de reproducción" f
  rellamada f
  rellenado m
  relé THING
  "relé de intervalo" m
  remolque THING
  rendimiento ASPECT-OF
  reparación ASPECT-OF UNCOUNTED
  repercusión f
  reposabrazos m
  reposacabezas m
  "representante autorizado" m
  repuesto UNCOUNTED
  res f
  rescatista m
  "reserva de dominio" f
  "reserva de marcha" f
  residuos plural
  "resistencia bobinada" f
  "resistencia de película" f
  "resistencia en derivación" f
  "resistencia pull-down" f
  "resistencia pull-up" f
  "respiración artificial" f
  responsabilidad UNCOUNTED
  "respuesta de fase" f
  "restablecimiento de fábrica" m
  "restablecimiento de la red" m
  restos plural
  "resultado lógico" m
  "retardo de arranque" m
  "retardo de paquetes" m
  retina f
  "retroceso de llama" m
  "retroceso de quemado del hilo" m
  reventa f
  revisión ASPECT-OF
  revocación f
  riesgo SUBJUNCTIVE
  "riesgo de tropiezo" m
  riostra f
  risas plural
  "rizador de pelo" m
  robot THING
  "robot aspirador" m
  "rociador de ducha" m
  rocío m
  rodamiento THING
  rodete THING
  rodillera f
  rodillo THING
  roedor m
  ropa SUBSTANCE
  "ropa blanca resistente" f
  "ropa de color" f
  "ropa delicada" f
  rosca THING ASPECT-OF
  rotor THING
  rotura ASPECT-OF
  router noun plural=routers
  rozadura f
  rueda THING
  "rueda de cambio" f
  "ruido de fondo" m
  "ruido propio" m
  "ruta de navegación" f
  "ráfaga de luces" f
  régimen noun plural=regímenes
  sabotaje m
  sal f SUBSTANCE
  "sal de deshielo" f
  salafista m
  salida UNCOUNTED ASPECT-OF
  "salida de emergencia" f
  "salida principal" f
  "salpicadura de soldadura" f
  salpicaduras plural
  "salto de pista" m
  salud f
  salvamanteles m
  salvapantallas m
  sangre f
  sartén f
  secado UNCOUNTED
  "secador frigorífico" m
  sección ASPECT-OF
  "sección de barra" f
  "sección de control" f
  secuencia COLLECTIVE
  sed f
  sede f
  "segmento rascador de aceite" m
  "seguimiento de enfoque" m
  seguridad UNCOUNTED
  selección UNCOUNTED
  "selección de rango" f
  selector COLLECTIVE
  "selector del sentido de giro" m
  sellado UNCOUNTED ASPECT-OF
  sembradora f
  semifinal f
  semillas plural
  semirremolque m
  "sensibilidad a la pulsación" f
  sensor THING
  "sensor de viento" m
  "sensor pulsador" m
  sensores plural
  sentido UNCOUNTED
  "sentido antihorario" m
  "sentido contrario al avance" m
  "separación de residuos" f
  separatista m
  serie COLLECTIVE
  "serie de mediciones" f
  serigrafía f
  sermón m
  "serpentín de calefacción" m
  serpiente f
  servicio UNCOUNTED
  "servicio de emergencias" m
  "servicio in situ" m
  servidor THING
  señal f
  "señal avanzada" f
  "señal de corriente" f
  "señal de ocupado" f
  "señal de tráfico" f
  "señal mecánica" f
  "sierra de incisión" f
  silbato m
  "silenciador trasero" m
  "simulación de presencia" f
  "sincronización labial" f
  sindicalista m
  sintaxis f
  sinónimo m
  sirga f
  sistema COLLECTIVE
  "sistema anfitrión" m
  "sistema de retención" m
  sobrecorriente f
  sobreesfuerzo m
  socialdemócrata m
  socialista m
  software UNCOUNTED mass SUBSTANCE
  soldadura UNCOUNTED
  "soldadura a tope" f
  "soldadura en ángulo" f
  "soldadura por ola" f
  solista m
  solubilidad f
  "sonda atenuadora" f
  "sonda geotérmica" f
  "sonda lambda" f
  sonido UNCOUNTED
  "soplo magnético" m
  soporte UNCOUNTED ASPECT-OF
  soprano f
  spray noun plural=espráis
  subclase f
  submenú noun plural=submenús
  subred f
  subvenciones plural
  sucesión f
  suciedad SUBSTANCE mass
  sucursal f
  suerte f
  sujeción UNCOUNTED
  sujetacables m
  "sumidero de corriente" m
  suministro UNCOUNTED
  "suministro insuficiente" m
  superclase f
  superestructura f
  superficie ASPECT-OF
  supermodelo f
  superventas m
  supervisión UNCOUNTED
  "supervisión de respuesta" f
  surtidor m
  "suspensión profunda" f
  sustitución ASPECT-OF
  síntoma m
  "síntoma de fallo" m
  tabla COLLECTIVE
  "tabla de cortar" f
  "tabla de planchar" f
  "tabla de suelo" f
  "taco de empuje" m
  talud m
  tamaño ASPECT-OF
  "tamaño nominal" m
  tambor THING
  "tambor de imagen" m
  "tambor de reenvío" m
  tangente f
  tanque THING
  tapa ASPECT-OF THING
  "tapa de carga" f
  "tapa del objetivo" f
  tarde f
  tareas plural
  "tarifa punta" f
  "tarifa valle" f
  "tarjeta de recarga" f
  taxista m
  techo m THING
  teja f
  telecontrol m
  teletexto m
  temperatura UNCOUNTED ASPECT-OF
  tenazas f plural
  tensioactivo m
  tensión UNCOUNTED ASPECT-OF
  "tensión de rizado" f
  "tercer punto" m
  "terminal de cuña" m
  "terminal de soldadura" m
  "termómetro clínico" m
  terrorista m
  testero m
  textil m
  texto UNCOUNTED
  tiempo UNCOUNTED SUBSTANCE
  "tiempo de antelación" m
  "tiempo de conversación" m
  "tiempo de deceleración" m
  "tiempo de permanencia" m
  "tiempo de posflujo de gas" m
  tijeras plural
  tinta UNCOUNTED SUBSTANCE
  "tipo enumerado" m
  "tipo impositivo" m
  "tique de compra" m
  "tira de canal" f
  "tiro oblicuo" m
  token noun plural=tokens
  toldo m
  tolva THING
  "tolva de alimentación" f
  "toma central" f
  "toma de red" f
  "tono de llamada" m
  "tono de línea" m
  "tono de marcación" m
  "tono local" m
  "tope de garras" m
  "tope de ingletes" m
  "tope trasero" m
  topera f
  tornillo THING
  "torno para madera" m
  torre f
  tos f
  toxicidad f
  trabajo UNCOUNTED
  "trabajo en varios turnos" m
  tracción UNCOUNTED
  "tracción múltiple" f
  "tramo de entrada" m
  "tramo de estabilización" m
  "tramo de salida" m
  transferencia COLLECTIVE
  transformador THING
  "transformador variable" m
  transmisión UNCOUNTED
  "transmisor de petaca" m
  "transportador de rascadores" m
  "transportador de rodillos de acumulación" m
  "transportador inclinado" m
  "transportador vibratorio" m
  transporte UNCOUNTED
  transportista m
  tranvía m
  trastero m
  "trastorno visual" m
  travesía f
  "travesía de unión" f
  trazabilidad f
  "tren de orugas" m
  "tren lanzadera" m
  "tren reversible" m
  "trenza de masa" f
  trepidación f
  "triángulo de vías" m
  tronco m
  trono m
  trópicos plural
  tubería THING
  "tubería ascendente" f
  tuberías plural
  tubo THING
  "tubo bass reflex" m
  "tubo de dirección" m
  "tubo de la horquilla" m
  "tubo del sillín" m
  "tubo diagonal" m
  "tubo superior" m
  tuerca THING
  "tuerca abocardada" f
  "tuerca partida" f
  turbidez f
  turbina THING
  turista m
  "tutor legal" m
  "término de energía" m
  título ASPECT-OF
  "tóner residual" m
  túnel m
  ultraderechista m
  ultrasonidos plural
  "unidad de fusión" f
  "unidad de rack" f
  urgencias plural
  uso UNCOUNTED
  usuario UNCOUNTED
  vacaciones plural
  vaciado UNCOUNTED
  "vagón de mercancías" m
  vaho m
  vaina f
  vallado m
  "valor sustitutivo" m
  "valor tonal" m
  vals noun plural=valses
  vapor UNCOUNTED SUBSTANCE
  variable f
  "variable de bucle" f
  variador THING
  variante f
  "varilla de nivel" f
  "vaso de contención" m
  vegetación f
  vehículo THING
  velocidad ASPECT-OF
  "velocidad de obturación" f
  velocista m
  venda f
  ventana THING
  ventas plural
  ventilación UNCOUNTED
  ventilador THING
  "verdadero valor eficaz" m
  versalitas plural
  veta f
  vid f
  vida ASPECT-OF
  "vidrio usado" m
  viento UNCOUNTED
  violinista m
  virgen f
  "visita a la página" f
  "vista lateral" f
  "vista posterior" f
  "vista superior" f
  viñeteado m
  vodka m
  voladizo m
  volumen ASPECT-OF
  "volumen de escucha" m
  voluta f
  voz f
  válvula THING
  "válvula antitermosifón" f
  "válvula de disco" f
  "válvula rotativa" f
  vástago THING
  "vía de apartado" f
  "vía de conexión" f
  "vía de corte" f
  "vía de desenganche" f
  "vía de rodadura de la grúa" f
  "vía judicial" f
  "vía muerta" f
  vídeo UNCOUNTED
  vómito m
  web f
  yihad f
  yihadista m
  "zapata de flash" f
  "zona sin cobertura" f
  ácaro m
  "ácido cítrico" m
  álbum noun plural=álbumes
  "ángulo de ataque" m
  "ángulo de desprendimiento" m
  "ángulo de incidencia" m
  "ángulo de visión" m
  "ángulo muerto" m
  árbol COLLECTIVE
  élite f
  émbolo THING
  énfasis m
  índice COLLECTIVE
  óxido SUBSTANCE
  "óxido de nitrógeno" m
