format: 1
id: stainless
edition: "1"
title: {en: Stainless steel building members, ja: ステンレス建築構造の部材}
source:
  en: Worked design of an H-section column in strong-axis bending (SUS304N2A), with the clauses that it quotes
  ja: 設計例「強軸まわりに曲げを受けるH形断面柱の設計（SUS304N2A）」と、そこに引用された規定

symbols:
  section: {title: {en: Section, ja: 断面}}
  grade:
    title: {en: Grade, ja: 鋼種}
    choices: [SUS304N2A, SUS304A, SUS316A, SCS13AA-CF]
  stage:
    title: {en: Design stage, ja: 検討段階}
    choices:
      long-term: {en: Long-term, ja: 長期}
      short-term: {en: Short-term, ja: 短期}
      ultimate: {en: Ultimate, ja: 保有水平耐力時}
  l: {unit: mm, above: 0, tex: \ell, title: {en: Member length, ja: 材長}}
  k_c: {above: 0, title: {en: Buckling length factor (Table 2.2), ja: 座屈長さ係数（表2.2）}}
  k_b: {above: 0, title: {en: Lateral buckling length factor (Table 2.4), ja: 横座屈長さ係数（表2.4）}}
  # No steel reaches the upper bounds. They refuse a figure in kgf/cm² that was typed as N/mm².
  E: {unit: N/mm^2, above: 0, at_most: 250000 N/mm^2, default: 193000 N/mm^2, title: {en: Young's modulus, ja: ヤング係数}}
  G: {unit: N/mm^2, above: 0, at_most: 100000 N/mm^2, default: 74000 N/mm^2, title: {en: Shear modulus, ja: せん断弾性係数}}
  N: {unit: N, at_least: 0, title: {en: Axial compression, ja: 圧縮軸力}}
  M_1: {unit: N*mm, at_least: 0, title: {en: Larger end moment (its magnitude), ja: 大きい方の材端曲げモーメント（絶対値）}}
  M_2: {unit: N*mm, title: {en: Smaller end moment (positive in double curvature), ja: 小さい方の材端曲げモーメント（複曲率で正）}}
  Q: {unit: N, title: {en: Shear force, ja: せん断力}}

  h: {unit: mm, above: 0, title: {en: Depth, ja: せい}}
  W: {unit: mm, above: 0, title: {en: Flange width, ja: フランジ幅}}
  t_w: {unit: mm, above: 0, title: {en: Web thickness, ja: ウェブ厚}}
  t_f: {unit: mm, above: 0, title: {en: Flange thickness, ja: フランジ厚}}
  d: {unit: mm, above: 0, title: {en: Clear web depth, ja: ウェブの内法高さ}}
  b: {unit: mm, above: 0, title: {en: Half the flange width, ja: フランジ幅の1/2}}
  A: {unit: mm^2, above: 0, title: {en: Area, ja: 断面積}}
  I_x: {unit: mm^4, above: 0, title: {en: "Second moment of area, strong axis", ja: 強軸まわりの断面二次モーメント}}
  I_y: {unit: mm^4, above: 0, title: {en: "Second moment of area, weak axis", ja: 弱軸まわりの断面二次モーメント}}
  Z_x: {unit: mm^3, above: 0, title: {en: "Elastic modulus, strong axis", ja: 強軸まわりの断面係数}}
  Z_xp: {unit: mm^3, above: 0, title: {en: "Plastic modulus, strong axis", ja: 強軸まわりの塑性断面係数}}
  Z_yp: {unit: mm^3, above: 0, title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}}
  J: {unit: mm^4, above: 0, title: {en: St Venant torsion constant, ja: サンブナンのねじり定数}}

  F_y: {unit: N/mm^2, above: 0, title: {en: Design yield strength, ja: 基準強度}}
  N_y: {unit: N, above: 0, title: {en: Yield axial force, ja: 降伏軸力}}
  M_y: {unit: N*mm, above: 0, title: {en: Yield moment, ja: 降伏曲げモーメント}}
  M_p: {unit: N*mm, above: 0, title: {en: Plastic moment, ja: 全塑性モーメント}}
  n_y: {at_least: 0, title: {en: Axial force ratio, ja: 軸力比}}
  kappa: {at_least: -1, at_most: 1, title: {en: End moment ratio, ja: 材端モーメント比}}
  s: {above: 0, title: {en: Factor on long-term strengths, ja: 長期許容耐力に対する倍率}}

  # One axis. Clauses `strong-axis` and `weak-axis` put I_x and I_y in the place of I.
  I: {unit: mm^4, above: 0, title: {en: Second moment of area, ja: 断面二次モーメント}}
  N_ke: {unit: N, above: 0, title: {en: Elastic buckling load, ja: 弾性曲げ座屈耐力}}
  lambda_c: {above: 0, tex: '{}_c\lambda', title: {en: Slenderness, ja: 一般化細長比}}
  N_c: {unit: N, above: 0, title: {en: Allowable compression, ja: 許容圧縮耐力}}
  N_kex: {unit: N, above: 0, tex: '{}_XN_{ke}', title: {en: "Elastic buckling load, strong axis", ja: 強軸まわりの弾性曲げ座屈耐力}}
  N_key: {unit: N, above: 0, tex: '{}_YN_{ke}', title: {en: "Elastic buckling load, weak axis", ja: 弱軸まわりの弾性曲げ座屈耐力}}
  lambda_cx: {above: 0, tex: '{}_c\lambda_X', title: {en: "Slenderness, strong axis", ja: 強軸まわりの一般化細長比}}
  lambda_cy: {above: 0, tex: '{}_c\lambda_Y', title: {en: "Slenderness, weak axis", ja: 弱軸まわりの一般化細長比}}
  N_cx: {unit: N, above: 0, tex: '{}_XN_c', title: {en: "Allowable compression, strong axis", ja: 強軸方向の許容圧縮耐力}}
  N_cy: {unit: N, above: 0, tex: '{}_YN_c', title: {en: "Allowable compression, weak axis", ja: 弱軸方向の許容圧縮耐力}}

  M_e0: {unit: N*mm, above: 0, title: {en: Elastic lateral buckling moment in uniform bending, ja: 等曲げの弾性横座屈モーメント}}
  C_b: {above: 0, title: {en: Moment gradient factor, ja: モーメント勾配による補正係数}}
  M_e: {unit: N*mm, above: 0, title: {en: Elastic lateral buckling moment, ja: 弾性横座屈モーメント}}
  lambda_b: {above: 0, tex: '{}_b\lambda', title: {en: Lateral buckling slenderness, ja: 横座屈細長比}}
  lambda_by: {above: 0, tex: '{}_b\lambda_y', title: {en: Limiting lateral buckling slenderness, ja: 降伏限界細長比}}
  M_b: {unit: N*mm, above: 0, title: {en: Allowable moment for lateral buckling, ja: 横座屈許容曲げ耐力}}
  M_ax: {unit: N*mm, above: 0, tex: '{}_XM_a', title: {en: "Allowable moment, strong axis", ja: 強軸まわりの許容曲げ耐力}}
  Q_a: {unit: N, above: 0, title: {en: Allowable shear, ja: 許容せん断耐力}}

  w_FA: {above: 0, title: {en: Width-thickness index for FA, ja: FAクラスの幅厚比判定値}}
  w_FB: {above: 0, title: {en: Width-thickness index for FB, ja: FBクラスの幅厚比判定値}}
  w_FC: {above: 0, title: {en: Width-thickness index for FC, ja: FCクラスの幅厚比判定値}}
  rank:
    title: {en: Width-thickness rank, ja: 幅厚比のクラス}
    choices:
      FA: {en: FA, ja: FAクラス}
      FB: {en: FB, ja: FBクラス}
      FC: {en: FC, ja: FCクラス}
      none: {en: Not even FC, ja: FCクラスに適合しない}
  u: {at_least: 0, title: {en: Interaction value, ja: 曲げと軸力の検定値}}
  M_u: {unit: N*mm, at_least: 0, title: {en: Ultimate moment under the axial force, ja: 軸力を考慮した終局曲げ耐力}}
  kappa_N: {at_least: -1, at_most: 1, title: {en: End moment ratio with the axial force, ja: 軸力を考慮した材端モーメント比}}

headings:
  section: {title: {en: Section properties, ja: 断面性能}, appendix: true}
  values: {title: {en: Design values, ja: 設計用諸値}}
  plates: {title: {en: Width-thickness ratios, ja: 断面の幅厚比}}
  stability: {title: {en: Slenderness and frame stability, ja: 細長比と骨組の安定}}
  compression: {title: {en: Allowable compression, ja: 許容圧縮耐力}}
  bending: {title: {en: Bending and lateral buckling, ja: 曲げと横座屈}}
  interaction: {title: {en: Bending with compression, ja: 曲げおよび軸力}}
  shear: {title: {en: Shear, ja: せん断}}
  bracing: {title: {en: Bracing against flexural-torsional buckling, ja: 曲げねじり座屈補剛}}

procedures:
  h-column:
    title: {en: Stainless H-section column in strong-axis bending, ja: 強軸まわりに曲げを受けるステンレスH形断面柱}
    clauses: [2.4.1-plates, 2.4.1-web, "2.4.1", "2.4.2", "2.4.3", 2.4.3-moment, "2.5", "3.5.1", "3.5.3", "3.5.4"]
    also: [rank, M_y, M_p, J, Z_yp, n_y, lambda_cx, lambda_cy, M_e0, lambda_b, lambda_by, M_b]
    inputs: [section, grade, l, k_c, k_b, stage, N, M_1, M_2, Q]
    example:
      inputs: {section: H-400x400x13x21, grade: SUS304N2A, l: 6 m, k_c: 1.2, k_b: 0.55}
      loads:
        short-term: {stage: short-term, N: 2500 kN, M_1: 550 kN·m, M_2: 400 kN·m, Q: 158 kN}
        ultimate: {stage: ultimate, N: 3500 kN, M_1: 605 kN·m, M_2: 440 kN·m}
    notes:
      - en: The column carries compression and strong-axis end moments, with no load or bracing between its ends. M_2 is positive in double curvature.
        ja: 柱は圧縮軸力と強軸まわりの材端モーメントを受け、材の中間に荷重も補剛もないものとする。M_2 は複曲率のとき正とする。
      - en: k_c and k_b are the engineer's own readings of Tables 2.2 and 2.4, which the source does not reproduce.
        ja: k_c と k_b は、設計者が表2.2と表2.4から求めた値である（原典にこれらの表は載っていない）。
    not_checked:
      - {en: Shear at the ultimate stage (Q is not used there), ja: 保有水平耐力時のせん断（この段階では Q を用いない）}
      - {en: "Weak-axis bending, torsion, connections and deflection", ja: 弱軸まわりの曲げ、ねじり、接合部、変形}
    figures: [section, column-curve, interaction-curve]
