// Rules with a confidence: those that the page holds under some conditions, and their measures.
// Thresholds, order and rounding are those of `triadica rules`.

import { data, includesAll } from "./model.js";
import { unpackLists } from "./packed.js";
import { withCommas } from "./words.js";

/** @type {Map<Associations, Association[]>} */
const unpackedAssociations = new Map();

/**
 * Every productive rule of a class from some support up, if the page holds any such list.
 * @param {Resolved} resolved
 * @returns {{minSupport: number, rules: Association[]} | undefined}
 */
export function associationsUnder({ closure, remaining, listed }) {
  // In a meta-model, the rules of a class are those of any wider class that keep to its attributes.
  const sources = data.kind === "triadic" ? [listed] : data.classes.filter(({ conditions }) => includesAll(closure, conditions));
  const lists = sources.flatMap((source) => source?.associations ?? []);
  const deepest = lists.sort((a, b) => a.minSupport - b.minSupport).at(0);
  if (!deepest) return undefined;
  const kept = new Set(remaining);
  const rules = unpackAssociations(deepest).filter((rule) => kept.has(rule.conclusion) && rule.premise.every((m) => kept.has(m)));
  return { minSupport: deepest.minSupport, rules };
}

/** @param {Associations} list */
function unpackAssociations(list) {
  const known = unpackedAssociations.get(list);
  if (known) return known;
  const sizes = new Map(unpackLists(list.conclusions).map(([conclusion, size]) => [conclusion, size]));
  const rules = unpackLists(list.rules).map((numbers) => {
    const [support, withPremise, conclusion] = [numbers[0], numbers[0] + numbers[1], numbers[2]];
    const withConclusion = sizes.get(conclusion) ?? 0;
    const [observed, expected] = [support * data.objectCount, withPremise * withConclusion];
    const [confidence, lift, excess] = [support / withPremise, observed / expected, observed - expected];
    return { premise: numbers.slice(3), conclusion, support, withPremise, withConclusion, confidence, lift, excess };
  });
  unpackedAssociations.set(list, rules);
  return rules;
}

/**
 * It compares whole numbers, so that 7 of 100 meets 7%.
 * @param {{support: number, withPremise: number}} rule
 * @param {Limits} limits
 */
export function meets({ support, withPremise }, limits) {
  return support >= limits.support && 100 * support >= limits.percent * withPremise;
}

/**
 * Best first. No two rules tie.
 * @param {Association[]} rules
 * @param {Measure} measure
 */
export function ranked(rules, measure) {
  return rules.toSorted(
    (a, b) =>
      b[measure] - a[measure] ||
      b.excess - a.excess ||
      b.confidence - a.confidence ||
      b.support - a.support ||
      a.premise.length - b.premise.length ||
      a.premise.reduce((order, attribute, place) => order || attribute - b.premise[place], 0) ||
      a.conclusion - b.conclusion,
  );
}

/**
 * It is 0% only for none, and 100% only for all.
 * @param {number} part
 * @param {number} whole
 */
export function percentage(part, whole) {
  const rounded = Math.round((100 * part) / whole);
  return `${part === 0 || part === whole ? rounded : Math.min(Math.max(rounded, 1), 99)}%`;
}

/**
 * A rule's support, confidence, lift and extra objects, as text.
 * @param {Association} rule
 */
export function measuresOf({ support, withPremise, lift, excess }) {
  const objects = data.objectCount;
  // In a small table, whole objects would not tell the rules apart.
  const [decimals, scale] = objects < 100 ? [1, 10] : [0, 1];
  const extra = Math.round((excess / objects ** 2) * objects * scale) / scale;
  // The command rounds a tie to the even digit, and `toFixed` rounds it up.
  const times = (lift % 1 === 0.25 ? lift - 0.05 : lift).toFixed(1);
  return [withCommas(support), percentage(support, withPremise), `${times}×`, `+${extra.toFixed(decimals)}`];
}
