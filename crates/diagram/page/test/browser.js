// Finds the binary, starts Chromium, and opens pages from disk.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const binary = process.env.TRIADICA
  ? resolve(process.env.INIT_CWD ?? ".", process.env.TRIADICA)
  : fileURLToPath(new URL("../../../../target/debug/triadica", import.meta.url));

export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("no chromium on PATH; set CHROMIUM to the browser's path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Opens a report. `faults` collects its errors and warnings, and every request but the one for the file.
 * @param {import("playwright-core").Browser} browser
 * @param {string} path
 */
export async function openReport(browser, path) {
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, offline: true, hasTouch: true });
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(`error: ${error.message}`));
  page.on("console", (message) => faults.push(`console: ${message.text()}`));
  page.on("request", (request) => request.url() !== url && faults.push(`request: ${request.url()}`));
  await page.goto(url);
  return { page, faults };
}
