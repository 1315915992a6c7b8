title: Steel member in compression
procedure: steel/column
inputs:
  section: H-400x400x13x21
  L: 6 m
  support: pinned-pinned
  F: 235 N/mm^2
  F_u: 235 N/mm^2
  P_d: 3000 kN
