# The elastic sway buckling load of each storey: Eq. 3 to 8 and 12.

- id: "3"
  title: {en: Elastic buckling load of the storey, ja: 層の弾性座屈荷重}
  source: &section-3-2 {en: Section 3(2), ja: 3.(2)}
  heading: buckling
  for_each: storeys
  defines: P_er
  expr: pi**2 * E * sum(columns.I) / (beta * h)**2

- id: "5"
  title: {en: Buckling condition, ja: 座屈条件式}
  source: *section-3-2
  heading: buckling
  note:
    en: Eq. 5 is multiplied out, so that it has no pole, and is solved in place of reading Fig. 5.
    ja: 式(5)は極をもたないよう分母を払い、Fig. 5 のノモグラフによらず直接解く。
  for_each: storeys
  defines: beta
  cases:
    - when: base == "fixed" or index() > 1
      solve: (K * K_below * (pi / beta)**2 - 36) * sin(pi / beta) == 6 * (K + K_below) * (pi / beta) * cos(pi / beta)
      between: [1, 3 + 2 * sqrt(K + K_below)]
    - when: otherwise
      title: {en: "Pinned bases: the limit of Eq. 5 for an infinite K at the foot", ja: ピン柱脚（式(5)で下端の K を無限大とした極限）}
      solve: K * (pi / beta) * sin(pi / beta) == 6 * cos(pi / beta)
      between: [2, 3 + 2 * sqrt(K)]

- id: "6"
  title: {en: Stiffness of the columns, ja: 柱の総剛比}
  source: *section-3-2
  heading: buckling
  for_each: storeys
  defines: C_r
  expr: sum(columns.I) / h

- id: "7"
  title: {en: Stiffness of the beams, ja: はりの総剛比}
  source: *section-3-2
  heading: buckling
  note:
    en: The sum runs over the m spans. Its printed upper limit, m + 1, is the number of columns.
    ja: 総和は m 径間についてとる。原論文の上限 m + 1 は柱の本数である。
  for_each: storeys
  defines: B_r
  expr: 2 * sum(beams.I / beams.L)

- id: "8"
  title: {en: Stiffness of the columns over that of the beams, ja: はりと柱の相対曲げ剛比}
  source: *section-3-2
  heading: buckling
  for_each: storeys
  defines: K
  expr: (C_r + next(C_r, 0)) / B_r

- id: 8-below
  number: "8"
  title: {en: Stiffness ratio at the foot of the storey (0 at fixed bases), ja: 層下端の相対曲げ剛比（固定柱脚では 0）}
  source: *section-3-2
  heading: buckling
  for_each: storeys
  defines: K_below
  expr: previous(K, 0)

- id: "12"
  title: {en: Column slenderness parameter, ja: 柱の細長比パラメーター}
  source: {en: Section 3(4), ja: 3.(4)}
  heading: buckling
  corrected:
    printed: λ_y = √(P_er / P_y)
    reason:
      en: The fraction is printed upside down, as the values in Table 1 show.
      ja: 分子と分母が逆である。Table 1 の値とも整合する。
  note:
    en: P_y is summed over the storey's columns, each at its weakest part. The critical load does not depend on this value.
    ja: P_y は各柱の最小断面の値を層内で合計する。この値は限界荷重の算定には用いない。
  for_each: storeys
  defines: lambda_y
  expr: sqrt(sum(columns.P_y) / P_er)

- id: column-squash
  title: {en: Squash load of the column's weakest part, ja: 柱の最小断面の降伏荷重}
  source: {en: Section 4(1), ja: 4.(1)}
  heading: members
  for_each: storeys.columns
  defines: P_y
  expr: min(sections.P_y[parts.section])
