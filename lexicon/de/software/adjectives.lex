words A adjective
  andockbar
  ausführbar
  blockorientiert
  boolesch
  Gaußsch
  halbtransparent
  hochgestellt
  kursiv
  mehrspaltig
  modal
  nativ
  nullbasiert
  privilegiert
  systemweit
  textbasiert
  verschachtelt
