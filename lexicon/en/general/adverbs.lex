words ADV
  accordingly SET-OFF
  admittedly SET-OFF
  "after all" SET-OFF
  all MID
  "all in all" SET-OFF
  almost MID
  already MID
  also MID SET-OFF
  always MID SET-OFF
  amazingly SET-OFF
  "among other things" SET-OFF
  "and so on" SET-OFF
  "and vice versa" SET-OFF
  anyway SET-OFF
  apparently SET-OFF
  "as a precaution" SET-OFF
  "as a result" SET-OFF
  "as already mentioned" SET-OFF
  "as expected" SET-OFF
  "as far as possible" SET-OFF
  "as is well known" SET-OFF
  "as it were" SET-OFF
  "as mentioned above" SET-OFF
  "at best" SET-OFF
  "at first glance" SET-OFF
  "at most" SET-OFF
  "at once"
  "at worst" SET-OFF
  basically SET-OFF
  "by no means" MID
  "by the way" SET-OFF
  certainly MID SET-OFF
  commonly MID
  completely MID
  consequently SET-OFF
  consistently MID
  constantly MID
  currently MID
  "despite everything" SET-OFF
  e.g. SET-OFF
  essentially MID
  etc. SET-OFF
  even MID
  ever MID
  first MID SET-OFF
  "for all I care" SET-OFF
  "for example" SET-OFF
  "for my part" SET-OFF
  "for safety reasons" SET-OFF
  "for simplicity" SET-OFF
  "for some reason" SET-OFF
  "for the sake of completeness" SET-OFF
  "for this" SET-OFF
  "for this purpose" SET-OFF
  "for this reason" SET-OFF
  formerly MID
  fortunately SET-OFF
  frequently MID
  "from experience" SET-OFF
  furthermore SET-OFF
  generally MID
  gladly MID
  hardly MID
  hopefully SET-OFF
  however SET-OFF
  ideally SET-OFF
  "if applicable" SET-OFF
  "if desired" SET-OFF
  "if in doubt" SET-OFF
  "if necessary" SET-OFF
  "if possible" SET-OFF
  "if present" SET-OFF
  "in a sense" SET-OFF
  "in addition" SET-OFF
  "in all likelihood" SET-OFF
  "in an emergency" SET-OFF
  "in any case" SET-OFF
  "in both cases" SET-OFF
  "in comparison" SET-OFF
  "in contrast" SET-OFF
  "in doing so" LATE SET-OFF
  "in each case" SET-OFF
  "in extreme cases" SET-OFF
  "in individual cases" SET-OFF
  "in my opinion" SET-OFF
  "in no way" MID
  "in other words" SET-OFF
  "in practice" SET-OFF
  "in principle" SET-OFF
  "in reality" SET-OFF
  "in retrospect" SET-OFF
  "in return" SET-OFF
  "in short" SET-OFF
  "in summary" SET-OFF
  "in the event of a fault" SET-OFF
  "in the event of an error" SET-OFF
  "in the event of damage" SET-OFF
  "in the event of danger" SET-OFF
  "in the event of fire" SET-OFF
  "in the worst case" SET-OFF
  "in this case" SET-OFF
  "in this context" SET-OFF
  "in this regard" SET-OFF
  "in this respect" SET-OFF
  "in this way" SET-OFF
  "in turn" SET-OFF
  incorrectly MID SET-OFF
  indeed SET-OFF
  inevitably MID
  instead SET-OFF
  interestingly SET-OFF
  just MID
  "just no longer" MID
  kindly MID SET-OFF
  knowingly MID
  largely MID
  last MID
  logically SET-OFF
  "long since" MID
  mainly MID
  merely MID
  "mind you" SET-OFF
  mistakenly MID SET-OFF
  "more precisely" SET-OFF
  moreover SET-OFF
  "most likely" MID SET-OFF
  mostly MID
  namely SET-OFF
  necessarily MID SET-OFF
  never MID
  "never again" MID
  nevertheless SET-OFF
  "no longer" MID
  normally MID
  now MID
  occasionally MID
  "of course" SET-OFF
  often MID
  "on the contrary" SET-OFF
  "on the one hand" SET-OFF
  "on the other hand" SET-OFF
  "on the whole" SET-OFF
  once MID
  only MID
  optionally MID
  "or similar" SET-OFF
  otherwise SET-OFF MID
  partly MID
  perhaps SET-OFF
  please MID
  possibly MID SET-OFF
  preferably MID SET-OFF
  previously MID
  primarily MID
  probably MID SET-OFF
  rather MID SET-OFF
  really MID
  recently MID
  rightly MID
  safely MID
  second SET-OFF
  secretly MID
  simply MID
  "so to speak" SET-OFF
  sometimes MID
  specially MID
  still MID
  strangely SET-OFF
  "strictly speaking" SET-OFF
  surprisingly SET-OFF
  "thank God" SET-OFF
  then MID
  therefore MID SET-OFF
  third SET-OFF
  thus MID SET-OFF
  "to be honest" SET-OFF
  "to be on the safe side" SET-OFF
  "to do this" SET-OFF
  truly MID SET-OFF
  typically MID
  ultimately MID SET-OFF
  "under certain circumstances" SET-OFF
  "under no circumstances" MID
  understandably SET-OFF
  undoubtedly MID SET-OFF
  unfortunately SET-OFF
  "unless otherwise specified" SET-OFF
  usually MID SET-OFF
  virtually MID SET-OFF
  well SET-OFF
  "with this" SET-OFF
  "without doubt" SET-OFF
  wrongly MID
  yesterday BYGONE
