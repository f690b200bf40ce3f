; Pronouns. "da-" and "wo-" are the pronouns inside "darauf" and "worauf".

words PRON
  Sie personal POLITE PL P3 dative=Ihnen
  all der-word INDEPENDENT PL P3 score=-2.5
  ander der-word INDEPENDENT PL P3 score=-2.5
  alles INDEPENDENT SG P3 NEUT CA=NOM/ACC
  allem INDEPENDENT SG P3 NEUT CA=DAT score=-1
  beid der-word INDEPENDENT PL P3 score=-1.5
  beides INDEPENDENT SG P3 NEUT CA=NOM/ACC
  "da-" DA P3 CA=DAT/ACC REF=HE/SHE/IT/THEY
  das DEMONSTRATIVE SG P3 NEUT CA=NOM/ACC score=-1.6
  das DEMONSTRATIVE PL P3 CA=NOM score=-2.5
  dem DEMONSTRATIVE SG P3 NEUT CA=DAT score=-3
  denen DEMONSTRATIVE PL P3 CA=DAT score=-3
  der relative INDEPENDENT P3 WH=RELATIVE
  derjenige article-compound DEMONSTRATIVE P3 score=-1
  derselbe article-compound INDEPENDENT P3 score=-1.5
  die DEMONSTRATIVE P3 CA=NOM/ACC score=-5.5
  dies DEMONSTRATIVE SG P3 NEUT CA=NOM/ACC
  dies DEMONSTRATIVE PL P3 CA=NOM score=-1.5
  dies referring DEMONSTRATIVE P3 score=-1.5
  du personal PERSONAL SG P2 accusative=dich dative=dir
  einander INDEPENDENT PL P3 CA=DAT/ACC
  einer der-word INDEPENDENT SG P3 stem=ein score=-2.5
  einig der-word INDEPENDENT PL P3 score=-1.5
  eins INDEPENDENT SG P3 NEUT CA=NOM/ACC
  er personal PERSONAL SG P3 HE accusative=ihn dative=ihm
  Ersteres INDEPENDENT SG P3 NEUT CA=NOM/ACC
  ihm PERSONAL SG P3 CA=DAT REF=HE/IT score=0.1
  es ES SG P3 IT CA=NOM/ACC
  es ES PL P3 CA=NOM score=-4
  etwas INDEPENDENT SG P3 NEUT CA=NOM/DAT/ACC score=-0.3
  "etwas anderes" INDEPENDENT SG P3 NEUT CA=NOM/ACC PF=als
  folgendes INDEPENDENT SG P3 NEUT CA=NOM/ACC
  Folgendes INDEPENDENT SG P3 NEUT CA=NOM/ACC
  Folgendem INDEPENDENT SG P3 NEUT CA=DAT
  "gar nichts" INDEPENDENT SG P3 NEUT NEGATIVE CA=NOM/DAT/ACC
  Gleiches INDEPENDENT SG P3 NEUT CA=NOM/ACC
  ich personal PERSONAL SG P1 accusative=mich dative=mir
  ihr personal PERSONAL PL P2 accusative=euch
  irgendetwas INDEPENDENT SG P3 NEUT CA=NOM/DAT/ACC
  jed der-word INDEPENDENT SG P3 score=-1.5
  jemand personal INDEPENDENT SG P3 MASC person accusative=jemanden dative=jemandem
  jen referring DEMONSTRATIVE P3 score=-1.5
  keiner der-word INDEPENDENT P3 NEGATIVE stem=kein score=-2.5
  Letzteres INDEPENDENT SG P3 NEUT CA=NOM/ACC
  letzteres INDEPENDENT SG P3 NEUT CA=NOM/ACC
  man INDEPENDENT SG P3 CA=NOM
  manch der-word INDEPENDENT P3 score=-1.5
  mehr INDEPENDENT SG P3 NEUT CA=NOM/ACC score=-1.5
  mehrer der-word INDEPENDENT PL P3 score=-1.5
  nichts INDEPENDENT SG P3 NEUT NEGATIVE CA=NOM/DAT/ACC
  "nichts anderes" INDEPENDENT SG P3 NEUT NEGATIVE CA=NOM/ACC PF=als
  niemand personal INDEPENDENT SG P3 MASC NEGATIVE person accusative=niemanden dative=niemandem
  sich SELF P3 CA=DAT/ACC
  sie personal PERSONAL SG P3 REF=SHE/THEY dative=ihr score=-0.6
  sie personal PERSONAL PL P3 REF=SHE/THEY dative=ihnen score=-0.5
  viel der-word INDEPENDENT P3 score=-2
  viel INDEPENDENT SG P3 NEUT CA=NOM/ACC score=-1.5
  was INDEPENDENT SG P3 NEUT CA=NOM/ACC WH=QUESTIONING
  was INDEPENDENT SG P3 NEUT CA=NOM/ACC WH=RELATIVE
  welch referring INDEPENDENT P3 WH=RELATIVE
  welch der-word INDEPENDENT P3 WH=QUESTIONING score=-2
  wer personal INDEPENDENT SG P3 WH=QUESTIONING accusative=wen dative=wem
  wir personal PERSONAL PL P1 accusative=uns
  "wo-" INDEPENDENT P3 CA=DAT/ACC WH=QUESTIONING
  "wo-" INDEPENDENT P3 CA=DAT/ACC WH=RELATIVE

; In the first and second person, the reflexive is the personal pronoun.
words PRON SELF CA=DAT/ACC
  dich SG P2
  dir SG P2
  euch PL P2
  mich SG P1
  mir SG P1
  uns PL P1
