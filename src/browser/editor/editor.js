// Starts the editor: the form if there is no page yet, and then the page with its panels.
import { element } from "../shared/dom.js";
import { setUpAreaPanel } from "./area-panel.js";
import { Commands } from "./commands.js";
import { showForm } from "./form.js";
import { setUpKeys } from "./keys.js";
import { complain } from "./messages.js";
import { setUpPagePanel } from "./page-panel.js";
import { ask } from "./server.js";
import { Session } from "./session.js";
import { Stage } from "./stage.js";
import { setUpSuggestions } from "./suggestions.js";
import { setUpToolbar } from "./toolbar.js";
import { setUpWordPanel } from "./word-panel.js";

start().catch(complain);

async function start() {
  const session = new Session(await ask("state"));
  if (session.page) {
    await openPage(session);
  } else {
    session.addEventListener("change", () => openPage(session), { once: true });
    await showForm(session);
  }
}

/** @param {Session} session */
async function openPage(session) {
  if (!session.page) return;
  element("start").hidden = true;
  element("workspace").hidden = false;

  const stage = new Stage(session.page);
  session.addEventListener("change", () => session.page && stage.showPage(session.page));

  // The panels start searches, which would hold up the first sight of the page.
  await stage.board.whenDrawn();
  const commands = new Commands(session, stage);
  for (const setUp of [setUpToolbar, setUpWordPanel, setUpSuggestions, setUpAreaPanel, setUpPagePanel, setUpKeys]) {
    setUp(commands);
  }
  element("board").focus({ preventScroll: true });
}
