# A short lipped channel in compression. Dimensions are on the centre line, to sharp corners.
title: Channel 100 × 60 × 15 × 1.6
procedure: thinwall/lipped-channel
inputs:
  b: 100 mm           # web
  c: 60 mm            # flange
  lip: 15 mm
  t: 1.6 mm
  R: 2.4 mm
  F: 280 N/mm^2
  N: 70 kN
