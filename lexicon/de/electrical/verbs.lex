words V weak
  ab|gleichen strong acc PF=mit
  ab|isolieren acc
  ab|klemmen acc PF=von
  ab|leiten acc refl PF=aus/von
  an|klemmen acc PF=an
  an|sprechen strong acc PF=auf
  auf|legen acc
  belegen acc clause
  brücken acc
  durch|brennen strong sein
  durch|schleifen acc
  ein|speisen acc PF=in
  erden acc refl
  erregen acc
  frei|schalten acc
  kurz|schließen strong acc
  löten acc PF=an
  speisen acc PF=aus
  stören acc
  verdrahten acc PF=mit
  verstärken acc refl
