// Panning and zooming one SVG picture, by way of its view box.

/** A small picture is enlarged at most this much to fill its frame. */
const LARGEST_FIT = 1.45;
const LARGEST_SCALE = 6;
/** A circle is brought into view if it is nearer to an edge than this, in pixels. */
const EDGE_MARGIN = 30;

export class Camera {
  /** The point of the picture in the middle of the frame. */
  #centre = { x: 0, y: 0 };
  /** 1 shows the whole picture. */
  #zoom = 1;
  #svg;
  #size;

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    const { width, height } = svg.viewBox.baseVal;
    this.#svg = svg;
    this.#size = { width, height };
    this.fit();
  }

  /** Pixels on the screen for each unit of the picture. */
  get scale() {
    const { clientWidth, clientHeight } = this.#svg;
    return this.#zoom * Math.min(clientWidth / this.#size.width, clientHeight / this.#size.height, LARGEST_FIT);
  }

  fit() {
    this.#centre = { x: this.#size.width / 2, y: this.#size.height / 2 };
    this.#zoom = 1;
    this.refresh();
  }

  /**
   * Moves the picture by so many pixels. Some of it always stays in view.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.#centre = {
      x: Math.min(Math.max(this.#centre.x - right / this.scale, 0), this.#size.width),
      y: Math.min(Math.max(this.#centre.y - down / this.scale, 0), this.#size.height),
    };
    this.refresh();
  }

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} fixed the point of the picture that stays where it is
   */
  zoom(factor, fixed = this.#centre) {
    const allowed = Math.min(Math.max(factor, 0.5 / this.#zoom), LARGEST_SCALE / this.scale);
    this.#zoom *= allowed;
    this.#centre = {
      x: fixed.x + (this.#centre.x - fixed.x) / allowed,
      y: fixed.y + (this.#centre.y - fixed.y) / allowed,
    };
    this.refresh();
  }

  /** @param {{x: number, y: number}} point */
  reveal(point) {
    const isInside =
      Math.abs(point.x - this.#centre.x) * this.scale < this.#svg.clientWidth / 2 - EDGE_MARGIN &&
      Math.abs(point.y - this.#centre.y) * this.scale < this.#svg.clientHeight / 2 - EDGE_MARGIN;
    if (isInside || this.#zoom <= 1) return;
    this.#centre = point;
    this.refresh();
  }

  /**
   * The point of the picture under the pointer.
   * @param {MouseEvent} event
   */
  pointAt(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.#svg.getScreenCTM()?.inverse());
  }

  refresh() {
    const { scale } = this;
    if (!(scale > 0)) return;
    const [width, height] = [this.#svg.clientWidth / scale, this.#svg.clientHeight / scale];
    this.#svg.setAttribute("viewBox", [this.#centre.x - width / 2, this.#centre.y - height / 2, width, height].join(" "));
    // Lets the style keep what is lit visible in a picture that is drawn very small.
    this.#svg.style.setProperty("--boost", String(Math.max(1, 1 / scale)));
  }
}
