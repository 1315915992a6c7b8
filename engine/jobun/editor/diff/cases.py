"""Case files under the old pack and the new: which ratios move, and which verdicts flip."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from jobun.base import limits
from jobun.base.errors import JobunError, Place
from jobun.base.files import decode, read_bytes
from jobun.editor.target import Target
from jobun.model.case import Case, Load, case_from, read_case
from jobun.model.yaml_text import load_yaml, place_of
from jobun.program import Program
from jobun.quantities.units import normalise
from jobun.run.evaluate import Checked
from jobun.run.result import judge

_NOISE = 1e-9  # rearranging a formula moves its last bits


class Result(NamedTuple):
    verdict: str  # `error` if the inputs are refused
    ratio: float | None = None
    governing: str | None = None
    checks: dict[str, float] | None = None
    message: str = ""


def _moves(old: float | None, new: float | None) -> bool:
    return old != new if old is None or new is None else abs(new - old) > _NOISE * max(abs(old), abs(new))


class Effect(NamedTuple):
    file: Path
    load: str
    old: Result
    new: Result

    @property
    def flips(self) -> bool:
        return self.old.verdict != self.new.verdict

    def moved(self) -> list[tuple[str, float | None, float | None]]:
        """Each check whose ratio moves, comes or goes."""
        old, new = self.old.checks or {}, self.new.checks or {}
        return [(name, old.get(name), new.get(name)) for name in old | new if _moves(old.get(name), new.get(name))]


class Effects(NamedTuple):
    results: list[Effect]
    unrelated: list[Path]  # cases of procedures that do not use the pack


def read_cases(paths: Iterable[str]) -> dict[Path, Case]:
    """A folder gives each YAML file in it, at any depth, that names a procedure."""
    cases: dict[Path, Case] = {}
    for path in map(Path, paths):
        found = dict(_cases_in(path)) if path.is_dir() else {path: read_case(path)}
        if not found:
            raise JobunError("this folder holds no case file. Name another.", Place(str(path)))
        cases |= found
    return cases


def _cases_in(folder: Path) -> Iterator[tuple[Path, Case]]:
    for root, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (Path(root, name) for name in sorted(files) if not name.startswith(".")):
            if path.suffix.lower() in (".yaml", ".yml") and path.is_file():
                data = load_yaml(decode(read_bytes(path, limits.YAML_BYTES), str(path)), str(path))
                if isinstance(data, dict) and not {"procedure", "inputs", "loads"}.isdisjoint(data):
                    yield path, case_from(data, Place(str(path), 1))


def effects(old: Target, new: Target, cases: dict[Path, Case]) -> Effects:
    """Each side decides which edition or amendment of the pack is used, whatever the case names."""
    found = Effects([], [])
    own = {name for target in (old, new) for name in (target.name, target.base)}
    programs: dict[tuple[int, str, tuple[str, ...]], Program | JobunError] = {}
    users = None
    for path, case in cases.items():
        pack, _, procedure = normalise(case.procedure).partition("/")
        if pack not in own:
            users = (
                {compiled.pack.id for target in (old, new) for compiled in target.users()} if users is None else users
            )
            if pack not in users:
                found.unrelated.append(path)
                continue
        others = tuple(name for name in case.amendments if name not in own)
        sides = []
        for at, target in enumerate((old, new)):
            if (key := (at, case.procedure, others)) not in programs:
                programs[key] = _program(target, target.base if pack in own else pack, procedure, others)
            sides.append(programs[key])
        if isinstance(sides[0], JobunError) and isinstance(sides[1], JobunError):
            raise JobunError(sides[1].message, place_of(case.procedure))
        found.results.extend(
            Effect(path, load.name, _result(sides[0], load), _result(sides[1], load)) for load in case.loads
        )
    return found


def _program(target: Target, pack: str, procedure: str, others: tuple[str, ...]) -> Program | JobunError:
    try:
        if not others:
            return target.program(pack, procedure)
        return target.library.workspace((*others, *[target.name] * (target.name != target.base))).program(
            pack, procedure
        )
    except JobunError as error:
        return error


def _result(program: Program | JobunError, load: Load) -> Result:
    if isinstance(program, JobunError):
        return Result("error", message=program.message)
    try:
        judged = judge(program, load)
    except JobunError as error:
        return Result("error", message=error.message)
    checks = {
        node.key(index).removeprefix("@"): outcome.ratio
        for node, index, outcome in judged.outcomes
        if isinstance(outcome, Checked)
    }
    return Result(judged.verdict, judged.ratio, judged.governing, checks)
