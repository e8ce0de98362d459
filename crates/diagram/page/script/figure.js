// The geometry of a line diagram: where its circles and labels are. As in SVG, y grows downward.

export const NODE_RADIUS = 4.5;
/** How far the centre of a circle keeps from a line that is not its own. */
const LINE_CLEARANCE = NODE_RADIUS + 2;
const FIGURE_MARGIN = 10;
/** The share of a label's width that lies to the left of its anchor. */
export const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 * @returns {Box}
 */
export function frameOf({ nodes }, { node, offset, width, height, align }) {
  const [left, top] = [nodes[node].x + offset.x - ALIGNMENTS[align] * width, nodes[node].y + offset.y - height / 2];
  return { left, top, right: left + width, bottom: top + height };
}

/**
 * @param {Figure} figure
 * @param {FigureLabel} label
 */
export function leaderEnd(figure, label) {
  return nearestIn(frameOf(figure, label), figure.nodes[label.node]);
}

/**
 * @param {Box} box
 * @param {Point} point
 */
function nearestIn({ left, top, right, bottom }, { x, y }) {
  return { x: Math.min(Math.max(x, left), right), y: Math.min(Math.max(y, top), bottom) };
}

/**
 * @param {Point} from
 * @param {Point} to
 */
export function distanceBetween(from, to) {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/**
 * @param {Box} box
 * @param {Point} point
 */
export function distanceTo(box, point) {
  return distanceBetween(nearestIn(box, point), point);
}

/**
 * The box that holds everything, with a margin.
 * @param {Figure} figure
 * @returns {Box}
 */
export function boundsOf(figure) {
  const circles = figure.nodes.map(({ x, y }) => ({ left: x - NODE_RADIUS, top: y - NODE_RADIUS, right: x + NODE_RADIUS, bottom: y + NODE_RADIUS }));
  const boxes = [...circles, ...figure.labels.map((label) => frameOf(figure, label))];
  return {
    left: Math.floor(Math.min(...boxes.map((box) => box.left))) - FIGURE_MARGIN,
    top: Math.floor(Math.min(...boxes.map((box) => box.top))) - FIGURE_MARGIN,
    right: Math.ceil(Math.max(...boxes.map((box) => box.right))) + FIGURE_MARGIN,
    bottom: Math.ceil(Math.max(...boxes.map((box) => box.bottom))) + FIGURE_MARGIN,
  };
}

/**
 * The circles that touch an edge or a leader which is not theirs, and so seem to have what they do not.
 * @param {Figure} figure
 */
export function crossedNodes(figure) {
  const { nodes, covers, labels } = figure;
  const leaders = labels.filter((label) => label.hasLeader);
  const lines = [
    ...covers.map(([lower, upper]) => ({ own: [lower, upper], from: nodes[lower], to: nodes[upper] })),
    ...leaders.map((label) => ({ own: [label.node], from: nodes[label.node], to: leaderEnd(figure, label) })),
  ];
  return [...nodes.keys()].filter((node) => lines.some(({ own, from, to }) => touches(nodes[node], from, to) && !own.includes(node)));
}

/**
 * @param {Point} point
 * @param {Point} from
 * @param {Point} to
 */
export function touches(point, from, to) {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const share = Math.min(Math.max(((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y), 0), 1);
  // Coordinates are rounded to hundredths, which must not turn a near miss into a touch.
  return (from.x + share * x - point.x) ** 2 + (from.y + share * y - point.y) ** 2 < (LINE_CLEARANCE - 0.05) ** 2;
}

/**
 * A node and all that are below it.
 * @param {Figure} figure
 * @param {number} node
 */
export function downFrom({ covers }, node) {
  const below = new Set([node]);
  for (const reached of below) {
    for (const [lower, upper] of covers) if (upper === reached) below.add(lower);
  }
  return below;
}

/** @param {number} pixels */
export function inHundredths(pixels) {
  return Math.round(pixels * 100) / 100 + 0;
}
