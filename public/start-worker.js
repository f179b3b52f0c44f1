// Starts one of the package's programs in a worker. The page's first message names its script, and brings its wasm.

addEventListener("message", ({ data }) => start(data).catch(() => postMessage("not loaded")), { once: true });

/** @param {{ script: string, wasm?: WebAssembly.Module }} program Without wasm if the page could not fetch it. */
async function start({ script, wasm }) {
  if (!wasm) throw new Error("no wasm");
  const program = await import(script);
  await program.default({ module_or_path: wasm });
}
