; Prepositions, with the cases that they take. One that a word can govern has its own name as PF.

words PREP
  ab CA=DAT/ACC PF=ab
  "abgesehen von" CA=DAT
  "abhängig von" CA=DAT
  abseits CA=GEN/DAT
  abzüglich CA=GEN/DAT
  als CA=NOM/DAT/ACC PF=als
  an CA=DAT/ACC PF=an
  "an Stelle" CA=GEN/DAT
  "an Stelle von" CA=DAT
  "anders als" score=-0.5
  angesichts CA=GEN/DAT
  anhand CA=GEN/DAT
  "anhand von" CA=DAT
  anlässlich CA=GEN/DAT
  anstatt CA=GEN/DAT
  anstelle CA=GEN/DAT
  "anstelle von" CA=DAT
  auf CA=DAT/ACC PF=auf
  "auf Basis" CA=GEN/DAT
  "auf Basis von" CA=DAT
  "auf Grund" CA=GEN/DAT
  "auf Grund von" CA=DAT
  "auf Grundlage" CA=GEN/DAT
  "auf Höhe" CA=GEN score=-1
  aufgrund CA=GEN/DAT
  "aufgrund von" CA=DAT
  aus CA=DAT PF=aus
  "aus der Sicht" CA=GEN
  "aus Sicht" CA=GEN
  "aus Sicht von" CA=DAT
  "ausgehend von" CA=DAT
  ausgenommen score=-1
  außer PF=außer
  "außer Reichweite von" CA=DAT
  außerhalb CA=GEN/DAT
  "außerhalb der Reichweite von" CA=DAT
  "außerhalb von" CA=DAT
  "basierend auf" CA=DAT
  "bedingt durch" CA=ACC
  "beginnend mit" CA=DAT
  bei CA=DAT PF=bei
  "bestehend aus" CA=DAT
  "bezogen auf" CA=ACC
  bezüglich CA=GEN/DAT
  binnen CA=GEN/DAT
  bis CA=DAT/ACC PF=bis
  "bis auf" CA=ACC
  "bis zu" CA=DAT PF=bis
  bzgl. CA=GEN/DAT
  dank CA=GEN/DAT
  "dicht über" CA=DAT
  "direkt nach" CA=DAT
  durch CA=ACC PF=durch
  einschließlich
  entgegen CA=DAT
  entlang CA=GEN/DAT
  entsprechend CA=GEN/DAT score=-0.5
  für CA=ACC PF=für
  "gefolgt von" CA=DAT
  gegen CA=ACC PF=gegen
  gegenüber CA=DAT PF=gegenüber
  gemäß CA=GEN/DAT
  "getrennt von" CA=DAT score=-2
  "größer gleich"
  "größer oder gleich"
  hinsichtlich CA=GEN/DAT
  hinter CA=DAT/ACC PF=hinter
  "im Anschluss an" CA=ACC
  "im Fall" CA=GEN/DAT
  "im Fall von" CA=DAT
  "im Falle" CA=GEN/DAT
  "im Falle von" CA=DAT
  "im Gegensatz zu" CA=DAT
  "im Hinblick auf" CA=ACC
  "im Laufe" CA=GEN/DAT
  "im Rahmen" CA=GEN/DAT score=-1
  "im Sinne" CA=GEN/DAT
  "im Unterschied zu" CA=DAT
  "im Vergleich zu" CA=DAT
  "im Verhältnis zu" CA=DAT
  "im Zuge" CA=GEN
  "im Zuge von" CA=DAT
  "im Zusammenhang mit" CA=DAT
  in CA=DAT/ACC PF=in
  "in Abhängigkeit von" CA=DAT
  "in Bezug auf" CA=ACC
  "in der Nähe" CA=GEN
  "in der Nähe von" CA=DAT
  "in Form" CA=GEN/DAT
  "in Form von" CA=DAT
  "in Kombination mit" CA=DAT
  "in Richtung"
  "in Übereinstimmung mit" CA=DAT
  "in Verbindung mit" CA=DAT score=-0.5
  infolge CA=GEN/DAT
  "infolge von" CA=DAT
  inkl.
  inklusive
  inmitten CA=GEN/DAT
  innerhalb CA=GEN/DAT
  "innerhalb von" CA=DAT
  je PF=pro score=-0.3
  "je nach" CA=DAT
  jenseits CA=GEN/DAT
  "kleiner gleich"
  "kleiner oder gleich"
  "knapp über" CA=DAT
  "knapp unter" CA=DAT
  "kurz nach" CA=DAT score=-0.5
  "kurz vor" CA=DAT score=-0.5
  laut CA=GEN/DAT score=-1
  links CA=GEN score=-1
  rechts CA=GEN score=-1
  "links neben" CA=DAT/ACC
  "links von" CA=DAT
  mangels CA=GEN/DAT
  minus
  mit CA=DAT PF=mit
  "mit Ausnahme" CA=GEN/DAT
  "mit Ausnahme von" CA=DAT
  "mit Hilfe" CA=GEN/DAT
  "mit Hilfe von" CA=DAT
  mithilfe CA=GEN/DAT
  "mithilfe von" CA=DAT
  mitsamt CA=DAT
  mittels
  "möglichst nah an" CA=DAT/ACC
  "möglichst nahe an" CA=DAT/ACC
  nach CA=DAT PF=nach
  nahe CA=GEN/DAT score=-0.5
  "nahe an" CA=DAT/ACC
  "nahe bei" CA=DAT
  namens
  neben CA=DAT/ACC PF=neben
  oberhalb CA=GEN/DAT
  "oberhalb von" CA=DAT
  ohne CA=ACC PF=ohne
  per
  plus
  pro PF=pro
  "quer zu" CA=DAT
  "räumlich getrennt von" CA=DAT
  "rechts neben" CA=DAT/ACC
  "rechts von" CA=DAT
  "rund um" CA=ACC
  samt CA=DAT
  seit CA=DAT PF=seit
  seitens CA=GEN/DAT
  "sofort nach" CA=DAT
  statt CA=GEN/DAT
  trotz CA=GEN/DAT
  um CA=ACC PF=um
  "unabhängig von" CA=DAT
  ungeachtet CA=GEN/DAT
  "unmittelbar nach" CA=DAT
  unter CA=DAT/ACC PF=unter
  "unter Angabe" CA=GEN
  "unter Beachtung" CA=GEN
  "unter Berücksichtigung" CA=GEN
  "unter Berücksichtigung von" CA=DAT
  "unter Einhaltung" CA=GEN
  "unter Verwendung" CA=GEN/DAT
  "unter Verwendung von" CA=DAT
  "unter Zuhilfenahme" CA=GEN
  unterhalb CA=GEN/DAT
  "unterhalb von" CA=DAT
  via
  "vielen Dank für" CA=ACC score=1
  von CA=DAT PF=von
  vor CA=DAT/ACC PF=vor
  wegen CA=GEN/DAT PF=wegen
  wie CA=NOM/DAT/ACC PF=wie
  während CA=GEN/DAT
  zu CA=DAT PF=zu
  "zu je" score=0.5
  zugunsten CA=GEN/DAT
  "zum Schutz gegen" CA=ACC
  "zum Schutz vor" CA=DAT
  "zusammen mit" CA=DAT
  "zusätzlich zu" CA=DAT
  zuzüglich CA=GEN/DAT
  zwecks CA=GEN/DAT
  zwischen CA=DAT/ACC PF=zwischen
  über CA=DAT/ACC PF=über

words PREP PO=POST
  entlang SORT=TIME CA=ACC
  entsprechend CA=DAT score=-2
  gegenüber CA=DAT score=-1
  halber CA=GEN
  lang SORT=TIME CA=ACC score=0.8
  zufolge CA=DAT
