"""Checks instructions, expands macros, and reads structural descriptions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from metal._errors import Fault, LingwareError, suggestion
from metal.notation._features import Category, Feature, union
from metal.notation._inventory import named, number
from metal.notation._language import regex
from metal.notation._model import Element, Grammar, Instruction, Package, Reference, Step, Transformation
from metal.notation._syntax import Declaration, Item, Line

# `node?` may be left out and then means the current node; `*` repeats to the end.
SIGNATURES = {
    "INT": "node? feature values",
    "REQ": "node? feature values",
    "CAT": "node? categories",
    "AGR": "node node feature*",
    "MATCH": "node node feature*",
    "PUT": "node? feature values",
    "ADD": "node? feature values",
    "DEL": "node? feature values",
    "CPY": "node feature*",
    "JOIN": "node feature*",
    "SCORE": "number",
    "AND": "instruction*",
    "OR": "instruction*",
    "NOT": "instruction*",
    "IF": "instruction*",
    "HAS": "node",
    "LEX": "node? string*",
    "SRC": "node? string*",
    "SPELT": "node? pattern",
    "CALL": "function node*",
    "PREFER": "node? string",
    "SEF": "node feature*",
    "SHARE": "node node feature*",
    "AT": "node instruction*",
    "EACH": "sons instruction*",
    "SOME": "sons instruction*",
    "XFM": "transformation",
    "MOVE": "node where node",
    "INSERT": "word where node",
    "DELETE": "node?",
    "SPLICE": "node?",
    "REFERENT": "number",
    "ANTECEDENT": "number feature*",
    "XFR": "node*",
    "CLSXFR": "",
    "ORO": "",
    "SAY": "node? string",
    "DETACH": "node category",
    "RECAST": "node category",
    "DERIVE": "node category",
    "RESPELL": "node? spelling",
}
_CONTROL = {"AND", "OR", "NOT", "IF", "MACRO"}
_PARSER_TESTS = {"INT", "REQ", "CAT", "AGR", "MATCH"}
_PARSER_CHANGES = {"PUT", "ADD", "DEL"}
_ONLY_IN = {
    "SCORE": {"TEST", "CONSTR"},
    "JOIN": {"CONSTR", "INTEGR", "transfer"},
    "REFERENT": {"INTEGR"},
    "ANTECEDENT": {"INTEGR"},
    **{
        name: {"transfer"}
        for name in ("XFR", "CLSXFR", "ORO", "PREFER", "SAY", "DETACH", "RECAST", "DERIVE", "RESPELL")
    },
}
_RESHAPING = {"XFM", "MOVE", "INSERT", "DELETE", "SPLICE", "DETACH", "RECAST", "ORO", "CLSXFR"}
KEYWORD_STEPS = ("HEAD", "WORD", "PHRASE", "LAST", "FATHER", "NEXT", "PREVIOUS", "ANTECEDENT")
_WHERE = ("BEFORE", "AFTER", "FIRST-IN", "LAST-IN")
_MAX_DEPTH, _MAX_SIZE = 60, 10_000  # of one instruction, with its macros expanded


@dataclass(frozen=True)
class Scope:
    """Where an instruction stands. `nodes` has the categories of node 0 and its sons, while they are known."""

    section: str
    nodes: tuple[tuple[Category, ...], ...] | None = None
    chain: tuple[str, ...] = ()


def walk(instructions: Sequence[Instruction]) -> Iterator[Instruction]:
    for instruction in instructions:
        yield instruction
        yield from walk([argument for argument in instruction.arguments if isinstance(argument, Instruction)])


def reshapes(instructions: Sequence[Instruction]) -> bool:
    return any(instruction.name in _RESHAPING for instruction in walk(instructions))


def runs_in_parser(instruction: Instruction, may_build: bool) -> bool:
    """Whether the parser can run this on the features of a rule's sons, without a tree."""
    name, arguments = instruction.name, instruction.arguments
    if name in _CONTROL:
        return all(runs_in_parser(inner, may_build) for inner in arguments)
    paths = [argument for argument in arguments if isinstance(argument, tuple)]
    if any(len(path) > 1 or not all(isinstance(step, int) for step in path) for path in paths):
        return False
    if name in _PARSER_CHANGES:
        return may_build and not paths[0]
    if name in ("CPY", "JOIN"):
        return may_build
    return name == "SCORE" or (name in _PARSER_TESTS and (may_build or all(paths)))


class InstructionReader:
    def __init__(self, grammar: Grammar, definitions: dict[tuple[str, str], Declaration], faults: list[Fault]):
        self._grammar = grammar
        self._inventory = grammar.inventory
        self._definitions = definitions
        self._faults = faults
        self._depth = self._size = 0
        owned = {name for category in self._inventory.categories.values() for name in category.features}
        self._free = self._inventory.features.keys() - owned  # no category declares them, so any node can have them
        self._free.add(grammar.conventions.position.name)

    def package(self, items: Sequence[Item], scope: Scope) -> Package:
        """Read a list of instructions. A faulty one is reported and left out."""
        instructions = []
        for item in items:
            self._size = self._size + 1 if self._depth else 0
            if self._depth > _MAX_DEPTH or self._size > _MAX_SIZE:
                message = f"with macros expanded, instructions may nest {_MAX_DEPTH} deep and have {_MAX_SIZE} parts"
                raise LingwareError([*self._faults, Fault(item.place, message)])
            self._depth += 1
            try:
                instructions.append(self._instruction(item, scope))
            except Fault as fault:
                through = f" (in {' -> '.join(scope.chain)})" if scope.chain else ""
                self._faults.append(Fault(fault.place, fault.message + through))
            self._depth -= 1
            if scope.nodes and reshapes(instructions[-1:]):
                scope = replace(scope, nodes=None)
        return tuple(instructions)

    def _instruction(self, item: Item, scope: Scope) -> Instruction:
        if item.kind != "(" or not item.parts:
            raise Fault(item.place, f"expected an instruction in parentheses, found {item}")
        name = item.parts[0].expect("the name of an instruction")
        if name not in SIGNATURES:
            return self._macro(item, scope)
        if scope.section not in _ONLY_IN.get(name, {scope.section}):
            raise Fault(item.place, f"{name} cannot be used in {scope.section}")
        instruction = Instruction(name, self._arguments(item, scope), str(item), item.place)
        if scope.section == "TEST" and not runs_in_parser(instruction, may_build=False):
            raise Fault(item.place, f"TEST can only test the features of sons, by their numbers; {name} does more")
        if name == "SEF" and len(instruction.arguments) not in (2, 3):
            raise Fault(item.place, "SEF takes a son, a feature of the father, and perhaps a feature of the son")
        return instruction

    def _macro(self, call: Item, scope: Scope) -> Instruction:
        name, given = call.parts[0].text, call.parts[1:]
        definition = self._definitions.get(("macro", name))
        if definition is None:
            known = [*SIGNATURES, *(name for kind, name in self._definitions if kind == "macro")]
            raise Fault(call.parts[0].place, f"there is no instruction or macro {name}{suggestion(name, known)}")
        if name in scope.chain:
            raise Fault(call.place, f"macro {name} calls itself: {' -> '.join((*scope.chain, name))}")
        parameters = [parameter.text for parameter in named(definition)[1]]
        if len(given) != len(parameters):
            raise Fault(call.place, f"{name} takes {len(parameters)} argument(s), not {len(given)}")
        values = dict(zip(parameters, given, strict=True))
        body = [_substitute(item, values) for line in definition.body for item in line]
        return Instruction(
            "MACRO", self.package(body, replace(scope, chain=(*scope.chain, name))), str(call), call.place
        )

    def _arguments(self, call: Item, scope: Scope) -> tuple[Any, ...]:
        name, rest = call.parts[0].text, list(call.parts[1:])
        result: list[Any] = []
        for kind in SIGNATURES[name].split():
            if kind == "instruction*":
                inner = scope if name in _CONTROL else replace(scope, nodes=None)
                result += self.package(rest, inner)
            elif kind == "values":
                feature: Feature = result[-1]
                result.append(union(feature.value(value) for item in rest for value in item.choices))
            elif kind == "categories":
                result.append(union(self._inventory.category(c).bit for item in rest for c in item.choices))
            elif kind == "transformation":
                result.append(self._transformation(call, scope))
            elif kind.endswith("*"):
                if not rest and kind != "node*":
                    raise Fault(call.place, f"{name} needs a {kind[:-1]}")
                for item in rest:
                    result.append(self._argument(kind[:-1], item, name, result, scope))
            else:
                if kind == "node?" and not self._starts_with_node(name, rest):
                    result.append(())
                elif rest:
                    result.append(self._argument(kind.rstrip("?"), rest.pop(0), name, result, scope))
                else:
                    raise Fault(call.place, f"{name} needs: {SIGNATURES[name]}")
                continue
            rest = []
        if rest:
            raise Fault(rest[0].place, f"{name} has no use for {rest[0]}")
        return tuple(result)

    def _starts_with_node(self, name: str, items: list[Item]) -> bool:
        if not items or items[0].kind == "string":
            return False
        if name in ("CAT", "RESPELL"):
            return len(items) > 1
        if "feature" not in SIGNATURES[name] or items[0].text[:1].isdigit():
            return True
        return len(items) > 1 and items[0].text not in self._inventory.features

    def _argument(self, kind: str, item: Item, name: str, earlier: list[Any], scope: Scope) -> Any:
        if kind == "node":
            return self._reference(item, scope)
        if kind == "feature":
            return self._inventory.feature(item, () if item.text in self._free else self._owners(name, earlier, scope))
        if kind == "number":
            return number(item)
        if kind == "string":
            return item.expect("a word in quotes", "string")
        if kind == "pattern":
            return regex(item)
        if kind == "function":
            self._grammar.calls.setdefault(item.expect("the name of a function"), item.place)
            return item
        if kind == "sons":
            return 0 if item.text == "#" else self._selector(item)
        if kind == "category":
            return self._inventory.category(item)
        if kind == "word":
            element = self._element(item, scope)
            if element.word is None:
                raise Fault(item.place, 'expected a new word, such as (PREP "of")')
            return element
        spellings = (spelling for language in self._grammar.languages.values() for spelling in language.spellings)
        known = _WHERE if kind == "where" else tuple(spellings)
        if item.text not in known:
            raise Fault(item.place, f"expected one of {', '.join(dict.fromkeys(known))}, found {item}")
        return item.text

    def _owners(self, name: str, earlier: list[Any], scope: Scope) -> tuple[Category, ...]:
        """The categories that must have the feature. Any node may gain a feature once the tree is built."""
        if not scope.nodes or name == "SHARE" or (name in ("PUT", "ADD") and (earlier[0] or scope.section != "CONSTR")):
            return ()
        path = () if name in ("SEF", "ANTECEDENT") else earlier[0]
        if len(path) > 1 or (path and not isinstance(path[0], int)) or (name == "SEF" and len(earlier) > 1):
            return ()
        return scope.nodes[path[0] if path else 0]

    def _reference(self, item: Item, scope: Scope) -> Reference:
        if item.kind == "/":
            return ((self._selector(item),),)
        steps: list[Step] = []
        for text in item.expect("a node").split("."):
            if text.isascii() and text.isdigit():
                if len(text) > 3:
                    raise Fault(item.place, "no node has so many sons")
                if not steps and scope.nodes and int(text) >= len(scope.nodes):
                    raise Fault(item.place, f"there is no son {text}: the rule has {len(scope.nodes) - 1}")
                steps += [int(text)] if int(text) else []
            else:
                steps.append(text if text in KEYWORD_STEPS else (self._selector(item._replace(text=text)),))
        return tuple(steps)

    def _selector(self, item: Item) -> int:
        conventions = self._grammar.conventions
        known = {name: category.bit for name, category in self._inventory.categories.items()}
        known |= conventions.role.values | conventions.role.groups | conventions.position.values
        for choice in item.choices:
            if choice.expect("a category or role") not in known:
                near = suggestion(choice.text, [*known, *KEYWORD_STEPS, *self._inventory.features])
                raise Fault(choice.place, f"there is no category, role or feature {choice.text}{near}")
        return union(known[choice.text] for choice in item.choices)

    def _transformation(self, call: Item, scope: Scope) -> Transformation:
        items: Line = call.parts[1:]
        if len(items) == 1:
            name = items[0].expect("the name of a transformation")
            definition = self._definitions.get(("transformation", name))
            if definition is None:
                known = (name for kind, name in self._definitions if kind == "transformation")
                raise Fault(items[0].place, f"there is no transformation {name}{suggestion(name, known)}")
            if name in scope.chain:
                raise Fault(call.place, f"transformation {name} calls itself: {' -> '.join((*scope.chain, name))}")
            scope = replace(scope, chain=(*scope.chain, name))
            items = named(definition)[1] + tuple(item for line in definition.body for item in line)
        if len(items) != 2:
            raise Fault(call.place, "a transformation is a structural description and a structural change")
        description, change = (self._element(item, scope) for item in items)
        bound, used = (
            [e.variable for e in _elements(side) if e.variable is not None] for side in (description, change)
        )
        if description.variable is None or description.variable != change.variable or description.run:
            raise Fault(items[1].place, "description and change must have the same numbered root")
        if set(used) - set(bound):
            raise Fault(items[1].place, f"the description has no node {min(set(used) - set(bound))}")
        if len(set(used)) < len(used) or len(set(bound)) < len(bound):
            raise Fault(call.place, "a number may stand only once on each side of a transformation")
        if any(e.variable is None and not (e.category and (e.sons or e.word)) for e in _elements(change)):
            raise Fault(items[1].place, "a new node needs a category, and sons or a word")
        return Transformation(description, change)

    def _element(self, item: Item, scope: Scope) -> Element:
        label, *rest = item.parts if item.kind == "(" and item.parts else (item,)
        variable = None
        if label.kind == ":":
            label, variable = label.parts[0], int(number(label.parts[1]))
        categories = [] if label.text in ("#", "-") else [self._inventory.category(c) for c in label.choices]
        sons, word = None, None
        if rest and rest[0].kind == "string":
            word = rest.pop(0).text
        elif rest and rest[0].text == "NIL":
            rest.pop(0)
        elif rest and rest[0].kind == "(" and not self._is_instruction(rest[0]):
            sons = tuple(self._element(son, scope) for son in rest.pop(0).parts)
        if label.text == "-" and (sons is not None or word is not None):
            raise Fault(label.place, "a run of nodes cannot have sons or a word; use # for one node")
        instructions = self.package(rest, replace(scope, nodes=None))
        mask = union(category.bit for category in categories)
        return Element(mask, variable, label.text == "-", sons, instructions, word, (*categories, None)[0])

    def _is_instruction(self, item: Item) -> bool:
        name = item.parts[0].text if item.parts else ""
        return name in SIGNATURES or ("macro", name) in self._definitions


def _elements(element: Element) -> Iterator[Element]:
    yield element
    for son in element.sons or ():
        yield from _elements(son)


def _substitute(item: Item, values: dict[str, Item]) -> Item:
    if item.parts:
        return item._replace(parts=tuple(_substitute(part, values) for part in item.parts))
    first, dot, path = item.text.partition(".")
    if item.kind != "name" or first not in values:
        return item
    return values[first]._replace(text=f"{values[first].text}.{path}") if dot else values[first]
