words N
  Aal m -e
  Aas n no-plural
  Abb. f same numbered
  Abbaubarkeit f no-plural
  Abbildung f -en numbered
  Abbruch m umlaut-e event
  Abdruck m umlaut-e
  Abend m -e time
  Abendbrot n no-plural event
  Abendessen n same event
  Abendland n no-plural
  Abendmahl n no-plural
  Abenteuer n same
  Abenteurer m same person
  Abfahrt f -en event
  Abfallschlüssel m same
  Abfindung f -en
  Abflug m umlaut-e event
  Abfolge f -n
  Abgabe f -n
  Abgastemperatur f -en
  Abgeordnetenhaus n umlaut-er
  Abgleich m -e event
  Abgrenzung f -en
  Abgrund m umlaut-e
  Abhandlung f -en
  Abhängigkeit f -en PF=von
  Abhilfe f -n
  Abhilfemaßnahme f -n
  Abholung f -en event
  Abi n -s
  Abitur n -e
  Abkehr f no-plural PF=von
  Abkommen n same
  Abkühlzeit f -en time
  Abkürzung f -en PF=für
  Ablage f -n
  Ablagefach n umlaut-er
  Ablauf m umlaut-e
  Ableben n no-plural
  Ableger m same
  Ablehnung f -en
  Ableitung f -en
  Ablenkung f -en
  Ablösung f -en
  Abluftbetrieb m no-plural event
  Abmahnung f -en
  Abmessung f -en
  Abnahme f -n event
  Abnahmeprüfung f -en event
  Abnehmer m same person
  Abneigung f -en
  Abonnement n -s
  Abrechnung f -en
  Abreise f -n event
  Abreißleiste f -n
  Abriebfestigkeit f no-plural
  Abruf m -e
  Abrüstung f no-plural
  Absage f -n
  Absatzmarke f -n
  Abschaffung f -en
  Abschaltautomatik f -en
  Abschaum m no-plural
  Abschiebung f -en event
  Abschied m -e event
  Abschluss m umlaut-e event
  Abschluß m same plural=Abschlüsse event
  Abschlussprüfung f -en event
  Abschnitt m -e labelled numbered
  Abschreckung f no-plural
  Abschreibung f -en
  Abschreibungsdauer f no-plural
  Abschuss m umlaut-e
  Absender m same person
  Absenkbetrieb m no-plural event
  Absenktemperatur f -en
  Absetzung f -en
  Absicht f -en
  Absolutwert m -e
  Abspaltung f -en
  Absprache f -n
  Abstammung f -en
  Abstand m umlaut-e PF=von/zu/zwischen
  Abstecher m same
  Absteiger m same
  Abstellfläche f -n
  Abstieg m -e
  Abstiegskampf m umlaut-e
  Abstimmung f -en event
  Abstinenz f no-plural
  Abstract m n -s
  Abstraktion f -en
  Absturz m umlaut-e event
  Abtei f -en place
  Abteilung f -en
  Abteilungsleiter m same person
  Abtransport m -e event
  Abtreibung f -en
  Abtretung f -en
  Abtropfschale f -n
  Abwanderung f -en
  Abwärtskompatibilität f no-plural
  Abwechslung f -en
  Abwehrspieler m same person
  Abweichung f -en PF=von
  Abwertung f -en
  Abwesenheit f -en
  Abwicklung f -en event
  Abzeichen n same
  Abzocke f no-plural
  Abzug m umlaut-e
  Abzweigung f -en
  Accessoire n -s
  Achsabstand m umlaut-e
  Achse f -n
  Acht f -en
  Achtelfinale n same event
  Achterbahn f -en
  Achtsamkeit f no-plural
  Achtung f no-plural
  Achtziger m plural-only time
  Acker m umlaut place
  Ackerbau m no-plural
  Ackerland n no-plural
  Adapter m same device
  Adaption f -en
  Adblocker m same
  Addition f -en
  Adel m no-plural
  Adjektiv n -e
  Adler m same
  Administratorhandbuch n umlaut-er
  Adrenalin n no-plural
  Adresse f -n
  Adressierung f -en
  Adria f no-plural place
  Adventskalender m same
  Affäre f -n
  Affe m weak-noun
  Affinität f -en
  Afrikaner m same person
  Agent m weak-noun
  Agentur f -en
  Aggregat n -e device
  Aggregatfunktion f -en
  Aggregatzustand m umlaut-e
  Aggression f -en
  Aggressivität f no-plural
  Ägypter m same person
  Ähnlichkeit f -en PF=mit
  Ahnung f -en
  Ahorn m -e
  Akademie f -n
  Akademiker m same person
  Akkordeon n -s
  Akkubetrieb m no-plural event
  Akkufach n umlaut-er
  Akne f no-plural
  Akt m -e
  Akte f -n
  Aktenzeichen n same
  Akteur m -e person
  Aktie f -n
  Aktiengesellschaft f -en
  Aktienkurs m -e
  Aktienmarkt m umlaut-e
  Aktion f -en
  Aktionstag m -e event
  Aktivierung f -en event
  Aktivierungsreihenfolge f -n
  Aktivität f -en
  Aktualisierung f -en event
  Aktualität f no-plural
  Akzent m -e
  Akzeptanz f no-plural
  Albaner m same person
  Albtraum m umlaut-e
  Album n same plural=Alben
  Alge f -n
  Algorithmus m same plural=Algorithmen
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
  Allzweckreiniger m same
  Alm f -en place
  Almosen n same
  Alphabet n -e
  Alptraum m umlaut-e
  Altbau m same plural=Altbauten
  Altenheim n -e place
  Altenpflege f no-plural
  Alter n same
  Alternative f -n PF=zu
  Altersarmut f no-plural
  Altersheim n -e place
  Altersklasse f -n
  Altersvorsorge f no-plural
  Alterungsbeständigkeit f no-plural
  Altstadt f umlaut-e place
  Alu n no-plural
  Amateur m -e person
  Ambiente n no-plural
  Ambition f -en
  Ambulanz f -en
  Ameise f -n
  Amerikaner m same person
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
  Analyse f -n event
  Ananas f same
  Anarchie f -n
  Anästhesie f -n
  Anatomie f -n
  Anbeginn m no-plural
  Anbetracht m no-plural
  Anbetung f no-plural
  Anbieter m same person
  Anbindung f -en
  Anblick m -e
  Andacht f -en
  Andenken n same
  Änderung f -en PF=an
  Andeutung f -en
  Andrang m no-plural
  Androhung f -en
  Aneignung f -en
  Anekdote f -n
  Anerkennung f -en
  Anfang m umlaut-e
  Anfänger m same person
  Anfangsbuchstabe m weak-noun
  Anfangsdatum n no-plural
  Anfangsphase f -n time
  Anfangswert m -e
  Anfangszeit f -en time
  Anfechtung f -en
  Anfeindung f -en
  Anfertigung f -en
  Anflug m umlaut-e
  Anforderung f -en PF=an
  Anfrage f -n PF=an
  Anführer m same person
  Anführungsstrich m -e
  Angabe f -n PF=zu/über
  Angebot n -e
  Angelegenheit f -en
  Angesicht n -er
  Angleichung f -en
  Angler m same person
  Angreifer m same person
  Angriff m -e event PF=auf
  Angst f umlaut-e PF=vor
  Anhalter m same person
  Anhaltspunkt m -e PF=für
  Anhang m umlaut-e numbered
  Anhängerbetrieb m no-plural event
  Anhebung f -en
  Anhöhe f -n place
  Anhörung f -en event
  Ankauf m umlaut-e
  Anker m same
  Anklage f -n
  Anklang m umlaut-e
  Ankündigung f -en
  Ankunft f umlaut-e event
  Anlage f -n device
  Anlagefläche f -n
  Anlagenbetreiber m same person
  Anlagenschaden m umlaut
  Anlagenteil n -e
  Anlass m umlaut-e
  Anlauf m umlaut-e event
  Anlaufstelle f -n
  Anlaufzeit f -en time
  Anleger m same person
  Anlehnung f -en PF=an
  Anleihe f -n
  Anleitung f -en PF=zu
  Anliegen n same
  Anmeldung f -en event PF=an/bei
  Anmerkung f -en PF=zu
  Anmut f no-plural
  Annäherung f -en PF=an
  Annäherungswert m -e
  Annahme f -n
  Annahmestelle f -n place
  Annalen f plural-only
  Annexion f -en
  Annuität f -en
  Anomalie f -n
  Anonymität f no-plural
  Anordnung f -en
  Anpassung f -en PF=an
  Anrecht n -e
  Anregung f -en
  Anreiz m -e
  Anruf m -e event
  Anrufer m same person
  Ansammlung f -en
  Ansatz m umlaut-e
  Ansaughöhe f -n
  Anschaffung f -en
  Anschauung f -en
  Anschein m no-plural
  Anschluss m umlaut-e numbered PF=an
  Anschluß m same plural=Anschlüsse
  Anschlussarbeit f -en event
  Anschlussstelle f -n
  Anschrift f -en
  Anschuldigung f -en
  Ansehen n no-plural
  Ansicht f -en labelled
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
  Anteil m -e PF=an
  Anteilnahme f no-plural
  Anthropologie f no-plural
  Antialiasing n no-plural
  Antibiotikum n same plural=Antibiotika
  Antidepressivum n same plural=Antidepressiva
  Antike f no-plural time
  Antikörper m same
  Antiquität f -en
  Antisemitismus m no-plural
  Antlitz n -e
  Antrag m umlaut-e PF=auf
  Antragsteller m same person
  Antwort f -en PF=auf
  Anwaltskanzlei f -en
  Anwärter m same person
  Anweisung f -en labelled PF=auf/zu
  Anwender m same person
  Anwendung f -en
  Anwendungsbereich m -e place
  Anwendungsprogrammierschnittstelle f -n
  Anwesen n same place
  Anwesenheit f no-plural
  Anwohner m same person
  Anzahl f -en measured PF=an/von
  Anzahlung f -en
  Anzeichen n same PF=für/von
  Anzeige f -n
  Anzeigegerät n -e device
  Anzeigeprogramm n -e
  Anzeiger m same device
  Anziehungskraft f umlaut-e
  Anzug m umlaut-e
  Apfel m umlaut
  Apokalypse f -n
  Apostroph m -e
  Apotheke f -n place
  Apotheker m same person
  App f -s
  Appartement n -s place
  Appell m -e PF=an
  Appetit m no-plural
  Applaus m no-plural
  Applikation f -en
  Aprikose f -n
  April m -e month
  Äquivalent n -e
  Äquivalenz f -en
  Ära f same plural=Ären time
  Araber m same person
  Arbeit f -en event PF=an/mit
  Arbeiter m same person
  Arbeiterbewegung f -en
  Arbeiterklasse f -n
  Arbeiterpartei f -en
  Arbeitgeber m same person
  Arbeitnehmer m same person
  Arbeitsabstand m umlaut-e
  Arbeitsagentur f -en
  Arbeitsamt n umlaut-er
  Arbeitsbedingung f -en
  Arbeitsbeginn m no-plural event
  Arbeitsbereich m -e place
  Arbeitsende n no-plural event
  Arbeitsfläche f -n
  Arbeitsgemeinschaft f -en
  Arbeitsgruppe f -n
  Arbeitshinweis m -e
  Arbeitshöhe f -n
  Arbeitskleidung f no-plural
  Arbeitskopie f -n
  Arbeitskraft f umlaut-e person
  Arbeitskreis m -e
  Arbeitsleben n no-plural
  Arbeitsleistung f -en
  Arbeitslosengeld n no-plural
  Arbeitslosenquote f -n
  Arbeitslosigkeit f no-plural
  Arbeitsmarkt m umlaut-e
  Arbeitsmittel n same
  Arbeitsplatte f -n
  Arbeitsplatz m umlaut-e place
  Arbeitsplatzgrenzwert m -e
  Arbeitsplatzsicherheit f no-plural
  Arbeitsraum m umlaut-e place
  Arbeitsrecht n no-plural
  Arbeitsschritt m -e
  Arbeitsschutzkleidung f no-plural
  Arbeitsschutzvorschrift f -en
  Arbeitssicherheit f no-plural
  Arbeitsspeicher m same
  Arbeitsstelle f -n place
  Arbeitsstunde f -n time
  Arbeitstag m -e time
  Arbeitsteilung f -en
  Arbeitstiefe f -n
  Arbeitsumgebung f -en
  Arbeitsverhältnis n -se
  Arbeitsvertrag m umlaut-e
  Arbeitsweise f -n
  Arbeitswelt f -en
  Arbeitszeit f -en
  Arbeitszimmer n same place
  Archäologie f no-plural
  Arche f -n
  Architektur f -en
  Archivierung f -en event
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
  Aroma n same plural=Aromen
  Arroganz f no-plural
  Arsen n no-plural
  Art f -en measured PF=von
  Artefakt n -e
  Artenschutz m no-plural
  Artenvielfalt f no-plural
  Artgenosse m weak-noun
  Artikel m same numbered
  Artikelnummer f -n
  Artillerie f -n
  Arzneimittel n same
  Arztpraxis f same plural=Arztpraxen place
  Aschenbecher m same
  Aschermittwoch m -e time
  Aspekt m -e
  Assistent m weak-noun labelled
  Assistenz f -en
  Assoziation f -en
  Ast m umlaut-e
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
  Atemschutzgerät n -e device
  Atemschutzmaske f -n
  Atemstillstand m no-plural
  Atemweg m -e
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
  Audio n -s
  Aue f -n
  Aufbau m same plural=Aufbauten
  Aufbauanleitung f -en
  Aufbereitung f -en event
  Aufbewahrung f no-plural event
  Aufbruch m umlaut-e event
  Aufenthalt m -e event
  Aufenthaltserlaubnis f -se
  Aufenthaltsort m -e place
  Auferstehung f -en
  Auffahrunfall m umlaut-e event
  Auffassung f -en
  Aufforderung f -en PF=zu
  Aufführung f -en event
  Aufgabe f -n
  Aufgabenbereich m -e
  Aufgabenstellung f -en
  Aufgebot n -e
  Aufhebung f -en
  Aufheizzeit f -en time
  Aufklappmenü n -s
  Aufklärung f -en
  Aufkleber m same
  Auflistung f -en
  Auflösung f -en
  Aufmachung f -en
  Aufmarsch m umlaut-e event
  Aufmerksamkeit f no-plural
  Aufpreis m -e
  Aufrechterhaltung f no-plural
  Aufregung f -en
  Aufruf m -e event
  Aufruhr m -e
  Aufrüstung f -en
  Aufsatz m umlaut-e
  Aufschluss m umlaut-e PF=über
  Aufschrei m -e
  Aufschrift f -en
  Aufschub m umlaut-e
  Aufschwung m umlaut-e
  Aufsehen n no-plural
  Aufseher m same person
  Aufsicht f -en
  Aufsichtsbehörde f -n
  Aufsichtsperson f -en person
  Aufsichtsrat m umlaut-e
  Aufstand m umlaut-e event
  Aufsteiger m same
  Aufstellbedingung f -en
  Aufstellfläche f -n
  Aufstellhöhe f -n
  Aufstellraum m umlaut-e place
  Aufstellungsort m -e place
  Aufstieg m -e
  Aufstockung f -en
  Auftakt m -e
  Aufteilung f -en
  Auftrag m umlaut-e
  Auftraggeber m same person
  Auftreten n no-plural
  Auftritt m -e event
  Aufwand m umlaut-e
  Aufwärmzeit f -en time
  Aufwendung f -en
  Aufwertung f -en
  Aufwind m -e
  Aufzeichnung f -en event
  Aufzug m umlaut-e device
  Auge n -n body
  Augenblick m -e time
  Augenbraue f -n
  Augendusche f -n
  Augenhöhe f no-plural
  Augenkontakt m -e
  Augenmerk n no-plural
  Augenreizung f -en
  Augenschaden m umlaut
  Augenschein m no-plural
  Augenschutz m no-plural
  Augenverletzung f -en
  August m -e month
  Auktion f -en event
  Aula f same plural=Aulen place
  Ausarbeitung f -en
  Ausbeutung f -en
  Ausbildung f -en event
  Ausblick m -e
  Ausbruch m umlaut-e event
  Ausdauer f no-plural
  Ausdehnung f -en
  Ausdruck m umlaut-e
  Ausdrucksweise f -n
  Auseinandersetzung f -en
  Ausfahrt f -en
  Ausfall m umlaut-e event
  Ausfallzeit f -en time
  Ausflug m umlaut-e event
  Ausflugsziel n -e
  Ausfuhr f -en
  Ausführung f -en
  Ausgabe f -n
  Ausgang m umlaut-e numbered
  Ausgangsbild n -er
  Ausgangslage f -n
  Ausgangspunkt m -e
  Ausgestaltung f -en
  Ausgleich m -e
  Ausgleichsgewicht n -e
  Ausgrabung f -en
  Ausgrenzung f -en
  Aushängeschild n -er
  Auskunft f umlaut-e PF=über
  Auslagerung f -en
  Ausland n no-plural place
  Ausländer m same person
  Auslastung f -en
  Auslauf m umlaut-e
  Ausläufer m same
  Auslaufzeit f -en time
  Auslegung f -en
  Auslieferung f -en event
  Auslieferungszustand m umlaut-e
  Auslosung f -en event
  Ausmaß n -e
  Ausnahme f -n PF=von
  Ausnahmefall m umlaut-e
  Ausnahmezustand m umlaut-e
  Ausnutzung f no-plural
  Ausprägung f -en
  Ausrede f -n
  Ausrichtung f -en
  Ausrufezeichen n same
  Ausrüstung f -en
  Ausrutschgefahr f -en
  Aussage f -n PF=über
  Aussagekraft f no-plural
  Ausschau f no-plural
  Ausschlag m umlaut-e
  Ausschluss m umlaut-e
  Ausschreibung f -en
  Ausschreitung f -en event
  Ausschuss m umlaut-e
  Ausschüttung f -en
  Aussehen n no-plural
  Außenbereich m -e place
  Außenfläche f -n
  Außengerät n -e device
  Außenmaß n -e
  Außenminister m same person
  Außenpolitik f no-plural
  Außenseite f -n
  Außentemperatur f -en
  Äußerung f -en
  Aussetzung f -en
  Aussicht f -en PF=auf
  Aussprache f -n
  Ausspruch m umlaut-e
  Ausstattung f -en
  Ausstellung f -en event
  Ausstrahlung f -en
  Austausch m no-plural event PF=gegen
  Austragungsort m -e place
  Australier m same person
  Ausübung f no-plural
  Ausverkauf m umlaut-e
  Auswahl f -en PF=an
  Auswahlliste f -n
  Auswahlmöglichkeit f -en
  Auswanderer m same person
  Auswanderung f -en
  Auswärtssieg m -e
  Auswärtsspiel n -e event
  Ausweg m -e
  Ausweis m -e
  Ausweisung f -en
  Ausweitung f -en
  Auswertung f -en event
  Auswirkung f -en PF=auf
  Auszahlung f -en
  Auszeichnung f -en
  Auszeit f -en
  Auszug m umlaut-e
  Authentifizierung f -en event
  Authentizität f no-plural
  Autismus m no-plural
  Auto n -s
  Autobahn f -en place
  Autobauer m same
  Autofahren n no-plural
  Autofahrer m same person
  Autofahrt f -en event
  Autogramm n -e
  Autohaus n umlaut-er place
  Autohersteller m same
  Automat m weak-noun device
  Automatik f -en
  Automatikbetrieb m no-plural event
  Automatikprogramm n -e
  Automobil n -e
  Automobilindustrie f -n
  Autonomie f -n
  Autorität f -en
  Avantgarde f -n
  Bach m umlaut-e
  Bachelor m -s
  Bachelorarbeit f -en
  Bäcker m same person
  Bäckerei f -en place
  Backraum m umlaut-e place
  Backup n -s event
  Backzeit f -en time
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
  Balance f -n
  Balken m same
  Balkendiagramm n -e
  Balkon m -e place
  Ball m umlaut-e
  Ballade f -n
  Ballett n -e
  Ballon m -s
  Balsam m -e
  Baltikum n no-plural place
  Bambus m -se
  Banane f -n
  Band n umlaut-er
  Bande f -n
  Bandmaß n -e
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
  Barriere f -n
  Barrierefreiheit f no-plural
  Barrikade f -n
  Bart m umlaut-e body
  Barwert m -e
  Basilika f same plural=Basiliken
  Basis f same plural=Basen
  Basisfunktion f -en
  Bataillon n -e
  Batteriebetrieb m no-plural event
  Batteriekontakt m -e
  Bau m same plural=Bauten
  Bauabschnitt m -e
  Baubeginn m no-plural
  Bauch m umlaut-e
  Bauchgefühl n -e
  Bauchschmerz m -en
  Bauer m weak-noun person
  Bauernhaus n umlaut-er place
  Bauernhof m umlaut-e place
  Baugenehmigung f -en
  Baugruppe f -n
  Bauhöhe f -n
  Baukunst f no-plural
  Bauleiter m same person
  Baum m umlaut-e
  Baumarkt m umlaut-e place
  Baumeister m same person
  Baumusterprüfung f -en event
  Baumwolle f no-plural
  Baustein m -e
  Baustelle f -n place
  Bausubstanz f no-plural
  Bauunternehmer m same person
  Bauvorschrift f -en
  Bauweise f -n
  Bauwerk n -e
  Bauwesen n no-plural
  Beachtung f no-plural
  Beachvolleyball m no-plural
  Bearbeitung f -en event
  Bearbeitungsschritt m -e
  Bebauung f -en
  Bebauungsplan m umlaut-e
  Becher m same
  Bedarf m -e PF=an
  Bedenken n plural-only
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
  Bedrängnis f -se
  Bedrohung f -en
  Bedürfnis n -se PF=nach
  Beeinflussung f -en
  Beeinträchtigung f -en
  Beendigung f -en event
  Beerdigung f -en event
  Beere f -n
  Befehlshaber m same person
  Befehlsschaltfläche f -n
  Befestigungsmaterial n same plural=Materialien
  Befestigungsmittel n same
  Befestigungspunkt m -e
  Beförderung f -en event
  Befragung f -en event
  Befreiung f -en
  Befriedigung f no-plural
  Befruchtung f -en
  Befugnis f -se
  Befund m -e
  Befürchtung f -en
  Befürworter m same person
  Begabung f -en
  Begebenheit f -en
  Begegnung f -en event
  Begehung f -en event
  Begeisterung f no-plural
  Begierde f -n
  Beginn m no-plural event
  Begleiter m same person
  Begleitung f -en
  Begräbnis n -se event
  Begrenzung f -en PF=auf
  Begrenzungslinie f -n
  Begriff m -e labelled
  Begründer m same person
  Begründung f -en
  Begrüßung f -en
  Begutachtung f -en
  Behandlung f -en event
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
  Beispiel n -e numbered PF=für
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
  Belastungsprüfung f -en event
  Belebung f -en
  Beleg m -e
  Belegschaft f -en
  Belegung f -en
  Belehrung f -en
  Beleidigung f -en
  Beleuchtung f -en
  Belgier m same person
  Belieben n no-plural
  Beliebtheit f no-plural
  Belohnung f -en
  Bemerkung f -en
  Bemessungswert m -e
  Bemühung f -en
  Benachrichtigung f -en PF=über
  Benachteiligung f -en
  Benennung f -en
  Benutzer m same person
  Benutzerhandbuch n umlaut-er
  Benutzerhinweis m -e
  Benutzername m weak-noun
  Benutzung f no-plural event
  Benziner m same
  Beobachter m same person
  Beobachtung f -en event
  Bequemlichkeit f -en
  Berater m same person
  Beratung f -en event
  Beratungsstelle f -n
  Berechnung f -en event
  Berechtigung f -en PF=für/zu
  Bereich m -e labelled PF=zwischen
  Bereicherung f -en
  Bereitschaft f -en
  Bereitschaftsbetrieb m no-plural event
  Bereitstellung f -en event
  Berg m -e
  Bergbau m no-plural
  Bergland n no-plural place
  Bergsteiger m same person
  Bergung f -en event
  Bergwerk n -e place
  Bericht m -e PF=über
  Berichterstattung f -en
  Berichtigung f -en
  Berliner m same person
  Berstgefahr f -en
  Berücksichtigung f no-plural
  Beruf m -e
  Berufsausbildung f -en
  Berufserfahrung f -en
  Berufsgruppe f -n
  Berufsleben n no-plural
  Berufsschule f -n
  Berufswahl f no-plural
  Berufung f -en
  Beruhigung f no-plural
  Berühmtheit f -en
  Berührung f -en
  Besatzung f -en
  Beschädigung f -en
  Beschädigungsgefahr f -en
  Beschaffenheit f -en
  Beschaffung f -en
  Beschäftigung f -en
  Bescheid m -e
  Bescheidenheit f no-plural
  Bescheinigung f -en
  Beschimpfung f -en
  Beschleunigung f -en
  Beschluss m umlaut-e
  Beschränkung f -en PF=auf
  Beschreibung f -en
  Beschriftung f -en
  Beschuss m no-plural
  Beschützer m same person
  Beschwerde f -n PF=über
  Beseitigung f -en event
  Besen m same
  Besetzung f -en
  Besichtigung f -en event
  Besiedlung f -en
  Besinnung f no-plural
  Besitz m no-plural
  Besitzer m same person
  Besitzung f -en
  Besonderheit f -en
  Besorgnis f -se
  Besprechung f -en event
  Besserung f -en
  Bestandsaufnahme f -n
  Bestandteil m -e
  Bestätigung f -en
  Bestattung f -en event
  Bestechung f -en
  Besteck n -e
  Besteckkorb m umlaut-e
  Bestellung f -en
  Besteuerung f -en
  Bestie f -n
  Bestimmtheitsmaß n -e
  Bestimmung f -en
  Bestrafung f -en
  Bestreben n no-plural
  Bestrebung f -en
  Bestseller m same
  Bestzeit f -en
  Besuch m -e event
  Besucher m same person
  Besucherzahl f -en
  Betätigung f -en event
  Betäubung f -en
  Beteiligung f -en PF=an
  Betonung f -en
  Betrachter m same
  Betrachtung f -en
  Betrag m umlaut-e
  Betreff m -e
  Betreffzeile f -n
  Betreuer m same person
  Betreuung f no-plural
  Betrieb m -e event
  Betriebsbereitschaft f no-plural
  Betriebsdauer f no-plural time
  Betriebserlaubnis f -se
  Betriebsgewicht n -e
  Betriebspause f -n event
  Betriebspersonal n no-plural person
  Betriebsrat m umlaut-e
  Betriebssicherheit f no-plural
  Betriebsstörung f -en
  Betriebsstundenzähler m same
  Betriebstemperaturbereich m -e
  Betriebswirtschaft f no-plural
  Betriebswirtschaftslehre f no-plural
  Betroffenheit f no-plural
  Betrug m no-plural
  Betrüger m same person
  Bett n -en
  Bettler m same person
  Bettwäsche f no-plural
  Beule f -n
  Beurteilung f -en event
  Beute f no-plural
  Bevölkerung f -en
  Bewaffnung f -en
  Bewahrung f no-plural
  Bewährung f -en
  Bewährungsstrafe f -n
  Beweggrund m umlaut-e
  Beweglichkeit f no-plural
  Bewegung f -en event
  Bewegungsrichtung f -en
  Beweis m -e PF=für
  Beweismittel n same
  Bewerber m same person
  Bewerbung f -en PF=um
  Bewertung f -en event
  Bewilligung f -en
  Bewirtschaftung f -en
  Bewohner m same person
  Bewunderung f no-plural
  Bewusstsein n no-plural
  Bezahlung f -en
  Bezeichnung f -en
  Bezieher m same person
  Beziehung f -en PF=zu/zwischen
  Bezirk m -e place
  Bezug m umlaut-e PF=auf/zu
  Biathlon m n -s
  Bibel f -n
  Biber m same
  Bibliographie f -n
  Biegefestigkeit f no-plural
  Biene f -n
  Bier n -e
  Bierchen n same
  Biest n -er
  Bieter m same person
  Bilanz f -en
  Bild n -er numbered
  Bildauflösung f -en
  Bildband m umlaut-e
  Bildbreite f -n
  Bilderbuch n umlaut-er
  Bildhauer m same person
  Bildlauf m no-plural
  Bildnis n -se
  Bildpunkt m -e
  Bildschirm m -e
  Bildschirmfoto n -s
  Bildschirmschoner m same
  Bildung f -en
  Bildungseinrichtung f -en
  Bildungspolitik f no-plural
  Bildungssystem n -e
  Bildzeichen n same
  Billard n no-plural
  Billion f -en unit
  Bindeglied n -er
  Bindemittel n same
  Bindestrich m -e
  Bindung f -en PF=an
  Binnenmarkt m umlaut-e
  Biografie f -n
  Biologie f no-plural
  Biomasse f no-plural
  Birke f -n
  Birne f -n
  Bischofskonferenz f -en
  Bistro n -s place
  Bistum n umlaut-er
  Bit n -s unit
  Bitte f -n PF=um
  Blamage f -n
  Blasenbildung f no-plural
  Blatt n umlaut-er
  Bleichmittel n same
  Bleistift m -e
  Blendgefahr f -en
  Blick m -e PF=auf
  Blickfeld n -er
  Blickpunkt m -e
  Blickwinkel m same
  Blitzer m same device
  Block m umlaut-e
  Blockade f -n
  Blockierschutz m no-plural
  Blocksatz m no-plural
  Blödsinn m no-plural
  Blümchen n same
  Blume f -n
  Bluse f -n
  Blut n no-plural
  Blutbad n umlaut-er
  Blutdruck m no-plural
  Blüte f -n
  Blütezeit f -en
  Boden m umlaut
  Bodenabstand m umlaut-e
  Bodenkontakt m -e
  Bogen m umlaut
  Bogenmaß n no-plural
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
  Bonus m same plural=Boni
  Boom m -s
  Bor n no-plural
  Bord n -e
  Bordell n -e
  Borke f -n
  Börse f -n
  Börsengang m umlaut-e
  Botanik f no-plural
  Botschaft f -en
  Botschafter m same person
  Box f -en
  Boykott m -e
  Branche f -n
  Brand m umlaut-e event
  Brandbekämpfung f no-plural
  Brandfall m umlaut-e
  Brandgefahr f -en
  Brandgeruch m umlaut-e
  Brandschutz m no-plural
  Brandschutzvorschrift f -en
  Brandstifter m same person
  Brandstiftung f -en
  Brandverletzung f -en
  Brasilianer m same person
  Braten m same
  Bratwurst f umlaut-e
  Brauch m umlaut-e
  Brauchtum n no-plural
  Brauer m same person
  Brauerei f -en place
  Braunkohle f no-plural
  Bräunungsgrad m -e
  Brei m -e
  Breitband n no-plural
  Breite f -n
  Bremsvorgang m umlaut-e event
  Brenndauer f no-plural time
  Brennmaterial n same plural=Materialien
  Brennpunkt m -e
  Brennstoffverbrauch m no-plural
  Brennwert m -e
  Brennwertgerät n -e device
  Brief m -e PF=an
  Briefanrede f -n
  Briefkasten m umlaut
  Briefkopf m umlaut-e
  Briefmarke f -n
  Briefpapier n -e
  Brieftasche f -n
  Briefträger m same person
  Briefumschlag m umlaut-e
  Briefwahl f -en
  Briefwechsel m same
  Brigade f -n
  Brille f -n
  Brise f -n
  Brocken m same
  Brokkoli m -s
  Broschüre f -n
  Brot n -e
  Brötchen n same
  Bruch m umlaut-e
  Bruchfestigkeit f no-plural
  Bruchgefahr f -en
  Bruchstrich m -e
  Bruchteil m -e
  Brücke f -n
  Bruder m umlaut person
  Bruderschaft f -en
  Brühe f -n
  Brühvorgang m umlaut-e event
  Brunnen m same
  Brust f umlaut-e
  Brustkrebs m no-plural
  Brut f -en
  Brutalität f -en
  Bruttogewicht n -e
  Bruttoinlandsprodukt n -e
  Buch n umlaut-er
  Bücherei f -en place
  Buchführung f no-plural
  Buchhalter m same person
  Buchhaltung f -en
  Buchhändler m same person
  Buchhandlung f -en place
  Buchladen m umlaut place
  Buchmesse f -n event
  Buchse f -n
  Büchse f -n
  Buchstabe m weak-noun
  Bucht f -en place
  Buchung f -en
  Buckel m same
  Buddhismus m no-plural
  Bude f -n place
  Budget n -s
  Bügeleisen n same device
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
  Bundeskanzler m same person
  Bundeskanzleramt n no-plural
  Bundesland n umlaut-er place
  Bundesliga f same plural=Bundesligen
  Bundesligist m weak-noun
  Bundesminister m same person
  Bundesministerium n same plural=Bundesministerien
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
  Bürger m same person
  Bürgerhaus n umlaut-er place
  Bürgerkrieg m -e event
  Bürgermeister m same person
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
  Byte n -s unit
  Bézierpunkt m -e
  Cabrio n -s
  Café n -s place
  Campingplatz m umlaut-e place
  Cappuccino m -s
  Carsharing n no-plural
  CD f -s
  CE-Zeichen n same
  Celsius n no-plural
  Cent m -s unit
  Champagner m same
  Chance f -n PF=auf
  Chancengleichheit f no-plural
  Chaos n no-plural
  Charakter m -e
  Charakterisierung f -en
  Charakteristik f -en
  Charme m no-plural
  Charta f -s
  Chaussee f -n
  Checkliste f -n
  Chefredakteur m -e person
  Cheftrainer m same person
  Chemie f no-plural
  Chemikalie f -n
  Chemikalienbeständigkeit f no-plural
  Chemiker m same person
  Chemotherapie f -n
  Chinese m weak-noun person
  Chip m -s
  Chipsatz m umlaut-e
  Chirurgie f no-plural
  Chlor n no-plural
  Cholesterin n no-plural
  Chor m umlaut-e
  Choreographie f -n
  Christentum n no-plural
  Chrom n no-plural
  Chronik f -en
  Chronologie f -n
  Clan m -s
  Code m -s numbered
  Codepage f -s
  Codeschnipsel m n same
  Codex m same plural=Codices
  Codezeile f -n
  Codierung f -en
  Cognac m -s
  Cola f -s
  Community f -s
  Computer m same device
  Computersystem n -e
  Container m same
  Controller m same device
  Copyright n -s
  Coupé n -s
  CPU f -s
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
  Dämmmaterial n same plural=Materialien
  Dämon m -en
  Dampfbildung f no-plural
  Dampfreiniger m same
  Dampfstrahlgerät n -e device
  Dämpfung f -en
  Dank m no-plural PF=für
  Dankbarkeit f no-plural
  Dankeschön n no-plural
  Darbietung f -en event
  Darlehen n same
  Darm m umlaut-e
  Darsteller m same person
  Darstellung f -en
  Dasein n no-plural
  Dateiendung f -en
  Daten n plural-only
  Datenaustausch m no-plural event
  Dateneingabe f -n event
  Datenmenge f -n
  Datensicherung f -en event
  Datenspeicher m same
  Datenstrom m umlaut-e
  Datenträger m same
  Datenwiederherstellung f -en
  Dativ m -e
  Dattel f -n
  Datum n no-plural
  Datumsangabe f -n
  Datumszahl f -en
  Dauer f no-plural
  Dauerfestigkeit f no-plural
  Daumen m same body
  Deaktivierung f -en event
  Debakel n same
  Debatte f -n event PF=über
  Debüt n -s event
  Deckmantel m umlaut
  Deckung f -en
  Definition f -en
  Defizit n -e
  Degen m same
  Deich m -e
  Deinstallation f -en event
  Dekade f -n time
  Deko f -s
  Dekoration f -en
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
  Design n -s
  Designer m same
  Desinfektionsmittel n same
  Dessous n plural-only
  Detail n -s PF=zu/über
  Detektiv m -e person
  Deutung f -en
  Devise f -n
  Dezember m same month
  Dezimalstelle f -n
  Dezimalzahl f -en
  Dia n -s
  Diabetiker m same person
  Diagnose f -n event
  Diagnostik f no-plural
  Diagonale f -n
  Diagramm n -e
  Diagrammboden m umlaut
  Diakonie f no-plural
  Dialekt m -e
  Dialektik f no-plural
  Dialogfeld n -er labelled
  Diät f -en
  Dichter m same person
  Dichtheitskontrolle f -n event
  Didaktik f -en
  Diebstahl m umlaut-e
  Diebstahlschutz m no-plural
  Diener m same person
  Dienst m -e labelled
  Dienstag m -e time
  Dienstleistung f -en
  Dienstreise f -n event
  Dienststelle f -n
  Dienstwagen m same
  Dienstzeit f -en time
  Differentialgleichung f -en
  Differenz f -en PF=zu/zwischen
  Differenzierung f -en
  Digitalisierung f no-plural
  Digitalkamera f -s device
  Diktatur f -en
  Dilemma n -s
  Dill m no-plural
  Dimension f -en
  Ding n -e
  Dinosaurier m same
  Diözese f -n
  Diplom n -e
  Diplomarbeit f -en
  Diplomatie f no-plural
  Direktion f -en
  Dirndl n same
  Discounter m same
  Disk f -s
  Diskrepanz f -en PF=zwischen
  Diskretion f no-plural
  Diskriminierung f -en
  Diskurs m -e
  Diskussion f -en event PF=über
  Display n -s
  Dissertation f -en
  Distanz f -en PF=zu
  Distanzierung f -en
  Distrikt m -e place
  Disziplin f -en
  Diversität f no-plural
  Dividende f -n
  Division f -en
  Divisionszeichen n same
  Dock n -s
  Doktorarbeit f -en
  Doktortitel m same
  Doktrin f -en
  Doku f -s
  Dokumentarfilm m -e
  Dokumentation f -en PF=zu
  Dokumentende n -n
  Dokumentenklassifizierung f -en
  Dolch m -e
  Dollar m -s unit
  Dolmetscher m same person
  Dom m -e place
  Domäne f -n
  Dominanz f no-plural
  Donau f no-plural place
  Döner m same
  Donner m same
  Donnerstag m -e time
  Donnerstagabend m -e time
  Doppelgänger m same person
  Doppelkreuz n -e
  Doppelmoral f no-plural
  Doppelpack m -s
  Doppelpass m umlaut-e
  Doppelpunkt m -e
  Doppelstrich m -e
  Dorf n umlaut-er place
  Dorfbewohner m same person
  Dose f -n
  Dosis f same plural=Dosen
  Download m -s event
  Drache m weak-noun
  Drachen m same
  Dragmodus m same plural=Dragmodi
  Drama n same plural=Dramen
  Dramatik f no-plural
  Dramatiker m same person
  Dramaturgie f -n
  Dreck m no-plural
  Dreharbeiten f plural-only
  Drehbuch n umlaut-er
  Dreher m same person
  Drehfeld n -er labelled
  Drehung f -en PF=um
  Drehzahlstufe f -n
  Dreieck n -e
  Dreieckswelle f -n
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
  Dropdown n -s
  Dropdown-Menü n -s
  Drossel f -n
  Druck m umlaut-e PF=auf
  Druckauftrag m umlaut-e
  Druckausgabe f -n
  Druckbereich m -e
  Drucker m same device
  Druckerei f -en place
  Druckerschacht m umlaut-e
  Druckfestigkeit f no-plural
  Druckprüfung f -en event
  Druckqualität f -en
  Drucksache f -n
  Druckseite f -n
  Druckstufe f -n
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
  Durchlauf m umlaut-e event
  Durchsage f -n
  Durchschnitt m -e
  Durchschnittsalter n no-plural
  Durchschnittsverbrauch m no-plural
  Durchschuss m no-plural
  Durchsetzung f no-plural
  Durchsuchung f -en
  Dürre f -n
  Durst m no-plural
  Dusche f -n
  Dutzend n -e unit measured
  DVD f -s
  Dynamik f -en
  Dynastie f -n
  E-Mail f -s
  Ebbe f -n
  Ebenholz n no-plural
  Echtheit f no-plural
  Eck n -e score=-0.5
  Ecke f -n
  Eckpunkt m -e
  Edelstein m -e
  Effekt m -e labelled PF=auf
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
  Ei n -er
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
  Eigenschaft f -en labelled
  Eigenständigkeit f no-plural
  Eigentor n -e
  Eigentum n no-plural
  Eigentümer m same person
  Eigentumswohnung f -en place
  Eigenverantwortung f no-plural
  Eigner m same person
  Eignung f no-plural
  Eile f no-plural
  Eimer m same
  Einbauanleitung f -en
  Einbaugerät n -e device
  Einbauhinweis m -e
  Einbauteil n -e
  Einberufung f -en
  Einbeziehung f no-plural
  Einbildung f -en
  Einbindung f -en PF=in
  Einblick m -e PF=in
  Einbrecher m same person
  Einbruch m umlaut-e event
  Eindruck m umlaut-e
  Einfachheit f no-plural
  Einfall m umlaut-e
  Einfamilienhaus n umlaut-er place
  Einfluss m umlaut-e PF=auf
  Einfluß m same plural=Einflüsse PF=auf
  Einflussnahme f -n
  Einfügemodus m same plural=Einfügemodi
  Einfügung f -en
  Einfuhr f -en
  Einführung f -en PF=in
  Eingabe f -n
  Eingabemarke f -n
  Eingabetaste f -n
  Eingang m umlaut-e numbered
  Eingangsbereich m -e place
  Eingangsspannungsbereich m -e
  Eingangstür f -en
  Eingliederung f -en
  Einhaltung f no-plural
  Einhängepunkt m -e
  Einheit f -en
  Einhorn n umlaut-er
  Einigkeit f no-plural
  Einigung f -en
  Einkauf m umlaut-e event
  Einkaufswagen m same
  Einkaufszentrum n same plural=Einkaufszentren place
  Einklang m no-plural
  Einklemmgefahr f -en
  Einklemmschutz m no-plural
  Einkommen n same
  Einkommensteuer f -n
  Einkünfte f plural-only
  Einladung f -en PF=zu
  Einleitung f -en
  Einmarsch m umlaut-e event
  Einmischung f -en
  Einmündung f -en
  Einnahme f -n
  Einordnung f -en
  Einreichung f -en
  Einrichter m same person
  Einrichtung f -en
  Einrückung f -en
  Einsamkeit f no-plural
  Einsatz m umlaut-e event
  Einsatzbereich m -e place
  Einsatzkraft f umlaut-e person
  Einsatzort m -e place
  Einsatzzweck m -e
  Einschätzung f -en
  Einschränkung f -en
  Einschubhöhe f -n
  Einschulung f -en
  Einsetzung f -en
  Einsicht f -en
  Einsparung f -en
  Einspruch m umlaut-e
  Einspülkammer f -n
  Einstecktiefe f -n
  Einsteiger m same person
  Einstellarbeit f -en event
  Einstellbereich m -e
  Einstellung f -en labelled PF=für
  Einstellwert m -e
  Einstufung f -en
  Einsturz m umlaut-e
  Eintauchtiefe f -n
  Einteilung f -en
  Eintopf m umlaut-e
  Eintracht f no-plural
  Eintrag m umlaut-e labelled PF=in
  Eintragung f -en
  Eintrittskarte f -n
  Einvernehmen n no-plural
  Einverständnis n -se
  Einwahl f -en
  Einwand m umlaut-e PF=gegen
  Einwanderer m same person
  Einwanderung f -en
  Einweghandschuh m -e
  Einweihung f -en event
  Einweiser m same person
  Einweisung f -en event
  Einwilligung f -en
  Einwirkung f -en
  Einwirkzeit f -en time
  Einwohner m same person
  Einwohnerzahl f -en
  Einwurf m umlaut-e
  Einzahlung f -en
  Einzelbild n -er
  Einzelfall m umlaut-e
  Einzelhandel m no-plural
  Einzelhändler m same person
  Einzelheit f -en
  Einzelschritt m -e
  Einzug m umlaut-e
  Einzugsbereich m -e place
  Einzugsgebiet n -e
  Eis n no-plural
  Eisbär m weak-noun
  Eisbildung f no-plural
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
  Elektriker m same person
  Elektroarbeit f -en event
  Elektrofachpersonal n no-plural person
  Elektromobilität f no-plural
  Element n -e PF=in
  Elend n no-plural
  Elfe f -n
  Elfenbein n no-plural
  Elfer m same
  Elfmeter m same
  Elite f -n
  Ellbogen m same
  Ellenbogen m same
  Ellipse f -n
  Elsässer m same person
  Elster f -n
  Eltern f plural-only person
  Eltern m plural-only person
  Elternhaus n umlaut-er
  Elternzeit f -en
  Emanzipation f no-plural
  Emirat n -e place
  Emission f -en
  Emissionsschalldruckpegel m same
  Emotion f -en
  Empathie f no-plural
  Empfänger m same device
  Empfängeradresse f -n
  Empfangsbereich m -e
  Empfehlung f -en PF=für
  Empfindung f -en
  Empörung f no-plural
  Emulation f -en
  Enddatum n no-plural
  Ende n -n
  Endergebnis n -se
  Endgerät n -e device
  Endkontrolle f -n event
  Endpunkt m -e
  Endrunde f -n
  Endspiel n -e event
  Endspurt m -s
  Endstand m umlaut-e
  Endstation f -en
  Endung f -en
  Endverbraucher m same person
  Endwert m -e
  Energieeffizienz f no-plural
  Energieeffizienzklasse f -n
  Energieträger m same
  Energieverbrauch m no-plural
  Energiewende f no-plural
  Energiewirtschaft f no-plural
  Engagement n -s
  Enge f -n
  Engel m same
  Engine f -s
  Engländer m same person
  Ensemble n -s
  Entdecker m same person
  Entdeckung f -en
  Ente f -n
  Enteignung f -en
  Entfaltung f -en
  Entfernung f -en PF=zu/zwischen
  Entfettungsmittel n same
  Entfremdung f -en
  Entführer m same person
  Entführung f -en
  Entgelt n -e
  Enthüllung f -en
  Enthusiasmus m no-plural
  Entität f -en
  Entkalkungsmittel n same
  Entladezeit f -en time
  Entlassung f -en
  Entlohnung f -en
  Entnahme f -n event
  Entnahmestelle f -n place
  Entschädigung f -en
  Entscheidung f -en PF=über
  Entscheidungsfindung f no-plural
  Entscheidungsträger m same person
  Entschlossenheit f no-plural
  Entschluss m umlaut-e
  Entschuldigung f -en
  Entsendung f -en
  Entsetzen n no-plural
  Entsorgungshinweis m -e
  Entsorgungsstelle f -n place
  Entsorgungsunternehmen n same
  Entspannung f no-plural
  Entsprechung f -en
  Entstehung f -en event
  Entstehungsgeschichte f -n
  Enttäuschung f -en
  Entwarnung f -en
  Entwicklung f -en event
  Entwicklungshilfe f no-plural
  Entwicklungsland n umlaut-er place
  Entwurf m umlaut-e
  Entzug m no-plural
  Entzündbarkeit f no-plural
  Entzündung f -en
  Entzündungsgefahr f -en
  Enzyklopädie f -n
  Enzym n -e
  Epidemie f -n
  Epilepsie f -n
  Episode f -n
  Epoche f -n time
  Epos n same plural=Epen
  Erarbeitung f -en
  Erbarmen n no-plural
  Erbschaft f -en
  Erbse f -n
  Erdbeben n same event
  Erdbeere f -n
  Erdboden m no-plural
  Erde f no-plural
  Erdgeschoss n -e place
  Erdkunde f no-plural
  Erdoberfläche f no-plural
  Erdöl n -e
  Erdreich n no-plural
  Erdungspunkt m -e
  Ereignis n -se event labelled
  Erektion f -en
  Erfahrung f -en PF=mit
  Erfahrungswert m -e
  Erfassung f -en event
  Erfinder m same person
  Erfindung f -en
  Erfolg m -e
  Erfolgsgeschichte f -n
  Erfolgswahrscheinlichkeit f -en
  Erfrierungsgefahr f -en
  Erfüllung f no-plural
  Ergänzung f -en PF=zu
  Ergebnis n -se
  Ergebnistabelle f -n
  Erhaltung f no-plural
  Erhebung f -en
  Erhöhung f -en PF=um
  Erholung f no-plural
  Erinnerung f -en PF=an
  Erkältung f -en
  Erkenntnis f -se
  Erkennung f -en
  Erklärung f -en PF=für/zu
  Erkrankung f -en
  Erkundung f -en
  Erlangung f no-plural
  Erlaubnis f -se
  Erläuterung f -en PF=zu
  Erlebnis n -se
  Erledigung f -en
  Erleichterung f -en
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
  Eröffnung f -en event
  Eröffnungsfeier f -n event
  Erotik f no-plural
  Erpressung f -en
  Erreger m same
  Erreichbarkeit f no-plural
  Erreichung f no-plural
  Errichtung f -en event
  Errungenschaft f -en
  Ersatz m no-plural PF=für
  Erscheinung f -en
  Erscheinungsbild n -er
  Erschöpfung f no-plural
  Ersetzung f -en
  Ersparnis f -se
  Erstattung f -en
  Erstaunen n no-plural
  Erste-Hilfe-Maßnahme f -n
  Erstellung f -en event
  Ersthelfer m same person
  Erstickungsgefahr f -en
  Erstinbetriebnahme f -n event
  Erstligist m weak-noun
  Erstprüfung f -en event
  Erteilung f -en
  Ertrag m umlaut-e
  Erwachsenenalter n no-plural
  Erwachsenenbildung f no-plural
  Erwägung f -en
  Erwähnung f -en
  Erwärmung f -en
  Erwartung f -en
  Erwartungshaltung f -en
  Erweiterung f -en labelled
  Erwerbstätigkeit f -en
  Erz n -e
  Erzähler m same person
  Erzählung f -en
  Erzengel m same
  Erzeugnis n -se
  Erzeugung f -en event
  Erzieher m same person
  Erziehung f no-plural
  Esel m same
  Eskalation f -en
  Esoterik f no-plural
  Essen n same
  Essenz f -en
  Esser m same person
  Essig m no-plural
  Essigreiniger m same
  Esslöffel m same unit
  Esstisch m -e
  Etablierung f no-plural
  Etage f -n place
  Etappe f -n
  Etat m -s
  Ethernet n no-plural
  Ethik f no-plural
  Ethnie f -n
  Etikett n -en
  Eule f -n
  Euphorie f no-plural
  Euro m -s unit
  Europacup m -s
  Europäer m same person
  Europameister m same person
  Europameisterschaft f -en event
  Europaparlament n no-plural
  Europapokal m -e
  Europawahl f -en event
  Evakuierung f -en event
  Evangelium n same plural=Evangelien
  Evidenz f -en
  Ewigkeit f -en
  Ex-Bereich m -e place
  Examen n same event
  Exekutive f -n
  Exempel n same
  Exemplar n -e
  Exil n -e
  Existenz f -en
  Existenzquantor m -en
  Exkursion f -en event
  Experiment n -e event
  Experte m weak-noun person
  Explosion f -en event
  Explosionsgefahr f -en
  Exponat n -e
  Exponentialschreibweise f -n
  Expositionsgrenzwert m -e
  Extremismus m no-plural
  Exzellenz f -en
  Fabrik f -en place
  Fabrikationsfehler m same
  Fabrikationsnummer f -n
  Fabriknummer f -n
  Fabrikschild n -er
  Facette f -n
  Facharbeiter m same person
  Fachbegriff m -e
  Fachbereich m -e
  Fachgebiet n -e
  Fachhändler m same person
  Fachhandwerker m same person
  Fachhochschule f -n
  Fachkraft f umlaut-e person
  Fachkräftemangel m no-plural
  Fachliteratur f no-plural
  Fachrichtung f -en
  Fachwissen n no-plural
  Fachzeitschrift f -en
  Fackel f -n
  Faden m umlaut
  Fadenkreuz n -e
  Fähigkeit f -en PF=zu
  Fähnchen n same
  Fahndung f -en
  Fahne f -n
  Fahrbahn f -en place
  Fahrbereich m -e place
  Fahrbetrieb m no-plural event
  Fähre f -n
  Fahrer m same person
  Fahrerlaubnis f -se
  Fahrgastraum m umlaut-e place
  Fahrkarte f -n
  Fahrlässigkeit f no-plural
  Fahrplan m umlaut-e
  Fahrrad n umlaut-er
  Fahrradfahrer m same person
  Fahrsicherheit f no-plural
  Fahrstreifen m same
  Fahrstufe f -n
  Fahrstuhl m umlaut-e
  Fahrt f -en event
  Fahrtantritt m no-plural event
  Fahrverbot n -e
  Fahrzeit f -en time
  Fahrzeugführer m same person
  Fahrzeughalter m same person
  Faktor m -en numbered
  Fakultät f -en
  Falke m weak-noun
  Fall m umlaut-e
  Falle f -n
  Fallhöhe f -n
  Fälligkeit f -en
  Fallschirm m -e
  Fälschung f -en
  Falter m same
  Faltung f -en
  Familie f -n
  Familienleben n no-plural
  Familienunternehmen n same
  Familienvater m umlaut person
  Fanatiker m same person
  Fanclub m -s
  Fangbereich m -e
  Fantasie f -n
  Farbe f -n
  Farbgebung f -en
  Farbkreis m -e
  Farbraum m umlaut-e
  Farbregler m same
  Farbschema n -s
  Farbton m umlaut-e
  Farbtreue f no-plural
  Farm f -en place
  Fasching m -e event
  Faschismus m no-plural
  Faser f -n
  Fassade f -n
  Fastenzeit f -en time
  Fastfood n no-plural
  Fastnacht f no-plural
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
  Federspitze f -n
  Fehde f -n
  Fehlbedienung f -en
  Fehler m same numbered PF=in
  Fehlerbehandlung f -en
  Fehlerbehebung f -en event
  Fehlermeldung f -en
  Fehlerspeicher m same
  Fehlersuche f -n event
  Fehlgebrauch m no-plural
  Fehlverhalten n no-plural
  Feier f -n event
  Feierabend m -e time
  Feierlichkeit f -en event
  Feiertag m -e time
  Feigheit f no-plural
  Feindschaft f -en
  Feineinstellung f -en
  Feinwaschmittel n same
  Feld n -er labelled
  Feldweg m -e
  Feldzug m umlaut-e event
  Fell n -e
  Fels m weak-noun
  Felsen m same
  Feminismus m no-plural
  Fenster n same labelled
  Ferien f plural-only event
  Ferienhaus n umlaut-er place
  Ferkel n same
  Fernsehen n no-plural
  Fernseher m same device
  Fernsehsender m same
  Fernsehserie f -n
  Fernsteuerung f -en device
  Fernverkehr m no-plural
  Fernzugriff m -e PF=auf
  Ferse f -n
  Fertigkeit f -en
  Fertigstellung f -en event
  Fertigungsnummer f -n
  Fest n -e event
  Festival n -s event
  Festland n no-plural
  Festlegung f -en
  Festnahme f -n
  Festnetz n -e
  Festsaal m same plural=Festsäle place
  Festschrift f -en
  Festsetzung f -en
  Festspiel n -e event
  Feststelltaste f -n
  Feststellung f -en
  Festung f -en place
  Fetisch m -e
  Fettpfanne f -n
  Fettsäure f -n
  Fetzen m same
  Feuchtigkeit f no-plural
  Feuchtigkeitsschaden m umlaut
  Feuchtraum m umlaut-e place
  Feuer n same
  Feuergefahr f -en
  Feuerraum m umlaut-e place
  Feuerstelle f -n place
  Feuerwehr f -en
  Feuerwerk n -e
  Feuerzeug n -e
  Feuilleton n -s
  Fiasko n -s
  Fichte f -n
  Fieber n no-plural
  Figur f -en
  Fiktion f -en
  Filiale f -n place
  Film m -e
  Filmemacher m same person
  Filmstreifen m same
  Filter m n same labelled
  Finale n same event
  Finanzamt n umlaut-er
  Finanzen f plural-only
  Finanzierung f -en
  Finanzkrise f -n
  Finanzminister m same person
  Finanzministerium n same plural=Finanzministerien
  Finanzverwaltung f -en
  Finger m same body
  Fingerabdruck m umlaut-e
  Fingernagel m umlaut
  Fink m weak-noun
  Finsternis f -se
  Firewall f -s
  Firma f same plural=Firmen labelled
  Firmensitz m -e place
  Firmware f -s
  Fisch m -e
  Fischer m same person
  Fischerei f -en
  Fiskus m no-plural
  Fitnessstudio n -s place
  Fläche f -n
  Flagge f -n
  Flaggschiff n -e
  Flair n no-plural
  Flanke f -n
  Fläschchen n same
  Flasche f -n measured
  Flatrate f -s
  Fleck m -en
  Fledermaus f umlaut-e
  Fleisch n no-plural
  Fleischer m same person
  Fleiß m no-plural
  Flexibilität f no-plural
  Fliege f -n
  Flieger m same
  Fließkommazahl f -en
  Flohmarkt m umlaut-e place
  Flora f no-plural
  Flöte f -n
  Flucht f -en
  Flüchtlingslager n same place
  Fluchtweg m -e
  Flug m umlaut-e event PF=nach
  Flugblatt n umlaut-er
  Flügel m same
  Fluggesellschaft f -en
  Flughafen m umlaut place
  Flugplatz m umlaut-e place
  Flugverkehr m no-plural
  Flugzeug n -e
  Flur m -e place
  Fluss m umlaut-e
  Flussdiagramm n -e
  Flut f -en
  Flyer m same
  Focus m no-plural
  Föderalismus m no-plural
  Föderation f -en
  Fohlen n same
  Fokus m -se
  Folge f -n PF=von
  Folgeseite f -n
  Folgevorlage f -n
  Folgezeit f no-plural time
  Folie f -n
  Folienwechsel m same
  Folter f no-plural
  Fonds m same
  Fördermittel n plural-only
  Förderprogramm n -e
  Forderung f -en PF=nach
  Förderung f -en
  Förderverein m -e
  Forelle f -n
  Form f -en PF=von
  Formatierungszeichen n same
  Formation f -en
  Formulierung f -en
  Forscher m same person
  Forschung f -en
  Forst m -e
  Förster m same person
  Forstwirtschaft f no-plural
  Fortbildung f -en
  Fortführung f -en
  Fortpflanzung f no-plural
  Fortschritt m -e
  Fortsetzung f -en
  Forum n same plural=Foren
  Fossil n same plural=Fossilien
  Foto n -s
  Fotografie f -n
  Fotoshooting n -s event
  Fötus m same plural=Föten
  Foyer n -s place
  Fracht f -en
  Frachter m same
  Frage f -n PF=nach/zu
  Fragebogen m umlaut
  Fragestellung f -en
  Fragezeichen n same
  Fragment n -e
  Fraktal n -e
  Fraktion f -en
  Fraktur f -en
  Franken m same unit
  Frästiefe f -n
  Frauenanteil m -e
  Frauenbewegung f -en
  Frauenquote f -n
  Frauenrecht n -e
  Frechheit f -en
  Freibad n umlaut-er place
  Freibetrag m umlaut-e
  Freiform f -en
  Freigabe f -n
  Freihandlinie f -n
  Freiheit f -en
  Freiheitsstrafe f -n
  Freilassung f -en
  Freimaurer m same person
  Freiraum m umlaut-e
  Freispruch m umlaut-e
  Freistil m no-plural
  Freitag m -e time
  Freitagabend m -e time
  Freizeit f no-plural
  Freizeitpark m -s place
  Freizügigkeit f no-plural
  Fremdenfeindlichkeit f no-plural
  Fremdformat n -e
  Fremdschlüssel m same
  Fremdsprache f -n
  Frequenz f -en
  Freude f -n PF=an/über
  Freundeskreis m -e
  Freundlichkeit f -en
  Freundschaft f -en
  Freundschaftsspiel n -e event
  Frieden m no-plural
  Friedensvertrag m umlaut-e
  Friedhof m umlaut-e place
  Friseur m -e person
  Frist f -en
  Frisur f -en
  Frosch m umlaut-e
  Frost m umlaut-e
  Frostgefahr f -en
  Frostschaden m umlaut
  Frostschutz m no-plural
  Frucht f umlaut-e
  Fruchtbarkeit f no-plural
  Frühjahr n -e time
  Frühling m -e time
  Frühstück n -e event
  Frust m no-plural
  Fuchs m umlaut-e
  Führer m same person
  Führerschein m -e
  Führungskraft f umlaut-e person
  Führungsposition f -en
  Füllfarbe f -n
  Füllgewicht n -e
  Füllgut n no-plural
  Füllmaterial n same plural=Materialien
  Füllstandskontrolle f -n event
  Füllung f -en
  Füllvorgang m umlaut-e event
  Fund m -e
  Fundort m -e place
  Fundstelle f -n
  Fundstück n -e
  Fundus m same
  Fünftel n same
  Funkenbildung f no-plural
  Funkenschutz m no-plural
  Funktion f -en labelled PF=zu
  Funktionalität f -en
  Funktionsprüfung f -en event
  Funktionssicherheit f no-plural
  Funktionsstörung f -en
  Funktionstüchtigkeit f no-plural
  Funktionsumfang m umlaut-e
  Funktionsweise f -n
  Furcht f no-plural PF=vor
  Fürsorge f no-plural
  Fürstentum n umlaut-er
  Fusion f -en
  Fuß m umlaut-e
  Fußball m umlaut-e
  Fußgänger m same person
  Fußraum m umlaut-e place
  Fußschutz m no-plural
  Futter n same
  Gabe f -n
  Gabel f -n
  Galaxie f -n
  Galerie f -n
  Galgen m same
  Galle f -n
  Gamma n -s
  Gamut m -s
  Gans f umlaut-e
  Gänsehaut f no-plural
  Ganzzahl f -en
  Garage f -n place
  Garant m weak-noun
  Garantiedauer f no-plural time
  Garantiehinweis m -e
  Garantieleistung f -en
  Garantiezeit f -en time
  Gardauer f no-plural time
  Garde f -n
  Garderobe f -n
  Garn n -e
  Garnison f -en
  Garten m umlaut place
  Gartenarbeit f -en event
  Gartenbau m no-plural
  Gartengerät n -e device
  Gärtner m same person
  Gasentwicklung f no-plural
  Gasgerät n -e device
  Gasgeruch m umlaut-e
  Gasse f -n place
  Gastfreundschaft f no-plural
  Gastgeber m same person
  Gasthaus n umlaut-er place
  Gasthof m umlaut-e place
  Gastronomie f no-plural
  Gastspiel n -e
  Gaststätte f -n place
  Gasverbrauch m no-plural
  Gateway n -s device
  Gattung f -en
  Gaumen m same
  Gauner m same person
  Gebäck n no-plural
  Gebärmutter f umlaut
  Gebäude n same place
  Gebet n -e
  Gebiet n -e place
  Gebietseinstellung f -en
  Gebilde n same
  Gebirge n same place
  Gebiss n -e
  Gebläsestufe f -n
  Geborgenheit f no-plural
  Gebot n -e
  Gebotsschild n -er
  Gebotszeichen n same
  Gebrauch m no-plural event
  Gebrauchsanleitung f -en
  Gebrauchsanweisung f -en
  Gebrauchsspur f -en
  Gebrauchtwagen m same
  Gebrüder m plural-only person
  Gebühr f -en
  Geburt f -en event
  Geburtsdatum n same plural=Geburtsdaten
  Geburtshilfe f no-plural
  Geburtsort m -e place
  Geburtstag m -e time
  Gebüsch n -e
  Gedächtnis n -se
  Gedanke m weak-noun PF=an
  Gedankengang m umlaut-e
  Gedankengut n no-plural
  Gedenkstätte f -n
  Gedenktag m -e time
  Gedicht n -e
  Geduld f no-plural
  Gefahr f -en
  Gefährder m same person
  Gefährdungsbeurteilung f -en
  Gefahrenfall m umlaut-e
  Gefahrenhinweis m -e
  Gefahrenpiktogramm n -e
  Gefahrenquelle f -n
  Gefahrenstelle f -n place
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
  Gefriergerät n -e device
  Gefriergut n no-plural
  Gefrierraum m umlaut-e place
  Gefühl n -e
  Gegebenheit f -en
  Gegend f -en place
  Gegenleistung f -en
  Gegensatz m umlaut-e
  Gegenseite f -n
  Gegenspieler m same person
  Gegenstand m umlaut-e
  Gegenstück n -e PF=zu
  Gegenteil n -e
  Gegentor n -e
  Gegenüberstellung f -en
  Gegenverkehr m no-plural
  Gegenwart f no-plural
  Gegenwehr f no-plural
  Gegenwind m -e
  Gegner m same person
  Gehalt n umlaut-er
  Gehaltserhöhung f -en
  Gehäusematerial n same plural=Materialien
  Gehäuseteil n -e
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
  Gehörschaden m umlaut
  Gehörverlust m no-plural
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
  Geld n -er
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
  Geltungsbereich m -e
  Gelübde n same
  Gemälde n same
  Gemarkung f -en place
  Gemeinde f -n
  Gemeindegebiet n -e
  Gemeindehaus n umlaut-er place
  Gemeinderat m umlaut-e
  Gemeindevertretung f -en
  Gemeindeverwaltung f -en
  Gemeindezentrum n same plural=Gemeindezentren place
  Gemeinsamkeit f -en
  Gemeinschaft f -en
  Gemeinwohl n no-plural
  Gemüse n same
  Gemüsefach n umlaut-er
  Gemüt n -er
  Gen n -e
  Genauigkeit f -en
  Genehmigung f -en
  General m umlaut-e person
  Generation f -en
  Generator m -en device
  Genesung f no-plural
  Genetik f no-plural
  Genick n -e
  Genitale n same plural=Genitalien
  Genossenschaft f -en
  Genozid m -e
  Gentechnik f no-plural
  Genugtuung f no-plural
  Genuss m umlaut-e
  Geografie f no-plural
  Geologie f no-plural
  Geometrie f -n
  Gepäck n no-plural
  Gepäckraum m umlaut-e place
  Gepflogenheit f -en
  Gerät n -e device
  Gerätefehler m same
  Geräterückseite f -n
  Geräteschaden m umlaut
  Geräteteil n -e
  Gerätetür f -en
  Geräteunterseite f -n
  Gerätschaft f -en
  Geräusch n -e
  Geräuschemissionswert m -e
  Geräuschentwicklung f no-plural
  Gerechtigkeit f no-plural
  Gerede n no-plural
  Gericht n -e
  Gerichtsbarkeit f -en
  Gerichtshof m umlaut-e
  Gerichtssaal m same plural=Gerichtssäle place
  Gerichtsverfahren n same event
  Germanistik f no-plural
  Gerste f no-plural
  Geruch m umlaut-e
  Geruchsbildung f no-plural
  Gerücht n -e
  Gerüst n -e
  Gesamtanzahl f -en
  Gesamtbild n -er
  Gesamtergebnis n -se
  Gesamtgewicht n -e
  Gesamtheit f -en
  Gesamtschule f -n place
  Gesamtwert m -e
  Gesamtwertung f -en
  Gesamtzahl f -en
  Gesang m umlaut-e
  Geschäft n -e
  Geschäftsbrief m -e
  Geschäftsführer m same person
  Geschäftsführung f -en
  Geschäftsjahr n -e time
  Geschäftsleitung f -en
  Geschäftsordnung f -en
  Geschäftsstelle f -n place
  Geschehen n no-plural
  Geschehnis n -se
  Geschenk n -e
  Geschichte f -n
  Geschichtsschreibung f no-plural
  Geschichtsunterricht m no-plural
  Geschichtswissenschaft f -en
  Geschick n no-plural
  Geschicklichkeit f no-plural
  Geschirr n no-plural
  Geschirrkorb m umlaut-e
  Geschirrspülmittel n same
  Geschirrtuch n umlaut-er
  Geschlecht n -er
  Geschlechtsverkehr m no-plural
  Geschlossenheit f no-plural
  Geschmack m umlaut-er
  Geschöpf n -e
  Geschoss n -e
  Geschrei n no-plural
  Geschütz n -e
  Geschwätz n no-plural
  Geschwindigkeit f -en
  Geschwindigkeitsstufe f -n
  Geschwister n plural-only person
  Geselligkeit f no-plural
  Gesellschaft f -en
  Gesellschafter m same person
  Gesetz n -e
  Gesetzentwurf m umlaut-e
  Gesetzesänderung f -en
  Gesetzesentwurf m umlaut-e
  Gesetzgeber m same person
  Gesetzgebung f -en
  Gesicht n -er body
  Gesichtsausdruck m umlaut-e
  Gesichtsmaske f -n
  Gesichtspunkt m -e
  Gesichtsschutz m no-plural
  Gesindel n no-plural
  Gesinnung f -en
  Gespann n -e
  Gespenst n -er
  Gespräch n -e event PF=mit/über
  Gespür n no-plural
  Gestalt f -en
  Gestaltung f -en
  Geständnis n -se
  Gestank m no-plural
  Geste f -n
  Gestein n -e
  Gestik f no-plural
  Gesuch n -e
  Gesundheit f no-plural
  Gesundheitsamt n umlaut-er
  Gesundheitsgefahr f -en
  Gesundheitsrisiko n same plural=Risiken
  Gesundheitsschaden m umlaut
  Gesundheitsschutz m no-plural
  Gesundheitsversorgung f no-plural
  Gesundheitswesen n no-plural
  Gesundheitszustand m umlaut-e
  Getränk n -e
  Getreide n same
  Getriebemotor m -en device
  Getriebeschaden m umlaut
  Gewächshaus n umlaut-er place
  Gewährleistungszeit f -en time
  Gewahrsam m no-plural
  Gewalt f -en
  Gewaltanwendung f no-plural
  Gewalteinwirkung f no-plural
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
  Gewinde n same
  Gewinn m -e
  Gewinner m same person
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
  Gießkanne f -n
  Gift n -e
  Gigant m weak-noun
  Gilde f -n
  Gipfel m same
  Girokonto n same plural=Girokonten
  Gitarre f -n
  Gitter n same
  Glanz m no-plural
  Glas n umlaut-er measured
  Gläschen n same
  Glaser m same person
  Glasreiniger m same
  Glättung f -en
  Glatze f -n
  Glaube m weak-noun PF=an
  Gläubiger m same person
  Glaubwürdigkeit f no-plural
  Gleichbehandlung f no-plural
  Gleichberechtigung f no-plural
  Gleichgewicht n -e
  Gleichgültigkeit f no-plural
  Gleichheit f no-plural
  Gleichheitszeichen n same
  Gleichstellung f no-plural
  Gleichung f -en
  Gleis n -e
  Gleitkommazahl f -en
  Gleitmittel n same
  Gletscher m same
  Glied n -er
  Glitzer m no-plural
  Globalisierung f no-plural
  Globulus m same plural=Globuli
  Globus m same plural=Globen
  Glocke f -n
  Glossar n -e
  Glück n no-plural
  Glücksspiel n -e
  Glückwunsch m umlaut-e
  Glühwein m -e
  Glyphe f -n
  Glyphosat n no-plural
  Gnade f -n
  Gold n no-plural
  Golfplatz m umlaut-e place
  Gönner m same person
  Gott m umlaut-er
  Gottesdienst m -e event
  Gotteshaus n umlaut-er place
  Gottheit f -en
  Gouverneur m -e person
  Grab n umlaut-er
  Grabstein m -e
  Grad m n -e unit
  Gradient m weak-noun
  Grafikdatei f -en
  Grafiker m same person
  Grafikkarte f -n
  Grafikobjekt n -e
  Grafiktablett n -s device
  Grafschaft f -en place
  Gramm n same unit
  Grammatik f -en
  Granat m -e
  Granate f -n
  Gras n umlaut-er
  Gratulation f -en
  Grausamkeit f -en
  Gravitation f no-plural
  Gremium n same plural=Gremien
  Grenze f -n
  Grenzgebiet n -e place
  Grenzkontrolle f -n event
  Grenzlinie f -n
  Grenzübergang m umlaut-e place
  Grenzwert m -e
  Griff m -e
  Griffbereich m -e place
  Grifffläche f -n
  Griffpunkt m -e
  Grillgut n no-plural
  Grillrost m -e
  Grippe f -n
  Gros n no-plural
  Groschen m same
  "Groß- und Kleinschreibung" f no-plural
  "Groß-/Kleinschreibung" f no-plural
  Großbuchstabe m weak-noun
  Größe f -n
  Größenanpassung f -en
  Größenveränderung f -en
  Großhandel m no-plural
  Großmutter f umlaut person
  Großschreibung f no-plural
  Großstadt f umlaut-e place
  Großteil m -e
  Großvater m umlaut person
  Großzügigkeit f no-plural
  Grube f -n
  Gruft f umlaut-e place
  Grund m umlaut-e PF=für
  Grundbesitz m no-plural
  Grundeinstellung f -en
  Gründer m same person
  Grundfarbe f -n
  Grundfläche f -n
  Grundfunktion f -en
  Grundgerät n -e device
  Grundgesamtheit f -en
  Grundgesetz n no-plural
  Grundlage f -n PF=für
  Grundlagenforschung f no-plural
  Grundlinie f -n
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
  Gruppe f -n numbered PF=von
  Gruppenspiel n -e
  Gruppierung f -en
  Gruppierungsrahmen m same
  Gruß m umlaut-e
  Guerilla f -s
  Gulden m same unit
  Gülle f no-plural
  Gültigkeit f no-plural
  Gültigkeitsbereich m -e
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
  Gymnasium n same plural=Gymnasien place
  Gymnastik f no-plural
  Haar n -e body
  Haarnetz n -e
  Haarschnitt m -e
  Hacker m same person
  Hackfleisch n no-plural
  Häckselgut n no-plural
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
  Hälfte f -n
  Hallenbad n umlaut-er place
  Hals m umlaut-e body
  Halsband n umlaut-er
  Halskette f -n
  Halt m -e
  Haltbarkeit f no-plural
  Haltepunkt m -e
  Haltestelle f -n place
  Haltung f -en
  Häme f no-plural
  Hand f umlaut-e body
  Handarbeit f -en
  Handball m umlaut-e
  Handbuch n umlaut-er
  Händchen n same
  Handel m no-plural
  Handelskammer f -n
  Handelsregister n same
  Handgelenk n -e
  Handgerät n -e device
  Handhabung f -en event
  Handlanger m same person
  Händler m same person
  Handlung f -en
  Handlungsanweisung f -en
  Handlungsbedarf m no-plural
  Handschelle f -n
  Handschlag m umlaut-e
  Handschrift f -en
  Handschuhfach n umlaut-er
  Handschutz m no-plural
  Handtasche f -n
  Handtuch n umlaut-er
  Handverletzung f -en
  Handvoll f same
  Handwerk n -e
  Handwerker m same person
  Handwerkskammer f -n
  Handy n -s device
  Handzeichen n same
  Hängematte f -n
  Hansestadt f umlaut-e
  Hardware f no-plural
  Harfe f -n
  Harmonie f -n
  Härtegrad m -e
  Hase m weak-noun
  Hass m no-plural
  Haufen m same
  Häufigkeit f -en
  Häufung f -en
  Hauptaugenmerk n no-plural
  Hauptbahnhof m umlaut-e place
  Hauptdarsteller m same person
  Haupteingang m umlaut-e place
  Haupteintrag m umlaut-e
  Hauptgebäude n same place
  Hauptkennwort n umlaut-er
  Hauptmenü n -s
  Hauptquartier n -e place
  Hauptrolle f -n
  Hauptsache f -n
  Hauptschule f -n
  Hauptseite f -n
  Hauptsitz m -e place
  Hauptspeicher m same
  Hauptstadt f umlaut-e place
  Hauptthema n same plural=Hauptthemen
  Hauptversammlung f -en event
  Hauptwerk n -e
  Hauptziel n -e
  Hauptzweck m -e
  Haus n umlaut-er place
  Hausarbeit f -en
  Hausarrest m -e
  Hausaufgabe f -n
  Hausbesitzer m same person
  Häuschen n same place
  Haushalt m -e
  Haushaltsreiniger m same
  Hausmeister m same person
  Haustier n -e
  Haustür f -en
  Hausverbot n -e
  Hausverwaltung f -en
  Haut f umlaut-e body
  Hautkontakt m -e
  Hautreizung f -en
  Hautschutz m no-plural
  Hautverletzung f -en
  Hecht m -e
  Hecke f -n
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
  Heimatmuseum n same plural=Heimatmuseen place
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
  Heizbetrieb m no-plural event
  Heizgerät n -e device
  Heizraum m umlaut-e place
  Heizstab m umlaut-e
  Heizstufe f -n
  Hektar m n -e unit
  Hektik f no-plural
  Helfer m same person
  Helikopter m same
  Helligkeit f -en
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
  Herd m -e device
  Hering m -e
  Herkunft f no-plural
  Herkunftsland n umlaut-er
  Herr m weak-noun person labelled
  Herrenhaus n umlaut-er place
  Herrlichkeit f -en
  Herrschaft f -en
  Herrscher m same person
  Hersteller m same person
  Herstellerangabe f -n
  Herstellung f no-plural event
  Herstellungsdatum n same plural=Herstellungsdaten
  Herstellungsfehler m same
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
  Hexadezimalzahl f -en
  Hightech n no-plural
  Hilfe f -n PF=bei/zu
  Hilfeleistung f -en
  Hilfestellung f -en
  Hilflosigkeit f no-plural
  Hilfsbereitschaft f no-plural
  Hilfsmittel n same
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
  Hintergrund m umlaut-e
  Hinterhalt m -e
  Hinterhof m umlaut-e place
  Hinterkopf m umlaut-e
  Hinterland n no-plural
  Hinterlegung f -en
  Hintern m same
  Hintertür f -en
  Hinweis m -e PF=auf/zu
  Hinweisschild n -er
  Hiphop m no-plural
  Hipster m same person
  Hirn n -e
  Hirsch m -e
  Historie f -n
  Historiker m same person
  Hitze f no-plural
  Hitzebeständigkeit f no-plural
  Hitzeeinwirkung f no-plural
  Hitzeentwicklung f no-plural
  Hobby n -s
  Hochachtung f no-plural
  Hochburg f -en
  Hochformat n -e
  Hochhaus n umlaut-er place
  Hochkomma n -s
  Hochland n no-plural place
  Hochschule f -n place
  Hochsommer m same time
  Hochspannungsprüfung f -en event
  Höchstgewicht n -e
  Höchststand m umlaut-e
  Höchsttemperatur f -en
  Höchstwert m -e
  Höchstzahl f -en
  Hochtour f -en
  Hochwasser n same event
  Hochzeit f -en event
  Hocker m same
  Hoden m same
  Hof m umlaut-e place
  Hoffnung f -en PF=auf
  Höflichkeit f -en
  Höhe f -n
  Hoheit f -en
  Höhenmeter m same unit
  Höhepunkt m -e
  Höhle f -n place
  Hohlraum m umlaut-e place
  Hohn m no-plural
  Holländer m same person
  Hölle f -n
  Homepage f -s
  Hommage f -n
  Homöopathie f no-plural
  Homophobie f no-plural
  Homosexualität f no-plural
  Honig m no-plural
  Honorar n -e
  Hopfen m no-plural
  Hörbuch n umlaut-er
  Horde f -n
  Hörgerät n -e device
  Horizont m -e
  Horn n umlaut-er
  Horrorfilm m -e
  Hörsaal m same plural=Hörsäle place
  Hörspiel n -e
  Höschen n same
  Hose f -n
  Hosentasche f -n
  Hospiz n -e place
  Hotel n -s place
  Hotline f -s
  Hotspot m -s
  Hub m umlaut-e
  Hubhöhe f -n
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
  Hund m -e
  Hündin f -nen
  Hunger m no-plural
  Hungersnot f umlaut-e
  Hürde f -n
  Hurrikan m -e
  Husten m no-plural
  Hut m umlaut-e
  Hüter m same person
  Hütte f -n place
  Hygienemaßnahme f -n
  Hygienevorschrift f -en
  Hymne f -n
  Hypnose f -n
  Hypothek f -en
  Hypothese f -n
  Hysterie f -n
  IBAN f -s
  Icon n -s
  ID f -s
  Idealismus m no-plural
  Idee f -n
  Identifikation f -en
  Identifizierung f -en
  Identität f -en
  Identnummer f -n
  Ideologie f -n
  Idyll n -e
  Igel m same
  Ignoranz f no-plural
  Ikone f -n
  Illusion f -en
  Illustration f -en
  Imaginärteil m -e
  Imbiss m -e
  Imker m same person
  Immobilie f -n
  Immobilienmakler m same person
  Immunität f -en
  Immunsystem n -e
  Imperativ m -e
  Imperialismus m no-plural
  Imperium n same plural=Imperien
  Impfstoff m -e
  Impfung f -en
  Implementierung f -en event
  Implikation f -en
  Imprägniermittel n same
  Impression f -en
  Impressum n same plural=Impressen
  Impulsdauer f no-plural time
  Inanspruchnahme f -n
  Inbegriff m no-plural
  Inbetriebnahmeanleitung f -en
  Inder m same person
  Indianer m same person
  Indikation f -en
  Indikator m -en
  Individualität f no-plural
  Individuum n same plural=Individuen
  Indiz n same plural=Indizien
  Industrialisierung f no-plural
  Industrie f -n
  Industriebereich m -e place
  Industriegebiet n -e place
  Infanterie f no-plural
  Infektion f -en
  Infektionsgefahr f -en
  Infektionskrankheit f -en
  Inflation f -en
  Influencer m same person
  Info f -s PF=zu/über
  Informatik f no-plural
  Informatiker m same person
  Information f -en PF=zu/über
  Infrastruktur f -en
  Ingenieur m -e person
  Ingwer m no-plural
  Inhaber m same person
  Inhalt m -e
  Inhaltsstoff m -e
  Inhaltsverzeichnis n -se
  Initiale f -n
  Initialisierung f -en event
  Initiative f -n
  Injektion f -en
  Inklusion f no-plural
  Inkompetenz f no-plural
  Inkrafttreten n no-plural event
  Inkrement n -e
  Innenabstand m umlaut-e
  Innenbereich m -e place
  Innengerät n -e device
  Innenhof m umlaut-e place
  Innenmaß n -e
  Innenminister m same person
  Innenministerium n same plural=Innenministerien
  Innenpolitik f no-plural
  Innenraum m umlaut-e place
  Innenseite f -n
  Innenstadt f umlaut-e place
  Innentemperatur f -en
  Innenverteidiger m same person
  Innovation f -en
  Inschrift f -en
  Insekt n -en
  Insel f -n place
  Inserat n -e
  Insolvenz f -en
  Inspektionsarbeit f -en event
  Instabilität f -en
  Installation f -en event
  Installationsarbeit f -en event
  Installationsprogramm n -e
  Installationsverlauf m umlaut-e
  Instandhaltungsarbeit f -en event
  Instandhaltungspersonal n no-plural person
  Instandsetzungsarbeit f -en event
  Instinkt m -e
  Institut n -e place
  Institution f -en
  Instruktion f -en
  Instrument n -e device
  Inszenierung f -en
  Integral n -e
  Integration f -en event
  Integrität f no-plural
  Intellekt m no-plural
  Intelligenz f no-plural
  Intensität f -en
  Intensivstation f -en place
  Interaktion f -en PF=mit
  Interesse n -n PF=an
  Interessengemeinschaft f -en
  Interessenvertretung f -en
  Interface n -s
  Interlacemodus m same plural=Interlacemodi
  Internat n -e place
  Internationalisierung f no-plural
  Internet n no-plural
  Internetauftritt m -e
  Internetseite f -n
  Internetverbindung f -en
  Interoperabilität f no-plural
  Interpolation f -en
  Interpretation f -en
  Interpunktion f no-plural
  Intervall n -e
  Intervention f -en
  Interview n -s event
  Intoleranz f -en
  Intrige f -n
  Inventar n -e
  Inverkehrbringer m same person
  Investition f -en PF=in
  Inzest m -e
  Iraker m same person
  Iraner m same person
  Ironie f -n
  Irre f no-plural
  Irrenhaus n umlaut-er
  Irrsinn m no-plural
  Irrtum m umlaut-er
  ISDN n no-plural
  Islam m no-plural
  Islamisierung f no-plural
  Islamismus m no-plural
  Isolationsprüfung f -en event
  Isoliermaterial n same plural=Materialien
  Isttemperatur f -en
  Italiener m same person
  Iteration f -en
  Jacke f -n
  Jagd f -en event
  Jäger m same person
  Jahr n -e time numbered
  Jahrbuch n umlaut-er
  Jahresabschluss m umlaut-e
  Jahresbeginn m no-plural
  Jahresbericht m -e
  Jahresende n no-plural time
  Jahreshauptversammlung f -en event
  Jahrestag m -e time
  Jahreswechsel m same
  Jahreszahl f -en
  Jahreszeit f -en time
  Jahrgang m umlaut-e
  Jahrgangsstufe f -n
  Jahrhundert n -e time
  Jahrhundertwende f -n
  Jahrmarkt m umlaut-e
  Jahrtausend n -e time
  Jahrtausendwende f -n
  Jahrzehnt n -e time
  Januar m -e month
  Japaner m same person
  Job m -s
  Jobcenter n same place
  Jod n no-plural
  Joghurt m -s
  Journal n -e
  Journalismus m no-plural
  Jubel m no-plural
  Jubiläum n same plural=Jubiläen event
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
  Justizministerium n same plural=Justizministerien
  Juwel n -en
  Juwelier m -e person
  Kabarett n -s
  Kabel n same
  Kabelfach n umlaut-er
  Kabinett n -e
  Kader m same
  Käfer m same
  Kaff n -s place
  Kaffee m -s
  Kaffeeauslauf m umlaut-e
  Käfig m -e
  Kahn m umlaut-e
  Kaiser m same person
  Kaiserreich n -e
  Kaiserzeit f no-plural time
  Kajak m n -s
  Kakao m -s
  Kalb n umlaut-er
  Kalender m same
  Kalenderwoche f -n time
  Kaliber n same
  Kalium n no-plural
  Kalkablagerung f -en
  Kalkstein m -e
  Kalkül m n -e
  Kalkulation f -en
  Kalorie f -n unit
  Kälte f no-plural
  Kaltreiniger m same
  Kamel n -e
  Kamera f -s device
  Kameradschaft f -en
  Kamin m -e
  Kamm m umlaut-e
  Kämmerer m same person
  Kampagne f -n event
  Kampf m umlaut-e event PF=gegen/um
  Kämpfer m same person
  Kampfsport m no-plural
  Kanadier m same person
  Kanal m umlaut-e numbered
  Kandidatur f -en
  Känguru n -s
  Kaninchen n same
  Kanne f -n
  Kanon m -s
  Kanone f -n
  Kante f -n
  Kantenschutz m no-plural
  Kantine f -n place
  Kanton m -e place
  Kanu n -s
  Kanzel f -n
  Kanzlei f -en place
  Kanzler m same person
  Kanzleramt n umlaut-er
  Kap n -s
  Kap. n same numbered
  Kapelle f -n
  Kapital n no-plural
  Kapitälchen n plural-only
  Kapitalismus m no-plural
  Kapitel n same labelled numbered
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
  Karte f -n
  Kartell n -e
  Kartenspiel n -e
  Kartoffel f -n
  Karussell n -s
  Käse m same
  Kaserne f -n place
  Kasse f -n
  Kassette f -n
  Kassierer m same person
  Kastanie f -n
  Kästchen n same
  Kasten m umlaut
  Katalog m -e
  Katastrophe f -n event
  Kategorie f -n labelled numbered
  Kater m same
  Kathedrale f -n place
  Katholizismus m no-plural
  Kätzchen n same
  Katze f -n
  Kauf m umlaut-e event
  Kaufdatum n same plural=Kaufdaten
  Käufer m same person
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
  Kellner m same person
  Kenner m same person
  Kenntnis f -se PF=über
  Kennung f -en
  Kennwert m -e
  Kennwort n umlaut-er
  Kennzahl f -en
  Kennzeichen n same
  Kennzeichnung f -en
  Kerker m same
  Kern m -e
  Kernenergie f no-plural
  Kerning n no-plural
  Kernstadt f umlaut-e place
  Kerntemperatur f -en
  Kerze f -n
  Kesseltemperatur f -en
  Kette f -n
  Kettenschutz m no-plural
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
  Kino n -s place
  Kinofilm m -e
  Kiosk m -e place
  Kippe f -n
  Kippschutz m no-plural
  Kirche f -n place
  Kirchengemeinde f -n
  Kirmes f -se event
  Kirsche f -n
  Kissen n same
  Kiste f -n
  Kit n -s
  Kita f -s place
  Kitsch m no-plural
  Kittel m same
  Klage f -n PF=gegen
  Kläger m same person
  Klammer f -n
  Klammerung f -en
  Klamotten f plural-only
  Klang m umlaut-e
  Klarheit f no-plural
  Klarinette f -n
  Klarstellung f -en
  Klartext m -e
  Klärung f -en
  Klasse f -n labelled numbered
  Klassenfahrt f -en event
  Klassenkampf m umlaut-e
  Klassenzimmer n same place
  Klassifikation f -en
  Klassifizierung f -en
  Klassik f no-plural
  Klassiker m same
  Klausel f -n
  Klausur f -en event
  Klavier n -e
  Klebefläche f -n
  Klee m no-plural
  Kleid n -er
  Kleiderschrank m umlaut-e
  Kleidung f no-plural
  Kleidungsstück n -e
  Kleinanzeige f -n
  Kleinbuchstabe m weak-noun
  Kleingeld n no-plural
  Kleinigkeit f -en
  Kleinschreibung f no-plural
  Kleinstadt f umlaut-e place
  Kleinwagen m same
  Klemmenraum m umlaut-e place
  Klemmgefahr f -en
  Klempner m same person
  Klerus m no-plural
  Klientel f -en
  Klima n -s
  Klimaklasse f -n
  Klimawandel m no-plural
  Klingel f -n device
  Klinik f -en place
  Klinikum n same plural=Klinika place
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
  Knopf m umlaut-e labelled
  Knopfdruck m no-plural
  Knoten m same
  Knüppel m same
  Koalition f -en
  Koalitionspartner m same person
  Koalitionsvertrag m umlaut-e
  Kochbuch n umlaut-er
  Kochfläche f -n
  Kochstelle f -n place
  Kochstufe f -n
  Kochzone f -n
  Kodex m same plural=Kodizes
  Kodierung f -en
  Koeffizient m weak-noun
  Koffein n no-plural
  Koffer m same
  Kohl m no-plural
  Kohle f -n
  Kohlendioxid n no-plural
  Kohlenhydrat n -e
  Kohlensäure f no-plural
  Kohlenstoff m no-plural
  Kokain n no-plural
  Kollaps m -e
  Kolleg n -s
  Kollegium n same plural=Kollegien
  Kollektion f -en
  Kollision f -en PF=mit
  Kollisionsgefahr f -en
  Kolonialismus m no-plural
  Kolonie f -n
  Kolonne f -n
  Kolumne f -n
  Koma n -s
  Kombi m -s
  Kombination f -en PF=aus/mit
  Komet m weak-noun
  Komfort m no-plural
  Komik f no-plural
  Komiker m same person
  Komitee n -s
  Komma n -s
  Kommandeur m -e person
  Kommission f -en
  Kommode f -n
  Kommunalpolitik f no-plural
  Kommunalpolitiker m same person
  Kommunalwahl f -en event
  Kommune f -n
  Kommunikation f -en PF=mit/zwischen
  Kommunion f -en
  Kommunismus m no-plural
  Komödie f -n
  Kompanie f -n
  Kompass m -e device
  Kompatibilität f -en PF=mit/zu
  Kompetenz f -en
  Kompilierung f -en event
  Komplexität f -en
  Komplikation f -en
  Kompliment n -e
  Komponente f -n
  Komponententest m -s
  Komposition f -en
  Kompression f -en
  Komprimierung f -en
  Kompromiss m -e
  Kondensatbildung f no-plural
  Kondenswasserbildung f no-plural
  Kondition f -en
  Kondom n -e
  Konferenz f -en event
  Konfession f -en
  Konfidenz f -en
  Konfiguration f -en event
  Konflikt m -e PF=mit
  Konformitätserklärung f -en
  Konfrontation f -en
  Kongress m -e event
  Königreich n -e
  Königshaus n umlaut-er
  Konjunktur f -en
  Konkurrenz f no-plural
  Konkurs m -e
  Konsens m -e
  Konsequenz f -en
  Konservierungsmittel n same
  Konsistenz f -en
  Konsolidierung f -en
  Konsortium n same plural=Konsortien
  Konstante f -n
  Konstellation f -en
  Konstitution f -en
  Konstrukt n -e
  Konstrukteur m -e person
  Konstruktion f -en
  Konsulat n -e place
  Konsum m no-plural
  Kontakt m -e PF=mit/zu
  Kontaktabstand m umlaut-e
  Kontaktanzeige f -n
  Kontaktaufnahme f -n
  Kontinent m -e place
  Kontinuität f no-plural
  Kontoauszug m umlaut-e
  Kontrabass m umlaut-e
  Kontrast m -e
  Kontrolle f -n event PF=auf/über
  Kontrollpunkt m -e
  Kontroverse f -n
  Kontur f -en
  Konvent m -e
  Konvention f -en
  Konversation f -en
  Konverter m same device
  Konvoi m -s
  Konzentration f -en
  Konzentrationslager n same place
  Konzentrator m -en device
  Konzept n -e
  Konzeption f -en
  Konzern m -e
  Konzert n -e event
  Konzession f -en
  Konzil n -e
  Kooperation f -en
  Koordinate f -n
  Koordination f no-plural
  Koordinierung f -en
  Kopf m umlaut-e
  Köpfchen n same
  Kopfkissen n same
  Kopfschmerz m -en
  Kopfschutz m no-plural
  Kopftuch n umlaut-er
  Kopfverletzung f -en
  Kopfweh n no-plural
  Koran m -e
  Korb m umlaut-e
  Körbchen n same
  Koreaner m same person
  Korn n umlaut-er
  Körnigkeit f no-plural
  Körper m same
  Körpergewicht n -e
  Körperkontakt m -e
  Körperschaft f -en
  Körperschutz m no-plural
  Körperteil n -e
  Körperverletzung f -en
  Korps n same
  Korpus m -se
  Korrektur f -en
  Korrelation f -en PF=zwischen
  Korrespondenz f -en
  Korridor m -e place
  Korrosionsbeständigkeit f no-plural
  Korrosionsgefahr f -en
  Korrosionsschaden m umlaut
  Korrosionsschutz m no-plural
  Korrosionsschutzmittel n same
  Korruption f no-plural
  Kosekans m same
  Kosinus m same
  Kosmetik f no-plural
  Kosmos m no-plural
  Kosten f plural-only
  Kostengrund m umlaut-e
  Kostenkalkulation f -en
  Kostenspalte f -n
  Kostenvoranschlag m umlaut-e
  Köstlichkeit f -en
  Kostüm n -e
  Kot m no-plural
  Kotangens m same
  Kovarianz f -en
  Kracher m same
  Kraft f umlaut-e
  Kraftstoffverbrauch m no-plural
  Krähe f -n
  Krampf m umlaut-e
  Krankenhaus n umlaut-er place
  Krankenkasse f -n
  Krankenpflege f no-plural
  Krankenpfleger m same person
  Krankenschwester f -n person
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
  Kreide f -n
  Kreis m -e
  Kreisdiagramm n -e
  Kreisel m same
  Kreisliga f same plural=Kreisligen
  Kreissparkasse f -n
  Kreisstadt f umlaut-e
  Kreistag m -e
  Kreisverband m umlaut-e
  Kreisverkehr m -e
  Kreuz n -e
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
  Kriterium n same plural=Kriterien PF=für
  Kritik f -en PF=an
  Kritiker m same person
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
  Kuchen m same
  Küchengerät n -e device
  Kugel f -n
  Kugelschreiber m same
  Kuh f umlaut-e
  Kühlbetrieb m no-plural event
  Kuhle f -n
  Kühlfach n umlaut-er
  Kühlgerät n -e device
  Kühlgut n no-plural
  Kühlmitteltemperatur f -en
  Kühlschrank m umlaut-e device
  Küken n same
  Kult m -e
  Kultur f -en
  Kulturgeschichte f no-plural
  Kulturgut n umlaut-er
  Kulturkreis m -e
  Kulturlandschaft f -en
  Kulturzentrum n same plural=Kulturzentren place
  Kultusminister m same person
  Kultusministerium n same plural=Kultusministerien
  Kummer m no-plural
  Kunde m weak-noun person
  Kundendienststelle f -n place
  Kundgebung f -en event
  Kündigung f -en
  Kündigungsfrist f -en time
  Kundschaft f no-plural
  Kunst f umlaut-e
  Kunsthalle f -n place
  Kunsthandwerk n no-plural
  Künstler m same person
  Kunstsammler m same person
  Kunstwerk n -e
  Kur f -en
  Kuratorium n same plural=Kuratorien
  Kürbis m -se
  Kurort m -e place
  Kurs m -e event
  Kursdiagramm n -e
  Kurve f -n
  Kurvenintegral n -e
  Kurvenlinie f -n
  Kurzanleitung f -en
  Kürzel n same
  Kurzfassung f -en
  Kurzfilm m -e
  Kurzform f -en
  Kurzgeschichte f -n
  Kurzprogramm n -e
  Kurzschlussgefahr f -en
  Kürzung f -en
  Kurzzeichen n same
  Kuss m umlaut-e
  Küsschen n same
  Küste f -n place
  Küstenwache f -n
  Kutsche f -n
  Kutscher m same person
  Label n -s
  Labor n -e place
  Labyrinth n -e
  Lächeln n no-plural
  Lacher m same
  Lachs m -e
  Lack m -e
  Lackschaden m umlaut
  Ladedauer f no-plural time
  Ladegut n no-plural
  Ladekontakt m -e
  Laden m umlaut place
  Lader m same device
  Laderaum m umlaut-e place
  Ladung f -en event
  Lage f -n
  Lager n same
  Lagerbedingung f -en
  Lagerdauer f no-plural time
  Lagerfeuer n same
  Lagerhaus n umlaut-er place
  Lagerklasse f -n
  Lagerschaden m umlaut
  Lagerstelle f -n place
  Lagerung f -en event
  Lagerzeit f -en time
  Lagune f -n
  Lamm n umlaut-er
  Lampe f -n device
  Land n umlaut-er place
  Landebahn f -en
  Länderei f -en
  Ländereinstellung f -en
  Länderspiel n -e event
  Landesamt n umlaut-er
  Landesebene f no-plural
  Landeshauptstadt f umlaut-e place
  Landeskirche f -n
  Landeskunde f no-plural
  Landesliga f same plural=Landesligen
  Landesmuseum n same plural=Landesmuseen place
  Landesregierung f -en
  Landesverband m umlaut-e
  Landesvorschrift f -en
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
  Länge f -n
  Langeweile f no-plural
  Laptop m -s device
  Lärm m no-plural
  Lärmschutz m no-plural
  Larve f -n
  Lasagne f -n
  Lasche f -n
  Laser m same device
  Laserstrahlung f no-plural
  Last f -en
  Laster m same
  Lastschrift f -en
  Lastwagen m same device
  Laterne f -n
  Laub n no-plural
  Lauch m no-plural
  Laudatio f same plural=Laudationes
  Lauf m umlaut-e event
  Laufbahn f -en
  Laufwerk n -e device
  Laufwerksbuchstabe m weak-noun
  Laufzeit f -en
  Laufzeitfehler m same
  Laune f -n
  Lautsprecher m same device
  Lautstärke f -n
  Lawine f -n
  Lazarett n -e place
  Leben n same
  Lebensart f -en
  Lebensbedingung f -en
  Lebensdauer f no-plural
  Lebensende n no-plural
  Lebenserwartung f -en
  Lebensform f -en
  Lebensfreude f no-plural
  Lebensgefahr f no-plural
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
  Leck n -s
  Leckerbissen m same
  Leckerei f -en
  Leckstelle f -n place
  Leder n same
  Leergewicht n -e
  Leerlauf m umlaut-e
  Leerraum m umlaut-e
  Leerseite f -n
  Leerzeile f -n
  Legalisierung f -en
  Legende f -n
  Legion f -en
  Legionellenschutz m no-plural
  Legislaturperiode f -n time
  Legitimation f -en
  Legitimität f no-plural
  Lehen n same
  Lehm m -e
  Lehramt n umlaut-er
  Lehrbuch n umlaut-er
  Lehrer m same person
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
  Leiste f -n labelled
  Leistung f -en
  Leistungsfähigkeit f no-plural
  Leistungsmerkmal n -e
  Leistungssteigerung f -en
  Leistungsträger m same person
  Leitbild n -er
  Leitfaden m umlaut PF=zu
  Leitlinie f -n
  Leitung f -en
  Lektion f -en
  Lektüre f -n
  Lesart f -en
  Lesbarkeit f no-plural
  Leser m same person
  Leserschaft f -en
  Lesevorgang m umlaut-e event
  Lesung f -en event
  Leuchte f -n
  Leuchtkraft f no-plural
  Leuchtturm m umlaut-e
  Leukämie f -n
  Leute m plural-only person
  Level m n -s numbered
  Lexikon n same plural=Lexika
  Liberalisierung f -en
  Liberalismus m no-plural
  Licht n -er
  Lichtblick m -e
  Lichtbogenbildung f no-plural
  Lichtgeschwindigkeit f no-plural
  Lichtquelle f -n
  Liebe f no-plural PF=zu
  Liebesgeschichte f -n
  Liebeskummer m no-plural
  Liebesleben n no-plural
  Liebhaber m same person
  Liebling m -e
  Lied n -er
  Lieferant m weak-noun person
  Lieferprogramm n -e
  Lieferumfang m no-plural
  Lieferung f -en event
  Lieferwagen m same
  Lieferzustand m umlaut-e
  Liegenschaft f -en
  Liga f same plural=Ligen
  Lilie f -n
  Limit n -s
  Limonade f -n
  Limousine f -n
  Linde f -n
  Linearitätsfehler m same
  Linguistik f no-plural
  Linie f -n
  Linienbreite f -n
  Linienstärke f -n
  Linkshänder m same person
  Linksklick m -s
  Linkspartei f -en
  Linse f -n
  Lippe f -n
  Lippenstift m -e
  Liquidität f no-plural
  Liste f -n PF=mit/von
  Listenebene f -n
  Liter m n same unit
  Literatur f -en
  Literatureintrag m umlaut-e
  Literaturgeschichte f -n
  Literaturwissenschaft f -en
  Liturgie f -n
  Livestream m -s
  Liveticker m same
  Lizenz f -en PF=für
  Lkw m -s
  Lob n no-plural
  Loch n umlaut-er
  Lochabstand m umlaut-e
  Löffel m same
  Log n -s
  Logarithmus m same plural=Logarithmen
  Logdatei f -en
  Logik f -en
  Login m n -s event
  Logistik f no-plural
  Logo n -s
  Lohn m umlaut-e
  Lohnsteuer f -n
  Lok f -s
  Lokalisierung f -en
  Lokführer m same person
  Lokomotive f -n
  Löschdecke f -n
  Löschmittel n same
  Löschpulver n same
  Löschung f -en event
  Lösegeld n -er
  Lösemittel n same
  Lösung f -en PF=für
  Lösungsansatz m umlaut-e
  Lotterie f -n
  Lotto n -s
  Löwe m weak-noun
  Löwenzahn m no-plural
  Loyalität f -en
  Lücke f -n PF=zwischen
  Luft f umlaut-e
  Luftangriff m -e
  Luftballon m -s
  Lüfter m same device
  Lüfterstufe f -n
  Luftfahrt f no-plural
  Luftfeuchte f no-plural
  Luftfeuchtigkeit f no-plural
  Luftraum m umlaut-e
  Luftreiniger m same
  Luftverbrauch m no-plural
  Luftverschmutzung f no-plural
  Luftwaffe f -n
  Lüge f -n
  Lügner m same person
  Lumpen m same
  Lunge f -n
  Lungenentzündung f -en
  Lupe f -n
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
  Magnet m -e
  Mahlzeit f -en event
  Mahnmal n -e
  Mahnung f -en
  Mai m -e month
  Maintainer m same person
  Mais m no-plural
  Majestät f -en
  Makefile n -s
  Makel m same
  Makler m same person
  Makrosicherheit f no-plural
  Mal n -e time
  Maler m same person
  Malerei f -en
  Malz n no-plural
  Management n -s
  Mandat n -e
  Mandel f -n
  Mangel m umlaut PF=an
  Manier f -en
  Manipulation f -en
  Manko n -s
  Männchen n same
  Männlichkeit f no-plural
  Mannschaft f -en
  Manöver n same
  Mantel m umlaut
  Manufaktur f -en place
  Manuskript n -e
  Mappe f -n
  Märchen n same
  Marge f -n
  Marihuana n no-plural
  Marine f -n
  Marionette f -n
  Marke f -n
  Markenzeichen n same
  Marker m same
  Marketing n no-plural
  Markierung f -en
  Markt m umlaut-e
  Marktanteil m -e
  Marktführer m same
  Marktgemeinde f -n place
  Marktplatz m umlaut-e place
  Marmelade f -n
  Marsch m umlaut-e event
  Märtyrer m same person
  Marxismus m no-plural
  März m -e month
  Maschine f -n device
  Maschinenführer m same person
  Maschinengewehr n -e
  Maschinenschaden m umlaut
  Maschinensicherheit f no-plural
  Maschinenteil n -e
  Masern f plural-only
  Maske f -n
  Maskottchen n same
  Maß n -e PF=an/für
  Massaker n same
  Masse f -n
  Maßeinheit f -en
  Massentierhaltung f no-plural
  Maßlinie f -n
  Maßnahme f -n PF=gegen/zu
  Maßstab m umlaut-e
  Maßzeichnung f -en
  Master m same device
  Masterarbeit f -en
  Masterplan m umlaut-e
  Material n same plural=Materialien
  Materialschaden m umlaut
  Materie f -n
  Mathe f no-plural
  Mathematik f no-plural score=-0.5
  Mathematiker m same person
  Matratze f -n
  Matsch m no-plural
  Matura f no-plural
  Mauer f -n
  Mauerfall m no-plural event
  Maulwurf m umlaut-e
  Maurer m same person
  Maximalwert m -e
  Maxime f -n
  Maximierung f -en
  Maximum n same plural=Maxima PF=an
  Mechaniker m same person
  Mechanismus m same plural=Mechanismen
  Medaille f -n
  Median m -e
  Mediathek f -en
  Mediendatei f -en
  Medienkompetenz f -en
  Medientemperatur f -en
  Medikament n -e
  Medium n same plural=Medien
  Medizin f no-plural
  Mediziner m same person
  Medizinstudium n no-plural
  Medizintechnik f no-plural
  Meer n -e
  Meereshöhe f -n
  Meeresspiegel m no-plural
  Meerschweinchen n same
  Megabyte n -s unit
  Mehl n -e
  Mehrfachauswahl f -en
  Mehrfamilienhaus n umlaut-er place
  Mehrheit f -en
  Mehrkosten f plural-only
  Mehrwert m -e
  Mehrwertsteuer f -n
  Mehrzahl f no-plural
  Meile f -n unit
  Meilenstein m -e
  Meinung f -en PF=zu
  Meinungsfreiheit f no-plural
  Meinungsverschiedenheit f -en
  Meister m same person
  Meisterschaft f -en event
  Meistertitel m same
  Meisterwerk n -e
  Melancholie f no-plural
  Meldung f -en labelled PF=über
  Meldungsfeld n -er
  Melodie f -n
  Melone f -n
  Memoiren f plural-only
  Menge f -n measured PF=an/von
  Mengenoperation f -en
  Mensa f same plural=Mensen place
  Mensch m weak-noun person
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
  Menü n -s labelled
  Menübefehl m -e
  Menüpunkt m -e labelled
  Merkmal n -e
  Messe f -n event
  Messer n same
  Messfehler m same
  Messort m -e place
  Messpunkt m -e
  Messung f -en event
  Messvorgang m umlaut-e event
  Metadaten n plural-only
  Metall n -e
  Metallteil n -e
  Metapaket n -e
  Metapher f -n
  Meter m same unit
  Methan n no-plural
  Methode f -n labelled PF=zu
  Methodik f -en
  Metropole f -n place
  Metropolregion f -en place
  Mett n no-plural
  Metzger m same person
  Meute f -n
  Mexikaner m same person
  Miene f -n
  Miete f -n
  Mieter m same person
  Mietpreis m -e
  Mietpreisbremse f -n
  Mietvertrag m umlaut-e
  Mietwagen m same
  Mietwohnung f -en place
  Migräne f -n
  Migration f -en event PF=auf
  Mikrofon n -e device
  Mikroorganismus m same plural=Mikroorganismen
  Mikroskop n -e device
  Mikrowelle f -n device
  Mikrowellengerät n -e device
  Milch f no-plural
  Milchaufschäumer m same device
  Milchstraße f no-plural
  Milieu n -s
  Militär n no-plural
  Miliz f -en
  Milliarde f -n unit
  Millimeter m same unit
  Million f -en unit
  Millisekunde f -n time
  Milz f -en
  Mimik f no-plural
  Min. f same time
  Minderheit f -en
  Minderung f -en
  Mindestabstand m umlaut-e
  Mindestanzahl f no-plural
  Mindestgröße f -n
  Mindestlohn m umlaut-e
  Mindesttemperatur f -en
  Mindestwert m -e
  Mine f -n
  Mineral n same plural=Mineralien
  Mineralwasser n umlaut
  Miniatur f -en
  Miniaturansicht f -en
  Minimalwert m -e
  Minimum n same plural=Minima PF=an
  Minister m same person
  Ministerium n same plural=Ministerien
  Ministerrat m umlaut-e
  Minus n same
  Minustemperatur f -en
  Minuszeichen n same
  Minute f -n time
  Mischung f -en PF=aus
  Mischungsverhältnis n -se
  Misere f -n
  Missachtung f no-plural
  Missbrauch m umlaut-e
  Misserfolg m -e
  Misshandlung f -en
  Mission f -en
  Missstand m umlaut-e
  Misstrauen n no-plural
  Missverständnis n -se
  Mist m no-plural
  Mitarbeiter m same person
  Mitbegründer m same person
  Mitbestimmung f no-plural
  Mitbewerber m same person
  Mitbewohner m same person
  Mitbürger m same person
  Mitgefühl n no-plural
  Mitglied n -er person PF=in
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
  Mitte f -n
  Mitteilung f -en PF=an
  Mittel n same PF=zu
  Mittelalter n no-plural time
  Mittelfeld n -er
  Mittelfeldspieler m same person
  Mittelfinger m same
  Mittelklasse f -n
  Mittellinie f -n
  Mittelpunkt m -e
  Mittelschicht f -en
  Mittelschule f -n place
  Mittelstand m no-plural
  Mittelwert m -e PF=aus
  Mitternacht f no-plural time
  Mittwoch m -e time
  Mitwirkung f no-plural
  Mobbing n no-plural
  Möbel n same
  Mobiliar n no-plural
  Mobilisierung f -en
  Mobilität f no-plural
  Mobilteil n -e
  Mobiltelefon n -e device
  Mode f -n
  Modell n -e
  Modem n -s device
  Moderation f -en
  Modernisierung f -en event
  Modifikation f -en
  Modul n -e labelled
  Modus m same plural=Modi labelled numbered
  Moduseinstellung f -en
  Möglichkeit f -en PF=zu
  Mohn m no-plural
  Möhre f -n
  Mol n -e unit
  Molekül n -e
  Moll n no-plural
  Moment m n -e time
  Momentaufnahme f -n
  Monarchie f -n
  Monat m -e time
  Mond m -e
  Monitor m -e device
  Monolog m -e
  Monopol n -e
  Montag m -e time
  Montage f -n event
  Montageanleitung f -en
  Montageanweisung f -en
  Montagearbeit f -en event
  Montagefehler m same
  Montagehinweis m -e
  Montageort m -e place
  Montagepersonal n no-plural person
  Moor n -e place
  Moos n -e
  Moped n -s
  Moral f no-plural
  Mord m -e
  Morddrohung f -en
  Mörder m same person
  Mordkommission f -en
  Morgen m same time
  Morgengrauen n no-plural time
  Mosaik n -e
  Mosaikstein m -e
  Moschee f -n place
  Mosel f no-plural place
  Motiv n -e
  Motivation f -en
  Motor m -en device
  Motorrad n umlaut-er
  Motorradfahrer m same person
  Motorschaden m umlaut
  Motorschutz m no-plural
  Motorsport m no-plural
  Motto n -s
  Mountainbike n -s
  Möwe f -n
  Mücke f -n
  Müdigkeit f no-plural
  Mühe f -n
  Müll m no-plural
  Müllabfuhr f -en
  Mülleimer m same
  Mülltonne f -n
  Multiplikation f -en PF=mit
  Multiplikationszeichen n same
  Mund m umlaut-er body
  Mundart f -en
  Mündung f -en
  Munition f no-plural
  Münze f -n
  Mus n -e
  Muschel f -n
  Museum n same plural=Museen place
  Musik f no-plural
  Musiker m same person
  Musikhochschule f -n place
  Musikinstrument n -e
  Muskel m -n
  Muskulatur f -en
  Müsli n -s
  Muster n same
  Mut m no-plural
  Mutation f -en
  Mutter f -n
  Muttersprache f -n
  Muttertag m -e time
  Mütze f -n
  Mysterium n same plural=Mysterien
  Mystik f no-plural
  Mythologie f -n
  Mythos m same plural=Mythen
  Nachbar m -n person
  Nachbarland n umlaut-er place
  Nachbarschaft f -en
  Nachbearbeitung f -en event
  Nachbesitzer m same person
  Nachbildung f -en
  Nachdruck m -e
  Nachfolger m same person
  Nachforschung f -en
  Nachfrage f -n PF=nach
  Nachhaltigkeit f no-plural
  Nachhilfe f no-plural
  Nachkommastelle f -n
  Nachkriegszeit f no-plural
  Nachmittag m -e time
  Nachname m weak-noun
  Nachricht f -en PF=an
  Nachrichtenagentur f -en
  Nachruf m -e
  Nachschub m no-plural
  Nachsicht f no-plural
  Nachspielzeit f -en
  Nächstenliebe f no-plural
  Nacht f umlaut-e time
  Nachteil m -e
  Nachtigall f -en
  Nachtisch m -e
  Nachtruhe f no-plural
  Nachtschicht f -en
  Nachverfolgung f -en
  Nachweis m -e PF=über
  Nachwelt f no-plural
  Nachwort n -e
  Nachwuchs m no-plural
  Nacken m same
  Nacktheit f no-plural
  Nadel f -n
  Nähe f no-plural PF=zu
  Näherung f -en
  Nährboden m umlaut
  Nährstoff m -e
  Nahrung f no-plural
  Nahrungsmittel n same
  Nahverkehr m no-plural
  Naivität f no-plural
  Name m weak-noun labelled
  Namenskonvention f -en
  Namensraum m umlaut-e
  Narbe f -n
  Narkose f -n
  Nase f -n body
  Nassbereich m -e place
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
  Natur f -en
  Naturforscher m same person
  Naturkatastrophe f -n
  Naturschutz m no-plural
  Naturschutzgebiet n -e place
  Naturwissenschaft f -en
  Naturwissenschaftler m same person
  Navi n -s device
  Navigation f -en
  Navigationsgerät n -e device
  Nebel m same
  Nebeneffekt m -e
  Nebenjob m -s
  Nebenkosten f plural-only
  Nebensache f -n
  Nebenwirkung f -en
  Neid m no-plural
  Neigung f -en PF=zu
  Neigungswinkel m same
  Nenner m same
  Nennmaß n -e
  Nennung f -en
  Neoliberalismus m no-plural
  Nerv m -en
  Nervensystem n -e
  Nervosität f no-plural
  Nest n -er
  Nettogewicht n -e
  Netz n -e
  Netzneutralität f no-plural
  Netzteil n -e device
  Netzwerk n -e
  Netzwerkkarte f -n
  Neuauflage f -n
  Neuausrichtung f -en
  Neubau m same plural=Neubauten
  Neubaugebiet n -e place
  Neuberechnung f -en event
  Neuerscheinung f -en
  Neuerung f -en
  Neufassung f -en
  Neugestaltung f -en
  Neugier f no-plural
  Neugierde f no-plural
  Neugründung f -en
  Neuheit f -en
  Neuigkeit f -en
  Neuinstallation f -en event
  Neukonfiguration f -en event
  Neuland n no-plural
  Neuling m -e person
  Neunziger m plural-only time
  Neuordnung f -en
  Neuregelung f -en
  Neurologie f no-plural
  Neustart m -s event
  Neutralität f no-plural
  Neutralreiniger m same
  Neuwagen m same
  Neuwahl f -en event
  Neuzeit f no-plural
  Neuzugang m umlaut-e
  Neuzustand m umlaut-e
  Nichtbeachtung f no-plural
  Nichtbenutzung f no-plural
  Nichtgebrauch m no-plural
  Nickerchen n same
  Niedergang m no-plural
  Niederlage f -n
  Niederländer m same person
  Niederlassung f -en place
  Niere f -n
  Nikotin n no-plural
  Nische f -n
  Nischenmaß n -e
  Niveau n -s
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
  Norm f -en
  Normalbetrieb m no-plural event
  Normalität f no-plural
  Normalverteilung f -en
  Normteil n -e
  Norweger m same person
  Nostalgie f no-plural
  Not f umlaut-e score=-0.5
  Notaufnahme f -n place
  Notbetrieb m no-plural event
  Note f -n
  Notenbank f -en
  Notfall m umlaut-e event
  Nötigung f -en
  Notiz f -en
  Notizbuch n umlaut-er
  Notlage f -n
  Notruf m -e
  Notrufnummer f -n
  Notstand m umlaut-e
  Notwehr f no-plural
  Notwendigkeit f -en
  Novelle f -n
  November m same month
  Novum n same plural=Nova
  Nr. f same numbered
  Nuance f -n
  Nudel f -n
  Null f -en
  Nummer f -n numbered
  Nummernschild n -er
  Nuss f umlaut-e
  Nussbaum m umlaut-e
  Nut f -en
  Nutzen m same
  Nutzer m same person
  Nutzfläche f -n
  Nutzinhalt m -e
  Nutzung f -en event
  Nutzungsdauer f no-plural time
  Oase f -n
  Oberbefehlshaber m same person
  Oberbürgermeister m same person
  Oberfläche f -n
  Oberflächentemperatur f -en
  Obergeschoss n -e place
  Obergrenze f -n
  Oberhitze f no-plural
  Oberkante f -n
  Oberlandesgericht n -e
  Oberleitung f -en
  Obermenge f -n
  Oberschenkel m same
  Oberschicht f -en
  Oberschule f -n place
  Oberseite f -n
  Oberteil n -e
  Obhut f no-plural
  Objektiv n -e
  Objektivfehler m same
  Objektivität f no-plural
  Obrigkeit f -en
  Obst n no-plural
  Ochse m weak-noun
  Odyssee f -n
  Ofen m umlaut device
  Offenbarung f -en
  Offenheit f no-plural
  Öffentlichkeit f no-plural
  Öffentlichkeitsarbeit f no-plural
  Offizier m -e person
  Öffnerkontakt m -e
  Öffnung f -en
  Öffnungszeit f -en
  Ohnmacht f -en
  Ohr n -en body
  Ohrfeige f -n
  Ohrring m -e
  Ohrstöpsel m same
  Ohrwurm m umlaut-er
  Ökologie f no-plural
  Ökonomie f -n
  Ökostrom m no-plural
  Ökosystem n -e
  Oktober m same month
  Oktoberfest n -e event
  Öl n -e
  Oldtimer m same
  Olive f -n
  Olivenöl n -e
  Ölstandskontrolle f -n event
  Ölverbrauch m no-plural
  Ölwechselintervall n -e time
  Olympiade f -n event
  Olympiasieger m same person
  Olympiastadion n same plural=Olympiastadien place
  Onlineshop m -s
  Oper f -n
  Operand m weak-noun
  Operation f -en event
  Operette f -n
  Opfer n same person
  Opposition f -en
  Optik f -en
  Optiker m same person
  Optimierung f -en event
  Optimismus m no-plural
  Opus n same plural=Opera
  Orakel n same
  Orange f -n
  Orchester n same
  Orchidee f -n
  Orden m same
  Ordnung f -en
  Ordnungsamt n umlaut-er
  Ordnungszahl f -en
  Organ n -e
  Organisation f -en
  Organismus m same plural=Organismen
  Orgasmus m same plural=Orgasmen
  Orgel f -n
  Orgie f -n
  Orient m no-plural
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
  Orkan m -e event
  Ort m -e place
  Orthopädie f no-plural
  Ortsbürgermeister m same person
  Ortschaft f -en place
  Ortsgruppe f -n
  Ortskern m -e
  Ortsmitte f -n
  Ortsname m weak-noun
  Ortsteil m -e place
  Ortsvorsteher m same person
  Ortszeit f -en
  Osten m no-plural
  Österreicher m same person
  Ostküste f -n place
  Ostseite f -n
  Ouvertüre f -n
  Oxidationsmittel n same
  Ozean m -e
  Paar n -e measured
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
  Palette f -n
  Palme f -n
  Pandemie f -n event
  Panik f no-plural
  Panne f -n
  Panorama n same plural=Panoramen
  Panzer m same
  Papagei m -en
  Papier n -e
  Papierformat n -e
  Papierkram m no-plural
  Papiertuch n umlaut-er
  Papierzufuhr f no-plural
  Paprika f -s
  Paradies n -e
  Paragraph m weak-noun numbered
  Parallelbetrieb m no-plural event
  Parallele f -n
  Parameter m same labelled
  Parasit m weak-noun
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
  Parser m same
  Partei f -en
  Parteiführung f -en
  Parteitag m -e event
  Partie f -n
  Partikel n same
  Partikelschwarmoptimierung f -en
  Partitionierer m same
  Partitur f -en
  Partizipation f no-plural
  Partner m same person
  Partnerschaft f -en
  Party f -s event
  Parzelle f -n
  Pass m umlaut-e
  Passage f -n
  Passagier m -e person
  Passwort n umlaut-er
  Patent n -e
  Pater m same person
  Pathologie f -n
  Pathos n no-plural
  Patriarchat n -e
  Patriotismus m no-plural
  Pauschale f -n
  Pause f -n event
  Pavillon m -s place
  Pazifik m no-plural place
  PC m -s device
  Pech n no-plural
  Pegel m same
  Peitsche f -n
  Pelz m -e
  Pendler m same person
  Pension f -en
  Pensionierung f -en
  Perfektion f no-plural
  Periode f -n time
  Perle f -n
  Permutation f -en
  Perser m same person
  Person f -en person
  Personal n no-plural person
  Personalausweis m -e
  Personalien f plural-only
  Personenkreis m -e
  Personenschaden m umlaut
  Personenschutz m no-plural
  Personensicherheit f no-plural
  Personenverkehr m no-plural
  Persönlichkeit f -en
  Perspektive f -n
  Perücke f -n
  Pestizid n -e
  Petersilie f no-plural
  Petition f -en
  Pfadfinder m same person
  Pfand n umlaut-er
  Pfanne f -n
  Pfannkuchen m same
  Pfarrei f -en
  Pfarrer m same person
  Pfarrgemeinde f -n
  Pfarrhaus n umlaut-er place
  Pfarrkirche f -n
  Pfeffer m no-plural
  Pfefferspray n -s
  Pfeil m -e PF=nach
  Pfeiler m same
  Pfeilrichtung f -en
  Pfeiltaste f -n
  Pfennig m -e unit
  Pferd n -e
  Pfirsich m -e
  Pflanze f -n
  Pflaster n same
  Pflaume f -n
  Pflege f no-plural event
  Pflegeanleitung f -en
  Pflegearbeit f -en event
  Pflegeheim n -e place
  Pflegekraft f umlaut-e person
  Pflegemittel n same
  Pfleger m same person
  Pflegeversicherung f -en
  Pflicht f -en
  Pforte f -n
  Pfote f -n
  Pfund n -e unit
  Pfütze f -n
  Phänomen n -e
  Phantasie f -n
  Pharmaindustrie f -n
  Phase f -n numbered
  Philharmonie f -n
  Philharmoniker m same person
  Philologie f -n
  Philosophie f -n
  Phönix m -e
  Photographie f -n
  Phrase f -n
  Physik f no-plural
  Physiker m same person
  Physiologie f no-plural
  Pickel m same
  Picknick n -s event
  Pille f -n
  Pilotprojekt n -e
  Pils n same
  Pilz m -e
  Pinguin m -e
  Pionier m -e person
  Pipette f -n
  Piste f -n
  Pistole f -n
  Pizza f -s
  Pizzeria f same plural=Pizzerien place
  Pkw m -s
  Plädoyer n -s
  Plakat n -e
  Plakette f -n
  Plan m umlaut-e
  Planet m weak-noun
  Plantage f -n place
  Planung f -en event
  Plastik n no-plural
  Plastiktüte f -n
  Platin n no-plural
  Platte f -n
  Plattenplatz m no-plural
  Plattform f -en
  Platz m umlaut-e place PF=für
  Platzbedarf m no-plural
  Plätzchen n same
  Platzierung f -en
  Pleite f -n
  Plenum n same plural=Plenen
  Plus n same
  Pluszeichen n same
  Podiumsdiskussion f -en event
  Poesie f no-plural
  Pointe f -n
  Pokal m -e
  Pokalsieger m same person
  Pol m -e
  Polarkoordinate f -n
  Polemik f -en
  Poliermittel n same
  Politik f no-plural
  Politiker m same person
  Politikwissenschaft f -en
  Politikwissenschaftler m same person
  Polizei f no-plural
  Polizeieinsatz m umlaut-e event
  Polizeigewalt f no-plural
  Polizeipräsidium n same plural=Polizeipräsidien place
  Polizeirevier n -e place
  Polynom n -e
  Pommes f plural-only
  Pony n -s
  Popmusik f no-plural
  Popularität f no-plural
  Populismus m no-plural
  Popup n -s
  Pore f -n
  Port m -s numbered
  Portabilität f no-plural
  Portal n -e
  Portemonnaie n -s
  Portion f -en
  Porto n -s
  Porträt n -s
  Pos. f same numbered
  Posaune f -n
  Pose f -n
  Position f -en labelled numbered
  Positionierung f -en event
  Positionsnummer f -n
  Post f no-plural
  Postausgang m umlaut-e
  Postausgangsserver m same
  Posteingang m umlaut-e
  Posteingangsserver m same
  Postkarte f -n
  Postleitzahl f -en
  Potenz f -en
  Pott m umlaut-e
  Pracht f no-plural
  Prädikat n -e
  Präferenz f -en
  Praktik f -en
  Praktiker m same person
  Praktikum n same plural=Praktika event
  Praline f -n
  Prämie f -n
  Prämisse f -n
  Pranger m same
  Präparat n -e
  Präsenz f -en
  Präsidentschaft f -en
  Präsidentschaftswahl f -en event
  Präsidium n same plural=Präsidien
  Prävention f no-plural
  Praxis f same plural=Praxen
  Präzision f no-plural
  Prediger m same person
  Preis m -e
  Preisgeld n -er
  Preisgestaltung f -en
  Preisträger m same person
  Preisverleihung f -en event
  Premiere f -n event
  Premierminister m same person
  Pressekonferenz f -en event
  Pressemitteilung f -en
  Priester m same person
  Prinzip n same plural=Prinzipien
  Priorität f -en
  Prise f -n unit
  Privatbesitz m no-plural
  Privatisierung f -en
  Privatleben n no-plural
  Privatsphäre f no-plural
  Privatwirtschaft f no-plural
  Probe f -n
  Probebetrieb m no-plural event
  Probezeit f -en time
  Problem n -e PF=bei/mit
  Problematik f -en
  Produkt n -e PF=aus
  Produktion f -en event
  Produktivität f no-plural
  Produktsicherheit f no-plural
  Professionalität f no-plural
  Professur f -en
  Profil n -e
  Prognose f -n
  Programm n -e labelled PF=zu
  Programmablauf m umlaut-e
  Programmdauer f no-plural time
  Programmierschnittstelle f -n
  Programmierung f -en event
  Projekt n -e
  Projektion f -en
  Projektleiter m same person
  Prolog m -e
  Promille n same unit
  Pronomen n same
  Prophezeiung f -en
  Prophylaxe f -n
  Proportion f -en
  Prosa f no-plural
  Prospekt m -e
  Prostata f no-plural
  Protein n -e
  Protest m -e PF=gegen
  Protestantismus m no-plural
  Protokoll n -e
  Protokolldatei f -en
  Prototyp m -en
  Provider m same
  Provinz f -en place
  Provision f -en
  Provokation f -en
  Proxyserver m same
  Prozent n -e unit
  Prozentpunkt m -e unit
  Prozentsatz m umlaut-e
  Prozentwert m -e
  Prozentzahl f -en
  Prozentzeichen n same
  Prozess m -e event
  Prozession f -en event
  Prozessor m -en
  Prüfer m same person
  Prüfgerät n -e device
  Prüfintervall n -e time
  Prüfplakette f -n
  Prüfprotokoll n -e
  Prüfstelle f -n place
  Prüfsumme f -n
  Prüfung f -en event PF=auf
  Prüfzeichen n same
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
  Puffer m same
  Pulli m -s
  Pullover m same
  Puma m -s
  Pumpe f -n device
  Punkt m -e numbered
  Pünktlichkeit f no-plural
  Punktreduktion f -en
  Puppe f -n
  Putsch m -e event
  Putzmittel n same
  Putztuch n umlaut-er
  Pyramide f -n
  Quadrat n -e
  Quadratkilometer m same unit
  Quadratmeter m n same unit
  Quadratwurzel f -n
  Qual f -en
  Qualifikation f -en
  Qualifizierung f -en
  Qualität f -en
  Qualitätssicherung f no-plural
  Quantität f -en
  Quarantäne f -n
  Quark m no-plural
  Quartal n -e time
  Quartett n -e
  Quartier n -e place
  Quelle f -n PF=für
  Quere f no-plural
  Querformat n -e
  Querschnitt m -e
  Quetschverletzung f -en
  Quintett n -e
  Quittung f -en
  Quote f -n
  Quotient m weak-noun PF=aus
  Rabatt m -e
  Rabbiner m same person
  Rabe m weak-noun
  Rache f no-plural
  Rachen m same
  Rad n umlaut-er
  Radfahrer m same person
  Radiant m same unit
  Radikalisierung f -en
  Radikand m weak-noun
  Radio n -s device
  Radioaktivität f no-plural
  Radiosender m same
  Radius m same plural=Radien
  Radler m same person
  Radsport m no-plural
  Radtour f -en event
  Radweg m -e
  Rahmen m same
  Rahmenbedingung f -en
  Rahmenprogramm n -e
  Rahmenvorlage f -n
  Rahmenwerk n -e
  Rakete f -n
  Rallye f -s event
  Rampenlicht n no-plural
  Rand m umlaut-er
  Randale f no-plural
  Rändel n same
  Rang m umlaut-e
  Rangliste f -n
  Rasen m same
  Raser m same person
  Rasse f -n
  Rassismus m no-plural
  Raster n same
  Rasterung f -en
  Rat m umlaut-e score=-0.5
  Rate f -n
  Ratgeber m same
  Rathaus n umlaut-er place
  Rationalität f no-plural
  Ratschlag m umlaut-e
  Rätsel n same
  Ratte f -n
  Raub m no-plural
  Räuber m same person
  Raubüberfall m umlaut-e event
  Rauchentwicklung f no-plural
  Raucher m same person
  Rauchverbot n -e
  Raum m umlaut-e place
  Raumfahrt f no-plural
  Räumlichkeit f -en place
  Raumschiff n -e
  Raumsolltemperatur f -en
  Raumstation f -en place
  Raumtemperatur f -en
  Räumung f -en event
  Rauschen n no-plural
  Rauswurf m umlaut-e
  Raute f -n
  Razzia f same plural=Razzien event
  Reader m same
  Reaktion f -en PF=auf
  Reaktionszeit f -en time
  Reaktor m -en device
  Realisierung f -en event
  Realismus m no-plural
  Realität f -en
  Realschule f -n place
  Realteil m -e
  Rebe f -n
  Reboot m -s event
  Rechen m same
  Rechenleiste f -n
  Rechenschaft f no-plural
  Recherche f -n
  Rechner m same device
  Rechnung f -en
  Rechnungswesen n no-plural
  Recht n -e PF=auf
  Rechteck n -e
  Rechteinhaber m same person
  Rechtfertigung f -en
  Rechtsanspruch m umlaut-e
  Rechtschreibfehler m same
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
  Recyclinghof m umlaut-e place
  Redakteur m -e person
  Redaktion f -en
  Rede f -n event
  Redewendung f -en
  Redner m same person
  Reduktion f -en
  Reduzierung f -en
  Reederei f -en
  Referat n -e
  Referendum n same plural=Referenden event
  Referenz f -en PF=auf
  Reform f -en
  Reformation f no-plural
  Regal n -e
  Regel f -n PF=für
  Regelbereich m -e
  Regelfall m umlaut-e
  Regelgerät n -e device
  Regelung f -en
  Regelwerk n -e
  Regen m no-plural
  Regenbogen m same
  Regeneriersalz n -e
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
  Region f -en place
  Regisseur m -e person
  Register n same labelled
  Registerkarte f -n labelled
  Registrierung f -en event
  Reglement n -s
  Regler m same device labelled
  Regulierung f -en
  Reh n -e
  Reha f -s
  Reibfläche f -n
  Reich n -e
  Reichsbürger m same person
  Reichskanzler m same person
  Reichstag m -e
  Reichtum m umlaut-er
  Reifbildung f no-plural
  Reifendruckkontrolle f -n event
  Reifenschaden m umlaut
  Reihe f -n measured PF=an/von
  Reihenfolge f -n
  Reinheit f no-plural
  Reinigung f -en event
  Reinigungsarbeit f -en event
  Reinigungshinweis m -e
  Reinigungspersonal n no-plural person
  Reinraum m umlaut-e place
  Reis m no-plural
  Reise f -n event PF=nach
  Reisebüro n -s place
  Reiseführer m same
  Reisepass m umlaut-e
  Reiseziel n -e
  Reißfestigkeit f no-plural
  Reiter m same labelled
  Reklamation f -en
  Reklame f -n
  Rekonstruktion f -en
  Rekord m -e
  Rekordmeister m same
  Relation f -en PF=zwischen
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
  Rentner m same person
  Reparametrisierung f -en
  Reparatur f -en event PF=an
  Reparaturanleitung f -en
  Reparaturarbeit f -en event
  Reparaturfall m umlaut-e
  Repertoire n -s
  Replik f -en
  Reportage f -n
  Reporter m same person
  Repräsentation f -en
  Reproduktion f -en
  Reptil n same plural=Reptilien
  Republik f -en
  Republikaner m same person
  Reserve f -n
  Reservierung f -en
  Residenz f -en place
  Residuum n same plural=Residuen
  Respekt m no-plural PF=vor
  Ressentiment n -s
  Ressort n -s
  Ressource f -n
  Rest m -e
  Restaurant n -s place
  Restauration f -en
  Restaurierung f -en event
  Restfeuchte f no-plural
  Restgefahr f -en
  Restlaufzeit f -en time
  Restmüll m no-plural
  Restzeit f -en time
  Resultat n -e
  Retrospektive f -n
  Rettung f -en event
  Rettungskraft f umlaut-e person
  Rettungswagen m same
  Reue f no-plural
  Revanche f -n
  Revier n -e place
  Revolte f -n event
  Revolution f -en event
  Revue f -n
  Rezension f -en
  Rezept n -e
  Rezeption f -en place
  Rezeptor m -en
  Rezession f -en
  Rheinland n no-plural place
  Rhetorik f no-plural
  Rhythmus m same plural=Rhythmen
  Richter m same person
  Richtlinie f -n
  Richtung f -en
  Richtwert m -e
  Rind n -er
  Rinde f -n
  Rindfleisch n no-plural
  Ring m -e
  Risiko n same plural=Risiken PF=für
  Rissbildung f no-plural
  Ritter m same person
  Ritual n -e
  Rivalität f -en
  Robbe f -n
  Rock m umlaut-e
  Rockband f -s
  Rockmusik f no-plural
  Rohr n -e
  Rohstoff m -e
  Rolle f -n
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
  Rostbildung f no-plural
  Rostschutz m no-plural
  Rostschutzmittel n same
  Rotation f -en
  Rotationskörper m same
  Route f -n
  Router m same device
  Routine f -n
  Rubel m same unit
  Rubrik f -en labelled
  Rückbau m no-plural event
  Rückblick m -e PF=auf
  Rücken m same
  Rückendeckung f no-plural
  Rückfahrt f -en event
  Rückfall m umlaut-e
  Rückfrage f -n
  Rückgabe f -n
  Rückgang m umlaut-e
  Rückgängig n no-plural
  Rückgrat n -e
  Rückhalt m no-plural
  Rückkehr f no-plural event
  Rücklage f -n
  Rückmeldung f -en
  Rücknahme f -n
  Rücknahmestelle f -n place
  Rückruf m -e
  Rückrunde f -n
  Rucksack m umlaut-e
  Rückschlag m umlaut-e
  Rückschlaggefahr f -en
  Rückschluss m umlaut-e
  Rückschritt m -e
  Rückseite f -n
  Rücksicht f -en PF=auf
  Rücksichtnahme f no-plural
  Rückspiel n -e event
  Rücksprache f -n PF=mit
  Rückstrich m -e
  Rücktaste f -n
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
  Rührschüssel f -n
  Ruine f -n
  Rumpf m umlaut-e
  Runde f -n
  Rundfahrt f -en event
  Rundfunk m no-plural
  Rundgang m umlaut-e
  Rundung f -en
  Runtime f -s
  Rüstung f -en
  Rüstungsindustrie f -n
  Saal m same plural=Säle place
  Saat f -en
  Saatgut n no-plural
  Säbel m same
  Sachbearbeiter m same person
  Sachbeschädigung f -en
  Sachbuch n umlaut-er
  Sache f -n
  Sachlage f -n
  Sachlichkeit f no-plural
  Sachnummer f -n
  Sachschaden m umlaut
  Sachverhalt m -e
  Sackgasse f -n
  Saft m umlaut-e
  Sägezahnwelle f -n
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
  Sammlung f -en PF=von
  Samstag m -e time
  Samstagabend m -e time
  Samtgemeinde f -n place
  Sand m -e
  Sandale f -n
  Sandstein m -e
  Sänger m same person
  Sanierung f -en event
  Sanitäter m same person
  Sanktion f -en
  Sarg m umlaut-e
  Sarkasmus m no-plural
  Satire f -n
  Sättigung f -en
  Sattler m same person
  Satz m umlaut-e measured PF=von
  Satzanfang m umlaut-e
  Satzung f -en
  Satzzeichen n same
  Sauberkeit f no-plural
  Sauerei f -en
  Sauerkraut n no-plural
  Säugetier n -e
  Säule f -n
  Säulendiagramm n -e
  Saum m umlaut-e
  Sauna f -s place
  Saxophon n -e
  Scanner m same device
  Schablone f -n
  Schach n no-plural
  Schachbrett n -er
  Schachtel f -n
  Schachzug m umlaut-e
  Schädel m same
  Schaden m umlaut PF=an
  Schadenersatz m no-plural
  Schadensersatz m no-plural
  Schadensfall m umlaut-e
  Schädigung f -en
  Schadstelle f -n place
  Schaf n -e
  Schäfer m same person
  Schäferhund m -e
  Schaffner m same person
  Schaffung f no-plural
  Schal m -s score=-0.5
  Schallpegel m same
  Schallplatte f -n
  Schallschutz m no-plural
  Schalter m same labelled
  Schaltjahr n -e time
  Schaltung f -en
  Schaltvorgang m umlaut-e event
  Scham f no-plural
  Schande f no-plural
  Schanze f -n
  Schar f -en
  Schärfe f -n
  Scharia f no-plural
  Schattierung f -en
  Schatz m umlaut-e
  Schatzmeister m same person
  Schätzung f -en
  Schau f -en
  Schauer m same
  Schaufenster n same
  Schaumbildung f no-plural
  Schauplatz m umlaut-e place
  Schauspieler m same person
  Schauspielerei f no-plural
  Schauspielhaus n umlaut-er place
  Scheck m -s
  Scheidung f -en event
  Scheiterhaufen m same
  Schema n same plural=Schemata
  Schenkel m same
  Schenkung f -en
  Scherbe f -n
  Schere f -n
  Schergefahr f -en
  Scherstelle f -n place
  Scherz m -e
  Scheuerschwamm m umlaut-e
  Scheune f -n place
  Schicht f -en
  Schichtbetrieb m no-plural event
  Schicksal n -e
  Schieberegler m same labelled
  Schiedsrichter m same person
  Schiff n -e
  Schiffer m same person
  Schifffahrt f no-plural
  Schild n -er
  Schilderung f -en
  Schildkröte f -n
  Schilling m -e unit
  Schimmelbildung f no-plural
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
  Schlag m umlaut-e
  Schlaganfall m umlaut-e
  Schlager m same
  Schläger m same
  Schlägerei f -en
  Schlagfestigkeit f no-plural
  Schlagwort n umlaut-er
  Schlagzeile f -n
  Schlagzeug n -e
  Schlagzeuger m same person
  Schlange f -n
  Schlappe f -n
  Schlauch m umlaut-e
  Schleier m same
  Schleifarbeit f -en event
  Schleife f -n
  Schleim m -e
  Schleudergang m umlaut-e
  Schleudergefahr f -en
  Schließerkontakt m -e
  Schlosser m same person
  Schlosspark m -s place
  Schlucht f -en place
  Schluck m -e
  Schluss m umlaut-e
  Schlüssel m same
  Schlüsselbund m -e
  Schlüsselfeld n -er
  Schlussfolgerung f -en
  Schlusslicht n -er
  Schlussstrich m -e
  Schlusswert m -e
  Schmarotzer m same person
  Schmelzpunkt m -e
  Schmerz m -en
  Schmerzensgeld n no-plural
  Schmerzmittel n same
  Schmetterling m -e
  Schmierintervall n -e time
  Schmuck m no-plural
  Schmuckstück n -e
  Schnabel m umlaut
  Schnäppchen n same
  Schnappschuss m umlaut-e
  Schnaps m umlaut-e
  Schnauze f -n
  Schnee m no-plural
  Schneefall m umlaut-e
  Schneide f -n
  Schnelligkeit f no-plural
  Schnellladegerät n -e device
  Schnelltaste f -n
  Schnitt m -e
  Schnittbereich m -e place
  Schnittgefahr f -en
  Schnitthöhe f -n
  Schnittlinie f -n
  Schnittpunkt m -e
  Schnittschutzhandschuh m -e
  Schnittschutzhose f -n
  Schnittstelle f -n PF=zu/zwischen
  Schnitttiefe f -n
  Schnitzel n same
  Schnupfen m no-plural
  Schnurrbart m umlaut-e
  Schock m -s
  Schoko f no-plural
  Schokolade f -n
  Schönheit f -en
  Schöpfer m same person
  Schöpfung f -en
  Schraffur f -en
  Schramme f -n
  Schrank m umlaut-e
  Schranke f -n
  Schraube f -n
  Schrecken m same
  Schrei m -e
  Schreibberechtigung f -en
  Schreibmaschine f -n device
  Schreibrichtung f -en
  Schreibschutz m no-plural
  Schreibtisch m -e
  Schreibzyklus m same plural=Schreibzyklen
  Schrein m -e
  Schreiner m same person
  Schriftenreihe f -n
  Schriftführer m same person
  Schriftgrad m -e
  Schriftsteller m same person
  Schriftzeichen n same
  Schriftzug m umlaut-e
  Schritt m -e numbered
  Schrittweite f -n
  Schublade f -n
  Schuh m -e
  Schuhmacher m same person
  Schulabschluss m umlaut-e
  Schulbildung f no-plural
  Schuld f -en
  Schulden f plural-only
  Schuldner m same person
  Schule f -n place
  Schüler m same person
  Schulhaus n umlaut-er place
  Schulleiter m same person
  Schulleitung f -en
  Schulter f -n body
  Schulzeit f -en time
  Schuppen m same place
  Schuss m umlaut-e
  Schüssel f -n
  Schusswaffe f -n
  Schutt m no-plural
  Schutz m no-plural PF=gegen/vor
  Schutzbereich m -e place
  Schützenfest n -e event
  Schutzengel m same
  Schutzfolie f -n
  Schutzkleidung f no-plural
  Schutzkontakt m -e
  Schwäche f -n
  Schwachsinn m no-plural
  Schwachstelle f -n
  Schwager m umlaut person
  Schwalbe f -n
  Schwammtuch n umlaut-er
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
  Schweißarbeit f -en event
  Schweizer m same person
  Schwelle f -n
  Schwellenwert m -e
  Schwellung f -en
  Schwellwert m -e
  Schwergewicht n -e
  Schwerkraft f no-plural
  Schwerpunkt m -e
  Schwert n -er
  Schwester f -n person
  Schwiegermutter f umlaut person
  Schwiegertochter f umlaut person
  Schwiegervater m umlaut person
  Schwierigkeit f -en PF=mit
  Schwierigkeitsgrad m -e
  Schwimmbad n umlaut-er place
  Schwindel m no-plural
  Schwingung f -en
  Schwingungsgesamtwert m -e
  Schwung m umlaut-e
  See m -n
  Seele f -n
  Seelsorge f no-plural
  Seelsorger m same person
  Segen m same
  Segler m same person
  Segment n -e
  Sehenswürdigkeit f -en
  Sehnsucht f umlaut-e PF=nach
  Seide f -n
  Seife f -n
  Seifenlauge f -n
  Seilbahn f -en
  Seite f -n numbered
  Seitenanfang m umlaut-e
  Seitenanzahl f -en
  Seitenende n -n
  Seitensprung m umlaut-e
  Seitenteil n -e
  Seitenverhältnis n -se
  Sek. f same time
  Sekretariat n -e
  Sekt m -e
  Sektion f -en
  Sektor m -en
  Sekundarstufe f -n
  Sekunde f -n time
  Selbständigkeit f no-plural
  Selbstbestimmung f no-plural
  Selbstbewusstsein n no-plural
  Selbstentzündungstemperatur f -en
  Selbstmord m -e
  Selbstreinigung f -en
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
  Seminar n -e event
  Senat m -e
  Sendezeit f -en
  Sendung f -en
  Senf m no-plural
  Sensation f -en
  Sensibilität f -en
  Sensor m -en device
  Sensorfehler m same
  Separator m -en
  September m same month
  Sequenz f -en
  Serie f -n
  Serienausstattung f -en
  Seriendruck m -e
  Seriennummer f -n
  Serife f -n
  Service m -s
  Serviceanleitung f -en
  Servicearbeit f -en event
  Servicefall m umlaut-e
  Servicepersonal n no-plural person
  Servicestelle f -n place
  Serviette f -n
  Sessel m same
  Setup n -s event
  Seuche f -n
  Sexismus m no-plural
  Sexualität f no-plural
  Shisha f -s
  Shitstorm m -s
  Sicherheit f -en
  Sicherheitsabfrage f -n
  Sicherheitsdatenblatt n umlaut-er
  Sicherheitsgrund m umlaut-e
  Sicherheitshinweis m -e
  Sicherheitsprüfung f -en event
  Sicherheitsrat m no-plural
  Sicherheitsrisiko n same plural=Risiken
  Sicherheitsvorkehrung f -en
  Sicherheitszeichen n same
  Sicherstellung f -en
  Sicherung f -en PF=gegen
  Sicherungskopie f -n
  Sicht f -en
  Sichtbarkeit f no-plural
  Sichtkontakt m -e
  Sichtung f -en
  Sichtweise f -n
  Sichtweite f -n
  Siedler m same person
  Siedlung f -en place
  Sieg m -e PF=über
  Siegel n same
  Sieger m same person
  Siegerehrung f -en event
  Signal n -e
  Signatur f -en
  Silbe f -n
  Silbentrennvorschlag m umlaut-e
  Silber n no-plural
  Sinfonie f -n
  Sinn m -e
  Sinnbild n -er
  Sinnlichkeit f no-plural
  Sinus m same
  Sippe f -n
  Sitte f -n
  Situation f -en
  Sitzhöhe f -n
  Sitzplatz m umlaut-e
  Skala f same plural=Skalen
  Skalar m -e
  Skalierung f -en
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
  Smartphone n -s device
  Sneaker m -s
  Snowboard n -s
  Socke f -n
  Sockel m same
  Sofa n -s
  Sofortmaßnahme f -n
  Software f no-plural
  Sohle f -n
  Soja n no-plural
  Solarisation f -en
  Söldner m same person
  Solidarität f no-plural
  Solo n -s
  Sommer m same time
  Sommerbetrieb m no-plural event
  Sommerferien f plural-only time
  Sommerfest n -e event
  Sommerpause f -n time
  Sommersemester n same time
  Sommerzeit f -en
  Sonate f -n
  Sonderangebot n -e
  Sonderausstattung f -en
  Sonderzeichen n same
  Sonderzubehör n no-plural
  Sonnabend m -e time
  Sonne f -n
  Sonnenaufgang m umlaut-e event
  Sonnenblume f -n
  Sonnenbrand m umlaut-e
  Sonnenbrille f -n
  Sonnenlicht n no-plural
  Sonnenschein m no-plural
  Sonnenschutz m no-plural
  Sonnenstrahl m -en
  Sonnensystem n -e
  Sonnenuntergang m umlaut-e event
  Sonntag m -e time
  Sonntagabend m -e time
  Sonntagmorgen m same time
  Sopran m -e
  Sorge f -n PF=um
  Sorgerecht n no-plural
  Sorgfalt f no-plural
  Sorte f -n
  Sortierschlüssel m same
  Sortierung f -en event
  Sortiment n -e
  Soße f -n
  Sound m -s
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
  Spalt m -e score=-0.5
  Spaltenanzahl f -en
  Spaltmaß n -e
  Spaltung f -en
  Spanier m same person
  Spannbereich m -e
  Spannung f -en PF=gegen
  Spannungsfeld n -er
  Sparbetrieb m no-plural event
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
  Speicher m same
  Speicherbedarf m no-plural
  Speichergerät n -e device
  Speichermedium n same plural=Speichermedien
  Speicherplatz m umlaut-e
  Speichertemperatur f -en
  Speicherung f -en event
  Speise f -n
  Speisekarte f -n
  Speiserest m -e
  Speisesaal m same plural=Speisesäle place
  Spektakel n same
  Spekulation f -en
  Spende f -n
  Spender m same
  Spengler m same person
  Sperma n no-plural
  Sperrdatei f -en
  Sperre f -n
  Sperrmüll m no-plural
  Sperrschichttemperatur f -en
  Sperrung f -en
  Sperrzeit f -en time
  Spesen f plural-only
  Spezialfilter m same
  Spezialisierung f -en
  Spezialität f -en
  Spezialreiniger m same
  Spezies f same
  Spezifikation f -en
  Sphäre f -n
  Spiegel m same
  Spiel n -e
  Spielchen n same
  Spieler m same person
  Spielfeld n -er place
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
  Spitze f -n
  Spitzenreiter m same
  Spitzname m weak-noun
  Splitter m same
  Splitterschutz m no-plural
  Spore f -n
  Sport m no-plural
  Sportart f -en
  Sporthalle f -n place
  Sportler m same person
  Sportplatz m umlaut-e place
  Sportverein m -e
  Sportwagen m same
  Sportwette f -n
  Spott m no-plural
  Sprache f -n
  Sprachgebrauch m no-plural
  Sprachkenntnis f -se
  Sprachraum m umlaut-e place
  Sprachrohr n -e
  Sprachwissenschaft f -en
  Sprecher m same person
  Sprechstunde f -n
  Sprengstoff m -e
  Sprichwort n umlaut-er
  Sprinter m same person
  Sprit m no-plural
  Spritze f -n
  Spritzschutz m no-plural
  Spritzwasserschutz m no-plural
  Spruch m umlaut-e
  Sprühpistole f -n device
  Sprung m umlaut-e PF=zu
  Spülgut n no-plural
  Spüllauge f -n
  Spülmaschine f -n device
  Spülprogramm n -e
  Spülraum m umlaut-e place
  Spülvorgang m umlaut-e event
  Spur f -en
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
  Stab m umlaut-e
  Stäbchen n same
  Stabilisierung f -en
  Stabilität f no-plural
  Stachel m -n
  Stacheldraht m umlaut-e
  Stadion n same plural=Stadien place
  Stadium n same plural=Stadien
  Stadt f umlaut-e place
  Stadtbahn f -en
  Stadtbild n -er
  Stadtbücherei f -en place
  Städtchen n same place
  Stadtentwicklung f -en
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
  Stand m umlaut-e
  Standard m -s
  Standardabweichung f -en
  Standardeingabe f -n
  Standardeinstellung f -en
  Standardfehler m same
  Standardfilter m same
  Standardformat n -e
  Standardoption f -en
  Standardpfad m -e
  Standardschaltfläche f -n
  Standardsprache f -n
  Standardverhalten n no-plural
  Standardwert m -e
  Standesamt n umlaut-er
  Standfläche f -n
  Standgerät n -e device
  Standort m -e place
  Standpunkt m -e
  Stapel m same
  Stärke f -n
  Starkregen m same
  Start m -s event
  Startbildschirm m -e
  Startelf f no-plural
  Startplatz m umlaut-e
  Startpunkt m -e
  Startschuss m umlaut-e
  Startseite f -n
  Startvorgang m umlaut-e event
  Startwert m -e
  Startzeitvorwahl f -en
  Statement n -s
  Statik f no-plural
  Station f -en place
  Statistik f -en
  Stätte f -n place
  Statthalter m same person
  Statue f -n
  Statur f -en
  Status m same labelled
  Statuszeile f -n
  Statut n -en
  Stau m -s
  Staubbeutel m same
  Staubbildung f no-plural
  Staubentwicklung f no-plural
  Staubmaske f -n
  Staubsauger m same device
  Staubschutz m no-plural
  Staubschutzmaske f -n
  Staufach n umlaut-er
  Stauraum m umlaut-e place
  Std. f same time
  Stecker m same
  Steckkontakt m -e
  Steigerung f -en
  Steigung f -en
  Stein m -e
  Steinbruch m umlaut-e place
  Steinkohle f -n
  Steinzeit f no-plural
  Stelle f -n place PF=in
  Stellenangebot n -e
  Stellenwert m -e
  Stellfläche f -n
  Stellplatz m umlaut-e place
  Stellung f -en labelled
  Stellungnahme f -n
  Stellvertreter m same person
  Stempel m same
  Sterbehilfe f no-plural
  Sterben n no-plural
  Stern m -e
  Sternchen n same
  Sternenhimmel m no-plural
  Sternwarte f -n place
  Sternzeichen n same
  Steuer f -n
  Steuerberater m same person
  Steuererklärung f -en
  Steuerhinterziehung f -en
  Steuerpunkt m -e
  Steuerrecht n no-plural
  Steuerung f -en device
  Steuerzahler m same person
  Steuerzeichen n same
  Stichflamme f -n
  Stichprobe f -n
  Stichtag m -e time
  Stichverletzung f -en
  Stichwahl f -en event
  Stichwort n umlaut-er
  Stick m -s
  Stiefel m same
  Stiefmutter f umlaut person
  Stiefvater m umlaut person
  Stier m -e
  Stift m -e
  Stiftung f -en
  Stille f no-plural
  Stimme f -n
  Stimmrecht n -e
  Stimmung f -en
  Stimmzettel m same
  Stipendium n same plural=Stipendien
  Stirn f -en
  Stockpunkt m -e
  Stockwerk n -e place
  Stoff m -e
  Stoffwechsel m same
  Stolperstein m -e
  Stolz m no-plural
  Stopp m -s event
  Storch m umlaut-e
  Störfall m umlaut-e
  Störmeldekontakt m -e
  Störung f -en event
  Störungsbehebung f -en
  Störungsfall m umlaut-e
  Störungssuche f -n
  Störungsursache f -n
  Story f -s
  Stoßfestigkeit f no-plural
  Stoßgefahr f -en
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
  Strahl m -en
  Strand m umlaut-e place
  Strangulationsgefahr f -en
  Straße f -n place
  Straßenbahn f -en
  Straßenverkehr m no-plural
  Strategie f -n
  Strauch m umlaut-er
  Strauß m umlaut-e
  Strecke f -n
  Streicher m same person
  Streichholz n umlaut-er
  Streichung f -en
  Streifen m same
  Streifenwagen m same
  Streik m -s event
  Streit m -e PF=um
  Streiterei f -en
  Streitigkeit f -en
  Streitkräfte f plural-only
  Stress m no-plural
  Streuung f -en
  Strich m -e
  Strichstärke f -n
  Stroh n no-plural
  Strohhalm m -e
  Strom m umlaut-e
  Strophe f -n
  Strudel m same
  Struktur f -en
  Strukturwandel m no-plural
  Strumpf m umlaut-e
  Strumpfhose f -n
  Stube f -n place
  Stück n -e unit measured
  Stückchen n same
  Stückprüfung f -en event
  Student m weak-noun person
  Studie f -n
  Studiengang m umlaut-e
  Studiengebühr f -en
  Studium n same plural=Studien event
  Stufe f -n numbered
  Stuhl m umlaut-e
  Stunde f -n time
  Stundenplan m umlaut-e
  Sturm m umlaut-e event
  Stürmer m same person
  Sturzgefahr f -en
  Stute f -n
  Stylus m same
  Subjekt n -e
  Substantiv n -e
  Substanz f -en
  Subtraktion f -en
  Subvention f -en
  Sucht f umlaut-e
  Süden m no-plural
  Südosten m no-plural
  Südseite f -n
  Südwesten m no-plural
  Suffix n -e
  Suite f -n
  Suizid m -e
  Summe f -n PF=aus
  Sumpf m umlaut-e
  Sünde f -n
  Sündenbock m umlaut-e
  Sünder m same person
  Supermarkt m umlaut-e place
  Suppe f -n
  Süßigkeit f -en
  Switch m -s device
  Symbiose f -n
  Symbol n -e labelled PF=in
  Symbolik f no-plural
  Symbolsatz m umlaut-e
  Sympathie f -n
  Symphonie f -n
  Symptom n -e
  Synagoge f -n place
  Synchronisation f -en event
  Syndrom n -e
  Synode f -n
  Synthese f -n
  Syrer m same person
  System n -e
  Systemadministrationsaufgabe f -n
  Systematik f -en
  Systemstart m -s event
  Systemzeit f -en
  Szenario n same plural=Szenarien
  Szene f -n
  Szenerie f -n
  Tab. f same numbered
  Tabak m -e
  Tabelle f -n numbered PF=in
  Tabellenblatt n umlaut-er
  Tabellenbreite f -n
  Tabellenentwurf m umlaut-e
  Tabellenführer m same
  Tabellenkalkulation f -en
  Tabellenplatz m umlaut-e
  Tabellenzeile f -n
  Tablett n -s
  Tablette f -n
  Tabu n -s
  Tabulatortaste f -n
  Tafel f -n
  Tag m -e time
  Tagebau m -e
  Tageblatt n umlaut-er
  Tagebuch n umlaut-er
  Tagesablauf m umlaut-e
  Tageslicht n no-plural
  Tagesordnung f -en
  Tageszeit f -en
  Tageszeitung f -en
  Tagung f -en event
  Taille f -n
  Takt m -e
  Taktik f -en
  Tal n umlaut-er place
  Talent n -e
  Taler m same unit
  Talkshow f -s
  Tangens m same
  Tankstelle f -n place
  Tankvorgang m umlaut-e event
  Tanne f -n
  Tanz m umlaut-e
  Tänzer m same person
  Tanzfläche f -n
  Tapete f -n
  Tapferkeit f no-plural
  Target n -s
  Tarif m -e
  Tarifvertrag m umlaut-e
  Tarnung f -en
  Tasche f -n
  Taschenbuch n umlaut-er
  Taschengeld n -er
  Taschenrechner m same device
  Taschentuch n umlaut-er
  Task m -s
  Tasse f -n measured
  Tastatur f -en device
  Taste f -n device labelled PF=auf
  Tastendruck m umlaut-e
  Tastenkombination f -en labelled
  Tastensperre f -n
  Tat f -en
  Tatbestand m umlaut-e
  Täter m same person
  Tätigkeit f -en
  Tatort m -e place
  Tatsache f -n
  Taube f -n
  Taucher m same person
  Taufe f -n event
  Täuschung f -en
  Tausender m same
  Taxi n -s
  Taxifahrer m same person
  Team n -s
  Technik f -en
  Techniker m same person
  Technologie f -n
  Tee m -s
  Teelöffel m same unit
  Teich m -e
  Teig m -e
  Teil m n -e numbered PF=von
  Teilchen n same
  Teildokument n -e
  Teilhabe f no-plural
  Teillastbetrieb m no-plural event
  Teilmatrix f same plural=Teilmatrizen
  Teilmenge f -n
  Teilnahme f -n PF=an
  Teilnehmer m same device
  Teilnehmerzahl f -en
  Teilstück n -e
  Teilzeichenfolge f -n
  Teilzeit f no-plural
  Telefon n -e device
  Telefonat n -e event
  Teleskop n -e
  Teller m same
  Tempel m same place
  Temperatur f -en
  Temperaturbeständigkeit f no-plural
  Temperaturstufe f -n
  Tempo n -s
  Tempolimit n -s
  Tendenz f -en
  Tennis n no-plural
  Tenor m umlaut-e
  Teppich m -e
  Termin m -e
  Terminal n -s device
  Terminkalender m same
  Terminologie f -n
  Terrasse f -n place
  Territorium n same plural=Territorien place
  Terror m no-plural
  Terroranschlag m umlaut-e
  Terrorismus m no-plural
  Terrororganisation f -en
  Test m -s event PF=auf
  Testament n -e
  Testosteron n no-plural
  Testspiel n -e event
  Teufel m same
  Teufelskreis m -e
  Textbaustein m -e
  Textilie f -n
  Textkörper m same
  Textsatz m no-plural
  Textumlauf m umlaut-e
  Theater n same place
  Theaterstück n -e
  Theke f -n
  Thema n same plural=Themen
  Thematik f -en
  Theme n -s
  Theologie f -n
  Theorie f -n
  Therapie f -n event
  Therme f -n place
  These f -n
  Thronfolger m same person
  Thunfisch m -e
  Tiefbau m no-plural
  Tiefe f -n
  Tiefentladeschutz m no-plural
  Tiefgang m no-plural
  Tiefgarage f -n place
  Tiefkühlfach n umlaut-er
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
  Timer m same
  Tinte f -n
  Tipp m -s PF=zu
  Tippfehler m same
  Tipphilfe f -n
  Tisch m -e
  Tischdecke f -n
  Tischler m same person
  Titel m same
  Titelbild n -er
  Titelgewinn m -e
  Titelverteidiger m same person
  Tochter f umlaut person
  Tochtergesellschaft f -en
  Tochterunternehmen n same
  Tod m -e
  Todesfall m umlaut-e
  Todesgefahr f -en
  Todesopfer n same person
  Todestag m -e
  Todesursache f -n
  Todesurteil n -e
  Toilette f -n place
  Toleranz f -en
  Tomate f -n
  Ton m umlaut-e
  Tonfall m umlaut-e
  Tonne f -n unit
  Tonus m no-plural
  Tool n -s
  Topf m umlaut-e
  Topfzeit f -en time
  Tor n -e
  Tora f no-plural
  Torhüter m same person
  Torte f -n
  Tortendiagramm n -e
  Tortenstück n -e
  Totalschaden m umlaut
  Totschlag m no-plural
  Tötung f -en
  Tour f -en event
  Tourismus m no-plural
  Touristik f no-plural
  Tournee f -n event
  Tracht f -en
  Tradition f -en
  Träger m same
  Trägerschaft f -en
  Tragödie f -n
  Tragweite f no-plural
  Trainer m same person
  Training n -s event
  Trainingslager n same place
  Traktionskontrolle f -n event
  Trampolin n -e
  Träne f -n
  Transfer m -s event
  Transport m -e event
  Transporter m same
  Transportgewicht n -e
  Transportgut n no-plural
  Transporthinweis m -e
  Transportmittel n same
  Transportverpackung f -en
  Traube f -n
  Trauer f no-plural
  Trauerfeier f -n event
  Trauerspiel n -e
  Traum m umlaut-e
  Traurigkeit f no-plural
  Trauung f -en event
  Treffen n same event
  Treffer m same
  Treiber m same PF=für
  Treibmittel n same
  Treibstoff m -e
  Trend m -s
  Trennlinie f -n
  Trennstelle f -n
  Trennstrich m -e
  Trennung f -en PF=von
  Treppe f -n
  Treppenhaus n umlaut-er place
  Tresen m same
  Tresor m -e
  Treue f no-plural
  Triathlon m n -s
  Tribüne f -n
  Tribut m -e
  Trick m -s
  Triebwerk n -e
  Trikot n -s
  Trilogie f -n
  Trinkgeld n -er
  Trittfläche f -n
  Trittstufe f -n
  Triumph m -e
  Trockenheit f no-plural
  Trockenlaufschutz m no-plural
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
  Tupel n same
  Tür f -en
  Türanschlag m umlaut-e
  Turbulenz f -en
  Türe f -n
  Türfach n umlaut-er
  Turm m umlaut-e
  Turnhalle f -n place
  Turnier n -e event
  Turnschuh m -e
  Türsteher m same person
  Turtle f -s
  Tüte f -n
  Twip n -s unit
  Typ m -en labelled numbered
  Typenbezeichnung f -en
  Typenschlüssel m same
  Typprüfung f -en event
  Typus m no-plural
  Tyrannei f -en
  U-Bahn f -en
  Übelkeit f no-plural
  Überarbeitung f -en event
  Überbleibsel n same
  Überblick m -e PF=über
  Überdosis f same plural=Überdosen
  Übereinkunft f umlaut-e
  Übereinstimmung f -en PF=mit
  Überfall m umlaut-e event
  Überfluss m no-plural
  Überforderung f -en
  Überführung f -en
  Übergabe f -n event PF=an
  Übergang m umlaut-e PF=zu/zwischen
  Übergangszeit f -en time
  Übergewicht n no-plural
  Überhitzungsgefahr f -en
  Überhitzungsschutz m no-plural
  Überladeschutz m no-plural
  Überlastung f -en
  Überlaufschutz m no-plural
  Überlegenheit f no-plural
  Überlegung f -en
  Überlieferung f -en
  Übermacht f no-plural
  Übermittlung f -en event
  Übernachtung f -en
  Übernahme f -n
  Überprüfung f -en event PF=auf
  Überraschung f -en
  Überrest m -e
  Überschneidung f -en
  Überschreibmodus m same plural=Überschreibmodi
  Überschriftenebene f -n
  Überschuss m umlaut-e
  Überschwemmung f -en event
  Übersetzer m same person
  Übersetzung f -en PF=in
  Übersicht f -en PF=über
  Übersichtlichkeit f no-plural
  Überstreichung f -en
  Überstunde f -n
  Übertemperaturschutz m no-plural
  Übertragung f -en event PF=an/auf
  Übertreibung f -en
  Überwachung f -en event
  Überweisung f -en
  Überwindung f no-plural
  Überzeugung f -en
  Übung f -en event
  Ufer n same place
  Uhr f -en
  Uhrzeigersinn m no-plural
  Uhrzeit f -en
  Uhrzeitangabe f -n
  Ukrainer m same person
  Ultimatum n same plural=Ultimaten
  Umarmung f -en
  Umbauarbeit f -en event
  Umfang m umlaut-e
  Umfeld n -er
  Umfrage f -n
  Umgang m no-plural event PF=mit
  Umgangssprache f -n
  Umgebung f -en
  Umgebungsbedingung f -en
  Umgebungslicht n -er
  Umgebungstemperatur f -en
  Umgehung f -en
  Umgestaltung f -en
  Umkippgefahr f -en
  Umlage f -n
  Umland n no-plural
  Umlauf m umlaut-e
  Umlaufbahn f -en
  Umleitung f -en
  Umluftbetrieb m no-plural event
  Umrechnung f -en PF=in
  Umriss m -e
  Umsatz m umlaut-e
  Umsatzsteuer f -n
  Umschalttaste f -n
  Umschlag m umlaut-e
  Umschreibung f -en
  Umsetzung f -en event
  Umstand m umlaut-e
  Umstellung f -en event PF=auf
  Umsturz m umlaut-e event
  Umtausch m no-plural
  Umverteilung f -en
  Umwandlung f -en event PF=in
  Umweg m -e
  Umwelt f no-plural
  Umweltgefahr f -en
  Umwelthinweis m -e
  Umweltschaden m umlaut
  Umweltschutz m no-plural
  Umweltschutzvorschrift f -en
  Umweltverträglichkeit f no-plural
  Umzug m umlaut-e event
  Unabhängigkeit f no-plural
  Unannehmlichkeit f -en
  Unbehagen n no-plural
  Unendlichkeit f no-plural
  Unfähigkeit f no-plural
  Unfall m umlaut-e event
  Unfallgefahr f -en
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
  Uni f -s place
  Uniform f -en
  Union f -en
  Universität f -en place
  Universitätsklinik f -en place
  Universitätsklinikum n same plural=Universitätskliniken place
  Universum n same plural=Universen
  Unkenntnis f no-plural
  Unkraut n umlaut-er
  Unmenge f -n
  Unmöglichkeit f -en
  Unmut m no-plural
  Unordnung f no-plural
  Unrecht n no-plural
  Unruhe f -n
  Unschärfe f -n
  Unschuld f no-plural
  Unsicherheit f -en
  Unsinn m no-plural
  Unsterblichkeit f no-plural
  Unstimmigkeit f -en
  Unterarm m -e
  Unterbau m same plural=Unterbauten
  Unterbewusstsein n no-plural
  Unterbodenschutz m no-plural
  Unterbrechung f -en event
  Unterbringung f -en
  Unterdrückung f -en
  Untereintrag m umlaut-e
  Unterfangen n same
  Untergang m umlaut-e
  Untergeschoss n -e place
  Untergrenze f -n
  Untergrund m umlaut-e
  Unterhalt m no-plural
  Unterhaltung f -en
  Unterhaus n umlaut-er
  Unterhitze f no-plural
  Unterhose f -n
  Unterkante f -n
  Unterkiefer m same
  Unterklasse f -n
  Unterkunft f umlaut-e place
  Untermenge f -n
  Untermenü n -s labelled
  Unternehmen n same
  Unternehmensberater m same person
  Unternehmensberatung f -en
  Unternehmensführung f -en
  Unternehmensgruppe f -n
  Unternehmer m same person
  Unteroffizier m -e person
  Unterordner m same
  Unterprogramm n -e
  Unterpunkt m -e
  Unterricht m no-plural event
  Unterroutine f -n
  Unterscheidung f -en PF=zwischen
  Unterschied m -e PF=zu/zwischen
  Unterschlupf m -e
  Unterschneidung f -en
  Unterschrift f -en
  Unterseite f -n
  Unterstellung f -en
  Unterstützung f -en PF=bei/für
  Untersuchung f -en event
  Untersuchungsausschuss m umlaut-e
  Untersuchungshaft f no-plural
  Unterteil n -e
  Unterteilung f -en PF=in
  Untertitel m same
  Untertyp m -en
  Unterüberschrift f -en
  Unterwäsche f no-plural
  Unterwelt f -en
  Unterwerfung f -en
  Unterzahl f no-plural
  Unterzeichenfolge f -n
  Unterzeichner m same person
  Unterzeichnung f -en event
  Unverschämtheit f -en
  Unversehrtheit f no-plural
  Unverständnis n no-plural
  Unwesen n no-plural
  Unwetter n same event
  Unwissenheit f no-plural
  Unzufriedenheit f no-plural
  Update n -s event PF=auf
  Uran n no-plural
  Uraufführung f -en event
  Ureinwohner m same person
  Urheber m same person
  Urheberrecht n -e
  Urin m no-plural
  Urkunde f -n
  Urlaub m -e event
  Urlauber m same person
  Urne f -n
  Ursache f -n PF=für
  Ursprung m umlaut-e
  Urteil n -e
  Urwald m umlaut-er place
  USB-Stick m -s
  User m same person
  Utopie f -n
  UV-Beständigkeit f no-plural
  Valentinstag m -e time
  Vandalismus m no-plural
  Vanille f no-plural
  Variante f -n numbered
  Varianz f -en
  Varianzanalyse f -n
  Variation f -en
  Vase f -n
  Vater m umlaut person
  Vaterland n umlaut-er
  Veganer m same person
  Vegetarier m same person
  Veilchen n same
  Vektor m -en
  Vene f -n
  Ventil n -e
  Verabredung f -en
  Verabschiedung f -en
  Verachtung f no-plural
  Verallgemeinerung f -en
  Veranda f same plural=Veranden place
  Veränderung f -en PF=an
  Verankerung f -en
  Veranlassung f -en
  Veranschaulichung f -en
  Veranstalter m same person
  Veranstaltung f -en event
  Veranstaltungsort m -e place
  Verantwortlichkeit f -en
  Verantwortung f -en PF=für
  Verarbeitung f -en event
  Verarbeitungsfehler m same
  Verarbeitungstemperatur f -en
  Verätzungsgefahr f -en
  Verb n -en
  Verband m umlaut-e
  Verbandkasten m umlaut
  Verbannung f -en
  Verbesserung f -en
  Verbinder m same
  Verbindlichkeit f -en
  Verbindung f -en PF=mit/zu/zwischen
  Verbindungslinie f -n
  Verbindungsstelle f -n
  Verbindungsunterbrechung f -en
  Verbot n -e
  Verbrauch m no-plural
  Verbraucher m same device
  Verbraucherschutz m no-plural
  Verbraucherzentrale f -n
  Verbrauchsmaterial n same plural=Materialien
  Verbrechen n same
  Verbrecher m same person
  Verbreitung f -en
  Verbrühungsgefahr f -en
  Verbrühungsschutz m no-plural
  Verbund m -e
  Verbundenheit f no-plural
  Verdacht m no-plural PF=auf
  Verdauung f no-plural
  Verdienst m -e
  Verdrahtungsfehler m same
  Verdrängung f -en
  Verdünnungsmittel n same
  Verehrer m same person
  Verehrung f no-plural
  Verein m -e
  Vereinbarkeit f no-plural
  Vereinbarung f -en
  Vereinfachung f -en
  Vereinigung f -en
  Verfahren n same PF=zu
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
  Verfügbarkeit f -en
  Verfügung f -en
  Verführung f -en
  Vergangenheit f no-plural
  Vergebung f no-plural
  Vergeltung f no-plural
  Vergessenheit f no-plural
  Vergewaltiger m same person
  Vergewaltigung f -en
  Vergiftungsgefahr f -en
  Vergleich m -e PF=mit/zu/zwischen
  Vergnügen n same
  Vergrößerung f -en
  Vergünstigung f -en
  Vergütung f -en
  Verhaftung f -en
  Verhalten n no-plural
  Verhaltensweise f -n
  Verhältnis n -se PF=zu/zwischen
  Verhandlung f -en event PF=über
  Verhängnis n -se
  Verhinderung f -en
  Verhütung f no-plural
  Verjährung f -en
  Verkauf m umlaut-e event
  Verkäufer m same person
  Verkaufsstelle f -n place
  Verkaufszahl f -en
  Verkehr m no-plural
  Verkehrsaufkommen n same
  Verkehrsbetrieb m -e
  Verkehrsminister m same person
  Verkehrsmittel n same
  Verkehrssicherheit f no-plural
  Verkehrsteilnehmer m same person
  Verkettung f -en
  Verkleinerung f -en
  Verkündigung f -en
  Verkündung f -en
  Verlag m -e
  Verlagerung f -en
  Verlängerung f -en
  Verlässlichkeit f no-plural
  Verlauf m umlaut-e
  Verlegenheit f -en
  Verleger m same person
  Verleihung f -en event
  Verletzung f -en
  Verletzungsgefahr f -en
  Verletzungsrisiko n same plural=Risiken
  Verleumdung f -en
  Verlierer m same person
  Verlobung f -en
  Verlosung f -en
  Verlust m -e PF=an
  Vermächtnis n -se
  Vermehrung f -en
  Vermeidung f no-plural
  Vermessung f -en event
  Vermieter m same person
  Vermietung f -en
  Vermittler m same person
  Vermittlung f -en
  Vermögen n same
  Vermögenswert m -e
  Vermutung f -en
  Vernachlässigung f -en
  Vernehmung f -en event
  Vernichtung f -en
  Vernissage f -n event
  Vernunft f no-plural
  Veröffentlichung f -en event
  Verordnung f -en
  Verpackungsteil n -e
  Verpflegung f no-plural
  Verpflichtung f -en
  Verpuffungsgefahr f -en
  Verrat m no-plural
  Verräter m same person
  Verringerung f -en
  Vers m -e
  Versager m same person
  Versammlung f -en event
  Versand m no-plural event
  Versandgewicht n -e
  Versatz m umlaut-e
  Verschärfung f -en
  Verschiebung f -en
  Verschlechterung f -en
  Verschleißerscheinung f -en
  Verschleißfestigkeit f no-plural
  Verschleißzustand m umlaut-e
  Verschluckungsgefahr f -en
  Verschlüsselung f -en
  Verschmelzung f -en
  Verschuldung f -en
  Verschwendung f -en
  Verschwörung f -en
  Verschwörungstheoretiker m same person
  Versenkung f -en
  Versetzung f -en
  Versicherer m same
  Versicherung f -en
  Version f -en numbered
  Versöhnung f -en
  Versorgung f -en PF=mit
  Verspätung f -en
  Versprechen n same
  Versprechung f -en
  Verstaatlichung f -en
  Verstand m no-plural
  Verständigung f -en
  Verständnis n no-plural PF=für
  Versteigerung f -en event
  Verstellbereich m -e
  Verstoß m umlaut-e PF=gegen
  Versuch m -e event
  Versuchung f -en
  Verteidiger m same person
  Verteidigung f -en
  Verteilung f -en
  Vertrag m umlaut-e
  Vertragshändler m same person
  Vertragspartner m same person
  Vertragswerkstatt f same plural=Vertragswerkstätten place
  Vertrauen n no-plural PF=in
  Vertreibung f -en
  Vertreter m same person
  Vertretung f -en
  Vertrieb m -e
  Verunsicherung f -en
  Verursacher m same
  Verurteilung f -en
  Vervollständigung f -en
  Verwalter m same person
  Verwaltung f -en
  Verwaltungsgebäude n same place
  Verwaltungsgericht n -e
  Verwaltungsrat m umlaut-e
  Verwandlung f -en
  Verwandtschaft f -en
  Verwarnung f -en
  Verwechslung f -en
  Verwechslungsgefahr f -en
  Verweigerung f -en
  Verweis m -e PF=auf
  Verwendung f -en event PF=als
  Verwendungszweck m -e
  Verwirklichung f -en
  Verwirrung f -en
  Verwunderung f no-plural
  Verwüstung f -en
  Verzeihung f no-plural
  Verzerrung f -en
  Verzicht m -e PF=auf
  Verzierung f -en
  Verzögerung f -en
  Verzweiflung f no-plural
  Verzweigung f -en
  Vetter m -n person
  Vibrationsfestigkeit f no-plural
  Video n -s
  Videoüberwachung f -en
  Viech n -er
  Vieh n no-plural
  Viehzucht f no-plural
  Vielfache n adjectival
  Vielfalt f no-plural
  Vielseitigkeit f no-plural
  Vielzahl f no-plural measured PF=an/von
  Vierbeiner m same
  Viereck n -e
  Viertel n same
  Viertelfinale n same event
  Viertelstunde f -n time
  Villa f same plural=Villen place
  Violine f -n
  Vision f -en
  Visum n same plural=Visa
  Vita f same plural=Viten
  Vitamin n -e
  Vizekanzler m same person
  Vizemeister m same person
  Vogel m umlaut
  Vokabel f -n
  Vokabular n -e
  Vokal m -e
  Volatilität f -en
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
  Vollbild n -er
  Vollendung f -en
  Vollfarbe f -n
  Volllastbetrieb m no-plural event
  Vollmacht f -en
  Volltextsuche f -n
  Volltreffer m same
  Vollversammlung f -en event
  Vollzeit f no-plural
  Vollzug m no-plural
  Volumen n same
  Vorabend m -e time
  Vorarbeit f -en
  Voraussetzung f -en PF=für
  Voraussicht f no-plural
  Vorbereitung f -en event
  Vorbesitzer m same person
  Vorbild n -er
  Vordergrund m umlaut-e
  Vorderseite f -n
  Voreinstellung f -en
  Vorfall m umlaut-e event
  Vorfreude f no-plural
  Vorführung f -en event
  Vorgabe f -n
  Vorgabewert m -e
  Vorgang m umlaut-e event
  Vorgänger m same person
  Vorgarten m umlaut place
  Vorgehensweise f -n
  Vorgeschichte f -n
  Vorgeschmack m no-plural
  Vorhaben n same
  Vorhandensein n no-plural
  Vorhang m umlaut-e
  Vorherrschaft f no-plural
  Vorhersage f -n
  Vorjahr n -e time
  Vorkehrung f -en PF=gegen
  Vorkommen n same
  Vorkommnis n -se
  Vorläufer m same
  Vorlesung f -en event
  Vorliebe f -n PF=für
  Vormarsch m umlaut-e
  Vormittag m -e time
  Vormonat m -e time
  Vorname m weak-noun
  Vorort m -e place
  Vorrang m no-plural PF=vor
  Vorrat m umlaut-e PF=an
  Vorratsdatenspeicherung f no-plural
  Vorreiter m same person
  Vorrichtung f -en device
  Vorrunde f -n event
  Vorsatz m umlaut-e
  Vorschein m no-plural
  Vorschlag m umlaut-e PF=für
  Vorschrift f -en
  Vorschuss m umlaut-e
  Vorsicht f no-plural PF=bei/vor
  Vorsichtsmaßnahme f -n
  Vorsitz m -e
  Vorspeise f -n
  Vorspiel n -e
  Vorsprung m umlaut-e
  Vorstadt f umlaut-e place
  Vorstand m umlaut-e
  Vorsteher m same person
  Vorstellung f -en PF=von
  Vorstellungsgespräch n -e event
  Vorstufe f -n
  Vortag m -e time
  Vorteil m -e PF=gegenüber
  Vortrag m umlaut-e event PF=über
  Vortragende m adjectival person
  Vorurteil n -e
  Vorwand m umlaut-e
  Vorwarnung f -en
  Vorwäsche f -n
  Vorwoche f -n time
  Vorwort n -e
  Vorwurf m umlaut-e
  Vorzeichen n same
  Vorzug m umlaut-e
  Votum n same plural=Voten
  Vulkan m -e
  Wache f -n
  Wachstum n no-plural
  Wade f -n
  Waffe f -n
  Waffel f -n
  Waffenruhe f -n
  Waffenstillstand m umlaut-e
  Wagenrücklauf m umlaut-e
  Waggon m -s
  Wahl f -en event PF=zwischen
  Wahlbeteiligung f -en
  Wähler m same person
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
  Wahrnehmung f -en
  Wahrscheinlichkeit f -en
  Wahrung f no-plural
  Währungsunion f -en
  Wahrzeichen n same
  Waisenhaus n umlaut-er place
  Wal m -e
  Wald m umlaut-er place
  Wallfahrt f -en event
  Walzer m same
  Wand f umlaut-e
  Wandabstand m umlaut-e
  Wandel m no-plural
  Wanderer m same person
  Wanderung f -en event
  Wanderweg m -e
  Wange f -n
  Wappen n same
  Ware f -n
  Warentest m -s
  Wärme f no-plural
  Wärmeentwicklung f no-plural
  Warmhalteplatte f -n
  Warmwasserbetrieb m no-plural event
  Warmwassertemperatur f -en
  Warnaufkleber m same
  Warndialog m -e
  Warnhinweis m -e
  Warnkleidung f no-plural
  Warnton m umlaut-e
  Warnung f -en PF=vor
  Warnzeichen n same
  Warptransformation f -en
  Wartung f -en event
  Wartungsanleitung f -en
  Wartungsarbeit f -en event
  Wartungspersonal n no-plural person
  Waschbecken n same
  Waschbenzin n no-plural
  Wäsche f no-plural
  Wäscheteil n -e
  Waschmaschine f -n device
  Waschmittelfach n umlaut-er
  Waschprogramm n -e
  Wasser n same
  Wasserdampf m umlaut-e
  Wasserfall m umlaut-e
  Wassergefährdungsklasse f -n
  Wasserhärte f -n
  Wasserkraft f no-plural
  Wasserlöslichkeit f no-plural
  Wasserschaden m umlaut
  Wasserverbrauch m no-plural
  Wasserwerfer m same
  Wasserzeichen n same
  Web n no-plural
  Webseite f -n labelled
  Webserver m same
  Website f -s
  Wechsel m same event PF=zu/zwischen
  Wechseldatenträger m same
  Wechselkurs m -e
  Wechselmedium n same plural=Wechselmedien
  Wechselwirkung f -en PF=mit
  Wecker m same device
  Weg m -e PF=zu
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
  Weile f no-plural time
  Weiler m same place
  Wein m -e
  Weinbau m no-plural
  Weinberg m -e place
  Weingarten m umlaut place
  Weingut n umlaut-er place
  Weise f -n
  Weisheit f -en
  Weisung f -en
  Weite f -n
  Weiterbildung f -en
  Weiterentwicklung f -en
  Weiterführung f -en
  Weitergabe f no-plural PF=an
  Weiterleitung f -en PF=an
  Weitsprung m no-plural
  Weizen m no-plural
  Welle f -n
  Wellenlinie f -n
  Wellness f no-plural
  Welpe m weak-noun
  Welt f -en
  Weltall n no-plural
  Weltanschauung f -en
  Weltbild n -er
  Weltcup m -s
  Weltherrschaft f no-plural
  Weltkrieg m -e event
  Weltkulturerbe n no-plural
  Weltmeister m same person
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
  Werk n -e place
  Werkskundendienst m -e
  Werktag m -e time
  Werkzeug n -e labelled PF=zu
  Werkzeugeinstellung f -en
  Werkzeugkasten m umlaut
  Wert m -e numbered PF=für
  Wertebereich m -e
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
  Wetterschutz m no-plural
  Wettervorhersage f -n
  Wettkampf m umlaut-e event
  Wettlauf m umlaut-e event
  Wettstreit m -e
  Whirlpool m -s
  Wichtigkeit f no-plural
  Widder m same
  Widersacher m same person
  Widerspruch m umlaut-e
  Widerstand m umlaut-e PF=gegen
  Widmung f -en
  Wiederanlaufschutz m no-plural
  Wiederaufbau m no-plural event
  Wiederaufnahme f -n
  Wiederbelebung f -en
  Wiedereinführung f -en
  Wiedereröffnung f -en
  Wiedergabe f -n event
  Wiedergeburt f -en
  Wiedergutmachung f -en
  Wiederherstellung f -en event
  Wiederholung f -en
  Wiederholungsspalte f -n
  Wiederholungszeile f -n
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
  Winkel m same PF=zwischen
  Winter m same time
  Winterbetrieb m no-plural event
  Winterpause f -n time
  Wintersemester n same time
  Winterspiele n plural-only
  Winzer m same person
  Wirbelsäule f -n
  Wirklichkeit f -en
  Wirkstoff m -e
  Wirkung f -en PF=auf
  Wirtschaft f -en
  Wirtschaftlichkeit f no-plural
  Wirtschaftsförderung f no-plural
  Wirtschaftsgut n umlaut-er
  Wirtschaftsinformatik f no-plural
  Wirtschaftskrise f -n
  Wirtschaftsminister m same person
  Wirtschaftspolitik f no-plural
  Wirtschaftsprüfer m same person
  Wirtschaftswachstum n no-plural
  Wirtschaftswissenschaft f -en
  Wirtshaus n umlaut-er place
  Wissen n no-plural PF=über
  Wissenschaft f -en
  Wissenschaftler m same person
  Witterung f -en
  Witterungsbedingung f -en
  Witterungsbeständigkeit f no-plural
  Witterungseinfluss m umlaut-e
  Witz m -e
  WLAN n -s
  Woche f -n time
  Wochenbeginn m no-plural
  Wochenende n -n time
  Wochenmarkt m umlaut-e place
  Wochenprogramm n -e
  Wochentag m -e time
  Wochentagsname m weak-noun
  Wochenzeitung f -en
  Wodka m -s
  Wohlbefinden n no-plural
  Wohlergehen n no-plural
  Wohlfahrt f no-plural
  Wohlstand m no-plural
  Wohlwollen n no-plural
  Wohnanlage f -n place
  Wohnbereich m -e place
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
  Wolle f no-plural
  Wörtchen n same
  Wortlaut m -e
  Wortschatz m umlaut-e
  Wortspiel n -e
  Wortwahl f no-plural
  Wortzählung f -en
  Wrack n -s
  Wunde f -n
  Wunder n same
  Wunderland n umlaut-er
  Wunsch m umlaut-e PF=nach
  Wunschliste f -n
  Würdigung f -en
  Wurf m umlaut-e
  Würfel m same
  Wurm m umlaut-er
  Wurst f umlaut-e
  Würstchen n same
  Wurzel f -n PF=aus
  Wurzelknoten m same
  Wurzelzeichen n same
  Wüste f -n place
  Wut f no-plural
  Youtuber m same person
  Zahl f -en
  Zahlenwert m -e
  Zähler m same
  Zahlung f -en
  Zählung f -en
  Zahlungsmittel n same
  Zahn m umlaut-e
  Zahnbürste f -n
  Zahnpasta f same plural=Zahnpasten
  Zander m same
  Zapfstelle f -n place
  Zärtlichkeit f -en
  Zauber m same
  Zauberei f -en
  Zauberer m same person
  Zaun m umlaut-e
  Zeche f -n place
  Zecke f -n
  Zeh m -en
  Zehe f -n
  Zehner m same
  Zehntel n same
  Zeichen n same PF=für
  Zeichenabstand m umlaut-e
  Zeichenbreite f -n
  Zeichenmodus m same plural=Zeichenmodi
  Zeichenobjekt n -e
  Zeichensprache f -n
  Zeichner m same person
  Zeichnung f -en
  Zeigefinger m same
  Zeiger m same PF=auf
  Zeile f -n numbered PF=in
  Zeilenfeld n -er
  Zeilenkopf m umlaut-e
  Zeilenüberschrift f -en
  Zeilenvorschub m umlaut-e
  Zeit f -en time
  Zeitabstand m umlaut-e
  Zeitachse f -n
  Zeitalter n same time
  Zeitangabe f -n
  Zeitaufwand m no-plural
  Zeitdauer f no-plural
  Zeiteinheit f -en
  Zeitgeist m no-plural
  Zeitgeschichte f no-plural
  Zeitnahme f -n
  Zeitnehmer m same
  Zeitplan m umlaut-e
  Zeitprogramm n -e
  Zeitpunkt m -e time
  Zeitraum m umlaut-e time
  Zeitreise f -n
  Zeitschrift f -en
  Zeitspanne f -n time
  Zeitstempel m same
  Zeitung f -en
  Zeitverschwendung f no-plural
  Zeitvertreib m -e
  Zeitzone f -n
  Zelt n -e
  Zenit m no-plural
  Zensur f -en
  Zentimeter m same unit
  Zentralbank f -en
  Zentrale f -n
  Zentralrat m umlaut-e
  Zentrum n same plural=Zentren place
  Zepter n same
  Zeremonie f -n event
  Zerschlagung f -en
  Zersetzungsprodukt n -e
  Zersetzungstemperatur f -en
  Zerstörung f -en event
  Zertifikat n -e
  Zertifizierung f -en event
  Zettel m same
  Zeugnis n -se
  Ziege f -n
  Ziel n -e
  Zielbereich m -e
  Zielort m -e place
  Zielscheibe f -n
  Zielsetzung f -en
  Zielvorgabe f -n
  Ziffer f -n
  Ziffernblock m umlaut-e
  Zigarette f -n
  Zigarre f -n
  Zimmer n same place
  Zimmertemperatur f -en
  Zimt m no-plural
  Zins m -en
  Zinseszins m -en
  Zipfel m same
  Zirkel m same
  Zirkus m -se
  Zitat n -e
  Zitrone f -n
  Zivilbevölkerung f -en
  Zivilcourage f no-plural
  Zivilgesellschaft f -en
  Zivilisation f -en
  Zoll m same unit
  Zöllner m same person
  Zone f -n place numbered
  Zoo m -s place
  Zoom m -s
  Zopf m umlaut-e
  Zorn m no-plural
  Zubehör n no-plural
  Zubehörfach n umlaut-er
  Zubehörprogramm n -e
  Zubehörteil n -e
  Zubereitung f -en event
  Zucchini f same
  Zucht f -en
  Züchter m same person
  Zuchthaus n umlaut-er place
  Zucker m no-plural
  Zufahrt f -en
  Zufall m umlaut-e
  Zufallsanteil m -e
  Zufallswert m -e
  Zuflucht f no-plural
  Zufriedenheit f no-plural
  Zug m umlaut-e
  Zugabe f -n
  Zugang m umlaut-e PF=zu
  Zugänglichkeit f no-plural
  Zugehörigkeit f -en
  Zügel m same
  Zugeständnis n -se
  Zugführer m same person
  Zugriff m -e PF=auf
  Zuhälter m same person
  Zuhause n no-plural place
  Zuhörer m same person
  Zukunft f no-plural
  Zulässigkeit f no-plural
  Zulassung f -en
  Zulieferer m same
  Zumutung f -en
  Zunahme f -n
  Zündgefahr f -en
  Zündzeitpunkt m -e
  Zuneigung f -en
  Zunft f umlaut-e
  Zunge f -n
  Zuordnung f -en PF=zu
  Zurückhaltung f no-plural
  Zusage f -n
  Zusammenarbeit f no-plural PF=mit
  Zusammenbruch m umlaut-e
  Zusammenfassung f -en
  Zusammenführung f -en
  Zusammenhang m umlaut-e PF=mit/zwischen
  Zusammenkunft f umlaut-e event
  Zusammenschluss m umlaut-e
  Zusammensetzung f -en
  Zusammenstellung f -en
  Zusatz m umlaut-e
  Zusatzgerät n -e device
  Zusatztaste f -n
  Zuschauer m same person
  Zuschlag m umlaut-e
  Zuschuss m umlaut-e
  Zuspruch m no-plural
  Zustand m umlaut-e labelled
  Zuständigkeit f -en
  Zustimmung f -en PF=zu
  Zutat f -en
  Zutritt m -e PF=zu
  Zutun n no-plural
  Zuverlässigkeit f no-plural
  Zuversicht f no-plural
  Zuwachs m umlaut-e
  Zuwanderer m same person
  Zuwanderung f -en
  Zuweisung f -en PF=an
  Zuwendung f -en
  Zuzug m umlaut-e
  Zwang m umlaut-e
  Zwangsarbeit f no-plural
  Zweck m -e
  Zweifel m same PF=an
  Zweifelsfall m umlaut-e
  Zweig m -e
  Zweikampf m umlaut-e
  Zweitligist m weak-noun
  Zwiebel f -n
  Zwischenfall m umlaut-e event
  Zwischenraum m umlaut-e
  Zwischenzeit f -en time
  Zyklus m same plural=Zyklen
  Zylinder m same
  Zynismus m no-plural
