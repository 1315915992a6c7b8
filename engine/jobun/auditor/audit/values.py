"""The value of an input or an operand that would give a wrong figure."""

import math
from collections.abc import Callable, Iterator

from jobun.auditor.audit.enquiry import Cause, Enquiry
from jobun.auditor.names import outcome_of
from jobun.auditor.trials import tabulated
from jobun.program import Symbol, split_key
from jobun.quantities.units import PURE
from jobun.typeset.numbers import rounded
from jobun.values import broken_rule

_FIRST_STEP = 0.01  # in the logarithm of the factor, as are the next four
_LONGEST_STEP = 3.0
_FARTHEST = math.log(2e6)
_TELLING = 0.03  # a range narrower than this is worth matching with other values
_VAGUE = 0.3  # a range wider than this says nothing
_MOST_ITERATIONS = 12


def other_values(enquiry: Enquiry) -> list[Cause]:
    """The likeliest first: one that upsets no other figure, explains other errors, or is a recognisable number."""
    if not (isinstance(enquiry.claim.value, float) and isinstance(enquiry.expected, float)):
        return []
    tables = tabulated(enquiry.run, enquiry.graph, enquiry.unlisted[1:])
    found: dict[tuple[str, ...], tuple[tuple[float, ...], Cause]] = {}
    for keys in _suspects(enquiry):
        starts = {key: enquiry.held.get(key) or enquiry.run.value(*split_key(key)) for key in keys}

        def scaled(power: float, starts: dict[str, float] = starts) -> dict[str, float]:
            return {key: start * math.exp(power) for key, start in starts.items()}

        def outcome(power: float, scaled: Callable[[float], dict[str, float]] = scaled) -> float | None:
            value = enquiry.outcome(tables | scaled(power)) if enquiry.may_try() else None
            return value if isinstance(value, float) else None

        if not (solved := _solve(outcome, enquiry.expected, enquiry.claim.value, enquiry.claim.margin)):
            continue
        power, spread = solved
        if any(broken_rule(value, _symbol(enquiry, key)) for key, value in scaled(power).items()):
            continue
        cause = _described(enquiry, starts, power, spread)
        plain = not (cause.facts.get("same_as") or cause.facts.get("power_of_ten"))
        if plain and keys[0] in enquiry.held:  # the calculation says what it took that to be
            continue
        cause = enquiry.weighed(cause, [tables | scaled(power - spread), tables | scaled(power + spread)])
        merit = (len(cause.conflicts), -len(cause.explains))
        if len(keys) == 1 or all(merit < found[key,][0][:2] for key in keys if (key,) in found):
            direct = keys[0] in enquiry.operands
            found[keys] = (*merit, plain, not direct, keys[0] not in enquiry.graph.result["inputs"], abs(power)), cause
    return [cause for _, cause in sorted(found.values(), key=lambda pair: pair[0])]


def _symbol(enquiry: Enquiry, key: str) -> Symbol:
    return enquiry.run.nodes[split_key(key)[0]].symbol


def _suspects(enquiry: Enquiry) -> Iterator[tuple[str, ...]]:
    """Each operand and input alone; then the given inputs of one dimension together, as after a change of loads."""
    inputs, operands = enquiry.graph.result["inputs"], enquiry.operands

    def is_scalable(key: str) -> bool:
        value = outcome_of(enquiry.run, key)
        return "@" not in key and isinstance(value, float) and bool(value) and _symbol(enquiry, key).kind == "number"

    singles = dict.fromkeys((*operands, *(key for key in enquiry.unlisted[1:] if key in inputs)))
    yield from ((key,) for key in singles if is_scalable(key))
    groups: dict[object, list[str]] = {}
    for key, entry in inputs.items():
        if (
            entry["origin"] == "given"
            and is_scalable(key)
            and (dimension := _symbol(enquiry, key).unit.dimension) != PURE
        ):
            groups.setdefault(dimension, []).append(key)
            if dimension[0] == 1 and dimension[1] >= 0:  # forces and moments
                groups.setdefault("loads", []).append(key)
    yield from (keys for keys in dict.fromkeys(map(tuple, groups.values())) if len(keys) > 1 and singles.keys() & keys)


def _solve(
    outcome: Callable[[float], float | None], start: float, aim: float, margin: float
) -> tuple[float, float] | None:
    """By secants: the logarithm of the factor that gives `aim`, and how far from it the claim's digits still allow."""
    logarithmic = start * aim > 0  # most formulas are then nearly straight

    def miss(value: float | None) -> float | None:
        if value is None or (logarithmic and value * aim <= 0):
            return None
        return math.log(value / aim) if logarithmic else value - aim

    allowed = max(margin, 1e-9 * abs(aim)) / (abs(aim) if logarithmic else 1)
    power, off, step = 0.0, miss(start) or 0.0, _FIRST_STEP
    for _ in range(_MOST_ITERATIONS):
        if (moved := miss(outcome(power + step))) is None:
            step *= 0.5 if step != _FIRST_STEP else -1
            continue
        slope = (moved - off) / step
        power, off = power + step, moved
        if abs(slope) < 1e-9 * (1 if logarithmic else abs(start - aim)) or abs(power) > _FARTHEST:
            return None
        if abs(off) <= allowed / 50:
            return (power, allowed / abs(slope)) if allowed < _VAGUE * abs(slope) else None
        step = max(-_LONGEST_STEP, min(_LONGEST_STEP, -off / slope))
    return None


def _described(enquiry: Enquiry, starts: dict[str, float], power: float, spread: float) -> Cause:
    words, factor = enquiry.words, math.exp(power)
    digits = max(3, min(8, math.ceil(-math.log10(spread or 1e-9))))
    entries, texts = [], []
    for key, start in starts.items():
        low, value, high = sorted(start * math.exp(power + side * spread) for side in (-1, 0, 1))
        middle, *ends = (enquiry.shown(key, each, digits) for each in (value, low, high))
        bare = [end.partition(" ")[0] for end in ends]
        texts.append(words("range", middle, *bare) if ends[0] != ends[1] else middle)
        numbers = {"value": value, "low": low, "high": high}
        entries.append({"key": key, **{name: enquiry.declared(key, each) for name, each in numbers.items()}})
    facts = {"factor": factor, "values": entries}
    if len(starts) > 1:
        listed = words.listed([f"{key} = {text}" for key, text in zip(starts, texts, strict=True)], 4)
        return Cause("values", words("values", words.listed(list(starts), 4), rounded(factor, 3), listed), facts)
    text, tens = words("value", key, texts[0], enquiry.shown(key, start)), round(power / math.log(10))
    near = spread + 2e-3
    if spread < _TELLING and tens and abs(power - tens * math.log(10)) <= near:
        return Cause("value", text + words("tenfold", rounded(10.0**tens)), facts | {"power_of_ten": tens})
    twins = _twins(enquiry, key, start * factor, near) if spread < _TELLING and abs(power) > 3 * near else []
    return Cause(
        "value", text + words("mistaken for", words.listed(twins, 2)) * bool(twins), facts | {"same_as": twins}
    )


def _twins(enquiry: Enquiry, key: str, value: float, near: float) -> list[str]:
    """Other values of the same kind that have this size. Pure numbers must also have a like name, or many would."""
    own = _symbol(enquiry, key)
    return [
        other
        for other, entry in enquiry.graph.result["values"].items()
        if isinstance(entry["value"], float)
        and (symbol := _symbol(enquiry, other)).unit.dimension == own.unit.dimension
        and (own.unit.dimension != PURE or symbol.stem.partition("_")[0] == own.stem.partition("_")[0])
        and abs(entry["value"] * symbol.unit.factor - value) <= near * abs(value)
        and other not in (key, enquiry.key)
    ]
