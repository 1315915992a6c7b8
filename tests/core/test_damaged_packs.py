"""Whatever is wrong with a pack, it gives a result or a message, and never a traceback."""

import copy
import os
import random
from contextlib import suppress

import pytest
import yaml

import jobun
from jobun.library import Library
from jobun.manual.site import site

HEADER = """
format: 1
id: p
title: {en: All constructs, ja: 全構文}
headings: {main: {title: Main}, back: {title: Back, appendix: true}}
symbols:
  size: {mass: A, designations: [{prefix: [R], numbers: [b, t], optional: [r], unit: mm, sets: {form: flat}, catalogue: sizes}]}
  form: {choices: {flat: Flat, round: Round}}
  held: {type: boolean, default: false}
  b: {unit: mm, above: 0}
  t: {unit: mm, tex: 't_w', digits: 3}
  r: {unit: mm, display: cm}
  A: {unit: mm^2}
  A_2: {unit: mm^2}
  x: {at_least: 0}
  top: {type: text}
  kinds: {items: {f: {unit: MPa}}}
  rows: {items: {P: {unit: N}, V: {unit: N}, kind: {item_of: kinds}}}
procedures:
  main:
    clauses: [check, top]
    also: [A_2]
    inputs: [size, rows]
    sets: {held: true}
    notes: [A note]
    figures: [picture]
    tables: [{title: Rows, columns: [rows.V]}]
"""
CLAUSES = """
- {id: sizes, heading: back, table: {keys: [b (mm), t], values: [r], rows: [[100, 10 mm, 2 mm], [200, 10 mm, t / 5]], otherwise: Give r.}}
- {id: thin, title: Thin, require: t < b, when: form == "flat"}
- id: A
  heading: main
  defines: A
  valid: [{that: b < 1 * m, reason: Too wide.}]
  corrected: {printed: b t, reason: Wrong.}
  cases: [{when: held, expr: b * (t + r), supplement: Ours.}, {when: otherwise, out_of_scope: Loose.}]
- {id: twice, use: twice, with: {b: 2 * b}, gives: {A_2: A}, heading: back, tag: "2"}
- {id: x, defines: x, solve: x**2 * A == A_2, between: [0, 3], on_jump: {least: x}}
- {id: V, for_each: rows, defines: V, expr: "P + next(V, 0)"}
- {id: top, defines: top, expr: which_max(rows.V)}
- {id: check, for_each: rows, check: "V <= x * A * kinds.f[kind]"}
- {id: picture, figure: {axes: {x: b, y: A}, marks: [{curve: [[b, A]], vary: b, between: [0, 2 * b]}, {point: [[b, A]], value: A}]}}
- {example: one, origin: printed, procedure: main, inputs: {size: R-100x10, rows: [{P: 1 kN, kind: {f: 1 MPa}}]},
   expect: {verdict: ok, values: {A: 1200 mm^2}, ratios: {check: 0.589}}, observed: {A: {test: 1300 mm^2}}}
"""
INPUTS = {"size": "R-100x10", "rows": [{"P": "1 kN", "kind": {"f": "1 MPa"}}, {"P": "0.2 kN", "kind": {"f": "2 MPa"}}]}
ODD = [
    "",
    "0",
    "-1",
    "true",
    "rows",
    "rows.P",
    "twice.A",
    "twice",
    "size",
    "mm",
    "any",
    "x",
    "A",
    "1/0",
    "p",
    [],
    {},
    [[]],
]


def slots(data):
    """Every container with one of its keys."""
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from slots(data[key])


def written(folder, header, clauses):
    for name, data in (("pack.yaml", header), ("clauses.yaml", clauses)):
        (folder / name).write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), "utf-8")
    return folder


def sound():
    return [yaml.load(text, yaml.BaseLoader) for text in (HEADER, CLAUSES)]


def test_the_sound_pack(tmp_path):
    assert jobun.check("p/main", INPUTS, packs=written(tmp_path, *sound())).ratio == pytest.approx(2**-0.5)


@pytest.mark.parametrize("seed", range(int(os.environ.get("JOBUN_DAMAGES", 6))))
def test_damage(tmp_path, monkeypatch, seed):
    monkeypatch.setenv("JOBUN_CACHE", str(tmp_path / ".cache"))
    chance, original, refused = random.Random(seed), sound(), 0
    for _ in range(20):
        documents = copy.deepcopy(original)
        places = [slot for document in documents for slot in slots(document)]
        (holder, key), (other, other_key) = chance.sample(places, 2)
        action = chance.randrange(4)
        if action == 0:
            del holder[key]
        elif action == 1 and isinstance(holder, dict):
            holder[str(other_key)] = holder.pop(key)
        else:
            holder[key] = copy.deepcopy(chance.choice(ODD) if action == 2 else other[other_key])
        written(tmp_path, *documents)
        try:
            jobun.check("p/main", INPUTS, packs=tmp_path).save(tmp_path / "sheet.html")
        except jobun.JobunError:
            refused += 1
        with suppress(jobun.JobunError):
            site(Library([tmp_path]), ["p"])
    assert refused
