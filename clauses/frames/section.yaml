# Properties of one box section: Eq. 11, and what the paper takes as known.

- id: room-for-webs
  title: {en: The two webs must fit within the flange width B, ja: 2枚のウェブはフランジ幅 B に収まること}
  require: 2 * t_w < B

- id: flange-stiffeners-given
  title:
    en: Flange stiffeners need all of n_f, h_fs and t_fs
    ja: フランジの縦補剛材には n_f、h_fs、t_fs をすべて与えること
  require: (n_f > 0 and h_fs > 0 and t_fs > 0) or (n_f == 0 and h_fs == 0 and t_fs == 0)

- id: web-stiffeners-given
  title:
    en: Web stiffeners need all of n_w, h_ws and t_ws
    ja: ウェブの縦補剛材には n_w、h_ws、t_ws をすべて与えること
  require: (n_w > 0 and h_ws > 0 and t_ws > 0) or (n_w == 0 and h_ws == 0 and t_ws == 0)

- id: flange-stiffeners-fit
  title: {en: The flange stiffeners must fit inside the box, ja: フランジの縦補剛材は箱の内側に収まること}
  when: n_f > 0
  require: 2 * h_fs < D and n_f * t_fs < B - 2 * t_w

- id: web-stiffeners-fit
  title: {en: The web stiffeners must fit inside the box, ja: ウェブの縦補剛材は箱の内側に収まること}
  when: n_w > 0
  require: 2 * h_ws < B - 2 * t_w and n_w * t_ws < D

- id: flange-steel
  title: {en: Yield point of the flanges, ja: フランジの降伏点}
  source: &section-3-3 {en: Section 3(3), ja: 3.(3)}
  heading: section
  defines: sigma_fy
  expr: sigma_y

- id: web-steel
  title: {en: Yield point of the webs, ja: ウェブの降伏点}
  source: *section-3-3
  heading: section
  defines: sigma_wy
  expr: sigma_y

- id: 11-flanges
  number: "11"
  title: {en: Squash load of the flange plates, ja: フランジの降伏荷重}
  source: *section-3-3
  heading: section
  defines: P_fy
  expr: 2 * B * t_f * sigma_fy

- id: 11-webs
  number: "11"
  title: {en: Squash load of the webs and all stiffeners, ja: ウェブおよび縦補剛材の降伏荷重}
  source: *section-3-3
  heading: section
  defines: P_wy
  expr: 2 * n_f * h_fs * t_fs * sigma_fy + 2 * (D * t_w + n_w * h_ws * t_ws) * sigma_wy

- id: 11-squash
  number: "11"
  title: {en: Squash load, ja: 降伏荷重}
  source: *section-3-3
  heading: section
  defines: P_y
  expr: P_fy + P_wy

- id: 11-moment
  number: "11"
  title: {en: Plastic moment of the flange plates, ja: フランジの全塑性モーメント}
  source: *section-3-3
  heading: section
  defines: M_fp
  expr: B * t_f * (D + t_f) * sigma_fy

- id: stiffener-moment
  title: {en: Plastic moment of the stiffeners, ja: 縦補剛材の全塑性モーメント}
  source: *section-3-3
  heading: section
  supplement: &layout
    en: The paper gives no formula. Each stiffener counts at its centroid, inside the box, at the equal spacing that Eq. A.9 assumes.
    ja: 原論文に式はない。縦補剛材は式(A.9)と同じく等間隔で箱の内側にあるものとし、それぞれの図心位置で算入する。
  defines: M_sp
  expr: n_f * h_fs * t_fs * (D - h_fs) * sigma_fy + 2 * h_ws * t_ws * D * floor(n_w**2 / 4) / (n_w + 1) * sigma_wy

- id: plastic-moment
  title: {en: Full plastic moment, ja: 全塑性モーメント}
  source: *section-3-3
  heading: section
  note:
    en: The paper uses M_p without a formula. D is the clear depth between the flanges, as M_fp in Eq. 11 implies.
    ja: 原論文は M_p の式を示していない。式(11)の M_fp より、D はフランジ間の内法高さとする。
  defines: M_p
  cases:
    - {when: n_f + n_w == 0, expr: M_fp + t_w * D**2 * sigma_wy / 2}
    - {when: n_f + n_w > 0, expr: M_fp + t_w * D**2 * sigma_wy / 2 + M_sp}

- id: area
  title: {en: Area, ja: 断面積}
  source: *section-3-3
  heading: section
  defines: A
  expr: 2 * (A_f + A_w)

- id: stiffener-inertia
  title: {en: Second moment of area of the stiffeners, ja: 縦補剛材の断面2次モーメント}
  source: &section-3-2 {en: Section 3(2), ja: 3.(2)}
  heading: section
  defines: I_s
  cases:
    - {when: n_f + n_w == 0, expr: 0}
    - when: n_f + n_w > 0
      supplement: *layout
      expr: >-
        n_f * h_fs * t_fs * (h_fs**2 / 6 + (D - h_fs)**2 / 2)
        + n_w * h_ws * t_ws * (t_ws**2 + D**2 * (n_w - 1) / (n_w + 1)) / 6

- id: inertia
  title: {en: Second moment of area, ja: 断面2次モーメント}
  source: *section-3-2
  heading: section
  defines: I
  expr: B * ((D + 2 * t_f)**3 - D**3) / 12 + t_w * D**3 / 6 + I_s
