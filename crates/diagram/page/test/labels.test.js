import assert from "node:assert/strict";
import { context, pageTest, saved, scratchFile } from "./harness.js";
import { drag, isAlike, middleOf, partsNamed, pictureOf } from "./pictures.js";

/** @typedef {import("./harness.js").Page} Page */

const fan = [context(["g", "h", "i"], ["other vegetables", "yogurt", "soda"], ["x..", ".x.", "..x"])];

/** @param {Page} page */
async function layoutFlags(page) {
  return ["--layout", scratchFile("layout.json", await saved(page, "Save layout"))];
}

pageTest("a label gives way to a circle that comes near, and no leader is too short to see", fan, async (page, triadica, warnings) => {
  const [own, strange] = [await partsNamed(page, "other ?vegetables"), await partsNamed(page, "yogurt")];
  const [label, centre, from] = await Promise.all([own.label, own.circle, strange.circle].map(middleOf));
  await page.getByLabel("Keep parallels").uncheck();
  const width = (await own.label.boundingBox())?.width ?? 0;
  await drag(strange.circle, label.x + (label.x < centre.x ? -0.45 : 0.45) * width - from.x, 0);
  assert.ok(Math.abs((await middleOf(own.label)).x - label.x) + Math.abs((await middleOf(own.label)).y - label.y) > 5);
  const shown = await pictureOf(page);
  assert.ok(shown.leaders.every(([x1, y1, x2, y2]) => Math.hypot(x2 - x1, y2 - y1) >= 14.5));
  assert.equal(await page.locator(".faulty").count(), 0);
  assert.ok(isAlike(await pictureOf(page, triadica("draw", ...(await layoutFlags(page)))), shown));
  assert.equal(warnings.at(-1), "");
});

pageTest("a label on a circle or on another label is red, and draw warns of it", fan, async (page, triadica, warnings) => {
  const [own, strange] = [await partsNamed(page, "soda"), await partsNamed(page, "yogurt")];
  for (const [target, count] of /** @type {const} */ ([[own.circle, 1], [strange.circle, 1], [strange.label, 2]])) {
    const [from, onto] = await Promise.all([own.label, target].map(middleOf));
    await drag(own.label, onto.x - from.x, onto.y - from.y);
    assert.match((await own.label.getAttribute("class")) ?? "", /faulty/);
    assert.ok((await page.locator(".faulty").count()) >= count);
    triadica("draw", ...(await layoutFlags(page)));
    assert.match(warnings.at(-1) ?? "", /move them apart/);
    await page.getByRole("button", { name: "Undo" }).click();
    assert.equal(await page.locator(".faulty").count(), 0);
  }
});
