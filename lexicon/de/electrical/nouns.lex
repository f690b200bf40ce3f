words N
  Abbrand m no-plural
  Abfallzeit f -en
  Abgabeleistung f -en
  Abgang m umlaut-e
  Abgleich m -e event
  Abgriff m -e
  Abisolierlänge f -n
  Abisolierzange f -n
  Ablaufsteuerung f -en
  Ableiter m same
  Ableitstrom m umlaut-e
  Abregelung f -en
  Abschaltung f -en event
  Abschattung f -en
  Abschirmung f -en PF=gegen
  Abschlusswiderstand m umlaut-e
  Abschwächer m same
  Absicherung f -en PF=mit
  Absolutwertgeber m same device
  Abstrahlung f -en
  Abstrahlwinkel m same
  Abtastrate f -n
  Abtastung f -en
  Abwärtswandler m same device
  Abzweig m -e
  Abzweigdose f -n
  Adapter m same device
  Adapterkabel n same
  Adapterstecker m same
  Ader f -n
  Aderendhülse f -n
  Aderpaar n -e
  Aderquerschnitt m -e
  Admittanz f -en
  Adressierung f -en
  Akku m -s
  Akkuanzeige f -n
  Akkukapazität f -en
  Akkulaufzeit f -en
  Akkumulator m -en
  Akkupack m -s
  Akkuspannung f -en
  Aktor m -en device
  Aktorik f no-plural
  Aktuator m -en device
  Akustik f no-plural
  Alarmanlage f -n device
  Alarmsignal n -e
  Alkalibatterie f -n
  Altbatterie f -n
  Ampere n same unit
  Amperemeter n same device
  Amperestunde f -n unit
  Amplitude f -n
  Analog-Digital-Wandler m same device
  Analogausgang m umlaut-e
  Analogeingang m umlaut-e
  Analogsignal n -e
  Analysator m -en device
  Anlaufmoment n -e
  Anlaufstrom m umlaut-e
  Anlegefühler m same device
  Anode f -n
  Anschaltung f -en
  Anschlussbelegung f -en
  Anschlussdose f -n
  Anschlusskabel n same
  Anschlusskasten m umlaut
  Anschlussklemme f -n
  Anschlussleistung f -en
  Anschlussleitung f -en
  Anschlussplan m umlaut-e
  Anschlussquerschnitt m -e
  Anschlussraum m umlaut-e
  Anschlussspannung f -en
  Ansprechschwelle f -n
  Ansprechzeit f -en
  Ansteuerung f -en PF=über event
  Anstiegszeit f -en
  Antenne f -n
  Antennengewinn m -e
  Antriebsleistung f -en
  Anweisungsliste f -n
  Anzapfung f -en
  Anzeigeleuchte f -n
  Arbeitskontakt m -e
  Arbeitspunkt m -e
  Arbeitsstromauslöser m same
  Asynchronmotor m -en device
  Aufladung f -en event
  Aufnahmeleistung f -en
  Aufnehmer m same device
  Aufputzmontage f -n event
  Aufständerung f -en
  Aufwärtswandler m same device
  Ausbreitung f -en
  Ausgangsleistung f -en
  Ausgleichsladung f -en event
  Ausgleichsleitung f -en
  Ausgleichsstrom m umlaut-e
  Ausleuchtung f -en
  Auslösecharakteristik f -en
  Auslöser m same
  Auslösestrom m umlaut-e
  Auslösezeit f -en
  Auslösung f -en event
  Ausschaltvermögen n no-plural
  Ausschaltverzögerung f -en
  Aussendung f -en
  Außenfühler m same device
  Außenleiter m same
  Außenleuchte f -n
  Außentemperaturfühler m same device
  Aussetzbetrieb m no-plural event
  Auswertegerät n -e device
  Auswurftaste f -n device labelled
  Autarkie f no-plural
  Automation f no-plural
  Automatisierung f -en
  Azimut m n -e
  Balkenanzeige f -n
  Balkonkraftwerk n -e device
  Bananenstecker m same
  Bandpass m umlaut-e
  Basisisolierung f -en
  Bass m umlaut-e
  Batterie f -n
  Batterieanzeige f -n
  Batteriefach n umlaut-er
  Batteriekabel n same
  Batterieklemme f -n
  Batteriepol m -e
  Batteriesäure f no-plural
  Batteriespannung f -en
  Batteriespeicher m same device
  Batterietrennschalter m same
  Baud n same unit
  Baudrate f -n
  Bauelement n -e
  Baugruppenträger m same
  Baustein m -e
  Beamer m same device
  Bedämpfung f -en
  Bediengerät n -e device
  Bedientaste f -n device labelled
  Begrenzungskabel n same
  Beilauflitze f -n
  Belastbarkeit f -en
  Belegung f -en
  Beleuchtung f -en
  Beleuchtungsstärke f -n
  Belichtung f -en
  Bemessungsbetriebsspannung f -en
  Bemessungsisolationsspannung f -en
  Bemessungsleistung f -en
  Bemessungsspannung f -en
  Bemessungsstoßspannung f -en
  Bemessungsstrom m umlaut-e
  Berührungsschutz m no-plural
  Berührungsspannung f -en
  Beschallung f -en
  Beschaltung f -en
  Beschleunigungssensor m -en device
  Bestrahlungsstärke f -n
  Bestückung f -en
  Betätiger m same
  Betauung f no-plural
  Betriebsartenwahlschalter m same
  Betriebsmittel n same
  Betriebsspannung f -en
  Bewegungsmelder m same device
  Bewehrung f -en
  Bezugspotential n -e
  Biegeradius m irregular-plural plural=Biegeradien
  Bildrate f -n
  Bildwiederholrate f -n
  Bimetall n -e
  Binärausgang m umlaut-e
  Binäreingang m umlaut-e
  Blechpaket n -e
  Bleiakku m -s
  Bleibatterie f -n
  Blendung f -en
  Blindleistung f -en
  Blindstecker m same
  Blindstrom m umlaut-e
  Blindwiderstand m umlaut-e
  Blinkleuchte f -n
  Blinklicht n -er
  Blitz m -e
  Blitzableiter m same
  Blitzschlag m umlaut-e event
  Blitzschutz m no-plural
  Blockheizkraftwerk n -e device
  Blockschaltbild n -er
  Bodenwelle f -n
  Bordnetz n -e
  Bordspannung f -en
  Brandmeldeanlage f -n device
  Brandschutzschalter m same
  Bremsleistung f -en
  Bremsmotor m -en device
  Bremswiderstand m umlaut-e
  Brennerleistung f -en
  Brennstoffzelle f -n
  Brennweite f -n
  Brücke f -n
  Brückengleichrichter m same device
  Brückenstecker m same
  Buchsenleiste f -n
  Bürde f -n
  Bus m -se
  Busabschluss m umlaut-e
  Busteilnehmer m same device
  Cadmium n no-plural
  Camcorder m same device
  Candela f same unit
  Chassis n same
  Chip m -s
  Chopper m same
  Cinchkabel n same
  Crimpung f -en
  Crimpzange f -n
  Dachhaken m same
  Dämmerungsschalter m same labelled
  Datenbaustein m -e
  Datenleitung f -en
  Datenlogger m same device
  Dauerleistung f -en
  Dauerlicht n -er
  Dauermagnet m -e
  Dauerstrom m umlaut-e
  Deckenleuchte f -n
  Decoder m same device
  Degradation f -en
  Dehnungsmessstreifen m same
  Demodulation f -en
  Demodulator m -en
  Derating n no-plural
  Detektor m -en device
  Dezibel n same unit
  Diagnosedeckungsgrad m -e
  Dielektrikum n irregular-plural plural=Dielektrika
  Differenzstrom m umlaut-e
  Differenzverstärker m same device
  Digital-Analog-Wandler m same device
  Digitalanzeige f -n labelled
  Digitalausgang m umlaut-e
  Digitaleingang m umlaut-e
  Digitalsignal n -e
  Dimmer m same device
  Dimmung f -en
  Diode f -n
  DIP-Schalter m same labelled
  Dipol m -e
  Direktanlauf m umlaut-e event
  Dotierung f -en
  Downlight n -s device
  Drahtbruch m umlaut-e event
  Drahtbruchüberwachung f -en event
  Drehgeber m same device
  Drehregler m same
  Drehschalter m same labelled
  Drehstrom m no-plural
  Drehstrommotor m -en device
  Drehzahlüberwachung f -en event
  Dreieckschaltung f -en
  Drift f -en
  Druckanzeige f -n
  Druckregler m same
  Drucktaster m same labelled
  Drucküberwachung f -en event
  Durchbruchspannung f -en
  Durchgang m umlaut-e
  Durchgangsklemme f -n
  Durchgangsprüfung f -en event
  Durchkontaktierung f -en
  Durchlassrichtung f -en
  Durchlassspannung f -en
  Durchlassstrom m umlaut-e
  Durchlasswiderstand m umlaut-e
  Durchschlag m umlaut-e
  Durchschlagfestigkeit f no-plural
  Dynamo m -s device
  Echo n -s
  Echtzeituhr f -en
  Effektivwert m -e
  Eigenerwärmung f no-plural
  Eigensicherheit f no-plural
  Eigenverbrauch m no-plural
  "Ein-/Aus-Schalter" m same
  "Ein-/Aus-Taste" f -n
  Einbauleuchte f -n
  Eingang m umlaut-e numbered
  Eingangsgröße f -n
  Eingangsleistung f -en
  Einkopplung f -en
  Einphasenmotor m -en device
  Einplatinencomputer m same device
  Einschaltstrom m umlaut-e
  Einschaltung f -en event
  Einschaltverzögerung f -en
  Einschub m umlaut-e
  Einschwingzeit f -en
  Einspeisevergütung f -en
  Einspeisung f -en event PF=in
  Einstrahlung f -en
  Elektrik f no-plural
  Elektriker m same person
  Elektrizität f no-plural
  Elektroaltgerät n -e device
  Elektroauto n -s
  Elektrode f -n
  Elektrofachkraft f umlaut-e person
  Elektrofahrzeug n -e device
  Elektrogerät n -e device
  Elektroinstallateur m -e person
  Elektroinstallation f -en event
  Elektrolyse f -n
  Elektrolyt m -e
  Elektrolytkondensator m -en
  Elektromagnet m -e
  Elektromotor m -en device
  Elektron n -en
  Elektronik f -en
  Elektroniker m same person
  Elektroschrott m no-plural
  Elektrotechnik f no-plural
  Elko m -s
  Emitter m same
  Empfang m no-plural event
  Empfindlichkeit f -en PF=gegenüber
  EMV f no-plural
  Encoder m same device
  Endabschaltung f -en event
  Endschalter m same labelled
  Endstufe f -n
  Energie f -n
  Energiesparlampe f -n device
  Energiespeicher m same device
  Energieversorger m same
  Energieversorgung f -en
  Energieversorgungsunternehmen n same
  Entkopplung f -en
  Entladeschlussspannung f -en
  Entladestrom m umlaut-e
  Entladetiefe f -n
  Entladewiderstand m umlaut-e
  Entladung f -en event
  Entlötlitze f -n
  Entmagnetisierung f -en
  Entprellung f -en
  Entstörfilter m same
  Entstörung f -en
  Entwärmung f no-plural
  Entzerrer m same
  Entzerrung f -en
  Equalizer m same
  Erde f no-plural
  Erder m same
  Erdkabel n same
  Erdschluss m umlaut-e event
  Erdspieß m -e
  Erdung f -en
  Erdungsanlage f -n device
  Erdungsband n umlaut-er
  Erdungskabel n same
  Erdungsklemme f -n
  Erdungsleiter m same
  Erdungsleitung f -en
  Erdungswiderstand m umlaut-e
  Erfassungsbereich m -e
  Erhaltungsladung f -en event
  Erregerstrom m umlaut-e
  Erregung f -en
  Errichter m same person
  Ersatzbatterie f -n
  Ersatzschaltbild n -er
  Ersatzstrom m no-plural
  Ertrag m umlaut-e
  Erzeuger m same device
  Eurostecker m same
  Explosionsschutz m no-plural
  Fader m same
  Fahrzeugbatterie f -n
  Farad n same unit
  Farbwiedergabe f no-plural
  Fassung f -en
  Federzugklemme f -n
  Fehlerstrom m umlaut-e
  Fehlerstromschutzeinrichtung f -en
  Fehlerstromschutzschalter m same
  Feinsicherung f -en
  Feldbus m -se
  Feldeffekttransistor m -en
  Feldschwächung f -en
  Feldstärke f -n
  Fernbedienung f -en device
  Fernseher m same device
  Ferrit m -e
  Feuchtefühler m same device
  FI-Schalter m same
  FI-Schutzschalter m same
  Filterwechselanzeige f -n
  Flachbandkabel n same
  Flachsicherung f -en
  Flachstecker m same
  Flachsteckhülse f -n
  Flankensteilheit f -en
  Flicker m no-plural
  Flipflop n -s
  Flussdichte f -n
  Flüssigkristallanzeige f -n labelled
  Flussmittel n same
  Fluter m same device
  Folienkondensator m -en
  Folientastatur f -en
  Fotodiode f -n
  Fototransistor m -en
  Fotovoltaik f no-plural
  Fotowiderstand m umlaut-e
  Fotozelle f -n
  Freigabe f -n
  Freilaufdiode f -n
  Freileitung f -en
  Freischaltung f -en event
  Freisprecheinrichtung f -en device
  Fremdlicht n no-plural
  Fremdlüfter m same device
  Fremdspannung f -en
  Frequenz f -en
  Frequenzband n umlaut-er
  Frequenzgang m umlaut-e
  Frequenzumrichter m same device
  Frequenzweiche f -n
  Fühlerleitung f -en
  Führungsgröße f -n
  Füllstandsanzeige f -n
  Füllstandssensor m -en device
  Fundamenterder m same
  Funk m no-plural
  Funkanlage f -n device
  Funkenlöschung f no-plural
  Funkenstrecke f -n
  Funkentstörung f no-plural
  Funkfernbedienung f -en device
  Funkgerät n -e device
  Funkschalter m same labelled
  Funkstörung f -en
  Funkstrecke f -n
  Funktionsbaustein m -e
  Funktionserde f no-plural
  Funktionsplan m umlaut-e
  Funkverbindung f -en PF=mit/zu/zwischen
  Fußschalter m same labelled
  Gasdruckregler m same
  Gasung f -en
  Gate n -s
  Gatter n same
  Gebäudeleittechnik f no-plural
  Geber m same device
  Geberleitung f -en
  Gebläsemotor m -en device
  Gebrauchskategorie f -n
  Gegenkopplung f -en
  Gegensprechanlage f -n device
  Gegenstecker m same
  Generatoranschlusskasten m umlaut
  Geräteschalter m same labelled
  Gerätesicherung f -en
  Gerätestecker m same
  Germanium n no-plural
  Gesamtleistung f -en
  Gigahertz n same unit
  Glasfaser f -n
  Gleichrichter m same device
  Gleichrichtung f -en
  Gleichspannung f -en
  Gleichstrom m umlaut-e
  Gleichstrommotor m -en device
  Gleichtaktdrossel f -n
  Gleichtaktspannung f -en
  Gleichtaktunterdrückung f no-plural
  Glimmer m no-plural
  Glühbirne f -n
  Glühlampe f -n device
  Gong m -s device
  Grenzfrequenz f -en
  Grundfrequenz f -en
  Grundlast f -en
  Gummischlauchleitung f -en
  Gyroskop n -e device
  Halbbrücke f -n
  Halbleiter m same
  Halbleiterrelais n same
  Halbwelle f -n
  Hall m no-plural
  Hallsensor m -en device
  Halogen n -e
  Halogenlampe f -n device
  Haltebremse f -n
  Handsender m same device
  Harmonische f adjectival
  Hauptschalter m same labelled
  Hauptsicherung f -en
  Hauptverteilung f -en
  Hausanschluss m umlaut-e
  Hausautomation f no-plural
  Hausinstallation f -en
  Haussicherung f -en
  Headset n -s device
  Heißleiter m same
  Heizelement n -e
  Heizungsnotschalter m same labelled
  Heizungsregelung f -en
  Heizwiderstand m umlaut-e
  Hertz n same unit
  Herzschrittmacher m same device
  Hilfskontakt m -e
  Hilfsschalter m same labelled
  Hilfsschütz n -e
  Hilfsspannung f -en
  Hintergrundbeleuchtung f -en
  Hochfrequenz f -en
  Hochlauf m umlaut-e event
  Hochpass m umlaut-e
  Hochpassfilter m same
  Hochspannung f -en
  Hochspannungsleitung f -en
  Höchstleistung f -en
  Hochtöner m same
  Hochvoltbatterie f -n
  Hohlleiter m same
  Hohlstecker m same
  Hörer m same
  Hubmagnet m -e
  Hüllkurve f -n
  Hutschiene f -n
  Hydraulikmotor m -en device
  Hygrometer n same device
  Hygrostat m -e device
  Hysterese f -n
  Impedanz f -en
  Impuls m -e
  Induktion f -en
  Induktivität f -en
  Infrarot n no-plural
  Initiator m -en device
  Inkrement n -e
  Inkrementalgeber m same device
  Innenbeleuchtung f -en
  Innenleiter m same
  Innenleuchte f -n
  Innenwiderstand m umlaut-e
  Inselanlage f -n device
  Inselbetrieb m no-plural event
  Inselnetz n -e
  Interferenz f -en
  Inverter m same device
  Ion n -en
  Ionisation f -en
  Isolation f -en
  Isolationsüberwachung f -en event
  Isolationswächter m same device
  Isolationswiderstand m umlaut-e
  Isolator m -en
  Isolierband n umlaut-er
  Isolierstoff m -e
  Isolierstoffklasse f -n
  Isolierung f -en
  Istwert m -e
  Jalousie f -n
  Jitter m no-plural
  Jumper m same
  Kabelaufwicklung f -en
  Kabelbaum m umlaut-e
  Kabelbinder m same
  Kabelbrand m umlaut-e event
  Kabelbruch m umlaut-e event
  Kabeldurchführung f -en
  Kabeleinführung f -en
  Kabelführung f -en
  Kabelkanal m umlaut-e
  Kabelmantel m umlaut
  Kabelquerschnitt m -e
  Kabelrinne f -n
  Kabelschirm m -e
  Kabelschuh m -e
  Kabeltrommel f -n
  Kabelverschraubung f -en
  Käfigläufer m same
  Kalibrator m -en device
  Kaltgerätestecker m same
  Kaltleiter m same
  Kanalabstand m umlaut-e
  Kapazität f -en
  Kapselung f -en
  Kaskade f -n
  Kaskadierung f -en
  Kathode f -n
  Kennlinie f -n
  Kennzeichenleuchte f -n
  Keramikkondensator m -en
  Kern m -e
  Kesselfühler m same device
  Kesselleistung f -en
  Kilohertz n same unit
  Kiloohm n same unit
  Kilovolt n same unit
  Kilowatt n same unit
  Kilowattstunde f -n unit
  Kippmoment n -e
  Kippschalter m same labelled
  Klang m umlaut-e
  Kleinspannung f -en
  Klemmbrett n -er
  Klemme f -n numbered
  Klemmenkasten m umlaut
  Klemmenleiste f -n
  Klemmenplan m umlaut-e
  Klemmenspannung f -en
  Klemmleiste f -n
  Klemmstelle f -n
  Klingel f -n device
  Klinkenbuchse f -n labelled
  Klinkenstecker m same
  Klirrfaktor m -en
  Knallgas n no-plural
  Knickschutz m no-plural
  Knopfzelle f -n
  Koaxialkabel n same
  Kodierstecker m same
  Kohlebürste f -n
  Kollektorfühler m same device
  Kommutator m -en
  Kommutierung f -en
  Komparator m -en
  Kompensation f -en
  Kondensator m -en
  Konfektionierung f -en
  Kontakt m -e PF=mit/zu
  Kontaktierung f -en
  Kontaktplan m umlaut-e
  Kontrolllampe f -n device
  Kontrollleuchte f -n
  Kopfhörer m same device
  Kopfhörerbuchse f -n
  Koppelrelais n same
  Koppler m same device
  Kopplung f -en PF=mit
  Kraftwerk n -e place
  Kreuzschalter m same labelled
  Kriechstrecke f -n
  Kriechstrom m umlaut-e
  Kriechstromfestigkeit f no-plural
  Kriechweg m -e
  Krokodilklemme f -n
  Kühlkörper m same
  Kühlleistung f -en
  Kurvenform f -en
  Kurzschluss m umlaut-e event PF=gegen
  Kurzschlussfestigkeit f no-plural
  Kurzschlussschutz m no-plural
  Kurzschlussstrom m umlaut-e
  Kurzwelle f -n
  Kurzzeitbetrieb m no-plural event
  Labornetzteil n -e device
  Ladeanzeige f -n
  Ladebuchse f -n labelled
  Ladegerät n -e device
  Ladekabel n same
  Ladekontrollleuchte f -n
  Ladeleistung f -en
  Lademodus m irregular-plural plural=Lademodi labelled
  Ladepunkt m -e
  Laderegler m same device
  Ladesäule f -n device
  Ladeschale f -n
  Ladeschlussspannung f -en
  Ladespannung f -en
  Ladestand m umlaut-e
  Ladestation f -en device
  Ladestecker m same
  Ladestrom m umlaut-e
  Ladevorgang m umlaut-e event
  Ladezeit f -en
  Ladezustand m umlaut-e
  Ladezustandsanzeige f -n
  Ladezyklus m irregular-plural plural=Ladezyklen
  Ladung f -en event
  Lageregelung f -en
  Lampe f -n device
  Lampenfassung f -en
  Lampenschirm m -e
  Laser m same device
  Lastabwurf m umlaut-e
  Lasttrennschalter m same
  Läufer m same
  Laufleistung f -en
  Lautsprecher m same device
  Lautstärke f -n
  Lautstärkeregelung f -en
  Lautstärkeregler m same
  Leckstrom m umlaut-e
  LED f -s labelled
  Leerlaufspannung f -en
  Leerlaufstrom m umlaut-e
  Leerrohr n -e
  Leistung f -en
  Leistungsabgabe f -n
  Leistungsaufnahme f -n
  Leistungselektronik f no-plural
  Leistungsfaktor m -en
  Leistungsschalter m same
  Leistungsschild n -er
  Leistungsteil n -e
  Leiter m same
  Leiter f -n
  Leiterbahn f -en
  Leiterplatte f -n
  Leiterquerschnitt m -e
  Leitfähigkeit f -en
  Leitsystem n -e
  Leitungsbruch m umlaut-e event
  Leitungseinführung f -en
  Leitungsführung f -en
  Leitungsquerschnitt m -e
  Leitungsschutzschalter m same
  Leitungswiderstand m umlaut-e
  Leitwarte f -n place
  Leitwert m -e
  Leseleuchte f -n
  Leuchtdauer f no-plural
  Leuchtdichte f -n
  Leuchtdiode f -n
  Leuchte f -n
  Leuchtmittel n same
  Leuchtstofflampe f -n device
  Leuchtstoffröhre f -n
  Leuchttaster m same labelled
  Lichtausbeute f -n
  Lichtbogen m umlaut
  Lichterkette f -n
  Lichtgitter n same device
  Lichtleiter m same
  Lichtschranke f -n device
  Lichtstärke f -n
  Lichtstrom m umlaut-e
  Lichttaster m same device
  Lichtvorhang m umlaut-e device
  Lichtwellenleiter m same
  Linearisierung f -en
  Linearität f no-plural
  Linearmotor m -en device
  Linearregler m same
  Lithium n no-plural
  Lithium-Ionen-Akku m -s
  Litze f -n
  Lochrasterplatine f -n
  Logger m same device
  Lot n -e
  Lötauge n -n
  Lötkolben m same device
  Lötpaste f -n
  Lötstelle f -n
  Lötstopplack m -e
  Lötung f -en
  Lötzinn n no-plural
  Lüftermotor m -en device
  Luftleistung f -en
  Luftspalt m -e
  Luftstrecke f -n
  Lumen n same unit
  Lüsterklemme f -n
  Lux n same unit
  Luxmeter n same device
  Magnet m -e
  Magnetfeld n -er labelled
  Magnetisierung f -en
  Magnetismus m no-plural
  Magnetschalter m same labelled
  Magnetspule f -n
  Mantelleitung f -en
  Massefläche f -n
  Massekabel n same
  Masseklemme f -n
  Masseschleife f -n
  Masseschluss m umlaut-e event
  Megahertz n same unit
  Megaohm n same unit
  Megawatt n same unit
  Mehrfachsteckdose f -n
  Meldekontakt m -e
  Meldeleuchte f -n
  Melder m same device
  Merker m same
  Messabweichung f -en
  Messbereich m -e
  Messbereichsendwert m -e
  Messbuchse f -n labelled
  Messfühler m same
  Messgenauigkeit f -en
  Messgerät n -e device
  Messgröße f -n
  Messkabel n same
  Messleitung f -en
  Messsignal n -e
  Messspanne f -n
  Messspannung f -en
  Messspitze f -n
  Messstelle f -n
  Messstrom m umlaut-e
  Messtechnik f no-plural
  Messumformer m same device
  Messung f -en event
  Messunsicherheit f -en
  Messwert m -e
  Messwiderstand m umlaut-e
  Mikrocontroller m same
  Mikrofarad n same unit
  Mikrofon n -e device
  Mikrofonbuchse f -n
  Mikroprozessor m -en
  Mikroschalter m same
  Mikrowellenleistung f -en
  Milliampere n same unit
  Millivolt n same unit
  Milliwatt n same unit
  Mindestquerschnitt m -e
  Minuskabel n same
  Minuspol m -e
  Minustaste f -n device labelled
  Mischpult n -e device
  Mittelspannung f -en
  Mittelung f -en
  Mobilfunk m no-plural
  Modulation f -en
  Modulator m -en
  Momentanwert m -e
  Motorkabel n same
  Motorleistung f -en
  Motorleitung f -en
  Motornennstrom m umlaut-e
  Motorschutzschalter m same
  Motorspannung f -en
  Motorstrom m umlaut-e
  Motorwicklung f -en
  Multifunktionsanzeige f -n labelled
  Multimeter n same device
  Multiplexer m same
  Nachführung f -en
  Nachlaufzeit f -en
  Nachstellzeit f -en
  Nachtlicht n -er
  Nachtsicht f no-plural
  Näherungsschalter m same labelled
  Näherungssensor m -en device
  Nebelscheinwerfer m same
  Nebelschlussleuchte f -n
  Nennfrequenz f -en
  Nennkapazität f -en
  Nennlast f -en
  Nennleistung f -en
  Nennquerschnitt m -e
  Nennspannung f -en
  Nennstrom m umlaut-e
  Nennstromstärke f -n
  Nennwärmeleistung f -en
  Neodym n no-plural
  Neon n no-plural
  Netz n -e
  Netzadapter m same device
  Netzanschluss m umlaut-e
  Netzanschlusskabel n same
  Netzanschlussleitung f -en
  Netzanschlusspunkt m -e
  Netzausfall m umlaut-e event
  Netzbetreiber m same person
  Netzbetrieb m no-plural event
  Netzbezug m no-plural
  Netzbrummen n no-plural
  Netzbuchse f -n labelled
  Netzdrossel f -n
  Netzeinspeisung f -en event
  Netzfilter m same
  Netzform f -en
  Netzfrequenz f -en
  Netzgerät n -e device
  Netzkabel n same
  Netzklemme f -n
  Netzleitung f -en
  Netzrückwirkung f -en
  Netzschalter m same labelled
  Netzsicherung f -en
  Netzspannung f -en
  Netzsteckdose f -n
  Netzstecker m same
  Netztaste f -n device labelled
  Netzteil n -e device
  Netztrennung f -en event
  Netzunterbrechung f -en event
  Netzzuleitung f -en
  Neutralleiter m same
  Niederfrequenz f -en
  Niederspannung f -en
  Niederspannungsrichtlinie f -n
  Nockenschalter m same labelled
  Normierung f -en
  Not-Aus-Schalter m same labelled
  Not-Aus-Taster m same
  Not-Halt-Taster m same
  Notausschalter m same
  Notbeleuchtung f -en
  Notstrom m no-plural
  Notstromaggregat n -e device
  Notstromversorgung f -en
  Nullabgleich m -e event
  Nulldurchgang m umlaut-e
  Nullleiter m same
  Nutzdaten n plural-only
  Oberschwingung f -en
  Oberwelle f -n
  Objektiv n -e
  Objektverzeichnis n -se
  Öffner m same
  Offset m -s
  Ohm n same unit
  Ohmmeter n same device
  Ohrhörer m same device
  Oktave f -n
  Operationsverstärker m same device
  Optimierer m same device
  Optokoppler m same
  Ortung f -en
  Oszillator m -en
  Oszilloskop n -e device
  Parallelschaltung f -en
  Parametrierung f -en event
  Parität f -en
  Patchfeld n -er
  Patchkabel n same
  Pegel m same
  Pendelleuchte f -n
  Periodendauer f -n
  Peripherie f -n
  Permanentmagnet m -e
  Permeabilität f -en
  Permittivität f -en
  Phantomspeisung f -en
  Phase f -n numbered
  Phasenabschnitt m no-plural
  Phasenanschnitt m no-plural
  Phasenfolge f -n
  Phasenprüfer m same device
  Phasenverschiebung f -en
  Photovoltaik f no-plural
  Photovoltaikanlage f -n device
  Pin m -s numbered
  Pinbelegung f -en
  Platine f -n
  Plattenspieler m same device
  Pluskabel n same
  Pluspol m -e
  Plustaste f -n device labelled
  Pol m -e
  Polarisation f -en
  Polarität f -en
  Polklemme f -n
  Polpaarzahl f -en
  Polung f -en
  Polzahl f -en
  Positionierung f -en event
  Potential n -e
  Potentialausgleich m no-plural
  Potentialausgleichsschiene f -n
  Potentialtrennung f -en
  Potentiometer n same
  Potenzial n -e
  Potenzialausgleich m no-plural
  Potenzialtrennung f -en
  Potenziometer n same
  Poti n -s
  Powerbank f -s device
  Präsenzmelder m same device
  Prellzeit f -en
  Primärspannung f -en
  Primärwicklung f -en
  Programmwähler m same
  Projektierung f -en event
  Projektor m -en device
  Prozessabbild n -er
  Prüfling m -e device
  Prüfspannung f -en
  Prüfspitze f -n
  Pufferbatterie f -n
  Pufferung f -en
  Puls m -e
  Pulsweitenmodulation f -en
  Pumpenmotor m -en device
  PV-Anlage f -n device
  Pyrometer n same device
  Quantisierung f -en
  Quarz m -e
  Querschluss m umlaut-e event
  Quittiertaste f -n device labelled
  Quittierung f -en event
  Radar n -e device
  Radio n -s device
  Rastermaß n -e
  Rastmoment n -e
  Rauchwarnmelder m same device
  Rauschabstand m umlaut-e
  Rauschsperre f -n
  Reaktanz f -en
  Receiver m same device
  Rechtecksignal n -e
  Redundanz f -en
  Reedkontakt m -e
  Referenzfahrt f -en event
  Referenzierung f -en event
  Reflektor m -en
  Reflexion f -en
  Regelabweichung f -en PF=von
  Regelgröße f -n
  Regelkreis m -e
  Regelstrecke f -n
  Regelung f -en
  Regelungstechnik f no-plural
  Regler m same device labelled
  Reichweite f -n
  Reiheneinbaugerät n -e device
  Reihenklemme f -n
  Reihenschaltung f -en
  Reinigungsleistung f -en
  Rekorder m same device
  Rekuperation f no-plural
  Relais n same
  Remanenz f -en
  Reparaturschalter m same labelled
  Resolver m same device
  Resonanz f -en
  Resonator m -en
  Restladung f -en event
  Restspannung f -en
  Restwärmeanzeige f -n
  Restwelligkeit f -en
  Restzeitanzeige f -n labelled
  Richtantenne f -n
  Richtcharakteristik f -en
  Ringkabelschuh m -e
  Ringkern m -e
  Röhre f -n
  Rückfahrkamera f -s device
  Rückfallzeit f -en
  Rückführkreis m -e
  Rückführung f -en
  Rückkopplung f -en
  Rücklaufzeit f -en
  Rückleiter m same
  Rückspeisung f -en PF=in
  Rückstelltaste f -n device labelled
  Rückstrom m umlaut-e
  Rückwandbus m -se
  Ruhekontakt m -e
  Ruhestrom m umlaut-e
  Rundfunk m no-plural
  Rundstecker m same
  Rundsteckverbinder m same
  Rundsteuerempfänger m same device
  Rundumleuchte f -n
  Sammelleitung f -en
  Sammelschiene f -n
  Sammelstörung f -en event
  Sanftanlauf m umlaut-e
  Sanftstarter m same device
  Satellit m weak-noun
  Satellitenschüssel f -n
  Saugleistung f -en
  Säuredichte f -n
  Schall m no-plural
  Schallleistung f -en
  Schaltabstand m umlaut-e PF=von/zu/zwischen
  Schaltanlage f -n
  Schaltausgang m umlaut-e
  Schaltbild n -er
  Schaltfrequenz f -en
  Schaltgerät n -e device
  Schalthäufigkeit f -en
  Schaltkasten m umlaut
  Schaltkontakt m -e
  Schaltkreis m -e
  Schaltleiste f -n
  Schaltleistung f -en
  Schaltmatte f -n
  Schaltnetzteil n -e device
  Schaltplan m umlaut-e
  Schaltpunkt m -e
  Schaltregler m same
  Schaltschrank m umlaut-e
  Schaltspannung f -en
  Schaltspiel n -e
  Schaltstrom m umlaut-e
  Schalttafel f -n
  Schaltung f -en
  Schaltvermögen n no-plural
  Schaltzeichen n same
  Schaltzustand m umlaut-e
  Scheinleistung f -en
  Scheinwiderstand m umlaut-e
  Scheitelfaktor m -en
  Scheitelwert m -e
  Schieberegister n same
  Schiebeschalter m same labelled
  Schieflast f -en
  Schirm m -e
  Schirmgeflecht n -e
  Schirmung f -en
  Schleifring m -e
  Schleppfehler m same
  Schleppkette f -n
  Schließer m same
  Schlüsselschalter m same labelled
  Schmelzsicherung f -en
  Schnellabschaltung f -en event
  Schnellhalt m -e event
  Schnellladung f -en event
  Schnittleistung f -en
  Schraubklemme f -n
  Schrittkette f -n
  Schrittmotor m -en device
  Schrumpfschlauch m umlaut-e
  Schukostecker m same
  Schütz n -e
  Schutzart f -en
  Schutzbeschaltung f -en
  Schutzerdung f -en
  Schutzisolierung f -en
  Schutzklasse f -n
  Schutzkleinspannung f -en
  Schutzkontaktsteckdose f -n
  Schutzkontaktstecker m same
  Schutzleiter m same
  Schutzleiterklemme f -n
  Schutzleiterstrom m umlaut-e
  Schutzleiterwiderstand m umlaut-e
  Schutzschalter m same
  Schwelle f -n
  Schwellenspannung f -en
  Schwimmerschalter m same labelled
  Schwingkreis m -e
  Schwingspule f -n
  Sekundärspannung f -en
  Sekundärwicklung f -en
  Selbstentladung f -en
  Selbsthaltung f -en
  Selektivität f no-plural
  Sendeleistung f -en
  Sender m same device
  Sendersuchlauf m umlaut-e event
  Senke f -n
  Sensor m -en device
  Sensorik f no-plural
  Sensorkabel n same
  Sensortaste f -n device labelled
  Serienwiderstand m umlaut-e
  Servo m -s device
  Servomotor m -en device
  Shunt m -s
  Sicherheitsschaltgerät n -e device
  Sicherungsautomat m weak-noun
  Sicherungseinsatz m umlaut-e
  Sicherungshalter m same
  Sicherungskasten m umlaut
  Sichtverbindung f -en
  Siebensegmentanzeige f -n labelled
  Signal n -e
  Signalgeber m same device
  Signalisierung f -en event
  Signalleitung f -en
  Signalsäule f -n
  Signalstärke f -n
  Signalton m umlaut-e
  Silizium n no-plural
  Sinuswelle f -n
  Sirene f -n device
  Slave m -s device
  Solaranlage f -n device
  Solarmodul n -e
  Solarregler m same device
  Solarstrom m no-plural
  Solarzelle f -n
  Sollwert m -e
  Sonneneinstrahlung f no-plural
  Soundbar f -s device
  Spannungsabfall m umlaut-e
  Spannungsausfall m umlaut-e event
  Spannungseinbruch m umlaut-e
  Spannungsfall m umlaut-e
  Spannungsfestigkeit f no-plural
  Spannungsfreiheit f no-plural
  Spannungsprüfer m same device
  Spannungsregler m same device
  Spannungsspitze f -n
  Spannungsüberwachung f -en event
  Spannungsversorgung f -en
  Spannungswiederkehr f no-plural event
  Spartransformator m -en device
  Speicherfühler m same device
  Speisespannung f -en
  Speisung f -en
  Spektrum n irregular-plural plural=Spektren
  Sperrdiode f -n
  Sperrrichtung f -en
  Sperrschicht f -en
  Sperrspannung f -en
  Sperrstrom m umlaut-e
  Sperrwandler m same device
  Spiralkabel n same
  Spitzenleistung f -en
  Spitzenstrom m umlaut-e
  Spleiß m -e
  Spot m -s device
  Sprungantwort f -en
  SPS f same device
  Spule f -n
  Spulenspannung f -en
  Stabilisator m -en
  Standbild n -er
  Standlicht n -er
  Starkstrom m no-plural
  Starter m same device
  Steckbrett n -er
  Steckbrücke f -n
  Steckdose f -n
  Steckdosenleiste f -n
  Stecker m same
  Steckerbelegung f -en
  Steckernetzteil n -e device
  Steckklemme f -n
  Steckplatz m umlaut-e
  Steckverbinder m same
  Steckverbindung f -en PF=mit/zu/zwischen
  Steckzyklus m irregular-plural plural=Steckzyklen
  Stehleuchte f -n device
  Stehwellenverhältnis n -se
  Steller m same device
  Stellglied n -er
  Stellgröße f -n
  Stellmotor m -en device
  Stern-Dreieck-Anlauf m umlaut-e event
  Sterndreieckanlauf m umlaut-e
  Sternpunkt m -e
  Sternschaltung f -en
  Steuergerät n -e device
  Steuerleitung f -en
  Steuerplatine f -n
  Steuerpult n -e
  Steuerspannung f -en
  Steuerungstechnik f no-plural
  Steuerwort n umlaut-er
  Stichleitung f -en
  Stiftleiste f -n
  Stillstandsüberwachung f -en event
  Stirnlampe f -n device
  Stoppbit n -s
  Störabschaltung f -en event
  Störaussendung f -en
  Störfestigkeit f no-plural PF=gegen
  Störgröße f -n
  Störleuchte f -n
  Störlichtbogen m umlaut
  Störmeldung f -en labelled
  Störquelle f -n
  Störsignal n -e
  Störspannung f -en
  Stoßspannung f -en
  Stoßstrom m umlaut-e
  Stoßverbinder m same
  Strahler m same device
  Strahlung f -en
  Strang m umlaut-e
  Strichzahl f -en
  Stroboskop n -e device
  Strom m umlaut-e
  Stromanschluss m umlaut-e
  Stromaufnahme f -n
  Stromausfall m umlaut-e event
  Strombedarf m no-plural PF=an
  Strombegrenzung f -en
  Strombelastbarkeit f no-plural
  Stromerzeuger m same device
  Stromerzeugung f no-plural event
  Stromkabel n same
  Stromkosten f plural-only
  Stromkreis m -e
  Stromlaufplan m umlaut-e
  Stromleitung f -en
  Strommessung f -en event
  Stromnetz n -e
  Strompreis m -e
  Stromquelle f -n
  Stromrichter m same device
  Stromschiene f -n
  Stromschlag m umlaut-e
  Stromschlaggefahr f -en hazard
  Stromsensor m -en device
  Stromsparmodus m irregular-plural plural=Stromsparmodi labelled
  Stromstärke f -n
  Stromstoß m umlaut-e
  Stromstoßschalter m same
  Stromtarif m -e
  Stromunfall m umlaut-e event
  Stromunterbrechung f -en event
  Stromverbrauch m no-plural
  Stromversorgung f -en
  Stromwandler m same device
  Stromzähler m same device
  Stromzange f -n device
  Stromzufuhr f no-plural
  Stufenschalter m same labelled
  Stummschaltung f -en
  Stützbatterie f -n
  Stützkondensator m -en
  Substrat n -e
  Subwoofer m same device
  Sucher m same
  Sulfatierung f -en
  Summenstrom m umlaut-e
  Summer m same device
  Synchronmotor m -en device
  Tagfahrlicht n -er
  Taktfrequenz f -en
  Taktgeber m same
  Taktsignal n -e
  Taktung f -en
  Tankanzeige f -n
  Tantal n no-plural
  Taschenlampe f -n device
  Taster m same labelled
  Tastgrad m -e
  Tastkopf m umlaut-e
  Tastverhältnis n -se
  Tastweite f -n
  Teilentladung f -en event
  Teiler m same
  Teillast f -en
  Teilnehmer m same device
  Teilungseinheit f -en
  Telegramm n -e
  Telemetrie f no-plural
  Temperaturschalter m same labelled
  Temperatursicherung f -en
  Temperaturüberwachung f -en event
  Temperaturwähler m same
  Terminierung f -en
  Tester m same device
  Thermistor m -en
  Thermoelement n -e
  Thermografie f -n
  Thermoschalter m same labelled
  Thermosicherung f -en
  Thyristor m -en
  Tiefentladung f -en event
  Tiefpass m umlaut-e
  Tiefpassfilter m same
  Tieftöner m same
  Tonabnehmer m same
  Tonhöhe f -n
  Tonspur f -en
  Totband n umlaut-er
  Totmannschalter m same labelled
  Totzeit f -en
  Trafo m -s device
  Trägerfrequenz f -en
  Tragschiene f -n
  Transceiver m same device
  Transformator m -en device
  Transiente f -n
  Transistor m -en
  Transmitter m same device
  Transponder m same device
  Trasse f -n
  Trenner m same
  Trennschalter m same labelled
  Trenntransformator m -en device
  Trennung f -en PF=von event
  Trennverstärker m same device
  Trennvorrichtung f -en device
  Triac m -s
  Triggerung f -en
  Tuner m same device
  Türöffner m same device
  Türsprechanlage f -n device
  Überbrückung f -en
  Überbrückungszeit f -en
  Übergangswiderstand m umlaut-e
  Überladung f -en event
  Überlagerung f -en
  Überlast f -en
  Überlastabschaltung f -en event
  Überlastschutz m no-plural
  Überschlag m umlaut-e
  Überspannung f -en
  Überspannungsableiter m same
  Überspannungsschutz m no-plural
  Übersprechen n no-plural
  Übersteuerung f -en
  Überstrom m umlaut-e
  Überstromschutz m no-plural
  Übertemperatur f -en
  Übertrager m same
  Ultraschall m no-plural
  Umformer m same device
  Umpolung f -en
  Umrichter m same device
  Umschalter m same
  Umschaltung f -en event PF=auf
  Umsetzer m same device
  Umspannwerk n -e place
  Universalmotor m -en device
  Unsymmetrie f -n
  Unterputzdose f -n
  Unterputzmontage f -n event
  Unterspannung f -en
  Unterspannungsauslöser m same
  Unterverteilung f -en
  USV f same device
  Varistor m -en
  Vektorregelung f -en
  Verbindungskabel n same
  Verbindungsleitung f -en
  Verbraucher m same device
  Verdrahtung f -en event
  Verdrahtungsplan m umlaut-e
  Verdrillung f -en
  Vergleichsstelle f -n
  Verguss m no-plural
  Vergussmasse f -n
  Verkabelung f -en event
  Verlängerungskabel n same
  Verlängerungsleitung f -en
  Verlegeart f -en
  Verlegung f -en event
  Verlustleistung f -en
  Verpolschutz m no-plural
  Verpolung f -en
  Verpolungsschutz m no-plural
  Verschaltung f -en
  Verschattung f -en
  Verschleißanzeige f -n
  Verschmutzungsgrad m -e
  Verseilung f -en
  Versorgung f -en PF=mit
  Versorgungsnetz n -e
  Versorgungsspannung f -en
  Verstärker m same device
  Verstärkung f -en
  Verteiler m same
  Verzögerung f -en
  Vierleitertechnik f no-plural
  Visualisierung f -en
  Vollbrücke f -n
  Volllast f no-plural
  Volt n same unit
  Voltmeter n same device
  Vorhaltezeit f -en
  Vorschaltgerät n -e device
  Vorsicherung f -en
  Vorsteuerung f -en
  Vorverstärker m same device
  Vorwiderstand m umlaut-e
  Wackelkontakt m -e
  Wafer m same
  Wahlschalter m same labelled
  Wahrheitstabelle f -n
  Wallbox f -en device
  Wandler m same device
  Wandleuchte f -n
  Wandlung f -en
  Wärmebildkamera f -s device
  Wärmeleistung f -en
  Wärmeleitpaste f -n
  Wärmewiderstand m umlaut-e
  Wartungsanzeige f -n
  Wasserstandsanzeige f -n
  Watchdog m -s
  Watt n same unit
  Wattmeter n same device
  Wattstunde f -n unit
  Wechselkontakt m -e
  Wechselrichter m same device
  Wechselschalter m same labelled
  Wechselspannung f -en
  Wechselstrom m umlaut-e
  Wechselstrommotor m -en device
  Wechsler m same
  Weißabgleich m -e
  Wellenform f -en
  Wellenlänge f -n
  Wellenwiderstand m umlaut-e
  Welligkeit f -en
  Wendeschütz n -e
  Wicklung f -en
  Wicklungswiderstand m umlaut-e
  Widerstand m umlaut-e PF=gegen
  Widerstandsthermometer n same device
  Wiedereinschaltsperre f -n
  Wiederholgenauigkeit f no-plural
  Wiederholungsprüfung f -en event
  Windenergieanlage f -n device
  Windkraftanlage f -n device
  Windungsschluss m umlaut-e event
  Windungszahl f -en
  Winkelstecker m same
  Wippschalter m same labelled
  Wirbelstrom m umlaut-e
  Wirkleistung f -en
  Wirkstrom m umlaut-e
  Xenon n no-plural
  Zähler m same
  Zählerschrank m umlaut-e
  Zeitrelais n same
  Zeitschaltuhr f -en device
  Zenerdiode f -n
  Zigarettenanzünder m same
  Zugentlastung f -en
  Zuhaltung f -en
  Zuleitung f -en
  Zündschutzart f -en
  Zuschaltung f -en event
  Zustandsüberwachung f -en event
  Zustandswort n umlaut-er
  Zustimmtaster m same
  Zwangsöffnung f -en
  Zweileitertechnik f no-plural
  Zweipunktregler m same device
  Zweirichtungszähler m same device
  Zwischenfrequenz f -en
  Zwischenkreis m -e
  Zwischenkreisspannung f -en
  Zwischenstecker m same
  Zyklenfestigkeit f no-plural
