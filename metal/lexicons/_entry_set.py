"""The entries of a `.lex` file as rules for a plain list of terms, in either direction."""

from __future__ import annotations

from collections.abc import Sequence

from metal._errors import Fault
from metal.lexicons._entry_rules import is_reversible, rule_of
from metal.notation._entries import TransferEntry
from metal.notation._equivalences import BACKWARD, FORWARD, Rule
from metal.notation._model import Grammar
from metal.notation._term_rules import RuleSet


def rule_set(
    entries: Sequence[TransferEntry], lines: Sequence[str], grammar: Grammar, reverse: bool, faults: list[Fault]
) -> RuleSet:
    """`lines` are those of the file. The entries that translate are the last module."""
    modules: dict[str, list[Rule]] = {name: [] for name in (*grammar.languages[grammar.source].setting("modules"), "")}
    for entry in entries:
        if entry.operator not in (BACKWARD if reverse else FORWARD):
            continue
        if reverse and not is_reversible(entry):
            faults.append(Fault(entry.place, "this entry does not say what to write in reverse; use = or ->"))
        else:
            modules[entry.module].append(rule_of(entry, reverse)._replace(text=lines[entry.place.line - 1].strip()))
    inventory = grammar.inventory
    bits = {(name, value): bit for name, feature in inventory.features.items() for value, bit in feature.values.items()}
    bits |= {("category", name): category.bit for name, category in inventory.categories.items()}
    used = [(name, rules) for name, rules in modules.items() if rules]
    return RuleSet(used[::-1] if reverse else used, bits)
