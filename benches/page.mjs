// Measures the built site in Chromium: its size, the time to a first front, each example's run, and memory over fifty runs.
//   node benches/page.mjs

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "../tests/browser/node_modules/@playwright/test/index.mjs";
import { launchOptions } from "../tests/browser/chromium.mjs";
import { PlanPage } from "../tests/browser/plan-page.mjs";
import { serve, SITE } from "../tests/browser/site.mjs";

const BYTES_A_SECOND = 20e6 / 8;
const zipped = new Map(readdirSync(SITE).map((name) => [name, gzipSync(readFileSync(join(SITE, name)), { level: 9 })]));
const megabytes = (names) => (names.reduce((sum, name) => sum + zipped.get(name).length, 0) / 1e6).toFixed(2);
const [site, browser, loaded] = [await serve(), await chromium.launch(launchOptions), new Set()];
site.headers = { "content-encoding": "gzip" };
site.rewrite = (name) => loaded.add(name) && zipped.get(name);

const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
const [plan, tools] = [new PlanPage(page, site.url), await page.context().newCDPSession(page)];
await tools.send("Network.enable");
await tools.send("Network.emulateNetworkConditions", { offline: false, latency: 20, downloadThroughput: BYTES_A_SECOND, uploadThroughput: -1 });
await page.addInitScript(() => {
  window.longest = 0;
  new PerformanceObserver((tasks) => tasks.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest, duration))))
    .observe({ type: "longtask" });
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...parts) => {
    const made = await instantiate(...parts);
    window.memory ??= made.exports.memory;
    return made;
  };
});
await page.goto(site.url);
const first = await page.waitForFunction(() => document.querySelector(".figures") && performance.now());
console.log(`First front: ${((await first.jsonValue()) / 1000).toFixed(2)} s`);
const firstLoad = megabytes([...loaded].filter((name) => name !== "earth.bin"));
console.log(`First load: ${firstLoad} MB gzipped, and then ${megabytes(["earth.bin"])} MB of land and water; the whole site: ${megabytes([...zipped.keys()])} MB`);

const done = () => page.locator(".controls[data-state=done]").waitFor();
for (const problem of ["relief", "dispatch", "metro", "production", "routing"]) {
  await plan.pick(problem);
  await done();
  await page.evaluate(() => (window.longest = 0));
  await plan.button("Run").click();
  await done();
  await page.waitForTimeout(500);
  const [name, longest] = [await page.locator(".data h2").first().textContent(), await page.evaluate(() => window.longest)];
  console.log(`${name}: ${await page.locator(".controls small").textContent()}; longest task ${longest || "under 50"} ms`);
}

await plan.pick("relief");
await plan.set({ Generations: 10 });
for (let run = 1; run <= 60; run++) {
  await plan.button("Run").click();
  await done();
  if (run % 50 === 10) {
    await tools.send("HeapProfiler.collectGarbage");
    const [heap, wasm] = [(await tools.send("Runtime.getHeapUsage")).usedSize, await page.evaluate(() => window.memory.buffer.byteLength)];
    console.log(`After ${run} runs: ${(heap / 1e6).toFixed(1)} MB of JavaScript heap, ${(wasm / 1e6).toFixed(1)} MB of wasm memory`);
  }
}
await browser.close();
site.close();
