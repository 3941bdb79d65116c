import { cursorBits } from "../state/control.js";
import { checkValue, cursorCell, lowBytes, sendCursor } from "../state/core.js";
import type { Driver } from "../driver.js";
import { goesByCell, recordCell } from "../state/entry.js";
import { endLine, hasLineEnd, hasPanel, linesOf } from "../state/panel.js";
import { HAS_CURSOR, HAS_ENTRY_MODE, HAS_RECOVERY } from "../parts.js";
import { getInStep } from "../state/recovery.js";
import { hasRom, translate } from "../rom/translate.js";
import { nextRun, runEnd } from "../state/runs.js";

/** Turns a value into one character code for each character. */
export function encode(lcd: Driver, value: unknown): string {
  checkValue(value);
  value = String(value);
  return hasRom(lcd) ? translate(lcd, value as string) : lowBytes(value as string);
}

/**
 * Ends a call that may have sent nothing: the chip must be in step, and a cursor that shows in place.
 * @inline
 */
export function settle(lcd: Driver): void {
  if (!HAS_CURSOR) {
    if (HAS_RECOVERY) getInStep(lcd);
  } else if (cursorBits(lcd) || (HAS_RECOVERY && !lcd._inStep)) sendCursor(lcd);
}

function flow(lcd: Driver, codes: string): void {
  while (codes) {
    const cell = cursorCell(lcd);
    const byCell = goesByCell(lcd, cell);
    const room = byCell ? 1 : runEnd(lcd, cell) - cell;
    const count = codes.length;
    lcd._send(cell, count > room ? codes.substr(0, room) : codes);
    if (byCell) recordCell(lcd);
    else lcd._cursor = count < room ? cell + count : nextRun(lcd, cell + room);
    // In a hidden cell the room is negative, which `substring` takes as 0.
    codes = count > room ? codes.substring(room) : "";
  }
}

function printLine(this: Driver, codes: string, afterLineEnd: number): void {
  const lcd = this;
  if (afterLineEnd) endLine(lcd);
  flow(lcd, codes);
}

export function print(this: Driver, value: string | number): void {
  const lcd = this;
  const codes = encode(lcd, value);
  const cursor = lcd._cursor;
  const shift = lcd._shift;
  try {
    if (hasPanel(lcd) && hasLineEnd(codes)) linesOf(codes).forEach(printLine, lcd);
    else flow(lcd, codes);
    settle(lcd);
  } catch (error) {
    // The same call can then be repeated.
    if (HAS_RECOVERY) lcd._cursor = cursor;
    if (HAS_RECOVERY && HAS_ENTRY_MODE) lcd._shift = shift;
    throw error;
  }
}
