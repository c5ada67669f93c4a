// Python's start, in named stages, and then the relay between the page and `calc.browser`.

import { bytesOf, fetchUnpacked } from "./files.js";
import { startInterpreter } from "./interpreter.js";
import { keep, readKept } from "./snapshot.js";

const STORE_AFTER = 400;
const REPORT_EVERY = 250;
// Garbage is collected between answers. And zipimport would read each module twice.
const FIRST_LINES = `import functools, gc, zipimport; gc.disable()
zipimport._get_module_code = functools.lru_cache(1)(zipimport._get_module_code)
from _packs import PACK_OF; from calc.browser.worker import Worker; worker = Worker(PACK_OF)`;
/** @type {import("./files.js").Source} */
let source;
/** `calc.browser.worker.Worker` @type {any} */
let python;
/** Requests are answered in order, also while one waits for a pack. */
let queue = Promise.resolve();

/** @param {unknown} error */
const fail = (error) => postMessage({ failure: String(error).trim().split("\n").pop() });

function progressMeter() {
  let [bytes, reported] = [0, performance.now()];
  return (/** @type {number} */ more) => {
    bytes += more;
    // Each report repaints the page, at the cost of the start itself.
    if (performance.now() - reported < REPORT_EVERY) return;
    reported = performance.now();
    postMessage({ stage: "download", progress: 0.6 * Math.min(1, bytes / DOWNLOAD_BYTES) });
  };
}

async function startAnew() {
  const received = progressMeter();
  const [interpreter, loader, library, tables] = await Promise.all(
    ["interpreter", "loader", "library", "tables"].map((name) => fetchUnpacked(source, name, received)),
  );
  const copies = !source.inline && { interpreter: interpreter.clone(), loader: loader.clone(), library: library.clone() };
  const [pyodide, tableBytes] = await Promise.all([startInterpreter(source, { interpreter, loader, library }), bytesOf(tables)]);
  postMessage({ stage: "tables", progress: 0.85 });
  pyodide.runPython(FIRST_LINES);
  python = pyodide.globals.get("worker");
  await answer(JSON.stringify({ action: "prepare", build: source.build }), tableBytes);
  if (!copies) return;
  try {
    // Taken before any user's duty is in memory; stored once the first result is out.
    const snapshot = /** @type {any} */ (pyodide).makeMemorySnapshot();
    setTimeout(() => keep(source, { ...copies, snapshot: new Response(snapshot) }), STORE_AFTER);
  } catch {
    // A private API: without it, starts are only slower.
  }
}

async function start() {
  const kept = source.inline || source.afresh ? undefined : await readKept(source);
  if (kept) python = (await startInterpreter(source, kept)).globals.get("worker");
  else await startAnew();
  postMessage({ stage: "ready", progress: 1 });
}

/** @param {string} request @param {Uint8Array} [data] @returns {Promise<string | Uint8Array>} */
async function answer(request, data) {
  const result = python.handle(request, data);
  if (result === undefined) {
    python.add_pack(await bytesOf(await fetchUnpacked(source, python.needed_pack)));
    return answer(request, data);
  }
  const bytes = result.toJs();
  result.destroy();
  return python.gave_a_file ? bytes : new TextDecoder().decode(bytes);
}

/** @param {any} message */
async function handle({ start: given, id, request, data }) {
  if (given) {
    source = given;
    return start();
  }
  postMessage({ id, answer: await answer(request, data) });
  python.tidy();
}

self.onunhandledrejection = (event) => {
  event.preventDefault();
  fail(event.reason);
};
self.onmessage = ({ data }) => {
  queue = queue.then(() => handle(data)).catch(fail);
};
