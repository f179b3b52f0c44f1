import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { downloaded, expect, expectAccessible, freightfront, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";
import { ROOT } from "./site.mjs";

const PAPERS = { relief: "INSGA-II", dispatch: "NSGA-II-RD", metro: "NSGA-II-GS", production: "NSGA-II-AVNS" };

for (const problem of Object.keys(PAPERS)) {
  test(`${problem}: uploaded files give the command line's bytes, and a link gives them to a colleague`, async ({ plan, page, browser }, info) => {
    const folder = info.outputPath("files");
    freightfront("generate", problem, folder, "--size", 14, "--seed", 3);
    await plan.open();
    await plan.upload(readdirSync(folder).map((file) => join(folder, file)));
    await expect(page.getByRole("heading", { name: "Your data" })).toBeVisible();
    await plan.settle();
    await plan.searchWith(PAPERS[problem]);
    await plan.set({ Population: 30, Crossover: 0.6, Generations: 25 });
    await expect(page.getByText("out of date")).toBeVisible();
    const options = ["--population", 30, "--crossover", 0.6, "--generations", 25, "--json"];

    await plan.run();
    expect(await plan.result()).toBe(freightfront("solve", folder, "--algorithm", PAPERS[problem].toLowerCase().replace("-ii", "2"), ...options));
    await plan.searchWith();
    await plan.set({ Generations: 25 });
    await plan.run();
    await plan.selectOnCanvas();
    expect(await plan.result()).toBe(freightfront("solve", folder, "--generations", 25, "--json"));
    for (const view of await page.getByRole("group", { name: "Views of the plan" }).getByRole("button").all()) await view.click();

    await plan.set({ Generations: 1_000_000 });
    await plan.button("Run").click();
    await expect(page.locator(".controls")).toContainText("Generation");
    await plan.settle();
    await page.getByRole("slider", { name: "Cost" }).fill("70");
    await plan.ranking.getByRole("row").nth(2).click();
    const [link, result] = [await plan.link(), await plan.result()];

    const colleague = new PlanPage(await (await browser.newContext()).newPage(), link);
    await colleague.page.goto(link);
    await expect(colleague.figures).toHaveText(await plan.figures.textContent());
    const reproduce = colleague.button("Reproduce it");
    if (await reproduce.isVisible()) await reproduce.click();
    await expect(colleague.title).toHaveText(`The sender's plan (${(await plan.title.textContent()).toLowerCase()})`);
    await colleague.state("done");
    expect(await colleague.result()).toBe(result);
    expect(JSON.parse(freightfront("solve", link, "--json")).plans).toEqual(JSON.parse(result).plans);
    await colleague.page.context().close();
  });
}

test("a run can be clicked on, paused, resumed and stopped, and keeps its front", async ({ plan, page }) => {
  await plan.open();
  await plan.set({ Generations: 1_000_000 });
  await plan.button("Run").click();
  await expect(page.locator(".controls")).toContainText("Generation");
  await plan.button("Fill rates").click();
  await expect(plan.button("Fill rates")).toHaveAttribute("aria-pressed", "true");
  await plan.state("running");
  await plan.button("Pause").click();
  await plan.state("paused");
  const paused = JSON.parse(await plan.result()).generations;
  await plan.button("Resume").click();
  await expect(page.locator(".controls")).not.toContainText(`Generation ${paused.toLocaleString("en")},`);
  await plan.settle();
  const stopped = await plan.result();
  expect(JSON.parse(stopped).generations).toBeGreaterThan(paused);
  expect(stopped).toBe(freightfront("solve", "hubei-relief", "--generations", JSON.parse(stopped).generations, "--json"));
});

test("the keyboard keeps its place when Stop is disabled", async ({ plan, page }) => {
  await plan.open();
  await plan.set({ Generations: 1_000_000 });
  await plan.button("Run").press("Enter");
  await plan.state("running");
  await plan.button("Stop").press("Enter");
  await expect(page.locator(".controls .row")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(plan.button("Run")).toBeFocused();
});

test("after many runs, the ranking follows the selection and the language", async ({ plan, page }) => {
  await plan.open();
  await plan.set({ Generations: 2 });
  for (let run = 0; run < 3; run++) await plan.run();
  await plan.ranking.press("ArrowDown");
  await expect(plan.ranking.locator("tr[aria-current] td").first()).toHaveText("2");
  await plan.button("中文").click();
  await expect(plan.figures).toContainText("需求缺口");
  await expect(page.locator(".decide thead")).toContainText("得分");
});

test("a worker that dies is reported, and Run starts a new one", async ({ plan, page, faults }) => {
  await plan.open();
  await plan.set({ Generations: 1_000_000 });
  await plan.button("Run").click();
  await expect(page.locator(".controls")).toContainText("Generation");
  await page.workers()[0].evaluate(() => void setTimeout(() => { throw new Error("out of memory"); }));
  await expect(page.getByText("stopped unexpectedly")).toBeVisible();
  await plan.set({ Generations: 3 });
  await plan.run();
  faults.length = 0;
});

test("a setting out of range is explained, and what was set stays", async ({ plan, page }) => {
  await plan.open();
  await plan.searchWith("NSGA-II");
  await plan.set({ Generations: 3, Crossover: 0.5 });
  await plan.set({ Crossover: 7 });
  await expect(page.getByRole("alert").filter({ hasText: "from 0 to 1" })).toBeVisible();
  await plan.run();
  expect(JSON.parse(await plan.result()).settings.crossover).toBe(0.5);
});

test("weights and limits re-rank at once, and the keyboard moves the selection", async ({ plan, page }) => {
  await plan.open();
  await page.getByRole("slider", { name: "Cost" }).fill("100");
  await expect(page.locator(".badges")).toContainText("Least cost");
  await plan.button("Reset").click();
  await expect(plan.title).toHaveText("Plan 1");
  await plan.ranking.press("ArrowDown");
  await expect(plan.title).toHaveText("Plan 2");
  await plan.set({ "Cost at most (¥)": "1,000" });
  await expect(page.locator(".detail")).toContainText("No plan keeps within the limits");
});

test("an edited result is audited against the scenario", async ({ plan, page }) => {
  await plan.open();
  const edited = (await plan.result()).replace('"quantity":', '"quantity":999');
  await plan.upload({ name: "edited.json", mimeType: "application/json", buffer: Buffer.from(edited) });
  await expect(page.locator(".data")).toContainText("Plans with faults: 1 of");
});

test("odd ids stay text in the page and its exports", async ({ plan, page }) => {
  await plan.open();
  await plan.upload({ name: "cities.csv", mimeType: "text/csv", buffer: readFileSync(join(ROOT, "tests/inputs/text-stays-text.csv")) });
  await plan.button("Keep them all").click();
  await plan.button("Solve").click();
  await plan.button("Urgency").click();
  await expect(page.getByRole("cell", { name: '<b>Huangshi</b> & "co"' })).toBeVisible();
  await plan.settle();
  expect((await plan.export("Selected plan (CSV)")).toString()).toContain(",'=1+1,");
  expect((await plan.export("Report (HTML)")).toString()).toContain("&lt;b&gt;Huangshi");
  expect((await plan.export("Workbook (xlsx)")).subarray(0, 2).toString()).toBe("PK");
  expect((await downloaded(page.locator(".front").getByRole("button", { name: "PNG" }))).subarray(1, 4).toString()).toBe("PNG");
});

test("every view of the Plan pane is accessible", async ({ plan, page }) => {
  test.slow();
  await plan.open();
  await plan.searchWith("NSGA-II");
  for (const summary of ["More assumptions", "More search settings", "What if…"]) await page.getByText(summary).click();
  await expectAccessible(page);
  for (const name of ["Robustness", "Compare", "Calculation", "Convergence", "Street map", "Share", "Export", "Save or open a scenario…"]) {
    await plan.button(name).click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  }
});

test.describe("on a Chinese phone with a sharp screen", () => {
  test.use({ locale: "zh-CN", deviceScaleFactor: 2, viewport: { width: 390, height: 800 }, hasTouch: true });

  test("the page is in Chinese, fits the width, and draws a pixel for each of the screen's", async ({ page, site }) => {
    await page.goto(site.url);
    await expect(page.locator(".detail")).toContainText("推荐");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const ratios = () => page.locator("canvas").evaluateAll((all) => all.map((canvas) => canvas.width / canvas.clientWidth));
    await expect.poll(ratios).toEqual([2, 2]);
  });
});
