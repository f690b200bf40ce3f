words N action
  montering

words N noun
  motor definite=motorn
  pump

words PREP
  av
