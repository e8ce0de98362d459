// The view of triconcepts: their list, their diagram, and the one that is chosen.

import { byId, element, fill } from "./dom.js";
import { pagedList } from "./list.js";
import { DIMENSIONS, data } from "./model.js";
import { unpackLists, unpackSets } from "./packed.js";
import { hasFound, isSearching, searchChanged } from "./search.js";
import { Triangle } from "./triangle.js";
import { Walk } from "./walk.js";
import { NOUNS, counted, note, withCommas } from "./words.js";

export class TriconceptsView {
  #triconcepts;
  #triangle;
  #walk;
  /**
   * What was chosen so far; the last is the present choice.
   * @type {(Subject | undefined)[]}
   */
  #trail = [];

  /** @param {PackedTriconcepts} packed */
  constructor(packed) {
    const triconcepts = { ...packed, orders: packed.orders.map(unpackOrder) };
    this.#triconcepts = triconcepts;
    this.#walk = new Walk(triconcepts, (subject) => this.#choose(subject));
    this.#triangle = new Triangle(byId("triangle"), triconcepts);
    this.#triangle.onChoose = (subject) => this.#choose(subject);
    this.#triangle.onPoint = (subject) => this.#show(subject ?? this.#trail.at(-1));
    byId("clear-triconcept").addEventListener("click", () => this.#choose(undefined));
    byId("walk-back").addEventListener("click", () => {
      this.#trail.pop();
      this.#showChoice();
    });
    searchChanged.listen(() => this.#list());
    this.#list();
    this.#showChoice();
  }

  #list() {
    const { listed, orders } = this.#triconcepts;
    const foundSets = DIMENSIONS.map((d) => orders[d].sets.map(([, members]) => hasFound(d, members)));
    const matching = [...listed.keys()].filter((index) => DIMENSIONS.some((d) => foundSets[d][listed[index][d]]));
    const showing = isSearching() && element("b", {}, ` Showing ${withCommas(matching.length)}.`);
    const reading = " In each, all the objects have all the attributes under all the conditions.";
    fill(byId("triconcepts-summary"), scopeOf(this.#triconcepts), reading, showing);
    fill(byId("triconcepts"), pagedList(isSearching() ? matching : [...listed.keys()], (index) => this.#walk.row(index)));
    this.#triangle.markFound(new Set(matching));
    this.#markChosenRow();
  }

  /** @param {Subject | undefined} subject */
  #choose(subject) {
    const last = this.#trail.at(-1);
    if (subject?.index !== last?.index || subject?.dimension !== last?.dimension) this.#trail.push(subject);
    this.#showChoice();
  }

  #showChoice() {
    const subject = this.#trail.at(-1);
    // The button that was pressed is about to go, and would take the focus with it.
    if (byId("detail").contains(document.activeElement)) byId("detail").focus();
    byId("walk-back").toggleAttribute("disabled", this.#trail.length < 2);
    byId("clear-triconcept").toggleAttribute("disabled", !subject);
    this.#triangle.setChosen(subject);
    this.#markChosenRow();
    this.#show(subject);
  }

  #markChosenRow() {
    const subject = this.#trail.at(-1);
    const chosen = subject?.dimension === undefined ? String(subject?.index) : "";
    for (const row of byId("triconcepts").querySelectorAll(".item")) {
      row.setAttribute("aria-current", String(row.getAttribute("data-triconcept") === chosen));
    }
  }

  /** @param {Subject | undefined} subject */
  #show(subject) {
    const [title, detail] = [byId("detail-title"), byId("detail")];
    this.#triangle.light(subject);
    detail.scrollTop = 0;
    if (!subject) {
      fill(title, "Nothing chosen");
      fill(detail, note("Point at a circle in the diagram, or pick a triconcept from the list. Its names appear here, with its neighbours to step to."));
    } else if (subject.dimension === undefined) {
      const undrawn = !this.#triconcepts.drawn.includes(subject.index) && note("This one is not in the diagram.");
      fill(title, `Triconcept ${withCommas(subject.index + 1)}`);
      fill(detail, undrawn, ...this.#walk.describeTriconcept(subject.index));
    } else {
      fill(title, `A set of ${NOUNS[subject.dimension]}s`);
      fill(detail, ...this.#walk.describeClass(subject.dimension, subject.index));
    }
  }
}

/**
 * @param {PackedOrder} order
 * @returns {Order}
 */
function unpackOrder({ sizes, members, covers }) {
  return { sets: unpackSets(members).map((set, number) => [sizes[number], set]), covers: unpackLists(covers) };
}

/**
 * Says which triconcepts the page holds.
 * @param {Triconcepts | PackedTriconcepts} triconcepts
 */
export function scopeOf({ count, listed, minSupport }) {
  const least = [minSupport, ...data.minimum.slice(1)];
  const limits = least.flatMap((size, dimension) => (size > 0 ? [counted(size, NOUNS[dimension])] : []));
  const amount = counted(count, "triconcept") + (limits.length > 0 ? ` with at least ${limits.join(", ")}` : "");
  return listed.length < count ? `The ${withCommas(listed.length)} largest of ${amount}.` : `${amount}, largest first.`;
}
