// Other answers for the selected word. Each is a finished page, which a click previews.
import { element, make } from "../shared/dom.js";
import { complain, counted, say, signed } from "./messages.js";
import { Page } from "./page.js";
import { ask, reports } from "./server.js";

/**
 * @import { Commands } from "./commands.js"
 * @import { WordRef } from "./server.js"
 * @typedef {{ page: number, changed: WordRef[], addedPenalty: number }} Suggestion Its own answer is the first changed.
 */

/** @param {Commands} commands */
export function setUpSuggestions(commands) {
  const { session, stage } = commands;
  const list = element("suggestions");
  const pattern = element("pattern", HTMLInputElement);
  let search = new AbortController();
  let shownQuestion = "";

  /** @type {Suggestion | undefined} */
  let previewed;

  stage.addEventListener("select", suggest);
  pattern.oninput = suggest;

  // Each key of a clue or title makes another page, so the search waits until the typing is over.
  for (const id of ["clue", "title"]) element(id).addEventListener("blur", () => setTimeout(suggest));
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") endPreview();
  });
  suggest();

  async function suggest() {
    const { word } = stage;
    const question = JSON.stringify([session.state.version, word, pattern.value]);
    if (question === shownQuestion) return;

    search.abort();
    search = new AbortController();
    endPreview();
    list.replaceChildren();
    element("suggesting").hidden = !word;
    const isTyping = ["clue", "title"].includes(document.activeElement?.id ?? "");
    shownQuestion = isTyping ? "" : question;
    if (word && !isTyping) await fillList(word, search.signal);
    else note("");
  }

  /** @type {(word: WordRef, signal: AbortSignal) => Promise<void>} */
  async function fillList(word, signal) {
    note("Searching…");
    try {
      for await (const suggestion of reports("suggestions", { word, pattern: pattern.value }, signal)) {
        if (signal.aborted) return;
        list.append(rowOf(suggestion));
      }
      note(list.childElementCount > 0 ? "" : "No other answer was found.");
    } catch (error) {
      if (!signal.aborted) note(error instanceof Error ? error.message : "");
    }
  }

  /** @param {Suggestion} suggestion */
  function rowOf(suggestion) {
    const { changed, addedPenalty } = suggestion;
    const effect = `${counted(changed.length, "change")}, penalty ${signed(addedPenalty)}`;
    const label = make("span", { className: "hint" }, effect);
    const button = make("button", { ariaPressed: "false" }, make("b", {}, changed[0].answer), label);
    button.onclick = () => (previewed === suggestion ? endPreview() : preview(suggestion, button));
    return make("li", {}, button);
  }

  /** @type {(suggestion: Suggestion, button: HTMLButtonElement) => Promise<void>} */
  async function preview(suggestion, button) {
    unmarkRows();
    previewed = suggestion;
    button.ariaPressed = "true";
    button.after(make("button", { className: "primary", onclick: () => take(suggestion) }, "Take"));
    try {
      const page = new Page(await ask("page", { query: { number: suggestion.page } }));
      if (previewed !== suggestion) return;
      stage.preview(page, suggestion.changed);
      say(`A preview with ${suggestion.changed[0].answer}. The new answers are green.`);
    } catch (error) {
      complain(error);
    }
  }

  function endPreview() {
    if (!previewed) return;
    previewed = undefined;
    unmarkRows();
    stage.preview(undefined);
    say("");
  }

  function unmarkRows() {
    list.querySelector(".primary")?.remove();
    for (const button of list.querySelectorAll("button")) button.ariaPressed = "false";
  }

  /** @param {Suggestion} suggestion */
  async function take(suggestion) {
    if (!(await session.edit(() => ({ kind: "take", page: suggestion.page })))) return;
    pattern.value = "";
    stage.goTo(suggestion.changed[0]);
    commands.showChange(`${suggestion.changed[0].answer} is placed.`, suggestion);
  }
}

/** @param {string} text */
function note(text) {
  element("suggestion-note").textContent = text;
}
