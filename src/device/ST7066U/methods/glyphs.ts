import { fail, inRange } from "../../common/check.js";
import { Cell } from "../chip.js";
import { sendCursor } from "../state/core.js";
import type { Driver } from "../driver.js";
import { store } from "../state/entry.js";
import { isTall } from "../state/mode.js";
import { hasPanel } from "../state/panel.js";

/**
 * Whether a list holds binary digits without `0b`, or anything else that is no number of a byte.
 * @inline
 */
function hasFalseRow(rows: number[]): boolean {
  return rows.some && rows.some((row) => !(row < 0x100) || /^0\d/.test(row as never));
}

export function createChar(this: Driver, n: number, rows: ArrayLike<number>): void {
  const lcd = this;
  // A tall glyph takes the memory of two, and both codes show it.
  const tall = isTall(lcd);
  const glyph = new Uint8Array(tall ? 11 : 8);
  // Codes 8 to 15 show the same glyphs as 0 to 7, and the stock module takes them.
  const slot = inRange("n", n, 0, hasPanel(lcd) ? 7 : 15, 1) & (tall ? 6 : 7);
  if (!rows || !rows.length || hasFalseRow(rows as number[])) fail("rows", "numbers", rows);
  glyph.set(rows);
  const cell = Cell.Cgram + 8 * slot;
  const data = E.toString(glyph);
  store(lcd, cell, data);
  // Without this, an add-on could not tell a blank glyph from none.
  if (calls("ram")) lcd.ram[slot] = 1;
  // The stock module goes to the top left.
  if (!hasPanel(lcd)) lcd._cursor = Cell.LineOne;
  sendCursor(lcd);
}
