transfers A
  fehlerhaft = incorrect
  sicher = secure
  übergeordnet = parent
  unsicher = insecure
  untergeordnet = child
  unzulässig = invalid
  zulässig = allowed
