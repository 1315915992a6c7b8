# What follows in the same way for several shapes.

- id: mass
  title: {en: Mass per length (carbon steel), ja: 単位質量（炭素鋼）}
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: bending
  defines: m
  expr: 7850 * [kg/m^3] * A

- id: radius-z
  title: {en: "Radius of gyration, strong axis", ja: 強軸まわりの断面二次半径}
  source: *geometry
  heading: bending
  defines: r_z
  expr: sqrt(I_z / A)

- id: radius-y
  title: {en: "Radius of gyration, weak axis", ja: 弱軸まわりの断面二次半径}
  source: *geometry
  heading: bending
  defines: r_y
  expr: sqrt(I_y / A)

- id: centroid-at-mid-depth
  title: {en: Centroid below the top face, ja: 上縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form in ("H", "BH", "BB", "tube", "pipe", "C", "PFC")
  defines: y_c
  expr: D / 2

- id: centroid-at-mid-width
  title: {en: Centroid from the left face, ja: 左縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form not in ("C", "PFC", "L")
  defines: z_c
  cases:
    - when: form == "unequal-I"
      expr: max(B, B_2) / 2
    - when: otherwise
      expr: B / 2

- id: modulus-z
  title: {en: "Elastic modulus, strong axis", ja: 強軸まわりの断面係数}
  source: *geometry
  heading: bending
  defines: W_z
  cases:
    - when: form in ("H", "BH", "BB", "tube", "pipe", "C", "PFC")
      expr: I_z / (D / 2)
    - when: otherwise
      expr: min(W_zt, W_zb)

- id: modulus-y
  title: {en: "Elastic modulus, weak axis", ja: 弱軸まわりの断面係数}
  source: *geometry
  heading: bending
  defines: W_y
  cases:
    - when: form not in ("C", "PFC", "L")
      expr: I_y / z_c
    - when: otherwise
      expr: min(W_yl, W_yr)

- id: modulus-top
  title: {en: Elastic modulus to the top, ja: 上縁の断面係数}
  source: *geometry
  heading: bending
  when: form != "L"
  defines: W_zt
  expr: I_z / y_c

- id: modulus-bottom
  title: {en: Elastic modulus to the bottom, ja: 下縁の断面係数}
  source: *geometry
  heading: bending
  when: form != "L"
  defines: W_zb
  expr: I_z / (D - y_c)

- id: modulus-left
  title: {en: Elastic modulus to the left, ja: 左縁の断面係数}
  source: *geometry
  heading: bending
  when: form != "L"
  defines: W_yl
  expr: I_y / z_c

- id: modulus-right
  title: {en: Elastic modulus to the right, ja: 右縁の断面係数}
  source: *geometry
  heading: bending
  when: form != "L"
  defines: W_yr
  cases:
    - when: form in ("C", "PFC")
      expr: I_y / (B - z_c)
    - when: otherwise
      expr: I_y / z_c

- id: shear-centre-on-z
  title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form in ("H", "BH", "BB", "tube", "pipe", "C", "PFC")
  defines: y_s
  expr: 0

- id: shear-centre-on-y
  title: {en: Shear centre to the right of the centroid, ja: 図心からせん断中心までの距離（右向きが正）}
  source: *thin-walled
  heading: torsion
  when: form not in ("C", "PFC", "L")
  defines: z_s
  expr: 0

- id: symmetric-about-z
  title: {en: "Monosymmetry constant, top in compression", ja: 断面の非対称性を表す係数（上側が圧縮）}
  source: *thin-walled
  heading: torsion
  when: form in ("H", "BH", "BB", "tube", "pipe", "C", "PFC")
  defines: beta_y
  expr: 0

- id: monosymmetry
  title: {en: "Monosymmetry constant, top in compression", ja: 断面の非対称性を表す係数（上側が圧縮）}
  source: *thin-walled
  heading: torsion
  when: form in ("unequal-I", "T", "BT", "L")
  defines: beta_y
  expr: y_s - K / (2 * I_z)
  note:
    en: "y is measured upwards, so β_y is positive when the top flange is the larger."
    ja: y は上向きを正とする。上フランジが大きいとき β_y は正となる。

- id: flange-centre
  title: {en: Centre of the top flange above the centroid, ja: 図心から上フランジ中心までの高さ}
  source: *geometry
  heading: bending
  when: form in ("unequal-I", "T", "BT")
  defines: y_f
  expr: y_c - t_f / 2

- id: web-centre
  title: {en: Centre of the web above the centroid, ja: 図心からウェブ中心までの高さ}
  source: *geometry
  heading: bending
  when: form in ("unequal-I", "T", "BT")
  defines: y_w
  expr: y_c - t_f - h_w / 2

- id: two-flange-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: *thin-walled
  heading: torsion
  when: form in ("H", "BH", "C", "PFC")
  defines: J
  expr: (2 * B * t_f**3 + h_w * t_w**3) / 3
  supplement: &open
    en: "The steel provisions give no formula. By thin-walled theory it is Σbt³/3 with the clear web depth, without fillets."
    ja: 鋼構造の規定に算定式はない。薄肉理論により Σbt³/3 とする（ウェブは内法高さ、フィレットは無視）。

# A fillet is a square of side rho less a quarter circle. Rounded corners and toes take the same piece away.
- id: fillet-area
  title: {en: Area of one rounding, ja: 丸み部分1個の断面積}
  source: *geometry
  heading: bending
  defines: A_q
  expr: (1 - pi / 4) * rho**2

- id: fillet-centroid
  title: {en: Centroid of a rounding from its straight sides, ja: 丸み部分の直線辺から図心までの距離}
  source: *geometry
  heading: bending
  defines: e_q
  expr: (10 - 3 * pi) / (12 - 3 * pi) * rho

- id: fillet-second-moment
  title: {en: Own second moment of a rounding, ja: 丸み部分自身の断面二次モーメント}
  source: *geometry
  heading: bending
  defines: I_q
  expr: (1 - 5 * pi / 16) * rho**4 - A_q * e_q**2

- id: fillet-product
  title: {en: Own product of area of a rounding, ja: 丸み部分自身の断面相乗モーメント}
  source: *geometry
  heading: bending
  defines: P_q
  expr: (19 / 24 - pi / 4) * rho**4 - A_q * e_q**2

- id: fillet
  title: {en: Fillet or outer corner, ja: フィレット（角形鋼管は外側の角部）}
  source: *geometry
  use: fillet
  with: {rho: r}
  gives: {A_r: A_q, e_r: e_q, I_r: I_q, P_r: P_q}
