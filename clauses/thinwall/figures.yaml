# Sections are drawn on the centre line, about the gross centroid, with the ineffective widths marked.

- id: rectangle-section
  title: {en: Section and its ineffective widths, ja: 断面と無効部分}
  figure:
    marks:
      - &tube {polygon: [[-c / 2, -b / 2, R], [c / 2, -b / 2, R], [c / 2, b / 2, R], [-c / 2, b / 2, R]], style: effective}
      - {line: [[-(1 - flange.rho) * c_p / 2, b / 2], [(1 - flange.rho) * c_p / 2, b / 2]], style: lost, when: flange.rho < 1}
      - {line: [[-(1 - flange.rho) * c_p / 2, -b / 2], [(1 - flange.rho) * c_p / 2, -b / 2]], style: lost, when: flange.rho < 1 and psi > 0}
      - {line: [[-c / 2, web.y_0 + web.b_0 / 2], [-c / 2, web.y_0 - web.b_0 / 2]], style: lost, when: web.rho < 1}
      - {line: [[c / 2, web.y_0 + web.b_0 / 2], [c / 2, web.y_0 - web.b_0 / 2]], style: lost, when: web.rho < 1}
      - line: [[-c / 2, b / 2 - b / (1 - psi)], [c / 2 + b / 8, b / 2 - b / (1 - psi)]]
        style: axis
        when: psi < 0
        label: &neutral-axis {en: Neutral axis, ja: 中立軸}
      - &depth {dimension: [[-c / 2, -b / 2], [-c / 2, b / 2]], value: b}
      - &width {dimension: [[-c / 2, b / 2], [c / 2, b / 2]], value: c}

- id: interaction-curve
  title: {en: Strength in compression and bending, ja: M–N 相関曲線}
  figure:
    axes: {x: M_nr, y: N_nr}
    marks:
      - {curve: [[M_nr, N_nr]], vary: psi, between: [bending.psi, 1], label: {en: Strength, ja: 計算耐力}}
      - {line: [[0, 0], [M_nr, N_nr]], style: axis}
      - {point: [[abs(M), N]], style: load, label: &design-point {en: Design point, ja: 作用力}}

- id: channel-section
  title: {en: Section and its ineffective widths, ja: 断面と無効部分}
  figure:
    marks:
      - line: [[c, b / 2 - lip], [c, b / 2, R], [0, b / 2, R], [0, -b / 2, R], [c, -b / 2, R], [c, lip - b / 2]]
        style: effective
      - {line: [[0, -(1 - channel_web.rho) * b_p / 2], [0, (1 - channel_web.rho) * b_p / 2]], style: lost, when: channel_web.rho < 1}
      - line: [[R + channel_flange.rho * c_p / 2, b / 2], [c - R - channel_flange.rho * c_p / 2, b / 2]]
        style: lost
        when: channel_flange.rho < 1
      - line: [[R + channel_flange.rho * c_p / 2, -b / 2], [c - R - channel_flange.rho * c_p / 2, -b / 2]]
        style: lost
        when: channel_flange.rho < 1
      - {dimension: [[0, -b / 2], [0, b / 2]], value: b}
      - {dimension: [[0, b / 2], [c, b / 2]], value: c}
      - {dimension: [[c, b / 2], [c, b / 2 - lip]], value: lip}

- id: octagon-section
  title: {en: Section and its ineffective widths in local buckling, ja: 断面と局部座屈による無効部分}
  figure:
    marks:
      - polygon:
          - [-b / 2, -D / 2, R]
          - [b / 2, -D / 2, R]
          - [D / 2, -b / 2, R]
          - [D / 2, b / 2, R]
          - [b / 2, D / 2, R]
          - [-b / 2, D / 2, R]
          - [-D / 2, b / 2, R]
          - [-D / 2, -b / 2, R]
        style: effective
      - {line: [[-side.b_0 / 2, D / 2], [side.b_0 / 2, D / 2]], style: lost, when: side.rho < 1}
      - {line: [[-side.b_0 / 2, -D / 2], [side.b_0 / 2, -D / 2]], style: lost, when: M == 0 and side.rho < 1}
      - {line: [[-D / 2, -side.b_0 / 2], [-D / 2, side.b_0 / 2]], style: lost, when: M == 0 and side.rho < 1}
      - {line: [[D / 2, -side.b_0 / 2], [D / 2, side.b_0 / 2]], style: lost, when: M == 0 and side.rho < 1}
      - line: [[(D - w) / 2 - corner.b_0 / sqrt(8), (D - w) / 2 + corner.b_0 / sqrt(8)], [(D - w) / 2 + corner.b_0 / sqrt(8), (D - w) / 2 - corner.b_0 / sqrt(8)]]
        <<: &corner-lost {style: lost, when: M == 0 and corner.rho < 1}
      - line: [[(w - D) / 2 + corner.b_0 / sqrt(8), (D - w) / 2 + corner.b_0 / sqrt(8)], [(w - D) / 2 - corner.b_0 / sqrt(8), (D - w) / 2 - corner.b_0 / sqrt(8)]]
        <<: *corner-lost
      - line: [[(D - w) / 2 - corner.b_0 / sqrt(8), (w - D) / 2 - corner.b_0 / sqrt(8)], [(D - w) / 2 + corner.b_0 / sqrt(8), (w - D) / 2 + corner.b_0 / sqrt(8)]]
        <<: *corner-lost
      - line: [[(w - D) / 2 + corner.b_0 / sqrt(8), (w - D) / 2 - corner.b_0 / sqrt(8)], [(w - D) / 2 - corner.b_0 / sqrt(8), (w - D) / 2 + corner.b_0 / sqrt(8)]]
        <<: *corner-lost
      - line: [[-D / 2, upright.y_0 + upright.b_0 / 2], [-D / 2, upright.y_0 - upright.b_0 / 2]]
        <<: &upright-lost {style: lost, when: M != 0 and upright.rho < 1}
      - line: [[D / 2, upright.y_0 + upright.b_0 / 2], [D / 2, upright.y_0 - upright.b_0 / 2]]
        <<: *upright-lost
      - line: [[D - w - upper.y_0 - upper.b_0 / sqrt(8), upper.y_0 + upper.b_0 / sqrt(8)], [D - w - upper.y_0 + upper.b_0 / sqrt(8), upper.y_0 - upper.b_0 / sqrt(8)]]
        <<: &upper-lost {style: lost, when: M != 0 and upper.rho < 1}
      - line: [[w - D + upper.y_0 + upper.b_0 / sqrt(8), upper.y_0 + upper.b_0 / sqrt(8)], [w - D + upper.y_0 - upper.b_0 / sqrt(8), upper.y_0 - upper.b_0 / sqrt(8)]]
        <<: *upper-lost
      - {line: [[D - w - y_d, -y_d], [D - w + lower.y_1, lower.y_1]], <<: &lower-lost {style: lost, when: M != 0 and c_t < c_p}}
      - {line: [[w - D + y_d, -y_d], [w - D - lower.y_1, lower.y_1]], <<: *lower-lost}
      - {line: [[-D / 2, D / 2 - D / (1 - psi)], [5 * D / 8, D / 2 - D / (1 - psi)]], style: axis, when: M != 0, label: *neutral-axis}
      - {dimension: [[-D / 2, -D / 2], [-D / 2, D / 2]], value: D}
      - {dimension: [[b / 2, D / 2], [D / 2, D / 2]], value: w}

- id: octagon-compression-curves
  title: {en: Compressive strength against the corner width, ja: 角部幅と圧縮耐力の関係}
  figure:
    axes: {x: w, y: P_onl}
    marks:
      - {curve: [[w, P_rnl]], <<: &corner-widths {vary: w, between: ["min(w, R + D / 100)", 0.2929 * D]}, when: M == 0, label: &local {en: Local buckling, ja: 局部座屈}}
      - {curve: [[w, P_dnl]], <<: *corner-widths, when: M == 0, label: &distortional {en: Distortional buckling, ja: ゆがみ座屈}}
      - {point: [[w, N]], style: load, when: M == 0, label: *design-point}

- id: octagon-bending-curves
  title: {en: Bending strength against the corner width, ja: 角部幅と曲げ耐力の関係}
  figure:
    axes: {x: w, y: M_onl}
    marks:
      - {curve: [[w, M_Lnl]], <<: *corner-widths, when: M != 0, label: *local}
      - {curve: [[w, M_dnl]], <<: *corner-widths, when: M != 0, label: *distortional}
      - {point: [[w, abs(M)]], style: load, when: M != 0, label: *design-point}

- id: stud-section
  title: {en: Section, ja: 断面}
  figure:
    marks:
      - *tube
      - {line: [[-c / 2, 0], [c / 2 + b / 8, 0]], style: axis, label: {en: Bending axis, ja: 曲げの軸}}
      - *depth
      - *width

- id: column-curve
  title: {en: Allowable compressive stress, ja: 許容圧縮応力度}
  figure:
    axes: {x: lambda_c, y: f_c}
    marks:
      - {curve: [[lambda_c, f_c]], vary: lambda_c, between: [0, "max(2.5, 1.1 * lambda_c)"]}
      - {point: [[lambda_c, N / A_e]], when: N >= 0, style: load, label: N/Ae}
