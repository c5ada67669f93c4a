// "Add to the list": the finder's duty comes in the address. It stays there until it is in the list, or declined.

import { partsOf } from "../shell/link.js";
import { one } from "../shell/site.js";
import { store } from "./store.js";

const PREFIX = "#add&";

export class FromTheFinder {
  /** Of the row that has the same tag. */
  #key = "";

  /** @param {import("./sizer.js").Sizer} sizer @param {(link: string, replaces?: string) => void} add */
  constructor(sizer, add) {
    this.sizer = sizer;
    this.add = add;
    this.question = one(sizer.root, "[data-same-tag]");
  }

  get #link() {
    return location.hash.startsWith(PREFIX) ? location.hash.slice(PREFIX.length) : undefined;
  }

  /** To be called again whenever the list has been sized, since only then are its tags known. */
  async look() {
    const link = this.#link;
    this.question.hidden = true;
    if (link === undefined) return;
    if (!store.list.source || !partsOf(link).has("tag")) return this.addAsNew();
    const { step } = this.sizer.root.dataset;
    if (step === "cancelled") return this.addAsNew();
    const same = step === "done" ? await this.sizer.rowWithTagOf(link) : undefined;
    if (!same || link !== this.#link) return;
    if (!same.key) return this.addAsNew();
    this.#key = same.key;
    one(this.question, "strong").textContent = same.tag;
    this.question.hidden = false;
    one(this.question, "button").focus();
  }

  addAsNew() {
    // A pasted text may have several drives.
    for (const link of this.dismiss().split("&add&")) this.add(link);
  }

  replace() {
    this.add(this.dismiss(), this.#key);
  }

  /** Takes the link out of the address, or a reload would add it again. */
  dismiss() {
    const link = this.#link ?? "";
    history.replaceState(history.state, "", location.href.split("#")[0]);
    this.question.hidden = true;
    return link;
  }
}
