import { fail, inRange, oneOf, REQUIRED } from "../common/check.js";
import { SEVEN_SEGMENT_FONT } from "./font.table.js";
import { Code, strokeCount, type Layout } from "./layout.js";
import { AS_NEEDED, layOutNumber } from "./number.js";
import { flush, isRaw, paint } from "./ram.js";
import { layOutText, matchNumber } from "./text.js";
import type { Digit, Driver, Field, PrintOptions } from "./types.js";

const FONT = atob(SEVEN_SEGMENT_FONT);

/** Text that is a number, and does not sit on the glass as typed, is shown as that number. */
function layOutAnyText(field: Field, text: string, left: boolean, numberLeft: boolean): Layout {
  const layout = layOutText(field, text, left);
  // No glass has a comma.
  const pointed = text.replace(",", ".");
  const number = (layout._spoilt || pointed != text) && matchNumber(pointed);
  return number
    ? layOutNumber(field, parseFloat(pointed), numberLeft, (number[1] || "").length)
    : layout;
}

/** @inline */
function isLeft(options: PrintOptions): boolean {
  return (
    gives("align") &&
    options.align !== undefined &&
    !oneOf("align", options.align, ["left", "right"], REQUIRED)
  );
}

/**
 * A failed sensor gives null or undefined, which show as dashes.
 * @inline
 */
function numberOf(value: unknown): number {
  return typeof value == "number"
    ? value
    : value == undefined
      ? NaN
      : fail("value", "a number or text", value);
}

/** @inline */
function shapeOf(lcd: Driver, strokes: number, index: number): number {
  return strokes > 7
    ? (lcd._glass.font || fail("glass.font", "given")).charCodeAt(2 * index) |
        ((lcd._glass.font as string).charCodeAt(2 * index + 1) << 7)
    : FONT.charCodeAt(index);
}

function paintDigit(lcd: Driver, key: string, digit: Digit, code: number): void {
  const strokes = strokeCount(digit);
  const index = (code & Code.Character || Code.Space) - Code.Space;
  // All the cells after the point are the colon, so its bit is the sign.
  const punctuation = (code << 23) >> 30;
  paint(lcd, key, digit, shapeOf(lcd, strokes, index) | (punctuation << strokes));
}

export function print(this: Driver, value: unknown, options?: PrintOptions): void {
  const lcd = this;
  options = options || {};
  const fields = lcd._glass.fields || fail("glass", "given, with fields");
  let name = options.field as string;
  if (!(fields[name] || {}).digits) {
    const names = Object.keys(fields);
    // The only field of a glass may have no name.
    if (name && "" + names == "") fail("field", "left out", name);
    name = names[oneOf("field", name, names, names.length > 1 ? REQUIRED : 0)];
  }
  const field = fields[name];
  const left = isLeft(options);
  let decimals = options.decimals as number;
  // The usual values are spared the call.
  if (decimals !== (decimals & 7))
    decimals = decimals === undefined ? AS_NEEDED : inRange("decimals", decimals, 0, 99, 1);
  const layout =
    gives("text") && typeof value == "string"
      ? layOutAnyText(field, value, !gives("align") || options.align != "right", left)
      : layOutNumber(field, numberOf(value), left, decimals, options.zeros);

  name = "." + name;
  const before = (lcd._shapes[name] as Layout) || [];
  if ((isRaw(lcd) || layout[0] != before[0]) && field.minus !== undefined)
    paint(lcd, "-" + name, field.minus, -layout[0]);
  field.digits.forEach(function (digit, n) {
    if (layout[++n] != before[n] || isRaw(lcd)) paintDigit(lcd, n + name, digit, layout[n]);
  });
  lcd._shapes[name] = layout;
  flush(lcd);
}
