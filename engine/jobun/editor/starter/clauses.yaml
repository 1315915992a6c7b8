# yaml-language-server: $schema=.schemas/clauses.schema.json

- id: "1"
  title: Tension check
  check: N_d <= N_R

- id: "2"
  title: Tensile resistance
  defines: N_R
  expr: k * b * t * f_y
  valid: {that: t <= 60 * mm, reason: The rule ends at a thickness of 60 mm.}

- id: "3"
  title: Thickness factor
  defines: k
  continuous: true            # lint proves that the cases meet
  cases:
    - {when: t <= 20 * mm, expr: 1}
    - {when: t > 20 * mm, expr: 1.1 - t / (200 * mm)}

- id: Table 1
  title: Yield strengths
  table:
    keys: [grade]
    values: [f_y (N/mm^2)]
    rows:
      - [A, 200]
      - [B, 300]
