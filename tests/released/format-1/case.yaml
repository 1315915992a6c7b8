format: 1
title: {en: A released case, ja: 公開済みの入力}
project: Sample
procedure: p/main
inputs:
  size: R-100x10
loads:
  light: {rows: [{P: 1 kN, kind: {f: 1 MPa}}, {P: 0.2 kN, kind: {f: 2 MPa}}]}
  heavy: {rows: [{P: 2 kN, kind: {f: 1 MPa}}], claimed: {A: 1200 mm^2}}
