"""Sheets for tests: of the built-in procedures' examples, and of a made-up pack that is awkward to print."""

import io
from functools import cache
from pathlib import Path

from pypdf import PdfReader

from jobun import report
from jobun.library import Library
from jobun.model.case import Case, Load, read_case
from jobun.run.record import run_case

ROOT = Path(__file__).resolve().parents[2]
CASES = ("stainless-column", "steel-column", "steel-beam", "thinwall-rectangle", "frames-p-delta")
HOSTILE = '<script>alert(1)</script> #panic("x") $a$ | *b* \\ [c](d) `e`'
BAR = {"P": "10 kip", "L": "12 ft", "d": "1.3 in"}


@cache
def library():
    return Library(sorted((ROOT / "tests/sheet/packs").iterdir()))


@cache
def example(name):
    case = read_case(ROOT / "examples" / f"{name}.yaml")
    return run_case(library().program_for(case), case)


def checked(procedure, *loads, **settings):
    """The outcome of these inputs. Several loads are named L1, L2 and so on."""
    named = tuple(Load(f"L{at}" * (len(loads) > 1), inputs, {}) for at, inputs in enumerate(loads, 1))
    case = Case(procedure, named, **settings)
    return run_case(library().program_for(case), case)


def hostile():
    title = f"{HOSTILE} 😀\u202e 𠮷田 Łódź {'W' * 150}"
    return checked("odd/bar", BAR, title={"en": title}, block={"project": HOSTILE, "checker": "x" * 190})


def sheet(outcome, form="html", lang="en"):
    return report.render(outcome, form, lang)


def pdf_pages(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]
