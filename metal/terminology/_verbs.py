"""Reads a verb with its complements and its translation, as dictionaries write them: "auf etw. warten"."""

from __future__ import annotations

import itertools
import re
from typing import NamedTuple

from metal.notation._features import Description
from metal.notation._model import Language
from metal.terminology._drafts import Drafter, respelt

_VARIABLE = ":X"
_MAX_TERMS = 4
_TERM = re.compile(r"\[\w+\]|[A-Z]+|[\w/]+:[\w-]+")


class VerbPhrase(NamedTuple):
    verb: str
    frame: Description
    sides: list[str]  # the terms on the left of a transfer entry; one string for each way to read them
    target: str
    results: str  # the terms on its right
    has_words: bool  # besides the verb and its placeholders


def verb_phrase(source: str, target: str, drafter: Drafter, language: Language) -> VerbPhrase | None:
    """None if the `complements` of the lingware do not account for all the words before the verb."""
    before, _, verb = source.rpartition(" ")
    terms = respelt(before + " ", drafter.language, "complements").split() if before else []
    if len(terms) > _MAX_TERMS or not all(map(_TERM.fullmatch, terms)):
        return None
    frame = _frame(terms, drafter)
    words = respelt(target, language, "complements").split()
    results = [word for word in words if word.endswith(_VARIABLE)][-1:]
    variables = [term for term in terms if term.endswith(_VARIABLE)]
    terms = [term for term in terms if not term.startswith("[")]
    if not (len(variables) == 1 and results):
        terms = [f"[{term.removesuffix(_VARIABLE)}]" if term in variables else term for term in terms]
        if words[1:2] and words[1].removesuffix(_VARIABLE).islower():  # "wait for sth." keeps its preposition
            words[1] = words[1].removesuffix(_VARIABLE)
        results = []
    sides = [" ".join(side) for side in itertools.product(*(_readings(term, drafter) for term in terms))]
    kept = " ".join(word for word in words if not word.endswith(_VARIABLE))
    has_words = any(":" in term and not term.endswith(_VARIABLE) for term in terms)
    return VerbPhrase(verb, frame, sides, kept or target, " ".join(results), has_words)


def _frame(terms: list[str], drafter: Drafter) -> Description:
    """What the verb must be able to take, if the parser is to find these terms with it."""
    frame: Description = {}
    governed = drafter.inventory.features.get(drafter.language.single("governed"))
    for term in terms:
        label, marker = drafter.label(term), term.partition(":")[0]
        found = dict(label.description) if label and label.category.name == drafter.verb else {}
        if governed and marker in governed.values:
            found[governed] = governed.values[marker]
        for feature, bits in found.items():
            frame[feature] = frame.get(feature, 0) | bits
    return frame


def _readings(term: str, drafter: Drafter) -> list[str]:
    """One term for each of its relations, with the lemmas that its word can be a form of."""
    relations, _, filler = term.partition(":")
    if not filler or term.endswith(_VARIABLE):
        return [term]
    entries = (reading.entry for reading in drafter.lexicon.readings(filler))
    lemmas = dict.fromkeys([filler, *(entry.lemma for entry in entries if entry.lemma.islower() == filler.islower())])
    return [f"{relation}:{'/'.join(lemmas)}" for relation in relations.split("/")]
