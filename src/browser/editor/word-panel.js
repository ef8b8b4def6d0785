// The selected word: its lock, its clue and the lists' clues, and the field for a word of the editor's own.
import { element, make } from "../shared/dom.js";
import { keyOf } from "./page.js";
import { ask } from "./server.js";

/**
 * @import { Commands } from "./commands.js"
 * @import { WordRef } from "./server.js"
 * @typedef {{ text: string, fits: boolean }} Clue
 */

/** @param {Commands} commands */
export function setUpWordPanel(commands) {
  const { session, stage } = commands;
  const clueField = element("clue", HTMLInputElement);
  const typedField = element("typed", HTMLInputElement);

  /** @type {Map<string, string>} The clues that are typed and not yet sent, by word and writing. */
  const unsent = new Map();
  let cluesOnTheWay = 0;
  let shownKey = "";
  let latestQuestion = 0;

  /** The clue's changes under one such id are undone together. */
  let writing = "";

  stage.addEventListener("select", show);
  element("lock").onclick = () => commands.toggleLock();
  element("ban").onclick = () => commands.ban();
  clueField.onfocus = beginWriting;
  clueField.onbeforeinput = (event) => {
    if (commands.mustWait()) event.preventDefault();
  };
  clueField.oninput = () => setClue(clueField.value);
  clueField.onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing) element("board").focus();
  };
  typedField.oninput = () => Object.assign(stage, { typed: typedField.value });
  element("typing").onsubmit = (event) => {
    event.preventDefault();
    placeTypedWord();
  };
  show();

  function show() {
    const { word, cursor } = stage;
    const place = `row ${cursor.at.row + 1}, column ${cursor.at.column + 1}`;
    element("word-panel").hidden = Boolean(stage.area ?? stage.cutOut);
    element("word-tools").hidden = !word;
    element("typed-place").textContent = `${directionOf(cursor)} from ${place}`;
    if (!word) return;

    const isLocked = stage.page.isLocked(word);
    if (element("answer").textContent !== word.answer) element("answer").textContent = word.answer;
    element("place").textContent = `${word.length} letters ${directionOf(word)}${isLocked ? ", locked" : ""}`;
    element("lock").textContent = isLocked ? "Unlock" : "Lock";
    showClues(word);
  }

  /** @param {WordRef} word */
  async function showClues(word) {
    // Until a word's clue has come, a key would replace it unseen.
    if (keyOf(word) !== shownKey) Object.assign(clueField, { value: "", readOnly: true });
    latestQuestion++;
    const question = latestQuestion;

    /** @type {{ own: Clue, listed: Clue[] } | undefined} */
    const clues = await ask("clues", { body: { word } }).catch(() => undefined);
    if (!clues || question !== latestQuestion) return;

    // The saved clue is tidied, which must not take away a space that was just typed.
    const isBeingTyped = cluesOnTheWay > 0 || clueField.value.trim().replace(/\s+/g, " ") === clues.own.text;
    if (clueField.readOnly || !isBeingTyped) clueField.value = clues.own.text;
    if (clueField.readOnly && document.activeElement === clueField) clueField.select();
    clueField.readOnly = false;
    shownKey = keyOf(word);
    showFit(clues.own);
    element("listed-clues").replaceChildren(...clues.listed.filter(({ text }) => text !== clues.own.text).map(chipOf));
  }

  function beginWriting() {
    writing = crypto.randomUUID();
  }

  /** @param {Clue} clue */
  function chipOf({ text, fits }) {
    const choose = () => {
      if (commands.mustWait()) return;
      clueField.value = text;
      clueField.focus();
      beginWriting();
      setClue(text);
    };
    return make("button", { onclick: choose }, fits ? text : `${text} (too long)`);
  }

  /**
   * Keys come faster than a large page is saved, so each edit takes the latest text.
   * @param {string} text
   */
  async function setClue(text) {
    const { word } = stage;
    if (!word) return;
    const edit = { kind: "clue", word, writing };
    const key = `${keyOf(word)} ${writing}`;
    const isQueued = unsent.has(key);
    unsent.set(key, text);
    if (isQueued) return;

    cluesOnTheWay++;
    await session.edit(() => {
      const latest = unsent.get(key);
      unsent.delete(key);
      return { ...edit, text: latest };
    });
    cluesOnTheWay--;
  }

  async function placeTypedWord() {
    const text = typedField.value.trim();
    const name = text.toUpperCase();
    const { at: start, isAcross } = stage.cursor;
    const isPlaced = await commands.search(
      { kind: "type", start, isAcross, text },
      { doing: `Making room for ${name}…`, done: `${name} is placed.`, failed: `${name} does not fit there.` },
    );
    if (!isPlaced) return;

    dropTypedWord(stage);
    if (document.activeElement === typedField) element("board").focus();
  }
}

/** @param {Commands["stage"]} stage */
export function dropTypedWord(stage) {
  element("typed", HTMLInputElement).value = "";
  stage.typed = "";
}

/** @param {Clue} clue */
function showFit({ text, fits }) {
  const verdict = fits ? "Fits its cell" : "Too long for its cell";
  element("fit").textContent = text ? verdict : "Needs a clue";
  element("fit").classList.toggle("alarm", !fits || !text);
}

/** @param {{ isAcross: boolean }} word */
const directionOf = ({ isAcross }) => (isAcross ? "across" : "down");
