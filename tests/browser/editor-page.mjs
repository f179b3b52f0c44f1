// The data panel and the editor, as a user works them.

import { expect } from "@playwright/test";

export class EditorPage {
  constructor(plan) {
    this.plan = plan;
    this.page = plan.page;
    this.panel = plan.page.getByRole("region", { name: "Data", exact: true });
    this.dialog = plan.page.getByRole("dialog", { name: "Tables" });
    this.review = plan.page.getByRole("dialog", { name: "Check your data" });
  }

  /** Chooses from one of the review's lists, and waits for the files to be read again. */
  async answer(list, option) {
    await this.review.getByLabel(list, { exact: true }).selectOption(option);
    await expect(this.review.locator(".review")).toHaveAttribute("aria-busy", "false");
  }

  /** In the review: keeps the tables on screen that the files do not replace. */
  async keepTheRest() {
    await this.plan.button("Keep them all").click();
    await expect(this.review.locator(".review")).toHaveAttribute("aria-busy", "false");
  }

  /** Drops a file on the page. */
  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString("base64")],
    );
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  async open(table) {
    await this.plan.button("Edit tables").click();
    await this.dialog.getByRole("button", { name: new RegExp(`^${table} \\d`) }).click();
    await this.dialog.getByRole("rowheader", { name: "2", exact: true }).click();
    await this.press("Home");
  }

  /** The current cell, by its column and row. */
  cell(name) {
    return this.dialog.getByRole("textbox", { name, exact: true });
  }

  /** By its number in the spreadsheet. */
  row(number) {
    return this.dialog.getByRole("row").filter({ has: this.page.getByRole("rowheader", { name: String(number), exact: true }) });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text, key) {
    await this.page.keyboard.type(text);
    await this.press(key);
  }

  paste(text) {
    return this.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Solves the edited tables. */
  async run() {
    await this.dialog.getByRole("button", { name: "Run", exact: true }).click();
    await expect(this.dialog).toBeHidden();
    await this.plan.state("done");
    await expect(this.page.locator(".results")).not.toHaveClass(/stale/);
  }
}
