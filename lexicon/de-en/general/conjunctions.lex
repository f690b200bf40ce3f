transfers CONJ
  aber = but
  "als auch" = and
  anstatt = instead of
  statt = instead of
  beziehungsweise = or
  beziehungsweise = and
  bzw. = or
  bzw. = and
  d.h. = i.e.
  "das heißt" = that is
  denn = because
  denn = since
  doch = but
  jedoch = but
  noch = nor
  oder = or
  respektive = or
  sondern = but
  "sondern auch" = but also
  sowie = and
  sowie = as well as
  und = and
  "und/oder" = "and/or"
  "wie auch" = as well as

transfers PRECONJ
  entweder = either
  "nicht nur" = not only
  sowohl = both
  weder = neither

transfers LEAD-IN
  "abgesehen davon" = apart from the fact that
  "abhängig davon" = depending on
  angenommen = assuming that
  "außer" = unless
  dadurch = because
  egal = no matter
  "es sei denn" = unless
  "für den Fall" = in case
  "ganz gleich" = no matter
  "je nachdem" = depending on
  "unabhängig davon" = regardless of
  vorausgesetzt = provided that

transfers SUBJUNCTION
  als = when
  "als dass" = than that
  "als ob" = as if
  "als wenn" = as if
  anstatt = instead of
  "auch wenn" = even if
  "außer dass" = except that
  "außer wenn" = unless
  bevor = before
  bis = until
  da = since
  da = because
  da = as
  damit = so that
  dass = that
  ehe = before
  "erst wenn" = only when
  falls = if
  "immer wenn" = whenever
  indem = in that
  "jedes Mal wenn" = each time
  "jedes Mal, wenn" = each time
  "kurz bevor" = shortly before
  "kurz nachdem" = shortly after
  nachdem = after
  nachdem = once
  "nur wenn" = only if
  ob = whether
  ob = if
  obgleich = although
  obwohl = although
  obwohl = even though
  ohne = without
  "ohne dass" = without
  seit = since
  seitdem = since
  "selbst wenn" = even if
  "so dass" = so that
  "so lange" = as long as
  "so wie" = just as
  sobald = as soon as
  sobald = once
  sobald = when
  sodass = so that
  sofern = provided that
  sofern = if
  solange = as long as
  sooft = whenever
  soweit = as far as
  statt = instead of
  um = in order
  weil = because
  weil = since
  wenn = if
  wenn = when
  wenngleich = although
  weshalb = which is why
  wie = as
  wobei = where
  wobei = while
  wobei [not ^MARKER:sein/stehen/bezeichnen/an|geben/entsprechen/dar|stellen/bedeuten] = and {SLOT=SET-OFF}
  wodurch = which means that
  wohingegen = whereas
  während = while
  zumal = especially since

; Words that the rules name in quotes
transfers TOKEN
  bis = to
  usw. = etc.
  nicht = not
