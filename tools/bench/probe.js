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

/**
 * Click on the finder at a given time after the page was asked for, and time it until the live result is laid out.
 * @param {number} at milliseconds
 */
async function timeClick(at) {
  await new Promise((due) => setTimeout(due, at - performance.now()));
  const shown = new Promise((done) => document.addEventListener("calculated", done, { once: true }));
  /** @type {HTMLElement} */ (document.querySelector('header a[href$="select.html"]')).click();
  await shown;
  document.body.getBoundingClientRect();
  return performance.now() - at;
}

/** Choose a CSV file, and time it until its table is there. @param {string} text */
async function timeList(text) {
  const picker = /** @type {HTMLInputElement} */ (document.querySelector('[type="file"]'));
  const [chosen, started] = [new DataTransfer(), performance.now()];
  chosen.items.add(new File([text], "plant.csv"));
  picker.files = chosen.files;
  picker.dispatchEvent(new Event("change", { bubbles: true }));
  while (!document.querySelector('[data-step="done"]')) await new Promise((later) => setTimeout(later, 10));
  return performance.now() - started;
}

/** Paste a text into the box, and time it until its reading is shown, without the pause for typing. @param {string} text */
async function timeReading(text) {
  const box = /** @type {HTMLElement} */ (document.querySelector("cs-paste-box"));
  const reading = /** @type {HTMLElement} */ (box.querySelector("[data-reading]"));
  await new Promise((idle) => setTimeout(idle, 500));
  navigator.clipboard.readText = async () => text;
  const shown = new Promise((done) => new MutationObserver(done).observe(reading, { childList: true }));
  const started = performance.now();
  /** @type {HTMLElement} */ (box.querySelector("[data-paste]")).click();
  await shown;
  return performance.now() - started;
}

/** When the first live result came. @type {Promise<number>} */
const firstResult = new Promise((done) => document.addEventListener("calculated", () => done(performance.now())));

Object.assign(window, { firstResult, timeClick, timeEdits, timeList, timeReading });
