"""Small packs for the tests of lint, test and diff."""

import json
from pathlib import Path

HEADER = """\
format: 1
id: col
symbols:
  A: {unit: mm^2, above: 0}
  I: {unit: mm^4, above: 0}
  L: {unit: mm, above: 0}
  t: {unit: mm, above: 0}
  f_y: {unit: N/mm^2, above: 0}
  E: {unit: N/mm^2, default: 210000 N/mm^2}
  N_d: {unit: N, at_least: 0}
  curve: {choices: [a, b, c]}
  alpha: {}
  N_cr: {unit: N}
  s: {}
  Phi: {}
  chi: {}
  N_R: {unit: N}
procedures:
  column: {clauses: [check]}
"""
CLAUSES = """\
- {id: check, title: Buckling, check: N_d / N_R <= 1}
- {id: strength, defines: N_R, expr: chi * A * f_y, valid: f_y <= 460 * MPa}
- id: curve
  defines: chi
  continuous: true
  cases:
    - {when: s <= 0.2, expr: 1}
    - {when: s > 0.2, expr: 1 / (Phi + sqrt(Phi**2 - s**2))}
- {id: Phi, defines: Phi, expr: 0.5 * (1 + alpha * (s - 0.2) + s**2)}
- {id: slenderness, defines: s, expr: sqrt(A * f_y / N_cr)}
- {id: Euler, defines: N_cr, expr: pi**2 * E * I / L**2}
- id: factors
  table:
    keys: [curve, t]
    values: [alpha]
    rows:
      - [a, any, 0.21]
      - [b, <= 40 mm, 0.34]
      - [b, "> 40 mm", 0.49]
      - [c, any, 0.49]
"""
INPUTS = "{A: 106 cm^2, I: 4500 cm^4, L: 4.2 m, f_y: 355 MPa, curve: c, N_d: 2000 kN}"


def write_pack(folder, header, clauses, **files):
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in {"pack": header, "clauses": clauses, **files}.items():
        (folder / f"{name}.yaml").write_text(text, "utf-8")
    return folder


def column(folder, *edits, add="", **files):
    """A column rule, with each (old, new) made in whichever file holds the old text."""
    texts = [HEADER, CLAUSES + add]
    for old, new in edits:
        (at,) = (at for at, text in enumerate(texts) if old in text)
        texts[at] = texts[at].replace(old, new, 1)
    return write_pack(folder, *texts, **files)


def cases(folder, symbols, conditions, extra="", add="", formulas=None):
    """A pack whose one result, y, has a case for each condition."""
    header = f"format: 1\nid: p\nsymbols: {{y: {{}}, {symbols}}}\nprocedures: {{p: {{clauses: [y]}}}}\n"
    lines = [
        f"    - {{when: {json.dumps(when)}, expr: {json.dumps(formulas[at] if formulas else str(at))}}}\n"
        for at, when in enumerate(conditions)
    ]
    return write_pack(folder, header, f"- id: y\n  defines: y\n  cases:\n{''.join(lines)}  {extra}\n{add}")
