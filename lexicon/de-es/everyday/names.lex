transfers NAME
  Einfg = Insert
  Entf = Supr
