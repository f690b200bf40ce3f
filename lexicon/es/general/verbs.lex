; Verbs that change their stem, name the action by an irregular noun, or ask something of their clause. A verb that
; ends in one of the irregular verbs of conjugation.rules needs no entry. Model-written.

words V
  abandonar verb noun=abandono
  abastecer verb noun=abastecimiento
  abatir verb noun=abatimiento
  abonar verb noun=abono
  abrazar verb noun=abrazo
  abrir verb noun=apertura LABILE
  abrirse PRESENTING
  absorber verb noun=absorción
  abstenerse WITH-DE
  acabar WITH-DE
  acceder verb noun=acceso
  accionar verb noun=accionamiento
  acentuar hiatus
  aceptar verb noun=aceptación
  acercar verb noun=acercamiento
  acertar e-ie
  aclarar verb noun=aclaración
  acompañar verb noun=acompañamiento
  acondicionar verb noun=acondicionamiento
  aconsejar SUBJUNCTIVE
  acoplar verb noun=acoplamiento LABILE
  acordar o-ue
  acordarse WITH-DE
  acortar verb noun=acortamiento
  acosar verb noun=acoso
  acostar o-ue
  activar LABILE
  actualizar LABILE
  actuar hiatus
  acumularse PRESENTING
  acusar verb noun=acusación
  adaptar verb noun=adaptación
  adherir e-ie noun=adherencia
  administrar verb noun=administración
  admirar verb noun=admiración
  admitir verb noun=admisión
  adoptar verb noun=adopción
  adornar verb noun=adorno
  adquirir verb strong=adquier joint=adquira noun=adquisición
  advertir e-ie noun=advertencia
  afirmar verb noun=afirmación
  aflojar verb noun=aflojamiento LABILE
  afluir verb noun=afluencia
  agarrar verb noun=agarre
  agotar verb noun=agotamiento LABILE
  agrupar verb noun=agrupación
  ahogar verb noun=ahogamiento
  ahorrar verb noun=ahorro
  aislar hiatus noun=aislamiento NEEDS-ARTICLE
  ajustar verb noun=ajuste
  alargar verb noun=alargamiento
  alcanzar ACHIEVED
  alear verb noun=aleación
  alegrarse WITH-DE
  alejar verb noun=alejamiento
  alentar e-ie
  alimentar verb noun=alimentación
  alinear verb noun=alineación
  aliviar verb noun=alivio
  almacenar verb noun=almacenamiento
  almorzar o-ue
  alojar verb noun=alojamiento
  alternar verb noun=alternancia
  amar verb noun=amor
  amenazar verb noun=amenaza
  ampliar hiatus noun=ampliación
  analizar verb noun=análisis
  anclar verb noun=anclaje
  andar verb perfect=anduv
  anestesiar verb noun=anestesia
  anhelar verb noun=anhelo
  animar verb noun=animación WITH-A
  anotar verb noun=anotación
  anticipar verb noun=anticipo
  anunciar verb noun=anuncio
  apagar verb noun=apagado LABILE
  apantallar verb noun=apantallamiento
  aparcar verb noun=aparcamiento
  aparecer verb noun=aparición PRESENTING
  apartar NEEDS-ARTICLE
  apilar verb noun=apilamiento
  aplastar verb noun=aplastamiento
  aplazar verb noun=aplazamiento
  apostar o-ue
  apoyar verb noun=apoyo
  apreciar verb noun=aprecio
  aprender verb noun=aprendizaje WITH-A
  apretar e-ie noun=apriete
  aprisionar verb noun=aprisionamiento
  aprobar o-ue noun=aprobación
  aprovechar verb noun=aprovechamiento
  aproximar verb noun=aproximación
  archivar verb noun=archivado
  argumentar verb noun=argumentación
  armar verb noun=armado
  arrancar verb noun=arranque
  arrastrar verb noun=arrastre
  arrendar e-ie noun=arrendamiento
  arrepentir e-ie
  asaltar verb noun=asalto
  ascender e-ie noun=ascenso
  asediar verb noun=asedio
  asegurar verb noun=aseguramiento PROSPECTIVE NEEDS-ARTICLE
  asegurarse PROSPECTIVE WITH-DE
  asentar e-ie noun=asentamiento
  asentir e-ie
  asesinar verb noun=asesinato
  asesorar verb noun=asesoramiento
  asfixiar verb noun=asfixia
  asignar verb noun=asignación
  asistir verb noun=asistencia
  asociar verb noun=asociación
  asolar o-ue
  asombrar verb noun=asombro
  aspirar verb noun=aspiración
  atascar verb noun=atasco LABILE
  atender e-ie
  atenuar hiatus
  aterrizar verb noun=aterrizaje
  atracar verb noun=atraco
  atraer verb noun=atracción
  atrapar verb noun=atrapamiento
  atravesar e-ie
  atreverse WITH-A
  aullar hiatus
  aumentar verb noun=aumento
  autorizar WITH-A
  avanzar verb noun=avance
  avergonzar o-ue
  averiar hiatus
  avisar verb noun=aviso
  ayudar verb noun=ayuda WITH-A
  añadir verb noun=adición
  bailar verb noun=baile
  bajar verb noun=bajada
  barrer verb noun=barrido
  bastar PRESENTING SUBJUNCTIVE
  batir verb noun=batido
  bañar verb noun=baño
  bendecir verb participle=bendecido
  beneficiar verb noun=beneficio
  besar verb noun=beso
  bloquear LABILE
  borrar verb noun=borrado
  brillar verb noun=brillo
  buscar verb noun=búsqueda
  caber verb first=quep perfect=cup future=cabr
  cablear verb noun=cableado
  calcular verb noun=cálculo
  calentar e-ie noun=calentamiento LABILE
  calibrar verb noun=calibración
  cambiar verb noun=cambio
  camuflar verb noun=camuflaje
  cancelar verb noun=cancelación
  cantar verb noun=canto
  capturar verb noun=captura
  cargar verb noun=carga LABILE
  casar verb noun=casamiento
  castigar verb noun=castigo
  causar verb noun=causa SUBJUNCTIVE
  cazar verb noun=caza
  ceder verb noun=cesión
  cegar e-ie
  celebrar verb noun=celebración
  censurar verb noun=censura
  cerciorarse PROSPECTIVE WITH-DE
  cerrar e-ie noun=cierre LABILE
  charlar verb noun=charla
  chocar verb noun=choque
  citar verb noun=cita
  cizallar verb noun=cizallamiento
  clorar verb noun=cloración
  cobrar verb noun=cobro
  cocer o-ue first=cuez noun=cocción
  cocinar verb noun=cocina
  coincidir verb noun=coincidencia
  colapsar verb noun=colapso
  colar o-ue
  colgar o-ue
  colisionar verb noun=colisión
  colocar verb noun=colocación
  comenzar e-ie noun=comienzo WITH-A
  comerciar verb noun=comercio
  comparar verb noun=comparación
  compartir verb noun=compartición
  compensar verb noun=compensación
  competir e-i noun=competición
  compilar verb noun=compilación
  complementar verb noun=complemento
  completar ACHIEVED
  comportar verb noun=comportamiento
  comprar verb noun=compra
  comprender verb noun=comprensión
  comprimir verb noun=compresión
  comprobar o-ue noun=comprobación
  comprometerse WITH-A
  computar verb noun=computación
  concatenar verb noun=concatenación
  concebir e-i
  conceder verb noun=concesión
  concentrar verb noun=concentración
  concernir verb strong=conciern joint=concerna
  concertar e-ie
  concordar o-ue
  condenar verb noun=condena
  condensar verb noun=condensación LABILE
  conectar verb noun=conexión LABILE
  conferir e-ie
  confesar e-ie
  confiar hiatus WITH-EN
  configurar verb noun=configuración
  confirmar verb noun=confirmación
  confrontar verb noun=confrontación
  confundir verb noun=confusión
  congelar verb noun=congelación LABILE
  conmover o-ue
  conmutar verb noun=conmutación
  conquistar verb noun=conquista
  conseguir e-i noun=obtención SUBJUNCTIVE
  consentir e-ie
  conservar verb noun=conservación
  consistir verb noun=consistencia WITH-EN
  consolar o-ue noun=consola
  consolidar verb noun=consolidación
  constar LASTING
  constatar verb noun=constatación
  consultar verb noun=consulta
  consumir verb noun=consumo
  contactar verb noun=contacto
  contar o-ue
  contener LASTING
  continuar hiatus
  contraer verb noun=contracción LABILE
  contrastar verb noun=contraste
  contratar verb noun=contrato
  contribuir WITH-A
  controlar verb noun=control
  conversar verb noun=conversación
  convertir e-ie noun=conversión
  copiar verb noun=copia
  coronar verb noun=coronación
  corregir e-i noun=corrección
  corresponder verb noun=correspondencia
  corroer verb noun=corrosión
  corromper verb participle=corrompido
  cortar verb noun=corte
  cortocircuitar verb noun=cortocircuito
  cosechar verb noun=cosecha
  costar o-ue noun=coste LASTING
  crear verb noun=creación
  criar hiatus
  cubrir verb noun=cobertura
  culpar verb noun=culpa
  cumplir verb noun=cumplimiento ACHIEVED
  curar verb noun=curación
  curvar verb noun=curva
  dar conjugation-of-dar myself=doy you=dais you-subjunctive=deis joint=de past=di past-first=di past-third=dio past-plural=die noun=dar
  dañar verb noun=daño
  deber LASTING
  debilitar verb noun=debilitamiento
  decidir verb noun=decisión
  decir verb future=dir command=di
  declarar verb noun=declaración
  defender e-ie
  definir verb noun=definición
  deformar verb noun=deformación LABILE
  degradar verb noun=degradación
  dejar WITH-DE RESULTATIVE
  delegar verb noun=delegación
  demandar verb noun=demanda
  demostrar o-ue noun=demostración
  denegar e-ie noun=denegación
  denunciar verb noun=denuncia
  depender verb noun=dependencia LASTING WITH-DE NEEDS-ARTICLE
  deportar verb noun=deportación
  depurar verb noun=depuración
  derramar verb noun=derrame
  derretir e-i noun=fusión LABILE
  derrumbar verb noun=derrumbe
  desacoplar verb noun=desacoplamiento LABILE
  desactivar LABILE
  desafiar hiatus
  desaparecer verb noun=desaparición
  desarrollar verb noun=desarrollo
  desaturar verb noun=desaturación
  desayunar verb noun=desayuno
  desbloquear verb noun=desbloqueo LABILE
  desbordar verb noun=desbordamiento
  descalcificar verb noun=descalcificación
  descansar verb noun=descanso
  descargar verb noun=descarga LABILE
  descender e-ie noun=descenso
  descolgar o-ue
  descomprimir verb noun=descompresión
  desconcertar e-ie
  desconectar verb noun=desconexión LABILE
  desconfiar hiatus
  descongelar verb noun=descongelación LABILE
  descontar o-ue
  describir verb noun=descripción DESCRIBING
  descuidar verb noun=descuido
  desear LASTING SUBJUNCTIVE
  desechar verb noun=eliminación
  desembalar verb noun=desembalaje
  desenchufar verb noun=desconexión
  desenfocar verb noun=desenfoque
  desenganchar verb noun=desenganche
  desengrasar verb noun=desengrase
  desenterrar e-ie
  desfragmentar verb noun=desfragmentación
  desgastar verb noun=desgaste LABILE
  desglosar verb noun=desglose
  desguazar verb noun=desguace
  designar verb noun=designación
  desinfectar verb noun=desinfección
  desinstalar verb noun=desinstalación
  desintegrar verb noun=desintegración
  deslizar verb noun=deslizamiento
  deslumbrar verb noun=deslumbramiento
  desmayar verb noun=desmayo
  desmentir e-ie
  desmontar verb noun=desmontaje
  desoldar o-ue
  despachar verb noun=despacho
  despedir e-i
  despertar e-ie
  desplazar verb noun=desplazamiento LABILE
  desplegar e-ie noun=despliegue LABILE
  despreciar verb noun=desprecio
  desterrar e-ie
  destilar verb noun=destilación
  destinar verb noun=destino
  desviar hiatus noun=desviación
  detallar verb noun=detalle
  detectar verb noun=detección
  detener verb noun=detención LABILE
  deteriorar verb noun=deterioro
  devastar verb noun=devastación
  devolver verb noun=devolución
  dibujar verb noun=dibujo
  diferenciar verb noun=diferenciación
  diferir e-ie noun=diferencia
  difundir verb noun=difusión
  digerir e-ie
  diluir verb noun=dilución
  dimensionar verb noun=dimensionamiento
  direccionar verb noun=direccionamiento
  dirigir verb noun=dirección
  disculpar verb noun=disculpa
  discutir verb noun=discusión
  diseñar verb noun=diseño
  disipar verb noun=disipación
  disminuir verb noun=disminución
  disolver LABILE
  disparar verb noun=disparo LABILE
  dispersar verb noun=dispersión
  distanciar verb noun=distanciamiento
  distinguir verb noun=distinción
  distorsionar verb noun=distorsión
  distribuir verb noun=distribución
  divertir e-ie
  dividir verb noun=división
  doblar verb LABILE
  documentar verb noun=documentación
  doler o-ue EXPERIENCED
  donar verb noun=donación
  dormir o-ue
  dotar verb noun=dotación
  drenar verb noun=drenaje
  duchar verb noun=ducha
  dudar verb noun=duda SUBJUNCTIVE
  duplicar verb noun=duplicación
  durar verb noun=duración
  editar verb noun=edición
  educar verb noun=educación
  efectuar hiatus
  ejecutar verb noun=ejecución
  elegir e-i noun=elección
  elevar verb noun=elevación LABILE
  elogiar verb noun=elogio
  embalar verb noun=embalaje
  embestir e-i
  embragar verb noun=embrague
  emigrar verb noun=emigración
  emitir verb noun=emisión
  empalmar verb noun=empalme
  emparejar verb noun=emparejamiento
  empezar e-ie noun=comienzo WITH-A
  emplear verb noun=empleo
  empujar verb noun=empuje
  encajar verb noun=encaje
  encantar verb noun=encanto EXPERIENCED
  encapsular verb noun=encapsulado
  encargarse WITH-DE
  encender e-ie noun=encendido LABILE
  encerrar e-ie
  enchufar verb noun=conexión
  enclavar verb noun=enclavamiento LABILE
  encontrar o-ue noun=localización
  encontrarse PRESENTING
  endurecer LABILE
  enfadar verb noun=enfado
  enfocar verb noun=enfoque
  enfriar hiatus noun=enfriamiento LABILE
  enganchar verb noun=enganche
  engañar verb noun=engaño
  engranar verb noun=engrane
  engrasar verb noun=engrase
  enjuagar verb noun=enjuague
  enlazar verb noun=enlace
  enrollar verb noun=enrollado
  enrutar verb noun=enrutamiento
  ensamblar verb noun=ensamblaje
  ensanchar verb noun=ensanchamiento
  enseñar WITH-A
  ensuciar verb state=sucio noun=ensuciamiento LABILE
  entender e-ie
  enterrar e-ie
  entrar verb noun=entrada
  entregar verb noun=entrega
  entrenar verb noun=entrenamiento
  entrevistar verb noun=entrevista
  entusiasmar verb noun=entusiasmo
  enumerar DESCRIBING
  envenenar verb noun=envenenamiento
  enviar hiatus noun=envío
  envidiar verb noun=envidia
  envolver verb noun=envoltura
  equipar verb noun=equipamiento
  equiparar verb noun=equiparación
  equivocar verb noun=equivocación
  erosionar verb noun=erosión
  errar verb strong=yerr joint=erre
  escanear verb noun=escaneo
  escapar verb noun=escape
  escaparse PRESENTING
  escribir verb noun=escritura
  escuchar verb noun=escucha
  escurrir verb noun=escurrido
  esforzar o-ue
  esforzarse WITH-POR
  esperar verb noun=espera SUBJUNCTIVE
  espiar hiatus
  estacionar verb noun=estacionamiento
  estallar verb noun=estallido
  estampar verb noun=estampación
  estar verb myself=estoy third=está subjunctive=esté joint=este perfect=estuv noun=estación COPULA
  estimar verb noun=estimación
  estirar verb noun=estiramiento
  estrechar verb noun=estrechamiento
  estructurar verb noun=estructuración
  estudiar verb noun=estudio
  evaluar hiatus
  evaporar LABILE
  evitar verb noun=prevención SUBJUNCTIVE
  examinar verb noun=examen
  exceder verb noun=exceso
  excluir verb noun=exclusión
  exigir verb noun=exigencia SUBJUNCTIVE
  existir verb noun=existencia PRESENTING LASTING
  expandir verb noun=expansión LABILE
  expedir e-i
  experimentar verb noun=experimento
  explicar DESCRIBING
  explotar verb noun=explotación
  exponer NEEDS-ARTICLE
  exportar verb noun=exportación
  expresar verb noun=expresión
  expropiar verb noun=expropiación
  expulsar verb noun=expulsión
  extender e-ie noun=extensión LABILE
  extinguir verb noun=extinción
  extrapolar verb noun=extrapolación
  extruir verb noun=extrusión
  facturar verb noun=facturación
  fallar verb noun=fallo
  faltar verb noun=falta PRESENTING
  fatigar verb noun=fatiga
  fechar verb noun=fecha
  fermentar verb noun=fermentación
  fiar hiatus
  figurar verb noun=figura PRESENTING
  fijar verb noun=fijación
  fijarse WITH-EN
  filtrar verb noun=filtrado
  finalizar ACHIEVED
  financiar verb noun=financiación
  firmar verb noun=firma
  flexionar verb noun=flexión
  fluctuar hiatus
  fluir verb past-first=flui you=fluis noun=flujo
  formar verb noun=formación
  formarse PRESENTING
  formatear verb noun=formateo
  forzar o-ue SUBJUNCTIVE WITH-A
  fotografiar hiatus
  fragmentar verb noun=fragmentación
  fregar e-ie
  frenar verb noun=frenado
  freír conjugation-of-reír participle=frito
  frotar verb noun=frotamiento
  frustrar verb noun=frustración
  funcionar verb noun=funcionamiento
  fundar verb noun=fundación
  fundir verb noun=fusión LABILE
  fusionar verb noun=fusión
  galvanizar verb noun=galvanizado
  garantizar verb noun=garantía PROSPECTIVE
  gastar verb noun=gasto
  gemir e-i
  generarse PRESENTING
  gestionar verb noun=gestión
  girar verb noun=giro
  gobernar e-ie
  gotear verb noun=goteo
  grabar verb noun=grabación
  graduar hiatus
  gritar verb noun=grito
  guardar verb noun=guardado
  guiar hiatus noun=guiado past-first=guie past-third=guio you=guiais you-subjunctive=guieis
  gustar verb noun=gusto EXPERIENCED
  haber conjugation-of-haber noun=haber myself=he third=ha we=hemos subjunctive=haya perfect=hub future=habr
  hacer SUBJUNCTIVE
  hallarse PRESENTING
  helar e-ie
  heredar verb noun=herencia
  herir e-ie noun=lesión
  hervir e-ie noun=ebullición
  homologar verb noun=homologación
  huir verb past-first=hui you=huis
  idear verb noun=idea
  ignorar verb noun=omisión
  igualar verb noun=igualación
  ilustrar verb noun=ilustración
  impedir e-i SUBJUNCTIVE
  implementar verb noun=implementación
  importar verb noun=importación
  impregnar verb noun=impregnación
  imprimar verb noun=imprimación
  imprimir verb participle=impreso noun=impresión
  impulsar verb noun=impulso
  inaugurar verb noun=inauguración
  incendiar verb noun=incendio
  inclinar verb noun=inclinación LABILE
  incluir verb noun=inclusión
  incrementar verb noun=incremento
  incrustar verb noun=incrustación
  indexar verb noun=indexación
  indicar DESCRIBING
  indignar verb noun=indignación
  infectar verb noun=infección
  inferir e-ie
  infiltrar verb noun=infiltración
  inflamar verb noun=inflamación
  influir verb noun=influencia
  informar verb noun=información
  infringir verb noun=infracción
  ingerir e-ie noun=ingestión
  ingresar verb noun=ingreso
  inhalar verb noun=inhalación
  inhibir verb noun=inhibición
  iniciar verb noun=inicio LABILE
  insertar verb noun=inserción
  insistir WITH-EN
  inspeccionar verb noun=inspección
  instalar verb noun=instalación
  instanciar verb noun=instanciación
  instar WITH-A
  insultar verb noun=insulto
  integrar verb noun=integración
  intentar verb noun=intento SUBJUNCTIVE
  interactuar hiatus
  intercalar verb noun=intercalación
  intercambiar verb noun=intercambio
  interceptar verb noun=interceptación
  interconectar verb noun=interconexión
  interesar EXPERIENCED
  interferir e-ie noun=interferencia
  interpolar verb noun=interpolación
  interpretar verb noun=interpretación
  interrogar verb noun=interrogación
  interrumpir verb noun=interrupción LABILE
  intuir verb noun=intuición
  inundar verb noun=inundación
  invalidar verb noun=invalidación
  inventar verb noun=invento
  invertir e-ie noun=inversión
  invitar WITH-A
  invocar verb noun=invocación
  inyectar verb noun=inyección
  ir verb myself=voy third=va we=vamos you=vais subjunctive=vaya command=ve imperfect=iba we-imperfect=íbamos past=fui past-first=fui past-third=fue past-plural=fue gerund=yendo noun=ida WITH-A
  irradiar verb noun=irradiación
  jubilar verb noun=jubilación
  jugar verb strong=jueg joint=jugue noun=juego
  juntar verb noun=unión
  lanzar verb noun=lanzamiento
  leer verb noun=lectura
  legitimar verb noun=legitimación
  lesionar verb noun=lesión
  levantar verb noun=elevación
  licenciar verb noun=licencia
  limitarse WITH-A
  limpiar verb state=limpio noun=limpieza
  listar DESCRIBING
  llamar verb noun=llamada
  llegar verb noun=llegada PRESENTING WITH-A
  llenar verb state=lleno LABILE
  llevar verb noun=transporte
  llover o-ue
  lograr verb noun=logro SUBJUNCTIVE
  luchar verb noun=lucha
  maldecir verb participle=maldecido
  maltratar verb noun=maltrato
  manejar verb noun=manejo
  manifestar e-ie
  maniobrar verb noun=maniobra
  manipular verb noun=manipulación
  mantener verb noun=mantenimiento RESULTATIVE NEEDS-ARTICLE
  marcar verb noun=marcado
  marchar verb noun=marcha
  mecanizar verb noun=mecanizado
  mecer verb first=mez
  medir e-i noun=medición LASTING
  mejorar verb noun=mejora
  mencionar verb noun=mención DESCRIBING
  mentir e-ie
  mezclar verb noun=mezcla
  migrar verb noun=migración
  mirar verb noun=mirada
  moler o-ue noun=molienda
  montar verb noun=montaje
  morder o-ue
  morir o-ue participle=muerto noun=muerte
  mostrar o-ue noun=visualización DESCRIBING
  mover o-ue noun=movimiento LABILE
  mutar verb noun=mutación
  navegar verb noun=navegación
  necesitar verb noun=necesidad LASTING SUBJUNCTIVE DESCRIBING
  negar e-ie noun=negación
  negarse WITH-A
  negociar verb noun=negociación
  nevar e-ie
  nivelar verb noun=nivelación
  nombrar verb noun=nombramiento
  objetar verb noun=objeción
  obligar SUBJUNCTIVE WITH-A
  observar verb noun=observación
  obstruir LABILE
  ocultar verb noun=ocultación
  ocupar verb noun=ocupación
  ocurrir verb noun=ocurrencia PRESENTING SUBJUNCTIVE
  odiar verb noun=odio
  oler verb strong=huel joint=ola
  olvidar verb noun=olvido
  olvidarse WITH-DE
  optar WITH-POR
  ordenar verb noun=ordenación
  orientar verb noun=orientación
  originarse PRESENTING
  oscilar verb noun=oscilación
  oxidar verb noun=oxidación LABILE
  oír verb first=oig third=oye
  pagar verb noun=pago
  palpar verb noun=palpación
  parar verb noun=parada LABILE
  parecer LASTING
  participar verb noun=participación
  partir verb noun=partición
  pasar verb noun=paso
  pastar verb noun=pasto
  patentar verb noun=patente
  pausar verb noun=pausa
  pedir e-i noun=pedido SUBJUNCTIVE
  pegar verb noun=pegado
  peinar verb noun=peinado
  penetrar verb noun=penetración PRESENTING
  pensar e-ie noun=pensamiento
  percibir verb noun=percepción
  perder e-ie noun=pérdida
  perfeccionar verb noun=perfeccionamiento
  permanecer verb noun=permanencia COPULA
  permitir verb noun=permiso SUBJUNCTIVE
  pernoctar verb noun=pernoctación
  perseguir e-i
  perturbar verb noun=perturbación
  pesar verb noun=pesaje LASTING
  pinchar verb noun=pinchazo
  pintar verb noun=pintura
  pisar verb noun=pisada
  plantar verb noun=plantación
  plegar e-ie LABILE
  poblar o-ue noun=población
  poder o-ue weak=pud perfect=pud future=podr LASTING
  poner verb command=pon noun=puesta
  posibilitar SUBJUNCTIVE
  preajustar verb noun=preajuste
  preasignar verb noun=preasignación
  precalentar e-ie noun=precalentamiento
  precargar verb noun=precarga
  preconfigurar verb noun=preconfiguración
  predefinir verb noun=predefinición
  preferir e-ie noun=preferencia SUBJUNCTIVE
  preguntar verb noun=pregunta
  preinstalar verb noun=preinstalación
  premiar verb noun=premio
  premontar verb noun=premontaje
  preocupar verb noun=preocupación
  preparar verb noun=preparación
  preprocesar verb noun=preprocesamiento
  preseleccionar verb noun=preselección
  presenciar verb noun=presencia
  presentar verb noun=presentación
  presionar verb noun=presión
  prestar verb noun=prestación NEEDS-ARTICLE
  pretratar verb noun=pretratamiento
  prever verb first=preve third=prevé imperfect=preveía participle=previsto noun=previsión
  probar o-ue noun=prueba
  procesar verb noun=procesamiento
  proclamar verb noun=proclamación
  procurar SUBJUNCTIVE
  producir ACHIEVED
  producirse PRESENTING
  programar verb noun=programación
  prohibir hiatus noun=prohibición SUBJUNCTIVE
  prolongar verb noun=prolongación
  promover o-ue
  pronunciar verb noun=pronunciación
  propagar verb noun=propagación
  proporcionar verb noun=suministro
  proseguir e-i
  proteger verb noun=protección NEEDS-ARTICLE
  protestar verb noun=protesta
  provocar verb noun=provocación SUBJUNCTIVE
  proyectar verb noun=proyección
  pulir verb noun=pulido
  pulsar verb noun=pulsación
  puntuar hiatus
  purgar verb noun=purga
  quebrar e-ie
  quedar PRESENTING COPULA
  quejar verb noun=queja
  quemar verb noun=quema LABILE
  querer e-ie noun=deseo perfect=quis future=querr LASTING SUBJUNCTIVE
  quitar verb noun=retirada
  radiografiar hiatus
  rasgar verb noun=desgarro
  reaccionar verb noun=reacción NEEDS-ARTICLE
  reacondicionar verb noun=reacondicionamiento
  reajustar verb noun=reajuste
  realimentar verb noun=realimentación
  realizar ACHIEVED
  reanimar verb noun=reanimación
  reanudar verb noun=reanudación
  reapretar e-ie noun=reapriete
  rearmar verb noun=rearme
  rebotar verb noun=rebote
  recalcular verb noun=recálculo
  recalentar e-ie
  recalibrar verb noun=recalibración
  recargar verb noun=recarga
  recetar verb noun=receta
  rechazar verb noun=rechazo
  recibir verb noun=recepción
  reciclar verb noun=reciclaje
  reclamar verb noun=reclamación
  reclutar verb noun=reclutamiento
  recocer o-ue first=recuez noun=recocido
  recoger verb noun=recogida
  recomendar e-ie noun=recomendación SUBJUNCTIVE
  recompensar verb noun=recompensa
  reconciliar verb noun=reconciliación
  reconectar verb noun=reconexión
  reconfigurar verb noun=reconfiguración
  reconvertir e-ie noun=reconversión
  recopilar verb noun=recopilación
  recordar o-ue
  recortar verb noun=recorte
  redactar verb noun=redacción
  redefinir verb noun=redefinición
  redirigir verb noun=redirección
  rediseñar verb noun=rediseño
  reducir LABILE
  reelegir e-i
  reembolsar verb noun=reembolso
  reemplazar verb noun=sustitución
  reengrasar verb noun=reengrase
  reenviar hiatus noun=reenvío
  reequipar verb noun=reequipamiento
  reescribir verb noun=reescritura
  reestructurar verb noun=reestructuración
  referir e-ie noun=referencia
  refinar verb noun=refinamiento
  reflejar verb noun=reflejo
  reformar verb noun=reforma
  reforzar o-ue noun=refuerzo
  refrescar verb noun=refresco
  regalar verb noun=regalo
  regar e-ie noun=riego
  regir e-i
  registrar verb noun=registro
  rehacer verb perfect=rehic past-first=rehíce past-third=rehízo
  rehuir verb third=rehúye first=rehúy joint=rehuya
  rehusar hiatus
  reinar verb noun=reinado
  reiniciar verb noun=reinicio LABILE
  relajar verb noun=relajación
  rellenar verb noun=relleno
  remediar verb noun=remedio
  remendar e-ie
  remolcar verb noun=remolque
  remover o-ue
  renderizar verb noun=renderizado
  rendir e-i
  renovar o-ue noun=renovación
  renunciar verb noun=renuncia
  reordenar verb noun=reordenación
  reparar verb noun=reparación
  repartir verb noun=reparto
  repetir e-i noun=repetición
  replegar e-ie
  reposar verb noun=reposo
  repostar verb noun=repostaje
  representar verb noun=representación DESCRIBING
  reprochar verb noun=reproche
  reprogramar verb noun=reprogramación
  requerir e-ie SUBJUNCTIVE DESCRIBING
  resbalar verb noun=resbalamiento
  rescatar verb noun=rescate
  reservar verb noun=reserva
  resfriar hiatus
  resistir verb noun=resistencia
  resonar o-ue
  respaldar verb noun=respaldo
  respetar verb noun=respeto
  respirar verb noun=respiración
  responder verb noun=respuesta NEEDS-ARTICLE
  restablecer verb noun=restablecimiento LABILE
  restar verb noun=resta
  restaurar verb noun=restauración
  restringir verb noun=restricción
  resultar COPULA
  resumir verb noun=resumen DESCRIBING
  retirar verb noun=retirada
  retocar verb noun=retoque
  retorcer o-ue
  retraer LABILE
  retrasar verb noun=retraso
  retroceder verb noun=retroceso
  reunir hiatus noun=reunión
  revelar verb noun=revelación
  reventar e-ie noun=reventón
  revertir e-ie
  revestir e-i
  revisar verb noun=revisión
  revocar verb noun=revocación
  revolcar o-ue
  reír conjugation-of-reír past-third=rio you-subjunctive=riais
  reñir e-i
  robar verb noun=robo
  rociar hiatus
  rodar o-ue noun=rodadura
  rogar o-ue
  romper LABILE
  rozar verb noun=roce
  saber verb noun=conocimiento myself=sé subjunctive=sepa perfect=sup future=sabr LASTING
  sacar verb noun=extracción
  salir PRESENTING
  salirse PRESENTING
  saltar verb noun=salto
  saludar verb noun=saludo
  sanear verb noun=saneamiento
  sangrar verb noun=sangrado
  saturar verb noun=saturación
  secar verb state=seco LABILE
  secuestrar verb noun=secuestro
  segar e-ie
  segmentar verb noun=segmentación
  seguir e-i noun=seguimiento PRESENTING
  seleccionar verb noun=selección
  sembrar e-ie
  sentar e-ie
  sentir e-ie
  separar verb noun=separación LABILE
  ser verb noun=ser myself=soy thou=eres third=es we=somos you=sois they=son subjunctive=sea command=sé imperfect=era we-imperfect=éramos past=fui past-first=fui past-third=fue past-plural=fue COPULA
  serrar e-ie
  servir e-i noun=servicio WITH-PARA
  significar verb noun=significado LASTING
  silenciar verb noun=silenciamiento
  situar hiatus
  sobornar verb noun=soborno
  sobrecalentar e-ie noun=sobrecalentamiento LABILE
  sobrecargar verb noun=sobrecarga
  sobrepasar verb noun=superación
  sobrescribir verb noun=sobrescritura
  solapar verb noun=solapamiento
  soldar o-ue noun=soldadura
  soler o-ue
  soltar o-ue noun=liberación LABILE
  solucionar verb noun=solución
  sombrear verb noun=sombreado
  sonar o-ue PRESENTING
  sonreír conjugation-of-reír
  soplar verb noun=soplado
  soportar verb noun=soporte
  sospechar verb noun=sospecha
  soñar o-ue
  suavizar verb noun=suavizado
  subastar verb noun=subasta
  subdividir verb noun=subdivisión
  subir verb noun=subida
  suceder SUBJUNCTIVE
  sugerir e-ie noun=sugerencia SUBJUNCTIVE
  sujetar verb state=sujeto noun=sujeción
  sumar verb noun=suma
  sumergir verb noun=inmersión
  suministrar verb noun=suministro
  superar ACHIEVED
  supervisar verb noun=supervisión
  suprimir verb noun=supresión
  surgir PRESENTING
  suspender verb noun=suspensión
  sustituir verb noun=sustitución
  taladrar verb noun=taladrado
  talar verb noun=tala
  tardar WITH-EN
  temblar e-ie
  temer SUBJUNCTIVE
  templar verb noun=temple
  tender e-ie noun=tendido WITH-A
  tener verb noun=posesión command=ten LASTING
  tensar verb noun=tensado
  tentar e-ie noun=tentación
  terminar WITH-DE ACHIEVED
  teñir e-i
  tirar verb noun=tracción
  titular verb noun=titulado
  tocar verb noun=contacto
  tomar verb noun=toma
  torcer o-ue noun=torsión
  torturar verb noun=tortura
  tostar o-ue
  trabajar verb noun=trabajo
  tragar verb noun=trago
  transferir e-ie noun=transferencia
  transformar verb noun=transformación
  transmitir verb noun=transmisión
  transportar verb noun=transporte
  trasladar verb noun=traslado
  trasvasar verb noun=trasvase
  tratar verb noun=tratamiento WITH-DE
  tratarse WITH-DE
  triturar verb noun=trituración
  tropezar e-ie noun=tropiezo
  truncar verb noun=truncamiento
  unir verb noun=unión
  usar verb noun=uso
  vaciar hiatus LABILE
  vacunar verb noun=vacunación
  valer LASTING
  validar verb noun=validación
  variar hiatus noun=variación
  vender verb noun=venta
  venir verb command=ven noun=llegada
  ventilar verb noun=ventilación
  ver verb first=ve you=veis imperfect=veía past-first=vi past-third=vio participle=visto noun=visión
  verter e-ie noun=vertido
  vestir e-i
  viajar verb noun=viaje
  vibrar verb noun=vibración
  vigilar verb noun=vigilancia
  violar verb noun=violación
  visitar verb noun=visita
  volar o-ue noun=vuelo
  volcar o-ue noun=vuelco
  volver verb noun=vuelta WITH-A
  votar verb noun=votación
