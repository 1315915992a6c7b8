# Chapter 4: a square of width D whose corners are cut off by w. Side plates are b wide and corner plates c.

- id: octagon-corners
  title:
    en: The corner width must satisfy 0 < w < D/2. For a square, use thinwall/rectangle
    ja: 角部幅は 0 < w < D/2 であること（正方形断面には thinwall/rectangle を用いる）
  when: kind == "octagon"
  require: 0 < w and 2 * w < D

- id: octagon-hollow
  title: {en: The thickness t must be less than D, ja: 板厚 t は D より小さいこと}
  when: kind == "octagon"
  require: t < D

- id: octagon-bends
  title: {en: "The bends must leave a flat on the corner plates: R is too large for w", ja: corner plate に平坦部が残ること（w に対して R が大きすぎる）}
  when: kind == "octagon" and R > 0
  require: 2 * R * tan(pi / 8) < sqrt(2) * w

- id: octagon-widths
  title:
    en: An octagon is described by D and w, from which b and c follow. Leave out b and c
    ja: 八角形断面は D と w で指定する。b と c はこれらから定まるため、与えないこと
  when: kind == "octagon"
  require: not (given(b) or given(c))

- id: side-width
  title: {en: Width of a side plate, ja: side plate の板幅}
  source: {en: Fig. 4.1, ja: 図4.1}
  heading: section
  when: kind == "octagon"
  valid:
    that: w / D <= 0.293
    reason:
      en: >-
        The method ends at the regular octagon, w/D = 0.293. Beyond it the corner plates are the wider ones: describe
        the section turned by 45°, which leaves its compressive strength unchanged.
      ja: 適用範囲は正八角形（w/D = 0.293）までである。これを超える断面の軸圧縮は、断面を45°回転させて入力すれば評価できる。
  defines: b
  expr: D - 2 * w

- id: corner-width
  title: {en: Width of a corner plate, ja: corner plate の板幅}
  source: {en: Fig. 4.1, ja: 図4.1}
  heading: section
  when: kind == "octagon"
  defines: c
  expr: sqrt(2) * w

# Local buckling of the side plate

- id: corner-gradient
  title: {en: Stress ratio of the corner plate, ja: corner plate の応力比}
  source: "§4.3.1, §4.7.1"
  heading: plates
  defines: psi_e
  cases:
    - {when: M == 0, title: {en: Uniform compression, ja: 一様圧縮}, expr: 1}
    - when: M != 0
      number: "4.17"
      expr: y_d / y_u
      note:
        en: This is elastic buckling, so the stresses are those of the gross section, before the neutral axis moves.
        ja: 弾性座屈の評価であるため、中立軸が移動する前の全断面有効時の応力分布を用いる。
      corrected:
        printed: {en: "Eq. 4.16 has b/c in its three conditions and in Eq. 4.16.2", ja: 式(4.16)の3つの条件と式(4.16.2)が b/c}
        reason:
          en: >-
            The ratio is c/b throughout, as in Eq. 5.1, which is used here with this stress ratio. As printed, the
            branches do not meet and a narrow corner plate gives no restraint.
          ja: 式(5.1)と同様にすべて c/b とし、この応力比で式(5.1)を用いる。印刷どおりでは各式が連続せず、幅の狭い corner plate の拘束効果が現れない。

- id: side-plate
  title: {en: Restrained side plate, ja: 拘束された side plate}
  source: {en: "Eq. 4.1 to 4.3, 4.16 and 4.17", ja: 式(4.1)～(4.3)、(4.16)、(4.17)}
  heading: plates
  use: side
  tag: rs
  with: {l_b: b_p, l_c: c_p, psi_b: 1, psi_c: psi_e}
  gives: {sigma_Lcr: sigma_p}

# Distortional buckling: four orthotropic plates, with nu_x = nu_y = 0 as section 4.3.2 decides.

- id: orthotropic-width
  title: {en: Width of the orthotropic plate, ja: 異方性板の板幅}
  source: §4.3.2
  heading: distortion
  defines: b_eq
  expr: b + c / sqrt(2)

- id: orthotropic-inertia
  title: {en: Second moment of area of the orthotropic plate, ja: 異方性板の断面二次モーメント}
  source: §4.3.2
  heading: distortion
  defines: I_d
  expr: (b + c / 2) * t**3 / 12 + c * t * w**2 / 12 - (c * w / 4)**2 * t / (b + c)
  supplement:
    en: >-
      The thesis gives no formula. This is one side plate with half of each neighbouring corner plate, with sharp
      corners, about their own centroid, which matches the width beq and the developed width b + c of Eq. 4.5.
    ja: >-
      論文に算定式はない。式(4.5)の板幅 beq および展開幅 b + c に合わせ、side plate 1枚と両側の corner plate の半分からなる断面（R部は無視）の図心まわりの値とする。

- id: 4.5.a
  title: {en: "Rigidity along the member, with νx = νy = 0", ja: 材軸方向の曲げ剛性（νx = νy = 0）}
  source: §4.3.2
  heading: distortion
  defines: D_x
  expr: E * I_d / b_eq

- id: 4.5.b
  title: {en: "Rigidity across the plate, with νx = νy = 0", ja: 板幅方向の曲げ剛性（νx = νy = 0）}
  source: §4.3.2
  heading: distortion
  defines: D_y
  expr: E * t**3 / 12 * b_eq / (b + c)

- id: 4.5.c
  title: {en: "Torsional rigidity, half of the printed 2Dxy", ja: ねじり剛性（原式 2Dxy の1/2）}
  source: §4.3.2
  heading: distortion
  defines: D_xy
  expr: E * t**3 / (12 * (1 + nu)) * (b + c) / b_eq

- id: "4.8"
  title: {en: Elastic distortional buckling stress, ja: 弾性ゆがみ座屈耐力}
  source: §4.3.2
  heading: distortion
  defines: sigma_dcr
  expr: 2 / t * (pi / b_eq)**2 * (D_xy + sqrt(D_x * D_y))

- id: "4.19"
  title: {en: Elastic distortional buckling stress in bending, ja: 曲げ時の弾性ゆがみ座屈耐力}
  source: §4.7.1
  heading: distortion
  defines: sigma_dcr_b
  expr: 1.27 * sigma_dcr

- id: "4.9"
  title: {en: Elastic buckling stress of the octagon, ja: 八角形断面の弾性座屈耐力}
  source: "§4.3.3, §4.7.1"
  heading: distortion
  defines: sigma_ocr
  cases:
    - {when: M == 0, expr: "min(sigma_dcr, sigma_Lcr)"}
    - {when: M != 0, expr: "min(sigma_dcr_b, sigma_Lcr)"}

- id: octagon-reported
  title:
    en: sigma_ocr and P_nl are only reported, so giving them would not change the strength. Give sigma_Lcr or sigma_dcr instead
    ja: sigma_ocr および P_nl は表示のみの値であり、与えても耐力に反映されない。sigma_Lcr または sigma_dcr を与えること
  require: not (given(sigma_ocr) or given(P_nl))

# Strength in compression

- id: plain-side-plate
  title: {en: Simply supported side plate, ja: 単純支持の side plate}
  source: §4.4.2
  heading: plates
  use: plain_side
  tag: s
  with: {l_b: b_p, k: 4, psi_b: 1}

- id: corner-plate
  title: {en: Corner plate, ja: corner plate}
  source: §4.4.2
  heading: plates
  use: corner
  tag: c
  with: {l_b: c_p, k: 4, psi_b: 1}

- id: distortion-in-compression
  title: {en: Distortional buckling in compression, ja: 軸圧縮時のゆがみ座屈}
  source: §4.6.3
  heading: distortion
  use: distorted
  tag: d
  with: {sigma_p: sigma_dcr, psi_b: 1}

- id: 4.10.b
  title: {en: "Side plates, simply supported", ja: side plate の耐力（単純支持）}
  source: §4.4.2
  heading: plates
  defines: P_snl
  expr: 4 * b_p * t * plain_side.rho * F

- id: 4.10.c
  title: {en: Corner plates, ja: corner plate の耐力}
  source: §4.4.2
  heading: plates
  defines: P_cnl
  expr: 4 * c_p * t * corner.rho * F

- id: 4.10.d
  title: {en: Bends, ja: R部の耐力}
  source: §4.4.2
  heading: plates
  defines: P_Rnl
  expr: A_R * F

- id: 4.13.b
  title: {en: "Side plates, restrained", ja: side plate の耐力（拘束あり）}
  source: §4.6.3
  heading: plates
  defines: P_rsnl
  expr: 4 * side.rho * b_p * t * F

- id: 4.10.a
  title: {en: "Conventional strength, for comparison only", ja: 従来法による計算耐力（比較用）}
  source: §4.4.2
  heading: strength
  when: M == 0
  defines: P_nl
  expr: P_snl + P_cnl + P_Rnl

- id: 4.13.a
  title: {en: Strength in local buckling, ja: 局部座屈で決まる耐力}
  source: §4.6.3
  heading: strength
  defines: P_rnl
  expr: P_rsnl + P_cnl + P_Rnl

- id: "4.14"
  title: {en: Strength in distortional buckling, ja: ゆがみ座屈で決まる耐力}
  source: §4.6.3
  heading: strength
  defines: P_dnl
  expr: distorted.rho * A * F

- id: "4.15"
  title: {en: Compressive strength, ja: 圧縮耐力}
  source: §4.6.3
  heading: strength
  when: M == 0
  defines: P_onl
  expr: min(P_dnl, P_rnl)
  note: {en: The printed Pml is Prnl of Eq. 4.13.a., ja: 原式の Pml は式(4.13.a)の Prnl である。}

- id: octagon-check
  title: {en: Strength of the section, ja: 断面耐力の検定}
  source: "§4.6.3, §4.7.2"
  heading: check
  when: N != 0 or M != 0
  valid:
    - that: N >= 0
      reason: {en: The thesis does not treat members in net tension., ja: 論文は引張軸力を受ける部材を扱っていない。}
    - that: N == 0 or M == 0
      reason:
        en: The thesis treats the octagon in compression or in bending, and gives no rule for the two together.
        ja: 論文は八角形断面を軸圧縮または曲げについて扱っており、両者の組合せに対する評価式はない。
    - that: not given(psi)
      reason:
        en: A given ψ need not be in equilibrium with the loads. Leave it out to check the section.
        ja: 与えられた ψ は作用力とつり合うとは限らない。検定する場合は ψ を与えないこと。
  cases:
    - {when: M == 0, check: N / P_onl <= 1}
    - {when: M != 0, check: abs(M) / M_onl <= 1}
