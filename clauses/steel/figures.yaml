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
