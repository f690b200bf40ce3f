"""Settings for the whole process. They are the command's to make, and never the library's."""

from __future__ import annotations

import gc
import signal
import sys

_THRESHOLDS = (3000, 1000, 100)  # trees die young, while they are in the processor's cache; most else lives for good


def take_over() -> None:
    """Tune the collector, and let a request to terminate unwind the stack, so that no draft file stays."""
    gc.set_threshold(*_THRESHOLDS)
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))


def keep_loaded() -> None:
    """All that exists now lives until the end, so the collector need never look at it again."""
    if gc.get_threshold() == _THRESHOLDS:
        gc.freeze()
