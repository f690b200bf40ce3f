"""Rule-based translation of German technical documents. Only the names exported here are stable."""

from metal._api import Translator, translate
from metal._errors import MetalError

__all__ = ["MetalError", "Translator", "translate"]
