format: 1
id: thinwall
edition: "2018"
title:
  en: Local buckling strength of thin-walled members, with the restraint between plates
  ja: 板要素間の拘束効果を考慮した薄肉部材の局部座屈耐力
source:
  en: T. Kobashi, doctoral thesis, Tokyo Institute of Technology, 2018, chapters 2 to 5
  ja: T. Kobashi, 博士論文, 東京工業大学, 2018, 第2章～第5章

headings:
  section: {title: {en: Section, ja: 断面諸量}}
  stress: {title: {en: Stress distribution, ja: 断面の応力分布}}
  buckling: {title: {en: Elastic local buckling (steps 1 to 3), ja: 弾性局部座屈耐力（手順1～3）}}
  widths: {title: {en: Effective widths and plate forces (steps 4 to 6), ja: 有効幅と板要素の負担耐力（手順4～6）}}
  plates: {title: {en: Local buckling of the plates, ja: 板要素の局部座屈}}
  distortion: {title: {en: Distortional buckling, ja: ゆがみ座屈}}
  strength: {title: {en: Strength of the section, ja: 部材耐力}}
  in-compression: {title: {en: Section in pure compression, ja: 軸圧縮時の断面耐力}, appendix: true}
  in-bending: {title: {en: Section in pure bending, ja: 等曲げ時の断面耐力}, appendix: true}
  effective: {title: {en: Effective section, ja: 有効断面}}
  overall: {title: {en: Overall buckling and allowable stresses, ja: 全体座屈と許容応力度}}
  check: {title: {en: Check, ja: 検定}}

symbols:
  # Inputs
  kind:
    title: {en: Shape of the section, ja: 断面形状}
    choices:
      rectangle: {en: Rectangular tube, ja: 長方形断面}
      channel: {en: Lipped channel, ja: リップ付き溝形断面}
      octagon: {en: Octagonal tube, ja: 八角形断面}
  b: {unit: mm, above: 0, title: {en: "Centre-line width of the web (octagon: side plate)", ja: ウェブの板幅（板厚中心。八角形では side plate）}}
  c: {unit: mm, above: 0, title: {en: "Centre-line width of the flange (octagon: corner plate)", ja: フランジの板幅（板厚中心。八角形では corner plate）}}
  lip: {unit: mm, above: 0, tex: l, title: {en: Centre-line length of the lip, ja: リップ長さ（板厚中心）}}
  D: {unit: mm, above: 0, title: {en: Centre-line width of the octagon, ja: 部材幅（板厚中心）}}
  w: {unit: mm, at_least: 0, title: {en: Width that each corner cuts off, ja: 角部幅}}
  t: {unit: mm, above: 0, title: {en: Thickness, ja: 板厚}}
  R: {unit: mm, at_least: 0, default: 0 mm, title: {en: Centre-line radius of the bends, ja: 曲げ半径（板厚中心）}}
  # No steel reaches the upper bounds. They refuse a figure in kgf/cm² that was typed as N/mm².
  F: {unit: N/mm^2, above: 0, at_most: 1200 N/mm^2, title: {en: Design strength (the thesis's σy), ja: 設計基準強度（降伏強度 σy）}}
  E: {unit: N/mm^2, above: 0, at_most: 250000 N/mm^2, default: 205000 N/mm^2, digits: 6, title: {en: Young's modulus, ja: ヤング係数}}
  nu: {at_least: 0, below: 0.5, default: 0.3, title: {en: Poisson's ratio, ja: ポアソン比}}
  restraint: {type: boolean, default: true, title: {en: Credit the restraint between plates, ja: 板要素間の拘束効果の考慮}}
  N: {unit: N, default: 0 kN, title: {en: Axial force (compression positive), ja: 作用軸力（圧縮を正）}}
  M: {unit: N*mm, default: 0 kN*m, title: {en: Moment about the gross centroid, ja: 作用モーメント（全断面の図心まわり）}}
  L: {unit: mm, above: 0, title: {en: Length of the member, ja: 部材長さ}}
  l_k: {unit: mm, above: 0, title: {en: Buckling length about the bending axis, ja: 曲げを受ける軸に対する有効座屈長さ}}
  l_ky: {unit: mm, above: 0, title: {en: "Buckling length about the other axis, if sheathing does not hold it", ja: 直交軸に対する有効座屈長さ（面材で拘束されない場合）}}
  l_kn: {unit: mm, above: 0, title: {en: Spacing of lateral braces, ja: 横座屈補剛間隔}}
  l_t: {unit: mm, above: 0, title: {en: Torsional buckling length, ja: ねじれに対する有効座屈長さ}}
  stage:
    title: {en: Design stage, ja: 検定の段階}
    default: strength
    choices:
      strength: {en: "Strength, with no safety factor", ja: 耐力（安全率1）}
      long-term: {en: Long-term, ja: 長期}
      short-term: {en: Short-term, ja: 短期}

  # Section
  h: {unit: mm, above: 0, title: {en: Depth in the plane of bending, ja: 曲げ面内の断面せい}}
  b_p: {unit: mm, above: 0, title: {en: Flat part of the width b, ja: 板幅 b の平坦部}}
  c_p: {unit: mm, above: 0, title: {en: Flat part of the width c, ja: 板幅 c の平坦部}}
  l_p: {unit: mm, above: 0, title: {en: Flat length of the lip, ja: リップの平坦部の長さ}}
  A_R: {unit: mm^2, at_least: 0, title: {en: Area of the bends, ja: R部の断面積}}
  I_R: {unit: mm^4, at_least: 0, title: {en: Second moment of area of the bends, ja: R部の断面二次モーメント}}
  A: {unit: mm^2, above: 0, title: {en: Gross area, ja: 全断面積}}
  I_x: {unit: mm^4, above: 0, title: {en: Second moment of area about the bending axis, ja: 曲げを受ける軸に対する断面二次モーメント}}
  I_y: {unit: mm^4, above: 0, title: {en: Second moment of area about the other axis, ja: 直交軸に対する断面二次モーメント}}
  Z_x: {unit: mm^3, above: 0, title: {en: Section modulus, ja: 断面係数}}
  i_x: {unit: mm, above: 0, title: {en: Radius of gyration about the bending axis, ja: 曲げを受ける軸に対する断面二次半径}}
  i_y: {unit: mm, above: 0, title: {en: Radius of gyration about the other axis, ja: 直交軸に対する断面二次半径}}
  r_0: {unit: mm, above: 0, title: {en: Polar radius of gyration, ja: せん断中心まわりの断面極二次半径}}
  J: {unit: mm^4, above: 0, title: {en: St Venant torsion constant, ja: サンブナンねじり定数}}
  C_w: {unit: mm^6, at_least: 0, title: {en: Warping constant, ja: 曲げねじり定数}}
  G: {unit: N/mm^2, above: 0, title: {en: Shear modulus, ja: せん断弾性係数}}

  # One plate
  l_b: {unit: mm, above: 0, title: {en: Width of the plate, ja: 板要素の板幅}}
  l_c: {unit: mm, above: 0, title: {en: Width of the neighbouring plate, ja: 隣接する板要素の板幅}}
  y_1: {unit: mm, title: {en: Height of the upper edge, ja: 上側の側辺の高さ}}
  y_2: {unit: mm, title: {en: Height of the lower edge, ja: 下側の側辺の高さ}}
  f_1: {unit: N/mm^2, title: {en: Stress at the upper edge, ja: 上側の側辺の応力度}}
  f_2: {unit: N/mm^2, title: {en: Stress at the lower edge, ja: 下側の側辺の応力度}}
  psi_b: {at_least: -1, at_most: 1, title: {en: Stress ratio, ja: 応力比}}
  psi_c: {at_least: -1, at_most: 1, title: {en: Neighbour's stress ratio, ja: 隣接板の応力比}}
  alpha_b: {above: 0, title: {en: Width factor, ja: 板幅の換算係数}}
  alpha_c: {above: 0, title: {en: Neighbour's width factor, ja: 隣接板の換算係数}}
  gamma: {at_least: 0, title: {en: Restraint parameter, ja: 拘束パラメータ}}
  k_p: {above: 0, title: {en: "Buckling coefficient, simply supported", ja: 単純支持の座屈係数}}
  k_r: {above: 0, title: {en: "Buckling coefficient, fixed", ja: 固定支持の座屈係数}}
  k: {above: 0, title: {en: Buckling coefficient, ja: 座屈係数}}
  sigma_p: {unit: N/mm^2, above: 0, tex: '\sigma_{cr}', title: {en: Elastic buckling stress, ja: 弾性局部座屈耐力}}
  lambda: {above: 0, title: {en: Plate slenderness, ja: 一般化幅厚比}}
  rho: {above: 0, at_most: 1, title: {en: Reduction factor, ja: 低減係数}}
  b_c: {unit: mm, above: 0, title: {en: Compressed width, ja: 圧縮域の幅}}
  b_e: {unit: mm, above: 0, title: {en: Effective width, ja: 有効幅}}
  b_1: {unit: mm, above: 0, title: {en: Upper part of the effective width, ja: 有効幅の上側部分}}
  b_2: {unit: mm, above: 0, title: {en: Lower part of the effective width, ja: 有効幅の下側部分}}
  b_0: {unit: mm, at_least: 0, title: {en: Ineffective width, ja: 無効部分の幅}}
  y_0: {unit: mm, title: {en: Height of the ineffective width, ja: 無効部分の中央の高さ}}
  f_0: {unit: N/mm^2, title: {en: Stress at that height, ja: その高さの応力度}}
  P_PL: {unit: N, above: 0, title: {en: Strength of the plate, ja: 板要素の耐力}}
  N_PL: {unit: N, title: {en: Axial force in the plate, ja: 板要素の負担軸力}}
  M_PL: {unit: N*mm, title: {en: Moment of the plate, ja: 板要素の負担モーメント}}

  # Rectangle and channel
  psi: {at_least: -1, at_most: 1, title: {en: "Stress ratio of the section, bottom to top", ja: 断面の応力比（下縁／上縁）}}
  sigma_cr: {unit: N/mm^2, above: 0, title: {en: Elastic buckling stress of the weakest plate, ja: 最も弱い板要素の弾性局部座屈耐力}}
  k_web: {above: 0, tex: 'k_{w}', title: {en: Buckling coefficient taken for the webs, ja: ウェブに採用する座屈係数}}
  k_flange: {above: 0, tex: 'k_{f}', title: {en: Buckling coefficient taken for the flanges, ja: フランジに採用する座屈係数}}
  P_R: {unit: N, at_least: 0, title: {en: Strength of one bend, ja: 曲げR部（1か所）の耐力}}
  N_R: {unit: N, title: {en: Axial force in the bends, ja: R部の負担軸力}}
  M_R: {unit: N*mm, title: {en: Moment of the bends, ja: R部の負担モーメント}}
  N_2: {unit: N, title: {en: Axial force in the bottom plate, ja: 下縁の板要素の負担軸力}}
  N_nr: {unit: N, title: {en: Axial strength, ja: 軸耐力}}
  M_nr: {unit: N*mm, title: {en: Bending strength, ja: 曲げ耐力}}
  lambda_lip: {above: 0, tex: '\lambda_{l}', title: {en: Slenderness of the lip, ja: リップの一般化幅厚比}}
  P_lip: {unit: N, above: 0, tex: 'P_{L}', title: {en: Strength of one lip, ja: リップ部の耐力}}

  # Octagon
  y_u: {unit: mm, above: 0, title: {en: Height of the upper end of the corner plate's flat, ja: 図心から corner plate 平坦部の上端までの高さ}}
  y_d: {unit: mm, above: 0, title: {en: Height of the lower end of the corner plate's flat, ja: 図心から corner plate 平坦部の下端までの高さ}}
  c_t: {unit: mm, above: 0, title: {en: Width in tension of the lower corner plate, ja: 下側の corner plate の引張域の幅}}
  psi_e: {at_least: -1, at_most: 1, title: {en: Stress ratio of the corner plate in the gross section, ja: 全断面有効時の corner plate の応力比}}
  b_eq: {unit: mm, above: 0, title: {en: Width of the orthotropic plate, ja: 異方性板の板幅}}
  I_d: {unit: mm^4, above: 0, title: {en: Second moment of area of the orthotropic plate (the thesis's Ix), ja: 異方性板の断面二次モーメント（論文の Ix）}}
  D_x: {unit: N*mm, display: N*mm, above: 0, title: {en: Bending rigidity along the member, ja: 材軸方向の曲げ剛性}}
  D_y: {unit: N*mm, display: N*mm, above: 0, title: {en: Bending rigidity across the plate, ja: 板幅方向の曲げ剛性}}
  D_xy: {unit: N*mm, display: N*mm, above: 0, title: {en: Torsional rigidity, ja: ねじり剛性}}
  sigma_Lcr: {unit: N/mm^2, above: 0, title: {en: Elastic local buckling stress, ja: 弾性局部座屈耐力}}
  sigma_dcr: {unit: N/mm^2, above: 0, title: {en: Elastic distortional buckling stress in compression, ja: 軸圧縮時の弾性ゆがみ座屈耐力}}
  sigma_dcr_b: {unit: N/mm^2, above: 0, tex: '\sigma_{dcr,b}', title: {en: Elastic distortional buckling stress in bending, ja: 曲げ時の弾性ゆがみ座屈耐力}}
  sigma_ocr: {unit: N/mm^2, above: 0, title: {en: Elastic buckling stress of the octagon, ja: 八角形断面の弾性座屈耐力}}
  P_snl: {unit: N, above: 0, title: {en: "Strength of the side plates, simply supported", ja: side plate の耐力（単純支持）}}
  P_rsnl: {unit: N, above: 0, title: {en: "Strength of the side plates, restrained", ja: side plate の耐力（拘束あり）}}
  P_cnl: {unit: N, above: 0, title: {en: Strength of the corner plates, ja: corner plate の耐力}}
  P_Rnl: {unit: N, at_least: 0, title: {en: Strength of the bends, ja: R部の耐力}}
  P_nl: {unit: N, above: 0, title: {en: "Local buckling strength without restraint, for comparison", ja: 拘束効果を無視した局部座屈耐力（比較用）}}
  P_rnl: {unit: N, above: 0, title: {en: Local buckling strength, ja: 局部座屈で決まる圧縮耐力}}
  P_dnl: {unit: N, above: 0, title: {en: Distortional buckling strength, ja: ゆがみ座屈で決まる圧縮耐力}}
  P_onl: {unit: N, above: 0, title: {en: Compressive strength, ja: 圧縮耐力}}
  N_Lnl: {unit: N, title: {en: Sum of the plates' axial forces, ja: 板要素の負担軸力の和}}
  M_y: {unit: N*mm, above: 0, title: {en: Yield moment, ja: 降伏モーメント}}
  M_Lnl: {unit: N*mm, above: 0, title: {en: Local buckling strength in bending, ja: 局部座屈で決まる曲げ耐力}}
  M_dnl: {unit: N*mm, above: 0, title: {en: Distortional buckling strength in bending, ja: ゆがみ座屈で決まる曲げ耐力}}
  M_onl: {unit: N*mm, above: 0, title: {en: Bending strength, ja: 曲げ耐力}}

  # Stud
  A_e: {unit: mm^2, above: 0, title: {en: Effective area, ja: 有効断面積}}
  Z_e: {unit: mm^3, above: 0, title: {en: Effective section modulus, ja: 有効断面係数}}
  sigma_c: {unit: N/mm^2, above: 0, title: {en: Elastic flexural buckling stress, ja: 弾性曲げ座屈耐力}}
  sigma_b: {unit: N/mm^2, above: 0, title: {en: Elastic lateral buckling stress, ja: 弾性横座屈耐力}}
  lambda_c: {at_least: 0, tex: '{}_c\lambda', title: {en: Slenderness in compression, ja: 圧縮材の一般化有効細長比}}
  lambda_b: {at_least: 0, tex: '{}_b\lambda', title: {en: Slenderness in bending, ja: 曲げ材の一般化有効細長比}}
  f_c0: {unit: N/mm^2, above: 0, title: {en: Compressive stress with a safety factor of 1, ja: 安全率を1とした許容圧縮応力度}}
  f_b0: {unit: N/mm^2, above: 0, title: {en: Bending stress with a safety factor of 1, ja: 安全率を1とした許容曲げ応力度}}
  nu_c: {at_least: 1, title: {en: Long-term safety factor in compression, ja: 圧縮に対する長期の安全率}}
  f_c: {unit: N/mm^2, above: 0, title: {en: Allowable compressive stress, ja: 許容圧縮応力度}}
  f_b: {unit: N/mm^2, above: 0, title: {en: Allowable bending stress, ja: 許容曲げ応力度}}
  sigma_ca: {unit: N/mm^2, title: {en: Compressive stress on the effective section, ja: 圧縮応力度}}
  sigma_ba: {unit: N/mm^2, title: {en: Bending stress on the effective section, ja: 曲げ応力度}}

procedures:
  rectangle:
    title: {en: Rectangular tube in compression and bending, ja: 圧縮と曲げを受ける長方形断面部材}
    sets: {kind: rectangle}
    clauses: [rectangle-check, "5.9.a", "5.9.b", weakest]
    inputs: [b, c, t, R, F, E, restraint, N, M]
    example:
      inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, R: 1.2 mm, F: 280 N/mm^2, N: 5 kN, M: 0.8 kN*m}
    notes:
      - &same-thickness
        en: "Limit of the method (5.3): all plates have the same thickness."
        ja: 適用条件（5.3節）：板厚が断面全体で一様であること。
      - &equal-springs
        en: >-
          Limit of the method (5.3): each plate can be modelled with equal rotational springs along its two edges.
          Sections that are screwed together, clinched or embossed need tests or analysis of their own.
        ja: >-
          適用条件（5.3節）：板要素を、両側辺に等しい回転ばねをもつモデルに置換できること。ねじ接合やかしめによる組立材、凹凸を付けた板には、実験または解析による検証が別途必要である。
      - &no-distortion
        en: "Limit of the method (5.3): no distortional buckling, in which the plates' edges move, occurs before local buckling."
        ja: 適用条件（5.3節）：板要素側辺部の移動を伴うゆがみ座屈が、局部座屈に先行しないこと。
      - &nominal
        en: >-
          The strength has no safety factor and is not a lower bound: the thesis's tests and FEM results fall as low as
          0.87 of it. They cover plates up to 125 times as wide as they are thick.
        ja: 計算耐力は安全率を含まず、下限値でもない。論文の実験値・解析値は最小で計算耐力の0.87倍であり、検証された幅厚比は125以下である。
      - &depth-b
        en: The webs b lie in the plane of bending. Heights y are from the gross centroid towards the more compressed flange, which is called the top.
        ja: ウェブ b を曲げ面内にとる。圧縮の大きい側のフランジを上縁とし、高さ y は全断面の図心から測る。
    not_checked:
      - {en: Flexural and lateral buckling of the member (see thinwall/stud), ja: 部材の曲げ座屈および横座屈（thinwall/stud による）}
      - &biaxial {en: "Bending about the other axis, and torsion", ja: 直交軸まわりの曲げ、ねじり}
      - &shear {en: "Shear, web crippling, holes, connections and deflection", ja: せん断、ウェブクリップリング、孔、接合部、たわみ}
    figures: [rectangle-section, interaction-curve]

  lipped-channel:
    title: {en: Lipped channel in compression, ja: 軸圧縮を受けるリップ付き溝形断面部材}
    sets: {kind: channel}
    clauses: [channel-check, "2.16"]
    inputs: [b, c, lip, t, R, F, E, restraint, N]
    example:
      inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 N/mm^2, N: 70 kN}
    notes: [*same-thickness, *equal-springs, *no-distortion, *nominal]
    not_checked:
      - en: Distortional buckling. The lips are assumed to be long enough to prevent it, and a short lip makes this result unsafe
        ja: ゆがみ座屈（リップはこれを防ぐのに十分な長さをもつと仮定している。リップが短い場合、本結果は危険側となる）
      - {en: "Flexural, torsional and flexural-torsional buckling of the member", ja: 部材の曲げ座屈、ねじれ座屈、曲げねじれ座屈}
      - {en: "Bending, including that from the shift of the effective section's centroid", ja: 曲げ（有効断面の図心の移動による付加曲げを含む）}
      - {en: Holes and connections, ja: 孔、接合部}
    figures: [channel-section]

  octagon:
    title: {en: Octagonal tube in compression or in bending, ja: 軸圧縮または曲げを受ける八角形断面部材}
    sets: {kind: octagon}
    clauses: [octagon-check, "4.9"]
    also: [P_nl, P_onl, M_onl]
    inputs: [D, w, t, R, F, E, restraint, N, M]
    example:
      inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, R: 1.6 mm, F: 280 N/mm^2}
      loads:
        compression: {N: 40 kN}
        bending: {M: 1.5 kN*m}
    notes:
      - *same-thickness
      - *equal-springs
      - *no-distortion
      - en: For the octagon, distortional buckling is computed as well, and the lower of the two strengths is taken.
        ja: 八角形断面ではゆがみ座屈耐力も算定し、局部座屈耐力との小さい方を採用する。
      - *nominal
      - en: The axis of bending is parallel to two of the side plates. Heights y are from the gross centroid towards the compressed one.
        ja: 曲げの軸は一対の side plate に平行とし、高さ y は全断面の図心から圧縮側へ測る。
    not_checked:
      - {en: Flexural and lateral buckling of the member, ja: 部材の曲げ座屈および横座屈}
      - *biaxial
      - *shear
    figures: [octagon-section, octagon-compression-curves, octagon-bending-curves]

  stud:
    title: {en: Wall stud of rectangular tube, ja: 長方形断面のたて枠}
    sets: {kind: rectangle}
    clauses: ["5.15", effective-area, effective-modulus, allowable-compression, allowable-bending]
    inputs: [b, c, t, R, F, E, restraint, L, l_k, l_ky, l_kn, l_t, stage, N, M]
    example:
      inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, R: 1.2 mm, F: 280 N/mm^2, L: 2730 mm}
      loads:
        gravity: {stage: long-term, N: 12 kN}
        wind: {stage: short-term, N: 12 kN, M: 0.8 kN*m}
    notes:
      - *same-thickness
      - *equal-springs
      - *no-distortion
      - en: As in 5.4.2, sheathing holds the stud in the plane of the wall. Give l_ky if it does not.
        ja: 5.4.2節と同様に、壁面内方向の座屈は面材が拘束するものとする。拘束されない場合は l_ky を与える。
      - en: >-
          The stage "strength" has no safety factor, and the thesis's tests and FEM results fall as low as 0.87 of the
          section's strength. The short-term safety factor is 1 in bending, and 1 to 1.44 in compression.
        ja: 検定の段階が「耐力」（strength）の場合は安全率を含まない。論文の実験値・解析値は最小で断面の計算耐力の0.87倍である。短期の安全率は、曲げで1、圧縮で1～1.44である。
      - *depth-b
    not_checked:
      - {en: "Growth of the moment with deflection, which M must include", ja: たわみによる付加曲げ（M に含めること）}
      - *biaxial
      - *shear
    figures: [stud-section, column-curve]
