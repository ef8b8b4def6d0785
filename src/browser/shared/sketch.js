// A mask that is still being searched, drawn plainly: clue cells, and close up also lines, arrows and letters.
import { CLUE_COLOUR } from "./bitmap.js";
import { arrowsOf, cellsIn, CUT_OUT, isClue } from "./mask.js";

/** @import { Area, Mask, Position } from "./mask.js" */

/** Stands for a cell that awaits its letter. */
export const NO_LETTER = ".";

/** In pixels to a cell. Below this, the bitmap shows all that can be seen. */
const CELLS_FROM = 4;

/** In pixels to a cell. From here on, lines, arrows and letters are drawn. */
const DETAIL_FROM = 12;

/** Browsers round type of under a pixel, so it is set this many times as large and scaled down. */
const TYPE_SCALE = 20;

const INK = "#1c1c1c";

/**
 * @param {CanvasRenderingContext2D} context Scaled to one unit for each cell.
 * @param {{ mask: Mask, letters: string }} page It has one letter for each cell, or none at all.
 * @param {{ visible: Area, zoom: number, inset: number }} look The inset leaves a rim of each clue cell free.
 */
export function drawSketch(context, { mask, letters }, { visible, zoom, inset }) {
  if (zoom < CELLS_FROM) return;

  Object.assign(context, { fillStyle: `#${CLUE_COLOUR.toString(16)}`, strokeStyle: INK });
  const rows = [...cellsIn({ ...visible, left: 0, width: 1 })];
  for (const { row } of rows) {
    // Long paths are slow to stroke, so each row has its own.
    const lines = new Path2D();
    const arrows = new Path2D();
    for (const at of cellsIn({ ...visible, top: row, height: 1 })) {
      const code = mask.codeAt(at);
      if (isClue(code)) context.fillRect(at.column + inset, row + inset, 1 - 2 * inset, 1 - 2 * inset);
      if (zoom < DETAIL_FROM || code === CUT_OUT) continue;
      lines.rect(at.column, row, 1, 1);
      for (const arrow of arrowsOf(code)) traceArrow(arrows, at, arrow);
    }
    context.lineWidth = 0.4 / zoom;
    context.stroke(lines);
    context.lineWidth = 0.05;
    context.stroke(arrows);
  }
  if (zoom >= DETAIL_FROM && letters) drawLetters(context, mask, letters, visible);
}

/** @type {(context: CanvasRenderingContext2D, mask: Mask, letters: string, visible: Area) => void} */
function drawLetters(context, mask, letters, visible) {
  context.save();
  context.scale(1 / TYPE_SCALE, 1 / TYPE_SCALE);
  Object.assign(context, { fillStyle: INK, font: "13px sans-serif", textAlign: "center", textBaseline: "middle" });
  for (const at of cellsIn(visible)) {
    const letter = mask.isLetter(at) ? letters[mask.indexOf(at)] : NO_LETTER;
    if (letter !== NO_LETTER) context.fillText(letter, TYPE_SCALE * (at.column + 0.5), TYPE_SCALE * (at.row + 0.55));
  }
  context.restore();
}

/** @type {(path: Path2D, clue: Position, arrow: Position & { isAcross: boolean }) => void} */
function traceArrow(path, clue, arrow) {
  const x = clue.column + 0.5;
  const y = clue.row + 0.5;
  const runX = arrow.isAcross ? 1 : 0;
  const runY = 1 - runX;
  const bendX = x + 0.68 * arrow.column;
  const bendY = y + 0.68 * arrow.row;
  const reach = arrow.column === runX && arrow.row === runY ? 0.08 : 0.28;
  const tipX = bendX + reach * runX;
  const tipY = bendY + reach * runY;
  path.moveTo(x + 0.5 * arrow.column, y + 0.5 * arrow.row);
  path.lineTo(bendX, bendY);
  path.lineTo(tipX, tipY);
  path.moveTo(tipX - 0.11, tipY - 0.11);
  path.lineTo(tipX, tipY);
  path.lineTo(tipX - 0.11 * (runX - runY), tipY - 0.11 * (runY - runX));
}
