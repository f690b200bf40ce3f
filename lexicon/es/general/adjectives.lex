; Adjectives with irregular forms, those that stand before the noun, and those whose copula the ending does not show.
; Model-written.

words A
  abierto WITH-ESTAR
  aburrido WITH-SER-ONLY
  aconsejable SUBJUNCTIVE
  activo WITH-ESTAR
  adecuado WITH-SER-ONLY
  alto adjective adverb=muy EITHER-SIDE
  amarillo adjective adverb="en amarillo"
  ambos adjective masculines=ambos feminine=ambas feminines=ambas PO=PRE OUSTS-UN
  amplio EITHER-SIDE
  antiguo EITHER-SIDE
  apropiado WITH-SER-ONLY
  apto WITH-PARA
  ausente WITH-ESTAR
  avanzado WITH-SER-ONLY
  azul adjective adverb="en azul"
  bajo EITHER-SIDE
  blanco adjective adverb="en blanco"
  blando adjective quality=blandura
  breve EITHER-SIDE
  bueno own-comparative comparative=mejor short=buen adverb=bien PO=PRE SUBJUNCTIVE
  caliente WITH-ESTAR
  capaz WITH-DE
  cerca WITH-ESTAR
  cercano adjective adverb=cerca
  cierto PO=PRE OUSTS-UN
  compatible WITH-CON
  completo WITH-ESTAR
  complicado WITH-SER-ONLY
  conocido WITH-SER-ONLY
  contento WITH-ESTAR
  conveniente SUBJUNCTIVE
  corto adjective adverb=brevemente
  cuadrado WITH-SER-ONLY
  cualquier agreeing masculines=cualesquiera feminines=cualesquiera PO=PRE
  cuarto PO=PRE
  cubierto WITH-ESTAR
  cálido WITH-SER-ONLY
  "de acuerdo" WITH-ESTAR
  defectuoso WITH-ESTAR
  delgado WITH-SER-ONLY
  delicado WITH-SER-ONLY
  demasiado WITH-SER-ONLY
  denominado PO=PRE
  desconocido WITH-SER-ONLY
  deseable SUBJUNCTIVE
  determinado PO=PRE
  diferente PO=PRE
  disponible WITH-ESTAR
  dispuesto WITH-A
  distinto PO=PRE
  diverso PO=PRE OUSTS-UN
  divertido WITH-SER-ONLY
  dos agreeing masculines=dos feminines=dos PO=PRE
  "dos tipos de" PO=PRE
  duodécimo PO=PRE
  duro adjective quality=dureza
  décimo PO=PRE
  el agreeing feminine=la masculines=los
  elevado WITH-SER-ONLY
  "en curso" WITH-ESTAR
  "en línea" WITH-ESTAR
  enfermo WITH-ESTAR
  escrito WITH-ESTAR
  esencial SUBJUNCTIVE
  estimado PO=PRE
  estándar adjective masculines=estándar feminines=estándar adverb="de forma estándar"
  exento WITH-ESTAR
  flojo WITH-ESTAR
  frío WITH-ESTAR
  grande declension-of-grande comparative=mayor adverb=ampliamente EITHER-SIDE
  gris adjective adverb="en gris"
  húmedo WITH-ESTAR
  igual adjective adverb=igual
  importante SUBJUNCTIVE
  imposible SUBJUNCTIVE
  imprescindible SUBJUNCTIVE
  improbable SUBJUNCTIVE
  inactivo WITH-ESTAR
  inadecuado WITH-SER-ONLY
  inapropiado WITH-SER-ONLY
  incapaz WITH-DE
  incompleto WITH-ESTAR
  inmóvil WITH-ESTAR
  intacto WITH-ESTAR
  inválido WITH-SER-ONLY
  joven adjective masculines=jóvenes feminines=jóvenes
  largo adjective adverb="durante mucho tiempo" EITHER-SIDE
  lejano adjective adverb=lejos
  lejos WITH-ESTAR
  libre WITH-ESTAR
  limpio WITH-ESTAR
  listo WITH-ESTAR WITH-PARA
  llamado PO=PRE
  lleno WITH-ESTAR
  líquido WITH-SER-ONLY
  malo own-comparative comparative=peor short=mal adverb=mal EITHER-SIDE
  mayor agreeing
  mejor agreeing PO=PRE SUBJUNCTIVE
  menor agreeing
  menos PO=PRE
  mismo PO=PRE NEEDS-ARTICLE
  mucho adjective adverb=mucho PO=PRE OUSTS-UN
  muerto WITH-ESTAR
  más PO=PRE OUSTS-UN
  múltiple EITHER-SIDE
  naranja adjective adverb="en naranja"
  necesario SUBJUNCTIVE
  negro adjective adverb="en negro"
  normal SUBJUNCTIVE
  noveno PO=PRE
  nuevo adjective adverb="de nuevo" PO=PRE
  numeroso PO=PRE OUSTS-UN
  nítido WITH-SER-ONLY
  obligado WITH-A
  obsoleto WITH-ESTAR
  octavo PO=PRE
  oculto WITH-ESTAR
  operativo WITH-ESTAR
  otro adjective adverb="de otro modo" PO=PRE OUSTS-UN
  parecido WITH-SER-ONLY
  pendiente WITH-ESTAR
  penúltimo PO=PRE
  peor agreeing PO=PRE
  pequeño own-comparative comparative=menor EITHER-SIDE
  pesado WITH-SER-ONLY
  poco adjective adverb=poco PO=PRE OUSTS-UN
  posible SUBJUNCTIVE EITHER-SIDE
  preferible SUBJUNCTIVE
  preparado WITH-PARA
  presente WITH-ESTAR
  primero adjective short=primer adverb=primero PO=PRE NEEDS-ARTICLE
  principal EITHER-SIDE
  privado WITH-SER-ONLY
  probable SUBJUNCTIVE
  pronto PO=PRE
  propio PO=PRE
  próximo PO=PRE
  puesto WITH-ESTAR
  querido PO=PRE
  quieto WITH-ESTAR
  quinto PO=PRE
  recomendable SUBJUNCTIVE
  reducido WITH-SER-ONLY
  resistente WITH-A
  responsable WITH-DE
  rojo adjective adverb="en rojo"
  roto WITH-ESTAR
  rápido WITH-SER-ONLY
  rígido WITH-SER-ONLY
  satisfecho WITH-ESTAR
  seco WITH-ESTAR
  segundo PO=PRE
  "segundo mayor" PO=PRE
  sensible WITH-A
  sexto PO=PRE
  siguiente PO=PRE NEEDS-ARTICLE
  similar WITH-A
  simple EITHER-SIDE
  "sin conexión" WITH-ESTAR
  sofisticado WITH-SER-ONLY
  sucio WITH-ESTAR
  suelto WITH-ESTAR
  suficiente SUBJUNCTIVE
  sujeto WITH-ESTAR
  supuesto PO=PRE
  séptimo PO=PRE
  sólido WITH-SER-ONLY
  tal PO=PRE OUSTS-UN
  tardío adjective adverb=tarde
  temprano adjective adverb=pronto
  tenso WITH-ESTAR
  tercero adjective short=tercer PO=PRE
  tímido WITH-SER-ONLY
  undécimo PO=PRE
  vacío WITH-ESTAR
  variado WITH-SER-ONLY
  varios adjective masculines=varios feminine=varias feminines=varias PO=PRE OUSTS-UN
  verdadero EITHER-SIDE
  verde adjective adverb="en verde"
  viejo EITHER-SIDE
  válido WITH-SER-ONLY
  ácido WITH-SER-ONLY
  último PO=PRE NEEDS-ARTICLE
  único EITHER-SIDE
  útil SUBJUNCTIVE
