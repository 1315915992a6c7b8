# Figures that the thesis prints. It gives E = 200,000 N/mm² only for its eigenvalue analyses; the tables need it too.

# Table 2.4

- example: table-2.4-tube-30-conventional
  title: {en: "□-100×30×1.6, conventional", ja: □-100×30×1.6（拘束なし）}
  <<: &tube
    origin: printed
    source: {en: Table 2.4, ja: 表2.4}
    procedure: rectangle
    tolerance: 0.0007
    note: &modulus {en: "E = 200,000 N/mm² is inferred.", ja: "E = 200,000 N/mm² は推定値。"}
  inputs: {<<: &formed {b: 100 mm, t: 1.6 mm, R: 2.4 mm, F: 315 N/mm^2, E: 200000 N/mm^2}, c: 30 mm, restraint: false}
  expect: {values: {N_nr: 96.6 kN}}

- example: table-2.4-tube-30
  title: {en: "□-100×30×1.6, with restraint", ja: □-100×30×1.6（拘束あり）}
  <<: *tube
  inputs: {<<: *formed, c: 30 mm}
  expect: {values: {N_nr: 105.3 kN}}
  not_reproduced:
    en: >-
      The channel with the same plates gains 3.6 kN from restraint in the same table, so two webs gain 7.3 kN, not
      8.7 kN. The figure should be 103.9 kN.
    ja: 同表で同じ板要素をもつ溝形断面の拘束による増分は3.6 kNであり、ウェブ2枚では8.7 kNではなく7.3 kNとなる。正しくは103.9 kNと考えられる。

- example: table-2.4-tube-60-conventional
  title: {en: "□-100×60×1.6, conventional", ja: □-100×60×1.6（拘束なし）}
  <<: *tube
  inputs: {<<: *formed, c: 60 mm, restraint: false}
  expect: {values: {N_nr: 124.8 kN}}

- example: table-2.4-tube-60
  title: {en: "□-100×60×1.6, with restraint", ja: □-100×60×1.6（拘束あり）}
  <<: *tube
  inputs: {<<: *formed, c: 60 mm}
  expect: {values: {N_nr: 129.0 kN}}
  tolerance: 0.002
  note:
    en: "E = 200,000 N/mm² is inferred. The difference of 0.2 kN is what rounding each of four plates to 0.1 kN can give."
    ja: "E = 200,000 N/mm² は推定値。0.2 kNの差は、4枚の板要素の耐力をそれぞれ0.1 kNに丸めた場合に生じうる大きさである。"
  observed: {N_nr: {fem: 114.1 kN}}

- example: table-2.4-tube-100-conventional
  title: {en: "□-100×100×1.6, conventional", ja: □-100×100×1.6（拘束なし）}
  <<: *tube
  inputs: {<<: *formed, c: 100 mm, restraint: false}
  expect: {values: {N_nr: 134.8 kN}}

- example: table-2.4-tube-100
  title: {en: "□-100×100×1.6, with restraint", ja: □-100×100×1.6（拘束あり）}
  <<: *tube
  inputs: {<<: *formed, c: 100 mm}
  expect: {values: {N_nr: 134.8 kN}}
  observed: {N_nr: {fem: 116.7 kN}}

- example: table-2.4-channel-30-conventional
  title: {en: "C-100×30×15×1.6, conventional", ja: C-100×30×15×1.6（拘束なし）}
  <<: &channel {<<: *tube, procedure: lipped-channel}
  inputs: {<<: *formed, c: 30 mm, lip: 15 mm, restraint: false}
  expect: {values: {N_nr: 77.5 kN}}

- example: table-2.4-channel-30
  title: {en: "C-100×30×15×1.6, with restraint", ja: C-100×30×15×1.6（拘束あり）}
  <<: *channel
  inputs: {<<: *formed, c: 30 mm, lip: 15 mm}
  expect: {values: {N_nr: 81.1 kN, lambda_lip: 0.504}}
  observed: {N_nr: {fem: 75.1 kN}}

- example: table-2.4-channel-60-conventional
  title: {en: "C-100×60×15×1.6, conventional", ja: C-100×60×15×1.6（拘束なし）}
  <<: *channel
  inputs: {<<: *formed, c: 60 mm, lip: 15 mm, restraint: false}
  expect: {values: {N_nr: 105.8 kN}}

- example: table-2.4-channel-60
  title: {en: "C-100×60×15×1.6, with restraint", ja: C-100×60×15×1.6（拘束あり）}
  <<: *channel
  inputs: {<<: *formed, c: 60 mm, lip: 15 mm}
  expect: {values: {N_nr: 107.9 kN}}
  observed: {N_nr: {fem: 97.1 kN}}

# Chapter 3 and Eq. 4.18

- example: coefficients-in-bending
  title: {en: Coefficients of a square tube in pure bending, ja: 等曲げを受ける正方形断面の座屈係数}
  origin: printed
  source: {en: 3.2.4 and 4.7.1, ja: 3.2.4節、4.7.1節}
  procedure: rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 4 mm, F: 280 N/mm^2, M: 1 kN*m}
  expect:
    values: {restrained_web.k_p: 24, restrained_web.k_r: 39.6, restrained_flange.gamma: 0.64, restrained_flange.k_r: 6.98}
  note:
    en: The thickness is chosen so that the section is fully effective and ψ = −1.
    ja: 全断面有効（ψ = −1）となる板厚を選んでいる。

# Tables 4.2 and 4.3

- example: table-4.2-sq-00
  title: {en: Specimen SQ-00, ja: 試験体 SQ-00}
  <<: &specimen
    origin: printed
    source: {en: Table 4.2, ja: 表4.2}
    procedure: octagon
    tolerance: 0.0013
    note:
      en: "t is the measured 0.813 mm, and R the outer radius of 2 mm less t/2. E = 200,000 N/mm² is inferred."
      ja: "t は実測値0.813 mm、R は外側半径2 mmから t/2 を引いた値。E = 200,000 N/mm² は推定値。"
  procedure: rectangle
  inputs: {<<: &sheet {t: 0.813 mm, R: 1.5935 mm, F: 315 N/mm^2, E: 200000 N/mm^2}, b: 100 mm, c: 100 mm}
  expect: {values: {N_nr: 38.9 kN}}
  observed: {N_nr: {test: 36.8 kN}}

- example: table-4.2-oct-03
  title: {en: "Specimen Oct-03, conventional", ja: 試験体 Oct-03（拘束なし）}
  <<: *specimen
  inputs: &oct-03 {<<: *sheet, D: 100 mm, w: 3 mm}
  expect: {values: {P_nl: 41.8 kN}}

- example: table-4.2-oct-10
  title: {en: "Specimen Oct-10, conventional", ja: 試験体 Oct-10（拘束なし）}
  <<: *specimen
  inputs: &oct-10 {<<: *sheet, D: 100 mm, w: 10 mm}
  expect: {values: {P_nl: 51.3 kN}}

- example: table-4.2-oct-20
  title: {en: "Specimen Oct-20, conventional", ja: 試験体 Oct-20（拘束なし）}
  <<: *specimen
  inputs: &oct-20 {<<: *sheet, D: 100 mm, w: 20 mm}
  expect: {values: {P_nl: 64.2 kN}}
  not_reproduced:
    en: The plates of Table 4.3, which are reproduced, and 2.56 kN for the bends add up to 63.8 kN.
    ja: 再現できる表4.3の板要素の耐力にR部の2.56 kNを加えると63.8 kNとなる。

- example: table-4.3-sq-00
  title: {en: "SQ-00, one plate: a quarter of the printed 36.38 kN", ja: SQ-00 の板要素1枚（表の36.38 kNの1/4）}
  <<: &plates {<<: *specimen, source: {en: Table 4.3, ja: 表4.3}, tolerance: 0.001}
  procedure: rectangle
  inputs: {<<: *sheet, b: 100 mm, c: 100 mm}
  expect: {values: {web.P_PL: 9.095 kN}}

- example: table-4.3-oct-03-sides
  title: {en: "Oct-03, simply supported side plates", ja: Oct-03 の side plate（単純支持）}
  <<: *plates
  inputs: *oct-03
  expect: {values: {P_snl: 36.20 kN}}
  observed: {P_snl: {fem: 29.74 kN}}

- example: table-4.3-oct-03-corners
  title: {en: "Oct-03, corner plates", ja: Oct-03 の corner plate}
  <<: *plates
  inputs: *oct-03
  expect: {values: {P_cnl: 2.40 kN}}
  not_reproduced: &low-corners
    en: The printed figure is 0.6 kN lower than what Table 4.2 leaves after the side plates and the bends.
    ja: 印刷値は、表4.2の値から side plate とR部の耐力を差し引いた値より0.6 kN小さい。

- example: table-4.3-oct-10-sides
  title: {en: "Oct-10, simply supported side plates", ja: Oct-10 の side plate（単純支持）}
  <<: *plates
  inputs: *oct-10
  expect: {values: {P_snl: 35.54 kN}}
  observed: {P_snl: {fem: 38.56 kN}}

- example: table-4.3-oct-10-corners
  title: {en: "Oct-10, corner plates", ja: Oct-10 の corner plate}
  <<: *plates
  inputs: *oct-10
  expect: {values: {P_cnl: 12.54 kN}}
  not_reproduced: *low-corners

- example: table-4.3-oct-20
  title: {en: "Oct-20, simply supported plates", ja: Oct-20 の板要素（単純支持）}
  <<: *plates
  inputs: *oct-20
  expect: {values: {P_snl: 34.06 kN, P_cnl: 27.20 kN}}
  observed: {P_snl: {fem: 33.88 kN}, P_cnl: {fem: 24.02 kN}}

- example: table-4.3-regular
  title: {en: "Regular octagon, simply supported plates", ja: 正八角形断面の板要素（単純支持）}
  <<: *plates
  inputs: {<<: *sheet, D: 100 mm, w: 29.2893 mm}
  expect: {values: {P_snl: 31.36 kN, P_cnl: 31.36 kN}}
  observed: {P_snl: {fem: 29.86 kN}}

# Results that the text does not give in full

- example: stub-column-tests
  title: {en: "Tests Rect-40, Rect-60 and Rect-100", ja: 短柱圧縮試験 Rect-40、Rect-60、Rect-100}
  origin: printed
  source: {en: Fig. 2.17 and 2.18, ja: 図2.17、図2.18}
  not_reproduced: &only-plotted
    en: The results are only plotted, and the figures are lost from the available text.
    ja: 結果は図にのみ示されており、入手した本文ではその図が欠落している。

- example: eccentric-compression
  title: {en: FEM results for rectangles in compression and bending, ja: 曲げ圧縮を受ける長方形断面の有限要素解析}
  origin: printed
  source: {en: Fig. 3.13 to 3.17, ja: 図3.13～図3.17}
  not_reproduced: *only-plotted

- example: change-of-mode
  title: {en: Corner width at which the octagon's buckling mode changes, ja: 八角形断面の座屈モードが入れ替わる角部幅}
  origin: printed
  source: {en: 4.3.3 and Fig. 4.8, ja: 4.3.3節、図4.8}
  not_reproduced:
    en: >-
      The text puts σdcr = σLcr at about c/b = 0.08, beside a figure drawn against w/D. Here they meet at w/D = 0.07,
      which is c/b = 0.11. The thesis gives no formula for Ix, on which this depends.
    ja: >-
      本文は σdcr = σLcr となる点を c/b = 0.08 付近としているが、図の横軸は w/D である。本計算では w/D = 0.07（c/b = 0.11）で一致する。この点を左右する Ix の算定式は論文に示されていない。

- example: octagon-statistics
  title: {en: Accuracy for octagons in compression and in bending, ja: 八角形断面の圧縮耐力・曲げ耐力の評価精度}
  origin: printed
  source: {en: Tables 4.5 and 4.6, ja: 表4.5、表4.6}
  not_reproduced:
    en: The tables summarise FEM results that are only plotted, and the figures are lost from the available text.
    ja: 表は図にのみ示された解析結果の統計値であり、入手した本文ではその図が欠落している。
