// The function set: one line or two, the font, and the width of the bus.

import { inRange } from "../../common/check.js";
import { Cell, Command, FunctionBit } from "../chip.js";
import { HAS_EIGHT_BITS, HAS_MODES } from "../parts.js";
import type { Options } from "../types.js";

export interface Mode {
  _functionSet: number;
}

const USUAL = Command.FunctionSet | FunctionBit.TwoLines;

/**
 * The tall font has only one line, so it does not go with a panel of more.
 * @inline
 */
export function setUpMode(
  lcd: Mode,
  options: Options,
  oneLine: boolean,
  hasPanel: unknown,
  busWidth?: number,
): void {
  lcd._functionSet =
    (gives("font") && inRange("font", options.font, 8, hasPanel && !oneLine ? 8 : 10, 2, 8) > 8
      ? Command.FunctionSet | FunctionBit.TallFont
      : oneLine
        ? Command.FunctionSet
        : USUAL) | (HAS_EIGHT_BITS && busWidth == 8 ? FunctionBit.EightBits : 0);
}

/** @inline */
export function functionSet(lcd: Mode): number {
  return HAS_MODES ? lcd._functionSet : USUAL;
}

/**
 * Where the second 40 cells of DDRAM start.
 * @inline
 */
export function secondLine(lcd: Mode): number {
  return functionSet(lcd) & FunctionBit.TwoLines ? Cell.LineTwo : Cell.LineOneEnd;
}

/** @inline */
export function isTall(lcd: Mode): number {
  return functionSet(lcd) & FunctionBit.TallFont;
}

/**
 * The wiring fixes the bus width, and another line count rearranges the RAM. Either needs a new start.
 * @inline
 */
export function recordFunctionSet(lcd: Mode & { init(): void }, byte: number): void {
  const changed = byte ^ lcd._functionSet;
  lcd._functionSet ^= changed & ~FunctionBit.EightBits;
  if (changed & (FunctionBit.EightBits | FunctionBit.TwoLines)) lcd.init();
}
