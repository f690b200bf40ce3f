words N
  Abb. f same numbered
  Abbau m no-plural event
  Abbaubarkeit f no-plural
  Abbildung f -en numbered
  Abbildungsmaßstab m umlaut-e
  Abblockkondensator m -en
  Abdruck m umlaut-e
  Abfallschlüssel m same
  Abfallverzögerung f -en
  Abfolge f -n
  Abfuhr f -en
  Abgastemperatur f -en
  Abgasweg m -e
  Abhängigkeit f -en PF=von
  Abhängung f -en
  Abhilfemaßnahme f -n
  Abhörlautstärke f -n
  Abkantung f -en
  Abkühlzeit f -en time
  Abkürzung f -en PF=für
  Ablage f -n
  Ablagefach n umlaut-er
  Ablaufgarnitur f -en
  Ablaufsprache f -n
  Ablegereife f no-plural
  Abluftbetrieb m no-plural event
  Abnahmeprüfung f -en event
  Abplatzung f -en
  Abreißleiste f -n
  Abreißseil n -e
  Abrichthobel m same device
  Abriebfestigkeit f no-plural
  Abriss m -e event
  Abroller m same
  Abruf m -e
  Absatzmarke f -n
  Abschaltautomatik f -en
  Abschlag m umlaut-e
  Abschleppseil n -e
  Abschluss m umlaut-e event
  Abschluß m irregular-plural plural=Abschlüsse event
  Abschnitt m -e labelled numbered
  Abschrägung f -en
  Abschreibung f -en
  Abschreibungsdauer f no-plural
  Abschürfung f -en
  Abschwächung f -en
  Absender m same person
  Absenkbetrieb m no-plural event
  Absenktemperatur f -en
  Absolutwert m -e
  Abspannung f -en
  Absperrband n umlaut-er
  Absperrorgan n -e
  Abstand m umlaut-e PF=von/zu/zwischen
  Abstandhalter m same
  Abstellfläche f -n
  Abstellgleis n -e
  Abstellraum m umlaut-e place
  Abstract m n -s
  Abstrich m -e
  Abstufung f -en
  Absturz m umlaut-e event
  Abstützung f -en
  Abtauautomatik f -en
  Abteil n -e
  Abtrag m umlaut-e
  Abtropfblech n -e
  Abtropfschale f -n
  Abwärtskompatibilität f no-plural
  Abwehr f no-plural
  Abweichung f -en PF=von
  Abweiser m same
  Abwurf m umlaut-e
  Achsabstand m umlaut-e PF=von/zu/zwischen
  Achse f -n
  Achsmanschette f -n
  Achsschenkel m same
  Ackerschiene f -n
  Addition f -en
  Administratorhandbuch n umlaut-er
  Adresse f -n
  Adressvergabe f -n
  Adresszeile f -n
  Agent m weak-noun
  Aggregatfunktion f -en labelled
  Aggregatzustand m umlaut-e
  Ähnlichkeit f -en PF=mit
  Akkubetrieb m no-plural event
  Akkufach n umlaut-er
  Aktenvernichter m same device
  Akteur m -e person
  Aktie f -n
  Aktienkurs m -e
  Aktion f -en
  Aktivbox f -en
  Aktivierung f -en event
  Aktivierungsreihenfolge f -n
  Aktivität f -en
  Aktualisierung f -en event
  Alarm m -e
  Album n irregular-plural plural=Alben
  Algorithmus m irregular-plural plural=Algorithmen
  Allesschneider m same device
  "Allgemeine Geschäftsbedingungen" f plural-only
  Allzweckreiniger m same
  Alphabet n -e
  Alternative f -n PF=zu
  Alterungsbeständigkeit f no-plural
  Altglas n no-plural
  Altlast f -en
  Altmetall n -e
  Altpapier n no-plural
  Alufolie f -n
  Amputation f -en
  Amtsholung f -en
  Analyse f -n event
  Anbieter m same person
  Anbindung f -en
  Anbringung f -en event
  Änderung f -en PF=an
  Andruck m no-plural
  Anfahrt f -en event
  Anfahrtskosten f plural-only
  Anfahrverzögerung f -en
  Anfall m umlaut-e
  Anfälligkeit f -en
  Anfang m umlaut-e
  Anfangsbuchstabe m weak-noun
  Anfangsdatum n no-plural
  Anfangswert m -e
  Anforderung f -en PF=an
  Anfrage f -n PF=an
  Anführungsstrich m -e
  Angabe f -n PF=zu/über
  Angel f -n
  Angriff m -e event PF=auf
  Anguss m umlaut-e
  Anhaftung f -en
  Anhang m umlaut-e numbered
  Anhängerbetrieb m no-plural event
  Anker m same
  Anlagefläche f -n
  Anlagenbetreiber m same person
  Anlagenschaden m umlaut PF=an/durch
  Anlagenteil n -e
  Anlauf m umlaut-e event
  Anlaufring m -e
  Anlaufzeit f -en time
  Anleitung f -en PF=zu
  Anlernmodus m irregular-plural plural=Anlernmodi labelled
  Anlerntaste f -n device labelled
  Anlernvorgang m umlaut-e event
  Anmeldung f -en event PF=an/bei
  Anmerkung f -en PF=zu
  Annäherung f -en PF=an
  Annäherungswert m -e
  Annahme f -n
  Annahmestelle f -n place
  Anordnung f -en
  Anpassgerät n -e device
  Anpassung f -en PF=an event
  Anprall m no-plural
  Anreicherung f -en
  Anreise f -n event
  Anriss m -e
  Anrufbeantworter m same device
  Ansage f -n
  Ansatz m umlaut-e
  Ansaughöhe f -n
  Anschlagdynamik f no-plural
  Anschläger m same person
  Anschliff m -e
  Anschluss m umlaut-e numbered PF=an
  Anschluß m irregular-plural plural=Anschlüsse
  Anschlussarbeit f -en event
  Anschlussbein n -e
  Anschlussgleis n -e
  Anschnitt m -e
  Ansicht f -en labelled
  Ansprechüberwachung f -en event
  Ansteckmikrofon n -e device
  Anstellwinkel m same
  Anteil m -e PF=an
  Antennenweiche f -n
  Antialiasing n no-plural
  Antwort f -en PF=auf
  Anwahl f no-plural event
  Anwärmzeit f -en time
  Anweisung f -en labelled PF=zu
  Anwender m same person
  Anwendung f -en
  Anwendungsbeispiel n -e PF=für
  Anwendungsbereich m -e place
  Anwendungsprogrammierschnittstelle f -n
  Anwendungsteil n -e
  Anwesenheit f no-plural
  Anwesenheitssimulation f -en
  Anzahl f -en measured PF=an/von
  Anzeige f -n labelled
  Anzeigegerät n -e device
  Anzeigeprogramm n -e
  Anzugsbolzen m same
  Anzugsverzögerung f -en
  Anzündholz n no-plural
  Apostroph m -e
  App f -s
  Applikation f -en
  Äquivalent n -e
  Ära f irregular-plural plural=Ären time
  Arbeit f -en event PF=an/mit
  Arbeitsablauf m umlaut-e
  Arbeitsabstand m umlaut-e PF=von/zu/zwischen
  Arbeitsbeginn m no-plural event
  Arbeitsbereich m -e place
  Arbeitsbühne f -n
  Arbeitsende n no-plural event
  Arbeitsfläche f -n
  Arbeitsgang m umlaut-e
  Arbeitshinweis m -e
  Arbeitshöhe f -n
  Arbeitskleidung f no-plural
  Arbeitskopie f -n
  Arbeitslohn m umlaut-e
  Arbeitsmittel n same
  Arbeitsplatte f -n
  Arbeitsplatz m umlaut-e place
  Arbeitsplatzgrenzwert m -e
  Arbeitsplatzsicherheit f no-plural
  Arbeitspreis m -e
  Arbeitsraum m umlaut-e place
  Arbeitsschritt m -e
  Arbeitsschutzkleidung f no-plural
  Arbeitsschutzvorschrift f -en
  Arbeitssicherheit f no-plural
  Arbeitsspeicher m same
  Arbeitstag m -e time
  Arbeitstiefe f -n
  Arbeitsumgebung f -en
  Architektur f -en
  Archivierung f -en event
  Arglist f no-plural
  Armlehne f -n
  Art f -en measured PF=von
  Artikel m same numbered
  Artikelnummer f -n
  Arztbesuch m -e
  Aspekt m -e
  Assistent m weak-noun labelled
  Atemnot f no-plural
  Atemschutzgerät n -e device
  Atemschutzmaske f -n
  Atemstillstand m no-plural
  Atemweg m -e
  Ätzbad n umlaut-er
  Audio n -s
  "Auf- und Abbau" m no-plural event
  Aufbau m irregular-plural plural=Aufbauten
  Aufbauanleitung f -en
  Aufbauschneide f -n
  Aufbewahrungsfrist f -en
  Aufdachanlage f -n device
  Aufdruck m -e
  Auffahrt f -en
  Auffälligkeit f -en
  Aufforderung f -en PF=zu
  Aufgabe f -n
  Aufgabetrichter m same
  Aufhebung f -en
  Aufheizzeit f -en time
  Aufhellblitz m -e
  Aufklappmenü n -s
  Auflaufform f -en
  Auflieger m same
  Auflistung f -en
  Auflösung f -en
  Aufmaß n -e
  Aufprall m -e
  Aufrechnung f -en
  Aufruf m -e event
  Aufschäumer m same device
  Aufschlag m umlaut-e
  Aufschrift f -en
  Aufsichtsperson f -en person
  Aufsteckbürste f -n
  Aufstellbedingung f -en
  Aufstellfläche f -n
  Aufstellhöhe f -n
  Aufstellraum m umlaut-e place
  Aufstellungsort m -e place
  Auftrag m umlaut-e
  Auftreten n no-plural
  Auftrieb m no-plural
  Aufwand m umlaut-e
  Aufwandmenge f -n
  Aufwärmzeit f -en time
  Aufwicklung f -en
  Aufzählungstyp m -en
  Aufzeichnung f -en event
  Auge n -n body
  Augenblickswert m -e
  Augendusche f -n
  Augenkontakt m -e PF=mit/zu
  Augenmuschel f -n
  Augenreizung f -en
  Augenschaden m umlaut PF=an/durch
  Augenschutz m no-plural
  Augenspülung f -en
  Augenverletzung f -en
  "Aus- und Einbau" m no-plural event
  "Aus- und Einschalten" n no-plural event
  Ausbesserung f -en event
  Ausbeute f -n
  Ausblaspistole f -n
  Ausblendfrequenz f -en
  Ausblühung f -en
  Ausbuchtung f -en
  Ausdruck m umlaut-e
  Ausdruck m -e score=-1.5
  Ausfall m umlaut-e event
  Ausfallzeit f -en time
  Ausführung f -en
  Ausgabe f -n
  Ausgang m umlaut-e numbered
  Ausgangsbild n -er
  Ausgangspunkt m -e
  Ausgießer m same
  Ausgleichsblech n -e
  Ausgleichsgewicht n -e
  Ausguss m umlaut-e
  Aushang m umlaut-e
  Aushub m no-plural
  Auskunft f umlaut-e PF=über
  Auslagerung f -en
  Auslauf m umlaut-e
  Auslauframpe f -n
  Auslaufstrecke f -n
  Auslaufzeit f -en time
  Auslenkung f -en
  Auslieferungszustand m umlaut-e
  Ausnahme f -n PF=von
  Ausregelzeit f -en
  Ausreise f -n event
  Ausreißer m same
  Ausrichtung f -en
  Ausriss m -e
  Ausrücklager n same
  Ausrufezeichen n same
  Ausrutschgefahr f -en hazard
  Aussage f -n PF=über
  Ausschalter m same labelled
  Ausschnitt m -e
  Aussehen n no-plural
  Außenbereich m -e place
  Außenfläche f -n
  Außengerät n -e device
  Außenmaß n -e
  Außenseite f -n
  Außentemperatur f -en
  Außerbetriebsetzung f -en event
  Aussetzer m same
  Ausspielweg m -e
  Aussteuerung f -en
  Aussteuerungsanzeige f -n
  Ausstieg m -e
  Ausstoß m umlaut-e
  Austausch m no-plural event PF=gegen
  Auswahl f -en PF=an
  Auswahlliste f -n
  Auswahlmöglichkeit f -en
  Auswertung f -en event
  Auswirkung f -en PF=auf
  Autarkiegrad m -e
  Authentifizierung f -en event
  Authentizität f no-plural
  Auto n -s
  Automatikbetrieb m no-plural event
  Automatikprogramm n -e labelled
  Babyzelle f -n
  Backform f -en
  Backpapier n no-plural
  Backpulver n no-plural
  Backraum m umlaut-e place
  Backup n -s event
  Backzeit f -en time
  Bahn f -en
  Bake f -n
  Balance f -n
  Balken m same
  Balkendiagramm n -e
  Ballenpresse f -n device
  Band n umlaut-er
  Bandlauf m no-plural
  Bandmaß n -e
  Bandsperre f -n
  Barriere f -n
  Barrierefreiheit f no-plural
  Bartschneider m same device
  Barwert m -e
  Basis f irregular-plural plural=Basen
  Basisfunktion f -en labelled
  Bassreflexrohr n -e
  Batteriebetrieb m no-plural event
  Batteriekontakt m -e
  Bau m irregular-plural plural=Bauten
  Baugruppe f -n
  Bauhöhe f -n
  Baum m umlaut-e
  Baumusterprüfung f -en event
  Bauplatte f -n
  Bauraum m umlaut-e
  Bauvorschrift f -en
  "Be- und Entladen" n no-plural event
  "Be- und Entlüftung" f no-plural
  Beachtung f no-plural event
  Bearbeiter m same person
  Bearbeitung f -en event
  Bearbeitungsschritt m -e
  Beatmung f -en
  Beaufsichtigung f no-plural
  Becherwerk n -e device
  Bedarf m -e PF=an
  Bedarfsfall m umlaut-e
  Bedeutung f -en
  Bedienblende f -n
  Bedieneinheit f -en
  Bedienelement n -e
  Bedienfeld n -er
  Bedienhinweis m -e
  Bedienkomfort m no-plural
  Bedienoberfläche f -n
  Bedienperson f -en person
  Bedienpersonal n no-plural person
  Bedienpult n -e
  Bedienteil n -e
  Bedienung f -en event
  Bedienungsanleitung f -en
  Bedienungshinweis m -e
  Bedienungspersonal n no-plural person
  Bedingung f -en PF=für
  Bedürfnis n -se PF=nach
  Beendigung f -en event
  Beet n -e
  Befall m no-plural
  Befehlsschaltfläche f -n
  Befestigungsmaterial n irregular-plural plural=Befestigungsmaterialien
  Befestigungsmittel n same
  Befestigungspunkt m -e
  Befeuchter m same device
  Befeuchtung f no-plural
  Beginn m no-plural event
  Begrenzung f -en PF=auf
  Begrenzungslinie f -n
  Begriff m -e labelled
  Begrüßung f -en
  Behandlung f -en event
  Behang m umlaut-e
  Behanghöhe f -n
  Behebung f -en event
  Beiblatt n umlaut-er
  Beinchen n same
  Beipack m no-plural
  Beispiel n -e numbered PF=für
  Belastungsprüfung f -en event
  Belegtmelder m same device
  Belichtungskorrektur f -en
  Belichtungsmesser m same device
  Belichtungsreihe f -n
  Bemessungswert m -e
  Benennung f -en
  Benommenheit f no-plural
  Benutzer m same person
  Benutzerhandbuch n umlaut-er
  Benutzerhinweis m -e
  Benutzername m weak-noun
  Benutzung f no-plural event
  Beobachter m same person
  Berechnung f -en event
  Berechtigung f -en PF=für/zu
  Bereich m -e labelled PF=zwischen
  Bereichsendwert m -e
  Bereichswahl f no-plural
  Bereifung f -en
  Bereitschaftsbetrieb m no-plural event
  Bereitstellung f -en event
  Berg m -e
  Bericht m -e PF=über
  Berstgefahr f -en hazard
  Berücksichtigung f no-plural
  Berufsgenossenschaft f -en
  Beruhigungsstrecke f -n
  Beschädigung f -en
  Beschädigungsgefahr f -en hazard
  Beschilderung f -en
  Beschlag m umlaut-e
  Beschleunigung f -en
  Beschränkung f -en PF=auf
  Beschreibung f -en
  Beschriftung f -en
  Besetztzeichen n same
  Besprechung f -en event
  Bestand m umlaut-e
  Bestandteil m -e
  Bestätigung f -en event
  Besteckkorb m umlaut-e
  Bestimmtheitsmaß n -e
  Bestimmung f -en
  Bestrahlung f -en
  Bestückungsautomat m weak-noun device
  Bestückungsdruck m -e
  Bestückungsplan m umlaut-e
  Bestückungsseite f -n
  Besuch m -e event
  Betätigung f -en event
  Betrachter m same
  Betrachtung f -en
  Betrag m umlaut-e
  Betreff m -e
  Betreffzeile f -n
  Betreuer m same person
  Betrieb m -e event
  Betriebsbereitschaft f no-plural
  Betriebsdauer f no-plural time
  Betriebserlaubnis f -se
  Betriebsfunk m no-plural
  Betriebsgewicht n -e
  Betriebspause f -n event
  Betriebspersonal n no-plural person
  Betriebssicherheit f no-plural
  Betriebsstörung f -en
  Betriebsstundenzähler m same
  Betriebstemperaturbereich m -e
  Bettbahn f -en
  Betthaftung f no-plural
  Bevollmächtigte m adjectival person
  Bewegung f -en event
  Bewegungsrichtung f -en
  Beweislast f no-plural
  Bewertung f -en event
  Bewuchs m no-plural
  Bewusstlosigkeit f no-plural
  Bezeichnung f -en
  Beziehung f -en PF=zu/zwischen
  Bezug m umlaut-e PF=auf/zu
  Biegefestigkeit f no-plural
  Bild n -er numbered
  Bildauflösung f -en
  Bildausschnitt m -e
  Bildbreite f -n
  Bildlauf m no-plural
  Bildpunkt m -e
  Bildschirm m -e
  Bildschirmfoto n -s
  Bildschirmrand m umlaut-er
  Bildschirmschoner m same
  Bildtrommel f -n
  Bildwinkel m same
  Bildzeichen n same
  Binde f -n
  Bindefehler m same
  Bindemittel n same
  Bindestrich m -e
  Bindung f -en PF=an
  Bit n -s unit
  Blase f -n
  Blasenbildung f no-plural
  Blaswirkung f -en
  Blatt n umlaut-er
  Blätterfunktion f -en
  Bleichmittel n same
  Blendenautomatik f no-plural
  Blendenstufe f -n
  Blendenvorwahl f no-plural
  Blendenzahl f -en
  Blendgefahr f -en hazard
  Blick m -e PF=auf
  Blindabdeckung f -en
  Blitzlicht n -er
  Blitzschuh m -e
  Block m umlaut-e
  Blockierschutz m no-plural
  Blocksatz m no-plural
  Blockstrecke f -n
  Blume f -n
  Blutdruckmessgerät n -e device
  Bodenabstand m umlaut-e
  Bodenkontakt m -e PF=mit/zu
  Bogenmaß n no-plural
  Bogenweiche f -n
  Bohrbild n -er
  Bördelmutter f -n
  Bordmittel n same
  Bordstein m -e
  Börsenstrompreis m -e
  Böschung f -en
  Box f -en
  Brandbekämpfung f no-plural
  Brandfall m umlaut-e
  Brandgefahr f -en hazard PF=durch
  Brandgeruch m umlaut-e
  Brandherd m -e
  Brandschutzvorschrift f -en
  Brandverletzung f -en
  Brandwunde f -n
  Bräter m same
  Bräunungsgrad m -e
  Breitband n no-plural
  Breite f -n
  Bremsgriff m -e
  Bremsklotz m umlaut-e
  Bremsscheibe f -n
  Bremsvorgang m umlaut-e event
  Bremszug m umlaut-e
  Brennbarkeit f no-plural
  Brenndauer f no-plural time
  Brennerhals m umlaut-e
  Brennmaterial n irregular-plural plural=Brennmaterialien
  Brennstoffverbrauch m no-plural
  Brennwert m -e
  Brennwertgerät n -e device
  Briefanrede f -n
  Briefkopf m umlaut-e
  Briefpapier n -e
  Briefumschlag m umlaut-e
  Broschüre f -n
  Brotbackautomat m weak-noun device
  Brotkrumennavigation f -en
  Bruch m umlaut-e
  Bruchfestigkeit f no-plural
  Bruchgefahr f -en hazard
  Bruchstrich m -e
  Bruchstück n -e
  Bruchteil m -e
  Brückenkran m umlaut-e device
  Brühvorgang m umlaut-e event
  Brummschleife f -n
  Brummspannung f -en
  Bruttogewicht n -e
  Buche f -n
  Buchse f -n labelled
  Buchstabe m weak-noun
  Bügelbrett n -er
  Bullauge n -n
  Bündel n same
  Buntwäsche f no-plural
  Bürdenspannung f -en
  Büroklammer f -n
  Byte n -s unit
  CD f -s
  CE-Zeichen n same
  Ceranfeld n -er
  Chance f -n PF=auf
  Charakteristik f -en
  Chefredakteur m -e person
  Chemikalienbeständigkeit f no-plural
  Chipsatz m umlaut-e
  Chrom n no-plural
  Chronik f -en
  Code m -s numbered
  Codeschnipsel m n same
  Codezeile f -n
  Codierung f -en
  Community f -s
  Computer m same device
  Computersystem n -e
  Container m same
  Controller m same device
  Copyright n -s
  CPU f -s
  Dachneigung f -en
  Dachreling f -s
  Dachrinne f -n
  Dachträger m same
  Dachziegel m same
  Dämmmaterial n irregular-plural plural=Dämmmaterialien
  Dämon m -en
  Dampfbildung f no-plural
  Dampflanze f -n
  Dampföl n -e
  Dampfreiniger m same
  Dampfstoß m umlaut-e
  Dampfstrahlgerät n -e device
  Dämpfung f -en
  Dämpfungsglied n -er
  Darlehen n same
  Darstellung f -en
  Dateiendung f -en
  Daten n plural-only
  Datenaustausch m no-plural event
  Dateneingabe f -n event
  Datenmenge f -n
  Datensicherung f -en event
  Datenspeicher m same
  Datenstrom m umlaut-e
  Datenträger m same
  Datenwiederherstellung f -en event
  Datum n no-plural
  Datumsangabe f -n
  Datumszahl f -en
  Dauer f no-plural
  Dauerfestigkeit f no-plural
  Daune f -n
  Deaktivierung f -en event
  Deck n -s
  Decke f -n
  Decklage f -n
  Defekt m -e
  Definition f -en
  Dekoration f -en
  Design n -s
  Designer m same
  Desinfektion f -en event
  Desinfektionsmittel n same
  Detail n -s PF=zu/über
  Detektiv m -e person
  Dezimalstelle f -n
  Dezimalzahl f -en
  Diagnose f -n event
  Diagnosealarm m -e
  Diagonale f -n
  Diagramm n -e
  Diagrammboden m umlaut
  Dialogfeld n -er labelled
  Dichtheitskontrolle f -n event
  Dichtlippe f -n
  Dicke f -n
  Diebstahlschutz m no-plural
  Diele f -n
  Dienst m -e labelled
  Dienstag m -e time
  Differenz f -en PF=zu/zwischen
  Digitalkamera f -s device
  Digitalzentrale f -n device
  Dimension f -en
  Ding n -e
  Dioptrie f -n
  Dioptrienausgleich m no-plural
  Disk f -s
  Diskette f -n
  Display n -s
  Distanz f -en PF=zu
  Distanzhülse f -n
  Division f -en
  Divisionszeichen n same
  Docht m -e
  Dock n -s
  Dokumentation f -en PF=zu
  Dokumentende n -n
  Dollar m -s unit
  Domäne f -n
  Doppelader f -n
  Doppelkreuz n -e
  Doppelpunkt m -e
  Doppelstrich m -e
  Doppeltraktion f -en
  Dose f -n
  Download m -s event
  Drag-and-drop n no-plural
  Dragmodus m irregular-plural plural=Dragmodi labelled
  Drahtauslöser m same
  Drahtrückbrand m no-plural
  Drahtseele f -n
  Drahtwiderstand m umlaut-e
  Drall m no-plural
  Drang m no-plural
  Draufsicht f -en
  Drechselbank f umlaut-e device
  Drehfeld n -er labelled
  Drehgestell n -e
  Drehherz n -en
  Drehkondensator m -en
  Drehrichtungsumschalter m same
  Drehscheibe f -n
  Drehschieberpumpe f -n device
  Drehspieß m -e
  Drehzahlstufe f -n
  Drehzahlvorgabe f -n
  Dreieck n -e
  Dreieckswelle f -n
  Dreierkonferenz f -en
  Dreschkorb m umlaut-e
  Dreschtrommel f -n
  Dritte m adjectival person
  Dropdown n -s
  Dropdown-Menü n -s labelled
  Drossel f -n
  Druck m umlaut-e PF=auf
  Druckauftrag m umlaut-e
  Druckausgabe f -n
  Druckbereich m -e
  Druckbett n -en
  Druckbild n -er
  Drucker m same device
  Druckerschacht m umlaut-e
  Druckfehler m same
  Druckfestigkeit f no-plural
  Druckhaltung f no-plural
  Druckkopf m umlaut-e
  Druckprobe f -n event
  Druckprüfung f -en event
  Druckqualität f -en
  Druckschrift f -en
  Druckstufe f -n
  Duftstoff m -e
  Düngerstreuer m same device
  Dünnschichtmodul n -e
  Duplikat n -e
  Durchblutung f no-plural
  Durchfahrt f -en
  Durchfeuchtung f -en
  Durchflusswandler m same device
  Durchgangsprüfer m same device
  Durchlass m umlaut-e
  Durchlässigkeit f -en
  Durchlauf m umlaut-e event
  Durchschnitt m -e
  Durchschnittsverbrauch m no-plural
  Durchschuss m no-plural
  Durchsicht f -en event
  Durchwahl f -en
  Durchzug m no-plural
  Duschkopf m umlaut-e
  DVD f -s
  Dynamik f -en
  E-Bike n -s device
  E-Mail f -s
  Echteffektivwert m -e
  Eck n -e score=-0.5
  Ecke f -n
  Eckpunkt m -e
  Effekt m -e labelled PF=auf
  Eichrecht n no-plural
  Eigenrauschen n no-plural
  Eigenschaft f -en labelled
  Eigentümer m same person
  Eigentumsvorbehalt m -e
  "Ein- und Ausbau" m no-plural event
  "Ein- und Ausschalten" n no-plural event
  "Ein-/Ausschalter" m same
  "Ein/Aus-Schalter" m same labelled
  "Ein/Aus-Taste" f -n labelled
  Einatmung f no-plural event
  Einbauanleitung f -en
  Einbaugerät n -e device
  Einbauhinweis m -e
  Einbauteil n -e
  Einbeinstativ n -e
  Einbindung f -en PF=in event
  Einbrand m umlaut-e
  Einbrandkerbe f -n
  Einbuchtung f -en
  Einbuße f -n
  Eindringling m -e person
  Eindruck m umlaut-e
  Einfahrt f -en
  Einfahrzeit f -en
  Einfassung f -en
  Einfluss m umlaut-e PF=auf
  Einfluß m irregular-plural plural=Einflüsse PF=auf
  Einfügedämpfung f -en
  Einfügemodus m irregular-plural plural=Einfügemodi labelled
  Einfügung f -en
  Einführung f -en PF=in
  Eingabe f -n
  Eingabemarke f -n
  Eingabetaste f -n
  Eingangsspannungsbereich m -e
  Eingriff m -e PF=in/an
  Einhängepunkt m -e
  Einhausung f -en
  Einhebelmischer m same device
  Einheit f -en
  Einkerbung f -en
  Einklemmgefahr f -en hazard
  Einklemmschutz m no-plural
  Einladung f -en PF=zu
  Einlaufstrecke f -n
  Einlegeboden m umlaut
  Einmalgebrauch m no-plural event
  Einmessung f -en event
  Einreise f -n event
  Einrichter m same person
  Einrichtung f -en
  Einriss m -e
  Einrückung f -en
  Einsatzbereich m -e place
  Einsatzort m -e place
  Einsatzzweck m -e
  Einschalter m same labelled
  Einschlag m umlaut-e
  Einschleifweg m -e
  Einschluss m umlaut-e
  Einschnitt m -e
  Einschränkung f -en
  Einschubebene f -n
  Einschubhöhe f -n
  Einseitenband n umlaut-er
  Einsendung f -en event
  Einspeisepunkt m -e
  Einspülkammer f -n
  Einsteckende n -n
  Einstecktiefe f -n
  Einsteiger m same person
  Einstellarbeit f -en event
  Einstellbereich m -e
  Einstelllicht n -er
  Einstellung f -en labelled PF=für
  Einstellwert m -e
  Einstieg m -e
  Eintauchtiefe f -n
  Eintrag m umlaut-e labelled PF=in
  Einwahl f -en
  Einweghandschuh m -e
  Einweiser m same person
  Einwirkzeit f -en time
  Einzelbild n -er
  Einzelschritt m -e
  Einzug m umlaut-e
  Einzugsbereich m -e place
  Eisbereiter m same device
  Eisbildung f no-plural
  Eisschicht f -en
  Elektroarbeit f -en event
  Elektrofachpersonal n no-plural person
  Element n -e PF=in
  Ellipse f -n
  Eltern f plural-only person
  Eltern m plural-only person
  Emissionsgrad m -e
  Emissionsschalldruckpegel m same
  Emitterschaltung f -en
  Empfänger m same device
  Empfängeradresse f -n
  Empfangsbereich m -e
  Empfehlung f -en PF=für
  Emulation f -en
  Endausschlag m umlaut-e
  Enddatum n no-plural
  Enddruck m umlaut-e
  Ende n -n
  Endgerät n -e device
  Endklemme f -n
  Endkontrolle f -n event
  Endpunkt m -e
  Endschalldämpfer m same
  Endung f -en
  Endverbraucher m same person
  Endwert m -e
  Energieeffizienzklasse f -n
  Energiesparen n no-plural
  Energieverbrauch m no-plural
  Engine f -s
  Entfernung f -en PF=zu/zwischen
  Entfettungsmittel n same
  Entfeuchter m same device
  Entfeuchtung f no-plural
  Entflammbarkeit f no-plural
  Entität f -en
  Entkalkungsmittel n same
  Entkupplung f -en
  Entkupplungsgleis n -e
  Entkupplungsschutz m no-plural
  Entladezeit f -en time
  Entnahmestelle f -n place
  Entrauchung f no-plural
  Entsalzung f no-plural
  Entscheid m -e
  Entscheidung f -en PF=über
  Entsorgungshinweis m -e
  Entsorgungsstelle f -n place
  Entsorgungsunternehmen n same
  Entsprechung f -en
  Entwässerung f -en
  Entwicklerboard n -s
  Entwicklung f -en event
  Entwurf m umlaut-e
  Entzündbarkeit f no-plural
  Entzündungsgefahr f -en hazard
  Erbe n no-plural
  Erblindung f -en
  Erbrechen n no-plural
  Erdsonde f -n
  Erdungspunkt m -e
  Ereignis n -se event labelled
  Erfahrung f -en PF=mit/in
  Erfahrungswert m -e
  Erfolg m -e
  Erfolgswahrscheinlichkeit f -en
  Erfrierungsgefahr f -en hazard
  Erfüllungsort m -e
  Ergänzung f -en PF=zu
  Ergebnis n -se
  Ergebnistabelle f -n
  Erhalt m no-plural event
  Erhöhung f -en PF=um
  Erkennung f -en event
  Erklärung f -en PF=für/zu
  Erläuterung f -en PF=zu
  Erntegut n no-plural
  Eröffnung f -en event
  Ersatz m no-plural PF=für
  Ersatzwert m -e
  Erscheinung f -en
  Erscheinungsbild n -er
  Ersetzung f -en
  Erste-Hilfe-Maßnahme f -n
  Ersteller m same person
  Erstellung f -en event
  Ersthelfer m same person
  Erstickungsgefahr f -en hazard
  Erstinbetriebnahme f -n event
  Erstkäufer m same person
  Erstprüfung f -en event
  Erwägung f -en
  Erwärmung f -en event
  Erweiterung f -en labelled PF=um
  Erwerb m no-plural
  Erzeugung f -en event
  Erziehungsberechtigte m adjectival person
  Essigreiniger m same
  Ethernet n no-plural
  Etikett n -en
  Etui n -s
  Euro m -s unit
  Ex-Bereich m -e place
  Existenzquantor m -en
  Experte m weak-noun person
  Explosionsgefahr f -en hazard PF=durch
  Expositionsgrenzwert m -e
  Extrapolation f -en
  Fabrikationsfehler m same
  Fabrikationsnummer f -n
  Fabriknummer f -n
  Fabrikschild n -er
  Facette f -n
  Fach n umlaut-er
  Fachbegriff m -e
  Fachhandel m no-plural
  Fachhändler m same person
  Fachhandwerker m same person
  Fachkenntnis f -se
  Fädeldraht m umlaut-e
  Fadenbildung f -en
  Fadenkopf m umlaut-e
  Fadenkreuz n -e
  Fähigkeit f -en PF=zu
  Fahrbereich m -e place
  Fahrbetrieb m no-plural event
  Fahrerhaus n umlaut-er place
  Fahrerstand m umlaut-e place
  Fahrgastraum m umlaut-e place
  Fahrkorb m umlaut-e
  Fahrpult n -e
  Fahrregler m same device
  Fahrsicherheit f no-plural
  Fahrspur f -en
  Fahrstraße f -n
  Fahrstrom m umlaut-e
  Fahrstufe f -n
  Fahrtantritt m no-plural event
  Fahrverhalten n no-plural
  Fahrzeugführer m same person
  Fahrzeughalter m same person
  Fahrzeugschein m -e
  Fakt m -en
  Faktor m -en numbered
  Fall m umlaut-e
  Fallhöhe f -n
  Fälligkeit f -en
  Fallrohr n -e
  Fallstrick m -e
  Faltung f -en
  Fangbereich m -e
  Fangschaltung f -en
  Fangvorrichtung f -en
  Farbe f -n
  Farbkreis m -e
  Farbraum m umlaut-e
  Farbregler m same
  Farbring m -e
  Farbsaum m umlaut-e
  Farbschema n -s
  Farbstich m -e
  Farbstoff m -e
  Farbton m umlaut-e
  Farbtreue f no-plural
  Faser f -n
  Faserrichtung f -en
  Faust f umlaut-e
  Faustregel f -n
  Favorit m weak-noun
  Fax n -e
  Faxvorlage f -n
  Feature n -s
  Feder f -n
  Federgabel f -n
  Federspitze f -n
  Fehlalarm m -e
  Fehlanpassung f -en
  Fehlauslösung f -en
  Fehlausrichtung f -en
  Fehlbedienung f -en event
  Fehlbestand m umlaut-e
  Fehlbetrag m umlaut-e
  Fehldruck m -e
  Fehleinschätzung f -en
  Fehleinzug m umlaut-e
  Fehler m same numbered PF=in
  Fehlerbehandlung f -en
  Fehlerbehebung f -en event
  Fehlerbild n -er
  Fehlerfall m umlaut-e
  Fehlermeldung f -en labelled
  Fehlerspeicher m same
  Fehlersuche f -n event
  Fehlfunktion f -en
  Fehlgebrauch m no-plural
  Fehlinterpretation f -en
  Fehlluft f no-plural
  Fehlmenge f -n
  Fehlschaltung f -en
  Fehlstart m -s event
  Fehlstelle f -n
  Fehlstellung f -en
  Fehlteil n -e
  Fehlversuch m -e event
  Feineinstellung f -en
  Feinwäsche f no-plural
  Feinwaschmittel n same
  Feld n -er labelled
  Feldebene f -n
  Feldspritze f -n device
  Felgenband n umlaut-er
  Fenster n same labelled
  Fensterbank f umlaut-e
  Fensterbrett n -er
  Ferne f no-plural
  Fernsteuerung f -en device
  Fernwirktechnik f no-plural
  Fernzugriff m -e PF=auf
  Ferritperle f -n
  Fertiggerät n -e device
  Fertiggericht n -e
  Fertigungsnummer f -n
  Festbrennweite f -n
  Festfrequenz f -en
  Festlegung f -en event
  Festspannungsregler m same device
  Feststelltaste f -n
  Fettpfanne f -n
  Feuchte f no-plural
  Feuchtigkeitsschaden m umlaut PF=an/durch
  Feuchtraum m umlaut-e place
  Feuergefahr f -en hazard
  Feuerraum m umlaut-e place
  Feuerstätte f -n
  Feuerstelle f -n place
  Feuerwehrschalter m same labelled
  Fieberthermometer n same device
  Figur f -en
  Film m -e
  Filmstreifen m same
  Filter m n same labelled
  Filtertüte f -n
  Fingerspitze f -n
  Firewall f -s
  Firma f irregular-plural plural=Firmen labelled
  Firmware f -s
  Fixiereinheit f -en
  Fixierung f -en
  Fläche f -n
  Flammenbild n -er
  Flammenrückschlag m umlaut-e
  Flanke f -n
  Flankenauswertung f -en
  Flaschenablage f -n
  Fleck m -en
  Fleischwolf m umlaut-e device
  Flexibilität f no-plural
  Flickzeug n no-plural
  Fließband n umlaut-er
  Fließkommazahl f -en
  Flotte f -n
  Fluchtweg m -e
  Fluss m umlaut-e
  Flussdiagramm n -e
  Flussspannung f -en
  Focus m no-plural
  Fokus m -se
  Folge f -n PF=von
  Folgeseite f -n
  Folgevorlage f -n
  Folie f -n
  Folienwechsel m same
  Form f -en PF=von
  Formatierungszeichen n same
  Formsignal n -e
  Fortbestand m no-plural
  Fortschritt m -e
  Fortsetzung f -en
  Forum n irregular-plural plural=Foren
  Foto n -s
  Frage f -n PF=nach/zu
  Fragezeichen n same
  Fraktal n -e
  Frästiefe f -n
  Frästisch m -e
  Freifeldreichweite f -n
  Freiflächenanlage f -n device
  Freiform f -en
  Freihandlinie f -n
  Freiheit f -en
  Freiraum m umlaut-e
  Freisetzung f -en event
  Freistich m -e
  Freiwinkel m same
  Freizeichen n same
  Fremdeinwirkung f -en
  Fremdformat n -e
  Fremdöl n -e
  Fremdschlüssel m same
  Frequenzhub m umlaut-e
  Frischhaltefolie f -n
  Frontstecker m same
  Frostgefahr f -en hazard
  Frostschaden m umlaut PF=an/durch
  Frostschutz m no-plural
  Frucht f umlaut-e
  Führerhaus n umlaut-er place
  Führerstand m umlaut-e place
  Fülldichte f -n
  Fülldraht m umlaut-e
  Fülle f no-plural
  Füllfarbe f -n
  Füllgewicht n -e
  Füllgut n no-plural
  Füllmaterial n irregular-plural plural=Füllmaterialien
  Füllstandskontrolle f -n event
  Füllung f -en
  Füllvorgang m umlaut-e event
  Fundstelle f -n
  Funkenbildung f no-plural
  Funkenschutz m no-plural
  Funkloch n umlaut-er
  Funknetz n -e
  Funkspruch m umlaut-e
  Funksteckdose f -n
  Funktion f -en labelled PF=zu
  Funktionalität f -en
  Funktionsfähigkeit f no-plural
  Funktionsprinzip n irregular-plural plural=Funktionsprinzipien
  Funktionsprüfung f -en event
  Funktionssicherheit f no-plural
  Funktionsstörung f -en
  Funktionstüchtigkeit f no-plural
  Funktionsumfang m umlaut-e
  Funktionsweise f -n
  Fuß m umlaut-e
  Fussel f -n
  Fußmatte f -n
  Fußraste f -n
  Fußraum m umlaut-e place
  Fußschutz m no-plural
  Fußspitze f -n body
  Gabellichtschranke f -n
  Gabelschaft m umlaut-e
  Gamma n -s
  Gamut m -s
  Gangreserve f -n
  Gangschaltung f -en
  Ganzzahl f -en
  Garagentor n -e
  Garantiedauer f no-plural time
  Garantiegeber m same person
  Garantiehinweis m -e
  Garantieleistung f -en
  Garantieschein m -e
  Garantiezeit f -en time
  Gardauer f no-plural time
  Gardine f -n
  Gartenarbeit f -en event
  Gartengerät n -e device
  Gasentwicklung f no-plural
  Gasgerät n -e device
  Gasgeruch m umlaut-e
  Gasgriff m -e
  Gasnachströmzeit f -en
  Gastnetz n -e
  Gasverbrauch m no-plural
  Gateway n -s device
  Gaze f -n
  Geberstrich m -e
  Gebiet n -e place
  Gebietseinstellung f -en
  Gebläsestufe f -n
  Gebotsschild n -er
  Gebotszeichen n same
  Gebrauch m no-plural event
  Gebrauchsanleitung f -en
  Gebrauchsanweisung f -en
  Gebrauchsdauer f no-plural
  Gebrauchsspur f -en
  Gefahr f -en hazard PF=durch/für
  Gefährdungsbeurteilung f -en event
  Gefahrenfall m umlaut-e
  Gefahrenhinweis m -e
  Gefahrenpiktogramm n -e
  Gefahrenquelle f -n
  Gefahrenstelle f -n place
  Gefahrgutrecht n no-plural
  Gefrierbeutel m same
  Gefrierbrand m no-plural
  Gefriergerät n -e device
  Gefriergut n no-plural
  Gefrierraum m umlaut-e place
  Gefriertruhe f -n device
  Gefriervermögen n no-plural
  Gegenanzeige f -n
  Gegenlauf m no-plural
  Gegenlauffräsen n no-plural
  Gegenlicht n no-plural
  Gegenlichtblende f -n
  Gegenmaßnahme f -n
  Gegensatz m umlaut-e
  Gegenstück n -e PF=zu
  Gegentaktendstufe f -n
  Gegenteil n -e
  Gegenüberstellung f -en
  Gegenuhrzeigersinn m no-plural
  Gehäusematerial n irregular-plural plural=Gehäusematerialien
  Gehäuseteil n -e
  Gehörgang m umlaut-e
  Gehörschaden m umlaut PF=an/durch
  Gehörschutzstöpsel m same
  Gehörverlust m no-plural
  Gehrungsanschlag m umlaut-e
  Geltungsbereich m -e
  Gemeinschaft f -en
  Gemüse n same
  Gemüsefach n umlaut-er
  Genauigkeit f -en
  Generator m -en device
  Geometrie f -n
  Gepäckraum m umlaut-e place
  Gepäckträger m same
  Gerät n -e device
  Gerätefehler m same
  Geräterückseite f -n
  Geräteschaden m umlaut PF=an/durch
  Gerätestammdatei f -en
  Geräteteil n -e
  Gerätetür f -en
  Geräteunterseite f -n
  Geräuschemissionswert m -e
  Geräuschentwicklung f no-plural
  Geräuschunterdrückung f no-plural
  Gerichtsstand m umlaut-e
  Geruchsbildung f no-plural
  Geruchsentwicklung f no-plural
  Geruchsverschluss m umlaut-e
  Gesamtanzahl f -en
  Gesamtergebnis n -se
  Gesamtgewicht n -e
  Gesamtheit f -en
  Gesamtwert m -e
  Gesamtzahl f -en
  Geschäft n -e
  Geschäftsbedingungen f plural-only
  Geschäftsbrief m -e
  Geschirrkorb m umlaut-e
  Geschirrspülmittel n same
  Geschirrtuch n umlaut-er
  Geschwindigkeit f -en
  Geschwindigkeitsstufe f -n
  Gesellschaft f -en
  Gesichtsmaske f -n
  Gesichtsschutz m no-plural
  Gesprächszeit f -en
  Gestaltung f -en
  Geste f -n
  Gesundheitsgefahr f -en hazard
  Gesundheitsrisiko n irregular-plural plural=Gesundheitsrisiken hazard PF=für
  Gesundheitsschaden m umlaut
  Gesundheitsschutz m no-plural
  Getriebemotor m -en device
  Getriebeschaden m umlaut PF=an/durch
  Gewähr f no-plural
  Gewährleistungsfrist f -en time
  Gewährleistungszeit f -en time
  Gewaltanwendung f no-plural
  Gewalteinwirkung f no-plural
  Gewerk n -e
  Gewicht n -e
  Gewichtung f -en
  Gewindesteigung f -en
  Gießkanne f -n
  Giftigkeit f no-plural
  Gipskarton m no-plural
  Gitter n same
  Glanz m no-plural
  Glasreiniger m same
  Glatteis n no-plural
  Glätteisen n same device
  Glättung f -en
  Gleichanteil m -e
  Gleichheit f no-plural
  Gleichheitszeichen n same
  Gleichlauffräsen n no-plural
  Gleichlaufschwankung f -en
  Gleichung f -en
  Gleisbesetztmelder m same device
  Gleisbild n -er
  Gleisbildstellpult n -e
  Gleisdreieck n -e
  Gleiswendel f -n
  Gleitkommazahl f -en
  Gleitmittel n same
  Gliedmaße f -n
  Glimmerscheibe f -n
  Globus m irregular-plural plural=Globen
  Glockenankermotor m -en device
  Glossar n -e
  Glyphe f -n
  Gondel f -n
  Graben m umlaut score=-0.5
  Grabtiefe f -n
  Grad m n -e unit
  Gradationskurve f -n
  Gradient m weak-noun
  Grafikdatei f -en
  Grafikkarte f -n
  Grafikobjekt n -e
  Grafiktablett n -s device
  Grammatik f -en
  Graufilter m same
  Grenze f -n
  Grenzflächenmikrofon n -e device
  Grenzlinie f -n
  Grenzwert m -e
  Griff m -e
  Griffbereich m -e place
  Grifffläche f -n
  Griffmulde f -n
  Griffpunkt m -e
  Grillgut n no-plural
  Grillrost m -e
  "Groß- und Kleinschreibung" f no-plural
  "Groß-/Kleinschreibung" f no-plural
  Großbuchstabe m weak-noun
  Größe f -n
  Größenanpassung f -en
  Größenveränderung f -en
  Großschreibung f no-plural
  Großteil m -e
  Grund m umlaut-e PF=für/zu
  "Grund zur Sorge" m no-plural
  Grundanzeige f -n
  Grundeinstellung f -en
  Grundfarbe f -n
  Grundfunktion f -en labelled
  Grundgerät n -e device
  Grundgesamtheit f -en
  Grundlage f -n PF=für
  Grundlinie f -n
  Grundpreis m -e
  Grundrauschen n no-plural
  Grünspan m no-plural
  Gruppe f -n numbered PF=von
  Gruppierung f -en
  Gruppierungsrahmen m same
  Gültigkeit f no-plural
  Gültigkeitsbereich m -e
  Gummikette f -n
  Gurtband n umlaut-er
  Gurtschieflauf m umlaut-e
  Gurtwickler m same
  Güterwagen m same
  Haarnetz n -e
  Haarschneider m same device
  Hackschnitzel n same
  Häckselgut n no-plural
  Haftreifen m same
  Haftungsausschluss m umlaut-e
  Hakenflasche f -n
  Hakenmaul n umlaut-er
  Hakensicherung f -en
  Halbbild n -er
  Hälfte f -n
  Hallfahne f -n
  Halt m -e
  Haltepunkt m -e
  Hand f umlaut-e body
  Handbrause f -n
  Handbuch n umlaut-er
  Handfeger m same
  Handfläche f -n
  Handfunkgerät n -e device
  Handgerät n -e device
  Handhabbarkeit f no-plural
  Handhabung f -en event
  Handlauf m umlaut-e
  Handlungsanweisung f -en
  Handlungsschritt m -e
  Handregler m same device
  Handschuhfach n umlaut-er
  Handschutz m no-plural
  Handverletzung f -en
  Handwäsche f no-plural
  Handzeichen n same
  Hängetaster m same
  Hardware f no-plural
  Harke f -n
  Härtegrad m -e
  Haupteintrag m umlaut-e
  Hauptkennwort n umlaut-er
  Hauptkeule f -n
  Hauptmenü n -s labelled
  Hauptseite f -n
  Hauptspeicher m same
  Hauptthema n irregular-plural plural=Hauptthemen
  Hauptuntersuchung f -en event
  Hauptzweck m -e
  Haus n umlaut-er place
  Hausabfall m umlaut-e
  Haushaltsreiniger m same
  Hautkontakt m -e PF=mit/zu
  Hautreizung f -en
  Hautschutz m no-plural
  Hautverletzung f -en
  Hebeband n umlaut-er
  Heck n -s
  Heftklammer f -n
  Heftstelle f -n
  Heimnetz n -e
  Heimspeicher m same device
  Heimwerker m same person
  Heißklebepistole f -n device
  Heißluftgebläse n same device
  Heizbetrieb m no-plural event
  Heizbett n -en
  Heizdecke f -n
  Heizgerät n -e device
  Heizkissen n same
  Heizraum m umlaut-e place
  Heizschlange f -n
  Heizstab m umlaut-e
  Heizstrahler m same device
  Heizstufe f -n
  Heizungsbauer m same person
  Helligkeit f -en
  Herdplatte f -n
  Herr m weak-noun person labelled
  Hersteller m same person
  Herstellerangabe f -n PF=zu/über
  Herstellungsdatum n irregular-plural plural=Herstellungsdaten
  Herstellungsfehler m same
  Herzfrequenz f -en
  Herzstillstand m umlaut-e
  Hexadezimalzahl f -en
  High-Pegel m same
  Hilfe f -n PF=bei/zu
  Hilfestellung f -en
  Hilfslicht n -er
  Hilfsmittel n same
  Hilfsstoff m -e
  Hinteranschlag m umlaut-e
  Hintergrund m umlaut-e
  Hinterlegung f -en
  Hinweis m -e PF=auf/zu labelled
  Hinweisschild n -er
  Hirnholz n no-plural
  Historie f -n
  Hitzebeständigkeit f no-plural
  Hitzeeinwirkung f no-plural
  Hitzeentwicklung f no-plural
  Hitzestau m -s
  Hitzschlag m umlaut-e
  Hochformat n -e
  Hochkomma n -s
  Hochlaufgeber m same
  Hochsetzsteller m same
  Hochspannungsprüfung f -en event
  Höchstgewicht n -e
  Höchsttemperatur f -en
  Höchstwert m -e
  Höchstzahl f -en
  Hochtarif m -e
  Höhe f -n
  Höheneinheit f -en
  Höhenlage f -n
  Höhenregler m same
  Hohlbuchse f -n
  Hohlraum m umlaut-e place
  Hohlwanddose f -n
  Homepage f -s
  Hörgerät n -e device
  Horizont m -e
  Hörplatz m umlaut-e
  Hörvermögen n no-plural
  Hostname m weak-noun
  Hotspot m -s
  Hubhöhe f -n
  Hüllschutz m no-plural
  Hutablage f -n
  Hygienemaßnahme f -n
  Hygienevorschrift f -en
  Icon n -s
  ID f -s
  Idee f -n
  Identifikation f -en event
  Identifizierung f -en event
  Identität f -en
  Identnummer f -n
  Imaginärteil m -e
  Implantat n -e
  Implementierung f -en event
  Importeur m -e person
  Imprägniermittel n same
  Imprägnierung f -en
  Impulsdauer f no-plural time
  Impulssperre f -n
  Inbetriebnahmeanleitung f -en
  Inbetriebnehmer m same person
  Indikator m -en
  Individuum n irregular-plural plural=Individuen
  Industriebereich m -e place
  Infektionsgefahr f -en hazard
  Info f -s PF=zu/über
  Information f -en PF=zu/über
  Infrastruktur f -en
  Inhaber m same person
  Inhalt m -e
  Inhaltsverzeichnis n -se
  Initiale f -n
  Initialisierung f -en event
  Innenabstand m umlaut-e
  Innenbereich m -e place
  Innengerät n -e device
  Innenmaß n -e
  Innenseite f -n
  Innentemperatur f -en
  Innere n adjectival
  Innovation f -en
  Inspektionsarbeit f -en event
  Installation f -en event
  Installationsarbeit f -en event
  Installationsprogramm n -e
  Installationsverlauf m umlaut-e
  Instandhalter m same person
  Instandhaltungsarbeit f -en event
  Instandhaltungspersonal n no-plural person
  Instandsetzungsarbeit f -en event
  Instruktion f -en
  Integral n -e
  Integration f -en event
  Integrität f no-plural
  Intensität f -en
  Interaktion f -en PF=mit
  Interface n -s
  Internationalisierung f no-plural
  Internet n no-plural
  Internetseite f -n
  Internetverbindung f -en PF=mit/zu/zwischen
  Interoperabilität f no-plural
  Interpolation f -en
  Interpunktion f no-plural
  Intervall n -e
  Inverkehrbringer m same person
  Investition f -en PF=in
  ISDN n no-plural
  Isolationsprüfung f -en event
  Isoliermaterial n irregular-plural plural=Isoliermaterialien
  Isttemperatur f -en
  Iteration f -en
  Jahr n -e time numbered
  Jahresarbeitszahl f -en
  Jahreszahl f -en
  Januar m -e month
  Job m -s
  Journal n -e
  Juckreiz m no-plural
  Kabel n same
  Kabelfach n umlaut-er
  Kaffee m -s
  Kaffeeauslauf m umlaut-e
  Kaffeepulver n no-plural
  Kaffeevollautomat m weak-noun device
  Käfig m -e
  Kalender m same
  Kalenderwoche f -n time
  Kalibrierschein m -e
  Kalibrierung f -en event
  Kalkablagerung f -en
  Kalkulation f -en
  Kalotte f -n
  Kälteakku m -s
  Kältetrockner m same device
  Kaltgerätekabel n same
  Kaltreiniger m same
  Kaltwassersatz m umlaut-e device
  Kamera f -s device
  Kaminkehrer m same person
  Kammerflimmern n no-plural
  Kanal m umlaut-e numbered
  Kanalraster n same
  Kanalzug m umlaut-e
  Kante f -n
  Kantenschutz m no-plural
  Kantentaster m same
  Kanüle f -n
  Kap. n same numbered
  Kapitälchen n plural-only
  Kapitel n same labelled numbered
  Kapsel f -n
  Karaffe f -n
  Karte f -n
  Karteikarte f -n
  Kassenbon m -s
  Kassenzettel m same
  Kästchen n same
  Kasten m umlaut
  Katalog m -e
  Kategorie f -n labelled numbered
  Katzfahrwerk n -e
  Kauderwelsch n no-plural
  Kaufdatum n irregular-plural plural=Kaufdaten
  Kaufnachweis m -e
  Kegelsenker m same
  Kehlnaht f umlaut-e
  Kehrmaschine f -n device
  Kehrschleife f -n
  Keilleiste f -n
  Keim m -e
  Kenngröße f -n
  Kenntnis f -se PF=über
  Kennung f -en
  Kennwert m -e
  Kennwort n umlaut-er
  Kerning n no-plural
  Kerntemperatur f -en
  Kerzenstecker m same
  Kesselstein m no-plural
  Kesseltemperatur f -en
  Kettenblatt n umlaut-er
  Kettenfänger m same
  Kettenlaufwerk n -e
  Kettennuss f umlaut-e
  Kettenschaltung f -en
  Kettenschutz m no-plural
  Kettenspeicher m same
  Kettenstrang m umlaut-e
  Kettenstrebe f -n
  Kipplast f -en
  Kippschutz m no-plural
  Kippstufe f -n
  Kit n -s
  Klammer f -n
  Klammerung f -en
  Klangbild n -er
  Klangfarbe f -n
  Klangregelung f -en
  Klangregler m same
  Klappferrit m -e
  Klartext m -e
  Klasse f -n labelled numbered
  Klassifizierung f -en
  Klausel f -n
  Klebefläche f -n
  Kleinbild n no-plural
  Kleinbuchstabe m weak-noun
  Kleinschreibung f no-plural
  Klemmenraum m umlaut-e place
  Klemmgefahr f -en hazard
  Klimaklasse f -n
  Klingelsperre f -n
  Klingelton m umlaut-e
  Knall m -e
  Kneifzange f -n
  Knickgelenk n -e
  Knickstelle f -n
  Knieschoner m same
  Knitterschutz m no-plural
  Knochenbruch m umlaut-e
  Knopf m umlaut-e labelled
  Knoten m same
  Kochfläche f -n
  Kochstelle f -n place
  Kochstufe f -n
  Kochwäsche f no-plural
  Kochzone f -n
  Kodierung f -en
  Koeffizient m weak-noun
  Kolbenbolzen m same
  Kollision f -en PF=mit
  Kollisionsgefahr f -en hazard
  Kolophonium n no-plural
  Kombination f -en PF=aus/mit
  Komfort m no-plural
  Komma n -s
  Kommunikation f -en PF=mit/zwischen/zu
  Kompatibilität f -en PF=mit/zu
  Kompilierung f -en event
  Komplex m -e
  Komponente f -n
  Komponententest m -s event
  Komposition f -en
  Kompression f -en
  Komprimierung f -en
  Kompromiss m -e
  Kondensatbildung f no-plural
  Kondenswasserbildung f no-plural
  Konfidenz f -en
  Konfiguration f -en event
  Konflikt m -e PF=mit
  Konformitätserklärung f -en
  Konservierungsmittel n same
  Konsistenz f -en
  Konsolidierung f -en
  Konstrukt n -e
  Konstruktion f -en
  Kontaktabstand m umlaut-e
  Kontaktöffnung f -en
  Kontrast m -e
  Kontrolle f -n event PF=auf/über
  Kontrollpunkt m -e
  Kontur f -en
  Konvention f -en
  Konverter m same device
  Konzentrat n -e
  Konzentrator m -en device
  Konzept n -e
  Koordinate f -n
  Kopf m umlaut-e
  Kopfbahnhof m umlaut-e place
  Kopfbrause f -n
  Kopfbügel m same
  Kopfhaut f no-plural
  Kopfschutz m no-plural
  Kopfträger m same
  Kopfverletzung f -en
  Kopierhülse f -n
  Körnerspitze f -n
  Körnigkeit f no-plural
  Körper m same
  Körpergröße f -n
  Körperhaltung f -en
  Körperkontakt m -e PF=mit/zu
  Körperschutz m no-plural
  Körperteil n -e
  Korrektur f -en event
  Korrelation f -en PF=zwischen
  Korrosionsbeständigkeit f no-plural
  Korrosionsgefahr f -en hazard
  Korrosionsschaden m umlaut PF=an/durch
  Korrosionsschutz m no-plural
  Korrosionsschutzmittel n same
  Kosekans m same
  Kosinus m same
  Kosten f plural-only
  Kostenkalkulation f -en
  Kostenspalte f -n
  Kostenübernahme f -n
  Kotangens m same
  Kovarianz f -en
  Krach m no-plural
  Kraftaufwand m no-plural
  Krafteinwirkung f -en
  Kraftheber m same
  Kraftstoffverbrauch m no-plural
  Krallenanschlag m umlaut-e
  Kranbahn f -en
  Kratzförderer m same device
  Kratzspur f -en
  Kreis m -e
  Kreisdiagramm n -e
  Kreiselegge f -n device
  Kreislaufwirtschaft f no-plural
  Kreuz n -e
  Kreuzschaltung f -en
  Kreuzschlitz m -e
  Kreuzungsweiche f -n
  Kriterium n irregular-plural plural=Kriterien PF=für
  Krokoklemme f -n
  Krümelschublade f -n
  Küchengerät n -e device
  Küchenpapier n no-plural
  Küchenzeile f -n
  Kugel f -n
  Kugelcharakteristik f -en
  Kugelumlaufspindel f -n
  Kühlakku m -s
  Kühlbetrieb m no-plural event
  Kühlbox f -en
  Kuhle f -n
  Kühlfach n umlaut-er
  Kühlfahne f -n
  Kühlgerät n -e device
  Kühlgut n no-plural
  Kühlmitteltemperatur f -en
  Kühlraum m umlaut-e place
  Kuhschwanzfilter m same
  Kunde m weak-noun person
  Kundendienst m -e person
  Kundendienststelle f -n place
  Kunstantenne f -n
  Kupferlackdraht m umlaut-e
  Kupferlage f -n
  Kuppe f -n
  Kurier m -e person
  Kurs m -e event
  Kursdiagramm n -e
  Kurve f -n
  Kurvenintegral n -e
  Kurvenlinie f -n
  Kurvenscheibe f -n
  Kurzanleitung f -en
  Kürzel n same
  Kurzform f -en
  Kurzhubtaster m same
  Kurzkupplung f -en
  Kurzprogramm n -e labelled
  Kurzschlussgefahr f -en hazard
  Kurzschlussläufer m same
  Kurzwahl f -en
  Kurzzeichen n same
  Kurzzeitwecker m same
  Küvette f -n
  Label n -s
  Labor n -e place
  Labyrinth n -e
  Lackdraht m umlaut-e
  Lackschaden m umlaut PF=an/durch
  Ladeabbruch m umlaut-e event
  Ladebalken m same
  Ladedauer f no-plural time
  Ladedose f -n
  Ladeelko m -s
  Ladeetui n -s
  Ladegut n no-plural
  Ladekarte f -n
  Ladeklappe f -n
  Ladekontakt m -e
  Ladekupplung f -en
  Laden m umlaut place score=-1.5
  Ladepark m -s place
  Lader m same device
  Laderaum m umlaut-e place
  Ladespeicher m same
  Lage f -n
  Lager n same
  Lagerbedingung f -en
  Lagerdauer f no-plural time
  Lagerklasse f -n
  Lagerschaden m umlaut PF=an/durch
  Lagerstelle f -n place
  Lagerträger m same
  Lagerzeit f -en time
  Laibung f -en
  Lambdasonde f -n
  Laminat n -e
  Land n umlaut-er place
  Ländereinstellung f -en
  Landesvorschrift f -en
  Landesvorwahl f -en
  Länge f -n
  Langhaarschneider m same
  Langlebigkeit f no-plural
  Längsregler m same
  Längung f -en
  Laptop m -s device
  Lärmbelastung f -en
  Lärmschutz m no-plural
  Laserstrahlung f no-plural
  Last f -en
  Lastausregelung f -en
  Lastenrad n umlaut-er
  Lastgang m umlaut-e
  Lastverteiler m same
  Lauf m umlaut-e event
  Laufband n umlaut-er device
  Lauflicht n -er
  Laufvariable f -n
  Laufwerk n -e device
  Laufwerksbuchstabe m weak-noun
  Laufzeit f -en
  Laufzeitfehler m same
  Leben n same
  Lebensdauer f no-plural
  Leckstelle f -n place
  Leerfahrt f -en event
  Leergewicht n -e
  Leerraum m umlaut-e
  Leerseite f -n
  Leerzeile f -n
  Legende f -n
  Legionelle f -n
  Legionellenschutz m no-plural
  Leib m -er
  "Leib und Leben" n no-plural
  Leihgerät n -e device
  Leiste f -n labelled
  Leistungsmerkmal n -e
  Leistungsumfang m no-plural
  Leistungszahl f -en
  Leitfaden m umlaut PF=zu
  Leitrad n umlaut-er
  Leitstand m umlaut-e place
  Leitung f -en
  Leitungsdämpfung f -en
  Lektion f -en
  Lenkerbügel m same
  Lesart f -en
  Lesbarkeit f no-plural
  Lesegerät n -e device
  Leser m same person
  Lesevorgang m umlaut-e event
  Leuchtkraft f no-plural
  Leuchtweitenregulierung f -en
  Leute m plural-only person
  Level m n -s numbered
  Licht n -er
  Lichtbogenbildung f no-plural
  Lichteinfall m no-plural
  Lichthupe f -n
  Lichtquelle f -n
  Lichtweite f -n
  Liebhaber m same person
  Lieferant m weak-noun person
  Lieferprogramm n -e
  Lieferung f -en event
  Lieferzustand m umlaut-e
  Limit n -s
  Linearitätsfehler m same
  Linie f -n
  Linienbreite f -n
  Linienschreiber m same device
  Linienstärke f -n
  Linksklick m -s
  Linse f -n
  Lippensynchronität f no-plural
  Liste f -n PF=mit/von
  Listenebene f -n
  Literatur f -en
  Literatureintrag m umlaut-e
  Lizenz f -en PF=für
  Loch n umlaut-er
  Lochabstand m umlaut-e
  Locher m same
  Lochraster n same
  Lockenstab m umlaut-e device
  Löffelstiel m -e
  Löffelzahn m umlaut-e
  Log n -s
  Logarithmus m irregular-plural plural=Logarithmen
  Logdatei f -en
  Logik f -en
  Login m n -s event
  Logo n -s
  Lokalisierung f -en
  Löschdecke f -n
  Löschmittel n same
  Löschpulver n same
  Löschung f -en event
  Lösemittel n same
  Löslichkeit f -en
  Lösung f -en PF=für
  Lösungsweg m -e
  Lötbad n umlaut-er
  Lötbrücke f -n
  Lötfahne f -n
  Lötfett n -e
  Löthonig m no-plural
  Lötkelch m -e
  Lötklecks m -e
  Lötnagel m umlaut
  Lötöse f -n
  Lötperle f -n
  Lötrauch m no-plural
  Lötsauglitze f -n
  Lötseite f -n
  Lötstift m -e
  Lötwasser n no-plural
  Low-Pegel m same
  Lücke f -n PF=zwischen
  Luft f umlaut-e
  Lüfter m same device
  Lüfterstufe f -n
  Luftfeuchte f no-plural
  Luftleitlamelle f -n
  Luftpolster n same
  Luftpolsterfolie f -n
  Luftreiniger m same
  Luftschlitz m -e
  Luftverbrauch m no-plural
  Luftzug m no-plural
  Lupe f -n
  Magnetartikel m same
  Mähdrescher m same device
  Mähgut n no-plural
  Maintainer m same person
  Makefile n -s
  Makrosicherheit f no-plural
  Mal n -e time
  Management n -s
  Mandantenfähigkeit f no-plural
  Mängelanspruch m umlaut-e
  Mängelrüge f -n
  Manipulation f -en
  Mantel m umlaut
  Mantelwelle f -n
  Mantelwellensperre f -n
  Mappe f -n
  Marke f -n
  Marker m same
  Markierung f -en labelled
  Markise f -n
  Markt m umlaut-e
  Maschine f -n device
  Maschinenführer m same person
  Maschinenschaden m umlaut PF=an/durch
  Maschinensicherheit f no-plural
  Maschinenständer m same
  Maschinenteil n -e
  Maske f -n
  Maskottchen n same
  Masse f -n
  Masseband n umlaut-er
  Maßeinheit f -en
  Massepunkt m -e
  Maßgedeck n -e
  Maßlinie f -n
  Maßnahme f -n PF=gegen/zu
  Maßstab m umlaut-e
  Maßzeichnung f -en
  Master m same device
  Material n irregular-plural plural=Materialien
  Materialschaden m umlaut PF=an/durch
  Mathe f no-plural
  Mathematik f no-plural score=-0.5
  Mattscheibe f -n
  Maul n umlaut-er
  Mäuseklavier n -e
  Maximalwert m -e
  Maximierung f -en
  Maximum n irregular-plural plural=Maxima PF=an
  Mechanismus m irregular-plural plural=Mechanismen
  Median m -e
  Mediendatei f -en
  Medientemperatur f -en
  Medium n irregular-plural plural=Medien
  Meereshöhe f -n
  Megabyte n -s unit
  Mehrfachauswahl f -en
  Mehrfachtraktion f -en
  Mehrfeldmessung f -en
  Mehrheit f -en
  Mehrschichtbetrieb m no-plural event
  Meister m same person
  Meldung f -en labelled PF=über
  Meldungsfeld n -er
  Menge f -n measured PF=an/von
  Mengenoperation f -en event
  Mensch m weak-noun person
  Menü n -s labelled
  Menübefehl m -e
  Menüpunkt m -e labelled
  Merkblatt n umlaut-er
  Merkmal n -e
  Merkzettel m same
  Messaufbau m irregular-plural plural=Messaufbauten
  Messbrücke f -n
  Messerkopf m umlaut-e
  Messfehler m same
  Messfleck m -e
  Messkreis m -e
  Messobjekt n -e
  Messort m -e place
  Messpunkt m -e
  Messreihe f -n
  Messschrieb m -e
  Messstrippe f -n
  Messverfahren n same
  Messvorgang m umlaut-e event
  Messwerk n -e
  Messzange f -n
  Metadaten n plural-only
  Metallteil n -e
  Metapaket n -e
  Meter m same unit
  Methode f -n labelled PF=zu
  Microzelle f -n
  Mignonzelle f -n
  Migration f -en event PF=auf
  Mikrowellengerät n -e device
  Milbe f -n
  Milchaufschäumer m same device
  Millimeter m same unit
  Million f -en unit
  Millisekunde f -n time
  Min. f same time
  Mindestabstand m umlaut-e PF=zu
  Mindestanzahl f no-plural
  Mindestgröße f -n
  Mindesthaltbarkeitsdatum n irregular-plural plural=Mindesthaltbarkeitsdaten
  Mindesttemperatur f -en
  Mindestwert m -e
  Miniaturansicht f -en
  Minimalwert m -e
  Minimierung f -en event
  Minimum n irregular-plural plural=Minima PF=an
  Minus n same
  Minustemperatur f -en
  Minuszeichen n same
  Minute f -n time
  Mischbatterie f -n
  Mischstufe f -n
  Mischung f -en PF=aus
  Mischungsverhältnis n -se
  Mission f -en
  Mitarbeit f no-plural score=-0.5
  Mitarbeiter m same person
  Mitglied n -er person PF=in
  Mithörton m umlaut-e
  Mitkopplung f -en
  Mitte f -n
  Mitteilung f -en PF=an
  Mittel n same PF=zu
  Mittelanzapfung f -en
  Mittelklemme f -n
  Mittelleiter m same
  Mittelmotor m -en device
  Mittelpunkt m -e
  Mitteltöner m same
  Mittelwert m -e PF=aus
  Mittwoch m -e time
  Mobilteil n -e
  Modell n -e
  Modem n -s device
  Modifikation f -en
  Modul n -e labelled
  Modulfeld n -er
  Modultest m -s event
  Modus m irregular-plural plural=Modi labelled numbered
  Moduseinstellung f -en
  Moduswahlrad n umlaut-er
  Möglichkeit f -en PF=zu
  Momentaufnahme f -n
  Monat m -e time
  Monitor m -e device
  Monozelle f -n
  Montag m -e time score=-1
  Montageanleitung f -en
  Montageanweisung f -en
  Montagearbeit f -en event
  Montagefehler m same
  Montagehinweis m -e
  Montageort m -e place
  Montagepaste f -n
  Montagepersonal n no-plural person
  Morsekegel m same
  Morsetaste f -n
  Mosaik n -e
  Motherboard n -s device
  Motivprogramm n -e
  Motor m -en device
  Motorbrücke f -n
  Motorschaden m umlaut PF=an/durch
  Motorschutz m no-plural
  Mülltrennung f no-plural
  Multiplikation f -en PF=mit
  Multiplikationszeichen n same
  Munddusche f -n device
  Münze f -n
  Muster n same
  Mutter f -n
  Nabenschaltung f -en
  Nachbar m -n person
  Nachbearbeitung f -en event
  Nachbesitzer m same person
  Nachbesserung f -en event
  Nachbestellung f -en
  Nacherfüllung f no-plural
  Nachfolge f -n
  Nachfolger m same person
  Nachfrage f -n PF=nach
  Nachfüllung f -en event
  Nachhall m no-plural
  Nachkalibrierung f -en event
  Nachkommastelle f -n
  Nachkühler m same device
  Nachlass m umlaut-e
  Nachleuchtdauer f no-plural
  Nachname m weak-noun
  Nachricht f -en PF=an
  Nachspeisung f -en
  Nacht f umlaut-e time
  Nachteil m -e
  Nachtrag m umlaut-e
  Nachtschaltung f -en
  Nachverfolgung f -en
  Nachweis m -e PF=für/über
  Nadelöhr n -e
  Nagetier n -e
  Nahbesprechungseffekt m -e
  Nähe f no-plural PF=zu
  Naheinstellgrenze f -n
  Näheres n no-plural
  Näherung f -en
  Nähfuß m umlaut-e
  Name m weak-noun labelled
  Namenskonvention f -en
  Namensraum m umlaut-e
  Nameserver m same device
  Nassbereich m -e place
  Natron n no-plural
  Natur f -en
  Navigation f -en
  Navigationsgerät n -e device
  Nebenaussendung f -en
  Nebenkeule f -n
  Nebenstelle f -n
  Nebenwiderstand m umlaut-e
  Negation f -en
  Neigung f -en PF=zu
  Neigungswinkel m same
  Nenner m same
  Nenngröße f -n
  Nennmaß n -e
  Nettogewicht n -e
  Netz-Aus n no-plural event
  Netz-Ein n no-plural event
  Netzabdeckung f no-plural
  Netzausregelung f -en
  Netzhaut f umlaut-e
  Netzwerk n -e
  Netzwerkdose f -n
  Netzwerkkarte f -n
  Netzwiederkehr f no-plural event
  Neuberechnung f -en event
  Neuerung f -en
  Neuinstallation f -en event
  Neukalibrierung f -en event
  Neukonfiguration f -en event
  Neuling m -e person
  Neustart m -s event
  Neutralreiniger m same
  Neuzustand m umlaut-e
  Nichtbeachtung f no-plural
  Nichtbenutzung f no-plural
  Nichteinhaltung f no-plural
  Nichtgebrauch m no-plural
  Niederschlag m umlaut-e
  Niedertarif m -e
  Nierencharakteristik f -en
  Nischenmaß n -e
  Niveau n -s
  Norm f -en
  Normal n -e score=-0.5
  Normalbetrieb m no-plural event
  Normalverteilung f -en
  Normschacht m umlaut-e
  Normteil n -e
  Notablass m umlaut-e
  Notaus m no-plural
  Notausgang m umlaut-e
  Notbetrieb m no-plural event
  Notfall m umlaut-e event
  Notiz f -en
  Notlauf m no-plural event
  Notrufnummer f -n
  Notwendigkeit f -en
  Novum n irregular-plural plural=Nova
  Nr. f same numbered
  Null f -en
  Nullpunktverschiebung f -en
  Nummer f -n numbered
  Nummernschild n -er
  Nutzen m same
  Nutzer m same person
  Nutzinhalt m -e
  Nutzung f -en event
  Nutzungsausfall m umlaut-e
  Nutzungsdauer f no-plural time
  Oberarm m -e body
  Oberfläche f -n
  Oberflächentemperatur f -en
  Obergrenze f -n
  Oberhitze f no-plural
  Oberkante f -n
  Oberkorb m umlaut-e
  Oberlenker m same
  Obermenge f -n
  Oberrohr n -e
  Oberschlitten m same
  Oberseite f -n
  Oberteil n -e
  Obertrum m n -e
  Oberwagen m same
  Objektivdeckel m same
  Objektivfehler m same
  Obliegenheit f -en
  Offenblende f -n
  Öffnerkontakt m -e
  Öffnung f -en
  Ohrstöpsel m same
  Okular n -e
  Ölabscheideelement n -e
  Ölabstreifring m -e
  Ölstandskontrolle f -n event
  Ölverbrauch m no-plural
  Ölwechselintervall n -e time
  Operand m weak-noun
  Operation f -en event
  Optik f -en
  Optimierung f -en event
  Ordnung f -en
  Ordnungszahl f -en
  Organisation f -en
  Orientierung f -en
  Original n -e
  Originalbetriebsanleitung f -en
  Originaldokument n -e
  Originalgröße f -n
  Originalobjekt n -e
  Originalteil n -e
  Originalverpackung f -en
  Originalzubehör n no-plural
  Originalzustand m umlaut-e
  Ornament n -e
  Ort m -e place
  Ortsvorwahl f -en
  Ortszeit f -en
  Oxidationsmittel n same
  Ozon n no-plural
  Paar n -e measured
  Paketlaufzeit f -en
  Palette f -n
  Pannenhilfe f no-plural
  Papier n -e
  Papierfach n umlaut-er
  Papierformat n -e
  Papierkorb m umlaut-e
  Papierstau m -s
  Papiertuch n umlaut-er
  Papierzufuhr f no-plural
  Paprika f -s
  Parallelbetrieb m no-plural event
  Parameter m same labelled
  Parasit m weak-noun
  Parklücke f -n
  Parser m same
  Partikel n same
  Partitionierer m same
  Partner m same person
  Passage f -n
  Passwort n umlaut-er
  Pause f -n event
  PC m -s device
  Pegelwandler m same
  Peilstab m umlaut-e
  Peilung f -en
  Pendelzug m umlaut-e
  Periode f -n time
  Perlator m -en
  Perle f -n
  Permutation f -en
  Person f -en person
  Personal n no-plural person
  Personenschaden m umlaut
  Personenschutz m no-plural
  Personensicherheit f no-plural
  Personenwaage f -n device
  Personenwagen m same
  Perspektive f -n
  Pfeife f -n
  Pfeil m -e PF=nach
  Pfeilrichtung f -en
  Pfeiltaste f -n
  Pflegeanleitung f -en
  Pflegearbeit f -en event
  Pflegekennzeichen n same
  Pflegemittel n same
  Pflicht f -en
  Pflugschar f -en
  Pfostenleiste f -n
  Pfostenstecker m same
  Pfropfen m same
  Phasengang m umlaut-e
  Phasenreserve f -n
  Philosophie f -n
  Phrase f -n
  Piepton m umlaut-e
  Pipette f -n
  Plan m umlaut-e
  Planer m same person
  Planierschild m n -e
  Planschlitten m same
  Planung f -en event
  Platte f -n
  Plattenplatz m no-plural
  Plattenteller m same
  Plattenverbund m umlaut-e
  Plattform f -en
  Platz m umlaut-e place PF=für
  Platzbedarf m no-plural PF=an
  Platzierung f -en
  Plus n same
  Pluszeichen n same
  Polarkoordinate f -n
  Polfett n -e
  Polfilter m same
  Poliermittel n same
  Pollen m same
  Polynom n -e
  Popschutz m no-plural
  Popup n -s
  Port m -s numbered
  Portabilität f no-plural
  Portalkran m umlaut-e device
  Portfreigabe f -n
  Pos. f same numbered
  Pose f -n
  Position f -en labelled numbered
  Positionsnummer f -n
  Post f no-plural
  Postausgang m umlaut-e
  Postausgangsserver m same device
  Posteingang m umlaut-e
  Posteingangsserver m same device
  Postleitzahl f -en
  Potenz f -en
  Praxis f irregular-plural plural=Praxen
  Präzision f no-plural
  Predigt f -en
  Preis m -e
  Preisgestaltung f -en
  Prellbock m umlaut-e
  Presssitz m -e
  Primer m same
  Prinzip n irregular-plural plural=Prinzipien
  Priorität f -en
  Probe f -n
  Probebetrieb m no-plural event
  Probefahrt f -en event
  Problem n -e PF=bei/mit
  Problematik f -en
  Produkt n -e PF=aus
  Produktion f -en event
  Produktsicherheit f no-plural
  Profil n -e
  Prognose f -n
  Programm n -e labelled PF=zu
  Programmablauf m umlaut-e
  Programmautomatik f no-plural
  Programmdauer f no-plural time
  Programmende n no-plural event
  Programmierschnittstelle f -n
  Programmierung f -en event
  Projekt n -e
  Projektleiter m same person
  Proportion f -en
  Protokoll n -e
  Protokolldatei f -en
  Provider m same
  Proxyserver m same device
  Prozent n -e unit
  Prozentsatz m umlaut-e
  Prozentwert m -e
  Prozentzahl f -en
  Prozentzeichen n same
  Prozess m -e event
  Prozessalarm m -e
  Prozessor m -en
  Prüfbuch n umlaut-er
  Prüfer m same person
  Prüfgerät n -e device
  Prüfintervall n -e time
  Prüfplakette f -n
  Prüfprotokoll n -e
  Prüfstelle f -n place
  Prüfsumme f -n
  Prüfung f -en event PF=auf
  Prüfzeichen n same
  Puffer m same
  Pull-down-Widerstand m umlaut-e
  Pull-up-Widerstand m umlaut-e
  Punkt m -e numbered
  Punktmatrix f irregular-plural plural=Punktmatrizen
  Putzmittel n same
  Putztuch n umlaut-er
  Pyramide f -n
  Pyrolyse f -n event
  Quadrat n -e
  Quadratwurzel f -n
  Qualität f -en
  Quartal n -e time
  Quatsch m no-plural
  Quelle f -n PF=für
  Querformat n -e
  Querschnitt m -e
  Quetschverletzung f -en
  Quotient m weak-noun PF=aus
  Rad n umlaut-er
  Radiant m same unit
  Radius m irregular-plural plural=Radien
  Radkasten m umlaut
  Radlenker m same
  Radschleifer m same
  Radzierblende f -n
  Raffstore m -s
  Rahmen m same
  Rahmenantenne f -n
  Rahmenvorlage f -n
  Rahmenwerk n -e
  Rand m umlaut-er
  Randabschattung f -en
  Rang m umlaut-e
  Rangierfeld n -er
  Rangiergang m umlaut-e
  Rasenfläche f -n
  Raster n same
  Rasterung f -en
  Rate f -n
  Rauchentwicklung f no-plural
  Rauchrohr n -e
  Rauchsatz m umlaut-e
  Raum m umlaut-e place
  Rauminhalt m -e
  Raumsolltemperatur f -en
  Raumtemperatur f -en
  Raumwelle f -n
  Rauschen n no-plural
  Rauschteppich m -e
  Rauschzahl f -en
  Raute f -n
  Reader m same
  Reagenz n irregular-plural plural=Reagenzien
  Reaktion f -en PF=auf
  Reaktionszeit f -en time
  Realteil m -e
  Reboot m -s event
  Rechen m same score=-1.5
  Rechenleiste f -n
  Rechner m same device
  Rechnung f -en
  Recht n -e PF=auf
  Rechteausweitung f -en
  Rechteck n -e
  Rechteinhaber m same person
  Rechtevergabe f -n
  Rechtschreibfehler m same
  Rechtsweg m -e
  Recyclinghof m umlaut-e place
  Redaktion f -en
  Reduzierung f -en event
  Referenz f -en PF=auf
  Regallautsprecher m same device
  Regel f -n PF=für
  Regelbereich m -e
  Regelgerät n -e device
  Regelorgan n -e
  Regeneriersalz n -e
  Region f -en place
  Register n same labelled
  Registerkarte f -n labelled
  Registrierung f -en event
  Reibfläche f -n
  Reifbildung f no-plural
  Reifendruckkontrolle f -n event
  Reifenflanke f -n
  Reifenschaden m umlaut PF=an/durch
  Reifschicht f -en
  Reihe f -n measured PF=an/von
  Reihenfolge f -n
  Reinigungsarbeit f -en event
  Reinigungshinweis m -e
  Reinigungspersonal n no-plural person
  Reinraum m umlaut-e place
  Reißfestigkeit f no-plural
  Reißleine f -n
  Reißverschluss m umlaut-e
  Reiter m same labelled
  Reiz m -e
  Reklamationsgrund m umlaut-e
  Relaisablage f -n
  Relaisstelle f -n
  Relation f -en PF=zwischen
  Reparametrisierung f -en
  Reparaturanleitung f -en
  Reparaturarbeit f -en event
  Reparaturfall m umlaut-e
  Ressource f -n
  Rest m -e
  Restfeuchte f no-plural
  Restgefahr f -en hazard
  Restlaufzeit f -en time
  Restmüll m no-plural
  Restring m -e
  Resttoner m no-plural
  Restzeit f -en time
  Resultat n -e
  Retoure f -n
  Rettung f -en event
  Rettungsdienst m -e
  Rezept n -e
  Richtfunk m no-plural
  Richtkoppler m same device
  Richtlinie f -n
  Richtung f -en
  Richtwert m -e
  Risiko n irregular-plural plural=Risiken hazard PF=für
  Rissbildung f no-plural
  Röhrchen n same
  Rohrmotor m -en device
  Rohrtrenner m same
  Rollladen m umlaut
  Rostbildung f no-plural
  Rostschutz m no-plural
  Rostschutzmittel n same
  Roststelle f -n
  Rotation f -en
  Rotationskörper m same
  Rötung f -en
  Route f -n
  Router m same device
  Routine f -n
  Rückansicht f -en
  Rückerstattung f -en
  Rückflussdämpfung f -en
  Rückfrage f -n
  Rückgabe f -n
  Rückgabemöglichkeit f -en
  Rückgängig n no-plural
  Rückgewinnung f -en
  Rückhaltesystem n -e
  Rückhub m umlaut-e
  Rückleuchte f -n
  Rückmelder m same
  Rückmeldung f -en PF=über
  Rücknahme f -n
  Rücknahmestelle f -n place
  Rückprall m no-plural
  Rückschlaggefahr f -en hazard
  Rückschritt m -e
  Rückseite f -n
  Rücksicherung f -en event
  Rücksprung m umlaut-e
  Rückspülung f -en event
  Rückstauklappe f -n
  Rückstellung f -en event
  Rückstoß m umlaut-e
  Rückstrahler m same
  Rückstrich m -e
  Rücktaste f -n
  Rücktrittbremse f -n
  Rückverfolgbarkeit f no-plural
  Rückwand f umlaut-e
  Rückwirkung f -en
  Rufannahme f -n
  Rufnummernunterdrückung f -en
  Rufsperre f -n
  Rufumleitung f -en
  Rufzeichen n same
  Rührbesen m same
  Rührschüssel f -n
  Rundruf m -e
  Rundstrahler m same
  Rundtisch m -e
  Runtime f -s
  Rüstung f -en
  Sabotage f -n
  Sabotagekontakt m -e
  Sache f -n
  Sachkundige m adjectival person
  Sachmangel m umlaut
  Sachnummer f -n
  Saft m umlaut-e
  Sägezahn m umlaut-e
  Sägezahnwelle f -n
  Sämaschine f -n device
  Sammelmeldung f -en
  Sammelplatz m umlaut-e place
  Sammelruf m -e
  Sammlung f -en PF=von
  Samstag m -e time
  Sattelklemme f -n
  Sättigung f -en
  Satz m umlaut-e measured PF=von
  Satzanfang m umlaut-e
  Satzzeichen n same
  Saugroboter m same device
  Säulendiagramm n -e
  Säulenschwenkkran m umlaut-e device
  Scanner m same device
  Schachbrett n -er
  Schachtgrube f -n
  Schachttür f -en
  Schadcode m -s
  Schaden m umlaut PF=an/durch
  Schadensfall m umlaut-e
  Schadstelle f -n place
  Schalenkern m -e
  Schallpegel m same
  Schallschutz m no-plural
  Schallwand f umlaut-e
  Schaltauge n -n
  Schaltdraht m umlaut-e
  Schalter m same labelled
  Schaltlitze f -n
  Schaltpult n -e
  Schaltsteckdose f -n
  Schaltvorgang m umlaut-e event
  Schaltwerk n -e
  Schaltzug m umlaut-e
  Schamotte f no-plural
  Schärfe f -n
  Schärfeebene f -n
  Schärfenachführung f -en
  Schärfentiefe f no-plural
  Schärfespeicher m same
  Scharfschaltung f -en event
  Scharfstellung f -en
  Schattenbahnhof m umlaut-e place
  Schattierung f -en
  Schätzung f -en
  Schaukel f -n
  Schaumbildung f no-plural
  Scheitholz n no-plural
  Schere f -n
  Scherenhubtisch m -e device
  Scherfolie f -n
  Schergefahr f -en hazard
  Scherstelle f -n place
  Scheuermilch f no-plural
  Scheuerschwamm m umlaut-e
  Scheuerstelle f -n
  Schicht f -en
  Schichtbetrieb m no-plural event
  Schichtwiderstand m umlaut-e
  Schiebebühne f -n
  Schiebehilfe f -n
  Schiebeholz n umlaut-er
  Schieberegler m same labelled
  Schiebeschlitten m same
  Schienenverbinder m same
  Schild n -er
  Schimmelbildung f no-plural
  Schirmauflage f -n
  Schirmblech n -e
  Schlackenhammer m umlaut
  Schlagfestigkeit f no-plural
  Schlagloch n umlaut-er
  Schlagwort n umlaut-er
  Schlagwortwolke f -n
  Schlauchpaket n -e
  Schleifarbeit f -en event
  Schleifbild n -er
  Schleife f -n
  Schleifendurchlauf m umlaut-e
  Schleimhaut f umlaut-e
  Schleppzeiger m same
  Schleudergang m umlaut-e
  Schleudergefahr f -en hazard
  Schleuse f -n
  Schliere f -n
  Schließblech n -e
  Schließerkontakt m -e
  Schließzylinder m same
  Schlinge f -n
  Schlitzverschluss m umlaut-e
  Schlossmutter f -n
  Schlummerfunktion f -en labelled
  Schluss m umlaut-e
  Schlüssel m same
  Schlüsselanhänger m same
  Schlüsselbund m -e
  Schlüsselfeld n -er labelled
  Schlusswert m -e
  Schmelzpunkt m -e
  Schmierintervall n -e time
  Schnappschuss m umlaut-e
  Schneidebrett n -er
  Schneidwerk n -e
  Schnellkochtopf m umlaut-e
  Schnellladegerät n -e device
  Schnelltaste f -n
  Schnellwechsler m same
  Schnittbereich m -e place
  Schnittbild n -er
  Schnittfuge f -n
  Schnittgefahr f -en hazard
  Schnitthöhe f -n
  Schnittlinie f -n
  Schnittpunkt m -e
  Schnittschutzhandschuh m -e
  Schnittschutzhose f -n
  Schnittstelle f -n PF=zu/zwischen
  Schnitttiefe f -n
  Schnittwunde f -n
  Schönheitsfehler m same
  Schonung f no-plural event
  Schott n -en
  Schraffur f -en
  Schräge f -n
  Schrägförderer m same device
  Schräglage f -n
  Schrägzug m umlaut-e
  Schreck m -e
  Schreibberechtigung f -en
  Schreibrichtung f -en
  Schreibschutz m no-plural
  Schreibzyklus m irregular-plural plural=Schreibzyklen
  Schriftgrad m -e
  Schriftzeichen n same
  Schritt m -e numbered
  Schrittweite f -n
  Schrumpfung f -en
  Schüler m same person
  Schürfleiste f -n
  Schutz m no-plural PF=gegen/vor
  Schutzbereich m -e place
  Schutzfolie f -n
  Schutzkleidung f no-plural
  Schutzkontakt m -e
  Schutzrecht n -e
  Schwammtuch n umlaut-er
  Schwebstoff m -e
  Schweißarbeit f -en event
  Schweißbad n umlaut-er
  Schweißgut n no-plural
  Schweißperle f -n
  Schweißrauch m -e
  Schweißraupe f -n
  Schweißschild m n -e
  Schweißspritzer m same
  Schweißzusatz m umlaut-e
  Schwellenwert m -e
  Schwellwert m -e
  Schwenk m -s
  Schwenkneigekopf m umlaut-e
  Schwerkraftbremse f -n
  Schwierigkeit f -en PF=mit
  Schwindelgefühl n -e
  Schwingförderer m same device
  Schwingquarz m -e
  Schwingung f -en
  Schwingungsbelastung f -en
  Schwingungsgesamtwert m -e
  Schwund m no-plural
  Schwungmasse f -n
  Segel n same
  Segment n -e
  Sehkraft f no-plural
  Sehne f -n
  Sehstörung f -en
  Sehvermögen n no-plural
  Seifenlauge f -n
  Seilklemme f -n
  Seilschloss n umlaut-er
  Seilzugstarter m same device
  Seite f -n numbered labelled
  Seitenanfang m umlaut-e
  Seitenansicht f -en
  Seitenanzahl f -en
  Seitenaufruf m -e
  Seitenband n umlaut-er
  Seiteneffekt m -e
  Seitenende n -n
  Seitenlage f -n
  Seitenteil n -e
  Seitenverhältnis n -se
  Sek. f same time
  Sektor m -en
  Sekunde f -n time
  Selbstauslöser m same
  Selbstbeteiligung f -en
  Selbstentzündungstemperatur f -en
  Selbstreinigung f -en
  Sendeplatz m umlaut-e
  Senderspeicher m same
  Sensorfehler m same
  Separator m -en
  Sequenz f -en
  Serie f -n
  Serienausstattung f -en
  Serienbild n -er
  Seriendruck m -e
  Seriennummer f -n
  Service m -s
  Serviceanleitung f -en
  Servicearbeit f -en event
  Servicefall m umlaut-e
  Servicepersonal n no-plural person
  Servicestelle f -n place
  Setup n -s event
  Sicherheit f -en
  Sicherheitsabfrage f -n
  Sicherheitsabstand m umlaut-e PF=zu
  Sicherheitsdatenblatt n umlaut-er
  Sicherheitsgrund m umlaut-e PF=für/zu
  Sicherheitshinweis m -e
  Sicherheitsprüfung f -en event
  Sicherheitsrisiko n irregular-plural plural=Sicherheitsrisiken hazard PF=für
  Sicherheitszeichen n same
  Sicherung f -en PF=gegen
  Sicherungskopie f -n
  Sicht f -en
  Sichtbarkeit f no-plural
  Sichtfenster n same labelled
  Sichtkontakt m -e PF=mit/zu
  Siebkondensator m -en
  Siebträger m same
  Signalbegriff m -e
  Signalbild n -er
  Signatur f -en
  Silbentrennvorschlag m umlaut-e
  Sinn m -e
  Sinus m same
  Situation f -en
  Sitzbank f umlaut-e
  Sitzhöhe f -n
  Sitzrohr n -e
  Skalar m -e
  Skalenendwert m -e
  Skalierung f -en
  Smartphone n -s device
  Sockel m same
  Sofortmaßnahme f -n
  Software f no-plural
  Sommerbetrieb m no-plural event
  Sommerzeit f -en
  Sonderausstattung f -en
  Sonderzeichen n same
  Sonderzubehör n no-plural
  Sonne f -n
  Sonnenblume f -n
  Sonnenschutz m no-plural
  Sonntag m -e time
  Sorge f -n PF=um
  Sortierschlüssel m same
  Sortierung f -en event
  Sound m -s
  Spalt m -e score=-0.5
  Spaltenanzahl f -en
  Spaltmaß n -e
  Spaltring m -e
  Spalttopf m umlaut-e
  Spannbereich m -e
  Spanne f -n
  Spannstation f -en
  Spannung f -en PF=gegen
  Spannungshub m umlaut-e
  Spanwinkel m same
  Sparbetrieb m no-plural event
  Sparren m same
  Sparte f -n
  Speicher m same
  Speicherauszug m umlaut-e
  Speicherbedarf m no-plural PF=an
  Speicherbereinigung f -en
  Speicherdrossel f -n
  Speichergerät n -e device
  Speichermedium n irregular-plural plural=Speichermedien
  Speicherplatz m umlaut-e
  Speichertemperatur f -en
  Speicherung f -en event
  Speise f -n
  Speiseleitung f -en
  Speiseöl n -e
  Speiserest m -e
  Sperrdatei f -en
  Sperrflüssigkeit f -en
  Sperrschichttemperatur f -en
  Sperrwasser n no-plural
  Sperrzeit f -en time
  Spezialfilter m same
  Spezialreiniger m same
  Spezifikation f -en
  Spickzettel m same
  Spiegel m same
  Spiegelfrequenz f -en
  Spiegelreflexkamera f -s device
  Spiegelvorauslösung f -en
  Spiel n -e
  Spindeltrimmer m same device
  Spiralgehäuse n same
  Spitze f -n
  Spitzensignal n -e
  Spitzlicht n -er
  Spleißkassette f -n
  Splitter m same
  Splitterschutz m no-plural
  Spotmessung f -en
  Sprachansage f -n
  Sprachassistent m weak-noun
  Sprache f -n labelled
  Sprachsteuerung f -en
  Sprechtaste f -n device labelled
  Spreizung f -en
  Springform f -en
  Spritzbrühe f -n
  Spritzer m same measured
  Spritzschutz m no-plural
  Spritzwasserschutz m no-plural
  Sprühpistole f -n device
  Sprung m umlaut-e PF=zu
  Sprungmarke f -n
  Spülbecken n same
  Spülgut n no-plural
  Spülkasten m umlaut
  Spüllauge f -n
  Spülprogramm n -e labelled
  Spülraum m umlaut-e place
  Spülvorgang m umlaut-e event
  Spur f -en
  Spurhalteassistent m weak-noun
  Spurkranz m umlaut-e
  Stabelektrode f -n
  Stadium n irregular-plural plural=Stadien
  Staffel f -n
  Stahlbeton m no-plural
  Stamm m umlaut-e
  Stand m umlaut-e
  Standard m -s
  Standardabweichung f -en PF=von
  Standardeingabe f -n
  Standardeinstellung f -en
  Standardfehler m same
  Standardfilter m same
  Standardformat n -e
  Standardoption f -en labelled
  Standardpfad m -e
  Standardschaltfläche f -n
  Standardsprache f -n
  Standardverhalten n no-plural
  Standardwert m -e
  Standby m no-plural
  Standfestigkeit f no-plural
  Standfläche f -n
  Standgerät n -e device
  Standlautsprecher m same device
  Standleitung f -en
  Standort m -e place
  Stapel m same
  Stapelspeicher m same
  Stärke f -n
  Start m -s event
  "Start/Stopp-Taste" f -n labelled
  Startbildschirm m -e
  Startpunkt m -e
  Startvorgang m umlaut-e event
  Startwert m -e
  Startzeitvorwahl f -en
  Statistik f -en
  Status m same labelled
  Statuszeile f -n
  Staubbelastung f -en
  Staubbeutel m same
  Staubbildung f no-plural
  Staubentwicklung f no-plural
  Staubmaske f -n
  Staubschutz m no-plural
  Staubschutzmaske f -n
  Stauchung f -en
  Staufach n umlaut-er
  Stauraum m umlaut-e place
  Staurollenförderer m same device
  Std. f same time
  Stechbeitel m same
  Steckachse f -n
  Steckkontakt m -e
  Steckplatine f -n
  Stehwelle f -n
  Steigleitung f -en
  Steilkegel m same
  Stein m -e
  Steingut n no-plural
  Stele f -n
  Stelle f -n place PF=in
  Stellfläche f -n
  Stellgrad m -e
  Stelltransformator m -en device
  Stellung f -en labelled
  Stellwerk n -e
  Stern m -e
  Sternchen n same
  Steuer f -n
  Steuerpunkt m -e
  Steuerrohr n -e
  Steuerteil n -e
  Steuerung f -en device
  Steuerwagen m same
  Steuerzeichen n same
  Stich m -e
  Stichflamme f -n
  Stichprobe f -n
  Stichverletzung f -en
  Stichwort n umlaut-er
  Stick m -s
  Stickoxid n -e
  Stift m -e
  Stimmgerät n -e device
  Stirnlochschlüssel m same
  Stock m umlaut-e
  Stockpunkt m -e
  Stoff m -e
  Stolperfalle f -n
  Stolperstelle f -n
  Stopfbuchspackung f -en
  Stopfer m same
  Stopp m -s event
  Stoppuhr f -en
  Störabstand m umlaut-e
  Störabstandsmarge f -n
  Störfall m umlaut-e
  Störmeldekontakt m -e
  Störung f -en event
  Störungsbehebung f -en
  Störungsfall m umlaut-e
  Störungssuche f -n
  Störungsursache f -n
  Stoßfänger m same
  Stoßfestigkeit f no-plural
  Stoßgefahr f -en hazard
  Strahlregler m same
  Strangulation f -en
  Strangulationsgefahr f -en hazard
  Straße f -n place
  Strategie f -n
  Streifen m same
  Streifenraster n same
  Streubild n -er
  Streuer m same device
  Streulichtblende f -n
  Streusalz n no-plural
  Streuscheibe f -n
  Streuung f -en
  Strich m -e
  Strichstärke f -n
  Strick m -e
  Stromabnehmer m same
  Strombezug m no-plural
  Stromdüse f -n
  Strommesszange f -n device
  Stromschleife f -n
  Stromsenke f -n
  Stromsignal n -e
  Struktur f -en
  Stück n -e unit measured
  Stückgut n umlaut-er
  Stückprüfung f -en event
  Stückzahl f -en
  Student m weak-noun person
  Stufe f -n numbered
  Stumpfgleis n -e
  Stumpfnaht f umlaut-e
  Stunde f -n time
  Stundenanzeige f -n
  Sturzgefahr f -en hazard
  Stylus m same
  Subtraktion f -en
  Suchlauf m umlaut-e event
  Suffix n -e
  Suite f -n
  Summe f -n PF=aus
  Summenausgang m umlaut-e
  Suppe f -n
  Support m no-plural
  Süßwasser n no-plural
  Switch m -s device
  Symbol n -e labelled PF=in
  Symbolsatz m umlaut-e
  Synchronisation f -en event
  Synchronisierung f -en event
  Synonym n -e
  System n -e
  Systemadministrationsaufgabe f -n
  Systemstart m -s event
  Systemtrenner m same
  Systemzeit f -en
  Szenario n irregular-plural plural=Szenarien
  Szene f -n
  Szenenabruf m -e
  Tab. f same numbered
  Tabelle f -n numbered PF=in
  Tabellenblatt n umlaut-er
  Tabellenbreite f -n
  Tabellenentwurf m umlaut-e
  Tabellenkalkulation f -en
  Tabellenzeile f -n
  Tabulatortaste f -n
  Tacho m -s device
  Tafelschere f -n device
  Tag m -e time
  Tagesordnung f -en
  Takt m -e
  Taktflanke f -n
  Taktmerker m same
  Tangens m same
  Tankvorgang m umlaut-e event
  Target n -s
  Taschensender m same device
  Task m -s
  Tastatur f -en device
  Taste f -n device labelled PF=auf
  Tastendruck m umlaut-e
  Tastenkombination f -en labelled
  Tastenprellen n no-plural
  Tastensperre f -n
  Tastsensor m -en device
  Tastteiler m same
  Tätigkeit f -en
  Tatsache f -n
  Tau m no-plural
  Taubheitsgefühl n -e
  Tauchsäge f -n device
  Tauchsieder m same device
  Tauglichkeit f no-plural
  Tausch m -e event
  Tausender m same
  Team n -s
  Technik f -en
  Technologie f -n
  Teil m n -e numbered PF=von
  Teilbreite f -n
  Teildokument n -e
  Teilkopf m umlaut-e
  Teillastbetrieb m no-plural event
  Teilmatrix f irregular-plural plural=Teilmatrizen
  Teilmenge f -n
  Teilstück n -e
  Teilzeichenfolge f -n
  Telefon n -e device
  Teleskopauszug m umlaut-e
  Tellerventil n -e
  Temperatur f -en
  Temperaturbeständigkeit f no-plural
  Temperaturgang m umlaut-e
  Temperaturstufe f -n
  Temperierung f -en event
  Tempomat m weak-noun
  Tensid n -e
  Termin m -e
  Terminal n -s device
  Test m -s event PF=auf
  Testabdeckung f -en
  Textbaustein m -e
  Textil n irregular-plural plural=Textilien
  Textkörper m same
  Textsatz m no-plural
  Textumlauf m umlaut-e
  Thema n irregular-plural plural=Themen
  Theme n -s
  Thron m -e
  Tiefe f -n
  Tiefenbegrenzer m same
  Tiefenregler m same
  Tiefenschärfe f no-plural
  Tiefentladeschutz m no-plural
  Tiefkühlfach n umlaut-er
  Tiefkühlkost f no-plural
  Tieflöffel m same
  Tiefschlaf m no-plural
  Tiefsetzsteller m same
  Timer m same
  Tinte f -n
  Tintenstrahldrucker m same device
  Tipp m -s PF=zu
  Tippfehler m same
  Tippfrequenz f -en
  Tipphilfe f -n
  Tischnetzteil n -e device
  Titel m same
  Titelsprung m umlaut-e
  Tod m -e
  Todesgefahr f -en hazard
  Ton m umlaut-e
  Tonarm m -e
  Toner m same
  Tonwert m -e
  Tonwertkorrektur f -en
  Tool n -s
  Topferkennung f -en
  Topflappen m same
  Topfzeit f -en time
  Tortendiagramm n -e
  Tortenstück n -e
  Totalschaden m umlaut
  Totwinkel m same
  Tradition f -en
  Trageriemen m same
  Training n -s event
  Traktion f -en
  Traktionskontrolle f -n event
  Transfer m -s event
  Transportgewicht n -e
  Transportgut n no-plural
  Transporthinweis m -e
  Transportverpackung f -en
  Treffer m same
  Trefferliste f -n
  Treiber m same PF=für
  Treibglied n -er
  Treibhausgas n -e
  Treibhauspotential n -e
  Treibhauspotenzial n -e
  Treibmittel n same
  Treibscheibe f -n
  Trend m -s
  Trennfrequenz f -en
  Trenngleis n -e
  Trennlinie f -n
  Trennschärfe f no-plural
  Trennstelle f -n
  Trennstrich m -e
  Trenntrafo m -s device
  Trester m no-plural
  Tretlager n same
  Trick m -s
  Triebwagen m same
  Triebwerksraum m umlaut-e place
  Tritt m -e
  Trittfläche f -n
  Trittfrequenz f -en
  Trittleiter f -n
  Trittschallfilter m same
  Trittstufe f -n
  Trockenbau m no-plural
  Trockengrad m -e
  Trockenlaufschutz m no-plural
  Trog m umlaut-e
  Tropfen m same measured
  Trübung f -en
  Tubus m irregular-plural plural=Tuben
  Tunnel m same
  Tupel n same
  Tür f -en
  Türabsteller m same
  Türanschlag m umlaut-e
  Türfach n umlaut-er
  Türflügel m same
  Türklinke f -n
  Türmanschette f -n
  Turtle f -s
  Twip n -s unit
  Typ m -en labelled numbered
  Typenbezeichnung f -en
  Typenschlüssel m same
  Typprüfung f -en event
  "Über- oder Unterschreitung" f no-plural event
  "Über- und Unterschreitung" f no-plural event
  Überanstrengung f -en
  Überarbeitung f -en event
  Überbeanspruchung f -en
  Überblendung f -en
  Überblick m -e PF=über
  Überdachung f -en
  Überdeckung f -en
  Überdehnung f -en
  Übereinstimmung f -en PF=mit
  Überempfindlichkeit f -en
  Überfahrt f -en event
  Übergabe f -n event PF=an
  Übergabeparameter m same labelled
  Übergang m umlaut-e PF=zu/zwischen
  Überhang m umlaut-e
  Überhitzungsgefahr f -en hazard
  Überhitzungsschutz m no-plural
  Überladeschutz m no-plural
  Überlagerungsempfänger m same device
  Überlänge f -n
  Überlappung f -en
  Überlastkupplung f -en
  Überlaufschutz m no-plural
  Übermittlung f -en event
  Übermüdung f no-plural
  Übernahme f -n
  Übernahmefrequenz f -en
  Überprüfung f -en event PF=auf
  Überschreibmodus m irregular-plural plural=Überschreibmodi labelled
  Überschreitung f -en event
  Überschriftenebene f -n
  Überschussladen n no-plural
  Übersetzer m same person
  Übersetzung f -en PF=in
  Übersicht f -en PF=über
  Übersichtlichkeit f no-plural
  Übersteuerungsreserve f -n
  Überstreichung f -en
  Übertemperaturschutz m no-plural
  Übertragung f -en event PF=an/auf
  Überwachung f -en event
  Überwurf m umlaut-e
  Überzug m umlaut-e
  Übung f -en event
  Uhr f -en
  Uhrzeigersinn m no-plural
  Uhrzeit f -en
  Uhrzeitangabe f -n
  Umbauarbeit f -en event
  Umfang m umlaut-e
  Umgang m no-plural event PF=mit
  Umgebung f -en
  Umgebungsbedingung f -en
  Umgebungslicht n -er
  Umgebungstemperatur f -en
  Umhüllung f -en
  Umkehr f no-plural
  Umkehrspiel n no-plural
  Umkippgefahr f -en hazard
  Umkreis m -e
  Umlaut m -e
  Umleitung f -en
  Umlenktrommel f -n
  Umlenkung f -en
  Umluftbetrieb m no-plural event
  Umreifung f -en
  Umriss m -e
  Umschalttaste f -n
  Umschlag m umlaut-e
  Umstand m umlaut-e
  Umstehende m adjectival person
  Umstieg m -e
  Umverpackung f -en
  Umwandlung f -en event PF=in
  Umwelt f no-plural
  Umweltgefahr f -en hazard
  Umwelthinweis m -e
  Umweltschaden m umlaut PF=an/durch
  Umweltschutzvorschrift f -en
  Umweltverträglichkeit f no-plural
  Umwerfer m same
  Umzäunung f -en
  Unachtsamkeit f no-plural
  Unaufmerksamkeit f no-plural
  Unbefugte m adjectival person
  Unbeteiligte m adjectival person
  Unfall m umlaut-e event
  Unfallgefahr f -en hazard
  Ungeziefer n no-plural
  Uni f -s place
  Unordnung f no-plural
  Unregelmäßigkeit f -en
  Unschärfe f -n
  Unterboden m umlaut
  Unterbodenschutz m no-plural
  Unterbrechung f -en event
  Unterdeckung f -en
  Untereintrag m umlaut-e
  Unterfaden m umlaut
  Unterflasche f -n
  Untergestell n -e
  Untergrenze f -n
  Unterhitze f no-plural
  Unterkante f -n
  Unterklasse f -n
  Unterkonstruktion f -en
  Unterkorb m umlaut-e
  Unterlassung f -en
  Unterlegblech n -e
  Unterlenker m same
  Untermenge f -n
  Untermenü n -s labelled
  Unternehmen n same
  Unterordner m same
  Unterprogramm n -e
  Unterpunkt m -e
  Unterputzeinsatz m umlaut-e
  Unterrohr n -e
  Unterroutine f -n
  Unterscheidung f -en PF=zwischen event
  Unterschenkel m same
  Unterschied m -e PF=zu/zwischen
  Unterschneidung f -en
  Unterschrank m umlaut-e
  Unterschreitung f -en event
  Unterschrift f -en
  Unterseite f -n
  Untersetzer m same
  Unterstand m umlaut-e place
  Unterstellbock m umlaut-e
  Unterstützung f -en PF=bei/für
  Unterstützungsstufe f -n
  Unterteil n -e
  Unterteilung f -en PF=in
  Untertitel m same
  Untertrum m n -e
  Untertyp m -en
  Unterüberschrift f -en
  Unterversorgung f -en
  Unterwagen m same
  Unterzeichenfolge f -n
  Unterzeichner m same person
  Unterzeichnung f -en event
  Unwohlsein n no-plural
  Update n -s event PF=auf
  Urlöschen n no-plural event
  Ursache f -n PF=für
  Ursprung m umlaut-e
  USB-Stick m -s
  User m same person
  UV-Beständigkeit f no-plural
  Variante f -n numbered
  Varianz f -en
  Varianzanalyse f -n
  Variation f -en
  Vektor m -en
  Veränderung f -en PF=an
  Verankerung f -en
  Veranschaulichung f -en
  Verantwortung f -en PF=für
  Verarbeiter m same person
  Verarbeitung f -en event
  Verarbeitungsfehler m same
  Verarbeitungstemperatur f -en
  Verätzungsgefahr f -en hazard
  Verbandkasten m umlaut
  Verbau m no-plural
  Verbesserung f -en
  Verbinder m same
  Verbindung f -en PF=mit/zu/zwischen
  Verbindungslinie f -n
  Verbindungsstelle f -n
  Verbindungsunterbrechung f -en
  Verbleib m no-plural
  Verbrauch m no-plural
  Verbrauchsmaterial n irregular-plural plural=Verbrauchsmaterialien
  Verbrühungsgefahr f -en hazard
  Verbrühungsschutz m no-plural
  Verbund m -e
  Verdampfung f -en
  Verdeck n -e
  Verderb m no-plural
  Verdienstausfall m umlaut-e
  Verdoppelung f -en
  Verdopplung f -en
  Verdrahtungsfehler m same
  Verdünnung f -en
  Verdünnungsmittel n same
  Vereinigung f -en
  Verengung f -en
  Verfahren n same PF=zu
  Verfall m no-plural
  Verfälschung f -en
  Verfügbarkeit f -en
  Verfügung f -en
  Vergabe f -n event
  Vergangenheit f no-plural
  Vergiftungsgefahr f -en hazard
  Verglasung f -en
  Vergleich m -e PF=mit/zu/zwischen
  Vergrößerung f -en
  Verhalten n no-plural
  Verhältnis n -se PF=zu/zwischen
  Verhör n -e event
  Verjüngung f -en
  Verkauf m umlaut-e event
  Verkaufsstelle f -n place
  Verkehrszeichen n same
  Verkettung f -en
  Verkleinerung f -en
  Verknüpfungsergebnis n -se
  Verkürzungsfaktor m -en
  Verlauf m umlaut-e
  Verlaufsfilter m same
  Verlegekabel n same
  Verleih m -e
  Verletzung f -en
  Verletzungsgefahr f -en hazard PF=durch
  Verletzungsrisiko n irregular-plural plural=Verletzungsrisiken hazard
  Verlust m -e PF=an
  Vermeidung f no-plural event
  Vermerk m -e
  Vermittlungsstelle f -n
  Vermögensschaden m umlaut
  Vermögenswert m -e
  Veröffentlichung f -en event
  Verpackungsteil n -e
  Verpuffungsgefahr f -en hazard
  Verringerung f -en event
  Verrußung f -en
  Versagen n no-plural
  Versand m no-plural event
  Versandgewicht n -e
  Versatz m umlaut-e
  Versäumnis n -se
  Verschiebung f -en
  Verschiebungsfaktor m -en
  Verschleißerscheinung f -en
  Verschleißfestigkeit f no-plural
  Verschleißzustand m umlaut-e
  Verschluckungsgefahr f -en hazard
  Verschlüsselung f -en event
  Verschlussvorhang m umlaut-e
  Verschlusszeit f -en
  Verschnitt m no-plural
  Verschulden n no-plural
  Verseuchung f -en
  Versickerung f -en
  Version f -en numbered
  Versionsstand m umlaut-e
  Verständnis n no-plural PF=für
  Verstauchung f -en
  Versteck n -e
  Versteifung f -en
  Verstellbereich m -e
  Verstrebung f -en
  Versuch m -e event
  Vertauschung f -en
  Verteilerdose f -n
  Verteilung f -en
  Vertrag m umlaut-e
  Verträglichkeit f -en
  Vertragshändler m same person
  Vertragswerkstatt f irregular-plural plural=Vertragswerkstätten place
  Vertreiber m same person
  Vervielfältigung f -en event
  Vervollständigung f -en
  Verwacklung f -en
  Verwaltung f -en
  Verwechslungsgefahr f -en hazard
  Verweildauer f no-plural
  Verweis m -e PF=auf
  Verwendung f -en event PF=als
  Verwendungszweck m -e
  Verwirbelung f -en
  Verzehr m no-plural
  Verzeichnung f -en
  Verzerrer m same
  Verzerrung f -en
  Verzweigung f -en
  Vibrationsfestigkeit f no-plural
  Video n -s
  Videotext m no-plural
  Vielfache n adjectival
  Vielzahl f no-plural measured PF=an/von
  Viereck n -e
  Vierleitermessung f -en event
  Viertel n same
  Volatilität f -en
  Vollausschlag m umlaut-e
  Vollbild n -er
  Vollfarbe f -n
  Vollformat n -e
  Volllastbetrieb m no-plural event
  Vollsicherung f -en event
  Volltextsuche f -n event
  Vollverstärker m same device
  Volumen n same
  "Vor- und Nachteile" m plural-only
  Vorankündigung f -en
  Voraussetzung f -en PF=für
  Vorbau m irregular-plural plural=Vorbauten
  Vorbehalt m -e
  Vorbesitzer m same person
  Vorbeugung f no-plural
  Vorblitz m -e
  Vordergrund m umlaut-e
  Vorderseite f -n
  Voreinstellung f -en
  Vorfahrt f no-plural
  Vorgabe f -n
  Vorgabewert m -e
  Vorgang m umlaut-e event
  Vorgänger m same person
  Vorgehen n no-plural
  Vorgehensweise f -n
  Vorgewende n same
  Vorhandensein n no-plural
  Vorhersage f -n
  Vorkasse f no-plural
  Vorkommen n same
  Vorlagenglas n umlaut-er
  Vorlaufzeit f -en
  Vormontage f -n event
  Vorname m weak-noun
  Vorortservice m no-plural
  Vorrang m no-plural PF=vor
  Vorritzer m same
  Vorschlag m umlaut-e PF=für
  Vorschrift f -en
  Vorsicht f no-plural PF=bei/vor
  Vorsichtsmaßnahme f -n
  Vorsignal n -e
  Vorsorge f no-plural
  Vorspanndruck m umlaut-e
  Vorstellung f -en PF=von
  Vorteil m -e PF=gegenüber
  Vorteiler m same
  Vortragende m adjectival person
  Vortrieb m no-plural
  Vorwahl f -en
  Vorwäsche f -n
  Vorzeichen n same
  Wägegut n no-plural
  Wagenrücklauf m umlaut-e
  Wahl f -en event PF=zwischen
  Wahlregel f -n
  Wählton m umlaut-e
  Wahlwiederholung f -en
  Wahrnehmung f -en
  Wahrscheinlichkeit f -en
  Wand f umlaut-e
  Wandabstand m umlaut-e PF=von/zu/zwischen
  Wandlermessung f -en
  Wannenstecker m same
  Ware f -n
  Wareneingang m umlaut-e
  Warenkorb m umlaut-e
  Warenzeichen n same
  Wärmeabgabe f no-plural
  Wärmebild n -er
  Wärmebrücke f -n
  Wärmeentwicklung f no-plural
  Wärmeübertrager m same device
  Warmhaltefunktion f -en labelled
  Warmhalteplatte f -n
  Warmwasserbetrieb m no-plural event
  Warmwassertemperatur f -en
  Warnaufkleber m same
  Warnblinker m same
  Warndialog m -e labelled
  Warnhinweis m -e
  Warnkleidung f no-plural
  Warnton m umlaut-e
  Warnung f -en PF=vor
  Warnzeichen n same
  Warptransformation f -en
  Wartungsanleitung f -en
  Wartungsarbeit f -en event
  Wartungspersonal n no-plural person
  Waschbenzin n no-plural
  Wäscheleine f -n
  Wäscheposten m same
  Wäschestück n -e
  Wäscheteil n -e
  Waschmittelfach n umlaut-er
  Waschprogramm n -e labelled
  Waschtisch m -e
  Wasser n same
  Wassergefährdungsklasse f -n
  Wasserhärte f -n
  Wasserlöslichkeit f no-plural
  Wasserorganismus m irregular-plural plural=Wasserorganismen
  Wasserschaden m umlaut PF=an/durch
  Wasserverbrauch m no-plural
  Wasserzeichen n same
  Watte f no-plural
  Wattestäbchen n same
  Web n no-plural
  Webseite f -n labelled
  Webserver m same device
  Website f -s
  Wechsel m same event PF=zu/zwischen/in
  Wechselanteil m -e
  Wechselblinker m same
  Wechseldatenträger m same
  Wechselmedium n irregular-plural plural=Wechselmedien
  Wechselrad n umlaut-er
  Wechselschaltung f -en
  Weckruf m -e
  Weckzeit f -en
  Weg m -e PF=zu
  Wegewahl f no-plural
  Wegfall m no-plural
  Wegwerfadresse f -n
  Weichenantrieb m -e
  Weichendecoder m same device
  Weichenstraße f -n
  Weichenzunge f -n
  Weichmacher m same
  Weide f -n
  Weile f no-plural time
  Weise f -n
  Weitbereichseingang m umlaut-e
  Weite f -n
  Weiterleitung f -en PF=an
  Weiterschaltbedingung f -en
  Weiterverkauf m umlaut-e event
  Welle f -n
  Wellenlinie f -n
  Wellenlöten n no-plural
  Wellenschutzhülse f -n
  Wellpappe f -n
  Welt f -en
  Weltempfänger m same device
  Wendezug m umlaut-e
  Werft f -en place
  Werk n -e place
  Werkskundendienst m -e person
  Werksreset m -s event
  Werkzeug n -e labelled PF=zu
  Werkzeugeinstellung f -en
  Werkzeugkasten m umlaut
  Werkzeugkorrektur f -en
  Wert m -e numbered PF=für
  Wertebereich m -e
  Wertminderung f -en
  Wetterschutz m no-plural
  Wetterschutzgitter n same
  Wettlaufsituation f -en
  Wetzstein m -e
  Wichtigkeit f no-plural
  Widerruf m -e
  Wiederanlaufschutz m no-plural
  Wiedergabe f -n event
  Wiederherstellung f -en event
  Wiederholung f -en
  Wiederholungsspalte f -n
  Wiederholungszeile f -n
  Wiederkehr f no-plural
  Wiederverwertung f no-plural event
  Wildkamera f -s device
  Windeisen n same
  Windkessel m same
  Windlast f -en
  Windschutz m no-plural
  Windwächter m same
  Winkel m same PF=zwischen
  Winterbetrieb m no-plural event
  Wirbel m same
  Wirklichkeit f -en
  Wirkung f -en PF=auf
  Wirtschaftsgut n umlaut-er
  Wirtssystem n -e
  Wischmopp m -s
  Wischrelais n same
  Wischwasser n no-plural
  Wissen n no-plural PF=über
  Witterungsbedingung f -en
  Witterungsbeständigkeit f no-plural
  Witterungseinfluss m umlaut-e PF=auf
  WLAN n -s
  Wobbelgenerator m -en device
  Woche f -n time
  Wochenbeginn m no-plural
  Wochenende n -n time
  Wochenprogramm n -e labelled
  Wochentag m -e time
  Wochentagsname m weak-noun
  Wohnbereich m -e place
  Workaround m -s
  Worte n plural-only
  Wortzählung f -en
  Wrasen m same
  Wucht f no-plural
  Wunsch m umlaut-e PF=nach
  Wurfantenne f -n
  Würfel m same
  Wurzel f -n PF=aus
  Wurzelknoten m same
  Wurzellage f -n
  Wurzelzeichen n same
  Zahl f -en
  Zahlenwert m -e
  Zählerplatz m umlaut-e
  Zählpunkt m -e
  Zahlung f -en
  Zählung f -en
  Zahnfleisch n no-plural
  Zahnstocher m same
  Zapfpistole f -n
  Zapfsäule f -n
  Zapfstelle f -n place
  Zapfung f -en
  Zeichen n same PF=für
  Zeichenabstand m umlaut-e
  Zeichenbreite f -n
  Zeichenerklärung f -en
  Zeichenmodus m irregular-plural plural=Zeichenmodi labelled
  Zeichenobjekt n -e
  Zeichensprache f -n
  Zeichnung f -en
  Zeiger m same PF=auf
  Zeigerarithmetik f no-plural
  Zeigerausschlag m umlaut-e
  Zeile f -n numbered PF=in
  Zeilenfeld n -er labelled
  Zeilenkopf m umlaut-e
  Zeilenüberschrift f -en
  Zeilenvorschub m umlaut-e
  Zeit f -en time
  Zeitablenkung f -en
  Zeitabstand m umlaut-e
  Zeitachse f -n
  Zeitangabe f -n PF=zu/über
  Zeitautomatik f no-plural
  Zeitbasis f irregular-plural plural=Zeitbasen
  Zeitdauer f no-plural
  Zeiteinheit f -en
  Zeitlupe f no-plural
  Zeitnehmer m same
  Zeitprogramm n -e labelled
  Zeitpunkt m -e time
  Zeitraffer m same
  Zeitraum m umlaut-e time
  Zeitstempel m same
  Zeitzone f -n
  Zellenausgleich m no-plural
  Zellenradschleuse f -n
  Zentimeter m same unit
  Zentrale f -n
  Zentralplatte f -n
  Zentrum n irregular-plural plural=Zentren place
  Zerfall m no-plural
  Zerkleinerer m same device
  Zersetzung f -en
  Zersetzungsprodukt n -e
  Zersetzungstemperatur f -en
  Zertifikat n -e
  Zeug n no-plural
  Ziel n -e
  Zielbereich m -e
  Zielort m -e place
  Zielvorgabe f -n
  Ziffer f -n
  Zifferblatt n umlaut-er
  Ziffernblock m umlaut-e
  Zimmerdecke f -n
  Zimmertemperatur f -en
  Zinke f -n
  Zins m -en
  Zinseszins m -en
  Zirkulation f -en
  Zitronensäure f no-plural
  Zitruspresse f -n device
  Zoll m same unit
  Zone f -n place numbered
  Zoom m -s
  Zubehör n no-plural
  Zubehörfach n umlaut-er
  Zubehörprogramm n -e
  Zubehörteil n -e
  Zufall m umlaut-e
  Zufallsanteil m -e
  Zufallswert m -e
  Zugang m umlaut-e PF=zu
  Zugänglichkeit f no-plural
  Zugmaul n umlaut-er
  Zugöse f -n
  Zugriff m -e PF=auf
  Zugspindel f -n
  Zugstufe f -n
  Zuheizer m same device
  Zukauf m umlaut-e
  Zuladung f -en
  Zunahme f -n
  Zündgefahr f -en hazard
  Zündzeitpunkt m -e
  Zuordnung f -en PF=zu
  Zurüstteil n -e
  Zusammenfassung f -en
  Zusammenführung f -en
  Zusammenhalt m no-plural
  Zusammenhang m umlaut-e PF=mit/zwischen
  Zusammenspiel n no-plural
  Zusammenstellung f -en
  Zusammenstoß m umlaut-e event
  Zusatz m umlaut-e
  Zusatzgerät n -e device
  Zusatzstoff m -e
  Zusatztaste f -n
  Zuschauer m same person
  Zusicherung f -en
  Zustand m umlaut-e labelled
  Zustimmung f -en PF=zu
  Zutun n no-plural
  Zuverlässigkeit f no-plural
  Zuweisung f -en PF=an event
  Zuwiderhandlung f -en
  Zweck m -e
  Zweckbestimmung f no-plural
  Zweckentfremdung f -en
  Zweierkomplement n -e
  Zweig m -e
  Zweilochschlüssel m same
  Zwischendecke f -n
  Zwischenraum m umlaut-e
  Zwischenzeit f -en time
  Zyklus m irregular-plural plural=Zyklen
  Zylinder m same

words N score=-0.5  ; rare in manuals
  Aal m -e
  Aas n no-plural
  Abbruch m umlaut-e event
  Abend m -e time
  Abendbrot n no-plural event
  Abendessen n same event
  Abendland n no-plural
  Abendmahl n no-plural
  Abenteuer n same
  Abenteurer m same person
  Abfahrt f -en event
  Abfindung f -en
  Abflug m umlaut-e event
  Abgabe f -n
  Abgeordnetenhaus n umlaut-er
  Abgrenzung f -en
  Abgrund m umlaut-e
  Abhandlung f -en
  Abhilfe f -n
  Abholung f -en event
  Abi n -s
  Abitur n -e
  Abkehr f no-plural PF=von
  Abkommen n same
  Ableben n no-plural
  Ableger m same
  Ablehnung f -en
  Ableitung f -en
  Ablenkung f -en
  Ablösung f -en
  Abmahnung f -en
  Abnahme f -n event
  Abnehmer m same person
  Abneigung f -en
  Abonnement n -s
  Abrechnung f -en event
  Abreise f -n event
  Abrüstung f no-plural
  Absage f -n
  Abschaffung f -en
  Abschaum m no-plural
  Abschiebung f -en event
  Abschied m -e event
  Abschlussprüfung f -en event
  Abschreckung f no-plural
  Abschuss m umlaut-e
  Absetzung f -en
  Absicht f -en
  Abspaltung f -en
  Absprache f -n
  Abstammung f -en
  Abstecher m same
  Absteiger m same
  Abstieg m -e
  Abstiegskampf m umlaut-e
  Abstimmung f -en event
  Abstinenz f no-plural
  Abstraktion f -en
  Abtei f -en place
  Abteilung f -en
  Abteilungsleiter m same person
  Abtransport m -e event
  Abtreibung f -en
  Abtretung f -en
  Abwanderung f -en
  Abwechslung f -en
  Abwehrspieler m same person
  Abwertung f -en
  Abwesenheit f -en
  Abwicklung f -en event
  Abzeichen n same
  Abzocke f no-plural
  Abzug m umlaut-e
  Abzweigung f -en
  Accessoire n -s
  Acht f -en
  Achtelfinale n same event
  Achterbahn f -en
  Achtsamkeit f no-plural
  Achtung f no-plural
  Achtziger m plural-only time
  Acker m umlaut place
  Ackerbau m no-plural
  Ackerland n no-plural
  Adaption f -en
  Adblocker m same
  Adel m no-plural
  Adjektiv n -e
  Adler m same
  Adrenalin n no-plural
  Adria f no-plural place
  Adventskalender m same
  Affäre f -n
  Affe m weak-noun
  Affinität f -en
  Afrikaner m same person
  Agentur f -en
  Aggression f -en
  Aggressivität f no-plural
  Ägypter m same person
  Ahnung f -en
  Ahorn m -e
  Akademie f -n
  Akademiker m same person
  Akkordeon n -s
  Akne f no-plural
  Akt m -e
  Akte f -n
  Aktenzeichen n same
  Aktiengesellschaft f -en
  Aktienmarkt m umlaut-e
  Aktionstag m -e event
  Aktualität f no-plural
  Akzent m -e
  Akzeptanz f no-plural
  Albaner m same person
  Albtraum m umlaut-e
  Alge f -n
  Alibi n -s
  Alkohol m -e
  Alkoholiker m same person
  Allee f -n place
  Alleingang m umlaut-e
  Alleinstellungsmerkmal n -e
  Allergie f -n PF=gegen
  Allgemeinheit f no-plural
  Allianz f -en
  Alltag m no-plural
  Alm f -en place
  Almosen n same
  Alptraum m umlaut-e
  Altbau m irregular-plural plural=Altbauten
  Altenheim n -e place
  Altenpflege f no-plural event
  Alter n same
  Altersarmut f no-plural
  Altersheim n -e place
  Altersklasse f -n
  Altersvorsorge f no-plural
  Altstadt f umlaut-e place
  Alu n no-plural
  Amateur m -e person
  Ambiente n no-plural
  Ambition f -en
  Ambulanz f -en
  Ameise f -n
  Aminosäure f -n
  Amnestie f -n
  Amoklauf m umlaut-e event
  Ampel f -n
  Amphibie f -n
  Amt n umlaut-er
  Amtsantritt m -e event
  Amtsblatt n umlaut-er
  Amtsgericht n -e
  Amtsinhaber m same person
  Amtszeit f -en time
  Analogie f -n
  Ananas f same
  Anarchie f -n
  Anästhesie f -n
  Anatomie f -n
  Anbeginn m no-plural
  Anbetracht m no-plural
  Anbetung f no-plural
  Anblick m -e
  Andacht f -en
  Andenken n same
  Andeutung f -en
  Andrang m no-plural
  Androhung f -en
  Aneignung f -en
  Anekdote f -n
  Anerkennung f -en
  Anfänger m same person
  Anfangsphase f -n time
  Anfangszeit f -en time
  Anfechtung f -en
  Anfeindung f -en
  Anfertigung f -en event
  Anflug m umlaut-e
  Anführer m same person
  Angebot n -e
  Angelegenheit f -en
  Angesicht n -er
  Angleichung f -en
  Angler m same person
  Angreifer m same person
  Angst f umlaut-e PF=vor
  Anhalter m same person
  Anhaltspunkt m -e PF=für
  Anhebung f -en
  Anhöhe f -n place
  Anhörung f -en event
  Ankauf m umlaut-e
  Anklage f -n
  Anklang m umlaut-e
  Ankündigung f -en
  Ankunft f umlaut-e event
  Anlass m umlaut-e
  Anlaufstelle f -n
  Anlehnung f -en PF=an
  Anleihe f -n
  Anliegen n same
  Anmut f no-plural
  Annalen f plural-only
  Annexion f -en
  Annuität f -en
  Anomalie f -n
  Anonymität f no-plural
  Anrecht n -e
  Anregung f -en
  Anreiz m -e
  Anruf m -e event
  Anrufer m same person
  Ansammlung f -en
  Anschaffung f -en
  Anschauung f -en
  Anschein m no-plural
  Anschlussstelle f -n
  Anschrift f -en
  Anschuldigung f -en
  Ansehen n no-plural
  Ansiedlung f -en
  Anspannung f -en
  Anspielung f -en PF=auf
  Ansporn m no-plural
  Ansprache f -n event
  Ansprechpartner m same person
  Anspruch m umlaut-e PF=auf
  Anstalt f -en place
  Anstand m no-plural
  Anstellung f -en
  Anstieg m -e
  Anstoß m umlaut-e
  Anstrengung f -en
  Ansturm m umlaut-e
  Antarktis f no-plural place
  Anteilnahme f no-plural
  Anthropologie f no-plural
  Antibiotikum n irregular-plural plural=Antibiotika
  Antidepressivum n irregular-plural plural=Antidepressiva
  Antike f no-plural time
  Antikörper m same
  Antiquität f -en
  Antisemitismus m no-plural
  Antlitz n -e
  Antrag m umlaut-e PF=auf
  Antragsteller m same person
  Anwaltskanzlei f -en
  Anwärter m same person
  Anwesen n same place
  Anwohner m same person
  Anzahlung f -en
  Anzeichen n same PF=für/von
  Anzeiger m same device
  Anziehungskraft f umlaut-e
  Anzug m umlaut-e
  Apokalypse f -n
  Apotheke f -n place
  Appartement n -s place
  Appell m -e PF=an
  Appetit m no-plural
  Applaus m no-plural
  Aprikose f -n
  April m -e month
  Äquivalenz f -en
  Araber m same person
  Arbeiterbewegung f -en event
  Arbeiterklasse f -n
  Arbeiterpartei f -en
  Arbeitsagentur f -en
  Arbeitsamt n umlaut-er
  Arbeitsbedingung f -en
  Arbeitsgemeinschaft f -en
  Arbeitsgruppe f -n
  Arbeitskraft f umlaut-e person
  Arbeitskreis m -e
  Arbeitsleben n no-plural
  Arbeitsleistung f -en
  Arbeitslosengeld n no-plural
  Arbeitslosenquote f -n
  Arbeitslosigkeit f no-plural
  Arbeitsmarkt m umlaut-e
  Arbeitsrecht n no-plural
  Arbeitsstelle f -n place
  Arbeitsstunde f -n time
  Arbeitsteilung f -en
  Arbeitsverhältnis n -se
  Arbeitsvertrag m umlaut-e
  Arbeitsweise f -n
  Arbeitswelt f -en
  Arbeitszeit f -en
  Arbeitszimmer n same place
  Archäologie f no-plural
  Arche f -n
  Areal n -e place
  Argentinier m same person
  Ärger m no-plural
  Ärgernis n -se
  Argumentation f -en
  Arie f -n
  Arktis f no-plural place
  Arm m -e
  Armband n umlaut-er
  Armbanduhr f -en
  Armee f -n
  Ärmel m same
  Armenier m same person
  Armut f no-plural
  Armutszeugnis n -se
  Aroma n irregular-plural plural=Aromen
  Arroganz f no-plural
  Arsen n no-plural
  "Art und Weise" f no-plural
  Artefakt n -e
  Artenschutz m no-plural
  Artenvielfalt f no-plural
  Artgenosse m weak-noun
  Artillerie f -n
  Arzneimittel n same
  Arztpraxis f irregular-plural plural=Arztpraxen place
  Aschenbecher m same
  Aschermittwoch m -e time
  Assistenz f -en
  Assoziation f -en
  Asteroid m weak-noun
  Ästhetik f -en
  Astrologie f no-plural
  Astronomie f no-plural
  Asyl n -e
  Asylbewerber m same person
  Asylverfahren n same
  Asylwerber m same person
  Atelier n -s place
  Atem m no-plural
  Atemzug m umlaut-e
  Atheismus m no-plural
  Atlantik m no-plural place
  Atmosphäre f -n
  Atmung f no-plural
  Atom n -e
  Atombombe f -n
  Atomenergie f no-plural
  Atomkraft f no-plural
  Atomkraftwerk n -e place
  Atommüll m no-plural
  Atomwaffe f -n
  Attacke f -n
  Attentat n -e event
  Attentäter m same person
  Attraktion f -en
  Attraktivität f no-plural
  Audienz f -en
  Aue f -n
  Aufbereitung f -en event
  Aufbewahrung f no-plural event
  Aufbruch m umlaut-e event
  Aufenthalt m -e event PF=in/unter
  Aufenthaltserlaubnis f -se
  Aufenthaltsort m -e place
  Auferstehung f -en
  Auffahrunfall m umlaut-e event
  Auffassung f -en
  Aufführung f -en event
  Aufgabenbereich m -e
  Aufgabenstellung f -en
  Aufgebot n -e
  Aufklärung f -en
  Aufkleber m same
  Aufmachung f -en
  Aufmarsch m umlaut-e event
  Aufmerksamkeit f no-plural
  Aufpreis m -e
  Aufrechterhaltung f no-plural event
  Aufregung f -en
  Aufruhr m -e
  Aufrüstung f -en
  Aufschluss m umlaut-e PF=über
  Aufschrei m -e
  Aufschub m umlaut-e
  Aufschwung m umlaut-e
  Aufsehen n no-plural
  Aufseher m same person
  Aufsicht f -en
  Aufsichtsbehörde f -n
  Aufsichtsrat m umlaut-e
  Aufstand m umlaut-e event
  Aufsteiger m same
  Aufstieg m -e
  Aufstockung f -en
  Auftakt m -e
  Aufteilung f -en PF=auf/in
  Auftraggeber m same person
  Auftritt m -e event
  Aufwendung f -en
  Aufwertung f -en
  Aufwind m -e
  Augenblick m -e time
  Augenbraue f -n
  Augenhöhe f no-plural
  Augenmerk n no-plural
  Augenschein m no-plural
  August m -e month
  Auktion f -en event
  Aula f irregular-plural plural=Aulen place
  Ausarbeitung f -en
  Ausbeutung f -en
  Ausbildung f -en event
  Ausblick m -e
  Ausbruch m umlaut-e event
  Ausdauer f no-plural
  Ausdrucksweise f -n
  Auseinandersetzung f -en
  Ausfahrt f -en
  Ausflug m umlaut-e event
  Ausflugsziel n -e
  Ausfuhr f -en
  Ausgangslage f -n
  Ausgestaltung f -en
  Ausgleich m -e
  Ausgrabung f -en
  Ausgrenzung f -en
  Aushängeschild n -er
  Ausland n no-plural place
  Auslastung f -en
  Ausläufer m same
  Auslegung f -en
  Auslieferung f -en event
  Auslosung f -en event
  Ausmaß n -e
  Ausnahmefall m umlaut-e
  Ausnahmezustand m umlaut-e
  Ausnutzung f no-plural
  Ausprägung f -en
  Ausrede f -n
  Ausrüstung f -en
  Aussagekraft f no-plural
  Ausschau f no-plural
  Ausschlag m umlaut-e
  Ausschluss m umlaut-e
  Ausschreibung f -en
  Ausschreitung f -en event
  Ausschüttung f -en
  Außenpolitik f no-plural
  Äußerung f -en
  Aussetzung f -en
  Aussicht f -en PF=auf
  Aussprache f -n
  Ausspruch m umlaut-e
  Ausstattung f -en
  Ausstellung f -en event
  Ausstrahlung f -en
  Austragungsort m -e place
  Australier m same person
  Ausübung f no-plural event
  Ausverkauf m umlaut-e event
  Auswanderer m same person
  Auswanderung f -en
  Auswärtssieg m -e
  Auswärtsspiel n -e event
  Ausweg m -e
  Ausweis m -e
  Ausweisung f -en
  Ausweitung f -en
  Auszahlung f -en
  Auszeichnung f -en
  Auszeit f -en
  Auszug m umlaut-e
  Autismus m no-plural
  Autobahn f -en place
  Autobauer m same
  Autofahren n no-plural
  Autofahrer m same person
  Autofahrt f -en event
  Autogramm n -e
  Autohaus n umlaut-er place
  Autohersteller m same person
  Automat m weak-noun device
  Automatik f -en
  Automobil n -e
  Automobilindustrie f -n
  Autonomie f -n
  Autorität f -en
  Avantgarde f -n
  Bach m umlaut-e
  Bachelor m -s
  Bachelorarbeit f -en
  Bäckerei f -en place
  Bad n umlaut-er place
  Badeanzug m umlaut-e
  Badehose f -n
  Bademantel m umlaut
  Badewanne f -n
  Badezimmer n same place
  Bahnhof m umlaut-e place
  Bahnlinie f -n
  Bahnsteig m -e place
  Bahnstrecke f -n
  Bahnverkehr m no-plural
  Bakterie f -n
  Balkon m -e place
  Ballade f -n
  Ballett n -e
  Ballon m -s
  Balsam m -e
  Baltikum n no-plural place
  Bambus m -se
  Banane f -n
  Bande f -n
  Bank f -en
  Bankier m -s person
  Banknote f -n
  Bankrott m -e
  Bann m -e score=-0.5
  Banner n same
  Bär m weak-noun
  Bargeld n no-plural
  Barmherzigkeit f no-plural
  Barock m n no-plural
  Barrikade f -n
  Bart m umlaut-e body
  Basilika f irregular-plural plural=Basiliken
  Bataillon n -e
  Bauabschnitt m -e
  Baubeginn m no-plural
  Bauch m umlaut-e
  Bauchgefühl n -e
  Bauchschmerz m -en
  Bauernhaus n umlaut-er place
  Bauernhof m umlaut-e place
  Baugenehmigung f -en
  Baukunst f no-plural
  Bauleiter m same person
  Baumarkt m umlaut-e place
  Baumeister m same person
  Baustelle f -n place
  Bausubstanz f no-plural
  Bauunternehmer m same person
  Bauweise f -n
  Bauwerk n -e
  Bauwesen n no-plural
  Beachvolleyball m no-plural
  Bebauung f -en
  Bebauungsplan m umlaut-e
  Bedenken n plural-only
  Bedrängnis f -se
  Bedrohung f -en
  Beeinflussung f -en
  Beeinträchtigung f -en
  Beerdigung f -en event
  Beere f -n
  Befehlshaber m same person
  Beförderung f -en event
  Befragung f -en event
  Befreiung f -en
  Befriedigung f no-plural
  Befruchtung f -en
  Befugnis f -se
  Befund m -e
  Befürchtung f -en
  Begabung f -en
  Begebenheit f -en
  Begegnung f -en event
  Begehung f -en event
  Begeisterung f no-plural
  Begierde f -n
  Begleiter m same person
  Begleitung f -en
  Begräbnis n -se event
  Begründer m same person
  Begründung f -en
  Begutachtung f -en
  Behauptung f -en
  Beherrschung f no-plural
  Behinderung f -en
  Behörde f -n
  Beibehaltung f no-plural
  Beifall m no-plural
  Beihilfe f -n
  Beilage f -n
  Beileid n no-plural
  Bein n -e body
  Beiname m weak-noun
  Beirat m umlaut-e
  Beisein n no-plural
  Beisitzer m same person
  Beistand m umlaut-e
  Beitrag m umlaut-e PF=zu
  Beitritt m -e
  Bekämpfung f no-plural
  Bekanntenkreis m -e
  Bekanntgabe f -n
  Bekanntheit f no-plural
  Bekanntheitsgrad m -e
  Bekanntmachung f -en
  Bekanntschaft f -en
  Bekenntnis n -se
  Bekleidung f -en
  Belagerung f -en event
  Belang m -e
  Belästigung f -en
  Belebung f -en
  Beleg m -e
  Belegschaft f -en
  Belehrung f -en
  Beleidigung f -en
  Belgier m same person
  Belieben n no-plural
  Beliebtheit f no-plural
  Belohnung f -en
  Bemerkung f -en
  Bemühung f -en
  Benachrichtigung f -en PF=über
  Benachteiligung f -en
  Benziner m same
  Beobachtung f -en event
  Bequemlichkeit f -en
  Beratung f -en event
  Beratungsstelle f -n
  Bereicherung f -en
  Bereitschaft f -en
  Bergbau m no-plural
  Bergland n no-plural place
  Bergsteiger m same person
  Bergung f -en event
  Bergwerk n -e place
  Berichterstattung f -en
  Berichtigung f -en
  Berliner m same person
  Beruf m -e
  Berufsausbildung f -en event
  Berufserfahrung f -en
  Berufsgruppe f -n
  Berufsleben n no-plural
  Berufsschule f -n
  Berufswahl f no-plural event
  Berufung f -en
  Beruhigung f no-plural
  Berühmtheit f -en
  Berührung f -en event PF=mit
  Besatzung f -en
  Beschaffenheit f -en
  Beschaffung f -en
  Beschäftigung f -en
  Bescheid m -e
  Bescheidenheit f no-plural
  Bescheinigung f -en
  Beschimpfung f -en
  Beschluss m umlaut-e
  Beschuss m no-plural
  Beschützer m same person
  Beschwerde f -n PF=über
  Beseitigung f -en event
  Besetzung f -en
  Besichtigung f -en event
  Besiedlung f -en
  Besinnung f no-plural
  Besitz m no-plural
  Besitzung f -en
  Besonderheit f -en
  Besorgnis f -se
  Besserung f -en
  Bestandsaufnahme f -n
  Bestattung f -en event
  Bestechung f -en
  Bestellung f -en
  Besteuerung f -en
  Bestie f -n
  Bestrafung f -en
  Bestreben n no-plural
  Bestrebung f -en
  Bestseller m same
  Bestzeit f -en
  Besucherzahl f -en
  Betäubung f -en
  Beteiligung f -en PF=an
  Betonung f -en
  Betreuung f no-plural
  Betriebsrat m umlaut-e
  Betriebswirtschaft f no-plural
  Betriebswirtschaftslehre f no-plural
  Betroffenheit f no-plural
  Betrug m no-plural
  Betrüger m same person
  Bettwäsche f no-plural
  Beurteilung f -en event
  Beute f no-plural
  Bevölkerung f -en
  Bewaffnung f -en
  Bewahrung f no-plural
  Bewährung f -en
  Bewährungsstrafe f -n
  Beweggrund m umlaut-e
  Beweglichkeit f no-plural
  Beweis m -e PF=für
  Beweismittel n same
  Bewerbung f -en PF=um
  Bewilligung f -en
  Bewirtschaftung f -en
  Bewunderung f no-plural
  Bewusstsein n no-plural
  Bezahlung f -en
  Bezieher m same person
  Bezirk m -e place
  Biathlon m n -s
  Bibel f -n
  Biber m same
  Bibliographie f -n
  Biene f -n
  Bierchen n same
  Biest n -er
  Bieter m same person
  Bilanz f -en
  Bildband m umlaut-e
  Bilderbuch n umlaut-er
  Bildnis n -se
  Bildung f -en
  Bildungseinrichtung f -en
  Bildungspolitik f no-plural
  Bildungssystem n -e
  Billard n no-plural
  Billion f -en unit
  Bindeglied n -er
  Binnenmarkt m umlaut-e
  Biografie f -n
  Biologie f no-plural
  Biomasse f no-plural
  Birke f -n
  Birne f -n
  Bischofskonferenz f -en event
  Bistro n -s place
  Bistum n umlaut-er
  Bitte f -n PF=um
  Blamage f -n
  Bleistift m -e
  Blickfeld n -er
  Blickpunkt m -e
  Blickwinkel m same
  Blitzer m same device
  Blockade f -n
  Blödsinn m no-plural
  Blümchen n same
  Bluse f -n
  Blut n no-plural
  Blutbad n umlaut-er
  Blutdruck m no-plural
  Blüte f -n
  Blütezeit f -en
  Boden m umlaut
  Bogenschießen n no-plural
  Bohle f -n
  Bohne f -n
  Böller m same
  Bollwerk n -e
  Bombardierung f -en
  Bombe f -n
  Bombenanschlag m umlaut-e event
  Bonbon n -s
  Bonität f no-plural
  Bonus m irregular-plural plural=Boni
  Boom m -s
  Bor n no-plural
  Bord n -e
  Bordell n -e
  Borke f -n
  Börse f -n
  Börsengang m umlaut-e
  Botanik f no-plural
  Botschaft f -en
  Boykott m -e
  Branche f -n
  Brand m umlaut-e event
  Brandschutz m no-plural
  Brandstifter m same person
  Brandstiftung f -en
  Brasilianer m same person
  Braten m same
  Bratwurst f umlaut-e
  Brauch m umlaut-e score=-3
  Brauchtum n no-plural
  Brauer m same person
  Brauerei f -en place
  Braunkohle f no-plural
  Brei m -e
  Brennpunkt m -e
  Briefkasten m umlaut
  Briefmarke f -n
  Brieftasche f -n
  Briefwahl f -en
  Briefwechsel m same
  Brigade f -n
  Brille f -n
  Brise f -n
  Brocken m same
  Brokkoli m -s
  Brot n -e
  Brötchen n same
  Bruderschaft f -en
  Brühe f -n
  Brust f umlaut-e
  Brustkrebs m no-plural
  Brut f -en
  Brutalität f -en
  Bruttoinlandsprodukt n -e
  Bücherei f -en place
  Buchführung f no-plural
  Buchhaltung f -en
  Buchhändler m same person
  Buchhandlung f -en place
  Buchladen m umlaut place
  Buchmesse f -n event
  Büchse f -n
  Bucht f -en place
  Buchung f -en
  Buckel m same
  Buddhismus m no-plural
  Bude f -n place
  Budget n -s
  Bühne f -n
  Bühnenbild n -er
  Bulle m weak-noun
  Bund m umlaut-e
  Bundesagentur f -en
  Bundesamt n umlaut-er
  Bundesanstalt f -en
  Bundesbank f no-plural
  Bundesbürger m same person
  Bundesebene f no-plural
  Bundesgebiet n no-plural
  Bundesgericht n -e
  Bundesgerichtshof m no-plural
  Bundesgesetz n -e
  Bundesheer n no-plural
  Bundesinnenminister m same person
  Bundeskanzleramt n no-plural
  Bundesland n umlaut-er place
  Bundesliga f irregular-plural plural=Bundesligen
  Bundesligist m weak-noun
  Bundesminister m same person
  Bundesministerium n irregular-plural plural=Bundesministerien
  Bundesnetzagentur f no-plural
  Bundespolizei f no-plural
  Bundesrat m umlaut-e
  Bundesregierung f -en
  Bundesrepublik f -en
  Bundesstaat m -en place
  Bundestag m no-plural
  Bundestagsfraktion f -en
  Bundestagswahl f -en event
  Bundestrainer m same person
  Bundesverband m umlaut-e
  Bundesverfassungsgericht n no-plural
  Bundesversammlung f -en
  Bundesverwaltungsgericht n no-plural
  Bundesvorstand m umlaut-e
  Bundeswehr f no-plural
  Bundeszentrale f -n
  Bündnis n -se
  Burg f -en place
  Bürgerhaus n umlaut-er place
  Bürgerkrieg m -e event
  Bürgerrecht n -e
  Bürgerschaft f -en
  Bürgersteig m -e place
  Bürgertum n no-plural
  Bürgschaft f -en
  Burka f -s
  Burnout m n -s
  Büro n -s place
  Bürogebäude n same place
  Bürokratie f -n
  Burschenschaft f -en
  Busbahnhof m umlaut-e place
  Busch m umlaut-e
  Busen m same
  Bußgeld n -er
  Büste f -n
  Butter f no-plural
  Bézierpunkt m -e
  Cabrio n -s
  Café n -s place
  Campingplatz m umlaut-e place
  Cappuccino m -s
  Carsharing n no-plural
  Celsius n no-plural
  Cent m -s unit
  Champagner m same
  Chancengleichheit f no-plural
  Chaos n no-plural
  Charakter m -e
  Charakterisierung f -en
  Charme m no-plural
  Charta f -s
  Chaussee f -n
  Checkliste f -n
  Cheftrainer m same person
  Chemie f no-plural
  Chemikalie f -n
  Chemotherapie f -n
  Chinese m weak-noun person
  Chirurgie f no-plural
  Chlor n no-plural
  Cholesterin n no-plural
  Chor m umlaut-e
  Choreographie f -n
  Christentum n no-plural
  Chronologie f -n
  Clan m -s
  Codepage f -s
  Codex m irregular-plural plural=Codices
  Cognac m -s
  Cola f -s
  Coupé n -s
  Credo n -s
  Creme f -s
  Currywurst f umlaut-e
  Dach n umlaut-er
  Dachboden m umlaut place
  Dachdecker m same person
  Dachgeschoss n -e place
  Dachverband m umlaut-e
  Damm m umlaut-e
  Dämmerung f -en
  Dank m no-plural PF=für score=-1.5
  Dankbarkeit f no-plural
  Dankeschön n no-plural
  Darbietung f -en event
  Darm m umlaut-e
  Darsteller m same person
  Dasein n no-plural
  Dativ m -e
  Dattel f -n
  Daumen m same body
  Debakel n same
  Debatte f -n event PF=über
  Debüt n -s event
  Deckmantel m umlaut
  Deckung f -en
  Defizit n -e
  Degen m same
  Deich m -e
  Deinstallation f -en event
  Dekade f -n time
  Deko f -s
  Dekret n -e
  Delegation f -en
  Delfin m -e
  Delikt n -e
  Demenz f -en
  Demo f -s
  Demographie f no-plural
  Demokratie f -n
  Demokratisierung f no-plural
  Demonstration f -en event
  Demut f no-plural
  Demütigung f -en
  Denker m same person
  Denkmal n umlaut-er
  Denkmalpflege f no-plural
  Denkmalschutz m no-plural
  Denkweise f -n
  Deo n -s
  Departement n -s
  Depression f -en
  Derivat n -e
  Desaster n same
  Dessous n plural-only
  Deutung f -en
  Devise f -n
  Dezember m same month
  Dia n -s
  Diabetiker m same person
  Diagnostik f no-plural
  Diakonie f no-plural
  Dialekt m -e
  Dialektik f no-plural
  Diät f -en
  Didaktik f -en
  Diebstahl m umlaut-e
  Dienstleistung f -en
  Dienstreise f -n event
  Dienststelle f -n
  Dienstwagen m same
  Dienstzeit f -en time
  Differentialgleichung f -en
  Differenzierung f -en
  Digitalisierung f no-plural
  Diktatur f -en
  Dilemma n -s
  Dill m no-plural
  Dinosaurier m same
  Diözese f -n
  Diplom n -e
  Diplomarbeit f -en
  Diplomatie f no-plural
  Direktion f -en
  Dirndl n same
  Discounter m same
  Diskrepanz f -en PF=zwischen
  Diskretion f no-plural
  Diskriminierung f -en
  Diskurs m -e
  Diskussion f -en event PF=über
  Dissertation f -en
  Distanzierung f -en
  Distrikt m -e place
  Disziplin f -en
  Diversität f no-plural
  Dividende f -n
  Doktorarbeit f -en
  Doktortitel m same
  Doktrin f -en
  Doku f -s
  Dokumentarfilm m -e
  Dokumentenklassifizierung f -en
  Dolch m -e
  Dom m -e place
  Dominanz f no-plural
  Donau f no-plural place
  Döner m same
  Donner m same
  Donnerstag m -e time
  Donnerstagabend m -e time
  Doppelgänger m same person
  Doppelmoral f no-plural
  Doppelpack m -s
  Doppelpass m umlaut-e
  Dorf n umlaut-er place
  Dorfbewohner m same person
  Dosis f irregular-plural plural=Dosen
  Drache m weak-noun
  Drachen m same
  Drama n irregular-plural plural=Dramen
  Dramatik f no-plural
  Dramatiker m same person
  Dramaturgie f -n
  Dreck m no-plural
  Dreharbeiten f plural-only
  Drehbuch n umlaut-er
  Dreher m same person
  Dressur f -en
  Drilldown m -s
  Dringlichkeit f -en
  Drittel n same
  Drittligist m weak-noun
  Droge f -n
  Drogendealer m same person
  Drogenkonsum m no-plural
  Drogerie f -n place
  Drohne f -n device
  Drohung f -en
  Druckerei f -en place
  Drucksache f -n
  Dschihad m no-plural
  Dschungel m same place
  Duell n -e event
  Duett n -e
  Duft m umlaut-e
  Duldung f -en
  Dummheit f -en
  Düne f -n
  Dunkelheit f no-plural
  Dunkelziffer f -n
  Dunst m umlaut-e
  Duo n -s
  Dur n no-plural
  Durchblick m no-plural
  Durchbruch m umlaut-e
  Durchfall m umlaut-e
  Durchführung f -en event
  Durchhaltevermögen n no-plural
  Durchsage f -n
  Durchschnittsalter n no-plural
  Durchsetzung f no-plural
  Durchsuchung f -en
  Dürre f -n
  Durst m no-plural
  Dusche f -n
  Dutzend n -e unit measured
  Dynastie f -n
  Ebbe f -n
  Ebenholz n no-plural
  Echtheit f no-plural
  Edelstein m -e
  Effektivität f no-plural
  Effizienz f no-plural
  Egoismus m no-plural
  Ehe f -n
  Ehepaar n -e
  Ehepartner m same person
  Ehre f -n
  Ehrenamt n umlaut-er
  Ehrfurcht f no-plural
  Ehrgeiz m no-plural
  Ehrlichkeit f no-plural
  Ehrung f -en
  Ei n -er score=-2
  Eiche f -n
  Eichel f -n
  Eichhörnchen n same
  Eid m -e
  Eifer m no-plural
  Eifersucht f no-plural
  Eigenart f -en
  Eigenheim n -e place
  Eigenheit f -en
  Eigenkapital n no-plural
  Eigenständigkeit f no-plural
  Eigentor n -e
  Eigentum n no-plural
  Eigentumswohnung f -en place
  Eigenverantwortung f no-plural
  Eigner m same person
  Eignung f no-plural
  Eile f no-plural
  Einberufung f -en
  Einbeziehung f no-plural
  Einbildung f -en
  Einblick m -e PF=in
  Einbruch m umlaut-e event
  Einfachheit f no-plural
  Einfall m umlaut-e
  Einfamilienhaus n umlaut-er place
  Einflussnahme f -n
  Einfuhr f -en
  Eingangsbereich m -e place
  Eingangstür f -en
  Eingliederung f -en
  Einhaltung f no-plural
  Einhorn n umlaut-er
  Einigkeit f no-plural
  Einigung f -en
  Einkauf m umlaut-e event
  Einkaufswagen m same
  Einkaufszentrum n irregular-plural plural=Einkaufszentren place
  Einklang m no-plural
  Einkommen n same
  Einkommensteuer f -n
  Einkünfte f plural-only
  Einleitung f -en
  Einmarsch m umlaut-e event
  Einmischung f -en
  Einmündung f -en
  Einnahme f -n
  Einordnung f -en
  Einreichung f -en
  Einsamkeit f no-plural
  Einsatzkraft f umlaut-e person
  Einschätzung f -en
  Einschulung f -en
  Einsetzung f -en
  Einsicht f -en
  Einsparung f -en
  Einspruch m umlaut-e
  Einstufung f -en
  Einsturz m umlaut-e
  Einteilung f -en
  Eintopf m umlaut-e
  Eintracht f no-plural
  Eintragung f -en
  Eintrittskarte f -n
  Einvernehmen n no-plural
  Einverständnis n -se
  Einwand m umlaut-e PF=gegen
  Einwanderung f -en
  Einweihung f -en event
  Einweisung f -en event PF=in
  Einwilligung f -en
  Einwirkung f -en
  Einwohnerzahl f -en
  Einwurf m umlaut-e
  Einzahlung f -en
  Einzelfall m umlaut-e
  Einzelhandel m no-plural
  Einzelhändler m same person
  Einzelheit f -en
  Einzugsgebiet n -e
  Eis n no-plural
  Eisbär m weak-noun
  Eisenbahn f -en
  Eishockey n no-plural
  Eiszeit f -en
  Eitelkeit f -en
  Eiweiß n -e
  Ekel m no-plural
  Eklat m -s
  Elan m no-plural
  Elefant m weak-noun
  Eleganz f no-plural
  Elektromobilität f no-plural
  Elend n no-plural
  Elfe f -n
  Elfenbein n no-plural
  Elfer m same
  Elfmeter m same
  Elite f -n
  Ellbogen m same
  Ellenbeuge f -n body
  Ellenbogen m same
  Elsässer m same person
  Elster f -n
  Elternhaus n umlaut-er
  Elternzeit f -en
  Emanzipation f no-plural
  Emirat n -e place
  Emission f -en
  Emotion f -en
  Empathie f no-plural
  Empfindung f -en
  Empörung f no-plural
  Endergebnis n -se
  Endrunde f -n
  Endspiel n -e event
  Endspurt m -s
  Endstand m umlaut-e
  Endstation f -en
  Energieeffizienz f no-plural
  Energieträger m same
  Energiewende f no-plural
  Energiewirtschaft f no-plural
  Engagement n -s
  Enge f -n
  Engel m same
  Engländer m same person
  Ensemble n -s
  Entdecker m same person
  Entdeckung f -en
  Ente f -n score=-4
  Enteignung f -en
  Entfaltung f -en
  Entfremdung f -en
  Entführer m same person
  Entführung f -en
  Entgelt n -e
  Enthüllung f -en
  Enthusiasmus m no-plural
  Entlassung f -en
  Entlohnung f -en
  Entnahme f -n event
  Entschädigung f -en
  Entscheidungsfindung f no-plural
  Entscheidungsträger m same person
  Entschlossenheit f no-plural
  Entschluss m umlaut-e
  Entschuldigung f -en
  Entsendung f -en
  Entsetzen n no-plural
  Entspannung f no-plural
  Entstehung f -en event
  Entstehungsgeschichte f -n
  Enttäuschung f -en
  Entwarnung f -en
  Entwicklungshilfe f no-plural
  Entwicklungsland n umlaut-er place
  Entzug m no-plural
  Entzündung f -en
  Enzyklopädie f -n
  Enzym n -e
  Epidemie f -n
  Epilepsie f -n
  Episode f -n
  Epoche f -n time
  Epos n irregular-plural plural=Epen
  Erarbeitung f -en
  Erbarmen n no-plural
  Erbschaft f -en
  Erbse f -n
  Erdbeben n same event
  Erdbeere f -n
  Erdboden m no-plural
  Erdgeschoss n -e place
  Erdkunde f no-plural
  Erdoberfläche f no-plural
  Erdöl n -e
  Erdreich n no-plural
  Erektion f -en
  Erfassung f -en event
  Erfindung f -en
  Erfolgsgeschichte f -n
  Erfüllung f no-plural
  Erhaltung f no-plural event
  Erhebung f -en
  Erholung f no-plural
  Erinnerung f -en PF=an
  Erkältung f -en
  Erkenntnis f -se
  Erkrankung f -en
  Erkundung f -en
  Erlangung f no-plural
  Erlaubnis f -se
  Erlebnis n -se
  Erledigung f -en
  Erleichterung f -en event
  Erleuchtung f -en
  Erliegen n no-plural
  Erlös m -e
  Erlöser m same person
  Erlösung f -en
  Ermäßigung f -en
  Ermessen n no-plural
  Ermittler m same person
  Ermittlung f -en event
  Ermittlungsverfahren n same
  Ermordung f -en
  Ernährung f no-plural
  Ernennung f -en
  Erneuerung f -en
  Ernst m no-plural
  Ernstfall m umlaut-e
  Ernsthaftigkeit f no-plural
  Ernte f -n event
  Eroberer m same person
  Eroberung f -en
  Eröffnungsfeier f -n event
  Erotik f no-plural
  Erpressung f -en
  Erreger m same
  Erreichbarkeit f no-plural
  Erreichung f no-plural
  Errichtung f -en event
  Errungenschaft f -en
  Erschöpfung f no-plural
  Ersparnis f -se
  Erstattung f -en
  Erstaunen n no-plural
  Erstligist m weak-noun
  Erteilung f -en
  Erwachsenenalter n no-plural
  Erwachsenenbildung f no-plural
  Erwähnung f -en
  Erwartung f -en
  Erwartungshaltung f -en
  Erwerbstätigkeit f -en
  Erz n -e
  Erzähler m same person
  Erzählung f -en
  Erzengel m same
  Erzeugnis n -se
  Erziehung f no-plural
  Esel m same
  Eskalation f -en
  Esoterik f no-plural
  Essen n same
  Essenz f -en
  Esser m same person
  Esslöffel m same unit
  Esstisch m -e
  Etablierung f no-plural
  Etage f -n place
  Etappe f -n
  Etat m -s
  Ethik f no-plural
  Ethnie f -n
  Eule f -n
  Euphorie f no-plural
  Europacup m -s
  Europameister m same person
  Europameisterschaft f -en event
  Europaparlament n no-plural
  Europapokal m -e
  Europawahl f -en event
  Evakuierung f -en event
  Evangelium n irregular-plural plural=Evangelien
  Evidenz f -en
  Ewigkeit f -en
  Examen n same event
  Exekutive f -n
  Exempel n same
  Exemplar n -e
  Exil n -e
  Existenz f -en
  Exkursion f -en event
  Experiment n -e event
  Explosion f -en event
  Exponat n -e
  Exponentialschreibweise f -n
  Extremismus m no-plural
  Exzellenz f -en
  Fabrik f -en place
  Facharbeiter m same person
  Fachbereich m -e
  Fachgebiet n -e
  Fachhochschule f -n
  Fachkraft f umlaut-e person
  Fachkräftemangel m no-plural
  Fachliteratur f no-plural
  Fachrichtung f -en
  Fachwissen n no-plural
  Fachzeitschrift f -en
  Fackel f -n
  Fähnchen n same
  Fahndung f -en
  Fahne f -n
  Fahrbahn f -en place
  Fähre f -n
  Fahrerlaubnis f -se
  Fahrkarte f -n
  Fahrlässigkeit f no-plural
  Fahrplan m umlaut-e
  Fahrrad n umlaut-er
  Fahrradfahrer m same person
  Fahrstreifen m same
  Fahrstuhl m umlaut-e
  Fahrverbot n -e
  Fahrzeit f -en time
  Fakultät f -en
  Falke m weak-noun
  Falle f -n
  Fallschirm m -e
  Fälschung f -en
  Falter m same
  Familienleben n no-plural
  Familienunternehmen n same
  Familienvater m umlaut person
  Fanatiker m same person
  Fanclub m -s
  Fantasie f -n
  Farbgebung f -en
  Farm f -en place
  Fasching m -e event
  Faschismus m no-plural
  Fassade f -n
  Fastenzeit f -en time
  Fastfood n no-plural
  Fastnacht f no-plural
  Faszination f -en
  Faulheit f no-plural
  Fazit n -s
  Februar m -e month
  Federkiel m -e
  Fehde f -n
  Fehlverhalten n no-plural
  Feier f -n event
  Feierabend m -e time
  Feierlichkeit f -en event
  Feiertag m -e time
  Feigheit f no-plural
  Feindschaft f -en
  Feldweg m -e
  Feldzug m umlaut-e event
  Fell n -e
  Fels m weak-noun
  Felsen m same
  Feminismus m no-plural
  Ferien f plural-only event
  Ferienhaus n umlaut-er place
  Ferkel n same
  Fernsehen n no-plural
  Fernsehsender m same
  Fernsehserie f -n
  Fernverkehr m no-plural
  Ferse f -n
  Fertigkeit f -en
  Fertigstellung f -en event
  Fest n -e event
  Festival n -s event
  Festland n no-plural
  Festnahme f -n
  Festnetz n -e
  Festsaal m irregular-plural plural=Festsäle place
  Festschrift f -en
  Festsetzung f -en
  Festspiel n -e event
  Feststellung f -en
  Festung f -en place
  Fetisch m -e
  Fettsäure f -n
  Fetzen m same
  Feuchtigkeit f no-plural
  Feuer n same
  Feuerwehr f -en
  Feuerwerk n -e
  Feuerzeug n -e
  Feuilleton n -s
  Fiasko n -s
  Fichte f -n
  Fieber n no-plural
  Fiktion f -en
  Filiale f -n place
  Filmemacher m same person
  Finale n same event
  Finanzamt n umlaut-er
  Finanzen f plural-only
  Finanzierung f -en
  Finanzkrise f -n event
  Finanzminister m same person
  Finanzministerium n irregular-plural plural=Finanzministerien
  Finanzverwaltung f -en
  Finger m same body
  Fingerabdruck m umlaut-e
  Fingernagel m umlaut
  Fink m weak-noun
  Finsternis f -se
  Firmensitz m -e place
  Fisch m -e
  Fischerei f -en
  Fiskus m no-plural
  Fitnessstudio n -s place
  Flagge f -n
  Flaggschiff n -e
  Flair n no-plural
  Fläschchen n same
  Flatrate f -s
  Fledermaus f umlaut-e
  Fleisch n no-plural
  Fleischer m same person
  Fleiß m no-plural
  Fliege f -n
  Flieger m same
  Flohmarkt m umlaut-e place
  Flora f no-plural
  Flöte f -n
  Flucht f -en
  Flüchtlingslager n same place
  Flug m umlaut-e event PF=nach
  Flugblatt n umlaut-er
  Flügel m same
  Fluggesellschaft f -en
  Flughafen m umlaut place
  Flugplatz m umlaut-e place
  Flugverkehr m no-plural
  Flugzeug n -e
  Flur m -e place
  Flut f -en
  Flyer m same
  Föderalismus m no-plural
  Föderation f -en
  Fohlen n same
  Folgezeit f no-plural time
  Folter f no-plural
  Fonds m same
  Fördermittel n plural-only
  Förderprogramm n -e labelled
  Forderung f -en PF=nach
  Förderung f -en event
  Förderverein m -e
  Forelle f -n
  Formation f -en
  Formulierung f -en
  Forschung f -en
  Forst m -e
  Förster m same person
  Forstwirtschaft f no-plural
  Fortbildung f -en
  Fortführung f -en
  Fortpflanzung f no-plural
  Fossil n irregular-plural plural=Fossilien
  Fotografie f -n
  Fotoshooting n -s event
  Fötus m irregular-plural plural=Föten
  Foyer n -s place
  Fracht f -en
  Frachter m same
  Fragebogen m umlaut
  Fragestellung f -en
  Fragment n -e
  Fraktion f -en
  Fraktur f -en
  Franken m same unit
  Frauenanteil m -e
  Frauenbewegung f -en
  Frauenquote f -n
  Frauenrecht n -e
  Frechheit f -en
  Freibad n umlaut-er place
  Freibetrag m umlaut-e
  Freiheitsstrafe f -n
  Freilassung f -en
  Freimaurer m same person
  Freispruch m umlaut-e
  Freistil m no-plural
  Freitag m -e time
  Freitagabend m -e time
  Freizeit f no-plural
  Freizeitpark m -s place
  Freizügigkeit f no-plural
  Fremdenfeindlichkeit f no-plural
  Fremdsprache f -n
  Freude f -n PF=an/über
  Freundeskreis m -e
  Freundlichkeit f -en
  Freundschaft f -en
  Freundschaftsspiel n -e event
  Frieden m no-plural
  Friedensvertrag m umlaut-e
  Friedhof m umlaut-e place
  Frist f -en
  Frisur f -en
  Frosch m umlaut-e
  Fruchtbarkeit f no-plural
  Frühjahr n -e time
  Frühling m -e time
  Frühstück n -e event
  Frust m no-plural
  Fuchs m umlaut-e
  Führer m same person
  Führerschein m -e
  Führungsposition f -en
  Fund m -e
  Fundort m -e place
  Fundstück n -e
  Fundus m same
  Fünftel n same
  Furcht f no-plural PF=vor
  Fürsorge f no-plural
  Fürstentum n umlaut-er
  Fusion f -en
  Fußball m umlaut-e
  Gabe f -n
  Galaxie f -n
  Galerie f -n
  Galgen m same
  Galle f -n
  Gans f umlaut-e
  Gänsehaut f no-plural
  Garage f -n place
  Garant m weak-noun
  Garde f -n
  Garderobe f -n
  Garn n -e
  Garnison f -en
  Garten m umlaut place
  Gartenbau m no-plural
  Gasse f -n place
  Gastfreundschaft f no-plural
  Gasthaus n umlaut-er place
  Gasthof m umlaut-e place
  Gastronomie f no-plural
  Gastspiel n -e
  Gaststätte f -n place
  Gattung f -en
  Gaumen m same
  Gauner m same person
  Gebäck n no-plural
  Gebärmutter f umlaut
  Gebäude n same place
  Gebet n -e
  Gebilde n same
  Gebirge n same place
  Gebiss n -e
  Geborgenheit f no-plural
  Gebot n -e
  Gebrauchtwagen m same
  Gebrüder m plural-only person
  Gebühr f -en
  Geburt f -en event
  Geburtsdatum n irregular-plural plural=Geburtsdaten
  Geburtshilfe f no-plural
  Geburtsort m -e place
  Gebüsch n -e
  Gedächtnis n -se
  Gedanke m weak-noun PF=an
  Gedankengang m umlaut-e
  Gedankengut n no-plural
  Gedenkstätte f -n
  Gedenktag m -e time
  Gedicht n -e
  Geduld f no-plural
  Gefährder m same person
  Gefahrgut n umlaut-er
  Gefährlichkeit f no-plural
  Gefährt n -e
  Gefallen m same
  Gefangenschaft f no-plural
  Gefängnis n -se place
  Gefängnisstrafe f -n
  Gefecht n -e event
  Geflügel n no-plural
  Gefolge n same
  Gefühl n -e
  Gegebenheit f -en
  Gegend f -en place
  Gegenleistung f -en
  Gegenseite f -n
  Gegenspieler m same person
  Gegenstand m umlaut-e
  Gegentor n -e
  Gegenverkehr m no-plural
  Gegenwart f no-plural
  Gegenwehr f no-plural
  Gegenwind m -e
  Gehalt n umlaut-er
  Gehaltserhöhung f -en
  Gehege n same
  Geheimdienst m -e
  Geheimhaltung f no-plural
  Geheimnis n -se
  Geheimtipp m -s
  Gehirn n -e
  Gehirnerschütterung f -en
  Gehirnwäsche f no-plural
  Gehör n no-plural
  Gehorsam m no-plural
  Gehweg m -e place
  Geier m same
  Geige f -n
  Geiger m same person
  Geiselnahme f -n event
  Geist m -er
  Geisteswissenschaft f -en
  Gelächter n no-plural
  Gelände n same place
  Geländewagen m same
  Gelassenheit f no-plural
  Geldanlage f -n
  Geldautomat m weak-noun device
  Geldbeutel m same
  Geldbörse f -n
  Geldgeber m same person
  Geldpolitik f no-plural
  Geldschein m -e
  Geldstrafe f -n
  Geldwäsche f no-plural
  Gelegenheit f -en PF=zu
  Geltung f no-plural
  Gelübde n same
  Gemälde n same
  Gemarkung f -en place
  Gemeinde f -n
  Gemeindegebiet n -e
  Gemeindehaus n umlaut-er place
  Gemeinderat m umlaut-e
  Gemeindevertretung f -en
  Gemeindeverwaltung f -en
  Gemeindezentrum n irregular-plural plural=Gemeindezentren place
  Gemeinsamkeit f -en
  Gemeinwohl n no-plural
  Gemüt n -er
  Gen n -e
  Genehmigung f -en
  General m umlaut-e person
  Generation f -en
  Genesung f no-plural
  Genetik f no-plural
  Genick n -e
  Genitale n irregular-plural plural=Genitalien
  Genossenschaft f -en
  Genozid m -e
  Gentechnik f no-plural
  Genugtuung f no-plural
  Genuss m umlaut-e
  Geografie f no-plural
  Geologie f no-plural
  Gepäck n no-plural
  Gepflogenheit f -en
  Gerätschaft f -en
  Geräusch n -e
  Gerechtigkeit f no-plural
  Gerede n no-plural
  Gericht n -e
  Gerichtsbarkeit f -en
  Gerichtshof m umlaut-e
  Gerichtssaal m irregular-plural plural=Gerichtssäle place
  Gerichtsverfahren n same event
  Germanistik f no-plural
  Gerste f no-plural
  Geruch m umlaut-e
  Gerücht n -e
  Gesamtbild n -er
  Gesamtschule f -n place
  Gesamtwertung f -en
  Gesang m umlaut-e
  Geschäftsführung f -en
  Geschäftsjahr n -e time
  Geschäftsleitung f -en
  Geschäftsordnung f -en
  Geschäftsstelle f -n place
  Geschehen n no-plural
  Geschehnis n -se
  Geschichte f -n
  Geschichtsschreibung f no-plural
  Geschichtsunterricht m no-plural event
  Geschichtswissenschaft f -en
  Geschick n no-plural
  Geschicklichkeit f no-plural
  Geschlecht n -er
  Geschlechtsverkehr m no-plural
  Geschlossenheit f no-plural
  Geschmack m umlaut-er
  Geschöpf n -e
  Geschoss n -e
  Geschrei n no-plural
  Geschütz n -e
  Geschwätz n no-plural
  Geselligkeit f no-plural
  Gesetz n -e
  Gesetzentwurf m umlaut-e
  Gesetzesänderung f -en
  Gesetzesentwurf m umlaut-e
  Gesetzgebung f -en
  Gesicht n -er body
  Gesichtsausdruck m umlaut-e
  Gesichtspunkt m -e
  Gesindel n no-plural
  Gesinnung f -en
  Gespann n -e
  Gespenst n -er
  Gespräch n -e event PF=mit/über
  Gespür n no-plural
  Gestalt f -en
  Geständnis n -se
  Gestank m no-plural
  Gestein n -e
  Gestik f no-plural
  Gesuch n -e
  Gesundheit f no-plural
  Gesundheitsamt n umlaut-er
  Gesundheitsversorgung f no-plural
  Gesundheitswesen n no-plural
  Gesundheitszustand m umlaut-e
  Getränk n -e
  Getreide n same
  Gewächshaus n umlaut-er place
  Gewahrsam m no-plural
  Gewalt f -en
  Gewaltenteilung f no-plural
  Gewalttat f -en
  Gewand n umlaut-er
  Gewässer n same
  Gewehr n -e
  Gewerbe n same
  Gewerbegebiet n -e place
  Gewerbesteuer f -n
  Gewerkschaft f -en
  Gewerkschafter m same person
  Gewinn m -e
  Gewinnspiel n -e
  Gewinnung f no-plural
  Gewissen n same
  Gewissheit f -en
  Gewitter n same event
  Gewohnheit f -en
  Gewölbe n same
  Gewürz n -e
  Giebel m same
  Gier f no-plural
  Gift n -e
  Gigant m weak-noun
  Gilde f -n
  Gipfel m same
  Girokonto n irregular-plural plural=Girokonten
  Gitarre f -n
  Glas n umlaut-er measured
  Gläschen n same
  Glaser m same person
  Glatze f -n
  Glaube m weak-noun PF=an
  Glaubwürdigkeit f no-plural
  Gleichbehandlung f no-plural event
  Gleichberechtigung f no-plural
  Gleichgewicht n -e
  Gleichgültigkeit f no-plural
  Gleichstellung f no-plural
  Gleis n -e
  Gletscher m same
  Glied n -er
  Glitzer m no-plural
  Globalisierung f no-plural
  Globulus m irregular-plural plural=Globuli
  Glück n no-plural
  Glücksspiel n -e
  Glückwunsch m umlaut-e
  Glühwein m -e
  Glyphosat n no-plural
  Gnade f -n
  Gold n no-plural
  Golfplatz m umlaut-e place
  Gönner m same person
  Gott m umlaut-er
  Gottesdienst m -e event
  Gotteshaus n umlaut-er place
  Gottheit f -en
  Grab n umlaut-er
  Grabstein m -e
  Grafiker m same person
  Grafschaft f -en place
  Gramm n same unit
  Granat m -e
  Granate f -n
  Gratulation f -en
  Grausamkeit f -en
  Gravitation f no-plural
  Gremium n irregular-plural plural=Gremien
  Grenzgebiet n -e place
  Grenzkontrolle f -n event
  Grenzübergang m umlaut-e place
  Grippe f -n
  Gros n no-plural
  Groschen m same
  Großhandel m no-plural
  Großstadt f umlaut-e place
  Großzügigkeit f no-plural
  Grube f -n
  Gruft f umlaut-e place
  Grundbesitz m no-plural
  Grundfläche f -n
  Grundgesetz n no-plural
  Grundlagenforschung f no-plural
  Grundrecht n -e
  Grundriss m -e
  Grundsatz m umlaut-e
  Grundschule f -n place
  Grundsicherung f no-plural
  Grundstein m -e
  Grundsteuer f -n
  Grundstück n -e place
  Gründung f -en event
  Grundwasser n no-plural
  Grundzug m umlaut-e
  Grünfläche f -n place
  Gruppenspiel n -e
  Gruß m umlaut-e
  Guerilla f -s
  Gulden m same unit
  Gülle f no-plural
  Gummibärchen n same
  Gunst f no-plural
  Gurke f -n
  Gürtel m same
  Gutachten n same
  Gutachter m same person
  Güte f no-plural
  Güterverkehr m no-plural
  Guthaben n same
  Gutschein m -e
  Gutschrift f -en
  Gymnasium n irregular-plural plural=Gymnasien place
  Gymnastik f no-plural
  Haar n -e body
  Haarschnitt m -e
  Hacker m same person
  Hackfleisch n no-plural
  Hafen m umlaut place
  Hafer m no-plural
  Haferflocke f -n
  Haft f no-plural
  Haftbefehl m -e
  Haftpflicht f -en
  Haftstrafe f -n
  Hagel m no-plural
  Hähnchen n same
  Hai m -e
  Hain m -e place
  Hakenkreuz n -e
  Halbfinale n same event
  Halbinsel f -n place
  Halbjahr n -e time
  Halbmarathon m -s event
  Halbzeit f -en time
  Hallenbad n umlaut-er place
  Hals m umlaut-e body
  Halsband n umlaut-er
  Halskette f -n
  Haltbarkeit f no-plural
  Haltestelle f -n place
  Haltung f -en
  Häme f no-plural
  Handarbeit f -en event
  Handball m umlaut-e
  Händchen n same
  Handel m no-plural
  Handelskammer f -n
  Handelsregister n same
  Handgelenk n -e
  Handlanger m same person
  Händler m same person
  Handlung f -en
  Handlungsbedarf m no-plural
  Handschelle f -n
  Handschlag m umlaut-e
  Handschrift f -en
  Handtasche f -n
  Handtuch n umlaut-er
  Handvoll f same
  Handwerk n -e
  Handwerkskammer f -n
  Handy n -s device
  Hängematte f -n
  Hansestadt f umlaut-e
  Harfe f -n
  Harmonie f -n
  Hase m weak-noun
  Hass m no-plural
  Haufen m same
  Häufigkeit f -en
  Häufung f -en
  Hauptaugenmerk n no-plural
  Hauptbahnhof m umlaut-e place
  Hauptdarsteller m same person
  Haupteingang m umlaut-e place
  Hauptgebäude n same place
  Hauptquartier n -e place
  Hauptrolle f -n
  Hauptsache f -n
  Hauptschule f -n
  Hauptsitz m -e place
  Hauptstadt f umlaut-e place
  Hauptversammlung f -en event
  Hauptwerk n -e
  Hauptziel n -e
  Hausarbeit f -en
  Hausarrest m -e
  Hausaufgabe f -n
  Hausbesitzer m same person
  Häuschen n same place
  Haushalt m -e
  Haustier n -e
  Haustür f -en
  Hausverbot n -e
  Hausverwaltung f -en
  Haut f umlaut-e body
  Hecht m -e
  Heer n -e
  Hefe f -n
  Heft n -e
  Heide f -n
  Heiligabend m -e time
  Heiligkeit f no-plural
  Heiligtum n umlaut-er
  Heilmittel n same
  Heilpraktiker m same person
  Heilung f -en
  Heim n -e place
  Heimat f no-plural place
  Heimatland n umlaut-er
  Heimatmuseum n irregular-plural plural=Heimatmuseen place
  Heimatort m -e place
  Heimatstadt f umlaut-e place
  Heimatverein m -e
  Heimkehr f no-plural
  Heimreise f -n event
  Heimspiel n -e event
  Heimweg m -e
  Heimweh n no-plural
  Heirat f -en event
  Heiratsantrag m umlaut-e
  Heiterkeit f no-plural
  Hektar m n -e unit
  Hektik f no-plural
  Helfer m same person
  Helikopter m same
  Hemd n -en
  Hemmung f -en
  Hengst m -e
  Henkel m same
  Henker m same person
  Henne f -n
  Herangehensweise f -n
  Herausforderung f -en
  Herausgabe f no-plural
  Herberge f -n place
  Herbst m -e time
  Herbstferien f plural-only
  Hering m -e
  Herkunft f no-plural
  Herkunftsland n umlaut-er
  Herrenhaus n umlaut-er place
  Herrlichkeit f -en
  Herrschaft f -en
  Herrscher m same person
  Herstellung f no-plural event
  Herz n -en
  Herzblut n no-plural
  Herzchen n same
  Herzinfarkt m -e
  Herzogtum n umlaut-er
  Herzschlag m umlaut-e
  Herzstück n -e
  Hetzer m same person
  Heu n no-plural
  Heuchelei f -en
  Heuchler m same person
  Hightech n no-plural
  Hilfeleistung f -en
  Hilflosigkeit f no-plural
  Hilfsbereitschaft f no-plural
  Hilfsorganisation f -en
  Himalaya m no-plural place
  Himbeere f -n
  Himmel m same
  Himmelfahrt f no-plural
  Hinblick m no-plural PF=auf
  Hindernis n -se
  Hingabe f no-plural
  Hingucker m same
  Hinrichtung f -en
  Hinrunde f -n
  Hinsicht f -en
  Hinspiel n -e event
  Hinterhalt m -e
  Hinterhof m umlaut-e place
  Hinterkopf m umlaut-e
  Hinterland n no-plural
  Hintern m same
  Hintertür f -en
  Hiphop m no-plural
  Hipster m same person
  Hirn n -e
  Hirsch m -e
  Hobby n -s
  Hochachtung f no-plural
  Hochburg f -en
  Hochhaus n umlaut-er place
  Hochland n no-plural place
  Hochschule f -n place
  Hochsommer m same time
  Höchststand m umlaut-e
  Hochtour f -en
  Hochwasser n same event
  Hochzeit f -en event
  Hocker m same
  Hoden m same
  Hof m umlaut-e place
  Hoffnung f -en PF=auf
  Höflichkeit f -en
  Hoheit f -en
  Höhenmeter m same unit
  Höhepunkt m -e
  Höhle f -n place
  Hohn m no-plural
  Holländer m same person
  Hölle f -n
  Hommage f -n
  Homöopathie f no-plural
  Homophobie f no-plural
  Homosexualität f no-plural
  Honig m no-plural
  Honorar n -e
  Hopfen m no-plural
  Hörbuch n umlaut-er
  Horde f -n
  Horn n umlaut-er
  Horrorfilm m -e
  Hörsaal m irregular-plural plural=Hörsäle place
  Hörspiel n -e
  Höschen n same
  Hose f -n
  Hosentasche f -n
  Hospiz n -e place
  Hotel n -s place
  Hotline f -s
  Hubschrauber m same
  Hufeisen n same
  Hüfte f -n
  Hügel m same
  Huhn n umlaut-er
  Hühnchen n same
  Humanismus m no-plural
  Humanität f no-plural
  Hummel f -n
  Hummer m same
  Humor m no-plural
  Hündin f -nen
  Hunger m no-plural
  Hungersnot f umlaut-e
  Hürde f -n
  Hurrikan m -e
  Husten m no-plural
  Hut m umlaut-e
  Hüter m same person
  Hütte f -n place
  Hymne f -n
  Hypnose f -n
  Hypothek f -en
  Hypothese f -n
  Hysterie f -n
  IBAN f -s
  Idealismus m no-plural
  Ideologie f -n
  Idyll n -e
  Igel m same
  Ignoranz f no-plural
  Ikone f -n
  Illusion f -en
  Illustration f -en
  Imbiss m -e
  Imker m same person
  Immobilie f -n
  Immobilienmakler m same person
  Immunität f -en
  Immunsystem n -e
  Imperativ m -e
  Imperialismus m no-plural
  Imperium n irregular-plural plural=Imperien
  Impfstoff m -e
  Impfung f -en
  Implikation f -en
  Impression f -en
  Impressum n irregular-plural plural=Impressen
  Inanspruchnahme f -n
  Inbegriff m no-plural
  Inder m same person
  Indianer m same person
  Indikation f -en
  Individualität f no-plural
  Indiz n irregular-plural plural=Indizien
  Industrialisierung f no-plural
  Industrie f -n
  Industriegebiet n -e place
  Infanterie f no-plural
  Infektion f -en
  Infektionskrankheit f -en
  Inflation f -en
  Influencer m same person
  Informatik f no-plural
  Informatiker m same person
  Ingenieur m -e person
  Ingwer m no-plural
  Inhaltsstoff m -e
  Initiative f -n
  Injektion f -en
  Inklusion f no-plural
  Inkompetenz f no-plural
  Inkrafttreten n no-plural event
  Innenhof m umlaut-e place
  Innenministerium n irregular-plural plural=Innenministerien
  Innenpolitik f no-plural
  Innenraum m umlaut-e place
  Innenstadt f umlaut-e place
  Innenverteidiger m same person
  Inschrift f -en
  Insekt n -en
  Insel f -n place
  Inserat n -e
  Insolvenz f -en
  Instabilität f -en
  Instinkt m -e
  Institut n -e place
  Institution f -en
  Instrument n -e device
  Inszenierung f -en
  Intellekt m no-plural
  Intelligenz f no-plural
  Intensivstation f -en place
  Interesse n -n PF=an
  Interessengemeinschaft f -en
  Interessenvertretung f -en
  Interlacemodus m irregular-plural plural=Interlacemodi labelled
  Internat n -e place
  Internetauftritt m -e
  Interpretation f -en
  Intervention f -en
  Interview n -s event
  Intoleranz f -en
  Intrige f -n
  Inventar n -e
  Inzest m -e
  Iraker m same person
  Iraner m same person
  Ironie f -n
  Irre f no-plural
  Irrenhaus n umlaut-er
  Irrsinn m no-plural
  Irrtum m umlaut-er
  Islam m no-plural
  Islamisierung f no-plural
  Islamismus m no-plural
  Jacke f -n
  Jagd f -en event
  Jahrbuch n umlaut-er
  Jahresabschluss m umlaut-e
  Jahresbeginn m no-plural
  Jahresbericht m -e
  Jahresende n no-plural time
  Jahreshauptversammlung f -en event
  Jahrestag m -e time
  Jahreswechsel m same
  Jahreszeit f -en time
  Jahrgang m umlaut-e
  Jahrgangsstufe f -n
  Jahrhundert n -e time
  Jahrhundertwende f -n
  Jahrmarkt m umlaut-e
  Jahrtausend n -e time
  Jahrtausendwende f -n
  Jahrzehnt n -e time
  Japaner m same person
  Jobcenter n same place
  Jod n no-plural
  Joghurt m -s
  Journalismus m no-plural
  Jubel m no-plural
  Jubiläum n irregular-plural plural=Jubiläen event
  Judentum n no-plural
  Jugend f no-plural
  Jugendamt n umlaut-er
  Jugendhilfe f no-plural
  Jugendstil m no-plural
  Juli m -s month
  Juni m -s month
  Jura n no-plural
  Justiz f no-plural
  Justizminister m same person
  Justizministerium n irregular-plural plural=Justizministerien
  Juwel n -en
  Juwelier m -e person
  Kabarett n -s
  Kabinett n -e
  Kader m same
  Käfer m same
  Kaff n -s place
  Kahn m umlaut-e
  Kaiserreich n -e
  Kaiserzeit f no-plural time
  Kajak m n -s
  Kakao m -s
  Kalb n umlaut-er
  Kaliber n same
  Kalium n no-plural
  Kalkstein m -e
  Kalkül m n -e
  Kalorie f -n unit
  Kamel n -e
  Kameradschaft f -en
  Kamm m umlaut-e
  Kämmerer m same person
  Kampagne f -n event
  Kampf m umlaut-e event PF=gegen/um
  Kampfsport m no-plural
  Kanadier m same person
  Kandidatur f -en
  Känguru n -s
  Kaninchen n same
  Kanon m -s
  Kanone f -n
  Kantine f -n place
  Kanton m -e place
  Kanu n -s
  Kanzel f -n
  Kanzlei f -en place
  Kanzleramt n umlaut-er
  Kap n -s
  Kapelle f -n
  Kapital n no-plural
  Kapitalismus m no-plural
  Kapitulation f -en
  Kapuze f -n
  Karat n same unit
  Karfreitag m -e time
  Karikatur f -en
  Karneval m -e event
  Karotte f -n
  Karpfen m same
  Karren m same
  Karriere f -n
  Kartell n -e
  Kartenspiel n -e
  Kartoffel f -n
  Karussell n -s
  Käse m same
  Kaserne f -n place
  Kasse f -n
  Kassette f -n
  Kastanie f -n
  Katastrophe f -n event
  Kater m same
  Kathedrale f -n place
  Katholizismus m no-plural
  Kätzchen n same
  Kauf m umlaut-e event
  Kaufhaus n umlaut-er place
  Kaufkraft f no-plural
  Kaugummi m n -s
  Kausalität f -en
  Kaution f -en
  Kavallerie f -n
  Kehle f -n
  Keks m -e
  Kelch m -e
  Keller m same place
  Kenner m same person
  Kennzahl f -en
  Kennzeichen n same
  Kennzeichnung f -en
  Kerker m same
  Kernenergie f no-plural
  Kernstadt f umlaut-e place
  Kerze f -n
  Ketzer m same person
  Keule f -n
  Kfz n same
  Kicker m same person
  Kiefer m same
  Kiefer f -n
  Kiez m -e place
  Kilo n -s unit
  Kilogramm n same unit
  Kilometer m same unit
  Kinderarbeit f no-plural
  Kinderbuch n umlaut-er
  Kindergarten m umlaut place
  Kindergeld n no-plural
  Kinderspiel n -e
  Kindertagesstätte f -n place
  Kinderwagen m same
  Kinderwunsch m umlaut-e
  Kinderzimmer n same place
  Kindesalter n no-plural
  Kindesmissbrauch m no-plural
  Kindheit f no-plural
  Kinn n -e
  Kinofilm m -e
  Kiosk m -e place
  Kippe f -n
  Kirche f -n place
  Kirchengemeinde f -n
  Kirmes f -se event
  Kirsche f -n
  Kissen n same
  Kita f -s place
  Kitsch m no-plural
  Kittel m same
  Klage f -n PF=gegen
  Klamotten f plural-only
  Klarheit f no-plural
  Klarinette f -n
  Klarstellung f -en
  Klärung f -en
  Klassenfahrt f -en event
  Klassenkampf m umlaut-e
  Klassenzimmer n same place
  Klassifikation f -en
  Klassik f no-plural
  Klassiker m same
  Klausur f -en event
  Klavier n -e
  Klee m no-plural
  Kleid n -er
  Kleiderschrank m umlaut-e
  Kleidung f no-plural
  Kleidungsstück n -e
  Kleinanzeige f -n
  Kleingeld n no-plural
  Kleinigkeit f -en
  Kleinstadt f umlaut-e place
  Kleinwagen m same
  Klerus m no-plural
  Klientel f -en
  Klima n -s
  Klimawandel m no-plural
  Klinik f -en place
  Klinikum n irregular-plural plural=Klinika place
  Klippe f -n
  Klischee n -s
  Klitoris f same
  Klo n -s place
  Klopapier n no-plural
  Kloster n umlaut place
  Klub m -s
  Kluft f umlaut-e
  Klumpen m same
  Knackpunkt m -e
  Knaller m same
  Knast m umlaut-e place
  Kneipe f -n place
  Knie n same body
  Knoblauch m no-plural
  Knöchel m same
  Knochen m same
  Knopfdruck m no-plural
  Knüppel m same
  Koalition f -en
  Koalitionspartner m same person
  Koalitionsvertrag m umlaut-e
  Kochbuch n umlaut-er
  Kodex m irregular-plural plural=Kodizes
  Koffein n no-plural
  Kohl m no-plural
  Kohlendioxid n no-plural
  Kohlenhydrat n -e
  Kohlensäure f no-plural
  Kohlenstoff m no-plural
  Kokain n no-plural
  Kollaps m -e
  Kolleg n -s
  Kollegium n irregular-plural plural=Kollegien
  Kollektion f -en
  Kolonialismus m no-plural
  Kolonie f -n
  Kolonne f -n
  Kolumne f -n
  Koma n -s
  Kombi m -s
  Komet m weak-noun
  Komik f no-plural
  Komiker m same person
  Komitee n -s
  Komma n irregular-plural plural=Kommata score=-0.1
  Kommandeur m -e person
  Kommission f -en
  Kommode f -n
  Kommunalpolitik f no-plural
  Kommunalpolitiker m same person
  Kommunalwahl f -en event
  Kommune f -n
  Kommunion f -en
  Kommunismus m no-plural
  Komödie f -n
  Kompanie f -n
  Kompass m -e device
  Kompetenz f -en
  Komplexität f -en
  Komplikation f -en
  Kompliment n -e
  Kondition f -en
  Kondom n -e
  Konferenz f -en event
  Konfession f -en
  Konfrontation f -en
  Kongress m -e event
  Königreich n -e
  Königshaus n umlaut-er
  Konjunktur f -en
  Konkurrenz f no-plural
  Konkurs m -e
  Konsens m -e
  Konsequenz f -en
  Konsortium n irregular-plural plural=Konsortien
  Konstante f -n-or-weak
  Konstellation f -en
  Konstitution f -en
  Konstrukteur m -e person
  Konsulat n -e place
  Konsum m no-plural
  Kontaktanzeige f -n
  Kontaktaufnahme f -n
  Kontinent m -e place
  Kontinuität f no-plural
  Kontoauszug m umlaut-e
  Kontrabass m umlaut-e
  Kontroverse f -n
  Konvent m -e
  Konversation f -en
  Konvoi m -s
  Konzentration f -en
  Konzentrationslager n same place
  Konzeption f -en
  Konzern m -e
  Konzert n -e event
  Konzession f -en
  Konzil n -e
  Kooperation f -en
  Koordination f no-plural
  Koordinierung f -en
  Köpfchen n same
  Kopfkissen n same
  Kopfschmerz m -en
  Kopftuch n umlaut-er
  Kopfweh n no-plural
  Koran m -e
  Körbchen n same
  Koreaner m same person
  Korn n umlaut-er
  Körpergewicht n -e
  Körperschaft f -en
  Körperverletzung f -en
  Korps n same
  Korpus m -se
  Korrespondenz f -en
  Korridor m -e place
  Korruption f no-plural
  Kosmetik f no-plural
  Kosmos m no-plural
  Kostengrund m umlaut-e PF=für/zu
  Kostenvoranschlag m umlaut-e
  Köstlichkeit f -en
  Kostüm n -e
  Kot m no-plural
  Kracher m same
  Krähe f -n
  Krampf m umlaut-e
  Krankenhaus n umlaut-er place
  Krankenkasse f -n
  Krankenpflege f no-plural
  Krankenpfleger m same person
  Krankenversicherung f -en
  Krankenwagen m same
  Krankheit f -en
  Krankheitsbild n -er
  Krater m same
  Kraut n umlaut-er
  Krawatte f -n
  Kreativität f no-plural
  Kreatur f -en
  Krebs m -e
  Kredit m -e
  Kreditinstitut n -e
  Kreditkarte f -n
  Kreisel m same
  Kreisliga f irregular-plural plural=Kreisligen
  Kreissparkasse f -n
  Kreisstadt f umlaut-e
  Kreistag m -e
  Kreisverband m umlaut-e
  Kreisverkehr m -e
  Kreuzer m same
  Kreuzfahrt f -en event
  Kreuzung f -en place
  Kreuzzug m umlaut-e
  Krieg m -e event
  Krieger m same person
  Kriegsende n no-plural
  Kriegserklärung f -en
  Kriegsführung f no-plural
  Krimi m -s
  Kriminalität f no-plural
  Kriminalpolizei f no-plural
  Kripo f no-plural
  Krippe f -n
  Krise f -n event
  Kristall m n -e
  Kritik f -en PF=an
  Krokodil n -e
  Krone f -n
  Krönung f -en
  Kröte f -n
  Krücke f -n
  Krug m umlaut-e
  Krümel m same
  Kruste f -n
  Kubikmeter m same unit
  Küche f -n place
  Kugelschreiber m same
  Kuh f umlaut-e
  Küken n same
  Kult m -e
  Kultur f -en
  Kulturgeschichte f no-plural
  Kulturgut n umlaut-er
  Kulturkreis m -e
  Kulturlandschaft f -en
  Kulturzentrum n irregular-plural plural=Kulturzentren place
  Kultusminister m same person
  Kultusministerium n irregular-plural plural=Kultusministerien
  Kummer m no-plural
  Kundgebung f -en event
  Kündigung f -en
  Kündigungsfrist f -en time
  Kundschaft f no-plural
  Kunst f umlaut-e
  Kunsthalle f -n place
  Kunsthandwerk n no-plural
  Kunstsammler m same person
  Kunstwerk n -e
  Kur f -en
  Kuratorium n irregular-plural plural=Kuratorien
  Kürbis m -se
  Kurort m -e place
  Kurzfassung f -en
  Kurzfilm m -e
  Kurzgeschichte f -n
  Kürzung f -en
  Kuss m umlaut-e
  Küsschen n same
  Küste f -n place
  Küstenwache f -n
  Kutsche f -n
  Kutscher m same person
  Lächeln n no-plural
  Lacher m same
  Lachs m -e
  Lagerfeuer n same
  Lagerhaus n umlaut-er place
  Lagune f -n
  Lamm n umlaut-er
  Landebahn f -en
  Länderei f -en
  Länderspiel n -e event
  Landesamt n umlaut-er
  Landesebene f no-plural
  Landeshauptstadt f umlaut-e place
  Landeskirche f -n
  Landeskunde f no-plural
  Landesliga f irregular-plural plural=Landesligen
  Landesmuseum n irregular-plural plural=Landesmuseen place
  Landesregierung f -en
  Landesverband m umlaut-e
  Landesvorstand m umlaut-e
  Landgericht n -e
  Landkarte f -n
  Landkreis m -e place
  Landratsamt n umlaut-er
  Landschaft f -en
  Landtag m -e
  Landtagswahl f -en event
  Landung f -en event
  Landwirtschaft f no-plural
  Langeweile f no-plural
  Larve f -n
  Lasagne f -n
  Laster m same
  Lastschrift f -en
  Laterne f -n
  Lauch m no-plural
  Laudatio f irregular-plural plural=Laudationes
  Laufbahn f -en
  Laune f -n
  Lawine f -n
  Lazarett n -e place
  Lebensart f -en
  Lebensbedingung f -en
  Lebensende n no-plural
  Lebenserwartung f -en
  Lebensform f -en
  Lebensfreude f no-plural
  Lebensgefahr f no-plural hazard PF=durch
  Lebensgefühl n no-plural
  Lebensgeschichte f -n
  Lebenshilfe f -n
  Lebensjahr n -e time
  Lebenslauf m umlaut-e
  Lebensmittel n same
  Lebensqualität f no-plural
  Lebensraum m umlaut-e
  Lebensstandard m -s
  Lebensstil m -e
  Lebensumstände m plural-only
  Lebensunterhalt m no-plural
  Lebensweg m -e
  Lebensweise f -n
  Lebenswelt f -en
  Lebenswerk n -e
  Lebenszeichen n same
  Lebenszeit f -en
  Leber f -n
  Lebewesen n same
  Lebkuchen m same
  Lebzeit f -en
  Leckerbissen m same
  Leckerei f -en
  Legalisierung f -en
  Legion f -en
  Legislaturperiode f -n time
  Legitimation f -en
  Legitimität f no-plural
  Lehen n same
  Lehm m -e
  Lehramt n umlaut-er
  Lehrbuch n umlaut-er
  Lehrgang m umlaut-e event
  Lehrkraft f umlaut-e person
  Lehrplan m umlaut-e
  Lehrstuhl m umlaut-e
  Leiche f -n
  Leichnam m -e
  Leichtathletik f no-plural
  Leichtigkeit f no-plural
  Leichtsinn m no-plural
  Leid n no-plural
  Leidenschaft f -en
  Leinen n no-plural
  Leistungsfähigkeit f no-plural
  Leistungssteigerung f -en
  Leistungsträger m same person
  Leitbild n -er
  Leitlinie f -n
  Lektüre f -n
  Leserschaft f -en
  Lesung f -en event
  Leuchtturm m umlaut-e
  Leukämie f -n
  Lexikon n irregular-plural plural=Lexika
  Liberalisierung f -en
  Liberalismus m no-plural
  Lichtblick m -e
  Lichtgeschwindigkeit f no-plural
  Liebe f no-plural PF=zu
  Liebesgeschichte f -n
  Liebeskummer m no-plural
  Liebesleben n no-plural
  Liebling m -e
  Lieferwagen m same
  Liegenschaft f -en
  Liga f irregular-plural plural=Ligen
  Lilie f -n
  Limonade f -n
  Limousine f -n
  Linde f -n
  Linguistik f no-plural
  Linkshänder m same person
  Linkspartei f -en
  Lippe f -n
  Lippenstift m -e
  Liquidität f no-plural
  Liter m n same unit
  Literaturgeschichte f -n
  Literaturwissenschaft f -en
  Liturgie f -n
  Livestream m -s
  Liveticker m same
  Lkw m -s
  Lob n no-plural
  Löffel m same
  Logistik f no-plural
  Lohn m umlaut-e
  Lohnsteuer f -n
  Lok f -s
  Lokführer m same person
  Lokomotive f -n
  Lösegeld n -er
  Lösungsansatz m umlaut-e
  Lotterie f -n
  Lotto n -s
  Löwe m weak-noun
  Löwenzahn m no-plural
  Loyalität f -en
  Luftangriff m -e
  Luftballon m -s
  Luftfahrt f no-plural
  Luftfeuchtigkeit f no-plural
  Luftraum m umlaut-e
  Luftverschmutzung f no-plural
  Luftwaffe f -n
  Lüge f -n
  Lügner m same person
  Lumpen m same
  Lunge f -n
  Lungenentzündung f -en
  Lust f umlaut-e PF=auf
  Luxus m no-plural
  Lyrik f no-plural
  Machenschaft f -en
  Macht f umlaut-e
  Machtergreifung f -en
  Machthaber m same person
  Machtkampf m umlaut-e
  Machtübernahme f -n
  Magen m umlaut
  Magie f no-plural
  Magier m same person
  Magister m same
  Magistrat m -e
  Mahlzeit f -en event
  Mahnmal n -e
  Mahnung f -en
  Mai m -e month
  Mais m no-plural
  Majestät f -en
  Makel m same
  Malerei f -en
  Malz n no-plural
  Mandat n -e
  Mandel f -n
  Manier f -en
  Manko n -s
  Männchen n same
  Männlichkeit f no-plural
  Mannschaft f -en
  Manöver n same
  Manufaktur f -en place
  Manuskript n -e
  Märchen n same
  Marge f -n
  Marihuana n no-plural
  Marine f -n
  Marionette f -n
  Markenzeichen n same
  Marketing n no-plural
  Marktanteil m -e
  Marktführer m same person
  Marktgemeinde f -n place
  Marktplatz m umlaut-e place
  Marmelade f -n
  Marsch m umlaut-e event
  Märtyrer m same person
  Marxismus m no-plural
  März m -e month
  Maschinengewehr n -e
  Masern f plural-only
  Massaker n same
  Massentierhaltung f no-plural
  Masterarbeit f -en
  Masterplan m umlaut-e
  Materie f -n
  Mathematiker m same person
  Matratze f -n
  Matsch m no-plural
  Matura f no-plural
  Mauer f -n
  Mauerfall m no-plural event
  Maulwurf m umlaut-e
  Maxime f -n
  Medaille f -n
  Mediathek f -en
  Medienkompetenz f -en
  Medikament n -e
  Medizin f no-plural
  Mediziner m same person
  Medizinstudium n no-plural event
  Medizintechnik f no-plural
  Meer n -e
  Meeresspiegel m no-plural
  Meerschweinchen n same
  Mehl n -e
  Mehrfamilienhaus n umlaut-er place
  Mehrkosten f plural-only
  Mehrwert m -e
  Mehrwertsteuer f -n
  Mehrzahl f no-plural
  Meile f -n unit
  Meilenstein m -e
  Meinung f -en PF=zu
  Meinungsfreiheit f no-plural
  Meinungsverschiedenheit f -en
  Meisterschaft f -en event
  Meistertitel m same
  Meisterwerk n -e
  Melancholie f no-plural
  Melodie f -n
  Melone f -n
  Memoiren f plural-only
  Mensa f irregular-plural plural=Mensen place
  Menschenbild n -er
  Menschenhandel m no-plural
  Menschenleben n same
  Menschenmenge f -n
  Menschenrecht n -e
  Menschenrechtsverletzung f -en
  Menschenverstand m no-plural
  Menschenwürde f no-plural
  Menschheit f no-plural
  Menschlichkeit f no-plural
  Mentalität f -en
  Messe f -n event score=-3
  Metapher f -n
  Methan n no-plural
  Methodik f -en
  Metropole f -n place
  Metropolregion f -en place
  Mett n no-plural
  Meute f -n
  Mexikaner m same person
  Miene f -n
  Miete f -n
  Mietpreis m -e
  Mietpreisbremse f -n
  Mietvertrag m umlaut-e
  Mietwagen m same
  Mietwohnung f -en place
  Migräne f -n
  Mikroorganismus m irregular-plural plural=Mikroorganismen
  Mikroskop n -e device
  Mikrowelle f -n device
  Milch f no-plural
  Milchstraße f no-plural
  Milieu n -s
  Militär n no-plural
  Miliz f -en
  Milliarde f -n unit
  Milz f -en
  Mimik f no-plural
  Minderheit f -en
  Minderung f -en
  Mindestlohn m umlaut-e
  Mine f -n
  Mineral n irregular-plural plural=Mineralien
  Mineralwasser n umlaut
  Miniatur f -en
  Ministerium n irregular-plural plural=Ministerien
  Ministerrat m umlaut-e
  Misere f -n
  Missachtung f no-plural
  Missbrauch m umlaut-e
  Misserfolg m -e
  Misshandlung f -en
  Missstand m umlaut-e
  Misstrauen n no-plural
  Missverständnis n -se
  Mist m no-plural
  Mitbegründer m same person
  Mitbestimmung f no-plural
  Mitbewerber m same person
  Mitbewohner m same person
  Mitbürger m same person
  Mitgefühl n no-plural
  Mitgliederversammlung f -en event
  Mitgliederzahl f -en
  Mitgliedschaft f -en
  Mitgliedstaat m -en
  Mitläufer m same person
  Mitleid n no-plural
  Mitschuld f no-plural
  Mitschüler m same person
  Mitspieler m same person
  Mitspracherecht n -e
  Mitstreiter m same person
  Mittag m -e time
  Mittagessen n same event
  Mittagspause f -n event
  Mittagszeit f no-plural time
  Mittelalter n no-plural time
  Mittelfeld n -er
  Mittelfeldspieler m same person
  Mittelfinger m same
  Mittelklasse f -n
  Mittellinie f -n
  Mittelschicht f -en
  Mittelschule f -n place
  Mittelstand m no-plural
  Mitternacht f no-plural time
  Mitwirkung f no-plural
  Mobbing n no-plural
  Möbel n same
  Mobiliar n no-plural
  Mobilisierung f -en
  Mobilität f no-plural
  Mobiltelefon n -e device
  Mode f -n
  Moderation f -en
  Modernisierung f -en event
  Mohn m no-plural
  Möhre f -n
  Mol n -e unit
  Molekül n -e
  Moll n no-plural
  Monarchie f -n
  Mond m -e
  Monolog m -e
  Monopol n -e
  Moor n -e place
  Moos n -e
  Moped n -s
  Moral f no-plural
  Mord m -e
  Morddrohung f -en
  Mordkommission f -en
  Morgen m same time
  Morgengrauen n no-plural time
  Mosaikstein m -e
  Moschee f -n place
  Mosel f no-plural place
  Motiv n -e
  Motivation f -en
  Motorrad n umlaut-er
  Motorradfahrer m same person
  Motorsport m no-plural
  Motto n -s
  Mountainbike n -s
  Möwe f -n
  Mücke f -n
  Müdigkeit f no-plural
  Mühe f -n
  Müllabfuhr f -en
  Mülleimer m same
  Mülltonne f -n
  Mund m umlaut-er body
  Mundart f -en
  Mündung f -en
  Munition f no-plural
  Mus n -e
  Muschel f -n
  Museum n irregular-plural plural=Museen place
  Musikhochschule f -n place
  Musikinstrument n -e device
  Muskel m -n
  Muskulatur f -en
  Müsli n -s
  Mut m no-plural
  Mutation f -en
  Muttersprache f -n
  Muttertag m -e time
  Mütze f -n
  Mysterium n irregular-plural plural=Mysterien
  Mystik f no-plural
  Mythologie f -n
  Mythos m irregular-plural plural=Mythen
  Nachbarland n umlaut-er place
  Nachbarschaft f -en
  Nachbildung f -en
  Nachdruck m -e
  Nachforschung f -en
  Nachhaltigkeit f no-plural
  Nachhilfe f no-plural
  Nachkriegszeit f no-plural
  Nachmittag m -e time
  Nachrichtenagentur f -en
  Nachruf m -e
  Nachschub m no-plural
  Nachsicht f no-plural
  Nachspielzeit f -en
  Nächstenliebe f no-plural
  Nachtigall f -en
  Nachtisch m -e
  Nachtruhe f no-plural
  Nachtschicht f -en
  Nachwelt f no-plural
  Nachwort n -e
  Nachwuchs m no-plural
  Nacken m same
  Nacktheit f no-plural
  Nährboden m umlaut
  Nährstoff m -e
  Nahrung f no-plural
  Nahrungsmittel n same
  Nahverkehr m no-plural
  Naivität f no-plural
  Narbe f -n
  Narkose f -n
  Nase f -n body
  Nässe f no-plural
  Nation f -en
  Nationalgarde f -n
  Nationalhymne f -n
  Nationalismus m no-plural
  Nationalität f -en
  Nationalmannschaft f -en
  Nationalrat m umlaut-e
  Nationalsozialismus m no-plural
  Natrium n no-plural
  Naturforscher m same person
  Naturkatastrophe f -n event
  Naturschutz m no-plural
  Naturschutzgebiet n -e place
  Naturwissenschaft f -en
  Naturwissenschaftler m same person
  Navi n -s device
  Nebeneffekt m -e
  Nebenjob m -s
  Nebenkosten f plural-only
  Nebensache f -n
  Nebenwirkung f -en
  Neid m no-plural
  Nennung f -en
  Neoliberalismus m no-plural
  Nerv m -en
  Nervensystem n -e
  Nervosität f no-plural
  Nest n -er
  Netzneutralität f no-plural
  Neuauflage f -n
  Neuausrichtung f -en
  Neubau m irregular-plural plural=Neubauten
  Neubaugebiet n -e place
  Neuerscheinung f -en
  Neufassung f -en
  Neugestaltung f -en
  Neugier f no-plural
  Neugierde f no-plural
  Neugründung f -en
  Neuheit f -en
  Neuigkeit f -en
  Neuland n no-plural
  Neunziger m plural-only time
  Neuordnung f -en
  Neuregelung f -en
  Neurologie f no-plural
  Neutralität f no-plural
  Neuwagen m same
  Neuwahl f -en event
  Neuzeit f no-plural
  Neuzugang m umlaut-e
  Nickerchen n same
  Niedergang m no-plural
  Niederlage f -n
  Niederländer m same person
  Niederlassung f -en place
  Niere f -n
  Nikotin n no-plural
  Nische f -n
  Nobelpreis m -e
  Nobelpreisträger m same person
  Nomen n same
  Nominierung f -en
  Nord m no-plural
  Norden m no-plural
  Nordost m no-plural
  Nordosten m no-plural
  Nordpol m -e
  Nordsee f no-plural place
  Nordseite f -n
  Nordwest m no-plural
  Nordwesten m no-plural
  Normalität f no-plural
  Norweger m same person
  Nostalgie f no-plural
  Not f umlaut-e score=-0.5
  Notaufnahme f -n place
  Note f -n
  Notenbank f -en
  Nötigung f -en
  Notizbuch n umlaut-er
  Notlage f -n
  Notruf m -e
  Notstand m umlaut-e
  Notwehr f no-plural
  Novelle f -n
  November m same month
  Nuance f -n
  Nudel f -n
  Nuss f umlaut-e
  Nussbaum m umlaut-e
  Nutzfläche f -n
  Oase f -n
  Oberbefehlshaber m same person
  Oberbürgermeister m same person
  Obergeschoss n -e place
  Oberlandesgericht n -e
  Oberleitung f -en
  Oberschenkel m same
  Oberschicht f -en
  Oberschule f -n place
  Obhut f no-plural
  Objektivität f no-plural
  Obrigkeit f -en
  Obst n no-plural
  Ochse m weak-noun
  Odyssee f -n
  Offenbarung f -en
  Offenheit f no-plural
  Öffentlichkeit f no-plural
  Öffentlichkeitsarbeit f no-plural
  Öffnungszeit f -en
  Ohnmacht f -en
  Ohr n -en body
  Ohrfeige f -n
  Ohrring m -e
  Ohrwurm m umlaut-er
  Ökologie f no-plural
  Ökonomie f -n
  Ökostrom m no-plural
  Ökosystem n -e
  Oktober m same month
  Oktoberfest n -e event
  Oldtimer m same
  Olive f -n
  Olivenöl n -e
  Olympiade f -n event
  Olympiasieger m same person
  Olympiastadion n irregular-plural plural=Olympiastadien place
  Onlineshop m -s
  Oper f -n
  Operette f -n
  Opposition f -en
  Optiker m same person
  Optimismus m no-plural
  Opus n irregular-plural plural=Opera
  Orakel n same
  Orange f -n
  Orchester n same
  Orchidee f -n
  Orden m same
  Ordinalzahl f -en
  Ordnungsamt n umlaut-er
  Organ n -e
  Organismus m irregular-plural plural=Organismen
  Orgasmus m irregular-plural plural=Orgasmen
  Orgel f -n
  Orgie f -n
  Orient m no-plural
  Orkan m -e event
  Orthopädie f no-plural
  Ortsbürgermeister m same person
  Ortschaft f -en place
  Ortsgruppe f -n
  Ortskern m -e
  Ortsmitte f -n
  Ortsname m weak-noun
  Ortsteil m -e place
  Ortsvorsteher m same person
  Osten m no-plural
  Ostküste f -n place
  Ostseite f -n
  Ouvertüre f -n
  Ozean m -e
  Pacht f -en
  Pächter m same person
  Päckchen n same
  Packung f -en measured
  Pädagogik f no-plural
  Pädophilie f no-plural
  Pakt m -e
  Palais n same
  Palast m umlaut-e place
  Palästinenser m same person
  Palme f -n
  Pandemie f -n event
  Panik f no-plural
  Panorama n irregular-plural plural=Panoramen
  Panzer m same
  Papagei m -en
  Papierkram m no-plural
  Paradies n -e
  Paragraph m weak-noun numbered
  Parallele f -n
  Pärchen n same
  Parcours m same
  Parfum n -s
  Parfüm n -s
  Park m -s place
  Parkett n -e
  Parkhaus n umlaut-er place
  Parkplatz m umlaut-e place
  Parlament n -e
  Parlamentarier m same person
  Parlamentswahl f -en event
  Parodie f -n
  Parole f -n
  Partei f -en
  Parteiführung f -en
  Parteitag m -e event
  Partie f -n
  Partikelschwarmoptimierung f -en event
  Partitur f -en
  Partizipation f no-plural
  Partnerschaft f -en
  Party f -s event
  Parzelle f -n
  Pass m umlaut-e
  Patent n -e
  Pater m same person
  Pathologie f -n
  Pathos n no-plural
  Patriarchat n -e
  Patriotismus m no-plural
  Pauschale f -n
  Pavillon m -s place
  Pazifik m no-plural place
  Pech n no-plural
  Peitsche f -n
  Pelz m -e
  Pension f -en
  Pensionierung f -en
  Perfektion f no-plural
  Perser m same person
  Personalausweis m -e
  Personalien f plural-only
  Personenkreis m -e
  Personenverkehr m no-plural
  Persönlichkeit f -en
  Perücke f -n
  Pestizid n -e
  Petersilie f no-plural
  Petition f -en
  Pfadfinder m same person
  Pfand n umlaut-er
  Pfannkuchen m same
  Pfarrei f -en
  Pfarrgemeinde f -n
  Pfarrhaus n umlaut-er place
  Pfarrkirche f -n
  Pfeffer m no-plural
  Pfefferspray n -s
  Pfeiler m same
  Pfennig m -e unit
  Pferd n -e
  Pfirsich m -e
  Pflanze f -n
  Pflaster n same
  Pflaume f -n
  Pflegeheim n -e place
  Pflegekraft f umlaut-e person
  Pflegeversicherung f -en
  Pforte f -n
  Pfote f -n
  Pfund n -e unit
  Pfütze f -n
  Phänomen n -e
  Phantasie f -n
  Pharmaindustrie f -n
  Philharmonie f -n
  Philharmoniker m same person
  Philologie f -n
  Phönix m -e
  Photographie f -n
  Physik f no-plural
  Physiologie f no-plural
  Pickel m same
  Picknick n -s event
  Pille f -n
  Pilotprojekt n -e
  Pils n same
  Pilz m -e
  Pinguin m -e
  Pionier m -e person
  Piste f -n
  Pizza f -s
  Pizzeria f irregular-plural plural=Pizzerien place
  Pkw m -s
  Plädoyer n -s
  Plakat n -e
  Plakette f -n
  Planet m weak-noun
  Plantage f -n place
  Plastik n no-plural
  Plastiktüte f -n
  Platin n no-plural
  Plätzchen n same
  Pleite f -n
  Plenum n irregular-plural plural=Plenen
  Podiumsdiskussion f -en event
  Poesie f no-plural
  Pointe f -n
  Pokal m -e
  Pokalsieger m same person
  Polemik f -en
  Politik f no-plural
  Politikwissenschaft f -en
  Politikwissenschaftler m same person
  Polizei f no-plural
  Polizeieinsatz m umlaut-e event
  Polizeigewalt f no-plural
  Polizeipräsidium n irregular-plural plural=Polizeipräsidien place
  Polizeirevier n -e place
  Pommes f plural-only
  Pony n -s
  Popmusik f no-plural
  Popularität f no-plural
  Populismus m no-plural
  Pore f -n
  Portal n -e
  Portemonnaie n -s
  Portion f -en
  Porto n -s
  Porträt n -s
  Posaune f -n
  Postkarte f -n
  Pott m umlaut-e
  Pracht f no-plural
  Prädikat n -e
  Präferenz f -en
  Praktik f -en
  Praktiker m same person
  Praktikum n irregular-plural plural=Praktika event
  Praline f -n
  Prämie f -n
  Prämisse f -n
  Pranger m same
  Präparat n -e
  Präsenz f -en
  Präsidentschaft f -en
  Präsidentschaftswahl f -en event
  Präsidium n irregular-plural plural=Präsidien
  Prävention f no-plural
  Prediger m same person
  Preisgeld n -er
  Preisträger m same person
  Preisverleihung f -en event
  Premiere f -n event
  Premierminister m same person
  Pressekonferenz f -en event
  Pressemitteilung f -en
  Prise f -n unit measured
  Privatbesitz m no-plural
  Privatisierung f -en
  Privatleben n no-plural
  Privatsphäre f no-plural
  Privatwirtschaft f no-plural
  Probezeit f -en time
  Produktivität f no-plural
  Professionalität f no-plural
  Professur f -en
  Projektion f -en
  Prolog m -e
  Promille n same unit
  Pronomen n same
  Prophezeiung f -en
  Prophylaxe f -n
  Prosa f no-plural
  Prospekt m -e
  Prostata f no-plural
  Protein n -e
  Protest m -e PF=gegen
  Protestantismus m no-plural
  Prototyp m -en
  Provinz f -en place
  Provision f -en
  Provokation f -en
  Prozentpunkt m -e unit
  Prozession f -en event
  Prügel m plural-only
  Pseudonym n -e
  Psyche f -n
  Psychiater m same person
  Psychiatrie f -n
  Psychoanalyse f no-plural
  Psychologie f no-plural
  Psychose f -n
  Psychotherapie f -n
  Pubertät f no-plural
  Publikation f -en
  Publikum n no-plural
  Publizistik f no-plural
  Pulli m -s
  Pullover m same
  Puma m -s
  Pünktlichkeit f no-plural
  Punktreduktion f -en
  Puppe f -n
  Putsch m -e event
  Quadratkilometer m same unit
  Quadratmeter m n same unit
  Qual f -en
  Qualifikation f -en
  Qualifizierung f -en
  Qualitätssicherung f no-plural
  Quantität f -en
  Quarantäne f -n
  Quark m no-plural
  Quartett n -e
  Quartier n -e place
  Quere f no-plural
  Quintett n -e
  Quittung f -en
  Quote f -n
  Rabatt m -e
  Rabbiner m same person
  Rabe m weak-noun
  Rache f no-plural
  Rachen m same
  Radikalisierung f -en
  Radikand m weak-noun
  Radioaktivität f no-plural
  Radiosender m same
  Radler m same person
  Radsport m no-plural
  Radtour f -en event
  Radweg m -e
  Rahmenbedingung f -en
  Rahmenprogramm n -e labelled
  Rakete f -n
  Rallye f -s event
  Rampenlicht n no-plural
  Randale f no-plural
  Rändel n same
  Rangliste f -n
  Raser m same person
  Rasse f -n
  Rassismus m no-plural
  Rat m umlaut-e score=-0.5
  Ratgeber m same
  Rathaus n umlaut-er place
  Rationalität f no-plural
  Ratschlag m umlaut-e
  Rätsel n same
  Ratte f -n
  Raub m no-plural
  Raubüberfall m umlaut-e event
  Rauchverbot n -e
  Raumfahrt f no-plural event
  Räumlichkeit f -en place
  Raumschiff n -e
  Raumstation f -en place
  Räumung f -en event
  Rauswurf m umlaut-e
  Razzia f irregular-plural plural=Razzien event
  Reaktor m -en device
  Realisierung f -en event
  Realismus m no-plural
  Realität f -en
  Realschule f -n place
  Rebe f -n
  Rechenschaft f no-plural
  Recherche f -n
  Rechnungswesen n no-plural
  Rechtfertigung f -en
  Rechtsanspruch m umlaut-e PF=auf
  Rechtsextremismus m no-plural
  Rechtsform f -en
  Rechtsgrundlage f -n
  Rechtslage f -n
  Rechtsmittel n same
  Rechtsprechung f -en
  Rechtsschutz m no-plural
  Rechtssicherheit f no-plural
  Rechtsstaat m -en
  Rechtsstaatlichkeit f no-plural
  Rechtsstreit m -e
  Rechtswissenschaft f -en
  Rede f -n event
  Redewendung f -en
  Reduktion f -en
  Reederei f -en
  Referat n -e
  Referendum n irregular-plural plural=Referenden event
  Reform f -en
  Reformation f no-plural
  Regal n -e
  Regelfall m umlaut-e
  Regelwerk n -e
  Regen m no-plural
  Regenbogen m same
  Regenfall m umlaut-e
  Regenschirm m -e
  Regenwasser n no-plural
  Regie f no-plural
  Regierung f -en
  Regierungsbezirk m -e place
  Regierungspartei f -en
  Regierungsrat m umlaut-e
  Regierungszeit f -en
  Regime n same
  Reglement n -s
  Regulierung f -en event
  Reh n -e
  Reha f -s
  Reich n -e
  Reichsbürger m same person
  Reichskanzler m same person
  Reichstag m -e
  Reichtum m umlaut-er
  Reinheit f no-plural
  Reis m no-plural
  Reise f -n event PF=nach
  Reisebüro n -s place
  Reiseführer m same
  Reisepass m umlaut-e
  Reiseziel n -e
  Reklame f -n
  Rekonstruktion f -en
  Rekord m -e
  Rekordmeister m same
  Relevanz f no-plural
  Relief n -s
  Religion f -en
  Religionsfreiheit f no-plural
  Religionsunterricht m no-plural
  Reliquie f -n
  Rendite f -n
  Rennen n same event
  Renner m same
  Rennfahrer m same person
  Rennrad n umlaut-er
  Rennstrecke f -n place
  Renovierung f -en event
  Rente f -n
  Rentenalter n no-plural
  Repertoire n -s
  Replik f -en
  Reportage f -n
  Repräsentation f -en
  Reproduktion f -en
  Reptil n irregular-plural plural=Reptilien
  Republik f -en
  Republikaner m same person
  Reserve f -n
  Reservierung f -en
  Residenz f -en place
  Residuum n irregular-plural plural=Residuen
  Respekt m no-plural PF=vor
  Ressentiment n -s
  Ressort n -s
  Restaurant n -s place
  Restauration f -en
  Restaurierung f -en event
  Retrospektive f -n
  Rettungskraft f umlaut-e person
  Rettungswagen m same
  Reue f no-plural
  Revanche f -n
  Revier n -e place
  Revolte f -n event
  Revolution f -en event
  Revue f -n
  Rezension f -en
  Rezeption f -en place
  Rezeptor m -en
  Rezession f -en
  Rheinland n no-plural place
  Rhetorik f no-plural
  Rhythmus m irregular-plural plural=Rhythmen
  Rind n -er
  Rinde f -n
  Rindfleisch n no-plural
  Ritual n -e
  Rivalität f -en
  Robbe f -n
  Rock m umlaut-e
  Rockband f -s
  Rockmusik f no-plural
  Rohstoff m -e
  Rollenspiel n -e
  Rollstuhl m umlaut-e
  Rollstuhlfahrer m same person
  Roman m -e
  Romantik f no-plural
  Romantiker m same person
  Romanze f -n
  Römer m same person
  Rose f -n
  Rosenkranz m umlaut-e
  Rosine f -n
  Rubel m same unit
  Rubrik f -en labelled
  Rückbau m no-plural event
  Rückblick m -e PF=auf
  Rücken m same
  Rückendeckung f no-plural
  Rückfahrt f -en event
  Rückfall m umlaut-e
  Rückgang m umlaut-e
  Rückgrat n -e
  Rückhalt m no-plural
  Rückkehr f no-plural event PF=zu/in
  Rücklage f -n
  Rückruf m -e
  Rückrunde f -n
  Rucksack m umlaut-e
  Rückschluss m umlaut-e PF=auf
  Rücksicht f -en PF=auf
  Rücksichtnahme f no-plural
  Rückspiel n -e event
  Rücksprache f -n PF=mit
  Rücktritt m -e
  Rückweg m -e
  Rückzahlung f -en
  Rückzug m umlaut-e
  Rudel n same
  Ruder n same
  Ruf m -e
  Rufnummer f -n
  Ruhe f no-plural
  Ruhestand m no-plural
  Ruhm m no-plural
  Ruine f -n
  Rumpf m umlaut-e
  Runde f -n
  Rundfahrt f -en event
  Rundgang m umlaut-e
  Rüstungsindustrie f -n
  Saal m irregular-plural plural=Säle place
  Saat f -en
  Saatgut n no-plural
  Säbel m same
  Sachbearbeiter m same person
  Sachbeschädigung f -en
  Sachbuch n umlaut-er
  Sachlage f -n
  Sachlichkeit f no-plural
  Sachschaden m umlaut PF=an/durch
  Sachverhalt m -e
  Sackgasse f -n
  Sahne f no-plural
  Saison f -s time
  Saisonende n -n
  Saite f -n
  Sakrament n -e
  Salami f -s
  Salat m -e
  Salbe f -n
  Salz n -e
  Samen m same
  Sammelband m umlaut-e
  Sammler m same
  Samstagabend m -e time
  Samtgemeinde f -n place
  Sandale f -n
  Sandstein m -e
  Sanierung f -en event
  Sanktion f -en
  Sarg m umlaut-e
  Sarkasmus m no-plural
  Satire f -n
  Sattler m same person
  Satzung f -en
  Sauberkeit f no-plural
  Sauerei f -en
  Sauerkraut n no-plural
  Säugetier n -e
  Saum m umlaut-e
  Sauna f -s place
  Saxophon n -e
  Schach n no-plural
  Schachtel f -n
  Schachzug m umlaut-e
  Schädel m same
  Schadenersatz m no-plural
  Schadensersatz m no-plural
  Schädigung f -en
  Schaf n -e
  Schäfer m same person
  Schäferhund m -e
  Schaffung f no-plural
  Schal m -s score=-0.5
  Schallplatte f -n
  Schaltjahr n -e time
  Scham f no-plural
  Schande f no-plural
  Schanze f -n
  Schar f -en
  Scharia f no-plural
  Schatz m umlaut-e
  Schatzmeister m same person
  Schau f -en
  Schauer m same
  Schaufenster n same labelled
  Schauplatz m umlaut-e place
  Schauspielerei f no-plural
  Schauspielhaus n umlaut-er place
  Scheck m -s
  Scheidung f -en event
  Scheiterhaufen m same
  Schema n irregular-plural plural=Schemata
  Schema n -s score=-0.1
  Schema n irregular-plural plural=Schemen score=-0.1
  Schenkel m same
  Schenkung f -en
  Scherbe f -n
  Scherz m -e
  Scheune f -n place
  Schicksal n -e
  Schiff n -e
  Schiffer m same person
  Schifffahrt f no-plural
  Schilderung f -en
  Schildkröte f -n
  Schilling m -e unit
  Schinken m same
  Schirmherrschaft f -en
  Schizophrenie f no-plural
  Schlacht f -en event
  Schlachtfeld n -er place
  Schlachthof m umlaut-e place
  Schlaf m no-plural
  Schlafanzug m umlaut-e
  Schlafstörung f -en
  Schlafzimmer n same place
  Schlaganfall m umlaut-e
  Schlager m same
  Schläger m same
  Schlägerei f -en
  Schlagzeile f -n
  Schlagzeug n -e
  Schlagzeuger m same person
  Schlange f -n
  Schlappe f -n
  Schleier m same
  Schleim m -e
  Schlosser m same person
  Schlosspark m -s place
  Schlucht f -en place
  Schluck m -e
  Schlussfolgerung f -en
  Schlusslicht n -er
  Schlussstrich m -e
  Schmarotzer m same person
  Schmerz m -en
  Schmerzensgeld n no-plural
  Schmerzmittel n same
  Schmetterling m -e
  Schmuck m no-plural
  Schmuckstück n -e
  Schnabel m umlaut
  Schnäppchen n same
  Schnaps m umlaut-e
  Schnauze f -n
  Schnee m no-plural
  Schneefall m umlaut-e
  Schnelligkeit f no-plural
  Schnitzel n same
  Schnupfen m no-plural
  Schnurrbart m umlaut-e
  Schock m -s
  Schoko f no-plural
  Schokolade f -n
  Schönheit f -en
  Schöpfer m same person
  Schöpfung f -en
  Schramme f -n
  Schrank m umlaut-e
  Schranke f -n
  Schrecken m same
  Schrei m -e
  Schreibmaschine f -n device
  Schreibtisch m -e
  Schrein m -e
  Schreiner m same person
  Schriftenreihe f -n
  Schriftführer m same person
  Schriftzug m umlaut-e
  Schuh m -e
  Schuhmacher m same person
  Schulabschluss m umlaut-e
  Schulbildung f no-plural
  Schuld f -en
  Schulden f plural-only
  Schulhaus n umlaut-er place
  Schulleiter m same person
  Schulleitung f -en
  Schulter f -n body
  Schulzeit f -en time
  Schuppen m same place
  Schuss m umlaut-e
  Schusswaffe f -n
  Schutt m no-plural
  Schützenfest n -e event
  Schutzengel m same
  Schwäche f -n
  Schwachsinn m no-plural
  Schwachstelle f -n
  Schwalbe f -n
  Schwan m umlaut-e
  Schwangerschaft f -en event
  Schwankung f -en
  Schwanz m umlaut-e
  Schwarm m umlaut-e
  Schwarzwald m no-plural place
  Schwefel m no-plural
  Schweigen n no-plural
  Schweigepflicht f no-plural
  Schwein n -e
  Schweinefleisch n no-plural
  Schweizer m same person
  Schwellung f -en
  Schwergewicht n -e
  Schwerkraft f no-plural
  Schwerpunkt m -e
  Schwert n -er
  Schwiegertochter f umlaut person
  Schwierigkeitsgrad m -e
  Schwimmbad n umlaut-er place
  Schwindel m no-plural
  Schwung m umlaut-e
  See m -n
  Seele f -n
  Seelsorge f no-plural
  Seelsorger m same person
  Segen m same
  Segler m same person
  Sehenswürdigkeit f -en
  Sehnsucht f umlaut-e PF=nach
  Seilbahn f -en
  Seitensprung m umlaut-e
  Sekretariat n -e
  Sekt m -e
  Sektion f -en
  Sekundarstufe f -n
  Selbständigkeit f no-plural
  Selbstbestimmung f no-plural
  Selbstbewusstsein n no-plural
  Selbstmord m -e
  Selbstständigkeit f no-plural
  Selbstverständlichkeit f -en
  Selbstverständnis n no-plural
  Selbstvertrauen n no-plural
  Selbstverwaltung f -en
  Selbstwertgefühl n no-plural
  Selbstzweck m no-plural
  Selektion f -en
  Seltenheit f -en
  Semantik f no-plural
  Semester n same time
  Semikolon n irregular-plural plural=Semikola score=-0.1
  Seminar n -e event
  Senat m -e
  Sendezeit f -en
  Sendung f -en
  Senf m no-plural
  Sensation f -en
  Sensibilität f -en
  September m same month
  Serife f -n
  Serviette f -n
  Sessel m same
  Seuche f -n
  Sexismus m no-plural
  Sexualität f no-plural
  Shisha f -s
  Shitstorm m -s
  Sicherheitsrat m no-plural
  Sicherheitsvorkehrung f -en
  Sicherstellung f -en event
  Sichtung f -en
  Sichtweise f -n
  Sichtweite f -n
  Siedler m same person
  Siedlung f -en place
  Sieg m -e PF=über
  Siegel n same
  Siegerehrung f -en event
  Silbe f -n
  Silber n no-plural
  Sinfonie f -n
  Sinnbild n -er
  Sinnlichkeit f no-plural
  Sippe f -n
  Sitte f -n
  Sitzplatz m umlaut-e
  Skandal m -e
  Skelett n -e
  Skepsis f no-plural
  Skeptiker m same person
  Ski m -er
  Skifahren n no-plural
  Skispringen n no-plural
  Skizze f -n
  Sklaverei f no-plural
  Sklerose f -n
  Skorpion m -e
  Skripting n no-plural
  Skulptur f -en
  Slalom m -s
  Smalltalk m -s
  Sneaker m -s
  Snowboard n -s
  Socke f -n
  Sofa n -s
  Sohle f -n
  Soja n no-plural
  Solarisation f -en
  Söldner m same person
  Solidarität f no-plural
  Solo n -s
  Sommer m same time
  Sommerferien f plural-only time
  Sommerfest n -e event
  Sommerpause f -n time
  Sommersemester n same time
  Sonate f -n
  Sonderangebot n -e
  Sonnabend m -e time
  Sonnenaufgang m umlaut-e event
  Sonnenbrand m umlaut-e
  Sonnenbrille f -n
  Sonnenlicht n no-plural
  Sonnenschein m no-plural
  Sonnenstrahl m -en
  Sonnensystem n -e
  Sonnenuntergang m umlaut-e event
  Sonntagabend m -e time
  Sonntagmorgen m same time
  Sopran m -e
  Sorgerecht n no-plural
  Sorgfalt f no-plural
  Sorte f -n
  Sortiment n -e
  Soße f -n
  Souveränität f no-plural
  Sowjet m -s
  Sowjetunion f no-plural place
  Sozialamt n umlaut-er
  Sozialarbeiter m same person
  Sozialdemokratie f no-plural
  Sozialhilfe f no-plural
  Sozialismus m no-plural
  Sozialleistung f -en
  Sozialstaat m -en
  Sozialversicherung f -en
  Soziologie f no-plural
  Spagat m -e
  Spaltung f -en
  Spannungsfeld n -er
  Spargel m same
  Sparkasse f -n
  Spaß m umlaut-e
  Spatenstich m -e
  Spatz m weak-noun
  Spaziergang m umlaut-e event
  Specht m -e
  Speck m no-plural
  Spedition f -en
  Speer m -e
  Speisekarte f -n
  Speisesaal m irregular-plural plural=Speisesäle place
  Spektakel n same
  Spekulation f -en
  Spende f -n
  Spender m same
  Spengler m same person
  Sperma n no-plural
  Sperrmüll m no-plural
  Sperrung f -en
  Spesen f plural-only
  Spezialisierung f -en
  Spezialität f -en
  Spezies f same
  Sphäre f -n
  Spielchen n same
  Spielfeld n -er place labelled
  Spielfilm m -e
  Spielklasse f -n
  Spielminute f -n time
  Spielplan m umlaut-e
  Spielplatz m umlaut-e place
  Spielraum m umlaut-e
  Spielregel f -n
  Spielsache f -n
  Spieltag m -e time
  Spielweise f -n
  Spielzeit f -en time
  Spielzeug n -e
  Spinat m no-plural
  Spinne f -n
  Spinner m same person
  Spionage f no-plural
  Spiritualität f no-plural
  Spital n umlaut-er place
  Spitzenreiter m same
  Spitzname m weak-noun
  Spore f -n
  Sport m no-plural
  Sportart f -en
  Sporthalle f -n place
  Sportplatz m umlaut-e place
  Sportverein m -e
  Sportwagen m same
  Sportwette f -n
  Spott m no-plural
  Sprachgebrauch m no-plural
  Sprachkenntnis f -se
  Sprachraum m umlaut-e place
  Sprachrohr n -e
  Sprachwissenschaft f -en
  Sprechstunde f -n
  Sprengstoff m -e
  Sprichwort n umlaut-er
  Sprinter m same person
  Sprit m no-plural
  Spritze f -n
  Spruch m umlaut-e
  Staat m -en
  Staatsangehörigkeit f -en
  Staatsanleihe f -n
  Staatsanwaltschaft f -en
  Staatsbürger m same person
  Staatsbürgerschaft f -en
  Staatsexamen n same
  Staatsgebiet n -e place
  Staatsgewalt f -en
  Staatskanzlei f -en
  Staatssicherheit f no-plural
  Stäbchen n same
  Stabilisierung f -en
  Stabilität f no-plural
  Stachel m -n
  Stacheldraht m umlaut-e
  Stadion n irregular-plural plural=Stadien place
  Stadtbahn f -en
  Stadtbild n -er
  Stadtbücherei f -en place
  Städtchen n same place
  Stadtentwicklung f -en event
  Stadtfest n -e event
  Stadtgebiet n -e place
  Stadthalle f -n place
  Stadthaus n umlaut-er place
  Stadtplan m umlaut-e
  Stadtrand m umlaut-er place
  Stadtrat m umlaut-e
  Stadtteil m -e place
  Stadtverordnetenversammlung f -en
  Stadtverwaltung f -en
  Stadtviertel n same place
  Stadtwerk n -e
  Stall m umlaut-e place
  Stammbaum m umlaut-e
  Stammspieler m same person
  Stammtisch m -e
  Standesamt n umlaut-er
  Standpunkt m -e
  Starkregen m same
  Startelf f no-plural
  Startplatz m umlaut-e
  Startschuss m umlaut-e
  Startseite f -n
  Statement n -s
  Statik f no-plural
  Station f -en place
  Stätte f -n place
  Statthalter m same person
  Statue f -n
  Statur f -en
  Statut n -en
  Stau m -s
  Steigerung f -en event
  Steinbruch m umlaut-e place
  Steinkohle f -n
  Steinzeit f no-plural
  Stellenangebot n -e
  Stellenwert m -e
  Stellplatz m umlaut-e place
  Stellungnahme f -n
  Sterbehilfe f no-plural
  Sterben n no-plural
  Sternenhimmel m no-plural
  Sternwarte f -n place
  Sternzeichen n same
  Steuererklärung f -en
  Steuerhinterziehung f -en
  Steuerrecht n no-plural
  Stichtag m -e time
  Stichwahl f -en event
  Stiefmutter f umlaut person
  Stiefvater m umlaut person
  Stier m -e
  Stiftung f -en
  Stille f no-plural
  Stimme f -n
  Stimmrecht n -e
  Stimmung f -en
  Stimmzettel m same
  Stipendium n irregular-plural plural=Stipendien
  Stirn f -en
  Stockwerk n -e place
  Stoffwechsel m same
  Stolperstein m -e
  Stolz m no-plural
  Storch m umlaut-e
  Story f -s
  Strafanzeige f -n
  Strafbarkeit f no-plural
  Strafe f -n
  Strafgesetzbuch n umlaut-er
  Strafraum m umlaut-e
  Strafrecht n no-plural
  Straftat f -en
  Straftäter m same person
  Strafverfahren n same
  Strafverfolgung f no-plural
  Strand m umlaut-e place
  Straßenbahn f -en
  Straßenverkehr m no-plural
  Strauch m umlaut-er
  Strauß m umlaut-e
  Strecke f -n
  Streicher m same person
  Streichholz n umlaut-er
  Streichung f -en
  Streifenwagen m same
  Streik m -s event
  Streit m -e PF=um
  Streiterei f -en
  Streitigkeit f -en
  Streitkräfte f plural-only
  Stress m no-plural
  Stroh n no-plural
  Strohhalm m -e
  Strophe f -n
  Strudel m same
  Strukturwandel m no-plural
  Strumpf m umlaut-e
  Strumpfhose f -n
  Stube f -n place
  Stückchen n same
  Studie f -n
  Studiengang m umlaut-e
  Studiengebühr f -en
  Studium n irregular-plural plural=Studien event
  Stuhl m umlaut-e
  Stundenplan m umlaut-e
  Sturm m umlaut-e event
  Stürmer m same person
  Stute f -n
  Subjekt n -e
  Substantiv n -e
  Substanz f -en
  Subvention f -en
  Sucht f umlaut-e
  Süden m no-plural
  Südosten m no-plural
  Südseite f -n
  Südwesten m no-plural
  Suizid m -e
  Sumpf m umlaut-e
  Sünde f -n
  Sündenbock m umlaut-e
  Sünder m same person
  Supermarkt m umlaut-e place
  Süßigkeit f -en
  Symbiose f -n
  Symbolik f no-plural
  Sympathie f -n
  Symphonie f -n
  Symptom n -e
  Synagoge f -n place
  Syndrom n -e
  Synode f -n
  Synthese f -n
  Syrer m same person
  Systematik f -en
  Szenerie f -n
  Tabak m -e
  Tabellenführer m same person
  Tabellenplatz m umlaut-e
  Tablett n -s
  Tablette f -n
  Tabu n -s
  Tafel f -n
  Tagebau m -e
  Tageblatt n umlaut-er
  Tagebuch n umlaut-er
  Tagesablauf m umlaut-e
  Tageslicht n no-plural
  Tageszeit f -en
  Tageszeitung f -en
  Tagung f -en event
  Taille f -n
  Taktik f -en
  Tal n umlaut-er place
  Talent n -e
  Taler m same unit
  Talkshow f -s
  Tankstelle f -n place
  Tanne f -n
  Tanz m umlaut-e
  Tanzfläche f -n
  Tapete f -n
  Tapferkeit f no-plural
  Tarif m -e
  Tarifvertrag m umlaut-e
  Tarnung f -en
  Tasche f -n
  Taschenbuch n umlaut-er
  Taschengeld n -er
  Taschenrechner m same device
  Taschentuch n umlaut-er
  Tasse f -n measured
  Tat f -en
  Tatbestand m umlaut-e
  Tatort m -e place
  Taube f -n
  Taucher m same person
  Taufe f -n event
  Täuschung f -en
  Taxi n -s
  Taxifahrer m same person
  Techniker m same person
  Teelöffel m same unit
  Teich m -e
  Teilchen n same
  Teilhabe f no-plural
  Teilnahme f -n PF=an
  Teilnehmerzahl f -en
  Teilzeit f no-plural
  Telefonat n -e event
  Teleskop n -e
  Tempel m same place
  Tempo n -s
  Tempolimit n -s
  Tendenz f -en
  Tennis n no-plural
  Tenor m umlaut-e
  Terminkalender m same
  Terminologie f -n
  Terrasse f -n place
  Territorium n irregular-plural plural=Territorien place
  Terror m no-plural
  Terroranschlag m umlaut-e
  Terrorismus m no-plural
  Terrororganisation f -en
  Testament n -e
  Testosteron n no-plural
  Testspiel n -e event
  Teufel m same
  Teufelskreis m -e
  Textilie f -n
  Theater n same place
  Theaterstück n -e
  Theke f -n
  Thematik f -en
  Theologie f -n
  Theorie f -n
  Therapie f -n event
  Therme f -n place
  These f -n
  Thronfolger m same person
  Thunfisch m -e
  Tiefbau m no-plural
  Tiefgang m no-plural
  Tiefgarage f -n place
  Tiefpunkt m -e
  Tier n -e
  Tierart f -en
  Tierchen n same
  Tiergarten m umlaut place
  Tierhaltung f no-plural
  Tierheim n -e place
  Tierpark m -s place
  Tierschutz m no-plural
  Tierschützer m same person
  Tierversuch m -e
  Tierwelt f no-plural
  Tiger m same
  Tilgung f -en
  Tisch m -e
  Tischdecke f -n
  Titelbild n -er
  Titelgewinn m -e
  Titelverteidiger m same person
  Tochtergesellschaft f -en
  Tochterunternehmen n same
  Todesfall m umlaut-e
  Todesopfer n same person
  Todestag m -e
  Todesursache f -n
  Todesurteil n -e
  Toilette f -n place
  Tomate f -n
  Tonfall m umlaut-e
  Tonne f -n unit
  Tonus m no-plural
  Tor n -e
  Tora f no-plural
  Torhüter m same person
  Torte f -n
  Totschlag m no-plural
  Tötung f -en
  Tour f -en event
  Tourismus m no-plural
  Touristik f no-plural
  Tournee f -n event
  Tracht f -en
  Trägerschaft f -en
  Tragödie f -n
  Tragweite f no-plural
  Trainingslager n same place
  Trampolin n -e
  Träne f -n
  Transporter m same
  Transportmittel n same
  Traube f -n
  Trauer f no-plural
  Trauerfeier f -n event
  Trauerspiel n -e
  Traum m umlaut-e
  Traurigkeit f no-plural
  Trauung f -en event
  Treffen n same event
  Treibstoff m -e
  Treppe f -n
  Treppenhaus n umlaut-er place
  Tresen m same
  Tresor m -e
  Treue f no-plural
  Triathlon m n -s
  Tribüne f -n
  Tribut m -e
  Triebwerk n -e
  Trikot n -s
  Trilogie f -n
  Trinkgeld n -er
  Triumph m -e
  Trockenheit f no-plural
  Troll m -e
  Trompete f -n
  Tropen f plural-only
  Trophäe f -n
  Trost m no-plural
  Trubel m no-plural
  Truhe f -n
  Trümmer m plural-only
  Trumpf m umlaut-e
  Trunkenheit f no-plural
  Trupp m -s
  Truppe f -n
  Tuberkulose f no-plural
  Tugend f -en
  Tulpe f -n
  Tumor m -e
  Turbulenz f -en
  Türe f -n
  Turm m umlaut-e
  Turnhalle f -n place
  Turnier n -e event
  Turnschuh m -e
  Türsteher m same person
  Tüte f -n
  Typus m no-plural
  Tyrannei f -en
  U-Bahn f -en
  Übelkeit f no-plural
  Überbleibsel n same
  Überdosis f irregular-plural plural=Überdosen
  Übereinkunft f umlaut-e
  Überfall m umlaut-e event
  Überfluss m no-plural
  Überforderung f -en
  Überführung f -en
  Übergangszeit f -en time
  Übergewicht n no-plural
  Überlastung f -en
  Überlegenheit f no-plural
  Überlegung f -en
  Überlieferung f -en
  Übermacht f no-plural
  Übernachtung f -en
  Überraschung f -en
  Überrest m -e
  Überschneidung f -en
  Überschuss m umlaut-e
  Überschwemmung f -en event
  Überstunde f -n
  Übertreibung f -en
  Überweisung f -en
  Überwindung f no-plural
  Überzeugung f -en
  Ufer n same place
  Ukrainer m same person
  Ultimatum n irregular-plural plural=Ultimaten
  Umarmung f -en
  Umfeld n -er
  Umfrage f -n
  Umgangssprache f -n
  Umgehung f -en
  Umgestaltung f -en
  Umlage f -n
  Umland n no-plural
  Umlaufbahn f -en
  Umrechnung f -en PF=in event
  Umsatz m umlaut-e
  Umsatzsteuer f -n
  Umschreibung f -en
  Umsetzung f -en event
  Umstellung f -en event PF=auf
  Umsturz m umlaut-e event
  Umtausch m no-plural
  Umverteilung f -en
  Umweg m -e
  Umweltschutz m no-plural
  Umzug m umlaut-e event
  Unabhängigkeit f no-plural
  Unannehmlichkeit f -en
  Unbehagen n no-plural
  Unendlichkeit f no-plural
  Unfähigkeit f no-plural
  Unfallstelle f -n place
  Unfug m no-plural
  Ungeduld f no-plural
  Ungeheuer n same
  Ungehorsam m no-plural
  Ungerechtigkeit f -en
  Ungewissheit f -en
  Ungleichheit f -en
  Unglück n -e event
  Ungnade f no-plural
  Unheil n no-plural
  Uniform f -en
  Union f -en
  Universität f -en place
  Universitätsklinik f -en place
  Universitätsklinikum n irregular-plural plural=Universitätskliniken place
  Universum n irregular-plural plural=Universen
  Unkenntnis f no-plural
  Unmenge f -n
  Unmöglichkeit f -en
  Unmut m no-plural
  Unrecht n no-plural
  Unruhe f -n
  Unschuld f no-plural
  Unsicherheit f -en
  Unsinn m no-plural
  Unsterblichkeit f no-plural
  Unstimmigkeit f -en
  Unterarm m -e
  Unterbau m irregular-plural plural=Unterbauten
  Unterbewusstsein n no-plural
  Unterbringung f -en
  Unterdrückung f -en
  Unterfangen n same
  Untergang m umlaut-e
  Untergeschoss n -e place
  Untergrund m umlaut-e
  Unterhalt m no-plural
  Unterhaltung f -en
  Unterhaus n umlaut-er
  Unterhose f -n
  Unterkiefer m same
  Unterkunft f umlaut-e place
  Unternehmensberater m same person
  Unternehmensberatung f -en
  Unternehmensführung f -en
  Unternehmensgruppe f -n
  Unteroffizier m -e person
  Unterricht m no-plural event
  Unterschlupf m -e
  Unterstellung f -en
  Untersuchung f -en event
  Untersuchungsausschuss m umlaut-e
  Untersuchungshaft f no-plural
  Unterwäsche f no-plural
  Unterwelt f -en
  Unterwerfung f -en
  Unterzahl f no-plural
  Unverschämtheit f -en
  Unversehrtheit f no-plural
  Unverständnis n no-plural
  Unwesen n no-plural
  Unwetter n same event
  Unwissenheit f no-plural
  Unzufriedenheit f no-plural
  Uran n no-plural
  Uraufführung f -en event
  Ureinwohner m same person
  Urheber m same person
  Urheberrecht n -e
  Urin m no-plural
  Urkunde f -n
  Urne f -n
  Urteil n -e
  Urwald m umlaut-er place
  Utopie f -n
  Valentinstag m -e time
  Vandalismus m no-plural
  Vanille f no-plural
  Vase f -n
  Vaterland n umlaut-er
  Veganer m same person
  Vegetarier m same person
  Veilchen n same
  Vene f -n
  Verabredung f -en
  Verabschiedung f -en
  Verachtung f no-plural
  Verallgemeinerung f -en
  Veranda f irregular-plural plural=Veranden place
  Veranlassung f -en
  Veranstaltung f -en event
  Veranstaltungsort m -e place
  Verantwortlichkeit f -en
  Verb n -en
  Verband m umlaut-e
  Verbannung f -en
  Verbindlichkeit f -en
  Verbot n -e
  Verbraucherschutz m no-plural
  Verbraucherzentrale f -n
  Verbrechen n same
  Verbreitung f -en
  Verbundenheit f no-plural
  Verdacht m no-plural PF=auf
  Verdauung f no-plural
  Verdienst m -e
  Verdrängung f -en
  Verehrer m same person
  Verehrung f no-plural
  Verein m -e
  Vereinbarkeit f no-plural
  Vereinbarung f -en
  Vereinfachung f -en event
  Verfasser m same person
  Verfassung f -en
  Verfassungsbeschwerde f -n
  Verfassungsgericht n -e
  Verfassungsschutz m no-plural
  Verfechter m same person
  Verfehlung f -en
  Verfilmung f -en
  Verfolger m same person
  Verfolgung f -en
  Verfolgungsjagd f -en event
  Verführung f -en
  Vergebung f no-plural
  Vergeltung f no-plural
  Vergessenheit f no-plural
  Vergewaltiger m same person
  Vergewaltigung f -en
  Vergnügen n same
  Vergünstigung f -en
  Vergütung f -en
  Verhaftung f -en
  Verhaltensweise f -n
  Verhandlung f -en event PF=über
  Verhängnis n -se
  Verhinderung f -en event
  Verhütung f no-plural
  Verjährung f -en
  Verkäufer m same person
  Verkaufszahl f -en
  Verkehr m no-plural
  Verkehrsaufkommen n same
  Verkehrsbetrieb m -e
  Verkehrsminister m same person
  Verkehrsmittel n same
  Verkehrssicherheit f no-plural
  Verkehrsteilnehmer m same person
  Verkündigung f -en
  Verkündung f -en
  Verlag m -e
  Verlagerung f -en
  Verlängerung f -en
  Verlässlichkeit f no-plural
  Verlegenheit f -en
  Verleihung f -en event
  Verleumdung f -en
  Verlobung f -en
  Verlosung f -en
  Vermächtnis n -se
  Vermehrung f -en
  Vermessung f -en event
  Vermietung f -en
  Vermittler m same person
  Vermittlung f -en
  Vermögen n same
  Vermutung f -en
  Vernachlässigung f -en
  Vernehmung f -en event
  Vernichtung f -en
  Vernissage f -n event
  Vernunft f no-plural
  Verordnung f -en
  Verpflegung f no-plural
  Verpflichtung f -en
  Verrat m no-plural
  Verräter m same person
  Vers m -e
  Versager m same person
  Versammlung f -en event
  Verschärfung f -en
  Verschlechterung f -en
  Verschmelzung f -en
  Verschuldung f -en
  Verschwendung f -en
  Verschwörung f -en
  Verschwörungstheoretiker m same person
  Versenkung f -en
  Versetzung f -en
  Versicherer m same
  Versicherung f -en
  Versöhnung f -en
  Verspätung f -en
  Versprechen n same
  Versprechung f -en
  Verstaatlichung f -en
  Verstand m no-plural
  Verständigung f -en
  Versteigerung f -en event
  Verstoß m umlaut-e PF=gegen
  Versuchung f -en
  Verteidiger m same person
  Verteidigung f -en
  Vertragspartner m same person
  Vertrauen n no-plural PF=in
  Vertreibung f -en
  Vertretung f -en
  Vertrieb m -e
  Verunsicherung f -en
  Verursacher m same
  Verurteilung f -en
  Verwalter m same person
  Verwaltungsgebäude n same place
  Verwaltungsgericht n -e
  Verwaltungsrat m umlaut-e
  Verwandlung f -en
  Verwandtschaft f -en
  Verwarnung f -en
  Verwechslung f -en
  Verweigerung f -en
  Verwirklichung f -en
  Verwirrung f -en
  Verwunderung f no-plural
  Verwüstung f -en
  Verzeihung f no-plural
  Verzicht m -e PF=auf
  Verzierung f -en
  Verzweiflung f no-plural
  Vetter m -n person
  Videoüberwachung f -en
  Viech n -er
  Vieh n no-plural
  Viehzucht f no-plural
  Vielfalt f no-plural
  Vielseitigkeit f no-plural
  Vierbeiner m same
  Viertelfinale n same event
  Viertelstunde f -n time
  Villa f irregular-plural plural=Villen place
  Violine f -n
  Vision f -en
  Visum n irregular-plural plural=Visa
  Vita f irregular-plural plural=Viten
  Vitamin n -e
  Vizekanzler m same person
  Vizemeister m same person
  Vogel m umlaut
  Vokabel f -n
  Vokabular n -e
  Vokal m -e
  Volk n umlaut-er
  Völkermord m -e
  Völkerrecht n no-plural
  Volksabstimmung f -en
  Volksbank f -en
  Volksbegehren n same
  Volksentscheid m -e event
  Volksfest n -e event
  Volkshochschule f -n place
  Volkskunde f no-plural
  Volkslied n -er
  Volksmund m no-plural
  Volksmusik f no-plural
  Volkspartei f -en
  Volksrepublik f -en
  Volksschule f -n place
  Volksverhetzung f no-plural
  Volksvertreter m same person
  Volkswirtschaft f -en
  Volkszählung f -en
  Vollendung f -en
  Vollmacht f -en
  Volltreffer m same
  Vollversammlung f -en event
  Vollzeit f no-plural
  Vollzug m no-plural
  Vorabend m -e time
  Vorarbeit f -en event
  Voraussicht f no-plural
  Vorbereitung f -en event
  Vorbild n -er
  Vorfall m umlaut-e event
  Vorfreude f no-plural
  Vorführung f -en event
  Vorgarten m umlaut place
  Vorgeschichte f -n
  Vorgeschmack m no-plural
  Vorhaben n same
  Vorhang m umlaut-e
  Vorherrschaft f no-plural
  Vorjahr n -e time
  Vorkehrung f -en PF=gegen
  Vorkommnis n -se
  Vorläufer m same
  Vorlesung f -en event
  Vorliebe f -n PF=für
  Vormarsch m umlaut-e
  Vormittag m -e time
  Vormonat m -e time
  Vorort m -e place
  Vorrat m umlaut-e PF=an
  Vorratsdatenspeicherung f no-plural
  Vorreiter m same person
  Vorrunde f -n event
  Vorsatz m umlaut-e
  Vorschein m no-plural
  Vorschuss m umlaut-e
  Vorsitz m -e
  Vorspeise f -n
  Vorspiel n -e
  Vorsprung m umlaut-e
  Vorstadt f umlaut-e place
  Vorstand m umlaut-e
  Vorsteher m same person
  Vorstellungsgespräch n -e event
  Vorstufe f -n
  Vortag m -e time
  Vortrag m umlaut-e event PF=über
  Vorurteil n -e
  Vorwand m umlaut-e
  Vorwarnung f -en
  Vorwoche f -n time
  Vorwort n -e
  Vorwurf m umlaut-e
  Vorzug m umlaut-e
  Votum n irregular-plural plural=Voten
  Vulkan m -e
  Wache f -n
  Wachstum n no-plural
  Wade f -n
  Waffe f -n
  Waffel f -n
  Waffenruhe f -n
  Waffenstillstand m umlaut-e
  Waggon m -s
  Wahlbeteiligung f -en
  Wahlergebnis n -se
  Wählerstimme f -n
  Wahlgang m umlaut-e event
  Wahlhelfer m same person
  Wahlkampf m umlaut-e event
  Wahlkreis m -e
  Wahllokal n -e place
  Wahlperiode f -n time
  Wahlprogramm n -e
  Wahlrecht n -e
  Wahlsieg m -e
  Wahltag m -e time
  Wahlwerbung f no-plural
  Wahlzettel m same
  Wahn m no-plural
  Wahnsinn m no-plural
  Wahrheit f -en
  Wahrung f no-plural
  Währungsunion f -en
  Wahrzeichen n same
  Waisenhaus n umlaut-er place
  Wal m -e
  Wald m umlaut-er place
  Wallfahrt f -en event
  Walzer m same
  Wandel m no-plural
  Wanderer m same person
  Wanderung f -en event
  Wanderweg m -e
  Wange f -n
  Wappen n same
  Warentest m -s event
  Waschbecken n same
  Wasserdampf m umlaut-e
  Wasserfall m umlaut-e
  Wasserkraft f no-plural
  Wasserwerfer m same
  Wechselkurs m -e
  Wechselwirkung f -en PF=mit
  Wecker m same device
  Wegbereiter m same person
  Wegweiser m same
  Wehr f -en
  Wehrdienst m no-plural
  Wehrmacht f no-plural
  Wehrpflicht f no-plural
  Weibchen n same
  Weiblichkeit f no-plural
  Weiche f -n
  Weigerung f -en
  Weiher m same
  Weihnacht f no-plural time
  Weihnachtsbaum m umlaut-e
  Weihnachtsfeier f -n event
  Weihnachtsfest n -e event
  Weihnachtsgeschenk n -e
  Weihnachtsmarkt m umlaut-e
  Weihnachtszeit f no-plural
  Weihrauch m no-plural
  Weiler m same place
  Weinbau m no-plural
  Weinberg m -e place
  Weingarten m umlaut place
  Weingut n umlaut-er place
  Weisheit f -en
  Weisung f -en
  Weiterbildung f -en
  Weiterentwicklung f -en event
  Weiterführung f -en
  Weitergabe f no-plural PF=an
  Weitsprung m no-plural
  Weizen m no-plural
  Wellness f no-plural
  Welpe m weak-noun
  Weltall n no-plural
  Weltanschauung f -en
  Weltbild n -er
  Weltcup m -s
  Weltherrschaft f no-plural
  Weltkrieg m -e event
  Weltkulturerbe n no-plural
  Weltmeisterschaft f -en event
  Weltpolitik f no-plural
  Weltrangliste f -n
  Weltraum m no-plural
  Weltreise f -n event
  Weltuntergang m umlaut-e
  Wende f -n
  Wendepunkt m -e
  Wendung f -en
  Werbespot m -s
  Werbung f -en
  Werdegang m umlaut-e
  Werktag m -e time
  Wertigkeit f -en
  Wertpapier n -e
  Wertschätzung f no-plural
  Wertschöpfung f no-plural
  Wertung f -en
  Wesen n same
  Wespe f -n
  Westen m no-plural
  Westküste f -n
  Westseite f -n
  Wettbewerb m -e
  Wettbewerber m same
  Wettbewerbsfähigkeit f no-plural
  Wette f -n
  Wetter n no-plural
  Wettervorhersage f -n
  Wettkampf m umlaut-e event
  Wettlauf m umlaut-e event
  Wettstreit m -e
  Whirlpool m -s
  Widder m same
  Widersacher m same person
  Widerspruch m umlaut-e
  Widmung f -en
  Wiederaufbau m no-plural event
  Wiederaufnahme f -n
  Wiederbelebung f -en
  Wiedereinführung f -en
  Wiedereröffnung f -en
  Wiedergeburt f -en
  Wiedergutmachung f -en
  Wiedervereinigung f -en
  Wiederwahl f -en event
  Wiese f -n place
  Wikinger m same person
  Wildnis f -se
  Wildschwein n -e
  Wille m weak-noun
  Willkommenskultur f no-plural
  Willkür f no-plural
  Wimper f -n
  Wind m -e
  Windel f -n
  Windkraft f no-plural
  Windpark m -s place
  Windrad n umlaut-er
  Winter m same time
  Winterpause f -n time
  Wintersemester n same time
  Winterspiele n plural-only
  Winzer m same person
  Wirbelsäule f -n
  Wirkstoff m -e
  Wirtschaft f -en
  Wirtschaftlichkeit f no-plural
  Wirtschaftsförderung f no-plural
  Wirtschaftsinformatik f no-plural
  Wirtschaftskrise f -n event
  Wirtschaftsminister m same person
  Wirtschaftspolitik f no-plural
  Wirtschaftsprüfer m same person
  Wirtschaftswachstum n no-plural
  Wirtschaftswissenschaft f -en
  Wirtshaus n umlaut-er place
  Wissenschaft f -en
  Witterung f -en
  Witz m -e
  Wochenmarkt m umlaut-e place
  Wochenzeitung f -en
  Wodka m -s
  Wohlbefinden n no-plural
  Wohlergehen n no-plural
  Wohlfahrt f no-plural
  Wohlstand m no-plural
  Wohlwollen n no-plural
  Wohnanlage f -n place
  Wohneinheit f -en
  Wohngebäude n same place
  Wohngebiet n -e place
  Wohnhaus n umlaut-er place
  Wohnheim n -e place
  Wohnmobil n -e
  Wohnort m -e place
  Wohnraum m umlaut-e place
  Wohnsitz m -e
  Wohnung f -en place
  Wohnungsbau m no-plural
  Wohnungsmarkt m umlaut-e
  Wohnungsnot f no-plural
  Wohnwagen m same
  Wohnzimmer n same place
  Wolf m umlaut-e
  Wolke f -n
  Wörtchen n same
  Wortlaut m -e
  Wortschatz m umlaut-e
  Wortspiel n -e
  Wortwahl f no-plural
  Wrack n -s
  Wunde f -n
  Wunder n same
  Wunderland n umlaut-er
  Wunschliste f -n
  Würdigung f -en
  Wurf m umlaut-e
  Wurm m umlaut-er
  Wurst f umlaut-e
  Würstchen n same
  Wüste f -n place
  Wut f no-plural
  Youtuber m same person
  Zahlungsmittel n same
  Zahnbürste f -n
  Zahnpasta f irregular-plural plural=Zahnpasten
  Zander m same
  Zärtlichkeit f -en
  Zauber m same
  Zauberei f -en
  Zauberer m same person
  Zeche f -n place
  Zecke f -n
  Zeh m -en
  Zehe f -n
  Zehner m same
  Zehntel n same
  Zeichner m same person
  Zeigefinger m same
  Zeitalter n same time
  Zeitaufwand m no-plural
  Zeitgeist m no-plural
  Zeitgeschichte f no-plural
  Zeitnahme f -n
  Zeitplan m umlaut-e
  Zeitreise f -n
  Zeitschrift f -en
  Zeitspanne f -n time
  Zeitung f -en
  Zeitverschwendung f no-plural
  Zeitvertreib m -e
  Zelt n -e
  Zenit m no-plural
  Zensur f -en
  Zentralbank f -en
  Zentralrat m umlaut-e
  Zepter n same
  Zeremonie f -n event
  Zerschlagung f -en
  Zerstörung f -en event
  Zertifizierung f -en event
  Zettel m same
  Zeugnis n -se
  Ziege f -n
  Zielscheibe f -n
  Zielsetzung f -en
  Zigarette f -n
  Zigarre f -n
  Zimmer n same place
  Zimt m no-plural
  Zipfel m same
  Zirkel m same
  Zirkus m -se
  Zitat n -e
  Zitrone f -n
  Zivilbevölkerung f -en
  Zivilcourage f no-plural
  Zivilgesellschaft f -en
  Zivilisation f -en
  Zöllner m same person
  Zoo m -s place
  Zopf m umlaut-e
  Zorn m no-plural
  Zubereitung f -en event
  Zucchini f same
  Zucht f -en
  Züchter m same person
  Zuchthaus n umlaut-er place
  Zucker m no-plural
  Zufahrt f -en
  Zuflucht f no-plural
  Zufriedenheit f no-plural
  Zug m umlaut-e
  Zugabe f -n
  Zugehörigkeit f -en
  Zügel m same
  Zugeständnis n -se
  Zugführer m same person
  Zuhälter m same person
  Zuhause n no-plural place
  Zukunft f no-plural
  Zulässigkeit f no-plural
  Zulassung f -en
  Zulieferer m same
  Zumutung f -en
  Zuneigung f -en
  Zunft f umlaut-e
  Zunge f -n
  Zurückhaltung f no-plural
  Zusage f -n
  Zusammenarbeit f no-plural PF=mit
  Zusammenbruch m umlaut-e
  Zusammenkunft f umlaut-e event
  Zusammenschluss m umlaut-e
  Zusammensetzung f -en
  Zuschlag m umlaut-e
  Zuschuss m umlaut-e
  Zuspruch m no-plural
  Zuständigkeit f -en
  Zutat f -en
  Zutritt m -e PF=zu
  Zuversicht f no-plural
  Zuwachs m umlaut-e
  Zuwanderer m same person
  Zuwanderung f -en
  Zuwendung f -en
  Zuzug m umlaut-e
  Zwang m umlaut-e
  Zwangsarbeit f no-plural
  Zweifel m same PF=an
  Zweifelsfall m umlaut-e
  Zweikampf m umlaut-e
  Zweitligist m weak-noun
  Zwiebel f -n
  Zwischenfall m umlaut-e event
  Zynismus m no-plural
