# Rolled channels with the web on the left. The flanges of a JIS channel (C) taper, and t_f is their thickness halfway
# along the outstand; those of a PFC are parallel. Fillets and toe roundings count as areas at their centroids.

- id: channel-not-lipped
  title:
    en: A rolled channel is C-DxBxtwxtf with t_w ≤ t_f; a lipped channel is not covered here
    ja: 溝形鋼は C-DxBxtwxtf（t_w ≤ t_f）と書く。リップ溝形鋼は対象外である
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  when: form == "C"
  require: t_w <= t_f

- id: channel-toe
  title:
    en: The tapered flange must be thick enough at its toe to hold r_toe
    ja: フランジ先端に厚さが残り、先端の丸みが収まること
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  require: r_toe * tan(phi) < t_toe

- id: channel-flange
  title:
    en: The fillet and the toe rounding must fit along the flange
    ja: フィレットと先端の丸みがフランジに収まること
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  require: (r + r_toe) * tan(phi) <= b_o

- id: channel-web
  title: {en: The fillets must fit between the flanges, ja: フィレットがフランジの間に収まること}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  require: 2 * t_f + s * b_o + 2 * r * tan(phi) <= D

- id: channel-slope
  title: {en: Slope of the flanges' inner faces, ja: フランジ内面の勾配}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  defines: s
  cases:
    - when: form == "C"
      expr: tan(5 * deg)
    - when: form == "PFC"
      expr: 0

- id: parallel-toe
  title: {en: Toe radius, ja: 先端の半径}
  source: *geometry
  heading: dimensions
  when: form == "PFC"
  defines: r_toe
  expr: 0

- id: parallel-radius
  title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}
  source: *geometry
  heading: dimensions
  when: form == "PFC"
  defines: r
  expr: 0
  note:
    en: "No fillet radius was given, so the fillets are left out."
    ja: フィレット半径が与えられていないため、フィレットを算入しない。

- id: channel-outstand
  title: {en: Flange width beyond the web, ja: ウェブ面からのフランジ突出幅}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  defines: b_o
  expr: B - t_w

- id: channel-toe-thickness
  title: {en: Flange thickness at the toe, ja: フランジ先端の厚さ}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  defines: t_toe
  expr: t_f - s * b_o / 2

- id: channel-arc
  title: {en: Half the angle of a corner's arc (rad), ja: 隅の円弧の中心角の1/2（rad）}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: phi
  expr: pi / 4 - atan(s) / 2

- id: channel-corner-area
  title: {en: Area of a rounded corner over its radius squared, ja: 隅の丸み部分の面積係数}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: k_A
  expr: tan(phi) - phi

- id: channel-corner-centroid
  title: {en: Its centroid's distance from the corner over its radius, ja: 隅の丸み部分の図心距離の係数}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: k_e
  expr: 1 / cos(phi) - sin(phi) * tan(phi)**2 / (3 * k_A)

- id: channel-fillet-area
  title: {en: Area of one root fillet, ja: 付け根のフィレット1個の断面積}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: A_1
  expr: k_A * r**2

- id: channel-fillet-y
  title: {en: Root fillet from the strong axis, ja: 強軸から付け根のフィレットまでの距離}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: y_1
  expr: (h_w - s * b_o) / 2 - k_e * r * sin(phi)

- id: channel-fillet-z
  title: {en: Root fillet from the back of the web, ja: ウェブ背面から付け根のフィレットまでの距離}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: z_1
  expr: t_w + k_e * r * cos(phi)

- id: channel-toe-area
  title: {en: Area rounded off one toe, ja: 先端の丸み1個の欠損面積}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: A_2
  expr: k_A * r_toe**2

- id: channel-toe-y
  title: {en: Toe rounding from the strong axis, ja: 強軸から先端の丸みまでの距離}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: y_2
  expr: D / 2 - t_toe + k_e * r_toe * sin(phi)

- id: channel-toe-z
  title: {en: Toe rounding from the back of the web, ja: ウェブ背面から先端の丸みまでの距離}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: z_2
  expr: B - k_e * r_toe * cos(phi)

- id: channel-area
  title: {en: Area, ja: 断面積}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: A
  expr: D * t_w + 2 * (b_o * t_f + A_1 - A_2)

- id: channel-centroid
  title: {en: Centroid from the left face, ja: 左縁から図心までの距離}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: z_c
  expr: (h_w * t_w**2 / 2 + t_f * B**2 - s * b_o**3 / 6 + 2 * (A_1 * z_1 - A_2 * z_2)) / A

- id: channel-second-moment-z
  title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: I_z
  expr: (B * D**3 - b_o * h_w * (h_w**2 + (s * b_o)**2)) / 12 + 2 * (A_1 * y_1**2 - A_2 * y_2**2)

- id: channel-second-moment-y
  title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: I_y
  expr: >-
    (h_w * t_w**3 + 2 * t_f * B**3) / 3 - s * b_o**3 * (B + t_w) / 6
    + 2 * (A_1 * z_1**2 - A_2 * z_2**2) - A * z_c**2

- id: channel-plastic-z
  title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: Z_z
  expr: (B * D**2 - b_o * h_w**2) / 4 - s**2 * b_o**3 / 12 + 2 * (A_1 * y_1 - A_2 * y_2)

- id: channel-plastic-axis
  title: {en: Length of plate beyond the plastic neutral axis, ja: 塑性中立軸の片側にある板の長さ}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: d_p
  expr: (A / 2 + 2 * A_2) / (t_toe + sqrt(t_toe**2 + s * (A / 2 + 2 * A_2)))

- id: channel-plastic-y
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: *geometry
  heading: bending
  when: form in ("C", "PFC")
  defines: Z_y
  cases:
    - when: D * t_w >= A / 2
      expr: A * z_c - A**2 / (4 * D)
    - when: D * t_w < A / 2
      expr: 4 * (t_toe * d_p * (B - d_p / 2) + s * d_p**2 * (B / 2 - d_p / 3) - A_2 * z_2) - A * z_c
  note:
    en: "Where the plastic neutral axis crosses a fillet, this is slightly low."
    ja: 塑性中立軸がフィレットを横切る場合は、わずかに小さめの値となる。

- id: channel-centre-width
  title: {en: Flange width from the web's centre line, ja: ウェブ中心からのフランジ幅}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  defines: b_m
  expr: B - t_w / 2

- id: channel-flange-distance
  title: {en: Distance between flange centres, ja: フランジ中心間距離}
  source: *geometry
  heading: dimensions
  when: form in ("C", "PFC")
  defines: h_f
  expr: D - t_f

- id: channel-shear-offset
  title: {en: Shear centre from the web's centre line, ja: ウェブ中心からせん断中心までの距離}
  source: &thin-walled {en: Thin-walled theory, ja: 薄肉はり理論}
  heading: torsion
  when: form in ("C", "PFC")
  defines: e_s
  expr: b_m**2 * (3 * t_f - s * b_m / 2) / (6 * b_m * t_f + h_f * t_w)

- id: channel-shear-centre
  title: {en: Shear centre to the right of the centroid, ja: 図心からせん断中心までの距離（右向きが正）}
  source: *thin-walled
  heading: torsion
  when: form in ("C", "PFC")
  defines: z_s
  expr: t_w / 2 - e_s - z_c

- id: channel-warping
  title: {en: Warping constant, ja: そりねじり定数}
  source: *thin-walled
  heading: torsion
  when: form in ("C", "PFC")
  defines: I_w
  expr: (h_f * b_m)**2 / 24 * (b_m * (4 * t_f - s * b_m) - e_s * (6 * t_f - s * b_m))
  supplement: &warping
    en: The steel provisions give no formula. From thin-walled theory.
    ja: 鋼構造の規定に算定式はない。薄肉理論による。
