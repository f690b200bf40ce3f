"""Tells when an engine has learnt so much that it must forget it, so that memory stays bounded on any input."""

from __future__ import annotations

from collections.abc import Iterable

from metal.analysis._analyser import Analyser
from metal.analysis._building import TreeBuilder
from metal.transfer._run import Program

_BUDGET = 100_000_000  # bytes. The lingware, its weights and Python itself take up to 180 MB more
# Measured bytes for each, with all that hangs on it.
_NODE, _WORD, _LEMMA = 500, 900, 1200
_PER_LETTER = 4
_SENTENCES, _NEW_STATES = 100, 5000  # after either, it is time to count again


class Footprint:
    def __init__(self) -> None:
        self._sentences = 0
        self._states = 0

    def is_excessive(self, analyser: Analyser, builder: TreeBuilder, programs: Iterable[Program], engines: int) -> bool:
        """To be asked once for each sentence. So many `engines` share the budget."""
        states = len(analyser.states.symbol)
        self._sentences += 1
        if self._sentences < _SENTENCES and states < self._states + _NEW_STATES:
            return False
        self._sentences, self._states = 0, states
        size = analyser.states.memory() + analyser.table.combinations.memory()
        size += analyser.word_table.combinations.memory() + builder.remembered() * _NODE
        for words in analyser.words.remembered():
            size += len(words) * _WORD + sum(map(len, words)) * _PER_LETTER
        for program in programs:
            size += program.lexical.remembered() * _LEMMA + program.target.lexicon.remembered() * _WORD // 3
        return size * engines > _BUDGET
