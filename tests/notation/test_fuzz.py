"""Damaged lingware either loads or gets errors that name a file and a line. Nothing else may come out.

METAL_FUZZ=N makes the runs N times as long.
"""

import contextlib
import functools
import os
import random
import re
import shutil
from pathlib import Path

import pytest

from metal._engine import Engine
from metal._errors import Fault, LingwareError, MetalError
from metal._lingware import Lingware
from metal.lexicons import _source
from metal.lexicons._entry_rules import rule_of
from metal.lexicons._inflection import Inflector
from metal.notation import _term_syntax
from metal.notation._entries import read_transfers, read_words
from metal.notation._grammar import read_grammar
from metal.notation._term_rules import read_rules
from metal.transfer._derivation import Rewriter
from metal.transfer._term_list import read_meanings

SCALE = int(os.environ.get("METAL_FUZZ", "1"))
PAIR = Path(__file__).parent.parent / "own_pair"
TOKEN = re.compile(r'"[^"\n]*"|[\w-]+|\s+|.')
ODD = [*"()[]{}\"':=/;^@#-|\\.,~<%\n\t\0²", "\n  ", '""', "()", "[]", "{}", "->", "<-", "0", "99", "1e999", "nan"]
ODD += ["X", "X.", "not", "NIL", '"("', '"{"', '"{0}"', '"\\9"', '" "', "9" * 5000]

ENTRIES = """transfers V module=idioms
  ronki [SUBJ:miu] OBJ:X = dormi kun:X
transfers V
  vidi OBJ:X [X:@pets/robo] [not X.ATTR:granda] [NU=SG] <-> spot pa:X {PL}
  dormi kun:X SUBJ:Y -> "lie down" OBJ:X av:Y
  vidi OBJ:robo = scan
transfers N
  vau [^OBJ:X] [X.NU=SG] [not ^kun] = ulv {FEM}
"""
PHASES = """macro TO-THE-END son
  (MOVE son LAST-IN 0)
transfer-rule tidy: CLAUSE
  phase after
  order 2
  (IF (SPELT SUBJ "h.*") (TO-THE-END SUBJ) (INSERT (PREP "av" (PUT GLUE LEFT)) BEFORE SUBJ) (RECAST OBJ PP))
  (XFM (#:1 (V:2 -:3 (GROUP:4 NIL (REQ ROL OBJ)) -:5)) (#:1 ((PP (GROUP:4)) V:2 -:3 -:5)))
  (EACH GROUP (SAY WORD "ting av") (DETACH WORD PREP) (SPLICE))
"""
TERM_RULES = """module(first). type(de, verbs, [passen, 'an|bieten']). sort(time, [day, hour]).
[L:schlecht(E)], [L1:verbs(E), not([M:neg(E), M<L])] -> [L:neg(A), A:good(E)]. % a comment
module(second). [L:termin(I)], [sort(I) =< ~hour, ~_:pron(I)] <-> [L:date(I), eq(I,_)].
"""
TERMS = "[l1:schlecht(e), l2:passen(e), l3:termin(i), sort(i)=day, l1<l2]. l1:date(i) eq(i,j)"


def damaged(text, chance, donor=""):
    tokens, spare = TOKEN.findall(text), TOKEN.findall(donor or text)
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        at = chance.randrange(len(tokens) + 1)
        new = [chance.choice(chance.choice([ODD, spare, spare]))]
        tokens[at : at + chance.choice([0, 1, 1, 1, 2, 6])] = chance.choice([[], new, new, [" ", *new, " "]])
    return "".join(tokens)


@contextlib.contextmanager
def only_located_errors(text, outcomes):
    faults = []
    try:
        yield faults
    except LingwareError as error:
        faults += error.faults
    except Fault as fault:
        faults.append(fault)
    except MetalError as error:  # a fault of the whole grammar has no line
        assert str(error).startswith("grammars/"), text
    except Exception as error:
        error.add_note(text)
        raise
    for fault in faults:
        assert re.match(r".+:[1-9]\d*:[1-9]\d*: \S", str(fault)), text
    outcomes.add("refused" if faults else "loaded")


def test_a_damaged_language_pair_translates_or_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("metal._lingware.cached", lambda key, make, faults: make())
    folder = shutil.copytree(PAIR, tmp_path / "pair")
    (folder / "lexicon/xa-xb/more.lex").write_text(ENTRIES)
    (folder / "transfer_grammar/xb/phases.rules").write_text(PHASES)
    texts = {path: path.read_text() for path in sorted(folder.rglob("*.*"))}
    chance, outcomes = random.Random(1), set()
    for _ in range(120 * SCALE):
        path = chance.choices(list(texts), [len(text) for text in texts.values()])[0]
        text = damaged(texts[path], chance, chance.choice(["", *texts.values()]))
        path.write_text(text, "utf-8")
        with only_located_errors(text, outcomes):
            engine = Engine(Lingware([folder], "xa", ["xb"]))
            engine.translate("Homo vau granda vidi. myu vau ronki. miuk robo kun dormik. vidi zzz kun", ["xb"])
        path.write_text(texts[path], "utf-8")
    assert outcomes == {"loaded", "refused"}


STEMS = 'table t\n  stem x "{lemma}"\n  stem y "{x}"\n'
MACROS = "".join(f"macro M{n}\n  (M{n + 1}) (M{n + 1})\n" for n in range(40))
RULE = "macro M40\n  (XFR)\ntransfer-rule r: CLAUSE\n  "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (STEMS + '  stem x "{y}"', "no stem y above this line"),
        (STEMS + '  stem 0 "a"', "a stem's name begins with a letter"),
        ('table t\n  "{lemma}" with noun\ntable noun\n  "{lemma}" with t', "noun cannot be built with itself"),
        ('spelling s\n  "[a--b]" -> ""', "bad regular expression"),
        (f'spelling s\n  "{"(" * 3000}{")" * 3000}" -> ""', "bad regular expression"),
        ("language OMEGA\n  particle V SORT CONCRETE", "not a group"),
        (MACROS + RULE + "(M0)", "with macros expanded"),
        (RULE + f"(HAS {'9' * 5000})", "no node has so many sons"),
        (RULE + "(XFM (#:1 ((-:2 (#:3)))) (#:1 (#:3)))", "a run of nodes cannot have sons"),
    ],
    ids=lambda text: text[-20:],
)
def test_faults_that_chance_rarely_makes(lingware, text, message):
    with pytest.raises(LingwareError) as raised:
        Lingware([PAIR, lingware({"lexicon/xb/own.rules": text})], "xa", ["xb"])
    assert re.search(rf"own\.rules:\d+:\d+: .*{message}", str(raised.value))


def test_damaged_declarations_of_the_bundled_grammar(engine):
    """Each is read in the place of the sound one, along with all that it may depend on."""
    lingware = engine.lingware
    files = [file for file in lingware.files if not file.is_lexicon]
    blocks = [(f, block) for f in files for block in re.findall(r"^\w.*\n(?:[ \t].*\n)*", f.content.decode(), re.M)]
    read = functools.cache(lambda file, block: file._replace(content=block.encode()).declarations([]))
    basis = [pair for pair in blocks if "rule" not in pair[1].split()[0]]
    chance, outcomes = random.Random(2), set()
    for _ in range(60 * SCALE):
        victim = file, block = chance.choice(chance.choice([blocks, basis]))
        text = damaged(block, chance)
        with only_located_errors(text, outcomes) as faults:
            own = file._replace(content=text.encode()).declarations(faults)
            pairs = basis if victim in basis else [*basis, victim]
            declarations = [(pair[0], d) for pair in pairs for d in (own if pair == victim else read(*pair))]
            read_grammar(declarations, "de", lingware.target_codes, faults)
    assert outcomes == {"loaded", "refused"}


def test_damaged_entries_of_the_bundled_lexicons(engine):
    grammar = engine.lingware.grammar
    files = [(file, file.content.decode().splitlines(True)) for file in engine.lingware.files if file.is_lexicon]
    chance, outcomes = random.Random(3), set()
    for _ in range(1000 * SCALE):
        file, lines = chance.choice(files)
        at = chance.randrange(len(lines))
        heading = next((line for line in reversed(lines[:at]) if line[0].isalpha()), "")
        text = damaged(heading + "".join(lines[at : at + 3]), chance)
        file = file._replace(content=text.encode())
        with only_located_errors(text, outcomes) as faults:
            if "-" in file.language:
                assert all(rule_of(entry).source for entry in read_transfers(file, grammar, faults))
            else:
                _source.build_index(read_words(file, grammar, faults), Inflector(grammar.languages[file.language]))
    assert outcomes == {"loaded", "refused"}


@pytest.mark.parametrize("reverse", [False, True])
def test_damaged_rules_and_lists_of_terms(reverse):
    chance, outcomes = random.Random(4), set()
    for number in range(500 * SCALE):
        rules, terms = (damaged(TERM_RULES, chance), TERMS) if number % 3 else (TERM_RULES, damaged(TERMS, chance))
        with only_located_errors(rules + terms, outcomes) as faults:
            rewriter = Rewriter(read_rules(_term_syntax.parse(rules, "rules", faults), reverse, faults), {})
            for meaning in read_meanings(_term_syntax.parse(terms, "terms", faults), faults):
                result = rewriter.rewrite(meaning)[0]
                (again,) = read_meanings(_term_syntax.parse(str(result), "result", []), [])
                assert again[:2] == result[:2]
    assert outcomes == {"loaded", "refused"}
