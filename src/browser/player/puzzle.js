// Reads the puzzle that is packed into the document.
import { element } from "../shared/dom.js";
import { fromBase64, Mask } from "../shared/mask.js";

/**
 * @import { Area, Position } from "../shared/mask.js"
 * @typedef {object} Content
 * @property {string} key Tells this puzzle's saved progress from that of others.
 * @property {number} width
 * @property {number} height
 * @property {Area} extent
 * @property {string} codes In Base64.
 * @property {string} letters One character for each cell.
 * @property {Record<string, string | undefined>} clues By the index of the word's first cell, and "a" or "d".
 * @property {Position[]} given The cells whose letters are printed.
 * @property {{ cell: Position, box: Position }[]} solution
 * @property {Record<string, string | undefined>} spellings The cells of a character, unless that is its capital.
 * @property {Record<string, string>} digraphs The two letters of each character that stands for two.
 * @typedef {Awaited<ReturnType<typeof readPuzzle>>} Puzzle
 */

export async function readPuzzle() {
  /** @type {{ content: string, tiles: { area: Area, svg: string }[] }} */
  const packed = JSON.parse(element("puzzle").textContent ?? "");

  /** @type {Content} */
  const content = await unpack(packed.content, "application/json").json();
  return {
    ...content,
    mask: new Mask(content.width, content.height, fromBase64(content.codes)),
    tiles: packed.tiles.map(({ area, svg }) => ({ area, stamp: "", load: () => unpack(svg, "image/svg+xml").blob() })),
  };
}

/** @type {(base64: string, type: string) => Response} */
function unpack(base64, type) {
  const stream = new Blob([fromBase64(base64)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}
