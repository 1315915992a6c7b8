# Welded boxes (BB), whose webs are flush with the flange edges, and formed tubes with rounded corners.

- id: box-webs
  title:
    en: The webs must leave room between them (2 t_w < B)
    ja: ウェブ2枚の厚さの和は幅より小さいこと（2 t_w < B）
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "BB"
  require: 2 * t_w < B

- id: tube-walls
  title:
    en: The walls must leave room between them (2 t_0 < D and 2 t_0 < B)
    ja: 板厚の2倍はせいと幅より小さいこと（2 t_0 < D、2 t_0 < B）
  source: *geometry
  heading: dimensions
  when: form == "tube"
  require: 2 * t_0 < min(D, B)

- id: tube-corners
  title:
    en: The corners must fit (2 r ≤ D and 2 r ≤ B; r is 2 t_0 if left out)
    ja: 角部の丸みがせいと幅に収まること（2 r ≤ D、2 r ≤ B。r を省くと 2 t_0）
  source: *geometry
  heading: dimensions
  when: form == "tube" and 2 * t_0 < min(D, B)
  require: 2 * r <= min(D, B)

- id: tube-radius
  title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}
  source: *geometry
  heading: dimensions
  when: form == "tube"
  defines: r
  expr: 2 * t_0
  note:
    en: "The outer radius is taken as 2t. BCR and BCP tubes have larger corners, so give r for them."
    ja: 外側の曲率半径を 2t とする。BCR・BCP は曲率半径が大きいので r を与えること。

- id: box-clear-width
  title: {en: Clear flange width of a box, ja: 箱形断面のフランジ内法幅}
  source: *geometry
  heading: dimensions
  when: form in ("BB", "tube")
  defines: b_f
  expr: B - 2 * t_w

- id: tube-inner-corner
  title: {en: Inner corner, ja: 内側の角部}
  source: *geometry
  use: inner
  with: {rho: "max(r - t_0, 0)"}
  gives: {A_i: A_q, e_i: e_q, I_i: I_q}

- id: box-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form in ("BB", "tube")
  defines: A
  cases:
    - when: form == "BB"
      expr: B * D - b_f * h_w
    - when: form == "tube"
      expr: B * D - b_f * h_w - 4 * (A_r - A_i)

- id: box-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("BB", "tube")
  defines: I_z
  cases:
    - when: form == "BB"
      expr: (B * D**3 - b_f * h_w**3) / 12
    - when: form == "tube"
      expr: >-
        (B * D**3 - b_f * h_w**3) / 12 - 4 * (I_r + A_r * (D / 2 - e_r)**2)
        + 4 * (I_i + A_i * (h_w / 2 - e_i)**2)

- id: box-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("BB", "tube")
  defines: Z_z
  cases:
    - when: form == "BB"
      expr: (B * D**2 - b_f * h_w**2) / 4
    - when: form == "tube"
      expr: (B * D**2 - b_f * h_w**2) / 4 - 4 * A_r * (D / 2 - e_r) + 4 * A_i * (h_w / 2 - e_i)

- id: box-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("BB", "tube")
  defines: I_y
  cases:
    - when: form == "BB"
      expr: (D * B**3 - h_w * b_f**3) / 12
    - when: form == "tube"
      expr: >-
        (D * B**3 - h_w * b_f**3) / 12 - 4 * (I_r + A_r * (B / 2 - e_r)**2)
        + 4 * (I_i + A_i * (b_f / 2 - e_i)**2)

- id: box-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("BB", "tube")
  defines: Z_y
  cases:
    - when: form == "BB"
      expr: (D * B**2 - h_w * b_f**2) / 4
    - when: form == "tube"
      expr: (D * B**2 - h_w * b_f**2) / 4 - 4 * A_r * (B / 2 - e_r) + 4 * A_i * (b_f / 2 - e_i)

- id: tube-centre-radius
  title: {en: Corner radius on the centre line, ja: 板厚中心の曲率半径}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form == "tube"
  defines: r_m
  expr: max(r - t_0 / 2, 0)

- id: box-enclosed-area
  title: {en: Area within the centre line, ja: 板厚中心線が囲む面積}
  source: *thin-walled
  heading: torsion
  when: form in ("BB", "tube")
  defines: A_m
  cases:
    - when: form == "BB"
      expr: (B - t_w) * (D - t_f)
    - when: form == "tube"
      expr: (B - t_0) * (D - t_0) - (4 - pi) * r_m**2

- id: box-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: *thin-walled
  heading: torsion
  when: form in ("BB", "tube")
  defines: J
  cases:
    - when: form == "BB"
      expr: 2 * A_m**2 / ((B - t_w) / t_f + (D - t_f) / t_w)
    - when: form == "tube"
      expr: 2 * A_m**2 * t_0 / (B + D - 2 * t_0 - (4 - pi) * r_m)
  supplement: &bredt
    en: The steel provisions give no formula. Bredt's formula on the plates' centre line.
    ja: 鋼構造の規定に算定式はない。板厚中心線に Bredt の式を適用する。

- id: box-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form in ("BB", "tube")
  defines: I_w
  expr: 0
  supplement: &closed
    en: The steel provisions give no formula. The warping of a closed section is neglected.
    ja: 鋼構造の規定に算定式はない。閉断面のそりは無視する。
