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
