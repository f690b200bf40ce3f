words V weak
  an|klicken acc human
  aus|grauen acc
  booten acc PF=von
  deklarieren acc PF=als
  doppelklicken acc human PF=auf
  duplizieren acc
  durch|streichen strong acc
  editieren acc
  ein|betten acc PF=in
  entsättigen acc
  exportieren acc PF=als/in/nach
  extrahieren acc PF=aus
  formatieren acc
  gruppieren acc PF=nach
  importieren acc PF=aus/in
  indizieren acc
  instanziieren acc
  kacheln acc
  klicken acc human PF=auf
  klonen acc
  kompilieren acc
  konvertieren acc PF=in/nach
  kopieren acc
  mounten acc
  partitionieren acc
  portieren acc
  radieren acc
  redigieren acc
  rekonfigurieren acc
  signieren acc
  skalieren acc
  tief|stellen acc
  um|benennen strong acc PF=in
  um|brechen strong acc
  unterstreichen strong acc
  weich|zeichnen acc
  zurück|geben strong acc dat clause
  zurück|liefern acc
