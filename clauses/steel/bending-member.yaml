# Chapter 4: lateral-torsional buckling.

- id: "4.1"
  title: {en: Bending strength of the member, ja: はり部材の曲げ強度}
  source: &section-4-1 {en: Section 4.1, ja: 4.1節}
  heading: lateral
  when: shape != "pipe"
  defines: M_buz
  continuous: true
  cases:
    - when: lambda_b <= lambda_b0
      number: 4.1.1
      expr: M_n * (1 - (1 - phi_b) * (lambda_b / lambda_b0))
    - when: lambda_b > lambda_b0
      number: 4.1.2
      expr: phi_b * M_n / (2 * lambda_b**2) * (beta_b - sqrt(beta_b**2 - 4 * lambda_b**2))

- id: pipe-member
  title: {en: Bending strength of a round member, ja: 円形断面部材の曲げ強度}
  source: *section-4-1
  heading: lateral
  when: shape == "pipe"
  supplement:
    en: Eq. 4.1 leaves out pipes. A round section cannot buckle laterally, so the member is as strong as its section.
    ja: 式(4.1)は鋼管を除いている。円形断面は横ねじれ座屈を生じないため、部材強度は断面の曲げ基準強度に等しいとした。
  defines: M_buz
  expr: M_n

- id: "4.2"
  title: {en: Term of the beam curve, ja: 耐荷力曲線の係数}
  source: *section-4-1
  heading: lateral
  defines: beta_b
  expr: 1 + alpha_b * (lambda_b - lambda_b0) + lambda_b**2

- id: "4.3"
  title: {en: Slenderness parameter of the beam, ja: はりの細長比パラメータ}
  source: *section-4-1
  heading: lateral
  defines: lambda_b
  cases:
    - when: (given(M_E) or I_y < I_z) and (not restrained or M_dz < 0)
      expr: sqrt(M_nbar / M_E)
      corrected: &overbar
        printed: √(Mn/ME)
        reason:
          en: An overbar is lost. The numerator is the specified strength of Eq. 4.5, as F is in Eq. 3.3.
          ja: 上線が欠落している。式(3.3)の F と同様に、分子は式(4.5)の規格値である。
    - when: restrained and M_dz >= 0 and (given(M_E) or I_y < I_z and given(l))
      title: {en: Compression flange held, ja: 圧縮フランジが直接固定されている場合}
      expr: min(sqrt(M_nbar / M_E), lambda_b0)
      corrected: *overbar
    - when: restrained and M_dz >= 0 and not given(M_E) and I_y < I_z and not given(l)
      title: {en: "Compression flange held, no length given", ja: 圧縮フランジが直接固定され、長さの指定がない場合}
      expr: lambda_b0
      note:
        en: The source says only that λb is below λb0. Without a length, that bound is taken.
        ja: 原典は λb が λb0 より小さいとのみ定める。長さの指定がないため、その上限値を用いる。
    - when: not given(M_E) and I_y >= I_z
      title: {en: No lateral buckling, ja: 横ねじれ座屈を生じない場合}
      expr: 0
      note:
        en: ME of Eq. 4.8 grows without bound as Iy nears Iz, so the beam does not buckle laterally.
        ja: Iy が Iz に近づくと式(4.8)の ME は限りなく大きくなり、横ねじれ座屈は生じない。

- id: Table 4.1
  number: {en: Table 4.1, ja: 表4.1}
  title: {en: Beam sections and strength parameters, ja: 鋼はり断面の区分と強度パラメータ}
  source: *section-4-1
  heading: lateral
  corrected:
    printed: {en: λb0 is chosen from Table 3.3, ja: λb0 は表3.3より選択する}
    reason:
      en: There is no Table 3.3. Table 4.1 lists λb0.
      ja: 表3.3は存在せず、λb0 は表4.1に示されている。
  table:
    keys: [curve, shape, fabrication]
    values: [alpha_b, lambda_b0, phi_b]
    rows:
      - [mean, I, rolled, 0.15, 0.40, 0.957]
      - [mean, [box, pi], any, 0.15, 0.40, 0.957]
      - [mean, I, welded, 0.25, 0.40, 0.924]
      - cells: [lower-bound, I, rolled, 0.3, 0.2, 0.957]
        supplement: &lower-bound
          en: >-
            αb and λb0 are the commentary's lower-bound values. It gives no φb with them, so Table 4.1's is kept,
            and box and π sections follow rolled beams as they do in that table.
          ja: αb と λb0 は解説の下限値相当曲線による。解説に φb の記載はないため表4.1の値を用い、箱形・π形は同表と同じく圧延はりに準じた。
      - {cells: [lower-bound, [box, pi], any, 0.3, 0.2, 0.957], supplement: *lower-bound}
      - {cells: [lower-bound, I, welded, 0.5, 0.2, 0.924], supplement: *lower-bound}
    otherwise:
      en: Table 4.1 has curves for I, H, box and π sections only.
      ja: 表4.1の耐荷力曲線は I形、H形、箱形、π形断面に限られる。

- id: "4.8"
  title: {en: Elastic lateral-torsional buckling moment, ja: 弾性横ねじれ座屈モーメント}
  source: *section-4-1
  heading: lateral
  note:
    en: The last term under the root is multiplied out, so that it also holds for Iw = 0.
    ja: Iw = 0 でも計算できるよう、根号内の最終項を展開している。
  defines: M_E
  expr: >-
    C_b1 * pi**2 * E * I_y / l**2
    * (h_b + sqrt(h_b**2 + 1 / gamma * (I_w / I_y + l**2 * G * J / (pi**2 * E * I_y))))

- id: 4.8-height
  number: "4.8"
  title: {en: Load height and monosymmetry, ja: 荷重作用位置と非対称性の項}
  source: *section-4-1
  heading: lateral
  defines: h_b
  cases:
    - when: loading != "end-moments" or given(C_b2)
      expr: C_b2 * h_p + C_b3 * beta_y
      valid:
        that: loading not in ("fixed-midspan-point", "fixed-uniform") or beta_y <= 0 or given(C_b3)
        reason:
          en: >-
            At a fixed end the smaller flange is in compression, and Cb3 of Table 4.3 then overstates ME, by up to
            several times an eigenvalue solution. Give M_E from an eigenvalue analysis, as the source allows.
          ja: 固定端では小さい方のフランジが圧縮となり、表4.3の Cb3 では ME を固有値解の数倍に過大評価することがある。原典が認める弾性固有値解析により M_E を与えること。
      note:
        en: hp is negative for a load on the top flange of a sagging beam.
        ja: 正曲げを受けるはりの上フランジに載荷する場合、hp は負である。
    - when: loading == "end-moments" and not given(C_b2) and beta_y != 0
      expr: C_b3 * beta_y
    - when: loading == "end-moments" and not given(C_b2) and beta_y == 0
      expr: 0

- id: 4.8-gamma
  number: "4.8"
  title: {en: Factor for deflection before buckling, ja: 座屈前の面内変形を考慮する係数}
  source: *section-4-1
  heading: lateral
  defines: gamma
  expr: 1 - I_y / I_z

- id: "4.9"
  title: {en: Equivalent moment factor, ja: 等価モーメント係数}
  source: *section-4-1
  heading: lateral
  when: loading == "end-moments"
  defines: C_b1
  cases:
    - when: not equivalent
      expr: min(1 / (0.6 + 0.4 * beta), 2.5)
    - when: equivalent
      expr: 1
      note:
        en: Eq. 4.9 and 4.17 credit the same moment gradient, so with Meq it is not credited here again.
        ja: 式(4.9)と式(4.17)は同じモーメント勾配の効果を表すため、Meq を用いる場合は重ねて考慮しない。

- id: end-moment-factors
  title: {en: Factors under end moments, ja: 端モーメントを受けるはりの補正係数}
  source: *section-4-1
  heading: lateral
  when: loading == "end-moments"
  supplement:
    en: >-
      The source gives Cb2 and Cb3 for loads between the ends only. Under end moments there is no load height, and
      Cb3 = 1 makes Eq. 4.8 the exact solution for a uniform moment.
    ja: 原典の Cb2、Cb3 は中間荷重の場合のみである。端モーメントでは荷重作用位置の影響はなく、等曲げで式(4.8)が厳密解となる Cb3 = 1 を用いた。
  table:
    keys: [loading]
    values: [C_b2, C_b3]
    rows:
      - [end-moments, 0, 1]

- id: Table 4.3
  number: {en: Table 4.3, ja: 表4.3}
  title: {en: Factors for loads between the ends, ja: 中間荷重を受けるはりの補正係数}
  source: *section-4-1
  heading: lateral
  when: loading != "end-moments"
  supplement:
    en: The sketches of the loads are lost from the source. Each row is identified by its Mmax and its factors.
    ja: 原典の荷重状態の図は欠落している。各行の荷重状態は Mmax と係数の値から特定した。
  table:
    keys: [loading]
    values: [C_b1, C_b2, C_b3]
    rows:
      - [midspan-point, 1.365, 0.553, 0.406]
      - [third-points, 1.096, 0.500, 0.480]
      - [quarter-points, 1.040, 0.422, 0.570]
      - [uniform, 1.132, 0.459, 0.525]
      - [fixed-midspan-point, 1.736, 1.406, 2.767]
      - [fixed-uniform, 1.286, 1.563, 0.782]

- id: axes
  title:
    en: "An I no wider than it is deep has I_y below I_z: are they swapped? z is the strong axis"
    ja: フランジ幅が断面の高さ以下の I形断面では I_y は I_z より小さい（z が強軸。I_y と I_z の取り違えに注意）
  when: member == "beam" and (given(I_y) or given(I_z)) and shape == "I" and I_y >= I_z
  require: max(B_c, B_t) > D

- id: gradient-or-loading
  title:
    en: beta and equivalent describe end moments, so they cannot go with a loading from Table 4.3
    ja: beta と equivalent は端モーメントに対する指定であり、表4.3の荷重状態（loading）とは併用できない
  when: loading != "end-moments" and (given(beta) or given(equivalent))
  require: beta == 1 and not equivalent

- id: height-needs-loading
  title:
    en: The load height h_p has no effect under end moments. Give loading too
    ja: 端モーメントのみの場合、荷重作用位置 h_p は反映されない。loading も与えること
  when: given(h_p) and h_p != 0
  require: loading != "end-moments" or given(C_b2)

- id: height-when-hogging
  title:
    en: A positive h_p puts the load on the tension side, which a negative M_dz moves to the top. If that is meant, give M_dz as positive
    ja: 正の h_p は引張側への載荷を表すが、M_dz が負のときの引張側は上側である。その意図であれば M_dz を正の値で与えること
  when: given(M_dz) and given(h_p) and h_p > 0
  require: M_dz >= 0

- id: gradient-once
  title:
    en: A given C_b1 or M_E may already credit the moment gradient, so it cannot go with equivalent
    ja: C_b1 または M_E を与える場合、モーメント勾配の効果が重複するため equivalent は併用できない
  when: equivalent
  require: not (given(C_b1) or given(M_E))
