// Has the `triadica` binary write a report for each test, and checks that the page stayed silent.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { binary, launch, openReport } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {(command: string, ...flags: string[]) => string} Run a command on the test's model, which must succeed */

const folder = mkdtempSync(join(tmpdir(), "triadica-report-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/**
 * @param {string} name
 * @param {object[]} files the model, in native JSON
 * @param {(page: Page, triadica: Run, warnings: string[]) => Promise<void>} steps `warnings` gets the standard error of each run
 * @param {string[]} flags for `report`
 */
export function pageTest(name, files, steps, flags = []) {
  test(name, async () => {
    const inputs = files.map((file, number) => scratchFile(`k${number + 1}.json`, JSON.stringify(file)));
    /** @type {string[]} */
    const warnings = [];
    /** @type {Run} */
    const triadica = (command, ...more) => {
      const { status, stdout, stderr } = spawnSync(binary, [command, ...inputs, ...more], { encoding: "utf8", maxBuffer: 1 << 28 });
      assert.equal(status, 0, stderr);
      warnings.push(stderr);
      return stdout;
    };
    const { page, faults } = await openReport(browser, scratchFile("report.html", triadica("report", ...flags)));
    assert.deepEqual(faults, []);
    await steps(page, triadica, warnings);
    assert.deepEqual(faults, []);
    await page.close();
  });
}

/**
 * Writes a file, and gives its path.
 * @param {string} name
 * @param {string} content
 */
export function scratchFile(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/**
 * Presses a button that saves a file, and gives the file's text.
 * @param {Page} page
 * @param {string} name
 */
export async function saved(page, name) {
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFileSync(await (await saving).path(), "utf8");
}

/**
 * A dyadic context from its cross table, such as `["xx.", ".xx"]`.
 * @param {string[]} objects
 * @param {string[]} attributes
 * @param {string[]} rows
 */
export function context(objects, attributes, rows) {
  const incidence = objects.flatMap((g, row) => attributes.filter((_, column) => rows[row][column] === "x").map((m) => [g, m]));
  return { objects, attributes, incidence };
}

/**
 * @param {Page} page
 * @param {string} selector
 */
export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}

/**
 * The visible rules, such as "a b → c new 3".
 * @param {Page} page
 */
export function rules(page) {
  return page.locator(".rule:visible").evaluateAll((rows) =>
    rows.map((row) => [...row.querySelectorAll(".chips > *, .arrow, .support")].map((part) => part.textContent).join(" ")),
  );
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function openTab(page, name) {
  return page.getByRole("tab", { name }).click();
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function conditionBox(page, name) {
  return page.locator(".condition").filter({ has: page.getByText(name, { exact: true }) }).locator("input");
}
