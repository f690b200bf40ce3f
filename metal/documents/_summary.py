"""Counts what a run has translated, in bounded memory."""

from __future__ import annotations

import collections
from collections.abc import Iterable

from metal.documents._segments import Segment

_MAX_WORDS = 10_000  # distinct unknown words that are counted
_NAMED = 8


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


class Summary:
    """Of one target."""

    def __init__(self) -> None:
        self.kinds: collections.Counter[str] = collections.Counter()
        self.unknown: collections.Counter[str] = collections.Counter()

    def add(self, segments: Iterable[Segment]) -> None:
        for segment in segments:
            if segment.record["source"].strip():
                self.kinds[kind_of(segment)] += 1
            for word in segment.record["unknown"]:
                if word in self.unknown or len(self.unknown) < _MAX_WORDS:
                    self.unknown[word] += 1

    @property
    def figures(self) -> str:
        kinds = self.kinds
        clauses = [counted(kinds.total(), "segment")]
        if kinds["memory"]:
            clauses.append(f"{kinds['memory']:,} from memory")
        if kinds["foreign"]:
            clauses.append(f"{kinds['foreign']:,} not in the source language")
        if analysed := kinds["full"] + kinds["partial"]:
            share = f"{kinds['full'] * 100 // analysed}%"
            clauses.append(f"{share}{' of the rest' if len(clauses) > 1 else ''} fully analysed")
        at_least = "at least " if len(self.unknown) >= _MAX_WORDS else ""
        return ", ".join([*clauses, at_least + counted(len(self.unknown), "unknown word")])

    def __str__(self) -> str:
        words = [word[:40] for word, _ in self.unknown.most_common(_NAMED)] + ["…"] * (len(self.unknown) > _NAMED)
        return f"{self.figures}: {', '.join(words)}" if words else self.figures


def kind_of(segment: Segment) -> str:
    return "foreign" if segment.foreign else str(segment.record["analysis"])
