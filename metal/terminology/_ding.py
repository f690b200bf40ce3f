"""Reads the Ding dictionary: `Welle {f} [techn.] | Wellen {pl} :: shaft | shafts`.

Bars separate the parts of a line and semicolons its synonyms. Braces hold grammar, and square brackets the usage.
"""

from __future__ import annotations

import collections
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from metal.notation._features import Description
from metal.terminology._drafts import Attested, Drafter
from metal.terminology._targets import TargetTerms
from metal.terminology._verbs import verb_phrase

SIDES = " :: "
_PLURAL, _PARTICIPLE = "pl", "pp"  # as the lingware's `labels` know them
_TECHNICAL = frozenset(["techn.", "mach.", "electr.", "comp.", "telco.", "auto", "constr."])
_AVOIDED = frozenset(
    ["ugs.", "coll.", "slang", "übtr.", "fig.", "pej.", "humor.", "poet.", "geh.", "vulg.", "veraltet", "veraltend"]
    + ["obs.", "dated", "archaic", "selten", "rare", "hist.", "Br.", "Sc.", "Austr."]
)
_REMARK = re.compile(r"\([^()]*\)|<[^<>]*>|(?<= )/[^/\s][^/]*/(?=[\s;]|$)")
_GRAMMAR = re.compile(r"\{([^{}]*)\}")
_USAGE = re.compile(r"\[([^\[\]]*)\]")
_SYNONYM = re.compile(r"(?:\{[^{}]*\}|\[[^\[\]]*\]|[^;])+")
_WORD = re.compile(r"[^\W\d_][\w-]+\w")
_TRANSLATION = re.compile(r"\w[\w'’-]*(?: \w[\w'’-]*){0,4}")
_SHORTEST_PART = 3


class Synonym(NamedTuple):
    text: str
    grammar: list[str]
    usage: frozenset[str]


class Sense(NamedTuple):
    """`left` and `right` are the terms and features of a transfer entry, in notation."""

    lemma: str
    category: str
    given: Description
    attested: Attested
    left: str
    target: str
    right: str
    line: int
    technical: bool
    standing: tuple[int, ...]  # higher for a sense that is current, and comes early in its line


def _synonyms(part: str) -> list[Synonym]:
    """A synonym without grammar has that of the next one that has any."""
    part = _REMARK.sub("", _REMARK.sub("", part))
    found: list[Synonym] = []
    for text in reversed(_SYNONYM.findall(part)):
        grammar = [label.strip() for braces in _GRAMMAR.findall(text) for label in re.split("[,;]", braces)]
        bare = " ".join(_USAGE.sub("", _GRAMMAR.sub("", text)).split())
        found.append(Synonym(bare, grammar or (found[-1].grammar if found else []), frozenset(_USAGE.findall(text))))
    return found[::-1]


def _is_plural_of(word: Synonym, lemma: str) -> bool:
    """The plurals of a line are not always in the order of its singulars."""
    return word.grammar == [_PLURAL] and sum(a != b for a, b in zip(word.text, lemma[:-2], strict=False)) <= 1


class DingReader:
    def __init__(self, drafter: Drafter, targets: TargetTerms) -> None:
        self._drafter = drafter
        self._targets = targets
        self._plural = drafter.plural
        participle = drafter.label(_PARTICIPLE)
        self._participle = participle.description if participle else {}

    def senses(self, line: str, number: int) -> Iterator[Sense]:
        """Single words, and verbs with their frames. Phrases and examples are left out."""
        source, _, target = line.partition(SIDES)
        if line.startswith("#") or "{" not in source:
            return
        parts, translations = [_synonyms(part) for part in source.split("|")], target.split("|")
        if len(parts) != len(translations) or not parts[0]:
            return
        field = parts[0][-1].usage
        for index, synonyms in enumerate(parts):
            if not any(synonym.grammar for synonym in synonyms) or (index and synonyms[0].grammar == [_PLURAL]):
                continue
            choices = _synonyms(translations[index])
            choices.sort(key=lambda choice: bool(choice.usage & _AVOIDED))
            for position, synonym in enumerate(synonyms):
                usage = synonym.usage | synonyms[-1].usage | field
                later = [part[position] for part in parts[index + 1 : index + 3] if len(part) == len(synonyms)]
                for choice in choices:
                    if sense := self._sense(synonym, later, choice.text):
                        standing = (not usage & _AVOIDED, -bool(index), -position, not usage, len(parts))
                        yield sense._replace(line=number, technical=bool(usage & _TECHNICAL), standing=standing)
                        break

    def _sense(self, word: Synonym, later: list[Synonym], translation: str) -> Sense | None:
        labels = [label for label in map(self._drafter.label, word.grammar) if label]
        if not labels:
            return None
        category, lemma, left = labels[0].category.name, word.text, ""
        given: Description = {}
        descriptions = [label.description for label in labels if label.category.name == category]
        attested = [(after.text, self._plural) for after in later[:1] if _is_plural_of(after, lemma)]
        if _PLURAL in word.grammar:
            attested = [(lemma, self._plural)]
        if category == self._drafter.verb:
            phrase = verb_phrase(lemma, self._targets.cleaned(translation), self._drafter, self._targets.language)
            if phrase is None or phrase.has_words:
                return None
            lemma, left, translation, right = phrase.verb, phrase.sides[0], phrase.target, phrase.results
            descriptions.append(phrase.frame)
            if len(later) == 2 and later[0].text.endswith(f"{lemma}d"):  # then the participles follow
                attested = [(later[1].text.rpartition(" ")[2], self._participle)]
        if not (_WORD.fullmatch(lemma) and _TRANSLATION.fullmatch(translation)):
            return None
        if category != self._drafter.verb:
            translation, right = self._targets.translation(self._targets.cleaned(translation), category)
        for feature, bits in (item for description in descriptions for item in description.items()):
            given[feature] = given.get(feature, 0) | bits
        attested = [(form, known) for form, known in attested if _WORD.fullmatch(form)]
        return Sense(lemma, category, given, attested, left, translation, right, 0, False, ())


def by_word(senses: Iterable[Sense]) -> dict[tuple[str, str], list[Sense]]:
    """Each word's senses, best first: the one that its technical compounds use most, then those labelled technical."""
    words: dict[tuple[str, str], list[Sense]] = {}
    for sense in senses:
        words.setdefault((sense.lemma, sense.category), []).append(sense)
    ambiguous = {(lemma.lower(), category) for (lemma, category), own in words.items() if len(own) > 1}
    uses: collections.Counter[tuple[str, str]] = collections.Counter()
    for sense in (sense for own in words.values() for sense in own if sense.technical):
        for cut in range(_SHORTEST_PART, len(sense.lemma) - _SHORTEST_PART + 1):
            if (head := sense.lemma[cut:].lower(), sense.category) in ambiguous:
                uses[head, sense.target.rpartition(" ")[2]] += 1
    for own in words.values():
        own.sort(key=lambda s: (uses.get((s.lemma.lower(), s.target), 0), s.technical, s.standing), reverse=True)
    return words
