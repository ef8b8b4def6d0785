// A page from the server, with what the editor asks of it.
import { areaOfCell, around, cellsOfWord, contains, CUT_OUT, fromBase64, Mask, step } from "../shared/mask.js";
import { request } from "./server.js";

/**
 * @import { Area, Position, Word } from "../shared/mask.js"
 * @import { PageData, WordRef } from "./server.js"
 * @typedef {{ cell: Position, area: Area, hasPicture: boolean }} CutOut Its cell is its picture's, if it has one.
 */

export class Page {
  /** @param {PageData} data */
  constructor(data) {
    this.data = data;
    this.mask = new Mask(data.width, data.height, fromBase64(data.codes));
  }

  /** @param {boolean} answers */
  tiles(answers) {
    return this.data.tiles.map(({ area, stamp }) => ({
      area,
      stamp: `${stamp} ${answers}`,
      load: async () => (await request("tile", { query: { page: this.data.number, answers, ...area } })).blob(),
    }));
  }

  /** @type {(word: Word) => WordRef} */
  refOf(word) {
    const answer = cellsOfWord(word).map((at) => this.data.letters[this.mask.indexOf(at)]).join("");
    return { start: word.start, isAcross: word.isAcross, length: word.length, answer };
  }

  /** @param {WordRef} word */
  isLocked(word) {
    return this.data.locked.some((locked) => keyOf(locked) === keyOf(word));
  }

  /**
   * @param {Position} at
   * @returns {CutOut | undefined}
   */
  cutOutAt(at) {
    const { mask } = this;
    const isCutOut = (/** @type {Position} */ cell) => contains(mask.bounds, cell) && mask.codeAt(cell) === CUT_OUT;
    if (!isCutOut(at)) return undefined;

    // A map's iterator also reaches the entries that are added on the way.
    const cells = new Map([[mask.indexOf(at), at]]);
    let area = areaOfCell(at);
    for (const cell of cells.values()) {
      area = around(area, areaOfCell(cell));
      const sides = [true, false].flatMap((isAcross) => [step(cell, isAcross, 1), step(cell, isAcross, -1)]);
      for (const side of sides.filter(isCutOut)) cells.set(mask.indexOf(side), side);
    }
    const picture = this.data.pictures.find((cell) => cells.has(mask.indexOf(cell)));
    return { cell: picture ?? at, area, hasPicture: picture !== undefined };
  }
}

/**
 * Equal for the same answer in the same place.
 * @param {WordRef} word
 */
export const keyOf = ({ start, isAcross, answer }) => `${start.row} ${start.column} ${isAcross} ${answer}`;
