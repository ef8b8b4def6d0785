// Keeps the page in step with the coordinator's events. Whatever it sends is shown through textContent alone.
import { element, make } from "../shared/dom.js";
import { drawChart, formatTime } from "./chart.js";
import { MaskMap, nodeColour } from "./map.js";

/**
 * @import { Worker } from "./map.js"
 * @typedef {Worker & Record<"name" | "state", string> & Record<NodeFigure, number>} NodeStatus
 * @typedef {"islands" | "movesPerSecond" | "improvements" | "gain"} NodeFigure
 * @typedef {object} Status
 * @property {string} title
 * @property {string} state
 * @property {string} activity
 * @property {number} width
 * @property {number} height
 * @property {boolean} clean
 * @property {number | null} penalty
 * @property {number | null} flaws
 * @property {number | null} cooled
 * @property {number | null} filled
 * @property {number | null} secondsLeft
 * @property {number} movesPerSecond
 * @property {NodeStatus[]} nodes
 * @property {[number, number][]} history
 */

/** After this long without an event, the connection counts as lost. */
const SILENCE_MS = 6000;

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const map = new MaskMap(element("map", HTMLCanvasElement), element("heat", HTMLInputElement));
const events = new EventSource("events");
let silence = 0;
let pictures = Promise.resolve();
let picturesPending = 0;
let pictureAt = -Infinity;

events.onerror = showLost;
events.onmessage = (/** @type {MessageEvent} */ event) => {
  const status = JSON.parse(event.data);
  const hasEnded = status.state === "ended";
  clearTimeout(silence);
  if (hasEnded) events.close();
  else silence = setTimeout(showLost, SILENCE_MS);

  show(status);

  // Another viewer may have taken the new picture, so it is also fetched now and then unasked.
  const isDue = status.hasNewPicture || performance.now() - pictureAt > 10000;
  if (status.moves > 0 && (hasEnded || (isDue && picturesPending === 0))) loadPicture(status, hasEnded);
};

function showLost() {
  showState("Connection lost; showing the last known state", "lost");
}

/** @type {(text: string, kind: string) => void} */
function showState(text, kind) {
  Object.assign(element("state"), { textContent: text, className: kind });
}

/** @param {Status} status */
function show(status) {
  showState(status.activity, status.state);
  element("title").textContent = status.title;
  // Until the page first freezes, the figures are those of the random start.
  const isUnscored = status.penalty === null || (status.cooled !== null && !status.clean);
  const cleanness = status.clean ? "clean" : `${whole.format(status.flaws ?? 0)} flaws`;
  element("penalty").textContent = isUnscored ? "–" : whole.format(status.penalty ?? 0);
  element("clean").textContent = isUnscored ? "–" : cleanness;
  element("filled").parentElement?.toggleAttribute("hidden", status.filled === null);
  element("filled").textContent = `${Math.floor(1000 * (status.filled ?? 0)) / 10}%`;
  element("left").textContent = status.secondsLeft === null ? "open" : formatTime(status.secondsLeft);
  element("speed").textContent = compact.format(status.movesPerSecond);
  element("nodes").replaceChildren(...status.nodes.map(nodeRow));
  drawChart(element("chart", HTMLCanvasElement), status.history);
  map.showRegions(status.state === "ended" ? [] : status.nodes);
}

/** @type {(node: NodeStatus, index: number) => HTMLTableRowElement} */
function nodeRow(node, index) {
  const speed = compact.format(node.movesPerSecond);
  const figures = [String(node.islands), speed, whole.format(node.improvements), whole.format(node.gain)];
  const cells = [node.name, node.state, ...figures].map((text) => make("td", {}, text));
  const row = make("tr", { className: node.state }, ...cells);
  row.cells[0].title = node.name;
  row.cells[0].style.borderLeftColor = nodeColour(index);
  return row;
}

/** @type {(status: Status, isFinal: boolean) => void} */
function loadPicture({ width, height }, isFinal) {
  picturesPending++;
  pictures = pictures
    .then(async () => {
      const response = await fetch("picture");
      if (!response.ok) return;
      map.showMask(width, height, new Uint8Array(await response.arrayBuffer()));
      pictureAt = performance.now();

      // The server goes away with the job, so the download must not need it any more.
      if (!isFinal) return;
      const file = new Blob([map.maskText()], { type: "text/plain" });
      element("download", HTMLAnchorElement).href = URL.createObjectURL(file);
    })
    .catch(() => {})
    .finally(() => picturesPending--);
}
