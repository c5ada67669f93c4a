// The page's end of the worker. There is one engine, and it outlives the pages that use it.

import { build, isFile, language, loadScript, runtimeUrl, serviceWorkers } from "../shell/site.js";

const STALLED_AFTER = 25_000;

/** @typedef {{resolve: (answer: any) => void, reject: (error: Error) => void}} Waiting */

class Engine extends EventTarget {
  /** @type {"idle" | "download" | "python" | "tables" | "ready" | "failed"} */
  stage = "idle";
  progress = 0;
  cause = "";
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Map<number, Waiting>} */
  #waiting = new Map();
  #lastId = 0;
  #attempt = 0;
  #mayRecover = true;
  #watchdog = 0;

  start() {
    if (this.stage === "idle") this.restart(false);
  }

  /** @param {boolean} afresh without trusting anything that an earlier start has stored */
  async restart(afresh) {
    this.#stop();
    const attempt = this.#attempt;
    this.#enter("download", 0);
    try {
      const payload = isFile ? await loadScript("payload.js") : { worker: new URL("worker.js", runtimeUrl) };
      if (attempt !== this.#attempt) return;
      const isInstalled = !isFile && Boolean(serviceWorkers()?.controller);
      const source = { build, language: language(), runtime: runtimeUrl.href, afresh, isInstalled };
      // A worker knows its name at once, while a message to it waits until the page has been laid out.
      this.#worker = new Worker(payload.worker, { type: "module", name: isFile ? "" : JSON.stringify(source) });
      this.#worker.onmessage = ({ data }) => this.#receive(data);
      this.#worker.onerror = (event) => {
        event.preventDefault();
        this.#fail(event.message || "the worker did not load");
      };
      if (isFile) this.#worker.postMessage({ start: { ...source, inline: payload.files } });
    } catch (error) {
      this.#fail(String(error));
    }
  }

  /**
   * Rejects if the engine stops before it has answered.
   * @param {object} request
   * @param {Uint8Array} [data]
   * @returns {Promise<any>}
   */
  ask(request, data) {
    return new Promise((resolve, reject) => {
      if (this.stage !== "ready") return reject(new Error("not ready"));
      this.#waiting.set(++this.#lastId, { resolve, reject });
      this.#worker?.postMessage({ id: this.#lastId, request: JSON.stringify({ language: language(), ...request }), data });
      this.#watch();
    });
  }

  /** @param {any} data */
  #receive(data) {
    if (data.failure) return this.#fail(data.failure);
    if (data.stage) return this.#enter(data.stage, data.progress);
    this.#waiting.get(data.id)?.resolve(typeof data.answer === "string" ? JSON.parse(data.answer) : data.answer);
    this.#waiting.delete(data.id);
    this.#watch();
  }

  /** How long a single answer may take. Opening a large workbook needs far longer than a duty. */
  patience = STALLED_AFTER;

  #watch() {
    clearTimeout(this.#watchdog);
    const isStarting = !["ready", "failed"].includes(this.stage);
    if (!isStarting && !this.#waiting.size) return;
    const giveUp = () => this.#fail("no answer in time", !isStarting);
    this.#watchdog = setTimeout(giveUp, isStarting ? STALLED_AFTER : this.patience);
  }

  /** @param {Engine["stage"]} stage @param {number} progress */
  #enter(stage, progress) {
    Object.assign(this, { stage, progress });
    this.#watch();
    this.dispatchEvent(new Event("change"));
  }

  /** One failure is worth a silent second try; after that the user decides. @param {string} cause */
  #fail(cause, worthAnotherTry = true) {
    this.cause = cause;
    if (worthAnotherTry && this.#mayRecover) {
      this.#mayRecover = false;
      this.restart(true);
    } else {
      this.#stop();
      this.#enter("failed", 0);
    }
  }

  #stop() {
    this.#attempt++;
    this.#worker?.terminate();
    for (const waiting of this.#waiting.values()) waiting.reject(new Error(this.cause));
    this.#waiting.clear();
  }
}

export const engine = new Engine();
