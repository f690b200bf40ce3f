; Negation, question words, and the adverbs that point to something else.

words ADV
  "bis zu" DEGREE score=0.3
  "mehr als" DEGREE BOUND
  genau DEGREE BOUND score=-0.3
  höchstens FOCUS BOUND
  maximal FOCUS BOUND
  mindestens FOCUS BOUND
  wenigstens FOCUS BOUND
  "nicht mehr" FREQUENCY NEGATIVE
  "noch nicht" NEGATION
  "weniger als" DEGREE BOUND
  "gar nicht" NEGATION
  "überhaupt nicht" NEGATION
  "wie etwa" FOCUS
  "wie z.B." FOCUS
  "wie zum Beispiel" FOCUS
  "wie beispielsweise" FOCUS
  "so lange" TIME
  "wie lange" TIME QUESTIONING
  "wie oft" FREQUENCY QUESTIONING
  "im Anschluss" TIME score=-1
  "in diesem Falle" SENTENCE
  "selbst dann" SENTENCE
  aber SENTENCE score=-1.5
  alle SENTENCE score=-4
  beide SENTENCE score=-4
  je TIME score=-3
  bitte SENTENCE
  da PLACE score=-1
  dabei SENTENCE score=0.5
  dadurch SENTENCE score=0.5
  dafür SENTENCE score=0.3
  dagegen SENTENCE score=0.5
  daher SENTENCE
  damit SENTENCE score=0.3
  danach TIME score=0.5
  darum SENTENCE
  darunter FOCUS score=-0.3
  davor TIME score=0.3
  dazu SENTENCE score=0.5
  hierbei SENTENCE score=0.5
  hierdurch SENTENCE score=0.5
  hierfür SENTENCE score=0.5
  hiermit SENTENCE score=0.3
  hierzu SENTENCE score=0.5
  miteinander MANNER score=0.5
  nacheinander MANNER score=0.5
  nebeneinander MANNER score=0.5
  nicht NEGATION
  so DEGREE
  so MANNER score=-0.3
  usw. SENTENCE score=-3
  wann TIME QUESTIONING
  warum SENTENCE QUESTIONING
  weshalb SENTENCE QUESTIONING
  wie DEGREE QUESTIONING
  wie MANNER QUESTIONING
  wieso SENTENCE QUESTIONING
  wo PLACE QUESTIONING
  wo PLACE WH=RELATIVE
  woher PLACE QUESTIONING
  wohin PLACE QUESTIONING
  z.B. FOCUS
  zu DEGREE score=-0.5
  "zum Beispiel" FOCUS
  beispielsweise FOCUS
  über DEGREE score=-2

; Modal particles, which colour a sentence and have no word of their own in translation
words ADV SENTENCE
  denn score=-1
  doch
  eben score=-2
  halt score=-1
  ja score=-0.5
  mal

words ADV NEGATIVE
  "auf keinen Fall" FREQUENCY
  "in keinem Fall" FREQUENCY
  keinesfalls FREQUENCY
  keineswegs FREQUENCY
  nie FREQUENCY
  niemals FREQUENCY
  "unter keinen Umständen" FREQUENCY

words ADV FOCUS
  max.
  min.
  mind.

words INTERJECTION
  "alle Rechte vorbehalten"
  "das war's"
  "das war’s"
  "technische Änderungen vorbehalten"
  "Änderungen vorbehalten"
  "Irrtümer vorbehalten"
  "guten Morgen"
  "auf Wiedersehen"
  "mit freundlichen Grüßen"
  danke
  hallo
  ja
  "liebe Kundin, lieber Kunde"
  nein
  "vielen Dank"
  "herzlichen Glückwunsch"
  "guten Tag"
  "sehr geehrte Damen und Herren"
  "sehr geehrte Kundin, sehr geehrter Kunde"
  "sehr geehrter Kunde"
  "so funktioniert's"
  "so funktioniert’s"
  "so geht es"
  "so geht's"
  "so geht’s"
  "wie geht es weiter"
  "wie geht's weiter"
  "wie geht’s weiter"
