"""Draws the README's picture: pages 1 and 3 of the stainless example's PDF. Run: python docs/redraw_sheet.py"""

import io
from pathlib import Path

import typst
from PIL import Image, ImageOps

from jobun.figures import draw
from jobun.library import Library
from jobun.model.case import read_case
from jobun.run.record import run_case
from jobun.sheet import compose, pdf

DOCS = Path(__file__).resolve().parent
PAGES, GAP = (0, 2), 16


def main() -> None:
    case = read_case(DOCS.parent / "examples/stainless-column.yaml")
    record, program, runs = run_case(Library().program_for(case), case)
    source = pdf.source(compose(record, "en", program.units, [draw(run, "en") for run in runs]))
    drawn = typst.compile(source.encode(), font_paths=pdf.fonts(), format="png", ppi=110)
    pages = [ImageOps.expand(Image.open(io.BytesIO(drawn[at])).convert("RGB"), 1, "#9aa3ad") for at in PAGES]
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + GAP) - GAP, height), "white")
    for at, page in enumerate(pages):
        picture.paste(page, (at * (width + GAP), 0))
    (DOCS / "images").mkdir(exist_ok=True)
    picture.save(DOCS / "images/sheet.png", optimize=True)


if __name__ == "__main__":
    main()
