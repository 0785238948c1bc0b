// The frames, packed as PlayerPage.java says, and unpacked one at a time.
class Film {
  static async load(base64) {
    const packed = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
    return new Film(new Uint8Array(await new Response(stream).arrayBuffer()));
  }

  constructor(bytes) {
    this.bytes = bytes;
    this.starts = [];
    for (this.at = 0; this.at < bytes.length; ) {
      this.starts.push(this.at);
      this.readStretches(this.number(), () => {});
    }
  }

  number() {
    let value = 0;
    for (let shift = 0, part = 128; part >= 128; shift += 7) {
      part = this.bytes[this.at++];
      value |= (part & 127) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  }

  readStretches(size, action) {
    for (let first = 0, x = 0, y = 0; first < size; ) {
      x += this.number();
      y += this.number();
      const length = this.number();
      action(first, length, x, y, this.number(), this.number());
      first += length;
      x += length - 1;
    }
  }

  frame(index) {
    this.at = this.starts[index];
    const size = this.number();
    const [x, y, state] = [0, 0, 0].map(() => new Int32Array(size));
    const frame = { size, x, y, state, bonds: new Uint8Array(size) };
    this.readStretches(size, (first, length, firstX, row, number, bonds) => {
      for (let i = first; i < first + length; i++) {
        x[i] = firstX + i - first;
        y[i] = row;
        state[i] = number;
        frame.bonds[i] = bonds;
      }
    });
    return frame;
  }

  // Monomers are in order of row, then along the row.
  static indexOf(frame, x, y) {
    for (let low = 0, high = frame.size - 1; low <= high; ) {
      const middle = (low + high) >> 1;
      const order = frame.y[middle] - y || frame.x[middle] - x;
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -1;
  }
}

const byId = (id) => document.getElementById(id);

class Player {
  static LARGEST_HALF = 120;
  static DIRECTIONS = [['E', 1, 0], ['NE', 0, 1], ['NW', -1, 1], ['W', -1, 0], ['SW', 0, -1], ['SE', 1, -1]];

  constructor(data, film) {
    this.data = data;
    this.film = film;
    this.last = data.captions.length - 1;
    this.canvas = document.querySelector('canvas');
    this.painter = new Painter(this.canvas, data);
    this.fitted = true;
    this.playing = false;
    this.pointer = null;
    byId('scrub').max = this.last;
    this.goTo(0);
    this.resize();
    this.listenToControls();
    this.listenToPointer();
    new ResizeObserver(() => this.resize()).observe(this.canvas);
    if (data.legend) this.fillLegend();
  }

  fillLegend() {
    const add = (text, fill, outline, className) => {
      const swatch = Object.assign(document.createElement('i'), { className });
      Object.assign(swatch.style, { background: fill, borderColor: outline });
      byId('legend').appendChild(document.createElement('li')).append(swatch, text);
    };
    add('rigid', this.data.bondColour, this.data.bondColour, 'bond');
    add('flexible', '#fff', this.data.bondColour, 'bond');
    const roles = new Map(this.data.states.map((state) => [`${state.fill} ${state.role}`, state]));
    roles.forEach((state) => add(state.role, state.fill, state.outline, ''));
  }

  listenToControls() {
    const stopAt = (index) => {
      this.setPlaying(false);
      this.goTo(index);
    };
    const actions = {
      play: () => this.setPlaying(!this.playing),
      back: () => stopAt(this.index - 1),
      forward: () => stopAt(this.index + 1),
      in: () => this.zoom(1.6, this.canvas.width / 2, this.canvas.height / 2),
      out: () => this.zoom(1 / 1.6, this.canvas.width / 2, this.canvas.height / 2),
      fit: () => this.fit(),
    };
    for (const [id, action] of Object.entries(actions)) byId(id).addEventListener('click', action);
    byId('scrub').addEventListener('input', (event) => stopAt(Number(event.target.value)));
    const keys = {
      ' ': actions.play, ArrowLeft: actions.back, ArrowRight: actions.forward, Home: () => stopAt(0),
      End: () => stopAt(this.last), '+': actions.in, '=': actions.in, '-': actions.out, 0: actions.fit,
    };
    document.addEventListener('keydown', (event) => {
      const ownKey = event.target.tagName === 'SELECT' || (event.key === ' ' && event.target.tagName === 'BUTTON');
      if (Object.hasOwn(keys, event.key) && !ownKey && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        keys[event.key]();
      }
    });
  }

  listenToPointer() {
    const on = (type, action) => this.canvas.addEventListener(type, action, { passive: false });
    const place = (event) => ({ x: event.offsetX * devicePixelRatio, y: event.offsetY * devicePixelRatio });
    const point = (pointer) => {
      this.pointer = pointer;
      this.showTip();
    };
    on('pointerdown', (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      point(place(event));
    });
    on('pointermove', (event) => {
      const now = place(event);
      if (this.pointer && this.canvas.hasPointerCapture(event.pointerId)) {
        this.view.x += now.x - this.pointer.x;
        this.view.y += now.y - this.pointer.y;
        this.fitted = false;
        this.repaint();
      }
      point(now);
    });
    on('pointerleave', (event) => event.pointerType === 'touch' || point(null));
    on('wheel', (event) => {
      event.preventDefault();
      this.pointer = place(event);
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.06)), this.pointer.x, this.pointer.y);
    });
  }

  goTo(index) {
    this.index = Math.max(0, Math.min(this.last, index));
    this.frame = this.film.frame(this.index);
    byId('scrub').value = this.index;
    const monomers = `${this.frame.size.toLocaleString('en')} monomer${this.frame.size === 1 ? '' : 's'}`;
    const parts = [this.data.captions[this.index], monomers, `frame ${this.index + 1} of ${this.last + 1}`];
    byId('status').textContent = parts.filter(Boolean).join(' \u00b7 ');
    this.repaint();
  }

  setPlaying(playing) {
    this.playing = playing;
    byId('play').textContent = playing ? 'Pause' : 'Play';
    cancelAnimationFrame(this.nextTick);
    if (!playing) return;
    if (this.index === this.last) this.goTo(0);
    let position = this.index;
    let before = null;
    const tick = (now) => {
      position += (Math.min(250, now - (before ?? now)) / 1000) * this.data.framesPerSecond * byId('speed').value;
      before = now;
      this.nextTick = requestAnimationFrame(tick);
      if (Math.floor(position) > this.index) this.goTo(Math.floor(position));
      if (this.index === this.last) this.setPlaying(false);
    };
    this.nextTick = requestAnimationFrame(tick);
  }

  resize() {
    const width = Math.max(1, Math.round(this.canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(this.canvas.clientHeight * devicePixelRatio));
    Object.assign(this.canvas, { width, height });
    if (this.fitted) this.fit();
    this.repaint();
  }

  // Stamped discs sit on whole pixels, so a step is a whole number of them; otherwise stripes would appear.
  setScale(wanted) {
    this.wanted = wanted;
    const half = wanted < 2 ? wanted : Math.floor(wanted);
    const row = half * Math.sqrt(3);
    this.view = { half, row: wanted < 2 ? row : Math.round(row) };
  }

  scaleToFit() {
    const [left, right, bottom, top] = this.data.extent;
    const across = this.canvas.width / (right - left + 4);
    const up = this.canvas.height / (top - bottom + 2);
    const half = Math.min(across, up / Math.sqrt(3), 30 * devicePixelRatio);
    return half >= 2 && Math.round(Math.floor(half) * Math.sqrt(3)) > up ? Math.floor(half) - 0.01 : half;
  }

  fit() {
    const [left, right, bottom, top] = this.data.extent;
    this.setScale(this.scaleToFit());
    this.view.x = Math.round((this.canvas.width - this.view.half * (left + right)) / 2);
    this.view.y = Math.round((this.canvas.height + this.view.row * (bottom + top)) / 2);
    this.fitted = true;
    this.repaint();
  }

  zoom(factor, x, y) {
    const old = this.view;
    this.setScale(Math.max(this.scaleToFit() / 4, Math.min(Player.LARGEST_HALF, this.wanted * factor)));
    this.view.x = x - ((x - old.x) * this.view.half) / old.half;
    this.view.y = y - ((y - old.y) * this.view.row) / old.row;
    this.fitted = false;
    this.repaint();
  }

  repaint() {
    this.nextPaint ??= requestAnimationFrame(() => {
      this.nextPaint = null;
      this.painter.paint(this.frame, this.view);
      this.showTip();
    });
  }

  showTip() {
    const tip = byId('tip');
    tip.hidden = true;
    if (!this.pointer) return;
    const y = Math.round((this.view.y - this.pointer.y) / this.view.row);
    const x = Math.round(((this.pointer.x - this.view.x) / this.view.half - y) / 2);
    const index = Film.indexOf(this.frame, x, y);
    if (index < 0) return;
    const bonds = [[], [], []];
    Player.DIRECTIONS.forEach(([name, dx, dy], direction) => {
      const holder = direction < 3 ? index : Film.indexOf(this.frame, x + dx, y + dy);
      if (holder >= 0) bonds[Math.floor(this.frame.bonds[holder] / 3 ** (direction % 3)) % 3].push(name);
    });
    const lines = ['rigid', 'flexible'].flatMap((word, i) => (bonds[i + 1].length ? `${word}: ${bonds[i + 1].join(' ')}` : []));
    tip.textContent = [this.data.states[this.frame.state[index]].name, ...lines].join('\n');
    tip.hidden = false;
    const beside = (at, size, room) => `${Math.max(0, at + 16 + size > room ? at - 8 - size : at + 16)}px`;
    tip.style.left = '0';
    tip.style.left = beside(this.pointer.x / devicePixelRatio, tip.offsetWidth, this.canvas.clientWidth);
    tip.style.top = beside(this.pointer.y / devicePixelRatio, tip.offsetHeight, this.canvas.clientHeight);
  }
}

const data = JSON.parse(byId('data').textContent);
Film.load(data.frames).then((film) => new Player(data, film));
