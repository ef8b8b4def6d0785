// The page on the screen, and what is selected on it: a word at the cursor, an area or a cut-out.
import { Board, READABLE_ZOOM } from "../shared/board.js";
import { Cursor } from "../shared/cursor.js";
import { element, make } from "../shared/dom.js";
import { WORD_SHADE } from "../shared/marks.js";
import { areaOfCell, areaOfWord, around, contains, step } from "../shared/mask.js";

/**
 * @import { Marks } from "../shared/marks.js"
 * @import { Area, Position } from "../shared/mask.js"
 * @import { Drag } from "../shared/viewport.js"
 * @import { CutOut, Page } from "./page.js"
 * @import { WordRef } from "./server.js"
 */

const CHANGED_SHADE = "#d8f0dc";
const IN_THE_WAY_SHADE = "#ffd6d2";
const AREA_SHADE = "#dbe7f8";
const ACCENT = "#123c78";

/** In pixels to a cell. If a word is selected where cells are smaller, the board zooms in. */
const SMALLEST_USABLE_ZOOM = 14;

/** Sends a "select" event whenever the selection, or the page under it, changes. */
export class Stage extends EventTarget {
  /** @type {(cutOut: CutOut, to: Area) => void} */
  onCutOutDropped = () => {};

  /** @type {Position | undefined} With the cursor, it spans the selected area. */
  #anchor;

  /** @type {Page | undefined} A suggestion that is shown in place of the page. */
  #preview;

  /** @type {{ words: WordRef[], shade: string }} */
  #highlight = { words: [], shade: CHANGED_SHADE };

  /** @type {Area | undefined} Where a cut-out would go. */
  #outline;

  /** @type {CutOut | undefined} */
  cutOut;

  /** @type {string[]} */
  #typed = [];
  #ghost = make("div", { id: "ghost", ariaHidden: "true" });
  #answers = element("answers", HTMLInputElement);

  /** @param {Page} page */
  constructor(page) {
    super();
    this.page = page;
    this.cursor = new Cursor(page.mask);
    this.board = new Board(element("board"), (marks) => this.#paint(marks));
    this.board.viewport.onClick = (point) => this.#click(point);
    this.board.viewport.onDragStart = (from, event) => this.#startDrag(from, event);
    element("board").append(this.#ghost);
    this.#answers.onchange = () => this.#showTiles();
    this.#showTiles();
  }

  /** @returns {Area | undefined} */
  get area() {
    return this.#anchor && around(areaOfCell(this.#anchor), areaOfCell(this.cursor.at));
  }

  /** The selected word, unless an area or a cut-out is selected. */
  get word() {
    const word = this.#anchor || this.cutOut ? undefined : this.cursor.word;
    return word && this.page.refOf(word);
  }

  /** @param {string} text The letters that are shown from the cursor on, until they are placed. */
  set typed(text) {
    this.#typed = text.toUpperCase().match(/\p{L}/gu) ?? [];
    this.#ghost.replaceChildren(...this.#typed.map((letter) => make("span", {}, letter)));
    this.board.redraw();
  }

  /** @param {Area | undefined} area */
  set outline(area) {
    this.#outline = area;
    this.board.redraw();
  }

  /** @param {Page} page */
  showPage(page) {
    this.page = page;
    this.#preview = undefined;
    this.#highlight.words = [];
    this.cursor.mask = page.mask;
    this.cursor.at = this.#nearestCell(this.cursor.at);
    this.#showTiles();
    this.#announce();
  }

  /**
   * @param {Page | undefined} page Undefined ends the preview.
   * @param {WordRef[]} changed
   */
  preview(page, changed = []) {
    if (!page && !this.#preview) return;
    this.#preview = page;
    this.#showTiles();
    this.showChanged(changed);
  }

  /** @param {WordRef[]} words */
  showChanged(words) {
    this.#highlight = { words, shade: CHANGED_SHADE };
    this.board.redraw();
  }

  /** @param {WordRef[]} words */
  showInTheWay(words) {
    this.#highlight = { words, shade: IN_THE_WAY_SHADE };
    this.board.redraw();
  }

  /**
   * Lets a function move the cursor, and brings that into sight.
   * @param {(cursor: Cursor) => void} move
   * @param {boolean} extendsArea
   */
  select(move, extendsArea = false) {
    this.#anchor = extendsArea ? (this.#anchor ?? this.cursor.at) : undefined;
    move(this.cursor);
    this.board.viewport.reveal(areaOfCell(this.cursor.at));
    this.#announce();
  }

  /** @param {WordRef} word */
  goTo(word) {
    this.select((cursor) => Object.assign(cursor, { at: word.start, isAcross: word.isAcross }));
    this.#zoomInOn(areaOfWord(word));
    element("board").focus({ preventScroll: true });
  }

  #announce() {
    this.cutOut = this.#anchor ? undefined : this.page.cutOutAt(this.cursor.at);
    this.#outline = undefined;
    this.board.redraw();
    this.dispatchEvent(new Event("select"));
  }

  #showTiles() {
    const page = this.#preview ?? this.page;
    this.board.show(page.mask, page.data.extent, page.tiles(this.#answers.checked));
  }

  /** @param {Area} area */
  #zoomInOn(area) {
    const { viewport } = this.board;
    viewport.reveal(area, viewport.view.zoom < SMALLEST_USABLE_ZOOM ? READABLE_ZOOM : 0);
  }

  /** @param {Position} point */
  #nearestCell(point) {
    const { width, height } = this.page.mask;
    return { row: clamp(Math.floor(point.row), height - 1), column: clamp(Math.floor(point.column), width - 1) };
  }

  /** @param {Position} point */
  #click(point) {
    if (!contains(this.page.mask.bounds, point)) return;
    const cell = this.#nearestCell(point);
    this.showChanged([]);
    this.preview(undefined);
    this.select((cursor) => {
      if (this.page.cutOutAt(cell)) cursor.at = cell;
      else cursor.click(point);
    });
    this.#zoomInOn(areaOfCell(this.cursor.at));
  }

  /**
   * A drag moves a picture or the selected cut-out. Elsewhere it selects an area, unless it is needed for panning.
   * @type {(from: Position, event: PointerEvent) => Drag | undefined}
   */
  #startDrag(from, event) {
    const start = this.#nearestCell(from);
    const cutOut = event.shiftKey ? undefined : this.page.cutOutAt(start);
    if (cutOut && (cutOut.hasPicture || this.cutOut)) return this.#dragCutOut(cutOut, start);
    if (!event.shiftKey && !this.board.viewport.showsWholePage) return undefined;

    this.select((cursor) => Object.assign(cursor, { at: start }));
    return {
      move: (to) => this.select((cursor) => Object.assign(cursor, { at: this.#nearestCell(to) }), true),
      drop: () => {},
    };
  }

  /** @type {(cutOut: CutOut, start: Position) => Drag} */
  #dragCutOut(cutOut, start) {
    const { area } = cutOut;
    const { width, height } = this.page.mask;
    let target = area;
    this.select((cursor) => Object.assign(cursor, { at: start }));
    return {
      move: (to) => {
        const top = clamp(area.top + Math.floor(to.row) - start.row, height - area.height);
        const left = clamp(area.left + Math.floor(to.column) - start.column, width - area.width);
        target = { ...area, top, left };
        this.outline = target;
      },
      drop: () => {
        if (target.top !== area.top || target.left !== area.left) this.onCutOutDropped(cutOut, target);
      },
    };
  }

  /** @param {Marks} marks */
  #paint(marks) {
    const { at, word } = this.cursor;
    const { area, cutOut } = this;
    for (const changed of this.#highlight.words) marks.shade(areaOfWord(changed), this.#highlight.shade);
    if (this.#outline) marks.box(this.#outline, AREA_SHADE, ACCENT);

    if (this.#preview) marks.box(areaOfWord(this.#highlight.words[0]), WORD_SHADE, ACCENT);
    else if (area) marks.box(area, AREA_SHADE, ACCENT);
    else if (cutOut) marks.frame(cutOut.area, ACCENT);
    else marks.selection(this.#typed.length > 0 ? undefined : word, at);

    for (const locked of this.page.data.locked) {
      for (let i = 0; i < locked.length; i++) marks.corner(step(locked.start, locked.isAcross, i), ACCENT);
    }
    this.#placeGhost();
  }

  /** Marks only tint the page, and the typed letters must hide it. */
  #placeGhost() {
    const { at, isAcross } = this.cursor;
    const { x, y, zoom } = this.board.viewport.view;
    this.#ghost.style.setProperty("--cell", `${zoom}px`);
    this.#ghost.style.translate = `${x + at.column * zoom}px ${y + at.row * zoom}px`;
    this.#ghost.style.flexDirection = isAcross ? "row" : "column";
  }
}

/** @type {(value: number, most: number) => number} */
const clamp = (value, most) => Math.max(0, Math.min(value, most));
