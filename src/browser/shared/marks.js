// What is drawn over a page: shades, frames and letters. All places are in cells.
import { freshContext } from "./dom.js";
import { areaOfCell, areaOfWord } from "./mask.js";

/**
 * @import { Area, Position, Word } from "./mask.js"
 * @import { View } from "./viewport.js"
 */

export const WORD_SHADE = "#fff0b3";
const CURSOR_SHADE = "#ffd54a";
const CURSOR_FRAME = "#8a6100";

/** A letter's font size in cell sides, as in print. */
const LETTER_SIZE = 0.56;

/** A letter's baseline, in cell sides from the top of its cell. It centres a capital. */
const BASELINE = 0.7;

export class Marks {
  #context;
  #view;

  /**
   * Clears the canvas.
   * @param {HTMLCanvasElement} canvas
   * @param {View} view
   */
  constructor(canvas, view) {
    this.#view = view;
    this.#context = freshContext(canvas);
    this.#context.translate(view.x, view.y);
    this.#context.font = `500 ${LETTER_SIZE * view.zoom}px system-ui, sans-serif`;
    this.#context.textAlign = "center";
  }

  /** @type {(area: Area, colour: string) => void} */
  shade(area, colour) {
    this.#context.fillStyle = colour;
    this.#context.fillRect(...this.#pixelsOf(area));
  }

  /** @type {(area: Area, colour: string) => void} */
  frame(area, colour) {
    Object.assign(this.#context, { strokeStyle: colour, lineWidth: 2 });
    this.#context.strokeRect(...this.#pixelsOf(area));
  }

  /** @type {(area: Area, shade: string, frame: string) => void} */
  box(area, shade, frame) {
    this.shade(area, shade);
    this.frame(area, frame);
  }

  /** @type {(at: Position, text: string, colour: string) => void} */
  letter(at, text, colour) {
    const { zoom } = this.#view;
    this.#context.fillStyle = colour;
    this.#context.fillText(text, (at.column + 0.5) * zoom, (at.row + BASELINE) * zoom, zoom);
  }

  /**
   * Fills a cell's upper right corner, which no arrow or number reaches.
   * @type {(at: Position, colour: string) => void}
   */
  corner(at, colour) {
    const [x, y, side] = this.#pixelsOf(areaOfCell(at));
    this.#context.fillStyle = colour;
    this.#context.fill(new Path2D(`M${x + side} ${y}v${side / 4}l${-side / 4} ${-side / 4}`));
  }

  /** @type {(word: Word | undefined, at: Position) => void} */
  selection(word, at) {
    if (word) {
      this.shade(areaOfWord(word), WORD_SHADE);
      this.shade(word.clueBox, WORD_SHADE);
    }
    this.box(areaOfCell(at), CURSOR_SHADE, CURSOR_FRAME);
  }

  /** @type {(area: Area) => [number, number, number, number]} */
  #pixelsOf({ top, left, height, width }) {
    const { zoom } = this.#view;
    return [left * zoom, top * zoom, width * zoom, height * zoom];
  }
}
