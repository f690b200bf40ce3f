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
