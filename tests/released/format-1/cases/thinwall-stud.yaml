title: Wall stud of rectangular tube
procedure: thinwall/stud
inputs:
  b: 150 mm
  c: 50 mm
  t: 0.8 mm
  R: 1.2 mm
  F: 280 N/mm^2
  L: 2730 mm
loads:
  gravity:
    stage: long-term
    N: 12 kN
  wind:
    stage: short-term
    N: 12 kN
    M: 0.8 kN*m
