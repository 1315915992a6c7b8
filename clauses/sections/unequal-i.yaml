# A welded I with unequal flanges: B and t_f at the top, B_2 and t_f2 at the bottom.

- id: unequal-web
  title:
    en: The flanges must leave room for a web (t_f + t_f2 < D)
    ja: 上下フランジの厚さの和はせいより小さいこと（t_f + t_f2 < D）
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "unequal-I"
  require: t_f + t_f2 < D

- id: unequal-flange
  title:
    en: The web must be thinner than the bottom flange is wide (t_w < B_2)
    ja: ウェブ厚は下フランジの幅より小さいこと（t_w < B_2）
  source: *geometry
  heading: dimensions
  when: form == "unequal-I"
  require: t_w < B_2

- id: unequal-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: A
  expr: B * t_f + h_w * t_w + B_2 * t_f2

- id: unequal-centroid
  title: {en: Centroid below the top face, ja: 上縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: y_c
  expr: (B * t_f**2 / 2 + h_w * t_w * (t_f + h_w / 2) + B_2 * t_f2 * (D - t_f2 / 2)) / A

- id: unequal-bottom-centre
  title: {en: Centre of the bottom flange above the centroid, ja: 図心から下フランジ中心までの高さ}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: y_f2
  expr: y_c - D + t_f2 / 2

- id: unequal-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: I_z
  expr: >-
    B * t_f * (t_f**2 / 12 + y_f**2) + h_w * t_w * (h_w**2 / 12 + y_w**2)
    + B_2 * t_f2 * (t_f2**2 / 12 + y_f2**2)

- id: unequal-top-flange
  title: {en: Second moment of the top flange about y, ja: 上フランジの弱軸まわりの断面二次モーメント}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form == "unequal-I"
  defines: I_f
  expr: t_f * B**3 / 12

- id: unequal-bottom-flange
  title: {en: Second moment of the bottom flange about y, ja: 下フランジの弱軸まわりの断面二次モーメント}
  source: *thin-walled
  heading: torsion
  when: form == "unequal-I"
  defines: I_f2
  expr: t_f2 * B_2**3 / 12

- id: unequal-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: I_y
  expr: I_f + I_f2 + h_w * t_w**3 / 12

- id: unequal-plastic-axis
  title: {en: Length of plate beyond the plastic neutral axis, ja: 塑性中立軸の片側にある板の長さ}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: d_p
  expr: (A / 2 - B * t_f) / t_w

- id: unequal-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: Z_z
  cases:
    - when: B * t_f >= A / 2
      expr: A * y_c - A**2 / (4 * B)
    - when: B * t_f < A / 2 and B_2 * t_f2 < A / 2
      expr: A * y_c - B * t_f**2 - t_w * d_p * (2 * t_f + d_p)
    - when: B * t_f < A / 2 and B_2 * t_f2 >= A / 2
      expr: A * (D - y_c) - A**2 / (4 * B_2)

- id: unequal-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "unequal-I"
  defines: Z_y
  expr: (t_f * B**2 + h_w * t_w**2 + t_f2 * B_2**2) / 4

- id: unequal-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: *thin-walled
  heading: torsion
  when: form == "unequal-I"
  defines: J
  expr: (B * t_f**3 + h_w * t_w**3 + B_2 * t_f2**3) / 3
  supplement: &open
    en: "The steel provisions give no formula. By thin-walled theory it is Σbt³/3 with the clear web depth, without fillets."
    ja: 鋼構造の規定に算定式はない。薄肉理論により Σbt³/3 とする（ウェブは内法高さ、フィレットは無視）。

- id: unequal-flange-distance
  title: {en: Distance between flange centres, ja: フランジ中心間距離}
  source: *geometry
  heading: dimensions
  when: form == "unequal-I"
  defines: h_f
  expr: D - (t_f + t_f2) / 2

- id: unequal-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form == "unequal-I"
  defines: I_w
  expr: I_f * I_f2 / (I_f + I_f2) * h_f**2
  supplement: &warping
    en: The steel provisions give no formula. From thin-walled theory.
    ja: 鋼構造の規定に算定式はない。薄肉理論による。

- id: unequal-shear-centre
  title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}
  source: *thin-walled
  heading: torsion
  when: form == "unequal-I"
  defines: y_s
  expr: y_f - I_f2 / (I_f + I_f2) * h_f

- id: unequal-integral
  title: {en: Integral of y(y² + z²) over the area, ja: y(y² + z²) の面積分}
  source: *thin-walled
  heading: torsion
  when: form == "unequal-I"
  defines: K
  expr: >-
    B * t_f * y_f * (y_f**2 + t_f**2 / 4 + B**2 / 12) + h_w * t_w * y_w * (y_w**2 + h_w**2 / 4 + t_w**2 / 12)
    + B_2 * t_f2 * y_f2 * (y_f2**2 + t_f2**2 / 4 + B_2**2 / 12)
