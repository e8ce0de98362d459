// Numbers and names as the page shows them.

import { button, element, fill } from "./dom.js";
import { CONDITIONS, data } from "./model.js";

export const NOUNS = ["object", "attribute", "condition"];
/** What the sets of each dimension are called. */
export const PARTS = ["extent", "intent", "modus"];

const MORE_NAMES = 500;

/** @param {number} number */
export function withCommas(number) {
  return number.toLocaleString("en");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun, plural = `${noun}s`) {
  return `${withCommas(number)} ${number === 1 ? noun : plural}`;
}

/**
 * Names in running text, such as "a, b +3".
 * @param {Dimension} dimension
 * @param {number[]} members
 * @param {number} most
 */
export function nameList(dimension, members, most, size = members.length) {
  const shown = members.slice(0, most);
  const names = shown.flatMap((member, place) => [place > 0 && ", ", element("bdi", {}, data.names[dimension][member])]);
  const rest = size > shown.length && element("span", { class: "rest" }, ` +${withCommas(size - shown.length)}`);
  const none = size === 0 && element("span", { class: "rest" }, `no ${NOUNS[dimension]}`);
  return element("span", { class: `${NOUNS[dimension]}s` }, ...names, rest, none);
}

/**
 * @param {Dimension} dimension
 * @param {number} member
 */
export function chip(dimension, member) {
  return element("bdi", { class: `chip ${NOUNS[dimension]}s` }, data.names[dimension][member]);
}

/**
 * Names as chips, with a button for those past `most`.
 * @param {Dimension} dimension
 * @param {number[]} members
 * @param {number} most
 * @param {number} size larger than `members` if the page does not list them all
 */
export function chips(dimension, members, most, size = members.length) {
  const box = element("span", { class: "chips", tabindex: "-1" });
  /** @param {number} count */
  const show = (count) => {
    const showMore = () => {
      show(count + MORE_NAMES);
      box.focus({ preventScroll: true });
    };
    const [hidden, unlisted] = [members.length - count, size - members.length];
    fill(
      box,
      ...members.slice(0, count).map((member) => chip(dimension, member)),
      hidden > 0 && button({ class: "quiet" }, showMore, `${withCommas(hidden)} more`),
      unlisted > 0 && element("span", { class: "rest" }, `and ${withCommas(unlisted)} that this page does not list`),
      size === 0 && element("span", { class: "rest" }, "none"),
    );
  };
  show(most);
  return box;
}

/** @param {...Content} content */
export function note(...content) {
  return element("p", { class: "note" }, ...content);
}

/**
 * A command that gives what the page left out.
 * @param {string} name
 * @param {number[]} conditions
 * @param {string} [flags]
 */
export function command(name, conditions = [], flags) {
  const given = conditions.map((condition) => ` --given=${forShell(data.names[CONDITIONS][condition])}`);
  return element("code", {}, `triadica ${name} MODEL${given.join("")}${flags ? ` ${flags}` : ""}`);
}

/** @param {string} name */
export function forShell(name) {
  return /^[\w.:=+-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
}
