import { Code, halfDigits, hasPunctuation, Punctuation, type Layout } from "./layout.js";
import type { Field } from "./types.js";

const enum Precision {
  /** Lifts 1.005, which is stored as 1.00499..., over the half. It spans Espruino's parse error. */
  Nudge = 1.000000000000002,
  /** The nudge would alter numbers of more than 14 digits. */
  Limit = 1e14,
}

/** The `decimals` that stands for as many places as the number needs. */
export const AS_NEEDED = 100;

/**
 * Rounds `value` to the most places that the field can show, up to `decimals`. The digits come from
 * whole numbers, since Espruino's `toFixed` is wrong and it prints few decimals. Operators stand in
 * for `Math`, since looking up one of its functions costs more than a whole statement.
 */
export function layOutNumber(
  field: Field,
  value: number,
  left: boolean,
  decimals: number,
  zeros?: boolean,
): Layout {
  const digits = field.digits;
  const width = digits.length;
  const half = halfDigits(digits);
  let layout: Layout | undefined;
  let shown: number | undefined;
  let places = decimals < width ? decimals : width - 1;
  do {
    const scale = +("1e" + places);
    let whole = (value < 0 ? -value : value) * scale * Precision.Nudge + 0.5;
    whole -= whole % 1;
    const negative = value < 0 && whole > 0;
    const sign = negative && field.minus === undefined ? "-" : "";
    const least =
      gives("zeros") && zeros ? Math.max(places + 1, width - half - sign.length) : places + 1;
    const text = sign + ("" + whole).padStart(least, "0");
    const length = text.length;
    const end = left && half + length < width ? half + length : width;
    if (
      whole < Precision.Limit &&
      end - length >= (text[0] == "1" ? 0 : half) &&
      (!places || hasPunctuation(digits[end - 1 - places], Punctuation.Point))
    ) {
      // Places that are not asked for go for as long as the number stays the same.
      if (layout && whole / scale != shown) break;
      shown = whole / scale;
      layout = E.toUint8Array(+negative, text.padStart(end));
      if (places) layout[end - places] |= Code.Point;
      if (decimals < AS_NEEDED) break;
    }
  } while (places--);
  return layout || E.toUint8Array(0, half ? " " : "", "-".repeat(width));
}
