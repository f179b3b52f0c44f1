// Times the built site's worker alone, in Chromium, and prints the median seconds from order to result.
//   node benches/worker.mjs RUNS PROBLEM [SETTINGS]
// PROBLEM is a test function or an example, and SETTINGS is JSON, such as {"algorithm":"nsga2","population":100}.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { chromium } from "../tests/browser/node_modules/@playwright/test/index.mjs";
import { launchOptions } from "../tests/browser/chromium.mjs";
import { ROOT, serve } from "../tests/browser/site.mjs";

/** No cell of the logistics examples is quoted. */
function table(file) {
  const [columns, ...rows] = readFileSync(file, "utf8").trim().split("\n").map((line) => line.split(","));
  return { name: basename(file, ".csv"), columns, rows: rows.map((cells, index) => ({ line: index + 2, cells })) };
}

function scenario(name) {
  const folder = join(ROOT, "examples", name);
  if (!existsSync(folder)) return { problem: name, tables: [] };
  const tables = readdirSync(folder).map((file) => table(join(folder, file)));
  const parameters = tables.find((table) => table.name === "parameters").rows;
  return { problem: parameters.find(({ cells }) => cells[0] === "problem").cells[1], tables };
}

const [runs, problem, settings = "{}"] = process.argv.slice(2);
const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage();
// Without its wasm the page stays idle, and can still start a worker.
site.rewrite = (name, bytes) => (name === "app_bg.wasm" ? null : bytes);
await page.goto(site.url);
const times = await page.evaluate(async ({ runs, scenario, settings }) => {
  const worker = window.freightfront.startWorker("worker");
  const heard = (wanted) => new Promise((done) => (worker.onmessage = ({ data }) => wanted(data) && done()));
  await heard(() => true);
  const times = [];
  for (let seed = 1; seed <= runs; seed++) {
    const started = performance.now();
    worker.postMessage({ Start: { run_id: seed, scenario, settings: JSON.stringify({ ...settings, seed }), searches: { start: 0, end: 1 } } });
    await heard(([report]) => report.update.Ended);
    times.push((performance.now() - started) / 1000);
  }
  return times;
}, { runs: Number(runs), scenario: scenario(problem), settings: JSON.parse(settings) });
console.log(times.sort((a, b) => a - b)[times.length >> 1].toFixed(4));
await browser.close();
site.close();
