import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";

export default defineConfig({
  testMatch: "*.spec.mjs",
  // Generous, since no test is about speed.
  timeout: 300_000,
  expect: { timeout: 120_000 },
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  use: { launchOptions, viewport: { width: 1440, height: 900 }, locale: "en-GB", serviceWorkers: "block", actionTimeout: 60_000 },
});
