format: 1
id: sections
edition: "1"
title: {en: Section properties, ja: 断面性能}
source: {en: "Plane geometry and thin-walled beam theory; sizes of JIS G 3192", ja: "平面図形の幾何と薄肉はり理論、JIS G 3192 の寸法"}

# z is the strong axis, drawn horizontally, and y the weak axis. For an angle they are the principal axes.
# A T has its flange at the top. A channel has its web on the left, and an angle its heel at the bottom left.
symbols:
  section:
    title: {en: Section, ja: 断面}
    mass: m
    designations:
      - {prefix: [H], numbers: [D, B, t_w, t_f], optional: [r], unit: mm, sets: {form: H, shape: I, fabrication: rolled}, catalogue: JIS G 3192}
      - {prefix: [BH], numbers: [D, B, t_w, t_f], unit: mm, sets: {form: BH, shape: I, fabrication: welded}}
      - {prefix: [BH], numbers: [D, B, B_2, t_w, t_f, t_f2], unit: mm, sets: {form: unequal-I, shape: I, fabrication: welded}}
      - {prefix: [BB], numbers: [D, B, t_w, t_f], unit: mm, sets: {form: BB, shape: box, fabrication: welded}}
      - {prefix: [□, RHS, BOX], numbers: [D, B, t_0], optional: [r], unit: mm, sets: {form: tube, shape: box, fabrication: rolled}}
      - {prefix: [P, φ, ○], numbers: [D, t_0], unit: mm, sets: {form: pipe, shape: pipe, fabrication: rolled}}
      - {prefix: [T, CT], numbers: [D, B, t_w, t_f], optional: [r], unit: mm, sets: {form: T, shape: T, fabrication: rolled}}
      - {prefix: [BT], numbers: [D, B, t_w, t_f], unit: mm, sets: {form: BT, shape: T, fabrication: welded}}
      - {prefix: [C, "["], numbers: [D, B, t_w, t_f], optional: [r, r_toe], unit: mm, sets: {form: C, shape: channel, fabrication: rolled}}
      - {prefix: [PFC], numbers: [D, B, t_w, t_f], optional: [r], unit: mm, sets: {form: PFC, shape: channel, fabrication: rolled}}
      - {prefix: [L], numbers: [D, B, t_0], optional: [r, r_toe], unit: mm, sets: {form: L, shape: angle, fabrication: rolled}}
  form:
    title: {en: Kind of section, ja: 断面の種類}
    choices:
      H: {en: Rolled H, ja: H形鋼}
      BH: {en: Welded H, ja: 溶接H形断面}
      unequal-I: {en: Welded I with unequal flanges, ja: 上下非対称の溶接I形断面}
      BB: {en: Welded box, ja: 溶接箱形断面}
      tube: {en: Formed rectangular tube, ja: 角形鋼管}
      pipe: {en: Pipe, ja: 円形鋼管}
      T: {en: T cut from a rolled H, ja: CT形鋼}
      BT: {en: Welded T, ja: 溶接T形断面}
      C: {en: Rolled channel with tapered flanges, ja: 溝形鋼}
      PFC: {en: Rolled channel with parallel flanges, ja: 平行フランジ溝形鋼}
      L: {en: Rolled angle, ja: 山形鋼}
  shape:
    title: {en: Shape, ja: 断面形状}
    choices:
      I: {en: I or H, ja: I形・H形}
      box: {en: Box, ja: 箱形}
      pipe: {en: Pipe, ja: 円形}
      T: {en: T, ja: T形}
      channel: {en: Channel, ja: 溝形}
      angle: {en: Angle, ja: 山形}
  fabrication:
    title: {en: Fabrication, ja: 製作方法}
    choices:
      rolled: {en: Rolled or formed, ja: 圧延・成形}
      welded: {en: Welded, ja: 溶接}

  # Dimensions. A tube has t_w = t_f = t_0. An I with equal flanges has B_2 = B and t_f2 = t_f.
  D: {unit: mm, above: 0, title: {en: Depth or outer diameter, ja: せい（外径）}}
  B: {unit: mm, above: 0, title: {en: Width (of the top flange), ja: 幅（上フランジ）}}
  B_2: {unit: mm, above: 0, title: {en: Width of the bottom flange, ja: 下フランジの幅}}
  t_w: {unit: mm, above: 0, title: {en: Web thickness, ja: ウェブ厚}}
  t_f: {unit: mm, above: 0, title: {en: Thickness of the (top) flange, ja: フランジ厚（上フランジ）}}
  t_f2: {unit: mm, above: 0, title: {en: Thickness of the bottom flange, ja: 下フランジ厚}}
  t_0: {unit: mm, above: 0, title: {en: "Thickness of a tube, pipe or angle", ja: 鋼管・山形鋼の板厚}}
  t: {unit: mm, above: 0, title: {en: Thickest plate, ja: 最大板厚}}
  r: {unit: mm, at_least: 0, title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}}
  r_toe: {unit: mm, at_least: 0, title: {en: Toe radius, ja: 先端の半径}}
  r_std: {unit: mm, at_least: 0, title: {en: Toe radius of the standard size, ja: 標準寸法の先端の半径}}
  h_w: {unit: mm, above: 0, title: {en: Clear web depth, ja: ウェブの内法高さ}}
  b_f: {unit: mm, above: 0, title: {en: Clear flange width of a box, ja: 箱形断面のフランジ内法幅}}

  # Properties
  A: {unit: mm^2, above: 0, title: {en: Area, ja: 断面積}}
  m: {unit: kg/m, above: 0, title: {en: Mass per length (carbon steel), ja: 単位質量（炭素鋼）}}
  y_c: {unit: mm, above: 0, title: {en: Centroid below the top face, ja: 上縁から図心までの距離}}
  z_c: {unit: mm, above: 0, title: {en: Centroid from the left face, ja: 左縁から図心までの距離}}
  I_z: {unit: mm^4, above: 0, title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}}
  I_y: {unit: mm^4, above: 0, title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}}
  r_z: {unit: mm, above: 0, title: {en: "Radius of gyration, strong axis", ja: 強軸まわりの断面二次半径}}
  r_y: {unit: mm, above: 0, title: {en: "Radius of gyration, weak axis", ja: 弱軸まわりの断面二次半径}}
  W_z: {unit: mm^3, above: 0, title: {en: "Elastic modulus, strong axis", ja: 強軸まわりの断面係数}}
  W_y: {unit: mm^3, above: 0, title: {en: "Elastic modulus, weak axis", ja: 弱軸まわりの断面係数}}
  W_zt: {unit: mm^3, above: 0, title: {en: Elastic modulus to the top, ja: 上縁の断面係数}}
  W_zb: {unit: mm^3, above: 0, title: {en: Elastic modulus to the bottom, ja: 下縁の断面係数}}
  W_yl: {unit: mm^3, above: 0, title: {en: Elastic modulus to the left, ja: 左縁の断面係数}}
  W_yr: {unit: mm^3, above: 0, title: {en: Elastic modulus to the right, ja: 右縁の断面係数}}
  Z_z: {unit: mm^3, above: 0, title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}}
  Z_y: {unit: mm^3, above: 0, title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}}
  J: {unit: mm^4, above: 0, title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}}
  I_w: {unit: mm^6, at_least: 0, title: {en: Warping constant, ja: そりねじり定数}}
  y_s: {unit: mm, title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}}
  z_s: {unit: mm, title: {en: Shear centre to the right of the centroid, ja: 図心からせん断中心までの距離（右向きが正）}}
  beta_y: {unit: mm, title: {en: "Monosymmetry constant, top in compression", ja: 断面の非対称性を表す係数（上側が圧縮）}}

  # Working values
  rho: {unit: mm, at_least: 0, title: {en: Radius of a rounding, ja: 丸みの半径}}
  A_q: {unit: mm^2, at_least: 0, title: {en: Area of one rounding, ja: 丸み部分1個の断面積}}
  e_q: {unit: mm, at_least: 0, title: {en: Centroid of a rounding from its straight sides, ja: 丸み部分の直線辺から図心までの距離}}
  I_q: {unit: mm^4, at_least: 0, title: {en: Own second moment of a rounding, ja: 丸み部分自身の断面二次モーメント}}
  P_q: {unit: mm^4, title: {en: Own product of area of a rounding, ja: 丸み部分自身の断面相乗モーメント}}
  A_r: {unit: mm^2, at_least: 0, title: {en: Area of one fillet, ja: フィレット1個の断面積}}
  e_r: {unit: mm, at_least: 0, title: {en: Centroid of a fillet from its straight sides, ja: フィレットの直線辺から図心までの距離}}
  I_r: {unit: mm^4, at_least: 0, title: {en: Own second moment of a fillet, ja: フィレット自身の断面二次モーメント}}
  P_r: {unit: mm^4, title: {en: Own product of area of a fillet, ja: フィレット自身の断面相乗モーメント}}
  A_i: {unit: mm^2, at_least: 0, title: {en: Area of one inner corner, ja: 内側の角部1個の断面積}}
  e_i: {unit: mm, at_least: 0, title: {en: Centroid of an inner corner from the walls, ja: 板の内面から内側の角部の図心までの距離}}
  I_i: {unit: mm^4, at_least: 0, title: {en: Own second moment of an inner corner, ja: 内側の角部自身の断面二次モーメント}}
  A_t: {unit: mm^2, at_least: 0, title: {en: Area rounded off one toe, ja: 先端の丸み1個の欠損面積}}
  e_t: {unit: mm, at_least: 0, title: {en: Centroid of a toe rounding from its straight sides, ja: 先端の丸みの直線辺から図心までの距離}}
  I_t: {unit: mm^4, at_least: 0, title: {en: Own second moment of a toe rounding, ja: 先端の丸み自身の断面二次モーメント}}
  P_t: {unit: mm^4, title: {en: Own product of area of a toe rounding, ja: 先端の丸み自身の断面相乗モーメント}}
  r_m: {unit: mm, at_least: 0, title: {en: Corner radius on the centre line, ja: 板厚中心の曲率半径}}
  A_m: {unit: mm^2, above: 0, title: {en: Area within the centre line, ja: 板厚中心線が囲む面積}}
  h_f: {unit: mm, above: 0, title: {en: Distance between flange centres, ja: フランジ中心間距離}}
  I_f: {unit: mm^4, above: 0, title: {en: Second moment of the top flange about y, ja: 上フランジの弱軸まわりの断面二次モーメント}}
  I_f2: {unit: mm^4, above: 0, title: {en: Second moment of the bottom flange about y, ja: 下フランジの弱軸まわりの断面二次モーメント}}
  y_f: {unit: mm, title: {en: Centre of the top flange above the centroid, ja: 図心から上フランジ中心までの高さ}}
  y_w: {unit: mm, title: {en: Centre of the web above the centroid, ja: 図心からウェブ中心までの高さ}}
  y_f2: {unit: mm, title: {en: Centre of the bottom flange above the centroid, ja: 図心から下フランジ中心までの高さ}}
  y_r: {unit: mm, title: {en: Centroid of the fillets above the centroid, ja: 図心からフィレットの図心までの高さ}}
  K: {unit: mm^5, title: {en: Integral of y(y² + z²) over the area, ja: y(y² + z²) の面積分}}
  d_p: {unit: mm, at_least: 0, title: {en: Length of plate beyond the plastic neutral axis, ja: 塑性中立軸の片側にある板の長さ}}
  s: {at_least: 0, title: {en: Slope of the flanges' inner faces, ja: フランジ内面の勾配}}
  b_o: {unit: mm, above: 0, title: {en: Flange width beyond the web, ja: ウェブ面からのフランジ突出幅}}
  b_m: {unit: mm, above: 0, title: {en: Flange width from the web's centre line, ja: ウェブ中心からのフランジ幅}}
  t_toe: {unit: mm, title: {en: Flange thickness at the toe, ja: フランジ先端の厚さ}}
  phi: {above: 0, title: {en: Half the angle of a corner's arc (rad), ja: 隅の円弧の中心角の1/2（rad）}}
  k_A: {above: 0, title: {en: Area of a rounded corner over its radius squared, ja: 隅の丸み部分の面積係数}}
  k_e: {above: 0, title: {en: Its centroid's distance from the corner over its radius, ja: 隅の丸み部分の図心距離の係数}}
  A_1: {unit: mm^2, at_least: 0, title: {en: Area of one root fillet, ja: 付け根のフィレット1個の断面積}}
  y_1: {unit: mm, title: {en: Root fillet from the strong axis, ja: 強軸から付け根のフィレットまでの距離}}
  z_1: {unit: mm, title: {en: Root fillet from the back of the web, ja: ウェブ背面から付け根のフィレットまでの距離}}
  A_2: {unit: mm^2, at_least: 0, title: {en: Area rounded off one toe, ja: 先端の丸み1個の欠損面積}}
  y_2: {unit: mm, title: {en: Toe rounding from the strong axis, ja: 強軸から先端の丸みまでの距離}}
  z_2: {unit: mm, title: {en: Toe rounding from the back of the web, ja: ウェブ背面から先端の丸みまでの距離}}
  e_s: {unit: mm, title: {en: Shear centre from the web's centre line, ja: ウェブ中心からせん断中心までの距離}}
  v_c: {unit: mm, above: 0, title: {en: Centroid above the heel, ja: 下縁から図心までの距離}}
  I_h: {unit: mm^4, above: 0, title: {en: Second moment about the horizontal axis, ja: 水平軸まわりの断面二次モーメント}}
  I_v: {unit: mm^4, above: 0, title: {en: Second moment about the vertical axis, ja: 鉛直軸まわりの断面二次モーメント}}
  I_hv: {unit: mm^4, title: {en: Product of area, ja: 断面相乗モーメント}}
  alpha: {title: {en: "Strong axis from the horizontal, anticlockwise (rad)", ja: 水平軸から強軸までの角度（反時計回り、rad）}}
  n_h: {title: {en: "Normal to the bending axis, horizontal part", ja: 曲げ軸の法線の水平成分}}
  n_v: {title: {en: "Normal to the bending axis, vertical part", ja: 曲げ軸の法線の鉛直成分}}
  u: {unit: mm, title: {en: Plastic neutral axis from the heel, ja: かどから塑性中立軸までの距離}}
  Z_n: {unit: mm^3, above: 0, title: {en: Plastic modulus, ja: 塑性断面係数}}
  w_k: {unit: mm, title: {en: Width of a part, ja: 要素の幅}}
  h_k: {unit: mm, title: {en: Height of a part, ja: 要素の高さ}}
  A_k: {unit: mm^2, title: {en: Area of a part, ja: 要素の断面積}}
  p_k: {unit: mm, title: {en: Centre of a part to the right of the centroid, ja: 図心から要素中心までの水平距離}}
  q_k: {unit: mm, title: {en: Centre of a part above the centroid, ja: 図心から要素中心までの鉛直距離}}
  K_k: {unit: mm^5, title: {en: Integral of y(y² + z²) over a part, ja: 要素の y(y² + z²) の面積分}}

headings:
  dimensions: {title: {en: Dimensions, ja: 寸法}}
  bending: {title: {en: Area and bending, ja: 断面積と曲げ}}
  torsion: {title: {en: Torsion, ja: ねじり}}

procedures:
  properties:
    title: {en: Section properties, ja: 断面性能}
    clauses: [mass, radius-z, radius-y]
    also: [t, B_2, t_f2, W_z, W_y, W_zt, W_zb, W_yl, W_yr, Z_z, Z_y, y_c, z_c, J, I_w, y_s, z_s, beta_y]
    inputs: [section]
    example: {inputs: {section: H-400x400x13x21}}
    notes:
      - en: z is the strong axis and y the weak axis; for an angle they are the principal axes. Welds are not counted.
        ja: z 軸を強軸、y 軸を弱軸とする（山形鋼は主軸）。溶接の余盛は算入しない。
      - en: J, I_w and the shear centre follow thin-walled theory. J of an open section leaves out the fillets.
        ja: J、I_w、せん断中心は薄肉理論による。開断面の J にフィレットは算入しない。
    not_checked:
      - {en: "Strength, and the loss of section to holes or local buckling", ja: 耐力、および孔や局部座屈による断面の欠損}
    figures: [outline]
