"""A commented case file for a procedure."""

import json
import re
from collections.abc import Iterable
from typing import Any

from jobun.base.errors import shorten
from jobun.base.text import say
from jobun.expr.functions import COMPARISONS
from jobun.model.yaml_text import SPECIAL_WORDS, plain
from jobun.program import Program, Symbol
from jobun.values import range_of

_COMMENT_AT = 36


def starting_case(program: Program, examples: Iterable[dict[str, Any]] = ()) -> dict[str, Any]:
    """`inputs` and perhaps `loads`: the procedure's own, or a worked example's, or else placeholders."""
    if program.example:
        return program.example
    for example in examples:
        if program.name.endswith(f"/{example.get('procedure')}") and example.get("expect", {}).get("verdict") in (
            None,
            "ok",
        ):
            return {"inputs": plain(example.get("inputs", {}))}
    return {"inputs": _placeholders(program, ()), "placeholders": "true"}


def _placeholders(program: Program, lists: tuple[str, ...]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name in dict.fromkeys((*program.inputs, *program.accepted)):
        node = program.nodes[name]
        if node.lists == lists and not (node.branches or node.set_by) and node.symbol.default is None:
            holder = name if node.symbol.kind == "list" else node.symbol.item_of
            value = (
                _placeholders(program, (*program.nodes[holder].lists, holder)) if holder else _placeholder(node.symbol)
            )
            found[name.removeprefix(f"{lists[-1]}." if lists else "")] = [value] if holder == name else value
    return {
        name: value
        for name, value in found.items()
        if not any(node.symbol.item_of == name for node in program.nodes.values())
    }


def _placeholder(symbol: Symbol) -> str:
    if symbol.kind not in ("number", "integer"):
        return next(iter(symbol.choices or symbol.catalogue or [form.pattern for form in symbol.forms] or ["false"]))
    bounds = [bound / symbol.unit.factor for _, bound, _ in symbol.bounds]
    tries = (1.0, sum(bounds) / max(len(bounds), 1), *(bound + step for bound in bounds for step in (1, -1)))
    fitting = (
        value
        for value in tries
        if all(COMPARISONS[sign](value * symbol.unit.factor, bound) for sign, bound, _ in symbol.bounds)
    )
    return f"{next(fitting, 1.0):g} {symbol.unit.text}".strip()


def flow(value: Any) -> str:
    """A value as one line of YAML."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(flow, value))}]"
    is_plain = re.fullmatch(r"(-?[\w□.][\w□.·*/^+×-]*)( [\w·*/^%.-]+)*", value) and value not in SPECIAL_WORDS
    return str(value) if is_plain else json.dumps(value, ensure_ascii=not value.isprintable())


def case_text(program: Program, start: dict[str, Any], lang: str = "en") -> str:
    def remark(name: str) -> str:
        if name not in program.nodes:
            return ""
        symbol = program.nodes[name].symbol
        options = range_of(symbol) if symbol.choices else ""
        return shorten(say(symbol.title, lang) + f" ({options})" * bool(options), 160)

    def entries(values: dict[str, Any], indent: str) -> list[str]:
        lines = []
        for name, value in values.items():
            items = value if isinstance(value, list) and any(isinstance(item, dict) for item in value) else []
            line = f"{indent}{flow(name)}: {'' if items else flow(value)}".rstrip()
            lines += [f"{line:<{_COMMENT_AT}}  # {remark(name)}".removesuffix("# ").rstrip()]
            lines += [f"{indent}  - {flow(item)}" for item in items]
        return lines

    loads = start.get("loads", {})
    title = start.get("title", program.title)
    lines = [
        f"title: {flow(title if isinstance(title, str) else say(title, lang))}",
        f"procedure: {flow(program.name)}",
    ]
    lines += [f"amendments: {flow(list(program.amendments))}"] * bool(program.amendments)
    lines += ["# The pack has no example. These values are placeholders: replace each one."] * ("placeholders" in start)
    lines += ["inputs:", *entries(start.get("inputs", {}), "  ")]
    written = {*start.get("inputs", ()), *(name for load in loads.values() for name in load)}
    for name in program.inputs:
        if name not in written and not program.nodes[name].lists:
            symbol = program.nodes[name].symbol
            line = f"  # {name}: {shorten(symbol.default_text) or f'... {symbol.display}'}".rstrip()
            lines.append(f"{line:<{_COMMENT_AT}}  # {remark(name)}")
    for at, (name, load) in enumerate(loads.items()):
        lines += ["loads:"] * (not at) + [f"  {flow(name)}:", *entries(load, "    ")]
    return "\n".join(lines) + "\n"
