// The letter to the customer. Opening it copies it.

import { copy } from "../calculator/sheet.js";
import { engine } from "../python/engine.js";
import { one } from "../shell/site.js";

export class Reply {
  /** @param {HTMLDialogElement} dialog */
  constructor(dialog) {
    this.dialog = dialog;
    /** @type {HTMLTextAreaElement} */
    this.letter = one(dialog, "textarea");
    this.copied = one(dialog, "[data-copied]");
    one(dialog, "[data-copy]").addEventListener("click", () => this.#copy());
    this.letter.addEventListener("input", () => this.#edited());
  }

  /** @param {object} request the calculator's @returns {Promise<boolean>} whether there is a letter */
  async open(request) {
    const answer = await engine.ask({ ...request, action: "reply" }).catch(() => null);
    if (!answer?.letter) return false;
    this.letter.value = answer.letter;
    Object.assign(one(this.dialog, "a"), { href: answer.mailto, hidden: false });
    this.dialog.showModal();
    await this.#copy();
    this.letter.setSelectionRange(0, 0);
    this.letter.scrollTo(0, 0);
    return true;
  }

  async #copy() {
    await copy(this.letter);
    this.copied.hidden = false;
  }

  /** Neither the clipboard nor the mail's link has the change. */
  #edited() {
    this.copied.hidden = true;
    one(this.dialog, "a").hidden = true;
  }
}
