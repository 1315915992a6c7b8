title: Stainless H-section column in strong-axis bending
procedure: stainless/h-column
inputs:
  section: H-400x400x13x21
  grade: SUS304N2A
  l: 6 m
  k_c: 1.2
  k_b: 0.55
loads:
  short-term:
    stage: short-term
    N: 2500 kN
    M_1: 550 kN·m
    M_2: 400 kN·m
    Q: 158 kN
  ultimate:
    stage: ultimate
    N: 3500 kN
    M_1: 605 kN·m
    M_2: 440 kN·m
