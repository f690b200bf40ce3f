import re

from metal import Translator

TEXT = """\
# Die Zwurgel

Die Zwurgeln sind quorklig. Ein quorkliges Rad mit der Zwurgel wurde abgeknurzt.

Die Pumpe läuft mit dem Plonk und `Geheimcode`. Starten Sie QXZ.
"""
PAIRS = [
    ("Die Zwurgel ist heiß.", "The thimble sleeve is hot."),
    ("Reinigen Sie die Zwurgeln.", "Clean the thimble sleeves."),
    ("Die Pumpe hat eine Zwurgel.", "The pump has a thimble sleeve."),
    ("Die Welle ist heiß.", "The spindle is hot."),
    ("Ölen Sie die Welle der Pumpe.", "Oil the spindle of the pump."),
    ("Das Pumpengehäuse ist neu.", "The pump housing is new."),
    ("Reinigen Sie das Pumpengehäuse.", "Clean the pump housing."),
    ("Der Plonk ist neu.", "The ram is new."),
]


def entries(output):
    return [line.partition(";")[0].strip() for line in output.splitlines() if line.startswith(" ")]


def pasted(output, lingware):
    parts = re.findall(r"; For a file in (\S+)\n(.*?)(?=\n\n|\Z)", output, re.DOTALL)
    return Translator(lingware=lingware({f"{folder}new.lex": text for folder, text in parts}))


def test_unknown_words_come_by_frequency_with_context_and_an_entry(run, write, lingware):
    done = run("lexicon", "unknown", write("a.md", TEXT))
    assert entries(done.out)[:2] == ["Zwurgel f -n", "quorklig adjective"]
    assert set(entries(done.out)[2:4]) == {"ab|knurzen weak acc", "Plonk m -e"}  # an acronym is no word
    assert re.search(r"Zwurgel f -n +; 3× Die Zwurgel\n", done.out)
    assert done.err == "4 unknown words\n"
    translator = pasted(done.out.replace("= Zwurgel", "= sleeve").replace("= quorklig", "= loose"), lingware)
    assert translator.translate("Die Zwurgeln sind quorklig.") == "The sleeves are loose."


def test_a_bad_file_does_not_stop_the_others(run, write):
    done = run("lexicon", "unknown", "none.txt", write("a.txt", "mit der Plonk"))
    assert done.status == 1
    assert "none.txt: No such file" in done.err
    assert entries(done.out)[0] == "Plonk f -en"


def test_suggestions_are_what_the_lexicon_lacks(run, write, tmx, lingware):
    table = write("p.tsv", "".join(f"{number}\t{de}\t{en}\n" for number, (de, en) in enumerate(PAIRS)))
    done = run("lexicon", "suggest", table)
    assert entries(done.out) == ["Zwurgel f -n", "Zwurgel = thimble sleeve", "Welle = spindle"]
    assert "2 of 2 pairs; now: shaft" in done.out
    assert pasted(done.out, lingware).translate("zwei Zwurgeln") == "two thimble sleeves"
    rarer = run("lexicon", "suggest", "--min-count", 1, tmx(*({"de": de, "en": en} for de, en in PAIRS)))
    assert {*entries(done.out), "Plonk = ram"} <= set(entries(rarer.out))


def test_text_without_pairs_is_refused(run, write):
    done = run("lexicon", "suggest", write("p.tsv", "Nur eine Spalte.\n"))
    assert (done.status, done.out) == (1, "")
    assert "p.tsv: no pairs from de into en" in done.err
