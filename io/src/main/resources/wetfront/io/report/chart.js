// Draws the figures that Chart.java describes.
"use strict";

/**
 * ECharts rounds its ticks to 20 decimals, which a picolitre in m³ already strains. So values are plotted in units of
 * a power of ten, and the labels undo it.
 */
function plotUnit(arrays) {
  const largest = Math.max(0, ...arrays.map(values => values.reduce((most, v) => Math.max(most, Math.abs(v) || 0), 0)));
  return largest > 0 ? 10 ** Math.floor(Math.log10(largest)) : 1;
}

function scaledAxis(name, nameGap, unit) {
  const axis = axisOption(name, nameGap);
  axis.axisLabel.formatter = value => formatTick(value * unit);
  return axis;
}

drawEach("chart", (figure, {xLabel, yLabel, series, followsSlider}) => {
  const plot = newPlot(figure);
  const xUnit = plotUnit(series.map(s => s.x)), yUnit = plotUnit(series.map(s => s.y));
  const describe = points => [
    `${xLabel}: ${formatNumber(points[0].value[0] * xUnit)}`,
    ...points.slice(0, 12).map(point => `${point.seriesName}: ${formatNumber(point.value[1] * yUnit)}`),
  ];
  plot.setOption({
    grid: {left: 76, right: 24, top: 36, bottom: 44},
    legend: {
      show: series.length > 1, type: "scroll", textStyle: {color: themeColour("ink")},
      data: series.map(({name, style}) => style === "points" ? {name} : {name, itemStyle: {opacity: 0}}),
    },
    tooltip: tooltipOption("axis", describe),
    xAxis: scaledAxis(xLabel, 28, xUnit),
    yAxis: scaledAxis(yLabel, 60, yUnit),
    series: series.map(({name, style, x, y}) => ({
      name, data: Array.from(x, (_, i) => [x[i] / xUnit, y[i] / yUnit]),
      ...style === "points"
        ? {type: "scatter", symbolSize: 6}
        : {type: "line", showSymbol: x.length === 1, lineStyle: {type: style, width: style === "solid" ? 2.2 : 1.8}},
    })),
  });
  if (!followsSlider) return;
  document.addEventListener("slider", ({detail: time}) => plot.setOption({
    series: [{markLine: {
      silent: true, symbol: "none", precision: 8, label: {show: false}, data: [{xAxis: time / xUnit}],
      lineStyle: {color: themeColour("faint"), type: "dotted"},
    }}],
  }));
});
