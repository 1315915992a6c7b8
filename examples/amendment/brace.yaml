# jobun check examples/amendment/brace.yaml --pack examples/amendment
title: Brace V1, with the example amendment
procedure: steel/column
amendments: [steel-example]
inputs:
  section: H-200x200x8x12
  l: 10 m
  F: 235 N/mm^2
  F_u: 235 N/mm^2
loads:
  wind: {P_d: 200 kN}
  earthquake: {P_d: 275 kN}
