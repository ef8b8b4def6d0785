// The solver's letters, which the browser keeps between visits.

/**
 * @import { Position } from "../shared/mask.js"
 * @import { Puzzle } from "./puzzle.js"
 */

export class Progress {
  #puzzle;
  #given;
  #storageKey;

  /** @type {Map<number, string>} By the index of the cell. */
  #letters = new Map();

  /** @type {Set<number>} */
  #revealed = new Set();

  /** @type {Set<number>} The cells that the latest check found wrong, until they are typed in again. */
  #wrong = new Set();

  /**
   * @param {Puzzle} puzzle
   * @param {() => void} onChangeElsewhere Is called once the letters of another tab are taken over.
   */
  constructor(puzzle, onChangeElsewhere) {
    this.#puzzle = puzzle;
    this.#given = new Set(puzzle.given.map((at) => puzzle.mask.indexOf(at)));
    this.#storageKey = `islands-${puzzle.key}`;
    this.#load();
    addEventListener("storage", (event) => {
      if (event.key !== this.#storageKey) return;
      this.#load();
      this.#wrong.clear();
      onChangeElsewhere();
    });
  }

  get isSolved() {
    const { mask, letters } = this.#puzzle;
    return mask.codes.every((code, i) => code !== 0 || this.#given.has(i) || this.#letters.get(i) === letters[i]);
  }

  /**
   * @param {Position} at
   * @returns {{ letter: string, kind: "given" | "revealed" | "wrong" | "typed" }} The letter may be empty.
   */
  cell(at) {
    const index = this.#puzzle.mask.indexOf(at);
    if (this.#given.has(index)) return { letter: this.#puzzle.letters[index], kind: "given" };

    const letter = this.#letters.get(index) ?? "";
    if (this.#revealed.has(index)) return { letter, kind: "revealed" };
    return { letter, kind: this.#wrong.has(index) ? "wrong" : "typed" };
  }

  /**
   * A given or revealed letter stays.
   * @type {(at: Position, letter: string) => void}
   */
  write(at, letter) {
    const index = this.#puzzle.mask.indexOf(at);
    if (this.#given.has(index) || this.#revealed.has(index)) return;
    if (letter) this.#letters.set(index, letter);
    else this.#letters.delete(index);
    this.#wrong.delete(index);
    this.#save();
  }

  /** @param {Position[]} cells */
  reveal(cells) {
    const { mask, letters } = this.#puzzle;
    for (const index of cells.filter((at) => mask.isLetter(at)).map((at) => mask.indexOf(at))) {
      if (this.#letters.get(index) === letters[index]) continue;
      this.#letters.set(index, letters[index]);
      this.#revealed.add(index);
      this.#wrong.delete(index);
    }
    this.#save();
  }

  /** Marks the wrong letters, and returns their number. */
  check() {
    const wrong = [...this.#letters].filter(([index, letter]) => letter !== this.#puzzle.letters[index]);
    this.#wrong = new Set(wrong.map(([index]) => index));
    return wrong.length;
  }

  clear() {
    this.#letters.clear();
    this.#revealed.clear();
    this.#wrong.clear();
    this.#save();
  }

  #load() {
    try {
      const saved = JSON.parse(localStorage.getItem(this.#storageKey) ?? "{}");
      this.#letters = new Map(saved.letters);
      this.#revealed = new Set(saved.revealed);
    } catch {
      // A sandboxed frame has no storage. The puzzle then starts empty.
    }
  }

  #save() {
    const saved = { letters: [...this.#letters], revealed: [...this.#revealed] };
    try {
      localStorage.setItem(this.#storageKey, JSON.stringify(saved));
    } catch {
      // Without storage, the letters last as long as the tab.
    }
  }
}
