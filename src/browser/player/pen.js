// Writes typed characters into the cells of the current word, as the page's alphabet spells them.
import { step } from "../shared/mask.js";

/**
 * @import { Cursor } from "../shared/cursor.js"
 * @import { Position } from "../shared/mask.js"
 * @import { Progress } from "./progress.js"
 * @import { Puzzle } from "./puzzle.js"
 */

export class Pen {
  #puzzle;
  #progress;
  #cursor;

  /** @type {Position | undefined} The cell of the latest letter, which the next may join, as J joins I in Dutch. */
  #latest;

  /**
   * @param {Puzzle} puzzle
   * @param {Progress} progress
   * @param {Cursor} cursor
   */
  constructor(puzzle, progress, cursor) {
    this.#puzzle = puzzle;
    this.#progress = progress;
    this.#cursor = cursor;
  }

  /** After the cursor was moved by other means, the next letter starts a cell of its own. */
  lift() {
    this.#latest = undefined;
  }

  /**
   * @param {string} character Anything but a letter or a digit is ignored.
   * @returns {() => void} Takes it back.
   */
  write(character) {
    const { at } = this.#cursor;
    const latest = this.#latest;
    const spelled = this.#puzzle.spellings[character] ?? character.toUpperCase();

    /** @type {{ cell: Position, letter: string }[]} */
    const overwritten = [];
    for (const letter of spelled.match(/[\p{L}\p{N}]/gu) ?? []) {
      const joined = this.#digraphEndingIn(letter);
      const cell = joined && this.#latest ? this.#latest : this.#cursor.at;
      overwritten.unshift({ cell, letter: this.#progress.cell(cell).letter });
      this.#progress.write(cell, joined ?? letter);
      this.#latest = cell;
      if (!joined) this.#advance(1);
    }

    return () => {
      for (const { cell, letter } of overwritten) this.#progress.write(cell, letter);
      this.#cursor.at = at;
      this.#latest = latest;
    };
  }

  /** Clears the cursor's cell or, if there is nothing to clear, the one before it. */
  erase() {
    const { letter, kind } = this.#progress.cell(this.#cursor.at);
    if (!letter || kind === "given" || kind === "revealed") this.#advance(-1);
    this.#progress.write(this.#cursor.at, "");
    this.lift();
  }

  /** @param {string} letter */
  #digraphEndingIn(letter) {
    if (!this.#latest) return undefined;
    const pair = this.#progress.cell(this.#latest).letter + letter;
    return Object.entries(this.#puzzle.digraphs).find(([, letters]) => letters === pair)?.[0];
  }

  /** @param {1 | -1} direction */
  #advance(direction) {
    const next = step(this.#cursor.at, this.#cursor.isAcross, direction);
    if (this.#puzzle.mask.isLetter(next)) this.#cursor.at = next;
  }
}
