# The section, and its plates as Chapters 3 and 4 see them.

- id: section
  title: {en: Section properties, ja: 断面性能}
  heading: section
  use: sec
  from: sections
  tag: ""
  figures: [outline]
  gives:
    {section: section, shape: shape, fabrication: fabrication, D: D, B: B, B_2: B_2, t_w: t_w, t_f: t_f, t_f2: t_f2, t: t,
     A_g: A, r: r_y, r_z: r_z, I_z: I_z, I_y: I_y, Z: Z_z, Z_y: Z_y, W_y: W_y, J: J, I_w: I_w}

- id: flanges
  title: {en: Equal or unequal flanges, ja: 上下フランジの対称性}
  source: {en: "Section 4.1, commentary", ja: 4.1節 解説}
  heading: section
  defines: flanges
  cases:
    - when: shape == "I" and given(section) and (B_2 != B or t_f2 != t_f)
      expr: '"unequal"'
    - when: shape in ("I", "box") and not given(section) and (given(B_2) or given(t_f2))
      expr: '"unequal"'
    - {when: shape == "pi", expr: '"unequal"'}
    - when: shape in ("T", "channel", "angle", "other")
      out_of_scope:
        en: Chapter 4 covers I, H, box and π sections, and round ones in part. It gives no bending strength for this shape.
        ja: 第4章の対象は I形、H形、箱形、π形（および一部の円形）断面であり、この断面形状の曲げ強度は規定されていない。
    - {when: otherwise, expr: '"equal"'}

- id: sides
  title: {en: Compression and tension sides, ja: 圧縮側と引張側}
  source: {en: "Section 4.1, definition of W", ja: 4.1節 W の定義}
  heading: section
  table:
    keys: [flanges, M_dz]
    values: [B_c, t_c, B_t, t_t, y_c, W, W_t]
    rows:
      - [equal, any, B, t_f, B, t_f, D / 2, sec.W_zt, W]
      - [unequal, ">= 0 N*mm", B, t_f, B_2, t_f2, sec.y_c, sec.W_zt, sec.W_zb]
      - [unequal, "< 0 N*mm", B_2, t_f2, B, t_f, D - sec.y_c, sec.W_zb, sec.W_zt]

- id: tension-face
  title: {en: Distance to the tension face, ja: 引張縁までの距離}
  source: {en: "Section 4.2, Eq. 4.18", ja: 4.2節 式(4.18)}
  heading: section
  defines: y_t
  expr: D - y_c

- id: "4.10"
  title: {en: Monosymmetry constant, ja: 断面の非対称性を表す量}
  source: {en: Section 4.1, ja: 4.1節}
  heading: section
  note:
    en: The integral is worked out with the section properties. βy is positive when the compression flange is the larger.
    ja: 積分は断面性能の計算で行う。βy は圧縮フランジの方が大きいときに正とする。
  defines: beta_y
  cases:
    - {when: flanges == "equal", expr: 0}
    - {when: flanges == "unequal" and M_dz >= 0, expr: sec.beta_y}
    - {when: flanges == "unequal" and M_dz < 0, expr: -sec.beta_y}

- id: beam-plates
  title: {en: Plates of a beam, ja: はりの構成板}
  source: {en: "Section 4.1, Fig. 4.1", ja: 4.1節 図4.1}
  heading: section
  supplement:
    en: Fig. 4.1 is lost from the source. An outstand is taken as half the flange width, and any other plate as its clear width, fillets ignored.
    ja: 原典の図4.1は欠落している。自由突出板の幅はフランジ幅の1/2、その他の板は内法幅（フィレットは無視）とした。
  table:
    keys: [shape]
    values: [b_f, n_f, t_web, n_w]
    rows:
      - [I, B_c / 2, 2, t_w, 1]
      - [box, B_c - 2 * t_w, 1, t_w, 2]
      - [pi, b_s, 1, t_w, 2]
    otherwise:
      en: Chapter 4 gives plate limits and effective widths for I, H, box and π sections only.
      ja: 第4章の限界幅厚比と有効幅は、I形、H形、箱形、π形断面についてのみ規定されている。

- id: flange-support
  title: {en: Support of the flange plate, ja: フランジの支持条件}
  source: {en: "Section 4.1, Eq. 4.6", ja: 4.1節 式(4.6)}
  heading: section
  defines: edge_f
  cases:
    - {when: 'shape in ("I", "T", "channel", "angle")', expr: '"outstand"'}
    - {when: 'shape in ("box", "pi")', expr: '"supported"'}
    - when: otherwise
      out_of_scope: {en: This shape has no flange plate., ja: この断面形状にはフランジがない。}

- id: web-depth
  title: {en: Depth of the web in compression, ja: ウェブの圧縮側高さ}
  source: {en: "Section 4.1, definition of b", ja: 4.1節 b の定義}
  heading: section
  defines: h_c
  expr: y_c - t_c

- id: side-plates
  title: {en: Plate compressed by a moment about y, ja: 弱軸曲げで圧縮を受ける側板}
  source: {en: "Section 4.1, Fig. 4.1", ja: 4.1節 図4.1}
  heading: section
  supplement:
    en: About y, a web of a box acts as the compression flange and the flanges as webs. A web of a π section is then an outstand.
    ja: 弱軸曲げでは、箱形断面のウェブを圧縮フランジ、フランジをウェブとして扱う。π形断面のウェブは自由突出板とする。
  valid:
    that: shape == "pi" or shape == "box" and flanges == "equal"
    reason:
      en: A box with unequal flanges is not classed about y. Give class_y.
      ja: 上下非対称の箱形断面の弱軸曲げの断面区分は計算しない。class_y を与えること。
  table:
    keys: [shape]
    values: [edge_s, b_side]
    rows:
      - [box, supported, D - 2 * t_f]
      - [pi, outstand, D - t_f]

- id: dimensions-depth
  title: {en: The flanges must leave room for a web, ja: フランジの間にウェブの高さが必要である}
  when: not given(section) and given(t_f) and given(D)
  require: 2 * t_f < D

- id: dimensions-webs
  title: {en: The webs of a π section must lie within the flange width B, ja: π形断面のウェブはフランジ幅 B の内側になければならない}
  when: given(b_s)
  require: b_s + 2 * t_w <= B

- id: flange-dimensions
  title:
    en: Whether the flanges are equal follows from the section. Give its dimensions, not flanges
    ja: 上下フランジの対称性は断面寸法から定まる。flanges ではなく寸法を与えること
  require: not given(flanges)

- id: bottom-flange
  title:
    en: To give a section another bottom flange, write it as BH-D×B×B_2×t_w×t_f×t_f2
    ja: 下フランジの寸法が異なる断面は BH-D×B×B_2×t_w×t_f×t_f2 の形で指定すること
  when: given(section) and (given(B_2) or given(t_f2))
  require: sec.form == "unequal-I"

- id: moduli
  title: {en: "The plastic modulus Z cannot be less than the elastic modulus W: are they swapped?", ja: 塑性断面係数 Z は弾性断面係数 W 以上でなければならない（Z と W の取り違えに注意）}
  when: given(Z) and flanges == "equal"
  require: Z >= W

- id: monosymmetry
  title:
    en: Without a section, beta_y, y_c and W_t describe unequal flanges. Give B_2 and t_f2 too, or leave them out
    ja: 断面を指定しない場合、beta_y、y_c、W_t は非対称断面の諸量である。B_2 と t_f2 も与えるか、これらを省くこと
  when: not given(section) and (given(beta_y) and beta_y != 0 or given(y_c) or given(W_t))
  require: flanges == "unequal"

- id: hogging-properties
  title:
    en: Given properties of an unequal section belong to one side. Describe the section with its compression flange on top, and give M_dz as positive
    ja: 非対称断面の諸量を直接与える場合は、圧縮フランジを上側として記述し、M_dz を正の値で与えること
  when: M_dz < 0 and (flanges == "unequal" or given(beta_y) and beta_y != 0)
  require: >-
    given(section) and not (given(beta_y) or given(W) or given(W_t) or given(y_c) or given(h_c) or given(W_eff)
    or given(R_f) or given(R_w) or given(section_class) or given(M_n) or given(M_uz) or given(M_E) or given(M_buz))
