words A adjective
  glücklich
  hungrig
  krank umlauting
  müde
  reich PF=an
  traurig
  verheiratet
