# Chapter 3: members in compression.

- id: "3.1"
  title: {en: Compressive strength, ja: 軸方向圧縮強度}
  source: &section-3-1 {en: Section 3.1, ja: 3.1節}
  heading: column
  valid:
    that: F_u <= 1.1 * F
    reason:
      en: F_u is the design strength, which is close to F. It is not the tensile strength.
      ja: F_u は設計基準強度（F と同程度の値）であり、引張強さではない。
  defines: P_cu
  continuous: true
  cases:
    - when: lambda_c <= lambda_c0
      number: 3.1.1
      expr: A_g * Q_c * F_u * (1 - (1 - phi_c) * (lambda_c / lambda_c0))
    - when: lambda_c > lambda_c0
      number: 3.1.2
      expr: phi_c * A_g * Q_c * F_u / (2 * lambda_c**2) * (beta_c - sqrt(beta_c**2 - 4 * lambda_c**2))

- id: "3.2"
  title: {en: Term of the column curve, ja: 耐荷力曲線の係数}
  source: *section-3-1
  heading: column
  defines: beta_c
  expr: 1 + alpha_c * (lambda_c - lambda_c0) + lambda_c**2

- id: "3.3"
  title: {en: Slenderness parameter, ja: 細長比パラメータ}
  source: *section-3-1
  heading: slenderness
  corrected:
    printed: (1/π)·√(Qc·F·l / (E·r))
    reason:
      en: l/r belongs outside the root. Only then is the parameter the root of the squash load over the Euler load.
      ja: l/r は根号の外に置く。そうして初めて、短柱強度とオイラー座屈荷重の比の平方根になる。
  defines: lambda_cr
  expr: 1 / pi * sqrt(Q_c * F / E) * (l / r)

- id: 3.3-z
  title: {en: About the strong axis, ja: 強軸まわり}
  source: *section-3-1
  heading: slenderness
  use: about_z
  tag: z
  with: {l: l_z, r: r_z}
  gives: {lambda_cz: lambda_cr}

- id: 3.3-y
  title: {en: About the weak axis, ja: 弱軸まわり}
  source: *section-3-1
  heading: slenderness
  use: about_y
  tag: y
  with: {l: l_y}
  gives: {lambda_cy: lambda_cr}

- id: length-z
  title: {en: Buckling length about z, ja: 強軸まわりの有効座屈長}
  source: *section-3-1
  heading: slenderness
  defines: l_z
  expr: l

- id: length-y
  title: {en: Buckling length about y, ja: 弱軸まわりの有効座屈長}
  source: *section-3-1
  heading: slenderness
  defines: l_y
  expr: l

- id: governing-slenderness
  title: {en: Governing slenderness parameter, ja: 照査に用いる細長比パラメータ}
  source: *section-3-1
  heading: slenderness
  defines: lambda_c
  cases:
    - when: given(section) or given(r_z) or given(I_z) or given(l_z) or given(l_y)
      expr: max(lambda_cz, lambda_cy)
      note:
        en: Table 3.2 gives both axes the same curve, so the greater slenderness governs.
        ja: 表3.2の耐荷力曲線は両軸で共通であるから、細長比パラメータの大きい方の軸で強度が決まる。
    - when: otherwise
      expr: lambda_cr
      note:
        en: Only the axis of the given r is checked.
        ja: 与えられた断面二次半径 r の軸についてのみ照査する。

- id: governing-axis
  title: {en: Governing axis, ja: 座屈が支配する軸}
  source: *section-3-1
  heading: slenderness
  defines: axis
  cases:
    - {when: lambda_cz > lambda_cy, expr: '"z"'}
    - {when: lambda_cz <= lambda_cy, expr: '"y"'}

- id: Table 3.1
  number: {en: Table 3.1, ja: 表3.1}
  title: {en: Effective buckling length, ja: 部材の有効座屈長}
  source: *section-3-1
  heading: slenderness
  note:
    en: These are theoretical lengths. Where the restraint is not complete, give a longer l.
    ja: 表の値は理論値である。拘束が不十分な場合は、割り増した l を与える。
  when: member == "column"
  table:
    keys: [support]
    values: [l]
    rows:
      - [fixed-fixed, 0.5 * L]
      - [fixed-pinned, 0.7 * L]
      - [fixed-sway, L]
      - [pinned-pinned, L]
      - [fixed-free, 2 * L]
      - [pinned-sway, 2 * L]

- id: length-or-support
  title:
    en: l, l_z and l_y are effective lengths, so support would have no effect. Leave it out, or give the member length as L
    ja: l、l_z、l_y は有効座屈長であり、support は反映されない。support を省くか、部材長を L として与えること
  when: given(support) and (given(l) or given(l_z) and given(l_y))
  require: given(L) or support in ("pinned-pinned", "fixed-sway")

# Naming L in `with` makes the use read Table 3.1 even where l is given.
- id: theoretical-length
  title: {en: Theoretical length, ja: 有効座屈長の理論値}
  source: *section-3-1
  heading: slenderness
  use: theory
  with: {L: L}

- id: longer-length
  title:
    en: Beside L and support, a given l may lengthen the value of Table 3.1 but not shorten it
    ja: L と support に併せて与える l は、表3.1の理論値以上でなければならない
  when: given(l) and given(L) and given(support)
  require: l >= 0.999 * theory.l

- id: thickest-plate
  title:
    en: t is the thickest plate, so it cannot be less than the web or a flange
    ja: t は最大板厚であり、ウェブ厚およびフランジ厚以上でなければならない
  when: given(t) and shape == "I" and (given(section) or given(t_f))
  require: t >= t_f and t >= t_w and t >= t_f2

- id: Table 3.2
  number: {en: Table 3.2, ja: 表3.2}
  title: {en: Column sections and strength parameters, ja: 鋼柱断面の区分と強度パラメータ}
  source: *section-3-1
  heading: column
  note:
    en: The column headed λ∞ is read as λc0, and t as the thickest plate.
    ja: 表の λ∞ の欄は λc0、t は最大板厚と読む。
  table:
    keys: [shape, fabrication, t]
    values: [group, alpha_c, lambda_c0, phi_c]
    rows:
      - [[box, pipe], any, any, 1, 0.089, 0.2, 0.957]
      - [I, rolled, <= 40 mm, 1, 0.089, 0.2, 0.957]
      - [I, rolled, "> 40 mm", 3, 0.432, 0.2, 0.924]
      - [I, welded, <= 40 mm, 2, 0.224, 0.2, 0.924]
      - [I, welded, "> 40 mm", 3, 0.432, 0.2, 0.924]
      - [[T, channel, angle], any, any, 2, 0.224, 0.2, 0.924]
      - [[pi, other], any, any, 3, 0.432, 0.2, 0.924]

- id: "3.4"
  title: {en: Strength of a stub column, ja: 短柱の無次元強度}
  source: *section-3-1
  heading: local
  when: given(plates) or given(sigma_cup) or given(section) or given(t_f)
  defines: Q_c
  cases:
    - when: given(plates)
      title: {en: From the given plates, ja: 与えられた板要素による}
      # The cap only absorbs rounding in the areas: the requirements below refuse anything more.
      expr: min(sum(plates.sigma_cup * plates.A_fc) / (A_g * F_u), 1)
    - when: given(sigma_cup) and not given(plates)
      title: {en: One strength for the whole section, ja: 全断面で局部座屈強度が等しい場合}
      expr: sigma_cup / F_u
    - when: >-
        not (given(plates) or given(sigma_cup))
        and (shape in ("box", "T", "channel", "angle") and not (given(B_2) or given(t_f2))
        or shape == "I" and flanges == "equal")
      title: {en: From the plates of the section, ja: 断面の構成板による}
      expr: (column_flange.rho * A_f + column_web.rho * A_w) / (A_f + A_w)
      supplement: &local-strength
        en: >-
          The source leaves σcup to another document. It is taken as Fu·be/b from Eq. 4.7.1 (k = 4, the web included)
          and Eq. 4.7.2. Fillets and corners take the mean strength of the plates.
        ja: σcup の計算式は原典に含まれない。式(4.7.1)（k = 4、ウェブを含む）と式(4.7.2)により Fu·be/b とした。フィレットと角部は構成板の平均強度をもつものとした。
    - when: not (given(plates) or given(sigma_cup)) and shape == "I" and flanges == "unequal"
      title: {en: From the plates of the section, ja: 断面の構成板による}
      expr: >-
        (column_flange.rho * B * t_f + column_bottom.rho * B_2 * t_f2 + column_web.rho * A_w)
        / (B * t_f + B_2 * t_f2 + A_w)
      supplement: *local-strength
    - when: otherwise
      out_of_scope:
        en: The source does not give the local buckling strength of a pipe, or of this section. Give sigma_cup, plates or Q_c.
        ja: 鋼管やこの断面形状の局部座屈強度は原典に含まれない。sigma_cup、plates または Q_c を与えること。

- id: column-plates
  title: {en: Plates of a column, ja: 柱の構成板}
  source: {en: "Section 3.1, Eq. 3.4", ja: 3.1節 式(3.4)}
  heading: section
  supplement:
    en: >-
      The source does not say how plates are measured. An outstand is half the flange of an I or T, and the whole of a
      channel's flange, a T's stem or an angle's leg. Any other plate is its clear width, fillets ignored.
    ja: 板幅のとり方は原典に示されていない。自由突出板は、I形・T形のフランジでは幅の1/2、みぞ形のフランジ、T形のウェブ、山形の辺では全幅とした。その他の板は内法幅（フィレットは無視）とした。
  table:
    keys: [shape]
    values: [b_cf, A_f, edge_w, b_cw, A_w]
    rows:
      - [I, B / 2, 2 * B * t_f, supported, h_w, h_w * t_w]
      - [box, B - 2 * t_w, 2 * B * t_f, supported, h_w, 2 * h_w * t_w]
      - [T, B / 2, B * t_f, outstand, D, (D - t_f) * t_w]
      - [channel, B, 2 * B * t_f, supported, h_w, h_w * t_w]
      - [angle, B, B * t_f, outstand, D, (D - t_f) * t_w]
    otherwise: {en: This shape is not divided into plates., ja: この断面形状は板要素に分割できない。}

- id: clear-depth
  title: {en: Clear depth between the flanges, ja: フランジ間の内法高さ}
  source: {en: "Section 3.1, Eq. 3.4", ja: 3.1節 式(3.4)}
  heading: section
  defines: h_w
  cases:
    - {when: shape == "I" and flanges == "unequal", expr: D - t_f - t_f2}
    - {when: otherwise, expr: D - 2 * t_f}

- id: 3.4-flange
  title: {en: Flange, ja: フランジ}
  source: *section-3-1
  heading: local
  use: column_flange
  tag: f
  with: {edge: edge_f, b: b_cf, t_p: t_f}

- id: 3.4-bottom
  title: {en: Bottom flange, ja: 下フランジ}
  source: *section-3-1
  heading: local
  use: column_bottom
  tag: f2
  with: {edge: edge_f, b: B_2 / 2, t_p: t_f2}

- id: 3.4-web
  title: {en: Web, ja: ウェブ}
  source: *section-3-1
  heading: local
  use: column_web
  tag: w
  with: {edge: edge_w, b: b_cw, t_p: t_w}

- id: one-local-strength
  title: {en: "Give only one of Q_c, plates and sigma_cup", ja: Q_c、plates、sigma_cup はいずれか一つだけを与えること}
  require: not (given(plates) and given(sigma_cup) or given(Q_c) and (given(plates) or given(sigma_cup)))

- id: plate-areas
  title: {en: The areas A_fc of the plates must not add up to more than A_g, ja: 板要素の断面積 A_fc の合計は A_g を超えてはならない}
  when: given(plates)
  require: sum(plates.A_fc) <= 1.005 * A_g

- id: plate-strengths
  title: {en: The local buckling strength sigma_cup of a plate cannot exceed F_u, ja: 板要素の局部座屈強度 sigma_cup は F_u を超えてはならない}
  when: given(plates)
  require: max(plates.sigma_cup) <= F_u

- id: section-strength
  title: {en: The local buckling strength sigma_cup cannot exceed F_u, ja: 局部座屈強度 sigma_cup は F_u を超えてはならない}
  when: given(sigma_cup)
  require: sigma_cup <= F_u

- id: "3.5"
  title: {en: Member in compression, ja: 圧縮部材の照査}
  source: {en: Section 3.2, ja: 3.2節}
  heading: checks
  check: P_d / P_cu <= 1
