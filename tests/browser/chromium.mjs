// How to start the system's Chromium.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs on the PATH. */
export function find(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without a Chromium on the PATH, Playwright takes its own. */
export const launchOptions = { executablePath: process.env.CHROMIUM ?? find("chromium", "chromium-browser", "google-chrome") };
