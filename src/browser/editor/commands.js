// Runs the edits that search, and says how each went.
import { complain, counted, say, signed } from "./messages.js";

/**
 * @import { Result } from "./server.js"
 * @import { Session } from "./session.js"
 * @import { Stage } from "./stage.js"
 */

/** More words than this in the way are shown on the page, but not named. */
const MOST_NAMED = 10;

export class Commands {
  /**
   * @param {Session} session
   * @param {Stage} stage
   */
  constructor(session, stage) {
    this.session = session;
    this.stage = stage;
  }

  /**
   * @param {object} edit
   * @param {{ doing: string, done: string, failed: string }} texts
   * @returns {Promise<boolean>} Whether the page has changed.
   */
  async search(edit, { doing, done, failed }) {
    const result = await this.session.search(edit, doing);
    if (result?.isDone) this.showChange(done, result);
    else if (result?.wasStopped) say("Stopped. Nothing has changed.");
    else if (result) this.#showRefusal(failed, result);
    return result?.isDone ?? false;
  }

  /** @type {(done: string, result: Pick<Result, "changed" | "addedPenalty">) => void} */
  showChange(done, { changed, addedPenalty }) {
    this.stage.showChanged(changed ?? []);
    say(changed ? `${done} ${counted(changed.length, "new answer")}, penalty ${signed(addedPenalty ?? 0)}.` : done);
  }

  /** @param {boolean} isBack */
  async travel(isBack) {
    const isPossible = () => (isBack ? this.session.state.canUndo : this.session.state.canRedo);
    const result = await this.session.edit(() => (isPossible() ? { kind: "travel", isBack } : undefined));
    if (result) say(isBack ? "Undone." : "Redone.");
  }

  /** A running search may replace a word before its clue or its lock is saved. If so, this says why to wait. */
  mustWait() {
    if (this.session.isSearching) say("A search is changing the page. Wait for it, or press Escape to stop it.");
    return this.session.isSearching;
  }

  async toggleLock() {
    const { word } = this.stage;
    if (!word || this.mustWait()) return;
    const isLocked = !this.stage.page.isLocked(word);
    const result = await this.session.edit(() => ({ kind: "lock", word, isLocked }));
    if (result) say(`${word.answer} ${isLocked ? "is locked, and stays through every change" : "may change again"}.`);
  }

  async ban() {
    const answer = this.stage.word?.answer;
    if (!answer) return;
    await this.search(
      { kind: "ban", answer },
      { doing: `Banning ${answer}…`, done: `${answer} is banned.`, failed: `No page was found without ${answer}.` },
    );
  }

  /** @type {(failed: string, result: Result) => void} */
  #showRefusal(failed, result) {
    const words = result.inTheWay ?? [];
    const links = words.slice(0, MOST_NAMED).map((word) => ({
      label: this.stage.page.isLocked(word) ? `${word.answer} (locked)` : word.answer,
      action: () => this.stage.goTo(word),
    }));
    this.stage.showInTheWay(words);
    complain(`${failed} Nothing has changed.${words.length > 0 ? " In the way:" : ""}`, links);
  }
}
