// Runs in the page under measurement.

/**
 * Type each value into a field, and time it until the new result is laid out.
 * @param {string} name
 * @param {string[]} values
 */
async function timeEdits(name, values) {
  const field = /** @type {HTMLInputElement} */ (document.querySelector(`[data-field] [name="${name}"]`));
  const times = [];
  for (const value of values) {
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const shown = new Promise((done) => document.addEventListener("calculated", done, { once: true }));
    const started = performance.now();
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    const typed = performance.now() - started;
    await shown;
    document.body.getBoundingClientRect();
    times.push({ typed, shown: performance.now() - started });
  }
  return times;
}

Object.assign(window, { timeEdits });
