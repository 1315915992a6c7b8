- id: column-curve
  title: {en: Column curve, ja: 柱の耐荷力曲線}
  figure:
    axes: {x: lambda_c, y: P_cu}
    marks:
      - {curve: [[lambda_c, P_cu]], vary: lambda_c, between: [0, "max(2, 1.2 * lambda_c)"], label: {en: Eq. 3.1, ja: 式(3.1)}}
      - {point: [[lambda_c, P_d]], value: P_d, style: load}

- id: beam-curve
  title: {en: Beam curve, ja: はりの耐荷力曲線}
  figure:
    axes: {x: lambda_b, y: M_buz}
    marks:
      - curve: [[lambda_b, M_buz]]
        vary: lambda_b
        between: [0, "max(2, 1.2 * lambda_b)"]
        when: shape != "pipe"
        label: {en: Eq. 4.1, ja: 式(4.1)}
      - {point: [[lambda_b, M_mz]], value: M_mz, style: load, when: shape != "pipe"}

# The origin is the centre of the section.
- id: column-effective
  title: {en: Effective section in compression, ja: 圧縮に対する有効断面}
  figure:
    marks:
      - when: &slender-i >-
          given(section) and not (given(Q_c) or given(plates) or given(sigma_cup)) and Q_c < 1
          and shape == "I" and flanges == "equal"
        style: effective
        label: &effective {en: Effective, ja: 有効部}
        polygon:
          [[-B / 2, -D / 2], [B / 2, -D / 2], [B / 2, -h_w / 2], [t_w / 2, -h_w / 2], [t_w / 2, h_w / 2], [B / 2, h_w / 2],
           [B / 2, D / 2], [-B / 2, D / 2], [-B / 2, h_w / 2], [-t_w / 2, h_w / 2], [-t_w / 2, -h_w / 2], [-B / 2, -h_w / 2]]
      - when: *slender-i
        style: lost
        label: &lost {en: Lost by local buckling, ja: 局部座屈による非有効部}
        polygon:
          [[-t_w / 2, (1 - column_web.rho) * h_w / 2], [t_w / 2, (1 - column_web.rho) * h_w / 2],
           [t_w / 2, (column_web.rho - 1) * h_w / 2], [-t_w / 2, (column_web.rho - 1) * h_w / 2]]
      - when: *slender-i
        style: lost
        polygon: [[column_flange.rho * B / 2, h_w / 2], [B / 2, h_w / 2], [B / 2, D / 2], [column_flange.rho * B / 2, D / 2]]
      - when: *slender-i
        style: lost
        polygon: [[-column_flange.rho * B / 2, h_w / 2], [-B / 2, h_w / 2], [-B / 2, D / 2], [-column_flange.rho * B / 2, D / 2]]
      - when: *slender-i
        style: lost
        polygon: [[column_flange.rho * B / 2, -h_w / 2], [B / 2, -h_w / 2], [B / 2, -D / 2], [column_flange.rho * B / 2, -D / 2]]
      - when: *slender-i
        style: lost
        polygon: [[-column_flange.rho * B / 2, -h_w / 2], [-B / 2, -h_w / 2], [-B / 2, -D / 2], [-column_flange.rho * B / 2, -D / 2]]
      - when: &slender-box given(section) and not (given(Q_c) or given(plates) or given(sigma_cup)) and Q_c < 1 and shape == "box"
        style: effective
        label: *effective
        polygon: [[-B / 2, -D / 2], [B / 2, -D / 2], [B / 2, D / 2], [-B / 2, D / 2]]
      - when: *slender-box
        style: void
        polygon: [[-b_cf / 2, -h_w / 2], [b_cf / 2, -h_w / 2], [b_cf / 2, h_w / 2], [-b_cf / 2, h_w / 2]]
      - when: *slender-box
        style: lost
        label: *lost
        polygon:
          [[(column_flange.rho - 1) * b_cf / 2, h_w / 2], [(1 - column_flange.rho) * b_cf / 2, h_w / 2],
           [(1 - column_flange.rho) * b_cf / 2, D / 2], [(column_flange.rho - 1) * b_cf / 2, D / 2]]
      - when: *slender-box
        style: lost
        polygon:
          [[(column_flange.rho - 1) * b_cf / 2, -h_w / 2], [(1 - column_flange.rho) * b_cf / 2, -h_w / 2],
           [(1 - column_flange.rho) * b_cf / 2, -D / 2], [(column_flange.rho - 1) * b_cf / 2, -D / 2]]
      - when: *slender-box
        style: lost
        polygon:
          [[b_cf / 2, (column_web.rho - 1) * h_w / 2], [B / 2, (column_web.rho - 1) * h_w / 2],
           [B / 2, (1 - column_web.rho) * h_w / 2], [b_cf / 2, (1 - column_web.rho) * h_w / 2]]
      - when: *slender-box
        style: lost
        polygon:
          [[-b_cf / 2, (column_web.rho - 1) * h_w / 2], [-B / 2, (column_web.rho - 1) * h_w / 2],
           [-B / 2, (1 - column_web.rho) * h_w / 2], [-b_cf / 2, (1 - column_web.rho) * h_w / 2]]

# The origin is the gross centroid.
- id: beam-effective
  title: {en: "Effective section about z, compression side up", ja: 強軸曲げに対する有効断面（上側が圧縮）}
  figure:
    marks:
      - when: &bent-i not (given(M_n) or given(W_eff)) and shape == "I" and section_class == "slender"
        style: effective
        label: *effective
        polygon:
          [[-B_t / 2, -y_t], [B_t / 2, -y_t], [B_t / 2, t_t - y_t], [t_w / 2, t_t - y_t], [t_w / 2, h_c], [B_c / 2, h_c],
           [B_c / 2, y_c], [-B_c / 2, y_c], [-B_c / 2, h_c], [-t_w / 2, h_c], [-t_w / 2, t_t - y_t], [-B_t / 2, t_t - y_t]]
      - when: *bent-i
        style: lost
        label: *lost
        polygon: [[rho_f * b_f, h_c], [b_f, h_c], [b_f, y_c], [rho_f * b_f, y_c]]
      - when: *bent-i
        style: lost
        polygon: [[-rho_f * b_f, h_c], [-b_f, h_c], [-b_f, y_c], [-rho_f * b_f, y_c]]
      - when: *bent-i
        style: lost
        polygon: [[-t_w / 2, y_2 - d_2 / 2], [t_w / 2, y_2 - d_2 / 2], [t_w / 2, y_2 + d_2 / 2], [-t_w / 2, y_2 + d_2 / 2]]
      - when: &bent-box not (given(M_n) or given(W_eff)) and shape == "box" and section_class == "slender"
        style: effective
        label: *effective
        polygon: [[-B_c / 2, -y_t], [B_c / 2, -y_t], [B_c / 2, y_c], [-B_c / 2, y_c]]
      - when: *bent-box
        style: void
        polygon: [[-b_f / 2, t_t - y_t], [b_f / 2, t_t - y_t], [b_f / 2, h_c], [-b_f / 2, h_c]]
      - when: *bent-box
        style: lost
        label: *lost
        polygon: [[(rho_f - 1) * b_f / 2, h_c], [(1 - rho_f) * b_f / 2, h_c], [(1 - rho_f) * b_f / 2, y_c], [(rho_f - 1) * b_f / 2, y_c]]
      - when: *bent-box
        style: lost
        polygon: [[b_f / 2, y_2 - d_2 / 2], [B_c / 2, y_2 - d_2 / 2], [B_c / 2, y_2 + d_2 / 2], [b_f / 2, y_2 + d_2 / 2]]
      - when: *bent-box
        style: lost
        polygon: [[-b_f / 2, y_2 - d_2 / 2], [-B_c / 2, y_2 - d_2 / 2], [-B_c / 2, y_2 + d_2 / 2], [-b_f / 2, y_2 + d_2 / 2]]
      - when: not (given(M_n) or given(W_eff)) and shape in ("I", "box") and section_class == "slender"
        style: axis
        label: {en: Effective neutral axis, ja: 有効断面の中立軸}
        line: [[-0.6 * B_c, -e], [0.6 * B_c, -e]]
