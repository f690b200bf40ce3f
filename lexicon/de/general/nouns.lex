words N
  Abb. f same numbered
  Abbild n -er
  Abbildung f -en numbered
  Abdruck m umlaut-e
  Abend m -e time
  Abendessen n same event
  Abenteuer n same
  Abfahrt f -en event
  Abfindung f -en
  Abflug m umlaut-e event
  Abfolge f -n
  Abfrage f -n
  Abgeordnete m adjectival person
  Abgleich m -e event
  Abhängigkeit f -en PF=von
  Abitur n -e
  Abkommen n same
  Abkürzung f -en PF=für
  Ablage f -n
  Ablauf m umlaut-e
  Ablehnung f -en
  Abmessung f -en
  Abneigung f -en
  Abonnement n -s
  Abreise f -n event
  Abreißleiste f -n
  Abruf m -e
  Absage f -n
  Absatz m umlaut-e numbered
  Absatzmarke f -n
  Absatzvorlage f -n labelled
  Abschaffung f -en
  Abschied m -e event
  Abschluss m umlaut-e event
  Abschluß m same plural=Abschlüsse event
  Abschnitt m -e labelled numbered
  Abschreibung f -en
  Absender m same person
  Absicht f -en
  Absolutwert m -e
  Absolvent m weak-noun person
  Absprache f -n
  Abstand m umlaut-e PF=zu/zwischen
  Abstieg m -e
  Abstimmung f -en event
  Absturz m umlaut-e event
  Abteilung f -en
  Abwärtskompatibilität f no-plural
  Abweichung f -en PF=von
  Abwesenheit f -en
  Achse f -n
  Acker m umlaut place
  Adapter m same device
  Addition f -en
  Adler m same
  Administrator m -en person
  Adressblock m umlaut-e
  Adressbuch n umlaut-er
  Adresse f -n
  Adressierung f -en
  Affe m weak-noun
  Agent m weak-noun
  Agentur f -en
  Aggregat n -e device
  Aggregatfunktion f -en
  Ähnlichkeit f -en PF=mit
  Ahnung f -en
  Akademie f -n
  Akte f -n
  Aktie f -n
  Aktiengesellschaft f -en
  Aktienkurs m -e
  Aktion f -en
  Aktionär m -e person
  Aktivierung f -en event
  Aktivierungsreihenfolge f -n
  Aktivist m weak-noun person
  Aktivität f -en
  Aktualisierung f -en event
  Akzeptanz f no-plural
  Albtraum m umlaut-e
  Album n same plural=Alben
  Algorithmus m same plural=Algorithmen
  Alias m n -e
  Alkohol m -e
  Allergie f -n PF=gegen
  Alltag m no-plural
  Alpha n -s
  Alphabet n -e
  Alphakanal m umlaut-e
  Alter n same
  Alternative f -n PF=zu
  Alternativtext m -e
  Altstadt f umlaut-e place
  Ameise f -n
  Amerikaner m same person
  Ampel f -n
  Amt n umlaut-er
  Amtszeit f -en time
  Analyse f -n event
  Ananas f same
  Änderung f -en PF=an
  Andeutung f -en
  Anerkennung f -en
  Anfang m umlaut-e
  Anfänger m same person
  Anfangsbuchstabe m weak-noun
  Anfangsdatum n no-plural
  Anfangswert m -e
  Anforderung f -en PF=an
  Anfrage f -n PF=an
  Anführungszeichen n same
  Angabe f -n PF=zu/über
  Angebot n -e
  Angehörige m adjectival person
  Angeklagte m adjectival person
  Angelegenheit f -en
  Angestellte m adjectival person
  Angriff m -e event PF=auf
  Angst f umlaut-e PF=vor
  Anhang m umlaut-e numbered
  Anhörung f -en event
  Animation f -en
  Anker m same
  Anklage f -n
  Ankreuzfeld n -er
  Ankündigung f -en
  Ankunft f umlaut-e event
  Anlage f -n device
  Anlass m umlaut-e
  Anlauf m umlaut-e event
  Anleger m same person
  Anleihe f -n
  Anleitung f -en PF=zu
  Anliegen n same
  Anmeldebildschirm m -e
  Anmeldung f -en event PF=an/bei
  Anmerkung f -en PF=zu
  Annahme f -n
  Anordnung f -en
  Anpassung f -en PF=an
  Anrede f -n
  Anregung f -en
  Anreiz m -e
  Anruf m -e event
  Ansatz m umlaut-e
  Anschaffung f -en
  Anschein m no-plural
  Anschluss m umlaut-e numbered PF=an
  Anschluß m same plural=Anschlüsse
  Anschrift f -en
  Ansehen n no-plural
  Ansicht f -en labelled
  Ansprache f -n event
  Ansprechpartner m same person
  Anspruch m umlaut-e PF=auf
  Anstalt f -en place
  Anstand m no-plural
  Anstieg m -e
  Anstrengung f -en
  Anteil m -e PF=an
  Antialiasing n no-plural
  Antike f no-plural time
  Antrag m umlaut-e PF=auf
  Antwort f -en PF=auf
  Anwalt m umlaut-e person
  Anwältin f -nen person
  Anweisung f -en labelled PF=zu
  Anwender m same person
  Anwendung f -en
  Anwendungsprogrammierschnittstelle f -n
  Anwesenheit f no-plural
  Anzahl f -en measured PF=an/von
  Anzahlung f -en
  Anzeige f -n
  Anzeigeprogramm n -e
  Anzug m umlaut-e
  Apfel m umlaut
  API f n -s
  Apostroph m -e
  Apotheke f -n place
  Apotheker m same person
  App f -s
  Appell m -e PF=an
  Appetit m no-plural
  Applikation f -en
  Aprikose f -n
  April m -e month
  Ära f same plural=Ären time
  Arbeit f -en event PF=an/mit
  Arbeiter m same person
  Arbeitgeber m same person
  Arbeitnehmer m same person
  Arbeitsbereich m -e place
  Arbeitsfläche f -n
  Arbeitskopie f -n
  Arbeitslose m adjectival person
  Arbeitslosigkeit f no-plural
  Arbeitsmarkt m umlaut-e
  Arbeitsplatz m umlaut-e place
  Arbeitsplatzrechner m same device
  Arbeitsplatzumgebung f -en
  Arbeitsschritt m -e
  Arbeitsspeicher m same
  Arbeitstag m -e time
  Arbeitsumgebung f -en
  Arbeitsverzeichnis n -se
  Architekt m weak-noun person
  Architektur f -en
  Archiv n -e
  Archivierung f -en event
  Ärger m no-plural
  Argument n -e labelled
  Arm m -e
  Armbanduhr f -en
  Armee f -n
  Ärmel m same
  Armut f no-plural
  Array n -s
  Art f -en measured PF=von
  Artikel m same numbered
  Artikelnummer f -n
  Arzneimittel n same
  Arzt m umlaut-e person
  Ärztin f -nen person
  Aspekt m -e
  Assistent m weak-noun labelled
  Ast m umlaut-e
  Astronaut m weak-noun person
  Asyl n -e
  Atem m no-plural
  Attentat n -e event
  Attribut n -e labelled
  Audio n -s
  Aufbau m same plural=Aufbauten
  Aufenthalt m -e event
  Aufenthaltserlaubnis f -se
  Auffassung f -en
  Aufforderung f -en PF=zu
  Aufführung f -en event
  Aufgabe f -n
  Aufklappmenü n -s
  Aufklärung f -en
  Auflistung f -en
  Auflösung f -en
  Aufmerksamkeit f no-plural
  Aufregung f -en
  Aufruf m -e event
  Aufsatz m umlaut-e
  Aufschrift f -en
  Aufschwung m umlaut-e
  Aufsicht f -en
  Aufsichtsrat m umlaut-e
  Aufstand m umlaut-e event
  Aufstieg m -e
  Auftakt m -e
  Auftrag m umlaut-e
  Auftreten n no-plural
  Auftritt m -e event
  Aufwand m umlaut-e
  Aufzählung f -en
  Aufzählungszeichen n same
  Aufzeichnung f -en event
  Aufzug m umlaut-e device
  Auge n -n body
  Augenblick m -e time
  Augenbraue f -n
  August m -e month
  Auktion f -en event
  Ausbeutung f -en
  Ausbildung f -en event
  Ausbruch m umlaut-e event
  Ausdauer f no-plural
  Ausdehnung f -en
  Ausdruck m umlaut-e
  Auseinandersetzung f -en
  Ausfahrt f -en
  Ausflug m umlaut-e event
  Ausfuhr f -en
  Ausführung f -en
  Ausgabe f -n
  Ausgang m umlaut-e numbered
  Ausgangsbild n -er
  Ausgangspunkt m -e
  Auskunft f umlaut-e PF=über
  Auslagerung f -en
  Auslagerungsspeicher m same
  Ausland n no-plural place
  Ausländer m same person
  Auslauf m umlaut-e
  Ausmaß n -e
  Ausnahme f -n PF=von
  Ausrede f -n
  Ausrichtung f -en
  Ausrufezeichen n same
  Aussage f -n PF=über
  Ausschreibung f -en
  Ausschuss m umlaut-e
  Aussehen n no-plural
  Außenminister m same person
  Außenpolitik f no-plural
  Außenseite f -n
  Äußerung f -en
  Aussicht f -en PF=auf
  Aussprache f -n
  Ausstellung f -en event
  Austausch m no-plural event PF=gegen
  Auswahl f -en PF=an
  Auswahlfeld n -er labelled
  Auswahlliste f -n
  Auswahlmöglichkeit f -en
  Ausweg m -e
  Ausweis m -e
  Auswertung f -en event
  Auswirkung f -en PF=auf
  Auszeichnung f -en
  Auszubildende m adjectival person
  Authentifizierung f -en event
  Auto n -s
  Autobahn f -en place
  Autor m -en person
  Autorin f -nen person
  Autorität f -en
  Baby n -s person
  Bach m umlaut-e
  Bäcker m same person
  Bäckerei f -en place
  Backup n -s event
  Bad n umlaut-er place
  Badeanzug m umlaut-e
  Badewanne f -n
  Badezimmer n same place
  Bahnhof m umlaut-e place
  Bahnsteig m -e place
  Balance f -n
  Balken m same
  Balkendiagramm n -e
  Balkon m -e place
  Ball m umlaut-e
  Banane f -n
  Band n umlaut-er
  Bank f -en
  Bär m weak-noun
  Bargeld n no-plural
  Barriere f -n
  Barrierefreiheit f no-plural
  Bart m umlaut-e body
  Barwert m -e
  Basis f same plural=Basen
  Basissystem n -e
  Bau m same plural=Bauten
  Bauch m umlaut-e
  Bauer m weak-noun person
  Bauernhof m umlaut-e place
  Baugruppe f -n
  Baum m umlaut-e
  Baumwolle f no-plural
  Baustein m -e
  Beachtung f no-plural
  Beamte m adjectival person
  Bearbeitung f -en event
  Bearbeitungsmodus m same plural=Bearbeitungsmodi
  Bearbeitungsschritt m -e
  Becher m same
  Bedarf m -e PF=an
  Bedenken n plural-only
  Bedeutung f -en
  Bedienoberfläche f -n
  Bedingung f -en PF=für
  Bedrohung f -en
  Bedürfnis n -se PF=nach
  Beendigung f -en event
  Beerdigung f -en event
  Beere f -n
  Befehl m -e labelled PF=zu
  Befehlsschaltfläche f -n
  Befehlszeile f -n
  Befragung f -en event
  Befreiung f -en
  Befürchtung f -en
  Befürworter m same person
  Begabung f -en
  Begegnung f -en event
  Begeisterung f no-plural
  Beginn m no-plural event
  Begleitung f -en
  Begrenzung f -en PF=auf
  Begriff m -e labelled
  Begründung f -en
  Begrüßung f -en
  Behandlung f -en event
  Behauptung f -en
  Behinderung f -en
  Behörde f -n
  Beifall m no-plural
  Bein n -e body
  Beispiel n -e numbered PF=für
  Beitrag m umlaut-e PF=zu
  Beitritt m -e
  Bekämpfung f no-plural
  Bekannte m adjectival person
  Bekanntmachung f -en
  Bekenntnis n -se
  Beleg m -e
  Belegschaft f -en
  Belegung f -en
  Beleidigung f -en
  Beleuchtung f -en
  Beliebtheit f no-plural
  Belohnung f -en
  Bemühung f -en
  Benutzer m same person
  Benutzerhandbuch n umlaut-er
  Benutzername m weak-noun
  Benutzeroberfläche f -n
  Benutzerwörterbuch n umlaut-er
  Benutzung f no-plural event
  Beobachter m same person
  Bequemlichkeit f -en
  Berater m same person
  Beratung f -en event
  Berechnung f -en event
  Berechtigung f -en PF=für/zu
  Bereich m -e labelled PF=zwischen
  Bereitstellung f -en event
  Berg m -e
  Bericht m -e PF=über
  Berücksichtigung f no-plural
  Beruf m -e
  Berufung f -en
  Beschäftigte m adjectival person
  Beschäftigung f -en
  Bescheid m -e
  Bescheidenheit f no-plural
  Bescheinigung f -en
  Beschleunigung f -en
  Beschluss m umlaut-e
  Beschränkung f -en PF=auf
  Beschreibung f -en
  Beschriftung f -en
  Beschwerde f -n PF=über
  Besen m same
  Besichtigung f -en event
  Besitz m no-plural
  Besitzer m same person
  Besorgnis f -se
  Besprechung f -en event
  Besserung f -en
  Bestandteil m -e
  Bestätigung f -en
  Bestechung f -en
  Besteck n -e
  Bestellung f -en
  Bestimmtheitsmaß n -e
  Bestimmung f -en
  Besuch m -e event
  Besucher m same person
  Betätigung f -en event
  Beteiligung f -en PF=an
  Betrachter m same
  Betrag m umlaut-e
  Betreuer m same person
  Betreuung f no-plural
  Betrieb m -e event
  Betriebsrat m umlaut-e
  Betriebsstundenzähler m same
  Betriebssystem n -e
  Betroffene m adjectival person
  Betrug m no-plural
  Bett n -en
  Bettler m same person
  Bettwäsche f no-plural
  Beule f -n
  Beute f no-plural
  Bevölkerung f -en
  Bewegung f -en event
  Beweis m -e PF=für
  Bewerber m same person
  Bewerbung f -en PF=um
  Bewohner m same person
  Bewunderung f no-plural
  Bewusstsein n no-plural
  Bezahlung f -en
  Bezeichner m same
  Bezeichnung f -en
  Beziehung f -en PF=zu/zwischen
  Bezirk m -e place
  Bezug m umlaut-e PF=auf/zu
  Bibel f -n
  Bibliothek f -en labelled
  Biene f -n
  Bier n -e
  Bilanz f -en
  Bild n -er numbered
  Bildbearbeitung f -en
  Bildhauer m same person
  Bildlauf m no-plural
  Bildlaufleiste f -n
  Bildpunkt m -e
  Bildschirm m -e
  Bildschirmfoto n -s
  Bildschirmpräsentation f -en
  Bildschirmschoner m same
  Bildung f -en
  Binärdatei f -en
  Binärdaten n plural-only
  Binärpaket n -e
  Bindestrich m -e
  Bindung f -en PF=an
  Biografie f -n
  Biologe m weak-noun person
  Biologie f no-plural
  BIOS n no-plural
  Birke f -n
  Birne f -n
  Bischof m umlaut-e person
  Bit n -s unit
  Bitmap f n -s
  Bitte f -n PF=um
  Blatt n umlaut-er
  Bleistift m -e
  Blick m -e PF=auf
  Block m umlaut-e
  Blocksatz m no-plural
  Blume f -n
  Bluse f -n
  Blut n no-plural
  Blutdruck m no-plural
  Blüte f -n
  Bogen m umlaut
  Bogenmaß n no-plural
  Bohne f -n
  Bombe f -n
  Bonbon n -s
  Boom m -s
  Boot n -e
  Bootloader m same
  Börse f -n
  Bote m weak-noun person
  Botschaft f -en
  Botschafter m same person
  Box f -en
  Branche f -n
  Braten m same
  Brauch m umlaut-e
  Braut f umlaut-e person
  Brief m -e PF=an
  Briefanrede f -n
  Briefkasten m umlaut
  Briefkopf m umlaut-e
  Briefmarke f -n
  Briefpapier n -e
  Briefträger m same person
  Briefumschlag m umlaut-e
  Briefvorlage f -n
  Brille f -n
  Brite m weak-noun person
  Broschüre f -n
  Brot n -e
  Brötchen n same
  Browser m same
  Bruch m umlaut-e
  Bruchstrich m -e
  Bruchteil m -e
  Brücke f -n
  Bruder m umlaut person
  Brühe f -n
  Brunnen m same
  Brust f umlaut-e
  Buch n umlaut-er
  Buchhalter m same person
  Buchhaltung f -en
  Buchse f -n
  Buchstabe m weak-noun
  Bucht f -en place
  Buchung f -en
  Budget n -s
  Bügeleisen n same device
  Bühne f -n
  Bund m umlaut-e
  Bundeskanzler m same person
  Bundesland n umlaut-er place
  Bundesregierung f -en
  Bundesrepublik f -en
  Bundestag m no-plural
  Bundeswehr f no-plural
  Bündnis n -se
  Burg f -en place
  Bürger m same person
  Bürgerin f -nen person
  Bürgerkrieg m -e event
  Bürgermeister m same person
  Bürgersteig m -e place
  Bürgschaft f -en
  Büro n -s place
  Bürokratie f -n
  Busch m umlaut-e
  Bußgeld n -er
  Butter f no-plural
  Byte n -s unit
  Bézierkurve f -n
  Café n -s place
  Campingplatz m umlaut-e place
  CD f -s
  Cent m -s unit
  Chance f -n PF=auf
  Chaos n no-plural
  Charakter m -e
  Charakteristik f -en
  Chef m -s person
  Chefin f -nen person
  Chemie f no-plural
  Chemiker m same person
  Chip m -s
  Chipsatz m umlaut-e
  Chirurg m weak-noun person
  Chor m umlaut-e
  Christ m weak-noun person
  Chrom n no-plural
  Chronik f -en
  Client m -s
  Code m -s numbered
  Codeschnipsel m n same
  Codezeile f -n
  Codierung f -en
  Community f -s
  Compiler m same
  Computer m same device
  Computersystem n -e
  Container m same
  Controller m same device
  Copyright n -s
  Cousin m -s person
  Cousine f -n person
  CPU f -s
  Cursor m -s
  Dach n umlaut-er
  Dachboden m umlaut place
  Daemon m -s
  Dame f -n person
  Dämmerung f -en
  Dämon m -en
  Dämpfung f -en
  Dank m no-plural PF=für
  Dankbarkeit f no-plural
  Darlehen n same
  Darm m umlaut-e
  Darstellung f -en
  Dasein n no-plural
  Datei f -en labelled
  Dateiendung f -en
  Dateiname m weak-noun
  Dateisystem n -e
  Dateityp m -en
  Dateiverwaltung f -en
  Daten n plural-only
  Datenaustausch m no-plural event
  Datenbank f -en
  Datenmenge f -n
  Datenquelle f -n
  Datenreihe f -n
  Datensatz m umlaut-e
  Datensicherung f -en event
  Datenstrom m umlaut-e
  Datenträger m same
  Datentyp m -en labelled
  Datenwiederherstellung f -en
  Datum n no-plural
  Datumsangabe f -n
  Datumszahl f -en
  Dauer f no-plural
  Daumen m same body
  Debatte f -n event PF=über
  Debugging n no-plural event
  Deckkraft f no-plural
  Definition f -en
  Defizit n -e
  Deklaration f -en
  Dekoration f -en
  Delegation f -en
  Delfin m -e
  Demokrat m weak-noun person
  Demokratie f -n
  Demonstrant m weak-noun person
  Denkmal n umlaut-er
  Depot n -s
  Depression f -en
  Design n -s
  Designer m same
  Detail n -s PF=zu/über
  Detektiv m -e person
  Dezember m same month
  Dezimalstelle f -n
  Dezimalzahl f -en
  Diagonale f -n
  Diagramm n -e
  Dialekt m -e
  Dialog m -e labelled
  Dialogfeld n -er labelled
  Dialogfenster n same labelled
  Diät f -en
  Dichter m same person
  Dieb m -e person
  Diebstahl m umlaut-e
  Diener m same person
  Dienst m -e labelled
  Dienstag m -e time
  Dienstleistung f -en
  Dienstreise f -n event
  Differenz f -en PF=zu/zwischen
  Digitalisierung f no-plural
  Digitalkamera f -s device
  Diktatur f -en
  Dilemma n -s
  Dimension f -en
  Ding n -e
  Diplom n -e
  Diplomat m weak-noun person
  Direktor m -en person
  Dirigent m weak-noun person
  Diskriminierung f -en
  Diskussion f -en event PF=über
  Display n -s
  Distanz f -en PF=zu
  Distribution f -en
  Disziplin f -en
  Dividende f -n
  Division f -en
  Dock n -s
  Doktor m -en person
  Dokument n -e
  Dokumentation f -en PF=zu
  Dokumentende n -n
  Dokumentvorlage f -n
  Dollar m -s unit
  Dolmetscher m same person
  Dom m -e place
  Domain f -s
  Domäne f -n
  Donner m same
  Donnerstag m -e time
  Doppelklick m -s PF=auf
  Doppelpunkt m -e
  Dorf n umlaut-er place
  Download m -s event
  Dozent m weak-noun person
  Drama n same plural=Dramen
  Drehbuch n umlaut-er
  Drehfeld n -er labelled
  Drehung f -en PF=um
  Dreieck n -e
  Drittel n same
  Droge f -n
  Drohung f -en
  Dropdown-Liste f -n
  Dropdown-Menü n -s
  Drossel f -n
  Druck m umlaut-e PF=auf
  Druckauftrag m umlaut-e
  Druckausgabe f -n
  Druckbereich m -e
  Drucker m same device
  Druckerschacht m umlaut-e
  Druckoption f -en
  Druckqualität f -en
  Druckseite f -n
  Druckvorschau f -en
  Dschungel m same place
  Duft m umlaut-e
  Dummheit f -en
  Dunkelheit f no-plural
  Durchbruch m umlaut-e
  Durchfall m umlaut-e
  Durchlauf m umlaut-e event
  Durchschnitt m -e
  Durchschuss m no-plural
  Dürre f -n
  Durst m no-plural
  Dusche f -n
  Dutzend n -e unit measured
  DVD f -s
  Dynamik f -en
  Ebene f -n numbered
  Ecke f -n
  Eckpunkt m -e
  Editor m -en
  Effekt m -e labelled PF=auf
  Ehe f -n
  Ehefrau f -en person
  Ehemann m umlaut-er person
  Ehepaar n -e
  Ehre f -n
  Ehrgeiz m no-plural
  Ehrlichkeit f no-plural
  Ei n -er
  Eiche f -n
  Eichhörnchen n same
  Eid m -e
  Eifer m no-plural
  Eifersucht f no-plural
  Eigenschaft f -en labelled
  Eigentum n no-plural
  Eigentümer m same person
  Eile f no-plural
  Eimer m same
  Einbindung f -en PF=in
  Einbindungspunkt m -e
  Einbrecher m same person
  Einbruch m umlaut-e event
  Eindruck m umlaut-e
  Einfall m umlaut-e
  Einfluss m umlaut-e PF=auf
  Einfluß m same plural=Einflüsse PF=auf
  Einfügemodus m same plural=Einfügemodi
  Einfügung f -en
  Einfuhr f -en
  Einführung f -en PF=in
  Eingabe f -n
  Eingabeaufforderung f -en
  Eingabefeld n -er labelled
  Eingabemarke f -n
  Eingabetaste f -n
  Eingang m umlaut-e numbered
  Einhängepunkt m -e
  Einheit f -en
  Einigkeit f no-plural
  Einigung f -en
  Einkauf m umlaut-e event
  Einkommen n same
  Einkünfte f plural-only
  Einladung f -en PF=zu
  Einnahme f -n
  Einrichtung f -en
  Einrückung f -en
  Einsamkeit f no-plural
  Einsatz m umlaut-e event
  Einschätzung f -en
  Einschränkung f -en
  Einsicht f -en
  Einsparung f -en
  Einspruch m umlaut-e
  Einstellung f -en labelled PF=für
  Eintopf m umlaut-e
  Eintrag m umlaut-e labelled
  Eintrittskarte f -n
  Einverständnis n -se
  Einwahl f -en
  Einwand m umlaut-e PF=gegen
  Einwanderer m same person
  Einwanderung f -en
  Einwilligung f -en
  Einwohner m same person
  Einzelbild n -er
  Einzelhandel m no-plural
  Einzelheit f -en
  Einzelschritt m -e
  Einzug m umlaut-e
  Eis n no-plural
  Eisenbahn f -en
  Eiweiß n -e
  Ekel m no-plural
  Elefant m weak-noun
  Elektriker m same person
  Element n -e
  Elend n no-plural
  Elite f -n
  Ellbogen m same
  Ellipse f -n
  Eltern f plural-only person
  Eltern m plural-only person
  Emotion f -en
  Empfänger m same device
  Empfehlung f -en PF=für
  Empörung f no-plural
  Emulator m -en
  Enddatum n no-plural
  Ende n -n
  Endgerät n -e device
  Endnote f -n
  Endpunkt m -e
  Endung f -en
  Endverbraucher m same person
  Endwert m -e
  Engagement n -s
  Engel m same
  Engine f -s
  Enkel m same person
  Enkelin f -nen person
  Entdeckung f -en
  Ente f -n
  Entfernung f -en PF=zu/zwischen
  Entführung f -en
  Entgelt n -e
  Entität f -en
  Entlassung f -en
  Entschädigung f -en
  Entscheidung f -en PF=über
  Entschlossenheit f no-plural
  Entschluss m umlaut-e
  Entschuldigung f -en
  Entsetzen n no-plural
  Entspannung f no-plural
  Entsprechung f -en
  Enttäuschung f -en
  Entwickler m same person
  Entwicklung f -en event
  Entwurf m umlaut-e
  Entwurfsansicht f -en
  Entwurfsmodus m same plural=Entwurfsmodi
  Epidemie f -n
  Epoche f -n time
  Erbschaft f -en
  Erbse f -n
  Erdbeben n same event
  Erdbeere f -n
  Erde f no-plural
  Erdgeschoss n -e place
  Ereignis n -se event labelled
  Erfahrung f -en PF=mit
  Erfinder m same person
  Erfindung f -en
  Erfolg m -e
  Ergänzung f -en PF=zu
  Ergebnis n -se
  Erholung f no-plural
  Erinnerung f -en PF=an
  Erkältung f -en
  Erkenntnis f -se
  Erkennung f -en
  Erklärung f -en PF=für/zu
  Erkrankung f -en
  Erlaubnis f -se
  Erläuterung f -en PF=zu
  Erlebnis n -se
  Erleichterung f -en
  Erlös m -e
  Ermäßigung f -en
  Ernährung f no-plural
  Ernennung f -en
  Ernte f -n event
  Eroberung f -en
  Eröffnung f -en event
  Erpressung f -en
  Erscheinung f -en
  Erscheinungsbild n -er
  Erschöpfung f no-plural
  Ersetzung f -en
  Ersparnis f -se
  Erstattung f -en
  Erstaunen n no-plural
  Erstellung f -en event
  Ertrag m umlaut-e
  Erwachsene m adjectival person
  Erwägung f -en
  Erwärmung f -en
  Erwartung f -en
  Erweiterung f -en labelled
  Erweiterungsverwaltung f -en
  Erzählung f -en
  Erzeugung f -en event
  Erzieher m same person
  Erziehung f no-plural
  Esel m same
  Essen n same
  Essig m no-plural
  Esslöffel m same unit
  Etage f -n place
  Ethernet n no-plural
  Ethik f no-plural
  Etikett n -en
  Eule f -n
  Euro m -s unit
  Europäer m same person
  Ewigkeit f -en
  Examen n same event
  Existenz f -en
  Experiment n -e event
  Experte m weak-noun person
  Exponent m weak-noun
  Export m -e event PF=nach
  Fabrik f -en place
  Facette f -n
  Faden m umlaut
  Fadenkreuz n -e
  Fähigkeit f -en PF=zu
  Fahne f -n
  Fähre f -n
  Fahrer m same person
  Fahrgast m umlaut-e person
  Fahrkarte f -n
  Fahrplan m umlaut-e
  Fahrrad n umlaut-er
  Fahrt f -en event
  Faktor m -en numbered
  Fakultät f -en
  Fall m umlaut-e
  Falle f -n
  Fälligkeit f -en
  Fälschung f -en
  Faltung f -en
  Familie f -n
  Fan m -s person
  Fangbereich m -e
  Fanglinie f -n
  Fangpunkt m -e
  Fantasie f -n
  Farbe f -n
  Farbfeld n -er
  Farbpipette f -n
  Farbraum m umlaut-e
  Farbregler m same
  Farbschema n -s
  Farbton m umlaut-e
  Farbverlauf m umlaut-e
  Faser f -n
  Faszination f -en
  Faulheit f no-plural
  Faust f umlaut-e
  Faustregel f -n
  Favorit m weak-noun
  Fax n -e
  Faxvorlage f -n
  Fazit n -s
  Feature n -s
  Februar m -e month
  Feder f -n
  Fehler m same numbered
  Fehlerbehandlung f -en
  Fehlerbehebung f -en event
  Fehlermeldung f -en
  Fehlersuche f -n event
  Feier f -n event
  Feierabend m -e time
  Feiertag m -e time
  Feind m -e person
  Feineinstellung f -en
  Feld n -er labelled
  Feldbefehl m -e
  Feldhinterlegung f -en
  Fell n -e
  Felsen m same
  Fenster n same labelled
  Ferien f plural-only event
  Fernsehen n no-plural
  Fernseher m same device
  Fernsteuerung f -en device
  Fernzugriff m -e PF=auf
  Ferse f -n
  Fest n -e event
  Festival n -s event
  Festlegung f -en
  Festnahme f -n
  Festplatte f -n device
  Festplattenplatz m no-plural
  Feststelltaste f -n
  Feuer n same
  Feuerwehr f -en
  Feuerzeug n -e
  Fieber n no-plural
  Figur f -en
  Filiale f -n place
  Film m -e
  Filmstreifen m same
  Filter m n same labelled
  Finale n same event
  Finanzamt n umlaut-er
  Finanzen f plural-only
  Finanzierung f -en
  Finger m same body
  Firewall f -s
  Firma f same plural=Firmen labelled
  Firmware f -s
  Fisch m -e
  Fischer m same person
  Fläche f -n
  Flagge f -n
  Flanke f -n
  Flasche f -n measured
  Fleck m -en
  Fleisch n no-plural
  Fleiß m no-plural
  Fliege f -n
  Fließkommazahl f -en
  Flöte f -n
  Flucht f -en
  Flüchtling m -e person
  Flug m umlaut-e event PF=nach
  Flügel m same
  Fluggesellschaft f -en
  Flughafen m umlaut place
  Flugzeug n -e
  Flur m -e place
  Fluss m umlaut-e
  Flussdiagramm n -e
  Flut f -en
  Fokus m -se
  Folge f -n PF=von
  Folgeseite f -n
  Folgevorlage f -n
  Folie f -n
  Foliensortierung f -en
  Folienübergang m umlaut-e
  Folienwechsel m same
  Folter f no-plural
  Fonds m same
  Font m -s
  Forderung f -en PF=nach
  Forelle f -n
  Form f -en
  Format n -e labelled
  Formatierung f -en
  Formatierungszeichen n same
  Formatvorlage f -n labelled
  Formel f -n
  Formular n -e
  Forscher m same person
  Forschung f -en
  Fortschritt m -e
  Forum n same plural=Foren
  Foto n -s
  Fotograf m weak-noun person
  Frage f -n PF=nach/zu
  Fragebogen m umlaut
  Fragezeichen n same
  Fraktal n -e
  Fraktion f -en
  Framebuffer m same
  Framework n -s
  Franken m same unit
  Franzose m weak-noun person
  Frau f -en person labelled
  Freigabe f -n
  Freiheit f -en
  Freiraum m umlaut-e
  Freispruch m umlaut-e
  Freitag m -e time
  Freiwillige m adjectival person
  Freizeit f no-plural
  Fremde m adjectival person
  Fremdformat n -e
  Fremdschlüssel m same
  Fremdsprache f -n
  Frequenz f -en
  Freude f -n PF=an/über
  Freund m -e person
  Freundin f -nen person
  Freundlichkeit f -en
  Freundschaft f -en
  Frieden m no-plural
  Friedhof m umlaut-e place
  Friseur m -e person
  Frist f -en
  Frisur f -en
  Frontend n -s
  Frosch m umlaut-e
  Frost m umlaut-e
  Frucht f umlaut-e
  Frühjahr n -e time
  Frühling m -e time
  Frühstück n -e event
  Frust m no-plural
  Fuchs m umlaut-e
  Führerschein m -e
  Führungskraft f umlaut-e person
  Füllfarbe f -n
  Füllung f -en
  Fundstelle f -n
  Funktion f -en labelled PF=zu
  Funktionalität f -en
  Funktionsaufruf m -e
  Funktionsweise f -n
  Furcht f no-plural PF=vor
  Fürst m weak-noun person
  Fusion f -en
  Fuß m umlaut-e
  Fußball m umlaut-e
  Fußgänger m same person
  Fußnote f -n
  Fußzeile f -n
  Futter n same
  Gabel f -n
  Galerie f -n
  Gamma n -s
  Gans f umlaut-e
  Ganzzahl f -en
  Garage f -n place
  Garderobe f -n
  Garten m umlaut place
  Gärtner m same person
  Gasse f -n place
  Gast m umlaut-e person
  Gastfreundschaft f no-plural
  Gastgeber m same person
  Gastronomie f no-plural
  Gaststätte f -n place
  Gateway n -s device
  Gebäck n no-plural
  Gebäude n same place
  Gebet n -e
  Gebiet n -e place
  Gebietsschema n same plural=Gebietsschemata
  Gebirge n same place
  Gebrauch m no-plural event
  Gebühr f -en
  Geburt f -en event
  Geburtstag m -e time
  Gedächtnis n -se
  Gedanke m weak-noun PF=an
  Gedicht n -e
  Geduld f no-plural
  Gefahr f -en
  Gefangene m adjectival person
  Gefängnis n -se place
  Geflügel n no-plural
  Gefühl n -e
  Gegend f -en place
  Gegensatz m umlaut-e
  Gegenstand m umlaut-e
  Gegenstück n -e PF=zu
  Gegenteil n -e
  Gegenwart f no-plural
  Gegner m same person
  Gehalt n umlaut-er
  Geheimdienst m -e
  Geheimnis n -se
  Gehirn n -e
  Geige f -n
  Geisel f -n person
  Geist m -er
  Gelächter n no-plural
  Gelassenheit f no-plural
  Geld n -er
  Geldautomat m weak-noun device
  Geldbeutel m same
  Geldschein m -e
  Geldstrafe f -n
  Gelegenheit f -en PF=zu
  Geltungsbereich m -e
  Gemälde n same
  Gemeinde f -n
  Gemeinsamkeit f -en
  Gemeinschaft f -en
  Gemüse n same
  Genauigkeit f -en
  Genehmigung f -en
  General m umlaut-e person
  Generation f -en
  Generator m -en device
  Genie n -s person
  Genossenschaft f -en
  Genuss m umlaut-e
  Geografie f no-plural
  Gepäck n no-plural
  Gerät n -e device
  Gerechtigkeit f no-plural
  Gericht n -e
  Geruch m umlaut-e
  Gerücht n -e
  Gerüst n -e
  Gesamtanzahl f -en
  Gesamtergebnis n -se
  Gesamtheit f -en
  Gesamtwert m -e
  Gesamtzahl f -en
  Geschäft n -e
  Geschäftsbrief m -e
  Geschäftsführer m same person
  Geschäftsführung f -en
  Geschäftsjahr n -e time
  Geschehen n no-plural
  Geschenk n -e
  Geschichte f -n
  Geschirr n no-plural
  Geschlecht n -er
  Geschmack m umlaut-er
  Geschwindigkeit f -en
  Geschwister n plural-only person
  Gesellschaft f -en
  Gesellschafter m same person
  Gesetz n -e
  Gesetzentwurf m umlaut-e
  Gesetzgeber m same person
  Gesetzgebung f -en
  Gesicht n -er body
  Gespräch n -e event PF=mit/über
  Gestalt f -en
  Gestaltung f -en
  Geständnis n -se
  Geste f -n
  Gesundheit f no-plural
  Getränk n -e
  Getreide n same
  Getriebemotor m -en device
  Gewalt f -en
  Gewehr n -e
  Gewerbe n same
  Gewerkschaft f -en
  Gewinde n same
  Gewinn m -e
  Gewinner m same person
  Gewissen n same
  Gewissheit f -en
  Gewitter n same event
  Gewohnheit f -en
  Gewürz n -e
  Gier f no-plural
  Gießkanne f -n
  Gießkannenmodus m no-plural
  Gift n -e
  Gipfel m same
  Gitarre f -n
  Gitter n same
  Gitterlinie f -n
  Glanz m no-plural
  Glanzlicht n -er
  Glättung f -en
  Glaube m weak-noun PF=an
  Gläubiger m same person
  Glaubwürdigkeit f no-plural
  Gleichberechtigung f no-plural
  Gleichgewicht n -e
  Gleichgültigkeit f no-plural
  Gleichheit f no-plural
  Gleichheitszeichen n same
  Gleichung f -en
  Gleis n -e
  Gleitkommazahl f -en
  Gletscher m same
  Gliederung f -en
  Globaldokument n -e
  Globalisierung f no-plural
  Globus m same plural=Globen
  Glocke f -n
  Glossar n -e
  Glück n no-plural
  Glückwunsch m umlaut-e
  Glyphe f -n
  Gnade f -n
  Gold n no-plural
  Gott m umlaut-er
  Gouverneur m -e person
  Grab n umlaut-er
  Grad m n -e unit
  Grafik f -en
  Grafikdatei f -en
  Grafikkarte f -n
  Grafikobjekt n -e
  Grafiktablett n -s device
  Grammatik f -en
  Gras n umlaut-er
  Graustufe f -n
  Gremium n same plural=Gremien
  Grenze f -n
  Grenzwert m -e
  Griff m -e
  Griffpunkt m -e
  Grippe f -n
  Großbuchstabe m weak-noun
  Größe f -n
  Großeltern m plural-only person
  Größenänderung f -en
  Großhandel m no-plural
  Großmutter f umlaut person
  Großschreibung f no-plural
  Großstadt f umlaut-e place
  Großvater m umlaut person
  Großzügigkeit f no-plural
  Grund m umlaut-e PF=für
  Grundeinstellung f -en
  Gründer m same person
  Grundfunktion f -en
  Grundgesamtheit f -en
  Grundgesetz n no-plural
  Grundlage f -n PF=für
  Grundlinie f -n
  Grundrecht n -e
  Grundsatz m umlaut-e
  Grundschule f -n place
  Grundstück n -e place
  Gründung f -en event
  Gruppe f -n numbered PF=von
  Gruppierung f -en
  Gruppierungsrahmen m same
  Gruß m umlaut-e
  GUI f -s
  Gültigkeit f no-plural
  Gültigkeitsbereich m -e
  Gurke f -n
  Gürtel m same
  Gutachten n same
  Guthaben n same
  Gutschein m -e
  Gutschrift f -en
  Gymnasium n same plural=Gymnasien place
  Haar n -e body
  Hafen m umlaut place
  Haft f no-plural
  Hagel m no-plural
  Hähnchen n same
  Hai m -e
  Häkchen n same
  Halbinsel f -n place
  Halbjahr n -e time
  Halbzeit f -en time
  Hälfte f -n
  Hals m umlaut-e body
  Halskette f -n
  Halt m -e
  Haltepunkt m -e
  Haltestelle f -n place
  Haltung f -en
  Hand f umlaut-e body
  Handbuch n umlaut-er
  Handbuchseite f -n
  Handel m no-plural
  Handgelenk n -e
  Handhabung f -en event
  Händler m same person
  Handlung f -en
  Handtasche f -n
  Handtuch n umlaut-er
  Handwerk n -e
  Handwerker m same person
  Handy n -s device
  Handzettel m same
  Hardware f no-plural
  Harmonie f -n
  Hase m weak-noun
  Hash m -s
  Hass m no-plural
  Haufen m same
  Haupteintrag m umlaut-e
  Hauptfenster n same
  Hauptkennwort n umlaut-er
  Hauptmenü n -s
  Hauptseite f -n
  Hauptspeicher m same
  Hauptstadt f umlaut-e place
  Hauptzweck m -e
  Haus n umlaut-er place
  Hausaufgabe f -n
  Hausfrau f -en person
  Haushalt m -e
  Hausmeister m same person
  Haustier n -e
  Haut f umlaut-e body
  Header m same
  Hebamme f -n person
  Hecke f -n
  Hefe f -n
  Heft n -e
  Heilung f -en
  Heim n -e place
  Heimat f no-plural place
  Heimweh n no-plural
  Heirat f -en event
  Heizstab m umlaut-e
  Hektik f no-plural
  Held m weak-noun person
  Helfer m same person
  Helligkeit f -en
  Hemd n -en
  Hemmung f -en
  Herausforderung f -en
  Herberge f -n place
  Herbst m -e time
  Herd m -e device
  Herkunft f no-plural
  Herr m weak-noun person labelled
  Herrschaft f -en
  Hersteller m same person
  Hervorhebung f -en
  Herz n -en
  Herzinfarkt m -e
  Heu n no-plural
  Hexadezimalzahl f -en
  Hexe f -n person
  Hierarchie f -n
  Hilfe f -n PF=bei/zu
  Hilfslinie f -n
  Hilfsmittel n same
  Hilfsprogramm n -e
  Himbeere f -n
  Himmel m same
  Hindernis n -se
  Hintergrund m umlaut-e
  Hinterlegung f -en
  Hinweis m -e PF=auf/zu
  Hirsch m -e
  Hirte m weak-noun person
  Histogramm n -e
  Historie f -n
  Historiker m same person
  Hitze f no-plural
  Hobby n -s
  Hochformat n -e
  Hochhaus n umlaut-er place
  Hochkomma n -s
  Hochschule f -n place
  Höchstwert m -e
  Höchstzahl f -en
  Hochwasser n same event
  Hochzeit f -en event
  Hocker m same
  Hof m umlaut-e place
  Hoffnung f -en PF=auf
  Höflichkeit f -en
  Höhe f -n
  Höhepunkt m -e
  Höhle f -n place
  Hölle f -n
  Honig m no-plural
  Honorar n -e
  Horizont m -e
  Hose f -n
  Host m -s
  Hotel n -s place
  Hotspot m -s
  Hub m umlaut-e
  Hubschrauber m same
  Hüfte f -n
  Hügel m same
  Huhn n umlaut-er
  Humor m no-plural
  Hund m -e
  Hunger m no-plural
  Husten m no-plural
  Hut m umlaut-e
  Hütte f -n place
  Hyperlink m -s PF=auf/zu
  Hypothek f -en
  Icon n -s
  ID f -s
  IDE f -s
  Idee f -n
  Identifikation f -en
  Identifizierung f -en
  Identität f -en
  Ideologie f -n
  Igel m same
  Illusion f -en
  Image n -s
  Imaginärteil m -e
  Imbiss m -e
  Immobilie f -n
  Impfstoff m -e
  Impfung f -en
  Implementierung f -en event
  Import m -e event PF=aus
  Index m same plural=Indizes numbered
  Individuum n same plural=Individuen
  Industrie f -n
  Infektion f -en
  Inflation f -en
  Info f -s PF=zu/über
  Informatik f no-plural
  Information f -en PF=zu/über
  Infrastruktur f -en
  Ingenieur m -e person
  Ingenieurin f -nen person
  Inhaber m same person
  Inhalt m -e
  Inhaltsverzeichnis n -se
  Initiale f -n
  Initialisierung f -en event
  Initiative f -n
  Inkrement n -e
  Innenabstand m umlaut-e
  Innenminister m same person
  Innenstadt f umlaut-e place
  Innovation f -en
  Insekt n -en
  Insel f -n place
  Insolvenz f -en
  Installation f -en event
  Installationsmedium n same plural=Installationsmedien
  Installationsprogramm n -e
  Installer m same
  Instanz f -en
  Instinkt m -e
  Institut n -e place
  Institution f -en
  Instruktion f -en
  Integer m same
  Integral n -e
  Integrität f no-plural
  Intelligenz f no-plural
  Intensität f -en
  Interaktion f -en PF=mit
  Interesse n -n PF=an
  Interface n -s
  Internationalisierung f no-plural
  Internet n no-plural
  Internetverbindung f -en
  Interoperabilität f no-plural
  Interpolation f -en
  Interpreter m same
  Interpunktion f no-plural
  Intervall n -e
  Interview n -s event
  Investition f -en PF=in
  Investor m -en person
  Ironie f -n
  Irrtum m umlaut-er
  Italiener m same person
  Iteration f -en
  Jacke f -n
  Jagd f -en event
  Jäger m same person
  Jahr n -e time numbered
  Jahrestag m -e time
  Jahreszahl f -en
  Jahreszeit f -en time
  Jahrhundert n -e time
  Jahrtausend n -e time
  Jahrzehnt n -e time
  Januar m -e month
  Job m -s
  Joghurt m -s
  Journal n -e
  Journalist m weak-noun person
  Journalistin f -nen person
  Jubel m no-plural
  Jubiläum n same plural=Jubiläen event
  Jude m weak-noun person
  Jugend f no-plural
  Jugendliche m adjectival person
  Juli m -s month
  Junge m weak-noun person
  Juni m -s month
  Jurist m weak-noun person
  Justiz f no-plural
  Kabel n same
  Kabinett n -e
  Käfer m same
  Kaffee m -s
  Käfig m -e
  Kaiser m same person
  Kakao m -s
  Kalb n umlaut-er
  Kalender m same
  Kalenderwoche f -n time
  Kalkulation f -en
  Kälte f no-plural
  Kamel n -e
  Kamera f -s device
  Kamerad m weak-noun person
  Kamin m -e
  Kamm m umlaut-e
  Kampagne f -n event
  Kampf m umlaut-e event PF=gegen/um
  Kämpfer m same person
  Kanal m umlaut-e numbered
  Kandidat m weak-noun person
  Kaninchen n same
  Kanne f -n
  Kante f -n
  Kantine f -n place
  Kanton m -e place
  Kanzler m same person
  Kanzlerin f -nen person
  Kap. n same numbered
  Kapital n no-plural
  Kapitälchen n plural-only
  Kapitalismus m no-plural
  Kapitän m -e person
  Kapitel n same labelled numbered
  Karneval m -e event
  Karotte f -n
  Karriere f -n
  Karte f -n
  Kartoffel f -n
  Käse m same
  Kaserne f -n place
  Kasse f -n
  Kassierer m same person
  Kästchen n same
  Kasten m umlaut
  Katalog m -e
  Katastrophe f -n event
  Kategorie f -n labelled numbered
  Katze f -n
  Kauf m umlaut-e event
  Käufer m same person
  Kaufhaus n umlaut-er place
  Kaufkraft f no-plural
  Kaufmann m same plural=Kaufleute person
  Kaution f -en
  Kehle f -n
  Keks m -e
  Keller m same place
  Kellner m same person
  Kellnerin f -nen person
  Kenntnis f -se PF=über
  Kennung f -en
  Kennwort n umlaut-er
  Kerl m -e person
  Kern m -e
  Kernel m same
  Kerning n no-plural
  Kerze f -n
  Kette f -n
  Kilo n -s unit
  Kind n -er person
  Kindergarten m umlaut place
  Kinderwagen m same
  Kindheit f no-plural
  Kinn n -e
  Kino n -s place
  Kiosk m -e place
  Kirche f -n place
  Kirsche f -n
  Kissen n same
  Kiste f -n
  Kit n -s
  Klage f -n PF=gegen
  Kläger m same person
  Klammer f -n
  Klang m umlaut-e
  Klappmenü n -s
  Klarheit f no-plural
  Klasse f -n labelled numbered
  Klassifizierung f -en
  Klausel f -n
  Klausur f -en event
  Klavier n -e
  Klebepunkt m -e
  Kleid n -er
  Kleidung f no-plural
  Kleinbuchstabe m weak-noun
  Kleingeld n no-plural
  Kleinkind n -er person
  Kleinschreibung f no-plural
  Klempner m same person
  Klick m -s PF=auf
  Klima n -s
  Klimawandel m no-plural
  Klingel f -n device
  Klinik f -en place
  Klischee n -s
  Klon m -e
  Kloster n umlaut place
  Kneipe f -n place
  Knie n same body
  Knoblauch m no-plural
  Knöchel m same
  Knochen m same
  Knopf m umlaut-e labelled
  Knoten m same
  Koalition f -en
  Koch m umlaut-e person
  Kodierung f -en
  Koeffizient m weak-noun
  Koffer m same
  Kohl m no-plural
  Kohle f -n
  Kollege m weak-noun person
  Kollegin f -nen person
  Kolonie f -n
  Kombination f -en PF=aus/mit
  Kombinationsfeld n -er labelled
  Komma n -s
  Kommando n -s labelled
  Kommandozeile f -n
  Kommentar m -e PF=zu
  Kommissar m -e person
  Kommission f -en
  Kommode f -n
  Kommune f -n
  Kommunikation f -en PF=mit/zwischen
  Kommunismus m no-plural
  Komödie f -n
  Kompatibilität f -en PF=mit/zu
  Kompetenz f -en
  Kompilierung f -en event
  Komponente f -n
  Komponententest m -s
  Komponist m weak-noun person
  Kompression f -en
  Komprimierung f -en
  Kompromiss m -e
  Konferenz f -en event
  Konfidenz f -en
  Konfiguration f -en event
  Konflikt m -e PF=mit
  Kongress m -e event
  König m -e person
  Königin f -nen person
  Konjunktur f -en
  Konkordanz f -en
  Konkurrent m weak-noun person
  Konkurrenz f no-plural
  Konkurs m -e
  Konsens m -e
  Konsequenz f -en
  Konsistenz f -en
  Konsole f -n
  Konsolidierung f -en
  Konstante f -n
  Konsulat n -e place
  Konsum m no-plural
  Kontakt m -e PF=mit/zu
  Kontext m -e
  Kontextmenü n -s
  Kontinent m -e place
  Konto n same plural=Konten
  Kontoauszug m umlaut-e
  Kontrast m -e
  Kontrolle f -n event PF=auf/über
  Kontrollkästchen n same labelled
  Kontrollpunkt m -e
  Kontroverse f -n
  Kontur f -en
  Konvention f -en
  Konverter m same device
  Konvertierung f -en event PF=in
  Konzept n -e
  Konzern m -e
  Konzert n -e event
  Kooperation f -en
  Koordinate f -n
  Kopf m umlaut-e
  Kopfschmerz m -en
  Kopfzeile f -n
  Kopie f -n
  Korb m umlaut-e
  Körper m same
  Korrektur f -en
  Korrelation f -en PF=zwischen
  Korruption f no-plural
  Kosekans m same
  Kosinus m same
  Kosten f plural-only
  Kostenvoranschlag m umlaut-e
  Kostüm n -e
  Kotangens m same
  Kovarianz f -en
  Kraft f umlaut-e
  Krampf m umlaut-e
  Kranke m adjectival person
  Krankenhaus n umlaut-er place
  Krankenkasse f -n
  Krankenschwester f -n person
  Krankenwagen m same
  Krankheit f -en
  Kraut n umlaut-er
  Krawatte f -n
  Kreativität f no-plural
  Krebs m -e
  Kredit m -e
  Kreditkarte f -n
  Kreide f -n
  Kreis m -e
  Kreisdiagramm n -e
  Kreuz n -e
  Kreuzfahrt f -en event
  Kreuzung f -en place
  Krieg m -e event
  Krimi m -s
  Kriminalität f no-plural
  Krise f -n event
  Kriterium n same plural=Kriterien PF=für
  Kritik f -en PF=an
  Kritiker m same person
  Krokodil n -e
  Krone f -n
  Krug m umlaut-e
  Küche f -n place
  Kuchen m same
  Kugel f -n
  Kugelschreiber m same
  Kuh f umlaut-e
  Kühlschrank m umlaut-e device
  Kultur f -en
  Kummer m no-plural
  Kunde m weak-noun person
  Kundgebung f -en event
  Kündigung f -en
  Kundin f -nen person
  Kundschaft f no-plural
  Kunst f umlaut-e
  Künstler m same person
  Kürbis m -se
  Kurs m -e event
  Kursdiagramm n -e
  Kurve f -n
  Kürzel n same
  Kurzform f -en
  Kürzung f -en
  Kuss m umlaut-e
  Küste f -n place
  Label n -s
  Labor n -e place
  Labyrinth n -e
  Lächeln n no-plural
  Lachs m -e
  Lack m -e
  Laden m umlaut place
  Lader m same device
  Ladung f -en event
  Lage f -n
  Lager n same
  Lagerung f -en event
  Laie m weak-noun person
  Lamm n umlaut-er
  Lampe f -n device
  Land n umlaut-er place
  Landkarte f -n
  Landkreis m -e place
  Landschaft f -en
  Landtag m -e
  Landung f -en event
  Landwirt m -e person
  Landwirtschaft f no-plural
  Länge f -n
  Langeweile f no-plural
  Laptop m -s device
  Lärm m no-plural
  Lasche f -n
  Laser m same device
  Lasso n -s
  Last f -en
  Lastschrift f -en
  Lastwagen m same device
  Laub n no-plural
  Lauf m umlaut-e event
  Laufwerk n -e device
  Laufwerksbuchstabe m weak-noun
  Laufzeit f -en
  Laufzeitfehler m same
  Laufzeitumgebung f -en
  Laune f -n
  Lautsprecher m same device
  Lautstärke f -n
  Lawine f -n
  Layout n -s
  Leben n same
  Lebensdauer f no-plural
  Lebenserwartung f -en
  Lebenslauf m umlaut-e
  Lebensmittel n same
  Lebensstandard m -s
  Leber f -n
  Leck n -s
  Leder n same
  Leerlauf m umlaut-e
  Leerraum m umlaut-e
  Leertaste f -n
  Leerzeichen n same
  Leerzeile f -n
  Legende f -n
  Lehrbuch n umlaut-er
  Lehrer m same person
  Lehrerin f -nen person
  Lehrgang m umlaut-e event
  Lehrling m -e person
  Leiche f -n
  Leichtsinn m no-plural
  Leid n no-plural
  Leidenschaft f -en
  Leinwand f umlaut-e
  Leiste f -n labelled
  Leistung f -en
  Leistungsmerkmal n -e
  Leitfaden m umlaut PF=zu
  Leitung f -en
  Lektion f -en
  Lesart f -en
  Lesbarkeit f no-plural
  Leser m same person
  Lesezeichen n same
  Leuchte f -n
  Leuchtkraft f no-plural
  Leuchtturm m umlaut-e
  Leute m plural-only person
  Level m n -s numbered
  Lexikon n same plural=Lexika
  Licht n -er
  Lichtquelle f -n
  Liebe f no-plural PF=zu
  Lied n -er
  Lieferant m weak-noun person
  Lieferumfang m no-plural
  Lieferung f -en event
  Liga f same plural=Ligen
  Limit n -s
  Limonade f -n
  Lineal n -e
  Linie f -n
  Linienspitze f -n
  Linienstärke f -n
  Link m -s PF=auf/zu
  Linksklick m -s
  Linse f -n
  Lippe f -n
  Liquidität f no-plural
  Liste f -n PF=mit/von
  Listenebene f -n
  Listener m same
  Listenfeld n -er labelled
  Listenvorlage f -n
  Literatur f -en
  Literatureintrag m umlaut-e
  Literaturverzeichnis n -se
  Lizenz f -en PF=für
  Lob n no-plural
  Loch n umlaut-er
  Löffel m same
  Logarithmus m same plural=Logarithmen
  Logdatei f -en
  Logik f -en
  Login m n -s event
  Logo n -s
  Lohn m umlaut-e
  Lokalisierung f -en
  Löschung f -en event
  Lösung f -en PF=für
  Lotterie f -n
  Löwe m weak-noun
  Lücke f -n PF=zwischen
  Luft f umlaut-e
  Lüfter m same device
  Lüge f -n
  Lunge f -n
  Lupe f -n
  Lust f umlaut-e PF=auf
  Luxus m no-plural
  Macht f umlaut-e
  Mädchen n same person
  Magen m umlaut
  Magnet m -e
  Mahlzeit f -en event
  Mahnung f -en
  Mai m -e month
  Mail f -s
  Mailingliste f -n
  Maintainer m same person
  Mais m no-plural
  Makefile n -s
  Makler m same person
  Makro n -s
  Makrosicherheit f no-plural
  Mal n -e time
  Maler m same person
  Malerei f -en
  Malwerkzeug n -e
  Mama f -s person
  Management n -s
  Manager m same
  Mandat n -e
  Mandel f -n
  Mangel m umlaut PF=an
  Manipulation f -en
  Mann m umlaut-er person
  Mannschaft f -en
  Mantel m umlaut
  Mappe f -n
  Märchen n same
  Marine f -n
  Marke f -n
  Marker m same
  Marketing n no-plural
  Markierfeld n -er labelled
  Markierung f -en
  Markt m umlaut-e
  Marktanteil m -e
  Markup n -s
  Marmelade f -n
  März m -e month
  Maschine f -n device
  Maske f -n
  Maskottchen n same
  Maß n -e PF=an/für
  Masse f -n
  Maßeinheit f -en
  Maßlinie f -n
  Maßnahme f -n PF=gegen/zu
  Maßstab m umlaut-e
  Master m same device
  Masterfolie f -n
  Material n same plural=Materialien
  Mathematik f no-plural
  Mathematiker m same person
  Matratze f -n
  Matrix f same plural=Matrizen
  Matrose m weak-noun person
  Mauer f -n
  Maurer m same person
  Maus f umlaut-e device
  Mausklick m -s PF=auf
  Mausrad n umlaut-er
  Maustaste f -n
  Mauszeiger m same
  Maximalwert m -e
  Maximum n same plural=Maxima PF=an
  Mechaniker m same person
  Mechanismus m same plural=Mechanismen
  Medaille f -n
  Median m -e
  Mediendatei f -en
  Medikament n -e
  Medium n same plural=Medien
  Medizin f no-plural
  Meer n -e
  Megabyte n -s unit
  Mehl n -e
  Mehrfachauswahl f -en
  Mehrheit f -en
  Mehrwertsteuer f -n
  Meinung f -en PF=zu
  Meister m same person
  Meisterschaft f -en event
  Meldung f -en labelled PF=über
  Meldungsfeld n -er
  Melodie f -n
  Melone f -n
  Menge f -n measured PF=an/von
  Mengenoperation f -en
  Mengenoperator m -en
  Mensch m weak-noun person
  Menschenrecht n -e
  Menschheit f no-plural
  Mentalität f -en
  Menü n -s labelled
  Menübefehl m -e
  Menüeintrag m umlaut-e labelled
  Menüleiste f -n
  Menüpunkt m -e labelled
  Merkmal n -e
  Messe f -n event
  Messer n same
  Messung f -en event
  Metadaten n plural-only
  Metall n -e
  Metapaket n -e
  Metazeichen n same
  Meter m same unit
  Methode f -n labelled PF=zu
  Metzger m same person
  Miete f -n
  Mieter m same person
  Mietvertrag m umlaut-e
  Migrant m weak-noun person
  Migration f -en event PF=auf
  Mikrofon n -e device
  Milch f no-plural
  Militär n no-plural
  Milliarde f -n unit
  Millimeter m same unit
  Million f -en unit
  Millionär m -e person
  Millisekunde f -n time
  Min. f same time
  Minderheit f -en
  Mindestabstand m umlaut-e
  Mindestanzahl f no-plural
  Mindestgröße f -n
  Mindestlohn m umlaut-e
  Mindestwert m -e
  Miniaturansicht f -en
  Miniaturbild n -er
  Minimalwert m -e
  Minimum n same plural=Minima PF=an
  Minister m same person
  Ministerin f -nen person
  Ministerium n same plural=Ministerien
  Ministerpräsident m weak-noun person
  Minus n same
  Minuszeichen n same
  Minute f -n time
  Mischung f -en PF=aus
  Missbrauch m umlaut-e
  Misserfolg m -e
  Misstrauen n no-plural
  Missverständnis n -se
  Mitarbeiter m same person
  Mitarbeiterin f -nen person
  Mitgefühl n no-plural
  Mitglied n -er person PF=in
  Mitgliedschaft f -en
  Mitgliedstaat m -en
  Mitleid n no-plural
  Mittag m -e time
  Mittagessen n same event
  Mittagspause f -n event
  Mitte f -n
  Mitteilung f -en PF=an
  Mittel n same PF=zu
  Mittelalter n no-plural time
  Mittelpunkt m -e
  Mittelstand m no-plural
  Mittelwert m -e PF=aus
  Mitternacht f no-plural time
  Mittwoch m -e time
  Möbel n same
  Mode f -n
  Modell n -e
  Modem n -s device
  Modifikator m -en
  Modul n -e labelled
  Modus m same plural=Modi labelled numbered
  Möglichkeit f -en PF=zu
  Möhre f -n
  Moment m n -e time
  Momentaufnahme f -n
  Monarchie f -n
  Monat m -e time
  Mönch m -e person
  Mond m -e
  Monitor m -e device
  Monopol n -e
  Montag m -e time
  Montage f -n event
  Moos n -e
  Moral f no-plural
  Mord m -e
  Mörder m same person
  Morgen m same time
  Moschee f -n place
  Motiv n -e
  Motivation f -en
  Motor m -en device
  Motorrad n umlaut-er
  Möwe f -n
  Mücke f -n
  Müdigkeit f no-plural
  Mühe f -n
  Müll m no-plural
  Multiplikation f -en PF=mit
  Mund m umlaut-er body
  Munition f no-plural
  Münze f -n
  Muschel f -n
  Museum n same plural=Museen place
  Musik f no-plural
  Musiker m same person
  Muskel m -n
  Muslim m -e person
  Muster n same
  Mut m no-plural
  Mutter f -n
  Muttersprache f -n
  Mutti f -s person
  Mütze f -n
  Mythos m same plural=Mythen
  Nachbar m -n person
  Nachbarin f -nen person
  Nachbarschaft f -en
  Nachbearbeitung f -en event
  Nachfolger m same person
  Nachfrage f -n PF=nach
  Nachhaltigkeit f no-plural
  Nachkommastelle f -n
  Nachmittag m -e time
  Nachname m weak-noun
  Nachricht f -en PF=an
  Nacht f umlaut-e time
  Nachteil m -e
  Nachtisch m -e
  Nachverfolgung f -en
  Nachweis m -e PF=über
  Nachwuchs m no-plural
  Nacken m same
  Nadel f -n
  Nähe f no-plural PF=zu
  Näherung f -en
  Nahrung f no-plural
  Name m weak-noun labelled
  Namenskonvention f -en
  Namensraum m umlaut-e
  Narbe f -n
  Nase f -n body
  Nation f -en
  Natur f -en
  Navigation f -en
  Navigationsbereich m -e
  Navigator m -en
  Nebel m same
  Nebenkosten f plural-only
  Neffe m weak-noun person
  Neid m no-plural
  Neigung f -en PF=zu
  Nenner m same
  Nerv m -en
  Nervosität f no-plural
  Nest n -er
  Netz n -e
  Netzteil n -e device
  Netzwerk n -e
  Netzwerkkarte f -n
  Neuberechnung f -en event
  Neugier f no-plural
  Neuigkeit f -en
  Neuinstallation f -en event
  Neuling m -e person
  Neustart m -s event
  Nichtarbeitstag m -e time
  Nichte f -n person
  Niederlage f -n
  Niederlassung f -en place
  Niere f -n
  Niveau n -s
  Nonne f -n person
  Norden m no-plural
  Norm f -en
  Normalansicht f -en
  Normalverteilung f -en
  Not f umlaut-e
  Notar m -e person
  Notation f -en
  Note f -n
  Notfall m umlaut-e event
  Notiz f -en
  Notwendigkeit f -en
  November m same month
  Nr. f same numbered
  Nudel f -n
  Null f -en
  Nummer f -n numbered
  Nummerierung f -en
  Nuss f umlaut-e
  Nut f -en
  Nutzen m same
  Nutzer m same person
  Nutzung f -en event
  Oberfläche f -n
  Obergrenze f -n
  Oberkante f -n
  Obermenge f -n
  Oberschenkel m same
  Oberseite f -n
  Objekt n -e
  Objektiv n -e
  Obst n no-plural
  Ofen m umlaut device
  Offenheit f no-plural
  Öffentlichkeit f no-plural
  Offizier m -e person
  Öffnung f -en
  Öffnungszeit f -en
  Ohnmacht f -en
  Ohr n -en body
  Ohrring m -e
  Ökonom m weak-noun person
  Oktober m same month
  Öl n -e
  Olive f -n
  Oma f -s person
  Onkel m same person
  Opa m -s person
  Oper f -n
  Operand m weak-noun
  Operation f -en event
  Operator m -en labelled
  Opfer n same person
  Opposition f -en
  Optik f -en
  Optimierung f -en event
  Optimismus m no-plural
  Option f -en labelled numbered PF=für/zu
  Optionsfeld n -er labelled
  Orange f -n
  Orchester n same
  Ordner m same labelled
  Ordnung f -en
  Organ n -e
  Organisation f -en
  Orientierung f -en
  Original n -e
  Originalbild n -er
  Originaldatei f -en
  Originaldokument n -e
  Originalgröße f -n
  Originalobjekt n -e
  Ort m -e place
  Osten m no-plural
  Österreicher m same person
  Ozean m -e
  Paar n -e measured
  Pacht f -en
  Pager m same
  Paket n -e labelled
  Palast m umlaut-e place
  Palette f -n
  Palme f -n
  Pandemie f -n event
  Panik f no-plural
  Panne f -n
  Panzer m same
  Papa m -s person
  Papagei m -en
  Papier n -e
  Papierformat n -e
  Paprika f -s
  Papst m umlaut-e person
  Paradies n -e
  Parameter m same labelled
  Parfüm n -s
  Park m -s place
  Parkplatz m umlaut-e place
  Parlament n -e
  Parser m same
  Partei f -en
  Partikel n same
  Partition f -en
  Partitionierer m same
  Partitionierung f -en event
  Partner m same person
  Partnerschaft f -en
  Party f -s event
  Pass m umlaut-e
  Passage f -n
  Passagier m -e person
  Passphrase f -n
  Passwort n umlaut-er
  Patch m -s
  Patent n -e
  Patient m weak-noun person
  Patientin f -nen person
  Pauschale f -n
  Pause f -n event
  PC m -s device
  Pech n no-plural
  Pegel m same
  Pendler m same person
  Periode f -n time
  Permutation f -en
  Person f -en person
  Personal n no-plural person
  Personalausweis m -e
  Persönlichkeit f -en
  Perspektive f -n
  Petersilie f no-plural
  Pfad m -e PF=zu
  Pfanne f -n
  Pfarrer m same person
  Pfeffer m no-plural
  Pfeil m -e PF=nach
  Pfeiltaste f -n
  Pferd n -e
  Pfirsich m -e
  Pflanze f -n
  Pflaster n same
  Pflaume f -n
  Pflege f no-plural event
  Pfleger m same person
  Pflicht f -en
  Pfote f -n
  Pfund n -e unit
  Pfütze f -n
  Phänomen n -e
  Phase f -n numbered
  Philosoph m weak-noun person
  Philosophie f -n
  Phrase f -n
  Physik f no-plural
  Physiker m same person
  Pille f -n
  Pilot m weak-noun person
  Pilz m -e
  Pinguin m -e
  Pinsel m same
  Pinselstrich m -e
  Pipe f -s
  Pipette f -n
  Pirat m weak-noun person
  Pistole f -n
  Pivot-Diagramm n -e
  Pivot-Tabelle f -n
  Pixel n same unit
  Pizza f -s
  Plakat n -e
  Plan m umlaut-e
  Planet m weak-noun
  Planung f -en event
  Platte f -n
  Plattenplatz m no-plural
  Plattform f -en
  Platz m umlaut-e place PF=für
  Platzhalter m same PF=für
  Platzierung f -en
  Pleite f -n
  Plug-in n -s
  Plugin n -s labelled
  Plus n same
  Pluszeichen n same
  Pokal m -e
  Pol m -e
  Polarkoordinate f -n
  Politik f no-plural
  Politiker m same person
  Polizei f no-plural
  Polizist m weak-noun person
  Polygon n -e
  Polynom n -e
  Popup n -s
  Popup-Menü n -s
  Port m -s numbered
  Portion f -en
  Porto n -s
  Porträt n -s
  Pos. f same numbered
  Position f -en labelled numbered
  Positionierung f -en event
  Post f no-plural
  Postausgang m umlaut-e
  Postausgangsserver m same
  Posteingang m umlaut-e
  Posteingangsserver m same
  Postkarte f -n
  Postleitzahl f -en
  Potenz f -en
  Präfix n -e
  Praktikant m weak-noun person
  Praktikum n same plural=Praktika event
  Prämie f -n
  Präsentation f -en
  Präsident m weak-noun person
  Präsidentin f -nen person
  Praxis f same plural=Praxen
  Präzision f no-plural
  Preis m -e
  Preisgestaltung f -en
  Premiere f -n event
  Pressekonferenz f -en event
  Priester m same person
  Primärschlüssel m same
  Prinz m weak-noun person
  Prinzessin f -nen person
  Prinzip n same plural=Prinzipien
  Priorität f -en
  Privatisierung f -en
  Privileg n same plural=Privilegien
  Probe f -n
  Probezeit f -en time
  Problem n -e PF=bei/mit
  Problematik f -en
  Produkt n -e PF=aus
  Produktion f -en event
  Produktivität f no-plural
  Professor m -en person
  Profi m -s person
  Profil n -e
  Prognose f -n
  Programm n -e labelled PF=zu
  Programmablauf m umlaut-e
  Programmierer m same person
  Programmierschnittstelle f -n
  Programmiersprache f -n
  Programmierung f -en event
  Projekt n -e
  Proportion f -en
  Prospekt m -e
  Protest m -e PF=gegen
  Protokoll n -e
  Protokolldatei f -en
  Provider m same
  Provinz f -en place
  Provision f -en
  Proxy m -s
  Proxyserver m same
  Prozedur f -en
  Prozent n -e unit
  Prozentsatz m umlaut-e
  Prozentwert m -e
  Prozentzahl f -en
  Prozentzeichen n same
  Prozess m -e event
  Prozessor m -en
  Prüfer m same person
  Prüfsumme f -n
  Prüfung f -en event PF=auf
  Psychologe m weak-noun person
  Psychologie f no-plural
  Publikum n no-plural
  Puffer m same
  Pullover m same
  Pumpe f -n device
  Punkt m -e numbered
  Pünktlichkeit f no-plural
  Puppe f -n
  Putsch m -e event
  Pyramide f -n
  Quadrat n -e
  Quadratwurzel f -n
  Qual f -en
  Qualität f -en
  Quartal n -e time
  Quellbereich m -e
  Quellcode m -s
  Quelldatei f -en
  Quelle f -n PF=für
  Quelltext m -e
  Querformat n -e
  Querschnitt m -e
  Querverweis m -e PF=auf
  Quittung f -en
  Quote f -n
  Quotient m weak-noun PF=aus
  Rabatt m -e
  Rache f no-plural
  Rad n umlaut-er
  Radfahrer m same person
  Radiant m same unit
  Radierer m same
  Radio n -s device
  Radius m same plural=Radien
  Rahmen m same
  Rahmenvorlage f -n
  Rahmenwerk n -e
  Rakete f -n
  Rand m umlaut-er
  Rang m umlaut-e
  Rasen m same
  Rassismus m no-plural
  Raster n same
  Rasterung f -en
  Rat m umlaut-e
  Rate f -n
  Rathaus n umlaut-er place
  Ratschlag m umlaut-e
  Rätsel n same
  Ratte f -n
  Raub m no-plural
  Räuber m same person
  Raucher m same person
  Raum m umlaut-e place
  Rauschen n no-plural
  Raute f -n
  Reaktion f -en PF=auf
  Realität f -en
  Realteil m -e
  Rebell m weak-noun person
  Rechenleiste f -n
  Rechner m same device
  Rechnername m weak-noun
  Rechnung f -en
  Recht n -e PF=auf
  Rechteck n -e
  Rechteinhaber m same person
  Rechtsanwalt m umlaut-e person
  Rechtschreibfehler m same
  Rechtschreibprüfung f -en event
  Rechtschreibung f no-plural
  Rechtsklick m -s PF=auf
  Rechtsstaat m -en
  Redakteur m -e person
  Redaktion f -en
  Rede f -n event
  Redigierung f -en
  Redner m same person
  Reduzierung f -en
  Referendum n same plural=Referenden event
  Referenz f -en PF=auf
  Reform f -en
  Regal n -e
  Regel f -n PF=für
  Regelung f -en
  Regen m no-plural
  Regenbogen m same
  Regenschirm m -e
  Regierung f -en
  Regime n same
  Region f -en place
  Regisseur m -e person
  Register n same labelled
  Registerkarte f -n labelled
  Registrierung f -en event
  Regler m same device labelled
  Regression f -en
  Reh n -e
  Reich n -e
  Reichtum m umlaut-er
  Reihe f -n measured PF=an/von
  Reihenfolge f -n
  Reinigung f -en event
  Reis m no-plural
  Reise f -n event PF=nach
  Reisebüro n -s place
  Reisende m adjectival person
  Reiter m same labelled
  Reklamation f -en
  Rekord m -e
  Relation f -en PF=zwischen
  Religion f -en
  Rendite f -n
  Rennen n same event
  Rente f -n
  Rentner m same person
  Reparatur f -en event PF=an
  Reporter m same person
  Republik f -en
  Reservierung f -en
  Respekt m no-plural PF=vor
  Ressource f -n
  Rest m -e
  Restaurant n -s place
  Resultat n -e
  Rettung f -en event
  Reue f no-plural
  Revolution f -en event
  Rezept n -e
  Rezeption f -en place
  Rezession f -en
  Rhythmus m same plural=Rhythmen
  Richter m same person
  Richtlinie f -n
  Richtung f -en
  Riese m weak-noun person
  Rindfleisch n no-plural
  Ring m -e
  Risiko n same plural=Risiken PF=für
  Ritter m same person
  Rock m umlaut-e
  Rohr n -e
  Rolle f -n
  Rollstuhl m umlaut-e
  Roman m -e
  Rose f -n
  Rotation f -en
  Rotationskörper m same
  Router m same device
  Routine f -n
  Rücken m same
  Rückgabe f -n
  Rückgabewert m -e
  Rückgang m umlaut-e
  Rückkehr f no-plural event
  Rücklage f -n
  Rückmeldung f -en
  Rucksack m umlaut-e
  Rückschlag m umlaut-e
  Rückschritt m -e
  Rückseite f -n
  Rücksicht f -en PF=auf
  Rückstrich m -e
  Rücktaste f -n
  Rücktritt m -e
  Rückzug m umlaut-e
  Ruf m -e
  Ruhe f no-plural
  Ruhestand m no-plural
  Ruhm m no-plural
  Ruine f -n
  Runde f -n
  Rundfunk m no-plural
  Rundung f -en
  Russe m weak-noun person
  Saal m same plural=Säle place
  Sache f -n
  Saft m umlaut-e
  Sahne f no-plural
  Saison f -s time
  Salat m -e
  Salbe f -n
  Salz n -e
  Samen m same
  Sammlung f -en PF=von
  Samstag m -e time
  Sand m -e
  Sandbox f -en
  Sänger m same person
  Sängerin f -nen person
  Sanitäter m same person
  Sanktion f -en
  Sättigung f -en
  Satz m umlaut-e measured PF=von
  Satzanfang m umlaut-e
  Satzung f -en
  Säugling m -e person
  Säule f -n
  Säulendiagramm n -e
  Scanner m same device
  Schablone f -n
  Schach n no-plural
  Schachtel f -n
  Schädel m same
  Schaden m umlaut PF=an
  Schadenersatz m no-plural
  Schaf n -e
  Schaffner m same person
  Schal m -s
  Schalter m same labelled
  Schaltfläche f -n labelled
  Schaltjahr n -e time
  Schaltung f -en
  Scham f no-plural
  Schande f no-plural
  Schärfe f -n
  Schatten m same
  Schattierung f -en
  Schatz m umlaut-e
  Schätzung f -en
  Schaufenster n same
  Schauspieler m same person
  Schauspielerin f -nen person
  Scheck m -s
  Scheidung f -en event
  Schema n same plural=Schemata
  Schere f -n
  Scherz m -e
  Scheune f -n place
  Schicht f -en
  Schicksal n -e
  Schieberegler m same labelled
  Schiedsrichter m same person
  Schiff n -e
  Schild n -er
  Schildkröte f -n
  Schinken m same
  Schlacht f -en event
  Schlaf m no-plural
  Schlafanzug m umlaut-e
  Schlafzimmer n same place
  Schlag m umlaut-e
  Schlaganfall m umlaut-e
  Schlagschatten m same
  Schlagwort n umlaut-er
  Schlagzeile f -n
  Schlange f -n
  Schlauch m umlaut-e
  Schleife f -n
  Schluck m -e
  Schluss m umlaut-e
  Schlüssel m same
  Schlüsselbund m -e
  Schlüsselfeld n -er
  Schlüsselwort n umlaut-er labelled
  Schmerz m -en
  Schmetterling m -e
  Schmied m -e person
  Schmuck m no-plural
  Schnäppchen n same
  Schnappschuss m umlaut-e
  Schnaps m umlaut-e
  Schnee m no-plural
  Schneide f -n
  Schnellmaske f -n
  Schnellstarter m same
  Schnipsel m n same
  Schnitt m -e
  Schnittlinie f -n
  Schnittpunkt m -e
  Schnittstelle f -n PF=zu/zwischen
  Schnupfen m no-plural
  Schock m -s
  Schokolade f -n
  Schönheit f -en
  Schraffur f -en
  Schrägstrich m -e
  Schrank m umlaut-e
  Schraube f -n
  Schrecken m same
  Schrei m -e
  Schreibberechtigung f -en
  Schreibrichtung f -en
  Schreibschutz m no-plural
  Schreibtisch m -e
  Schreibweise f -n
  Schrift f -en
  Schriftart f -en
  Schriftfarbe f -n
  Schriftgrad m -e
  Schriftgröße f -n
  Schriftsteller m same person
  Schritt m -e numbered
  Schrittweite f -n
  Schublade f -n
  Schuh m -e
  Schuld f -en
  Schuldner m same person
  Schule f -n place
  Schüler m same person
  Schülerin f -nen person
  Schulter f -n body
  Schuss m umlaut-e
  Schüssel f -n
  Schutz m no-plural PF=gegen/vor
  Schwäche f -n
  Schwager m umlaut person
  Schwan m umlaut-e
  Schwangerschaft f -en event
  Schwanz m umlaut-e
  Schweigen n no-plural
  Schwein n -e
  Schweinefleisch n no-plural
  Schwelle f -n
  Schwellenwert m -e
  Schwellwert m -e
  Schwert n -er
  Schwester f -n person
  Schwiegermutter f umlaut person
  Schwiegervater m umlaut person
  Schwierigkeit f -en PF=mit
  Schwimmbad n umlaut-er place
  Schwingung f -en
  See m -n
  Seele f -n
  Segen m same
  Segment n -e
  Sehenswürdigkeit f -en
  Sehnsucht f umlaut-e PF=nach
  Seide f -n
  Seife f -n
  Seite f -n numbered
  Seitenanfang m umlaut-e
  Seitenanzahl f -en
  Seitenausrichtung f -en
  Seitenende n -n
  Seitenleiste f -n
  Seitenrand m umlaut-er
  Seitenumbruch m umlaut-e
  Seitenverhältnis n -se
  Seitenvorlage f -n labelled
  Seitenzahl f -en
  Sek. f same time
  Sekretär m -e person
  Sekretariat n -e
  Sekretärin f -nen person
  Sekt m -e
  Sektor m -en
  Sekunde f -n time
  Selbstmord m -e
  Selbstvertrauen n no-plural
  Semester n same time
  Semikolon n -s
  Seminar n -e event
  Senat m -e
  Senf m no-plural
  Senior m -en person
  Sensation f -en
  Sensor m -en device
  September m same month
  Sequenz f -en
  Serie f -n
  Serienbrief m -e
  Seriendruck m -e
  Server m same device
  Service m -s
  Serviette f -n
  Sessel m same
  Setup n -s event
  Shell f -s
  Sicherheit f -en
  Sicherheitsabfrage f -n
  Sicherheitsgrund m umlaut-e
  Sicherheitshinweis m -e
  Sicherung f -en PF=gegen
  Sicherungskopie f -n
  Sicht f -en
  Sichtbarkeit f no-plural
  Siedlung f -en place
  Sieg m -e PF=über
  Sieger m same person
  Signal n -e
  Signatur f -en
  Silbentrennung f -en
  Silber n no-plural
  Sinn m -e
  Sinus m same
  Sitte f -n
  Situation f -en
  Sitzung f -en event
  Skala f same plural=Skalen
  Skalar m -e
  Skalierung f -en
  Skandal m -e
  Skelett n -e
  Skepsis f no-plural
  Ski m -er
  Skript n -e labelled
  Skriptsprache f -n
  Skulptur f -en
  Smartphone n -s device
  Socke f -n
  Sockel m same
  Socket m -s
  Sofa n -s
  Software f no-plural
  Sohn m umlaut-e person
  Soldat m weak-noun person
  Solidarität f no-plural
  Solver m same
  Sommer m same time
  Sommerzeit f -en
  Sonderangebot n -e
  Sonderzeichen n same
  Sonnabend m -e time
  Sonne f -n
  Sonnenaufgang m umlaut-e event
  Sonnenblume f -n
  Sonnenuntergang m umlaut-e event
  Sonntag m -e time
  Sorge f -n PF=um
  Sorgfalt f no-plural
  Sortierreihenfolge f -n
  Sortierschlüssel m same
  Sortierung f -en event
  Soße f -n
  Sound m -s
  Sozialhilfe f no-plural
  Sozialismus m no-plural
  Sozialversicherung f -en
  Spalt m -e
  Spalte f -n labelled numbered
  Spaltenanzahl f -en
  Spaltenbeschriftung f -en
  Spaltenkopf m umlaut-e
  Spaltenüberschrift f -en
  Spam m no-plural
  Spanier m same person
  Spannung f -en PF=gegen
  Spargel m same
  Sparkasse f -n
  Spaß m umlaut-e
  Spaziergang m umlaut-e event
  Speck m no-plural
  Speicher m same
  Speicherbedarf m no-plural
  Speichermedium n same plural=Speichermedien
  Speicherort m -e place
  Speicherplatz m umlaut-e
  Speicherung f -en event
  Speise f -n
  Speisekarte f -n
  Spekulation f -en
  Spende f -n
  Sperrdatei f -en
  Sperre f -n
  Spesen f plural-only
  Spezialfilter m same
  Spezialist m weak-noun person
  Spezifikation f -en
  Spiegel m same
  Spiel n -e
  Spieler m same person
  Spielplatz m umlaut-e place
  Spielzeug n -e
  Spinat m no-plural
  Spinne f -n
  Spion m -e person
  Spitze f -n
  Spline m -s
  Splitter m same
  Sport m no-plural
  Sportler m same person
  Spott m no-plural
  Sprache f -n
  Sprecher m same person
  Sprecherin f -nen person
  Sprechstunde f -n
  Sprichwort n umlaut-er
  Spritze f -n
  Sprühpistole f -n device
  Sprung m umlaut-e PF=zu
  Spülmaschine f -n device
  Spur f -en
  Staat m -en
  Staatsangehörigkeit f -en
  Staatsanwalt m umlaut-e person
  Staatsanwaltschaft f -en
  Stab m umlaut-e
  Stadion n same plural=Stadien place
  Stadt f umlaut-e place
  Stadtplan m umlaut-e
  Stadtrat m umlaut-e
  Stadtteil m -e place
  Stall m umlaut-e place
  Stand m umlaut-e
  Standard m -s
  Standardabweichung f -en
  Standardausgabe f -n
  Standarddrucker m same device
  Standardeingabe f -n
  Standardeinstellung f -en
  Standardfilter m same
  Standardformat n -e
  Standardoption f -en
  Standardpfad m -e
  Standardschaltfläche f -n
  Standardsprache f -n
  Standardverhalten n no-plural
  Standardwert m -e
  Standort m -e place
  Standpunkt m -e
  Stapel m same
  Stapelreihenfolge f -n
  Stärke f -n
  Start m -s event
  Startbildschirm m -e
  Startpunkt m -e
  Startwert m -e
  Statistik f -en
  Statue f -n
  Status m same labelled
  Statusleiste f -n
  Statuszeile f -n
  Stau m -s
  Staubsauger m same device
  Std. f same time
  Stecker m same
  Steigung f -en
  Stein m -e
  Stelle f -n place
  Stellung f -en labelled
  Stellungnahme f -n
  Stellvertreter m same person
  Stempel m same
  Stern m -e
  Sternchen n same
  Steuer f -n
  Steuerberater m same person
  Steuerelement n -e
  Steuererklärung f -en
  Steuerpunkt m -e
  Steuerung f -en device
  Steuerzahler m same person
  Steuerzeichen n same
  Stichprobe f -n
  Stichwort n umlaut-er
  Stichwortverzeichnis n -se
  Stick m -s
  Stiefel m same
  Stier m -e
  Stift m -e
  Stiftung f -en
  Stil m -e labelled
  Stille f no-plural
  Stimme f -n
  Stimmung f -en
  Stipendium n same plural=Stipendien
  Stirn f -en
  Stockwerk n -e place
  Stoff m -e
  Stolz m no-plural
  Stopp m -s event
  Storch m umlaut-e
  Störung f -en event
  Strafe f -n
  Straftat f -en
  Strahl m -en
  Strand m umlaut-e place
  Straße f -n place
  Straßenbahn f -en
  Strategie f -n
  Strauch m umlaut-er
  Streichholz n umlaut-er
  Streifen m same
  Streik m -s event
  Streit m -e PF=um
  Stress m no-plural
  Strich m -e
  Strichmuster n same
  String m -s
  Stroh n no-plural
  Strom m umlaut-e
  Struktur f -en
  Strumpf m umlaut-e
  Stück n -e unit measured
  Student m weak-noun person
  Studentin f -nen person
  Studie f -n
  Studierende m adjectival person
  Studium n same plural=Studien event
  Stufe f -n numbered
  Stuhl m umlaut-e
  Stunde f -n time
  Stundenplan m umlaut-e
  Sturm m umlaut-e event
  Stylesheet n -s
  Stylus m same
  Subroutine f -n
  Subtraktion f -en
  Subvention f -en
  Suchbegriff m -e
  Suche f -n event PF=nach
  Suchkriterium n same plural=Suchkriterien
  Sucht f umlaut-e
  Süden m no-plural
  Suffix n -e
  Suite f -n
  Summe f -n PF=aus
  Sumpf m umlaut-e
  Sünde f -n
  Supermarkt m umlaut-e place
  Suppe f -n
  Süßigkeit f -en
  Switch m -s device
  Symbol n -e labelled
  Symbolband n umlaut-er
  Symbolleiste f -n labelled
  Symbolsatz m umlaut-e
  Sympathie f -n
  Symptom n -e
  Synchronisation f -en event
  Syntax f no-plural
  System n -e
  Systemadministrator m -en person
  Systemstart m -s event
  Systemzeit f -en
  Szenario n same plural=Szenarien
  Szene f -n
  Tab m -s labelled
  Tab. f same numbered
  Tabak m -e
  Tabelle f -n numbered
  Tabellenblatt n umlaut-er
  Tabellendokument n -e
  Tabellenentwurf m umlaut-e
  Tabellenkalkulation f -en
  Tabellenregister n same
  Tabellenvorlage f -n
  Tabellenzeile f -n
  Tablette f -n
  Tabu n -s
  Tabulator m -en
  Tabulatortaste f -n
  Tafel f -n
  Tag m -e time
  Tagebuch n umlaut-er
  Tagesordnung f -en
  Tagung f -en event
  Takt m -e
  Taktik f -en
  Tal n umlaut-er place
  Talent n -e
  Tangens m same
  Tankstelle f -n place
  Tanne f -n
  Tante f -n person
  Tanz m umlaut-e
  Tänzer m same person
  Tapete f -n
  Tarif m -e
  Tarifvertrag m umlaut-e
  Tasche f -n
  Taschengeld n -er
  Taschentuch n umlaut-er
  Task m -s
  Tasse f -n measured
  Tastatur f -en device
  Tastaturbelegung f -en
  Tastaturkürzel n same
  Taste f -n device labelled
  Tastendruck m umlaut-e
  Tastenkombination f -en labelled
  Tastenkürzel n same labelled
  Tat f -en
  Täter m same person
  Tätigkeit f -en
  Tatort m -e place
  Tatsache f -n
  Taube f -n
  Taufe f -n event
  Täuschung f -en
  Tausender m same
  Tausendertrennzeichen n same
  Taxi n -s
  Team n -s
  Technik f -en
  Technologie f -n
  Tee m -s
  Teelöffel m same unit
  Teich m -e
  Teig m -e
  Teil m n -e numbered PF=von
  Teildokument n -e
  Teilergebnis n -se
  Teilmatrix f same plural=Teilmatrizen
  Teilmenge f -n
  Teilnahme f -n PF=an
  Teilnehmer m same device
  Teilstück n -e
  Teilzeichenfolge f -n
  Teilzeit f no-plural
  Telefon n -e device
  Teller m same
  Tempel m same place
  Temperatur f -en
  Tempo n -s
  Tendenz f -en
  Tennis n no-plural
  Teppich m -e
  Termin m -e
  Terminal n -s device
  Terrasse f -n place
  Terror m no-plural
  Terrorismus m no-plural
  Terrorist m weak-noun person
  Test m -s event PF=auf
  Testament n -e
  Testfall m umlaut-e
  Testsuite f -n
  Teufel m same
  Text m -e
  Textbaustein m -e
  Textbox f -en
  Textdatei f -en
  Textdokument n -e
  Textebene f -n
  Textfeld n -er labelled
  Textkörper m same
  Textsatz m no-plural
  Textumlauf m umlaut-e
  Textur f -en
  Textverarbeitung f -en
  Textzeile f -n
  Theater n same place
  Thema n same plural=Themen
  Theme n -s
  Theorie f -n
  Therapie f -n event
  Thesaurus m same plural=Thesauri
  These f -n
  Thunfisch m -e
  Tiefe f -n
  Tier n -e
  Tierarzt m umlaut-e person
  Tiger m same
  Tilde f -n
  Timer m same
  Tinte f -n
  Tipp m -s PF=zu
  Tippfehler m same
  Tipphilfe f -n
  Tisch m -e
  Tischdecke f -n
  Tischler m same person
  Titel m same
  Titelleiste f -n
  Titelseite f -n
  Tochter f umlaut person
  Tochtergesellschaft f -en
  Tod m -e
  Toilette f -n place
  Toleranz f -en
  Tomate f -n
  Ton m umlaut-e
  Topf m umlaut-e
  Tor n -e
  Torte f -n
  Tortendiagramm n -e
  Torwart m -e person
  Tote m adjectival person
  Tour f -en event
  Tourismus m no-plural
  Tourist m weak-noun person
  Tradition f -en
  Träger m same
  Tragödie f -n
  Trainer m same person
  Training n -s event
  Träne f -n
  Transaktion f -en event
  Transfer m -s event
  Transformation f -en
  Transparenz f -en
  Transport m -e event
  Traube f -n
  Trauer f no-plural
  Traum m umlaut-e
  Traurigkeit f no-plural
  Treffen n same event
  Treffer m same
  Treiber m same PF=für
  Trend m -s
  Trendlinie f -n
  Trennlinie f -n
  Trennstelle f -n
  Trennstrich m -e
  Trennung f -en PF=von
  Trennzeichen n same
  Treppe f -n
  Treue f no-plural
  Trick m -s
  Trinkgeld n -er
  Triumph m -e
  Trompete f -n
  Trost m no-plural
  Truppe f -n
  Tugend f -en
  Tulpe f -n
  Tupel n same
  Tür f -en
  Turm m umlaut-e
  Turnier n -e event
  Tüte f -n
  Typ m -en labelled numbered
  U-Bahn f -en
  Übelkeit f no-plural
  Überarbeitung f -en event
  Überblick m -e PF=über
  Übereinstimmung f -en PF=mit
  Überfall m umlaut-e event
  Übergabe f -n event PF=an
  Übergang m umlaut-e PF=zu/zwischen
  Überlebende m adjectival person
  Überlegung f -en
  Übermittlung f -en event
  Übernachtung f -en
  Überprüfung f -en event PF=auf
  Überraschung f -en
  Überschreibmodus m same plural=Überschreibmodi
  Überschrift f -en
  Überschriftenebene f -n
  Überschuss m umlaut-e
  Überschwemmung f -en event
  Übersetzer m same person
  Übersetzung f -en PF=in
  Übersicht f -en PF=über
  Überstreichung f -en
  Überstunde f -n
  Übertragung f -en event PF=an/auf
  Überwachung f -en event
  Überweisung f -en
  Überzeugung f -en
  Übung f -en event
  Ufer n same place
  Uhr f -en
  Uhrzeigersinn m no-plural
  Uhrzeit f -en
  Umarmung f -en
  Umbruch m umlaut-e
  Umfang m umlaut-e
  Umfrage f -n
  Umgang m no-plural event PF=mit
  Umgebung f -en
  Umgebungslicht n -er
  Umgebungsvariable f -n labelled
  Umlauf m umlaut-e
  Umleitung f -en
  Umrandung f -en
  Umriss m -e
  Umsatz m umlaut-e
  Umschalttaste f -n
  Umschlag m umlaut-e
  Umstand m umlaut-e
  Umtausch m no-plural
  Umwandlung f -en event PF=in
  Umweg m -e
  Umwelt f no-plural
  Umzug m umlaut-e event
  Unabhängigkeit f no-plural
  Unfall m umlaut-e event
  Ungeduld f no-plural
  Ungerechtigkeit f -en
  Ungleichheit f -en
  Unglück n -e event
  Uni f -s place
  Uniform f -en
  Union f -en
  Universität f -en place
  Universum n same plural=Universen
  Unkraut n umlaut-er
  Unrecht n no-plural
  Unruhe f -n
  Unschuld f no-plural
  Unsicherheit f -en
  Unsinn m no-plural
  Unterbrechung f -en event
  Unterdokument n -e
  Untereintrag m umlaut-e
  Unterformular n -e
  Untergang m umlaut-e
  Untergrenze f -n
  Unterhalt m no-plural
  Unterhaltung f -en
  Unterkante f -n
  Unterklasse f -n
  Unterkunft f umlaut-e place
  Untermenge f -n
  Untermenü n -s labelled
  Unternehmen n same
  Unternehmer m same person
  Unterordner m same
  Unterprogramm n -e
  Unterpunkt m -e
  Unterricht m no-plural event
  Unterroutine f -n
  Unterscheidung f -en PF=zwischen
  Unterschied m -e PF=zu/zwischen
  Unterschneidung f -en
  Unterschrift f -en
  Unterschriftzeile f -n
  Unterseite f -n
  Unterstreichung f -en
  Unterstrich m -e
  Unterstützung f -en PF=bei/für
  Untersuchung f -en event
  Unterteilung f -en PF=in
  Untertitel m same
  Untertyp m -en
  Unterüberschrift f -en
  Unterverzeichnis n -se
  Unterwäsche f no-plural
  Unterzeichenfolge f -n
  Unterzeichner m same person
  Unwetter n same event
  Unzufriedenheit f no-plural
  Update n -s event PF=auf
  Urkunde f -n
  URL f -s
  Urlaub m -e event
  Urlauber m same person
  Ursache f -n PF=für
  Ursprung m umlaut-e
  Urteil n -e
  USB-Stick m -s
  Variable f -n labelled
  Variante f -n numbered
  Varianz f -en
  Varianzanalyse f -n
  Variation f -en
  Vase f -n
  Vater m umlaut person
  Vektor m -en
  Vektorgrafik f -en
  Ventil n -e
  Verabredung f -en
  Verachtung f no-plural
  Veränderung f -en PF=an
  Verankerung f -en
  Veranstalter m same person
  Veranstaltung f -en event
  Verantwortung f -en PF=für
  Verarbeitung f -en event
  Verband m umlaut-e
  Verbesserung f -en
  Verbinder m same
  Verbindung f -en PF=mit/zu/zwischen
  Verbot n -e
  Verbrauch m no-plural
  Verbraucher m same device
  Verbrechen n same
  Verbrecher m same person
  Verbund m -e
  Verbündete m adjectival person
  Verdacht m no-plural PF=auf
  Verdächtige m adjectival person
  Verdienst m -e
  Verein m -e
  Vereinbarung f -en
  Vereinigung f -en
  Verfahren n same PF=zu
  Verfassung f -en
  Verfügbarkeit f -en
  Verfügung f -en
  Vergangenheit f no-plural
  Vergleich m -e PF=mit/zu/zwischen
  Vergnügen n same
  Vergrößerung f -en
  Vergrößerungsstufe f -n
  Vergütung f -en
  Verhaftung f -en
  Verhalten n no-plural
  Verhältnis n -se PF=zu/zwischen
  Verhandlung f -en event PF=über
  Verkauf m umlaut-e event
  Verkäufer m same person
  Verkäuferin f -nen person
  Verkehr m no-plural
  Verkettung f -en
  Verkleinerung f -en
  Verknüpfung f -en PF=auf/mit/zu
  Verlag m -e
  Verlauf m umlaut-e
  Verleger m same person
  Verletzte m adjectival person
  Verletzung f -en
  Verlierer m same person
  Verlust m -e PF=an
  Vermieter m same person
  Vermögen n same
  Vermögenswert m -e
  Vermutung f -en
  Vernunft f no-plural
  Veröffentlichung f -en event
  Verordnung f -en
  Verpflichtung f -en
  Verrat m no-plural
  Verringerung f -en
  Versammlung f -en event
  Versand m no-plural event
  Versatz m umlaut-e
  Verschiebung f -en
  Verschlüsselung f -en
  Verschuldung f -en
  Verschwendung f -en
  Verschwörung f -en
  Versicherung f -en
  Version f -en numbered
  Versöhnung f -en
  Versorgung f -en PF=mit
  Verspätung f -en
  Versprechen n same
  Verstand m no-plural
  Verständnis n no-plural PF=für
  Verstoß m umlaut-e PF=gegen
  Versuch m -e event
  Versuchung f -en
  Verteidigung f -en
  Verteilung f -en
  Vertrag m umlaut-e
  Vertrauen n no-plural PF=in
  Vertreter m same person
  Vertrieb m -e
  Verurteilung f -en
  Vervollständigung f -en
  Verwaltung f -en
  Verwandte m adjectival person
  Verweis m -e PF=auf
  Verwendung f -en event PF=als
  Verwirrung f -en
  Verzeichnis n -se labelled
  Verzeichniseintrag m umlaut-e
  Verzeihung f no-plural
  Verzerrung f -en
  Verzicht m -e PF=auf
  Verzögerung f -en
  Verzweiflung f no-plural
  Verzweigung f -en
  Video n -s
  Vieh n no-plural
  Vielfache n adjectival
  Vielfalt f no-plural
  Vielzahl f no-plural measured PF=an/von
  Viertel n same
  Viertelstunde f -n time
  Villa f same plural=Villen place
  Virtualisierung f -en
  Vision f -en
  Visitenkarte f -n
  Visum n same plural=Visa
  Vitamin n -e
  Vogel m umlaut
  Volatilität f -en
  Volk n umlaut-er
  Volkswirtschaft f -en
  Vollbild n -er
  Vollbildmodus m same plural=Vollbildmodi
  Vollmacht f -en
  Volltextsuche f -n
  Vollzeit f no-plural
  Volume n -s
  Volumen n same
  Vorabend m -e time
  Voraussetzung f -en PF=für
  Vorbereitung f -en event
  Vorbild n -er
  Vordergrund m umlaut-e
  Vordergrundfarbe f -n
  Vorderseite f -n
  Voreinstellung f -en
  Voreinstellungsdatei f -en
  Vorfahr m weak-noun person
  Vorfall m umlaut-e event
  Vorgabe f -n
  Vorgang m umlaut-e event
  Vorgänger m same person
  Vorgehensweise f -n
  Vorhaben n same
  Vorhandensein n no-plural
  Vorhang m umlaut-e
  Vorhersage f -n
  Vorjahr n -e time
  Vorkommen n same
  Vorlage f -n labelled
  Vorlagenverwaltung f -en
  Vorlesung f -en event
  Vorliebe f -n PF=für
  Vormittag m -e time
  Vormonat m -e time
  Vorname m weak-noun
  Vorort m -e place
  Vorrang m no-plural PF=vor
  Vorrichtung f -en device
  Vorschau f -en PF=auf
  Vorschaubild n -er
  Vorschlag m umlaut-e PF=für
  Vorschrift f -en
  Vorschuss m umlaut-e
  Vorsicht f no-plural PF=bei/vor
  Vorsitz m -e
  Vorsitzende m adjectival person
  Vorspeise f -n
  Vorsprung m umlaut-e
  Vorstand m umlaut-e
  Vorstellung f -en PF=von
  Vorstellungsgespräch n -e event
  Vortag m -e time
  Vorteil m -e PF=gegenüber
  Vortrag m umlaut-e event PF=über
  Vortragende m adjectival person
  Vorurteil n -e
  Vorwand m umlaut-e
  Vorwoche f -n time
  Vorwurf m umlaut-e
  Vorzeichen n same
  Vulkan m -e
  Wachstum n no-plural
  Wade f -n
  Waffe f -n
  Waffenstillstand m umlaut-e
  Wagenrücklauf m umlaut-e
  Wahl f -en event PF=zwischen
  Wähler m same person
  Wahlkampf m umlaut-e event
  Wahlkreis m -e
  Wahnsinn m no-plural
  Wahrheit f -en
  Wahrnehmung f -en
  Wahrscheinlichkeit f -en
  Währung f -en
  Waise f -n person
  Wal m -e
  Wald m umlaut-er place
  Wand f umlaut-e
  Wandel m no-plural
  Wanderung f -en event
  Wange f -n
  Ware f -n
  Wärme f no-plural
  Warndialog m -e
  Warnung f -en PF=vor
  Wartung f -en event
  Waschbecken n same
  Wäsche f no-plural
  Waschmaschine f -n device
  Wasser n same
  Wasserfall m umlaut-e
  Wasserzeichen n same
  Web n no-plural
  Webbrowser m same
  Webseite f -n labelled
  Webserver m same
  Website f -s
  Wechsel m same event PF=zu/zwischen
  Wechseldatenträger m same
  Wechselkurs m -e
  Wecker m same device
  Weg m -e PF=zu
  Weichzeichner m same
  Weichzeichnung f -en
  Weigerung f -en
  Weile f no-plural time
  Wein m -e
  Weise f -n
  Weisheit f -en
  Weite f -n
  Weiterbildung f -en
  Weiterleitung f -en PF=an
  Weizen m no-plural
  Welle f -n
  Welt f -en
  Weltkrieg m -e event
  Weltmeister m same person
  Weltraum m no-plural
  Wende f -n
  Werbung f -en
  Werk n -e place
  Werktag m -e time
  Werkzeug n -e labelled PF=zu
  Werkzeugfenster n same
  Werkzeugkasten m umlaut
  Werkzeugleiste f -n
  Wert m -e numbered PF=für
  Wertebereich m -e
  Wertpapier n -e
  Wesen n same
  Wespe f -n
  Westen m no-plural
  Wettbewerb m -e
  Wette f -n
  Wetter n no-plural
  Wettkampf m umlaut-e event
  Widerspruch m umlaut-e
  Widerstand m umlaut-e PF=gegen
  Wiedergabe f -n event
  Wiederherstellung f -en event
  Wiederholung f -en
  Wiedervereinigung f -en
  Wiese f -n place
  Wiki n -s
  Wille m weak-noun
  Wind m -e
  Windel f -n
  Winkel m same PF=zwischen
  Winter m same time
  Wirbelsäule f -n
  Wirklichkeit f -en
  Wirkung f -en PF=auf
  Wirt m -e person
  Wirtschaft f -en
  Wirtschaftsgut n umlaut-er
  Wissen n no-plural PF=über
  Wissenschaft f -en
  Wissenschaftler m same person
  Witwe f -n person
  Witz m -e
  WLAN n -s
  Woche f -n time
  Wochenende n -n time
  Wochentag m -e time
  Wohlbefinden n no-plural
  Wohlstand m no-plural
  Wohnort m -e place
  Wohnung f -en place
  Wohnzimmer n same place
  Wolf m umlaut-e
  Wolke f -n
  Wolle f no-plural
  Wort n umlaut-er labelled
  Wörterbuch n umlaut-er
  Wortergänzung f -en
  Wortzählung f -en
  Wunde f -n
  Wunder n same
  Wunsch m umlaut-e PF=nach
  Würfel m same
  Wurm m umlaut-er
  Wurst f umlaut-e
  Wurzel f -n PF=aus
  Wurzelknoten m same
  Wurzelverzeichnis n -se
  Wüste f -n place
  Wut f no-plural
  Zahl f -en
  Zahlenformat n -e
  Zahlenwert m -e
  Zähler m same
  Zahlung f -en
  Zählung f -en
  Zahn m umlaut-e
  Zahnarzt m umlaut-e person
  Zahnbürste f -n
  Zahnpasta f same plural=Zahnpasten
  Zauber m same
  Zauberstab m umlaut-e
  Zaun m umlaut-e
  Zehe f -n
  Zeichen n same PF=für
  Zeichenabstand m umlaut-e
  Zeichendynamik f -en
  Zeichenfläche f -n
  Zeichenfolge f -n
  Zeichenkette f -n
  Zeichenkodierung f -en
  Zeichenmodus m same plural=Zeichenmodi
  Zeichenobjekt n -e
  Zeichensatz m umlaut-e
  Zeichenvorlage f -n
  Zeichnung f -en
  Zeiger m same PF=auf
  Zeile f -n numbered
  Zeilenabstand m umlaut-e
  Zeilenanfang m umlaut-e
  Zeilenbeschriftung f -en
  Zeilenende n -n
  Zeilenfeld n -er
  Zeilenhöhe f -n
  Zeilenkopf m umlaut-e
  Zeilennummer f -n
  Zeilenüberschrift f -en
  Zeilenumbruch m umlaut-e
  Zeilenvorschub m umlaut-e
  Zeit f -en time
  Zeitachse f -n
  Zeitalter n same time
  Zeitangabe f -n
  Zeitpunkt m -e time
  Zeitraum m umlaut-e time
  Zeitschrift f -en
  Zeitstempel m same
  Zeitung f -en
  Zeitzone f -n
  Zellbereich m -e
  Zellbezug m umlaut-e
  Zelle f -n numbered
  Zellenbereich m -e
  Zellinhalt m -e
  Zellvorlage f -n
  Zelt n -e
  Zensur f -en
  Zentimeter m same unit
  Zentralbank f -en
  Zentrum n same plural=Zentren place
  Zertifikat n -e
  Zettel m same
  Zeuge m weak-noun person
  Zeugnis n -se
  Ziege f -n
  Ziel n -e
  Zielbereich m -e
  Zielort m -e place
  Zielvorgabe f -n
  Ziffer f -n
  Ziffernblock m umlaut-e
  Zigarette f -n
  Zimmer n same place
  Zimt m no-plural
  Zins m -en
  Zinseszins m -en
  Zinssatz m umlaut-e
  Zirkus m -se
  Zitat n -e
  Zitrone f -n
  Zivilisation f -en
  Zoll m same unit
  Zone f -n place numbered
  Zoo m -s place
  Zoom m -s
  Zorn m no-plural
  Zubehör n no-plural
  Zucker m no-plural
  Zufall m umlaut-e
  Zufallszahl f -en
  Zufriedenheit f no-plural
  Zug m umlaut-e
  Zugang m umlaut-e PF=zu
  Zugänglichkeit f no-plural
  Zugeständnis n -se
  Zugriff m -e PF=auf
  Zugriffsrecht n -e
  Zuhause n no-plural place
  Zuhörer m same person
  Zukunft f no-plural
  Zunahme f -n
  Zuneigung f -en
  Zunge f -n
  Zuordnung f -en PF=zu
  Zurückhaltung f no-plural
  Zusage f -n
  Zusammenarbeit f no-plural PF=mit
  Zusammenbruch m umlaut-e
  Zusammenfassung f -en
  Zusammenführung f -en
  Zusammenhang m umlaut-e PF=mit/zwischen
  Zusatz m umlaut-e
  Zuschauer m same person
  Zuschlag m umlaut-e
  Zuschuss m umlaut-e
  Zustand m umlaut-e labelled
  Zustimmung f -en PF=zu
  Zutat f -en
  Zutun n no-plural
  Zuversicht f no-plural
  Zuwachs m umlaut-e
  Zuweisung f -en PF=an
  Zwang m umlaut-e
  Zweck m -e
  Zweifel m same PF=an
  Zweig m -e
  Zwerg m -e person
  Zwiebel f -n
  Zwilling m -e person
  Zwischenablage f -n
  Zwischenfall m umlaut-e event
  Zwischenraum m umlaut-e
  Zyklus m same plural=Zyklen
  Zylinder m same
