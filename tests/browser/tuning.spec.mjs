import { expect, expectAccessible, test } from "./fixtures.mjs";

test("tuning shows: the better run is named, and an earlier one comes back with a click", async ({ plan, page }) => {
  await plan.open();
  await expect(plan.field("Population")).toHaveCount(0);
  await plan.searchWith("NSGA-II");
  for (const label of ["Population", "Generations", "Crossover", "Mutation"]) await expect(plan.field(label)).toBeVisible();
  await plan.set({ Population: 4, Crossover: 0, Generations: 10 });
  await plan.run();
  const [verdict, runs] = [page.locator(".trials [role=status]"), page.getByRole("list", { name: "Runs tried" }).getByRole("button")];
  await expect(verdict).toContainText("This run is worse");
  const poor = await plan.result();

  await plan.set({ Population: 100, Crossover: 1, Generations: 60 });
  await plan.run();
  await expect(verdict).toContainText(/This run is better: .* \d+(\.\d+)?% of its quality/);
  await expect(runs).toHaveText([/population\s100.*crossover\s1,/, /population\s4,.*crossover\s0,/, /^Best plans/]);
  await expectAccessible(page);

  await runs.nth(1).click();
  await expect(plan.field("Population")).toHaveValue("4");
  await expect(page.getByText("out of date")).toHaveCount(0);
  expect(await plan.result()).toBe(poor);
});

test("each way of searching keeps its own settings, and other data starts a new list of runs", async ({ plan, page }) => {
  await plan.open();
  await plan.searchWith("NSGA-II");
  await plan.set({ Population: 8, Generations: 2 });
  await plan.run();
  await plan.searchWith();
  await expect(plan.field("Generations")).toHaveValue("");
  await page.getByRole("radio", { name: "Tune NSGA-II" }).check();
  await expect(plan.field("Population")).toHaveValue("8");
  await expect(page.locator(".trials")).toBeVisible();
  await plan.set({ Floor: 0.4 });
  await plan.run();
  await expect(page.locator(".trials")).toHaveCount(0);
});
