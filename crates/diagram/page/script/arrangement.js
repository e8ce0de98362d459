// A line diagram as the reader has arranged it, with its history. It lasts while other diagrams are shown.

import { Signal } from "./dom.js";

/** Leaving the page asks first, once this many moves of one diagram are unsaved. */
const MOVES_WORTH_KEEPING = 5;

/** @type {Map<Drawing, Arrangement>} */
const arrangements = new Map();
export const arrangementChanged = new Signal();

addEventListener("beforeunload", (event) => {
  if ([...arrangements.values()].some((arrangement) => arrangement.isWorthKeeping)) event.preventDefault();
});

export class Arrangement {
  /** @type {Figure[]} */
  #history;
  #place = 0;
  #savedPlace = 0;

  /**
   * @param {Drawing} drawing
   * @param {SVGSVGElement} svg its picture, as it was drawn
   */
  static of(drawing, svg) {
    const arrangement = arrangements.get(drawing) ?? new Arrangement(figureOf(drawing, svg));
    arrangements.set(drawing, arrangement);
    return arrangement;
  }

  /** @param {Figure} original */
  constructor(original) {
    this.original = original;
    this.#history = [original];
  }

  get figure() {
    return this.#history[this.#place];
  }

  get canUndo() {
    return this.#place > 0;
  }

  get canRedo() {
    return this.#place < this.#history.length - 1;
  }

  get isWorthKeeping() {
    return this.figure !== this.original && Math.abs(this.#place - this.#savedPlace) >= MOVES_WORTH_KEEPING;
  }

  /**
   * Makes a step of the history, unless nothing has changed.
   * @param {Figure} figure
   */
  change(figure) {
    if (JSON.stringify(figure) !== JSON.stringify(this.figure)) {
      this.#place += 1;
      this.#history.splice(this.#place, Infinity, figure);
    }
    arrangementChanged.send();
  }

  /** @param {number} steps −1 to undo, and 1 to redo */
  travel(steps) {
    this.#place = Math.min(Math.max(this.#place + steps, 0), this.#history.length - 1);
    arrangementChanged.send();
  }

  markSaved() {
    this.#savedPlace = this.#place;
  }
}

/**
 * @param {Drawing} drawing
 * @param {SVGSVGElement} svg
 * @returns {Figure}
 */
function figureOf(drawing, svg) {
  /** @type {(selector: string, names: string[]) => number[][]} */
  const numbers = (selector, names) => [...svg.querySelectorAll(selector)].map((part) => names.map((name) => Number(part.getAttribute(name))));
  return {
    nodes: numbers(".node", ["cx", "cy"]).map(([x, y]) => ({ x, y })),
    covers: numbers(".edge", ["data-lower", "data-upper"]),
    labels: drawing.labels.map(([node, role, [x, y], [width, height], align, hasLeader, lines]) => {
      return { node, role, offset: { x, y: -y }, width, height, align, lines, isFar: hasLeader, hasLeader };
    }),
  };
}
