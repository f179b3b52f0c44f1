// What every browser test starts from. A test fails on any console error, or any request outside the site.

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { PlanPage } from "./plan-page.mjs";
import { ROOT, serve } from "./site.mjs";

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.close();
  },
  /** The faults seen so far. A test that expects some empties the list. */
  faults: [
    async ({ context, site }, use) => {
      const faults = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (thrown) => faults.push(thrown.error().message));
      context.on("request", (request) => request.url().includes(new URL(site.url).origin) || faults.push(request.url()));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  plan: ({ page, site }, use) => use(new PlanPage(page, site.url)),
});

/** What the command line prints. */
export function freightfront(...args) {
  const program = resolve(ROOT, process.env.FREIGHTFRONT_CLI ?? "target/debug/freightfront");
  return execFileSync(program, args.map(String), { cwd: ROOT, maxBuffer: 1 << 28, stdio: "pipe" }).toString();
}

/** The bytes that clicking this button downloads. */
export async function downloaded(button) {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}

/** Pastes text onto the page, outside any box. */
export function paste(page, text) {
  return page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** No serious or critical fault, in either theme. */
export async function expectAccessible(page) {
  await expect(page.getByText("Loading…")).toHaveCount(0);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const grave = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}
