# Section 5.2. The top flange is at F and the bottom flange at psi * F.

- id: equilibrium
  title: {en: "Neutral axis: the strength lies on the load's own M/N ray", ja: 中立軸の位置（耐力の M/N を作用力の M/N に一致させる）}
  source: "§5.2, §3.3.3"
  heading: stress
  when: kind != "octagon"
  valid:
    that: N >= 0
    reason: {en: The thesis does not treat members in net tension., ja: 論文は引張軸力を受ける部材を扱っていない。}
  defines: psi
  cases:
    - {when: M == 0, title: {en: Uniform compression, ja: 一様圧縮}, expr: 1}
    - when: M != 0
      solve: N_nr == M_nr * N / abs(M)
      between: [-1, 1]
      on_jump: {least: M_nr}

# Steps 1 to 3: each plate with the restraint of its neighbours.

- id: web-buckling
  title: {en: Restrained web, ja: 拘束されたウェブ}
  source: &steps-1-3 {en: "§5.2, steps 1 to 3", ja: §5.2 手順1～3}
  heading: buckling
  use: restrained_web
  tag: wr
  with: {l_b: b_p, l_c: c_p, y_1: b_p / 2, y_2: -b_p / 2, psi_c: 1}

- id: flange-buckling
  title: {en: Restrained flange, ja: 拘束されたフランジ}
  source: *steps-1-3
  heading: buckling
  use: restrained_flange
  tag: fr
  with: {l_b: c_p, l_c: b_p, psi_b: 1, psi_c: restrained_web.psi_b}

- id: weakest
  title: {en: Weakest plate, ja: 最も局部座屈耐力の低い板要素}
  source: &step-4 {en: "§5.2, step 4", ja: §5.2 手順4}
  heading: buckling
  defines: sigma_cr
  expr: min(restrained_web.sigma_p, restrained_flange.sigma_p)

- id: weakest-is-reported
  title:
    en: sigma_cr is only reported, so giving it would not change the strength. Give k_web and k_flange instead
    ja: sigma_cr は表示のみの値であり、与えても耐力に反映されない。k_web および k_flange を与えること
  require: not given(sigma_cr)

# Steps 4 to 6: only the weaker pair of plates keeps its restraint.

- id: web-coefficient
  title: {en: Buckling coefficient of the webs, ja: ウェブの座屈係数}
  source: *step-4
  heading: widths
  defines: k_web
  cases:
    - when: restrained_web.sigma_p <= restrained_flange.sigma_p
      title: &keeps {en: The weaker plate keeps its restraint, ja: 弱い方の板要素には拘束効果を考慮する}
      expr: restrained_web.k
    - when: restrained_web.sigma_p > restrained_flange.sigma_p
      title: &loses {en: The stronger plate is simply supported, ja: 強い方の板要素は単純支持とみなす}
      expr: restrained_web.k_p

- id: flange-coefficient
  title: {en: Buckling coefficient of the flanges, ja: フランジの座屈係数}
  source: *step-4
  heading: widths
  defines: k_flange
  cases:
    - {when: restrained_web.sigma_p <= restrained_flange.sigma_p, title: *loses, expr: restrained_flange.k_p}
    - {when: restrained_web.sigma_p > restrained_flange.sigma_p, title: *keeps, expr: restrained_flange.k}

- id: web
  title: {en: Web, ja: ウェブ}
  source: &steps-4-6 {en: "§5.2, steps 4 to 6", ja: §5.2 手順4～6}
  heading: widths
  use: web
  tag: w
  with:
    l_b: b_p
    k: k_web
    y_1: restrained_web.y_1
    y_2: restrained_web.y_2
    f_1: restrained_web.f_1
    f_2: restrained_web.f_2
    psi_b: restrained_web.psi_b

- id: flange
  title: {en: Top flange, ja: 上フランジ}
  source: *steps-4-6
  heading: widths
  use: flange
  tag: f
  with: {l_b: c_p, k: k_flange, psi_b: 1}

- id: bottom-flange
  number: 5.8.a
  title: {en: Axial force in the bottom flange, ja: 下フランジの負担軸力}
  source: {en: "§5.2, step 6", ja: §5.2 手順6}
  heading: widths
  when: kind != "octagon"
  defines: N_2
  cases:
    - when: psi > 0
      expr: psi * flange.P_PL
      note:
        en: Every slenderness uses the full F, so a bottom flange in compression has the top flange's effective width.
        ja: 一般化幅厚比は常に F で評価するため、圧縮を受ける下フランジの有効幅は上フランジと等しい。
    - when: psi <= 0
      title: {en: A flange in tension is fully effective, ja: 引張を受けるフランジは全幅有効}
      expr: psi * c_p * t * F

# Step 7

- id: 5.9.b
  title: {en: Axial strength, ja: 軸耐力}
  source: &step-7 {en: "§5.2, step 7", ja: §5.2 手順7}
  heading: strength
  when: kind == "rectangle"
  defines: N_nr
  cases:
    - {when: psi == 1, number: "2.15", expr: 2 * web.P_PL + 2 * flange.P_PL + 4 * P_R}
    - {when: psi < 1, expr: flange.P_PL + N_2 + 2 * web.N_PL + N_R}

- id: 5.9.a
  title: {en: Bending strength, ja: 曲げ耐力}
  source: *step-7
  heading: strength
  defines: M_nr
  cases:
    - {when: psi == 1, expr: 0}
    - {when: psi < 1, expr: (flange.P_PL - N_2) * b / 2 + 2 * web.M_PL + M_R}

# On the ray N / N_nr and M / M_nr are equal. Moments are compared, which is the safe side of a jump, unless they
# are so small that their quotient is rounding noise.
- id: rectangle-check
  title: {en: Strength of the section, ja: 断面耐力の検定}
  source: §3.3.3
  heading: check
  when: N != 0 or M != 0
  valid:
    that: not (given(psi) or (given(N_nr) and given(M_nr)))
    reason:
      en: A given ψ, or a given pair of strengths, need not lie on the load's M/N ray. Leave it out to check the section.
      ja: 与えられた ψ や耐力の組は、作用力の M/N と一致するとは限らない。検定する場合はこれらを与えないこと。
  cases:
    - {when: abs(M) <= N * b / 1000, check: N / N_nr <= 1}
    - {when: abs(M) > N * b / 1000, check: abs(M) / M_nr <= 1}
