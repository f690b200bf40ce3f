"""Lexical transfer. A word and the phrases around it are a set of terms, and the most specific entry rewrites them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from metal._tree import Node
from metal.notation._entries import Term, TransferEntry
from metal.notation._model import Conventions

if TYPE_CHECKING:
    from metal.transfer._run import Run

Binding = list[tuple[Term, Node]]


class LexicalTransfer:
    def __init__(self, conventions: Conventions) -> None:
        self._conventions = conventions
        role = conventions.role
        self._no_role = ~role.mask
        self._deep = {
            bit: role.values[name] for name, bit in conventions.deep_role.values.items() if name in role.values
        }

    def match(self, entry: TransferEntry, word: Node) -> Binding | None:
        """The phrase that each term of the entry stands for, if the entry fits."""
        for mask, wanted in entry.conditions:
            if bool(word.bits & mask) != wanted:
                return None
        if not entry.terms:
            return []
        free = word.dependents()
        binding: Binding = []
        for term in entry.terms:
            if term.upward:
                found = word if self._is_governed(term, word) else None
            else:
                found = next((node for node in free if self._fits(term, node)), None)
            if (found is None) != term.negated:
                return None
            if found is not None and (term.consumed or term.variable) and not term.upward:
                free.remove(found)
                binding.append((term, found))
        return binding

    def _role(self, node: Node) -> int:
        conventions = self._conventions
        return self._deep.get(node.bits & conventions.deep_role.mask) or node.bits & conventions.role.mask

    def _complement(self, phrase: Node) -> Node | None:
        """What the preposition of a phrase governs."""
        return next((node for node in phrase.word.dependents() if node.bits & self._conventions.complement), None)

    def _is_marked(self, node: Node, marker: str) -> bool:
        word = node.word
        return word.category is self._conventions.marker and word.lexeme is not None and word.lexeme.lemma == marker

    def _fits(self, term: Term, node: Node) -> bool:
        filler: Node | None = node
        if term.role:
            if not self._role(node) & term.role:
                return False
        elif self._is_marked(node, term.marker) and not (node.word.done and (term.consumed or term.variable)):
            filler = self._complement(node)
        else:
            return False
        if filler is None or not self._names(term, filler, follow=not term.consumed):
            return False
        light = self._conventions.article
        return not term.consumed or all(other.word.bits & light for other in filler.word.dependents())

    def _is_governed(self, term: Term, word: Node) -> bool:
        phrase = word.phrase()
        above = phrase.father
        if above is not None and not term.role:
            above = above.phrase().father if self._is_marked(above, term.marker) else None
        elif not self._role(phrase) & term.role:
            return False
        return above is not None and self._names(term, above, follow=False)

    @staticmethod
    def _names(term: Term, node: Node, follow: bool) -> bool:
        """Whether the node's head word is one that the term asks for. With `follow`, a pronoun's antecedent counts."""
        if not term.lemmas and not term.classes:
            return True
        word = node.word
        words = (word, word.antecedent.word) if follow and word.antecedent else (word,)
        return any(w.bits & term.classes or (w.lexeme is not None and w.lexeme.lemma in term.lemmas) for w in words)

    def rewrite(self, entry: TransferEntry, word: Node, binding: Binding, run: Run) -> None:
        run.say(word, entry.target, entry.target_category)
        features = run.inventory.features
        for name, bits in entry.values:
            word.bits = word.bits & ~features[name].mask | bits
        for term, node in binding:
            if term.consumed:
                self._consume(node, word)
            else:
                self._relate(term, node, next(r for r in entry.results if r.variable == term.variable), run)

    def _consume(self, node: Node, word: Node) -> None:
        """The phrase falls silent, and the word that speaks for it takes over its negation."""
        for inner in node.walk():
            word.bits |= inner.bits & self._conventions.polarity.mask
        node.bits, node.silent, node.done = 0, True, True

    def _relate(self, term: Term, node: Node, result: Term, run: Run) -> None:
        conventions = self._conventions
        if term.role and (term.role == result.role or node.bits & conventions.deep_role.mask):
            return
        if result.role and not term.role:
            marker, complement = node.word, self._complement(node)
            if complement is not None and len(marker.dependents()) == 1:
                complement.detach()
                complement.bits |= node.bits & conventions.position.mask
                node.replace_with([complement])
                node = complement
            else:
                run.say(marker, "")
        elif not result.role and term.role:
            marker = run.new_word(conventions.marker, result.marker)
            position = node.bits & conventions.position.mask
            phrase = Node(conventions.marked_phrase, conventions.marked_phrase.bit | position, node.start, node.end)
            node.replace_with([phrase])
            node.bits = node.bits & self._no_role & ~position | conventions.complement
            phrase.adopt([marker, node])
            phrase.word, node = marker, phrase
        elif not result.role:
            run.say(node.word, result.marker)
        node.bits = node.bits & self._no_role | (result.role or conventions.governed)
