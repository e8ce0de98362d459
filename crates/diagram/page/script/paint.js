// Brings the SVG of a line diagram into line with an arrangement.

import { boundsOf, frameOf, inHundredths, leaderEnd } from "./figure.js";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
/** As `Pen::Leader` in `src/scene`. A picture that had no leader has no group for them. */
const LEADER_INK = { class: "leaders", stroke: "#000", "stroke-width": 0.9, "stroke-dasharray": "1 1.8" };
/** Room at the sides, for a font that is wider than the one that the labels were measured in. */
const FONT_SLACK = 20;

/**
 * @param {Element} svg
 * @param {Figure} figure
 * @param {Figure} original what the picture was drawn from
 */
export function paint(svg, figure, original) {
  const { nodes, covers, labels } = figure;
  /** @type {(from: Point, to: Point) => Record<string, number>} */
  const ends = (from, to) => ({ x1: from.x, y1: from.y, x2: inHundredths(to.x), y2: inHundredths(to.y) });
  svg.querySelectorAll(".node").forEach((circle, node) => setAll(circle, { cx: nodes[node].x, cy: nodes[node].y }));
  svg.querySelectorAll(".edge").forEach((line, edge) => setAll(line, ends(nodes[covers[edge][0]], nodes[covers[edge][1]])));
  labelElements(svg).forEach((text, place) => {
    const [now, before] = [frameOf(figure, labels[place]), frameOf(original, original.labels[place])];
    setAll(text, { transform: `translate(${inHundredths(now.left - before.left)} ${inHundredths(now.top - before.top)})` });
  });

  const leaders = labels.flatMap((label) => {
    const way = ends(nodes[label.node], leaderEnd(figure, label));
    return label.hasLeader ? [svgElement("line", { class: "leader", "data-node": label.node, ...way })] : [];
  });
  if (!svg.querySelector(".leaders")) svg.querySelector(".labels")?.before(svgElement("g", LEADER_INK));
  svg.querySelector(".leaders")?.replaceChildren(...leaders);
}

/**
 * In the order of a figure's labels.
 * @param {Element} svg
 */
export function labelElements(svg) {
  return [...svg.querySelectorAll(".label")];
}

/**
 * The file of an arranged diagram: whole, and in black and white.
 * @param {string} source the picture as it was drawn
 * @param {Figure} figure
 * @param {Figure} original
 */
export function arrangedSvg(source, figure, original) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  paint(svg, figure, original);
  const { top, bottom, ...sides } = boundsOf(figure);
  const [left, right] = [sides.left - FONT_SLACK, sides.right + FONT_SLACK];
  const size = { width: right - left, height: bottom - top };
  setAll(svg, { ...size, viewBox: [left, top, size.width, size.height].join(" ") });
  for (const background of svg.querySelectorAll(".background")) setAll(background, { x: left, y: top, ...size });
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function svgElement(tag, attributes) {
  const made = document.createElementNS(SVG_NAMESPACE, tag);
  setAll(made, attributes);
  return made;
}

/**
 * @param {Element} part
 * @param {Record<string, string | number>} attributes
 */
function setAll(part, attributes) {
  for (const [name, value] of Object.entries(attributes)) part.setAttribute(name, String(value));
}
