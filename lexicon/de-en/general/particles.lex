; A particle is translated by itself only as the second of two: "schaltet ein oder aus".

transfers PART
  ab = off
  an = on
  auf = up
  aus = off
  ein = on
  her = forth
  heraus = out
  herunter = down
  hinein = in
  hoch = up
  vor = forward
  zu = shut
  zurück = back
