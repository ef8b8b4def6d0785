// The line at the foot of the editor, which says what is happening and how it went.
import { element, make } from "../shared/dom.js";

/** @typedef {{ label: string, action: () => void }} Link */

/**
 * @param {string} text
 * @param {Link[]} links
 */
export function say(text, links = []) {
  Object.assign(element("message"), { textContent: text, className: "" });
  const buttons = links.map(({ label, action }) => make("button", { onclick: action }, label));
  element("message-links").replaceChildren(...buttons);
}

/**
 * @param {unknown} trouble A text or an error.
 * @param {Link[]} links
 */
export function complain(trouble, links = []) {
  const text = trouble instanceof Error ? trouble.message : String(trouble);
  say(text.charAt(0).toUpperCase() + text.slice(1), links);
  element("message").className = "alarm";
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} points */
export const signed = (points) =>
  (points === 0 ? "±0" : Math.round(points).toLocaleString("en", { signDisplay: "always" }).replace("-", "−"));
