words N
  Ablaufpriorität f -en
  Abmeldung f -en event
  Abo n -s
  Absatzzeichen n same
  Abstandsoption f -en
  Account m -s
  Add-on n -s
  Admin m -s person
  Alphazeichen n same
  Änderungsprotokoll n -e
  Anfangsnummer f -n
  Ankersymbol n -e
  Anmeldedaten n plural-only
  Anweisungsblock m umlaut-e
  Anwendungsfall m umlaut-e
  Arbeitsplatzsystem n -e
  Arbeitsversion f -en
  Assembler m same
  Aufgabenplanung f -en
  Aufzählungswert m -e
  Augensymbol n -e
  Ausfallsicherheit f no-plural
  Auslagerungsdatei f -en
  Ausnahmebehandlung f -en
  Auswahlgrenze f -n
  Auswahlwerkzeug n -e
  Auszeichnungssprache f -n
  AutoFormat n -e
  Autoinkrement n -e
  Autorisierung f -en event
  Avatar m -e
  Backend n -s
  Bandbreite f -n
  Basiselement n -e
  Bausystem n -e
  Bearbeitungsfunktion f -en
  Befehlsweiterleitung f -en
  Beispielbild n -er
  Benchmark m -s
  Bereichsadresse f -n
  Bereichsname m weak-noun
  Berichtdesigner m same
  Beschriftungsbereich m -e
  Beschriftungsnummer f -n
  Beschriftungstext m -e
  Betriebssystemebene f -n
  Bildlaufschieber m same
  Bildlaufwert m -e
  Bildschirmtastatur f -en
  Bootimage n -s
  Bot m -s
  Branch m same plural=Branches
  Broadcast m -s
  Broker m same
  Buchstabenbereich m -e
  Bug m -s
  Build m -s
  Button m -s labelled
  Cache m -s
  Caching n no-plural
  Callback m -s
  Chat m -s
  Checkbox f -en
  Cloud f -s
  Cluster m n same
  Codec m -s
  Commit m -s
  Cookie n -s
  Cronjob m -s
  Darstellungsoption f -en
  Dashboard n -s
  Datagramm n -e
  Dateiende n -n
  Datenbankbereich m -e
  Datenformular n -e
  Datenmatrix f same plural=Datenmatrizen
  Datenmüll m no-plural
  Datenpaket n -e
  Datenverkehr m no-plural
  Deadlock m -s
  Debugger m same
  Deduplizierung f -en
  Defragmentierung f -en event
  Deployment n -s event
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
  Dienstprogramm n -e
  Dokumentanfang m umlaut-e
  Dongle m -s
  Downgrade n -s event
  Drehgriff m -e
  Durchsatz m umlaut-e
  Ebenendialog m -e
  Einfügemarke f -n
  Einfügeoption f -en
  Einfügevorgang m umlaut-e event
  Eingabematrix f same plural=Eingabematrizen
  Einmalpasswort n umlaut-er
  Elternelement n -e
  Emoji n -s
  Endlosschleife f -n
  Entschlüsselung f -en
  Entwicklungsumgebung f -en
  Entwurfsmuster n same
  Ereignisprotokoll n -e
  Ersatzschrift f -en
  Failover n -s event
  Farbauswahldialog m -e
  Farbauswahlfeld n -er
  Farbeimer m same
  Farbfüllung f -en
  Farbrasterung f -en
  Farbverbesserung f -en
  Farbverlaufsdialog m -e
  Feed m -s
  Fensterbereich m -e
  Fernwartung f -en event
  Festplattenspeicher m same
  Flag n -s
  Flugmodus m no-plural
  Fokusverlust m -e
  Folgedokument n -e
  Folienbereich m -e
  Foliennummer f -n
  Folienreihenfolge f -n
  Fork m -s
  Formatierungshilfe f -n
  Frame m -s
  Gegenstelle f -n
  Grafikfeld n -er
  Gruppenfeld n -er
  Gültigkeitskriterium n same plural=Gültigkeitskriterien
  Gültigkeitsregel f -n
  Handle n -s
  Handler m same
  Handshake m -s
  Handsymbol n -e
  Hauptgitterlinie f -n
  Hauptintervall n -e
  Heap m -s
  Heimatverzeichnis n -se
  Hintergrundfüllung f -en
  Hochverfügbarkeit f no-plural
  Hosting n no-plural
  Hotfix m same plural=Hotfixes
  Hypervisor m -en
  Indexbereich m -e
  Indizierung f -en event
  Infobox f -en
  Inhaltsverzeichniseintrag m umlaut-e
  Interrupt m -s
  Intranet n -s
  Iterator m -en
  Kanaldialog m -e
  Kanalmixer m same
  Kantenverstärkung f -en
  Kettensymbol n -e
  Klassifizierungsrichtlinie f -n
  Kommandostapel m same
  Kompressionswerkzeug n -e
  Konsolidierungsbereich m -e
  Konstruktor m -en
  Kontingent n -e
  Kontrastdarstellung f -en
  Kontrastdarstellungsmodus m same plural=Kontrastdarstellungsmodi
  Kopfbereich m -e
  Kopierbefehl m -e
  Lastverteilung f -en
  Latenz f -en
  Lesefenster n same
  Lesezugriff m -e PF=auf
  Linienspitzentabelle f -n
  Linker m same
  Listendarstellung f -en
  Listenelement n -e
  Literal n -e
  Log n -s
  Logarithmusfunktion f -en
  Logout m n -s event
  Mainboard n -s
  Malware f no-plural
  Mandant m weak-noun
  Massenspeicher m same
  Matrixfunktion f -en
  Matrixobjekt n -e
  Medienformat n -e
  Medienwiedergabe f -n
  Mehrbenutzer m same
  Mehrebenensortierung f -en
  Menüelement n -e
  Microservice m -s
  Middleware f -s
  Mittelwertlinie f -n
  Monitoring n no-plural
  Multiboot m no-plural
  Multicast m -s
  Musterdialog m -e
  Nachbarpixel n same
  Namensauflösung f -en
  Nebenläufigkeit f no-plural
  Netzmaske f -n
  Notebook n -s device
  Notizblatt n umlaut-er
  Oberklasse f -n
  Optionsschaltfläche f -n
  Orchestrierung f -en
  Originalebene f -n
  Overhead m -s
  Paketquelle f -n
  Paketverlust m -e
  Paketverwaltung f -en
  Palettendialog m -e
  Pausenfolie f -n
  Pfaddialog m -e
  Phishing n no-plural
  Ping m -s
  Pinselabdruck m umlaut-e
  Pinseldialog m -e
  Pipeline f -s
  Playlist f -s
  Pop-up n -s
  Portweiterleitung f -en
  Positionsargument n -e
  Positionskontrolle f -n
  Postfach n umlaut-er
  Postfix n -e
  Präprozessor m -en
  Präsentationsvorlage f -n
  Protokollierung f -en
  Prozedurebene f -n
  Push-Benachrichtigung f -en
  Quellebene f -n
  Querformatvorlage f -n
  Randspalte f -n
  Rasterdarstellung f -en
  Rechenleistung f -en
  Rechenzentrum n same plural=Rechenzentren place
  Rechnernamenauflösung f -en
  Rechnernamensauflösung f -en
  Refactoring n -s
  Referenzvorlage f -n
  Registry f -s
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
  Ruhezustand m umlaut-e
  Schadsoftware f no-plural
  Scheduler m same
  Schraffurlinie f -n
  Schraffurmuster n same
  Schreibzugriff m -e PF=auf
  Screenshot m -s
  Seitenabstand m umlaut-e
  Semaphor m n -e
  Serialisierung f -en
  Serienbriefdokument n -e
  Serienbriefdruck m -e
  Session f -s event
  Shortcut m -s
  Sicherheitslücke f -n
  Silbentrennungsbereich m -e
  Skalierbarkeit f no-plural
  Snapshot m -s
  Snippet n -s
  Sortierliste f -n
  Sortieroption f -en
  Speicherabbild n -er
  Speicherleck n -s
  Speicheroption f -en
  Sperrbildschirm m -e
  Sperrliste f -n
  Spiegelung f -en
  Stack m -s
  Stammverzeichnis n -se
  Stammzertifikat n -e
  Standardgateway n -s
  Standortdienst m -e
  Stapelverarbeitung f -en
  Statistikfunktion f -en
  Steuerereignis n -se
  Stream m -s
  Streaming n no-plural event
  Subdomain f -s
  Subnetz n -e
  Subnetzmaske f -n
  Suchmaschine f -n
  Symbolstil m -e
  Syntaxdiagramm n -e
  Systemebene f -n
  Systemsteuerung f -en
  Systemvoraussetzung f -en
  Tabellenabstand m umlaut-e
  Tabellenbereich m -e
  Tabellenfunktion f -en
  Tabellenschutz m no-plural
  Tabellenverzeichnis n -se
  Tablet n -s device
  Teilintervall n -e
  Teilobjekt n -e
  Teiltext m -e
  Template n -s
  Textbegrenzung f -en
  Textlauf m umlaut-e
  Textmarke f -n
  Textstrom m umlaut-e
  Themenfarbe f -n
  Themenzeile f -n
  Thread m -s
  Ticket n -s
  Tiefenkarte f -n
  Tiefenkompensation f -en
  Timeout m n -s
  Titelzeile f -n
  Token n -s
  Tool n -s
  Tooltip m -s
  Tooltipp m -s
  Topologie f -n
  Touchpad n -s
  Touchscreen m -s
  Transformationswerkzeug n -e
  Trigger m same
  Trojaner m same
  Tutorial n -s
  Überarbeitungsfunktion f -en
  Überschriftzeile f -n
  Umlaufart f -en
  Unterebene f -n
  Upgrade n -s event PF=auf
  Uplink m -s
  Upload m -s event
  Ursprungsadresse f -n
  Ursprungszelle f -n
  Validierung f -en event
  Verbergebedingung f -en
  Verbindungsabbruch m umlaut-e event
  Verbindungsaufbau m no-plural event
  Vererbung f -en
  Versionierung f -en
  Versionshinweis m -e
  Versionskontrollsystem n -e
  Versionsverwaltung f -en
  Vertrauenscode m -s
  Verweisbereich m -e
  Verzeichnisebene f -n
  Verzeichnistyp m -en
  Virenschutz m no-plural
  Virus m n same plural=Viren
  Vollbildschirmmodus m same plural=Vollbildschirmmodi
  Vorlagentyp m -en
  Wahrheitswert m -e
  Warteschlange f -n
  Webcam f -s device
  Webhook m -s
  Weboberfläche f -n
  Wechselschaltfläche f -n
  Werkzeugbox f -en
  Werkzeugeinstellung f -en
  Widget n -s
  Wischgeste f -n
  Workflow m -s
  Workstation f -s device
  Wortanfang m umlaut-e
  Wrapper m same
  Zeichenbereich m -e
  Zeichenfolgenmatrix f same plural=Zeichenfolgenmatrizen
  Zeichenfolgentrennzeichen n same
  Zeichenfunktion f -en
  Zeilentrennzeichen n same
  Zeilenwechsel m same
  Zeitüberschreitung f -en event
  Zeitzahl f -en
  Zertifizierungsstelle f -n
  Zieladresse f -n
  Zieldatei f -en
  Zugangsdaten n plural-only
  Zugangspunkt m -e
  Zuschneidebereich m -e
  Zwei-Faktor-Authentifizierung f -en
  Zwischenbild n -er
  Zwischenspeicher m same
