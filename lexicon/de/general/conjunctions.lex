words CONJ
  "&" ADDING
  "/" CHOOSING
  aber OPPOSING
  "als auch" ADDING
  anstatt OPPOSING score=-0.5
  statt OPPOSING score=-0.5
  beziehungsweise CHOOSING
  bzw. CHOOSING
  d.h. score=-0.5
  "das heißt" score=-1
  denn OPPOSING
  doch OPPOSING score=-1
  jedoch OPPOSING score=-1.5
  noch ADDING score=-2
  oder CHOOSING
  respektive CHOOSING
  sondern OPPOSING
  "sondern auch" OPPOSING
  sowie ADDING
  und ADDING
  "und/oder" CHOOSING
  "wie auch" ADDING

words PRECONJ
  entweder
  "nicht nur"
  sowohl
  weder

; These make an adverbial of the clause that follows them.
words LEAD-IN
  "abgesehen davon"
  "abhängig davon"
  angenommen
  "außer"
  dadurch
  egal
  "es sei denn"
  "für den Fall"
  "ganz gleich"
  "je nachdem"
  "unabhängig davon"
  vorausgesetzt

words SUBJUNCTION
  als CIRCUMSTANCE score=-1
  "als dass" CIRCUMSTANCE
  "als ob" CONDITION
  "als wenn" CONDITION
  anstatt GERUNDIAL
  "auch wenn" CONDITION
  "außer dass" CIRCUMSTANCE
  "außer wenn" CONDITION
  bevor CIRCUMSTANCE
  bis CIRCUMSTANCE
  da CIRCUMSTANCE
  damit CIRCUMSTANCE
  dass COMPLEMENT
  ehe CIRCUMSTANCE
  "erst wenn" CONDITION
  falls CONDITION
  "immer wenn" CONDITION
  indem MEANS
  "jedes Mal wenn" CIRCUMSTANCE
  "jedes Mal, wenn" CIRCUMSTANCE
  "kurz bevor" CIRCUMSTANCE
  "kurz nachdem" CIRCUMSTANCE
  nachdem CIRCUMSTANCE
  "nur wenn" CONDITION
  ob INDIRECT
  obgleich CIRCUMSTANCE
  obwohl CONDITION
  ohne GERUNDIAL
  "ohne dass" CIRCUMSTANCE
  seit CIRCUMSTANCE score=-1
  seitdem CIRCUMSTANCE
  "selbst wenn" CONDITION
  "so dass" CIRCUMSTANCE
  "so lange" CIRCUMSTANCE score=-2
  "so wie" CIRCUMSTANCE
  sobald CONDITION
  sodass CIRCUMSTANCE
  sofern CONDITION
  solange CONDITION
  sooft CIRCUMSTANCE
  soweit CONDITION
  statt GERUNDIAL
  um PURPOSE
  weil CIRCUMSTANCE
  wenn CONDITION
  wenngleich CIRCUMSTANCE
  weshalb CIRCUMSTANCE
  wie CIRCUMSTANCE score=-0.8
  wobei CIRCUMSTANCE score=1
  wodurch CIRCUMSTANCE score=0.5
  wohingegen CIRCUMSTANCE
  während CIRCUMSTANCE
  zumal CIRCUMSTANCE
