transfers A
  beweglich [^ATTR:Teil/Bauteil/Maschinenteil] = moving
  fett [^ATTR:Gemisch] = rich
  mager [^ATTR:Gemisch] = lean
  offen [^ATTR:Flamme/Feuer] = open
  ruhig [^ATTR:Lauf] = smooth
  scharf [^ATTR:Reinigungsmittel/Reiniger/Chemikalie] = harsh
  schwebend [^ATTR:Last/@load-kinds] = suspended
  stark [^ATTR:Verschleiß/Abnutzung/Belastung/Korrosion] = heavy
  unruhig [^ATTR:Lauf/Leerlauf] = rough
