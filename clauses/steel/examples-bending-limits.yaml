# Boundaries, limits and refusals of Chapter 4. The expected values follow by arithmetic from the values given.

- example: class-I-R_f-0.5
  title: {en: "R_f = 0.5 (I): plastic", ja: R_f = 0.5（I形）は塑性断面}
  <<: &derived {origin: derived, procedure: beam, tolerance: 1e-5}
  inputs: {
      <<: &classed {shape: I, fabrication: rolled, Z: 1200000 mm^3, W: 1000000 mm^3, W_eff: 900000 mm^3, lambda_b: 0,
      R_f: 0.3, R_w: 0.3, M_dz: 100 kN*m, F: 235 MPa, F_u: 235 MPa},
      R_f: 0.5}
  expect:
    verdict: ok
    values: {section_class: plastic, M_n: 282 kN*m}

- example: class-I-R_f-0.501
  title: {en: "R_f = 0.501 (I): yield", ja: R_f = 0.501（I形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, R_f: 0.501}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-I-R_f-0.61
  title: {en: "R_f = 0.61 (I): yield", ja: R_f = 0.61（I形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, R_f: 0.61}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-I-R_f-0.611
  title: {en: "R_f = 0.611 (I): slender", ja: R_f = 0.611（I形）はスレンダー断面}
  <<: *derived
  inputs: {<<: *classed, R_f: 0.611}
  expect:
    verdict: ok
    values: {section_class: slender, M_n: 211.5 kN*m}

- example: class-box-R_f-0.5
  title: {en: "R_f = 0.5 (box): plastic", ja: R_f = 0.5（箱形）は塑性断面}
  <<: *derived
  inputs: {<<: *classed, shape: box, R_f: 0.5}
  expect:
    verdict: ok
    values: {section_class: plastic, M_n: 282 kN*m}

- example: class-box-R_f-0.501
  title: {en: "R_f = 0.501 (box): yield", ja: R_f = 0.501（箱形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, shape: box, R_f: 0.501}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-box-R_f-0.63
  title: {en: "R_f = 0.63 (box): yield", ja: R_f = 0.63（箱形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, shape: box, R_f: 0.63}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-box-R_f-0.631
  title: {en: "R_f = 0.631 (box): slender", ja: R_f = 0.631（箱形）はスレンダー断面}
  <<: *derived
  inputs: {<<: *classed, shape: box, R_f: 0.631}
  expect:
    verdict: ok
    values: {section_class: slender, M_n: 211.5 kN*m}

- example: class-I-R_w-0.55
  title: {en: "R_w = 0.55 (I): plastic", ja: R_w = 0.55（I形）は塑性断面}
  <<: *derived
  inputs: {<<: *classed, R_w: 0.55}
  expect:
    verdict: ok
    values: {section_class: plastic, M_n: 282 kN*m}

- example: class-I-R_w-0.551
  title: {en: "R_w = 0.551 (I): yield", ja: R_w = 0.551（I形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, R_w: 0.551}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-I-R_w-0.88
  title: {en: "R_w = 0.88 (I): yield", ja: R_w = 0.88（I形）は降伏断面}
  <<: *derived
  inputs: {<<: *classed, R_w: 0.88}
  expect:
    verdict: ok
    values: {section_class: yield, M_n: 235 kN*m}

- example: class-I-R_w-0.881
  title: {en: "R_w = 0.881 (I): slender", ja: R_w = 0.881（I形）はスレンダー断面}
  <<: *derived
  inputs: {<<: *classed, R_w: 0.881}
  expect:
    verdict: ok
    values: {section_class: slender, M_n: 211.5 kN*m}

- example: beam-slenderness-0.39
  title: {en: "λb = 0.39, beside the change of equation", ja: 式の境界付近 λb = 0.39}
  <<: *derived
  inputs: {<<: *classed, lambda_b: 0.39}
  expect:
    verdict: ok
    values: {M_buz: 270.177 kN*m}

- example: beam-slenderness-0.4
  title: {en: "λb = 0.4, beside the change of equation", ja: 式の境界付近 λb = 0.4}
  <<: *derived
  inputs: {<<: *classed, lambda_b: 0.4}
  expect:
    verdict: ok
    values: {M_buz: 269.874 kN*m}

- example: beam-slenderness-0.41
  title: {en: "λb = 0.41, beside the change of equation", ja: 式の境界付近 λb = 0.41}
  <<: *derived
  inputs: {<<: *classed, lambda_b: 0.41}
  expect:
    verdict: ok
    values: {M_buz: 269.388 kN*m}

- example: beam-design-strength
  title: {en: F_u at 1.1 F, ja: F_u = 1.1 F}
  <<: *derived
  inputs: {<<: *classed, F_u: 258.5 MPa}
  expect:
    verdict: ok
    values: {M_n: 310.2 kN*m}

- example: beam-tensile-strength
  title: {en: F_u above 1.1 F, ja: F_u が 1.1 F を超える}
  <<: *derived
  inputs: {<<: *classed, F_u: 258.6 MPa}
  expect: {verdict: out-of-scope, clause: "4.4"}

- example: beam-design-strength-yield
  title: {en: "F_u at 1.1 F, both sides", ja: F_u = 1.1 F（圧縮側と引張側）}
  <<: *derived
  inputs: {section: BH-800x300x9x14, l: 5000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 258.5 MPa}
  expect:
    verdict: ok
    ratios: {"4.11": 0.255991, "4.12": 0.285803, "4.11-tension": 0.255991}

- example: beam-tensile-strength-given
  title: {en: F_u above 1.1 F with M_n given, ja: M_n を与え F_u が 1.1 F を超える}
  <<: *derived
  inputs: {<<: &beam {section: BH-500x200x10x16, l: 5000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 235 MPa},
      F_u: 258.6 MPa, M_n: 500 kN*m}
  expect: {verdict: out-of-scope, clause: "4.5"}

- example: beam-tensile-strength-tension
  title: {en: F_u above 1.1 F on the tension side, ja: 引張側で F_u が 1.1 F を超える}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, l: 5000 mm, M_dz: 250 kN*m, F: 235 MPa, F_u: 258.6 MPa,
      M_uz: 1500 kN*m, M_buz: 1500 kN*m}
  expect: {verdict: out-of-scope, clause: "4.4-tension"}

- example: beam-at-capacity
  title: {en: Linear checks at exactly 1, ja: 線形の照査値がちょうど1}
  <<: *derived
  inputs: {
      <<: &strengths {shape: box, section_class: plastic, M_uz: 400 kN*m, M_buz: 400 kN*m, M_uy: 200 kN*m,
      class_y: plastic},
      M_dz: 300 kN*m, M_dy: 50 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11": 1, "4.12": 1}

- example: beam-at-capacity-uniaxial
  title: {en: Checks about z at exactly 1, ja: 強軸曲げの照査値がちょうど1}
  <<: *derived
  inputs: {<<: *strengths, M_dz: 400 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11": 1, "4.12": 1}

- example: beam-at-capacity-plastic
  title: {en: Eq. 4.13 and 4.16 at exactly 1, ja: 式(4.13)・(4.16)がちょうど1}
  <<: *derived
  inputs: {<<: *strengths, M_dz: 400 kN*m, interaction: plastic}
  expect:
    verdict: ok
    ratios: {"4.13": 1, "4.16": 1}

- example: beam-at-capacity-weak
  title: {en: Eq. 4.14 at exactly 1, ja: 式(4.14)がちょうど1}
  <<: *derived
  inputs: {<<: *strengths, M_dz: 0 kN*m, M_dy: 200 kN*m, interaction: plastic}
  expect:
    verdict: ok
    ratios: {"4.14": 1, "4.16": 1}

- example: beam-at-capacity-i
  title: {en: Eq. 4.15 at exactly 1, ja: 式(4.15)がちょうど1}
  <<: *derived
  inputs: {shape: I, section_class: plastic, M_uz: 400 kN*m, M_buz: 800 kN*m, M_uy: 200 kN*m, class_y: plastic,
      B: 200 mm, D: 400 mm, M_dz: 200 kN*m, M_dy: 150 kN*m, interaction: plastic}
  expect:
    verdict: ok
    ratios: {"4.15": 1, "4.16": 1}

- example: beam-at-capacity-tension
  title: {en: The tension side at exactly 1, ja: 引張側の照査値がちょうど1}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, section_class: yield, class_y: yield, M_uz: 800 kN*m,
      M_buz: 800 kN*m, M_tuz: 400 kN*m, M_uy: 400 kN*m, M_tuy: 200 kN*m, M_dz: 300 kN*m, M_dy: 50 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11-tension": 1}

- example: beam-at-capacity-tension-uniaxial
  title: {en: The tension side about z at exactly 1, ja: 強軸曲げの引張側の照査値がちょうど1}
  <<: *derived
  inputs: {section: BH-900x300x400x9x18x22, section_class: yield, class_y: yield, M_uz: 800 kN*m,
      M_buz: 800 kN*m, M_tuz: 400 kN*m, M_uy: 400 kN*m, M_tuy: 200 kN*m, M_dz: 400 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11-tension": 1}

- example: beam-equal-shares
  title: {en: Equal shares about both axes take Eq. 4.13, ja: 両軸の比が等しい場合は式(4.13)}
  <<: *derived
  inputs: {<<: *strengths, M_dz: 200 kN*m, M_dy: 100 kN*m, interaction: plastic}
  expect:
    verdict: ok
    ratios: {"4.13": 0.6875, "4.16": 0.757858}

- example: beam-given-M_n
  title: {en: M_n given above the computed value, ja: M_n を直接与える}
  <<: *derived
  inputs: {section: BH-800x300x9x14, l: 1000 mm, M_dz: 1200 kN*m, F: 235 MPa, F_u: 235 MPa, M_buz: 1500 kN*m,
      M_n: 1800 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11": 0.724638}

- example: beam-given-M_uz
  title: {en: M_uz given above the computed value, ja: M_uz を直接与える}
  <<: *derived
  inputs: {section: BH-800x300x9x14, l: 1000 mm, M_dz: 1200 kN*m, F: 235 MPa, F_u: 235 MPa, M_buz: 1500 kN*m,
      M_uz: 1800 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11": 0.666667}

- example: beam-given-factors
  title: {en: C_b1 and C_b2 given, ja: C_b1 と C_b2 を直接与える}
  <<: *derived
  inputs: {<<: *beam, C_b1: 1.132, C_b2: 0.459, h_p: -250 mm}
  expect:
    verdict: ok
    values: {M_E: 409.094 kN*m}
    ratios: {"4.11": 0.551593, "4.12": 0.904944}

- example: beam-no-height
  title: {en: h_p = 0 under end moments, ja: 端モーメントで h_p = 0}
  <<: *derived
  inputs: {<<: *beam, h_p: 0 mm}
  expect:
    verdict: ok
    values: {M_E: 520.156 kN*m, C_b2: 0, C_b3: 1}

- example: beam-uniform-ratio
  title: {en: beta = 1 beside a loading, ja: loading と beta = 1 の併記}
  <<: *derived
  inputs: {<<: *beam, loading: uniform, h_p: -250 mm, beta: 1}
  expect:
    verdict: ok
    values: {M_E: 409.094 kN*m}

- example: beam-pipe
  title: {en: A pipe without its class, ja: 断面区分の指定がない鋼管}
  <<: *derived
  inputs: {section: P-400x16, M_dz: 300 kN*m, F: 235 MPa, F_u: 235 MPa}
  expect: {verdict: out-of-scope, clause: "4.4-class"}

- example: beam-pipe-plastic
  title: {en: A round section of the plastic class, ja: 塑性断面の円形断面}
  <<: *derived
  inputs: {section: P-400x16, M_dz: 300 kN*m, F: 235 MPa, F_u: 235 MPa, section_class: plastic, M_dy: 100 kN*m,
      interaction: plastic}
  expect:
    verdict: ok
    values: {M_buz: 554.755 kN*m}
    ratios: {"4.13": 0.616596, "4.12": 0.736713}

- example: beam-pipe-yield
  title: {en: A round section of the yield class, ja: 降伏断面の円形断面}
  <<: *derived
  inputs: {section: P-400x16, M_dz: 300 kN*m, F: 235 MPa, F_u: 235 MPa, section_class: yield}
  expect:
    verdict: ok
    values: {M_buz: 418.76 kN*m}
    ratios: {"4.11": 0.778697}

- example: beam-pipe-slender
  title: {en: A slender round section, ja: スレンダーな円形断面}
  <<: *derived
  inputs: {section: P-400x16, M_dz: 300 kN*m, F: 235 MPa, F_u: 235 MPa, section_class: slender}
  expect: {verdict: out-of-scope, clause: "beam-plates"}

- example: beam-channel
  title: {en: A channel, ja: みぞ形断面}
  <<: *derived
  inputs: {<<: *beam, section: PFC-300x90x9x13x0}
  expect: {verdict: out-of-scope, clause: "4.4-class"}

- example: beam-pi-reversed
  title: {en: A π section in double curvature, ja: 複曲率のπ形断面}
  <<: *derived
  inputs: {
      <<: &pi {shape: pi, D: 200 mm, B: 600 mm, t_w: 25 mm, t_f: 25 mm, b_s: 400 mm, A_g: 23750 mm^2,
      I_z: 78375137 mm^4, I_y: 8.4557292e+08 mm^4, J: 4947916.7 mm^4, I_w: 3.0981986e+12 mm^6,
      Z: 936848.96 mm^3, W: 1588402.8 mm^3, Z_y: 4109375 mm^3, W_y: 2818576.4 mm^3, y_c: 49.342105 mm,
      W_t: 520219.25 mm^3, beta_y: 173.11569 mm, l: 9000 mm, M_dz: 100 kN*m, F: 235 MPa, F_u: 235 MPa},
      beta: -0.5}
  expect: {verdict: out-of-scope, clause: "4.11-reversed"}

- example: beam-pi-unloaded
  title: {en: A π section bent about y only, ja: 弱軸曲げのみのπ形断面}
  <<: *derived
  inputs: {<<: *pi, M_dz: 0 kN*m, M_dy: 100 kN*m}
  expect:
    verdict: ok
    ratios: {"4.11": 0.112556, "4.12": 0.112556}

- example: beam-pi-overhang-within
  title: {en: An overhang just within its limit, ja: 限界幅厚比をわずかに下回る張出し部}
  <<: *derived
  inputs: {<<: *pi, b_s: 146 mm}
  expect:
    verdict: ok
    values: {R_f: 0.105284}

- example: beam-pi-overhang
  title: {en: An overhang just beyond its limit, ja: 限界幅厚比をわずかに超える張出し部}
  <<: *derived
  inputs: {<<: *pi, b_s: 145 mm}
  expect: {verdict: out-of-scope, clause: "4.4-class"}

- example: beam-pi-flush
  title: {en: Webs at the edges of the flange, ja: フランジ端にウェブがあるπ形断面}
  <<: *derived
  inputs: {<<: *pi, b_s: 550 mm}
  expect:
    verdict: ok
    values: {R_f: 0.396619}

- example: beam-pi-webs
  title: {en: Webs outside the flange, ja: フランジ幅を超えるウェブ間隔}
  <<: *derived
  inputs: {<<: *pi, b_s: 551 mm}
  expect: {verdict: refused, clause: "dimensions-webs"}

- example: beam-pi-slender
  title: {en: A π section that is slender about y, ja: 弱軸がスレンダーとなるπ形断面}
  <<: *derived
  inputs: {<<: *pi, t_w: 9 mm, M_dy: 10 kN*m}
  expect: {verdict: out-of-scope, clause: "weak-effective-moduli"}

- example: beam-unequal-box
  title: {en: "A box with unequal flanges, about y", ja: 非対称箱形断面の弱軸曲げ}
  <<: *derived
  inputs: {
      <<: &properties {shape: I, D: 500 mm, B: 200 mm, t_w: 10 mm, t_f: 16 mm, fabrication: welded, A_g: 11080 mm^2,
      I_z: 4.6036549e+08 mm^4, I_y: 21372333 mm^4, J: 702133.33 mm^4, I_w: 1.2516493e+12 mm^6,
      Z: 2096360 mm^3, W: 1841462 mm^3, Z_y: 331700 mm^3, W_y: 213723.33 mm^3, l: 5000 mm, M_dz: 250 kN*m,
      F: 235 MPa, F_u: 235 MPa},
      shape: box, t_f2: 12 mm, B_2: 200 mm, y_c: 240 mm, W_t: 1700000 mm^3, beta_y: 10 mm, M_dy: 10 kN*m}
  expect: {verdict: out-of-scope, clause: "side-plates"}

- example: beam-no-web
  title: {en: Flanges that fill the depth, ja: ウェブの高さがない断面}
  <<: *derived
  inputs: {<<: *properties, t_f: 250 mm}
  expect: {verdict: refused, clause: "dimensions-depth"}

- example: beam-little-web
  title: {en: Flanges that nearly fill the depth, ja: ウェブの高さがごく小さい断面}
  <<: *derived
  inputs: {<<: *properties, t_f: 249 mm}
  expect:
    verdict: ok
    values: {R_w: 0.00147507}

- example: beam-moduli
  title: {en: Z and W swapped, ja: Z と W の取り違え}
  <<: *derived
  inputs: {<<: *properties, Z: 1841462 mm^3, W: 2096360 mm^3}
  expect: {verdict: refused, clause: "moduli"}

- example: beam-equal-moduli
  title: {en: Z given as W, ja: Z を W と等しく与える}
  <<: *derived
  inputs: {<<: *properties, Z: 1841462 mm^3, M_dz: -250 kN*m, beta_y: 0 mm}
  expect:
    verdict: ok
    values: {M_n: 432.744 kN*m}

- example: beam-lone-beta_y
  title: {en: beta_y without the other flange, ja: 下フランジの寸法なしに beta_y を与える}
  <<: *derived
  inputs: {<<: *properties, beta_y: 50 mm}
  expect: {verdict: refused, clause: "monosymmetry"}

- example: beam-lone-y_c
  title: {en: y_c without the other flange, ja: 下フランジの寸法なしに y_c を与える}
  <<: *derived
  inputs: {<<: *properties, y_c: 200 mm}
  expect: {verdict: refused, clause: "monosymmetry"}

- example: beam-lone-W_t
  title: {en: W_t without the other flange, ja: 下フランジの寸法なしに W_t を与える}
  <<: *derived
  inputs: {<<: *properties, W_t: 1000000 mm^3}
  expect: {verdict: refused, clause: "monosymmetry"}

- example: beam-hogging-properties
  title: {en: A negative moment on given unequal properties, ja: 諸量で与えた非対称断面の負曲げ}
  <<: *derived
  inputs: {<<: *properties, M_dz: -250 kN*m, B_2: 150 mm, t_f2: 16 mm, y_c: 230 mm, W_t: 1600000 mm^3,
      beta_y: 50 mm}
  expect: {verdict: refused, clause: "hogging-properties"}

- example: beam-hogging-given
  title: {en: A negative moment with beta_y given, ja: beta_y を与えた負曲げ}
  <<: *derived
  inputs: {<<: *beam, M_dz: -250 kN*m, beta_y: 50 mm}
  expect: {verdict: refused, clause: "hogging-properties"}

- example: beam-hogging-W
  title: {en: A negative moment on unequal flanges with W given, ja: W を与えた非対称断面の負曲げ}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 5000 mm, M_dz: -250 kN*m, F: 235 MPa, F_u: 235 MPa,
      W: 2000000 mm^3}
  expect: {verdict: refused, clause: "hogging-properties"}

- example: beam-hogging-M_n
  title: {en: A negative moment on unequal flanges with M_n given, ja: M_n を与えた非対称断面の負曲げ}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 5000 mm, M_dz: -250 kN*m, F: 235 MPa, F_u: 235 MPa,
      M_n: 500 kN*m}
  expect: {verdict: refused, clause: "hogging-properties"}

- example: beam-hogging-M_E
  title: {en: A negative moment on unequal flanges with M_E given, ja: M_E を与えた非対称断面の負曲げ}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 5000 mm, M_dz: -250 kN*m, F: 235 MPa, F_u: 235 MPa,
      M_E: 500 kN*m}
  expect: {verdict: refused, clause: "hogging-properties"}

- example: beam-fixed-larger-flange
  title: {en: Fixed ends with the larger flange on top, ja: 上フランジの大きい両端固定ばり}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 5000 mm, M_dz: 100 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: fixed-uniform, h_p: 0 mm}
  expect: {verdict: out-of-scope, clause: "4.8-height"}

- example: beam-fixed-given-factor
  title: {en: Fixed ends with C_b3 given, ja: C_b3 を与えた両端固定ばり}
  <<: *derived
  inputs: {section: BH-500x260x180x12x24x16, l: 5000 mm, M_dz: 100 kN*m, F: 235 MPa, F_u: 235 MPa,
      loading: fixed-uniform, h_p: 0 mm, C_b3: 0.782}
  expect:
    verdict: ok
    values: {M_E: 1787.58 kN*m}
    ratios: {"4.11": 0.356465, "4.12": 0.189464, "4.11-reversed": 0.356465}

- example: beam-flanges-given
  title: {en: Unequal flanges declared equal, ja: 非対称断面を対称と指定する}
  <<: *derived
  inputs: {<<: *beam, section: BH-500x260x180x12x24x16, flanges: equal}
  expect: {verdict: refused, clause: "flange-dimensions"}

- example: beam-bottom-width
  title: {en: B_2 beside a symmetric section, ja: 対称断面に B_2 を与える}
  <<: *derived
  inputs: {<<: *beam, B_2: 100 mm}
  expect: {verdict: refused, clause: "bottom-flange"}

- example: beam-bottom-thickness
  title: {en: t_f2 beside a symmetric section, ja: 対称断面に t_f2 を与える}
  <<: *derived
  inputs: {<<: *beam, t_f2: 10 mm}
  expect: {verdict: refused, clause: "bottom-flange"}

- example: beam-held-reversed-given
  title: {en: A held flange in double curvature with M_n given, ja: M_n を与え上フランジを固定した複曲率のはり}
  <<: *derived
  inputs: {<<: *beam, restrained: true, beta: -0.1, M_n: 400 kN*m}
  expect: {verdict: refused, clause: "reversed-given"}

- example: beam-held-given
  title: {en: A held flange in single curvature with M_n given, ja: M_n を与え上フランジを固定した単曲率のはり}
  <<: *derived
  inputs: {<<: *beam, restrained: true, beta: 0, M_n: 400 kN*m}
  expect:
    verdict: ok
    values: {M_buz: 369.6 kN*m}

- example: beam-fixed-slightly-unequal
  title: {en: Fixed ends with beta_y just above 0, ja: beta_y がわずかに正の両端固定ばり}
  <<: *derived
  inputs: {<<: *beam, M_dz: 100 kN*m, loading: fixed-uniform, h_p: 0 mm, beta_y: 0.5 mm}
  expect: {verdict: out-of-scope, clause: "4.8-height"}

- example: beam-height-unloaded
  title: {en: A positive h_p with no moment about z, ja: 正の h_p で強軸曲げが0}
  <<: *derived
  inputs: {<<: *beam, M_dz: 0 kN*m, loading: uniform, h_p: 250 mm}
  expect:
    verdict: ok
    values: {M_E: 847.494 kN*m}

- example: beam-axes-swapped
  title: {en: I_y and I_z swapped, ja: I_y と I_z の取り違え}
  <<: *derived
  inputs: {<<: *properties, I_z: 21372333 mm^4, I_y: 4.6036549e+08 mm^4}
  expect: {verdict: refused, clause: axes}

- example: beam-axes-equal
  title: {en: I_y given as I_z for an I as wide as it is deep, ja: 幅と高さが等しい I形断面で I_y = I_z}
  <<: *derived
  inputs: {<<: *properties, B: 500 mm, I_y: 4.6036549e+08 mm^4}
  expect: {verdict: refused, clause: axes}

- example: beam-axes-wide
  title: {en: A wide I with I_y above I_z, ja: I_y が I_z を上回る幅広の I形断面}
  <<: *derived
  inputs: {<<: *beam, section: BH-300x600x12x40, I_y: 144000 cm^4}
  expect:
    verdict: ok
    values: {lambda_b: 0, M_buz: 1500.52 kN*m}

- example: beam-gradient-and-loading
  title: {en: beta with a loading, ja: beta と loading の併用}
  <<: *derived
  inputs: {<<: *beam, loading: uniform, h_p: 0 mm, beta: 0.5}
  expect: {verdict: refused, clause: "gradient-or-loading"}

- example: beam-equivalent-and-loading
  title: {en: equivalent with a loading, ja: equivalent と loading の併用}
  <<: *derived
  inputs: {<<: *beam, loading: uniform, h_p: 0 mm, equivalent: true}
  expect: {verdict: refused, clause: "gradient-or-loading"}

- example: beam-height-alone
  title: {en: h_p without a loading, ja: loading のない h_p}
  <<: *derived
  inputs: {<<: *beam, h_p: -250 mm}
  expect: {verdict: refused, clause: "height-needs-loading"}

- example: beam-height-hogging
  title: {en: A positive h_p with a negative moment, ja: 正の h_p と負の曲げ}
  <<: *derived
  inputs: {<<: *beam, M_dz: -250 kN*m, loading: uniform, h_p: 250 mm}
  expect: {verdict: refused, clause: "height-when-hogging"}

- example: beam-equivalent-and-factor
  title: {en: equivalent with C_b1, ja: equivalent と C_b1 の併用}
  <<: *derived
  inputs: {<<: *beam, equivalent: true, C_b1: 1.5}
  expect: {verdict: refused, clause: "gradient-once"}

- example: beam-equivalent-and-buckling
  title: {en: equivalent with M_E, ja: equivalent と M_E の併用}
  <<: *derived
  inputs: {<<: *beam, equivalent: true, M_E: 900 kN*m}
  expect: {verdict: refused, clause: "gradient-once"}
