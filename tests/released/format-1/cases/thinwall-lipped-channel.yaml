title: Lipped channel in compression
procedure: thinwall/lipped-channel
inputs:
  b: 100 mm
  c: 60 mm
  lip: 15 mm
  t: 1.6 mm
  R: 2.4 mm
  F: 280 N/mm^2
  N: 70 kN
