"""`metal lexicon import`, `list` and `remove`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from metal._errors import MetalError
from metal.documents._files import about
from metal.terminology._dictionary import installed, path_of

if TYPE_CHECKING:
    from metal.cli._options import Commands

_DEBIAN_DING = Path("/usr/share/trans/de-en")


def register(tools: Commands) -> None:
    parser = tools.add_parser("import", help="compile a dictionary into your data folder, as the weakest layer")
    parser.add_argument("name", choices=["ding"])
    parser.add_argument("path", nargs="?", type=Path, metavar="PATH", help=f"its file (default: {_DEBIAN_DING})")
    parser.set_defaults(run=_import)
    tools.add_parser("list", help="list the imported dictionaries").set_defaults(run=_list)
    parser = tools.add_parser("remove", help="remove an imported dictionary")
    parser.add_argument("name", choices=["ding"])
    parser.set_defaults(run=_remove)


def _progress(things: Any, name: str) -> Iterable[Any]:
    from tqdm import tqdm

    return tqdm(things, desc=name, unit="", unit_scale=True, leave=False, disable=None)


def _import(options: argparse.Namespace) -> int:
    from metal.terminology._importing import import_ding

    if options.path is None and not _DEBIAN_DING.exists():
        raise MetalError(f"{_DEBIAN_DING}: no such file; install the package trans-de-en, or name Ding's file")
    words = import_ding(options.path or _DEBIAN_DING, _progress)
    print(f"imported {words:,} words into {path_of(options.name)}", file=sys.stderr)
    return 0


def _list(options: argparse.Namespace) -> int:
    stores = installed()
    for store in stores:
        source, target, origin, words = store.about()
        print(f"{store.name}\t{source}-{target}\t{words} words\tfrom {origin}\tin {store.path}")
    if not stores:
        print("no dictionary is imported", file=sys.stderr)
    return 0


def _remove(options: argparse.Namespace) -> int:
    path = path_of(options.name)
    with about(path):
        if not path.exists():
            raise MetalError(f"{options.name} is not imported")
        path.unlink()
    print(f"removed {path}", file=sys.stderr)
    return 0
