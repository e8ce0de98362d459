// The plot of support against confidence. It is a canvas, since it may hold tens of thousands of rules.

import { meets } from "./associations.js";
import { withCommas } from "./words.js";

const PLOT_MARGINS = { left: 58, right: 22, top: 14, bottom: 44 };
/** The least lift of each colour but the first. `page.html` has their legend. */
const LIFT_STEPS = [1.5, 2, 3, 5];
/** How near the pointer must come to a spot, and the least room for a number on an axis, in pixels. */
const SPOT_REACH = 14;
const TICK_ROOM = 44;

export class Plot {
  #canvas;
  /** @type {Spot[]} */
  #spots = [];
  /** @type {Limits} */
  #limits = { support: 1, percent: 0 };
  /** The supports at the two ends of the axis. */
  #range = [1, 2];
  #size = { width: 0, height: 0 };

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    new ResizeObserver(() => this.#draw()).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#draw());
  }

  /**
   * Rules with the same two counts share a spot. They keep their order there.
   * @param {Association[]} rules
   * @param {number} least the support at the left edge
   */
  setRules(rules, least) {
    const most = rules.reduce((highest, rule) => Math.max(highest, rule.support), least + 1);
    /** @type {Map<number, Spot>} */
    const spots = new Map();
    for (const rule of rules) {
      const { support, withPremise, confidence } = rule;
      const key = withPremise * (most + 1) + support;
      const spot = spots.get(key) ?? { support, withPremise, confidence, colour: 0, rules: [] };
      spot.rules.push(rule);
      spot.colour = Math.max(spot.colour, 1 + LIFT_STEPS.findLastIndex((step) => rule.lift >= step));
      spots.set(key, spot);
    }
    this.#spots = [...spots.values()];
    this.#range = [least, most];
  }

  /** @param {Limits} limits */
  show(limits) {
    this.#limits = limits;
    // Until the canvas has a size, its observer has yet to draw it.
    if (this.#size.width > 0) this.#draw();
  }

  /**
   * In pixels from the upper left corner.
   * @param {{support: number, confidence: number}} rule
   */
  placeOf({ support, confidence }) {
    const [{ left, right, top, bottom }, { width, height }, [least, most]] = [PLOT_MARGINS, this.#size, this.#range];
    const along = Math.min(Math.log(support / least) / Math.log(most / least), 1);
    return { x: left + along * (width - left - right), y: top + (1 - confidence) * (height - top - bottom) };
  }

  /** @param {MouseEvent} event */
  spotAt(event) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    let [nearest, least] = [/** @type {Spot | undefined} */ (undefined), SPOT_REACH];
    for (const spot of this.#spots) {
      const { x, y } = this.placeOf(spot);
      const distance = Math.hypot(left + x - event.clientX, top + y - event.clientY);
      if (distance < least) [nearest, least] = [spot, distance];
    }
    return nearest;
  }

  #draw() {
    const [{ clientWidth: width, clientHeight: height }, pen] = [this.#canvas, this.#canvas.getContext("2d")];
    this.#size = { width, height };
    if (!pen || width === 0) return;
    [this.#canvas.width, this.#canvas.height] = [width, height].map((length) => Math.round(length * devicePixelRatio));
    pen.scale(devicePixelRatio, devicePixelRatio);
    const style = getComputedStyle(this.#canvas);
    /** @param {string} name */
    const ink = (name) => style.getPropertyValue(`--${name}`);
    pen.font = `12px ${style.fontFamily}`;

    const corner = this.placeOf({ support: this.#limits.support, confidence: this.#limits.percent / 100 });
    const far = this.placeOf({ support: this.#range[1], confidence: 1 });
    pen.fillStyle = ink("wash");
    pen.fillRect(corner.x, far.y, far.x - corner.x, corner.y - far.y);
    this.#drawAxes(pen, ink("rule"), ink("faint"));

    // The spots outside the thresholds lie at the back, and those of the highest lift in front.
    const layers = ["left-out", ...[0, ...LIFT_STEPS].map((_, colour) => `lift-${colour}`)];
    const radius = this.#spots.length > 3000 ? 1.8 : this.#spots.length > 300 ? 2.6 : 4;
    layers.forEach((name, layer) => {
      pen.fillStyle = ink(name);
      for (const spot of this.#spots) {
        if (layer !== (meets(spot, this.#limits) ? spot.colour + 1 : 0)) continue;
        const { x, y } = this.placeOf(spot);
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        pen.fill();
      }
    });
    pen.strokeStyle = ink("ink");
    pen.setLineDash([4, 3]);
    pen.stroke(new Path2D(`M${corner.x} ${far.y}V${corner.y}H${far.x}`));
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string} lineColour
   * @param {string} textColour
   */
  #drawAxes(pen, lineColour, textColour) {
    const [least, most] = this.#range;
    const [origin, far] = [this.placeOf({ support: least, confidence: 0 }), this.placeOf({ support: most, confidence: 1 })];
    Object.assign(pen, { textAlign: "right", textBaseline: "middle" });
    for (let percent = 0; percent <= 100; percent += 25) {
      const { y } = this.placeOf({ support: least, confidence: percent / 100 });
      pen.fillStyle = lineColour;
      pen.fillRect(origin.x, Math.round(y), far.x - origin.x, 1);
      pen.fillStyle = textColour;
      pen.fillText(`${percent}%`, origin.x - 8, y);
    }
    pen.textAlign = "center";
    for (const support of this.#ticks()) {
      const { x } = this.placeOf({ support, confidence: 0 });
      pen.fillStyle = lineColour;
      pen.fillRect(Math.round(x), far.y, 1, origin.y - far.y);
      pen.fillStyle = textColour;
      pen.fillText(withCommas(support), x, origin.y + 14);
    }
    pen.fillText("support, in objects (logarithmic)", (origin.x + far.x) / 2, origin.y + 33);
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText("confidence", -(origin.y + far.y) / 2, 14);
    pen.restore();
  }

  /** The left end, and then the roundest supports that have room. */
  #ticks() {
    const [least, most] = this.#range;
    const powers = Array.from({ length: String(most).length }, (_, exponent) => 10 ** exponent);
    const factors = most > 30 * least ? [1, 5, 2] : [1, 5, 2, 3, 4, 6, 8, 1.5, 7, 9, 2.5, 1.2];
    const round = factors.flatMap((factor) => powers.map((power) => Math.round(factor * power)));
    /** @param {number} support */
    const place = (support) => this.placeOf({ support, confidence: 0 }).x;
    const ticks = [least];
    for (const support of [...round, ...(most < 2 * least ? [most] : [])].filter((it) => least < it && it <= most)) {
      if (ticks.every((tick) => Math.abs(place(tick) - place(support)) >= TICK_ROOM)) ticks.push(support);
    }
    return ticks;
  }
}
