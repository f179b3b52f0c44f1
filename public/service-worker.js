// Keeps one whole build of the site for use offline. `scripts/stamp.py` fills in the two constants.

const BUILD = "development";
/** @type {Record<string, string>} Each file's subresource integrity. */
const FILES = {};

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** Two copies of the site on one host keep their caches apart. */
const PREFIX = `freightfront ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD;

/** A file of any other build fails its hash, and then nothing is installed. */
async function download() {
  /** @param {[string, string]} entry */
  const get = async ([file, integrity]) => {
    const response = await fetch(`${file}?v=${BUILD}`, { integrity });
    // Made anew, since a browser refuses a redirected response for a page.
    return { file, response: new Response(await response.blob(), { headers: response.headers }) };
  };
  const files = await Promise.all(Object.entries(FILES).map(get));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ file, response }) => cache.put(file, response)));
}

/** The build before this one stays, for tabs that are still open on it. */
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const url = new URL(request.url);
  const file = url.pathname.endsWith("/") ? `${url.pathname}index.html` : url.pathname;
  const cacheName = PREFIX + (url.searchParams.get("v") ?? BUILD);
  const kept = await caches.match(file, { cacheName }).catch(() => undefined);
  // A kept response has no address, so a worker started from it sees the one that was asked for.
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(download()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
