words V verb
  acknowledge UN-TAKING
  allow DITRANSITIVE ENABLING SELF-TAKING
  approve UN-TAKING
  arise past=arose participle=arisen
  ask DITRANSITIVE SELF-TAKING
  assign UN-TAKING
  authenticate SELF-TAKING
  authorize UN-TAKING
  avoid ING-TAKING
  awake past=awoke participle=awoken
  bear past=bore participle=borne
  beat past=beat participle=beaten
  become past=became participle=become
  begin past=began participle=begun
  bend past=bent
  bet past=bet
  bid past=bid
  bind past=bound
  bite past=bit participle=bitten
  blame SELF-TAKING
  bleed past=bled
  blow past=blew participle=blown
  boil INCHOATIVE
  break past=broke participle=broken
  breed past=bred
  bring past=brought DITRANSITIVE
  broadcast past=broadcast
  build past=built
  burn SELF-TAKING
  burst past=burst
  buy past=bought
  call SELF-TAKING
  cast past=cast
  catch past=caught
  change UN-TAKING
  charge ONGOING
  choose past=chose participle=chosen
  cling past=clung
  comb SELF-TAKING
  come past=came participle=come INCHOATIVE
  connect UN-TAKING
  consider ING-TAKING SELF-TAKING
  convince SELF-TAKING
  cool INCHOATIVE
  cost past=cost DITRANSITIVE
  countersink past=countersank participle=countersunk
  creep past=crept
  cure INCHOATIVE
  cut past=cut SELF-TAKING
  deal past=dealt
  defend SELF-TAKING
  define UN-TAKING
  deny DITRANSITIVE
  describe SELF-TAKING
  dig past=dug
  do past=did participle=done
  drain INCHOATIVE
  draw past=drew participle=drawn
  dress SELF-TAKING
  drink past=drank participle=drunk
  drip INCHOATIVE
  drive past=drove participle=driven ONGOING
  drop INCHOATIVE
  dry INCHOATIVE
  eat past=ate participle=eaten
  enable ENABLING
  encrypt UN-TAKING
  engage INCHOATIVE
  enjoy ING-TAKING SELF-TAKING
  escape INCHOATIVE
  expose SELF-TAKING
  express SELF-TAKING
  fall past=fell participle=fallen INCHOATIVE
  familiarize SELF-TAKING
  feed past=fed
  feel past=felt
  fight past=fought
  find past=found SELF-TAKING
  finish ING-TAKING
  flash ONGOING INCHOATIVE
  flee past=fled
  fling past=flung
  fly past=flew participle=flown
  forbid past=forbade participle=forbidden
  forecast past=forecast
  foresee past=foresaw participle=foreseen
  forget past=forgot participle=forgotten
  forgive past=forgave participle=forgiven
  format UN-TAKING
  freeze past=froze participle=frozen INCHOATIVE
  get past=got
  give past=gave participle=given DITRANSITIVE
  go past=went participle=gone INCHOATIVE
  grant DITRANSITIVE
  grind past=ground
  ground UN-TAKING
  grow past=grew participle=grown
  hang past=hung
  harden INCHOATIVE
  hate SELF-TAKING
  have third=has past=had
  hear past=heard
  help SELF-TAKING
  hide past=hid participle=hidden
  hit past=hit
  hold past=held
  hurt past=hurt SELF-TAKING
  identify SELF-TAKING
  idle INCHOATIVE
  inform SELF-TAKING
  injure SELF-TAKING
  input past=input
  insulate UN-TAKING
  introduce SELF-TAKING
  involve ING-TAKING
  keep past=kept ING-TAKING
  kidnap past=kidnapped participle=kidnapped
  kill SELF-TAKING
  kneel past=knelt
  know past=knew participle=known
  lay past=laid
  lead past=led
  leave past=left
  lend past=lent DITRANSITIVE
  let past=let
  lie past=lay participle=lain
  light past=lit
  load ONGOING
  lose past=lost
  love SELF-TAKING
  make past=made
  mean past=meant
  meet past=met
  mislead past=misled
  mistake past=mistook participle=mistaken
  misunderstand past=misunderstood
  move ONGOING
  need UN-TAKING
  offer DITRANSITIVE
  offset past=offset
  operate ONGOING
  outdo past=outdid participle=outdone
  output past=output
  overcome past=overcame participle=overcome
  overdo past=overdid participle=overdone
  overhear past=overheard
  overlay past=overlaid
  override past=overrode participle=overridden
  overrun past=overran participle=overrun
  oversee past=oversaw participle=overseen
  overshoot past=overshot
  overpay past=overpaid
  oversleep past=overslept
  overtake past=overtook participle=overtaken
  overwrite past=overwrote participle=overwritten
  owe DITRANSITIVE
  pay past=paid DITRANSITIVE
  permit DITRANSITIVE ENABLING
  play INCHOATIVE ONGOING
  practice ING-TAKING
  preset past=preset
  prevent ING-TAKING
  print ONGOING
  promise DITRANSITIVE
  protect SELF-TAKING UN-TAKING
  prove SELF-TAKING
  put past=put
  quit past=quit
  read past=read UN-TAKING
  rebuild past=rebuilt
  recommend ING-TAKING
  redo past=redid participle=redone
  redraw past=redrew participle=redrawn
  refreeze past=refroze participle=refrozen
  register UN-TAKING
  regrind past=reground
  repay past=repaid
  repeat SELF-TAKING
  reread past=reread
  rerun past=reran participle=rerun
  resell past=resold
  resend past=resent
  reset past=reset
  rest INCHOATIVE
  rethink past=rethought
  rewind past=rewound
  rewrite past=rewrote participle=rewritten
  rid past=rid
  ride past=rode participle=ridden
  ring past=rang participle=rung
  rise past=rose participle=risen
  risk ING-TAKING
  rotate ONGOING
  run past=ran participle=run INCHOATIVE ONGOING
  save DITRANSITIVE UN-TAKING
  say past=said
  scratch SELF-TAKING
  secure UN-TAKING
  see past=saw participle=seen SELF-TAKING
  seek past=sought
  select UN-TAKING
  sell past=sold
  send past=sent DITRANSITIVE
  set past=set
  settle INCHOATIVE
  sew past=sewed participle=sewn
  shake past=shook participle=shaken
  shave SELF-TAKING
  shed past=shed
  shield UN-TAKING
  shine past=shone
  shoot past=shot
  show past=showed participle=shown DITRANSITIVE
  shrink past=shrank participle=shrunk
  shut past=shut
  sing past=sang participle=sung
  sink past=sank participle=sunk INCHOATIVE
  sit past=sat
  sleep past=slept INCHOATIVE
  slide past=slid
  sling past=slung
  slit past=slit
  snap INCHOATIVE
  soak INCHOATIVE
  speak past=spoke participle=spoken
  speed past=sped
  spend past=spent
  spin past=spun
  spit past=spat
  split past=split
  spread past=spread
  spring past=sprang participle=sprung
  stand past=stood INCHOATIVE
  steal past=stole participle=stolen
  stick past=stuck
  sting past=stung
  stink past=stank participle=stunk
  stop ING-TAKING
  strike past=struck
  strive past=strove participle=striven
  suggest ING-TAKING
  support UN-TAKING
  swear past=swore participle=sworn
  sweep past=swept
  swell past=swelled participle=swollen
  swim past=swam participle=swum
  swing past=swung
  take past=took participle=taken
  teach past=taught DITRANSITIVE SELF-TAKING
  tear past=tore participle=torn
  tell past=told DITRANSITIVE
  test UN-TAKING
  thaw INCHOATIVE
  think past=thought
  throw past=threw participle=thrown
  thrust past=thrust
  train UN-TAKING
  tread past=trod participle=trodden
  treat SELF-TAKING UN-TAKING
  turn ONGOING
  undergo past=underwent participle=undergone
  underlie past=underlay participle=underlain
  understand past=understood
  undertake past=undertook participle=undertaken
  undo past=undid participle=undone
  unwind past=unwound
  uphold past=upheld
  upset past=upset
  use ONGOING UN-TAKING
  wait INCHOATIVE ONGOING
  wake past=woke participle=woken
  warm INCHOATIVE
  wash SELF-TAKING
  wear past=wore participle=worn
  weave past=wove participle=woven
  weep past=wept
  win past=won
  wind past=wound
  wish DITRANSITIVE
  withdraw past=withdrew participle=withdrawn
  withhold past=withheld
  withstand past=withstood
  work INCHOATIVE ONGOING
  wring past=wrung
  write past=wrote participle=written

words V
  be conjugation-of-be HELPING

words AUX HELPING
  be conjugation-of-be
  do verb past=did participle=done
  have verb third=has past=had

words AUX modal HELPING DEFECTIVE
  can past=could
  may past=might
  must
  should
  will past=would
  would
