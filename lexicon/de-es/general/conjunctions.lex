transfers CONJ
  aber = pero
  "als auch" = como
  anstatt = en lugar de
  beziehungsweise = o
  bzw. = o
  d.h. = "es decir,"
  "das heißt" = "es decir,"
  denn = ya que
  doch = pero
  jedoch = pero
  noch = ni
  oder = o
  respektive = o
  sondern = sino
  "sondern auch" = sino también
  sowie = y
  sowie = así como
  statt = en lugar de
  und = y
  "und/oder" = "y/o"
  "wie auch" = así como

transfers PRECONJ
  entweder = ""
  "nicht nur" = no solo
  sowohl = tanto
  weder = ni

transfers LEAD-IN
  "abgesehen davon" = aparte de que
  "abhängig davon" = dependiendo de
  angenommen = suponiendo que {SUBJUNCTIVE}
  "außer" = a menos que {SUBJUNCTIVE}
  dadurch = dado que
  egal = sin importar
  "es sei denn" = a menos que {SUBJUNCTIVE}
  "für den Fall" = en caso de que {SUBJUNCTIVE}
  "ganz gleich" = sin importar
  "je nachdem" = dependiendo de
  "unabhängig davon" = independientemente de
  vorausgesetzt = siempre que {SUBJUNCTIVE}

transfers SUBJUNCTION
  als = cuando
  "als dass" = como para que
  "als ob" = como si
  "als wenn" = como si
  anstatt = en lugar de
  "auch wenn" = aunque {SUBJUNCTIVE}
  "außer dass" = salvo que
  "außer wenn" = a menos que
  bevor = antes de que
  bis = hasta que
  da = ya que
  da [POS=FRONT] [^MARKER:X] [X.POS=FRONT] = como
  damit = para que
  dass = que
  ehe = antes de que
  "erst wenn" = solo cuando
  falls = si
  "immer wenn" = cada vez que
  indem = ya que
  "jedes Mal wenn" = cada vez que {PROSPECTIVE}
  "jedes Mal, wenn" = cada vez que {PROSPECTIVE}
  "kurz bevor" = poco antes de que {SUBJUNCTIVE}
  "kurz nachdem" = poco después de que {PROSPECTIVE}
  nachdem = después de que
  "nur wenn" = solo si
  ob = si
  obgleich = aunque
  obwohl = aunque
  ohne = sin
  "ohne dass" = sin que
  seit = desde que
  seitdem = desde que
  "selbst wenn" = incluso si
  "so dass" = de modo que
  "so lange" = mientras
  "so wie" = tal como
  sobald = en cuanto
  sodass = de modo que
  sofern = siempre que
  solange = mientras
  sooft = cada vez que
  soweit = en la medida en que
  statt = en lugar de
  um = para
  weil = porque
  wenn = si
  wenn = cuando
  wenn [^MARKER:X] [X.PRD:fertig/bereit] = cuando
  wenngleich = aunque
  weshalb = por lo que
  wie = como
  wobei = y
  wobei [^MARKER:sein/stehen/bezeichnen/bedeuten/an|geben/dar|stellen/entsprechen] = donde
  wodurch = con lo que
  wohingegen = mientras que
  während = mientras
  zumal = sobre todo porque

transfers TOKEN
  bis = a
  nicht = no
  usw. = etc.
