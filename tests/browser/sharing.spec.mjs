import { expect, expectAccessible, freightfront, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";

const [TITLE, NOTE] = ["<i>Monday</i> & the rest of the week", "Cost came first, as agreed.\n<img src=x> Ring me before noon."];

test("on a phone, a link's first screen has the sender's words, the plan's figures and why it was chosen", async ({ plan, page, browser }) => {
  await plan.open();
  await plan.set({ Generations: 5 });
  await plan.run();
  await page.getByRole("slider", { name: "Cost" }).fill("70");
  await plan.ranking.getByRole("row").nth(2).click();
  const [figures, name] = [await plan.figures.textContent(), await plan.title.textContent()];
  const link = await plan.link({ "Title (optional)": TITLE, "Note (optional)": NOTE });

  const phone = await (await browser.newContext({ viewport: { width: 390, height: 664 }, locale: "en-GB" })).newPage();
  const [reader, card] = [new PlanPage(phone, link), phone.locator(".received")];
  await phone.goto(link);
  await reader.state("done");
  const first = { h2: TITLE, ".note": NOTE, ".words small": /Hubei relief/, ".headline": figures, ".reasons": /ranks number 2.*sender's priorities: .*cost 70%/ };
  for (const [part, words] of Object.entries(first)) {
    await expect(card.locator(part)).toHaveText(words);
    await expect(card.locator(part)).toBeInViewport({ ratio: 1 });
  }
  await expect(reader.button("Run")).toHaveCount(0);
  await expectAccessible(phone);

  const sent = `The sender's plan (${name.toLowerCase()})`;
  await expect(reader.title).toHaveText(sent);
  await reader.ranking.getByRole("row").nth(4).click();
  await expect(reader.title).toHaveText(/^Plan \d+$/);
  await expect(card.locator(".headline")).toHaveText(figures);
  await reader.button("Back to the sender's plan").last().click();
  await expect(reader.title).toHaveText(sent);

  await phone.reload();
  await expect(card.locator("h2")).toHaveText(TITLE);
  await reader.button("Data and settings").click();
  await reader.set({ Seed: 5 });
  await reader.run();
  await reader.button("Back to the sender's plan").first().click();
  await expect(reader.figures).toHaveText(figures);
  await phone.context().close();
});

test("a link that names no plan says so", async ({ page, site }) => {
  await page.goto(freightfront("link", "hubei-relief", "--generations", 2, "--title", "Try this", "--base", site.url).trim());
  await expect(page.locator(".received")).toContainText(/Try this.*names no plan/);
  await expect(page.locator(".detail > .card-head h2")).toHaveText("Plan 1");
});
