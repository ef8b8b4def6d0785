// Requests to the tool. Every path is relative, and so starts with the token.

/**
 * @import { Area, Position } from "../shared/mask.js"
 * @typedef {{ start: Position, isAcross: boolean, length: number, answer: string }} WordRef
 * @typedef {object} PageData
 * @property {number} number Names the page in requests for its tiles.
 * @property {number} width
 * @property {number} height
 * @property {Area} extent
 * @property {string} codes In Base64.
 * @property {string} letters One character for each cell.
 * @property {{ area: Area, stamp: string }[]} tiles
 * @property {WordRef[]} locked
 * @property {string} title
 * @property {string} solutionWord
 * @property {string[]} banned
 * @property {Position[]} pictures A cell of each.
 * @typedef {object} State
 * @property {number} version
 * @property {string | null} trouble Why the file cannot be read.
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {boolean} isFromOutside
 * @property {string} file
 * @property {PageData | null} page
 * @typedef {object} Result The last report of an edit.
 * @property {boolean} isDone
 * @property {State} state
 * @property {WordRef[] | null} [changed]
 * @property {number | null} [addedPenalty]
 * @property {WordRef[] | null} [inTheWay]
 * @property {string[] | null} [leftOut]
 * @typedef {{ width: number, height: number, codes: string, letters: string }} Sketch
 */

/** As on the server. A larger file is refused here, before it is sent. */
const MOST_UPLOAD_MEGABYTES = 16;

export const UNREACHABLE = "The editor has stopped. All that was saved is in the file; start 'islands edit' again.";

/**
 * @param {string} path
 * @param {{ query?: object, body?: object, signal?: AbortSignal }} [options] With a body, it is a POST.
 * @throws {Error} With a message for the user.
 */
export async function request(path, { query = {}, body, signal } = {}) {
  const parameters = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]));
  const posting = body && { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(`${path}?${parameters}`, { ...posting, signal }).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (!response.ok) throw new Error((await response.text()).trim() || `The editor failed with ${response.status}.`);
  return response;
}

/** @type {(...parts: Parameters<typeof request>) => Promise<any>} */
export const ask = async (...parts) => (await request(...parts)).json();

/**
 * The reports of a search, as they come.
 * @param {string} path
 * @param {object} body
 * @param {AbortSignal} [signal]
 * @returns {AsyncGenerator<any>}
 */
export async function* reports(path, body, signal) {
  const response = await request(path, { body, signal });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let piece = await reader?.read(); piece?.value !== undefined; piece = await reader?.read()) {
    const lines = (unfinished + piece.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const report of lines.map((line) => JSON.parse(line))) {
      if (report.fault) throw new Error(report.fault);
      yield report;
    }
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>} Its content in Base64.
 */
export function contentOf(file) {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_UPLOAD_MEGABYTES * 2 ** 20) {
      reject(new Error(`${file.name} is larger than ${MOST_UPLOAD_MEGABYTES} MB`));
      return;
    }
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:[^,]*,?/, ""));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}
