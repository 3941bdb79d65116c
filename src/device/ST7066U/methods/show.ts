import { fail } from "../../common/check.js";
import type { Driver } from "./driver.js";
import { store } from "../state/entry.js";
import { firstLine, hasLineEnd } from "../state/line-ends.js";
import { hasPanel, isSplit } from "../state/panel.js";
import { HAS_SHIFT } from "../base/parts.js";
import { encode, settle } from "./print.js";
import { recorded } from "../state/recovery.js";
import { undoShift } from "../state/shift.js";

type Row = string | number;

/** Makes a run of the glass show these codes, and sends only the span that differs. */
function showRun(lcd: Driver, run: number, codes: string): void {
  const start = lcd._rowStarts[run];
  const length = lcd._shown;
  const shown = recorded(lcd, start, length);
  if (hasLineEnd(codes)) codes = firstLine(codes);
  // The right half of a split row is the second run.
  if (isSplit(lcd) && !run) showRun(lcd, 1, codes.substr(length));
  codes = codes.padEnd(length).substr(0, length);
  if (codes != shown) {
    let from = 0;
    while (codes[from] == shown[from]) from++;
    let to = from;
    // On until the rest is the same. One character is quicker to compare, and often tells.
    while (codes[to] != shown[to] || codes.substr(to) != shown.substr(to)) to++;
    store(lcd, start + from, codes.substr(from, to - from));
  }
}

export function show(this: Driver, value: Row | readonly Row[]): void {
  const lcd = this;
  const rows = value instanceof Array ? value : String(value).split("\n");
  // Each row as the last `show` got it. Any send drops this, also one that shifts the display.
  const last = lcd._memo as unknown[] | 0;
  const now = last || [];
  // This throws as `print` does.
  if (value == undefined) encode(lcd, value);
  if (!last) {
    if (!hasPanel(lcd)) fail("cols", "set for show");
    if (HAS_SHIFT) undoShift(lcd);
  }
  for (let y = 0, row; y < lcd._rows; y++) {
    row = rows[y];
    if (!last || row !== last[y]) {
      showRun(lcd, y, row == undefined ? "" : encode(lcd, row));
      // An object may have changed by the next time, so its text is kept.
      now[y] = row && "" + row;
    }
  }
  settle(lcd);
  lcd._memo = now;
}
