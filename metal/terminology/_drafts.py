"""Guesses the entry of a word that the lexicon lacks, from the listed word that it ends in and the `drafts`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from metal.lexicons._inflection import Inflector
from metal.lexicons._shelves import Shelves, by_word
from metal.notation._entries import Values, WordEntry
from metal.notation._features import Description
from metal.notation._model import Language, Pattern

if TYPE_CHECKING:
    from metal._lingware import Lingware

Attested = Sequence[tuple[str, Description]]  # forms that the word is known to have, with what is known of each

_SHORTEST_HEAD, _TELLING_HEAD = 4, 5  # a word may end in a short listed word by chance
_SHORTEST_BEGINNING = 2
_SHORTEST_BASE = 5  # of a verb after its particle
_LESS_LIKELY = -0.3


def respelt(text: str, language: Language, spelling: str) -> str:
    """The text after all the rewrites of a `spelling`, with single spaces."""
    for rewrite in language.spellings.get(spelling, ()):
        text = rewrite.apply(text)
    return " ".join(text.split())


def possible_lemmas(form: str, language: Language) -> list[str]:
    lemmas = (rewrite.apply(form) for rewrite in language.spellings.get("lemmas", ()))
    return [lemma for lemma in dict.fromkeys(lemmas) if lemma and lemma != form]


def values_of(description: Description) -> Values:
    return tuple((feature.name, bits) for feature, bits in description.items())


def plain(lemma: str) -> str:
    """The lemma as it is written in a text."""
    return lemma.replace("|", "") or lemma


class Drafter:
    def __init__(self, lingware: Lingware) -> None:
        self.lexicon = lingware.lexicon
        self.inventory = lingware.grammar.inventory
        self.language = language = lingware.grammar.languages[lingware.grammar.source]
        self.inflector = Inflector(language)
        self._drafts: dict[re.Pattern[str], list[Pattern]] = {}
        for draft in language.drafts:
            self._drafts.setdefault(re.compile(draft.pattern), []).append(draft)
        self.name = language.single("protected") or lingware.grammar.conventions.word.name
        self.categories = {draft.category.name for draft in language.drafts} - {self.name}
        self._labels: dict[str, Pattern | None] = {}
        self.plural = plural.description if (plural := self.label("pl")) else {}
        self.marker = lingware.grammar.conventions.marker.name
        self.listed = lingware.derived(Path(__file__).read_text("utf-8"), self._collect_listed)
        self.whole = language.setting("word-categories") or tuple(self.inventory.categories)
        self.noun = next(iter(language.setting("compound")), "")
        self.verb, feature, joined = (*language.setting("particle"), "", "", "")[:3]
        particles = set(self.inventory.features[feature].values) - {joined} if feature else set()
        self._particles = sorted(particles, key=lambda particle: (-len(particle), particle))
        self._doubtful = language.setting("doubtful-particle")

    def _collect_listed(self) -> Shelves[str, list[WordEntry]]:
        """By the lemma as written, in small letters."""
        listed: dict[str, list[WordEntry]] = {}
        for entry in self.lexicon.entries():
            listed.setdefault(plain(entry.lemma).lower(), []).append(entry)
        return Shelves(listed, by_word)

    def label(self, text: str) -> Pattern | None:
        """What a dictionary's label, such as a gender or a part of speech, says about a word."""
        if text not in self._labels:
            fitting = (label for label in self.language.labels if re.fullmatch(label.pattern, text, re.IGNORECASE))
            self._labels[text] = next(fitting, None)
        return self._labels[text]

    def drafts(self, lemma: str, category: str = "", given: Description | None = None) -> list[WordEntry]:
        """The entries that the word could have, likeliest first. Each has the `given` features."""
        entries, cut = self._like_its_head(lemma, category)
        if not entries or (len(lemma) - cut < _TELLING_HEAD and lemma[cut - 1].isalpha()):
            entries += [
                WordEntry(lemma, d.category.name, d.table, values_of(d.description), (), d.score, d.place)
                for d in self._fitting(lemma, category)
            ]
        if given:
            wanted = dict(values_of(given))
            agreeing = [e for e in entries if all(bits & wanted.get(name, bits) for name, bits in e.values)]
            entries = [e._replace(values=tuple((dict(e.values) | wanted).items())) for e in agreeing or entries]
        entries = [split for entry in entries for split in self._with_particle(entry)]
        return entries[:1] + [entry._replace(score=entry.score + _LESS_LIKELY) for entry in entries[1:]]

    def category_of(self, text: str) -> str:
        """What the drafts alone take a text for."""
        return next((draft.category.name for draft in self._fitting(text, "")), "")

    def head_length(self, lemma: str) -> int:
        """Of the listed word that the lemma ends in; 0 if there is none."""
        return len(lemma) - self._like_its_head(lemma, "")[1]

    def singular_of(self, text: str) -> WordEntry | None:
        """The unlisted compound of which the text is the plural, going by its longest last part."""
        for lemma in possible_lemmas(text, self.language):
            entries, cut = self._like_its_head(lemma, self.noun)
            for entry in entries if cut < self._like_its_head(text, self.noun)[1] else ():
                if self._has(entry, [(text, self.plural)]):
                    return entry
        return None

    def _fitting(self, lemma: str, category: str) -> list[Pattern]:
        """A category that is given takes its last drafts if none fits."""
        drafts: list[Pattern] = []
        for pattern, own in self._drafts.items():
            if pattern.search(lemma) and (drafts := [d for d in own if category in ("", d.category.name)]):
                return drafts
        for own in self._drafts.values():
            drafts = [draft for draft in own if draft.category.name == category] or drafts
        return drafts

    def _like_its_head(self, lemma: str, category: str) -> tuple[list[WordEntry], int]:
        """The entries of the longest listed word that the lemma ends in, and where that begins."""
        lower = lemma.lower()
        for cut in range(_SHORTEST_BEGINNING, min(len(lemma), len(lower)) - 1):
            heads = self.listed.get(lower[cut:])
            marked = not lemma[cut - 1].isalpha()
            if not heads or (len(lemma) - cut < _SHORTEST_HEAD and not marked):
                continue
            entries = [
                self._extended(head, lemma, cut)
                for head in heads
                if head.category in (self.categories if not category else (category,))
                and head.table
                and head.lemma == plain(head.lemma)
                and head.lemma.islower() == lemma.islower()
            ]
            if entries:
                return entries, cut
        return [], len(lemma)

    def _extended(self, head: WordEntry, lemma: str, cut: int) -> WordEntry:
        """A verb takes only the conjugation of its last part, since a prefix changes the frame."""
        if head.category == self.verb:
            frame = next((draft.description for draft in self._fitting(lemma, head.category)), {})
            return head._replace(lemma=lemma, values=values_of(frame), stems=(), score=0.0)
        small = lemma[cut].islower()
        stems = tuple((name, form and lemma[:cut] + (form.lower() if small else form)) for name, form in head.stems)
        return head._replace(lemma=lemma, stems=stems, score=0.0)

    def _with_particle(self, entry: WordEntry) -> list[WordEntry]:
        lemma = entry.lemma
        if entry.category == self.verb:
            for particle in self._particles:
                if lemma.startswith(particle) and len(lemma) - len(particle) >= _SHORTEST_BASE:
                    split = entry._replace(lemma=f"{particle}|{lemma[len(particle) :]}")
                    return [entry, split] if particle in self._doubtful else [split, entry]
        return [entry]

    def fitted(self, lemma: str, category: str, given: Description, attested: Attested) -> WordEntry | None:
        """The likeliest entry that has all the attested forms; failing that, the likeliest entry."""
        drafts = self.drafts(lemma, category, given)
        if not drafts or not attested:
            return next(iter(drafts), None)
        return next((entry for entry in self._attempts(drafts, attested) if self._has(entry, attested)), drafts[0])

    def _attempts(self, drafts: list[WordEntry], attested: Attested) -> Iterator[WordEntry]:
        """The drafts, then the first with each other table of its category, then with a form given as a stem."""
        yield from drafts
        first = drafts[0]
        tables = dict.fromkeys(d.table for d in self.language.drafts if d.category.name == first.category and d.table)
        for table in tables:
            yield first._replace(table=table, stems=())
        for table in filter(None, (first.table, *tables)):
            for stem in self.language.tables[table].stems:
                yield first._replace(table=table, stems=((stem, attested[0][0]),))

    def _has(self, entry: WordEntry, attested: Attested) -> bool:
        forms = list(self.inflector.forms(entry.table, entry.lemma, entry.stems))
        return all(
            any(
                form.text == text and all(form.description.get(feature, 0) & bits for feature, bits in known.items())
                for form in forms
            )
            for text, known in attested
        )
