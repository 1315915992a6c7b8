"""A record beside the installed packs: the same clauses, and the same record from the same inputs."""

from collections.abc import Iterator
from typing import Any

from jobun.auditor.verify.findings import Finding, quoted, same
from jobun.auditor.verify.formulas import last_items
from jobun.auditor.verify.record_file import Where, is_number, path_text
from jobun.base.errors import NOWHERE, JobunError, shorten
from jobun.expr.tree import Value
from jobun.model.case import Case, Load
from jobun.program import Program, split_key
from jobun.quantities.units import QuantityError
from jobun.run.inputs import Inputs, Typed
from jobun.run.record import Record, run_case
from jobun.values import broken_rule, read_designation, read_value

_CLOSE = 1e-9  # another machine's mathematical library may differ in the last digits
_NOISE = 1e-12  # of the largest value in the same unit: what a cancellation leaves
_NOT_COMPARED = ("jobun", "title", "block")
_PROVED_BY_THE_CHAIN = ("left", "right", "residual")  # near a root they are noise, which no two machines share
_IDENTITY = {"results": "name", "checks": "name", "skipped": "name", "steps": "symbol", "packs": "id"}


def changed_clauses(record: Record, program: Program) -> Iterator[Finding]:
    hashes = {pack["id"]: pack["hash"] for pack in record["packs"]}
    moved = any(hashes.get(pack.id) != pack.hash for pack in program.packs)
    for name, entry in record["clauses"].items():
        clause, where = program.clauses.get(name), ("clauses", name, "hash")
        if clause and clause.hash == entry["hash"]:
            continue
        if not moved:
            message = f"the clause {shorten(name)} is not the installed one, although its pack's hash is."
        elif clause:
            message = f"the clause {name} has changed since the record was written."
        else:
            message = f"the clause {shorten(name)} has been withdrawn from the procedure since the record was written."
        place = clause.place if clause else NOWHERE
        yield Finding(where, message, clause=name, kind="changed" if moved else "altered", installed=place)


def rerun(record: Record, program: Program) -> Record:
    """The record that the installed packs write for the recorded inputs. Raises a Finding if they refuse them."""
    bound = [_inputs(result, program, position) for position, result in enumerate(record["results"])]
    case = Case(program.name, tuple(Load(result["name"], {}, {}) for result in record["results"]))
    try:
        return run_case(program, case, bound).record
    except JobunError as error:
        raise Finding(("results",), f"the installed pack refuses the recorded inputs: {error.message}") from None


def overlong_list(record: Record) -> Finding | None:
    """A given list with no trace of its last item. That may be honest, so it only serves to explain a failed rerun."""
    for position, result in enumerate(record["results"]):
        for key, last in last_items(result["values"]).items():
            if key in result["inputs"] and result["verdict"] != "out-of-scope":
                length = result["values"][key]["value"]
                if length > last:
                    message = (
                        f"the list {shorten(key)} has the length {quoted(length)}, but the record has {last} items."
                    )
                    return Finding(("results", position, "values", key, "value"), message, symbol=key)
    return None


def _inputs(result: Record, program: Program, position: int) -> Inputs:
    inputs, accepted = Inputs({}, {}), set(program.accepted)
    accepted |= {program.nodes[name].symbol.item_of for name in accepted if name in program.nodes}
    for key, entry in result["inputs"].items():
        if entry["origin"] not in ("given", "override"):
            continue
        (name, index), text = split_key(key), entry["text"]
        try:
            if name not in accepted or name not in program.nodes or len(index) != len(program.nodes[name].lists):
                raise QuantityError(f"{program.name} has no such input.")
            node = program.nodes[name]
            value: Value = result["values"][key]["value"]
            if node.symbol.kind not in ("list", "item"):
                value = read_value(text, node.symbol, program.units)
            elif not is_number(value) or broken_rule(value := float(value), node.symbol):
                raise QuantityError(f"{quoted(value)} is no length of a list, or position in one.")
            parts = read_designation(text, node.symbol) if node.symbol.kind == "designation" else {}
        except QuantityError as error:
            message = f"the installed pack refuses the input {shorten(key)}: {error}"
            raise Finding(("results", position, "inputs", key), message, symbol=key) from None
        for part, held in {name: value, **parts}.items():
            own = program.nodes[part].key(index)
            if part == name or result["inputs"].get(own, {}).get("origin") not in ("given", "override"):
                inputs.given.setdefault(part, {})[index] = held
                inputs.typed[own] = Typed(part, index, text, NOWHERE, key if part != name else "")
    return inputs


class Comparison:
    """Raises a Finding at the first difference, taking steps before what follows from them."""

    def __init__(self, record: Record, fresh: Record) -> None:
        self.record = record
        self.fresh = fresh
        self.floors: dict[str, float] = {}

    def everything(self) -> None:
        for position in range(len(self.fresh["results"])):
            self.result(position)
        for field in {**self.fresh, **self.record}:
            if field not in (*_NOT_COMPARED, "results"):
                self._field(self.record, self.fresh, (field,), "")

    def result(self, position: int) -> None:
        held, fresh = self.record["results"][position], self.fresh["results"][position]
        largest: dict[str, float] = {}
        for entry in fresh["values"].values():
            if isinstance(entry["value"], float):
                largest[entry["unit"]] = max(largest.get(entry["unit"], 0.0), abs(entry["value"]))
        self.floors = {key: _NOISE * largest.get(entry["unit"], 0.0) for key, entry in fresh["values"].items()}
        for field in dict.fromkeys(("inputs", "steps", "values", "checks", *fresh, *held)):
            self._field(held, fresh, ("results", position, field), "")

    def _field(self, held: Record, fresh: Record, where: Where, symbol: str) -> None:
        key = str(where[-1])
        if key not in held or key not in fresh:
            fault = (
                "is missing, but the installed pack gives it" if key in fresh else "is not given by the installed pack"
            )
            raise Finding(where, f"{path_text(where[-2:])} {fault}.", symbol=symbol)
        self._compare(held[key], fresh[key], where, symbol)

    def _compare(self, held: Any, fresh: Any, where: Where, symbol: str) -> None:
        if isinstance(held, dict) and isinstance(fresh, dict):
            named = where[-1] in ("values", "inputs", "uses", "outputs", "symbols")
            skipped = _PROVED_BY_THE_CHAIN if where[-2:-1] == ("steps",) else ("hash",) * (where[0] == "packs")
            for key in {**fresh, **held}:
                if key not in skipped or not (key in held and key in fresh):
                    self._field(held, fresh, (*where, key), key if named else symbol)
        elif isinstance(held, list) and isinstance(fresh, list):
            self._list(held, fresh, where, symbol)
        elif not same(held, fresh) and not (
            isinstance(fresh, float)
            and is_number(held)
            and abs(held - fresh) <= _CLOSE * abs(fresh) + self.floors.get(symbol, _NOISE)
        ):
            field = next(str(part) for part in reversed(where) if isinstance(part, str) and part not in ("en", "ja"))
            what = shorten(symbol.replace("@", "check "))
            what = what if field in (symbol, "value") else f"{field} of {what}" if what else field
            message = f"{what} is {quoted(held)}, but the installed pack gives {quoted(fresh)}."
            raise Finding(where, message, symbol=symbol)

    def _list(self, held: list[Any], fresh: list[Any], where: Where, symbol: str) -> None:
        identity = _IDENTITY.get(str(where[-1])) if len(where) in (1, 3) and where[0] in ("packs", "results") else None
        if not identity:
            if len(held) != len(fresh):
                message = f"{path_text(where[-1:])} has {len(held)} entries, but the installed pack gives {len(fresh)}."
                raise Finding(where, message, symbol=symbol)
            for at, pair in enumerate(zip(held, fresh, strict=True)):
                self._compare(*pair, (*where, at), symbol)
            return
        # The order of steps is the chain's concern, and may differ between releases.
        wanted = {entry[identity]: entry for entry in fresh}
        positions = {entry[identity]: at for at, entry in enumerate(held)}
        for name, entry in wanted.items():
            if name not in positions:
                called = shorten(name.replace("@", "check "))
                message = f"{called} is missing from the {where[-1]}, but the installed pack gives it."
                raise Finding(where, message, symbol=name, clause=entry.get("clause", ""))
            self._compare(held[positions[name]], entry, (*where, positions[name]), name)
        for at, entry in enumerate(held):
            if entry[identity] not in wanted or positions[entry[identity]] != at:
                message = (
                    f"{shorten(entry[identity])} stands in the {where[-1]}, but the installed pack does not give it."
                )
                raise Finding((*where, at), message, symbol=entry[identity])
