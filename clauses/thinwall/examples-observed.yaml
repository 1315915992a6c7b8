# Sections for which the thesis prints a test or FEM result, but not the strength by its method.
# That strength is from tests/support/thinwall_reference.py. tests/packs checks the statistics of Table 2.3.

- example: table-2.2-10x0.8
  title: □-100×10×0.8
  <<: &fem
    origin: derived
    source: {en: Table 2.2, ja: 表2.2}
    procedure: rectangle
    tolerance: 1.0e-5
    note: {en: E is inferred from the statistics of Table 2.3., ja: E は表2.3の統計値からの推定値。}
  inputs: {<<: &t08 {b: 100 mm, t: 0.8 mm, F: 315 MPa, E: 200000 MPa}, c: 10 mm}
  expect: {values: {N_nr: 25.6312 kN}}
  observed: {N_nr: {fem: 25.8 kN}}

- example: table-2.2-20x0.8
  title: □-100×20×0.8
  <<: *fem
  inputs: {<<: *t08, c: 20 mm}
  expect: {values: {N_nr: 30.3765 kN}}
  observed: {N_nr: {fem: 30.1 kN}}

- example: table-2.2-30x0.8
  title: □-100×30×0.8
  <<: *fem
  inputs: {<<: *t08, c: 30 mm}
  expect: {values: {N_nr: 33.8835 kN}}
  observed: {N_nr: {fem: 33.6 kN}}

- example: table-2.2-40x0.8
  title: □-100×40×0.8
  <<: *fem
  inputs: {<<: *t08, c: 40 mm}
  expect: {values: {N_nr: 34.9336 kN}}
  observed: {N_nr: {fem: 35.5 kN}}

- example: table-2.2-50x0.8
  title: □-100×50×0.8
  <<: *fem
  inputs: {<<: *t08, c: 50 mm}
  expect: {values: {N_nr: 35.4341 kN}}
  observed: {N_nr: {fem: 35.0 kN}}

- example: table-2.2-60x0.8
  title: □-100×60×0.8
  <<: *fem
  inputs: {<<: *t08, c: 60 mm}
  expect: {values: {N_nr: 35.6559 kN}}
  observed: {N_nr: {fem: 34.9 kN}}

- example: table-2.2-70x0.8
  title: □-100×70×0.8
  <<: *fem
  inputs: {<<: *t08, c: 70 mm}
  expect: {values: {N_nr: 35.715 kN}}
  observed: {N_nr: {fem: 35.4 kN}}

- example: table-2.2-80x0.8
  title: □-100×80×0.8
  <<: *fem
  inputs: {<<: *t08, c: 80 mm}
  expect: {values: {N_nr: 35.6692 kN}}
  observed: {N_nr: {fem: 35.9 kN}}

- example: table-2.2-90x0.8
  title: □-100×90×0.8
  <<: *fem
  inputs: {<<: *t08, c: 90 mm}
  expect: {values: {N_nr: 35.5503 kN}}
  observed: {N_nr: {fem: 36.3 kN}}

- example: table-2.2-100x0.8
  title: □-100×100×0.8
  <<: *fem
  inputs: {<<: *t08, c: 100 mm}
  expect: {values: {N_nr: 35.377 kN}}
  observed: {N_nr: {fem: 36.7 kN}}

- example: table-2.2-10x1.2
  title: □-100×10×1.2
  <<: *fem
  inputs: {<<: &t12 {b: 100 mm, t: 1.2 mm, F: 315 MPa, E: 200000 MPa}, c: 10 mm}
  expect: {values: {N_nr: 51.3206 kN}}
  observed: {N_nr: {fem: 49.1 kN}}

- example: table-2.2-20x1.2
  title: □-100×20×1.2
  <<: *fem
  inputs: {<<: *t12, c: 20 mm}
  expect: {values: {N_nr: 58.2994 kN}}
  observed: {N_nr: {fem: 55.3 kN}}

- example: table-2.2-30x1.2
  title: □-100×30×1.2
  <<: *fem
  inputs: {<<: *t12, c: 30 mm}
  expect: {values: {N_nr: 65.2644 kN}}
  observed: {N_nr: {fem: 62.7 kN}}

- example: table-2.2-40x1.2
  title: □-100×40×1.2
  <<: *fem
  inputs: {<<: *t12, c: 40 mm}
  expect: {values: {N_nr: 71.6955 kN}}
  observed: {N_nr: {fem: 68.1 kN}}

- example: table-2.2-50x1.2
  title: □-100×50×1.2
  <<: *fem
  inputs: {<<: *t12, c: 50 mm}
  expect: {values: {N_nr: 73.8196 kN}}
  observed: {N_nr: {fem: 71.2 kN}}

- example: table-2.2-60x1.2
  title: □-100×60×1.2
  <<: *fem
  inputs: {<<: *t12, c: 60 mm}
  expect: {values: {N_nr: 75.0114 kN}}
  observed: {N_nr: {fem: 71.6 kN}}

- example: table-2.2-70x1.2
  title: □-100×70×1.2
  <<: *fem
  inputs: {<<: *t12, c: 70 mm}
  expect: {values: {N_nr: 75.6627 kN}}
  observed: {N_nr: {fem: 71.3 kN}}

- example: table-2.2-80x1.2
  title: □-100×80×1.2
  <<: *fem
  inputs: {<<: *t12, c: 80 mm}
  expect: {values: {N_nr: 75.9688 kN}}
  observed: {N_nr: {fem: 71.6 kN}}

- example: table-2.2-90x1.2
  title: □-100×90×1.2
  <<: *fem
  inputs: {<<: *t12, c: 90 mm}
  expect: {values: {N_nr: 76.0376 kN}}
  observed: {N_nr: {fem: 72.3 kN}}

- example: table-2.2-100x1.2
  title: □-100×100×1.2
  <<: *fem
  inputs: {<<: *t12, c: 100 mm}
  expect: {values: {N_nr: 75.9334 kN}}
  observed: {N_nr: {fem: 73.1 kN}}

- example: table-2.2-10x1.6
  title: □-100×10×1.6
  <<: *fem
  inputs: {<<: &t16 {b: 100 mm, t: 1.6 mm, F: 315 MPa, E: 200000 MPa}, c: 10 mm}
  expect: {values: {N_nr: 83.3083 kN}}
  observed: {N_nr: {fem: 79.6 kN}}

- example: table-2.2-20x1.6
  title: □-100×20×1.6
  <<: *fem
  inputs: {<<: *t16, c: 20 mm}
  expect: {values: {N_nr: 92.5006 kN}}
  observed: {N_nr: {fem: 86.9 kN}}

- example: table-2.2-30x1.6
  title: □-100×30×1.6
  <<: *fem
  inputs: {<<: *t16, c: 30 mm}
  expect: {values: {N_nr: 101.668 kN}}
  observed: {N_nr: {fem: 96.7 kN}}

- example: table-2.2-40x1.6
  title: □-100×40×1.6
  <<: *fem
  inputs: {<<: *t16, c: 40 mm}
  expect: {values: {N_nr: 110.811 kN}}
  observed: {N_nr: {fem: 105.0 kN}}

- example: table-2.2-50x1.6
  title: □-100×50×1.6
  <<: *fem
  inputs: {<<: *t16, c: 50 mm}
  expect: {values: {N_nr: 119.926 kN}}
  observed: {N_nr: {fem: 112.3 kN}}

- example: table-2.2-60x1.6
  title: □-100×60×1.6
  <<: *fem
  inputs: {<<: *t16, c: 60 mm}
  expect: {values: {N_nr: 124.084 kN}}
  observed: {N_nr: {fem: 117.5 kN}}

- example: table-2.2-70x1.6
  title: □-100×70×1.6
  <<: *fem
  inputs: {<<: *t16, c: 70 mm}
  expect: {values: {N_nr: 126.163 kN}}
  observed: {N_nr: {fem: 119.9 kN}}

- example: table-2.2-80x1.6
  title: □-100×80×1.6
  <<: *fem
  inputs: {<<: *t16, c: 80 mm}
  expect: {values: {N_nr: 127.434 kN}}
  observed: {N_nr: {fem: 120.3 kN}}

- example: table-2.2-90x1.6
  title: □-100×90×1.6
  <<: *fem
  inputs: {<<: *t16, c: 90 mm}
  expect: {values: {N_nr: 128.155 kN}}
  observed: {N_nr: {fem: 120.1 kN}}

- example: table-2.2-100x1.6
  title: □-100×100×1.6
  <<: *fem
  inputs: {<<: *t16, c: 100 mm}
  expect: {values: {N_nr: 128.477 kN}}
  observed: {N_nr: {fem: 120.5 kN}}

- example: table-2.2-10x2.4
  title: □-100×10×2.4
  <<: *fem
  inputs: {<<: &t24 {b: 100 mm, t: 2.4 mm, F: 315 MPa, E: 205000 MPa}, c: 10 mm}
  expect: {values: {N_nr: 160.342 kN}}
  observed: {N_nr: {fem: 157.6 kN}}

- example: table-2.2-20x2.4
  title: □-100×20×2.4
  <<: *fem
  inputs: {<<: *t24, c: 20 mm}
  expect: {values: {N_nr: 174.128 kN}}
  observed: {N_nr: {fem: 171.3 kN}}

- example: table-2.2-30x2.4
  title: □-100×30×2.4
  <<: *fem
  inputs: {<<: *t24, c: 30 mm}
  expect: {values: {N_nr: 187.858 kN}}
  observed: {N_nr: {fem: 185.5 kN}}

- example: table-2.2-40x2.4
  title: □-100×40×2.4
  <<: *fem
  inputs: {<<: *t24, c: 40 mm}
  expect: {values: {N_nr: 201.53 kN}}
  observed: {N_nr: {fem: 200.4 kN}}

- example: table-2.2-50x2.4
  title: □-100×50×2.4
  <<: *fem
  inputs: {<<: *t24, c: 50 mm}
  expect: {values: {N_nr: 215.141 kN}}
  observed: {N_nr: {fem: 214.6 kN}}

- example: table-2.2-60x2.4
  title: □-100×60×2.4
  <<: *fem
  inputs: {<<: *t24, c: 60 mm}
  expect: {values: {N_nr: 228.686 kN}}
  observed: {N_nr: {fem: 228.1 kN}}

- example: table-2.2-70x2.4
  title: □-100×70×2.4
  <<: *fem
  inputs: {<<: *t24, c: 70 mm}
  expect: {values: {N_nr: 242.163 kN}}
  observed: {N_nr: {fem: 240.8 kN}}

- example: table-2.2-80x2.4
  title: □-100×80×2.4
  <<: *fem
  inputs: {<<: *t24, c: 80 mm}
  expect: {values: {N_nr: 254.274 kN}}
  observed: {N_nr: {fem: 250.9 kN}}

- example: table-2.2-90x2.4
  title: □-100×90×2.4
  <<: *fem
  inputs: {<<: *t24, c: 90 mm}
  expect: {values: {N_nr: 258.741 kN}}
  observed: {N_nr: {fem: 257.4 kN}}

- example: table-2.2-100x2.4
  title: □-100×100×2.4
  <<: *fem
  inputs: {<<: *t24, c: 100 mm}
  expect: {values: {N_nr: 261.874 kN}}
  observed: {N_nr: {fem: 259.5 kN}}

- example: table-2.4-tube-30-derived
  title: □-100×30×1.6
  origin: derived
  source: {en: Table 2.4, ja: 表2.4}
  procedure: rectangle
  inputs: {b: 100 mm, c: 30 mm, t: 1.6 mm, R: 2.4 mm, F: 315 MPa, E: 200000 MPa}
  expect: {values: {N_nr: 103.882 kN}}
  tolerance: 1.0e-5
  observed: {N_nr: {fem: 91.7 kN}}

- example: test-oct-03
  title: {en: Specimen Oct-03, ja: 試験体 Oct-03}
  <<: &test {origin: derived, source: {en: Table 4.2, ja: 表4.2}, procedure: octagon, tolerance: 1.0e-5}
  inputs: {D: 100 mm, w: 3 mm, t: 0.813 mm, R: 1.5935 mm, F: 315 MPa, E: 200000 MPa}
  expect: {values: {P_onl: 35.436 kN}}
  observed: {P_onl: {test: 37.5 kN}}

- example: test-oct-10
  title: {en: Specimen Oct-10, ja: 試験体 Oct-10}
  <<: *test
  inputs: {D: 100 mm, w: 10 mm, t: 0.813 mm, R: 1.5935 mm, F: 315 MPa, E: 200000 MPa}
  expect: {values: {P_onl: 55.5651 kN}}
  observed: {P_onl: {test: 51.4 kN}}

- example: test-oct-20
  title: {en: Specimen Oct-20, ja: 試験体 Oct-20}
  <<: *test
  inputs: {D: 100 mm, w: 20 mm, t: 0.813 mm, R: 1.5935 mm, F: 315 MPa, E: 200000 MPa}
  expect: {values: {P_onl: 67.0098 kN}}
  observed: {P_onl: {test: 61.0 kN}}
