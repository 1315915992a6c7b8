# Standard sizes and their radii. A size that is not listed must state its radii: they are never guessed.

- id: parent-h
  title: {en: The H from which the T is cut, ja: CT形鋼の元のH形鋼}
  source: &geometry {en: Plane geometry, ja: 平面図形の幾何}
  use: parent
  with: {D: 2 * D}

- id: rolled-radius
  title: {en: Fillet radius (outer corner radius of a tube), ja: フィレット半径（角形鋼管は外側の曲率半径）}
  source: *geometry
  heading: dimensions
  when: form in ("H", "T")
  defines: r
  cases:
    - when: form == "H"
      expr: r_H
    - when: form == "T"
      expr: parent.r_H

- id: JIS G 3192
  title:
    en: "Fillet radius of a listed H (for another size, add r as a fifth number)"
    ja: H形鋼のフィレット半径（表にない寸法は5番目の数値として r を与える）
  source: JIS G 3192
  heading: dimensions
  table:
    keys: [D (mm), B (mm), t_w (mm), t_f (mm)]
    values: [r_H (mm)]
    rows:
      - [100, 100, 6, 8, 8]
      - [125, 125, 6.5, 9, 8]
      - [148, 100, 6, 9, 8]
      - [150, 75, 5, 7, 8]
      - [150, 150, 7, 10, 8]
      - [175, 90, 5, 8, 8]
      - [175, 175, 7.5, 11, 13]
      - [194, 150, 6, 9, 8]
      - [198, 99, 4.5, 7, 8]
      - [200, 100, 5.5, 8, 8]
      - [200, 200, 8, 12, 13]
      - [244, 175, 7, 11, 13]
      - [248, 124, 5, 8, 8]
      - [250, 125, 6, 9, 8]
      - [250, 250, 9, 14, 13]
      - [294, 200, 8, 12, 13]
      - [298, 149, 5.5, 8, 13]
      - [300, 150, 6.5, 9, 13]
      - [300, 300, 10, 15, 13]
      - [340, 250, 9, 14, 13]
      - [344, 348, 10, 16, 13]
      - [346, 174, 6, 9, 13]
      - [350, 175, 7, 11, 13]
      - [350, 350, 12, 19, 13]
      - [390, 300, 10, 16, 13]
      - [396, 199, 7, 11, 13]
      - [400, 200, 8, 13, 13]
      - [400, 400, 13, 21, 22]
      - [400, 408, 21, 21, 22]
      - [414, 405, 18, 28, 22]
      - [428, 407, 20, 35, 22]
      - [440, 300, 11, 18, 13]
      - [446, 199, 8, 12, 13]
      - [450, 200, 9, 14, 13]
      - [458, 417, 30, 50, 22]
      - [482, 300, 11, 15, 13]
      - [488, 300, 11, 18, 13]
      - [496, 199, 9, 14, 13]
      - [498, 432, 45, 70, 22]
      - [500, 200, 10, 16, 13]
      - [582, 300, 12, 17, 13]
      - [588, 300, 12, 20, 13]
      - [594, 302, 14, 23, 13]
      - [596, 199, 10, 15, 13]
      - [600, 200, 11, 17, 13]
      - [692, 300, 13, 20, 18]
      - [700, 300, 13, 24, 18]
      - [792, 300, 14, 22, 18]
      - [800, 300, 14, 26, 18]
      - [890, 299, 15, 23, 18]
      - [900, 300, 16, 28, 18]
      - [912, 302, 18, 34, 18]
      - [918, 303, 19, 37, 18]

- id: standard-channels
  number: JIS G 3192
  title:
    en: "Radii of a listed channel (for another size, add r and r_toe as the last numbers)"
    ja: 溝形鋼の半径（表にない寸法は末尾に r と r_toe を与える）
  source: JIS G 3192
  heading: dimensions
  when: form == "C"
  table:
    keys: [D (mm), B (mm), t_w (mm), t_f (mm)]
    values: [r (mm), r_toe (mm)]
    rows:
      - [75, 40, 5, 7, 8, 4]
      - [100, 50, 5, 7.5, 8, 4]
      - [125, 65, 6, 8, 8, 4]
      - [150, 75, 6.5, 10, 10, 5]
      - [150, 75, 9, 12.5, 15, 7.5]
      - [180, 75, 7, 10.5, 11, 5.5]
      - [200, 80, 7.5, 11, 12, 6]
      - [200, 90, 8, 13.5, 14, 7]
      - [250, 90, 9, 13, 14, 7]
      - [250, 90, 11, 14.5, 17, 8.5]
      - [300, 90, 9, 13, 14, 7]
      - [300, 90, 10, 15.5, 19, 9.5]
      - [300, 90, 12, 16, 19, 9.5]
      - [380, 100, 10.5, 16, 18, 9]
      - [380, 100, 13, 16.5, 18, 9]
      - [380, 100, 13, 20, 24, 12]

- id: standard-angles
  number: JIS G 3192
  title:
    en: "Radii of a listed angle (for another size, add r and r_toe as the last numbers)"
    ja: 山形鋼の半径（表にない寸法は末尾に r と r_toe を与える）
  source: JIS G 3192
  heading: dimensions
  when: form == "L"
  table:
    keys: [D (mm), B (mm), t_0 (mm)]
    values: [r (mm), r_toe (mm)]
    rows:
      - [50, 50, 4, 6.5, 3]
      - [50, 50, 5, 6.5, 3]
      - [50, 50, 6, 6.5, 4.5]
      - [65, 65, 6, 8.5, 4]
      - [75, 75, 6, 8.5, 4]
      - [75, 75, 9, 8.5, 6]
      - [90, 90, 7, 10, 5]
      - [90, 90, 10, 10, 7]
      - [100, 100, 7, 10, 5]
      - [100, 100, 10, 10, 7]
      - [130, 130, 9, 12, 6]
      - [150, 150, 12, 14, 7]
