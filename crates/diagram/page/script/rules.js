// The stem base under the ticked conditions.

import { hostConditions } from "./conditions.js";
import { button, byId, element, fill, whileShown } from "./dom.js";
import { LatticePanel } from "./lattice.js";
import { pagedList } from "./list.js";
import { ATTRIBUTES, OBJECTS, data, everything, extentIn, without } from "./model.js";
import { isSearching, searchChanged } from "./search.js";
import { involving, selection } from "./selection.js";
import { chip, chips, command, counted, note, withCommas } from "./words.js";

/** A closed rule shows at most this many names on its right. */
const CONCLUSION_NAMES = 8;
/** @type {Record<string, (a: Rule, b: Rule) => number>} */
const RULE_ORDERS = {
  strongest: (a, b) => b[2] - a[2],
  weakest: (a, b) => a[2] - b[2],
  simplest: (a, b) => a[0].length - b[0].length,
};
const NOVELTY_MEANINGS = {
  new: "K1’s own stem base has no rule with this left side",
  shortened: "K1’s own stem base has this rule with more on the right",
};

const ruleOrder = /** @type {HTMLSelectElement} */ (byId("rule-order"));
const onlyNew = /** @type {HTMLInputElement | null} */ (document.querySelector("#only-new"));

export function startRules() {
  const lattice = new LatticePanel(byId("class-lattice"));
  const relist = whileShown(byId("rules-view"), () => listRules(lattice));
  const showClass = whileShown(byId("rules-view"), () => {
    lattice.showSelection();
    relist();
  });
  hostConditions(byId("rules-view"));
  for (const control of [ruleOrder, onlyNew]) control?.addEventListener("change", relist);
  searchChanged.listen(relist);
  selection.changed.listen(showClass);
  showClass();
}

/** @param {LatticePanel} lattice */
function listRules(lattice) {
  const { resolved, ticked } = selection;
  const isCompared = data.kind === "meta-model" && resolved?.listed !== data.classes[0];
  onlyNew?.parentElement?.toggleAttribute("hidden", !isCompared);
  byId("rules").scrollTop = 0;
  if (!resolved?.listed) {
    const reason = resolved
      ? ["The page had no room for this class. Its rules: ", command("implications --all", ticked)]
      : ["Tick a condition to see its rules."];
    fill(byId("rules-summary"), ...reason);
    return fill(byId("rules"));
  }
  const { table, listed: { base } } = resolved;
  const mustBeNew = isCompared && onlyNew?.checked;
  const isFound = involving("either");
  /** @param {Rule} rule */
  const isWanted = (rule) => (!mustBeNew || rule[3] === "new") && isFound(rule[0], rule[1]);
  /** @param {Rule} rule */
  const row = (rule) => ruleRow(rule, table, () => lattice.chooseConceptOf(rule[0], rule[2]));
  const supported = base.supported.rules.filter(isWanted).sort(RULE_ORDERS[ruleOrder.value]);
  const impossible = base.impossible.rules.filter(isWanted);

  const matching = (mustBeNew || isSearching()) && element("b", {}, ` Showing ${withCommas(supported.length)}.`);
  fill(byId("rules-summary"), summaryOf(base, isCompared), matching);
  fill(
    byId("rules"),
    pagedList(supported, row),
    impossibleRules(base, table, pagedList(impossible, row, 30)),
    isCut(base) && note("The whole stem base: ", command("implications --all", ticked)),
  );
}

/** @param {Base} base */
export function isCut({ minSupport, supported, impossible }) {
  return minSupport > 0 || [supported, impossible].some(({ count, rules }) => rules.length < count);
}

/**
 * @param {Base} base
 * @param {boolean} isCompared
 */
function summaryOf({ minSupport, supported: { count, rules } }, isCompared) {
  const scope = minSupport > 1 ? ` with a support of at least ${withCommas(minSupport)}` : "";
  if (count === 0) return scope ? `There is no exact rule${scope}.` : "There is no exact rule that applies to an object here.";
  const amount = counted(count, "rule") + scope;
  const listed = rules.length < count ? `The ${withCommas(rules.length)} strongest of ${amount}` : amount;
  const newCount = rules.filter((rule) => rule[3] === "new").length;
  const fresh = isCompared ? `, ${newCount > 0 ? withCommas(newCount) : "none"} new compared with K1` : "";
  const weaker = scope && " Weaker ones are left out.";
  return `${listed}${fresh}.${weaker} Every object with all on the left of a rule has all on its right.`;
}

/**
 * @param {Base} base
 * @param {Table} table
 * @param {HTMLElement} list
 */
function impossibleRules({ minSupport, supported, impossible: { count, rules }, ofEmptyColumns }, table, list) {
  if (minSupport > 0) return note("Impossible combinations, which no object has, are left out.");
  if (count + ofEmptyColumns === 0) return undefined;
  const folded = element(
    "details",
    {},
    element("summary", {}, counted(count + ofEmptyColumns, "impossible combination")),
    list,
    rules.length < count && note(`These are the ${withCommas(rules.length)} shortest of ${withCommas(count)}.`),
    ofEmptyColumns > 0 && emptyColumns(ofEmptyColumns, table),
  );
  folded.open = supported.count === 0;
  return folded;
}

/**
 * Each attribute that no object has makes an impossible premise. They are named together.
 * @param {number} count
 * @param {Table} table
 */
function emptyColumns(count, table) {
  const empty = without(everything(ATTRIBUTES), table.rows.flat());
  const text = `One for each attribute that no object has here (${withCommas(count)})`;
  return empty.length === count ? note(`${text}:`, chips(ATTRIBUTES, empty, 12)) : note(`${text}.`);
}

/**
 * @param {Rule} rule
 * @param {Table} table
 * @param {() => void} onOpen
 */
function ruleRow([premise, conclusion, support, novelty], table, onOpen) {
  const hidden = conclusion.length - CONCLUSION_NAMES;
  const left = element(
    "span",
    { class: "chips" },
    ...premise.map((attribute) => chip(ATTRIBUTES, attribute)),
    premise.length === 0 && element("span", { class: "rest" }, "every object"),
  );
  const right = element(
    "span",
    { class: "chips" },
    ...conclusion.slice(0, CONCLUSION_NAMES).map((attribute) => chip(ATTRIBUTES, attribute)),
    hidden > 0 && element("span", { class: "rest" }, `+${withCommas(hidden)}`),
    support === 0 && element("span", { class: "rest" }, "impossible"),
    novelty && element("span", { class: `badge ${novelty}`, title: NOVELTY_MEANINGS[novelty] }, novelty),
  );
  const arrow = element("span", { class: "arrow" }, "→");
  const statement = element("span", { class: "statement" }, left, element("span", { class: "then" }, arrow, right));
  const share = `--share: ${support / Math.max(data.objectCount, 1)}`;
  const count = element("span", { class: "support", style: share, title: counted(support, "object") }, withCommas(support));
  const behind = element("div", { class: "behind", hidden: "" });
  const head = button({ class: "item rule", "aria-expanded": "false" }, toggle, statement, count);

  function toggle() {
    behind.hidden = !behind.hidden;
    head.setAttribute("aria-expanded", String(!behind.hidden));
    if (behind.hidden) return;
    const holds = `Holds for ${withCommas(support)} of ${counted(data.objectCount, "object")}:`;
    fill(
      behind,
      element("p", {}, support > 0 ? holds : "No object has all of these, so they imply every attribute."),
      support > 0 && chips(OBJECTS, extentIn(table, premise), 30, support),
      hidden > 0 && element("p", {}, "The whole right side:"),
      hidden > 0 && chips(ATTRIBUTES, conclusion, 60),
    );
    onOpen();
  }
  return element("div", {}, head, behind);
}
