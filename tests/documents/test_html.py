import random
import re

import lxml.html
import pytest
from lxml import etree

from metal.documents._files import BadInput


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Wenn Sie die <b>rote Tür</b> öffnen", "If you open the <b>red door</b>"),
        ("<p>Sie müssen <a href=a>die Tür</a> <i>öffnen</i>.", "<p>You must <i>open</i> <a href=a>the door</a>."),
        ("<b>Nicht öffnen!</b> Die Tür", "<b>Do not open!</b> The door"),
        ("<a href=a>Öffnen</a> Sie die Tür.<sup>1</sup>", "<a href=a>Open</a> the door.<sup>1</sup>"),
        ("Öffnen <a href=a>Sie</a> die Tür.", "<a href=a>Open</a> the door."),
        ("Die <u>T</u>ür ist rot.", "The <u>door</u> is red."),
        ("H<sub>2</sub>O ist\n   rot.", "H<sub>2</sub>O is red."),
        ("Sie müssen <code>die  Tür</code> öffnen.", "You must open <code>die  Tür</code>."),
        ("Sie müssen <span translate=no>Tür</span> öffnen.", "You must open <span translate=no>Tür</span>."),
        ("<li translate='no'>Die Tür<li>Die Tür", "<li translate='no'>Die Tür<li>The door"),
        ("<p translate=no>Tür <b translate=yes>Tür</b>", "<p translate=no>Tür <b translate=yes>Door</b>"),
        ("<pre>Die <b>Tür</b></pre><script>a<b;'<p>Tür'</script><!-- Tür --><style>Tür{}</style>",) * 2,
        ("<html lang='de-DE'><title>Die Tür</title>", "<html lang='en'><title>The door</title>"),
        ('<img src="tür.png" alt="Die Tür" title=Tür>', '<img src="tür.png" alt="The door" title="Door">'),
        ("Die T&uuml;r &amp; die Pumpe sind rot: &own;", "The door &amp; the pump are red: &own;"),
        ("Die Tür<br>Die Pumpe", "The door<br>The pump"),
        ("Sie müssen die<br>Tür öffnen.", "You must open the<br>door."),
        ("<td>Die Tür<td><a href=a><div>Tür</div></a></b>", "<td>The door<td><a href=a><div>Door</div></a></b>"),
    ],
)
def test_markup_goes_with_its_words(document, source, expected):
    assert document(source, "html") == expected


@pytest.mark.parametrize(
    ("declaration", "encoding"),
    [
        ('<meta charset="iso-8859-1">', "cp1252"),
        ('<meta http-equiv="Content-Type" content="text/html; charset=cp850">', "cp850"),
        ('<meta charset="utf-16">', "utf-16"),
        ("", "cp1252"),
        ("", "utf-8-sig"),
    ],
)
def test_the_declaration_of_the_output_is_true(document, declaration, encoding):
    page = f"<html><head>{declaration}</head><body><p>Die Tür von Müller</p></body></html>"
    result = document(page.encode(encoding), "html")
    assert lxml.html.fromstring(result).text_content().startswith("The door")
    assert "Müller".encode() in result
    assert re.findall(rb'charset="?([\w-]+)', result) == [b"utf-8"]


def test_deep_nesting_is_translated_up_to_the_limit(document):
    assert "You must open" in document("<b>" * 190 + "Sie müssen " + "</b>" * 190 + "die Tür öffnen.", "html").replace(
        "</b>", ""
    )
    with pytest.raises(BadInput, match="limit of 200"):
        document("<div>" * 5000, "html")


def marked_up(chance, words, ids):
    if len(words) > 1:
        cut = chance.randrange(1, len(words))
        text = f"{marked_up(chance, words[:cut], ids)} {marked_up(chance, words[cut:], ids)}"
    else:
        cut = chance.randrange(len(words[0]) * 6)
        text = f'{words[0][:cut]}<a id="{next(ids)}"></a>{words[0][cut:]}' if cut <= len(words[0]) else words[0]
    return f'<span id="{next(ids)}">{text}</span>' if chance.random() < 0.3 else text


@pytest.mark.parametrize("seed", range(40))
def test_any_markup_comes_out_once_and_changes_no_word(document, seed):
    sentence = "Wenn Sie die rote Tür nicht öffnen, wird die Pumpe von ihm ausgeschaltet. Schalten Sie das Gerät aus!"
    source = f"<p>{marked_up(random.Random(seed), sentence.split(), iter(range(999)))}</p>"
    before, after = etree.fromstring(source), etree.fromstring(document(source, "html"))
    assert "".join(after.itertext()) == document(sentence)
    assert sorted(after.xpath("//@id")) == sorted(before.xpath("//@id"))
