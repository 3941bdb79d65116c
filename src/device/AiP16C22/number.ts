import { oneIf } from "../common/one-if.js";
import { seldom } from "../common/seldom.js";
import { Code, type Layout } from "./layout.js";
import type { Plan } from "./plan.js";

const enum Precision {
  /** Lifts 1.005, which is stored as 1.00499..., over the half. It spans Espruino's parse error. */
  Nudge = 1.000000000000002,
  /** The nudge would alter numbers of more than 14 digits. */
  Limit = 1e14,
}

/**
 * The text converts itself. Operators stand in for `Math`, whose functions take long to look up.
 * @inline
 */
function powerOfTen(exponent: number): number {
  return ("1e" + exponent) as unknown as number;
}

/**
 * A half digit can take only a 1. Reading past the end is quicker than asking for the length.
 * @inline
 */
function fits(text: string, width: number, half: number): boolean {
  return !text[width - (half & oneIf(text[0] != "1"))];
}

/** @inline */
function layOutDashes(plan: Plan, half: number): void {
  E.mapInPlace(plan._layout.fill(0).fill(Code.Dash, 1 + half), plan._layout, plan._font);
}

/**
 * Rounds `value` to the most decimal places that the field can show, up to `decimals`. Without
 * `decimals`, trailing zeros go too.
 *
 * The figures come from a whole number, since Espruino's `toFixed` is wrong and it prints few
 * decimals.
 */
export function layOutNumber(
  plan: Plan,
  value: number,
  decimals?: number,
  left?: boolean,
  zeros?: boolean,
): void {
  const width = plan._width;
  const half = plan._half;
  /** The decimal places of this round. */
  let fraction = (decimals as number) < width ? (decimals as number) : width - 1;
  /** The plan's layout, once the number is in it. */
  let laidOut: Layout | undefined;
  do {
    let whole = (value < 0 ? -value : value) * powerOfTen(fraction) * Precision.Nudge + 0.5;
    let text = "" + (whole -= whole % 1);
    /** The character for place 0. */
    let minus = " ";
    let pointPlace = width - fraction;
    if (seldom(value < 1 || zeros || (gives("align") && left))) {
      let sign = "";
      if (whole && value < 0) {
        minus = "-";
        sign = plan._sign;
      }
      text =
        sign + text.padStart(Math.max(fraction + 1, zeros ? width - half - sign.length : 0), "0");
      if (gives("align") && left && !text[width - half]) {
        pointPlace = half + text.length - fraction;
        text = text.padEnd(width - half);
      }
    }
    /** Undefined if the number needs a point where the glass has none. */
    const pointBit = fraction && plan._points[pointPlace];
    if (whole < Precision.Limit && fits(text, width, half) && pointBit >= 0) {
      laidOut = plan._layout;
      E.mapInPlace(E.toUint8Array(minus + text.padStart(width)), laidOut, plan._font);
      laidOut[pointPlace] |= pointBit;
    }
    // Only a trailing zero that nobody asked for is worth another round.
    if (laidOut && ((decimals as number) >= 0 || whole % 10)) return;
  } while (fraction--);
  if (!laidOut) layOutDashes(plan, half);
}
