"""Whether a record agrees with itself. This needs no pack. Raises the first Finding."""

from collections import Counter
from typing import Any

from jobun.auditor.verify.chain import Chain
from jobun.auditor.verify.findings import Finding, quoted, same
from jobun.auditor.verify.formulas import Formulas, last_items
from jobun.auditor.verify.record_file import Where, is_number
from jobun.auditor.verify.second_route import Unworkable, quantity
from jobun.base.errors import shorten
from jobun.program import Symbol, split_key
from jobun.quantities.numbers import split_number
from jobun.quantities.registry import unit_table
from jobun.quantities.units import ONE, QuantityError
from jobun.run.record import FORMAT, Record
from jobun.values import read_value

_VERDICTS = ("ng", "out-of-scope", "ok", "no-check")
_ORIGINS = ("given", "default", "override", "designation")


def check_consistency(record: Record, tally: Counter[str]) -> None:
    if record["format"] != FORMAT:
        raise Finding(("format",), f"the format is {quoted(record['format'])}, but jobun writes {FORMAT}.")
    formulas = Formulas(record["symbols"])
    for position, result in enumerate(record["results"]):
        where: Where = ("results", position)
        _values(record, result, where)
        _inputs(record, result, where)
        chain = Chain(record, position, formulas, tally)
        chain.follow()
        _lists(record, result, where)
        _checks(result, where)
        _verdict(result, where, chain.excused)
        tally.update({"inputs": len(result["inputs"]), "checks": len(result["checks"]), "results": 1})
    verdict = min((result["verdict"] for result in record["results"]), key=_VERDICTS.index)
    ratios = [one["ratio"] for one in record["results"] if one["verdict"] == verdict and one["ratio"] is not None]
    _follows(record, (), {"verdict": verdict, "ratio": max(ratios, default=None)}, "the record", "its results give")
    _clauses(record)


def _follows(held: Record, where: Where, wanted: Record, what: str, source: str, symbol: str = "") -> None:
    for field, value in wanted.items():
        if not same(held[field], value):
            message = f"{what} has {field} {quoted(held[field])}, but {source} {quoted(value)}."
            raise Finding((*where, field), message, symbol=symbol)


def _values(record: Record, result: Record, where: Where) -> None:
    for key, entry in result["values"].items():
        if not (symbol := record["symbols"].get(split_key(key)[0])):
            raise Finding((*where, "values", key), f"{shorten(key)} is not among the record's symbols.", symbol=key)
        _follows(entry, (*where, "values", key), {"unit": symbol["unit"]}, shorten(key), "its symbol has", key)


def _inputs(record: Record, result: Record, where: Where) -> None:
    inputs = result["inputs"]
    for key, entry in inputs.items():
        if key not in result["values"] or entry["origin"] not in _ORIGINS:
            fault = "has no known origin" if key in result["values"] else "is missing from the values"
            raise Finding((*where, "inputs", key), f"the input {shorten(key)} {fault}.", symbol=key)
    symbols = {key: record["symbols"][split_key(key)[0]] for key in inputs}
    designations = {entry["text"] for key, entry in inputs.items() if symbols[key]["kind"] == "designation"}
    used = {key: value for step in reversed(result["steps"]) for key, value in step["uses"].items()}
    copies = Counter((key, value) for step in result["steps"] for key, value in step["uses"].items() if key in inputs)
    for key, entry in inputs.items():
        text, value, unit = entry["text"], result["values"][key]["value"], symbols[key]["unit"]
        untyped = entry["origin"] == "designation" or (symbols[key]["kind"] in ("list", "item") and not text)
        if not untyped and not _reads_as(text, value, symbols[key]):
            message = f"the input {shorten(key)} was typed as {quoted(text)}, but its value is {quoted(value, unit)}."
            field = ("inputs", key, "text") if copies[key, value] else ("values", key, "value")
            raise Finding((*where, *field), message, symbol=key)
        if entry["origin"] == "designation" and text not in designations:
            message = f"{shorten(key)} is said to come from {quoted(text)}, which is not an input."
            raise Finding((*where, "inputs", key, "text"), message, symbol=key)
        if untyped and key in used and not copies[key, value] and not _stands_in(text, value):
            message = (
                f"{shorten(key)} is {quoted(value, unit)} in the values, but the steps use {quoted(used[key], unit)}."
            )
            raise Finding((*where, "values", key, "value"), message, symbol=key)
        if key in used and not entry["used"]:
            raise Finding((*where, "inputs", key, "used"), f"{shorten(key)} is used, but is marked unused.", symbol=key)


def _stands_in(designation: str, value: Any) -> bool:
    numbers = "".join(letter if letter in "0123456789." else " " for letter in designation).split()
    return is_number(value) and f"{value:.15g}" in numbers and float(f"{value:.15g}") == value


def _reads_as(text: str, value: Any, symbol: Record) -> bool:
    try:
        if symbol["kind"] not in ("number", "integer", "list", "item"):
            described = Symbol("", {}, "boolean" if symbol["kind"] == "boolean" else "text", ONE)
            return same(read_value(text, described._replace(choices=symbol.get("choices")), unit_table()), value)
        number = split_number(text)
        unit = number.rest[1:-1] if number.rest[:1] + number.rest[-1:] in ("[]", "()") else number.rest
        typed = quantity(number.times(ONE), unit if unit or number.numerator else symbol["unit"])
        return is_number(value) and typed.fits(held := quantity(value, symbol["unit"])) and typed.matches(held)
    except (QuantityError, Unworkable):
        return False


def _lists(record: Record, result: Record, where: Where) -> None:
    """No item lies beyond the end of its list."""
    values = result["values"]
    last = last_items((*values, *(step["symbol"] for step in result["steps"])))
    for holder in (*last, *(key for key in values if record["symbols"][split_key(key)[0]]["kind"] == "list")):
        length = values.get(holder, {}).get("value", last.get(holder))
        if not is_number(length) or length != int(length) or length < last.get(holder, 0):
            message = f"the list {shorten(holder)} has the length {quoted(length)}, which its items do not fit."
            raise Finding((*where, "values", holder, "value"), message, symbol=holder)


def _checks(result: Record, where: Where) -> None:
    """Each check's step has its entry, and each entry its step."""
    steps = {step["symbol"]: step for step in result["steps"]}
    names: set[str] = set()
    for field in ("checks", "skipped"):
        for at, entry in enumerate(result[field]):
            name, step, here = entry["name"], steps.get(entry["name"], {}), (*where, field, at)
            called, kind = shorten(name.replace("@", "check ")), entry["why"] if field == "skipped" else "check"
            stopped_earlier = not step and kind == "out-of-scope"
            if (
                name in names
                or not (stopped_earlier or step.get("kind") == kind)
                or (field, kind) == ("skipped", "check")
            ):
                fault = "is listed twice" if name in names else f"is listed under {field}, but no step bears that out"
                raise Finding(here, f"{called} {fault}.", symbol=name, clause=entry["clause"])
            names.add(name)
            if field == "checks":
                _follows(
                    entry, here, {key: step[key] for key in ("clause", "ratio", "ok")}, called, "its step has", name
                )
    for name, step in steps.items():
        if name not in names and step["kind"] in ("check", "not-applicable"):
            field = "checks" if step["kind"] == "check" else "skipped"
            message = f"{shorten(name.replace('@', 'check '))} has a step, but is missing from {field}."
            raise Finding((*where, field), message, symbol=name, clause=step["clause"])


def _verdict(result: Record, where: Where, excused: bool) -> None:
    stops = [step["clause"] for step in result["steps"] if step["kind"] == "out-of-scope"]
    left_out = any(entry["why"] == "out-of-scope" for entry in result["skipped"])
    if left_out and not stops:
        raise Finding((*where, "skipped"), "a check is left out as out of scope, but no step says why.")
    worst = max(result["checks"], key=lambda check: (not check["ok"], check["ratio"]), default=None)
    stopped = stops and (left_out or not excused or result["verdict"] == "out-of-scope")
    wanted: Record = {"verdict": "no-check", "ratio": None, "governing": None}
    if stopped and (not worst or worst["ok"]):
        wanted |= {
            "verdict": "out-of-scope",
            "governing": result["governing"] if result["governing"] in stops else stops[0],
        }
    elif worst:
        wanted = {"verdict": "ok" if worst["ok"] else "ng", "ratio": worst["ratio"], "governing": worst["clause"]}
    _follows(result, where, wanted, "the result", "its checks give")


def _clauses(record: Record) -> None:
    """The clauses listed are those cited, so that a step cannot be dropped unseen, and their packs are listed."""
    cited: dict[str, Where] = {}
    for position, result in enumerate(record["results"]):
        for field in ("steps", "skipped"):
            for at, entry in enumerate(result[field]):
                for part in (entry, *(entry["marks"] if field == "steps" else ())):
                    cited.setdefault(part["clause"], ("results", position, field, at))
    for clause, where in cited.items():
        if clause not in record["clauses"]:
            raise Finding(where, f"the clause {shorten(clause)} is cited, but is not among the clauses.", clause=clause)
    packs = {pack["id"] for pack in record["packs"]}
    for clause in record["clauses"]:
        if clause not in cited or clause.partition(":")[0] not in packs:
            fault = "its pack is not" if clause in cited else "its step is missing"
            raise Finding(("clauses", clause), f"the clause {shorten(clause)} is listed, but {fault}.", clause=clause)
    for field, names in (("procedure", [record["procedure"].partition("/")[0]]), ("amendments", record["amendments"])):
        if strangers := [name for name in names if name not in packs]:
            raise Finding((field,), f"the pack {shorten(strangers[0])} is named, but is not among the packs.")
