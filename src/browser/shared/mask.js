// A mask, as the codes of its cells, and the words that its arrows point at.

/**
 * @typedef {{ row: number, column: number }} Position
 * @typedef {{ top: number, left: number, height: number, width: number }} Area
 * @typedef {object} Word
 * @property {Position} start
 * @property {boolean} isAcross
 * @property {number} length
 * @property {Position} clue
 * @property {Area} clueBox The clue's cell, or its half of a double cell.
 */

export const LETTER = 0;
export const CUT_OUT = 64;

/** Arrows 1 to 6, in the order of their bits: the step to the first letter, and the way that the word runs. */
export const ARROWS = [
  { row: 0, column: 1, isAcross: true },
  { row: 1, column: 0, isAcross: false },
  { row: 0, column: 1, isAcross: false },
  { row: 0, column: -1, isAcross: false },
  { row: 1, column: 0, isAcross: true },
  { row: -1, column: 0, isAcross: true },
];

/** @param {number} code */
export const isClue = (code) => code > LETTER && code < CUT_OUT;

/** @param {number} code */
export const arrowsOf = (code) => ARROWS.filter((_, bit) => code & (1 << bit));

/** @type {(from: Position, isAcross: boolean, cells: number) => Position} */
export const step = ({ row, column }, isAcross, cells) =>
  isAcross ? { row, column: column + cells } : { row: row + cells, column };

/** @type {(one: Position, other: Position) => boolean} */
export const isSameCell = (one, other) => one.row === other.row && one.column === other.column;

/** @type {(one: Word, other: Word) => boolean} */
export const isSameWord = (one, other) => isSameCell(one.start, other.start) && one.isAcross === other.isAcross;

/** @type {(at: Position) => Area} */
export const areaOfCell = (at) => ({ top: at.row, left: at.column, height: 1, width: 1 });

/** @type {(word: Pick<Word, "start" | "isAcross" | "length">) => Area} */
export const areaOfWord = ({ start, isAcross, length }) =>
  ({ ...areaOfCell(start), ...(isAcross ? { width: length } : { height: length }) });

/** @type {(word: Word) => Position[]} */
export const cellsOfWord = (word) => Array.from({ length: word.length }, (_, i) => step(word.start, word.isAcross, i));

/** @type {(area: Area, at: Position) => boolean} */
export const contains = ({ top, left, height, width }, { row, column }) =>
  row >= top && row < top + height && column >= left && column < left + width;

/** @type {(one: Area, other: Area) => Area} */
export function around(one, other) {
  const top = Math.min(one.top, other.top);
  const left = Math.min(one.left, other.left);
  const bottom = Math.max(one.top + one.height, other.top + other.height);
  const right = Math.max(one.left + one.width, other.left + other.width);
  return { top, left, height: bottom - top, width: right - left };
}

/**
 * The cells that an area touches, in reading order.
 * @param {Area} area
 * @returns {Generator<Position>}
 */
export function* cellsIn({ top, left, height, width }) {
  for (let row = Math.floor(top); row < top + height; row++) {
    for (let column = Math.floor(left); column < left + width; column++) yield { row, column };
  }
}

/** @param {string} text */
export const fromBase64 = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

export class Mask {
  /**
   * @param {number} width
   * @param {number} height
   * @param {Uint8Array} codes
   */
  constructor(width, height, codes) {
    this.width = width;
    this.height = height;
    this.codes = codes;
    this.bounds = { top: 0, left: 0, height, width };
  }

  /** @param {Position} at */
  indexOf(at) {
    return at.row * this.width + at.column;
  }

  /**
   * Everything outside the page reads as a cut-out.
   * @param {Position} at
   */
  codeAt(at) {
    return contains(this.bounds, at) ? this.codes[this.indexOf(at)] : CUT_OUT;
  }

  /** @param {Position} at */
  isLetter(at) {
    return this.codeAt(at) === LETTER;
  }

  /**
   * The words of a clue cell, in the order of its arrows. Any other cell has none.
   * @param {Position} clue
   * @returns {Word[]}
   */
  wordsOfClue(clue) {
    const arrows = arrowsOf(this.codeAt(clue));

    // As in print, the arrow that leaves higher up gets the upper half of a double cell.
    const upperArrow = arrows.length === 2 && arrows[1].row < arrows[0].row ? arrows[1] : arrows[0];
    return arrows.map((arrow) => {
      const start = { row: clue.row + arrow.row, column: clue.column + arrow.column };
      let length = 0;
      while (this.isLetter(step(start, arrow.isAcross, length))) length++;
      const top = arrow === upperArrow ? clue.row : clue.row + 0.5;
      const clueBox = { top, left: clue.column, height: 1 / arrows.length, width: 1 };
      return { start, isAcross: arrow.isAcross, length, clue, clueBox };
    });
  }

  /**
   * The word that runs through a letter in a direction, if there is one.
   * @param {Position} at
   * @param {boolean} isAcross
   */
  wordThrough(at, isAcross) {
    if (!this.isLetter(at)) return undefined;

    let start = at;
    while (this.isLetter(step(start, isAcross, -1))) start = step(start, isAcross, -1);
    return ARROWS.map((arrow) => ({ row: start.row - arrow.row, column: start.column - arrow.column }))
      .flatMap((clue) => this.wordsOfClue(clue))
      .find((word) => word.isAcross === isAcross && isSameCell(word.start, start));
  }

  /**
   * The word before or after another, in reading order of their clues. It wraps around the page.
   * @param {Word | undefined} word Without one, the search starts at an end of the page.
   * @param {1 | -1} direction
   */
  wordBeside(word, direction) {
    const ownWords = word ? this.wordsOfClue(word.clue) : [];
    const sibling = word && ownWords[ownWords.findIndex((own) => isSameWord(own, word)) + direction];
    if (sibling) return sibling;

    const size = this.codes.length;
    const from = word ? this.indexOf(word.clue) : Math.min(0, -direction);
    for (let steps = 1; steps <= size; steps++) {
      const index = (from + direction * steps + size) % size;
      const words = this.wordsOfClue({ row: Math.floor(index / this.width), column: index % this.width });
      if (words.length > 0) return words.at(direction > 0 ? 0 : -1);
    }
    return undefined;
  }
}
