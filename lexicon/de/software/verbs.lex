words V weak
  tief|stellen acc
