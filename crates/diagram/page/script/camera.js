// Panning and zooming one SVG picture, by way of its view box.

/** A small picture is enlarged at most this much to fill its frame. */
const LARGEST_FIT = 1.45;
const LARGEST_SCALE = 6;
/** A circle is brought into view if it is nearer to an edge than this, in pixels. */
const EDGE_MARGIN = 30;
/** A picture's own blank margin, which need not be in view. */
const BLANK_MARGIN = 10;

export class Camera {
  /** The point of the picture in the middle of the frame. */
  #centre = { x: 0, y: 0 };
  /** 1 shows the whole picture. */
  #zoom = 1;
  /** Whether the reader has neither panned nor zoomed since it was fitted. */
  #isUntouched = true;
  #svg;
  /** @type {Box} */
  #bounds;
  #boundsAsDrawn;

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    const { width, height } = svg.viewBox.baseVal;
    this.#svg = svg;
    this.#bounds = this.#boundsAsDrawn = { left: 0, top: 0, right: width, bottom: height };
    this.fit();
  }

  /** Pixels on the screen for each unit of the picture. */
  get scale() {
    const [{ clientWidth, clientHeight }, { left, top, right, bottom }] = [this.#svg, this.#bounds];
    return this.#zoom * Math.min(clientWidth / (right - left), clientHeight / (bottom - top), LARGEST_FIT);
  }

  fit() {
    const { left, top, right, bottom } = this.#bounds;
    this.#centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
    this.#zoom = 1;
    this.#isUntouched = true;
    this.refresh();
  }

  /**
   * Follows a picture that has grown or shrunk. The view stays still, unless it is meant to show all and no longer does.
   * @param {Box} bounds
   */
  setBounds(bounds = this.#boundsAsDrawn) {
    const before = this.scale;
    this.#bounds = bounds;
    if (before > 0) this.#zoom *= before / this.scale;
    if (this.#isUntouched && !this.#showsAll()) this.fit();
  }

  /**
   * Moves the picture by so many pixels. Some of it always stays in view.
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.#centre = {
      x: Math.min(Math.max(this.#centre.x - right / this.scale, this.#bounds.left), this.#bounds.right),
      y: Math.min(Math.max(this.#centre.y - down / this.scale, this.#bounds.top), this.#bounds.bottom),
    };
    this.#isUntouched = false;
    this.refresh();
  }

  /**
   * @param {number} factor
   * @param {Point} fixed the point of the picture that stays where it is
   */
  zoom(factor, fixed = this.#centre) {
    const allowed = Math.min(Math.max(factor, 0.5 / this.#zoom), LARGEST_SCALE / this.scale);
    this.#zoom *= allowed;
    this.#centre = {
      x: fixed.x + (this.#centre.x - fixed.x) / allowed,
      y: fixed.y + (this.#centre.y - fixed.y) / allowed,
    };
    this.#isUntouched = false;
    this.refresh();
  }

  /** @param {Point} point */
  reveal(point) {
    if (this.#shows(point, EDGE_MARGIN) || (this.#showsAll() && this.#shows(point, 0))) return;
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

  /**
   * @param {Point} point
   * @param {number} margin in pixels on the screen
   */
  #shows({ x, y }, margin) {
    return (
      Math.abs(x - this.#centre.x) * this.scale < this.#svg.clientWidth / 2 - margin &&
      Math.abs(y - this.#centre.y) * this.scale < this.#svg.clientHeight / 2 - margin
    );
  }

  #showsAll() {
    const { left, top, right, bottom } = this.#bounds;
    return [{ x: left, y: top }, { x: right, y: bottom }].every((corner) => this.#shows(corner, -BLANK_MARGIN * this.scale));
  }
}
