words N
  Abblendlicht n no-plural
  Abdeckhaube f -n
  Abdeckung f -en
  Abdichtung f -en PF=gegen
  Abdrückschraube f -n
  Abfall m umlaut-e
  Abfluss m umlaut-e
  Abgas n -e
  Abgasanschluss m umlaut-e
  Abgasklappe f -n
  Abgasleitung f -en
  Abgasrohr n -e
  Abgasstutzen m same
  Abkantpresse f -n device
  Abkühlung f -en event
  Ablagerung f -en
  Ablass m umlaut-e
  Ablasshahn m umlaut-e
  Ablassschraube f -n
  Ablauf m umlaut-e
  Ablaufleitung f -en
  Ablauföffnung f -en
  Ablaufpumpe f -n device
  Ablaufschlauch m umlaut-e
  Ablaufstutzen m same
  Abluft f no-plural
  Abluftfilter m same
  Abluftschlauch m umlaut-e
  Abmessung f -en
  Abnutzung f -en
  Abrieb m no-plural
  Absaugstutzen m same
  Absaugung f -en
  Abschaltdruck m umlaut-e
  Abscheider m same
  Abschleppöse f -n
  Absolutdruck m umlaut-e
  Absperrhahn m umlaut-e
  Absperrklappe f -n
  Absperrschieber m same
  Absperrung f -en
  Absperrventil n -e
  Abstandshalter m same
  Abstreifer m same
  Abstreifring m -e
  Absturzgefahr f -en hazard
  Absturzsicherung f -en
  Abtauung f -en event
  Abtrieb m -e
  Abwärme f no-plural
  Abwasser n umlaut
  Abwasserleitung f -en
  Abzieher m same
  Abziehvorrichtung f -en
  Abzugshaube f -n
  Aceton n no-plural
  Achslast f -en
  Adapterplatte f -n
  Additiv n -e
  Aggregat n -e device
  Akkuschrauber m same device
  Akkuwerkzeug n -e
  Aktivkohle f no-plural
  Aktivkohlefilter m same
  Allradantrieb m -e device
  Alterung f no-plural
  Altgerät n -e device
  Altöl n -e
  Aluminium n no-plural
  Amboss m -e
  Ammoniak n no-plural
  Anbau m irregular-plural plural=Anbauten event
  Anbaugerät n -e device
  Anbauteil n -e
  Andruckrolle f -n
  Anhängelast f -en
  Anhänger m same
  Anhängerkupplung f -en
  Anhängevorrichtung f -en
  Ankerschraube f -n
  Anlage f -n device
  Anlagendruck m umlaut-e
  Anlasser m same
  Anlaufscheibe f -n
  Anlenkung f -en
  Anlieferung f -en event
  Anpressdruck m umlaut-e
  Anpresskraft f umlaut-e
  Ansaugkrümmer m same
  Ansaugluft f no-plural
  Ansaugschlauch m umlaut-e
  Ansaugung f -en
  Anschlag m umlaut-e
  Anschlagmittel n same
  Anschlagpunkt m -e
  Anschlussdruck m umlaut-e
  Anschlussschlauch m umlaut-e
  Anschlussstutzen m same
  Ansprechdruck m umlaut-e
  Anstrich m -e
  Antiblockiersystem n -e
  Antrieb m -e device
  Antriebsdrehzahl f -en
  Antriebsrad n umlaut-er
  Antriebsstrang m umlaut-e
  Antriebswelle f -n
  Anziehdrehmoment n -e
  Anziehmoment n -e
  Anzugsdrehmoment n -e
  Anzugsmoment n -e
  Apparat m -e device
  Arbeitsdruck m umlaut-e
  Arbeitsrichtung f -en
  Arbeitsschutz m no-plural
  Arbeitsstellung f -en labelled
  Armatur f -en
  Armaturenbrett n -er
  Arretierung f -en
  Asbest m no-plural
  Asche f no-plural
  Aschekasten m umlaut
  Asphalt m no-plural
  Ast m umlaut-e
  Atemschutz m no-plural
  Auffangbehälter m same
  Auffangeinrichtung f -en
  Auffanggurt m -e
  Auffangwanne f -n
  Aufhängung f -en
  Auflage f -n
  Auflagefläche f -n
  Auflaufbremse f -n
  Aufnahme f -n
  Aufsatz m umlaut-e
  Aufstellort m -e place
  Aufstellung f -en event
  Aufzug m umlaut-e device
  Ausbau m no-plural event
  Ausblaseleitung f -en
  Ausdehnung f -en
  Ausdehnungsgefäß n -e
  Ausgangsdruck m umlaut-e
  Ausgleichsbehälter m same
  Ausgleichsscheibe f -n
  Aushärtung f -en event
  Auskleidung f -en
  Ausklinkung f -en
  Ausladung f -en
  Auslass m umlaut-e
  Ausleger m same
  Ausnehmung f -en
  Auspuff m -e
  Auspuffkrümmer m same
  Ausschaltdruck m umlaut-e
  Ausschuss m umlaut-e
  Außengewinde n same
  Außenluft f no-plural
  Außenring m -e
  Außenspiegel m same
  Außerbetriebnahme f -n event
  Aussparung f -en
  Austritt m -e
  Auswerfer m same
  Auswurf m umlaut-e
  Automatikgetriebe n same
  Axialkraft f umlaut-e
  Axiallager n same
  Axt f umlaut-e
  Backblech n -e
  Backe f -n
  Backofen m umlaut device
  Bagger m same device
  Bajonettverschluss m umlaut-e
  Balg m umlaut-e
  Ballast m no-plural
  Ballen m same
  Bandgeschwindigkeit f -en
  Bandsäge f -n device
  Bandschleifer m same device
  Batteriefachdeckel m same
  Batteriewechsel m same event
  Bauart f -en
  Bauform f -en
  Baugröße f -n
  Baujahr n -e
  Baumwolle f no-plural
  Baureihe f -n
  Bausatz m umlaut-e
  Baustahl m umlaut-e
  Bauteil n -e
  Beanspruchung f -en
  Beanstandung f -en
  Bearbeitungszentrum n irregular-plural plural=Bearbeitungszentren device
  Becher m same
  Becken n same
  Beckengurt m -e
  Bediener m same person
  Bedienhebel m same
  Bedienknopf m umlaut-e
  Befehlseinrichtung f -en
  Befestigung f -en PF=an
  Befestigungsmutter f -n
  Befestigungssatz m umlaut-e
  Befestigungsschraube f -n
  Befestigungswinkel m same
  Befüllung f -en event
  Begleitheizung f -en
  Begrenzer m same
  Behälter m same
  Beifahrer m same person
  Beifahrersitz m -e
  Beil n -e
  Beladung f -en
  Belag m umlaut-e
  Belastung f -en
  Belüftung f -en event
  Belüftungsventil n -e
  Bemessungsdrehzahl f -en
  Benzin n no-plural
  Benzinhahn m umlaut-e
  Benzinmotor m -en device
  Beplankung f -en
  Berstdruck m umlaut-e
  Berstscheibe f -n
  Beschichtung f -en
  Beschickung f -en
  Besen m same
  Bespannung f -en
  Beständigkeit f -en PF=gegen
  Besteck n -e
  Betätigungskraft f umlaut-e
  Beton m no-plural
  Betonbohrer m same
  Betreiber m same person
  Betriebsanleitung f -en PF=zu
  Betriebsart f -en labelled
  Betriebsbremse f -n
  Betriebsdruck m umlaut-e
  Betriebsstoff m -e
  Betriebsüberdruck m umlaut-e
  Beule f -n
  Beutel m same
  Bewässerung f -en
  Biegung f -en
  Bithalter m same
  Blattfeder f -n
  Blech n -e
  Blechschere f -n
  Blechschraube f -n
  Blei n no-plural
  Blende f -n
  Blindkappe f -n
  Blindniet m -e
  Blindstopfen m same
  Blinker m same
  Blinkerhebel m same
  Blockierung f -en
  Bock m umlaut-e
  Bockrolle f -n
  Bodendüse f -n
  Bodenfreiheit f no-plural
  Bodenplatte f -n
  Bogen m umlaut
  Bohnenbehälter m same
  Bohrer m same
  Bohrfutter n same
  Bohrhammer m umlaut device
  Bohrkrone f -n
  Bohrloch n umlaut-er
  Bohrmaschine f -n device
  Bohrung f -en
  Boiler m same device
  Bolzen m same
  Bolzenschneider m same
  Bordwerkzeug n -e
  Borste f -n
  Bowdenzug m umlaut-e
  Brandschutzklappe f -n
  Brauchwasser n no-plural
  Brause f -n
  Brauseschlauch m umlaut-e
  Brecheisen n same
  Brecher m same device
  Bremsbacke f -n
  Bremsbelag m umlaut-e
  Bremse f -n
  Bremsflüssigkeit f -en
  Bremsflüssigkeitsbehälter m same
  Bremsflüssigkeitsstand m umlaut-e
  Bremskraft f umlaut-e
  Bremskraftverstärker m same
  Bremsmoment n -e
  Bremssattel m umlaut
  Bremsung f -en event
  Bremsweg m -e
  Bremswirkung f -en
  Brenner m same device
  Brennerdüse f -n
  Brenngas n -e
  Brennholz n no-plural
  Brennkammer f -n
  Brennraum m umlaut-e
  Brennstoff m -e
  Brennwertkessel m same device
  Brett n -er
  Bronze f -n
  Bruchlast f -en
  Brühgruppe f -n
  Brunnen m same
  Brunnenwasser n no-plural
  Bügel m same
  Bügeleisen n same device
  Bügelgriff m -e
  Bügelsäge f -n
  Bügelsohle f -n
  Buntmetall n -e
  Bürste f -n
  Bypass m umlaut-e
  Charge f -n
  Choke m -s
  Chokehebel m same
  Clip m -s
  Dachgepäckträger m same
  Dachlast f -en
  Dämmung f -en
  Dampf m umlaut-e
  Dampfdruck m umlaut-e
  Dämpfer m same
  Dauerbetrieb m no-plural event
  Dauerlast f -en
  Deckel m same
  Deckeldichtung f -en
  Dehnung f -en
  Deichsel f -n
  Dekompressionsventil n -e
  Delle f -n
  Demontage f -n event
  Deponie f -n place
  Diamant m weak-noun
  Diamanttrennscheibe f -n
  Dichte f -n
  Dichtfläche f -n
  Dichtheit f no-plural
  Dichtheitsprüfung f -en event
  Dichtigkeit f no-plural
  Dichtmasse f -n
  Dichtmittel n same
  Dichtring m -e
  Dichtscheibe f -n
  Dichtung f -en
  Dichtungssatz m umlaut-e
  Diebstahlsicherung f -en
  Diebstahlwarnanlage f -n device
  Diesel m no-plural
  Dieselmotor m -en device
  Dieselpartikelfilter m same
  Differenzdruck m umlaut-e
  Differenzial n -e
  Diffusor m -en
  Direktantrieb m -e device
  Distanzring m -e
  Distanzscheibe f -n
  Distanzstück n -e
  Dorn m -e
  Dosiereinrichtung f -en
  Dosierpumpe f -n device
  Dosierung f -en
  Dosierventil n -e
  Draht m umlaut-e
  Drahtbürste f -n
  Drahtseil n -e
  Drahtvorschub m umlaut-e
  Drehbank f umlaut-e device
  Drehdurchführung f -en
  Drehknopf m umlaut-e
  Drehkranz m umlaut-e
  Drehmaschine f -n device
  Drehmeißel m same
  Drehmoment n -e
  Drehmomentschlüssel m same
  Drehmomentstütze f -n
  Drehpunkt m -e
  Drehrichtung f -en
  Drehteller m same
  Drehung f -en PF=um
  Drehwinkel m same
  Drehzahl f -en
  Drehzahlmesser m same device
  Dreipunktgurt m -e
  Dreiwegeventil n -e
  Drosselklappe f -n
  Drosselrückschlagventil n -e device
  Druckabfall m umlaut-e
  Druckausgleich m -e
  Druckbegrenzungsventil n -e
  Druckbehälter m same
  Druckentlastung f -en
  Drücker m same
  Druckfeder f -n
  Druckguss m no-plural
  Druckknopf m umlaut-e
  Druckkraft f umlaut-e
  Druckluft f no-plural
  Druckluftanlage f -n device
  Druckluftanschluss m umlaut-e
  Druckluftbehälter m same
  Druckluftleitung f -en
  Druckluftschlauch m umlaut-e
  Druckluftwerkzeug n -e
  Druckluftzufuhr f no-plural
  Druckminderer m same
  Druckminderventil n -e
  Druckregelventil n -e
  Druckschalter m same labelled
  Druckseite f -n
  Druckspeicher m same
  Druckstoß m umlaut-e
  Druckstutzen m same
  Druckwächter m same
  Dübel m same
  Dünger m same
  Dunstabzugshaube f -n device
  Durchbiegung f -en
  Durchfluss m umlaut-e
  Durchflussmenge f -n
  Durchflussmesser m same device
  Durchflussrichtung f -en
  Durchhang m no-plural
  Durchlauferhitzer m same device
  Durchmesser m same
  Düse f -n
  Ebenheit f no-plural
  Eckventil n -e
  Edelstahl m umlaut-e
  Egge f -n
  Eichung f -en event
  Eigengewicht n -e
  Eilgang m umlaut-e
  Eimer m same
  Einbau m irregular-plural plural=Einbauten event
  Einbauerklärung f -en
  Einbaulage f -n
  Einfüllstutzen m same
  Eingangsdruck m umlaut-e
  Einlage f -n
  Einlagerung f -en event
  Einlass m umlaut-e
  Einlauf m umlaut-e
  Einlaufzeit f -en
  Einparkhilfe f -n
  Einrichtbetrieb m no-plural event
  Einsatz m umlaut-e event
  Einsatzwerkzeug n -e
  Einschaltdauer f no-plural
  Einschaltdruck m umlaut-e
  Einschaltsperre f -n
  Einschichtbetrieb m no-plural event
  Einschnürung f -en
  Einschraubtiefe f -n
  Einspannung f -en
  Einspritzdüse f -n
  Einspritzung f -en
  Einstellhebel m same
  Einstellknopf m umlaut-e
  Einstellmutter f -n
  Einstellrad n umlaut-er
  Einstellring m -e
  Einstellschraube f -n
  Einstellwerkzeug n -e
  Einstich m -e
  Eintritt m -e
  Einzelteil n -e
  Einzugsgefahr f -en hazard
  Einzugsrolle f -n
  Einzugsstelle f -n
  Eisen n no-plural
  Ejektor m -en
  Elastomer n -e
  Elektroanschluss m umlaut-e
  Elektroantrieb m -e device
  Elektrodenabstand m umlaut-e
  Elektrodenhalter m same
  Elektroheizung f -en
  Elektrowerkzeug n -e device
  Emaille f no-plural
  Emulsion f -en
  Endanschlag m umlaut-e
  Endkappe f -n
  Endlage f -n
  Endlagendämpfung f -en
  Endstellung f -en labelled
  Energiekette f -n
  Enthärter m same
  Enthärtung f -en
  Enthärtungsanlage f -n device
  Entkalker m same
  Entkalkung f -en event
  Entlastung f -en
  Entleerung f -en event
  Entleerungshahn m umlaut-e
  Entleerungsventil n -e
  Entlüfter m same
  Entlüftung f -en event
  Entlüftungsleitung f -en
  Entlüftungsöffnung f -en
  Entlüftungsschlauch m umlaut-e
  Entlüftungsschraube f -n
  Entlüftungsventil n -e
  Entriegelung f -en event
  Entsafter m same device
  Entsorgung f -en event
  Entstaubung f -en
  Entstörknopf m umlaut-e
  Erdgas n no-plural
  Erdungsanschluss m umlaut-e
  Erdungsschraube f -n
  Erfrierung f -en
  Ergänzungswasser n no-plural
  Erhitzer m same device
  Ermüdung f no-plural
  Ersatzrad n umlaut-er
  Ersatzteil n -e
  Erschütterung f -en
  Erstickung f -en
  Essig m no-plural
  Estrich m -e
  Expansionsventil n -e
  Explosionszeichnung f -en
  Extruder m same device
  Exzenter m same
  Exzenterschleifer m same device
  Exzenterwelle f -n
  Fachbetrieb m -e
  Fächerscheibe f -n
  Fachpersonal n no-plural person
  Fachwerkstatt f irregular-plural plural=Fachwerkstätten place
  Faden m umlaut
  Fadenspule f -n
  Fahrer m same person
  Fahrersitz m -e
  Fahrgeschwindigkeit f -en
  Fahrgestell n -e
  Fahrhebel m same
  Fahrt f -en event
  Fahrtrichtung f -en
  Fahrwerk n -e
  Fahrzeug n -e device
  Faltenbalg m umlaut-e
  Faltenfilter m same
  Falz m -e
  Fangkorb m umlaut-e
  Fase f -n
  Fass n umlaut-er
  Fassungsvermögen n no-plural
  Federbein n -e
  Federkraft f umlaut-e
  Federkraftbremse f -n
  Federring m -e
  Federscheibe f -n
  Federstecker m same
  Federung f -en
  Fehlanwendung f -en
  Fehlzündung f -en
  Feile f -n
  Feinfilter m same
  Felge f -n
  Fensterheber m same
  Fernlicht n no-plural
  Fernwärme f no-plural
  Fertigung f -en event
  Festanschluss m umlaut-e
  Festigkeit f -en
  Festigkeitsklasse f -n
  Festlager n same
  Feststellbremse f -n
  Feststellhebel m same
  Feststellknopf m umlaut-e
  Feststellschraube f -n
  Feststoff m -e
  Fett n -e
  Fettpresse f -n
  Feuerlöscher m same
  Feuerungsanlage f -n device
  Filterabdeckung f -en
  Filterdeckel m same
  Filtereinsatz m umlaut-e
  Filterhalter m same
  Filtermatte f -n
  Filterpatrone f -n
  Filterung f -en
  Filz m -e
  Fitting n -s
  Flachdichtung f -en
  Flachstrahldüse f -n
  Flamme f -n
  Flammenüberwachung f -en event
  Flammpunkt m -e
  Flansch m -e
  Flanschdichtung f -en
  Flanschmutter f -n
  Flanschverbindung f -en PF=mit/zu/zwischen
  Flasche f -n measured
  Flaschenzug m umlaut-e
  Fliehkraft f umlaut-e
  Fliehkraftkupplung f -en
  Fliese f -n
  Fließdruck m umlaut-e
  Fließrichtung f -en
  Fluchtung f -en
  Fluchtungsfehler m same
  Flügelmutter f -n
  Flügelrad n umlaut-er
  Flügelschraube f -n
  Flügelzellenpumpe f -n device
  Flugrost m no-plural
  Fluid n -e
  Flurförderzeug n -e device
  Flusen f plural-only
  Flusensieb n -e
  Flüssiggas n -e
  Flüssigkeit f -en
  Flüssigkeitsstand m umlaut-e
  Föhn m -e device
  Folgeschaden m umlaut PF=an/durch
  Förderband n umlaut-er
  Förderdruck m umlaut-e
  Förderer m same device
  Fördergurt m -e
  Fördergut n no-plural
  Förderhöhe f -n
  Förderleistung f -en
  Fördermedium n irregular-plural plural=Fördermedien
  Fördermenge f -n
  Förderpumpe f -n device
  Förderrichtung f -en
  Förderschnecke f -n
  Förderstrom m umlaut-e
  Fortluft f no-plural
  Fräse f -n device
  Fräser m same
  Fräsmaschine f -n device
  Fräswerkzeug n -e
  Freilauf m umlaut-e
  Freischneider m same device
  Fremdkörper m same
  Frischluft f no-plural
  Frischluftzufuhr f no-plural
  Frischwasser n no-plural
  Fritteuse f -n device
  Frontabdeckung f -en
  Frontantrieb m -e device
  Frontklappe f -n
  Frontplatte f -n
  Frontscheibe f -n
  Frost m umlaut-e
  Frostschutzmittel n same
  Fuge f -n
  Fugendüse f -n
  Fühler m same device
  Fühlerlehre f -n
  Führung f -en
  Führungsholm m -e
  Führungsrolle f -n
  Führungsschiene f -n
  Fülldruck m umlaut-e
  Füllhahn m umlaut-e
  Füllmenge f -n
  Füllstand m umlaut-e
  Füllventil n -e
  Füllwasser n no-plural
  Fundament n -e
  Funke m weak-noun
  Funkenflug m no-plural
  Furnier n -e
  Fußbodenheizung f -en
  Fußplatte f -n
  Fußventil n -e
  Futter n same
  Gabel f -n
  Gabelkopf m umlaut-e
  Gabelschlüssel m same
  Gabelstapler m same device
  Gabelzinke f -n
  Gang m umlaut-e
  Garantie f -n PF=auf
  Garantieanspruch m umlaut-e PF=auf
  Garantiefall m umlaut-e
  Garantieverlust m -e
  Gargut n no-plural
  Garraum m umlaut-e
  Gartenschere f -n
  Gas n -e
  Gasabsperrhahn m umlaut-e
  Gasaustritt m -e
  Gasdruck m umlaut-e
  Gasdruckfeder f -n
  Gasflasche f -n
  Gashahn m umlaut-e
  Gashebel m same
  Gasheizung f -en
  Gasleitung f -en
  Gaspedal n -e
  Gebinde n same
  Gebläse n same device
  Gefährdung f -en PF=durch
  Gefahrenbereich m -e place
  Gefahrstoff m -e
  Gefälle n same
  Gefäß n -e
  Geflecht n -e
  Gefrierfach n umlaut-er
  Gefrierschrank m umlaut-e device
  Gefüge n same
  Gegendruck m umlaut-e
  Gegengewicht n -e
  Gegenmutter f -n
  Gehäuse n same
  Gehäuseabdeckung f -en
  Gehäusedeckel m same
  Gehäusedichtung f -en
  Gehäuseöffnung f -en
  Gehäuseschraube f -n
  Gehörschutz m no-plural
  Gehrung f -en
  Gehrungsschnitt m -e
  Geländer n same
  Gelenk n -e
  Gelenkkopf m umlaut-e
  Gelenkwelle f -n
  Gemisch n -e PF=aus
  Geradheit f no-plural
  Geruchsfilter m same
  Gerüst n -e
  Gesamtanlage f -n device
  Geschirr n no-plural
  Geschirrspüler m same device
  Gestänge n same
  Gestell n -e
  Gestrüpp n no-plural
  Getränkehalter m same
  Getriebe n same
  Getriebeöl n -e
  Getriebewelle f -n
  Gewährleistung f -en PF=für event
  Gewebe n same
  Gewinde n same
  Gewindeanschluss m umlaut-e
  Gewindebohrer m same
  Gewindebohrung f -en
  Gewindegang m umlaut-e
  Gewindestange f -n
  Gewindestift m -e
  Gips m no-plural
  Glasscheibe f -n
  Gleichlauf m no-plural
  Gleitlager n same
  Gleitringdichtung f -en
  Glocke f -n
  Glühkerze f -n
  Glut f no-plural
  Glykol n -e
  Granit m no-plural
  Granulat n -e
  Graphit m no-plural
  Gras n umlaut-er
  Grasfangkorb m umlaut-e
  Grat m -e
  Grauguss m no-plural
  Greifer m same
  Grill m -s device
  Grobfilter m same
  Grundierung f -en
  Grundplatte f -n
  Grundstellung f -en labelled
  Gummi m n -s
  Gummihammer m umlaut
  Gurt m -e
  Gurtschloss n umlaut-er
  Gurtstraffer m same
  Guss m no-plural
  Gusseisen n no-plural
  Gussteil n -e
  Haarriss m -e
  Hacke f -n
  Häcksler m same device
  Haftung f no-plural PF=für
  Hahn m umlaut-e
  Haken m same
  Hakenschlüssel m same
  Halbzeug n -e
  Halle f -n place
  Haltegriff m -e
  Halteklammer f -n
  Haltemoment n -e
  Halteplatte f -n
  Halter m same
  Haltering m -e
  Halterung f -en
  Halteschraube f -n
  Haltewinkel m same
  Hammer m umlaut
  Handbetrieb m no-plural event
  Handbremse f -n
  Handbremshebel m same
  Handgriff m -e
  Handhebel m same
  Handkreissäge f -n device
  Handpumpe f -n device
  Handrad n umlaut-er
  Handschuh m -e
  Handwerkzeug n -e
  Hanf m no-plural
  Hang m umlaut-e
  Härte f -n
  Härter m same
  Hartmetall n -e
  Härtung f -en event
  Harz n -e
  Haspel f -n
  Haube f -n
  Hauptantrieb m -e device
  Hauptdüse f -n
  Haupthahn m umlaut-e
  Hauptwindrichtung f -en
  Haushaltsgerät n -e device
  Hausmüll m no-plural
  Hauswasserwerk n -e device
  Hebeanlage f -n device
  Hebebühne f -n device
  Hebegurt m -e
  Hebel m same
  Hebezeug n -e
  Hecke f -n
  Heckenschere f -n device
  Heckklappe f -n
  Heckscheibe f -n
  Heckscheibenheizung f -en
  Heißluft f no-plural
  Heißluftpistole f -n device
  Heißwasser n no-plural
  Heizkennlinie f -n
  Heizkessel m same device
  Heizkörper m same
  Heizkreis m -e
  Heizkreispumpe f -n device
  Heizlast f -en
  Heizleistung f -en
  Heizlüfter m same device
  Heizöl n -e
  Heizperiode f -n time
  Heizplatte f -n
  Heizung f -en
  Heizungswasser n no-plural
  Heizwasser n no-plural
  Heizwert m -e
  Helm m -e
  Herd m -e device
  Hinterachse f -n
  Hinterrad n umlaut-er
  Hinterradantrieb m -e device
  Hinterradbremse f -n
  Hitze f no-plural
  Hobel m same
  Hochdruckpumpe f -n device
  Hochdruckreiniger m same device
  Hochdruckschlauch m umlaut-e
  Höchstdrehzahl f -en
  Höchstdruck m umlaut-e
  Höchstgeschwindigkeit f -en
  Höchstlast f -en
  Hohlschraube f -n
  Hohlwelle f -n
  Holm m -e
  Holz n umlaut-er
  Holzbohrer m same
  Holzkohle f no-plural
  Holzschraube f -n
  Holzspalter m same device
  Hub m umlaut-e
  Hubgerüst n -e
  Hubgeschwindigkeit f -en
  Hubkraft f umlaut-e
  Hubraum m umlaut-e
  Hubwagen m same device
  Hubwerk n -e
  Hubzahl f -en
  Hülle f -n
  Hülse f -n
  Hupe f -n
  Hutmutter f -n
  Hydraulik f no-plural
  Hydraulikaggregat n -e device
  Hydraulikanlage f -n device
  Hydraulikanschluss m umlaut-e
  Hydraulikdruck m umlaut-e
  Hydraulikleitung f -en
  Hydrauliköl n -e
  Hydraulikpumpe f -n device
  Hydraulikschlauch m umlaut-e
  Inbetriebnahme f -n event
  Inbusschlüssel m same
  Inbusschraube f -n
  Injektor m -en
  Innengewinde n same
  Innenraumfilter m same
  Innenring m -e
  Innensechskant m -e
  Innensechskantschlüssel m same
  Innensechskantschraube f -n
  Innenspiegel m same
  Insasse m weak-noun person
  Inspektion f -en event
  Installateur m -e person
  Instandhaltung f -en event
  Instandsetzung f -en event
  Istdrehzahl f -en
  Joch n -e
  Justierschraube f -n
  Justierung f -en event
  Kabelhalter m same
  Kabelverbindung f -en PF=mit/zu/zwischen
  Kabine f -n place
  Kaffeemaschine f -n device
  Kaffeesatz m no-plural
  Kalk m no-plural
  Kälte f no-plural
  Kälteanlage f -n device
  Kältekreislauf m umlaut-e
  Kälteleistung f -en
  Kältemittel n same
  Kaltluft f no-plural
  Kaltstart m -s event
  Kaltwasser n no-plural
  Kaltwasseranschluss m umlaut-e
  Kaltwasserleitung f -en
  Kamin m -e
  Kaminofen m umlaut device
  Kammer f -n
  Kanalisation f -en
  Kanister m same
  Kanne f -n
  Kantholz n umlaut-er
  Kappe f -n
  Kappsäge f -n device
  Karabinerhaken m same
  Kardanwelle f -n
  Karosserie f -n
  Karton m -s
  Kartusche f -n
  Katalysator m -en
  Kaufbeleg m -e
  Kautschuk m -e
  Kavitation f no-plural
  Kegel m same
  Kegelrad n umlaut-er
  Kegelrollenlager n same
  Keil m -e
  Keilriemen m same
  Keilriemenscheibe f -n
  Keilrippenriemen m same
  Keilwelle f -n
  Kelle f -n
  Keramik f -en
  Kerbe f -n
  Kessel m same device
  Kesselwasser n no-plural
  Kette f -n
  Kettenantrieb m -e device
  Kettengeschwindigkeit f -en
  Kettenglied n -er
  Kettenöl n -e
  Kettenrad n umlaut-er
  Kettensäge f -n device
  Kettenschloss n umlaut-er
  Kettenspannung f -en
  Kettenzug m umlaut-e
  Kies m no-plural
  Kilometerstand m umlaut-e
  Kindersicherung f -en
  Kindersitz m -e
  Kippgefahr f -en hazard
  Kipphebel m same
  Kippsicherung f -en
  Kiste f -n
  Kitt m -e
  Klappdeckel m same
  Klappe f -n
  Klappstecker m same
  Klarspüler m same
  Klaue f -n
  Klebeband n umlaut-er
  Kleber m same
  Klebeverbindung f -en
  Klebstoff m -e
  Kleinteil n -e
  Klemmenkastendeckel m same
  Klemmhebel m same
  Klemmkraft f umlaut-e
  Klemmmutter f -n
  Klemmring m -e
  Klemmschraube f -n
  Klemmung f -en
  Klemmverbindung f -en PF=mit/zu/zwischen
  Klemmvorrichtung f -en device
  Klettverschluss m umlaut-e
  Klimaanlage f -n device
  Klimagerät n -e device
  Klinge f -n
  Klinke f -n
  Klotz m umlaut-e
  Knarre f -n
  Knauf m umlaut-e
  Knebel m same
  Knebelschraube f -n
  Knethaken m same
  Knick m -e
  Kniehebel m same
  Kochfeld n -er device
  Kochgeschirr n no-plural
  Kochplatte f -n
  Koffer m same
  Kofferraum m umlaut-e
  Kofferraumdeckel m same
  Kohle f -n
  Kohlenmonoxid n no-plural
  Kolben m same
  Kolbendichtung f -en
  Kolbenring m -e
  Kolbenstange f -n
  Kollektor m -en
  Kombiinstrument n -e
  Kombizange f -n
  Kompensator m -en
  Kompressor m -en device
  Kondensat n -e
  Kondensatableiter m same
  Kondenswasser n no-plural
  Konservierung f -en event
  Kontermutter f -n
  Kontrollverlust m -e
  Konus m irregular-plural plural=Konen
  Kopfhöreranschluss m umlaut-e
  Kopfstütze f -n
  Korb m umlaut-e
  Kork m no-plural
  Körner m same
  Korngröße f -n
  Körnung f -en
  Korrosion f no-plural
  Korund m no-plural
  Kotflügel m same
  Kraft f umlaut-e
  Kraftfahrzeug n -e device
  Kraftstoff m -e
  Kraftstoffhahn m umlaut-e
  Kragen m same
  Kralle f -n
  Kran m umlaut-e device
  Kranz m umlaut-e
  Kratzer m same
  Kreide f -n
  Kreiselpumpe f -n device
  Kreislauf m umlaut-e
  Kreissäge f -n device
  Kreissägeblatt n umlaut-er
  Kreuzgelenk n -e
  Kreuzschlitzschraube f -n
  Kreuzschlitzschraubendreher m same
  Kriechöl n -e
  Kronenmutter f -n
  Krümmer m same
  Krümmung f -en
  Küchenmaschine f -n device
  Kufe f -n
  Kugelgelenk n -e
  Kugelgewindetrieb m -e
  Kugelhahn m umlaut-e
  Kugellager n same
  Kühler m same
  Kühlerdeckel m same
  Kühlflüssigkeit f -en
  Kühlluft f no-plural
  Kühlmittel n same
  Kühlrippe f -n
  Kühlschmierstoff m -e
  Kühlschrank m umlaut-e device
  Kühlturm m umlaut-e
  Kühlung f -en event
  Kühlwasser n no-plural
  Kulanz f no-plural
  Kulisse f -n
  Kunststoff m -e
  Kupfer n no-plural
  Kupplung f -en
  Kupplungshebel m same
  Kupplungspedal n -e
  Kupplungsscheibe f -n
  Kurbel f -n
  Kurbelgehäuse n same
  Kurbelwelle f -n
  Labyrinthdichtung f -en
  Lack m -e
  Lackierung f -en
  Ladedruck m umlaut-e
  Ladefläche f -n
  Ladeluftkühler m same
  Ladungssicherung f -en
  Lagerbock m umlaut-e
  Lagerdeckel m same
  Lagerluft f no-plural
  Lagerort m -e place
  Lagerraum m umlaut-e place
  Lagerschale f -n
  Lagerschild m n -e
  Lagertemperatur f -en
  Lagerung f -en event
  Lamelle f -n
  Lampenabdeckung f -en
  Lampenwechsel m same event
  Langloch n umlaut-er
  Längsrichtung f -en
  Längsverstellung f -en
  Lanze f -n
  Lappen m same
  Lärm m no-plural
  Lasche f -n
  Lastaufnahmemittel n same
  Lastwagen m same device
  Latte f -n
  Laub n no-plural
  Laubbläser m same device
  Lauffläche f -n
  Laufgeräusch n -e
  Laufkatze f -n
  Laufrad n umlaut-er
  Laufrichtung f -en
  Laufrolle f -n
  Laufruhe f no-plural
  Lauge f -n
  Laugenpumpe f -n device
  Leck n -s
  Leckage f -n
  Lecköl n -e
  Leder n same
  Leerlauf m umlaut-e
  Leerlaufdrehzahl f -en
  Leerlaufstellung f -en
  Legierung f -en
  Lehne f -n
  Lehre f -n
  Leichtgängigkeit f no-plural
  Leim m -e
  Leitblech n -e
  Leitspindel f -n
  Leitungswasser n no-plural
  Lenker m same
  Lenkrad n umlaut-er
  Lenkradverstellung f -en
  Lenkrolle f -n
  Lenkung f -en
  Libelle f -n
  Lichtmaschine f -n device
  Lieferschein m -e
  Lieferumfang m no-plural
  Linearantrieb m -e device
  Linearführung f -en
  Linksgewinde n same
  Linkslauf m no-plural
  Linsenschraube f -n
  Lippendichtung f -en
  Lochblech n -e
  Lochfraß m no-plural
  Lochkreis m -e
  Lochsäge f -n device
  Losbrechmoment n -e
  Löschwasser n no-plural
  Loslager n same
  Lösungsmittel n same
  Lötverbindung f -en
  Luftaustrittsöffnung f -en
  Luftbefeuchter m same device
  Luftdruck m umlaut-e
  Lufteinschluss m umlaut-e
  Lufteintrittsöffnung f -en
  Luftentfeuchter m same device
  Lüfterdrehzahl f -en
  Lüfterhaube f -n
  Lüfterrad n umlaut-er
  Luftklappe f -n
  Luftstrom m umlaut-e
  Lüftung f -en
  Lüftungsschlitz m -e
  Luftwechsel m same event
  Luftzirkulation f no-plural
  Lünette f -n
  Lunker m same
  Madenschraube f -n
  Magazin n -e
  Magnesium n no-plural
  Magnetventil n -e
  Mäher m same device
  Mahlgrad m -e
  Mahlwerk n -e
  Mähroboter m same device
  Mähwerk n -e
  Mangel m umlaut PF=an
  Manometer n same device
  Manschette f -n
  Marmor m no-plural
  Masche f -n
  Maschenweite f -n
  Maschinenbau m no-plural
  Maschinenöl n -e
  Maschinenrichtlinie f -n
  Maß n -e PF=an/für
  Maßband n umlaut-er
  Maßbild n -er
  Masseverbindung f -en PF=mit/zu/zwischen
  Mast m -en score=-0.5
  Materialfehler m same
  Materialzufuhr f no-plural
  Matrize f -n
  Matte f -n
  Mauerwerk n no-plural
  Maulschlüssel m same
  Mechanik f -en
  Mechaniker m same person
  Mehrbereichsöl n -e
  Mehrzweckfett n -e
  Meißel m same
  Membran f -en
  Membrane f -n
  Messbecher m same
  Messeinrichtung f -en
  Messer n same
  Messerhalter m same
  Messerwechsel m same event
  Messerwelle f -n
  Messing n no-plural
  Messschieber m same
  Messschraube f -n
  Messstab m umlaut-e
  Messstutzen m same
  Messuhr f -en
  Metall n -e
  Metallbohrer m same
  Mindestdruck m umlaut-e
  Mineralöl n -e
  Mischer m same device
  Mischventil n -e
  Mitnehmer m same
  Mittelkonsole f -n
  Mittelstellung f -en labelled
  Mixbehälter m same
  Mixer m same device
  Moment m n -e time
  Montage f -n event
  Montagewerkzeug n -e
  Montagewinkel m same
  Monteur m -e person
  Mörtel m no-plural
  Motorabdeckung f -en
  Motorbremse f -n
  Motordrehzahl f -en
  Motorenöl n -e
  Motorhaube f -n
  Motoröl n -e
  Motorölstand m umlaut-e
  Motorraum m umlaut-e
  Motorsäge f -n device
  Motorschutzfilter m same
  Motorsense f -n device
  Motorwelle f -n
  Muffe f -n
  Mühle f -n device
  Mulch m no-plural
  Mulde f -n
  Müll m no-plural
  Nabe f -n
  Nachlauf m umlaut-e event
  Nachrüstsatz m umlaut-e
  Nachrüstung f -en event
  Nachschmierung f -en event
  Nachstellung f -en event
  Nachtabsenkung f -en
  Nadel f -n
  Nadellager n same
  Nagel m umlaut
  Nähmaschine f -n device
  Naht f umlaut-e
  Nebel m same
  Nenndrehzahl f -en
  Nenndruck m umlaut-e
  Nennmoment n -e
  Nennweite f -n
  Netztrenneinrichtung f -en
  Neutralstellung f -en labelled
  Nickel n no-plural
  Niederdruck m umlaut-e
  Niederhalter m same
  Niet m -e
  Niete f -n
  Nippel m same
  Nocke f -n
  Nocken m same
  Nockenwelle f -n
  Nonius m irregular-plural plural=Nonien
  Noppe f -n
  Not-Aus-Einrichtung f -en
  Not-Halt-Einrichtung f -en
  Notrad n umlaut-er
  Nullstellung f -en labelled
  Nut f -en
  Nutenstein m -e
  Nutmutter f -n
  Nutzfahrzeug n -e device
  Nutzlast f -en
  O-Ring m -e
  Oberfräse f -n device
  Ofen m umlaut device
  Ofenrohr n -e
  Offenstellung f -en labelled
  Öl n -e
  Ölablassschraube f -n
  Ölbehälter m same
  Öldruck m umlaut-e
  Öleinfülldeckel m same
  Öleinfüllschraube f -n
  Öleinfüllstutzen m same
  Öler m same
  Ölheizung f -en
  Ölmessstab m umlaut-e
  Ölpeilstab m umlaut-e
  Ölstand m umlaut-e
  Ölwanne f -n
  Opferanode f -n
  Originalersatzteil n -e
  Öse f -n
  Packstück n -e
  Panne f -n score=-1.5
  Pappe f -n
  Parallelanschlag m umlaut-e
  Parkbremse f -n
  Partikelfilter m same
  Passfeder f -n
  Passfedernut f -en
  Passscheibe f -n
  Passstift m -e
  Passung f -en
  Paste f -n
  Patrone f -n
  Pedal n -e
  Pellet n -s
  Pendel n same
  Pendelhub m umlaut-e
  Pendelrollenlager n same
  Pendelschutzhaube f -n
  Petroleum n no-plural
  Pfanne f -n
  Pferdestärke f -n unit
  Pflege f no-plural event
  Pflug m umlaut-e
  Pfosten m same
  Pinole f -n
  Pinzette f -n
  Pistole f -n
  Pistolengriff m -e
  Plane f -n
  Planetengetriebe n same
  Planlauf m no-plural
  Planscheibe f -n
  Pleuel n same
  Plombe f -n
  Pneumatik f no-plural
  Podest n -e
  Politur f -en
  Pollenfilter m same
  Polster n same
  Polsterdüse f -n
  Polyamid n -e
  Polyethylen n no-plural
  Polypropylen n no-plural
  Polyurethan n -e
  Porzellan n no-plural
  Prallplatte f -n
  Pratze f -n
  Prellung f -en
  Presse f -n device
  Presspassung f -en
  Primärluft f no-plural
  Probelauf m umlaut-e event
  Profiltiefe f -n
  Propan n no-plural
  Propangas n -e
  Propeller m same
  Proportionalventil n -e
  Prüfstand m umlaut-e
  Pufferspeicher m same
  Pulsation f -en
  Pulver n same
  Pulverbeschichtung f -en
  Pumpe f -n device
  Pumpenwelle f -n
  Putz m no-plural
  Quecksilber n no-plural
  Querkraft f umlaut-e
  Querlenker m same
  Querrichtung f -en
  Quetschgefahr f -en hazard PF=durch
  Quetschstelle f -n
  Quetschung f -en
  Quirl m -e
  Radialkraft f umlaut-e
  Radkappe f -n
  Radlader m same device
  Radschraube f -n
  Radstand m umlaut-e
  Rampe f -n
  Rändelmutter f -n
  Rändelrad n umlaut-er
  Rändelschraube f -n
  Rasen m same
  Rasenmäher m same device
  Rasierer m same device
  Raspel f -n
  Rastbolzen m same
  Raste f -n
  Rastnase f -n
  Rastung f -en
  Ratsche f -n
  Rauch m no-plural
  Rauchgas n -e
  Rauheit f -en
  Raumheizung f -en
  Raumluft f no-plural
  Raupe f -n
  Rautiefe f -n
  Rechtsgewinde n same
  Rechtslauf m no-plural
  Reduzierring m -e
  Reduzierstück n -e
  Regelventil n -e
  Regner m same device
  Reibahle f -n
  Reibe f -n
  Reibung f -en
  Reifen m same
  Reifendruck m umlaut-e
  Reifenfülldruck m umlaut-e
  Reifenpanne f -n
  Reifenventil n -e
  Reiniger m same
  Reinigung f -en event
  Reinigungsmittel n same
  Reißnadel f -n
  Reitstock m umlaut-e
  Reizung f -en
  Reklamation f -en
  Reparatur f -en event PF=an
  Reservepumpe f -n device
  Reserverad n umlaut-er
  Restdruck m umlaut-e
  Restrisiko n irregular-plural plural=Restrisiken hazard PF=für
  Restwärme f no-plural
  Restwasser n no-plural
  Revisionsöffnung f -en
  Revolver m same
  Riefe f -n
  Riegel m same
  Riemen m same
  Riemenabdeckung f -en
  Riemenantrieb m -e device
  Riemenscheibe f -n
  Riemenspannung f -en
  Riffelblech n -e
  Rille f -n
  Rillenkugellager n same
  Ring m -e
  Ringöse f -n
  Ringschlüssel m same
  Ringschraube f -n
  Rinne f -n
  Rippe f -n
  Riss m -e
  Ritzel n same
  Roboter m same device
  Rohling m -e
  Rohr n -e
  Rohrbogen m umlaut
  Rohrleitung f -en
  Rohrzange f -n
  Rolle f -n
  Rollenbahn f -en
  Rollenlager n same
  Rost m no-plural
  Rostlöser m same
  Rotor m -en
  Ruck m -e score=-1.5
  Rückenlehne f -n
  Rückfluss m umlaut-e
  Rückflussverhinderer m same
  Rückholfeder f -n
  Rücklauf m umlaut-e
  Rücklaufsperre f -n
  Rücklicht n -er
  Rückschlag m umlaut-e
  Rückschlagklappe f -n
  Rückschlagventil n -e
  Rücksitz m -e
  Rückspiegel m same
  Rückstand m umlaut-e
  Rückstau m no-plural
  Rückwärtsgang m umlaut-e
  Rührer m same device
  Rührwerk n -e device
  Rundlauf m no-plural
  Rundschlinge f -n
  Rundung f -en
  Ruß m no-plural
  Rüstzeit f -en
  Rutsche f -n
  Rutschgefahr f -en hazard
  Rutschkupplung f -en
  Rüttelplatte f -n
  Rüttler m same device
  Säbelsäge f -n device
  Sack m umlaut-e
  Sackkarre f -n
  Sackloch n umlaut-er
  Säge f -n device
  Sägeband n umlaut-er
  Sägeblatt n umlaut-er
  Sägeblattwechsel m same event
  Sägemehl n no-plural
  Salzwasser n no-plural
  Sammelbehälter m same
  Sammelstelle f -n place
  Sand m -e
  Sattel m umlaut
  Sattelstütze f -n
  Sauerstoff m no-plural
  Sauger m same device
  Saughöhe f -n
  Saugkorb m umlaut-e
  Saugkraft f umlaut-e
  Saugleitung f -en
  Saugnapf m umlaut-e
  Saugseite f -n
  Saugstutzen m same
  Säule f -n
  Säure f -n
  Schaber m same
  Schablone f -n
  Schacht m umlaut-e
  Schadstoff m -e
  Schaft m umlaut-e
  Schaftfräser m same
  Schäkel m same
  Schale f -n
  Schalldämpfer m same
  Schalldruckpegel m same
  Schallleistungspegel m same
  Schallschutzhaube f -n
  Schalterstellung f -en
  Schaltgetriebe n same
  Schalthebel m same
  Scharnier n -e
  Schaufel f -n
  Schauglas n umlaut-er
  Schaum m umlaut-e
  Schaumstoff m -e
  Scheibe f -n
  Scheibenwaschanlage f -n device
  Scheibenwaschwasser n no-plural
  Scheibenwischer m same
  Scheinwerfer m same
  Schelle f -n
  Scherbolzen m same
  Scherkopf m umlaut-e
  Scheuermittel n same
  Schiebedach n umlaut-er
  Schieber m same
  Schiebestock m umlaut-e
  Schieblehre f -n
  Schiene f -n
  Schimmel m no-plural
  Schlacke f -n
  Schlag m umlaut-e
  Schlagbohrmaschine f -n device
  Schlagschrauber m same device
  Schlagwerk n -e
  Schlagzahl f -en
  Schlamm m umlaut-e
  Schlauch m umlaut-e
  Schlauchbruchsicherung f -en
  Schlauchleitung f -en
  Schlauchpumpe f -n device
  Schlauchschelle f -n
  Schlauchtülle f -n
  Schlaufe f -n
  Schleichgang m umlaut-e
  Schleifband n umlaut-er
  Schleifblatt n umlaut-er
  Schleifbock m umlaut-e device
  Schleifer m same device
  Schleifkörper m same
  Schleifmaschine f -n device
  Schleifmittel n same
  Schleifpapier n -e
  Schleifplatte f -n
  Schleifscheibe f -n
  Schleifstaub m umlaut-e
  Schleifteller m same
  Schleifwerkzeug n -e
  Schlepper m same device
  Schleuderdrehzahl f -en
  Schliff m -e
  Schlitten m same
  Schlitz m -e
  Schlitzschraube f -n
  Schlitzschraubendreher m same
  Schloss n umlaut-er
  Schlossschraube f -n
  Schlupf m no-plural
  Schlüsselweite f -n
  Schmelze f -n
  Schmierfett n -e
  Schmiermittel n same
  Schmiernippel m same
  Schmieröl n -e
  Schmierplan m umlaut-e
  Schmierstelle f -n
  Schmierstoff m -e
  Schmierung f -en event
  Schmirgelpapier n no-plural
  Schmutz m no-plural
  Schmutzfänger m same
  Schmutzwasser n no-plural
  Schmutzwasserpumpe f -n device
  Schnalle f -n
  Schnecke f -n
  Schneckengetriebe n same
  Schneckenrad n umlaut-er
  Schneebesen m same
  Schneefräse f -n device
  Schneekette f -n
  Schneide f -n
  Schneideisen n same
  Schneidkante f -n
  Schneidöl n -e
  Schneidring m -e
  Schneidwerkzeug n -e
  Schnellkupplung f -en
  Schnellspannbohrfutter n same
  Schnellspanner m same
  Schnellspannhebel m same
  Schnellspannmutter f -n
  Schnellverschluss m umlaut-e
  Schnitt m -e
  Schnittbreite f -n
  Schnittgeschwindigkeit f -en
  Schnittgut n no-plural
  Schnitthöhenverstellung f -en
  Schnittrichtung f -en
  Schnittverletzung f -en
  Schnittwinkel m same
  Schnur f umlaut-e
  Schornstein m -e
  Schornsteinfeger m same person
  Schotter m no-plural
  Schraubdeckel m same
  Schraube f -n
  Schraubendreher m same
  Schraubenfeder f -n
  Schraubenschlüssel m same
  Schraubensicherung f -en
  Schraubenverbindung f -en PF=mit/zu/zwischen
  Schraubenzieher m same
  Schrauber m same device
  Schraubstock m umlaut-e
  Schraubverbindung f -en PF=mit/zu/zwischen
  Schraubzwinge f -n
  Schrittgeschwindigkeit f no-plural
  Schrott m no-plural
  Schrumpfscheibe f -n
  Schruppscheibe f -n
  Schub m umlaut-e
  Schubkarre f -n
  Schublade f -n
  Schuhwerk n no-plural
  Schultergurt m -e
  Schurre f -n
  Schürze f -n
  Schüssel f -n
  Schüttgut n umlaut-er
  Schutzabdeckung f -en
  Schutzausrüstung f -en
  Schutzblech n -e
  Schutzbrille f -n
  Schutzeinrichtung f -en
  Schutzgas n -e
  Schutzgitter n same
  Schutzhaube f -n
  Schutzhelm m -e
  Schutzkappe f -n
  Schutzleiteranschluss m umlaut-e
  Schutzrohr n -e
  Schutztür f -en
  Schutzvorrichtung f -en
  Schutzzaun m umlaut-e
  Schwalbenschwanz m umlaut-e
  Schwamm m umlaut-e
  Schweißbrenner m same
  Schweißer m same person
  Schweißgerät n -e device
  Schweißnaht f umlaut-e
  Schweißung f -en
  Schweißverbindung f -en
  Schwenkantrieb m -e device
  Schwenkbereich m -e
  Schwergängigkeit f no-plural
  Schwimmer m same
  Schwinge f -n
  Schwingschleifer m same device
  Schwingungsdämpfer m same
  Schwitzwasser n no-plural
  Schwungrad n umlaut-er
  Sechskant m -e
  Sechskantmutter f -n
  Sechskantschraube f -n
  Seide f -n
  Seife f -n
  Seifenwasser n no-plural
  Seil n -e
  Seilrolle f -n
  Seilzug m umlaut-e
  Seitenscheibe f -n
  Seitenschneider m same
  Sekundärluft f no-plural
  Senker m same
  Senkschraube f -n
  Senkung f -en
  Sense f -n
  Servoantrieb m -e device
  Servolenkung f -en
  Sicherheitsgurt m -e
  Sicherheitstemperaturbegrenzer m same
  Sicherungsmutter f -n
  Sicherungsring m -e
  Sicherungsscheibe f -n
  Sicherungsschraube f -n
  Sicherungsstift m -e
  Sicherungswechsel m same event
  Sichtkontrolle f -n event
  Sichtprüfung f -en event
  Sichtscheibe f -n
  Sicke f -n
  Sieb n -e
  Silikon n -e
  Silikonöl n -e
  Silo m n -s
  Siphon m -s
  Sitz m -e
  Sitzheizung f -en
  Sitzverstellung f -en
  Skala f irregular-plural plural=Skalen
  Sog m -e
  Solarpumpe f -n device
  Sole f -n
  Sollbruchstelle f -n
  Sonde f -n
  Sondermüll m no-plural
  Sonderwerkzeug n -e
  Sonnenblende f -n
  Sonnenkollektor m -en
  Spachtel m same
  Spaltkeil m -e
  Span m umlaut-e
  Späneförderer m same device
  Spange f -n
  Spannbacke f -n
  Spanner m same
  Spannfutter n same
  Spanngurt m -e
  Spannhebel m same
  Spannkraft f umlaut-e
  Spannmutter f -n
  Spannring m -e
  Spannrolle f -n
  Spannschloss n umlaut-er
  Spannschraube f -n
  Spannstift m -e
  Spannvorrichtung f -en device
  Spannzange f -n
  Spanplatte f -n
  Spaten m same
  Spediteur m -e person
  Speiche f -n
  Speicherladepumpe f -n device
  Speisewasser n no-plural
  Sperre f -n
  Sperrholz n no-plural
  Sperrklinke f -n
  Spezialwerkzeug n -e
  Spiegelverstellung f -en
  Spieß m -e
  Spindel f -n
  Spindelantrieb m -e device
  Spindelarretierung f -en
  Spindeldrehzahl f -en
  Spindelmutter f -n
  Spindelstock m umlaut-e
  Spiralbohrer m same
  Spirale f -n
  Spiritus m no-plural
  Spitzzange f -n
  Splint m -e
  Sprengring m -e
  Spritzguss m no-plural
  Spritzpistole f -n device
  Spritzwasser n no-plural
  Sprödigkeit f no-plural
  Sprosse f -n
  Sprüharm m -e
  Sprühdüse f -n
  Sprühöl n -e
  Spüle f -n
  Spülgang m umlaut-e event
  Spülmaschine f -n device
  Spülmittel n same
  Spülung f -en event
  Spülwasser n no-plural
  Spurstange f -n
  Spurwechsel m same event
  Spurweite f -n
  Stab m umlaut-e
  Stabmixer m same device
  Stahl m umlaut-e
  Stahlblech n -e
  Stahlwolle f no-plural
  Ständer m same
  Ständerbohrmaschine f -n device
  Standfuß m umlaut-e
  Standgas n -e
  Standheizung f -en
  Standsicherheit f no-plural
  Standzeit f -en
  Stange f -n
  Stanze f -n device
  Stapler m same device
  Starterklappe f -n
  Starterseil n -e
  Starterzug m umlaut-e
  Starthilfe f -n
  Starthilfekabel n same
  Stativ n -e
  Stator m -en
  Staub m umlaut-e
  Staubabsaugung f -en
  Staubkappe f -n
  Staubsauger m same device
  Staudruck m umlaut-e
  Stecknuss f umlaut-e
  Steckschlüssel m same
  Steg m -e
  Stehbolzen m same
  Stehlager n same
  Stehleiter f -n
  Steifigkeit f -en
  Steigrohr n -e
  Steigung f -en
  Steinbohrer m same
  Stellantrieb m -e device
  Stellfuß m umlaut-e
  Stellrad n umlaut-er
  Stellring m -e
  Stellschraube f -n
  Stemmeisen n same
  Stempel m same
  Sterngriff m -e
  Steuerblock m umlaut-e
  Steuerdruck m umlaut-e
  Steuerkette f -n
  Steuersatz m umlaut-e
  Stichsäge f -n device
  Stickstoff m no-plural
  Stiefel m same
  Stiel m -e
  Stiftschraube f -n
  Stilllegung f -en event
  Stillstand m umlaut-e event
  Stillstandszeit f -en
  Stirnfläche f -n
  Stirnrad n umlaut-er
  Stirnradgetriebe n same
  Stirnseite f -n
  Stolpergefahr f -en hazard
  Stopfbuchse f -n
  Stopfen m same
  Stöpsel m same
  Störungsbeseitigung f -en event
  Stoß m umlaut-e
  Stoßdämpfer m same
  Stößel m same
  Stoßstange f -n
  Strahl m -en
  Strahlrohr n -e
  Strahlwasser n no-plural
  Strebe f -n
  Streckgrenze f -n
  Strömung f -en
  Strömungsgeschwindigkeit f -en
  Strömungsrichtung f -en
  Strömungssicherung f -en
  Stückliste f -n
  Stufenbohrer m same
  Sturz m umlaut-e
  Stütze f -n
  Stutzen m same
  Stützlast f -en
  Stützrad n umlaut-er
  Styropor n no-plural
  Systemdruck m umlaut-e
  T-Stück n -e
  Tachometer m n same device
  Tacker m same device
  Taktzeit f -en
  Tank m -s
  Tankdeckel m same
  Tankinhalt m -e
  Tankklappe f -n
  Tankstutzen m same
  Tauchhülse f -n
  Tauchpumpe f -n device
  Tauchrohr n -e
  Tauchschnitt m -e
  Taupunkt m -e
  Tauwasser n no-plural
  Teig m -e
  Teilung f -en
  Teleskoprohr n -e
  Teller m same
  Tellerfeder f -n
  Teppich m -e
  Teppichmesser n same
  Thermometer n same device
  Thermostat m -e device
  Thermostatventil n -e
  Tiefenanschlag m umlaut-e
  Tippbetrieb m no-plural event
  Tischkreissäge f -n device
  Titan n no-plural
  Toaster m same device
  Toleranz f -en
  Topf m umlaut-e
  Torantrieb m -e
  Torsion f -en
  Totpunkt m -e
  Tragegriff m -e
  Tragegurt m -e
  Träger m same
  Trägerplatte f -n
  Tragfähigkeit f -en
  Trägheit f no-plural
  Trägheitsmoment n -e
  Tragkraft f umlaut-e
  Traglast f -en
  Tragrolle f -n
  Traktor m -en device
  Transport m -e event
  Transportöse f -n
  Transportschaden m umlaut PF=an/durch
  Transportsicherung f -en
  Transportsicherungsschraube f -n
  Traverse f -n
  Treibgas n -e
  Trenneinrichtung f -en
  Trennmittel n same
  Trennscheibe f -n
  Trennschleifer m same device
  Tresterbehälter m same
  Trichter m same
  Trimmer m same device
  Trinkwasser n no-plural
  Trittbrett n -er
  Trockenlauf m no-plural
  Trockenmittel n same
  Trockner m same device
  Trocknung f -en event
  Trommel f -n
  Tropfschale f -n
  Tropfwasser n no-plural
  Tuch n umlaut-er
  Tülle f -n
  Turbine f -n device
  Turbolader m same
  Türdichtung f -en
  Türgriff m -e
  Türscheibe f -n
  Typenschild n -er
  Überdruck m umlaut-e
  Überdruckventil n -e
  Überhitzung f -en
  Überholung f -en event
  Überlastsicherung f -en
  Überlauf m umlaut-e
  Übermaß n -e
  Überrollbügel m same
  Übersetzungsverhältnis n -se
  Überstand m umlaut-e
  Überströmventil n -e
  Überwurfmutter f -n
  Umbau m irregular-plural plural=Umbauten event PF=an
  Umdrehung f -en
  Umfangsgeschwindigkeit f -en
  Umformung f -en event
  Umgebungsdruck m umlaut-e
  Umgebungsluft f no-plural
  Umlauf m umlaut-e
  Umlenkrolle f -n
  Umluft f no-plural
  Ummantelung f -en
  Umrüstung f -en event PF=auf
  Umschalthebel m same
  Umschaltventil n -e
  Umwälzpumpe f -n device
  Umwälzung f -en
  Undichtheit f -en
  Undichtigkeit f -en
  Unfallverhütungsvorschrift f -en
  Unkraut n umlaut-er
  Unterdruck m umlaut-e
  Unterlage f -n
  Unterlegkeil m -e
  Unterlegscheibe f -n
  Untermaß n -e
  Untersetzung f -en
  Unterweisung f -en event
  Unwucht f -en
  Vakuum n no-plural
  Ventil n -e
  Ventilator m -en device
  Ventilinsel f -n
  Ventilkappe f -n
  Verätzung f -en
  Verblendung f -en
  Verbrennung f -en
  Verbrennungsgefahr f -en hazard PF=durch
  Verbrennungsluft f no-plural
  Verbrennungsmotor m -en device
  Verbrühung f -en
  Verbundwerkstoff m -e
  Verdampfer m same
  Verdichter m same device
  Verdichtung f -en
  Verdrehsicherung f -en
  Verdrehung f -en
  Verdünner m same
  Verdunstung f no-plural
  Vereisung f -en
  Verfahrweg m -e
  Verfärbung f -en
  Verflüssiger m same
  Verformung f -en
  Vergaser m same
  Vergiftung f -en
  Verkalkung f -en
  Verklebung f -en
  Verkleidung f -en
  Verkokung f -en
  Verkrustung f -en
  Verladung f -en event
  Verlängerungsrohr n -e
  Verpackung f -en
  Verpuffung f -en
  Verriegelung f -en
  Verriegelungshebel m same
  Verriegelungsvorrichtung f -en device
  Verrohrung f -en
  Verschlammung f -en
  Verschlauchung f -en
  Verschleiß m no-plural PF=an
  Verschleißteil n -e
  Verschluss m umlaut-e
  Verschlussdeckel m same
  Verschlusskappe f -n
  Verschlussschraube f -n
  Verschmutzung f -en
  Verschraubung f -en
  Verschrottung f -en event
  Verspannung f -en
  Versprödung f no-plural
  Verstellung f -en event
  Verstopfung f -en
  Vertiefung f -en
  Vertikutierer m same device
  Verunreinigung f -en
  Verwertung f -en event
  Verwindung f -en
  Verzahnung f -en
  Verzinkung f -en
  Verzug m no-plural
  Vibration f -en
  Vierkant m -e
  Viertaktmotor m -en device
  Viertelumdrehung f -en unit
  Visier n -e
  Viskosität f -en
  Vlies n -e
  Vollbremsung f -en event
  Vollgas n no-plural
  Vollwelle f -n
  Volumenstrom m umlaut-e
  Vorderachse f -n
  Vorderrad n umlaut-er
  Vorderradbremse f -n
  Vordruck m umlaut-e
  Vorfilter m same
  Vorhängeschloss n umlaut-er
  Vorlauf m umlaut-e
  Vorlauftemperatur f -en
  Vorratsbehälter m same
  Vorrichtung f -en device
  Vorschub m umlaut-e
  Vorschubgeschwindigkeit f -en
  Vorspannkraft f umlaut-e
  Vorspannung f -en
  Vorsteuerventil n -e
  Vorwärmer m same device
  Waage f -n device
  Wachs n -e
  Wächter m same device
  Wagen m same
  Wagenheber m same
  Wägezelle f -n
  Wählhebel m same
  Walze f -n
  Wälzkörper m same
  Wälzlager n same
  Wandhalter m same
  Wandmontage f -n event
  Wandstärke f -n
  Wandung f -en
  Wanne f -n
  Wärme f no-plural
  Wärmeabfuhr f no-plural
  Wärmeanforderung f -en
  Wärmebehandlung f -en event
  Wärmedämmung f -en
  Wärmeerzeuger m same device
  Wärmeleitfähigkeit f no-plural
  Wärmepumpe f -n device
  Wärmerückgewinnung f no-plural
  Wärmestau m no-plural
  Wärmetauscher m same
  Wärmeträger m same
  Warmluft f no-plural
  Warmwasser n no-plural
  Warmwasseranschluss m umlaut-e
  Warmwasserbereiter m same device
  Warmwasserbereitung f no-plural
  Warmwasserleitung f -en
  Warmwasserspeicher m same
  Warnblinkanlage f -n
  Warnweste f -n
  Wartung f -en event
  Wartungseinheit f -en
  Wartungsplan m umlaut-e
  Waschanlage f -n device
  Wäsche f no-plural
  Wäschetrockner m same device
  Waschgang m umlaut-e event
  Waschmaschine f -n device
  Waschmittel n same
  Wasserablauf m umlaut-e
  Wasseraustritt m -e
  Wasserdruck m umlaut-e
  Wasserhahn m umlaut-e
  Wasserkocher m same device
  Wassermangel m no-plural
  Wasserpumpenzange f -n
  Wasserschlag m umlaut-e
  Wasserstoff m no-plural
  Wasserwaage f -n
  Wegeventil n -e
  Wegfahrsperre f -n
  Weichspüler m same
  Wellendichtring m -e
  Wellendichtung f -en
  Wellenende n -n
  Wellschlauch m umlaut-e
  Wendekreis m -e
  Wendel f -n
  Wendeschneidplatte f -n
  Werkbank f umlaut-e
  Werkstatt f irregular-plural plural=Werkstätten place
  Werkstoff m -e
  Werkstück n -e
  Werkzeugaufnahme f -n
  Werkzeughalter m same
  Werkzeugmaschine f -n device
  Werkzeugwechsler m same device
  Wertstoff m -e
  Wertstoffhof m umlaut-e place
  Wiederanlauf m umlaut-e event
  Wiederinbetriebnahme f -n event
  Winde f -n device score=-0.8
  Windgeschwindigkeit f -en
  Windschutzscheibe f -n
  Windung f -en
  Winkelschleifer m same device
  Winkelverstellung f -en
  Wippe f -n
  Wirkungsgrad m -e
  Wischer m same
  Wischerblatt n umlaut-er
  Wölbung f -en
  Wolfram n no-plural
  Wolle f no-plural
  Wulst m umlaut-e
  Zacke f -n
  Zähigkeit f no-plural
  Zählerstand m umlaut-e
  Zahn m umlaut-e
  Zahnkranz m umlaut-e
  Zahnrad n umlaut-er
  Zahnradpumpe f -n device
  Zahnriemen m same
  Zahnscheibe f -n
  Zahnstange f -n
  Zange f -n
  Zapfen m same
  Zapfhahn m umlaut-e
  Zapfwelle f -n
  Zarge f -n
  Zaun m umlaut-e
  Zement m no-plural
  Zentralheizung f -en
  Zentralschmierung f -en event
  Zentralverriegelung f -en
  Zentrierbohrer m same
  Zentrierung f -en
  Zentrifuge f -n device
  Zerkleinerung f -en
  Zerlegung f -en event
  Zerspanung f no-plural event
  Zerstäuber m same
  Ziegel m same
  Zink n no-plural
  Zinken m same
  Zinn n no-plural
  Zirkulationsleitung f -en
  Zirkulationspumpe f -n device
  Zisterne f -n
  Zollstock m umlaut-e
  Zufluss m umlaut-e
  Zufuhr f no-plural
  Zuführung f -en
  Zuganker m same
  Zugfahrzeug n -e device
  Zugfeder f -n
  Zugfestigkeit f -en
  Zugkraft f umlaut-e
  Zugluft f no-plural
  Zugvorrichtung f -en device
  Zulauf m umlaut-e
  Zulaufleitung f -en
  Zuluft f no-plural
  Zunder m no-plural
  Zündflamme f -n
  Zündkerze f -n
  Zündkerzenstecker m same
  Zündschlüssel m same
  Zündsicherung f -en
  Zündung f -en
  Zurrgurt m -e
  Zurrpunkt m -e
  Zusammenbau m no-plural event
  Zusatzeinrichtung f -en
  Zusatzgriff m -e
  Zusatzhandgriff m -e
  Zusatzheizung f -en
  Zuschnitt m -e
  Zustellung f -en
  Zustimmtaste f -n labelled device
  Zweihandschaltung f -en
  Zweitaktmotor m -en device
  Zweitaktöl n -e
  Zwinge f -n
  Zyklon m -e
  Zylinderkopf m umlaut-e
  Zylinderkopfdichtung f -en
  Zylinderkopfschraube f -n
  Zylinderschraube f -n
