// A camera on a box of space: a flat box is seen face on between axes, any other from a direction that dragging turns.
"use strict";

const AXES = ["x", "y", "z"];

function lengthUnit(length) {
  return length >= 1 ? {name: "m", size: 1} : length >= 1e-3 ? {name: "mm", size: 1e-3} : {name: "µm", size: 1e-6};
}

class View {
  /** Pixels of the canvas to one of the page: painting finer than the screen smooths the edges. */
  static FINE = 2;
  static MARGINS = {left: 60, right: 12, top: 8, bottom: 44};

  /** paint(raster) draws the picture, and describe(value) words the value under the pointer. */
  constructor(figure, up, paint, describe) {
    Object.assign(this, {up, paint});
    this.controls = add(figure, "div", {className: "controls"});
    this.plot = newPlot(figure);
    this.canvas = add(this.plot.getDom(), "canvas", {className: "picture"});
    this.legend = add(figure, "div", {className: "controls"});
    this.hint = add(this.controls, "span", {className: "hint"});
    for (const [textContent, title, factor] of [
      ["+", "Zoom in", 1.5],
      ["−", "Zoom out", 1 / 1.5],
    ]) {
      add(this.controls, "button", {textContent, title, onclick: () => this.zoomBy(factor)});
    }
    add(this.controls, "button", {textContent: "Reset", onclick: () => this.look(this.bounds)});
    this.canvas.onwheel = event => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(event.deltaY < 0 ? 1.15 : 1 / 1.15);
    };
    this.canvas.onpointerdown = event => this.canvas.setPointerCapture(event.pointerId);
    this.canvas.onpointerleave = () => (this.hint.textContent = this.help);
    this.canvas.onpointermove = event => {
      if (event.buttons) return this.drag(event.movementX, event.movementY, this.flat || event.shiftKey);
      const value =
        this.raster.value[View.FINE * (Math.floor(event.offsetY) * this.canvas.width + Math.floor(event.offsetX))];
      this.hint.textContent = Number.isFinite(value) ? describe(value) : this.help;
    };
    new ResizeObserver(() => this.plot.getDom().clientWidth !== this.drawnWidth && this.draw()).observe(figure);
  }

  /** Shows the whole of a box: three least coordinates, then three greatest. */
  look(bounds) {
    const sides = [0, 1, 2].map(k => bounds[3 + k] - bounds[k]),
      longest = Math.max(...sides);
    this.normal = sides.findLastIndex(side => side <= 1e-9 * longest);
    this.flat = this.normal >= 0;
    this.unit = lengthUnit(longest);
    const size = sides.map(side => formatNumber(side / this.unit.size, 3)).join(" × ");
    this.help = this.flat ? "Drag to move" : `${size} ${this.unit.name}. Drag to turn, with Shift to move`;
    this.hint.textContent = this.help;
    Object.assign(this, {bounds, sides, zoom: 1, yaw: 0.55, pitch: 0.4});
    this.centre = sides.map((side, k) => bounds[k] + side / 2);
    this.spans = this.directions().map(direction =>
      sides.reduce((sum, side, k) => sum + side * Math.abs(direction[k]), 0),
    );
    this.draw();
  }

  zoomBy(factor) {
    this.zoom *= factor;
    this.draw();
  }

  drag(across, down, moving) {
    if (moving) {
      const [right, up] = this.directions();
      this.centre = this.centre.map((x, k) => x + (down * up[k] - across * right[k]) / this.scale);
    } else {
      this.yaw -= across / 120;
      this.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.pitch + down / 120));
    }
    this.draw();
  }

  /** The unit vectors that point right, up and into the screen. */
  directions() {
    if (this.flat) {
      return [...[0, 1, 2].filter(k => k !== this.normal), this.normal].map(axis =>
        AXES.map((_, k) => Number(k === axis)),
      );
    }
    const {sin, cos} = Math,
      {yaw, pitch} = this,
      {axis, sign} = this.up;
    const turned = ([a, b, c]) => AXES.map((_, k) => [sign * c, a, sign * b][(k - axis + 3) % 3]);
    return [
      [cos(yaw), sin(yaw), 0],
      [-sin(yaw) * sin(pitch), cos(yaw) * sin(pitch), cos(pitch)],
      [-sin(yaw) * cos(pitch), cos(yaw) * cos(pitch), -sin(pitch)],
    ].map(turned);
  }

  draw() {
    const element = this.plot.getDom(),
      directions = this.directions();
    const margins = this.flat ? View.MARGINS : {left: 0, right: 0, top: 0, bottom: 0};
    this.drawnWidth = element.clientWidth;
    const size = [
      element.clientWidth - margins.left - margins.right,
      element.clientHeight - margins.top - margins.bottom,
    ];
    this.scale = this.zoom * (this.flat ? 0.96 : 0.88) * Math.min(size[0] / this.spans[0], size[1] / this.spans[1]);
    Object.assign(this.canvas, {width: View.FINE * size[0], height: View.FINE * size[1]});
    this.canvas.style.cssText = `left: ${margins.left}px; top: ${margins.top}px; width: ${size[0]}px`;
    const scale = View.FINE * this.scale,
      [cx, cy, cz] = this.centre;
    const along = (d, x, y, z) => scale * (d[0] * (x - cx) + d[1] * (y - cy) + d[2] * (z - cz));
    // The odd offsets keep the edges of a regular mesh off the pixels' centres, where both sides would paint them.
    this.raster = new Raster(this.canvas, (x, y, z) => [
      (View.FINE * size[0]) / 2 + 0.013 + along(directions[0], x, y, z),
      (View.FINE * size[1]) / 2 + 0.029 - along(directions[1], x, y, z),
      this.flat ? 0 : along(directions[2], x, y, z),
    ]);
    this.paint(this.raster);
    if (this.flat) this.drawAxes(directions, size);
    else this.drawCompass(directions);
  }

  drawAxes(directions, size) {
    const [xAxis, yAxis] = [0, 1].map(i => {
      const k = directions[i].indexOf(1),
        half = size[i] / 2 / this.scale;
      const axis = axisOption(`${AXES[k]} [${this.unit.name}]`, i ? 44 : 28);
      Object.assign(axis.axisLabel, {showMinLabel: false, showMaxLabel: false});
      const [min, max] = [-half, half].map(offset => (this.centre[k] + offset) / this.unit.size);
      return {...axis, min, max, axisTick: {show: true}, splitLine: {show: false}};
    });
    this.plot.setOption({grid: View.MARGINS, xAxis, yAxis});
  }

  drawCompass([right, up]) {
    const context = this.raster.context,
      x = 80,
      y = this.canvas.height - 80,
      ink = themeColour("faint");
    Object.assign(context, {
      strokeStyle: ink,
      fillStyle: ink,
      lineWidth: 2,
      font: "24px system-ui",
      textAlign: "center",
      textBaseline: "middle",
    });
    AXES.forEach((name, k) => {
      context.stroke(new Path2D(`M ${x} ${y} l ${44 * right[k]} ${-44 * up[k]}`));
      context.fillText(name, x + 62 * right[k], y - 62 * up[k]);
    });
  }

  /** Lists [colour, words] pairs under the picture. */
  explain(entries) {
    this.legend.replaceChildren();
    for (const [colour, words] of entries) {
      const entry = add(this.legend, "span");
      add(entry, "i", {className: "swatch"}).style.background = colour;
      entry.append(words);
    }
  }
}
