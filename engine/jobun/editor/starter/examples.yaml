# yaml-language-server: $schema=.schemas/clauses.schema.json
# Take expected values from the source, or from a calculation made apart from jobun.

- example: thick-bar
  origin: derived
  note: k = 1.1 - 21/200 = 0.995, and N_R = 0.995 × 100 × 21 × 200 = 417.9 kN.
  procedure: tie
  inputs: {b: 100 mm, t: 21 mm, grade: A, N_d: 450 kN}
  expect:
    verdict: ng
    values: {k: 0.995, N_R: 417.9 kN}
    ratios: {"1": 1.0768}

- example: fully-used
  origin: derived
  note: On both boundaries. N_R = 1 × 100 × 20 × 300 = 600 kN.
  procedure: tie
  inputs: {b: 100 mm, t: 20 mm, grade: B, N_d: 600 kN}
  expect: {verdict: ok, values: {N_R: 600 kN}}

- example: thickest-bar
  origin: derived
  note: k = 1.1 - 60/200 = 0.8, and N_R = 0.8 × 100 × 60 × 200 = 960 kN.
  procedure: tie
  inputs: {b: 100 mm, t: 60 mm, grade: A, N_d: 500 kN}
  expect: {verdict: ok, values: {N_R: 960 kN}}

- example: too-thick
  origin: derived
  procedure: tie
  inputs: {b: 100 mm, t: 61 mm, grade: A, N_d: 500 kN}
  expect: {verdict: out-of-scope, clause: "2"}
