; Adjectives with irregular forms, those that stand before the noun, and those whose copula the ending does not show.
; Model-written.

words A
  abierto WITH-ESTAR
  aburrido WITH-SER-ONLY
  accesible NO-ADVERB
  accidental EVALUATING
  aconsejable SUBJUNCTIVE
  activo WITH-ESTAR NO-ADVERB
  adecuado adjective quality=idoneidad WITH-SER-ONLY EVALUATING
  alto adjective adverb=muy EITHER-SIDE EVALUATING
  amarillo adjective adverb="en amarillo"
  ambos adjective masculines=ambos feminine=ambas feminines=ambas PO=PRE OUSTS-UN
  amplio adjective quality=amplitud EITHER-SIDE
  ancho NO-ADVERB
  antiguo EITHER-SIDE
  apropiado WITH-SER-ONLY
  apto adjective quality=aptitud WITH-PARA
  atento WITH-ESTAR
  ausente WITH-ESTAR
  avanzado WITH-SER-ONLY
  azul adjective adverb="en azul"
  bajo EITHER-SIDE EVALUATING
  blanco adjective adverb="en blanco"
  blando adjective quality=blandura NO-ADVERB
  borroso NO-ADVERB
  breve EITHER-SIDE
  bueno own-comparative comparative=mejor short=buen adverb=bien PO=PRE SUBJUNCTIVE EVALUATING
  caliente WITH-ESTAR NO-ADVERB
  capaz WITH-DE
  cerca WITH-ESTAR
  cercano adjective adverb=cerca
  cierto PO=PRE OUSTS-UN
  compatible WITH-CON
  completo adjective quality=integridad WITH-ESTAR
  complicado WITH-SER-ONLY
  conocido WITH-SER-ONLY
  considerable EVALUATING
  contento WITH-ESTAR
  conveniente SUBJUNCTIVE
  correcto adjective quality=corrección EVALUATING
  corto adjective adverb=brevemente
  cuadrado WITH-SER-ONLY NO-ADVERB
  cualquier agreeing masculines=cualesquiera feminines=cualesquiera PO=PRE
  cuarto PO=PRE
  cubierto WITH-ESTAR
  cálido WITH-SER-ONLY
  "de acuerdo" WITH-ESTAR
  defectuoso WITH-ESTAR NO-ADVERB
  deficiente EVALUATING
  delgado WITH-SER-ONLY NO-ADVERB
  delicado WITH-SER-ONLY
  demasiado WITH-SER-ONLY
  denominado PO=PRE
  desconocido WITH-SER-ONLY
  deseable SUBJUNCTIVE
  determinado PO=PRE
  diferente PO=PRE
  difícil adjective quality=dificultad
  diseñado WITH-ESTAR
  disponible WITH-ESTAR NO-ADVERB
  dispuesto WITH-A
  distinto PO=PRE
  diverso PO=PRE OUSTS-UN
  divertido WITH-SER-ONLY
  dos agreeing masculines=dos feminines=dos PO=PRE
  "dos tipos de" PO=PRE
  duodécimo PO=PRE
  duro adjective quality=dureza
  décimo PO=PRE
  eficaz adjective quality=eficacia
  el agreeing feminine=la masculines=los
  elevado WITH-SER-ONLY EVALUATING
  "en curso" WITH-ESTAR
  "en línea" WITH-ESTAR
  enfermo WITH-ESTAR
  erróneo EVALUATING
  escaso EVALUATING
  escrito WITH-ESTAR
  esencial SUBJUNCTIVE
  estanco adjective quality=estanqueidad NO-ADVERB
  estimado PO=PRE
  estrecho NO-ADVERB
  estándar adjective masculines=estándar feminines=estándar adverb="de forma estándar"
  exacto adjective quality=exactitud
  excesivo EVALUATING
  exento WITH-ESTAR
  fiable EVALUATING
  fino adjective quality=finura NO-ADVERB
  firme adjective quality=firmeza EVALUATING
  flojo WITH-ESTAR NO-ADVERB
  fluido adjective quality=fluidez
  frío WITH-ESTAR
  fuerte EVALUATING
  grande declension-of-grande comparative=mayor adverb=ampliamente EITHER-SIDE EVALUATING
  gris adjective adverb="en gris"
  grueso NO-ADVERB
  hermético adjective quality=hermeticidad
  hueco NO-ADVERB
  húmedo adjective quality=humedad WITH-ESTAR NO-ADVERB
  idéntico NO-ADVERB
  igual adjective quality=igualdad adverb=igual
  impermeable NO-ADVERB
  importante SUBJUNCTIVE
  imposible SUBJUNCTIVE
  imprescindible SUBJUNCTIVE
  improbable SUBJUNCTIVE
  inactivo WITH-ESTAR NO-ADVERB
  inadecuado WITH-SER-ONLY EVALUATING
  inapropiado WITH-SER-ONLY
  incapaz WITH-DE
  incompleto WITH-ESTAR
  incorrecto EVALUATING
  indebido EVALUATING
  inmóvil WITH-ESTAR
  insuficiente EVALUATING
  intacto WITH-ESTAR NO-ADVERB
  invisible NO-ADVERB
  involuntario EVALUATING
  inválido WITH-SER-ONLY
  irregular EVALUATING
  joven adjective masculines=jóvenes feminines=jóvenes
  largo adjective adverb="durante mucho tiempo" EITHER-SIDE
  lejano adjective adverb=lejos
  lejos WITH-ESTAR
  lento adjective quality=lentitud
  libre adjective quality=libertad WITH-ESTAR
  ligero adjective quality=ligereza
  limpio adjective quality=limpieza WITH-ESTAR
  liso adjective quality=lisura NO-ADVERB
  listo WITH-ESTAR WITH-PARA
  llamado PO=PRE
  lleno WITH-ESTAR NO-ADVERB
  líquido WITH-SER-ONLY
  malo own-comparative comparative=peor short=mal adverb=mal EITHER-SIDE EVALUATING
  mayor agreeing
  mejor agreeing PO=PRE SUBJUNCTIVE
  menor agreeing
  menos PO=PRE
  mismo PO=PRE NEEDS-ARTICLE
  mojado NO-ADVERB
  mucho adjective adverb=mucho PO=PRE OUSTS-UN
  muerto WITH-ESTAR
  más PO=PRE OUSTS-UN
  múltiple EITHER-SIDE
  naranja adjective adverb="en naranja"
  necesario adjective quality=necesidad SUBJUNCTIVE
  negro adjective adverb="en negro"
  normal SUBJUNCTIVE
  noveno PO=PRE
  nuevo adjective adverb="de nuevo" PO=PRE
  numeroso PO=PRE OUSTS-UN
  nítido adjective quality=nitidez WITH-SER-ONLY NO-ADVERB
  obligado WITH-A
  obsoleto WITH-ESTAR
  octavo PO=PRE
  oculto WITH-ESTAR NO-ADVERB
  opaco NO-ADVERB
  operativo WITH-ESTAR NO-ADVERB
  oscuro NO-ADVERB
  otro adjective adverb="de otro modo" PO=PRE OUSTS-UN
  parecido WITH-SER-ONLY
  pendiente WITH-ESTAR
  penúltimo PO=PRE
  peor agreeing PO=PRE
  pequeño own-comparative comparative=menor EITHER-SIDE NO-ADVERB
  perfecto EVALUATING
  pesado adjective quality=pesadez WITH-SER-ONLY NO-ADVERB
  plano adjective quality=planitud
  poco adjective adverb=poco PO=PRE OUSTS-UN
  posible SUBJUNCTIVE EITHER-SIDE
  preciso adjective quality=precisión
  preferible SUBJUNCTIVE
  prematuro EVALUATING
  preparado WITH-PARA
  presente WITH-ESTAR
  primero adjective short=primer adverb=primero PO=PRE NEEDS-ARTICLE
  principal EITHER-SIDE
  privado WITH-SER-ONLY
  probable SUBJUNCTIVE
  prolongado EVALUATING
  pronto PO=PRE
  propio PO=PRE
  próximo PO=PRE
  puesto WITH-ESTAR
  puro adjective quality=pureza
  querido PO=PRE
  quieto WITH-ESTAR
  quinto PO=PRE
  recomendable SUBJUNCTIVE
  recto adjective quality=rectitud
  redondo adjective quality=redondez NO-ADVERB
  reducido WITH-SER-ONLY
  regular EVALUATING
  resistente WITH-A
  responsable WITH-DE
  robusto adjective quality=robustez
  rojo adjective adverb="en rojo"
  roto WITH-ESTAR
  rápido adjective quality=rapidez WITH-SER-ONLY
  rígido adjective quality=rigidez WITH-SER-ONLY
  satisfecho WITH-ESTAR
  seco adjective quality=sequedad WITH-ESTAR
  segundo PO=PRE
  "segundo mayor" PO=PRE
  seguro EVALUATING
  sencillo adjective quality=sencillez
  sensible WITH-A
  sexto PO=PRE
  siguiente PO=PRE NEEDS-ARTICLE
  similar WITH-A
  simple adjective quality=simplicidad EITHER-SIDE
  "sin conexión" WITH-ESTAR
  sofisticado WITH-SER-ONLY
  suave adjective quality=suavidad
  sucio adjective quality=suciedad WITH-ESTAR NO-ADVERB
  suelto WITH-ESTAR NO-ADVERB
  suficiente SUBJUNCTIVE EVALUATING
  sujeto WITH-ESTAR
  supuesto PO=PRE
  séptimo PO=PRE
  sólido adjective quality=solidez WITH-SER-ONLY
  tal PO=PRE OUSTS-UN
  tardío adjective adverb=tarde
  temprano adjective adverb=pronto
  tenso WITH-ESTAR NO-ADVERB
  tercero adjective short=tercer PO=PRE
  tibio WITH-ESTAR
  transparente NO-ADVERB
  tímido WITH-SER-ONLY
  undécimo PO=PRE
  uniforme EVALUATING
  vacío adjective quality=vacío WITH-ESTAR NO-ADVERB
  variado WITH-SER-ONLY
  varios adjective masculines=varios feminine=varias feminines=varias PO=PRE OUSTS-UN
  verdadero EITHER-SIDE
  verde adjective adverb="en verde"
  viejo EITHER-SIDE
  visible NO-ADVERB
  válido adjective quality=validez WITH-SER-ONLY
  ácido adjective quality=acidez WITH-SER-ONLY
  óptimo EVALUATING
  último PO=PRE NEEDS-ARTICLE
  único EITHER-SIDE
  útil SUBJUNCTIVE
