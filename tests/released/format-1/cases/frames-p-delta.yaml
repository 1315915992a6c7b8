title: Critical load of a rigid frame by the modified P-δ method
procedure: frames/p-delta
inputs:
  base: fixed
  spans: [9 m]
  column: {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 N/mm^2}
  beam: {B: 600 mm, D: 700 mm, t_f: 16 mm, t_w: 14 mm, sigma_y: 315 N/mm^2}
  storeys:
    - {h: 8 m, P: 3000 kN, H: 500 kN}
