"""Turns the rows of a glossary into words and transfer entries."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from metal._errors import MetalError, Place
from metal.lexicons._source import Reading, first_piece, key
from metal.notation._entries import TransferEntry, WordEntry
from metal.notation._features import Description
from metal.terminology._drafts import Drafter, plain, respelt, values_of
from metal.terminology._phrases import NounPhrases
from metal.terminology._rows import Row
from metal.terminology._targets import TargetTerms
from metal.terminology._verbs import verb_phrase
from metal.terminology._writing import TransferMaker, features

if TYPE_CHECKING:
    from metal._lingware import Lingware

_SCORE = 1.0  # of a new word, which is to win over other readings of the same letters
_PHRASE_SCORE = 3.0
_LONGEST_ACRONYM = 3
_MAX_WORDS = 12
_MAX_CONFLICTS = 20

Key = tuple[str, str]  # a lemma and its category


class Glossary:
    """For one target. It supplements the source lexicon with the terms that are not listed there."""

    def __init__(self, lingware: Lingware, target: str, warn: Callable[[str], object]) -> None:
        self.drafter = drafter = Drafter(lingware)
        self.targets = TargetTerms(lingware, target)
        self.transfers: dict[Key, dict[str, TransferEntry]] = {}  # by the left side of the entry
        self.nouns: dict[str, str] = {}  # from each form of a noun to its lemma
        self._grammar = lingware.grammar
        self._lexicon = lingware.lexicon
        self._language = drafter.language
        self._warn = warn
        self._maker = TransferMaker(lingware.grammar)
        self._phrases = NounPhrases(drafter)
        self._words: dict[str, list[WordEntry]] = {}
        self._readings: dict[str, list[Reading]] = {}
        self._frames: dict[str, int] = {}  # what terms add to the complements of a verb
        self._name = drafter.name
        self._plural = drafter.plural
        self._if_plural = f"[{' '.join(features(values_of(drafter.plural), drafter.inventory))}]"
        self._uninflected = self._grammar.conventions.word.name
        marks = [mark for other in self._grammar.languages.values() for mark in other.setting("untranslated")]
        self._untranslated = re.compile("|".join([*marks, "[-–—=]"]), re.IGNORECASE)
        self._given: dict[tuple[str, str, str], Row] = {}
        self._conflicts: dict[tuple[Place, Place], str] = {}

    def __contains__(self, form: str) -> bool:
        return form in self._words or form in self._readings

    def readings(self, form: str, found: list[Reading]) -> list[Reading]:
        found = found + self._readings.get(form, [])
        found += [reading for entry in self._words.get(form, ()) for reading in self._lexicon.readings_of(entry, form)]
        if not self._frames:
            return found
        return [r._replace(bits=r.bits | self._frames.get(r.entry.lemma, 0) & r.category.mask) for r in found]

    def add(self, rows: Sequence[Row]) -> None:
        """The rows of one file, which replace those of earlier files. Raises `MetalError` if they conflict."""
        self._given, self._conflicts = {}, {}
        self._check_direction(rows)
        for row in rows:
            source = respelt(row.source, self._language, "terms") or row.source
            if not row.target:
                self._warn(f"{row.place}: {source} has no translation, so it is kept as it is")
            if not row.target or row.target == row.source or self._untranslated.fullmatch(row.target):
                self._add_row(row._replace(source=row.source if row.target == row.source else source, target=""))
            else:
                self._add_row(row._replace(source=source, target=self.targets.cleaned(row.target)))
        if self._conflicts:
            raise MetalError("\n".join(list(self._conflicts.values())[:_MAX_CONFLICTS]))

    def _check_direction(self, rows: Sequence[Row]) -> None:
        listed = [(row.source in self._lexicon, row.target in self._lexicon) for row in rows if row.target]
        if listed.count((False, True)) > max(2 * listed.count((True, False)), len(rows) // 4):
            self._warn(f"{rows[0].place.file}: the columns seem to be swapped; head each with its language's code")

    def _add_row(self, row: Row) -> None:
        """From here on, an empty target means that the term is not to be translated."""
        labels = [label for label in map(self.drafter.label, row.labels) if label]
        category = labels[0].category.name if labels else ""
        given = {feature: bits for label in labels for feature, bits in label.description.items()}
        words = row.source.split(" ")
        if len(words) > _MAX_WORDS:
            self._warn(f"{row.place}: passed over, since a term has at most {_MAX_WORDS} words")
            return
        entries, inflected = self._listed(row, category)
        if not entries and len(words) > 1:
            self._add_phrase(row, words, category)
            return
        if not entries:
            entries, inflected = self._drafted(row.source, row.target, category, given)
            if not row.target:  # a name may have any gender, but has one plural and is not taken for a verb
                nouns = [entry for entry in entries if entry.category == self.drafter.noun]
                entries = [entry for entry in nouns if entry.table == nouns[0].table]
            entries = [self._add_word(entry._replace(score=entry.score + _SCORE), row) for entry in entries]
            if not row.target or not entries or not row.source.isalpha():
                entries.append(self._add_word(self._fixed(row, self._name, _SCORE - bool(row.target)), row))
        for entry in {(entry.lemma, entry.category): entry for entry in entries}.values():
            self._add_translation(row, entry, inflected)
            if not row.target:
                self._keep_plural(row, entry)
            if entry.category == self.drafter.noun:
                forms = self.drafter.inflector.spellings(entry.table, entry.lemma, entry.stems)
                self.nouns |= {key(form): entry.lemma for form in forms if key(form) not in self.nouns}
                self.nouns[key(entry.lemma)] = entry.lemma

    def _keep_plural(self, row: Row, entry: WordEntry) -> None:
        """A noun that is not to be translated keeps its own plural, unless the target has that word too."""
        if entry.category == self.drafter.noun and row.source.lower() not in self.targets.known:
            for form in self._lexicon.forms(entry):
                if all(form.description.get(feature, 0) & bits for feature, bits in self._plural.items()):
                    self._add_transfer(row, entry, form.text, self._if_plural, f"{{{self._uninflected}}}")
                    return

    def _listed(self, row: Row, category: str) -> tuple[list[WordEntry], bool]:
        """The listed words that a term stands for, and whether it is an inflected form of them."""
        text = row.source
        wanted = (category,) if category else self.drafter.whole
        entries = [entry for entry in self.drafter.listed.get(text.lower(), ()) if entry.category in wanted]
        exact = [entry for entry in entries if plain(entry.lemma) == text]
        if exact or not row.target:
            return exact, False
        readings = [r for r in self._lexicon.listed(key(text)) if r.form == text and r.category.name in wanted]
        forms = [r.entry for r in readings if not r.particle]
        nouns = [entry for entry in entries if not entry.lemma.islower()]
        if forms and not nouns and all(reading.category.name == reading.entry.category for reading in readings):
            is_noun = any(entry.category == self.drafter.noun for entry in forms)
            return (forms, True) if not is_noun or self.targets.is_plural(row.target) else ([], False)
        if entries and not (text.isupper() and len(text) <= _LONGEST_ACRONYM):
            uses = self.targets.known.get(row.target.lower(), set())
            others = [e for e in entries if category or (e.category in uses and self.drafter.noun not in uses)]
            return nouns or others, False
        for rewrite in self._language.spellings.get("variants", ()):
            variant = rewrite.apply(text)
            if entries := [e for e in self.drafter.listed.get(variant.lower(), ()) if plain(e.lemma) == variant]:
                return entries, False
        return [], False

    def _drafted(self, text: str, target: str, category: str, given: Description) -> tuple[list[WordEntry], bool]:
        """New entries for a word, and whether it is their plural.

        What looks like a plural but has a singular translation is a word of its own, in either number: "Schmiede".
        """
        drafter, noun = self.drafter, self.drafter.noun
        readings = [reading for reading in self._lexicon.listed(key(text)) if reading.form == text]
        derived = (r.category.name for r in readings if r.category.name != r.entry.category)
        category = category or next((name for name in derived if name in drafter.categories), "")
        if text.islower() and not drafter.head_length(text) and drafter.head_length(text.capitalize()):
            text = text.capitalize() if category in ("", noun) else text
        entries = [entry for entry in drafter.drafts(text, category, given) if entry.category != self._name]
        if category in ("", noun) and not text.islower():
            singular = drafter.singular_of(text)
            if singular and target and self.targets.is_plural(target):
                return [singular], True
            if singular or any(reading.entry.category == reading.category.name == noun for reading in readings):
                entries += filter(None, [drafter.fitted(text, noun, self._plural, [(text, self._plural)])])
        return entries, False

    def _add_phrase(self, row: Row, words: list[str], category: str) -> None:
        drafter, noun = self.drafter, self.drafter.noun
        last = words[-1]
        marker = self._grammar.conventions.marker
        opened = words[0].lower() in self._language.contractions or any(
            reading.category is marker and reading.form == words[0] for reading in self._lexicon.readings(words[0])
        )
        head = None if opened else self._phrases.head(words)
        if row.target and last.islower() and category in ("", drafter.verb) and self._add_verb(row, row.source):
            self._add_verb(row, "".join(row.source.rsplit(" ", 1)), only_listed=True)  # its last part may be a particle
            return
        if row.target and head is not None and category in ("", noun):
            heads, inflected = self._listed(row._replace(source=words[head]), noun)
            if not heads:
                heads, inflected = self._drafted(words[head], row.target, noun, {})
            term = WordEntry(row.source, noun, None, (), (), _PHRASE_SCORE, row.place)
            for reading in self._phrases.readings(words, head, heads, term):
                self._readings.setdefault(key(reading.form), []).append(reading)
                self._lexicon.add_phrase(key(reading.form))
            entries = [term]
        else:
            inflected = False
            entries = drafter.drafts(row.source, category) if row.target and row.source.islower() and not opened else []
            entries = [entry for entry in entries if entry.category not in (drafter.verb, self._name)]
            kind = category or (drafter.category_of(row.source) if row.target else "") or self._name
            entries = entries or [self._fixed(row, kind, 0.0)]
            entries = [self._add_word(entry._replace(score=_PHRASE_SCORE), row) for entry in entries]
        self._add_translation(row, entries[0], inflected)

    def _add_verb(self, row: Row, text: str, only_listed: bool = False) -> bool:
        drafter, verb = self.drafter, text.rpartition(" ")[2]
        listed = [entry for entry in drafter.listed.get(verb, ()) if entry.category == drafter.verb]
        new = [] if only_listed or verb in self._lexicon else drafter.drafts(verb)
        entries = listed or [entry for entry in new if entry.category == drafter.verb]
        phrase = verb_phrase(text, row.target, drafter, self.targets.language) if entries else None
        if phrase is None:
            return False
        for entry in entries:
            if not listed:
                self._add_word(entry, row)
            for bits in phrase.frame.values():
                self._frames[entry.lemma] = self._frames.get(entry.lemma, 0) | bits
            for left in phrase.sides:
                self._add_transfer(row, entry, phrase.target, left, phrase.results)
        return True

    @staticmethod
    def _fixed(row: Row, category: str, score: float) -> WordEntry:
        return WordEntry(row.source, category, None, (), (), score, row.place)

    def _add_word(self, entry: WordEntry, row: Row) -> WordEntry:
        entry = entry._replace(place=row.place)
        if entry.category in self.drafter.inventory.categories:
            for form in {key(text) for text in self.drafter.inflector.spellings(entry.table, entry.lemma, entry.stems)}:
                self._words.setdefault(form, []).append(entry)
                if first_piece(form) != form:
                    self._lexicon.add_phrase(form)
        return entry

    def _add_translation(self, row: Row, entry: WordEntry, inflected: bool) -> None:
        """A term in the plural is translated so; its singular follows from it, unless that has a row of its own."""
        category = entry.category
        if not row.target:
            self._add_transfer(row, entry, row.source, "", "")
            return
        target, right = self.targets.translation(row.target, category)
        if category == self.drafter.verb:
            phrase = verb_phrase(row.source, row.target, self.drafter, self.targets.language)
            target = phrase.target if phrase else target
        if not inflected:
            self._add_transfer(row, entry, target, "", right)
            return
        if category == self.drafter.noun:
            self._add_transfer(row, entry, target, self._if_plural, right or f"{{{self._uninflected}}}")
        if (entry.lemma, category, "") not in self._given:
            lemma = self.targets.uninflected(row.target, category)
            self._add_transfer(row, entry, lemma, "", right if lemma == target else "")
            del self._given[entry.lemma, category, ""]

    def _add_transfer(self, row: Row, word: WordEntry, target: str, left: str, right: str) -> None:
        first = self._given.setdefault((word.lemma, word.category, left), row)
        if first.target != row.target:
            where = f"line {first.place.line}" if first.place.file == row.place.file else str(first.place)
            self._conflicts[first.place, row.place] = (
                f"{row.place.file}: {where} gives {first.source} as {first.target or first.source!r}, "
                f"but line {row.place.line} as {row.target or row.source!r}; keep one of them"
            )
        if entry := self._maker.entry(word.lemma, word.category, target, row.place, left, right):
            self.transfers.setdefault((word.lemma, word.category), {})[left] = entry._replace(glossary=(row.source,))
        else:
            self._warn(f"{row.place}: passed over, since no entry can be made of {row.source}")
