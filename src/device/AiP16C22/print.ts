import { fail, inRange, oneOf } from "../common/check.js";
import { CHIP } from "./chip.js";
import { SEVEN_SEGMENT_FONT } from "./font.table.js";
import { layOutNumber, layOutText, strokeCount } from "./layout.js";
import { flush, paint } from "./ram.js";
import type { Driver, PrintOptions } from "./types.js";

const FONT = atob(SEVEN_SEGMENT_FONT);

const enum Code {
  /** The first character of each font. */
  Space = 0x20,
}

export function print(this: Driver, value: number | string, options?: PrintOptions): void {
  const lcd = this;
  options = options || {};
  const fields = lcd._glass.fields;
  if (!fields) fail(CHIP, "glass", "given, with fields");
  const names = Object.keys(fields);
  const key = oneOf(CHIP, "field", options.field, names, names.length > 1 ? -1 : 0);
  const field = fields[names[key]];
  const isText = typeof value == "string";
  const left = !oneOf(CHIP, "align", options.align, ["left", "right"], +!isText);
  inRange(CHIP, "decimals", options.decimals, 0, 99, 1, 0);
  if (!isText && typeof value != "number") fail(CHIP, "value", "a number or text");
  const layout = isText
    ? layOutText(field, value, left)
    : layOutNumber(field, value, left, options.decimals, options.zeros);

  // What charCodeAt gives past the end differs between firmware versions.
  const characters = layout._characters.padEnd(field.digits.length);
  if (field.minus !== undefined) paint(lcd, key + "-", field.minus, layout._negative ? -1 : 0);
  field.digits.forEach(function (digit, position) {
    const index = characters.charCodeAt(position) - Code.Space;
    const strokes = strokeCount(digit);
    const font = strokes > 7 ? lcd._glass.font || fail(CHIP, "glass.font", "given") : FONT;
    const shape =
      strokes > 7
        ? font.charCodeAt(2 * index) | (font.charCodeAt(2 * index + 1) << 7)
        : font.charCodeAt(index);
    // All the cells after the point are the colon.
    const punctuation =
      ((layout._points >> position) & 1) - 2 * ((layout._colons! >> position) & 1);
    paint(lcd, key + "." + position, digit, shape | (punctuation << strokes));
  });
  flush(lcd);
}
