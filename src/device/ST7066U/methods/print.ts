import type { Driver } from "./driver.js";
import { HAS_CURSOR, HAS_ENTRY_MODE, HAS_PANEL, HAS_RECOVERY } from "../base/parts.js";
import { hasRom, translate } from "../rom/translate.js";
import { cursorBits, showsCursor } from "../state/control.js";
import { checkValue, cursorCell, lowBytes, sendCursor } from "../state/core.js";
import { goesByCell, hasOddEntry, writeCell } from "../state/entry.js";
import { hasLineEnd, startRow } from "../state/line-ends.js";
import { hasPanel } from "../state/panel.js";
import { getInStep } from "../state/recovery.js";
import { nextRun, runEnd } from "../state/runs.js";

/** Without the entry mode, the general way is nearly as quick as the short one. */
const HAS_SHORT_WAY = HAS_ENTRY_MODE;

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
  if (HAS_CURSOR) {
    // A send gets in step by itself.
    if (cursorBits(lcd) || (HAS_RECOVERY && !lcd._inStep)) sendCursor(lcd);
  } else if (HAS_RECOVERY) getInStep(lcd);
}

/** Sends text from the cursor on, a run at a time. */
function flow(lcd: Driver, codes: string): void {
  if (goesByCell(lcd)) E.toUint8Array(codes).forEach(writeCell, lcd);
  else
    while (codes) {
      const cell = cursorCell(lcd);
      const room = runEnd(lcd, cell) - cell;
      const count = codes.length;
      lcd._send(cell, count > room ? codes.substr(0, room) : codes);
      lcd._cursor = count < room ? cell + count : nextRun(lcd, cell + room);
      // In a cell that the glass hides the room is negative, which `substring` takes as 0.
      codes = count > room ? codes.substring(room) : "";
    }
}

/** A piece is one line end, or the text between two. `\r\n` is then one break: back, and down. */
function printPiece(this: Driver, piece: string): void {
  const lcd = this;
  if (hasLineEnd(piece)) startRow(lcd, piece == "\n");
  else flow(lcd, piece);
}

/**
 * Any text, in as many writes as it takes. If one fails, the same call can be repeated.
 * @inline
 */
function printInParts(lcd: Driver, codes: string, hasLines: unknown): void {
  const cursor = lcd._cursor;
  const shift = lcd._shift;
  try {
    if (hasLines && hasPanel(lcd)) codes.match(/[^\n\r]+|[\n\r]/g)!.forEach(printPiece, lcd);
    else flow(lcd, codes);
    settle(lcd);
  } catch (error) {
    if (HAS_RECOVERY) lcd._cursor = cursor;
    if (HAS_RECOVERY && HAS_ENTRY_MODE) lcd._shift = shift;
    throw error;
  }
}

export function print(this: Driver, value: string | number): void {
  const lcd = this;
  const codes = encode(lcd, value);
  const hasLines = HAS_PANEL && hasLineEnd(codes);
  const cell = cursorCell(lcd);
  const end = cell + codes.length;
  // Most texts end within their run, and are one write with nothing to undo or to follow.
  if (
    HAS_SHORT_WAY &&
    end < runEnd(lcd, cell) &&
    codes &&
    !hasLines &&
    !hasOddEntry(lcd) &&
    !showsCursor(lcd)
  ) {
    lcd._send(cell, codes);
    lcd._cursor = end;
  } else printInParts(lcd, codes, hasLines);
}
