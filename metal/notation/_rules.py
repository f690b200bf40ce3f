"""Reads analysis rules and transfer-grammar rules."""

from __future__ import annotations

from collections.abc import Iterator

from metal._errors import Fault, suggestion
from metal.notation._features import Category
from metal.notation._instructions import InstructionReader, Scope, reshapes, runs_in_parser, walk
from metal.notation._inventory import named, number
from metal.notation._model import Example, Grammar, Instruction, Package, Rule, Son, TransferRule
from metal.notation._syntax import Declaration, Item, Line, nth

_SECTIONS = ("TEST", "CONSTR", "INTEGR")


class RuleReader:
    def __init__(self, grammar: Grammar, instructions: InstructionReader, faults: list[Fault]) -> None:
        self._grammar = grammar
        self._instructions = instructions
        self._faults = faults
        self._packages = [language.package for language in grammar.languages.values() if language.package]

    def rule(self, declaration: Declaration) -> Rule:
        name, shape = named(declaration)
        if len(shape) < 3 or shape[1].text != "->":
            raise Fault(declaration.place, "a rule begins like this: rule name: NP -> DET ^NOM")
        category = self._grammar.inventory.category(shape[0])
        sons, heads, categories = zip(*map(self._son, shape[2:]), strict=True)
        if sum(heads) > 1:
            raise Fault(shape[2].place, "only one son can be marked as the head")
        head = heads.index(True) + 1 if any(heads) else None
        rule = Rule(name, declaration.place, category, sons, head, declaration.keyword == "word-rule")
        sections = self._sections(declaration, rule)
        nodes = ((category,), *categories)
        rule.test = self._instructions.package(sections.pop("TEST", []), Scope("TEST", nodes))
        construction = self._instructions.package(sections.pop("CONSTR", []), Scope("CONSTR", nodes))
        for step in unwrapped(construction):
            if runs_in_parser(step, may_build=True):
                rule.construction += (step,)
            elif any(inner.name == "SCORE" for inner in walk([step])):
                raise Fault(step.place, "SCORE cannot depend on the tree, which is built after parsing")
            else:
                rule.building += (step,)
        known = None if reshapes(rule.building) else nodes
        rule.integration = self._instructions.package(sections.pop("INTEGR", []), Scope("INTEGR", known))
        for package, items in sections.items():
            rule.packages[package] = self._instructions.package(items, Scope("transfer", known))
        return rule

    def _son(self, item: Item) -> tuple[Son, bool, tuple[Category, ...]]:
        role = 0
        if item.kind == ":":
            item, role = item.parts[0], self._grammar.conventions.role.value(item.parts[1])
        choices = list(item.choices)
        head = choices[0].kind == "name" and choices[0].text.startswith("^")
        if head:
            choices[0] = choices[0]._replace(text=choices[0].text[1:])
        categories = tuple(self._grammar.inventory.category(c) for c in choices if c.kind != "string")
        symbols = tuple(f'"{c.text}"' if c.kind == "string" else c.text for c in choices)
        return Son(symbols, role), head, categories or (self._grammar.conventions.word,)

    def _sections(self, declaration: Declaration, rule: Rule) -> dict[str, list[Item]]:
        """The instructions under each heading. Several targets may share a line."""
        sections: dict[str, list[Item]] = {}
        current: list[str] = []
        for line in declaration.body:
            keyword = line[0].text
            if keyword in ("example", "reject"):
                (rule.examples if keyword == "example" else rule.rejects).append(self._example(line))
                continue
            if keyword == "score":
                rule.score = number(nth(line, 1, "a number"))
                continue
            count = next((index for index, item in enumerate(line) if item.kind != "name"), len(line))
            current = [self._heading(item) for item in line[:count]] or current
            if not current:
                raise Fault(line[0].place, "expected TEST, CONSTR, INTEGR or a target's name before this")
            for heading in current:
                sections.setdefault(heading, []).extend(line[count:])
        return sections

    def _heading(self, item: Item) -> str:
        name = item.text.rstrip(",")
        if name not in (*_SECTIONS, *self._packages):
            near = suggestion(name, [*_SECTIONS, *self._packages, "example", "reject", "score"])
            self._faults.append(Fault(item.place, f"a rule has no part called {name}{near}"))
        return name

    def _example(self, line: Line) -> Example:
        text = nth(line, 1, "a text in quotes").expect("a text in quotes", "string")
        translations = {
            self._heading(line[index]): nth(line, index + 1, "a translation").expect("a text in quotes", "string")
            for index in range(2, len(line), 2)
        }
        return Example(text, translations, line[0].place)

    def transfer_rule(self, declaration: Declaration) -> TransferRule:
        name, roots = named(declaration)
        if not roots:
            raise Fault(declaration.place, "a transfer rule begins like this: transfer-rule name: CLS CLS-SUB")
        rule = TransferRule(name, declaration.place, tuple(self._grammar.inventory.category(r).name for r in roots))
        items: list[Item] = []
        for line in declaration.body:
            if line[0].text == "example":
                rule.examples.append(self._example(line))
            elif line[0].text == "order":
                rule.order = number(nth(line, 1, "a number"))
            elif line[0].text == "phase":
                rule.phase = nth(line, 1, "before or after").text
                if rule.phase not in ("before", "after"):
                    raise Fault(line[1].place, f"expected before or after, found {line[1]}")
            else:
                items += line
        rule.instructions = self._instructions.package(items, Scope("transfer"))
        return rule


def unwrapped(instructions: Package) -> Iterator[Instruction]:
    """The instructions with top-level macros opened, since a macro may serve both parser and tree."""
    for instruction in instructions:
        if instruction.name == "MACRO":
            yield from unwrapped(instruction.arguments)
        else:
            yield instruction
