# Frames. The values come from a separate derivation, tests/support/frames_reference.py.

- example: wind
  title: {en: "Two storeys and two spans on pinned bases", ja: "ピン柱脚の2層2径間ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 6000 mm]
    column: &column {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 MPa}
    beam: &beam {B: 500 mm, D: 700 mm, t_f: 14 mm, t_w: 14 mm, sigma_y: 315 MPa}
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 200 kN}
      - {h: 5000 mm, P: 1200 kN, H: 150 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.67624
      omega: 0.000562785
      storeys.1.K: 1.74926
      storeys.1.beta: 2.55996
      storeys.1.P_er: 61991.6 kN
      storeys.1.theta: 0.170351
      storeys.1.lambda_y: 0.765095
      storeys.1.theta_c: 0.170351
      storeys.2.K: 0.95414
      storeys.2.beta: 1.41145
      storeys.2.P_er: 293650 kN
      storeys.2.theta: 0.0205499
      storeys.2.lambda_y: 0.351534
      storeys.2.theta_c: 0.0205499
      storeys.1.sways.1.Q: 792.006 kN
      storeys.2.sways.1.Q: 297.786 kN
      storeys.1.columns.3.parts.1.sways.1.N: 4086.77 kN
      storeys.1.columns.3.parts.1.sways.1.ends.1.ratio: 0.426875
      storeys.1.columns.3.parts.1.sways.1.ends.2.M: 1516.11 kN*m
      storeys.1.columns.3.parts.1.sways.1.ends.2.ratio: 0.953878
      storeys.1.beams.2.parts.1.sways.1.N: 27.5528 kN
      storeys.1.beams.2.parts.1.sways.1.ends.1.M: 1225.06 kN*m
      storeys.1.beams.2.parts.1.sways.1.ends.1.ratio: 0.643045
      storeys.1.beams.2.parts.1.sways.1.ends.2.M: -1437.63 kN*m
      storeys.1.beams.2.parts.1.sways.1.ends.2.ratio: 0.754301
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
    ratios: {check-frame: 0.596572}
  tolerance: 0.00001

- example: wind-to-the-left
  title: {en: "The same frame with the wind reversed", ja: "同じラーメンで水平荷重が逆向きの場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 6000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -200 kN}
      - {h: 5000 mm, P: 1200 kN, H: -150 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.62261
      storeys.1.sways.1.Q: -761.664 kN
      storeys.2.sways.1.Q: -288.065 kN
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
      sway: left
    ratios: {check-frame: 0.616289}
  tolerance: 0.00001

- example: first-floor-right
  title: {en: "A load to the right on the first floor only", ja: "第1層のみに右向きの水平荷重"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 0 kN}
  expect:
    verdict: ok
    values:
      load_factor: 2.28143
      storeys.1.sways.1.Q: 799.799 kN
      storeys.2.sways.1.Q: 37.8652 kN
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.1
      sway: right
    ratios: {check-frame: 0.438322}
  tolerance: 0.00001

- example: first-floor-left
  title: {en: "A load to the left on the first floor only", ja: "第1層のみに左向きの水平荷重"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 0 kN}
  expect:
    verdict: ok
    values:
      load_factor: 2.28143
      storeys.1.sways.1.Q: -799.799 kN
      storeys.2.sways.1.Q: -37.8652 kN
      governing_end: storeys.1.columns.1.parts.1.sways.1.ends.1
      sway: left
    ratios: {check-frame: 0.438322}
  tolerance: 0.00001

- example: opposed
  title: {en: "Storey shears that oppose each other", ja: "層せん断力の向きが層により異なる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm, 6000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -700 kN}
      - {h: 5000 mm, P: 1200 kN, H: 300 kN}
  expect:
    verdict: ok
    values:
      load_factor: 2.54459
      storeys.1.sways.1.Q: -970.995 kN
      storeys.2.sways.1.Q: 850.996 kN
      storeys.1.sways.2.Q: -1198.83 kN
      storeys.2.sways.2.Q: 724.922 kN
      governing_end: storeys.1.columns.2.parts.1.sways.2.ends.1
      sway: both
    ratios: {check-frame: 0.39299}
  tolerance: 0.00001

- example: uneven-gravity
  title: {en: "Unequal column loads with no H: the left governs", ja: "柱ごとに異なる鉛直荷重のみ（左向きが支配的）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [9000 mm, 5000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 7000 mm
        P: 2000 kN
        columns: [{}, {}, {P: 5000 kN}]
  expect:
    verdict: ok
    values:
      load_factor: 1.7788
      omega: 0.000438762
      storeys.1.K: 0.638933
      storeys.1.beta: 1.10339
      storeys.1.P_er: 245156 kN
      storeys.1.theta: 0.0653018
      storeys.1.lambda_y: 0.384734
      storeys.1.theta_c: 0.108075
      storeys.1.sways.1.Q: 114.184 kN
      storeys.1.sways.2.Q: -114.184 kN
      governing_end: storeys.1.columns.3.parts.1.sways.2.ends.2
      sway: both
    ratios: {check-frame: 0.562178}
  tolerance: 0.00001

- example: irregular
  title: {en: "Sections that differ by storey, by member and along a member", ja: "層・部材・区間ごとに断面が異なるラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [9000 mm, 6000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 7000 mm
        P: 800 kN
        H: 300 kN
        column: &heavy {B: 600 mm, D: 600 mm, t_f: 22 mm, t_w: 18 mm, sigma_fy: 355 MPa, sigma_wy: 315 MPa}
        columns: [{parts: [{l: 2000 mm}, {l: 5000 mm, section: *column}]}, {section: &stiffened {B: 700 mm, D: 640 mm, t_f: 14 mm, t_w: 10 mm, sigma_y: 315 MPa, n_f: 2, h_fs: 100 mm, t_fs: 10 mm, n_w: 3, h_ws: 80 mm, t_ws: 9 mm}, P: 1500 kN}, {}]
        beams: [{parts: [{section: *heavy}, {}, {section: *heavy}]}, {section: *stiffened}]
      - h: 5000 mm
        P: 600 kN
        H: 250 kN
        beam: &light {B: 400 mm, D: 420 mm, t_f: 14 mm, t_w: 11 mm, sigma_y: 235 MPa}
        columns: [{}, {parts: [{}, {section: *light}]}, {}]
        beams: [{parts: [{l: 1500 mm, section: *beam}, {l: 7500 mm}]}, {}]
      - {h: 4000 mm, P: 500 kN, H: 200 kN, column: *light, beam: *light}
  expect:
    verdict: ok
    values:
      load_factor: 1.56156
      omega: 0.00110729
      storeys.1.K: 1.43233
      storeys.1.beta: 1.21384
      storeys.1.P_er: 245902 kN
      storeys.1.theta: 0.0406422
      storeys.1.lambda_y: 0.408822
      storeys.1.theta_c: 0.0489839
      storeys.2.K: 4.31234
      storeys.2.beta: 1.73028
      storeys.2.P_er: 148289 kN
      storeys.2.theta: 0.0347507
      storeys.2.lambda_y: 0.442191
      storeys.2.theta_c: 0.0939614
      storeys.3.K: 1.35
      storeys.3.beta: 1.71655
      storeys.3.P_er: 85829.7 kN
      storeys.3.theta: 0.0272906
      storeys.3.lambda_y: 0.409747
      storeys.3.theta_c: 0.0274965
      storeys.1.sways.1.Q: 1290.24 kN
      storeys.2.sways.1.Q: 763.592 kN
      storeys.3.sways.1.Q: 337.128 kN
      storeys.1.columns.1.parts.1.sways.1.ends.1.ratio: 0.563656
      storeys.1.columns.1.parts.2.sways.1.ends.1.ratio: 0.578384
      storeys.1.columns.2.parts.1.sways.1.ends.1.ratio: 0.782995
      storeys.2.beams.1.parts.1.sways.1.ends.1.M: 539.976 kN*m
      storeys.2.beams.1.parts.1.sways.1.ends.1.ratio: 0.283543
      storeys.2.beams.1.parts.1.sways.1.ends.2.M: 385.321 kN*m
      storeys.2.beams.1.parts.1.sways.1.ends.2.ratio: 0.202599
      storeys.2.beams.1.parts.2.sways.1.ends.1.M: 385.321 kN*m
      storeys.2.beams.1.parts.2.sways.1.ends.1.ratio: 0.538797
      storeys.2.beams.1.parts.2.sways.1.ends.2.M: -387.955 kN*m
      storeys.2.beams.1.parts.2.sways.1.ends.2.ratio: 0.542472
      governing_end: storeys.2.columns.2.parts.2.sways.1.ends.2
    ratios: {check-frame: 0.640385}
  tolerance: 0.00001

- example: uplift
  title: {en: "A narrow frame whose windward column is in tension", ja: "風上側の柱が引張となる幅の狭いラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [2500 mm]
    column: *column
    beam: *heavy
    storeys:
      - {h: 6000 mm, P: 50 kN, H: 300 kN}
      - {h: 5000 mm, P: 100 kN, H: 500 kN}
  expect:
    verdict: ng
    values:
      load_factor: 0.80209
      storeys.1.columns.1.parts.1.sways.1.N: -2235.06 kN
      storeys.1.columns.1.parts.1.sways.1.ends.1.ratio: 0.233459
      storeys.1.columns.1.parts.1.sways.1.ends.2.ratio: 0.988739
      storeys.1.columns.2.parts.1.sways.1.N: 2475.69 kN
      storeys.1.columns.2.parts.1.sways.1.ends.1.ratio: 0.258593
      storeys.1.columns.2.parts.1.sways.1.ends.2.ratio: 1
      storeys.2.columns.1.parts.1.sways.1.N: -391.397 kN
      storeys.2.columns.1.parts.1.sways.1.ends.1.ratio: 0.208224
      storeys.2.columns.1.parts.1.sways.1.ends.2.ratio: 0.287207
      storeys.2.columns.2.parts.1.sways.1.N: 551.815 kN
      storeys.2.columns.2.parts.1.sways.1.ends.1.ratio: 0.215731
      storeys.2.columns.2.parts.1.sways.1.ends.2.ratio: 0.294714
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
    ratios: {check-frame: 1.24674}
  tolerance: 0.00001

- example: shear-only
  title: {en: "A horizontal load alone, with no initial sway", ja: "水平荷重のみで初期部材回転角がない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    storeys:
      - {h: 5000 mm, P: 0 kN, H: 2000 kN}
  expect:
    verdict: ng
    values:
      load_factor: 0.718038
      storeys.1.columns.1.parts.1.sways.1.ends.1.M: -2155.58 kN*m
      storeys.1.columns.1.parts.1.sways.1.ends.2.M: 1434.62 kN*m
    ratios: {check-frame: 1.39268}
  tolerance: 0.00001

- example: given-k-pl
  title: {en: "One k_pl for the frame, and another for one section", ja: "全体の k_pl と断面個別の k_pl を与える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: {<<: *beam, k_pl: 0.6}
    k_pl: 0.95
    storeys:
      - {h: 5000 mm, P: 4000 kN, H: 600 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.52987
      storeys.1.columns.1.parts.1.sways.1.ends.1.ratio: 0.954424
      storeys.1.columns.1.parts.1.sways.1.ends.2.ratio: 0.805697
      storeys.1.beams.1.parts.1.sways.1.ends.1.ratio: 0.657575
      storeys.1.beams.1.parts.1.sways.1.ends.2.ratio: 0.657575
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.1
    ratios: {check-frame: 0.65365}
  tolerance: 0.00001

- example: just-under
  title: {en: "A load just under the critical load", ja: "限界荷重の直前"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 8918.9 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.00011}
    ratios: {check-frame: 0.999894}
  tolerance: 0.00001

- example: just-over
  title: {en: "A load just over the critical load", ja: "限界荷重の直後"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 8920.7 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.999904}
    ratios: {check-frame: 1.0001}
  tolerance: 0.00001

- example: very-slender
  title: {en: "A slender frame close to its buckling load", ja: "弾性座屈荷重に近いスレンダーなラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *light
    beam: *light
    storeys:
      - {h: 40000 mm, P: 100 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.83442
      omega: 0.0249981
      storeys.1.K: 0.2
      storeys.1.beta: 2.06661
      storeys.1.P_er: 394.767 kN
      storeys.1.theta: 0.929368
      storeys.1.lambda_y: 4.93309
      storeys.1.theta_c: 0.929368
      storeys.1.sways.1.Q: 34.6285 kN
      storeys.1.sways.2.Q: -34.6285 kN
    ratios: {check-frame: 0.545132}
  tolerance: 0.00001

- example: weak-beams
  title: {en: "Stiff columns on pinned bases, with weak beams", ja: "ピン柱脚で柱が剛、はりが柔なラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [20000 mm]
    column: *heavy
    beam: {B: 200 mm, D: 150 mm, t_f: 9 mm, t_w: 9 mm, sigma_y: 235 MPa}
    storeys:
      - {h: 6000 mm, P: 50 kN, H: 5 kN}
      - {h: 5000 mm, P: 50 kN, H: 5 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.02118, storeys.1.beta: 37.2951, storeys.2.beta: 22.1537}
    ratios: {check-frame: 0.979256}
  tolerance: 0.00001

- example: din
  title: {en: "The DIN 18800 form", ja: "DIN 18800 の式"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 6000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 200 kN}
      - {h: 5000 mm, P: 1200 kN, H: 150 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.69495
      storeys.1.theta: 0.172252
      storeys.2.theta: 0.0207793
      storeys.1.sways.1.Q: 787.871 kN
      storeys.2.sways.1.Q: 300.316 kN
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
    ratios: {check-frame: 0.589988}
  tolerance: 0.00001

- example: din-gravity
  title: {en: "The DIN 18800 form with no H", ja: "DIN 18800 の式（鉛直荷重のみ）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 5000 mm, P: 5000 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.79231
      storeys.1.theta: 0.0684309
      storeys.1.sways.1.Q: 119.487 kN
      storeys.1.sways.2.Q: -119.487 kN
    ratios: {check-frame: 0.557941}
  tolerance: 0.00001

- example: din-near-limit
  title: {en: "The DIN 18800 form just within its limit", ja: "DIN 18800 の式の適用限界の直前"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 6510 mm, P: 3000 kN, H: 100 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.90175, storeys.1.theta: 0.279113, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2}
    ratios: {check-frame: 0.525833}
  tolerance: 0.00001

- example: din-beyond-limit
  title: {en: "The DIN 18800 form just beyond its limit", ja: "DIN 18800 の式の適用限界の直後"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 6550 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: out-of-scope, clause: check-frame}

- example: din-buckles
  title: {en: "The DIN 18800 form, where the storey buckles first", ja: "DIN 18800 の式で層の弾性座屈が先行する場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *light
    beam: *light
    method: din-18800
    storeys:
      - {h: 40000 mm, P: 100 kN}
  expect: {verdict: out-of-scope, clause: critical-load}

- example: one-loaded-column
  title: {en: "One loaded column, just within its share of P_er", ja: "1本の柱のみに載荷し、分担分の直前となる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 8000 mm]
    column: *light
    beam: *beam
    storeys:
      - h: 9250 mm
        P: 0 kN
        columns: [{}, {P: 1000 kN}, {}]
  expect:
    verdict: ok
    values: {load_factor: 3.78913, storeys.1.theta_c: 0.99622}
    ratios: {check-frame: 0.263913}
  tolerance: 0.00001

- example: leaning-column
  title: {en: "One loaded column, just beyond its share of P_er", ja: "1本の柱のみに載荷し、分担分を超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 8000 mm]
    column: *light
    beam: *beam
    storeys:
      - h: 9290 mm
        P: 0 kN
        columns: [{}, {P: 1000 kN}, {}]
  expect: {verdict: out-of-scope, clause: check-frame}

- example: tower-within
  title: {en: "A tower whose bending as a whole is just negligible", ja: "骨組全体の曲げを無視できる限界の直前"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 3610 mm, P: 2876.34 kN}
      - {h: 3610 mm, P: 2876.34 kN}
      - {h: 3610 mm, P: 2876.34 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.01, omega: 0.0497397}
    ratios: {check-frame: 0.990098}
  tolerance: 0.00001

- example: tower-beyond
  title: {en: "A tower whose bending as a whole is just not negligible", ja: "骨組全体の曲げを無視できる限界の直後"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 3630 mm, P: 2874.88 kN}
      - {h: 3630 mm, P: 2874.88 kN}
      - {h: 3630 mm, P: 2874.88 kN}
  expect: {verdict: out-of-scope, clause: check-frame}

- example: tower-with-margin
  title: {en: "A tall tower with just the margin that it needs", ja: "必要な余裕をわずかに上回る塔状ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 9000 mm, P: 1753.53 kN}
      - {h: 9000 mm, P: 1753.53 kN}
      - {h: 9000 mm, P: 1753.53 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.43491, omega: 0.301698}
    ratios: {check-frame: 0.696908}
  tolerance: 0.00001

- example: tower-without-margin
  title: {en: "A tall tower just short of that margin", ja: "必要な余裕をわずかに下回る塔状ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 9000 mm, P: 1760.56 kN}
      - {h: 9000 mm, P: 1760.56 kN}
      - {h: 9000 mm, P: 1760.56 kN}
  expect: {verdict: out-of-scope, clause: check-frame}

- example: tower-fails
  title: {en: "A tall tower that fails in any case", ja: "余裕によらず不合格となる塔状ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 9000 mm, P: 2521.2 kN}
      - {h: 9000 mm, P: 2521.2 kN}
      - {h: 9000 mm, P: 2521.2 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.998}
    ratios: {check-frame: 1.002}
  tolerance: 0.00001

- example: small-sway
  title: {en: "An initial sway under 1/300", ja: "初期部材回転角が 1/300 未満の場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/301
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: out-of-scope, clause: critical-load}

- example: sway-in-h
  title: {en: "An initial sway made up by H", ja: "初期部材回転角の不足を H で補う場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/600
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: -10.1 kN}
  expect:
    verdict: ok
    values: {load_factor: 3.07758, governing_end: storeys.1.columns.1.parts.1.sways.1.ends.1}
    ratios: {check-frame: 0.324931}
  tolerance: 0.00001

- example: sway-not-in-h
  title: {en: "An initial sway not quite made up by H", ja: "初期部材回転角の不足を H で補いきれない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/600
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: -9.9 kN}
  expect: {verdict: out-of-scope, clause: critical-load}

- example: unloaded
  title: {en: "No load", ja: "荷重がない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 0 kN}
  expect: {verdict: out-of-scope, clause: critical-load}

- example: upward-load
  title: {en: "An upward load", ja: "上向きの荷重"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [{P: -1 kN}, {}]
  expect: {verdict: out-of-scope, clause: storey-weight}

- example: factor-too-high
  title: {en: "A given load factor just above the critical one", ja: "限界荷重係数をわずかに超える値を与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 2.9763
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: out-of-scope, clause: check-frame}

- example: factor-buckles
  title: {en: "A given load factor beyond the buckling load", ja: "弾性座屈荷重を超える荷重係数を与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 2
    storeys:
      - {h: 5000 mm, P: 3000 kN, P_er: 12000 kN}
  expect: {verdict: out-of-scope, clause: load-over-buckling}

- example: slender-plates
  title: {en: "A beam beyond Eq. A.1", ja: "式(A.1)の範囲を超えるはり"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: {<<: *beam, t_f: 6 mm, t_w: 6 mm}
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: out-of-scope, clause: A.1}

- example: right-against-shear
  title: {en: "A sway to the right, against one storey shear", ja: "ある層のせん断力と逆の右向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: right
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 300 kN}
      - {h: 5000 mm, P: 1200 kN, H: -1 kN}
  expect: {verdict: refused, clause: sway-with-shear}

- example: right-given
  title: {en: "A sway to the right, as given", ja: "右向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: right
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 0 kN}
  expect:
    verdict: ok
    values: {load_factor: 2.28143, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.1}
    ratios: {check-frame: 0.438322}
  tolerance: 0.00001

- example: left-against-shear
  title: {en: "A sway to the left, against one storey shear", ja: "ある層のせん断力と逆の左向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: left
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 1 kN}
  expect: {verdict: refused, clause: sway-with-shear}

- example: left-given
  title: {en: "A sway to the left, as given", ja: "左向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: left
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 0 kN}
  expect:
    verdict: ok
    values: {load_factor: 2.28143, governing_end: storeys.1.columns.1.parts.1.sways.1.ends.1}
    ratios: {check-frame: 0.438322}
  tolerance: 0.00001

- example: both-given
  title: {en: "Both directions, as given", ja: "両方の向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: both
    storeys:
      - {h: 6000 mm, P: 900 kN, H: -700 kN}
      - {h: 5000 mm, P: 1200 kN, H: 300 kN}
  expect:
    verdict: ok
    values: {load_factor: 2.13452, governing_end: storeys.1.columns.2.parts.1.sways.2.ends.1}
    ratios: {check-frame: 0.46849}
  tolerance: 0.00001

- example: too-few-columns
  title: {en: "A list of columns that is too short", ja: "柱の数が足りない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm, 6000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [{}, {}]
  expect: {verdict: refused, clause: columns-listed}

- example: too-many-beams
  title: {en: "A list of beams that is too long", ja: "はりの数が多すぎる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        beams: [{}, {}]
  expect: {verdict: refused, clause: beams-listed}

- example: short-column
  title: {en: "Parts that fall short of the storey height", ja: "区間長の合計が柱の高さに満たない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [{parts: [{l: 2000 mm}, {l: 2994.9 mm}]}, {}]
  expect: {verdict: refused, clause: column-parts-fit}

- example: long-beam
  title: {en: "Parts that exceed the span", ja: "区間長の合計がスパンを超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        beams: [{parts: [{l: 2000 mm}, {l: 6008.1 mm}]}]
  expect: {verdict: refused, clause: beam-parts-fit}

- example: rounded-parts
  title: {en: "Parts that fit to a thousandth", ja: "区間長の合計の誤差が 1/1000 の場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [{parts: [{l: 2000 mm}, {l: 2995 mm}]}, {}]
        beams: [{parts: [{l: 2000 mm}, {l: 6008 mm}]}]
  expect: {verdict: ok}

- example: inertia-mean
  title: {en: "Parts whose I differs by 1.5: the mean counts", ja: "区間の I の比が 1.5（平均値を用いる）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [&part-mean {parts: [{section: {<<: *column, I: 1000000000 mm^4}}, {section: {<<: *column, I: 1500000000 mm^4}}]}, {}]
        beams: [*part-mean]
  expect:
    values: {storeys.1.columns.1.I: 1250000000 mm^4, storeys.1.beams.1.I: 1250000000 mm^4}
  tolerance: 0.00001

- example: inertia-least
  title: {en: "Parts whose I differs by more than 1.5: the least counts", ja: "区間の I の比が 1.5 超（最小値を用いる）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 5000 mm
        P: 3000 kN
        columns: [&part-least {parts: [{section: {<<: *column, I: 1000000000 mm^4}}, {section: {<<: *column, I: 1501000000 mm^4}}]}, {}]
        beams: [*part-least]
  expect:
    values: {storeys.1.columns.1.I: 1000000000 mm^4, storeys.1.beams.1.I: 1000000000 mm^4}
  tolerance: 0.00001

- example: ends-in-compression
  title: {en: "Given forces in compression on each line of Eq. 9", ja: "式(9)の各直線に対応する圧縮の断面力を与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *column
    load_factor: 1
    storeys:
      - h: 5000 mm
        P: 3000 kN
        H: 100 kN
        columns: [&forces-in-compression {parts: [{sways: [{N: 6700 kN, ends: [{M: 300 kN*m}, {M: -300 kN*m}]}]}, {sways: [{N: 4070 kN, ends: [{M: 900 kN*m}, {M: -900 kN*m}]}]}, {sways: [{N: 1440 kN, ends: [{M: 1500 kN*m}, {M: -1500 kN*m}]}]}]}, {}]
        beams: [*forces-in-compression]
  expect:
    verdict: ok
    values:
      storeys.1.columns.1.parts.1.sways.1.ends.2.ratio: 0.801575
      storeys.1.columns.1.parts.2.sways.1.ends.2.ratio: 0.730344
      storeys.1.columns.1.parts.3.sways.1.ends.2.ratio: 0.75158
      storeys.1.beams.1.parts.1.sways.1.ends.2.ratio: 0.801575
      storeys.1.beams.1.parts.2.sways.1.ends.2.ratio: 0.730344
      storeys.1.beams.1.parts.3.sways.1.ends.2.ratio: 0.75158
  tolerance: 0.00001

- example: ends-in-tension
  title: {en: "Given forces in tension on each line of Eq. 9", ja: "式(9)の各直線に対応する引張の断面力を与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *column
    load_factor: 1
    storeys:
      - h: 5000 mm
        P: 3000 kN
        H: 100 kN
        columns: [&forces-in-tension {parts: [{sways: [{N: -6700 kN, ends: [{M: 300 kN*m}, {M: -300 kN*m}]}]}, {sways: [{N: -4070 kN, ends: [{M: 900 kN*m}, {M: -900 kN*m}]}]}, {sways: [{N: -1440 kN, ends: [{M: 1500 kN*m}, {M: -1500 kN*m}]}]}]}, {}]
        beams: [*forces-in-tension]
  expect:
    verdict: ok
    values:
      storeys.1.columns.1.parts.1.sways.1.ends.2.ratio: 0.801575
      storeys.1.columns.1.parts.2.sways.1.ends.2.ratio: 0.730344
      storeys.1.columns.1.parts.3.sways.1.ends.2.ratio: 0.75158
      storeys.1.beams.1.parts.1.sways.1.ends.2.ratio: 0.801575
      storeys.1.beams.1.parts.2.sways.1.ends.2.ratio: 0.730344
      storeys.1.beams.1.parts.3.sways.1.ends.2.ratio: 0.75158
  tolerance: 0.00001

- example: unloaded-top
  title: {en: "An upper storey with no load", ja: "上層に荷重がない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 6000 mm, P: 3000 kN, H: 100 kN}
      - {h: 5000 mm, P: 0 kN, H: 0 kN}
  expect:
    verdict: ok
    values: {load_factor: 2.44288, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.1}
    ratios: {check-frame: 0.409353}
  tolerance: 0.00001

- example: small-sway-above
  title: {en: "An initial sway made up by H in the lower storey only", ja: "初期部材回転角の不足を下層でのみ H で補う場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/600
    storeys:
      - {h: 6000 mm, P: 900 kN, H: 300 kN}
      - {h: 5000 mm, P: 1200 kN, H: 0 kN}
  expect: {verdict: out-of-scope, clause: critical-load}

- example: leaning-below
  title: {en: "One loaded column beyond its share, in the lower storey only", ja: "下層でのみ柱が分担分を超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 8000 mm]
    column: *light
    beam: *beam
    storeys:
      - h: 16000 mm
        P: 0 kN
        columns: [{}, {P: 1000 kN}, {}]
      - {h: 4000 mm, P: 1 kN}
  expect: {verdict: out-of-scope, clause: check-frame}

- example: least-shear-right
  title: {en: "A storey shear of 1 N: sway right", ja: "層せん断力が 1 N の場合（右向き）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 1000 kN, H: 0.001 kN}
  expect:
    values: {sway: right}
  tolerance: 0.00001

- example: least-shear-both
  title: {en: "A storey shear of 1 N: sway both", ja: "層せん断力が 1 N の場合（両方の向き）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 1000 kN, H: -300 kN}
      - {h: 5000 mm, P: 1000 kN, H: 0.001 kN}
  expect:
    values: {sway: both}
  tolerance: 0.00001

- example: exactly-factor
  title: {en: "Exactly on the load factor", ja: "境界上：荷重係数"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 1
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-din
  title: {en: "Exactly on the limit of the DIN form", ja: "境界上：DIN の式の適用限界"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 1
    method: din-18800
    theta_max: 0.28
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-share
  title: {en: "Exactly on the share of P_er", ja: "境界上：P_er の分担分"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN, theta_c: 1}
  expect: {verdict: ok}

- example: exactly-omega
  title: {en: "Exactly on the negligible bending as a whole", ja: "境界上：骨組全体の曲げを無視できる限界"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 1
    omega: 0.05
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-margin
  title: {en: "Exactly on the margin for bending as a whole", ja: "境界上：骨組全体の曲げに対する余裕"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 2
    omega: 0.5
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-no-margin
  title: {en: "Exactly on the critical load, with no margin for bending as a whole", ja: "境界上：限界荷重（骨組全体の曲げに対する余裕なし）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 1
    omega: 0.5
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: out-of-scope}

- example: stiffened-inertia
  title: {en: "Second moments of area with few stiffeners", ja: "縦補剛材が少ない断面の断面2次モーメント"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: &one-stiffener {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 MPa, n_f: 1, h_fs: 120 mm, t_fs: 12 mm}
    beam: {<<: *one-stiffener, n_w: 1, h_ws: 120 mm, t_ws: 12 mm}
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect:
    values: {storeys.1.columns.1.I: 2567140000 mm^4, storeys.1.beams.1.I: 2567180000 mm^4}
  tolerance: 0.00001

- example: drawing-left
  title: {en: "The drawing, where the sway to the left governs", ja: "左向きが支配的な場合の作図"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [5000 mm, 9000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 7000 mm
        P: 2000 kN
        H: 0 kN
        columns: [{P: 5000 kN, parts: [{l: 2000 mm}, {l: 1000 mm}, {l: 4000 mm}]}, {}, {}]
        beams: [{}, {parts: [{l: 1500 mm}, {l: 500 mm}, {l: 7000 mm}]}]
      - {h: 4000 mm, P: 500 kN}
  expect:
    values:
      drawn: 2
      scale: 3.41349e-06 1/N
      storeys.1.columns.3.parts.1.eta_1: 0.462178
      storeys.1.beams.1.parts.1.eta_1: 0.156148
      storeys.1.columns.1.x: 0 mm
      storeys.1.columns.2.x: 5000 mm
      storeys.1.columns.3.x: 14000 mm
      storeys.1.beams.2.x: 5000 mm
      storeys.1.columns.1.parts.3.z: 3000 mm
      storeys.1.beams.2.parts.3.z: 2000 mm
  tolerance: 0.00001

- example: drawing-right
  title: {en: "The drawing, where the sway to the right governs", ja: "右向きが支配的な場合の作図"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [9000 mm, 5000 mm]
    column: *column
    beam: *beam
    storeys:
      - h: 7000 mm
        P: 2000 kN
        H: 0 kN
        columns: [{parts: [{l: 2000 mm}, {l: 1000 mm}, {l: 4000 mm}]}, {}, {P: 5000 kN}]
        beams: [{}, {parts: [{l: 1500 mm}, {l: 500 mm}, {l: 3000 mm}]}]
      - {h: 6000 mm, P: 500 kN}
  expect:
    values: {drawn: 1, scale: 4.22121e-06 1/N, storeys.1.columns.3.parts.1.eta_1: 1, storeys.1.beams.1.parts.1.eta_1: 0.113441}
  tolerance: 0.00001

- example: drawing-beam
  title: {en: "The drawing, where a beam governs", ja: "はりが支配的な場合の作図"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [9000 mm, 5000 mm]
    column: *column
    beam: {B: 200 mm, D: 250 mm, t_f: 9 mm, t_w: 9 mm, sigma_y: 235 MPa}
    storeys:
      - h: 7000 mm
        P: 2000 kN
        H: 300 kN
        columns: [{parts: [{l: 2000 mm}, {l: 1000 mm}, {l: 4000 mm}]}, {P: 2001 kN}, {}]
        beams: [{}, {parts: [{l: 1500 mm}, {l: 500 mm}, {l: 3000 mm}]}]
      - {h: 6000 mm, P: 500 kN}
  expect:
    values:
      drawn: 1
      scale: 8.72246e-07 1/N
      storeys.1.columns.3.parts.1.eta_1: 0.950629
      storeys.1.beams.1.parts.1.eta_1: 0.565456
  tolerance: 0.00001
