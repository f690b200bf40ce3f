"""Reads the leaves of transferred trees: inflects them, and sets capitals and spaces."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from metal._lingware import Target
from metal._tree import Node
from metal.notation._model import Grammar


@dataclass(slots=True)
class Piece:
    """A word or sign of the output, and the characters of the source that it stands for (-1 if it was inserted)."""

    text: str
    start: int
    end: int
    space: str = " "  # before it
    leaf: Node | None = None


def text_of(pieces: Sequence[Piece]) -> str:
    return "".join([piece.space + piece.text for piece in pieces])


class Generator:
    def __init__(self, grammar: Grammar, target: Target) -> None:
        conventions, language = grammar.conventions, target.language
        self._lexicon = target.lexicon
        capitals, glue = conventions.capitals, conventions.glue.values
        self._capitals = capitals.mask
        self._first, self._title, self._all = (capitals.values[name] for name in ("FIRST", "TITLE", "ALL"))
        self._left, self._right, self._yielding = glue["LEFT"], glue["RIGHT"], glue["YIELDING"]
        self._minor = frozenset(language.setting("minor"))
        self._pairs = [(re.compile(r.pattern), r.replacement) for r in language.spellings.get("word-pairs", ())]

    def pieces(self, trees: Sequence[Node], source: str, capital: bool) -> list[Piece]:
        """`capital` says whether the first word, if it is a translated one, begins with a capital."""
        pieces: list[Piece] = []
        styles: list[int] = []
        for tree in trees:
            self._read(tree, 0, pieces, styles)
        self._spell_pairs(pieces)
        if capital:
            self._mark_first(pieces, styles, 0)
        for piece, style in zip(pieces, styles, strict=True):
            if style:
                self._capitalise(piece, style)
        pieces = self._without_clashes([piece for piece in pieces if piece.text], source)
        self._space(pieces, source)
        return pieces

    def _read(self, node: Node, style: int, pieces: list[Piece], styles: list[int]) -> None:
        if node.silent:
            return
        own, first = node.bits & self._capitals, len(pieces)
        if own:
            style |= own & ~self._first
        if node.sons:
            for son in node.sons:
                self._read(son, style, pieces, styles)
        else:
            if node.target is not None:
                text = self._lexicon.inflect(node.target, node.bits)
            else:
                text = node.lexeme.text if node.lexeme else ""
            if text:
                pieces.append(Piece(text, node.start, node.end, " ", node))
                styles.append(style)
        if own:
            self._mark_first(pieces, styles, first)

    def _mark_first(self, pieces: list[Piece], styles: list[int], first: int) -> None:
        for index in range(first, len(pieces)):
            if any(map(str.isalnum, pieces[index].text)):
                styles[index] |= self._first
                return

    def _capitalise(self, piece: Piece, style: int) -> None:
        leaf, text = piece.leaf, piece.text
        if leaf is None or leaf.target is None:
            return
        if style & self._all:
            text = text.upper()
        elif style & self._title and leaf.target.category not in self._minor:
            text = " ".join(word if self._is_minor(word) else _capitalised(word) for word in text.split(" "))
        piece.text = _capitalised(text) if style & self._first else text

    def _is_minor(self, word: str) -> bool:
        return any((word, category) in self._lexicon.entries for category in self._minor)

    def _spell_pairs(self, pieces: list[Piece]) -> None:
        """Rewrite each translated word together with the next word. If the space goes, the two become one."""
        if not self._pairs:
            return
        following: Piece | None = None
        adjacent = False
        for piece in reversed(pieces):
            if following is not None and piece.leaf is not None and piece.leaf.target is not None:
                pair = f"{piece.text} {following.text}"
                for pattern, replacement in self._pairs:
                    if found := pattern.match(pair):
                        new = found.expand(replacement) + pair[found.end() :]
                        if new.endswith(f" {following.text}"):
                            piece.text = new[: -len(following.text) - 1]
                        elif adjacent and following.leaf is not None and following.leaf.target is not None:
                            piece.text, following.text = new, ""
                        break
            adjacent = any(map(str.isalnum, piece.text))
            following = piece if adjacent else following

    def _without_clashes(self, pieces: list[Piece], source: str) -> list[Piece]:
        """Drop a yielding sign that transfer has put next to another sign, or at the edge of the sentence."""
        kept: list[Piece] = []
        for piece, after in zip(pieces, [*pieces[1:], None], strict=False):
            if self._glued(piece, self._yielding):
                opens = not kept or self._glued(kept[-1], self._right)
                if piece.start < 0 and (opens or after is None):
                    continue
                if (
                    after
                    and self._glued(after, self._left)
                    and (piece.start < 0 or source[piece.end : after.start].strip() or after.start < piece.end)
                ):
                    continue
            kept.append(piece)
        return kept

    def _space(self, pieces: list[Piece], source: str) -> None:
        """Neighbours that were neighbours in the source keep what stood between them."""
        before: Piece | None = None
        for piece in pieces:
            if before is None or self._glued(before, self._right) or self._glued(piece, self._left):
                piece.space = ""
            elif 0 <= before.end <= piece.start <= before.end + 40:
                gap = source[before.end : piece.start]
                if gap.isspace() or not (gap or self._both_words(before, piece)):
                    piece.space = gap
            before = piece

    @staticmethod
    def _both_words(before: Piece, piece: Piece) -> bool:
        translated = any(p.leaf is not None and p.leaf.target is not None for p in (before, piece))
        return translated and before.text[-1].isalpha() and piece.text[0].isalpha()

    @staticmethod
    def _glued(piece: Piece, side: int) -> bool:
        return piece.leaf is not None and piece.leaf.bits & side != 0


def _capitalised(word: str) -> str:
    """A word with a capital inside keeps its spelling."""
    return word if any(map(str.isupper, word.partition(" ")[0][1:])) else word[:1].upper() + word[1:]
