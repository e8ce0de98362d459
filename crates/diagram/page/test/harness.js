// Has the `triadica` binary write a report for each test, and checks that the page stayed silent.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { launch, openReport } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

const binary = process.env.TRIADICA
  ? resolve(process.env.INIT_CWD ?? ".", process.env.TRIADICA)
  : fileURLToPath(new URL("../../../../target/debug/triadica", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "triadica-report-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/**
 * @param {string} name
 * @param {object[]} files the model, in native JSON
 * @param {(page: Page) => Promise<void>} steps
 */
export function pageTest(name, files, steps) {
  test(name, async () => {
    const inputs = files.map((file, number) => {
      const path = join(folder, `k${number + 1}.json`);
      writeFileSync(path, JSON.stringify(file));
      return path;
    });
    const output = join(folder, "report.html");
    execFileSync(binary, ["report", ...inputs, "-o", output], { stdio: "pipe" });
    const { page, faults } = await openReport(browser, output);
    assert.deepEqual(faults, []);
    await steps(page);
    assert.deepEqual(faults, []);
    await page.close();
  });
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
