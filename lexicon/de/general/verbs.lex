words V weak
  ab|ändern acc
  ab|arbeiten acc
  ab|bauen acc refl
  ab|beizen acc
  ab|bekommen strong acc
  ab|biegen strong acc
  ab|bilden acc PF=auf
  ab|binden strong acc
  ab|blasen strong acc
  ab|blättern sein
  ab|blenden acc
  ab|brechen strong acc
  ab|bremsen acc
  ab|brennen strong acc
  ab|bringen strong acc PF=von
  ab|buchen acc
  ab|bürsten acc
  ab|dämpfen acc
  ab|decken acc PF=mit
  ab|dichten acc PF=gegen
  ab|docken acc
  ab|drehen acc
  ab|drucken acc
  ab|drücken acc
  ab|dunkeln acc
  ab|fahren strong sein acc
  ab|fallen strong sein PF=auf
  ab|fangen strong acc
  ab|fassen acc
  ab|federn acc
  ab|feilen acc
  ab|fertigen acc
  ab|feuern acc
  ab|finden strong acc refl PF=mit
  ab|flachen acc
  ab|fließen strong sein
  ab|fragen acc clause
  ab|fräsen acc
  ab|führen acc
  ab|füllen acc
  ab|geben strong acc dat PF=an
  ab|gehen strong sein
  ab|gewinnen strong acc dat
  ab|gießen strong acc
  ab|gleichen strong acc PF=mit
  ab|gleiten strong sein
  ab|greifen strong acc
  ab|grenzen acc refl PF=von
  ab|haken acc
  ab|halten strong acc PF=von
  ab|handeln acc
  abhanden|kommen strong sein dat
  ab|hängen strong-or-weak acc PF=von
  ab|hauen sein
  ab|heben strong acc refl PF=von
  ab|helfen strong dat
  ab|holen acc
  ab|hören acc
  ab|isolieren acc
  ab|kanten acc
  ab|kippen acc
  ab|klappen acc
  ab|klären acc clause
  ab|kleben acc
  ab|klemmen acc PF=von
  ab|klingen strong sein
  ab|klopfen acc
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
  ab|leiten acc refl PF=aus/von
  ab|lenken acc PF=von
  ab|lesen strong acc clause PF=an
  ab|liefern acc
  ab|lösen acc refl PF=durch
  ab|löten acc
  ab|machen acc
  ab|melden acc refl PF=von
  ab|messen strong acc
  ab|mildern acc
  ab|montieren acc
  ab|nehmen strong acc dat PF=von
  ab|nutzen acc refl
  abonnieren acc
  ab|platzen sein
  ab|prallen sein
  ab|pumpen acc
  ab|räumen acc
  ab|rechnen acc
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
  ab|saugen acc
  ab|schaben acc
  ab|schaffen acc
  ab|schälen acc refl
  ab|schalten acc refl
  ab|schätzen acc clause
  ab|scheiden strong acc
  ab|scheren acc
  ab|schicken acc
  ab|schieben strong acc
  ab|schießen strong acc
  ab|schirmen acc PF=gegen
  ab|schlagen strong acc dat
  ab|schleifen strong-or-weak acc
  ab|schleppen acc
  ab|schließen strong acc PF=mit
  ab|schmieren acc
  ab|schneiden strong acc
  ab|schotten acc
  ab|schrägen acc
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
  ab|stecken acc
  ab|stehen strong
  ab|steigen strong sein
  ab|stellen acc
  ab|stempeln acc
  ab|sterben strong sein
  ab|stimmen acc refl PF=auf/mit/über
  ab|stoßen strong acc refl
  abstrahieren acc
  ab|strahlen acc
  ab|streichen strong acc
  ab|streifen acc
  ab|stufen acc
  ab|stumpfen acc
  ab|stürzen sein
  ab|stützen acc refl
  ab|suchen acc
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
  ab|tun strong acc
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
  achten acc clause PF=auf
  adaptieren acc
  addieren acc refl PF=zu
  adeln acc
  administrieren acc
  adoptieren acc
  adressieren acc PF=an
  aggregieren acc
  agieren PF=als
  ahnden acc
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
  amüsieren acc refl
  analysieren acc clause
  an|bauen acc PF=an
  an|belangen acc
  an|bieten strong acc dat refl inf
  an|binden strong acc PF=an
  an|bohren acc
  an|brechen strong acc
  an|brennen strong sein
  an|bringen strong acc PF=an
  an|dauern
  ändern acc refl PF=in/zu
  an|deuten acc clause
  an|docken acc PF=an
  an|drohen acc dat inf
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
  an|fassen acc
  an|fertigen acc
  an|feuchten acc
  an|flanschen acc
  an|fordern acc PF=bei/von
  an|fragen acc clause PF=bei
  an|freunden refl PF=mit
  an|fügen acc dat PF=an
  an|fühlen refl pred
  an|führen acc
  an|geben strong acc clause
  an|gehen strong sein acc
  an|gehören dat
  angeln acc
  an|gleichen strong acc dat refl PF=an
  an|greifen strong acc
  an|grenzen PF=an
  an|gucken acc dat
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
  an|klemmen acc PF=an
  an|klingen strong
  an|klopfen
  an|knüpfen PF=an
  an|kommen strong sein PF=an/auf/bei
  an|koppeln acc PF=an
  an|körnen acc
  an|kreuzen acc
  an|kündigen acc clause
  an|kuppeln acc
  an|langen sein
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
  an|pingen acc
  an|prangern acc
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
  an|schießen strong acc
  an|schlagen strong acc
  an|schließen strong acc refl PF=an
  an|schneiden strong acc
  an|schrauben acc PF=an
  an|schreiben strong acc
  an|schweißen acc PF=an
  an|schwellen strong sein
  an|setzen acc
  an|siedeln acc refl
  an|spannen acc
  an|spitzen acc
  an|sprechen strong acc PF=auf
  an|springen strong sein acc
  an|stecken acc
  an|stehen strong
  an|steigen strong sein PF=auf
  an|stellen acc
  an|steuern acc
  an|stoßen strong acc PF=an
  an|streben acc inf
  an|streichen strong acc
  an|strengen acc refl
  an|tippen acc
  an|treffen strong acc
  an|treiben strong acc
  an|treten strong acc
  an|tun strong acc dat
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
  attackieren acc
  ätzen acc
  auditieren acc
  auf|addieren acc
  auf|arbeiten acc
  auf|bauen acc refl PF=auf
  auf|bereiten acc
  auf|bewahren acc
  auf|blähen acc refl
  auf|blasen strong acc
  auf|blinken
  auf|blitzen
  auf|bocken acc
  auf|bohren acc
  auf|brauchen acc
  auf|brechen strong acc
  auf|bringen strong acc PF=auf
  auf|decken acc
  auf|drehen acc
  auf|drucken acc
  auf|drücken acc
  aufeinander|folgen sein
  aufeinander|legen acc
  aufeinander|treffen strong sein
  auf|erlegen acc dat
  auf|erstehen strong sein
  auf|fahren strong sein acc
  auf|fallen strong sein dat
  auf|falten acc
  auf|fangen strong acc
  auf|fassen acc
  auf|finden strong acc
  auf|fliegen strong sein
  auf|fordern acc inf PF=zu
  auf|frischen acc
  auf|führen acc
  auf|füllen acc PF=mit
  auf|geben strong acc
  auf|gehen strong sein
  auf|gliedern acc
  auf|greifen strong acc
  auf|halten strong acc refl
  auf|hängen acc refl
  auf|heben strong acc refl
  auf|heizen acc refl PF=auf
  auf|hellen acc
  auf|holen acc
  auf|hören inf PF=mit
  auf|kaufen acc
  auf|klappen acc
  auf|klären acc PF=über
  auf|kleben acc
  auf|kommen strong sein PF=für
  auf|laden strong acc refl
  auf|laufen strong sein
  auf|leben sein
  auf|legen acc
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
  auf|pressen acc
  auf|pumpen acc
  auf|quellen strong sein
  auf|rasten acc
  auf|rauen acc
  auf|räumen acc
  aufrecht|erhalten strong acc
  auf|regen acc refl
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
  auf|schalten acc
  auf|schäumen acc
  auf|schieben strong acc PF=auf
  auf|schlagen strong acc
  auf|schließen strong acc
  auf|schlüsseln acc
  auf|schmelzen strong acc
  auf|schnappen acc
  auf|schneiden strong acc
  auf|schrauben acc PF=auf
  auf|schreiben strong acc
  auf|schrumpfen acc
  auf|schweißen acc
  auf|schwenken acc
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
  auf|tauchen sein
  auf|tauen acc
  auf|teilen acc refl PF=auf/in
  auf|tragen strong acc PF=auf
  auf|treffen strong sein PF=auf
  auf|treiben strong acc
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
  aus|beuten acc
  aus|bezahlen acc dat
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
  aus|fahren strong sein acc
  aus|fallen strong sein pred
  aus|filtern acc
  aus|fließen strong sein
  aus|fransen sein
  aus|fräsen acc
  aus|führen acc
  aus|füllen acc
  aus|gasen
  aus|geben strong acc PF=auf
  aus|gehen strong sein PF=von
  aus|gestalten acc
  aus|gießen strong acc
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
  aus|klingen strong sein
  aus|klinken acc
  aus|klopfen acc
  aus|kommen strong sein PF=mit/ohne
  aus|kommentieren acc
  aus|koppeln acc
  aus|kühlen sein
  aus|kuppeln acc
  aus|lachen acc
  aus|laden strong acc
  aus|lagern acc PF=in
  aus|lassen strong acc
  aus|lasten acc
  aus|laufen strong sein
  aus|leben acc refl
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
  aus|prägen acc refl
  aus|pressen acc
  aus|pumpen acc
  aus|radieren acc
  aus|rasten acc
  aus|rauben acc
  aus|räumen acc
  aus|rechnen acc clause
  aus|regeln acc
  aus|reichen dat inf PF=für
  aus|reisen sein
  aus|reißen strong acc
  aus|richten acc refl PF=an/auf/nach
  aus|rollen acc
  aus|rotten acc
  aus|rücken acc
  aus|rufen strong acc
  aus|rüsten acc PF=mit
  aus|rutschen sein
  aus|sagen acc clause
  aus|sägen acc
  aus|saugen acc
  aus|schalten acc refl
  aus|scheiden strong sein acc
  aus|schlafen strong refl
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
  äußern acc refl PF=in
  aus|setzen acc dat refl
  aus|sondern acc
  aus|sortieren acc
  aus|spähen acc
  aus|spannen acc
  aus|sparen acc
  aus|sperren acc refl
  aus|spielen acc
  aus|sprechen strong acc refl
  aus|spülen acc
  aus|stanzen acc
  aus|statten acc PF=mit
  aus|stecken acc
  aus|stehen strong
  aus|steigen strong sein
  aus|stellen acc dat
  aus|sterben strong sein
  aus|steuern acc
  aus|stoßen strong acc
  aus|strahlen acc
  aus|strecken acc refl
  aus|strömen sein
  aus|tarieren acc
  aus|tauschen acc refl PF=durch/gegen/zwischen
  aus|teilen acc
  aus|testen acc clause
  aus|toben refl
  aus|tragen strong acc refl
  aus|treiben strong acc
  aus|treten strong sein PF=aus
  aus|trocknen acc
  aus|üben acc PF=auf
  aus|wählen acc clause PF=aus/zwischen
  aus|wandern sein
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
  aus|ziehen strong acc
  authentifizieren acc refl PF=bei
  authentisieren acc refl
  autoklavieren acc
  automatisieren acc
  autorisieren acc
  avancieren sein PF=zu
  backen strong-or-weak acc dat
  bahnen acc dat
  balancieren acc
  bangen PF=um
  bannen acc
  basieren PF=auf
  bauen acc
  baumeln
  beachten acc clause
  beanspruchen acc
  beanstanden acc
  beantworten acc
  bearbeiten acc
  beatmen acc
  beaufschlagen acc PF=mit
  bebauen acc
  beben
  bedecken acc PF=mit
  bedenken strong acc clause human
  bedeuten acc clause inf
  bedienen acc gen refl
  bedingen acc
  bedrängen acc
  bedrohen acc
  bedrucken acc
  beeindrucken acc
  beeinflussen acc clause
  beeinträchtigen acc
  beenden acc refl
  beerdigen acc
  befähigen acc inf PF=zu
  befahren strong acc
  befallen strong acc
  befassen refl PF=mit
  befehlen strong acc dat inf
  befestigen acc PF=an/mit
  befeuchten acc
  befeuern acc
  befinden strong refl stative PF=in
  befolgen acc
  befördern acc
  befreien acc refl PF=von
  befriedigen acc
  befristen acc
  befüllen acc PF=mit
  begeben strong refl
  begegnen sein dat
  begehren acc
  begeistern acc refl
  beginnen strong acc inf PF=bei/mit
  begleiten acc
  begraben strong acc
  begradigen acc
  begrenzen acc PF=auf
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
  beichten acc dat clause
  bei|fügen acc dat
  bei|geben strong acc dat
  bei|legen acc dat
  bei|liegen strong dat
  bei|mengen acc dat
  bei|mischen acc dat
  beinhalten acc clause
  bei|packen acc dat
  bei|setzen acc
  bei|stehen strong dat
  bei|stellen acc
  bei|steuern acc
  bei|tragen strong acc PF=zu
  bei|treten strong sein dat
  beizen acc
  bekämpfen acc
  bekannt|geben strong acc dat clause
  bekannt|machen acc dat
  bekannt|werden strong sein
  bekennen strong acc refl clause PF=zu
  bekleben acc
  bekleiden acc
  bekommen strong acc stative PF=in
  bekräftigen acc clause
  bekunden acc
  beladen strong acc PF=mit
  belagern acc
  belangen acc
  belassen strong acc pred PF=bei
  belasten acc PF=mit
  belästigen acc
  belaufen strong refl PF=auf
  beleben acc
  belegen acc clause
  beleidigen acc
  beleuchten acc
  belichten acc
  beliefern acc
  bellen
  belohnen acc
  belüften acc
  belügen strong acc
  bemaßen acc
  bemerken acc clause stative
  bemessen strong acc refl PF=für
  benachrichtigen acc clause PF=über
  benachteiligen acc
  beneiden acc PF=um
  benennen strong acc PF=nach
  benetzen acc
  benötigen acc stative PF=für
  benutzen acc PF=als/für
  benützen acc
  beobachten acc clause
  berauben acc gen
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
  bereuen acc clause inf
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
  beschenken acc
  bescheren acc dat
  beschichten acc PF=mit
  beschicken acc
  beschießen strong acc
  beschildern acc
  beschimpfen acc
  beschlagen strong sein
  beschlagnahmen acc
  beschleunigen acc refl
  beschmutzen acc
  beschneiden strong acc
  beschränken acc refl PF=auf
  beschreiben strong acc clause
  beschriften acc
  beschuldigen acc gen inf
  beschützen acc
  beschweren acc refl PF=über
  beschwören strong acc
  beseitigen acc
  besetzen acc
  besiedeln acc
  besiegeln acc
  besiegen acc
  besinnen strong refl PF=auf
  besitzen strong acc stative
  besorgen acc dat refl
  bespritzen acc
  besprühen acc
  bessern acc refl
  bestärken acc
  bestätigen acc dat clause inf PF=mit
  bestaunen acc
  bestechen strong acc PF=durch
  bestehen strong acc PF=auf/aus/in
  bestehen|bleiben strong sein
  besteuern acc
  bestimmen acc clause PF=für
  bestrafen acc
  bestrahlen acc
  bestreichen strong acc
  bestromen acc
  bestücken acc PF=mit
  besuchen acc human
  betanken acc
  betätigen acc
  betäuben acc
  beteiligen acc refl PF=an
  beten
  betiteln acc
  betonen acc clause
  betonieren acc
  betrachten acc PF=als
  betragen strong acc
  betreffen strong acc
  betreiben strong acc PF=mit
  betreten strong acc human
  betrinken strong refl
  betteln PF=um
  beugen acc refl
  beunruhigen acc
  beurteilen acc clause
  bevorraten acc
  bevor|stehen strong dat
  bevorzugen acc inf
  bewachen acc
  bewaffnen acc refl
  bewahren acc PF=vor
  bewähren refl
  bewältigen acc
  bewässern acc
  bewegen acc refl PF=an/in/zu/über
  beweisen strong acc dat clause
  bewerben strong acc refl PF=um
  bewerfen strong acc
  bewerkstelligen acc
  bewerten acc
  bewilligen acc dat
  bewirken acc clause
  bewirtschaften acc
  bewundern acc
  bezeichnen acc PF=als/mit
  bezeugen acc clause
  beziehen strong acc refl PF=auf/aus/bei/von
  beziffern acc
  bezwecken acc
  bezwingen strong acc
  biegen strong acc refl
  bieten strong acc dat refl
  bilanzieren acc
  bilden acc refl PF=aus
  binden strong acc refl PF=an
  blamieren acc refl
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
  bloggen
  blühen
  bohren acc
  bombardieren acc
  boomen
  bördeln acc
  boykottieren acc
  braten strong acc
  brauchen acc inf stative PF=für
  brechen strong acc
  bremsen acc
  brennen strong acc
  bringen strong acc dat PF=an/auf/aus/in/mit/zu
  bröckeln
  browsen
  brücken acc
  brüllen acc
  brummen
  brünieren acc
  buchen acc
  bündeln acc
  bürsten acc
  cachen acc
  campen
  charakterisieren acc
  checken acc clause
  chiffrieren acc
  chillen
  chloren acc
  codieren acc
  compilieren acc
  crimpen acc
  da|bleiben strong sein
  dahin|stellen acc
  dämmen acc
  dampfen
  dämpfen acc
  dar|bieten strong acc dat
  dar|legen acc dat clause
  dar|stellen acc refl clause PF=als/auf/durch
  da|stehen strong
  datieren acc
  dauern acc
  davon|laufen strong sein
  dazu|geben strong acc
  dazu|gehören
  dazu|kommen strong sein
  dazwischen|liegen strong
  dazwischen|schalten acc
  deaktivieren acc refl
  debattieren acc PF=über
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
  dementieren acc clause
  demodulieren acc
  demonstrieren acc clause
  demontieren acc
  denken strong acc clause human PF=an
  deponieren acc
  deportieren acc
  deprimieren acc
  dereferenzieren acc
  deselektieren acc
  desinfizieren acc
  destillieren acc
  detaillieren acc
  detektieren acc
  deuten acc PF=auf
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
  diskriminieren acc
  diskutieren acc clause human PF=über
  disqualifizieren acc
  dissen acc
  distanzieren refl
  dividieren acc PF=durch
  dokumentieren acc clause
  dominieren acc
  doppeln acc refl
  dosieren acc
  dotieren acc
  downloaden acc
  drängen acc inf
  drehen acc refl PF=an/um
  dringen strong sein PF=in
  drohen dat inf
  dröhnen
  drosseln acc
  drucken acc
  drücken acc PF=auf/gegen
  dulden acc
  düngen acc
  durch|atmen
  durch|biegen strong acc refl
  durch|blasen strong acc
  durchbohren acc
  durchbrechen strong acc
  durch|brennen strong sein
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
  durch|kommen strong sein
  durch|lassen strong acc
  durchlaufen strong acc
  durch|leiten acc
  durchleuchten acc
  durchlüften acc
  durch|machen acc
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
  durch|sagen acc
  durch|sägen acc
  durch|schalten acc
  durchschauen acc
  durch|scheinen strong
  durch|scheuern acc refl
  durch|schieben strong acc
  durch|schlagen strong acc
  durch|schleifen acc
  durch|schmelzen strong sein
  durch|schneiden strong acc
  durch|setzen acc refl
  durch|sickern sein
  durch|spielen acc
  durch|spülen acc
  durchstechen strong acc
  durch|stecken acc
  durch|stellen acc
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
  ein|berufen strong acc
  ein|betonieren acc
  ein|beziehen strong acc PF=in
  ein|binden strong acc PF=in
  ein|blasen strong acc
  ein|blenden acc
  ein|brechen strong sein
  ein|brennen strong acc refl
  ein|bringen strong acc
  ein|buchen acc refl
  ein|bürgern acc refl
  ein|büßen acc
  ein|checken acc
  ein|dämmen acc
  ein|drehen acc
  ein|dringen strong sein PF=in
  ein|drücken acc
  ein|engen acc
  ein|fädeln acc
  ein|fahren strong sein acc
  ein|fallen strong sein dat
  ein|fangen strong acc
  ein|färben acc
  ein|fassen acc
  ein|fetten acc
  ein|fließen strong sein PF=in
  ein|fordern acc
  ein|frieren strong acc
  ein|fügen acc refl PF=aus/in
  ein|führen acc PF=in
  ein|füllen acc PF=in
  ein|geben strong acc PF=in
  ein|gehen strong sein acc PF=auf/in
  ein|gestehen strong acc dat clause
  ein|gießen strong acc
  ein|gliedern acc refl
  ein|graben strong acc
  ein|gravieren acc
  ein|greifen strong PF=in
  ein|grenzen acc PF=auf
  ein|haken acc
  ein|halten strong acc
  ein|hängen acc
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
  ein|kompilieren acc
  ein|koppeln acc
  ein|kreisen acc
  ein|kuppeln acc
  ein|laden strong acc inf PF=zu
  ein|lagern acc
  ein|lassen strong acc
  ein|laufen strong sein
  ein|legen acc PF=in
  ein|leiten acc
  ein|lernen acc
  ein|lesen strong acc
  ein|liefern acc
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
  ein|passen acc
  ein|pendeln refl
  ein|pflegen acc
  ein|planen acc
  ein|prägen acc dat refl
  ein|pressen acc
  ein|programmieren acc
  ein|quetschen acc
  ein|rahmen acc
  ein|rasten sein acc PF=an/in
  ein|räumen acc dat clause
  ein|rechnen acc
  ein|reden acc dat clause
  ein|regeln acc
  ein|regulieren acc
  ein|reiben strong acc
  ein|reihen acc refl
  ein|reisen sein
  ein|reißen strong acc
  ein|richten acc
  ein|ritzen acc
  ein|rollen acc refl
  ein|rosten sein
  ein|rücken acc
  ein|rühren acc
  ein|sammeln acc
  ein|saugen acc
  ein|scannen acc
  ein|schalten acc refl
  ein|schätzen acc clause
  ein|schicken acc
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
  ein|schreiten strong sein
  ein|schüchtern acc
  ein|schweißen acc
  ein|schwenken acc
  ein|schwingen strong refl
  ein|senden strong-or-weak acc
  ein|setzen acc refl PF=als/für
  ein|sinken strong sein
  ein|sortieren acc
  ein|spannen acc PF=in
  ein|sparen acc
  ein|speichern acc
  ein|speisen acc PF=in
  ein|sperren acc
  ein|spielen acc
  ein|springen strong sein
  ein|spritzen acc
  ein|sprühen acc
  ein|spülen acc
  ein|stechen strong acc
  ein|stecken acc PF=in
  ein|steigen strong sein
  ein|stellen acc refl clause PF=auf
  ein|streichen strong acc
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
  ein|wechseln acc
  ein|weichen acc
  ein|weihen acc
  ein|weisen strong acc PF=in
  ein|werfen strong acc
  ein|wickeln acc
  ein|wirken PF=auf
  ein|zäunen acc
  ein|zeichnen acc
  ein|ziehen strong acc
  elektrifizieren acc
  eliminieren acc
  eloxieren acc
  emaillieren acc
  emittieren acc
  empfangen strong acc PF=von
  empfehlen strong acc dat refl clause inf
  empören acc refl PF=über
  emulgieren acc
  emulieren acc
  enden PF=auf/mit
  entbinden strong acc PF=von
  entdecken acc clause
  enteignen acc
  enteisen acc
  entfachen acc
  entfallen strong sein PF=auf
  entfalten acc refl
  entfärben acc
  entfernen acc refl PF=aus/von
  entfetten acc
  entfeuchten acc
  entflammen acc
  entfliehen strong sein dat
  entführen acc
  entgasen acc
  entgegen|kommen strong sein dat
  entgegen|nehmen strong acc
  entgegen|setzen acc dat
  entgegen|stehen strong dat
  entgegen|wirken dat
  entgegnen acc dat clause
  entgehen strong sein dat
  entgleisen sein
  entgraten acc
  enthalten strong acc
  enthärten acc
  entheben strong acc gen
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
  entlarven acc
  entlassen strong acc
  entlasten acc
  entleeren acc refl
  entlöten acc
  entlüften acc
  entmagnetisieren acc
  entnehmen strong acc dat clause PF=aus
  entpacken acc
  entprellen acc
  entpuppen refl PF=als
  entrichten acc
  entriegeln acc
  entrosten acc
  entsalzen acc
  entschädigen acc
  entschärfen acc
  entscheiden strong acc refl clause inf PF=für/gegen/zwischen/über
  entschlüsseln acc
  entsenden strong-or-weak acc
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
  enttarnen acc
  enttäuschen acc
  entwässern acc
  entweichen strong sein PF=aus
  entwerten acc
  entwickeln acc refl PF=für/zu
  entwirren acc
  entzerren acc
  entziehen strong acc dat refl
  entziffern acc
  entzücken acc
  entzünden acc refl
  erahnen acc clause
  erben acc PF=von
  erbeuten acc
  erblinden sein
  erbringen strong acc
  erden acc refl
  ereignen refl
  erfahren strong acc clause stative PF=über
  erfassen acc
  erfolgen sein PF=durch/über
  erfordern acc clause inf
  erfragen acc clause
  erfreuen acc refl
  erfrieren strong sein
  erfrischen acc refl
  erfüllen acc stative
  ergänzen acc refl PF=durch/um
  ergattern acc
  ergeben strong acc refl clause PF=aus
  ergehen strong sein dat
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
  erkälten refl
  erkämpfen acc dat
  erkennen strong acc clause stative PF=als/an
  erklären acc dat refl clause PF=für
  erklingen strong sein
  erkunden acc
  erlangen acc
  erlassen strong acc
  erlauben acc dat clause inf
  erläutern acc dat clause
  erledigen acc
  erleichtern acc dat inf stative
  erleiden strong acc
  erlernen acc
  erleuchten acc
  erliegen strong sein dat
  erlöschen strong-or-weak sein
  ermächtigen acc inf
  ermäßigen acc
  ermessen strong acc clause
  ermitteln acc clause PF=aus
  ermöglichen acc dat clause inf
  ermorden acc
  ermüden acc
  ermuntern acc inf
  ermutigen acc inf
  erneuern acc
  erniedrigen acc
  erobern acc
  erodieren acc
  eröffnen acc dat refl
  erpressen acc
  erproben acc
  erraten strong acc clause
  errechnen acc refl PF=aus
  erregen acc
  erreichen acc clause stative
  errichten acc
  erringen strong acc
  erschaffen strong-or-weak acc
  erscheinen strong sein dat pred
  erschießen strong acc refl
  erschlagen strong acc
  erschließen strong acc dat refl
  erschöpfen acc refl
  erschrecken strong-or-weak sein acc
  erschüttern acc
  erschweren acc dat inf
  ersehen strong acc clause PF=aus
  ersehnen acc
  ersetzen acc PF=durch/mit
  ersparen acc dat refl inf
  erstarren sein
  erstatten acc dat
  erstaunen acc
  erstechen strong acc
  erstellen acc PF=aus
  ersticken sein acc
  erstrecken refl PF=auf/über
  ertappen acc
  erteilen acc dat
  ertönen sein
  ertragen strong acc
  erübrigen refl
  erwachen sein
  erwählen acc
  erwähnen acc clause
  erwärmen acc refl PF=auf
  erwarten acc clause inf PF=von
  erwecken acc
  erweichen acc
  erweisen strong refl pred PF=als
  erweitern acc refl PF=auf/um
  erwirken acc
  erwirtschaften acc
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
  fahren strong sein acc
  faken acc
  fallen strong sein dat PF=aus/in/unter/zu
  fällen acc
  fälschen acc
  falten acc
  fangen strong acc
  färben acc refl pred
  fassen acc PF=in
  faszinieren acc
  favorisieren acc
  faxen acc dat
  fechten strong
  federn acc
  fegen acc
  fehlen dat stative
  fehl|schlagen strong sein
  feilen acc
  fern|bleiben strong sein dat
  fern|halten strong acc refl PF=von
  fern|steuern acc
  fertigen acc PF=aus
  fertig|stellen acc
  fesseln acc
  fest|binden strong acc
  fest|drehen acc
  fest|drücken acc
  fest|fressen strong refl
  fest|frieren strong sein
  fest|halten strong acc refl clause PF=an
  festigen acc
  fest|kleben acc
  fest|klemmen acc refl
  fest|legen acc refl clause PF=als/auf
  fest|machen acc
  fest|nehmen strong acc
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
  flirten PF=mit
  fluchten PF=mit
  fluten acc
  fokussieren acc
  folgen sein dat clause PF=auf/aus
  folgern acc clause
  foltern acc
  forcieren acc
  fordern acc clause PF=von
  fördern acc
  formalisieren acc
  formen acc
  formulieren acc
  fort|bestehen strong
  fort|bewegen acc refl
  fort|fahren strong sein inf PF=mit
  fort|führen acc
  fort|pflanzen refl
  fort|schreiben strong acc
  fort|schreiten strong sein
  fort|setzen acc refl
  fotografieren acc
  fotokopieren acc
  fragen acc refl clause human PF=nach
  fragmentieren acc
  fräsen acc
  frei|geben strong acc
  frei|halten strong acc PF=von
  frei|lassen strong acc
  frei|legen acc
  frei|liegen strong
  frei|machen acc
  frei|räumen acc
  frei|schalten acc
  frei|setzen acc
  frei|sprechen strong acc PF=von
  frei|stehen strong dat inf
  frei|stellen acc dat
  fressen strong acc
  frittieren acc
  frönen dat
  frustrieren acc
  fügen acc refl
  führen acc PF=durch/in/zu
  füllen acc refl PF=in/mit
  fungieren PF=als
  funken acc
  funktionieren
  galvanisieren acc
  garantieren acc dat clause PF=für
  garen acc
  gären
  gasen
  gebären strong acc
  geben strong acc dat refl PF=auf/in/zu/über
  gebrauchen acc
  gedeihen strong sein
  gedulden refl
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
  genesen strong sein
  genügen dat inf
  geraten strong sein PF=aus/außer/in/unter
  geschehen strong sein dat
  gesellen refl PF=zu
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
  gleich|stellen acc dat
  gleiten strong sein
  gliedern acc refl PF=in
  glimmen
  glitzern
  glühen acc
  gönnen acc dat
  graben strong acc
  gravieren acc
  greifen strong acc PF=in/nach/zu
  grenzen PF=an
  grinsen
  grollen dat
  groß|schreiben strong acc
  grübeln PF=über
  grundieren acc
  gummieren acc
  gut|schreiben strong acc dat
  hacken acc
  haften PF=an/auf/für
  haken acc
  halbieren acc refl
  halten strong acc refl pred PF=an/für/in/mit/nach/unter
  hämmern acc
  handeln refl PF=um/von
  handhaben acc
  hängen strong-or-weak acc PF=an
  hängen|bleiben strong sein
  harmonisieren acc
  härten acc
  hauchen acc
  hebeln acc
  heben strong acc refl
  heften acc
  hegen acc
  heilen acc
  heim|reisen sein
  heim|suchen acc
  heißen strong pred clause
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
  her|geben strong acc
  her|halten strong
  her|kommen strong sein
  her|leiten acc refl PF=aus
  her|richten acc
  herrschen
  her|rühren PF=von
  her|schalten acc
  her|stellen acc PF=aus/mit/zu
  herum|drehen acc refl
  herum|fliegen strong sein
  herum|laufen strong sein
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
  her|ziehen strong acc
  hetzen acc PF=gegen
  heulen
  hinaus|gehen strong sein PF=über
  hinaus|laufen strong sein PF=auf
  hinaus|ragen PF=über
  hinaus|schieben strong acc
  hinaus|zögern acc
  hin|bekommen strong acc
  hindern acc PF=an
  hin|deuten PF=auf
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
  hinein|ziehen strong acc
  hinein|zoomen
  hin|fahren strong sein acc
  hin|fallen strong sein
  hin|führen acc
  hin|geben strong acc dat refl
  hin|gehen strong sein
  hin|hören
  hinken
  hin|kommen strong sein
  hin|kriegen acc
  hin|legen acc refl
  hin|nehmen strong acc
  hin|reißen strong acc
  hin|richten acc
  hin|schauen
  hin|sehen strong
  hin|stellen acc
  hinterlassen strong acc dat
  hinterlegen acc
  hinterleuchten acc
  hinunter|drücken acc
  hinunter|fallen strong sein
  hin|weisen strong acc clause PF=auf
  hin|ziehen strong acc refl
  hinzu|fügen acc dat PF=zu
  hinzu|geben strong acc
  hinzu|kommen strong sein clause
  hinzu|nehmen strong acc
  hinzu|rechnen acc dat
  hobeln acc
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
  hoch|stellen acc
  hoch|stufen acc
  hoch|zählen acc
  hoch|ziehen strong acc
  hocken
  hoffen acc clause inf human PF=auf
  holen acc
  homogenisieren acc
  honen acc
  horchen
  horten acc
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
  inhaftieren acc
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
  inszenieren acc
  integrieren acc refl PF=in
  intensivieren acc
  interagieren PF=mit
  interessieren acc refl PF=für
  internationalisieren acc
  interpolieren acc
  interpretieren acc PF=als
  interviewen acc
  invertieren acc
  involvieren acc
  ionisieren acc
  irre|führen acc
  irritieren acc
  isolieren acc PF=gegen/von
  iterieren acc PF=über
  jammern PF=über
  joggen
  jucken acc
  justieren acc
  kalibrieren acc
  kalkulieren acc
  kandidieren PF=für
  kapieren acc clause
  kappen acc
  kapseln acc
  kaputt|gehen strong sein
  kaschieren acc
  kaskadieren acc
  kassieren acc
  katalogisieren acc
  kategorisieren acc
  kaufen acc human
  kehren acc
  keimen
  kennen strong acc stative
  kennzeichnen acc PF=als/durch/mit
  kerben acc
  kichern
  kicken acc
  kiffen
  kippen acc
  klammern acc refl
  klappen acc
  klappern
  klären acc refl clause
  klar|kommen strong sein
  klar|machen acc dat clause
  klar|stellen acc clause
  klassifizieren acc
  klatschen
  kleben acc PF=an
  klein|schreiben strong acc
  klemmen acc refl
  klimatisieren acc
  klingeln
  klingen strong pred PF=nach
  klopfen acc
  klumpen
  knabbern acc
  knacken acc
  knallen
  kneten acc
  knicken acc
  knien refl human root=knie link=knie first=knie
  knirschen
  knistern
  knüpfen acc
  kochen acc
  ködern acc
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
  komponieren acc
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
  konstatieren acc clause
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
  krachen
  kramen
  kratzen acc
  kreieren acc
  kreischen
  kreisen
  kreuzen acc refl
  kribbeln
  kriechen strong sein
  kriegen acc
  kristallisieren
  krönen acc
  krümmen acc refl
  kühlen acc
  kultivieren acc
  kümmern acc refl PF=um
  kumulieren acc
  kund|tun strong acc dat clause
  kuppeln acc
  kurbeln acc
  küren acc
  kurieren acc
  kürzen acc
  kurz|schließen strong acc
  kuscheln
  labern acc
  lackieren acc
  laden strong acc
  lagern acc PF=auf
  lähmen acc
  lahm|legen acc
  laminieren acc
  landen sein
  längen acc refl
  langweilen acc refl
  läppen acc
  lasten
  lauern
  laufen strong sein acc PF=auf/aus/in/um
  laufen|lassen strong acc
  lauschen dat PF=auf
  lauten pred
  läuten
  lecken acc
  leeren acc refl
  leer|laufen strong sein
  leer|stehen strong
  legen acc refl PF=an/auf/zu
  legieren acc
  legitimieren acc refl
  lehnen acc refl
  leiden strong acc PF=an/unter
  leimen acc
  leisten acc dat refl PF=für
  leiten acc
  lenken acc
  lernen acc clause inf
  lesen strong acc clause PF=für
  leuchten pred
  lichten acc refl
  liefern acc dat PF=an
  liegen strong dat PF=an/auf/in/unter/zwischen/über
  liegen|bleiben strong sein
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
  los|werden strong sein acc
  löten acc PF=an
  lüften acc
  lutschen acc
  machen acc dat refl pred PF=an/auf/für/mit/nach/von/über
  magnetisieren acc
  mähen acc
  mahlen strong-or-weak acc
  mahnen acc
  mailen acc dat
  malen acc
  managen acc
  mangeln dat PF=an
  manifestieren acc refl
  manipulieren acc
  manövrieren acc
  markieren acc PF=als
  marschieren sein
  maskieren acc
  massieren acc
  mattieren acc
  maulen
  maximieren acc
  meckern PF=über
  mehren acc refl
  meiden strong acc
  meinen acc clause human
  meißeln acc
  meistern acc
  melden acc dat refl clause PF=an/bei/zu
  melken acc
  merken acc refl clause
  messen strong acc clause
  migrieren acc PF=auf
  mildern acc
  mindern acc
  minimieren acc
  mischen acc refl PF=mit
  missachten acc
  missbrauchen acc
  misshandeln acc
  misslingen strong sein dat
  mit|bekommen strong acc clause
  mit|bringen strong acc
  mit|drehen acc refl
  mit|erleben acc clause
  mit|fahren strong sein
  mit|führen acc
  mit|geben strong acc dat
  mit|gehen strong sein
  mit|halten strong
  mit|hören acc
  mit|kommen strong sein
  mit|kriegen acc clause
  mit|laufen strong sein
  mit|lesen strong acc
  mit|liefern acc
  mit|machen acc
  mit|nehmen strong acc
  mit|reden
  mit|reißen strong acc
  mit|schicken acc
  mit|schneiden strong acc
  mit|schreiben strong acc
  mit|senden strong-or-weak acc
  mit|singen strong acc
  mit|spielen
  mit|teilen acc dat clause
  mitteln acc
  mit|wirken PF=an
  mit|zählen acc
  mixen acc
  mobben acc
  mobilisieren acc
  modellieren acc
  moderieren acc
  modernisieren acc
  modifizieren acc
  modulieren acc
  montieren acc PF=an
  motivieren acc inf
  multiplizieren acc PF=mit
  münden PF=in
  murren
  musizieren
  mutieren sein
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
  nach|holen acc
  nach|installieren acc
  nach|justieren acc
  nach|kalibrieren acc
  nach|kommen strong sein dat
  nach|laden strong acc
  nach|lassen strong
  nach|laufen strong sein
  nach|legen acc
  nach|liefern acc
  nach|machen acc dat
  nach|messen strong acc clause
  nach|prüfen acc clause
  nach|rechnen acc
  nach|regeln acc
  nach|rüsten acc
  nach|sagen acc dat clause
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
  nieder|lassen strong refl
  nieder|legen acc
  nieder|schlagen strong refl
  niesen
  nieten acc
  nivellieren acc
  nominieren acc
  normalisieren acc refl
  normen acc
  normieren acc
  notieren acc refl
  nullen acc
  nummerieren acc
  nutzen acc PF=als
  nützen acc dat
  obliegen strong dat inf
  offenbaren acc dat refl
  offen|halten strong acc
  offen|lassen strong acc clause
  offen|legen acc
  offen|stehen strong dat
  öffnen acc refl
  ohrfeigen acc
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
  peitschen acc
  pendeln
  pennen
  perfektionieren acc
  perforieren acc
  personalisieren acc
  pfeifen strong acc
  pflanzen acc
  pflegen acc
  pflücken acc
  piepen
  piepsen
  pilgern sein
  pixelieren acc
  plädieren PF=für
  plagen acc refl
  planen acc inf
  planieren acc
  platzen sein
  platzieren acc
  plaudern PF=über
  plombieren acc
  plotten acc
  plündern acc
  pochen PF=auf
  polarisieren acc
  polen acc
  polieren acc
  polstern acc
  positionieren acc
  posten acc
  potenzieren acc
  prägen acc
  prallen sein
  prämieren acc
  präsentieren acc dat
  präzisieren acc
  predigen acc clause
  preis|geben strong acc dat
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
  promovieren
  propagieren acc
  prophezeien acc dat clause
  protokollieren acc
  provozieren acc
  prüfen acc clause PF=auf
  prügeln acc refl
  publizieren acc
  puffern acc
  pulen acc
  pulsieren
  pumpen acc
  pürieren acc
  putzen acc
  quadrieren acc
  quälen acc refl
  qualifizieren acc refl
  qualmen
  quantifizieren acc
  quantisieren acc
  quatschen
  quellen strong sein
  queren acc
  quetschen acc refl
  quietschen
  quittieren acc
  rächen acc refl
  radeln sein
  rad|fahren strong sein
  ragen
  rahmen acc
  rammen acc
  rangieren acc
  ranken refl
  rasieren acc refl
  rasten
  rastern acc
  rattern
  rauchen acc
  räumen acc PF=aus
  rauschen
  raus|finden strong acc clause
  raus|gehen strong sein
  raus|hauen strong-or-weak acc
  raus|holen acc
  raus|kommen strong sein
  raus|lassen strong acc
  raus|nehmen strong acc
  raus|schmeißen strong acc
  raus|werfen strong acc
  reagieren PF=auf/mit
  reaktivieren acc
  realisieren acc
  rechnen acc PF=mit
  rechtfertigen acc refl
  recken acc refl
  recyceln acc participle=recycelt
  reduzieren acc refl PF=auf/um
  referenzieren acc
  reflektieren acc
  reformieren acc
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
  reimen acc refl
  rein|fallen strong sein
  reinigen acc PF=von
  rein|kommen strong sein
  rein|schauen
  rein|ziehen strong acc
  reißen strong acc
  reizen acc
  rekonstruieren acc
  rekrutieren acc
  relativieren acc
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
  rocken acc
  rollen acc
  röntgen acc
  rosten sein
  rösten acc
  rotieren acc
  routen acc
  ruckeln
  rücken acc PF=in
  rück|setzen acc
  rudern acc
  rufen strong acc PF=in/zu
  rügen acc
  ruhen
  rühren acc refl PF=von
  ruinieren acc
  rum|laufen strong sein
  runden acc PF=auf
  runter|laden strong acc
  rüsten acc
  rutschen sein
  rütteln acc
  sägen acc
  sammeln acc refl
  sanieren acc
  sättigen acc
  sauber|halten strong acc
  säubern acc
  saufen strong acc
  saugen acc
  scannen acc
  schaben acc
  schachteln acc
  schaden dat
  schädigen acc
  schaffen strong-or-weak acc inf
  schälen acc
  schalten acc refl pred PF=auf/in
  schämen refl PF=für
  scharen acc refl
  schärfen acc
  schattieren acc
  schätzen acc clause
  schauen clause human PF=auf
  schaufeln acc
  schaukeln acc
  schäumen acc
  schauspielern
  scheffeln acc
  scheinen strong dat pred clause inf
  scheitern sein PF=an
  scheren acc
  scheuen acc refl inf
  scheuern acc
  schichten acc
  schicken acc dat PF=an
  schieben strong acc PF=auf/in
  schief|gehen strong sein
  schießen strong acc
  schildern acc dat clause
  schillern
  schimmeln
  schimmern
  schimpfen PF=mit/über
  schirmen acc
  schlagen strong acc
  schleifen strong-or-weak acc
  schleppen acc
  schleudern acc
  schlichten acc
  schließen strong acc refl clause PF=auf/aus
  schlitzen acc
  schlucken acc
  schlüpfen sein
  schmecken acc dat pred PF=nach
  schmeißen strong acc
  schmelzen strong acc
  schmerzen acc
  schmieden acc
  schmieren acc PF=mit
  schminken acc refl
  schmirgeln acc
  schmoren acc
  schmücken acc
  schmunzeln
  schnappen acc
  schnarchen
  schneiden strong acc refl
  schneidern acc
  schneien
  schnuppern
  schockieren acc
  schonen acc refl
  schöpfen acc
  schraffieren acc
  schrauben acc PF=an/auf/in
  schreiben strong acc dat clause PF=an
  schrubben acc
  schrumpfen sein acc
  schruppen acc
  schulen acc
  schüren acc
  schütteln acc
  schütten acc
  schützen acc refl PF=gegen/mit/vor
  schwächen acc
  schwanken PF=zwischen
  schwärmen PF=für/von
  schwärzen acc
  schweben
  schweißen acc
  schwelen
  schwenken acc
  schwer|fallen strong sein dat inf
  schwimmen strong sein
  schwindeln
  schwinden strong sein
  schwingen strong acc
  schwören strong acc dat clause inf
  scrollen acc
  segeln sein
  segmentieren acc
  segnen acc
  sehen strong acc clause stative PF=auf
  sehnen refl PF=nach
  selektieren acc
  senden strong-or-weak acc dat PF=an
  senken acc refl PF=auf
  sensibilisieren acc
  separieren acc
  serialisieren acc
  setzen acc dat refl PF=an/auf/außer/in/mit/unter/zu
  seufzen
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
  spannen acc
  sparen acc stative
  speichern acc PF=als/in/unter
  speisen acc PF=aus
  spekulieren clause PF=über
  spenden acc dat
  spendieren acc dat
  sperren acc PF=für
  spezialisieren acc refl PF=auf
  spezifizieren acc
  spiegeln acc refl
  spielen acc
  spleißen acc
  splitten acc
  splittern sein
  sponsern acc
  sprechen strong acc PF=mit/von/über
  spreizen acc
  sprengen acc
  springen strong sein PF=zu
  spritzen acc
  sprühen acc
  spucken acc
  spuken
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
  stationieren acc
  statt|finden strong
  statt|geben strong dat
  stauchen acc
  stauen acc refl
  stechen strong acc
  stecken acc PF=auf/in
  stecken|bleiben strong sein
  stehen strong acc dat PF=auf/außer/für/in/mit/unter/vor/zu
  stehen|bleiben strong sein
  stehen|lassen strong acc
  steigen strong sein PF=auf/um/über
  steigern acc refl
  stellen acc dat refl PF=an/auf/für/in/unter/vor/zu
  stemmen acc refl
  stempeln acc
  sterilisieren acc
  steuern acc clause
  still|legen acc
  still|setzen acc
  still|stehen strong
  stimmen PF=für
  stinken strong
  stöbern
  stocken
  stöhnen
  stopfen acc
  stoppen acc
  stören acc
  stornieren acc
  stoßen strong acc refl PF=an/auf/gegen
  stottern
  straffen acc
  strahlen acc
  strapazieren acc
  streamen acc
  streben PF=nach
  strecken acc refl
  streicheln acc
  streichen strong acc PF=aus
  streifen acc
  stressen acc
  streuen acc
  stricken acc
  strömen sein
  strukturieren acc
  stülpen acc
  stumm|schalten acc
  stürzen sein acc
  stützen acc refl PF=auf
  substituieren acc
  subtrahieren acc PF=von
  suchen acc PF=nach
  suggerieren acc dat clause
  suhlen refl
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
  teil|haben strong PF=an
  temperieren acc
  tendieren PF=zu
  terminieren acc
  testen acc clause PF=auf
  thematisieren acc
  thronen
  ticken
  tilgen acc
  tippen acc PF=auf
  toben
  tolerieren acc
  tönen acc
  töpfern
  toppen acc
  töten acc
  traben
  trachten inf PF=nach
  tragen strong acc dat PF=für
  trainieren acc
  tränken acc PF=mit
  transferieren acc
  transformieren acc
  transponieren acc
  transportieren acc
  traumatisieren acc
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
  trösten acc refl
  trotzen dat
  trüben acc refl
  tummeln refl
  tun strong acc
  tunneln acc
  tupfen acc
  turnen
  überarbeiten acc
  überbeanspruchen acc
  überbelichten acc
  überbewerten acc
  überbieten strong acc
  überblenden acc
  überblicken acc
  überbrücken acc
  überdecken acc
  überdehnen acc
  überdimensionieren acc
  überdrehen acc
  überein|kommen strong sein clause inf
  überein|stimmen PF=mit
  überfahren strong acc
  überfallen strong acc
  überfliegen strong acc
  überfluten acc
  überfordern acc
  überführen acc PF=in
  überfüllen acc
  übergeben strong acc dat refl PF=an
  übergehen strong acc
  über|gehen strong sein PF=auf/in/zu
  über|greifen strong PF=auf
  überhitzen acc refl
  überholen acc
  überkleben acc
  über|kochen sein
  überkreuzen acc refl
  überladen strong acc
  überlagern acc refl
  überlappen acc refl
  überlassen strong acc dat
  überlasten acc
  über|laufen strong sein
  überleben acc
  überlegen acc refl clause inf human
  überliefern acc
  übermalen acc
  übermitteln acc dat PF=an
  übernehmen strong acc PF=aus/in/von
  überprüfen acc clause PF=auf
  überqueren acc
  überragen acc
  überraschen acc
  überrollen acc
  überschatten acc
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
  überwältigen acc
  überweisen strong acc dat
  überwiegen strong-or-weak acc
  überwinden strong acc
  überzahlen acc
  überzeugen acc refl clause inf PF=von
  überziehen strong acc PF=mit
  übrig|bleiben strong sein dat
  um|ändern acc
  um|bauen acc
  um|biegen strong acc
  um|blättern acc
  umbrechen strong acc
  um|bringen strong acc refl
  um|definieren acc
  um|denken strong
  um|drehen acc refl
  umfahren strong acc
  um|fallen strong sein
  umfassen acc
  umfließen strong acc
  um|formatieren acc
  um|formen acc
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
  umkreisen acc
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
  unterbreiten acc dat
  unter|bringen strong acc
  unterdrücken acc
  unter|gehen strong sein
  untergliedern acc refl
  untergraben strong acc
  unterhalten strong acc refl
  unterlassen strong acc inf
  unterlaufen strong sein acc dat
  unterlegen acc
  unter|legen acc
  unterliegen strong dat
  untermauern acc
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
  unterziehen strong acc dat refl
  updaten acc
  upgraden acc
  validieren acc
  variieren acc
  verabreichen acc dat
  verachten acc
  verallgemeinern acc
  veralten sein
  verändern acc refl
  verankern acc PF=an
  veranlassen acc clause inf
  veranschaulichen acc clause
  veranschlagen acc
  verarbeiten acc PF=zu
  verärgern acc
  verätzen acc
  verbannen acc
  verbauen acc
  verbergen strong acc refl PF=vor
  verbessern acc refl
  verbiegen strong acc refl
  verbieten strong acc dat inf
  verbinden strong acc refl PF=mit
  verblassen sein
  verbleiben strong sein dat pred
  verblüffen acc
  verbocken acc
  verbrauchen acc
  verbreiten acc refl
  verbreitern acc refl
  verbrennen strong acc refl
  verbrühen acc refl
  verbuchen acc
  verchromen acc
  verdammen acc
  verdampfen acc
  verdanken acc dat
  verdauen acc
  verdecken acc
  verderben strong acc
  verdeutlichen acc clause
  verdichten acc
  verdicken acc refl
  verdoppeln acc refl
  verdrahten acc PF=mit
  verdrängen acc
  verdrehen acc refl
  verdreifachen acc refl
  verdrillen acc
  verdunkeln acc refl
  verdünnen acc
  verdunsten sein
  veredeln acc
  verehren acc
  vereinen acc
  vereinfachen acc
  vereinheitlichen acc
  vereinigen acc refl
  vereinzeln acc
  vereisen sein
  verengen acc refl
  vererben acc dat
  verfahren strong sein acc
  verfallen strong sein
  verfälschen acc
  verfangen strong refl PF=in
  verfärben acc refl
  verfehlen acc
  verfeinern acc
  verfestigen acc refl
  verfilmen acc
  verfluchen acc
  verflüchtigen refl
  verflüssigen acc refl
  verfolgen acc
  verformen acc refl
  verfremden acc
  verfügen stative PF=über
  verführen acc inf PF=zu
  vergeben strong acc dat
  vergehen strong sein
  vergeuden acc
  vergewaltigen acc
  vergewissern gen refl clause human
  vergießen strong acc
  vergiften acc refl
  vergilben sein
  vergleichen strong acc PF=mit
  vergolden acc
  vergraben strong acc
  vergrößern acc refl
  vergüten acc dat
  verhaften acc
  verhaken acc refl
  verhalten strong refl PF=wie
  verhängen acc
  verharmlosen acc
  verharren
  verhärten acc refl
  verharzen sein
  verheddern refl
  verheimlichen acc dat clause
  verhelfen strong dat
  verhindern acc clause
  verhören acc
  verhungern sein
  verhüten acc
  verifizieren acc clause
  verjüngen acc refl
  verkabeln acc
  verkalken sein
  verkanten acc refl
  verkeilen acc refl
  verketten acc
  verklagen acc PF=auf
  verkleben acc
  verkleiden acc
  verkleinern acc refl
  verklemmen acc refl
  verklumpen sein
  verkneifen strong acc dat
  verknoten acc
  verknüpfen acc PF=mit
  verkohlen sein
  verkommen strong sein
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
  verlaufen strong sein
  verlegen acc
  verleihen strong acc dat
  verleimen acc
  verleiten acc inf
  verlernen acc inf
  verlesen strong acc
  verletzen acc refl
  verleugnen acc
  verlieren strong acc stative PF=an/aus
  verlinken acc
  verloben refl
  verlocken acc inf
  verloren|gehen strong sein
  verlöschen sein
  verlosen acc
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
  vernehmen strong acc
  verneinen acc
  vernetzen acc refl
  vernichten acc
  vernickeln acc
  vernieten acc
  veröffentlichen acc
  verpacken acc
  verpassen acc
  verpflichten acc refl inf PF=zu
  verpixeln acc
  verplomben acc
  verpolen acc
  verpressen acc
  verprügeln acc
  verputzen acc
  verrasten acc
  verraten strong acc dat clause
  verrechnen acc refl
  verreiben strong acc
  verreisen sein
  verrichten acc
  verriegeln acc refl
  verringern acc refl PF=auf/um
  verrosten sein
  verrühren acc
  verrutschen sein
  versagen
  versauen acc
  verschachteln acc
  verschaffen acc dat refl
  verschalten acc
  verschärfen acc refl
  verschicken acc
  verschieben strong acc refl PF=an/um
  verschlafen strong acc
  verschlechtern acc refl
  verschleiern acc
  verschleißen strong sein acc
  verschleppen acc
  verschließen strong acc
  verschlimmern acc refl
  verschlingen strong acc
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
  versinken strong sein
  versionieren acc
  versöhnen acc refl PF=mit
  versorgen acc PF=mit
  verspannen acc refl
  verspäten refl
  versperren acc
  verspotten acc
  versprechen strong acc dat clause inf
  verspritzen acc
  verspröden sein
  versprühen acc
  verständigen acc refl PF=auf
  verstärken acc refl
  verstauen acc
  verstecken acc refl
  verstehen strong acc refl clause stative PF=als/unter
  versteifen acc
  versteigern acc
  verstellen acc refl
  versterben strong sein
  verstimmen acc
  verstopfen acc
  verstoßen strong PF=gegen
  verstreichen strong sein acc
  verstreuen acc
  verstricken acc refl
  verstummen sein
  versuchen acc inf
  vertagen acc
  vertauschen acc
  verteidigen acc refl
  verteilen acc refl PF=an/auf
  vertiefen acc
  vertragen strong acc refl PF=mit
  vertreiben strong acc
  vertreten strong acc
  vertun strong acc refl
  vertuschen acc
  verüben acc
  verunreinigen acc
  verunsichern acc
  verursachen acc
  vervielfachen acc refl
  vervielfältigen acc
  vervollständigen acc
  verwachsen strong sein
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
  verwöhnen acc
  verwunden acc
  verwundern acc
  verwüsten acc
  verzahnen acc
  verzaubern acc
  verzeichnen acc
  verzerren acc
  verzichten PF=auf
  verziehen strong acc refl
  verzieren acc
  verzinken acc
  verzinnen acc
  verzinsen acc
  verzögern acc refl
  verzurren acc
  verzweifeln sein PF=an
  verzweigen refl
  vibrieren
  virtualisieren acc
  visualisieren acc
  vollbringen strong acc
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
  vor|arbeiten acc refl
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
  vorbei|schauen
  vor|belegen acc
  vor|bereiten acc refl PF=auf/für
  vor|beugen dat refl
  vor|bohren acc
  vor|bringen strong acc clause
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
  vor|heizen acc
  vorher|gehen strong sein dat
  vor|herrschen
  vorher|sagen acc clause
  vorher|sehen strong acc clause
  vor|installieren acc
  vor|kommen strong sein dat clause
  vor|konfigurieren acc
  vor|laden strong acc
  vor|legen acc dat
  vor|lesen strong acc dat
  vor|liegen strong dat
  vor|merken acc
  vor|montieren acc
  vor|nehmen strong acc PF=an
  vor|programmieren acc
  vor|reinigen acc
  vor|rücken sein acc
  vor|schalten acc dat
  vor|schieben strong acc
  vor|schlagen strong acc dat clause inf
  vor|schreiben strong acc dat clause inf
  vor|sehen strong acc refl clause PF=für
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
  walten
  walzen acc
  wandeln acc refl
  wandern sein
  wanken
  wärmen acc
  warm|halten strong acc
  warm|laufen strong sein
  warnen acc clause PF=vor
  warten acc PF=auf
  waschen strong acc refl
  wässern acc
  waten sein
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
  weg|spülen acc
  weg|werfen strong acc
  weg|wischen acc
  weg|ziehen strong acc
  wehen
  wehren refl PF=gegen
  weh|tun strong dat
  weichen strong sein dat
  weiden
  weigern refl inf
  weihen acc dat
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
  weiter|leben
  weiter|leiten acc dat PF=an
  weiter|machen acc
  weiter|reichen acc dat
  weiter|schalten acc
  weiter|senden strong-or-weak acc
  weiter|suchen
  weiter|verarbeiten acc
  weiter|verbreiten acc
  weiter|verfolgen acc
  weiter|verwenden strong-or-weak acc
  wellen acc refl
  wenden strong-or-weak acc refl PF=an
  werben strong acc PF=für
  werfen strong acc PF=auf
  werten acc PF=als
  wickeln acc PF=um
  widerfahren strong sein dat
  widerlegen acc
  widerrufen strong acc
  widersetzen dat refl
  wider|spiegeln acc refl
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
  wieder|wählen acc
  wiegen strong-or-weak acc
  winden strong acc refl
  wippen
  wirbeln acc
  wirken pred PF=als/auf
  wischen acc
  wölben acc refl
  wuchten acc
  wühlen
  wünschen acc dat clause inf stative human
  zählen acc PF=auf/zu
  zapfen acc
  zeichnen acc
  zeigen acc dat refl clause PF=auf/nach
  zelebrieren acc
  zensieren acc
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
  ziehen strong acc refl PF=an/aus/in/mit/nach/unter/zu
  zielen PF=auf
  zieren acc
  zirkulieren
  zischen
  zitieren acc
  zittern
  zocken acc
  zoomen acc
  züchten acc
  zucken
  zu|decken acc
  zu|drehen acc
  zu|drücken acc
  zu|fallen strong sein dat
  zu|fließen strong sein dat
  zufrieden|stellen acc
  zu|frieren strong sein
  zu|fügen acc dat
  zu|führen acc dat
  zu|geben strong acc clause
  zu|gehen strong sein dat
  zügeln acc refl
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
  zu|legen acc dat
  zu|leiten acc dat
  zu|machen acc
  zu|muten acc dat inf
  zünden acc
  zu|nehmen strong PF=um
  zu|ordnen acc dat PF=zu
  zu|rechnen acc dat
  zurecht|kommen strong sein PF=mit
  zurecht|schneiden strong acc
  zurück|bekommen strong acc
  zurück|bewegen acc refl
  zurück|biegen strong acc
  zurück|blättern
  zurück|bleiben strong sein
  zurück|blicken PF=auf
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
  zurück|schalten acc
  zurück|schicken acc dat
  zurück|schieben strong acc
  zurück|schlagen strong acc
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
  zusammen|leben
  zusammen|legen acc
  zusammen|passen
  zusammen|pressen acc
  zusammen|rechnen acc
  zusammen|rollen acc
  zusammen|schalten acc
  zusammen|schieben strong acc
  zusammen|schlagen strong acc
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
  zu|spitzen acc refl
  zu|sprechen strong acc dat
  zustande|bringen strong acc
  zustande|kommen strong sein
  zu|stehen strong dat
  zu|stellen acc dat
  zu|teilen acc dat
  zu|tragen strong refl
  zu|treffen strong PF=auf/für
  zuvor|kommen strong sein dat
  zu|weisen strong acc dat
  zu|wenden strong-or-weak acc dat refl
  zu|ziehen strong acc refl
  zweckentfremden acc human participle=zweckentfremdet
  zwingen strong acc inf PF=zu
  zwischen|lagern acc
  zwischen|schalten acc
  zwischen|speichern acc
