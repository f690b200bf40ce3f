import re

import pytest
from lxml import etree

from metal.documents._files import BadInput


def old(units):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">'
        f'<file source-language="de-DE"><body>{units}</body></file></xliff>'
    )


def new(units):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="de">'
        f'<file id="f">{units}</file></xliff>'
    )


def targets(text):
    return re.findall(r"<target[^>]*>(.*?)</target>", text)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('Sie müssen <g id="1">die Tür</g> öffnen.', 'You must open <g id="1">the door</g>.'),
        ('Sie müssen <x id="1"/> öffnen.', 'You must open <x id="1"/>.'),
        (
            'Sie müssen <bpt id="1">[</bpt>die Tür<ept id="1">]</ept> öffnen.',
            'You must open <bpt id="1">[</bpt>the door<ept id="1">]</ept>.',
        ),
        ('Öffnen Sie <mrk mtype="protected">Tür</mrk>.', 'Open <mrk mtype="protected">Tür</mrk>.'),
        ("Sie müssen &lt;b&gt;die Tür&lt;/b&gt; öffnen.", "You must open &lt;b&gt;the door&lt;/b&gt;."),
    ],
)
def test_inline_codes_move(document, source, expected):
    assert targets(document(old(f"<trans-unit><source>{source}</source></trans-unit>"), "xliff")) == [expected]


def test_version_1_2_fills_only_what_is_empty(document):
    result = document(
        old(
            "<trans-unit><source>Tür</source><note>Tür</note></trans-unit>"
            "<trans-unit><source>Pumpe</source><target state='new'/></trans-unit>"
            "<trans-unit><source>Tür</source><target state='final'>Gate</target></trans-unit>"
            "<group translate='no'><trans-unit><source>Tür</source></trans-unit></group>"
        ),
        "xliff",
    )
    root = etree.fromstring(result.encode())
    review = "needs-review-translation"
    assert [(t.text, t.get("state")) for t in root.iter("{*}target")] == [
        ("Door", review),
        ("Pump", review),
        ("Gate", "final"),
    ]
    assert [child.text for child in root.find(".//{*}trans-unit")] == ["Tür", "Door", "Tür"]
    assert root[0].get("target-language") == "en"


def test_version_2(document):
    source = new(
        '<unit id="1"><segment><source>Sie müssen <pc id="1">die Tür</pc> <sc id="2"/>öffnen<ec startRef="2"/>.'
        "</source></segment><segment><source>Tür</source><target>Gate</target></segment></unit>"
    )
    result = document(f'<?xml version="1.0" encoding="UTF-16"?>{source}'.encode("utf-16"), "xliff")
    root = etree.fromstring(result)
    assert targets(result.decode()) == ['You must <sc id="2"/>open<ec startRef="2"/> <pc id="1">the door</pc>.', "Gate"]
    assert [segment.get("subState") for segment in root.iter("{*}segment")] == ["metal:needs-review", None]
    assert root.get("trgLang") == "en"


def test_no_outside_entity_is_read(document, tmp_path):
    (tmp_path / "other.txt").write_text("Pumpe")
    declaration = f'<!DOCTYPE xliff [<!ENTITY other SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    with pytest.raises(BadInput, match="declares entities"):
        document(declaration + old("<trans-unit><source>&other;</source></trans-unit>"), "xliff")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("<xliff>\n<file></xliff>", "malformed XML.*line 2"),
        ("<html/>", "not XLIFF"),
        (old("<trans-unit/>"), "has no <source>"),
        (old("").replace("de-DE", "fr"), "source language is 'fr'"),
        (old("<group>" * 220 + "</group>" * 220), "limit of 200"),
        (old("<group>" * 5000 + "</group>" * 5000), "limit of 200"),
    ],
    ids=range(7),
)
def test_a_bad_file_is_refused(document, text, cause):
    with pytest.raises(BadInput, match=cause):
        document(text, "xliff")
