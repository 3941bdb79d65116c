// What every app needs: the start-up, a cursor, and text at it. The parts stand on this.

import { fail } from "../../common/check.js";
import { wait } from "../../common/wait.js";
import { EntryBit, Sync, Time } from "../base/chip.js";
import type { Send } from "../base/types.js";

export interface Core {
  /** From the connection: quiets the lines. */
  _start(light?: number): void;
  /** From the connection. */
  _transmit: Send;
  /** `_transmit`, or what a part has put around it. */
  _send: Send;
  /** The cell that the next character goes to, with any `Cursor` flags. Each text tells the chip. */
  _cursor: number;
  /** The cell at the left end of each row. */
  _rowStarts: number[];
  _rows: number;
}

export const enum Cursor {
  Cell = 0xff,
  /** Text has filled a row and so led here. Placing the cursor drops this. */
  Wrapped = 0x100,
}

const SYNC_STEPS = 4;

/**
 * Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte.
 * @inline
 */
export function startChip(lcd: Core, functionSet: number): void {
  [
    Sync.EightBits,
    Sync.EightBits,
    Sync.EightBits,
    Sync.FourBits,
    functionSet,
    EntryBit.Plain,
  ].forEach(function (instruction, step) {
    wait(step ? Time.Sync : Time.PowerUp);
    lcd._transmit(instruction, "", step < SYNC_STEPS);
  });
}

/** @inline */
export function rowStart(lcd: Core, y: number): number {
  return (y < lcd._rows && lcd._rowStarts[y]) || fail("y", "a row", y);
}

/**
 * Fractions are cut, so that centring needs no rounding.
 * @inline
 */
export function column(x: number, reach: number): number {
  return x >= 0 && x < reach ? x | 0 : fail("x", "a column", x);
}

/** @inline */
export function cursorCell(lcd: Core): number {
  return lcd._cursor & Cursor.Cell;
}

export function sendCursor(lcd: Core): void {
  lcd._send(cursorCell(lcd), "");
}

/** @inline */
export function checkValue(value: unknown): void {
  if (value == undefined) fail("value", "given", value);
}

/**
 * Bangle.js and the Linux interpreter have Unicode strings; of those, the low bytes count.
 * @inline
 */
export function lowBytes(text: string): string {
  return E.isUTF8 && E.isUTF8(text) ? E.decodeUTF8(text, [], E.toString) : text;
}
