import assert from "node:assert/strict";
import { conditionBox, context, openTab, pageTest, rules, texts } from "./harness.js";
import { allButDiagonal, animals, shifts } from "./models.js";

pageTest("ticking a condition changes the attributes, the lattice and the rules", animals, async (page) => {
  assert.deepEqual(await rules(page), ["fur → tame 2", "barks → fur tame 1"]);
  assert.equal(await page.locator("#class-lattice circle").count(), 7);

  await conditionBox(page, "behaviour").check();
  assert.deepEqual(await texts(page, "#remaining .chip"), ["barks", "tame", "swims"]);
  assert.deepEqual(await texts(page, ".condition .count"), ["3", "implied", "1"]);
  assert.deepEqual(await rules(page), ["barks → tame shortened 1"]);
  assert.equal(await page.locator("#class-lattice circle").count(), 6);
  await page.getByText("2 impossible combinations").click();
  assert.equal((await rules(page))[1], "barks tame swims → impossible new 0");
  assert.deepEqual(await texts(page, "#rules .note .chip"), ["fur"]);

  await page.locator("#clear-conditions").click();
  assert.equal((await rules(page)).length, 2);
});

const detour = [
  context(["g1", "g2", "g3", "g4"], ["a", "b", "x", "c"], ["xxxx", "x.x.", ".x..", "...x"]),
  context(["a", "b", "x", "c"], ["kept"], ["x", "x", ".", "x"]),
];

pageTest("a rule that K1's base lacks is marked as new", detour, async (page) => {
  await conditionBox(page, "kept").check();
  await page.locator("#only-new").check();
  // K1 has a → x, so its premises that hold a also hold x.
  assert.deepEqual(await rules(page), ["a b → c new 1", "a c → b new 1"]);
});

pageTest("rules are sorted by support, and open to show their objects", animals, async (page) => {
  await page.locator("#rule-order").selectOption("weakest");
  assert.deepEqual(await rules(page), ["barks → fur tame 1", "fur → tame 2"]);
  await page.locator(".rule").first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.deepEqual(await texts(page, ".behind .chip"), ["dog", "cat"]);
  assert.deepEqual(await texts(page, "#class-lattice .concept .chip"), ["dog", "cat", "fur", "tame"]);
});

pageTest("a search narrows the rules and the table", animals, async (page) => {
  await page.keyboard.press("/");
  await page.keyboard.type("BARK");
  assert.deepEqual(await rules(page), ["barks → fur tame 1"]);
  assert.equal(await page.locator("#class-lattice .found").count(), 1);

  await page.locator("#search").fill("cat");
  assert.deepEqual(await rules(page), ["fur → tame 2"]);

  await page.locator("#search").fill("creme");
  await openTab(page, "Tables");
  assert.deepEqual(await texts(page, "#table th"), ["swims", "crème shark"]);

  await page.locator("#search").fill("zebra");
  assert.deepEqual(await texts(page, "#found"), ["No name contains “zebra”."]);
});

pageTest("a triadic context shows what holds under all the ticked conditions", [shifts], async (page) => {
  assert.deepEqual(await rules(page), ["every object → desk 2"]);
  await conditionBox(page, "night").check();
  await openTab(page, "Tables");
  assert.deepEqual(await texts(page, "#table tbody td"), ["", "×", "×", ""]);
  await openTab(page, "Exact rules");
  await page.locator("#clear-conditions").click();
  assert.deepEqual(await texts(page, "#rules-summary"), ["Tick a condition to see its rules."]);
});

pageTest("a dyadic context has no conditions and no triconcepts", [animals[0]], async (page) => {
  assert.deepEqual(await texts(page, "[role=tab]"), ["Exact rules and lattice", "Rules with exceptions", "Tables", "How to read this"]);
  assert.equal((await rules(page)).length, 2);
  await openTab(page, "How to read");
  assert.deepEqual(await texts(page, "#omissions"), ["Nothing. The whole model is here."]);
});

pageTest("the page says what it leaves out", [allButDiagonal(12, "g", "m")], async (page) => {
  assert.match(await page.locator("#class-lattice .hint").innerText(), /its outline: the most stable combinations of attributes/);
  await openTab(page, "How to read");
  assert.match(await page.locator("#omissions").innerText(), /Only an outline of the lattice/);
});
