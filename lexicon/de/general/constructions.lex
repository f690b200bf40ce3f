words ADV
  ungern MANNER
