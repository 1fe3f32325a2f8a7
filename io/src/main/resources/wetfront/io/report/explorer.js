// Plots one outcome of many runs against one input, coloured by another.
"use strict";

/** How a column is laid along an axis: names in order of appearance, wide positive ranges by their logarithm. */
function columnScale({name, values}, nameGap) {
  if (Array.isArray(values)) {
    const names = [...new Set(values)];
    const axis = {...axisOption(name, nameGap), type: "category", data: names};
    axis.axisLabel = {...axis.axisLabel, formatter: text => text, width: 180, overflow: "truncate"};
    return {axis, place: value => names.indexOf(value)};
  }
  const finite = values.filter(Number.isFinite);
  return numberScale(
    name,
    nameGap,
    finite,
    finite.every(value => value > 0),
  );
}

function groupRuns(runs, keyOf) {
  const groups = new Map();
  for (const run of runs) {
    const key = keyOf(run);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(run);
  }
  return groups;
}

drawEach("explorer", (figure, {inputs, outcomes}) => {
  const controls = add(figure, "div", {className: "controls"}),
    names = columns => columns.map(c => c.name);
  const yChoice = addChoice(controls, "Plot", names(outcomes), draw);
  const xChoice = addChoice(controls, "against", names(inputs), draw);
  const colourChoice = addChoice(controls, "coloured by", ["nothing", ...names(inputs)], draw);
  if (inputs.length > 1) colourChoice.selectedIndex = 2;
  const plot = newPlot(figure),
    allRuns = [...outcomes[0].values.keys()];
  draw();

  function draw() {
    const across = inputs[xChoice.selectedIndex],
      outcome = outcomes[yChoice.selectedIndex];
    const colour = inputs[colourChoice.selectedIndex - 1];
    const x = columnScale(across, 28),
      y = columnScale(outcome, 60);
    const runs = allRuns.filter(run => Number.isFinite(outcome.values[run]));
    runs.sort((a, b) => x.place(across.values[a]) - x.place(across.values[b]));
    const colours = groupRuns(runs, run => colour?.values[run]);
    const shade = colours.size > PALETTE.length && !Array.isArray(colour.values) && columnScale(colour);
    const point = run => [
      x.place(across.values[run]),
      y.place(outcome.values[run]),
      shade ? shade.place(colour.values[run]) : 0,
      run,
    ];
    const ink = {color: themeColour("ink")},
      series = [];
    for (const [value, members] of shade ? [["", runs]] : colours) {
      const name = String(formatNumber(value ?? "", 6));
      series.push({type: "scatter", name, symbolSize: runs.length > 300 ? 5 : 9, data: members.map(point)});
      if (shade || Array.isArray(across.values)) continue;
      // Runs that differ in this input alone lie on one curve.
      const others = run => JSON.stringify(inputs.filter(c => c !== across).map(c => c.values[run]));
      const curves = [...groupRuns(members, others).values()].filter(curve => curve.length > 1);
      const data = curves.flatMap(curve => [...curve.map(point), [NaN, NaN]]);
      series.push({type: "line", name, data, showSymbol: false, silent: true, lineStyle: {width: 1.5, opacity: 0.6}});
    }
    const shades = shade ? runs.map(run => point(run)[2]).sort((a, b) => a - b) : [];
    plot.setOption(
      {
        grid: {left: 76, right: 28, top: 52, bottom: 44},
        legend: {show: Boolean(colour) && !shade, type: "scroll", top: 8, textStyle: ink},
        visualMap: !shade
          ? []
          : {
              dimension: 2,
              min: shades[0],
              max: shades.at(-1),
              inRange: {color: VIRIDIS},
              textStyle: ink,
              precision: 6,
              orient: "horizontal",
              top: 8,
              left: "center",
              itemHeight: 260,
              itemWidth: 12,
              hoverLink: false,
              text: [shades.at(-1), shades[0]].map(place => formatNumber(shade.value(place))),
            },
        tooltip: tooltipOption("item", ({value}) =>
          [...inputs, outcome].map(column => `${column.name}: ${formatNumber(column.values[value[3]], 6)}`),
        ),
        xAxis: x.axis,
        yAxis: y.axis,
        series,
      },
      {replaceMerge: ["series", "visualMap", "xAxis", "yAxis"]},
    );
  }
});
