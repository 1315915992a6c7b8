# A square tube of width D with its corners cut off by w. Each load is either compression or bending.
title: Octagon 100 × 0.8 with 15 mm corners
procedure: thinwall/octagon
inputs:
  D: 100 mm
  w: 15 mm
  t: 0.8 mm
  R: 1.6 mm
  F: 280 N/mm^2
loads:
  compression: {N: 40 kN}
  bending: {M: 1.5 kN·m}
