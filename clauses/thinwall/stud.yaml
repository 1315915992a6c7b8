# Section 5.4.1: the effective section of the rectangle, with flexural and lateral buckling.

- id: in-compression
  title: {en: Pure compression, ja: 軸圧縮}
  source: §5.4.1
  heading: in-compression
  use: axial
  tag: N
  with: {psi: 1}

# With no axial force, any moment gives the same neutral axis.
- id: in-bending
  title: {en: Pure bending, ja: 等曲げ}
  source: §5.4.1
  heading: in-bending
  use: bending
  tag: M
  with: {N: 0, M: 1 * kN * m}

- id: effective-area
  title: {en: Effective area, ja: 有効断面積}
  source: §5.4.1
  heading: effective
  defines: A_e
  expr: axial.N_nr / F

- id: effective-modulus
  title: {en: Effective section modulus, ja: 有効断面係数}
  source: §5.4.1
  heading: effective
  defines: Z_e
  expr: bending.M_nr / F

- id: other-axis
  title: {en: Section turned by 90°, ja: 90°回転した断面}
  source: §5.4.1
  heading: section
  use: turned
  tag: y
  with: {b: c, c: b, b_p: c_p, c_p: b_p}
  gives: {I_y: I_x}

- {id: gyration-x, title: {en: Radius of gyration, ja: 断面二次半径}, source: §5.4.1, heading: section, defines: i_x, expr: sqrt(I_x / A)}
- {id: gyration-y, title: {en: Radius of gyration, ja: 断面二次半径}, source: §5.4.1, heading: section, defines: i_y, expr: sqrt(I_y / A)}

- id: polar-gyration
  title: {en: "Polar radius of gyration, with x0 = 0 by symmetry", ja: 断面極二次半径（2軸対称のため x0 = 0）}
  source: §5.4.1
  heading: section
  defines: r_0
  expr: sqrt(i_x**2 + i_y**2)

- id: torsion
  title: {en: St Venant torsion constant, ja: サンブナンねじり定数}
  source: §5.4.1
  heading: section
  defines: J
  expr: 4 * (b * c - (4 - pi) * R**2)**2 * t**2 / A
  supplement: {en: "Bredt's formula, on the centre line.", ja: 板厚中心線に対する Bredt の式による。}

- id: warping
  title: {en: Warping constant, ja: 曲げねじり定数}
  source: §5.4.1
  heading: section
  defines: C_w
  expr: 0
  supplement:
    en: The warping stiffness of a closed section is small beside GJ. It is left out, on the safe side, unless C_w is given.
    ja: 閉断面の曲げねじり剛性は GJ に比べて小さいため、C_w を与えない場合は安全側に無視する。

- id: shear-modulus
  title: {en: Shear modulus, ja: せん断弾性係数}
  source: §5.4.1
  heading: overall
  defines: G
  expr: E / (2 * (1 + nu))
  supplement:
    en: The thesis gives no value. This is the isotropic relation, which is E/2.6 at ν = 0.3.
    ja: 論文に値の記載はない。等方弾性体の関係式による（ν = 0.3 で E/2.6）。

- {id: length-k, title: &pinned {en: "Both ends pinned, with no brace between them", ja: 両端ピン支持、中間補剛なし}, source: §5.4.2, heading: overall, defines: l_k, expr: L}
- {id: length-kn, title: *pinned, source: §5.4.2, heading: overall, defines: l_kn, expr: L}
- {id: length-t, title: *pinned, source: §5.4.2, heading: overall, defines: l_t, expr: L}

- id: 5.10.a
  title: {en: Elastic flexural buckling stress, ja: 弾性曲げ座屈耐力}
  source: §5.4.1
  heading: overall
  defines: sigma_c
  cases:
    - when: not given(l_ky)
      title: {en: Sheathing holds the other axis, ja: 直交軸まわりの座屈は面材が拘束する}
      expr: pi**2 * E / (l_k / i_x)**2
    - when: given(l_ky)
      title: {en: The more slender axis, ja: 細長比の大きい軸による}
      expr: pi**2 * E / max(l_k / i_x, l_ky / i_y)**2

- id: 5.10.b
  title: {en: Elastic lateral buckling stress, ja: 弾性横座屈耐力}
  source: §5.4.1
  heading: overall
  defines: sigma_b
  expr: r_0 * A / Z_x * sqrt(pi**2 * E / (l_kn / i_y)**2 * (G * J + pi**2 * E * C_w / l_t**2) / (A * r_0**2))
  note:
    en: The printed Zm and in are read as Zx and iy, which the list of symbols defines.
    ja: 原式の Zm および in は、記号説明にある Zx および iy と読む。

- id: "5.12"
  title: {en: Slenderness in compression, ja: 圧縮材の一般化有効細長比}
  source: §5.4.1
  heading: overall
  defines: lambda_c
  expr: sqrt(F / sigma_c)

- id: "5.11"
  title: {en: Compression member, ja: 軸圧縮材}
  source: §5.4.1
  heading: overall
  defines: f_c0
  cases:
    - when: lambda_c <= 1.3
      number: 5.11.a
      expr: (1 - 0.24 * lambda_c**2) * F
      corrected:
        printed: cλ > 1.3
        reason:
          en: Both branches are printed with the same condition. This one is for cλ ≤ 1.3, as in Eq. 5.13.a.
          ja: 2つの式に同じ条件が印刷されている。式(5.13.a)と同様に、本式は cλ ≤ 1.3 の場合である。
    - {when: lambda_c > 1.3, number: 5.11.b, expr: F / lambda_c**2}

- id: "5.14"
  title: {en: Slenderness in bending, ja: 曲げ材の一般化有効細長比}
  source: §5.4.1
  heading: overall
  defines: lambda_b
  expr: sqrt(F / sigma_b)

- id: "5.13"
  title: {en: Bending member, ja: 曲げ材}
  source: §5.4.1
  heading: overall
  defines: f_b0
  cases:
    - {when: lambda_b <= 1.3, number: 5.13.a, expr: (1 - 0.24 * lambda_b**2) * F}
    - {when: lambda_b > 1.3, number: 5.13.b, expr: F / lambda_b**2}

- id: safety-factor
  number: {en: Notification 1641, ja: 告示第1641号}
  title: {en: Long-term safety factor in compression, ja: 圧縮に対する長期の安全率}
  source: {en: MLIT Notification 1641 of 2001, ja: 平成13年国土交通省告示第1641号}
  heading: overall
  defines: nu_c
  expr: min(3 / 2 + 2 / 3 * (lambda_c / 1.3)**2, 13 / 6)
  supplement:
    en: >-
      Eq. 5.11 has no safety factor. This is the factor of MLIT Notification 1641 of 2001, with which the optima of
      5.4.3, 1.10 and 1.17, are reproduced.
    ja: 式(5.11)は安全率を含まない。平成13年国土交通省告示第1641号の安全率による。これにより5.4.3節の最大値1.10および1.17が再現される。

- id: allowable-compression
  title: {en: Allowable compressive stress, ja: 許容圧縮応力度}
  source: §5.4.1
  heading: overall
  defines: f_c
  cases:
    - {when: stage == "strength", expr: f_c0}
    - {when: stage == "long-term", expr: f_c0 / nu_c, supplement: &stages {en: "By MLIT Notification 1641 of 2001, in which short-term stresses are 1.5 times the long-term ones.", ja: 平成13年国土交通省告示第1641号による。短期は長期の1.5倍とする。}}
    - {when: stage == "short-term", expr: 1.5 * f_c0 / nu_c, supplement: *stages}

- id: allowable-bending
  title: {en: Allowable bending stress, ja: 許容曲げ応力度}
  source: §5.4.1
  heading: overall
  defines: f_b
  cases:
    - {when: stage == "strength", expr: f_b0}
    - {when: stage == "long-term", expr: f_b0 / 1.5, supplement: *stages}
    - {when: stage == "short-term", expr: f_b0, supplement: *stages}

- id: axial-stress
  number: "5.15"
  title: {en: Compressive stress, ja: 圧縮応力度}
  source: §5.4.1
  heading: check
  defines: sigma_ca
  expr: N / A_e

- id: bending-stress
  number: "5.15"
  title: {en: Bending stress, ja: 曲げ応力度}
  source: §5.4.1
  heading: check
  defines: sigma_ba
  expr: abs(M) / Z_e

- id: "5.15"
  title: {en: Compression with bending, ja: 圧縮と曲げの組合せ応力の検定}
  source: §5.4.1
  heading: check
  when: N != 0 or M != 0
  valid:
    that: N >= 0
    reason: {en: The thesis does not treat members in net tension., ja: 論文は引張軸力を受ける部材を扱っていない。}
  check: sigma_ca / f_c + sigma_ba / f_b <= 1
