# Figures, and the positions that only they use.

- id: flange-stiffener-count
  title: {en: Flange stiffeners, ja: フランジの縦補剛材}
  source: &figure-1 Fig. 1
  heading: drawing
  defines: flange_stiffeners
  expr: n_f

- id: flange-stiffener-position
  title: {en: Position across the flange, ja: フランジ幅方向の位置}
  source: *figure-1
  heading: drawing
  for_each: flange_stiffeners
  defines: x
  expr: B * index() / (n_f + 1)

- id: web-stiffener-count
  title: {en: Web stiffeners, ja: ウェブの縦補剛材}
  source: *figure-1
  heading: drawing
  defines: web_stiffeners
  expr: n_w

- id: web-stiffener-position
  title: {en: Position up the web, ja: ウェブ高さ方向の位置}
  source: *figure-1
  heading: drawing
  for_each: web_stiffeners
  defines: y
  expr: D * index() / (n_w + 1)

- id: figure-section
  title: {en: Section, ja: 断面}
  figure:
    marks:
      - {polygon: [[0, -t_f], [B, -t_f], [B, D + t_f], [0, D + t_f]], style: solid}
      - {polygon: [[t_w, 0], [B - t_w, 0], [B - t_w, D], [t_w, D]], style: void}
      - for_each: flange_stiffeners
        style: solid
        polygon: [[x - t_fs / 2, 0], [x + t_fs / 2, 0], [x + t_fs / 2, h_fs], [x - t_fs / 2, h_fs]]
      - for_each: flange_stiffeners
        style: solid
        polygon: [[x - t_fs / 2, D], [x + t_fs / 2, D], [x + t_fs / 2, D - h_fs], [x - t_fs / 2, D - h_fs]]
      - for_each: web_stiffeners
        style: solid
        polygon: [[t_w, y - t_ws / 2], [t_w + h_ws, y - t_ws / 2], [t_w + h_ws, y + t_ws / 2], [t_w, y + t_ws / 2]]
      - for_each: web_stiffeners
        style: solid
        polygon:
          [[B - t_w, y - t_ws / 2], [B - t_w - h_ws, y - t_ws / 2], [B - t_w - h_ws, y + t_ws / 2], [B - t_w, y + t_ws / 2]]
      - {line: [[-B / 20, D / 2], [B + B / 20, D / 2]], style: axis}
      - {dimension: [[0, D + t_f], [B, D + t_f]], value: B}
      - {dimension: [[0, 0], [0, D]], value: D}
      - {dimension: [[B, D + t_f], [B, D]], value: t_f}
      - {dimension: [[B, -t_f], [B - t_w, -t_f]], value: t_w}

- id: figure-interaction
  title: {en: Ultimate interaction curve (Eq. 9), ja: 終局強度相関曲線（式(9)）}
  figure:
    axes: {x: N, y: M}
    marks:
      - {curve: [[N, M_u]], vary: N, between: [0, N_u], when: N >= 0}
      - {curve: [[N, M_u]], vary: N, between: [-N_u, 0], when: N < 0}
      - {point: [[N, abs(M)]], label: {en: Design point, ja: 設計断面力}}

- id: span-position
  title: {en: Position of the span's right end, ja: 径間右端の位置}
  source: &figure-3 Fig. 3
  heading: drawing
  for_each: spans
  defines: x
  expr: previous(x, 0) + L

- id: floor-level
  title: {en: Level of the floor, ja: 層上端の高さ}
  source: *figure-3
  heading: drawing
  for_each: storeys
  defines: y
  expr: previous(y, 0) + h

- id: column-position
  title: {en: Position of the column, ja: 柱の位置}
  source: *figure-3
  heading: drawing
  for_each: storeys.columns
  defines: x
  cases:
    - {when: index() == 1, expr: 0}
    - {when: otherwise, expr: "spans.x[index() - 1]"}

- id: beam-position
  title: {en: Position of the beam's left end, ja: はり左端の位置}
  source: *figure-3
  heading: drawing
  for_each: storeys.beams
  defines: x
  expr: spans.x[index()] - L

- &part-position
  id: column-part-position
  title: {en: Start of the part along its member, ja: 区間の始点の位置}
  source: Fig. 8
  heading: drawing
  for_each: storeys.columns.parts
  defines: z
  expr: previous(z, 0) + previous(l, 0)

- {<<: *part-position, id: beam-part-position, for_each: storeys.beams.parts}

- id: drawn-sway
  title: {en: Direction of sway that governs, ja: 支配的な向き}
  source: *figure-3
  heading: drawing
  defines: drawn
  cases:
    - when: max(max(storeys.columns.parts.eta_1), max(storeys.beams.parts.eta_1)) >= max(eta_c, eta_b) - 1e-9
      expr: 1
    - {when: otherwise, expr: 2}

- &is-drawn
  id: column-sway-drawn
  title: {en: Direction that the moment diagram shows, ja: 曲げモーメント図に描く向き}
  source: *figure-3
  heading: drawing
  for_each: storeys.columns.parts.sways
  defines: is_drawn
  expr: index() == drawn

- {<<: *is-drawn, id: beam-sway-drawn, for_each: storeys.beams.parts.sways}

- &first-sway
  id: column-first-sway
  title: {en: Greatest ratio in the first direction of sway, ja: 1番目の向きでの比の最大値}
  source: *figure-3
  heading: drawing
  for_each: storeys.columns.parts
  defines: eta_1
  expr: sways.eta[1]

- {<<: *first-sway, id: beam-first-sway, for_each: storeys.beams.parts}

- &part-ratio
  id: column-part-ratio
  title: {en: Greater ratio of the two ends, ja: 両端の比の大きい方}
  source: *figure-3
  heading: drawing
  for_each: storeys.columns.parts.sways
  defines: eta
  expr: max(ends.ratio)

- {<<: *part-ratio, id: beam-part-ratio, for_each: storeys.beams.parts.sways}

- id: moment-scale
  title: {en: Scale of the moment diagram, ja: 曲げモーメント図の縮尺}
  source: *figure-3
  heading: drawing
  defines: scale
  expr: >-
    min(min(spans.L), min(storeys.h))
    / (4 * max(max(abs(storeys.columns.parts.sways.ends.M)), max(abs(storeys.beams.parts.sways.ends.M)), 1 * [N*m]))

- id: figure-frame
  title: {en: Frame and loads, ja: 骨組と荷重}
  figure:
    marks:
      - &ground {line: [[-min(spans.L) / 8, 0], [sum(spans.L) + min(spans.L) / 8, 0]], style: axis}
      - &columns {for_each: storeys.columns, line: [[x, y - h], [x, y]], style: solid}
      - &beams {for_each: storeys, line: [[0, y], [sum(spans.L), y]], style: solid}
      - for_each: storeys.columns
        when: y == h and base == "fixed"
        style: solid
        polygon:
          - [x - min(spans.L) / 16, 0]
          - [x + min(spans.L) / 16, 0]
          - [x + min(spans.L) / 16, -min(spans.L) / 32]
          - [x - min(spans.L) / 16, -min(spans.L) / 32]
      - for_each: storeys.columns
        when: y == h and base == "pinned"
        style: solid
        polygon: [[x, 0], [x + min(spans.L) / 20, -min(spans.L) / 12], [x - min(spans.L) / 20, -min(spans.L) / 12]]
      - {for_each: storeys.columns.parts, when: index() > 1, point: [[x, y - h + z]]}
      - {for_each: storeys.beams.parts, when: index() > 1, point: [[x + z, y]]}
      - {for_each: storeys.columns, when: P > 0, arrow: [[x, y], [0, -1]], value: P, style: load}
      - {for_each: storeys, when: H > 0, arrow: [[0, y], [1, 0]], value: H, style: load}
      - {for_each: storeys, when: H < 0, arrow: [[-min(spans.L) / 50, y], [-1, 0]], value: H, style: load}
      - {for_each: spans, dimension: [[x, 0], [x - L, 0]], value: L}
      - {for_each: storeys, dimension: [[sum(spans.L), y], [sum(spans.L), y - h]], value: h}

- id: figure-moments
  title:
    en: Bending moments at the critical load, on the tension side. Dots mark the ends that reach Eq. 9
    ja: 限界荷重時の曲げモーメント図（引張側に描く。点は式(9)に達する部材端）
  figure:
    marks:
      - for_each: storeys.columns.parts.sways
        when: is_drawn
        style: diagram
        polygon:
          - [x, y - h + z]
          - ["x + scale * ends.M[1]", y - h + z]
          - ["x + scale * ends.M[2]", y - h + z + l]
          - [x, y - h + z + l]
      - for_each: storeys.beams.parts.sways
        when: is_drawn
        style: diagram
        polygon:
          - [x + z, y]
          - [x + z, "y - scale * ends.M[1]"]
          - [x + z + l, "y - scale * ends.M[2]"]
          - [x + z + l, y]
      - *ground
      - *columns
      - *beams
      - for_each: storeys.columns.parts.sways.ends
        when: is_drawn and ratio > 0.999999
        point: [[x, y - h + z + (index() - 1) * l]]
        value: M
      - for_each: storeys.beams.parts.sways.ends
        when: is_drawn and ratio > 0.999999
        point: [[x + z + (index() - 1) * l, y]]
        value: M
