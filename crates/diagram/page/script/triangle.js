// The triadic diagram. It may hold only some triconcepts, so it numbers them and their classes anew.

import { DIMENSIONS } from "./model.js";
import { Stage } from "./stage.js";
import { PARTS, counted, withCommas } from "./words.js";

export class Triangle {
  /** @type {(subject: Subject | undefined) => void} */
  onPoint = () => {};
  /** @type {(subject: Subject | undefined) => void} */
  onChoose = () => {};
  #stage;
  #listed;
  #drawn;
  #inner;

  /**
   * @param {HTMLElement} panel
   * @param {Triconcepts} triconcepts
   */
  constructor(panel, { svg, drawn, listed, notes }) {
    const scope =
      drawn.length < listed.length
        ? `Only ${withCommas(drawn.length)} triconcepts are drawn: the largest, and the corners. Numbers count objects.`
        : `The triangle holds ${counted(drawn.length, "triconcept")}.`;
    const reading = " Follow the three lines of one out to its objects, attributes and conditions.";
    this.#listed = listed;
    this.#drawn = drawn;
    this.#stage = new Stage(panel);
    this.#stage.show("Triadic diagram", svg, scope, reading, ...notes.map((text) => ` Note: ${text}.`));
    this.#inner = this.#stage.circles.slice(0, drawn.length);
    this.#stage.onPoint = (circle) => this.onPoint(this.#subjectOf(circle));
    this.#stage.onChoose = (circle) => this.onChoose(this.#subjectOf(circle));
  }

  /** @param {Subject | undefined} subject */
  setChosen(subject) {
    this.#stage.setChosen(this.#circleOf(subject));
  }

  /** @param {Set<number>} indices */
  markFound(indices) {
    this.#stage.mark("found", this.#inner.filter((_, node) => indices.has(this.#drawn[node])));
  }

  /**
   * Lights a triconcept's three lines, or the line and the triconcepts of a class.
   * @param {Subject | undefined} subject
   */
  light(subject) {
    const circle = this.#circleOf(subject);
    const lit = DIMENSIONS.flatMap((dimension) => {
      const { [PARTS[dimension]]: own, dimension: side, class: sideClass } = circle?.dataset ?? {};
      const number = side === PARTS[dimension] ? sideClass : own;
      if (number === undefined) return [];
      const members = side ? this.#stage.all(`.triconcept[data-${side}="${number}"]`) : [];
      return [...members, ...this.#classParts(dimension, number)];
    });
    this.#stage.mark("focused", circle ? this.#stage.all("svg") : []);
    this.#stage.mark("lit", lit);
    this.#stage.mark("current", circle ? [circle] : []);
  }

  /**
   * The line and the side node of a class, and the way down to all its names.
   * @param {Dimension} dimension
   * @param {string} number
   */
  #classParts(dimension, number) {
    const side = `[data-dimension="${PARTS[dimension]}"]`;
    const edges = this.#stage.all(`.edge${side}`);
    const below = new Set([number]);
    for (const upper of below) {
      for (const { dataset } of edges) if (dataset.upper === upper) below.add(dataset.lower ?? "");
    }
    return [
      ...this.#stage.all(`${side}[data-class="${number}"]`),
      ...edges.filter(({ dataset }) => below.has(dataset.upper ?? "")),
      ...this.#stage.all(`.label${side}`).filter(({ dataset }) => below.has(dataset.class ?? "")),
    ];
  }

  /**
   * @param {SVGCircleElement | undefined} circle
   * @returns {Subject | undefined}
   */
  #subjectOf(circle) {
    if (!circle) return undefined;
    const { node, dimension: side = "", class: number } = circle.dataset;
    if (node) return { index: this.#drawn[Number(node)] };
    const dimension = PARTS.indexOf(side);
    const member = this.#inner.findIndex(({ dataset }) => dataset[side] === number);
    return { index: this.#listed[this.#drawn[member]][dimension], dimension };
  }

  /**
   * @param {Subject | undefined} subject
   * @returns {SVGCircleElement | undefined}
   */
  #circleOf(subject) {
    if (!subject) return undefined;
    const { index, dimension } = subject;
    if (dimension === undefined) return this.#inner[this.#drawn.indexOf(index)];
    const side = PARTS[dimension];
    const node = this.#drawn.findIndex((member) => this.#listed[member][dimension] === index);
    const number = this.#inner[node]?.dataset[side];
    return this.#stage.circles.find(({ dataset }) => dataset.dimension === side && dataset.class === number);
  }
}
