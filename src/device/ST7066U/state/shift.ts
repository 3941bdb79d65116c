// The shift of the display against RAM.

import { Cell, Command, LINES, ShiftBit } from "../base/chip.js";
import type { Core } from "./core.js";

export interface Shift extends Core {
  /** Net steps to the right. */
  _shift: number;
}

const enum Step {
  Left = Command.Shift | ShiftBit.Display,
  Right = Left | ShiftBit.Right,
}

/** Shifts the chip's display, and leaves the record to the caller. */
export function sendShift(lcd: Shift, steps: number): void {
  // After as many steps as there are cells, the display is back where it was.
  for (let left = Math.abs(steps) % (LINES * Cell.PerLine); left--;)
    lcd._send(steps > 0 ? Step.Right : Step.Left, "");
}

/** @inline */
export function recordShift(lcd: Shift, steps: number): void {
  lcd._shift += steps;
}

/** @inline */
export function forgetShift(lcd: Shift): void {
  lcd._shift = 0;
}

/** @inline */
export function undoShift(lcd: Shift): void {
  if (lcd._shift) {
    sendShift(lcd, -lcd._shift);
    forgetShift(lcd);
  }
}
