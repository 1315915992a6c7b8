import argparse
import csv
import re
from collections import Counter
from pathlib import Path

from jobun.base import limits
from jobun.base.errors import JobunError, Place, shorten
from jobun.base.files import decode, read_bytes
from jobun.bulk.sizing import Candidate, read_limit, remarks_on, section_input, try_sections
from jobun.cli.common import FOUND, OUT_OF_SCOPE, PASSED, UNUSABLE, add_lang, library_of, open_case
from jobun.model.yaml_text import Scalar
from jobun.quantities.units import normalise, pretty
from jobun.summary import aligned
from jobun.typeset.numbers import ratio_text

_MOST_SECTIONS = 20_000
_WORDS = {
    "heading": ("Section|Mass [{0}]|Ratio|Governing|Load", "断面|質量 [{0}]|検定比|決定条文|荷重"),
    "tried": ("Sections tried", "検討した断面"),
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "out-of-scope": ("out of scope", "適用範囲外"),
    "error": ("error", "エラー"),
    "excluded": ("beyond the limits", "制限外"),
    "none": ("No section passes.", "条件を満たす断面はない。"),
    "nearest": ("The nearest:", "最も近いもの："),
    "unjudged": ("Not judged", "判定できなかった断面"),
    "override": ("Given in place of a clause: {0}", "条文に代えて与えた値: {0}"),
    "unused": ("Given but not used: {0}", "未使用の入力: {0}"),
    "held": (
        "Held fixed while the section changed: {0}\nIf any goes with the section, correct it and check the pick again.",
        "断面を変えても固定した長さ: {0}\n断面によって変わるものは、選んだ断面の値に直して再照査すること。",
    ),
    "more": (" and {0} more", " ほか {0} 件"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE.yaml", help="the case file; its own section is set aside")
    add(
        "--sections",
        metavar="LIST",
        help="a text file of designations, or several with commas (default: the catalogue)",
    )
    add("--max", action="append", default=[], metavar="SYMBOL=VALUE", help='a limit, such as "D=400 mm" (repeatable)')
    add("--min", action="append", default=[], metavar="SYMBOL=VALUE", help="likewise, a least value")
    add("--top", type=int, default=5, metavar="N", help="how many to list (default: 5)")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    def word(key: str) -> str:
        return _WORDS[key][args.lang == "ja"]

    if args.top < 1:
        raise JobunError("--top must be at least 1.")
    case, program = open_case(args, library_of(args))
    node = section_input(program)
    bounds = [read_limit(text, sign, program) for sign, texts in (("<=", args.max), (">=", args.min)) for text in texts]
    tried = try_sections(program, case, _sections(args.sections) if args.sections else None, bounds, args.lang)
    passing = [one for one in tried if one.verdict == "ok"][: args.top]
    nearest = sorted((one for one in tried if one.verdict == "ng"), key=lambda one: one.ratio or 0)[:3]
    heading = word("heading").format(pretty(program.nodes[node.symbol.mass].symbol.unit.text)).split("|")
    rows = [row[: 4 + bool(case.loads[0].name)] for row in (heading, *map(_row, passing or nearest))]
    lines = [] if passing else [f"{word('none')} {word('nearest') * bool(nearest)}".strip()]
    lines += aligned(rows) if len(rows) > 1 else []
    for first in (passing or nearest)[:1]:
        remarks = remarks_on(program, case, first.section)
        lines += [""] * bool(remarks)
        lines += [word(kind).format(shorten(", ".join(texts), 600)) for kind, texts in remarks.items()]
    # A section that could not be judged matters only if it might have been the answer.
    heaviest = passing[-1].mass if len(passing) == args.top else None
    unjudged: dict[str, list[str]] = {}
    for one in tried:
        if one.verdict in ("error", "out-of-scope") and not (heaviest and one.mass and one.mass > heaviest):
            unjudged.setdefault(one.message, []).append(one.section)
    lines += ["", word("unjudged")] * bool(unjudged)
    for message, names in list(unjudged.items())[:8]:
        lines.append(f"  {shorten(names[0])}{word('more').format(len(names) - 1) * (len(names) > 1)}: {message}")
    counts = Counter(one.verdict for one in tried)
    listed = ", ".join(f"{word(verdict)} {counts[verdict]}" for verdict in _WORDS if verdict in counts)
    print(*lines, "", f"{word('tried')}: {len(tried)} ({listed})", sep="\n")
    if counts["error"] and (args.sections or not passing):
        return UNUSABLE
    return PASSED if passing else OUT_OF_SCOPE if counts["out-of-scope"] and not counts["ng"] else FOUND


def _row(one: Candidate) -> list[str]:
    ratio = ratio_text(one.ratio or 0, one.verdict == "ok")
    mass = "-" if one.mass is None else f"{one.mass:.1f}"
    return [shorten(one.section), mass, ratio, one.governing or "", shorten(one.load)]


def _sections(source: str) -> list[str]:
    """From a file, the first cell of each line. A first line without a digit is a heading, and # starts a comment."""
    if (
        re.fullmatch(r"([^/\\]*[0-9] *[xX*][^/\\]*[0-9]( *mm)?)[ ,]*", normalise(source))
        and not Path(source[:200]).is_file()
    ):
        return [name.strip() for name in re.split("[,、，]", source) if name.strip()]
    names: list[str] = []
    for number, line in enumerate(decode(read_bytes(Path(source), limits.YAML_BYTES), source).splitlines(), 1):
        cell = next(csv.reader([re.sub("[\t;]", ",", line.partition("#")[0][:1000])]), None) or [""]
        name = Scalar(cell[0].strip())
        name.place = Place(source, number)
        if name and (names or re.search(r"\d", name)):
            names.append(name)
    if len(names) > _MOST_SECTIONS:
        raise JobunError(f"the list is longer than the limit of {_MOST_SECTIONS:,} sections. Split it.", Place(source))
    return names
