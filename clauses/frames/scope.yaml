# When a pass is in doubt. These clauses change no load factor and no failure: check-frame reads them only for a pass.

- id: studied
  title: {en: The initial sway and the form of Q_r are within the paper's range, ja: 初期部材回転角と Q_r の算定法が原論文の検討範囲内}
  source: {en: Sections 3(4) and 5(2), ja: 3.(4)、5.(2)}
  heading: scope
  supplement:
    en: Table 2 goes down to an initial sway of 1/300, for which H may stand in. The DIN form has a limit that the paper does not quote; Table 10 applies it at ΣP/P_er = 0.28 and not at 0.35.
    ja: Table 2 の初期部材回転角は 1/300 までである（不足分は H で代えてよい）。DIN の式の適用限界は原論文に示されていないが、Table 10 では ΣP/P_er = 0.28 で適用し、0.35 では範囲外としている。
  defines: studied
  expr: >-
    (psi_0 >= 1 / 300 or min(abs(storeys.H_sum) + storeys.P_sum * (psi_0 - 1 / 300)) >= 0)
    and (method == "modified" or theta_max <= 0.28)

- id: within-range
  title: {en: Recheck, ja: 再照査}
  source: &section-3-4 {en: Section 3(4), ja: 3.(4)}
  heading: recheck
  use: recheck
  tag: re
  with: {load_factor: 1, method: '"modified"', psi_0: "max(psi_0, 1 / 300)"}

- id: recheck
  title: {en: Greatest ratio under the given loads within the paper's range, ja: 原論文の検討範囲内で求めた作用荷重時の検定比}
  source: *section-3-4
  heading: scope
  supplement:
    en: Beyond the paper's range, a frame passes only if it also carries the given loads by Eq. 2 with an initial sway of 1/300 or more. With none, the slenderest portal of Table 2 would reach its squash load, against 0.674 of it by FEM.
    ja: 原論文の検討範囲外では、初期部材回転角を 1/300 以上とした式(2)でも作用荷重に耐える場合に限り合格とする。初期部材回転角を 0 とすると、Table 2 の最も細長いラーメンは F.E.M. の 0.674 P_y に対して P_y まで耐えることになる。
  defines: eta_0
  expr: max(recheck.eta_c, recheck.eta_b)

- id: drift-index
  title: {en: Load over the buckling load as the drift implies, ja: 層間変位から推定した鉛直荷重と弾性座屈荷重の比}
  source: &section-3-2 {en: Section 3(2), ja: 3.(2)}
  heading: scope
  supplement:
    en: Eq. 3 pools a storey's members and leaves out their axial strain, so it overrates tall, narrow or uneven frames. The drift angle under the vertical loads turned sideways (Horne's sway index) includes both.
    ja: 式(3)は層内の部材の剛性を合算し、軸ひずみを無視するため、塔状または不均一なラーメンの座屈荷重を過大に評価する。鉛直荷重を水平に作用させたときの層間変形角（Horne の方法）はこれらの影響を含む。
  defines: theta_d
  expr: max(storeys.Delta / storeys.h)

- id: column-excess
  title: {en: A column's compression beyond its share over its Euler load, ja: 分担分を超える柱の圧縮力と Euler 荷重の比}
  source: *section-3-2
  heading: ends
  supplement:
    en: P_er supposes that a storey's columns share its load and buckle together. Overturning or uneven loads put more on one column, which may then buckle alone.
    ja: P_er は層内の柱が荷重を分担して同時に座屈することを前提とする。転倒モーメントや荷重の偏りにより圧縮力が集中した柱は、単独で座屈しうる。
  for_each: storeys
  defines: theta_c
  expr: (max(columns.parts.sways.N / columns.I) - load_factor * P_sum / sum(columns.I)) * h**2 / (pi**2 * E)

- id: margin
  title: {en: Margin for what Eq. 2 and 3 leave out, ja: 式(2)、(3)が考慮しない影響に対する所要余裕}
  source: *section-3-2
  heading: scope
  supplement:
    en: Up to 0.05, the paper's own error on the unsafe side, no margin is asked. Beyond it, a frame passes only with a load factor of 1 + ω. The rule is empirical, from second-order elastic analyses.
    ja: 原論文の危険側の誤差と同じ 0.05 以下であれば余裕は求めない。これを超える場合は、限界荷重係数が 1 + ω 以上のときに限り合格とする。弾性二次解析との比較に基づく経験式である。
  defines: omega
  expr: max(0, theta_d - theta_max) / max(theta_max, 1 - theta_max) + max(storeys.theta_c) / 2
