import { fail } from "../../common/check.js";
import type { Driver } from "../driver.js";
import { store } from "../state/entry.js";
import { hasLineEnd, hasPanel, isSplit, linesOf } from "../state/panel.js";
import { HAS_SHIFT } from "../parts.js";
import { encode, settle } from "./print.js";
import { recorded } from "../state/recovery.js";
import { undoShift } from "../state/shift.js";

type Row = string | number;

/** Makes a run of the glass show these codes, and sends only the span that differs. */
function showRun(lcd: Driver, run: number, codes: string): void {
  const start = lcd._rowStarts[run];
  const length = lcd._shown;
  const shown = recorded(lcd, start, length);
  if (hasLineEnd(codes)) codes = linesOf(codes)[0];
  if (isSplit(lcd) && !run) showRun(lcd, 1, codes.substr(length));
  codes = codes.padEnd(length).substr(0, length);
  if (codes != shown) {
    let from = 0;
    while (codes[from] == shown[from]) from++;
    let to = from;
    while (codes.substr(++to) != shown.substr(to));
    const changed = codes.substr(from, to - from);
    store(lcd, start + from, changed);
  }
}

export function show(this: Driver, value: Row | readonly Row[]): void {
  const lcd = this;
  const rows =
    value instanceof Array
      ? value
      : String(value == undefined ? encode(lcd, value) : value).split("\n");
  // Each row as the last `show` got it, unless something has been sent since. No row is `lcd`.
  const before = (lcd._memo || [lcd, lcd, lcd, lcd]) as unknown[];
  if (!hasPanel(lcd)) fail("cols", "set for show");
  if (HAS_SHIFT) undoShift(lcd);
  for (let y = 0, row; y < lcd._rows; y++)
    if ((row = rows[y]) !== before[y]) {
      showRun(lcd, y, row == undefined ? "" : encode(lcd, row));
      // An object may have changed by the next time.
      before[y] = row && "" + row;
    }
  settle(lcd);
  lcd._memo = before;
}
