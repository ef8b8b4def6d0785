// A mask as a bitmap of one pixel per cell, which stays quick at a million cells.
import { contextOf } from "./dom.js";
import { CUT_OUT, isClue } from "./mask.js";

/** @import { Mask } from "./mask.js" */

export const CLUE_COLOUR = 0x8fa3b5;
export const LETTER_COLOUR = 0xffffff;

/**
 * Cut-outs stay transparent.
 * @param {HTMLCanvasElement} canvas
 * @param {Mask} mask
 * @param {(index: number) => number} colourOf Gives a cell's colour as 0xRRGGBB.
 */
export function paintBitmap(canvas, { width, height, codes }, colourOf) {
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] !== CUT_OUT) pixels.setUint32(4 * i, (colourOf(i) << 8) | 0xff);
  }
  Object.assign(canvas, { width, height });
  contextOf(canvas).putImageData(image, 0, 0);
}

/** @type {(canvas: HTMLCanvasElement, mask: Mask) => void} */
export function paintPlainBitmap(canvas, mask) {
  paintBitmap(canvas, mask, (i) => (isClue(mask.codes[i]) ? CLUE_COLOUR : LETTER_COLOUR));
}
