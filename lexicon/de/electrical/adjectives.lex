words A adjective
  flink
  leitungsgebunden
  parasitär
