"""A CommonMark parser with tables, whose inline tokens remember how they were written, in `meta["raw"]`."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline

from metal.documents._files import MAX_DEPTH

_Rule = Callable[[StateInline, bool], bool]

# What common dialects add. The name of the group is the type of the token.
_AT_LINE_START = re.compile(
    r"(?P<directive>:{3,} ?[\w-]*(?:\{[^{}\n]*\})? *|(?:!!!|\?\?\?\+?) [\w-]+ *|\[![A-Za-z]+\][+-]? *)"
    r"|(?P<label>\[\^[^\]\s]+\]: +|\[[ xX]\] +|: +)"
)
_ANYWHERE = re.compile(
    r"(?P<note>\[\^[^\]\s]{1,80}\](?![(\[])|\{[#.:][^{}\n]{1,200}\})"
    r"|(?P<template>\{\{[^{}]{1,400}\}\}|\{%[^%]{1,400}%\}|\$\$[^$]{1,2000}\$\$|\$(?=\S)[^$\n`]{1,200}(?<=[^\s/:])\$(?!\w)"
    r"|:[a-z][a-z0-9_+-]{1,40}:(?!\w))"
)


def _dialect(state: StateInline, silent: bool) -> bool:
    source, position = state.src, state.pos
    if source[position] not in ":!?[{$" or silent:
        return False
    at_start = not position or source[position - 1] == "\n" or source.endswith("\n    ", 0, position)
    found = (at_start and _AT_LINE_START.match(source, position, state.posMax)) or (
        _ANYWHERE.match(source, position, state.posMax)
    )
    if not found or (source[position] == ":" and source[position - 1 : position].isalnum()):
        return False
    state.push(found.lastgroup or "", "", 0).content = found[0]
    state.pos = found.end()
    return True


def _remembering(rule: _Rule) -> _Rule:
    def remembering(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if len(state.tokens) > count:
            last, raw = state.tokens[-1], state.src[start : state.pos]
            last.meta["raw"] = raw
            if last.type == "image":
                last.meta["label"] = last.content
            elif last.type == "link_close" and raw[0] == "[":
                last.meta["label"] = state.src[start + 1 : state.md.helpers.parseLinkLabel(state, start, True)]
        return True

    return remembering


@functools.cache
def parser() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"maxNesting": MAX_DEPTH + 2}).enable(["table", "strikethrough"])
    markdown.disable("text_join")
    markdown.validateLink = lambda url: True  # type: ignore[method-assign]  # nothing is shown, and every link must stay
    for name, rule in (
        ("backticks", rules_inline.backtick),
        ("escape", rules_inline.escape),
        ("link", rules_inline.link),
        ("image", rules_inline.image),
        ("autolink", rules_inline.autolink),
    ):
        markdown.inline.ruler.at(name, _remembering(rule))
    markdown.inline.ruler.before("link", "dialect", _dialect)
    return markdown
