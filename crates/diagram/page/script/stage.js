// A frame for a diagram, in which circles are pointed at and chosen by mouse, touch or keyboard.

import { Camera } from "./camera.js";
import { button, download, element, fill } from "./dom.js";
import { carrying, followPointer, panning } from "./gestures.js";
import { data } from "./model.js";

/** How near the pointer must come to a circle, in pixels. */
const REACH = 20;
const PAN_STEP = 60;
const ZOOM_STEP = 1.3;
/** @type {Record<string, number[] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Stage {
  /** @type {(circle: SVGCircleElement | undefined) => void} */
  onPoint = () => {};
  /** @type {(circle: SVGCircleElement | undefined) => void} */
  onChoose = () => {};
  /**
   * With one, circles and labels can be moved.
   * @type {Mover | undefined}
   */
  mover;
  /** @type {SVGCircleElement[]} */
  circles = [];
  /** @type {SVGCircleElement | undefined} */
  chosen;
  /** @type {SVGCircleElement | undefined} */
  #pointed;
  /** @type {Camera | undefined} */
  #camera;
  #source = "";
  #heading = element("h2", {});
  #hint = element("p", { class: "hint" });
  #frame = element("div", { class: "frame", tabindex: "0", role: "application" });
  #tools = element(
    "div",
    { class: "tools" },
    button({ "aria-label": "Zoom out" }, () => this.#camera?.zoom(1 / ZOOM_STEP), "−"),
    button({ "aria-label": "Zoom in" }, () => this.#camera?.zoom(ZOOM_STEP), "+"),
    button({}, () => this.fit(), "Fit"),
    button({}, () => this.#save(), "Save SVG"),
  );

  /** @param {HTMLElement} panel */
  constructor(panel) {
    panel.append(element("div", { class: "panel-head" }, this.#heading, this.#tools), this.#hint, this.#frame);
    new ResizeObserver(() => this.#camera?.refresh()).observe(this.#frame);
    this.#frame.addEventListener("keydown", (event) => this.#press(event));
    this.#frame.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.#frame.addEventListener("blur", () => this.mover?.putDown());
    followPointer(this.#frame, {
      hover: (event) => this.#hover(event),
      click: (event) => this.#choose(this.#circleAt(event)),
      startDrag: (first) => this.#startDrag(first),
    });
  }

  get svg() {
    return this.#frame.querySelector("svg");
  }

  /** For the files of this diagram, without an extension. */
  get fileName() {
    const words = `${data.title} ${this.#heading.textContent}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    return words.join("-").slice(0, 80);
  }

  /**
   * @param {string} heading
   * @param {string} source an SVG element in which all names are escaped, or nothing
   * @param {...Content} hint
   */
  show(heading, source, ...hint) {
    fill(this.#heading, heading);
    fill(this.#hint, ...hint);
    const moving = this.mover ? " Enter picks a circle up, and L its label." : "";
    this.#frame.setAttribute("aria-label", `${heading}. The arrow keys move from circle to circle.${moving}`);
    this.#frame.innerHTML = this.#source = source;
    this.#tools.hidden = this.#frame.hidden = source === "";
    this.#camera = this.svg ? new Camera(this.svg) : undefined;
    this.circles = [...this.#frame.querySelectorAll("circle")];
    this.chosen = this.#pointed = undefined;
  }

  fit() {
    this.#camera?.fit();
  }

  /** @param {Box} [bounds] of the picture, if they are not those that it was drawn with */
  setBounds(bounds) {
    this.#camera?.setBounds(bounds);
  }

  /** @param {Point} point */
  reveal(point) {
    this.#camera?.reveal(point);
  }

  /** @param {string} selector */
  all(selector) {
    return [.../** @type {NodeListOf<SVGElement>} */ (this.#frame.querySelectorAll(selector))];
  }

  /**
   * Gives a class to these elements of the picture, and takes it from all others.
   * @param {string} name
   * @param {Element[]} parts
   */
  mark(name, parts) {
    for (const part of this.all(`.${name}`)) part.classList.remove(name);
    for (const part of parts) part.classList.add(name);
  }

  /** @param {SVGCircleElement | undefined} circle */
  setChosen(circle) {
    this.chosen = circle;
    this.mark("chosen", circle ? [circle] : []);
    if (circle) this.reveal(centreOf(circle));
  }

  /** @param {SVGCircleElement | undefined} circle */
  #choose(circle) {
    this.mover?.putDown();
    this.#pointed = undefined;
    this.setChosen(circle);
    this.onChoose(circle);
  }

  /** @param {PointerEvent | undefined} event */
  #hover(event) {
    const circle = event && this.#circleAt(event);
    this.#frame.classList.toggle("pointing", circle !== undefined);
    this.#frame.classList.toggle("movable", event !== undefined && this.#handleAt(event) !== undefined);
    if (circle === this.#pointed) return;
    this.#pointed = circle;
    this.onPoint(circle);
  }

  /** @param {PointerEvent} first */
  #startDrag(first) {
    const handle = this.#handleAt(first);
    if (!handle || !this.mover || !this.#camera) return panning(this.#camera, first);
    this.mover.pickUp(handle, first.shiftKey);
    return carrying(this.#camera, first, this.mover);
  }

  /** @param {MouseEvent} event */
  #handleAt(event) {
    const circle = this.#circleAt(event);
    return this.#camera && this.mover?.handleAt(this.#camera.pointAt(event), this.#camera.scale, circle && this.circles.indexOf(circle));
  }

  /** @param {MouseEvent} event */
  #circleAt(event) {
    if (!this.#camera) return undefined;
    const [point, reach] = [this.#camera.pointAt(event), REACH / this.#camera.scale];
    return nearestCircle(this.circles, point, (x, y) => (Math.hypot(x, y) <= reach ? Math.hypot(x, y) : Infinity));
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.#camera?.zoom(Math.exp(-pixels / 500), this.#camera.pointAt(event));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (this.mover?.press(event, this.chosen && this.circles.indexOf(this.chosen))) return event.preventDefault();
    const arrow = ARROWS[event.key];
    const fixed = this.chosen && centreOf(this.chosen);
    if (arrow && event.shiftKey) this.#camera?.pan(-PAN_STEP * arrow[0], -PAN_STEP * arrow[1]);
    else if (arrow) this.#choose(this.#neighbour(arrow));
    else if (event.key === "+" || event.key === "=") this.#camera?.zoom(ZOOM_STEP, fixed);
    else if (event.key === "-") this.#camera?.zoom(1 / ZOOM_STEP, fixed);
    else if (event.key === "0") this.fit();
    else if (event.key === "Escape") this.#choose(undefined);
    else return;
    event.preventDefault();
  }

  /**
   * The next circle in a direction. Straying from it counts double.
   * @param {number[]} direction
   */
  #neighbour([right, down]) {
    if (!this.chosen) return this.circles.at(0);
    const next = nearestCircle(this.circles, centreOf(this.chosen), (x, y) => {
      const ahead = x * right + y * down;
      return ahead > 0.5 ? ahead + 2 * Math.abs(x * down - y * right) : Infinity;
    });
    return next ?? this.chosen;
  }

  /** Saves the picture whole, and in black and white. */
  #save() {
    download(`${this.fileName}.svg`, this.mover?.picture(this.#source) ?? this.#source, "image/svg+xml");
  }
}

/** @param {SVGCircleElement} circle */
function centreOf(circle) {
  return { x: circle.cx.baseVal.value, y: circle.cy.baseVal.value };
}

/**
 * @param {SVGCircleElement[]} circles
 * @param {{x: number, y: number}} from
 * @param {(x: number, y: number) => number} distance of an offset; infinite to pass a circle over
 */
function nearestCircle(circles, from, distance) {
  const distances = circles.map(centreOf).map(({ x, y }) => distance(x - from.x, y - from.y));
  const least = Math.min(...distances);
  return least < Infinity ? circles[distances.indexOf(least)] : undefined;
}
