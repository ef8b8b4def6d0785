// The form for a new page, and the picture of that page being made.
import { paintPlainBitmap } from "../shared/bitmap.js";
import { element, freshContext, make } from "../shared/dom.js";
import { fromBase64, Mask } from "../shared/mask.js";
import { drawSketch } from "../shared/sketch.js";
import { Viewport } from "../shared/viewport.js";
import { complain, say } from "./messages.js";
import { ask, contentOf } from "./server.js";

/** @import { Session } from "./session.js" */

/** @param {Session} session */
export async function showForm(session) {
  fillIn(await ask("form"));
  element("start").hidden = false;
  showSketches(session);
  element("form").onsubmit = (event) => {
    event.preventDefault();
    makePage(session).catch(complain);
  };
}

/** @param {{ languages: string[], language: string, listNames: string, hasOwnRules: boolean, title: string }} given */
function fillIn({ languages, language, listNames, hasOwnRules, title }) {
  const names = new Intl.DisplayNames("en", { type: "language" });
  const options = languages
    .map((code) => make("option", { value: code, selected: code === language }, names.of(code) ?? code))
    .sort((one, other) => one.text.localeCompare(other.text));
  if (!language) options.unshift(make("option", { value: "", selected: true }, "Keep letters as they are"));
  element("new-language").append(...options);

  if (hasOwnRules) element("new-style").prepend(make("option", { value: "", selected: true }, "As --rules says"));
  const lists = listNames === "builtin" ? "The built-in list, in English or German" : listNames;
  element("new-lists").textContent = `${lists}, unless you choose a file`;
  element("new-title", HTMLInputElement).value = title;
}

/** @param {Session} session */
async function makePage(session) {
  const valueOf = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (element(`new-${name}`)).value;
  const file = element("new-list", HTMLInputElement).files?.[0];
  const edit = {
    kind: "make",
    width: Number(valueOf("width")),
    height: Number(valueOf("height")),
    style: valueOf("style"),
    language: valueOf("language"),
    theme: valueOf("theme"),
    title: valueOf("title"),
    list: file && await contentOf(file),
  };
  const result = await session.search(edit, "Making the page…");
  element("form").hidden = false;
  element("sketch").hidden = true;
  if (!result?.isDone) return;

  const leftOut = result.leftOut?.length ? ` These theme words found no place: ${result.leftOut.join(", ")}.` : "";
  say(`The page is saved as ${result.state.file}.${leftOut}`);
}

/** @param {Session} session */
function showSketches(session) {
  const canvas = element("sketch", HTMLCanvasElement);
  let page = { mask: new Mask(1, 1, new Uint8Array(1)), letters: "" };
  const viewport = new Viewport(canvas, draw);
  session.onSketch = ({ width, height, codes, letters }) => {
    page = { mask: new Mask(width, height, fromBase64(codes)), letters };
    element("form").hidden = true;
    canvas.hidden = false;
    viewport.extent = page.mask.bounds;
  };

  function draw() {
    if (canvas.clientWidth === 0) return;
    const context = freshContext(canvas);
    const { view: { x, y, zoom }, visible } = viewport;
    const bitmap = make("canvas");
    paintPlainBitmap(bitmap, page.mask);
    context.translate(x, y);
    context.scale(zoom, zoom);
    context.imageSmoothingEnabled = false;
    context.drawImage(bitmap, 0, 0);
    drawSketch(context, page, { visible, zoom, inset: 0 });
  }
}
