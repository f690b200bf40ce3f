; Determiners. A possessive says by REF what its owner can be.

words DET
  ausreichend QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.5
  "beliebig viel" der-word QUANTIFIER DC=STRONG
  Ihr ein-word POSSESSIVE
  all der-word QUANTIFIER DC=WEAK
  dein ein-word POSSESSIVE
  der article DEFINITE LIGHT DC=WEAK
  deren POSSESSIVE DC=STRONG REF=SHE/THEY score=-1
  deren POSSESSIVE DC=STRONG REF=SHE/THEY WH=RELATIVE
  derjenige article-compound DEFINITE DC=WEAK
  derselbe article-compound DEFINITE DC=WEAK
  dessen POSSESSIVE DC=STRONG REF=HE/IT score=-1
  dessen POSSESSIVE DC=STRONG REF=HE/IT WH=RELATIVE
  dies der-word DEFINITE DC=WEAK
  dreier QUANTIFIER PL CA=GEN DC=STRONG
  ein ein-word INDEFINITE LIGHT SG
  "ein bisschen" QUANTIFIER SG DC=STRONG
  "ein paar" QUANTIFIER PL DC=STRONG
  "ein solch" der-word INDEFINITE SG
  "ein und dasselbe" DEFINITE SG NEUT CA=NOM/ACC DC=WEAK
  "ein und demselben" DEFINITE SG GD=MASC/NEUT CA=DAT DC=WEAK
  "ein und denselben" DEFINITE SG MASC CA=ACC DC=WEAK
  "ein und derselbe" DEFINITE SG MASC CA=NOM DC=WEAK
  "ein und derselben" DEFINITE SG FEM CA=GEN/DAT DC=WEAK
  "ein und desselben" DEFINITE SG GD=MASC/NEUT CA=GEN DC=WEAK
  "ein und dieselbe" DEFINITE SG FEM CA=NOM/ACC DC=WEAK
  "ein wenig" QUANTIFIER SG DC=STRONG
  "einer jeden" QUANTIFIER SG FEM CA=GEN/DAT DC=WEAK
  "eines jeden" QUANTIFIER SG GD=MASC/NEUT CA=GEN DC=WEAK
  einig der-word QUANTIFIER score=0.5
  etlich der-word QUANTIFIER
  etwas QUANTIFIER SG DC=STRONG score=-0.5
  euer ein-word POSSESSIVE stem=eur
  genug QUANTIFIER DC=STRONG
  genügend QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.5
  ihr ein-word POSSESSIVE REF=SHE/THEY score=-0.3
  irgendein ein-word QUANTIFIER SG
  irgendwelch der-word QUANTIFIER
  jed der-word QUANTIFIER SG DC=WEAK
  jeglich der-word QUANTIFIER
  jen der-word DEFINITE DC=WEAK
  kein ein-word QUANTIFIER LIGHT NEGATIVE
  keinerlei QUANTIFIER NEGATIVE DC=STRONG
  manch der-word QUANTIFIER
  mehr QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.3
  mehrer der-word QUANTIFIER PL DC=STRONG
  mein ein-word POSSESSIVE
  sein ein-word POSSESSIVE REF=HE/IT
  "so viel" QUANTIFIER DC=STRONG
  "so viel" der-word QUANTIFIER PL DC=STRONG
  "ebenso viel" QUANTIFIER DC=STRONG
  "ebenso viel" der-word QUANTIFIER PL DC=STRONG
  "genauso viel" QUANTIFIER DC=STRONG
  "genauso viel" der-word QUANTIFIER PL DC=STRONG
  reichlich QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.5
  "zu viel" der-word QUANTIFIER PL DC=STRONG
  "zu viel" QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=2
  "so ein" ein-word INDEFINITE SG score=-1
  "solch ein" ein-word INDEFINITE SG
  sämtlich der-word QUANTIFIER
  unser ein-word POSSESSIVE
  viel QUANTIFIER SG DC=STRONG CA=NOM/DAT/ACC
  "was für ein" ein-word QUANTIFIER QUESTIONING
  welch der-word QUANTIFIER QUESTIONING
  wenig QUANTIFIER SG DC=STRONG CA=NOM/DAT/ACC
  weniger QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.3
  wessen POSSESSIVE QUESTIONING DC=STRONG
  "wie viel" QUANTIFIER QUESTIONING DC=STRONG
  "wie viel" der-word QUANTIFIER QUESTIONING PL DC=STRONG
  wieviel QUANTIFIER QUESTIONING DC=STRONG
  wieviel der-word QUANTIFIER QUESTIONING PL DC=STRONG
  "zu wenig" QUANTIFIER DC=STRONG CA=NOM/DAT/ACC score=0.5
  zweier QUANTIFIER PL CA=GEN DC=STRONG

words PREDET
  all
  alle

; These can follow an article, so they are adjectives.
words A attributive
  ander
  beid PL
  meist
  solch
  viel
  wenig
