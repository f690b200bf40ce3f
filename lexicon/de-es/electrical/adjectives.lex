transfers A
  blank [^ATTR:Draht/Leiter/Ader/Kabel] = desnudo
  flink = rápido
  flink [^ATTR:Sicherung/Feinsicherung] = rápido
  leer [^ATTR:Akku/Batterie] = descargado
  leitungsgebunden = conducido
  parasitär = parásito
  potentialfrei = libre de potencial
  schwach [^ATTR:Akku/Batterie] = bajo
  starr [^ATTR:Leiter/Draht] = rígido
  symmetrisch = simétrico
  symmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal] = balanceado
  träge = lento
  träge [^ATTR:Sicherung/Feinsicherung] = lento
  übergeordnet [^ATTR:Steuerung/Leitsystem] = de nivel superior
  unsymmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal] = no ^balanceado
