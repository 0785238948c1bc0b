// Paints a frame on a canvas. A view has the device pixels in half a step (half) and in a row (row), and the place of
// the origin (x, y). Canvas paths are too slow for many thousands of discs, so small ones are stamped into pixels.
class Painter {
  static DISC = 0.88; // radii, in half steps
  static BOND = 0.26;
  static AXES = [[2, 0], [1, 1], [-1, 1]]; // E, NE and NW, in half steps and rows
  static LARGEST_STAMP = 26;
  static SMALLEST_LABELLED = 16;

  constructor(canvas, data) {
    this.canvas = canvas;
    this.context = canvas.getContext('2d', { alpha: false });
    this.data = data;
    this.stamps = new Map();
    this.solid = data.states.map(({ fill }) => {
      const rgb = parseInt(fill.slice(1), 16);
      return new Int32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255).buffer)[0];
    });
  }

  paint(frame, view) {
    if (view.half > Painter.LARGEST_STAMP) {
      this.paintPaths(frame, view);
    } else {
      this.paintPixels(frame, view);
    }
    if (this.data.labels && view.half >= Painter.SMALLEST_LABELLED) this.paintLabels(frame, view);
  }

  paintLabels(frame, view) {
    const context = this.context;
    context.font = `${Math.round(0.7 * view.half)}px monospace`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    this.forEachVisible(frame, view, (i, x, y) => {
      const state = this.data.states[frame.state[i]];
      if (context.fillStyle !== state.ink) context.fillStyle = state.ink;
      context.fillText(state.label, x, y);
    });
  }

  forEachVisible(frame, view, action) {
    const { width, height } = this.canvas;
    const reach = 2 * view.half + 1;
    for (let i = 0; i < frame.size; i++) {
      const x = view.x + view.half * (2 * frame.x[i] + frame.y[i]);
      const y = view.y - view.row * frame.y[i];
      if (x > -reach && y > -reach && x < width + reach && y < height + reach) action(i, x, y);
    }
  }

  forEachBond(frame, view, action) {
    this.forEachVisible(frame, view, (i, x, y) => {
      for (let axis = 0, rest = frame.bonds[i]; rest > 0; axis++, rest = (rest / 3) | 0) {
        const step = Painter.AXES[axis];
        if (rest % 3) action(rest % 3, x + (step[0] * view.half) / 2, y - (step[1] * view.row) / 2);
      }
    });
  }

  static circle(context, x, y, radius, fill) {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
  }

  static disc(context, x, y, half, state) {
    Painter.circle(context, x, y, Painter.DISC * half, state.fill);
    context.lineWidth = 0.08 * half;
    context.strokeStyle = state.outline;
    context.stroke();
  }

  bond(context, x, y, half, kind) {
    const radius = Painter.BOND * half * (kind === 1 ? 1 : 1.2);
    Painter.circle(context, x, y, radius, this.data.bondColour);
    if (kind === 2) Painter.circle(context, x, y, 0.62 * radius, '#fff');
  }

  paintPaths(frame, view) {
    const context = this.context;
    context.fillStyle = '#fff';
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    if (this.data.grid) this.paintGrid(view);
    this.forEachVisible(frame, view, (i, x, y) => Painter.disc(context, x, y, view.half, this.data.states[frame.state[i]]));
    this.forEachBond(frame, view, (kind, x, y) => this.bond(context, x, y, view.half, kind));
  }

  paintGrid(view) {
    const { width, height } = this.canvas;
    const context = this.context;
    const line = (x1, y1, x2, y2) => {
      context.beginPath();
      context.moveTo(x1, y1);
      context.lineTo(x2, y2);
      context.stroke();
    };
    context.lineWidth = 1;
    context.strokeStyle = '#e4e4e4';
    const top = (view.y % (2 * view.row)) - 2 * view.row;
    const run = ((height - top) * view.half) / view.row;
    const step = 2 * view.half;
    for (let y = top; y < height; y += view.row) line(0, y, width, y);
    for (let x = (view.x % step) - step * Math.ceil(run / step); x < width + run; x += step) {
      line(x, top, x + run, height);
      line(x, top, x - run, height);
    }
  }

  paintPixels(frame, view) {
    const pad = 4 * Math.ceil(view.half) + 4; // so that a stamp never needs clipping
    const width = this.canvas.width + 2 * pad;
    const height = this.canvas.height + 2 * pad;
    if (this.image?.width !== width || this.image.height !== height || this.stampSize !== view.half) {
      this.image = new ImageData(width, height);
      this.stampSize = view.half;
      this.stamps.clear();
    }
    const pixels = new Int32Array(this.image.data.buffer).fill(-1);
    const at = (x, y) => (Math.round(y) + pad) * width + Math.round(x) + pad;
    if (view.half < 2) {
      const across = Math.max(2, Math.ceil(2 * view.half));
      const down = Math.max(2, Math.ceil(view.row));
      this.forEachVisible(frame, view, (i, x, y) => {
        const corner = at(x - across / 2, y - down / 2);
        for (let row = 0; row < down; row++) {
          for (let column = 0; column < across; column++) pixels[corner + row * width + column] = this.solid[frame.state[i]];
        }
      });
    } else {
      const discs = [];
      this.forEachVisible(frame, view, (i, x, y) => {
        const state = this.data.states[frame.state[i]];
        discs[frame.state[i]] ??= this.stamp(state.fill, (context, c) => Painter.disc(context, c, c, view.half, state));
        Painter.press(pixels, at(x, y), discs[frame.state[i]]);
      });
    }
    if (view.half >= 4) {
      const bonds = [1, 2].map((kind) => this.stamp(kind, (context, c) => this.bond(context, c, c, view.half, kind)));
      this.forEachBond(frame, view, (kind, x, y) => Painter.press(pixels, at(x, y), bonds[kind - 1]));
    }
    this.context.putImageData(this.image, -pad, -pad);
  }

  // The pixels that a drawing covers, as offset, colour and opacity.
  stamp(key, draw) {
    if (!this.stamps.has(key)) {
      const centre = Painter.LARGEST_STAMP;
      const size = 2 * centre;
      const context = Object.assign(document.createElement('canvas'), { width: size, height: size }).getContext('2d');
      draw(context, centre);
      const { data } = context.getImageData(0, 0, size, size);
      const colours = new Int32Array(data.buffer);
      const stamp = [];
      for (let i = 0; i < colours.length; i++) {
        const offset = (Math.floor(i / size) - centre) * this.image.width + (i % size) - centre;
        if (data[4 * i + 3] > 0) stamp.push(offset, colours[i], data[4 * i + 3] + 1);
      }
      this.stamps.set(key, Int32Array.from(stamp));
    }
    return this.stamps.get(key);
  }

  static press(pixels, centre, stamp) {
    for (let i = 0; i < stamp.length; i += 3) {
      const at = centre + stamp[i];
      const over = stamp[i + 1];
      const opacity = stamp[i + 2];
      if (opacity === 256) {
        pixels[at] = over;
      } else {
        const under = pixels[at];
        const redBlue = ((Math.imul(over & 0xff00ff, opacity) + Math.imul(under & 0xff00ff, 256 - opacity)) >> 8) & 0xff00ff;
        const green = (((over & 0xff00) * opacity + (under & 0xff00) * (256 - opacity)) >>> 8) & 0xff00;
        pixels[at] = 0xff000000 | redBlue | green;
      }
    }
  }
}
