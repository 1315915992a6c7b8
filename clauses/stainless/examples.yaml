# The source rounds every step to three digits, and its ratios to two. The tolerances allow for that.

- example: short-term
  title: {en: "The source's column, short-term", ja: 原典の柱（短期）}
  origin: printed
  source: {en: Example (2) and (3), ja: 設計例 (2)、(3)}
  procedure: h-column
  inputs: &short-term
    {section: H-400x400x13x21, grade: SUS304N2A, l: 6000 mm, k_c: 1.2, k_b: 0.55,
     stage: short-term, N: 2500 kN, M_1: 550 kN*m, M_2: 400 kN*m, Q: 158 kN}
  expect:
    verdict: ok
    values:
      {A: 21870 mm^2, I_x: 6.66e8 mm^4, I_y: 2.24e8 mm^4, Z_x: 3.33e6 mm^3, Z_xp: 3.67e6 mm^3, Z_yp: 1.70e6 mm^3,
       d: 358 mm, b: 200 mm, N_y: 7110 kN, M_y: 1080 kN*m, M_p: 1190 kN*m, J: 2.73e6 mm^4, n_y: 0.352,
       N_kex: 35200 kN, N_key: 11900 kN, lambda_cx: 0.449, lambda_cy: 0.773, N_cx: 6050 kN, N_cy: 4670 kN,
       kappa: 0.727, M_e0: 8020 kN*m, C_b: 2.3, M_e: 18400 kN*m, lambda_b: 0.242, lambda_by: 0.787,
       M_b: 1080 kN*m, M_ax: 1080 kN*m, Q_a: 873 kN}
  tolerance: 0.005

- example: short-term-ratios
  title: {en: "The source's column, short-term ratios", ja: 原典の柱（短期の検定比）}
  origin: printed
  source: {en: Example (2) and (3), ja: 設計例 (2)、(3)}
  procedure: h-column
  inputs: *short-term
  expect:
    verdict: ok
    ratios: {2.4.1-plates: 0.57, "2.4.1": 0.30, "2.4.2": 0.92, "2.4.3": 0.97}
  tolerance: 0.017

- example: ultimate-as-printed
  title: {en: "The source's column, ultimate", ja: 原典の柱（保有水平耐力時）}
  origin: printed
  source: {en: Example (4), ja: 設計例 (4)}
  note:
    en: With the moments that steps 4 and 5 use, 689 and 501 kN·m. The stated loads, 605 and 440 kN·m, give 0.92 for 0.98.
    ja: 手順 4)、5) が用いる 689 と 501 kN·m による。設計用応力の 605 と 440 kN·m では 0.98 が 0.92 になる。
  procedure: h-column
  inputs:
    {section: H-400x400x13x21, grade: SUS304N2A, l: 6000 mm, k_c: 1.2, k_b: 0.55,
     stage: ultimate, N: 3500 kN, M_1: 689 kN*m, M_2: 501 kN*m}
  expect:
    verdict: ok
    values:
      {w_FA: 1.54, w_FB: 1.06, w_FC: 0.57, rank: FC, n_y: 0.492, kappa: 0.727, kappa_N: -0.095, lambda_by: 0.683,
       M_e: 18400 kN*m, lambda_b: 0.24}
    ratios: {"2.4.1": 0.42, "3.5.1": 0.94, "3.5.3": 0.98}
  tolerance: 0.013
