"""Reads a file of rules in Dorna and Emele's notation: its equivalences, word classes, sorts and modules."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

from metal._errors import Fault
from metal.notation._equivalences import (
    BACKWARD,
    FORWARD,
    MAX_TERMS,
    Argument,
    Goal,
    Kind,
    Rule,
    flattened,
    renumbered,
    variables,
)
from metal.notation._inventory import attempt_each
from metal.notation._syntax import Item
from metal.notation._term_syntax import shown

SORT = "sort"
_RULE = "[terms], [conditions] <-> [terms], [conditions]."
_DECLARATIONS = {
    "type": (3, "type(language, class, [predicates])."),
    SORT: (2, "sort(name, [subsorts])."),
    "module": (1, "module(name)."),
}


class RuleSet(NamedTuple):
    """Rules for one direction, and the meaning of the bits in their goals."""

    modules: list[tuple[str, list[Rule]]]  # in the order in which they are applied
    bits: dict[tuple[str, str], int]  # by feature and value; the value "" stands for any


def read_rules(clauses: Sequence[list[Item]], reverse: bool, faults: list[Fault]) -> RuleSet:
    """Classes and sorts hold for the whole file. Rules are sorted, so that their order in it decides nothing."""
    reader = _Reader(reverse)
    attempt_each((clause for clause in clauses if clause[0].kind == "("), reader.declare, faults)
    attempt_each(clauses, reader.add, faults)
    modules = [(name, sorted(rules, key=lambda rule: rule.text)) for name, rules in reader.modules.items() if rules]
    return RuleSet(modules[::-1] if reverse else modules, reader.bits)


def word(item: Item, what: str = "a name") -> str:
    if item.kind not in ("name", "string"):
        raise Fault(item.place, f"expected {what}, found {shown(item)}")
    return item.text


def term_parts(item: Item) -> tuple[Item | None, str, tuple[Item, ...]]:
    """The label if there is one, the predicate and the arguments."""
    label, body = item.parts if item.kind == ":" else (None, item)
    if body.kind not in ("(", "name", "string"):
        raise Fault(body.place, f"expected a term such as l1:word(i1), found {shown(body)}")
    return label, body.text, body.parts


def _closure(name: str, members: dict[str, list[str]]) -> list[str]:
    """The name, and all that lies under it."""
    found = [name]
    for known in found:
        found += [member for member in dict.fromkeys(members.get(known, ())) if member not in found]
    return found


class _Reader:
    def __init__(self, reverse: bool) -> None:
        self.modules: dict[str, list[Rule]] = {}
        self.bits = {(SORT, ""): 1}
        self._reverse = reverse
        self._module = ""
        self._classes: dict[str, list[str]] = {}
        self._languages: dict[str, str] = {}
        self._sorts: dict[str, list[str]] = {}
        self._variables: dict[object, int] = {}

    def declare(self, clause: list[Item]) -> None:
        item = clause[0]
        if item.text not in _DECLARATIONS:
            raise Fault(item.place, f"expected a rule, or a declaration of a {', '.join(_DECLARATIONS)}")
        count, form = _DECLARATIONS[item.text]
        if len(clause) > 1:
            raise Fault(clause[1].place, "expected a full stop before this")
        if len(item.parts) != count or (count > 1 and (item.parts[-1].kind != "[" or not item.parts[-1].parts)):
            raise Fault(item.place, f"expected {form}")
        names = [word(part) for part in item.parts[: max(1, count - 1)]]
        members = [word(part) for part in item.parts[-1].parts]
        if item.text == SORT:
            if any(names[0] in _closure(member, self._sorts) for member in members):
                raise Fault(item.place, f"this makes {names[0]} a subsort of itself")
            self._sorts.setdefault(names[0], []).extend(members)
        elif item.text == "type":
            language, name = names
            if self._languages.setdefault(name, language) != language:
                raise Fault(item.place, f"{name} is already a class of {self._languages[name]}; choose another name")
            if any(name in _closure(member, self._classes) for member in members):
                raise Fault(item.place, f"this makes {name} a member of itself")
            self._classes.setdefault(name, []).extend(members)

    def add(self, clause: list[Item]) -> None:
        if clause[0].kind == "(":
            if clause[0].text == "module" and clause[0].parts:
                self._module = clause[0].parts[0].text
            return
        middle = next((index for index, item in enumerate(clause) if item.kind == "mark"), 0)
        left, operator, right = clause[:middle], clause[middle], clause[middle + 1 :]
        for side in (left, right):
            wrong = [item for item in side if item.kind != "["] or side[2:]
            if wrong or not side:
                raise Fault((wrong or [operator])[0].place, f"a rule has the form {_RULE}")
        text = f"{', '.join(map(shown, left))} {operator.text} {', '.join(map(shown, right))}"
        rules = self.modules.setdefault(self._module, [])
        for reverse, operators, source, target in ((False, FORWARD, left, right), (True, BACKWARD, right, left)):
            if operator.text in operators:
                rule = self._rule(source, target[0])._replace(place=clause[0].place, text=text)
                rules += [rule] if reverse == self._reverse else []

    def _rule(self, side: list[Item], result: Item) -> Rule:
        if not side[0].parts:
            raise Fault(side[0].place, "a rule must consume at least one term; give it a direction, -> or <-")
        self._variables = {}
        source = [self._term(item)._replace(consumed=True) for item in side[0].parts]
        source.sort(key=lambda goal: (goal.names, len(goal.arguments)))
        conditions = self._conditions(side[1].parts if side[1:] else (), variables(source))
        if len(source) + len(list(flattened(conditions))) > MAX_TERMS:
            raise Fault(side[0].place, f"a rule can have at most {MAX_TERMS} terms and conditions on a side")
        for item in result.parts:
            if term_parts(item)[1] in self._classes:
                raise Fault(item.place, "a class can be matched, but not written; give the rule a direction, -> or <-")
        target = tuple(map(self._term, result.parts))
        return renumbered(Rule(tuple(source), conditions, target, result.place))

    def _argument(self, item: Item) -> Argument:
        name = word(item, "a variable or a constant")
        if item.kind == "string" or not (name[0].isupper() or name[0] == "_"):
            return name
        return self._variables.setdefault(item.place if name == "_" else name, len(self._variables))

    def _term(self, item: Item) -> Goal:
        label, name, arguments = term_parts(item)
        names = sorted(member for member in _closure(name, self._classes) if member not in self._classes)
        first = "" if label is None else self._argument(label)
        return Goal(Kind.TERM, tuple(names), 0, (first, *map(self._argument, arguments)))

    def _conditions(self, items: Sequence[Item], bound: Collection[int]) -> tuple[Goal, ...]:
        """Terms come first, whatever the order in the rule, since they say what the other tests are about."""
        goals = sorted((self._term(item) for item in items if item.kind == ":"), key=lambda goal: goal.names)
        bound = {*bound, *variables(goals)}
        for item in items:
            if item.kind == "~" or (item.kind == "(" and item.text == "not"):
                inner = [each for part in item.parts for each in (part.parts if part.kind == "[" else (part,))]
                if not inner:
                    raise Fault(item.place, "there is nothing here to negate")
                goals.append(Goal(Kind.NOT, inner=self._conditions(inner, bound)))
            elif item.kind != ":":
                tests = self._tests(item)
                if not set(variables(tests)) <= set(bound):
                    raise Fault(item.place, f"{shown(item)} has a variable that stands in no term")
                goals += tests
        return tuple(goals)

    def _tests(self, item: Item) -> list[Goal]:
        if item.kind == "(":
            return [Goal(Kind.CALL, (item.text,), 0, tuple(map(self._argument, item.parts)))]
        if item.kind == "<":
            return [Goal(Kind.SCOPE, ("scope",), 0, tuple(map(self._argument, item.parts)))]
        left = item.parts[0] if item.parts else item
        if item.kind not in ("=", "=<") or (left.kind, left.text, len(left.parts)) != ("(", SORT, 1):
            kinds = "L:term(X), not(...), sort(X) =< name, L1 < L2 or function(X)"
            raise Fault(item.place, f"expected a condition ({kinds}), found {shown(item)}")
        marker, right = (self._argument(left.parts[0]),), item.parts[1]
        name = word(right.parts[0] if right.kind == "~" else right)
        sorts = _closure(name, self._sorts) if item.kind == "=<" else [name]
        values = sum(self.bits.setdefault((SORT, sort), 1 << len(self.bits)) for sort in sorts)
        test = Goal(Kind.PROPERTY, (), values, marker)
        if right.kind == "~":
            return [test._replace(values=self.bits[SORT, ""]), Goal(Kind.NOT, inner=(test,))]
        return [test]
