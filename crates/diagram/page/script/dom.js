// Small helpers for building the page. Names only ever become text nodes.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Content} content
 */
export function element(tag, attributes, ...content) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...content);
  return made;
}

/**
 * Replaces what is inside an element. Empty content is skipped.
 * @param {Element} parent
 * @param {...Content} content
 */
export function fill(parent, ...content) {
  parent.replaceChildren(...content.flatMap((part) => (part ? [part] : [])));
}

/**
 * @param {Record<string, string>} attributes
 * @param {() => void} action
 * @param {...Content} content
 */
export function button(attributes, action, ...content) {
  const made = element("button", attributes, ...content);
  made.addEventListener("click", action);
  return made;
}

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * Hands the reader a file.
 * @param {string} name
 * @param {string} content
 * @param {string} type
 */
export function download(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Gives a function that redraws a view at once if it is open, and otherwise when it is next opened.
 * @param {HTMLElement} view
 * @param {() => void} redraw
 */
export function whileShown(view, redraw) {
  let isStale = false;
  const refresh = () => {
    isStale = view.hidden;
    if (!isStale) redraw();
  };
  view.addEventListener("shown", () => isStale && refresh());
  return refresh;
}

/**
 * Announces changes of one piece of state.
 */
export class Signal {
  /** @type {(() => void)[]} */
  #listeners = [];

  /** @param {() => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  send() {
    for (const listener of this.#listeners) listener();
  }
}
