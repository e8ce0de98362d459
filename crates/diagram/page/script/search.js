// The search box. Every view narrows itself to the names found.

import { Signal, byId, element, fill } from "./dom.js";
import { DIMENSIONS, data, everything } from "./model.js";
import { NOUNS, counted, nameList } from "./words.js";

/** By dimension, the members whose names were found. */
export const found = DIMENSIONS.map(() => /** @type {Set<number>} */ (new Set()));
export const searchChanged = new Signal();

const searchBox = /** @type {HTMLInputElement} */ (byId("search"));

export function isSearching() {
  return searchBox.value.trim() !== "";
}

/**
 * @param {Dimension} dimension
 * @param {number[]} members
 */
export function hasFound(dimension, members) {
  return members.some((member) => found[dimension].has(member));
}

/**
 * The members that were found, or all of them if the search is for something else.
 * @param {Dimension} dimension
 * @param {number[]} members
 */
export function narrowed(dimension, members) {
  return found[dimension].size > 0 ? members.filter((member) => found[dimension].has(member)) : members;
}

export function startSearch() {
  searchBox.addEventListener("input", search);
  searchBox.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    searchBox.value = "";
    search();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === searchBox || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    searchBox.select();
    searchBox.focus();
  });
}

function search() {
  const query = searchBox.value.trim();
  const matches = query === "" ? DIMENSIONS.map(() => []) : matching(query);
  matches.forEach((members, dimension) => (found[dimension] = new Set(members)));
  const lists = matches.map((members, dimension) => {
    const heading = `${counted(members.length, NOUNS[dimension])}: `;
    return members.length > 0 && element("span", {}, heading, nameList(dimension, members, 6));
  });
  const report = lists.some(Boolean) ? lists : [`No name contains “${query}”.`];
  fill(byId("found"), ...(query === "" ? [] : report));
  searchChanged.send();
}

/**
 * Names that contain the query. In quotes, it must be the whole name.
 * @param {string} query
 */
function matching(query) {
  const quoted = /^["“](.+)["”]$/.exec(query)?.[1];
  /** @param {string} name */
  const isMatch = (name) => name === quoted || folded(name).includes(folded(query));
  return DIMENSIONS.map((dimension) => everything(dimension).filter((m) => isMatch(data.names[dimension][m])));
}

/**
 * Without case and accents.
 * @param {string} text
 */
function folded(text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}
