import io
import random
import zipfile

import docx
import pytest
from docx.oxml import parse_xml

from metal.documents import _archive
from metal.documents._files import BadInput

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


@pytest.fixture
def through(document):
    def translate(word):
        saved = io.BytesIO()
        word.save(saved)
        return docx.Document(io.BytesIO(document(saved.getvalue(), "docx")))

    return translate


def with_paragraph(content):
    word = docx.Document()
    word.element.body.insert(0, parse_xml(f"<w:p {W}>{content}</w:p>"))
    return word


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def outline(paragraph):
    """The texts and the other elements without children, in their order."""
    return [element.text or element.tag.rpartition("}")[2] for element in paragraph._p.iter() if not len(element)]


def test_runs_tables_and_headers(through):
    word = docx.Document()
    word.add_heading("Die Tür")
    paragraph = word.add_paragraph("Sie müs")
    paragraph.add_run("sen die ")
    paragraph.add_run("rote Tür").bold = True
    paragraph.add_run(" ")
    paragraph.add_run("öffnen").italic = True
    paragraph.add_run(".\tDie Pumpe")
    word.add_table(1, 1).cell(0, 0).text = "Die Pumpe"
    word.sections[0].header.paragraphs[0].text = "Die Tür"
    word.sections[0].footer.paragraphs[0].text = "Die Pumpe"
    result = through(word)
    heading, paragraph = result.paragraphs
    assert (heading.text, heading.style.name) == ("The door", "Heading 1")
    assert paragraph.text == "You must open the red door.\tThe pump"
    assert [run.text for run in paragraph.runs if run.bold] == ["red door"]
    assert [run.text for run in paragraph.runs if run.italic] == ["open"]
    assert result.tables[0].cell(0, 0).text == result.sections[0].footer.paragraphs[0].text == "The pump"
    assert result.sections[0].header.paragraphs[0].text == "The door"


def test_links_notes_and_bookmarks_go_with_their_words(through):
    word = with_paragraph(
        f'{run("Sie müssen ")}<w:bookmarkStart w:id="1"/><w:hyperlink w:anchor="a">{run("die Tür")}</w:hyperlink>'
        f'<w:r><w:footnoteReference w:id="2"/></w:r>{run(" öffnen")}<w:bookmarkEnd w:id="1"/>{run(".")}'
    )
    paragraph = through(word).paragraphs[0]
    assert paragraph.text == "You must open the door."
    assert [link.text for link in paragraph.hyperlinks] == ["the door"]
    parts = outline(paragraph)
    assert parts[parts.index("the door") + 1] == "footnoteReference"
    assert parts.index("bookmarkStart") < parts.index("bookmarkEnd")


def test_a_field_and_code_stay_whole(through):
    sign = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    field = f"{sign('begin')}<w:r><w:instrText>TITLE</w:instrText></w:r>{sign('separate')}{run('Tür')}{sign('end')}"
    code = '<w:r><w:rPr><w:rStyle w:val="VerbatimChar"/></w:rPr><w:t>Pumpe</w:t></w:r>'
    word = with_paragraph(f"{run('Sie müssen ')}{field}{run(' und ')}{code}{run(' öffnen.')}")
    assert outline(through(word).paragraphs[0]) == [
        *("You must open ", "fldChar", "TITLE", "fldChar", "Tür", "fldChar"),
        *(" and ", "rStyle", "Pumpe", "."),
    ]


def test_runs_may_be_cut_anywhere(through, document):
    sentence = "Wenn Sie die rote Tür nicht öffnen, wird die Pumpe ausgeschaltet."
    chance, word = random.Random(1), docx.Document()
    for _ in range(30):
        cuts = sorted(chance.sample(range(len(sentence)), 8))
        paragraph = word.add_paragraph()
        for start, end in zip([0, *cuts], [*cuts, None], strict=True):
            paragraph.add_run(sentence[start:end]).bold = chance.choice([True, None])
    assert {paragraph.text for paragraph in through(word).paragraphs} == {document(sentence)}


def archive(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return data.getvalue()


def test_footnotes_are_translated_and_other_members_stay(document):
    members = {
        "word/document.xml": f"<w:document {W}/>",
        "word/footnotes.xml": f"<w:footnotes {W}><w:footnote><w:p>{run('Die Tür')}</w:p></w:footnote></w:footnotes>",
        "word/media/a.png": b"\x89PNG",
    }
    result = zipfile.ZipFile(io.BytesIO(document(archive(members), "docx")))
    assert result.namelist() == list(members)
    assert b">The door<" in result.read("word/footnotes.xml")
    assert result.read("word/media/a.png") == b"\x89PNG"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"Die Pumpe", "not a DOCX file"),
        (b"\xd0\xcf\x11\xe0", "old Office file"),
        (archive({"a.txt": "a"}), "no Word document"),
        (archive({"word/document.xml": "<a>"}), "word/document.xml: malformed XML"),
        (archive({"word/document.xml": "<a/>" * 50})[:-30], "damaged"),
        (archive({"word/document.xml": " " * 2**21}), "limit of 1 MiB"),
    ],
    ids=range(6),
)
def test_a_bad_file_is_refused(document, monkeypatch, data, cause):
    monkeypatch.setattr(_archive, "MAX_UNPACKED_BYTES", 2**20)
    with pytest.raises(BadInput, match=cause):
        document(data, "docx")
