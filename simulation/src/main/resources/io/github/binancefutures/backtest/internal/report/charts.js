"use strict";

/**
 * @typedef {{name: string, prices: number[], buys: number[][], sells: number[][], thinned?: boolean}} Traded
 * @type {{asset: string, times: number[], equity: number[], holding: number[], drawdown: number[], symbols: Traded[]}}
 */
const run = JSON.parse(document.getElementById("data").textContent);
/** @type {uPlot[]} */
const charts = [];

/** @param {string} name @returns {() => string} */
const colour = (name) => () => getComputedStyle(document.body).getPropertyValue("--" + name);
/** @param {number} value */
const amount = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 9 });
/** @param {number} value */
const percent = (value) => +value.toFixed(3) + "%";

/**
 * Adds a chart that zooms with the others.
 * @param {HTMLElement} parent
 * @param {{height: number, title?: string, format: (value: number) => string, series: uPlot.Series[]}} look
 * @param {(number | null | undefined)[][]} columns the times, and then one for each series
 */
function draw(parent, { height, title, format, series }, columns) {
  const axis = { stroke: colour("soft"), grid: { stroke: colour("rule"), width: 1 }, ticks: { show: false } };
  const value = (_, shown) => (shown == null ? "–" : format(shown));
  const follow = (source) => {
    const { min, max } = source.scales.x;
    charts.filter(({ scales }) => scales.x.min != null && (scales.x.min !== min || scales.x.max !== max))
      .forEach((other) => other.setScale("x", { min, max }));
  };
  const options = {
    title,
    width: parent.clientWidth,
    height,
    ms: 1,
    tzDate: (time) => uPlot.tzDate(new Date(time), "Etc/UTC"),
    cursor: { sync: { key: "time" }, y: false },
    hooks: { setScale: [(source, scale) => scale === "x" && follow(source)] },
    axes: [
      { ...axis, space: 70, values: timeLabels },
      { ...axis, size: 72, values: (_, ticks) => ticks.map(format) },
    ],
    series: [{ label: "UTC", value: (_, time) => (time == null ? "–" : isoTime(time).slice(0, 16)) }, ...series.map((one) => ({ value, ...one }))],
  };
  charts.push(new uPlot(options, columns, parent));
}

/** @param {number} time */
function isoTime(time) {
  return new Date(time).toISOString().replace("T", " ");
}

/** @param {uPlot} _chart @param {number[]} ticks @param {number} _axis @param {number} _space @param {number} step */
function timeLabels(_chart, ticks, _axis, _space, step) {
  const DAY = 86400000;
  const [start, end] = step >= 28 * DAY ? [0, 7] : step >= DAY ? [5, 10] : step >= 60000 ? [11, 16] : [11, 19];
  return ticks.map((time) => (step < DAY && time % DAY === 0 ? isoTime(time).slice(5, 10) : isoTime(time).slice(start, end)));
}

/** @param {number[]} values @returns {number[]} how far each is below the highest so far, in percent */
function fallsOf(values) {
  let peak = 0;
  return values.map((value) => (value / (peak = Math.max(peak, value)) - 1) * 100);
}

/** @param {string} label @param {string} tone @param {number} count @returns {uPlot.Series} */
function dots(label, tone, count) {
  const points = { show: true, size: count > 300 ? 3 : 7, width: 0, fill: colour(tone) };
  return { label, stroke: colour(tone), paths: () => null, points };
}

/** @param {number[][]} pairs @returns {number[][]} */
const columnsOf = (pairs) => [pairs.map(([time]) => time), pairs.map(([, price]) => price)];

const line = { points: { show: false }, width: 1.5 };
const holding = { ...line, label: "Holding", stroke: colour("soft"), width: 1 };
draw(
  document.getElementById("equity"),
  { height: 300, format: amount, series: [holding, { ...line, label: "Equity, " + run.asset, stroke: colour("bot") }] },
  [run.times, run.holding, run.equity],
);
draw(
  document.getElementById("drawdown"),
  { height: 190, format: percent, series: [holding, { ...line, label: "Bot", stroke: colour("down"), fill: "rgba(220, 60, 60, 0.14)" }] },
  [run.times, fallsOf(run.holding), run.drawdown.map((share) => 0 - share * 100)],
);
for (const { name, prices, buys, sells, thinned } of run.symbols) {
  const parent = document.getElementById("prices").appendChild(document.createElement("div"));
  parent.className = "chart";
  const series = [{ ...holding, label: name, spanGaps: true }, dots("Buy", "up", buys.length), dots("Sell", "down", sells.length)];
  const columns = uPlot.join([[run.times, prices.map((price) => price || null)], columnsOf(buys), columnsOf(sells)]);
  draw(parent, { height: 320, format: amount, series, title: thinned ? "An even sample of the fills" : undefined }, columns);
}
addEventListener("resize", () => charts.forEach((chart) => chart.setSize({ width: chart.root.parentElement.clientWidth, height: chart.height })));
