# What every stage uses: the section, the material, the loads, the plate limits and frame stability.

- id: section
  title: {en: Section properties, ja: 断面性能}
  source: {en: "Example (2), section properties", ja: 設計例 (2) 断面性能}
  heading: section
  use: sec
  from: sections
  tag: ""
  gives: {section: section, h: D, W: B, t_w: t_w, t_f: t_f, d: h_w, A: A, I_x: I_z, I_y: I_y, Z_x: W_z, Z_xp: Z_z}
  figures: [outline]

- id: weak-plastic-modulus
  title: {en: "Plastic modulus, weak axis", ja: 弱軸まわりの塑性断面係数}
  source: {en: "Example (2), section properties", ja: 設計例 (2) 断面性能}
  heading: section
  defines: Z_yp
  expr: sec.Z_y
  corrected:
    printed: Z_yp = 1.70 × 10⁶ cm³
    reason: {en: The figure is in mm³. No check uses it., ja: 数値は mm³ のものである。検定には用いない。}

- id: end-moments
  title:
    en: M_1 must be the end moment of larger magnitude; exchange the two, and make M_2 positive in double curvature
    ja: M_1 は絶対値が大きい方の材端モーメントとする。両者を入れ替え、M_2 は複曲率のとき正とすること
  source: {en: "Example (3) 2), lateral buckling", ja: 設計例 (3) 2) 横座屈許容曲げ耐力}
  heading: values
  require: abs(M_2) <= M_1

- id: grades
  title: {en: Design yield strength, ja: 基準強度}
  source: &values {en: "Example (2), design values", ja: 設計例 (2) 設計用諸値}
  heading: values
  table:
    keys: [grade]
    values: [F_y (N/mm^2)]
    rows:
      - [SUS304N2A, 325]
      - cells: [[SUS304A, SUS316A, SCS13AA-CF], 235]
        supplement:
          en: From Ministry of Construction Notification 2464 of 2000. These grades take the width-thickness limits of the 325 grade, which is on the safe side.
          ja: 平成12年建設省告示第2464号による。幅厚比の制限には 325 級の値を用いる（安全側）。

- id: half-flange
  title: {en: Half the flange width, ja: フランジ幅の1/2}
  source: *values
  heading: values
  valid: &h-section
    that: sec.form in ("H", "BH")
    reason:
      en: These clauses cover H sections with equal flanges only (H- or BH-DxBxtwxtf).
      ja: この規定の対象は、上下のフランジが等しいH形断面（H- または BH-DxBxtwxtf）に限る。
  defines: b
  expr: W / 2

- id: yield-force
  title: {en: Yield axial force, ja: 降伏軸力}
  source: *values
  heading: values
  valid: *h-section
  defines: N_y
  expr: A * F_y

- id: yield-moment
  title: {en: Yield moment, ja: 降伏曲げモーメント}
  source: *values
  heading: values
  valid: *h-section
  defines: M_y
  expr: Z_x * F_y

- id: plastic-moment
  title: {en: Plastic moment, ja: 全塑性モーメント}
  source: *values
  heading: values
  valid: *h-section
  defines: M_p
  expr: Z_xp * F_y

- id: torsion-constant
  title: {en: St Venant torsion constant, ja: サンブナンのねじり定数}
  source: *values
  heading: values
  valid: *h-section
  defines: J
  expr: 2 / 3 * W * t_f**3 + 1 / 3 * d * t_w**3

- id: axial-ratio
  number: §2.4.2
  title: {en: Axial force ratio, ja: 軸力比}
  source: &stability {en: "Example (3) 1) and (4) 2), quoting 2.4.2", ja: 設計例 (3) 1)、(4) 2)（2.4.2 骨組の安定）}
  heading: values
  defines: n_y
  expr: N / N_y

- id: moment-ratio
  number: "§2.3.2, §3.5.1"
  title: {en: End moment ratio, ja: 材端モーメント比}
  source: {en: "Example (3) 2) and (4) 3)", ja: 設計例 (3) 2)、(4) 3)}
  heading: values
  defines: kappa
  cases:
    - {when: M_1 > 0, expr: M_2 / M_1}
    - when: M_1 == 0
      expr: 0
      supplement:
        en: >-
          With no end moment the source's ratio is undefined. It is taken as 0, its value for M_2 = 0 under any M_1.
          It gives the lateral buckling values only, and no check of a loaded column rests on it.
        ja: >-
          材端モーメントがないと原典の比は定まらない。M_2 = 0 のときは M_1 によらず 0 となるので、この値をとる。横座屈の諸値を示すためだけに用い、応力を受ける柱の判定には影響しない。

- id: 2.4.1-plates
  number: §2.4.1
  title: {en: Width-thickness of flange and web, ja: フランジとウェブの幅厚比}
  source: &plates
    en: Example (2), quoting section 2.4.1 (not the equation of that number); at ultimate (4) 1), rank FC of Table 3.1
    ja: 設計例 (2)（2.4.1 断面の幅厚比。同じ番号の式とは別）。保有水平耐力時は (4) 1)（表3.1 のFCクラス）
  heading: plates
  cases:
    - {when: stage != "ultimate", check: (b / t_f / 18)**2 + (d / t_w / 51)**2 <= 1}
    - {when: stage == "ultimate", number: &table {en: Table 3.1, ja: 表3.1}, check: w_FC <= 1}

- id: 2.4.1-web
  number: §2.4.1
  title: {en: Width-thickness of the web, ja: ウェブの幅厚比}
  source: *plates
  heading: plates
  valid:
    - *h-section
    - that: F_y <= 325 * MPa
      reason: {en: The source quotes the width-thickness limits of the 325 grade only., ja: 原典が引用する幅厚比の制限は 325 級のものに限られる。}
  cases:
    - {when: stage != "ultimate", check: d / t_w <= 41}
    - {when: stage == "ultimate", number: *table, check: d / t_w <= 41}

- id: elastic-buckling
  title: {en: Elastic buckling load, ja: 弾性曲げ座屈耐力}
  source: &compression {en: "Example (3) 2), quoting 2.2.2", ja: 設計例 (3) 2)（2.2.2 許容圧縮耐力）}
  heading: stability
  number: §2.2.2
  defines: N_ke
  expr: pi**2 * E * I / l**2

- id: slenderness
  title: {en: Slenderness, ja: 一般化細長比}
  source: *compression
  heading: stability
  number: §2.2.2
  defines: lambda_c
  expr: sqrt(N_y / N_ke)

- id: strong-axis
  title: {en: Strong axis, ja: 強軸方向}
  source: *compression
  use: X
  with: {I: I_x}
  gives: {N_kex: N_ke, lambda_cx: lambda_c, N_cx: N_c}

- id: weak-axis
  title: {en: Weak axis, ja: 弱軸方向}
  source: *compression
  use: Y
  with: {I: I_y}
  gives: {N_key: N_ke, lambda_cy: lambda_c, N_cy: N_c}

- id: "2.4.1"
  title: {en: Frame stability, ja: 骨組の安定}
  source: *stability
  heading: stability
  valid:
    that: I_y <= I_x
    reason: {en: "The clauses take x as the strong axis, but I_y exceeds I_x.", ja: この規定は x 軸を強軸とするが、I_y が I_x を超えている。}
  check: k_c**2 * lambda_cy**2 * n_y <= 1

- id: allowable-shear
  number: §2.5
  title: {en: Allowable shear, ja: 許容せん断耐力}
  source: &shear {en: "Example (3) 3), quoting 2.5", ja: 設計例 (3) 3)（2.5 せん断力に対する検討）}
  heading: shear
  valid: *h-section
  defines: Q_a
  expr: d * t_w * F_y / (1.5 * sqrt(3)) * s

- id: "2.5"
  number: §2.5
  title: {en: Shear, ja: せん断力に対する検討}
  source: *shear
  heading: shear
  when: stage != "ultimate"
  check: abs(Q) <= Q_a
