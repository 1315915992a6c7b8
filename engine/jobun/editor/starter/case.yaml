# yaml-language-server: $schema=.schemas/case.schema.json
title: Tie T1
procedure: PACK_ID/tie
inputs:
  b: 100 mm
  t: 30 mm
  grade: A
  N_d: 500 kN
