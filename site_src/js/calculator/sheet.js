// The dialog with the calculation sheet and the enquiry, or with the installation sheet.

import { engine } from "../python/engine.js";
import { all, download, hit, one } from "../shell/site.js";

/** Leaves the text selected, for a browser that allows no copying. @param {HTMLElement} element */
export async function copy(element) {
  if (element instanceof HTMLTextAreaElement) element.select();
  else getSelection()?.selectAllChildren(element);
  try {
    await navigator.clipboard.writeText(element instanceof HTMLTextAreaElement ? element.value : (element.textContent ?? ""));
  } catch {
    document.execCommand("copy");
  }
}

export class Sheet {
  /** @type {{html: string, fileName: string} | undefined} */
  #made;
  #series = "";

  /**
   * @param {HTMLDialogElement} dialog
   * @param {import("./form.js").DutyForm} form
   * @param {() => object} request
   */
  constructor(dialog, form, request) {
    this.dialog = dialog;
    this.form = form;
    this.request = request;
    /** @type {HTMLTextAreaElement} */
    this.enquiry = one(dialog, "textarea");
    /** @type {HTMLIFrameElement} */
    this.frame = one(dialog, "iframe");
    /** @type {HTMLInputElement[]} */
    this.mirrors = all(dialog, "[data-mirror]");
    dialog.addEventListener("click", (event) => this.#act(hit(event, "[data-action]")));
    dialog.addEventListener("close", () => this.#copyForPrint(""));
    for (const mirror of this.mirrors) {
      mirror.addEventListener("input", () => {
        form.show(mirror.dataset.mirror ?? "", mirror.value);
        this.#original(mirror)?.dispatchEvent(new Event("input", { bubbles: true }));
      });
    }
  }

  /** @param {HTMLInputElement} mirror */
  #original(mirror) {
    return this.form.controls.get(mirror.dataset.mirror ?? "");
  }

  /** @param {string} series @param {boolean} forFitter */
  open(series, forFitter) {
    this.#series = series;
    this.dialog.classList.toggle("cs-fitter", forFitter);
    for (const mirror of this.mirrors) mirror.value = this.#original(mirror)?.value ?? "";
    this.#put(undefined);
    this.dialog.showModal();
    this.refresh();
  }

  async refresh() {
    if (!this.dialog.open) return;
    const page = location.href.split("#")[0].replace(/embed(\.html)?$/, "select.html");
    // The Swedish form is the ISO date, in local time.
    const date = new Date().toLocaleDateString("sv");
    const installation = this.dialog.classList.contains("cs-fitter");
    const answer = await engine.ask({ ...this.request(), focus: this.#series, page, date, installation }).catch(() => null);
    if (answer?.html) this.#put(answer);
    else if (engine.stage === "ready" || engine.stage === "failed") this.dialog.close();
  }

  /** @param {{html: string, fileName: string, enquiry: string, mailto: string} | undefined} made */
  #put(made) {
    this.#made = made;
    this.enquiry.value = made?.enquiry ?? "";
    one(this.dialog, "[data-mail]").setAttribute("href", made?.mailto ?? "mailto:");
    one(this.dialog, "[data-copied]").hidden = true;
    this.dialog.setAttribute("aria-busy", String(!made));
    // A new frame, since navigating the old one would add to the browser's history.
    const frame = /** @type {HTMLIFrameElement} */ (this.frame.cloneNode());
    frame.srcdoc = made?.html ?? "";
    this.frame.replaceWith(frame);
    this.frame = frame;
    this.#copyForPrint(made?.html ?? "");
  }

  /** The browser's own print command prints the page, so the page holds the sheet too. @param {string} html */
  #copyForPrint(html) {
    all(document, ".cs-print-copy")[0]?.remove();
    if (!html) return;
    const sheet = new DOMParser().parseFromString(html, "text/html");
    const copy = Object.assign(document.createElement("div"), { className: `cs-print-copy ${sheet.documentElement.className}` });
    copy.attachShadow({ mode: "closed" }).append(one(sheet, "style"), one(sheet, "main"));
    document.body.append(copy);
  }

  /** @param {HTMLElement | null} button */
  async #act(button) {
    const action = button?.dataset.action;
    if (action === "close") this.dialog.close();
    if (!this.#made) return;
    if (action === "print") this.frame.contentWindow?.print();
    if (action === "download") download(this.#made.fileName, this.#made.html);
    if (action === "copy") {
      await copy(this.enquiry);
      one(this.dialog, "[data-copied]").hidden = false;
    }
  }
}
