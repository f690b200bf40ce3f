; Words whose translation depends on the construction around them. Model-written.

transfers ADV
  ungern = de mala gana

; A noun of action before its object: see transfer_grammar/es/nominal-style.rules.
transfers N {V}
  Abdichtung [CONSTRUAL=AS-ACTION] = sellar
  Ablauf [CONSTRUAL=AS-ACTION] [^nach] [GEN:Zeit/Frist/Minute/Stunde/Dauer/@time-kinds] = transcurrir
  Abschaltung [CONSTRUAL=AS-ACTION] [^zu] = desconectar
  Abschluss [CONSTRUAL=AS-ACTION] = finalizar
  Aktivierung [CONSTRUAL=AS-ACTION] = activar
  Aktualisierung [CONSTRUAL=AS-ACTION] = actualizar
  Änderung [CONSTRUAL=AS-ACTION] [^zu] = modificar
  Anpassung [CONSTRUAL=AS-ACTION] = adaptar
  Anschluss [CONSTRUAL=AS-ACTION] [^zu] = conectar
  Anzeige [CONSTRUAL=AS-ACTION] [^zu] = mostrar
  Aufbewahrung [CONSTRUAL=AS-ACTION] = guardar
  Ausbau [CONSTRUAL=AS-ACTION] = desmontar
  Ausführung [CONSTRUAL=AS-ACTION] [^zu] = ejecutar
  Ausrichtung [CONSTRUAL=AS-ACTION] [^zu] = alinear
  Austausch [CONSTRUAL=AS-ACTION] = sustituir
  Auswahl [CONSTRUAL=AS-ACTION] = seleccionar
  Auswertung [CONSTRUAL=AS-ACTION] = evaluar
  Bearbeitung [CONSTRUAL=AS-ACTION] = editar
  Bedienung [CONSTRUAL=AS-ACTION] = manejar
  Beendigung [CONSTRUAL=AS-ACTION] = finalizar
  Befestigung [CONSTRUAL=AS-ACTION] [^zu] = fijar
  Begrenzung [CONSTRUAL=AS-ACTION] [^zu] = limitar
  Benutzung [CONSTRUAL=AS-ACTION] = utilizar
  Berechnung [CONSTRUAL=AS-ACTION] = calcular
  Berührung [CONSTRUAL=AS-ACTION] = tocar
  Beseitigung [CONSTRUAL=AS-ACTION] = eliminar
  Bestätigung [CONSTRUAL=AS-ACTION] = confirmar
  Bestellung [CONSTRUAL=AS-ACTION] = pedir
  Bestimmung [CONSTRUAL=AS-ACTION] [^zu] = determinar
  Betätigung [CONSTRUAL=AS-ACTION] = accionar
  Darstellung [CONSTRUAL=AS-ACTION] [^zu] = representar
  Deaktivierung [CONSTRUAL=AS-ACTION] = desactivar
  Demontage [CONSTRUAL=AS-ACTION] = desmontar
  Durchführung [CONSTRUAL=AS-ACTION] = realizar
  Einbau [CONSTRUAL=AS-ACTION] = montar
  Eingabe [CONSTRUAL=AS-ACTION] = introducir
  Einhaltung [CONSTRUAL=AS-ACTION] = cumplir
  Einrichtung [CONSTRUAL=AS-ACTION] [^zu] = configurar
  Einstellung [CONSTRUAL=AS-ACTION] [^zu] = ajustar
  Entfernung [CONSTRUAL=AS-ACTION] [^zu] = retirar
  Entnahme [CONSTRUAL=AS-ACTION] = extraer
  Entsorgung [CONSTRUAL=AS-ACTION] = desechar
  Erfassung [CONSTRUAL=AS-ACTION] = registrar
  Erhöhung [CONSTRUAL=AS-ACTION] [^zu] = aumentar
  Erkennung [CONSTRUAL=AS-ACTION] = detectar
  Ermittlung [CONSTRUAL=AS-ACTION] = determinar
  Erstellung [CONSTRUAL=AS-ACTION] = crear
  Erweiterung [CONSTRUAL=AS-ACTION] [^zu] = ampliar
  Erzeugung [CONSTRUAL=AS-ACTION] = generar
  Festlegung [CONSTRUAL=AS-ACTION] = establecer
  Förderung [CONSTRUAL=AS-ACTION] [^zu] [von:Wasser/Flüssigkeit/Medium/Öl/Abwasser/@water-kinds/@oil-kinds] = bombear
  Gewährleistung [CONSTRUAL=AS-ACTION] [^zu] = garantizar
  Inbetriebnahme [CONSTRUAL=AS-ACTION] = poner en servicio
  Installation [CONSTRUAL=AS-ACTION] = instalar
  Kalibrierung [CONSTRUAL=AS-ACTION] = calibrar
  Konfiguration [CONSTRUAL=AS-ACTION] [^zu] = configurar
  Kontrolle [CONSTRUAL=AS-ACTION] = comprobar
  Kühlung [CONSTRUAL=AS-ACTION] = refrigerar
  Messung [CONSTRUAL=AS-ACTION] = medir
  Montage [CONSTRUAL=AS-ACTION] = montar
  Nutzung [CONSTRUAL=AS-ACTION] = utilizar
  Optimierung [CONSTRUAL=AS-ACTION] = optimizar
  Prüfung [CONSTRUAL=AS-ACTION] = comprobar
  Reduzierung [CONSTRUAL=AS-ACTION] [^zu] = reducir
  Regelung [CONSTRUAL=AS-ACTION] = regular
  Reinigung [CONSTRUAL=AS-ACTION] = limpiar
  Reparatur [CONSTRUAL=AS-ACTION] = reparar
  Schmierung [CONSTRUAL=AS-ACTION] = lubricar
  Schutz [CONSTRUAL=AS-ACTION] [^zu] = proteger
  Senkung [CONSTRUAL=AS-ACTION] [^zu] = reducir
  Sicherstellung [CONSTRUAL=AS-ACTION] = garantizar
  Speicherung [CONSTRUAL=AS-ACTION] = guardar
  Steuerung [CONSTRUAL=AS-ACTION] [^zu] = controlar
  Transport [CONSTRUAL=AS-ACTION] = transportar
  Überprüfung [CONSTRUAL=AS-ACTION] = comprobar
  Übertragung [CONSTRUAL=AS-ACTION] = transmitir
  Überwachung [CONSTRUAL=AS-ACTION] = supervisar
  Umwandlung [CONSTRUAL=AS-ACTION] = convertir
  Verbesserung [CONSTRUAL=AS-ACTION] [^zu] = mejorar
  Vereinfachung [CONSTRUAL=AS-ACTION] = simplificar
  Vergleich [CONSTRUAL=AS-ACTION] [^zu] = comparar
  Verhinderung [CONSTRUAL=AS-ACTION] = evitar
  Verlängerung [CONSTRUAL=AS-ACTION] [^zu] = prolongar
  Vermeidung [CONSTRUAL=AS-ACTION] = evitar
  Verringerung [CONSTRUAL=AS-ACTION] [^zu] = reducir
  Verwaltung [CONSTRUAL=AS-ACTION] = gestionar
  Verwendung [CONSTRUAL=AS-ACTION] = utilizar
  Wechsel [CONSTRUAL=AS-ACTION] [^zu] = cambiar
  Wiederherstellung [CONSTRUAL=AS-ACTION] = restaurar

; What buttons say.
transfers A
  fertig [CONSTRUAL=AS-LABEL] [not ADVL] = finalizar {TOKEN}
  neu [CONSTRUAL=AS-LABEL] [not ADVL] [DG=POSITIVE] = nuevo {TOKEN}
  weit [CONSTRUAL=AS-LABEL] [not ADVL] [DG=COMPARATIVE] = siguiente {TOKEN}
  weiter [CONSTRUAL=AS-LABEL] [not ADVL] [not ^ATTR] = siguiente {TOKEN}
