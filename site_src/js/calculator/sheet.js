// The dialog with the calculation sheet and the enquiry, or with the installation sheet.

import { engine } from "../python/engine.js";
import { all, download, hit, isBare, one } from "../shell/site.js";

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

/** @typedef {{html: string, fileName: string, enquiry: string, mailto: string, isMailCut: boolean}} Made */

/** A frame is as tall as its content, and of that only the button is known to be on the screen. @param {HTMLElement} dialog @param {Element} button */
function placeBeside(dialog, button) {
  const top = (button.closest(".cs-actions") ?? button).getBoundingClientRect().top;
  dialog.style.marginTop = `${Math.max(0, Math.min(top - dialog.offsetHeight / 4, innerHeight - dialog.offsetHeight))}px`;
  // The dialog is fixed, so it cannot itself scroll the host's page.
  const mark = document.body.appendChild(document.createElement("div"));
  mark.style.cssText = `position: absolute; top: ${dialog.offsetTop + scrollY}px; width: 1px; height: ${dialog.offsetHeight}px`;
  mark.scrollIntoView({ block: "center" });
  mark.remove();
}

export class Sheet {
  /** Nothing while it is being made, or made again. @type {Made | undefined} */
  #made;
  /** What was clicked meanwhile. */
  #waitingAction = "";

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
    dialog.addEventListener("click", (event) => this.#click(event));
    dialog.addEventListener("close", () => this.#copyForPrint(""));
    for (const mirror of this.mirrors) {
      mirror.addEventListener("input", () => {
        this.#made = undefined;
        form.enter(mirror.dataset.mirror ?? "", mirror.value);
      });
    }
  }

  /** @param {boolean} forFitter @param {Element} button */
  open(forFitter, button) {
    this.dialog.classList.toggle("cs-fitter", forFitter);
    for (const mirror of this.mirrors) mirror.value = this.form.controls.get(mirror.dataset.mirror ?? "")?.value ?? "";
    this.#waitingAction = "";
    this.#put(undefined);
    this.dialog.showModal();
    if (isBare) placeBeside(this.dialog, button);
    this.refresh();
  }

  async refresh() {
    if (!this.dialog.open) return;
    const page = location.href.split("#")[0].replace(/embed(\.html)?$/, "select.html");
    // The Swedish form is the ISO date, in local time.
    const date = new Date().toLocaleDateString("sv");
    const installation = this.dialog.classList.contains("cs-fitter");
    const answer = await engine.ask({ ...this.request(), page, date, installation }).catch(() => null);
    if (answer?.refusal) one(this.dialog, "[data-refusal]").textContent = answer.refusal;
    else if (answer?.html) this.#put(answer);
    else if (engine.stage === "ready" || engine.stage === "failed") this.dialog.close();
  }

  /** @param {Made | undefined} made */
  #put(made) {
    this.#made = undefined;
    one(this.dialog, "[data-refusal]").textContent = "";
    this.enquiry.value = made?.enquiry ?? "";
    one(this.dialog, "[data-mail]").setAttribute("href", made?.mailto ?? "mailto:");
    one(this.dialog, "[data-copied]").hidden = true;
    this.dialog.setAttribute("aria-busy", String(!made));
    // A new frame, since navigating the old one would add to the browser's history.
    const frame = /** @type {HTMLIFrameElement} */ (this.frame.cloneNode());
    frame.srcdoc = made?.html ?? "";
    frame.onload = () => {
      this.#made = made;
      this.#act(this.#waitingAction);
    };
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

  /** @param {Event} event */
  #click(event) {
    const action = hit(event, "[data-action]")?.dataset.action;
    if (action === "close") this.dialog.close();
    else if (action) this.#act(action);
    if (!hit(event, "[data-mail]")) return;
    // A long enquiry does not fit into the link, which then says to paste it.
    if (this.#made?.isMailCut) this.#act("copy");
    if (this.#made) return;
    event.preventDefault();
    this.#waitingAction = "mail";
  }

  /** @param {string} action */
  async #act(action) {
    this.#waitingAction = this.#made ? "" : action;
    if (!this.#made || !this.dialog.open) return;
    if (action === "mail") one(this.dialog, "[data-mail]").click();
    if (action === "print") this.frame.contentWindow?.print();
    if (action === "download") download(this.#made.fileName, this.#made.html);
    if (action === "copy") {
      await copy(this.enquiry);
      one(this.dialog, "[data-copied]").hidden = false;
    }
  }
}
