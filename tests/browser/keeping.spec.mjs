import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, freightfront, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";
import { ROOT, SITE } from "./site.mjs";

const frozen = (name) => readFileSync(join(ROOT, "tests/frozen", name), "utf8");

/** Waits until some record in storage has all of these texts. */
function stored(page, ...texts) {
  const records = () => new Promise((found) => {
    indexedDB.open("freightfront").onsuccess = ({ target }) => {
      target.result.transaction("texts").objectStore("texts").getAll().onsuccess = (read) => found(read.target.result);
    };
  });
  return expect.poll(async () => (await page.evaluate(records)).some((record) => texts.every((text) => record.includes(text)))).toBe(true);
}

test("work survives a reload, and two tabs keep their own", async ({ plan, page, context, site }) => {
  await plan.open();
  await plan.set({ Seed: 41, Generations: 3 });
  await plan.run();
  await plan.ranking.getByRole("row").nth(3).click();
  const result = await plan.result();
  await stored(page, '"seed":41', '"selected"');

  const other = new PlanPage(await context.newPage(), site.url);
  await other.open();
  await other.set({ Seed: 42 });
  await stored(page, '"seed":42');

  await page.reload();
  await expect(plan.title).toHaveText("Plan 3");
  await expect(plan.field("Seed")).toHaveValue("41");
  expect(await plan.result()).toBe(result);
  await other.page.reload();
  await expect(other.field("Seed")).toHaveValue("42");
});

test("scenarios are saved, opened and deleted by name", async ({ plan, page }) => {
  await plan.open();
  await plan.set({ Seed: 5 });
  await plan.button("Save or open a scenario…").click();
  await plan.set({ "Name for this scenario": "<i>Spring</i>" });
  const entry = page.getByRole("listitem").filter({ hasText: "<i>Spring</i>" });
  await expect(entry).toBeVisible();
  await page.keyboard.press("Escape");
  await plan.set({ Seed: 6 });
  await plan.button("Save or open a scenario…").click();
  await entry.getByRole("button", { name: "Open" }).click();
  await expect(plan.field("Seed")).toHaveValue("5");
  await plan.button("Save or open a scenario…").click();
  await entry.getByRole("button", { name: "Delete" }).dblclick();
  await expect(entry).toHaveCount(0);
});

test("version 1 storage opens whole", async ({ plan, page }) => {
  await page.addInitScript((text) => {
    indexedDB.open("freightfront", 1).onupgradeneeded = ({ target: { result } }) => {
      result.createObjectStore("descriptions").put('{"problem":"relief","name":"","time":1,"checksum":1}', "work/relief/old");
      result.createObjectStore("texts").put(text, "work/relief/old");
    };
  }, frozen("storage-1.json"));
  await plan.open();
  const { choice, ...result } = JSON.parse(await plan.result());
  expect(result).toEqual(JSON.parse(frozen("result-1.json")));
  expect(choice.preferences.weights).toEqual([1, 1, 2]);
});

test("a link leaves the reader's own work alone, and back and forward work", async ({ plan, page, site }) => {
  await plan.open();
  await plan.set({ Seed: 99 });
  await page.goto(freightfront("link", "hubei-relief", "--seed", 8, "--generations", 2, "--base", site.url).trim());
  await expect(plan.field("Seed")).toHaveValue("8");
  await page.goBack();
  await expect(plan.field("Seed")).toHaveValue("99");
  await page.goForward();
  await expect(plan.field("Seed")).toHaveValue("8");
  await page.goto(page.url().slice(0, -5));
  await expect(page.getByText("cut short or altered")).toBeVisible();
});

test("a link to a long run waits for a click", async ({ plan, page, site }) => {
  await page.goto(freightfront("link", "hubei-relief", "--generations", 5_000_000, "--base", site.url).trim());
  await expect(plan.button("Reproduce it")).toBeVisible();
  expect(page.workers()).toEqual([]);
});

test("if the solver finds another front, the sender's plan is still shown", async ({ plan, page }) => {
  await plan.open();
  const other = frozen("scenario-1.json").replace('"seed":7', '"seed":8');
  await plan.upload({ name: "sent.json", mimeType: "application/json", buffer: Buffer.from(other) });
  await expect(page.getByText("finds a different front")).toBeVisible();
  await expect(plan.title).toHaveText("The sender's plan");
});

test("blocked storage is reported, and the page goes on", async ({ plan, page }) => {
  await page.addInitScript(() => {
    const get = () => { throw new DOMException("blocked", "SecurityError"); };
    for (const store of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, store, { get });
  });
  await plan.open();
  await expect(page.getByText("blocks storage")).toBeVisible();
  expect(JSON.parse(await plan.result()).plans.length).toBeGreaterThan(0);
});

test("full storage is reported", async ({ plan, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => { throw new DOMException("full", "QuotaExceededError"); };
  });
  await plan.open();
  await expect(page.getByText("storage is full")).toBeVisible();
});

test("a browser without WebAssembly is told so", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  await expect(page.getByText("lacks WebAssembly")).toBeVisible();
});

test("opened from disk, the page says how to serve it", async ({ page, faults }) => {
  await page.goto(pathToFileURL(join(SITE, "index.html")).href);
  await expect(page.getByText("straight from disk")).toBeVisible();
  faults.length = 0;
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const kept = (page) => expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

  test("after one visit the site works offline", async ({ plan, page, site, faults }) => {
    await plan.open();
    await kept(page);
    site.close();
    await page.reload();
    await plan.settle();
    await plan.set({ Generations: 2 });
    await plan.run();
    expect((await plan.export("Workbook (xlsx)")).length).toBeGreaterThan(0);
    faults.length = 0;
  });

  test("an update is taken whole or not at all", async ({ plan, page, site, faults }, info) => {
    await plan.open();
    await kept(page);
    site.folder = info.outputPath("newer");
    cpSync(SITE, site.folder, { recursive: true });
    appendFileSync(join(site.folder, "app.js"), "\nwindow.newer = true;");
    execFileSync("python3", [join(ROOT, "scripts/stamp.py")], { env: { ...process.env, TRUNK_STAGING_DIR: site.folder } });
    const update = () => page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing.state === "installing") await new Promise((changed) => installing.addEventListener("statechange", changed));
      return installing.state;
    });

    site.rewrite = (name, bytes) => (name === "app.js" ? readFileSync(join(SITE, name)) : bytes);
    expect(await update()).toBe("redundant");
    site.rewrite = (_name, bytes) => bytes;
    expect(await update()).toBe("installed");
    expect(await page.evaluate(() => window.newer)).toBeUndefined();
    await Promise.all([page.waitForEvent("load"), plan.button("Reload").click()]);
    await plan.settle();
    expect(await page.evaluate(() => window.newer)).toBe(true);
    faults.length = 0;
  });
});
