// One rule with a confidence. It opens to show who follows it, and who does not.

import { measuresOf, percentage } from "./associations.js";
import { button, element, fill } from "./dom.js";
import { pagedList } from "./list.js";
import { ATTRIBUTES, OBJECTS, data, extentIn, without } from "./model.js";
import { chip, counted, nameList, withCommas } from "./words.js";

const FIRST_OBJECTS = 4;
const NAMES_PER_OBJECT = 12;

/** @param {Association} rule */
export function statementOf({ premise, conclusion }) {
  const left = premise.length > 0 ? premise.map((m) => chip(ATTRIBUTES, m)) : [element("span", { class: "rest" }, "any object")];
  const right = element("span", { class: "chips" }, chip(ATTRIBUTES, conclusion));
  const then = element("span", { class: "then" }, element("span", { class: "arrow" }, "→"), right);
  return element("span", { class: "statement" }, element("span", { class: "chips" }, ...left), then);
}

/**
 * @param {Association} rule
 * @param {Table} table
 * @param {(rule: Association | undefined) => void} onPoint
 */
export function associationRow(rule, table, onPoint) {
  const cells = measuresOf(rule).map((text) => element("span", {}, text));
  cells[1].setAttribute("style", `--share: ${rule.confidence}`);
  cells[1].classList.add("share");
  const behind = element("div", { class: "behind", hidden: "" });
  const toggle = () => {
    behind.hidden = !behind.hidden;
    head.setAttribute("aria-expanded", String(!behind.hidden));
    if (!behind.hidden) fill(behind, readingOf(rule), ...witnessesOf(rule, table));
  };
  const measures = element("span", { class: "measures" }, ...cells);
  const head = button({ class: "item association", "aria-expanded": "false" }, toggle, statementOf(rule), measures);
  for (const type of ["pointerenter", "focus"]) head.addEventListener(type, () => onPoint(rule));
  for (const type of ["pointerleave", "blur"]) head.addEventListener(type, () => onPoint(undefined));
  return element("div", {}, head, behind);
}

/** @param {Association} rule */
function readingOf({ premise, conclusion, support, withPremise, withConclusion }) {
  const [left, right] = [premise, [conclusion]].map((side) => nameList(ATTRIBUTES, side, side.length));
  const share = element("b", {}, percentage(support, withPremise));
  const verb = ` ${support === 1 ? "has" : "have"} `;
  const whole = `Of the ${counted(withPremise, "object")}`;
  if (premise.length === 0) return element("p", { class: "reading" }, `${whole}, ${withCommas(support)}${verb}`, right, ": ", share, ".");
  const usual = `, against ${percentage(withConclusion, data.objectCount)} of all objects.`;
  return element("p", { class: "reading" }, `${whole} with `, left, `, ${withCommas(support)} also${verb}`, right, ": ", share, usual);
}

/**
 * @param {Association} rule
 * @param {Table} table
 */
function witnessesOf({ premise, conclusion, support, withPremise }, table) {
  const objects = extentIn(table, premise);
  const followers = objects.filter((object) => table.rows[object].includes(conclusion));
  const exceptions = withPremise - support;
  /** @param {number} object */
  const line = (object) => {
    // The name of a basket is often a mere number, so what else it holds is shown too.
    const others = without(table.rows[object], [...premise, conclusion]);
    const rest = others.length > 0 ? ["also ", nameList(ATTRIBUTES, others, NAMES_PER_OBJECT)] : ["nothing else"];
    return element("div", { class: "witness" }, chip(OBJECTS, object), element("span", {}, ...rest));
  };
  /** @type {(kind: string, heading: string, members: number[], count: number) => HTMLElement} */
  const group = (kind, heading, members, count) => {
    const unlisted = count - members.length;
    const rest = unlisted > 0 && element("p", {}, `This page does not list ${withCommas(unlisted)} of them.`);
    return element("div", { class: kind }, element("h3", {}, heading), pagedList(members, line, FIRST_OBJECTS), rest);
  };
  return [
    group("followers", `${withCommas(support)} ${support === 1 ? "follows" : "follow"} the rule`, followers, support),
    group("exceptions", exceptions > 0 ? counted(exceptions, "exception") : "No exception", without(objects, followers), exceptions),
  ];
}
