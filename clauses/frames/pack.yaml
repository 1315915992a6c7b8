format: 1
id: frames
edition: "1986"
title:
  en: Critical strength of thin-walled steel frames (modified P-δ method)
  ja: 鋼薄肉ラーメンの限界強度（修正 P-δ 法）
source:
  en: H. Nakai, T. Miki and K. Ohgaki, An approximate method for calculating critical strength of thin-walled steel frames (1986)
  ja: 中井博・酒造敏廣・大垣賀津雄「鋼薄肉ラーメン構造物の限界強度の近似計算法」（1986）

symbols:
  # One box section
  B: &B {unit: mm, above: 0, title: {en: Full flange width, ja: フランジの全幅}}
  D: &D {unit: mm, above: 0, title: {en: Clear web depth, ja: ウェブの高さ（内法）}}
  t_f: &t_f {unit: mm, above: 0, title: {en: Flange thickness, ja: フランジの板厚}}
  t_w: &t_w {unit: mm, above: 0, title: {en: Web thickness, ja: ウェブの板厚}}
  # No steel reaches the upper bounds. They refuse a figure in kgf/cm² that was typed as N/mm².
  sigma_y: &sigma_y {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Yield point of all plates, ja: 降伏点（全板共通）}}
  sigma_fy: &sigma_fy {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Yield point of the flanges, ja: フランジの降伏点}}
  sigma_wy: &sigma_wy {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Yield point of the webs, ja: ウェブの降伏点}}
  n_f: &n_f {type: integer, default: 0, at_least: 0, at_most: 50, title: {en: Stiffeners on each flange, ja: フランジ1枚の縦補剛材本数}}
  h_fs: &h_fs {unit: mm, default: 0 mm, at_least: 0, title: {en: Height of a flange stiffener, ja: フランジ縦補剛材の高さ}}
  t_fs: &t_fs {unit: mm, default: 0 mm, at_least: 0, title: {en: Thickness of a flange stiffener, ja: フランジ縦補剛材の板厚}}
  n_w: &n_w {type: integer, default: 0, at_least: 0, at_most: 50, title: {en: Stiffeners on each web, ja: ウェブ1枚の縦補剛材本数}}
  h_ws: &h_ws {unit: mm, default: 0 mm, at_least: 0, title: {en: Height of a web stiffener, ja: ウェブ縦補剛材の高さ}}
  t_ws: &t_ws {unit: mm, default: 0 mm, at_least: 0, title: {en: Thickness of a web stiffener, ja: ウェブ縦補剛材の板厚}}
  E: {unit: N/mm^2, default: 206000 N/mm^2, above: 0, at_most: 250000 N/mm^2, title: {en: Young's modulus, ja: ヤング係数}}
  mu: {default: 0.3, at_least: 0, at_most: 0.5, title: {en: Poisson's ratio, ja: ポアソン比}}
  N: {unit: N, title: {en: Axial force (compression is positive), ja: 軸方向力（圧縮を正）}}
  M: {unit: N*mm, title: {en: Bending moment in the plane of the webs, ja: ウェブ面内の曲げモーメント}}

  A_f: {unit: mm^2, above: 0, title: {en: Area of one flange with its stiffeners, ja: 縦補剛材を含むフランジ1枚の断面積}}
  A_w: {unit: mm^2, above: 0, title: {en: Area of one web with its stiffeners, ja: 縦補剛材を含むウェブ1枚の断面積}}
  A: &A {unit: mm^2, above: 0, title: {en: Area, ja: 断面積}}
  I_s: {unit: mm^4, at_least: 0, title: {en: Second moment of area of the stiffeners, ja: 縦補剛材の断面2次モーメント}}
  I: &I {unit: mm^4, above: 0, title: {en: Second moment of area, ja: 断面2次モーメント}}
  P_fy: {unit: N, above: 0, title: {en: Squash load of the flange plates, ja: フランジの降伏荷重}}
  P_wy: {unit: N, above: 0, title: {en: Squash load of the webs and all stiffeners, ja: ウェブおよび縦補剛材の降伏荷重}}
  P_y: &P_y {unit: N, above: 0, title: {en: Squash load, ja: 降伏荷重}}
  M_fp: {unit: N*mm, above: 0, title: {en: Plastic moment of the flange plates, ja: フランジの全塑性モーメント}}
  M_sp: {unit: N*mm, at_least: 0, title: {en: Plastic moment of the stiffeners, ja: 縦補剛材の全塑性モーメント}}
  M_p: &M_p {unit: N*mm, above: 0, title: {en: Full plastic moment, ja: 全塑性モーメント}}

  sigma_ym: {unit: N/mm^2, above: 0, tex: '\bar\sigma_y', title: {en: Yield point weighted by area, ja: 換算降伏点}}
  a: {unit: mm, above: 0, title: {en: Half wavelength of local buckling, ja: 局部座屈の半波長}}
  alpha_f: {above: 0, title: {en: Aspect ratio of a flange buckle, ja: フランジの座屈波形の縦横比}}
  alpha_w: {above: 0, title: {en: Aspect ratio of a web buckle, ja: ウェブの座屈波形の縦横比}}
  k_fw: {above: 0, title: {en: Buckling coefficient of the box, ja: 箱形短柱の座屈係数}}
  k: {above: 0, title: {en: Buckling coefficient of a plate panel, ja: 板要素の座屈係数}}
  R_f: {above: 0, title: {en: Width-thickness parameter of the flanges, ja: フランジの幅厚比パラメーター}}
  R_w: {above: 0, title: {en: Width-thickness parameter of the webs, ja: ウェブの幅厚比パラメーター}}
  R_fw: {above: 0, title: {en: Width-thickness parameter of the box, ja: 箱形断面の幅厚比パラメーター}}
  k_pl: &k_pl {above: 0, at_most: 1, title: {en: Reduction factor for local buckling, ja: 局部座屈に対する低減係数}}

  N_bar: {at_least: 0, tex: '\bar N', title: {en: Axial force over the squash load, ja: 無次元軸方向力}}
  M_bar: {at_least: 0, tex: '\bar M', title: {en: Ultimate moment over the full plastic moment, ja: 無次元終局曲げモーメント}}
  P_fy_bar: {above: 0, below: 1, tex: '\bar P_{fy}', title: {en: Flanges' share of the squash load, ja: フランジの無次元降伏荷重}}
  P_wy_bar: {above: 0, below: 1, tex: '\bar P_{wy}', title: {en: Webs' share of the squash load, ja: ウェブの無次元降伏荷重}}
  M_fp_bar: {above: 0, below: 1, tex: '\bar M_{fp}', title: {en: Flanges' share of the plastic moment, ja: フランジの無次元全塑性モーメント}}
  N_u: {unit: N, above: 0, title: {en: Ultimate axial force, ja: 終局軸方向力}}
  M_u: {unit: N*mm, at_least: 0, title: {en: Ultimate moment under the axial force, ja: 軸方向力を考慮した終局曲げモーメント}}

  N_1: {unit: N, above: 0, title: {en: Axial force where Eq. 9c meets 9b, ja: 式(9c)と式(9b)の交点の軸方向力}}
  N_2: {unit: N, above: 0, title: {en: Axial force where Eq. 9b meets 9a, ja: 式(9b)と式(9a)の交点の軸方向力}}
  e_a: &e_a {unit: mm, title: {en: Fall of Eq. 9a per unit of axial force, ja: 式(9a)の直線の勾配}}
  e_b: &e_b {unit: mm, title: {en: Fall of Eq. 9b per unit of axial force, ja: 式(9b)の直線の勾配}}
  e_c: &e_c {unit: mm, title: {en: Fall of Eq. 9c per unit of axial force, ja: 式(9c)の直線の勾配}}
  M_a: &M_a {unit: N*mm, above: 0, title: {en: Intercept of Eq. 9a on the moment axis, ja: 式(9a)の直線の切片}}
  M_b: &M_b {unit: N*mm, above: 0, title: {en: Intercept of Eq. 9b on the moment axis, ja: 式(9b)の直線の切片}}
  M_c: &M_c {unit: N*mm, above: 0, title: {en: Intercept of Eq. 9c on the moment axis, ja: 式(9c)の直線の切片}}

  # A frame
  base:
    title: {en: Column bases, ja: 柱脚の支持条件}
    choices: {fixed: {en: Fixed, ja: 固定}, pinned: {en: Pinned, ja: ピン}}
  method:
    title: {en: Form of the equivalent horizontal load, ja: 換算水平荷重の算定法}
    default: modified
    choices:
      modified: {en: Modified P-δ method (Eq. 2), ja: 修正 P-δ 法（式(2)）}
      din-18800: {en: DIN 18800 Part 2 (Eq. 16), ja: DIN 18800 Teil II（式(16)）}
  psi_0: {default: 1/150, at_least: 0, at_most: 0.1, title: {en: Initial sway angle of the columns, ja: 柱の初期部材回転角}}
  column: {item_of: sections, tex: '\mathrm{column}', title: {en: Section of the columns, ja: 柱の断面}}
  beam: {item_of: sections, tex: '\mathrm{beam}', title: {en: Section of the beams, ja: はりの断面}}

  sections:
    title: {en: Sections, ja: 断面}
    items:
      B: *B
      D: *D
      t_f: *t_f
      t_w: *t_w
      sigma_y: *sigma_y
      sigma_fy: *sigma_fy
      sigma_wy: *sigma_wy
      n_f: *n_f
      h_fs: *h_fs
      t_fs: *t_fs
      n_w: *n_w
      h_ws: *h_ws
      t_ws: *t_ws
      k_pl: *k_pl
      A: *A
      I: *I
      P_y: *P_y
      M_p: *M_p
      e_a: *e_a
      e_b: *e_b
      e_c: *e_c
      M_a: *M_a
      M_b: *M_b
      M_c: *M_c

  spans:
    title: {en: Span (from the left), ja: 径間（左から）}
    items:
      L: {unit: mm, above: 0, title: {en: Span, ja: スパン}}
      x: {unit: mm, title: {en: Position of the span's right end, ja: 径間右端の位置}}

  storeys:
    title: {en: Storey (from the ground), ja: 層（下から）}
    items:
      h: {unit: mm, above: 0, title: {en: Storey height, ja: 柱の高さ}}
      P: {unit: N, title: {en: Vertical load on each column top, ja: 各柱頭の鉛直荷重}}
      H: {unit: N, default: 0 kN, title: {en: Horizontal load on the floor (to the right), ja: 層上端の水平荷重（右向きを正）}}
      column: {item_of: sections, tex: '\mathrm{column}', title: {en: Section of the storey's columns, ja: この層の柱の断面}}
      beam: {item_of: sections, tex: '\mathrm{beam}', title: {en: Section of the beams above the storey, ja: この層の上側のはりの断面}}
      P_sum: {unit: N, at_least: 0, tex: '\Sigma P', title: {en: Vertical load at and above the storey, ja: 層より上の鉛直荷重の総和}}
      H_sum: {unit: N, tex: '\Sigma H', title: {en: Horizontal load at and above the storey, ja: 層より上の水平荷重の総和}}
      C_r: {unit: mm^3, above: 0, title: {en: Stiffness of the columns, ja: 柱の総剛比}}
      B_r: {unit: mm^3, above: 0, title: {en: Stiffness of the beams, ja: はりの総剛比}}
      K: {above: 0, tex: K_r, title: {en: Stiffness of the columns over that of the beams, ja: はりと柱の相対曲げ剛比}}
      K_below: {at_least: 0, tex: 'K_{r-1}', title: {en: Stiffness ratio at the foot of the storey, ja: 層下端の相対曲げ剛比}}
      beta: {at_least: 1, title: {en: Effective length factor, ja: 有効座屈長係数}}
      P_er: {unit: N, above: 0, title: {en: Elastic buckling load of the storey, ja: 層の弾性座屈荷重}}
      lambda_y: {above: 0, tex: '\bar\lambda_y', title: {en: Column slenderness parameter, ja: 柱の細長比パラメーター}}
      u: {at_least: 0, title: {en: Lower bound on the ratio, ja: 検定比の下界}}
      theta: {at_least: 0, title: {en: Critical storey load over the buckling load, ja: 限界時の鉛直荷重と弾性座屈荷重の比}}
      theta_c: {title: {en: A column's compression beyond its share over its Euler load, ja: 分担分を超える柱の圧縮力と Euler 荷重の比}}
      Delta: {unit: mm, title: {en: Drift with the vertical loads turned sideways, ja: 鉛直荷重を水平に作用させたときの層間変位}}
      y: {unit: mm, title: {en: Level of the floor, ja: 層上端の高さ}}
      sways:
        title: &sways {en: Sway, ja: 向き}
        items:
          s: {title: {en: Direction (+1 to the right), ja: 向き（右向きを +1）}}
          Q: {unit: N, tex: Q_r, title: {en: Equivalent storey shear, ja: 換算水平荷重（層せん断力）}}
      columns:
        title: {en: Column (from the left), ja: 柱（左から）}
        items:
          P: {unit: N, title: {en: Vertical load on the column top, ja: 柱頭の鉛直荷重}}
          section: &member-section {item_of: sections, tex: '\mathrm{section}', title: {en: Section of the member, ja: 部材の断面}}
          I: &mean-I {unit: mm^4, above: 0, tex: I_c, title: {en: Mean second moment of area, ja: 平均断面2次モーメント}}
          P_y: {unit: N, above: 0, title: {en: Squash load of the weakest part, ja: 最小断面の降伏荷重}}
          x: {unit: mm, title: {en: Position of the column, ja: 柱の位置}}
          parts:
            title: {en: Part (from the foot), ja: 区間（下から）}
            default: 1
            items: &part
              l: {unit: mm, above: 0, title: {en: Length of the part, ja: 区間の長さ}}
              section: {item_of: sections, tex: '\mathrm{section}', title: {en: Section of the part, ja: 区間の断面}}
              z: {unit: mm, title: {en: Start of the part along its member, ja: 区間の始点の位置}}
              eta_1: {title: {en: Greatest ratio in the first direction of sway, ja: 1番目の向きでの比の最大値}}
              sways:
                title: *sways
                items:
                  N: {unit: N, title: {en: Axial force (compression is positive), ja: 軸方向力（圧縮を正）}}
                  eta: {title: {en: Greater ratio of the two ends, ja: 両端の比の大きい方}}
                  is_drawn: {type: boolean, title: {en: Direction that the moment diagram shows, ja: 曲げモーメント図に描く向き}}
                  ends:
                    title: {en: End, ja: 端部}
                    default: 2
                    items:
                      M: {unit: N*mm, title: {en: Bending moment, ja: 曲げモーメント}}
                      ratio: {at_least: 0, tex: '\eta', title: {en: Forces over the strength of Eq. 9, ja: 式(9)の終局強度に対する比}}
      beams:
        title: {en: Beam (from the left), ja: はり（左から）}
        items:
          section: *member-section
          L: {unit: mm, above: 0, title: {en: Length of the beam, ja: はりの長さ}}
          I: {<<: *mean-I, tex: I_b}
          x: {unit: mm, title: {en: Position of the beam's left end, ja: はり左端の位置}}
          parts:
            title: {en: Part (from the left), ja: 区間（左から）}
            default: 1
            items: *part

  sway:
    tex: '\mathrm{sway}'
    title: {en: Direction of the initial sway, ja: 初期部材回転角の向き}
    choices:
      right: {en: To the right, ja: 右向き}
      left: {en: To the left, ja: 左向き}
      both: {en: To the right (1) and to the left (2), ja: 右向き（1）と左向き（2）}
  n_s: {type: integer, at_least: 1, at_most: 2, title: {en: Number of directions of sway, ja: 検討する向きの数}}
  load_factor: {at_least: 0, tex: '\gamma', title: {en: Critical load factor, ja: 限界荷重係数}}
  theta_max: {at_least: 0, tex: '\theta_{\max}', title: {en: Greatest storey load over its buckling load, ja: 鉛直荷重と弾性座屈荷重の比の最大値}}
  theta_d: {title: {en: Load over the buckling load as the drift implies, ja: 層間変位から推定した鉛直荷重と弾性座屈荷重の比}}
  omega: {title: {en: Margin for what Eq. 2 and 3 leave out, ja: 式(2)、(3)が考慮しない影響に対する所要余裕}}
  studied: {type: boolean, tex: '\mathrm{studied}', title: {en: Within the paper's range, ja: 原論文の検討範囲内}}
  eta_0: {at_least: 0, title: {en: Greatest ratio under the given loads within the paper's range, ja: 原論文の検討範囲内で求めた作用荷重時の検定比}}
  eta_c: {at_least: 0, title: {en: Greatest ratio at a column end, ja: 柱端の比の最大値}}
  eta_b: {at_least: 0, title: {en: Greatest ratio at a beam end, ja: はり端の比の最大値}}
  governing_end: {type: text, tex: '\mathrm{end}', title: {en: Member end that reaches its strength first, ja: 最初に終局状態に達する部材端}}

  # For the figures only
  flange_stiffeners:
    title: {en: Flange stiffeners, ja: フランジの縦補剛材}
    items:
      x: {unit: mm, title: {en: Position across the flange, ja: フランジ幅方向の位置}}
  web_stiffeners:
    title: {en: Web stiffeners, ja: ウェブの縦補剛材}
    items:
      y: {unit: mm, title: {en: Position up the web, ja: ウェブ高さ方向の位置}}
  drawn: {type: integer, at_least: 1, at_most: 2, title: {en: Direction of sway that governs, ja: 支配的な向き}}
  scale: {unit: 1/N, title: {en: Scale of the moment diagram, ja: 曲げモーメント図の縮尺}}

headings:
  section: {title: {en: Section properties, ja: 断面諸量}}
  local: {title: {en: Local buckling, ja: 局部座屈}}
  strength: {title: {en: Ultimate strength of the section, ja: 断面の終局強度}}
  sections: {appendix: true, title: {en: Properties and strength of each section, ja: 各断面の断面諸量と終局強度}}
  members: {appendix: true, title: {en: Members, ja: 部材}}
  loads: {title: {en: Loads, ja: 荷重}}
  buckling: {title: {en: Elastic buckling load of each storey, ja: 各層の弾性座屈荷重}}
  equivalent: {title: {en: Equivalent horizontal loads at the critical load, ja: 限界荷重時の換算水平荷重}}
  ends: {appendix: true, title: {en: Member ends at the critical load, ja: 限界荷重時の部材端}}
  recheck: {appendix: true, title: {en: Recheck of the given loads within the paper's range, ja: 原論文の検討範囲内での再照査}}
  scope: {title: {en: Range of the method, ja: 適用範囲の確認}}
  critical: {title: {en: Critical load, ja: 限界荷重}}
  drawing: {appendix: true, title: {en: Positions in the figures, ja: 作図用の座標}}

procedures:
  box-section:
    title: {en: Thin-walled box section under axial force and bending, ja: 軸方向力と曲げを受ける薄肉箱形断面}
    clauses: [check-axial, check-moment]
    also: [R_fw]
    inputs: [B, D, t_f, t_w, sigma_y, sigma_fy, sigma_wy, n_f, h_fs, t_fs, n_w, h_ws, t_ws, N, M]
    example:
      inputs: {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 N/mm^2, N: 3000 kN, M: 1200 kN*m}
    figures: [figure-section, figure-interaction]
    notes:
      - en: The strength is an ultimate strength and holds no safety factor. Give factored forces.
        ja: 強度は安全率を含まない終局強度である。断面力には荷重係数を乗じた値を与えること。
      - &stiffeners
        en: Stiffeners are flat bars inside the box, equally spaced, of the same steel as their plate.
        ja: 縦補剛材は箱の内側に等間隔に配置した平鋼とし、鋼種は取り付く板と同じとする。
    not_checked:
      - en: Buckling of the member as a whole.
        ja: 部材の全体座屈。
      - en: Shear, torsion and bending about the other axis.
        ja: せん断、ねじりおよび他軸まわりの曲げ。
      - &rigidity
        en: The rigidity and local buckling of the stiffeners, and the width-thickness limit of each plate alone. Eq. A.7 takes a mean over flanges and webs.
        ja: 縦補剛材の必要剛度と局部座屈、および板ごとの幅厚比制限。式(A.7)はフランジとウェブの平均による。

  p-delta:
    title: {en: Critical load of a rigid frame by the modified P-δ method, ja: 修正 P-δ 法によるラーメンの限界強度}
    clauses: [critical-load, check-frame, governing-end, "12"]
    also: [studied]
    inputs: [base, spans, column, beam, storeys, psi_0, sway, k_pl, method]
    example:
      inputs:
        base: fixed
        spans: [9 m]
        column: {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 N/mm^2}
        beam: {B: 600 mm, D: 700 mm, t_f: 16 mm, t_w: 14 mm, sigma_y: 315 N/mm^2}
        storeys:
          - {h: 8 m, P: 3000 kN, H: 500 kN}
    figures: [figure-frame, figure-moments]
    tables:
      - title: {en: Sections, ja: 断面}
        columns: [sections.B, sections.D, sections.t_f, sections.t_w, sections.A, sections.I, sections.k_pl, sections.P_y, sections.M_p]
      - title: {en: Storeys, ja: 各層}
        columns: [storeys.h, storeys.P_sum, storeys.H_sum, storeys.K, storeys.beta, storeys.P_er, storeys.lambda_y, storeys.theta]
      - title: {en: Column ends at the critical load, ja: 限界荷重時の柱端の断面力}
        columns:
          - storeys.columns.parts.section
          - storeys.columns.parts.sways.N
          - storeys.columns.parts.sways.ends.M
          - storeys.columns.parts.sways.ends.ratio
      - title: {en: Beam ends at the critical load, ja: 限界荷重時のはり端の断面力}
        columns:
          - storeys.beams.parts.section
          - storeys.beams.parts.sways.N
          - storeys.beams.parts.sways.ends.M
          - storeys.beams.parts.sways.ends.ratio
    notes:
      - en: The critical load is an ultimate load and holds no safety factor. Give factored loads. P and H grow together until the first member end reaches Eq. 9.
        ja: 限界荷重は安全率を含まない終局荷重である。荷重には荷重係数を乗じた値を与えること。P と H を比例的に増加させ、最初の部材端が式(9)に達したときを限界状態とする。
      - en: The method is for rigid-jointed frames whose columns and beams do not differ markedly in stiffness. Its authors compared it with FEM on frames of one and two storeys.
        ja: 本法は、節点が剛で、柱とはりの剛性が極端には違わないラーメンに用いる。原論文が F.E.M. と比較しているのは1層および2層のラーメンである。
      - en: The paper's accuracy holds for ψ_0 = 1/150; a smaller value overrates a slender frame. The initial sway goes with H, so for an unsymmetrical frame under a very small H, take it in both directions.
        ja: 原論文の精度は ψ_0 = 1/150 に対するものであり、これより小さい値は細長いラーメンの強度を過大に評価する。初期部材回転角は H と同じ向きにとるため、非対称なラーメンで H がごく小さい場合は、左右両方の向きを指定すること。
      - en: A member end is numbered by storey, member, part, direction of sway and end. End 1 is the lower or left one. A positive moment stretches the right face of a column or the underside of a beam.
        ja: 部材端の番号は、層・部材・区間・向き・端部の順である。端部1は下端または左端とする。曲げモーメントは柱の右側、はりの下側が引張となる向きを正とする。
      - en: A storey may give its own sections (column, beam) and list its members from the left (columns, beams). A member may give its own section or its parts, each with a length l and a section. A column may give its own load P.
        ja: 断面は層ごと（column、beam）、部材ごと（columns、beams に左から並べた section）、区間ごと（parts の長さ l と section）に、鉛直荷重は柱ごと（columns の P）にも指定できる。
      - *stiffeners
    not_checked:
      - en: Loads along a member, its own weight included. All loads act at the joints.
        ja: 自重を含む部材の中間荷重。荷重はすべて節点に作用させる。
      - en: The force that carries H along a floor. H is shared equally by the floor's joints.
        ja: H をはりに沿って伝達する軸力。H は各節点に等分して作用させる。
      - en: Buckling out of the plane of the frame, and of a member between its joints.
        ja: 面外座屈、および節点間での部材の座屈。
      - en: Shear, the panel zones, the column bases and deflection.
        ja: せん断、隅角部、柱脚および変形。
      - *rigidity
