"""Makes the forms of a word from its inflection table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from metal.notation._features import Category, Description
from metal.notation._model import Language, Row, Table

BOUNDARY = "+"


class Form(NamedTuple):
    text: str
    description: Description
    category: Category | None = None  # if not the entry's own
    particle: str | None = None  # what is missing from a split form; "" where the particle could have split off


class Inflector:
    def __init__(self, language: Language) -> None:
        self._tables = language.tables
        self._spelling = [(re.compile(r.pattern), r.replacement) for r in language.spellings.get("inflection", ())]

    def stems(self, table: Table, lemma: str, given: Iterable[tuple[str, str]] = ()) -> dict[str, str]:
        particle, _, base = lemma.partition("|") if "|" in lemma.strip("|") else ("", "", lemma)
        stems = {"lemma": base, "particle": particle}
        if table.irregular:
            cut = next((index for index in range(len(base)) if base[index:] in table.irregular), len(base))
            stems |= {name: base[:cut] + form for name, form in table.irregular.get(base[cut:], {}).items()}
        stems.update(given)
        for name, (template, rewrites) in table.stems.items():
            if name not in stems:
                stem = self.fill(template, stems)
                for rewrite in rewrites:
                    stem = rewrite.apply(stem)
                stems[name] = stem
        return stems

    def fill(self, template: str, stems: dict[str, str]) -> str:
        text = template.format_map(stems)
        if BOUNDARY not in template:
            return text
        for pattern, replacement in self._spelling:
            if pattern.search(text):
                text = pattern.sub(replacement, text)
        return text.replace(BOUNDARY, "")

    def forms(
        self, table_name: str | None, lemma: str, given: Iterable[tuple[str, str]] = (), near: str = ""
    ) -> Iterator[Form]:
        """With `near`, a form in small letters, the rows that cannot lead to that form may be left out."""
        if table_name is None:
            yield Form(lemma, {})
            return
        table = self._tables[table_name]
        stems = self.stems(table, lemma, given)
        filled: dict[str, str] = {}
        for row in table.rows:
            if row.template not in filled:
                filled[row.template] = self.fill(row.template, stems)
            text = filled[row.template]
            if not near or row.table or text[-1:].lower() == near[-1]:
                yield from self._row_forms(row, text, stems["particle"], near)

    def _row_forms(self, row: Row, text: str, particle: str, near: str) -> Iterator[Form]:
        if not text:
            return
        if row.table:
            for form in self.forms(row.table, text, near=near):
                yield Form(form.text, form.description | row.description, form.category or row.category)
        elif row.splits and particle:
            yield Form(particle + text, row.description, row.category, "")
            yield Form(text, row.description, row.category, particle)
        else:
            yield Form(text, row.description, row.category)

    def spellings(self, table_name: str | None, lemma: str, given: Iterable[tuple[str, str]] = ()) -> set[str]:
        """The distinct texts of `forms`, found faster."""
        if table_name is None:
            return {lemma}
        table = self._tables[table_name]
        stems = self.stems(table, lemma, given)
        texts: set[str] = set()
        for template, other, splits in {(row.template, row.table, row.splits) for row in table.rows}:
            text = self.fill(template, stems)
            if text:
                texts |= self.spellings(other, text) if other else {text, stems["particle"] * splits + text}
        return texts
