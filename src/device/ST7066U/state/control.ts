// Display Control: on or off, and the cursor's looks.

import { Command, ControlBit } from "../base/chip.js";
import { sendCursor, type Core } from "./core.js";
import { HAS_CONTROL, HAS_CURSOR } from "../base/parts.js";

export interface Control extends Core {
  /** The last Display Control. */
  _control: number;
  /** `Power` as `on` and `off` left it. Like the stock module's, `cursor` undoes a raw off. */
  _power: Power;
}

/** Display Control without the cursor's bits. */
export const enum Power {
  Off = Command.DisplayControl,
  On = Off | ControlBit.Display,
}

/** @inline */
export function control(lcd: Control): number {
  return HAS_CONTROL ? lcd._control : Power.On;
}

/** @inline */
export function cursorBits(lcd: Control): number {
  return lcd._control & ControlBit.AnyCursor;
}

/** @inline */
export function showsCursor(lcd: Control): unknown {
  return HAS_CURSOR && cursorBits(lcd);
}

/**
 * The chip need not know where the cursor is, unless the cursor shows.
 * @inline
 */
export function updateCursor(lcd: Control): void {
  if (showsCursor(lcd)) sendCursor(lcd);
}

/** @inline */
export function recordControl(lcd: Control, byte: number): void {
  lcd._control = byte;
  if (HAS_CURSOR && byte & ControlBit.AnyCursor) sendCursor(lcd);
}
