words N
  "a bordo" m
  abad m
  abadía f
  abandono m
  abedul m
  abeja f
  abejorro m
  abertura f
  "abertura de desagüe" f
  "abertura de entrada de aire" f
  "abertura de inspección" f
  "abertura de la carcasa" f
  "abertura de malla" f
  "abertura de salida de aire" f
  "abertura de ventilación" f
  abeto m
  abismo m
  abogada f
  abogado m
  abolición f
  abolladura f
  abono m
  aborto m
  abrasivo m
  abrasión f
  abrazadera f
  "abrazadera de manguera" f
  abrazo m
  abrepuertas m
  abreviatura f
  abrigo m
  abril m
  abrillantador m
  absolución f
  absorción f
  abstinencia f
  abstracción f
  abuela f
  abuelita f
  abuelo m
  abuelos m plural
  abundancia f
  aburrimiento m
  abuso m
  "abuso infantil" m
  academia f
  acanaladura f
  acantilado m
  accesibilidad f
  acceso m
  "acceso de escritura" m
  "acceso de lectura" m
  "acceso remoto" m
  "acceso telefónico" m
  accesorio m
  "accesorio de elevación" m
  accesorios m plural
  "accesorios opcionales" m plural
  "accesorios originales" m plural
  accidente m
  "accidente eléctrico" m
  accionamiento m
  "accionamiento de puerta" m
  "accionamiento del husillo" m
  "accionamiento directo" m
  "accionamiento eléctrico" m
  "accionamiento giratorio" m
  "accionamiento lineal" m
  "accionamiento por cadena" m
  "accionamiento por correa" m
  "accionamiento principal" m
  accionista m
  acción f
  "acción en solitario" f
  "acción rápida" f
  aceite m
  "aceite de corte" m
  "aceite de fuga" m
  "aceite de motor" m
  "aceite de oliva" m
  "aceite de silicona" m
  "aceite en aerosol" m
  "aceite hidráulico" m
  "aceite lubricante" m
  "aceite mineral" m
  "aceite multigrado" m
  "aceite para cadenas" m
  "aceite para engranajes" m
  "aceite para motores de dos tiempos" m
  "aceite para máquinas" m
  "aceite penetrante" m
  "aceite usado" m
  aceituna f
  aceleración f
  acelerador m
  acelerómetro m
  acento m
  aceptación f
  acera f
  acero m
  "acero de construcción" m
  "acero inoxidable" m
  acetona f
  acimut m
  aclaración f
  acné m
  acolchado m
  acometida f
  acompañamiento m
  acompañante m
  acontecimientos m plural
  acoplador m
  acoplamiento m
  "acoplamiento rápido" m
  acordeón m
  acoso m
  acreedor m
  "actitud ante la vida" f
  activación f
  actividad f
  "actividad comercial" f
  "actividad laboral" f
  activo m
  acto m
  "acto de violencia" m
  actor m
  "actor principal" m
  actriz f
  actuación f
  "actuación como invitado" f
  actuador m
  actuadores m plural
  actualidad f
  actualización f
  acuerdo m
  "acuerdo de coalición" m
  acumulación f
  "acumulación de calor" f
  acumulador m
  "acumulador de agua caliente" m
  "acumulador de energía" m
  "acumulador de presión" m
  acusación f
  acusado m
  acústica f
  adaptación f
  "adaptación cinematográfica" f
  adaptador m
  "adaptador de corriente" m
  adherencia f
  adhesivo m
  "adhesivo de advertencia" m
  adhesión f
  adicción f
  adición f
  aditivo m
  adjetivo m
  adjunto m
  administración f
  "administración comarcal" f
  "administración de empresas" f
  "administración de fincas" f
  "administración municipal" f
  "administración tributaria" f
  administrador m
  "administrador del sistema" m
  administrativo m
  admiración f
  admirador m
  admisibilidad f
  admisión f
  admitancia f
  adolescente m
  adopción f
  adoración f
  adorno m
  adquisición f
  adrenalina f
  Adriático m
  aduanero m
  adulto m
  adversario m
  advertencia f
  aerogenerador m
  aeropuerto m
  aeródromo m
  aerógrafo m
  afectado m
  afeitadora f
  afgano m
  aficionado m
  "aficionado al deporte" m
  afición f
  afiliación f
  afinidad f
  afirmación f
  aflojatodo m
  afluencia f
  africano m
  afueras f plural
  afán m
  agarre m
  agencia f
  "agencia de empleo" f
  "agencia de noticias" f
  "agencia de viajes" f
  "agencia federal" f
  "Agencia Federal de Redes" f
  agenda f
  agente m
  "agente de policía" m
  "agente extintor" m
  "agente inmobiliario" m
  "agente oxidante" m
  agitación f
  agitador m
  aglutinante m
  agosto m
  agotamiento m
  agradecimiento m
  agresividad f
  agresión f
  agricultor m
  agricultura f
  agrupación f
  "agrupación de distrito" f
  "agrupación local" f
  agua f
  "agua caliente" f
  "agua de alimentación" f
  "agua de calefacción" f
  "agua de condensación" f
  "agua de descongelación" f
  "agua de enjuague" f
  "agua de extinción" f
  "agua de goteo" f
  "agua de la caldera" f
  "agua de llenado" f
  "agua de lluvia" f
  "agua de pozo" f
  "agua de refrigeración" f
  "agua de reposición" f
  "agua del grifo" f
  "agua fría" f
  "agua jabonosa" f
  "agua limpia" f
  "agua mineral" f
  "agua potable" f
  "agua residual" f
  "agua salada" f
  "agua sanitaria" f
  "agua subterránea" f
  "agua sucia" f
  aguardiente m
  "aguas residuales" f plural
  aguja f
  "agujero alargado" m
  "agujero ciego" m
  ahorro m
  aire m
  "aire ambiente" m
  "aire caliente" m
  "aire comprimido" m
  "aire de admisión" m
  "aire de combustión" m
  "aire de entrada" m
  "aire de expulsión" m
  "aire de refrigeración" m
  "aire de salida" m
  "aire exterior" m
  "aire fresco" m
  "aire frío" m
  "aire primario" m
  "aire recirculado" m
  "aire secundario" m
  aislador m
  aislamiento m
  "aislamiento galvánico" m
  "aislamiento principal" m
  "aislamiento térmico" m
  ajedrez m
  ajetreo m
  ajo m
  ajuste m
  "ajuste a presión" m
  "ajuste básico" m
  "ajuste de cero" m
  "ajuste de la altura de corte" m
  "ajuste de los retrovisores" m
  "ajuste de modo" m
  "ajuste de tamaño" m
  "ajuste de texto" m
  "ajuste del asiento" m
  "ajuste del volante" m
  "ajuste del ángulo" m
  "ajuste fino" m
  "ajuste longitudinal" m
  "ajuste predeterminado" m
  ala f
  alambre m
  "alambre de espino" m
  alargamiento m
  "alarma antirrobo" f
  albanés m
  albaricoque m
  albarán m
  albañil m
  albergue m
  albornoz m
  alcalde m
  "alcalde pedáneo" m
  alcaldesa f
  alcance m
  alcantarillado m
  alcohol m
  "alcohol de quemar" m
  alcohólico m
  aldea f
  aldeano m
  aleación f
  alegato m
  alegría f
  "alegría de vivir" f
  alergia f
  "aleta de refrigeración" f
  alfa m
  alfabeto m
  alfombra f
  "alfombra de seguridad" f
  alga f
  algodón m
  algoritmo m
  aliado m
  alianza f
  alias m
  alicates m plural
  "alicates de corte" m plural
  "alicates de pico de loro" m plural
  "alicates de punta" m plural
  "alicates universales" m plural
  alienación f
  aliento m
  alimentación f
  "alimentación de emergencia" f
  "alimentación de papel" f
  "alimentación de reserva" f
  "alimentación eléctrica" f
  "alimentación phantom" f
  alimento m
  alimentos m plural
  "alimentos congelados" m plural
  "alimentos para asar" m plural
  "alimentos refrigerados" m plural
  alineación f
  alivio m
  "alivio de presión" m
  alma f
  almacenamiento m
  "almacenamiento de datos" m
  "almacenamiento en caché" m
  "almacenamiento masivo" m
  almacén m
  almendra f
  almohada f
  almohadilla f
  almuerzo m
  alojamiento m
  alpinista m
  alquiler m
  alrededores m plural
  alsaciano m
  "alta disponibilidad" f
  "alta frecuencia" f
  "alta tecnología" f
  "alta tensión" f
  altavoz m
  "altavoz de agudos" m
  "altavoz de graves" m
  alternador m
  alternativa f
  altiplano m
  altitud f
  "altitud de instalación" f
  "alto contraste" m
  "alto el fuego" m
  altura f
  "altura de aspiración" f
  "altura de caída" f
  "altura de corte" f
  "altura de elevación" f
  "altura de fila" f
  "altura de impulsión" f
  "altura de inserción" f
  "altura de los ojos" f
  "altura de trabajo" f
  "altura del asiento" f
  "altura libre al suelo" f
  "altura total" f
  "alumbrado de emergencia" m
  aluminio m
  alumna f
  alumno m
  alusión f
  "ama de casa" f
  amabilidad f
  amanecer m
  amante m
  amapola f
  ambición f
  ambiente m
  ambulancia f
  ambulatorio m
  amenaza f
  "amenaza de muerte" f
  ametralladora f
  amianto m
  amiga f
  amigo m
  aminoácido m
  amistad f
  amnistía f
  "amo de casa" m
  "amoladora angular" f
  amonestación f
  amoníaco m
  amor m
  "amor al prójimo" m
  amortiguación f
  amortiguador m
  "amortiguador de vibraciones" m
  amortización f
  amperio m
  "amperio hora" m
  amperímetro m
  ampliación f
  amplificador m
  "amplificador de aislamiento" m
  "amplificador diferencial" m
  "amplificador operacional" m
  amplitud f
  anales m plural
  analgésico m
  analista m
  analizador m
  analogía f
  anarquista m
  anarquía f
  anatomía f
  "ancho de banda" m
  "ancho de carácter" m
  "ancho de columna" m
  "ancho de corte" m
  "ancho de imagen" m
  "ancho de llave" m
  "ancho de línea" m
  "ancho de página" m
  "ancho de tabla" m
  "ancho de vía" m
  "ancho libre" m
  anchura f
  ancla f
  anclaje m
  andamio m
  andén m
  anestesia f
  anexión f
  anexo m
  anfibio m
  anfitrión m
  anguila f
  anhelo m
  anillo m
  "anillo cortante" m
  "anillo de ajuste" m
  "anillo de apriete" m
  "anillo de contracción" m
  "anillo de estanqueidad" m
  "anillo de retención" m
  "anillo de sujeción" m
  "anillo distanciador" m
  "anillo elástico" m
  "anillo exterior" m
  "anillo interior" m
  "anillo rascador" m
  "anillo reductor" m
  "anillo rozante" m
  animación f
  animal m
  animalito m
  aniversario m
  anomalía f
  anonimato m
  antebrazo m
  antecedentes m plural
  antena f
  "antena direccional" f
  "antena parabólica" f
  antepasado m
  antibiótico m
  anticipo m
  anticongelante m
  anticuerpo m
  antidepresivo m
  antifascista m
  Antigüedad f
  antigüedad f
  antirretorno m
  antisemita m
  antisemitismo m
  antología f
  antorcha f
  antropología f
  Antártida f
  anualidad f
  anuario m
  anulación f
  anuncio m
  "anuncio clasificado" m
  "anuncio de contactos" m
  "anuncio publicitario" m
  análisis m
  "análisis de varianza" m
  anécdota f
  apantallamiento m
  aparamenta f
  aparato m
  "aparato adicional" m
  "aparato básico" m
  "aparato de calefacción" m
  "aparato de cocina" m
  "aparato de gas" m
  "aparato de jardinería" m
  "aparato de maniobra" m
  "aparato eléctrico" m
  "aparato eléctrico usado" m
  "aparato empotrable" m
  "aparato frigorífico" m
  "aparato independiente" m
  "aparato modular" m
  "aparato portátil" m
  "aparato usado" m
  aparcamiento m
  aparición f
  apariencia f
  apartamento m
  apelación f
  apellido m
  apertura f
  "apertura positiva" f
  apetito m
  API f
  apicultor m
  aplastamiento m
  aplauso m
  aplazamiento m
  aplicación f
  aplique m
  apocalipsis m
  apodo m
  apogeo m
  apoyo m
  aprecio m
  aprendiz m
  "apretón de manos" m
  apriete m
  aprobación f
  apropiación f
  aprovechamiento m
  aproximación f
  apuesta f
  "apuesta deportiva" f
  apuro m
  apóstol m
  apóstrofo m
  arado m
  arandela f
  "arandela de ajuste" f
  "arandela de compensación" f
  "arandela de estanqueidad" f
  "arandela de seguridad" f
  "arandela de tope" f
  "arandela dentada" f
  "arandela distanciadora" f
  "arandela elástica" f
  araña f
  arañazo m
  arbitrariedad f
  arboleda f
  arbusto m
  arca f
  arce m
  archiduque m
  archivado m
  archivo m
  "archivo adjunto" m
  "archivo binario" m
  "archivo de bloqueo" m
  "archivo de destino" m
  "archivo de intercambio" m
  "archivo de origen" m
  "archivo de preconfiguración" m
  "archivo de registro" m
  "archivo de texto" m
  "archivo gráfico" m
  "archivo multimedia" m
  "archivo original" m
  arco m
  "arco antivuelco" m
  "arco eléctrico" m
  "arco eléctrico accidental" m
  arcoíris m
  arcángel m
  arcón m
  ardilla f
  arena f
  arenisca f
  arenque m
  argentino m
  argolla f
  "argolla de remolque" f
  argumentación f
  argumento m
  "argumento posicional" m
  aria f
  arma f
  "arma de fuego" f
  "arma nuclear" f
  armadura f
  armamento m
  armario m
  "armario de contadores" m
  "armario eléctrico" m
  "armario ropero" m
  armenio m
  armonía f
  armónico m
  "arnés anticaídas" m
  aroma m
  arpa f
  arqueología f
  arqueólogo m
  arquitecto m
  arquitectura f
  arrancador m
  "arrancador suave" m
  arranque m
  "arranque con pinzas" m
  "arranque de viruta" m
  "arranque del sistema" m
  "arranque directo" m
  "arranque en frío" m
  "arranque estrella-triángulo" m
  "arranque múltiple" m
  "arranque suave" m
  arrastrador m
  "arrastrar y soltar" m
  arrendador m
  arrendamiento m
  arrendatario m
  arrepentimiento m
  "arresto domiciliario" m
  arrogancia f
  arroyo m
  arroz m
  arsénico m
  arte m
  artefacto m
  "artes marciales" f plural
  artesano m
  artesanía f
  articulación f
  artillería f
  artículo m
  arzobispo m
  asa f
  "asa de transporte" f
  asado m
  asalto m
  asamblea f
  "Asamblea Federal" f
  "asamblea general" f
  ascendencia f
  Ascensión f
  ascenso m
  ascensor m
  asco m
  asedio m
  aseguradora f
  aseguramiento m
  "aseguramiento de la calidad" m
  asentamiento m
  asesinato m
  asesino m
  asesor m
  "asesor fiscal" m
  asesora f
  asesoramiento m
  asfalto m
  asfixia f
  asidero m
  asiento m
  "asiento del acompañante" m
  "asiento del conductor" m
  "asiento firme" m
  "asiento trasero" m
  asignación f
  "asignación de conexiones" f
  "asignación de pines" f
  asilo m
  asistencia f
  "asistencia a menores" f
  "asistencia espiritual" f
  "asistencia sanitaria" f
  asiático m
  asociación f
  "asociación de apoyo" f
  "asociación de historia local" f
  "asociación federal" f
  "asociación regional" f
  asombro m
  aspa f
  aspecto m
  aspersor m
  aspiración f
  "aspiración de polvo" f
  aspirador m
  aspiradora f
  aspirante m
  asterisco m
  asteroide m
  astilla f
  "astilladora de leña" f
  astrología f
  astronauta m
  astronomía f
  astronáutica f
  astrónomo m
  asunto m
  atacante m
  atajo m
  "atajo de teclado" m
  ataque m
  "ataque aéreo" m
  atasco m
  ataúd m
  atención f
  "atención geriátrica" f
  "atención plena" f
  "atención principal" f
  atentado m
  "atentado con bomba" m
  "atentado terrorista" m
  atenuación f
  atenuador m
  ateo m
  aterrizaje m
  ateísmo m
  atleta m
  atletismo m
  Atlántico m
  atmósfera f
  atornillador m
  "atornillador a batería" m
  atracción f
  atraco m
  atractivo m
  atributo m
  atún m
  audición f
  audiencia f
  audio m
  audiolibro m
  auditor m
  audífono m
  auge m
  aula f
  aumento m
  "aumento de sueldo" m
  "aumento del rendimiento" m
  auricular m
  auriculares m plural
  "auriculares con micrófono" m plural
  ausencia f
  "ausencia de tensión" f
  australiano m
  austriaco m
  autenticación f
  "autenticación de dos factores" f
  autenticidad f
  autismo m
  autocalentamiento m
  autocaravana f
  autoconfianza f
  autoconsumo m
  autodescarga f
  autodeterminación f
  autoenclavamiento m
  autoestima f
  autoestopista m
  autogobierno m
  autogol m
  autolimpieza f
  automatización f
  automovilista m
  automático m
  automóvil m
  autonomía f
  "autonomía de la batería" f
  autopista f
  autor m
  "autor del atentado" m
  autora f
  autoridad f
  "autoridad de certificación" f
  "autoridad de control" f
  autorización f
  autosuficiencia f
  autotransformador m
  autógrafo m
  auxiliar m
  aval m
  avalancha f
  avance m
  "avance de línea" m
  "avance del hilo" m
  "avance rápido" m
  avatar m
  avellanado m
  avellanador m
  avena f
  avenida f
  aventura f
  aventurero m
  aversión f
  avería f
  aves f plural
  aviación f
  aviso m
  "aviso legal" m
  "aviso previo" m
  avispa f
  avistamiento m
  avión m
  ayuda f
  "ayuda al desarrollo" f
  "ayuda de aparcamiento" f
  "ayuda de formato" f
  "ayuda social" f
  ayudante m
  ayuntamiento m
  azada f
  azar m
  azufre m
  azúcar m
  año m
  "año anterior" m
  "año bisiesto" m
  "año de fabricación" m
  "año de vida" m
  "años noventa" m plural
  "años ochenta" m plural
  baca f
  bachiller m
  bachillerato m
  backend m
  bacteria f
  bahía f
  bailarina f
  bailarín m
  baile m
  "baja frecuencia" f
  "baja presión" f
  "baja tensión" f
  balada f
  balance m
  "balance de blancos" m
  balancín m
  balasto m
  balcón m
  baldosa f
  ballena f
  ballesta f
  ballet m
  balneario m
  balonmano m
  baluarte m
  bambú m
  bancarrota f
  banco m
  "banco central" m
  "banco cooperativo" m
  "banco de pruebas" m
  "banco de trabajo" m
  banda f
  "banda ancha" f
  "banda de frecuencias" f
  "banda de lija" f
  "banda muerta" f
  "banda transportadora" f
  bandeja f
  "bandeja colectora" f
  "bandeja de entrada" f
  "bandeja de goteo" f
  "bandeja de horno" f
  "bandeja de la impresora" f
  "bandeja de salida" f
  "bandeja portacables" f
  "bandeja vibrante" f
  bandera f
  banderín m
  bandido m
  banner m
  banquero m
  bar m
  barandilla f
  barba f
  barbilla f
  barca f
  barco m
  barra f
  "barra colectora" f
  "barra con pestañas" f
  "barra conductora" f
  "barra de desplazamiento" f
  "barra de dirección" f
  "barra de estado" f
  "barra de fórmulas" f
  "barra de herramientas" f
  "barra de menús" f
  "barra de sonido" f
  "barra de título" f
  "barra equipotencial" f
  "barra espaciadora" f
  "barra flotante" f
  "barra invertida" f
  "barra lateral" f
  barrera f
  "barrera fotoeléctrica" f
  barricada f
  barril m
  barrio m
  barro m
  Barroco m
  barón m
  base f
  "base de carga" f
  "base de datos" f
  "base del gráfico" f
  "base jurídica" f
  bastidor m
  bastión m
  basura f
  "basura doméstica" f
  "basura no reciclable" f
  basílica f
  bata f
  batalla f
  batallón m
  "batería de alto voltaje" f
  "batería de iones de litio" f
  "batería de plomo" f
  "batería de plomo-ácido" f
  "batería de repuesto" f
  "batería de respaldo" f
  "batería del vehículo" f
  "batería externa" f
  "batería usada" f
  batidor m
  batidora f
  "batidora de mano" f
  baudio m
  bautizo m
  baya f
  bayeta f
  baza f
  bazo m
  bañador m
  bañera f
  "bañera de hidromasaje" f
  baño m
  "baño de sangre" m
  bebida f
  bebé m
  beca f
  becario m
  belga m
  belleza f
  bellota f
  bencina f
  bendición f
  beneficiario m
  beneficio m
  benevolencia f
  berlina f
  berlinés m
  besito m
  beso m
  bestia f
  biatlón m
  Biblia f
  bibliografía f
  "bibliografía especializada" f
  biblioteca f
  "biblioteca municipal" f
  bibliotecario m
  bicho m
  bicicleta f
  "bicicleta de carreras" f
  "bicicleta de montaña" f
  bidón m
  biela f
  "bien común" m
  "bien cultural" m
  "bienes inmuebles" m plural
  bienestar m
  biestable m
  bifurcación f
  bigote m
  bilis f
  billar m
  billete m
  billón m
  bimetal m
  biodiversidad f
  biografía f
  biología f
  biomasa f
  BIOS f
  biotrituradora f
  bisagra f
  bistró m
  bit m
  "bit de parada" m
  biólogo m
  blanqueador m
  "blanqueo de dinero" m
  bloque m
  "bloque de datos" m
  "bloque de direcciones" m
  "bloque de función" m
  "bloque de instrucciones" m
  "bloque de mando" m
  "bloque de texto" m
  "bloqueador de anuncios" m
  bloqueo m
  "bloqueo de conexión" m
  "bloqueo de reconexión" m
  "bloqueo de teclas" m
  "bloqueo del husillo" m
  blusa f
  bobina f
  "bobina de disparo" f
  "bobina de hilo" f
  "bobina magnética" f
  "bobina móvil" f
  boca f
  "boca de aspiración" f
  "boca de conexión" f
  "boca de desagüe" f
  "boca de impulsión" f
  "boca de llenado" f
  "boca de llenado de aceite" f
  "boca de medición" f
  "boca de salida de humos" f
  "boca del depósito" f
  bocina f
  boda f
  bodega f
  bofetada f
  bogavante m
  boicot m
  bol m
  "bol de mezcla" m
  bola f
  bollería f
  bolsa f
  "bolsa de aire" f
  "bolsa de plástico" f
  "bolsa para polvo" f
  bolsillo m
  bolso m
  bolígrafo m
  bomba f
  "bomba atómica" f
  "bomba centrífuga" f
  "bomba de aguas sucias" f
  "bomba de alimentación" f
  "bomba de alta presión" f
  "bomba de calor" f
  "bomba de carga del acumulador" f
  "bomba de circulación" f
  "bomba de desagüe" f
  "bomba de engranajes" f
  "bomba de paletas" f
  "bomba de recirculación" f
  "bomba del circuito de calefacción" f
  "bomba dosificadora" f
  "bomba hidráulica" f
  "bomba manual" f
  "bomba peristáltica" f
  "bomba solar" f
  "bomba sumergible" f
  bombardeo m
  bombazo m
  bombeo m
  bombero m
  bombilla f
  "bombona de gas" f
  bombón m
  bonificación f
  bono m
  "bono del Estado" m
  boquilla f
  "boquilla de chorro plano" f
  "boquilla del quemador" f
  "boquilla para manguera" f
  "boquilla para ranuras" f
  "boquilla para suelos" f
  "boquilla para tapicería" f
  "boquilla pulverizadora" f
  borde m
  "borde inferior" m
  "borde sensible" m
  "borde superior" m
  bordo m
  borne m
  "borne de carril" m
  "borne de conexión" m
  "borne de la batería" m
  "borne de paso" m
  "borne de red" m
  "borne de resorte" m
  "borne de tierra" m
  "borne de tornillo" m
  "borne del conductor de protección" m
  "borne enchufable" m
  boro m
  bosque m
  bot m
  bota f
  bote m
  "bote de pintura" m
  botella f
  botiquín m
  botánica f
  botín m
  botón m
  "botón central del ratón" m
  "botón de ajuste" m
  "botón de alternancia" m
  "botón de bloqueo" m
  "botón de comando" m
  "botón de mando" m
  "botón de opción" m
  "botón de rearme" m
  "botón del ratón" m
  "botón derecho del ratón" m
  "botón giratorio" m
  "botón izquierdo del ratón" m
  "botón predeterminado" m
  bragas f plural
  brasas f plural
  brasileño m
  brazo m
  "brazo aspersor" m
  "brazo de horquilla" m
  "brazo de reacción" m
  "brazo oscilante" m
  "brazo transversal" m
  brecha f
  brezal m
  brida f
  brigada f
  "brigada de homicidios" f
  brillo m
  brisa f
  británico m
  broca f
  "broca de centrar" f
  "broca escalonada" f
  "broca helicoidal" f
  "broca para hormigón" f
  "broca para madera" f
  "broca para metal" f
  "broca para piedra" f
  broma f
  bronce m
  brote m
  bruja f
  brutalidad f
  brócoli m
  brújula f
  buceador m
  bucle m
  "bucle de masa" m
  "bucle infinito" m
  budismo m
  "buen funcionamiento" m
  buenista m
  buey m
  bufanda f
  bufete m
  "bufete de abogados" m
  buitre m
  bujía f
  "bujía de precalentamiento" f
  bulto m
  Bundesbank m
  Bundesliga f
  Bundestag m
  "buque insignia" m
  burdel m
  burguesía f
  burka m
  burla f
  burocracia f
  burro m
  bus m
  "bus de campo" m
  "bus de fondo" m
  buscapolos m
  busto m
  buzón m
  byte m
  bálsamo m
  bárbaro m
  báscula f
  bóveda f
  búfer m
  búho m
  búlgaro m
  búsqueda f
  "búsqueda de canales" f
  "búsqueda de referencia" f
  "búsqueda de texto completo" f
  "búsqueda policial" f
  caballero m
  caballería f
  caballete m
  caballo m
  "caballo de vapor" m
  cabaré m
  cabaña f
  cabecera f
  cabecita f
  cabeza f
  "cabeza de rótula" f
  cabezal m
  "cabezal de afeitado" m
  cabina f
  cable m
  "cable adaptador" m
  "cable alargador" m
  "cable Bowden" m
  "cable coaxial" m
  "cable con cubierta" m
  "cable con cubierta de goma" m
  "cable de acero" m
  "cable de alimentación" m
  "cable de alimentación de red" m
  "cable de arranque" m
  "cable de carga" m
  "cable de compensación" m
  "cable de conexión" m
  "cable de control" m
  "cable de fibra óptica" m
  "cable de la batería" m
  "cable de la sonda" m
  "cable de masa" m
  "cable de medición" m
  "cable de puesta a tierra" m
  "cable de tierra" m
  "cable de tracción" m
  "cable del encóder" m
  "cable del motor" m
  "cable del sensor" m
  "cable delimitador" m
  "cable en espiral" m
  "cable negativo" m
  "cable plano" m
  "cable positivo" m
  "cable RCA" m
  "cable subterráneo" m
  cableado m
  cabo m
  cabra f
  cabrestante m
  cacao m
  cachorro m
  caché f
  cadena f
  "cadena cinemática" f
  "cadena de distribución" f
  "cadena de televisión" f
  "cadena para nieve" f
  "cadena portacables" f
  cadera f
  cadmio m
  cadáver m
  cafetera f
  cafetería f
  cafeína f
  café m
  caja f
  "caja de ahorros" f
  "caja de ahorros comarcal" f
  "caja de bornes" f
  "caja de cambios automática" f
  "caja de cambios manual" f
  "caja de cartón" f
  "caja de conexiones" f
  "caja de conexiones del generador" f
  "caja de derivación" f
  "caja de empotrar" f
  "caja de fusibles" f
  "caja de herramientas" f
  "caja de mando" f
  "caja fuerte" f
  cajera f
  cajero m
  "cajero automático" m
  cajón m
  "cajón de cenizas" m
  cal f
  calabacín m
  calabaza f
  calado m
  calambre m
  calcetín m
  calcificación f
  calculadora f
  caldera f
  "caldera de condensación" f
  calderilla f
  caldo m
  "caldo de cultivo" m
  calefacción f
  "calefacción adicional" f
  "calefacción central" f
  "calefacción de gas" f
  "calefacción de gasóleo" f
  "calefacción de locales" f
  "calefacción del asiento" f
  "calefacción eléctrica" f
  "calefacción estacionaria" f
  "calefacción por suelo radiante" f
  "calefacción urbana" f
  calefactor m
  calendario m
  "calendario de Adviento" m
  calentador m
  "calentador de agua" m
  "calentador instantáneo" m
  calentamiento m
  calibración f
  calibrador m
  calibre m
  calidad f
  "calidad de impresión" f
  "calidad de vida" f
  calle f
  callejón m
  "callejón sin salida" m
  calor m
  "calor inferior" m
  "calor residual" m
  "calor superior" m
  caloría f
  calumnia f
  calva f
  calzada f
  calzado m
  calzo m
  calzoncillos m plural
  cama f
  "cama elástica" f
  camarada m
  camaradería f
  camarera f
  camarero m
  cambio m
  "cambio climático" m
  "cambio de año" m
  "cambio de batería" m
  "cambio de carril" m
  "cambio de cuchilla" m
  "cambio de fusible" m
  "cambio de hoja de sierra" m
  "cambio de lámpara" m
  "cambio de milenio" m
  "cambio de siglo" m
  "cambio de tamaño" m
  "cambio estructural" m
  camello m
  caminata f
  camino m
  "camino a casa" m
  "camino de vuelta" m
  "camino equivocado" m
  "camino rural" m
  camisa f
  camiseta f
  camión m
  campana f
  "campana extractora" f
  campaña f
  "campaña electoral" f
  campeona f
  "campeona del mundo" f
  "campeona olímpica" f
  campeonato m
  "campeonato de Europa" m
  "campeonato mundial" m
  "campeón con más títulos" m
  "campeón de copa" m
  "campeón de Europa" m
  "campeón del mundo" m
  "campeón olímpico" m
  camping m
  campo m
  "campo clave" m
  "campo de aplicación" m
  "campo de batalla" m
  "campo de concentración" m
  "campo de deportes" m
  "campo de entrada" m
  "campo de entrenamiento" m
  "campo de fila" m
  "campo de golf" m
  "campo de juego" m
  "campo de refugiados" m
  "campo de selección de color" m
  "campo de tensión" m
  "campo enmascarado" m
  "campo giratorio" m
  "campo magnético" m
  "campo visual" m
  camuflaje m
  canadiense m
  canal m
  "canal alfa" m
  canaleta f
  canalización f
  cancelación f
  "canciller del Reich" m
  cancillería f
  "cancillería del Estado" f
  "Cancillería Federal" f
  canción f
  "canción de moda" f
  "canción pegadiza" f
  "canción popular" f
  candado m
  candela f
  candidata f
  candidato m
  candidatura f
  candilejas f plural
  canela f
  canguro m
  canoa f
  canon m
  cansancio m
  cantera f
  cantero m
  cantidad f
  "cantidad de datos" f
  "cantidad de llenado" f
  canto m
  cantón m
  caos m
  cap. m
  capa f
  "capa de origen" f
  "capa de pintura" f
  "capa de texto" f
  "capa original" f
  capacidad f
  "capacidad de carga" f
  "capacidad de conmutación" f
  "capacidad de la batería" f
  "capacidad del depósito" f
  "capacidad nominal" f
  "capacidad útil" f
  capellán m
  capilla f
  "capital de distrito" f
  "capital propio" m
  "capital regional" f
  capitalismo m
  capitalista m
  capitulación f
  capitán m
  "captador solar" m
  "captura de pantalla" f
  capucha f
  capuchino m
  "capuchón de la bujía" m
  capítulo m
  capó m
  cara f
  "cara frontal" f
  caracterización f
  característica f
  caramelo m
  caravana f
  carbohidrato m
  carbono m
  carburador m
  carbón m
  "carbón activo" m
  "carbón vegetal" m
  carcasa f
  cardenal m
  carga f
  "carga base" f
  "carga continua" f
  "carga de apoyo" f
  "carga de ecualización" f
  "carga de mantenimiento" f
  "carga de rotura" f
  "carga desequilibrada" f
  "carga electrostática" f
  "carga máxima" f
  "carga nominal" f
  "carga parcial" f
  "carga por eje" f
  "carga remolcable" f
  "carga residual" f
  "carga resistiva" f
  "carga rápida" f
  "carga sobre el techo" f
  "carga térmica" f
  "carga útil" f
  cargador m
  "cargador de pared" m
  "cargador rápido" m
  cargadora f
  "cargadora de ruedas" f
  "cargo honorífico" m
  carguero m
  caricatura f
  cariño m
  carnaval m
  carne f
  "carne de cerdo" f
  "carne de vacuno" f
  "carne picada" f
  "carne picada de cerdo" f
  carnero m
  carnicero m
  carpa f
  carpeta f
  carpintero m
  carraca f
  carrera f
  "carrera de medicina" f
  carretera f
  carretilla f
  "carretilla de mano" f
  "carretilla de manutención" f
  "carretilla elevadora" f
  carril m
  "carril bici" m
  "carril de montaje" m
  "carril DIN" m
  "carril guía" m
  "carrito de la compra" m
  carro m
  carrocería f
  carroña f
  carruaje m
  carrusel m
  carta f
  "carta comercial" f
  "carta modelo" f
  cartel m
  cartera f
  cartero m
  cartucho m
  "cartucho filtrante" m
  "cartucho fusible" m
  cartón m
  carácter m
  "carácter alfabético" m
  "carácter de control" m
  "carácter especial" m
  "carácter propio" m
  casa f
  "casa de labranza" f
  "casa de vacaciones" f
  "casa parroquial" f
  "casa paterna" f
  "casa real" f
  "casa señorial" f
  "casa urbana" f
  casamiento m
  cascada f
  cascarilla f
  casco m
  "casco antiguo" m
  "casco de protección" m
  caseta f
  casete m
  casilla f
  "casilla de verificación" f
  casita f
  caso m
  "caso de avería" m
  "caso de daños" m
  "caso de duda" m
  "caso de garantía" m
  "caso de incendio" m
  "caso de peligro" m
  "caso de prueba" m
  "caso de reparación" m
  "caso de servicio técnico" m
  "caso de uso" m
  "caso excepcional" m
  "caso individual" m
  "caso normal" m
  casquillo m
  castaña f
  castigo m
  castillo m
  castor m
  catalizador m
  catedral f
  catedrática f
  catedrático m
  categoría f
  "categoría de empleo" f
  catenaria f
  catolicismo m
  catálogo m
  catástrofe f
  "catástrofe natural" f
  católico m
  caucho m
  caudal m
  "caudal de aire" m
  caudalímetro m
  causa f
  "causa de la avería" f
  "causa de muerte" f
  causalidad f
  causante m
  cautiverio m
  cavidad f
  cavitación f
  caza f
  cazador m
  caída f
  "caída de presión" f
  "caída de rayo" f
  "caída de tensión" f
  "caída del Muro" f
  caña f
  cañón m
  "cañón de agua" m
  CD m
  cebada f
  cebolla f
  ceja f
  celda f
  "celda de origen" f
  celebración f
  celebridad f
  celos m plural
  Celsius m
  celta m
  CEM f
  cementerio m
  cemento m
  cena f
  cenicero m
  cenit m
  ceniza f
  censo m
  censura f
  centrado m
  central f
  "central eléctrica" f
  "central nuclear" f
  centrifugado m
  centrifugadora f
  centro m
  "centro comercial" m
  "centro comunitario" m
  "centro cultural" m
  "centro cívico" m
  "centro de asesoramiento" m
  "centro de cuidados paliativos" m
  "centro de datos" m
  "centro de gravedad" m
  "centro de la ciudad" m
  "centro de la localidad" m
  "centro de mecanizado" m
  "centro de servicio técnico" m
  "centro del campo" m
  "centro educativo" m
  "centro parroquial" m
  "centro urbano" m
  centrocampista m
  centímetro m
  cepillo m
  "cepillo de alambre" m
  "cepillo de dientes" m
  cera f
  cerda f
  cerdo m
  cereal m
  cerebro m
  ceremonia f
  "ceremonia de inauguración" f
  cereza f
  cerilla f
  cero m
  cerradura f
  cerrajero m
  certeza f
  certificación f
  certificado m
  "certificado raíz" m
  cervecero m
  cervecería f
  cervecita f
  cerveza f
  "cerveza pilsen" f
  cerámica f
  cesión f
  cesta f
  cestita f
  "cesto para cubiertos" m
  "cesto para vajilla" m
  cetro m
  chaflán m
  "chaleco reflectante" m
  chalé m
  champán m
  chantaje m
  chapa f
  "chapa de acero" f
  "chapa de madera" f
  "chapa estriada" f
  "chapa perforada" f
  "chapa protectora" f
  chaqueta f
  charco m
  "charla trivial" f
  chasis m
  chat m
  chatarra f
  chaveta f
  chavetero m
  checo m
  chelín m
  cheque m
  chica f
  chicle m
  "chiclé principal" m
  chico m
  chiflado m
  chimenea f
  chino m
  chip m
  chipset m
  chispa f
  chiste m
  "chivo expiatorio" m
  chocolate m
  chopper m
  choque m
  "choque de modo común" m
  chorro m
  chubasco m
  chucrut m
  cicatriz f
  ciclismo m
  ciclista m
  ciclo m
  "ciclo de aclarado" m
  "ciclo de carga" m
  "ciclo de conexión" m
  "ciclo de escritura" m
  "ciclo de lavado" m
  "ciclo de maniobra" m
  "ciclo de trabajo" m
  ciclomotor m
  ciclón m
  cielo m
  "cielo estrellado" m
  ciencia f
  "ciencia histórica" f
  "ciencia natural" f
  "ciencias económicas" f plural
  "ciencias políticas" f plural
  científico m
  cierre m
  "cierre centralizado" m
  "cierre de bayoneta" m
  "cierre de sesión" m
  "cierre de velcro" m
  "cierre del cinturón" m
  "cierre mecánico" m
  "cierre rápido" m
  ciervo m
  cifra f
  "cifra de casos no registrados" f
  "cifra de ventas" f
  cifrado m
  cigarrillo m
  cigüeña f
  cigüeñal m
  cilindrada f
  cilindro m
  cimentación f
  cinc m
  cincel m
  cine m
  cineasta m
  cinismo m
  cinta f
  "cinta adhesiva" f
  "cinta aislante" f
  "cinta de puesta a tierra" f
  "cinta de sierra" f
  "cinta métrica" f
  "cinta transportadora" f
  cintura f
  cinturón m
  "cinturón abdominal" m
  "cinturón de seguridad" m
  "cinturón de tres puntos" m
  circo m
  circuito m
  "circuito de calefacción" m
  "circuito de protección" m
  "circuito de realimentación" m
  "circuito equivalente" m
  "circuito frigorífico" m
  "circuito intermedio" m
  "circuito resonante" m
  circulación f
  "circulación del aire" f
  circunferencia f
  circunscripción f
  circunstancia f
  ciruela f
  cirugía f
  cirujano m
  cisne m
  cisterna f
  cita f
  citas f plural
  ciudad f
  "ciudad hanseática" f
  "ciudad natal" f
  "ciudad pequeña" f
  ciudadana f
  ciudadano m
  "ciudadano alemán" m
  "ciudadano del Reich" m
  ciudadanía f
  civil m
  civilización f
  cizallamiento m
  clamor m
  clan m
  "clapeta antirretorno" f
  claridad f
  clarinete m
  clase f
  "clase alta" f
  "clase climática" f
  "clase de aislamiento" f
  "clase de almacenamiento" f
  "clase de eficiencia energética" f
  "clase de historia" f
  "clase de peligro para el agua" f
  "clase de protección" f
  "clase de religión" f
  "clase de resistencia" f
  "clase media" f
  "clase obrera" f
  "clases particulares" f plural
  clasificación f
  "clasificación de documentos" f
  "clasificación general" f
  "clasificación mundial" f
  "clasificador de diapositivas" m
  claustro m
  clave f
  "clave de ordenación" f
  "clave externa" f
  "clave primaria" f
  "clave pública" f
  clavo m
  clemencia f
  clero m
  clic m
  "clic del ratón" m
  "clic derecho" m
  "clic izquierdo" m
  clienta f
  cliente m
  clientela f
  clima m
  climatizador m
  clip m
  "clip de sujeción" m
  clon m
  cloro m
  club m
  "club de fans" m
  "club de la Bundesliga" m
  "club de tercera división" m
  "club deportivo" m
  clásico m
  cláusula f
  clínica f
  clítoris m
  clúster m
  coacción f
  coalición f
  coartada f
  cobardía f
  cobaya f
  cobertizo m
  cobertura f
  "cobertura de diagnóstico" f
  "cobertura informativa" f
  cobre m
  cocaína f
  coche m
  "coche compartido" m
  "coche de alquiler" m
  "coche de empresa" m
  "coche de gasolina" m
  "coche de segunda mano" m
  "coche de época" m
  "coche deportivo" m
  "coche eléctrico" m
  "coche familiar" m
  "coche nuevo" m
  "coche patrulla" m
  cochecito m
  cochero m
  cociente m
  cocina f
  cocinera f
  cocinero m
  cocodrilo m
  codicia f
  codificación f
  "codificación de caracteres" f
  codo m
  coeficiente m
  "coeficiente de determinación" m
  cofundador m
  cogestión f
  cohesión f
  cohete m
  coincidencia f
  cojinete m
  "cojinete axial" m
  "cojinete de deslizamiento" m
  cojín m
  col f
  cola f
  "cola de milano" f
  colaboración f
  colapso m
  colchón m
  "coleccionista de arte" m
  colección f
  colector m
  "colector de admisión" m
  "colector de escape" m
  colega m
  colegio m
  "colegio electoral" m
  colesterol m
  colilla f
  colina f
  colisión f
  "colisión por alcance" f
  collar m
  colocación f
  colonia f
  colonialismo m
  colono m
  color m
  "color de letra" m
  "color de primer plano" m
  "color de relleno" m
  "color del tema" m
  "color primario" m
  "color sólido" m
  colorido m
  columna f
  "columna de costes" f
  "columna de datos" f
  "columna de señalización" f
  "columna de suspensión" f
  "columna de tabla" f
  "columna límite" f
  "columna repetida" f
  "columna vertebral" f
  comandante m
  "comandante en jefe" m
  comando m
  "comando de menú" m
  combate m
  combinación f
  "combinación de correspondencia" f
  "combinación de teclas" f
  combustible m
  combustión f
  comedia f
  comedor m
  "comedor universitario" m
  comensal m
  comentario m
  comentarista m
  comerciante m
  comercio m
  "comercio mayorista" m
  "comercio minorista" m
  comicidad f
  comida f
  "comida rápida" f
  comienzo m
  "comienzo del año" m
  comilla f
  "comilla doble" f
  "comilla simple" f
  comisaria f
  comisario m
  comisaría f
  comisión f
  "comisión de investigación" f
  comité m
  "comité de empresa" m
  commit m
  comodidad f
  "comodidad de manejo" f
  comparación f
  comparador m
  compartimento m
  "compartimento congelador" m
  "compartimento de bornes" m
  "compartimento de carga" m
  "compartimento de conexiones" m
  "compartimento de la batería" m
  "compartimento de la puerta" m
  "compartimento de las pilas" m
  "compartimento del motor" m
  "compartimento frigorífico" m
  "compartimento para accesorios" m
  "compartimento para detergente" m
  "compartimento para el cable" m
  "compartimento para verduras" m
  "compartimento portaobjetos" m
  compasión f
  compatibilidad f
  "compatibilidad con versiones anteriores" f
  "compatibilidad medioambiental" f
  compatriota m
  compañera f
  "compañera de piso" f
  compañero m
  "compañero de clase" m
  "compañero de equipo" m
  "compañero de estudios" m
  "compañero de lucha" m
  "compañero de piso" m
  compañía f
  "compañía aérea" f
  "compañía eléctrica" f
  compensación f
  "compensación de presión" f
  "compensación de punto negro" f
  compensador m
  competencia f
  "competencia mediática" f
  competición f
  competidor m
  competitividad f
  compilación f
  compilador m
  compleción f
  "compleción de palabras" f
  complejidad f
  "complejo residencial" m
  complemento m
  complicación f
  componente m
  "componente aleatorio" m
  comportamiento m
  "comportamiento incorrecto" m
  "comportamiento predeterminado" m
  composición f
  "composición tipográfica" f
  compositor m
  compra f
  comprador m
  comprensión f
  compresión f
  compresor m
  comprobación f
  comprobador m
  "comprobador de tensión" m
  comprobante m
  "comprobante de compra" m
  compromiso m
  compuerta f
  "compuerta cortafuegos" f
  "compuerta de aire" f
  "compuerta de humos" f
  comunicación f
  "comunicado de prensa" m
  comunidad f
  comunismo m
  comunista m
  comunión f
  concatenación f
  "concejo municipal" m
  concentración f
  concentrador m
  concentricidad f
  concepción f
  "concepción del ser humano" f
  concepto m
  "concepto de sí mismo" m
  concesionario m
  concesión f
  concha f
  conciencia f
  concierto m
  concilio m
  conciudadano m
  conclusión f
  concordancia f
  concordia f
  concurrencia f
  condado m
  conde m
  condena f
  condensación f
  condensado m
  condensador m
  "condensador cerámico" m
  "condensador de desacoplo" m
  "condensador de película" m
  "condensador electrolítico" m
  condesa f
  "condiciones de vida" f plural
  "condiciones meteorológicas" f plural
  condición f
  "condición ambiental" f
  "condición de almacenamiento" f
  "condición de instalación" f
  "condición de ocultación" f
  "condición de trabajo" f
  "condición de vida" f
  "condición marco" f
  "condición meteorológica" f
  condolencia f
  conducción f
  "conducción con remolque" f
  conductancia f
  conductividad f
  "conductividad térmica" f
  conducto m
  "conducto de humos" m
  conductor m
  "conductor de fase" m
  "conductor de protección" m
  "conductor de retorno" m
  "conductor de tierra" m
  "conductor flexible" m
  "conductor interior" m
  "conductor neutro" m
  "conductor temerario" m
  conductora f
  conector m
  "conector acodado" m
  "conector adaptador" m
  "conector banana" m
  "conector ciego" m
  "conector cilíndrico" m
  "conector circular" m
  "conector codificador" m
  "conector de carga" m
  "conector de empalme" m
  "conector del aparato" m
  "conector hembra" m
  "conector IEC" m
  "conector jack" m
  "conector puente" m
  "conector redondo" m
  conejo m
  conexionado m
  conexión f
  "conexión a Internet" f
  "conexión a la red" f
  "conexión a masa" f
  "conexión de agua caliente" f
  "conexión de agua fría" f
  "conexión de aire comprimido" f
  "conexión de salida de humos" f
  "conexión de tierra" f
  "conexión del conductor de protección" f
  "conexión eléctrica" f
  "conexión en cascada" f
  "conexión en estrella" f
  "conexión en paralelo" f
  "conexión en serie" f
  "conexión en triángulo" f
  "conexión enchufable" f
  "conexión equipotencial" f
  "conexión fija" f
  "conexión hidráulica" f
  "conexión inalámbrica" f
  "conexión por cable" f
  "conexión roscada" f
  confección f
  confederación f
  conferencia f
  "conferencia episcopal" f
  confesión f
  confianza f
  "confianza en sí mismo" f
  confidencialidad f
  confidente m
  configuración f
  "configuración predeterminada" f
  "configuración regional" f
  confirmación f
  conflicto m
  conformado m
  conformidad f
  confort m
  confrontación f
  confusión f
  congelación f
  congelador m
  congreso m
  "congreso del partido" m
  congénere m
  conjunto m
  "conjunto de iconos" m
  "conjunto de pruebas" m
  "conmoción cerebral" f
  conmutación f
  "conmutación por error" f
  conmutador m
  "conmutador de cruce" m
  cono m
  conocedor m
  conocido m
  conocimiento m
  "conocimiento de idiomas" m
  "conocimientos técnicos" m plural
  conquista f
  "conquista del título" f
  conquistador m
  consecución f
  consecuencia f
  "consejero áulico" m
  consejo m
  "consejo asesor" m
  "consejo central" m
  "consejo comarcal" m
  "consejo de administración" m
  "consejo de experto" m
  "consejo de gobierno" m
  "Consejo de Ministros" m
  "Consejo de Seguridad" m
  "consejo de supervisión" m
  "Consejo Federal" m
  "consejo municipal" m
  "Consejo Nacional" m
  consenso m
  consentimiento m
  conserje m
  conservación f
  "conservación de datos" f
  "conservación de monumentos" f
  conservante m
  conservatorio m
  consideración f
  consigna f
  consistencia f
  consola f
  "consola central" f
  consolidación f
  consorcio m
  conspiración f
  constante f
  constatación f
  constelación f
  consternación f
  constitución f
  construcción f
  "construcción de viviendas" f
  constructor m
  consuelo m
  consulado m
  consulta f
  "consulta médica" f
  "consultor de empresas" m
  "consultoría de empresas" f
  consumible m
  consumidor m
  "consumidor final" m
  consumo m
  "consumo de aceite" m
  "consumo de agua" m
  "consumo de aire" m
  "consumo de combustible" m
  "consumo de corriente" m
  "consumo de drogas" m
  "consumo de energía" m
  "consumo de gas" m
  "consumo de la red" m
  "consumo de potencia" m
  "consumo eléctrico" m
  "consumo medio" m
  contabilidad f
  contable m
  contacto m
  "contacto auxiliar" m
  "contacto con el suelo" m
  "contacto con la piel" m
  "contacto con los ojos" m
  "contacto conmutado" m
  "contacto corporal" m
  "contacto de carga" m
  "contacto de conmutación" m
  "contacto de la batería" m
  "contacto de protección" m
  "contacto de reposo" m
  "contacto de señalización" m
  "contacto de señalización de avería" m
  "contacto de trabajo" m
  "contacto enchufable" m
  "contacto flojo" m
  "contacto normalmente abierto" m
  "contacto normalmente cerrado" m
  "contacto reed" m
  "contacto visual" m
  contactor m
  "contactor auxiliar" m
  "contactor inversor" m
  contador m
  "contador bidireccional" m
  "contador de horas de funcionamiento" m
  "contador de horas de servicio" m
  "contador eléctrico" m
  "contaminación del aire" f
  contaminante m
  contemporáneo m
  contenedor m
  contenido m
  "contenido de la celda" m
  contexto m
  continente m
  contingente m
  continuación f
  continuidad f
  contorno m
  contrabajo m
  contracción f
  contrachapado m
  contraconector m
  contradicción f
  contrapeso m
  contrapieza f
  contrapresión f
  contraprestación f
  contrapunto m
  contrario m
  contraseña f
  "contraseña de un solo uso" f
  "contraseña maestra" f
  contraste m
  contratista m
  contrato m
  "contrato de alquiler" m
  "contrato de trabajo" m
  contratuerca f
  contribución f
  contribuyente m
  control m
  "control anticipativo" m
  "control de estanqueidad" m
  "control de la presión de los neumáticos" m
  "control de llama" m
  "control de nivel" m
  "control de posición" m
  "control de tracción" m
  "control de versiones" m
  "control de volumen" m
  "control del nivel de aceite" m
  "control deslizante" m
  "control deslizante de color" m
  "control final" m
  "control fronterizo" m
  "control remoto" m
  "control secuencial" m
  controlador m
  "controlador lógico programable" m
  controversia f
  contusión f
  convención f
  "convención de nomenclatura" f
  "convenio colectivo" m
  conversación f
  conversión f
  convertidor m
  "convertidor analógico-digital" m
  "convertidor de potencia" m
  "convertidor digital-analógico" m
  "convertidor elevador" m
  "convertidor flyback" m
  "convertidor reductor" m
  convicción f
  convocatoria f
  convoy m
  cookie f
  cooperación f
  cooperativa f
  coordenada f
  "coordenada polar" f
  coordinación f
  coordinador m
  copa f
  "Copa de Europa" f
  "Copa del Mundo" f
  copia f
  "copia de seguridad" f
  "copia de trabajo" f
  "copo de avena" m
  corazoncito m
  corazón m
  corbata f
  corchete m
  "corchete angular" m
  corcho m
  cordero m
  cordillera f
  cordón m
  "cordón de soldadura" m
  coreano m
  coreografía f
  corindón m
  corneja f
  coro m
  corona f
  "corona de perforación" f
  "corona dentada" f
  "corona giratoria" f
  coronación f
  coronel m
  corporación f
  correa f
  "correa de amarre" f
  "correa de hombro" f
  "correa de sujeción" f
  "correa de transporte" f
  "correa dentada" f
  "correa poli-V" f
  "correa trapezoidal" f
  corrección f
  corredera f
  correlación f
  correo m
  "correo electrónico" m
  "correo no deseado" m
  correspondencia f
  corresponsal m
  corriente f
  "corriente activa" f
  "corriente alterna" f
  "corriente ascendente" f
  "corriente asignada" f
  "corriente continua" f
  "corriente de aire" f
  "corriente de alta intensidad" f
  "corriente de arranque" f
  "corriente de carga" f
  "corriente de choque" f
  "corriente de compensación" f
  "corriente de conmutación" f
  "corriente de cortocircuito" f
  "corriente de defecto" f
  "corriente de descarga" f
  "corriente de disparo" f
  "corriente de emergencia" f
  "corriente de excitación" f
  "corriente de Foucault" f
  "corriente de fuga" f
  "corriente de fuga superficial" f
  "corriente de irrupción" f
  "corriente de medida" f
  "corriente de pico" f
  "corriente de reposo" f
  "corriente del conductor de protección" f
  "corriente del motor" f
  "corriente diferencial" f
  "corriente directa" f
  "corriente en vacío" f
  "corriente inversa" f
  "corriente nominal" f
  "corriente nominal del motor" f
  "corriente permanente" f
  "corriente reactiva" f
  "corriente total" f
  "corriente trifásica" f
  corrosión f
  "corrosión por picaduras" f
  corrupción f
  cortacésped m
  cortafuegos m
  cortapernos m
  cortasetos m
  cortatiro m
  corte m
  "corte a inglete" m
  "corte de corriente" m
  "corte de fase ascendente" m
  "corte de fase descendente" m
  "corte de pelo" m
  "corte por inmersión" m
  cortesía f
  "cortesía comercial" f
  corteza f
  cortina f
  "cortina fotoeléctrica" f
  cortocircuito m
  "cortocircuito a masa" m
  "cortocircuito entre espiras" m
  "cortocircuito transversal" m
  cortometraje m
  corzo m
  Corán m
  cosa f
  cosecante f
  cosecha f
  coseno m
  cosmos m
  cosmética f
  costa f
  "costa este" f
  "costa oeste" f
  costes m plural
  "costes adicionales" m plural
  "costes de electricidad" m plural
  costumbre f
  costumbres f plural
  costura f
  cotangente f
  cotización f
  covarianza f
  coyuntura f
  coñac m
  CPU f
  creación f
  "creación de valor" f
  creador m
  creatividad f
  crecimiento m
  "crecimiento económico" m
  credenciales f plural
  "credenciales de inicio de sesión" f plural
  credibilidad f
  credo m
  crema f
  cremallera f
  crepúsculo m
  criada f
  criado m
  criador m
  criatura f
  crimen m
  crimpado m
  crimpadora f
  cripta f
  crisis f
  "crisis económica" f
  "crisis financiera" f
  cristal m
  "cristal de cuarzo" m
  "cristal de la puerta" m
  cristalero m
  cristiana f
  cristianismo m
  cristiano m
  criterio m
  "criterio de búsqueda" m
  "criterio de validación" m
  croata m
  cromo m
  cronología f
  cronometraje m
  croquis m
  cruce m
  crucero m
  crueldad f
  cruz f
  cruzada f
  cráneo m
  cráter m
  crédito m
  cría f
  "cría de animales" f
  crítica f
  crítico m
  cuaderno m
  cuadrado m
  cuadrilla f
  cuadrilátero m
  cuadro m
  "cuadro clínico" m
  "cuadro combinado" m
  "cuadro de desplazamiento" m
  "cuadro de diálogo" m
  "cuadro de grupo" m
  "cuadro de imagen" m
  "cuadro de información" m
  "cuadro de instrumentos" m
  "cuadro de lista" m
  "cuadro de mando" m
  "cuadro de mensaje" m
  "cuadro de número" m
  "cuadro de selección" m
  "cuadro de texto" m
  "cuadro general de distribución" m
  "cuadro secundario" m
  cuadrícula f
  cuadrúpedo m
  cualificación f
  cuantificación f
  "cuantificador existencial" m
  cuarentena f
  Cuaresma f
  cuartel m
  "cuartel general" m
  cuarteto m
  cuarto m
  "cuarto de baño" m
  "cuarto de hora" m
  "cuartos de final" m plural
  "cuasi máquina" f
  cuba f
  cubeta f
  "cubeta del detergente" f
  cubierta f
  "cubierta de la carcasa" f
  "cubierta de la correa" f
  "cubierta de la lámpara" f
  "cubierta del cable" f
  "cubierta del filtro" f
  "cubierta del motor" f
  "cubierta del ventilador" f
  "cubierta frontal" f
  "cubierta insonorizante" f
  "cubierta protectora" f
  cubiertos m plural
  cubo m
  "cubo de basura" m
  cuchara f
  cucharada f
  cucharadita f
  cuchilla f
  "cuchilla de torno" f
  cuchillo m
  cuello m
  cuenta f
  "cuenta corriente" f
  cuentagotas m
  cuentas f plural
  "cuentas anuales" f plural
  cuento m
  cuerda f
  "cuerda de arranque" f
  cuerno m
  cuero m
  cuerpo m
  "cuerpo de bomberos" m
  "cuerpo de texto" m
  "cuerpo extraño" m
  cuervo m
  cuestionario m
  cuestión f
  "cuestión principal" f
  "cuestión secundaria" f
  cueva f
  cuidado m
  cuidador m
  culata f
  culpa f
  culto m
  cultura f
  "cultura de acogida" f
  cumbre f
  cumpleaños m
  cumplido m
  cumplimiento m
  cuota f
  "cuota de mercado" f
  "cuota femenina" f
  cupé m
  cura f
  curación f
  curado m
  curiosidad f
  currículum m
  cursilería f
  curso m
  cursor m
  curva f
  "curva característica" f
  "curva de Bézier" f
  "curva de calefacción" f
  "curva de disparo" f
  curvatura f
  custodia f
  cuña f
  "cuña separadora" f
  cuñada f
  cuñado m
  cálculo m
  "cálculo de costes" m
  cáliz m
  cámara f
  "cámara baja" f
  "cámara de cocción" f
  "cámara de combustión" f
  "cámara de comercio" f
  "Cámara de Diputados" f
  "cámara de marcha atrás" f
  "cámara de oficios" f
  "cámara digital" f
  "cámara termográfica" f
  "cámara web" f
  cáncamo m
  "cáncamo de transporte" m
  cáncer m
  "cáncer de mama" m
  cápsula f
  cárcel f
  cártel m
  cárter m
  "cárter de aceite" m
  cátedra f
  cátodo m
  cáñamo m
  "célula de carga" f
  "célula solar" f
  céntimo m
  césped m
  círculo m
  "círculo cromático" m
  "círculo de agujeros" m
  "círculo de amigos" m
  "círculo de conocidos" m
  "círculo de giro" m
  "círculo vicioso" m
  códec m
  códice m
  código m
  "código de confianza" m
  "código de residuo" m
  "código de tipo" m
  "código fuente" m
  "código penal" m
  "código postal" m
  cómico m
  cómoda f
  cómplice m
  cónsul m
  cónyuge m
  cónyuges m plural
  cúter m
  dama f
  Danubio m
  danés m
  datagrama m
  dativo m
  datos m plural
  "datos basura" m plural
  "datos binarios" m plural
  "datos del gráfico" m plural
  "datos personales" m plural
  "datos útiles" m plural
  daño m
  "daño consecuente" m
  "daño de transporte" m
  "daño material" m
  "daños auditivos" m plural
  "daños en el aparato" m plural
  "daños en el engranaje" m plural
  "daños en el motor" m plural
  "daños en la instalación" m plural
  "daños en la máquina" m plural
  "daños en la pintura" m plural
  "daños en los neumáticos" m plural
  "daños en los rodamientos" m plural
  "daños materiales" m plural
  "daños medioambientales" m plural
  "daños oculares" m plural
  "daños para la salud" m plural
  "daños personales" m plural
  "daños por agua" m plural
  "daños por corrosión" m plural
  "daños por heladas" m plural
  "daños por humedad" m plural
  debacle f
  debate m
  deberes m plural
  debilidad f
  "debilitamiento de campo" m
  debut m
  decano m
  decena f
  decencia f
  decepción f
  decibelio m
  decimal m
  decisión f
  declaración f
  "declaración de conformidad" f
  "declaración de guerra" f
  "declaración de impuestos" f
  "declaración de incorporación" f
  declive m
  decodificador m
  decoloración f
  decoración f
  decreto m
  dedicatoria f
  dedo m
  "dedo corazón" m
  "dedo del pie" m
  "dedo índice" m
  deducción f
  deduplicación f
  defecto m
  "defecto a tierra" m
  "defecto de fabricación" m
  "defecto de material" m
  "defensa central" m
  defensor m
  "defensor de los animales" m
  "defensor del título" m
  definición f
  deflagración f
  deflector m
  deformación f
  degradabilidad f
  degradación f
  degradado m
  deidad f
  delantal m
  delantero m
  delegación f
  delfín m
  delimitación f
  "delimitador de cadena" m
  "delimitador de línea" m
  delincuencia f
  delincuente m
  delirio m
  delito m
  demanda f
  "demanda de calor" f
  "demanda eléctrica" f
  demencia f
  democracia f
  democratización f
  demodulación f
  demodulador m
  demografía f
  demonio m
  demostración f
  demócrata m
  denegación f
  denominación f
  "denominación de tipo" f
  denominador m
  densidad f
  "densidad de flujo" f
  "densidad del ácido" f
  dentado m
  dentadura f
  dentista m
  denuncia f
  departamento m
  "departamento de sanidad" m
  dependencia f
  deporte m
  "deporte de motor" m
  deportista m
  depresión f
  depuración f
  depurador m
  depósito m
  "depósito colector" m
  "depósito de aceite" m
  "depósito de aire comprimido" m
  "depósito de café en grano" m
  "depósito de cal" m
  "depósito de compensación" m
  "depósito de inercia" m
  "depósito de posos" m
  "depósito de reserva" m
  "depósito del líquido de frenos" m
  derecho m
  "derecho a opinar" m
  "derecho civil" m
  "derecho de acceso" m
  "derecho de autor" m
  "derecho de garantía" m
  "derecho de la mujer" m
  "derecho de voto" m
  "derecho fiscal" m
  "derecho fundamental" m
  "derecho humano" m
  "derecho internacional" m
  "derecho laboral" m
  "derecho legal" m
  "derecho penal" m
  "derechos de autor" m plural
  deriva f
  derivación f
  derivado m
  derrama f
  derrocamiento m
  derroche m
  derrota f
  derrumbe m
  desacoplamiento m
  desactivación f
  desacuerdo m
  desagüe m
  desalojo m
  desarme m
  desarrollador m
  desarrollo m
  "desarrollo urbano" m
  desastre m
  desayuno m
  desbloqueo m
  desbrozadora f
  descalcificación f
  descalcificador m
  descanso m
  "descanso nocturno" m
  descapotable m
  descarga f
  "descarga de tracción" f
  "descarga disruptiva" f
  "descarga eléctrica" f
  "descarga parcial" f
  "descarga profunda" f
  descargador m
  "descargador de sobretensiones" m
  descaro m
  descendencia f
  descendiente m
  descenso m
  descifrado m
  desconexión f
  "desconexión automática" f
  "desconexión de fin de carrera" f
  "desconexión de la red" f
  "desconexión por avería" f
  "desconexión por sobrecarga" f
  "desconexión rápida" f
  desconfianza f
  desconocido m
  desconocimiento m
  descontento m
  descripción f
  "descripción ampliada" f
  "descripción emergente" f
  descubridor m
  descubrimiento m
  descuento m
  descuido m
  desecante m
  desempleado m
  desempleo m
  desenfoque m
  "desenfoque de movimiento" m
  desengrasante m
  deseo m
  "deseo de tener hijos" m
  desequilibrio m
  desescarche m
  desesperación f
  desfase m
  desfragmentación f
  desgaste m
  desglose m
  desgracia f
  desguace m
  Deshacer m
  deshollinador m
  deshumidificador m
  desierto m
  desigualdad f
  desinfectante m
  desinstalación f
  "deslastre de carga" m
  deslizamiento m
  deslumbramiento m
  desmagnetización f
  desmantelamiento m
  desmayo m
  desmoldeante m
  desmontaje m
  desnudez f
  desobediencia f
  desodorante m
  desorden m
  despacho m
  despedida f
  despertador m
  despido m
  desplazamiento m
  desplegable m
  despliegue m
  desprecio m
  destierro m
  destinatario m
  destino m
  "destino de excursión" m
  destitución f
  destornillador m
  "destornillador de estrella" m
  "destornillador plano" m
  destreza f
  destrucción f
  destructor m
  desventaja f
  desviación f
  "desviación de regulación" f
  "desviación estándar" f
  desván m
  detalle m
  detección f
  detective m
  detector m
  "detector de fallo de arco" m
  "detector de humo" m
  "detector de movimiento" m
  "detector de presencia" m
  "detector de proximidad" m
  detención f
  detergente m
  "detergente lavavajillas" m
  "detergente para ropa delicada" m
  deterioro m
  determinación f
  deuda f
  deudas f plural
  deudor m
  devaluación f
  devanadera f
  devanado m
  "devanado del motor" m
  "devanado primario" m
  "devanado secundario" m
  devastación f
  devoción f
  devolución f
  "devolución de llamada" f
  diablo m
  diabético m
  diaconía f
  diafonía f
  diagnóstico m
  diagonal f
  diagrama m
  "diagrama de bloques" m
  "diagrama de contactos" m
  "diagrama de flujo" m
  "diagrama de funciones" m
  "diagrama de sintaxis" m
  dialecto m
  dialéctica f
  diamante m
  diana f
  diapositiva f
  "diapositiva de pausa" f
  diario m
  "diario oficial" m
  diarrea f
  dibujante m
  dibujo m
  diccionario m
  "diccionario de objetos" m
  "diccionario de sinónimos" m
  "diccionario personalizado" m
  dicho m
  diciembre m
  dictador m
  dictadura f
  dictamen m
  didáctica f
  dieléctrico m
  diente m
  "diente de león" m
  dientes m plural
  dieta f
  dietas f plural
  diferencia f
  diferenciación f
  diferencial m
  dificultad f
  difusión f
  difusor m
  digestión f
  digitalización f
  "dignidad humana" f
  dilatación f
  dilema m
  diligencia f
  diluyente m
  dimensión f
  dimisión f
  dinamo f
  dinastía f
  dinero m
  "dinero en efectivo" m
  dinosaurio m
  dinámica f
  "dinámica de pintura" f
  diodo m
  "diodo de bloqueo" m
  "diodo de libre circulación" m
  "diodo emisor de luz" m
  "diodo Zener" m
  dios m
  diosa f
  diploma m
  diplomacia f
  diplomático m
  dipolo m
  diputado m
  "diputado del Bundestag" m
  "diputado regional" m
  dique m
  direccionamiento m
  dirección f
  "dirección asistida" f
  "dirección de destino" f
  "dirección de escritura" f
  "dirección de la empresa" f
  "dirección de origen" f
  "dirección del centro" f
  "dirección del destinatario" f
  "dirección del intervalo" f
  "dirección del partido" f
  "dirección del remitente" f
  directiva f
  "Directiva de baja tensión" f
  "directiva de clasificación" f
  "Directiva de máquinas" f
  directivo m
  director m
  "director artístico" m
  "director de escuela" m
  "director de orquesta" m
  "director deportivo" m
  directora f
  "directora general" f
  directorio m
  "directorio de trabajo" m
  "directorio personal" m
  "directorio raíz" m
  directriz f
  discapacidad f
  disciplina f
  disco m
  "disco de corte" m
  "disco de corte de diamante" m
  "disco de desbaste" m
  "disco de embrague" m
  "disco de ruptura" m
  "disco duro" m
  discreción f
  discrepancia f
  discriminación f
  disculpa f
  discurso m
  "discurso de homenaje" m
  discusión f
  diseñador m
  "diseñador gráfico" m
  diseñadora f
  diseño m
  "diseño de tabla" m
  disfraz m
  "disipación de calor" f
  "disipador de calor" m
  disolvente m
  disparador m
  "disparador de mínima tensión" m
  disparate m
  disparo m
  dispensador m
  dispersión f
  disponibilidad f
  "disponibilidad operativa" f
  disposición f
  "disposición a ayudar" f
  dispositivo m
  "dispositivo adicional" m
  "dispositivo colector" m
  "dispositivo de almacenamiento" m
  "dispositivo de apriete" m
  "dispositivo de bloqueo" m
  "dispositivo de desconexión" m
  "dispositivo de desconexión de la red" m
  "dispositivo de mando" m
  "dispositivo de medición" m
  "dispositivo de parada de emergencia" m
  "dispositivo de protección" m
  "dispositivo de remolque" m
  "dispositivo de señalización" m
  "dispositivo de sujeción" m
  "dispositivo de tracción" m
  "dispositivo diferencial" m
  "dispositivo dosificador" m
  disputa f
  distancia f
  "distancia a la pared" f
  "distancia al suelo" f
  "distancia de aislamiento en aire" f
  "distancia de detección" f
  "distancia de frenado" f
  "distancia de trabajo" f
  "distancia entre contactos" f
  "distancia entre ejes" f
  "distancia entre orificios" f
  "distancia focal" f
  "distancia mínima" f
  distanciador m
  distanciamiento m
  distinción f
  distorsión f
  "distorsión armónica total" f
  "distorsión de lente" f
  distracción f
  distribución f
  "distribución del teclado" f
  "distribución normal" f
  distribuidor m
  "distribuidor especializado" m
  distrito m
  "distrito administrativo" m
  disturbio m
  disturbios m plural
  disuasión f
  disyuntor m
  diversidad f
  diversión f
  dividendo m
  división f
  "división de palabras" f
  "división del trabajo" f
  divisor m
  divorcio m
  diácono m
  diálogo m
  "diálogo de advertencia" m
  "diálogo de canales" m
  "diálogo de capas" m
  "diálogo de degradados" m
  "diálogo de paletas" m
  "diálogo de patrones" m
  "diálogo de pinceles" m
  "diálogo de rutas" m
  diámetro m
  "diámetro nominal" m
  diésel m
  diócesis f
  "dióxido de carbono" m
  dobladillo m
  doble m
  "doble aislamiento" m
  "doble clic" m
  "doble moral" f
  doblez m
  docena f
  docencia f
  docente m
  doctor m
  doctrina f
  documentación f
  documental m
  documento m
  "documento de combinación de correspondencia" m
  "documento de identidad" m
  "documento de texto" m
  "documento maestro" m
  "documento original" m
  "documento siguiente" m
  dolor m
  "dolor abdominal" m
  "dolor de cabeza" m
  doma f
  "domiciliación bancaria" f
  domicilio m
  domingo m
  "domingo por la mañana" m
  "domingo por la noche" m
  dominio m
  "dominio del mundo" m
  domótica f
  don m
  donación f
  dopado m
  dormitorio m
  "dos puntos" m plural
  dosificación f
  dosis f
  downlight m
  dragón m
  drama m
  dramatismo m
  dramaturgia f
  dramaturgo m
  droga f
  droguería f
  dron m
  ducado m
  ducha f
  duda f
  dudas f plural
  duelo m
  dueña f
  dueño m
  dulce m
  duna f
  duplicación f
  duque m
  duquesa f
  durabilidad f
  duración f
  "duración de funcionamiento" f
  "duración de la carga" f
  "duración de la cocción" f
  "duración de la combustión" f
  "duración de la garantía" f
  "duración de la iluminación" f
  "duración del almacenamiento" f
  "duración del impulso" f
  "duración del programa" f
  dureza f
  "dureza de movimiento" f
  "dureza del agua" f
  DVD m
  dátil m
  década f
  décima f
  déficit m
  día m
  "día anterior" m
  "día conmemorativo" m
  "Día de la Madre" m
  "día de la muerte" m
  "día de la semana" m
  "día de San Valentín" m
  "día festivo" m
  "día laborable" m
  "día no laborable" m
  dígito m
  dólar m
  dúo m
  eco m
  ecología f
  economista m
  economía f
  "economía nacional" f
  ecosistema m
  ecuación f
  "ecuación diferencial" f
  ecualización f
  ecualizador m
  edad f
  "edad adulta" f
  "edad de jubilación" f
  "Edad de Piedra" f
  "Edad Media" f
  "edad media" f
  "Edad Moderna" f
  edición f
  "edición de imágenes" f
  edificación f
  edificio m
  "edificio administrativo" m
  "edificio antiguo" m
  "edificio de oficinas" m
  "edificio de viviendas" m
  "edificio escolar" m
  "edificio nuevo" m
  "edificio principal" m
  "edificio residencial" m
  editor m
  editorial f
  educación f
  "educación de adultos" f
  educador m
  educadora f
  "efectivo de emergencias" m
  efecto m
  "efecto de frenado" m
  "efecto secundario" m
  eficacia f
  "eficacia de limpieza" f
  "eficacia luminosa" f
  eficiencia f
  "eficiencia energética" f
  egipcio m
  egoísmo m
  eje m
  "eje de accionamiento" m
  "eje de la bomba" m
  "eje del engranaje" m
  "eje del motor" m
  "eje delantero" m
  "eje estriado" m
  "eje excéntrico" m
  "eje hueco" m
  "eje macizo" m
  "eje portacuchillas" m
  "eje trasero" m
  ejecución f
  "ejecutiva federal" f
  "ejecutiva regional" f
  ejemplar m
  ejemplo m
  ejercicio m
  ejército m
  "ejército alemán" m
  "ejército federal" m
  elaboración f
  elastómero m
  "elecciones europeas" f plural
  "elecciones federales" f plural
  "elecciones municipales" f plural
  "elecciones parlamentarias" f plural
  "elecciones regionales" f plural
  elección f
  "elección de palabras" f
  "elección de profesión" f
  "elección presidencial" f
  electricidad f
  "electricidad solar" f
  "electricidad verde" f
  electricista m
  "electricista cualificado" m
  electrodo m
  "electrodo de tierra" m
  "electrodo de tierra de cimentación" m
  electrodoméstico m
  electroimán m
  "electroimán de carrera" m
  electrolito m
  electrotecnia f
  electroválvula f
  electrólisis f
  electrón m
  electrónica f
  "electrónica de potencia" f
  elefante m
  elegancia f
  elemento m
  "elemento base" m
  "elemento calefactor" m
  "elemento de fijación" m
  "elemento de gráfico" m
  "elemento de lista" m
  "elemento de mando" m
  "elemento de menú" m
  "elemento filtrante" m
  "elemento padre" m
  "elemento rodante" m
  elevación f
  elevalunas m
  elfo m
  eliminación f
  "eliminación de averías" f
  "eliminación de polvo" f
  elipse f
  elogio m
  elusión f
  emancipación f
  embajada f
  embajador m
  embajadora f
  embalaje m
  "embalaje de transporte" m
  "embalaje original" m
  embarazo m
  emblema m
  emboscada f
  "embrague centrífugo" m
  "embrague de fricción" m
  embriaguez f
  embudo m
  emergencia f
  emigración f
  emigrante m
  emir m
  emirato m
  emisión f
  "emisión de interferencias" f
  emisor m
  "emisora de radio" f
  emoción f
  emoji m
  empalme m
  emparejamiento m
  empatía f
  emperador m
  emperatriz f
  empeño m
  empleada f
  empleado m
  empleador m
  empleo m
  empresa f
  "empresa de gestión de residuos" f
  "empresa de transportes" f
  "empresa especializada" f
  "empresa familiar" f
  "empresa municipal de servicios" f
  empresario m
  empresarios m plural
  empujador m
  empuje m
  empuñadura f
  "empuñadura adicional" f
  "empuñadura de estribo" f
  "empuñadura de pistola" f
  emulación f
  emulador m
  emulsión f
  enano m
  encabezado m
  "encabezado de columna" m
  "encabezado de fila" m
  encanto m
  encapsulado m
  encendedor m
  encendido m
  enchufe m
  "enchufe adaptador" m
  "enchufe con toma de tierra" m
  "enchufe europeo" m
  "enchufe Schuko" m
  enciclopedia f
  encimera f
  enclavamiento m
  encuentro m
  encuesta f
  encóder m
  "encóder absoluto" m
  "encóder incremental" m
  "encóder rotativo" m
  endeudamiento m
  endurecedor m
  endurecimiento m
  eneldo m
  enemigo m
  enemistad f
  energía f
  "energía eólica" f
  "energía fotovoltaica" f
  "energía hidráulica" f
  "energía nuclear" f
  enero m
  enfado m
  enfermedad f
  "enfermedad infecciosa" f
  enfermera f
  enfermero m
  enfermería f
  enfermo m
  enfoque m
  enfriamiento m
  "enganche de remolque" m
  engaño m
  engranaje m
  "engranaje cónico" m
  "engranaje recto" m
  engrasador m
  enigma m
  enjambre m
  enjuague m
  enlace m
  "enlace ascendente" m
  "enlace simbólico" m
  enlazador m
  enriquecimiento m
  "enrollador de cable" m
  enrutamiento m
  ensalada f
  ensamblador m
  ensamblaje m
  ensayo m
  enseñanza f
  "enseñanza secundaria" f
  entendimiento m
  entero m
  entidad f
  "entidad de crédito" f
  entierro m
  entorno m
  "entorno aislado" m
  "entorno de desarrollo" m
  "entorno de ejecución" m
  "entorno de escritorio" m
  "entorno de trabajo" m
  "entorno vital" m
  entrada f
  "entrada analógica" f
  "entrada bibliográfica" f
  "entrada binaria" f
  "entrada de cables" f
  "entrada de índice" f
  "entrada del sumario" f
  "entrada digital" f
  "entrada en vigor" f
  "entrada estándar" f
  "entrada principal" f
  entrante m
  entrega f
  "entrega de premios" f
  entrehierro m
  entrenador m
  "entrenador jefe" m
  entrenadora f
  entrenamiento m
  entretenimiento m
  entrevista f
  "entrevista de trabajo" f
  entusiasmo m
  enumeración f
  envase m
  envejecimiento m
  envidia f
  envoltorio m
  envolvente f
  envío m
  enzima f
  epidemia f
  epilepsia f
  episodio m
  epopeya f
  epílogo m
  equilibrio m
  "equilibrio de carga" m
  equipaje m
  equipamiento m
  "equipamiento de serie" m
  "equipamiento opcional" m
  equiparación f
  equipo m
  "equipo ascendido" m
  "equipo bajo prueba" m
  "equipo de elevación" m
  "equipo de primera división" m
  "equipo de protección" m
  "equipo de protección individual" m
  "equipo de protección respiratoria" m
  "equipo de radio" m
  "equipo de segunda división" m
  "equipo de soldadura" m
  "equipo de trabajo" m
  "equipo descendido" m
  "equipo radioeléctrico" m
  "equipo remoto" m
  equivalencia f
  equivalente m
  era f
  erección f
  erizo m
  erosión f
  erotismo m
  errata f
  error m
  "error de cableado" m
  "error de linealidad" m
  "error de medición" m
  "error de montaje" m
  "error de seguimiento" m
  "error del sensor" m
  "error en tiempo de ejecución" m
  "error estándar" m
  "error ortográfico" m
  erupción f
  escala f
  "escala de grises" f
  escalabilidad f
  escalada f
  escalado m
  escalar m
  escaldadura f
  escalera f
  "escalera de tijera" f
  escalope m
  escapada f
  escaparate m
  escape m
  escarabajo m
  escariador m
  escarificador m
  "escasez de personal cualificado" f
  "escasez de vivienda" f
  escena f
  escenario m
  escenografía f
  escepticismo m
  escisión f
  esclava f
  esclavitud f
  esclavo m
  esclerosis f
  escoba f
  escobilla f
  "escobilla de carbón" f
  escofina f
  escolarización f
  escollo m
  escombros m plural
  escoria f
  escorpión m
  escotadura f
  escritor m
  escritora f
  escritorio m
  escritura f
  "escritura a mano" f
  "escuadra de fijación" f
  "escuadra de montaje" f
  "escuadra de sujeción" f
  escudo m
  "escudo de cojinete" m
  escuela f
  "escuela de formación profesional" f
  "escuela integrada" f
  "escuela primaria" f
  "escuela secundaria" f
  "escuela técnica superior" f
  escultor m
  escultura f
  escándalo m
  escáner m
  escéptico m
  esencia f
  esfera f
  esfuerzo m
  eslabón m
  "eslabón de unión" m
  eslalon m
  eslinga f
  "eslinga redonda" f
  esmalte m
  "esmeriladora de banco" f
  esoterismo m
  espaciado m
  "espaciado de página" m
  "espaciado de tabla" m
  "espaciado entre caracteres" m
  espacio m
  "espacio aéreo" m
  "espacio de almacenamiento" m
  "espacio de color" m
  "espacio de intercambio" m
  "espacio de no separación" m
  "espacio de nombres" m
  "espacio de trabajo" m
  "espacio en blanco" m
  "espacio en disco" m
  "espacio habitable" m
  "espacio libre" m
  "espacio necesario" m
  espada f
  espalda f
  español m
  especia f
  especialidad f
  especialista m
  especialistas m plural
  especialización f
  especie f
  "especie animal" f
  especificación f
  espectador m
  espectro m
  espectáculo m
  especulación f
  espejo m
  espera f
  esperanza f
  "esperanza de vida" f
  esperma m
  espesor m
  "espesor de pared" m
  espinacas f plural
  espionaje m
  espira f
  espiral f
  espiritualidad f
  esplendor m
  esponja f
  espora f
  esposa f
  esposo m
  "espray de pimienta" m
  espuma f
  "espumador de leche" m
  espárrago m
  espátula f
  espía m
  espíritu m
  "espíritu de la época" m
  esqueleto m
  esquema m
  "esquema de bornes" m
  "esquema de cableado" m
  "esquema de colores" m
  "esquema de conexiones" m
  "esquema de conexión a tierra" m
  "esquema eléctrico" m
  esquina f
  esquizofrenia f
  esquí m
  estabilidad f
  estabilización f
  estabilizador m
  establecimiento m
  "establecimiento de la conexión" m
  establo m
  estación f
  "estación central" f
  "estación de autobuses" f
  "estación de carga" f
  "estación de trabajo" f
  "estación del año" f
  "estación elevadora" f
  "estación espacial" f
  estadio m
  "estadio olímpico" m
  estadista m
  Estado m
  estado m
  "estado de carga" m
  "estado de conmutación" m
  "Estado de derecho" m
  "estado de desgaste" m
  "estado de emergencia" m
  "estado de entrega" m
  "estado de excepción" m
  "estado de salud" m
  "Estado del bienestar" m
  "estado federado" m
  "estado físico" m
  "Estado miembro" m
  "estado nuevo" m
  "estado original" m
  estadística f
  estafador m
  estancia f
  estanque m
  estanqueidad f
  estantería f
  estatua f
  estatura f
  estatuto m
  estatutos m plural
  estaño m
  "estaño de soldar" m
  este m
  estera f
  "estera filtrante" f
  estilo m
  "estilo de carácter" m
  "estilo de celda" m
  "estilo de iconos" m
  "estilo de juego" m
  "estilo de lista" m
  "estilo de marco" m
  "estilo de presentación" m
  "estilo de página" m
  "estilo de párrafo" m
  "estilo de referencia" m
  "estilo de tabla" m
  "estilo de vida" m
  "estilo horizontal" m
  "estilo libre" m
  "estilo siguiente" m
  estimación f
  estiércol m
  estrangulador m
  estrategia f
  estrechez f
  estrella f
  estreno m
  estribación f
  estribo m
  estroboscopio m
  estrofa f
  estropajo m
  estructura f
  "estructura de soporte" f
  "estructura del edificio" f
  estrés m
  estría f
  estudio m
  estudios m plural
  "estudios literarios" m plural
  "estudios regionales" m plural
  "estufa de leña" f
  estupidez f
  estándar m
  estárter m
  estática f
  estátor m
  estética f
  estímulo m
  estómago m
  esvástica f
  etapa f
  "etapa de potencia" f
  "etapa de presión" f
  "etapa previa" f
  eternidad f
  Ethernet f
  etiqueta f
  "etiqueta de columna" f
  "etiqueta de fila" f
  "etiqueta de inspección" f
  etnia f
  euforia f
  euro m
  europeo m
  eutanasia f
  evacuación f
  evaluación f
  "evaluación de riesgos" f
  evangelio m
  evaporación f
  evaporador m
  "evasión fiscal" f
  evento m
  "evento de control" m
  evidencia f
  exageración f
  examen m
  "examen de Estado" m
  "examen de tipo" m
  "examen final" m
  excavación f
  excavadora f
  excedente m
  excelencia f
  excepción f
  excitación f
  exclusión f
  excremento m
  excursionista m
  excursión f
  "excursión en bicicleta" f
  excusa f
  excéntrica f
  exigencia f
  "exigencia excesiva" f
  exilio m
  existencia f
  expansión f
  expectativa f
  expediente m
  experiencia f
  "experiencia profesional" f
  experimento m
  "experimento con animales" m
  experta f
  experto m
  explicación f
  exploración f
  explorador m
  explosivo m
  explosión f
  explotación f
  explotador m
  exponente m
  exportación f
  exposición f
  "exposición al calor" f
  expresión f
  "expresión facial" f
  "expresión regular" f
  expropiación f
  expulsión f
  expulsor m
  exquisitez f
  extensión f
  "extensión de archivo" f
  extintor m
  extracción f
  extracto m
  "extracto de cuenta" m
  extractor m
  extranjero m
  extremismo m
  "extremismo de derecha" m
  extremista m
  extremo m
  "extremo del eje" m
  extrusora f
  eyector m
  fabricación f
  fabricante m
  "fabricante de automóviles" m
  faceta f
  fachada f
  facilidad f
  factor m
  "factor de cresta" m
  "factor de marcha" m
  "factor de potencia" m
  factura f
  facturación f
  facultad f
  fader m
  falda f
  fallecimiento m
  fallo m
  "fallo colectivo" m
  "fallo de encendido" m
  "fallo de funcionamiento" m
  "fallo de red" m
  "fallo de tensión" m
  "fallo del aparato" m
  falsificación f
  falta f
  "falta de agua" f
  fama f
  familia f
  familiar m
  "familiar del difunto" m
  famoso m
  fantasma m
  fantasía f
  fanático m
  faradio m
  faraón m
  farmacia f
  farmacéutico m
  faro m
  "faro antiniebla" m
  farol m
  fascinación f
  fascismo m
  fascista m
  fase f
  "fase de construcción" f
  "fase final" f
  "fase inicial" f
  "fase previa" f
  fastidio m
  fatiga f
  fauna f
  favor m
  favorito m
  fax m
  fe f
  febrero m
  fecha f
  "fecha de compra" f
  "fecha de fabricación" f
  "fecha de inicio" f
  "fecha de nacimiento" f
  "fecha de referencia" f
  "fecha final" f
  fecundación f
  federación f
  federalismo m
  felicitación f
  feminidad f
  feminismo m
  feminista f
  fenómeno m
  feria f
  "feria del libro" f
  ferri m
  ferrita f
  ferrocarril m
  fertilidad f
  festival m
  fetiche m
  feto m
  feudo m
  fiabilidad f
  fianza f
  fiasco m
  fibra f
  "fibra óptica" f
  ficción f
  "ficha de datos de seguridad" f
  fidelidad f
  "fidelidad del color" f
  fideo m
  fiebre f
  fieltro m
  fiesta f
  "fiesta de la ciudad" f
  "fiesta de Navidad" f
  "fiesta de tiradores" f
  "fiesta de verano" f
  "fiesta popular" f
  fig. f
  figura f
  fijación f
  "fijación de precios" f
  "fijador de roscas" m
  fila f
  "fila de encabezado" f
  "fila de tabla" f
  "fila de tema" f
  "fila repetida" f
  filarmónica f
  filial f
  filo m
  filología f
  "filología alemana" f
  filosofía f
  filtración f
  filtro m
  "filtro antiolores" m
  "filtro antiparasitario" m
  "filtro avanzado" m
  "filtro colador" m
  "filtro de aspiración" m
  "filtro de carbón activo" m
  "filtro de cruce" m
  "filtro de partículas" m
  "filtro de partículas diésel" m
  "filtro de pelusas" m
  "filtro de polen" m
  "filtro de red" m
  "filtro de salida de aire" m
  "filtro del habitáculo" m
  "filtro estándar" m
  "filtro fino" m
  "filtro grueso" m
  "filtro paso alto" m
  "filtro paso bajo" m
  "filtro paso banda" m
  "filtro plisado" m
  "filtro protector del motor" m
  filósofo m
  fin m
  "fin de año" m
  "fin de la alarma" m
  "fin de la guerra" m
  "fin de la jornada" m
  "fin de semana" m
  "fin del mundo" m
  "fin del trabajo" m
  "fin en sí mismo" m
  "final de carrera" m
  "final de la página" m
  "final de la vida" m
  "final de línea" m
  "final de temporada" m
  "final del archivo" m
  "final del documento" m
  finalidad f
  "finalidad principal" f
  finalista m
  finalización f
  financiación f
  financiador m
  finanzas f plural
  finca f
  finlandés m
  firma f
  firmante m
  firmware m
  fiscal m
  fiscalía f
  fisco m
  fisiología f
  "fisura capilar" f
  flanco m
  "flanco ascendente" m
  "flanco descendente" m
  flauta f
  flecha f
  flexibilidad f
  flexión f
  flicker m
  flor f
  flora f
  florecita f
  florín m
  flotador m
  fluctuación f
  fluido m
  "fluido bombeado" m
  "fluido caloportador" m
  "fluido de servicio" m
  flujo m
  "flujo de aire" m
  "flujo de datos" m
  "flujo de texto" m
  "flujo de trabajo" m
  "flujo del programa" m
  "flujo del texto" m
  "flujo luminoso" m
  foca f
  foco m
  folclore m
  folleto m
  fomento m
  fondo m
  fontanero m
  forma f
  "forma abreviada" f
  "forma constructiva" f
  "forma de expresión" f
  "forma de onda" f
  "forma de pensar" f
  "forma de vida" f
  "forma jurídica" f
  "forma libre" f
  formación f
  "formación continua" f
  "formación de agua de condensación" f
  "formación de arcos eléctricos" f
  "formación de burbujas" f
  "formación de chispas" f
  "formación de condensado" f
  "formación de escarcha" f
  "formación de espuma" f
  "formación de grietas" f
  "formación de hielo" f
  "formación de moho" f
  "formación de olores" f
  "formación de polvo" f
  "formación de vapor" f
  "formación de óxido" f
  "formación escolar" f
  "formación profesional" f
  formato m
  "formato automático" m
  "formato de papel" m
  "formato externo" m
  "formato horizontal" m
  "formato multimedia" m
  "formato numérico" m
  "formato predeterminado" m
  formulación f
  formulario m
  "formulario de entrada de datos" m
  formón m
  foro m
  fortaleza f
  foso m
  foto f
  fotocélula f
  fotodiodo m
  fotografía f
  fotograma m
  "fotograma intermedio" m
  fotorresistencia f
  fototransistor m
  fotógrafa f
  fotógrafo m
  fracasado m
  fracaso m
  fracción f
  fractal m
  fractura f
  fragilización f
  fragmento m
  "fragmento de código" m
  frambuesa f
  framebuffer m
  francesa f
  franco m
  francés m
  franqueo m
  franqueza f
  frasco m
  frase f
  "frase de contraseña" f
  "fraternidad estudiantil" f
  fraude m
  frecuencia f
  "frecuencia de actualización" f
  "frecuencia de conmutación" f
  "frecuencia de corte" f
  "frecuencia de impactos" f
  "frecuencia de maniobra" f
  "frecuencia de muestreo" f
  "frecuencia de red" f
  "frecuencia de reloj" f
  "frecuencia fundamental" f
  "frecuencia intermedia" f
  "frecuencia nominal" f
  "frecuencia portadora" f
  fregadero m
  freidora f
  "frenada a fondo" f
  frenado m
  freno m
  "freno de estacionamiento" m
  "freno de inercia" m
  "freno de mano" m
  "freno de resorte" m
  "freno de retención" m
  "freno de servicio" m
  "freno delantero" m
  "freno motor" m
  "freno trasero" m
  frente f
  fresa f
  "fresa de mango" f
  fresadora f
  "fresadora de superficie" f
  fricción f
  frigorífico m
  frisón m
  frontend m
  frontera f
  frustración f
  fruta f
  fruto m
  frío m
  fuego m
  "fuegos artificiales" m plural
  fuelle m
  fuente f
  "fuente de alimentación" f
  "fuente de alimentación conmutada" f
  "fuente de datos" f
  "fuente de energía" f
  "fuente de interferencias" f
  "fuente de laboratorio" f
  "fuente de luz" f
  "fuente de peligro" f
  fuerza f
  "fuerza axial" f
  "fuerza aérea" f
  "fuerza centrífuga" f
  "fuerza de accionamiento" f
  "fuerza de apriete" f
  "fuerza de atracción" f
  "fuerza de compresión" f
  "fuerza de elevación" f
  "fuerza de frenado" f
  "fuerza de precarga" f
  "fuerza de sujeción" f
  "fuerza de tracción" f
  "fuerza del resorte" f
  "fuerza externa" f
  "fuerza mayor" f
  "fuerza radial" f
  "fuerza transversal" f
  "fuerzas armadas" f plural
  fuga f
  "fuga de agua" f
  "fuga de gas" f
  "fuga de memoria" f
  fumador m
  funcionalidad f
  funcionamiento m
  "funcionamiento a carga parcial" m
  "funcionamiento a plena carga" m
  "funcionamiento con batería" m
  "funcionamiento con red" m
  "funcionamiento continuo" m
  "funcionamiento de prueba" m
  "funcionamiento en isla" m
  "funcionamiento en paralelo" m
  "funcionamiento en seco" m
  "funcionamiento normal" m
  funcionario m
  función f
  "función básica" f
  "función de agregado" f
  "función de dibujo" f
  "función de edición" f
  "función de hoja de cálculo" f
  "función de revisión" f
  "función estadística" f
  "función logarítmica" f
  "función matricial" f
  funda f
  fundación f
  fundador m
  fundamentos m plural
  fundente m
  fundición f
  "fundición a presión" f
  "fundición gris" f
  funeral m
  furgoneta f
  "furgoneta de reparto" f
  fusible m
  "fusible de la vivienda" m
  "fusible de red" m
  "fusible del aparato" m
  "fusible miniatura" m
  "fusible plano" m
  "fusible previo" m
  "fusible principal" m
  "fusible térmico" m
  fusil m
  fusión f
  futbolista m
  futuro m
  fábrica f
  fénix m
  física f
  físico m
  fórmula f
  fósil m
  fútbol m
  gabinete m
  gafas f plural
  "gafas de protección" f plural
  "gafas de sol" f plural
  galardonado m
  galaxia f
  galería f
  "galería de arte" f
  "galga de espesores" f
  "galga extensométrica" f
  galleta f
  gallina f
  galvanizado m
  gama f
  "gama de accesorios" f
  "gama de marcha" f
  "gama de productos" f
  gamma f
  ganadería f
  "ganadería intensiva" f
  ganado m
  ganador m
  ganadora f
  ganancia f
  "ganancia de antena" f
  ganas f plural
  gancho m
  "gancho amasador" m
  "gancho de tejado" m
  ganga f
  ganso m
  garaje m
  "garaje subterráneo" m
  garante m
  garantía f
  garganta f
  garra f
  garrapata f
  gas m
  "gas combustible" m
  "gas de combustión" m
  "gas de escape" m
  "gas detonante" m
  "gas licuado" m
  "gas natural" m
  "gas propano" m
  "gas propelente" m
  "gas protector" m
  gasificación f
  gasolina f
  gasolinera f
  gasto m
  "gastos adicionales" m plural
  "gasóleo de calefacción" m
  gatito m
  gato m
  gaviota f
  gemelo m
  gen m
  generación f
  "generación de calor" f
  "generación de electricidad" f
  "generación de gases" f
  "generación de humo" f
  "generación de polvo" f
  "generación de ruido" f
  generador m
  "generador de calor" m
  "generador de informes" m
  "generador de reloj" m
  general m
  generalización f
  generosidad f
  genio m
  genitales m plural
  genocidio m
  gentuza f
  genética f
  geografía f
  geología f
  geometría f
  germanio m
  germano m
  gestión f
  "gestión de errores" f
  "gestión de excepciones" f
  "gestión de paquetes" f
  gesto m
  "gesto de deslizamiento" m
  gestor m
  "gestor de archivos" m
  "gestor de arranque" m
  "gestor de extensiones" m
  "gestor de plantillas" m
  gestos m plural
  gigahercio m
  gigante m
  gimnasia f
  gimnasio m
  gira f
  girasol m
  giro m
  "giro a la derecha" m
  "giro a la izquierda" m
  giroscopio m
  glaciación f
  glaciar m
  glicol m
  glifo m
  glifosato m
  globalización f
  globo m
  "globo terráqueo" m
  gloria f
  glosario m
  glóbulo m
  gobernador m
  "gobernador regional" m
  gobernante m
  gobierno m
  "Gobierno federal" m
  "gobierno municipal" m
  "gobierno regional" m
  gofre m
  "gol en contra" m
  goleador m
  golondrina f
  golosina f
  golpe m
  "golpe de ariete" m
  "golpe de Estado" m
  goma f
  "goma de borrar" f
  gorrión m
  gorro m
  goteo m
  grabación f
  grabador m
  gracia f
  grada f
  gradiente m
  grado m
  "grado de contaminación" m
  "grado de dificultad" m
  "grado de dureza" m
  "grado de molido" m
  "grado de notoriedad" m
  "grado de protección" m
  "grado de tostado" m
  "grado de utilización" m
  grafito m
  gramo m
  gramática f
  "gran cantidad" f
  "gran ciudad" f
  "gran estima" f
  "gran variedad" f
  granada f
  granate m
  "grandes almacenes" m plural
  granero m
  granete m
  granito m
  granizo m
  granja f
  grano m
  granuja m
  granulado m
  granulometría f
  granulosidad f
  grapa f
  grapadora f
  grasa f
  "grasa lubricante" f
  "grasa multiusos" f
  grasera f
  gratitud f
  grava f
  gravedad f
  graves m plural
  gravitación f
  gremio m
  griego m
  grieta f
  grifo m
  grillete m
  gripe f
  griterío m
  grito m
  grosor m
  "grosor de línea" m
  grumo m
  grupo m
  "grupo de edad" m
  "grupo de infusión" m
  "grupo de interés" m
  "grupo de personas" m
  "grupo de presión doméstico" m
  "grupo de rock" m
  "grupo de trabajo" m
  "grupo electrógeno" m
  "grupo electrógeno de emergencia" m
  "grupo empresarial" m
  "grupo hidráulico" m
  "grupo parlamentario" m
  "grupo profesional" m
  gráfico m
  "gráfico circular" m
  "gráfico de anillos" m
  "gráfico de barras" m
  "gráfico de columnas" m
  "gráfico de cotizaciones" m
  "gráfico dinámico" m
  "gráfico vectorial" m
  gráficos m plural
  grúa f
  guadaña f
  guante m
  "guante anticorte" m
  "guante desechable" m
  guantera f
  "guarda forestal" m
  guardabarros m
  guardamotor m
  guardarropa m
  guardería f
  guardia f
  "guardia costera" f
  "guardia nacional" f
  guardián m
  guarnicionero m
  guarnición f
  guerra f
  "guerra civil" f
  "guerra mundial" f
  guerrero m
  guerrilla f
  GUI f
  guion m
  "guion bajo" m
  "guion de no separación" m
  "guion opcional" m
  "guirnalda luminosa" f
  guisante m
  guiso m
  guitarra f
  guitarrista m
  gusano m
  gusto m
  guía f
  "guía de luz" f
  "guía de ondas" f
  "guía de viaje" f
  "guía del administrador" f
  "guía lineal" f
  "guía rápida" f
  género m
  génesis f
  h f
  habilidad f
  habilitación f
  habitación f
  "habitación infantil" f
  habitante m
  habitáculo m
  habladurías f plural
  hacha f
  hacker m
  hada f
  halcón m
  hallazgo m
  halógeno m
  hamaca f
  hambre f
  hambruna f
  hardware m
  harina f
  hash m
  hastial m
  haz m
  hebilla f
  hechizo m
  hecho m
  hechos m plural
  hectárea f
  hedor m
  hegemonía f
  heladas f plural
  helado m
  helicóptero m
  hembra f
  heno m
  heraldo m
  hercio m
  heredera f
  "heredero al trono" m
  hereje m
  herencia f
  herida f
  "herida punzante" f
  herido m
  hermana f
  hermandad f
  hermano m
  hermanos m plural
  heroína f
  herradura f
  herramienta f
  "herramienta a batería" f
  "herramienta abrasiva" f
  "herramienta de ajuste" f
  "herramienta de compresión" f
  "herramienta de corte" f
  "herramienta de fresado" f
  "herramienta de montaje" f
  "herramienta de pintura" f
  "herramienta de selección" f
  "herramienta de transformación" f
  "herramienta eléctrica" f
  "herramienta especial" f
  "herramienta manual" f
  "herramienta neumática" f
  "herramientas de a bordo" f plural
  herrero m
  "hervidor de agua" m
  hexágono m
  "hexágono interior" m
  hidrolimpiadora f
  hidrógeno m
  hielo m
  hierba f
  hierro m
  "hierro fundido" m
  higrostato m
  higrómetro m
  hija f
  hijo m
  hilo m
  "hilo de drenaje" m
  Himalaya m
  himno m
  "himno nacional" m
  "hincha violento" m
  hinchazón f
  hiperenlace m
  hipervisor m
  hiphop m
  hipnosis f
  hipocresía f
  hipoteca f
  hipócrita m
  hipótesis f
  histeria f
  histograma m
  historia f
  "historia contemporánea" f
  "historia cultural" f
  "historia de amor" f
  "historia de la literatura" f
  "historia de éxito" f
  historiador m
  historial m
  historiografía f
  histéresis f
  hito m
  hocico m
  "hockey sobre hielo" m
  hogar m
  hoguera f
  hoja f
  "hoja de cálculo" f
  "hoja de estilos" f
  "hoja de lija" f
  "hoja de sierra" f
  "hoja de sierra circular" f
  hojalatero m
  hojas f plural
  holandés m
  holgura f
  hollín m
  hombre m
  "hombre de honor" m
  "hombre de negocios" m
  hombro m
  homenaje m
  homeopatía f
  homicidio m
  homofobia f
  homologación f
  homosexualidad f
  honor m
  honorarios m plural
  honradez f
  hora f
  "hora de inicio" f
  "hora de trabajo" f
  "hora del día" f
  "hora del sistema" f
  "hora extraordinaria" f
  "hora local" f
  horario m
  "horario de apertura" m
  "horario de consulta" m
  "horario de verano" m
  horca f
  horda f
  horizonte m
  hormiga f
  hormigón m
  horno m
  "horno microondas" m
  horquilla f
  horror m
  horticultura f
  hospital m
  "hospital militar" m
  "hospital universitario" m
  hospitalidad f
  host m
  hostal m
  hostelería f
  hostilidad f
  hotel m
  hoyo m
  hueco m
  "hueco de tensión" m
  huelga f
  huella f
  "huella dactilar" f
  hueso m
  huevo m
  huida f
  hulla f
  humanidad f
  humanidades f plural
  humanismo m
  humanista m
  humedad f
  "humedad del aire" f
  "humedad residual" f
  humidificador m
  humildad f
  humillación f
  humo m
  humor m
  humorista m
  hundimiento m
  huracán m
  husillo m
  "husillo de bolas" m
  "husillo patrón" m
  huérfano m
  hábitat m
  hélice f
  héroe m
  hígado m
  hípster m
  IBAN m
  icono m
  "icono de ancla" m
  "icono de cadena" m
  "icono de mano" m
  "icono del ojo" m
  ictus m
  ID m
  ida f
  IDE m
  idea f
  idealismo m
  ideario m
  identidad f
  identificación f
  identificador m
  ideología f
  idilio m
  idioma m
  "idioma predeterminado" m
  idiota m
  idoneidad f
  iglesia f
  "iglesia parroquial" f
  "iglesia regional" f
  ignorancia f
  igualdad f
  "igualdad de derechos" f
  "igualdad de oportunidades" f
  "igualdad de trato" f
  iluminación f
  "iluminación interior" f
  iluminancia f
  ilusión f
  ilustración f
  imagen f
  "imagen de arranque" f
  "imagen de ejemplo" f
  "imagen de portada" f
  "imagen de proceso" f
  "imagen fija" f
  "imagen global" f
  "imagen original" f
  imaginación f
  impaciencia f
  "impacto directo" m
  impedancia f
  "impedancia característica" f
  imperativo m
  imperialismo m
  imperio m
  implementación f
  implemento m
  implicación f
  importación f
  importancia f
  importe m
  "importe exento" m
  imposibilidad f
  imposición f
  impotencia f
  imprenta f
  impresión f
  "impresión de cartas en serie" f
  impreso m
  impresora f
  "impresora predeterminada" f
  imprimación f
  imprudencia f
  impuesto m
  "impuesto de actividades económicas" m
  "impuesto sobre bienes inmuebles" m
  "impuesto sobre el salario" m
  "impuesto sobre el valor añadido" m
  "impuesto sobre el volumen de negocios" m
  "impuesto sobre la renta" m
  impugnación f
  impulso m
  impureza f
  imán m
  "imán permanente" m
  inactividad f
  inauguración f
  incapacidad f
  incendiario m
  incendio m
  "incendio de cables" m
  "incendio provocado" m
  incentivo m
  incertidumbre f
  "incertidumbre de medida" f
  incesto m
  incidente m
  incienso m
  "incitación al odio" f
  inclinación f
  inclusión f
  incompetencia f
  incomprensión f
  incremento m
  "incremento automático" m
  incrustación f
  incumplimiento m
  indemnización f
  "indemnización por daños" f
  "indemnización por daños morales" f
  independencia f
  indexación f
  indicación f
  "indicación de eliminación" f
  "indicación de limpieza" f
  "indicación de manejo" f
  "indicación de montaje" f
  "indicación de peligro" f
  "indicación de seguridad" f
  "indicación de tiempo" f
  "indicación de trabajo" f
  "indicación de transporte" f
  "indicación del fabricante" f
  "indicación medioambiental" f
  "indicación para el usuario" f
  "indicación sobre la garantía" f
  indicador m
  "indicador de barras" m
  "indicador de batería" m
  "indicador de calor residual" m
  "indicador de cambio de filtro" m
  "indicador de carga" m
  "indicador de combustible" m
  "indicador de desgaste" m
  "indicador de mantenimiento" m
  "indicador de nivel" m
  "indicador de presión" m
  "indicador del estado de carga" m
  "indicador del nivel de agua" m
  "indicador del tiempo restante" m
  "indicador digital" m
  "indicador multifunción" m
  indicio m
  indiferencia f
  indignación f
  indio m
  individualidad f
  individuo m
  "individuo peligroso" m
  inducción f
  inducido m
  inductancia f
  indulgencia f
  industria f
  "industria armamentística" f
  "industria automovilística" f
  "industria farmacéutica" f
  industrialización f
  indígena m
  "indígena americano" m
  inercia f
  inestabilidad f
  infancia f
  infantería f
  infarto m
  infección f
  "inferioridad numérica" f
  infierno m
  infinito m
  inflación f
  inflamabilidad f
  inflamación f
  influencer m
  influencia f
  "influencia meteorológica" f
  información f
  "información emergente" f
  informante m
  informe m
  "informe anual" m
  informática f
  "informática de gestión" f
  informático m
  infracción f
  infraestructura f
  inframundo m
  infrarrojos m plural
  ingeniera f
  ingeniero m
  "ingeniería de control" f
  "ingeniería genética" f
  "ingeniería mecánica" f
  ingenuidad f
  ingletadora f
  inglete m
  inglés m
  ingrediente m
  ingreso m
  ingresos m plural
  inhibición f
  inicial f
  inicialización f
  iniciativa f
  "iniciativa popular" f
  inicio m
  "inicio de la marcha" m
  "inicio de la semana" m
  "inicio de las obras" m
  "inicio de sesión" m
  "inicio del trabajo" m
  "inicio diferido" m
  "inicio rápido" m
  injerencia f
  injusticia f
  inmersión f
  inmigración f
  inmigrante m
  inmortalidad f
  inmovilizador m
  inmueble m
  inmunidad f
  "inmunidad a interferencias" f
  innovación f
  inocencia f
  inodoro m
  inquietud f
  inquilino m
  inscripción f
  insecto m
  inseguridad f
  inserción f
  inserto m
  insignia f
  insinuación f
  insolencia f
  insolvencia f
  inspección f
  "inspección periódica" f
  "inspección visual" f
  inspector m
  instalación f
  "instalación aislada" f
  "instalación completa" f
  "instalación de combustión" f
  "instalación de puesta a tierra" f
  "instalación doméstica" f
  "instalación eléctrica" f
  "instalación fotovoltaica" f
  "instalación frigorífica" f
  "instalación solar" f
  instalador m
  "instalador electricista" m
  instancia f
  instante m
  instantánea f
  instinto m
  institución f
  instituto m
  "instituto federal" m
  instrucciones f plural
  "instrucciones de cuidado" f plural
  "instrucciones de mantenimiento" f plural
  "instrucciones de montaje" f plural
  "instrucciones de puesta en servicio" f plural
  "instrucciones de reparación" f plural
  "instrucciones de servicio técnico" f plural
  "instrucciones de uso" f plural
  instrucción f
  "instrucción de actuación" f
  "instrucción de montaje" f
  "instrumentista de cuerda" m
  instrumento m
  "instrumento de medición" m
  "instrumento musical" m
  insulto m
  integración f
  integral f
  "integral de línea" f
  integridad f
  intelecto m
  inteligencia f
  intención f
  intensidad f
  "intensidad admisible" f
  "intensidad de campo" f
  "intensidad de corriente" f
  "intensidad de la señal" f
  "intensidad luminosa" f
  intento m
  interacción f
  interbloqueo m
  "intercambiador de calor" m
  intercambio m
  "intercambio de datos" m
  interconexión f
  intercooler m
  interesado m
  interfaz f
  "interfaz de programación" f
  "interfaz de programación de aplicaciones" f
  "interfaz de usuario" f
  "interfaz web" f
  interferencia f
  interfono m
  interior m
  "interior del horno" m
  interletraje m
  interlineado m
  intermediario m
  intermitente m
  internacionalización f
  internado m
  Internet m
  interoperabilidad f
  interpolación f
  interpretación f
  interrogatorio m
  interrupción f
  "interrupción de la conexión" f
  interruptor m
  "interruptor automático" m
  "interruptor auxiliar" m
  "interruptor basculante" m
  "interruptor crepuscular" m
  "interruptor de alimentación" m
  "interruptor de desconexión de la batería" m
  "interruptor de emergencia de la calefacción" m
  "interruptor de encendido/apagado" m
  "interruptor de flotador" m
  "interruptor de hombre muerto" m
  "interruptor de levas" m
  "interruptor de llave" m
  "interruptor de mantenimiento" m
  "interruptor de palanca" m
  "interruptor de parada de emergencia" m
  "interruptor de pedal" m
  "interruptor del aparato" m
  "interruptor deslizante" m
  "interruptor diferencial" m
  "interruptor DIP" m
  "interruptor escalonado" m
  "interruptor giratorio" m
  "interruptor inalámbrico" m
  "interruptor magnetotérmico" m
  "interruptor magnético" m
  "interruptor principal" m
  "interruptor seccionador" m
  "interruptor térmico" m
  intersección f
  intervalo m
  "intervalo de base de datos" m
  "intervalo de cambio de aceite" m
  "intervalo de celdas" m
  "intervalo de comprobación" m
  "intervalo de consolidación" m
  "intervalo de destino" m
  "intervalo de etiquetas" m
  "intervalo de impresión" m
  "intervalo de letras" m
  "intervalo de lubricación" m
  "intervalo de origen" m
  "intervalo de referencia" m
  "intervalo de tiempo" m
  "intervalo de valores" m
  "intervalo de índices" m
  "intervalo principal" m
  "intervalo secundario" m
  intervención f
  interés m
  "interés compuesto" m
  intestino m
  intolerancia f
  intoxicación f
  intranet f
  intriga f
  introducción f
  "introducción de datos" f
  intuición f
  intérprete m
  inundación f
  invasión f
  inventario m
  invento m
  inventor m
  invernadero m
  inversión f
  "inversión de polaridad" f
  inversor m
  investigación f
  "investigación básica" f
  investigador m
  invierno m
  invitación f
  invitado m
  inyección f
  "inyección a la red" f
  inyector m
  ion m
  ionización f
  ira f
  iraní m
  iraquí m
  irlandés m
  ironía f
  irradiación f
  irradiancia f
  irregularidad f
  irritación f
  "irritación cutánea" f
  "irritación ocular" f
  isla f
  "isla de soldadura" f
  islam m
  islamismo m
  islamista m
  islamización f
  italiano m
  iteración f
  iterador m
  itinerancia f
  jabalí m
  jabón m
  jamón m
  japonés m
  jardinero m
  jardín m
  "jardín delantero" m
  jarra f
  jarrón m
  jaula f
  jauría f
  jefa f
  "jefatura de policía" f
  jefe m
  "jefe de departamento" m
  "jefe de distrito" m
  "jefe de Estado" m
  "jefe de Gobierno" m
  "jefe de obra" m
  "jefe de policía" m
  "jefe de proyecto" m
  "jefe de tren" m
  "jefe de tribu" m
  "jefe del grupo parlamentario" m
  jengibre m
  jeque m
  jerarquía f
  jeringa f
  jersey m
  jesuita m
  jirón m
  jitter m
  jornada f
  "jornada de acción" f
  "jornada electoral" f
  "jornada laboral" f
  joroba f
  joven m
  joya f
  joyas f plural
  joyero m
  jubilación f
  jubilada f
  jubilado m
  judaísmo m
  judía f
  judío m
  juego m
  "juego de azar" m
  "juego de caracteres" m
  "juego de cartas" m
  "juego de niños" m
  "juego de palabras" m
  "juego de rol" m
  "juego del rodamiento" m
  "Juegos de Invierno" m plural
  jueguecito m
  jueves m
  "jueves por la noche" m
  juez m
  jueza f
  jugada f
  jugador m
  "jugador titular" m
  jugadora f
  juguete m
  julio m
  junio m
  junta f
  "junta cardán" f
  "junta de brida" f
  "junta de culata" f
  "junta de la carcasa" f
  "junta de la puerta" f
  "junta de la tapa" f
  "junta del eje" f
  "junta del pistón" f
  "junta directiva" f
  "junta general" f
  "junta general anual" f
  "junta laberíntica" f
  "junta labial" f
  "junta plana" f
  "junta rotativa" f
  "junta tórica" f
  jurado m
  juramento m
  jurisdicción f
  jurisprudencia f
  jurista m
  justicia f
  justificación f
  juventud f
  "juzgado de primera instancia" m
  júbilo m
  júnior m
  kayak m
  kebab m
  kilo m
  kilogramo m
  kilohercio m
  kilometraje m
  kiloohmio m
  kilovatio m
  "kilovatio hora" m
  kilovoltio m
  kilómetro m
  "kilómetro cuadrado" m
  kit m
  "kit de fijación" m
  "kit de juntas" m
  "kit de reequipamiento" m
  "kit solar de balcón" m
  kurdo m
  laberinto m
  labio m
  laboratorio m
  lactante m
  lado m
  "lado de aspiración" m
  "lado de impulsión" m
  "lado de presión" m
  "lado este" m
  "lado exterior" m
  "lado interior" m
  "lado norte" m
  "lado oeste" m
  "lado opuesto" m
  "lado sur" m
  ladrillo m
  ladrón m
  lago m
  laguna f
  lana f
  "lana de acero" f
  landgrave m
  lanza f
  lanzamiento m
  largometraje m
  larguero m
  larva f
  lasaña f
  lastre m
  lata f
  latencia f
  latido m
  latiguillo m
  latón m
  lavabo m
  "lavado de cerebro" m
  lavadora f
  lavaojos m
  lavaparabrisas m
  lavavajillas m
  lazo m
  "lazo de control" m
  lealtad f
  lección f
  leche f
  lechón m
  lector m
  lectora f
  lectores m plural
  lectura f
  "lectura del contador" f
  LED m
  legado m
  legalización f
  legibilidad f
  legislación f
  legislador m
  legislatura f
  legitimación f
  legitimidad f
  legión f
  "legítima defensa" f
  lema m
  lencería f
  lengua f
  "lengua de signos" f
  "lengua extranjera" f
  "lengua materna" f
  lenguaje m
  "lenguaje coloquial" m
  "lenguaje de marcado" m
  "lenguaje de programación" m
  "lenguaje de scripts" m
  "lenguaje popular" m
  lengüeta f
  lente f
  lesbiana f
  lesión f
  "lesión corporal" f
  "lesión cutánea" f
  "lesión en la cabeza" f
  "lesión en las manos" f
  "lesión ocular" f
  "lesión por aplastamiento" f
  letra f
  "letra capitular" f
  "letra de unidad" f
  "letra inicial" f
  leucemia f
  leva f
  levadura f
  levantamiento m
  ley f
  "ley federal" f
  "Ley Fundamental" f
  leyenda f
  leña f
  león m
  liberación f
  liberalismo m
  liberalización f
  libertad f
  "libertad condicional" f
  "libertad de expresión" f
  "libertad religiosa" f
  libra f
  "libre circulación" f
  librero m
  librería f
  "libreta de direcciones" f
  libro m
  "libro de bolsillo" m
  "libro de cocina" m
  "libro de no ficción" m
  "libro de texto" m
  "libro ilustrado" m
  "libro infantil" m
  licencia f
  "licencia de obras" f
  licitación f
  licitador m
  licuadora f
  liebre f
  lienzo m
  liga f
  "liga comarcal" f
  "liga regional" f
  lignito m
  lijadora f
  "lijadora de banda" f
  "lijadora excéntrica" f
  "lijadora orbital" f
  lima f
  limitación f
  "limitación de corriente" f
  "limitación de potencia" f
  limitador m
  "limitador de temperatura de seguridad" m
  limonada f
  limosna f
  limpiacristales m
  limpiador m
  "limpiador a base de vinagre" m
  "limpiador a vapor" m
  "limpiador doméstico" m
  "limpiador en frío" m
  "limpiador especial" m
  "limpiador multiusos" m
  "limpiador neutro" m
  limpiadora f
  limpiaparabrisas m
  limpieza f
  limón m
  "linchamiento digital" m
  linealidad f
  linealización f
  lingüística f
  lino m
  linterna f
  "linterna frontal" f
  liquidación f
  liquidez f
  lirio m
  lista f
  "lista de bloqueo" f
  "lista de comprobación" f
  "lista de correo" f
  "lista de deseos" f
  "lista de instrucciones" f
  "lista de ordenación" f
  "lista de piezas" f
  "lista de reproducción" f
  "lista de selección" f
  "lista desplegable" f
  listado m
  listón m
  literal m
  litigio m
  litio m
  litro m
  liturgia f
  llama f
  "llama piloto" f
  llamada f
  "llamada a función" f
  "llamada de emergencia" f
  "llamada telefónica" f
  llamamiento m
  llamarada f
  llanta f
  llave f
  "llave Allen" f
  "llave de contacto" f
  "llave de estrella" f
  "llave de gancho" f
  "llave de impacto" f
  "llave de la gasolina" f
  "llave de llenado" f
  "llave de paso" f
  "llave de paso del gas" f
  "llave de paso principal" f
  "llave de vaciado" f
  "llave de vaso" f
  "llave del combustible" f
  "llave del gas" f
  "llave dinamométrica" f
  "llave electrónica" f
  "llave fija" f
  "llave para tubos" f
  llavero m
  llegada f
  llenado m
  lluvia f
  "lluvia intensa" f
  lobista m
  lobo m
  local m
  "local húmedo" m
  localidad f
  localización f
  "localización de averías" f
  "localización de fallos" f
  locomotora f
  locura f
  lodo m
  logaritmo m
  logotipo m
  logro m
  logística f
  lona f
  longitud f
  "longitud de onda" f
  "longitud de pelado" f
  loro m
  lote m
  lotería f
  lotes m plural
  lubricación f
  "lubricación centralizada" f
  lubricador m
  lubricante m
  "luces de emergencia" f plural
  lucha f
  "lucha contra incendios" f
  "lucha de clases" f
  "lucha por el poder" f
  "lucha por la permanencia" f
  luchador m
  lucio m
  lucioperca f
  lugar m
  "lugar de almacenamiento" m
  "lugar de celebración" m
  "lugar de instalación" m
  "lugar de interés" m
  "lugar de medición" m
  "lugar de montaje" m
  "lugar de nacimiento" m
  "lugar de origen" m
  "lugar de residencia" m
  "lugar de trabajo" m
  "lugar de uso" m
  "lugar del accidente" m
  "lugar del crimen" m
  "lugar del hallazgo" m
  lujo m
  lumen m
  luminancia f
  luminaria f
  "luminaria de techo" f
  "luminaria empotrada" f
  "luminaria exterior" f
  "luminaria suspendida" f
  luna f
  lunes m
  luneta f
  "luneta trasera" f
  "luneta térmica" f
  lupa f
  lux m
  luxómetro m
  luz f
  "luz ambiental" f
  "luz antiniebla trasera" f
  "luz de avería" f
  "luz de carretera" f
  "luz de circulación diurna" f
  "luz de cruce" f
  "luz de lectura" f
  "luz de matrícula" f
  "luz de posición" f
  "luz del día" f
  "luz del sol" f
  "luz fija" f
  "luz giratoria" f
  "luz indicadora" f
  "luz interior" f
  "luz intermitente" f
  "luz nocturna" f
  "luz solar" f
  "luz trasera" f
  lágrima f
  lámina f
  "lámina protectora" f
  láminas f plural
  lámpara f
  "lámpara de bajo consumo" f
  "lámpara de control" f
  "lámpara de pie" f
  "lámpara fluorescente" f
  "lámpara halógena" f
  "lámpara incandescente" f
  lápida f
  lápiz m
  "lápiz digital" m
  láser m
  látigo m
  líder m
  "líder de la clasificación" m
  "líder del mercado" m
  "líder del partido" m
  límite m
  "límite de la selección" m
  "límite de velocidad" m
  "límite del alquiler" m
  "límite del texto" m
  "límite elástico" m
  "límite inferior" m
  "límite superior" m
  línea f
  "línea a mano alzada" f
  "línea aérea" f
  "línea central" f
  "línea colectora" f
  "línea curva" f
  "línea de ajuste" f
  "línea de alta tensión" f
  "línea de asistencia" f
  "línea de asunto" f
  "línea de base" f
  "línea de comandos" f
  "línea de conexión" f
  "línea de corte" f
  "línea de cota" f
  "línea de cuadrícula" f
  "línea de cuadrícula principal" f
  "línea de código" f
  "línea de datos" f
  "línea de delimitación" f
  "línea de derivación" f
  "línea de firma" f
  "línea de fracción" f
  "línea de fuga" f
  "línea de separación" f
  "línea de señal" f
  "línea de tendencia" f
  "línea de texto" f
  "línea de tiempo" f
  "línea de trama" f
  "línea de valor medio" f
  "línea de visión" f
  "línea doble" f
  "línea eléctrica" f
  "línea en blanco" f
  "línea ferroviaria" f
  "línea límite" f
  "línea ondulada" f
  líquido m
  "líquido de frenos" m
  "líquido limpiaparabrisas" m
  "líquido refrigerante" m
  lírica f
  lógica f
  lúpulo m
  macho m
  "macho de roscar" m
  macro f
  madera f
  madero m
  madrastra f
  madre f
  maestro m
  "maestro de obras" m
  magia f
  magnesio m
  magnetismo m
  magnetización f
  magnitud f
  "magnitud medida" f
  mago m
  majestad f
  makefile m
  "mal de amores" m
  "mala suerte" f
  "malas hierbas" f plural
  malentendido m
  malestar m
  maleta f
  maletero m
  maletín m
  maleza f
  malicia f
  malla f
  "malla de apantallamiento" f
  "malla de desoldar" f
  malta f
  maltrato m
  malware m
  mami f
  mampostería f
  mamá f
  mamífero m
  manada f
  mancha f
  mancomunidad f
  mandamiento m
  mandato m
  "mando a distancia" m
  "mando a distancia por radio" m
  "mando a dos manos" m
  "mando giratorio" m
  mandril m
  "mandril de sujeción" m
  mandíbula f
  "mandíbula inferior" f
  manejador m
  manejo m
  "manejo incorrecto" m
  manera f
  manga f
  mango m
  manguera f
  "manguera corrugada" f
  "manguera de aire comprimido" f
  "manguera de alta presión" f
  "manguera de aspiración" f
  "manguera de conexión" f
  "manguera de desagüe" f
  "manguera de ducha" f
  "manguera de purga" f
  "manguera de salida de aire" f
  "manguera hidráulica" f
  manguito m
  manicomio m
  manifestante m
  manillar m
  maniobra f
  manipulación f
  manita f
  manivela f
  manjar m
  mano f
  "manos libres" m
  "manta ignífuga" f
  mantel m
  mantenedor m
  mantenimiento m
  "mantenimiento remoto" m
  mantequilla f
  mantillo m
  manual m
  "manual de instrucciones" m
  "manual del usuario" m
  "manual original" m
  manufactura f
  manuscrito m
  manutención f
  manzana f
  manómetro m
  mapa m
  "mapa de bits" m
  "mapa de imagen" m
  "mapa de profundidad" m
  maquinación f
  maquinista m
  mar m
  "mar del Norte" m
  marca f
  "marca de agua" f
  "marca de certificación" f
  "marca de formato" f
  "marca de pincel" f
  "marca de párrafo" f
  "marca de tiempo" f
  "marca de verificación" f
  "marca distintiva" f
  marcado m
  "marcado CE" m
  marcador m
  "marcador de posición" m
  marcapasos m
  marcha f
  "marcha atrás" f
  "marcha de prueba" f
  "marcha en vacío" f
  "marcha lenta" f
  "marcha por inercia" f
  marco m
  "marco de trabajo" m
  "marea baja" f
  mareo m
  marfil m
  margen m
  "margen de página" m
  margrave m
  marido m
  marihuana f
  marina f
  marinero m
  marioneta f
  mariposa f
  mariscal m
  "mariscal de campo" m
  marketing m
  martes m
  martillo m
  "martillo perforador" m
  marxismo m
  marzo m
  masa f
  "masa de agua" f
  "masa fundida" f
  masacre f
  "mascarilla antipolvo" f
  "mascarilla de protección respiratoria" f
  "mascarilla facial" f
  mascota f
  masculinidad f
  masilla f
  "masilla selladora" f
  masón m
  matadero m
  matanza f
  matemáticas f plural
  matemático m
  materia f
  "materia prima" f
  material m
  "material a granel" m
  "material aislante" m
  "material bruto" m
  "material compuesto" m
  "material cortado" m
  "material de fijación" m
  "material de la carcasa" m
  "material de relleno" m
  "material reciclable" m
  "material transportado" m
  "material triturado" m
  matiz m
  matorral m
  matrimonio m
  matriz f
  "matriz de cadenas" f
  "matriz de datos" f
  "matriz de entrada" f
  matrona f
  matrícula f
  maximización f
  mayo m
  "mayor parte" f
  mayoría f
  mayúscula f
  mayúsculas f plural
  "mayúsculas y minúsculas" f plural
  maza f
  mazmorra f
  "mazo de cables" m
  "mazo de goma" m
  maíz m
  mañana f
  mecanismo m
  "mecanismo de elevación" m
  "mecanismo de percusión" m
  mecanizado m
  mecenas m
  mechero m
  mecánica f
  mecánico m
  medalla f
  media f
  "media maratón" f
  "media tensión" f
  mediación f
  mediana f
  medianoche f
  medias f plural
  mediateca f
  medicamento m
  medicina f
  medición f
  medida f
  "medida correctiva" f
  "medida de higiene" f
  "medida de la holgura" f
  "medida de precaución" f
  "medida de primeros auxilios" f
  "medida de seguridad" f
  "medida del hueco" f
  "medida exterior" f
  "medida inmediata" f
  "medida interior" f
  "medida nominal" f
  medio m
  "medio ambiente" m
  "medio auxiliar" m
  "medio de almacenamiento" m
  "medio de instalación" m
  "medio de pago" m
  "medio de transporte" m
  "medio extraíble" m
  mediodía m
  medios m plural
  megabyte m
  megahercio m
  megaohmio m
  megavatio m
  mejilla f
  "mejor tiempo" m
  mejora f
  "mejora del color" f
  mejoría f
  melancolía f
  melocotón m
  melodía f
  melón m
  membrana f
  membrete m
  memoria f
  "memoria de errores" f
  "memoria principal" f
  "memoria USB" f
  memorias f plural
  mención f
  mendigo m
  menos m
  mensaje m
  "mensaje de error" m
  "mensaje de fallo" m
  mensajero m
  mentalidad f
  mentira f
  mentiroso m
  menú m
  "menú contextual" m
  "menú desplegable" m
  "menú emergente" m
  "menú principal" m
  mercadillo m
  mercado m
  "mercado de la vivienda" m
  "mercado de valores" m
  "mercado interior" m
  "mercado laboral" m
  "mercado navideño" m
  "mercado semanal" m
  mercancía f
  mercancías f plural
  "mercancías peligrosas" f plural
  mercenario m
  mercurio m
  merma f
  mermelada f
  mes m
  "mes anterior" m
  mesa f
  "mesa de comedor" f
  "mesa de mezclas" f
  "mesa redonda" f
  mesías m
  metabolismo m
  metacarácter m
  metadatos m plural
  metal m
  "metal duro" m
  "metal no ferroso" m
  metano m
  metapaquete m
  metodología f
  metro m
  "metro cuadrado" m
  "metro cúbico" m
  "metro de desnivel" m
  "metro ligero" m
  "metro plegable" m
  metrópoli f
  metáfora f
  mexicano m
  mezcla f
  mezclador m
  "mezclador de canales" m
  mezquita f
  mica f
  microcontrolador m
  microfaradio m
  microinterruptor m
  microondas m
  microorganismo m
  microprocesador m
  microscopio m
  microservicio m
  micrófono m
  micrómetro m
  middleware m
  miedo m
  miel f
  miembro m
  "miembro de mesa electoral" m
  "miembro honorario" m
  miga f
  migración f
  migrante m
  migraña f
  milagro m
  milenio m
  miliamperio m
  milicia f
  milisegundo m
  milivatio m
  milivoltio m
  milla f
  millar m
  "millar de millones" m
  millonario m
  millón m
  milímetro m
  min m
  mina f
  "mina a cielo abierto" f
  "mina de carbón" f
  mineral m
  minero m
  minería f
  miniatura f
  ministerio m
  "Ministerio de Educación" m
  "Ministerio de Hacienda" m
  "Ministerio de Justicia" m
  "ministerio del interior" m
  "ministerio federal" m
  ministra f
  ministro m
  "ministro de Asuntos Exteriores" m
  "ministro de economía" m
  "ministro de Educación" m
  "ministro de Hacienda" m
  "ministro de Justicia" m
  "ministro de Transportes" m
  "ministro del Interior" m
  "ministro federal" m
  "ministro federal del Interior" m
  minorista m
  minoría f
  minuto m
  "minuto a minuto" m
  "minuto de juego" m
  minúscula f
  minúsculas f plural
  mirilla f
  miseria f
  misericordia f
  misionero m
  misión f
  misterio m
  mitad f
  mitin m
  mito m
  mitología f
  miércoles m
  "Miércoles de Ceniza" m
  mobiliario m
  mochila f
  moda f
  modelo m
  moderación f
  moderador m
  modernismo m
  modernización f
  modestia f
  modificación f
  "modificación de la ley" f
  modificador m
  modismo m
  modo m
  "modo a impulsos" m
  "modo automático" m
  "modo avión" m
  "modo de agua caliente" m
  "modo de ahorro de energía" m
  "modo de ajuste" m
  "modo de alto contraste" m
  "modo de arrastre" m
  "modo de calefacción" m
  "modo de conducción" m
  "modo de dibujo" m
  "modo de diseño" m
  "modo de edición" m
  "modo de emergencia" m
  "modo de espera" m
  "modo de extracción" m
  "modo de inserción" m
  "modo de invierno" m
  "modo de pantalla completa" m
  "modo de protección" m
  "modo de recirculación" m
  "modo de refrigeración" m
  "modo de relleno de formato" m
  "modo de sobrescritura" m
  "modo de suspensión" m
  "modo de trabajo" m
  "modo de verano" m
  "modo de vida" m
  "modo económico" m
  "modo entrelazado" m
  "modo manual" m
  "modo mayor" m
  "modo menor" m
  "modo reducido" m
  "modo seguro" m
  modulación f
  "modulación por ancho de pulso" f
  modulador m
  moho m
  mol m
  "moldeo por inyección" m
  molestia f
  moleteado m
  molinillo m
  molino m
  molécula f
  momento m
  "momento de inercia" m
  monarca m
  monarquía f
  monasterio m
  moneda f
  monedero m
  monitor m
  monitorización f
  monja f
  monje m
  mono m
  monopolio m
  monstruo m
  montador m
  montaje m
  "montaje de componentes" m
  "montaje empotrado" m
  "montaje en pared" m
  "montaje en superficie" m
  montaña f
  "montaña rusa" f
  montículo m
  montón m
  monumento m
  "monumento conmemorativo" m
  monólogo m
  "monóxido de carbono" m
  moral f
  mordaza f
  mortero m
  mosaico m
  mosca f
  Mosela m
  mosquetón m
  mosquito m
  mostaza f
  mostrador m
  motivación f
  motivo m
  "motivo de seguridad" m
  "motivo económico" m
  motocicleta f
  motor m
  "motor asíncrono" m
  "motor con freno" m
  "motor de arranque" m
  "motor de búsqueda" m
  "motor de combustión" m
  "motor de corriente alterna" m
  "motor de corriente continua" m
  "motor de cuatro tiempos" m
  "motor de dos tiempos" m
  "motor de gasolina" m
  "motor de la bomba" m
  "motor del ventilador" m
  "motor diésel" m
  "motor eléctrico" m
  "motor hidráulico" m
  "motor lineal" m
  "motor monofásico" m
  "motor paso a paso" m
  "motor síncrono" m
  "motor trifásico" m
  "motor universal" m
  motorista m
  motorreductor m
  motosierra f
  movilidad f
  "movilidad eléctrica" f
  movilización f
  movimiento m
  "movimiento feminista" m
  "movimiento obrero" m
  muchacho m
  mucosidad f
  mudanza f
  mueble m
  "muela abrasiva" f
  muelle m
  "muelle de compresión" m
  "muelle de disco" m
  "muelle de retorno" m
  "muelle de tracción" m
  "muelle helicoidal" m
  muerte f
  muerto m
  muesca f
  muesli m
  muestra f
  "muestra de color" f
  "muestra de incapacidad" f
  muestreo m
  mujer f
  muleta f
  muletilla f
  multa f
  multidifusión f
  multimillonario m
  multiplexor m
  multiplicación f
  multitud f
  multiusuario m
  multímetro m
  mundo m
  "mundo laboral" m
  municipio m
  munición f
  murciélago m
  muro m
  musculatura f
  museo m
  "museo local" m
  "museo regional" m
  musgo m
  muslo m
  musulmán m
  mutación f
  "muy baja tensión" f
  "muy baja tensión de seguridad" f
  muñeca f
  máquina f
  "máquina automática" f
  "máquina de coser" f
  "máquina de escribir" f
  "máquina herramienta" f
  mármol m
  mártir m
  más m
  "más información" f
  máscara f
  "máscara de red" f
  "máscara de soldadura" f
  "máscara de subred" f
  "máscara rápida" f
  máster m
  mástil m
  "mástil de elevación" m
  máxima f
  máximo m
  médica f
  médico m
  "médico adjunto" m
  "médico de cabecera" m
  "médico especialista" m
  "médico jefe" m
  ménsula f
  método m
  "método de instalación" m
  mímica f
  mínimo m
  mística f
  módem m
  módulo m
  "módulo de anchura" m
  "módulo enchufable" m
  "módulo solar" m
  móvil m
  múltiplo m
  músculo m
  música f
  "música clásica" f
  "música pop" f
  "música popular" f
  "música rock" f
  músico m
  "músico de la filarmónica" m
  n.º m
  nacimiento m
  nacionalidad f
  nacionalismo m
  nacionalista m
  nacionalización f
  nacionalsocialismo m
  nacionalsocialista m
  nación f
  naranja f
  narguile m
  nariz f
  narrador m
  nata f
  naturaleza f
  "naturaleza salvaje" f
  naturalista m
  naturópata m
  nave f
  "nave espacial" f
  navegación f
  navegador m
  "navegador web" m
  navegante m
  Navidad f
  naviera f
  nazi m
  neblina f
  necesidad f
  "necesidad de actuar" f
  "necesidad de memoria" f
  necio m
  necrológica f
  neerlandés m
  negativa f
  negligencia f
  negociación f
  negocio m
  neodimio m
  neoliberalismo m
  neonazi m
  nervio m
  nervios m plural
  nerviosismo m
  neumonía f
  neumático m
  neurología f
  neutralidad f
  "neutralidad de la red" f
  nevada f
  nexo m
  neón m
  nicho m
  nicotina f
  nido m
  niebla f
  nieta f
  nieto m
  nieve f
  nitidez f
  nitrógeno m
  nivel m
  "nivel de aceite" m
  "nivel de aceite del motor" m
  "nivel de burbuja" m
  "nivel de calor" m
  "nivel de carga" m
  "nivel de cocción" m
  "nivel de lista" m
  "nivel de llenado" m
  "nivel de líquido" m
  "nivel de líquido de frenos" m
  "nivel de potencia acústica" m
  "nivel de presión acústica" m
  "nivel de presión acústica de emisión" m
  "nivel de procedimiento" m
  "nivel de sistema" m
  "nivel de temperatura" m
  "nivel de título" m
  "nivel de velocidad" m
  "nivel de vida" m
  "nivel de zoom" m
  "nivel de índice" m
  "nivel del mar" m
  "nivel del sistema operativo" m
  "nivel del ventilador" m
  "nivel federal" m
  "nivel máximo" m
  "nivel regional" m
  "nivel sonoro" m
  niño m
  "niño pequeño" m
  niños m plural
  noble m
  nobleza f
  noche f
  Nochebuena f
  nodo m
  "nodo de bus" m
  "nodo raíz" m
  nogal m
  nombramiento m
  nombre m
  "nombre de archivo" m
  "nombre de intervalo" m
  "nombre de rol" m
  "nombre de usuario" m
  "nombre del día de la semana" m
  "nombre del equipo" m
  nominación f
  nonio m
  noreste m
  norma f
  "norma de construcción" f
  "norma de higiene" f
  "norma de prevención de accidentes" f
  "norma de protección contra incendios" f
  "norma de protección medioambiental" f
  "norma de seguridad laboral" f
  "norma nacional" f
  normalidad f
  normalización f
  normativa f
  noroeste m
  norte m
  noruego m
  nostalgia f
  nota f
  "nota al pie" f
  "nota de la versión" f
  "nota final" f
  notación f
  "notación exponencial" f
  notario m
  notificación f
  "notificación push" f
  notoriedad f
  novedad f
  novela f
  "novela corta" f
  "novela policíaca" f
  novia f
  noviembre m
  novio m
  nube f
  nuca f
  nuera f
  "nueva elección" f
  "nueva fundación" f
  "nueva incorporación" f
  "nueva puesta en servicio" f
  "nueva regulación" f
  "nueva versión" f
  nuez f
  numeración f
  nutriente m
  náuseas f plural
  níquel m
  núcleo m
  "núcleo laminado" m
  "núcleo toroidal" m
  "núcleo urbano" m
  número m
  "número aleatorio" m
  "número de artículo" m
  "número de carreras" m
  "número de columnas" m
  "número de coma flotante" m
  "número de diapositiva" m
  "número de emergencia" m
  "número de espiras" m
  "número de expediente" m
  "número de fabricación" m
  "número de habitantes" m
  "número de identificación" m
  "número de impulsos" m
  "número de leyenda" m
  "número de línea" m
  "número de miembros" m
  "número de pares de polos" m
  "número de participantes" m
  "número de polos" m
  "número de posición" m
  "número de página" m
  "número de páginas" m
  "número de referencia" m
  "número de serie" m
  "número de serie de fecha" m
  "número de teléfono" m
  "número de visitantes" m
  "número decimal" m
  "número entero" m
  "número hexadecimal" m
  "número inicial" m
  "número máximo" m
  "número mínimo" m
  "número ordinal" m
  "número total" m
  oasis m
  obediencia f
  obertura f
  obispado m
  obispo m
  objeción f
  objetividad f
  objetivo m
  "objetivo principal" m
  objeto m
  "objeto de dibujo" m
  "objeto de gráfico" m
  "objeto de matriz" m
  "objeto gráfico" m
  "objeto original" m
  oblea f
  obligación f
  obra f
  "obra civil" f
  "obra de arte" f
  "obra de teatro" f
  "obra de toda una vida" f
  "obra maestra" f
  "obra principal" f
  "obra radiofónica" f
  observación f
  observador m
  observancia f
  observatorio m
  obstetricia f
  obstrucción f
  obstáculo m
  obtención f
  obviedad f
  ocasión f
  Occidente m
  ocho m
  octava f
  octavilla f
  "octavos de final" m plural
  octubre m
  ocupación f
  ocupante m
  ocurrencia f
  océano m
  odio m
  odisea f
  oeste m
  oferta f
  "oferta de empleo" f
  "oferta especial" f
  offset m
  oficial m
  oficina f
  "oficina de empleo" f
  "oficina de Hacienda" f
  "oficina de orden público" f
  "oficina de protección de menores" f
  "oficina de servicios sociales" f
  "oficina del consumidor" f
  "oficina federal" f
  "oficina regional" f
  oficio m
  ohmio m
  ojo m
  ojos m plural
  Oktoberfest m
  oligarca m
  olimpiada f
  olla f
  olor m
  "olor a gas" m
  "olor a quemado" m
  olvido m
  "once inicial" m
  onda f
  "onda corta" f
  "onda de diente de sierra" f
  "onda senoidal" f
  "onda triangular" f
  opacidad f
  opción f
  "opción de espaciado" f
  "opción de guardado" f
  "opción de herramienta" f
  "opción de impresión" f
  "opción de inserción" f
  "opción de menú" f
  "opción de ordenación" f
  "opción de visualización" f
  "opción predeterminada" f
  operación f
  "operación de conjuntos" f
  "operación de lectura" f
  "operación de pegado" f
  "operación policial" f
  operador m
  "operador de conjuntos" m
  "operador de cámara" m
  "operador de la instalación" m
  "operador de la máquina" m
  "operador de red" m
  operando m
  operario m
  opereta f
  opinión f
  oposición f
  optimismo m
  optimización f
  "optimización por enjambre de partículas" f
  optimizador m
  optoacoplador m
  oración f
  orador m
  "orden de apilamiento" m
  "orden de clasificación" m
  "orden de copia" f
  "orden de detención" f
  "orden de las diapositivas" m
  "orden de tabulación" m
  "orden del día" m
  ordenación f
  "ordenación multinivel" f
  ordenador m
  "ordenador de placa única" m
  orfanato m
  organismo m
  "organismo de ensayo" m
  organista m
  organización f
  "organización humanitaria" f
  "organización terrorista" f
  organizador m
  orgasmo m
  orgullo m
  orgía f
  orientación f
  "orientación de la página" f
  "orientación personal" f
  "orientación vertical" f
  Oriente m
  orificio m
  "orificio roscado" m
  origen m
  "origen externo" m
  original m
  orilla f
  orina f
  oro m
  orquesta f
  orquestación f
  orquídea f
  ortografía f
  ortopedia f
  oruga f
  oráculo m
  oscilación f
  oscilador m
  osciloscopio m
  oscuridad f
  "osito de goma" m
  oso m
  "oso polar" m
  otoño m
  oveja f
  oxígeno m
  oyente m
  oído m
  pabellón m
  "pabellón deportivo" m
  "pabellón municipal" m
  paca f
  pachá m
  paciencia f
  pacto m
  Pacífico m
  padrastro m
  padre m
  "padre de familia" m
  padres m plural
  padrino m
  paga f
  paginador m
  pago m
  paisaje m
  "paisaje cultural" m
  "paisaje urbano" m
  paja f
  pajita f
  pala f
  palabra f
  "palabra clave" f
  "palabra de control" f
  "palabra de estado" f
  palabrería f
  palabrita f
  palacio m
  paladar m
  palanca f
  "palanca acodada" f
  "palanca de ajuste" f
  "palanca de apriete" f
  "palanca de bloqueo" f
  "palanca de cambios" f
  "palanca de conmutación" f
  "palanca de los intermitentes" f
  "palanca de mando" f
  "palanca de marcha" f
  "palanca de sujeción" f
  "palanca de sujeción rápida" f
  "palanca del acelerador" f
  "palanca del embrague" f
  "palanca del estárter" f
  "palanca del freno de mano" f
  "palanca manual" f
  "palanca selectora" f
  palestino m
  paleta f
  paliza f
  palmera f
  paloma f
  palpación f
  palé m
  pan m
  "pan de especias" m
  panadero m
  panadería f
  pandemia f
  pandeo m
  panecillo m
  panel m
  "Panel de control" m
  "panel de diapositivas" m
  "panel de mando" m
  "panel de navegación" m
  "panel de operador" m
  "panel de parcheo" m
  "panel táctil" m
  panorama m
  pantalla f
  "pantalla completa" f
  "pantalla de bloqueo" f
  "pantalla de cristal líquido" f
  "pantalla de inicio" f
  "pantalla de inicio de sesión" f
  "pantalla de proyección" f
  "pantalla del cable" f
  "pantalla táctil" f
  pantalón m
  "pantalón anticorte" m
  pantano m
  pantorrilla f
  papa m
  papel m
  "papel con membrete" m
  "papel de esmeril" m
  "papel de lija" m
  "papel higiénico" m
  "papel pintado" m
  "papel principal" m
  papeleo m
  papeleta f
  papi m
  papilla f
  papá m
  "Papá Noel" m
  paquete m
  "paquete binario" m
  "paquete de baterías" m
  "paquete de datos" m
  "paquete doble" m
  "paquete pequeño" m
  par m
  "par de apriete" m
  "par de arranque" m
  "par de frenado" m
  "par de hilos" m
  "par de reluctancia" m
  "par de retención" m
  "par máximo" m
  "par nominal" m
  parabrisas m
  paracaídas m
  parachoques m
  parada f
  "parada por inercia" f
  "parada respiratoria" f
  "parada rápida" f
  paradero m
  paraguas m
  paralelismo m
  paralización f
  parametrización f
  pararrayos m
  parasol m
  paraíso m
  parcela f
  parche m
  pared f
  pareja f
  parentesco m
  paridad f
  pariente m
  parlamentario m
  parlamento m
  "Parlamento Europeo" m
  "parlamento regional" m
  parodia f
  parque m
  "parque de atracciones" m
  "parque del palacio" m
  "parque eólico" m
  "parque infantil" m
  parqué m
  parrilla f
  parroquia f
  parte f
  "parte contratante" f
  "parte de culpa" f
  "parte de la instalación" f
  "parte del cuerpo" f
  "parte delantera" f
  "parte imaginaria" f
  "parte inferior" f
  "parte inferior del aparato" f
  "parte posterior" f
  "parte posterior de la cabeza" f
  "parte posterior del aparato" f
  "parte real" f
  "parte superior" f
  particionado m
  particionador m
  participación f
  "participación electoral" f
  partición f
  particularidad f
  partida f
  partidario m
  partido m
  "partido amistoso" m
  "partido de grupo" m
  "partido de ida" m
  "Partido de la Izquierda" m
  "partido de vuelta" m
  "partido en casa" m
  "partido fuera de casa" m
  "partido gobernante" m
  "partido internacional" m
  "partido obrero" m
  "partido popular" m
  partitura f
  partícula f
  paráfrasis f
  parámetro m
  parásito m
  paréntesis m
  pasa f
  pasacables m
  pasada f
  pasado m
  pasador m
  "pasador de ajuste" m
  "pasador de aletas" m
  "pasador de anilla" m
  "pasador de resorte" m
  "pasador de seguridad" m
  "pasador elástico" m
  pasaje m
  pasajero m
  pasaporte m
  pasatiempo m
  paseo m
  pasillo m
  pasión f
  paso m
  "paso de procesamiento" m
  "paso fronterizo" m
  "paso individual" m
  "paso por cero" m
  pasta f
  "pasta de dientes" f
  "pasta de soldar" f
  "pasta térmica" f
  pastel m
  pastilla f
  "pastilla de freno" f
  "pasto alpino" m
  pastor m
  "pastor alemán" m
  pata f
  "pata regulable" f
  patata f
  "patatas fritas" f plural
  patente f
  patetismo m
  patio m
  "patio interior" m
  "patio trasero" m
  pato m
  patología f
  patria f
  patriarca m
  patriarcado m
  patrimonio m
  "patrimonio de la humanidad" m
  patriota m
  patriotismo m
  patrocinador m
  patrocinio m
  patronato m
  patrón m
  "patrón de barco" m
  "patrón de diapositivas" m
  "patrón de diseño" m
  "patrón de trama" m
  "patrón de trazos" m
  "patrón polar" m
  patín m
  patógeno m
  pausa f
  "pausa de funcionamiento" f
  "pausa de verano" f
  "pausa del almuerzo" f
  "pausa invernal" f
  paz f
  país m
  "país de las maravillas" m
  "país de origen" m
  "país en desarrollo" m
  "país vecino" m
  pañal m
  paño m
  "paño de cocina" m
  "paño de limpieza" m
  pañuelo m
  "pañuelo de cabeza" m
  PC m
  peatón m
  pecado m
  pecador m
  pecho m
  peculiaridad f
  pedagogo m
  pedagogía f
  pedal m
  "pedal del embrague" m
  pediatra m
  pedido m
  pedofilia f
  pedófilo m
  pegado m
  peinado m
  peine m
  pelacables m
  pelaje m
  peldaño m
  pelea f
  peligro m
  "peligro de accidente" m
  "peligro de aplastamiento" m
  "peligro de asfixia" m
  "peligro de atrapamiento" m
  "peligro de caída" m
  "peligro de cizallamiento" m
  "peligro de colisión" m
  "peligro de confusión" m
  "peligro de congelación" m
  "peligro de corrosión" m
  "peligro de corte" m
  "peligro de cortocircuito" m
  "peligro de daños" m
  "peligro de deflagración" m
  "peligro de derrape" m
  "peligro de descarga eléctrica" m
  "peligro de deslumbramiento" m
  "peligro de escaldadura" m
  "peligro de estallido" m
  "peligro de estrangulamiento" m
  "peligro de explosión" m
  "peligro de golpes" m
  "peligro de heladas" m
  "peligro de ignición" m
  "peligro de incendio" m
  "peligro de infección" m
  "peligro de ingestión" m
  "peligro de intoxicación" m
  "peligro de lesiones" m
  "peligro de muerte" m
  "peligro de quemaduras" m
  "peligro de quemaduras químicas" m
  "peligro de resbalones" m
  "peligro de retroceso" m
  "peligro de rotura" m
  "peligro de sobrecalentamiento" m
  "peligro de tropiezo" m
  "peligro de vuelco" m
  "peligro para el medio ambiente" m
  "peligro para la salud" m
  "peligro residual" m
  peligrosidad f
  pelo m
  pelota f
  peluca f
  peluquero m
  pelusas f plural
  película f
  "película de terror" f
  pena f
  "pena condicional" f
  "pena de cárcel" f
  "pena de prisión" f
  penalti m
  "pendiente de flanco" f
  pensador m
  pensamiento m
  pensión f
  península f
  pepino m
  "pequeña ciudad" f
  pequeñez f
  pera f
  percepción f
  perdedor m
  perdición f
  perdón m
  peregrinación f
  perejil m
  pereza f
  perfeccionamiento m
  perfección f
  perfil m
  perfume m
  periferia f
  periodismo m
  periodo m
  "periodo de rodaje" m
  peritaje m
  perito m
  periódico m
  perla f
  permeabilidad f
  permiso m
  "permiso de conducir" m
  "permiso de escritura" m
  "permiso de funcionamiento" m
  "permiso de residencia" m
  "permiso parental" m
  permitividad f
  permutación f
  perno m
  "perno de cizallamiento" m
  "perno de enclavamiento" m
  pernoctación f
  perra f
  perro m
  persa m
  persecución f
  "persecución penal" f
  perseguidor m
  perseverancia f
  persiana f
  persona f
  "persona afín" f
  "persona de contacto" f
  "persona de delante" f
  "persona mayor" f
  "persona que llama" f
  personal m
  "personal cualificado" m
  "personal de limpieza" m
  "personal de mantenimiento" m
  "personal de montaje" m
  "personal de servicio" m
  "personal de servicio técnico" m
  "personal electricista cualificado" m
  "personal operador" m
  personalidad f
  personalización f
  personas f plural
  personificación f
  perspectiva f
  pertenencia f
  perturbación f
  "perturbación en la red" f
  período m
  "período de amortización" m
  "período de garantía" m
  "período de prueba" m
  "período de transición" m
  "período posterior" m
  pesadilla f
  pesca f
  pescado m
  pescador m
  pesebre m
  "peso bruto" m
  "peso corporal" m
  "peso de envío" m
  "peso de llenado" m
  "peso de servicio" m
  "peso de transporte" m
  "peso en vacío" m
  "peso ligero" m
  "peso máximo" m
  "peso neto" m
  "peso pesado" m
  "peso propio" m
  "peso total" m
  pestaña f
  "pestaña de enclavamiento" f
  "pestaña de hoja" f
  pesticida m
  pestillo m
  petardo m
  petición f
  petróleo m
  pfennig m
  phishing m
  piano m
  "pica de tierra" f
  pico m
  "pico de corriente" m
  "pico de tensión" m
  picota f
  pictograma m
  "pictograma de peligro" m
  pie m
  "pie de página" m
  "pie de rey" m
  piedad f
  piedra f
  "piedra caliza" f
  "piedra preciosa" f
  piel f
  "piel de gallina" f
  pienso m
  pierna f
  pieza f
  "pieza adosada" f
  "pieza central" f
  "pieza clave" f
  "pieza cortada" f
  "pieza de desgaste" f
  "pieza de exposición" f
  "pieza de fundición" f
  "pieza de la carcasa" f
  "pieza de la máquina" f
  "pieza de repuesto" f
  "pieza de repuesto original" f
  "pieza de trabajo" f
  "pieza del aparato" f
  "pieza del embalaje" f
  "pieza en bruto" f
  "pieza en T" f
  "pieza incorporada" f
  "pieza individual" f
  "pieza lateral" f
  "pieza metálica" f
  "pieza normalizada" f
  "pieza original" f
  "pieza pequeña" f
  "piezas defectuosas" f plural
  pijama m
  pila f
  "pila alcalina" f
  "pila de botón" f
  "pila de combustible" f
  "pila de llamadas" f
  pilar m
  piloto m
  "piloto de carreras" m
  "piloto de señalización" m
  pimienta f
  pimiento m
  pin m
  pincel m
  pincelada f
  pinchazo m
  pincho m
  ping m
  pingüino m
  pino m
  pintalabios m
  pintor m
  pintora f
  pintura f
  pinza f
  "pinza amperimétrica" f
  "pinza de cocodrilo" f
  "pinza de freno" f
  "pinza de masa" f
  "pinza de sujeción" f
  pinzas f plural
  pinzón m
  pionero m
  pipeta f
  pirata m
  pirámide f
  pirómetro m
  pisador m
  piscina f
  "piscina al aire libre" f
  "piscina cubierta" f
  piso m
  "piso de alquiler" m
  "piso en propiedad" m
  pista f
  "pista de aterrizaje" f
  "pista de audio" f
  "pista de baile" f
  pistola f
  "pistola de aire caliente" f
  "pistola de engrase" f
  "pistola pulverizadora" f
  "pistoletazo de salida" m
  pistón m
  pivote m
  pizca f
  pizza f
  pizzería f
  piña f
  piñón m
  "piñón de cadena" m
  placa f
  "placa adaptadora" f
  "placa base" f
  "placa calefactora" f
  "placa calientaplatos" f
  "placa de bornes" f
  "placa de características" f
  "placa de circuito" f
  "placa de circuito impreso" f
  "placa de cocción" f
  "placa de control" f
  "placa de pruebas" f
  "placa de sujeción" f
  "placa deflectora" f
  "placa del fabricante" f
  "placa frontal" f
  "placa lijadora" f
  "placa perforada" f
  "placa portante" f
  placer m
  plan m
  "plan de estudios" m
  "plan de lubricación" m
  "plan de mantenimiento" m
  "plan maestro" m
  "plan urbanístico" m
  plancha f
  planeta m
  planificación f
  planificador m
  planitud f
  plano m
  "plano acotado" m
  "plano de la ciudad" m
  "plano de masa" m
  "plano de planta" m
  "plano lateral del gráfico" m
  planta f
  "planta baja" f
  "planta de cogeneración" f
  "planta superior" f
  plantación f
  plantilla f
  "plantilla de carta" f
  "plantilla de fax" f
  "plaquita reversible" f
  plata f
  plataforma f
  "plataforma de corte" f
  "plataforma elevadora" f
  platino m
  plato m
  "plato giratorio" m
  "plato lijador" m
  "plato plano" m
  playa f
  "plaza de aparcamiento" f
  plazo m
  "plazo de preaviso" m
  PLC m
  plegado m
  plegadora f
  "plena carga" f
  pleno m
  "pleno gas" m
  "pleno municipal" m
  "pleno verano" m
  pliegue m
  plomo m
  pluma f
  plumín m
  plástico m
  plátano m
  población f
  "población civil" f
  poblamiento m
  pobreza f
  "pobreza en la vejez" f
  poder m
  "poder adquisitivo" m
  "poder calorífico" m
  "poder calorífico superior" m
  "poder de corte" m
  "poder del Estado" m
  "poder ejecutivo" m
  poema m
  poesía f
  poeta m
  polaridad f
  polarización f
  polea f
  "polea de correa trapezoidal" f
  "polea de reenvío" f
  poliamida f
  "policía federal" f
  "policía judicial" f
  "poliestireno expandido" m
  polietileno m
  polinomio m
  polipasto m
  "polipasto de cadena" m
  polipropileno m
  politólogo m
  poliuretano m
  pollo m
  polluelo m
  polo m
  "polo de la batería" m
  "polo negativo" m
  "polo norte" m
  "polo positivo" m
  polvo m
  "polvo de lijado" m
  "polvo extintor" m
  polémica f
  polígono m
  "polígono industrial" m
  política f
  "política económica" f
  "política educativa" f
  "política exterior" f
  "política interior" f
  "política monetaria" f
  "política mundial" f
  "política municipal" f
  político m
  "político municipal" m
  pomada f
  pomo m
  "pomo de estrella" m
  ponencia f
  poni m
  popularidad f
  populismo m
  populista m
  "populista de derecha" m
  "por ciento" m
  porcelana f
  porcentaje m
  porche m
  poro m
  porquería f
  porra f
  portabilidad f
  portabrocas m
  "portabrocas de sujeción rápida" m
  portacuchillas m
  portada f
  portaelectrodos m
  portafiltros m
  portafusibles m
  portaherramientas m
  portal m
  portalámparas m
  portapapeles m
  portapuntas m
  portavasos m
  portero m
  "portero automático" m
  portugués m
  portátil m
  "portón trasero" m
  pos. f
  posada f
  pose f
  posesión f
  posguerra f
  posibilidad f
  posicionamiento m
  posición f
  "posición abierta" f
  "posición central" f
  "posición cero" f
  "posición de montaje" f
  "posición de punto muerto" f
  "posición de trabajo" f
  "posición del interruptor" f
  "posición final" f
  "posición inicial" f
  "posición neutra" f
  "posos de café" m plural
  posprocesamiento m
  postal f
  poste m
  "poste de carga" m
  posteridad f
  postre m
  postura f
  potasio m
  potencia f
  "potencia absorbida" f
  "potencia activa" f
  "potencia acústica" f
  "potencia aparente" f
  "potencia asignada" f
  "potencia calorífica" f
  "potencia conectada" f
  "potencia continua" f
  "potencia de accionamiento" f
  "potencia de aspiración" f
  "potencia de carga" f
  "potencia de cálculo" f
  "potencia de entrada" f
  "potencia de frenado" f
  "potencia de la caldera" f
  "potencia de microondas" f
  "potencia de pico" f
  "potencia de refrigeración" f
  "potencia de salida" f
  "potencia de succión" f
  "potencia de transmisión" f
  "potencia del motor" f
  "potencia del quemador" f
  "potencia disipada" f
  "potencia frigorífica" f
  "potencia máxima" f
  "potencia nominal" f
  "potencia reactiva" f
  "potencia suministrada" f
  "potencia total" f
  "potencia térmica" f
  "potencia térmica nominal" f
  "potencia útil" f
  potencial m
  "potencial de referencia" m
  potenciómetro m
  potro m
  pozo m
  prado m
  preamplificador m
  precarga f
  precaución f
  precinto m
  precio m
  "precio de la electricidad" m
  "precio del alquiler" m
  precisión f
  "precisión de medición" f
  precursor m
  predecesor m
  predicado m
  predicador m
  predicción f
  preferencia f
  prefijo m
  prefiltro m
  pregunta f
  prejuicio m
  prelavado m
  preludio m
  "premio en metálico" m
  "premio Nobel" m
  premisa f
  prenda f
  prensa f
  prensado m
  prensaestopas m
  preocupación f
  preparación f
  preparado m
  preparador m
  preprocesador m
  prescripción f
  presencia f
  presentación f
  "presentación con diapositivas" f
  "presentación personalizada" f
  presentador m
  presentadora f
  presente m
  preservativo m
  presidencia f
  presidenta f
  presidente m
  "presidente del grupo parlamentario" m
  "presidente federal" m
  presidio m
  presión f
  "presión absoluta" f
  "presión ambiente" f
  "presión arterial" f
  "presión de arranque" f
  "presión de conexión" f
  "presión de contacto" f
  "presión de disparo" f
  "presión de entrada" f
  "presión de impulsión" f
  "presión de inflado de los neumáticos" f
  "presión de la instalación" f
  "presión de llenado" f
  "presión de los neumáticos" f
  "presión de parada" f
  "presión de pilotaje" f
  "presión de rotura" f
  "presión de salida" f
  "presión de servicio" f
  "presión de sobrealimentación" f
  "presión de trabajo" f
  "presión de vapor" f
  "presión del aceite" f
  "presión del agua" f
  "presión del aire" f
  "presión del gas" f
  "presión del sistema" f
  "presión diferencial" f
  "presión dinámica" f
  "presión hidráulica" f
  "presión máxima" f
  "presión mínima" f
  "presión negativa" f
  "presión nominal" f
  "presión previa" f
  "presión residual" f
  preso m
  presostato m
  "prestación básica" f
  "prestación de garantía" f
  "prestación por desempleo" f
  "prestación por hijo" f
  "prestación social" f
  prestigio m
  presupuesto m
  "pretensor del cinturón" m
  pretexto m
  prevención f
  previsión f
  "previsión del tiempo" f
  "previsión para la jubilación" f
  "previsualización del gráfico" f
  prima f
  primavera f
  "primer ministro" m
  "primer plano" m
  "primera piedra" f
  "primera puesta en servicio" f
  "primera vuelta" f
  primo m
  princesa f
  principado m
  principiante m
  principio m
  "principio activo" m
  "principio de frase" m
  "principio de la página" m
  "principio de línea" m
  "principio de palabra" m
  "principio del documento" m
  prioridad f
  "prioridad de planificación" f
  prisa f
  prisionero m
  "prisionero de guerra" m
  prisión f
  "prisión preventiva" f
  privacidad f
  privatización f
  privilegio m
  probabilidad f
  "probabilidad de éxito" f
  problema m
  problemática f
  procedencia f
  procedimiento m
  "procedimiento de asilo" m
  procesador m
  procesamiento m
  "procesamiento de textos" m
  "procesamiento por lotes" m
  procesión f
  proceso m
  "proceso de arranque" m
  "proceso de carga" m
  "proceso de conmutación" m
  "proceso de enjuague" m
  "proceso de frenado" m
  "proceso de instalación" m
  "proceso de llenado" m
  "proceso de medición" m
  "proceso de preparación" m
  "proceso de repostaje" m
  "proceso judicial" m
  "proceso penal" m
  proclamación f
  producción f
  "producción de agua caliente" f
  productividad f
  producto m
  "producto abrasivo" m
  "producto anticorrosivo" m
  "producto antioxidante" m
  "producto de conservación" m
  "producto de descomposición" m
  "producto de limpieza" m
  "producto de llenado" m
  "producto impermeabilizante" m
  "producto interior bruto" m
  "producto químico" m
  "producto semiacabado" m
  productor m
  profano m
  profecía f
  profesional m
  profesionalidad f
  profesión f
  profesor m
  profesora f
  profeta m
  profilaxis f
  profundidad f
  "profundidad de corte" f
  "profundidad de descarga" f
  "profundidad de fresado" f
  "profundidad de inmersión" f
  "profundidad de inserción" f
  "profundidad de roscado" f
  "profundidad de trabajo" f
  "profundidad del dibujo" f
  progenitor m
  programa m
  "programa automático" m
  "programa corto" m
  "programa de ayudas" m
  "programa de entrevistas" m
  "programa de lavado" m
  "programa electoral" m
  "programa horario" m
  "programa marco" m
  "programa semanal" m
  programación f
  "programación de scripts" f
  programador m
  "programador de tareas" m
  progreso m
  prohibición f
  "prohibición de circular" f
  "prohibición de entrada" f
  "prohibición de fumar" f
  prolongación f
  promediado m
  promedio m
  promesa f
  "promoción económica" f
  promotor m
  pronombre m
  pronunciación f
  propagación f
  "propaganda electoral" f
  propano m
  propelente m
  propiedad f
  "propiedad privada" f
  propietaria f
  propietario m
  "propietario anterior" m
  "propietario de vivienda" m
  "propietario posterior" m
  propina f
  proporción f
  "proporción de mezcla" f
  "proporción de mujeres" f
  "propuesta de matrimonio" f
  prosa f
  prosperidad f
  prostituta f
  protagonista m
  protección f
  "protección acústica" f
  "protección animal" f
  "protección antiatrapamiento" f
  "protección antibloqueo" f
  "protección anticaídas" f
  "protección anticorrosiva" f
  "protección antiheladas" f
  "protección antilegionela" f
  "protección antirrobo" f
  "protección antivirus" f
  "protección antivuelco" f
  "protección antióxido" f
  "protección auditiva" f
  "protección contra astillas" f
  "protección contra chispas" f
  "protección contra contactos" f
  "protección contra cortocircuitos" f
  "protección contra desbordamiento" f
  "protección contra descarga profunda" f
  "protección contra dobleces" f
  "protección contra el polvo" f
  "protección contra el ruido" f
  "protección contra escaldaduras" f
  "protección contra escritura" f
  "protección contra explosiones" f
  "protección contra incendios" f
  "protección contra inversión de polaridad" f
  "protección contra la intemperie" f
  "protección contra marcha en seco" f
  "protección contra rayos" f
  "protección contra rearranque" f
  "protección contra salpicaduras" f
  "protección contra salpicaduras de agua" f
  "protección contra sobrecalentamiento" f
  "protección contra sobrecarga" f
  "protección contra sobrecorriente" f
  "protección contra sobretemperatura" f
  "protección contra sobretensiones" f
  "protección corporal" f
  "protección de bajos" f
  "protección de cantos" f
  "protección de especies" f
  "protección de hoja" f
  "protección de la cabeza" f
  "protección de la cadena" f
  "protección de la naturaleza" f
  "protección de la piel" f
  "protección de la salud" f
  "protección de las manos" f
  "protección de los pies" f
  "protección de personas" f
  "protección del consumidor" f
  "protección del medio ambiente" f
  "protección del motor" f
  "protección del patrimonio" f
  "protección facial" f
  "protección jurídica" f
  "protección ocular" f
  "protección por fusible" f
  "protección respiratoria" f
  "protección solar" f
  protector m
  "protector pendular" m
  protesta f
  protestante m
  protestantismo m
  proteína f
  protocolo m
  "protocolo de ensayo" m
  prototipo m
  proveedor m
  provincia f
  provocación f
  proxeneta m
  proximidad f
  proxy m
  proyección f
  "proyección de chispas" f
  proyecto m
  "proyecto de ley" m
  "proyecto piloto" m
  proyector m
  prueba f
  "prueba de aceptación" f
  "prueba de aislamiento" f
  "prueba de alta tensión" f
  "prueba de carga" f
  "prueba de continuidad" f
  "prueba de estanqueidad" f
  "prueba de funcionamiento" f
  "prueba de presión" f
  "prueba de productos" f
  "prueba de rendimiento" f
  "prueba de seguridad" f
  "prueba de tipo" f
  "prueba individual" f
  "prueba inicial" f
  "prueba unitaria" f
  práctica f
  prácticas f plural
  préstamo m
  príncipe m
  "príncipe elector" m
  prójimo m
  prólogo m
  próstata f
  psicoanálisis m
  psicología f
  psicosis f
  psicoterapeuta m
  psicoterapia f
  psicóloga f
  psicólogo m
  psicópata m
  psique f
  psiquiatra m
  psiquiatría f
  pubertad f
  publicación f
  "publicación conmemorativa" f
  publicidad f
  pueblo m
  pueblucho m
  puente m
  "puente completo" m
  "puente enchufable" m
  "puente rectificador" m
  puenteo m
  puerro m
  puerta f
  "puerta de enlace" f
  "puerta de enlace predeterminada" f
  "puerta de entrada" f
  "puerta de protección" f
  "puerta del aparato" f
  "puerta lógica" f
  "puerta trasera" f
  puerto m
  "puesta a tierra" f
  "puesta a tierra de protección" f
  "puesta de sol" f
  "puesta en escena" f
  "puesta en servicio" f
  "puesta fuera de servicio" f
  "puesto de salida" m
  "puesto de trabajo" m
  "puesto directivo" m
  "puesto en la clasificación" m
  pulgada f
  pulgar m
  pulimento m
  pulmón m
  pulsación f
  "pulsación de tecla" f
  "pulsación de un botón" f
  pulsador m
  "pulsador de parada de emergencia" m
  "pulsador de validación" m
  "pulsador luminoso" m
  pulsera f
  pulso m
  pulverización f
  pulverizador m
  puma m
  punibilidad f
  punta f
  "punta de flecha" f
  "punta de prueba" f
  "punta de trazar" f
  puntal m
  puntera f
  puntero m
  "puntero del ratón" m
  punto m
  "punto crucial" m
  "punto culminante" m
  "punto de acceso" m
  "punto de ajuste" m
  "punto de amarre" m
  "punto de aplastamiento" m
  "punto de apoyo" m
  "punto de Bézier" m
  "punto de carga" m
  "punto de cizallamiento" m
  "punto de conexión" m
  "punto de conmutación" m
  "punto de consumo" m
  "punto de contacto" m
  "punto de control" m
  "punto de división" m
  "punto de eliminación" m
  "punto de encendido" m
  "punto de enganche" m
  "punto de fijación" m
  "punto de fluidez" m
  "punto de fuga" m
  "punto de fusión" m
  "punto de giro" m
  "punto de inflamación" m
  "punto de inflexión" m
  "punto de interrupción" m
  "punto de lubricación" m
  "punto de medición" m
  "punto de mira" m
  "punto de montaje" m
  "punto de partida" m
  "punto de peligro" m
  "punto de puesta a tierra" m
  "punto de recogida" m
  "punto de rocío" m
  "punto de rotura controlada" m
  "punto de separación" m
  "punto de soldadura" m
  "punto de toma" m
  "punto de trabajo" m
  "punto de unión" m
  "punto de venta" m
  "punto de vista" m
  "punto débil" m
  "punto en común" m
  "punto final" m
  "punto inicial" m
  "punto limpio" m
  "punto muerto" m
  "punto muerto inferior" m
  "punto muerto superior" m
  "punto más bajo" m
  "punto neutro" m
  "punto porcentual" m
  "punto y coma" m
  puntuación f
  puntualidad f
  punzón m
  "pupitre de mando" m
  pureza f
  "purga de aire" f
  purgador m
  "purgador de condensado" m
  "purificador de aire" m
  puro m
  purpurina f
  puré m
  purín m
  puñado m
  puñal m
  puño m
  pymes f plural
  página f
  "página de códigos" f
  "página de inicio" f
  "página de manual" f
  "página de notas" f
  "página en blanco" f
  "página impresa" f
  "página principal" f
  "página siguiente" f
  "página web" f
  pájaro m
  "pájaro carpintero" m
  pánico m
  párrafo m
  párroco m
  pélet m
  péndulo m
  pérdida f
  "pérdida auditiva" f
  "pérdida de conexión" f
  "pérdida de control" f
  "pérdida de la garantía" f
  "pérdida de paquetes" f
  "pérdida de tiempo" f
  "pérdida del foco" f
  pésame m
  pícea f
  pícnic m
  píldora f
  píxel m
  "píxel vecino" m
  púa f
  público m
  "público general" m
  púlpito m
  queja f
  quemador m
  quemadura f
  "quemadura química" f
  "quemadura solar" f
  queroseno m
  queso m
  quiebra f
  quilate m
  quimioterapia f
  quinteto m
  quinto m
  quiosco m
  quitanieves m
  química f
  químico m
  rabia f
  rabino m
  racionalidad f
  racismo m
  racista m
  ración f
  racor m
  radar m
  radiación f
  "radiación láser" f
  "radiación solar" f
  radiactividad f
  radiador m
  radianes m plural
  radicalización f
  radicando m
  "radio de curvatura" m
  "radio de desenfoque" m
  radiodifusión f
  radioenlace m
  radiointerferencia f
  radián m
  ralentí m
  rallador m
  rally m
  rama f
  ramificación f
  ramo m
  rampa f
  rana f
  rango m
  "rango de ajuste" m
  "rango de medición" m
  "rango de presión" m
  "rango de recepción" m
  "rango de regulación" m
  "rango de sujeción" m
  "rango de temperatura de funcionamiento" m
  "rango de tensión de entrada" m
  ranura f
  "ranura de ventilación" f
  rapidez f
  raqueta f
  rareza f
  rascacielos m
  rascador m
  "rasgo diferenciador" m
  "rasgo fundamental" m
  rasqueta f
  rasterización f
  rastrillo m
  rastro m
  rata f
  rato m
  ratón m
  rayo m
  "rayo de esperanza" m
  "rayo de sol" m
  raza f
  razonamiento m
  razón f
  raíz f
  "raíz cuadrada" f
  RDSI f
  reacción f
  reactancia f
  "reactancia de red" f
  reactivación f
  reactor m
  reajuste m
  "realce de bordes" m
  realidad f
  realimentación f
  "realimentación negativa" f
  realismo m
  realización f
  reanimación f
  reanudación f
  reapertura f
  rearranque m
  rebaba f
  rebelde m
  reborde m
  rebosadero m
  recarga f
  recargo m
  recaída f
  recepción f
  receptor m
  "receptor de telemando centralizado" m
  recesión f
  receta f
  rechazo m
  "rechazo en modo común" m
  rechupe m
  recibo m
  reciclaje m
  recinto m
  recipiente m
  "recipiente a presión" m
  "recipiente colector" m
  "recipientes de cocción" m plural
  recirculación f
  reclamación f
  "reclamo visual" m
  recluta m
  recogecables m
  recogedor m
  "recogedor de hierba" m
  recogida f
  "recogida de basura" f
  recomendación f
  recompensa f
  reconciliación f
  reconfiguración f
  reconocimiento m
  reconstrucción f
  recopilación f
  recordatorio m
  recorrido m
  recortadora f
  recorte m
  "recta final" f
  rectificación f
  rectificado m
  rectificador m
  rectificadora f
  rector m
  rectángulo m
  recubrimiento m
  "recubrimiento en polvo" m
  recuento m
  "recuento de palabras" m
  recuerdo m
  recuperación f
  "recuperación de calor" f
  "recuperación de datos" f
  "recuperación de energía" f
  recursión f
  recurso m
  "recurso compartido" m
  "recurso de amparo" m
  recálculo m
  red f
  "red aislada" f
  "red de a bordo" f
  "red de alimentación" f
  "red eléctrica" f
  "red fija" f
  redacción f
  redactor m
  "redactor jefe" m
  redactora f
  redada f
  redecilla f
  redención f
  redentor m
  redirección f
  "redirección de órdenes" f
  rediseño m
  redistribución f
  redondeo m
  reducción f
  "reducción de potencia" f
  "reducción de puntos" f
  "reducción nocturna" f
  reductor m
  "reductor de engranajes cilíndricos" m
  "reductor de presión" m
  "reductor de tornillo sin fin" m
  "reductor planetario" m
  redundancia f
  reedición f
  reelección f
  reembolso m
  reenvío m
  "reenvío de puertos" m
  reequipamiento m
  refactorización f
  referencia f
  "referencia cruzada" f
  "referencia de celda" f
  referenciado m
  referéndum m
  reflector m
  reflejo m
  reflexión f
  reflujo m
  Reforma f
  reforma f
  "refresco de cola" m
  refrigeración f
  refrigerante m
  "refrigerante de corte" m
  refrán m
  refugiado m
  refugio m
  "refugio de animales" m
  regadera f
  regalo m
  "regalo de Navidad" m
  regeneración f
  regente m
  registrador m
  "registrador de datos" m
  registro m
  "registro civil" m
  "registro de cambios" m
  "registro de desplazamiento" m
  "registro de eventos" m
  "registro mercantil" m
  región f
  "región báltica" f
  "región montañosa" f
  regla f
  "regla de validación" f
  "regla del juego" f
  "regla general" f
  reglamento m
  "reglamento interno" m
  regleta f
  "regleta de bornes" f
  "regleta de conexión" f
  regresión f
  regreso m
  "regreso a casa" m
  regulación f
  "regulación de intensidad" f
  "regulación de la calefacción" f
  "regulación de posición" f
  "regulación del volumen" f
  "regulación vectorial" f
  regulador m
  "regulador conmutado" m
  "regulador de carga" m
  "regulador de dos puntos" m
  "regulador de intensidad" m
  "regulador de presión" m
  "regulador de presión de gas" m
  "regulador de tensión" m
  "regulador lineal" m
  "regulador solar" m
  rehabilitación f
  rehén m
  Reichstag m
  reimpresión f
  reina f
  reinado m
  reinicio m
  reino m
  reinstalación f
  reintroducción f
  rejilla f
  "rejilla de protección" f
  "rejilla fotoeléctrica" f
  "relaciones públicas" f plural
  "relaciones sexuales" f plural
  relación f
  "relación de aspecto" f
  "relación de onda estacionaria" f
  "relación de transmisión" f
  "relación laboral" f
  "relación señal-ruido" f
  relajación f
  relato m
  "relato corto" m
  relevancia f
  relieve m
  religión f
  reliquia f
  relleno m
  "relleno de color" m
  "relleno de fondo" m
  reloj m
  "reloj comparador" m
  "reloj de pulsera" m
  "reloj en tiempo real" m
  relubricación f
  relé m
  "relé de acoplamiento" m
  "relé de estado sólido" m
  "relé de seguridad" m
  "relé temporizador" m
  remache m
  "remache ciego" m
  remanencia f
  remedio m
  remitente m
  remodelación f
  remolino m
  remolque m
  remuneración f
  renacimiento m
  Renania f
  renderizado m
  rendimiento m
  "rendimiento de corte" m
  "rendimiento laboral" m
  renovación f
  "renovación del aire" f
  rentabilidad f
  renuncia f
  reorganización f
  reorientación f
  reparación f
  reparametrización f
  reparto m
  repertorio m
  repetibilidad f
  repetición f
  repetidor m
  replicación f
  reportaje m
  reportera f
  reportero m
  reposacabezas m
  repositorio m
  reposo m
  represalia f
  representación f
  "representación de intereses" f
  "representante del pueblo" m
  reproche m
  reproducción f
  "reproducción cromática" f
  "reproducción multimedia" f
  reptil m
  republicano m
  reputación f
  república f
  "República Federal" f
  "república popular" f
  "requerimiento de pago" m
  requesón m
  requisito m
  "requisito del sistema" m
  res f
  resaltado m
  resalte m
  rescate m
  rescatista m
  rescisión f
  resentimiento m
  reserva f
  "reserva natural" f
  reseña f
  resfriado m
  resguardo m
  residencia f
  "residencia asistida" f
  "residencia de ancianos" f
  residente m
  residuo m
  "residuos electrónicos" m plural
  "residuos nucleares" m plural
  "residuos peligrosos" m plural
  "residuos voluminosos" m plural
  resina f
  "resina de encapsulado" f
  resistencia f
  "resistencia a cortocircuitos" f
  "resistencia a la abrasión" f
  "resistencia a la compresión" f
  "resistencia a la corrosión" f
  "resistencia a la fatiga" f
  "resistencia a la flexión" f
  "resistencia a la intemperie" f
  "resistencia a la rotura" f
  "resistencia a la temperatura" f
  "resistencia a la tracción" f
  "resistencia a las corrientes de fuga" f
  "resistencia a las vibraciones" f
  "resistencia a los choques" f
  "resistencia a los ciclos" f
  "resistencia a los rayos UV" f
  "resistencia al calor" f
  "resistencia al desgarro" f
  "resistencia al desgaste" f
  "resistencia al envejecimiento" f
  "resistencia al impacto" f
  "resistencia calefactora" f
  "resistencia de aislamiento" f
  "resistencia de conducción" f
  "resistencia de contacto" f
  "resistencia de descarga" f
  "resistencia de frenado" f
  "resistencia de la línea" f
  "resistencia de medida" f
  "resistencia de puesta a tierra" f
  "resistencia de terminación" f
  "resistencia del conductor de protección" f
  "resistencia del devanado" f
  "resistencia en serie" f
  "resistencia interna" f
  "resistencia química" f
  "resistencia térmica" f
  resistividad f
  resolución f
  "resolución de imagen" f
  "resolución de nombres" f
  "resolución de nombres de equipo" f
  resonador m
  resonancia f
  "resorte de gas" m
  respaldo m
  respeto m
  respiración f
  responsabilidad f
  "responsabilidad civil" f
  "responsabilidad propia" f
  responsable m
  "responsable de la comercialización" m
  "responsable de las decisiones" m
  respuesta f
  "respuesta al escalón" f
  "respuesta en frecuencia" f
  resta f
  restablecimiento m
  "restablecimiento de la tensión" m
  restauración f
  restaurante m
  resto m
  "resto de comida" m
  restos m plural
  restricción f
  resultado m
  "resultado electoral" m
  "resultado final" m
  resumen m
  resurrección f
  resólver m
  retardo m
  "retardo a la conexión" m
  "retardo a la desconexión" m
  retención f
  retirada f
  reto m
  retorno m
  "retorno de carro" m
  retraso m
  retrato m
  retroceso m
  retroiluminación f
  retrollamada f
  retrospectiva f
  retrovisor m
  "retrovisor exterior" m
  "retrovisor interior" m
  retén m
  retícula f
  retórica f
  reunificación f
  reunión f
  revalorización f
  revancha f
  revelación f
  reverberación f
  reverencia f
  reversión f
  "reversión de versión" f
  revestimiento m
  "revestimiento interior" m
  revisión f
  "revisión general" f
  "revisión ortográfica" f
  revisor m
  revista f
  "revista especializada" f
  revolución f
  revoque m
  revuelo m
  revuelta f
  revés m
  rey m
  ridículo m
  riego m
  rienda f
  riesgo m
  "riesgo de lesiones" m
  "riesgo para la salud" m
  "riesgo para la seguridad" m
  "riesgo residual" m
  rigidez f
  "rigidez dieléctrica" f
  riqueza f
  risa f
  risas f plural
  ritmo m
  ritual m
  rival m
  rivalidad f
  rizado m
  "rizado residual" m
  riña f
  riñón m
  roble m
  robo m
  robot m
  "robot cortacésped" m
  "robot de cocina" m
  roca f
  rociador m
  rodaje m
  rodamiento m
  "rodamiento de agujas" m
  "rodamiento de bolas" m
  "rodamiento de rodillos" m
  "rodamiento de rodillos a rótula" m
  "rodamiento de rodillos cónicos" m
  "rodamiento fijo" m
  "rodamiento libre" m
  "rodamiento rígido de bolas" m
  rodeo m
  rodete m
  "rodete del ventilador" m
  rodilla f
  rodillo m
  "rodillo de presión" m
  "rodillo de rodadura" m
  "rodillo guía" m
  "rodillo portante" m
  "rodillo tensor" m
  rol m
  rollo m
  romance m
  romano m
  romanticismo m
  rombo m
  romántico m
  ronda f
  ropa f
  "ropa de alta visibilidad" f
  "ropa de cama" f
  "ropa de protección" f
  "ropa de protección laboral" f
  "ropa de trabajo" f
  "ropa interior" f
  rosa f
  rosario m
  rosca f
  "rosca a derechas" f
  "rosca a izquierdas" f
  "rosca exterior" f
  "rosca interior" f
  rostro m
  rotación f
  rotonda f
  rotor m
  "rotor de jaula de ardilla" m
  rotura f
  "rotura de cable" f
  "rotura de hilo" f
  router m
  rubia f
  rublo m
  rueda f
  "rueda de ajuste" f
  "rueda de apoyo" f
  "rueda de emergencia" f
  "rueda de prensa" f
  "rueda de repuesto" f
  "rueda del ratón" f
  "rueda delantera" f
  "rueda dentada" f
  "rueda fija" f
  "rueda giratoria" f
  "rueda helicoidal" f
  "rueda libre" f
  "rueda moleteada" f
  "rueda motriz" f
  "rueda trasera" f
  rugosidad f
  "rugosidad superficial" f
  ruido m
  "ruido de funcionamiento" m
  ruina f
  ruiseñor m
  rumano m
  rumor m
  "ruptura dieléctrica" f
  rusa f
  ruso m
  ruta f
  "ruta de alta montaña" f
  "ruta predeterminada" f
  rutina f
  "rutina diaria" f
  récord m
  régimen m
  réplica f
  río m
  rótula f
  rótulo m
  s m
  sabiduría f
  sable m
  sabor m
  sacerdote m
  saco m
  sacramento m
  sacudida f
  SAI m
  sal f
  "sal regeneradora" f
  sala f
  "sala de audiencias" f
  "sala de calderas" f
  "sala de control" f
  "sala de estar" f
  "sala de instalación" f
  "sala limpia" f
  salafista m
  salami m
  salario m
  "salario mínimo" m
  salchicha f
  "salchicha al curri" f
  saldo m
  salida f
  "salida a bolsa" f
  "salida analógica" f
  "salida binaria" f
  "salida de café" f
  "salida de conmutación" f
  "salida digital" f
  "salida estándar" f
  saliente m
  salmuera f
  salmón m
  salpicadero m
  "salpicaduras de agua" f plural
  salsa f
  salto m
  "salto de esquí" m
  "salto de longitud" m
  "salto de línea" m
  "salto de línea automático" m
  "salto de página" m
  salud f
  saludo m
  salvaguardia f
  salvapantallas m
  salón m
  "salón de actos" m
  sanción f
  sandalia f
  saneamiento m
  sangre f
  sangría f
  sanidad f
  sanitario m
  santidad f
  santuario m
  sapo m
  "saque de banda" m
  sarampión m
  sarcasmo m
  sargento m
  sartén f
  satisfacción f
  saturación f
  satélite m
  sauna f
  saxofón m
  script m
  secado m
  "secador de pelo" m
  secadora f
  seccionador m
  sección f
  "sección cultural" f
  "sección de conexión" f
  "sección del cable" f
  "sección del conductor" f
  "sección mínima" f
  "sección nominal" f
  "sección transversal" f
  secretaria f
  secretario m
  "secretario de Estado" m
  "secretario general" m
  secretaría f
  secreto m
  "secreto profesional" m
  sector m
  "sector de la construcción" m
  "sector energético" m
  "sector privado" m
  secuaz m
  secuencia f
  "secuencia de fases" f
  "secuencia de pasos" f
  secuestrador m
  secuestro m
  sed f
  seda f
  sede f
  "sede central" f
  "sede de la empresa" f
  seducción f
  segmento m
  "segmento de pistón" m
  seguidor m
  seguimiento m
  "segunda vuelta" f
  segundo m
  "segundo empleo" m
  seguridad f
  "seguridad de conducción" f
  "seguridad de funcionamiento" f
  "seguridad de las máquinas" f
  "seguridad de las personas" f
  "seguridad de macros" f
  "seguridad del Estado" f
  "seguridad del producto" f
  "seguridad en el puesto de trabajo" f
  "seguridad intrínseca" f
  "seguridad jurídica" f
  "seguridad laboral" f
  "seguridad social" f
  "seguridad vial" f
  seguro m
  "seguro antigiro" m
  "seguro antirrobo" m
  "seguro antivuelco" m
  "seguro contra rotura de mangueras" m
  "seguro contra sobrecarga" m
  "seguro de dependencia" m
  "seguro de encendido" m
  "seguro de transporte" m
  "seguro médico" m
  "seguro para niños" m
  "seleccionador nacional" m
  selección f
  "selección múltiple" f
  "selección nacional" f
  selectividad f
  selector m
  "selector de color" m
  "selector de modo de funcionamiento" m
  "selector de programas" m
  "selector de temperatura" m
  sellado m
  sellador m
  sello m
  selva f
  "Selva Negra" f
  "selva virgen" f
  semana f
  "semana anterior" f
  "semana natural" f
  semanario m
  semblante m
  semental m
  semestre m
  "semestre de invierno" m
  "semestre de verano" m
  semicojinete m
  semiconductor m
  semifinal f
  semilla f
  semillas f plural
  seminario m
  semionda f
  semipuente m
  semáforo m
  semántica f
  senado m
  senador m
  "senador del Interior" m
  sencillez f
  sendero m
  seno m
  sensación f
  "sensación de seguridad" f
  sensibilidad f
  sensor m
  "sensor de nivel" m
  "sensor de proximidad" m
  "sensor fotoeléctrico difuso" m
  "sensor Hall" m
  sensores m plural
  sensualidad f
  sentencia f
  "sentencia de muerte" f
  sentido m
  "sentido común" m
  "sentido de apertura de la puerta" m
  "sentido de corte" m
  "sentido de giro" m
  "sentido de la flecha" m
  "sentido de marcha" m
  "sentido de movimiento" m
  "sentido de trabajo" m
  "sentido de transporte" m
  "sentido del flujo" m
  "sentido directo" m
  "sentido horario" m
  "sentido inverso" m
  "sentido longitudinal" m
  "sentido transversal" m
  separación f
  "separación de poderes" f
  "separación entre canales" f
  "separación entre electrodos" f
  "separación segura" f
  separador m
  "separador de miles" m
  separatista m
  septiembre m
  sequedad f
  sequía f
  "ser vivo" m
  serbio m
  serenidad f
  serialización f
  serie f
  "serie de datos" f
  "serie de publicaciones" f
  "serie de televisión" f
  seriedad f
  serifa f
  serpiente f
  serrín m
  servicio m
  "servicio de inteligencia interior" m
  "servicio de ubicación" m
  "servicio intermitente" m
  "servicio militar" m
  "servicio militar obligatorio" m
  "servicio religioso" m
  "servicio secreto" m
  "servicio temporal" m
  "servicio técnico oficial" m
  servidor m
  "servidor de correo entrante" m
  "servidor de correo saliente" m
  "servidor proxy" m
  "servidor web" m
  servilleta f
  servo m
  servoaccionamiento m
  servofreno m
  servomotor m
  sesión f
  "sesión de fotos" f
  seta f
  seto m
  seudónimo m
  sexismo m
  sexo m
  sexualidad f
  señal f
  "señal acústica" f
  "señal analógica" f
  "señal cuadrada" f
  "señal de advertencia" f
  "señal de alarma" f
  "señal de medida" f
  "señal de obligación" f
  "señal de reloj" f
  "señal de seguridad" f
  "señal de uso" f
  "señal de vida" f
  "señal digital" f
  "señal informativa" f
  "señal manual" f
  "señal parásita" f
  señalista m
  señalización f
  Señor m
  señor m
  señora f
  señorita f
  sharía f
  shell m
  shunt m
  siembra f
  sierra f
  "sierra circular" f
  "sierra circular de mano" f
  "sierra circular de mesa" f
  "sierra de arco" f
  "sierra de calar" f
  "sierra de cinta" f
  "sierra de corona" f
  "sierra de sable" f
  siesta f
  sifón m
  siglo m
  significado m
  signo m
  "signo de desgaste" m
  "signo de división" m
  "signo de exclamación" m
  "signo de interrogación" m
  "signo de multiplicación" m
  "signo de porcentaje" m
  "signo de puntuación" m
  "signo de raíz" m
  "signo del zodiaco" m
  "signo igual" m
  "signo menos" m
  "signo más" m
  silenciador m
  silenciamiento m
  silencio m
  silicio m
  silicona f
  silla f
  "silla de ruedas" f
  "silla infantil" f
  sillín m
  sillón m
  silo m
  silvicultura f
  simbiosis f
  simbología f
  similitud f
  simpatizante m
  simpatía f
  simplificación f
  sinagoga f
  sincronismo m
  sincronización f
  sindicalista m
  sindicato m
  sinfonía f
  "siniestro total" m
  sintaxis f
  sintonizador m
  sirena f
  sirio m
  sirviente m
  sistema m
  "sistema antibloqueo" m
  "sistema automático" m
  "sistema base" m
  "sistema controlado" m
  "sistema de aire acondicionado" m
  "sistema de aire comprimido" m
  "sistema de alarma" m
  "sistema de alimentación ininterrumpida" m
  "sistema de almacenamiento en baterías" m
  "sistema de archivos" m
  "sistema de compilación" m
  "sistema de control" m
  "sistema de control de versiones" m
  "sistema de detección de incendios" m
  "sistema de gestión de edificios" m
  "sistema educativo" m
  "sistema eléctrico" m
  "sistema hidráulico" m
  "sistema informático" m
  "sistema inmunitario" m
  "sistema nervioso" m
  "sistema neumático" m
  "sistema operativo" m
  "sistema solar" m
  sistemática f
  "sitio web" m
  situación f
  "situación de emergencia" f
  "situación inicial" f
  "situación jurídica" f
  soberano m
  soberanía f
  soborno m
  sobre m
  sobrecalentamiento m
  sobrecarga f
  sobrecorriente f
  sobredosis f
  sobremedida f
  sobrenombre m
  sobrepeso m
  sobrepresión f
  sobretemperatura f
  sobretensión f
  sobrina f
  sobrino m
  sociabilidad f
  socialdemocracia f
  socialdemócrata m
  socialismo m
  socialista m
  sociedad f
  "sociedad anónima" f
  "sociedad civil" f
  socio m
  "socio de coalición" m
  sociología f
  sociólogo m
  socket m
  socorrista m
  sodio m
  software m
  "software malicioso" m
  sofá m
  soja f
  sol m
  solado m
  solapamiento m
  solarización f
  soldado m
  soldador m
  soldadura f
  "soldadura fría" f
  soledad f
  solicitante m
  "solicitante de asilo" m
  solicitud f
  "solicitud de confirmación" f
  solidaridad f
  solista m
  solo m
  "solubilidad en agua" f
  solucionador m
  solución f
  "solución alcalina" f
  "solución de averías" f
  "solución de problemas" f
  solvencia f
  sombra f
  "sombra arrojada" f
  sombreado m
  "sombreado de campos" m
  sombrero m
  sonata f
  sonda f
  "sonda de contacto" f
  "sonda de humedad" f
  "sonda de la caldera" f
  "sonda de medición" f
  "sonda de temperatura exterior" f
  "sonda del acumulador" f
  "sonda del captador" f
  "sonda exterior" f
  sonido m
  sonorización f
  sonrisa f
  sopa f
  soplador m
  "soplador de hojas" m
  "soplete de soldadura" m
  soporte m
  "soporte de cojinete" m
  "soporte de datos" m
  "soporte de pared" m
  "soporte de pie" m
  "soporte para cable" m
  soprano f
  sorpresa f
  sorteo m
  sospecha f
  sospechoso m
  sostenibilidad f
  spline m
  streaming m
  suabo m
  "suavidad de marcha" f
  "suavidad de movimiento" f
  suavizado m
  "suavizado de bordes" m
  suavizante m
  subapartado m
  subasta f
  subcadena f
  subcampeón m
  subcarpeta f
  subclase f
  subconjunto m
  subconsciente m
  subdirectorio m
  subdivisión f
  subdocumento m
  subdominio m
  subentrada f
  subestación f
  subestructura f
  subformulario m
  submatriz f
  submenú m
  subnivel m
  subobjeto m
  suboficial m
  subrayado m
  subred f
  subrutina f
  subtensión f
  subtipo m
  subtotal m
  subtítulo m
  suburbio m
  subvenciones f plural
  subvención f
  subwoofer m
  succión f
  suceso m
  sucesor m
  sucesora f
  suciedad f
  sucursal f
  sueco m
  suegra f
  suegro m
  suela f
  sueldo m
  suelo m
  suerte f
  sueño m
  sufijo m
  sufrimiento m
  sugerencia f
  "sugerencia de división de palabras" f
  suicidio m
  suizo m
  sujeción f
  "sujeción de la carga" f
  sujeto m
  "sujeto de prueba" m
  sulfatación f
  suma f
  "suma de comprobación" f
  sumidero m
  suministro m
  "suministro de aire comprimido" m
  "suministro de aire fresco" m
  "suministro de energía" m
  "suministro de material" m
  "suministro eléctrico" m
  sumisión f
  superación f
  superclase f
  superconjunto m
  superficie f
  "superficie adhesiva" f
  "superficie de agarre" f
  "superficie de apoyo" f
  "superficie de base" f
  "superficie de carga" f
  "superficie de cocción" f
  "superficie de fricción" f
  "superficie de instalación" f
  "superficie de pisada" f
  "superficie de rodadura" f
  "superficie de sellado" f
  "superficie de trabajo" f
  "superficie exterior" f
  "superficie terrestre" f
  "superficie útil" f
  superior m
  superioridad f
  supermercado m
  supermodelo f
  superposición f
  superventas m
  supervisión f
  "supervisión de la presión" f
  "supervisión de la temperatura" f
  "supervisión de la tensión" f
  "supervisión de la velocidad" f
  "supervisión de parada" f
  "supervisión de rotura de cable" f
  "supervisión del aislamiento" f
  "supervisión del estado" f
  supervisor m
  superviviente m
  suplemento m
  suplente m
  suposición f
  suprarrayado m
  supresión f
  "supresión de chispas" f
  "supresión de interferencias" f
  "supresión de radiointerferencias" f
  "supresión de rebotes" f
  sur m
  sureste m
  suroeste m
  surtido m
  suscripción f
  suscriptor m
  suspensión f
  sustancia f
  "sustancia peligrosa" f
  sustantivo m
  sustento m
  sustitución f
  sustituto m
  susto m
  sustrato m
  sábado m
  "sábado por la noche" m
  sátira f
  séquito m
  sílaba f
  símbolo m
  "símbolo del sistema" m
  "símbolo eléctrico" m
  síndrome m
  sínodo m
  síntesis f
  síntoma m
  sólido m
  "sólido de revolución" m
  sótano m
  sóviet m
  súbdito m
  tabaco m
  taberna f
  tabernera f
  tabernero m
  tabla f
  "tabla de datos del gráfico" f
  "tabla de estilos de flecha" f
  "tabla de resultados" f
  "tabla de snowboard" f
  "tabla de verdad" f
  "tabla dinámica" f
  tablero m
  "tablero de aglomerado" m
  "tablero de ajedrez" m
  tableta f
  "tableta gráfica" f
  tablón m
  tabulador m
  taburete m
  tabú m
  taco m
  tacómetro m
  taladrado m
  taladro m
  "taladro de columna" m
  "taladro de percusión" m
  talento m
  taller m
  "taller autorizado" m
  "taller especializado" m
  talón m
  tamaño m
  "tamaño de letra" m
  "tamaño mínimo" m
  "tamaño original" m
  tambor m
  tamiz m
  tangente f
  tanque m
  "tanto por mil" m
  tapa f
  "tapa abatible" f
  "tapa antipolvo" f
  "tapa ciega" f
  "tapa de cierre" f
  "tapa de la caja de bornes" f
  "tapa de la carcasa" f
  "tapa de la válvula" f
  "tapa del compartimento de las pilas" f
  "tapa del depósito" f
  "tapa del filtro" f
  "tapa del maletero" f
  "tapa del rodamiento" f
  "tapa final" f
  "tapa frontal" f
  "tapa protectora" f
  "tapa roscada" f
  tapacubos m
  tapón m
  "tapón ciego" m
  "tapón de llenado de aceite" m
  "tapón de vaciado" m
  "tapón de vaciado de aceite" m
  "tapón del depósito" m
  "tapón del radiador" m
  "tapón para los oídos" m
  "tapón roscado" m
  tarde f
  tarea f
  "tarea cron" f
  "tarea de administración del sistema" f
  "tareas domésticas" f plural
  tarifa f
  "tarifa de inyección" f
  "tarifa eléctrica" f
  "tarifa plana" f
  tarjeta f
  "tarjeta de crédito" f
  "tarjeta de red" f
  "tarjeta de visita" f
  "tarjeta gráfica" f
  tarta f
  tasa f
  "tasa de desempleo" f
  "tasa universitaria" f
  taxi m
  taxista m
  taza f
  teatro m
  techador m
  "techo corredizo" m
  tecla f
  "tecla Bloq Mayús" f
  "tecla de acceso rápido" f
  "tecla de confirmación" f
  "tecla de encendido" f
  "tecla de encendido/apagado" f
  "tecla de expulsión" f
  "tecla de flecha" f
  "tecla de mando" f
  "tecla de rearme" f
  "tecla de retroceso" f
  "tecla Intro" f
  "tecla Mayús" f
  "tecla menos" f
  "tecla modificadora" f
  "tecla más" f
  "tecla Tab" f
  "tecla táctil" f
  teclado m
  "teclado de membrana" m
  "teclado en pantalla" m
  "teclado numérico" m
  tecnología f
  "tecnología de control" f
  "tecnología de medición" f
  "tecnología médica" f
  tejado m
  tejido m
  "telefonía móvil" f
  teleférico m
  telegrama m
  telemetría f
  telerruptor m
  telescopio m
  televisión f
  televisor m
  teléfono m
  "teléfono inteligente" m
  "teléfono móvil" m
  tema m
  "tema principal" m
  temor m
  temperatura f
  "temperatura ambiente" f
  "temperatura ambiente de consigna" f
  "temperatura bajo cero" f
  "temperatura de almacenamiento" f
  "temperatura de aplicación" f
  "temperatura de autoignición" f
  "temperatura de descomposición" f
  "temperatura de impulsión" f
  "temperatura de la caldera" f
  "temperatura de la unión" f
  "temperatura de los gases de escape" f
  "temperatura del acumulador" f
  "temperatura del agua caliente" f
  "temperatura del medio" f
  "temperatura del refrigerante" f
  "temperatura exterior" f
  "temperatura interior" f
  "temperatura interna" f
  "temperatura máxima" f
  "temperatura mínima" f
  "temperatura real" f
  "temperatura reducida" f
  "temperatura superficial" f
  templo m
  temporada f
  "temporada de calefacción" f
  temporal m
  temporización f
  temporizador m
  temática f
  tenacidad f
  tendencia f
  tendido m
  "tendido de cables" m
  teniente m
  "teniente coronel" m
  tenis m
  tenor m
  tensión f
  "tensión alterna" f
  "tensión asignada" f
  "tensión asignada de aislamiento" f
  "tensión asignada de empleo" f
  "tensión asignada de impulso" f
  "tensión auxiliar" f
  "tensión continua" f
  "tensión de a bordo" f
  "tensión de alimentación" f
  "tensión de carga" f
  "tensión de choque" f
  "tensión de conexión" f
  "tensión de conmutación" f
  "tensión de contacto" f
  "tensión de ensayo" f
  "tensión de fin de carga" f
  "tensión de fin de descarga" f
  "tensión de la batería" f
  "tensión de la bobina" f
  "tensión de la cadena" f
  "tensión de la correa" f
  "tensión de mando" f
  "tensión de medida" f
  "tensión de modo común" f
  "tensión de red" f
  "tensión de ruptura" f
  "tensión de servicio" f
  "tensión del circuito intermedio" f
  "tensión del motor" f
  "tensión directa" f
  "tensión en bornes" f
  "tensión en circuito abierto" f
  "tensión externa" f
  "tensión inversa" f
  "tensión nominal" f
  "tensión parásita" f
  "tensión primaria" f
  "tensión residual" f
  "tensión respecto" f
  "tensión secundaria" f
  "tensión umbral" f
  tensor m
  tentación f
  tentempié m
  teología f
  teoría f
  terapia f
  tercio m
  terminación f
  "terminación de bus" f
  terminal m
  "terminal de anilla" m
  "terminal de cable" m
  "terminal de válvulas" m
  "terminal inalámbrico" m
  "terminal plano" m
  "terminal plano hembra" m
  terminología f
  termistor m
  "termistor NTC" m
  "termistor PTC" m
  termografía f
  termopar m
  termorresistencia f
  termostato m
  termómetro m
  ternero m
  ternura f
  terraja f
  terraza f
  terremoto m
  terreno m
  "terreno desconocido" m
  territorio m
  "territorio federal" m
  "territorio nacional" m
  terror m
  terrorismo m
  terrorista m
  tertulia f
  tesela f
  tesina f
  tesis f
  "tesis doctoral" f
  tesorero m
  tesoro m
  testamento m
  "testigo de carga" m
  "testigo de la época" m
  "testigo ocular" m
  testosterona f
  testículo m
  tetón m
  texto m
  "texto alternativo" m
  "texto de la leyenda" m
  "texto justificado" m
  "texto sin cifrar" m
  textura f
  teólogo m
  "teórico de la conspiración" m
  tiburón m
  ticket m
  tiempo m
  "tiempo añadido" m
  "tiempo completo" m
  "tiempo de actuación" m
  "tiempo de almacenamiento" m
  "tiempo de aplicación" m
  "tiempo de arranque" m
  "tiempo de autonomía" m
  "tiempo de bajada" m
  "tiempo de bloqueo" m
  "tiempo de calentamiento" m
  "tiempo de carga" m
  "tiempo de ciclo" m
  "tiempo de descarga" m
  "tiempo de ejecución" m
  "tiempo de emisión" m
  "tiempo de enfriamiento" m
  "tiempo de espera" m
  "tiempo de espera agotado" m
  "tiempo de estabilización" m
  "tiempo de funcionamiento" m
  "tiempo de horneado" m
  "tiempo de inactividad" m
  "tiempo de juego" m
  "tiempo de parada" m
  "tiempo de preparación" m
  "tiempo de reacción" m
  "tiempo de rebote" m
  "tiempo de respuesta" m
  "tiempo de retardo" m
  "tiempo de servicio" m
  "tiempo de subida" m
  "tiempo de trabajo" m
  "tiempo de viaje" m
  "tiempo derivativo" m
  "tiempo integral" m
  "tiempo libre" m
  "tiempo muerto" m
  "tiempo necesario" m
  "tiempo parcial" m
  "tiempo restante" m
  tienda f
  "tienda de bricolaje" f
  "tienda de campaña" f
  "tienda de descuento" f
  "tienda en línea" f
  tierra f
  "tierra de cultivo" f
  "tierra firme" f
  "tierra funcional" f
  tigre m
  "tija del sillín" f
  tijera f
  tijeras f plural
  "tijeras de podar" f plural
  "tijeras para chapa" f plural
  tilo m
  timbre m
  timo m
  timonel m
  timón m
  tinta f
  tipo m
  "tipo de ajuste" m
  "tipo de archivo" m
  "tipo de cambio" m
  "tipo de construcción" m
  "tipo de datos" m
  "tipo de estilo" m
  "tipo de gráfico" m
  "tipo de interés" m
  "tipo de letra" m
  "tipo de letra de sustitución" m
  "tipo de índice" m
  tira f
  "tira de película" f
  "tira de pines" f
  tirador m
  "tirador de la puerta" m
  tirano m
  tirante m
  tiranía f
  tiristor m
  tirita f
  "tiro con arco" m
  tirón m
  titanio m
  titulado m
  "titulado universitario" m
  titular m
  "titular de los derechos" m
  "titular del cargo" m
  "titular del vehículo" m
  titularidad f
  tiza f
  toalla f
  "toalla de papel" f
  tobillo m
  tocadiscos m
  tocino m
  todoterreno m
  token m
  tolerancia f
  "tolerancia a fallos" f
  toma f
  "toma de alimentación" f
  "toma de auriculares" f
  "toma de carga" f
  "toma de contacto" f
  "toma de corriente" f
  "toma de corriente con puesta a tierra" f
  "toma de decisiones" f
  "toma de fuerza" f
  "toma de medición" f
  "toma de micrófono" f
  "toma de posesión" f
  "toma de rehenes" f
  "toma del poder" f
  "toma jack" f
  tomate m
  tonelada f
  tono m
  "tono de aviso" m
  tontería f
  tonto m
  tope m
  "tope de profundidad" m
  "tope final" m
  "tope paralelo" m
  topo m
  topología f
  topónimo m
  tormenta f
  tormento m
  torneo m
  tornero m
  tornillo m
  "tornillo Allen" m
  "tornillo avellanado" m
  "tornillo de ajuste" m
  "tornillo de anclaje" m
  "tornillo de apriete" m
  "tornillo de banco" m
  "tornillo de cabeza alomada" m
  "tornillo de cabeza cilíndrica" m
  "tornillo de carrocería" m
  "tornillo de culata" m
  "tornillo de estrella" m
  "tornillo de extracción" m
  "tornillo de fijación" m
  "tornillo de la carcasa" m
  "tornillo de mariposa" m
  "tornillo de muletilla" m
  "tornillo de puesta a tierra" m
  "tornillo de purga" m
  "tornillo de rueda" m
  "tornillo de seguridad" m
  "tornillo de seguridad para el transporte" m
  "tornillo de sujeción" m
  "tornillo hexagonal" m
  "tornillo hueco" m
  "tornillo moleteado" m
  "tornillo para chapa" m
  "tornillo para madera" m
  "tornillo prisionero" m
  "tornillo ranurado" m
  "tornillo sin fin" m
  torno m
  toro m
  torre f
  "torre de refrigeración" f
  torreta f
  torsión f
  tortita f
  tortuga f
  tortura f
  Torá f
  tos f
  tostadora f
  "total general" m
  totalidad f
  trabajador m
  "trabajador cualificado" m
  "trabajador social" m
  trabajadora f
  trabajo m
  "trabajo de ajuste" m
  "trabajo de conexión" m
  "trabajo de conservación" m
  "trabajo de fin de grado" m
  "trabajo de fin de máster" m
  "trabajo de impresión" m
  "trabajo de inspección" m
  "trabajo de instalación" m
  "trabajo de jardinería" m
  "trabajo de lijado" m
  "trabajo de limpieza" m
  "trabajo de mantenimiento" m
  "trabajo de modificación" m
  "trabajo de montaje" m
  "trabajo de reparación" m
  "trabajo de servicio técnico" m
  "trabajo de soldadura" m
  "trabajo eléctrico" m
  "trabajo forzado" m
  "trabajo infantil" m
  "trabajo manual" m
  "trabajo por turnos" m
  "trabajo previo" m
  tracción f
  "tracción delantera" f
  "tracción total" f
  "tracción trasera" f
  "traceado eléctrico" m
  tractor m
  tradición f
  traducción f
  traductor m
  "traficante de drogas" m
  tragedia f
  trago m
  traición f
  traidor m
  traje m
  "traje tirolés" m
  "traje típico" m
  trama f
  tramado m
  tramitación f
  tramo m
  trampa f
  trampolín m
  tranquilidad f
  transacción f
  transceptor m
  transcurso m
  transductor m
  transeúnte m
  transferencia f
  transformación f
  "transformación de deformación" f
  transformador m
  "transformador de aislamiento" m
  "transformador de corriente" m
  transición f
  "transición de diapositivas" f
  "transición energética" f
  transistor m
  "transistor de efecto de campo" m
  transitorio m
  transmisión f
  "transmisión en directo" f
  transmisor m
  transpaleta f
  transparencia f
  transpondedor m
  transportador m
  "transportador de rodillos" m
  "transportador de tornillo sin fin" m
  "transportador de virutas" m
  transporte m
  "transporte de cercanías" m
  "transporte de larga distancia" m
  "transporte de mercancías" m
  "transporte de pasajeros" m
  transportista m
  tranvía m
  trapo m
  trasero m
  traslado m
  "trastorno del sueño" m
  "trata de personas" f
  tratado m
  "tratado de paz" m
  tratamiento m
  "tratamiento térmico" m
  travesaño m
  trayecto m
  trayectoria f
  "trayectoria vital" f
  trazado m
  trazo m
  tren m
  "tren de rodaje" m
  trenza f
  trenzado m
  triac m
  triatlón m
  tribuna f
  tribunal m
  "tribunal administrativo" m
  "Tribunal Administrativo Federal" m
  "tribunal constitucional" m
  "Tribunal Constitucional Federal" m
  "tribunal de justicia" m
  "tribunal federal" m
  "Tribunal Federal de Justicia" m
  "tribunal regional" m
  "tribunal regional superior" m
  tributación f
  tributo m
  trigo m
  trilogía f
  trimestre m
  trinquete m
  tripulación f
  tristeza f
  trituración f
  trituradora f
  triunfo m
  triángulo m
  trocito m
  trofeo m
  trol m
  trombón m
  trompeta f
  tronzadora f
  tropa f
  troqueladora f
  troyano m
  trozo m
  trucha f
  truco m
  trueno m
  tráfico m
  "tráfico aéreo" m
  "tráfico de datos" m
  "tráfico en sentido contrario" m
  "tráfico ferroviario" m
  "tráfico rodado" m
  trébol m
  trípode m
  trópicos m plural
  tuberculosis f
  tubería f
  "tubería de agua caliente" f
  "tubería de agua fría" f
  "tubería de aguas residuales" f
  "tubería de aire comprimido" f
  "tubería de aspiración" f
  "tubería de desagüe" f
  "tubería de descarga" f
  "tubería de entrada" f
  "tubería de gas" f
  "tubería de purga" f
  "tubería de recirculación" f
  "tubería flexible" f
  "tubería hidráulica" f
  tuberías f plural
  tubo m
  "tubo ascendente" m
  "tubo de estufa" m
  "tubo de humos" m
  "tubo de inmersión" m
  "tubo de prolongación" m
  "tubo de protección" m
  "tubo fluorescente" m
  "tubo para cables" m
  "tubo telescópico" m
  "tubo termorretráctil" m
  tuerca f
  "tuerca almenada" f
  "tuerca ciega" f
  "tuerca con brida" f
  "tuerca de ajuste" f
  "tuerca de apriete" f
  "tuerca de fijación" f
  "tuerca de mariposa" f
  "tuerca de seguridad" f
  "tuerca de sujeción rápida" f
  "tuerca de unión" f
  "tuerca del husillo" f
  "tuerca en T" f
  "tuerca hexagonal" f
  "tuerca moleteada" f
  "tuerca ranurada" f
  tulipán m
  tumba f
  tumor m
  tungsteno m
  tupla f
  turbera f
  turbina f
  turbocompresor m
  turbulencia f
  turco m
  turismo m
  turista m
  "turno de noche" m
  tutor m
  tutorial m
  twip m
  táctica f
  tálero m
  tándem m
  tántalo m
  té m
  técnica f
  "técnica de cuatro hilos" f
  "técnica de dos hilos" f
  técnico m
  "técnico en electrónica" m
  "técnico especializado" m
  término m
  "término de búsqueda" m
  "término municipal" m
  "término técnico" m
  tía f
  tío m
  título m
  "título de campeón" m
  "título de doctor" m
  "título escolar" m
  tópico m
  "túnel de lavado" m
  ubicación f
  ucraniano m
  ultimátum m
  ultraderechista m
  ultrasonido m
  ultrasonidos m plural
  umbral m
  "umbral de respuesta" m
  unicornio m
  unidad f
  "unidad de control" f
  "unidad de cuidados intensivos" f
  "unidad de evaluación" f
  "unidad de mando" f
  "unidad de mantenimiento" f
  "unidad de medida" f
  "unidad de tiempo" f
  "unidad exterior" f
  "unidad interior" f
  uniforme m
  universidad f
  "universidad popular" f
  universo m
  unión f
  "unión adhesiva" f
  "unión atornillada" f
  "unión de referencia" f
  "unión embridada" f
  "unión monetaria" f
  "unión por apriete" f
  "unión roscada" f
  "unión soldada" f
  "Unión Soviética" f
  uranio m
  "urbanización nueva" f
  urgencia f
  urgencias f plural
  URL m
  urna f
  urraca f
  uso m
  "uso de la fuerza" m
  "uso de paréntesis" m
  "uso indebido" m
  "uso lingüístico" m
  "uso previsto" m
  usuario m
  "usuario de la vía" m
  "usuario de silla de ruedas" m
  utensilio m
  utilidad f
  utilitario m
  utilización f
  utopía f
  uva f
  uña f
  vaca f
  vacaciones f plural
  "vacaciones de otoño" f plural
  "vacaciones de verano" f plural
  vaciado m
  vacuna f
  vacunación f
  vacío m
  vagón m
  "vaina de inmersión" f
  vainilla f
  vajilla f
  vale m
  valencia f
  valentía f
  validación f
  validez f
  valla f
  "valla de protección" f
  valle m
  valor m
  "valor absoluto" m
  "valor actual" m
  "valor aleatorio" m
  "valor aproximado" m
  "valor asignado" m
  "valor añadido" m
  "valor booleano" m
  "valor característico" m
  "valor cívico" m
  "valor de ajuste" m
  "valor de cierre" m
  "valor de consigna" m
  "valor de desplazamiento" m
  "valor de emisión de ruido" m
  "valor de enumeración" m
  "valor de fondo de escala" m
  "valor de hora" m
  "valor de pico" m
  "valor de retorno" m
  "valor eficaz" m
  "valor empírico" m
  "valor final" m
  "valor informativo" m
  "valor inicial" m
  "valor instantáneo" m
  "valor límite" m
  "valor límite de exposición" m
  "valor límite de exposición profesional" m
  "valor medido" m
  "valor máximo" m
  "valor mínimo" m
  "valor nominal" m
  "valor numérico" m
  "valor orientativo" m
  "valor predeterminado" m
  "valor real" m
  "valor total" m
  "valor total de vibraciones" m
  valoración f
  vals m
  vampiro m
  vandalismo m
  vanguardia f
  vanidad f
  vapor m
  "vapor de agua" m
  variable f
  "variable controlada" f
  "variable de entorno" f
  "variable de referencia" f
  "variable manipulada" f
  variación f
  "variador de frecuencia" m
  variante f
  varianza f
  variedad f
  varilla f
  "varilla batidora" f
  "varilla de medición" f
  "varilla de nivel de aceite" f
  "varilla roscada" f
  varillaje m
  varistor m
  "varita mágica" f
  vasito m
  vaso m
  "vaso de expansión" m
  "vaso de la batidora" m
  "vaso medidor" m
  vatio m
  "vatio hora" m
  vatímetro m
  vecina f
  vecindario m
  vecino m
  vector m
  vega f
  vegano m
  vegetariano m
  vehículo m
  "vehículo de motor" m
  "vehículo eléctrico" m
  "vehículo industrial" m
  "vehículo tractor" m
  vela f
  vellón m
  velo m
  velocidad f
  "velocidad asignada" f
  "velocidad de avance" f
  "velocidad de centrifugado" f
  "velocidad de corte" f
  "velocidad de elevación" f
  "velocidad de entrada" f
  "velocidad de flujo" f
  "velocidad de fotogramas" f
  "velocidad de giro" f
  "velocidad de la cadena" f
  "velocidad de la cinta" f
  "velocidad de la luz" f
  "velocidad de marcha" f
  "velocidad de paso" f
  "velocidad del husillo" f
  "velocidad del motor" f
  "velocidad del ventilador" f
  "velocidad del viento" f
  "velocidad en baudios" f
  "velocidad en vacío" f
  "velocidad máxima" f
  "velocidad nominal" f
  "velocidad periférica" f
  "velocidad real" f
  velocista m
  velocímetro m
  vena f
  vencedor m
  vencedora f
  vencimiento m
  vendedor m
  vendedora f
  veneno m
  veneración f
  venganza f
  venta f
  ventaja f
  "ventaja frente" f
  ventana f
  "ventana de diálogo" f
  "ventana del lector" f
  "ventana emergente" f
  "ventana principal" f
  "ventanilla lateral" f
  ventas f plural
  ventilación f
  ventilador m
  "ventilador independiente" m
  ventosa f
  verano m
  verbo m
  verdad f
  verdugo m
  verdura f
  vergüenza f
  versalitas f plural
  versatilidad f
  versión f
  verso m
  vertedero m
  vestido m
  vestidura f
  vestíbulo m
  veterano m
  veterinario m
  vez f
  viaje m
  "viaje de regreso" m
  "viaje de trabajo" m
  "viaje de vuelta" m
  "viaje en coche" m
  "viaje en el tiempo" m
  "viaje escolar" m
  viajero m
  "viajero habitual" m
  vibración f
  vibrador m
  vicecanciller m
  vicepresidenta f
  vicepresidente m
  victoria f
  "victoria a domicilio" f
  "victoria electoral" f
  vid f
  vida f
  "vida amorosa" f
  "vida cotidiana" f
  "vida familiar" f
  "vida humana" f
  "vida laboral" f
  "vida privada" f
  "vida profesional" f
  "vida útil" f
  videocámara f
  videovigilancia f
  vidrio m
  viento m
  "viento en contra" m
  vientre m
  viernes m
  "viernes por la noche" m
  "Viernes Santo" m
  viga f
  vigilante m
  "vigilante de aislamiento" m
  vikingo m
  villa f
  villano m
  vinagre m
  vinculación f
  vino m
  "vino caliente" m
  "vino espumoso" m
  violación f
  "violación de los derechos humanos" f
  violador m
  violencia f
  "violencia policial" f
  violeta f
  violinista m
  violín m
  virgen f
  virgulilla f
  virtualización f
  virtud f
  virus m
  viruta f
  visado m
  viscosidad f
  visera f
  visibilidad f
  visita f
  visitante m
  visión f
  "visión clara" f
  "visión del mundo" f
  "visión general" f
  "visión nocturna" f
  visor m
  vista f
  "vista de cuadrícula" f
  "vista de despiece" f
  "vista de diseño" f
  "vista de lista" f
  "vista general" f
  "vista normal" f
  "vista previa" f
  "vista previa de impresión" f
  vistazo m
  visualización f
  "visualizador de siete segmentos" m
  vitamina f
  viticultor m
  viticultura f
  viuda f
  vivienda f
  "vivienda propia" f
  "vivienda unifamiliar" f
  viñedo m
  viñeta f
  vocablo m
  vocabulario m
  vodka m
  volante m
  "volante de inercia" m
  volatilidad f
  "volcado de memoria" m
  volcán m
  voltio m
  voltímetro m
  volumen m
  "volumen de suministro" m
  "volumen de tráfico" m
  voluntad f
  voluntario m
  votación f
  votante m
  voto m
  "voto por correo" m
  voz f
  vuelo m
  vuelta f
  "vuelta al mundo" f
  "vuelta de rosca" f
  vulnerabilidad f
  válvula f
  "válvula antirretorno" f
  "válvula de aireación" f
  "válvula de bola" f
  "válvula de cierre" f
  "válvula de compuerta" f
  "válvula de conmutación" f
  "válvula de descarga" f
  "válvula de descompresión" f
  "válvula de escuadra" f
  "válvula de expansión" f
  "válvula de llenado" f
  "válvula de mariposa" f
  "válvula de pie" f
  "válvula de purga" f
  "válvula de regulación" f
  "válvula de retención" f
  "válvula de sobrepresión" f
  "válvula de tres vías" f
  "válvula de vaciado" f
  "válvula del neumático" f
  "válvula distribuidora" f
  "válvula dosificadora" f
  "válvula limitadora de presión" f
  "válvula mezcladora" f
  "válvula piloto" f
  "válvula proporcional" f
  "válvula reductora de presión" f
  "válvula reguladora de presión" f
  "válvula termostática" f
  vástago m
  váter m
  vértice m
  vía f
  "vía de chispas" f
  "vía de evacuación" f
  "Vía Láctea" f
  "vía respiratoria" f
  víctima f
  "víctima mortal" f
  vídeo m
  víspera f
  "vóley playa" m
  watchdog m
  web f
  webhook m
  Wehrmacht f
  westfaliano m
  widget m
  wifi m
  wiki m
  WLAN f
  xenofobia f
  xenón m
  yegua f
  yerno m
  yeso m
  yihad f
  yihadista m
  yodo m
  yogur m
  youtuber m
  yugo m
  yunque m
  zanahoria f
  "zapata de freno" f
  zapatero m
  "zapatilla de deporte" f
  "zapatilla deportiva" f
  zapato m
  zar m
  zona f
  "zona activa" f
  "zona con riesgo de explosión" f
  "zona dañada" f
  "zona de agarre" f
  "zona de ajuste" f
  "zona de circulación" f
  "zona de cocción" f
  "zona de corte" f
  "zona de detección" f
  "zona de división" f
  "zona de entrada" f
  "zona de giro" f
  "zona de influencia" f
  "zona de peligro" f
  "zona de protección" f
  "zona de trabajo" f
  "zona exterior" f
  "zona fronteriza" f
  "zona horaria" f
  "zona húmeda" f
  "zona industrial" f
  "zona interior" f
  "zona reposapiés" f
  "zona residencial" f
  "zona urbana" f
  "zona verde" f
  zoo m
  zoológico m
  zoom m
  zorro m
  zumbador m
  "zumbido de red" m
  zumo m
  zurdo m
  zócalo m
  ácido m
  "ácido carbónico" m
  "ácido de la batería" m
  "ácido graso" m
  águila f
  álabe m
  álbum m
  ámbito m
  "ámbito cultural" m
  "ámbito de aplicación" m
  "ámbito de responsabilidad" m
  ángel m
  "ángel de la guarda" m
  ángulo m
  "ángulo de corte" m
  "ángulo de giro" m
  "ángulo de haz" m
  "ángulo de inclinación" m
  "ángulo recto" m
  ánimo m
  ánodo m
  "ánodo de sacrificio" m
  árabe m
  árbitro m
  árbol m
  "árbol articulado" m
  "árbol cardán" m
  "árbol de levas" m
  "árbol de Navidad" m
  "árbol genealógico" m
  área f
  "área de cabecera" f
  "área de dibujo" f
  "área de la hoja" f
  "área de penalti" f
  "área de recorte" f
  "área de trabajo" f
  "área del gráfico" f
  "área lingüística" f
  "área metropolitana" f
  Ártico m
  ático m
  átomo m
  ébano m
  élite f
  énfasis m
  época f
  "época escolar" f
  "época imperial" f
  "época navideña" f
  ética f
  éxito m
  "éxito de ventas" m
  ímpetu m
  índice m
  "índice alfabético" m
  "índice de tablas" m
  ínterin m
  óhmetro m
  ópera f
  óptica f
  óptico m
  órbita f
  órgano m
  óxido m
  "óxido superficial" m
  "última parada" f
  útero m
  útil m
