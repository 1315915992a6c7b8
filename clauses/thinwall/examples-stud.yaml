# Values from tests/support/thinwall_reference.py, which integrates the effective parts numerically.

- example: stud-strength
  title: {en: No safety factor, ja: 安全率1}
  <<: &stud {origin: derived, procedure: stud, tolerance: 1.0e-5}
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, N: 10 kN, M: 0.8 kN*m}
  expect:
    verdict: ok
    values: {A_e: 123.794 mm^2, Z_e: 7907.03 mm^3, I_x: 900000 mm^4, I_y: 166667 mm^4, J: 450000 mm^4, lambda_c: 0.605576, lambda_b: 0.289586, r_0: 57.735 mm, f_c: 255.356 MPa, f_b: 274.365 MPa}
    ratios: {"5.15": 0.685104}

- example: stud-long-term
  title: {en: "Long-term, with large bends", ja: 長期（R部が大きい）}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, R: 10 mm, stage: long-term, N: 10 kN, M: -0.8 kN*m}
  expect:
    verdict: ok
    values: {A_e: 166.418 mm^2, Z_e: 9682.27 mm^3, I_x: 819418 mm^4, I_y: 157023 mm^4, J: 459479 mm^4, lambda_c: 0.620885, lambda_b: 0.279008, r_0: 56.4643 mm, f_c: 153.804 MPa, f_b: 183.179 MPa}
    ratios: {"5.15": 0.841753}

- example: stud-short-term
  title: {en: Short-term compression, ja: 短期の軸圧縮}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, stage: short-term, N: 20 kN}
  expect:
    verdict: ok
    values: {A_e: 123.794 mm^2, Z_e: 7907.03 mm^3, I_x: 900000 mm^4, I_y: 166667 mm^4, J: 450000 mm^4, lambda_c: 0.605576, lambda_b: 0.289586, r_0: 57.735 mm, f_c: 232.895 MPa, f_b: 274.365 MPa}
    ratios: {"5.15": 0.693698}

- example: stud-slender
  title: {en: "Long-term, in the Euler range", ja: 長期（オイラー座屈域）}
  <<: *stud
  inputs: {b: 100 mm, c: 100 mm, t: 1.6 mm, F: 280 MPa, L: 5500 mm, stage: long-term, N: 20 kN, M: 1 kN*m}
  expect:
    verdict: ng
    values: {A_e: 431.419 mm^2, Z_e: 17787.6 mm^3, I_x: 1066670 mm^4, I_y: 1066670 mm^4, J: 1600000 mm^4, lambda_c: 1.58486, lambda_b: 0.250925, r_0: 57.735 mm, f_c: 51.4499 MPa, f_b: 183.846 MPa}
    ratios: {"5.15": 1.20684}

- example: stud-unsheathed
  title: {en: "No sheathing: the other axis governs", ja: 面材なし（直交軸で決まる）}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, R: 1.2 mm, l_ky: 2730 mm, N: 10 kN}
  expect:
    verdict: ok
    values: {A_e: 129.261 mm^2, Z_e: 8173.94 mm^3, I_x: 890680 mm^4, I_y: 165620 mm^4, J: 452181 mm^4, lambda_c: 1.40803, lambda_b: 0.288188, r_0: 57.6023 mm, f_c: 141.233 MPa, f_b: 274.419 MPa}
    ratios: {"5.15": 0.54777}

- example: stud-braced
  title: {en: "Own buckling lengths: the bending axis governs", ja: 座屈長さを個別に指定（曲げの軸で決まる）}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, l_k: 4000 mm, l_ky: 900 mm, l_kn: 1365 mm, N: 10 kN, M: 0.5 kN*m}
  expect:
    verdict: ok
    values: {A_e: 123.794 mm^2, Z_e: 7907.03 mm^3, I_x: 900000 mm^4, I_y: 166667 mm^4, J: 450000 mm^4, lambda_c: 0.887291, lambda_b: 0.204768, r_0: 57.735 mm, f_c: 227.094 MPa, f_b: 277.182 MPa}
    ratios: {"5.15": 0.583843}

- example: stud-lateral
  title: {en: "Elastic lateral buckling, with warping", ja: 弾性横座屈（曲げねじり定数あり）}
  <<: *stud
  inputs: {b: 200 mm, c: 10 mm, t: 1.6 mm, F: 280 MPa, L: 12000 mm, l_t: 300 mm, C_w: 45800000 mm^6, M: 1 kN*m}
  expect:
    verdict: ok
    values: {A_e: 324.904 mm^2, Z_e: 24533.3 mm^3, I_x: 2453330 mm^4, I_y: 16266.7 mm^4, J: 60952.4 mm^4, lambda_c: 2.33636, lambda_b: 2.43888, r_0: 60.6218 mm, f_c: 51.2954 MPa, f_b: 47.0735 MPa}
    ratios: {"5.15": 0.865898}

- example: stud-warping-length
  title: {en: Warping over the member length, ja: 部材長さに対する曲げねじり}
  <<: *stud
  inputs: {b: 200 mm, c: 10 mm, t: 1.6 mm, F: 280 MPa, L: 1000 mm, C_w: 45800000 mm^6, M: 1 kN*m}
  expect:
    verdict: ok
    values: {A_e: 324.904 mm^2, Z_e: 24533.3 mm^3, I_x: 2453330 mm^4, I_y: 16266.7 mm^4, J: 60952.4 mm^4, lambda_c: 0.194697, lambda_b: 0.735534, r_0: 60.6218 mm, f_c: 277.453 MPa, f_b: 243.644 MPa}
    ratios: {"5.15": 0.167297}

- example: stud-slenderness-1.3
  title: {en: Both slendernesses given as 1.3, ja: 一般化有効細長比をともに1.3とした場合}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, lambda_c: 1.3, lambda_b: 1.3, N: 10 kN, M: 0.5 kN*m}
  expect:
    verdict: ok
    values: {f_c: 166.432 MPa, f_b: 166.432 MPa}
    ratios: {"5.15": 0.865304}

- example: stud-slenderness-1.301
  title: {en: Both slendernesses given as 1.301, ja: 一般化有効細長比をともに1.301とした場合}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, lambda_c: 1.301, lambda_b: 1.301, N: 10 kN, M: 0.5 kN*m}
  expect:
    verdict: ok
    values: {f_c: 165.426 MPa, f_b: 165.426 MPa}
    ratios: {"5.15": 0.870567}

- example: stud-unloaded
  title: {en: No load, ja: 荷重なし}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm}
  expect:
    verdict: no-check
    values: {A_e: 123.794 mm^2, Z_e: 7907.03 mm^3, I_x: 900000 mm^4, I_y: 166667 mm^4, J: 450000 mm^4, lambda_c: 0.605576, lambda_b: 0.289586, r_0: 57.735 mm, f_c: 255.356 MPa, f_b: 274.365 MPa}

- example: stud-tension
  title: {en: Net tension, ja: 引張軸力}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, N: -0.0005 kN, M: 1 kN*m}
  expect: {verdict: out-of-scope, clause: "5.15"}

- example: stud-at-limit
  title: {en: Given values that put the ratio at exactly 1, ja: 検定比がちょうど1となる値を与えた場合}
  <<: *stud
  inputs: {b: 150 mm, c: 50 mm, t: 0.8 mm, F: 280 MPa, L: 2730 mm, A_e: 100 mm^2, f_c: 200 MPa, N: 20 kN}
  expect:
    verdict: ok
    values: {C_w: 0 mm^6}
    ratios: {"5.15": 1}
