// Starts the page, or says why it cannot start. A classic script, so that it runs from disk too.

/** The build's name goes on every request, so that a cache never mixes two builds. */
const version = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src).search;

/** @param {string} reason The id of the paragraph to show. */
function explain(reason) {
  document.getElementById("loading")?.remove();
  document.getElementById(reason)?.removeAttribute("hidden");
}

/** @param {(switchOver: () => void) => void} onUpdate Called when a newer site has been downloaded whole. */
function keepOffline(onUpdate) {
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
    const watch = () => registration.installing?.addEventListener("statechange", offer);
    registration.addEventListener("updatefound", watch);
    watch();
    offer();
  };
  // The first front comes first. Where service workers are barred, the page just needs the network.
  if (!version.endsWith("=development")) setTimeout(() => register().catch(() => {}), 2500);
}

/** @param {string} program */
function startWorker(program) {
  return new Worker(`start-worker.js${version}&program=${program}`);
}

async function start() {
  const wasm = fetch(`app_bg.wasm${version}`);
  const app = await import(`./app.js${version}`);
  await app.default({ module_or_path: wasm });
}

Object.assign(window, { freightfront: { keepOffline, startWorker } });
if (location.protocol === "file:") explain("from-disk");
else if (typeof WebAssembly !== "object" || typeof Worker !== "function") explain("unsupported");
else start().catch(() => explain("not-loaded"));
