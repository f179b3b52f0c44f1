import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, freightfront, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";
import { ROOT } from "./site.mjs";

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

test("a lost connection is opened again, and another tab's upgrade is let through", async ({ plan, page }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...names) {
      if (names[1]) window.connection = this;
      return transaction.apply(this, names);
    };
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...version) {
      const request = open.apply(this, version);
      // The test's own looks must not hold up the upgrade.
      if (!version[1]) request.addEventListener("success", () => (request.result.onversionchange = () => request.result.close()));
      return request;
    };
  });
  await plan.open();
  await page.evaluate(() => window.connection.close());
  await plan.set({ Seed: 61 });
  await stored(page, '"seed":61');
  await expect(page.locator(".toast.warning")).toHaveCount(0);

  await page.evaluate(() => new Promise((upgraded) => (indexedDB.open("freightfront", 2).onsuccess = () => upgraded())));
  await plan.set({ Seed: 62 });
  await expect(page.getByText("has taken over the storage")).toBeVisible();
});

test("storage that never answers is given up on, and the page goes on", async ({ plan, page }) => {
  await page.addInitScript(() => (IDBFactory.prototype.open = () => ({})));
  await plan.open();
  await expect(page.getByText("storage does not answer")).toBeVisible();
});

test("saving by name asks for lasting storage, and says that it may not last", async ({ plan, page }) => {
  await page.addInitScript(() => (StorageManager.prototype.persist = async () => (window.asked = true)));
  await plan.open();
  await plan.button("Save or open a scenario…").click();
  await expect(page.getByText("a browser may still clear them")).toBeVisible();
  await plan.set({ "Name for this scenario": "Spring" });
  expect(await page.evaluate(() => window.asked)).toBe(true);
});
