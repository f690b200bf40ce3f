"""A linguist's own Python functions, which rules and entries can call. Only an explicit option loads them."""

from __future__ import annotations

import runpy
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from types import FunctionType

from metal._errors import Fault, MetalError, Place, suggestion

Functions = Mapping[str, Callable[..., object]]
_MODULE = "metal_functions"  # the `__name__` of such a file while it runs


def load_functions(paths: Iterable[Path]) -> Functions:
    """Run the files, and register the functions that they define, but for those whose names begin with `_`."""
    functions: dict[str, Callable[..., object]] = {}
    for path in paths:
        if not path.is_file():
            raise MetalError(f"{path}: there is no such file of functions")
        try:
            names = runpy.run_path(str(path), run_name=_MODULE)
        except (Exception, SystemExit) as error:
            raise MetalError(f"{path}: {type(error).__name__}: {error}") from None
        own = {
            n: f for n, f in names.items() if isinstance(f, FunctionType) and f.__module__ == _MODULE and n[0] != "_"
        }
        if not own:
            raise MetalError(f"{path}: this file defines no function")
        functions |= own
    return functions


def unregistered(name: str, place: Place, functions: Functions) -> Fault:
    advice = suggestion(name, functions) or "; name the file that defines it with --functions"
    return Fault(place, f"no function {name} is registered{advice}")


def call(
    functions: Functions, name: str, terms: Sequence[tuple[str, ...]], markers: Sequence[str], place: Place
) -> bool:
    """A function gets all the terms, each as (label, predicate, arguments ...), and then the markers in question."""
    if name not in functions:
        raise unregistered(name, place, functions)
    try:
        return bool(functions[name](tuple(terms), *markers))
    except (Exception, SystemExit) as error:
        raise Fault(place, f"the function {name} failed: {type(error).__name__}: {error}") from None
