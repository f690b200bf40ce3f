words N
  Abbild n -er
  Abfrage f -n
  Ablaufpriorität f -en
  Abmeldung f -en event
  Abo n -s
  Absatz m umlaut-e numbered
  Absatzvorlage f -n labelled
  Absatzzeichen n same
  Absenderadresse f -n
  Abstandsoption f -en labelled
  Account m -s
  Add-on n -s
  Admin m -s person
  Administration f -en
  Administrator m -en person
  Adressblock m umlaut-e
  Adressbuch n umlaut-er
  Alias m n -e
  Alpha n -s
  Alphakanal m umlaut-e
  Alphazeichen n same
  Alternativtext m -e
  Änderungsprotokoll n -e
  Anfangsnummer f -n
  Anführungszeichen n same
  Animation f -en
  Ankersymbol n -e
  Ankreuzfeld n -er
  Anmeldebildschirm m -e
  Anmeldedaten n plural-only
  Anrede f -n
  Anweisungsblock m umlaut-e
  Anwendungsfall m umlaut-e
  API f n -s
  Arbeitsplatzrechner m same device
  Arbeitsplatzsystem n -e
  Arbeitsplatzumgebung f -en
  Arbeitsversion f -en
  Arbeitsverzeichnis n -se
  Archiv n -e
  Argument n -e labelled
  Array n -s
  Assembler m same
  Attribut n -e labelled
  Aufgabenplanung f -en
  Aufzählung f -en
  Aufzählungswert m -e
  Aufzählungszeichen n same
  Augensymbol n -e
  Ausfallsicherheit f no-plural
  Auslagerungsdatei f -en
  Auslagerungsspeicher m same
  Ausnahmebehandlung f -en
  Auswahlfeld n -er labelled
  Auswahlgrenze f -n
  Auswahlwerkzeug n -e
  Auszeichnungssprache f -n
  AutoFormat n -e
  Autoinkrement n -e
  Autor m -en person
  Autorisierung f -en event
  Avatar m -e
  Backend n -s
  Bandbreite f -n
  Basiselement n -e
  Basissystem n -e
  Bausystem n -e
  Bearbeitungsfunktion f -en labelled
  Bearbeitungsmodus m irregular-plural plural=Bearbeitungsmodi labelled
  Befehl m -e labelled PF=zu
  Befehlsweiterleitung f -en
  Befehlszeile f -n
  Beispielbild n -er
  Benchmark m -s
  Benutzeroberfläche f -n
  Benutzerwörterbuch n umlaut-er
  Bereichsadresse f -n
  Bereichsname m weak-noun
  Berichtdesigner m same
  Beschriftungsbereich m -e
  Beschriftungsnummer f -n
  Beschriftungstext m -e
  Betriebssystem n -e
  Betriebssystemebene f -n
  Bewegungsunschärfe f -n
  Bezeichner m same
  Bibliothek f -en labelled
  Bildbearbeitung f -en
  Bildlaufleiste f -n
  Bildlaufschieber m same
  Bildlaufwert m -e
  Bildschirmpräsentation f -en
  Bildschirmtastatur f -en device
  Binärdatei f -en
  Binärdaten n plural-only
  Binärpaket n -e
  BIOS n no-plural
  Bitmap f n -s
  Boot n -e score=-2
  Bootimage n -s
  Bootloader m same
  Bot m -s
  Branch m irregular-plural plural=Branches
  Briefvorlage f -n
  Broadcast m -s
  Broker m same
  Browser m same
  Buchstabenbereich m -e
  Bug m -s
  Build m -s
  Button m -s labelled
  Bézierkurve f -n
  Cache m -s
  Caching n no-plural
  Callback m -s
  Chat m -s
  Checkbox f -en
  Client m -s
  Cloud f -s
  Cluster m n same
  Codec m -s
  Commit m -s
  Compiler m same
  Cookie n -s
  Cronjob m -s
  Cursor m -s
  Daemon m -s
  Darstellungsoption f -en labelled
  Dashboard n -s
  Datagramm n -e
  Datei f -en labelled
  Dateiende n -n
  Dateiname m weak-noun
  Dateisystem n -e
  Dateityp m -en
  Dateiverwaltung f -en
  Datenbank f -en
  Datenbankbereich m -e
  Datenformular n -e
  Datenmatrix f irregular-plural plural=Datenmatrizen
  Datenmüll m no-plural
  Datenpaket n -e
  Datenquelle f -n
  Datenreihe f -n
  Datensatz m umlaut-e
  Datenspalte f -n
  Datentyp m -en labelled
  Datenverkehr m no-plural
  Deadlock m -s
  Debugger m same
  Debugging n no-plural event
  Deckkraft f no-plural
  Deduplizierung f -en
  Defragmentierung f -en event
  Deklaration f -en
  Deployment n -s event
  Depot n -s
  Desktop m -s
  Destruktor m -en
  Diagrammdaten n plural-only
  Diagrammdatentabelle f -n
  Diagrammelement n -e
  Diagrammfläche f -n
  Diagrammobjekt n -e
  Diagrammtyp m -en
  Diagrammvorschau f -en
  Diagrammwand f umlaut-e
  Dialog m -e labelled
  Dialogfenster n same labelled
  Dienstprogramm n -e
  Distribution f -en
  Dokument n -e
  Dokumentanfang m umlaut-e
  Dokumentvorlage f -n
  Domain f -s
  Dongle m -s
  Doppelklick m -s PF=auf
  Downgrade n -s event
  Drehgriff m -e
  Dropdown-Liste f -n
  Druckoption f -en labelled
  Druckvorschau f -en
  Durchsatz m umlaut-e
  Ebene f -n numbered
  Ebenendialog m -e labelled
  Editor m -en
  Einbindungspunkt m -e
  Einfügemarke f -n
  Einfügeoption f -en labelled
  Einfügevorgang m umlaut-e event
  Eingabeaufforderung f -en
  Eingabefeld n -er labelled
  Eingabematrix f irregular-plural plural=Eingabematrizen
  Einmalpasswort n umlaut-er
  Elternelement n -e
  Emoji n -s
  Emulator m -en
  Endlosschleife f -n
  Endnote f -n
  Entschlüsselung f -en
  Entwickler m same person
  Entwicklungsumgebung f -en
  Entwurfsansicht f -en
  Entwurfsmodus m irregular-plural plural=Entwurfsmodi labelled
  Entwurfsmuster n same
  Ereignisprotokoll n -e
  Ersatzschrift f -en
  Erweiterungsverwaltung f -en
  Exponent m weak-noun
  Export m -e event PF=nach
  Extension f -s
  Failover n -s event
  Fallback m -s
  Fanglinie f -n
  Fangpunkt m -e
  Farbauswahldialog m -e
  Farbauswahlfeld n -er
  Farbeimer m same
  Farbfeld n -er
  Farbfüllung f -en
  Farbpipette f -n
  Farbrasterung f -en
  Farbverbesserung f -en
  Farbverlauf m umlaut-e
  Farbverlaufsdialog m -e labelled
  Feed m -s
  Feldbefehl m -e
  Feldhinterlegung f -en
  Fensterbereich m -e
  Fernwartung f -en event
  Festplatte f -n device
  Festplattenplatz m no-plural
  Festplattenspeicher m same
  Flag n -s
  Flugmodus m no-plural labelled
  Fokusverlust m -e
  Folgedokument n -e
  Folienbereich m -e
  Foliennummer f -n
  Folienreihenfolge f -n
  Foliensortierung f -en
  Folienübergang m umlaut-e
  Font m -s
  Fork m -s
  Format n -e labelled
  Formatierung f -en
  Formatierungshilfe f -n
  Formatvorlage f -n labelled
  Formel f -n
  Formular n -e
  Frame m -s
  Framebuffer m same
  Framework n -s
  Frontend n -s
  Funktionsaufruf m -e event
  Fußnote f -n
  Fußzeile f -n
  Gebietsschema n irregular-plural plural=Gebietsschemata
  Gegenstelle f -n
  Gießkannenmodus m no-plural labelled
  Gitterlinie f -n
  Glanzlicht n -er
  Gliederung f -en
  Globaldokument n -e
  Grafik f -en
  Grafikfeld n -er
  Graustufe f -n
  Größenänderung f -en
  Gruppenfeld n -er
  GUI f -s
  Gültigkeitskriterium n irregular-plural plural=Gültigkeitskriterien
  Gültigkeitsregel f -n
  Häkchen n same
  Handbuchseite f -n
  Handle n -s
  Handler m same
  Handshake m -s
  Handsymbol n -e
  Handzettel m same
  Hash m -s
  Hauptfenster n same labelled
  Hauptgitterlinie f -n
  Hauptintervall n -e
  Header m same
  Heap m -s
  Heimatverzeichnis n -se
  Hervorhebung f -en
  Hierarchie f -n
  Hilfslinie f -n
  Hilfsprogramm n -e
  Hintergrundfüllung f -en
  Histogramm n -e
  Hochverfügbarkeit f no-plural
  Host m -s
  Hosting n no-plural
  Hotfix m irregular-plural plural=Hotfixes
  Hyperlink m -s PF=auf/zu
  Hypervisor m -en
  IDE f -s
  Image n -s
  Imagemap f -s
  Import m -e event PF=aus
  Index m irregular-plural plural=Indizes numbered
  Indexbereich m -e
  Indizierung f -en event
  Infobox f -en
  Inhaltsverzeichniseintrag m umlaut-e
  Installationsmedium n irregular-plural plural=Installationsmedien
  Installer m same
  Instanz f -en
  Integer m same
  Interpreter m same
  Interrupt m -s
  Intranet n -s
  Iterator m -en
  Kanaldialog m -e labelled
  Kanalmixer m same
  Kantenverstärkung f -en
  Kernel m same
  Kettensymbol n -e
  Klappmenü n -s labelled
  Klassifizierungsrichtlinie f -n
  Klebepunkt m -e
  Klick m -s PF=auf
  Klon m -e
  Kombinationsfeld n -er labelled
  Kommando n -s labelled
  Kommandostapel m same
  Kommandozeile f -n
  Kommentar m -e PF=zu
  Kompressionswerkzeug n -e
  Konkordanz f -en
  Konsole f -n
  Konsolidierungsbereich m -e
  Konstruktor m -en
  Kontext m -e
  Kontextmenü n -s
  Kontingent n -e
  Konto n irregular-plural plural=Konten
  Kontrastdarstellung f -en
  Kontrastdarstellungsmodus m irregular-plural plural=Kontrastdarstellungsmodi labelled
  Kontrollkästchen n same labelled
  Konvertierung f -en event PF=in
  Kopfbereich m -e
  Kopfzeile f -n
  Kopie f -n
  Kopierbefehl m -e
  Lasso n -s
  Lastverteilung f -en
  Latenz f -en
  Laufzeitumgebung f -en
  Layout n -s
  Leertaste f -n
  Leerzeichen n same
  Leinwand f umlaut-e
  Lesefenster n same labelled
  Lesezeichen n same
  Lesezugriff m -e PF=auf
  Lineal n -e
  Linienspitze f -n
  Linienspitzentabelle f -n
  Link m -s PF=auf/zu labelled
  Linker m same
  Listendarstellung f -en
  Listenelement n -e
  Listener m same
  Listenfeld n -er labelled
  Listenvorlage f -n
  Literal n -e
  Literaturverzeichnis n -se
  Logarithmusfunktion f -en labelled
  Logout m n -s event
  Mail f -s
  Mailingliste f -n
  Mainboard n -s
  Makro n -s
  Malware f no-plural
  Malwerkzeug n -e
  Manager m same
  Mandant m weak-noun
  Markierfeld n -er labelled
  Markup n -s
  Massenspeicher m same
  Masterfolie f -n
  Matrix f irregular-plural plural=Matrizen
  Matrixfunktion f -en labelled
  Matrixobjekt n -e
  Maus f umlaut-e device
  Mausklick m -s PF=auf
  Mausrad n umlaut-er
  Maustaste f -n device labelled
  Mauszeiger m same
  Medienformat n -e
  Medienwiedergabe f -n event
  Mehrbenutzer m same
  Mehrebenensortierung f -en
  Mengenoperator m -en
  Menüeintrag m umlaut-e labelled
  Menüelement n -e
  Menüleiste f -n
  Metazeichen n same
  Microservice m -s
  Middleware f -s
  Miniaturbild n -er
  Mittelwertlinie f -n
  Modifikator m -en
  Monitoring n no-plural
  Multiboot m no-plural
  Multicast m -s
  Musterdialog m -e labelled
  Nachbarpixel n same
  Namensauflösung f -en
  Navigationsbereich m -e
  Navigator m -en
  Nebenläufigkeit f no-plural
  Netzmaske f -n
  Nichtarbeitstag m -e time
  Normalansicht f -en
  Notation f -en
  Notebook n -s device
  Notizblatt n umlaut-er
  Nummerierung f -en
  Oberklasse f -n
  Objekt n -e
  Operator m -en labelled
  Option f -en labelled numbered PF=für/zu
  Optionsfeld n -er labelled
  Optionsschaltfläche f -n
  Orchestrierung f -en
  Ordner m same labelled
  Originalbild n -er
  Originaldatei f -en
  Originalebene f -n
  Overhead m -s
  Pager m same
  Paket n -e labelled
  Paketquelle f -n
  Paketverlust m -e
  Paketverwaltung f -en
  Palettendialog m -e labelled
  Partition f -en
  Partitionierung f -en event
  Passphrase f -n
  Patch m -s
  Pausenfolie f -n
  Pfad m -e PF=zu
  Pfaddialog m -e labelled
  Phishing n no-plural
  Ping m -s
  Pinsel m same
  Pinselabdruck m umlaut-e
  Pinseldialog m -e labelled
  Pinselstrich m -e
  Pipe f -s
  Pipeline f -s
  Pivot-Diagramm n -e
  Pivot-Tabelle f -n
  Pixel n same unit
  Platzhalter m same PF=für
  Playlist f -s
  Plug-in n -s
  Plugin n -s labelled
  Polygon n -e
  Pop-up n -s
  Popup-Menü n -s labelled
  Portierung f -en
  Portweiterleitung f -en
  Positionsargument n -e
  Positionskontrolle f -n
  Postfach n umlaut-er
  Postfix n -e
  Präfix n -e
  Präprozessor m -en
  Präsentation f -en
  Präsentationsvorlage f -n
  Primärschlüssel m same
  Privileg n irregular-plural plural=Privilegien
  Programmierer m same person
  Programmiersprache f -n
  Protokollierung f -en
  Proxy m -s
  Prozedur f -en
  Prozedurebene f -n
  Push-Benachrichtigung f -en
  Quellbereich m -e
  Quellcode m -s
  Quelldatei f -en
  Quellebene f -n
  Quelltext m -e
  Querformatvorlage f -n
  Querverweis m -e PF=auf
  Radierer m same
  Randspalte f -n
  Rasterdarstellung f -en
  Rechenleistung f -en
  Rechenzentrum n irregular-plural plural=Rechenzentren place
  Rechnername m weak-noun
  Rechnernamenauflösung f -en
  Rechnernamensauflösung f -en
  Rechtschreibprüfung f -en event
  Rechtschreibung f no-plural
  Rechtsklick m -s PF=auf
  Redigierung f -en
  Refactoring n -s
  Referenzvorlage f -n
  Registry f -s
  Regression f -en
  Rekursion f -en
  Release n -s
  Rendering n -s
  Repeater m same device
  Replikation f -en event
  Repository n -s
  Ringdiagramm n -e
  Roaming n no-plural
  Rollback n -s event
  Rollbalken m same
  Rollenname m weak-noun
  Rollout m n -s event
  Routing n no-plural
  Rückgabewert m -e
  Ruhezustand m umlaut-e
  Sandbox f -en
  Schadsoftware f no-plural
  Schaltfläche f -n labelled
  Schatten m same
  Scheduler m same
  Schlagschatten m same
  Schlüsselwort n umlaut-er labelled
  Schnellmaske f -n
  Schnellstarter m same
  Schnipsel m n same
  Schraffurlinie f -n
  Schraffurmuster n same
  Schrägstrich m -e
  Schreibweise f -n
  Schreibzugriff m -e PF=auf
  Schrift f -en
  Schriftart f -en
  Schriftfarbe f -n
  Schriftgröße f -n
  Screenshot m -s
  Script n -e
  Seitenabstand m umlaut-e
  Seitenausrichtung f -en
  Seitenbreite f -n
  Seitenleiste f -n
  Seitenrand m umlaut-er
  Seitenumbruch m umlaut-e
  Seitenvorlage f -n labelled
  Seitenzahl f -en
  Semaphor m n -e
  Semikolon n -s
  Serialisierung f -en
  Serienbrief m -e
  Serienbriefdokument n -e
  Serienbriefdruck m -e
  Server m same device
  Session f -s event
  Shell f -s
  Shortcut m -s
  Sicherheitslücke f -n
  Silbentrennung f -en
  Silbentrennungsbereich m -e
  Sitzung f -en event
  Skalierbarkeit f no-plural
  Skript n -e labelled
  Skriptsprache f -n
  Snapshot m -s
  Snippet n -s
  Socket m -s
  Solver m same
  Sortierliste f -n
  Sortieroption f -en labelled
  Sortierreihenfolge f -n
  Spalte f -n labelled numbered
  Spaltenbeschriftung f -en
  Spaltenbreite f -n
  Spaltenkopf m umlaut-e
  Spaltenüberschrift f -en
  Spam m no-plural
  Speicherabbild n -er
  Speicherleck n -s
  Speicheroption f -en labelled
  Speicherort m -e place
  Sperrbildschirm m -e
  Sperrliste f -n
  Spiegelung f -en
  Spline m -s
  Stack m -s
  Stammverzeichnis n -se
  Stammzertifikat n -e
  Standardausgabe f -n
  Standarddrucker m same device
  Standardgateway n -s device
  Standortdienst m -e
  Stapelreihenfolge f -n
  Stapelverarbeitung f -en event
  Statistikfunktion f -en labelled
  Statusleiste f -n
  Steuerelement n -e
  Steuerereignis n -se event
  Stichwortverzeichnis n -se
  Stil m -e labelled
  Stream m -s
  Streaming n no-plural event
  Strichmuster n same
  String m -s
  Stylesheet n -s
  Subdomain f -s
  Subnetz n -e
  Subnetzmaske f -n
  Subroutine f -n
  Suchbegriff m -e
  Suche f -n event PF=nach
  Suchkriterium n irregular-plural plural=Suchkriterien
  Suchmaschine f -n
  Symbolband n umlaut-er
  Symbolleiste f -n labelled
  Symbolstil m -e
  Syntax f no-plural
  Syntaxdiagramm n -e
  Systemadministrator m -en person
  Systemebene f -n
  Systemsteuerung f -en
  Systemvoraussetzung f -en PF=für
  Tab m -s labelled
  Tabellenabstand m umlaut-e
  Tabellenbereich m -e
  Tabellendokument n -e
  Tabellenfunktion f -en labelled
  Tabellenregister n same
  Tabellenschutz m no-plural
  Tabellenspalte f -n
  Tabellenverzeichnis n -se
  Tabellenvorlage f -n
  Tablet n -s device
  Tabulator m -en
  Tastaturbelegung f -en
  Tastaturkürzel n same
  Tastenkürzel n same labelled
  Tausendertrennzeichen n same
  Teilergebnis n -se
  Teilintervall n -e
  Teilobjekt n -e
  Teiltext m -e
  Template n -s
  Testfall m umlaut-e
  Testsuite f -n
  Text m -e
  Textbegrenzung f -en
  Textbox f -en
  Textdatei f -en
  Textdokument n -e
  Textebene f -n
  Textfeld n -er labelled
  Textlauf m umlaut-e
  Textmarke f -n
  Textstrom m umlaut-e
  Textur f -en
  Textverarbeitung f -en event
  Textzeile f -n
  Themenfarbe f -n
  Themenzeile f -n
  Thesaurus m irregular-plural plural=Thesauri
  Thread m -s
  Ticket n -s
  Tiefenkarte f -n
  Tiefenkompensation f -en
  Tilde f -n
  Timeout m n -s
  Titelleiste f -n
  Titelseite f -n
  Titelzeile f -n
  Token n -s
  Token m -s score=-0.2
  Tooltip m -s
  Tooltipp m -s
  Topologie f -n
  Touchpad n -s
  Touchscreen m -s
  Transaktion f -en event
  Transformation f -en
  Transformationswerkzeug n -e
  Transparenz f -en
  Trendlinie f -n
  Trennzeichen n same
  Trigger m same
  Trojaner m same
  Tutorial n -s
  Überarbeitungsfunktion f -en labelled
  Überschrift f -en
  Überschriftzeile f -n
  Umbruch m umlaut-e
  Umgebungsvariable f -n labelled
  Umlaufart f -en
  Umrandung f -en
  Unterdokument n -e
  Unterebene f -n
  Unterformular n -e
  Unterschriftzeile f -n
  Unterstreichung f -en
  Unterstrich m -e
  Unterverzeichnis n -se
  Upgrade n -s event PF=auf
  Uplink m -s
  Upload m -s event
  URL f -s
  Ursprungsadresse f -n
  Ursprungszelle f -n
  Validierung f -en event
  Variable f -n-or-weak labelled
  Vektorgrafik f -en
  Verbergebedingung f -en
  Verbindungsabbruch m umlaut-e event
  Verbindungsaufbau m no-plural event
  Vererbung f -en
  Vergrößerungsstufe f -n
  Verklemmung f -en
  Verknüpfung f -en PF=auf/mit/zu
  Versionierung f -en
  Versionshinweis m -e
  Versionskontrollsystem n -e
  Versionsverwaltung f -en
  Vertrauenscode m -s
  Verweisbereich m -e
  Verzeichnis n -se labelled
  Verzeichnisebene f -n
  Verzeichniseintrag m umlaut-e
  Verzeichnistyp m -en
  Virenschutz m no-plural
  Virtualisierung f -en
  Virus m n irregular-plural plural=Viren
  Visitenkarte f -n
  Vollbildmodus m irregular-plural plural=Vollbildmodi labelled
  Vollbildschirmmodus m irregular-plural plural=Vollbildschirmmodi labelled
  Volume n -s
  Vordergrundfarbe f -n
  Voreinstellungsdatei f -en
  Vorlage f -n labelled
  Vorlagentyp m -en
  Vorlagenverwaltung f -en
  Vorschau f -en PF=auf
  Vorschaubild n -er
  Wahrheitswert m -e
  Währung f -en
  Warteschlange f -n
  Webbrowser m same
  Webcam f -s device
  Webhook m -s
  Weboberfläche f -n
  Wechselschaltfläche f -n
  Weichzeichnenradius m irregular-plural plural=Weichzeichnenradien
  Weichzeichner m same
  Weichzeichnung f -en
  Werkzeugbox f -en
  Werkzeugfenster n same
  Werkzeugleiste f -n
  Widget n -s
  Wiki n -s
  Wischgeste f -n
  Workflow m -s
  Workstation f -s device
  Wort n umlaut-er labelled
  Wortanfang m umlaut-e
  Wörterbuch n umlaut-er
  Wortergänzung f -en
  Wrapper m same
  Wurzelverzeichnis n -se
  Zahlenformat n -e
  Zauberstab m umlaut-e
  Zeichenbereich m -e
  Zeichendynamik f -en
  Zeichenfläche f -n
  Zeichenfolge f -n
  Zeichenfolgenmatrix f irregular-plural plural=Zeichenfolgenmatrizen
  Zeichenfolgentrennzeichen n same
  Zeichenfunktion f -en labelled
  Zeichenkette f -n
  Zeichenkodierung f -en
  Zeichensatz m umlaut-e
  Zeichenvorlage f -n
  Zeilenabstand m umlaut-e
  Zeilenanfang m umlaut-e
  Zeilenbeschriftung f -en
  Zeilenende n -n
  Zeilenhöhe f -n
  Zeilennummer f -n
  Zeilentrennzeichen n same
  Zeilenumbruch m umlaut-e
  Zeilenwechsel m same
  Zeitüberschreitung f -en event
  Zeitzahl f -en
  Zellbereich m -e
  Zellbezug m umlaut-e
  Zelle f -n numbered
  Zellenbereich m -e
  Zellinhalt m -e
  Zellvorlage f -n
  Zertifizierungsstelle f -n
  Ziehen-und-Ablegen n no-plural
  Zieladresse f -n
  Zieldatei f -en
  Zinssatz m umlaut-e
  Zufallszahl f -en
  Zugangsdaten n plural-only
  Zugangspunkt m -e
  Zugriffsrecht n -e
  Zuschneidebereich m -e
  Zwei-Faktor-Authentifizierung f -en event
  Zwischenablage f -n
  Zwischenbild n -er
  Zwischenspeicher m same
