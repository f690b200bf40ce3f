"""Lexical transfer. A word and the phrases around it are a set of terms, and the most specific entry rewrites them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from metal._lingware import Target
from metal._memo import Memo
from metal._tree import Lexeme, Node
from metal.lexicons._entry_rules import source_terms
from metal.lexicons._index import RuleIndex
from metal.lexicons._transfer import Rank
from metal.notation._entries import Term, TransferEntry
from metal.notation._model import Grammar
from metal.transfer._sentence import SentenceTerms

if TYPE_CHECKING:
    from metal.transfer._run import Run

Binding = list[tuple[Term, Node]]  # the phrase that each rewritten term stands for


class EntryMatch(NamedTuple):
    """An entry that fits. Entries with equal `rank` are equally strong and equally specific."""

    entry: TransferEntry
    binding: Binding
    rank: Rank


class LexicalTransfer:
    def __init__(self, grammar: Grammar, target: Target) -> None:
        self.terms = SentenceTerms(grammar, target.functions)
        self._conventions = grammar.conventions
        self._transfers = target.transfers
        self._no_role = ~grammar.conventions.role.mask
        self._compiled: Memo[tuple[str, str, str], tuple[list[EntryMatch], RuleIndex | None]] = Memo()

    def remembered(self) -> int:
        return len(self._compiled)

    def forget(self) -> None:
        self._compiled.clear()
        self._transfers.forget()

    def matches(self, word: Node, module: str = "") -> list[EntryMatch]:
        """The entries that fit a word, strongest and most specific first. The list must not be changed."""
        assert word.lexeme is not None
        key = (word.lexeme.lemma, word.lexeme.category, module)
        unbound, index = self._compiled.get(key) or self._compile(key)
        if index is None:
            return unbound
        found = []
        for number, _, consumed in index.matches((id(word), (word, word)), self.terms):
            match = unbound[number]
            if len(consumed) > 1:
                phrases = [phrase for phrase in consumed if isinstance(phrase, Node)]
                match = match._replace(binding=list(zip(source_terms(match.entry), phrases, strict=True)))
            found.append(match)
        return found

    def _compile(self, key: tuple[str, str, str]) -> tuple[list[EntryMatch], RuleIndex | None]:
        """A word whose entries all have one term and no condition needs no index."""
        ranked = self._transfers.ranked(*key)
        simple = not any(entry.terms or entry.conditions for entry, _, _ in ranked)
        index = None if simple else RuleIndex([rule for _, rule, _ in ranked])
        self._compiled[key] = [EntryMatch(entry, [], rank) for entry, _, rank in ranked], index
        return self._compiled[key]

    def rewrite(self, entry: TransferEntry, word: Node, binding: Binding, run: Run) -> None:
        if entry.module:
            _rename(word, entry.target, entry.target_category)
        else:
            run.say(word, entry.target, entry.target_category)
        features = run.inventory.features
        for name, bits in entry.values:
            word.bits = word.bits & ~features[name].mask | bits
        for term, node in binding:
            if term.consumed:
                self._consume(node, word)
            else:
                result = next(result for result in entry.results if result.variable == term.variable)
                self._relate(term, node, result, _rename if entry.module else run.say)

    def _consume(self, node: Node, word: Node) -> None:
        """The phrase falls silent, and the word that speaks for it takes over its negation.

        What hangs on its preposition, other than the complement, is no part of the entry and stays.
        """
        if node.word.category is self._conventions.marker and node.father is not None:
            complement = self.terms.complement(node)
            others = [other for other in node.word.dependents() if other is not complement]
            for other in others:
                other.detach()
            node.replace_with(sorted([node, *others], key=lambda phrase: phrase.word.start))
        for inner in node.walk():
            word.bits |= inner.bits & self._conventions.polarity.mask
        node.bits, node.silent, node.done = 0, True, True

    def _relate(self, term: Term, node: Node, result: Term, say: Callable[[Node, str], object]) -> None:
        conventions = self._conventions
        if term.role and (term.role == result.role or node.bits & conventions.deep_role.mask):
            return
        if result.role and not term.role:
            marker, complement = node.word, self.terms.complement(node)
            if complement is not None and len(marker.dependents()) == 1:
                complement.detach()
                complement.bits |= node.bits & conventions.position.mask
                node.replace_with([complement])
                node = complement
            else:
                say(marker, "")
        elif not result.role and term.role:
            marker = Node(conventions.marker, conventions.marker.bit)
            say(marker, result.marker)
            position = node.bits & conventions.position.mask
            phrase = Node(conventions.marked_phrase, conventions.marked_phrase.bit | position, node.start, node.end)
            node.replace_with([phrase])
            node.bits = node.bits & self._no_role & ~position | conventions.complement
            phrase.adopt([marker, node])
            phrase.word, node = marker, phrase
        elif not result.role:
            say(node.word, result.marker)
        node.bits = node.bits & self._no_role | (result.role or conventions.governed)


def _rename(word: Node, lemma: str, category: str = "") -> None:
    """What a module makes of a word is another word of the source language, still to be translated."""
    old = word.lexeme or Lexeme(lemma, word.category.name, lemma)
    word.lexeme = old._replace(lemma=lemma, category=category or old.category)
    if not lemma:
        word.silent = word.done = True
