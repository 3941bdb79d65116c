import { strokesOf } from "./fonts.js";
import { Code } from "./layout.js";
import { layOutNumber } from "./number.js";
import type { Plan } from "./plan.js";
import { Bits } from "./ram.js";
import type { PrintOptions } from "./types.js";

/** No more than this many bytes of text share a digit: a character in UTF-8, a point and a colon. */
const MOST_BYTES = 6;

/**
 * The start of a text in the fonts' codes. Beyond ASCII they have only the degree sign, in the place
 * of DEL. It may come as Latin-1 or as UTF-8.
 * @inline
 */
function toCodes(text: string, width: number): string {
  return E.toString(text.substr(0, MOST_BYTES * width), "").replace(
    /[\xc2-\xf4][\x80-\xbf]+|[^ -~]/g,
    (sign) => (/^\xc2*\xb0$/.test(sign) ? "\x7f" : " "),
  );
}

/** @inline */
function hasFigure(text: string): boolean {
  return /\d/.test(text);
}

/**
 * Matches a decimal, with its decimals, or a negative number, and any unit after it.
 * Espruino's patterns lack `?`.
 * @inline
 */
function matchNumber(text: string): string[] | null {
  return /^ *[-+ ]\d*\.(\d+)\D*$|^ *-\d+\D*$/.exec(" " + text);
}

/**
 * A point or colon joins the character before it if it can, and else takes a digit of its own.
 * Text that is a number, and does not sit on the glass as typed, is shown as that number.
 */
export function layOutText(plan: Plan, text: string, options: PrintOptions, left?: boolean): void {
  const colons = plan._colons.length ? plan._colons : plan._points;
  const width = plan._width;
  const half = plan._half;
  const line = toCodes(text, width);
  const beforeColon = line.indexOf(":");
  // An hour of one digit moves right, up to the glass's first colon.
  const leftmost = Math.max(
    /^[1 ]/.test(line) ? 0 : half,
    beforeColon > 0 ? colons.findIndex(Number) - beforeColon : 0,
  );
  let start = options.align == "right" ? width : Math.max(leftmost, half);
  let place: number;
  let read: number;
  /** Whether a point has found no room where the text has it. */
  let strayPoint: boolean | number;
  // Where the points fall depends on the start, so move left until the text fits.
  do {
    const layout = plan._layout.fill(0);
    /** The punctuation that the place has already. Before the text starts, none can join. */
    let taken = Bits.All;
    for (place = start, strayPoint = read = 0; line[read] && place <= width; read++) {
      const code = line.charCodeAt(read);
      const bits = code == Code.Colon ? colons : code == Code.Point && plan._points;
      if (bits) {
        if (!(bits[place] & ~taken)) {
          taken = Bits.None;
          // A leading point, as in ".5", is right on a digit of its own.
          strayPoint = !bits[++place] || read;
        }
        taken |= bits[place];
        if (code == Code.Point || options.colon != false) layout[place] |= bits[place];
      } else {
        layout[++place] = strokesOf(plan._font, code, place);
        taken = Bits.None;
      }
    }
  } while (place > width && start-- > leftmost);

  // No glass has a comma.
  const pointed = text.replace(",", ".");
  const number =
    (strayPoint || pointed != text || (place > width && hasFigure(line.substr(read - 1)))) &&
    matchNumber(pointed);
  if (number) layOutNumber(plan, parseFloat(pointed), (number[1] || "").length, left);
}
