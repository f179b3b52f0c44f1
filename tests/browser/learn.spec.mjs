// The Learn pane, as a lecturer and a student use it.

import { expect, expectAccessible, paste, test } from "./fixtures.mjs";

class LearnPage {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.sentence = page.locator(".sentence");
    this.position = page.locator(".transport span");
    this.litLine = page.locator(".code [aria-current]");
    this.numbers = page.getByRole("group", { name: "The numbers", includeHidden: true });
  }

  async open(link) {
    await this.page.goto(`${this.url}#learn/${link}`);
    await expect(this.sentence).not.toBeEmpty();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Presses a key, and waits for the step that it leads to. */
  async press(key) {
    const before = await this.position.textContent();
    await this.page.keyboard.press(key);
    await expect(this.position).not.toHaveText(before);
  }

  async type(label, value) {
    await this.page.getByLabel(label, { exact: true }).fill(value);
    await this.page.keyboard.press("Enter");
  }

  /** All that a step says. */
  shown() {
    return Promise.all([this.position, this.sentence, this.litLine, this.numbers].map((part) => part.textContent()));
  }
}

const lesson = test.extend({ learn: ({ page, site }, use) => use(new LearnPage(page, site.url)) });
lesson.use({ contextOptions: { reducedMotion: "reduce" } });

lesson("a presenter walks a whole generation by keyboard, and back", async ({ page, learn }) => {
  await learn.open("generation?population=6");
  const phases = await page.getByRole("group", { name: "Phases" }).getByRole("button").allTextContents();
  await learn.button("Present").click();
  await expect(page.locator(".masthead")).toBeHidden();
  const steps = [await learn.shown()];
  while (steps.at(-1)[0].startsWith("Generation 1 ")) {
    await learn.press(["Space", "ArrowRight", "PageDown"][steps.length % 3]);
    steps.push(await learn.shown());
  }
  expect([...new Set(steps.map(([position]) => position.match(/· (\w+)/)[1]))]).toEqual(phases);
  expect(new Set(steps.map(([, , line]) => line)).size).toBe(await page.locator(".code li").count());
  for (const step of steps.slice(-7, -1).reverse()) {
    await learn.press("ArrowLeft");
    expect(await learn.shown()).toEqual(step);
  }
  await page.keyboard.press("Escape");
  await expect(page.locator(".masthead")).toBeVisible();
});

lesson("the crowding distances are in sight", async ({ learn }) => {
  await learn.open("generation?phase=crowding");
  await expect(learn.numbers.getByRole("columnheader").last()).toContainText("Crowding");
  expect(await learn.numbers.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

lesson("a step's link opens that step, in either language", async ({ page, context, learn }) => {
  await learn.open("generation?problem=tnk&seed=5&generation=3&phase=tournaments&step=4");
  await expect(learn.position).toHaveText("Generation 3 · Tournaments 4/12");
  await learn.press("Shift+ArrowRight");
  await expect(page.locator(".genes tbody tr")).toHaveCount(4);
  await expectAccessible(page);
  await learn.button("Link and QR code").click();
  await expect(page.locator("svg.qr")).toBeVisible();
  const student = new LearnPage(await context.newPage());
  await student.page.setViewportSize({ width: 390, height: 844 });
  await student.page.goto(await page.locator(".link-box input").inputValue());
  await page.keyboard.press("Escape");
  await expect(student.sentence).not.toBeEmpty();
  expect(await student.shown()).toEqual(await learn.shown());
  expect(await student.page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await student.button("中文").click();
  await expect(student.position).toHaveText("第 3 代 · 交叉 1/6");
});

lesson("choosing an individual explains that one", async ({ page, learn }) => {
  await learn.open("generation?phase=domination");
  for (const name of ["B", "G"]) {
    await page.locator(".line-up").getByRole("button", { name, exact: true }).click();
    await expect(learn.sentence).toHaveText(new RegExp(`^${name} \\(f1 = `));
    await expect(learn.numbers.locator("[aria-current] td").first()).toHaveText(name);
  }
});

lesson("a logistics problem shows its gene strings and its plan", async ({ page, learn }) => {
  await learn.open("generation?population=4");
  await page.getByLabel("Problem").selectOption({ label: "Metro" });
  await expect(page.getByRole("img", { name: /the plan of/ })).toBeVisible();
  await expect(page.locator('.genes th[scope="colgroup"]')).toHaveCount(4);
});

lesson("bad settings and broken links say what is wrong, and the lesson goes on", async ({ page, learn }) => {
  await learn.open("generation?problem=zdt9&phase=merge");
  await expect(page.locator(".learn .notice")).toContainText("There is no problem “zdt9”");
  await expect(learn.position).toContainText("Merge 1/2");
  await learn.type("Population", "1000");
  await expect(page.locator(".lesson-settings .fault:not(:empty)")).toContainText("24");
  await learn.type("Population", "7");
  await expect(learn.sentence).toContainText("pool of 14");
});

lesson("a worker that fails to load is reported, and another can be tried", async ({ page, context, site, learn, faults }) => {
  await context.route("**/start-worker.js*", (route) => route.abort());
  await page.goto(`${site.url}#learn`);
  await expect(learn.button("Try again")).toBeVisible();
  await context.unrouteAll();
  faults.length = 0;
  await learn.button("Try again").click();
  await expect(learn.sentence).toContainText("12 individuals");
});

lesson("a replay scrubs through a run", async ({ page, learn }) => {
  await learn.open("replay?problem=dtlz2&population=20&generations=20");
  await expect(learn.sentence).toContainText("generation 20 ");
  await page.locator(".scrubber input").fill("3");
  await expect(learn.sentence).toContainText("generation 3 ");
  await expectAccessible(page);
  await learn.button("Link and QR code").click();
  await expect(page.locator(".link-box input")).toHaveValue(/step=4$/);
});

lesson("a contrast asks for a prediction before it shows the result", async ({ page, learn }) => {
  await learn.open("elitism");
  await expect(learn.sentence).toContainText("Which side");
  await expect(page.locator(".scrubber")).toHaveCount(0);
  await expectAccessible(page);
  await learn.button("Without elitism").click();
  await expect(learn.sentence).toContainText("Not what you predicted. The winner: With elitism.");
  await learn.button("Next →").click();
  await expect(learn.button("Without crowding")).toBeVisible();
});

lesson("editing the TOPSIS table changes the ranks", async ({ page, learn }) => {
  await learn.open("topsis?table=min,min,max;10,5,7;20,5,7;30,1,7&phase=ranks");
  await expect(learn.sentence).toContainText("C comes first, with closeness 0.607");
  await learn.type("A, Time (h)", "soon");
  await expect(page.locator(".worksheet .fault")).toContainText("A, Time (h): ");
  await learn.type("A, Time (h)", "1");
  await expect(learn.sentence).toContainText("A comes first, with closeness 1");
  await expectAccessible(page);
});

lesson("Gale–Shapley runs round by round to a stable matching", async ({ learn }) => {
  await learn.open("matching?phase=rounds");
  await expect(learn.sentence).toContainText("Round 1");
  while (await learn.button("Next →").isEnabled()) {
    await learn.press("ArrowRight");
  }
  await expect(learn.sentence).toContainText("The matching is stable");
});

lesson("a typed problem is marked as it is typed, stepped through, and opens from its link", async ({ page, browser, learn }) => {
  await learn.open("generation?problem=schaffer&population=6");
  await page.locator(".formulas > summary").click();
  await expect(page.locator(".formulas dl")).toContainText("f2 = (x - 2)^2");
  await learn.button("Edit a copy").click();
  const formula = page.getByLabel("Objectives 2, Formula");
  await formula.fill("2x + 1");
  await expect(page.locator(".formulas .fault", { hasText: "2*x" }).locator("mark")).toBeVisible();
  await expectAccessible(page);
  await learn.type("Objectives 2, Id", "waste");
  await learn.type("Objectives 2, Formula", "100 + (x - 3)^2");
  await expect(learn.numbers).toContainText("waste");
  await page.locator(".sentence").click();
  while (!(await learn.position.textContent()).startsWith("Generation 2")) await learn.press("Shift+ArrowRight");
  for (const row of await learn.numbers.locator("tbody tr").all()) {
    const [f1, waste] = (await row.locator("td").allTextContents()).slice(1, 3).map(Number);
    expect(Math.min(...[1, -1].map((sign) => Math.abs(100 + (sign * Math.sqrt(f1) - 3) ** 2 - waste)))).toBeLessThan(1);
  }
  const student = new LearnPage(await (await browser.newContext()).newPage());
  await student.page.goto(page.url());
  await expect(student.page.getByLabel("Objectives 2, Formula")).toHaveValue("100 + (x - 3)^2");
  await expect(student.sentence).not.toBeEmpty();
  expect(await student.shown()).toEqual(await learn.shown());
  await student.page.context().close();
});

lesson("points are pasted and dragged, and their fronts follow", async ({ page, learn }) => {
  await learn.open("points?phase=crowding&keep=2");
  await paste(page, "Van\tCost\tTime\nOld\t0\t10\nMid\t5\t5\nNew\t10\t0");
  const middle = learn.numbers.locator("tr", { hasText: "Mid" });
  await expect(middle).toHaveText(/Mid.*12(\.0+)?$/);
  const canvas = page.locator(".exhibit canvas").last();
  const box = await canvas.boundingBox();
  let at = null;
  for (let down = 0.35; !at && down < 0.6; down += 0.02) {
    for (let across = 0.45; !at && across < 0.6; across += 0.02) {
      await page.mouse.move(box.x + across * box.width, box.y + down * box.height);
      if (await page.locator(".tip", { hasText: "Mid" }).count()) at = [box.x + across * box.width, box.y + down * box.height];
    }
  }
  await page.mouse.down();
  await page.mouse.move(at[0] + 0.2 * box.width, at[1], { steps: 4 });
  await page.mouse.up();
  await expect(page.getByLabel("Mid, Cost")).toHaveValue(/^[678](\.\d)?$/);
  await expectAccessible(page);
});

lesson("presenting at 1024×768 fits the screen, with a large plot and no text under 18 pixels", async ({ page, learn }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await learn.open("");
  await learn.button("Present").click();
  for (let phase = 0; phase < 10; phase += 1) {
    const { least, overflow } = await page.evaluate(() => {
      const hasText = (part) => part.matches(".chart") || [...part.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
      const parts = [...document.querySelectorAll(".learn *")].filter((part) => part.checkVisibility() && hasText(part));
      const { scrollWidth, scrollHeight } = document.documentElement;
      return { least: Math.min(...parts.map((part) => parseFloat(getComputedStyle(part).fontSize))), overflow: [scrollWidth - innerWidth, scrollHeight - innerHeight] };
    });
    expect(least).toBeGreaterThanOrEqual(18);
    expect(overflow).toEqual([0, 0]);
    expect((await page.locator(".exhibit.lead").boundingBox()).width).toBeGreaterThan(512);
    await learn.press("Shift+ArrowRight");
  }
});
