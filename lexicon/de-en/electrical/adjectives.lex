transfers A
  blank [^ATTR:Draht/Leiter/Ader/Kabel/@cable-kinds] = bare
  flink = fast-acting
  flink [^ATTR:Sicherung/Feinsicherung/@fuse-kinds] = fast-acting
  leer [^ATTR:Akku/Batterie/@battery-kinds] = dead
  leitungsgebunden = conducted
  parasitär = parasitic
  potentialfrei = floating
  schwach [^ATTR:Akku/Batterie/@battery-kinds] = low
  starr [^ATTR:Leiter/Draht] = solid
  symmetrisch = balanced
  symmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal/@cable-kinds/@signal-kinds] = balanced
  träge = slow-blow
  träge [^ATTR:Sicherung/Feinsicherung/@fuse-kinds] = slow-blow
  übergeordnet [^ATTR:Steuerung/Leitsystem] = higher-level
  unsymmetrisch [^ATTR:Eingang/Ausgang/Kabel/Signal/@cable-kinds/@signal-kinds] = unbalanced
