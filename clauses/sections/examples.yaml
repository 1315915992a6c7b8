# The values come from tests/support/sections_reference.py, which integrates round each outline.

- example: rolled-h
  title: {en: Rolled H of a standard size, ja: 標準寸法のH形鋼}
  <<: &derived {origin: derived, procedure: properties, tolerance: 1.0e-5}
  inputs: {section: H-400x400x13x21}
  expect:
    verdict: no-check
    values:
      {r: 22 mm, t: 21 mm, A: 21869.5 mm^2, m: 171.675 kg/m, y_c: 200 mm, z_c: 200 mm, I_z: 6.66214e8 mm^4,
       I_y: 2.24127e8 mm^4, r_z: 174.537 mm, r_y: 101.234 mm, W_z: 3.33107e6 mm^3, W_y: 1.12063e6 mm^3,
       W_zt: 3.33107e6 mm^3, W_zb: 3.33107e6 mm^3, W_yl: 1.12063e6 mm^3, W_yr: 1.12063e6 mm^3, Z_z: 3.67246e6 mm^3,
       Z_y: 1.69987e6 mm^3, J: 2.73178e6 mm^4, I_w: 8.04845e12 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: large-fillets
  title: {en: Rolled H with large fillets, ja: フィレットの大きいH形鋼}
  <<: *derived
  inputs: {section: H-120x90x9x7x30}
  expect:
    verdict: no-check
    values:
      {t: 9 mm, A: 2986.57 mm^2, m: 23.4446 kg/m, y_c: 60 mm, z_c: 45 mm, I_z: 6.60116e6 mm^4, I_y: 978315 mm^4,
       r_z: 47.0136 mm, r_y: 18.0989 mm, W_z: 110019 mm^3, W_y: 21740.3 mm^3, W_zt: 110019 mm^3, W_zb: 110019 mm^3,
       W_yl: 21740.3 mm^3, W_yr: 21740.3 mm^3, Z_z: 132240 mm^3, Z_y: 39150.1 mm^3, J: 46338 mm^4,
       I_w: 3.12302e9 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: welded-h
  title: {en: Welded H, ja: 溶接H形断面}
  <<: *derived
  inputs: {section: BH-500x200x10x16}
  expect:
    verdict: no-check
    values:
      {t: 16 mm, A: 11080 mm^2, m: 86.978 kg/m, y_c: 250 mm, z_c: 100 mm, I_z: 4.60365e8 mm^4, I_y: 2.13723e7 mm^4,
       r_z: 203.836 mm, r_y: 43.9194 mm, W_z: 1.84146e6 mm^3, W_y: 213723 mm^3, W_zt: 1.84146e6 mm^3,
       W_zb: 1.84146e6 mm^3, W_yl: 213723 mm^3, W_yr: 213723 mm^3, Z_z: 2.09636e6 mm^3, Z_y: 331700 mm^3,
       J: 702133 mm^4, I_w: 1.25165e12 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm, B_2: 200 mm, t_f2: 16 mm}

- example: unequal-web
  title: {en: "Unequal flanges, plastic axis in the web", ja: 上下非対称、塑性中立軸はウェブ内}
  <<: *derived
  inputs: {section: BH-600x300x200x12x22x16}
  expect:
    verdict: no-check
    values:
      {t: 22 mm, A: 16544 mm^2, m: 129.87 kg/m, y_c: 242.41 mm, z_c: 150 mm, I_z: 9.47113e8 mm^4, I_y: 6.02476e7 mm^4,
       r_z: 239.266 mm, r_y: 60.3462 mm, W_z: 2.6486e6 mm^3, W_y: 401651 mm^3, W_zt: 3.90707e6 mm^3,
       W_zb: 2.6486e6 mm^3, W_yl: 401651 mm^3, W_yr: 401651 mm^3, Z_z: 3.5587e6 mm^3, Z_y: 675232 mm^3,
       J: 1.66158e6 mm^4, I_w: 2.96231e12 mm^6, y_s: 128.407 mm, z_s: 0 mm, beta_y: 171.095 mm}

- example: unequal-top
  title: {en: "Unequal flanges, plastic axis in the top flange", ja: 上下非対称、塑性中立軸は上フランジ内}
  <<: *derived
  inputs: {section: BH-300x160x100x9x25x12}
  expect:
    verdict: no-check
    values:
      {t: 25 mm, A: 7567 mm^2, m: 59.401 kg/m, y_c: 102.185 mm, z_c: 80 mm, I_z: 9.71744e7 mm^4, I_y: 9.54931e6 mm^4,
       r_z: 113.322 mm, r_y: 35.5242 mm, W_z: 491240 mm^3, W_y: 119366 mm^3, W_zt: 950964 mm^3, W_zb: 491240 mm^3,
       W_yl: 119366 mm^3, W_yr: 119366 mm^3, Z_z: 683768 mm^3, Z_y: 195326 mm^3, J: 954842 mm^4, I_w: 7.09301e10 mm^6,
       y_s: 60.1572 mm, z_s: 0 mm, beta_y: 99.0843 mm}

- example: unequal-bottom
  title: {en: "Unequal flanges, plastic axis in the bottom flange", ja: 上下非対称、塑性中立軸は下フランジ内}
  <<: *derived
  inputs: {section: BH-300x100x160x9x12x25}
  expect:
    verdict: no-check
    values:
      {t: 25 mm, A: 7567 mm^2, m: 59.4009 kg/m, y_c: 197.815 mm, z_c: 80 mm, I_z: 9.71744e7 mm^4, I_y: 9.54931e6 mm^4,
       r_z: 113.322 mm, r_y: 35.5242 mm, W_z: 491240 mm^3, W_y: 119366 mm^3, W_zt: 491240 mm^3, W_zb: 950964 mm^3,
       W_yl: 119366 mm^3, W_yr: 119366 mm^3, Z_z: 683768 mm^3, Z_y: 195326 mm^3, J: 954842 mm^4, I_w: 7.09301e10 mm^6,
       y_s: -60.1572 mm, z_s: 0 mm, beta_y: -99.0843 mm}

- example: unequal-near-top
  title: {en: Plastic axis just below the top flange, ja: 塑性中立軸が上フランジのすぐ下}
  <<: *derived
  inputs: {section: BH-300x130x100x9x25x12}
  expect:
    verdict: no-check
    values: {Z_z: 671894 mm^3}

- example: unequal-near-bottom
  title: {en: Plastic axis just above the bottom flange, ja: 塑性中立軸が下フランジのすぐ上}
  <<: *derived
  inputs: {section: BH-300x100x130x9x12x25}
  expect:
    verdict: no-check
    values: {Z_z: 671894 mm^3}

- example: welded-box
  title: {en: Welded box, ja: 溶接箱形断面}
  <<: *derived
  inputs: {section: BB-500x300x12x19}
  expect:
    verdict: no-check
    values:
      {t: 19 mm, A: 22488 mm^2, m: 176.531 kg/m, y_c: 250 mm, z_c: 150 mm, I_z: 8.56944e8 mm^4, I_y: 3.15554e8 mm^4,
       r_z: 195.209 mm, r_y: 118.457 mm, W_z: 3.42778e6 mm^3, W_y: 2.10369e6 mm^3, W_zt: 3.42778e6 mm^3,
       W_zb: 3.42778e6 mm^3, W_yl: 2.10369e6 mm^3, W_yr: 2.10369e6 mm^3, Z_z: 4.02236e6 mm^3, Z_y: 2.45167e6 mm^3,
       J: 6.94771e8 mm^4, I_w: 0 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: tube
  title: {en: Tube with the default corner, ja: 標準の角部をもつ角形鋼管}
  <<: *derived
  inputs: {section: □-150x100x9}
  expect:
    verdict: no-check
    values:
      {r: 18 mm, t: 9 mm, A: 3967.41 mm^2, m: 31.1441 kg/m, y_c: 75 mm, z_c: 50 mm, I_z: 1.12891e7 mm^4,
       I_y: 5.9497e6 mm^4, r_z: 53.3428 mm, r_y: 38.7252 mm, W_z: 150521 mm^3, W_y: 118994 mm^3, W_zt: 150521 mm^3,
       W_zb: 150521 mm^3, W_yl: 118994 mm^3, W_yr: 118994 mm^3, Z_z: 190016 mm^3, Z_y: 143031 mm^3, J: 1.31191e7 mm^4,
       I_w: 0 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: tube-round
  title: {en: Tube with large corners, ja: 角部の丸みが大きい角形鋼管}
  <<: *derived
  inputs: {section: □-120x90x6x40}
  expect:
    verdict: no-check
    values:
      {t: 6 mm, A: 1994.87 mm^2, m: 15.6597 kg/m, y_c: 60 mm, z_c: 45 mm, I_z: 3.29037e6 mm^4, I_y: 2.17437e6 mm^4,
       r_z: 40.613 mm, r_y: 33.0149 mm, W_z: 54839.5 mm^3, W_y: 48319.4 mm^3, W_zt: 54839.5 mm^3, W_zb: 54839.5 mm^3,
       W_yl: 48319.4 mm^3, W_yr: 48319.4 mm^3, Z_z: 72465.3 mm^3, Z_y: 60362.3 mm^3, J: 5.09441e6 mm^4, I_w: 0 mm^6,
       y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: tube-sharp
  title: {en: Tube with sharp corners, ja: 角部に丸みのない角形鋼管}
  <<: *derived
  inputs: {section: □-200x100x9x3}
  expect:
    verdict: no-check
    values:
      {t: 9 mm, A: 5068.27 mm^2, m: 39.786 kg/m, y_c: 100 mm, z_c: 50 mm, I_z: 2.53952e7 mm^4, I_y: 8.28545e6 mm^4,
       r_z: 70.7858 mm, r_y: 40.4323 mm, W_z: 253952 mm^3, W_y: 165709 mm^3, W_zt: 253952 mm^3, W_zb: 253952 mm^3,
       W_yl: 165709 mm^3, W_yr: 165709 mm^3, Z_z: 320191 mm^3, Z_y: 193677 mm^3, J: 1.92829e7 mm^4, I_w: 0 mm^6,
       y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: pipe
  title: {en: Pipe, ja: 円形鋼管}
  <<: *derived
  inputs: {section: P-216.3x8.2}
  expect:
    verdict: no-check
    values:
      {t: 8.2 mm, A: 5360.88 mm^2, m: 42.0829 kg/m, y_c: 108.15 mm, z_c: 108.15 mm, I_z: 2.90646e7 mm^4,
       I_y: 2.90646e7 mm^4, r_z: 73.6316 mm, r_y: 73.6316 mm, W_z: 268743 mm^3, W_y: 268743 mm^3, W_zt: 268743 mm^3,
       W_zb: 268743 mm^3, W_yl: 268743 mm^3, W_yr: 268743 mm^3, Z_z: 355290 mm^3, Z_y: 355290 mm^3, J: 5.81291e7 mm^4,
       I_w: 0 mm^6, y_s: 0 mm, z_s: 0 mm, beta_y: 0 mm}

- example: cut-t
  title: {en: T cut from a standard H, ja: 標準寸法のCT形鋼}
  <<: *derived
  inputs: {section: T-200x200x8x13}
  expect:
    verdict: no-check
    values:
      {r: 13 mm, t: 13 mm, A: 4168.54 mm^2, m: 32.723 kg/m, y_c: 42.5515 mm, z_c: 100 mm, I_z: 1.3945e7 mm^4,
       I_y: 8.67853e6 mm^4, r_z: 57.8386 mm, r_y: 45.628 mm, W_z: 88568.9 mm^3, W_y: 86785.3 mm^3, W_zt: 327721 mm^3,
       W_zb: 88568.9 mm^3, W_yl: 86785.3 mm^3, W_yr: 86785.3 mm^3, Z_z: 155657 mm^3, Z_y: 133493 mm^3, J: 178381 mm^4,
       I_w: 2.25097e8 mm^6, y_s: 36.0515 mm, z_s: 0 mm, beta_y: 64.3188 mm}

- example: deep-t
  title: {en: T with its plastic axis in the stem, ja: 塑性中立軸がウェブ内にあるT形}
  <<: *derived
  inputs: {section: T-250x80x14x11x25}
  expect:
    verdict: no-check
    values:
      {t: 14 mm, A: 4494.25 mm^2, m: 35.2799 kg/m, y_c: 99.2249 mm, z_c: 40 mm, I_z: 2.87771e7 mm^4, I_y: 572360 mm^4,
       r_z: 80.0193 mm, r_y: 11.2851 mm, W_z: 190861 mm^3, W_y: 14309 mm^3, W_zt: 290019 mm^3, W_zb: 190861 mm^3,
       W_yl: 14309 mm^3, W_yr: 14309 mm^3, Z_z: 316937 mm^3, Z_y: 32686.7 mm^3, J: 254099 mm^4, I_w: 1.11882e9 mm^6,
       y_s: 93.7249 mm, z_s: 0 mm, beta_y: 105.41 mm}

- example: welded-t
  title: {en: "Welded T, plastic axis just below the flange", ja: 溶接T形、塑性中立軸がフランジのすぐ下}
  <<: *derived
  inputs: {section: BT-200x120x9x12}
  expect:
    verdict: no-check
    values:
      {t: 12 mm, A: 3132 mm^2, m: 24.5862 kg/m, y_c: 60.023 mm, z_c: 60 mm, I_z: 1.27801e7 mm^4, I_y: 1.73942e6 mm^4,
       r_z: 63.8787 mm, r_y: 23.5663 mm, W_z: 91301.4 mm^3, W_y: 28990.3 mm^3, W_zt: 212920 mm^3, W_zb: 91301.4 mm^3,
       W_yl: 28990.3 mm^3, W_yr: 28990.3 mm^3, Z_z: 165924 mm^3, Z_y: 47007 mm^3, J: 114804 mm^4, I_w: 1.68589e8 mm^6,
       y_s: 54.023 mm, z_s: 0 mm, beta_y: 74.7255 mm}

- example: welded-t-wide
  title: {en: "Welded T, plastic axis just within the flange", ja: 溶接T形、塑性中立軸がフランジ内}
  <<: *derived
  inputs: {section: BT-200x150x9x12}
  expect:
    verdict: no-check
    values: {Z_z: 169829 mm^3}

- example: channel
  title: {en: Channel of a standard size, ja: 標準寸法の溝形鋼}
  <<: *derived
  inputs: {section: C-380x100x13x16.5}
  expect:
    verdict: no-check
    values:
      {r: 18 mm, r_toe: 9 mm, t: 16.5 mm, A: 7895.84 mm^2, m: 61.9823 kg/m, y_c: 190 mm, z_c: 23.2811 mm,
       I_z: 1.56427e8 mm^4, I_y: 5.64812e6 mm^4, r_z: 140.753 mm, r_y: 26.7456 mm, W_z: 823302 mm^3, W_y: 73621 mm^3,
       W_zt: 823302 mm^3, W_zb: 823302 mm^3, W_yl: 242606 mm^3, W_yr: 73621 mm^3, Z_z: 1.00444e6 mm^3,
       Z_y: 142807 mm^3, J: 553595 mm^4, I_w: 1.36091e11 mm^6, y_s: 0 mm, z_s: -45.1736 mm, beta_y: 0 mm}

- example: wide-channel
  title: {en: Channel with its plastic axis in the flanges, ja: 塑性中立軸がフランジ内にある溝形鋼}
  <<: *derived
  inputs: {section: C-100x120x7x18x20x12}
  expect:
    verdict: no-check
    values:
      {t: 18 mm, A: 4857.38 mm^2, m: 38.1304 kg/m, y_c: 50 mm, z_c: 48.4535 mm, I_z: 7.47173e6 mm^4,
       I_y: 5.98931e6 mm^4, r_z: 39.2202 mm, r_y: 35.1146 mm, W_z: 149435 mm^3, W_y: 83712.2 mm^3, W_zt: 149435 mm^3,
       W_zb: 149435 mm^3, W_yl: 123609 mm^3, W_yr: 83712.2 mm^3, Z_z: 184662 mm^3, Z_y: 147403 mm^3, J: 473877 mm^4,
       I_w: 8.61677e9 mm^6, y_s: 0 mm, z_s: -95.4046 mm, beta_y: 0 mm}

- example: parallel-channel
  title: {en: Channel with parallel flanges, ja: 平行フランジ溝形鋼}
  <<: *derived
  inputs: {section: PFC-150x90x6.5x12x12}
  expect:
    verdict: no-check
    values:
      {t: 12 mm, A: 3040.81 mm^2, m: 23.8703 kg/m, y_c: 75 mm, z_c: 33.0272 mm, I_z: 1.16181e7 mm^4,
       I_y: 2.53185e6 mm^4, r_z: 61.812 mm, r_y: 28.8553 mm, W_z: 154908 mm^3, W_y: 44439.7 mm^3, W_zt: 154908 mm^3,
       W_zb: 154908 mm^3, W_yl: 76659.8 mm^3, W_yr: 44439.7 mm^3, Z_z: 178567 mm^3, Z_y: 76925.7 mm^3, J: 115214 mm^4,
       I_w: 8.55827e9 mm^6, y_s: 0 mm, z_s: -67.7052 mm, beta_y: 0 mm}

- example: sharp-channel
  title:
    en: "Channel without fillets, plastic axis just past the web"
    ja: フィレットのない溝形、塑性中立軸がウェブのすぐ外
  <<: *derived
  inputs: {section: PFC-200x80x8x12}
  expect:
    verdict: no-check
    values: {r: 0 mm, A: 3328 mm^2, Z_y: 68437.3 mm^3}

- example: sharp-channel-web
  title: {en: Channel with its plastic axis just within the web, ja: 塑性中立軸がウェブ内にある溝形}
  <<: *derived
  inputs: {section: PFC-230x80x8x12}
  expect:
    verdict: no-check
    values: {r: 0 mm, A: 3568 mm^2, Z_y: 69554.4 mm^3}

- example: equal-angle
  title: {en: Angle of a standard size, ja: 標準寸法の山形鋼}
  <<: *derived
  inputs: {section: L-100x100x10}
  expect:
    verdict: no-check
    values:
      {r: 10 mm, r_toe: 7 mm, t: 10 mm, A: 1900.43 mm^2, m: 14.9184 kg/m, y_c: 71.7755 mm, z_c: 28.2245 mm,
       I_z: 2.78072e6 mm^4, I_y: 719312 mm^4, r_z: 38.2519 mm, r_y: 19.4551 mm, W_z: 39325.3 mm^3, W_y: 18020.9 mm^3,
       W_zt: 39325.3 mm^3, W_zb: 39325.3 mm^3, W_yl: 18020.9 mm^3, W_yr: 20571.3 mm^3, Z_z: 62536.9 mm^3,
       Z_y: 31969.8 mm^3, J: 63333.3 mm^4, I_w: 4.76319e7 mm^6, z_s: -32.8444 mm}

- example: tall-angle
  title: {en: "Unequal angle, long leg upright", ja: 不等辺山形鋼（長辺が鉛直）}
  <<: *derived
  inputs: {section: L-125x75x13x20x11}
  expect:
    verdict: no-check
    values:
      {t: 13 mm, A: 2464.91 mm^2, m: 19.3495 kg/m, y_c: 82.4649 mm, z_c: 18.4057 mm, I_z: 4.05213e6 mm^4,
       I_y: 594316 mm^4, r_z: 40.5454 mm, r_y: 15.5278 mm, W_z: 48265 mm^3, W_y: 14543.3 mm^3, W_zt: 48265 mm^3,
       W_zb: 69056.2 mm^3, W_yl: 18998.7 mm^3, W_yr: 14543.3 mm^3, Z_z: 86912.8 mm^3, Z_y: 31109.3 mm^3,
       J: 136946 mm^4, I_w: 1.21166e8 mm^6, y_s: -30.175 mm, z_s: -23.0162 mm, beta_y: -37.0749 mm}

- example: wide-angle
  title: {en: "Unequal angle, long leg level", ja: 不等辺山形鋼（長辺が水平）}
  <<: *derived
  inputs: {section: L-60x110x16x22x14}
  expect:
    verdict: no-check
    values:
      {t: 16 mm, A: 2483.74 mm^2, m: 19.4974 kg/m, y_c: 43.8668 mm, z_c: 40.0877 mm, I_z: 2.91108e6 mm^4,
       I_y: 352924 mm^4, r_z: 34.2353 mm, r_y: 11.9203 mm, W_z: 40614.2 mm^3, W_y: 10846.1 mm^3, W_zt: 57763.1 mm^3,
       W_zb: 40614.2 mm^3, W_yl: 13415.3 mm^3, W_yr: 10846.1 mm^3, Z_z: 73996.3 mm^3, Z_y: 23142.1 mm^3,
       J: 210261 mm^4, I_w: 1.3674e8 mm^6, y_s: 28.7241 mm, z_s: -16.4528 mm, beta_y: 34.5971 mm}

- example: unequal-on-top
  title: {en: Plastic axis on the face of the top flange, ja: 塑性中立軸が上フランジの内面}
  <<: *derived
  inputs: {section: BH-136x150x100x20x24x17}
  expect:
    verdict: no-check
    values: {Z_z: 309400 mm^3, beta_y: 29.7724 mm}

- example: unequal-on-bottom
  title: {en: Plastic axis on the face of the bottom flange, ja: 塑性中立軸が下フランジの内面}
  <<: *derived
  inputs: {section: BH-136x100x150x20x17x24}
  expect:
    verdict: no-check
    values: {Z_z: 309400 mm^3, beta_y: -29.7724 mm}

- example: welded-t-on-flange
  title: {en: "Welded T, plastic axis on the face of the flange", ja: 溶接T形、塑性中立軸がフランジの内面}
  <<: *derived
  inputs: {section: BT-212x150x9x12}
  expect:
    verdict: no-check
    values: {Z_z: 190800 mm^3}

- example: sharp-channel-on-web
  title: {en: Channel with its plastic axis on the face of the web, ja: 塑性中立軸がウェブの内面にある溝形}
  <<: *derived
  inputs: {section: PFC-216x80x8x12}
  expect:
    verdict: no-check
    values: {r: 0 mm, Z_y: 69120 mm^3}
