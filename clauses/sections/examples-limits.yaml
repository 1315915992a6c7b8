# Geometry on each limit and just beyond it, and sizes that the tables do not list.

- example: room-for-web-1
  title: {en: "Flanges nearly meet: accepted", ja: フランジが接する限界（可）}
  <<: &derived {origin: derived, procedure: properties, tolerance: 1.0e-5}
  inputs: {section: BH-100x100x6x49.9}
  expect: {verdict: no-check}

- example: room-for-web-2
  title: {en: "Flanges nearly meet: not accepted", ja: フランジが接する限界（不可）}
  <<: *derived
  inputs: {section: BH-100x100x6x50}
  expect: {verdict: refused, clause: room-for-web}

- example: web-within-flange-1
  title: {en: "Web as wide as the flange: accepted", ja: ウェブ厚がフランジ幅に達する限界（可）}
  <<: *derived
  inputs: {section: BH-200x50x49.9x10}
  expect: {verdict: no-check}

- example: web-within-flange-2
  title: {en: "Web as wide as the flange: not accepted", ja: ウェブ厚がフランジ幅に達する限界（不可）}
  <<: *derived
  inputs: {section: BH-200x50x50x10}
  expect: {verdict: refused, clause: web-within-flange}

- example: fillets-within-flange-1
  title: {en: "Fillets reach the flange tips: accepted", ja: フィレットがフランジ先端に達する限界（可）}
  <<: *derived
  inputs: {section: H-200x50x10x10x20}
  expect: {verdict: no-check}

- example: fillets-within-flange-2
  title: {en: "Fillets reach the flange tips: not accepted", ja: フィレットがフランジ先端に達する限界（不可）}
  <<: *derived
  inputs: {section: H-200x49.9x10x10x20}
  expect: {verdict: refused, clause: fillets-within-flange}

- example: h-fillets-1
  title: {en: "Fillets meet on the web: accepted", ja: フィレットどうしが接する限界（可）}
  <<: *derived
  inputs: {section: H-60x100x6x10x20}
  expect: {verdict: no-check}

- example: h-fillets-2
  title: {en: "Fillets meet on the web: not accepted", ja: フィレットどうしが接する限界（不可）}
  <<: *derived
  inputs: {section: H-59.9x100x6x10x20}
  expect: {verdict: refused, clause: h-fillets}

- example: unequal-web-1
  title: {en: "Unequal flanges nearly meet: accepted", ja: 上下フランジが接する限界（可）}
  <<: *derived
  inputs: {section: BH-50.1x100x80x6x30x20}
  expect: {verdict: no-check}

- example: unequal-web-2
  title: {en: "Unequal flanges nearly meet: not accepted", ja: 上下フランジが接する限界（不可）}
  <<: *derived
  inputs: {section: BH-50x100x80x6x30x20}
  expect: {verdict: refused, clause: unequal-web}

- example: unequal-flange-1
  title: {en: "Web as wide as the bottom flange: accepted", ja: ウェブ厚が下フランジ幅に達する限界（可）}
  <<: *derived
  inputs: {section: BH-300x100x12.1x12x16x12}
  expect: {verdict: no-check}

- example: unequal-flange-2
  title: {en: "Web as wide as the bottom flange: not accepted", ja: ウェブ厚が下フランジ幅に達する限界（不可）}
  <<: *derived
  inputs: {section: BH-300x100x12x12x16x12}
  expect: {verdict: refused, clause: unequal-flange}

- example: box-webs-1
  title: {en: "Webs of a box nearly meet: accepted", ja: 箱形のウェブが接する限界（可）}
  <<: *derived
  inputs: {section: BB-200x40.1x20x10}
  expect: {verdict: no-check}

- example: box-webs-2
  title: {en: "Webs of a box nearly meet: not accepted", ja: 箱形のウェブが接する限界（不可）}
  <<: *derived
  inputs: {section: BB-200x40x20x10}
  expect: {verdict: refused, clause: box-webs}

- example: tube-walls-1
  title: {en: "Walls of a tube nearly meet: accepted", ja: 角形鋼管の板が接する限界（可）}
  <<: *derived
  inputs: {section: □-100x40.1x20x5}
  expect: {verdict: no-check}

- example: tube-walls-2
  title: {en: "Walls of a tube nearly meet: not accepted", ja: 角形鋼管の板が接する限界（不可）}
  <<: *derived
  inputs: {section: □-100x40x20x5}
  expect: {verdict: refused, clause: tube-walls}

- example: tube-corners-1
  title: {en: "Corners of a tube meet: accepted", ja: 角形鋼管の角部が接する限界（可）}
  <<: *derived
  inputs: {section: □-100x40x10}
  expect: {verdict: no-check}

- example: tube-corners-2
  title: {en: "Corners of a tube meet: not accepted", ja: 角形鋼管の角部が接する限界（不可）}
  <<: *derived
  inputs: {section: □-100x39.9x10}
  expect: {verdict: refused, clause: tube-corners}

- example: pipe-wall-1
  title: {en: "Pipe with hardly a bore: accepted", ja: 鋼管の内径がなくなる限界（可）}
  <<: *derived
  inputs: {section: P-40.1x20}
  expect: {verdict: no-check}

- example: pipe-wall-2
  title: {en: "Pipe with hardly a bore: not accepted", ja: 鋼管の内径がなくなる限界（不可）}
  <<: *derived
  inputs: {section: P-40x20}
  expect: {verdict: refused, clause: pipe-wall}

- example: tee-stem-1
  title: {en: "Stem as short as the fillets: accepted", ja: ウェブがフィレットで終わる限界（可）}
  <<: *derived
  inputs: {section: T-25.1x100x6x10x15}
  expect: {verdict: no-check}

- example: tee-stem-2
  title: {en: "Stem as short as the fillets: not accepted", ja: ウェブがフィレットで終わる限界（不可）}
  <<: *derived
  inputs: {section: T-25x100x6x10x15}
  expect: {verdict: refused, clause: tee-stem}

- example: channel-not-lipped-1
  title: {en: "Web as thick as the flange: accepted", ja: ウェブ厚がフランジ厚に達する限界（可）}
  <<: *derived
  inputs: {section: C-100x50x7x7x8x4}
  expect: {verdict: no-check}

- example: channel-not-lipped-2
  title: {en: "Web as thick as the flange: not accepted", ja: ウェブ厚がフランジ厚に達する限界（不可）}
  <<: *derived
  inputs: {section: C-100x50x7.1x7x8x4}
  expect: {verdict: refused, clause: channel-not-lipped}

- example: channel-not-lipped-3
  title: {en: "Web as thick as the flange: not accepted", ja: ウェブ厚がフランジ厚に達する限界（不可）}
  <<: *derived
  inputs: {section: C-100x50x20x2.3}
  expect: {verdict: refused, clause: channel-not-lipped}

- example: channel-toe-1
  title: {en: "Toe rounding as deep as the toe: accepted", ja: 先端の丸みが先端の厚さに達する限界（可）}
  <<: *derived
  inputs: {section: C-200x86x6x10x10x7.09}
  expect: {verdict: no-check}

- example: channel-toe-2
  title: {en: "Toe rounding as deep as the toe: not accepted", ja: 先端の丸みが先端の厚さに達する限界（不可）}
  <<: *derived
  inputs: {section: C-200x86x6x10x10x7.1}
  expect: {verdict: refused, clause: channel-toe}

- example: channel-flange-1
  title: {en: "Fillet meets the toe rounding: accepted", ja: フィレットが先端の丸みに接する限界（可）}
  <<: *derived
  inputs: {section: C-200x26x6x12x15.8x6}
  expect: {verdict: no-check}

- example: channel-flange-2
  title: {en: "Fillet meets the toe rounding: not accepted", ja: フィレットが先端の丸みに接する限界（不可）}
  <<: *derived
  inputs: {section: C-200x26x6x12x15.9x6}
  expect: {verdict: refused, clause: channel-flange}

- example: channel-web-1
  title: {en: "Fillets of a channel meet: accepted", ja: 溝形鋼のフィレットが接する限界（可）}
  <<: *derived
  inputs: {section: C-63.7x86x6x10x20x5}
  expect: {verdict: no-check}

- example: channel-web-2
  title: {en: "Fillets of a channel meet: not accepted", ja: 溝形鋼のフィレットが接する限界（不可）}
  <<: *derived
  inputs: {section: C-63.6x86x6x10x20x5}
  expect: {verdict: refused, clause: channel-web}

- example: angle-legs-1
  title: {en: "Fillet of an angle meets its toe: accepted", ja: 山形鋼のフィレットが先端に接する限界（可）}
  <<: *derived
  inputs: {section: L-60x25.1x8x12x5}
  expect: {verdict: no-check}

- example: angle-legs-2
  title: {en: "Fillet of an angle meets its toe: not accepted", ja: 山形鋼のフィレットが先端に接する限界（不可）}
  <<: *derived
  inputs: {section: L-60x25x8x12x5}
  expect: {verdict: refused, clause: angle-legs}

- example: angle-toe-1
  title: {en: "Toe radius equals the thickness: accepted", ja: 先端の半径が板厚に達する限界（可）}
  <<: *derived
  inputs: {section: L-60x60x6x8x6}
  expect: {verdict: no-check}

- example: angle-toe-2
  title: {en: "Toe radius equals the thickness: not accepted", ja: 先端の半径が板厚に達する限界（不可）}
  <<: *derived
  inputs: {section: L-60x60x6x8x6.1}
  expect: {verdict: refused, clause: angle-toe}

- example: jis-g-3192-1
  title: {en: "H that is not listed: not accepted", ja: 表にないH形鋼（不可）}
  <<: *derived
  inputs: {section: H-400x400x13x22}
  expect: {verdict: out-of-scope, clause: JIS G 3192}

- example: standard-tees-1
  title: {en: "T that is not listed: not accepted", ja: 表にないCT形鋼（不可）}
  <<: *derived
  inputs: {section: T-200x200x8x14}
  expect: {verdict: out-of-scope, clause: standard-tees}

- example: standard-channels-1
  title: {en: "Channel that is not listed: not accepted", ja: 表にない溝形鋼（不可）}
  <<: *derived
  inputs: {section: C-200x80x7.5x12}
  expect: {verdict: out-of-scope, clause: standard-channels}

- example: standard-angles-1
  title: {en: "Angle that is not listed: not accepted", ja: 表にない山形鋼（不可）}
  <<: *derived
  inputs: {section: L-100x100x11}
  expect: {verdict: out-of-scope, clause: standard-angles}

- example: no-fillets
  title: {en: Welded H with a fillet radius, ja: フィレット半径を与えた溶接H形断面}
  <<: *derived
  inputs: {section: BH-400x400x13x21, r: 22 mm}
  expect: {verdict: refused, clause: no-fillets}

- example: channel-one-radius
  title: {en: Channel with only its fillet radius, ja: フィレット半径のみを与えた溝形鋼}
  <<: *derived
  inputs: {section: C-200x75x6x10x12}
  expect: {verdict: no-check, values: {r_toe: 6 mm}}

- example: angle-one-radius
  title: {en: Angle with only its fillet radius, ja: フィレット半径のみを与えた山形鋼}
  <<: *derived
  inputs: {section: L-150x90x9x12}
  expect: {verdict: no-check, values: {r_toe: 8.4 mm, A: 2079.617 mm^2}}

- example: angle-one-radius-thin
  title: {en: Thin angle with only its fillet radius, ja: フィレット半径のみを与えた薄い山形鋼}
  <<: *derived
  inputs: {section: L-150x90x6x12}
  expect: {verdict: no-check, values: {r_toe: 6 mm}}

- example: angle-sharp
  title: {en: Listed angle with sharp corners, ja: 丸みを0とした標準寸法の山形鋼}
  <<: *derived
  inputs: {section: L-100x100x10x0}
  expect: {verdict: no-check, values: {A: 1900 mm^2}}
