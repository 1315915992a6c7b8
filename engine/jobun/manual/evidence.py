"""Worked examples as evidence: beside a clause, and on the validation page."""

import re
from collections.abc import Iterator
from statistics import fmean

from jobun.base.errors import JobunError
from jobun.base.text import say
from jobun.figures.canvas import Shape, words
from jobun.figures.chart import chart_svg
from jobun.manual.guide import Guide
from jobun.manual.words import word
from jobun.model.case import text_of
from jobun.model.yaml_text import place_of
from jobun.program import split_key
from jobun.quantities.numbers import read_quantity, split_number
from jobun.quantities.units import QuantityError, pretty
from jobun.run.examples import Comparison, Tried
from jobun.run.stops import Stop
from jobun.sheet.document import Block, Content, Heading, Paragraph, Pictures, Table
from jobun.typeset.layout import numeral, with_unit
from jobun.typeset.numbers import rounded

_MOST_BESIDE_A_CLAUSE = 6
_Results = dict[tuple[str, str], list[tuple[float, float]]]  # unit and kind, to computed and observed values


def _name(tried: Tried, lang: str) -> str:
    title, source = (say(text_of(tried.example.get(key)), lang) for key in ("title", "source"))
    return (title or tried.name) + f" ({source})" * (bool(source) and tried.example.get("origin") == "printed")


def _figures(guide: Guide, comparison: Comparison) -> list[Content]:
    """What is compared, then the expected and computed figures in the unit of the first, and their difference."""
    node, computed, expected = comparison.node, comparison.computed, comparison.expected
    what: Content = [guide.notation(node.name)] if node and not node.lists else comparison.what
    if not isinstance(computed, float) or not isinstance(expected, float):
        return [what, comparison.written, "–" if computed is None else str(computed), ""]
    typed = split_number(comparison.written)
    unit = guide.workspace.units.parse(typed.rest.strip("[]()"))
    difference = f"{(computed / expected - 1) * 100:+z.2f}%".replace("-", "−") if expected else ""
    digits = comparison.written.removesuffix(typed.rest).strip()
    printed = numeral(digits) if re.fullmatch(r"-?[0-9]+\.?[0-9]*(e[-+]?[0-9]+)?", digits) else None
    shown: Content = [with_unit(printed, unit.text)] if printed else comparison.written
    return [what, shown, [with_unit(numeral(rounded(computed / unit.factor, 5)), unit.text)], difference]


def _table(guide: Guide, pairs: list[tuple[Tried, Comparison]], expected: str, lang: str) -> Table:
    rows = [
        [_name(tried, lang) if not at or pairs[at - 1][0] is not tried else "", *_figures(guide, comparison)]
        for at, (tried, comparison) in enumerate(pairs)
    ]
    return Table([word(key, lang) for key in ("example", "value", expected, "result", "difference")], rows, "wlrrr")


def by_clause(examples: list[Tried]) -> dict[str, list[tuple[Tried, Comparison]]]:
    """For each clause, figures that it gave: the printed ones first, and one for each of its other branches."""
    found: dict[str, list[tuple[Tried, Comparison]]] = {}
    seen = set()
    for tried in sorted(examples, key=lambda tried: tried.example.get("origin") != "printed"):
        for comparison in tried.comparisons if tried.judged and "not_reproduced" not in tried.example else ():
            assert tried.judged
            key = (
                "@" + comparison.what.removeprefix("ratio ")
                if comparison.what.startswith("ratio ")
                else comparison.what
            )
            name, index = split_key(key)
            branch = tried.judged.run.taken[name].get(index)
            if branch and ((branch.clause, branch.position) not in seen or tried.example.get("origin") == "printed"):
                seen.add((branch.clause, branch.position))
                found.setdefault(branch.clause, []).append((tried, comparison))
    return found


def example_blocks(guide: Guide, pairs: list[tuple[Tried, Comparison]], lang: str) -> list[Block]:
    return (
        [_table(guide, pairs[:_MOST_BESIDE_A_CLAUSE], "expected", lang)._replace(caption=word("examples", lang))]
        if pairs
        else []
    )


def validation_blocks(guide: Guide, examples: list[Tried], lang: str) -> Iterator[Block]:
    yield Heading(1, f"{guide.id}: {guide.title(lang)}")
    failed = [tried for tried in examples if "not_reproduced" in tried.example]
    kept = [tried for tried in examples if "not_reproduced" not in tried.example]
    printed = [tried for tried in kept if tried.example.get("origin") == "printed"]
    if pairs := [
        (tried, one) for tried in printed for one in tried.comparisons if one.what not in ("verdict", "clause")
    ]:
        yield Heading(2, word("printed_figures", lang))
        yield _table(guide, pairs, "printed", lang)
    if derived := [tried for tried in kept if tried.example.get("origin") != "printed"]:
        counts = len(derived), sum(len(tried.comparisons) for tried in derived), sum(tried.passed for tried in derived)
        yield Paragraph(word("derived", lang).format(*counts))
    yield from _observed(guide, examples, lang)
    if failed:
        yield Heading(2, word("not_reproduced", lang))
        rows: list[list[Content]] = []
        for tried in failed:
            figures = [_figures(guide, one) for one in tried.comparisons if not one.agrees] or [["", "", "", ""]]
            rows += [[_name(tried, lang), *figures[0], say(text_of(tried.example["not_reproduced"]), lang)]]
            rows += [["", *cells, ""] for cells in figures[1:]]
        yield Table(
            [word(key, lang) for key in ("example", "value", "printed", "result", "difference", "reason")],
            rows,
            "wlrrrw",
        )


def _results(guide: Guide, examples: list[Tried]) -> _Results:
    found: _Results = {}
    units = guide.workspace.units
    for tried in examples:
        for key, results in tried.example.get("observed", {}).items() if tried.judged else ():
            assert tried.judged
            try:
                symbol = tried.judged.run.nodes[split_key(key)[0]].symbol
                computed, factor = tried.judged.run.value(*split_key(key)), units.parse(symbol.display).factor
                for kind, text in results.items():
                    pair = computed / factor, read_quantity(text, symbol.unit, units) / factor
                    found.setdefault((symbol.display, str(kind)), []).append(pair)
            except Stop:
                continue
            except (KeyError, TypeError, QuantityError):
                message = (
                    f"example {tried.name} observes {key}, which must be a number of its procedure, with its unit."
                )
                raise JobunError(message, place_of(key)) from None
    return found


def _observed(guide: Guide, examples: list[Tried], lang: str) -> Iterator[Block]:
    results = _results(guide, examples)
    if results:
        yield Heading(2, word("observed", lang))
        yield Paragraph(word("below_line", lang))
    for unit in dict.fromkeys(unit for unit, _ in results):
        series = {kind: pairs for (own, kind), pairs in results.items() if own == unit}
        most = max(max(pair) for pairs in series.values() for pair in pairs)
        shapes = [Shape("line", [(0, 0), (most, most)], "axis")]
        shapes += [
            Shape("point", pairs, "load" if kind == "test" else "void", words(word(kind, lang)))
            for kind, pairs in series.items()
        ]
        axes = (words(word(key, lang) + f" ({pretty(unit)})" * bool(unit)) for key in ("result", "observed_axis"))
        title = word("observed", lang)
        yield Pictures([(title, chart_svg(shapes, next(axes), next(axes), title, (340, 300)))])
        for kind, pairs in series.items():
            if ratios := [observed / computed for computed, observed in pairs if computed]:
                yield Paragraph(
                    word("spread", lang).format(word(kind, lang), len(ratios), fmean(ratios), min(ratios), max(ratios))
                )
