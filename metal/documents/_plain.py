"""Plain text: each line is a segment."""

from __future__ import annotations

import re
from collections.abc import Callable

from metal._engine import Result


def translate(text: str, segment: Callable[[str], Result]) -> str:
    return re.sub(r"\S[^\r\n]*", lambda line: segment(line[0]).translation, text)
