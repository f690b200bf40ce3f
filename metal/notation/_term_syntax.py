"""The syntax of Dorna and Emele's rules and lists of terms, parsed with PLY.

    [L:schlecht(E)], [L1:passen(E)] <-> [L:neg(A), A:good(E)].

A full stop ends a clause, and `%` begins a comment. Commas may be left out.
"""

from __future__ import annotations

import functools
import re
import threading
import unicodedata
from collections.abc import Iterator
from typing import Any

from metal._errors import Fault, Place
from metal.notation._syntax import Item

_MAX_NESTING = 40
PLAIN_NAME = r"\w+(?:[-|]\w+)*"


class _Grammar:
    """An item's `kind` is name, string, mark (an arrow), `[`, `(` for `name(parts)`, or the operator before or
    between its parts."""

    tokens = ("NAME", "STRING", "ARROW", "RELATION", "NOT", "NEWLINE")
    literals = "()[],:."
    start = "items"
    t_ignore = " \t\r\xa0"
    t_ignore_COMMENT = r"%[^\n]*"
    t_NEWLINE = r"\n"
    t_NAME = PLAIN_NAME
    t_STRING = r"'(?:[^'\n]|'')*'"
    t_ARROW = r"<->|->|<-"
    t_RELATION = r"=<|[=<]"
    t_NOT = r"~|\\\+"

    def t_error(self, token: Any) -> Any:
        token.type, token.value = "ERROR", token.value[0]
        token.lexer.skip(1)
        return token

    def p_items(self, p: Any) -> None:
        """items :
        | items ','
        | items item"""
        p[0] = p[1] if len(p) > 1 else []
        if len(p) > 1 and p.slice[2].type == "item":
            p[0].append(p[2])

    def p_single(self, p: Any) -> None:
        """item : ARROW
        | test
        test : simple
        simple : word
        word : NAME
        | STRING"""
        p[0] = p[1]

    def p_negated(self, p: Any) -> None:
        """item : NOT test"""
        p[0] = Item("~", "", (p[2],), p[1].place)

    def p_joined(self, p: Any) -> None:
        """test : simple ':' simple
        | simple RELATION word
        | simple RELATION NOT word"""
        right = p[3] if len(p) == 4 else Item("~", "", (p[4],), p[3].place)
        p[0] = Item(p[2].text, "", (p[1], right), p[1].place)

    def p_applied(self, p: Any) -> None:
        """simple : word '(' items ')'"""
        p[0] = Item("(", p[1].text, tuple(p[3]), p[1].place)

    def p_list(self, p: Any) -> None:
        """simple : '[' items ']'"""
        p[0] = Item("[", "", tuple(p[2]), p[1].place)

    def p_error(self, token: Any) -> None:
        if token is None:
            raise EOFError
        raise Fault(token.value.place, f"unexpected {token.value.text}")


_PARSING = threading.Lock()


@functools.cache
def _machines() -> tuple[Any, Any]:
    from ply import lex, yacc

    grammar = _Grammar()
    parser = yacc.yacc(module=grammar, write_tables=False, debug=False, errorlog=yacc.NullLogger())
    return lex.lex(module=grammar), parser


def _clauses(text: str, file: str, faults: list[Fault]) -> Iterator[list[Any]]:
    lexer = _machines()[0].clone()
    lexer.input(text)
    number, margin, depth = 1, 0, 0
    tokens: list[Any] = []
    for token in iter(lexer.token, None):
        if token.type == "NEWLINE":
            number, margin = number + 1, token.lexpos + 1
        elif token.type == ".":
            yield tokens
            tokens, depth = [], 0
        else:
            place = Place(file, number, token.lexpos - margin + 1)
            depth += (token.type in ("(", "[")) - (token.type in (")", "]"))
            if depth > _MAX_NESTING:
                faults.append(Fault(place, f"brackets nest more than {_MAX_NESTING} deep"))
                return
            if token.type == "STRING":
                token.value = Item("string", token.value[1:-1].replace("''", "'"), (), place)
            else:
                token.value = Item("name" if token.type == "NAME" else "mark", token.value, (), place)
            tokens.append(token)
    yield tokens


def parse(text: str, file: str, faults: list[Fault]) -> list[list[Item]]:
    """The clauses of a file. A faulty one is reported and left out."""
    clauses = []
    with _PARSING:
        lexer, parser = _machines()
        for tokens in filter(None, _clauses(unicodedata.normalize("NFC", text), file, faults)):
            try:
                clauses.append(parser.parse(lexer=lexer, tokenfunc=functools.partial(next, iter(tokens), None)))
            except EOFError:
                faults.append(Fault(tokens[-1].value.place, "this ends too early; is a bracket still open?"))
            except Fault as fault:
                faults.append(fault)
    return [clause for clause in clauses if clause]


def quoted(name: str) -> str:
    return name if re.fullmatch(PLAIN_NAME, name) else "'" + name.replace("'", "''") + "'"


def shown(item: Item) -> str:
    if item.kind in ("(", "["):
        inner = map(shown, item.parts)
        return f"{quoted(item.text)}({','.join(inner)})" if item.kind == "(" else f"[{', '.join(inner)}]"
    if item.parts:
        return "~" + shown(item.parts[0]) if item.kind == "~" else item.kind.join(map(shown, item.parts))
    return f"'{item.text}'" if item.kind == "string" else item.text
