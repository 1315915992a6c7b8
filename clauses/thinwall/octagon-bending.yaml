# Section 4.7.2. The top side plate is restrained; every other plate is simply supported.

- id: corner-top
  title: {en: Upper end of the corner plate's flat, ja: corner plate 平坦部の上端}
  source: {en: Fig. 4.25, ja: 図4.25}
  heading: section
  defines: y_u
  expr: (D - w) / 2 + c_p / (2 * sqrt(2))

- id: corner-bottom
  title: {en: Lower end of the corner plate's flat, ja: corner plate 平坦部の下端}
  source: {en: Fig. 4.25, ja: 図4.25}
  heading: section
  defines: y_d
  expr: (D - w) / 2 - c_p / (2 * sqrt(2))

# At the upper bound the neutral axis halves the lower corner plates.
- id: octagon-equilibrium
  title: {en: "Neutral axis: no net axial force", ja: 中立軸の位置（軸力の和を0とする）}
  source: "§4.7.2, §5.2"
  heading: stress
  when: kind == "octagon"
  defines: psi
  solve: N_Lnl == 0
  between: [-1, -w / (2 * D - w)]

- id: upper-corner-plate
  title: {en: Upper corner plate, ja: 上側の corner plate}
  source: §4.7.2
  heading: plates
  use: upper
  tag: uc
  with: {l_b: c_p, y_1: y_u, y_2: y_d, k: upper.k_p}

- id: web-side-plate
  title: {en: Upright side plate, ja: 側面の side plate}
  source: §4.7.2
  heading: plates
  use: upright
  tag: w
  with: {l_b: b_p, y_1: b_p / 2, y_2: -b_p / 2, k: upright.k_p}

- id: lower-corner-tension
  title: {en: Width in tension of the lower corner plate, ja: 下側の corner plate の引張域の幅}
  source: §4.7.2
  heading: plates
  defines: c_t
  cases:
    - {when: D / (1 - psi) <= D / 2 + y_d, title: {en: The whole plate, ja: 全幅が引張}, expr: c_p}
    - when: D / (1 - psi) > D / 2 + y_d
      expr: sqrt(2) * (D / 2 + y_u - D / (1 - psi))
      supplement:
        en: >-
          The neutral axis crosses this plate with ψ < −1, for which the thesis gives no effective width. Its
          compressed part is left out, on the safe side.
        ja: 中立軸がこの板要素を横切り ψ < −1 となるが、論文にこの範囲の有効幅はない。安全側に圧縮域を無視する。

- id: lower-corner-plate
  title: {en: Lower corner plate, ja: 下側の corner plate}
  source: §4.7.2
  heading: plates
  use: lower
  tag: lc
  with: {l_b: c_t, y_1: c_t / sqrt(2) - y_u, y_2: -y_u, rho: 1}

- id: bottom-side-plate
  number: 5.8.a
  title: {en: "Bottom side plate, fully effective in tension", ja: 下縁の side plate（引張、全幅有効）}
  source: §4.7.2
  heading: plates
  when: kind == "octagon"
  defines: N_2
  expr: psi * b_p * t * F

- id: octagon-force
  number: 5.9.b
  title: {en: Sum of the axial forces, ja: 負担軸力の和}
  source: §4.7.2
  heading: strength
  defines: N_Lnl
  expr: side.P_PL + N_2 + 2 * (upper.N_PL + lower.N_PL + upright.N_PL) + N_R

- id: octagon-local-moment
  number: 5.9.a
  title: {en: Strength in local buckling, ja: 局部座屈で決まる曲げ耐力}
  source: §4.7.2
  heading: strength
  defines: M_Lnl
  expr: (side.P_PL - N_2) * D / 2 + 2 * (upper.M_PL + lower.M_PL + upright.M_PL) + M_R

- id: distortion-in-bending
  title: {en: Distortional buckling in bending, ja: 曲げ時のゆがみ座屈}
  source: {en: Eq. 4.21, ja: 式(4.21)}
  heading: distortion
  use: distorted_b
  tag: db
  with: {sigma_p: sigma_dcr_b, psi_b: 1}

- id: yield-moment
  title: {en: Yield moment, ja: 降伏モーメント}
  source: §4.7.2
  heading: strength
  defines: M_y
  expr: Z_x * F

- id: "4.20"
  title: {en: Strength in distortional buckling, ja: ゆがみ座屈で決まる曲げ耐力}
  source: §4.7.2
  heading: strength
  defines: M_dnl
  expr: distorted_b.rho * M_y

- id: octagon-moment
  title: {en: Bending strength, ja: 曲げ耐力}
  source: §4.7.2
  heading: strength
  when: M != 0
  defines: M_onl
  expr: min(M_Lnl, M_dnl)
