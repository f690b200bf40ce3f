transfers N
  montering = mounting
  motor = motor
  pump = pump

transfers PREP
  av = of
