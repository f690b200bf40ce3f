words DET agreeing
  alguno short=algún
  aquel feminine=aquella masculines=aquellos
  cualquier feminine=cualquier masculines=cualesquiera feminines=cualesquiera
  cuyo
  cuánto
  demasiado
  el feminine=la masculines=los neuter=lo
  este feminine=esta masculines=estos
  mi
  mismo
  mucho
  ninguno short=ningún
  nuestro
  poco
  su masculines=sus feminines=sus
  suficiente
  tal
  tanto
  todo
  tu
  un feminine=una masculines=unos
  uno
  varios masculines=varios feminine=varias feminines=varias
  vuestro

words PRON agreeing
  alguno
  ambos masculines=ambos feminine=ambas feminines=ambas
  aquel feminine=aquella masculines=aquellos neuter=aquello
  cuál
  el feminine=la masculines=los neuter=lo
  este feminine=esta masculines=estos neuter=esto
  mismo
  mucho
  ninguno
  otro
  todo
  uno
  varios masculines=varios feminine=varias feminines=varias
  él feminine=ella masculines=ellos neuter=ello

words PRON by-case
  tú governed=ti
  yo governed=mí

words SUBJUNCTION
  "a menos que" SUBJUNCTIVE SET-APART
  "antes de que" SUBJUNCTIVE
  aunque SET-APART
  "cada vez que" PROSPECTIVE
  "como para que" SUBJUNCTIVE
  "con lo que" SET-APART
  cuando PROSPECTIVE
  "de modo que" PROSPECTIVE
  "después de que" PROSPECTIVE
  donde SET-APART
  "en cuanto" PROSPECTIVE
  "hasta que" PROSPECTIVE
  "incluso si" SET-APART
  mientras PROSPECTIVE
  "mientras que" SET-APART
  "para que" SUBJUNCTIVE
  "por lo que" SET-APART
  "salvo que" SET-APART
  "siempre que" SUBJUNCTIVE SET-APART
  "sin que" SUBJUNCTIVE
  "sobre todo porque" SET-APART
  "solo cuando" PROSPECTIVE
  "ya que" SET-APART

words COMMA GLUE=LEFT/YIELDING
  ","
