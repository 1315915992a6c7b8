# Invented changes. Whatever is not named here stays as the steel pack has it.

# A new id adds a clause.
- id: "3.6"
  title: {en: Factor for slender members, ja: 細長い部材の割増係数}
  heading: checks
  supplement: &invented
    en: Invented as an example. It is not a real provision.
    ja: 説明のための架空の規定であり、実在しない。
  defines: gamma_s
  continuous: true
  cases:
    - {when: lambda_c <= 2, expr: 1}
    - {when: lambda_c > 2, expr: 1 + 0.5 * (lambda_c - 2)}

- id: "3.5"
  amend: replace
  title: {en: Member in compression, ja: 圧縮部材の照査}
  heading: checks
  supplement: *invented
  check: gamma_s * P_d / P_cu <= 1

# Rows are matched by their key cells. Here one row is split, and the thickest plates get a lower factor.
- id: Table 3.2
  amend: rows
  withdraw:
    - [I, welded, "> 40 mm"]
  add:
    - [I, welded, "> 40 mm and <= 100 mm", 3, 0.432, 0.2, 0.924]
    - {cells: [I, welded, "> 100 mm", 3, 0.432, 0.2, 0.85], supplement: *invented}
