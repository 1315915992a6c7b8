# Chapter 4: the bending strength of the section, about each axis.

- id: 4.6-flange
  title: {en: Compression flange, ja: 圧縮フランジ}
  source: &section-4-1 {en: Section 4.1, ja: 4.1節}
  use: flange
  tag: f
  with: {edge: edge_f, b: b_f, t_p: t_c}
  gives: {R_f: R, R_fp: R_p, R_f0: R_0, rho_f: rho}

- id: 4.6-web
  title: {en: Web, ja: ウェブ}
  source: *section-4-1
  use: web
  tag: w
  with: {edge: '"web"', b: 2 * h_c, t_p: t_web}
  gives: {R_w: R, R_wp: R_p, R_w0: R_0, rho_w: rho}

- id: 4.6-overhang
  title: {en: Overhang of a π section, ja: π形断面の張出し部}
  source: *section-4-1
  use: overhang
  tag: o
  with: {edge: '"outstand"', b: (B - b_s) / 2, t_p: t_f}

- id: 4.4-class
  number: "4.4"
  title: {en: Section class, ja: 断面区分}
  source: *section-4-1
  heading: class
  corrected:
    printed: "i) Rf ≤ Rfᵖ, Rw ≤ Rwᵖ;  ii) Rf ≤ Rf⁰, Rw ≤ Rw⁰;  iii) Rf > Rf⁰, Rw > Rw⁰"
    reason:
      en: >-
        As printed, i) lies inside ii), and a section with only one plate beyond R⁰ has no class. The first class
        that fits is taken, so iii) applies when either plate exceeds R⁰.
      ja: 原文のままでは i) と ii) が重複し、一方の板だけが R⁰ を超える断面の区分がない。最初に該当する区分を採り、いずれかの板が R⁰ を超えれば iii) とする。
  valid:
    - that: shape != "pipe"
      reason:
        en: Eq. 4.1 leaves out pipes, and Table 4.2 has no limit for them. Give section_class, or M_n and M_ny, from another provision.
        ja: 式(4.1)は鋼管を除いており、表4.2にも鋼管の限界値はない。他の規定により section_class、または M_n と M_ny を与えること。
    - that: shape in ("I", "box", "pi")
      reason:
        en: Chapter 4 covers I, H, box and π sections, and round ones in part. It gives no bending strength for this shape.
        ja: 第4章の対象は I形、H形、箱形、π形（および一部の円形）断面であり、この断面形状の曲げ強度は規定されていない。
    - that: shape != "pi" or not given(b_s) or overhang.R <= overhang.R_p
      reason:
        en: The overhang of the flange is beyond its plastic limit, and only the plate between the webs is classed here. Give M_n.
        ja: フランジの張出し部が塑性限界幅厚比を超えている。断面区分はウェブ間の板についてのみ行うため、M_n を与えること。
  defines: section_class
  cases:
    - when: R_f <= R_fp and R_w <= R_wp
      expr: '"plastic"'
    - when: (R_f > R_fp or R_w > R_wp) and R_f <= R_f0 and R_w <= R_w0
      expr: '"yield"'
    - when: (R_f > R_fp or R_w > R_wp) and (R_f > R_f0 or R_w > R_w0)
      expr: '"slender"'

- id: "4.4"
  title: {en: Bending strength of the section, ja: はり断面の曲げ基準強度}
  source: *section-4-1
  heading: strength
  valid: &design-strength
    that: F_u <= 1.1 * F
    reason:
      en: F_u is the design strength, which is close to F. It is not the tensile strength.
      ja: F_u は設計基準強度（F と同程度の値）であり、引張強さではない。
  defines: M_n
  cases:
    - {when: section_class == "plastic", number: 4.4.1, expr: F_u * Z}
    - {when: section_class == "yield", number: 4.4.2, expr: F_u * W}
    - {when: section_class == "slender", number: 4.4.3, expr: F_u * W_eff}

- id: 4.4-tension
  number: "4.4"
  title: {en: "Bending strength of the section, tension side", ja: 引張側の曲げ基準強度}
  source: {en: "Section 4.2, below Eq. 4.18", ja: 4.2節 式(4.18)の説明}
  heading: strength
  valid: *design-strength
  defines: M_tn
  cases:
    - {when: section_class == "plastic", number: 4.4.1, expr: F_u * Z}
    - {when: section_class == "yield", number: 4.4.2, expr: F_u * W_t}
    - {when: section_class == "slender", number: 4.4.3, expr: F_u * W_teff}

- id: "4.5"
  title: {en: Specified bending strength, ja: 曲げ強度の規格値}
  source: *section-4-1
  heading: lateral
  corrected:
    printed: Mn = Mn·F/Fu
    reason:
      en: The overbar on the left side is lost. The result is a new quantity, the one that Eq. 4.3 uses.
      ja: 左辺の上線が欠落している。左辺は式(4.3)に用いる別の量である。
  valid: *design-strength
  defines: M_nbar
  expr: M_n * F / F_u

- id: 4.18-factor
  number: "4.18"
  title: {en: Resistance factor of the section, ja: 断面の部材強度係数}
  source: &section-4-2 {en: Section 4.2, ja: 4.2節}
  heading: strength
  defines: phi_b0
  expr: 0.92

- id: "4.18"
  title: {en: Ultimate moment, ja: 終局曲げモーメント}
  source: *section-4-2
  heading: strength
  defines: M_uz
  expr: phi_b0 * M_n

- id: 4.18-tension
  number: "4.18"
  title: {en: "Ultimate moment, tension side", ja: 引張側の終局曲げモーメント}
  source: *section-4-2
  heading: strength
  defines: M_tuz
  expr: phi_b0 * M_tn

# The effective section is the gross section less two rectangles: about z, part 1 of the flange and part 2 of the web.

- id: lost-flange-area
  title: {en: Lost part of the flange, ja: 圧縮フランジの非有効部}
  source: &figure {en: "Section 4.1, Fig. 4.1", ja: 4.1節 図4.1}
  heading: effective
  defines: A_1
  expr: n_f * (1 - rho_f) * b_f * t_c

- id: lost-flange-depth
  title: {en: Depth of the lost part of the flange, ja: 圧縮フランジの非有効部の高さ}
  source: *figure
  heading: effective
  defines: d_1
  expr: t_c

- id: lost-flange-position
  title: {en: Position of the lost part of the flange, ja: 圧縮フランジの非有効部の位置}
  source: *figure
  heading: effective
  defines: y_1
  expr: y_c - t_c / 2

- id: lost-web-depth
  title: {en: Depth of the lost part of the web, ja: ウェブの非有効部の高さ}
  source: *figure
  heading: effective
  defines: d_2
  expr: (1 - rho_w) * h_c

- id: lost-web-area
  title: {en: Lost part of the web, ja: ウェブの非有効部}
  source: *figure
  heading: effective
  defines: A_2
  expr: n_w * d_2 * t_web

- id: lost-web-position
  title: {en: Position of the lost part of the web, ja: ウェブの非有効部の位置}
  source: *figure
  heading: effective
  supplement:
    en: >-
      Fig. 4.1 is lost from the source. The web keeps be/b of its compressed depth: 0.4 of that beside the flange and
      0.6 beside the neutral axis, as in Eurocode 3.
    ja: 原典の図4.1は欠落している。ウェブは圧縮側高さの be/b 倍を有効とし、Eurocode 3 と同様にその0.4をフランジ側、0.6を中立軸側に配分した。
  defines: y_2
  expr: 0.6 * rho_w * h_c + d_2 / 2

- id: effective-area
  title: {en: Effective area, ja: 有効断面積}
  source: *figure
  heading: effective
  defines: A_eff
  expr: A_g - A_1 - A_2

- id: centroid-shift
  title: {en: Shift of the centroid, ja: 図心の移動量}
  source: *figure
  heading: effective
  defines: e
  expr: (A_1 * y_1 + A_2 * y_2) / A_eff

- id: effective-inertia
  title: {en: Effective second moment of area, ja: 有効断面二次モーメント}
  source: *figure
  heading: effective
  supplement:
    en: Fig. 4.1 is lost from the source. The effective widths are found once, from the gross section, without iteration.
    ja: 原典の図4.1は欠落している。有効幅は総断面から1回だけ求め、繰返し計算は行わない。
  defines: I_eff
  expr: I_z - A_1 * (y_1**2 + d_1**2 / 12) - A_2 * (y_2**2 + d_2**2 / 12) - A_eff * e**2

- id: effective-modulus
  title: {en: "Effective modulus, compression side", ja: 圧縮側の有効断面係数}
  source: *figure
  heading: effective
  defines: W_eff
  expr: I_eff / (y_c + e)

- id: effective-modulus-tension
  title: {en: "Effective modulus, tension side", ja: 引張側の有効断面係数}
  source: *figure
  heading: effective
  defines: W_teff
  expr: I_eff / (y_t - e)

# About y, the same clauses are used again.

- id: 4.18-weak
  title: {en: About the weak axis, ja: 弱軸まわり}
  source: *section-4-2
  heading: weak
  use: weak
  tag: y
  with: {section_class: class_y, Z: Z_y, W: W_y, W_t: W_y, W_eff: W_effy, W_teff: W_teffy}
  gives: {M_ny: M_n, M_uy: M_uz, M_tuy: M_tuz}

- id: turned-section
  title: {en: Section turned on its side, ja: 断面を90°回転して扱う}
  source: *section-4-1
  heading: weak
  use: turned
  tag: s
  with: {edge_f: edge_s, b_f: b_side, t_c: t_w, t_web: t_f, y_c: B / 2, y_t: B / 2, I_z: I_y}

- id: 4.6-other-flange
  title: {en: The other flange, ja: 反対側のフランジ}
  source: *section-4-1
  heading: weak
  use: other_flange
  tag: f2
  with: {edge: edge_f, b: B_t / 2, t_p: t_t}

- id: both-flanges
  title: {en: The more slender flange, ja: 幅厚比の大きい方のフランジ}
  source: *section-4-1
  heading: weak
  use: both
  tag: max
  with: {R_f: "max(R_f, other_flange.R)"}

- id: weak-class
  title: {en: Section class about y, ja: 弱軸曲げの断面区分}
  source: *section-4-1
  heading: weak
  defines: class_y
  cases:
    - when: shape in ("box", "pi")
      expr: turned.section_class
    - when: shape == "I" and flanges == "unequal"
      expr: both.section_class
      supplement:
        en: The source classes a section about z only. A moment about y compresses both flanges, so the more slender one counts.
        ja: 原典は強軸曲げの断面区分のみを示す。弱軸曲げでは上下のフランジとも圧縮を受けるため、幅厚比の大きい方で区分した。
    - when: otherwise
      expr: section_class
      supplement:
        en: The source classes a section about z only. An I or round section takes the same class about y.
        ja: 原典は強軸曲げの断面区分のみを示す。I形および円形断面は弱軸曲げにも同じ区分を用いた。

- id: lost-tips
  title: {en: Flange tips in compression, ja: 圧縮側のフランジ先端}
  source: *figure
  heading: weak
  use: tips
  tag: y
  with:
    d_1: (1 - rho_f) * B_c / 2
    y_1: (1 + rho_f) * B_c / 4
    A_1: (1 - rho_f) * B_c / 2 * t_c
    d_2: (1 - other_flange.rho) * B_t / 2
    y_2: (1 + other_flange.rho) * B_t / 4
    A_2: (1 - other_flange.rho) * B_t / 2 * t_t
    y_c: max(B_c, B_t) / 2
    y_t: max(B_c, B_t) / 2
    I_z: I_y

- id: weak-effective-moduli
  title: {en: Effective moduli about y, ja: 弱軸まわりの有効断面係数}
  source: *figure
  heading: weak
  table:
    keys: [shape]
    values: [W_effy, W_teffy]
    rows:
      - cells: [I, tips.W_eff, tips.W_teff]
        supplement:
          en: >-
            Fig. 4.1 is lost from the source. About y, each compressed outstand loses its tip by Eq. 4.7.2, as if
            uniformly compressed, and the modulus is taken to the original edge. Both are on the safe side.
          ja: 原典の図4.1は欠落している。弱軸曲げでは、圧縮側の自由突出板を一様圧縮とみなして式(4.7.2)で先端を控除し、断面係数は元の縁に対して求めた。いずれも安全側である。
      - [box, turned.W_eff, turned.W_teff]
    otherwise:
      en: The source gives no effective section about y for this shape. Give W_effy and W_teffy.
      ja: この断面形状の弱軸まわりの有効断面は規定されていない。W_effy と W_teffy を与えること。
