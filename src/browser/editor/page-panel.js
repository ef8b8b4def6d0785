// What concerns the whole page: its title, solution word, bans and the proof-reader's list.
import { element, make } from "../shared/dom.js";
import { counted, say } from "./messages.js";
import { ask } from "./server.js";

/**
 * @import { Commands } from "./commands.js"
 * @import { WordRef } from "./server.js"
 * @typedef {{ word: WordRef, reason: string, isUrgent: boolean }} Remark
 */

/** @param {Commands} commands */
export function setUpPagePanel(commands) {
  const { session, stage } = commands;
  const title = element("title", HTMLInputElement);
  const solution = element("solution", HTMLInputElement);
  let titlesOnTheWay = 0;
  let isProofReading = false;

  session.addEventListener("change", show);
  title.oninput = setTitle;
  element("solution-form").onsubmit = (event) => {
    event.preventDefault();
    const done = solution.value.trim() ? "The solution word has its cells." : "The solution word is gone.";
    const failed = "The page has no room for those letters.";
    commands.search({ kind: "solution", text: solution.value }, { doing: "Finding cells…", done, failed });
  };
  element("improve").onclick = () => commands.search(
    { kind: "improve" },
    { doing: "Improving all that is not locked…", done: "The search is over.", failed: "Nothing was improved." },
  );
  show();

  function show() {
    const { data } = stage.page;
    const isBeingTyped = titlesOnTheWay > 0 || title.value.trim() === data.title;
    if (!isBeingTyped) title.value = data.title;
    solution.value = data.solutionWord;
    element("bans").hidden = data.banned.length === 0;
    element("banned").replaceChildren(...data.banned.map(chipOf));
    proofRead();
  }

  async function setTitle() {
    const isUnchanged = () => title.value.trim() === stage.page.data.title;
    titlesOnTheWay++;
    await session.edit(() => (isUnchanged() ? undefined : { kind: "title", text: title.value }));
    titlesOnTheWay--;
  }

  /** @param {string} answer */
  function chipOf(answer) {
    const lift = async () => {
      if (await session.edit(() => ({ kind: "unban", answer }))) say(`${answer} may be used again.`);
    };
    return make("button", { onclick: lift, ariaLabel: `Allow ${answer} again` }, `${answer} ×`);
  }

  /** A large page takes a moment, so only one reading runs at a time, and another follows if the page has changed. */
  async function proofRead() {
    if (isProofReading) return;
    isProofReading = true;
    const { version } = session.state;
    try {
      showRemarks(await ask("remarks"));
    } catch (error) {
      element("remarks").replaceChildren();
      element("remark-note").textContent = error instanceof Error ? error.message : "";
    }
    isProofReading = false;
    if (version !== session.state.version) await proofRead();
  }

  /** @param {{ count: number, remarks: Remark[], penalty: number }} reading */
  function showRemarks({ count, remarks, penalty }) {
    const more = count > remarks.length ? `And ${counted(count - remarks.length, "lesser remark")}.` : "";
    element("penalty").textContent = `Penalty ${Math.round(penalty).toLocaleString("en")}; lower is better`;
    element("remarks").replaceChildren(...remarks.map(rowOf));
    element("remark-note").textContent = count === 0 ? "Nothing to look at." : more;
  }

  /** @param {Remark} remark */
  function rowOf({ word, reason, isUrgent }) {
    const properties = { className: isUrgent ? "alarm" : "", onclick: () => stage.goTo(word) };
    return make("li", {}, make("button", properties, make("b", {}, word.answer), ` ${reason}`));
  }
}
