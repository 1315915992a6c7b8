title: Thin-walled box section under axial force and bending
procedure: frames/box-section
inputs:
  B: 600 mm
  D: 600 mm
  t_f: 16 mm
  t_w: 16 mm
  sigma_y: 315 N/mm^2
  N: 3000 kN
  M: 1200 kN*m
