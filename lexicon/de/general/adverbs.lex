words ADV
  "ab jetzt" TIME
  "ab sofort" TIME
  "ab und zu" FREQUENCY
  "ab Werk" PLACE
  abends TIME
  abermals TIME
  abschnittsweise MANNER
  abwärts PLACE
  allein FOCUS
  alleine FOCUS
  allemal MANNER
  allenfalls SENTENCE
  "aller Voraussicht nach" SENTENCE
  allerdings SENTENCE
  allerseits PLACE
  "alles in allem" SENTENCE
  allesamt FOCUS
  allseits PLACE
  allzu DEGREE
  "als Erstes" TIME
  "als erstes" TIME
  "als Ganzes" MANNER
  "als Letztes" TIME
  "als Nächstes" TIME
  "als nächstes" TIME
  alsbald TIME
  also SENTENCE
  "am besten" MANNER
  "am meisten" DEGREE
  "an anderer Stelle" PLACE
  "an beliebiger Stelle" PLACE
  "an Bord" PLACE
  "an der Luft" PLACE
  "an dieser Stelle" PLACE
  "an Ort und Stelle" PLACE
  anderenfalls SENTENCE
  andererseits SENTENCE
  andernfalls SENTENCE
  andernorts PLACE
  anders MANNER
  "anders als bisher" SENTENCE
  "anders ausgedrückt" SENTENCE
  anderseits SENTENCE
  andersherum MANNER
  andersrum MANNER
  anderswo PLACE
  aneinander MANNER
  anfangs TIME
  ansatzweise DEGREE
  anscheinend SENTENCE
  ansonsten SENTENCE
  apropos SENTENCE
  auch SENTENCE
  "auch auszugsweise" FOCUS
  "auch dann" SENTENCE
  "auch noch" SENTENCE
  "auf ähnliche Weise" MANNER
  "auf alle Fälle" SENTENCE
  "auf andere Weise" MANNER
  "auf Anfrage" MANNER
  "auf Anhieb" MANNER
  "auf Dauer" TIME
  "auf dem Kopf" PLACE score=-1
  "auf den ersten Blick" SENTENCE
  "auf die gleiche Weise" MANNER
  "auf diese Art" MANNER
  "auf diese Art und Weise" MANNER
  "auf diese Weise" MANNER
  "auf dieselbe Weise" MANNER
  "auf eigene Faust" MANNER
  "auf eigene Gefahr" MANNER
  "auf eigenes Risiko" MANNER
  "auf einen Blick" MANNER
  "auf einfache Weise" MANNER
  "auf einmal" TIME
  "auf höchster Stufe" MANNER
  "auf jeden Fall" SENTENCE
  "auf kleinster Stufe" MANNER
  "auf Knopfdruck" MANNER
  "auf Lager" PLACE
  "auf lange Sicht" TIME
  "auf Lebensdauer" MANNER
  "auf mittlerer Stufe" MANNER
  "auf niedrigster Stufe" MANNER
  "auf Putz" PLACE
  "auf sich zu" PLACE
  "auf und ab" PLACE
  "auf Wunsch" MANNER
  aufeinander MANNER
  aufwärts PLACE
  "aus der Ferne" PLACE
  "aus diesem Grund" SENTENCE
  "aus diesem Grunde" SENTENCE
  "aus erster Hand" MANNER
  "aus irgendeinem Grund" SENTENCE
  "aus Sicherheitsgründen" SENTENCE
  "aus Versehen" MANNER
  auseinander MANNER
  ausnahmslos MANNER
  ausnahmsweise FREQUENCY
  außen PLACE
  außerdem SENTENCE
  auswärts PLACE
  auswendig MANNER
  auszugsweise MANNER
  bald TIME
  baldmöglichst TIME
  barfuß MANNER
  bauseits PLACE
  "bei Anlieferung" TIME
  "bei ausgeschaltetem Gerät" TIME
  "bei ausgeschaltetem Hauptschalter" TIME
  "bei Bedarf" SENTENCE
  "bei bestimmungsgemäßem Gebrauch" SENTENCE score=1
  "bei bestimmungsgemäßer Verwendung" SENTENCE score=1
  "bei Dunkelheit" TIME
  "bei eingeschaltetem Gerät" TIME
  "bei Erhalt" TIME
  "bei Frost" TIME
  "bei Gewitter" TIME
  "bei kaltem Motor" TIME
  "bei kalter Anlage" TIME
  "bei Kurvenfahrt" SENTENCE
  "bei laufendem Motor" TIME
  "bei laufender Maschine" TIME
  "bei laufender Pumpe" TIME
  "bei Nässe" SENTENCE
  "bei Nichtgebrauch" TIME
  "bei Regen" TIME
  "bei Rückfragen" TIME
  "bei starkem Wind" TIME
  "bei stehendem Motor" TIME
  "bei stehender Maschine" TIME
  "bei stehender Pumpe" TIME
  "bei stehender Spindel" TIME
  "bei stillstehender Maschine" TIME
  "bei Tageslicht" TIME
  "bei weitem" DEGREE
  beiderseits PLACE
  beieinander MANNER
  "beim ersten Mal" TIME
  "beim nächsten Mal" TIME
  beinah DEGREE
  beinahe DEGREE
  beisammen PLACE
  beiseite PLACE
  bekanntermaßen SENTENCE
  bekanntlich SENTENCE
  "beliebig oft" MANNER
  bereits TIME
  bergab PLACE
  bergauf PLACE
  bergwärts PLACE
  besonders DEGREE
  bestenfalls SENTENCE
  bestens MANNER
  "bis auf Weiteres" TIME
  "bis dahin" TIME
  "bis dato" TIME
  "bis jetzt" TIME
  "bis zum Anschlag" MANNER
  bisher TIME
  bislang TIME
  bisweilen FREQUENCY
  blockweise MANNER
  brutto MANNER
  bspw. SENTENCE
  byteweise MANNER
  ca. DEGREE
  circa DEGREE
  daheim PLACE
  dahin PLACE
  dahingehend MANNER
  damals TIME
  dann TIME
  daraufhin TIME
  "darüber hinaus" SENTENCE
  darüberhinaus SENTENCE
  dementsprechend SENTENCE
  demgegenüber SENTENCE
  demnach SENTENCE
  demnächst TIME
  demzufolge SENTENCE
  dennoch SENTENCE
  "der Einfachheit halber" SENTENCE
  "der Reihe nach" MANNER
  "der Vollständigkeit halber" SENTENCE
  derart DEGREE
  dermaßen DEGREE
  derweil TIME
  derzeit TIME
  "des Weiteren" SENTENCE
  deshalb SENTENCE
  deswegen SENTENCE
  diesbezüglich SENTENCE
  diesmal FREQUENCY
  dito MANNER
  dort PLACE
  dorther PLACE
  dorthin PLACE
  drauf PLACE
  draußen PLACE
  dreimal FREQUENCY
  drin PLACE
  drinnen PLACE
  drittens SENTENCE
  drüben PLACE
  drumherum PLACE
  drunter PLACE
  dummerweise SENTENCE
  durchaus DEGREE
  durcheinander MANNER
  durchweg MANNER
  ebenda PLACE
  ebenfalls SENTENCE
  ebenso DEGREE
  eh MANNER
  ehemals TIME
  eher SENTENCE
  "ehrlich gesagt" SENTENCE
  eigens MANNER
  "ein bisschen" DEGREE
  "ein für alle Mal" TIME
  "ein Stück" MANNER score=-1
  "ein weiteres Mal" FREQUENCY
  "ein wenig" DEGREE
  "eine Zeit lang" TIME
  "eine Zeitlang" TIME
  einerseits SENTENCE
  "eines Tages" TIME
  eingangs TIME
  einigermaßen DEGREE
  einmal FREQUENCY
  "einmal am Tag" FREQUENCY
  "einmal im Jahr" FREQUENCY
  "einmal im Monat" FREQUENCY
  "einmal jährlich" FREQUENCY
  "einmal monatlich" FREQUENCY
  "einmal pro Jahr" FREQUENCY
  "einmal pro Monat" FREQUENCY
  "einmal pro Tag" FREQUENCY
  "einmal pro Woche" FREQUENCY
  "einmal täglich" FREQUENCY
  "einmal wöchentlich" FREQUENCY
  "eins zu eins" MANNER
  einst TIME
  empor PLACE
  "entgegen dem Uhrzeigersinn" MANNER
  erfahrungsgemäß SENTENCE
  erforderlichenfalls SENTENCE
  ergo SENTENCE
  ersatzweise MANNER
  erst FOCUS
  "erst dann" TIME
  "erst einmal" TIME
  erstaunlicherweise SENTENCE
  erstens SENTENCE
  erstmal TIME
  erstmals TIME
  erwartungsgemäß SENTENCE
  etc. SENTENCE
  etwa DEGREE
  etwas DEGREE
  evtl. SENTENCE
  "falls erforderlich" SENTENCE
  "falls gewünscht" SENTENCE
  "falls möglich" SENTENCE
  "falls nötig" SENTENCE
  "falls notwendig" SENTENCE
  "falls vorhanden" SENTENCE
  "falls zutreffend" SENTENCE
  "falsch herum" MANNER
  fälschlicherweise SENTENCE
  fast DEGREE
  fernab PLACE
  ferner SENTENCE
  folgendermaßen MANNER
  folglich SENTENCE
  fortan TIME
  freilich SENTENCE
  freitags TIME
  früher TIME
  "früher oder später" TIME
  frühestens TIME
  fünfmal FREQUENCY
  "für den Außenbereich" PLACE
  "für den Innenbereich" PLACE
  "für immer" TIME
  "für Kinder unzugänglich" PLACE
  "für kurze Zeit" TIME
  "für längere Zeit" TIME
  "ganz links" PLACE
  "ganz nach hinten" PLACE
  "ganz nach oben" PLACE
  "ganz nach unten" PLACE
  "ganz nach vorn" PLACE
  "ganz oben" PLACE
  "ganz oder teilweise" DEGREE
  "ganz rechts" PLACE
  "ganz unten" PLACE
  gänzlich DEGREE
  gar DEGREE
  garnicht DEGREE
  gefälligst SENTENCE
  gegebenenfalls SENTENCE
  "gegen den Uhrzeigersinn" MANNER
  gegeneinander MANNER
  gemeinhin FREQUENCY
  "genau so" MANNER
  "genauer gesagt" SENTENCE
  genauso DEGREE
  genug DEGREE
  "gerade nicht mehr" FREQUENCY NEGATIVE
  "gerade noch" DEGREE
  geradeaus PLACE
  geradezu DEGREE
  gern MANNER
  gerne MANNER
  getrost MANNER
  gewissermaßen SENTENCE
  ggf. SENTENCE
  gleichermaßen DEGREE
  gleichfalls FOCUS
  gleichsam SENTENCE
  gleichwohl SENTENCE
  glücklicherweise SENTENCE
  gottlob SENTENCE
  gratis MANNER
  großteils DEGREE
  größtenteils DEGREE
  grundsätzlich FREQUENCY score=0.5
  "gut sichtbar" MANNER score=-0.5
  halbwegs DEGREE
  "Hals über Kopf" MANNER
  haufenweise MANNER
  herab PLACE
  herauf PLACE
  heraus PLACE
  herein PLACE
  herüber PLACE
  herunter PLACE
  heuer TIME
  "heute Abend" TIME
  "heute Morgen" TIME
  heutzutage TIME
  hier PLACE
  hierher PLACE
  hierhin PLACE
  hiernach TIME
  hierzulande PLACE
  "hin und her" PLACE
  "hin und wieder" FREQUENCY
  hinab PLACE
  hinauf PLACE
  hinaus PLACE score=-3
  hindurch PLACE score=-3
  hinein PLACE
  hingegen SENTENCE
  hinten PLACE
  hintereinander MANNER
  hinterher TIME
  hinüber PLACE
  hinunter PLACE
  hinweg PLACE score=-2
  hochkant MANNER
  höchst DEGREE
  höchstpersönlich MANNER
  höchstwahrscheinlich SENTENCE
  hoffentlich SENTENCE
  i.d.R. SENTENCE
  idealerweise SENTENCE
  ihrerseits MANNER
  "im Allgemeinen" FREQUENCY
  "im Augenblick" TIME
  "im ausgeschalteten Zustand" TIME
  "im Auslieferungszustand" TIME
  "im Bedarfsfall" SENTENCE
  "im Besonderen" FOCUS
  "im besten Fall" SENTENCE
  "im betriebswarmen Zustand" MANNER
  "im Brandfall" SENTENCE
  "im Detail" MANNER
  "im drucklosen Zustand" TIME
  "im Durchschnitt" DEGREE
  "im eingebauten Zustand" TIME
  "im eingeschalteten Zustand" TIME
  "im Einzelfall" SENTENCE
  "im Einzelnen" MANNER
  "im Endeffekt" SENTENCE
  "im Erfolgsfall" SENTENCE
  "im Ernstfall" SENTENCE
  "im Extremfall" SENTENCE
  "im Fehlerfall" SENTENCE
  "im Folgenden" PLACE
  "im folgenden" PLACE
  "im Freien" PLACE
  "im Gefahrenfall" SENTENCE
  "im Gegenlauf" MANNER
  "im Gegensatz dazu" SENTENCE
  "im Gegenteil" SENTENCE
  "im Gegenuhrzeigersinn" MANNER
  "im Gegenzug" SENTENCE
  "im gewerblichen Bereich" PLACE
  "im Gleichlauf" MANNER
  "im Großen und Ganzen" SENTENCE
  "im Grunde" SENTENCE
  "im Idealfall" SENTENCE
  "im kalten Zustand" TIME
  "im Laufe der Zeit" TIME
  "im laufenden Betrieb" TIME
  "im Leerlauf" MANNER
  "im Moment" TIME
  "im Nachhinein" TIME
  "im Normalfall" FREQUENCY
  "im Notfall" SENTENCE
  "im Prinzip" SENTENCE
  "im Regelfall" FREQUENCY
  "im Schadensfall" SENTENCE
  "im schlimmsten Fall" SENTENCE
  "im Sommer" TIME
  "im spannungsfreien Zustand" MANNER
  "im spannungslosen Zustand" MANNER
  "im Stillstand" TIME
  "im Störungsfall" SENTENCE
  "im stromlosen Zustand" TIME
  "im Übrigen" SENTENCE
  "im Uhrzeigersinn" MANNER
  "im Vergleich dazu" SENTENCE
  "im Voraus" TIME
  "im Vorfeld" TIME
  "im Wesentlichen" DEGREE
  "im Winter" TIME
  "im Wohnbereich" PLACE
  "im Zweifel" SENTENCE
  "im Zweifelsfall" SENTENCE
  immer FREQUENCY
  "immer noch" TIME
  "immer nur" FOCUS
  "immer wieder" FREQUENCY
  immerhin SENTENCE
  immerzu FREQUENCY
  "in absehbarer Zeit" TIME
  "in alleiniger Verantwortung" MANNER
  "in aller Regel" FREQUENCY
  "in aller Ruhe" MANNER
  "in Arbeit" SENTENCE score=-1
  "in Augenhöhe" PLACE
  "in beiden Fällen" SENTENCE
  "in betriebswarmem Zustand" MANNER
  "in dem Fall" SENTENCE score=-1
  "in den meisten Fällen" FREQUENCY
  "in der Praxis" SENTENCE
  "in der Regel" FREQUENCY
  "in der Tat" SENTENCE
  "in der Zwischenzeit" TIME
  "in diesem Fall" SENTENCE
  "in diesem Zusammenhang" SENTENCE
  "in dieser Hinsicht" SENTENCE
  "in Durchflussrichtung" PLACE
  "in Durchlassrichtung" MANNER
  "in Echtzeit" TIME
  "in einigen Fällen" FREQUENCY
  "in erster Linie" FOCUS
  "in etwa" DEGREE
  "in gleicher Weise" MANNER
  "in hohem Maße" DEGREE
  "in jedem Fall" SENTENCE
  "in keiner Weise" MANNER
  "in Kürze" TIME
  "in letzter Zeit" TIME
  "in manchen Fällen" FREQUENCY
  "in Mittelstellung" PLACE
  "in Pfeilrichtung" MANNER
  "in regelmäßigen Abständen" FREQUENCY
  "in seltenen Fällen" FREQUENCY
  "in Sperrrichtung" MANNER
  "in Übersee" PLACE
  "in umgekehrter Reihenfolge" MANNER
  "in vielen Fällen" FREQUENCY
  "in vollem Umfang" DEGREE
  "in Wirklichkeit" SENTENCE
  "in Zukunft" TIME
  indes SENTENCE
  indessen SENTENCE
  ineinander MANNER
  infolgedessen SENTENCE
  inklusive FOCUS
  innen PLACE
  "ins Freie" PLACE
  insbesondere FOCUS
  insgeheim MANNER
  insgesamt DEGREE
  insofern SENTENCE
  insoweit SENTENCE
  interessanterweise SENTENCE
  inzwischen TIME
  irgendwann TIME
  irgendwie MANNER
  irgendwo PLACE
  irgendwohin PLACE
  irrtümlicherweise SENTENCE
  jahrelang TIME
  "je nach Bedarf" MANNER
  jedenfalls SENTENCE
  jederzeit TIME
  "jedes Mal" FREQUENCY
  jedesmal FREQUENCY
  jedoch SENTENCE
  "jedoch mindestens" FOCUS score=-1
  "jedoch spätestens" FOCUS score=-1
  jemals FREQUENCY
  jetzt TIME
  jeweils SENTENCE score=-0.1
  jüngst TIME
  kampflos MANNER
  kaum DEGREE
  komischerweise SENTENCE
  kopfüber MANNER
  kreuzweise MANNER
  "kurz danach" TIME
  "kurz darauf" TIME
  "kurz gesagt" SENTENCE
  kurzerhand MANNER
  kürzlich TIME
  kurzum SENTENCE
  lange TIME
  länger TIME
  "längere Zeit" TIME
  längs MANNER
  längst TIME
  lediglich FOCUS
  leider SENTENCE
  "letzten Endes" SENTENCE
  letztendlich SENTENCE
  letztens TIME
  letztlich SENTENCE
  lieber MANNER
  links PLACE
  "links oben" PLACE
  "links unten" PLACE
  logischerweise SENTENCE
  manchmal FREQUENCY
  mega DEGREE
  mehr DEGREE
  "mehr oder weniger" DEGREE
  "mehrere Male" FREQUENCY
  mehrmals FREQUENCY
  meilenweit PLACE
  "meiner Meinung nach" SENTENCE
  meinerseits SENTENCE
  meinetwegen SENTENCE
  meist FREQUENCY
  meistens FREQUENCY
  "mindestens aber" FOCUS
  "mindestens jedoch" FOCUS
  mit COMPANY score=-5
  "mit Absicht" MANNER
  "mit anderen Worten" SENTENCE
  "mit der Zeit" TIME
  "mit Gewalt" MANNER
  "mit rechts" MANNER
  "mit Vernunft" MANNER
  mithin SENTENCE
  mittags TIME
  mittendrin PLACE
  mittlerweile TIME
  mitunter FREQUENCY
  möglicherweise SENTENCE
  möglichst DEGREE
  montags TIME
  "montags bis freitags" TIME
  morgens TIME
  "nach außen" PLACE score=1.5
  "nach Bedarf" MANNER
  "nach Belieben" MANNER
  "nach der Hälfte der Zeit" TIME
  "nach einiger Zeit" TIME
  "nach Gebrauch" TIME
  "nach Hause" PLACE
  "nach hinten" PLACE score=1.5
  "nach innen" PLACE score=1.5
  "nach kurzer Zeit" TIME
  "nach links" PLACE score=1.5
  "nach Möglichkeit" SENTENCE
  "nach oben" PLACE score=1.5
  "nach rechts" PLACE score=1.5
  "nach und nach" MANNER
  "nach unserer Wahl" SENTENCE
  "nach unten" PLACE score=1.5
  "nach vorn" PLACE score=1.5
  "nach vorne" PLACE score=1.5
  "nach wie vor" TIME
  "nach Wunsch" MANNER
  nachher TIME
  nachmittags TIME
  nachts TIME
  näherungsweise DEGREE
  nahezu DEGREE
  naja SENTENCE
  namentlich MANNER
  nämlich SENTENCE
  nebenan PLACE
  nebenbei MANNER
  nebenher MANNER
  netto MANNER
  neuerdings TIME
  neulich TIME
  "nicht weiter" FREQUENCY NEGATIVE
  nichtsdestotrotz SENTENCE
  "nie mehr" FREQUENCY
  "nie wieder" FREQUENCY
  nimmer FREQUENCY
  nirgends PLACE
  nirgendwo PLACE
  noch TIME
  "noch einmal" FREQUENCY
  "noch immer" TIME
  "noch mal" FREQUENCY
  "noch nie" FREQUENCY
  nochmal TIME
  nochmals TIME
  normalerweise FREQUENCY
  notfalls SENTENCE
  nötigenfalls SENTENCE
  notwendigerweise SENTENCE
  nun TIME
  nunmehr TIME
  nur FOCUS
  "nur dann" FOCUS
  "nur noch" FOCUS
  o.ä. SENTENCE
  oben PLACE
  "oben links" PLACE
  "oben rechts" PLACE
  obendrauf PLACE
  obendrein SENTENCE
  offenbar SENTENCE
  oft FREQUENCY
  öfter FREQUENCY
  öfters FREQUENCY
  oftmals FREQUENCY
  "ohne Gewähr" MANNER
  "ohne Vorankündigung" MANNER
  "ohne vorherige Ankündigung" MANNER
  "ohne Weiteres" MANNER
  "ohne weiteres" MANNER
  "ohne Zweifel" SENTENCE
  ohnehin SENTENCE
  paarweise MANNER
  "per Hand" MANNER
  "per Mausklick" MANNER
  preislich MANNER
  probeweise MANNER
  quasi SENTENCE
  quer MANNER
  rauf PLACE
  raus PLACE
  rechts PLACE
  "rechts oben" PLACE
  "rechts unten" PLACE
  reihenweise MANNER
  "richtig herum" MANNER
  ringsum PLACE
  rüber PLACE
  rückblickend SENTENCE
  rückwärts PLACE
  rum PLACE
  "rund um die Uhr" FREQUENCY
  rundherum PLACE
  rundum PLACE
  runter PLACE
  samstags TIME
  satzweise MANNER
  schätzungsweise DEGREE
  schlechthin MANNER
  schleunigst TIME
  schlichtweg DEGREE
  schließlich TIME
  schlimmstenfalls SENTENCE
  schlussendlich TIME
  schnellstens MANNER
  schnellstmöglich TIME
  schon TIME
  "Schritt für Schritt" MANNER
  sechsmal FREQUENCY
  sehr DEGREE
  "sehr lange" TIME
  seinerseits MANNER
  seinerzeit TIME
  "seit jeher" TIME
  "seit kurzem" TIME
  "seit Kurzem" TIME
  "seit langem" TIME
  seitenweise MANNER
  seither TIME
  seitwärts PLACE
  selber MANNER
  selbst FOCUS
  selbstredend SENTENCE
  sicherheitshalber SENTENCE
  sicherlich SENTENCE
  sinngemäß MANNER
  sinnvollerweise SENTENCE
  "so bald wie möglich" TIME
  "so früh wie möglich" TIME
  "so schnell wie möglich" TIME
  "so weit" DEGREE
  "so weit wie möglich" DEGREE
  sodann TIME
  soeben TIME
  "sofern nicht anders angegeben" SENTENCE
  "sofern vorhanden" SENTENCE
  sofort TIME
  sogar FOCUS
  sogleich TIME
  somit SENTENCE
  sonderlich DEGREE
  sonntags TIME
  sonst SENTENCE
  "soweit möglich" SENTENCE
  sowieso SENTENCE
  sozusagen SENTENCE
  spaltenweise MANNER
  später TIME
  spätestens TIME
  "spätestens aber" FOCUS
  "spätestens jedoch" FOCUS
  speziell FOCUS score=-1.5
  "statt dessen" SENTENCE
  stattdessen SENTENCE
  stellenweise PLACE
  stets FREQUENCY
  stichprobenartig MANNER
  "streng genommen" SENTENCE
  stromabwärts PLACE
  stromaufwärts PLACE
  "Stück für Stück" MANNER
  stückweise MANNER
  stufenweise MANNER
  stundenlang TIME
  "Tag für Tag" FREQUENCY
  tagsüber TIME
  tausendmal FREQUENCY
  teils DEGREE
  tendenziell MANNER
  testweise MANNER
  tropfenweise MANNER
  "trotz allem" SENTENCE
  trotzdem SENTENCE
  typischerweise FREQUENCY
  "ü. NN" PLACE
  u.a. SENTENCE
  u.U. SENTENCE
  "über einen längeren Zeitraum" TIME
  "über Kreuz" MANNER
  "über kurz oder lang" TIME
  "über längere Zeit" TIME
  "über N.N." PLACE
  "über Nacht" TIME
  "über NN" PLACE
  überall PLACE
  überaus DEGREE
  überdies SENTENCE
  übereinander PLACE
  überhaupt DEGREE
  übermorgen TIME
  überraschenderweise SENTENCE
  üblicherweise FREQUENCY
  übrigens SENTENCE
  umher PLACE
  umso DEGREE
  umsonst MANNER
  unbedingt SENTENCE
  "und so weiter" SENTENCE
  "und umgekehrt" SENTENCE
  "und zwar" SENTENCE
  ungefragt MANNER
  ungemein DEGREE
  unglücklicherweise SENTENCE
  unlängst TIME
  unten PLACE
  "unten links" PLACE
  "unten rechts" PLACE
  "unter anderem" FOCUS
  "unter bestimmten Umständen" SENTENCE
  "unter freiem Himmel" PLACE
  "unter Putz" PLACE
  "unter Umständen" SENTENCE
  "unter vier Augen" MANNER
  unterdessen TIME
  untereinander PLACE
  "unterm Strich" SENTENCE
  unterwegs PLACE
  vergebens MANNER
  vergleichsweise DEGREE
  verhältnismäßig DEGREE
  "verkehrt herum" MANNER
  verständlicherweise SENTENCE
  vielerorts PLACE
  vielleicht SENTENCE
  vielmals DEGREE
  vielmehr SENTENCE
  viermal FREQUENCY
  "voll und ganz" DEGREE
  vollends DEGREE
  "von allein" MANNER
  "von Anfang an" TIME
  "von außen" PLACE
  "von dort aus" PLACE
  "von Grund auf" MANNER
  "von Hand" MANNER
  "von hier aus" PLACE
  "von hinten" PLACE
  "von hinten nach vorne" PLACE
  "von innen" PLACE
  "von innen nach außen" PLACE
  "von jetzt an" TIME
  "von links" PLACE
  "von links nach rechts" PLACE
  "von Montag bis Freitag" TIME
  "von nun an" TIME
  "von oben" PLACE
  "von oben nach unten" PLACE
  "von rechts" PLACE
  "von rechts nach links" PLACE
  "von selbst" MANNER
  "von sich weg" PLACE
  "von unten" PLACE
  "von unten nach oben" PLACE
  "von vorn" PLACE
  "von vorne" PLACE
  "von vorne nach hinten" PLACE
  "von vornherein" TIME
  "von Zeit zu Zeit" FREQUENCY
  voneinander MANNER
  "vor allem" FOCUS
  "vor Gebrauch" TIME
  "vor Kurzem" TIME
  "vor kurzem" TIME
  "vor Ort" PLACE
  "vor und zurück" PLACE
  vorab TIME
  vorbei TIME
  vorerst TIME
  vorgestern TIME
  vorher TIME
  vorhin TIME
  vormals TIME
  vormittags TIME
  vorn PLACE
  vorne PLACE
  vornehmlich FOCUS
  vorsichtshalber SENTENCE
  vorwärts PLACE
  vorwiegend FOCUS
  vorzugsweise SENTENCE
  wahlweise MANNER
  währenddessen TIME
  wahrlich SENTENCE
  weg PLACE
  weitaus DEGREE
  weiter MANNER score=0.5
  "weiter oben" PLACE
  "weiter unten" PLACE
  weiterhin TIME
  weiters SENTENCE
  weitestgehend DEGREE
  weithin DEGREE
  weniger DEGREE
  "wenn erforderlich" SENTENCE
  "wenn möglich" SENTENCE
  "wenn nicht anders angegeben" SENTENCE
  "wenn nötig" SENTENCE
  werktags TIME
  "wie abgebildet" MANNER
  "wie bereits erwähnt" SENTENCE
  "wie beschrieben" MANNER
  "wie bisher" MANNER
  "wie dargestellt" MANNER
  "wie erwartet" MANNER
  "wie folgt" MANNER
  "wie gewohnt" MANNER
  "wie gewünscht" MANNER
  "wie oben beschrieben" MANNER
  "wie oben erwähnt" SENTENCE
  "wie üblich" MANNER
  "wie unten beschrieben" MANNER
  "wie zuvor" MANNER
  wieder SORT=TIME/FREQUENCY
  wiederum SENTENCE
  wissentlich MANNER
  woanders PLACE
  wochentags TIME
  wohl SENTENCE
  wohlgemerkt SENTENCE
  womöglich SENTENCE
  wortweise MANNER
  zehnmal FREQUENCY
  zeichenweise MANNER
  zeilenweise MANNER
  zeitweise TIME
  ziemlich DEGREE
  zirka DEGREE
  "zu Beginn" TIME
  "zu diesem Zeitpunkt" TIME
  "zu diesem Zweck" SENTENCE
  "zu einem späteren Zeitpunkt" TIME
  "zu Fuß" MANNER
  "zu Hause" PLACE
  "zu jedem Zeitpunkt" TIME
  "zu jeder Zeit" TIME
  "zu Recht" MANNER
  "zu Unrecht" MANNER
  "zu viel" DEGREE
  "zu wenig" DEGREE
  "zu zweit" MANNER
  zuallererst TIME
  zudem SENTENCE
  zueinander MANNER
  zuerst TIME
  zufälligerweise MANNER
  zugleich TIME
  zuhause PLACE
  zuletzt TIME
  "zum Abschluss" TIME
  "zum anderen" SENTENCE
  "zum einen" SENTENCE
  "zum ersten Mal" TIME
  "zum Glück" SENTENCE
  "zum großen Teil" DEGREE
  "zum größten Teil" DEGREE
  "zum letzten Mal" TIME
  "zum Nachschlagen" MANNER
  "zum Schluss" TIME
  "zum späteren Nachschlagen" MANNER
  "zum Teil" DEGREE
  zumeist FREQUENCY
  zumindest FOCUS
  zunächst TIME
  "zur Gänze" DEGREE
  "zur gleichen Zeit" TIME
  "zur Laufzeit" TIME
  "zur selben Zeit" TIME
  "zur späteren Verwendung" MANNER
  "zur Zeit" TIME
  zurück PLACE
  zurzeit TIME
  zusammen MANNER
  zusammenfassend SENTENCE
  zusehends MANNER
  zutage PLACE
  zutiefst DEGREE
  zuviel DEGREE
  zuvor TIME
  zuweilen FREQUENCY
  zuwenig DEGREE
  zwangsläufig SENTENCE score=0.5
  zwangsweise MANNER
  zwar SENTENCE
  zweifellos SENTENCE
  zweifelsohne SENTENCE
  zweimal FREQUENCY
  zweitens SENTENCE
  zwischendurch FREQUENCY
  zwischenzeitlich TIME
