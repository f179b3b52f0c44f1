// Starts the page, or says why it cannot start. A classic script, so that it runs from disk too.

/** The build's name goes on every request, so that a cache never mixes two builds. */
const version = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src).search;

/** @param {string} reason The id of the paragraph to show. */
function explain(reason) {
  document.getElementById("loading")?.remove();
  document.getElementById(reason)?.removeAttribute("hidden");
}

/** Tells the service worker, for as long as this tab lasts, which build it needs. */
function holdBuild() {
  const name = `freightfront ${new URL(".", location.href)} ${new URLSearchParams(version).get("v")}`;
  navigator.locks?.request(name, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
}

/**
 * @param {(switchOver: () => void) => void} onUpdate Called when a newer site has been downloaded whole.
 * @param {(isUpdate: boolean) => void} onFailure Called when a site could not be.
 */
function keepOffline(onUpdate, onFailure) {
  holdBuild();
  const register = async () => {
    const workers = navigator.serviceWorker;
    const registration = await workers.register("service-worker.js");
    const offer = () => {
      const waiting = registration.waiting;
      if (!waiting || !workers.controller) return;
      onUpdate(() => {
        if (waiting.state !== "installed") location.reload();
        workers.addEventListener("controllerchange", () => location.reload());
        waiting.postMessage("take over");
      });
    };
    /** @param {Event} event */
    const installed = ({ target }) => {
      if (/** @type {ServiceWorker} */ (target).state === "redundant") onFailure(registration.active !== null);
      else offer();
    };
    const watch = () => registration.installing?.addEventListener("statechange", installed, { once: true });
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
  };
  // The first front comes first. Where service workers are barred, the page just needs the network.
  if (!version.endsWith("=development")) setTimeout(() => register().catch(() => {}), 2500);
}

/** @type {Map<string, Promise<WebAssembly.Module | undefined>>} The page and the workers share one download of each program. */
const compiled = new Map();

/** @param {string} program A failure is forgotten, so that the next worker tries again. */
function compile(program) {
  // Not every host knows the media type, without which nothing is compiled as it arrives.
  const typed = { headers: { "content-type": "application/wasm" } };
  const download = async () => WebAssembly.compileStreaming(new Response((await fetch(`${program}_bg.wasm${version}`)).body, typed));
  const wasm = compiled.get(program) ?? download().catch(() => void compiled.delete(program));
  compiled.set(program, wasm);
  return wasm;
}

/** @param {string} program */
function startWorker(program) {
  const worker = new Worker(`start-worker.js${version}`, { type: "module", name: program });
  compile(program).then((wasm) => worker.postMessage({ script: `./${program}.js${version}`, wasm }));
  return worker;
}

/** @param {string} name One of the site's files. */
async function fetchFile(name) {
  return (await fetch(name + version)).arrayBuffer();
}

async function start() {
  // The solver arrives while the page starts.
  const [wasm, app] = await Promise.all([compile("app"), import(`./app.js${version}`), void compile("worker")]);
  if (!wasm) throw new Error("no wasm");
  await app.default({ module_or_path: wasm });
}

Object.assign(window, { freightfront: { fetchFile, keepOffline, startWorker } });
if (location.protocol === "file:") explain("from-disk");
else if (typeof WebAssembly !== "object" || typeof Worker !== "function") explain("unsupported");
else start().catch(() => explain("not-loaded"));
