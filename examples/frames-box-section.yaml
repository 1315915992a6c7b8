title: Pier column, stiffened box
procedure: frames/box-section
inputs:
  B: 1800 mm              # full flange width
  D: 2100 mm              # clear web depth
  t_f: 22 mm
  t_w: 18 mm
  sigma_fy: 355 N/mm^2    # or one sigma_y for both
  sigma_wy: 315 N/mm^2
  n_f: 3                  # stiffeners on each flange
  h_fs: 190 mm
  t_fs: 19 mm
  n_w: 4                  # stiffeners on each web
  h_ws: 150 mm
  t_ws: 14 mm
loads:
  gravity: {N: 30000 kN, M: 9000 kN*m}
  earthquake: {N: 15000 kN, M: 36000 kN*m}
