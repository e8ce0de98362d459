import assert from "node:assert/strict";
import { conditionBox, context, openTab, pageTest, texts } from "./harness.js";
import { allButDiagonal, animals, baskets, shifts, shop } from "./models.js";

/** @typedef {import("./harness.js").Page} Page */
/** @typedef {import("./harness.js").Run} Run */

/**
 * The listed rules, as the command prints them: "70 80% 2.4× +41 a, b → c".
 * @param {Page} page
 */
function listed(page) {
  return page.locator("#associations .association").evaluateAll((rows) =>
    rows.map((row) => {
      /** @param {string} selector */
      const words = (selector) => [...row.querySelectorAll(selector)].map((part) => part.textContent);
      const left = words(".statement > .chips > .chip").join(", ") || "(any object)";
      return [...words(".measures > *"), left, "→", ...words(".then .chip")].join(" ");
    }),
  );
}

/**
 * The page must list what the command prints that it names, and count as that does.
 * @param {Page} page
 * @param {Run} triadica
 * @param {string} expectedFlags
 */
async function assertAgrees(page, triadica, expectedFlags) {
  assert.deepEqual(await texts(page, "#associations-summary code"), [`triadica rules MODEL ${expectedFlags}`]);
  const flags = expectedFlags.split(" ");
  const lines = triadica("rules", ...flags).split("\n").filter((line) => /^ *\d+ +\d+%/.test(line));
  const printed = lines.map((line) => line.replace(/ +\[.*/, "").trim().replace(/ +/g, " "));
  assert.ok(printed.length > 0);
  assert.deepEqual(await listed(page), printed.slice(0, 50));
  const { rules, exact } = JSON.parse(triadica("rules", ...flags, "--summary", "--format", "json"));
  const summary = await page.locator("#associations-summary").innerText();
  assert.match(summary.replace(/(\d),(\d)/g, "$1$2"), new RegExp(`^${rules} rules? with .*; exact: ${exact || "none"}[.]`));
}

/** @param {Page} page */
function openedOn(page) {
  return page.getByRole("tab", { selected: true }).innerText();
}

pageTest("the sliders, the order and the conditions agree with the command", shop, async (page, triadica) => {
  assert.equal(await openedOn(page), "Rules with exceptions");
  await assertAgrees(page, triadica, "--min-support 1 --min-confidence 50%");

  const support = page.locator("#support-slider");
  for (let step = 0; step < 11; step += 1) await support.press("ArrowRight");
  await page.locator("#confidence-slider").fill("35");
  await assertAgrees(page, triadica, "--min-support 12 --min-confidence 35%");

  for (const measure of ["lift", "confidence", "support"]) {
    await page.locator("#measures").getByText(measure).click();
    await assertAgrees(page, triadica, `--min-support 12 --min-confidence 35% --sort ${measure}`);
  }
  await page.locator("#measures").getByText("extra").click();
  await conditionBox(page, "front").check();
  await assertAgrees(page, triadica, "--given=front --min-support 12 --min-confidence 35%");
  await conditionBox(page, "cold").check();
  await page.locator("#confidence-box").fill("0");
  await assertAgrees(page, triadica, "--given=front --given=cold --min-support 12 --min-confidence 0%");

  const { width } = (await support.boundingBox()) ?? { width: 0 };
  await support.click({ position: { x: width - 2, y: 6 } });
  assert.equal((await listed(page)).length, 1);
  await openTab(page, "Exact rules");
  assert.equal(await conditionBox(page, "cold").isChecked(), true);
});

pageTest("a triadic context is mined under the ticked conditions", [shifts], async (page, triadica) => {
  await openTab(page, "Rules with exceptions");
  await page.locator("#confidence-box").fill("50");
  await assertAgrees(page, triadica, "--given=day --min-support 1 --min-confidence 50%");
  await conditionBox(page, "day").uncheck();
  assert.deepEqual(await texts(page, "#associations-scope"), ["Tick a condition to see its rules."]);
  await conditionBox(page, "night").check();
  await assertAgrees(page, triadica, "--given=night --min-support 1 --min-confidence 50%");
});

pageTest("the slider stops where the page's rules end, and the page says so", [baskets(300, 10)], async (page, triadica) => {
  const { rules } = JSON.parse(triadica("rules", "--min-support", "20", "--min-confidence", "0", "--summary", "--format", "json"));
  const scope = await page.locator("#associations-scope").innerText();
  assert.match(scope, new RegExp(`all ${rules} productive rules with a support of at least 20. Rarer ones are left out`));
  await page.locator("#confidence-box").fill("40");
  await page.locator("#support-box").fill("3");
  await page.locator("#support-box").press("Enter");
  assert.equal(await page.locator("#support-box").inputValue(), "20");
  await assertAgrees(page, triadica, "--min-support 20 --min-confidence 40%");
  await openTab(page, "How to read");
  assert.match(await page.locator("#omissions").innerText(), /a support of at least 20/);
}, ["--min-support", "20"]);

pageTest("a rule opens to show who follows it and who does not", animals, async (page) => {
  assert.equal(await openedOn(page), "Exact rules and lattice");
  await openTab(page, "Rules with exceptions");
  await page.locator(".association", { hasText: /^tame→fur/ }).press("Enter");
  assert.deepEqual(await texts(page, ".reading"), ["Of the 3 objects with tame, 2 also have fur: 67%, against 50% of all objects."]);
  assert.deepEqual(await texts(page, ".followers .witness"), ["dogalso barks", "catnothing else"]);
  assert.deepEqual(await texts(page, ".exceptions .witness"), ["goldfishalso swims"]);
});

pageTest("the plot has each rule at its support and confidence", shop, async (page) => {
  /** @param {number} place */
  const spotOf = async (place) => {
    await page.locator("#associations .association").nth(place).focus();
    const { x, y, width } = (await page.locator("#plot-ring").boundingBox()) ?? { x: 0, y: 0, width: 0 };
    const [support, confidence] = (await listed(page))[place].split(" ").map((word) => parseInt(word));
    return { x: x + width / 2, y: y + width / 2, support, confidence };
  };
  const [best, other] = [await spotOf(0), await spotOf(30)];
  assert.equal(Math.sign(best.x - other.x), Math.sign(best.support - other.support));
  assert.equal(Math.sign(other.y - best.y), Math.sign(best.confidence - other.confidence));

  const colour = () => page.locator("#plot").evaluate((/** @type {HTMLCanvasElement} */ canvas, { x, y }) => {
    const [{ left, top }, copy] = [canvas.getBoundingClientRect(), new OffscreenCanvas(1, 1).getContext("2d")];
    copy?.drawImage(canvas, Math.ceil(left - x), Math.ceil(top - y));
    return [...(copy?.getImageData(0, 0, 1, 1).data ?? [])];
  }, best);
  const statement = await page.locator("#associations .statement").first().textContent();
  const [red, , blue] = await colour();
  assert.ok(blue > red + 20);
  await page.locator("#confidence-slider").press("End");
  assert.deepEqual(await colour(), [0xd5, 0xd3, 0xcc, 0xff]);

  await page.mouse.click(best.x, best.y);
  assert.equal(await page.locator("#plot-tip .statement").textContent(), statement);
  assert.equal(await page.locator("#picked .statement").first().textContent(), statement);
  assert.equal(await page.locator("#picked .exceptions .witness").count(), 4);
});

pageTest("a search keeps the rules that name an attribute, on one side if asked", shop, async (page, triadica) => {
  await page.locator("#support-box").fill("15");
  await page.locator("#search").fill("item 4");
  for (const [side, flag] of [["right", "--then"], ["left", "--if"]]) {
    await page.locator("#found-side").selectOption(side);
    const { rules } = JSON.parse(triadica("rules", "--min-support", "15", flag, "item 4", "--summary", "--format", "json"));
    assert.ok(rules > 0);
    assert.equal((await listed(page)).length, rules);
  }
});

const unrelated = allButDiagonal(9, "g", "m");
pageTest("a model with no rule and no lattice to show opens on its triconcepts", [unrelated, context(unrelated.attributes, ["b"], Array(9).fill("x"))], async (page) => {
  assert.equal(await openedOn(page), "Triconcepts");
});
