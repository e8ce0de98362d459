// The view of rules with a confidence: the sliders, the plot and the list.

import { associationRow, statementOf } from "./association-row.js";
import { associationsUnder, measuresOf, meets, ranked } from "./associations.js";
import { hostConditions } from "./conditions.js";
import { button, byId, element, fill, whileShown } from "./dom.js";
import { pagedList } from "./list.js";
import { ATTRIBUTES, CONDITIONS } from "./model.js";
import { Plot } from "./plot.js";
import { found, searchChanged } from "./search.js";
import { involving, selection } from "./selection.js";
import { Thresholds } from "./thresholds.js";
import { command, counted, nameList, note, withCommas } from "./words.js";

/** As many as `triadica rules` prints. */
const FIRST_RULES = 50;

export class AssociationsView {
  #plot = new Plot(/** @type {HTMLCanvasElement} */ (byId("plot")));
  #thresholds = new Thresholds(() => this.#show());
  /** @type {ReturnType<typeof associationsUnder>} */
  #held;
  /**
   * Those of them that match the search, best first.
   * @type {Association[]}
   */
  #matching = [];

  constructor() {
    hostConditions(byId("associations-view"));
    const reload = whileShown(byId("associations-view"), () => this.#load());
    selection.changed.listen(reload);
    searchChanged.listen(reload);
    for (const id of ["measures", "found-side"]) byId(id).addEventListener("change", reload);
    byId("plot").addEventListener("pointermove", (event) => this.#point(this.#plot.spotAt(event)?.rules ?? [], true));
    byId("plot").addEventListener("pointerleave", () => this.#point([], false));
    byId("plot").addEventListener("click", (event) => this.#pick(this.#plot.spotAt(event)?.rules ?? []));
    reload();
  }

  #load() {
    const { resolved } = selection;
    this.#held = resolved && associationsUnder(resolved);
    const { rules, minSupport } = this.#held ?? { rules: [], minSupport: 1 };
    const side = /** @type {HTMLSelectElement} */ (byId("found-side"));
    side.hidden = found[ATTRIBUTES].size === 0;
    const isWanted = involving(side.hidden ? "either" : side.value);
    const matching = rules.filter((rule) => isWanted(rule.premise, [rule.conclusion]));
    this.#matching = ranked(matching, /** @type {Measure} */ (chosenMeasure().value));
    this.#thresholds.setRules(rules, minSupport);
    this.#plot.setRules(this.#matching, minSupport);
    for (const id of ["thresholds", "plot-frame", "legend", "measures"]) byId(id).hidden = rules.length === 0;
    fill(byId("associations-scope"), ...this.#scope());
    this.#show();
  }

  #show() {
    const { limits } = this.#thresholds;
    const shown = this.#matching.filter((rule) => meets(rule, limits));
    this.#plot.show(limits);
    this.#pick([]);
    fill(byId("associations-summary"), ...(this.#held?.rules.length ? this.#summary(shown) : ["There are none to show."]));
    fill(byId("associations"), pagedList(shown, (rule) => this.#row(rule), FIRST_RULES));
  }

  /** Says which rules the page holds. */
  #scope() {
    const { resolved, ticked } = selection;
    if (!resolved) return ["Tick a condition to see its rules."];
    if (resolved.remaining.length === 0) return ["No attribute remains here."];
    if (!this.#held) return ["The page had no room for this class. Its rules: ", command("rules", ticked)];
    const { rules, minSupport } = this.#held;
    const under = ticked.length > 0 ? ["Under ", nameList(CONDITIONS, ticked, 4), ", the "] : ["The "];
    const amount = rules.length > 1 ? `all ${withCommas(rules.length)} productive rules` : `${rules.length > 0 ? "the only" : "no"} productive rule`;
    if (minSupport === 1) return [...under, `page holds ${amount}.`];
    const rarer = rules.length > 0 ? " Rarer ones are left out, so the slider stops there." : " Rarer ones are left out: ";
    const least = element("b", {}, `a support of at least ${withCommas(minSupport)}`);
    return [...under, `page holds ${amount} with `, least, `.${rarer}`, rules.length === 0 && command("rules", ticked)];
  }

  /** @param {Association[]} shown */
  #summary(shown) {
    const { limits } = this.#thresholds;
    const all = this.#held?.rules.filter((rule) => meets(rule, limits)) ?? [];
    const exact = all.filter((rule) => rule.support === rule.withPremise).length;
    const thresholds = ` with support ≥ ${withCommas(limits.support)} and confidence ≥ ${limits.percent}%`;
    const sort = chosenMeasure().dataset.sort;
    const flags = `--min-support ${limits.support} --min-confidence ${limits.percent}%${sort ? ` --sort ${sort}` : ""}`;
    return [
      element("b", {}, counted(all.length, "rule")),
      all.length > 0 ? `${thresholds}; exact: ${exact > 0 ? withCommas(exact) : "none"}. ` : `${thresholds}. Lower either to see some. `,
      shown.length < all.length && element("b", {}, `Showing the ${withCommas(shown.length)} that your search finds. `),
      command("rules", selection.ticked, flags),
    ];
  }

  /** @param {Association} rule */
  #row(rule) {
    const table = selection.resolved?.table ?? { rows: [], rowDimension: 0, columnDimension: 1 };
    return associationRow(rule, table, (pointed) => this.#point(pointed ? [pointed] : [], false));
  }

  /**
   * Rings the spot of these rules in the plot.
   * @param {Association[]} rules
   * @param {boolean} isNamed
   */
  #point(rules, isNamed) {
    const [ring, tip, rule] = [byId("plot-ring"), byId("plot-tip"), rules.at(0)];
    ring.hidden = !rule;
    tip.hidden = !rule || !isNamed;
    if (!rule) return;
    const { x, y } = this.#plot.placeOf(rule);
    const [support, confidence, lift] = measuresOf(rule);
    const others = rules.length > 1 ? `, and ${counted(rules.length - 1, "more rule")} here` : "";
    fill(tip, statementOf(rule), element("p", { class: "rest" }, `support ${support}, confidence ${confidence}, lift ${lift}${others}`));
    ring.style.translate = `${x}px ${y}px`;
    const left = Math.min(Math.max(x - tip.offsetWidth / 2, 6), byId("plot").clientWidth - tip.offsetWidth - 6);
    tip.style.translate = `${left}px ${y > tip.offsetHeight + 20 ? y - tip.offsetHeight - 14 : y + 14}px`;
  }

  /**
   * Puts the rules of a spot above the list, with the first open.
   * @param {Association[]} rules
   */
  #pick(rules) {
    const clear = button({ class: "quiet" }, () => this.#pick([]), "Clear");
    const heading = note(`${counted(rules.length, "rule")} at the point that you chose. `, clear);
    fill(byId("picked"), ...(rules.length > 0 ? [heading, pagedList(rules, (rule) => this.#row(rule), 5)] : []));
    /** @type {HTMLElement | null} */ (byId("picked").querySelector(".association"))?.click();
    byId("picked").parentElement?.scrollTo(0, 0);
    if (rules.length === 0) this.#point([], false);
  }
}

function chosenMeasure() {
  return /** @type {HTMLInputElement} */ (byId("measures").querySelector(":checked"));
}
