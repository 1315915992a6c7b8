title: Two-storey, two-span pier
procedure: frames/p-delta
inputs:
  base: fixed
  spans: [8 m, 6 m]
  column: &column {B: 600 mm, D: 600 mm, t_f: 16 mm, t_w: 16 mm, sigma_y: 315 N/mm^2}
  beam: {B: 500 mm, D: 700 mm, t_f: 14 mm, t_w: 14 mm, sigma_y: 315 N/mm^2}
  storeys:                # from the ground up, with factored loads
    - h: 6 m
      P: 1800 kN          # on each column top
      H: 600 kN           # on the floor, to the right
      columns:            # from the left; {} takes the storey's section and load
        - {}
        - P: 3000 kN
          parts:          # from the foot
            - {l: 1.5 m, section: {<<: *column, t_f: 22 mm}}
            - {l: 4.5 m}
        - {}
    - h: 5 m
      P: 2000 kN
      H: 450 kN
      column: {B: 500 mm, D: 500 mm, t_f: 14 mm, t_w: 14 mm, sigma_y: 315 N/mm^2}
