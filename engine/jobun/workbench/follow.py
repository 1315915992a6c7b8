"""From the sheet to a value's chain, and to a clause's page."""

from typing import Any

from jobun.auditor.explain import explain
from jobun.auditor.output import sheet_view
from jobun.base.errors import JobunError, shorten
from jobun.base.text import say
from jobun.library import Library
from jobun.manual.clause import clause_blocks
from jobun.manual.guide import Guide
from jobun.program import Program
from jobun.run.record import Outcome
from jobun.sheet import html
from jobun.sheet.document import Paragraph, Span
from jobun.sheet.scope import Load, Sheet
from jobun.sheet.steps import clause_number, step_block
from jobun.sheet.values import shown

Json = dict[str, Any]


def chain(outcome: Outcome, anchor: str, lang: str) -> Json:
    """The explanation of what stands at an anchor of the sheet, with each value and step typeset."""
    sheet = Sheet(outcome.record, lang, outcome.program.units)
    position, key = _found(sheet, anchor)
    explanation = explain(outcome, position, key, lang=lang)
    view = sheet_view(outcome, position, lang)
    for each, node in explanation["nodes"].items():
        node |= _typeset(view, each) | {"anchor": sheet.loads[position].anchor(each)}
    return explanation | {"position": position, "shared": key in sheet.common}


def _found(sheet: Sheet, anchor: str) -> tuple[int, str]:
    """A symbol that only renames another shares its anchor, and its chain is the longer."""
    for position, load in enumerate(sheet.loads):
        if keys := [key for key in (*load.result["values"], *load.steps) if load.anchor(key) == anchor]:
            if outputs := load.steps.get(keys[0], {}).get("outputs"):  # an analysis has no value but these
                return position, next(iter(outputs))
            printed = dict(load.data(load.source(keys[0])))["symbol"]
            return position, printed if printed in keys else keys[0]
    raise JobunError(f"the sheet no longer has {shorten(anchor)}. Choose another value.", kind="unknown")


def _typeset(view: Load, key: str) -> Json:
    found = {}
    if key in view.result["values"]:
        found["stated"] = html.content(shown(view, key))
    if step := view.steps.get(key):
        found["reference"] = clause_number(view, step["clause"], step.get("number"))
        if step["kind"] != "analysis":
            found["work"] = html.blocks([step_block(view, step)._replace(title="", reference="", id="", data=())])
    return found


class _LinkedGuide(Guide):
    def link(self, clause: str, lang: str = "", *, titled: bool = False) -> Span:
        return super().link(clause, lang, titled=titled)._replace(target=f"clause:{clause}")


def clause_page(library: Library, program: Program, clause: str, lang: str) -> Json:
    """As amended for this program."""
    guide = _LinkedGuide(library.workspace(program.amendments), clause.partition(":")[0])
    if clause not in guide.branches:
        raise JobunError(f"there is no clause {shorten(clause)}. See `jobun list PACK`.", kind="unknown")
    info = guide.compiled.clauses[clause]
    blocks = [*clause_blocks(guide, clause, lang), Paragraph(str(info.place), "quiet")]
    return {"title": say(info.title, lang), "pack": guide.title(lang), "page": html.blocks(blocks)}
