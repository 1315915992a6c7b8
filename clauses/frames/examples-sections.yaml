# Box sections. The values come from a separate derivation, tests/support/frames_reference.py.

- example: unstiffened
  title: {en: "Two steels, on Eq. 9a", ja: "異種鋼材、式(9a)の範囲"}
  origin: derived
  procedure: box-section
  inputs: &plain {B: 620 mm, D: 740 mm, t_f: 19 mm, t_w: 14 mm, sigma_fy: 355 MPa, sigma_wy: 245 MPa, N: 6000 kN, M: 900 kN*m}
  expect:
    verdict: ok
    values:
      P_fy: 8363.8 kN
      P_wy: 5076.4 kN
      P_y: 13440.2 kN
      M_fp: 3174.06 kN*m
      M_p: 4113.2 kN*m
      a: 656.67 mm
      k_fw: 2.64137
      R_fw: 0.810682
      k_pl: 0.769921
      M_u: 1650.02 kN*m
    ratios: {check-axial: 0.579828, check-moment: 0.545447}
  tolerance: 0.00001

- example: above-corner-2
  title: {en: "Just within Eq. 9a", ja: "式(9a)の下端付近"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 3916 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_u: 2440.9 kN*m}
    ratios: {check-axial: 0.378435, check-moment: 0.614527}
  tolerance: 0.00001

- example: below-corner-2
  title: {en: "Just within Eq. 9b, at its end", ja: "式(9b)の上端付近"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 3901 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_u: 2446.05 kN*m}
    ratios: {check-axial: 0.376985, check-moment: 0.613234}
  tolerance: 0.00001

- example: above-corner-1
  title: {en: "Just within Eq. 9b, at its start", ja: "式(9b)の下端付近"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 2451 kN, M: -1500 kN*m}
  expect:
    verdict: ok
    values: {M_u: 2889.8 kN*m}
    ratios: {check-axial: 0.23686, check-moment: 0.519067}
  tolerance: 0.00001

- example: below-corner-1
  title: {en: "Just within Eq. 9c", ja: "式(9c)の上端付近"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 2435 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_u: 2893.19 kN*m}
    ratios: {check-axial: 0.235314, check-moment: 0.518458}
  tolerance: 0.00001

- example: bending
  title: {en: "Bending alone, beyond the strength", ja: "曲げのみで終局強度を超える場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 0 kN, M: 3200 kN*m}
  expect:
    verdict: ng
    values: {M_u: 3166.83 kN*m}
    ratios: {check-axial: 0, check-moment: 1.01047}
  tolerance: 0.00001

- example: tension
  title: {en: "Tension with bending", ja: "引張と曲げ"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: -2000 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_u: 2942.08 kN*m}
    ratios: {check-axial: 0.193276, check-moment: 0.509844}
  tolerance: 0.00001

- example: nearly-squashed
  title: {en: "Just under the ultimate axial force", ja: "終局軸方向力の直前"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 10327 kN, M: 1 kN*m}
  expect:
    verdict: ok
    values: {M_u: 7.92683 kN*m}
    ratios: {check-axial: 0.997981, check-moment: 0.126154}
  tolerance: 0.00001

- example: squashed
  title: {en: "Just over the ultimate axial force", ja: "終局軸方向力の直後"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 10369 kN, M: 100 kN*m}
  expect:
    verdict: ng
    values: {M_u: 0 kN*m}
    ratios: {check-axial: 1.00204, check-moment: 1.02635}
  tolerance: 0.00001

- example: torn
  title: {en: "Tension beyond the strength", ja: "引張力が終局強度を超える場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: -12417 kN, M: -100 kN*m}
  expect:
    verdict: ng
    values: {M_u: 0 kN*m}
    ratios: {check-axial: 1.19996, check-moment: 1.22427}
  tolerance: 0.00001

- example: stiffened
  title: {en: "Stiffened flanges and webs of two steels", ja: "フランジとウェブを補剛した異種鋼材の断面"}
  origin: derived
  procedure: box-section
  inputs: &stiffened {B: 1800 mm, D: 2100 mm, t_f: 22 mm, t_w: 17 mm, sigma_fy: 355 MPa, sigma_wy: 315 MPa, n_f: 3, h_fs: 190 mm, t_fs: 19 mm, n_w: 5, h_ws: 150 mm, t_ws: 14 mm, N: 15000 kN, M: 20000 kN*m}
  expect:
    verdict: ok
    values:
      P_fy: 28116 kN
      P_wy: 36795.3 kN
      P_y: 64911.3 kN
      M_fp: 29831.1 kN*m
      M_p: 51760.4 kN*m
      R_f: 0.446583
      R_w: 0.423421
      A_f: 50430 mm^2
      A_w: 46200 mm^2
      R_fw: 0.435509
      k_pl: 0.942279
      M_u: 41645.8 kN*m
    ratios: {check-axial: 0.24524, check-moment: 0.48024}
  tolerance: 0.00001

- example: stiffened-flanges
  title: {en: "One stiffener on each flange only", ja: "フランジのみに縦補剛材1本"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, n_f: 1, h_fs: 110 mm, t_fs: 12 mm, N: 2000 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_p: 4408.41 kN*m, R_fw: 0.622279, k_pl: 0.857485, M_u: 3491.26 kN*m}
    ratios: {check-axial: 0.162227, check-moment: 0.429644}
  tolerance: 0.00001

- example: stiffened-webs
  title: {en: "One stiffener on each web only", ja: "ウェブのみに縦補剛材1本"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, n_w: 1, h_ws: 110 mm, t_ws: 12 mm, N: 2000 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_p: 4113.2 kN*m, R_fw: 0.596394, k_pl: 0.869237, M_u: 3400.63 kN*m}
    ratios: {check-axial: 0.163333, check-moment: 0.441095}
  tolerance: 0.00001

- example: even-stiffeners
  title: {en: "As many stiffeners on the webs as on the flanges", ja: "フランジとウェブの縦補剛材が同数"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_f: 4, n_w: 4, N: 2000 kN, M: 1500 kN*m}
  expect:
    verdict: ok
    values: {M_p: 53652.5 kN*m, R_fw: 0.425047, k_pl: 0.947029, M_u: 49779.6 kN*m}
    ratios: {check-axial: 0.0319248, check-moment: 0.0301328}
  tolerance: 0.00001

- example: stocky
  title: {en: "One steel, with no local buckling", ja: "単一鋼材、局部座屈なし"}
  origin: derived
  procedure: box-section
  inputs: &square {B: 500 mm, D: 400 mm, t_f: 50 mm, t_w: 25 mm, sigma_y: 250 MPa, N: 1000 kN, M: 1000 kN*m}
  expect:
    verdict: ok
    values:
      P_fy: 12500 kN
      P_wy: 5000 kN
      P_y: 17500 kN
      M_fp: 2812.5 kN*m
      M_p: 3312.5 kN*m
      a: 489.714 mm
      k_fw: 3.51778
      R_fw: 0.195373
      k_pl: 1
      M_u: 3266.07 kN*m
    ratios: {check-axial: 0.0571429, check-moment: 0.306178}
  tolerance: 0.00001

- example: exactly-squashed
  title: {en: "Exactly the squash load", ja: "降伏荷重にちょうど等しい軸方向力"}
  origin: derived
  procedure: box-section
  inputs: {<<: *square, k_pl: 1, N: 17500 kN, M: 0 kN*m}
  expect:
    verdict: ok
    values: {M_u: 0 kN*m}
    ratios: {check-axial: 1, check-moment: 1}
  tolerance: 0.00001

- example: exactly-plastic
  title: {en: "Exactly the full plastic moment", ja: "全塑性モーメントにちょうど等しい曲げ"}
  origin: derived
  procedure: box-section
  inputs: {<<: *square, k_pl: 1, N: 0 kN, M: 3312.5 kN*m}
  expect:
    verdict: ok
    ratios: {check-moment: 1}
  tolerance: 0.00001

- example: a1-at-0-3
  title: {en: "Eq. A.1 at R_fw = 0.3", ja: "R_fw = 0.3 での式(A.1)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, R_fw: 0.3}
  expect:
    values: {k_pl: 1}
  tolerance: 0.00001

- example: a1-at-0-301
  title: {en: "Eq. A.1 at R_fw = 0.301", ja: "R_fw = 0.301 での式(A.1)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, R_fw: 0.301}
  expect:
    values: {k_pl: 0.993632}
  tolerance: 0.00001

- example: a1-at-1-3
  title: {en: "Eq. A.1 at R_fw = 1.3", ja: "R_fw = 1.3 での式(A.1)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, R_fw: 1.3}
  expect:
    values: {k_pl: 0.583564}
  tolerance: 0.00001

- example: a1-at-1-301
  title: {en: "Eq. A.1 at R_fw = 1.301", ja: "R_fw = 1.301 での式(A.1)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, R_fw: 1.301}
  expect: {verdict: out-of-scope, clause: A.1}

- example: a2-at-0-3
  title: {en: "Eq. A.2 at R_fw = 0.3", ja: "R_fw = 0.3 での式(A.2)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, R_fw: 0.3}
  expect:
    values: {k_pl: 1}
  tolerance: 0.00001

- example: a2-at-0-305
  title: {en: "Eq. A.2 at R_fw = 0.305", ja: "R_fw = 0.305 での式(A.2)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, R_fw: 0.305}
  expect:
    values: {k_pl: 1}
  tolerance: 0.00001

- example: a2-at-0-31
  title: {en: "Eq. A.2 at R_fw = 0.31", ja: "R_fw = 0.31 での式(A.2)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, R_fw: 0.31}
  expect:
    values: {k_pl: 0.99926}
  tolerance: 0.00001

- example: a2-at-0-8
  title: {en: "Eq. A.2 at R_fw = 0.8", ja: "R_fw = 0.8 での式(A.2)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, R_fw: 0.8}
  expect:
    values: {k_pl: 0.7768}
  tolerance: 0.00001

- example: a2-at-0-801
  title: {en: "Eq. A.2 at R_fw = 0.801", ja: "R_fw = 0.801 での式(A.2)"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, R_fw: 0.801}
  expect: {verdict: out-of-scope, clause: A.2}

- example: slender-webs
  title: {en: "Slender webs: only the mean of Eq. A.7 is limited", ja: "幅厚比の大きいウェブ（式(A.7)の平均値のみを制限する）"}
  origin: derived
  procedure: box-section
  inputs: {B: 1200 mm, D: 800 mm, t_f: 30 mm, t_w: 10 mm, sigma_y: 315 MPa, n_f: 3, h_fs: 150 mm, t_fs: 15 mm, N: 5000 kN, M: 5000 kN*m}
  expect:
    verdict: ok
    values: {R_f: 0.205662, R_w: 1.64529, R_fw: 0.432598, k_pl: 0.9436, M_u: 10186.4 kN*m}
    ratios: {check-axial: 0.165732, check-moment: 0.49085}
  tolerance: 0.00001

- example: webs-touch
  title: {en: "Webs that fill the width", ja: "ウェブが全幅を占める場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, t_w: 310 mm}
  expect: {verdict: refused, clause: room-for-webs}

- example: webs-nearly-touch
  title: {en: "Webs that nearly fill the width", ja: "ウェブがほぼ全幅を占める場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, t_w: 309.9 mm, k_pl: 1}
  expect:
    values: {P_y: 120734 kN}
  tolerance: 0.00001

- example: without-n-f
  title: {en: "Stiffeners without n_f", ja: "n_f を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_f: 0}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: only-n-f
  title: {en: "Stiffeners with only n_f", ja: "n_f のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, n_f: 1}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: without-h-fs
  title: {en: "Stiffeners without h_fs", ja: "h_fs を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, h_fs: 0 mm}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: only-h-fs
  title: {en: "Stiffeners with only h_fs", ja: "h_fs のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, h_fs: 1 mm}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: without-t-fs
  title: {en: "Stiffeners without t_fs", ja: "t_fs を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, t_fs: 0 mm}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: only-t-fs
  title: {en: "Stiffeners with only t_fs", ja: "t_fs のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, t_fs: 1 mm}
  expect: {verdict: refused, clause: flange-stiffeners-given}

- example: flange-stiffeners-meet
  title: {en: "Opposite flange stiffeners that meet", ja: "向かい合うフランジ縦補剛材が接する場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, h_fs: 1050 mm}
  expect: {verdict: refused, clause: flange-stiffeners-fit}

- example: flange-stiffeners-touch
  title: {en: "Neighbouring flange stiffeners that touch", ja: "隣り合うフランジ縦補剛材が接する場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_f: 2, t_fs: 883 mm}
  expect: {verdict: refused, clause: flange-stiffeners-fit}

- example: flange-stiffeners-just-fit
  title: {en: "The largest flange stiffeners that fit", ja: "収まる限度のフランジ縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_f: 2, h_fs: 1049.9 mm, t_fs: 882.9 mm, k_pl: 1}
  expect:
    values: {P_y: 1373500 kN}
  tolerance: 0.00001

- example: without-n-w
  title: {en: "Stiffeners without n_w", ja: "n_w を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_w: 0}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: only-n-w
  title: {en: "Stiffeners with only n_w", ja: "n_w のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, n_w: 1}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: without-h-ws
  title: {en: "Stiffeners without h_ws", ja: "h_ws を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, h_ws: 0 mm}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: only-h-ws
  title: {en: "Stiffeners with only h_ws", ja: "h_ws のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, h_ws: 1 mm}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: without-t-ws
  title: {en: "Stiffeners without t_ws", ja: "t_ws を欠く縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, t_ws: 0 mm}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: only-t-ws
  title: {en: "Stiffeners with only t_ws", ja: "t_ws のみを与えた縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, t_ws: 1 mm}
  expect: {verdict: refused, clause: web-stiffeners-given}

- example: web-stiffeners-meet
  title: {en: "Opposite web stiffeners that meet", ja: "向かい合うウェブ縦補剛材が接する場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, h_ws: 883 mm}
  expect: {verdict: refused, clause: web-stiffeners-fit}

- example: web-stiffeners-touch
  title: {en: "Neighbouring web stiffeners that touch", ja: "隣り合うウェブ縦補剛材が接する場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_w: 5, t_ws: 420 mm}
  expect: {verdict: refused, clause: web-stiffeners-fit}

- example: web-stiffeners-just-fit
  title: {en: "The largest web stiffeners that fit", ja: "収まる限度のウェブ縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened, n_w: 5, h_ws: 882.9 mm, t_ws: 419.9 mm, k_pl: 1}
  expect:
    values: {P_y: 1226090 kN}
  tolerance: 0.00001

- example: smallest-stiffeners
  title: {en: "The smallest of stiffeners", ja: "ごく小さい縦補剛材"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, n_f: 1, h_fs: 1 mm, t_fs: 1 mm, n_w: 1, h_ws: 1 mm, t_ws: 1 mm, k_pl: 1}
  expect:
    values: {P_y: 13441.4 kN}
  tolerance: 0.00001

- example: stiffener-positions
  title: {en: "Where the stiffeners are drawn", ja: "縦補剛材の作図位置"}
  origin: derived
  procedure: box-section
  inputs: {<<: *stiffened}
  expect:
    values: {flange_stiffeners.3.x: 1350 mm, web_stiffeners.2.y: 700 mm}
  tolerance: 0.00001

- example: beyond-the-curve
  title: {en: "An axial force beyond the end of Eq. 9a", ja: "軸方向力が式(9a)の終点を超える場合"}
  origin: derived
  procedure: box-section
  inputs: {<<: *plain, N: 14000 kN}
  expect:
    verdict: ng
    ratios: {check-moment: 1.57174}
  tolerance: 0.00001
