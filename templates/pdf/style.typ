#let accent = rgb("#1f3a5f")
#let ink = rgb("#1a1a1a")
#let grey = rgb("#444444")
#let shade = rgb("#f1f3f6")
#let rule = 0.4pt + rgb("#c5cad1")
#let alarm = rgb("#8f1414")
#let sans = ("Heebo", "STIX Two Math", "DejaVu Sans")
#let serif = ("STIX Two Math", "Heebo", "DejaVu Sans")
#let direction = {{ ("rtl" if rtl else "ltr")|e }}
#let leading-side = {{ ("right" if rtl else "left")|string }}

#set text(font: sans, size: 8pt, fill: ink, lang: {{ report.language|string }}, hyphenate: false, overhang: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.6em)
#show math.equation: set text(font: serif, size: 1.1em, weight: 400, dir: ltr, top-edge: "bounds", bottom-edge: "bounds")
#show link: set text(fill: accent)
#set strong(delta: 300)
#set sub(typographic: false, size: 0.75em)

#show heading: set text(fill: accent, weight: 600)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(width: 100%, above: 20pt, below: 8pt, inset: (bottom: 4pt), stroke: (bottom: 1.2pt + accent))
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 2): set block(width: 100%, above: 15pt, below: 5pt, inset: (bottom: 3.5pt), stroke: (bottom: 0.6pt + accent))
#let subheading(body) = block(above: 7.5pt, below: 3.5pt, sticky: true, text(size: 9pt, weight: 600, fill: accent, body))
// Unlike an outline, these take their room from the start, which spares Typst a pass over the whole report.
#let entry(level, target, body) = block(above: 5.5pt, below: 0pt, link(target, text(size: 9pt, weight: if level == 1 { 600 } else { 400 }, fill: ink, {
  h((level - 1) * 1.2em)
  body
  box(width: 1fr, inset: (x: 3pt), line(length: 100%, stroke: (thickness: 0.5pt, dash: "dotted")))
  box(width: 2em, align(end, context query(target).map(found => str(found.location().page())).join()))
})))

#let paragraph-plain(body) = par(body)
#let paragraph-verdict(body) = block(sticky: true, below: 6pt, body)
#let paragraph-small(body) = par(text(size: 7.5pt, fill: grey, body))
#let paragraph-lead(body) = block(sticky: true, below: 3.5pt, paragraph-small(body))
#let paragraph-note(body) = par(text(size: 7pt, fill: grey, body))
#let paragraph-notice(body) = block(width: 100%, fill: shade, inset: (x: 5pt, y: 4pt), stroke: ((leading-side): 2pt + ink), body)
#let symbols = text.with(font: serif, size: 1.1em, weight: 400)
#let word(body) = text(font: sans, size: 0.85em, " " + body + " ")

// Verdicts differ in form as well as colour, so that they survive a copier.
#let mark(kind, label) = box(
  inset: (x: 0.4em),
  outset: (y: 0.27em),
  ..if kind == "fail" { (fill: alarm, stroke: 0.6pt + alarm) }
    else if kind == "pass" { (stroke: 0.6pt + rgb("#1d5c33")) }
    else if kind == "computed" { (stroke: 0.4pt + gray) }
    else { (fill: rgb("#fdf0cf"), stroke: (thickness: 0.6pt, dash: "densely-dashed")) },
  text(size: 0.85em, weight: 600, fill: if kind == "fail" { white } else if kind == "pass" { rgb("#1d5c33") } else { ink }, label),
)

#let gauge(share, over) = box(width: 16mm, height: 5pt, fill: rgb("#e4e7eb"), {
  place(start, rect(width: share * 100%, height: 100%, fill: if over { alarm } else { rgb("#6f87a6") }))
  place(start, dy: -1.2pt, rect(width: 80%, height: 7.4pt, stroke: ({{ ("left" if rtl else "right")|e }}: 0.6pt + ink)))
})

// Typst sets the cells of a table or grid several times over, and those of a stack once. That halves the time of a
// report, so only a table whose headings must repeat is a real one.
#let cells(widths, aligns, row) = stack(dir: direction, ..for (cell, width, side) in row.zip(widths, aligns) {
  if cell == [] { (width,) } else { (3pt, block(width: width - 6pt, if side == start { cell } else { align(side, cell) }), 3pt) }
})
#let ruled(width, widths, aligns, headings, whole: false, ..rows) = {
  let line = block.with(width: width, spacing: 0pt, inset: (y: 2.8pt), breakable: false)
  line(above: 5pt, fill: shade, stroke: (bottom: 0.5pt + ink), sticky: true, text(size: 7.5pt, weight: 500, cells(widths, aligns, headings)))
  for row in rows.pos().slice(0, -1) { line(stroke: (bottom: rule), sticky: whole, cells(widths, aligns, row)) }
  line(stroke: (bottom: rule), below: 6pt, cells(widths, aligns, rows.pos().last()))
}
#let long-table(width, widths, aligns, headings, whole: false, ..rows) = block(width: width, table(
  columns: widths,
  align: aligns,
  inset: (x: 3pt, y: 2.8pt),
  stroke: (rest: none, bottom: rule),
  table.header(..headings.map(heading => table.cell(fill: shade, stroke: (bottom: 0.5pt + ink), text(size: 7.5pt, weight: 500, heading)))),
  ..rows.pos().flatten(),
))

#let drawing(svg, width, caption) = block(width: 100%, breakable: false, above: 8pt, below: 8pt, {
  set align(center)
  image(bytes(svg), width: calc.min(width, 500pt))
  paragraph-small(caption)
})

#let equation(..lines) = block({
  set align(left)
  set text(dir: ltr)
  lines.pos().join(linebreak() + h(1.5em))
})
#let step(number, title, clause, source, verdict, working, long: false) = {
  let widths = (10mm, 41mm, 1.5mm, 104mm, 0.5mm, 23mm)
  let parts = (
    text(size: 7pt, fill: grey, number),
    if verdict == none { text(size: 7.5pt, title) } else { text(size: 7.5pt, weight: 600, title); [ ]; verdict },
    none,
    working,
    none,
    align(end, { text(size: 7.5pt, clause); if source != [] { [ ]; text(size: 6pt, fill: grey, source) } }),
  )
  block(
    width: 100%, spacing: 0pt, inset: (y: 2.9pt), breakable: long, stroke: (bottom: rule), fill: if verdict != none { shade },
    if long { grid(columns: widths, ..parts) } else {
      stack(dir: direction, ..for (part, width) in parts.zip(widths) { (if part == none { width } else { block(width: width, part) },) })
    },
  )
}
