// Python's start, in named stages, and then the relay between the page and `calc.browser`.

import { loadPyodide } from "pyodide";
import { bytesOf, fetchUnpacked, importEmscripten } from "./files.js";
import { readSnapshot, storeSnapshot } from "./snapshot.js";

/** @typedef {import("./files.js").Source} Source */

const VIRTUAL = "https://runtime.invalid/";
const STORE_AFTER = 400;
const REPORT_EVERY = 250;
/** @type {Source} */
let source;
/** @type {import("pyodide").PyodideAPI} */
let pyodide;
/** @type {any} */
let handle;

/** @param {unknown} error */
const fail = (error) => postMessage({ failure: String(error).trim().split("\n").pop() });

/**
 * Pyodide's loader would fetch these itself, and never settle if the wasm failed. It gets them from us instead.
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {Promise<Uint8Array<ArrayBuffer>>} library
 */
function serveLoader(compiled, library) {
  const realFetch = fetch;
  self.fetch = async (address, options) => {
    if (!String(address).startsWith(VIRTUAL)) return realFetch(address, options);
    return new Response(String(address).endsWith(".zip") ? await library : null);
  };
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    const instance = WebAssembly.instantiate(module, imports);
    instance.catch(fail);
    return { module, instance: await instance };
  };
}

async function start() {
  let [bytes, reported] = [0, performance.now()];
  const received = (/** @type {number} */ more) => {
    bytes += more;
    // Each report repaints the page, at the cost of the start itself.
    if (performance.now() - reported < REPORT_EVERY) return;
    reported = performance.now();
    postMessage({ stage: "download", progress: 0.6 * Math.min(1, bytes / DOWNLOAD_BYTES) });
  };
  const compiled = fetchUnpacked(source, "pyodide.asm.wasm.gz", received).then((stream) =>
    WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } })),
  );
  const library = fetchUnpacked(source, "library.zip.gz", received).then(bytesOf);
  const mayStore = !source.inline;
  const [emscripten, tables, snapshot] = await Promise.all([
    importEmscripten(source, received),
    fetchUnpacked(source, "tables.pickle.gz", received).then(bytesOf),
    mayStore && !source.afresh ? readSnapshot(source.runtime) : undefined,
    compiled,
    library,
  ]);
  postMessage({ stage: "python", progress: 0.65 });
  serveLoader(compiled, library);
  pyodide = await loadPyodide({
    indexURL: VIRTUAL,
    createPyodideModule: emscripten.default,
    lockFileContents: { info: LOCK_INFO, packages: {} },
    ...(snapshot ? { _loadSnapshot: snapshot } : { _makeSnapshot: mayStore }),
  });
  if (!snapshot) {
    postMessage({ stage: "tables", progress: 0.85 });
    pyodide.FS.writeFile("/tmp/tables.pickle", tables);
    pyodide.runPython("from calc.browser.worker import Worker; handle = Worker('/tmp/tables.pickle').handle");
    if (mayStore) keepSnapshot();
  }
  handle = pyodide.globals.get("handle");
  postMessage({ stage: "ready", progress: 1 });
}

/** Taken before any duty is in memory; stored once the first result is out. */
function keepSnapshot() {
  try {
    const made = /** @type {any} */ (pyodide).makeMemorySnapshot();
    setTimeout(() => storeSnapshot(source.runtime, made), STORE_AFTER);
  } catch {
    // A private API: without it, starts are only slower.
  }
}

/** @param {Record<string, string>} inline */
async function addWorkbookReader(inline) {
  const library = await bytesOf(await fetchUnpacked({ ...source, inline }, "workbook.zip.gz"));
  pyodide.FS.writeFile("/lib/workbook.zip", library);
  pyodide.runPython("import sys; sys.path.append('/lib/workbook.zip')");
  return "{}";
}

/** @param {string} request @param {Uint8Array} [data] */
function answer(request, data) {
  const result = data ? handle(request, data) : handle(request);
  if (typeof result === "string") return result;
  const file = result.toJs();
  result.destroy();
  return file;
}

self.onunhandledrejection = (event) => {
  event.preventDefault();
  fail(event.reason);
};
self.onmessage = async ({ data: message }) => {
  const { id, workbook, request, data } = message;
  if (message.start) {
    source = message.start;
    return start();
  }
  postMessage({ id, answer: workbook ? await addWorkbookReader(workbook) : answer(request, data) });
};
