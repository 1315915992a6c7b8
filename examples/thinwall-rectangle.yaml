# A cold-formed tube under compression and bending. Dimensions are on the centre line, to sharp corners.
title: Tube 100 × 40 × 0.8
procedure: thinwall/rectangle
inputs:
  b: 100 mm           # depth, in the plane of bending
  c: 40 mm
  t: 0.8 mm
  R: 1.2 mm
  F: 280 N/mm^2
  N: 5 kN
  M: 0.8 kN·m
