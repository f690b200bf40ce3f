transfers N
  Gerät = device
  Motor = motor
  Pumpe = pump
  Wasser = water
  Woche = week

transfers V
  bremsen = slow down
  laufen = run
  starten = start

transfers DET
  der = the

transfers PREP
  mit = with
  vor = in front of
  vor [GC=DAT] = ago {PO=POST}

transfers A
  rot = red

transfers PRON
  er = he
  sie = she
