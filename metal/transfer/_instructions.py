"""Compiles the instructions that work on trees. Each becomes a function that says whether it held."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from metal._tree import Node
from metal.notation._features import Category, Feature, union
from metal.notation._model import Element, Instruction, Reference
from metal.notation._syntax import Item
from metal.transfer._references import finder
from metal.transfer._transformations import current_lemma, transformer

if TYPE_CHECKING:
    from metal.transfer._run import Action, Run


def _at(reference: Reference, action: Action) -> Action:
    """The action, on the node named. It fails if there is no such node."""
    if not reference:
        return action
    find = finder(reference)

    def there(node: Node, run: Run) -> bool:
        found = find(node)
        return found is not None and action(found, run)

    return there


def _between(one: Reference, other: Reference, work: Callable[[Node, Node], bool]) -> Action:
    find_one, find_other = finder(one), finder(other)

    def between(node: Node, run: Run) -> bool:
        first = find_one(node)
        second = None if first is None else find_other(node)
        return first is not None and second is not None and work(first, second)

    return between


def _test(reference: Reference, mask: int) -> Action:
    if not reference:
        return lambda node, run: node.bits & mask != 0
    if reference == ("WORD",):
        return lambda node, run: node.word.bits & mask != 0
    find = finder(reference)
    if mask == -1:
        return lambda node, run: (found := find(node)) is not None and found.bits != 0

    def test(node: Node, run: Run) -> bool:
        found = find(node)
        return found is not None and found.bits & mask != 0

    return test


def _change(reference: Reference, removed: int, added: int) -> Action:
    keep = ~removed

    def change(node: Node, run: Run) -> bool:
        node.bits = node.bits & keep | added
        return True

    return _at(reference, change)


def _copy(source: Reference, goal: Reference, features: Sequence[Feature], replaces: bool = True) -> Action:
    mask = union(feature.mask for feature in features)
    keep = ~mask if replaces else -1

    def copy(giver: Node, taker: Node) -> bool:
        taker.bits = taker.bits & keep | giver.bits & mask
        return True

    return _between(source, goal, copy)


def _set_from_father(son: Reference, given: Feature, taken: Feature | None = None) -> Action:
    if taken is None or taken is given:
        return _copy((), son, [given])
    pairs = [(bit, taken.values.get(name, 0)) for name, bit in given.values.items()]
    keep = ~taken.mask

    def rename(father: Node, taker: Node) -> bool:
        taker.bits = taker.bits & keep | union(new for old, new in pairs if father.bits & old)
        return True

    return _between((), son, rename)


def _agree(one: Reference, other: Reference, *features: Feature) -> Action:
    masks = [feature.mask for feature in features]
    return _between(one, other, lambda first, second: all(first.bits & second.bits & mask for mask in masks))


def _put(node: Node, where: str, anchor: Node) -> bool:
    father = anchor if where.endswith("-IN") else anchor.father
    if father is None or father.is_leaf or node.contains(anchor):
        return False
    node.detach()
    if father is anchor:
        index = 0 if where == "FIRST-IN" else len(father.sons)
    else:
        index = father.sons.index(anchor) + (where == "AFTER")
    father.sons.insert(index, node)
    node.father = father
    return True


def _delete(node: Node, run: Run) -> bool:
    """A rule that drops a pronoun does not mean the parenthesis that happens to hang on it."""
    run.release(node, node.inner(run.conventions.aside))
    node.detach()
    return True


def _splice(node: Node, run: Run) -> bool:
    if node.is_leaf or node.father is None:
        return False
    node.replace_with(node.sons)
    return True


def _transfer(*references: Reference) -> Action:
    if not references:
        return lambda node, run: run.descend(node)
    finders = [finder(reference) for reference in references]

    def transfer(node: Node, run: Run) -> bool:
        for find in finders:
            found = find(node)
            if found is not None:
                run.transfer(found)
        return True

    return transfer


def _lexical(reference: Reference, *lemmas: str) -> Action:
    return _at(reference, lambda node, run: current_lemma(node) in lemmas)


def _source(reference: Reference, *lemmas: str) -> Action:
    return _at(reference, lambda node, run: node.word.lexeme is not None and node.word.lexeme.lemma in lemmas)


def _spelt(reference: Reference, pattern: str) -> Action:
    fits = re.compile(pattern).fullmatch
    return _at(reference, lambda node, run: node.word.lexeme is not None and fits(node.word.lexeme.text) is not None)


def _call(function: Item, *references: Reference) -> Action:
    finders = [finder(reference) for reference in references or [()]]

    def call(node: Node, run: Run) -> bool:
        nodes = [found for find in finders if (found := find(node)) is not None]
        return len(nodes) == len(finders) and run.program.lexical.terms.call(function.text, nodes, function.place)

    return call


def _detach(reference: Reference, category: Category) -> Action:
    return _at(reference, lambda node, run: run.detach(node.word, category))


def _recast(reference: Reference, category: Category) -> Action:
    def recast(node: Node, run: Run) -> bool:
        node.bits = node.bits & ~node.category.bit | category.bit
        node.category = category
        return True

    return _at(reference, recast)


def _antecedent(reach: float, *features: Feature) -> Action:
    masks = [feature.mask for feature in features]
    return lambda node, run: run.discourse.resolve(node, reach, masks)


def _referent(salience: float) -> Action:
    def mention(node: Node, run: Run) -> bool:
        run.discourse.mention(node, salience)
        return True

    return mention


_SIMPLE: dict[str, Callable[..., Action]] = {
    "INT": lambda node, feature, values: _test(node, values or feature.mask),
    "REQ": lambda node, feature, values: _test(node, values or feature.mask),
    "CAT": _test,
    "HAS": lambda node: _test(node, -1),
    "AGR": _agree,
    "MATCH": _agree,
    "LEX": _lexical,
    "SRC": _source,
    "SPELT": _spelt,
    "CALL": _call,
    "PUT": lambda node, feature, values: _change(node, feature.mask, values),
    "ADD": lambda node, feature, values: _change(node, 0, values),
    "DEL": lambda node, feature, values: _change(node, values or feature.mask, 0),
    "CPY": lambda node, *features: _copy(node, (), features),
    "JOIN": lambda node, *features: _copy(node, (), features, replaces=False),
    "SHARE": lambda giver, taker, *features: _copy(giver, taker, features),
    "SEF": _set_from_father,
    "MOVE": lambda node, where, anchor: _between(node, anchor, lambda moved, to: _put(moved, where, to)),
    "DELETE": lambda node: _at(node, _delete),
    "SPLICE": lambda node: _at(node, _splice),
    "REFERENT": _referent,
    "ANTECEDENT": _antecedent,
    "XFR": _transfer,
    "CLSXFR": lambda: lambda node, run: run.transfer(node.word),
    "PREFER": lambda node, name: _at(node, lambda found, run: run.prefers(name, found)),
    "ORO": lambda: lambda node, run: run.reorder(node),
    "SAY": lambda node, lemma: _at(node, lambda found, run: run.say(found.word, lemma)),
    "DETACH": _detach,
    "RECAST": _recast,
    "DERIVE": lambda node, category: _at(node, lambda found, run: run.derive(found.word, category)),
    "RESPELL": lambda node, name: _at(node, lambda found, run: run.respell(found.word, name)),
}


def _every(actions: Sequence[Action]) -> Action:
    if len(actions) == 1:
        return actions[0]
    if len(actions) == 2:
        one, other = actions
        return lambda node, run: one(node, run) and other(node, run)

    def every(node: Node, run: Run) -> bool:
        for action in actions:
            if not action(node, run):
                return False
        return True

    return every


def _regardless(actions: Sequence[Action]) -> Action:
    """Runs all the actions, and holds if they all did."""
    if len(actions) == 1:
        return actions[0]

    def regardless(node: Node, run: Run) -> bool:
        held = True
        for action in actions:
            if not action(node, run):
                held = False
        return held

    return regardless


def _first(actions: Sequence[Action]) -> Action:
    def first(node: Node, run: Run) -> bool:
        for action in actions:
            if action(node, run):
                return True
        return False

    return first


def _negation(actions: Sequence[Action]) -> Action:
    every = _every(actions)
    return lambda node, run: not every(node, run)


def _conditional(tests: Sequence[Action], actions: Sequence[Action]) -> Action:
    rest = _regardless(actions)

    def conditional(node: Node, run: Run) -> bool:
        for test in tests:
            if not test(node, run):
                return True
        return rest(node, run)

    return conditional


def _over_sons(mask: int, action: Action, stops: bool) -> Action:
    mask = mask or -1

    def over_sons(node: Node, run: Run) -> bool:
        for son in node.sons[:]:
            if son.bits & mask and son.father is node and action(son, run) and stops:
                return True
        return not stops

    return over_sons


_CONTROL = {"AND": _every, "OR": _first, "NOT": _negation, "MACRO": _regardless}


def compile_instruction(instruction: Instruction, traced: bool) -> Action:
    def inner(other: Instruction) -> Action:
        return compile_instruction(other, traced)

    if instruction.name == "IF":
        tests, rest = instruction.arguments[:1], instruction.arguments[1:]
        if tests and tests[0].name == "AND" and not traced:  # saves a call on the commonest way
            tests = tests[0].arguments
        action = _conditional([inner(test) for test in tests], [inner(other) for other in rest])
    else:
        action = _compile(instruction.name, instruction.arguments, inner)
    return (lambda node, run: run.observe(instruction, action, node)) if traced else action


def _compile(name: str, arguments: tuple[Any, ...], inner: Callable[[Instruction], Action]) -> Action:
    if name in _CONTROL:
        return _CONTROL[name]([inner(argument) for argument in arguments])
    if name in ("AT", "EACH", "SOME"):
        body = _every([inner(argument) for argument in arguments[1:]])
        return _at(arguments[0], body) if name == "AT" else _over_sons(arguments[0], body, stops=name == "SOME")
    if name == "XFM":
        return transformer(arguments[0], inner)
    if name == "INSERT":
        return _insertion(arguments[0], arguments[1], arguments[2], [inner(i) for i in arguments[0].instructions])
    return _SIMPLE[name](*arguments)


def _insertion(element: Element, where: str, anchor: Reference, actions: Sequence[Action]) -> Action:
    category, lemma, prepare = element.category, element.word or "", _regardless(actions)

    def insert(node: Node, run: Run) -> bool:
        leaf = run.new_word(category or run.conventions.word, lemma)
        if not _put(leaf, where, node):
            return False
        prepare(leaf, run)
        return True

    return _at(anchor, insert)
