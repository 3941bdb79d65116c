// The entry mode: text that runs backwards, or that shifts the display.

import { Cell, EntryBit } from "../base/chip.js";
import { cursorCell } from "./core.js";
import { step } from "./counter.js";
import { HAS_ENTRY_MODE } from "../base/parts.js";
import { recordShift, type Shift } from "./shift.js";

export interface Entry extends Shift {
  /** The last Entry Mode Set. */
  _entryMode: number;
}

/** @inline */
export function runsForwards(lcd: Entry): number {
  return HAS_ENTRY_MODE ? lcd._entryMode & EntryBit.Increment : 1;
}

/** @inline */
export function hasOddEntry(lcd: Entry): boolean {
  return HAS_ENTRY_MODE && lcd._entryMode != EntryBit.Plain;
}

/**
 * Whether text cannot flow through the runs, because of the mode or because it goes to CGRAM.
 * @inline
 */
export function goesByCell(lcd: Entry): boolean {
  return HAS_ENTRY_MODE && (hasOddEntry(lcd) || lcd._cursor < Cell.LineOne);
}

/** Sends one byte of data, and does to the cursor and the shift what that does on the chip. */
export function writeCell(this: Entry, code: number): void {
  const lcd = this;
  lcd._send(cursorCell(lcd), E.toString(code));
  if (lcd._entryMode & EntryBit.Shift && lcd._cursor >= Cell.LineOne)
    recordShift(lcd, runsForwards(lcd) ? -1 : 1);
  step(lcd, runsForwards(lcd));
}

export function storeForwards(lcd: Entry, cell: number, data: string): void {
  const isOdd = hasOddEntry(lcd);
  if (isOdd) lcd._send(EntryBit.Plain, "");
  lcd._send(cell, data);
  if (isOdd) lcd._send(lcd._entryMode, "");
}

/**
 * Writes from `cell` upwards whatever the mode, and leaves the cursor alone.
 * @inline
 */
export function store(lcd: Entry, cell: number, data: string): void {
  if (HAS_ENTRY_MODE) return storeForwards(lcd, cell, data);
  return lcd._send(cell, data);
}
