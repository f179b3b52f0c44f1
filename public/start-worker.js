// Loads one of the package's programs in a worker: `start-worker.js?program=worker&v=BUILD`.
/* global wasm_bindgen */

async function load() {
  const query = new URLSearchParams(location.search);
  const program = query.get("program") === "files" ? "files" : "worker";
  const version = `?v=${query.get("v")}`;
  const wasm = fetch(`${program}_bg.wasm${version}`);
  importScripts(`${program}.js${version}`);
  // @ts-expect-error The script above declares it.
  await wasm_bindgen({ module_or_path: wasm });
}

load().catch((fault) => postMessage(`failed: ${fault}`));
