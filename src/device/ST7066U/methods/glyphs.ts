import { fail, inRange } from "../../common/check.js";
import { Cell, Glyph } from "../base/chip.js";
import { sendCursor } from "../state/core.js";
import type { Driver } from "./driver.js";
import { store } from "../state/entry.js";
import { isTall } from "../state/mode.js";
import { hasPanel } from "../state/panel.js";

/**
 * Binary digits without `0b` are too large for a byte, or as text start with a 0. NaN is false too.
 * @inline
 */
function isFalseRow(row: number): boolean {
  return !(row < 0x100) || /^0\d/.test(row as never);
}

/**
 * Only a list has `some`; the rows may also come as a string.
 * @inline
 */
function hasFalseRow(rows: number[]): boolean {
  return rows.some && rows.some((row) => isFalseRow(row));
}

export function createChar(this: Driver, n: number, rows: ArrayLike<number>): void {
  const lcd = this;
  const tall = isTall(lcd);
  const glyph = new Uint8Array(tall ? Glyph.TallRows : Glyph.Rows);
  // The stock module takes every code that shows a glyph.
  const code = inRange("n", n, 0, hasPanel(lcd) ? Glyph.LastSlot : Glyph.LastCode, 1);
  const slot = code & (tall ? Glyph.TallSlotMask : Glyph.SlotMask);
  if (!rows || !rows.length || hasFalseRow(rows as number[])) fail("rows", "numbers", rows);
  glyph.set(rows);
  const cell = Cell.Cgram + Glyph.Rows * slot;
  store(lcd, cell, E.toString(glyph));
  // Without this, an add-on could not tell a blank glyph from none.
  if (calls("ram")) lcd.ram[slot] = 1;
  // The stock module goes to the top left.
  if (!hasPanel(lcd)) lcd._cursor = Cell.LineOne;
  sendCursor(lcd);
}
