// A static server for the built site, under a sub-path as on a project's Pages.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
export const SITE = resolve(ROOT, process.env.FREIGHTFRONT_SITE ?? "dist");
const BASE = "/some/sub-path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/** Serves `site.folder`, which a test may change. `site.rewrite(name, bytes)` may alter a file, or drop it with `null`. */
export async function serve() {
  const site = { folder: SITE, rewrite: (_name, bytes) => bytes, headers: {} };
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const name = path.slice(BASE.length) || "index.html";
    const found = path.startsWith(BASE) ? await readFile(join(site.folder, name)).catch(() => null) : null;
    const bytes = found && site.rewrite(name, found);
    response.writeHead(bytes ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain", ...site.headers }).end(bytes);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}${BASE}`, close });
}
