// Draws the cross section against the mass as SVG: each order, and the band of the uncertainty.
import { html, svg } from "./dom.js";
import { mainUncertainty, rounded } from "./report.js";

const MARGIN = { left: 56, right: 16, top: 10, bottom: 42 };
const TICKS_IN_A_DECADE = [
  { belowDecades: 1.2, factors: [1, 2, 3, 5, 7] },
  { belowDecades: 2.5, factors: [1, 2, 5] },
  { belowDecades: Infinity, factors: [1] },
];

function evenTicks(low, high) {
  const power = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = power * [1, 2, 5, 10].find((factor) => (high - low) / (factor * power) <= 5.5);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

function logarithmicTicks(low, high) {
  const decades = Math.log10(high / low);
  if (decades < 0.8) return evenTicks(low, high);
  const ticks = [];
  const { factors } = TICKS_IN_A_DECADE.find((choice) => decades < choice.belowDecades);
  const step = Math.ceil(decades / 7);
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power += step)
    for (const factor of factors) ticks.push(factor * 10 ** power);
  return ticks.filter((tick) => tick >= low && tick <= high);
}

// An axis for these values between two pixels. It is logarithmic if all of them are positive.
function axis(values, startPixel, endPixel, padding) {
  const isLogarithmic = values.every((value) => value > 0);
  const [forth, back] = isLogarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [least, most] = [forth(Math.min(...values)), forth(Math.max(...values))];
  const room = most > least ? padding * (most - least) : 1;
  const [low, high] = [least - room, most + room];
  return {
    pixel: (value) => startPixel + ((forth(value) - low) / (high - low)) * (endPixel - startPixel),
    ticks: (isLogarithmic ? logarithmicTicks : evenTicks)(back(low), back(high)),
  };
}

function tickLabel(value) {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e6);
  return isPlain ? rounded(value, 10) : Number(value.toPrecision(6)).toExponential();
}

// The stretches of points that could be computed. No line crosses a gap.
function stretches(points) {
  const all = [[]];
  for (const point of points) {
    if (point.result) all.at(-1).push(point);
    else all.push([]);
  }
  return all.filter((stretch) => stretch.length);
}

function bandEdges({ result }) {
  const { up = 0, down = 0 } = mainUncertainty(result) ?? {};
  return { lower: result.sigma_pb - down, upper: result.sigma_pb + up };
}

function frame(x, y, width, height, yTitle) {
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const outline = `M${MARGIN.left} ${MARGIN.top}H${right}V${bottom}H${MARGIN.left}z`;
  const text = (words, x, y, anchor) => svg("text", { x, y, "text-anchor": anchor }, words);
  const rotated = text(yTitle, -(MARGIN.top + bottom) / 2, 12, "middle");
  rotated.setAttribute("transform", "rotate(-90)");
  return [
    ...x.ticks.flatMap((tick) => [
      svg("path", { class: "grid", d: `M${x.pixel(tick)} ${MARGIN.top}V${bottom}` }),
      text(tickLabel(tick), x.pixel(tick), bottom + 16, "middle"),
    ]),
    ...y.ticks.flatMap((tick) => [
      svg("path", { class: "grid", d: `M${MARGIN.left} ${y.pixel(tick)}H${right}` }),
      text(tickLabel(tick), MARGIN.left - 5, y.pixel(tick) + 4, "end"),
    ]),
    svg("path", { class: "frame", d: outline }),
    text("M / GeV", (MARGIN.left + right) / 2, height - 6, "middle"),
    rotated,
  ];
}

function legendEntry(name, shape) {
  return html("li", {}, svg("svg", { width: 30, height: 12, "aria-hidden": true }, shape), name);
}

// The figure and its legend. At least one point must have a result.
export function drawPlot({ chosen, points }, symbol, width) {
  const height = Math.max(260, Math.round(0.52 * width));
  const good = points.filter((point) => point.result);
  const values = good.flatMap((point) => [
    ...Object.values(point.result.orders),
    ...Object.values(bandEdges(point)),
  ]);
  const masses = points.map((point) => point.mass);
  const x = axis(masses, MARGIN.left, width - MARGIN.right, 0);
  const y = axis(values, height - MARGIN.bottom, MARGIN.top, 0.04);
  const trace = (stretch, value) =>
    stretch.map((point) => `${x.pixel(point.mass)},${y.pixel(value(point))}`);
  const dot = (kind, mass, sigma, r) =>
    svg("circle", { class: kind, cx: x.pixel(mass), cy: y.pixel(sigma), r });
  const sampleDot = (kind, r) => svg("circle", { class: kind, cx: 15, cy: 6, r });

  const shapes = frame(x, y, width, height, `${symbol.replaceAll("^2", "²")} / pb`);
  const legend = [];
  const uncertainty = mainUncertainty(chosen);
  if (uncertainty) {
    for (const stretch of stretches(points)) {
      const upper = trace(stretch, (point) => bandEdges(point).upper);
      const lower = trace(stretch, (point) => bandEdges(point).lower).reverse();
      shapes.push(svg("polygon", { class: "band", points: [...upper, ...lower].join(" ") }));
    }
    const sample = svg("rect", { class: "band", width: 30, height: 12 });
    legend.push(legendEntry(`${uncertainty.name} uncertainty`, sample));
  }

  const curves = Object.keys(chosen.orders).map((order) => ({
    name: order.toUpperCase(),
    style: order,
    value: (point) => point.result.orders[order],
  }));
  // With resummation, say, the result is more than the highest order.
  if (chosen.sigma_pb !== Object.values(chosen.orders).at(-1))
    curves.push({ name: "result", value: (point) => point.result.sigma_pb });
  curves.at(-1).style = "result";
  for (const { name, style, value } of curves) {
    for (const stretch of stretches(points))
      shapes.push(svg("polyline", { class: style, points: trace(stretch, value).join(" ") }));
    legend.unshift(legendEntry(name, svg("polyline", { class: style, points: "0,6 30,6" })));
  }

  // A warning that holds at every mass stands above the plot already.
  const isEverywhere = (code) => good.every((point) => point.result.warning_codes.includes(code));
  const isShown = (code) => chosen.warning_codes.includes(code) && isEverywhere(code);
  const warned = good.filter((point) => !point.result.warning_codes.every(isShown));
  shapes.push(...warned.map(({ mass, result }) => dot("warned", mass, result.sigma_pb, 2.5)));
  if (warned.length) legend.push(legendEntry("has a warning", sampleDot("warned", 2.5)));
  if (masses.includes(chosen.inputs.mass)) {
    shapes.push(dot("chosen", chosen.inputs.mass, chosen.sigma_pb, 4.5));
    legend.push(legendEntry("your mass", sampleDot("chosen", 4.5)));
  }
  const label = `The cross section for masses from ${masses[0]} to ${masses.at(-1)} GeV`;
  const attributes = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label };
  return [svg("svg", attributes, ...shapes), html("ul", { class: "legend" }, ...legend)];
}
