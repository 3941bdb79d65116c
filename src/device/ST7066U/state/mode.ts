// The function set: one line or two, the font, and the width of the bus.

import { inRange } from "../../common/check.js";
import { Cell, Command, FunctionBit } from "../base/chip.js";
import { HAS_EIGHT_BITS, HAS_MODES } from "../base/parts.js";
import type { Options } from "../base/types.js";

export interface Mode {
  _functionSet: number;
}

const USUAL = Command.FunctionSet | FunctionBit.TwoLines;

/** The option `font` is the height of a character in dots. */
const enum Font {
  Usual = 8,
  Tall = 10,
}

/** @inline */
function fontOf(options: Options, tallest: Font): number {
  return inRange("font", options.font, Font.Usual, tallest, Font.Tall - Font.Usual, Font.Usual);
}

/**
 * The tall font has only one line, so it does not go with a panel of more.
 * @inline
 */
function linesAndFont(options: Options, oneLine: boolean, hasPanel: unknown): number {
  if (gives("font") && fontOf(options, hasPanel && !oneLine ? Font.Usual : Font.Tall) > Font.Usual)
    return Command.FunctionSet | FunctionBit.TallFont;
  if (oneLine) return Command.FunctionSet;
  return USUAL;
}

/** @inline */
export function setUpMode(
  lcd: Mode,
  options: Options,
  oneLine: boolean,
  hasPanel: unknown,
  busWidth?: number,
): void {
  lcd._functionSet =
    linesAndFont(options, oneLine, hasPanel) |
    (HAS_EIGHT_BITS && busWidth == 8 ? FunctionBit.EightBits : 0);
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
  // This takes over every bit but the width.
  lcd._functionSet ^= changed & ~FunctionBit.EightBits;
  if (changed & (FunctionBit.EightBits | FunctionBit.TwoLines)) lcd.init();
}
