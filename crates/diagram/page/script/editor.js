// Lets the reader finish a line diagram by hand, and keep the result.

import { Arrangement, arrangementChanged } from "./arrangement.js";
import { button, download, element, fill } from "./dom.js";
import { boundsOf, crossedNodes } from "./figure.js";
import { Hold, handleAt } from "./hands.js";
import { faultyLabels } from "./labels.js";
import { LayoutError, conditionsOf, layoutText, parseLayout, withLayout } from "./layout-file.js";
import { data } from "./model.js";
import { arrangedSvg, labelElements, paint } from "./paint.js";
import { tick } from "./selection.js";
import { ARROWS } from "./stage.js";
import { command, counted, forShell } from "./words.js";

/** @implements {Mover} */
export class Editor {
  /** Asks for the diagram under the ticked conditions to be shown. */
  onTick = () => {};
  /** Its messages, for the owner to place. */
  status = element("p", { role: "status" });
  #stage;
  /** @type {{drawing: Drawing, arrangement: Arrangement, painted: Figure} | undefined} */
  #shown;
  /** @type {Hold | undefined} */
  #hold;
  #pulls = element("input", { type: "checkbox", checked: "" });
  #undo = button({ title: "Ctrl+Z" }, () => this.#travel(-1), "Undo");
  #redo = button({ title: "Ctrl+Shift+Z" }, () => this.#travel(1), "Redo");
  #reset = button({ title: "Back to the automatic layout" }, () => this.#shown?.arrangement.change(this.#shown.arrangement.original), "Reset");
  #file = element("input", { type: "file", accept: ".json,application/json", hidden: "" });
  #bar = element(
    "div",
    { class: "arranging" },
    element("label", { title: "Dragging an attribute moves everything below it. Shift does the opposite for one move." }, this.#pulls, "Keep parallels"),
    element("span", { class: "tools" }, this.#undo, this.#redo, this.#reset),
    element("span", { class: "tools" }, button({}, () => this.#save(), "Save layout"), button({}, () => this.#file.click(), "Load layout")),
    this.#file,
  );

  /**
   * @param {HTMLElement} panel
   * @param {import("./stage.js").Stage} stage
   */
  constructor(panel, stage) {
    this.#stage = stage;
    stage.mover = this;
    panel.append(this.#bar);
    arrangementChanged.listen(() => this.#refresh());
    this.#file.addEventListener("change", () => this.#load());
    document.addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof HTMLInputElement && event.target.type === "search";
      const steps = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()];
      if (!steps || !(event.ctrlKey || event.metaKey) || isTyping || this.#bar.offsetParent === null) return;
      event.preventDefault();
      this.#travel(steps);
    });
  }

  /** @param {Drawing} [drawing] what the stage has just been given */
  setDrawing(drawing) {
    const svg = this.#stage.svg;
    const arrangement = drawing && svg && drawing.concepts.length > 0 && Arrangement.of(drawing, svg);
    this.#shown = arrangement ? { drawing, arrangement, painted: arrangement.original } : undefined;
    this.#hold = undefined;
    this.#bar.hidden = !arrangement;
    this.#say();
    this.#refresh();
    this.#stage.fit();
  }

  /** @type {Mover["handleAt"]} */
  handleAt(point, scale, nearNode) {
    return this.#shown && handleAt(this.#shown.painted, point, scale, nearNode);
  }

  /** @type {Mover["pickUp"]} */
  pickUp(handle, isOpposite) {
    this.putDown();
    if (this.#shown) this.#hold = new Hold(this.#shown.arrangement.figure, handle, this.#pulls.checked !== isOpposite);
    this.#refresh();
  }

  /** @type {Mover["dragBy"]} */
  dragBy(step, scale) {
    this.#hold?.dragBy(step, scale);
    this.#refresh();
  }

  drop() {
    this.#hold?.settle();
    this.putDown();
  }

  putDown() {
    const hold = this.#hold;
    this.#hold = undefined;
    if (hold) this.#shown?.arrangement.change(hold.result);
  }

  putBack() {
    this.#hold = undefined;
    this.#refresh();
  }

  /** @type {Mover["press"]} */
  press(event, chosen) {
    const [hold, arrow, key] = [this.#hold, ARROWS[event.key], event.key.toLowerCase()];
    if (hold && arrow) {
      hold.nudge(arrow, event.shiftKey);
      this.#refresh();
      this.#stage.reveal(hold.figure.nodes[hold.handle.node]);
    } else if (hold && key === "escape") this.putBack();
    else if (hold && (key === "enter" || key === " ")) this.putDown();
    else if (chosen === undefined) return false;
    else if (key === "enter" || key === " ") this.pickUp({ node: chosen }, event.shiftKey);
    else if (key === "l") this.#pickUpNextLabel(chosen);
    else return false;
    if (this.#hold) this.#say("The arrow keys move it, with Shift finely. Enter puts it down, Esc puts it back, and L takes a label.");
    return true;
  }

  /** @param {string} source */
  picture(source) {
    const { figure, original } = this.#shown?.arrangement ?? {};
    return figure && original && figure !== original ? arrangedSvg(source, figure, original) : source;
  }

  /** @param {number} node */
  #pickUpNextLabel(node) {
    const [labels, held] = [this.#shown?.painted.labels ?? [], this.#hold?.handle.label ?? -1];
    const own = [...labels.keys()].filter((label) => labels[label].node === node);
    const label = own.find((other) => other > held) ?? own.at(0);
    if (label !== undefined) this.pickUp({ node, label }, false);
  }

  /** @param {number} steps */
  #travel(steps) {
    this.putDown();
    this.#shown?.arrangement.travel(steps);
  }

  #refresh() {
    const [shown, hold, { svg, circles }] = [this.#shown, this.#hold, this.#stage];
    if (!shown || !svg) return;
    const { original, canUndo, canRedo } = shown.arrangement;
    const figure = hold?.figure ?? shown.arrangement.figure;
    if (figure !== shown.painted) paint(svg, figure, original);
    shown.painted = figure;
    // The view keeps still under the pointer.
    if (!hold) this.#stage.setBounds(figure === original ? undefined : boundsOf(figure));
    [this.#undo.disabled, this.#redo.disabled, this.#reset.disabled] = [!canUndo, !canRedo, figure === original];

    const [crossed, faulty] = figure === original ? [[], []] : [crossedNodes(figure), faultyLabels(figure)];
    const labels = labelElements(svg);
    this.#stage.mark("held", [...circles.filter((_, node) => hold?.nodes.has(node)), ...labels.filter((_, place) => place === hold?.handle.label)]);
    this.#stage.mark("crossed", crossed.map((node) => circles[node]));
    this.#stage.mark("faulty", faulty.map((place) => labels[place]));
    this.#say(
      crossed.length > 0 && `${counted(crossed.length, "circle")}, in red, on a line that is not ${crossed.length > 1 ? "theirs" : "its own"}. `,
      faulty.length > 0 && `${counted(faulty.length, "label")}, in red, too near to a circle or another label.`,
    );
  }

  /** @param {...Content} content */
  #say(...content) {
    fill(this.status, ...content);
  }

  #save() {
    if (!this.#shown) return;
    const { drawing, arrangement } = this.#shown;
    const name = `${this.#stage.fileName}-layout.json`;
    download(name, layoutText(drawing, arrangement.figure), "application/json");
    arrangement.markSaved();
    this.#say("To draw it in any format: ", command("draw", [], `--layout ${forShell(name)} -o figure.pdf`));
  }

  async #load() {
    const chosen = this.#file.files?.item(0);
    if (!chosen) return;
    try {
      const file = parseLayout(await chosen.text());
      const conditions = conditionsOf(file);
      if (conditions && !(conditions.length === 0 && this.#shown?.drawing === data.classes[0].lattice)) {
        tick(conditions);
        this.onTick();
      }
      if (!this.#shown) throw new LayoutError("the page had no room for its lattice");
      const { drawing, arrangement } = this.#shown;
      arrangement.change(withLayout(file, drawing, arrangement.figure));
      arrangement.markSaved();
      this.#stage.fit();
      this.#say(`Loaded ${chosen.name}.`);
    } catch (error) {
      if (!(error instanceof LayoutError || error instanceof DOMException)) throw error;
      this.#say(element("b", {}, `${chosen.name} was not loaded: `), `${error.message}.`);
    } finally {
      // Otherwise choosing the same file again would go unnoticed.
      this.#file.value = "";
    }
  }
}
