// Keeps it plain which circle a label belongs to. `draw --layout` judges by the same rules, in `src/scene/fixed.rs`.

import { ALIGNMENTS, NODE_RADIUS, distanceTo, frameOf, inHundredths, leaderEnd, touches } from "./figure.js";

/** A label farther than this from its circle gets a leader. */
const LEADER_FROM = 16;
/** So does one that is not this many times as far from every other circle as from its own. */
const PLAINLY_FARTHER = 1.55;
/** A shorter leader is a dot or two outside its circle, which nobody sees. */
const SHORTEST_LEADER = NODE_RADIUS + 10;
/** The frames of labels have this much blank around their letters. */
const LABEL_RIM = 1;
/** The page is this much stricter than `draw`, so that rounding brings no warning. */
const ROUNDING = 0.02;
/** The distances from its circle at which a label looks for a place, and the directions: rightward, and toward its own side. */
const LABEL_RINGS = [NODE_RADIUS + 3, 11, 20, 29, 40];
const LABEL_DIRECTIONS = [[0, 1], [0.44, 0.9], [0.8, 0.6], [0.96, 0.28], [1, 0]].flatMap(([x, y]) => [[x, y], [-x, y]]);

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 * @param {Point} offset
 * @returns {FigureLabel}
 */
export function labelAt(figure, label, offset) {
  const isFar = gapOf(figure, { ...label, offset }) > LEADER_FROM;
  return { ...label, offset, isFar, hasLeader: isFar };
}

/**
 * Ties to its own circle each label that might be taken for another's.
 * @param {Figure} figure
 */
export function withLeaders(figure) {
  return { ...figure, labels: figure.labels.map((label) => ({ ...label, hasLeader: label.isFar || isInDoubt(figure, label) })) };
}

/**
 * Likewise, but a label whose leader would be too short to see goes to a free place, if there is one.
 * @param {Figure} figure
 */
export function withPlainLabels(figure) {
  const moved = { ...figure, labels: [...figure.labels] };
  for (const [place, label] of figure.labels.entries()) {
    if (seemsStrange(figure, label)) moved.labels[place] = freePlace(moved, label) ?? label;
  }
  return withLeaders(moved);
}

/**
 * The places, among all labels, of those that cover a circle or a label, or seem to be another circle's.
 * @param {Figure} figure
 */
export function faultyLabels(figure) {
  const frames = figure.labels.map((label) => frameOf(figure, label));
  return [...frames.keys()].filter((place) => {
    return coversAny(figure, frames[place], frames.toSpliced(place, 1), ROUNDING - LABEL_RIM) || seemsStrange(figure, figure.labels[place]);
  });
}

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 */
function gapOf(figure, label) {
  return distanceTo(frameOf(figure, label), figure.nodes[label.node]);
}

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 */
function isInDoubt(figure, label) {
  const [frame, reach] = [frameOf(figure, label), gapOf(figure, label) * PLAINLY_FARTHER + ROUNDING];
  return figure.nodes.some((other, node) => node !== label.node && distanceTo(frame, other) < reach);
}

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 */
function seemsStrange(figure, label) {
  return gapOf(figure, label) < SHORTEST_LEADER + ROUNDING && isInDoubt(figure, label);
}

/**
 * Whether a frame lies on a circle or on one of the others, when all are grown by a margin.
 * @param {Figure} figure
 * @param {Box} frame
 * @param {Box[]} others
 * @param {number} margin
 */
function coversAny({ nodes }, frame, others, margin) {
  /** @type {(one: Box, other: Box) => boolean} */
  const isApart = (one, other) => other.left - one.right >= 2 * margin || other.top - one.bottom >= 2 * margin;
  return nodes.some((node) => distanceTo(frame, node) < NODE_RADIUS + margin) || others.some((other) => !isApart(frame, other) && !isApart(other, frame));
}

/**
 * The label where it covers nothing and is plainly its circle's: if possible close to that, off the edges, and near its old place.
 * @param {Figure} figure
 * @param {FigureLabel} label
 */
function freePlace(figure, label) {
  const { nodes, labels } = figure;
  const others = labels.filter((other) => other !== label).map((other) => frameOf(figure, other));
  const down = label.role === "attributes" ? -1 : 1;
  const places = LABEL_RINGS.flatMap((ring) => LABEL_DIRECTIONS.map(([x, y]) => labelAt(figure, label, offsetBeside(label, x, down * y, ring))));
  /** @param {FigureLabel} placed */
  const isPlain = (placed) => {
    if (!placed.isFar) return !isInDoubt(figure, placed);
    return !nodes.some((other, node) => node !== label.node && touches(other, nodes[label.node], leaderEnd(figure, placed)));
  };
  const free = places.filter((placed) => !coversAny(figure, frameOf(figure, placed), others, LABEL_RIM) && isPlain(placed));
  const costs = free.map((placed) => {
    const frame = frameOf(figure, placed);
    const cuts = figure.covers.filter(([lower, upper]) => isCutBy(frame, nodes[lower], nodes[upper])).length;
    return gapOf(figure, placed) + 8 * cuts + Math.hypot(placed.offset.x - label.offset.x, placed.offset.y - label.offset.y) / 20;
  });
  return free.at(costs.indexOf(Math.min(...costs)));
}

/**
 * As `Rectangle::beside` in `src/geometry.rs`.
 * @param {FigureLabel} label
 * @param {number} x with y, a direction of length 1
 * @param {number} y
 * @param {number} distance
 */
function offsetBeside({ width, height, align }, x, y, distance) {
  const [across, along] = [Math.sign(x) / 2 + ALIGNMENTS[align] - 0.5, Math.min(Math.max(1.3 * y, -0.5), 0.5)];
  return { x: inHundredths(x * distance + across * width), y: inHundredths(y * distance + along * height) };
}

/**
 * @param {Box} box
 * @param {Point} from
 * @param {Point} to
 */
function isCutBy({ left, top, right, bottom }, from, to) {
  const sides = [left, right].flatMap((x) => [top, bottom].map((y) => (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)));
  const isNear = Math.min(from.x, to.x) < right && Math.max(from.x, to.x) > left && Math.min(from.y, to.y) < bottom && Math.max(from.y, to.y) > top;
  return isNear && Math.min(...sides) < 0 && Math.max(...sides) > 0;
}
