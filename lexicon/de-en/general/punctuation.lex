transfers OPEN-QUOTE
  "„" = "“"
  "»" = "“"
  "«" = "“"
  "‚" = "‘"
  "›" = "‘"

transfers CLOSE-QUOTE
  "“" = "”"
  "«" = "”"
  "»" = "”"
  "‘" = "’"
  "‹" = "’"

transfers DASH
  "–" = "–"
  "–" = "-"
