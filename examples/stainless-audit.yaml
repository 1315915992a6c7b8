# The figures of the stainless pack's source, as its worked example prints them. Run `jobun audit` on this file.
title: {en: "Stainless column C1, as printed", ja: ステンレス鋼柱 C1（原典の記載値）}
project: Worked example in SUS304N2A
member: C1
procedure: stainless/h-column
inputs:
  section: H-400x400x13x21
  grade: SUS304N2A
  l: 6 m
  k_c: 1.2
  k_b: 0.55
claimed:                  # the same for every load
  A: 2.187e4 mm^2
  I_x: 6.66e8 mm^4
  I_y: 2.24e8 mm^4
  Z_x: 3.33e6 mm^3
  Z_xp: 3.67e6 mm^3
  J: 2.73e6 mm^4
  N_y: 7110 kN
  M_y: 1080 kN·m
  M_p: 1190 kN·m
  N_kex: 35200 kN
  N_key: 11900 kN
  lambda_cx: 0.449
  lambda_cy: 0.773
  M_e0: 8020 kN·m
loads:
  short-term:
    stage: short-term
    N: 2500 kN
    M_1: 550 kN·m
    M_2: 400 kN·m
    Q: 158 kN
    claimed:
      2.4.1-plates: 0.57  # a check's ratio, by its clause
      n_y: 0.352
      2.4.1: 0.30
      N_cx: 6050 kN
      N_cy: 4670 kN
      kappa: 0.727
      C_b: 2.30
      M_e: 18400 kN·m
      lambda_b: 0.242
      lambda_by: 0.787
      M_b: 1080 kN·m
      M_ax: 1080 kN·m
      2.4.2: 0.92
      2.4.3: 0.97
      Q_a: 873 kN
  ultimate:
    stage: ultimate
    N: 3500 kN
    M_1: 605 kN·m
    M_2: 440 kN·m
    claimed:
      w_FA: 1.54
      w_FB: 1.06
      w_FC: 0.57
      rank: FC
      n_y: 0.492
      2.4.1: 0.42
      kappa: 0.727
      3.5.1: 0.94
      3.5.3: 0.98
      kappa_N: -0.095
      lambda_by: 0.683
      M_e: 18400 kN·m
      lambda_b: 0.24
