# The checks at the frame's ultimate lateral strength.

- id: 3.1-FA
  number: &table {en: Table 3.1, ja: 表3.1}
  title: {en: Width-thickness index for FA, ja: FAクラスの幅厚比判定値}
  source: &ranks {en: "Example (4) 1), quoting 3.1", ja: 設計例 (4) 1)（3.1 断面の幅厚比）}
  heading: plates
  defines: w_FA
  expr: (b / t_f / 11)**2 + (d / t_w / 31)**2

- id: 3.1-FB
  number: *table
  title: {en: Width-thickness index for FB, ja: FBクラスの幅厚比判定値}
  source: *ranks
  heading: plates
  defines: w_FB
  expr: (b / t_f / 13)**2 + (d / t_w / 38)**2

- id: 3.1-FC
  number: *table
  title: {en: Width-thickness index for FC, ja: FCクラスの幅厚比判定値}
  source: *ranks
  heading: plates
  defines: w_FC
  expr: (b / t_f / 18)**2 + (d / t_w / 51)**2

- id: 3.1-rank
  number: *table
  title: {en: Width-thickness rank, ja: 幅厚比のクラス}
  source: *ranks
  heading: plates
  when: stage == "ultimate"
  defines: rank
  cases:
    - when: w_FA <= 1
      expr: '"FA"'
      note: &web-limit
        en: The source shows a separate limit on d/t_w only for FC. Confirm in Table 3.1 that the web also meets this rank.
        ja: 原典が d/t_w 単独の制限を示すのはFCクラスだけである。ウェブがこのクラスにも適合することを表3.1で確かめること。
    - {when: w_FA > 1 and w_FB <= 1, expr: '"FB"', note: *web-limit}
    - {when: w_FA > 1 and w_FB > 1 and w_FC <= 1 and d / t_w <= 41, expr: '"FC"'}
    - {when: otherwise, expr: '"none"'}

- id: "3.5.1"
  number: §3.5.1
  title: {en: Limit on axial force and slenderness, ja: 柱の軸力比と細長比制限}
  source: {en: "Example (4) 3), quoting 3.5.1", ja: 設計例 (4) 3)（3.5.1 柱の軸力比と細長比制限）}
  heading: stability
  when: stage == "ultimate"
  valid:
    that: M_1 > 0 or N == 0
    reason:
      en: The limit depends on the end moment ratio, and the source gives no rule for a column with no end moment.
      ja: この制限は材端モーメント比によるが、材端モーメントのない柱の規定は原典にない。
  signed: true   # the bracket is negative under a very small axial force
  check: lambda_cx**2 * (16 * sqrt(n_y) / (1.4 + kappa) - 0.6) <= 1

- id: 3.5.3-value
  number: "3.5.3"
  title: {en: Interaction value, ja: 曲げと軸力の検定値}
  source: &interaction {en: "Example (4) 4), quoting 3.5.2", ja: 設計例 (4) 4)（3.5.2 曲げと圧縮軸力を受ける材）}
  heading: interaction
  defines: u
  cases:
    - when: n_y > 0.15
      expr: N / N_y + 0.85 * (M_1 / M_p)
      corrected: &moments
        printed: M_1 = 689 kN·m, M_2 = 501 kN·m
        reason:
          en: Steps 4 and 5 of the source's example use these moments, but its stated loads are 605 and 440 kN·m. The loads as given are used here.
          ja: 原典の設計例は手順 4)、5) でこの値を用いるが、設計用応力は 605 と 440 kN·m である。ここでは入力された応力を用いる。
    - when: n_y <= 0.15
      number: §3.5.2
      expr: M_1 / M_p
      supplement:
        en: The source quotes only n_y > 0.15. Below that the limit is M_p, which Eq. 3.5.3 reaches at 0.15.
        ja: 原典の引用は n_y > 0.15 の場合に限られる。それ以下では M_p を上限とする（式(3.5.3)は 0.15 でこの値になる）。

- id: "3.5.3"
  title: {en: Bending with compression, ja: 曲げと圧縮軸力を受ける材}
  source: *interaction
  heading: interaction
  when: stage == "ultimate"
  cases:
    - {when: n_y > 0.15, check: u <= 1}
    - {when: n_y <= 0.15, number: §3.5.2, check: u <= 1}

- id: bracing-moment-ratio
  number: §3.5.2
  title: {en: End moment ratio with the axial force, ja: 軸力を考慮した材端モーメント比}
  source: &bracing {en: "Example (4) 5), quoting 3.5.2", ja: 設計例 (4) 5)（3.5.2 曲げと圧縮軸力を受ける材）}
  heading: bracing
  defines: kappa_N
  cases:
    - {when: M_1 > 0 or N > 0, expr: (2 * M_2 - N * d) / (2 * M_1 + N * d), corrected: *moments}
    - when: otherwise
      expr: kappa
      note: {en: "With no axial force the ratio is that of the moments alone.", ja: 軸力がないときは材端モーメント比に等しい。}

- id: bracing-slenderness
  number: §3.5.2(a)
  title: {en: Limiting lateral buckling slenderness, ja: 降伏限界細長比}
  source: *bracing
  heading: bracing
  when: stage == "ultimate"
  valid:
    that: kappa_N >= -0.5
    reason:
      en: The source quotes the bracing criterion only where (2M_2 − N·d)/(2M_1 + N·d) is −0.5 or more.
      ja: 原典が引用する補剛の規定は (2M_2 − N·d)/(2M_1 + N·d) が −0.5 以上の場合に限られる。
  defines: lambda_by
  expr: 0.7 + 0.17 * kappa_N - 0.07 * kappa_N**2
  corrected: &subscripts
    printed: cλ, cλy
    reason:
      en: Step 5 prints the subscript c, but its formulas are those of the lateral buckling slendernesses bλ and bλy.
      ja: 手順 5) の添字は c だが、式は横座屈の細長比 bλ、bλy のものである。

- id: "3.5.4"
  title: {en: No bracing needed against flexural-torsional buckling, ja: 曲げねじり座屈補剛が不要となる条件}
  source: *bracing
  heading: bracing
  when: stage == "ultimate"
  check: lambda_b <= 0.6 * lambda_by
  corrected: *subscripts

# The M-N curve: for each axial force, the moment that brings the interaction value to 1.

- id: at-ultimate-moment
  title: {en: The column under its ultimate moment, ja: 終局曲げ耐力時の柱}
  source: *interaction
  use: limit
  with: {M_1: M_u}

- id: ultimate-moment
  title: {en: Ultimate moment under the axial force, ja: 軸力を考慮した終局曲げ耐力}
  source: *interaction
  heading: interaction
  defines: M_u
  solve: limit.u == 1
  between: [0, 2 * M_p]

- id: interaction-curve
  title: {en: Ultimate strength in bending with compression, ja: 終局耐力の M–N 相関曲線}
  figure:
    axes: {x: M_u, y: N}
    marks:
      - {when: stage == "ultimate", curve: [[M_u, N]], vary: N, between: [0, N_y], label: §3.5.2}
      - {when: stage == "ultimate", point: [[M_1, N]], style: load, label: {en: Design point, ja: 設計用応力}}
