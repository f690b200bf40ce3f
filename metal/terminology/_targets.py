"""Makes the translation in an entry from a term of the target language, as a glossary or dictionary writes it."""

from __future__ import annotations

import collections
import functools
import re
from pathlib import Path
from typing import TYPE_CHECKING

from metal.lexicons._target import HEAD_MARK
from metal.notation._entries import Values
from metal.notation._features import union
from metal.terminology._drafts import possible_lemmas, respelt, values_of
from metal.terminology._writing import features

if TYPE_CHECKING:
    from metal._lingware import Lingware


class TargetTerms:
    def __init__(self, lingware: Lingware, code: str) -> None:
        target = lingware.target(code)
        self.language = target.language
        self.lexicon = target.lexicon
        self.transfers = target.transfers
        self._lingware = lingware
        self._version = f"{code} {Path(__file__).read_text('utf-8')}"
        self._inventory = lingware.grammar.inventory
        source = lingware.grammar.languages[lingware.grammar.source]
        self._noun, self._adjective = (next(iter(source.setting(name)), "") for name in ("compound", "agreeing"))
        self._agreement = union(feature.mask for feature in self._inventory.features.values() if feature.dimension)
        self._minor = self.language.setting("minor")

    @functools.cached_property
    def known(self) -> dict[str, set[str]]:
        """The translations that the lexicon uses, each with its categories."""
        return self._lingware.derived(f"known {self._version}", self._collect_known)

    def _collect_known(self) -> dict[str, set[str]]:
        known: dict[str, set[str]] = {}
        for entry in self.transfers.entries():
            known.setdefault(entry.target.replace(HEAD_MARK, ""), set()).add(entry.target_category)
        return known

    def cleaned(self, text: str) -> str:
        return respelt(text, self.language, "terms") or text

    def is_minor(self, word: str) -> bool:
        return any((word, category) in self.lexicon.entries for category in self._minor)

    def translation(self, text: str, category: str) -> tuple[str, str]:
        """The text with its head marked, and the features that the target lexicon lacks for it, in notation."""
        if category == self._noun and " " in text:
            text = respelt(text, self.language, "heads")
        head = self._head(text, category)
        if any((name, category) in self.lexicon.entries for name in (text.replace(HEAD_MARK, ""), head)):
            return text, ""
        usual = self._usual.get(text) or self._usual.get(head) if category == self._noun else ()
        values = self._drafted(head, category) or usual
        return text, "{" + " ".join(features(values, self._inventory)) + "}" if values else ""

    def _drafted(self, head: str, category: str) -> Values:
        drafts = (d for d in self.language.drafts if d.category.name == category and re.search(d.pattern, head))
        return next((values_of(draft.description) for draft in drafts), ())

    @functools.cached_property
    def _usual(self) -> dict[str, Values]:
        """The features that all plain entries give a noun, such as that it has no plural."""
        return self._lingware.derived(f"usual {self._version}", self._collect_usual)

    def _collect_usual(self) -> dict[str, Values]:
        usual: dict[str, Values] = {}
        for entry in self.transfers.entries():
            if entry.target_category == self._noun and not (entry.terms or entry.conditions):
                usual[entry.target] = entry.values if usual.get(entry.target, entry.values) == entry.values else ()
        return {target: values for target, values in usual.items() if values}

    @functools.cached_property
    def _irregular(self) -> dict[str, str]:
        """From the irregular forms of nouns to their lemmas."""
        nouns = (entry for entry in self.lexicon.entries.values() if entry.category == self._noun)
        return {form: entry.lemma for entry in nouns for _, form in entry.stems if form != entry.lemma}

    def is_plural(self, text: str) -> bool:
        """Whether a noun is given in the plural, though it has a singular."""
        marked, shape = self.translation(text, self._noun)
        head = self._head(marked, self._noun)
        return bool(shape and self._drafted(head, self._noun)) or head in self._irregular

    def uninflected(self, text: str, category: str) -> str:
        """The lemma of a translation that is given in an inflected form."""
        text = self.translation(text, category)[0]
        if (text.replace(HEAD_MARK, ""), category) in self.lexicon.entries:
            return text
        words = text.split(" ")
        for index in self.lexicon.word(text, category).heads:
            head = words[index].removeprefix(HEAD_MARK)
            if category == self._noun and head in self._irregular:
                words[index] = words[index].replace(head, self._irregular[head])
            elif (head, category) not in self.lexicon.entries:
                words[index] = next(iter(possible_lemmas(words[index], self.language)), words[index])
        return " ".join(words)

    def marked(self, text: str, category: str) -> str:
        """The text with a mark before each word that inflects."""
        word = self.lexicon.word(text, category)
        return " ".join(HEAD_MARK * (index in word.heads) + part for index, part in enumerate(word.words))

    def agreeing(self, marked: str, old: str, new: str) -> str:
        """A marked phrase whose noun `old` is to become `new`, with the adjectives that inflect with it adjusted."""
        was, now = (self.lexicon.word(noun, self._noun).change.values & self._agreement for noun in (old, new))
        words = marked.split(" ")
        for index in (
            [index for index, word in enumerate(words) if word.startswith(HEAD_MARK)][1:] if was != now else ()
        ):
            form = words[index][1:]
            if self.known.get(form) != {self._noun}:
                guesses = [*(form[:-1] + letter for letter in self._endings), form[:-1], form]
                guesses.sort(key=lambda lemma: self._adjective not in self.known.get(lemma, ()))
                lemma = next((g for g in guesses if self.lexicon.form(g, self._adjective, was)[0] == form), form)
                words[index] = HEAD_MARK + self.lexicon.form(lemma, self._adjective, now)[0]
        return " ".join(words)

    @functools.cached_property
    def _endings(self) -> list[str]:
        """The last letters of adjectives, commonest first."""
        letters = collections.Counter(word[-1:] for word, uses in self.known.items() if self._adjective in uses)
        return [letter for letter, _ in letters.most_common()]

    def _head(self, text: str, category: str) -> str:
        if " " not in text:
            return text
        word = self.lexicon.word(text, category)
        return word.words[word.heads[0]]
