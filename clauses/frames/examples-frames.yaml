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
      storeys.1.K: 1.74926
      storeys.1.beta: 2.55996
      storeys.1.P_er: 61991.6 kN
      storeys.1.theta: 0.170351
      storeys.1.lambda_y: 0.765095
      storeys.2.K: 0.95414
      storeys.2.beta: 1.41145
      storeys.2.P_er: 293650 kN
      storeys.2.theta: 0.0205499
      storeys.2.lambda_y: 0.351534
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
      theta_d: 0.127564
      storeys.1.theta_c: 0.00418451
      storeys.2.theta_c: 0.000630132
      omega: 0.00209225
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
      storeys.1.K: 0.638933
      storeys.1.beta: 1.10339
      storeys.1.P_er: 245156 kN
      storeys.1.theta: 0.0653018
      storeys.1.lambda_y: 0.384734
      storeys.1.sways.1.Q: 114.184 kN
      storeys.1.sways.2.Q: -114.184 kN
      theta_d: 0.0595292
      storeys.1.theta_c: 0.0355364
      omega: 0.0177682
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
      storeys.1.K: 1.43233
      storeys.1.beta: 1.21384
      storeys.1.P_er: 245902 kN
      storeys.1.theta: 0.0406422
      storeys.1.lambda_y: 0.408822
      storeys.2.K: 4.31234
      storeys.2.beta: 1.73028
      storeys.2.P_er: 148289 kN
      storeys.2.theta: 0.0347507
      storeys.2.lambda_y: 0.442191
      storeys.3.K: 1.35
      storeys.3.beta: 1.71655
      storeys.3.P_er: 85829.7 kN
      storeys.3.theta: 0.0272906
      storeys.3.lambda_y: 0.409747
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
      theta_d: 0.0352856
      storeys.1.theta_c: 0.00277847
      storeys.2.theta_c: 0.0180435
      storeys.3.theta_c: 0.00100796
      omega: 0.00902173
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
      storeys.1.K: 0.2
      storeys.1.beta: 2.06661
      storeys.1.P_er: 394.767 kN
      storeys.1.theta: 0.929368
      storeys.1.lambda_y: 4.93309
      storeys.1.sways.1.Q: 34.6285 kN
      storeys.1.sways.2.Q: -34.6285 kN
      theta_d: 0.791841
      storeys.1.theta_c: 0.205388
      omega: 0.102694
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
  title: {en: "The DIN 18800 form just within its range", ja: "DIN 18800 の式の適用限界の直前"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 6510 mm, P: 5699.54 kN, H: 189.98 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.00101
      storeys.1.theta: 0.279115
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
      studied: true
    ratios: {check-frame: 0.998995}
  tolerance: 0.00001

- example: din-beyond-limit
  title: {en: "Just beyond that range, a pass that Eq. 2 does not confirm", ja: "適用限界の直後で、式(2)では合格とならない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 6550 mm, P: 5680.51 kN, H: 189.35 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.001, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2, studied: false}
  tolerance: 0.00001

- example: din-confirmed
  title: {en: "Beyond the range of the DIN form, a pass that Eq. 2 just confirms", ja: "DIN の式の適用範囲外で、式(2)ではわずかに合格となる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 12000 mm, P: 3264.42 kN, H: 108.81 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.06834, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2, eta_0: 0.99836}
    ratios: {check-frame: 0.936031}
  tolerance: 0.00001

- example: din-unconfirmed
  title: {en: "Beyond the range of the DIN form, a pass that Eq. 2 just fails to confirm", ja: "DIN の式の適用範囲外で、式(2)ではわずかに不合格となる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 12000 mm, P: 3270.95 kN, H: 109.03 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.0662, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2, eta_0: 1.00162}
  tolerance: 0.00001

- example: din-fails
  title: {en: "A failure beyond the range of the DIN form", ja: "DIN の式の適用範囲外で不合格となる場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *column
    beam: *beam
    method: din-18800
    storeys:
      - {h: 12000 mm, P: 3490.96 kN, H: 116.37 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.998984, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2}
    ratios: {check-frame: 1.00102}
  tolerance: 0.00001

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
  expect:
    verdict: ok
    values: {load_factor: 1.97364, storeys.1.theta: 0.9999, governing_end: storeys.1}
    ratios: {check-frame: 0.506679}
  tolerance: 0.00001

- example: din-buckled
  title: {en: "The DIN 18800 form, loaded beyond P_er", ja: "DIN 18800 の式で荷重が P_er を超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm]
    column: *light
    beam: *light
    method: din-18800
    storeys:
      - {h: 40000 mm, P: 200 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.986818, storeys.1.theta: 0.9999, governing_end: storeys.1}
    ratios: {check-frame: 1.01336}
  tolerance: 0.00001

- example: leaning-with-margin
  title: {en: "One loaded column that leans on the others, with just the margin that it needs", ja: "1本の柱のみに載荷したラーメン（所要余裕をわずかに上回る）"}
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
        columns: [{}, {P: 2281.38 kN}, {}]
      - {h: 4000 mm, P: 2.28 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.14304
      theta_d: 0.574675
      storeys.1.theta_c: 0.283796
      storeys.2.theta_c: 0.000758208
      omega: 0.141898
    ratios: {check-frame: 0.874859}
  tolerance: 0.00001

- example: leaning-without-margin
  title: {en: "One loaded column that leans on the others, just short of that margin", ja: "1本の柱のみに載荷したラーメン（所要余裕をわずかに下回る）"}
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
        columns: [{}, {P: 2285.95 kN}, {}]
      - {h: 4000 mm, P: 2.29 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.14075}
  tolerance: 0.00001

- example: overturning-with-margin
  title: {en: "A narrow frame under wind whose leeward column nears buckling, with just the margin that it needs", ja: "風下側の柱が座屈荷重に近づく幅の狭いラーメン（所要余裕をわずかに上回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [1500 mm]
    column: *light
    beam: *heavy
    storeys:
      - {h: 15000 mm, P: 2.26 kN, H: 22.62 kN}
      - {h: 15000 mm, P: 2.26 kN, H: 22.62 kN}
      - {h: 15000 mm, P: 2.26 kN, H: 22.62 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.13002
      theta_d: 0.00571985
      storeys.1.theta_c: 0.256941
      storeys.2.theta_c: 0.081163
      storeys.3.theta_c: 0.0203247
      omega: 0.12901
      governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2
    ratios: {check-frame: 0.884936}
  tolerance: 0.00001

- example: overturning-without-margin
  title: {en: "A narrow frame under wind whose leeward column nears buckling, just short of that margin", ja: "風下側の柱が座屈荷重に近づく幅の狭いラーメン（所要余裕をわずかに下回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [1500 mm]
    column: *light
    beam: *heavy
    storeys:
      - {h: 15000 mm, P: 2.27 kN, H: 22.66 kN}
      - {h: 15000 mm, P: 2.27 kN, H: 22.66 kN}
      - {h: 15000 mm, P: 2.27 kN, H: 22.66 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.12801, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.2}
  tolerance: 0.00001

- example: tower-within
  title: {en: "A tower that needs no margin, just", ja: "余裕を求めない限界の直前の塔状ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 4340 mm, P: 2823.18 kN}
      - {h: 4340 mm, P: 2823.18 kN}
      - {h: 4340 mm, P: 2823.18 kN}
  expect:
    verdict: ok
    values: {load_factor: 1.01, omega: 0.0497691}
    ratios: {check-frame: 0.990098}
  tolerance: 0.00001

- example: tower-beyond
  title: {en: "A tower that just needs a margin", ja: "余裕を求める限界の直後の塔状ラーメン"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 4360 mm, P: 2821.74 kN}
      - {h: 4360 mm, P: 2821.74 kN}
      - {h: 4360 mm, P: 2821.74 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.01, omega: 0.0502349}
  tolerance: 0.00001

- example: tower-with-margin
  title: {en: "A tall tower, with just the margin that it needs", ja: "塔状ラーメン（所要余裕をわずかに上回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 9000 mm, P: 2060.93 kN}
      - {h: 9000 mm, P: 2060.93 kN}
      - {h: 9000 mm, P: 2060.93 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.22089
      theta_d: 0.321374
      storeys.1.theta_c: 0.0149142
      storeys.2.theta_c: 0.00659304
      storeys.3.theta_c: 0.00165787
      omega: 0.219664
    ratios: {check-frame: 0.819078}
  tolerance: 0.00001

- example: tower-without-margin
  title: {en: "A tall tower, just short of that margin", ja: "塔状ラーメン（所要余裕をわずかに下回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 9000 mm, P: 2065.06 kN}
      - {h: 9000 mm, P: 2065.06 kN}
      - {h: 9000 mm, P: 2065.06 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.21844}
  tolerance: 0.00001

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

- example: slender-tower-with-margin
  title: {en: "A tower close to its buckling load, with just the margin that it needs", ja: "弾性座屈荷重に近い塔状ラーメン（所要余裕をわずかに上回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 14000 mm, P: 776.08 kN}
      - {h: 14000 mm, P: 776.08 kN}
      - {h: 14000 mm, P: 776.08 kN}
      - {h: 14000 mm, P: 776.08 kN}
  expect:
    verdict: ok
    values:
      load_factor: 1.97577
      theta_d: 0.955641
      storeys.1.theta_c: 0.0679743
      storeys.2.theta_c: 0.0367338
      storeys.3.theta_c: 0.0155789
      storeys.4.theta_c: 0.00382246
      omega: 0.973787
    ratios: {check-frame: 0.506131}
  tolerance: 0.00001

- example: slender-tower-without-margin
  title: {en: "A tower close to its buckling load, just short of that margin", ja: "弾性座屈荷重に近い塔状ラーメン（所要余裕をわずかに下回る）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [1500 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 14000 mm, P: 777.64 kN}
      - {h: 14000 mm, P: 777.64 kN}
      - {h: 14000 mm, P: 777.64 kN}
      - {h: 14000 mm, P: 777.64 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.97181}
  tolerance: 0.00001

- example: least-sway
  title: {en: "An initial sway of 1/300", ja: "初期部材回転角が 1/300 の場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/300
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect:
    verdict: ok
    values: {load_factor: 3.07812, studied: true}
    ratios: {check-frame: 0.324874}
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
  expect:
    verdict: ok
    values: {load_factor: 3.07848, studied: false, eta_0: 0.324313}
    ratios: {check-frame: 0.324835}
  tolerance: 0.00001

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
    values: {load_factor: 3.07758, governing_end: storeys.1.columns.1.parts.1.sways.1.ends.1, studied: true}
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
  expect:
    verdict: ok
    values: {load_factor: 3.07866, governing_end: storeys.1.columns.1.parts.1.sways.1.ends.1, studied: false}
    ratios: {check-frame: 0.324816}
  tolerance: 0.00001

- example: no-sway-passes
  title: {en: "No initial sway and no H, with ample margin", ja: "初期部材回転角も H もなく、十分な余裕がある場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    storeys:
      - {h: 12000 mm, P: 3000 kN}
  expect:
    verdict: ok
    values: {load_factor: 3.19123}
    ratios: {check-frame: 0.313359}
  tolerance: 0.00001

- example: no-sway-in-doubt
  title: {en: "No initial sway and no H, a pass that 1/300 does not confirm", ja: "初期部材回転角も H もなく、1/300 では合格とならない場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    storeys:
      - {h: 12000 mm, P: 9500 kN}
  expect:
    verdict: out-of-scope
    clause: check-frame
    values: {load_factor: 1.00776}
  tolerance: 0.00001

- example: no-sway-fails
  title: {en: "No initial sway and no H, beyond the squash load", ja: "初期部材回転角も H もなく、終局軸方向力を超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    storeys:
      - {h: 12000 mm, P: 11000 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.870335}
    ratios: {check-frame: 1.14898}
  tolerance: 0.00001

- example: no-sway-buckled
  title: {en: "No initial sway and no H, beyond P_er", ja: "初期部材回転角も H もなく、P_er を超える場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    storeys:
      - {h: 40000 mm, P: 5000 kN}
  expect:
    verdict: ng
    values: {load_factor: 0.573419, governing_end: storeys.1, scale: 2 1/N}
    ratios: {check-frame: 1.74393}
  tolerance: 0.00001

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

- example: right-without-shear
  title: {en: "A sway to the right alone, with no H", ja: "H がないのに右向きのみを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: right
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: refused, clause: sway-with-shear}

- example: left-without-shear
  title: {en: "A sway to the left alone, with no H", ja: "H がないのに左向きのみを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: left
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: refused, clause: sway-with-shear}

- example: one-direction
  title: {en: "A given number of directions", ja: "検討する向きの数を与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    n_s: 1
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: refused, clause: sway-count-computed}

- example: storey-direction
  title: {en: "A storey's directions, as given", ja: "層の向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 5000 mm, P: 3000 kN, sways: [{s: 1}, {s: 1}]}
  expect: {verdict: refused, clause: storey-sways-computed}

- example: column-one-direction
  title: {en: "A column with one of two directions", ja: "2方向のうち1方向のみを与えた柱"}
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
        columns: [{parts: [{sways: [{}]}]}, {}]
  expect: {verdict: refused, clause: column-part-sways}

- example: column-one-end
  title: {en: "A column with one end", ja: "片端のみを与えた柱"}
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
        H: 100 kN
        columns: [{parts: [{sways: [{ends: [{}]}]}]}, {}]
  expect: {verdict: refused, clause: column-part-ends}

- example: beam-one-direction
  title: {en: "A beam with one of two directions", ja: "2方向のうち1方向のみを与えたはり"}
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
        beams: [{parts: [{sways: [{}]}]}]
  expect: {verdict: refused, clause: beam-part-sways}

- example: beam-one-end
  title: {en: "A beam with one end", ja: "片端のみを与えたはり"}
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
        H: 100 kN
        beams: [{parts: [{sways: [{ends: [{}]}]}]}]
  expect: {verdict: refused, clause: beam-part-ends}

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
  expect:
    verdict: ok
    values: {load_factor: 2.36269, governing_end: storeys.1.columns.2.parts.1.sways.1.ends.1, studied: false}
    ratios: {check-frame: 0.423246}
  tolerance: 0.00001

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
    eta_0: 2
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-recheck
  title: {en: "Exactly on the strength within the paper's range", ja: "境界上：検討範囲内での終局強度"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    eta_0: 1
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: ok}

- example: exactly-unconfirmed
  title: {en: "Exactly on the critical load, with a pass that is not confirmed", ja: "境界上：限界荷重（検討範囲内では不合格）"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 0
    load_factor: 1
    eta_0: 2
    storeys:
      - {h: 5000 mm, P: 3000 kN}
  expect: {verdict: out-of-scope}

- example: exactly-omega
  title: {en: "Exactly on the limit up to which no margin is asked", ja: "境界上：余裕を求めない限界"}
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
  title: {en: "Exactly on the margin that is asked", ja: "境界上：所要余裕"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    load_factor: 1.5
    omega: 0.5
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 100 kN}
  expect: {verdict: ok}

- example: exactly-no-margin
  title: {en: "Exactly on the critical load, with no margin", ja: "境界上：限界荷重（余裕なし）"}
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

- example: beam-line-b-compression
  title: {en: "A beam in compression on the line of Eq. 9b", ja: "圧縮を受けるはりが式(9b)の範囲にある場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: &small {B: 200 mm, D: 200 mm, t_f: 9 mm, t_w: 9 mm, sigma_y: 235 MPa}
    storeys:
      - {h: 3000 mm, P: 100 kN, H: -500 kN, columns: [{}, {section: *small}]}
  expect:
    values:
      load_factor: 1.55034
      storeys.1.beams.1.parts.1.sways.1.N: 351.161 kN
      storeys.1.beams.1.parts.1.sways.1.ends.1.ratio: 0.493564
  tolerance: 0.00001

- example: beam-line-b-tension
  title: {en: "A beam in tension on the line of Eq. 9b", ja: "引張を受けるはりが式(9b)の範囲にある場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *small
    storeys:
      - {h: 3000 mm, P: 100 kN, H: 500 kN, columns: [{}, {section: *small}]}
  expect:
    values:
      load_factor: 1.55129
      storeys.1.beams.1.parts.1.sways.1.N: -351.54 kN
      storeys.1.beams.1.parts.1.sways.1.ends.1.ratio: 0.491204
  tolerance: 0.00001

- example: column-line-b-tension
  title: {en: "A column in tension on the line of Eq. 9b", ja: "引張を受ける柱が式(9b)の範囲にある場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [3000 mm]
    column: *column
    beam: *beam
    storeys:
      - {h: 1000 mm, P: 100 kN, H: 1000 kN}
      - {h: 4000 mm, P: 0 kN, H: 3000 kN}
      - {h: 2000 mm, P: 100 kN, H: 3000 kN}
  expect:
    values:
      load_factor: 0.303464
      storeys.1.columns.1.parts.1.sways.1.N: -2756.32 kN
      storeys.1.columns.1.parts.1.sways.1.ends.1.ratio: 0.786833
      storeys.1.y: 1000 mm
      storeys.3.y: 7000 mm
  tolerance: 0.00001

- example: beam-governs
  title: {en: "A beam end fails first", ja: "はり端が先に終局状態に達する場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: pinned
    spans: [8000 mm, 5000 mm]
    column: *column
    beam: *small
    storeys:
      - {h: 4000 mm, P: 100 kN, H: 50 kN}
  expect:
    values:
      load_factor: 1.86604
      governing_end: storeys.1.beams.2.parts.1.sways.1.ends.2
  tolerance: 0.00001

- example: right-given-least-shear
  title: {en: "A sway to the right, with a storey shear of 1 N", ja: "層せん断力が 1 N で右向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: right
    storeys:
      - {h: 5000 mm, P: 1000 kN, H: 0.001 kN}
  expect:
    values:
      load_factor: 8.9198
  tolerance: 0.00001

- example: left-against-least-shear
  title: {en: "A sway to the left, against a storey shear of 1 N", ja: "1 N の層せん断力と逆の左向きを与えた場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    sway: left
    storeys:
      - {h: 5000 mm, P: 1000 kN, H: -300 kN}
      - {h: 5000 mm, P: 1000 kN, H: 0.001 kN}
  expect: {verdict: refused, clause: sway-with-shear}

- example: sway-barely-in-h
  title: {en: "An initial sway made up by H with 0.5 N to spare", ja: "初期部材回転角の不足を H が 0.5 N だけ上回る場合"}
  origin: derived
  procedure: p-delta
  inputs:
    base: fixed
    spans: [8000 mm]
    column: *column
    beam: *beam
    psi_0: 1/600
    storeys:
      - {h: 5000 mm, P: 3000 kN, H: 10.0005 kN}
  expect:
    values:
      studied: true
