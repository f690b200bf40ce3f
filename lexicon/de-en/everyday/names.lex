transfers NAME
  Einfg = Ins
  Entf = Del
