# H sections with equal flanges: rolled (H), with four fillets, and welded (BH).

- id: h-fillets
  title:
    en: The fillets must fit between the flanges (2 t_f + 2 r ≤ D)
    ja: フィレットがフランジの間に収まること（2 t_f + 2 r ≤ D）
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "H"
  require: 2 * t_f + 2 * r <= D

- id: h-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form in ("H", "BH")
  defines: A
  cases:
    - when: form == "H"
      expr: 2 * B * t_f + h_w * t_w + 4 * A_r
    - when: form == "BH"
      expr: 2 * B * t_f + h_w * t_w

- id: h-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("H", "BH")
  defines: I_z
  cases:
    - when: form == "H"
      expr: (B * D**3 - (B - t_w) * h_w**3) / 12 + 4 * (I_r + A_r * (h_w / 2 - e_r)**2)
    - when: form == "BH"
      expr: (B * D**3 - (B - t_w) * h_w**3) / 12

- id: h-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("H", "BH")
  defines: I_y
  cases:
    - when: form == "H"
      expr: (2 * t_f * B**3 + h_w * t_w**3) / 12 + 4 * (I_r + A_r * (t_w / 2 + e_r)**2)
    - when: form == "BH"
      expr: (2 * t_f * B**3 + h_w * t_w**3) / 12

- id: h-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("H", "BH")
  defines: Z_z
  cases:
    - when: form == "H"
      expr: B * t_f * (D - t_f) + t_w * h_w**2 / 4 + 4 * A_r * (h_w / 2 - e_r)
    - when: form == "BH"
      expr: B * t_f * (D - t_f) + t_w * h_w**2 / 4

- id: h-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("H", "BH")
  defines: Z_y
  cases:
    - when: form == "H"
      expr: t_f * B**2 / 2 + h_w * t_w**2 / 4 + 4 * A_r * (t_w / 2 + e_r)
    - when: form == "BH"
      expr: t_f * B**2 / 2 + h_w * t_w**2 / 4

- id: h-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form in ("H", "BH")
  defines: I_w
  expr: I_y * (D - t_f)**2 / 4
  supplement: &warping
    en: The steel provisions give no formula. From thin-walled theory.
    ja: 鋼構造の規定に算定式はない。薄肉理論による。
