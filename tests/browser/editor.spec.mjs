// Bringing data in, and mending it in the page.

import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { EditorPage } from "./editor-page.mjs";
import { test as base, downloaded, expect, expectAccessible } from "./fixtures.mjs";
import { ROOT } from "./site.mjs";

const test = base.extend({
  editor: async ({ plan }, use) => {
    // These tests need no front from the example, so its run is stopped as soon as it starts.
    await plan.page.goto(plan.url);
    await plan.page.locator(".controls button:enabled", { hasText: "Stop" }).dispatchEvent("click");
    await plan.state("done");
    await plan.set({ Generations: 2 });
    await use(new EditorPage(plan));
  },
});

const sample = (name) => readFile(resolve(ROOT, "tests/inputs", name));

test("a GBK file's bad cell is followed, corrected and solved", async ({ page, plan, editor }) => {
  await plan.run();
  const clean = await plan.result();
  // Latin-1 keeps every byte of the Chinese as it is.
  const spoilt = (await sample("same-chinese-excel-gbk.csv")).toString("latin1").replace(",68,", ",#REF!,");
  await editor.drop("导出.csv", Buffer.from(spoilt, "latin1"));
  await editor.keepTheRest();
  await expect(editor.review).toContainText("“#REF!” is not a number");
  await plan.button("cities, row 5, column demand").click();

  await expect(editor.cell("demand, row 5")).toBeFocused();
  await expect(editor.cell("demand, row 5")).toHaveValue("#REF!");
  await expect(editor.row(5)).toContainText("十堰");
  await expectAccessible(page);
  await editor.type("68", "Enter");
  await editor.run();
  expect(await plan.result()).toEqual(clean);
});

test("keys, paste, rows and undo work as in a spreadsheet", async ({ plan, editor }) => {
  await editor.open("Hubs");
  await editor.press("Control+ArrowDown", "ArrowDown");
  await editor.paste("007\t新站\t114,5\t30°30′N\r\n=1+1\t\t115\t31\r\n");
  await expect(editor.row(10).getByRole("cell")).toHaveText(["007", "新站", "114.5", "30.5", ""]);
  await editor.press("Shift+ArrowDown");
  await plan.button("Delete rows").click();
  await expect(editor.row(10)).toHaveCount(0);
  await editor.press("Control+z");
  await expect(editor.row(11)).toContainText("=1+1");
  await editor.type("typed in error", "Escape");
  await expect(editor.cell("id, row 10")).toHaveValue("007");
  await editor.press("Control+z");
  await expect(editor.row(10)).toHaveCount(0);
  await editor.paste("Latitude\tLongitude\tName\n30\t114\tOnly\n");
  await expect(editor.row(2)).toContainText("Only");
  await expect(editor.dialog.getByRole("button", { name: "Hubs 1" })).toBeVisible();
});

test("the review asks which decimal mark, and the editor which column", async ({ plan, editor }) => {
  await editor.drop("cities.csv", "id;lon;lat;urgency;Bedarf\nWuhan;114;30;1,000;250,000\n");
  await editor.keepTheRest();
  await editor.answer("The decimal mark is", { label: "Point: 1,234.5" });
  await plan.button("Mend in the tables").click();
  await editor.dialog.getByLabel("Bedarf").selectOption({ label: "demand (Demand)" });
  await editor.dialog.getByRole("button", { name: "Comma: 1.234,5" }).click();
  await expect(editor.row(2).getByRole("cell").nth(4)).toHaveText("250");
  await editor.run();
});

test("swapped positions are mended by a button, and a refused file changes nothing", async ({ plan, editor }) => {
  await editor.drop("cities.csv", await sample("refuse-lon-lat-swapped.csv"));
  await editor.keepTheRest();
  await plan.button("Mend in the tables").click();
  await editor.dialog.getByRole("button", { name: "Swap longitude and latitude in cities" }).click();
  await editor.run();
  await expect(editor.panel.getByRole("heading")).toHaveText("Hubei relief");
  await editor.drop("cities.csv", "id,lon,lat,demand (boxes)\nA,114,30,5\n");
  await editor.keepTheRest();
  await expect(editor.review).toContainText("“boxes” cannot be converted");
  await editor.press("Escape");
  await expect(editor.panel).toContainText("Cities 12");
});

test("a generated scenario downloads, and a load can be undone", async ({ page, plan, editor }) => {
  await page.getByText("Make up a scenario").click();
  await plan.set({ Size: 7 });
  await plan.button("Generate").click();
  await expect(editor.panel).toContainText("Cities 7");
  const workbook = await downloaded(plan.button("Save as Excel"));
  await plan.button("Go back to the previous data").click();
  await expect(editor.panel).toContainText("Cities 12");
  await editor.drop("made-up.xlsx", workbook);
  await expect(editor.panel).toContainText("Cities 7");
});

test("of 10,000 rows, only those in sight are drawn", async ({ plan, editor }) => {
  const rows = Array.from({ length: 10_000 }, (_, index) => `A${index},B,${index === 9_000 ? "far" : index}`);
  await editor.drop("distances.csv", ["from,to,km", ...rows].join("\n"));
  await editor.keepTheRest();
  await plan.button("distances, row 9002, column km").click();
  await expect(editor.row(9002)).toBeInViewport();
  expect(await editor.dialog.getByRole("row").count()).toBeLessThan(60);
  await editor.press("Control+Home");
  await expect(editor.row(2)).toBeInViewport();
});
