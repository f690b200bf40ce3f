words N noun
  "abdominal pain" mass
  abolition mass
  abrasion mass
  "absence of voltage" mass
  absorption mass
  abstinence mass
  accessories plural
  accordance mass
  accounting mass
  acetone mass
  acne mass
  acoustics mass
  acting mass
  "activated carbon" mass
  actuators plural
  "added value" mass
  "additional costs" plural
  address LABEL-FOLLOWS
  addressing mass
  "adhesive tape" mass
  admiration mass
  admissibility mass
  adrenaline mass
  "adult education" mass
  adulthood mass
  advertising mass
  advice mass
  aesthetics mass
  affection mass
  aggressiveness mass
  aging mass
  agriculture mass
  air mass
  "air pollution" mass
  "air traffic" mass
  airtime mass
  alcohol mass
  alga plural=algae
  alienation mass
  alms plural
  aluminum mass
  ambience mass
  ammonia mass
  ammunition mass
  analysis plural=analyses
  anarchy mass
  anesthesia mass
  anger mass
  "animal husbandry" mass
  "animal welfare" mass
  annals plural
  anonymity mass
  anthropology mass
  anti-aliasing mass
  anticipation mass
  antifreeze mass
  antiquity mass
  antisemitism mass
  "antivirus protection" mass
  appendix REFERENCE plural=appendices
  applause mass
  "arable farming" mass
  arbitrariness mass
  archaeology mass
  archery mass
  archiving mass
  "armed forces" plural
  armor mass
  arrogance mass
  arsenic mass
  arson mass
  "Art Nouveau" mass
  artillery mass
  asbestos mass
  ash mass
  "Ash Wednesday" mass
  asparagus mass
  asphalt mass
  assets plural
  assistance mass
  astonishment mass
  astrology mass
  astronomy mass
  asylum mass
  atheism mass
  attainment mass
  attention mass
  attractiveness mass
  authenticity mass
  authorities plural
  autism mass
  automation mass
  autonomy mass
  availability mass
  averaging mass
  aviation mass
  awe mass
  axis plural=axes
  backing mass
  backlash mass
  "backup power" mass
  bacon mass
  bacterium plural=bacteria
  "bad luck" mass
  bamboo mass
  "barbed wire" mass
  barley mass
  barracks plural
  "basic income support" mass
  "basic insulation" mass
  "basic research" mass
  basics plural
  basis plural=bases
  bass mass
  "batch processing" mass
  "battery life" mass
  baud plural=baud
  "beach volleyball" mass
  "bed linen" mass
  beef mass
  bellows plural=bellows
  "bend protection" mass
  bending mass
  bile mass
  billiards mass
  "binary data" mass
  biodiversity mass
  biology mass
  biomass mass
  blackmail mass
  blood mass
  "blood pressure" mass
  bonding mass
  bookkeeping mass
  boredom mass
  boron mass
  botany mass
  brainwashing mass
  braking mass
  brass mass
  bravery mass
  bread mass
  "breast cancer" mass
  breathing mass
  breeding mass
  bribery mass
  bridging mass
  brightness mass
  brine mass
  broadband mass
  broadcasting mass
  broccoli mass
  bronze mass
  brother-in-law plural=brothers-in-law
  brothers plural
  Buddhism mass
  buffering mass
  "building fabric" mass
  "bulky waste" mass
  bullying mass
  bushes plural
  "business administration" mass
  "business informatics" mass
  businessman plural=businessmen
  businesspeople plural
  bustle mass
  butter mass
  bylaws plural
  "cable routing" mass
  cabling mass
  caching mass
  cadmium mass
  caffeine mass
  calf plural=calves
  camaraderie mass
  cameraman plural=cameramen
  camouflage mass
  cancer mass
  capitalism mass
  capitalization mass
  captivity mass
  "car sharing" mass
  carbide mass
  carbon mass
  "carbon dioxide" mass
  "carbon monoxide" mass
  "carbonic acid" mass
  cardboard mass
  carelessness mass
  carp plural=carp
  carrion mass
  cascading mass
  "case law" mass
  cash mass
  "cast iron" mass
  catering mass
  Catholicism mass
  causality mass
  cavitation mass
  cell LABEL-FOLLOWS
  Celsius mass
  cement mass
  censorship mass
  centering mass
  chairman plural=chairmen
  chalk mass
  champagne mass
  chaos mass
  chapter REFERENCE
  charcoal mass
  charging mass
  charity mass
  "chart data" mass
  chassis plural=chassis
  chatter mass
  cheerfulness mass
  chemistry mass
  chemotherapy mass
  chess mass
  child plural=children
  "child abuse" mass
  "child labor" mass
  "child's play" mass
  chlorine mass
  cholesterol mass
  Christianity mass
  "Christmas Eve" mass
  chrome mass
  chromium mass
  cinnamon mass
  "civil engineering" mass
  clamping mass
  clarity mass
  "classical music" mass
  clay mass
  cleaning mass
  cleanliness mass
  clergy mass
  "climate change" mass
  clipping mass
  clocking mass
  "clockwise rotation" mass
  clothes plural
  clothing mass
  clover mass
  coachman plural=coachmen
  coal mass
  coasting mass
  cocaine mass
  cocoa mass
  codetermination mass
  codex plural=codices
  coercion mass
  coffee mass
  "coffee grounds" plural
  colonialism mass
  color LABEL-FOLLOWS
  "color fidelity" mass
  "color rendering" mass
  combination LABEL-FOLLOWS
  "combination pliers" plural
  commissioning mass
  "common sense" mass
  "common-mode rejection" mass
  Communion mass
  communism mass
  compassion mass
  "compensation for pain and suffering" mass
  competitiveness mass
  compliance mass
  "component placement" mass
  composure mass
  "compound interest" mass
  "compressed air" mass
  "computer science" mass
  "computing power" mass
  concentricity mass
  concerns plural
  concrete mass
  concurrency mass
  condensate mass
  condensation mass
  condolences plural
  confidentiality mass
  confusion mass
  congratulations plural
  "connection setup" mass
  consciousness mass
  conscription mass
  consensus mass
  "consequential damage" mass
  "consumer protection" mass
  consumption mass
  contacting mass
  contamination mass
  "contemporary history" mass
  contempt mass
  contents plural
  continuity mass
  "continuous operation" mass
  "control engineering" mass
  "control technology" mass
  convening mass
  "conveyed material" mass
  cookware mass
  cooling mass
  copper mass
  cork mass
  corn mass
  "corporate management" mass
  corps plural=corps
  correspondence mass
  corrosion mass
  corruption mass
  corundum mass
  cosmetics plural
  cost-effectiveness mass
  costs plural
  cotton mass
  counseling mass
  "counterclockwise rotation" mass
  courage mass
  coverage mass
  cowardice mass
  craftsman plural=craftsmen
  creativity mass
  credentials plural
  credibility mass
  creditworthiness mass
  "criminal law" mass
  "criminal liability" mass
  "criminal police" plural
  "criminal proceedings" plural
  crisis plural=crises
  criterion plural=criteria
  crosstalk mass
  "crushed stone" mass
  curing mass
  curiosity mass
  "current consumption" mass
  curriculum plural=curricula
  custody mass
  customers plural
  customs plural
  cutlery mass
  cuttings plural
  "cycle life" mass
  cycling mass
  cynicism mass
  damages plural
  damping mass
  "danger to life" mass
  darkness mass
  "data retention" mass
  "data storage" mass
  daughter-in-law plural=daughters-in-law
  daylight mass
  debouncing mass
  debris mass
  debts plural
  debugging mass
  decency mass
  decision-making mass
  decommissioning mass
  decoupling mass
  decryption mass
  deduplication mass
  deer plural=deer
  "default behavior" mass
  defrosting mass
  dementia mass
  democratization mass
  demography mass
  "denatured alcohol" mass
  derating mass
  descaling mass
  despair mass
  deterrence mass
  "development aid" mass
  dexterity mass
  diagnosis plural=diagnoses
  "diagnostic coverage" mass
  diagnostics mass
  diarrhea mass
  didactics mass
  "die casting" mass
  "dielectric strength" mass
  diesel mass
  digestion mass
  digitalization mass
  diligence mass
  dill mass
  dimming mass
  diplomacy mass
  "direct-on-line starting" mass
  dirt mass
  disarmament mass
  disassembly mass
  discomfort mass
  discretion mass
  discrimination mass
  disfavor mass
  disgust mass
  dishes plural
  "dishwashing liquid" mass
  "disk space" mass
  dismantling mass
  dismay mass
  disobedience mass
  disorder mass
  displeasure mass
  disregard mass
  dissatisfaction mass
  distancing mass
  distress mass
  "district heating" mass
  distrust mass
  dithering mass
  diversity mass
  dizziness mass
  documentation mass
  "domestic policy" mass
  dominance mass
  doping mass
  dosing mass
  "double insulation" mass
  dough mass
  downtime mass
  drafts plural
  "drag and drop" mass
  draining mass
  dressage mass
  "drinking water" mass
  driving mass
  "drug use" mass
  drums plural
  drunkenness mass
  "dry running" mass
  drying mass
  dryness mass
  durability mass
  dust mass
  "dust extraction" mass
  "dust removal" mass
  Dutchman plural=Dutchmen
  dying mass
  dynamics mass
  earnings plural
  earth mass
  ease mass
  "ease of movement" mass
  ebony mass
  echo plural=echoes
  ecology mass
  "economic development" mass
  "economic growth" mass
  economics mass
  editing mass
  effectiveness mass
  eighties plural
  "elder care" mass
  "election advertising" mass
  "electric mobility" mass
  "electrical engineering" mass
  "electrical isolation" mass
  electricity mass
  "electricity costs" plural
  electrolysis mass
  "electronic waste" mass
  electronics mass
  elegance mass
  "elevated mounting" mass
  elf plural=elves
  emancipation mass
  embers plural
  embrittlement mass
  EMC mass
  "emergency lighting" mass
  "emery paper" mass
  emigration mass
  empathy mass
  emphasis mass
  employment mass
  enamel mass
  encouragement mass
  encryption mass
  endurance mass
  "energy efficiency" mass
  "energy recovery" mass
  enforcement mass
  engineering mass
  Englishman plural=Englishmen
  enjoyment mass
  enlightenment mass
  entertainment mass
  enthusiasm mass
  "entry into force" mass
  "environmental protection" mass
  envy mass
  epilepsy mass
  "equal opportunity" mass
  "equal rights" plural
  "equal treatment" mass
  equipment mass
  "equipotential bonding" mass
  equity mass
  erosion mass
  eroticism mass
  "error handling" mass
  esotericism mass
  espionage mass
  Ethernet mass
  ethics mass
  euphoria mass
  euthanasia mass
  evaporation mass
  events plural
  "everyday life" mass
  evidence mass
  example LABEL-FOLLOWS
  excellence mass
  "exception handling" mass
  "excess weight" mass
  excitement mass
  excrement mass
  "exhaust air" mass
  exhaustion mass
  expenses plural
  expertise mass
  experts plural
  exploitation mass
  "explosion protection" mass
  expression LABEL-FOLLOWS
  extremism mass
  "factory farming" mass
  facts plural
  fainting mass
  fame mass
  "family life" mass
  farmland mass
  fascination mass
  fascism mass
  "fast charging" mass
  "fast food" mass
  father-in-law plural=fathers-in-law
  fatigue mass
  "federal police" plural
  federalism mass
  felt mass
  femininity mass
  feminism mass
  fertility mass
  "field weakening" mass
  figure REFERENCE
  filming mass
  filtration mass
  finances plural
  financing mass
  "fire protection" mass
  firewood mass
  fireworks plural
  firmware mass
  fish plural=fish
  fisherman plural=fishermen
  fishing mass
  flair mass
  flatness mass
  fleece mass
  flexibility mass
  flicker mass
  flora mass
  flour mass
  flu mass
  "flush mounting" mass
  flushing mass
  "flying sparks" plural
  foam mass
  fog mass
  "folk music" mass
  folklore mass
  foot plural=feet
  footwear mass
  "force majeure" mass
  "forced labor" mass
  "foreign countries" plural
  foresight mass
  forestry mass
  forgiveness mass
  formatting mass
  forming mass
  formula LABEL-FOLLOWS
  "four-wire technology" mass
  fraud mass
  "free time" mass
  "freedom of expression" mass
  "freedom of movement" mass
  freestyle mass
  freight mass
  "freight transport" mass
  Frenchman plural=Frenchmen
  Frenchwoman plural=Frenchwomen
  fries plural
  frostbite mass
  frustration mass
  fulfillment mass
  "full throttle" mass
  "full-time work" mass
  fun mass
  funding mass
  furniture mass
  "further training" mass
  gallows plural=gallows
  "galvanic isolation" mass
  galvanizing mass
  gambling mass
  garbage mass
  "garbage collection" mass
  "garbage data" mass
  garlic mass
  gassing mass
  gearing mass
  generosity mass
  "genetic engineering" mass
  genetics mass
  genitals plural
  gentleman plural=gentlemen
  genus plural=genera
  geography mass
  geology mass
  "German armed forces" plural
  "German studies" mass
  germanium mass
  gestures plural
  gigahertz plural=gigahertz
  ginger mass
  gingerbread mass
  glare mass
  glasses plural
  glitter mass
  globalization mass
  gloss mass
  glue mass
  glycol mass
  glyphosate mass
  gold mass
  goodwill mass
  goose plural=geese
  "goose bumps" plural
  grace mass
  graininess mass
  grandchild plural=grandchildren
  grandparents plural
  granite mass
  granules plural
  graphite mass
  grass mass
  gratitude mass
  gravel mass
  gravity mass
  "gray cast iron" mass
  grease mass
  greed mass
  "green electricity" mass
  "grid consumption" mass
  grief mass
  grinding mass
  "groove joint pliers" plural
  "ground clearance" mass
  "ground meat" mass
  "ground pork" mass
  grounding mass
  groundwater mass
  growth mass
  "guard locking" mass
  gymnastics mass
  gypsum mass
  hail mass
  hair mass
  half plural=halves
  handwriting mass
  "hard coal" mass
  hardening mass
  hardness mass
  hardware mass
  harm mass
  hatred mass
  hay mass
  "hazard lights" plural
  "hazardous goods" plural
  "hazardous waste" mass
  haze mass
  headphones plural
  headquarters plural
  headscarf plural=headscarves
  health mass
  "health insurance" mass
  healthcare mass
  "hearing protection" mass
  heartache mass
  "heat buildup" mass
  "heat dissipation" mass
  "heat-shrink tubing" mass
  heating mass
  "heating oil" mass
  "heavy rain" mass
  helmsman plural=helmsmen
  helpfulness mass
  helplessness mass
  hemp mass
  henchman plural=henchmen
  hero plural=heroes
  hertz plural=hertz
  "high availability" mass
  "high contrast" mass
  "high tech" mass
  highlands plural
  highlighting mass
  Himalayas plural
  hip-hop mass
  "historic preservation" mass
  historiography mass
  holiness mass
  "home automation" mass
  homeopathy mass
  homesickness mass
  homework mass
  homing mass
  homophobia mass
  homosexuality mass
  honesty mass
  honey mass
  hops plural
  horror mass
  horsepower plural=horsepower
  horticulture mass
  hospitality mass
  hosting mass
  "hot water" mass
  "house arrest" mass
  "household waste" mass
  housewife plural=housewives
  housework mass
  "housing construction" mass
  "human dignity" mass
  "human trafficking" mass
  humanism mass
  humanities plural
  humanity mass
  humidity mass
  humility mass
  humor mass
  hunger mass
  hydrogen mass
  hydropower mass
  hyphenation mass
  hypnosis mass
  hypocrisy mass
  hypothesis plural=hypotheses
  hysteresis mass
  hysteria mass
  ice mass
  "ice cream" mass
  "ice hockey" mass
  icing mass
  idealism mass
  ideas plural
  ignorance mass
  illumination mass
  "image editing" mass
  immigration mass
  immortality mass
  impatience mass
  imperialism mass
  importance mass
  impudence mass
  incense mass
  incest mass
  "incitement to hatred" mass
  incompetence mass
  incomprehension mass
  independence mass
  index plural=indexes
  indexing mass
  indifference mass
  individuality mass
  industrialization mass
  inertia mass
  infantry mass
  infinity mass
  inflation mass
  infrared mass
  "injection molding" mass
  innocence mass
  instructions plural
  insurance mass
  intelligence mass
  interference mass
  "interference immunity" mass
  "interference suppression" mass
  "intermittent duty" mass
  "international law" mass
  "intrinsic safety" mass
  iodine mass
  Irishman plural=Irishmen
  irradiation mass
  irrigation mass
  ISDN mass
  Islam mass
  Islamism mass
  Islamization mass
  ivory mass
  jealousy mass
  jewelry mass
  jitter mass
  journalism mass
  journeyman plural=journeymen
  jubilation mass
  Judaism mass
  justice mass
  "justified text" mass
  kerning mass
  kerosene mass
  kilohertz plural=kilohertz
  kindness mass
  kitsch mass
  knife plural=knives
  "labor law" mass
  larva plural=larvae
  latching mass
  laughter mass
  laundry mass
  laziness mass
  leading mass
  "leading-edge phase control" mass
  leather mass
  leaves plural
  leeway mass
  "legal certainty" mass
  "legal protection" mass
  legislation mass
  legitimacy mass
  leniency mass
  Lent mass
  letter LABEL-FOLLOWS
  "letterhead paper" mass
  lettering mass
  leukemia mass
  liberalism mass
  life plural=lives
  "lifting gear" mass
  "lightning protection" mass
  lignite mass
  limescale mass
  "limescale buildup" mass
  limestone mass
  "line operation" mass
  linearity mass
  linen mass
  lingerie mass
  linguistics mass
  "liquefied petroleum gas" mass
  "liquid manure" mass
  liquidity mass
  "literary studies" mass
  literature mass
  lithium mass
  livestock mass
  "livestock farming" mass
  "living conditions" plural
  "load balancing" mass
  "load shedding" mass
  loading mass
  "local politics" mass
  "local transport" mass
  logging mass
  "login credentials" plural
  logistics mass
  loneliness mass
  "long-distance transport" mass
  "long-term care insurance" mass
  loot mass
  lowercase mass
  lubrication mass
  luck mass
  luggage mass
  lux plural=lux
  luxury mass
  machining mass
  "macro security" mass
  madness mass
  magic mass
  magnesium mass
  magnetism mass
  mail mass
  "mail merge printing" mass
  mains mass
  maintenance mass
  malice mass
  malt mass
  malware mass
  man plural=men
  manslaughter mass
  "manual work" mass
  manure mass
  marble mass
  marijuana mass
  marketing mass
  "martial arts" plural
  Marxism mass
  masculinity mass
  masonry mass
  "mass storage" mass
  math mass
  mathematics mass
  matrix plural=matrices
  meals plural
  means plural=means
  measles mass
  "measurement technology" mass
  meat mass
  "mechanical engineering" mass
  "media literacy" mass
  "media playback" mass
  "medical studies" plural
  "medical technology" mass
  medium plural=media
  megahertz plural=megahertz
  melancholy mass
  memoirs plural
  mercury mass
  mercy mass
  message LABEL-FOLLOWS
  metadata mass
  methane mass
  mica mass
  "Middle Ages" plural
  middleware mass
  midnight mass
  midwife plural=midwives
  mileage mass
  "military service" mass
  milk mass
  millennium plural=millennia
  mindfulness mass
  "mineral water" mass
  mining mass
  minor mass
  mirroring mass
  mischief mass
  misconduct mass
  misery mass
  mist mass
  misuse mass
  "mobile communications" plural
  mobility mass
  mockery mass
  modesty mass
  moisture mass
  mold mass
  momentum mass
  money mass
  "money laundering" mass
  monitoring mass
  "moral courage" mass
  morality mass
  "more information" mass
  mortar mass
  mosquito plural=mosquitoes
  moss mass
  mother-in-law plural=mothers-in-law
  mouse plural=mice
  mucus mass
  mud mass
  mulch mass
  "mulled wine" mass
  muscles plural
  music mass
  mustard mass
  muting mass
  mysticism mass
  naivety mass
  name LABEL-FOLLOWS
  "name resolution" mass
  narrowness mass
  "National Socialism" mass
  nationalism mass
  "natural gas" mass
  "nature conservation" mass
  nausea mass
  navigation mass
  "needle-nose pliers" plural
  "negative feedback" mass
  neglect mass
  negligence mass
  neodymium mass
  neoliberalism mass
  neon mass
  nervousness mass
  "net neutrality" mass
  neurology mass
  neutrality mass
  "new territory" mass
  news mass
  nickel mass
  nicotine mass
  "night vision" mass
  nineties plural
  nitrogen mass
  nobility mass
  nobleman plural=noblemen
  nonsense mass
  normality mass
  nostalgia mass
  "nuclear energy" mass
  "nuclear power" mass
  "nuclear waste" mass
  nudity mass
  number LABEL-FOLLOWS
  nursing mass
  nutrition mass
  o'clock mass
  oasis plural=oases
  oats plural
  obedience mass
  objectivity mass
  oblivion mass
  obstetrics mass
  "occupational safety" mass
  "off-grid operation" mass
  "office hours" plural
  offspring mass
  "old-age poverty" mass
  "olive oil" mass
  Olympics plural
  "oncoming traffic" mass
  "opening hours" plural
  openness mass
  optics plural
  optimism mass
  orchestration mass
  orthopedics mass
  outrage mass
  outskirts plural
  overcharging mass
  overcoming mass
  "overcurrent protection" mass
  overhead mass
  overheating mass
  "overload protection" mass
  oversize mass
  ox plural=oxen
  oxygen mass
  "oxyhydrogen gas" mass
  "package management" mass
  packaging mass
  padding mass
  "paint dynamics" plural
  paintwork mass
  pajamas plural
  paneling mass
  panic mass
  panties plural
  pants plural
  paperwork mass
  "parental leave" mass
  parenthesis plural=parentheses
  parents plural
  parsley mass
  "part-time work" mass
  "partly completed machinery" mass
  "passenger transport" mass
  passerby plural=passersby
  "pastoral care" mass
  pastries plural
  pathos mass
  patience mass
  patriotism mass
  patronage mass
  "payload data" mass
  peace mass
  pedagogy mass
  pedophilia mass
  pepper mass
  "per mille" mass
  percent plural=percent
  perfection mass
  peripherals plural
  person plural=people
  "personal details" plural
  "personal protective equipment" mass
  "personal responsibility" mass
  personnel mass
  petroleum mass
  "phantom power" mass
  phenomenon plural=phenomena
  philology mass
  phishing mass
  photovoltaics mass
  physiology mass
  piping mass
  pitting mass
  pity mass
  planning mass
  plaster mass
  platinum mass
  pliers plural
  plywood mass
  pneumonia mass
  "pocket money" mass
  poetry mass
  poisoning mass
  police plural
  "police headquarters" plural
  "police violence" mass
  polish mass
  "political science" mass
  polyamide mass
  polyethylene mass
  polypropylene mass
  "polystyrene foam" mass
  polyurethane mass
  "pop music" mass
  popularity mass
  populism mass
  porcelain mass
  pork mass
  "port forwarding" mass
  portability mass
  position LABEL-FOLLOWS
  "positive opening" mass
  post-processing mass
  postage mass
  posterity mass
  potassium mass
  potato plural=potatoes
  potting mass
  poultry mass
  poverty mass
  "power consumption" mass
  "power electronics" mass
  "power generation" mass
  "power line hum" mass
  "power recovery" mass
  "power steering" mass
  praise mass
  precedence mass
  "preliminary work" mass
  preservation mass
  "pretrial detention" mass
  prevention mass
  pricing mass
  pride mass
  "printed matter" mass
  printing mass
  privacy mass
  "private property" mass
  "prize money" mass
  probation mass
  proceeds plural
  processing mass
  productivity mass
  "professional experience" mass
  professionalism mass
  programming mass
  progress mass
  propane mass
  "property damage" mass
  prophylaxis mass
  prose mass
  prosperity mass
  "protective equipment" mass
  "protective grounding" mass
  Protestantism mass
  "pruning shears" plural
  psychiatry mass
  psychoanalysis mass
  psychology mass
  psychosis plural=psychoses
  puberty mass
  "public relations" plural
  punctuality mass
  punctuation mass
  "purchasing power" mass
  purity mass
  putty mass
  "qualified personnel" plural
  "quality assurance" mass
  "quality of life" mass
  quark mass
  racism mass
  radians plural
  radiation mass
  radicalization mass
  "radio equipment" mass
  "radio interference" mass
  "radio interference suppression" mass
  radioactivity mass
  radius plural=radii
  "rail traffic" mass
  rain mass
  rainfall mass
  rainwater mass
  "rapid traverse" mass
  rationality mass
  readability mass
  readiness mass
  "real estate" mass
  realism mass
  reasoning mass
  reassurance mass
  "recirculated air" mass
  recommissioning mass
  recycling mass
  refactoring mass
  refuge mass
  "regenerative feedback" mass
  "regional studies" plural
  regulations plural
  rehab mass
  relaxation mass
  relevance mass
  reliability mass
  "religious education" mass
  "religious freedom" mass
  relubrication mass
  remorse mass
  "remote maintenance" mass
  remuneration mass
  rendering mass
  repeatability mass
  reporting mass
  research mass
  resilience mass
  resizing mass
  "respiratory protection" mass
  restraint mass
  result LABEL-FOLLOWS
  retail mass
  retaliation mass
  retention mass
  "retirement planning" mass
  revenge mass
  reverb mass
  "reverse polarity" mass
  "reverse polarity protection" mass
  rhetoric mass
  rice mass
  riffraff mass
  "right-wing extremism" mass
  rigidity mass
  "rinse aid" mass
  rioting mass
  "road safety" mass
  "road traffic" mass
  roaming mass
  "rock music" mass
  romanticism mass
  roughness mass
  routing mass
  rubber mass
  rubble mass
  "rule of law" mass
  "rules of procedure" plural
  runner-up plural=runners-up
  "running gear" mass
  rust mass
  sadness mass
  "safe isolation" mass
  safeguarding mass
  safety mass
  "safety goggles" plural
  sag mass
  saleswoman plural=saleswomen
  salmon plural=salmon
  sampling mass
  sand mass
  sandpaper mass
  sarcasm mass
  satisfaction mass
  sauerkraut mass
  sawdust mass
  scalability mass
  scarf plural=scarves
  scenery mass
  schizophrenia mass
  "school days" plural
  schooling mass
  scissors plural
  sclerosis mass
  scorn mass
  scrap mass
  scrapping mass
  scripting mass
  scrolling mass
  scum mass
  section REFERENCE
  selectivity mass
  self-confidence mass
  self-consumption mass
  self-defense mass
  self-determination mass
  self-discharge mass
  self-esteem mass
  self-government mass
  self-heating mass
  self-sufficiency mass
  selfishness mass
  semantics mass
  sensors plural
  sensuality mass
  "separation of powers" mass
  series plural=series
  seriousness mass
  "service water" mass
  sexism mass
  "sexual intercourse" mass
  sexuality mass
  shame mass
  sharia mass
  sharpness mass
  sheathing mass
  sheep plural=sheep
  "sheet protection" mass
  "sheet steel" mass
  shelf plural=shelves
  shelling mass
  "short-circuit protection" mass
  "short-circuit strength" mass
  "short-time duty" mass
  shortcut LABEL-FOLLOWS
  shouting mass
  shredding mass
  siblings plural
  signaling mass
  significance mass
  silence mass
  silicon mass
  silicone mass
  silk mass
  silver mass
  simplicity mass
  singing mass
  sister-in-law plural=sisters-in-law
  skepticism mass
  "ski jumping" mass
  skiing mass
  slag mass
  slander mass
  slavery mass
  sleep mass
  slip mass
  sludge mass
  "small and medium-sized businesses" plural
  "small capitals" plural
  "small talk" mass
  smoke mass
  "smooth running" mass
  smoothing mass
  snow mass
  soap mass
  soccer mass
  sociability mass
  "social democracy" mass
  "social security" mass
  socialism mass
  sociology mass
  sodium mass
  softening mass
  software mass
  soil mass
  soiling mass
  "solar power" mass
  solder mass
  soldering mass
  solidarity mass
  son-in-law plural=sons-in-law
  soot mass
  "sound reinforcement" mass
  soy mass
  "space travel" mass
  spam mass
  "spark suppression" mass
  species plural=species
  "species protection" mass
  spectrum plural=spectra
  spelling mass
  sperm mass
  spinach mass
  spirituality mass
  "splash water" mass
  splendor mass
  spokeswoman plural=spokeswomen
  spouses plural
  stability mass
  staff mass
  "stainless steel" mass
  stamina mass
  "star-delta starting" mass
  "state security" mass
  statesman plural=statesmen
  statics mass
  statistics mass
  steam mass
  steel mass
  "steel wool" mass
  steering mass
  stiffness mass
  "stoppage time" mass
  stranding mass
  streaming mass
  string LABEL-FOLLOWS
  "structural steel" mass
  studies plural
  suction mass
  suffering mass
  suffocation mass
  sugar mass
  suitability mass
  sulfation mass
  sulfur mass
  sunglasses plural
  sunlight mass
  sunshine mass
  superiority mass
  supervision mass
  supplies plural
  "supply air" mass
  suppression mass
  supremacy mass
  "surface mounting" mass
  "surface roughness" mass
  "surface rust" mass
  "surge protection" mass
  surgery mass
  sustainability mass
  "swap space" mass
  swapping mass
  "swim trunks" plural
  switchgear mass
  symbiosis plural=symbioses
  symbolism mass
  synthesis plural=syntheses
  table REFERENCE
  talk mass
  tantalum mass
  "tap water" mass
  "tax evasion" mass
  "tax law" mass
  taxation mass
  "technical literature" mass
  telemetry mass
  television mass
  tenderness mass
  tennis mass
  term LABEL-FOLLOWS
  terror mass
  terrorism mass
  testosterone mass
  text LABEL-FOLLOWS
  thermography mass
  thesis plural=theses
  thief plural=thieves
  thirst mass
  throughput mass
  thunder mass
  tightening mass
  tightness mass
  tights plural
  "time required" mass
  "time travel" mass
  timing mass
  tin mass
  "tin snips" plural
  titanium mass
  title LABEL-FOLLOWS
  tobacco mass
  "toilet paper" mass
  toleration mass
  tomato plural=tomatoes
  tooth plural=teeth
  toothpaste mass
  topicality mass
  torsion mass
  torture mass
  "total harmonic distortion" mass
  "touch protection" mass
  toughness mass
  tourism mass
  "track and field" mass
  tracking mass
  "tracking resistance" mass
  traffic mass
  "trailing-edge phase control" mass
  training mass
  "transport damage" mass
  "transport equipment" mass
  transportation mass
  "trickle charging" mass
  triggering mass
  tripping mass
  tropics plural
  trouble mass
  troubleshooting mass
  trout plural=trout
  tuberculosis mass
  tuna mass
  tungsten mass
  turbulence mass
  turmoil mass
  tutoring mass
  tweezers plural
  twilight mass
  twisting mass
  "two-factor authentication" mass
  "two-wire technology" mass
  typesetting mass
  ultrasound mass
  "underfloor heating" mass
  undergrowth mass
  underpants plural
  underwear mass
  unemployment mass
  unity mass
  unrest mass
  upbringing mass
  uranium mass
  urgency mass
  urine mass
  "used oil" mass
  user LABEL-FOLLOWS
  value LABEL-FOLLOWS
  "value creation" mass
  vandalism mass
  vanilla mass
  vegetables plural
  veneration mass
  ventilation mass
  venting mass
  versatility mass
  version LABEL-FOLLOWS
  "version control" mass
  versioning mass
  "video surveillance" mass
  vigor mass
  vinegar mass
  violence mass
  virtualization mass
  visibility mass
  viticulture mass
  "vocational training" mass
  volcano plural=volcanoes
  warfare mass
  waste mass
  "waste heat" mass
  wastewater mass
  "water hammer" mass
  "water vapor" mass
  wax mass
  wealth mass
  wear mass
  weather mass
  weeds plural
  welfare mass
  well-being mass
  wellness mass
  wheat mass
  wholesale mass
  Wi-Fi mass
  wife plural=wives
  wildlife mass
  "wind power" mass
  "Winter Games" plural
  wiring mass
  wisdom mass
  wolf plural=wolves
  woman plural=women
  word LABEL-FOLLOWS
  "word processing" mass
  "world domination" mass
  "world politics" mass
  worship mass
  "write protection" mass
  xenon mass
  xenophobia mass
  yeast mass
  "youth welfare" mass
  zeal mass
  "zest for life" mass
  zinc mass
