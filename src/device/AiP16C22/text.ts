import { Code, Punctuation } from "./layout.js";
import { layOutNumber } from "./number.js";
import type { Plan } from "./plan.js";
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
  const has = plan._punctuation;
  const width = plan._width;
  const half = plan._half;
  const line = toCodes(text, width);
  const colonKind = has[Punctuation.Colon].indexOf(1) > 0 ? Punctuation.Colon : Punctuation.Point;
  const beforeColon = line.indexOf(":");
  // An hour of one digit moves right, up to the glass's first colon.
  const leftmost = Math.max(
    line[0] == "1" || line[0] == " " ? 0 : half,
    beforeColon > 0 ? has[colonKind].indexOf(1) - beforeColon : 0,
  );
  let start = options.align == "right" ? width : Math.max(leftmost, half);
  let place: number;
  let read: number;
  /** Whether a point has found no room where the text has it. */
  let strayPoint: boolean;
  // Where the points fall depends on the start, so move left until the text fits.
  do {
    const layout = plan._layout.fill(Code.Space);
    strayPoint = false;
    for (place = start, read = 0; read < line.length && place <= width; read++) {
      const isColon = line[read] == ":";
      if (isColon || line[read] == ".") {
        const kind = isColon ? colonKind : Punctuation.Point;
        const flag = Code.Point << kind;
        const joins = read && has[kind][place] && !(layout[place] & flag);
        if (!joins) {
          place++;
          // A leading point, as in ".5", is right on a digit of its own.
          strayPoint = read > 0 || !has[kind][place];
        }
        layout[place] |= isColon && options.colon == false ? flag * Code.Unlit : flag;
      } else layout[++place] = line.charCodeAt(read);
    }
  } while (place > width && start-- > leftmost);

  const cutsFigure = place > width && /\d/.test(line.substr(read - 1));
  // No glass has a comma.
  const pointed = text.replace(",", ".");
  const number = (strayPoint || cutsFigure || pointed != text) && matchNumber(pointed);
  if (number) layOutNumber(plan, parseFloat(pointed), (number[1] || "").length, left);
}
