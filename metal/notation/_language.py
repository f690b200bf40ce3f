"""Reads what describes one language: settings, inflection tables, spelling, token shapes and guesses."""

from __future__ import annotations

import itertools
import re
import string
import warnings

from metal._errors import Fault, suggestion
from metal.notation._features import Inventory
from metal.notation._inventory import attempt_each, contents, named, number
from metal.notation._model import Language, Pattern, Rewrite, Row, Table
from metal.notation._syntax import Declaration, Item, Line, nth

KEYWORDS = ("language", "spelling", "table", "tokens", "guesses", "drafts", "labels", "contractions", "class")
# Each setting, with what its values are; the last kind repeats.
_SETTINGS = {
    "start": ("category",),
    "fragment": ("category",),
    "modules": ("text",),
    "word-categories": ("category",),
    "word": ("pattern",),
    "sentence-end": ("text",),
    "closing": ("text",),
    "fresh-start": ("text",),
    "hyphen": ("text",),
    "after-suspended-hyphen": ("text",),
    "foreign": ("text",),
    "common-words": ("text",),
    "plural-forms": ("text",),
    "particle": ("category", "feature", "text"),
    "head": ("category", "text"),
    "capitalised": ("category",),
    "capital-mark": ("category",),
    "protected": ("category",),
    "unknown-part": ("category",),
    "clauses": ("category",),
    "idioms": ("category",),
    "word-for-word": ("category",),
    "hesitations": ("text",),
    "pause": ("text",),
    "pause-before": ("category",),
    "pause-after": ("category",),
    "minor": ("category",),
    "no-word": ("category", "feature", "text"),
    "analysis-cues": ("cue",),
    "transfer-cues": ("cue",),
    "complete": (),
    "compound": ("category",),
    "agreeing": ("category",),
    "governed": ("text",),
    "doubtful-particle": ("text",),
    "column": ("text", "pattern"),
    "untranslated": ("pattern",),
}


def regex(item: Item, combined: bool = False) -> str:
    """`combined` is for a pattern that becomes one alternative of a larger one."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            re.compile(item.expect("a regular expression in quotes", "string"))
        if combined and (re.compile(f"x(?:{item.text})").groupindex or re.search(r"\\[1-9]", item.text)):
            raise re.error("this pattern cannot name its groups or refer to them")
    except (re.error, OverflowError, RecursionError, Warning) as error:
        raise Fault(item.place, f"bad regular expression: {error}") from None
    return item.text


def _rewrite(line: Line) -> Rewrite:
    if len(line) != 3 or line[1].text != "->":
        raise Fault(line[0].place, 'expected "pattern" -> "replacement"')
    rewrite = Rewrite(regex(line[0]), line[2].expect("a replacement in quotes", "string"), line[0].place)
    try:
        rewrite.apply("")
    except (re.error, IndexError) as error:
        raise Fault(line[2].place, f"bad replacement: {error}") from None
    return rewrite


def table_named(language: Language, item: Item) -> Table:
    if item.text not in language.tables:
        raise Fault(item.place, f"there is no table {item}{suggestion(item.text, language.tables)}")
    return language.tables[item.text]


class LanguageReader:
    def __init__(self, inventory: Inventory, language: Language, faults: list[Fault]) -> None:
        self._inventory = inventory
        self._language = language
        self._faults = faults

    def read(self, declaration: Declaration, stronger: bool) -> None:
        """`stronger` puts the declaration's patterns before those read so far."""
        language, body, keyword = self._language, declaration.body, declaration.keyword
        if keyword == "language":
            language.package = named(declaration)[0]
            attempt_each(body, self._setting, self._faults)
        elif keyword == "table":
            table = Table(named(declaration)[0], declaration.place)
            attempt_each(body, lambda line: self._table_line(table, line), self._faults)
            language.tables[table.name] = table
        elif keyword == "class":
            self._word_class(declaration)
        elif keyword == "contractions":
            attempt_each(body, self._contraction, self._faults)
        elif keyword == "spelling":
            rewrites: list[Rewrite] = []
            attempt_each(body, lambda line: rewrites.append(_rewrite(line)), self._faults)
            old = language.spellings.get(named(declaration)[0], [])
            language.spellings[named(declaration)[0]] = rewrites + old if stronger else old + rewrites
        else:
            patterns: list[Pattern] = []
            attempt_each(body, lambda line: patterns.append(self._pattern(line)), self._faults)
            known: list[Pattern] = getattr(language, keyword)
            known[:] = patterns + known if stronger else known + patterns

    def _setting(self, line: Line) -> None:
        name = line[0].expect("a setting")
        if name not in _SETTINGS:
            raise Fault(line[0].place, f"there is no setting {name}{suggestion(name, _SETTINGS)}")
        kinds = _SETTINGS[name]
        if kinds:
            nth(line, len(kinds), f"a {kinds[-1]}")
        elif line[1:]:
            raise Fault(line[1].place, f"{name} takes no value")
        for index, item in enumerate(line[1:]):
            kind = kinds[min(index, len(kinds) - 1)]
            if kind == "category":
                self._inventory.category(item)
            elif kind == "feature":
                feature = self._inventory.feature(item)
                if feature.value(line[index + 2]) and line[index + 2].text in feature.groups:
                    raise Fault(line[index + 2].place, "expected a single value, not a group")
            elif kind == "cue":
                self._inventory.feature(item)
            elif kind == "pattern":
                regex(item, combined=True)
            item.expect("a value", "name", "string")
        self._language.settings.setdefault(name, []).append(tuple(item.text for item in line[1:]))

    def _word_class(self, declaration: Declaration) -> None:
        """A class that is declared again gains the new words. `@other` stands for the words of an earlier class."""
        classes, name = self._language.classes, named(declaration)[0]
        words = list(classes.get(name, ()))
        for item in contents(declaration):
            text = item.expect("a lemma", "name", "string")
            if item.kind == "string" or not text.startswith("@"):
                words.append(text)
            elif text[1:] in classes:
                words += classes[text[1:]]
            else:
                raise Fault(item.place, f"there is no class {text[1:]} above this line{suggestion(text[1:], classes)}")
        if not words:
            raise Fault(declaration.place, "a class is declared like this: class name: lemma lemma ...")
        classes[name] = tuple(dict.fromkeys(words))

    def _contraction(self, line: Line) -> None:
        if len(line) < 4 or line[1].text != "=":
            raise Fault(line[0].place, "expected a word, = and the two or more words that it stands for")
        words = [item.expect("a word", "name", "string") for item in (line[0], *line[2:])]
        self._language.contractions.setdefault(words[0].lower(), []).append(tuple(words[1:]))

    def _pattern(self, line: Line) -> Pattern:
        category = self._inventory.category(line[0])
        pattern = regex(nth(line, 1, "a regular expression"), combined=True)
        table, score, rest = None, 0.0, []
        for item in line[2:]:
            if item.text in self._language.tables:
                table = item.text
            elif item.kind == "=" and item.parts[0].text == "score":
                score = number(item.parts[1])
            else:
                rest.append(item)
        return Pattern(pattern, category, self._inventory.describe(rest, category), table, score, line[0].place)

    def _table_line(self, table: Table, line: Line) -> None:
        keyword = line[0].text if line[0].kind == "name" else ""
        if keyword == "include":
            other = table_named(self._language, nth(line, 1, "a table"))
            table.stems = table.stems | {name: stem for name, stem in other.stems.items() if name not in table.stems}
            table.irregular = other.irregular | table.irregular
            if any(row.table and self._leads_to(row.table, table.name) for row in other.rows):
                raise Fault(line[1].place, f"table {table.name} cannot be built with itself")
            extra = self._inventory.describe(line[2:])
            table.rows += [row._replace(description=row.description | extra) for row in other.rows]
        elif keyword == "stem":
            name = nth(line, 1, "the stem's name").expect("the stem's name")
            if not re.fullmatch(r"[^\W\d][\w-]*", name):
                raise Fault(line[1].place, "a stem's name begins with a letter, and has letters, digits and hyphens")
            template = self._template(table, nth(line, 2, "a template"), before=name)
            rewrites = tuple(_rewrite(line[index : index + 3]) for index in range(3, len(line), 3))
            table.stems[name] = (template, rewrites)
        elif keyword == "irregular":
            table.irregular[nth(line, 1, "a word").text] = dict(stem_of(table, item) for item in line[2:])
        else:
            table.rows.append(self._row(table, line))

    def _row(self, table: Table, line: Line) -> Row:
        template = self._template(table, line[0])
        category, other, splits, rest = None, None, False, []
        items = iter(line[1:])
        for item in items:
            if item.text == "as":
                category = self._inventory.category(next(items, item))
            elif item.text == "with":
                other = table_named(self._language, next(items, item)).name
                if self._leads_to(other, table.name):
                    raise Fault(item.place, f"table {table.name} cannot be built with itself")
            elif item.text == "splits":
                splits = True
            else:
                rest.append(item)
        return Row(template, self._inventory.describe(rest), category, other, splits, line[0].place)

    def _leads_to(self, name: str, goal: str) -> bool:
        rows = self._language.tables[name].rows
        return name == goal or any(self._leads_to(other, goal) for other in {row.table for row in rows if row.table})

    @staticmethod
    def _template(table: Table, item: Item, before: str = "") -> str:
        """A stem that is declared again keeps its place, so it can use only the stems `before` that."""
        item.expect('include, stem, irregular, or a form such as "{lemma}+s"', "string")
        known = ["lemma", "particle", *itertools.takewhile(lambda name: name != before, table.stems)]
        try:
            fields = [part[1:] for part in string.Formatter().parse(item.text) if part[1] is not None]
        except ValueError as error:
            raise Fault(item.place, f"bad template: {error}") from None
        for name, *extras in fields:
            if name not in known or any(extras):
                raise Fault(item.place, f"the table has no stem {name} above this line{suggestion(name or '', known)}")
        return item.text


def stem_of(table: Table, item: Item) -> tuple[str, str]:
    """Read `stem=form`."""
    item.expect("stem=form", "=")
    name = item.parts[0].text
    if name not in table.stems:
        raise Fault(item.place, f"table {table.name} has no stem {name}{suggestion(name, table.stems)}")
    return name, item.parts[1].expect("a form", "name", "string")
