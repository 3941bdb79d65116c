import { fail } from "../common/check.js";
import { Cell, CHIP } from "./chip.js";
import { settle, shift, store } from "./controller.js";
import { toBytes, toLines } from "./text.js";
import type { Driver } from "./types.js";

export function show(this: Driver, text: string | number | readonly (string | number)[]): void {
  const lcd = this;
  const length = lcd._runLength;
  if (!lcd._cols) fail(CHIP, "cols", "set for show");
  const rows = Array.isArray(text) ? text : toBytes(lcd, text as string).split("\n");
  shift(lcd, -lcd._shift);
  lcd._shift = 0;
  lcd._runStarts.forEach(function (start, run) {
    // Without a row of its own, a run is the right half of a split row.
    const skipped = lcd._rowStarts[run] ? 0 : length;
    const row = rows[skipped ? 0 : run];
    const codes =
      row == undefined ? "" : toLines(lcd, toBytes(lcd, row).substr(0, 4 * Cell.PerLine))[0];
    const wanted = (codes + " ".repeat(Cell.PerLine)).substr(skipped, length);
    const shown = E.toString(lcd._ram.subarray(start, start + length));
    for (let x = 0; wanted.substr(x) != shown.substr(x);) {
      while (wanted[x] == shown[x]) x++;
      const from = x;
      // A new address costs as much as two characters, so a change takes in gaps of one.
      while (wanted.substr(++x, 2) != shown.substr(x, 2));
      store(lcd, start + from, wanted.substring(from, x));
    }
  });
  settle(lcd);
}
