// The sliders for the least support and the least confidence, each with a box for an exact number.

import { meets } from "./associations.js";
import { byId, fill } from "./dom.js";
import { data } from "./model.js";
import { counted } from "./words.js";

/** As in `triadica rules`. It is lowered for data that has fewer than `ENOUGH_RULES` there. */
const USUAL_PERCENT = 50;
const ENOUGH_RULES = 10;
/** Supports are spread over orders of magnitude, so each stop of the slider is the same factor higher. */
const SUPPORT_STOPS = 100;

export class Thresholds {
  /** @type {Limits} */
  limits = { support: 1, percent: USUAL_PERCENT };
  /**
   * What the reader chose. It outlasts conditions under which the page cannot go that low.
   * @type {Partial<Limits>}
   */
  #wanted = {};
  #usualPercent = USUAL_PERCENT;
  #stops = [1];

  /** @param {() => void} onChange */
  constructor(onChange) {
    /** @type {(id: string, key: keyof Limits, read: (value: number) => number) => void} */
    const listen = (id, key, read) => {
      const input = inputById(id);
      input.addEventListener("input", () => {
        if (Number.isNaN(input.valueAsNumber)) return;
        this.#wanted[key] = read(input.valueAsNumber);
        this.#show(input);
        onChange();
      });
      // A box keeps what is typed until that is finished, and then shows the number that applies.
      input.addEventListener("change", () => this.#show());
    };
    listen("support-slider", "support", (stop) => this.#stops[stop]);
    listen("support-box", "support", Math.ceil);
    listen("confidence-slider", "percent", Math.round);
    listen("confidence-box", "percent", (percent) => Math.min(Math.max(Math.round(percent), 0), 100));
  }

  /**
   * Fits the sliders to these rules, which are all that there are from `least` support up.
   * @param {Association[]} rules
   * @param {number} least
   */
  setRules(rules, least) {
    const most = rules.reduce((highest, rule) => Math.max(highest, rule.support), least);
    const stops = Array.from({ length: SUPPORT_STOPS + 1 }, (_, stop) => least * (most / least) ** (stop / SUPPORT_STOPS));
    this.#stops = [...new Set(stops.map(Math.round))];
    inputById("support-slider").max = String(this.#stops.length - 1);
    inputById("support-box").min = String(least);

    const proper = rules.filter((rule) => rule.premise.length > 0);
    /** @param {number} percent */
    const isEnough = (percent) =>
      proper.filter((rule) => meets(rule, { support: least, percent })).length >= Math.min(ENOUGH_RULES, rules.length / 4);
    this.#usualPercent = [USUAL_PERCENT, 40, 30, 20, 10].find(isEnough) ?? 0;
    this.#show();
  }

  /** @param {HTMLInputElement} [inUse] it is left as it is */
  #show(inUse) {
    const support = Math.min(Math.max(this.#wanted.support ?? 0, this.#stops[0]), Math.max(data.objectCount, this.#stops[0]));
    const percent = this.#wanted.percent ?? this.#usualPercent;
    this.limits = { support, percent };
    const values = {
      "support-slider": this.#stops.findLastIndex((stop) => stop <= support),
      "support-box": support,
      "confidence-slider": percent,
      "confidence-box": percent,
    };
    for (const [id, value] of Object.entries(values)) if (byId(id) !== inUse) inputById(id).value = String(value);
    byId("support-slider").setAttribute("aria-valuetext", counted(support, "object"));
    const share = (100 * support) / Math.max(data.objectCount, 1);
    fill(byId("support-share"), `${support === 1 ? "object" : "objects"} (${share.toLocaleString("en", { maximumSignificantDigits: share < 1 ? 1 : 3 })}%)`);
  }
}

/** @param {string} id */
function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}
