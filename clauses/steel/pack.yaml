format: 1
id: steel
edition: "1"
title: {en: Steel members in compression and bending, ja: 鋼圧縮部材・曲げ部材の限界状態設計}
source:
  en: Chapters 3 and 4 of a Japanese limit-state design report that builds on JSCE, Design Code for Steel Structures, Part A (1997)
  ja: 土木学会「鋼構造物設計指針 PART A」（1997）に基づく限界状態設計の報告書 第3章・第4章

# z is the strong axis and y the weak axis, as in the source.
symbols:
  member:
    title: {en: Kind of member, ja: 部材の種類}
    choices:
      column: {en: Member in compression, ja: 圧縮部材}
      beam: {en: Member in bending, ja: 曲げ部材}

  # Material
  # No steel reaches the upper bounds. They refuse a figure in kgf/cm² that was typed as N/mm².
  F: {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Specified material strength, ja: 材料強度の規格値}}
  F_u: {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Design strength (not the tensile strength), ja: 設計基準強度（引張強さではない）}}
  E: {unit: N/mm^2, above: 0, at_most: 250000 N/mm^2, default: 200000 N/mm^2, title: {en: Young's modulus, ja: 鋼のヤング係数}}
  G: {unit: N/mm^2, above: 0, at_most: 100000 N/mm^2, default: 77000 N/mm^2, title: {en: Shear modulus, ja: 鋼のせん断弾性係数}}
  nu: {at_least: 0, below: 0.5, default: 0.3, title: {en: Poisson's ratio, ja: 鋼のポアソン比}}

  # Section
  section: {title: {en: Section, ja: 断面}}
  shape:
    title: {en: Shape, ja: 断面形状}
    choices:
      I: {en: I or H, ja: I形・H形}
      box: {en: Box, ja: 箱形}
      pi: {en: π, ja: π形}
      pipe: {en: Pipe, ja: パイプ（円形）}
      T: {en: T, ja: T形}
      channel: {en: Channel, ja: みぞ形}
      angle: {en: Angle, ja: 山形}
      other: {en: Other, ja: その他}
  fabrication:
    title: {en: Fabrication, ja: 製作方法}
    choices:
      rolled: {en: Rolled, ja: 圧延}
      welded: {en: Welded, ja: 溶接}
  flanges:
    title: {en: Top and bottom flanges, ja: 上下フランジ}
    choices:
      equal: {en: Equal, ja: 対称}
      unequal: {en: Unequal, ja: 非対称}
  D: {unit: mm, above: 0, title: {en: Depth of the section, ja: 断面の高さ}}
  B: {unit: mm, above: 0, title: {en: Width of the (top) flange, ja: フランジ幅（上フランジ）}}
  B_2: {unit: mm, above: 0, title: {en: Width of the bottom flange, ja: 下フランジの幅}}
  t_w: {unit: mm, above: 0, title: {en: Web thickness, ja: ウェブ厚}}
  t_f: {unit: mm, above: 0, title: {en: Thickness of the (top) flange, ja: フランジ厚（上フランジ）}}
  t_f2: {unit: mm, above: 0, title: {en: Thickness of the bottom flange, ja: 下フランジ厚}}
  t: {unit: mm, above: 0, title: {en: Thickest plate, ja: 最大板厚}}
  b_s: {unit: mm, above: 0, title: {en: Clear distance between the webs of a π section, ja: π形断面のウェブ内法間隔}}
  A_g: {unit: mm^2, above: 0, title: {en: Gross area, ja: 総断面積}}
  r: {unit: mm, above: 0, title: {en: "Radius of gyration (of a section, about y)", ja: 断面二次半径（断面指定時は弱軸まわり）}}
  r_z: {unit: mm, above: 0, title: {en: Radius of gyration about z, ja: 強軸まわりの断面二次半径}}
  I_z: {unit: mm^4, above: 0, title: {en: Second moment of area about z, ja: 強軸に関する断面二次モーメント}}
  I_y: {unit: mm^4, above: 0, title: {en: Second moment of area about y, ja: 弱軸に関する断面二次モーメント}}
  Z: {unit: mm^3, above: 0, title: {en: Plastic modulus, ja: 塑性断面係数}}
  Z_y: {unit: mm^3, above: 0, title: {en: Plastic modulus about y, ja: 弱軸まわりの塑性断面係数}}
  W: {unit: mm^3, above: 0, title: {en: "Elastic modulus, compression side", ja: 圧縮側の弾性断面係数}}
  W_t: {unit: mm^3, above: 0, title: {en: "Elastic modulus, tension side", ja: 引張側の弾性断面係数}}
  W_y: {unit: mm^3, above: 0, title: {en: Elastic modulus about y, ja: 弱軸まわりの弾性断面係数}}
  J: {unit: mm^4, above: 0, title: {en: St Venant torsion constant, ja: サン・ブナンのねじり定数}}
  I_w: {unit: mm^6, at_least: 0, title: {en: Warping constant, ja: そりねじり定数}}
  beta_y: {unit: mm, title: {en: Monosymmetry constant, ja: 断面の非対称性を表す量}}
  B_c: {unit: mm, above: 0, title: {en: Width of the compression flange, ja: 圧縮フランジの幅}}
  t_c: {unit: mm, above: 0, title: {en: Thickness of the compression flange, ja: 圧縮フランジの板厚}}
  B_t: {unit: mm, above: 0, title: {en: Width of the tension flange, ja: 引張フランジの幅}}
  t_t: {unit: mm, above: 0, title: {en: Thickness of the tension flange, ja: 引張フランジの板厚}}
  y_c: {unit: mm, above: 0, title: {en: Centroid to the compression face, ja: 図心から圧縮縁までの距離}}
  y_t: {unit: mm, above: 0, title: {en: Centroid to the tension face, ja: 図心から引張縁までの距離}}
  h_c: {unit: mm, above: 0, title: {en: Depth of the web in compression, ja: ウェブの圧縮側高さ}}
  h_w: {unit: mm, above: 0, title: {en: Clear depth between the flanges, ja: フランジ間の内法高さ}}

  # One plate (Eq. 4.6 and 4.7)
  edge:
    title: {en: Kind of plate, ja: 構成板の種類}
    choices: &edges
      supported: {en: Supported on both edges, ja: 周辺支持板}
      outstand: {en: Outstand, ja: 自由突出板}
      web: {en: Web in bending, ja: 曲げを受けるウェブ}
  b: {unit: mm, above: 0, title: {en: Plate width, ja: 板の全幅}}
  t_p: {unit: mm, above: 0, tex: t, title: {en: Plate thickness, ja: 板厚}}
  k: {above: 0, title: {en: Buckling coefficient, ja: 構成板の座屈係数}}
  R: {above: 0, title: {en: Width-thickness parameter, ja: 幅厚比パラメータ}}
  R_p: {above: 0, tex: 'R^{p}', title: {en: Plastic limit of the width-thickness parameter, ja: 塑性限界幅厚比パラメータ}}
  R_0: {above: 0, tex: 'R^{0}', title: {en: Elastic limit of the width-thickness parameter, ja: 弾性限界幅厚比パラメータ}}
  rho: {above: 0, at_most: 1, title: {en: Effective width ratio be/b, ja: 有効幅比 be/b}}

  # The plates of a section
  edge_f: {choices: *edges, title: {en: Kind of flange plate, ja: フランジの支持条件}}
  edge_w: {choices: *edges, title: {en: Kind of web plate, ja: ウェブの支持条件}}
  b_f: {unit: mm, above: 0, title: {en: Width of the compression flange plate, ja: 圧縮フランジの板幅}}
  b_cf: {unit: mm, above: 0, title: {en: Width of the flange plate, ja: フランジの板幅}}
  b_cw: {unit: mm, above: 0, title: {en: Width of the web plate, ja: ウェブの板幅}}
  A_f: {unit: mm^2, above: 0, title: {en: Area of the flange plates, ja: フランジの断面積}}
  A_w: {unit: mm^2, above: 0, title: {en: Area of the web plates, ja: ウェブの断面積}}
  n_f: {type: integer, at_least: 1, title: {en: Plates in the compression flange, ja: 圧縮フランジの板要素の数}}
  n_w: {type: integer, at_least: 1, title: {en: Number of webs, ja: ウェブの枚数}}
  t_web: {unit: mm, above: 0, title: {en: Thickness of the plate in bending, ja: 曲げを受ける板の板厚}}
  edge_s: {choices: *edges, title: {en: Kind of side plate, ja: 側板の支持条件}}
  b_side: {unit: mm, above: 0, title: {en: Width of the side plate, ja: 側板の板幅}}

  # Compression
  P_d: {unit: N, at_least: 0, title: {en: "Design axial compression, factored", ja: 安全率を考慮した設計軸方向圧縮力}}
  L: {unit: mm, above: 0, title: {en: Member length, ja: 部材長}}
  support:
    title: {en: End supports, ja: 支持条件}
    choices:
      fixed-fixed: {en: Both ends fixed, ja: 両端固定}
      fixed-pinned: {en: Fixed and pinned, ja: 一端固定・他端ピン}
      fixed-sway: {en: "Both ends fixed, free to sway", ja: 両端回転固定・水平変位自由}
      pinned-pinned: {en: Both ends pinned, ja: 両端ピン}
      fixed-free: {en: Fixed and free, ja: 一端固定・他端自由}
      pinned-sway: {en: "Pinned and fixed, free to sway", ja: 一端ピン・他端回転固定・水平変位自由}
  l: {unit: mm, above: 0, title: {en: Buckling length, ja: 有効座屈長（はりでは固定点間距離）}}
  l_z: {unit: mm, above: 0, title: {en: Buckling length about z, ja: 強軸まわりの有効座屈長}}
  l_y: {unit: mm, above: 0, title: {en: Buckling length about y, ja: 弱軸まわりの有効座屈長}}
  sigma_cup: {unit: N/mm^2, above: 0, title: {en: Local buckling strength of the whole section, ja: 局部座屈強度（全断面）}}
  plates:
    title: {en: Plates, ja: 板要素}
    items:
      sigma_cup: {unit: N/mm^2, above: 0, title: {en: Local buckling strength, ja: 局部座屈強度}}
      A_fc: {unit: mm^2, above: 0, title: {en: Area of the plate, ja: 板要素の断面積}}
  Q_c: {above: 0, at_most: 1, title: {en: Non-dimensional strength of a stub column, ja: 局部座屈を生ずる短柱の無次元強度}}
  lambda_cr: {above: 0, tex: '\bar\lambda_{c,r}', title: {en: Slenderness parameter about the axis of r, ja: 着目する軸の細長比パラメータ}}
  lambda_cz: {above: 0, tex: '\bar\lambda_{cz}', title: {en: Slenderness parameter about z, ja: 強軸まわりの細長比パラメータ}}
  lambda_cy: {above: 0, tex: '\bar\lambda_{cy}', title: {en: Slenderness parameter about y, ja: 弱軸まわりの細長比パラメータ}}
  lambda_c: {at_least: 0, tex: '\bar\lambda_c', title: {en: Slenderness parameter, ja: 細長比パラメータ}}
  axis:
    title: {en: Governing axis, ja: 座屈が支配する軸}
    choices:
      z: {en: z (strong), ja: 強軸（z軸）}
      y: {en: y (weak), ja: 弱軸（y軸）}
  group: {tex: '\mathrm{Gr}', type: integer, at_least: 1, at_most: 3, title: {en: Column curve group, ja: 耐荷力曲線のグループ}}
  alpha_c: {at_least: 0, title: {en: Imperfection factor of a column, ja: 柱の初期不整係数}}
  lambda_c0: {above: 0, below: 1, tex: '\bar\lambda_{c0}', title: {en: Limiting slenderness parameter, ja: 限界細長比パラメータ}}
  phi_c: {above: 0, at_most: 1, title: {en: Resistance factor in compression, ja: 圧縮部材の部材強度係数}}
  beta_c: {above: 0, title: {en: Term of the column curve, ja: 柱の耐荷力曲線の係数}}
  P_cu: {unit: N, above: 0, title: {en: Compressive strength of the member, ja: 部材の軸方向圧縮強度}}

  # Bending: actions and options
  M_dz: {unit: N*mm, title: {en: "Design moment about z, positive with the top in compression", ja: 強軸まわりの設計曲げモーメント（上フランジ圧縮が正）}}
  M_dy: {unit: N*mm, default: 0 N*mm, title: {en: Design moment about y, ja: 弱軸まわりの設計曲げモーメント}}
  beta: {at_least: -1, at_most: 1, default: 1, title: {en: "End moment ratio M2/M1, positive in single curvature", ja: 端モーメント比 M2/M1（単曲率が正）}}
  beta_weak: {at_least: -1, at_most: 1, default: 1, title: {en: "End moment ratio about y, for Eq. 4.17", ja: 弱軸まわりの端モーメント比（式(4.17)用）}}
  loading:
    title: {en: Loading, ja: 荷重状態}
    default: end-moments
    choices:
      end-moments: {en: End moments only, ja: 端モーメントのみ}
      midspan-point: {en: "Point load at midspan, Pl/4", ja: 中央集中荷重 Pl/4}
      third-points: {en: "Loads at the third points, Pl/3", ja: 3等分点2点荷重 Pl/3}
      quarter-points: {en: "Loads at the quarter points, Pl/4", ja: 4等分点2点荷重 Pl/4}
      uniform: {en: "Uniform load, ql²/8", ja: 等分布荷重 ql²/8}
      fixed-midspan-point: {en: "Fixed ends, point load at midspan, Pl/8", ja: 両端固定・中央集中荷重 Pl/8}
      fixed-uniform: {en: "Fixed ends, uniform load, ql²/24 at midspan", ja: 両端固定・等分布荷重 ql²/24（支間中央）}
  h_p: {unit: mm, title: {en: "Shear centre to the load, positive on the tension side", ja: せん断中心から荷重作用位置までの距離（引張側が正）}}
  restrained: {type: boolean, default: false, title: {en: "Top flange held directly, as by a slab", ja: 床版などによる上フランジの固定}}
  equivalent: {type: boolean, default: false, title: {en: Use the equivalent moments of Eq. 4.17, ja: 等価換算曲げモーメントの使用}}
  interaction:
    title: {en: Interaction asked for, ja: 相関式の指定}
    default: linear
    choices: &interactions
      linear: {en: Linear, ja: 線形}
      plastic: {en: Plastic, ja: 塑性（非線形）}
  curve:
    title: {en: Beam curve, ja: はりの耐荷力曲線}
    default: mean
    choices:
      mean: {en: Mean (Table 4.1), ja: 平均値相当（表4.1）}
      lower-bound: {en: Lower bound (commentary), ja: 下限値相当（解説）}

  # Bending: section strength
  R_f: {above: 0, title: {en: Width-thickness parameter of the flange, ja: フランジの幅厚比パラメータ}}
  R_w: {above: 0, title: {en: Width-thickness parameter of the web, ja: ウェブの幅厚比パラメータ}}
  R_fp: {above: 0, tex: 'R_f^{p}', title: {en: Plastic limit of the flange, ja: フランジの塑性限界幅厚比パラメータ}}
  R_f0: {above: 0, tex: 'R_f^{0}', title: {en: Elastic limit of the flange, ja: フランジの弾性限界幅厚比パラメータ}}
  R_wp: {above: 0, tex: 'R_w^{p}', title: {en: Plastic limit of the web, ja: ウェブの塑性限界幅厚比パラメータ}}
  R_w0: {above: 0, tex: 'R_w^{0}', title: {en: Elastic limit of the web, ja: ウェブの弾性限界幅厚比パラメータ}}
  rho_f: {above: 0, at_most: 1, title: {en: Effective width ratio be/b of the flange, ja: 圧縮フランジの有効幅比 be/b}}
  rho_w: {above: 0, at_most: 1, title: {en: Effective width ratio be/b of the web, ja: ウェブの有効幅比 be/b}}
  section_class:
    title: {en: Section class, ja: 断面区分}
    tex: '\mathrm{class}'
    choices: &classes
      plastic: {en: Plastic, ja: 塑性断面}
      yield: {en: Yield, ja: 降伏断面}
      slender: {en: Slender, ja: スレンダー断面}
  class_y: {choices: *classes, tex: '\mathrm{class}_y', title: {en: Section class about y, ja: 弱軸曲げの断面区分}}
  A_1: {unit: mm^2, at_least: 0, tex: '\Delta A_1', title: {en: "Lost part 1: area", ja: 非有効部1の断面積}}
  d_1: {unit: mm, at_least: 0, title: {en: "Lost part 1: depth", ja: 非有効部1の高さ}}
  y_1: {unit: mm, above: 0, title: {en: "Lost part 1: distance from the gross centroid", ja: 総断面の図心から非有効部1までの距離}}
  A_2: {unit: mm^2, at_least: 0, tex: '\Delta A_2', title: {en: "Lost part 2: area", ja: 非有効部2の断面積}}
  d_2: {unit: mm, at_least: 0, title: {en: "Lost part 2: depth", ja: 非有効部2の高さ}}
  y_2: {unit: mm, above: 0, title: {en: "Lost part 2: distance from the gross centroid", ja: 総断面の図心から非有効部2までの距離}}
  A_eff: {unit: mm^2, above: 0, title: {en: Effective area, ja: 有効断面積}}
  e: {unit: mm, at_least: 0, title: {en: Shift of the centroid towards the tension side, ja: 図心の引張側への移動量}}
  I_eff: {unit: mm^4, above: 0, title: {en: Effective second moment of area, ja: 有効断面二次モーメント}}
  W_eff: {unit: mm^3, above: 0, title: {en: "Effective modulus, compression side", ja: 圧縮側の有効断面係数}}
  W_teff: {unit: mm^3, above: 0, tex: 'W_{t,eff}', title: {en: "Effective modulus, tension side", ja: 引張側の有効断面係数}}
  W_effy: {unit: mm^3, above: 0, tex: 'W_{y,eff}', title: {en: "Effective modulus about y, compression side", ja: 弱軸まわりの圧縮側の有効断面係数}}
  W_teffy: {unit: mm^3, above: 0, tex: 'W_{ty,eff}', title: {en: "Effective modulus about y, tension side", ja: 弱軸まわりの引張側の有効断面係数}}
  M_n: {unit: N*mm, above: 0, title: {en: Bending strength of the section, ja: はり断面の曲げ基準強度}}
  M_tn: {unit: N*mm, above: 0, title: {en: "Bending strength of the section, tension side", ja: 引張側の曲げ基準強度}}
  M_ny: {unit: N*mm, above: 0, title: {en: Bending strength of the section about y, ja: 弱軸まわりの曲げ基準強度}}
  phi_b0: {above: 0, at_most: 1, title: {en: Resistance factor of a section in bending, ja: 曲げに対する断面の部材強度係数}}
  M_uz: {unit: N*mm, above: 0, title: {en: Ultimate moment about z, ja: 強軸まわりの終局曲げモーメント}}
  M_uy: {unit: N*mm, above: 0, title: {en: Ultimate moment about y, ja: 弱軸まわりの終局曲げモーメント}}
  M_tuz: {unit: N*mm, above: 0, title: {en: "Ultimate moment about z, tension side", ja: 強軸まわりの引張側の終局曲げモーメント}}
  M_tuy: {unit: N*mm, above: 0, title: {en: "Ultimate moment about y, tension side", ja: 弱軸まわりの引張側の終局曲げモーメント}}

  # Bending: lateral-torsional buckling
  C_b1: {above: 0, title: {en: Equivalent moment factor, ja: 等価モーメント係数}}
  C_b2: {at_least: 0, title: {en: Factor for the load height, ja: 荷重作用位置の影響を補正する係数}}
  C_b3: {at_least: 0, title: {en: Factor for monosymmetry, ja: 非対称断面の影響を補正する係数}}
  h_b: {unit: mm, title: {en: Term for the load height and monosymmetry, ja: 荷重作用位置と非対称性の項}}
  gamma: {above: 0, at_most: 1, title: {en: Factor for deflection before buckling, ja: 座屈前の面内変形を考慮する係数}}
  M_E: {unit: N*mm, above: 0, title: {en: Elastic lateral-torsional buckling moment, ja: 弾性横ねじれ座屈モーメント}}
  M_nbar: {unit: N*mm, above: 0, tex: '\bar M_n', title: {en: Specified bending strength of the section, ja: はり断面の曲げ強度の規格値}}
  lambda_b: {at_least: 0, tex: '\bar\lambda_b', title: {en: Slenderness parameter of the beam, ja: はりの細長比パラメータ}}
  alpha_b: {at_least: 0, title: {en: Imperfection factor of a beam, ja: はりの初期不整係数}}
  lambda_b0: {above: 0, below: 1, tex: '\bar\lambda_{b0}', title: {en: Limiting slenderness parameter, ja: 限界細長比パラメータ}}
  phi_b: {above: 0, at_most: 1, title: {en: Resistance factor in bending, ja: 曲げ部材の部材強度係数}}
  beta_b: {above: 0, title: {en: Term of the beam curve, ja: はりの耐荷力曲線の係数}}
  M_buz: {unit: N*mm, above: 0, title: {en: Bending strength of the member, ja: 横ねじれ座屈を考慮した部材曲げ強度}}

  # Bending: checks
  M_1: {unit: N*mm, at_least: 0, title: {en: Greater end moment, ja: 大きい方の端モーメント}}
  M_2: {unit: N*mm, title: {en: Lesser end moment, ja: 小さい方の端モーメント}}
  M_eq: {unit: N*mm, at_least: 0, title: {en: Equivalent moment, ja: 等価換算曲げモーメント}}
  M_eqz: {unit: N*mm, at_least: 0, title: {en: Equivalent moment about z, ja: 強軸まわりの等価換算曲げモーメント}}
  M_eqy: {unit: N*mm, at_least: 0, title: {en: Equivalent moment about y, ja: 弱軸まわりの等価換算曲げモーメント}}
  M_sz: {unit: N*mm, at_least: 0, tex: 'M_{dz,s}', title: {en: Moment about z for the section check, ja: 断面強度の照査に用いる強軸まわりの曲げモーメント}}
  M_mz: {unit: N*mm, at_least: 0, tex: 'M_{dz,m}', title: {en: Moment about z for the member check, ja: 部材強度の照査に用いる強軸まわりの曲げモーメント}}
  M_my: {unit: N*mm, at_least: 0, tex: 'M_{dy,m}', title: {en: Moment about y for the member check, ja: 部材強度の照査に用いる弱軸まわりの曲げモーメント}}
  M_rz: {unit: N*mm, at_least: 0, tex: 'M_{dz,r}', title: {en: End moment that compresses the other flange, ja: 反対側のフランジを圧縮する端モーメント}}
  rule: {choices: *interactions, title: {en: Interaction applied, ja: 適用する相関式}}
  alpha: {at_least: 1, title: {en: Exponent of the member interaction, ja: 部材強度の相関式の指数}}

headings:
  section: {title: {en: Section properties, ja: 断面諸量}, appendix: true}
  local: {title: {en: Local buckling, ja: 局部座屈}}
  slenderness: {title: {en: Slenderness, ja: 細長比パラメータ}}
  column: {title: {en: Compressive strength, ja: 圧縮材の強度}}
  class: {title: {en: Section class, ja: 断面区分}}
  effective: {title: {en: Effective section, ja: 有効断面}}
  strength: {title: {en: Bending strength of the section, ja: 断面の曲げ強度}}
  weak: {title: {en: Bending about the weak axis, ja: 弱軸まわりの曲げ強度}}
  lateral: {title: {en: Lateral-torsional buckling, ja: 横ねじれ座屈}}
  reversed: {title: {en: The other flange in compression, ja: 反対側のフランジが圧縮となる場合}}
  checks: {title: {en: Checks, ja: 照査}}

procedures:
  column:
    title: {en: Steel member in compression, ja: 鋼圧縮部材の照査}
    sets: {member: column}
    clauses: ["3.5"]
    also: [Q_c, lambda_c, axis, group]
    inputs: [section, shape, fabrication, t, A_g, r, l, L, support, l_z, l_y, F, F_u, Q_c, sigma_cup, plates, P_d]
    example:
      inputs: {section: H-400x400x13x21, L: 6 m, support: pinned-pinned, F: 235 N/mm^2, F_u: 235 N/mm^2, P_d: 3000 kN}
    notes:
      - en: The member is straight, uniform and loaded through its centroid. The design force already holds the safety factors.
        ja: 中心軸圧縮を受ける等断面の直線部材を対象とする。設計軸方向力は安全率を考慮した値とする。
      - en: The column curves follow the mean of the tests, not their lower bound.
        ja: 耐荷力曲線は実験値の平均値に相当し、下限値ではない。
    not_checked:
      - {en: "Torsional and flexural-torsional buckling, which can govern a T, a channel, an angle or an I with unequal flanges", ja: ねじれ座屈および曲げねじれ座屈（T形、みぞ形、山形、非対称I形で支配的となることがある）}
      - {en: "Bending together with compression, and eccentric connections", ja: 軸方向力と曲げの組合せ、偏心接合の影響}
      - {en: "Limits of slenderness, connections and fatigue", ja: 細長比の制限、連結部、疲労}
    figures: [section, column-effective, column-curve]
  beam:
    title: {en: Steel member in bending, ja: 鋼曲げ部材の照査}
    sets: {member: beam}
    clauses: ["4.11", 4.11-tension, 4.11-reversed, "4.12", 4.12-reversed, "4.13", "4.14", "4.15", "4.16"]
    also: [R_f, R_w, M_n, M_E, lambda_b, M_buz]
    inputs: [section, F, F_u, l, M_dz, M_dy, beta, loading, h_p, restrained, interaction, equivalent, beta_weak, curve,
             shape, fabrication, D, B, t_w, t_f, b_s, A_g, I_z, I_y, Z, W, Z_y, W_y, J, I_w, B_2, t_f2, y_c, W_t, beta_y, M_E]
    example:
      inputs: {section: H-500x200x10x16, l: 5 m, F: 235 N/mm^2, F_u: 235 N/mm^2, M_dz: 250 kN*m}
    notes:
      - en: The member is uniform. At both ends of the length l it is held against lateral movement and twist. The design moments already hold the safety factors.
        ja: 等断面部材を対象とし、長さ l の両端で横変位とねじれが拘束されているものとする。設計曲げモーメントは安全率を考慮した値とする。
      - en: M_dz is the greater end moment or, under a load between the ends, the Mmax of Table 4.3.
        ja: M_dz は絶対値の大きい方の端モーメントとし、中間荷重を受ける場合は表4.3の Mmax とする。
      - en: For an I section with unequal flanges, Eq. 4.8 with the source's factors can exceed the true buckling moment. Give M_E from an eigenvalue analysis where the margin is small.
        ja: 上下フランジの異なるI形断面では、原典の係数による式(4.8)が実際の座屈モーメントを上回ることがある。余裕が小さい場合は固有値解析による M_E を入力する。
      - en: A slab holds the top flange only. Where M_dz or beta is negative, the bottom flange is checked as free over l.
        ja: 床版などが固定するのは上フランジのみとする。M_dz または beta が負の場合、下フランジは長さ l の区間で横座屈を照査する。
    not_checked:
      - {en: "Shear, torsion, axial force and their interaction with bending", ja: せん断、ねじり、軸方向力、およびそれらと曲げの組合せ}
      - {en: "Concentrated loads on the web, shear lag, deflection and fatigue", ja: ウェブの局部荷重、せん断遅れ、たわみ、疲労}
      - {en: "The lateral restraints themselves and, where the top flange is held, the bottom flange beside a fixed end", ja: 横支持材の強度と剛性、上フランジを固定した両端固定ばりの端部における下フランジの横座屈}
    figures: [section, beam-effective, beam-curve]
