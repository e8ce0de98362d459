import assert from "node:assert/strict";
import { conditionBox, context, openTab, pageTest, rules, saved, texts } from "./harness.js";
import { careers } from "./models.js";

const awkward = ["</script>", "R&D <1>", '<img src="x">', "<!-- $& `'"];
const awkwardModel = [
  context(awkward, awkward, ["xx..", ".x..", "..x.", "...x"]),
  context(awkward, awkward, ["x...", "xx..", "..x.", "...x"]),
];

pageTest("names stay text in every view", awkwardModel, async (page) => {
  assert.deepEqual(await texts(page, ".condition bdi"), awkward);
  await conditionBox(page, "</script>").check();
  assert.deepEqual(await rules(page), ["</script> → R&D <1> 1"]);
  assert.ok((await texts(page, "#class-lattice .label")).includes("R&D <1>"));
  await openTab(page, "Rules with exceptions");
  await page.locator(".association").first().click();
  assert.deepEqual(await texts(page, ".followers .chip"), ["</script>"]);
  await openTab(page, "Triconcepts");
  await page.locator("#search").fill("R&D <");
  await page.locator("#triconcepts .box").first().click();
  assert.ok((await texts(page, "#detail .chip")).includes("R&D <1>"));
  await page.locator("#search").press("Escape");
  await openTab(page, "Tables");
  assert.deepEqual(await texts(page, "#table th"), [...awkward, ...awkward]);
  assert.equal(await page.locator("img").count(), 0);
});

pageTest("K1 and K2 are shown as cross tables and lattices", careers, async (page) => {
  await openTab(page, "Tables");
  assert.equal(await page.locator("#table .cross").count(), 3);
  assert.equal(await page.locator("#table-lattice circle").count(), 5);
  await page.getByRole("radio", { name: "K1" }).press("ArrowRight");
  assert.deepEqual(await texts(page, "#table thead th"), ["Classroom", "Library", "Office"]);
  assert.equal(await page.locator("#table .cross").count(), 6);
  assert.equal(await page.locator("#table-lattice circle").count(), 8);
});

pageTest("a diagram is zoomed, moved and saved", careers, async (page) => {
  const frame = page.locator("#class-lattice .frame");
  const view = async () => (await frame.locator("svg").getAttribute("viewBox"))?.split(" ").map(Number) ?? [];
  await frame.press("0");
  const whole = await view();
  await frame.press("+");
  assert.ok((await view())[2] < whole[2]);
  await frame.press("0");
  await frame.press("Shift+ArrowRight");
  assert.ok((await view())[0] > whole[0]);
  await frame.press("0");

  const { x, y } = (await frame.boundingBox()) ?? { x: 0, y: 0 };
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 70);
  await page.mouse.up();
  assert.ok((await view())[1] < whole[1]);

  const picture = await saved(page, "Save SVG");
  assert.match(picture, /^<svg xmlns=/);
  assert.equal(picture.match(/<circle/g)?.length, 5);
});

const empty = context([], [], []);
const emptyModels = [[empty], [context(["g"], ["m"], ["."]), context(["m"], [], [""])], [{ objects: [], attributes: [], conditions: [], triples: [] }]];
emptyModels.forEach((model, number) => {
  pageTest(`every view opens on empty model ${number + 1}`, model, async (page) => {
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      assert.match(await page.locator("[role=tabpanel]:visible").innerText(), /\w/);
    }
  });
});
