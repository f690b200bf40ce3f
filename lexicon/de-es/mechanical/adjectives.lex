transfers A
  beweglich [^ATTR:Teil/Bauteil/Maschinenteil] = móvil
  fest = firme
  fett [^ATTR:Gemisch] = rico
  leicht = ligero
  mager [^ATTR:Gemisch] = pobre
  offen [^ATTR:Flamme/Feuer] = abierto
  ruhig [^ATTR:Lauf] = suave
  scharf [^ATTR:Reinigungsmittel/Reiniger/Chemikalie] = agresivo
  schwebend [^ATTR:Last] = suspendido
  stark [^ATTR:Verschleiß/Abnutzung/Belastung/Korrosion] = fuerte
  unruhig [^ATTR:Lauf/Leerlauf] = irregular
