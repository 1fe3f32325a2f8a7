// Paints triangles with a depth buffer, pixel by pixel, so that the views need no WebGL.
"use strict";

/** Gives a patch, as Patch.java packs it, its coordinates back. */
function pointsOf(patch) {
  const {bounds, places} = patch;
  return (patch.points ??= Float64Array.from(
    places,
    (place, k) => bounds[k % 3] + (place / 65535) * (bounds[3 + (k % 3)] - bounds[k % 3]),
  ));
}

const rgb = hex => [1, 3, 5].map(k => parseInt(hex.slice(k, k + 2), 16));

class Raster {
  /** How far behind a surface, in pixels, a line or a film still counts as lying on it. */
  static SLACK = 4;

  /** project(x, y, z) gives the pixel across, the pixel down, and the depth in pixels. */
  constructor(canvas, project) {
    this.context = canvas.getContext("2d");
    this.project = project;
    this.image = new ImageData(canvas.width, canvas.height);
    this.depth = new Float32Array(canvas.width * canvas.height).fill(Infinity);
    this.value = new Float32Array(canvas.width * canvas.height).fill(NaN);
    const background = rgb(themeColour("card")),
      data = this.image.data;
    data.set([...background, 255]);
    for (let filled = 4; filled < data.length; filled *= 2) data.copyWithin(filled, 0, filled);
  }

  screen(patch) {
    const points = pointsOf(patch),
      screen = new Float64Array(points.length);
    for (let k = 0; k < points.length; k += 3) screen.set(this.project(points[k], points[k + 1], points[k + 2]), k);
    return screen;
  }

  /** The brightness at each node, from the triangles around it, whichever way they face. */
  static lighting(screen, cells) {
    const light = new Float64Array(screen.length / 3),
      area = new Float64Array(light.length);
    for (let k = 0; k < cells.length; k += 3) {
      const a = 3 * cells[k],
        b = 3 * cells[k + 1],
        c = 3 * cells[k + 2];
      const ux = screen[b] - screen[a],
        uy = screen[b + 1] - screen[a + 1],
        uz = screen[b + 2] - screen[a + 2];
      const vx = screen[c] - screen[a],
        vy = screen[c + 1] - screen[a + 1],
        vz = screen[c + 2] - screen[a + 2];
      const nx = uy * vz - uz * vy,
        ny = uz * vx - ux * vz,
        nz = ux * vy - uy * vx;
      for (let corner = k; corner < k + 3; corner++) {
        light[cells[corner]] += Math.sign(nz) * (0.3 * nx + 0.5 * ny + 0.81 * nz);
        area[cells[corner]] += Math.hypot(nx, ny, nz);
      }
    }
    return light.map((sum, node) => 0.66 + 0.42 * Math.max(0, sum / area[node] || 0));
  }

  /**
   * Paints triangles. colourOf(value) gives [r, g, b], or nothing to leave a pixel out. With `stepped`, a pixel takes
   * the value of the nearest corner. With an opacity below 1 they are a film, which hides nothing painted later.
   */
  fill(patch, colourOf, {opacity = 1, lit = false, stepped = false, probed = false} = {}) {
    const s = this.screen(patch),
      {cells, values} = patch,
      {data, width, height} = this.image,
      {depth} = this;
    const light = lit && Raster.lighting(s, cells),
      margin = opacity < 1 ? Raster.SLACK : -Raster.SLACK / 8;
    for (let k = 0; k < cells.length; k += 3) {
      const a = cells[k],
        b = cells[k + 1],
        c = cells[k + 2];
      const ax = s[3 * a],
        ay = s[3 * a + 1],
        bx = s[3 * b],
        by = s[3 * b + 1],
        cx = s[3 * c],
        cy = s[3 * c + 1];
      const twiceArea = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
      if (twiceArea === 0) continue;
      const left = Math.max(0, Math.ceil(Math.min(ax, bx, cx))),
        right = Math.min(width - 1, Math.max(ax, bx, cx));
      const top = Math.max(0, Math.ceil(Math.min(ay, by, cy))),
        bottom = Math.min(height - 1, Math.max(ay, by, cy));
      for (let y = top; y <= bottom; y++) {
        for (let x = left; x <= right; x++) {
          const wb = ((x - ax) * (cy - ay) - (cx - ax) * (y - ay)) / twiceArea;
          const wc = ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) / twiceArea,
            wa = 1 - wb - wc;
          if (wa < -1e-9 || wb < -1e-9 || wc < -1e-9) continue;
          const pixel = y * width + x,
            z = wa * s[3 * a + 2] + wb * s[3 * b + 2] + wc * s[3 * c + 2];
          if (z + margin > depth[pixel]) continue;
          const value = stepped
            ? values[wa >= wb && wa >= wc ? a : wb >= wc ? b : c]
            : values[a] + wb * (values[b] - values[a]) + wc * (values[c] - values[a]);
          const colour = colourOf(value);
          if (!colour) continue;
          const gain = opacity * (lit ? wa * light[a] + wb * light[b] + wc * light[c] : 1);
          for (let part = 0; part < 3; part++) {
            data[4 * pixel + part] = (1 - opacity) * data[4 * pixel + part] + gain * colour[part];
          }
          if (opacity === 1) depth[pixel] = z;
          if (probed) this.value[pixel] = value;
        }
      }
    }
  }

  /** Shows the triangles painted so far. Lines go on top of them. */
  show() {
    this.context.putImageData(this.image, 0, 0);
  }

  isVisible(x, y, z) {
    return !(z - Raster.SLACK > this.depth[Math.round(y) * this.image.width + Math.round(x)]);
  }

  /** Strokes the segments where nothing hides them, each half in the colour of its end: colours[value]. */
  stroke(patch, colours, width) {
    const s = this.screen(patch),
      {cells, values} = patch,
      paths = colours.map(() => new Path2D());
    for (let k = 0; k < cells.length; k += 2) {
      const a = 3 * cells[k],
        b = 3 * cells[k + 1];
      const at = t => [0, 1, 2].map(axis => s[a + axis] + t * (s[b + axis] - s[a + axis]));
      const pieces = 2 * Math.min(100, Math.ceil(Math.hypot(s[b] - s[a], s[b + 1] - s[a + 1]) / 12));
      for (let piece = 0; piece < pieces; piece++) {
        if (!this.isVisible(...at((piece + 0.5) / pieces))) continue;
        const path = paths[colours.length > 1 ? values[cells[2 * piece < pieces ? k : k + 1]] : 0];
        path.moveTo(...at(piece / pieces).slice(0, 2));
        path.lineTo(...at((piece + 1) / pieces).slice(0, 2));
      }
    }
    Object.assign(this.context, {lineWidth: width, lineCap: "round"});
    colours.forEach((colour, i) => {
      this.context.strokeStyle = colour;
      this.context.stroke(paths[i]);
    });
  }

  /** A dot with a name beside it. */
  mark(x, y, text) {
    const context = this.context;
    Object.assign(context, {
      font: "24px system-ui, sans-serif",
      textBaseline: "middle",
      lineWidth: 7,
      lineJoin: "round",
      fillStyle: themeColour("ink"),
      strokeStyle: themeColour("card"),
    });
    context.beginPath();
    context.arc(x, y, 5, 0, 2 * Math.PI);
    context.stroke();
    context.fill();
    const width = context.measureText(text).width,
      left = x + 12 + width < this.image.width ? x + 12 : x - 12 - width;
    context.strokeText(text, left, y);
    context.fillText(text, left, y);
  }
}
