# The source prints no worked example. Expected values come from tests/support/steel_reference.py, or by arithmetic
# from the values given.

- example: beam-welded
  title: {en: A welded I of the plastic class, ja: 塑性断面の溶接I形ばり}
  <<: &derived {origin: derived, procedure: beam, tolerance: 1e-5}
  inputs: {<<: &beam {section: BH-500x200x10x16, l: 5000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa}}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.783409}

- example: beam-rolled
  title: {en: A rolled H, ja: 圧延H形ばり}
  <<: *derived
  inputs: {<<: *beam, section: H-500x200x10x16x0}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 359.83 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.694773}

- example: beam-short
  title: {en: "A short beam, Eq. 4.1.1", ja: 短いはり（式(4.1.1)）}
  <<: *derived
  inputs: {<<: *beam, l: 1200 mm}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 7373.84 kN*m, lambda_b: 0.258476, M_buz: 468.451 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.533674}

- example: beam-hogging
  title: {en: A negative moment, ja: 負の曲げモーメント}
  <<: *derived
  inputs: {<<: *beam, M_dz: -350 kN*m, M_dy: -5 kN*m}
  expect:
    verdict: ng
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.841952, "4.12": 1.16649}

- example: beam-lower-bound-welded
  title: {en: "Lower-bound curve, welded", ja: 下限値相当曲線（溶接I形）}
  <<: *derived
  inputs: {<<: *beam, curve: lower-bound}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 251.407 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.994402}

- example: beam-lower-bound-rolled
  title: {en: "Lower-bound curve, rolled", ja: 下限値相当曲線（圧延H形）}
  <<: *derived
  inputs: {<<: *beam, section: H-500x200x10x16x0, curve: lower-bound}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 298.505 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.837507}

- example: beam-lower-bound-box
  title: {en: "Lower-bound curve, box", ja: 下限値相当曲線（箱形）}
  <<: *derived
  inputs: {section: BB-600x300x20x16, l: 15000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa, curve: lower-bound}
  expect:
    verdict: ok
    values: {R_f: 0.292957, R_w: 0.209459, section_class: plastic, M_n: 1416.92 kN*m, M_uz: 1303.56 kN*m,
      M_E: 25070.6 kN*m, lambda_b: 0.237733, M_buz: 1339.93 kN*m}
    ratios: {"4.11": 0.191782, "4.12": 0.186578}

- example: beam-gradient
  title: {en: A moment gradient, ja: モーメント勾配}
  <<: *derived
  inputs: {<<: *beam, beta: 0.3}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 722.439 kN*m, lambda_b: 0.825784, M_buz: 367.938 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.679462}

- example: beam-double-curvature
  title: {en: C_b1 at its cap, ja: C_b1 が上限値}
  <<: *derived
  inputs: {<<: *beam, beta: -0.8}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 1300.39 kN*m, lambda_b: 0.615503, M_buz: 420.369 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.594716}

- example: beam-midspan-point
  title: {en: "Table 4.3, midspan-point", ja: 表4.3（midspan-point）}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: midspan-point, h_p: -150 mm}
  expect:
    verdict: ok
    values: {R_f: 0.297837, R_w: 0.213482, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: 138.891 mm, M_E: 640.538 kN*m, lambda_b: 0.975753, M_buz: 393.939 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 0.507693}

- example: beam-third-points
  title: {en: "Table 4.3, third-points", ja: 表4.3（third-points）}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: third-points, h_p: -150 mm}
  expect:
    verdict: ok
    values: {R_f: 0.297837, R_w: 0.213482, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: 138.891 mm, M_E: 539.583 kN*m, lambda_b: 1.06312, M_buz: 356.37 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 0.561214}

- example: beam-quarter-points
  title: {en: "Table 4.3, quarter-points", ja: 表4.3（quarter-points）}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: quarter-points, h_p: -150 mm}
  expect:
    verdict: ok
    values: {R_f: 0.297837, R_w: 0.213482, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: 138.891 mm, M_E: 545.719 kN*m, lambda_b: 1.05713, M_buz: 358.917 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 0.557232}

- example: beam-uniform
  title: {en: "Table 4.3, uniform", ja: 表4.3（uniform）}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: uniform, h_p: -150 mm}
  expect:
    verdict: ok
    values: {R_f: 0.297837, R_w: 0.213482, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: 138.891 mm, M_E: 575.816 kN*m, lambda_b: 1.02913, M_buz: 370.902 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 0.539226}

- example: beam-fixed-midspan-point
  title: {en: "Table 4.3, fixed-midspan-point", ja: 表4.3（fixed-midspan-point）}
  <<: *derived
  inputs: {section: BH-500x180x260x12x16x24, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: fixed-midspan-point, h_p: -150 mm}
  expect:
    verdict: ng
    values: {R_f: 0.309292, R_w: 0.35196, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: -138.891 mm, M_E: 254.822 kN*m, lambda_b: 1.54701, M_buz: 198.685 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 1.00662, "4.11-reversed": 0.356465}

- example: beam-fixed-uniform
  title: {en: "Table 4.3, fixed-uniform", ja: 表4.3（fixed-uniform）}
  <<: *derived
  inputs: {section: BH-500x180x260x12x16x24, l: 8000 mm, M_dz: 200 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: fixed-uniform, h_p: -150 mm}
  expect:
    verdict: ok
    values: {R_f: 0.309292, R_w: 0.35196, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: -138.891 mm, M_E: 287.381 kN*m, lambda_b: 1.45674, M_buz: 220.457 kN*m}
    ratios: {"4.11": 0.71293, "4.12": 0.907205, "4.11-reversed": 0.71293}

- example: beam-load-below
  title: {en: A load on the tension flange, ja: 引張フランジへの載荷}
  <<: *derived
  inputs: {<<: *beam, loading: uniform, h_p: 250 mm}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 847.494 kN*m, lambda_b: 0.762427, M_buz: 386.171 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.647381}

- example: beam-uplift
  title: {en: A negative moment from a load between the ends, ja: 中間荷重による負の曲げ}
  <<: *derived
  inputs: {<<: *beam, M_dz: -250 kN*m, loading: fixed-uniform, h_p: 0 mm}
  expect:
    verdict: ng
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 668.921 kN*m, lambda_b: 0.858182, M_buz: 357.848 kN*m}
    ratios: {"4.11": 1.10319, "4.12": 0.69862}

- example: beam-held
  title: {en: A held flange, ja: 圧縮フランジの固定}
  <<: *derived
  inputs: {<<: *beam, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.4, M_buz: 455.204 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.549205}

- example: beam-held-short
  title: {en: A held flange on a short beam, ja: 圧縮フランジを固定した短いはり}
  <<: *derived
  inputs: {<<: *beam, l: 1200 mm, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 7373.84 kN*m, lambda_b: 0.258476, M_buz: 468.451 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.533674}

- example: beam-held-no-length
  title: {en: A held flange and no length, ja: 圧縮フランジを固定し長さを省略}
  <<: *derived
  inputs: {section: BH-500x200x10x16, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      lambda_b: 0.4, M_buz: 455.204 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.549205}

- example: beam-held-hogging
  title: {en: A held top flange does not help a negative moment, ja: 上フランジの固定は負曲げに効かない}
  <<: *derived
  inputs: {<<: *beam, M_dz: -250 kN*m, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.783409}

- example: beam-held-reversed
  title: {en: A held top flange in double curvature, ja: 上フランジを固定した複曲率のはり}
  <<: *derived
  inputs: {<<: *beam, restrained: true, beta: -0.7}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 1300.39 kN*m, lambda_b: 0.4, M_buz: 455.204 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.549205, "4.12-reversed": 0.416301}

- example: beam-held-single-curvature
  title: {en: A held top flange with no moment at one end, ja: 上フランジを固定し一端のモーメントが0}
  <<: *derived
  inputs: {<<: *beam, restrained: true, beta: 0}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 866.927 kN*m, lambda_b: 0.4, M_buz: 455.204 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.549205}

- example: beam-held-unloaded
  title: {en: "A held flange, bent about y only", ja: 上フランジを固定し弱軸曲げのみ}
  <<: *derived
  inputs: {<<: *beam, M_dz: 0 kN*m, M_dy: 30 kN*m, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.4, M_buz: 455.204 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.418331, "4.12": 0.418331}

- example: beam-held-unloaded-no-length
  title: {en: "A held flange and no length, bent about y only", ja: 長さを省略し弱軸曲げのみ}
  <<: *derived
  inputs: {section: BH-500x200x10x16, M_dz: 0 kN*m, M_dy: 30 kN*m, F: 235 MPa, F_u: 235 MPa, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      lambda_b: 0.4, M_buz: 455.204 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.418331, "4.12": 0.418331}

- example: beam-given-buckling
  title: {en: M_E given, ja: M_E を直接与える}
  <<: *derived
  inputs: {section: BH-500x200x10x16, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa, M_E: 800 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      lambda_b: 0.784733, M_buz: 379.991 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.65791}

- example: beam-held-given-buckling
  title: {en: M_E given for a held flange, ja: 圧縮フランジを固定し M_E を与える}
  <<: *derived
  inputs: {section: BH-500x200x10x16, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa, M_E: 8000 kN*m,
      restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      lambda_b: 0.248154, M_buz: 469.417 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.532576}

- example: beam-equivalent
  title: {en: Equivalent moments, ja: 等価換算曲げモーメント}
  <<: *derived
  inputs: {<<: *beam, M_dy: 20 kN*m, equivalent: true, beta: 0.4, beta_weak: -0.2}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.83048, "4.12": 0.740412}

- example: beam-equivalent-floor
  title: {en: Equivalent moments at their floor, ja: 等価換算曲げモーメントの下限}
  <<: *derived
  inputs: {<<: *beam, M_dz: -250 kN*m, M_dy: -20 kN*m, equivalent: true, beta: -0.9, beta_weak: -0.8}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.83048, "4.12": 0.424918}

- example: beam-yield
  title: {en: The yield class, ja: 降伏断面}
  <<: *derived
  inputs: {section: BH-800x300x9x14, l: 5000 mm, M_dz: 600 kN*m, F: 235 MPa, F_u: 235 MPa, M_dy: -10 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.589128, R_w: 0.632639, section_class: yield, M_n: 965.018 kN*m, M_uz: 887.816 kN*m,
      M_tuz: 887.816 kN*m, M_E: 2067.27 kN*m, lambda_b: 0.683234, M_buz: 795.209 kN*m, class_y: yield,
      M_uy: 90.8716 kN*m, M_tuy: 90.8716 kN*m}
    ratios: {"4.11": 0.785861, "4.12": 0.864564, "4.11-tension": 0.785861}

- example: beam-slender
  title: {en: A slender flange and web, ja: フランジ・ウェブとも薄肉}
  <<: *derived
  inputs: {section: BH-1200x420x7x11, l: 6000 mm, M_dz: 1000 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 1.21533, R_w: 1.43698, section_class: slender, M_n: 1559.57 kN*m, M_uz: 1434.81 kN*m,
      M_tuz: 1860.56 kN*m, M_E: 4535.04 kN*m, lambda_b: 0.600906, M_buz: 1339.75 kN*m}
    ratios: {"4.11": 0.696958, "4.12": 0.746409, "4.11-tension": 0.537471}

- example: beam-slender-flange
  title: {en: A slender flange only, ja: フランジのみ薄肉}
  <<: *derived
  inputs: {section: BH-700x420x9x11, l: 10000 mm, M_dz: 700 kN*m, loading: uniform, h_p: -350 mm, F: 315 MPa,
      F_u: 300 MPa}
  expect:
    verdict: ng
    values: {R_f: 1.21533, R_w: 0.643265, section_class: slender, M_n: 899.674 kN*m, M_uz: 827.7 kN*m,
      M_tuz: 1005.22 kN*m, M_E: 782.933 kN*m, lambda_b: 1.09844, M_buz: 503.86 kN*m}
    ratios: {"4.11": 0.845717, "4.12": 1.38927, "4.11-tension": 0.696366}

- example: beam-slender-web
  title: {en: A slender web only, ja: ウェブのみ薄肉}
  <<: *derived
  inputs: {section: BH-1400x300x8x25, l: 4000 mm, M_dz: 1500 kN*m, M_dy: 20 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.381961, R_w: 1.44094, section_class: slender, M_n: 3537.4 kN*m, M_uz: 3254.41 kN*m,
      M_tuz: 3462.89 kN*m, M_E: 9796.23 kN*m, lambda_b: 0.615754, M_buz: 3018.07 kN*m, class_y: slender,
      M_uy: 207.106 kN*m, M_tuy: 207.106 kN*m}
    ratios: {"4.11": 0.557482, "4.12": 0.593575, "4.11-tension": 0.529733}

- example: beam-slender-biaxial
  title: {en: A slender I about both axes, ja: 薄肉I形断面の二軸曲げ}
  <<: *derived
  inputs: {section: BH-1200x420x7x11, l: 6000 mm, M_dz: 800 kN*m, M_dy: 20 kN*m, interaction: plastic,
      F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 1.21533, R_w: 1.43698, section_class: slender, M_n: 1559.57 kN*m, M_uz: 1434.81 kN*m,
      M_tuz: 1860.56 kN*m, M_E: 4535.04 kN*m, lambda_b: 0.600906, M_buz: 1339.75 kN*m, class_y: slender,
      M_uy: 107.519 kN*m, M_tuy: 124.356 kN*m}
    ratios: {"4.11": 0.743581, "4.12": 0.783141, "4.11-tension": 0.590805}

- example: beam-slender-box
  title: {en: A slender box about both axes, ja: 薄肉箱形断面の二軸曲げ}
  <<: *derived
  inputs: {section: BB-1300x900x8x6, l: 20000 mm, M_dz: 1200 kN*m, M_dy: 300 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 3.0752, R_w: 1.37477, section_class: slender, M_n: 1964.01 kN*m, M_uz: 1806.89 kN*m,
      M_tuz: 2689.75 kN*m, M_E: 213699 kN*m, lambda_b: 0.098235, M_buz: 1943.27 kN*m, class_y: slender,
      M_uy: 1270.26 kN*m, M_tuy: 2563.8 kN*m}
    ratios: {"4.11": 0.900295, "4.12": 0.853687, "4.11-tension": 0.563151}

- example: beam-square-box
  title: {en: A square box cannot buckle laterally, ja: 横ねじれ座屈しない正方形箱形断面}
  <<: *derived
  inputs: {section: BB-400x400x16x16, l: 5000 mm, M_dz: 600 kN*m, F: 235 MPa, F_u: 235 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.414647, R_w: 0.169633, section_class: plastic, M_n: 832.133 kN*m, M_uz: 765.562 kN*m,
      lambda_b: 0, M_buz: 832.133 kN*m}
    ratios: {"4.11": 0.783737, "4.12": 0.721038}

- example: beam-square-box-held
  title: {en: A held square box, ja: 上フランジを固定した正方形箱形断面}
  <<: *derived
  inputs: {<<: *beam, section: BB-400x400x16x16, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.414647, R_w: 0.169633, section_class: plastic, M_n: 832.133 kN*m, M_uz: 765.562 kN*m,
      lambda_b: 0, M_buz: 832.133 kN*m}
    ratios: {"4.11": 0.326557, "4.12": 0.300433}

- example: beam-square-box-no-length
  title: {en: A held square box with no length, ja: 長さを省略した正方形箱形断面}
  <<: *derived
  inputs: {section: BB-400x400x16x16, M_dz: 600 kN*m, F: 235 MPa, F_u: 235 MPa, restrained: true}
  expect:
    verdict: ok
    values: {R_f: 0.414647, R_w: 0.169633, section_class: plastic, M_n: 832.133 kN*m, M_uz: 765.562 kN*m,
      lambda_b: 0, M_buz: 832.133 kN*m}
    ratios: {"4.11": 0.783737, "4.12": 0.721038}

- example: beam-larger-flange
  title: {en: The larger flange in compression, ja: 大きい方のフランジが圧縮}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, l: 7000 mm, M_dz: -1200 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.578728, R_w: 0.685327, section_class: yield, M_n: 2447.28 kN*m, M_uz: 2251.49 kN*m,
      M_tuz: 1669.2 kN*m, beta_y: 199.365 mm, M_E: 4274.74 kN*m, lambda_b: 0.775321, M_buz: 1900.77 kN*m}
    ratios: {"4.11": 0.532979, "4.12": 0.631322, "4.11-tension": 0.718907}

- example: beam-smaller-flange
  title: {en: The smaller flange in compression, ja: 小さい方のフランジが圧縮}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, l: 7000 mm, M_dz: 900 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.530501, R_w: 0.946554, section_class: slender, M_n: 1814.35 kN*m, M_uz: 1669.2 kN*m,
      M_tuz: 2251.49 kN*m, beta_y: -199.365 mm, M_E: 1738.71 kN*m, lambda_b: 1.04675, M_buz: 1080.98 kN*m}
    ratios: {"4.11": 0.53918, "4.12": 0.832581, "4.11-tension": 0.399735}

- example: beam-unequal-width
  title: {en: Flanges that differ in width only, ja: 幅のみ異なるフランジ}
  <<: *derived
  inputs: {<<: *beam, section: BH-500x200x160x10x16x16, beta: 0}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.323282, section_class: plastic, M_n: 453.841 kN*m, M_uz: 417.534 kN*m,
      beta_y: 73.5564 mm, M_E: 830.81 kN*m, lambda_b: 0.739097, M_buz: 361.445 kN*m}
    ratios: {"4.11": 0.598754, "4.12": 0.691669}

- example: beam-unequal-thickness
  title: {en: Flanges that differ in thickness only, ja: 板厚のみ異なるフランジ}
  <<: *derived
  inputs: {section: BH-500x200x200x10x16x20, l: 5000 mm, M_dz: 0 kN*m, F: 235 MPa, F_u: 235 MPa, M_dy: 20 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.367132, section_class: plastic, M_n: 530.686 kN*m, M_uz: 488.231 kN*m,
      beta_y: -23.4849 mm, M_E: 560.675 kN*m, lambda_b: 0.972889, M_buz: 343.875 kN*m, class_y: plastic,
      M_uy: 80.3399 kN*m}
    ratios: {"4.11": 0.248942, "4.12": 0.248942}

- example: beam-unequal-reversed
  title: {en: Unequal flanges in double curvature, ja: 複曲率の非対称ばり}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, l: 12000 mm, M_dz: -1000 kN*m, beta: -0.8, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.578728, R_w: 0.685327, section_class: yield, M_n: 2447.28 kN*m, M_uz: 2251.49 kN*m,
      M_tuz: 1669.2 kN*m, beta_y: 199.365 mm, M_E: 3932.31 kN*m, lambda_b: 0.808374, M_buz: 1853.69 kN*m}
    ratios: {"4.11": 0.444149, "4.12": 0.539463, "4.11-tension": 0.599089, "4.11-reversed": 0.479272,
      "4.12-reversed": 0.730824}

- example: beam-unequal-slender
  title: {en: "Slender, unequal flanges about both axes", ja: 薄肉非対称断面の二軸曲げ}
  <<: *derived
  inputs: {section: BH-1200x380x440x7x12x13, l: 9000 mm, M_dz: 700 kN*m, M_dy: -20 kN*m, beta: -0.6, F: 315 MPa,
      F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 1.00795, R_w: 1.52446, section_class: slender, M_n: 1685 kN*m, M_uz: 1550.2 kN*m,
      M_tuz: 2177.76 kN*m, beta_y: -141.124 mm, M_E: 4230.28 kN*m, lambda_b: 0.64671, M_buz: 1415.99 kN*m,
      class_y: slender, M_uy: 124.43 kN*m, M_tuy: 139.235 kN*m}
    ratios: {"4.11": 0.612288, "4.12": 0.655086, "4.11-tension": 0.465073, "4.11-reversed": 0.400647,
      "4.12-reversed": 0.411543}

- example: beam-unequal-equivalent
  title: {en: Unequal flanges with equivalent moments, ja: 非対称ばりの等価換算曲げモーメント}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 9000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa,
      M_dy: 10 kN*m, beta: -0.4, beta_weak: 0.5, equivalent: true, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.297837, R_w: 0.213482, section_class: plastic, M_n: 609.853 kN*m, M_uz: 561.065 kN*m,
      beta_y: 138.891 mm, M_E: 604.364 kN*m, lambda_b: 1.00453, M_buz: 381.511 kN*m, class_y: plastic,
      M_uy: 119.291 kN*m}
    ratios: {"4.11": 0.52941, "4.12": 0.35539, "4.11-reversed": 0.262061, "4.12-reversed": 0.297848}

- example: beam-thin-tension-flange
  title: {en: A thin tension flange sets the class about y, ja: 引張フランジが弱軸の断面区分を決める}
  <<: *derived
  inputs: {<<: *beam, section: BH-500x220x340x12x22x10, M_dy: 20 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.274926, R_w: 0.25453, section_class: plastic, M_n: 613.884 kN*m, M_uz: 564.773 kN*m,
      M_tuz: 564.773 kN*m, beta_y: -62.245 mm, M_E: 968.151 kN*m, lambda_b: 0.796291, M_buz: 469.387 kN*m,
      class_y: slender, M_uy: 56.4121 kN*m, M_tuy: 58.642 kN*m}
    ratios: {"4.11": 0.797189, "4.12": 0.887143, "4.11-tension": 0.783708}

- example: beam-plastic-wide
  title: {en: "Eq. 4.15 and 4.16, a wide I", ja: 広幅I形断面の式(4.15)・(4.16)}
  <<: *derived
  inputs: {<<: *beam, section: BH-400x320x13x21, M_dy: -80 kN*m, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.418935, R_w: 0.203105, section_class: plastic, M_n: 696.402 kN*m, M_uz: 640.69 kN*m,
      M_E: 2397.29 kN*m, lambda_b: 0.538977, M_buz: 613.964 kN*m, class_y: plastic, M_uy: 235.728 kN*m,
      alpha: 1.2}
    ratios: {"4.15": 0.491633, "4.16": 0.613627}

- example: beam-plastic-medium
  title: {en: Eq. 4.16 with 0.4 + B/D below 1, ja: 0.4 + B/D が1未満の式(4.16)}
  <<: *derived
  inputs: {<<: *beam, M_dy: 10 kN*m, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m, class_y: plastic, M_uy: 71.7135 kN*m,
      alpha: 1}
    ratios: {"4.15": 0.443698, "4.16": 0.922852}

- example: beam-plastic-narrow
  title: {en: Eq. 4.16 with B/D below 0.3, ja: B/D が0.3未満の式(4.16)}
  <<: *derived
  inputs: {<<: *beam, section: BH-700x200x14x20, M_dy: 10 kN*m, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.274926, R_w: 0.347694, section_class: plastic, M_n: 997.481 kN*m, M_uz: 917.683 kN*m,
      M_E: 898.787 kN*m, lambda_b: 1.05347, M_buz: 589.594 kN*m, class_y: plastic, M_uy: 93.4719 kN*m,
      alpha: 1}
    ratios: {"4.15": 0.1812, "4.16": 0.531004}

- example: beam-plastic-boundary
  title: {en: Eq. 4.16 with B/D = 0.3, ja: B/D = 0.3 の式(4.16)}
  <<: *derived
  inputs: {<<: *beam, section: BH-500x150x10x16, interaction: plastic}
  expect:
    verdict: ng
    values: {R_f: 0.257743, R_w: 0.345165, section_class: plastic, M_n: 401.653 kN*m, M_uz: 369.52 kN*m,
      M_E: 249.903 kN*m, lambda_b: 1.26777, M_buz: 182.463 kN*m, alpha: 1}
    ratios: {"4.15": 0.457723, "4.16": 1.37014}

- example: beam-plastic-box-strong
  title: {en: Eq. 4.13 for a box, ja: 箱形断面の式(4.13)}
  <<: *derived
  inputs: {section: BB-500x300x20x16, l: 5000 mm, M_dz: 600 kN*m, F: 235 MPa, F_u: 235 MPa, M_dy: -150 kN*m,
      interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.292957, R_w: 0.172583, section_class: plastic, M_n: 1060.66 kN*m, M_uz: 975.806 kN*m,
      M_E: 67682.1 kN*m, lambda_b: 0.125185, M_buz: 1046.38 kN*m, class_y: plastic, M_uy: 722.281 kN*m,
      alpha: 1.4}
    ratios: {"4.13": 0.647223, "4.16": 0.569782}

- example: beam-plastic-box-weak
  title: {en: Eq. 4.14 for a box, ja: 箱形断面の式(4.14)}
  <<: *derived
  inputs: {<<: *beam, section: BB-500x300x20x16, M_dy: -450 kN*m, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.292957, R_w: 0.172583, section_class: plastic, M_n: 1060.66 kN*m, M_uz: 975.806 kN*m,
      M_E: 67682.1 kN*m, lambda_b: 0.125185, M_buz: 1046.38 kN*m, class_y: plastic, M_uy: 722.281 kN*m,
      alpha: 1.4}
    ratios: {"4.14": 0.672255, "4.16": 0.650351}

- example: beam-box-thin-webs
  title: {en: A box that is plastic about z only, ja: 強軸のみ塑性断面となる箱形断面}
  <<: *derived
  inputs: {<<: *beam, section: BB-600x300x18x16, M_dy: 150 kN*m, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.297464, R_w: 0.232733, section_class: plastic, M_n: 1341.1 kN*m, M_uz: 1233.81 kN*m,
      M_tuz: 1233.81 kN*m, M_E: 69679.3 kN*m, lambda_b: 0.138733, M_buz: 1321.1 kN*m, class_y: yield,
      M_uy: 690.512 kN*m, M_tuy: 690.512 kN*m}
    ratios: {"4.11": 0.419854, "4.12": 0.406466, "4.11-tension": 0.419854}

- example: beam-box-thin-webs-uniaxial
  title: {en: "The same box, bent about z only", ja: 同じ箱形断面の強軸曲げ}
  <<: *derived
  inputs: {<<: *beam, section: BB-600x300x18x16, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.297464, R_w: 0.232733, section_class: plastic, M_n: 1341.1 kN*m, M_uz: 1233.81 kN*m,
      M_E: 69679.3 kN*m, lambda_b: 0.138733, M_buz: 1321.1 kN*m, alpha: 1.4}
    ratios: {"4.13": 0.202624, "4.16": 0.0972312}

- example: beam-properties
  title: {en: An I given by its properties, ja: 諸量で与えるI形断面}
  <<: *derived
  inputs: {shape: I, D: 500 mm, B: 200 mm, t_w: 10 mm, t_f: 16 mm, fabrication: welded, A_g: 11080 mm^2,
      I_z: 4.6036549e+08 mm^4, I_y: 21372333 mm^4, J: 702133.33 mm^4, I_w: 1.2516493e+12 mm^6,
      Z: 2096360 mm^3, W: 1841462 mm^3, Z_y: 331700 mm^3, W_y: 213723.33 mm^3, l: 5000 mm, M_dz: 250 kN*m,
      F: 235 MPa, F_u: 235 MPa, M_dy: 10 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.343658, R_w: 0.345165, section_class: plastic, M_n: 492.645 kN*m, M_uz: 453.233 kN*m,
      M_E: 520.156 kN*m, lambda_b: 0.973195, M_buz: 319.118 kN*m, class_y: plastic, M_uy: 71.7135 kN*m}
    ratios: {"4.11": 0.691036, "4.12": 0.922852}

- example: beam-unequal-properties
  title: {en: Unequal flanges given by their properties, ja: 諸量で与える非対称I形断面}
  <<: *derived
  inputs: {shape: I, D: 900 mm, B: 300 mm, t_w: 9 mm, t_f: 18 mm, B_2: 400 mm, t_f2: 22 mm, fabrication: welded,
      A_g: 21940 mm^2, I_z: 3.1257171e+09 mm^4, I_y: 1.5788558e+08 mm^4, J: 2211913.3 mm^4,
      I_w: 2.331541e+13 mm^6, Z: 7594388.9 mm^3, W: 6047825.8 mm^3, Z_y: 1302415 mm^3, W_y: 789427.89 mm^3,
      y_c: 516.83318 mm, W_t: 8157588.1 mm^3, beta_y: -199.36488 mm, l: 12000 mm, M_dz: 700 kN*m,
      beta: -0.8, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.530501, R_w: 0.946554, section_class: slender, M_n: 1814.35 kN*m, M_uz: 1669.2 kN*m,
      M_tuz: 2251.49 kN*m, beta_y: -199.365 mm, M_E: 1774.92 kN*m, lambda_b: 1.03601, M_buz: 1094.65 kN*m}
    ratios: {"4.11": 0.419363, "4.12": 0.639471, "4.11-tension": 0.310905, "4.11-reversed": 0.33549,
      "4.12-reversed": 0.302099}

- example: beam-pi
  title: {en: A π section, ja: π形断面}
  <<: *derived
  inputs: {shape: pi, D: 600 mm, B: 400 mm, t_w: 16 mm, t_f: 25 mm, b_s: 200 mm, A_g: 28400 mm^2,
      I_z: 1.0905778e+09 mm^4, I_y: 3.4834347e+08 mm^4, J: 3653466.7 mm^4, I_w: 1.3317699e+13 mm^6,
      Z: 4863750 mm^3, W: 5271899.3 mm^3, y_c: 206.8662 mm, W_t: 2774062.5 mm^3, beta_y: 427.60989 mm,
      l: 9000 mm, M_dz: 500 kN*m, F: 235 MPa, F_u: 235 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.144225, R_w: 0.167665, section_class: plastic, M_n: 1142.98 kN*m, M_uz: 1051.54 kN*m,
      beta_y: 427.61 mm, M_E: 8183.34 kN*m, lambda_b: 0.373727, M_buz: 1097.06 kN*m}
    ratios: {"4.11": 0.475492, "4.12": 0.455763}

- example: beam-long-box
  title: {en: "A long box, Eq. 4.1.2", ja: 長い箱形断面ばり（式(4.1.2)）}
  <<: *derived
  inputs: {section: BB-800x200x16x20, l: 30000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.151436, R_w: 0.350328, section_class: plastic, M_n: 1819.09 kN*m, M_uz: 1673.56 kN*m,
      M_E: 5567.95 kN*m, lambda_b: 0.571583, M_buz: 1677.84 kN*m}
    ratios: {"4.11": 0.149382, "4.12": 0.149001}

- example: beam-pi-slender-plates
  title: {en: A π section with a slender flange and webs, ja: フランジ・ウェブとも薄肉のπ形断面}
  <<: *derived
  inputs: {shape: pi, D: 1600 mm, B: 900 mm, t_w: 6 mm, t_f: 12 mm, b_s: 760 mm, A_g: 29856 mm^2,
      I_z: 8.4163375e+09 mm^4, I_y: 3.5243628e+09 mm^4, J: 747072 mm^4, I_w: 9.5745577e+14 mm^6,
      Z: 13775232 mm^3, W: 16291443 mm^3, y_c: 516.61093 mm, W_t: 7768527.3 mm^3, beta_y: 1319.6215 mm,
      l: 20000 mm, M_dz: 500 kN*m, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {R_f: 1.32192, R_w: 1.43628, section_class: slender, M_n: 3505.68 kN*m, M_uz: 3225.23 kN*m,
      M_tuz: 1985.5 kN*m, beta_y: 1319.62 mm, M_E: 48832.2 kN*m, lambda_b: 0.274554, M_buz: 3402.21 kN*m}
    ratios: {"4.11": 0.155028, "4.12": 0.146963, "4.11-tension": 0.251826}

- example: beam-pi-plastic
  title: {en: "A π section, Eq. 4.13 and 4.12", ja: π形断面の式(4.13)・(4.12)}
  <<: *derived
  inputs: {shape: pi, D: 200 mm, B: 600 mm, t_w: 25 mm, t_f: 25 mm, b_s: 400 mm, A_g: 23750 mm^2,
      I_z: 78375137 mm^4, I_y: 8.4557292e+08 mm^4, J: 4947916.7 mm^4, I_w: 3.0981986e+12 mm^6,
      Z: 936848.96 mm^3, W: 1588402.8 mm^3, Z_y: 4109375 mm^3, W_y: 2818576.4 mm^3, y_c: 49.342105 mm,
      W_t: 520219.25 mm^3, beta_y: 173.11569 mm, l: 9000 mm, M_dz: 100 kN*m, M_dy: 100 kN*m, F: 235 MPa,
      F_u: 235 MPa, interaction: plastic}
  expect:
    verdict: ok
    values: {R_f: 0.28845, R_w: 0.0143625, section_class: plastic, M_n: 220.16 kN*m, M_uz: 202.547 kN*m,
      lambda_b: 0, M_buz: 220.16 kN*m, class_y: plastic, M_uy: 888.447 kN*m}
    ratios: {"4.12": 0.566772, "4.13": 0.503215}

- example: beam-pi-yield
  title: {en: A π section of the yield class about y, ja: 弱軸が降伏断面となるπ形断面}
  <<: *derived
  inputs: {shape: pi, D: 300 mm, B: 600 mm, t_w: 25 mm, t_f: 25 mm, b_s: 400 mm, A_g: 28750 mm^2,
      I_z: 2.4884794e+08 mm^4, I_y: 1.0716146e+09 mm^4, J: 5989583.3 mm^4, I_w: 9.7595418e+12 mm^6,
      Z: 2077474 mm^3, W: 2954065.9 mm^3, Z_y: 5171875 mm^3, W_y: 3572048.6 mm^3, y_c: 84.23913 mm,
      W_t: 1153350.7 mm^3, beta_y: 234.35215 mm, l: 9000 mm, M_dz: 100 kN*m, M_dy: 100 kN*m, F: 235 MPa,
      F_u: 235 MPa}
  expect:
    verdict: ok
    values: {R_f: 0.28845, R_w: 0.0349526, section_class: plastic, M_n: 488.206 kN*m, M_uz: 449.15 kN*m,
      M_tuz: 449.15 kN*m, lambda_b: 0, M_buz: 488.206 kN*m, class_y: yield, M_uy: 772.277 kN*m,
      M_tuy: 772.277 kN*m}
    ratios: {"4.11": 0.35213, "4.12": 0.334319, "4.11-tension": 0.35213}
