words COMMA GLUE=LEFT/YIELDING
  ","

words STOP GLUE=LEFT
  "!"
  "."
  "..."
  "?" TYPE=QUESTION

words COLON GLUE=LEFT
  ":"
  ";"

words DASH
  "-"
  "–"
  "—"

words ARROW
  ">"
  "→"
  "▸"

words OPEN-BRACKET GLUE=RIGHT
  "("
  "["

words CLOSE-BRACKET GLUE=LEFT
  ")"
  "]"

words OPEN-QUOTE GLUE=RIGHT
  "„"
  "»"
  "‚"
  "›"
  "“" score=-1
  "«" score=-2

words CLOSE-QUOTE GLUE=LEFT
  "“"
  "”"
  "«"
  "‘"
  "’"
  "‹"
  "»" score=-2

words SYMBOL score=-2
  "&"
  "-"
  "/"
  ">"
