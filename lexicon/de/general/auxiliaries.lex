; Auxiliaries and modals, one entry for each function, and the same verbs as main verbs.

words AUX
  brauchen auxiliary RAISING past=brauchte conditional=bräuchte
  dürfen preterite-present MODAL singular=darf past=durfte perfect=durft
  haben conjugation-of-haben HAVE-PERFECT
  haben conjugation-of-haben RAISING score=-1.5
  hören auxiliary CAUSATIVE past=hörte conditional=hörte score=-1
  können preterite-present MODAL singular=kann past=konnte perfect=konnt
  lassen auxiliary CAUSATIVE third=lässt past=ließ perfect=lassen
  lassen auxiliary POSSIBILITY third=lässt past=ließ perfect=lassen
  "lass uns" FINITE IMP PRESENT MODAL
  "lassen Sie uns" FINITE IMP PRESENT MODAL
  "lasst uns" FINITE IMP PRESENT MODAL
  möchten conjugation-of-möchten MODAL
  mögen preterite-present MODAL singular=mag past=mochte perfect=mocht conditional=möge score=-0.5
  müssen preterite-present MODAL singular=muss past=musste perfect=musst
  scheinen auxiliary RAISING past=schien perfect=schienen score=1
  sehen auxiliary CAUSATIVE third=sieht past=sah perfect=sehen score=-1
  sein conjugation-of-sein BE-PERFECT sein
  sein conjugation-of-sein NECESSITY sein
  sein conjugation-of-sein STATE sein
  sollen preterite-present MODAL past=sollte conditional=sollte
  werden conjugation-of-werden FUTURE
  werden conjugation-of-werden PROCESS sein participle=worden
  wollen preterite-present MODAL singular=will past=wollte conditional=wollte

words V stative
  dürfen preterite-present acc singular=darf past=durfte perfect=durft score=-3
  haben conjugation-of-haben acc PF=an/auf/mit/zu
  können preterite-present acc singular=kann past=konnte perfect=konnt score=-3
  möchten conjugation-of-möchten acc clause score=-1.5
  mögen preterite-present acc singular=mag past=mochte perfect=mocht conditional=möge score=-1.5
  müssen preterite-present singular=muss past=musste perfect=musst score=-3
  sein conjugation-of-sein pred sein
  sollen preterite-present acc past=sollte conditional=sollte score=-4
  werden conjugation-of-werden pred sein PF=zu score=-1
  wissen preterite-present acc clause singular=weiß past=wusste perfect=wusst PF=von/über
  wollen preterite-present acc clause singular=will past=wollte conditional=wollte score=-1.5

words V
  bedürfen preterite-present gen singular=bedarf past=bedurfte perfect=durft participle=bedurft
  s. FINITE IMP PRESENT SG P2 acc score=-1
  siehe FINITE IMP PRESENT SG P2 acc PF=unter score=2
  vgl. FINITE IMP PRESENT SG P2 acc score=2
  lassen strong acc pred score=-1
