; Adverbs that stand next to the verb, and connectives. Model-written.

words ADV
  "a continuación" SET-APART
  "a diario" AFTER-VERB
  "a fondo" AFTER-VERB
  "a mano" AFTER-VERB
  "a menudo" PREVERBAL
  "a veces" PREVERBAL
  además SET-APART
  ahora PREVERBAL
  "al hacerlo" SET-APART
  alternativamente SET-APART
  apenas PREVERBAL
  asimismo SET-APART
  "aun así" SET-APART
  aún PREVERBAL
  casi PREVERBAL
  "con cuidado" AFTER-VERB
  "con ello" SET-APART
  "con facilidad" AFTER-VERB
  "con frecuencia" AFTER-VERB
  "con fuerza" AFTER-VERB
  "con precisión" AFTER-VERB
  "de este modo" SET-APART
  "de inmediato" AFTER-VERB
  "de lo contrario" SET-APART
  "en cambio" SET-APART
  "en consecuencia" SET-APART
  "en ese caso" SET-APART
  "en este caso" SET-APART
  "en su lugar" SET-APART
  entonces PREVERBAL
  "es decir" SET-APART
  finalmente SET-APART
  generalmente PREVERBAL
  incluso PREVERBAL
  lamentablemente SET-APART
  luego PREVERBAL
  "mientras tanto" SET-APART
  no PREVERBAL
  "no obstante" SET-APART
  normalmente PREVERBAL
  nunca PREVERBAL
  "para ello" SET-APART
  "por completo" AFTER-VERB
  "por consiguiente" SET-APART
  "por desgracia" SET-APART
  "por ejemplo" SET-APART
  "por ello" SET-APART
  "por eso" SET-APART
  "por este motivo" SET-APART
  "por favor" SET-APART
  "por lo general" PREVERBAL
  "por lo tanto" SET-APART
  "por otra parte" SET-APART
  "por otro lado" SET-APART
  "por supuesto" SET-APART
  "por tanto" SET-APART
  "por último" SET-APART
  posiblemente PREVERBAL
  primero PREVERBAL
  probablemente PREVERBAL
  quizá PREVERBAL
  quizás PREVERBAL
  siempre PREVERBAL
  simplemente PREVERBAL
  "sin embargo" SET-APART
  solamente PREVERBAL
  solo PREVERBAL
  "tal vez" PREVERBAL
  también PREVERBAL
  tampoco PREVERBAL
  todavía PREVERBAL
  "todavía no" PREVERBAL
  ya PREVERBAL
  "ya no" PREVERBAL
  únicamente PREVERBAL
