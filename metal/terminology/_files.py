"""Names the file in what goes wrong with a glossary, a memory or a dictionary."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path

from metal.documents._files import BadInput, about


@contextlib.contextmanager
def about_terms(path: Path) -> Iterator[None]:
    """`--encoding` is for the documents, so a message here must not point to it."""
    with about(path):
        try:
            yield
        except BadInput as error:
            raise BadInput(re.sub(r"; [^;]*--encoding$", "; save the file as UTF-8", str(error))) from None
