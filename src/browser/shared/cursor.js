// The selected cell, with a direction and so a word.
import { contains, isSameCell } from "./mask.js";

/** @import { Mask, Position, Word } from "./mask.js" */

/** @type {Record<string, Position | undefined>} */
export const ARROW_KEYS = {
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
};

export class Cursor {
  at = { row: 0, column: 0 };
  isAcross = true;

  /** @param {Mask} mask */
  constructor(mask) {
    this.mask = mask;
    this.selectWord(mask.wordBeside(undefined, 1));
  }

  /** The word through the cell, or on a clue cell a word of that. It has the cursor's direction if any has. */
  get word() {
    const { mask, at, isAcross } = this;
    const ownWords = mask.wordsOfClue(at);
    return mask.wordThrough(at, isAcross)
      ?? mask.wordThrough(at, !isAcross)
      ?? ownWords.find((word) => word.isAcross === isAcross)
      ?? ownWords.at(0);
  }

  /** @param {Word | undefined} word */
  selectWord(word) {
    if (!word) return;
    this.at = word.start;
    this.isAcross = word.isAcross;
  }

  /** @param {1 | -1} direction */
  selectWordBeside(direction) {
    this.selectWord(this.mask.wordBeside(this.word, direction));
  }

  /**
   * A click on a clue selects its word, and a second click on a letter turns the cursor.
   * @param {Position} point In cells, with their fractions.
   */
  click(point) {
    const cell = { row: Math.floor(point.row), column: Math.floor(point.column) };
    if (!this.mask.isLetter(cell)) {
      this.selectWord(this.mask.wordsOfClue(cell).find((word) => contains(word.clueBox, point)));
    } else if (isSameCell(cell, this.at)) {
      this.turn();
    } else {
      this.at = cell;
      this.followWord();
    }
  }

  turn() {
    this.isAcross = !this.isAcross;
  }

  /** Takes the direction of the word, where only one runs through the cell. */
  followWord() {
    this.isAcross = this.word?.isAcross ?? this.isAcross;
  }

  /**
   * Goes to the next cell in a direction that is wanted, if the page has one.
   * @param {Position} by
   * @param {(at: Position) => boolean} isWanted
   */
  move(by, isWanted) {
    let next = this.at;
    do next = { row: next.row + by.row, column: next.column + by.column };
    while (contains(this.mask.bounds, next) && !isWanted(next));
    if (contains(this.mask.bounds, next)) this.at = next;
  }
}
