# One plate of width b and thickness t_p. Columns and beams use these clauses for each of their plates.

- id: 4.6-k
  number: "4.6"
  title: {en: Buckling coefficient, ja: 構成板の座屈係数}
  source: {en: Section 4.1, ja: 4.1節}
  heading: class
  table:
    keys: [edge]
    values: [k]
    rows:
      - [supported, 4.0]
      - [outstand, 0.43]
      - [web, 23.9]

- id: "4.6"
  title: {en: Width-thickness parameter, ja: 幅厚比パラメータ}
  source: {en: Section 4.1, ja: 4.1節}
  heading: class
  defines: R
  expr: 1 / pi * sqrt(12 * (1 - nu**2) / k) * sqrt(F / E) * (b / t_p)

- id: Table 4.2
  number: {en: Table 4.2, ja: 表4.2}
  title: {en: Limiting width-thickness parameters, ja: 鋼はりの構成板の限界幅厚比}
  source: {en: Section 4.1, ja: 4.1節}
  heading: class
  table:
    keys: [edge]
    values: [R_p, R_0]
    rows:
      - [supported, 0.50, 0.63]
      - [outstand, 0.50, 0.61]
      - [web, 0.55, 0.88]

- id: "4.7"
  title: {en: Effective width, ja: 有効幅}
  source: {en: Section 4.1, ja: 4.1節}
  heading: effective
  defines: rho
  cases:
    - {when: edge == "supported", number: 4.7.1, expr: "min((0.7 / R)**0.80, 1)"}
    - {when: edge == "outstand", number: 4.7.2, expr: "min((0.7 / R)**0.64, 1)"}
    - {when: edge == "web", number: 4.7.3, expr: "min((1.0 / R)**0.80, 1)"}
