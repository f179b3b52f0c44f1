import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";
import { ROOT, SITE } from "./site.mjs";

const isPart = (name) => /^(app|worker)-.*\.wasm$/.test(name);
const needsParts = () => test.skip(!readdirSync(SITE).some(isPart), "the quick site is not cut into parts");

test("a first run fetches only the page and the solver", async ({ plan, site }) => {
  const fetched = [];
  site.rewrite = (name, bytes) => fetched.push(name) && bytes;
  await plan.open();
  expect(fetched.filter((name) => name.endsWith(".wasm")).sort()).toEqual(["app_bg.wasm", "worker_bg.wasm"]);
});

test("a part of the page that fails to load is reported, and can be tried again", async ({ plan, page, site, faults }) => {
  needsParts();
  site.rewrite = (name, bytes) => (isPart(name) ? null : bytes);
  await plan.open();
  await plan.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("could not be loaded");
  site.rewrite = (_name, bytes) => bytes;
  await plan.button("Try again").click();
  await expect(plan.field("Link")).toHaveValue(/#/);
  faults.length = 0;
});

test("a problem's code is fetched when it is picked, and a failure can be tried again", async ({ plan, page, site, faults }) => {
  needsParts();
  await plan.open();
  const [refused, fetched] = [[], []];
  const problems = (names) => names.flatMap((name) => name.match(/dispatch|metro|production|routing|formulas/) ?? []);
  site.rewrite = (name, bytes) => (isPart(name) && refused.push(name) ? null : bytes);
  await plan.field("Problem").selectOption("metro");
  await expect(page.getByRole("alert").filter({ hasText: "could not be loaded" })).toBeVisible();
  // Parts load side by side, and the first failure is reported while others are still on their way.
  for (let seen = -1; seen < refused.length; await page.waitForTimeout(2000)) seen = refused.length;
  expect(problems(refused)).toEqual(["metro"]);
  site.rewrite = (name, bytes) => fetched.push(name) && bytes;
  await plan.button("Try again").click();
  await plan.settle();
  // The page's part and the solver's.
  expect(problems(fetched)).toEqual(["metro", "metro"]);
  faults.length = 0;
});

test("a part of the solver that fails to load is reported, and Run tries again", async ({ plan, page, site, faults }) => {
  needsParts();
  site.rewrite = (name, bytes) => (isPart(name) ? null : bytes);
  await plan.open();
  await plan.searchWith("INSGA-II");
  await plan.set({ Generations: 3 });
  await plan.button("Run").click();
  await expect(page.getByText("could not be loaded. Check the connection, and try")).toBeVisible();
  site.rewrite = (_name, bytes) => bytes;
  await plan.run();
  expect(JSON.parse(await plan.result()).generations).toBe(3);
  faults.length = 0;
});

test("the site works on a host that does not know the media type of wasm", async ({ plan, page, site }) => {
  await page.route(/\.wasm/, async (route) => route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }));
  await page.goto(site.url);
  await plan.settle();
  expect(await plan.link()).toContain(site.url);
});

test("a worker that fails to load is reported, and Run starts a new one", async ({ plan, page, site, faults }) => {
  site.rewrite = (name, bytes) => (name === "worker_bg.wasm" ? null : bytes);
  await page.goto(site.url);
  await expect(page.getByText("could not be loaded. Check the connection, and try")).toBeVisible();
  site.rewrite = (_name, bytes) => bytes;
  await plan.button("Run").click();
  await plan.settle();
  faults.length = 0;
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

  const builds = (page) => page.evaluate(async () => (await caches.keys()).length);
  const update = (page) => page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    // It may already have finished.
    const installing = registration.installing ?? registration.waiting;
    while (installing.state === "installing") await new Promise((changed) => installing.addEventListener("statechange", changed));
    return installing.state;
  });

  /** Serves a new build, with a line added to its script and a stray file that the host does not serve. */
  function publish(site, folder, line) {
    cpSync(SITE, folder, { recursive: true });
    appendFileSync(join(folder, "app.js"), `\n${line}`);
    appendFileSync(join(folder, ".DS_Store"), "stray");
    execFileSync("python3", [join(ROOT, "scripts/stamp.py")], { env: { ...process.env, TRUNK_STAGING_DIR: folder } });
    rmSync(join(folder, ".DS_Store"));
    site.folder = folder;
  }

  test("after a skipped update, a tab that is still open keeps its build", async ({ plan, page, context, site, faults }, info) => {
    test.slow();
    await plan.open();
    await kept(page);
    const other = new PlanPage(await context.newPage(), site.url);
    await other.open();
    for (const build of ["skipped", "taken"]) {
      publish(site, info.outputPath(build), `window.build = "${build}";`);
      expect(await update(other.page)).toBe("installed");
    }
    await Promise.all([other.page.waitForEvent("load"), other.button("Reload").click()]);
    await other.settle();
    expect(await other.page.evaluate(() => window.build)).toBe("taken");
    await expect.poll(() => builds(page)).toBe(2);

    site.close();
    expect((await plan.export("Workbook (xlsx)")).length).toBeGreaterThan(0);
    faults.length = 0;
  });

  test("when the address serves another site, that one is shown", async ({ plan, page, site, faults }) => {
    await plan.open();
    await kept(page);
    site.rewrite = (name) => (name === "index.html" ? "<!doctype html><title>Other</title>Another site" : null);
    await expect(async () => {
      await page.reload();
      expect(await page.title()).toBe("Other");
    }).toPass();
    expect(await builds(page)).toBe(0);
    faults.length = 0;
  });

  test("a site that cannot be downloaded whole says so", async ({ plan, page, site, faults }) => {
    site.rewrite = (name, bytes) => (name === "earth.bin" ? null : bytes);
    await page.goto(plan.url);
    await expect(page.getByText("will need the network next time")).toBeVisible();
    faults.length = 0;
  });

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
    publish(site, info.outputPath("newer"), "window.newer = true;");
    site.rewrite = (name, bytes) => (name === "app.js" ? readFileSync(join(SITE, name)) : bytes);
    expect(await update(page)).toBe("redundant");
    await expect(page.getByText("could not be downloaded whole")).toBeVisible();
    site.rewrite = (_name, bytes) => bytes;
    expect(await update(page)).toBe("installed");
    expect(await page.evaluate(() => window.newer)).toBeUndefined();
    await Promise.all([page.waitForEvent("load"), plan.button("Reload").click()]);
    await plan.settle();
    expect(await page.evaluate(() => window.newer)).toBe(true);
    faults.length = 0;
  });
});
