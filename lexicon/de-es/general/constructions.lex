; Words whose translation depends on the construction around them. Model-written.

transfers ADV
  ungern = de mala gana
