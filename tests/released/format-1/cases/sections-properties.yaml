title: Section properties
procedure: sections/properties
inputs:
  section: H-400x400x13x21
