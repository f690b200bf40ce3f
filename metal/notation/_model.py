"""Checked lingware, as data."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from metal._errors import Place
from metal.notation._features import Category, Description, Feature, Inventory

Step = int | str | tuple[int]  # a son's number, a keyword such as HEAD, or a mask that picks the first fitting son
Reference = tuple[Step, ...]  # a path from the current node; empty for the node itself


class Instruction(NamedTuple):
    """`arguments` follow the instruction's signature. A macro call is a `MACRO` with its expansion as argument."""

    name: str
    arguments: tuple[Any, ...]
    text: str
    place: Place


Package = tuple[Instruction, ...]


class Element(NamedTuple):
    """One node, or run of nodes, in a structural description or change."""

    categories: int  # 0 for any
    variable: int | None
    run: bool = False
    sons: tuple[Element, ...] | None = None
    instructions: Package = ()
    word: str | None = None
    category: Category | None = None


class Transformation(NamedTuple):
    description: Element
    change: Element


class Son(NamedTuple):
    """`symbols` are the categories, and the literal words in quotes, that can stand here."""

    symbols: tuple[str, ...]
    role: int


class Example(NamedTuple):
    text: str
    translations: dict[str, str]  # by package name
    place: Place


@dataclass(eq=False)
class Rule:
    name: str
    place: Place
    category: Category
    sons: tuple[Son, ...]
    head: int | None  # counted from 1
    inside_words: bool
    score: float = 0.0
    test: Package = ()
    construction: Package = ()  # the part of CONSTR that the parser runs on features
    building: Package = ()  # the part of CONSTR that runs on the chosen tree
    integration: Package = ()
    packages: dict[str, Package] = field(default_factory=dict)
    examples: list[Example] = field(default_factory=list)
    rejects: list[Example] = field(default_factory=list)


@dataclass(eq=False)
class TransferRule:
    name: str
    place: Place
    roots: tuple[str, ...]
    order: float = 0.0
    phase: str = ""  # "before" or "after" transfer, or empty for a rule that ORO runs
    instructions: Package = ()
    examples: list[Example] = field(default_factory=list)


_compiled = functools.cache(re.compile)


class Rewrite(NamedTuple):
    pattern: str
    replacement: str
    place: Place

    def apply(self, text: str) -> str:
        pattern = _compiled(self.pattern)
        return pattern.sub(self.replacement, text) if pattern.search(text) or not text else text


class Row(NamedTuple):
    """One form of an inflection table, or with `table` all the forms that another table makes of it."""

    template: str
    description: Description
    category: Category | None
    table: str | None
    splits: bool
    place: Place


@dataclass(eq=False)
class Table:
    name: str
    place: Place
    stems: dict[str, tuple[str, tuple[Rewrite, ...]]] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    irregular: dict[str, dict[str, str]] = field(default_factory=dict)


class Pattern(NamedTuple):
    """Text of a certain shape: a kind of token, or a guess at a word that the lexicon lacks."""

    pattern: str
    category: Category
    description: Description
    table: str | None
    score: float
    place: Place


@dataclass(eq=False)
class Language:
    code: str
    package: str = ""
    settings: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    spellings: dict[str, list[Rewrite]] = field(default_factory=dict)
    tokens: list[Pattern] = field(default_factory=list)
    guesses: list[Pattern] = field(default_factory=list)
    drafts: list[Pattern] = field(default_factory=list)
    labels: list[Pattern] = field(default_factory=list)
    contractions: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)
    classes: dict[str, tuple[str, ...]] = field(default_factory=dict)
    transfer_rules: dict[str, TransferRule] = field(default_factory=dict)

    def setting(self, name: str) -> tuple[str, ...]:
        """All the values given for a setting."""
        return tuple(value for line in self.settings.get(name, ()) for value in line)

    def single(self, name: str) -> str:
        """The last value given for a setting, or the empty string."""
        return (self.setting(name) or ("",))[-1]


class Conventions(NamedTuple):
    """The features and categories that the engine itself reads or writes."""

    role: Feature
    deep_role: Feature
    partner: int
    position: Feature
    glue: Feature
    capitals: Feature
    polarity: Feature
    word: Category
    marked_phrase: Category
    marker: Category
    complement: int
    governed: int
    article: int
    aside: int


@dataclass(eq=False)
class Grammar:
    """Everything but the lexicon entries, for one source language and its targets."""

    inventory: Inventory
    conventions: Conventions
    source: str
    languages: dict[str, Language]
    rules: dict[str, Rule] = field(default_factory=dict)
    calls: dict[str, Place] = field(default_factory=dict)  # the functions that rules call
