// Long lists: shown a page at a time, and one stop for the Tab key.

import { button, element } from "./dom.js";
import { withCommas } from "./words.js";

/**
 * Each row that `render` makes is, or holds, one control of the class `item`.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => HTMLElement} render
 */
export function pagedList(items, render, pageSize = 100) {
  const list = element("ul", { class: "list" });
  const more = button({ class: "quiet more" }, () => showPage()[0]?.focus());
  const showPage = () => {
    const start = list.children.length;
    const size = start === 0 ? pageSize : Math.max(pageSize, 100);
    list.append(...items.slice(start, start + size).map((item) => element("li", {}, render(item))));
    const left = items.length - list.children.length;
    more.textContent = `${withCommas(left)} more`;
    more.hidden = left === 0;
    const added = controlsOf(list).slice(start);
    added.forEach((control, place) => (control.tabIndex = start + place === 0 ? 0 : -1));
    return added;
  };
  showPage();
  moveByArrows(list, "ArrowUp", "ArrowDown");
  return element("div", {}, list, more);
}

/**
 * Lets two arrow keys, Home and End move the focus among the controls in a group.
 * @param {HTMLElement} group
 * @param {string} back
 * @param {string} forward
 */
export function moveByArrows(group, back, forward) {
  group.addEventListener("keydown", (event) => {
    const controls = controlsOf(group);
    const place = controls.findIndex((control) => control === event.target);
    const next = { [back]: place - 1, [forward]: place + 1, Home: 0, End: controls.length - 1 }[event.key];
    if (place < 0 || next === undefined) return;
    event.preventDefault();
    controls[next]?.focus();
  });
  group.addEventListener("focusin", (event) => {
    const controls = controlsOf(group);
    if (!controls.some((control) => control === event.target)) return;
    for (const control of controls) control.tabIndex = control === event.target ? 0 : -1;
  });
}

/** @param {HTMLElement} group */
function controlsOf(group) {
  return [.../** @type {NodeListOf<HTMLElement>} */ (group.querySelectorAll(".item, [role=tab]"))];
}
