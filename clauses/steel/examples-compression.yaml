# The source prints no worked example. Expected values come from tests/support/steel_reference.py, or by arithmetic
# from the values given.

- example: column-stocky
  title: {en: "A stocky pipe, Eq. 3.1.1", ja: 短い鋼管柱（式(3.1.1)）}
  <<: &derived {origin: derived, procedure: column, tolerance: 1e-5}
  inputs: {<<: &bar {A_g: 5000 mm^2, r: 100 mm, Q_c: 1, P_d: 900 kN, F: 235 MPa, F_u: 235 MPa}, shape: pipe,
      l: 1500 mm}
  expect:
    verdict: ok
    values: {lambda_c: 0.163667, group: 1, P_cu: 1133.65 kN}
    ratios: {"3.5": 0.793893}

- example: column-stocky-reduced
  title: {en: A stocky column with local buckling, ja: 局部座屈を生ずる短柱}
  <<: *derived
  inputs: {shape: T, l: 1200 mm, A_g: 5000 mm^2, r: 100 mm, Q_c: 0.8, P_d: 900 kN, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {lambda_c: 0.135587, group: 2, P_cu: 1138.17 kN}
    ratios: {"3.5": 0.790741}

- example: column-fixed-fixed
  title: {en: "Table 3.1, fixed-fixed", ja: 表3.1（fixed-fixed）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: fixed-fixed}
  expect:
    verdict: ok
    values: {l: 3000 mm, lambda_c: 0.327333, group: 1, P_cu: 1110.4 kN}
    ratios: {"3.5": 0.810517}

- example: column-fixed-pinned
  title: {en: "Table 3.1, fixed-pinned", ja: 表3.1（fixed-pinned）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: fixed-pinned}
  expect:
    verdict: ok
    values: {l: 4200 mm, lambda_c: 0.458267, group: 1, P_cu: 1092.91 kN}
    ratios: {"3.5": 0.823489}

- example: column-fixed-sway
  title: {en: "Table 3.1, fixed-sway", ja: 表3.1（fixed-sway）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: fixed-sway}
  expect:
    verdict: ok
    values: {l: 6000 mm, lambda_c: 0.654667, group: 1, P_cu: 1053.27 kN}
    ratios: {"3.5": 0.854483}

- example: column-pinned-pinned
  title: {en: "Table 3.1, pinned-pinned", ja: 表3.1（pinned-pinned）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: pinned-pinned}
  expect:
    verdict: ok
    values: {l: 6000 mm, lambda_c: 0.654667, group: 1, P_cu: 1053.27 kN}
    ratios: {"3.5": 0.854483}

- example: column-fixed-free
  title: {en: "Table 3.1, fixed-free", ja: 表3.1（fixed-free）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: fixed-free}
  expect:
    verdict: ng
    values: {l: 12000 mm, lambda_c: 1.30933, group: 1, P_cu: 585.555 kN}
    ratios: {"3.5": 1.537}

- example: column-pinned-sway
  title: {en: "Table 3.1, pinned-sway", ja: 表3.1（pinned-sway）}
  <<: *derived
  inputs: {<<: *bar, shape: box, L: 6000 mm, support: pinned-sway}
  expect:
    verdict: ng
    values: {l: 12000 mm, lambda_c: 1.30933, group: 1, P_cu: 585.555 kN}
    ratios: {"3.5": 1.537}

- example: column-rolled-40
  title: {en: A rolled I with t = 40 mm, ja: 圧延I形 t = 40 mm}
  <<: *derived
  inputs: {<<: *bar, shape: I, fabrication: rolled, t: 40 mm, l: 8000 mm}
  expect:
    verdict: ok
    values: {lambda_c: 0.872889, group: 1, P_cu: 959.989 kN}
    ratios: {"3.5": 0.937511}

- example: column-rolled-40.01
  title: {en: A rolled I with t = 40.01 mm, ja: 圧延I形 t = 40.01 mm}
  <<: *derived
  inputs: {<<: *bar, shape: I, fabrication: rolled, t: 40.01 mm, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 3, P_cu: 693.247 kN}
    ratios: {"3.5": 1.29824}

- example: column-welded-40
  title: {en: A welded I with t = 40 mm, ja: 溶接I形 t = 40 mm}
  <<: *derived
  inputs: {<<: *bar, shape: I, fabrication: welded, t: 40 mm, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 2, P_cu: 806.004 kN}
    ratios: {"3.5": 1.11662}

- example: column-welded-40.01
  title: {en: A welded I with t = 40.01 mm, ja: 溶接I形 t = 40.01 mm}
  <<: *derived
  inputs: {<<: *bar, shape: I, fabrication: welded, t: 40.01 mm, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 3, P_cu: 693.247 kN}
    ratios: {"3.5": 1.29824}

- example: column-channel
  title: {en: "Table 3.2, channel", ja: 表3.2（みぞ形）}
  <<: *derived
  inputs: {<<: *bar, shape: channel, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 2, P_cu: 806.004 kN}
    ratios: {"3.5": 1.11662}

- example: column-angle
  title: {en: "Table 3.2, angle", ja: 表3.2（山形）}
  <<: *derived
  inputs: {<<: *bar, shape: angle, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 2, P_cu: 806.004 kN}
    ratios: {"3.5": 1.11662}

- example: column-pi
  title: {en: "Table 3.2, pi", ja: 表3.2（π形）}
  <<: *derived
  inputs: {<<: *bar, shape: pi, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 3, P_cu: 693.247 kN}
    ratios: {"3.5": 1.29824}

- example: column-other
  title: {en: "Table 3.2, other", ja: 表3.2（その他の断面）}
  <<: *derived
  inputs: {<<: *bar, shape: other, l: 8000 mm}
  expect:
    verdict: ng
    values: {lambda_c: 0.872889, group: 3, P_cu: 693.247 kN}
    ratios: {"3.5": 1.29824}

- example: column-slenderness-0.19
  title: {en: "λc = 0.19, beside the change of equation", ja: 式の境界付近 λc = 0.19}
  <<: *derived
  inputs: {<<: *bar, shape: other, lambda_c: 0.19}
  expect:
    verdict: ok
    values: {group: 3, P_cu: 1090.16 kN}
    ratios: {"3.5": 0.825563}

- example: column-slenderness-0.2
  title: {en: "λc = 0.2, beside the change of equation", ja: 式の境界付近 λc = 0.2}
  <<: *derived
  inputs: {<<: *bar, shape: other, lambda_c: 0.2}
  expect:
    verdict: ok
    values: {group: 3, P_cu: 1085.7 kN}
    ratios: {"3.5": 0.828958}

- example: column-slenderness-0.21
  title: {en: "λc = 0.21, beside the change of equation", ja: 式の境界付近 λc = 0.21}
  <<: *derived
  inputs: {<<: *bar, shape: other, lambda_c: 0.21}
  expect:
    verdict: ok
    values: {group: 3, P_cu: 1080.82 kN}
    ratios: {"3.5": 0.832704}

- example: column-at-capacity
  title: {en: A ratio of exactly 1, ja: 照査値がちょうど1}
  <<: *derived
  inputs: {P_d: 1000 kN, P_cu: 1000 kN}
  expect:
    verdict: ok
    ratios: {"3.5": 1}

- example: column-over-capacity
  title: {en: A ratio just above 1, ja: 照査値が1をわずかに超える}
  <<: *derived
  inputs: {P_d: 1000.1 kN, P_cu: 1000 kN}
  expect:
    verdict: ng
    ratios: {"3.5": 1.0001}

- example: column-design-strength
  title: {en: F_u at 1.1 F, ja: F_u = 1.1 F}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, F_u: 258.5 MPa}
  expect:
    verdict: ok
    values: {lambda_c: 0.654667, group: 1, P_cu: 1158.6 kN}
    ratios: {"3.5": 0.776803}

- example: column-tensile-strength
  title: {en: F_u above 1.1 F, ja: F_u が 1.1 F を超える}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, F_u: 258.6 MPa}
  expect: {verdict: out-of-scope, clause: "3.1"}

- example: column-plates
  title: {en: Q_c from given plates, ja: 板要素から求める Q_c}
  <<: *derived
  inputs: {
      <<: &plated {A_g: 5000 mm^2, r: 100 mm, P_d: 900 kN, F: 235 MPa, F_u: 235 MPa, shape: box, l: 6000 mm},
      plates: [{sigma_cup: 235 MPa, A_fc: 2000 mm^2}, {sigma_cup: 180 MPa, A_fc: 3000 mm^2}]}
  expect:
    verdict: ok
    values: {Q_c: 0.859574, lambda_c: 0.606963, group: 1, P_cu: 915.628 kN}
    ratios: {"3.5": 0.982932}

- example: column-plates-rounded
  title: {en: Plate areas rounded up, ja: 板要素の断面積に丸め誤差がある}
  <<: *derived
  inputs: {<<: *plated, plates: [{sigma_cup: 235 MPa, A_fc: 2000 mm^2}, {sigma_cup: 235 MPa, A_fc: 3024 mm^2}]}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_c: 0.654667, group: 1, P_cu: 1053.27 kN}
    ratios: {"3.5": 0.854483}

- example: column-plates-too-large
  title: {en: Plate areas above A_g, ja: 板要素の断面積が A_g を超える}
  <<: *derived
  inputs: {<<: *plated, plates: [{sigma_cup: 235 MPa, A_fc: 2000 mm^2}, {sigma_cup: 180 MPa, A_fc: 3026 mm^2}]}
  expect: {verdict: refused, clause: "plate-areas"}

- example: column-plates-too-strong
  title: {en: A plate stronger than F_u, ja: 板要素の強度が F_u を超える}
  <<: *derived
  inputs: {<<: *plated,
      plates: [{sigma_cup: 235.1 MPa, A_fc: 2000 mm^2}, {sigma_cup: 180 MPa, A_fc: 3000 mm^2}]}
  expect: {verdict: refused, clause: "plate-strengths"}

- example: column-one-strength
  title: {en: Q_c from one local buckling strength, ja: 単一の局部座屈強度による Q_c}
  <<: *derived
  inputs: {<<: *plated, sigma_cup: 200 MPa, shape: pipe}
  expect:
    verdict: ok
    values: {Q_c: 0.851064, lambda_c: 0.603951, group: 1, P_cu: 907.151 kN}
    ratios: {"3.5": 0.992117}

- example: column-full-strength
  title: {en: sigma_cup equal to F_u, ja: sigma_cup = F_u}
  <<: *derived
  inputs: {<<: *plated, sigma_cup: 235 MPa}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_c: 0.654667, group: 1, P_cu: 1053.27 kN}
    ratios: {"3.5": 0.854483}

- example: column-too-strong
  title: {en: sigma_cup above F_u, ja: sigma_cup が F_u を超える}
  <<: *derived
  inputs: {<<: *plated, sigma_cup: 235.1 MPa}
  expect: {verdict: refused, clause: "section-strength"}

- example: column-plates-and-strength
  title: {en: Both plates and sigma_cup, ja: plates と sigma_cup の重複}
  <<: *derived
  inputs: {<<: *plated, sigma_cup: 200 MPa, plates: [{sigma_cup: 200 MPa, A_fc: 5000 mm^2}]}
  expect: {verdict: refused, clause: "one-local-strength"}

- example: column-factor-and-strength
  title: {en: Both Q_c and sigma_cup, ja: Q_c と sigma_cup の重複}
  <<: *derived
  inputs: {<<: *bar, sigma_cup: 200 MPa, shape: box, l: 6000 mm}
  expect: {verdict: refused, clause: "one-local-strength"}

- example: column-factor-and-plates
  title: {en: Both Q_c and plates, ja: Q_c と plates の重複}
  <<: *derived
  inputs: {<<: *bar, plates: [{sigma_cup: 200 MPa, A_fc: 5000 mm^2}], shape: box, l: 6000 mm}
  expect: {verdict: refused, clause: "one-local-strength"}

- example: column-length-and-support
  title: {en: Both l and support, ja: l と support の重複}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, support: fixed-free}
  expect: {verdict: refused, clause: "length-or-support"}

- example: column-lengths-and-support
  title: {en: Both effective lengths and support, ja: 両軸の有効座屈長と support の重複}
  <<: *derived
  inputs: {<<: *bar, shape: box, r_z: 150 mm, l_z: 6000 mm, l_y: 3000 mm, support: fixed-free}
  expect: {verdict: refused, clause: "length-or-support"}

- example: column-length-and-pins
  title: {en: l beside pinned ends, ja: l と両端ピンの併記}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, support: pinned-pinned}
  expect:
    verdict: ok
    values: {lambda_c: 0.654667, P_cu: 1053.27 kN}

- example: column-lengthened
  title: {en: l longer than Table 3.1 gives, ja: 表3.1の理論値を割り増した l}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, L: 9000 mm, support: fixed-fixed}
  expect:
    verdict: ok
    values: {lambda_c: 0.654667, P_cu: 1053.27 kN}

- example: column-length-rounded
  title: {en: l as Table 3.1 gives it but rounded, ja: 表3.1の理論値を丸めた l}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 5994 mm, L: 3000 mm, support: fixed-free}
  expect:
    verdict: ok
    values: {lambda_c: 0.654012}

- example: column-shortened
  title: {en: l shorter than Table 3.1 gives, ja: 表3.1の理論値より短い l}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 5993 mm, L: 3000 mm, support: fixed-free}
  expect: {verdict: refused, clause: longer-length}

- example: column-given-I_z
  title: {en: I_z beside r brings in the other axis, ja: r に加えて I_z を与えると両軸を照査する}
  <<: *derived
  inputs: {<<: *bar, shape: box, l: 6000 mm, I_z: 1250 cm^4}
  expect:
    verdict: ng
    values: {lambda_cy: 0.654667, lambda_c: 1.309334, axis: z}

- example: column-t-of-flange
  title: {en: t given as the thickest plate, ja: 最大板厚に等しい t}
  <<: *derived
  inputs: {<<: *bar, section: BH-500x450x45x45, l: 6000 mm, t: 45 mm}
  expect:
    verdict: ng
    values: {group: 3}

- example: column-t-below-flange
  title: {en: t below the top flange, ja: 上フランジ厚より小さい t}
  <<: *derived
  inputs: {<<: *bar, section: BH-500x450x450x25x45x25, l: 6000 mm, t: 25 mm}
  expect: {verdict: refused, clause: thickest-plate}

- example: column-t-below-bottom-flange
  title: {en: t below the bottom flange, ja: 下フランジ厚より小さい t}
  <<: *derived
  inputs: {<<: *bar, section: BH-500x450x450x25x25x45, l: 6000 mm, t: 25 mm}
  expect: {verdict: refused, clause: thickest-plate}

- example: column-t-below-web
  title: {en: t below the web, ja: ウェブ厚より小さい t}
  <<: *derived
  inputs: {<<: *bar, section: BH-500x450x45x25, l: 6000 mm, t: 25 mm}
  expect: {verdict: refused, clause: thickest-plate}

- example: column-t-below-given-flange
  title: {en: t below a given flange, ja: 直接与えたフランジ厚より小さい t}
  <<: *derived
  inputs: {<<: *bar, shape: I, fabrication: rolled, t_f: 45 mm, l: 6000 mm, t: 25 mm}
  expect: {verdict: refused, clause: thickest-plate}

- example: column-unequal-box
  title: {en: A box with a thinner bottom flange, ja: 下フランジの薄い箱形断面}
  <<: *derived
  inputs: {<<: *plated, D: 300 mm, B: 300 mm, t_w: 12 mm, t_f: 12 mm, t_f2: 4 mm}
  expect: {verdict: out-of-scope, clause: "3.4"}

- example: column-h
  title: {en: "A stocky H, weak axis governing", ja: 弱軸で決まるH形断面}
  <<: *derived
  inputs: {<<: &built {l: 6000 mm, P_d: 1500 kN, F: 315 MPa, F_u: 300 MPa}, section: H-400x400x13x21x0}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_cz: 0.434245, lambda_cy: 0.741666, axis: y, lambda_c: 0.741666, group: 1,
      P_cu: 5616.25 kN}
    ratios: {"3.5": 0.267082}

- example: column-braced
  title: {en: "A braced H, strong axis governing", ja: 強軸で決まるH形断面}
  <<: *derived
  inputs: {<<: *built, section: BH-400x400x13x21, l_y: 2000 mm}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_cz: 0.434245, lambda_cy: 0.247222, axis: z, lambda_c: 0.434245, group: 2,
      P_cu: 5590.51 kN}
    ratios: {"3.5": 0.268312}

- example: column-two-lengths
  title: {en: A length for each axis, ja: 軸ごとの有効座屈長}
  <<: *derived
  inputs: {section: BH-400x400x13x21, l_z: 9000 mm, l_y: 7000 mm, P_d: 1500 kN, F: 315 MPa, F_u: 300 MPa}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_cz: 0.651367, lambda_cy: 0.865277, axis: y, lambda_c: 0.865277, group: 2,
      P_cu: 4443.84 kN}
    ratios: {"3.5": 0.337546}

- example: column-given-radius
  title: {en: A section with r given, ja: 断面と r を併せて与える}
  <<: *derived
  inputs: {<<: *built, section: BH-400x400x13x21, r: 60 mm}
  expect:
    verdict: ok
    values: {Q_c: 1, lambda_cz: 0.434245, lambda_cy: 1.26325, axis: y, lambda_c: 1.26325, group: 2,
      P_cu: 2888.46 kN}
    ratios: {"3.5": 0.519308}

- example: column-two-radii
  title: {en: Both axes without a section, ja: 断面を指定せず両軸を照査}
  <<: *derived
  inputs: {<<: *bar, shape: box, r_z: 80 mm, l: 6000 mm}
  expect:
    verdict: ok
    values: {lambda_cz: 0.818333, lambda_cy: 0.654667, axis: z, lambda_c: 0.818333, group: 1, P_cu: 991.302 kN}
    ratios: {"3.5": 0.907897}

- example: column-slender-i
  title: {en: An I with slender plates, ja: 薄肉のI形断面}
  <<: *derived
  inputs: {<<: *built, section: BH-600x400x8x10}
  expect:
    verdict: ok
    values: {Q_c: 0.629707, lambda_cz: 0.235236, lambda_cy: 0.654666, axis: y, lambda_c: 0.654666, group: 2,
      P_cu: 1899.74 kN}
    ratios: {"3.5": 0.789583}

- example: column-slender-unequal
  title: {en: "An I with slender, unequal flanges", ja: 薄肉の非対称I形断面}
  <<: *derived
  inputs: {<<: *built, section: BH-600x400x300x8x10x9}
  expect:
    verdict: ok
    values: {Q_c: 0.643439, lambda_cz: 0.244456, lambda_cy: 0.754905, axis: y, lambda_c: 0.754905, group: 2,
      P_cu: 1643.72 kN}
    ratios: {"3.5": 0.912565}

- example: column-slender-box
  title: {en: A box with slender plates, ja: 薄肉の箱形断面}
  <<: *derived
  inputs: {<<: *built, section: BB-600x500x9x11}
  expect:
    verdict: ok
    values: {Q_c: 0.704003, lambda_cz: 0.263817, lambda_cy: 0.317955, axis: y, lambda_c: 0.317955, group: 1,
      P_cu: 4276.28 kN}
    ratios: {"3.5": 0.350772}

- example: column-square-box
  title: {en: A square box, ja: 正方形の箱形断面}
  <<: *derived
  inputs: {<<: *built, section: BB-600x600x10x10}
  expect:
    verdict: ok
    values: {Q_c: 0.645177, lambda_cz: 0.252722, lambda_cy: 0.252722, axis: y, lambda_c: 0.252722, group: 1,
      P_cu: 4349.64 kN}
    ratios: {"3.5": 0.344856}

- example: column-slender-t
  title: {en: A T with slender plates, ja: 薄肉のT形断面}
  <<: *derived
  inputs: {<<: *built, section: BT-250x400x9x12}
  expect:
    verdict: ng
    values: {Q_c: 0.700372, lambda_cz: 0.915713, lambda_cy: 0.660556, axis: z, lambda_c: 0.915713, group: 2,
      P_cu: 962.794 kN}
    ratios: {"3.5": 1.55797}

- example: column-slender-channel
  title: {en: A channel with slender plates, ja: 薄肉のみぞ形断面}
  <<: *derived
  inputs: {<<: *built, section: PFC-400x150x6x8x0}
  expect:
    verdict: ng
    values: {Q_c: 0.654659, lambda_cz: 0.383132, lambda_cy: 1.29186, axis: y, lambda_c: 1.29186, group: 2,
      P_cu: 400.785 kN}
    ratios: {"3.5": 3.74265}

- example: column-slender-angle
  title: {en: An angle with slender legs, ja: 薄肉の山形断面}
  <<: *derived
  inputs: {<<: *built, section: L-200x150x8x0x0}
  expect:
    verdict: ng
    values: {Q_c: 0.643576, lambda_cz: 0.845407, lambda_cy: 1.84788, axis: y, lambda_c: 1.84788, group: 2,
      P_cu: 124.814 kN}
    ratios: {"3.5": 12.0179}

- example: column-pipe
  title: {en: A pipe without its local buckling strength, ja: 局部座屈強度の指定がない鋼管}
  <<: *derived
  inputs: {<<: *built, section: P-400x9}
  expect: {verdict: out-of-scope, clause: "3.4"}
