# The ultimate interaction curve of a box section: Eq. 9 and 10.

- id: "9"
  title: {en: Ultimate interaction curve, ja: 終局強度相関曲線}
  source: &section-3-3 {en: Section 3(3), ja: 3.(3)}
  heading: strength
  defines: M_bar
  cases:
    - when: k_pl * P_wy_bar <= N_bar < k_pl
      number: 9a
      expr: (k_pl - N_bar) * M_fp_bar / P_fy_bar
      corrected:
        printed: {en: "Denominator: P_fy, with no bar", ja: 分母：上線のない P_fy}
        reason:
          en: The denominator is the pure number of Eq. 10c. Only so does the line meet Eq. 9b.
          ja: 分母は式(10c)の無次元量である。このときに限り式(9b)と連続する。
    - when: 5 / 8 * k_pl * P_wy_bar <= N_bar < k_pl * P_wy_bar
      number: 9b
      expr: k_pl * (M_fp_bar + P_wy_bar) - N_bar
    - when: N_bar < 5 / 8 * k_pl * P_wy_bar
      number: 9c
      expr: k_pl + (8 * M_fp_bar + 3 * P_wy_bar - 8) / (5 * P_wy_bar) * N_bar
    - when: k_pl <= N_bar
      title: {en: The axial force leaves no strength for bending, ja: 軸方向力のみで終局強度に達する}
      expr: 0

- id: 10a
  title: {en: Ultimate moment under the axial force, ja: 軸方向力を考慮した終局曲げモーメント}
  source: *section-3-3
  heading: strength
  defines: M_u
  expr: M_bar * M_p

- id: 10b
  title: {en: Axial force over the squash load, ja: 無次元軸方向力}
  source: *section-3-3
  heading: strength
  defines: N_bar
  continuous: true
  cases:
    - {when: N >= 0, expr: N / P_y}
    - when: N < 0
      expr: abs(N) / P_y
      supplement:
        en: The paper treats compression only. Tension takes the same curve, which is on the safe side because it relieves local buckling.
        ja: 原論文は圧縮のみを扱う。引張にも同じ相関曲線を用いる。引張は局部座屈を緩和するので安全側である。

- id: 10c
  title: {en: Flanges' share of the squash load, ja: フランジの無次元降伏荷重}
  source: *section-3-3
  heading: strength
  defines: P_fy_bar
  expr: P_fy / P_y

- id: 10d
  title: {en: Webs' share of the squash load, ja: ウェブの無次元降伏荷重}
  source: *section-3-3
  heading: strength
  defines: P_wy_bar
  expr: P_wy / P_y

- id: 10e
  title: {en: Flanges' share of the plastic moment, ja: フランジの無次元全塑性モーメント}
  source: *section-3-3
  heading: strength
  defines: M_fp_bar
  expr: M_fp / M_p

- id: axial-strength
  title: {en: Ultimate axial force, ja: 終局軸方向力}
  source: {en: Section 2(3), ja: 2.(3)}
  heading: strength
  defines: N_u
  expr: k_pl * P_y

- id: check-axial
  title: {en: Axial force, ja: 軸方向力の照査}
  source: *section-3-3
  heading: strength
  check: abs(N) / N_u <= 1

- id: check-moment
  number: "9"
  title: {en: Axial force with bending, ja: 軸方向力と曲げの照査}
  source: *section-3-3
  heading: strength
  cases:
    - {when: M_u > 0, check: abs(M) / M_u <= 1}
    - when: M_u <= 0
      check: abs(N) / N_u + abs(M) / M_p <= 1
      supplement:
        en: No moment can be carried beyond the end of Eq. 9a. This sum only puts a finite figure on the excess.
        ja: 式(9a)の終点を超えると曲げを負担できない。この和は超過の程度を有限の値で示すためのものである。

# A frame has many member ends, so Eq. 9 is evaluated once at its corners and kept as three lines, M + e N = M_0.

- id: corner-1-force
  title: {en: Axial force where Eq. 9c meets 9b, ja: 式(9c)と式(9b)の交点の軸方向力}
  source: &figure-6 Fig. 6
  heading: strength
  defines: N_1
  expr: 5 / 8 * N_2

- id: corner-2-force
  title: {en: Axial force where Eq. 9b meets 9a, ja: 式(9b)と式(9a)の交点の軸方向力}
  source: *figure-6
  heading: strength
  defines: N_2
  expr: k_pl * P_wy

- id: corner-0
  title: {en: Eq. 9 with no axial force, ja: 軸方向力がないときの式(9)}
  source: *figure-6
  use: corner_0
  tag: "0"
  with: {N: 0}
  gives: {M_c: M_u}

- id: corner-1
  title: {en: Eq. 9 at its first corner, ja: 第1折れ点での式(9)}
  source: *figure-6
  use: corner_1
  tag: "1"
  with: {N: N_1}

- id: corner-2
  title: {en: Eq. 9 at its second corner, ja: 第2折れ点での式(9)}
  source: *figure-6
  use: corner_2
  tag: "2"
  with: {N: N_2}

- id: slope-a
  title: {en: Fall of Eq. 9a per unit of axial force, ja: 式(9a)の直線の勾配}
  source: *figure-6
  heading: strength
  defines: e_a
  expr: corner_2.M_u / (N_u - N_2)

- id: slope-b
  title: {en: Fall of Eq. 9b per unit of axial force, ja: 式(9b)の直線の勾配}
  source: *figure-6
  heading: strength
  defines: e_b
  expr: (corner_1.M_u - corner_2.M_u) / (N_2 - N_1)

- id: slope-c
  title: {en: Fall of Eq. 9c per unit of axial force, ja: 式(9c)の直線の勾配}
  source: *figure-6
  heading: strength
  defines: e_c
  expr: (M_c - corner_1.M_u) / N_1

- id: intercept-a
  title: {en: Intercept of Eq. 9a on the moment axis, ja: 式(9a)の直線の切片}
  source: *figure-6
  heading: strength
  defines: M_a
  expr: e_a * N_u

- id: intercept-b
  title: {en: Intercept of Eq. 9b on the moment axis, ja: 式(9b)の直線の切片}
  source: *figure-6
  heading: strength
  defines: M_b
  expr: corner_1.M_u + e_b * N_1
