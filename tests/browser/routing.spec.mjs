import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, freightfront, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";

test("the routing example gives the command line's bytes", async ({ plan }) => {
  await plan.open();
  await plan.pick("routing");
  await plan.set({ Generations: 12 });
  await plan.run();
  expect(await plan.result()).toBe(freightfront("solve", "chengdu-deliveries", "--generations", 12, "--json"));
});

test("a thousand customers with windows get a feasible plan, and Stop keeps it", async ({ plan, page }, info) => {
  const folder = info.outputPath("files");
  freightfront("generate", "routing", folder, "--size", 1000);
  await plan.open();
  await plan.upload(readdirSync(folder).map((file) => join(folder, file)));
  await expect(page.locator(".detail")).toContainText("Shortest shift");
  await plan.settle();
  const { plans } = JSON.parse(await plan.result());
  expect(new Set(plans[0].plan.routes.flatMap((route) => route.trips.flat())).size).toBe(1000);
});

test("a demand above every vehicle is split with one click", async ({ plan }) => {
  await plan.open();
  await plan.upload(files({ customers: "id,x,y,demand\nA,1,0,25\nB,0,1,5", vehicles: "id,count,capacity\nvan,4,10" }));
  await plan.page.getByRole("dialog", { name: "Check your data" }).getByRole("button", { name: "Split into full loads" }).click();
  await expect(plan.page.getByRole("dialog")).toHaveCount(0);
  await expect(plan.page.locator(".detail")).toContainText("Shortest shift");
  await plan.settle();
  const served = JSON.parse(await plan.result()).plans[0].plan.routes.flatMap((route) => route.trips.flat());
  expect(served.sort()).toEqual(["A", "A (2)", "A (3)", "B"]);
});

test("a search that cannot serve everyone says who is left out, and lateness is one click away", async ({ plan, page }) => {
  await plan.open();
  await plan.upload(files({ customers: "id,x,y,window_end,priority\nEast,40,0,1,5\nWest,-40,0,1,2", vehicles: "id,count\nvan,1" }));
  await expect(page.locator(".notices")).toContainText("Left out: West");
  await plan.button("Allow lateness").click();
  await expect(plan.figures).toContainText("Lateness");
});

test("all cores and limits give the command line's bytes, and a stopped run's link gives them on one core", async ({ plan, page, browser }) => {
  const withCores = (on, value) => on.addInitScript((count) => Object.defineProperty(navigator, "hardwareConcurrency", { value: count }), value);
  await withCores(page, 3);
  await plan.open();
  await plan.set({ Generations: 6 });
  await plan.field("Use all cores").check();
  await plan.run();
  const options = ["hubei-relief", "--generations", 6, "--searches", 3];
  expect(await plan.result()).toBe(freightfront("solve", ...options, "--json"));

  await page.getByLabel(/^Shortage at most/).fill("100");
  await page.getByLabel(/^Shortage at most/).press("Enter");
  await plan.button("Search within these limits").click();
  await expect(plan.button("Search the whole front")).toBeVisible();
  await plan.state("done");
  expect(await plan.result()).toBe(freightfront("solve", ...options, "--within-limits", "--limit", "shortage=100", "--json"));

  await plan.set({ Generations: 1_000_000 });
  await plan.button("Run").click();
  await expect(page.locator(".controls")).toContainText("Generation");
  await plan.button("Pause").click();
  await plan.state("paused");
  await plan.button("Resume").click();
  await plan.settle();
  const [link, result] = [await plan.link(), await plan.result()];
  const colleague = new PlanPage(await (await browser.newContext()).newPage(), link);
  await withCores(colleague.page, 1);
  await colleague.page.goto(link);
  await colleague.state("done");
  expect(await colleague.result()).toBe(result);
  await colleague.page.context().close();
});

/** A routing scenario with one depot at the origin, to upload. */
function files(tables) {
  const all = { depots: "id,x,y\nD,0,0", parameters: "name,value\nproblem,routing", ...tables };
  return Object.entries(all).map(([name, text]) => ({ name: `${name}.csv`, mimeType: "text/csv", buffer: Buffer.from(text) }));
}
