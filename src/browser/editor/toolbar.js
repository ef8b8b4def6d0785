// Undo, zoom and downloads.
import { closeLikeMenu, element, make } from "../shared/dom.js";
import { complain, say } from "./messages.js";
import { request } from "./server.js";

/** @import { Commands } from "./commands.js" */

/** The factor by which a button or a key zooms. */
export const ZOOM_STEP = 1.5;

/** A download's address must outlast the browser's question where to save it. */
const DOWNLOAD_KEPT_MS = 60_000;

/** @param {Commands} commands */
export function setUpToolbar(commands) {
  const { session, stage: { board: { viewport } } } = commands;
  const menu = element("download", HTMLDetailsElement);

  session.addEventListener("change", show);
  element("undo").onclick = () => commands.travel(true);
  element("redo").onclick = () => commands.travel(false);
  element("zoom-in").onclick = () => viewport.zoomBy(ZOOM_STEP);
  element("zoom-out").onclick = () => viewport.zoomBy(1 / ZOOM_STEP);
  element("zoom-whole").onclick = () => viewport.showWholePage();
  for (const button of menu.querySelectorAll("button")) button.onclick = () => download(button.dataset).catch(complain);
  closeLikeMenu(menu);
  element("toolbar").hidden = false;
  show();

  function show() {
    element("undo", HTMLButtonElement).disabled = !session.state.canUndo;
    element("redo", HTMLButtonElement).disabled = !session.state.canRedo;
  }

  /** @param {DOMStringMap} choice */
  async function download({ format, solution = "false" }) {
    const stem = session.state.file.replace(/\.[^.]*$/, "");
    const name = `${stem}${solution === "true" ? "-solution" : ""}.${format}`;
    say(`Preparing ${name}…`);
    const response = await request("download", { query: { format, solution } });
    const href = URL.createObjectURL(await response.blob());
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_KEPT_MS);
    say(`${name} is ready.`);
  }
}
