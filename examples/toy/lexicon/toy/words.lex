words N noun
  Gerät NEUT
  Motor MASC plural=Motoren
  Pumpe FEM plural=Pumpen genitive=Pumpe
  Wasser NEUT SORT=UNIT
  Woche FEM plural=Wochen genitive=Woche

words V verb
  bremsen
  laufen third=läuft
  starten third=startet

words DET
  der article

words PREP
  mit CA=DAT
  vor CA=DAT/ACC

words A adjective
  rot

words PRON
  er SG MASC CA=NOM
  sie SG FEM CA=NOM

words STOP
  "." GLUE=LEFT
