# Section 2.4. The flanges restrain the web; they and the lips are simply supported.

- id: room-for-lips
  title: {en: "The lips must have a flat and must not meet: R < lip < b/2", ja: リップに平坦部が残り、かつリップ同士が接しないこと（R < lip < b/2）}
  when: kind == "channel"
  require: R < lip and 2 * lip < b

- id: flat-lip
  title: {en: Flat length of the lip, ja: リップの平坦部の長さ}
  source: §2.4
  heading: section
  defines: l_p
  expr: lip - R

- id: channel-web
  title: {en: Web, ja: ウェブ}
  source: §2.4
  heading: plates
  use: channel_web
  tag: w
  with: {l_b: b_p, l_c: c_p, psi_b: 1, psi_c: 1}

- id: channel-flange
  title: {en: Flange, ja: フランジ}
  source: §2.4
  heading: plates
  use: channel_flange
  tag: f
  with: {l_b: c_p, k: 4, psi_b: 1}

- id: channel-lip
  title: {en: Lip, ja: リップ}
  source: §2.4
  heading: plates
  use: channel_lip
  tag: l
  with: {l_b: l_p, k: 0.425}
  gives: {lambda_lip: lambda}

- id: lip-strength
  number: "2.16"
  title: {en: Strength of one lip, ja: リップ部の耐力}
  source: §2.4
  heading: plates
  valid:
    that: lambda_lip < 0.673
    reason:
      en: The thesis treats only lips that yield before they buckle. Use a shorter lip or a thicker plate.
      ja: 論文は、座屈に先立って降伏するリップのみを扱っている。リップを短くするか板厚を増すこと。
  defines: P_lip
  expr: l_p * t * F

- id: "2.16"
  title: {en: Compressive strength, ja: 圧縮耐力}
  source: §2.4
  heading: strength
  when: kind == "channel"
  valid: &compression-only
    that: M == 0 and N >= 0
    reason: {en: The thesis treats lipped channels in axial compression only., ja: 論文はリップ付き溝形断面を軸圧縮についてのみ扱っている。}
  defines: N_nr
  expr: channel_web.P_PL + 2 * channel_flange.P_PL + 2 * P_lip + 4 * P_R
  note:
    en: Only the web is credited with restraint. If the flanges are the wider plates, every plate is simply supported.
    ja: 拘束効果はウェブにのみ考慮する。フランジの方が広い場合は、すべての板要素が単純支持となる。

- id: channel-check
  title: {en: Strength of the section, ja: 断面耐力の検定}
  source: §2.4
  heading: check
  when: N != 0 or M != 0
  valid: *compression-only
  check: N / N_nr <= 1
