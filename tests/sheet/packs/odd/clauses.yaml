- {id: "1", title: Strength, check: P * cos(theta) <= R}
- {id: "2", title: Slenderness, when: kind == "ribbed", check: L / d <= 200}
- {id: "3", title: Length, check: L + c < 12 * m}
- {id: "4", title: Factor, check: x <= 1}
- {id: "6", title: Bolt, for_each: bolts, check: V / (10 * kN) <= 1}
- {id: "5.1", title: Area, defines: A, expr: pi * d**2 / 4, note: 'See <a href="x">this</a> #x $y$'}
- id: "5.2"
  title: Reduction
  defines: k
  cases:
    - {when: x <= 0.2, expr: 1}
    - {when: 0.2 < x <= 1.5, expr: 1.2 - x / 2}
    - {when: otherwise, out_of_scope: The curve ends at 1.5.}
- id: "5.3"
  title: Resistance
  defines: R
  expr: a * k * A * f * (1 - f / (2500 * MPa))
  corrected: {printed: 250 MPa, reason: A zero is lost.}
- id: Table 1
  title: Factors
  table:
    keys: [kind, d]
    values: [a, c (mm)]
    rows:
      - [[plain, hollow], <= 40 mm, 0.9, 5]
      - [[plain, hollow], "> 40 mm", 0.85, 10]
      - {cells: [ribbed, any, 0.8, 15], supplement: By analogy.}
- {id: share, title: Share, defines: share, expr: P / R}
- {id: slender, title: Slender, defines: slender, expr: L / d > 100 or kind == "hollow"}
- {id: gap, title: Difference, defines: gap, expr: d * 0.1 + d * 0.2 - d * 0.3}
- {id: twice, title: Twice, defines: twice, expr: 2 * gap}
- id: series
  title: Series
  defines: series
  expr: >-
    sqrt((1 + x + x**2 / 2 + x**3 / 6 + x**4 / 24 + x**5 / 120 + x**6 / 720 + x**7 / 5040 + x**8 / 40320 + x**9 / 362880
    + a * x**10 + a * x**11 + a * x**12) / (max(k, a, x, k * a, k * x, a * x, k * a * x, k + a, k + x, a + x, k - a, k - x)
    + abs(floor(10 * a) - ceiling(10 * x) - cbrt(k) - log10(a + x + k) - (a - x - k - a * x - k * x - k * a)**2)))
