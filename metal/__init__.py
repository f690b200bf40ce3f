"""Rule-based translation of German technical documents. Only the names exported here are stable."""

from typing import TYPE_CHECKING

from metal._errors import MetalError

__all__ = ["IncrementalTranslator", "MetalError", "Translator", "translate"]

if TYPE_CHECKING:
    from metal._api import Translator, translate
    from metal.streaming._incremental import IncrementalTranslator
else:

    def __getattr__(name):
        """The engine is imported when it is first asked for, so that the command loads only what it needs."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        if name == "IncrementalTranslator":
            from metal.streaming._incremental import IncrementalTranslator

            return IncrementalTranslator
        from metal import _api

        return getattr(_api, name)

    def __dir__():
        return sorted({*globals(), *__all__})
