// The Plan pane, as a user works it.

import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";

export class PlanPage {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.front = page.locator(".front canvas");
    this.title = page.locator(".detail > .card-head h2");
    this.figures = page.locator(".detail .headline");
    this.picture = page.locator(".detail canvas");
    this.ranking = page.getByRole("group", { name: "Ranked plans" });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  /** Arrives, and stops the example's run once it has a front. */
  async open() {
    await this.page.goto(this.url);
    await this.settle();
  }

  async settle() {
    await expect(this.figures).toBeVisible();
    await this.page.locator(".controls button").last().evaluate((stop) => stop.click());
    await this.state("done");
  }

  state(state) {
    return expect(this.page.locator(".controls")).toHaveAttribute("data-state", state);
  }

  /** Goes to a problem by its name, and stops its run once it has a front. */
  async pick(problem) {
    await this.field("Problem").selectOption(problem);
    await expect(this.page.locator(`#problem option[value=${problem}]`)).not.toContainText(":");
    await this.settle();
  }

  /** Chooses a published algorithm by its title, or with none the search for the best plans. */
  async searchWith(algorithm) {
    await this.page.getByRole("radio", { name: algorithm ? "Tune NSGA-II" : "Best plans" }).check();
    if (algorithm) await this.field("Algorithm").selectOption({ label: algorithm });
  }

  /** Where on the plan's picture, at this many pixels from its left, the pointer brings up this tip. */
  async pointAt(tip, lefts) {
    await this.picture.scrollIntoViewIfNeeded();
    const box = await this.picture.boundingBox();
    for (const left of lefts) {
      for (let top = 15; top < box.height; top += 12) {
        const at = [box.x + (left < 0 ? box.width + left : left), box.y + top];
        await this.page.mouse.move(...at);
        if (tip.test((await this.page.locator(".detail .tip").allTextContents()).join())) return at;
      }
    }
    throw new Error(`nothing has the tip ${tip}`);
  }

  /** Types into boxes, by their labels. Those that are folded away are unfolded. */
  async set(values) {
    for (const [label, value] of Object.entries(values)) {
      await this.field(label).evaluate((box) => box.closest("details")?.setAttribute("open", ""));
      await this.field(label).fill(String(value));
      await this.field(label).press("Enter");
    }
  }

  /** Runs to the end. */
  async run() {
    await this.button("Run").click();
    await this.state("done");
    await expect(this.page.locator(".results")).not.toHaveClass(/stale/);
  }

  upload(files) {
    return this.page.locator(".drop input[type=file]").setInputFiles(files);
  }

  /** Clicks across the front until another plan is selected. */
  async selectOnCanvas() {
    const [before, box] = [await this.title.textContent(), await this.front.boundingBox()];
    for (let across = 0.14; across < 1; across += 0.035) {
      for (let down = 30; down < box.height - 60; down += 18) {
        await this.page.mouse.click(box.x + across * box.width, box.y + down);
        if ((await this.title.textContent()) !== before) return;
      }
    }
    throw new Error("no click selected a plan");
  }

  /** The bytes of one of the Export dialog's files. */
  async export(name) {
    await this.button("Export").click();
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    await this.page.keyboard.press("Escape");
    return readFile(await download.path());
  }

  async result() {
    return (await this.export("Result (JSON)")).toString();
  }

  /** Reads files from their lines, by their names, and solves them. */
  async solve(tables) {
    await this.upload(Object.entries(tables).map(([name, lines]) => ({ name: `${name}.csv`, mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) })));
    const loaded = this.page.getByRole("heading", { name: "Your data" });
    await expect(loaded.or(this.button("Solve"))).toBeVisible();
    if (await this.button("Solve").isVisible()) await this.button("Solve").click();
    await expect(loaded).toBeVisible();
    await this.settle();
  }

  /** `words` fill the dialog's boxes, by their labels. */
  async link(words = {}) {
    await this.button("Share").click();
    for (const [label, value] of Object.entries(words)) await this.field(label).fill(value);
    const link = await this.field("Link").inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }
}
