words A adjective
  flink
  galvanisch
  leitungsgebunden
  parasitär
  potentialfrei
  spannungsfrei
  spannungsführend
  spannungslos
  speicherprogrammierbar
  stromlos
  symmetrisch PF=zu
  träge
  unterbrechungsfrei
