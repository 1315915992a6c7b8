// The look of a PDF sheet. pdf.py appends the calls.
#let navy = rgb("#1f3a5f")
#let grey = rgb("#555d66")
#let rule = 0.4pt + rgb("#d0d5db")
#let inks = (ok: rgb("#14632e"), ng: rgb("#b3151b"), warn: rgb("#8a4b00"))
#let tints = (ok: rgb("#eef8f0"), ng: rgb("#fdf0f0"), warn: rgb("#fff7e8"), check: rgb("#f1f4f8"))
#let faces = ("Noto Sans CJK JP", "Libertinus Serif", "New Computer Modern Math")

// The font has one weight, so an outline stands in for bold.
#let heavy(ink, body) = text(fill: ink, stroke: 0.028em + ink, body)
#let strong = heavy.with(black)
#let ok = heavy.with(inks.ok)
#let ng = heavy.with(inks.ng)
#let warn = heavy.with(inks.warn)
#let raised = super.with(typographic: false, size: 0.72em, baseline: -0.42em)
#let lowered = sub.with(typographic: false, size: 0.72em, baseline: 0.18em)
#let quiet = text.with(fill: grey)

#let sheet(title, running, kind, footer, lang, body) = {
  set document(title: title.replace("\u{200b}", ""), date: none)
  // The Japanese font would set these signs a whole character wide.
  let narrow = (name: "New Computer Modern Math", covers: regex("[§×·≤≥≠≈±]"))
  set text(font: (narrow, ..faces), size: 8pt, lang: lang, hyphenate: false)
  set par(leading: 0.5em, spacing: 0.8em, linebreaks: "simple")
  set page(
    paper: "a4",
    margin: (left: 20mm, right: 13mm, top: 19mm, bottom: 19mm),
    header: context if counter(page).get().first() > 1 {
      text(7pt, grey, block(width: 100%, stroke: (bottom: rule), inset: (bottom: 4pt), running + h(1fr) + kind))
    },
    footer: text(6.5pt, grey, grid(columns: (1fr, auto), gutter: 2em, footer, context {
      let (here, all) = (counter(page).get().first(), counter(page).final().first())
      if lang == "ja" [#here / #all ページ] else [Page #here of #all]
    })),
  )
  show math.equation: set text(font: ("New Computer Modern Math", ..faces), size: 1.1em, top-edge: "bounds", bottom-edge: "bounds")
  show heading: it => block(
    width: 100%,
    sticky: true,
    above: if it.level == 1 { 14pt } else { 9pt },
    below: 3pt,
    inset: (bottom: if it.level == 1 { 4pt } else { 1pt }),
    stroke: if it.level == 1 { (bottom: 0.8pt + navy) },
    text(size: if it.level == 1 { 10.5pt } else { 8.8pt }, weight: "regular", heavy(navy, it.body)),
  )
  block(below: 7pt, text(10pt, grey, tracking: 0.06em, kind))
  block(below: 10pt, text(15pt, strong(title)))
  body
}

#let banner(style, body) = block(
  width: 100%, inset: 7pt, fill: tints.at(style), stroke: 0.9pt + inks.at(style), text(9pt, inks.at(style), body),
)

#let listing(sides, sizes, caption, head, cells) = {
  if caption != none { block(sticky: true, above: 8pt, below: 3pt, text(7pt, grey, caption)) }
  let sides = sides.clusters()
  set text(size: 7pt) if "w" not in sides
  block(breakable: cells.len() > 6 * sides.len() or head == (), table(
    columns: sizes,
    align: sides.map(side => horizon + if side == "r" { right } else { left }),
    inset: (x: 4pt, y: 3pt),
    stroke: if head == () { rule } else { (x: none, y: rule) },
    fill: (x, y) => if (if head == () { x } else { y }) == 0 { tints.check },
    ..if head != () { (table.header(..head),) },
    ..cells,
  ))
}

#let values(across, size, remarks, cells) = {
  let each = if remarks { 3 } else { 2 }
  block(above: 3pt, breakable: cells.len() > 6 * each * across, grid(
    columns: (1fr, size, size).slice(0, each) * across,
    column-gutter: ((0pt,) * (each - 1) + (12pt,)) * across,
    align: (left + horizon, right + horizon, left + horizon).slice(0, each),
    inset: (x: 3pt, y: 2.6pt),
    stroke: (bottom: rule),
    ..cells.enumerate().map(((at, cell)) => if calc.rem(at, each) == 1 { cell } else { text(7pt, cell) }),
  ))
}

#let flowing(pieces) = pieces.map(box).join()
#let long(pieces) = box(par(hanging-indent: 1.2em, flowing(pieces)))
#let working(body) = par(hanging-indent: 1.2em, body)
#let aside(body) = text(7pt, rgb("#3d444d"), working(body))

#let step(style, title, lines, reference, continued, lengthy) = block(
  width: 100%, spacing: 0pt, inset: 3pt, breakable: lengthy, sticky: continued,
  stroke: (top: rule, bottom: if not continued { rule }), fill: tints.at(style, default: none),
  grid(
    columns: (21%, 1fr, 52pt), column-gutter: 6pt, align: (horizon, horizon, horizon + right),
    text(7pt, title),
    { set par(spacing: 0.5em); lines.join() },
    text(6.8pt, reference.join(linebreak())),
  ),
)

#let items(across, cells) = block(width: 100%, spacing: 0pt, inset: (x: 3pt, bottom: 3pt), stroke: (bottom: rule), text(
  7pt, grid(columns: (auto, 1fr) * across, column-gutter: 4pt, inset: (y: 2.2pt), ..cells),
))

#let pictures(drawings) = block(spacing: 6pt, grid(
  columns: (1fr,) * if drawings.len() == 3 { 3 } else { calc.min(drawings.len(), 2) },
  gutter: 6pt,
  align: center + bottom,
  ..drawings.map(((caption, svg)) => block(breakable: false, {
    image(bytes(svg), format: "svg", width: 100%, height: 45mm, fit: "contain", alt: caption)
    block(above: 3pt, text(7pt, grey, caption))
  })),
))
