import assert from "node:assert/strict";
import { conditionBox, pageTest } from "./harness.js";
import { allButDiagonal, animals } from "./models.js";
import { drag, isAlike, middleOf, partsNamed, pictureOf } from "./pictures.js";

/** @typedef {Awaited<ReturnType<typeof pictureOf>>} Picture */

const cube = [allButDiagonal(3, "g", "m")];

/**
 * The nodes that are not where they were.
 * @param {Picture} before
 * @param {Picture} after
 */
function movedNodes(before, after) {
  return [...after.nodes.keys()].filter((node) => !isAlike(before.nodes[node], after.nodes[node]));
}

/** @param {Picture} picture */
function directions({ edges }) {
  return new Set(edges.map(([x1, y1, x2, y2]) => [x2 - x1, y2 - y1].map((length) => Math.round(length * 10)).join()));
}

/** @param {Picture} picture */
function assertOrderIsTrue({ nodes, covers, edges }) {
  covers.forEach(([lower, upper], edge) => {
    assert.ok(nodes[lower][1] > nodes[upper][1] + 10);
    assert.ok(isAlike(edges[edge], [...nodes[lower], ...nodes[upper]]));
  });
}

pageTest("dragging an attribute moves all below it, and a cube stays a cube", cube, async (page) => {
  const before = await pictureOf(page);
  const { circle, label } = await partsNamed(page, "m0");
  const [from, labelFrom] = [await middleOf(circle), await middleOf(label)];
  await drag(circle, -43, -21);
  const [after, to] = [await pictureOf(page), await middleOf(circle)];
  assert.ok(Math.hypot(to.x - from.x + 43, to.y - from.y + 21) < 12);
  assert.ok(Math.abs((await middleOf(label)).x - labelFrom.x - (to.x - from.x)) < 1);
  assert.equal(movedNodes(before, after).length, 4);
  assert.equal(directions(after).size, 3);
  assertOrderIsTrue(after);
});

pageTest("Shift, or the box, moves an attribute alone", cube, async (page) => {
  const [before, { circle, node }] = [await pictureOf(page), await partsNamed(page, "m0")];
  await page.keyboard.down("Shift");
  await drag(circle, -30, 0);
  await page.keyboard.up("Shift");
  await page.getByLabel("Keep parallels").uncheck();
  await drag(circle, -30, 0);
  assert.deepEqual(movedNodes(before, await pictureOf(page)), [node]);
});

pageTest("the order stays true whatever is dragged, and no circle covers another", animals, async (page) => {
  const circles = await page.locator("#class-lattice circle").all();
  for (const [place, circle] of circles.entries()) {
    for (const down of [-330, 330]) {
      await page.getByRole("button", { name: "Fit" }).click();
      await drag(circle, 25 * (place - 3), down);
      assertOrderIsTrue(await pictureOf(page));
    }
    const [from, onto] = [await middleOf(circle), await middleOf(circles[(place + 1) % circles.length])];
    await drag(circle, onto.x - from.x, onto.y - from.y);
    const { nodes } = await pictureOf(page);
    assert.ok(nodes.every(([x, y], one) => nodes.slice(0, one).every((other) => Math.hypot(other[0] - x, other[1] - y) > 17)));
  }
});

pageTest("a circle that is dropped on a strange edge slides off it", cube, async (page) => {
  const [{ circle, node }, { covers, nodes }] = [await partsNamed(page, "g0"), await pictureOf(page)];
  // An edge that ends at its level, and the point on it at a third of its height.
  const [lower, upper] = covers.find(([own, above]) => own !== node && nodes[own][1] === nodes[node][1] && nodes[own][0] !== nodes[above][0]) ?? [];
  const [from, foot, head] = await Promise.all([node, lower, upper].map((it) => middleOf(page.locator("#class-lattice circle").nth(it))));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move((2 * foot.x + head.x) / 3, (2 * foot.y + head.y) / 3);
  assert.match((await circle.getAttribute("class")) ?? "", /crossed/);
  await page.mouse.up();
  assert.equal(await page.locator(".crossed").count(), 0);
  assert.notDeepEqual((await pictureOf(page)).nodes, nodes);
});

pageTest("a label is dragged by itself, and gets a leader when it is far", cube, async (page) => {
  const before = await pictureOf(page);
  await drag((await partsNamed(page, "m0")).label, -70, -40);
  const after = await pictureOf(page);
  assert.deepEqual(after.nodes, before.nodes);
  assert.deepEqual(after.labels.filter((label, place) => !isAlike(label, before.labels[place])).map(({ text }) => text), ["m0"]);
  assert.deepEqual([before.leaders.length, after.leaders.length], [0, 1]);
});

pageTest("a leader that passes through a strange circle turns it red", cube, async (page) => {
  const [own, strange] = [await partsNamed(page, "m0"), await partsNamed(page, "m1")];
  const [from, centre, through] = await Promise.all([own.label, own.circle, strange.circle].map(middleOf));
  await drag(own.label, 1.5 * through.x - 0.5 * centre.x - from.x, 1.5 * through.y - 0.5 * centre.y - from.y);
  assert.match((await strange.circle.getAttribute("class")) ?? "", /crossed/);
  await page.keyboard.press("Control+z");
  assert.equal(await page.locator(".crossed").count(), 0);
});

pageTest("moves are undone, redone and reset, and outlast other conditions", animals, async (page) => {
  const pictures = [await pictureOf(page)];
  const { circle, label } = await partsNamed(page, "swims");
  for (const part of [circle, label]) {
    await drag(part, 45, 14);
    pictures.push(await pictureOf(page));
  }
  /** @param {number} step */
  const assertShows = async (step) => {
    const shown = await pictureOf(page);
    assert.deepEqual(pictures.map((picture) => isAlike(shown, picture)), pictures.map((_, other) => other === step));
  };
  await conditionBox(page, "behaviour").check();
  assert.ok(await page.getByRole("button", { name: "Undo" }).isDisabled());
  await conditionBox(page, "behaviour").uncheck();
  await assertShows(2);
  for (const [key, step] of /** @type {const} */ ([["Control+z", 1], ["Control+z", 0], ["Control+z", 0], ["Control+Shift+z", 1]])) {
    await page.keyboard.press(key);
    await assertShows(step);
  }
  for (const [name, step] of /** @type {const} */ ([["Redo", 2], ["Reset", 0], ["Undo", 2]])) {
    await page.getByRole("button", { name }).click();
    await assertShows(step);
  }
});

pageTest("the keyboard alone moves circles and labels", cube, async (page) => {
  /** @param {string} keys */
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.locator("#class-lattice .frame").press(key);
    return pictureOf(page);
  };
  const before = await press("ArrowDown ArrowLeft");
  const node = Number(await page.locator(".chosen").getAttribute("data-node"));
  assert.ok(isAlike(await press("Enter ArrowLeft ArrowUp Escape"), before));

  const moved = await press("Enter ArrowLeft Shift+ArrowLeft Shift+ArrowDown Enter");
  assert.ok(isAlike(moved.nodes[node], [before.nodes[node][0] - 9, before.nodes[node][1] + 1]));
  assert.equal(movedNodes(before, moved).length, 4);
  assertOrderIsTrue(await press(`Enter ${"ArrowUp ".repeat(12)}Enter`));
  assert.ok(isAlike(await press("Control+z"), moved));

  const relabelled = await press("l ArrowUp Enter");
  assert.deepEqual(relabelled.nodes, moved.nodes);
  assert.deepEqual(relabelled.labels.map(({ at }, place) => Math.round(at[1] - moved.labels[place].at[1])).filter(Boolean), [-8]);
});

pageTest("a finger drags too", cube, async (page) => {
  const before = await pictureOf(page);
  const { x, y } = await middleOf((await partsNamed(page, "m0")).circle);
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (const left of [20, 40]) await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x - left, y }] });
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.getByRole("button", { name: "Undo", disabled: false }).waitFor();
  assert.equal(movedNodes(before, await pictureOf(page)).length, 4);
});
