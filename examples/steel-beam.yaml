# A rolled H beam under two loads, held laterally at its ends only.
title: Beam G1
procedure: steel/beam
inputs:
  section: H-500x200x10x16
  l: 5 m                    # between lateral restraints
  F: 235 N/mm^2
  F_u: 235 N/mm^2           # the design strength, not the tensile strength
loads:
  gravity:
    loading: uniform
    h_p: -250 mm            # on the top flange
    M_dz: 240 kN*m
  earthquake:
    beta: -0.5              # M2/M1: double curvature
    M_dz: 330 kN*m
    M_dy: 15 kN*m
    interaction: plastic
