# Values from tests/support/thinwall_reference.py, which integrates the effective parts numerically.

- example: tube-compression
  title: {en: Compression, ja: 軸圧縮}
  <<: &rectangle {origin: derived, procedure: rectangle, tolerance: 1.0e-5}
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, R: 1.2 mm, N: 25 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 63.4763 MPa, k_web: 5.09918, k_flange: 4, N_nr: 34.3254 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.728324}

- example: tube-wide
  title: {en: "Compression, with the flanges wider than the webs", ja: 軸圧縮（フランジがウェブより広い）}
  <<: *rectangle
  inputs: {b: 40 mm, c: 100 mm, t: 0.8 mm, F: 280 MPa, N: 40 kN}
  expect:
    verdict: ng
    values: {psi: 1, sigma_cr: 60.1532 MPa, k_web: 4, k_flange: 5.0728, N_nr: 32.9123 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 1.21535}

- example: tube-narrow-9.95
  title: {en: "Compression, c/b = 0.0995", ja: 軸圧縮（c/b = 0.0995）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 9.95 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 66.5951 MPa, k_web: 5.61605, k_flange: 4, N_nr: 23.9619 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.625994}

- example: tube-narrow-10
  title: {en: "Compression, c/b = 0.1", ja: 軸圧縮（c/b = 0.1）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 10 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 66.5138 MPa, k_web: 5.6092, k_flange: 4, N_nr: 23.9738 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.625683}

- example: tube-narrow-10.05
  title: {en: "Compression, c/b = 0.1005", ja: 軸圧縮（c/b = 0.1005）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 10.05 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 66.5032 MPa, k_web: 5.60831, k_flange: 4, N_nr: 23.9948 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.625135}

- example: tube-square-99.5
  title: {en: "Compression, c/b = 0.995", ja: 軸圧縮（c/b = 0.995）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 99.5 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 47.538 MPa, k_web: 4.00894, k_flange: 4, N_nr: 33.547 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.447134}

- example: tube-square-100
  title: {en: "Compression, c/b = 1", ja: 軸圧縮（c/b = 1）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 47.4319 MPa, k_web: 4, k_flange: 4, N_nr: 33.5385 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.447247}

- example: tube-square-100.5
  title: {en: "Compression, c/b = 1.005", ja: 軸圧縮（c/b = 1.005）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100.5 mm, t: 0.8 mm, F: 280 MPa, N: 15 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 47.0656 MPa, k_web: 4, k_flange: 4.0089, N_nr: 33.5636 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.446912}

- example: tube-just-effective
  title: {en: "Compression, just fully effective", ja: 軸圧縮（全幅有効となる限界の内側）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 2.8901 mm, F: 280 MPa, N: 300 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 619.037 MPa, k_web: 4, k_flange: 4, N_nr: 323.691 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.926809}

- example: tube-just-reduced
  title: {en: "Compression, just reduced", ja: 軸圧縮（全幅有効となる限界の外側）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 2.8844 mm, F: 280 MPa, N: 300 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 616.598 MPa, k_web: 4, k_flange: 4, N_nr: 322.888 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.929115}

- example: tube-web-governs
  title: {en: "Bending, with the web weaker", ja: 曲げ（ウェブが弱い）}
  <<: *rectangle
  inputs: {b: 165 mm, c: 35 mm, t: 0.8 mm, F: 280 MPa, M: 2 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.735672, sigma_cr: 95.2151 MPa, k_web: 21.8606, k_flange: 4, M_nr: 2.3365 kN*m}
    ratios: {rectangle-check: 0.855981}

- example: tube-flange-governs
  title: {en: "Bending, with the flange weaker", ja: 曲げ（フランジが弱い）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 0.8 mm, F: 280 MPa, M: 2.5 kN*m}
  expect:
    verdict: ng
    values: {psi: -0.605687, sigma_cr: 57.6451 MPa, k_web: 15.491, k_flange: 4.86129, M_nr: 1.62907 kN*m}
    ratios: {rectangle-check: 1.53461}

- example: tube-conventional
  title: {en: "Bending, conventional method", ja: 曲げ（従来法）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 100 mm, t: 0.8 mm, F: 280 MPa, restraint: false, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.584434, sigma_cr: 47.4319 MPa, k_web: 15.1241, k_flange: 4, M_nr: 1.55624 kN*m}
    ratios: {rectangle-check: 0.642576}

- example: tube-rounded
  title: {en: Negative moment with compression and large bends, ja: 負の曲げと圧縮（R部が大きい）}
  <<: *rectangle
  inputs: {b: 150 mm, c: 75 mm, t: 1 mm, R: 12 mm, F: 400 MPa, E: 200000 MPa, N: 8 kN, M: -3 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.639446, sigma_cr: 187.901 MPa, k_web: 16.503, k_flange: 4, N_nr: 12.7381 kN, M_nr: 4.7768 kN*m}
    ratios: {rectangle-check: 0.628036}

- example: tube-stocky
  title: {en: Bending of a fully effective section, ja: 曲げ（全断面有効）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 50 mm, t: 2.3 mm, R: 3.45 mm, F: 280 MPa, M: 4 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 2238.8 MPa, k_web: 24, k_flange: 4.2431, M_nr: 5.17165 kN*m}
    ratios: {rectangle-check: 0.773447}

- example: tube-slim-3.98
  title: {en: "Bending, c/b = 0.0398", ja: 曲げ（c/b = 0.0398）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 3.98 mm, t: 1.2 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 865.755 MPa, k_web: 32.449, k_flange: 4, M_nr: 1.25373 kN*m}
    ratios: {rectangle-check: 0.797621}

- example: tube-slim-4.02
  title: {en: "Bending, c/b = 0.0402", ja: 曲げ（c/b = 0.0402）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 4.02 mm, t: 1.2 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 864.675 MPa, k_web: 32.4085, k_flange: 4, M_nr: 1.25507 kN*m}
    ratios: {rectangle-check: 0.796767}

- example: tube-balanced-39.8
  title: {en: "Bending, c/b = 0.398", ja: 曲げ（c/b = 0.398）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 39.8 mm, t: 1.6 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 1140.58 MPa, k_web: 24.0467, k_flange: 4, M_nr: 3.27637 kN*m}
    ratios: {rectangle-check: 0.305216}

- example: tube-balanced-40.2
  title: {en: "Bending, c/b = 0.402", ja: 曲げ（c/b = 0.402）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40.2 mm, t: 1.6 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 1138.37 MPa, k_web: 24, k_flange: 4, M_nr: 3.29429 kN*m}
    ratios: {rectangle-check: 0.303555}

- example: tube-flat-24.9
  title: {en: "Weak-axis bending, b/c = 0.249", ja: 弱軸曲げ（b/c = 0.249）}
  <<: *rectangle
  inputs: {b: 24.9 mm, c: 100 mm, t: 3.2 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 1065.26 MPa, k_web: 24, k_flange: 5.61468, M_nr: 2.41622 kN*m}
    ratios: {rectangle-check: 0.41387}

- example: tube-flat-25.1
  title: {en: "Weak-axis bending, b/c = 0.251", ja: 弱軸曲げ（b/c = 0.251）}
  <<: *rectangle
  inputs: {b: 25.1 mm, c: 100 mm, t: 3.2 mm, F: 280 MPa, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 1064.09 MPa, k_web: 24, k_flange: 5.60848, M_nr: 2.43712 kN*m}
    ratios: {rectangle-check: 0.41032}

- example: tube-web-just-effective
  title: {en: "Bending, with the web just fully effective", ja: 曲げ（ウェブが全幅有効となる限界の内側）}
  <<: *rectangle
  inputs: {b: 200 mm, c: 20 mm, t: 1.5987 mm, F: 280 MPa, M: 5 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, sigma_cr: 367.131 MPa, k_web: 31.011, k_flange: 4, M_nr: 7.75902 kN*m}
    ratios: {rectangle-check: 0.644411}

- example: tube-web-just-reduced
  title: {en: "Bending, with the web just reduced", ja: 曲げ（ウェブが全幅有効となる限界の外側）}
  <<: *rectangle
  inputs: {b: 200 mm, c: 20 mm, t: 1.5955 mm, F: 280 MPa, M: 5 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.999338, sigma_cr: 365.416 MPa, k_web: 30.9901, k_flange: 4, M_nr: 7.73703 kN*m}
    ratios: {rectangle-check: 0.646243}

- example: tube-large-eccentricity
  title: {en: Large eccentricity, ja: 偏心の大きい圧縮}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N: 5 kN, M: 0.8 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.587928, sigma_cr: 196.89 MPa, k_web: 16.604, k_flange: 4, N_nr: 6.96611 kN, M_nr: 1.11458 kN*m}
    ratios: {rectangle-check: 0.717761}

- example: tube-small-eccentricity
  title: {en: Small eccentricity, ja: 偏心の小さい圧縮}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N: 20 kN, M: 0.1 kN*m}
  expect:
    verdict: ok
    values: {psi: 0.733575, sigma_cr: 67.6294 MPa, k_web: 5.70328, k_flange: 4, N_nr: 29.4311 kN, M_nr: 0.147156 kN*m}
    ratios: {rectangle-check: 0.679553}

- example: tube-both-flanges-reduced
  title: {en: "Small eccentricity, with both flanges reduced", ja: 偏心の小さい圧縮（両フランジが低減）}
  <<: *rectangle
  inputs: {b: 120 mm, c: 100 mm, t: 0.8 mm, R: 2 mm, F: 280 MPa, N: 30 kN, M: 0.5 kN*m}
  expect:
    verdict: ng
    values: {psi: 0.44525, sigma_cr: 47.8287 MPa, k_web: 5.42743, k_flange: 4, N_nr: 28.0107 kN, M_nr: 0.466844 kN*m}
    ratios: {rectangle-check: 1.07102}

- example: tube-psi-above-zero
  title: {en: "Eccentric compression, ψ close to 0.01", ja: 偏心圧縮（ψ ≒ 0.01）}
  <<: *rectangle
  inputs: {b: 120 mm, c: 80 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN, M: 0.4401 kN*m}
  expect:
    verdict: ok
    values: {psi: 0.00997601, sigma_cr: 66.6169 MPa, k_web: 8.08976, k_flange: 4, N_nr: 19.1243 kN, M_nr: 0.841662 kN*m}
    ratios: {rectangle-check: 0.522894}

- example: tube-psi-below-zero
  title: {en: "Eccentric compression, ψ close to -0.01", ja: 偏心圧縮（ψ ≒ -0.01）}
  <<: *rectangle
  inputs: {b: 120 mm, c: 80 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN, M: 0.4612 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.0100093, sigma_cr: 67.7355 MPa, k_web: 8.22561, k_flange: 4, N_nr: 18.7065 kN, M_nr: 0.862744 kN*m}
    ratios: {rectangle-check: 0.534573}

- example: tube-at-limit
  title: {en: A load equal to the squash load, ja: 降伏軸力に等しい荷重}
  <<: *rectangle
  inputs: {b: 50 mm, c: 50 mm, t: 8 mm, F: 250 MPa, N: 400 kN}
  expect:
    verdict: ok
    values: {N_nr: 400 kN}
    ratios: {rectangle-check: 1}

- example: tube-least-moment
  title: {en: The largest moment at which axial forces are compared, ja: 軸力で検定する最大のモーメント}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, R: 0.5 mm, N: 20 kN, M: 0.002 kN*m}
  expect:
    verdict: ok
    values: {psi: 0.993711, sigma_cr: 61.6748 MPa, k_web: 5.09762, k_flange: 4, N_nr: 33.4257 kN, M_nr: 0.00334257 kN*m}
    ratios: {rectangle-check: 0.598341}

- example: tube-at-yield-moment
  title: {en: A moment equal to the yield moment, ja: 降伏モーメントに等しい曲げ}
  <<: *rectangle
  inputs: {b: 48 mm, c: 32 mm, t: 4 mm, F: 256 MPa, M: 2.359296 kN*m}
  expect:
    verdict: ok
    values: {psi: -1, M_nr: 2.3593 kN*m}
    ratios: {rectangle-check: 1}

- example: tube-unloaded
  title: {en: "No load: the compressive strength is reported and nothing is checked", ja: 荷重なし（圧縮耐力のみ算定し、検定しない）}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa}
  expect:
    verdict: no-check
    values: {psi: 1, sigma_cr: 60.1532 MPa, k_web: 5.0728, k_flange: 4, N_nr: 32.9123 kN, M_nr: 0 kN*m}

- example: tube-given-psi
  title: {en: A given ψ of 0, ja: ψ = 0 を与えた場合}
  <<: *rectangle
  inputs: {b: 120 mm, c: 80 mm, t: 0.8 mm, F: 280 MPa, psi: 0}
  expect:
    verdict: no-check
    values: {psi: 0, sigma_cr: 67.1717 MPa, k_web: 8.15714, k_flange: 4, N_nr: 18.9469 kN, M_nr: 0.851787 kN*m}

- example: tube-given-psi-loaded
  title: {en: A given ψ is not checked against loads, ja: 与えた ψ では検定しない}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, psi: 0.5, N: 1 kN, M: 1 kN*m}
  expect: {verdict: out-of-scope, clause: rectangle-check}

- example: tube-given-strengths
  title: {en: A given pair of strengths is not checked against loads, ja: 与えた耐力の組では検定しない}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N_nr: 1 kN, M_nr: 2 kN*m, N: 5 kN, M: 1 kN*m}
  expect: {verdict: out-of-scope, clause: rectangle-check}

- example: tube-given-strength
  title: {en: A given compressive strength, ja: 圧縮耐力を与えた場合}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N_nr: 10 kN, N: 5 kN}
  expect:
    verdict: ok
    values: {psi: 1}
    ratios: {rectangle-check: 0.5}

- example: tube-given-sigma
  title: {en: A given value that nothing would use, ja: 耐力に反映されない値を与えた場合}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, sigma_cr: 20 MPa, N: 1 kN}
  expect: {verdict: refused, clause: weakest-is-reported}

- example: tube-tension
  title: {en: Net tension, ja: 引張軸力}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N: -0.0005 kN, M: 0.1 kN*m}
  expect: {verdict: out-of-scope, clause: equilibrium}

- example: tube-no-flat
  title: {en: Bends that leave no flat, ja: 平坦部が残らないR}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, R: 20 mm, N: 1 kN}
  expect: {verdict: refused, clause: room-for-bends}

- example: tube-no-flat-web
  title: {en: Bends that leave no flat on the webs, ja: ウェブに平坦部が残らないR}
  <<: *rectangle
  inputs: {b: 40 mm, c: 100 mm, t: 0.8 mm, F: 280 MPa, R: 20 mm, N: 1 kN}
  expect: {verdict: refused, clause: room-for-bends}

- example: tube-least-flat
  title: {en: Bends that leave a very small flat, ja: 平坦部がわずかに残るR}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, R: 19.95 mm, N: 10 kN}
  expect:
    verdict: ok
    values: {psi: 1, sigma_cr: 228.4 MPa, k_web: 6.95719, k_flange: 4, N_nr: 47.6089 kN, M_nr: 0 kN*m}
    ratios: {rectangle-check: 0.210045}

- example: tube-solid
  title: {en: A thickness equal to the width, ja: 板幅に等しい板厚}
  <<: *rectangle
  inputs: {b: 100 mm, c: 40 mm, t: 40 mm, F: 280 MPa, N: 1 kN}
  expect: {verdict: refused, clause: hollow}
