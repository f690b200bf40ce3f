"""What has been mentioned so far, for pronouns to refer to."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from metal._tree import Node

_REMEMBERED = 40
_PER_MENTION, _PER_SENTENCE = 0.25, 1.5  # the salience that a referent loses


class _Referent(NamedTuple):
    node: Node
    bits: int  # as they were before transfer
    salience: float
    sentence: int


class Discourse:
    def __init__(self) -> None:
        self._referents: deque[_Referent] = deque(maxlen=_REMEMBERED)
        self._sentence = 0
        self.subjects: dict[str, float] = {}  # how much the recent words speak for each subject field

    def copy(self) -> Discourse:
        other = Discourse()
        other._referents, other._sentence, other.subjects = self._referents.copy(), self._sentence, dict(self.subjects)
        return other

    def gist(self) -> object:
        """Plain data that is equal for two discourses only if no later sentence can tell them apart."""
        return dict(self.subjects), [
            (
                self._sentence - sentence,
                bits,
                salience,
                _gist(node),
                _gist(node.antecedent),
                _gist(node.word.antecedent),
            )
            for node, bits, salience, sentence in self._referents
        ]

    def next_sentence(self) -> None:
        self._sentence += 1

    def mention(self, node: Node, salience: float) -> None:
        self._referents.append(_Referent(node, node.bits, salience, self._sentence))

    def resolve(self, node: Node, reach: float, masks: Sequence[int]) -> bool:
        """Link the node to the most salient referent that shares a value of each feature, and keep those values.

        A phrase never refers to one that contains it, or to one of its brothers.
        """
        phrase = node.phrase()
        best: tuple[float, _Referent] | None = None
        for distance, referent in enumerate(reversed(self._referents)):
            age = self._sentence - referent.sentence
            if age > reach or not all(referent.bits & node.bits & mask for mask in masks):
                continue
            other = referent.node.phrase()
            if not age and (other.father is phrase.father or other.contains(node)):
                continue
            score = referent.salience - _PER_MENTION * distance - _PER_SENTENCE * age
            if best is None or score > best[0]:
                best = (score, referent)
        if best is None:
            return False
        node.antecedent = node.word.antecedent = best[1].node.antecedent or best[1].node
        for mask in masks:
            node.bits &= best[1].bits | ~mask
        return True


def _gist(node: Node | None) -> object:
    """The whole tree that the node is in, since a rule may go anywhere from an antecedent."""
    if node is None:
        return None
    root = node
    while root.father is not None:
        root = root.father
    return [
        (n is node, n.bits, len(n.sons), n.done, n.silent, n.lexeme and n.lexeme[:3], n.target and n.target.lemma)
        for n in root.walk()
    ]
