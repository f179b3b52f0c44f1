// From a front to a plan to act on: the shortlist, today's plan, edits and pins, what-ifs and hand-outs.

import { expect, expectAccessible, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";

/** Two vans that each hold two shops' demand. Today one goes west and one east: 20 km each, at 1 a km. */
const SHOPS = {
  parameters: ["name,value", "problem,routing", "vehicle_capacity,10", "service,0.5"],
  depots: ["id,x,y", "Yard,0,0"],
  customers: ["id,x,y,demand,Phone", "Far west,-10,0,5,<b>01</b>", "West,-5,0,5,02", "East,5,0,5,03", "Far east,10,0,5,04"],
  current_plan: ["route,customer", "1,West", "1,Far west", "2,East", "2,Far east"],
};

async function editOwnPlan(plan) {
  await plan.open();
  await plan.solve(SHOPS);
  await plan.page.locator(".option.own").click();
  await plan.button("Edit routes").click();
  await expect(plan.button("Undo")).toBeDisabled();
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

const cost = (plan) => plan.figures.locator("dd").first();
const trips = ({ plan }) => plan.routes.map((route) => route.trips.flat().map((stop) => stop.customer ?? stop).join());

test("a stop is moved, breaks a rule and is put back; a pinned route stays through a run and a link", async ({ plan, page, browser }) => {
  await editOwnPlan(plan);
  await expect(cost(plan)).toContainText("40");
  await drag(page, await plan.pointAt(/^Far west/, [32]), await plan.pointAt(/^Far east/, [-32]));
  // 10 km to West and back, and 40 km along the whole road and back.
  await expect(cost(plan)).toContainText("50");
  await expect(page.locator(".plan-notes .fault")).toContainText("15");
  await expect(page.locator(".option.own")).toContainText("Rules broken: 1");
  await page.keyboard.press("Control+z");
  await expect(cost(plan)).toContainText("40");
  await expect(page.locator(".plan-notes .fault")).toHaveCount(0);

  // No search would keep a route that crosses the yard, so only the pin can.
  for (const [from, stop, to] of [[1, /West/, 1], [2, /Far east/, 0]]) {
    await plan.field("Route").selectOption({ index: from });
    await plan.field("Stop to move").selectOption({ label: await plan.field("Stop to move").getByText(stop).textContent() });
    await plan.field("To").selectOption({ index: to });
    await plan.button("Move").press("Enter");
    await expect(page.locator(".route-editor [role=status]")).toContainText(stop);
  }
  await expect(cost(plan)).toContainText("60");
  await page.getByLabel("Pin this route").press("Space");
  await expect(plan.field("Route")).toContainText("(pinned)");
  await expectAccessible(page);
  await plan.button("Search around the pins").click();
  await plan.state("done");
  const result = await plan.result();
  const pinned = /^Far (west,Far east|east,Far west)$/;
  expect(JSON.parse(result).plans.map((entry) => trips(entry)[0])).toEqual(JSON.parse(result).plans.map(() => expect.stringMatching(pinned)));

  const link = await plan.link();
  const colleague = new PlanPage(await (await browser.newContext()).newPage(), link);
  await colleague.page.goto(link);
  await colleague.state("done");
  expect(await colleague.result()).toBe(result);
  await colleague.button("Edit routes").click();
  await colleague.field("Route").selectOption({ index: 1 });
  await expect(colleague.page.getByLabel("Pin this route")).toBeChecked();
  await colleague.page.context().close();
});

test("a stop is dragged to another row of the timetable, and the edit outlasts a reload", async ({ plan, page }) => {
  await editOwnPlan(plan);
  await plan.button("Timetable").click();
  const { width } = await plan.picture.boundingBox();
  const [from, [, row]] = [await plan.pointAt(/^West/, [0.35 * width]), await plan.pointAt(/^East/, [0.35 * width])];
  await drag(page, from, [from[0] - 0.15 * width, row]);
  await expect(page.locator(".route-editor [role=status]")).toContainText("West is now stop 1 of route 2");
  await expect(cost(plan)).toContainText("50");
  await plan.button("Undo").click();
  await plan.button("Redo").click();
  await expect(async () => {
    await page.waitForTimeout(500);
    await page.reload();
    await expect(cost(plan)).toContainText("50", { timeout: 20_000 });
  }).toPass();
});

test("an edit to a plan of the front says that it replaces the user's own, which outlasts a reload", async ({ plan, page }) => {
  await editOwnPlan(plan);
  // West gets a van of its own: 10 km more.
  await plan.field("Route").selectOption({ index: 1 });
  await plan.field("Stop to move").selectOption({ index: 1 });
  await plan.field("To").selectOption({ label: "A new route" });
  await plan.button("Move").click();
  await expect(cost(plan)).toContainText("50");
  await page.locator(".option.star").click();
  await expect(page.locator(".route-editor [role=status]")).toContainText("replaces “Your plan”");
  await plan.field("Route").selectOption({ index: 1 });
  await page.getByLabel("Pin this route").check();
  await expect(page.getByText("Your earlier plan is kept")).toBeVisible();
  await expect(page.locator(".option.own .amounts")).not.toContainText("50");

  const kept = page.getByRole("listitem").filter({ hasText: "Before “Your plan” was replaced" });
  await plan.button("Save or open a scenario…").click();
  await expect(kept).toBeVisible();
  await page.reload();
  await plan.button("Save or open a scenario…").click();
  await kept.getByRole("button", { name: "Open" }).click();
  await expect(page.locator(".option.own .amounts")).toContainText("50");
});

test("the example shows today's plan beside the shortlist, and a what-if shows before and after", async ({ plan, page }) => {
  await plan.open();
  await plan.pick("routing");
  await expect(page.locator(".option.own")).toContainText(/2,631.4.*6.571/s);
  await page.getByText("What if…").click();
  await plan.button("Apply").click();
  await expect(page.locator(".changes")).toContainText("+20%");
  await expect(page.locator(".changes tbody tr")).toHaveText([/^Before/, /^After/]);
  await page.getByRole("button", { name: /^Take back/ }).click();
  await expect(page.locator(".changes")).toHaveCount(0);
});

test("whole units leave no fraction in any shipment", async ({ plan, page }) => {
  await plan.open();
  await plan.set({ Generations: 3 });
  await page.getByRole("switch", { name: "Whole units" }).check();
  await expect(page.locator(".results")).not.toHaveClass(/stale/);
  await plan.state("done");
  const quantities = [...(await plan.result()).matchAll(/"quantity":([\d.e-]+)/g)].map(([, quantity]) => Number(quantity));
  expect(quantities.length).toBeGreaterThan(0);
  expect(quantities.filter((quantity) => !Number.isInteger(quantity))).toEqual([]);
});

test("hand-outs print a page for each vehicle, with the user's own columns as text", async ({ plan, page, context }) => {
  await plan.open();
  await plan.solve(SHOPS);
  await page.locator(".option.own").click();
  const printed = await context.newPage();
  await printed.setContent((await plan.export("Hand-outs (HTML)")).toString());
  await expect(printed.getByRole("cell", { name: "<b>01</b>" })).toBeVisible();
  expect((await printed.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});
