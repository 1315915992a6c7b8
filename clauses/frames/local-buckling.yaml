# The Appendix: the strength of a box stub column over its squash load.

- id: A.1
  title: {en: Strength of an unstiffened stub column, ja: 無補剛箱形短柱の無次元終局強度}
  source: &appendix {en: Appendix, ja: 付録}
  heading: local
  when: n_f + n_w == 0
  valid:
    that: R_fw <= 1.3
    reason:
      en: Eq. A.1 ends at R_fw = 1.3. Thicken or stiffen the plates.
      ja: 式(A.1)の適用範囲は R_fw ≤ 1.3 である。板厚を増すか縦補剛材を設けること。
  defines: k_pl
  cases:
    - {when: R_fw <= 0.3, number: A.1a, expr: 1}
    - {when: R_fw > 0.3, number: A.1b, expr: 0.542 * R_fw**3 - 1.249 * R_fw**2 + 0.412 * R_fw + 0.968}

- id: A.2
  title: {en: Strength of a stiffened stub column, ja: 補剛箱形短柱の無次元終局強度}
  source: *appendix
  heading: local
  when: n_f + n_w > 0
  valid:
    that: R_fw <= 0.8
    reason:
      en: Eq. A.2 ends at R_fw = 0.8. Thicken the plates or add stiffeners.
      ja: 式(A.2)の適用範囲は R_fw ≤ 0.8 である。板厚または縦補剛材の本数を増すこと。
  defines: k_pl
  continuous: true
  cases:
    - {when: R_fw <= 0.3, expr: 1}
    - when: R_fw > 0.3
      expr: min(1, 1.14 - 0.454 * R_fw)
      corrected:
        printed: k_pl = 1.14 − 0.454 R_fw
        reason:
          en: Capped at 1. The printed line gives 1.004 just above R_fw = 0.3, which is more than the squash load.
          ja: 上限を 1 とする。原式は R_fw = 0.3 の直上で 1.004 となり、降伏荷重を超える。

- id: A.3
  title: {en: Width-thickness parameter of an unstiffened box, ja: 無補剛箱形断面の幅厚比パラメーター}
  source: *appendix
  heading: local
  when: n_f + n_w == 0
  defines: R_fw
  expr: B / t_f * sqrt(12 * (1 - mu**2) / (k_fw * pi**2)) * sqrt(sigma_ym / E)

- id: A.4
  title: {en: Buckling coefficient of the box, ja: 箱形短柱の座屈係数}
  source: *appendix
  heading: local
  corrected:
    printed: {en: "Denominator: 1 + (B/D)³ (t_w/t_f)", ja: "分母：1 + (B/D)³ (t_w/t_f)"}
    reason:
      en: The energy method gives D/B. With it, Table 8 comes out within 2 % on R_fw, on the safe side. The printed equations give 1.09 for its 0.705.
      ja: エネルギー法によれば D/B となる。これにより Table 8 の R_fw を安全側に 2 % 以内で再現できる。原式のままでは 0.705 に対して 1.09 となる。
  defines: k_fw
  expr: >-
    ((alpha_f + 1 / alpha_f)**2 + (t_w / t_f)**3 * (D / B) * (alpha_w + 1 / alpha_w)**2)
    / (1 + (D / B)**3 * (t_w / t_f))

- id: A.5a
  title: {en: Aspect ratio of a flange buckle, ja: フランジの座屈波形の縦横比}
  source: *appendix
  heading: local
  defines: alpha_f
  expr: a / B

- id: A.5b
  title: {en: Aspect ratio of a web buckle, ja: ウェブの座屈波形の縦横比}
  source: *appendix
  heading: local
  defines: alpha_w
  expr: a / D

- id: A.5c
  title: {en: Half wavelength of local buckling, ja: 局部座屈の半波長}
  source: *appendix
  heading: local
  corrected:
    printed: {en: "Denominator: 1 + (B/D)³ (t_w/t_f)³", ja: "分母：1 + (B/D)³ (t_w/t_f)³"}
    reason:
      en: The half wavelength is the one that minimises Eq. A.4, and that has B/D to the first power.
      ja: 半波長は式(A.4)を最小にする値であり、そのとき B/D は1乗となる。
  defines: a
  expr: B * ((1 + (D / B)**3 * (t_w / t_f)**3) / (1 + (B / D) * (t_w / t_f)**3))**(1 / 4)

- id: A.6
  title: {en: Yield point weighted by area, ja: 換算降伏点}
  source: *appendix
  heading: local
  defines: sigma_ym
  expr: (B * t_f * sigma_fy + D * t_w * sigma_wy) / (B * t_f + D * t_w)

- id: A.7
  title: {en: Width-thickness parameter of a stiffened box, ja: 補剛箱形断面の幅厚比パラメーター}
  source: *appendix
  heading: local
  when: n_f + n_w > 0
  defines: R_fw
  expr: (R_f * A_f + R_w * A_w) / (A_f + A_w)

- id: A.8a
  title: {en: Area of one flange with its stiffeners, ja: 縦補剛材を含むフランジ1枚の断面積}
  source: *appendix
  heading: section
  defines: A_f
  expr: B * t_f + n_f * h_fs * t_fs

- id: A.8b
  title: {en: Area of one web with its stiffeners, ja: 縦補剛材を含むウェブ1枚の断面積}
  source: *appendix
  heading: section
  defines: A_w
  expr: D * t_w + n_w * h_ws * t_ws

- id: A.9-k
  number: A.9
  title: {en: Buckling coefficient of a plate panel, ja: 板要素の座屈係数}
  source: *appendix
  heading: local
  defines: k
  expr: 4

- id: A.9a
  title: {en: Width-thickness parameter of the flanges, ja: フランジの幅厚比パラメーター}
  source: *appendix
  heading: local
  defines: R_f
  expr: B / ((n_f + 1) * t_f) * sqrt(12 * (1 - mu**2) / (k * pi**2)) * sqrt(sigma_fy / E)

- id: A.9b
  title: {en: Width-thickness parameter of the webs, ja: ウェブの幅厚比パラメーター}
  source: *appendix
  heading: local
  defines: R_w
  expr: D / ((n_w + 1) * t_w) * sqrt(12 * (1 - mu**2) / (k * pi**2)) * sqrt(sigma_wy / E)
