import { fail } from "../../common/check.js";
import { sendCursor, type Core } from "./core.js";
import type { Options } from "../base/types.js";

export interface Backlight extends Core {
  /** A pin's, or else the connection's. */
  _setLight?(on: number): void;
  _light: number;
}

/** @inline */
export function setUpBacklight(
  lcd: Backlight,
  options: Options,
  own: Backlight["_setLight"],
): void {
  const pin = gives("backlight") ? options.backlight : undefined;
  lcd._setLight = pin != undefined ? digitalWrite.bind(0, pin) : own;
}

/**
 * Comes before `_start`. A backpack gives one function for both, which need not run twice.
 * @inline
 */
export function restoreLight(lcd: Backlight): void {
  if (lcd._setLight && lcd._setLight != lcd._start) lcd._setLight(lcd._light);
}

export function backlight(this: Backlight, on?: boolean | number): void {
  if (!this._setLight) fail("backlight", "a pin");
  this._light = on || on === undefined ? 1 : 0;
  this._setLight(this._light);
  // An own connection may switch the light only with its next write.
  sendCursor(this);
}
