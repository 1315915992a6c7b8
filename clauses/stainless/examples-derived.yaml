# The values come from tests/support/stainless_reference.py, a separate derivation from the source.

- example: welded-short-term
  title: {en: "The column of the source, welded", ja: 原典の柱を溶接H形断面としたもの}
  <<: &derived {origin: derived, procedure: h-column, tolerance: 1.0e-5}
  inputs: &column
    {section: BH-400x400x13x21, grade: SUS304N2A, l: 6000 mm, k_c: 1.2, k_b: 0.55, stage: short-term, N: 2500 kN,
     M_1: 550 kN*m, M_2: 400 kN*m, Q: 158 kN}
  expect:
    verdict: ok
    values:
      {N_y: 6.97255e6 N, M_y: 1.06213e9 N*mm, M_p: 1.17004e9 N*mm, J: 2.73178e6 mm^4, n_y: 0.358549,
       N_kex: 3.45842e7 N, lambda_cx: 0.449011, N_key: 1.18558e7 N, lambda_cy: 0.766886, N_cx: 5.9308e6 N,
       N_cy: 4.60096e6 N, M_ax: 1.06213e9 N*mm, Q_a: 873271 N, M_e0: 7.98994e9 N*mm, C_b: 2.3, M_e: 1.83769e10 N*mm,
       lambda_b: 0.24041, lambda_by: 0.786612, M_b: 1.06213e9 N*mm}
    ratios:
      {"2.4.1": 0.30365, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "2.5": 0.180929, "2.4.2": 0.939357,
       "2.4.3": 0.983519, "2.4.3-moment": 0.517829}

- example: long-term
  title: {en: "Long-term, in a 235 grade", ja: 235級の長期}
  <<: *derived
  inputs: {<<: *column, grade: SUS304A, stage: long-term, N: 2000 kN, M_1: 300 kN*m, M_2: 100 kN*m, Q: 70 kN}
  expect:
    verdict: ng
    values:
      {N_y: 5.04169e6 N, M_y: 7.67999e8 N*mm, M_p: 8.46031e8 N*mm, J: 2.73178e6 mm^4, n_y: 0.396692,
       N_kex: 3.45842e7 N, lambda_cx: 0.381812, N_key: 1.18558e7 N, lambda_cy: 0.652114, N_cx: 2.99447e6 N,
       N_cy: 2.44936e6 N, M_ax: 5.11999e8 N*mm, Q_a: 420961 N, M_e0: 7.98994e9 N*mm, C_b: 2.13333,
       M_e: 1.70452e10 N*mm, lambda_b: 0.212265, lambda_by: 0.748889, M_b: 5.11999e8 N*mm}
    ratios:
      {"2.4.1": 0.24292, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "2.5": 0.166286, "2.4.2": 1.25384,
       "2.4.3": 1.31459, "2.4.3-moment": 0.585939}

- example: single-curvature
  title: {en: Single curvature and negative shear, ja: 単曲率、負のせん断力}
  <<: *derived
  inputs:
    {<<: *column, section: BH-500x300x14x22, grade: SUS316A, l: 4500 mm, k_c: 1.5, k_b: 0.75, N: 900 kN,
     M_1: 300 kN*m, M_2: -120 kN*m, Q: -40 kN}
  expect:
    verdict: ok
    values:
      {N_y: 4.60224e6 N, M_y: 8.13242e8 N*mm, M_p: 9.12405e8 N*mm, J: 2.54669e6 mm^4, n_y: 0.195557,
       N_kex: 8.13812e7 N, lambda_cx: 0.237806, N_key: 9.32233e6 N, lambda_cy: 0.702623, N_cx: 4.49785e6 N,
       N_cy: 3.21432e6 N, M_ax: 8.13242e8 N*mm, Q_a: 866164 N, M_e0: 4.35011e9 N*mm, C_b: 1.378, M_e: 5.99445e9 N*mm,
       lambda_b: 0.368329, lambda_by: 0.6208, M_b: 8.13242e8 N*mm}
    ratios:
      {"2.4.1": 0.21722, "2.4.1-plates": 0.551361, "2.4.1-web": 0.794425, "2.5": 0.0461806, "2.4.2": 0.568989,
       "2.4.3": 0.593556, "2.4.3-moment": 0.368894}

- example: stocky
  title: {en: Stocky about both axes, ja: 両軸とも細長比が小さい柱}
  <<: *derived
  inputs: {<<: *column, grade: SCS13AA-CF, l: 1500 mm, N: 1500 kN, M_1: 400 kN*m, M_2: 400 kN*m, Q: 533 kN}
  expect:
    verdict: ok
    values:
      {N_y: 5.04169e6 N, M_y: 7.67999e8 N*mm, M_p: 8.46031e8 N*mm, J: 2.73178e6 mm^4, n_y: 0.297519,
       N_kex: 5.53346e8 N, lambda_cx: 0.095453, N_key: 1.89692e8 N, lambda_cy: 0.163028, N_cx: 5.04169e6 N,
       N_cy: 5.04169e6 N, M_ax: 7.67999e8 N*mm, Q_a: 631442 N, M_e0: 1.25569e11 N*mm, C_b: 2.3, M_e: 2.88809e11 N*mm,
       lambda_b: 0.0515674, lambda_by: 0.8, M_b: 7.67999e8 N*mm}
    ratios:
      {"2.4.1": 0.0113869, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "2.5": 0.844099, "2.4.2": 0.818354,
       "2.4.3": 0.740228, "2.4.3-moment": 0.520834}

- example: slender
  title: {en: On the Euler curve about the weak axis, ja: 弱軸がオイラー曲線の範囲にある柱}
  <<: *derived
  inputs: {<<: *column, l: 14000 mm, N: 400 kN, M_1: 200 kN*m, M_2: 150 kN*m, Q: 25 kN}
  expect:
    verdict: ok
    values:
      {N_y: 6.97255e6 N, M_y: 1.06213e9 N*mm, M_p: 1.17004e9 N*mm, J: 2.73178e6 mm^4, n_y: 0.0573678,
       N_kex: 6.35219e6 N, lambda_cx: 1.04769, N_key: 2.17759e6 N, lambda_cy: 1.7894, N_cx: 3.4262e6 N,
       N_cy: 1.07791e6 N, M_ax: 1.06213e9 N*mm, Q_a: 873271 N, M_e0: 1.58525e9 N*mm, C_b: 2.3, M_e: 3.64608e9 N*mm,
       lambda_b: 0.539728, lambda_by: 0.788125, M_b: 1.06213e9 N*mm}
    ratios:
      {"2.4.1": 0.264513, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "2.5": 0.028628, "2.4.2": 0.305049,
       "2.4.3": 0.531146, "2.4.3-moment": 0.188302}

- example: slenderness-below-0.2
  title: {en: Slenderness just below 0.2, ja: 細長比が 0.2 のすぐ下}
  <<: *derived
  inputs: {<<: *column, l: 1559 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m}
  expect:
    verdict: ok
    values: {lambda_cy: 0.199263, N_cy: 6.97255e6 N}

- example: slenderness-above-0.2
  title: {en: Slenderness just above 0.2, ja: 細長比が 0.2 のすぐ上}
  <<: *derived
  inputs: {<<: *column, l: 1571 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m}
  expect:
    verdict: ok
    values: {lambda_cy: 0.200796, N_cy: 6.96922e6 N}

- example: slenderness-below-1.5
  title: {en: Slenderness just below 1.5, ja: 細長比が 1.5 のすぐ下}
  <<: *derived
  inputs: {<<: *column, l: 11689 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m}
  expect:
    verdict: ok
    values: {lambda_cy: 1.49402, N_cy: 1.55897e6 N}

- example: slenderness-above-1.5
  title: {en: Slenderness just above 1.5, ja: 細長比が 1.5 のすぐ上}
  <<: *derived
  inputs: {<<: *column, l: 11783 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m}
  expect:
    verdict: ok
    values: {lambda_cy: 1.50604, N_cy: 1.52169e6 N}

- example: no-moment
  title: {en: Compression alone, ja: 曲げのない圧縮}
  <<: *derived
  inputs: {<<: *column, M_1: 0 kN*m, M_2: 0 kN*m, Q: 0 kN}
  expect:
    verdict: ok
    values:
      {N_y: 6.97255e6 N, M_y: 1.06213e9 N*mm, M_p: 1.17004e9 N*mm, J: 2.73178e6 mm^4, n_y: 0.358549,
       N_kex: 3.45842e7 N, lambda_cx: 0.449011, N_key: 1.18558e7 N, lambda_cy: 0.766886, N_cx: 5.9308e6 N,
       N_cy: 4.60096e6 N, M_ax: 1.06213e9 N*mm, Q_a: 873271 N, M_e0: 7.98994e9 N*mm, C_b: 1.75, M_e: 1.39824e10 N*mm,
       lambda_b: 0.275611, lambda_by: 0.7, M_b: 1.06213e9 N*mm}
    ratios:
      {"2.4.1": 0.30365, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "2.5": 0, "2.4.2": 0.421528,
       "2.4.3": 0.543364}

- example: no-moment-slender
  title: {en: "Compression alone, where bending would be out of scope", ja: 曲げがあれば適用範囲外となる細長い圧縮材}
  <<: *derived
  inputs: {<<: *column, l: 30000 mm, N: 100 kN, M_1: 0 kN*m, M_2: 0 kN*m, Q: 0 kN}
  expect:
    verdict: ok
    values: {lambda_b: 1.1736, lambda_by: 0.7}
    ratios: {"2.4.3": 0.425996}

- example: tiny-moment
  title: {en: A very small moment, ja: ごく小さい曲げモーメント}
  <<: *derived
  inputs: {<<: *column, M_1: 5e-07 kN*m, M_2: 0 kN*m, Q: 0 kN}
  expect:
    verdict: ok
    values: {M_b: 1.06213e9 N*mm}
    ratios: {"2.4.3": 0.543364, "2.4.3-moment": 4.70754e-10}

- example: no-axial-force
  title: {en: Bending alone, ja: 軸力のない曲げ}
  <<: *derived
  inputs: {<<: *column, N: 0 kN}
  expect:
    verdict: ok
    values: {n_y: 0}
    ratios: {"2.4.2": 0.517829, "2.4.3": 0.440155, "2.4.3-moment": 0.517829}

- example: moment-alone-fails
  title: {en: Only the limits on the moment fail, ja: 曲げモーメントの制限だけを満たさない柱}
  <<: *derived
  inputs: {<<: *column, N: 0 kN, M_1: 1100 kN*m}
  expect:
    verdict: ng
    ratios: {"2.4.2": 1.03566, "2.4.3": 0.88031, "2.4.3-moment": 1.03566}

- example: ratio-on-limit
  title: {en: Moment ratio of exactly −0.5, ja: モーメント比がちょうど −0.5}
  <<: *derived
  inputs: {<<: *column, M_1: 500 kN*m, M_2: -250 kN*m}
  expect:
    verdict: ok
    values: {C_b: 1.3, lambda_by: 0.5975, M_b: 1.06213e9 N*mm}

- example: ratio-beyond-limit
  title: {en: Moment ratio just below −0.5, ja: モーメント比が −0.5 をわずかに下回る}
  <<: *derived
  inputs: {<<: *column, M_1: 500 kN*m, M_2: -251 kN*m}
  expect:
    verdict: out-of-scope
    ratios: {"2.4.2": 0.892282}

- example: uniform-moment
  title: {en: Uniform moment, ja: 等曲げ}
  <<: *derived
  inputs: {<<: *column, M_1: 500 kN*m, M_2: -500 kN*m}
  expect:
    verdict: out-of-scope
    ratios: {"2.4.2": 0.892282}

- example: lateral-inside
  title: {en: Lateral slenderness just within its limit, ja: 横座屈細長比が限界のすぐ内側}
  <<: *derived
  inputs: {<<: *column, l: 4400 mm, section: BH-400x200x12x16, k_b: 1, N: 100 kN, M_1: 100 kN*m, M_2: 0 kN*m, Q: 20 kN}
  expect:
    verdict: ok
    values: {lambda_b: 0.699045, lambda_by: 0.7, M_b: 4.64591e8 N*mm}

- example: lateral-beyond
  title: {en: Lateral slenderness just beyond its limit, ja: 横座屈細長比が限界のすぐ外側}
  <<: *derived
  inputs: {<<: *column, l: 4410 mm, section: BH-400x200x12x16, k_b: 1, N: 100 kN, M_1: 100 kN*m, M_2: 0 kN*m, Q: 20 kN}
  expect:
    verdict: out-of-scope
    clause: "2.3.2"
    ratios: {"2.4.2": 0.246593}

- example: web-on-limit
  title: {en: Web ratio of exactly 41, ja: ウェブの幅厚比がちょうど 41}
  <<: *derived
  inputs: {<<: *column, section: BH-450x300x10x20, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m, Q: 100 kN}
  expect:
    verdict: ok
    ratios: {"2.4.1-plates": 0.819901, "2.4.1-web": 1}

- example: web-beyond-limit
  title: {en: Web ratio just over 41, ja: ウェブの幅厚比が 41 をわずかに超える}
  <<: *derived
  inputs: {<<: *column, section: BH-451x300x10x20, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m, Q: 100 kN}
  expect:
    verdict: ng
    ratios: {"2.4.1-plates": 0.823057, "2.4.1-web": 1.00244}

- example: thin-flange
  title: {en: Flange too thin, ja: フランジが薄すぎる柱}
  <<: *derived
  inputs: {<<: *column, section: BH-400x400x13x12, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m, Q: 100 kN}
  expect:
    verdict: ng
    ratios: {"2.4.1-plates": 1.17896, "2.4.1-web": 0.705441}

- example: equal-axes
  title: {en: Equal second moments, ja: 両軸の断面二次モーメントが等しい柱}
  <<: *derived
  inputs:
    {<<: *column, I_x: 300000000 mm^4, I_y: 300000000 mm^4, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    ratios: {"2.4.1": 0.0113396}

- example: exchanged-axes
  title: {en: The y axis is the stronger, ja: y 軸の方が強い断面}
  <<: *derived
  inputs: {<<: *column, section: BH-200x500x13x25, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m, Q: 100 kN}
  expect:
    verdict: out-of-scope
    clause: "2.4.1"

- example: ultimate
  title:
    en: "Ultimate, with the stated moments and the printed section values"
    ja: 保有水平耐力時（設計用応力と原典の断面性能）
  <<: *derived
  inputs:
    {<<: *column, stage: ultimate, N: 3500 kN, M_1: 605 kN*m, M_2: 440 kN*m, A: 21870 mm^2, I_x: 666000000 mm^4,
     I_y: 224000000 mm^4, Z_x: 3330000 mm^3, Z_xp: 3670000 mm^3}
  expect:
    verdict: ok
    values:
      {N_y: 7.10775e6 N, M_y: 1.08225e9 N*mm, M_p: 1.19275e9 N*mm, J: 2.73178e6 mm^4, n_y: 0.49242,
       N_kex: 3.52394e7 N, lambda_cx: 0.449109, N_key: 1.18523e7 N, lambda_cy: 0.774399, rank: FC, w_FA: 1.53875,
       w_FC: 0.571515, w_FB: 1.06189, M_e0: 7.98764e9 N*mm, C_b: 2.3, M_e: 1.83716e10 N*mm, lambda_b: 0.242712,
       kappa_N: -0.151441, lambda_by: 0.67265}
    ratios:
      {"2.4.1": 0.425234, "2.4.1-plates": 0.571515, "2.4.1-web": 0.67167, "3.5.1": 0.943536, "3.5.4": 0.601382,
       "3.5.3": 0.923567}

- example: rank-fa
  title: {en: Rank FA under a low axial force, ja: FAクラス、低軸力}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, section: BH-400x400x22x32, N: 1200 kN, M_1: 900 kN*m, M_2: -100 kN*m}
  expect:
    verdict: ok
    values:
      {N_y: 1.07224e7 N, M_y: 1.52497e9 N*mm, M_p: 1.73268e9 N*mm, J: 9.93071e6 mm^4, n_y: 0.111915,
       N_kex: 4.96549e7 N, lambda_cx: 0.464692, N_key: 1.80764e7 N, lambda_cy: 0.770176, rank: FA, w_FA: 0.565553,
       w_FC: 0.210243, M_e0: 1.24947e10 N*mm, C_b: 1.63704, M_e: 2.04544e10 N*mm, lambda_b: 0.273047,
       kappa_N: -0.273784, lambda_by: 0.64821}
    ratios:
      {"2.4.1": 0.0955941, "2.4.1-plates": 0.210243, "2.4.1-web": 0.372506, "3.5.1": 0.767203, "3.5.4": 0.702054,
       "3.5.3": 0.519426}

- example: rank-fb
  title: {en: Rank FB, ja: FBクラス}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, section: BH-400x400x16x22, N: 2000 kN, M_1: 700 kN*m, M_2: 200 kN*m}
  expect:
    verdict: ok
    values:
      {N_y: 7.5712e6 N, M_y: 1.12053e9 N*mm, M_p: 1.24584e9 N*mm, J: 3.32553e6 mm^4, n_y: 0.264159,
       N_kex: 3.64859e7 N, lambda_cx: 0.455533, N_key: 1.24231e7 N, lambda_cy: 0.780669, rank: FB, w_FA: 1.19817,
       w_FC: 0.445411, w_FB: 0.831863, M_e0: 8.39768e9 N*mm, C_b: 2.07449, M_e: 1.74209e10 N*mm, lambda_b: 0.253616,
       kappa_N: -0.147727, lambda_by: 0.673359}
    ratios:
      {"2.4.1": 0.231826, "2.4.1-plates": 0.445411, "2.4.1-web": 0.542683, "3.5.1": 0.887793, "3.5.4": 0.627738,
       "3.5.3": 0.74175}

- example: fa-inside
  title: {en: Just within FA, ja: FAクラスのすぐ内側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-288x263x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FA, w_FA: 0.997278, w_FC: 0.369891}
    ratios: {"2.4.1-plates": 0.369891, "2.4.1-web": 0.604878}

- example: fa-beyond
  title: {en: Just beyond FA, ja: FAクラスのすぐ外側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-288x265x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FB, w_FA: 1.00273, w_FC: 0.371928, w_FB: 0.685636}
    ratios: {"2.4.1-plates": 0.371928, "2.4.1-web": 0.604878}

- example: fb-inside
  title: {en: Just within FB, ja: FBクラスのすぐ内側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-344x311x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FB, w_FA: 1.46126, w_FC: 0.541885, w_FB: 0.997696}
    ratios: {"2.4.1-plates": 0.541885, "2.4.1-web": 0.741463}

- example: fb-beyond
  title: {en: Just beyond FB, ja: FBクラスのすぐ外側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-344x313x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FC, w_FA: 1.4677, w_FC: 0.544293, w_FB: 1.00231}
    ratios: {"2.4.1-plates": 0.544293, "2.4.1-web": 0.741463}

- example: fc-inside
  title: {en: Just within FC, ja: FCクラスのすぐ内側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-346x575x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FC, w_FA: 2.68213, w_FC: 0.99778, w_FB: 1.87117}
    ratios: {"2.4.1-plates": 0.99778, "2.4.1-web": 0.746341}

- example: fc-beyond
  title: {en: Just beyond FC, ja: FCクラスのすぐ外側}
  <<: *derived
  inputs:
    {<<: *column, section: BH-346x577x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ng
    values: {rank: none, w_FA: 2.69403, w_FC: 1.00222, w_FB: 1.8797}
    ratios: {"2.4.1-plates": 1.00222, "2.4.1-web": 0.746341}

- example: fc-web-on-limit
  title: {en: FC with a web ratio of exactly 41, ja: FCクラス、ウェブの幅厚比がちょうど 41}
  <<: *derived
  inputs:
    {<<: *column, section: BH-450x300x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ok
    values: {rank: FC, w_FA: 2.2141, w_FC: 0.819901, w_FB: 1.49697}
    ratios: {"2.4.1-plates": 0.819901, "2.4.1-web": 1}

- example: fc-web-beyond
  title: {en: "Not FC, by the web alone", ja: ウェブだけがFCクラスに適合しない}
  <<: *derived
  inputs:
    {<<: *column, section: BH-451x300x10x20, stage: ultimate, l: 3000 mm, N: 500 kN, M_1: 200 kN*m, M_2: 150 kN*m,
     Q: 100 kN}
  expect:
    verdict: ng
    values: {rank: none, w_FA: 2.22264, w_FC: 0.823057, w_FB: 1.50265}
    ratios: {"2.4.1-plates": 0.823057, "2.4.1-web": 1.00244}

- example: axial-ratio-on-limit
  title: {en: Axial force ratio of exactly 0.15, ja: 軸力比がちょうど 0.15}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, A: 20000 mm^2, N: 975 kN}
  expect:
    verdict: ok
    values: {n_y: 0.15}
    ratios: {"3.5.3": 0.470068}

- example: axial-ratio-beyond
  title: {en: Axial force ratio just over 0.15, ja: 軸力比が 0.15 をわずかに超える}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, A: 20000 mm^2, N: 977 kN}
  expect:
    verdict: ok
    values: {n_y: 0.150308}
    ratios: {"3.5.3": 0.549866}

- example: ultimate-no-axial-force
  title:
    en: "No axial force, so that the left side of 3.5.1 is negative"
    ja: 軸力がなく 3.5.1 の左辺が負となる柱
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 0 kN}
  expect:
    verdict: ok
    ratios: {"3.5.1": -0.120967, "3.5.4": 0.509379, "3.5.3": 0.470068}

- example: bracing-on-limit
  title: {en: Bracing ratio of exactly −0.5, ja: 補剛検討のモーメント比がちょうど −0.5}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 1000 kN, M_1: 179 kN*m, M_2: 0 kN*m, l: 4000 mm}
  expect:
    verdict: ok
    values: {kappa_N: -0.5, lambda_by: 0.5975}
    ratios: {"3.5.4": 0.515235}

- example: bracing-beyond-limit
  title: {en: Bracing ratio just below −0.5, ja: 補剛検討のモーメント比が −0.5 をわずかに下回る}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 1000 kN, M_1: 178 kN*m, M_2: 0 kN*m, l: 4000 mm}
  expect:
    verdict: out-of-scope
    clause: bracing-slenderness
    ratios: {"3.5.1": 0.334055, "3.5.3": 0.152131}

- example: bracing-needed
  title: {en: Bracing is needed, ja: 補剛が必要な柱}
  <<: *derived
  inputs:
    {<<: *column, stage: ultimate, section: BH-400x200x12x16, k_b: 1, N: 100 kN, M_1: 100 kN*m, M_2: 0 kN*m, Q: 20 kN,
     l: 5000 mm}
  expect:
    verdict: ng
    values: {lambda_b: 0.772781, lambda_by: 0.671891}
    ratios: {"3.5.4": 1.91693}

- example: ultimate-no-moment
  title: {en: Ultimate with no moment, ja: 曲げのない保有水平耐力時}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, M_1: 0 kN*m, M_2: 0 kN*m}
  expect:
    verdict: out-of-scope
    clause: "3.5.1"
    ratios: {"3.5.3": 0.358549}

- example: ultimate-tiny-axial-force
  title: {en: Ultimate with a very small axial force alone, ja: ごく小さい軸力だけを受ける保有水平耐力時}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 0.5 N, M_1: 0 kN*m, M_2: 0 kN*m}
  expect: {verdict: out-of-scope, values: {kappa_N: -1}}

- example: ultimate-tiny-moment
  title: {en: Ultimate with a very small moment alone, ja: ごく小さい曲げだけを受ける保有水平耐力時}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 0 kN, M_1: 0.5 N*mm, M_2: 0.25 N*mm}
  expect: {verdict: ok, values: {kappa_N: 0.5, lambda_by: 0.7675}}

- example: ultimate-unloaded
  title: {en: Ultimate with no load, ja: 応力のない保有水平耐力時}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 0 kN, M_1: 0 kN*m, M_2: 0 kN*m}
  expect:
    verdict: ok
    values: {lambda_b: 0.275611, lambda_by: 0.7}
    ratios: {"3.5.1": -0.120967, "3.5.4": 0.656218}

- example: moments-exchanged
  title: {en: M_2 larger than M_1, ja: M_2 が M_1 より大きい入力}
  <<: *derived
  inputs: {<<: *column, M_2: 551 kN*m}
  expect: {verdict: refused, clause: end-moments}

- example: moments-exchanged-negative
  title: {en: "M_2 larger than M_1, in single curvature", ja: 単曲率で M_2 が M_1 より大きい入力}
  <<: *derived
  inputs: {<<: *column, M_2: -551 kN*m}
  expect: {verdict: refused, clause: end-moments}

- example: stronger-steel
  title: {en: A strength above 325 N/mm², ja: 325 N/mm² を超える基準強度}
  <<: *derived
  inputs: {<<: *column, F_y: 326 N/mm^2}
  expect: {verdict: out-of-scope, clause: 2.4.1-web}

- example: stronger-steel-ultimate
  title: {en: "A strength above 325 N/mm², ultimate", ja: 325 N/mm² を超える基準強度（保有水平耐力時）}
  <<: *derived
  inputs: {<<: *column, F_y: 326 N/mm^2, stage: ultimate}
  expect: {verdict: out-of-scope, clause: 2.4.1-web}

- example: box
  title: {en: A box section, ja: 箱形断面}
  <<: *derived
  inputs: {<<: *column, section: BB-400x400x16x16}
  expect: {verdict: out-of-scope}

- example: unequal-flanges
  title: {en: Unequal flanges, ja: 上下非対称の断面}
  <<: *derived
  inputs: {<<: *column, section: BH-400x400x300x13x21x21, stage: ultimate}
  expect: {verdict: out-of-scope}

- example: rank-on-fa
  title: {en: Exactly on the limit of FA, ja: ちょうどFAクラスの限界}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, w_FA: 1}
  expect: {values: {rank: FA}}

- example: rank-on-fb
  title: {en: Exactly on the limit of FB, ja: ちょうどFBクラスの限界}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, w_FB: 1}
  expect: {values: {rank: FB}}

- example: rank-on-fc
  title: {en: Exactly on the limit of FC, ja: ちょうどFCクラスの限界}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, w_FC: 1}
  expect: {verdict: ok, values: {rank: FC}}

- example: lateral-on-limit
  title: {en: Lateral slenderness exactly on its limit, ja: 横座屈細長比がちょうど限界}
  <<: *derived
  inputs: {<<: *column, lambda_b: 0.7, lambda_by: 0.7}
  expect: {verdict: ok}

# Round values given in place of computed ones, so that each lands exactly on a limit.
- example: slenderness-on-0.2
  title: {en: Slenderness of exactly 0.2, ja: 細長比がちょうど 0.2}
  <<: *derived
  inputs: {<<: *column, N_y: 6500 kN, lambda_cy: 0.2}
  expect: {verdict: ok, values: {N_cy: 6500 kN}}

- example: slenderness-on-1.5
  title: {en: Slenderness of exactly 1.5, ja: 細長比がちょうど 1.5}
  <<: *derived
  inputs: {<<: *column, N_y: 6500 kN, lambda_cy: 1.5, N: 500 kN}
  expect: {verdict: ok, values: {N_cy: 1430 kN}}

- example: plates-on-limit
  title: {en: Width-thickness with a ratio of exactly 1, ja: 幅厚比の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, section: BH-448x432x10x20}
  expect: {verdict: ok, ratios: {"2.4.1-plates": 1}}

- example: stability-on-limit
  title: {en: Frame stability with a ratio of exactly 1, ja: 骨組の安定の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, k_c: 4, lambda_cy: 0.5, n_y: 0.25}
  expect: {verdict: ok, ratios: {"2.4.1": 1}}

- example: in-plane-on-limit
  title: {en: Eq. 2.4.2 with a ratio of exactly 1, ja: 式(2.4.2)の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, N: 2000 kN, N_cx: 4000 kN, M_1: 500 kN*m, M_ax: 1000 kN*m}
  expect: {verdict: ok, ratios: {"2.4.2": 1}}

- example: out-of-plane-on-limit
  title: {en: Eq. 2.4.3 with a ratio of exactly 1, ja: 式(2.4.3)の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, N: 2000 kN, N_cy: 4000 kN, M_1: 500 kN*m, M_b: 850 kN*m}
  expect: {verdict: ok, ratios: {"2.4.3": 1}}

- example: compression-on-limit
  title: {en: Compression alone with a ratio of exactly 1, ja: 曲げのない圧縮の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, N_cy: 2500 kN, M_1: 0 kN*m, M_2: 0 kN*m}
  expect: {verdict: ok, ratios: {"2.4.3": 1}}

- example: moment-on-limit
  title: {en: Lateral buckling with a ratio of exactly 1, ja: 横座屈の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, N: 0 kN, M_b: 550 kN*m}
  expect: {verdict: ok, ratios: {"2.4.3-moment": 1}}

- example: shear-on-limit
  title: {en: Shear with a ratio of exactly 1, ja: せん断の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, Q_a: 158 kN}
  expect: {verdict: ok, ratios: {"2.5": 1}}

- example: axial-limit-on-limit
  title: {en: Section 3.5.1 with a ratio of exactly 1, ja: 3.5.1 の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, lambda_cx: 1, n_y: 0.04, kappa: 0.6}
  expect: {verdict: ok, ratios: {"3.5.1": 1}}

- example: ultimate-interaction-on-limit
  title: {en: Eq. 3.5.3 with a ratio of exactly 1, ja: 式(3.5.3)の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N_y: 5000 kN, M_1: 500 kN*m, M_p: 850 kN*m}
  expect: {verdict: ok, ratios: {"3.5.3": 1}}

- example: plastic-moment-on-limit
  title: {en: The plastic moment with a ratio of exactly 1, ja: 全塑性モーメントの検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, N: 500 kN, M_p: 550 kN*m}
  expect: {verdict: ok, ratios: {"3.5.3": 1}}

- example: bracing-criterion-on-limit
  title: {en: Eq. 3.5.4 with a ratio of exactly 1, ja: 式(3.5.4)の検定比がちょうど 1}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, lambda_b: 0.3, lambda_by: 0.5}
  expect: {verdict: ok, ratios: {"3.5.4": 1}}

- example: gradient-range
  title: {en: C_b has its own range, ja: C_b の適用範囲}
  <<: *derived
  inputs: {<<: *column, kappa: -0.51, lambda_by: 0.6}
  expect: {verdict: out-of-scope, clause: moment-gradient}

- example: limit-range
  title: {en: bλy has its own range, ja: bλy の適用範囲}
  <<: *derived
  inputs: {<<: *column, kappa: -0.51, C_b: 1.3}
  expect: {verdict: out-of-scope, clause: limiting-slenderness}

- example: rank-on-fa-only
  title: {en: FA is taken before FB, ja: FAクラスはFBクラスに優先する}
  <<: *derived
  inputs: {<<: *column, stage: ultimate, w_FA: 1, w_FB: 0.7}
  expect: {values: {rank: FA}}
