words N
  Abmeldung f -en event
  Abo n -s
  Account m -s
  Add-on n -s
  Admin m -s person
  Änderungsprotokoll n -e
  Anmeldedaten n plural-only
  Anwendungsfall m umlaut-e
  Assembler m same
  Aufgabenplanung f -en
  Ausfallsicherheit f no-plural
  Auslagerungsdatei f -en
  Ausnahmebehandlung f -en
  Auszeichnungssprache f -n
  Autorisierung f -en event
  Avatar m -e
  Backend n -s
  Bandbreite f -n
  Benchmark m -s
  Bot m -s
  Branch m same plural=Branches
  Broadcast m -s
  Broker m same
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
  Dashboard n -s
  Datagramm n -e
  Datenpaket n -e
  Datenverkehr m no-plural
  Deadlock m -s
  Debugger m same
  Deduplizierung f -en
  Defragmentierung f -en event
  Deployment n -s event
  Desktop m -s
  Destruktor m -en
  Dienstprogramm n -e
  Dongle m -s
  Downgrade n -s event
  Durchsatz m umlaut-e
  Einmalpasswort n umlaut-er
  Emoji n -s
  Endlosschleife f -n
  Entschlüsselung f -en
  Entwicklungsumgebung f -en
  Entwurfsmuster n same
  Ereignisprotokoll n -e
  Failover n -s event
  Feed m -s
  Fernwartung f -en event
  Flag n -s
  Flugmodus m no-plural
  Fork m -s
  Frame m -s
  Gegenstelle f -n
  Handle n -s
  Handler m same
  Handshake m -s
  Heap m -s
  Hochverfügbarkeit f no-plural
  Hosting n no-plural
  Hotfix m same plural=Hotfixes
  Hypervisor m -en
  Indizierung f -en event
  Interrupt m -s
  Intranet n -s
  Iterator m -en
  Konstruktor m -en
  Kontingent n -e
  Lastverteilung f -en
  Latenz f -en
  Lesezugriff m -e PF=auf
  Linker m same
  Literal n -e
  Log n -s
  Logout m n -s event
  Mainboard n -s
  Malware f no-plural
  Mandant m weak-noun
  Massenspeicher m same
  Microservice m -s
  Middleware f -s
  Monitoring n no-plural
  Multicast m -s
  Namensauflösung f -en
  Nebenläufigkeit f no-plural
  Netzmaske f -n
  Notebook n -s device
  Oberklasse f -n
  Orchestrierung f -en
  Overhead m -s
  Paketverlust m -e
  Paketverwaltung f -en
  Phishing n no-plural
  Ping m -s
  Pipeline f -s
  Playlist f -s
  Pop-up n -s
  Portweiterleitung f -en
  Postfach n umlaut-er
  Präprozessor m -en
  Protokollierung f -en
  Push-Benachrichtigung f -en
  Rechenleistung f -en
  Rechenzentrum n same plural=Rechenzentren place
  Refactoring n -s
  Registry f -s
  Rekursion f -en
  Release n -s
  Rendering n -s
  Repeater m same device
  Replikation f -en event
  Repository n -s
  Roaming n no-plural
  Rollback n -s event
  Rollout m n -s event
  Routing n no-plural
  Ruhezustand m umlaut-e
  Schadsoftware f no-plural
  Scheduler m same
  Schreibzugriff m -e PF=auf
  Screenshot m -s
  Semaphor m n -e
  Serialisierung f -en
  Session f -s event
  Shortcut m -s
  Sicherheitslücke f -n
  Skalierbarkeit f no-plural
  Snapshot m -s
  Snippet n -s
  Speicherabbild n -er
  Speicherleck n -s
  Sperrbildschirm m -e
  Sperrliste f -n
  Spiegelung f -en
  Stack m -s
  Stammverzeichnis n -se
  Stammzertifikat n -e
  Standardgateway n -s
  Standortdienst m -e
  Stapelverarbeitung f -en
  Stream m -s
  Streaming n no-plural event
  Subdomain f -s
  Subnetz n -e
  Subnetzmaske f -n
  Suchmaschine f -n
  Systemsteuerung f -en
  Systemvoraussetzung f -en
  Tablet n -s device
  Template n -s
  Thread m -s
  Ticket n -s
  Timeout m n -s
  Token n -s
  Tool n -s
  Tooltip m -s
  Topologie f -n
  Touchpad n -s
  Touchscreen m -s
  Trigger m same
  Trojaner m same
  Tutorial n -s
  Upgrade n -s event PF=auf
  Uplink m -s
  Upload m -s event
  Validierung f -en event
  Verbindungsabbruch m umlaut-e event
  Verbindungsaufbau m no-plural event
  Vererbung f -en
  Versionierung f -en
  Versionshinweis m -e
  Versionsverwaltung f -en
  Virenschutz m no-plural
  Virus m n same plural=Viren
  Wahrheitswert m -e
  Warteschlange f -n
  Webcam f -s device
  Webhook m -s
  Weboberfläche f -n
  Widget n -s
  Wischgeste f -n
  Workflow m -s
  Workstation f -s device
  Wrapper m same
  Zeitüberschreitung f -en event
  Zertifizierungsstelle f -n
  Zugangsdaten n plural-only
  Zugangspunkt m -e
  Zwei-Faktor-Authentifizierung f -en
  Zwischenspeicher m same
