# Geometry on the centre line. Widths are measured to sharp corners; the flats are what the bends leave.

- id: hollow
  title: {en: The thickness t must be less than b and c, ja: 板厚 t は b および c より小さいこと}
  when: kind != "octagon"
  require: t < min(b, c)

- id: room-for-bends
  title: {en: "The bends must leave a flat on every plate: 2R must be less than b and c", ja: 各板要素に平坦部が残ること（2R は b および c より小さいこと）}
  when: kind != "octagon"
  require: 2 * R < min(b, c)

- id: depth
  title: {en: Depth, ja: 断面せい}
  source: §5.2
  heading: section
  defines: h
  cases:
    - {when: kind != "octagon", expr: b}
    - {when: kind == "octagon", expr: D}

- id: flat-b
  title: {en: Flat width b, ja: 平坦部の幅 b}
  source: "§2.4, §4.4.2"
  heading: section
  defines: b_p
  cases:
    - {when: kind != "octagon", expr: b - 2 * R}
    - when: kind == "octagon"
      expr: b - 2 * R * tan(pi / 8)
      supplement: &octagon-flats
        en: >-
          The thesis gives no formula for the plate widths. They are b = D − 2w and c = √2·w on the centre line, and
          each 45° bend takes R·tan 22.5° from a flat.
        ja: 論文に板幅の算定式はない。板厚中心で b = D − 2w、c = √2·w とし、平坦部は45°の曲げ1か所につき R·tan 22.5° 短くする。

- id: flat-c
  title: {en: Flat width c, ja: 平坦部の幅 c}
  source: "§2.4, §4.4.2"
  heading: section
  defines: c_p
  cases:
    - {when: kind != "octagon", expr: c - 2 * R}
    - {when: kind == "octagon", expr: c - 2 * R * tan(pi / 8), supplement: *octagon-flats}

- id: bend-area
  title: {en: "Area of the bends, which add up to one circle", ja: R部の断面積（合計で円1周分）}
  source: "§2.4, §4.4.2"
  heading: section
  defines: A_R
  expr: 2 * pi * R * t

- id: bend-inertia
  title: {en: Second moment of area of the bends, ja: R部の断面二次モーメント}
  source: §2.4
  heading: section
  defines: I_R
  cases:
    - {when: R == 0, expr: 0}
    - when: R > 0 and kind != "octagon"
      expr: R * t * (pi * b_p**2 / 2 + 4 * b_p * R + pi * R**2)
      supplement: &bends-in-bending
        en: >-
          The thesis treats rounded corners in compression only, as fully effective. They are taken as fully effective
          in bending too, and integrated along the centre line.
        ja: 論文はR部を軸圧縮についてのみ扱い、全断面有効としている。曲げに対しても全断面有効とし、板厚中心線に沿って積分する。
    - when: R > 0 and kind == "octagon"
      expr: R * t * (pi * ((D / 2 - R)**2 + b_p**2 / 4 + R**2) + 4 * R * (sqrt(2) * (D / 2 - R) + (1 - 1 / sqrt(2)) * b_p))
      supplement: *bends-in-bending

- id: gross-area
  title: {en: Gross area, ja: 全断面積}
  source: "§4.6.3, §5.4.1"
  heading: section
  defines: A
  cases:
    - {when: kind != "octagon", expr: 2 * (b_p + c_p) * t + A_R}
    - {when: kind == "octagon", expr: 4 * (b_p + c_p) * t + A_R}

- id: gross-inertia
  title: {en: Second moment of area, ja: 断面二次モーメント}
  source: "§4.7.2, §5.4.1"
  heading: section
  defines: I_x
  cases:
    - {when: kind != "octagon", expr: (b_p**3 / 6 + c_p * b**2 / 2) * t + I_R}
    - {when: kind == "octagon", expr: (b_p**3 / 6 + b_p * D**2 / 2 + c_p**3 / 6 + c_p * (D - w)**2) * t + I_R}

- id: gross-modulus
  title: {en: Section modulus at the centre line of the top plate, ja: 上縁の板厚中心に対する断面係数}
  source: "§4.7.2, §5.4.1"
  heading: section
  defines: Z_x
  expr: 2 * I_x / h
