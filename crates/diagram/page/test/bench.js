// Prints the size of each model's report, the time to write it, and the time from navigation to the
// first finished frame. Each argument is a model with its flags. The last is what the others are compared to.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { binary, launch, openReport } from "./browser.js";

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const models = process.argv.slice(2).map((model) => model.trim().split(/\s+/));
if (models.length === 0) {
  console.error('usage: npm run bench -- "MODEL FLAGS"…');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "triadica-bench-"));
const browser = await launch();
try {
  /** @type {number[][][]} */
  const rounds = models.map(() => []);
  // The models take turns, so that a busy moment does not fall on one alone.
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [place, model] of models.entries()) rounds[place].push(await measure(model));
  }
  const medians = rounds.map((rows) => rows[0].map((_, column) => rows.map((row) => row[column]).sort((a, b) => a - b)[ROUNDS >> 1]));
  console.log(`model\tMB\tseconds to write\tseconds to open\t(medians of ${ROUNDS}, and ratios to the last model)`);
  medians.forEach((figures, place) => {
    const cells = figures.map((figure, column) => `${figure.toFixed(2)} (${(figure / medians[medians.length - 1][column]).toFixed(2)}×)`);
    console.log([basename(models[place].find((word) => !word.startsWith("-")) ?? ""), ...cells].join("\t"));
  });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

/** @param {string[]} model */
async function measure(model) {
  const [path, start] = [join(folder, "report.html"), performance.now()];
  execFileSync(binary, ["report", ...model, "--quiet", "-o", path], { cwd: process.env.INIT_CWD });
  return [statSync(path).size / 1e6, (performance.now() - start) / 1000, await secondsToOpen(path)];
}

/** @param {string} path */
async function secondsToOpen(path) {
  const { page, faults } = await openReport(browser, path);
  if (faults.length > 0) throw new Error(`${path}: ${faults.join("; ")}`);
  await page.waitForSelector("body.ready");
  /** @type {number} */
  const milliseconds = await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now())))),
  );
  await page.close();
  return milliseconds / 1000;
}
