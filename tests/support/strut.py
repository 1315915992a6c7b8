"""A small made-up pack with one of each construct, declared in mixed units, and the same sums done without jobun."""

import math

HEADER = """\
format: 1
id: strut
edition: "1"
title: A made-up strut
symbols:
  A: {unit: cm^2, title: Area, above: 0}
  I_x: {unit: cm^4, title: Strong second moment, above: 0}
  I_y: {unit: cm^4, title: Weak second moment, above: 0}
  L: {unit: m, title: Length, above: 0}
  t: {unit: mm, title: Thickness, above: 0}
  f_y: {unit: N/mm^2, title: Yield strength, above: 0}
  E: {unit: N/mm^2, title: Modulus, default: 210 GPa}
  lean: {unit: deg, title: Lean, default: 0 deg}
  curve: {title: Curve, choices: [a, b]}
  tied: {title: Tied, type: boolean, default: false}
  floors: {title: Floors, items: {P: {unit: kN, title: Floor load}}}
  N: {unit: kN, title: Load}
  N_cr: {unit: kN, title: Critical load}
  lam: {title: Slenderness}
  alpha: {title: Imperfection}
  Phi: {title: Auxiliary value}
  chi: {title: Reduction}
  boost: {title: Capped gain}
  N_b: {unit: kN, title: Resistance}
  w: {title: Sway}
  gap: {title: Sway imbalance}
  r_x: {unit: mm, title: Strong radius}
procedures:
  column: {title: Strut, clauses: ["7", "8", "9"]}
"""
CLAUSES = """\
- {id: "1", title: Load, defines: N, expr: sum(floors.P) / cos(lean)}
- {id: "2", title: Critical load, defines: N_cr, expr: "pi**2 * E * min(I_x, I_y) / L**2"}
- {id: "3", title: Slenderness, defines: lam, expr: sqrt(A * f_y / N_cr)}
- id: Table 1
  title: Imperfections
  table:
    keys: [curve, t]
    values: [alpha]
    rows:
      - [a, any, 0.21]
      - [b, <= 40 mm, 0.34]
      - [b, "> 40 mm", 0.49]
- {id: "4", title: Auxiliary value, defines: Phi, expr: 0.5 * (1 + alpha * (lam - 0.2) + lam**2)}
- id: "5"
  title: Reduction
  defines: chi
  cases:
    - {when: lam <= 0.2, expr: 1}
    - {when: 0.2 < lam <= 2, expr: 1 / (Phi + sqrt(Phi**2 - lam**2))}
    - {when: lam > 2, expr: 0.8 / lam**2}
- {id: boost, title: Capped gain, defines: boost, expr: "min(1 + lam / 4, 1.1)"}
- {id: "6", title: Resistance, defines: N_b, expr: boost * chi * A * f_y, valid: f_y <= 460 * MPa}
- {id: gap, title: Sway imbalance, defines: gap, expr: w + w**3 - N / N_cr}
- {id: sway, title: Sway, defines: w, solve: gap == 0, between: [0, 10]}
- {id: radius, title: Strong radius, defines: r_x, expr: sqrt(I_x / A)}
- {id: "7", number: "7.1", title: Buckling, check: N <= N_b}
- {id: "8", title: Sway, check: w / 0.9 <= 1}
- {id: "9", title: Tie, when: tied, check: L / r_x <= 30}
"""
CASE = """\
procedure: strut/column
inputs:
  A: 10600 mm^2
  I_x: 13000 cm^4
  I_y: 4500 cm^4
  L: 4200 mm
  t: 39 mm
  f_y: 355 MPa
  lean: 3 deg
  curve: b
  floors: [1200 kN, 0.8 MN]
"""


def write_pack(folder, *changes):
    """`changes` are pairs of old and new text."""
    folder.mkdir(exist_ok=True)
    for name, text in (("pack.yaml", HEADER), ("clauses.yaml", CLAUSES)):
        for old, new in changes:
            text = text.replace(old, new)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def worked(write=lambda name, value: value, *, L=4200.0, I=4500e4, A=10600.0, f_y=355.0, alpha=0.34, P=2000e3):
    """Each figure in N and mm. `write` gives what is carried on in place of it."""
    figures = {}

    def put(name, value):
        figures[name] = write(name, value)
        return figures[name]

    N = put("N", P / math.cos(math.radians(3)))
    N_cr = put("N_cr", math.pi**2 * 210e3 * I / L**2)
    lam = put("lam", math.sqrt(A * f_y / N_cr))
    Phi = put("Phi", 0.5 * (1 + alpha * (lam - 0.2) + lam**2))
    chi = put("chi", 1 if lam <= 0.2 else 0.8 / lam**2 if lam > 2 else 1 / (Phi + math.sqrt(Phi**2 - lam**2)))
    N_b = put("N_b", put("boost", min(1 + lam / 4, 1.1)) * chi * A * f_y)
    put("7", N / N_b)
    root = math.sqrt((N / N_cr / 2) ** 2 + 1 / 27)  # Cardano
    put("8", put("w", math.cbrt(N / N_cr / 2 + root) + math.cbrt(N / N_cr / 2 - root)) / 0.9)
    return figures
