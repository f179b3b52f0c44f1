// Drops 1,000 generated customers with windows on the built site, in Chromium on Linux, and measures the time to a
// feasible plan, the time that Stop takes, and the tab's memory.
//   node benches/large.mjs target/release/freightfront

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "../tests/browser/node_modules/@playwright/test/index.mjs";
import { launchOptions } from "../tests/browser/chromium.mjs";
import { PlanPage } from "../tests/browser/plan-page.mjs";
import { serve } from "../tests/browser/site.mjs";

const RUN_MS = 10_000;
const folder = mkdtempSync(join(tmpdir(), "freightfront-"));
execFileSync(process.argv[2], ["generate", "routing", join(folder, "tables"), "--size", "1000"]);
const [site, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
const [plan, tools] = [new PlanPage(page, site.url), await browser.newBrowserCDPSession()];

/** The largest renderer's own memory, which holds the page and its workers but not Chromium's code. */
async function megabytes() {
  const { processInfo } = await tools.send("SystemInfo.getProcessInfo");
  const own = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(own));
}

async function seconds(act, isDone) {
  const started = performance.now();
  await act();
  await page.waitForFunction(isDone);
  return ((performance.now() - started) / 1000).toFixed(2);
}

await plan.open();
let peak = await megabytes();
const before = peak;
const sampling = setInterval(async () => (peak = Math.max(peak, await megabytes())), 200);
const drop = () => plan.upload(readdirSync(join(folder, "tables")).map((file) => join(folder, "tables", file)));
const first = await seconds(drop, () => document.querySelector(".detail")?.textContent.includes("shift"));
await page.waitForTimeout(RUN_MS);
const stop = () => page.locator(".controls[data-state=running] button").last().evaluate((button) => button.click());
const stopped = await seconds(stop, () => document.querySelector(".controls[data-state=done]"));
await page.waitForTimeout(1000);
clearInterval(sampling);
console.log(`From the drop to a plan: ${first} s. Stop: ${stopped} s. Memory: ${before.toFixed(0)} MB before, ${peak.toFixed(0)} MB at most.`);
await browser.close();
site.close();
rmSync(folder, { recursive: true });
