// The names of a triconcept, and its neighbours in the three orders.

import { button, element } from "./dom.js";
import { pagedList } from "./list.js";
import { DIMENSIONS, without } from "./model.js";
import { NOUNS, PARTS, chips, counted, nameList, withCommas } from "./words.js";

const FIRST_NEIGHBOURS = 4;

export class Walk {
  #triconcepts;
  #choose;

  /**
   * @param {Triconcepts} triconcepts
   * @param {(subject: Subject) => void} choose
   */
  constructor(triconcepts, choose) {
    this.#triconcepts = triconcepts;
    this.#choose = choose;
  }

  /**
   * A button with the first names of each part.
   * @param {number} index
   */
  row(index, dimensions = DIMENSIONS) {
    const lines = dimensions.map((dimension) => {
      const [size, members] = this.part(index, dimension);
      const count = element("span", { class: "count" }, withCommas(size));
      return element("span", { class: "part" }, nameList(dimension, members.slice(0, 12), 12, Math.min(size, 12)), count);
    });
    return button({ class: "item box", "data-triconcept": String(index) }, () => this.#choose({ index }), ...lines);
  }

  /**
   * @param {number} index
   * @param {Dimension} dimension
   */
  part(index, dimension) {
    const { orders, listed } = this.#triconcepts;
    return orders[dimension].sets[listed[index][dimension]];
  }

  /**
   * The triconcepts that have one of these classes.
   * @param {Dimension} dimension
   * @param {number[]} classes
   */
  members(dimension, classes) {
    const [{ listed }, wanted] = [this.#triconcepts, new Set(classes)];
    return [...listed.keys()].filter((index) => wanted.has(listed[index][dimension]));
  }

  /** @param {number} index */
  describeTriconcept(index) {
    const names = DIMENSIONS.map((dimension) => this.#names(dimension, this.#triconcepts.listed[index][dimension]));
    const orders = DIMENSIONS.map((dimension) => this.#neighbours(index, dimension));
    return [...names, element("h2", { class: "walk" }, "Step to a neighbour"), ...orders];
  }

  /**
   * @param {Dimension} dimension
   * @param {number} number
   */
  describeClass(dimension, number) {
    const members = this.members(dimension, [number]);
    const others = without(DIMENSIONS, [dimension]);
    return [
      this.#names(dimension, number),
      element("h2", { class: "walk" }, `${counted(members.length, "triconcept")} with just these ${NOUNS[dimension]}s`),
      pagedList(members, (index) => this.row(index, others), 30),
    ];
  }

  /**
   * @param {Dimension} dimension
   * @param {number} number
   */
  #names(dimension, number) {
    const [size, members] = this.#triconcepts.orders[dimension].sets[number];
    const term = element("span", { class: "rest" }, ` · ${PARTS[dimension]}`);
    const heading = element("h3", {}, counted(size, NOUNS[dimension]), term);
    return element("div", { class: `names ${PARTS[dimension]}` }, heading, chips(dimension, members, 14, size));
  }

  /**
   * @param {number} index
   * @param {Dimension} dimension
   */
  #neighbours(index, dimension) {
    const own = this.#triconcepts.listed[index][dimension];
    const { covers } = this.#triconcepts.orders[dimension];
    const steps = {
      more: covers.filter(([lower]) => lower === own).map(([, upper]) => upper),
      same: [own],
      fewer: covers.filter(([, upper]) => upper === own).map(([lower]) => lower),
    };
    const groups = Object.entries(steps).flatMap(([step, classes]) => {
      const others = without(this.members(dimension, classes), [index]);
      const list = pagedList(others, (other) => this.#step(index, other, dimension), FIRST_NEIGHBOURS);
      return others.length > 0 ? [element("dt", {}, step), element("dd", { "data-step": step }, list)] : [];
    });
    return element(
      "div",
      { class: `order ${PARTS[dimension]}` },
      element("h3", {}, `By ${NOUNS[dimension]}s`),
      groups.length > 0 ? element("dl", { class: "steps" }, ...groups) : element("p", { class: "rest" }, "none"),
    );
  }

  /**
   * A button that says what is gained and lost on the way to a neighbour.
   * @param {number} from
   * @param {number} to
   * @param {Dimension} leading
   */
  #step(from, to, leading) {
    const changes = [leading, ...without(DIMENSIONS, [leading])].flatMap((dimension) => {
      const [[, before], [, after]] = [this.part(from, dimension), this.part(to, dimension)];
      return [change("+", dimension, without(after, before)), change("−", dimension, without(before, after))];
    });
    return button({ class: "item step", "data-triconcept": String(to) }, () => this.#choose({ index: to }), ...changes);
  }
}

/**
 * @param {string} sign
 * @param {Dimension} dimension
 * @param {number[]} members
 */
function change(sign, dimension, members) {
  if (members.length === 0) return undefined;
  const what = members.length > 2 ? counted(members.length, NOUNS[dimension]) : nameList(dimension, members, 2);
  return element("span", { class: `${NOUNS[dimension]}s` }, element("b", {}, `${sign}\u00a0`), what);
}
