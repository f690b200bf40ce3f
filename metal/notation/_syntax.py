"""The syntax shared by all lingware files, parsed with PLY.

A file is a list of declarations. A declaration is a line at the margin and the indented lines under it.
A line is a list of items, and it runs on for as long as a parenthesis is open.
"""

from __future__ import annotations

import functools
import re
import threading
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

from metal._errors import Fault, Place

_MAX_NESTING = 40
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Item(NamedTuple):
    """`kind` is name, string, mark (a free-standing `=` or `:`), or the sign that joins or brackets `parts`."""

    kind: str
    text: str
    parts: tuple[Item, ...]
    place: Place

    def __str__(self) -> str:
        if self.kind in _CLOSERS:
            return self.kind + " ".join(map(str, self.parts)) + _CLOSERS[self.kind]
        if self.parts:
            return self.kind.join(map(str, self.parts))
        return '"' + self.text.replace('"', '\\"') + '"' if self.kind == "string" else self.text

    @property
    def choices(self) -> tuple[Item, ...]:
        return self.parts if self.kind == "/" else (self,)

    def expect(self, what: str, *kinds: str) -> str:
        """The item's text, if it is of one of the kinds (by default a name)."""
        if self.kind not in (kinds or ("name",)):
            raise Fault(self.place, f"expected {what}, found {self}")
        return self.text


Line = tuple[Item, ...]


class Declaration(NamedTuple):
    header: Line
    body: list[Line]

    @property
    def keyword(self) -> str:
        return self.header[0].text

    @property
    def place(self) -> Place:
        return self.header[0].place


def nth(line: Line, index: int, what: str) -> Item:
    if index >= len(line):
        raise Fault(line[-1].place, f"expected {what} after {line[-1]}")
    return line[index]


class _Grammar:
    """PLY reads the token patterns and productions from this class."""

    tokens = ("NAME", "STRING", "JOIN", "SLASH", "MARK", "NEWLINE")
    literals = "()[]{}"
    start = "line"
    t_ignore = " \t\r\xa0"
    t_ignore_COMMENT = r";[^\n]*"
    t_NEWLINE = r"\n"
    t_NAME = r'[^\s()\[\]{}";:=/]+'
    t_STRING = r'"(?:[^"\\\n]|\\.)*"'
    t_JOIN = r"(?<=\S)[:=](?=[^\s;])"
    t_SLASH = r"/"
    t_MARK = r"[:=]"

    def t_error(self, token: Any) -> Any:
        token.type, token.value = "ERROR", token.value[0]
        token.lexer.skip(1)
        return token

    def p_line(self, p: Any) -> None:
        """line :
        | line item"""
        p[0] = (*p[1], p[2]) if len(p) > 1 else ()

    def p_single(self, p: Any) -> None:
        """item : choice
        | MARK
        choice : NAME
        | STRING"""
        p[0] = p[1]

    def p_choice(self, p: Any) -> None:
        """choice : choice SLASH NAME
        | choice SLASH STRING"""
        p[0] = Item("/", "", (*p[1].choices, p[3]), p[1].place)

    def p_joined(self, p: Any) -> None:
        """item : choice JOIN choice"""
        p[0] = Item(p[2].text, "", (p[1], p[3]), p[1].place)

    def p_bracketed(self, p: Any) -> None:
        """item : '(' line ')'
        | '[' line ']'
        | '{' line '}'"""
        p[0] = Item(p[1].text, "", p[2], p[1].place)

    def p_error(self, token: Any) -> None:
        if token is None:
            raise EOFError
        found = token.value
        if found.text == '"' and token.type == "ERROR":
            raise Fault(found.place, "this string is not closed on its line")
        raise Fault(found.place, f"unexpected {found}")


_PARSING = threading.Lock()


@functools.cache
def _machines() -> tuple[Any, Any]:
    from ply import lex, yacc

    grammar = _Grammar()
    return lex.lex(module=grammar), yacc.yacc(
        module=grammar, write_tables=False, debug=False, errorlog=yacc.NullLogger()
    )


def _logical_lines(text: str, file: str, faults: list[Fault]) -> Iterator[list[Any]]:
    lexer = _machines()[0].clone()
    lexer.input(text + "\n")
    number, margin = 1, 0
    tokens: list[Any] = []
    opened: list[Item] = []
    for token in iter(lexer.token, None):
        if token.type == "NEWLINE":
            number, margin = number + 1, token.lexpos + 1
            runs_on = opened and opened[0].text == "(" and margin < len(text) and text[margin] in " \t\r\n;"
            if runs_on:
                continue
            if opened:
                faults.append(Fault(opened[0].place, f"this {opened[0].text} is never closed"))
            elif tokens:
                yield tokens
            tokens, opened = [], []
            continue
        place = Place(file, number, token.lexpos - margin + 1)
        if token.type == "STRING":
            token.value = Item("string", re.sub(r'(\\\\)|\\(")', r"\1\2", token.value[1:-1]), (), place)
        else:
            token.value = Item("name" if token.type == "NAME" else "mark", token.value, (), place)
        if token.type in _CLOSERS:
            opened.append(token.value)
            if len(opened) > _MAX_NESTING:
                faults.append(Fault(place, f"brackets nest more than {_MAX_NESTING} deep"))
                return
        elif opened and token.type in _CLOSERS.values():
            opened.pop()
        tokens.append(token)


def parse(text: str, file: str, faults: list[Fault]) -> list[Declaration]:
    """The declarations of a file. A faulty line is reported and left out."""
    declarations: list[Declaration] = []
    body: list[Line] | None = None
    with _PARSING:
        lexer, parser = _machines()
        for tokens in _logical_lines(unicodedata.normalize("NFC", text), file, faults):
            place = tokens[0].value.place
            if place.column == 1:
                body = []
            try:
                line = parser.parse(lexer=lexer, tokenfunc=functools.partial(next, iter(tokens), None))
            except EOFError:
                faults.append(Fault(tokens[-1].value.place, "the line ends too early"))
            except Fault as fault:
                faults.append(fault)
            else:
                if body is None:
                    faults.append(Fault(place, "an indented line needs a declaration above it"))
                elif place.column == 1:
                    declarations.append(Declaration(line, body))
                else:
                    body.append(line)
    return declarations
