"""Writes entries in the notation of the lexicon, and makes transfer entries from pieces of that notation."""

from __future__ import annotations

import functools
import re

from metal._errors import Fault, Place
from metal.notation._entries import TransferEntry, Values, WordEntry, read_transfers
from metal.notation._features import Inventory
from metal.notation._files import GENERAL, File
from metal.notation._model import Grammar

_NAME = re.compile(r'[^\s()\[\]{}";:=/]+')


def quoted(text: str) -> str:
    return text if _NAME.fullmatch(text) else '"' + text.replace('"', '\\"') + '"'


def features(values: Values, inventory: Inventory) -> list[str]:
    """The values as flags where there are such."""
    flags = {tuple(flag.items()): name for name, flag in reversed(inventory.flags.items())}
    items = []
    for name, bits in values:
        feature = inventory.features[name]
        single = [flags.get(((feature, feature.values[value]),), "") for value in feature.names(bits)]
        if ((feature, bits),) in flags:
            items.append(flags[((feature, bits),)])
        else:
            items += single if all(single) else [f"{name}={'/'.join(feature.names(bits))}"]
    return items


def word_line(entry: WordEntry, inventory: Inventory) -> str:
    """Agreement features, such as the gender, stand before the table and the others after it."""
    first = tuple(value for value in entry.values if inventory.features[value[0]].dimension)
    before, after = features(first, inventory), features(tuple(v for v in entry.values if v not in first), inventory)
    stems = [f"{name}={quoted(form)}" for name, form in entry.stems]
    return " ".join([quoted(entry.lemma), *before, *filter(None, [entry.table]), *after, *stems])


def transfer_line(lemma: str, target: str) -> str:
    return f"{quoted(lemma)} = {' '.join(map(quoted, target.split(' ')))}"


class TransferMaker:
    """The lemma and the translation are never parsed, so they may hold any character."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._shape = functools.cache(self._read)

    def _read(self, category: str, left: str, right: str) -> TransferEntry | None:
        faults: list[Fault] = []
        text = f"transfers {category}\n  word {left} = word {right}\n"
        entries = read_transfers(File("term", 0, "lexicon", "", GENERAL, text.encode()), self._grammar, faults)
        return None if faults or len(entries) != 1 else entries[0]

    def entry(
        self, lemma: str, category: str, target: str, place: Place, left: str = "", right: str = ""
    ) -> TransferEntry | None:
        """`left` and `right` are the terms and features on each side. None if they are not valid notation."""
        shape = self._shape(category, left, right)
        return None if shape is None else shape._replace(lemma=lemma, target=target, place=place)
