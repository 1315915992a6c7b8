# Units as engineers write them, each with its definition in pint. A pack may also declare any other unit of pint.
units:
  mm: millimeter
  cm: centimeter
  m: meter
  km: kilometer
  in: inch
  inch: inch
  ft: foot
  N: newton
  kN: kilonewton
  MN: meganewton
  kgf: force_kilogram
  tf: force_metric_ton
  lbf: force_pound
  kip: kip
  Pa: pascal
  kPa: kilopascal
  MPa: megapascal
  GPa: gigapascal
  psi: force_pound / inch ** 2
  ksi: kip / inch ** 2
  psf: force_pound / foot ** 2
  ksf: kip / foot ** 2
  plf: force_pound / foot
  klf: kip / foot
  g: gram
  kg: kilogram
  tonne: metric_ton
  lb: pound
  s: second
  Hz: hertz
  J: joule
  kJ: kilojoule
  K: kelvin
  rad: radian
  deg: degree
  "%": percent

# These may stand in a formula without brackets. Keep out letters that are often symbols, such as t, h, s and g.
bare: [mm, cm, m, inch, ft, N, kN, MN, kgf, tf, lbf, kip, Pa, kPa, MPa, GPa, psi, ksi, deg, rad]

# A force and a length may also be run together: kNm, Nmm, tfm.
spellings:
  mm: [MM, millimeter, millimetre, millimeters, millimetres]
  cm: [CM, centimeter, centimetre]
  m: [M, meter, metre, meters, metres]
  in: [inches]
  ft: [foot, feet]
  N: [n, newton]
  kN: [KN, Kn, kn, kilonewton]
  kgf: [Kgf, KGF]
  tf: [tonf, TF]
  kip: [kips]
  kPa: [KPa, Kpa, kpa, KPA]
  MPa: [Mpa, mpa, MPA, megapascal]
  GPa: [Gpa, gpa, GPA]
  kg: [Kg, KG]
  deg: [°, degree, degrees, 度]

refused:
  t: may be a mass or a force. Write tf in its place for a force, or tonne for a mass
  T: may be a mass or a force. Write tf in its place for a force, or tonne for a mass
  ton: may be a mass or a force, metric or short. Write tf in its place for a force, or tonne for a mass
  tons: may be a mass or a force, metric or short. Write tf in its place for a force, or tonne for a mass
  トン: may be a mass or a force. Write tf in its place for a force, or tonne for a mass

# What a sheet shows for a declared unit, unless the symbol has its own `display`.
display:
  N: kN
  N*mm: kN*m
