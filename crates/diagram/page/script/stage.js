// A frame for a diagram, in which circles are pointed at and chosen by mouse, touch or keyboard.

import { Camera } from "./camera.js";
import { button, element, fill } from "./dom.js";
import { data } from "./model.js";

/** How near the pointer must come to a circle, and how far it moves before it drags, in pixels. */
const REACH = 20;
const DRAG_START = 4;
const PAN_STEP = 60;
const ZOOM_STEP = 1.3;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Stage {
  /** @type {(circle: SVGCircleElement | undefined) => void} */
  onPoint = () => {};
  /** @type {(circle: SVGCircleElement | undefined) => void} */
  onChoose = () => {};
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
    button({}, () => this.#camera?.fit(), "Fit"),
    button({}, () => this.#save(), "Save SVG"),
  );

  /** @param {HTMLElement} panel */
  constructor(panel) {
    panel.append(element("div", { class: "panel-head" }, this.#heading, this.#tools), this.#hint, this.#frame);
    new ResizeObserver(() => this.#camera?.refresh()).observe(this.#frame);
    this.#frame.addEventListener("keydown", (event) => this.#press(event));
    this.#frame.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.#followPointer();
  }

  /**
   * @param {string} heading
   * @param {string} source an SVG element in which all names are escaped, or nothing
   * @param {...Content} hint
   */
  show(heading, source, ...hint) {
    fill(this.#heading, heading);
    fill(this.#hint, ...hint);
    this.#frame.setAttribute("aria-label", `${heading}. The arrow keys move from circle to circle.`);
    this.#frame.innerHTML = this.#source = source;
    this.#tools.hidden = this.#frame.hidden = source === "";
    const svg = this.#frame.querySelector("svg");
    this.#camera = svg ? new Camera(svg) : undefined;
    this.circles = [...this.#frame.querySelectorAll("circle")];
    this.chosen = this.#pointed = undefined;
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
    if (circle) this.#camera?.reveal(centreOf(circle));
  }

  /** @param {SVGCircleElement | undefined} circle */
  #choose(circle) {
    this.#pointed = undefined;
    this.setChosen(circle);
    this.onChoose(circle);
  }

  /** @param {SVGCircleElement | undefined} circle */
  #point(circle) {
    if (circle === this.#pointed) return;
    this.#pointed = circle;
    this.#frame.classList.toggle("pointing", circle !== undefined);
    this.onPoint(circle);
  }

  #followPointer() {
    /** @type {{last: PointerEvent, isDrag: boolean} | undefined} */
    let press;
    this.#frame.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      press = { last: event, isDrag: false };
      this.#frame.setPointerCapture(event.pointerId);
    });
    this.#frame.addEventListener("pointermove", (event) => {
      if (!press) return this.#point(this.#circleAt(event));
      const [right, down] = [event.clientX - press.last.clientX, event.clientY - press.last.clientY];
      if (!press.isDrag && Math.hypot(right, down) < DRAG_START) return;
      press = { last: event, isDrag: true };
      this.#camera?.pan(right, down);
    });
    this.#frame.addEventListener("pointerup", (event) => {
      if (press && !press.isDrag) this.#choose(this.#circleAt(event));
    });
    this.#frame.addEventListener("lostpointercapture", () => (press = undefined));
    this.#frame.addEventListener("pointerleave", () => this.#point(undefined));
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
    const arrow = ARROWS[event.key];
    const fixed = this.chosen && centreOf(this.chosen);
    if (arrow && event.shiftKey) this.#camera?.pan(-PAN_STEP * arrow[0], -PAN_STEP * arrow[1]);
    else if (arrow) this.#choose(this.#neighbour(arrow));
    else if (event.key === "+" || event.key === "=") this.#camera?.zoom(ZOOM_STEP, fixed);
    else if (event.key === "-") this.#camera?.zoom(1 / ZOOM_STEP, fixed);
    else if (event.key === "0") this.#camera?.fit();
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

  /** Saves the picture as it was drawn: whole, and in black and white. */
  #save() {
    const href = URL.createObjectURL(new Blob([this.#source], { type: "image/svg+xml" }));
    const name = `${data.title} ${this.#heading.textContent}`.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    element("a", { href, download: `${name.join("-").slice(0, 80)}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
