// Tiles come from the test's own server, beside the site. Any request to another origin fails a test.

import { expect, test } from "./fixtures.mjs";
import { PlanPage } from "./plan-page.mjs";

/** The share of the map's pixels that pass a test of red, green and blue. */
function share(plan, test) {
  return plan.picture.evaluate((canvas, test) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) count += test.every(([low, high], channel) => data[at + channel] >= low && data[at + channel] <= high);
    return (4 * count) / data.length;
  }, test);
}

const WATER = [[210, 224], [226, 238], [236, 248]];
const LAND = [[243, 249], [241, 247], [235, 241]];
const MAGENTA = [[250, 255], [80, 130], [250, 255]];

/** Serves magenta tiles, and gives their address and the list of those asked for. */
async function serveTiles(page, site, status = 200) {
  const [asked, body] = [[], '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0z" fill="#f0f"/></svg>'];
  await page.context().route(`${site.url}tiles/**`, (route) => {
    asked.push(route.request().url().split("/").slice(-3).map(Number));
    return route.fulfill({ status, contentType: "image/svg+xml", body: status === 200 ? body : "" });
  });
  return { asked, address: `${site.url}tiles/{z}/{x}/{y}` };
}

async function turnOn(plan, address) {
  await plan.button("Street map").click();
  await expect(plan.page.getByRole("dialog")).toContainText("tile.openstreetmap.org. That server will see which area you are viewing");
  await plan.set({ "Address of the tiles": "tiles.png" });
  await expect(plan.button("Turn street maps on")).toBeDisabled();
  await plan.set({ "Address of the tiles": address });
  await expect(plan.page.getByRole("dialog")).toContainText(`come from ${new URL(address).host}`);
  await plan.button("Turn street maps on").click();
}

test("land and sea lie behind longitudes and latitudes, and not behind a plane", async ({ plan }) => {
  await plan.open();
  await plan.solve({ parameters: ["name,value", "problem,routing"], depots: ["id,lon,lat", "Dover,1.31,51.13"], customers: ["id,lon,lat", "Calais,1.86,50.95", "Lille,3.06,50.63"] });
  await expect.poll(() => share(plan, WATER)).toBeGreaterThan(0.2);
  expect(await share(plan, LAND)).toBeGreaterThan(0.2);
  await plan.pick("production");
  await plan.button("Tour map").click();
  await expect(plan.button("Street map")).toHaveCount(0);
  await expect.poll(() => share(plan, LAND)).toBeLessThan(0.01);
});

test("street maps are off until turned on, fetch only what is in view, and stay out of links", async ({ plan, page, site, browser }) => {
  const { asked, address } = await serveTiles(page, site);
  await plan.open();
  await plan.pick("routing");
  expect(asked).toEqual([]);
  await turnOn(plan, address);
  await expect.poll(() => share(plan, MAGENTA)).toBeGreaterThan(0.75);
  await expect(page.getByRole("link", { name: "© OpenStreetMap contributors" })).toBeVisible();
  // The middle of Chengdu, by the formulas of OpenStreetMap's tile names.
  const [[zoom], { width, height }, lat] = [asked[0], await plan.picture.boundingBox(), (30.66 * Math.PI) / 180];
  expect(asked).toContainEqual([zoom, ...[(104.07 + 180) / 360, (1 - Math.asinh(Math.tan(lat)) / Math.PI) / 2].map((at) => Math.floor(at * 2 ** zoom))]);
  expect(asked.length).toBeLessThanOrEqual((Math.ceil(width / 180) + 1) * (Math.ceil(height / 180) + 1));
  expect(new Set(asked.map(([level]) => level)).size).toBe(1);

  const link = await plan.link();
  const reader = new PlanPage(await (await browser.newContext()).newPage(), link);
  await reader.page.goto(link);
  await expect(reader.button("Street map")).toHaveAttribute("aria-pressed", "false");
  await reader.button("Street map").click();
  await expect(reader.field("Address of the tiles")).toHaveValue("");
  await reader.page.context().close();

  await plan.button("Street map").click();
  await expect.poll(() => share(plan, MAGENTA)).toBe(0);
  const before = asked.length;
  await plan.button("Zoom in").click();
  await plan.link();
  expect(asked).toHaveLength(before);
});

test("when tiles fail, the map says so and still works", async ({ plan, page, site, faults }) => {
  await plan.open();
  await turnOn(plan, (await serveTiles(page, site, 503)).address);
  await expect(page.getByText("The street map did not load")).toBeVisible();
  expect(await share(plan, LAND)).toBeGreaterThan(0.3);
  expect(faults.filter((fault) => !fault.includes("503"))).toEqual([]);
  faults.length = 0;
});

test("a stop is one selection across the map and the table, and dims the other routes", async ({ plan, page }) => {
  await plan.open();
  await plan.solve({
    parameters: ["name,value", "problem,routing", "vehicle_capacity,1"],
    depots: ["id,x,y", "Yard,0,0"],
    customers: ["id,x,y,demand", "West,-10,0,1", "East,10,0,1"],
  });
  const strong = () => share(plan, [[0, 255], [0, 255], [0, 200]]);
  const [at, before] = [await plan.pointAt(/^West/, [32]), await strong()];
  await page.mouse.click(...at);
  await expect(page.locator(".picked")).toContainText(/^West: /);
  await expect.poll(strong).toBeLessThan(before);
  await page.locator(".detail").getByRole("button", { name: "Table", exact: true }).click();
  await expect(page.locator(".detail tr[aria-current]")).toContainText("West");
  await page.locator(".detail").getByRole("cell", { name: "East" }).click();
  await page.locator(".detail").getByRole("button", { name: "Table", exact: true }).click();
  await expect(page.locator(".picked")).toContainText(/^East/);
  await plan.button("Show all again").click();
  await expect.poll(strong).toBe(before);
});

test("any chart fills the screen, until Escape", async ({ plan, page }) => {
  await plan.open();
  for (const card of [".detail", ".front"]) {
    const width = async () => (await page.locator(`${card} canvas`).boundingBox()).width;
    await page.locator(card).getByRole("button", { name: "Full screen" }).click();
    await expect.poll(width).toBeGreaterThan(1400);
    await page.keyboard.press("Escape");
    await expect.poll(width).toBeLessThan(800);
  }
});
