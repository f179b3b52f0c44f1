// Times `nsga2` on ZDT1 in the built site's worker, in Chromium, and prints the median seconds from order to result.
//   node benches/worker.mjs POPULATION GENERATIONS

import { chromium } from "../tests/browser/node_modules/@playwright/test/index.mjs";
import { launchOptions } from "../tests/browser/chromium.mjs";
import { serve } from "../tests/browser/site.mjs";

const [population, generations] = process.argv.slice(2).map(Number);
const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage();
// Without its wasm the page stays idle, and can still start a worker.
site.rewrite = (name, bytes) => (name === "app_bg.wasm" ? null : bytes);
await page.goto(site.url);
const seconds = await page.evaluate(async ({ population, generations }) => {
  const worker = window.freightfront.startWorker("worker");
  const heard = (wanted) => new Promise((done) => (worker.onmessage = ({ data }) => wanted(data) && done()));
  await heard(() => true);
  const times = [];
  for (let seed = 1; seed <= 9; seed++) {
    const settings = JSON.stringify({ algorithm: "nsga2", seed, population, generations });
    const started = performance.now();
    worker.postMessage({ Start: { run_id: seed, scenario: { problem: "zdt1", tables: [] }, settings, searches: { start: 0, end: 1 } } });
    await heard(([report]) => report.update.Ended);
    times.push((performance.now() - started) / 1000);
  }
  return times.sort((a, b) => a - b)[4];
}, { population, generations });
console.log(seconds);
await browser.close();
site.close();
