# Values from tests/support/thinwall_reference.py, which integrates the effective parts numerically.

- example: channel
  title: {en: Compression, ja: 軸圧縮}
  <<: &lipped-channel {origin: derived, procedure: lipped-channel, tolerance: 1.0e-5}
  inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 70 kN}
  expect:
    verdict: ok
    values: {lambda_lip: 0.469591, N_nr: 99.3637 kN}
    ratios: {channel-check: 0.704482}

- example: channel-wide
  title: {en: Flanges wider than the web, ja: フランジがウェブより広い}
  <<: *lipped-channel
  inputs: {b: 80 mm, c: 100 mm, lip: 12 mm, t: 1.2 mm, R: 1.8 mm, F: 280 MPa, N: 70 kN}
  expect:
    verdict: ng
    values: {lambda_lip: 0.50686, N_nr: 63.3526 kN}
    ratios: {channel-check: 1.10493}

- example: channel-unloaded
  title: {en: No load, ja: 荷重なし}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa}
  expect:
    verdict: no-check
    values: {lambda_lip: 0.469591, N_nr: 99.3637 kN}

- example: channel-at-limit
  title: {en: A load equal to the squash load, ja: 降伏軸力に等しい荷重}
  <<: *lipped-channel
  inputs: {b: 60 mm, c: 30 mm, lip: 15 mm, t: 4 mm, F: 250 MPa, N: 150 kN}
  expect:
    verdict: ok
    values: {N_nr: 150 kN}
    ratios: {channel-check: 1}

- example: channel-longest-lip
  title: {en: A lip just short of buckling, ja: 座屈しない限界に近いリップ}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 20.44 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 70 kN}
  expect:
    verdict: ok
    values: {lambda_lip: 0.672335, N_nr: 104.238 kN}
    ratios: {channel-check: 0.67154}

- example: channel-slender-lip
  title: {en: A lip that buckles, ja: 座屈するリップ}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 20.48 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 70 kN}
  expect: {verdict: out-of-scope, clause: lip-strength}

- example: channel-lip-on-limit
  title: {en: A lip slenderness of exactly 0.673, ja: リップの一般化幅厚比がちょうど0.673}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, lambda_lip: 0.673, N: 70 kN}
  expect: {verdict: out-of-scope, clause: lip-strength}

- example: channel-bent
  title: {en: Bending, ja: 曲げ}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 10 kN, M: 0.1 kN*m}
  expect: {verdict: out-of-scope}

- example: channel-tension
  title: {en: Tension, ja: 引張}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: -0.0005 kN}
  expect: {verdict: out-of-scope}

- example: channel-no-lip
  title: {en: A lip with no flat, ja: 平坦部のないリップ}
  <<: *lipped-channel
  inputs: {b: 100 mm, c: 60 mm, lip: 2.4 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: refused, clause: room-for-lips}

- example: channel-closed
  title: {en: Lips that meet, ja: リップ同士が接する}
  <<: *lipped-channel
  inputs: {b: 30 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: refused, clause: room-for-lips}

- example: channel-nearly-closed
  title: {en: Lips that nearly meet, ja: リップ同士がほぼ接する}
  <<: *lipped-channel
  inputs: {b: 30.1 mm, c: 60 mm, lip: 15 mm, t: 1.6 mm, R: 2.4 mm, F: 280 MPa, N: 10 kN}
  expect:
    verdict: ok
    values: {lambda_lip: 0.469591, N_nr: 78.8389 kN}
    ratios: {channel-check: 0.126841}
