// The Lab pane: studies run on workers, survive a cancel and a reload, and match the command line.

import { downloaded, expect, expectAccessible, freightfront, test } from "./fixtures.mjs";

/** Cancels from inside the page at the first finished run, which no machine is too fast for. */
function cancelAtFirstRun(page) {
  return page.locator(".controls").evaluate((controls) => {
    const watcher = new MutationObserver(() => {
      if (!/[1-9]\d* of \d+ done/.test(controls.textContent)) return;
      watcher.disconnect();
      controls.querySelector("button:not(.primary)").click();
    });
    watcher.observe(controls, { subtree: true, childList: true, characterData: true });
  });
}

/** A small study of ZDT1, set up in the form. */
async function setUp(lab, kind, values) {
  await lab.page.goto(`${lab.url}#lab`);
  await lab.button(kind).click();
  await lab.field("Data").selectOption({ label: "Example: ZDT1" });
  await lab.page.getByText("Algorithm settings").click();
  await lab.set(values);
}

test("a preset runs, is cancelled, keeps its runs over a reload, and is exported", async ({ page, plan: lab }) => {
  await page.goto(`${lab.url}#lab`);
  await expect(page.locator(".preset").first()).toBeVisible();
  await expectAccessible(page);
  await cancelAtFirstRun(page);
  await page.getByRole("button", { name: /^NSGA-II-RD against NSGA-II/ }).click();
  await expect(page.locator(".study")).toContainText(/rest on \d+ of 20 runs/);
  await lab.state("stopped");
  const runs = (await lab.export("Runs (CSV)")).toString();
  expect(runs).toMatch(/^algorithm,seed,evaluations,hv,igd,er,spacing,dm\nnsga2(-rd)?,\d+,20\d\d\d,/);

  await page.reload();
  await expect(lab.button("Continue")).toBeVisible();
  expect((await lab.export("Runs (CSV)")).toString()).toBe(runs);
  expect((await lab.export("Tables (LaTeX)")).toString()).toContain("{}NSGA-II-RD &");
  expect((await lab.export("Workbook (xlsx)")).subarray(0, 2).toString()).toBe("PK");
  expect((await downloaded(lab.button("SVG").first())).toString()).toContain("NSGA-II-RD");
  await expectAccessible(page);

  await page.getByRole("link", { name: "All studies" }).click();
  await page.getByRole("link", { name: /NSGA-II-RD against NSGA-II/ }).click();
  await expect(lab.button("Continue")).toBeVisible();
});

test("a study that is cancelled and continued gives the command line's figures, as does its link", async ({ plan: lab }) => {
  await setUp(lab, "Compare", { Seeds: "1-4", Evaluations: 400, Population: 20, Workers: 3 });
  await cancelAtFirstRun(lab.page);
  await lab.button("Start 8 runs").click();
  await lab.button("Continue").click();
  await lab.state("done");
  const expected = freightfront(..."compare zdt1 --seeds 1-4 --evaluations 400 --population 20 --workers 1 --equal-size --csv".split(" "));
  expect((await lab.export("Runs (CSV)")).toString()).toBe(expected);
  expect(freightfront("study", await lab.link(), "--csv")).toBe(expected);
});

test("tuning's best levels are applied in the Plan pane", async ({ page, plan: lab }) => {
  await setUp(lab, "Tune", { Seeds: 1 });
  for (const [label, value] of [["Population", "8"], ["Generations", "5"]]) {
    await page.locator(".lab details").getByLabel(label, { exact: true }).fill(value);
    await page.keyboard.press("Enter");
  }
  await lab.button("Start 16 runs").click();
  await lab.state("done");
  const [, best] = (await page.locator(".findings").textContent()).match(/Mutation: ([\d.]+) has/);
  await lab.button("Apply the best levels in the Plan pane").click();
  await expect(page.locator(".lab")).toHaveCount(0);
  await expect(lab.field("Mutation")).toHaveValue(best);
});

test("an empty range, a study too large and a cut link are refused", async ({ page, plan: lab }) => {
  await setUp(lab, "Sweep", { Values: "9:1:1" });
  await expect(page.getByText("The range “9:1:1” is empty")).toBeVisible();
  await lab.set({ Values: "10:100:1", Seeds: "1-30" });
  await lab.button("Start 2,730 runs").click();
  await expect(page.locator(".controls")).toContainText("the most is 2,000");
  await lab.state("idle");
  await page.goto(`${lab.url}#lab/study1.AAAA`);
  await expect(page.getByRole("heading", { name: "The study could not be opened" })).toBeVisible();
});

test("a study on several instances gives the command line's table, as does its link", async ({ page, plan: lab }) => {
  await setUp(lab, "Compare", { Seeds: "1-4", Evaluations: 400, Population: 20 });
  await lab.field("Add a test problem").selectOption({ label: "DTLZ2" });
  await expect(page.getByRole("list", { name: "Instances" }).getByRole("listitem")).toHaveCount(2);
  await lab.field("MOEA/D").check();
  await lab.button("Start 24 runs").click();
  await lab.state("done");
  await lab.field("Cells show").selectOption({ label: "mean (sd)" });
  await lab.field("Compare at equal front size").uncheck();
  await expect(page.locator(".sheets").first().locator("td.best").first()).toHaveCSS("font-weight", "700");
  await expectAccessible(page);
  const latex = (await lab.export("Tables (LaTeX)")).toString();
  const [summary] = freightfront("study", await lab.link(), "--latex").match(/\\begin\{table\}.*\\end\{table\}/s);
  expect(summary).toContain("mean (sd)");
  expect(latex).toContain(summary);
  expect((await lab.export("Figures and tables (zip)")).toString()).toContain("hv-ranks.svg");
});
