"""`:live`: the translation of a line that is still being typed."""

from __future__ import annotations

import re
from collections.abc import Iterator

from metal._engine import Engine
from metal._errors import MetalError
from metal.streaming._stream import TextStream


class Live:
    def __init__(self) -> None:
        self.on = False
        self._streams: dict[str, TextStream] = {}
        self._engine: Engine | None = None

    def so_far(self, engine: Engine, target: str, text: str) -> str:
        """The text may differ from the last one anywhere. What they begin with alike is not parsed again."""
        if engine is not self._engine or not text:
            self._engine, self._streams = engine, {}
        stream = self._streams.setdefault(target, TextStream(engine, target))
        try:
            stream.update(text)
            return stream.best().translation
        except MetalError as error:
            del self._streams[target]
            return f"error: {error}"

    def replay(self, engine: Engine, target: str, text: str) -> Iterator[str]:
        """What would be shown after each word but the last."""
        for word in [*re.finditer(r"\S+", text)][:-1]:
            yield f"{self.so_far(engine, target, text[: word.end()])} …"
