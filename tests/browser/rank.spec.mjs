// The Rank pane, and a problem typed as formulas in Plan.

import { writeFile } from "node:fs/promises";
import { downloaded, expect, expectAccessible, freightfront, paste, test } from "./fixtures.mjs";

const HEADINGS = ["Supplier", "Price (-)", "Lead time (-)", "Quality", "Service", "Capacity", "Risk", "Green", "<b>Range</b>"];
const row = (number) => [`S${number}`, ...HEADINGS.slice(1).map((_, column) => 10 + ((number * (7 + 6 * column) + column ** 2) % 41))];
const TABLE = [HEADINGS, ...Array.from({ length: 30 }, (_, at) => row(at + 1))].map((cells) => cells.join("\t")).join("\n");

test("a pasted table of 30 rows and 8 criteria is ranked as the command line ranks it", async ({ page, browser, plan: pane }, info) => {
  const file = info.outputPath("suppliers.tsv");
  await writeFile(file, TABLE);
  const json = async () => (await downloaded(pane.button("JSON"))).toString();
  await page.goto(`${pane.url}#rank`);
  await expect(page.locator(".verdict")).toContainText("Carrier");
  await paste(page, TABLE);
  await expect(page.locator(".rank aside")).toContainText("30 alternatives · 8 criteria");
  await expect(page.locator(".rank .remarks")).toContainText("Risk");
  expect(await json()).toBe(freightfront("rank", file, "--json"));

  await page.getByRole("combobox", { name: "Risk" }).selectOption({ label: "Less is better" });
  await pane.field("Method").selectOption({ label: "TOPSIS, classic" });
  await expect(page.locator(".rank .remarks")).not.toContainText("Risk");
  const expected = freightfront("rank", file, "--json", "--method", "classic", "--minimise", "Risk");
  expect(await json()).toBe(expected);
  const winner = JSON.parse(expected).rows.find(({ rank }) => rank === 1).id;
  await expect(page.locator(".verdict")).toContainText(`${winner} comes first`);
  await expect(pane.field("<b>Range</b>").last()).toBeVisible();
  expect((await downloaded(pane.button("Excel workbook"))).subarray(0, 2).toString()).toBe("PK");
  await expectAccessible(page);

  await page.reload();
  await pane.button("Link").click();
  const colleague = await (await browser.newContext({ locale: "en-GB" })).newPage();
  await colleague.goto(await page.locator(".link-box input").inputValue());
  await expect(colleague.locator(".verdict")).toContainText(`${winner} comes first`);
  await colleague.getByRole("button", { name: "Step through it as a lesson" }).click();
  await colleague.getByRole("button", { name: "Ranks", exact: true }).click();
  await expect(colleague.locator(".sentence")).toContainText(`${winner} comes first`);
  await colleague.context().close();
});

for (const pane of ["plan", "learn", "lab"]) {
  test(`a decision table dropped on ${pane} is offered for ranking`, async ({ page, plan }) => {
    await page.goto(`${plan.url}#${pane}`);
    await plan.upload({ name: "suppliers.tsv", mimeType: "text/plain", buffer: Buffer.from(TABLE) });
    await plan.button("Rank it").click();
    await expect(page.locator(".rank aside")).toContainText("30 alternatives · 8 criteria");
  });
}

test("formulas typed in Plan give the command line's bytes", async ({ page, plan }) => {
  await plan.open();
  await plan.pick("formulas");
  await page.locator(".starters").getByRole("button", { name: /beam/i }).click();
  await plan.set({ "Objectives 1, Formula": "0.008*width*height + sin(width)/10" });
  await plan.run();
  const result = await plan.result();
  const { plan: { x: [width, height] }, objectives } = JSON.parse(result).plans[0];
  expect(objectives.mass).toBeCloseTo(0.008 * width * height + Math.sin(width) / 10, 9);
  expect(result).toBe(freightfront("solve", await plan.link(), "--json"));
});
