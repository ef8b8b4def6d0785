// The keyboard: keys on the board, and the few that work everywhere.
import { ARROW_KEYS } from "../shared/cursor.js";
import { element } from "../shared/dom.js";
import { ZOOM_STEP } from "./toolbar.js";
import { dropTypedWord } from "./word-panel.js";

/** @import { Commands } from "./commands.js" */

/** The browser's own undo serves these fields, whose text is not part of the page. */
const FIELDS_WITH_OWN_UNDO = ["typed", "pattern", "solution"];

/** @param {Commands} commands */
export function setUpKeys(commands) {
  const { session, stage } = commands;
  const { viewport } = stage.board;

  /** @type {Record<string, (() => void) | undefined>} */
  const boardKeys = {
    " ": () => stage.select((cursor) => cursor.turn()),
    PageDown: () => stage.select((cursor) => cursor.selectWordBeside(1)),
    PageUp: () => stage.select((cursor) => cursor.selectWordBeside(-1)),
    Enter: () => element("clue", HTMLInputElement).select(),
    Delete: () => commands.ban(),
    Backspace: banUnlessLocked,
    ".": () => commands.toggleLock(),
    "+": () => viewport.zoomBy(ZOOM_STEP),
    "-": () => viewport.zoomBy(1 / ZOOM_STEP),
  };

  element("board").onkeydown = (event) => {
    if (event.metaKey || (event.ctrlKey && !event.altKey)) return;
    const arrow = ARROW_KEYS[event.key];
    const move = arrow && (() => stage.select((cursor) => cursor.move(arrow, () => true), event.shiftKey));
    const action = move ?? boardKeys[event.key];
    if (action) {
      event.preventDefault();
      if (event.key === "Enter") element("clue").focus();

      // A key that is held down must not ban one answer after another.
      if (arrow || !event.repeat) action();
    } else if (/^\p{L}$/u.test(event.key) || event.key === "Dead" || event.key === "Process") {
      // The key then goes into the field, with whatever accent or input method it belongs to.
      element("typed").focus();
    }
  };

  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") escape();
    const key = event.key?.toLowerCase();
    const isHistoryKey = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
    if (!isHistoryKey || FIELDS_WITH_OWN_UNDO.includes(document.activeElement?.id ?? "")) return;
    event.preventDefault();
    commands.travel(key === "z" && !event.shiftKey);
  });

  /** A Mac's delete key is Backspace. After a clue or a word of one's own, it is more likely meant for a typo. */
  function banUnlessLocked() {
    if (stage.word && !stage.page.isLocked(stage.word)) commands.ban();
  }

  function escape() {
    if (element("download").contains(document.activeElement)) return;
    session.stop();
    dropTypedWord(stage);
    stage.showChanged([]);
    stage.select(() => {});
    element("board").focus({ preventScroll: true });
  }
}
