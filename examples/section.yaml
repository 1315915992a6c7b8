title: Section properties
procedure: sections/properties
loads:   # one result for each section
  rolled H: {section: H-400x200x8x13}
  plate girder: {section: BH-900x400x300x12x28x22}   # depth, top and bottom widths, web, top and bottom flanges
  tube: {section: □-300x300x12}
  channel: {section: C-200x80x7.5x11}
  angle: {section: L-100x100x10}
