title: Octagonal tube in compression or in bending
procedure: thinwall/octagon
inputs:
  D: 100 mm
  w: 15 mm
  t: 0.8 mm
  R: 1.6 mm
  F: 280 N/mm^2
loads:
  compression:
    N: 40 kN
  bending:
    M: 1.5 kN*m
