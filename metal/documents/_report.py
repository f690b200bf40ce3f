"""The review report: one HTML page that sets source beside translation and needs no other file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from html import escape

from metal.documents._segments import Segment
from metal.documents._summary import Summary, kind_of

_LABELS = {"partial": "partial analysis", "memory": "memory", "foreign": "left as it was"}
_LISTED_WORDS = 300
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; max-width: 80rem; margin: 2rem auto; padding: 0 1rem; color: #1c2128; }
h2 { font-size: 1.1rem; margin: 2rem 0 0; overflow-wrap: anywhere; }
table { border-collapse: collapse; table-layout: fixed; width: 100%; }
th { position: sticky; top: 0; background: #eef1f4; text-align: left; }
th, td { padding: .4rem .6rem; border-bottom: 1px solid #d8dee4; vertical-align: top; overflow-wrap: anywhere; }
th:first-child { width: 2.5rem; } th:last-child { width: 18%; }
td:first-child, td:last-child, .figures { color: #57606a; font-size: .85rem; }
td a { color: inherit; text-decoration: none; }
tr { scroll-margin-top: 3rem; } tr:target { outline: 2px solid #0969da; }
.partial { background: #fff6dc; } .memory { background: #e6f1ff; } .foreign { color: #57606a; }
mark { color: inherit; border-radius: 2px; }
.unknown { background: #ffd7d5; text-decoration: underline wavy #cf222e; }
.glossary { background: #c9f2d2; text-decoration: underline; }
.key > * { padding: .1rem .4rem; } .error { color: #cf222e; }
#doubtful:checked ~ section tr.sound { display: none; }
"""


def render(documents: Sequence[tuple[str, Sequence[Segment]]], errors: Sequence[str], source: str) -> str:
    """`documents` holds each file's name and segments."""
    sections: list[str] = []
    for name, segments in documents:
        for target in dict.fromkeys(segment.record["target"] for segment in segments):
            own = [s for s in segments if s.record["target"] == target and s.record["source"].strip()]
            sections.append(_section(f"s{len(sections) + 1}", name, own, source, target))
    failures = "".join(f'<p class="error">Not translated: {escape(error)}</p>\n' for error in errors)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Translation review</title>
<style>{_STYLE}</style>
</head>
<body>
<h1>Translation review</h1>
<p class="key"><span class="partial">translated phrase by phrase</span> <mark class="unknown">unknown word</mark>
<mark class="glossary">glossary term</mark> <span class="memory">from the translation memory</span></p>
{failures}<input type="checkbox" id="doubtful">
<label for="doubtful">Show only partial analyses and unknown words</label>
{"".join(sections)}</body>
</html>
"""


def _section(key: str, name: str, segments: Sequence[Segment], source: str, target: str) -> str:
    summary = Summary()
    summary.add(segments)
    words = ", ".join(f"{escape(word)} ({count})" for word, count in summary.unknown.most_common(_LISTED_WORDS))
    unknown = f"<details><summary>The commonest unknown words</summary><p>{words}</p></details>\n" if words else ""
    rows = "".join(_row(f"{key}-{n}", n, segment, source) for n, segment in enumerate(segments, 1))
    return f"""<section>
<h2>{escape(name)} ({escape(source)} → {escape(target)})</h2>
<p class="figures">{summary.figures}</p>
{unknown}<table>
<thead><tr><th>No.</th><th>Source</th><th>Translation</th><th>Notes</th></tr></thead>
<tbody>
{rows}</tbody>
</table>
</section>
"""


def _row(key: str, number: int, segment: Segment, source: str) -> str:
    record, kind = segment.record, kind_of(segment)
    unknown = dict.fromkeys(record["unknown"], "unknown")
    terms = dict.fromkeys(segment.glossary, "glossary")
    notes = [_LABELS[kind]] if kind in _LABELS else []
    notes += [f"{label}: {', '.join(words)}" for label, words in (("unknown", unknown), ("glossary", terms)) if words]
    classes = kind if kind == "partial" or unknown else f"{kind} sound"
    return (
        f'<tr id="{key}" class="{classes}"><td><a href="#{key}">{number}</a></td>'
        f'<td lang="{escape(source)}">{_marked(record["source"], unknown | terms)}</td>'
        f'<td lang="{escape(record["target"])}">{_marked(record["translation"], unknown)}</td>'
        f"<td>{'<br>'.join(map(escape, notes))}</td></tr>\n"
    )


def _marked(text: str, words: dict[str, str]) -> str:
    """A glossary term is found inside longer words too."""
    ordered = sorted(filter(None, words), key=len, reverse=True)
    if not ordered:
        return escape(text)
    patterns = [
        rf"(?i:({re.escape(word)}))"
        if words[word] == "glossary"
        else rf"(?<!\w)({re.escape(word)})(?![^\W\d]{{1,2}}\b)"
        for word in ordered
    ]
    result, position = [], 0
    for found in re.finditer("|".join(patterns), text):
        kind = words[ordered[(found.lastindex or 1) - 1]]
        result += [escape(text[position : found.start()]), f'<mark class="{kind}">{escape(found[0])}</mark>']
        position = found.end()
    return "".join([*result, escape(text[position:])])
