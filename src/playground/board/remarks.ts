import { MOST_CONSOLE_LINES, type Remark } from "../remarks.js";
import { post } from "./scope.js";

const SENT_AT_ONCE = 100;
const LONGEST_TEXT = 2000;

/**
 * Carries remarks to the page. The first of a frame go at once, since the app may never return.
 * Of a flood, only the end follows them.
 */
export class Remarks {
  private count = 0;
  private held: Remark[] = [];

  add(said: Remark): void {
    const { kind, text: whole } = said;
    const rest = whole.length - LONGEST_TEXT;
    const text = rest > 0 ? `${whole.slice(0, LONGEST_TEXT)}… and ${rest} more characters` : whole;
    const remark = { ...said, text };
    if (kind !== "print" && kind !== "violation") {
      if (this.held.length > 0) this.flush();
      post({ type: "remarks", remarks: [remark] });
    } else if (++this.count <= SENT_AT_ONCE) post({ type: "remarks", remarks: [remark] });
    else if (this.held.push(remark) > MOST_CONSOLE_LINES) this.held.splice(0, SENT_AT_ONCE);
  }

  flush(): void {
    const remarks = this.held.splice(0).slice(-2 * SENT_AT_ONCE);
    const lost = this.count - SENT_AT_ONCE - remarks.length;
    if (lost > 0) remarks.unshift({ kind: "note", text: `${lost} lines are left out` });
    if (remarks.length > 0) post({ type: "remarks", remarks });
    this.count = 0;
  }
}
