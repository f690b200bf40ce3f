transfers A
  fehlerhaft = erróneo
  sicher = seguro
  übergeordnet = superior
  unsicher = inseguro
  untergeordnet = secundario
  unzulässig = no ^válido
  zulässig = permitido
