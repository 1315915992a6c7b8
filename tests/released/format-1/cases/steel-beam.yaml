title: Steel member in bending
procedure: steel/beam
inputs:
  section: H-500x200x10x16
  l: 5 m
  F: 235 N/mm^2
  F_u: 235 N/mm^2
  M_dz: 250 kN*m
