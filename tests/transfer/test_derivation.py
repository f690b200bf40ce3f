"""`metal lexicon rewrite`. The numbers are those of the examples in Dorna and Emele (1996)."""

import random

import pytest

R2 = "[L:echt(I)] <-> [L:real(I)]."
R3 = "[L:passen(E),L:arg3(E,Y),L1:bei(E,X)] <->\n  [L:suit(E), L:arg3(E,Y), L:arg2(E,X)]."
R4 = "[L:passen(E), L1:bei(E,X)] <-> [L:suit(E), L:arg2(E,X)]."
R5A = "[L:schlecht(E)], [L1:passen(E)] <-> [L:neg(A), A:good(E)]."
R5B = "[L:schlecht(E)] <-> [L:bad(E)]."
R6 = "[L:passen(E)] <-> [L:suit(E)]."
R7 = """sort(temp_point, [hour]).
[L:termin(I)],[sort(I)=< ~temp_point] <-> [L:date(I)].
[H:termin(I)] <-> [H:appointment(I)]."""
R8 = """type(de,date_verbs, [absprechen,anbieten,festlegen,gefallen]).
[L:termin(I)], [L1:date_verbs(E),L1:arg3(E,I)] -> [L:date(I)].
[H:termin(I)] <-> [H:appointment(I)]."""
R10 = """[L:noch(F,S)] <-> [L:still(F,S)].
[L:noch(F,S),L1:indef(I,R,S1)], [L1<F] <-> [L:another(I,R,S1), eq(S,S1)]."""

EXAMPLE_1 = "[l1:echt(l2), l2:schlecht(i1), l3:arg3(i1,i2), l3:passen(i1), l4:pron(i2), l5:bei(i1,i3), l6:pron(i3)]"
ENGLISH_1 = (
    "[l1:real(l2), l2:neg(l7), l3:arg2(i1,i3), l3:arg3(i1,i2), l3:suit(i1), l4:pron(i2), l6:pron(i3), l7:good(i1)]"
)


@pytest.mark.parametrize("passen", [R3, R4])
def test_example_1_in_both_directions(rewrite, passen):
    rules = "\n".join([R2, passen, R5A, R5B, R6])
    assert rewrite(rules, EXAMPLE_1) == ENGLISH_1
    assert rewrite(rules, ENGLISH_1, "--reverse") == EXAMPLE_1


@pytest.mark.parametrize(
    ("rules", "german", "english"),
    [
        pytest.param(R2, "[l1:echt(l2)]", "[l1:real(l2)]", id="2"),
        pytest.param(
            R3,
            "[l1:arg3(e,y), l1:passen(e), l2:bei(e,x)]",
            "[l1:arg2(e,x), l1:arg3(e,y), l1:suit(e)]",
            id="3",
        ),
        pytest.param(
            R4,
            "[l1:arg3(e,y), l1:passen(e), l2:bei(e,x)]",
            "[l1:arg2(e,x), l1:arg3(e,y), l1:suit(e)]",
            id="4: the metarule passes arg3 on",
        ),
        pytest.param(R5A + R5B + R6, "[l1:schlecht(e), l2:passen(e)]", "[l1:neg(l3), l2:suit(e), l3:good(e)]", id="5a"),
        pytest.param(R5A + R5B + R6, "[l1:schlecht(x), l2:passen(e)]", "[l1:bad(x), l2:suit(e)]", id="5b"),
        pytest.param(
            R6, "[l1:arg2(e,x), l1:arg3(e,y), l1:passen(e)]", "[l1:arg2(e,x), l1:arg3(e,y), l1:suit(e)]", id="6"
        ),
        pytest.param(R7, "[l1:termin(i), sort(i)=day]", "[l1:date(i), sort(i)=day]", id="7a"),
        pytest.param(R7, "[l1:termin(i), sort(i)=hour]", "[l1:appointment(i), sort(i)=hour]", id="7b: a subsort"),
        pytest.param(R7, "[l1:termin(i)]", "[l1:appointment(i)]", id="7b: no sort"),
        pytest.param(
            R8,
            "[l1:arg3(e,i), l1:haben(e), l2:termin(i)]",
            "[l1:arg3(e,i), l1:haben(e), l2:appointment(i)]",
            id="8: outside the class",
        ),
        pytest.param(R10, "[l1:noch(f,s), l2:indef(i,r,t)]", "[l1:still(f,s), l2:indef(i,r,t)]", id="9b and 10a"),
    ],
)
def test_examples_in_both_directions(rewrite, rules, german, english):
    assert rewrite(rules, german) == english
    assert rewrite(rules, english, "--reverse") == german


def test_example_8_goes_one_way(rewrite):
    english = rewrite(R8, "[l1:anbieten(e), l1:arg3(e,i), l2:termin(i)]")
    assert english == "[l1:anbieten(e), l1:arg3(e,i), l2:date(i)]"
    assert rewrite(R8, english, "--reverse") == english


def test_examples_9c_and_10b(rewrite):
    english = rewrite(R10, "[l1:noch(f,s), l2:indef(i,r,t), l2<l3, l3<f]")
    assert english == "[l1:another(i,r,t), eq(s,t), l2<l3, l3<f]"
    assert rewrite(R10, "[l1:another(i,r,t), eq(s,t)]", "--reverse") == "[l1:noch(i1,s), l2:indef(i,r,t)]"


def test_open_scope_is_left_to_a_registered_function(rewrite, tmp_path):
    functions = tmp_path / "scope.py"
    functions.write_text("def scope(terms, label, focus):\n    return ('', 'accent', label, 'yes') in terms\n")
    terms = "[l1:noch(f,s), l2:indef(i,r,t), accent(l2)=%s]"
    assert "another" in rewrite(R10, terms % "yes", "--functions", functions)
    assert "still" in rewrite(R10, terms % "no", "--functions", functions)
    assert "still" in rewrite(R10, terms % "yes")


def test_the_trace_shows_the_winner_and_what_it_blocks(rewrite):
    trace = rewrite("\n".join([R6, R4]), EXAMPLE_1, "--trace").splitlines()
    assert trace[0] == "[l5:bei(i1,i3), l3:passen(i1)] => [l3:suit(i1), l3:arg2(i1,i3)]"
    assert trace[1].split()[0] == "by" and trace[1].endswith("(rules.pl:2)")
    assert trace[2] == "    blocks  [L:passen(E)] <-> [L:suit(E)]  (rules.pl:1)"
    assert trace[3].endswith("l6:pron(i3)] passed on")


@pytest.mark.parametrize(
    ("winner", "loser"),
    [
        ("[L:a(X), M:b(X,Y)]", "[l1:a(x)], [M:b(x,y), N:c(y)]"),
        ("[L:a(x)]", "[L:a(X)], [M:b(X,Y), N:c(Y)]"),
        ("[L:a(X)], [M:b(X,Y), N:c(Y)]", "[L:a(X)], [M:b(X,y)]"),
        ("[L:a(X)], [M:b(X,Y)]", "[L:a(X)], [M:b(Z,Y)]"),
        ("[L:a(X)]", "[L:letters(X)]"),
        ("[L:a(X)], [sort(X) =< pump]", "[L:a(X)], [sort(X) =< device]"),
        ("[L:a(X)], [not(M:d(X))]", "[L:a(X)]"),
        ("[L:a(X)]", "[L:a(X)], [not(M:b(X,Y), N:c(Y))]"),
    ],
)
def test_specificity_whatever_the_order(rewrite, winner, loser):
    rules = [f"{winner} -> [won].", f"{loser} -> [lost].", "type(de, letters, [a, z]).", "sort(device, [pump])."]
    for ordered in (rules, rules[::-1]):
        result = rewrite("\n".join(ordered), "[l1:a(x), l2:b(x,y), l3:c(y), sort(x)=pump]")
        assert "won" in result and "lost" not in result


def test_a_blocked_rule_is_tried_again_on_other_terms(rewrite):
    rules = "[L:a(X), M:b(Y)] -> [L:ab(X,Y)]. [M:b(p), N:c(Z)] -> [M:bc(Z)]."
    assert rewrite(rules, "[l1:a(x), l2:b(p), l3:b(q), l4:c(z)]") == "[l1:ab(x,q), l2:bc(z)]"


def test_modules_apply_in_sequence_and_no_rule_feeds_its_own(rewrite):
    rules = "module(first). [L:a(X)] <-> [L:b(X)]. [L:b(X)] -> [L:lost(X)]. module(second). [L:b(X)] <-> [L:c(X)]."
    assert rewrite(rules, "[l1:a(x)]") == "[l1:c(x)]"
    assert rewrite(rules, "[l1:c(x)]", "--reverse") == "[l1:a(x)]"


def test_directions(rewrite):
    rules = "[L:a(X)] -> [L:b(X)]. [L:c(X)] <- [L:d(X)]."
    assert rewrite(rules, "l1:a(x) l2:c(x)") == "[l1:b(x), l2:c(x)]"
    assert rewrite(rules, "l1:b(x) l2:d(x)", "--reverse") == "[l1:b(x), l2:c(x)]"


def test_one_derivation_whatever_the_order_of_rules_and_terms(rewrite):
    """Every term is consumed exactly once: each rule writes the labels that it consumes."""
    chance = random.Random(5)
    for _ in range(40):
        rules = []
        for number in range(8):
            labels = ["A", "B", "C"][: chance.randint(1, 3)]
            source = ", ".join(f"{label}:{chance.choice('pqr')}({chance.choice('XYx')})" for label in labels)
            rules.append(f"[{source}] -> [{', '.join(f'{label}:rule{number}(New)' for label in labels)}].")
        terms = [f"l{number}:{chance.choice('pqrs')}({chance.choice('xy')})" for number in range(7)]
        results = set()
        for _ in range(3):
            chance.shuffle(rules)
            chance.shuffle(terms)
            results.add(rewrite("\n".join(rules), ", ".join(terms)))
        (result,) = results
        assert [term.partition(":")[0] for term in result[1:-1].split(", ")] == [f"l{number}" for number in range(7)]


def test_entries_of_a_lexicon_in_both_directions(rewrite):
    entries = """transfers V
  bestehen <-> exist
  bestehen aus:X <-> consist of:X
  bestehen [OBJ:@CONCRETE] -> survive
  gefallen SUBJ:X IOBJ:Y <-> like SUBJ:Y OBJ:X
  mögen <- love
"""
    german = "[l1:bestehen(e), l2:aus(e,x), l3:gefallen(f), l4:SUBJ(f,x), l5:IOBJ(f,y)]"
    english = "[l1:consist(e), l2:of(e,x), l3:like(f), l4:OBJ(f,x), l5:SUBJ(f,y)]"
    assert rewrite(entries, german, name="own.lex") == english
    assert rewrite(entries, english, "--reverse", name="own.lex") == german
    assert rewrite(entries, "[l1:mögen(e)] [l1:love(e)]", name="own.lex") == "[l1:mögen(e)]\n[l1:love(e)]"
    assert rewrite(entries, "[l1:love(e)]", "--reverse", name="own.lex") == "[l1:mögen(e)]"
    assert "survive" in rewrite(entries, "[l1:bestehen(e), l1:OBJ(e,x), l2:Pumpe(x), SORT(x)=DEVICE]", name="own.lex")


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("[L:a(X)] -> [L:b(X)]\n[L:c(X)] -> [L:d(X)].", "rules.pl:2:10: a rule has the form"),
        ("[L:a(X) -> [L:b(X)].", "rules.pl:1:19: this ends too early"),
        ("[L:a(X)] <-> [].", "rules.pl:1:14: a rule must consume at least one term"),
        ("[L:a(X)], [sort(Y) =< s] -> [].", "rules.pl:1:12: sort(Y)=<s has a variable that stands in no term"),
        ("[L:a(X)], [big(X)] -> [].", "rules.pl:1:1: no function big is registered"),
        ("sort(a, [b]). sort(b, [a]).", "rules.pl:1:15: this makes b a subsort of itself"),
        ("type(de, c, [a]). [L:c(X)] <-> [L:b(X)].", "rules.pl:1:20: a class can be matched, but not written"),
    ],
)
def test_faults_are_located(rewrite, rules, message):
    assert message in rewrite(rules, "[l1:a(x)]", status=1)


def test_the_command_reads_a_pipe_and_names_a_missing_file(metal, tmp_path):
    rules = tmp_path / "rules.pl"
    rules.write_text(R2)
    assert metal("lexicon", "rewrite", rules, "-", stdin="[l1:echt(l2)].").stdout == "[l1:real(l2)]\n"
    missing = metal("lexicon", "rewrite", tmp_path / "none.pl", "[l1:echt(l2)]")
    assert missing.returncode == 1 and "none.pl: No such file" in missing.stderr
