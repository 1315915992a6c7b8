"""The three formats: users' text stays text, the PDF holds the record's figures, and the bytes repeat."""

import io
import os
import re
import subprocess
import sys

import pytest
import typst
from markdown_it import MarkdownIt
from pypdf import PdfReader

from jobun.expr.source import read_source
from jobun.sheet import compose, glyphs, pdf, write
from jobun.sheet.document import Document, Line, Paragraph, Step, Table
from jobun.typeset.layout import layout, numeral
from support.printed import elements
from support.sheets import BAR, CASES, HOSTILE, ROOT, checked, example, hostile, pdf_pages, sheet


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def compile_strictly(source):
    """PDF/A refuses a character that no font has, where a plain PDF would print an empty box."""
    dated = source.replace("date: none", "date: datetime(year: 2000, month: 1, day: 1)")
    return typst.compile(dated.encode(), font_paths=pdf.fonts(), pdf_standards="a-2b")


def test_text_stays_text_in_html():
    page = elements(sheet(hostile()))
    assert not {"script", "b", "i"} & {each.tag for each in page.iter()}
    assert next(page.iter("h1")).text.startswith(HOSTILE + " 😀[U+202E]")


def test_text_stays_text_in_markdown():
    page = elements(MarkdownIt("commonmark").enable("table").render(sheet(hostile(), "md").decode()))
    assert not {"script", "b", "i", "a", "code"} & {each.tag for each in page.iter()}
    assert next(page.iter("h1")).text.startswith(HOSTILE)
    assert [cell.text for cell in next(page.iter("tbody"))[0]] == ["Project", HOSTILE]


@pytest.mark.parametrize(
    "text", ["- a", "1. a", "+ a", "# a", "    a", "> a", "---", "a\n# b", "~~a~~", "&lt;", "![a](b)"]
)
def test_text_starts_no_markdown_block(text):
    markdown = write(Document("T", "en", [Paragraph(text)]), "md").decode()
    _, paragraph = elements(MarkdownIt("commonmark").enable("strikethrough").render(markdown))
    assert (paragraph.tag, len(paragraph), paragraph.text) == ("p", 0, " ".join(text.split()))


def test_text_stays_text_in_the_pdf_and_a_missing_glyph_shows_its_code():
    first = squeezed(pdf_pages(sheet(hostile(), "pdf"))[0])
    assert squeezed(HOSTILE) + "[U+1F600][U+202E]𠮷田" in first
    assert "W" * 150 in first


def test_no_glyph_is_an_empty_box():
    claimed = "".join(chr(point) for first, last in glyphs.BUILT_IN for point in range(first, last + 1))
    text = " ".join(f"a{letter}" for letter in claimed + glyphs.BUILT_IN_SIGNS + "髙﨑㎜①😀ไב\U000e0100")
    compile_strictly(pdf.source(Document("T", "ja", [Paragraph(text)])))
    for outcome in (hostile(), example("thinwall-rectangle")):
        compile_strictly(pdf.source(compose(outcome.record, "ja", outcome.program.units)))
    with pytest.raises(typst.TypstError):
        compile_strictly("ไ")


@pytest.mark.parametrize("name", CASES)
def test_the_pdf_holds_the_records_figures(name):
    outcome = example(name)
    text = squeezed("".join(pdf_pages(sheet(outcome, "pdf", "ja"))))
    assert "[U+" not in text and "構造計算書" in text
    for result in outcome.record["results"]:
        assert all(f"{check['ratio']:.3f}OK" in text for check in result["checks"] if check["ratio"] < 0.999)
        for step in result["steps"]:
            symbol = outcome.record["symbols"].get(step["symbol"], {})
            if step.get("unit") == "N" and not symbol.get("display") and 1e3 <= step["value"] < 1e7:
                assert f"{step['value'] / 1000:.4g}" in text, step["symbol"]


def test_the_pdf_is_a4_with_bookmarks_page_numbers_and_hashes():
    outcome = example("stainless-column")
    reader = PdfReader(io.BytesIO(sheet(outcome, "pdf")))
    assert [round(float(side) / 72 * 25.4) for side in reader.pages[0].mediabox[2:]] == [210, 297]
    titles = [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert titles[0] == "Summary" and any("Load: ultimate" in title for title in titles)
    for at, page in enumerate(reader.pages, 1):
        text = page.extract_text()
        assert f"Page {at} of {len(reader.pages)}" in text and "Stainless column C1" in text
        assert all(pack["hash"] in text for pack in outcome.record["packs"])


def test_one_load_of_the_stainless_example_takes_about_three_pages():
    inputs = {"section": "H-400x400x13x21", "grade": "SUS304N2A", "l": "6 m", "k_c": "1.2", "k_b": "0.55"}
    inputs |= {"stage": "short-term", "N": "2500 kN", "M_1": "550 kNm", "M_2": "400 kNm", "Q": "158 kN"}
    pages = pdf_pages(sheet(checked("stainless/h-column", inputs), "pdf"))
    assert any("Corrections, supplements and notes" in page for page in pages[:3])  # the last part before the appendix


def test_long_cells_and_steps_stay_on_the_page():
    table = Table(["Check", "x" * 150, "y " * 90], [["a", "b", "c"]], "wrr")
    bolts = checked("odd/bolts", {"bolts": [f"{force} N" for force in range(1, 400)]})
    for data in (write(Document("T", "en", [table]), "pdf"), sheet(bolts, "pdf"), sheet(hostile(), "pdf")):
        places = []
        for page in PdfReader(io.BytesIO(data)).pages:
            page.extract_text(visitor_text=lambda text, matrix, *_, to=places: text.strip() and to.append(matrix[4:]))
        assert places and all(50 < x < 560 and 20 < y < 825 for x, y in places)


def test_the_same_input_gives_the_same_bytes(tmp_path):
    outcome = example("stainless-column")
    code = "import jobun, sys; r = jobun.check_file(sys.argv[1]); [r.save('s.' + f) for f in ('html', 'md', 'pdf')]"
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    case = ROOT / "examples/stainless-column.yaml"
    subprocess.run([sys.executable, "-c", code, case], cwd=tmp_path, env=elsewhere, check=True)
    for form in ("html", "md", "pdf"):
        assert (tmp_path / f"s.{form}").read_bytes() == sheet(outcome, form)


def test_markdown_has_the_line_in_latex():
    assert r"=\dfrac{\pi \times 1.3^{2}}{4}=1.32732" in sheet(checked("odd/bar", BAR), "md").decode()


def test_a_variation_selector_is_not_printed_as_a_code():
    page = pdf_pages(write(Document("葛\U000e0100飾 辻\ufe0f", "ja", []), "pdf"))[0]
    assert "飾" in page and "U+" not in page


def test_text_after_a_wrapped_formula_follows_its_last_line():
    formula = layout(read_source(f"max({', '.join(['0.1234'] * 14)}, 0.9)"), numeral)
    places = {}

    def note(text, matrix, inner, *_):
        places[text.strip()] = matrix[5] + matrix[3] * inner[5]

    document = Document("t", "en", [Step("s", [Line([formula, " after"])])])
    PdfReader(io.BytesIO(write(document, "pdf"))).pages[0].extract_text(visitor_text=note)
    last, after = (next(y for text, y in places.items() if word in text) for word in ("9", "after"))
    assert after == pytest.approx(last, abs=1)
