// The Plan pane, as a user works it.

import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";

export class PlanPage {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.front = page.locator(".front canvas");
    this.title = page.locator(".detail h2");
    this.figures = page.locator(".figures");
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
    await this.button("Stop").evaluate((stop) => stop.click());
    await this.state("done");
  }

  state(state) {
    return expect(this.page.locator(".controls")).toHaveAttribute("data-state", state);
  }

  /** Types into boxes, by their labels. */
  async set(values) {
    for (const [label, value] of Object.entries(values)) {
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

  async link() {
    await this.button("Share").click();
    const link = await this.field("Link").inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }
}
