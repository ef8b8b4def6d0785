// The printed page as SVG pictures of its parts. Only those in sight are loaded, so a page of any size stays quick.
import { make } from "./dom.js";

/**
 * @import { Area } from "./mask.js"
 * @typedef {object} Tile
 * @property {Area} area It overlaps its neighbours, so that no seam shows.
 * @property {string} stamp Changes whenever the picture does.
 * @property {() => Promise<Blob>} load
 * @typedef {{ area: Area, stamp?: string, image?: HTMLImageElement }} Place
 */

/** Tiles up to this many cells out of sight are loaded too, and so are there when a pan reaches them. */
const LOOKAHEAD = 4;

/** Tiles that are further out of sight than this many cells are dropped. */
const KEPT_WITHIN = 48;

/** Loading more tiles at once would hold up the frames of a pan. */
const MOST_LOADING = 4;

/**
 * A number of cells as a length in CSS.
 * @param {number} cells
 */
export const lengthOf = (cells) => `calc(${cells} * var(--cell))`;

export class TileLayer {
  #parent;
  #onLoad;
  #loading = 0;

  /** @type {Tile[]} */
  #tiles = [];

  /** @type {Map<Tile, Place>} Each has the stamp of the picture that it shows or waits for. */
  #places = new Map();

  /** @type {WeakSet<Tile>} These are not asked for again. The tiles that replace them are. */
  #failed = new WeakSet();

  /**
   * @param {HTMLElement} parent Its property --cell is the side of a cell.
   * @param {() => void} onLoad
   */
  constructor(parent, onLoad) {
    this.#parent = parent;
    this.#onLoad = onLoad;
  }

  get isLoading() {
    return this.#loading > 0;
  }

  /**
   * A picture stays until the one that replaces it is ready, so that nothing flickers.
   * @param {Tile[]} tiles
   */
  replace(tiles) {
    const byArea = new Map(tiles.map((tile) => [JSON.stringify(tile.area), tile]));
    const places = [...this.#places.values()];
    this.#tiles = tiles;
    this.#places.clear();
    for (const place of places) {
      const successor = byArea.get(JSON.stringify(place.area));
      if (successor) this.#places.set(successor, place);
      else drop(place);
    }
  }

  /** @param {Area | undefined} visible Undefined hides all tiles. */
  show(visible) {
    for (const [tile, place] of this.#places) {
      if (visible && gap(tile.area, visible) <= KEPT_WITHIN) continue;
      drop(place);
      this.#places.delete(tile);
    }
    if (!visible) return;

    const due = this.#tiles
      .filter((tile) => gap(tile.area, visible) < LOOKAHEAD && this.#places.get(tile)?.stamp !== tile.stamp)
      .filter((tile) => !this.#failed.has(tile))
      .sort((one, other) => gap(one.area, visible) - gap(other.area, visible));
    for (const tile of due.slice(0, MOST_LOADING - this.#loading)) this.#load(tile);
  }

  /** @param {Tile} tile */
  async #load(tile) {
    const place = this.#places.get(tile) ?? { area: tile.area };
    place.stamp = tile.stamp;
    this.#places.set(tile, place);
    this.#loading++;
    try {
      const image = await imageOf(tile);
      if (place.stamp !== tile.stamp) return;
      place.image?.remove();
      place.image = image;
      this.#parent.append(image);
    } catch {
      this.#failed.add(tile);
      if (place.stamp === tile.stamp) place.stamp = undefined;
    } finally {
      this.#loading--;
      this.#onLoad();
    }
  }
}

/** @param {Tile} tile */
async function imageOf({ area, load }) {
  const image = make("img", { src: URL.createObjectURL(await load()), alt: "", draggable: false });
  for (const [side, cells] of Object.entries(area)) image.style.setProperty(side, lengthOf(cells));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** @param {Place} place */
function drop(place) {
  place.stamp = undefined;
  place.image?.remove();
}

/**
 * The cells between two areas. It is negative if they overlap.
 * @type {(one: Area, other: Area) => number}
 */
const gap = (one, other) =>
  Math.max(
    one.top - other.top - other.height,
    other.top - one.top - one.height,
    one.left - other.left - other.width,
    other.left - one.left - one.width,
  );
