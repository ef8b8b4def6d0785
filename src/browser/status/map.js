// The best mask, with its heat map and the regions in which islands work.
import { CLUE_COLOUR, LETTER_COLOUR, paintBitmap } from "../shared/bitmap.js";
import { freshContext, make } from "../shared/dom.js";
import { CUT_OUT, isClue, LETTER, Mask } from "../shared/mask.js";
import { drawSketch, NO_LETTER } from "../shared/sketch.js";
import { Viewport } from "../shared/viewport.js";

/** @typedef {{ regions: { row: number, column: number, height: number, width: number }[] }} Worker */

/** Marks a flaw in a cell's level of heat. */
const FLAW = 128;

const HEAT = [0xffffff, 0xfff6d8, 0xffe9a8, 0xffd579, 0xffb954, 0xfd963c, 0xf56a2b, 0xe23a20, 0xb81414];
const FLAWED = 0x0033cc;
const EMPTY = 0xd9dee3;

/** On the heat map, a clue cell's heat shows in a rim this many cells wide. */
const HEAT_RIM = 0.2;

/** @param {number} index */
export const nodeColour = (index) => `hsl(${(150 + index * 137.5) % 360} 80% 32%)`;

export class MaskMap {
  #canvas;
  #heatSwitch;
  #viewport;
  #bitmap = make("canvas");

  /** @type {{ mask: Mask, heat: Uint8Array, letters: string } | undefined} */
  #page;

  /** @type {Worker[]} */
  #nodes = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {HTMLInputElement} heatSwitch
   */
  constructor(canvas, heatSwitch) {
    this.#canvas = canvas;
    this.#heatSwitch = heatSwitch;
    this.#viewport = new Viewport(canvas, () => this.#draw());
    heatSwitch.onchange = () => this.#paintBitmap();
    canvas.ondblclick = () => this.#viewport.showWholePage();
  }

  /** @type {(width: number, height: number, bytes: Uint8Array) => void} */
  showMask(width, height, bytes) {
    const cells = width * height;
    const mask = new Mask(width, height, bytes.subarray(0, cells));
    const letters = new TextDecoder("utf-16le").decode(bytes.subarray(2 * cells));
    this.#page = { mask, heat: bytes.subarray(cells, 2 * cells), letters };
    this.#viewport.extent = mask.bounds;
    this.#paintBitmap();
  }

  /** @param {Worker[]} nodes */
  showRegions(nodes) {
    this.#nodes = nodes;
    this.#viewport.redraw();
  }

  maskText() {
    if (!this.#page) return "";
    const { width, codes } = this.#page.mask;
    const names = Array.from({ length: CUT_OUT + 1 }, (_, code) => nameOf(code));
    return Array.from(codes, (code, i) => names[code] + ((i + 1) % width ? " " : "\n")).join("");
  }

  #paintBitmap() {
    if (!this.#page) return;
    const { mask, heat, letters } = this.#page;
    const showsHeat = this.#heatSwitch.checked;
    paintBitmap(this.#bitmap, mask, (i) => {
      if (mask.codes[i] === LETTER && letters[i] === NO_LETTER) return EMPTY;
      if (!showsHeat) return isClue(mask.codes[i]) ? CLUE_COLOUR : LETTER_COLOUR;
      return heat[i] & FLAW ? FLAWED : HEAT[heat[i]];
    });
    this.#viewport.redraw();
  }

  #draw() {
    if (!this.#page) return;
    const context = freshContext(this.#canvas);
    const { view: { x, y, zoom }, visible } = this.#viewport;
    context.translate(x, y);
    context.scale(zoom, zoom);
    context.imageSmoothingEnabled = zoom < 2;
    context.drawImage(this.#bitmap, 0, 0);
    drawSketch(context, this.#page, { visible, zoom, inset: this.#heatSwitch.checked ? HEAT_RIM : 0 });

    context.lineWidth = 2.5 / zoom;
    this.#nodes.forEach((node, index) => {
      context.strokeStyle = nodeColour(index);
      for (const region of node.regions) context.strokeRect(region.column, region.row, region.width, region.height);
    });
    this.#canvas.dataset.cells = String(this.#page.mask.codes.length);
    this.#canvas.dataset.letters = String(this.#page.letters.length);
  }
}

/**
 * A cell as a mask file spells it.
 * @param {number} code
 */
function nameOf(code) {
  if (code === CUT_OUT) return "#";
  return [1, 2, 3, 4, 5, 6].filter((arrow) => code & (1 << (arrow - 1))).join("") || "0";
}
