// The file of a layout, which `draw --layout` reads too. `docs/schemas/layout.json` describes it.

import { ALIGNMENTS, distanceBetween, inHundredths } from "./figure.js";
import { withLeaders } from "./labels.js";
import { ATTRIBUTES, CONDITIONS, data, everything } from "./model.js";

const LAYOUT_SCHEMA = "triadica/layout/1";
/** What `draw` writes as JSON. It has positions, but no places for labels. */
const DIAGRAM_SCHEMA = "triadica/line-diagram/1";
const LABEL_KEYS = /** @type {const} */ ({ attributes: "attribute_label", objects: "object_label" });

/** Why a file cannot be used, in words for the reader. */
export class LayoutError extends Error {}

/**
 * @param {Drawing} drawing
 * @param {Figure} figure
 */
export function layoutText(drawing, figure) {
  const floor = Math.max(...figure.nodes.map((node) => node.y));
  const concepts = intentsOf(drawing).map((intent, node) => {
    const labels = figure.labels.filter((label) => label.node === node).map(({ role, offset, align, hasLeader, lines }) => {
      return [LABEL_KEYS[role], { offset: [offset.x, -offset.y], align, leader: hasLeader, lines }];
    });
    const position = [figure.nodes[node].x, inHundredths(floor - figure.nodes[node].y)];
    return JSON.stringify({ intent, position, ...Object.fromEntries(labels) });
  });
  const heading = {
    schema: LAYOUT_SCHEMA,
    ...tableOf(drawing),
    min_support: drawing.choice === "all" ? drawing.minSupport : null,
    labels: drawing.labelling,
    max_names: drawing.maxNames,
  };
  return `${JSON.stringify(heading).slice(0, -1)},\n"concepts":[\n${concepts.join(",\n")}\n]}\n`;
}

/**
 * @param {string} text
 * @returns {LayoutFile}
 */
export function parseLayout(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    throw new LayoutError("it is not JSON");
  }
  if (![LAYOUT_SCHEMA, DIAGRAM_SCHEMA].includes(file?.schema)) throw new LayoutError(`its "schema" is not "${LAYOUT_SCHEMA}"`);
  /** @param {{intent?: unknown} | null} concept */
  const hasIntent = (concept) => Array.isArray(concept?.intent);
  if (!Array.isArray(file.concepts) || !file.concepts.every(hasIntent)) throw new LayoutError("it has no list of concepts with intents");
  return file;
}

/**
 * The conditions under which a layout was made, if it says so.
 * @param {LayoutFile} file
 */
export function conditionsOf({ given, side }) {
  if (!Array.isArray(given)) return side === "k1" && data.kind === "meta-model" ? [] : undefined;
  // A model of one table may be that very table, written out.
  if (data.kind === "dyadic") return undefined;
  return [...new Set(given)].map((name) => {
    if (!data.names[CONDITIONS].includes(name)) throw new LayoutError(`the model has no condition named ${braced([name]).slice(1, -1)}`);
    return data.names[CONDITIONS].indexOf(name);
  });
}

/**
 * The figure with the file's places. Labels that the file does not place stay as they are beside their circles.
 * @param {LayoutFile} file
 * @param {Drawing} drawing
 * @param {Figure} figure
 * @returns {Figure}
 */
export function withLayout(file, drawing, figure) {
  if (file.side === "k2" && data.k2Lattice && drawing !== data.k2Lattice) throw new LayoutError("it is of K2’s lattice, which is under “Tables”");
  const intents = intentsOf(drawing);
  const concepts = matched(file.concepts, intents);
  // The same bound as `draw --layout` has.
  const farthest = 10_000 + 1_000 * concepts.length;
  /** @type {(pair: unknown, what: string, node: number) => Point} */
  const pointOf = (pair, what, node) => {
    const isSound = Array.isArray(pair) && pair.length === 2 && pair.every((it) => typeof it === "number" && Math.abs(it) <= farthest);
    if (!isSound) throw new LayoutError(`the ${what} of ${braced(intents[node])} is not two numbers within ±${farthest}`);
    return { x: inHundredths(pair[0]), y: inHundredths(-pair[1]) };
  };
  const nodes = concepts.map((concept, node) => pointOf(concept.position, "position", node));
  for (const [lower, upper] of figure.covers) {
    if (nodes[lower].y <= nodes[upper].y) throw new LayoutError(`it breaks the order: ${braced(intents[lower])} must be lower than ${braced(intents[upper])}`);
  }
  nodes.forEach((point, node) => {
    const other = nodes.findIndex((earlier) => distanceBetween(earlier, point) < 1);
    if (other < node) throw new LayoutError(`${braced(intents[other])} and ${braced(intents[node])} are at the same place`);
  });
  const labels = figure.labels.map((label) => {
    const saved = concepts[label.node][LABEL_KEYS[label.role]];
    if (!saved) return label;
    const { x, y } = pointOf(saved.offset, "label’s offset", label.node);
    const turn = ALIGNMENTS[label.align] - (Object.hasOwn(ALIGNMENTS, saved.align) ? ALIGNMENTS[saved.align] : ALIGNMENTS.centre);
    const hasLeader = saved.leader === true;
    return { ...label, offset: { x: inHundredths(x + turn * label.width), y }, isFar: hasLeader, hasLeader };
  });
  return withLeaders({ ...figure, nodes, labels });
}

/**
 * For each intent, its concept in the file. The file must have no other.
 * @param {SavedConcept[]} saved
 * @param {string[][]} intents
 */
function matched(saved, intents) {
  /** @param {string[]} intent */
  const key = (intent) => JSON.stringify(intent.toSorted());
  const [drawn, byIntent] = [new Set(intents.map(key)), new Map(saved.map((concept) => [key(concept.intent), concept]))];
  const stranger = saved.find((concept) => !drawn.has(key(concept.intent)));
  if (stranger) throw new LayoutError(`it places ${braced(stranger.intent)}, which is not in this diagram`);
  if (byIntent.size < saved.length) throw new LayoutError("it places a concept twice");
  return intents.map((intent) => {
    const concept = byIntent.get(key(intent));
    if (!concept) throw new LayoutError(`it has no place for ${braced(intent)}`);
    return concept;
  });
}

/**
 * The keys that say which table of the model is drawn.
 * @param {Drawing} drawing
 */
function tableOf(drawing) {
  if (data.kind === "dyadic") return {};
  if (drawing === data.k2Lattice) return { side: "k2" };
  if (data.kind === "meta-model" && drawing === data.classes[0].lattice) return { side: "k1" };
  const conditions = data.classes.find(({ lattice }) => lattice === drawing)?.conditions ?? [];
  return { given: conditions.map((condition) => data.names[CONDITIONS][condition]) };
}

/** @param {Drawing} drawing */
function intentsOf(drawing) {
  const dimension = drawing === data.k2Lattice ? CONDITIONS : ATTRIBUTES;
  return drawing.concepts.map(([, intent]) => (intent ?? everything(dimension)).map((member) => data.names[dimension][member]));
}

/** @param {unknown[]} names */
function braced(names) {
  const shown = names.slice(0, 5).map((name) => (typeof name === "string" ? name : JSON.stringify(name)));
  return `{${shown.join(", ")}${names.length > 5 ? `, … ${names.length - 5} more` : ""}}`;
}
