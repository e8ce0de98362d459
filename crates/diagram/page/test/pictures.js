// Reads line diagrams back from SVG, and drags their parts.

/** @typedef {import("./harness.js").Page} Page */

/**
 * Everything that is drawn, measured from the first circle.
 * @param {Page} page
 * @param {string} [source] an SVG file; without one, the diagram that the page shows
 */
export function pictureOf(page, source) {
  return page.evaluate((text) => {
    const svg = text ? new DOMParser().parseFromString(text, "image/svg+xml") : document.querySelector("[role=tabpanel]:not([hidden]) .frame");
    /** @type {(part: Element, selector: string) => Element[]} */
    const within = (part, selector) => [...part.querySelectorAll(selector)];
    /** @param {string} selector */
    const all = (selector) => [...(svg?.querySelectorAll(selector) ?? [])];
    /** @type {(part: Element, ...names: string[]) => number[]} */
    const numbers = (part, ...names) => names.map((name) => Number(part.getAttribute(name)));
    const origin = numbers(all("circle")[0], "cx", "cy");
    /** @param {number[]} coordinates */
    const moved = (coordinates) => coordinates.map((value, place) => value - origin[place % 2]);
    /** @param {string} selector */
    const lines = (selector) => all(selector).map((line) => moved(numbers(line, "x1", "y1", "x2", "y2")));
    const labels = all("text").flatMap((label) => {
      const [right = 0, down = 0] = label.getAttribute("transform")?.match(/-?[\d.]+/g)?.map(Number) ?? [];
      return within(label, "tspan").map((line) => {
        const [x, y] = numbers(line, "x", "y");
        return { text: line.textContent, anchor: label.getAttribute("text-anchor"), at: moved([x + right, y + down]) };
      });
    });
    const covers = all(".edge").map((edge) => numbers(edge, "data-lower", "data-upper"));
    return { nodes: all("circle").map((circle) => moved(numbers(circle, "cx", "cy"))), covers, edges: lines(".edge"), leaders: lines(".leader"), labels };
  }, source);
}

/**
 * Whether two values are equal, up to the rounding of their numbers.
 * @param {unknown} one
 * @param {unknown} other
 * @returns {boolean}
 */
export function isAlike(one, other) {
  if (typeof one === "number" && typeof other === "number") return Math.abs(one - other) < 0.05;
  if (!(one instanceof Object && other instanceof Object)) return one === other;
  const [own, others] = [Object.values(one), Object.values(other)];
  return own.length === others.length && own.every((value, place) => isAlike(value, others[place]));
}

/**
 * The label with this text in the open view, and its circle.
 * @param {Page} page
 * @param {string} text
 */
export async function partsNamed(page, text) {
  const label = page.locator(".frame:visible .label").filter({ hasText: new RegExp(`^${text}$`) }).first();
  const node = Number(await label.getAttribute("data-node"));
  return { label, node, circle: page.locator(".frame:visible circle").nth(node) };
}

/** @param {import("playwright-core").Locator} part */
export async function middleOf(part) {
  const { x, y, width, height } = (await part.boundingBox()) ?? { x: NaN, y: NaN, width: 0, height: 0 };
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * @param {import("playwright-core").Locator} part
 * @param {number} right
 * @param {number} down
 */
export async function drag(part, right, down) {
  const [{ mouse }, { x, y }] = [part.page(), await middleOf(part)];
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + right, y + down, { steps: 3 });
  await mouse.up();
}
