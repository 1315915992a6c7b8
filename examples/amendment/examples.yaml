# The steel pack's examples are run too. Expected values are by the arithmetic in each note.

- example: slender-member
  origin: derived
  note: gamma_s = 1 + 0.5 × (2.1 − 2) = 1.05, and 1.05 × 200 / 250 = 0.84.
  procedure: column
  inputs: {lambda_c: 2.1, P_cu: 250 kN, P_d: 200 kN}
  expect: {verdict: ok, values: {gamma_s: 1.05}, ratios: {"3.5": 0.84}}

- example: plates-of-100-mm
  origin: derived
  note: By Eq. 3.1.1 at its limit, 0.924 × 100,000 × 235 = 21,714 kN.
  procedure: column
  inputs: &thick {shape: I, fabrication: welded, t: 100 mm, lambda_c: 0.2, A_g: 100000 mm^2, Q_c: 1,
      F: 235 MPa, F_u: 235 MPa, P_d: 15000 kN}
  expect: {values: {group: 3, alpha_c: 0.432, lambda_c0: 0.2, P_cu: 21714 kN}}

- example: plates-over-100-mm
  origin: derived
  note: 0.85 × 100,000 × 235 = 19,975 kN.
  procedure: column
  inputs: {<<: *thick, t: 101 mm}
  expect: {values: {group: 3, alpha_c: 0.432, lambda_c0: 0.2, P_cu: 19975 kN}}

# These two replace the steel pack's of the same names, which give no slenderness.
- example: column-at-capacity
  origin: derived
  note: gamma_s = 1, and 1000 / 1000 = 1.
  procedure: column
  inputs: {lambda_c: 2, P_cu: 1000 kN, P_d: 1000 kN}
  expect: {verdict: ok, ratios: {"3.5": 1}}

- example: column-over-capacity
  origin: derived
  note: gamma_s = 1, and 1001 / 1000 = 1.001.
  procedure: column
  inputs: {lambda_c: 2, P_cu: 1000 kN, P_d: 1001 kN}
  expect: {verdict: ng}
