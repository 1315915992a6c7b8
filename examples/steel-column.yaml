# A rolled H column, braced about its weak axis at mid-height.
title: Column C1
procedure: steel/column
inputs:
  section: H-400x400x13x21
  L: 8 m                    # with `support`, gives the buckling length l by Table 3.1
  support: pinned-pinned
  l_y: 4 m                  # about the weak axis; left out, it is l
  F: 235 N/mm^2
  F_u: 235 N/mm^2           # the design strength, not the tensile strength
  P_d: 3500 kN
