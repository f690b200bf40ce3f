words N noun
  abolition mass
  abrasion mass
  "absence of voltage" mass
  absorption mass
  acceptance mass
  accessories plural
  accounting mass
  acetone mass
  acoustics mass
  "activated carbon" mass
  actuators plural
  "additional costs" plural
  address LABEL-FOLLOWS
  addressing mass
  "adhesive tape" mass
  admiration mass
  advertising mass
  advice mass
  affection mass
  aging mass
  agriculture mass
  air mass
  alcohol mass
  aluminum mass
  ambition mass
  ammonia mass
  ammunition mass
  analysis plural=analyses
  anger mass
  anti-aliasing mass
  antifreeze mass
  antiquity mass
  "antivirus protection" mass
  appendix REFERENCE plural=appendices
  applause mass
  archiving mass
  armor mass
  asbestos mass
  ash mass
  asparagus mass
  asphalt mass
  assets plural
  astonishment mass
  asylum mass
  attention mass
  audio mass
  automation mass
  availability mass
  averaging mass
  axis plural=axes
  backlash mass
  "backup power" mass
  bacon mass
  "bad luck" mass
  barracks plural
  "basic insulation" mass
  basics plural
  basis plural=bases
  bass mass
  "batch processing" mass
  "battery life" mass
  baud plural=baud
  "bed linen" mass
  beef mass
  behavior mass
  bellows plural=bellows
  "bend protection" mass
  bending mass
  "binary data" mass
  biology mass
  blackmail mass
  blood mass
  "blood pressure" mass
  bonding mass
  boredom mass
  braking mass
  brass mass
  bread mass
  breath mass
  bribery mass
  bridging mass
  brightness mass
  brine mass
  broadcasting mass
  bronze mass
  brother-in-law plural=brothers-in-law
  buffering mass
  butter mass
  bylaws plural
  "cable routing" mass
  cabling mass
  caching mass
  cadmium mass
  calf plural=calves
  cancer mass
  capitalism mass
  capitalization mass
  carbide mass
  "carbon monoxide" mass
  cardboard mass
  care mass
  carelessness mass
  cascading mass
  cash mass
  "cast iron" mass
  catering mass
  cavitation mass
  cell LABEL-FOLLOWS
  cement mass
  censorship mass
  centering mass
  chalk mass
  chaos mass
  chapter REFERENCE
  charcoal mass
  charging mass
  chassis plural=chassis
  chemistry mass
  chess mass
  child plural=children
  chrome mass
  chromium mass
  cinnamon mass
  clamping mass
  clarity mass
  cleaning mass
  "climate change" mass
  clipping mass
  clocking mass
  "clockwise rotation" mass
  clothing mass
  coal mass
  coasting mass
  cocoa mass
  coffee mass
  "coffee grounds" plural
  color LABEL-FOLLOWS
  "color rendering" mass
  combination LABEL-FOLLOWS
  "combination pliers" plural
  combustion mass
  comfort mass
  commissioning mass
  "common-mode rejection" mass
  communism mass
  compassion mass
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
  confusion mass
  congratulations plural
  "connection setup" mass
  consciousness mass
  consensus mass
  "consequential damage" mass
  consumption mass
  contacting mass
  contamination mass
  contempt mass
  continuity mass
  "continuous operation" mass
  "control engineering" mass
  "control technology" mass
  "conveyed material" mass
  cookware mass
  cooling mass
  copper mass
  cork mass
  corn mass
  corrosion mass
  corruption mass
  corundum mass
  costs plural
  cotton mass
  "counterclockwise rotation" mass
  courage mass
  craftsman plural=craftsmen
  cream mass
  creativity mass
  credentials plural
  credibility mass
  crisis plural=crises
  criterion plural=criteria
  crosstalk mass
  "crushed stone" mass
  curing mass
  curiosity mass
  "current consumption" mass
  custody mass
  customers plural
  cutlery mass
  cuttings plural
  "cycle life" mass
  damages plural
  damping mass
  darkness mass
  data mass
  debouncing mass
  debugging mass
  decency mass
  decommissioning mass
  decoupling mass
  decryption mass
  deduplication mass
  deer plural=deer
  "default behavior" mass
  defrosting mass
  "denatured alcohol" mass
  derating mass
  descaling mass
  despair mass
  "diagnostic coverage" mass
  diarrhea mass
  "die casting" mass
  "dielectric strength" mass
  diesel mass
  digitalization mass
  diligence mass
  dimming mass
  "direct-on-line starting" mass
  dirt mass
  disassembly mass
  discrimination mass
  disgust mass
  dishes plural
  "dishwashing liquid" mass
  "disk space" mass
  dissatisfaction mass
  "district heating" mass
  distrust mass
  documentation mass
  doping mass
  dosing mass
  "double insulation" mass
  dough mass
  downtime mass
  drafts plural
  draining mass
  "drinking water" mass
  "dry running" mass
  drying mass
  dust mass
  "dust extraction" mass
  "dust removal" mass
  dynamics mass
  earnings plural
  earth mass
  "ease of movement" mass
  echo plural=echoes
  editing mass
  education mass
  "electrical engineering" mass
  "electrical isolation" mass
  electricity mass
  "electricity costs" plural
  electrolysis mass
  "electronic waste" mass
  electronics mass
  "elevated mounting" mass
  embers plural
  embrittlement mass
  EMC mass
  "emergency lighting" mass
  "emery paper" mass
  employment mass
  enamel mass
  encryption mass
  endurance mass
  "energy recovery" mass
  enjoyment mass
  entertainment mass
  enthusiasm mass
  envy mass
  "equal rights" plural
  equipment mass
  "equipotential bonding" mass
  erosion mass
  "error handling" mass
  Ethernet mass
  ethics mass
  evaporation mass
  events plural
  "everyday life" mass
  example LABEL-FOLLOWS
  "exception handling" mass
  excitement mass
  "exhaust air" mass
  exhaustion mass
  expenses plural
  exploitation mass
  "explosion protection" mass
  expression LABEL-FOLLOWS
  extraction mass
  fainting mass
  fame mass
  fascination mass
  "fast charging" mass
  father-in-law plural=fathers-in-law
  fatigue mass
  felt mass
  "field weakening" mass
  figure REFERENCE
  filtration mass
  finances plural
  financing mass
  firewood mass
  firmware mass
  fish plural=fish
  fisherman plural=fishermen
  flatness mass
  fleece mass
  flicker mass
  flour mass
  flu mass
  "flush mounting" mass
  flushing mass
  "flying sparks" plural
  foam mass
  fog mass
  food mass
  foot plural=feet
  footwear mass
  "force majeure" mass
  "foreign countries" plural
  forgiveness mass
  formatting mass
  forming mass
  formula LABEL-FOLLOWS
  "four-wire technology" mass
  fraud mass
  "free time" mass
  Frenchman plural=Frenchmen
  friction mass
  frost mass
  frostbite mass
  frustration mass
  "full throttle" mass
  "full-time work" mass
  fun mass
  furniture mass
  "further training" mass
  "galvanic isolation" mass
  galvanizing mass
  garbage mass
  garlic mass
  gasoline mass
  gassing mass
  gearing mass
  generosity mass
  gentleman plural=gentlemen
  geography mass
  "German armed forces" plural
  germanium mass
  gigahertz plural=gigahertz
  glare mass
  glasses plural
  globalization mass
  gloss mass
  glue mass
  glycol mass
  gold mass
  goods plural
  goodwill mass
  goose plural=geese
  grain mass
  grandchild plural=grandchildren
  grandparents plural
  granite mass
  granules plural
  graphite mass
  grass mass
  gratitude mass
  gravel mass
  "gray cast iron" mass
  greed mass
  "grid consumption" mass
  grief mass
  grinding mass
  "groove joint pliers" plural
  "ground clearance" mass
  grounding mass
  growth mass
  "guard locking" mass
  gypsum mass
  hail mass
  hair mass
  half plural=halves
  hardening mass
  hardness mass
  hardware mass
  hatred mass
  hay mass
  "hazard lights" plural
  "hazardous waste" mass
  headphones plural
  health mass
  "hearing protection" mass
  heat mass
  "heat buildup" mass
  "heat dissipation" mass
  "heat-shrink tubing" mass
  heating mass
  "heating oil" mass
  hemp mass
  hero plural=heroes
  hertz plural=hertz
  "high availability" mass
  highlighting mass
  "home automation" mass
  homesickness mass
  homework mass
  homing mass
  honesty mass
  honey mass
  horror mass
  horsepower plural=horsepower
  hospitality mass
  hosting mass
  "hot water" mass
  "household waste" mass
  housewife plural=housewives
  humanity mass
  humor mass
  hunger mass
  hydrogen mass
  hyphenation mass
  hysteresis mass
  ice mass
  "ice cream" mass
  icing mass
  illumination mass
  "image editing" mass
  immigration mass
  impatience mass
  independence mass
  index plural=indexes
  indexing mass
  indifference mass
  inertia mass
  inflation mass
  infrared mass
  "injection molding" mass
  innocence mass
  instructions plural
  insulation mass
  insurance mass
  intelligence mass
  interference mass
  "interference immunity" mass
  "interference suppression" mass
  "intermittent duty" mass
  intervention mass
  "intrinsic safety" mass
  irradiation mass
  irrigation mass
  jealousy mass
  jewelry mass
  jitter mass
  jubilation mass
  justice mass
  "justified text" mass
  kerning mass
  kerosene mass
  kilohertz plural=kilohertz
  kindness mass
  knife plural=knives
  latching mass
  laughter mass
  laundry mass
  laziness mass
  leading mass
  "leading-edge phase control" mass
  leather mass
  leaves plural
  legislation mass
  letter LABEL-FOLLOWS
  "letterhead paper" mass
  life plural=lives
  "lifting gear" mass
  lighting mass
  lightning mass
  "lightning protection" mass
  limescale mass
  "limescale buildup" mass
  "line operation" mass
  linearity mass
  lint mass
  "liquefied petroleum gas" mass
  liquidity mass
  literature mass
  lithium mass
  livestock mass
  "load balancing" mass
  "load shedding" mass
  loading mass
  logging mass
  "login credentials" plural
  loneliness mass
  loot mass
  lowercase mass
  loyalty mass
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
  mains mass
  maintenance mass
  malware mass
  man plural=men
  management mass
  marble mass
  marketing mass
  masonry mass
  "mass storage" mass
  mathematics mass
  matrix plural=matrices
  means plural=means
  "measurement technology" mass
  meat mass
  "mechanical engineering" mass
  medium plural=media
  megahertz plural=megahertz
  mercury mass
  mercy mass
  message LABEL-FOLLOWS
  metadata mass
  mica mass
  "Middle Ages" plural
  middleware mass
  midnight mass
  midwife plural=midwives
  mileage mass
  milk mass
  millennium plural=millennia
  mirroring mass
  misery mass
  mist mass
  misuse mass
  "mobile communications" plural
  mockery mass
  modesty mass
  mold mass
  money mass
  monitoring mass
  morality mass
  mortar mass
  mosquito plural=mosquitoes
  moss mass
  mother-in-law plural=mothers-in-law
  mounting mass
  mouse plural=mice
  mulch mass
  music mass
  mustard mass
  muting mass
  name LABEL-FOLLOWS
  "name resolution" mass
  "natural gas" mass
  nausea mass
  "needle-nose pliers" plural
  "negative feedback" mass
  neodymium mass
  neon mass
  nervousness mass
  news mass
  nickel mass
  "night vision" mass
  nitrogen mass
  noise mass
  nonsense mass
  number LABEL-FOLLOWS
  nutrition mass
  o'clock mass
  "occupational safety" mass
  "off-grid operation" mass
  "office hours" plural
  offspring mass
  "opening hours" plural
  openness mass
  optics plural
  optimism mass
  orchestration mass
  outrage mass
  overcharging mass
  "overcurrent protection" mass
  overhead mass
  overheating mass
  "overload protection" mass
  oversize mass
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
  pants plural
  parenthesis plural=parentheses
  parents plural
  parsley mass
  "part-time work" mass
  "partly completed machinery" mass
  pastries plural
  patience mass
  "payload data" mass
  peace mass
  pepper mass
  percent plural=percent
  peripherals plural
  person plural=people
  "personal protective equipment" mass
  personnel mass
  "phantom power" mass
  phenomenon plural=phenomena
  phishing mass
  photovoltaics mass
  physics mass
  piping mass
  pitting mass
  pity mass
  planning mass
  plaster mass
  pliers plural
  plywood mass
  "pocket money" mass
  poisoning mass
  police plural
  polish mass
  polyamide mass
  polyethylene mass
  polypropylene mass
  "polystyrene foam" mass
  polyurethane mass
  popularity mass
  porcelain mass
  pork mass
  "port forwarding" mass
  position LABEL-FOLLOWS
  "positive opening" mass
  post-processing mass
  postage mass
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
  practice mass
  praise mass
  precision mass
  presence mass
  preservation mass
  pricing mass
  pride mass
  printing mass
  proceeds plural
  processing mass
  production mass
  productivity mass
  programming mass
  progress mass
  propane mass
  prosperity mass
  "protective equipment" mass
  "protective grounding" mass
  "pruning shears" plural
  psychology mass
  punctuality mass
  punctuation mass
  "purchasing power" mass
  putty mass
  "qualified personnel" plural
  racism mass
  radians plural
  radiation mass
  "radio equipment" mass
  "radio interference" mass
  "radio interference suppression" mass
  radius plural=radii
  rain mass
  "rapid traverse" mass
  readability mass
  "recirculated air" mass
  recommissioning mass
  recycling mass
  refactoring mass
  "regenerative feedback" mass
  relaxation mass
  relief mass
  relubrication mass
  remorse mass
  "remote maintenance" mass
  removal mass
  remuneration mass
  rendering mass
  repeatability mass
  research mass
  resilience mass
  resizing mass
  "respiratory protection" mass
  restraint mass
  result LABEL-FOLLOWS
  retail mass
  retirement mass
  revenge mass
  reverb mass
  "reverse polarity" mass
  "reverse polarity protection" mass
  rice mass
  rigidity mass
  "rinse aid" mass
  roaming mass
  roughness mass
  routing mass
  rubber mass
  "running gear" mass
  rust mass
  sadness mass
  "safe isolation" mass
  safety mass
  "safety goggles" plural
  sag mass
  sales plural
  saleswoman plural=saleswomen
  salmon plural=salmon
  sampling mass
  sand mass
  sandpaper mass
  satisfaction mass
  sawdust mass
  scalability mass
  scarf plural=scarves
  scissors plural
  scrap mass
  scrapping mass
  scrolling mass
  section REFERENCE
  selectivity mass
  self-confidence mass
  self-consumption mass
  self-discharge mass
  self-heating mass
  self-sufficiency mass
  sensors plural
  series plural=series
  "service water" mass
  shame mass
  sharpness mass
  sheathing mass
  sheep plural=sheep
  "sheet steel" mass
  shelf plural=shelves
  shipping mass
  "short-circuit protection" mass
  "short-circuit strength" mass
  "short-time duty" mass
  shortcut LABEL-FOLLOWS
  shredding mass
  siblings plural
  signaling mass
  silence mass
  silicon mass
  silicone mass
  silk mass
  silver mass
  skepticism mass
  slag mass
  sleep mass
  slip mass
  sludge mass
  "small and medium-sized businesses" plural
  "small capitals" plural
  smoke mass
  "smooth running" mass
  smoothing mass
  snow mass
  soap mass
  soccer mass
  "social security" mass
  socialism mass
  softening mass
  software mass
  soiling mass
  "solar power" mass
  solder mass
  soldering mass
  solidarity mass
  soot mass
  "sound reinforcement" mass
  spam mass
  "spark suppression" mass
  spectrum plural=spectra
  spelling mass
  spinach mass
  "splash water" mass
  spokeswoman plural=spokeswomen
  stability mass
  "stainless steel" mass
  "star-delta starting" mass
  statistics mass
  steam mass
  steel mass
  "steel wool" mass
  steering mass
  stiffness mass
  storage mass
  stranding mass
  straw mass
  streaming mass
  string LABEL-FOLLOWS
  "structural steel" mass
  studies plural
  suction mass
  suffering mass
  suffocation mass
  sugar mass
  sulfation mass
  sunlight mass
  supervision mass
  "supply air" mass
  "surface mounting" mass
  "surface roughness" mass
  "surface rust" mass
  "surge protection" mass
  sustainability mass
  "swap space" mass
  swapping mass
  switchgear mass
  table REFERENCE
  tantalum mass
  "tap water" mass
  telemetry mass
  television mass
  tennis mass
  term LABEL-FOLLOWS
  terror mass
  terrorism mass
  text LABEL-FOLLOWS
  thermography mass
  thesis plural=theses
  thief plural=thieves
  thirst mass
  throughput mass
  thunder mass
  tightness mass
  tin mass
  "tin snips" plural
  titanium mass
  title LABEL-FOLLOWS
  tobacco mass
  tomato plural=tomatoes
  tooth plural=teeth
  toothpaste mass
  torsion mass
  torture mass
  "total harmonic distortion" mass
  "touch protection" mass
  toughness mass
  tourism mass
  tracking mass
  "tracking resistance" mass
  traffic mass
  "trailing-edge phase control" mass
  training mass
  "transport damage" mass
  "trickle charging" mass
  triggering mass
  tripping mass
  trouble mass
  troubleshooting mass
  trout plural=trout
  tuna mass
  tungsten mass
  tweezers plural
  twilight mass
  twisting mass
  "two-factor authentication" mass
  "two-wire technology" mass
  typesetting mass
  ultrasound mass
  "underfloor heating" mass
  undergrowth mass
  underwear mass
  unemployment mass
  unity mass
  unrest mass
  upbringing mass
  "used oil" mass
  user LABEL-FOLLOWS
  value LABEL-FOLLOWS
  vegetables plural
  ventilation mass
  venting mass
  version LABEL-FOLLOWS
  "version control" mass
  versioning mass
  vinegar mass
  violence mass
  virtualization mass
  visibility mass
  volcano plural=volcanoes
  waste mass
  "waste heat" mass
  wastewater mass
  water mass
  "water hammer" mass
  wax mass
  wealth mass
  weather mass
  weeds plural
  welfare mass
  well-being mass
  wheat mass
  wholesale mass
  Wi-Fi mass
  wife plural=wives
  wiring mass
  wisdom mass
  wolf plural=wolves
  woman plural=women
  wood mass
  wool mass
  word LABEL-FOLLOWS
  "word processing" mass
  work mass
  "write protection" mass
  xenon mass
  yeast mass
  youth mass
  zeal mass
  zinc mass
