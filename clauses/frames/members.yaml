# The members of a frame. Each level takes its section and load from the one above, unless the case gives its own.

- id: section-flange-steel
  title: {en: Yield point of the flanges, ja: フランジの降伏点}
  source: &section-3-3 {en: Section 3(3), ja: 3.(3)}
  heading: sections
  for_each: sections
  defines: sigma_fy
  expr: sigma_y

- id: section-web-steel
  title: {en: Yield point of the webs, ja: ウェブの降伏点}
  source: *section-3-3
  heading: sections
  for_each: sections
  defines: sigma_wy
  expr: sigma_y

- id: section-plates
  title: {en: Local buckling of the section, ja: 断面の局部座屈}
  source: {en: Appendix, ja: 付録}
  heading: sections
  for_each: sections
  use: plates
  tag: ""
  with: &plates
    {B: B, D: D, t_f: t_f, t_w: t_w, sigma_fy: sigma_fy, sigma_wy: sigma_wy,
     n_f: n_f, h_fs: h_fs, t_fs: t_fs, n_w: n_w, h_ws: h_ws, t_ws: t_ws}

- id: section-reduction
  title: {en: Reduction factor for local buckling, ja: 局部座屈に対する低減係数}
  source: {en: Section 3(4), ja: 3.(4)}
  heading: sections
  for_each: sections
  defines: k_pl
  cases:
    - {when: given(k_pl), expr: k_pl, title: {en: As given for the whole frame, ja: ラーメン全体に与えた値}}
    - {when: otherwise, expr: plates.k_pl}

- id: section-strength
  title: {en: Properties and strength of the section, ja: 断面諸量と終局強度}
  source: *section-3-3
  heading: sections
  for_each: sections
  use: box
  tag: ""
  with: {<<: *plates, k_pl: k_pl}
  gives: {A: A, I: I, P_y: P_y, M_p: M_p, e_a: e_a, e_b: e_b, e_c: e_c, M_a: M_a, M_b: M_b, M_c: M_c}

# Columns

- id: storey-column
  title: {en: Section of the storey's columns, ja: この層の柱の断面}
  source: &figure-3 Fig. 3
  heading: members
  for_each: storeys
  defines: column
  expr: column

- id: columns
  title: {en: Number of columns, ja: 柱の本数}
  source: *figure-3
  heading: members
  for_each: storeys
  defines: columns
  expr: count(spans) + 1

- id: columns-listed
  title:
    en: A storey's columns must be one more than the spans. Write {} for a column with nothing of its own
    ja: 各層の柱は径間数より1本多く並べること。個別の指定がない柱は {} と書く
  for_each: storeys
  require: count(columns) == count(spans) + 1

- id: column-load
  title: {en: Vertical load on the column top, ja: 柱頭の鉛直荷重}
  source: *figure-3
  heading: members
  for_each: storeys.columns
  defines: P
  expr: storeys.P

- id: column-section
  title: {en: Section of the column, ja: 柱の断面}
  source: *figure-3
  heading: members
  for_each: storeys.columns
  defines: section
  expr: column

- id: column-part-section
  title: {en: Section of the part, ja: 区間の断面}
  source: &figure-8 Fig. 8
  heading: members
  for_each: storeys.columns.parts
  defines: section
  expr: columns.section

- id: column-part-length
  title: {en: Length of the part, ja: 区間の長さ}
  source: *figure-8
  heading: members
  for_each: storeys.columns.parts
  when: not given(l)
  defines: l
  expr: h / count(parts)

- id: column-parts-fit
  title:
    en: The lengths l of a column's parts must add up to the storey height h
    ja: 柱の区間長 l の合計は柱の高さ h に一致すること
  for_each: storeys.columns
  require: abs(sum(parts.l) - h) <= h / 1000

- id: column-inertia
  title: {en: Mean second moment of area of the column, ja: 柱の平均断面2次モーメント}
  source: &section-3-2 {en: Section 3(2), ja: 3.(2)}
  heading: members
  for_each: storeys.columns
  defines: I
  cases:
    - when: max(sections.I[parts.section]) <= 1.5 * min(sections.I[parts.section])
      expr: sum(parts.l * sections.I[parts.section]) / h
    - when: otherwise
      expr: min(sections.I[parts.section])
      supplement: &least
        en: Along a member of the paper's frames, I varies by a factor of 1.4 at most. Beyond 1.5 the least value is taken, because the mean can overstate the buckling load.
        ja: 原論文のラーメンでは、部材内の I の変化は 1.4 倍以下である。平均値は弾性座屈荷重を過大に評価しうるため、1.5 倍を超えるときは最小値を用いる。

# Beams

- id: storey-beam
  title: {en: Section of the beams above the storey, ja: この層の上側のはりの断面}
  source: *figure-3
  heading: members
  for_each: storeys
  defines: beam
  expr: beam

- id: beams
  title: {en: Number of beams, ja: はりの本数}
  source: *figure-3
  heading: members
  for_each: storeys
  defines: beams
  expr: count(spans)

- id: beams-listed
  title:
    en: A storey's beams must be as many as the spans. Write {} for a beam with nothing of its own
    ja: 各層のはりは径間数と同数並べること。個別の指定がないはりは {} と書く
  for_each: storeys
  require: count(beams) == count(spans)

- id: beam-length
  title: {en: Length of the beam, ja: はりの長さ}
  source: *figure-3
  heading: members
  for_each: storeys.beams
  defines: L
  expr: spans.L[index()]

- id: beam-section
  title: {en: Section of the beam, ja: はりの断面}
  source: *figure-3
  heading: members
  for_each: storeys.beams
  defines: section
  expr: beam

- id: beam-part-section
  title: {en: Section of the part, ja: 区間の断面}
  source: *figure-8
  heading: members
  for_each: storeys.beams.parts
  defines: section
  expr: beams.section

- id: beam-part-length
  title: {en: Length of the part, ja: 区間の長さ}
  source: *figure-8
  heading: members
  for_each: storeys.beams.parts
  when: not given(l)
  defines: l
  expr: L / count(parts)

- id: beam-parts-fit
  title:
    en: The lengths l of a beam's parts must add up to its span
    ja: はりの区間長 l の合計はスパンに一致すること
  for_each: storeys.beams
  require: abs(sum(parts.l) - L) <= L / 1000

- id: beam-inertia
  title: {en: Mean second moment of area of the beam, ja: はりの平均断面2次モーメント}
  source: *section-3-2
  heading: members
  for_each: storeys.beams
  defines: I
  cases:
    - when: max(sections.I[parts.section]) <= 1.5 * min(sections.I[parts.section])
      expr: sum(parts.l * sections.I[parts.section]) / L
    - {when: otherwise, expr: "min(sections.I[parts.section])", supplement: *least}
