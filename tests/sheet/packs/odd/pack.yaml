format: 1
id: odd
edition: "1"
title: Made-up clauses that are awkward to print
source: None. These are not design rules.

symbols:
  P: {unit: kip, title: Load, at_least: 0}
  L: {unit: ft, title: Length, above: 0}
  d: {unit: in, title: Diameter, above: 0}
  f: {unit: ksi, title: Strength, default: 36 ksi}
  theta: {unit: deg, title: Slope, default: 30 deg}
  x: {title: 'Factor <script>alert(1)</script> #panic("x") $a$ | *b*', default: 0.1, tex: '<i>"$x$#'}
  kind: {title: Kind, choices: {plain: 'Plain <b> "$1 | #x', ribbed: Ribbed, hollow: Hollow}, default: plain}
  A: {unit: in^2, display: cm^2, digits: 6, title: Area}
  R: {unit: N, display: tf, digits: 3, title: Resistance}
  a: {title: First factor}
  c: {unit: mm, title: Allowance}
  k: {title: Reduction}
  share: {display: "%", title: Share}
  slender: {type: boolean, title: Slender}
  gap: {unit: mm, title: Difference of equal lengths}
  twice: {unit: mm, title: Twice the difference}
  series: {title: "A very long formula, under a title that is also far too long to stand on one line of a sheet"}
  bolts: {title: Bolts, items: {V: {unit: N, title: Shear}}}

procedures:
  bar:
    title: Bar
    clauses: ["1", "2", "3", series, twice, share, slender]
    inputs: [P, L, d]
  ratio:
    title: Ratio
    clauses: ["4", "5.2"]
  bolts:
    title: Bolts
    clauses: ["6"]
