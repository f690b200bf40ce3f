"""Makes the translation in an entry from a term of the target language, as a glossary or dictionary writes it."""

from __future__ import annotations

import functools
import re
from typing import TYPE_CHECKING

from metal.lexicons._target import HEAD_MARK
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
        self._inventory = lingware.grammar.inventory
        self._noun = next(iter(lingware.grammar.languages[lingware.grammar.source].setting("compound")), "")
        self._minor = self.language.setting("minor")

    @functools.cached_property
    def known(self) -> dict[str, set[str]]:
        """The translations that the lexicon uses, each with its categories."""
        known: dict[str, set[str]] = {}
        for entry in self.transfers.entries():
            known.setdefault(entry.target.replace(HEAD_MARK, ""), set()).add(entry.target_category)
        return known

    def cleaned(self, text: str) -> str:
        return respelt(text, self.language, "terms") or text

    def is_minor(self, word: str) -> bool:
        return any((word, category) in self.lexicon.entries for category in self._minor)

    def translation(self, text: str, category: str) -> tuple[str, str]:
        """The text with its head marked, and the features that its shape shows, in notation."""
        if category == self._noun and " " in text:
            text = respelt(text, self.language, "heads")
        head = self._head(text, category)
        if any((name, category) in self.lexicon.entries for name in (text.replace(HEAD_MARK, ""), head)):
            return text, ""
        for draft in self.language.drafts:
            if draft.category.name == category and re.search(draft.pattern, head):
                return text, "{" + " ".join(features(values_of(draft.description), self._inventory)) + "}"
        return text, ""

    @functools.cached_property
    def _irregular(self) -> dict[str, str]:
        """From the irregular forms of nouns to their lemmas."""
        nouns = (entry for entry in self.lexicon.entries.values() if entry.category == self._noun)
        return {form: entry.lemma for entry in nouns for _, form in entry.stems if form != entry.lemma}

    def is_plural(self, text: str) -> bool:
        """Whether a noun is given in the plural, though it has a singular."""
        marked, shape = self.translation(text, self._noun)
        return bool(shape) or self._head(marked, self._noun) in self._irregular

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

    def _head(self, text: str, category: str) -> str:
        if " " not in text:
            return text
        word = self.lexicon.word(text, category)
        return word.words[word.heads[0]]
