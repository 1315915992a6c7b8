# The paper's printed figures. Each load P is the column's squash load, so load_factor is the paper's P_cr/P_y.
#
# A tolerance is half a unit in the last printed digit, of the figure and of a rounded yield point or H_p, plus:
#   Table 1             2.7 % on P_er, for a reading of the nomograph
#   Tables 2, 4, 9, 10  0.001 on the load, the spread of Table 2
#   Table 6             0.006 on the load, as its span is inferred
#   Table 8             2 % on R_fw and 0.004 on k_pl, with Eq. A.4 and A.5 as corrected

- example: table-1-model-1
  title: {en: "Buckling load of a portal 1000 mm high", ja: "高さ 1000 mm の門形ラーメンの弾性座屈荷重"}
  origin: printed
  source: Table 1
  note: &one-column
    en: Table 1 lists P_er for one column, so the storey's is twice the printed value. It is up to 2.7 % above the root of Eq. 5, as a reading of the nomograph may be. Fixed bases are inferred, as Fig. 2 is not at hand.
    ja: Table 1 の P_er は柱1本の値であり、層の値はその2倍である。式(5)の解より最大 2.7 % 大きく、ノモグラフの読取り誤差とみられる。Fig. 2 が参照できないため、柱脚は固定と推定した。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: &plates-4-5 {B: 167.5 mm, D: 95 mm, t_f: 4.5 mm, t_w: 4.5 mm, sigma_y: 294 MPa}
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1000 mm, P: 694.575 kN}
  expect:
    values: {storeys.1.P_er: 13662 kN, storeys.1.lambda_y: 0.319}
  tolerance: 0.027

- example: table-1-model-2
  title: {en: "Buckling load of a portal 2000 mm high", ja: "高さ 2000 mm の門形ラーメンの弾性座屈荷重"}
  origin: printed
  source: Table 1
  note: *one-column
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 2000 mm, P: 694.575 kN}
  expect:
    values: {storeys.1.P_er: 3838 kN, storeys.1.lambda_y: 0.602}
  tolerance: 0.027

- example: table-1-model-3
  title: {en: "Buckling load of a portal 3000 mm high", ja: "高さ 3000 mm の門形ラーメンの弾性座屈荷重"}
  origin: printed
  source: Table 1
  note: *one-column
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 3000 mm, P: 694.575 kN}
  expect:
    values: {storeys.1.P_er: 1784 kN, storeys.1.lambda_y: 0.883}
  tolerance: 0.027

- example: table-2-model-1-300
  title: {en: "Portal 1000 mm high, ψ0 = 1/300", ja: "高さ 1000 mm の門形ラーメン、ψ0 = 1/300"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1000 mm, P: 694.575 kN}
    psi_0: 1/300
  expect:
    values: {load_factor: 0.956}
  tolerance: 0.0016

- example: table-2-model-1-200
  title: {en: "Portal 1000 mm high, ψ0 = 1/200", ja: "高さ 1000 mm の門形ラーメン、ψ0 = 1/200"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1000 mm, P: 694.575 kN}
    psi_0: 1/200
  expect:
    values: {load_factor: 0.936}
  tolerance: 0.0016

- example: table-2-model-1-150
  title: {en: "Portal 1000 mm high, ψ0 = 1/150", ja: "高さ 1000 mm の門形ラーメン、ψ0 = 1/150"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1000 mm, P: 694.575 kN}
    psi_0: 1/150
  expect:
    values: {load_factor: 0.917}
  tolerance: 0.0016
  observed: {load_factor: {fem: 0.966}}

- example: table-2-model-1-100
  title: {en: "Portal 1000 mm high, ψ0 = 1/100", ja: "高さ 1000 mm の門形ラーメン、ψ0 = 1/100"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1000 mm, P: 694.575 kN}
    psi_0: 1/100
  expect:
    values: {load_factor: 0.881}
  tolerance: 0.0017

- example: table-2-model-2-300
  title: {en: "Portal 2000 mm high, ψ0 = 1/300", ja: "高さ 2000 mm の門形ラーメン、ψ0 = 1/300"}
  origin: printed
  source: Table 2
  not_reproduced:
    en: The other eleven values of Table 2 come out within 0.0015, and this one is 0.007 above the computed value. It is probably a misprint.
    ja: Table 2 の他の11個の値は 0.0015 以内で再現できるが、この値は計算値より 0.007 大きい。誤植とみられる。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 2000 mm, P: 694.575 kN}
    psi_0: 1/300
  expect:
    values: {load_factor: 0.902}
  tolerance: 0.0017

- example: table-2-model-2-200
  title: {en: "Portal 2000 mm high, ψ0 = 1/200", ja: "高さ 2000 mm の門形ラーメン、ψ0 = 1/200"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 2000 mm, P: 694.575 kN}
    psi_0: 1/200
  expect:
    values: {load_factor: 0.854}
  tolerance: 0.0018

- example: table-2-model-2-150
  title: {en: "Portal 2000 mm high, ψ0 = 1/150", ja: "高さ 2000 mm の門形ラーメン、ψ0 = 1/150"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 2000 mm, P: 694.575 kN}
    psi_0: 1/150
  expect:
    values: {load_factor: 0.818}
  tolerance: 0.0018
  observed: {load_factor: {fem: 0.85}}

- example: table-2-model-2-100
  title: {en: "Portal 2000 mm high, ψ0 = 1/100", ja: "高さ 2000 mm の門形ラーメン、ψ0 = 1/100"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 2000 mm, P: 694.575 kN}
    psi_0: 1/100
  expect:
    values: {load_factor: 0.755}
  tolerance: 0.002

- example: table-2-model-3-300
  title: {en: "Portal 3000 mm high, ψ0 = 1/300", ja: "高さ 3000 mm の門形ラーメン、ψ0 = 1/300"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 3000 mm, P: 694.575 kN}
    psi_0: 1/300
  expect:
    values: {load_factor: 0.774}
  tolerance: 0.0019

- example: table-2-model-3-200
  title: {en: "Portal 3000 mm high, ψ0 = 1/200", ja: "高さ 3000 mm の門形ラーメン、ψ0 = 1/200"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 3000 mm, P: 694.575 kN}
    psi_0: 1/200
  expect:
    values: {load_factor: 0.717}
  tolerance: 0.0021

- example: table-2-model-3-150
  title: {en: "Portal 3000 mm high, ψ0 = 1/150", ja: "高さ 3000 mm の門形ラーメン、ψ0 = 1/150"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 3000 mm, P: 694.575 kN}
    psi_0: 1/150
  expect:
    values: {load_factor: 0.673}
  tolerance: 0.0022
  observed: {load_factor: {fem: 0.674}}

- example: table-2-model-3-100
  title: {en: "Portal 3000 mm high, ψ0 = 1/100", ja: "高さ 3000 mm の門形ラーメン、ψ0 = 1/100"}
  origin: printed
  source: Table 2
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 3000 mm, P: 694.575 kN}
    psi_0: 1/100
  expect:
    values: {load_factor: 0.604}
  tolerance: 0.0025

- example: table-3-section-1
  title: {en: "Squash load of section 1", ja: "断面 1 の降伏荷重"}
  origin: printed
  source: Table 3
  procedure: box-section
  inputs: {B: 167.5 mm, D: 95 mm, t_f: 6 mm, t_w: 6 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 926 kN}
  tolerance: 0.0022

- example: table-3-section-2
  title: {en: "Squash load of section 2", ja: "断面 2 の降伏荷重"}
  origin: printed
  source: Table 3
  procedure: box-section
  inputs: {B: 167.5 mm, D: 95 mm, t_f: 6.5 mm, t_w: 6.5 mm, sigma_y: 319 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 1088 kN}
  tolerance: 0.002

- example: table-3-section-3
  title: {en: "Squash load of section 3", ja: "断面 3 の降伏荷重"}
  origin: printed
  source: Table 3
  not_reproduced:
    en: The printed plates and yield point give 1,261 kN. The printed 1,264 kN would need 344 MPa.
    ja: 印刷された寸法と降伏点からは 1,261 kN となる。1,264 kN は降伏点 344 MPa に相当する。
  procedure: box-section
  inputs: {B: 167.5 mm, D: 95 mm, t_f: 7 mm, t_w: 7 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 1264 kN}
  tolerance: 0.0019

- example: table-3-section-4
  title: {en: "Squash load of section 4", ja: "断面 4 の降伏荷重"}
  origin: printed
  source: Table 3
  procedure: box-section
  inputs: {B: 167.5 mm, D: 95 mm, t_f: 7.5 mm, t_w: 7.5 mm, sigma_y: 368 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 1450 kN}
  tolerance: 0.0017

- example: table-3-section-5
  title: {en: "Squash load of section 5", ja: "断面 5 の降伏荷重"}
  origin: printed
  source: Table 3
  note:
    en: The yield point is printed as 692. The squash load and the run of the table give 392.
    ja: 降伏点は 692 と印刷されているが、降伏荷重および表の並びから 392 である。
  procedure: box-section
  inputs: {B: 167.5 mm, D: 95 mm, t_f: 8 mm, t_w: 8 mm, sigma_y: 392 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 1646 kN}
  tolerance: 0.0016

- example: table-4-section-1
  title: {en: "Portal with section 1 at the member ends", ja: "部材端部が断面 1 の門形ラーメン"}
  origin: printed
  source: Table 4
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: &plates-6 {B: 167.5 mm, D: 95 mm, t_f: 6 mm, t_w: 6 mm, sigma_y: 294 MPa}
    beam: *plates-6
    k_pl: 1
    storeys:
      - {h: 2400 mm, P: 926.1 kN}
  expect:
    values: {load_factor: 0.77}
  tolerance: 0.0019
  observed: {load_factor: {fem: 0.781}}

- example: table-4-section-2
  title: {en: "Portal with section 2 at the member ends", ja: "部材端部が断面 2 の門形ラーメン"}
  origin: printed
  source: Table 4
  note: &quarters
    en: Fig. 8 is not at hand. The heavier section is inferred to take the outer quarters of every member. That layout was chosen to fit Table 4, so agreement with that table is no independent evidence.
    ja: Fig. 8 が参照できないため、各部材の両端 1/4 の区間を厚い断面と推定した。この配置は Table 4 に合うよう選んだものであり、同表との一致は独立な検証にはならない。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-6
    beam: *plates-6
    k_pl: 1
    storeys:
      - h: 2400 mm
        P: 926.1 kN
        columns: [&column-9 {parts: [{l: 600 mm, section: &table-3-section-2 {B: 167.5 mm, D: 95 mm, t_f: 6.5 mm, t_w: 6.5 mm, sigma_y: 319 MPa}}, {l: 1200 mm}, {l: 600 mm, section: *table-3-section-2}]}, *column-9]
        beams: [{parts: [{l: 250 mm, section: *table-3-section-2}, {l: 500 mm}, {l: 250 mm, section: *table-3-section-2}]}]
  expect:
    values: {load_factor: 0.85}
  tolerance: 0.0018
  observed: {load_factor: {fem: 0.869}}

- example: table-4-section-3
  title: {en: "Portal with section 3 at the member ends", ja: "部材端部が断面 3 の門形ラーメン"}
  origin: printed
  source: Table 4
  note: *quarters
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-6
    beam: *plates-6
    k_pl: 1
    storeys:
      - h: 2400 mm
        P: 926.1 kN
        columns: [&column-10 {parts: [{l: 600 mm, section: &table-3-section-3 {B: 167.5 mm, D: 95 mm, t_f: 7 mm, t_w: 7 mm, sigma_y: 343 MPa}}, {l: 1200 mm}, {l: 600 mm, section: *table-3-section-3}]}, *column-10]
        beams: [{parts: [{l: 250 mm, section: *table-3-section-3}, {l: 500 mm}, {l: 250 mm, section: *table-3-section-3}]}]
  expect:
    values: {load_factor: 0.854}
  tolerance: 0.0018
  observed: {load_factor: {fem: 0.9}}

- example: table-4-section-4
  title: {en: "Portal with section 4 at the member ends", ja: "部材端部が断面 4 の門形ラーメン"}
  origin: printed
  source: Table 4
  note: *quarters
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-6
    beam: *plates-6
    k_pl: 1
    storeys:
      - h: 2400 mm
        P: 926.1 kN
        columns: [&column-11 {parts: [{l: 600 mm, section: &table-3-section-4 {B: 167.5 mm, D: 95 mm, t_f: 7.5 mm, t_w: 7.5 mm, sigma_y: 368 MPa}}, {l: 1200 mm}, {l: 600 mm, section: *table-3-section-4}]}, *column-11]
        beams: [{parts: [{l: 250 mm, section: *table-3-section-4}, {l: 500 mm}, {l: 250 mm, section: *table-3-section-4}]}]
  expect:
    values: {load_factor: 0.857}
  tolerance: 0.0018
  observed: {load_factor: {fem: 0.919}}

- example: table-4-section-5
  title: {en: "Portal with section 5 at the member ends", ja: "部材端部が断面 5 の門形ラーメン"}
  origin: printed
  source: Table 4
  note: *quarters
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-6
    beam: *plates-6
    k_pl: 1
    storeys:
      - h: 2400 mm
        P: 926.1 kN
        columns: [&column-12 {parts: [{l: 600 mm, section: &table-3-section-5 {B: 167.5 mm, D: 95 mm, t_f: 8 mm, t_w: 8 mm, sigma_y: 392 MPa}}, {l: 1200 mm}, {l: 600 mm, section: *table-3-section-5}]}, *column-12]
        beams: [{parts: [{l: 250 mm, section: *table-3-section-5}, {l: 500 mm}, {l: 250 mm, section: *table-3-section-5}]}]
  expect:
    values: {load_factor: 0.86}
  tolerance: 0.0017
  observed: {load_factor: {fem: 0.933}}

- example: table-6-model-1-600
  title: {en: "Two storeys of 600 mm, model 1", ja: "層高 600 mm の二層門形ラーメン（Model 1）"}
  origin: printed
  source: Table 6
  note: &two-storeys
    en: Fig. 10 is not at hand. A span of 1000 mm, fixed bases and a load on the roof alone are inferred. The heights follow from h/r_y.
    ja: Fig. 10 が参照できないため、スパン 1000 mm、固定柱脚、最上層のみへの載荷と推定した。高さは h/r_y から求めた。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 600 mm, P: 0 kN}
      - {h: 600 mm, P: 694.575 kN}
  expect:
    values: {load_factor: 0.931}
  tolerance: 0.007
  observed: {load_factor: {fem: 0.988}}

- example: table-6-model-1-1050
  title: {en: "Two storeys of 1050 mm, model 1", ja: "層高 1050 mm の二層門形ラーメン（Model 1）"}
  origin: printed
  source: Table 6
  note: *two-storeys
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1050 mm, P: 0 kN}
      - {h: 1050 mm, P: 694.575 kN}
  expect:
    values: {load_factor: 0.886}
  tolerance: 0.0073
  observed: {load_factor: {fem: 0.958}}

- example: table-6-model-1-1500
  title: {en: "Two storeys of 1500 mm, model 1", ja: "層高 1500 mm の二層門形ラーメン（Model 1）"}
  origin: printed
  source: Table 6
  note: *two-storeys
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - {h: 1500 mm, P: 0 kN}
      - {h: 1500 mm, P: 694.575 kN}
  expect:
    values: {load_factor: 0.833}
  tolerance: 0.0078
  observed: {load_factor: {fem: 0.919}}

- example: table-6-model-2-600
  title: {en: "Two storeys of 600 mm, model 2", ja: "層高 600 mm の二層門形ラーメン（Model 2）"}
  origin: printed
  source: Table 6
  note: &two-stepped-storeys
    en: Fig. 10 is not at hand. The frame is model 1 with the heavier section in the outer quarters of every member, as inferred for Table 4.
    ja: Fig. 10 が参照できないため、Model 1 の各部材の両端 1/4 の区間を、Table 4 と同様に厚い断面と推定した。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - h: 600 mm
        P: 0 kN
        columns: [&column-15 {parts: [{l: 150 mm, section: *plates-6}, {l: 300 mm}, {l: 150 mm, section: *plates-6}]}, *column-15]
        beams: [&beam-16 {parts: [{l: 250 mm, section: *plates-6}, {l: 500 mm}, {l: 250 mm, section: *plates-6}]}]
      - h: 600 mm
        P: 694.575 kN
        columns: [*column-15, *column-15]
        beams: [*beam-16]
  expect:
    values: {load_factor: 0.953}
  tolerance: 0.0068
  observed: {load_factor: {fem: 0.991}}

- example: table-6-model-2-1050
  title: {en: "Two storeys of 1050 mm, model 2", ja: "層高 1050 mm の二層門形ラーメン（Model 2）"}
  origin: printed
  source: Table 6
  note: *two-stepped-storeys
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - h: 1050 mm
        P: 0 kN
        columns: [&column-17 {parts: [{l: 262.5 mm, section: *plates-6}, {l: 525 mm}, {l: 262.5 mm, section: *plates-6}]}, *column-17]
        beams: [&beam-18 {parts: [{l: 250 mm, section: *plates-6}, {l: 500 mm}, {l: 250 mm, section: *plates-6}]}]
      - h: 1050 mm
        P: 694.575 kN
        columns: [*column-17, *column-17]
        beams: [*beam-18]
  expect:
    values: {load_factor: 0.923}
  tolerance: 0.007
  observed: {load_factor: {fem: 0.988}}

- example: table-6-model-2-1500
  title: {en: "Two storeys of 1500 mm, model 2", ja: "層高 1500 mm の二層門形ラーメン（Model 2）"}
  origin: printed
  source: Table 6
  note: *two-stepped-storeys
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *plates-4-5
    beam: *plates-4-5
    k_pl: 1
    storeys:
      - h: 1500 mm
        P: 0 kN
        columns: [&column-19 {parts: [{l: 375 mm, section: *plates-6}, {l: 750 mm}, {l: 375 mm, section: *plates-6}]}, *column-19]
        beams: [&beam-20 {parts: [{l: 250 mm, section: *plates-6}, {l: 500 mm}, {l: 250 mm, section: *plates-6}]}]
      - h: 1500 mm
        P: 694.575 kN
        columns: [*column-19, *column-19]
        beams: [*beam-20]
  expect:
    values: {load_factor: 0.888}
  tolerance: 0.0073
  observed: {load_factor: {fem: 0.966}}

- example: table-6-models-3-and-4
  title: {en: "Portals with an independent column", ja: "独立柱を有する一層門形ラーメン"}
  origin: printed
  source: Table 6
  not_reproduced:
    en: Their geometry is only in Fig. 10, which is not at hand, and the procedure takes rigid joints and one kind of base only.
    ja: 形状は Fig. 10 にのみ示されており、参照できない。また、本手順は剛結節点と単一の柱脚条件のみを扱う。

- example: table-7
  title: {en: "Two storeys under combined loads", ja: "組合せ荷重を受ける二層門形ラーメン"}
  origin: printed
  source: Table 7
  not_reproduced:
    en: The loads and the results are only in Fig. 12 and 13, which are not at hand.
    ja: 荷重と結果は Fig. 12 と Fig. 13 にのみ示されており、参照できない。

- example: table-8-model-1-section-1-r
  title: {en: "Box 200 × 150 × 5", ja: "箱形断面 200 × 150 × 5"}
  origin: printed
  source: Table 8
  note: &corrected
    en: With Eq. A.4 and A.5 as corrected, R_fw is up to 1.8 % above the printed value, which is on the safe side.
    ja: 訂正した式(A.4)、(A.5)による R_fw は印刷値より最大 1.8 % 大きく、安全側である。
  procedure: box-section
  inputs: {B: 200 mm, D: 150 mm, t_f: 5 mm, t_w: 5 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {R_fw: 0.705}
  tolerance: 0.021

- example: table-8-model-1-section-1-k
  title: {en: "Box 200 × 150 × 5", ja: "箱形断面 200 × 150 × 5"}
  origin: printed
  source: Table 8
  procedure: box-section
  inputs: {B: 200 mm, D: 150 mm, t_f: 5 mm, t_w: 5 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {k_pl: 0.827}
  tolerance: 0.0054

- example: table-8-model-1-section-2-r
  title: {en: "Box 200 × 150 × 6.67", ja: "箱形断面 200 × 150 × 6.67"}
  origin: printed
  source: Table 8
  note: *corrected
  procedure: box-section
  inputs: {B: 200 mm, D: 150 mm, t_f: 6.67 mm, t_w: 6.67 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {R_fw: 0.527}
  tolerance: 0.021

- example: table-8-model-1-section-2-k
  title: {en: "Box 200 × 150 × 6.67", ja: "箱形断面 200 × 150 × 6.67"}
  origin: printed
  source: Table 8
  procedure: box-section
  inputs: {B: 200 mm, D: 150 mm, t_f: 6.67 mm, t_w: 6.67 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {k_pl: 0.917}
  tolerance: 0.0049

- example: table-8-model-2-section-1-r
  title: {en: "Box 150 × 90 × 4.5", ja: "箱形断面 150 × 90 × 4.5"}
  origin: printed
  source: Table 8
  note: *corrected
  procedure: box-section
  inputs: {B: 150 mm, D: 90 mm, t_f: 4.5 mm, t_w: 4.5 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {R_fw: 0.597}
  tolerance: 0.021

- example: table-8-model-2-section-1-k
  title: {en: "Box 150 × 90 × 4.5", ja: "箱形断面 150 × 90 × 4.5"}
  origin: printed
  source: Table 8
  procedure: box-section
  inputs: {B: 150 mm, D: 90 mm, t_f: 4.5 mm, t_w: 4.5 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {k_pl: 0.884}
  tolerance: 0.0051

- example: table-8-model-2-section-2-r
  title: {en: "Box 150 × 90 × 6", ja: "箱形断面 150 × 90 × 6"}
  origin: printed
  source: Table 8
  note: *corrected
  procedure: box-section
  inputs: {B: 150 mm, D: 90 mm, t_f: 6 mm, t_w: 6 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {R_fw: 0.446}
  tolerance: 0.021

- example: table-8-model-2-section-2-k
  title: {en: "Box 150 × 90 × 6", ja: "箱形断面 150 × 90 × 6"}
  origin: printed
  source: Table 8
  procedure: box-section
  inputs: {B: 150 mm, D: 90 mm, t_f: 6 mm, t_w: 6 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {k_pl: 0.951}
  tolerance: 0.0047

- example: table-8-model-1-squash
  title: {en: "Squash load of model 1", ja: "Model 1 の降伏荷重"}
  origin: printed
  source: Table 8
  note:
    en: Printed as 1,209 kN, with two digits transposed.
    ja: 1,209 kN と印刷されているが、数字が入れ替わっている。
  procedure: box-section
  inputs: {B: 200 mm, D: 150 mm, t_f: 5 mm, t_w: 5 mm, sigma_y: 294 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 1029 kN}
  tolerance: 0.0022

- example: table-8-model-2-squash
  title: {en: "Squash load of model 2", ja: "Model 2 の降伏荷重"}
  origin: printed
  source: Table 8
  procedure: box-section
  inputs: {B: 150 mm, D: 90 mm, t_f: 4.5 mm, t_w: 4.5 mm, sigma_y: 343 MPa, N: 0 kN, M: 0 kN*m}
  expect:
    values: {P_y: 741 kN}
  tolerance: 0.0021

- example: table-8-model-1-slenderness
  title: {en: "Slenderness of model 1", ja: "Model 1 の細長比パラメーター"}
  origin: printed
  source: Table 8
  note: *quarters
  not_reproduced:
    en: The inferred layout gives 0.368, which is 3 % lower. For so stocky a frame Table 1 also differs most from Eq. 5.
    ja: 推定した配置では 0.368 となり 3 % 小さい。細長比の小さいラーメンでは Table 1 でも式(5)との差が最も大きい。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: &table-8-reduced-1 {B: 200 mm, D: 150 mm, t_f: 5 mm, t_w: 5 mm, sigma_y: 294 MPa, k_pl: 0.827}
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 0 kN
        columns: [&column-32 {parts: [{l: 500 mm, section: &table-8-reduced-2 {B: 200 mm, D: 150 mm, t_f: 6.67 mm, t_w: 6.67 mm, sigma_y: 294 MPa, k_pl: 0.917}}, {l: 1000 mm}, {l: 500 mm, section: *table-8-reduced-2}]}, *column-32]
        beams: [&beam-33 {parts: [{l: 250 mm, section: *table-8-reduced-2}, {l: 500 mm}, {l: 250 mm, section: *table-8-reduced-2}]}]
  expect:
    values: {storeys.1.lambda_y: 0.38}
  tolerance: 0.013

- example: table-9-row-1-modified
  title: {en: "Model 1, α_c = 0", ja: "Model 1、α_c = 0"}
  origin: printed
  source: Table 9
  note: &combined
    en: The layout is that inferred for Table 4, and k_pl is as printed in Table 8. P is P_y and H is in the printed proportion, so the factor is P_cr/P_y. With no P, H is H_p and the factor is H_cr/H_p.
    ja: 断面の配置は Table 4 での推定により、k_pl は Table 8 の値による。P を P_y とし、H を印刷値と同じ比率で与えるので、係数は P_cr/P_y となる。P がない場合は H を H_p とするので、係数は H_cr/H_p となる。
  not_reproduced: &lost-layout
    en: The layout of the sections is only in a figure that is not at hand. The inferred one does not give this value to its printed digits.
    ja: 断面の配置は図にのみ示されており、参照できない。推定した配置では、この値を印刷された桁まで再現できない。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 0 kN
        H: 154 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.902}
  tolerance: 0.0049
  observed: {load_factor: {fem: 0.905}}

- example: table-9-row-2-modified
  title: {en: "Model 1, α_c = 0.26", ja: "Model 1、α_c = 0.26"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 597.13 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.204}
  tolerance: 0.011
  observed: {load_factor: {fem: 0.205}}

- example: table-9-row-2-din
  title: {en: "Model 1, α_c = 0.26, DIN 18800", ja: "Model 1、α_c = 0.26、DIN 18800"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    method: din-18800
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 597.13 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.204}
  tolerance: 0.011

- example: table-9-row-3-modified
  title: {en: "Model 1, α_c = 0.56", ja: "Model 1、α_c = 0.56"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 277.65 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.345}
  tolerance: 0.0076
  observed: {load_factor: {fem: 0.36}}

- example: table-9-row-3-din
  title: {en: "Model 1, α_c = 0.56, DIN 18800", ja: "Model 1、α_c = 0.56、DIN 18800"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    method: din-18800
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 277.29 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.346}
  tolerance: 0.0076

- example: table-9-row-4-modified
  title: {en: "Model 1, α_c = 1.11", ja: "Model 1、α_c = 1.11"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 138.76 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.475}
  tolerance: 0.0064
  observed: {load_factor: {fem: 0.496}}

- example: table-9-row-4-din
  title: {en: "Model 1, α_c = 1.11, DIN 18800", ja: "Model 1、α_c = 1.11、DIN 18800"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    method: din-18800
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 138.79 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.476}
  tolerance: 0.0064

- example: table-9-row-5-modified
  title: {en: "Model 1, α_c = 2.22", ja: "Model 1、α_c = 2.22"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 69.4 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.588}
  tolerance: 0.0058
  observed: {load_factor: {fem: 0.613}}

- example: table-9-row-5-din
  title: {en: "Model 1, α_c = 2.22, DIN 18800", ja: "Model 1、α_c = 2.22、DIN 18800"}
  origin: printed
  source: Table 9
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    method: din-18800
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 69.43 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.59}
  tolerance: 0.0058

- example: table-9-row-6-modified
  title: {en: "Model 1, α_c = ∞", ja: "Model 1、α_c = ∞"}
  origin: printed
  source: Table 9
  note: *combined
  not_reproduced: *lost-layout
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 0 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.78}
  tolerance: 0.0019
  observed: {load_factor: {fem: 0.811}}

- example: table-9-row-6-din
  title: {en: "Model 1, α_c = ∞, DIN 18800", ja: "Model 1、α_c = ∞、DIN 18800"}
  origin: printed
  source: Table 9
  note: *combined
  not_reproduced: *lost-layout
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-1
    beam: *table-8-reduced-1
    method: din-18800
    storeys:
      - h: 2000 mm
        P: 1029 kN
        H: 0 kN
        columns: [*column-32, *column-32]
        beams: [*beam-33]
  expect:
    values: {load_factor: 0.785}
  tolerance: 0.0019

- example: table-8-model-2-slenderness
  title: {en: "Slenderness of model 2", ja: "Model 2 の細長比パラメーター"}
  origin: printed
  source: Table 8
  note: *quarters
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: &table-8-reduced-3 {B: 150 mm, D: 90 mm, t_f: 4.5 mm, t_w: 4.5 mm, sigma_y: 343 MPa, k_pl: 0.884}
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 0 kN
        columns: [&column-34 {parts: [{l: 750 mm, section: &table-8-reduced-4 {B: 150 mm, D: 90 mm, t_f: 6 mm, t_w: 6 mm, sigma_y: 343 MPa, k_pl: 0.951}}, {l: 1500 mm}, {l: 750 mm, section: *table-8-reduced-4}]}, *column-34]
        beams: [&beam-35 {parts: [{l: 250 mm, section: *table-8-reduced-4}, {l: 500 mm}, {l: 250 mm, section: *table-8-reduced-4}]}]
  expect:
    values: {storeys.1.lambda_y: 0.93}
  tolerance: 0.0054

- example: table-10-row-1-modified
  title: {en: "Model 2, α_c = 0", ja: "Model 2、α_c = 0"}
  origin: printed
  source: Table 10
  note: *combined
  not_reproduced: *lost-layout
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 0 kN
        H: 48 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.944}
  tolerance: 0.012
  observed: {load_factor: {fem: 0.952}}

- example: table-10-row-2-modified
  title: {en: "Model 2, α_c = 0.27", ja: "Model 2、α_c = 0.27"}
  origin: printed
  source: Table 10
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 178.79 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.189}
  tolerance: 0.018
  observed: {load_factor: {fem: 0.199}}

- example: table-10-row-2-din
  title: {en: "Model 2, α_c = 0.27, DIN 18800", ja: "Model 2、α_c = 0.27、DIN 18800"}
  origin: printed
  source: Table 10
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    method: din-18800
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 178.5 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.192}
  tolerance: 0.018

- example: table-10-row-3-modified
  title: {en: "Model 2, α_c = 0.58", ja: "Model 2、α_c = 0.58"}
  origin: printed
  source: Table 10
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 82.84 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.31}
  tolerance: 0.015
  observed: {load_factor: {fem: 0.323}}

- example: table-10-row-3-din
  title: {en: "Model 2, α_c = 0.58, DIN 18800", ja: "Model 2、α_c = 0.58、DIN 18800"}
  origin: printed
  source: Table 10
  note: *combined
  not_reproduced: *lost-layout
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    method: din-18800
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 83.06 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.319}
  tolerance: 0.015

- example: table-10-row-4-modified
  title: {en: "Model 2, α_c = 1.00", ja: "Model 2、α_c = 1.00"}
  origin: printed
  source: Table 10
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 47.88 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.397}
  tolerance: 0.014
  observed: {load_factor: {fem: 0.41}}

- example: table-10-row-4-din
  title: {en: "Model 2, α_c = 1.00, DIN 18800", ja: "Model 2、α_c = 1.00、DIN 18800"}
  origin: printed
  source: Table 10
  note: &starred
    en: The paper marks this case as beyond the range of the DIN form.
    ja: 原論文はこのケースを DIN の式の適用範囲外としている。
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    method: din-18800
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 47.88 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {studied: false}

- example: table-10-row-5-modified
  title: {en: "Model 2, α_c = 3.75", ja: "Model 2、α_c = 3.75"}
  origin: printed
  source: Table 10
  note: *combined
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 12.83 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.55}
  tolerance: 0.013
  observed: {load_factor: {fem: 0.585}}

- example: table-10-row-5-din
  title: {en: "Model 2, α_c = 3.75, DIN 18800", ja: "Model 2、α_c = 3.75、DIN 18800"}
  origin: printed
  source: Table 10
  note: *starred
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    method: din-18800
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 12.83 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {studied: false}

- example: table-10-row-6-modified
  title: {en: "Model 2, α_c = ∞", ja: "Model 2、α_c = ∞"}
  origin: printed
  source: Table 10
  note: *combined
  not_reproduced: *lost-layout
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 0 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {load_factor: 0.666}
  tolerance: 0.0023
  observed: {load_factor: {fem: 0.732}}

- example: table-10-row-6-din
  title: {en: "Model 2, α_c = ∞, DIN 18800", ja: "Model 2、α_c = ∞、DIN 18800"}
  origin: printed
  source: Table 10
  note: *starred
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1000 mm]
    column: *table-8-reduced-3
    beam: *table-8-reduced-3
    method: din-18800
    storeys:
      - h: 3000 mm
        P: 741 kN
        H: 0 kN
        columns: [*column-34, *column-34]
        beams: [*beam-35]
  expect:
    values: {studied: false}
