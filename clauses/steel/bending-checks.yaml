# Section 4.2: checks of members in bending. With M_dy = 0, the linear checks need nothing about the weak axis.

- id: section-moment
  title: {en: Moment for the section check, ja: 断面強度の照査に用いる曲げモーメント}
  source: &section-4-2 {en: Section 4.2, ja: 4.2節}
  heading: checks
  defines: M_sz
  cases:
    - when: loading != "fixed-uniform"
      expr: abs(M_dz)
    - when: loading == "fixed-uniform"
      expr: 2 * abs(M_dz)
      supplement:
        en: The Mmax of the last row of Table 4.3, ql²/24, is the moment at midspan. The section must carry the end moment, ql²/12.
        ja: 表4.3最終行の Mmax = ql²/24 は支間中央の値である。断面強度は固定端の ql²/12 に対して照査する。

- id: member-moment-z
  title: {en: Moment about z for the member check, ja: 部材強度の照査に用いる強軸まわりの曲げモーメント}
  source: *section-4-2
  heading: checks
  defines: M_mz
  cases:
    - {when: not equivalent, expr: abs(M_dz)}
    - {when: equivalent, expr: M_eqz}

- id: member-moment-y
  title: {en: Moment about y for the member check, ja: 部材強度の照査に用いる弱軸まわりの曲げモーメント}
  source: *section-4-2
  heading: checks
  defines: M_my
  cases:
    - {when: not equivalent, expr: abs(M_dy)}
    - {when: equivalent, expr: M_eqy}

- id: "4.17"
  title: {en: Equivalent moment, ja: 等価換算曲げモーメント}
  source: *section-4-2
  heading: checks
  note:
    en: The text's "Eq. 3.19" is read as the member check. The section checks keep the peak moments.
    ja: 本文の「式(3.19)」は部材強度の照査式と読む。断面強度の照査には最大曲げモーメントを用いる。
  defines: M_eq
  expr: max(0.6 * M_1 + 0.4 * M_2, 0.4 * M_1)

- id: 4.17-z
  title: {en: About the strong axis, ja: 強軸まわり}
  source: *section-4-2
  use: ends_z
  tag: z
  with: {M_1: abs(M_dz), M_2: beta * abs(M_dz)}
  gives: {M_eqz: M_eq}

- id: 4.17-y
  title: {en: About the weak axis, ja: 弱軸まわり}
  source: *section-4-2
  use: ends_y
  tag: y
  with: {M_1: abs(M_dy), M_2: beta_weak * abs(M_dy)}
  gives: {M_eqy: M_eq}

- id: interaction-rule
  title: {en: Interaction that applies, ja: 適用する相関式}
  source: *section-4-2
  heading: checks
  defines: rule
  cases:
    - when: interaction == "linear"
      expr: '"linear"'
    - when: >-
        interaction == "plastic" and section_class == "plastic" and (M_dy == 0 or class_y == "plastic")
        and (flanges == "equal" or shape == "pi")
      expr: '"plastic"'
    - when: otherwise
      expr: '"linear"'
      note:
        en: >-
          Eq. 4.13 to 4.16 need every plate within its plastic limit, and are not used here for an I or box with
          unequal flanges. The linear checks apply instead.
        ja: 式(4.13)～(4.16)は全ての板要素が塑性限界幅厚比以下の場合に限られ、上下非対称の I形・箱形断面にも適用しない。線形の照査式を用いる。

- id: "4.11"
  title: {en: Section strength, ja: 断面強度の照査}
  source: *section-4-2
  heading: checks
  when: rule == "linear"
  cases:
    - {when: M_dy != 0, check: abs(M_dy) / M_uy + M_sz / M_uz <= 1}
    - {when: M_dy == 0, check: M_sz / M_uz <= 1}

# With equal flanges the tension side never governs, so it is passed over where the strength is given.
- id: 4.11-tension
  number: "4.11"
  title: {en: "Section strength, tension side", ja: 断面強度の照査（引張側）}
  source: {en: "Section 4.2, below Eq. 4.18", ja: 4.2節 式(4.18)の説明}
  heading: checks
  when: >-
    not (flanges == "equal" and (given(M_n) or given(M_uz) or given(W_eff) or given(M_ny) or given(M_uy) or given(W_effy)))
    and (section_class != "plastic" or M_dy != 0 and class_y != "plastic")
  cases:
    - {when: M_dy != 0, check: abs(M_dy) / M_tuy + M_sz / M_tuz <= 1}
    - {when: M_dy == 0, check: M_sz / M_tuz <= 1}

- id: "4.12"
  title: {en: Member strength, ja: 部材強度の照査}
  source: *section-4-2
  heading: checks
  when: rule == "linear" or shape in ("pi", "pipe")
  valid:
    that: shape in ("I", "box", "pi", "pipe")
    reason:
      en: Table 4.1 has no curve for this shape.
      ja: 表4.1にはこの断面形状の耐荷力曲線がない。
  cases:
    - {when: M_dy != 0, check: M_my / M_uy + M_mz / M_buz <= 1}
    - {when: M_dy == 0, check: M_mz / M_buz <= 1}

- id: "4.13"
  title: {en: "Plastic section strength of a box, π or round section, mainly about z", ja: 箱形・π形・円形断面の断面強度の照査（強軸曲げが卓越）}
  source: *section-4-2
  heading: checks
  when: rule == "plastic" and shape != "I" and abs(M_dy) / M_uy <= M_sz / M_uz
  check: 3 / 4 * (M_dy / M_uy)**2 + M_sz / M_uz <= 1

- id: "4.14"
  title: {en: "Plastic section strength of a box, π or round section, mainly about y", ja: 箱形・π形・円形断面の断面強度の照査（弱軸曲げが卓越）}
  source: *section-4-2
  heading: checks
  when: rule == "plastic" and shape != "I" and abs(M_dy) / M_uy > M_sz / M_uz
  check: abs(M_dy) / M_uy + 3 / 4 * (M_sz / M_uz)**2 <= 1

- id: "4.15"
  title: {en: Plastic section strength of an I or H section, ja: I形・H形断面の断面強度の照査（塑性）}
  source: *section-4-2
  heading: checks
  when: rule == "plastic" and shape == "I"
  check: abs(M_dy) / M_uy + (M_sz / M_uz)**2 <= 1

- id: "4.16"
  title: {en: Plastic member strength, ja: 部材強度の照査（塑性）}
  source: *section-4-2
  heading: checks
  corrected:
    printed: (Mdy/Muy)^α + (Mdz/Muz)^α ≤ 1
    reason:
      en: This check replaces Eq. 4.12, so its denominator is Mbuz. With Muz, lateral buckling would go unchecked.
      ja: 式(4.12)に代わる照査式であるから、分母は Mbuz とする。Muz のままでは横ねじれ座屈が照査されない。
  when: rule == "plastic" and shape in ("I", "box")
  check: (M_my / M_uy)**alpha + (M_mz / M_buz)**alpha <= 1

- id: 4.16-alpha
  number: "4.16"
  title: {en: Exponent of the member interaction, ja: 相関式の指数}
  source: *section-4-2
  heading: checks
  valid:
    that: shape in ("I", "box")
    reason:
      en: The source gives α for box, I and H sections only. Eq. 4.12 applies to the others.
      ja: α は箱形、I形、H形断面についてのみ規定されている。その他の断面は式(4.12)による。
  defines: alpha
  cases:
    - {when: shape == "box", expr: 1.4}
    - {when: shape == "I" and B / D < 0.3, expr: 1.0}
    - when: shape == "I" and B / D >= 0.3
      expr: max(0.4 + B / D, 1)
      corrected:
        printed: α = 0.4 + B/D ≥ 1 (B/D ≥ 1)
        reason:
          en: The range is B/D ≥ 0.3. As printed, no α is given for 0.3 ≤ B/D < 1.
          ja: 適用範囲は B/D ≥ 0.3 とする。原文のままでは 0.3 ≤ B/D < 1 の α が定まらない。

# Where the moment changes sign along the member, each flange is in compression somewhere. That needs checks of its
# own if the flanges differ, or if only one of them is held.

- id: reversed-section
  title: {en: The other flange in compression, ja: 反対側のフランジが圧縮となる場合}
  source: &each-flange {en: "Section 4.1, definition of M1 and M2", ja: 4.1節 M1、M2 の定義}
  heading: reversed
  use: reverse
  tag: r
  with: {M_dz: -M_dz, B_c: B_t, t_c: t_t, y_c: y_t, W: W_t, W_t: W, beta_y: -beta_y, beta: -1, equivalent: false}

- id: reversed-moment
  title: {en: End moment that compresses the other flange, ja: 反対側のフランジを圧縮する端モーメント}
  source: *each-flange
  heading: reversed
  defines: M_rz
  cases:
    - {when: loading == "end-moments", expr: abs(beta * M_dz)}
    - {when: loading != "end-moments", expr: M_sz}

- id: reversed-given
  title:
    en: A given class or strength would not reach the check of the free flange. Leave out restrained
    ja: 直接与えた断面区分や強度は、固定されていない側のフランジの照査に反映されない。restrained を外して照査すること
  when: given(beta) and beta < 0 and restrained and flanges == "equal"
  require: not (given(R_f) or given(R_w) or given(section_class) or given(W_eff) or given(M_n))

- id: 4.11-reversed
  number: "4.11"
  title: {en: "Section strength, moment reversed", ja: 断面強度の照査（逆向きの曲げ）}
  source: *each-flange
  heading: checks
  when: (beta < 0 or loading in ("fixed-midspan-point", "fixed-uniform")) and flanges == "unequal"
  valid: &two-flanges
    that: shape != "pi"
    reason:
      en: The source has no limit for the webs of a π section when their free edges are in compression.
      ja: π形断面のウェブの自由縁側が圧縮となる場合の限界幅厚比は規定されていない。
  cases:
    - {when: M_dy != 0, check: "abs(M_dy) / M_uy + M_rz / min(reverse.M_uz, reverse.M_tuz) <= 1"}
    - {when: M_dy == 0, check: "M_rz / min(reverse.M_uz, reverse.M_tuz) <= 1"}

- id: 4.12-reversed
  number: "4.12"
  title: {en: "Member strength, moment reversed", ja: 部材強度の照査（逆向きの曲げ）}
  source: *each-flange
  heading: checks
  note:
    en: The source signs the end moments by the flange in question. For the other flange β ≤ −1, so Cb1 is at its cap.
    ja: 原典は着目するフランジごとに端モーメントの符号を定める。反対側のフランジでは β ≤ −1 となり、Cb1 は上限値をとる。
  when: beta < 0 and (flanges == "unequal" or restrained)
  valid: *two-flanges
  cases:
    - {when: M_dy != 0, check: M_my / M_uy + M_rz / reverse.M_buz <= 1}
    - {when: M_dy == 0, check: M_rz / reverse.M_buz <= 1}
