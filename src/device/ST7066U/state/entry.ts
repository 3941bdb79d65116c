// The entry mode: text that runs backwards, or that shifts the display.

import { Cell, EntryBit } from "../chip.js";
import { step } from "./counter.js";
import { HAS_ENTRY_MODE } from "../parts.js";
import { recordShift, type Shift } from "./shift.js";

export interface Entry extends Shift {
  /** The last Entry Mode Set. */
  _entryMode: number;
}

/** @inline */
export function runsForwards(lcd: Entry): number {
  return HAS_ENTRY_MODE ? lcd._entryMode & EntryBit.Increment : 1;
}

/**
 * Whether text cannot flow through the runs, because of the mode or because it goes to CGRAM.
 * @inline
 */
export function goesByCell(lcd: Entry, cell: number): boolean {
  return HAS_ENTRY_MODE && (lcd._entryMode != EntryBit.Plain || cell < Cell.LineOne);
}

/** Does to the cursor and the shift what one byte of data has done on the chip. */
export function recordCell(lcd: Entry): void {
  if (lcd._entryMode & EntryBit.Shift && lcd._cursor > Cell.LineOne - 1)
    // The bit for forwards is 2, so this is -1 or 1.
    recordShift(lcd, 1 - runsForwards(lcd));
  step(lcd, runsForwards(lcd));
}

export function storeForwards(lcd: Entry, cell: number, data: string): void {
  const unusual = lcd._entryMode != EntryBit.Plain;
  if (unusual) lcd._send(EntryBit.Plain, "");
  lcd._send(cell, data);
  if (unusual) lcd._send(lcd._entryMode, "");
}

/**
 * Writes from `cell` upwards whatever the mode, and leaves the cursor alone.
 * @inline
 */
export function store(lcd: Entry, cell: number, data: string): void {
  if (HAS_ENTRY_MODE) storeForwards(lcd, cell, data);
  else lcd._send(cell, data);
}
