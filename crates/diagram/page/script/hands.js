// Picks up a circle or a label of a line diagram, moves it, and puts it down: by pointer or by keys.

import { NODE_RADIUS, distanceBetween, distanceTo, frameOf } from "./figure.js";
import { withPlainLabels } from "./labels.js";
import { linedUp, pulledBy, withLabelMoved, withNodesClear, withNodesMoved } from "./moves.js";

/** On the screen: how near the pointer must be to pick something up, and how strongly rows and columns attract. */
const GRIP = 6;
const LINE_UP_REACH = 4;
/** In the picture: one press of an arrow key, and how far a dropped circle slides to get off a strange edge. */
const KEY_STEP = 8;
const SLIDES = [0, 3, -3, 6, -6, 9, -9, 12, -12, 16, -16, 20, -20];

/**
 * What lies under the pointer. A label yields to a circle that is hit, but not to one that is merely near.
 * @param {Figure} figure
 * @param {Point} point
 * @param {number} scale pixels on the screen for each of the picture
 * @param {number | undefined} nearNode
 * @returns {Handle | undefined}
 */
export function handleAt(figure, point, scale, nearNode) {
  const isHit = nearNode !== undefined && distanceBetween(figure.nodes[nearNode], point) <= NODE_RADIUS + GRIP / 2 / scale;
  const distances = figure.labels.map((label) => distanceTo(frameOf(figure, label), point));
  const label = distances.indexOf(Math.min(...distances));
  const reach = nearNode === undefined ? GRIP / scale : 0;
  if (!isHit && distances[label] <= reach) return { node: figure.labels[label].node, label };
  return nearNode === undefined ? undefined : { node: nearNode };
}

/** One move, from picking something up to putting it down. */
export class Hold {
  #start;
  #step = { x: 0, y: 0 };

  /**
   * @param {Figure} figure
   * @param {Handle} handle
   * @param {boolean} attributesPull
   */
  constructor(figure, handle, attributesPull) {
    this.figure = this.#start = figure;
    this.handle = handle;
    /** The circles that move. */
    this.nodes = handle.label === undefined ? pulledBy(figure, handle.node, attributesPull) : new Set();
  }

  /**
   * @param {Point} step from where it was picked up
   * @param {number} scale
   */
  dragBy(step, scale) {
    const { node, label } = this.handle;
    if (label !== undefined) {
      this.figure = withLabelMoved(this.#start, label, step);
      return;
    }
    const bent = linedUp(this.#start, node, this.nodes, step, LINE_UP_REACH / scale);
    const moved = withNodesMoved(this.#start, this.nodes, bent);
    if (moved) [this.figure, this.#step] = [moved, bent];
  }

  /** Ends a drag. */
  settle() {
    if (this.handle.label !== undefined) return;
    const steps = SLIDES.map((slide) => ({ x: this.#step.x + slide, y: this.#step.y }));
    this.figure = withNodesClear(this.#start, this.nodes, steps) ?? this.figure;
  }

  /** The figure once it is put down. Until then a label stays where the reader holds it. */
  get result() {
    return this.figure === this.#start ? this.figure : withPlainLabels(this.figure);
  }

  /**
   * One press of an arrow key. A circle goes on past what is in its way.
   * @param {number[]} direction
   * @param {boolean} isFine
   */
  nudge([right, down], isFine) {
    const lengths = isFine ? [1] : [1, 2, 3, 4].map((times) => times * KEY_STEP);
    const steps = lengths.map((length) => ({ x: right * length, y: down * length }));
    const { label } = this.handle;
    const moved = label === undefined ? withNodesClear(this.figure, this.nodes, steps) : withLabelMoved(this.figure, label, steps[0]);
    this.figure = moved ?? this.figure;
  }
}
