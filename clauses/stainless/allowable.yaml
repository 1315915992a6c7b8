# Long-term and short-term strengths in compression and bending.

- id: load-duration
  title: {en: Factor on long-term strengths, ja: 長期許容耐力に対する倍率}
  source: {en: "Example (3), the last factor of each strength", ja: 設計例 (3) 各許容耐力の末尾の係数}
  heading: values
  defines: s
  cases:
    - {when: stage == "short-term", expr: 1.5}
    - when: otherwise
      expr: 1
      note: {en: A long-term strength is the printed short-term one without its factor 1.5., ja: 長期の許容耐力は、原典の短期の式から係数 1.5 を除いたものとする。}

- id: "2.2.2"
  number: §2.2.2
  title: {en: Allowable compression, ja: 許容圧縮耐力}
  source: {en: "Example (3) 2), quoting 2.2.2", ja: 設計例 (3) 2)（2.2.2 許容圧縮耐力）}
  heading: compression
  defines: N_c
  continuous: true
  cases:
    - when: lambda_c <= 0.2
      expr: 2 / 3 * N_y * s
      supplement:
        en: The source quotes only 0.2 < cλ ≤ 1.5. Below that the short-term strength is N_y, which the quoted line reaches at 0.2.
        ja: 原典の引用は 0.2 < cλ ≤ 1.5 の範囲に限られる。それ以下では短期の耐力を N_y とする（引用された直線は 0.2 でこの値になる）。
    - when: 0.2 < lambda_c <= 1.5
      number: §2.2.2(2)
      expr: 2 / 3 * (1.12 - 0.6 * lambda_c) * N_y * s
    - when: lambda_c > 1.5
      expr: 2 / 3 * 0.495 / lambda_c**2 * N_y * s
      supplement:
        en: The source quotes only 0.2 < cλ ≤ 1.5. Above that the strength follows the Euler curve that passes through the end of the quoted line.
        ja: 原典の引用は 0.2 < cλ ≤ 1.5 の範囲に限られる。それを超える範囲は、引用された直線の端点を通るオイラー曲線とする。

- id: "2.3.2"
  number: §2.3.2(1)(a)
  title: {en: Allowable moment for lateral buckling, ja: 横座屈許容曲げ耐力}
  source: {en: "Example (3) 2), quoting 2.3.2", ja: 設計例 (3) 2)（2.3.2 強軸まわりに曲げを受けるH形鋼断面材）}
  heading: bending
  when: stage != "ultimate"
  valid:
    that: lambda_b <= lambda_by
    reason:
      en: The source does not quote the strength for bλ > bλy. Use a wider flange or a shorter length.
      ja: bλ > bλy の場合の耐力は原典に引用されていない。フランジを広くするか、材長を短くすること。
  defines: M_b
  expr: M_y / 1.5 * s

- id: allowable-moment
  title: {en: "Allowable moment, strong axis", ja: 強軸まわりの許容曲げ耐力}
  source: &source {en: "Example (3) 2), quoting 2.4.3(1)", ja: 設計例 (3) 2)（2.4.3(1) 強軸まわりに曲げを受けるH形断面）}
  heading: bending
  defines: M_ax
  expr: M_y / 1.5 * s

- id: "2.4.2"
  title: {en: "Bending with compression, in plane", ja: 曲げと圧縮（構面内）}
  source: *source
  heading: interaction
  when: stage != "ultimate"
  check: N / N_cx + M_1 / M_ax <= 1

- id: "2.4.3"
  title: {en: "Bending with compression, out of plane", ja: 曲げと圧縮（構面外）}
  source: *source
  heading: interaction
  when: stage != "ultimate"
  cases:
    - {when: M_1 > 0, check: N / N_cy + 0.85 * M_1 / M_b <= 1}
    - when: M_1 == 0
      check: N / N_cy <= 1
      note: {en: "With no moment the bending term is zero, so M_b is not needed.", ja: 曲げモーメントが 0 のとき曲げの項は 0 となり、M_b は要らない。}

- id: 2.4.3-moment
  number: "2.4.3"
  title: {en: Lateral buckling, ja: 横座屈}
  source: *source
  heading: interaction
  when: stage != "ultimate" and M_1 > 0
  check: M_1 <= M_b

- id: column-curve
  title: {en: Allowable compression against slenderness, ja: 許容圧縮耐力と一般化細長比}
  figure:
    axes: {x: lambda_c, y: N_c}
    marks:
      - {when: stage != "ultimate", curve: [[lambda_cy, N_cy]], vary: lambda_cy, between: [0.01, "max(2, 1.1 * lambda_cy)"]}
      - {when: stage != "ultimate", point: [[lambda_cx, N_cx]], value: N_cx}
      - {when: stage != "ultimate", point: [[lambda_cy, N_cy]], value: N_cy}
      - {when: stage != "ultimate", point: [[lambda_cy, N]], value: N, style: load}
