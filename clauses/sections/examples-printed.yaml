- example: stainless-column
  title: {en: The section of the stainless column example, ja: ステンレス柱の設計例の断面}
  origin: printed
  source:
    en: Worked design of an H-section column in strong-axis bending (SUS304N2A), part (2)
    ja: 設計例「強軸まわりに曲げを受けるH形断面柱の設計（SUS304N2A）」(2)
  procedure: properties
  inputs: {section: H-400x400x13x21}
  expect:
    verdict: no-check
    values:
      {A: 21870 mm^2, I_z: 6.66e8 mm^4, I_y: 2.24e8 mm^4, W_z: 3.33e6 mm^3, W_y: 1.12e6 mm^3, r_z: 175 mm, r_y: 101 mm,
       Z_z: 3.67e6 mm^3, Z_y: 1.70e6 mm^3, J: 2.73e6 mm^4}
  tolerance: 0.005
