format: 1
id: p
title: {en: All constructs, ja: 全構文}
headings: {main: {title: Main}, back: {title: Back, appendix: true}}
symbols:
  size: {mass: A, designations: [{prefix: [R], numbers: [b, t], optional: [r], unit: mm, sets: {form: flat}, catalogue: sizes}]}
  form: {choices: {flat: Flat, round: Round}}
  held: {type: boolean, default: false}
  b: {unit: mm, above: 0}
  t: {unit: mm, tex: 't_w', digits: 3}
  r: {unit: mm, display: cm}
  A: {unit: mm^2}
  A_2: {unit: mm^2}
  x: {at_least: 0}
  top: {type: text}
  kinds: {items: {f: {unit: MPa}}}
  rows: {items: {P: {unit: N}, V: {unit: N}, kind: {item_of: kinds}}}
procedures:
  main:
    clauses: [check, top]
    also: [A_2]
    inputs: [size, rows]
    sets: {held: true}
    notes: [A note]
    figures: [picture]
    tables: [{title: Rows, columns: [rows.V]}]
