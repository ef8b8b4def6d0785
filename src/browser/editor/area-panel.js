// A selected area or cut-out: making it anew, and adding, moving and removing pictures.
import { element } from "../shared/dom.js";
import { complain } from "./messages.js";
import { contentOf } from "./server.js";

/**
 * @import { Area } from "../shared/mask.js"
 * @import { Commands } from "./commands.js"
 * @import { CutOut } from "./page.js"
 */

/** In cells. A picture gets this size if no area is selected. */
const USUAL_PICTURE = { height: 4, width: 5 };

const SIDES = /** @type {const} */ (["top", "left", "height", "width"]);

/** Rows and columns are shown counted from 1. */
const SHOWN_OFFSET = { top: 1, left: 1, height: 0, width: 0 };

const NO_ROOM = "No page was found around that cut-out.";

/** @param {Commands} commands */
export function setUpAreaPanel(commands) {
  const { stage } = commands;
  const chooser = element("picture-file", HTMLInputElement);

  stage.addEventListener("select", show);
  stage.onCutOutDropped = move;
  element("remake").onclick = () => commands.search(
    { kind: "remake", area: stage.area },
    { doing: "Making the area anew…", done: "The area is new.", failed: "No other words were found for the area." },
  );
  element("picture-here").onclick = () => choosePicture({ area: stage.area });
  element("picture-add").onclick = () => choosePicture({ area: stage.area ?? usualArea() });
  element("picture-choose").onclick = () => choosePicture({ cell: stage.cutOut?.cell });
  element("cut-out-remove").onclick = () => commands.search(
    { kind: "cutOut", cell: stage.cutOut?.cell },
    { doing: "Filling the cut-out…", done: "The cut-out is gone.", failed: "No words were found for the cut-out." },
  );
  element("cut-out-panel").oninput = () => Object.assign(stage, { outline: typedArea() });
  element("cut-out-panel").onsubmit = (event) => {
    event.preventDefault();
    if (stage.cutOut) move(stage.cutOut, typedArea());
  };

  function show() {
    const { area, cutOut } = stage;
    element("area-panel").hidden = !area;
    element("cut-out-panel").hidden = !cutOut;
    if (area) element("area-size").textContent = `${area.width} × ${area.height} cells`;
    if (!cutOut) return;

    element("cut-out-kind").textContent = cutOut.hasPicture ? "Picture" : "Cut-out";
    for (const side of SIDES) fieldOf(side).valueAsNumber = cutOut.area[side] + SHOWN_OFFSET[side];
  }

  /** @returns {Area} */
  function usualArea() {
    const { height, width } = USUAL_PICTURE;
    const { at, mask } = stage.cursor;
    const top = Math.max(0, Math.min(at.row, mask.height - height));
    const left = Math.max(0, Math.min(at.column, mask.width - width));
    return { top, left, height, width };
  }

  /** @param {{ area?: Area, cell?: object }} place */
  function choosePicture(place) {
    chooser.value = "";
    chooser.onchange = async () => {
      const file = chooser.files?.[0] && await contentOf(chooser.files[0]).catch(complain);
      if (typeof file === "string") await recut({ ...place, file }, "The picture is in.");
    };
    chooser.click();
  }

  /** @type {(cutOut: CutOut, area: Area) => Promise<void>} */
  async function move({ cell }, area) {
    await recut({ cell, area }, "It has moved.");
    stage.outline = undefined;
  }

  /** @type {(change: { area?: Area, cell?: object, file?: string }, done: string) => Promise<void>} */
  async function recut(change, done) {
    const { area } = change;
    const texts = { doing: "Repairing the page around the picture…", done, failed: NO_ROOM };
    const isDone = await commands.search({ kind: "cutOut", ...change }, texts);
    if (isDone && area) stage.select((cursor) => Object.assign(cursor, { at: { row: area.top, column: area.left } }));
  }
}

/** @param {string} side */
const fieldOf = (side) => element(`cut-out-${side}`, HTMLInputElement);

function typedArea() {
  const [top, left, height, width] = SIDES.map((side) => fieldOf(side).valueAsNumber - SHOWN_OFFSET[side]);
  return { top, left, height, width };
}
