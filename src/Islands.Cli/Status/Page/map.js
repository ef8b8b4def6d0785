// The mask as a bitmap of one pixel per cell, which stays quick at a million cells. Lines and arrows are added close up.
import { freshContext } from "./chart.js";

const CUT_OUT = 64;
const FLAW = 128;
const HEAT = [0xffffff, 0xfff6d8, 0xffe9a8, 0xffd579, 0xffb954, 0xfd963c, 0xf56a2b, 0xe23a20, 0xb81414];
const CLUE = 0x8fa3b5;
const FLAWED = 0x0033cc;
const EMPTY = 0xd9dee3;
const NO_LETTER = ".";
const DETAIL_FROM = 12;
const LARGEST_ZOOM = 80;

// For arrows 1 to 6: the step to the first letter, and the way the word runs, as x and y.
const ARROWS = [[1, 0, 1, 0], [0, 1, 0, 1], [1, 0, 0, 1], [-1, 0, 0, 1], [0, 1, 1, 0], [0, -1, 1, 0]];

export const nodeColour = (index) => `hsl(${(150 + index * 137.5) % 360} 80% 32%)`;

const isClue = (code) => code > 0 && code < CUT_OUT;

export class MaskMap {
  #canvas;
  #heat;
  #bitmap = document.createElement("canvas");
  #mask = null;
  #nodes = [];
  #view = null;
  #frame = 0;

  constructor(canvas, heatSwitch) {
    this.#canvas = canvas;
    this.#heat = heatSwitch;
    heatSwitch.onchange = () => this.#paintBitmap();
    canvas.ondblclick = () => this.#look(null);
    canvas.onpointermove = (event) => {
      if (!event.buttons || !this.#mask) return;
      const { x, y, zoom } = this.#currentView();
      this.#look({ x: x + event.movementX, y: y + event.movementY, zoom });
    };
    canvas.addEventListener("wheel", (event) => this.#zoom(event), { passive: false });
    new ResizeObserver(() => this.#redraw()).observe(canvas);
  }

  showMask(width, height, bytes) {
    const cells = width * height;
    const letters = new TextDecoder("utf-16le").decode(bytes.subarray(2 * cells));
    this.#mask = { width, height, codes: bytes.subarray(0, cells), heat: bytes.subarray(cells, 2 * cells), letters };
    this.#paintBitmap();
  }

  showRegions(nodes) {
    this.#nodes = nodes;
    this.#redraw();
  }

  maskText() {
    const { width, codes } = this.#mask;
    const spell = (code) => (code === CUT_OUT ? "#" : [1, 2, 3, 4, 5, 6].filter((arrow) => code & (1 << (arrow - 1))).join("") || "0");
    const names = Array.from({ length: CUT_OUT + 1 }, (_, code) => spell(code));
    return Array.from(codes, (code, i) => names[code] + ((i + 1) % width ? " " : "\n")).join("");
  }

  #paintBitmap() {
    if (!this.#mask) return;
    const { width, height, codes, heat, letters } = this.#mask;
    const image = new ImageData(width, height);
    const pixels = new DataView(image.data.buffer);
    const showsHeat = this.#heat.checked;
    for (let i = 0; i < codes.length; i++) {
      const isEmpty = codes[i] === 0 && letters[i] === NO_LETTER;
      const colour = isEmpty ? EMPTY : !showsHeat ? (isClue(codes[i]) ? CLUE : HEAT[0]) : heat[i] & FLAW ? FLAWED : HEAT[heat[i]];
      pixels.setUint32(4 * i, codes[i] === CUT_OUT ? 0 : (colour << 8) | 0xff);
    }
    Object.assign(this.#bitmap, { width, height }).getContext("2d").putImageData(image, 0, 0);
    this.#redraw();
  }

  #wholeView() {
    const { clientWidth, clientHeight } = this.#canvas;
    const zoom = Math.min((clientWidth - 4) / this.#mask.width, (clientHeight - 4) / this.#mask.height, LARGEST_ZOOM);
    return { x: (clientWidth - zoom * this.#mask.width) / 2, y: (clientHeight - zoom * this.#mask.height) / 2, zoom };
  }

  #currentView() {
    return this.#view ?? this.#wholeView();
  }

  #zoom(event) {
    if (!this.#mask) return;
    event.preventDefault();
    const { x, y, zoom } = this.#currentView();
    const factor = Math.min(Math.exp(-event.deltaY / 400), LARGEST_ZOOM / zoom);
    const closer = { x: event.offsetX - (event.offsetX - x) * factor, y: event.offsetY - (event.offsetY - y) * factor, zoom: zoom * factor };
    this.#look(closer.zoom > this.#wholeView().zoom ? closer : null);
  }

  #look(view) {
    this.#view = view;
    this.#redraw();
  }

  #redraw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#mask && this.#draw());
  }

  #draw() {
    const context = freshContext(this.#canvas);
    const view = this.#currentView();
    context.translate(view.x, view.y);
    context.scale(view.zoom, view.zoom);
    context.imageSmoothingEnabled = view.zoom < 2;
    context.drawImage(this.#bitmap, 0, 0);
    if (view.zoom >= DETAIL_FROM / 3) this.#drawCells(context, view);

    context.lineWidth = 2.5 / view.zoom;
    this.#nodes.forEach((node, index) => {
      context.strokeStyle = nodeColour(index);
      for (const region of node.regions) context.strokeRect(region.column, region.row, region.width, region.height);
    });
    this.#canvas.dataset.cells = this.#mask.codes.length;
    this.#canvas.dataset.letters = this.#mask.letters.length;
  }

  #drawCells(context, { x, y, zoom }) {
    const { width, height, codes } = this.#mask;
    const visible = (offset, pixels, cells) => [Math.max(0, Math.floor(-offset / zoom) - 1), Math.min(cells, (pixels - offset) / zoom + 1)];
    const [left, right] = visible(x, this.#canvas.clientWidth, width);
    const [top, bottom] = visible(y, this.#canvas.clientHeight, height);
    const inset = this.#heat.checked ? 0.2 : 0;
    Object.assign(context, { fillStyle: `#${CLUE.toString(16)}`, strokeStyle: "#1c1c1c" });
    for (let row = top; row < bottom; row++) {
      const [lines, arrows] = [new Path2D(), new Path2D()];
      for (let column = left; column < right; column++) {
        const code = codes[row * width + column];
        if (isClue(code)) context.fillRect(column + inset, row + inset, 1 - 2 * inset, 1 - 2 * inset);
        if (zoom < DETAIL_FROM || code === CUT_OUT) continue;
        lines.rect(column, row, 1, 1);
        ARROWS.forEach((arrow, bit) => code & (1 << bit) && traceArrow(arrows, column + 0.5, row + 0.5, arrow));
      }
      context.lineWidth = 0.4 / zoom;
      context.stroke(lines);
      context.lineWidth = 0.05;
      context.stroke(arrows);
    }
    if (zoom >= DETAIL_FROM) this.#drawLetters(context, { left, right, top, bottom });
  }

  // Browsers round type of under a pixel, so it is set large and scaled down.
  #drawLetters(context, { left, right, top, bottom }) {
    const { width, letters } = this.#mask;
    context.save();
    context.scale(1 / 20, 1 / 20);
    Object.assign(context, { fillStyle: "#1c1c1c", font: "13px sans-serif", textAlign: "center", textBaseline: "middle" });
    for (let row = top; row < bottom && letters; row++) {
      for (let column = left; column < right; column++) {
        const letter = letters[row * width + column];
        if (letter !== NO_LETTER) context.fillText(letter, 20 * column + 10, 20 * row + 11);
      }
    }
    context.restore();
  }
}

function traceArrow(path, x, y, [stepX, stepY, runX, runY]) {
  const [bendX, bendY] = [x + 0.68 * stepX, y + 0.68 * stepY];
  const reach = stepX === runX && stepY === runY ? 0.08 : 0.28;
  const [tipX, tipY] = [bendX + reach * runX, bendY + reach * runY];
  path.moveTo(x + 0.5 * stepX, y + 0.5 * stepY);
  path.lineTo(bendX, bendY);
  path.lineTo(tipX, tipY);
  path.moveTo(tipX - 0.11 * (runX + runY), tipY - 0.11 * (runY + runX));
  path.lineTo(tipX, tipY);
  path.lineTo(tipX - 0.11 * (runX - runY), tipY - 0.11 * (runY - runX));
}
