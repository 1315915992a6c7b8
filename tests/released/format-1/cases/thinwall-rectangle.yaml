title: Rectangular tube in compression and bending
procedure: thinwall/rectangle
inputs:
  b: 100 mm
  c: 40 mm
  t: 0.8 mm
  R: 1.2 mm
  F: 280 N/mm^2
  N: 5 kN
  M: 0.8 kN*m
