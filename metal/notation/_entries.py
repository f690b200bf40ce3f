"""Reads the entries of monolingual lexicons (`words`) and transfer lexicons (`transfers`)."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from metal._errors import Fault, Place, suggestion
from metal.notation._equivalences import BACKWARD, FORWARD, MAX_TERMS
from metal.notation._features import Category, Description, union
from metal.notation._files import File
from metal.notation._inventory import attempt_each, number
from metal.notation._language import stem_of
from metal.notation._model import Grammar
from metal.notation._syntax import Declaration, Item, Line, nth

T = TypeVar("T")
_OPERATORS = {*FORWARD, *BACKWARD}
_OWNED = re.compile(r"[XYZ](?:$|\.)")
Values = tuple[tuple[str, int], ...]  # a description with its features by name, so that it can be cached alone


class WordEntry(NamedTuple):
    lemma: str
    category: str
    table: str | None
    values: Values
    stems: tuple[tuple[str, str], ...]
    score: float
    place: Place


class Term(NamedTuple):
    """A dependent of the entry's head word, or with `upward` the word that it depends on.

    A condition is `tested`. It may be about the variable `owner` in place of the head word: about that word's
    relations or, with neither role nor marker, about the word itself. Or it may `call` a function on variables.
    """

    role: int  # 0 if the relation is a marker
    marker: str
    lemmas: tuple[str, ...] = ()
    classes: int = 0
    variable: str = ""
    consumed: bool = False
    negated: bool = False
    upward: bool = False
    tested: bool = False
    owner: str = ""
    call: tuple[str, ...] = ()


class TransferEntry(NamedTuple):
    lemma: str
    category: str
    conditions: tuple[tuple[int, bool], ...]  # values of the word itself, and whether it must have one
    terms: tuple[Term, ...]
    target: str
    target_category: str
    values: Values
    results: tuple[Term, ...]
    place: Place
    operator: str = "="
    module: str = ""  # empty for an entry that translates
    glossary: tuple[str, ...] = ()  # the user's terms that have a part in the translation


def _values(description: Description) -> Values:
    return tuple((feature.name, bits) for feature, bits in description.items())


def _read(
    file: File, keyword: str, grammar: Grammar, entry: Callable[[Category, Line, Line], T], faults: list[Fault]
) -> list[T]:
    entries: list[T] = []

    def section(declaration: Declaration) -> None:
        if declaration.keyword != keyword:
            example = f"`{keyword} N`, with its entries indented below"
            raise Fault(declaration.place, f"expected a heading such as {example}")
        category = grammar.inventory.category(nth(declaration.header, 1, "a category"))
        shared = declaration.header[2:]
        attempt_each(declaration.body, lambda line: entries.append(entry(category, shared, line)), faults)

    attempt_each(file.declarations(faults), section, faults)
    return entries


def read_words(file: File, grammar: Grammar, faults: list[Fault]) -> list[WordEntry]:
    language = grammar.languages[file.language]
    particle = language.setting("particle")

    def entry(category: Category, shared: Line, line: Line) -> WordEntry:
        lemma = line[0].expect("a lemma", "name", "string")
        if not lemma.strip():
            raise Fault(line[0].place, "the lemma is empty")
        if particle and "|" in lemma.strip("|"):
            feature, name = grammar.inventory.features[particle[1]], lemma.split("|")[0]
            if feature.value(line[0]._replace(kind="name", text=name)) and name in feature.groups:
                raise Fault(line[0].place, f"{name} is a group of values, not a particle")
        items = (*shared, *line[1:])
        names = [item.text for item in items if item.text in language.tables]
        table = language.tables[names[-1]] if names else None
        stems, score, rest = [], 0.0, []
        for item in items:
            key = item.parts[0].text if item.kind == "=" else ""
            if key == "score":
                score = number(item.parts[1])
            elif key.islower() and table:
                stems.append(stem_of(table, item))
            elif item.text not in language.tables:
                rest.append(item)
        values = _values(grammar.inventory.describe(rest, category))
        return WordEntry(
            lemma, category.name, table.name if table else None, values, tuple(stems), score, line[0].place
        )

    return _read(file, "words", grammar, entry, faults)


def read_transfers(file: File, grammar: Grammar, faults: list[Fault]) -> list[TransferEntry]:
    return _read(file, "transfers", grammar, _TransferReader(grammar).entry, faults)


class _TransferReader:
    def __init__(self, grammar: Grammar) -> None:
        self._inventory = grammar.inventory
        self._role = grammar.conventions.role
        self._language = grammar.languages[grammar.source]

    def entry(self, category: Category, shared: Line, line: Line) -> TransferEntry:
        lemma = line[0].expect("a lemma", "name", "string")
        middle = next((i for i, item in enumerate(line) if item.kind != "string" and item.text in _OPERATORS), 0)
        if not middle:
            raise Fault(line[-1].place, "expected = between spaces, and then the translation")
        nth(line, middle + 1, 'a translation, or "" for none')
        conditions, terms = self._source_side(line[1:middle])
        if len(conditions) + len(terms) > MAX_TERMS:
            raise Fault(line[0].place, f"an entry can have at most {MAX_TERMS} terms and conditions")
        words, results, features, target_category, module = [], [], [], category.name, ""
        for item in (*shared, *line[middle + 1 :]):
            if item.kind == ":":
                results.append(self._rewritten(item))
            elif item.kind == "{":
                for part in item.parts:
                    if part.text in self._inventory.categories:
                        target_category = part.text
                    else:
                        features.append(part)
            elif item.kind == "=" and item.parts[0].text == "module":
                module = self._module(item.parts[1])
            else:
                words.append(item.expect("a word, relation:X or {features}", "name", "string"))
        variables = sorted(term.variable for term in terms if term.variable and not term.tested)
        if variables != sorted(term.variable for term in results) or len(set(variables)) < len(variables):
            raise Fault(
                line[middle].place, "each variable must stand once on each side, and only variables on the right"
            )
        values = _values(self._inventory.describe(features))
        return TransferEntry(
            lemma,
            category.name,
            conditions,
            terms,
            " ".join(words),
            target_category,
            values,
            tuple(results),
            line[0].place,
            line[middle].text,
            module,
        )

    def _module(self, item: Item) -> str:
        known = self._language.setting("modules")
        if item.text not in known:
            advice = suggestion(item.text, known) or "; list it under `modules` in the source's `language`"
            raise Fault(item.place, f"there is no module {item}{advice}")
        return item.text

    def _source_side(self, items: Line) -> tuple[tuple[tuple[int, bool], ...], tuple[Term, ...]]:
        conditions: list[tuple[int, bool]] = []
        terms: list[Term] = []
        for item in items:
            if item.kind != "[":
                if item.text not in self._role.values:
                    item.expect("a role, relation:filler or a [condition]; a lemma of several words needs quotes", ":")
                term = self._rewritten(item)
                terms.append(term._replace(consumed=not term.variable))
        known = {"", *(term.variable for term in terms)}
        for item in items:
            parts = item.parts if item.kind == "[" else ()
            negated = bool(parts) and parts[0].text == "not"
            for part in parts[negated:]:
                if part.kind == "=" and not _OWNED.match(part.parts[0].text):
                    conditions += [(bits, not negated) for bits in self._inventory.describe([part]).values()]
                    continue
                term = self._condition(part)._replace(negated=negated, tested=True)
                for variable in sorted({term.owner, *term.call[1:]} - known):
                    raise Fault(part.place, f"nothing before this says what {variable} is")
                known.add("" if negated else term.variable)
                terms.append(term)
        return tuple(conditions), tuple(terms)

    def _rewritten(self, item: Item) -> Term:
        term = self._term(item)
        if term.upward or _OWNED.match(term.marker):
            raise Fault(item.place, f"an entry rewrites only its word's own dependents; make [{item}] a condition")
        return term

    def _condition(self, item: Item) -> Term:
        """Besides a term: `(function X)`, `X:word`, `X.FEATURE=VALUE`, and `X.` before a relation."""
        if item.kind == "(":
            nth((item, *item.parts), 1, "the name of a function")
            return Term(0, "", call=tuple(part.expect("a name") for part in item.parts))
        first, *rest = item.parts if item.kind in (":", "=") else (item,)
        if first.kind != "name" or not _OWNED.match(first.text):
            return self._term(item)
        owner, name = first.text[0], first._replace(text=first.text[2:])
        if item.kind == ":" and not name.text:
            return self._filled(Term(0, "", owner=owner), rest[0].choices)
        inner = item._replace(parts=(name, *rest)) if rest else name
        if item.kind == "=":
            return Term(0, "", classes=union(self._inventory.describe([inner]).values()), owner=owner)
        return self._term(inner)._replace(owner=owner)

    def _term(self, item: Item) -> Term:
        relation, *filler = item.parts if item.kind == ":" else (item,)
        name = relation.expect("a role or a preposition", "name", "string")
        upward = name.startswith("^")
        name = name.removeprefix("^")
        if not name:
            raise Fault(relation.place, "expected a role or a preposition")
        role = self._role.value(relation._replace(text=name)) if name.isupper() and relation.kind == "name" else 0
        term = Term(role, "" if role else name, upward=upward)
        choices = filler[0].choices if filler else ()
        if len(choices) == 1 and choices[0].kind == "name" and choices[0].text in ("X", "Y", "Z"):
            return term._replace(variable=choices[0].text)
        return self._filled(term, choices)

    def _filled(self, term: Term, choices: Line) -> Term:
        """`@` stands before a word class, a category, or a sort or other value."""
        lemmas: list[str] = []
        classes = 0
        for choice in choices:
            name = choice.text[1:]
            if choice.kind == "string" or not choice.text.startswith("@"):
                lemmas.append(choice.text)
            elif name in self._language.classes:
                lemmas += self._language.classes[name]
            elif name in self._inventory.categories:
                classes |= self._inventory.categories[name].bit
            elif name.islower() and name not in self._inventory.flags:
                raise Fault(choice.place, f"there is no class {name}{suggestion(name, self._language.classes)}")
            else:
                classes |= union(self._inventory.describe([choice._replace(text=name)]).values())
        return term._replace(lemmas=tuple(dict.fromkeys(lemmas)), classes=classes)
