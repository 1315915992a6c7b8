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
      - {prefix: [□, RHS, BOX], numbers: [D, B, t], optional: [r], unit: mm, sets: {form: tube, shape: box, fabrication: rolled}}
      - {prefix: [P, φ], numbers: [D, t], unit: mm, sets: {form: pipe, shape: pipe, fabrication: rolled}}
      - {prefix: [T, CT], numbers: [D, B, t_w, t_f], optional: [r], unit: mm, sets: {form: T, shape: T, fabrication: rolled}}
      - {prefix: [BT], numbers: [D, B, t_w, t_f], unit: mm, sets: {form: BT, shape: T, fabrication: welded}}
      - {prefix: [C, "["], numbers: [D, B, t_w, t_f], optional: [r, r_toe], unit: mm, sets: {form: C, shape: channel, fabrication: rolled}}
      - {prefix: [PFC], numbers: [D, B, t_w, t_f], optional: [r], unit: mm, sets: {form: PFC, shape: channel, fabrication: rolled}}
      - {prefix: [L], numbers: [D, B, t], optional: [r, r_toe], unit: mm, sets: {form: L, shape: angle, fabrication: rolled}}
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

  # Dimensions. A tube has t_w = t_f = t. An I with equal flanges has B_2 = B and t_f2 = t_f.
  D: {unit: mm, above: 0, title: {en: Depth or outer diameter, ja: せい（外径）}}
  B: {unit: mm, above: 0, title: {en: Width (of the top flange), ja: 幅（上フランジ）}}
  B_2: {unit: mm, above: 0, title: {en: Width of the bottom flange, ja: 下フランジの幅}}
  t_w: {unit: mm, above: 0, title: {en: Web thickness, ja: ウェブ厚}}
  t_f: {unit: mm, above: 0, title: {en: Thickness of the (top) flange, ja: フランジ厚（上フランジ）}}
  t_f2: {unit: mm, above: 0, title: {en: Thickness of the bottom flange, ja: 下フランジ厚}}
  t: {unit: mm, above: 0, title: {en: Thickest plate, ja: 最大板厚}}
  r: {unit: mm, at_least: 0, title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}}
  r_toe: {unit: mm, at_least: 0, title: {en: Toe radius, ja: 先端の半径}}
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
  J: {unit: mm^4, above: 0, title: {en: St Venant torsion constant, ja: サンブナンのねじり定数}}
  I_w: {unit: mm^6, at_least: 0, title: {en: Warping constant, ja: そりねじり定数}}
  y_s: {unit: mm, title: {en: Shear centre above the centroid, ja: 図心からせん断中心までの距離（上向きが正）}}
  z_s: {unit: mm, title: {en: Shear centre to the right of the centroid, ja: 図心からせん断中心までの距離（右向きが正）}}
  beta_y: {unit: mm, title: {en: "Monosymmetry constant, top in compression", ja: 断面の非対称性を表す係数（上側が圧縮）}}

headings:
  dimensions: {title: {en: Dimensions, ja: 寸法}}
  bending: {title: {en: Area and bending, ja: 断面積と曲げ}}
  torsion: {title: {en: Torsion, ja: ねじり}}

procedures:
  properties:
    title: {en: Section properties, ja: 断面性能}
    clauses: []
    inputs: [section]
    example: {inputs: {section: H-400x400x13x21}}
