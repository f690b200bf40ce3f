; Words whose translation depends on the construction around them. Model-written.

transfers ADV module=variants
  gerne = gern

; Head switching: see transfer_grammar/en/head-switching.rules.
transfers ADV
  gern [SWITCH=OFFERED] [not ADVL] = like to {V SWITCH=NEW-HEAD}
  gern [SWITCH=OFFERED] [not ADVL] [^ADVL:@obliging-verbs] = be happy to {V SWITCH=NEW-HEAD}
  gern [SWITCH=UNDER-MODAL] [not ADVL] = ""
  gern ADVL:sehr [SWITCH=OFFERED] = love to {V SWITCH=NEW-HEAD}
  lieber [SWITCH=OFFERED] [not ADVL] = prefer to {V SWITCH=NEW-HEAD}
  ungern = reluctantly
  ungern [SWITCH=OFFERED] [not ADVL] [^ADVL:X] [not X.NEG] = like to {V SWITCH=NEW-HEAD POL=NEGATIVE}

transfers A
  echt [USE=ADVERB] [DG=POSITIVE] [^ADVL:@V] = really {ADV SLOT=MID}
  schlecht [USE=ADVERB] [DG=POSITIVE] [^ADVL:X] [X:@suiting-verbs] [not X.NEG] = good {SWITCH=LITOTES}

transfers N
  Termin [^OBJ:@appointment-verbs] = appointment
  Termin [^OBJ:@date-verbs] = date

transfers V
  passen IOBJ:X = suit OBJ:X
  passen bei:X [X:@PERSON/@PERSONAL/@POLITE] = suit OBJ:X
  schwimmen [SUBJ:@PERSON/@PERSONAL/@POLITE/@NAME] = swim

; Bare codes: see transfer_grammar/en/codes.rules.
transfers V
  auf|rufen [OBJ:@WEB-ADDRESS] = visit
  betätigen [OBJ:@KEYSTROKE] = press
  übergeben [OBJ:@PROGRAM-OPTION] = pass

transfers PREP
  auf [GC=DAT] [OBJ:@WEB-ADDRESS] = at
  nach [OBJ:@LOCATOR] = to
  unter [OBJ:@FOLDER-PATH] = in
  unter [OBJ:@WEB-ADDRESS/@MAIL-ADDRESS] = at
