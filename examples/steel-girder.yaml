# A welded girder with a slender web and a smaller top flange, before and after its deck hardens.
title: Girder G2
procedure: steel/beam
inputs:
  section: BH-1400x340x460x9x16x25   # D, top and bottom widths, web, top and bottom thicknesses
  l: 5 m
  F: 315 N/mm^2
  F_u: 315 N/mm^2
loads:
  erection: {M_dz: 1300 kN*m, beta: 0.8}
  service: {M_dz: 2000 kN*m, restrained: true}
  pier: {M_dz: -2200 kN*m, beta: 0.3}   # negative: the bottom flange is in compression
