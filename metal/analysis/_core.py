"""The inner parser: compiled if the installation could build it, and otherwise in Python, with the same results."""

from __future__ import annotations

import importlib
import zlib
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["COMPILED", "Chart", "Combinations", "States"]


def _compiled() -> ModuleType | None:
    """In a checkout the sources can change after the build, and then it is of no use. See `hatch_build.py`."""
    try:
        module = importlib.import_module("metal.analysis._compiled")
        sources = sorted(Path(__file__).with_name("compiled").glob("*.p[xy][ix]"))
        return module if zlib.crc32(b"".join(path.read_bytes() for path in sources)) == module.CHECKSUM else None
    except (ImportError, OSError):
        return None


_module = _compiled()
COMPILED = _module is not None

if TYPE_CHECKING or _module is None:
    from metal.analysis._chart import Chart
    from metal.analysis._states import Combinations, States
else:
    Chart, Combinations, States = _module.Chart, _module.Combinations, _module.States
