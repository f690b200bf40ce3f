import pytest

RULES = "grammars/toy/phrases.rules"
OWN = "grammars/toy/own.rules"
ORDER = "transfer_grammar/plain/own.rules"


def test_the_bundled_lingware_passes(metal):
    done = metal("check")
    assert done.returncode == 0, done.stdout


def test_the_toy_pair_passes(toy):
    done = toy("check")
    assert (done.status, done.out) == (0, "11 examples, 0 errors, 0 warnings\n")


def test_all_faults_of_loading_come_at_once_with_caret_and_suggestion(toy):
    toy.write(
        OWN,
        "rule one: NP -> DETT N\n"
        "rule two: NP -> DET N\n  TEST (INT 1 GDR FEM) (INT 3 GD FEM) (INT 1 GD FEMM)\n  PLAIN (XFM FLOP)\n"
        "rule two: NP -> N\n"
        "rule three: NP -> N\n  TEST (INT 1 GD\n",
    )
    toy.write("lexicon/toy-plain/own.lex", "transfers N\n  Gerät device\n")
    done = toy("check")
    assert done.status == 1
    assert "own.rules:1:17: there is no category DETT; did you mean DET?\n    rule one" in done.out
    assert f"\n    {' ' * 16}^\n" in done.out
    for part in ("mean GD?", "no son 3", "mean FEM?", "mean FLIP?", "already declared", "never closed", "own.lex:2"):
        assert part in done.out
    assert "8 errors" in done.out


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (OWN, 'rule a: NP -> ^N\n  example "Pumpe" PLAIN "Engine"\n  PLAIN (XFR)', 'expected "Engine", got "Pump"'),
        (OWN, 'rule a: NP -> ^N\n  example "die Pumpe"', ":2:3: the example does not use a"),
        (OWN, 'word-rule a: N -> A ^N\n  example "die Wasserpumpe"', "does not use a"),
        (OWN, 'rule a: NP -> ^N\n  example "Pumpe" PLAIN "Pump"', "a has an example for PLAIN but no package"),
        (OWN, 'rule a: NP -> DET ^N\n  score -9\n  reject "das Gerät"', 'accepts DET "das" + N "Gerät"'),
        (OWN, 'word-rule a: N -> STEM ^N\n  reject "Motorpumpe"', 'accepts STEM "Motor" + N "pumpe"'),
        (OWN, 'rule a: NP -> ^N\n  reject " "', "no text to reject"),
        (OWN, "rule a: AP -> ^A", "a is unreachable: no rule leads from AP to SEGMENT"),
        (OWN, "rule a: NP -> ADVP ^NP\nrule b: ADVP -> ADVP A", "a can never apply: no word or rule makes ADVP"),
        (OWN, "transfer-rule a: CLS\n  (XFR)", "a is unreachable: it belongs in transfer_grammar/"),
        (OWN, "macro A\n  (B)\nmacro B\n  (A)\nrule a: NP -> N\n  PLAIN (A)", "A -> B -> A"),
        (ORDER, 'transfer-rule a: CLS\n  example "Die Pumpe läuft."\n  (DELETE OBJ)', "does not use a: it changes"),
        (ORDER, 'transfer-rule a: PP\n  example "mit dem Gerät"\n  (DELETE OBJ)', "does not use a"),
        (
            ORDER,
            "transfer-rule a: CLS\n  (AT SUBJ (ORO))\ntransfer-rule b: NP\n  (AT FATHER (ORO))",
            "ends: a -> b -> a",
        ),
        (ORDER, "transfer-rule a: CLS\n  (XFM (#:1 (-:2)) (#:1 ((CLS (-:2) (ORO)))))", "never ends: a -> a"),
        ("lexicon/toy/own.lex", "words N noun\n  Gerät NEUT", "this entry for Gerät repeats the one at"),
        ("lexicon/plain/own.lex", "words N\n  pump\n  pump PL", "own.lex:3:3: this entry for pump repeats"),
        ("lexicon/toy-plain/own.lex", "transfers N\n  Gerät = unit\n  Gerät = unit", "repeats"),
        ("lexicon/toy/own.lex", "words N noun\n  Ventil NEUT", "own.lex:2:3: Ventil has no transfer"),
    ],
)
def test_each_kind_of_error(toy, name, text, message):
    toy.write(name, text + "\n")
    done = toy("check")
    assert done.status == 1
    assert message in done.out


def test_a_rule_that_is_spliced_away_needs_no_package(toy):
    toy.write(
        OWN,
        'rule argument: ARG -> NP:SUBJ\n  example "Läuft die Pumpe." PLAIN "The pump runs."\n'
        'rule verb-first: CLS -> ^V ARG\n  example "Läuft die Pumpe."\n  CONSTR (SPLICE 2)\n  PLAIN (ORO) (XFR)\n',
    )
    assert toy("check").out == "13 examples, 0 errors, 0 warnings\n"


def test_warnings_do_not_fail(toy):
    toy.replace("lexicon/plain/language.rules", "  complete\n", "")
    toy.write("lexicon/toy/own.lex", "words N noun\n  Ventil NEUT\n  Rohr NEUT\n")
    toy.write("lexicon/toy-plain/own.lex", "transfers N\n  Pumpee = pump\n")
    toy.write(OWN, "rule a: NP -> ^N\n")
    done = toy("check")
    assert done.status == 0
    for part in ("2 words with no transfer into plain", "no N Pumpee; did you mean Pumpe?", "a has no example"):
        assert part in done.out


def test_an_unknown_target_is_wrong_usage(toy):
    done = toy("check", "--to", "fr")
    assert done.status == 2
    assert "the targets are: plain" in done.err
