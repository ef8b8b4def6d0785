// Plays a puzzle: ties the board, the bar, the buttons and the keyboard together.
import { Board, READABLE_ZOOM } from "../shared/board.js";
import { ARROW_KEYS, Cursor } from "../shared/cursor.js";
import { closeLikeMenu, element } from "../shared/dom.js";
import { areaOfCell, areaOfWord, around, cellsIn, cellsOfWord } from "../shared/mask.js";
import { Keyboard } from "./keyboard.js";
import { Pen } from "./pen.js";
import { Progress } from "./progress.js";
import { readPuzzle } from "./puzzle.js";

/**
 * @import { Marks } from "../shared/marks.js"
 * @import { Area, Position } from "../shared/mask.js"
 */

const INKS = { typed: "#123c78", given: "#1c1c1c", revealed: "#55606b", wrong: "#b81414" };

const HAS_MOUSE = !matchMedia("(pointer: coarse)").matches;

/** In pixels to a cell. Smaller cells are hard to hit, above all with a finger, so selecting one zooms in. */
const SMALLEST_PLAYABLE_ZOOM = HAS_MOUSE ? 26 : 40;

const puzzle = await readPuzzle();
const { mask } = puzzle;
const progress = new Progress(puzzle, show);
const cursor = new Cursor(mask);
const pen = new Pen(puzzle, progress, cursor);
const board = new Board(element("board"), paint);
const field = element("keys", HTMLInputElement);
const keyboard = new Keyboard(field, pen, showCursor);
const verdict = element("verdict");

/** @type {Record<string, () => void>} */
const KEYS = {
  Enter: () => cursor.selectWordBeside(1),
  "Shift+Enter": () => cursor.selectWordBeside(-1),
  " ": () => cursor.turn(),
  Delete: () => progress.write(cursor.at, ""),
  Home: () => cursor.selectWord(cursor.word),
};

board.show(mask, puzzle.extent, puzzle.tiles);
board.viewport.onClick = click;

// Without this, a press would take the focus from the field, and a phone would close its keyboard.
for (const id of ["board", "bar"]) element(id).onmousedown = (event) => event.preventDefault();

field.onkeydown = pressKey;
element("previous").onclick = () => act(KEYS["Shift+Enter"]);
element("next").onclick = () => act(KEYS.Enter);
element("reveal-letter").onclick = () => act(() => progress.reveal([cursor.at]));
element("reveal-word").onclick = () => act(() => progress.reveal(cursor.word ? cellsOfWord(cursor.word) : []));
element("reveal-all").onclick = () => changePage(() => progress.reveal([...cellsIn(mask.bounds)]));
element("clear").onclick = () => changePage(() => progress.clear());
element("check").onclick = check;
element("zoom").onclick = toggleZoom;
closeLikeMenu(element("reveal", HTMLDetailsElement));

// Some phones lay the keyboard over the page instead of making it smaller.
visualViewport?.addEventListener("resize", () => {
  if (visualViewport?.scale !== 1) return;
  document.body.style.setProperty("--visible-height", `${visualViewport.height}px`);
  revealCursor();
});

show();

// In a frame, taking the focus would scroll the site around it.
if (window === window.top && HAS_MOUSE) field.focus();

/**
 * Does something at the cursor, after which typing goes on.
 * @param {() => void} action
 */
function act(action) {
  action();
  cursor.followWord();
  pen.lift();
  keyboard.reset();
  field.focus({ preventScroll: true });
  showCursor();
}

/** @param {Position} point */
function click(point) {
  act(() => cursor.click(point));
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  const arrow = ARROW_KEYS[event.key];
  const action = arrow ? () => moveOrTurn(arrow) : KEYS[(event.shiftKey ? "Shift+" : "") + event.key];
  if (!action || event.isComposing || event.altKey || event.metaKey) return;
  event.preventDefault();
  act(action);
}

/** @param {() => void} change */
function changePage(change) {
  change();
  show();
}

/** @param {Position} arrow */
function moveOrTurn(arrow) {
  const isAcross = arrow.row === 0;
  const turns = isAcross !== cursor.isAcross && mask.wordThrough(cursor.at, isAcross);
  cursor.isAcross = isAcross;
  if (!turns) cursor.move(arrow, (at) => mask.isLetter(at));
}

function check() {
  const mistakes = progress.check();
  show();
  if (!progress.isSolved) verdict.textContent = `${verdict.dataset.mistakes}: ${mistakes}`;
  if (HAS_MOUSE) field.focus({ preventScroll: true });
}

function toggleZoom() {
  const { viewport } = board;
  if (viewport.showsWholePage) viewport.reveal(areaOfCell(cursor.at), Math.max(READABLE_ZOOM, 2 * viewport.view.zoom));
  else viewport.showWholePage();
}

function showCursor() {
  const isTiny = board.viewport.view.zoom < SMALLEST_PLAYABLE_ZOOM;
  if (isTiny) board.viewport.reveal(areaOfCell(cursor.at), READABLE_ZOOM);
  revealCursor();
  show();
}

function revealCursor() {
  const { word } = cursor;
  const { viewport } = board;
  const wanted = word && around(areaOfWord(word), word.clueBox);
  const fits = wanted && wanted.width < viewport.visible.width && wanted.height < viewport.visible.height;
  viewport.reveal(fits ? wanted : areaOfCell(cursor.at));
}

function show() {
  const { word } = cursor;
  if (word) {
    const clue = puzzle.clues[`${mask.indexOf(word.start)}${word.isAcross ? "a" : "d"}`] ?? "";
    setText("clue", clue);
    setText("pattern", `${word.isAcross ? "→" : "↓"} ${patternOf(cellsOfWord(word))}`);
  }
  setText("solution", patternOf(puzzle.solution.map(({ cell }) => cell)));

  const { isSolved } = progress;
  verdict.classList.toggle("solved", isSolved);
  setText("verdict", isSolved ? (verdict.dataset.solved ?? "") : "");
  board.redraw();
}

/**
 * A screen reader would repeat a text that is set again.
 * @type {(id: string, text: string) => void}
 */
function setText(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/** @param {Position[]} cells */
function patternOf(cells) {
  return cells.map((at) => printed(progress.cell(at).letter) || "_").join(" ");
}

/** @param {string} letter */
function printed(letter) {
  return puzzle.digraphs[letter] ?? letter;
}

/** @type {(marks: Marks, detailed: Area | undefined) => void} */
function paint(marks, detailed) {
  marks.selection(cursor.word, cursor.at);
  if (!detailed) return;

  for (const at of cellsIn(detailed)) {
    if (!mask.isLetter(at)) continue;
    const { letter, kind } = progress.cell(at);
    if (letter && kind !== "given") marks.letter(at, printed(letter), INKS[kind]);
    if (kind === "wrong") marks.corner(at, INKS.wrong);
  }
  for (const { cell, box } of puzzle.solution) {
    const { letter, kind } = progress.cell(cell);
    marks.letter(box, printed(letter), INKS[kind]);
  }
}
