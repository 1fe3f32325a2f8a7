// The front through time and the maps of arrival times and concentrations, from what FrontView.java describes.
"use strict";

const STATES = {wetting: "#1f77d0", mixed: "#f2a121", resting: "#80739e", pinned: "#d6263d", creeping: "#1b9e77"};
const DYE = ["#d5e8f7", "#bfd3e6", "#9ebcda", "#8c96c6", "#8c6bb1", "#88419d", "#810f7c", "#4d004b"];

/** Against gravity, or along z where there is none. */
function upDirection(gravity) {
  const strongest = Math.max(0, ...gravity.map(Math.abs)),
    axis = gravity.findIndex(g => Math.abs(g) === strongest);
  return strongest > 0 ? {axis, sign: -Math.sign(gravity[axis])} : {axis: 2, sign: 1};
}

function addPanel(parent, textContent) {
  const panel = add(parent, "figure", {className: "view"});
  add(panel, "figcaption", {textContent});
  return panel;
}

function markProbes(raster, probes) {
  for (const {
    name,
    at: [x, y = 0, z = 0],
  } of probes)
    raster.mark(...raster.project(x, y, z).slice(0, 2), name);
}

function addFrontView(parent, scene) {
  const {solid, frames, body, wet, lines} = scene,
    panel = addPanel(parent, "The front");
  const colours = Object.values(STATES),
    shades = colours.map(rgb);
  const dry = rgb(themeColour("dry")),
    liquid = rgb(themeColour("wet")),
    film = rgb(themeColour("accent"));
  let shown = frames.length - 1;

  const view = new View(
    panel,
    upDirection(scene.gravity),
    raster => {
      const {time, front} = frames[shown],
        lit = !view.flat;
      const reached = colour => arrival => (arrival <= time * (1 + 1e-6) ? colour : null);
      if (solid) {
        if (front) raster.fill(front, state => shades[state], {lit, stepped: true, probed: true});
        raster.fill(body, () => dry, {opacity: 0.16, lit});
        if (wet) raster.fill(wet, reached(film), {opacity: 0.12, lit});
      } else {
        raster.fill(body, () => dry, {lit});
        if (wet) raster.fill(wet, reached(liquid), {lit});
      }
      raster.show();
      const stride = Math.ceil(frames.length / 20);
      for (let i = stride; !solid && i < shown; i += stride) {
        if (frames[i].front) raster.stroke(frames[i].front, [themeColour("accent") + "55"], 1.5);
      }
      raster.stroke(lines, [themeColour("faint")], 2);
      if (front && !solid) raster.stroke(front, colours, 7);
      markProbes(raster, scene.probes);
    },
    state => Object.keys(STATES)[state],
  );
  view.explain(Object.entries(STATES).map(([name, colour]) => [colour, name]));
  view.look(scene.bounds);

  addPlayer(panel, frames, frame => {
    shown = frame;
    view.draw();
  });
}

function addPlayer(panel, frames, show) {
  const controls = add(panel, "div", {className: "controls"}),
    last = frames.length - 1;
  const button = add(controls, "button", {className: "play", textContent: "Play"});
  const slider = add(controls, "input", {type: "range", min: 0, max: last, value: last, ariaLabel: "Time"});
  const clock = add(controls, "output");
  const tell = () => (clock.textContent = `t = ${formatNumber(frames[slider.value].time)} s`);
  let timer = 0;
  const pause = () => {
    clearTimeout(timer);
    timer = 0;
    button.textContent = "Play";
  };
  const go = frame => {
    slider.value = frame;
    tell();
    show(frame);
    document.dispatchEvent(new CustomEvent("slider", {detail: frames[frame].time}));
  };
  const play = frame => {
    button.textContent = "Pause";
    timer = setTimeout(play, Math.min(400, 4000 / frames.length), frame + 1);
    go(frame);
    if (frame === last) pause();
  };
  button.onclick = () => (timer ? pause() : play(slider.valueAsNumber === last ? 0 : slider.valueAsNumber + 1));
  slider.oninput = () => {
    pause();
    go(slider.valueAsNumber);
  };
  tell();
}

/** Round times that part the maps into bands of about equal area, however much the front slows down. */
function bandLimits(maps) {
  const samples = [];
  for (const map of maps) {
    const {cells, values} = map,
      points = pointsOf(map);
    for (let k = 0; k < cells.length; k += 3) {
      const [a, b, c] = cells.subarray(k, k + 3),
        edge = to => AXES.map((_, i) => points[3 * to + i] - points[3 * a + i]);
      const u = edge(b),
        v = edge(c);
      const area = Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]);
      samples.push({time: (values[a] + values[b] + values[c]) / 3, area});
    }
  }
  samples.sort((p, q) => p.time - q.time);
  const total = samples.reduce((sum, {area}) => sum + area, 0),
    limits = [];
  let covered = 0;
  for (const {time, area} of samples) {
    covered += area;
    while (limits.length < VIRIDIS.length - 1 && covered > (total * (limits.length + 1)) / VIRIDIS.length) {
      limits.push(Number(time.toPrecision(2)));
    }
  }
  return [...new Set(limits)];
}

function addArrivalView(parent, scene) {
  const limits = bandLimits((scene.sections ?? [scene]).map(map => map.wet));
  const colours = [...limits, Infinity].map(
    (_, i) => VIRIDIS[Math.round((i * (VIRIDIS.length - 1)) / Math.max(1, limits.length))],
  );
  addMapView(addPanel(parent, "Arrival time [s]"), scene, map => map.wet, {
    limits,
    colours,
    beyond: "later",
    describe: time => `reached at ${formatNumber(time, 3)} s`,
  });
}

/** Equal bands from nothing to the highest concentration. */
function addConcentrationView(parent, scene, solute) {
  const peak = scene.peaks[solute],
    colours = peak > 0 ? DYE : DYE.slice(0, 1);
  const limits = colours.slice(1).map((_, i) => Number(((peak * (i + 1)) / colours.length).toPrecision(2)));
  const caption = `${scene.solutes[solute]} at t = ${formatNumber(scene.frames.at(-1).time)} s [mol/m³]`;
  addMapView(addPanel(parent, caption), scene, map => map.concentrations[solute], {
    limits,
    colours,
    beyond: `≤ ${formatNumber(peak, 3)}`,
    describe: concentration => `${formatNumber(concentration, 3)} mol/m³`,
  });
}

/** A field of the wet region in bands, with one colour more than limits. A solid is shown in sections. */
function addMapView(panel, scene, fieldOf, {limits, colours, beyond, describe}) {
  const maps = scene.sections ?? [scene],
    dry = rgb(themeColour("dry")),
    shades = colours.map(rgb);
  const bandOf = value => {
    let band = 0;
    while (value > limits[band]) band++;
    return shades[band];
  };
  let map = maps[0];

  const view = new View(
    panel,
    upDirection(scene.gravity),
    raster => {
      raster.fill(map.body, () => dry, {lit: !view.flat});
      raster.fill(fieldOf(map), bandOf, {lit: !view.flat, probed: true});
      raster.show();
      raster.stroke(map.lines, [themeColour("faint")], 2);
      if (!scene.solid) markProbes(raster, scene.probes);
    },
    describe,
  );
  const words = band => (band < limits.length ? `≤ ${formatNumber(limits[band])}` : beyond);
  view.explain(colours.map((colour, band) => [colour, words(band)]));

  const look = () => view.look(scene.bounds.map((x, k) => (k % 3 === map.axis ? map.position : x)));
  look();
  if (!scene.solid) return;
  // Sections lie a hair inside the walls; their names are rounded to the scale of the domain.
  const {name, size} = view.unit,
    step = 10 ** Math.floor(Math.log10(Math.max(...view.sides)) - 2);
  const names = maps.map(
    ({axis, position}) => `${AXES[axis]} = ${formatNumber((Math.round(position / step) * step) / size)} ${name}`,
  );
  const choice = addChoice(add(panel, "div", {className: "controls"}), "Section at", names, () => {
    map = maps[choice.selectedIndex];
    look();
  });
}

drawEach("scene", (figure, scene) => {
  const panels = add(figure, "div", {className: "figures"});
  addFrontView(panels, scene);
  if (scene.wet) addArrivalView(panels, scene);
  scene.solutes?.forEach((_, solute) => addConcentrationView(panels, scene, solute));
});
