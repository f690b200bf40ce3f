words V weak
  ab|ändern acc
  ab|arbeiten acc
  ab|bauen acc refl
  ab|beizen acc
  ab|biegen strong acc
  ab|bilden acc PF=auf
  ab|binden strong acc
  ab|blasen strong acc
  ab|blättern sein
  ab|blenden acc
  ab|bocken acc
  ab|brechen strong acc
  ab|bremsen acc
  ab|brennen strong acc
  ab|buchen acc
  ab|bürsten acc
  ab|dämpfen acc
  ab|decken acc PF=mit
  ab|dichten acc PF=gegen
  ab|dimmen acc
  ab|docken acc
  ab|drehen acc
  ab|drücken acc
  ab|dunkeln acc
  ab|fahren strong sein acc
  ab|fallen strong sein PF=auf/über
  ab|fangen strong acc
  ab|fassen acc
  ab|federn acc
  ab|feilen acc
  ab|fertigen acc
  ab|flachen acc
  ab|fließen strong sein
  ab|fragen acc clause
  ab|fräsen acc
  ab|führen acc
  ab|füllen acc
  ab|geben strong acc dat PF=an/bei
  ab|gehen strong sein
  ab|gießen strong acc
  ab|gleiten strong sein
  ab|greifen strong acc
  ab|grenzen acc refl PF=von
  ab|haken acc
  ab|halten strong acc PF=von
  ab|handeln acc
  abhanden|kommen strong sein dat
  ab|hängen strong-or-weak acc PF=von
  ab|heben strong acc refl PF=von
  ab|helfen strong dat
  ab|holen acc
  ab|hören acc
  ab|kanten acc
  ab|kippen acc
  ab|klappen acc
  ab|klären acc clause
  ab|kleben acc
  ab|klingen strong sein
  ab|klopfen acc
  ab|kneifen strong acc
  ab|knicken acc
  ab|kochen acc
  ab|koppeln acc
  ab|kratzen acc
  ab|kühlen acc refl PF=auf
  ab|kündigen acc
  ab|kuppeln acc
  ab|kürzen acc
  ab|laden strong acc
  ab|lagern acc refl
  ab|längen acc
  ab|lassen strong acc
  ab|laufen strong sein
  ab|legen acc PF=über
  ab|lehnen acc inf
  ab|lenken acc PF=von
  ab|lernen acc
  ab|lesen strong acc clause PF=an
  ab|liefern acc
  ab|lösen acc refl PF=durch
  ab|löten acc
  ab|lüften
  ab|machen acc
  ab|manteln acc
  ab|melden acc refl PF=von
  ab|messen strong acc
  ab|mildern acc
  ab|mischen acc
  ab|montieren acc
  ab|nehmen strong acc dat PF=von
  ab|nutzen acc refl
  abonnieren acc
  ab|platzen sein
  ab|prallen sein
  ab|pumpen acc
  ab|räumen acc
  ab|rechnen acc
  ab|regeln acc
  ab|reiben strong acc
  ab|reißen strong acc
  ab|richten acc
  ab|riegeln acc
  ab|rollen acc
  ab|rufen strong acc PF=aus/von
  ab|runden acc PF=auf
  ab|rutschen sein
  ab|sacken sein
  ab|sagen acc dat
  ab|sägen acc
  ab|saufen strong sein
  ab|saugen acc
  ab|schaben acc
  ab|schaffen acc
  ab|schälen acc refl
  ab|schalten acc refl
  ab|schätzen acc clause
  ab|scheiden strong acc
  ab|scheren acc
  ab|schicken acc
  ab|schirmen acc PF=gegen
  ab|schleifen strong-or-weak acc
  ab|schleppen acc
  ab|schließen strong acc PF=mit
  ab|schmieren acc
  ab|schneiden strong acc
  ab|schotten acc
  ab|schrägen acc
  ab|schranken acc
  ab|schrauben acc
  ab|schrecken acc
  ab|schreiben strong acc
  ab|schütteln acc
  ab|schwächen acc refl
  ab|sehen strong acc PF=von
  ab|senden strong-or-weak acc
  ab|senken acc refl
  ab|setzen acc refl
  ab|sichern acc refl PF=gegen/mit
  ab|sinken strong sein PF=auf
  absolvieren acc
  ab|sondern acc
  absorbieren acc
  ab|spalten acc
  ab|specken acc
  ab|speichern acc
  ab|sperren acc
  ab|spielen acc refl
  ab|splittern sein
  ab|springen strong sein
  ab|spritzen acc
  ab|spulen acc
  ab|spülen acc
  ab|stammen PF=von
  ab|stauben acc
  ab|stechen strong acc
  ab|stecken acc
  ab|stehen strong
  ab|steigen strong sein
  ab|stellen acc
  ab|sterben strong sein
  ab|stimmen acc refl PF=auf/mit/über
  ab|stoßen strong acc refl
  abstrahieren acc
  ab|strahlen acc
  ab|streifen acc
  ab|stufen acc
  ab|stumpfen acc
  ab|stützen acc refl
  ab|suchen acc PF=nach
  ab|tasten acc
  ab|tauen acc
  ab|teilen acc
  ab|töten acc
  ab|tragen strong acc
  ab|transportieren acc
  ab|trennen acc PF=von
  ab|treten strong acc
  ab|trocknen acc
  ab|tropfen sein
  ab|tupfen acc
  ab|wählen acc
  ab|wandeln acc
  ab|warten acc clause
  ab|waschen strong acc
  ab|wechseln acc refl PF=mit
  ab|wedeln acc
  ab|wehren acc
  ab|weichen strong sein PF=von
  ab|weisen strong acc
  ab|wenden strong-or-weak acc refl
  ab|werfen strong acc
  ab|wickeln acc
  ab|wiegen strong-or-weak acc
  ab|winkeln acc
  ab|wischen acc
  ab|würgen acc
  ab|zählen acc
  ab|zapfen acc
  ab|zeichnen acc refl
  ab|ziehen strong acc PF=von
  ab|zielen PF=auf
  ab|zweigen acc
  ab|zwicken acc
  achten acc clause inf PF=auf
  adaptieren acc
  addieren acc refl PF=zu
  administrieren acc
  adressieren acc PF=an
  aggregieren acc
  agieren PF=als
  ähneln dat refl
  akklimatisieren acc refl
  akkreditieren acc
  akkumulieren acc refl
  aktivieren acc refl
  aktualisieren acc refl PF=auf
  akzentuieren acc
  akzeptieren acc clause
  alarmieren acc
  allokieren acc
  allozieren acc
  altern sein
  alternieren
  amortisieren acc refl
  analysieren acc clause
  an|bauen acc PF=an
  an|bieten strong acc dat refl inf
  an|binden strong acc PF=an
  an|bohren acc
  an|braten strong acc
  an|brechen strong acc
  an|brennen strong sein
  an|bringen strong acc PF=an
  an|dauern
  ändern acc refl PF=in/zu
  an|deuten acc refl clause
  an|docken acc PF=an
  an|drosseln acc
  an|drücken acc
  an|eignen acc dat refl
  aneinander|fügen acc
  aneinander|hängen acc
  aneinander|reihen acc
  an|erkennen strong acc clause
  an|fahren strong sein acc
  an|fallen strong sein
  an|fangen strong acc inf PF=mit
  an|fasen acc
  an|fassen acc PF=an
  an|fertigen acc
  an|feuchten acc
  an|flanschen acc
  an|fordern acc PF=bei/von
  an|fragen acc clause PF=bei
  an|fügen acc dat PF=an
  an|fühlen refl pred
  an|führen acc
  an|geben strong acc clause
  an|gehen strong sein acc
  an|gehören dat
  an|gleichen strong acc dat refl PF=an
  an|greifen strong acc
  an|grenzen PF=an
  an|haften dat
  an|haken acc
  an|halten strong acc
  an|hängen acc dat PF=an
  an|häufen acc refl
  an|heben strong acc
  an|heften acc
  an|hören acc refl
  animieren acc
  an|kleben acc
  an|klopfen
  an|knüpfen PF=an
  an|kommen strong sein PF=an/auf/bei
  an|koppeln acc PF=an
  an|körnen acc
  an|kratzen acc
  an|kreuzen acc
  an|kündigen acc clause
  an|kuppeln acc
  an|lassen strong acc
  an|laufen strong sein
  an|legen acc PF=an
  an|lehnen acc refl PF=an
  an|leiten acc inf
  an|lernen acc
  an|liefern acc
  an|liegen strong PF=an
  an|löten acc PF=an
  an|machen acc
  an|melden acc refl PF=an/bei
  an|merken acc clause
  an|mischen acc
  an|montieren acc
  an|nähern acc dat refl PF=an
  an|nehmen strong acc clause inf
  annullieren acc
  anonymisieren acc
  an|ordnen acc
  an|packen acc
  an|passen acc dat refl PF=an
  an|peilen acc
  an|pingen acc
  an|pressen acc
  an|rauen acc
  an|rechnen acc dat
  an|regen acc
  an|reichern acc refl PF=mit
  an|reihen acc
  an|reißen strong acc
  an|richten acc
  an|rufen strong acc
  an|rühren acc
  an|sagen acc
  an|sammeln acc refl
  an|saugen acc
  an|schalten acc refl
  an|schieben strong acc
  an|schlagen strong acc PF=an
  an|schleifen strong acc
  an|schleppen acc
  an|schließen strong acc dat refl PF=an
  an|schneiden strong acc
  an|schrauben acc PF=an
  an|schreiben strong acc
  an|schweißen acc PF=an
  an|schwellen strong sein
  an|schwingen strong
  an|senken acc
  an|setzen acc
  an|siedeln acc refl
  an|spannen acc
  an|spitzen acc
  an|springen strong sein acc
  an|stauen acc refl
  an|stecken acc refl
  an|stehen strong
  an|steigen strong sein PF=auf
  an|stellen acc
  an|steuern acc
  an|stoßen strong acc PF=an
  an|streben acc inf
  an|streichen strong acc
  an|strengen acc refl
  an|tauen acc sein
  an|tippen acc
  an|treffen strong acc
  an|treiben strong acc
  an|treten strong acc
  antworten dat clause PF=auf
  an|visieren acc
  an|wachsen strong sein PF=auf
  an|wählen acc
  an|wärmen acc
  an|weisen strong acc inf
  an|wenden strong-or-weak acc PF=auf
  an|werfen strong acc
  an|winkeln acc
  an|zapfen acc
  an|zeichnen acc
  an|zeigen acc clause
  an|ziehen strong acc refl
  an|zünden acc
  applizieren acc
  approximieren acc
  arbeiten PF=an/mit
  archivieren acc
  arrangieren acc
  arretieren acc
  assemblieren acc
  assistieren dat
  assoziieren acc PF=mit
  ätzen acc
  auditieren acc
  auf|addieren acc
  auf|arbeiten acc
  auf|bauen acc refl PF=auf
  auf|bereiten acc
  auf|bewahren acc
  auf|blähen acc refl
  auf|blasen strong acc
  auf|blenden acc
  auf|blinken
  auf|blitzen
  auf|bocken acc
  auf|bohren acc
  auf|brauchen acc
  auf|brechen strong acc
  auf|bringen strong acc PF=auf
  auf|clipsen acc
  auf|decken acc
  auf|drehen acc
  auf|drucken acc
  auf|drücken acc
  aufeinander|folgen sein
  aufeinander|legen acc
  auf|erlegen acc dat
  auf|fächern acc
  auf|fädeln acc
  auf|fahren strong sein acc
  auf|fallen strong sein dat
  auf|falten acc
  auf|fangen strong acc
  auf|fassen acc
  auf|finden strong acc
  auf|fordern acc inf PF=zu
  auf|frischen acc
  auf|führen acc
  auf|füllen acc PF=mit
  auf|geben strong acc
  auf|gehen strong sein
  auf|gleisen acc
  auf|gliedern acc
  auf|greifen strong acc
  auf|halten strong acc refl
  auf|hängen acc refl
  auf|heben strong acc refl
  auf|heizen acc refl PF=auf
  auf|hellen acc
  auf|holen acc
  auf|hören inf PF=mit
  auf|klappen acc
  auf|klären acc PF=über
  auf|kleben acc
  auf|kommen strong sein PF=für
  auf|laden strong acc refl
  auf|laufen strong sein
  auf|leuchten
  auf|liegen strong PF=auf
  auf|listen acc
  auf|lockern acc
  auf|lösen acc refl PF=in
  auf|löten acc
  auf|machen acc
  auf|nehmen strong acc PF=in/mit
  auf|platzen sein
  auf|prallen sein
  auf|pressen acc PF=auf
  auf|pumpen acc
  auf|quellen strong sein
  auf|rasten acc PF=auf
  auf|rauen acc
  auf|räumen acc
  aufrecht|erhalten strong acc
  auf|regen acc refl PF=über
  auf|reiben strong acc
  auf|reißen strong acc
  auf|richten acc refl
  auf|rollen acc
  auf|rücken sein
  auf|rufen strong acc
  auf|runden acc PF=auf
  auf|rüsten acc PF=auf
  auf|sammeln acc
  auf|saugen acc
  auf|schalten acc PF=auf
  auf|schäumen acc
  auf|schieben strong acc PF=auf
  auf|schlagen strong acc
  auf|schließen strong acc
  auf|schlüsseln acc
  auf|schmelzen strong acc
  auf|schnappen acc PF=auf
  auf|schneiden strong acc
  auf|schrauben acc PF=auf
  auf|schreiben strong acc
  auf|schrumpfen acc
  auf|schweißen acc
  auf|schwenken acc
  auf|schwingen strong refl
  auf|setzen acc PF=auf
  auf|sitzen strong
  auf|spalten acc refl PF=in
  auf|spannen acc
  auf|sperren acc
  auf|spielen acc
  auf|splitten acc
  auf|springen strong sein
  auf|sprühen acc
  auf|spulen acc
  auf|spüren acc
  auf|stapeln acc
  auf|stauen acc refl
  auf|stecken acc PF=auf
  auf|stehen strong sein
  auf|steigen strong sein
  auf|stellen acc
  auf|stocken acc
  auf|streichen strong acc
  auf|summieren acc refl
  auf|tanken acc
  auf|tasten acc
  auf|tauchen sein
  auf|tauen acc
  auf|teilen acc refl PF=auf/in
  auf|tippen acc
  auf|tragen strong acc PF=auf
  auf|treffen strong sein PF=auf
  auf|trennen acc
  auf|treten strong sein PF=als
  auf|wachen sein
  auf|wachsen strong sein
  auf|wärmen acc refl
  auf|wecken acc
  auf|weichen acc
  auf|weisen strong acc
  auf|weiten acc refl
  auf|wenden strong-or-weak acc
  auf|werfen strong acc
  auf|werten acc
  auf|wickeln acc
  auf|wirbeln acc
  auf|wischen acc
  auf|zählen acc
  auf|zeichnen acc
  auf|zeigen acc clause
  auf|ziehen strong acc
  aus|balancieren acc
  aus|bauen acc PF=aus
  aus|bessern acc
  aus|beulen acc
  aus|bilden acc refl
  aus|blasen strong acc
  aus|bleiben strong sein
  aus|bleichen strong acc
  aus|blenden acc
  aus|bohren acc
  aus|brechen strong sein acc
  aus|breiten acc refl
  aus|bremsen acc
  aus|brennen strong acc
  aus|bringen strong acc
  aus|buchen acc refl
  aus|bürsten acc
  aus|checken acc
  aus|dehnen acc refl PF=auf
  aus|drehen acc
  aus|drucken acc
  aus|drücken acc refl clause
  auseinander|bauen acc
  auseinander|drücken acc
  auseinander|fallen strong sein
  auseinander|falten acc
  auseinander|halten strong acc
  auseinander|nehmen strong acc
  auseinander|setzen refl PF=mit
  auseinander|ziehen strong acc
  aus|fädeln acc
  aus|fahren strong sein acc
  aus|fallen strong sein pred
  aus|filtern acc
  aus|fließen strong sein
  aus|fransen sein
  aus|fräsen acc
  aus|führen acc
  aus|füllen acc
  aus|gasen
  aus|geben strong acc refl PF=als/auf
  aus|gehen strong sein clause PF=von
  aus|gestalten acc
  aus|gießen strong acc PF=mit
  aus|gleichen strong acc refl
  aus|gliedern acc
  aus|glühen acc
  aus|graben strong acc
  aus|haken acc
  aus|halten strong acc
  aus|handeln acc
  aus|hängen acc
  aus|härten acc
  aus|hebeln acc
  aus|heben strong acc
  aus|helfen strong dat
  aus|höhlen acc
  aus|kippen acc
  aus|klammern acc
  aus|klappen acc
  aus|kleiden acc
  aus|klinken acc
  aus|klopfen acc
  aus|kommen strong sein PF=mit/ohne
  aus|kommentieren acc
  aus|koppeln acc
  aus|kühlen sein
  aus|kuppeln acc
  aus|laden strong acc
  aus|lagern acc PF=in
  aus|lassen strong acc
  aus|lasten acc
  aus|laufen strong sein
  aus|leeren acc
  aus|legen acc PF=auf/für
  aus|lenken acc
  aus|lesen strong acc PF=aus
  aus|leuchten acc
  aus|liefern acc
  aus|loggen acc refl
  aus|löschen acc
  aus|lösen acc
  aus|löten acc
  aus|machen acc dat
  aus|malen acc
  aus|messen strong acc
  aus|mustern acc
  aus|nehmen strong acc PF=von
  aus|nutzen acc
  aus|packen acc
  aus|pressen acc
  aus|pumpen acc
  aus|radieren acc
  aus|rasten acc
  aus|räumen acc
  aus|rechnen acc clause
  aus|regeln acc
  aus|reichen dat inf PF=für
  aus|reißen strong acc
  aus|richten acc refl PF=an/auf/nach
  aus|rollen acc
  aus|rücken acc
  aus|rüsten acc PF=mit
  aus|rutschen sein
  aus|sagen acc clause
  aus|sägen acc
  aus|saugen acc
  aus|schalten acc refl
  aus|scheiden strong sein acc
  aus|scheren sein
  aus|schlagen strong acc
  aus|schleusen acc
  aus|schließen strong acc refl clause PF=aus/von
  aus|schneiden strong acc
  aus|schöpfen acc
  aus|schrauben acc
  aus|schreiben strong acc
  aus|schütteln acc
  aus|schütten acc
  aus|schwenken acc
  aus|sehen strong pred PF=wie
  aus|senden strong-or-weak acc
  äußern acc refl PF=in/zu
  aus|setzen acc refl recipient
  aus|sondern acc
  aus|sortieren acc
  aus|spähen acc
  aus|spannen acc
  aus|sparen acc
  aus|sperren acc refl
  aus|spindeln acc
  aus|sprechen strong acc refl PF=für/gegen
  aus|spülen acc
  aus|stanzen acc
  aus|statten acc PF=mit
  aus|stecken acc
  aus|stehen strong
  aus|steigen strong sein
  aus|stellen acc dat
  aus|steuern acc
  aus|stoßen strong acc
  aus|strahlen acc
  aus|strecken acc refl
  aus|strömen sein
  aus|tarieren acc
  aus|tauschen acc refl PF=durch/gegen/mit/zwischen
  aus|teilen acc
  aus|testen acc clause
  aus|tragen strong acc refl
  aus|treiben strong acc
  aus|treten strong sein PF=aus
  aus|trocknen acc
  aus|trudeln sein
  aus|üben acc PF=auf
  aus|wählen acc clause PF=aus/zwischen
  aus|waschen strong acc
  aus|wechseln acc PF=gegen
  aus|weichen strong sein dat PF=auf
  aus|weisen strong acc refl
  aus|weiten acc refl PF=auf
  aus|werfen strong acc
  aus|werten acc
  aus|wickeln acc
  aus|wirken refl PF=auf
  aus|wischen acc
  aus|wringen strong acc
  aus|wuchten acc
  aus|zahlen acc dat refl
  aus|zählen acc
  aus|zeichnen acc refl PF=durch
  aus|ziehen strong acc refl
  authentifizieren acc refl PF=bei
  authentisieren acc refl
  autoklavieren acc
  automatisieren acc
  autorisieren acc
  backen strong-or-weak acc dat
  balancieren acc
  basieren PF=auf
  bauen acc PF=nach
  beachten acc clause
  beanstanden acc
  beantworten acc
  bearbeiten acc
  beatmen acc
  beaufschlagen acc PF=mit
  bedecken acc PF=mit
  bedenken strong acc clause human
  bedeuten acc clause inf
  bedienen acc gen refl
  bedingen acc
  bedrohen acc
  bedrucken acc
  beeindrucken acc
  beeinflussen acc clause
  beeinträchtigen acc
  beenden acc refl
  befähigen acc inf PF=zu
  befahren strong acc
  befallen strong acc
  befassen refl PF=mit
  befehlen strong acc dat inf
  befestigen acc PF=an/mit
  befeuchten acc
  befinden strong refl stative PF=in
  befolgen acc
  befördern acc
  befreien acc refl PF=von
  befriedigen acc
  befristen acc
  befüllen acc PF=mit
  begeben strong refl
  begegnen sein dat
  begeistern acc refl
  beginnen strong acc inf PF=bei/mit
  begleiten acc
  begradigen acc
  begrenzen acc refl PF=auf
  begründen acc clause
  begünstigen acc
  behalten strong acc PF=in
  behandeln acc PF=als
  beheben strong acc
  beheizen acc
  beherbergen acc
  beherrschen acc
  behindern acc
  bei|behalten strong acc
  bei|fügen acc dat
  bei|geben strong acc dat
  bei|legen acc dat
  bei|liegen strong dat
  bei|mengen acc dat
  bei|mischen acc dat
  beinhalten acc clause
  bei|packen acc dat
  bei|stellen acc
  bei|steuern acc
  bei|tragen strong acc PF=zu
  bei|treten strong sein dat
  bei|wohnen dat
  beizen acc
  bekämpfen acc
  bekannt|geben strong acc dat clause
  bekannt|machen acc dat
  bekennen strong acc refl clause PF=zu
  bekleben acc
  bekommen strong acc stative PF=in
  bekräftigen acc clause
  beladen strong acc PF=mit
  belassen strong acc pred PF=bei
  belasten acc PF=auf/mit
  belästigen acc
  belaufen strong refl PF=auf
  beleben acc
  beleuchten acc
  belichten acc
  beliefern acc
  belohnen acc
  belüften acc
  bemaßen acc
  bemerken acc clause stative
  bemessen strong acc refl PF=für
  benachrichtigen acc clause PF=über
  benachteiligen acc
  benennen strong acc PF=nach
  benetzen acc
  benötigen acc stative PF=für
  benutzen acc PF=als/für
  benützen acc
  beobachten acc clause
  berechnen acc refl clause PF=aus
  berechtigen acc inf PF=zu
  bereichern acc
  bereinigen acc
  bereiten acc dat
  bereit|halten strong acc
  bereit|legen acc
  bereit|liegen strong
  bereit|machen acc refl
  bereit|stehen strong dat PF=für
  bereit|stellen acc dat
  bergen strong acc
  berichten acc dat clause PF=von/über
  berichtigen acc
  bersten strong sein
  berücksichtigen acc clause
  berufen strong acc refl PF=auf
  beruhen PF=auf
  beruhigen acc refl
  berühren acc refl
  besagen acc clause
  beschädigen acc
  beschaffen acc dat refl
  beschäftigen acc refl PF=mit
  beschalten acc
  beschatten acc
  bescheinigen acc dat clause
  beschichten acc PF=mit
  beschicken acc
  beschildern acc
  beschlagen strong sein
  beschleunigen acc refl PF=auf/von
  beschmutzen acc
  beschneiden strong acc
  beschränken acc refl PF=auf
  beschreiben strong acc clause
  beschriften acc
  beschützen acc
  beschweren acc refl PF=bei/über
  beseitigen acc
  besetzen acc
  besitzen strong acc stative
  besorgen acc dat refl
  bespritzen acc
  besprühen acc
  bessern acc refl
  bestätigen acc dat refl clause inf PF=mit
  bestehen strong clause inf PF=auf/aus/in
  bestehen strong acc score=-4.5
  bestehen|bleiben strong sein
  bestimmen acc clause PF=für
  bestrafen acc
  bestrahlen acc
  bestreichen strong acc
  bestromen acc
  bestücken acc PF=mit
  besuchen acc human
  betanken acc
  betätigen acc
  beteiligen acc refl PF=an
  betiteln acc
  betonen acc clause
  betonieren acc
  betrachten acc PF=als
  betragen strong acc
  betreffen strong acc
  betreiben strong acc PF=mit
  betreten strong acc human
  beugen acc refl
  beunruhigen acc
  beurteilen acc clause
  bevorraten acc
  bevor|stehen strong dat
  bevorzugen acc inf
  bewachen acc
  bewahren acc PF=vor
  bewähren refl
  bewältigen acc
  bewässern acc
  bewegen acc refl PF=an/in/zu/über
  beweisen strong acc dat clause
  bewerben strong acc refl PF=bei/um
  bewerkstelligen acc
  bewerten acc
  bewilligen acc dat
  bewirken acc clause
  bezeichnen acc PF=als/mit
  beziehen strong acc refl PF=auf/aus/bei/von
  beziffern acc
  bezwecken acc
  biegen strong acc refl
  bieten strong acc dat refl
  bilanzieren acc
  bilden acc refl PF=aus
  binden strong acc refl PF=an
  blanchieren acc
  blasen strong acc
  blättern PF=durch
  bleiben strong sein dat pred PF=an/auf/bei/in
  bleichen acc
  blenden acc
  blicken PF=auf/in
  blinken pred
  blitzen
  blocken acc
  blockieren acc
  bohren acc
  bördeln acc
  braten strong acc
  brauchen acc inf stative PF=für
  brechen strong acc
  bremsen acc
  brennen strong acc
  bringen strong acc dat PF=an/auf/aus/in/mit/zu
  bröckeln
  browsen
  brummen
  brünieren acc
  buchen acc
  bündeln acc
  bürsten acc
  cachen acc
  charakterisieren acc
  checken acc clause
  chiffrieren acc
  codieren acc
  committen acc
  compilieren acc
  crimpen acc
  da|bleiben strong sein
  dämmen acc
  dampfen
  dämpfen acc
  dar|bieten strong acc dat
  dar|legen acc dat clause
  dar|stellen acc refl clause PF=als/auf/durch
  datieren acc
  dauern acc
  davon|laufen strong sein
  dazu|geben strong acc
  dazu|gehören
  dazu|kommen strong sein
  dazwischen|liegen strong
  dazwischen|schalten acc
  deaktivieren acc refl
  debuggen acc
  dechiffrieren acc
  decken acc refl PF=mit
  decodieren acc
  definieren acc clause PF=als
  deformieren acc refl
  defragmentieren acc
  dehnen acc refl
  deinstallieren acc
  dekodieren acc
  dekompilieren acc
  dekomprimieren acc
  dekontaminieren acc
  dekorieren acc
  dekrementieren acc
  delegieren acc PF=an
  demodulieren acc
  demonstrieren acc clause
  demontieren acc
  denken strong acc clause inf human PF=an/für
  deployen acc
  deponieren acc
  dereferenzieren acc
  deselektieren acc
  desinfizieren acc
  destillieren acc
  detaillieren acc
  detektieren acc
  deuten acc clause PF=auf
  diagnostizieren acc
  dichten acc
  dienen dat PF=als/für/zu
  differenzieren acc PF=zwischen
  differieren
  diffundieren sein
  digitalisieren acc
  dimensionieren acc
  dimmen acc
  disassemblieren acc
  diskutieren acc clause human PF=über
  distanzieren refl
  dividieren acc PF=durch
  dokumentieren acc clause
  dominieren acc
  dosieren acc
  dotieren acc
  downloaden acc
  drängen acc inf
  drehen acc refl PF=an/um
  driften
  dringen strong sein PF=in
  drohen dat inf
  dröhnen
  drosseln acc
  drucken acc
  drücken acc PF=auf/gegen
  dulden acc
  düngen acc
  durch|biegen strong acc refl
  durch|blasen strong acc
  durchbohren acc
  durchbrechen strong acc
  durch|drehen acc
  durchdringen strong acc
  durch|drücken acc
  durcheinander|bringen strong acc
  durchfahren strong acc
  durch|fallen strong sein
  durchfließen strong acc
  durch|führen acc PF=durch
  durch|gehen strong sein acc
  durch|halten strong acc
  durch|hängen strong-or-weak
  durch|klingeln acc
  durch|kommen strong sein
  durch|kontaktieren acc
  durch|lassen strong acc
  durchlaufen strong acc
  durch|legieren sein
  durch|leiten acc
  durchleuchten acc
  durchlüften acc
  durch|messen strong acc
  durchmischen acc
  durchnässen acc
  durch|nummerieren acc
  durch|probieren acc
  durchqueren acc
  durch|reichen acc
  durch|reißen strong acc
  durch|rosten sein
  durch|rutschen sein
  durch|sägen acc
  durch|schalten acc
  durch|scheinen strong
  durch|scheuern acc refl
  durch|schieben strong acc
  durch|schlagen strong acc
  durch|schmelzen strong sein
  durch|schneiden strong acc
  durch|setzen acc refl
  durch|sickern sein
  durch|spielen acc
  durch|spülen acc
  durchstechen strong acc
  durch|stecken acc
  durch|stellen acc
  durch|steuern acc
  durchstoßen strong acc
  durchströmen acc
  durchsuchen acc PF=nach
  durchtrennen acc
  durch|treten strong acc
  durch|zählen acc
  durch|ziehen strong acc
  ebnen acc
  eichen acc
  eignen refl PF=als/für/zu
  ein|arbeiten acc refl PF=in
  ein|bauen acc PF=in
  ein|behalten strong acc
  ein|berechnen acc
  ein|betonieren acc
  ein|beziehen strong acc PF=in
  ein|bilden acc refl clause
  ein|binden strong acc PF=in
  ein|blasen strong acc
  ein|blenden acc
  ein|brechen strong sein
  ein|bremsen acc
  ein|brennen strong acc refl
  ein|bringen strong acc
  ein|buchen acc refl
  ein|büßen acc
  ein|checken acc
  ein|dämmen acc
  ein|dichten acc
  ein|drehen acc
  ein|dringen strong sein PF=in
  ein|drosseln acc
  ein|drücken acc
  ein|engen acc
  ein|fädeln acc
  ein|fahren strong sein acc
  ein|fallen strong sein dat
  ein|fangen strong acc
  ein|färben acc
  ein|fassen acc
  ein|fetten acc
  ein|finden strong refl
  ein|fließen strong sein PF=in
  ein|fordern acc
  ein|frieren strong acc
  ein|fügen acc refl PF=aus/in
  ein|führen acc PF=durch/in
  ein|füllen acc PF=in
  ein|geben strong acc PF=in
  ein|gehen strong sein acc PF=auf/in
  ein|gießen strong acc
  ein|gliedern acc refl
  ein|graben strong acc
  ein|gravieren acc
  ein|greifen strong PF=in
  ein|grenzen acc PF=auf
  ein|haken acc
  ein|halten strong acc
  ein|hanfen acc
  ein|hängen acc PF=in
  ein|hausen acc
  einher|gehen strong sein PF=mit
  ein|holen acc
  ein|hüllen acc
  einigen refl human PF=auf
  ein|kapseln acc
  ein|kerben acc
  ein|klammern acc
  ein|klappen acc
  ein|kleben acc
  ein|klemmen acc refl
  ein|klinken acc refl
  ein|klipsen acc
  ein|knicken acc
  ein|kommentieren acc
  ein|kompilieren acc
  ein|koppeln acc PF=in
  ein|kreisen acc
  ein|kuppeln acc
  ein|laden strong acc inf PF=zu
  ein|lagern acc
  ein|lassen strong acc refl PF=auf
  ein|laufen strong sein
  ein|legen acc PF=in
  ein|leiten acc
  ein|lernen acc
  ein|lesen strong acc
  ein|loggen acc refl
  ein|lösen acc
  ein|löten acc
  ein|messen strong acc
  ein|mischen acc refl
  ein|münden sein
  ein|nehmen strong acc
  ein|ölen acc
  ein|ordnen acc PF=in
  ein|packen acc
  ein|parken acc
  ein|passen acc
  ein|pegeln acc refl
  ein|pendeln refl
  ein|pflegen acc
  ein|planen acc
  ein|prägen acc dat refl
  ein|pressen acc PF=in
  ein|programmieren acc
  ein|quetschen acc
  ein|rahmen acc
  ein|rasten sein acc PF=an/in
  ein|räumen acc dat clause
  ein|rechnen acc
  ein|regeln acc
  ein|regulieren acc
  ein|reiben strong acc
  ein|reihen acc refl
  ein|reißen strong acc
  ein|richten acc
  ein|ritzen acc
  ein|rollen acc refl
  ein|rosten sein
  ein|rühren acc
  ein|sammeln acc
  ein|saugen acc
  ein|scannen acc
  ein|schalten acc refl
  ein|schätzen acc clause
  ein|scheren acc
  ein|schicken acc PF=zu
  ein|schieben strong acc PF=in
  ein|schlagen strong acc
  ein|schleichen strong refl
  ein|schleifen strong-or-weak acc
  ein|schleusen acc
  ein|schließen strong acc PF=in
  ein|schmelzen strong acc
  ein|schmieren acc
  ein|schnappen sein
  ein|schneiden strong acc
  ein|schränken acc PF=auf
  ein|schrauben acc PF=in
  ein|schreiben strong acc refl
  ein|schweißen acc
  ein|schwenken acc
  ein|schwingen strong refl
  ein|senden strong-or-weak acc PF=zu
  ein|setzen acc refl PF=als/für
  ein|sinken strong sein
  ein|sortieren acc
  ein|spannen acc PF=in
  ein|sparen acc
  ein|speichern acc
  ein|sperren acc
  ein|spielen acc
  ein|springen strong sein
  ein|spritzen acc
  ein|sprühen acc
  ein|spülen acc
  ein|spuren acc
  ein|stechen strong acc
  ein|stecken acc PF=in
  ein|steigen strong sein
  ein|stellen acc refl clause PF=auf
  ein|streichen strong acc
  ein|streuen acc
  ein|strömen sein
  ein|stufen acc PF=als
  ein|stürzen sein
  ein|tauchen acc PF=in
  ein|tauschen acc
  ein|teilen acc PF=in
  ein|tragen strong acc refl PF=in
  ein|treffen strong sein
  ein|treiben strong acc
  ein|treten strong sein PF=in
  ein|trocknen sein
  ein|wählen refl
  ein|weichen acc
  ein|weisen strong acc PF=in
  ein|werfen strong acc
  ein|wickeln acc
  ein|wirken PF=auf
  ein|zäunen acc
  ein|zeichnen acc
  ein|ziehen strong acc PF=in
  elektrifizieren acc
  eliminieren acc
  eloxieren acc
  emaillieren acc
  emittieren acc
  empfangen strong acc PF=von
  empfehlen strong acc dat refl clause inf
  emulgieren acc
  emulieren acc
  enden PF=auf/mit
  entasten acc
  entbinden strong acc PF=von
  entblößen acc
  entdecken acc clause
  enteisen acc
  entfallen strong sein PF=auf
  entfalten acc refl
  entfärben acc
  entfernen acc refl PF=aus/von
  entfetten acc
  entfeuchten acc
  entflammen acc
  entgasen acc
  entgegen|kommen strong sein dat
  entgegen|nehmen strong acc
  entgegen|setzen acc dat
  entgegen|stehen strong dat
  entgegen|wirken dat
  entgehen strong sein dat
  entgleisen sein
  entgraten acc
  enthalten strong acc stative
  enthärten acc
  enthüllen acc
  entkalken acc
  entkeimen acc
  entkommen strong sein dat
  entkoppeln acc
  entkuppeln acc
  entladen strong acc refl
  entlang|fahren strong sein acc
  entlang|führen acc
  entlang|laufen strong sein acc
  entlassen strong acc
  entlasten acc
  entleeren acc refl
  entlöten acc
  entlüften acc
  entmagnetisieren acc
  entnehmen strong acc dat clause PF=aus
  entpacken acc
  entprellen acc
  entrauschen acc
  entrichten acc
  entriegeln acc
  entrosten acc
  entsalzen acc
  entschädigen acc
  entschärfen acc
  entscheiden strong acc refl clause inf PF=für/gegen/zwischen/über
  entschlüsseln acc
  entsichern acc
  entsorgen acc
  entspannen acc refl
  entsperren acc
  entsprechen strong dat
  entspringen strong sein dat
  entstammen sein dat
  entstauben acc
  entstehen strong sein dat PF=aus/durch
  entstellen acc
  entstören acc
  enttäuschen acc
  entwässern acc
  entweichen strong sein PF=aus
  entwerten acc
  entwickeln acc refl PF=für/zu
  entwirren acc
  entzerren acc
  entziehen strong acc refl recipient
  entziffern acc
  entzünden acc refl
  erben acc PF=von
  erblinden sein
  erbringen strong acc
  ereignen refl
  erfahren strong acc clause stative PF=über
  erfassen acc
  erfolgen sein PF=durch/über
  erfordern acc clause inf
  erfragen acc clause
  erfreuen acc refl
  erfrieren strong sein
  erfüllen acc refl stative
  ergänzen acc refl PF=durch/um
  ergeben strong acc refl clause PF=aus
  ergreifen strong acc PF=für
  ergründen acc clause
  erhalten strong acc stative PF=von
  erhärten acc
  erheben strong acc refl PF=auf/gegen
  erhellen acc
  erhitzen acc refl PF=auf
  erhöhen acc refl PF=auf/um
  erholen refl PF=von
  erinnern acc refl clause PF=an
  erkalten sein
  erkennen strong acc clause stative PF=als/an
  erklären acc dat refl clause PF=aus/durch/für
  erkunden acc
  erlangen acc
  erlassen strong acc
  erlauben acc dat clause inf
  erläutern acc dat clause
  erledigen acc refl
  erleichtern acc dat inf stative
  erleiden strong acc
  erlernen acc
  erleuchten acc
  erlöschen strong-or-weak sein
  ermächtigen acc inf
  ermäßigen acc
  ermitteln acc clause PF=aus
  ermöglichen acc dat clause inf
  ermüden acc
  ermuntern acc inf
  ermutigen acc inf
  erneuern acc
  erniedrigen acc
  erodieren acc
  eröffnen acc dat refl
  erproben acc
  erraten strong acc clause
  errechnen acc refl PF=aus
  erreichen acc clause stative
  errichten acc
  erschaffen strong-or-weak acc
  erscheinen strong sein dat pred PF=in/auf
  erschließen strong acc dat refl
  erschöpfen acc refl
  erschrecken strong-or-weak sein acc
  erschüttern acc
  erschweren acc dat inf
  ersehen strong acc clause PF=aus
  ersetzen acc PF=durch/mit
  ersparen acc dat refl inf
  erstarren sein
  erstatten acc dat
  erstaunen acc
  erstellen acc PF=aus
  ersticken sein acc
  erstrecken refl PF=auf/über
  erteilen acc dat
  ertönen sein
  ertragen strong acc
  erübrigen refl
  erwachen sein
  erwähnen acc clause
  erwärmen acc refl PF=auf
  erwarten acc clause inf PF=von
  erwecken acc
  erweichen acc
  erweisen strong refl pred PF=als
  erweitern acc refl PF=auf/um
  erwischen acc
  erzeugen acc PF=aus
  erzielen acc stative
  erzwingen strong acc clause
  eskalieren acc
  etablieren acc refl
  etikettieren acc
  evakuieren acc
  evaluieren acc
  existieren stative
  expandieren acc
  explodieren sein
  exponieren acc
  extrapolieren acc
  extrudieren acc
  fallen strong sein dat PF=aus/in/unter/zu
  fällen acc
  fälschen acc
  falten acc
  fangen strong acc
  färben acc refl pred
  fassen acc PF=in
  faxen acc dat
  federn acc
  fegen acc
  fehlen dat stative
  fehl|schlagen strong sein
  feilen acc
  fern|bleiben strong sein dat
  fern|halten strong acc refl PF=von
  fern|steuern acc
  fertigen acc PF=aus/nach
  fertig|stellen acc
  fest|binden strong acc
  fest|drehen acc
  fest|drücken acc
  fest|fahren strong sein refl
  fest|fressen strong refl
  fest|frieren strong sein
  fest|halten strong acc refl clause PF=an
  festigen acc
  fest|kleben acc
  fest|klemmen acc refl
  fest|legen acc refl clause PF=als/auf
  fest|machen acc
  fest|schrauben acc
  fest|schreiben strong acc
  fest|setzen acc refl
  fest|sitzen strong
  fest|spannen acc
  fest|stecken acc
  fest|stehen strong clause
  fest|stellen acc clause
  fest|ziehen strong acc
  fest|zurren acc
  fetten acc
  feuern acc
  filmen acc
  filtern acc PF=nach
  filtrieren acc
  finanzieren acc
  finden strong acc refl pred clause stative PF=an
  fixieren acc
  flackern
  flanschen acc
  flashen acc
  flattern
  flechten strong acc
  flicken acc
  fliegen strong sein acc
  fließen strong sein
  flimmern
  fluchten PF=mit
  fluten acc
  fokussieren acc
  folgen sein dat clause PF=auf/aus
  folgern acc clause
  forcen acc
  forcieren acc
  fordern acc clause PF=von
  fördern acc
  forken acc
  formalisieren acc
  formen acc
  formieren acc refl
  formulieren acc
  fort|bestehen strong
  fort|bewegen acc refl
  fort|fahren strong sein inf PF=mit
  fort|führen acc
  fort|pflanzen refl
  fort|schleudern acc
  fort|schreiben strong acc
  fort|schreiten strong sein
  fort|setzen acc refl
  fotografieren acc
  fotokopieren acc
  fragen acc refl clause human PF=nach
  fragmentieren acc
  fräsen acc
  frei|fahren strong sein acc
  frei|geben strong acc
  frei|halten strong acc PF=von
  frei|lassen strong acc
  frei|legen acc
  frei|liegen strong
  frei|machen acc
  frei|räumen acc
  frei|setzen acc
  frei|stehen strong dat inf
  frei|stellen acc dat
  fressen strong acc
  frittieren acc
  fügen acc refl
  führen acc clause PF=durch/in/zu/über
  füllen acc refl PF=in/mit
  fungieren PF=als
  funken acc
  funktionieren
  galvanisieren acc
  garantieren acc dat clause PF=für
  garen acc
  gären
  gasen
  geben strong acc dat refl PF=auf/in/zu/über
  gebrauchen acc
  gefährden acc refl
  gefallen strong dat
  gefrieren strong sein
  gegen|halten strong acc
  gegenüber|liegen strong dat
  gegenüber|stehen strong dat
  gegenüber|stellen acc dat
  gehen strong sein dat PF=an/auf/aus/außer/in/um/vor/zu/über
  gehorchen dat
  gehören dat PF=in/zu
  gelangen sein stative PF=an/in/zu
  gelingen strong sein dat inf
  gelten strong PF=als/für
  genehmigen acc dat
  generieren acc
  genügen dat inf
  geraten strong sein PF=aus/außer/in/unter
  geschehen strong sein dat
  gestalten acc refl pred
  gestatten acc dat clause inf
  gewähren acc dat
  gewährleisten acc clause
  gewichten acc
  gewinnen strong acc stative PF=an/aus
  gewöhnen acc refl PF=an
  gießen strong acc
  glänzen
  glätten acc
  glauben acc dat clause inf stative human PF=an
  gleich|bleiben strong sein
  gleichen strong dat refl
  gleich|kommen strong sein dat
  gleich|richten acc
  gleich|setzen acc dat
  gleiten strong sein
  gliedern acc refl PF=in
  glimmen
  glitzern
  gluckern
  glühen acc
  graben strong acc
  gravieren acc
  greifen strong acc PF=in/nach/unter/zu/zwischen/über
  grenzen PF=an
  groß|schreiben strong acc
  grundieren acc
  gummieren acc
  gut|schreiben strong acc dat
  gut|tun strong dat
  hacken acc
  häckseln acc
  haften PF=an/auf/für
  haken acc
  halbieren acc refl
  halten strong acc refl pred PF=an/für/in/mit/nach/unter/von
  hämmern acc
  handeln refl PF=um/von
  handhaben acc
  hängen strong-or-weak acc PF=an
  hängen|bleiben strong sein
  harmonisieren acc
  härten acc
  hashen acc
  häufen acc refl
  hebeln acc
  heben strong acc refl
  heften acc
  heilen acc
  heißen strong pred clause
  heiß|laufen strong sein
  heizen acc
  helfen strong dat inf PF=bei
  hemmen acc
  herab|fallen strong sein
  herab|hängen strong-or-weak
  herab|lassen strong acc
  herab|setzen acc
  herab|stufen acc
  heran|fahren strong sein acc
  heran|führen acc
  heran|gehen strong sein
  heran|kommen strong sein
  heran|schieben strong acc PF=an
  heran|ziehen strong acc
  heran|zoomen acc
  herauf|setzen acc
  heraus|bekommen strong acc clause
  heraus|brechen strong acc
  heraus|bringen strong acc
  heraus|drehen acc
  heraus|drücken acc
  heraus|fahren strong sein acc
  heraus|fallen strong sein
  heraus|filtern acc
  heraus|finden strong acc clause
  heraus|fließen strong sein
  heraus|fordern acc
  heraus|führen acc
  heraus|geben strong acc
  heraus|hebeln acc
  heraus|heben strong acc
  heraus|holen acc
  heraus|klappen acc
  heraus|kommen strong sein
  heraus|laufen strong sein
  heraus|lesen strong acc
  heraus|lösen acc
  heraus|nehmen strong acc PF=aus
  heraus|ragen PF=aus
  heraus|reißen strong acc
  heraus|rutschen sein
  heraus|schieben strong acc
  heraus|schlagen strong acc
  heraus|schleudern acc
  heraus|schneiden strong acc
  heraus|schrauben acc
  heraus|springen strong sein
  heraus|spritzen sein
  heraus|stehen strong
  heraus|stellen acc refl clause
  heraus|suchen acc
  heraus|ziehen strong acc PF=aus
  heraus|zoomen
  herbei|führen acc
  herein|kommen strong sein
  her|kommen strong sein
  her|leiten acc refl PF=aus
  herrschen
  her|rühren PF=von
  her|schalten acc
  her|stellen acc PF=aus/mit/zu
  herum|drehen acc refl
  herum|fliegen strong sein
  herum|liegen strong
  herunter|drücken acc
  herunter|fahren strong sein acc
  herunter|fallen strong sein
  herunter|hängen strong-or-weak
  herunter|klappen acc
  herunter|laden strong acc PF=von
  herunter|lassen strong acc
  herunter|nehmen strong acc
  herunter|regeln acc
  herunter|schalten acc
  herunter|setzen acc
  herunter|zählen acc
  herunter|ziehen strong acc
  hervor|bringen strong acc
  hervor|gehen strong sein clause PF=aus
  hervor|heben strong acc clause
  hervor|ragen
  hervor|rufen strong acc
  hervor|stehen strong
  hervor|treten strong sein
  hinaus|gehen strong sein PF=über
  hinaus|laufen strong sein PF=auf
  hinaus|lehnen refl
  hinaus|ragen PF=über
  hinaus|schieben strong acc
  hinaus|zögern acc
  hin|bekommen strong acc
  hindern acc PF=an
  hin|deuten clause PF=auf
  hindurch|führen acc
  hindurch|gehen strong sein
  hinein|drehen acc
  hinein|drücken acc
  hinein|fallen strong sein
  hinein|gehen strong sein
  hinein|gelangen sein
  hinein|greifen strong
  hinein|legen acc
  hinein|passen
  hinein|ragen
  hinein|schieben strong acc
  hinein|schrauben acc
  hinein|stecken acc
  hinein|stellen acc
  hinein|ziehen strong acc
  hinein|zoomen
  hin|fallen strong sein
  hin|führen acc
  hin|gehen strong sein
  hin|legen acc refl
  hin|nehmen strong acc
  hin|stellen acc refl
  hinterher|laufen strong sein dat
  hinterlassen strong acc dat
  hinterlegen acc
  hinterleuchten acc
  hinunter|drücken acc
  hinunter|fallen strong sein
  hin|weisen strong acc clause PF=auf
  hinzu|fügen acc dat PF=zu
  hinzu|geben strong acc
  hinzu|kommen strong sein clause
  hinzu|nehmen strong acc
  hinzu|rechnen acc dat
  hobeln acc
  hoch|dimmen acc
  hoch|drücken acc
  hoch|fahren strong sein acc
  hoch|halten strong acc
  hoch|heben strong acc
  hoch|klappen acc
  hoch|laden strong acc PF=auf
  hoch|laufen strong sein
  hoch|rechnen acc
  hoch|schalten acc
  hoch|schieben strong acc
  hoch|schnellen sein
  hoch|stellen acc
  hoch|stufen acc
  hoch|zählen acc
  hoch|ziehen strong acc
  hoffen acc clause inf human PF=auf
  holen acc
  homogenisieren acc
  honen acc
  horchen
  hosten acc
  hupen
  hüpfen sein
  identifizieren acc refl
  ignorieren acc
  illustrieren acc
  imitieren acc
  implementieren acc
  implizieren acc clause
  imprägnieren acc
  indexieren acc
  individualisieren acc
  induzieren acc
  ineinander|greifen strong
  infizieren acc refl
  informieren acc refl clause PF=über
  initialisieren acc
  initiieren acc
  injizieren acc
  inkrementieren acc
  inne|haben strong acc
  inspirieren acc
  inspizieren acc
  installieren acc
  instand|halten strong acc
  instand|setzen acc
  instruieren acc
  integrieren acc refl PF=in
  intensivieren acc
  interagieren PF=mit
  interessieren acc refl PF=für
  internationalisieren acc
  interpolieren acc
  interpretieren acc PF=als
  interviewen acc participle=interviewt
  invertieren acc
  ionisieren acc
  irre|führen acc
  irritieren acc
  isolieren acc PF=gegen/von
  iterieren acc PF=über
  jucken acc
  justieren acc
  kalibrieren acc
  kalkulieren acc
  kappen acc
  kapseln acc
  kaputt|gehen strong sein
  kaschieren acc
  kaskadieren acc
  katalogisieren acc
  kategorisieren acc
  kaufen acc human
  kehren acc
  kennen strong acc stative
  kennzeichnen acc PF=als/durch/mit
  kerben acc
  kippen acc
  klammern acc refl
  klappen acc
  klappern
  klären acc refl clause
  klar|kommen strong sein
  klar|machen acc dat clause
  klar|stellen acc clause
  klassifizieren acc
  kleben acc PF=an
  klein|schreiben strong acc
  klemmen acc refl
  klimatisieren acc
  klingeln
  klingen strong pred PF=nach
  klopfen acc
  knacken acc
  knallen
  kneten acc
  knicken acc
  knien refl human root=knie link=knie first=knie
  knirschen
  knistern
  knüpfen acc
  kochen acc
  kodieren acc
  kollidieren sein PF=mit
  kombinieren acc PF=mit
  kommen strong sein dat PF=an/auf/aus/in/um/zu
  kommentieren acc
  kommissionieren acc
  kommunizieren acc PF=mit
  kompensieren acc
  komplettieren acc
  komplizieren acc
  komprimieren acc
  kondensieren acc
  konditionieren acc
  konfektionieren acc
  konfigurieren acc
  konfrontieren acc
  konkretisieren acc
  konkurrieren
  konservieren acc
  konsolidieren acc
  konstruieren acc
  konsultieren acc human
  konsumieren acc
  kontaktieren acc
  kontaminieren acc
  kontern acc
  kontrollieren acc clause PF=auf
  konvergieren
  konzentrieren acc refl PF=auf
  kooperieren
  koordinieren acc
  koppeln acc PF=an/mit
  körnen acc
  korrelieren acc
  korrespondieren
  korrigieren acc
  korrodieren sein acc
  kosten acc
  kratzen acc
  kreisen
  kreuzen acc refl
  kriechen strong sein
  kriegen acc
  kristallisieren
  krümmen acc refl
  kühlen acc
  kümmern acc refl PF=um
  kumulieren acc
  kuppeln acc
  kurbeln acc
  kürzen acc
  lackieren acc
  laden strong acc
  lagern acc PF=auf
  lähmen acc
  lahm|legen acc
  laminieren acc
  landen sein
  längen acc refl
  läppen acc
  lasten
  laufen strong sein acc PF=auf/aus/in/um
  lauschen dat PF=auf
  lauten pred
  läuten
  lecken acc
  leeren acc refl
  leer|fahren strong sein acc
  leer|laufen strong sein
  legen acc refl PF=an/auf/zu/um
  legieren acc
  lehnen acc refl
  leicht|fallen strong sein dat inf
  leiden strong acc PF=an/unter
  leid|tun strong dat
  leimen acc
  leisten acc dat refl PF=für
  leiten acc
  lenken acc
  lernen acc clause inf
  lesen strong acc clause PF=für
  leuchten pred
  liefern acc dat PF=an
  liegen strong dat PF=an/auf/bei/in/unter/zwischen/über
  liegen|bleiben strong sein
  liegen|lassen acc
  limitieren acc
  lindern acc
  linearisieren acc
  linken acc
  listen acc
  lizenzieren acc
  lochen acc
  locken acc
  lockern acc refl
  loggen acc
  lohnen acc refl inf
  lokalisieren acc
  löschen acc PF=aus
  lösen acc refl PF=in/von
  los|fahren strong sein
  los|gehen strong sein
  los|lassen strong acc
  los|legen
  los|lösen acc refl
  los|schrauben acc
  lüften acc
  machen acc dat refl pred PF=an/auf/für/mit/nach/um/von/über
  magnetisieren acc
  mähen acc
  mahlen strong-or-weak acc
  mahnen acc
  mailen acc dat
  malen acc
  managen acc
  mangeln dat PF=an
  manipulieren acc
  manövrieren acc
  markieren acc PF=als
  maskieren acc
  massieren acc
  mattieren acc
  maximieren acc
  mehren acc refl
  meiden strong acc
  meinen acc clause human
  meißeln acc
  meistern acc
  melden acc dat refl clause PF=an/bei/zu
  mergen acc PF=in
  merken acc refl clause
  messen strong acc clause
  migrieren acc PF=auf
  mildern acc
  mindern acc
  minimieren acc
  mischen acc refl PF=mit
  missachten acc
  missbrauchen acc
  missfallen strong dat
  misslingen strong sein dat
  mit|bekommen strong acc clause
  mit|bringen strong acc
  mit|drehen acc refl
  mit|fahren strong sein
  mit|führen acc
  mit|geben strong acc dat
  mit|halten strong
  mit|hören acc
  mit|kommen strong sein
  mit|laufen strong sein
  mit|lesen strong acc
  mit|liefern acc
  mit|loggen acc
  mit|machen acc
  mit|nehmen strong acc
  mit|reißen strong acc
  mit|schicken acc
  mit|schneiden strong acc
  mit|schreiben strong acc
  mit|senden strong-or-weak acc
  mit|teilen acc dat clause
  mitteln acc
  mit|wirken PF=an
  mit|zählen acc
  mixen acc
  mocken acc
  modellieren acc
  modernisieren acc
  modifizieren acc
  modulieren acc
  montieren acc PF=an
  motivieren acc inf
  mulchen acc
  multiplizieren acc PF=mit
  münden PF=in
  nach|ahmen acc
  nach|arbeiten acc
  nach|bauen acc
  nach|bearbeiten acc
  nach|bessern acc
  nach|bilden acc
  nach|fetten acc
  nach|folgen sein dat
  nach|führen acc
  nach|füllen acc
  nach|geben strong dat
  nach|gehen strong sein dat
  nach|härten acc
  nach|holen acc
  nach|installieren acc
  nach|justieren acc
  nach|kalibrieren acc
  nach|kommen strong sein dat
  nach|laden strong acc PF=aus
  nach|lassen strong
  nach|laufen strong sein
  nach|legen acc
  nach|liefern acc
  nach|löten acc
  nach|messen strong acc clause
  nach|prüfen acc clause
  nach|rechnen acc
  nach|regeln acc
  nach|rüsten acc
  nach|schalten acc dat
  nach|schärfen acc
  nach|schlagen strong acc clause
  nach|schleifen strong-or-weak acc
  nach|schmieren acc
  nach|spannen acc
  nach|spülen acc
  nach|stellen acc
  nach|tanken acc
  nach|tragen strong acc
  nach|trocknen acc
  nach|tropfen
  nach|verfolgen acc clause
  nach|vollziehen strong acc clause
  nach|weisen strong acc dat clause
  nach|wischen acc
  nach|zeichnen acc
  nach|ziehen strong acc
  nageln acc
  nahe|kommen strong sein dat
  nahe|legen acc dat clause inf
  nahe|liegen strong clause inf
  nähen acc
  nähern dat refl
  navigieren PF=zu
  negieren acc
  nehmen strong acc refl PF=an/auf/aus/außer/in/unter/von/vor/zu
  neigen acc refl inf PF=zu
  nennen strong acc dat refl pred
  neutralisieren acc
  nieder|drücken acc
  nieder|halten strong acc
  nieder|legen acc
  nieder|schlagen strong refl PF=in
  nieten acc
  nivellieren acc
  normalisieren acc refl
  normen acc
  normieren acc
  notieren acc refl
  nullen acc
  nummerieren acc
  nutzen acc PF=als
  nützen acc dat
  obliegen strong dat inf participle=oblegen
  offenbaren acc dat refl
  offen|halten strong acc
  offen|lassen strong acc clause
  offen|legen acc
  offen|stehen strong dat
  öffnen acc refl
  ölen acc
  operieren acc
  opfern acc
  optimieren acc
  ordnen acc PF=nach
  organisieren acc
  orientieren acc refl PF=an
  orten acc
  oszillieren
  oxidieren acc
  paaren acc
  packen acc
  palettieren acc
  parallelisieren acc
  parametrieren acc
  parametrisieren acc
  parken acc
  parsen acc
  passen dat PF=auf/in/zu
  passieren sein acc dat
  passivieren acc
  patchen acc
  patentieren acc
  pausieren acc
  pendeln
  perfektionieren acc
  perforieren acc
  personalisieren acc
  pfeifen strong acc
  pflanzen acc
  pflegen acc
  piepen
  piepsen
  plan|drehen acc
  planen acc inf
  planieren acc
  platzen sein
  platzieren acc
  plombieren acc
  plotten acc
  polarisieren acc
  polen acc
  polieren acc
  polstern acc
  positionieren acc
  posten acc
  potenzieren acc
  prägen acc
  prallen sein
  präsentieren acc dat
  präzisieren acc
  prellen acc
  pressen acc
  priorisieren acc
  probieren acc clause inf
  produzieren acc
  profitieren PF=von
  prognostizieren acc clause
  programmieren acc
  projektieren acc
  projizieren acc
  propagieren acc
  prophezeien acc dat clause participle=prophezeit
  protokollieren acc
  provozieren acc
  prüfen acc clause PF=auf
  publizieren acc
  puffern acc
  pullen acc
  pulsieren
  pumpen acc
  pürieren acc
  pushen acc
  putzen acc
  quadrieren acc
  qualifizieren acc refl
  qualmen
  quantifizieren acc
  quantisieren acc
  quellen strong sein
  quetschen acc refl
  quietschen
  quittieren acc
  ragen
  rahmen acc
  rangieren acc
  rasieren acc refl
  rasten
  rastern acc
  rattern
  rauchen acc
  räumen acc PF=aus
  rauschen
  reagieren PF=auf/mit
  reaktivieren acc
  realisieren acc
  rechnen acc refl clause PF=mit
  rechtfertigen acc refl
  recyceln acc participle=recycelt
  reduzieren acc refl PF=auf/um
  referenzieren acc
  reflektieren acc
  regeln acc clause
  regenerieren acc refl
  regieren acc
  registrieren acc refl
  regnen
  regulieren acc
  reiben strong acc
  reichen acc dat inf PF=bis/für/von
  reifen sein
  reihen acc refl
  reinigen acc PF=von
  reißen strong acc
  reizen acc
  rekonstruieren acc
  rendern acc
  rennen strong sein
  reorganisieren acc
  reparieren acc
  replizieren acc
  repräsentieren acc
  reproduzieren acc
  reservieren acc
  respektieren acc
  resultieren PF=aus/in
  retten acc refl PF=vor
  retuschieren acc
  revidieren acc
  richten acc refl PF=an/auf/nach
  riechen strong acc PF=nach
  rieseln sein
  riskieren acc clause inf stative
  ritzen acc
  rollen acc
  rosten sein
  rösten acc
  rotieren acc
  routen acc
  ruckeln
  rücken acc PF=in
  rück|setzen acc
  rück|speisen acc PF=in
  rück|spülen acc
  rufen strong acc PF=in/zu
  ruhen
  rühren acc refl PF=von
  ruinieren acc
  runden acc PF=auf
  rüsten acc
  rutschen sein
  rütteln acc
  sägen acc
  sammeln acc refl
  sanieren acc
  sättigen acc
  sauber|halten strong acc
  säubern acc
  saugen acc
  scannen acc
  schaben acc
  schachteln acc
  schaden dat
  schädigen acc
  schaffen strong-or-weak acc inf
  schälen acc
  schalten acc refl pred PF=auf/in
  schärfen acc
  scharf|schalten acc
  scharf|stellen acc PF=auf
  schattieren acc
  schätzen acc clause
  schauen clause human PF=auf
  schaufeln acc
  schaukeln acc
  schäumen acc
  scheinen strong dat pred clause inf
  scheitern sein PF=an
  scheren acc
  scheuern acc
  schichten acc
  schicken acc dat PF=an
  schieben strong acc PF=auf/in
  schief|gehen strong sein
  schießen strong acc
  schildern acc dat clause
  schimmeln
  schirmen acc
  schlagen strong acc
  schleichen strong sein
  schleifen strong-or-weak acc
  schleppen acc
  schleudern acc
  schlichten acc
  schließen strong acc refl clause PF=auf/aus
  schlitzen acc
  schlucken acc
  schmecken acc dat pred PF=nach
  schmelzen strong acc
  schmerzen acc
  schmieden acc
  schmieren acc PF=mit
  schmirgeln acc
  schmoren acc
  schmücken acc
  schnappen acc
  schneiden strong acc refl
  schneien
  schonen acc refl
  schöpfen acc
  schraffieren acc
  schrauben acc PF=an/auf/in
  schreiben strong acc dat clause PF=an
  schrubben acc
  schrumpfen sein acc
  schruppen acc
  schulen acc
  schütteln acc
  schütten acc
  schützen acc refl PF=gegen/mit/vor
  schwächen acc
  schwaden acc
  schwanken PF=zwischen
  schwärzen acc
  schweben
  schweißen acc
  schwelen
  schwenken acc
  schwer|fallen strong sein dat inf
  schwer|tun strong refl PF=mit
  schwimmen strong sein
  schwinden strong sein
  schwingen strong acc
  scrollen acc
  segmentieren acc
  sehen strong acc clause stative PF=auf
  selektieren acc
  senden strong-or-weak acc dat PF=an
  sensibilisieren acc
  separieren acc
  serialisieren acc
  setzen acc dat refl PF=an/auf/außer/in/mit/unter/zu
  sicher|gehen strong sein clause
  sichern acc refl PF=gegen/vor
  sicher|stellen acc clause
  sichten acc
  sickern sein
  sieben acc
  sieden
  signalisieren acc dat clause
  simulieren acc
  sinken strong sein PF=auf/unter
  sintern acc
  sitzen strong
  skizzieren acc
  sorgen refl clause PF=für/um
  sortieren acc PF=nach
  spachteln acc
  spalten acc
  sparen acc stative
  spazieren|gehen strong sein
  speichern acc PF=als/in/unter
  spenden acc dat
  sperren acc PF=für
  spezialisieren acc refl PF=auf
  spezifizieren acc
  spiegeln acc refl
  spielen acc
  spleißen acc
  splitten acc
  splittern sein
  sprechen strong acc PF=mit/von/über
  spreizen acc
  sprengen acc
  springen strong sein PF=zu
  spritzen acc
  sprühen acc
  spulen acc
  spülen acc PF=mit
  spüren acc clause
  stabilisieren acc refl
  staffeln acc
  stammen PF=aus/von
  stampfen acc
  standardisieren acc
  stand|halten strong dat
  stanzen acc
  stapeln acc
  stärken acc
  starten acc PF=von
  statt|finden strong
  stauchen acc
  stauen acc refl
  stechen strong acc
  stecken acc PF=auf/in
  stecken|bleiben strong sein
  stehen strong dat PF=auf/außer/für/in/mit/unter/vor/zu
  stehen strong acc score=-4.5
  stehen|bleiben strong sein
  stehen|lassen strong acc
  steigen strong sein PF=auf/um/über
  steigern acc refl
  stellen acc dat refl PF=an/auf/für/in/unter/vor/zu
  stempeln acc
  sterilisieren acc
  steuern acc clause
  still|legen acc
  still|setzen acc
  still|stehen strong
  stimmen PF=für
  stinken strong
  stocken
  stopfen acc
  stoppen acc
  stornieren acc
  stoßen strong acc refl PF=an/auf/gegen
  stottern
  straffen acc
  strahlen acc
  strapazieren acc
  streamen acc
  streben PF=nach
  strecken acc refl
  streichen strong acc PF=aus
  streifen acc PF=über
  streuen acc
  strömen sein
  strukturieren acc
  stülpen acc
  stumm|schalten acc
  stürzen sein acc
  stützen acc refl PF=auf
  substituieren acc
  subtrahieren acc PF=von
  suchen acc PF=nach
  summen
  summieren acc refl
  suspendieren acc
  symbolisieren acc
  synchronisieren acc refl PF=mit
  takten acc
  tanken acc
  tarieren acc
  tarnen acc refl
  tasten acc
  tätigen acc
  tauchen acc PF=in
  tauen
  taugen PF=für
  tauschen acc PF=gegen
  täuschen acc refl
  teilen acc refl PF=durch/in/mit
  temperieren acc
  tendieren PF=zu
  terminieren acc
  testen acc clause PF=auf
  ticken
  tilgen acc
  tippen acc PF=auf
  tolerieren acc
  tönen acc
  töten acc
  tragen strong acc dat PF=für
  trainieren acc
  tränken acc PF=mit
  transferieren acc
  transformieren acc
  transponieren acc
  transportieren acc
  treffen strong acc refl PF=auf/mit
  treiben strong acc PF=in
  trennen acc refl PF=durch/von
  treten strong sein acc PF=an/auf/außer/in/mit/über
  triggern acc
  trimmen acc
  trocken|laufen strong sein
  trocken|reiben strong acc
  trocken|wischen acc
  trocknen acc
  tropfen acc
  trüben acc refl
  tun strong acc dat refl
  tunneln acc
  tupfen acc
  überanstrengen acc refl
  überarbeiten acc
  überbacken strong-or-weak acc
  überbeanspruchen acc
  überbelichten acc
  überblenden acc
  überblicken acc
  überbrücken acc
  überdecken acc
  überdehnen acc
  überdimensionieren acc
  überdrehen acc
  übereinander|liegen strong
  überein|stimmen PF=mit
  überfahren strong acc
  überfliegen strong acc
  überfluten acc
  überfordern acc
  überführen acc PF=in
  überfüllen acc
  übergeben strong acc dat refl PF=an
  übergehen strong acc
  über|gehen strong sein PF=auf/in/zu
  überhitzen acc refl
  überholen acc
  überkleben acc
  über|kochen sein
  überkreuzen acc refl
  überladen strong acc
  überlagern acc refl
  überlappen acc refl
  überlassen strong acc recipient
  überlasten acc
  über|laufen strong sein
  überleben acc
  überlegen acc refl clause inf human
  übermalen acc
  übermitteln acc dat PF=an
  übernehmen strong acc PF=aus/in/von
  überprüfen acc clause PF=auf
  überqueren acc
  überragen acc
  überraschen acc
  überschätzen acc
  überschlagen strong acc refl
  überschneiden strong refl PF=mit
  überschreiben strong acc
  überschreiten strong acc
  überschwemmen acc
  über|schwingen strong
  übersehen strong acc clause
  übersenden strong-or-weak acc dat
  übersetzen acc PF=in
  überspringen strong acc
  überstehen strong acc
  über|stehen strong
  übersteigen strong acc
  übersteuern acc
  überstreichen strong acc
  übertragen strong acc dat refl PF=an/auf
  übertreffen strong acc
  übertreiben strong acc
  überwachen acc clause PF=auf
  überweisen strong acc dat
  überwiegen strong-or-weak acc
  überwinden strong acc
  überzeugen acc refl clause inf PF=von
  überziehen strong acc PF=mit
  übrig|bleiben strong sein dat
  um|ändern acc
  um|bauen acc
  um|biegen strong acc
  um|blättern acc
  umbrechen strong acc
  um|definieren acc
  um|drehen acc refl
  umfahren strong acc
  um|fallen strong sein
  umfassen acc
  umfließen strong acc
  um|formatieren acc
  um|formulieren acc
  um|füllen acc
  umgeben strong acc PF=von
  umgehen strong acc
  um|gehen strong sein PF=mit
  um|gestalten acc
  umhüllen acc
  um|kehren acc refl
  um|kippen sein acc
  um|klappen acc
  um|klemmen acc
  um|knicken acc
  um|kodieren acc
  um|konfigurieren acc
  um|lagern acc
  um|laufen strong sein
  um|legen acc
  um|leiten acc PF=auf/in
  um|lenken acc
  ummanteln acc
  um|ordnen acc
  um|polen acc
  um|programmieren acc
  umrahmen acc
  umranden acc
  um|rechnen acc PF=in
  umreißen strong acc
  um|rühren acc
  um|rüsten acc PF=auf
  um|schalten acc PF=auf/in/zwischen
  um|schlagen strong acc
  umschließen strong acc
  um|schreiben strong acc
  um|setzen acc PF=in
  um|sortieren acc
  umspülen acc
  um|spuren acc
  um|stecken acc
  um|steigen strong sein PF=auf
  um|stellen acc refl PF=auf
  um|stoßen strong acc
  um|strukturieren acc
  um|stürzen sein acc
  um|tauschen acc
  um|verteilen acc
  um|wälzen acc
  um|wandeln acc refl PF=in
  um|werfen strong acc
  umwickeln acc
  um|ziehen strong sein acc refl
  unterbelichten acc
  unterbinden strong acc
  unterbleiben strong sein
  unterbrechen strong acc
  unter|bringen strong acc
  unterdrücken acc
  unterfüttern acc
  untergliedern acc refl
  untergraben strong acc
  unterhalten strong acc refl PF=mit/über
  unterlassen strong acc inf
  unterlaufen strong sein acc dat
  unterlegen acc
  unter|legen acc
  unterliegen strong dat
  unter|mischen acc
  unternehmen strong acc
  unter|ordnen acc dat
  untersagen acc dat inf
  unterschätzen acc
  unterscheiden strong acc refl clause PF=in/von/zwischen
  unterschreiten strong acc
  unterstellen acc dat clause
  unterstützen acc PF=bei
  untersuchen acc clause PF=auf
  unter|tauchen sein acc
  unterteilen acc refl PF=in
  unterwerfen strong acc dat refl
  unterziehen strong acc refl recipient
  updaten acc
  upgraden acc
  urlöschen acc
  validieren acc
  variieren acc
  verabreichen acc dat
  verallgemeinern acc
  veralten sein
  verändern acc refl
  verankern acc PF=an
  veranlassen acc clause inf
  veranschaulichen acc clause
  verarbeiten acc PF=zu
  verärgern acc
  verätzen acc
  verbauen acc
  verbergen strong acc refl PF=hinter/vor
  verbessern acc refl
  verbiegen strong acc refl
  verbieten strong acc dat inf
  verbinden strong acc refl PF=mit
  verblassen sein
  verbleiben strong sein dat pred
  verbrauchen acc
  verbreiten acc refl
  verbreitern acc refl
  verbrennen strong acc refl
  verbrühen acc refl
  verbuchen acc
  verchromen acc
  verdampfen acc
  verdanken acc dat
  verdecken acc
  verderben strong acc
  verdeutlichen acc clause
  verdichten acc
  verdicken acc refl
  verdoppeln acc refl
  verdrängen acc
  verdrehen acc refl
  verdreifachen acc refl
  verdrillen acc
  verdunkeln acc refl
  verdünnen acc
  verdunsten sein
  veredeln acc
  vereinen acc
  vereinfachen acc
  vereinheitlichen acc
  vereinigen acc refl
  vereinzeln acc
  vereisen sein
  verengen acc refl
  vererben acc dat
  verfallen strong sein
  verfälschen acc
  verfangen strong refl PF=in
  verfärben acc refl
  verfehlen acc
  verfeinern acc
  verfestigen acc refl
  verfilzen sein acc
  verflüchtigen refl
  verflüssigen acc refl
  verfolgen acc
  verformen acc refl
  verfremden acc
  verfügen stative PF=über
  verfüllen acc
  vergeben strong acc dat
  vergehen strong sein
  vergeuden acc
  vergewissern gen refl clause human
  vergießen strong acc
  vergiften acc refl
  vergilben sein
  verglasen acc
  vergleichen strong acc PF=mit
  vergnügen refl
  vergolden acc
  vergraben strong acc
  vergrößern acc refl
  vergüten acc dat
  verhaken acc refl
  verhalten strong refl PF=wie
  verharren
  verhärten acc refl
  verharzen sein
  verheddern refl
  verhindern acc clause
  verhüten acc
  verifizieren acc clause
  verjüngen acc refl
  verkabeln acc
  verkalken sein
  verkanten acc refl
  verkeilen acc refl
  verketten acc
  verkleben acc
  verkleiden acc
  verkleinern acc refl
  verklemmen acc refl
  verklumpen sein
  verknoten acc
  verknüpfen acc PF=mit
  verkohlen sein
  verkomplizieren acc
  verkörpern acc
  verkraften acc
  verkratzen acc
  verkünden acc clause
  verkürzen acc refl
  verladen strong acc
  verlagern acc refl
  verlangen acc clause PF=nach
  verlängern acc refl PF=um
  verlangsamen acc refl
  verlassen strong acc refl PF=auf
  verlaufen strong sein refl
  verlegen acc
  verleihen strong acc dat
  verleimen acc
  verleiten acc inf
  verletzen acc refl
  verlieren strong acc stative PF=an/aus
  verlinken acc
  verloren|gehen strong sein
  verlöschen sein
  verlöten acc
  vermehren acc refl
  vermeiden strong acc clause inf
  vermengen acc
  vermerken acc clause
  vermessen strong acc
  vermindern acc refl
  vermischen acc refl
  vermitteln acc dat
  vernachlässigen acc
  vernebeln acc
  verneinen acc
  vernetzen acc refl
  vernichten acc
  vernickeln acc
  vernieten acc
  verodern acc
  veröffentlichen acc
  verpacken acc
  verpassen acc
  verpflichten acc refl inf PF=zu
  verpixeln acc
  verplomben acc
  verpolen acc
  verpressen acc
  verputzen acc
  verrasten acc
  verraten strong acc dat clause
  verrechnen acc refl
  verreiben strong acc
  verrichten acc
  verriegeln acc refl
  verringern acc refl PF=auf/um
  verrosten sein
  verrühren acc
  verrutschen sein
  versagen
  verschachteln acc
  verschaffen acc dat refl
  verschalten acc
  verschärfen acc refl
  verschatten acc
  verschicken acc
  verschieben strong acc refl PF=an/um
  verschlagworten acc
  verschlechtern acc refl
  verschleiern acc
  verschleißen strong sein acc
  verschließen strong acc
  verschlimmern acc refl
  verschlüsseln acc
  verschmelzen strong acc
  verschmieren acc
  verschmoren sein
  verschmutzen acc
  verschonen acc
  verschönern acc
  verschrauben acc PF=mit
  verschrotten acc
  verschulden acc
  verschütten acc
  verschweigen strong acc dat clause
  verschweißen acc PF=mit
  verschwenden acc
  verschwimmen strong sein
  verschwinden strong sein
  versehen strong acc PF=mit
  verseilen acc
  versenden strong-or-weak acc
  versenken acc
  versetzen acc PF=in
  verseuchen acc
  versichern acc dat refl clause
  versickern sein
  versiegeln acc
  versilbern acc
  versionieren acc
  versorgen acc PF=mit
  verspannen acc refl
  verspäten refl
  versperren acc
  versprechen strong acc dat clause inf
  verspritzen acc
  verspröden sein
  versprühen acc
  verständigen acc refl PF=auf
  verstauen acc
  verstecken acc refl
  verstehen strong acc refl clause stative PF=als/mit/unter
  versteifen acc
  verstellen acc refl
  verstemmen acc
  verstimmen acc
  verstopfen acc
  verstoßen strong PF=gegen
  verstreichen strong sein acc
  verstreuen acc
  verstummen sein
  versuchen acc inf
  vertauschen acc
  verteidigen acc refl
  verteilen acc refl PF=an/auf
  vertiefen acc
  vertikutieren acc
  vertragen strong acc refl PF=mit
  vertreiben strong acc
  vertreten strong acc
  verunden acc
  verunreinigen acc
  verunsichern acc
  verursachen acc
  vervielfachen acc refl
  vervielfältigen acc
  vervollständigen acc
  verwackeln acc
  verwahren acc
  verwalten acc
  verwandeln acc refl PF=in
  verwechseln acc PF=mit
  verwehren acc dat
  verweigern acc dat
  verweilen
  verweisen strong acc PF=an/auf
  verwenden strong-or-weak acc PF=als/für
  verwerfen strong acc
  verwerten acc
  verwickeln acc refl
  verwinden strong acc refl
  verwirbeln acc
  verwirklichen acc
  verwirren acc
  verwischen acc
  verwittern sein
  verwunden acc
  verwundern acc
  verzahnen acc
  verzeichnen acc
  verzerren acc
  verzichten PF=auf
  verziehen strong acc refl
  verzieren acc
  verzinken acc
  verzinnen acc
  verzinsen acc
  verzögern acc refl
  verzundern sein
  verzurren acc
  verzweigen refl
  vibrieren
  virtualisieren acc
  visualisieren acc
  vollenden acc
  voll|füllen acc
  voll|laufen strong sein
  voll|tanken acc
  vollziehen strong acc refl
  voran|bringen strong acc
  voran|gehen strong sein dat
  voran|kommen strong sein
  voran|schreiten strong sein
  voran|stellen acc dat
  voran|treiben strong acc
  voraus|gehen strong sein dat
  voraus|sagen acc clause
  voraus|sehen strong acc clause
  voraus|setzen acc clause
  vor|behalten strong acc dat refl inf
  vor|behandeln acc
  vorbei|fahren strong sein
  vorbei|führen acc
  vorbei|gehen strong sein
  vorbei|kommen strong sein
  vor|belegen acc
  vor|bereiten acc refl PF=auf/für
  vor|beugen dat refl
  vor|bohren acc
  vor|definieren acc
  vor|dringen strong sein PF=in
  vorein|stellen acc
  vor|enthalten strong acc dat
  vor|fallen strong sein
  vor|fertigen acc
  vor|finden strong acc
  vor|formatieren acc
  vor|führen acc dat
  vor|füllen acc
  vor|geben strong acc dat clause
  vor|gehen strong sein PF=gegen
  vor|glühen acc
  vor|halten strong acc
  vor|heizen acc PF=auf
  vorher|gehen strong sein dat
  vor|herrschen
  vorher|sagen acc clause
  vorher|sehen strong acc clause
  vor|hören acc
  vor|installieren acc
  vor|kommen strong sein dat clause
  vor|konfigurieren acc
  vor|laden strong acc
  vor|legen acc dat
  vor|lesen strong acc dat
  vor|liegen strong dat
  vor|merken acc
  vor|montieren acc
  vor|nehmen strong acc refl inf PF=an
  vor|programmieren acc
  vor|reinigen acc
  vor|rücken sein acc
  vor|schalten acc dat
  vor|schieben strong acc
  vor|schlagen strong acc dat clause inf
  vor|schreiben strong acc dat clause inf
  vor|sehen strong acc refl clause PF=für/zu
  vor|spannen acc
  vor|spulen acc
  vor|stehen strong
  vor|stellen acc dat refl clause
  vor|täuschen acc dat clause
  vor|tragen strong acc
  vorüber|gehen strong sein
  vor|verarbeiten acc
  vor|wählen acc
  vor|wärmen acc
  vorweg|nehmen strong acc
  vor|weisen strong acc
  vor|werfen strong acc dat clause
  vor|zeigen acc
  vor|ziehen strong acc dat inf
  vulkanisieren acc
  wachen
  wachsen strong sein
  wackeln
  wählen acc PF=aus/in/zwischen
  wahren acc
  währen
  wahr|nehmen strong acc clause
  walzen acc
  wandeln acc refl
  wandern sein
  wärmen acc
  warm|halten strong acc
  warm|laufen strong sein
  warnen acc clause PF=vor
  warten PF=auf
  warten acc score=-1.8
  waschen strong acc refl
  wässern acc
  weben acc
  wechseln acc PF=auf/in/zu/zwischen
  wecken acc
  weg|bewegen acc refl
  weg|blasen strong acc
  weg|bleiben strong sein
  weg|drehen acc
  weg|drücken acc
  weg|fahren strong sein acc
  weg|fallen strong sein
  weg|fliegen strong sein
  weg|führen acc
  weg|gehen strong sein
  weg|halten strong acc
  weg|klappen acc
  weg|lassen strong acc
  weg|laufen strong sein
  weg|legen acc
  weg|nehmen strong acc dat
  weg|räumen acc
  weg|rollen sein acc
  weg|rutschen sein
  weg|schieben strong acc
  weg|schleudern acc
  weg|schneiden strong acc
  weg|schwenken acc
  weg|sichern acc
  weg|spülen acc
  weg|werfen strong acc
  weg|wischen acc
  weg|ziehen strong acc
  wehen
  wehren refl PF=gegen
  weh|tun strong dat
  weichen strong sein dat
  weigern refl inf
  weisen strong acc dat
  weiten acc refl
  weiter|arbeiten
  weiter|bearbeiten acc
  weiter|bestehen strong
  weiter|betreiben strong acc
  weiter|drehen acc refl
  weiter|entwickeln acc refl
  weiter|fahren strong sein
  weiter|führen acc
  weiter|geben strong acc dat PF=an
  weiter|gehen strong sein
  weiter|helfen strong dat
  weiter|kommen strong sein
  weiter|laufen strong sein
  weiter|leiten acc dat PF=an
  weiter|machen acc
  weiter|reichen acc dat
  weiter|schalten acc
  weiter|senden strong-or-weak acc
  weiter|suchen
  weiter|verarbeiten acc
  weiter|verbinden strong acc PF=mit
  weiter|verbreiten acc
  weiter|verfolgen acc
  weiter|verwenden strong-or-weak acc
  wellen acc refl
  wenden strong-or-weak acc refl PF=an
  werben strong acc PF=für
  werfen strong acc PF=auf/in
  werten acc PF=als
  wickeln acc PF=um
  widerlegen acc
  widerrufen strong acc
  widersetzen dat refl
  wider|spiegeln acc refl PF=in
  widersprechen strong dat refl
  widerstehen strong dat
  widmen acc dat refl
  wiederan|laufen strong sein
  wiederauf|bereiten acc
  wiederauf|laden strong acc
  wiederauf|nehmen strong acc
  wieder|beleben acc
  wiederein|schalten acc
  wieder|erkennen strong acc
  wieder|erlangen acc
  wieder|finden strong acc refl
  wieder|geben strong acc
  wieder|gewinnen strong acc
  wiederher|stellen acc
  wiederholen acc refl
  wieder|kehren sein
  wieder|kommen strong sein
  wieder|verwenden strong-or-weak acc
  wieder|verwerten acc
  wiegen strong-or-weak acc
  winden strong acc refl
  wippen
  wirbeln acc
  wirken pred PF=als/auf
  wischen acc
  wölben acc refl
  wuchten acc
  wünschen acc dat clause inf stative human
  zählen acc PF=auf/zu
  zapfen acc
  zeichnen acc
  zeigen acc dat refl clause PF=auf/nach
  zentralisieren acc
  zentrieren acc
  zentrifugieren acc
  zerbrechen strong acc
  zerdrücken acc
  zerfallen strong sein PF=in
  zerfressen strong acc
  zerkleinern acc
  zerknittern acc
  zerkratzen acc
  zerlegen acc PF=in
  zerplatzen sein
  zerquetschen acc
  zerreißen strong acc
  zerren acc
  zerschlagen strong acc
  zerschneiden strong acc
  zersetzen acc refl
  zerspanen acc
  zersplittern sein acc
  zerspringen strong sein
  zerstäuben acc
  zerstören acc
  zerstreuen acc
  zerteilen acc
  zertifizieren acc
  zeugen PF=von
  ziehen strong acc refl PF=an/auf/aus/in/mit/nach/unter/zu/über
  zielen PF=auf
  zirkulieren
  zischen
  zitieren acc
  zittern
  zoomen acc
  zucken
  zu|decken acc
  zu|drehen acc
  zu|drücken acc
  zu|fallen strong sein dat
  zu|fließen strong sein dat
  zufrieden|stellen acc
  zu|frieren strong sein
  zu|fügen acc dat
  zu|führen acc recipient
  zu|geben strong acc clause
  zu|gehen strong sein dat
  zu|gestehen strong acc dat
  zu|greifen strong PF=auf
  zugrunde|legen acc dat
  zugrunde|liegen strong dat
  zugute|kommen strong sein dat
  zu|halten strong acc
  zu|klappen acc
  zu|kleben acc
  zu|kommen strong sein dat
  zu|lassen strong acc clause PF=für
  zu|leiten acc dat
  zu|machen acc
  zu|muten acc dat inf
  zünden acc
  zu|nehmen strong PF=um
  zu|ordnen acc PF=zu recipient
  zu|rechnen acc dat
  zurecht|kommen strong sein PF=mit
  zurecht|schneiden strong acc
  zurück|bekommen strong acc
  zurück|bewegen acc refl
  zurück|biegen strong acc
  zurück|blättern
  zurück|bleiben strong sein
  zurück|bringen strong acc dat
  zurück|drehen acc
  zurück|drücken acc
  zurück|erhalten strong acc
  zurück|erstatten acc dat
  zurück|fahren strong sein acc
  zurück|fallen strong sein
  zurück|federn
  zurück|fließen strong sein
  zurück|führen acc PF=auf
  zurück|gehen strong sein PF=auf
  zurück|gelangen sein
  zurück|gewinnen strong acc
  zurück|greifen strong PF=auf
  zurück|halten strong acc refl
  zurück|holen acc
  zurück|kehren sein PF=in/zu
  zurück|klappen acc
  zurück|kommen strong sein PF=auf
  zurück|kopieren acc
  zurück|lassen strong acc
  zurück|laufen strong sein
  zurück|legen acc
  zurück|leiten acc
  zurück|liegen strong
  zurück|melden acc refl clause
  zurück|nehmen strong acc
  zurück|prallen sein
  zurück|rollen acc
  zurück|rufen strong acc
  zurück|schalten acc PF=auf
  zurück|schicken acc dat
  zurück|schieben strong acc
  zurück|schlagen strong acc
  zurück|schnellen sein
  zurück|schreiben strong acc
  zurück|schwenken acc
  zurück|senden strong-or-weak acc dat PF=an
  zurück|setzen acc refl PF=auf
  zurück|spielen acc
  zurück|springen strong sein
  zurück|spulen acc
  zurück|stellen acc
  zurück|strömen sein
  zurück|stufen acc
  zurück|treten strong sein PF=von
  zurück|verfolgen acc
  zurück|verwandeln acc
  zurück|wandeln acc
  zurück|wechseln
  zurück|weichen strong-or-weak sein
  zurück|weisen strong acc
  zurück|werfen strong acc
  zurück|ziehen strong acc refl
  zu|sagen acc dat inf
  zusammen|arbeiten PF=mit
  zusammen|bauen acc
  zusammen|binden strong acc
  zusammen|brechen strong sein
  zusammen|bringen strong acc
  zusammen|drücken acc
  zusammen|fallen strong sein
  zusammen|falten acc
  zusammen|fassen acc PF=zu
  zusammen|fügen acc
  zusammen|führen acc PF=mit
  zusammen|gehören
  zusammen|halten strong acc
  zusammen|hängen strong-or-weak PF=mit
  zusammen|klappen acc
  zusammen|kleben acc
  zusammen|kommen strong sein
  zusammen|laufen strong sein
  zusammen|legen acc
  zusammen|passen
  zusammen|pressen acc
  zusammen|rechnen acc
  zusammen|rollen acc
  zusammen|schalten acc
  zusammen|schieben strong acc
  zusammen|schließen strong acc refl
  zusammen|schrauben acc
  zusammen|setzen acc refl PF=aus
  zusammen|spielen
  zusammen|stecken acc
  zusammen|stellen acc
  zusammen|stoßen strong sein PF=mit
  zusammen|tragen strong acc
  zusammen|treffen strong sein
  zusammen|wirken
  zusammen|zählen acc
  zusammen|ziehen strong acc refl
  zu|schalten acc refl
  zu|schicken acc dat
  zu|schieben strong acc
  zu|schlagen strong acc
  zu|schließen strong acc
  zu|schneiden strong acc PF=auf
  zu|schrauben acc
  zu|schreiben strong acc dat
  zu|senden strong-or-weak acc dat
  zu|setzen acc dat refl
  zu|sichern acc dat clause
  zustande|bringen strong acc
  zustande|kommen strong sein
  zu|stehen strong dat
  zu|stoßen strong sein dat
  zu|teilen acc dat
  zu|treffen strong PF=auf/für
  zuvor|kommen strong sein dat
  zu|weisen strong acc recipient
  zu|wenden strong-or-weak acc dat refl
  zu|ziehen strong acc refl
  zweckentfremden acc human participle=zweckentfremdet
  zwingen strong acc inf PF=zu
  zwischen|lagern acc
  zwischen|schalten acc
  zwischen|speichern acc

words V weak score=-0.5  ; rare in manuals
  ab|bekommen strong acc
  ab|bringen strong acc PF=von
  ab|drucken acc
  ab|feuern acc
  ab|finden strong acc refl PF=mit
  ab|gewinnen strong acc dat
  ab|hauen sein
  ab|schieben strong acc
  ab|schießen strong acc
  ab|schlagen strong acc dat
  ab|stempeln acc
  ab|streichen strong acc
  ab|tun strong acc
  adeln acc
  adoptieren acc
  ahnden acc
  amüsieren acc refl
  an|belangen acc
  an|drohen acc dat inf
  an|freunden refl PF=mit
  angeln acc
  an|gucken acc dat
  an|klingen strong
  an|langen sein
  an|prangern acc
  an|schießen strong acc
  an|tun strong acc dat
  attackieren acc
  aufeinander|treffen strong sein
  auf|erstehen strong sein
  auf|fliegen strong sein
  auf|kaufen acc
  auf|leben sein
  auf|treiben strong acc
  aus|beuten acc
  aus|bezahlen acc dat
  aus|klingen strong sein
  aus|lachen acc
  aus|leben acc refl
  aus|prägen acc refl
  aus|rauben acc
  aus|reisen sein
  aus|rotten acc
  aus|rufen strong acc
  aus|schlafen strong refl
  aus|spielen acc
  aus|sterben strong sein
  aus|toben refl
  aus|wandern sein
  avancieren sein PF=zu
  bahnen acc dat
  bangen PF=um
  bannen acc
  baumeln
  bebauen acc
  beben
  bedrängen acc
  beerdigen acc
  befeuern acc
  begehren acc
  begraben strong acc
  beichten acc dat clause
  bei|setzen acc
  bei|stehen strong dat
  bekannt|werden strong sein
  bekleiden acc
  bekunden acc
  belagern acc
  belangen acc
  beleidigen acc
  bellen
  belügen strong acc
  beneiden acc PF=um
  berauben acc gen
  bereuen acc clause inf
  beschenken acc
  bescheren acc dat
  beschießen strong acc
  beschimpfen acc
  beschlagnahmen acc
  beschuldigen acc gen inf
  beschwören strong acc
  besiedeln acc
  besiegeln acc
  besiegen acc
  besinnen strong refl PF=auf
  bestärken acc
  bestaunen acc
  bestechen strong acc PF=durch
  besteuern acc
  betäuben acc
  beten
  betrinken strong refl
  betteln PF=um
  bewaffnen acc refl
  bewerfen strong acc
  bewirtschaften acc
  bewundern acc
  bezeugen acc clause
  bezwingen strong acc
  blamieren acc refl
  bloggen
  blühen
  bombardieren acc
  boomen
  boykottieren acc
  brüllen acc
  campen
  chillen
  chloren acc
  dahin|stellen acc
  da|stehen strong
  debattieren acc PF=über
  dementieren acc clause
  deportieren acc
  deprimieren acc
  diskriminieren acc
  disqualifizieren acc
  dissen acc
  doppeln acc refl
  durch|atmen
  durch|machen acc
  durch|sagen acc
  durchschauen acc
  ein|berufen strong acc
  ein|bürgern acc refl
  ein|gestehen strong acc dat clause
  ein|liefern acc
  ein|reden acc dat clause
  ein|reisen sein
  ein|schreiten strong sein
  ein|schüchtern acc
  ein|wechseln acc
  ein|weihen acc
  empören acc refl PF=über
  enteignen acc
  entfachen acc
  entfliehen strong sein dat
  entführen acc
  entgegnen acc dat clause
  entheben strong acc gen
  entlarven acc
  entpuppen refl PF=als
  entsenden strong-or-weak acc
  enttarnen acc
  entzücken acc
  erahnen acc clause
  erbeuten acc
  erfrischen acc refl
  ergattern acc
  ergehen strong sein dat
  erkälten refl
  erkämpfen acc dat
  erklingen strong sein
  erliegen strong sein dat
  ermessen strong acc clause
  ermorden acc
  erobern acc
  erpressen acc
  erringen strong acc
  erschießen strong acc refl
  erschlagen strong acc
  ersehnen acc
  erstechen strong acc
  ertappen acc
  erwählen acc
  erwirken acc
  erwirtschaften acc
  faken acc
  faszinieren acc
  favorisieren acc
  fechten strong
  fesseln acc
  fest|nehmen strong acc
  flirten PF=mit
  foltern acc
  frei|sprechen strong acc PF=von
  frönen dat
  frustrieren acc
  gebären strong acc
  gedeihen strong sein
  gedulden refl
  genesen strong sein
  gesellen refl PF=zu
  gleich|stellen acc dat
  gönnen acc dat
  grinsen
  grollen dat
  grübeln PF=über
  hauchen acc
  hegen acc
  heim|reisen sein
  heim|suchen acc
  her|geben strong acc
  her|halten strong
  her|richten acc
  herum|laufen strong sein
  her|ziehen strong acc
  hetzen acc PF=gegen
  heulen
  hin|fahren strong sein acc
  hin|geben strong acc dat refl
  hin|hören
  hinken
  hin|kommen strong sein
  hin|kriegen acc
  hin|reißen strong acc
  hin|richten acc
  hin|schauen
  hin|sehen strong
  hin|ziehen strong acc refl
  hocken
  horten acc
  inhaftieren acc
  inszenieren acc
  involvieren acc
  jammern PF=über
  joggen
  kandidieren PF=für
  kapieren acc clause
  kassieren acc
  keimen
  kichern
  kicken acc
  kiffen
  klatschen
  klumpen
  knabbern acc
  ködern acc
  komponieren acc
  konstatieren acc clause
  krachen
  kramen
  kreieren acc
  kreischen
  kribbeln
  krönen acc
  kultivieren acc
  kund|tun strong acc dat clause
  küren acc
  kurieren acc
  kuscheln
  labern acc
  langweilen acc refl
  lauern
  laufen|lassen strong acc
  leer|stehen strong
  legitimieren acc refl
  lichten acc refl
  los|werden strong sein acc
  lutschen acc
  manifestieren acc refl
  marschieren sein
  maulen
  meckern PF=über
  melken acc
  misshandeln acc
  mit|erleben acc clause
  mit|gehen strong sein
  mit|kriegen acc clause
  mit|reden
  mit|singen strong acc
  mit|spielen
  mobben acc
  mobilisieren acc
  moderieren acc
  murren
  musizieren
  mutieren sein
  nach|machen acc dat
  nach|sagen acc dat clause
  nieder|lassen strong refl
  niesen
  nominieren acc
  ohrfeigen acc
  peitschen acc
  pennen
  pflücken acc
  pilgern sein
  pixelieren acc
  plädieren PF=für
  plagen acc refl
  plaudern PF=über
  plündern acc
  pochen PF=auf
  prämieren acc
  predigen acc clause
  preis|geben strong acc dat
  promovieren
  prügeln acc refl
  pulen acc
  quälen acc refl
  quatschen
  queren acc
  rächen acc refl
  radeln sein
  rad|fahren strong sein
  rammen acc
  ranken refl
  raus|finden strong acc clause
  raus|gehen strong sein
  raus|hauen strong-or-weak acc
  raus|holen acc
  raus|kommen strong sein
  raus|lassen strong acc
  raus|nehmen strong acc
  raus|schmeißen strong acc
  raus|werfen strong acc
  recken acc refl
  reformieren acc
  reimen acc refl
  rein|fallen strong sein
  rein|kommen strong sein
  rein|schauen
  rein|ziehen strong acc
  rekrutieren acc
  relativieren acc
  rocken acc
  röntgen acc
  rudern acc
  rügen acc
  rum|laufen strong sein
  runter|laden strong acc
  saufen strong acc
  schämen refl PF=für
  scharen acc refl
  schauspielern
  scheffeln acc
  scheuen acc refl inf
  schillern
  schimmern
  schimpfen PF=mit/über
  schlüpfen sein
  schmeißen strong acc
  schminken acc refl
  schmunzeln
  schnarchen
  schneidern acc
  schnuppern
  schockieren acc
  schüren acc
  schwärmen PF=für/von
  schwindeln
  schwören strong acc dat clause inf
  segeln sein
  segnen acc
  sehnen refl PF=nach
  seufzen
  spekulieren clause PF=über
  spendieren acc dat
  sponsern acc
  spucken acc
  spuken
  stationieren acc
  statt|geben strong dat
  stemmen acc refl
  stöbern
  stöhnen
  streicheln acc
  stressen acc
  stricken acc
  suggerieren acc dat clause
  suhlen refl
  teil|haben strong PF=an
  thematisieren acc
  thronen
  toben
  töpfern
  toppen acc
  traben
  trachten inf PF=nach
  traumatisieren acc
  trösten acc refl
  trotzen dat
  tummeln refl
  turnen
  überbewerten acc
  überbieten strong acc
  überein|kommen strong sein clause inf
  überfallen strong acc
  über|greifen strong PF=auf
  überliefern acc
  überrollen acc
  überschatten acc
  überwältigen acc
  überzahlen acc
  um|bringen strong acc refl
  um|denken strong
  umkreisen acc
  unterbreiten acc dat
  unter|gehen strong sein
  untermauern acc
  verachten acc
  veranschlagen acc
  verbannen acc
  verblüffen acc
  verbocken acc
  verdammen acc
  verdauen acc
  verehren acc
  verfilmen acc
  verfluchen acc
  verführen acc inf PF=zu
  vergewaltigen acc
  verhaften acc
  verhängen acc
  verharmlosen acc
  verheimlichen acc dat clause
  verhelfen strong dat
  verhören acc
  verhungern sein
  verklagen acc PF=auf
  verkneifen strong acc dat
  verkommen strong sein
  verlernen acc inf
  verlesen strong acc
  verleugnen acc
  verloben refl
  verlocken acc inf
  verlosen acc
  vernehmen strong acc
  verprügeln acc
  verreisen sein
  versauen acc
  verschlafen strong acc
  verschleppen acc
  verschlingen strong acc
  versinken strong sein
  versöhnen acc refl PF=mit
  verspotten acc
  versteigern acc
  versterben strong sein
  verstricken acc refl
  vertagen acc
  vertun strong acc refl
  vertuschen acc
  verüben acc
  verwachsen strong sein
  verwöhnen acc
  verwüsten acc
  verzaubern acc
  verzweifeln sein PF=an
  vollbringen strong acc
  vor|arbeiten acc refl
  vorbei|schauen
  vor|bringen strong acc clause
  walten
  wanken
  waten sein
  weiden
  weihen acc dat
  weiter|leben
  widerfahren strong sein dat
  wieder|wählen acc
  wühlen
  zelebrieren acc
  zensieren acc
  zieren acc
  zocken acc
  züchten acc
  zügeln acc refl
  zu|legen acc dat
  zurück|blicken PF=auf
  zusammen|leben
  zusammen|schlagen strong acc
  zu|spitzen acc refl
  zu|sprechen strong acc dat
  zu|tragen strong refl

words V
  "aus- und wieder einschalten" weak acc participle="aus- und wieder eingeschaltet" with-zu="aus- und wieder einzuschalten"
  "auf- und abbewegen" weak acc refl participle="auf- und abbewegt" with-zu="auf- und abzubewegen"
  "hin- und herbewegen" weak acc refl participle="hin- und herbewegt" with-zu="hin- und herzubewegen"
  "hin- und herschalten" weak acc participle="hin- und hergeschaltet" with-zu="hin- und herzuschalten"
  "hin- und herwechseln" weak PF=zwischen participle="hin- und hergewechselt" with-zu="hin- und herzuwechseln"
