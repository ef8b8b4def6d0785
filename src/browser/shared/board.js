// A page on the screen: the renderer's tiles or, from afar, a bitmap of its mask, with marks on top.
import { paintPlainBitmap } from "./bitmap.js";
import { make } from "./dom.js";
import { Marks } from "./marks.js";
import { lengthOf, TileLayer } from "./tiles.js";
import { Viewport } from "./viewport.js";

/**
 * @import { Area, Mask } from "./mask.js"
 * @import { Tile } from "./tiles.js"
 */

/** In pixels to a cell. From here on, clues can be read. */
export const READABLE_ZOOM = 48;

/** With more cells than this in sight, nothing could be read, and the tiles would be slow. */
const MOST_DETAILED_CELLS = 5000;

export class Board {
  #element;
  #paint;
  #bitmap = make("canvas");
  #sheet = make("div", { className: "sheet" }, this.#bitmap);
  #marks = make("canvas", { className: "marks" });
  #tiles = new TileLayer(this.#sheet, () => this.redraw());
  #extent = { top: 0, left: 0, height: 1, width: 1 };

  /** @type {(() => void)[]} */
  #waiting = [];

  /**
   * @param {HTMLElement} element
   * @param {(marks: Marks, detailed: Area | undefined) => void} paint Gets the cells in sight, unless they are tiny.
   */
  constructor(element, paint) {
    this.#element = element;
    this.#paint = paint;
    element.append(this.#sheet, this.#marks);
    this.viewport = new Viewport(element, () => this.#draw());
  }

  /**
   * @param {Mask} mask
   * @param {Area} extent The mask with the rows of its title and solution word.
   * @param {Tile[]} tiles
   */
  show(mask, extent, tiles) {
    paintPlainBitmap(this.#bitmap, mask);
    Object.assign(this.#bitmap.style, { width: lengthOf(mask.width), height: lengthOf(mask.height) });
    this.#tiles.replace(tiles);
    this.#extent = extent;
    this.#element.ariaBusy = "true";
    this.viewport.extent = extent;
  }

  /** @returns {Promise<void>} Is fulfilled by the next frame that has all its tiles. */
  whenDrawn() {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  redraw() {
    this.viewport.redraw();
  }

  #draw() {
    const { view, visible } = this.viewport;
    const cellsInSight = Math.min(visible.width, this.#extent.width) * Math.min(visible.height, this.#extent.height);
    const detailed = cellsInSight <= MOST_DETAILED_CELLS ? visible : undefined;
    this.#sheet.style.setProperty("--cell", `${view.zoom}px`);
    this.#sheet.style.translate = `${view.x}px ${view.y}px`;
    this.#tiles.show(detailed);
    this.#element.ariaBusy = String(this.#tiles.isLoading);
    this.#paint(new Marks(this.#marks, view), detailed);
    if (!this.#tiles.isLoading) this.#waiting.splice(0).forEach((resolve) => resolve());
  }
}
