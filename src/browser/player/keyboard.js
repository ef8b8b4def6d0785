// Reads typing from a hidden field. A phone's keyboard sends no usable key events, and revises the word that it is
// composing, so the field's text is compared with what it was.

/** @import { Pen } from "./pen.js" */

/** The field is never empty, since a phone would then not report a backspace. */
const FILLER = " ";

export class Keyboard {
  #field;
  #pen;
  #text = [FILLER];

  /** @type {(() => void)[]} For each character after the filler, what takes it back. */
  #undos = [];

  /**
   * @param {HTMLInputElement} field
   * @param {Pen} pen
   * @param {() => void} onInput
   */
  constructor(field, pen, onInput) {
    this.#field = field;
    this.#pen = pen;
    field.addEventListener("input", (event) => {
      this.#follow([...field.value.normalize()]);
      if (!(event instanceof InputEvent && event.isComposing)) this.reset();
      onInput();
    });

    // Firefox ends a composition before it reports the last input.
    field.addEventListener("compositionend", () => {
      this.#follow([...field.value.normalize()]);
      this.reset();
      onInput();
    });
    field.addEventListener("focus", () => this.reset());
  }

  /** Ends the word that is being composed. */
  reset() {
    this.#field.value = FILLER;
    this.#field.setSelectionRange(FILLER.length, FILLER.length);
    this.#text = [FILLER];
    this.#undos = [];
  }

  /** @param {string[]} text */
  #follow(text) {
    let kept = 0;
    while (kept < text.length && text[kept] === this.#text[kept]) kept++;

    for (let removed = kept; removed < this.#text.length; removed++) {
      const undo = this.#undos.pop();
      if (undo) undo();
      else if (text.length === 0) this.#pen.erase();
    }
    for (const character of text.slice(kept)) this.#undos.push(this.#pen.write(character));
    this.#text = text;
  }
}
