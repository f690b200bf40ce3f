; Nouns whose gender or plural the guesses of language.rules get wrong. A term has the gender of its first word.
; Model-written.

words N
  a m
  abombamiento m
  abonadora f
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
  aceite UNCOUNTED
  "aceite de cocina" m
  "aceite extraño" m
  "aceptación de llamadas" f
  acontecimientos plural
  "acoplador direccional" m
  acristalamiento m
  acta f
  actuadores plural
  "acumulación de hollín" f
  "acumulador de frío" m
  "adherencia a la cama" f
  administración COLLECTIVE
  administrador COLLECTIVE
  "aficionado al bricolaje" m
  afilado m
  afinador m
  afueras plural
  agarrador m
  agrupamiento m
  agua UNCOUNTED mass
  "agua corriente" f
  "agua de lavado" f
  "agua de sellado" f
  "agua dulce" f
  aguas plural
  "aguja de arrastre" f
  aire UNCOUNTED mass
  "aire parásito" m
  aireador m
  "aislante de mica" m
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
  "almohadilla eléctrica" f
  alpinista m
  alrededores plural
  "alta luz" f
  "altavoz activo" m
  "altavoz de estantería" m
  "altavoz de medios" m
  "altavoz de suelo" m
  altura ASPECT-OF
  "altura de la persiana" f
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
  "antena de cuadro" f
  "antena de hilo" f
  "antena omnidireccional" f
  antifascista m
  antisemita m
  análisis m
  "aparato de préstamo" m
  "aparejo inferior" m
  "apertura de contactos" f
  "apertura máxima" f
  API f
  apocalipsis m
  aptitud f
  "archivo GSD" m
  "arcón congelador" m
  "aritmética de punteros" f
  armado m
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
  aves f plural
  avisador m
  "aviso agrupado" m
  ayuda UNCOUNTED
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
  barra COLLECTIVE
  "barra de avance" f
  "barra de progreso" f
  "barra de techo" f
  "barra de tiro" f
  "barra rascadora" f
  barredora f
  barrido m
  base f COLLECTIVE
  "base de tiempos" f
  "bastidor inferior" m
  bastión m
  "bastoncillo de algodón" m
  bastón m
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
  BIOS f
  bisel m
  "bloque de gancho" m
  "bloqueo de enfoque" m
  "bloqueo de impulsos" m
  "bloqueo de llamadas" m
  "bloqueo del espejo" m
  "bobina de almacenamiento" f
  "boca de enganche" f
  "boca del gancho" f
  bogie m
  "bola de soldadura" f
  "bolsa de congelación" f
  "bomba rotativa de paletas" f
  boquerel m
  borde ASPECT-OF
  bordillo m
  "borrado total" m
  botador m
  botellero m
  "botonera colgante" f
  "botón de emparejamiento" m
  "botón de encendido y apagado" m
  "botón para hablar" m
  bragas plural
  brasas plural
  "brazo fonocaptor" m
  "brazo inferior" m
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
  "cabeza Phillips" f
  "cabezal de cepillo" m
  "cabezal de ducha" m
  "cabezal de giro e inclinación" m
  "cabezal de hilo" m
  "cabezal de impresión" m
  "cabezal divisor" m
  "cabezal portacuchillas" m
  "cabina de conducción" f
  cabio m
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
  cadena COLLECTIVE
  "cadena de montaje" f
  cadencia f
  caducidad f
  "cafetera superautomática" f
  "café molido" m
  "caja para pared hueca" f
  "cajetín normalizado" m
  cal f
  calce m
  calderín m
  "caldo de pulverización" m
  calefacción UNCOUNTED
  "calefactor auxiliar" m
  "calefactor radiante" m
  "calentador de inmersión" m
  calle f
  calor UNCOUNTED
  calzoncillos plural
  "cama caliente" f
  "cama de impresión" f
  camarada m
  "cambio de buje" m
  "cambio de marchas" m
  "cambio por desviador" m
  "cambio trasero" m
  "campo de módulos" m
  canalón m
  "cancelación de ruido" f
  candilejas plural
  cantidad COLLECTIVE
  "cantidad faltante" f
  "capa de cobre" f
  "capa de escarcha" f
  "capa de hielo" f
  "capa superior" f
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
  carcasa ASPECT-OF
  cardenillo m
  "carga con excedentes" f
  "carga de la prueba" f
  "carga de ropa" f
  "carga de viento" f
  "carga de vuelco" f
  "carga ficticia" f
  "carga fraccionada" f
  carne f
  carpeta COLLECTIVE
  "carrera de retorno" f
  "carro deslizante" m
  "carro superior" m
  "carro transbordador" m
  "carro transversal" m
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
  CEM f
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
  chasis m
  "chasis inferior" m
  ciclista m
  ciencias plural
  "cilindro de cierre" m
  "cilindro de trilla" m
  cineasta m
  "cinta de balizamiento" f
  "cinta de correr" f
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
  "cojinete de desembrague" m
  col f
  "cola de reverberación" f
  "colchón de aire" m
  coleccionista m
  colección COLLECTIVE
  colega m
  colofonia f
  colorante m
  "columna de la máquina" f
  columpio m
  combustibilidad f
  combustible UNCOUNTED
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
  "comprobador de continuidad" m
  comunista m
  "condensador de filtro" m
  "condensador variable" m
  condiciones plural
  "condiciones comerciales" f plural
  "condición de carrera" f
  "condición de transición" f
  "conducto auditivo" m
  "conductor central" m
  "conector de barril hembra" m
  "conector de caja" m
  "conector frontal" m
  "conector IDC" m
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
  "convertidor de nivel" m
  "convertidor directo" m
  "copa de soldadura" f
  "copia de seguridad completa" f
  "corrección de herramienta" f
  correo UNCOUNTED
  corriente f UNCOUNTED
  "corriente de modo común" f
  "corriente de tracción" f
  cortafiambres m
  cortapatillas m
  cortapelos m
  "corte inicial" m
  "cortinilla del obturador" f
  cosas f plural
  cosecante f
  cosechadora f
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
  "cuarto de máquinas" m
  cuartos plural
  cuasi f
  cubierta ASPECT-OF
  cubiertos plural
  "cuchara retro" f
  "cuello de la antorcha" m
  cuentagotas m
  cuentas plural
  "cuerda de tender" f
  "cuero cabelludo" m
  "cumplimiento posterior" m
  "curva de carga" f
  "curva de tonos" f
  cálculo UNCOUNTED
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
  "daño patrimonial" m
  daños plural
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
  "derecho de propiedad industrial" m
  "derecho por defectos" m
  derechos plural
  "deriva térmica" f
  desadaptación f
  desalineación f
  desalinización f
  "descenso de emergencia" m
  descomposición f
  desconchado m
  desconector m
  "descongelación automática" f
  desgarro m
  deshumidificación f
  desintegración f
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
  deudas plural
  diadema f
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
  dinamo f
  dinero UNCOUNTED
  dioptría f
  diplexor m
  diploma m
  dirección UNCOUNTED
  "dirección de la fibra" f
  "dirección desechable" f
  directorio COLLECTIVE
  "disco de freno" m
  "disco esparcidor" m
  diseño UNCOUNTED
  "disparo intempestivo" m
  display noun plural=displays
  "distancia de seguridad" f
  "distancia mínima de enfoque" f
  distorsionador m
  disturbios plural
  "doble moral" f
  "doble tracción" f
  doblez m m
  dolo m
  "dominante de color" f
  dos plural
  "dosis de aplicación" f
  drama m
  drenaje m
  driver noun plural=drivers
  "ducha de mano" f
  dudas plural
  duplicado m
  Día m
  eclisa f
  economista m
  "economía circular" f
  edición UNCOUNTED
  editor COLLECTIVE
  editorial f
  "efecto de proximidad" m
  eflorescencia f
  eje ASPECT-OF
  "eje pasante" m
  "ejemplo de aplicación" m
  elecciones plural
  electricista m
  "electrodo revestido" m
  "elemento de regulación" m
  "elemento separador de aceite" m
  "elevador de cangilones" m
  "elevador hidráulico" m
  elipse f
  "embalaje exterior" m
  "embrague de seguridad" m
  emisividad f
  "emisión de calor" f
  "emisión espuria" f
  empacadora f
  "empaquetadura del prensaestopas" f
  empresarios plural
  encendido UNCOUNTED
  "enchufe conmutable" m
  "enchufe inalámbrico" m
  encuadre m
  encías f plural
  energía UNCOUNTED
  "enfriadora de agua" f
  "enganche corto" m
  "enganche rápido" m
  enigma m
  enrojecimiento m
  enrollado m
  entalladura f
  entrada UNCOUNTED
  "entrada de amplio rango" f
  "entrada de mercancías" f
  entumecimiento m
  envoltura f
  envolvente f
  "envío auxiliar" m
  "equilibrado de celdas" m
  "equilibrado hidráulico" m
  "equilibrador de carga" m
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
  espacio UNCOUNTED
  "espacio de montaje" m
  espadín m
  esparcidor m
  especialista m
  especialistas m plural
  esperma m
  espinacas plural
  espiral f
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
  estuche m
  "estuche de carga" m
  estudios plural
  estándar noun plural=estándares
  "etapa de salida en contrafase" f
  "etapa mezcladora" f
  Ethernet f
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
  "extracción de humos" f
  extremidad f
  extremista m
  extremo ASPECT-OF
  "factor de desplazamiento" m
  "factor de rendimiento estacional" m
  "factor de ruido" m
  "factor de velocidad" m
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
  filial f
  "film transparente" m
  "filo recrecido" m
  "filtro antipop" m
  "filtro de corte de graves" m
  "filtro de densidad neutra" m
  "filtro de papel" m
  "filtro de rechazo de banda" m
  "filtro degradado" m
  "filtro polarizador" m
  "filtro shelving" m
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
  freno UNCOUNTED
  "freno de contrapedal" m
  frente f
  "fresado en concordancia" m
  "fresado en oposición" m
  "frotador de rueda" m
  frotis m
  frío UNCOUNTED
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
  "función de mantenimiento del calor" f
  "función de repetición de alarma" f
  "función no molestar" f
  fundamentos plural
  "fundente de colofonia" m
  "fundente líquido" m
  fundido m
  futbolista m
  gafas plural
  galería COLLECTIVE
  ganas plural
  garantía UNCOUNTED
  gas m UNCOUNTED
  "gas de efecto invernadero" m
  gastos plural
  "gastos de desplazamiento" m plural
  "generador de barrido" m
  "generador de humo" m
  "generador de rampa" m
  genitales plural
  germen m
  gestión COLLECTIVE
  gestor COLLECTIVE
  gestos plural
  giramachos m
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
  grasa UNCOUNTED
  "grasa para bornes" f
  graves plural
  "grifo mezclador" m
  "grifo monomando" m
  gripe f
  grupo COLLECTIVE
  gráficos plural
  "grúa pluma de columna" f
  "grúa pórtico" f
  guarda m
  guardarropa m
  GUI f
  guitarrista m
  "guía de la bancada" f
  "guía telescópica" f
  góndola f
  h f
  habladurías plural
  "halo de color" m
  hambre f
  hardware UNCOUNTED mass
  hash noun plural=hashes
  haya f
  hechos plural
  heladas plural
  hendidura f
  hermanos plural
  herraje m
  "herramienta integrada" f
  "hierba cortada" f
  "hilo de cobre esmaltado" m
  "hilo de conexión" m
  "hilo esmaltado" m
  "hilo inferior" m
  "hilo para prototipos" m
  "hilo tubular" m
  Himalaya m
  hincha m
  hinchazón f
  hipersensibilidad f
  hipócrita m
  historial COLLECTIVE
  "hoja adjunta" f
  "hoja de puerta" f
  "hoja informativa" f
  "hoja niveladora" f
  hojas plural
  "holgura de inversión" f
  honorarios plural
  "hora de alarma" f
  "horquilla de suspensión" f
  "horquillado de exposición" m
  humanidades plural
  humanista m
  humedad UNCOUNTED
  humidificación f
  "humo de soldadura" m
  humorista m
  hélice f
  idiota m
  imagen f
  "imagen impresa" f
  "imagen térmica" f
  impacto m
  implante m
  importador m
  impregnación f
  impresión UNCOUNTED
  "impresión defectuosa" f
  "impresora de inyección de tinta" f
  "incidencia de luz" f
  incisión f
  incisor m
  "inclinación del tejado" f
  "incrustación calcárea" f
  indicativo m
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
  "instalación en suelo" f
  "instalación sobre cubierta" f
  "instalador de calefacción" m
  instrucciones plural
  instrumentista m
  integral f
  "intento fallido" m
  intercambio COLLECTIVE
  interfaz f
  "intermitente alterno" m
  "intermitente de emergencia" m
  "interpretación errónea" f
  "interrupción de la carga" f
  "interruptor de apagado" m
  "interruptor de bomberos" m
  "interruptor de encendido" m
  "interruptor de encendido y apagado" m
  intervalo COLLECTIVE
  intranet f
  intruso m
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
  Juegos plural
  juez m
  jurista m
  kernel noun plural=kernels
  "kit de parches" m
  "labio de estanqueidad" m
  lado ASPECT-OF
  "lama deflectora" f
  laminado m
  "lanza de vapor" f
  "lavado a mano" m
  "lavado de ojos" m
  lavavajillas m
  leche f
  lectores plural
  legionela f
  "legislación metrológica" f
  lema m
  "lengüeta de soldadura" f
  lente f
  "levadura química" f
  Ley f
  ley f
  "leña de encendido" f
  libre f
  "libro de inspecciones" m
  liebre f
  "limitador de profundidad" m
  limpiaparabrisas m
  lista COLLECTIVE
  "lista de resultados" f
  "llamada de despertador" f
  "llamada de escena" f
  "llamada de grupo" f
  "llamada general" f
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
  "luz auxiliar" f
  "luz de cabeza" f
  "luz de modelado" f
  "luz secuencial" f
  "lámina de afeitado" f
  láminas plural
  "línea de alimentación" f
  "línea de trazado" f
  "línea dedicada" f
  "línea del encóder" f
  líquido UNCOUNTED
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
  "maneta de freno" f
  mangueta f
  "manilla de la puerta" f
  "manipulador Morse" m
  mano f
  "manta eléctrica" f
  mantenimiento UNCOUNTED
  "mantenimiento de la presión" m
  maquinista m
  "marca comercial" f
  "marca de ciclo" f
  marcación f
  "marcación rápida" f
  "marcha de maniobras" f
  "margen de fase" m
  "margen de sobrecarga" m
  "margen señal-ruido" m
  "masa de inercia" f
  masacre f
  matemáticas plural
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
  memoria UNCOUNTED
  "memoria de carga" f
  "memoria de emisoras" f
  memorias plural
  "mensaje de radio" m
  "mensaje de voz" m
  menú noun plural=menús
  mercancías plural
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
  "molde de horno" m
  "molde desmontable" m
  monarca m
  monopié m
  "montaje de medición" m
  mopa f
  moral f
  mordedura f
  Mosela m
  motivo WITH-PARA
  "motor central" m
  "motor de desvío" m
  "motor sin núcleo" m
  "motor tubular" m
  motorista m
  mucosa f
  muerte f
  mujer f
  multivibrador m
  "mutua de accidentes de trabajo" f
  muy f
  "máquina de hielo" f
  "máquina de montaje de componentes" f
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
  neumáticos m plural
  "nevera portátil" f
  nieve f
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
  número COLLECTIVE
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
  ONU f
  "orden de copia" f
  "orden de detención" f
  organista m
  origen UNCOUNTED
  "oruga de goma" f
  ozono m
  padres plural
  paginación f
  "pago anticipado" m
  paleta COLLECTIVE
  palillo m
  "palma de la mano" f
  "palpador de cantos" m
  "panel de contadores" m
  "panel de control de vías" m
  "panel frontal" m
  "panel trasero" m
  panificadora f
  panorama m
  "pantalla de enfoque" f
  "pantalla de soldadura" f
  papa m
  papel UNCOUNTED
  "papel de aluminio" m
  "papel de cocina" m
  "papel de horno" m
  "papel usado" m
  "paquete de accesorios" m
  "paquete de mangueras" m
  par COLLECTIVE
  parabrisas m
  paracaídas m
  "parada de emergencia" f
  paraguas m
  paravientos m
  pared f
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
  pedalier m
  pedestal m
  pediatra m
  "pedido posterior" m
  "pegote de estaño" m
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
  "pieza de detalle" f
  "pieza faltante" f
  piezas plural
  pijama m
  "pila AA" f
  "pila AAA" f
  "pila C" f
  "pila D" f
  pin noun plural=pines
  "pin de soldadura" m
  pinzas plural
  "pipa de bujía" f
  piqueta f
  pirata m
  pirámide f
  pirólisis f
  "pistola de cola caliente" f
  "pistola de soplado" f
  pitido m
  pixel noun plural=pixeles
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
  "polea tractora" f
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
  "posición de escucha" f
  "posición del canal" f
  "posición inclinada" f
  "posición incorrecta" f
  "posición lateral" f
  "posición lateral de seguridad" f
  posos plural
  postal f
  potencia UNCOUNTED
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
  "problema heredado" m
  "proceso de emparejamiento" m
  profeta m
  profilaxis f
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
  "puente de medida" m
  "puente de soldadura" m
  "puente grúa" m
  "puente H" m
  "puente térmico" m
  puerta ASPECT-OF
  "puerta de garaje" f
  "puerta de piso" f
  "puesto de control" m
  "puesto de enclavamiento" m
  "puesto del conductor" m
  pulpa f
  "pulsador táctil" m
  "pulverizador agrícola" m
  puma m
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
  "puño del acelerador" m
  pymes f plural
  "pérdida de ingresos" f
  "pérdida de inserción" f
  "pérdida de retorno" f
  "pérdida de uso" f
  "pérdida del conocimiento" f
  "quemadura por congelación" f
  racista m
  radianes plural
  "radio móvil privada" f
  "radio portátil" f
  "ramal de cadena" m
  "ramal inferior" m
  "ramal superior" m
  "rampa de deceleración" f
  "rampa helicoidal" f
  rango COLLECTIVE
  "ranura de corte" f
  razón f WITH-PARA
  raíz f
  RDSI f
  "realimentación positiva" f
  "rearranque al vuelo" m
  rebote m
  "rebote de teclas" m
  recalibración f
  "receptor multibanda" m
  "receptor superheterodino" m
  recipientes plural
  "reclamación por defectos" f
  recluta m
  "recogedor de cadena" m
  "recogedor de cinta" m
  "recolección de basura" f
  "recorrido de los gases de combustión" m
  "recorrido de prueba" m
  "recortadora de barba" f
  recortes m plural
  red f UNCOUNTED
  "red de invitados" f
  "red doméstica" f
  "red inalámbrica" f
  refrigeración UNCOUNTED
  "refrigerador posterior" m
  refuerzo m
  "registrador gráfico" m
  registro COLLECTIVE
  "registro de medición" m
  "regla de la técnica" f
  "regla de marcación" f
  "regleta cónica" f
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
  "relé de intervalo" m
  repercusión f
  reposabrazos m
  reposacabezas m
  "representante autorizado" m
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
  revocación f
  "riesgo de tropiezo" m
  riostra f
  risas plural
  "rizador de pelo" m
  "robot aspirador" m
  "rociador de ducha" m
  rocío m
  rodillera f
  roedor m
  "ropa blanca resistente" f
  "ropa de color" f
  "ropa delicada" f
  router noun plural=routers
  rozadura f
  "rueda de cambio" f
  "ruido de fondo" m
  "ruido propio" m
  "ruta de navegación" f
  "ráfaga de luces" f
  régimen noun plural=regímenes
  sabotaje m
  sal f
  "sal de deshielo" f
  salafista m
  salida UNCOUNTED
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
  "secador frigorífico" m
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
  sembradora f
  semifinal f
  semillas plural
  semirremolque m
  "sensibilidad a la pulsación" f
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
  "servicio de emergencias" m
  "servicio in situ" m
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
  software UNCOUNTED mass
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
  sujetacables m
  "sumidero de corriente" m
  "suministro insuficiente" m
  superclase f
  superestructura f
  superficie ASPECT-OF
  supermodelo f
  superventas m
  "supervisión de respuesta" f
  surtidor m
  "suspensión profunda" f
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
  "tambor de imagen" m
  "tambor de reenvío" m
  tangente f
  tapa ASPECT-OF
  "tapa de carga" f
  "tapa del objetivo" f
  tarde f
  tareas plural
  "tarifa punta" f
  "tarifa valle" f
  "tarjeta de recarga" f
  taxista m
  techo m
  teja f
  telecontrol m
  teletexto m
  temperatura UNCOUNTED ASPECT-OF
  tenazas f plural
  tensioactivo m
  tensión UNCOUNTED
  "tensión de rizado" f
  "tercer punto" m
  "terminal de cuña" m
  "terminal de soldadura" m
  "termómetro clínico" m
  terrorista m
  testero m
  textil m
  texto UNCOUNTED
  tiempo UNCOUNTED
  "tiempo de antelación" m
  "tiempo de conversación" m
  "tiempo de deceleración" m
  "tiempo de permanencia" m
  "tiempo de posflujo de gas" m
  tijeras plural
  tinta UNCOUNTED
  "tipo enumerado" m
  "tipo impositivo" m
  "tique de compra" m
  "tira de canal" f
  "tiro oblicuo" m
  token noun plural=tokens
  toldo m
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
  "torno para madera" m
  torre f
  Torá f
  tos f
  toxicidad f
  trabajo UNCOUNTED
  "trabajo en varios turnos" m
  "tracción múltiple" f
  "tramo de entrada" m
  "tramo de estabilización" m
  "tramo de salida" m
  transferencia COLLECTIVE
  "transformador variable" m
  transmisión UNCOUNTED
  "transmisor de petaca" m
  "transportador de rascadores" m
  "transportador de rodillos de acumulación" m
  "transportador inclinado" m
  "transportador vibratorio" m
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
  "tubería ascendente" f
  tuberías plural
  "tubo bass reflex" m
  "tubo de dirección" m
  "tubo de la horquilla" m
  "tubo del sillín" m
  "tubo diagonal" m
  "tubo superior" m
  "tuerca abocardada" f
  "tuerca partida" f
  turbidez f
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
  usuario UNCOUNTED
  vacaciones plural
  "vagón de mercancías" m
  vaho m
  vaina f
  vallado m
  "valor sustitutivo" m
  "valor tonal" m
  vapor UNCOUNTED
  variable f
  "variable de bucle" f
  variante f
  "varilla de nivel" f
  "vaso de contención" m
  vegetación f
  velocidad ASPECT-OF
  "velocidad de obturación" f
  velocista m
  venda f
  ventas plural
  ventilación UNCOUNTED
  "verdadero valor eficaz" m
  versalitas plural
  veta f
  vid f
  "vidrio usado" m
  violinista m
  virgen f
  "visita a la página" f
  "vista lateral" f
  "vista posterior" f
  "vista superior" f
  viñeteado m
  vodka m
  voladizo m
  "volumen de escucha" m
  voluta f
  voz f
  "válvula antitermosifón" f
  "válvula de disco" f
  "válvula rotativa" f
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
  Wehrmacht f
  WLAN f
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
  énfasis m
  índice COLLECTIVE
  "óxido de nitrógeno" m
