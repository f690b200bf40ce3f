"""Learnt weights in analysis: for a rule, for a rule with a son that has some value, and for a word's reading."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from metal._tree import Lexeme
from metal.analysis._chart import Edge, derivation
from metal.analysis._states import States
from metal.notation._features import union
from metal.notation._model import Grammar, Rule
from metal.preferences._file import ALWAYS, Weights


class AnalysisWeights:
    def __init__(self, grammar: Grammar, weights: Weights) -> None:
        self._inventory = grammar.inventory
        names = grammar.languages[grammar.source].setting("analysis-cues")
        self._features = [self._inventory.features[name] for name in names]
        self._mask = union(feature.mask for feature in self._features) | self._inventory.category_mask
        self._weights = weights
        self._cues: dict[tuple[int, int], list[str]] = {}

    def _cues_of(self, son: int, bits: int) -> list[str]:
        if (son, bits) not in self._cues:
            present = (feature for feature in self._features if feature.mask & bits)
            values = [f"{son} {feature.name}={name}" for feature in present for name in feature.names(bits)]
            self._cues[son, bits] = [f"{son} {self._inventory.category_of(bits).name}", *values]
        return self._cues[son, bits]

    def of_rule(self, rule: Rule) -> tuple[float, int, list[dict[int, float]]]:
        """The rule's own weight, the mask of the cues, and for each son a mapping from its masked bits to a weight."""
        known = self._weights.get(f"rule {rule.name}", {})
        sons = [_SonWeights(self, known, number) for number in range(1, len(rule.sons) + 1)]
        return known.get(ALWAYS, 0.0), self._mask, list(sons) if known.keys() - {ALWAYS} else []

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


class _SonWeights(dict[int, float]):
    def __init__(self, weights: AnalysisWeights, known: dict[str, float], son: int) -> None:
        self._weigh: Callable[[int], float] = lambda bits: sum(
            known.get(cue, 0.0) for cue in weights._cues_of(son, bits)
        )

    def __missing__(self, bits: int) -> float:
        self[bits] = self._weigh(bits)
        return self[bits]
