# Values from tests/support/thinwall_reference.py, which integrates the effective parts numerically.

- example: octagon-distortional
  title: {en: "Compression, distortional buckling", ja: 軸圧縮（ゆがみ座屈）}
  <<: &octagon {origin: derived, procedure: octagon, tolerance: 1.0e-5}
  inputs: {D: 100 mm, w: 3 mm, t: 0.8 mm, F: 280 MPa, N: 30 kN}
  expect:
    verdict: ok
    values: {I_d: 6.56431 mm^4, sigma_dcr: 46.5737 MPa, sigma_Lcr: 85.3691 MPa, P_nl: 37.1268 kN, P_rnl: 44.6578 kN, P_dnl: 32.6793 kN, P_onl: 32.6793 kN, sigma_ocr: 46.5737 MPa}
    ratios: {octagon-check: 0.918014}

- example: octagon-local
  title: {en: "Compression, local buckling", ja: 軸圧縮（局部座屈）}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, R: 4 mm, N: 60 kN}
  expect:
    verdict: ng
    values: {I_d: 266.135 mm^4, sigma_dcr: 271.672 MPa, sigma_Lcr: 141.539 MPa, P_nl: 53.5381 kN, P_rnl: 57.5047 kN, P_dnl: 62.8193 kN, P_onl: 57.5047 kN, sigma_ocr: 141.539 MPa}
    ratios: {octagon-check: 1.04339}

- example: octagon-slender-corners
  title: {en: "Compression, with the corner plates reduced", ja: 軸圧縮（corner plate も低減）}
  <<: *octagon
  inputs: {D: 100 mm, w: 25 mm, t: 0.6 mm, F: 280 MPa, R: 1 mm, N: 30 kN}
  expect:
    verdict: ok
    values: {I_d: 762.838 mm^4, sigma_dcr: 499.785 MPa, sigma_Lcr: 125.039 MPa, P_nl: 35.598 kN, P_rnl: 36.5543 kN, P_dnl: 54.0537 kN, P_onl: 36.5543 kN, sigma_ocr: 125.039 MPa}
    ratios: {octagon-check: 0.820697}

- example: octagon-conventional
  title: {en: Compression without restraint, ja: 軸圧縮（拘束なし）}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, restraint: false, N: 30 kN}
  expect:
    verdict: ok
    values: {I_d: 266.135 mm^4, sigma_dcr: 271.672 MPa, sigma_Lcr: 96.7999 MPa, P_nl: 51.1145 kN, P_rnl: 51.1145 kN, P_dnl: 63.0573 kN, P_onl: 51.1145 kN, sigma_ocr: 96.7999 MPa}
    ratios: {octagon-check: 0.586918}

- example: octagon-at-limit
  title: {en: A load equal to a given strength, ja: 与えた圧縮耐力に等しい荷重}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, P_onl: 50 kN, N: 50 kN}
  expect:
    verdict: ok
    values: {P_onl: 50 kN}
    ratios: {octagon-check: 1}

- example: octagon-bent-at-limit
  title: {en: A moment equal to a given strength, ja: 与えた曲げ耐力に等しい曲げ}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, M_onl: 2 kN*m, M: 2 kN*m}
  expect:
    verdict: ok
    values: {M_onl: 2 kN*m}
    ratios: {octagon-check: 1}

- example: octagon-unloaded
  title: {en: No load, ja: 荷重なし}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa}
  expect:
    verdict: no-check
    values: {I_d: 266.135 mm^4, sigma_dcr: 271.672 MPa, sigma_Lcr: 126.957 MPa, P_nl: 51.1145 kN, P_rnl: 54.9839 kN, P_dnl: 63.0573 kN, P_onl: 54.9839 kN, sigma_ocr: 126.957 MPa}

- example: octagon-bent-distortional
  title: {en: "Bending, distortional buckling", ja: 曲げ（ゆがみ座屈）}
  <<: *octagon
  inputs: {D: 100 mm, w: 3 mm, t: 0.8 mm, F: 280 MPa, R: 0.5 mm, M: 1.5 kN*m}
  expect:
    verdict: ng
    values: {I_d: 6.56431 mm^4, sigma_dcr: 46.5737 MPa, sigma_Lcr: 87.0346 MPa, psi: -0.693153, M_Lnl: 1.85604 kN*m, M_dnl: 1.19928 kN*m, M_onl: 1.19928 kN*m, sigma_ocr: 59.1487 MPa}
    ratios: {octagon-check: 1.25075}

- example: octagon-bent-local
  title: {en: "Negative moment, local buckling, large bends", ja: 負の曲げ（局部座屈、R部が大きい）}
  <<: *octagon
  inputs: {D: 100 mm, w: 18 mm, t: 0.7 mm, F: 280 MPa, R: 8 mm, M: -1.5 kN*m}
  expect:
    verdict: ok
    values: {I_d: 380.628 mm^4, sigma_dcr: 320.441 MPa, sigma_Lcr: 144.814 MPa, psi: -0.872473, M_Lnl: 1.73127 kN*m, M_dnl: 1.84798 kN*m, M_onl: 1.73127 kN*m, sigma_ocr: 144.814 MPa}
    ratios: {octagon-check: 0.866418}

- example: octagon-bent-slender
  title: {en: "Bending, with every compressed plate reduced", ja: 曲げ（圧縮側の板要素がすべて低減）}
  <<: *octagon
  inputs: {D: 300 mm, w: 55 mm, t: 1 mm, R: 3 mm, F: 400 MPa, M: 8 kN*m}
  expect:
    verdict: ok
    values: {I_d: 15355.1 mm^4, sigma_dcr: 152.089 MPa, sigma_Lcr: 27.1212 MPa, psi: -0.486508, M_Lnl: 16.0582 kN*m, M_dnl: 22.6422 kN*m, M_onl: 16.0582 kN*m, sigma_ocr: 27.1212 MPa}
    ratios: {octagon-check: 0.498187}

- example: octagon-bent-stocky
  title: {en: Bending of a fully effective section, ja: 曲げ（全断面有効）}
  <<: *octagon
  inputs: {D: 100 mm, w: 25 mm, t: 2.3 mm, F: 280 MPa, R: 3.45 mm, M: 4 kN*m}
  expect:
    verdict: ok
    values: {I_d: 2988.16 mm^4, sigma_dcr: 2141.09 MPa, sigma_Lcr: 2085.6 MPa, psi: -1, M_Lnl: 6.1195 kN*m, M_dnl: 6.1195 kN*m, M_onl: 6.1195 kN*m, sigma_ocr: 2085.6 MPa}
    ratios: {octagon-check: 0.653649}

- example: octagon-low-axis
  title: {en: "Bending, with the neutral axis just above the lower corner plates", ja: 曲げ（中立軸が下側の corner plate の直上）}
  <<: *octagon
  inputs: {D: 300 mm, w: 87 mm, t: 0.6001 mm, F: 280 MPa, M: 2 kN*m}
  expect:
    verdict: ok
    values: {I_d: 29318 mm^4, sigma_dcr: 218.819 MPa, sigma_Lcr: 18.2647 MPa, psi: -0.409779, M_Lnl: 4.19526 kN*m, M_dnl: 10.3659 kN*m, M_onl: 4.19526 kN*m, sigma_ocr: 18.2647 MPa}
    ratios: {octagon-check: 0.476729}

- example: octagon-axis-in-corner
  title: {en: Bending that compresses the lower corner plates, ja: 下側の corner plate が圧縮を受ける曲げ}
  <<: *octagon
  inputs: {D: 300 mm, w: 87 mm, t: 0.5941 mm, F: 280 MPa, M: 2 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.407132, M_Lnl: 4.11805 kN*m, M_dnl: 10.2248 kN*m}

- example: octagon-axis-deep-in-corner
  title: {en: Bending that compresses a quarter of the lower corner plates, ja: 下側の corner plate の約1/4が圧縮を受ける曲げ}
  <<: *octagon
  inputs: {D: 300 mm, w: 87 mm, t: 0.3 mm, F: 280 MPa, R: 2 mm, M: 1 kN*m}
  expect:
    verdict: ok
    values: {psi: -0.276465, M_Lnl: 1.2409 kN*m, M_dnl: 3.95321 kN*m}
    ratios: {octagon-check: 0.805869}

- example: octagon-given-b
  title: {en: A side width that contradicts D and w, ja: D および w と矛盾する板幅を与えた場合}
  <<: *octagon
  inputs: {D: 100 mm, w: 10 mm, b: 100 mm, t: 0.8 mm, F: 280 MPa, N: 30 kN}
  expect: {verdict: refused, clause: octagon-widths}

- example: octagon-given-c
  title: {en: A corner width that contradicts w, ja: w と矛盾する板幅を与えた場合}
  <<: *octagon
  inputs: {D: 100 mm, w: 10 mm, c: 40 mm, t: 0.8 mm, F: 280 MPa, N: 55 kN}
  expect: {verdict: refused, clause: octagon-widths}

- example: octagon-regular
  title: {en: The regular octagon, ja: 正八角形断面}
  <<: *octagon
  inputs: {D: 1000 mm, w: 293 mm, t: 8 mm, F: 280 MPa, N: 3000 kN}
  expect:
    verdict: ok
    values: {I_d: 14844600 mm^4, sigma_dcr: 923.769 MPa, sigma_Lcr: 276.739 MPa, P_nl: 5763.12 kN, P_rnl: 5763.12 kN, P_dnl: 7422.15 kN, P_onl: 5763.12 kN, sigma_ocr: 276.739 MPa}
    ratios: {octagon-check: 0.520552}

- example: octagon-beyond-regular
  title: {en: Corner plates wider than the side plates, ja: corner plate が side plate より広い}
  <<: *octagon
  inputs: {D: 100 mm, w: 29.31 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: out-of-scope, clause: side-width}

- example: octagon-nearly-diamond
  title: {en: Hardly any side plate, ja: side plate がほとんどない}
  <<: *octagon
  inputs: {D: 100 mm, w: 49.9 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: out-of-scope, clause: side-width}

- example: octagon-diamond
  title: {en: No side plate, ja: side plate がない}
  <<: *octagon
  inputs: {D: 100 mm, w: 50 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: refused, clause: octagon-corners}

- example: octagon-square
  title: {en: No corner plate, ja: corner plate がない}
  <<: *octagon
  inputs: {D: 100 mm, w: 0 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: refused, clause: octagon-corners}

- example: octagon-least-flat
  title: {en: Bends that leave a very small flat, ja: 平坦部がわずかに残るR}
  <<: *octagon
  inputs: {D: 100 mm, w: 0.9 mm, t: 0.8 mm, F: 280 MPa, R: 1.535 mm, N: 10 kN}
  expect:
    verdict: ok
    values: {I_d: 4.28509 mm^4, sigma_dcr: 39.0487 MPa, sigma_Lcr: 88.0956 MPa, P_nl: 35.5942 kN, P_rnl: 44.8644 kN, P_dnl: 30.509 kN, P_onl: 30.509 kN, sigma_ocr: 39.0487 MPa}
    ratios: {octagon-check: 0.327773}

- example: octagon-no-flat
  title: {en: Bends that leave no flat, ja: 平坦部が残らないR}
  <<: *octagon
  inputs: {D: 100 mm, w: 0.9 mm, t: 0.8 mm, F: 280 MPa, R: 1.538 mm, N: 10 kN}
  expect: {verdict: refused, clause: octagon-bends}

- example: octagon-solid
  title: {en: A thickness equal to the width, ja: 部材幅に等しい板厚}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 100 mm, F: 280 MPa, N: 10 kN}
  expect: {verdict: refused, clause: octagon-hollow}

- example: octagon-combined
  title: {en: Compression with bending, ja: 圧縮と曲げの組合せ}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, N: 10 kN, M: 0.1 kN*m}
  expect: {verdict: out-of-scope, clause: octagon-check}

- example: octagon-given-sigma
  title: {en: A given value that nothing would use, ja: 耐力に反映されない値を与えた場合}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, sigma_ocr: 20 MPa, N: 1 kN}
  expect: {verdict: refused, clause: octagon-reported}

- example: octagon-tension
  title: {en: Tension, ja: 引張}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, N: -0.0005 kN}
  expect: {verdict: out-of-scope, clause: octagon-check}

- example: octagon-given-psi
  title: {en: "An assumed ψ gives the unbalanced force, and no check", ja: ψ を仮定した場合（不つり合い力のみ算定し、検定しない）}
  <<: *octagon
  inputs: {D: 100 mm, w: 15 mm, t: 0.8 mm, F: 280 MPa, R: 3 mm, psi: -0.6, M: 1 kN*m}
  expect: {verdict: out-of-scope, clause: octagon-check, values: {N_Lnl: 9.5737 kN, M_Lnl: 1.69179 kN*m}}
