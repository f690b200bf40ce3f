words N noun
  "abdominal pain" mass
  abolition mass
  "abrasion resistance" mass
  "absence of voltage" mass
  "absorbent cotton" mass
  absorption mass
  abstinence mass
  access mass GENERIC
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
  addendum plural=addenda
  "additional costs" plural
  address LABEL-FOLLOWS
  addressing mass
  adhesion mass
  "adhesive tape" mass
  "adjustment work" mass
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
  "aging resistance" mass
  agriculture mass
  air mass
  "air circulation" mass
  "air consumption" mass
  "air leakage" mass
  "air pollution" mass
  "air traffic" mass
  airtime mass
  alcohol mass
  alga plural=algae
  alienation mass
  alms plural
  aluminum mass
  "aluminum foil" mass
  ambience mass
  "ambient air" mass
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
  "anti-pinch protection" mass
  "anti-seize protection" mass
  anticipation mass
  antifreeze mass
  antiquity mass
  antisemitism mass
  "antivirus protection" mass
  "aperture priority" mass
  appendix REFERENCE plural=appendices
  applause mass
  April PROPER-NOUN
  "arable farming" mass
  arbitrariness mass
  "arc blow" mass
  archaeology mass
  archery mass
  archiving mass
  arcing mass
  "armed forces" plural
  arming mass
  armor mass
  arrogance mass
  arsenic mass
  arson mass
  "Art Nouveau" mass
  "artificial respiration" mass
  artillery mass
  asbestos mass
  ash mass
  "Ash Wednesday" mass
  asparagus mass
  asphalt mass
  "assembly instructions" plural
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
  August PROPER-NOUN
  authenticity mass
  authorities plural
  autism mass
  "automatic defrosting" mass
  automation mass
  autonomy mass
  "auxiliary heating" mass
  availability mass
  "average consumption" mass
  averaging mass
  aviation mass
  awe mass
  axis plural=axes
  "background noise" mass
  backing mass
  backlash mass
  "backup power" mass
  "backward compatibility" mass GENERIC
  backwashing mass
  bacon mass
  bacterium plural=bacteria
  "bad luck" mass
  "baking powder" mass
  "baking soda" mass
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
  "battery acid" mass
  "battery life" mass
  "battery operation" mass
  baud plural=baud
  "beach volleyball" mass
  "bearing damage" mass
  "bed adhesion" mass
  "bed linen" mass
  beef mass
  bellows plural=bellows
  "belt tracking" mass
  "bend protection" mass
  bending mass
  "bending strength" mass
  benzine mass
  bile mass
  billiards mass
  "binary data" mass
  biodiversity mass
  biology mass
  biomass mass
  "black ice" mass
  blackmail mass
  bleach mass
  blindness mass
  blood mass
  "blood circulation" mass
  "blood pressure" mass
  "body protection" mass
  "boiler water" mass
  bonding mass
  bookkeeping mass
  boredom mass
  boron mass
  botany mass
  "bottom heat" mass
  brainwashing mass
  braking mass
  "braking power" mass
  brass mass
  bravery mass
  bread mass
  "breaking strength" mass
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
  "bubble formation" mass
  "bubble wrap" mass
  Buddhism mass
  buffering mass
  "building fabric" mass
  "building wiring" mass
  "bulky waste" mass
  bullying mass
  buoyancy mass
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
  "calibration law" mass
  "call answering" mass
  "call forwarding" mass
  "caller ID blocking" mass
  camaraderie mass
  "camera shake" mass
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
  "cardiac arrest" mass
  "care instructions" plural
  "care work" mass
  carelessness mass
  cargo mass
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
  "cell balancing" mass
  Celsius mass
  cement mass
  censorship mass
  centering mass
  "central heating" mass
  "central locking" mass
  "central lubrication" mass
  "chainsaw pants" plural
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
  "chemical resistance" mass
  chemistry mass
  chemotherapy mass
  chess mass
  child plural=children
  "child abuse" mass
  "child labor" mass
  "child's play" mass
  chipping mass
  chlorine mass
  cholesterol mass
  Christianity mass
  "Christmas Eve" mass
  chrome mass
  cinnamon mass
  "citric acid" mass
  "civil engineering" mass
  clamping mass
  clarity mass
  "classical music" mass
  clay mass
  cleaning mass
  "cleaning performance" mass
  "cleaning personnel" plural
  "cleaning work" mass
  cleanliness mass
  clergy mass
  "climate change" mass
  "climb milling" mass
  clipping mass
  clippings plural
  clocking mass
  "clockwise rotation" mass
  clothes plural
  clothing mass
  clover mass
  clutter mass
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
  cohesion mass
  "cold air" mass
  "cold water" mass
  colonialism mass
  color LABEL-FOLLOWS
  "color fidelity" mass
  "color rendering" mass
  "colored laundry" mass
  combination LABEL-FOLLOWS
  "combination pliers" plural
  "combustion air" mass
  commissioning mass
  "commissioning instructions" plural
  "common sense" mass
  "common-mode rejection" mass
  Communion mass
  communism mass
  compassion mass
  "compensation for pain and suffering" mass
  competitiveness mass
  compliance mass GENERIC
  "component placement" mass
  composure mass
  "compound interest" mass
  "compressed air" mass
  "compressive strength" mass
  "computer science" mass
  "computing power" mass
  concentrate mass
  concentricity mass
  concerns plural
  concrete mass
  concurrency mass
  condensate mass
  "condensate formation" mass
  condensation mass
  "condition monitoring" mass
  condolences plural
  confidentiality mass
  conformity mass
  confusion mass
  congratulations plural
  "connection setup" mass
  "connection work" mass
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
  "continued existence" mass
  continuity mass
  "continuous operation" mass
  "control engineering" mass
  "control technology" mass
  convening mass
  "conventional milling" mass
  "conversion work" mass
  "conveyed material" mass
  cookware mass
  cooling mass
  "cooling air" mass
  "cooling water" mass
  copper mass
  cork mass
  corn mass
  "corporate management" mass
  corps plural=corps
  correspondence mass
  corrosion mass
  "corrosion damage" mass
  "corrosion protection" mass
  "corrosion resistance" mass
  "corrugated cardboard" mass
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
  cracking mass
  craftsman plural=craftsmen
  "crease protection" mass
  creativity mass
  credentials plural
  credibility mass
  creditworthiness mass
  credo plural=credos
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
  "current limiting" mass
  curriculum plural=curricula
  custody mass
  "customer service" mass GENERIC
  customers plural
  customs plural
  cutlery mass
  "cutting performance" mass
  "cutting waste" mass
  cuttings plural
  "cycle life" mass
  cycling mass
  cynicism mass
  "damage to health" mass
  damages plural
  damping mass
  "dangerous goods legislation" mass
  darkness mass
  data mass
  "data retention" mass
  "data storage" mass
  daughter-in-law plural=daughters-in-law
  daylight mass
  death GENERIC
  debouncing mass
  debris mass
  debts plural
  debugging mass
  decay mass
  December PROPER-NOUN
  decency mass
  decision-making mass
  decommissioning mass
  decomposition mass
  decoupling mass
  "decoupling protection" mass
  decryption mass
  deduplication mass
  "deep discharge protection" mass
  "deep sleep" mass
  deer plural=deer
  "default behavior" mass
  "defrost water" mass
  defrosting mass
  degradability mass
  dehumidification mass
  delicates plural
  dementia mass
  democratization mass
  demography mass
  "denatured alcohol" mass
  "depth of field" mass
  derating mass
  desalination mass
  descaling mass
  despair mass
  deterrence mass
  "development aid" mass
  dew mass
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
  "direct sunlight" mass GENERIC
  "direct-on-line starting" mass
  dirt mass
  "dirty water" mass
  disarmament mass
  disassembly mass
  "discard criteria" plural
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
  "double heading" mass
  "double insulation" mass
  dough mass
  down mass
  drafts plural
  "drag and drop" mass
  drainage mass
  draining mass
  dressage mass
  "drinking water" mass
  "dripping water" mass
  "drive power" mass
  driving mass
  "driving safety" mass
  drowsiness mass
  "drug use" mass
  drums plural
  drunkenness mass
  "dry running" mass
  "dry-run protection" mass
  drying mass
  dryness mass
  drywall mass
  "drywall construction" mass
  durability mass
  dust mass
  "dust exposure" mass
  "dust extraction" mass
  "dust formation" mass
  "dust generation" mass
  "dust protection" mass
  "dust removal" mass
  Dutchman plural=Dutchmen
  dying mass
  dynamics mass
  earnings plural
  earth mass
  earthenware mass
  ease mass
  "ease of movement" mass
  "ease of use" mass
  ebony mass
  echo plural=echoes
  ecology mass
  "economic development" mass
  "economic growth" mass
  economics mass
  "edge protection" mass
  editing mass
  effectiveness mass
  efflorescence mass
  eighties plural
  "elder care" mass
  "election advertising" mass
  "electric heating" mass
  "electric mobility" mass
  "electrical engineering" mass
  "electrical isolation" mass
  "electrical work" mass
  electricity mass
  "electricity consumption" mass
  "electricity costs" plural
  electrolysis mass
  "electromagnetic compatibility" mass
  "electronic waste" mass
  electronics mass
  elegance mass
  "elevated mounting" mass
  elf plural=elves
  emancipation mass
  embers plural
  embrittlement mass
  EMC mass
  "emergency braking" mass
  "emergency lighting" mass
  "emergency lowering" mass
  "emergency operation" mass
  "emery paper" mass
  emigration mass
  empathy mass
  emphasis mass
  employment mass
  enamel mass
  encouragement mass
  encryption mass
  "end grain" mass
  "end of work" mass
  endurance mass
  "energy consumption" mass
  "energy efficiency" mass
  "energy recovery" mass
  enforcement mass
  "engine damage" mass
  engineering mass
  Englishman plural=Englishmen
  enjoyment mass
  enlightenment mass
  entertainment mass
  enthusiasm mass
  "entry into force" mass
  "environmental compatibility" mass
  "environmental damage" mass
  "environmental protection" mass GENERIC
  envy mass
  epilepsy mass
  "equal opportunity" mass
  "equal rights" plural
  "equal treatment" mass
  equipment mass
  "equipment damage" mass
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
  "exposure bracketing" mass
  "exposure to heat" mass
  "exposure to light" mass
  expression LABEL-FOLLOWS
  "external force" mass
  "extinguishing water" mass
  extremism mass
  "eye damage" mass
  "eye protection" mass
  eyesight mass
  "face protection" mass
  "factory farming" mass
  facts plural
  fainting mass
  "fall protection" mass
  fame mass
  "family life" mass
  farmland mass
  fascination mass
  fascism mass
  "fast charging" mass
  "fast food" mass
  father-in-law plural=fathers-in-law
  fatigue mass
  "fatigue strength" mass
  February PROPER-NOUN
  "federal police" plural
  federalism mass
  "feed water" mass
  felt mass
  femininity mass
  feminism mass
  fencing mass
  fertility mass
  "field weakening" mass
  figure REFERENCE
  "fill material" mass
  "fill water" mass
  filming mass
  filtration mass
  finances plural
  financing mass
  "fire protection" mass
  fireclay mass
  firefighting mass GENERIC
  firewood mass
  fireworks plural
  firmware mass
  fish plural=fish
  fisherman plural=fishermen
  fishing mass
  flair mass
  "flame monitoring" mass
  flammability mass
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
  foaming mass
  "focus tracking" mass
  focusing mass
  fog mass
  "folk music" mass
  folklore mass
  "food to be grilled" mass
  foot plural=feet
  "foot protection" mass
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
  "fraudulent intent" mass
  "free time" mass
  "freedom of expression" mass
  "freedom of movement" mass
  freestyle mass
  "freezer burn" mass
  freight mass
  "freight transport" mass
  Frenchman plural=Frenchmen
  Frenchwoman plural=Frenchwomen
  "fresh air" mass
  "fresh water" mass
  Friday PROPER-NOUN
  fries plural
  "frost damage" mass
  "frost formation" mass
  "frost protection" mass
  frostbite mass
  "frozen food" mass
  frustration mass
  "fuel consumption" mass
  fulfillment mass
  "full load operation" mass
  "full throttle" mass
  "full-time work" mass
  fun mass
  "functional reliability" mass
  funding mass
  furniture mass
  "further training" mass
  gallows plural=gallows
  "galvanic isolation" mass
  galvanizing mass
  gambling mass
  garbage mass
  "garbage data" mass
  "garden work" mass
  garlic mass
  "gas consumption" mass
  "gas generation" mass
  "gas heating" mass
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
  "gland packing" mass
  glare mass
  glasses plural
  glazing mass
  glitter mass
  globalization mass
  gloss mass
  glue mass
  glycol mass
  glyphosate mass
  gold mass
  goods plural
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
  "grinding work" mass
  "groove joint pliers" plural
  "ground coffee" mass
  "ground meat" mass
  "ground pork" mass
  grounding mass
  groundwater mass
  growth mass
  "guard locking" mass
  gums plural
  gymnastics mass
  gypsum mass
  hail mass
  hair mass
  half plural=halves
  "hand protection" mass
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
  "head protection" mass
  headphones plural
  headquarters plural
  headroom mass
  headscarf plural=headscarves
  health mass GENERIC
  "health insurance" mass
  "health protection" mass
  healthcare mass
  "hearing damage" mass
  "hearing loss" mass
  "hearing protection" mass
  heartache mass
  "heat buildup" mass
  "heat dissipation" mass
  "heat generation" mass
  "heat recovery" mass
  "heat resistance" mass
  "heat-shrink tubing" mass
  heating mass
  "heating oil" mass
  "heating water" mass
  heatstroke mass
  "heavy rain" mass
  helmsman plural=helmsmen
  helpfulness mass
  helplessness mass
  hemp mass
  henchman plural=henchmen
  heritage mass
  hero plural=heroes
  hertz plural=hertz
  "high availability" mass
  "high contrast" mass
  "high tech" mass
  "high-visibility clothing" mass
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
  "hot air" mass
  "hot water" mass
  "house arrest" mass
  "household waste" mass GENERIC
  housewife plural=housewives
  housework mass
  "housing construction" mass
  "human dignity" mass
  "human trafficking" mass
  humanism mass
  humanities plural
  humanity mass
  humidification mass
  humidity mass
  humility mass
  humor mass
  hunger mass
  "hydraulic balancing" mass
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
  "ice formation" mass
  "ice hockey" mass
  icing mass
  idealism mass
  ideas plural
  "ignition timing" mass
  ignorance mass
  illumination mass
  "image editing" mass
  immigration mass
  immortality mass
  "impact resistance" mass
  impatience mass
  imperialism mass
  importance mass
  impudence mass
  inattention mass
  incense mass
  incest mass
  "incitement to hatred" mass
  incompetence mass
  incomprehension mass
  "incorrect operation" mass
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
  inhalation mass
  "injection molding" mass
  innocence mass
  "input power" mass
  "inspection work" mass
  "installation instructions" plural
  "installation personnel" plural
  "installation work" mass
  instructions plural
  "instructions for use" plural
  "insulation monitoring" mass
  insurance mass
  "intake air" mass
  intelligence mass
  interference mass
  "interference immunity" mass
  "interference suppression" mass
  "interior lighting" mass
  "intermittent duty" mass
  "internal use" GENERIC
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
  itching mass
  ivory mass
  January PROPER-NOUN
  jealousy mass
  jewelry mass
  jitter mass
  journalism mass
  journeyman plural=journeymen
  jubilation mass
  Judaism mass
  July PROPER-NOUN
  June PROPER-NOUN
  justice mass
  "justified text" mass
  kerning mass
  kerosene mass
  "key bounce" mass
  kilohertz plural=kilohertz
  kindling mass
  kindness mass
  kitsch mass
  knife plural=knives
  "labor law" mass
  "lack of water" mass
  larva plural=larvae
  "laser radiation" mass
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
  "legal recourse" mass
  legionella plural=legionella
  "legionella protection" mass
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
  lightness mass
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
  "lip sync" mass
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
  "load securing" mass
  "load shedding" mass
  loading mass
  "local politics" mass
  "local transport" mass
  logging mass
  "login credentials" plural
  logistics mass
  logs plural
  loneliness mass
  "long-distance transport" mass
  "long-term care insurance" mass
  loot mass
  "loss of control" mass
  lowercase mass
  lubrication mass
  luck mass
  luggage mass
  lux plural=lux
  luxury mass
  "machine damage" mass
  "machine safety" mass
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
  "maintenance instructions" plural
  "maintenance personnel" plural
  "maintenance work" mass
  "make-up water" mass
  malice mass
  "malicious code" mass
  malt mass
  malware mass
  man plural=men
  manslaughter mass
  "manual work" mass
  manure mass
  marble mass
  March PROPER-NOUN
  marijuana mass
  marketing mass
  "martial arts" plural
  Marxism mass
  masculinity mass
  masonry mass
  "mass storage" mass
  "material damage" mass
  "material removal" mass
  math mass
  mathematics mass
  matrix plural=matrices
  "matrix metering" mass
  "maximum power" mass
  May PROPER-NOUN
  meals plural
  means plural=means
  measles mass
  "measurement technology" mass
  meat mass
  "mechanical engineering" mass
  media plural
  "media literacy" mass
  "media playback" mass
  "medical attention" mass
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
  "microwave power" mass
  "microwave radio" mass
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
  mining mass GENERIC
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
  "moisture damage" mass
  mold mass
  "mold formation" mass
  momentum mass
  monarch plural=monarchs
  Monday PROPER-NOUN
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
  "motor power" mass
  "motor protection" mass
  mouse plural=mice
  mucus mass
  mud mass
  mulch mass
  "mulled wine" mass
  "multi-shift operation" mass
  multi-tenancy mass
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
  "network coverage" mass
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
  "noise cancellation" mass
  "noise exposure" mass
  "noise generation" mass
  "noise protection" mass
  non-observance mass
  non-use mass
  nonsense mass
  "normal operation" mass
  normality mass
  nostalgia mass
  November PROPER-NOUN
  "nuclear energy" mass
  "nuclear power" mass
  "nuclear waste" mass
  nudity mass
  number LABEL-FOLLOWS
  numbness mass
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
  October PROPER-NOUN
  "odor formation" mass
  "off-grid operation" mass
  "office hours" plural
  offsetting mass
  offspring mass
  "oil consumption" mass
  "oil heating" mass
  "old-age poverty" mass
  oligarch plural=oligarchs
  "olive oil" mass
  Olympics plural
  "oncoming traffic" mass
  "opening hours" plural
  openness mass
  "operating instructions" plural
  "operating personnel" plural
  "operational readiness" mass
  "operational safety" mass
  optics plural
  optimism mass
  "optional accessories" plural
  "optional equipment" mass
  orchestration mass
  "original accessories" plural
  "original operating instructions" plural
  "original packaging" mass
  orthopedics mass
  "outer packaging" mass
  outrage mass
  "outside air" mass
  "outside line access" mass
  outskirts plural
  "overcharge protection" mass
  overcharging mass
  overcoming mass
  "overcurrent protection" mass
  overexertion mass
  "overflow protection" mass
  overhead mass
  overheating mass
  "overheating protection" mass
  "overload protection" mass
  overloading mass
  oversize mass
  overstretching mass
  "overtemperature protection" mass
  ox plural=oxen
  oxygen mass
  "oxyhydrogen gas" mass
  ozone mass
  "package management" mass
  packaging mass
  padding mass
  "paint damage" mass
  "paint dynamics" plural
  paintwork mass
  pajamas plural
  "pan detection" mass
  paneling mass
  panic mass
  panties plural
  pants plural
  paperwork mass
  "parallel operation" mass
  "parchment paper" mass
  "parental leave" mass
  parenthesis plural=parentheses
  parents plural
  parsley mass
  "part-time work" mass
  "partial load operation" mass
  "partly completed machinery" mass
  "passenger transport" mass
  passerby plural=passersby
  "pastoral care" mass
  pastries plural
  pathos mass
  patience mass
  patriarch plural=patriarchs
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
  "perimeter protection" mass
  peripherals plural
  persistence mass
  person plural=people
  "personal details" plural
  "personal protection" mass
  "personal protective equipment" mass
  "personal responsibility" mass
  "personal safety" mass
  personnel mass plural
  petroleum mass
  "phantom power" mass
  phenomenon plural=phenomena
  philology mass
  phishing mass
  photovoltaics mass
  physics mass
  physiology mass
  "piece goods" plural
  pincers plural
  piping mass
  pitting mass
  pity mass
  planning mass
  plaster mass
  "plastic wrap" mass
  platinum mass
  pliers plural
  plywood mass
  pneumonia mass
  "pocket money" mass
  poetry mass
  "pointer arithmetic" mass
  poisoning mass
  police plural
  "police headquarters" plural
  "police violence" mass
  "political science" mass
  pollen mass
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
  portability mass
  position LABEL-FOLLOWS
  "positive feedback" mass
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
  precipitation mass
  "preliminary work" mass
  preservation mass
  "pressure equalization" mass
  "pressure maintenance" mass
  "pressure monitoring" mass
  "pressure relief" mass
  "pretrial detention" mass
  prevention mass
  pricing mass
  pride mass
  "primary air" mass
  "printed matter" mass
  printing mass
  "prior notice" mass
  privacy mass
  "private mobile radio" mass
  "private property" mass
  "prize money" mass
  probation mass
  proceeds plural
  processing mass
  "product safety" mass
  productivity mass
  "professional experience" mass
  professionalism mass
  programming mass
  progress mass
  propane mass
  "proper functioning" mass
  "property damage" mass
  prophylaxis mass
  propulsion mass
  prose mass
  prosperity mass
  "protective clothing" mass
  "protective equipment" mass
  "protective grounding" mass
  "protective work clothing" mass
  Protestantism mass
  "pruning shears" plural
  psychiatry mass
  psychoanalysis mass
  psychology mass
  psychosis plural=psychoses
  puberty mass
  "public relations" plural
  pulp mass
  punctuality mass
  punctuation mass
  "purchasing power" mass
  purity mass
  putty mass
  pyrolysis mass
  "qualified electrical personnel" plural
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
  RAM mass
  randomness mass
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
  recycling mass GENERIC
  redness mass
  refactoring mass
  refilling mass
  "refrigerated food" mass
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
  "repair instructions" plural
  "repair work" mass
  repeatability mass
  reporting mass
  research mass
  "residual heat" mass
  "residual moisture" mass
  "residual waste" mass
  "residual water" mass
  resilience mass
  resizing mass
  "respiratory arrest" mass
  "respiratory protection" mass
  "response monitoring" mass
  "restart protection" mass
  restraint mass
  result LABEL-FOLLOWS
  retail mass
  retaliation mass
  retention mass
  "retention of title" mass
  "retirement planning" mass
  revenge mass
  reverb mass
  reverberation mass
  "reverse polarity" mass
  "reverse polarity protection" mass
  rhetoric mass
  rice mass
  riffraff mass
  "right of way" mass
  "right-wing extremism" mass
  rigidity mass
  "rinse aid" mass
  "rinsing water" mass
  rioting mass
  "road safety" mass
  "road salt" mass
  "road traffic" mass GENERIC
  "roadside assistance" mass
  roaming mass
  "rock music" mass
  romanticism mass
  "room air" mass
  "room temperature" GENERIC
  rosin mass
  roughness mass
  routing mass
  rubber mass
  rubble mass
  "rule of law" mass
  "rules of procedure" plural
  runner-up plural=runners-up
  "running gear" mass
  "running water" mass
  runout mass
  rust mass
  "rust formation" mass
  "rust protection" mass
  sadness mass
  "safe isolation" mass
  safeguarding mass
  safety mass GENERIC
  "safety goggles" plural
  sag mass
  saleswoman plural=saleswomen
  salmon plural=salmon
  "salt water" mass
  sampling mass
  sand mass
  "sanding dust" mass
  sandpaper mass
  sarcasm mass
  satisfaction mass
  Saturday PROPER-NOUN
  sauerkraut mass
  sawdust mass
  scalability mass
  "scald protection" mass
  scarf plural=scarves
  scatter mass
  scenery mass
  schizophrenia mass
  "school days" plural
  schooling mass
  scissors plural
  sclerosis mass
  scorn mass
  "scouring cream" mass
  scrap mass
  "scrap metal" mass
  scrapping mass
  scripting mass
  scrolling mass
  scum mass
  "seal water" mass
  "seat heating" mass
  "secondary air" mass
  section REFERENCE
  seepage mass
  selectivity mass
  self-cleaning mass
  self-confidence mass
  self-consumption mass
  self-defense mass
  self-determination mass
  self-discharge mass
  self-esteem mass
  self-government mass
  self-heating mass
  self-noise mass
  self-sufficiency mass
  selfishness mass
  semantics mass
  sensors plural
  sensuality mass
  "separation of powers" mass
  September PROPER-NOUN
  series plural=series
  seriousness mass
  "service instructions" plural
  "service personnel" plural
  "service water" mass
  "service work" mass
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
  "shift operation" mass
  "shock resistance" mass
  "short-circuit protection" mass
  "short-circuit strength" mass
  "short-time duty" mass
  shortcut LABEL-FOLLOWS
  "shortness of breath" mass
  shouting mass
  "shredded material" mass
  shredding mass
  shrinkage mass
  "shutter priority" mass
  siblings plural
  signage mass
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
  "skin protection" mass
  slag mass
  slander mass
  slavery mass
  sleep mass
  slip mass
  "slow motion" mass
  sludge mass
  "small and medium-sized businesses" plural
  "small capitals" plural
  "small talk" mass
  smoke mass
  "smoke extraction" mass
  "smoke generation" mass
  "smooth running" mass
  smoothing mass
  snow mass
  soap mass
  "soapy water" mass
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
  "solder fumes" plural
  soldering mass
  solidarity mass
  solubility mass
  son-in-law plural=sons-in-law
  soot mass
  "soot buildup" mass
  "sound insulation" mass
  "sound power" mass
  "sound reinforcement" mass
  soy mass
  "space heating" mass
  "space travel" mass
  spam mass
  "spark suppression" mass
  sparking mass
  species plural=species
  "species protection" mass
  spectrum plural=spectra
  "speed monitoring" mass
  spelling mass
  sperm mass
  spinach mass
  spirituality mass
  "splash water" mass
  "splash water protection" mass
  splendor mass
  spoilage mass
  spokeswoman plural=spokeswomen
  "spot metering" mass
  spouses plural
  stability mass
  staff mass
  "stainless steel" mass
  stamina mass
  "standard equipment" mass
  standby mass GENERIC
  standing mass GENERIC
  "standstill monitoring" mass
  "star-delta starting" mass
  "start of work" mass
  "state security" mass
  statesman plural=statesmen
  statics mass
  statistics mass
  stdout mass
  steam mass
  "steam formation" mass
  steel mass
  "steel wool" mass
  steering mass
  stiffness mass
  stimulus plural=stimuli
  "stoppage time" mass
  stranding mass
  strangulation mass
  strapping mass
  streaming mass
  string LABEL-FOLLOWS
  stringing mass
  "structural steel" mass
  studies plural
  stuff mass
  "subsequent performance" mass
  suction mass
  "suction power" mass
  suffering mass
  suffocation mass
  sugar mass
  suitability mass
  sulfation mass
  sulfur mass
  "sun protection" mass
  Sunday PROPER-NOUN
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
  "surplus charging" mass
  surroundings plural
  sustainability mass
  "swap space" mass
  swapping mass
  "swim trunks" plural
  switchgear mass
  symbiosis plural=symbioses
  symbolism mass
  synthesis plural=syntheses
  "system damage" mass
  table REFERENCE
  talk mass
  tampering mass
  tantalum mass
  "tap water" mass
  "tax evasion" mass
  "tax law" mass
  taxation mass
  "tear resistance" mass
  "technical literature" mass
  "technical support" mass GENERIC
  telecontrol mass
  telemetry mass
  teletext mass
  television mass
  "temperature monitoring" mass
  "temperature resistance" mass
  tenderness mass
  tennis mass
  term LABEL-FOLLOWS
  "terminal grease" mass
  "terms and conditions" plural
  terror mass
  terrorism mass
  "test coverage" mass
  testosterone mass
  text LABEL-FOLLOWS
  "theft protection" mass
  "thermal conductivity" mass
  "thermal insulation" mass
  thermography mass
  thesis plural=theses
  thief plural=thieves
  thirst mass
  throughput mass
  thunder mass
  Thursday PROPER-NOUN
  tightening mass
  tightness mass
  tights plural
  "tilt protection" mass
  "time required" mass
  "time travel" mass
  timing mass
  tin mass
  "tin snips" plural
  "tire damage" mass
  tires plural
  titanium mass
  title LABEL-FOLLOWS
  tobacco mass
  "toilet paper" mass
  toleration mass
  tomato plural=tomatoes
  tooth plural=teeth
  toothpaste mass
  "top heat" mass
  topicality mass
  torsion mass
  torture mass
  "total harmonic distortion" mass
  "total power" mass
  "touch protection" mass
  toughness mass
  tourism mass
  toxicity mass
  "trace heating" mass
  traceability mass
  "track and field" mass
  tracking mass
  "tracking resistance" mass
  traction mass
  traffic mass
  "trailer operation" mass
  "trailing-edge phase control" mass
  training mass
  "tramp oil" mass
  "transformer-rated metering" mass
  "transmission damage" mass
  "transport damage" mass
  "transport equipment" mass
  "transport packaging" mass
  transportation mass
  "travel costs" plural
  "trial operation" mass
  "trickle charging" mass
  triggering mass
  tripping mass
  tropics plural
  trouble mass
  troubleshooting mass
  trout plural=trout
  tuberculosis mass
  Tuesday PROPER-NOUN
  tuna mass
  tungsten mass
  turbidity mass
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
  unconsciousness mass
  uncoupling mass
  "underbody protection" mass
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
  "use of force" mass
  "used oil" mass
  user LABEL-FOLLOWS
  "UV resistance" mass
  value LABEL-FOLLOWS
  "value creation" mass
  vandalism mass
  vanilla mass
  vegetables plural
  vegetation mass
  "velocity sensitivity" mass
  veneration mass
  ventilation mass
  venting mass
  "ventricular fibrillation" mass
  verdigris mass
  vermin mass
  versatility mass
  version LABEL-FOLLOWS
  "version control" mass
  versioning mass
  "vibration exposure" mass
  "vibration resistance" mass
  "video surveillance" mass
  vignetting mass
  vigor mass
  vinegar mass
  violence mass
  virtualization mass
  visibility mass
  viticulture mass
  "vocational training" mass
  "voice control" mass
  volcano plural=volcanoes
  "voltage monitoring" mass
  vomiting mass
  vortex plural=vortices
  "wall mounting" mass
  warfare mass
  "warm air" mass
  "wash water" mass
  "washer fluid" mass
  waste mass
  "waste glass" mass
  "waste heat" mass
  "waste paper" mass
  "waste separation" mass
  "waste toner" mass
  wastewater mass
  "water consumption" mass
  "water damage" mass
  "water hammer" mass
  "water hardness" mass
  "water heating" mass
  "water solubility" mass
  "water vapor" mass
  "wave soldering" mass
  wax mass
  wealth mass
  wear mass
  "wear resistance" mass
  weather mass
  "weather protection" mass
  "weather resistance" mass
  Wednesday PROPER-NOUN
  weeds plural
  "weld metal" mass
  "weld spatter" mass
  "welding fumes" plural
  "welding work" mass
  welfare mass
  "well water" mass
  well-being mass
  wellness mass
  wheat mass
  whereabouts plural
  wholesale mass
  Wi-Fi mass
  wife plural=wives
  wildlife mass
  "wind power" mass
  "Winter Games" plural
  "wire break monitoring" mass
  "wire burnback" mass
  wiring mass
  wisdom mass
  wolf plural=wolves
  woman plural=women
  word LABEL-FOLLOWS
  "word processing" mass
  "work area safety" mass
  "work clothing" mass
  "work equipment" mass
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
