// What all pages share: unpacking a figure's data, number formats, axes and sorting tables.
"use strict";

const PALETTE = ["#1f77d0", "#e8833a", "#2ba58b", "#c2479b", "#7d6bd6", "#b59a1c", "#d64550", "#5c8a99"];
const VIRIDIS = ["#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39", "#fde725"];

const themeColour = name =>
  getComputedStyle(document.documentElement)
    .getPropertyValue("--" + name)
    .trim();

/** Appends a new element. Text always goes in as text. */
function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** Calls draw(figure, data) for each figure of a kind. */
function drawEach(kind, draw) {
  const unpack = (key, value) =>
    value?.packed ? new window[value.packed](Uint8Array.from(atob(value.base64), c => c.charCodeAt(0)).buffer) : value;
  for (const figure of document.querySelectorAll("figure." + kind)) {
    draw(figure, JSON.parse(figure.querySelector("script").textContent, unpack));
  }
}

function formatNumber(value, digits = 4) {
  if (typeof value !== "number") return value;
  const rounded = Number(value.toPrecision(digits)),
    size = Math.abs(rounded);
  return size === 0 || (size >= 1e-3 && size < 1e6) ? String(rounded) : rounded.toExponential().replace("+", "");
}

function formatTick(value) {
  return formatNumber(value, 8);
}

/** An ECharts instance that fills the figure's width. */
function newPlot(figure) {
  const element = add(figure, "div", {className: "plot"});
  const plot = echarts.init(element);
  new ResizeObserver(() => plot.resize()).observe(element);
  plot.setOption({animation: false, color: PALETTE, textStyle: {fontFamily: "system-ui, sans-serif"}});
  return plot;
}

function axisOption(name, nameGap) {
  const faint = themeColour("faint"),
    rule = {lineStyle: {color: themeColour("rule")}};
  return {
    type: "value",
    scale: true,
    name,
    nameGap,
    nameLocation: "middle",
    nameTextStyle: {color: faint},
    axisLabel: {color: faint, formatter: formatTick, hideOverlap: true},
    axisLine: {show: false, onZero: false},
    axisTick: {show: false},
    splitLine: rule,
  };
}

/** A tooltip of the lines of text that describe(what the pointer is on) returns. */
function tooltipOption(trigger, describe) {
  return {
    trigger,
    confine: true,
    backgroundColor: themeColour("card"),
    borderColor: themeColour("rule"),
    textStyle: {color: themeColour("ink")},
    formatter(target) {
      const box = document.createElement("div");
      for (const textContent of describe(target)) add(box, "div", {textContent});
      return box;
    },
  };
}

/** A labelled drop-down list of names. */
function addChoice(parent, label, names, onchange) {
  const select = add(add(parent, "label", {textContent: label + " "}), "select", {onchange});
  for (const textContent of names) add(select, "option", {textContent});
  return select;
}

for (const header of document.querySelectorAll("th")) {
  header.onclick = () => {
    const sign = header.ariaSort === "ascending" ? -1 : 1,
      body = header.closest("table").tBodies[0];
    for (const other of header.parentNode.cells) other.ariaSort = null;
    header.ariaSort = sign > 0 ? "ascending" : "descending";
    const text = row => row.cells[header.cellIndex].textContent;
    const order = (a, b) => parseFloat(text(a)) - parseFloat(text(b)) || text(a).localeCompare(text(b));
    body.append(...[...body.rows].sort((a, b) => sign * order(a, b)));
  };
}
