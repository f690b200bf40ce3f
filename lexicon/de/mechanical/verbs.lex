words V weak
  ab|stürzen sein
  beanspruchen acc PF=auf
  ein|rücken acc
  fahren strong sein acc PF=auf
  senken acc refl PF=auf
  spannen acc
  um|formen acc
  verfahren strong sein acc refl
  zu|stellen acc dat
