import type { Digit, Field } from "./types.js";

/** What a field shows. In the masks, bit n stands for the digit at position n. */
export interface Layout {
  /** One character a digit, from the field's left end. */
  _characters: string;
  _points: number;
  _colons?: number;
  _negative?: boolean;
}

const enum Precision {
  /** Lifts 1.005, which is stored as 1.00499..., over the half. It spans Espruino's parse error. */
  Nudge = 1.000000000000002,
  /** The nudge would alter numbers of more than 14 digits. */
  Limit = 1e14,
}

export function strokeCount(digit: Digit): number {
  return digit.length < 14 ? 7 : 14;
}

/**
 * Rounds `value` to the most places that the field can show, up to `decimals`. The digits come from
 * whole numbers, since Espruino's `toFixed` is wrong and it prints few decimals.
 */
export function layOutNumber(
  field: Field,
  value: number,
  left: boolean,
  decimals?: number,
  zeros?: boolean,
): Layout {
  const digits = field.digits;
  const width = digits.length;
  const half = +(digits[0][0] < 0);
  let layout: Layout = { _characters: " ".repeat(half) + "-".repeat(width), _points: 0 };
  let shown: number | undefined;
  for (let places = decimals! < width ? decimals! : width - 1; places >= 0; places--) {
    const scale = Math.round(Math.pow(10, places));
    const whole = Math.floor(Math.abs(value) * scale * Precision.Nudge + 0.5);
    const negative = value < 0 && whole > 0;
    const sign = negative && field.minus === undefined ? "-" : "";
    const text =
      sign +
      ("" + whole).padStart(Math.max(places + 1, zeros ? width - half - sign.length : 0), "0");
    const start = Math.min(left ? half : width, width - text.length);
    const point = start + text.length - 1 - places;
    if (
      whole < Precision.Limit &&
      start >= (text[0] == "1" ? 0 : half) &&
      (!places || digits[point][strokeCount(digits[point])] >= 0)
    ) {
      // Without `decimals`, places go for as long as the number stays the same.
      if (shown! >= 0 && whole / scale != shown) break;
      shown = whole / scale;
      layout = {
        _characters: " ".repeat(start) + text,
        _points: places && 1 << point,
        _negative: negative,
      };
      if (decimals! >= 0) break;
    }
  }
  return layout;
}

/** A point or colon joins the digit before it if it can, and else takes a digit of its own. */
export function layOutText(field: Field, text: string, left: boolean): Layout {
  const digits = field.digits;
  const width = digits.length;
  const half = +(digits[0][0] < 0);
  // Beyond ASCII the fonts have only the degree sign, as Latin-1 or UTF-8, in the place of DEL.
  text = E.toString(text.substr(0, 6 * width), "").replace(
    /[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g,
    (sign) => (sign == "\xb0" || sign == "\xc2\xb0" ? "\x7f" : " "),
  );
  let first = text[0] == "1" || text[0] == " " ? 0 : half;
  // An hour of one digit moves right, up to the glass's first colon.
  const beforeColon = text.indexOf(":");
  if (beforeColon > 0) {
    const colon = digits.map((digit) => digit[strokeCount(digit) + 1] >= 0).indexOf(true);
    first = Math.max(first, colon + 1 - beforeColon);
  }
  // Where the points fall depends on the start, so move left until the text fits.
  for (let start = left ? Math.max(first, half) : width; ; start--) {
    let characters = " ".repeat(start);
    const masks = [0, 0];
    for (let at = 0; at < text.length && characters.length <= width; at++) {
      const kind = ".:".indexOf(text[at]);
      const last = characters.length - 1;
      if (kind < 0) characters += text[at];
      else if (at && digits[last][strokeCount(digits[last]) + kind] >= 0 && !(masks[kind] >> last))
        masks[kind] |= 1 << last;
      else {
        characters += " ";
        masks[kind] |= 1 << (last + 1);
      }
    }
    if (characters.length <= width || start <= first)
      return { _characters: characters, _points: masks[0], _colons: masks[1] };
  }
}
