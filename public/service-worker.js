// Keeps one whole build of the site for use offline. `scripts/stamp.py` fills in the two constants.

const BUILD = "development";
/** @type {Record<string, string>} Each file's subresource integrity. */
const FILES = {};

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** Two copies of the site on one host keep their caches apart. */
const PREFIX = `freightfront ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD;
/** How long a page waits to hear whether the site is still there. */
const PATIENCE_MS = 500;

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

const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** Each tab holds a lock named after its build's cache. While one holds none, any build may be the one it needs. */
async function tidy() {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  const tabs = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const ours = tabs.filter(({ url }) => url.startsWith(worker.registration.scope));
  // Counted, since browsers do not all give a lock its holder's own id.
  const isKnown = held.filter(({ name }) => name?.startsWith(PREFIX)).length >= ours.length;
  if (!isKnown || worker.registration.installing || worker.registration.waiting) return;
  const unused = (await ownCaches()).filter((name) => name !== CACHE && held.every((lock) => lock.name !== name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/** Unregisters if the address now serves something else. No network, or a server in trouble, is no such sign. */
async function stepAsideIfGone() {
  const response = await fetch(worker.location.href, { cache: "no-store" }).catch(() => undefined);
  const text = response?.ok ? await response.text().catch(() => undefined) : undefined;
  const isGone = text === undefined ? [404, 410].includes(response?.status ?? 0) : !text.includes("freightfront ");
  if (isGone) {
    await worker.registration.unregister();
    await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
  }
}

/** @param {FetchEvent} event */
async function navigate(event) {
  const checked = stepAsideIfGone();
  event.waitUntil(checked);
  await Promise.race([checked, new Promise((late) => setTimeout(late, PATIENCE_MS))]);
  return answer(event.request);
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
worker.addEventListener("activate", (event) => event.waitUntil(tidy().finally(() => worker.clients.claim())));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (!event.request.url.startsWith(worker.registration.scope)) return;
  event.respondWith(event.request.mode === "navigate" ? navigate(event) : answer(event.request));
});
