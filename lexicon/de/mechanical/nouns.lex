words N
  Abblendlicht n no-plural
  Abdeckung f -en
  Abdichtung f -en PF=gegen
  Abfall m umlaut-e
  Abfluss m umlaut-e
  Abgas n -e
  Abkantpresse f -n device
  Abkühlung f -en
  Ablagerung f -en
  Ablass m umlaut-e
  Ablassschraube f -n
  Abluft f no-plural
  Abnutzung f -en
  Abrieb m no-plural
  Absaugung f -en
  Abscheider m same
  Absperrhahn m umlaut-e
  Absperrklappe f -n
  Absperrschieber m same
  Absperrung f -en
  Absperrventil n -e
  Abstandshalter m same
  Abstreifer m same
  Absturzgefahr f -en
  Abtauung f -en event
  Abtrieb m -e
  Abwärme f no-plural
  Abwasser n umlaut
  Abzieher m same
  Aceton n no-plural
  Achslast f -en
  Additiv n -e
  Akkuschrauber m same device
  Aktivkohle f no-plural
  Allradantrieb m -e
  Alterung f no-plural
  Altgerät n -e device
  Altöl n -e
  Aluminium n no-plural
  Amboss m -e
  Ammoniak n no-plural
  Anbau m same plural=Anbauten event
  Anbaugerät n -e device
  Anbauteil n -e
  Anhänger m same
  Anhängerkupplung f -en
  Anlasser m same
  Anlaufscheibe f -n
  Anlieferung f -en event
  Anpressdruck m umlaut-e
  Ansaugkrümmer m same
  Ansaugung f -en
  Anschlag m umlaut-e
  Anschlagmittel n same
  Anschlagpunkt m -e
  Anstrich m -e
  Antrieb m -e device
  Antriebsstrang m umlaut-e
  Antriebswelle f -n
  Anziehdrehmoment n -e
  Anziehmoment n -e
  Anzugsdrehmoment n -e
  Anzugsmoment n -e
  Apparat m -e device
  Arbeitsschutz m no-plural
  Armatur f -en
  Armaturenbrett n -er
  Arretierung f -en
  Asbest m no-plural
  Asche f no-plural
  Asphalt m no-plural
  Atemschutz m no-plural
  Auffangbehälter m same
  Auffanggurt m -e
  Auffangwanne f -n
  Aufhängung f -en
  Auflage f -n
  Auflagefläche f -n
  Aufnahme f -n
  Aufstellort m -e place
  Aufstellung f -en event
  Ausbau m no-plural event
  Ausdehnungsgefäß n -e
  Ausgleichsbehälter m same
  Aushärtung f -en event
  Auskleidung f -en
  Ausladung f -en
  Auslass m umlaut-e
  Ausleger m same
  Auspuff m -e
  Auspuffkrümmer m same
  Außengewinde n same
  Außerbetriebnahme f -n event
  Aussparung f -en
  Austritt m -e
  Auswerfer m same
  Auswurf m umlaut-e
  Automatikgetriebe n same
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
  Bandsäge f -n device
  Bandschleifer m same device
  Bauart f -en
  Bauform f -en
  Baugröße f -n
  Baujahr n -e
  Baureihe f -n
  Bausatz m umlaut-e
  Baustahl m umlaut-e
  Bauteil n -e
  Beanspruchung f -en
  Beanstandung f -en
  Bearbeitungszentrum n same plural=Bearbeitungszentren device
  Becken n same
  Bediener m same person
  Befestigung f -en PF=an
  Befüllung f -en event
  Begrenzer m same
  Behälter m same
  Beifahrer m same person
  Beil n -e
  Beladung f -en
  Belag m umlaut-e
  Belastung f -en
  Belüftung f -en
  Benzin n no-plural
  Benzinmotor m -en device
  Berstscheibe f -n
  Beschichtung f -en
  Beschickung f -en
  Beständigkeit f -en PF=gegen
  Beton m no-plural
  Betreiber m same person
  Betriebsanleitung f -en
  Betriebsdruck m umlaut-e
  Betriebsstoff m -e
  Beutel m same
  Bewässerung f -en
  Biegung f -en
  Blattfeder f -n
  Blech n -e
  Blechschere f -n
  Blechschraube f -n
  Blei n no-plural
  Blende f -n
  Blindniet m -e
  Blindstopfen m same
  Blinker m same
  Blockierung f -en
  Bock m umlaut-e
  Bodenfreiheit f no-plural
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
  Borste f -n
  Bowdenzug m umlaut-e
  Brauchwasser n no-plural
  Brause f -n
  Brecheisen n same
  Brecher m same device
  Bremsbacke f -n
  Bremsbelag m umlaut-e
  Bremse f -n
  Bremsflüssigkeit f -en
  Bremsmoment n -e
  Bremssattel m umlaut
  Bremsung f -en event
  Bremsweg m -e
  Brenner m same device
  Brennholz n no-plural
  Brennkammer f -n
  Brennraum m umlaut-e
  Brennstoff m -e
  Brennwertkessel m same device
  Brett n -er
  Bronze f -n
  Brühgruppe f -n
  Bügel m same
  Bügelsäge f -n
  Bügelsohle f -n
  Buntmetall n -e
  Bürste f -n
  Bypass m umlaut-e
  Charge f -n
  Choke m -s
  Clip m -s
  Dämmung f -en
  Dampf m umlaut-e
  Dämpfer m same
  Dauerbetrieb m no-plural event
  Deckel m same
  Dehnung f -en
  Deichsel f -n
  Delle f -n
  Demontage f -n event
  Deponie f -n place
  Diamant m weak-noun
  Dichte f -n
  Dichtfläche f -n
  Dichtheit f no-plural
  Dichtheitsprüfung f -en event
  Dichtigkeit f no-plural
  Dichtmasse f -n
  Dichtmittel n same
  Dichtring m -e
  Dichtung f -en
  Diesel m no-plural
  Dieselmotor m -en device
  Differenzial n -e
  Diffusor m -en
  Distanzscheibe f -n
  Distanzstück n -e
  Dorn m -e
  Dosierpumpe f -n device
  Dosierung f -en
  Draht m umlaut-e
  Drahtbürste f -n
  Drahtseil n -e
  Drehbank f umlaut-e device
  Drehdurchführung f -en
  Drehkranz m umlaut-e
  Drehmaschine f -n device
  Drehmeißel m same
  Drehmoment n -e
  Drehmomentschlüssel m same
  Drehmomentstütze f -n
  Drehpunkt m -e
  Drehrichtung f -en
  Drehteller m same
  Drehzahl f -en
  Drehzahlmesser m same device
  Dreiwegeventil n -e
  Drosselklappe f -n
  Druckabfall m umlaut-e
  Druckbegrenzungsventil n -e
  Druckbehälter m same
  Druckfeder f -n
  Druckguss m no-plural
  Druckluft f no-plural
  Druckminderer m same
  Druckschalter m same
  Druckspeicher m same
  Druckstoß m umlaut-e
  Druckwächter m same
  Dübel m same
  Dünger m same
  Dunstabzugshaube f -n device
  Durchbiegung f -en
  Durchfluss m umlaut-e
  Durchflussmenge f -n
  Durchflussmesser m same device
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
  Einbau m same plural=Einbauten event
  Einbauerklärung f -en
  Einbaulage f -n
  Einfüllstutzen m same
  Einlage f -n
  Einlagerung f -en event
  Einlass m umlaut-e
  Einlauf m umlaut-e
  Einlaufzeit f -en
  Einrichtbetrieb m no-plural event
  Einsatzwerkzeug n -e
  Einschaltdauer f no-plural
  Einschaltsperre f -n
  Einschraubtiefe f -n
  Einspritzdüse f -n
  Einspritzung f -en
  Einstich m -e
  Eintritt m -e
  Einzelteil n -e
  Einzugsgefahr f -en
  Eisen n no-plural
  Ejektor m -en
  Elastomer n -e
  Elektrodenabstand m umlaut-e
  Elektrowerkzeug n -e device
  Emaille f no-plural
  Emulsion f -en
  Endanschlag m umlaut-e
  Endlage f -n
  Energiekette f -n
  Enthärter m same
  Enthärtung f -en
  Entkalker m same
  Entkalkung f -en event
  Entlastung f -en
  Entleerung f -en event
  Entlüfter m same
  Entlüftung f -en event
  Entlüftungsschraube f -n
  Entriegelung f -en
  Entsafter m same device
  Entsorgung f -en event
  Entstaubung f -en
  Erdgas n no-plural
  Erfrierung f -en
  Erhitzer m same device
  Ermüdung f no-plural
  Ersatzteil n -e
  Erschütterung f -en
  Erstickung f -en
  Estrich m -e
  Explosionszeichnung f -en
  Extruder m same device
  Exzenter m same
  Exzenterschleifer m same device
  Fachbetrieb m -e
  Fächerscheibe f -n
  Fachpersonal n no-plural person
  Fachwerkstatt f same plural=Fachwerkstätten place
  Fahrgestell n -e
  Fahrtrichtung f -en
  Fahrwerk n -e
  Fahrzeug n -e device
  Faltenbalg m umlaut-e
  Falz m -e
  Fangkorb m umlaut-e
  Fase f -n
  Fass n umlaut-er
  Fassungsvermögen n no-plural
  Federbein n -e
  Federring m -e
  Federscheibe f -n
  Federstecker m same
  Federung f -en
  Fehlanwendung f -en
  Fehlzündung f -en
  Feile f -n
  Felge f -n
  Fernlicht n no-plural
  Fernwärme f no-plural
  Fertigung f -en event
  Festigkeit f -en
  Festigkeitsklasse f -n
  Festlager n same
  Feststellbremse f -n
  Feststellschraube f -n
  Feststoff m -e
  Fett n -e
  Fettpresse f -n
  Feuerlöscher m same
  Filtereinsatz m umlaut-e
  Filterung f -en
  Filz m -e
  Fitting n -s
  Flachdichtung f -en
  Flamme f -n
  Flammpunkt m -e
  Flansch m -e
  Flaschenzug m umlaut-e
  Fliehkraft f umlaut-e
  Fliehkraftkupplung f -en
  Fliese f -n
  Fluchtung f -en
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
  Föhn m -e device
  Folgeschaden m umlaut
  Förderband n umlaut-er
  Förderer m same device
  Fördergut n no-plural
  Förderhöhe f -n
  Förderleistung f -en
  Fördermedium n same plural=Fördermedien
  Fördermenge f -n
  Förderschnecke f -n
  Förderstrom m umlaut-e
  Fräse f -n device
  Fräser m same
  Fräsmaschine f -n device
  Freilauf m umlaut-e
  Freischneider m same device
  Fremdkörper m same
  Fritteuse f -n device
  Frostschutzmittel n same
  Fuge f -n
  Fugendüse f -n
  Fühler m same device
  Fühlerlehre f -n
  Führung f -en
  Führungsschiene f -n
  Füllmenge f -n
  Füllstand m umlaut-e
  Fundament n -e
  Funke m weak-noun
  Funkenflug m no-plural
  Furnier n -e
  Fußbodenheizung f -en
  Fußventil n -e
  Gabelkopf m umlaut-e
  Gabelschlüssel m same
  Gabelstapler m same device
  Gabelzinke f -n
  Gang m umlaut-e
  Garantie f -n PF=auf
  Garantieanspruch m umlaut-e
  Garantiefall m umlaut-e
  Gargut n no-plural
  Garraum m umlaut-e
  Gartenschere f -n
  Gas n -e
  Gasdruckfeder f -n
  Gasflasche f -n
  Gashebel m same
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
  Gehäuse n same
  Gehörschutz m no-plural
  Gehrung f -en
  Geländer n same
  Gelenk n -e
  Gelenkkopf m umlaut-e
  Gelenkwelle f -n
  Gemisch n -e
  Geschirrspüler m same device
  Gestänge n same
  Gestell n -e
  Gestrüpp n no-plural
  Getriebe n same
  Getriebeöl n -e
  Gewährleistung f -en PF=für
  Gewebe n same
  Gewindebohrer m same
  Gewindebohrung f -en
  Gewindegang m umlaut-e
  Gewindestange f -n
  Gewindestift m -e
  Gips m no-plural
  Gleichlauf m no-plural
  Gleitlager n same
  Gleitringdichtung f -en
  Glühkerze f -n
  Glut f no-plural
  Glykol n -e
  Granit m no-plural
  Granulat n -e
  Graphit m no-plural
  Grat m -e
  Grauguss m no-plural
  Greifer m same
  Grill m -s device
  Grundierung f -en
  Grundplatte f -n
  Grundstellung f -en
  Gummi m n -s
  Gummihammer m umlaut
  Gurt m -e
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
  Haltemoment n -e
  Halter m same
  Halterung f -en
  Hammer m umlaut
  Handbetrieb m no-plural event
  Handgriff m -e
  Handrad n umlaut-er
  Handschuh m -e
  Hanf m no-plural
  Hang m umlaut-e
  Härte f -n
  Härter m same
  Hartmetall n -e
  Härtung f -en event
  Harz n -e
  Haspel f -n
  Haube f -n
  Haushaltsgerät n -e device
  Hausmüll m no-plural
  Hauswasserwerk n -e device
  Hebeanlage f -n device
  Hebebühne f -n device
  Hebel m same
  Hebezeug n -e
  Heckenschere f -n device
  Heckklappe f -n
  Heißluftpistole f -n device
  Heizkessel m same device
  Heizkörper m same
  Heizkreis m -e
  Heizleistung f -en
  Heizlüfter m same device
  Heizöl n -e
  Heizung f -en
  Heizwert m -e
  Helm m -e
  Hinterachse f -n
  Hobel m same
  Hochdruckreiniger m same device
  Hohlschraube f -n
  Hohlwelle f -n
  Holm m -e
  Holz n umlaut-er
  Holzkohle f no-plural
  Holzspalter m same device
  Hubgerüst n -e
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
  Hydrauliköl n -e
  Inbetriebnahme f -n event
  Inbusschlüssel m same
  Inbusschraube f -n
  Injektor m -en
  Innengewinde n same
  Innensechskant m -e
  Innensechskantschlüssel m same
  Innensechskantschraube f -n
  Insasse m weak-noun person
  Inspektion f -en event
  Installateur m -e person
  Instandhaltung f -en event
  Instandsetzung f -en event
  Joch n -e
  Justierung f -en event
  Kabine f -n place
  Kaffeemaschine f -n device
  Kaffeesatz m no-plural
  Kalk m no-plural
  Kälteleistung f -en
  Kältemittel n same
  Kammer f -n
  Kanalisation f -en
  Kanister m same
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
  Keilwelle f -n
  Kelle f -n
  Keramik f -en
  Kerbe f -n
  Kessel m same device
  Kettenglied n -er
  Kettenrad n umlaut-er
  Kettensäge f -n device
  Kettenschloss n umlaut-er
  Kettenspannung f -en
  Kettenzug m umlaut-e
  Kies m no-plural
  Kilometerstand m umlaut-e
  Kindersicherung f -en
  Kippgefahr f -en
  Kipphebel m same
  Kitt m -e
  Klappe f -n
  Klappstecker m same
  Klarspüler m same
  Klaue f -n
  Klebeband n umlaut-er
  Kleber m same
  Klebstoff m -e
  Kleinteil n -e
  Klemmschraube f -n
  Klemmung f -en
  Klettverschluss m umlaut-e
  Klimaanlage f -n device
  Klimagerät n -e device
  Klinge f -n
  Klinke f -n
  Klotz m umlaut-e
  Knarre f -n
  Knauf m umlaut-e
  Knebel m same
  Knethaken m same
  Knick m -e
  Kniehebel m same
  Kochfeld n -er device
  Kochgeschirr n no-plural
  Kofferraum m umlaut-e
  Kohlenmonoxid n no-plural
  Kolben m same
  Kolbenring m -e
  Kolbenstange f -n
  Kollektor m -en
  Kombizange f -n
  Kompensator m -en
  Kompressor m -en device
  Kondensat n -e
  Kondensatableiter m same
  Kondenswasser n no-plural
  Konservierung f -en event
  Kontermutter f -n
  Konus m same plural=Konen
  Kopfstütze f -n
  Kork m no-plural
  Körner m same
  Korngröße f -n
  Körnung f -en
  Korrosion f no-plural
  Korund m no-plural
  Kotflügel m same
  Kraftfahrzeug n -e device
  Kraftstoff m -e
  Kragen m same
  Kralle f -n
  Kran m umlaut-e device
  Kranz m umlaut-e
  Kratzer m same
  Kreiselpumpe f -n device
  Kreislauf m umlaut-e
  Kreissäge f -n device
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
  Kühlflüssigkeit f -en
  Kühlmittel n same
  Kühlrippe f -n
  Kühlschmierstoff m -e
  Kühlturm m umlaut-e
  Kühlung f -en
  Kulanz f no-plural
  Kulisse f -n
  Kunststoff m -e
  Kupfer n no-plural
  Kupplung f -en
  Kupplungspedal n -e
  Kurbel f -n
  Kurbelgehäuse n same
  Kurbelwelle f -n
  Lackierung f -en
  Ladedruck m umlaut-e
  Ladefläche f -n
  Ladeluftkühler m same
  Lagerbock m umlaut-e
  Lagerluft f no-plural
  Lagerort m -e place
  Lagerraum m umlaut-e place
  Lagerschale f -n
  Lagerschild m n -e
  Lagertemperatur f -en
  Lamelle f -n
  Langloch n umlaut-er
  Lanze f -n
  Lappen m same
  Lastaufnahmemittel n same
  Latte f -n
  Laubbläser m same device
  Lauffläche f -n
  Laufgeräusch n -e
  Laufkatze f -n
  Laufrad n umlaut-er
  Laufrichtung f -en
  Laufruhe f no-plural
  Lauge f -n
  Laugenpumpe f -n device
  Leckage f -n
  Leerlaufdrehzahl f -en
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
  Lenkrolle f -n
  Lenkung f -en
  Libelle f -n
  Lichtmaschine f -n device
  Lieferschein m -e
  Linearführung f -en
  Linksgewinde n same
  Linkslauf m no-plural
  Linsenschraube f -n
  Lochblech n -e
  Lochfraß m no-plural
  Lochkreis m -e
  Lochsäge f -n
  Losbrechmoment n -e
  Loslager n same
  Lösungsmittel n same
  Luftbefeuchter m same device
  Lufteinschluss m umlaut-e
  Luftentfeuchter m same device
  Luftstrom m umlaut-e
  Lüftung f -en
  Lüftungsschlitz m -e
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
  Manometer n same device
  Manschette f -n
  Marmor m no-plural
  Masche f -n
  Maschenweite f -n
  Maschinenbau m no-plural
  Maschinenrichtlinie f -n
  Maßband n umlaut-er
  Mast m -en score=-0.5
  Materialfehler m same
  Matrize f -n
  Matte f -n
  Mauerwerk n no-plural
  Maulschlüssel m same
  Mechanik f -en
  Meißel m same
  Membran f -en
  Membrane f -n
  Messbecher m same
  Messing n no-plural
  Messschieber m same
  Messschraube f -n
  Messstab m umlaut-e
  Messuhr f -en
  Mischer m same device
  Mitnehmer m same
  Mixer m same device
  Monteur m -e person
  Mörtel m no-plural
  Motorhaube f -n
  Motoröl n -e
  Motorraum m umlaut-e
  Motorsäge f -n device
  Motorsense f -n device
  Muffe f -n
  Mühle f -n device
  Mulch m no-plural
  Mulde f -n
  Nabe f -n
  Nachlauf m umlaut-e event
  Nachrüstung f -en event
  Nachschmierung f -en event
  Nachstellung f -en event
  Nadellager n same
  Nagel m umlaut
  Nähmaschine f -n device
  Naht f umlaut-e
  Nennmoment n -e
  Nennweite f -n
  Nickel n no-plural
  Niederhalter m same
  Niet m -e
  Niete f -n
  Nippel m same
  Nocke f -n
  Nocken m same
  Nockenwelle f -n
  Nonius m same plural=Nonien
  Noppe f -n
  Nutenstein m -e
  Nutmutter f -n
  Nutzfahrzeug n -e device
  Nutzlast f -en
  O-Ring m -e
  Oberfräse f -n device
  Ölablassschraube f -n
  Öler m same
  Ölmessstab m umlaut-e
  Ölstand m umlaut-e
  Ölwanne f -n
  Opferanode f -n
  Originalersatzteil n -e
  Öse f -n
  Packstück n -e
  Pappe f -n
  Parallelanschlag m umlaut-e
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
  Pendelrollenlager n same
  Petroleum n no-plural
  Pferdestärke f -n unit
  Pflug m umlaut-e
  Pfosten m same
  Pinole f -n
  Pinzette f -n
  Plane f -n
  Planetengetriebe n same
  Planscheibe f -n
  Pleuel n same
  Plombe f -n
  Pneumatik f no-plural
  Podest n -e
  Politur f -en
  Polster n same
  Polyamid n -e
  Polyethylen n no-plural
  Polypropylen n no-plural
  Polyurethan n -e
  Porzellan n no-plural
  Pratze f -n
  Prellung f -en
  Presse f -n device
  Presspassung f -en
  Probelauf m umlaut-e event
  Profiltiefe f -n
  Propan n no-plural
  Propeller m same
  Prüfstand m umlaut-e
  Pufferspeicher m same
  Pulsation f -en
  Pulver n same
  Pulverbeschichtung f -en
  Putz m no-plural
  Quecksilber n no-plural
  Querkraft f umlaut-e
  Querlenker m same
  Quetschgefahr f -en PF=durch
  Quetschstelle f -n
  Quetschung f -en
  Quirl m -e
  Radlader m same device
  Radstand m umlaut-e
  Rampe f -n
  Rändelschraube f -n
  Rasenmäher m same device
  Rasierer m same device
  Raspel f -n
  Rastbolzen m same
  Raste f -n
  Ratsche f -n
  Rauch m no-plural
  Rauchgas n -e
  Rauheit f -en
  Raupe f -n
  Rautiefe f -n
  Rechen m same
  Rechtsgewinde n same
  Rechtslauf m no-plural
  Reduzierstück n -e
  Regelventil n -e
  Regner m same device
  Reibahle f -n
  Reibe f -n
  Reibung f -en
  Reifen m same
  Reiniger m same
  Reinigungsmittel n same
  Reißnadel f -n
  Reitstock m umlaut-e
  Reizung f -en
  Reserverad n umlaut-er
  Restdruck m umlaut-e
  Restrisiko n same plural=Restrisiken
  Revolver m same
  Riefe f -n
  Riegel m same
  Riemen m same
  Riemenscheibe f -n
  Riemenspannung f -en
  Riffelblech n -e
  Rille f -n
  Rillenkugellager n same
  Ringöse f -n
  Ringschlüssel m same
  Ringschraube f -n
  Rinne f -n
  Rippe f -n
  Riss m -e
  Ritzel n same
  Roboter m same device
  Rohling m -e
  Rohrbogen m umlaut
  Rohrleitung f -en
  Rohrzange f -n
  Rollenbahn f -en
  Rollenlager n same
  Rost m no-plural
  Rostlöser m same
  Rotor m -en
  Ruck m -e
  Rückfluss m umlaut-e
  Rückflussverhinderer m same
  Rückholfeder f -n
  Rücklauf m umlaut-e
  Rücklaufsperre f -n
  Rücklicht n -er
  Rückschlagventil n -e
  Rückspiegel m same
  Rückstand m umlaut-e
  Rückstau m no-plural
  Rückwärtsgang m umlaut-e
  Rührer m same device
  Rührwerk n -e device
  Rundlauf m no-plural
  Rundschlinge f -n
  Ruß m no-plural
  Rüstzeit f -en
  Rutsche f -n
  Rutschgefahr f -en
  Rutschkupplung f -en
  Rüttler m same device
  Säbelsäge f -n device
  Sack m umlaut-e
  Sackkarre f -n
  Sackloch n umlaut-er
  Säge f -n device
  Sägeblatt n umlaut-er
  Sägemehl n no-plural
  Sammelstelle f -n place
  Sattel m umlaut
  Sauerstoff m no-plural
  Sauger m same device
  Saughöhe f -n
  Saugkorb m umlaut-e
  Saugleitung f -en
  Saugnapf m umlaut-e
  Saugseite f -n
  Säure f -n
  Schaber m same
  Schacht m umlaut-e
  Schadstoff m -e
  Schaft m umlaut-e
  Schaftfräser m same
  Schäkel m same
  Schale f -n
  Schalldämpfer m same
  Schalldruckpegel m same
  Schallleistungspegel m same
  Schaltgetriebe n same
  Schalthebel m same
  Scharnier n -e
  Schaufel f -n
  Schauglas n umlaut-er
  Schaum m umlaut-e
  Schaumstoff m -e
  Scheibe f -n
  Scheibenwischer m same
  Scheinwerfer m same
  Schelle f -n
  Scherbolzen m same
  Scherkopf m umlaut-e
  Scheuermittel n same
  Schieber m same
  Schiebestock m umlaut-e
  Schieblehre f -n
  Schiene f -n
  Schimmel m no-plural
  Schlacke f -n
  Schlagbohrmaschine f -n device
  Schlagschrauber m same device
  Schlagwerk n -e
  Schlagzahl f -en
  Schlamm m umlaut-e
  Schlauchleitung f -en
  Schlauchpumpe f -n device
  Schlauchschelle f -n
  Schlauchtülle f -n
  Schlaufe f -n
  Schleichgang m umlaut-e
  Schleifblatt n umlaut-er
  Schleifbock m umlaut-e device
  Schleifer m same device
  Schleifmaschine f -n device
  Schleifmittel n same
  Schleifpapier n -e
  Schleifscheibe f -n
  Schleifteller m same
  Schlepper m same device
  Schleuderdrehzahl f -en
  Schliff m -e
  Schlitten m same
  Schlitz m -e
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
  Schmierstelle f -n
  Schmierstoff m -e
  Schmierung f -en event
  Schmirgelpapier n no-plural
  Schmutz m no-plural
  Schmutzfänger m same
  Schnalle f -n
  Schnecke f -n
  Schneckengetriebe n same
  Schneckenrad n umlaut-er
  Schneebesen m same
  Schneefräse f -n device
  Schneideisen n same
  Schneidring m -e
  Schnellkupplung f -en
  Schnellspannbohrfutter n same
  Schnellspanner m same
  Schnellverschluss m umlaut-e
  Schnittgut n no-plural
  Schnittverletzung f -en
  Schnur f umlaut-e
  Schornstein m -e
  Schornsteinfeger m same person
  Schotter m no-plural
  Schraubendreher m same
  Schraubenfeder f -n
  Schraubenschlüssel m same
  Schraubensicherung f -en
  Schraubenzieher m same
  Schrauber m same device
  Schraubstock m umlaut-e
  Schraubzwinge f -n
  Schrittgeschwindigkeit f no-plural
  Schrott m no-plural
  Schrumpfscheibe f -n
  Schub m umlaut-e
  Schubkarre f -n
  Schuhwerk n no-plural
  Schürze f -n
  Schüttgut n umlaut-er
  Schutzausrüstung f -en
  Schutzblech n -e
  Schutzbrille f -n
  Schutzeinrichtung f -en
  Schutzgas n -e
  Schutzhaube f -n
  Schutzhelm m -e
  Schwalbenschwanz m umlaut-e
  Schwamm m umlaut-e
  Schweißbrenner m same
  Schweißer m same person
  Schweißgerät n -e device
  Schweißnaht f umlaut-e
  Schweißung f -en
  Schwenkbereich m -e
  Schwergängigkeit f no-plural
  Schwimmer m same
  Schwinge f -n
  Schwingschleifer m same device
  Schwingungsdämpfer m same
  Schwungrad n umlaut-er
  Sechskant m -e
  Sechskantmutter f -n
  Sechskantschraube f -n
  Seil n -e
  Seilzug m umlaut-e
  Seitenschneider m same
  Senker m same
  Senkschraube f -n
  Senkung f -en
  Sense f -n
  Servolenkung f -en
  Sicherheitsgurt m -e
  Sicherungsmutter f -n
  Sicherungsring m -e
  Sicherungsscheibe f -n
  Sichtkontrolle f -n event
  Sichtprüfung f -en event
  Sicke f -n
  Sieb n -e
  Silikon n -e
  Silo m n -s
  Siphon m -s
  Sitz m -e
  Sog m -e
  Sole f -n
  Sollbruchstelle f -n
  Sonde f -n
  Sondermüll m no-plural
  Spachtel m same
  Spaltkeil m -e
  Span m umlaut-e
  Späneförderer m same device
  Spange f -n
  Spanner m same
  Spannfutter n same
  Spanngurt m -e
  Spannhebel m same
  Spannkraft f umlaut-e
  Spannrolle f -n
  Spannschloss n umlaut-er
  Spannstift m -e
  Spannvorrichtung f -en
  Spannzange f -n
  Spanplatte f -n
  Spaten m same
  Spediteur m -e person
  Speiche f -n
  Sperrholz n no-plural
  Sperrklinke f -n
  Spieß m -e
  Spindel f -n
  Spindelarretierung f -en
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
  Sprosse f -n
  Sprüharm m -e
  Spüle f -n
  Spülgang m umlaut-e event
  Spülmittel n same
  Spülung f -en event
  Spurstange f -n
  Spurweite f -n
  Stabmixer m same device
  Stahl m umlaut-e
  Stahlblech n -e
  Stahlwolle f no-plural
  Ständer m same
  Ständerbohrmaschine f -n device
  Standsicherheit f no-plural
  Standzeit f -en
  Stange f -n
  Stanze f -n device
  Stapler m same device
  Starterseil n -e
  Starthilfekabel n same
  Stativ n -e
  Stator m -en
  Staub m umlaut-e
  Staubabsaugung f -en
  Staudruck m umlaut-e
  Stecknuss f umlaut-e
  Steckschlüssel m same
  Steg m -e
  Stehbolzen m same
  Stehlager n same
  Stehleiter f -n
  Steifigkeit f -en
  Stellantrieb m -e device
  Stellfuß m umlaut-e
  Stellring m -e
  Stellschraube f -n
  Stemmeisen n same
  Sterngriff m -e
  Steuerblock m umlaut-e
  Steuerkette f -n
  Stichsäge f -n device
  Stickstoff m no-plural
  Stiel m -e
  Stiftschraube f -n
  Stilllegung f -en event
  Stillstand m umlaut-e event
  Stillstandszeit f -en
  Stirnrad n umlaut-er
  Stirnradgetriebe n same
  Stirnseite f -n
  Stolpergefahr f -en
  Stopfbuchse f -n
  Stopfen m same
  Stöpsel m same
  Störungsbeseitigung f -en event
  Stoß m umlaut-e
  Stoßdämpfer m same
  Stößel m same
  Stoßstange f -n
  Strebe f -n
  Streckgrenze f -n
  Strömung f -en
  Stückliste f -n
  Sturz m umlaut-e
  Stütze f -n
  Stutzen m same
  Stützrad n umlaut-er
  Styropor n no-plural
  T-Stück n -e
  Tachometer m n same device
  Tacker m same device
  Taktzeit f -en
  Tank m -s
  Tankdeckel m same
  Tauchhülse f -n
  Tauchpumpe f -n device
  Taupunkt m -e
  Teilung f -en
  Tellerfeder f -n
  Teppichmesser n same
  Thermometer n same device
  Thermostat m -e device
  Tiefenanschlag m umlaut-e
  Tippbetrieb m no-plural event
  Tischkreissäge f -n device
  Titan n no-plural
  Toaster m same device
  Torsion f -en
  Totpunkt m -e
  Tragegriff m -e
  Tragfähigkeit f -en
  Trägheit f no-plural
  Trägheitsmoment n -e
  Tragkraft f umlaut-e
  Traglast f -en
  Traktor m -en device
  Transportschaden m umlaut
  Transportsicherung f -en
  Traverse f -n
  Trennmittel n same
  Trennscheibe f -n
  Trennschleifer m same device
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
  Tuch n umlaut-er
  Tülle f -n
  Turbine f -n device
  Turbolader m same
  Typenschild n -er
  Überdruck m umlaut-e
  Überdruckventil n -e
  Überhitzung f -en
  Überholung f -en event
  Überlauf m umlaut-e
  Übermaß n -e
  Überrollbügel m same
  Überstand m umlaut-e
  Überströmventil n -e
  Überwurfmutter f -n
  Umbau m same plural=Umbauten event PF=an
  Umdrehung f -en
  Umformung f -en event
  Umlenkrolle f -n
  Umluft f no-plural
  Ummantelung f -en
  Umrüstung f -en event PF=auf
  Umwälzpumpe f -n device
  Umwälzung f -en
  Undichtheit f -en
  Undichtigkeit f -en
  Unfallverhütungsvorschrift f -en
  Unterdruck m umlaut-e
  Unterlage f -n
  Unterlegkeil m -e
  Unterlegscheibe f -n
  Untersetzung f -en
  Unterweisung f -en event
  Unwucht f -en
  Vakuum n no-plural
  Ventilator m -en device
  Ventilinsel f -n
  Verätzung f -en
  Verbrennung f -en
  Verbrennungsgefahr f -en PF=durch
  Verbrennungsmotor m -en device
  Verbrühung f -en
  Verbundwerkstoff m -e
  Verdampfer m same
  Verdichter m same device
  Verdichtung f -en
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
  Verkrustung f -en
  Verladung f -en event
  Verpackung f -en
  Verpuffung f -en
  Verriegelung f -en
  Verrohrung f -en
  Verschleiß m no-plural PF=an
  Verschleißteil n -e
  Verschluss m umlaut-e
  Verschlussschraube f -n
  Verschmutzung f -en
  Verschraubung f -en
  Verschrottung f -en event
  Verspannung f -en
  Versprödung f no-plural
  Verstellung f -en
  Verstopfung f -en
  Vertiefung f -en
  Vertikutierer m same device
  Verunreinigung f -en
  Verwertung f -en event
  Verzahnung f -en
  Verzinkung f -en
  Verzug m no-plural
  Vibration f -en
  Vierkant m -e
  Viertaktmotor m -en device
  Visier n -e
  Viskosität f -en
  Vlies n -e
  Vollgas n no-plural
  Volumenstrom m umlaut-e
  Vorderachse f -n
  Vordruck m umlaut-e
  Vorhängeschloss n umlaut-er
  Vorlauf m umlaut-e
  Vorlauftemperatur f -en
  Vorschub m umlaut-e
  Vorspannung f -en
  Vorsteuerventil n -e
  Waage f -n device
  Wachs n -e
  Wächter m same device
  Wagen m same
  Wagenheber m same
  Wägezelle f -n
  Walze f -n
  Wälzkörper m same
  Wälzlager n same
  Wandstärke f -n
  Wandung f -en
  Wanne f -n
  Wärmebehandlung f -en event
  Wärmeerzeuger m same device
  Wärmepumpe f -n device
  Wärmestau m no-plural
  Wärmetauscher m same
  Wärmeträger m same
  Warmwasser n no-plural
  Warmwasserspeicher m same
  Warnblinkanlage f -n
  Warnweste f -n
  Wartungseinheit f -en
  Wartungsplan m umlaut-e
  Wäschetrockner m same device
  Waschgang m umlaut-e event
  Waschmittel n same
  Wasserhahn m umlaut-e
  Wasserkocher m same device
  Wasserpumpenzange f -n
  Wasserschlag m umlaut-e
  Wasserstoff m no-plural
  Wasserwaage f -n
  Wegeventil n -e
  Weichspüler m same
  Wellendichtring m -e
  Wellenende n -n
  Wendekreis m -e
  Wendel f -n
  Wendeschneidplatte f -n
  Werkbank f umlaut-e
  Werkstatt f same plural=Werkstätten place
  Werkstoff m -e
  Werkstück n -e
  Werkzeugaufnahme f -n
  Werkzeugmaschine f -n device
  Wertstoff m -e
  Wertstoffhof m umlaut-e place
  Wiederanlauf m umlaut-e event
  Wiederinbetriebnahme f -n event
  Winde f -n device
  Windschutzscheibe f -n
  Windung f -en
  Winkelschleifer m same device
  Wippe f -n
  Wirkungsgrad m -e
  Wischer m same
  Wölbung f -en
  Wolfram n no-plural
  Wulst m umlaut-e
  Zacke f -n
  Zähigkeit f no-plural
  Zahnkranz m umlaut-e
  Zahnrad n umlaut-er
  Zahnradpumpe f -n device
  Zahnriemen m same
  Zahnstange f -n
  Zange f -n
  Zapfen m same
  Zapfwelle f -n
  Zarge f -n
  Zement m no-plural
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
  Zisterne f -n
  Zollstock m umlaut-e
  Zufluss m umlaut-e
  Zufuhr f no-plural
  Zuführung f -en
  Zuganker m same
  Zugfeder f -n
  Zugfestigkeit f -en
  Zugkraft f umlaut-e
  Zugluft f no-plural
  Zulauf m umlaut-e
  Zuluft f no-plural
  Zunder m no-plural
  Zündflamme f -n
  Zündkerze f -n
  Zündkerzenstecker m same
  Zündschlüssel m same
  Zündung f -en
  Zurrpunkt m -e
  Zusammenbau m no-plural event
  Zusatzhandgriff m -e
  Zuschnitt m -e
  Zustellung f -en
  Zweihandschaltung f -en
  Zweitaktmotor m -en device
  Zwinge f -n
  Zyklon m -e
  Zylinderkopf m umlaut-e
  Zylinderkopfdichtung f -en
  Zylinderschraube f -n
