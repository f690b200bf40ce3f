"""The file of learnt weights.

After the version line come sections: `analysis`, and `target CODE` for each target. A section lists options, and under
each the cues that speak for or against it, with their weights. The cue `always` is the option's own discriminant.
Under `trust`, a target's section says how far its weights count in each subject field.
"""

from __future__ import annotations

import hashlib
import math
from dataclasses import dataclass, field
from pathlib import Path

from metal._errors import Fault, MetalError, Place, bundle
from metal.notation._cache import cached

VERSION = 1
NONE = "none"
ALWAYS = "always"
TRUST, SUBJECT = "trust", "subject"
_MAGIC = "metal-preferences"

Weights = dict[str, dict[str, float]]  # by option, then by cue


@dataclass
class Preferences:
    analysis: Weights = field(default_factory=dict)
    targets: dict[str, Weights] = field(default_factory=dict)

    def text(self) -> str:
        lines = [f"{_MAGIC} {VERSION}"]
        for heading, weights in [
            ("analysis", self.analysis),
            *((f"target {c}", w) for c, w in sorted(self.targets.items())),
        ]:
            lines += ["", heading]
            for option, cues in sorted(weights.items()):
                lines.append(f"  {option}")
                lines += [
                    f"    {w:+.2f} {cue}" for cue, w in sorted(cues.items(), key=lambda c: (-round(c[1], 2), c[0]))
                ]
        return "\n".join(lines) + "\n"


def load(name: str | Path | None, source: str) -> Preferences:
    """Without a name, the preferences that are shipped for the source language, if any."""
    if name == NONE:
        return Preferences()
    path = bundle() / "preferences" / f"{source}.txt" if name is None else Path(name)
    if name is None and not path.exists():
        return Preferences()
    try:
        content = path.read_bytes()
        key = hashlib.sha256(content + Path(__file__).read_bytes()).hexdigest()
        return cached(f"preferences {key}", lambda: _parsed(content.decode("utf-8-sig"), path), [])
    except OSError as error:
        raise MetalError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise MetalError(f"{path}: this is not UTF-8, so not a file that `metal train` wrote") from None


def _parsed(text: str, path: Path) -> Preferences:
    first, *lines = text.replace("\r\n", "\n").split("\n")
    if first.split()[:1] != [_MAGIC]:
        raise MetalError(f"{path}: not a file of preferences; `metal train` writes those")
    if first.split()[1:] != [str(VERSION)]:
        raise MetalError(f"{path}: `{first}` is a version that this metal cannot read; it reads version {VERSION}")
    preferences = Preferences()
    section: Weights | None = None
    cues: dict[str, float] | None = None
    for number, line in enumerate(lines, 2):
        words = line.split()
        if not words or line.startswith(";"):
            continue
        if (
            line.startswith("    ")
            and cues is not None
            and len(words) > 1
            and (weight := _number(words[0])) is not None
        ):
            cues[line.split(None, 1)[1].rstrip()] = weight
        elif line.startswith("  ") and not line.startswith("   ") and section is not None:
            cues = section.setdefault(line.strip(), {})
        elif line.rstrip() == "analysis":
            section, cues = preferences.analysis, None
        elif line.startswith("target ") and len(words) == 2:
            section, cues = preferences.targets.setdefault(words[1], {}), None
        else:
            expected = "expected a section, an option after two spaces, or a weight and a cue after four"
            raise Fault(Place(str(path.resolve()), number), expected)
    return preferences


def _number(text: str) -> float | None:
    try:
        return value if math.isfinite(value := float(text)) else None
    except ValueError:
        return None
