// From a button to a STEP or DXF file. Python fetches the writers when the first one is asked for.

import { engine } from "../python/engine.js";
import { download, hit } from "../shell/site.js";

/**
 * Waits for Python if it is still starting.
 * @param {object} request
 * @returns {Promise<any>} null if Python does not run
 */
export async function askOnceReady(request) {
  engine.start();
  while (!["ready", "failed"].includes(engine.stage)) {
    await new Promise((resolve) => engine.addEventListener("change", resolve, { once: true }));
  }
  return engine.ask({ units: "si", ...request }).catch(() => null);
}

/**
 * @param {HTMLElement} button
 * @param {object} request the file's `kind`, and a duty's `fragment` or a `series` and its `size`
 */
export async function saveCad(button, request) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  const answer = await askOnceReady({ action: "cad", ...request });
  button.ariaBusy = null;
  // The button's menu has closed by now.
  const actions = button.closest(".cs-actions");
  actions?.querySelector("[data-cad-refusal]")?.remove();
  if (answer?.content) download(answer.fileName, answer.content);
  if (!answer?.refusal) return;
  const note = Object.assign(document.createElement("span"), { role: "alert", textContent: answer.refusal });
  note.dataset.cadRefusal = "";
  actions?.append(note);
}

export function startCad() {
  document.addEventListener("click", (event) => {
    const button = hit(event, "button[data-cad][data-duty]");
    if (button) saveCad(button, { kind: button.dataset.cad, fragment: button.dataset.duty });
  });
}
