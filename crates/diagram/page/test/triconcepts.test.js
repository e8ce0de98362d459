import assert from "node:assert/strict";
import { openTab, pageTest, texts } from "./harness.js";
import { animals, careers } from "./models.js";

/** @typedef {import("./harness.js").Page} Page */

/** @param {Page} page */
async function shownParts(page) {
  return Promise.all(["extent", "intent", "modus"].map((part) => texts(page, `#detail .names.${part} .chip`)));
}

/**
 * The circle of the triconcept whose row in the list has just this object.
 * @param {Page} page
 * @param {string} object
 */
async function circleOf(page, object) {
  const row = page.locator("#triconcepts .box").filter({ has: page.locator(".objects", { hasText: new RegExp(`^${object}$`) }) });
  return page.locator(`#triangle circle[data-node="${await row.getAttribute("data-triconcept")}"]`);
}

const james = [["James"], ["Professor"], ["Classroom", "Office"]];

pageTest("pointing at a triconcept lights its lines, and a click keeps it", careers, async (page) => {
  await openTab(page, "Triconcepts");
  const circle = await circleOf(page, "James");
  await circle.hover();
  assert.deepEqual(await shownParts(page), james);
  assert.equal(await page.locator("#triangle .line.lit").count(), 3);
  assert.equal(await page.locator("#triangle .side.lit").count(), 3);
  assert.deepEqual(await texts(page, "#triangle .label.objects.lit"), ["James"]);
  await page.mouse.move(0, 0);
  assert.equal(await page.locator("#triangle .lit").count(), 0);

  await circle.click();
  await page.mouse.move(0, 0);
  assert.deepEqual(await shownParts(page), james);
});

pageTest("a side node lights its whole class", careers, async (page) => {
  await openTab(page, "Triconcepts");
  // The largest extent is G, which (G, ∅, B) and (G, M, ∅) share.
  await page.locator('#triangle .side[data-dimension="extent"]').last().hover();
  assert.equal(await page.locator("#triangle .triconcept.lit").count(), 2);
  assert.deepEqual(await texts(page, "#detail .names .chip"), ["Jack", "Jason", "James"]);
  assert.equal(await page.locator("#detail .box").count(), 2);
});

pageTest("the keyboard alone reaches the list and every triconcept in the diagram", careers, async (page) => {
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Tab", "Tab", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual(await texts(page, "#detail-title"), ["Triconcept 2"]);
  assert.equal(await page.locator("#triangle .chosen").getAttribute("data-node"), "1");

  await page.locator("#triangle .frame").focus();
  // The way to a triconcept may lead over the side diagrams. Circles are numbered with the triconcepts first.
  /** @type {Map<number, {start: number, keys: string[]}>} */
  const ways = new Map([[1, { start: 1, keys: [] }]]);
  const isDone = () => [0, 1, 2, 3, 4, 5].every((circle) => ways.has(circle));
  for (const { start, keys } of ways.values()) {
    if (isDone()) break;
    for (const last of ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"]) {
      await page.locator(`#triconcepts [data-triconcept="${start}"]`).press("Enter");
      for (const key of [...keys, last]) await page.locator("#triangle .frame").press(key);
      const circle = await page.locator("#triangle circle").evaluateAll((all) => all.findIndex((it) => it.matches(".chosen")));
      if (!ways.has(circle)) ways.set(circle, circle < 6 ? { start: circle, keys: [] } : { start, keys: [...keys, last] });
    }
  }
  assert.ok(isDone(), `only ${[...ways.keys()]}`);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("#triangle .chosen").count(), 0);
});

pageTest("the three orders are walked, and Back returns", careers, async (page) => {
  await openTab(page, "Triconcepts");
  await (await circleOf(page, "James")).click();
  assert.equal(await page.locator('.order.extent [data-step="more"] .step').count(), 2);
  await page.locator('.order.extent [data-step="fewer"] .step').press("Enter");
  assert.deepEqual((await shownParts(page)).map((part) => part.length), [0, 3, 3]);
  await page.locator("#walk-back").click();
  assert.deepEqual(await shownParts(page), james);

  await page.locator('.order.intent [data-step="fewer"] .step').click();
  assert.deepEqual((await shownParts(page)).map((part) => part.length), [3, 0, 3]);
  await page.locator('.order.modus [data-step="same"] .step').click();
  assert.deepEqual((await shownParts(page)).map((part) => part.length), [0, 3, 3]);
});

pageTest("a search finds the triconcepts that hold a name", animals, async (page) => {
  await openTab(page, "Triconcepts");
  await page.locator("#search").fill("shark");
  // With "swims", and the two that have all objects.
  assert.equal(await page.locator("#triconcepts .box").count(), 3);
  assert.equal(await page.locator("#triangle .found").count(), 3);
});
