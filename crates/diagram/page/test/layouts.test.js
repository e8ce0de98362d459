import assert from "node:assert/strict";
import { conditionBox, context, openTab, pageTest, saved, scratchFile } from "./harness.js";
import { animals, careers, shifts, shop } from "./models.js";
import { drag, isAlike, partsNamed, pictureOf } from "./pictures.js";

/** @typedef {import("./harness.js").Page} Page */

/**
 * Moves a circle and a label. The saved SVG and `draw --layout` must then give the picture on the screen.
 * @param {Page} page
 * @param {import("./harness.js").Run} triadica
 */
async function assertRoundTrip(page, triadica) {
  const before = await pictureOf(page);
  await drag(page.locator(".frame:visible circle").nth(1), -37, 9);
  await drag(page.locator(".frame:visible .label").last(), 60, 35);
  const shown = await pictureOf(page);
  assert.ok(!isAlike(shown.nodes, before.nodes) && !isAlike(shown.labels, before.labels));

  const layout = await saved(page, "Save layout");
  for (const file of [triadica("draw", "--layout", scratchFile("layout.json", layout)), await saved(page, "Save SVG")]) {
    const drawn = await pictureOf(page, file);
    if (!isAlike(drawn, shown)) assert.deepEqual(drawn, shown);
  }
  return { layout, shown };
}

/**
 * Gives what the page says of it.
 * @param {Page} page
 * @param {string} layout
 */
async function load(page, layout) {
  const name = `layout-${(loads += 1)}.json`;
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Load layout" }).click();
  await (await choosing).setFiles(scratchFile(name, layout));
  return page.locator(".notices [role=status]", { hasText: name }).innerText();
}
let loads = 0;

pageTest("a saved layout draws the same picture, for K1, a condition and K2", animals, async (page, triadica) => {
  await assertRoundTrip(page, triadica);
  await conditionBox(page, "behaviour").check();
  await assertRoundTrip(page, triadica);
  await openTab(page, "Tables");
  await page.getByText("K2", { exact: true }).first().click();
  await assertRoundTrip(page, triadica);
});

pageTest("so it does for an outline", shop, async (page, triadica) => {
  await openTab(page, "Exact rules");
  assert.match(await page.locator("#class-lattice .hint").innerText(), /outline/);
  await assertRoundTrip(page, triadica);
});

pageTest("so it does for an iceberg", shop, async (page, triadica) => {
  await openTab(page, "Exact rules");
  assert.match(await page.locator("#class-lattice .hint").innerText(), /Only the top/);
  await assertRoundTrip(page, triadica);
}, ["--min-support", "40"]);

pageTest("so it does for a triadic context", [shifts], async (page, triadica) => {
  await assertRoundTrip(page, triadica);
});

const names = ["a, b", 'say "so"', "</text> & ü", "a long name that has to be broken into lines", "e", "f", "g"];
pageTest("so it does for awkward names", [context(names, names, ["xx.....", ".xx....", "..xxxxx", "x......", "x......", "x......", "x......"])], async (page, triadica) => {
  await assertRoundTrip(page, triadica);
});

pageTest("the notice of a saved layout neither covers the diagram nor moves it", animals, async (page) => {
  const before = await page.locator(".frame:visible").boundingBox();
  await saved(page, "Save layout");
  const notice = await page.locator(".notices [role=status]", { hasText: "--layout" }).boundingBox();
  assert.deepEqual(await page.locator(".frame:visible").boundingBox(), before);
  assert.ok(before && notice && notice.y >= before.y + before.height);
});

pageTest("a layout is loaded again, under its own conditions", animals, async (page, triadica) => {
  await conditionBox(page, "behaviour").check();
  const { layout, shown } = await assertRoundTrip(page, triadica);
  await page.reload();
  assert.match(await load(page, layout), /^Loaded/);
  assert.ok(await conditionBox(page, "behaviour").isChecked());
  assert.ok(isAlike(await pictureOf(page), shown));
  await page.getByRole("button", { name: "Undo" }).click();
  assert.ok(!isAlike(await pictureOf(page), shown));
});

pageTest("the page refuses a layout that does not fit, and says why", careers, async (page) => {
  await drag((await partsNamed(page, "Student")).circle, -30, 0);
  const [layout, shown] = [await saved(page, "Save layout"), await pictureOf(page)];
  /** @param {(concepts: {intent: string[], position: unknown}[]) => unknown} change */
  const changed = (change) => {
    const file = JSON.parse(layout);
    change(file.concepts);
    return JSON.stringify(file);
  };
  const faults = {
    "is not JSON": "{",
    '"schema"': "null",
    "places {<b>Baker}, which is not in this diagram": layout.replace('["Student"]', '["<b>Baker"]'),
    "no place for {}": changed((concepts) => concepts.shift()),
    "a concept twice": changed((concepts) => concepts.push(concepts[0])),
    "breaks the order": changed((concepts) => (concepts[0].position = [0, -5])),
    "at the same place": changed((concepts) => (concepts[1].position = concepts[2].position)),
    "not two numbers within": changed((concepts) => (concepts[0].position = [0, 1e30])),
    "K2’s lattice": layout.replace('"k1"', '"k2"'),
    "no condition named Attic": layout.replace('"side":"k1"', '"given":["Attic"]'),
  };
  for (const [reason, file] of Object.entries(faults)) {
    const message = await load(page, file);
    assert.ok(message.includes("was not loaded") && message.includes(reason), message);
    assert.deepEqual(await pictureOf(page), shown);
  }
});
