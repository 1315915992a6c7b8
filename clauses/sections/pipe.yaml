# Circular pipes.

- id: pipe-wall
  title: {en: The wall must leave a bore (2 t_0 < D), ja: 板厚の2倍は外径より小さいこと（2 t_0 < D）}
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "pipe"
  require: 2 * t_0 < D

- id: pipe-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form == "pipe"
  defines: A
  expr: pi * (D - t_0) * t_0

- id: pipe-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "pipe"
  defines: I_z
  expr: pi * (D**4 - (D - 2 * t_0)**4) / 64

- id: pipe-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form == "pipe"
  defines: I_y
  expr: I_z

- id: pipe-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "pipe"
  defines: Z_z
  expr: (D**3 - (D - 2 * t_0)**3) / 6

- id: pipe-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form == "pipe"
  defines: Z_y
  expr: Z_z

- id: pipe-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form == "pipe"
  defines: J
  expr: 2 * I_z

- id: pipe-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form == "pipe"
  defines: I_w
  expr: 0
