words NAME name
  Aachen
  Achim person
  Adolf person
  Afrika
  Ägypten
  Albanien
  Albrecht person
  Alexander person
  Alexanderplatz
  Alexandra person
  Alfons person
  Alfred person
  Algerien
  Alina person
  Alois person
  Alpen
  AltGr
  Amazonas
  Amerika
  Amor
  Anden
  Andi person
  Andre person
  Andrea person
  Andreas person
  Andrej person
  Andres person
  André person
  Angela person
  Angelika person
  Anja person
  Anke person
  Anna person
  Annemarie person
  Annette person
  Antje person
  Anton person
  Antonia person
  Antwerpen
  Arabien
  Arabisch
  Argentinien
  Ariane person
  Aristoteles person
  Armenien
  Armin person
  Arne person
  Arno person
  Artur person
  Aschaffenburg
  Aserbaidschan
  Aserbeidschan
  Asien
  Astrid person
  Athen
  Äthiopien
  Attila person
  Australien
  AutoEingabe
  AutoFilter
  AutoKorrektur
  AutoText
  AutoVervollständigung
  Axel person
  Backspace
  Bagdad
  Balkan
  Bangladesch
  Barbara person
  Bärbel person
  Basel
  Bastian person
  Bayern
  Belgien
  Belgrad
  Benedikt person
  Benno person
  Berlin
  Bern
  Bernd person
  Bernhard person
  Berthold person
  Bertolt person
  Bertram person
  Bettina person
  BildAb
  BildAuf
  Birgit person
  Bitterfeld
  Björn person
  Bodensee
  Bodo person
  Böhmen
  Bolivien
  Bosnien
  Bosporus
  Bozen
  Brandenburg
  Brasilien
  BRD
  Breslau
  Bretagne
  Brigitte person
  Brügge
  Brünn
  Bruno person
  Brüssel
  Bukarest
  Bulgarien
  Burgenland
  Burkhard person
  Carina person
  Carl person
  Carmen person
  Carsten person
  Cäsar person
  Caspar person
  Cem person
  Chantal person
  China
  Chinesisch
  Christa person
  Christian person
  Christiane person
  Christine person
  Christof person
  Christoph person
  Christus
  Claudia person
  Claus person
  Clemens person
  Conrad person
  Constantin person
  Corinna person
  Cornelia person
  Cornelius person
  Ctrl
  Dagmar person
  Damaskus
  Dänemark
  Daniel person
  Daniela person
  Dänisch
  Danzig
  Dario person
  Darmstadt
  David person
  DDR
  "Den Haag"
  Deniz person
  Detlef person
  Detlev person
  Deutsch
  Deutschland
  Didier person
  Dieter person
  Dietmar person
  Dietrich person
  Dirk person
  Dominik person
  Doris person
  Dorothea person
  Dresden
  Eberhard person
  Eckart person
  Eckhard person
  Edith person
  Eduard person
  Egon person
  Einfg
  Elfenbeinküste
  Elfriede person
  Elias person
  Elisa person
  Elisabeth person
  Elke person
  Elmar person
  Elsass
  Elvira person
  Emil person
  Emilia person
  Emma person
  England
  Englisch
  Enrico person
  Enter
  Entf
  Erding
  Erhard person
  Erich person
  Erik person
  Erika person
  Erwin person
  Erzgebirge
  Esc
  Estland
  Etienne person
  EU
  Eugen person
  EuGH
  Europa
  Eva person
  Ewald person
  Extras
  EZB
  Fabian person
  Felix person
  Ferdinand person
  Finnisch
  Finnland
  Flandern
  Florenz
  Florian person
  Frankfurt
  Frankreich
  Franz person
  Franziska person
  Französisch
  François person
  Frederik person
  Freiburg
  Frieda person
  Friedel person
  Friedhelm person
  Friedrich person
  Fritz person
  Gabi person
  Gabriel person
  Gabriele person
  Gaby person
  Galizien
  Gauß person
  Genf
  Genua
  Georg person
  Georgien
  Gerd person
  Gerda person
  Gerhard person
  Gerhart person
  Gernot person
  Gert person
  Gertrud person
  Giovanni person
  Gisela person
  Giuseppe person
  Gorbatschow person
  Gottfried person
  Gottlieb person
  Graubünden
  Gregor person
  Griechenland
  Griechisch
  Grönland
  Großbritannien
  Gudrun person
  Guido person
  Gunnar person
  Gunter person
  Günter person
  Günther person
  Gustav person
  Hamburg
  Hanna person
  Hannelore person
  Hannes person
  Hannover
  Hans person
  Harald person
  Hartmut person
  Hauke person
  Havanna
  Hebräisch
  Heidi person
  Heike person
  Heiko person
  Heiner person
  Heino person
  Heinrich person
  Heinz person
  Helga person
  Helge person
  Helgoland
  Helmut person
  Henning person
  Henri person
  Henriette person
  Henrik person
  Herbert person
  Heribert person
  Herkules
  Hermann person
  Herzegowina
  Hessen
  Hieronymus person
  Hilde person
  Hildegard person
  Hindi
  Holger person
  Holstein
  Hongkong
  Horst person
  Hubert person
  Hubertus person
  Hugo person
  Ignaz person
  Ilse person
  Immanuel person
  Indien
  Indonesien
  Inge person
  Ingeborg person
  Ingo person
  Ingrid person
  Irak
  Iran
  Irina person
  Irland
  Irmgard person
  Isabelle person
  Israel
  Istanbul
  Italien
  Italienisch
  Ivo person
  Iwan person
  IWF
  Jakob person
  Jamaika
  Jan person
  Jana person
  Jänner
  Japan
  Japanisch
  Jasmin person
  Jehova
  Jemen
  Jens person
  JJJJ
  Joachim person
  Johan person
  Johann person
  Johanna person
  Johannes person
  Jonas person
  Jordanien
  Jörg person
  Jörn person
  Josef person
  Jugoslawien
  Jule person
  Julia person
  Julian person
  Julius person
  Jürgen person
  Jutta person
  Kai person
  Kairo
  Kaiserslautern
  Kalifornien
  Kambodscha
  Kamerun
  Kanada
  Kapstadt
  Karibik
  Karin person
  Karl person
  Karlheinz person
  Kärnten
  Karoline person
  Karsten person
  Kasachstan
  Kaspar person
  Katalonien
  Katar
  Katharina person
  Käthe person
  Kathrin person
  Katja person
  Katrin person
  Kaukasus
  Kenia
  Kerstin person
  Kiew
  Kilian person
  Kirsten person
  Klaus person
  Knut person
  Koblenz
  Köln
  Kolumbien
  Kongo
  Konrad person
  Konstantin person
  Konstantinopel
  Kopenhagen
  Koreanisch
  Krakau
  Kreml
  Kreta
  Kreuzberg
  Krim
  Kroatien
  Kuba
  Kurt person
  Landshut
  Lars person
  Latein
  Lateinamerika
  Laura person
  Lausitz
  Lea person
  Lemberg
  Lena person
  Leonhard person
  Leopold person
  Lettland
  Libanon
  Libyen
  Linus person
  Lisa person
  Lissabon
  Litauen
  London
  Lorenz person
  Lothar person
  Lothringen
  Lotte person
  Luc person
  Ludger person
  Ludwig person
  Luise person
  Lukas person
  Lüttich
  Lutz person
  Luxemburg
  Luzern
  Maas
  Madagaskar
  Madrid
  Mähren
  Maik person
  Mailand
  Mainz
  Malediven
  Mallorca
  Manfred person
  Mannheim
  Manuel person
  Manuela person
  Marc person
  Marcel person
  Marco person
  Margarete person
  Margot person
  Margret person
  Maria person
  Marianne person
  Marie person
  Mario person
  Markus person
  Marokko
  Martin person
  Martina person
  Mathias person
  Matthäus person
  Matthias person
  Max person
  Maximilian person
  Mazedonien
  Mehmet person
  Mekka
  Merkur
  Mexiko
  MEZ
  Micha person
  Michael person
  Michaela person
  Michail person
  Michel person
  Mitteldeutschland
  Mitteleuropa
  Mittelfranken
  Mittelmeer
  Moldau
  Mongolei
  Monika person
  Moritz person
  Moskau
  München
  Mustafa person
  Nadja person
  Nahost
  Natascha person
  Nato
  Neapel
  Neptun
  Neujahr
  Neuseeland
  Neustadt
  Nico person
  Nicolai person
  Nicolaus person
  Nicole person
  Niederbayern
  Niederlande
  Niederländisch
  Niederösterreich
  Niederrhein
  Niedersachsen
  Niki person
  Nikolaus person
  Nil
  Nina person
  Nizza
  Norbert person
  Nordafrika
  Nordamerika
  Norddeutschland
  Nordhessen
  Nordirland
  Nordkorea
  Normandie
  Norwegen
  Norwegisch
  NRW
  Nürnberg
  Oberbayern
  Oberfranken
  Oberösterreich
  Oberpfalz
  Offenbach
  Olaf person
  Olga person
  Olymp
  Oskar person
  Ostdeutschland
  Ostern
  Österreich
  Osteuropa
  Ostfriesland
  Ostpreußen
  Ostsee
  Ostukraine
  Ostwestfalen
  Oswald person
  OSZE
  Otto person
  Palästina
  Paris
  Paul person
  Peking
  Persien
  Peter person
  Petr person
  Petra person
  Pfalz
  Pfingsten
  Philipp person
  Philippinen
  Pierre person
  Platon person
  Polen
  Polnisch
  Pommern
  Portugal
  Portugiesisch
  Pos1
  Prag
  Preußen
  Raffael person
  Raimund person
  Rainer person
  Ralf person
  Regensburg
  Regina person
  Reinhard person
  Reinhold person
  Renate person
  René person
  Return
  Rhein
  Roland person
  Rolf person
  Rom
  Rosemarie person
  Ruanda
  Rudi person
  Rüdiger person
  Rudolf person
  Ruhrgebiet
  Ruhrpott
  Rumänien
  Ruprecht person
  Russisch
  Russland
  Saalfeld
  Sabine person
  Sachsen
  Salomon person
  Salzburg
  Salzkammergut
  Sami person
  Sandra person
  Sandro person
  SAP
  Sarah person
  Sardinien
  Sascha person
  Schlesien
  Schneewittchen
  Schottland
  Schweden
  Schwedisch
  Schweiz
  Script-Fu
  Sebastian person
  Serbien
  Sergej person
  Sevilla
  Shift
  Sibirien
  Siebenbürgen
  Siegfried person
  Siggi person
  Sigmar person
  Sigrid person
  Silke person
  Silvester
  Silvio person
  Simone person
  Singapur
  Sizilien
  Skandinavien
  Skript-Fu
  Slowakei
  Slowenien
  Sonja person
  Sophie person
  Sören person
  Sotschi
  Spanien
  Spanisch
  SPD
  Startcenter
  Stefan person
  Stefanie person
  Steffen person
  Steffi person
  Steiermark
  Stephan person
  Stettin
  Straßburg
  Strg
  Stuttgart
  Südafrika
  Südamerika
  Süddeutschland
  Südeuropa
  Südfrankreich
  Südkorea
  Südostasien
  Südsudan
  Südtirol
  Susanne person
  Sven person
  Syrien
  Tansania
  Tatjana person
  Teheran
  Tempelhof
  Teneriffa
  Tessin
  Theo person
  Theodor person
  Thomas person
  Thorsten person
  Thüringen
  Tim person
  Timm person
  Tirol
  Tobias person
  Tokio
  Tom person
  Torsten person
  Toskana
  Triest
  Troja
  Tschechien
  Tschechisch
  Tschechoslowakei
  Tschernobyl
  Tunesien
  Türkei
  Türkisch
  Udo person
  UdSSR
  Ukraine
  Ulf person
  Uli person
  Ulla person
  Ulrich person
  Ulrike person
  Umschalt
  Ungarisch
  Ungarn
  UNO
  Ursula person
  USA
  Uta person
  Ute person
  Uwe person
  Vatikan
  Veit person
  Venedig
  Vera person
  Verena person
  Veronika person
  Viktor person
  Viktoria person
  Volker person
  Volkswagen
  Vorpommern
  Waldemar person
  Wallis
  Walter person
  Walther person
  Warschau
  Wassermann
  Weihnachten
  Weilburg
  Weilheim
  Weinheim
  Weißrussland
  Wenzel person
  Werner person
  Westafrika
  Westdeutschland
  Westeuropa
  Westfalen
  Wien
  Wiesbaden
  Wilfried person
  Wilhelm person
  Willi person
  Willy person
  Winfried person
  Wladimir person
  Wolfgang person
  Wolfsburg
  Württemberg
  Würzburg
  Xaver person
  Yvonne person
  Zürich
  Zypern
