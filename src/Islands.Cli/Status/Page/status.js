// Keeps the page in step with the coordinator's events. Whatever it sends is shown through textContent alone.
import { drawChart, formatTime } from "./chart.js";
import { MaskMap, nodeColour } from "./map.js";

const SILENCE_MS = 6000;

const element = (id) => document.getElementById(id);
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const map = new MaskMap(element("map"), element("heat"));
const events = new EventSource("events");
let silence;
let pictures = Promise.resolve();
let picturesPending = 0;
let pictureAt = -Infinity;

events.onerror = showLost;
events.onmessage = (event) => {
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

function showState(text, kind) {
  Object.assign(element("state"), { textContent: text, className: kind });
}

function show(status) {
  showState(status.activity, status.state);
  element("title").textContent = status.title;
  // Until the page first freezes, the figures are those of the random start.
  const isUnscored = status.penalty === null || (status.cooled !== null && !status.clean);
  element("penalty").textContent = isUnscored ? "–" : whole.format(status.penalty);
  element("clean").textContent = isUnscored ? "–" : status.clean ? "clean" : `${whole.format(status.flaws)} flaws`;
  element("filled").parentElement.hidden = status.filled === null;
  element("filled").textContent = `${Math.floor(1000 * status.filled) / 10}%`;
  element("left").textContent = status.secondsLeft === null ? "open" : formatTime(status.secondsLeft);
  element("speed").textContent = compact.format(status.movesPerSecond);
  element("nodes").replaceChildren(...status.nodes.map(nodeRow));
  drawChart(element("chart"), status.history);
  map.showRegions(status.state === "ended" ? [] : status.nodes);
}

function nodeRow(node, index) {
  const row = Object.assign(document.createElement("tr"), { className: node.state });
  for (const text of [node.name, node.state, node.islands, compact.format(node.movesPerSecond), whole.format(node.improvements), whole.format(node.gain)]) {
    row.insertCell().textContent = text;
  }
  row.cells[0].title = node.name;
  row.cells[0].style.borderLeftColor = nodeColour(index);
  return row;
}

function loadPicture({ width, height }, isFinal) {
  picturesPending++;
  pictures = pictures
    .then(async () => {
      const response = await fetch("picture");
      if (!response.ok) return;
      map.showMask(width, height, new Uint8Array(await response.arrayBuffer()));
      pictureAt = performance.now();

      // The server goes away with the job, so the download must not need it any more.
      if (isFinal) element("download").href = URL.createObjectURL(new Blob([map.maskText()], { type: "text/plain" }));
    })
    .catch(() => {})
    .finally(() => picturesPending--);
}
