"""Reads a tree as a set of labelled terms. A word is a marker, and a phrase labels its relation to the word above.

lemma(word)     ROLE(head, dependent)     preposition(head, the preposition's complement)
"""

from __future__ import annotations

from collections.abc import Sequence

from metal._errors import Place
from metal._functions import Functions, call
from metal._tree import Node
from metal.lexicons._index import Found, Values
from metal.notation._equivalences import Goal, Kind
from metal.notation._model import Grammar


class SentenceTerms:
    """Terms are worked out from the nodes when a goal asks for them, so that one object serves every tree."""

    def __init__(self, grammar: Grammar, functions: Functions) -> None:
        self._inventory = grammar.inventory
        self._conventions = conventions = grammar.conventions
        self._functions = functions
        roles = conventions.role.values
        self._deep = {bit: roles[name] for name, bit in conventions.deep_role.values.items() if name in roles}

    def find(self, goal: Goal, values: Values) -> Sequence[Found]:
        arguments = goal.arguments
        if len(arguments) == 2:
            word = values[arguments[1]]
            return ((id(word), (word, word)),) if self._is_named(word, goal) else ()
        if arguments[1] in values:
            return self._below(values[arguments[1]], goal)
        return self._above(values[arguments[2]], goal)

    def holds(self, goal: Goal, arguments: list[Node], place: Place) -> bool:
        if goal.kind is Kind.PROPERTY:
            return arguments[0].bits & goal.values != 0
        return self.call(goal.names[0], arguments, place)

    def complement(self, phrase: Node) -> Node | None:
        """What the preposition of a phrase governs."""
        return next((node for node in phrase.word.dependents() if node.bits & self._conventions.complement), None)

    def _role(self, node: Node) -> int:
        conventions = self._conventions
        return self._deep.get(node.bits & conventions.deep_role.mask) or node.bits & conventions.role.mask

    def _marker(self, node: Node) -> str:
        word = node.word
        return word.lexeme.lemma if word.category is self._conventions.marker and word.lexeme is not None else ""

    def _is_named(self, word: Node, goal: Goal) -> bool:
        """A word that is consumed may have only light dependents. A condition also looks at a pronoun's antecedent."""
        if goal.names or goal.values:
            for named in (word, word.antecedent.word) if word.antecedent and not goal.consumed else (word,):
                if named.bits & goal.values or (named.lexeme is not None and named.lexeme.lemma in goal.names):
                    break
            else:
                return False
        light = self._conventions.article
        return not goal.consumed or all(other.word.bits & light for other in word.dependents())

    def _below(self, head: Node, goal: Goal) -> list[Found]:
        found: list[Found] = []
        if goal.values:
            found += [(node, (node, head, node.word)) for node in head.dependents() if self._role(node) & goal.values]
            if not goal.consumed and self._deep.get(head.bits & self._conventions.deep_role.mask, 0) & goal.values:
                above = head.phrase().father  # a word with a deep role gives it to the word that it modifies
                found += [(above, (above, head, above.word))] if above is not None else []
            if not found and not goal.consumed and goal.values & self._conventions.complement:
                phrase = head.phrase()
                if phrase.bits & self._conventions.partner and phrase.father is not None:
                    return [(n, (n, head, word)) for _, (n, _, word) in self._below(phrase.father.word, goal)]
            return found
        for node in head.dependents():
            if self._marker(node) in goal.names and not (goal.consumed and node.word.done):
                complement = self.complement(node)
                if complement is not None:
                    found.append((node, (node, head, complement.word)))
        return found

    def _above(self, word: Node, goal: Goal) -> Sequence[Found]:
        phrase = word.phrase()
        while phrase.bits & self._conventions.partner and phrase.father is not None and not goal.consumed:
            phrase = phrase.father.phrase()
        if goal.values:
            if not self._role(phrase) & goal.values:
                return ()
        elif phrase.father is not None and self._marker(phrase.father) in goal.names:
            phrase = phrase.father.phrase()
        else:
            return ()
        return () if phrase.father is None else ((phrase, (phrase, phrase.father.word, word)),)

    def call(self, name: str, nodes: Sequence[Node], place: Place) -> bool:
        """A registered function sees the whole sentence as plain terms, and so cannot change it."""
        root = nodes[0]
        while root.father is not None:
            root = root.father
        words = dict.fromkeys([*(node.word for node in root.walk()), *(node.word for node in nodes)])
        numbers = {word: number for number, word in enumerate(sorted(words, key=lambda word: word.start), 1)}
        terms = [term for word in numbers for term in self._plain(word, numbers)]
        return call(self._functions, name, terms, [f"i{numbers[node.word]}" for node in nodes], place)

    def _plain(self, word: Node, numbers: dict[Node, int]) -> list[tuple[str, ...]]:
        if word.lexeme is None:
            return []
        label, marker = f"l{numbers[word]}", f"i{numbers[word]}"
        terms: list[tuple[str, ...]] = [(label, word.lexeme.lemma, marker)]
        for node in word.dependents():
            if node.word in numbers:
                roles = self._conventions.role.names(self._role(node))
                terms += [(label, role, marker, f"i{numbers[node.word]}") for role in roles]
                if self._marker(node) and (complement := self.complement(node)) and complement.word in numbers:
                    terms.append((label, self._marker(node), marker, f"i{numbers[complement.word]}"))
        properties = {"text": [word.lexeme.text], "category": [word.category.name], **self._inventory.show(word.bits)}
        return terms + [("", name, marker, value) for name, values in properties.items() for value in values]
