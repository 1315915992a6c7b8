# Standard sizes and their radii. A size that is not listed must state its fillet radius.

- id: JIS G 3192
  title: {en: Fillet radius of a standard H, ja: H形鋼のフィレット半径}
  source: JIS G 3192
  heading: dimensions
  when: form == "H"
  table:
    otherwise:
      en: "This size is not listed, so add r, the fillet radius (H-DxBxtwxtfxr), or write BH- for a welded section."
      ja: 表にない寸法である。フィレット半径 r を加える（H-DxBxtwxtfxr）か、溶接断面なら BH- と書くこと。
    keys: [D (mm), B (mm), t_w (mm), t_f (mm)]
    values: [r (mm)]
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

- id: standard-tees
  number: JIS G 3192
  title: {en: Fillet radius of a T cut from a standard H, ja: CT形鋼のフィレット半径}
  source: JIS G 3192
  heading: dimensions
  when: form == "T"
  table:
    otherwise:
      en: "This size is not listed, so add r, the fillet radius (T-DxBxtwxtfxr), or write BT- for a welded section."
      ja: 表にない寸法である。フィレット半径 r を加える（T-DxBxtwxtfxr）か、溶接断面なら BT- と書くこと。
    keys: [D (mm), B (mm), t_w (mm), t_f (mm)]
    values: [r (mm)]
    rows:
      - [50, 100, 6, 8, 8]
      - [62.5, 125, 6.5, 9, 8]
      - [74, 100, 6, 9, 8]
      - [75, 75, 5, 7, 8]
      - [75, 150, 7, 10, 8]
      - [87.5, 90, 5, 8, 8]
      - [87.5, 175, 7.5, 11, 13]
      - [97, 150, 6, 9, 8]
      - [99, 99, 4.5, 7, 8]
      - [100, 100, 5.5, 8, 8]
      - [100, 200, 8, 12, 13]
      - [122, 175, 7, 11, 13]
      - [124, 124, 5, 8, 8]
      - [125, 125, 6, 9, 8]
      - [125, 250, 9, 14, 13]
      - [147, 200, 8, 12, 13]
      - [149, 149, 5.5, 8, 13]
      - [150, 150, 6.5, 9, 13]
      - [150, 300, 10, 15, 13]
      - [170, 250, 9, 14, 13]
      - [172, 348, 10, 16, 13]
      - [173, 174, 6, 9, 13]
      - [175, 175, 7, 11, 13]
      - [175, 350, 12, 19, 13]
      - [195, 300, 10, 16, 13]
      - [198, 199, 7, 11, 13]
      - [200, 200, 8, 13, 13]
      - [200, 400, 13, 21, 22]
      - [200, 408, 21, 21, 22]
      - [207, 405, 18, 28, 22]
      - [214, 407, 20, 35, 22]
      - [220, 300, 11, 18, 13]
      - [223, 199, 8, 12, 13]
      - [225, 200, 9, 14, 13]
      - [229, 417, 30, 50, 22]
      - [241, 300, 11, 15, 13]
      - [244, 300, 11, 18, 13]
      - [248, 199, 9, 14, 13]
      - [249, 432, 45, 70, 22]
      - [250, 200, 10, 16, 13]
      - [291, 300, 12, 17, 13]
      - [294, 300, 12, 20, 13]
      - [297, 302, 14, 23, 13]
      - [298, 199, 10, 15, 13]
      - [300, 200, 11, 17, 13]
      - [346, 300, 13, 20, 18]
      - [350, 300, 13, 24, 18]
      - [396, 300, 14, 22, 18]
      - [400, 300, 14, 26, 18]
      - [445, 299, 15, 23, 18]
      - [450, 300, 16, 28, 18]
      - [456, 302, 18, 34, 18]
      - [459, 303, 19, 37, 18]

- id: standard-channels
  number: JIS G 3192
  title: {en: Radii of a standard channel, ja: 溝形鋼の半径}
  source: JIS G 3192
  heading: dimensions
  when: form == "C"
  table:
    otherwise:
      en: "This size is not listed, so add r, the fillet radius, and if known the toe radius (C-DxBxtwxtfxrxrtoe)."
      ja: 表にない寸法である。フィレット半径 r と、分かれば先端の半径を加える（C-DxBxtwxtfxrxrtoe）こと。
    keys: [D (mm), B (mm), t_w (mm), t_f (mm)]
    values: [r (mm), r_std (mm)]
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
  title: {en: Radii of a standard angle, ja: 山形鋼の半径}
  source: JIS G 3192
  heading: dimensions
  when: form == "L"
  table:
    otherwise:
      en: "This size is not listed, so add r, the fillet radius, and if known the toe radius (L-DxBxtxrxrtoe)."
      ja: 表にない寸法である。フィレット半径 r と、分かれば先端の半径を加える（L-DxBxtxrxrtoe）こと。
    keys: [D (mm), B (mm), t_0 (mm)]
    values: [r (mm), r_std (mm)]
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

- id: toe-radius
  title: {en: Toe radius, ja: 先端の半径}
  source: JIS G 3192
  heading: dimensions
  when: form in ("C", "L")
  defines: r_toe
  cases:
    - {when: not given(r), expr: r_std}
    - when: given(r) and form == "C"
      expr: r / 2
      supplement:
        en: Only the fillet radius is given. The toe radius is taken as half of it, as in every listed channel.
        ja: フィレット半径のみが与えられているため、先端の半径は標準寸法の溝形鋼にならい r/2 とした。
    - when: given(r) and form == "L"
      expr: min(0.7 * r, t_0)
      supplement:
        en: Only the fillet radius is given. The toe radius is taken as 0.7 r, about the largest proportion in the listed angles.
        ja: フィレット半径のみが与えられているため、先端の半径は標準寸法の山形鋼でほぼ最大の比率である 0.7 r とした。
