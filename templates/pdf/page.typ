// The headings of the items that a page holds; or, if it holds none, that of its part of the report.
#let items-here() = {
  let sections = heading.where(outlined: true)
  let at-most(count, found) = found.slice(0, calc.min(count, found.len()))
  let (starting, this-page) = ((), here().page())
  for found in query(sections.after(here())) {
    if found.location().page() != this-page { break }
    starting.push(found)
  }
  let is-continued = starting == () or starting.first().location().position().y > 30mm
  let found = if is-continued { at-most(1, query(sections.before(here())).rev()) } + starting
  let items = found.filter(section => section.level == 2)
  if items == () { items = at-most(1, found) }
  if items.len() > 2 { (items.first(), items.last()).map(item => item.body).join([ … ]) } else { items.map(item => item.body).join([ | ]) }
}
#set page(
  paper: "a4",
  margin: (x: 15mm, top: 21mm, bottom: 26mm),
  header-ascent: 4mm,
  footer-descent: 4mm,
  header: block(width: 100%, inset: (bottom: 3pt), stroke: (bottom: rule), text(size: 7.5pt, fill: grey, grid(
    columns: (1fr, 62mm),
    align: (start + bottom, end + bottom),
    [{{ report.title|truncate(90) }}],
    [{% if report.details.file_number %}{{ word("file_number") }} {{ report.details.file_number|truncate(24) }} · {% endif %}{% if report.details.revision %}{{ word("revision") }} {{ report.details.revision|truncate(12) }} · {% endif %}{{ report.date|truncate(30) }}],
    grid.cell(colspan: 2, block(height: 9pt, inset: (top: 3pt), outset: (bottom: 2pt), clip: true, text(fill: accent, context items-here()))),
  ))),
  footer: text(size: 7.5pt, fill: grey, grid(
    columns: (1fr, 40mm, 1fr),
    align: (start + horizon, center + horizon, end),
    [{{ word("engineer") }}: {{ report.details.engineer|truncate(40) or "_" * 16 }} \
     {{ word("licence") }}: {{ report.details.licence|truncate(24) or "_" * 10 }}],
    context [{% for part in say("page_of", page="page", pages="pages") %}{% if part == "page" %}#here().page();{% elif part == "pages" %}#counter(page).final().first();{% else %}{{ part }}{% endif %}{% endfor %}],
    rect(width: 60mm, height: 13mm, inset: 3pt, stroke: 0.5pt + grey, align(start, text(size: 6.5pt)[{{ word("signature") }}])),
  )),
)
