"""Finds the mistakes that do not keep lingware from loading."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from metal._errors import Fault, suggestion
from metal._lingware import Lingware
from metal.notation._entries import TransferEntry, WordEntry, read_words
from metal.notation._model import Rule
from metal.workbench._examples import all_rules

Entry = TypeVar("Entry", WordEntry, TransferEntry)
_MAX_SUGGESTIONS = 20  # searching the whole lexicon for a near word is slow


class Lint:
    """`errors` fail the check, and `warnings` do not. `untranslated` counts words, for each incomplete target."""

    def __init__(self, lingware: Lingware, targets: list[str]) -> None:
        self._lingware = lingware
        self._grammar = grammar = lingware.grammar
        self._files = {file.name: file for file in lingware.files}
        self._words = list(lingware.lexicon.entries())
        self.errors = [*self._unreachable(), *self._repeated_words(targets)]
        self.warnings = [
            Fault(rule.place, f"{rule.name} has no example")
            for rule, _ in all_rules(grammar, targets)
            if not rule.examples
        ]
        self.untranslated: dict[str, int] = {}
        for code in targets:
            entries = list(lingware.target(code).transfers.entries())
            self.errors += _repeated(entries, lambda e: (self._source_side(e), e.target, e.results), "repeats")
            self.warnings += self._orphans(entries)
            missing = self._without_transfer(entries)
            if "complete" in grammar.languages[code].settings:
                folder = f"lexicon/{grammar.source}-{code}/"
                self.errors += [
                    Fault(
                        word.place,
                        f"{word.lemma} has no transfer; add it under `transfers {word.category}` in {folder}",
                    )
                    for word in missing
                ]
            elif missing:
                self.untranslated[code] = len(missing)

    def _repeated_words(self, targets: list[str]) -> Iterator[Fault]:
        """A source word may have several entries that differ. A target word has one."""
        files = self._files
        yield from _repeated(self._words, lambda e: (files[e.place.file].layer, *e[:5]), "repeats")
        for code in targets:
            own = [file for file in files.values() if file.is_lexicon and file.language == code]
            entries = [entry for file in own for entry in read_words(file, self._grammar, [])]
            yield from _repeated(entries, lambda e: (files[e.place.file].layer, e.lemma, e.category), "repeats")

    def _source_side(self, entry: TransferEntry) -> Hashable:
        file = self._files[entry.place.file]
        return file.layer, file.subject, entry.module, entry.lemma, entry.category, entry.conditions, entry.terms

    def _without_transfer(self, entries: list[TransferEntry]) -> list[WordEntry]:
        """Signs pass through, and a separated particle is translated with its verb."""
        language = self._grammar.languages[self._grammar.source]
        known = {(entry.lemma, entry.category) for entry in entries}
        particle = language.setting("particle")
        particles = self._grammar.inventory.features[particle[1]].values if particle else {}
        translated = {category for _, category in known}
        missing = {
            (word.lemma, word.category): word
            for word in self._words
            if (word.lemma, word.category) not in known
            and any(map(str.isalpha, word.lemma))
            and not (word.lemma in particles and word.category not in translated)
        }
        return list(missing.values())

    def _orphans(self, entries: list[TransferEntry]) -> Iterator[Fault]:
        known = {(word.lemma, word.category) for word in self._words}
        listed = {category for _, category in known}
        orphans = [
            entry for entry in entries if entry.category in listed and (entry.lemma, entry.category) not in known
        ]
        for count, entry in enumerate(orphans):
            rivals = (lemma for lemma, category in known if category == entry.category)
            near = suggestion(entry.lemma, rivals) if count < _MAX_SUGGESTIONS else ""
            yield Fault(entry.place, f"lexicon/{self._grammar.source}/ has no {entry.category} {entry.lemma}{near}")

    def _unreachable(self) -> Iterator[Fault]:
        grammar = self._grammar
        language, rules = grammar.languages[grammar.source], list(grammar.rules.values())
        made = self._word_categories()

        def lacking(rule: Rule) -> list[str]:
            sons = (son.symbols for son in rule.sons)
            return ["/".join(symbols) for symbols in sons if not any(s in made or s[0] == '"' for s in symbols)]

        while new := {rule.category.name for rule in rules if not lacking(rule)} - made:
            made |= new
        wanted = {language.single("start"), language.single("fragment")}
        while new := {s for r in rules if r.category.name in wanted for son in r.sons for s in son.symbols} - wanted:
            wanted |= new
        for idle in language.transfer_rules.values():
            yield Fault(idle.place, f"{idle.name} is unreachable: it belongs in transfer_grammar/, under its target")
        for rule in rules:
            if lacking(rule):
                yield Fault(rule.place, f"{rule.name} can never apply: no word or rule makes {lacking(rule)[0]}")
            elif rule.category.name not in wanted:
                reason = f"no rule leads from {rule.category.name} to {language.single('start')}"
                yield Fault(rule.place, f"{rule.name} is unreachable: {reason}; use it as a son of some rule")

    def _word_categories(self) -> set[str]:
        language = self._grammar.languages[self._grammar.source]
        rows = (row for table in language.tables.values() for row in table.rows)
        return {
            self._grammar.conventions.word.name,
            *(word.category for word in self._words),
            *(row.category.name for row in rows if row.category),
            *(pattern.category.name for pattern in (*language.tokens, *language.guesses)),
            *(language.single(name) for name in ("capital-mark", "protected", "unknown-part")),
        }


def _repeated(entries: Iterable[Entry], key: Callable[[Entry], Hashable], relation: str) -> Iterator[Fault]:
    seen: dict[Hashable, Entry] = {}
    for entry in entries:
        first = seen.setdefault(key(entry), entry)
        if first is not entry:
            yield Fault(entry.place, f"this entry for {entry.lemma} {relation} the one at {first.place}; keep one")
