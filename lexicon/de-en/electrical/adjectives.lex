transfers A
  blank [^ATTR:Draht/Leiter/Ader/Kabel] = bare
  flink = fast-acting
  flink [^ATTR:Sicherung/Feinsicherung] = fast-acting
  leer [^ATTR:Akku/Batterie] = dead
  leitungsgebunden = conducted
  parasitär = parasitic
  potentialfrei = floating
  schwach [^ATTR:Akku/Batterie] = low
  starr [^ATTR:Leiter/Draht] = solid
  symmetrisch = balanced
  symmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal] = balanced
  träge = slow-blow
  träge [^ATTR:Sicherung/Feinsicherung] = slow-blow
  übergeordnet [^ATTR:Steuerung/Leitsystem] = higher-level
  unsymmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal] = unbalanced
