words V weak
  ab|bestellen acc human
  ab|raten strong dat human PF=von
  ab|reisen sein human
  ab|sprechen strong acc refl human
  ab|tippen acc human
  ab|wägen strong acc clause human
  ahnen acc clause human
  an|behalten strong acc human
  an|probieren acc human
  an|reisen sein human
  an|schaffen acc dat refl human
  an|schauen acc dat refl human
  an|schnallen acc refl human
  an|sehen strong acc dat refl clause human PF=als
  an|vertrauen acc dat refl human
  an|zweifeln acc clause human
  ärgern acc refl human PF=über
  argumentieren clause human
  atmen acc human
  auf|passen clause human PF=auf
  auf|suchen acc human
  aus|arbeiten acc human
  aus|atmen acc human
  aus|denken strong acc dat refl human
  aus|händigen acc dat human
  aus|kennen strong refl human PF=in/mit
  aus|leihen strong acc dat refl human
  aus|probieren acc clause human
  aus|ruhen refl human
  aus|suchen acc dat refl human
  baden acc human
  basteln acc human
  beabsichtigen acc inf human
  beantragen acc inf human
  beaufsichtigen acc human
  beauftragen acc inf human PF=mit
  bedanken refl human PF=bei/für
  bedauern acc clause inf human
  beeilen refl human
  befragen acc human
  befürchten acc clause inf human
  befürworten acc human
  begehen strong acc human
  beglaubigen acc human
  begleichen strong acc human
  begnügen refl human PF=mit
  begreifen strong acc clause human
  begrüßen acc human
  begutachten acc human
  beharren human PF=auf
  behaupten acc clause inf human
  behelfen strong refl human
  beherzigen acc human
  bei|bringen strong acc dat inf human
  beiseite|legen acc human
  beißen strong acc human
  bejahen acc human
  beklagen acc refl human PF=über
  belehren acc human
  bemalen acc human
  bemängeln acc clause human
  bemühen refl inf human PF=um
  benehmen strong refl human
  beraten strong acc refl human PF=mit
  beschließen strong acc clause inf human
  besichtigen acc human
  besprechen strong acc human
  besteigen strong acc human
  bestellen acc human PF=bei
  bestreiten strong acc clause human
  betrauen acc human PF=mit
  betreuen acc human
  betrügen strong acc human
  bevollmächtigen acc inf human
  bewohnen acc human
  bezahlen acc dat human PF=für
  bezweifeln acc clause human
  billigen acc human
  bitten strong acc inf human PF=um
  bluten human
  buchstabieren acc human
  bücken refl human
  bügeln acc human
  chatten human
  danken dat human PF=für
  diktieren acc dat human
  durch|arbeiten acc human
  durch|blättern acc human
  durchdenken strong acc human
  durch|lesen strong acc dat refl human
  durch|sehen strong acc human
  durchstöbern acc human
  duschen acc refl human
  eilen sein human
  ein|atmen acc human
  ein|kalkulieren acc human
  ein|kaufen acc human
  ein|reichen acc human
  ein|schlafen strong sein human
  ein|sehen strong acc clause human
  ein|tippen acc human
  ein|üben acc human
  ein|wenden strong-or-weak acc clause human
  ein|willigen inf human PF=in
  ein|zahlen acc human
  empfinden strong acc human PF=als
  engagieren acc refl human
  entschließen strong refl inf human PF=zu
  entschuldigen acc refl human PF=bei/für
  entwenden acc human
  entwerfen strong acc human
  erachten acc human PF=als
  erarbeiten acc human
  erbauen acc human
  erbitten strong acc human
  erblicken acc human
  erbrechen strong acc refl human
  erfinden strong acc human
  erforschen acc human
  erhoffen acc dat refl human
  erkranken sein human
  erkundigen refl clause human PF=bei/nach
  erleben acc clause human
  ermahnen acc inf human
  ernähren acc refl human PF=von
  ernennen strong acc human PF=zu
  ernten acc human
  erörtern acc clause human
  ersuchen acc inf human
  ertasten acc human
  ertrinken strong sein human
  erwägen strong acc clause inf human
  erwerben strong acc human
  erwidern acc clause human
  erzählen acc dat clause human PF=von/über
  erziehen strong acc human
  essen strong acc human
  experimentieren human PF=mit
  feiern acc human
  fern|sehen strong human
  fischen acc human
  fliehen strong sein human
  flüchten sein human
  flüstern acc human
  forschen human
  freuen acc refl clause inf human PF=auf/über
  frieren strong human
  frühstücken human
  fühlen acc refl pred clause human
  fürchten acc refl clause inf human PF=vor
  füttern acc human
  genießen strong acc human
  googeln acc human
  gratulieren dat human
  grillen acc human
  gründen acc refl human PF=auf
  grüßen acc human
  gucken clause human
  hantieren human
  hassen acc inf human
  heiraten acc human
  herum|spielen human
  hinauf|steigen strong sein acc human
  hinein|fassen human
  hinein|schauen human
  hin|setzen acc refl human
  hinterfragen acc clause human
  hinzu|ziehen strong acc human
  hören acc clause stative human PF=auf
  husten human
  hüten acc refl human PF=vor
  impfen acc human
  improvisieren acc human
  inhalieren acc human
  investieren acc human PF=in
  irren refl human
  jagen acc human
  kämmen acc refl human
  kämpfen human PF=gegen/mit
  kauen acc human
  kennen|lernen acc human
  klagen human PF=über
  klettern sein human
  konzipieren acc human PF=für
  kritisieren acc human
  kündigen acc dat human
  küssen acc human
  lächeln human
  lachen human
  leasen acc human
  leben acc human PF=von
  lehren acc clause inf human
  leihen strong acc dat human
  leugnen acc clause human
  lieben acc inf human
  loben acc human
  lügen strong human
  mieten acc human
  misstrauen dat human
  missverstehen strong acc human
  mit|arbeiten human
  mit|helfen strong human
  nach|bestellen acc human
  nach|denken strong clause human PF=über
  nach|fragen acc clause human PF=bei
  nach|lesen strong acc clause human
  nach|schauen clause human
  nach|sehen strong clause human
  nicken human
  praktizieren acc human
  protestieren human
  raten strong acc dat clause inf human PF=zu
  recherchieren acc clause human
  reden acc human PF=über
  reisen sein human
  reiten strong sein acc human
  reklamieren acc human
  renovieren acc human
  restaurieren acc human
  sagen acc dat clause human
  schenken acc dat human
  schlafen strong human
  schreien strong acc human
  schulden acc dat human
  schweigen strong human
  schwitzen human
  servieren acc dat human
  singen strong acc human
  spazieren sein human
  staunen human
  stehlen strong acc dat human
  sterben strong sein human PF=an
  stolpern sein human PF=über
  streiten strong refl human PF=über
  studieren acc human
  surfen human
  tanzen acc human
  teil|nehmen strong human PF=an
  telefonieren human PF=mit
  trauen dat refl inf human
  träumen acc clause human PF=von
  trinken strong acc human
  üben acc human
  überdenken strong acc human
  überhören acc human
  überlesen strong acc human
  übernachten human
  überreden acc inf human
  überreichen acc dat human
  umarmen acc human
  um|schauen refl human
  um|sehen strong refl human PF=nach
  unterrichten acc human PF=über
  unterschreiben strong acc human
  unterweisen strong acc human PF=in
  unterzeichnen acc human
  urteilen human
  verabreden acc refl human PF=mit
  verabschieden acc refl human PF=von
  veranstalten acc human
  verantworten acc human
  verarzten acc human
  veräußern acc human
  verbringen strong acc human
  verdienen acc human
  vereinbaren acc clause inf human PF=mit
  verfassen acc human
  vergessen strong acc clause inf human
  verhandeln acc human PF=über
  verirren refl human
  verkaufen acc dat human
  verlieben refl human PF=in
  vermarkten acc human
  vermieten acc dat human
  vermissen acc stative human
  vermuten acc clause human
  verordnen acc dat human
  versammeln acc refl human
  versäumen acc inf human
  verschenken acc human
  verschlucken acc refl human
  verschreiben strong acc dat refl human
  verspüren acc human
  vertippen refl human
  vertrauen dat human PF=auf
  verunglücken sein human
  verurteilen acc human
  verzehren acc human
  verzeihen strong acc dat human
  vor|haben strong acc inf human
  vor|sorgen human
  wagen acc inf human
  weinen human
  weiter|bilden acc refl human
  weiter|empfehlen strong acc dat human
  weiter|lesen strong acc human
  weiter|verkaufen acc human
  wieder|sehen strong acc human
  winken dat human
  wohnen human
  wundern acc refl clause human PF=über
  würdigen acc human
  würzen acc human
  zahlen acc dat human
  zögern inf human
  zu|bereiten acc human
  zu|hören dat human
  zurecht|finden strong refl human
  zurück|lehnen refl human
  zurück|zahlen acc dat human
  zu|schauen dat human
  zu|sehen strong dat clause human
  zu|stimmen dat human
  zu|trauen acc dat refl inf human
  zuwider|handeln dat human
  zweifeln clause human PF=an
