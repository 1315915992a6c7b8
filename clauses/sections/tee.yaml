# T sections with the flange at the top: cut from a rolled H (T, CT), or welded (BT, where r = 0).

- id: tee-stem
  title:
    en: The stem must reach beyond the flange and its fillets (t_f + r < D)
    ja: ウェブがフランジとフィレットより長いこと（t_f + r < D）
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form in ("T", "BT")
  require: t_f + r < D

- id: tee-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: A
  expr: B * t_f + h_w * t_w + 2 * A_r

- id: tee-centroid
  title: {en: Centroid below the top face, ja: 上縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: y_c
  expr: (B * t_f**2 / 2 + h_w * t_w * (t_f + h_w / 2) + 2 * A_r * (t_f + e_r)) / A

- id: tee-fillet-centre
  title: {en: Centroid of the fillets above the centroid, ja: 図心からフィレットの図心までの高さ}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: y_r
  expr: y_c - t_f - e_r

- id: tee-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: I_z
  expr: B * t_f * (t_f**2 / 12 + y_f**2) + h_w * t_w * (h_w**2 / 12 + y_w**2) + 2 * (I_r + A_r * y_r**2)

- id: tee-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: I_y
  expr: (t_f * B**3 + h_w * t_w**3) / 12 + 2 * (I_r + A_r * (t_w / 2 + e_r)**2)

- id: tee-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: Z_z
  cases:
    - when: B * t_f >= A / 2
      expr: A * y_c - A**2 / (4 * B)
    - when: B * t_f < A / 2
      expr: A * (D - y_c) - A**2 / (4 * t_w)
  note:
    en: "Where the plastic neutral axis crosses a fillet, this is slightly low."
    ja: 塑性中立軸がフィレットを横切る場合は、わずかに小さめの値となる。

- id: tee-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("T", "BT")
  defines: Z_y
  expr: (t_f * B**2 + h_w * t_w**2) / 4 + 2 * A_r * (t_w / 2 + e_r)

- id: tee-torsion
  title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form in ("T", "BT")
  defines: J
  expr: (B * t_f**3 + h_w * t_w**3) / 3
  supplement: &open
    en: "The steel provisions give no formula. By thin-walled theory it is Σbt³/3 with the clear web depth, without fillets."
    ja: 鋼構造の規定に算定式はない。薄肉理論により Σbt³/3 とする（ウェブは内法高さ、フィレットは無視）。

- id: tee-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form in ("T", "BT")
  defines: I_w
  expr: (B * t_f)**3 / 144 + ((D - t_f / 2) * t_w)**3 / 36
  supplement: &warping
    en: The steel provisions give no formula. From thin-walled theory.
    ja: 鋼構造の規定に算定式はない。薄肉理論による。

- id: tee-shear-centre
  title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}
  source: *thin-walled
  heading: torsion
  when: form in ("T", "BT")
  defines: y_s
  expr: y_f

- id: tee-integral
  title: {en: Integral of y(y² + z²) over the area, ja: y(y² + z²) の面積分}
  source: *thin-walled
  heading: torsion
  when: form in ("T", "BT")
  defines: K
  expr: >-
    B * t_f * y_f * (y_f**2 + t_f**2 / 4 + B**2 / 12) + h_w * t_w * y_w * (y_w**2 + h_w**2 / 4 + t_w**2 / 12)
    + 2 * A_r * y_r * (y_r**2 + (t_w / 2 + e_r)**2)
