"""What an open choice can be decided by: the word's own features, and its triples with the words around it."""

from __future__ import annotations

from metal._tree import Node
from metal.notation._features import union
from metal.notation._model import Grammar
from metal.preferences._file import ALWAYS


class Cues:
    """A neighbour is named by its source lemma, and once it is transferred also by its translation, after `=`."""

    def __init__(self, grammar: Grammar) -> None:
        features = grammar.inventory.features
        self._features = [features[name] for name in grammar.languages[grammar.source].setting("transfer-cues")]
        self._mask = union(feature.mask for feature in self._features)
        self._roles = {bit: name for name, bit in grammar.conventions.role.values.items()}
        self._role_mask = grammar.conventions.role.mask
        self._values: dict[tuple[str, int], list[str]] = {}

    def around(self, word: Node) -> list[str]:
        cues = [ALWAYS, *self._described("", word.bits)]
        for dependent in word.dependents():
            role = self._role(dependent)
            cues += [f"has {role}", *self._named(role, dependent.word), *self._described(role, dependent.word.bits)]
        phrase = word.phrase()
        role = self._role(phrase)
        cues.append(f"is {role}")
        if phrase.father is not None:
            head = phrase.father.word
            cues += [*self._named(f"{role} of", head), *self._described("head", head.bits)]
            cues += [f"beside {self._role(other)}" for other in head.dependents() if other is not phrase]
            above = head.phrase()
            cues.append(f"head is {self._role(above)}")
            if above.father is not None:
                cues += self._named(f"head {self._role(above)} of", above.father.word)
        return list(dict.fromkeys(cues))

    def own(self, word: Node) -> list[str]:
        """For a choice that is not between translations of the word, the word itself is a cue."""
        return self._named("word", word)

    def _role(self, node: Node) -> str:
        return self._roles.get(node.bits & self._role_mask) or node.category.name

    @staticmethod
    def _named(relation: str, word: Node) -> list[str]:
        lexeme, target = word.lexeme, word.target
        names = [f"{relation} {lexeme.lemma}"] if lexeme is not None and lexeme.is_word and lexeme.place else []
        return [*names, f"{relation} = {target.lemma}".rstrip()] if target is not None else names

    def _described(self, whose: str, bits: int) -> list[str]:
        key = (whose, bits & self._mask)
        if key not in self._values:
            self._values[key] = [
                f"{whose} {f.name}={name}".lstrip() for f in self._features if f.mask & bits for name in f.names(bits)
            ]
        return self._values[key]
