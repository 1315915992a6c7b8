- id: uniform-buckling-moment
  number: §2.3.2
  title: {en: Elastic lateral buckling moment in uniform bending, ja: 等曲げの弾性横座屈モーメント}
  source: &source {en: "Example (3) 2), quoting 2.3.2", ja: 設計例 (3) 2)（2.3.2 強軸まわりに曲げを受けるH形鋼断面材）}
  heading: bending
  defines: M_e0
  expr: N_key * sqrt(h**2 / (4 * k_b**4) + G * J / N_key)   # the source writes P_Ey for N_key here

- id: moment-gradient
  number: §2.3.2
  title: {en: Moment gradient factor, ja: モーメント勾配による補正係数}
  source: *source
  heading: bending
  valid: &quoted-range
    that: kappa >= -0.5
    reason:
      en: The source quotes lateral buckling only for −0.5 ≤ M_2/M_1 ≤ 1 (positive in double curvature).
      ja: 原典が引用する横座屈の規定は −0.5 ≤ M_2/M_1 ≤ 1（複曲率で正）の場合に限られる。
  defines: C_b
  expr: min(1.75 + 1.05 * kappa + 0.3 * kappa**2, 2.3)

- id: buckling-moment
  number: §2.3.2
  title: {en: Elastic lateral buckling moment, ja: 弾性横座屈モーメント}
  source: *source
  heading: bending
  defines: M_e
  expr: C_b * M_e0

- id: lateral-slenderness
  number: §2.3.2
  title: {en: Lateral buckling slenderness, ja: 横座屈細長比}
  source: *source
  heading: bending
  defines: lambda_b
  expr: sqrt(M_y / M_e)

- id: limiting-slenderness
  number: §2.3.2
  title: {en: Limiting lateral buckling slenderness, ja: 降伏限界細長比}
  source: *source
  heading: bending
  when: stage != "ultimate"
  valid: *quoted-range
  defines: lambda_by
  expr: 0.7 + 0.17 * kappa - 0.07 * kappa**2
