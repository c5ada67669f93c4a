// Python's start, in named stages, and then the relay between the page and `calc.browser`.

import { bytesOf, fetchUnpacked } from "./files.js";
import { startInterpreter } from "./interpreter.js";
import { keep, readKept } from "./snapshot.js";

// By then the first result is out.
const QUIET_AFTER = 300;
const REPORT_EVERY = 250;
// Garbage is collected between answers.
const FIRST_LINES = `import gc; gc.disable()
import _contents; from calc.browser.worker import Worker; worker = Worker(_contents.PACK_OF)`;
/** @type {import("./files.js").Source} */
let source;
/** `calc.browser.worker.Worker` @type {any} */
let python;
/** Until it has been taken. @type {(() => void) | undefined} */
let takeSnapshot;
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
  const [received, language] = [progressMeter(), `language-${source.language}`];
  const [interpreter, loader, library, tables, messages] = await Promise.all(
    ["interpreter", "loader", "library", "tables", language].map((name) => fetchUnpacked(source, name, received)),
  );
  const copies = !source.inline && { interpreter: interpreter.clone(), loader: loader.clone() };
  const started = startInterpreter(source, { interpreter, loader, library });
  const [pyodide, tableBytes, messageBytes] = await Promise.all([started, bytesOf(tables), bytesOf(messages)]);
  postMessage({ stage: "tables", progress: 0.85 });
  pyodide.runPython(FIRST_LINES);
  python = pyodide.globals.get("worker");
  python.add_pack(language, messageBytes);
  await answer(JSON.stringify({ action: "prepare", build: source.build, language: source.language }), tableBytes);
  if (!copies) return;
  takeSnapshot = () => {
    takeSnapshot = undefined;
    try {
      pyodide.runPython("worker.use_up_library(_contents.MODULES, _contents.TEMPLATES)");
      const snapshot = /** @type {any} */ (pyodide).makeMemorySnapshot();
      setTimeout(() => keep(source, { ...copies, snapshot: new Response(snapshot) }), QUIET_AFTER);
    } catch {
      // A private API: without it, starts are only slower.
    }
  };
  setTimeout(() => takeSnapshot?.(), QUIET_AFTER);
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
    const pack = await fetchUnpacked(source, python.needed_pack)
      .then(bytesOf)
      .catch(() => undefined);
    if (!pack) return python.refuse_without_pack(request);
    python.add_pack(python.needed_pack, pack);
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
  // No user's duty may be in the snapshot. Only a page's own example is answered before it.
  if (takeSnapshot && !JSON.parse(request).isExample) takeSnapshot();
  postMessage({ id, answer: await answer(request, data) });
  python.tidy();
}

self.onunhandledrejection = (event) => {
  event.preventDefault();
  fail(event.reason);
};
/** @param {unknown} message */
function enqueue(message) {
  queue = queue.then(() => handle(message)).catch(fail);
}
self.onmessage = ({ data }) => enqueue(data);
if (self.name) enqueue({ start: JSON.parse(self.name) });
