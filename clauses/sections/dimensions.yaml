# Dimensions that a designation does not state, and geometry that cannot exist.

- id: thickest-plate
  title: {en: Thickest plate, ja: 最大板厚}
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  heading: dimensions
  defines: t
  cases:
    - when: form == "unequal-I"
      expr: max(t_w, t_f, t_f2)
    - when: form in ("tube", "pipe", "L")
      expr: t_0
    - when: otherwise
      expr: max(t_w, t_f)

- id: uniform-web
  title: {en: Web thickness, ja: ウェブ厚}
  source: *geometry
  heading: dimensions
  when: form in ("tube", "pipe", "L")
  defines: t_w
  expr: t_0

- id: uniform-flange
  title: {en: Thickness of the (top) flange, ja: フランジ厚（上フランジ）}
  source: *geometry
  heading: dimensions
  when: form in ("tube", "pipe", "L")
  defines: t_f
  expr: t_0

- id: pipe-width
  title: {en: Width (of the top flange), ja: 幅（上フランジ）}
  source: *geometry
  heading: dimensions
  when: form == "pipe"
  defines: B
  expr: D

- id: equal-flange-width
  title: {en: Width of the bottom flange, ja: 下フランジの幅}
  source: *geometry
  heading: dimensions
  when: form in ("H", "BH", "BB", "tube", "C", "PFC")
  defines: B_2
  expr: B

- id: equal-flange-thickness
  title: {en: Thickness of the bottom flange, ja: 下フランジ厚}
  source: *geometry
  heading: dimensions
  when: form in ("H", "BH", "BB", "tube", "C", "PFC")
  defines: t_f2
  expr: t_f

- id: clear-depth
  title: {en: Clear web depth, ja: ウェブの内法高さ}
  source: *geometry
  heading: dimensions
  when: form != "pipe"
  defines: h_w
  cases:
    - when: form in ("H", "BH", "BB", "tube", "C", "PFC")
      expr: D - 2 * t_f
    - when: form == "unequal-I"
      expr: D - t_f - t_f2
    - when: form in ("T", "BT", "L")
      expr: D - t_f

- id: welded-radius
  title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}
  source: *geometry
  heading: dimensions
  when: form in ("BH", "unequal-I", "BB", "BT")
  defines: r
  expr: 0

- id: room-for-web
  title:
    en: The flanges must leave room for a web (2 t_f < D)
    ja: フランジ2枚の厚さの和はせいより小さいこと（2 t_f < D）
  source: *geometry
  heading: dimensions
  when: form in ("H", "BH", "BB", "C", "PFC")
  require: 2 * t_f < D

- id: web-within-flange
  title:
    en: The web must be thinner than the flange is wide (t_w < B)
    ja: ウェブ厚はフランジ幅より小さいこと（t_w < B）
  source: *geometry
  heading: dimensions
  when: form in ("H", "BH", "unequal-I", "T", "BT", "C", "PFC")
  require: t_w < B

- id: fillets-within-flange
  title:
    en: The fillets must fit under the flange (t_w + 2 r ≤ B)
    ja: フィレットがフランジ幅に収まること（t_w + 2 r ≤ B）
  source: *geometry
  heading: dimensions
  when: form in ("H", "T", "BT")
  require: t_w + 2 * r <= B

- id: no-fillets
  title:
    en: A welded I or box has no fillet radius; leave r out
    ja: 溶接I形・箱形断面にフィレット半径はない。r は与えないこと
  source: *geometry
  heading: dimensions
  when: form in ("BH", "unequal-I", "BB")
  require: r == 0
