"""Reads the entries of monolingual lexicons (`words`) and transfer lexicons (`transfers`)."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from metal._errors import Fault, Place
from metal.notation._features import Category, Description, union
from metal.notation._files import File
from metal.notation._inventory import attempt_each, number
from metal.notation._language import stem_of
from metal.notation._model import Grammar
from metal.notation._syntax import Declaration, Item, Line, nth

T = TypeVar("T")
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
    """A dependent of the entry's head word, or with `upward` the word that it depends on."""

    role: int  # 0 if the relation is a marker
    marker: str
    lemmas: tuple[str, ...] = ()
    classes: int = 0
    variable: str = ""
    consumed: bool = False
    negated: bool = False
    upward: bool = False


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

    @property
    def specificity(self) -> tuple[int, int, int, int]:
        terms = self.terms
        return (
            sum(term.consumed for term in terms),
            len(terms) + len(self.conditions) + sum(bool(term.lemmas or term.classes) for term in terms),
            sum(bool(term.lemmas) for term in terms),
            sum(bool(term.variable) for term in terms),
        )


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
            grammar.inventory.features[particle[1]].value(line[0]._replace(kind="name", text=lemma.split("|")[0]))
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

    def entry(self, category: Category, shared: Line, line: Line) -> TransferEntry:
        lemma = line[0].expect("a lemma", "name", "string")
        middle = next((index for index, item in enumerate(line) if item.kind == "mark" and item.text == "="), 0)
        if not middle:
            raise Fault(line[-1].place, "expected = between spaces, and then the translation")
        nth(line, middle + 1, 'a translation, or "" for none')
        conditions, terms = self._source_side(line[1:middle])
        words, results, features, target_category = [], [], [], category.name
        for item in (*shared, *line[middle + 1 :]):
            if item.kind == ":":
                results.append(self._term(item))
            elif item.kind == "{":
                for part in item.parts:
                    if part.text in self._inventory.categories:
                        target_category = part.text
                    else:
                        features.append(part)
            else:
                words.append(item.expect("a word, relation:X or {features}", "name", "string"))
        variables = sorted(term.variable for term in terms if term.variable)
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
        )

    def _source_side(self, items: Line) -> tuple[tuple[tuple[int, bool], ...], tuple[Term, ...]]:
        conditions: list[tuple[int, bool]] = []
        terms: list[Term] = []
        for item in items:
            if item.kind != "[":
                if item.text not in self._role.values:
                    item.expect("a role, relation:filler or a [condition]; a lemma of several words needs quotes", ":")
                term = self._term(item)
                terms.append(term._replace(consumed=not term.variable))
                continue
            negated = bool(item.parts) and item.parts[0].text == "not"
            for part in item.parts[negated:]:
                if part.kind == "=":
                    conditions += [(bits, not negated) for bits in self._inventory.describe([part]).values()]
                else:
                    terms.append(self._term(part)._replace(negated=negated, variable=""))
        return tuple(conditions), tuple(terms)

    def _term(self, item: Item) -> Term:
        relation, *filler = item.parts if item.kind == ":" else (item,)
        name = relation.expect("a role or a preposition", "name", "string")
        upward = name.startswith("^")
        name = name.removeprefix("^")
        role = self._role.value(relation._replace(text=name)) if name.isupper() and relation.kind == "name" else 0
        term = Term(role, "" if role else name, upward=upward)
        choices = filler[0].choices if filler else ()
        if len(choices) == 1 and choices[0].kind == "name" and choices[0].text in ("X", "Y", "Z"):
            return term._replace(variable=choices[0].text)
        classes = [choice._replace(text=choice.text[1:]) for choice in choices if choice.text.startswith("@")]
        lemmas = tuple(choice.text for choice in choices if not choice.text.startswith("@"))
        return term._replace(lemmas=lemmas, classes=union(self._inventory.describe(classes).values()))
