// The ticked conditions, which the views of rules and of tables share.

import { Signal } from "./dom.js";
import { ATTRIBUTES, CONDITIONS, OBJECTS, data, everything, includesAll, resolve } from "./model.js";
import { found, hasFound, isSearching } from "./search.js";

/** A triadic context has no table without a condition, so it starts with its first. */
const firstTicks = data.kind === "triadic" ? everything(CONDITIONS).slice(0, 1) : [];

export const selection = {
  ticked: firstTicks,
  resolved: resolveTicks(firstTicks),
  changed: new Signal(),
};

/** @param {number[]} conditions */
export function tick(conditions) {
  selection.ticked = conditions.toSorted((a, b) => a - b);
  selection.resolved = resolveTicks(selection.ticked);
  selection.changed.send();
}

/**
 * Gives the search's test of a rule: it names an attribute that was found, or speaks of an object that was.
 * @param {string} side where the attribute must be: "left", "right" or "either"
 * @returns {(premise: number[], conclusion: number[]) => boolean}
 */
export function involving(side) {
  const isAboutConditions = found[OBJECTS].size + found[ATTRIBUTES].size === 0 && found[CONDITIONS].size > 0;
  if (!isSearching() || isAboutConditions) return () => true;
  const rows = side === "either" ? [...found[OBJECTS]].map((object) => selection.resolved?.table.rows[object] ?? []) : [];
  // A search such as "1" finds thousands of objects, and each rule would be tried on them all.
  /** @type {Map<number, number[][]>} */
  const rowsWith = new Map();
  for (const row of rows) {
    for (const attribute of row) (rowsWith.get(attribute) ?? rowsWith.set(attribute, []).get(attribute))?.push(row);
  }
  return (premise, conclusion) =>
    (side !== "right" && hasFound(ATTRIBUTES, premise)) ||
    (side !== "left" && hasFound(ATTRIBUTES, conclusion)) ||
    (premise.length > 0 ? (rowsWith.get(premise[0]) ?? []) : rows).some((row) => includesAll(row, premise));
}

/** @param {number[]} conditions */
function resolveTicks(conditions) {
  return data.kind === "triadic" && conditions.length === 0 ? undefined : resolve(conditions);
}
