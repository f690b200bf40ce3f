transfers N
  miu = kata
  vau = hund
  homo = man
  robo = bot
  tempo = tid
transfers V
  vidi = se
  dormi = sov
transfers A
  granda = stor
transfers PREP
  kun = med
