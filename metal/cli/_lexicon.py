"""`metal lexicon`: the tools that help to grow a lexicon. Each is a module with `register`, like a command."""

from __future__ import annotations

from types import ModuleType
from typing import TYPE_CHECKING

from metal.cli import _lexicon_dictionaries, _lexicon_rewrite, _lexicon_suggest, _lexicon_unknown

if TYPE_CHECKING:
    from metal.cli._options import Commands

_TOOLS: list[ModuleType] = [_lexicon_unknown, _lexicon_suggest, _lexicon_dictionaries, _lexicon_rewrite]


def register(commands: Commands) -> None:
    parser = commands.add_parser("lexicon", help="find, suggest and import lexicon entries")
    tools = parser.add_subparsers(required=True, metavar="TOOL")
    for tool in _TOOLS:
        tool.register(tools)
