words ADV
  gestern TIME
  heute TIME
  morgen TIME
