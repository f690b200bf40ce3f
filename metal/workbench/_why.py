"""For one word of the output: the entries and instructions that chose, moved and inflected it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from metal._errors import MetalError, Place, suggestion
from metal._tree import Node
from metal.generation._text import Piece
from metal.transfer._trace import Event, Snapshot
from metal.workbench._recording import Recording
from metal.workbench._session import Session
from metal.workbench._show import features, shortened, table, where

Row = tuple[str, str, Place | None]


def history(session: Session, recordings: list[Recording], word: str) -> Iterator[str]:
    """The word may also be one of the source, which finds those that the output leaves out."""
    found = [(r, piece.leaf, piece) for r in recordings for piece in r.result.pieces if _whole(word).search(piece.text)]
    stories: list[tuple[Recording, Node | None, Piece | None]] = list(found)
    for recording in recordings if not found else ():
        pieces = {piece.leaf: piece for piece in recording.result.pieces}
        starts = {found.start() for found in _whole(word).finditer(recording.result.source)}
        words = ((node, node.lexeme.text) for node in recording.tracer.nodes() if node.lexeme and node.lexeme.text)
        leaves = (node for node, text in words if node.start in starts or _whole(word).fullmatch(text))
        stories += [(recording, leaf, pieces.get(leaf)) for leaf in leaves]
    if not stories:
        known = (text for r in recordings for piece in r.result.pieces for text in piece.text.split())
        raise MetalError(f"the last translation has no word {word}{suggestion(word, known)}")
    for recording, leaf, piece in stories:
        source = f' for "{leaf.lexeme.text}"' if leaf and leaf.lexeme else ""
        yield f'"{piece.text}"{source}' if piece else f"Nothing{source}"
        rows = _rows(session, recording, leaf, piece) if leaf else ()
        yield table((f"· {what}", where(place), how) for what, how, place in rows)


def _whole(word: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){re.escape(word)}(?!\w)", re.IGNORECASE)


def _rows(session: Session, recording: Recording, leaf: Node, piece: Piece | None) -> Iterator[Row]:
    if leaf.lexeme:
        yield "read", f"as {leaf.lexeme.category} {leaf.lexeme.lemma}", leaf.lexeme.place
    number = recording.tracer.number(leaf)
    for event in recording.events:
        if event.kind == "entry" and event.node == number:
            yield "chosen", session.line(event.place) if event.place else "no entry fits", event.place
        elif event.kind == "blocked" and event.node == number and event.place:
            yield "not chosen", session.line(event.place), event.place
        elif event.kind == "preference" and event.node == number:
            yield "weighed", event.text.replace("; ", "\n"), None
        elif event.acts and event.before is not event.after:
            if event.kind == "entry" and event.place:
                by = session.line(event.place)
            else:
                by = f"{event.rule} {shortened(event.text, 44)}"
            yield from ((what, f"{by}{detail}", event.place) for what, detail in _effects(recording, event, number))
    if leaf.target and piece:
        yield from _spelling(session, recording, leaf, piece)


def _effects(recording: Recording, event: Event, number: int) -> Iterator[tuple[str, str]]:
    before, after = (_spoken(tree) for tree in (event.before, event.after))
    if (number in before) != (number in after):
        yield ("inserted" if number in after else "removed"), ""
    elif number in before:
        passed = set(before[: before.index(number)]) ^ set(after[: after.index(number)])
        words = [leaf.word or "" for leaf in event.before.leaves() if leaf.number in passed and leaf.number in after]
        if words:
            side = "after" if passed & set(before) & set(after[: after.index(number)]) else "before"
            yield "moved", f': now {side} "{shortened(" ".join(words), 30)}"'
    for change in recording.changes(event):
        if change.node.number == number:
            what = {"word": "chosen", "features": "marked", "antecedent": "linked", "category": "recast"}.get(
                change.kind
            )
            if what:
                yield what, f": {change.after}"


def _spoken(node: Snapshot) -> list[int]:
    if node.silent:
        return []
    return [number for son in node.sons for number in _spoken(son)] if node.sons else [node.number]


def _spelling(session: Session, recording: Recording, leaf: Node, piece: Piece) -> Iterator[Row]:
    assert leaf.target is not None
    word, target = leaf.target, session.engine.lingware.target(recording.result.target)
    if word.place:
        yield "described", session.line(word.place), word.place
    for head in word.heads:
        form, row = target.lexicon.form(word.words[head], word.category, leaf.bits)
        if row:
            shown = features(recording.inventory, sum(bits & leaf.bits for bits in row.description.values()))
            yield "inflected", f"{form}, for {shown or 'any features'}", row.place
    inflected, pieces = target.lexicon.inflect(word, leaf.bits), recording.result.pieces
    if inflected.casefold() != piece.text.casefold():
        index = next(index for index, other in enumerate(pieces) if other is piece)
        later = [other.text for other in pieces[index + 1 :] if any(map(str.isalnum, other.text))]
        rewrites = target.language.spellings.get("word-pairs", ())
        rewrite = next((r for r in rewrites if later and re.match(r.pattern, f"{inflected} {later[0]}")), None)
        yield "respelt", f"{inflected} → {piece.text}, with the next word", rewrite.place if rewrite else None
