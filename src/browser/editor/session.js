// The editor's state as the server last told it. Edits go out one at a time, each for the version before it.
import { element } from "../shared/dom.js";
import { complain, say } from "./messages.js";
import { Page } from "./page.js";
import { ask, reports, request, UNREACHABLE } from "./server.js";

/** @import { Result, Sketch, State } from "./server.js" */

/** How often the server is asked whether another tab or program has changed the page. */
const PULSE_MS = 1000;

/** Sends a "change" event whenever it has another state. */
export class Session extends EventTarget {
  /** @type {Page | undefined} */
  page;

  /** @type {(sketch: Sketch) => void} */
  onSketch = () => {};

  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #waiting = 0;
  #isSearching = false;
  #isStopped = false;

  /** @param {State} state */
  constructor(state) {
    super();
    this.state = state;
    this.#take(state);
    element("stop").onclick = () => this.stop();
    addEventListener("beforeunload", (event) => {
      if (this.#waiting > (this.#isSearching ? 1 : 0)) event.preventDefault();
    });
    setTimeout(() => this.#pulse(), PULSE_MS);
  }

  get isSearching() {
    return this.#isSearching;
  }

  /**
   * Makes an edit that needs no search.
   * @param {() => object | undefined} editAtItsTurn Is asked only when the edits before it are done.
   * @returns {Promise<Result | undefined>} Undefined if it failed, which has then been said.
   */
  edit(editAtItsTurn) {
    this.#waiting++;
    element("saved").textContent = "Saving…";
    const result = this.#queue.then(() => this.#send(editAtItsTurn()));
    this.#queue = result;
    return result;
  }

  /**
   * Makes an edit that takes a while, shows its progress, and can be stopped.
   * @param {object} edit
   * @param {string} activity
   * @returns {Promise<(Result & { wasStopped: boolean }) | undefined>} Undefined also if another is running.
   */
  async search(edit, activity) {
    if (this.#isSearching) return undefined;
    this.#isSearching = true;
    this.#isStopped = false;
    say(activity);
    showProgress(true);
    const result = await this.edit(() => (this.#isStopped ? undefined : edit));
    this.#isSearching = false;
    showProgress(false);
    return result && { ...result, wasStopped: this.#isStopped };
  }

  stop() {
    if (!this.#isSearching) return;
    this.#isStopped = true;
    say("Stopped.");
    request("stop", { body: {} }).catch(complain);
  }

  /**
   * @param {object | undefined} edit
   * @returns {Promise<Result | undefined>}
   */
  async #send(edit) {
    let outcome = "Saved";
    try {
      if (!edit) return undefined;
      for await (const report of reports("edit", { version: this.state.version, edit })) {
        if (report.share) element("progress", HTMLProgressElement).value = report.share;
        if (report.sketch) this.onSketch(report.sketch);
        if (!report.state) continue;
        this.#take(report.state);
        return report;
      }
      throw new Error(UNREACHABLE);
    } catch (error) {
      outcome = "The last change was not made";
      complain(error);
      return undefined;
    } finally {
      this.#waiting--;
      if (this.#waiting === 0) element("saved").textContent = this.page ? outcome : "";
    }
  }

  /** @param {State} state */
  #take(state) {
    const isNew = state.version !== this.state.version || !this.page;
    this.state = state;
    element("file").textContent = state.file;
    document.title = `${state.file} – Islands`;
    showTrouble(state.trouble);
    if (!isNew || !state.page) return;

    this.page = new Page(state.page);
    if (this.#waiting === 0) element("saved").textContent = "Saved";
    this.dispatchEvent(new Event("change"));
  }

  async #pulse() {
    try {
      const { version, trouble } = await ask("pulse");
      showTrouble(trouble);
      if (version !== this.state.version && this.#waiting === 0) await this.#follow();
    } catch {
      element("trouble").textContent = UNREACHABLE;
    }
    setTimeout(() => this.#pulse(), PULSE_MS);
  }

  async #follow() {
    /** @type {State} */
    const state = await ask("state");
    if (state.version <= this.state.version || this.#waiting > 0) return;
    this.#take(state);
    say(state.isFromOutside
      ? "Another program has changed the file. This is its page; Undo brings back yours."
      : "The page was changed in another tab.");
  }
}

/** @param {boolean} isShown */
function showProgress(isShown) {
  element("progress").removeAttribute("value");
  element("progress").hidden = !isShown;
  element("stop").hidden = !isShown;
}

/** @param {string | null} trouble */
function showTrouble(trouble) {
  const text = trouble ? `The file was changed from outside, and nothing is saved until it is mended: ${trouble}` : "";
  if (element("trouble").textContent !== text) element("trouble").textContent = text;
}
