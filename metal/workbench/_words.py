"""Shows what the lexicons say of a word."""

from __future__ import annotations

import re
from collections.abc import Iterator

from metal._errors import MetalError, Place, suggestion
from metal._tree import Lexeme
from metal.analysis._edges import derivation
from metal.analysis._tokens import normal
from metal.lexicons._inflection import Form, Inflector
from metal.notation._entries import WordEntry
from metal.workbench._parses import lexemes
from metal.workbench._session import Session
from metal.workbench._show import features, table, values, where


def readings(session: Session, text: str) -> Iterator[str]:
    analyser, grammar = session.engine.analyser, session.grammar
    text, inventory = normal(text), grammar.inventory
    tokens = list(analyser.tokeniser.tokens(text))
    parts = grammar.languages[grammar.source].contractions.get(text.lower(), ())
    yield from (f"{text} is a contraction of: {' '.join(words)}" for words in parts)
    found = [(word.edge, word.particle) for word in analyser.words.listed(text)]
    if len(tokens) == 1 and tokens[0].pattern:
        found = [(analyser.words.shaped(text, tokens[0].pattern), "")]
    elif not parts and not any(word.capitalised in (text[0].isupper(), None) for word in analyser.words.listed(text)):
        found += [(word.edge, "") for word in analyser.words.unlisted(text)]
    rows = []
    distinct: dict[tuple[str, str], Lexeme] = {}
    for edge, particle in sorted(found, key=lambda pair: (pair[1], -pair[0][0])):
        bits, made, own = analyser.states.bits[edge[1]], derivation(edge), list(lexemes(edge))
        category = inventory.category_of(bits)
        lemma = " + ".join(lexeme.lemma for lexeme in own) + f" (with {particle})" * bool(particle)
        origin = f"{made[0].name} {where(made[0].place)}" if made else where(own[0].place)
        rows.append((lemma, category.name, f"{edge[0]:.1f}", features(inventory, bits, category), origin))
        distinct |= {(lexeme.lemma, lexeme.category): lexeme for lexeme in own}
    if rows:
        yield table(rows, ["lemma", "category", "score", "features", "from"])
    elif not parts:
        yield f"{text} has no reading, and passes through."
    for (lemma, name), lexeme in distinct.items():
        entries = [
            (f"  {code}", session.line(entry.place), where(entry.place))
            for code in session.targets
            for entry in session.engine.lingware.target(code).transfers.candidates(lemma, name)
        ]
        if entries:
            yield f"\n{lemma} {name}  [{where(lexeme.place)}]\n{table(entries)}"
        elif lexeme.is_word:
            yield f"\n{lemma} {name} has no transfer, and passes through."


def forms(session: Session, lemma: str) -> Iterator[str]:
    """The tables of the source words with this lemma, or failing that of the target words."""
    lingware, grammar = session.engine.lingware, session.grammar
    found = [(grammar.source, entry, lingware.lexicon.forms(entry)) for entry in _source_entries(session, lemma)]
    for code in session.targets:
        target = lingware.target(code)
        categories = {category for word, category in target.lexicon.entries if word == lemma}
        categories |= {entry.target_category for entry in target.transfers.entries() if entry.target == lemma}
        for category in sorted(categories):
            word = target.lexicon.word(lemma, category)
            head = word.heads[0]
            if entry := target.lexicon.entry(word.words[head], category):
                rows = Inflector(target.language).forms(entry.table, entry.lemma, entry.stems)
                rows = (r._replace(text=" ".join([*word.words[:head], r.text, *word.words[head + 1 :]])) for r in rows)
                found.append((code, entry._replace(lemma=lemma), [*rows, *[Form(lemma, {})] * bool(entry.table)]))
    if not found:
        inflected = dict.fromkeys(reading.entry.lemma for reading in lingware.lexicon.readings(lemma))
        near = suggestion(lemma, (entry.lemma for entry in lingware.lexicon.entries()))
        raise MetalError(
            f"there is no lemma {lemma}" + (f"; it is a form of {', '.join(inflected)}" if inflected else near)
        )
    for code, entry, all_forms in found:
        own = dict(entry.values)
        fitting = [
            form
            for form in all_forms
            if code != grammar.source
            or all(bits & own.get(f.name, bits) for f, bits in form.description.items() if f.dimension)
        ]
        yield f"{code}: {entry.lemma} {entry.category}, table {entry.table or 'none'}  [{where(entry.place)}]"
        yield table(dict.fromkeys(map(_row, fitting)), ["form", "as", "features"]) + "\n"


def _row(form: Form) -> tuple[str, str, str]:
    return (
        f"{form.text} … {form.particle}" if form.particle else form.text,
        form.category.name if form.category else "",
        values({feature.name: feature.names(bits) for feature, bits in form.description.items()}),
    )


def _source_entries(session: Session, lemma: str) -> list[WordEntry]:
    """The mark after a particle may be left out."""
    entries = session.engine.lingware.lexicon.entries()
    return [entry for entry in entries if lemma in (entry.lemma, re.sub(r"\b\|\b", "", entry.lemma))]


def places(session: Session, lemma: str) -> list[Place]:
    return [entry.place for entry in _source_entries(session, lemma)]
