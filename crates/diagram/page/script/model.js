// The model that the page was made for, and the derivations that the page needs.

import { byId } from "./dom.js";
import { unpackLists, unpackSets } from "./packed.js";

/** @type {ReportData} */
export const data = JSON.parse(byId("data").textContent ?? "");

export const OBJECTS = 0;
export const ATTRIBUTES = 1;
export const CONDITIONS = 2;
export const DIMENSIONS = [OBJECTS, ATTRIBUTES, CONDITIONS];

const crosses = { rows: unpackSets(data.incidence.rows), rowPatterns: unpackLists(data.incidence.rowPatterns) };
const classesByConditions = new Map(data.classes.map((listed) => [listed.conditions.join(), listed]));

/** @param {Dimension} dimension */
export function everything(dimension) {
  return [...data.names[dimension].keys()];
}

/**
 * @param {number[]} set
 * @param {number[]} part
 */
export function includesAll(set, part) {
  let place = 0;
  return part.every((member) => {
    while (set[place] < member) place += 1;
    return set[place] === member;
  });
}

/**
 * @param {number[]} set
 * @param {number[]} removed
 */
export function without(set, removed) {
  const gone = new Set(removed);
  return set.filter((member) => !gone.has(member));
}

/**
 * The rows that have all these columns.
 * @param {Table} table
 * @param {number[]} columns
 */
export function extentIn(table, columns) {
  return [...table.rows.keys()].filter((row) => includesAll(table.rows[row], columns));
}

/** @returns {Table} */
export function k2Table() {
  /** @type {number[][]} */
  const rows = [];
  for (const { attributes, conditions } of data.incidence.patterns) {
    for (const attribute of attributes) rows[attribute] = conditions;
  }
  return { rows, rowDimension: ATTRIBUTES, columnDimension: CONDITIONS };
}

/**
 * Finds the class of any set of conditions, with its conditional context.
 * @param {number[]} conditions
 * @returns {Resolved}
 */
export function resolve(conditions) {
  const [{ rows, rowPatterns }, { patterns }] = [crosses, data.incidence];
  const holds = patterns.map((pattern) => includesAll(pattern.conditions, conditions));
  const holding = patterns.filter((_, pattern) => holds[pattern]);
  const closure = holding.reduce(
    (shared, pattern) => shared.filter((condition) => pattern.conditions.includes(condition)),
    everything(CONDITIONS),
  );
  const remaining = new Set(holding.flatMap((pattern) => pattern.attributes));
  const kept = rows.map((row, object) =>
    row.filter((attribute, place) =>
      data.kind === "triadic" ? holds[rowPatterns[object][place]] : remaining.has(attribute),
    ),
  );
  return {
    closure,
    remaining: [...remaining].sort((a, b) => a - b),
    table: { rows: kept, rowDimension: OBJECTS, columnDimension: ATTRIBUTES },
    listed: classesByConditions.get(closure.join()),
  };
}

/**
 * For each condition, how many attributes remain when it joins these.
 * @param {number[]} conditions
 */
export function remainingCounts(conditions) {
  const remaining = data.names[CONDITIONS].map(() => new Set());
  for (const pattern of data.incidence.patterns) {
    if (!includesAll(pattern.conditions, conditions)) continue;
    for (const condition of pattern.conditions) {
      for (const attribute of pattern.attributes) remaining[condition].add(attribute);
    }
  }
  return remaining.map((attributes) => attributes.size);
}
