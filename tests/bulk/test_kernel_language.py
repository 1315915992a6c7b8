"""Packs of random formulas, full of poles, gaps, overlaps and missing inputs: the kernel must fail as a run fails."""

import itertools
import random

import pytest
import yaml

from jobun.library import Library
from support.batches import assert_agrees

pytestmark = pytest.mark.filterwarnings("error")
UNARY = "sqrt cbrt exp log log10 sin cos tan asin acos atan sinh cosh tanh abs sign floor ceiling".split()  # noqa: SIM905
VALUES = ["-2", "-0.5", "0", "0", "0.5", "1", "1", "2", "3", "0.731", "800", "1e160"]


class Writer:
    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.names = ["x", "y", "z", "k"]

    def number(self, depth=2):
        pick = self.chance.choice
        if not depth or self.chance.random() < 0.2:
            return pick([*self.names, *self.names[-2:], "1", "2", "0.5"])
        one, other = self.number(depth - 1), self.number(depth - 1)
        return pick(
            [
                *(f"({one} {sign} {other})" for sign in ("+", "-", "*", "/", "/", "**")),
                f"({one})**2",
                f"{pick(UNARY)}({one})",
                f"sqrt({one})",
                f"{pick(['min', 'max', 'atan2'])}({one}, {other})",
                f"{pick(['min', 'max', 'sum'])}({one}, {other}, {self.number(0)})",
                f"(-{one})",
            ]
        )

    def condition(self, depth=1):
        pick = self.chance.choice
        if depth and self.chance.random() < 0.5:
            one, other = self.condition(depth - 1), self.condition(depth - 1)
            return pick([f"({one} and {other})", f"({one} or {other})", f"not ({one})"])
        sign = pick(["<", "<=", ">", ">=", "!="])
        simple = f"{pick(self.names)} {sign} {self.number(1)}"
        return pick([simple, simple, f"0 <= {pick(self.names)} < {self.number(1)}", "given(z)", 'c == "p"', "flag"])

    def body(self, key, make):
        first = self.condition()
        cases = [{"when": first, key: make()}]
        last = self.chance.choice([{key: make()}, {key: make()}, {"out_of_scope": "Not here."}])
        cases.append({"when": self.chance.choice(["otherwise", "otherwise", self.condition()]), **last})
        extra = {name: self.condition() for name in ("when", "valid") if self.chance.random() < 0.2}
        return extra | self.chance.choice([{key: make()}, {"cases": cases}])

    def pack(self, folder):
        symbols = {name: {"title": name} for name in self.names}
        symbols |= {"c": {"title": "c", "choices": ["p", "q"]}, "flag": {"title": "flag", "type": "boolean"}}
        clauses = []
        for name in ("u", "v", "w"):
            symbols[name] = {"title": name} | self.chance.choice([{}, {}, {}, {"at_least": 0}, {"below": 3}])
            clauses.append({"id": name, "title": name, "defines": name} | self.body("expr", self.number))
            self.names.append(name)
        for name in ("one", "two"):
            body = self.body(
                "check", lambda: f"abs({self.number()}) {self.chance.choice(['<', '<=', '<='])} {self.number(1)}"
            )
            clauses.append({"id": name, "title": name} | body)
        clauses.append({"id": "rule", "title": "A rule", "require": f"x < 3 or {self.condition()}"})
        inputs = ["x", "y", "z", "k", "c", "flag"]
        procedure = {"title": "All", "clauses": ["one", "two"], "inputs": inputs, "also": ["u", "v", "w"]}
        return write_pack(folder, symbols, procedure, clauses)


def write_pack(folder, symbols, procedure, clauses):
    header = {"format": 1, "id": "own", "edition": "1", "title": "Own", "symbols": symbols}
    (folder / "pack.yaml").write_text(yaml.safe_dump(header | {"procedures": {"all": procedure}}))
    (folder / "clauses.yaml").write_text(yaml.safe_dump(clauses))
    return Library([folder]).workspace().program("own", "all")


@pytest.mark.parametrize("seed", range(25))
def test_random_packs(seed, tmp_path):
    writer = Writer(seed)
    program, chance = writer.pack(tmp_path), writer.chance
    options = {"x": VALUES, "y": VALUES, "z": VALUES, "k": VALUES, "c": "pq", "flag": ["true", "false"]}
    shared = {name: chance.choice(options[name]) for name in chance.sample(["k", "c", "y"], seed % 3)}
    rows = [
        {name: chance.choice(texts) for name, texts in options.items() if name not in shared and chance.random() < 0.93}
        for _ in range(80)
    ]
    assert_agrees(program, rows, shared)


@pytest.mark.parametrize("on_jump", [{}, {"on_jump": {"least": "g"}}])
def test_root_searches_with_jumps_poles_and_no_root(on_jump, tmp_path):
    cases = [{"when": "s < 1", "expr": "s**3 + 1 / (y - s)"}, {"when": "s >= 1", "expr": "sqrt(s + z) + 3"}]
    clauses = [
        {"id": "g", "title": "g", "defines": "g", "cases": cases},
        {"id": "s", "title": "s", "defines": "s", "solve": "g == x", "between": ["-2", "2 + z"], **on_jump},
        {"id": "check", "title": "Check", "check": "abs(s) <= 1"},
    ]
    symbols = {name: {"title": name} for name in "xyzgs"}
    program = write_pack(tmp_path, symbols, {"title": "All", "clauses": ["check"]}, clauses)
    grid = itertools.product(
        ["-9", "-7.875", "0", "0.3", "2.5", "4.2", "5", "9"], ["6", "0", "0.25", "-2"], ["0", "-1", "3"]
    )
    _, results = assert_agrees(program, [dict(zip("xyz", row, strict=True)) for row in grid])
    assert set(results["verdict"]) == {"ok", "ng", "out-of-scope"}


def test_lists_whose_length_differs_from_row_to_row(tmp_path):
    symbols = {name: {"title": name} for name in ("x", "total")} | {"n": {"title": "n", "type": "integer"}}
    symbols["bolts"] = {"title": "Bolts", "items": {"share": {"title": "Share"}}}
    clauses = [
        {"id": "bolts", "title": "Bolts", "defines": "bolts", "expr": "n"},
        {"id": "share", "title": "Share", "for_each": "bolts", "defines": "share", "expr": "x / (index() + x)"},
        {"id": "total", "title": "Total", "defines": "total", "expr": "sum(bolts.share) + min(bolts.share)"},
        {"id": "each", "title": "Each", "for_each": "bolts", "check": "share * index() <= 1.5"},
        {"id": "rule", "title": "Not 4", "for_each": "bolts", "require": "index() * x != 4"},
        {"id": "all", "title": "All", "check": "total <= 3"},
    ]
    program = write_pack(tmp_path, symbols, {"title": "All", "clauses": ["each", "all"]}, clauses)
    grid = itertools.product(["-1", "0", "1", "3", "7", "2.5"], ["-3", "0", "0.1", "1", "2", "5"])
    checker, results = assert_agrees(program, [{"n": n, "x": x} for n, x in grid])
    assert set(results["verdict"]) == {"ok", "ng", "out-of-scope", "error"}
    assert checker.rows_alone <= 2
