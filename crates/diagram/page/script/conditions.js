// The list of conditions to tick, and the attributes that remain.

import { byId, element, fill } from "./dom.js";
import { pagedList } from "./list.js";
import { ATTRIBUTES, CONDITIONS, data, everything, remainingCounts, without } from "./model.js";
import { narrowed, searchChanged } from "./search.js";
import { selection, tick } from "./selection.js";
import { chips, counted, nameList, withCommas } from "./words.js";

/** By condition, the rows made so far. They are updated in place, so the focus stays. */
const conditionRows = /** @type {Map<number, HTMLLabelElement>} */ (new Map());
/** @type {number[]} */
let countsIfTicked = [];

/**
 * There is one list. It moves to whichever of its views is open.
 * @param {HTMLElement} view
 */
export function hostConditions(view) {
  if (data.kind === "dyadic") return;
  if (!byId("conditions").hasChildNodes()) startConditions();
  view.addEventListener("shown", () => {
    view.prepend(byId("conditions-panel"));
    byId("conditions").querySelector(".ticked")?.scrollIntoView({ block: "nearest" });
  });
}

function startConditions() {
  byId("clear-conditions").addEventListener("click", () => tick([]));
  selection.changed.listen(updateConditions);
  searchChanged.listen(listConditions);
  updateConditions();
  listConditions();
}

function listConditions() {
  const all = everything(CONDITIONS);
  const shown = new Set([...selection.ticked, ...narrowed(CONDITIONS, all)]);
  conditionRows.clear();
  fill(byId("conditions"), pagedList(all.filter((condition) => shown.has(condition)), conditionRow, 300));
}

/** @param {number} condition */
function conditionRow(condition) {
  const box = element("input", { type: "checkbox", class: "item" });
  box.addEventListener("change", () => {
    tick(box.checked ? [...selection.ticked, condition] : without(selection.ticked, [condition]));
  });
  const name = element("bdi", {}, data.names[CONDITIONS][condition]);
  const row = element("label", { class: "condition" }, box, name, element("span", { class: "count" }));
  conditionRows.set(condition, row);
  updateConditionRow(row, condition);
  return row;
}

/**
 * @param {HTMLLabelElement} row
 * @param {number} condition
 */
function updateConditionRow(row, condition) {
  const [box, , count] = row.children;
  const isTicked = selection.ticked.includes(condition);
  const isImplied = !isTicked && countsIfTicked[condition] > 0 && selection.resolved?.closure.includes(condition);
  /** @type {HTMLInputElement} */ (box).checked = isTicked;
  row.classList.toggle("ticked", isTicked);
  row.classList.toggle("barren", !isTicked && countsIfTicked[condition] === 0);
  count.textContent = isImplied ? "implied" : withCommas(countsIfTicked[condition]);
}

function updateConditions() {
  countsIfTicked = remainingCounts(selection.ticked);
  conditionRows.forEach(updateConditionRow);
  byId("clear-conditions").toggleAttribute("disabled", selection.ticked.length === 0);
  const { resolved, ticked } = selection;
  if (!resolved) return fill(byId("remaining"), element("p", { class: "rest" }, "Nothing is ticked."));

  const { remaining, closure } = resolved;
  const implied = remaining.length > 0 ? without(closure, ticked) : [];
  const share = `${withCommas(remaining.length)} of ${counted(data.names[ATTRIBUTES].length, "attribute")}`;
  fill(
    byId("remaining"),
    element("h3", {}, `${share} ${remaining.length === 1 ? "remains" : "remain"}`),
    implied.length > 0 &&
      element("p", { class: "rest" }, "Also ticking ", nameList(CONDITIONS, implied, 5), " would change nothing."),
    chips(ATTRIBUTES, remaining, 16),
  );
}
