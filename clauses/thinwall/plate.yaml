# Steps 1 to 6 of section 5.2 for one plate. Every procedure takes its plates from here with `use`.
# At psi_b = psi_c = 1 these are also Eq. 2.1, 2.8, 2.10 to 2.12 and 4.1 to 4.3.

- id: edge-stress-1
  title: {en: Stress at the upper edge, ja: 上側の側辺の応力度}
  source: &step-1 {en: "§5.2, step 1", ja: §5.2 手順1}
  heading: buckling
  defines: f_1
  expr: ((1 + psi) / 2 + (1 - psi) * y_1 / h) * F

- id: edge-stress-2
  title: {en: Stress at the lower edge, ja: 下側の側辺の応力度}
  source: *step-1
  heading: buckling
  defines: f_2
  expr: ((1 + psi) / 2 + (1 - psi) * y_2 / h) * F

- id: 3.20.b
  title: {en: Stress ratio, ja: 応力比}
  source: *step-1
  heading: buckling
  defines: psi_b
  expr: f_2 / f_1
  note:
    en: f1 is the larger compression, as step 1 says. The captions under Eq. 3.12 have f1 and f2 the other way round.
    ja: 手順1のとおり f1 を圧縮の大きい側とする。式(3.12)の記号説明は f1 と f2 が逆になっている。

- id: 5.2-b
  number: "5.2"
  title: {en: Width factor, ja: 板幅の換算係数}
  source: &step-2 {en: "§5.2, step 2", ja: §5.2 手順2}
  heading: buckling
  defines: alpha_b
  cases:
    - {when: psi_b == 1, number: 5.2.a, expr: 1}
    - {when: psi_b < 1, number: 5.2.b, expr: 0.7 + 0.3 * psi_b}

- id: 5.2-c
  number: "5.2"
  title: {en: Neighbour's width factor, ja: 隣接板の換算係数}
  source: *step-2
  heading: buckling
  defines: alpha_c
  cases:
    - {when: psi_b == 1, number: 5.2.a, expr: 0.7 + 0.3 * psi_c}
    - {when: psi_b < 1, number: 5.2.b, expr: 1}

- id: "5.1"
  title: {en: Restraint from the neighbouring plates, ja: 隣接する板要素からの拘束}
  source: *step-2
  heading: buckling
  when: restraint
  defines: gamma
  continuous: true
  cases:
    - {when: l_c / l_b <= 0.1 * alpha_b / alpha_c, number: 5.1.a, expr: 4.6 * alpha_c * l_c / (alpha_b * l_b)}
    - when: 0.1 * alpha_b / alpha_c < l_c / l_b <= alpha_b / alpha_c
      number: 5.1.b
      expr: 0.4 + 0.6 * alpha_c * l_c / (alpha_b * l_b)
    - {when: alpha_b / alpha_c < l_c / l_b, number: 5.1.c, expr: 1}

- id: no-restraint
  title: {en: "Conventional method: every plate is simply supported", ja: 従来法（すべての板要素を単純支持とみなす）}
  source: §5.4.2
  heading: buckling
  when: not restraint
  defines: gamma
  expr: 1

- id: 5.4.a
  title: {en: Buckling coefficient of a simply supported plate, ja: 単純支持板の座屈係数}
  source: &step-3 {en: "§5.2, step 3", ja: §5.2 手順3}
  heading: buckling
  defines: k_p
  expr: 4 + 2 * ((1 - psi_b)**3 + (1 - psi_b))

- id: 5.4.b
  title: {en: Buckling coefficient of a fixed plate, ja: 固定支持板の座屈係数}
  source: *step-3
  heading: buckling
  defines: k_r
  expr: 6.98 + 3.26 * ((1 - psi_b)**3 + (1 - psi_b))

- id: "5.3"
  title: {en: Buckling coefficient, ja: 座屈係数}
  source: *step-3
  heading: buckling
  defines: k
  expr: gamma * k_p + (1 - gamma) * k_r

- id: "5.5"
  title: {en: Elastic local buckling stress, ja: 弾性局部座屈耐力}
  source: *step-3
  heading: buckling
  defines: sigma_p
  expr: k * E * pi**2 / (12 * (1 - nu**2)) * (t / l_b)**2

# The thesis has two equations numbered 5.6: this one and the effective width.
- id: 5.6-slenderness
  number: "5.6"
  title: {en: Plate slenderness, ja: 一般化幅厚比}
  source: {en: "§5.2, step 4", ja: §5.2 手順4}
  heading: widths
  defines: lambda
  expr: sqrt(F / sigma_p)

- id: "5.7"
  title: {en: Reduction factor, ja: 低減係数}
  source: {en: "§5.2, step 5. At ψ = 1 it is Eq. 2.11 and 4.21", ja: §5.2 手順5（ψ = 1 のとき式(2.11)、(4.21)に一致）}
  heading: widths
  defines: rho
  continuous: true
  cases:
    - when: lambda > 0.5 + sqrt(0.085 - 0.055 * psi_b)
      number: 5.7.a
      expr: (1 - 0.055 * (3 + psi_b) / lambda) / lambda
    - {when: lambda <= 0.5 + sqrt(0.085 - 0.055 * psi_b), number: 5.7.b, expr: 1}

- id: "2.13"
  title: {en: Strength of a plate in uniform compression, ja: 一様圧縮を受ける板要素の耐力}
  source: §2.3.3
  heading: widths
  defines: P_PL
  expr: rho * l_b * t * F

- id: compressed-width
  number: &table {en: Table 5.1, ja: 表5.1}
  title: {en: Compressed width, ja: 圧縮域の幅}
  source: &step-6 {en: "§5.2, step 6", ja: §5.2 手順6}
  heading: widths
  defines: b_c
  continuous: true
  cases:
    - {when: psi_b < 0, expr: l_b / (1 - psi_b)}
    - {when: psi_b >= 0, expr: l_b}

- id: 5.6-width
  number: "5.6"
  title: {en: Effective width, ja: 有効幅}
  source: {en: "§5.2, step 5", ja: §5.2 手順5}
  heading: widths
  defines: b_e
  cases:
    - when: psi_b < 0
      expr: rho * b_c
      corrected:
        printed: {en: "be = ρ·b, but not more than bc", ja: be = ρ·b（ただし bc 以下）}
        reason:
          en: >-
            Eurocode 3, from which the thesis takes the formula, reduces the compressed width. That gives the thesis's
            own optima in 5.4.4, 1.39 and 1.46. The printed form gives about 1.7 for both, which is unsafe.
          ja: >-
            出典である Eurocode 3 は圧縮域の幅を低減する。この形で5.4.4節の最大値1.39および1.46が再現される。印刷どおりではいずれも約1.7となり、危険側である。
    - {when: psi_b >= 0, expr: rho * l_b}

- id: Table 5.1-b1
  number: *table
  title: {en: Upper part of the effective width, ja: 有効幅の上側部分}
  source: *step-6
  heading: widths
  defines: b_1
  continuous: true
  cases:
    - {when: psi_b < 0, expr: 0.4 * b_e}
    - {when: psi_b >= 0, expr: 2 / (5 - psi_b) * b_e}

- id: Table 5.1-b2
  number: *table
  title: {en: Lower part of the effective width, ja: 有効幅の下側部分}
  source: *step-6
  heading: widths
  defines: b_2
  cases:
    - {when: psi_b < 0, expr: 0.6 * b_e}
    - {when: psi_b >= 0, expr: b_e - b_1}

- id: lost-width
  title: {en: Ineffective width, ja: 無効部分の幅}
  source: *step-6
  heading: widths
  defines: b_0
  expr: b_c - b_e

- id: lost-height
  title: {en: Position of the ineffective width, ja: 無効部分の位置}
  source: *step-6
  heading: widths
  defines: y_0
  expr: y_1 - (y_1 - y_2) * (b_1 + b_c - b_2) / (2 * l_b)

- id: lost-stress
  title: {en: Stress that the ineffective width does not carry, ja: 無効部分が負担しない応力度}
  source: *step-6
  heading: widths
  defines: f_0
  expr: ((1 + psi) / 2 + (1 - psi) * y_0 / h) * F

- id: 5.8.a
  title: {en: "Axial force in the plate, t∫σ dy", ja: 板要素の負担軸力 t∫σ dy}
  source: *step-6
  heading: widths
  defines: N_PL
  cases:
    - {when: rho == 1, title: &whole {en: The whole plate, ja: 全幅有効}, expr: t * l_b * (f_1 + f_2) / 2}
    - when: rho < 1
      title: &reduced {en: The whole plate less its ineffective width, ja: 全幅から無効部分を除く}
      expr: t * (l_b * (f_1 + f_2) / 2 - b_0 * f_0)

- id: 5.8.b
  title: {en: "Moment of the plate, t∫yσ dy", ja: 板要素の負担モーメント t∫yσ dy}
  source: *step-6
  heading: widths
  defines: M_PL
  cases:
    - {when: rho == 1, title: *whole, expr: t * l_b * ((f_1 + f_2) * (y_1 + y_2) / 4 + (f_1 - f_2) * (y_1 - y_2) / 12)}
    - when: rho < 1
      title: *reduced
      expr: t * (l_b * (f_1 + f_2) * (y_1 + y_2) / 4 - b_0 * f_0 * y_0 + (f_1 - f_2) * (y_1 - y_2) * (l_b**3 - b_0**3) / (12 * l_b**2))

# The bends, which are fully effective under the same line of stress.

- id: bend-strength
  number: "2.15"
  title: {en: Strength of one bend, ja: 曲げR部（1か所）の耐力}
  source: §2.4
  heading: strength
  defines: P_R
  expr: pi / 2 * R * t * F
  corrected:
    printed: Rπt/2
    reason:
      en: The printed value is the bend's area. Times the strength, it gives Table 2.4.
      ja: 印刷された値はR部の断面積である。降伏強度を乗じると表2.4が再現される。

- id: bend-force
  number: 5.8.a
  title: {en: Axial force in the bends, ja: R部の負担軸力}
  source: *step-6
  heading: strength
  defines: N_R
  expr: (1 + psi) / 2 * F * A_R

- id: bend-moment
  number: 5.8.b
  title: {en: Moment of the bends, ja: R部の負担モーメント}
  source: *step-6
  heading: strength
  defines: M_R
  expr: (1 - psi) * F * I_R / h
