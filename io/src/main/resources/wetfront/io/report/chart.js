// Draws the figures that Chart.java describes.
"use strict";

/**
 * An axis for some numbers, with the maps between a value and its place on it. ECharts rounds ticks to 20 decimals,
 * which a picolitre in m³ already strains, so it is given places near 1 and the labels show the values.
 */
function numberScale(name, nameGap, values, mayBeLogarithmic) {
  const sizes = values
    .map(Math.abs)
    .filter(size => size > 0)
    .sort((a, b) => a - b);
  const wide = mayBeLogarithmic && sizes.at(-1) >= 50 * sizes[0],
    unit = 10 ** Math.floor(Math.log10(sizes.at(-1) ?? 1));
  const scale = wide
    ? {
        axis: {...axisOption(name + " (log scale)", nameGap), minInterval: 1},
        place: v => Math.log10(v || NaN),
        value: p => 10 ** p,
      }
    : {axis: axisOption(name, nameGap), place: v => v / unit, value: p => p * unit};
  scale.axis.axisLabel.formatter = place => formatTick(scale.value(place));
  return scale;
}

drawEach("chart", (figure, {xLabel, yLabel, series, followsSlider, logarithmic}) => {
  const plot = newPlot(figure);
  const across = numberScale(
    xLabel,
    28,
    series.flatMap(s => [...s.x]),
    false,
  );
  const up = numberScale(
    yLabel,
    60,
    series.flatMap(s => [...s.y]),
    logarithmic,
  );
  const describe = points => [
    `${xLabel}: ${formatNumber(across.value(points[0].value[0]))}`,
    ...points.slice(0, 12).map(point => `${point.seriesName}: ${formatNumber(up.value(point.value[1]))}`),
  ];
  plot.setOption({
    grid: {left: 76, right: 24, top: 36, bottom: 44},
    legend: {
      type: "scroll",
      textStyle: {color: themeColour("ink")},
      data: series.map(({name, style}) => (style === "points" ? {name} : {name, itemStyle: {opacity: 0}})),
    },
    tooltip: tooltipOption("axis", describe),
    xAxis: across.axis,
    yAxis: up.axis,
    series: series.map(({name, style, x, y}) => ({
      name,
      data: Array.from(x, (_, i) => [across.place(x[i]), up.place(y[i])]),
      ...(style === "points"
        ? {type: "scatter", symbolSize: 6}
        : {type: "line", showSymbol: x.length === 1, lineStyle: {type: style, width: style === "solid" ? 2.2 : 1.8}}),
    })),
  });
  if (!followsSlider) return;
  document.addEventListener("slider", ({detail: time}) =>
    plot.setOption({
      series: [
        {
          markLine: {
            silent: true,
            symbol: "none",
            precision: 8,
            label: {show: false},
            data: [{xAxis: across.place(time)}],
            lineStyle: {color: themeColour("faint"), type: "dotted"},
          },
        },
      ],
    }),
  );
});
