import { Code, halfDigits, hasPunctuation, Punctuation } from "./layout.js";
import type { Field } from "./types.js";

export type TextLayout = number[] & {
  /** Whether a digit of the text has been cut, or a point in it has found no place. */
  _spoilt?: boolean;
};

/** A point or colon joins the digit before it if it can, and else takes a digit of its own. */
export function layOutText(field: Field, text: string, left: boolean): TextLayout {
  const digits = field.digits;
  const width = digits.length;
  const half = halfDigits(digits);
  // Beyond ASCII the fonts have only the degree sign, as Latin-1 or UTF-8, in the place of DEL.
  text = E.toString(text.substr(0, 6 * width), "").replace(
    /[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g,
    (sign) => (sign == "\xb0" || sign == "\xc2\xb0" ? "\x7f" : " "),
  );
  const firstWith = (kind: Punctuation): number =>
    digits.map((digit) => hasPunctuation(digit, kind)).indexOf(true);
  let first = text[0] == "1" || text[0] == " " ? 0 : half;
  let colon = Punctuation.Colon;
  const beforeColon = text.indexOf(":");
  if (beforeColon >= 0 && firstWith(colon) < 0) colon = Punctuation.Point;
  // An hour of one digit moves right, up to the glass's first colon.
  if (beforeColon > 0) first = Math.max(first, firstWith(colon) + 1 - beforeColon);
  // Where the points fall depends on the start, so move left until the text fits.
  for (let start = left ? Math.max(first, half) : width; ; start--) {
    const layout: TextLayout = [];
    let used = start;
    let at = 0;
    for (; at < text.length && used <= width; at++) {
      const kind = text[at] == ":" ? colon : ".".indexOf(text[at]);
      const flag = Code.Point << kind;
      if (kind < 0) layout[++used] = text.charCodeAt(at);
      else if (at && hasPunctuation(digits[used - 1], kind) && !(layout[used] & flag))
        layout[used] |= flag;
      else {
        layout._spoilt = at > 0 || !hasPunctuation(digits[used], kind);
        layout[++used] = Code.Space | flag;
      }
    }
    if (used > width && /\d/.test(text.substr(at - 1))) layout._spoilt = true;
    if (used <= width || start <= first) return layout;
  }
}

/**
 * Matches a decimal, with its decimals, or a negative number, and any unit after it.
 * Espruino's patterns lack `?`.
 * @inline
 */
export function matchNumber(text: string): string[] | null {
  return /^ *[-+ ]\d*\.(\d+)\D*$|^ *-\d+\D*$/.exec(" " + text);
}
