# yaml-language-server: $schema=.schemas/pack.schema.json
# The symbols and procedures. Clauses and examples go in any other .yaml file in this folder.
format: 1
id: PACK_ID
edition: draft
title: Tension members (an invented rule, to be replaced)
source: The document that this pack transcribes

symbols:
  N_d: {unit: N, title: Design tension, at_least: 0}
  b: {unit: mm, title: Width, above: 0}
  t: {unit: mm, title: Thickness, above: 0}
  grade: {title: Grade, choices: [A, B]}
  f_y: {unit: N/mm^2, title: Yield strength, above: 0}
  k: {title: {en: Thickness factor, ja: 板厚による低減係数}, above: 0}
  N_R: {unit: N, title: Tensile resistance, above: 0}

procedures:
  tie:
    title: Flat bar in tension
    clauses: ["1"]            # the checks; what they need is found from their formulas
    inputs: [b, t, grade, N_d]
    not_checked: [Holes and connections]
    example:
      inputs: {b: 100 mm, t: 30 mm, grade: A, N_d: 500 kN}
