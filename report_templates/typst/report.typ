// The look of a PDF made by typst. The renderer puts `sheet` before this file, and calls to it after.

#let framed = sheet.layout == "framed"
#let serif = ("Liberation Serif", "DejaVu Sans")
#let sans = ("Liberation Sans", "DejaVu Sans")
#let accent = if framed { black } else { rgb("#1c3a5e") }
#let hairline = 0.15mm + rgb("#c8cdd3")
#let small = sheet.small * 1pt
#let step-size = sheet.step * 1pt
#let top-margin = if framed { 13mm } else { 18mm }
#let gap = box() // a place to break a word that is wider than its line

#let muted = text.with(fill: luma(85))
#let bold = text.with(weight: "bold")
#let go(target, body) = link(label(target), text(fill: accent, body))
#let badge(verdict, body) = {
  let (ink, ground, dash) = (
    pass: (rgb("#14602e"), rgb("#eaf5ec"), "solid"),
    partial: (rgb("#14602e"), none, "densely-dashed"),
    missed: (rgb("#17457f"), rgb("#e3edfa"), "solid"),
    fail: (white, rgb("#a3161a"), "solid"),
    inconclusive: (rgb("#6f4a00"), rgb("#fdf0c8"), "densely-dashed"),
    not_checked: (luma(85), none, "dotted"),
  ).at(verdict)
  let stroke = (paint: if verdict == "fail" { ground } else { ink }, thickness: 0.2mm, dash: dash)
  box(
    fill: ground, stroke: stroke, radius: 0.7mm, inset: (x: 1.1mm), outset: (y: 0.25mm),
    text(fill: ink, size: 0.92em, weight: if verdict == "not_checked" { "regular" } else { "bold" }, body),
  )
}

// Mathematics is plain text runs: typst's own equations are slower, and need a font of their own.
#let it = text.with(style: "italic")
#let script = text.with(size: 0.72em, top-edge: 0pt, bottom-edge: 0pt)
#let low = script.with(baseline: 0.25em)
#let high = script.with(baseline: -0.52em)
#let higher = script.with(baseline: -1.25em)
#let high-low = script.with(baseline: -0.45em)
#let high-high = script.with(baseline: -1.25em)
#let inline-math = text.with(font: serif, size: if framed { 1em } else { 1.1em })
#let root(body) = box({ "√"; box(stroke: (top: 0.45pt), inset: (x: 0.1em), body) })
#let tall(sign) = box(scale(y: 230%, origin: horizon, sign))
#let fraction(width, above, below) = box(width: width * 1em, baseline: -0.62em, inset: (x: 0.1em), {
  place(top, dy: 1.22em, line(length: 100%, stroke: 0.5pt))
  align(center, { above; linebreak(); below })
})

#let paragraph(style, body) = {
  set block(above: 2.8mm)
  let indented = { if framed { h(12.5mm) }; body }
  if style == "warning" {
    let (bar, ground) = if framed { (black, luma(241)) } else { (rgb("#9a6700"), rgb("#fdf6e3")) }
    pad(left: 0.5mm, block(width: 100%, fill: ground, stroke: (left: 1mm + bar), inset: (x: 3mm, y: 2mm), body))
  } else if style == "note" {
    block(text(size: small, fill: luma(68), body))
  } else if style == "lead" {
    block(below: 3.8mm, if framed { bold(indented) } else { text(size: 1.12em, body) })
  } else { block(indented) }
}

#let working(body) = block(above: 1.25mm, below: 1.25mm, text(size: small - 0.5pt, par(hanging-indent: 4mm, leading: 0.14em, body)))

#let items(numbered, ..entries) = block(
  above: 2.8mm,
  if numbered { enum(indent: 3mm, spacing: 1.7mm, ..entries) } else { list(indent: 4.5mm, spacing: 1.7mm, ..entries) },
)

#let data-table(caption, widths, aligns, header, emphasised, breakable, whole, cells) = {
  if caption != "" {
    block(sticky: true, above: 3.8mm, below: 1.8mm, if framed { text(size: step-size, caption) } else { bold(size: small, caption) })
  }
  set text(size: small)
  set par(leading: 0.14em)
  set table.cell(breakable: breakable)
  let head = if header == none { () } else {
    let ground = if framed { none } else { rgb("#e9eef4") }
    let rule = (bottom: if framed { 0.4mm } else { 0.3mm + accent })
    let side = if framed { horizon } else { bottom }
    (table.header(..header.zip(aligns).map(((cell, x)) => table.cell(fill: ground, stroke: rule, align: x + side, bold(cell)))),)
  }
  block(below: 3mm, breakable: not whole, table(
    columns: widths.map(width => width * 1mm), align: aligns, inset: (x: 1.5mm, y: 0.8mm),
    stroke: if framed { 0.18mm } else { (bottom: hairline, rest: none) },
    fill: if emphasised.len() > 0 { (_, y) => if y - head.len() in emphasised { luma(241) } },
    ..head, ..cells,
  ))
}

#let reference = muted.with(size: small)
#let step-title(title, source) = { title; h(1fr); reference(source) }
#let long-step-title(title, source, width) = grid(
  columns: (1fr, width * 1mm), column-gutter: 4mm, title, align(right, reference(source)),
)
#let step-note = text.with(font: if framed { serif } else { sans }, size: small, fill: luma(68))
#let continued = h(1.5em)
#let step-block = if framed { block } else {
  block.with(stroke: (top: 0.12mm + rgb("#dde1e6")), inset: (top: 0.9mm), above: 1mm, below: 1mm)
}
#let step(title, breakable, body) = step-block(breakable: breakable, width: 100%, {
  set par(leading: 1.1mm, spacing: 1mm)
  text(size: step-size, title)
  if body != none { pad(left: 5mm, text(font: serif, size: sheet.maths * 1pt, body)) }
})

#let short-step(title, source, body) = step-block(breakable: false, width: 100%, grid(
  columns: (sheet.step_title_width * 1mm, 1fr), column-gutter: 5mm, align: horizon,
  text(size: small, par(leading: 0.14em, { title; if source != "" { muted(" [" + source + "]") } })),
  text(font: serif, size: sheet.maths * 1pt, par(leading: 1.1mm, body)),
))

// Stays on one page unless it is tall: typst lets a block that may not break run off the page.
#let kept(body, ..options) = context block(
  width: 100%, breakable: measure(body, width: sheet.text_width * 1mm).height > 15mm, ..options, body,
)

#let picture(file, width, caption) = align(center, {
  block(sticky: caption != "", above: 4mm, below: 2mm, image(file, width: width * 1mm))
  kept(above: 2mm, below: 4.5mm, text(size: if framed { step-size } else { small }, caption))
})

// Signatures alone on a page would sign nothing.
#let signed = block.with(sticky: true, above: 2.8mm)
#let signatures(..people) = for (role, certificate, name) in people.pos() {
  kept(above: 6mm, below: 4mm, grid(
    columns: (1fr, 32mm, 48mm), column-gutter: 4mm,
    { role; if certificate != "" { linebreak(); muted(size: small, certificate) } },
    pad(top: 1.1em, block(width: 100%, stroke: (top: 0.2mm), inset: (top: 0.5mm), align(center, muted(size: 7pt, sheet.words.signature)))),
    name,
  ))
}

#let contents(..entries) = {
  // A fixed width, so that filling in the numbers cannot move a page.
  let digits = if entries.pos().len() < 12 { 3 } else { 4 }
  let title = bold(size: sheet.headings.at(0) * 1pt, fill: accent, sheet.words.contents)
  block(above: 7.5mm, below: 3.5mm, sticky: true, width: 100%, if framed { align(center, title) } else { title })
  for (level, target, name) in entries.pos() {
    let entry = link(label(target), {
      name; " "; box(width: 1fr, repeat(".")); " "
      box(width: 0.56em * digits, align(right, context str(locate(label(target)).page())))
    })
    block(above: if level == 1 { 2.8mm } else { 1.5mm }, below: 0mm, inset: (left: (level - 1) * 5mm), if level == 1 { bold(entry) } else { entry })
  }
  v(5mm, weak: true)
}

#let title-page(logo, organisation, approval, title, subtitle, facts, authors, imprint) = page(
  header: none, footer: none, foreground: none,
  background: if framed { image("title.svg") },
  ..if framed { (margin: (left: 25mm, right: 10mm, y: 13mm)) },
  {
    let side = if framed { center } else { left }
    block(width: 100%, inset: (bottom: 3mm), stroke: if not framed { (bottom: 0.6mm + accent) }, align(side, {
      if logo != none { block(below: 3mm, image(logo.at(0), width: logo.at(1) * 1mm)) }
      bold(size: 12pt, fill: accent, organisation)
    }))
    pad(top: 5mm, left: (sheet.text_width - 75) * 1mm, if approval == none { v(25mm) } else {
      let (role, certificate, name) = approval
      bold(sheet.words.approved); linebreak(); role
      if certificate != "" { linebreak(); muted(certificate) }
      block(above: 4mm, { "______________ "; name })
      block(above: 4mm, "«____» ______________ 20____")
    })
    block(width: 100%, above: 27mm, align(side, bold(size: if framed { 20pt } else { 24pt }, fill: accent, par(leading: 0.1em, title))))
    block(width: 100%, above: 5mm, below: 13mm, align(side, text(size: 13pt, subtitle)))
    block(below: 15mm, grid(
      columns: (52mm, 1fr), inset: (y: 1.8mm, right: 3mm), stroke: if not framed { (bottom: hairline) },
      ..facts.map(((name, value)) => (muted(name), value)).flatten(),
    ))
    signatures(..authors)
    v(1fr)
    align(center, imprint)
  },
)

#let page-number = context str(here().page())
#let page-count = context str(counter(page).final().first())
#let in-cell(x, y, width, height, body) = place(top + left, dx: x * 1mm, dy: y * 1mm, box(
  width: width * 1mm, height: height * 1mm, align(center + horizon, text(font: sans, size: 9pt, body)),
))
#let on-first-sheet(first, later) = context if here().page() == locate(<start>).page() { first } else { later }

// Marks the first sheet after the title page, and keeps its text above the taller title block.
#let start = {
  [#metadata(none) <start>]
  if framed { place(bottom, float: true, clearance: 0mm, block(height: 25mm)) }
}

// Stands for a page that is set apart. Each mark is a heading's depth on it, and the heading.
#let blank-page(..marks) = page(for (depth, title) in marks.pos() {
  place(top + left, dy: calc.max(depth * 1pt - top-margin, 0pt), hide(title))
})

#set document(title: sheet.title, author: sheet.authors, keywords: sheet.keywords, date: datetime(..sheet.date))
#set text(
  font: if framed { serif } else { sans }, size: sheet.body * 1pt, lang: sheet.language, fill: if framed { black } else { luma(17) },
  fallback: false, kerning: false, ligatures: false, hyphenate: false, overhang: false, top-edge: 0.89em, bottom-edge: -0.22em,
)
#set par(leading: if framed { 0.39em } else { 0.24em }, spacing: 2.8mm, linebreaks: "simple")
#show heading: entry => block(
  sticky: true, above: (7.5mm, 5mm, 4mm, 2.6mm).at(entry.level - 1), below: (3.6mm, 2.2mm, 1.8mm, 1.2mm).at(entry.level - 1),
  text(size: sheet.headings.at(entry.level - 1) * 1pt, weight: "bold", fill: if entry.level < 4 { accent } else { black }, entry.body),
)
#set page(paper: "a4")
#set page(
  margin: (left: 25mm, right: 10mm, top: top-margin, bottom: 27mm),
  background: on-first-sheet(image("first.svg"), image("later.svg")),
  foreground: on-first-sheet(
    { in-cell(170, 272, 15, 5, page-number); in-cell(185, 272, 20, 5, page-count) },
    in-cell(195, 284, 10, 8, page-number),
  ),
) if framed
#set page(
  margin: (left: 22mm, right: 18mm, top: top-margin, bottom: 20mm), header-ascent: 4mm, footer-descent: 4mm,
  header: block(width: 100%, inset: (bottom: 1.3mm), stroke: (bottom: 0.15mm + rgb("#b5bcc4")), muted(size: 7pt, {
    sheet.running.title; h(1fr); sheet.running.number
  })),
  footer: muted(size: 7pt, {
    sheet.running.organisation; h(1fr); text(size: 8pt, { page-number; " / "; page-count })
    linebreak(); sheet.running.stamp
  }),
) if not framed
