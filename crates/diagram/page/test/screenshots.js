// Takes the screenshots of the manual.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { binary, launch, openReport } from "./browser.js";
import { drag, middleOf, partsNamed } from "./pictures.js";

const folder = mkdtempSync(join(tmpdir(), "triadica-pictures-"));
const browser = await launch();
try {
  const cafe = await pageOf("cafe");
  await cafe.locator("#support-box").fill("8");
  await cafe.locator(".association").nth(4).click();
  await cafe.screenshot({ path: inDocs("report-rules.png") });

  const dishes = await pageOf("dishes");
  await drag((await partsNamed(dishes, "waffles")).label, -45, 25);
  const { x, y } = await middleOf((await partsNamed(dishes, "olive oil")).circle);
  await dishes.mouse.move(x, y);
  await dishes.mouse.down();
  await dishes.mouse.move(x + 8, y - 12);
  await dishes.locator("#class-lattice").screenshot({ path: inDocs("report-arranging.png") });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

/** @param {string} example */
async function pageOf(example) {
  const path = join(folder, `${example}.html`);
  execFileSync(binary, ["report", "--example", example, "-o", path]);
  const { page } = await openReport(browser, path);
  await page.setViewportSize({ width: 1440, height: 780 });
  return page;
}

/** @param {string} name */
function inDocs(name) {
  return fileURLToPath(new URL(`../../../../docs/${name}`, import.meta.url));
}
