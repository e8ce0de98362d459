// Prints the size of each report, and the time from navigation to the first finished frame.

import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { launch, openReport } from "./browser.js";

const RUNS = 3;

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
if (paths.length === 0) {
  console.error("usage: npm run bench -- PAGE.html…");
  process.exit(2);
}

const browser = await launch();
try {
  console.log(`page\tMB\tseconds to open (median of ${RUNS})`);
  for (const path of paths) {
    const times = [];
    for (let run = 0; run < RUNS; run += 1) times.push(await secondsToOpen(path));
    const median = times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
    console.log([basename(path), (statSync(path).size / 1e6).toFixed(2), median.toFixed(2)].join("\t"));
  }
} finally {
  await browser.close();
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
