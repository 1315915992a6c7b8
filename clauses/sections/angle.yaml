# Rolled angles: the leg D stands upright and the leg B lies to the right of the heel.
# z and y are the principal axes, turned by alpha; top, bottom, left and right are meant in those axes.

- id: angle-legs
  title:
    en: The fillet and the toe rounding must fit along each leg (t_0 + r + r_toe < D and B)
    ja: フィレットと先端の丸みが両辺に収まること（t_0 + r + r_toe < D、B）
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "L"
  require: t_0 + r + r_toe < min(D, B)

- id: angle-toe
  title:
    en: The toe radius cannot exceed the thickness (r_toe ≤ t_0)
    ja: 先端の半径は板厚以下であること（r_toe ≤ t_0）
  source: *geometry
  heading: dimensions
  when: form == "L"
  require: r_toe <= t_0

- id: angle-toe-rounding
  title: {en: Toe rounding, ja: 先端の丸み}
  source: *geometry
  use: toe
  with: {rho: r_toe}
  gives: {A_t: A_q, e_t: e_q, I_t: I_q, P_t: P_q}

- id: angle-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: A
  expr: t_0 * (D + B - t_0) + A_r - 2 * A_t

- id: angle-centroid-z
  title: {en: Centroid from the left face, ja: 左縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: z_c
  expr: (t_0 * (B**2 + (D - t_0) * t_0) / 2 + A_r * (t_0 + e_r) - A_t * (B + t_0 - 2 * e_t)) / A

- id: angle-centroid-v
  title: {en: Centroid above the heel, ja: 下縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: v_c
  expr: (t_0 * (D**2 + (B - t_0) * t_0) / 2 + A_r * (t_0 + e_r) - A_t * (D + t_0 - 2 * e_t)) / A

- id: angle-centroid-y
  title: {en: Centroid below the top face, ja: 上縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: y_c
  expr: D - v_c

- id: angle-second-moment-h
  title: {en: Second moment about the horizontal axis, ja: 水平軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: I_h
  expr: >-
    t_0 * (D**3 + (B - t_0) * t_0**2) / 3 + I_r + A_r * (t_0 + e_r)**2
    - 2 * I_t - A_t * ((D - e_t)**2 + (t_0 - e_t)**2) - A * v_c**2

- id: angle-second-moment-v
  title: {en: Second moment about the vertical axis, ja: 鉛直軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: I_v
  expr: >-
    t_0 * (B**3 + (D - t_0) * t_0**2) / 3 + I_r + A_r * (t_0 + e_r)**2
    - 2 * I_t - A_t * ((B - e_t)**2 + (t_0 - e_t)**2) - A * z_c**2

- id: angle-product
  title: {en: Product of area, ja: 断面相乗モーメント}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: I_hv
  expr: >-
    t_0**2 * (D**2 + B**2 - t_0**2) / 4 + P_r + A_r * (t_0 + e_r)**2
    - 2 * P_t - A_t * (t_0 - e_t) * (D + B - 2 * e_t) - A * z_c * v_c

- id: angle-principal-direction
  title:
    en: "Strong axis from the horizontal, anticlockwise (rad)"
    ja: 水平軸から強軸までの角度（反時計回り、rad）
  source: *geometry
  heading: bending
  when: form == "L"
  defines: alpha
  expr: atan2(-2 * I_hv, I_h - I_v) / 2

- id: angle-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: I_z
  expr: (I_h + I_v) / 2 + sqrt((I_h - I_v)**2 / 4 + I_hv**2)

- id: angle-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: I_y
  expr: I_h + I_v - I_z

- id: angle-modulus-top
  title: {en: Elastic modulus to the top, ja: 上縁の断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: W_zt
  expr: I_z / (z_c * sin(alpha) + y_c * cos(alpha))

- id: angle-modulus-bottom
  title: {en: Elastic modulus to the bottom, ja: 下縁の断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: W_zb
  expr: I_z / ((B - z_c) * sin(alpha) + v_c * cos(alpha))

- id: angle-modulus-left
  title: {en: Elastic modulus to the left, ja: 左縁の断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: W_yl
  expr: I_y / (z_c * cos(alpha) + v_c * sin(alpha))

- id: angle-modulus-right
  title: {en: Elastic modulus to the right, ja: 右縁の断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: W_yr
  expr: >-
    I_y / (r_toe + max((t_0 - r_toe - z_c) * cos(alpha) + (y_c - r_toe) * sin(alpha),
    (B - r_toe - z_c) * cos(alpha) + (t_0 - r_toe - v_c) * sin(alpha)))

# Plastic bending about an axis with the normal (n_h, n_v). An integral over the two legs is a sum over their six
# corners, with alternating signs.
- id: angle-plastic-axis
  title: {en: Plastic neutral axis from the heel, ja: かどから塑性中立軸までの距離}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: u
  solve: >-
    u * abs(u) + (u - n_h * B - n_v * t_0) * abs(u - n_h * B - n_v * t_0)
    + (u - n_h * t_0 - n_v * D) * abs(u - n_h * t_0 - n_v * D)
    == (u - n_h * B) * abs(u - n_h * B) + (u - (n_h + n_v) * t_0) * abs(u - (n_h + n_v) * t_0)
    + (u - n_v * D) * abs(u - n_v * D)
  between: [-B, D + B]
  note:
    en: "The axis halves the area of the legs, taken with sharp corners."
    ja: 丸みを無視した両辺の面積を二等分する軸とする。

- id: angle-plastic
  title: {en: Plastic modulus, ja: 塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: Z_n
  expr: >-
    (abs(u)**3 - abs(u - n_h * B)**3 + abs(u - n_h * B - n_v * t_0)**3 - abs(u - (n_h + n_v) * t_0)**3
    + abs(u - n_h * t_0 - n_v * D)**3 - abs(u - n_v * D)**3) / (6 * n_h * n_v)
    + A_r * abs(u - (n_h + n_v) * (t_0 + e_r))
    - A_t * abs(u - n_h * (t_0 - e_t) - n_v * (D - e_t))
    - A_t * abs(u - n_h * (B - e_t) - n_v * (t_0 - e_t))

- id: angle-about-z
  title: {en: About the strong axis, ja: 強軸まわり}
  source: *geometry
  use: strong
  with: {n_h: -sin(alpha), n_v: cos(alpha)}

- id: angle-about-y
  title: {en: About the weak axis, ja: 弱軸まわり}
  source: *geometry
  use: weak
  with: {n_h: cos(alpha), n_v: sin(alpha)}

- id: angle-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: Z_z
  expr: strong.Z_n

- id: angle-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "L"
  defines: Z_y
  expr: weak.Z_n

- id: angle-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form == "L"
  defines: J
  expr: (D + B - t_0) * t_0**3 / 3
  supplement: &open
    en: "The steel provisions give no formula. By thin-walled theory it is Σbt³/3 with the clear web depth, without fillets."
    ja: 鋼構造の規定に算定式はない。薄肉理論により Σbt³/3 とする（ウェブは内法高さ、フィレットは無視）。

- id: angle-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form == "L"
  defines: I_w
  expr: ((D - t_0 / 2)**3 + (B - t_0 / 2)**3) * t_0**3 / 36
  supplement: &warping
    en: The steel provisions give no formula. From thin-walled theory.
    ja: 鋼構造の規定に算定式はない。薄肉理論による。

- id: angle-shear-centre-y
  title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}
  source: *thin-walled
  heading: torsion
  when: form == "L"
  defines: y_s
  expr: (z_c - t_0 / 2) * sin(alpha) - (v_c - t_0 / 2) * cos(alpha)

- id: angle-shear-centre-z
  title: {en: Shear centre to the right of the centroid, ja: 図心からせん断中心までの距離（右向きが正）}
  source: *thin-walled
  heading: torsion
  when: form == "L"
  defines: z_s
  expr: (t_0 / 2 - z_c) * cos(alpha) + (t_0 / 2 - v_c) * sin(alpha)

- id: angle-part-integral
  title: {en: Integral of y(y² + z²) over a part, ja: 要素の y(y² + z²) の面積分}
  source: *thin-walled
  heading: torsion
  when: form == "L"
  defines: K_k
  expr: >-
    A_k * (q_k * cos(alpha) * (p_k**2 + q_k**2 + w_k**2 / 12 + h_k**2 / 4)
    - p_k * sin(alpha) * (p_k**2 + q_k**2 + w_k**2 / 4 + h_k**2 / 12))

- id: angle-upright-leg
  title: {en: Upright leg, ja: 鉛直の辺}
  source: *geometry
  use: leg1
  with: {w_k: t_0, h_k: D, A_k: t_0 * D, p_k: t_0 / 2 - z_c, q_k: D / 2 - v_c}

- id: angle-level-leg
  title: {en: Level leg, ja: 水平の辺}
  source: *geometry
  use: leg2
  with: {w_k: B - t_0, h_k: t_0, A_k: (B - t_0) * t_0, p_k: (B + t_0) / 2 - z_c, q_k: t_0 / 2 - v_c}

- id: angle-root
  title: {en: Root fillet, ja: 付け根のフィレット}
  source: *geometry
  use: root
  with: {w_k: 0, h_k: 0, A_k: A_r, p_k: t_0 + e_r - z_c, q_k: t_0 + e_r - v_c}

- id: angle-upright-toe
  title: {en: Toe of the upright leg, ja: 鉛直の辺の先端}
  source: *geometry
  use: toe1
  with: {w_k: 0, h_k: 0, A_k: A_t, p_k: t_0 - e_t - z_c, q_k: y_c - e_t}

- id: angle-level-toe
  title: {en: Toe of the level leg, ja: 水平の辺の先端}
  source: *geometry
  use: toe2
  with: {w_k: 0, h_k: 0, A_k: A_t, p_k: B - e_t - z_c, q_k: t_0 - e_t - v_c}

- id: angle-integral
  title: {en: Integral of y(y² + z²) over the area, ja: y(y² + z²) の面積分}
  source: *thin-walled
  heading: torsion
  when: form == "L"
  defines: K
  expr: leg1.K_k + leg2.K_k + root.K_k - toe1.K_k - toe2.K_k
