words A
  "at operating temperature" PO=POST
  "at risk of fire" PO=POST
  "at risk of frost" PO=POST
  "at risk of tipping" PO=POST
  away invariant
  bad short-adjective comparative=worse superlative=worst
  close short-adjective adverb=close
  "close to the ground" PO=POST
  "containing ammonia" PO=POST
  "containing harmful substances" PO=POST
  "containing lead" PO=POST
  "containing mercury" PO=POST
  "containing silicone" PO=POST
  "due for replacement" PO=POST
  "easy to install" PO=POST
  "eligible to vote" PO=POST
  far short-adjective adverb=far comparative=farther superlative=farthest
  fast short-adjective adverb=fast
  few short-adjective comparative=fewer superlative=fewest
  following THE
  "full to the brim" PO=POST
  "gentle on materials" PO=POST
  good short-adjective adverb=well comparative=better superlative=best
  hard short-adjective adverb=hard
  "hazardous to health" PO=POST
  "in need of repair" PO=POST
  "in the original packaging" PO=POST
  late short-adjective adverb=late
  like adjective
  little short-adjective comparative=less superlative=least
  long short-adjective adverb=long
  many short-adjective comparative=more superlative=most
  "of legal age" PO=POST
  "of the same age" PO=POST
  "of the same name" PO=POST
  "out of print" PO=POST
  own OWNED
  "prone to faults" PO=POST
  "ready for operation" PO=POST
  "ready for use" PO=POST
  "ready to drive" PO=POST
  "ready to plug in" PO=POST
  real adjective
  right adjective
  same THE
  "sheltered from the wind" PO=POST
  "sick with a cold" PO=POST
  "sorted by type" PO=POST
  "subject to approval" PO=POST
  "subject to labeling" PO=POST
  "suitable for undercounter installation" PO=POST
  "susceptible to corrosion" PO=POST
  "that you want" PO=POST
  "toxic to reproduction" PO=POST
  true short-adjective adverb=truly
  "unfit to drive" PO=POST
  whole short-adjective adverb=wholly
  "within reach" PO=POST
  "without a chance" PO=POST
  "worth knowing" PO=POST
  "worth living" PO=POST
  "worth mentioning" PO=POST
  "worth reading" PO=POST
  "worth seeing" PO=POST
  wrong adjective
