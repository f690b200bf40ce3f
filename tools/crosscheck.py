"""Lists where the lexicon's genders, plurals and conjugations disagree with independent libraries.

`german-nouns` needs an old lxml, so run this in an environment of its own:

    python -m venv /tmp/crosscheck && /tmp/crosscheck/bin/pip install german-nouns ablaut lemminflect ply
    /tmp/crosscheck/bin/python tools/crosscheck.py [CHECK ...]

The check `spelling` needs Debian's `hunspell`, `hunspell-en-us` and `hunspell-es`.

The libraries make mistakes too, so each line is a question for a linguist. The exit status is 0 either way.
"""

import argparse
import collections
import csv
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from metal._lingware import Lingware  # noqa: E402

GENDERS = {"m": "MASC", "f": "FEM", "n": "NEUT"}
SPELT = {
    "en": ("en_US", {"N": [{"NU": "PL"}], "V": [{"VF": "PARTICIPLE"}, {"VF": "GERUND"}]}),
    "es": (
        "es_ES",
        {
            "N": [{"NU": "PL"}],
            "A": [{"NU": "PL", "GD": "FEM"}, {"NU": "PL", "GD": "MASC"}],
            "V": [{"FORM": "PRESENT-TENSE", "NU": "SG", "PS": "P3"}, {"FORM": "PERFECT-FORM"}],
        },
    ),
}
SHORTEST_HEAD = 4  # of a compound that the reference lacks


class Check:
    """Counts what was compared, and prints what differs."""

    def __init__(self, lingware):
        self.lingware = lingware
        self.inventory = lingware.grammar.inventory
        self.compared = collections.Counter()
        self.differing = collections.Counter()

    def compare(self, kind, place, lemma, ours, theirs, note=""):
        """Two sets of values agree if they share one."""
        ours, theirs = set(ours) - {""}, set(theirs) - {""}
        if ours and theirs:
            self.compared[kind] += 1
            if not ours & theirs:
                self.differing[kind] += 1
                print(f"{place}\t{lemma}\t{kind}\t{'/'.join(sorted(ours))}\t{'/'.join(sorted(theirs))}\t{note}")

    def bits(self, **values):
        return {self.inventory.features[name]: self.inventory.features[name].values[v] for name, v in values.items()}

    def source_forms(self, entry, **values):
        """A separable verb gives its forms without the particle, where it has such."""
        wanted = self.bits(**values)
        return {
            form.text
            for form in self.lingware.lexicon.forms(entry)
            if not form.category
            and form.particle != ""
            and all(form.description.get(feature, 0) & bits for feature, bits in wanted.items())
        }

    def source_entries(self, category):
        return [e for e in self.lingware.lexicon.entries() if e.category == category and e.table and " " not in e.lemma]

    def target_words(self, code, category):
        """The inflecting words of all translations, each with the place of its entry or of its first use."""
        target, words = self.lingware.target(code), {}
        for entry in target.transfers.entries():
            if entry.target_category == category and entry.target:
                word = target.lexicon.word(entry.target, category)
                if len(word.words) > 1 and (word.lemma, category) in target.lexicon.entries:
                    continue  # its own entry says how it inflects
                listed = target.lexicon.entries.get((word.words[word.heads[0]], category))
                words.setdefault(word.words[word.heads[0]], listed.place if listed else entry.place)
        return sorted(words.items())

    def target_form(self, code, word, category, **values):
        return self.lingware.target(code).lexicon.form(word, category, sum(self.bits(**values).values()))[0]


def wiktionary_nouns():
    """The genders and plurals of each noun, by its lemma in small letters."""
    import german_nouns

    nouns = collections.defaultdict(lambda: (set(), set()))
    with (Path(german_nouns.__path__[0]) / "nouns.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if "Substantiv" in row["pos"] and "name" not in row["pos"].lower() and "Toponym" not in row["pos"]:
                genders, plurals = nouns[row["lemma"].lower()]
                genders.update(GENDERS[v] for k, v in row.items() if k.startswith("genus") and v in GENDERS)
                plurals.update(v.lower() for k, v in row.items() if k.startswith("nominativ plural") and v)
    return dict(nouns)


def german_nouns(check):
    """A compound that the reference lacks is compared with the longest noun that it ends in."""
    nouns, gender = wiktionary_nouns(), check.inventory.features["GD"]
    for entry in check.source_entries("N"):
        lower = entry.lemma.lower()
        cut = next((cut for cut in (0, *range(3, len(lower) - SHORTEST_HEAD + 1)) if lower[cut:] in nouns), None)
        if cut is None or entry.table == "adjectival" or not check.source_forms(entry, NU="SG"):
            continue
        genders, plurals = nouns[lower[cut:]]
        note = f"by -{lower[cut:]}" if cut else ""
        check.compare("gender", entry.place, entry.lemma, gender.names(dict(entry.values).get("GD", 0)), genders, note)
        ours = {form.lower() for form in check.source_forms(entry, NU="PL")}
        check.compare("plural", entry.place, entry.lemma, ours, {lower[:cut] + form for form in plurals}, note)


def german_verbs(check):
    import ablaut

    for entry in check.source_entries("V"):
        try:
            theirs = ablaut.conjugate(entry.lemma.replace("|", ""))
        except ValueError:
            continue
        with_sein = dict(entry.values).get("PERFECT")
        for kind, ours, form in (
            ("present", check.source_forms(entry, MD="IND", TN="PRESENT", NU="SG", PS="P3"), theirs.present[2]),
            ("past", check.source_forms(entry, MD="IND", TN="PAST", NU="SG", PS="P3"), theirs.preterite[2]),
            ("participle", check.source_forms(entry, VF="PARTICIPLE"), theirs.past_participle.replace(" ", "")),
            ("auxiliary", {"sein"} if with_sein else {"haben"}, theirs.auxiliary),
        ):
            check.compare(kind, entry.place, entry.lemma, ours, form.split()[:1])


def english(check):
    from lemminflect import getAllInflections

    verb_forms = {
        "VBZ": {"VF": "FINITE", "NU": "SG"},
        "VBD": {"VF": "FINITE", "TN": "PAST", "NU": "SG"},
        "VBN": {"VF": "PARTICIPLE"},
        "VBG": {"VF": "GERUND"},
    }
    for category, pos, forms in (("N", "NOUN", {"NNS": {"NU": "PL"}}), ("V", "VERB", verb_forms)):
        for word, place in check.target_words("en", category):
            entry = check.lingware.target("en").lexicon.entry(word, category)
            if entry and "COUNT" in dict(entry.values):
                continue
            theirs = getAllInflections(word, pos)
            for tag, values in forms.items():
                ours = check.target_form("en", word, category, **values)
                check.compare(f"English {tag}", place, word, [ours], theirs.get(tag, ()))


def spanish(check):
    import ablaut

    if "es" not in check.lingware.target_codes:
        return
    for word, place in check.target_words("es", "V"):
        try:
            theirs = ablaut.conjugate(word, lang="es")
        except ValueError:
            continue
        for kind, values, form in (
            ("present", {"VF": "FINITE", "MD": "IND", "TN": "PRESENT", "NU": "SG", "PS": "P3"}, theirs.present[2]),
            ("participle", {"VF": "PARTICIPLE", "GD": "MASC", "NU": "SG"}, theirs.past_participle),
        ):
            check.compare(f"Spanish {kind}", place, word, [check.target_form("es", word, "V", **values)], [form])


def spelling(check):
    """The lemma and the commonest forms of each translation, against Hunspell's word lists."""
    for code, (dictionary, forms) in SPELT.items():
        target, uses = check.lingware.target(code), {}
        for entry in target.transfers.entries():
            if entry.target:
                word = target.lexicon.word(entry.target, entry.target_category)
                fixed = "COUNT" in dict(entry.values)
                for values in ({},) if fixed else ({}, *forms.get(entry.target_category, ())):
                    for form in target.lexicon.inflect(word, sum(check.bits(**values).values())).split():
                        if form.isalpha() and form.islower():
                            uses.setdefault(form, (entry.place, entry.target))
        command = ["hunspell", "-l", "-i", "utf-8", "-d", dictionary]
        unknown = subprocess.run(command, input="\n".join(uses), capture_output=True, encoding="utf-8", check=True)
        rejected = set(unknown.stdout.split())
        for form, (place, lemma) in uses.items():
            check.compare(f"{dictionary} spelling", place, lemma, [form], ["?" if form in rejected else form])


CHECKS = {"nouns": german_nouns, "verbs": german_verbs, "english": english, "spanish": spanish, "spelling": spelling}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("checks", nargs="*", metavar="CHECK", help=f"{', '.join(CHECKS)} (default: all)")
    parser.add_argument("--lingware", action="append", type=Path, default=[], metavar="DIR")
    options = parser.parse_args()
    for name in set(options.checks) - set(CHECKS):
        parser.error(f"there is no check {name!r}")
    check = Check(Lingware(options.lingware))
    print("place\tlemma\twhat\tours\ttheirs\tnote")
    for name in options.checks or CHECKS:
        try:
            CHECKS[name](check)
        except FileNotFoundError as error:
            sys.exit(f"crosscheck: {error.filename} is not installed; see --help")
        except subprocess.CalledProcessError as error:
            sys.exit(f"crosscheck: {error.cmd[0]}: {error.stderr.strip()}")
        except ModuleNotFoundError as error:
            sys.exit(f"crosscheck: {error.name} is not installed; see --help")
    for kind, count in check.compared.items():
        print(f"{kind}: {check.differing[kind]} of {count} differ", file=sys.stderr)


if __name__ == "__main__":
    main()
