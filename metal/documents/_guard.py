"""Keeps one segment from bringing down the run, by a fault in its rules or by the memory that its trees take."""

from __future__ import annotations

import bisect
from collections.abc import Callable, Sequence

from metal._engine import Context, Engine, Result
from metal._errors import Fault, MetalError
from metal.analysis._tokens import Token
from metal.documents._foreign import Range
from metal.generation._text import Piece

Translate = Callable[[str, Sequence[str], Context, Sequence[Range]], list[Result]]

_LONGEST_WHOLE = 20_000  # characters of a segment whose trees are all held at once
_QUOTED = 60  # characters of a sentence that a warning shows


def guarded(
    engine: Engine, translate: Translate, text: str, targets: Sequence[str], context: Context, protected: list[Range]
) -> list[Result]:
    """Translate the segment whole if that works, and otherwise sentence by sentence. `protected` must be sorted."""
    if len(text) <= _LONGEST_WHOLE or (engine.pace and engine.pace.deadline is not None):
        whole = _attempt(translate, text, targets, context, protected)
        if not isinstance(whole, str):
            return whole
    results = [Result(text, target, "memory") for target in targets]
    position, scores = 0, dict.fromkeys(targets, 0.0)
    for tokens in engine.analyser.tokeniser.sentences(text, protected):
        start, end = tokens[0].start, tokens[-1].end
        inside = protected[bisect.bisect_left(protected, (start,)) : bisect.bisect_left(protected, (end,))]
        shifted = [(first - start, last - start) for first, last in inside]
        parts = _sentence(translate, text[start:end], tokens, targets, context, shifted)
        for result, part in zip(results, parts, strict=True):
            _append(result, part, start, text[position:start])
            scores[result.target] += part.alternatives[0][1] if part.alternatives else 0.0
        position = end
    for result in results:
        if position < len(text):
            result.pieces.append(Piece("", len(text), len(text), text[position:]))
        result.analysis = result.analysis if position else "full"
        result.unknown, result.glossary = [*dict.fromkeys(result.unknown)], [*dict.fromkeys(result.glossary)]
        result.alternatives = [(result.translation, scores[result.target])] if engine.nbest else None
    return results


def _attempt(
    translate: Translate, text: str, targets: Sequence[str], context: Context, protected: Sequence[Range]
) -> list[Result] | str:
    """A failed attempt mentions nothing for later pronouns to refer to."""
    before = {target: discourse.copy() for target, discourse in context.items()}
    results = attempted(lambda: translate(text, targets, context, protected))
    if isinstance(results, str):
        context.clear()
        context.update(before)
    return results


def attempted(work: Callable[[], list[Result]]) -> list[Result] | str:
    """The results, or what went wrong."""
    try:
        return work()
    except Fault as fault:
        return f"{fault.place}:{fault.place.column}: {fault.message}"
    except RecursionError:
        return "its rules call each other too deeply"
    except MetalError:  # a file that the whole run needs
        raise
    except Exception as error:
        return f"internal error: {type(error).__name__}: {error}"


def _sentence(
    translate: Translate,
    text: str,
    tokens: Sequence[Token],
    targets: Sequence[str],
    context: Context,
    protected: Sequence[Range],
) -> list[Result]:
    """A fault in the rules of one target leaves the others as they would be."""
    results = _attempt(translate, text, targets, context, protected)
    if not isinstance(results, str):
        return results
    if len(targets) > 1:
        return [_sentence(translate, text, tokens, [target], context, protected)[0] for target in targets]
    quoted = " ".join(text[:_QUOTED].split()) + "…" * (len(text) > _QUOTED)
    result = Result(text, targets[0], "partial", warnings=[f'"{quoted}" is translated word by word: {results}'])
    offset = position = tokens[0].start
    for token in tokens:
        word = None if token.pattern else _attempt(translate, token.text, targets, {}, ())
        kept = Result(token.text, targets[0], pieces=[Piece(token.text, 0, len(token.text), "")])
        part = word[0] if isinstance(word, list) else kept
        _append(result, part, token.start - offset, text[position - offset : token.start - offset])
        position = token.end
    return [result]


def _append(result: Result, part: Result, offset: int, gap: str) -> None:
    """The trees are left behind."""
    for number, piece in enumerate(part.pieces):
        shift = offset if piece.start >= 0 else 0
        result.pieces.append(Piece(piece.text, piece.start + shift, piece.end + shift, piece.space if number else gap))
    result.unknown += part.unknown
    result.glossary += part.glossary
    result.warnings += part.warnings
    if result.analysis != "partial" and part.analysis != "memory":
        result.analysis = part.analysis
