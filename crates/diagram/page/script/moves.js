// What a move does to a line diagram. No move can make the picture of the order false.

import { NODE_RADIUS, crossedNodes, distanceBetween, downFrom, inHundredths } from "./figure.js";
import { labelAt, withLeaders, withPlainLabels } from "./labels.js";

/** A concept stays this much lower than those above it, so that no edge looks level. */
const LEAST_RISE = 12;
/** `draw` warns of circles that are nearer than this. */
const LEAST_NODE_DISTANCE = 4 * NODE_RADIUS;
/** No move goes past this, in any direction. It is within what `draw --layout` accepts. */
const FARTHEST = 4_000;

/**
 * The nodes that move with this one. Moving all that have an attribute by the same step changes only
 * that attribute's vector in an additive diagram, so parallel edges stay parallel.
 * @param {Figure} figure
 * @param {number} node
 * @param {boolean} attributesPull
 */
export function pulledBy(figure, node, attributesPull) {
  const hasAttribute = figure.labels.some((label) => label.node === node && label.role === "attributes");
  return hasAttribute && attributesPull ? downFrom(figure, node) : new Set([node]);
}

/**
 * Moves nodes as far as the order allows. There is no result if one would cover another.
 * @param {Figure} figure
 * @param {Set<number>} moving
 * @param {Point} step
 * @returns {Figure | undefined}
 */
export function withNodesMoved(figure, moving, step) {
  let { x, y } = step;
  for (const [lower, upper] of figure.covers) {
    const slack = Math.max(figure.nodes[lower].y - figure.nodes[upper].y - LEAST_RISE, 0);
    if (moving.has(lower) && !moving.has(upper)) y = Math.max(y, -slack);
    if (moving.has(upper) && !moving.has(lower)) y = Math.min(y, slack);
  }
  for (const node of moving) [x, y] = [withinReach(figure.nodes[node].x, x), withinReach(figure.nodes[node].y, y)];
  const nodes = figure.nodes.map((point, node) => (moving.has(node) ? shifted(point, { x, y }) : point));
  const still = nodes.filter((_, node) => !moving.has(node));
  const collides = [...moving].some((node) => still.some((other) => distanceBetween(nodes[node], other) < LEAST_NODE_DISTANCE));
  return collides ? undefined : withPlainLabels({ ...figure, nodes });
}

/**
 * @param {Figure} figure
 * @param {number} place among the labels
 * @param {Point} step
 */
export function withLabelMoved(figure, place, step) {
  const old = figure.labels[place];
  const offset = shifted(old.offset, { x: withinReach(old.offset.x, step.x), y: withinReach(old.offset.y, step.y) });
  return withLeaders({ ...figure, labels: figure.labels.with(place, labelAt(figure, old, offset)) });
}

/**
 * The first of these steps that puts no further circle on a strange line, or else the first that is possible.
 * @param {Figure} figure
 * @param {Set<number>} moving
 * @param {Point[]} steps
 */
export function withNodesClear(figure, moving, steps) {
  const before = new Set(crossedNodes(figure));
  /** @type {Figure | undefined} */
  let possible;
  for (const step of steps) {
    const moved = withNodesMoved(figure, moving, step);
    if (moved && crossedNodes(moved).every((node) => before.has(node))) return moved;
    possible ??= moved;
  }
  return possible;
}

/**
 * Bends a step, if it nearly lines a node up with its old place or with a node that stays.
 * @param {Figure} figure
 * @param {number} node
 * @param {Set<number>} moving
 * @param {Point} step
 * @param {number} reach
 */
export function linedUp({ nodes }, node, moving, step, reach) {
  const guides = nodes.filter((_, other) => other === node || !moving.has(other));
  const [x, y] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const misses = guides.map((guide) => guide[axis] - nodes[node][axis] - step[axis]);
    const least = misses.reduce((best, miss) => (Math.abs(miss) < Math.abs(best) ? miss : best));
    return step[axis] + (Math.abs(least) <= reach ? least : 0);
  });
  return { x, y };
}

/**
 * Shortens a step that would lead too far out.
 * @param {number} from
 * @param {number} step
 */
function withinReach(from, step) {
  return Math.min(Math.max(step, Math.min(-FARTHEST - from, 0)), Math.max(FARTHEST - from, 0));
}

/**
 * @param {Point} point
 * @param {Point} step
 */
function shifted(point, step) {
  return { x: inHundredths(point.x + inHundredths(step.x)), y: inHundredths(point.y + inHundredths(step.y)) };
}
