// The step between a drop and its plans.

import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { EditorPage } from "./editor-page.mjs";
import { test as base, expect, expectAccessible } from "./fixtures.mjs";
import { ROOT } from "./site.mjs";
import { workbook } from "./workbook.mjs";

const test = base.extend({
  editor: async ({ plan }, use) => {
    await plan.open();
    await use(new EditorPage(plan));
  },
});

const sample = (name) => readFile(resolve(ROOT, "tests/inputs/cases", name));
const chosen = (list) => list.locator("option:checked");
const cheapest = async (plan) => Math.min(...JSON.parse(await plan.result()).plans.map(({ objectives }) => objectives.cost));

test("shops and vans go from drop to plan in one click", async ({ page, plan, editor }) => {
  await editor.drop("shops-and-vans.xlsx", await sample("routes/shops-and-vans.xlsx"));
  await expect(chosen(editor.review.getByLabel("These look like"))).toHaveText("Delivery routes");
  await expect(chosen(editor.review.getByLabel("Boxes", { exact: true }))).toHaveText("Demand");
  await expectAccessible(page);
  await plan.button("Solve").click();
  await expect(editor.panel).toContainText("Customers 5");
  await plan.state("done");
  expect(await cheapest(plan)).toBeCloseTo(91.1049, 3);
});

test("a sheet that is not recognised brings in none of the example, and its matches are remembered", async ({ page, plan, editor }) => {
  const book = (need) => workbook("relief.xlsx", {
    suppliers: [["name", "lat", "lon", "stock"], ["North", -36.8, 146.1, 300]],
    Blatt2: [["Ort", "Breite", "Laenge", "Bedarf"], ["Alder", -37, 147, need]],
  });
  await plan.upload(book(200));
  await editor.answer("These look like", { index: 0 });
  await expect(chosen(editor.review.getByLabel("Blatt2"))).toHaveText("Not used");
  await expect(editor.review.getByRole("checkbox", { name: "Cities" })).not.toBeChecked();
  await expect(plan.button("Solve")).toHaveCount(0);
  for (const [list, label] of [["relief.xlsx [Blatt2]", "Cities"], ["Breite", "Latitude"], ["Laenge", "Longitude"], ["Bedarf", "Demand"]]) await editor.answer(list, { label });
  await plan.button("Solve").click();
  await expect(editor.panel).toContainText("Suppliers 1 · Cities 1");
  await plan.settle();
  expect(await plan.result()).not.toContain("Wuhan");

  await page.reload();
  await plan.state("done");
  await plan.upload(book(250));
  await expect(chosen(editor.review.getByLabel("Bedarf"))).toHaveText("Demand");
});

test("an example's tables stay by choice, and are named", async ({ plan, editor }) => {
  await editor.drop("suppliers.csv", "id,lon,lat,stock\nDepot,114,31,900\n");
  await editor.keepTheRest();
  await plan.button("Solve").click();
  await expect(editor.panel).toContainText("From the example: Hubs, Cities");
});

test("data with errors is not run, and neither is the data before it", async ({ plan, editor }) => {
  await editor.drop("suppliers.csv", "id,lon,lat,stock\nDepot,114,31,900\n");
  await plan.button("Mend in the tables").click();
  await expect(editor.dialog).toContainText("This table is missing");
  await editor.press("Escape");
  await expect(plan.button("Run")).toBeDisabled();
  await plan.button("Discard it").click();
  await expect(plan.button("Run")).toBeEnabled();
});

test("the depot, the unit of time and the capacity are changed in place", async ({ plan, editor }) => {
  await editor.drop("stops.csv", "id,x,y,demand,ready,due\nA,3,4,5,0,90\nB,0,0,1,0,90\nC,-3,-4,5,0,90\n");
  await expect(editor.review).toContainText("no depot is among them");
  await editor.answer("The depot is", { label: "row 3: B" });
  await expect(chosen(editor.review.getByLabel("Times with no unit are"))).toHaveText("minutes");
  await editor.answer("Times with no unit are", { label: "hours" });
  const capacity = editor.review.getByLabel(/^Vehicle capacity/);
  await capacity.fill("5");
  await capacity.press("Enter");
  await plan.button("Solve").click();
  await expect(editor.panel).toContainText("Depots 1 · Customers 2");
  await plan.state("done");
  expect(JSON.parse(await plan.result()).plans[0].plan.routes).toHaveLength(2);
});

test("an exported plan dropped alone joins the data on screen", async ({ plan, editor }) => {
  await editor.drop("plan.csv", await plan.export("Selected plan (CSV)"));
  await expect(editor.panel).toContainText("Cities 12 · Indicators 12 · Current plan");
  await expect(editor.review).toBeHidden();
});
