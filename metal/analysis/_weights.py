"""Learnt weights in analysis: for a rule, for a rule with a son that has some value, and for a word's reading."""

from __future__ import annotations

from collections.abc import Iterator

from metal._tree import Lexeme
from metal.analysis._core import States
from metal.analysis._edges import Edge, derivation
from metal.notation._features import union
from metal.notation._model import Grammar, Rule
from metal.preferences._file import ALWAYS, Weights


class AnalysisWeights:
    def __init__(self, grammar: Grammar, weights: Weights) -> None:
        self._inventory = grammar.inventory
        names = grammar.languages[grammar.source].setting("analysis-cues")
        self._features = [self._inventory.features[name] for name in names]
        self._mask = union(feature.mask for feature in self._features) | self._inventory.category_mask
        self._bits = {name: category.bit for name, category in self._inventory.categories.items()}
        self._bits |= {f"{f.name}={name}": bit for f in self._features for name, bit in f.values.items()}
        self._weights = weights
        self._cues: dict[tuple[int, int], list[str]] = {}

    def _cues_of(self, son: int, bits: int) -> list[str]:
        if (son, bits) not in self._cues:
            present = (feature for feature in self._features if feature.mask & bits)
            values = [f"{son} {feature.name}={name}" for feature in present for name in feature.names(bits)]
            self._cues[son, bits] = [f"{son} {self._inventory.category_of(bits).name}", *values]
        return self._cues[son, bits]

    def of_rule(self, rule: Rule) -> tuple[float, list[list[tuple[int, float]]]]:
        """The rule's own weight, and for each son the bits that have a weight."""
        known = self._weights.get(f"rule {rule.name}", {})
        sons: list[list[tuple[int, float]]] = [[] for _ in rule.sons]
        for cue, weight in known.items():
            son, _, value = cue.partition(" ")
            if value in self._bits and son.isdecimal() and 0 < int(son) <= len(sons):
                sons[int(son) - 1].append((self._bits[value], weight))
        return known.get(ALWAYS, 0.0), [sorted(weights) for weights in sons]

    def of_word(self, lemma: str, category: str) -> float:
        return self._weights.get(f"{category} {lemma}", {}).get(ALWAYS, 0.0)

    def features(self, edge: Edge, states: States) -> Iterator[tuple[str, str]]:
        """The options and cues whose weights are in the edge's score."""
        if made := derivation(edge):
            option = f"rule {made[0].name}"
            yield option, ALWAYS
            for number, son in enumerate(made[1], 1):
                for cue in self._cues_of(number, states.bits[son[1]] & self._mask):
                    yield option, cue
                yield from self.features(son, states)
        elif edge[6] is not None:
            yield from self.features(edge[6], states)
        elif isinstance(edge[4], Lexeme) and edge[4].place is not None and edge[4].place.file.endswith(".lex"):
            yield f"{self._inventory.category_of(states.bits[edge[1]]).name} {edge[4].lemma}", ALWAYS
