// A line diagram, with the names of the concept that is pointed at.

import { element, fill } from "./dom.js";
import { Editor } from "./editor.js";
import { CONDITIONS, OBJECTS, everything, extentIn, includesAll } from "./model.js";
import { found, searchChanged } from "./search.js";
import { selection } from "./selection.js";
import { Stage } from "./stage.js";
import { NOUNS, chips, command, counted, nameList } from "./words.js";

const MOST_MARKED_NAMES = 200;

export class LatticePanel {
  editor;
  #stage;
  #panel;
  #detail = element("div", { class: "foot concept", "aria-live": "polite" });
  /** @type {{support: number, intent: number[]}[]} */
  #concepts = [];
  /** @type {Table} */
  #table = { rows: [], rowDimension: 0, columnDimension: 1 };

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.#panel = panel;
    this.#stage = new Stage(panel);
    this.editor = new Editor(panel, this.#stage);
    panel.append(element("div", { class: "notices" }, this.editor.status, this.#detail));
    this.#stage.onPoint = this.#stage.onChoose = (circle) => this.#light(circle ?? this.#stage.chosen);
    searchChanged.listen(() => this.#markFound());
  }

  /** Shows the lattice under the ticked conditions, or says why there is none. */
  showSelection() {
    const { resolved, ticked } = selection;
    const heading = ticked.length > 0 ? "Conditional lattice" : "Concept lattice";
    if (resolved?.listed?.lattice) {
      const under = ticked.length > 0 && element("span", {}, "Under ", nameList(CONDITIONS, ticked, 4), ". ");
      return this.show(heading, resolved.listed.lattice, resolved.table, under);
    }
    if (!resolved) this.#stage.show(heading, "", "Tick a condition to see its lattice.");
    else if (resolved.remaining.length === 0) this.#stage.show(heading, "", "No attribute remains under these conditions.");
    else this.#stage.show(heading, "", "The page had no room for this lattice. To draw it: ", command("draw", ticked));
    this.#concepts = [];
    this.#detail.hidden = true;
    this.editor.setDrawing(undefined);
  }

  /**
   * @param {string} heading
   * @param {Drawing} drawing
   * @param {Table} table
   * @param {Content} [preface]
   */
  show(heading, drawing, table, preface) {
    const all = everything(table.columnDimension);
    this.#concepts = drawing.concepts.map(([support, intent]) => ({ support, intent: intent ?? all }));
    this.#table = table;
    this.#panel.classList.toggle("k2", table.rowDimension !== OBJECTS);
    this.#stage.show(heading, drawing.svg, preface, this.#describe(drawing));
    this.#detail.hidden = false;
    this.editor.setDrawing(drawing);
    this.#light(undefined);
    this.#markFound();
  }

  /**
   * Chooses the concept of these attributes, if it is drawn.
   * @param {number[]} attributes
   * @param {number} support
   */
  chooseConceptOf(attributes, support) {
    const node = this.#concepts.findIndex((concept) => concept.support === support && includesAll(concept.intent, attributes));
    this.#stage.setChosen(this.#stage.circles[node]);
    this.#light(this.#stage.chosen);
  }

  /** @param {Drawing} drawing */
  #describe({ concepts, choice, minSupport }) {
    const [row, column] = [NOUNS[this.#table.rowDimension], NOUNS[this.#table.columnDimension]];
    const count = counted(concepts.length, "concept");
    if (choice !== "all") {
      const among = minSupport > 1 ? `, leaving aside whatever has under ${counted(minSupport, row)}` : "";
      const part = choice === "stable" ? `the ${concepts.length} most stable concepts` : `the most stable combinations of ${column}s`;
      // An attribute is written at the highest circles that are drawn, which need not be its own concept.
      const caveat = choice === "stable" ? ` A name above a circle may belong to other ${row}s too.` : "";
      return `Too large to draw, so this is its outline: ${part}${among}. Numbers count ${row}s.${caveat}`;
    }
    if (minSupport === 0) return `${count}. Each circle has the ${column}s above it and the ${row}s below it.`;
    const numbers = minSupport > 1 ? ` Numbers count ${row}s.` : "";
    return `Only the top of the lattice: the ${count} with at least ${counted(minSupport, row)}.${numbers}`;
  }

  /**
   * Concepts come after those above them.
   * @param {number[]} columns
   * @returns {SVGCircleElement | undefined}
   */
  #largestWith(columns) {
    return this.#stage.circles[this.#concepts.findIndex(({ intent }) => includesAll(intent, columns))];
  }

  #markFound() {
    const { rows, rowDimension, columnDimension } = this.#table;
    /** @param {Dimension} dimension */
    const first = (dimension) => [...found[dimension]].slice(0, MOST_MARKED_NAMES);
    /** @param {number} row */
    const smallestWith = (row) =>
      this.#stage.circles[this.#concepts.findLastIndex(({ intent }) => includesAll(rows[row] ?? [], intent))];
    const circles = [...first(rowDimension).map(smallestWith), ...first(columnDimension).map((m) => this.#largestWith([m]))];
    this.#stage.mark("found", circles.filter((circle) => circle !== undefined));
  }

  /**
   * Lights the way up to a concept's attributes and down to its objects.
   * @param {SVGCircleElement | undefined} circle
   */
  #light(circle) {
    const concept = circle && this.#concepts[Number(circle.dataset.node)];
    const above = this.#concepts.map(({ intent }) => concept && includesAll(concept.intent, intent));
    const below = this.#concepts.map(({ intent }) => concept && includesAll(intent, concept.intent));
    /** @type {(selector: string, nodes: unknown[]) => Element[]} */
    const within = (selector, nodes) =>
      this.#stage.all(selector).filter(({ dataset: { node, lower, upper } }) =>
        (node ? [node] : [lower, upper]).every((number) => nodes[Number(number)]),
      );
    this.#stage.mark("focused", concept ? this.#stage.all("svg") : []);
    this.#stage.mark("above", within(".node, .edge, .label.attributes", above));
    this.#stage.mark("below", within(".node, .edge, .label.objects", below));
    this.#stage.mark("current", circle ? [circle] : []);
    fill(this.#detail, concept ? this.#names(concept) : this.#invitation());
  }

  /** @param {{support: number, intent: number[]}} concept */
  #names({ support, intent }) {
    const { rowDimension, columnDimension } = this.#table;
    return element(
      "dl",
      { class: "parts" },
      element("dt", {}, counted(support, NOUNS[rowDimension])),
      element("dd", {}, chips(rowDimension, extentIn(this.#table, intent), 12, support)),
      element("dt", {}, counted(intent.length, NOUNS[columnDimension])),
      element("dd", {}, chips(columnDimension, intent, 12)),
    );
  }

  #invitation() {
    const [row, column] = [NOUNS[this.#table.rowDimension], NOUNS[this.#table.columnDimension]];
    const text = `Point at a circle to see its ${row}s and all the ${column}s that they share. Click to keep it. Drag circles and labels to arrange them, or choose a circle and press Enter.`;
    return element("p", { class: "rest" }, text);
  }
}
