# The origin is the bottom left corner of the section's bounding box.
- id: outline
  title: {en: Section, ja: 断面}
  figure:
    marks:
      - when: form in ("H", "BH")
        polygon:
          [[0, 0], [B, 0], [B, t_f], [(B + t_w) / 2, t_f, r], [(B + t_w) / 2, D - t_f, r], [B, D - t_f],
           [B, D], [0, D], [0, D - t_f], [(B - t_w) / 2, D - t_f, r], [(B - t_w) / 2, t_f, r], [0, t_f]]
      - when: form == "unequal-I"
        polygon:
          [[z_c - B_2 / 2, 0], [z_c + B_2 / 2, 0], [z_c + B_2 / 2, t_f2], [z_c + t_w / 2, t_f2],
           [z_c + t_w / 2, D - t_f], [z_c + B / 2, D - t_f], [z_c + B / 2, D], [z_c - B / 2, D],
           [z_c - B / 2, D - t_f], [z_c - t_w / 2, D - t_f], [z_c - t_w / 2, t_f2], [z_c - B_2 / 2, t_f2]]
      - {when: shape == "box", polygon: [[0, 0, r], [B, 0, r], [B, D, r], [0, D, r]]}
      - when: shape == "box"
        style: void
        polygon:
          - [t_w, t_f, "max(r - t_f, 0)"]
          - [B - t_w, t_f, "max(r - t_f, 0)"]
          - [B - t_w, D - t_f, "max(r - t_f, 0)"]
          - [t_w, D - t_f, "max(r - t_f, 0)"]
      - {when: shape == "pipe", circle: [[D / 2, D / 2, D / 2]]}
      - {when: shape == "pipe", circle: [[D / 2, D / 2, D / 2 - t_0]], style: void}
      - when: shape == "T"
        polygon:
          [[(B - t_w) / 2, 0], [(B + t_w) / 2, 0], [(B + t_w) / 2, D - t_f, r], [B, D - t_f],
           [B, D], [0, D], [0, D - t_f], [(B - t_w) / 2, D - t_f, r]]
      - when: shape == "channel"
        polygon:
          [[0, 0], [B, 0], [B, t_toe, r_toe], [t_w, 2 * t_f - t_toe, r], [t_w, D - 2 * t_f + t_toe, r],
           [B, D - t_toe, r_toe], [B, D], [0, D]]
      - {when: shape == "angle", polygon: [[0, 0], [B, 0], [B, t_0, r_toe], [t_0, t_0, r], [t_0, D, r_toe], [0, D]]}

      - {dimension: [[0, 0], [0, D]], value: D}
      - {when: 'form not in ("unequal-I", "pipe", "L")', dimension: [[0, D], [B, D]], value: B}
      - {when: 'form in ("H", "BH", "BB", "T", "BT", "C", "PFC")', dimension: [[B, D], [B, D - t_f]], value: t_f}
      - {when: 'form in ("H", "BH", "T", "BT")', dimension: [[(B + t_w) / 2, 0], [(B - t_w) / 2, 0]], value: t_w}
      - {when: 'form in ("BB", "C", "PFC")', dimension: [[t_w, 0], [0, 0]], value: t_w}
      - {when: form == "tube", dimension: [[B, D], [B, D - t_0]], value: t_0}
      - {when: form == "pipe", dimension: [[D / 2, D], [D / 2, D - t_0]], value: t_0}
      - {when: form == "L", dimension: [[B, 0], [0, 0]], value: B}
      - {when: form == "L", dimension: [[B, t_0], [B, 0]], value: t_0}
      - {when: form == "unequal-I", dimension: [[z_c - B / 2, D], [z_c + B / 2, D]], value: B}
      - {when: form == "unequal-I", dimension: [[z_c + B_2 / 2, 0], [z_c - B_2 / 2, 0]], value: B_2}
      - {when: form == "unequal-I", dimension: [[z_c + B / 2, D], [z_c + B / 2, D - t_f]], value: t_f}
      - {when: form == "unequal-I", dimension: [[z_c + B_2 / 2, t_f2], [z_c + B_2 / 2, 0]], value: t_f2}
      - {when: form == "unequal-I", text: [[z_c + D / 4, D / 4]], value: t_w}

      - when: form == "L"
        style: axis
        label: z
        line: [[z_c - B / 2 * cos(alpha), v_c - B / 2 * sin(alpha)], [z_c + B / 2 * cos(alpha), v_c + B / 2 * sin(alpha)]]
      - when: form == "L"
        style: axis
        label: "y"
        line: [[z_c + B / 2 * sin(alpha), v_c - B / 2 * cos(alpha)], [z_c - D / 2 * sin(alpha), v_c + D / 2 * cos(alpha)]]
      - {when: 'form in ("unequal-I", "T", "BT", "C", "PFC")', point: [[z_c, D - y_c]], label: {en: Centroid, ja: 図心}}
