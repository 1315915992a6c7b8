# The equivalent horizontal loads, the first-order analysis, and the load at which the first member end fails.

- id: storey-weight
  title: {en: Vertical load at and above the storey, ja: 層より上の鉛直荷重の総和}
  source: &section-3-1 {en: Section 3(1), ja: 3.(1)}
  heading: loads
  for_each: storeys
  valid:
    that: min(columns.P) >= 0
    reason:
      en: The method is for vertical loads that act downwards.
      ja: 本法は下向きの鉛直荷重を対象とする。
  defines: P_sum
  expr: sum(columns.P) + next(P_sum, 0)

- id: storey-shear
  title: {en: Horizontal load at and above the storey, ja: 層より上の水平荷重の総和}
  source: *section-3-1
  heading: loads
  for_each: storeys
  defines: H_sum
  expr: H + next(H_sum, 0)

- id: sway
  title: {en: Direction of the initial sway, ja: 初期部材回転角の向き}
  source: *section-3-1
  heading: loads
  note:
    en: The initial sway goes with the storey shears. If there are none, or they oppose each other, the worse direction counts.
    ja: 初期部材回転角は層せん断力と同じ向きにとる。層せん断力がない場合や層によって向きが異なる場合は、不利な向きをとる。
  when: not given(sway)
  defines: sway
  cases:
    - {when: min(storeys.H_sum) >= 0 and max(storeys.H_sum) > 0, expr: '"right"'}
    - {when: min(storeys.H_sum) < 0 and max(storeys.H_sum) <= 0, expr: '"left"'}
    - {when: otherwise, expr: '"both"'}

- id: sway-with-shear
  title:
    en: The initial sway may go one way only if the storey shears do. Leave sway out, or give both
    ja: 初期部材回転角を一方向に限れるのは、層せん断力がその向きの場合のみである。sway を省略するか both とすること
  when: given(sway)
  require: >-
    sway == "both" or (sway == "right" and min(storeys.H_sum) >= 0 and max(storeys.H_sum) > 0)
    or (sway == "left" and max(storeys.H_sum) <= 0 and min(storeys.H_sum) < 0)

- id: sway-count
  title: &count {en: Number of directions of sway, ja: 検討する向きの数}
  source: *section-3-1
  heading: members
  defines: n_s
  cases:
    - {when: sway == "both", expr: 2}
    - {when: sway != "both", expr: 1}

- {id: storey-sways, title: *count, source: *section-3-1, heading: members, for_each: storeys, defines: sways, expr: n_s}
- {id: column-sways, title: *count, source: *section-3-1, heading: members, for_each: storeys.columns.parts, defines: sways, expr: n_s}
- {id: beam-sways, title: *count, source: *section-3-1, heading: members, for_each: storeys.beams.parts, defines: sways, expr: n_s}

- id: sway-sign
  title: {en: Direction (+1 to the right), ja: 向き（右向きを +1）}
  source: *section-3-1
  heading: members
  for_each: storeys.sways
  defines: s
  cases:
    - {when: sway != "left" and index() == 1, expr: 1}
    - {when: otherwise, expr: -1}

# A case may give any computed value, but none that leaves a direction of sway or a member end unchecked.

- id: sway-count-computed
  title: {en: The number of directions follows from the loads. Leave n_s out, ja: 検討する向きの数は荷重から定まる。n_s は省略すること}
  require: not given(n_s)

- id: storey-sways-computed
  title: {en: A storey's directions of sway follow from the loads. Leave sways out, ja: 各層で検討する向きは荷重から定まる。sways は省略すること}
  for_each: storeys
  require: not given(sways)

- &part-sways
  id: column-part-sways
  title:
    en: A part's sways must list every direction of sway. Leave them out, and they are computed
    ja: 区間の sways には検討するすべての向きを並べること。省略すれば自動的に求める
  for_each: storeys.columns.parts
  require: not given(sways) or count(sways) == n_s

- {<<: *part-sways, id: beam-part-sways, for_each: storeys.beams.parts}

- &part-ends
  id: column-part-ends
  title: {en: A part has two ends. List both or leave ends out, ja: 区間の端部は2つである。ends には両端を並べるか、省略すること}
  for_each: storeys.columns.parts.sways
  require: count(ends) == 2

- {<<: *part-ends, id: beam-part-ends, for_each: storeys.beams.parts.sways}

- id: load-over-buckling
  number: "2"
  title: {en: Storey load over the buckling load, ja: 鉛直荷重と弾性座屈荷重の比}
  source: *section-3-1
  heading: equivalent
  for_each: storeys
  valid:
    that: load_factor * P_sum < P_er
    reason:
      en: The storey reaches its elastic buckling load.
      ja: 層の鉛直荷重が弾性座屈荷重に達する。
  defines: theta
  expr: load_factor * P_sum / P_er

- id: "2"
  title: {en: Equivalent horizontal load, ja: 換算水平荷重}
  source: *section-3-1
  heading: equivalent
  note: &shear
    en: Q_r is read as the storey shear, so the loads are summed over all that lies above. This gives Table 6; read as a floor load, it does not.
    ja: Q_r は層せん断力と解し、荷重はその層より上の総和をとる。この解釈で Table 6 を再現でき、各層の節点荷重と解すると再現できない。
  for_each: storeys.sways
  when: method == "modified"
  defines: Q
  expr: load_factor * (H_sum + P_sum * s * psi_0) / (1 - theta)

- id: "16"
  title: {en: Equivalent horizontal load of DIN 18800, ja: DIN 18800 の換算水平荷重}
  source: {en: Section 5(2), ja: 5.(2)}
  heading: equivalent
  note: *shear
  for_each: storeys.sways
  when: method == "din-18800"
  defines: Q
  expr: load_factor * (H_sum / (1 - theta) + P_sum * s * psi_0)

- id: analysis
  title: {en: First-order elastic analysis, ja: 弾性一次解析}
  source: &section-3-3 {en: Section 3(3), ja: 3.(3)}
  heading: ends
  note:
    en: Each floor takes its storey's Q_r less that of the storey above, shared equally by its joints. Members deform in bending and axially.
    ja: 各層の上端には、その層と直上層の Q_r の差を各節点に等分して作用させる。曲げ変形と軸方向変形を考慮する。
  analysis: storey-frame
  with:
    E: E
    fixed: base == "fixed"
    heights: storeys.h
    spans: spans.L
    column_lengths: storeys.columns.parts.l
    column_areas: sections.A[storeys.columns.parts.section]
    column_inertias: sections.I[storeys.columns.parts.section]
    beam_lengths: storeys.beams.parts.l
    beam_areas: sections.A[storeys.beams.parts.section]
    beam_inertias: sections.I[storeys.beams.parts.section]
    vertical: load_factor * storeys.columns.P
    shears: storeys.sways.Q
    probe_shears: load_factor * storeys.P_sum
  gives:
    storeys.columns.parts.sways.N: column_axial
    storeys.columns.parts.sways.ends.M: column_moment
    storeys.beams.parts.sways.N: beam_axial
    storeys.beams.parts.sways.ends.M: beam_moment
    storeys.Delta: probe_drift

- &end
  id: column-end
  number: "9"
  title: {en: Forces at a column end over its strength, ja: 柱端の断面力と終局強度の比}
  source: *section-3-3
  heading: ends
  note:
    en: The three terms are Eq. 9a, 9b and 9c. The greatest is the forces over the strength at the same M/N, and is 1 on the curve.
    ja: 3つの項は式(9a)、(9b)、(9c)に対応する。その最大値は M/N を一定としたときの断面力と終局強度の比であり、相関曲線上で 1 となる。
  for_each: storeys.columns.parts.sways.ends
  defines: ratio
  cases:
    - when: N >= 0
      expr: &ratio >-
        max((abs(M) + sections.e_a[section] * abs(N)) / sections.M_a[section],
            (abs(M) + sections.e_b[section] * abs(N)) / sections.M_b[section],
            (abs(M) + sections.e_c[section] * abs(N)) / sections.M_c[section])
    - when: N < 0
      expr: *ratio
      supplement:
        en: The paper treats compression only. Tension takes the same curve, which is on the safe side because it relieves local buckling.
        ja: 原論文は圧縮のみを扱う。引張にも同じ相関曲線を用いる。引張は局部座屈を緩和するので安全側である。

- <<: *end
  id: beam-end
  title: {en: Forces at a beam end over its strength, ja: はり端の断面力と終局強度の比}
  for_each: storeys.beams.parts.sways.ends

- id: worst-column-end
  title: {en: Greatest ratio at a column end, ja: 柱端の比の最大値}
  source: *section-3-3
  heading: ends
  defines: eta_c
  expr: max(storeys.columns.parts.sways.ends.ratio)

- id: worst-beam-end
  title: {en: Greatest ratio at a beam end, ja: はり端の比の最大値}
  source: *section-3-3
  heading: ends
  defines: eta_b
  expr: max(storeys.beams.parts.sways.ends.ratio)

- id: worst-storey
  title: {en: Greatest storey load over its buckling load, ja: 鉛直荷重と弾性座屈荷重の比の最大値}
  source: *section-3-1
  heading: equivalent
  defines: theta_max
  expr: max(storeys.theta)

- id: search-bound
  title: {en: Lower bound on the ratio, ja: 検定比の下界}
  source: *section-3-3
  heading: members
  note:
    en: A storey fails before it buckles, before its columns squash and before they all hinge at both ends. This only brackets the search.
    ja: 層は、弾性座屈、全柱の圧壊、全柱両端の塑性ヒンジ化のいずれよりも先に限界状態に達する。この値は探索範囲を定めるためだけに用いる。
  for_each: storeys
  defines: u
  expr: max(1.0001 * P_sum / P_er, P_sum / sum(columns.P_y), abs(H_sum) * h / (2 * count(columns) * max(sections.M_p)))

- id: critical-load
  title: {en: Load factor at which the first member end reaches Eq. 9, ja: 最初の部材端が式(9)に達する荷重係数}
  source: *section-3-3
  heading: critical
  note:
    en: If no end fails first, the limit is a storey's elastic buckling, taken at 0.9999 P_er. Both sides are multiplied by 1 − θ, which cancels the pole of the amplification factor and leaves the root where it is.
    ja: 部材端より先に層が弾性座屈する場合は、0.9999 P_er を限界とする。増幅係数の極を除くため両辺に 1 − θ を乗じているが、解は変わらない。
  valid:
    that: max(storeys.u) > 0
    reason:
      en: The frame carries no load, so it has no critical load factor.
      ja: 荷重が作用していないため、限界荷重係数は定まらない。
  defines: load_factor
  solve: max(eta_c, eta_b, 1.0001 * theta_max) * (1 - theta_max) == 1 - theta_max
  between: [0, 1 / max(storeys.u)]

- id: governing-end
  title: {en: Member end that reaches its strength first, ja: 最初に終局状態に達する部材端}
  source: *section-3-3
  heading: critical
  defines: governing_end
  cases:
    - {when: eta_c >= eta_b and eta_c >= theta_max, expr: which_max(storeys.columns.parts.sways.ends.ratio)}
    - {when: eta_b > eta_c and eta_b >= theta_max, expr: which_max(storeys.beams.parts.sways.ends.ratio)}
    - when: otherwise
      title: {en: Storey that buckles before any member end fails, ja: 部材端より先に弾性座屈する層}
      expr: which_max(storeys.theta)

- id: check-frame
  title: {en: Loads over the critical load, ja: 限界荷重に対する照査}
  source: *section-3-3
  heading: critical
  valid:
    - that: max(eta_c, eta_b) <= 1.000001
      reason:
        en: A member end is beyond Eq. 9 at the given load_factor. Leave load_factor out, and it is searched for.
        ja: 与えた load_factor では部材端が式(9)を超える。load_factor を省略すれば探索により求める。
    - that: load_factor < 1 or studied or eta_0 <= 1
      reason:
        en: The frame passes only by an initial sway under 1/300, or by the DIN form beyond its range. Check it by the modified method with psi_0 = 1/150.
        ja: 1/300 未満の初期部材回転角、または適用範囲外の DIN の式によらなければ照査を満たさない。psi_0 = 1/150 とした修正 P-δ 法で照査すること。
    - that: load_factor < 1 or omega <= 0.05 or load_factor >= 1 + omega
      reason:
        en: The frame sways more than Eq. 3 implies, or one column nears its own buckling load, and this may use up the margin. Use a second-order analysis.
        ja: 式(3)の想定より水平変位が大きいか、特定の柱が単独の座屈荷重に近いため、余裕が失われるおそれがある。二次解析によること。
  check: 1 / load_factor <= 1
