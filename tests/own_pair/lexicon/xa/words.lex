words N numbered
  miu
  myu
  vau
  homo SORT=PERSON
  robo SORT=DEVICE
  tempo SORT=TIME
words V numbered
  vidi
  dormi
  ronki
words A
  granda
words PREP
  kun
words STOP
  "." GLUE=LEFT
