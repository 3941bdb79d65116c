import { Code, Punctuation } from "./layout.js";
import type { Plan } from "./plan.js";

const enum Precision {
  /** Lifts 1.005, which is stored as 1.00499..., over the half. It spans Espruino's parse error. */
  Nudge = 1.000000000000002,
  /** The nudge would alter numbers of more than 14 digits. */
  Limit = 1e14,
}

/**
 * Rounds `value` to the most decimal places that the field can show, up to `decimals`. Without
 * `decimals`, trailing zeros go too.
 *
 * The figures come from a whole number, since Espruino's `toFixed` is wrong and it prints few
 * decimals. Operators stand in for `Math`, whose functions take long to look up.
 */
export function layOutNumber(
  plan: Plan,
  value: number,
  decimals: number | undefined,
  left?: boolean,
  zeros?: boolean,
): void {
  const width = plan._width;
  const half = plan._half;
  const layout = plan._layout;
  /** The rounded number, once it has been laid out. */
  let shown: number | undefined;
  /** The decimal places of this round. */
  let fraction = (decimals as number) < width ? (decimals as number) : width - 1;
  do {
    const scale = +("1e" + fraction);
    let whole = (value < 0 ? -value : value) * scale * Precision.Nudge + 0.5;
    whole -= whole % 1;
    const negative = whole && value < 0;
    const sign = negative ? plan._sign : "";
    const text =
      sign +
      ("" + whole).padStart(
        zeros ? Math.max(fraction + 1, width - half - sign.length) : fraction + 1,
        "0",
      );
    const length = text.length;
    const end = gives("align") && left && half + length < width ? half + length : width;
    // A half digit can take only a 1.
    const fits = whole < Precision.Limit && end - length >= (text[0] == "1" ? 0 : half);
    if (fits && (!fraction || plan._punctuation[Punctuation.Point][end - fraction])) {
      shown = shown || whole / scale;
      // Dropping places must not change the number.
      if (whole / scale != shown) break;
      layout.fill(Code.Space).set(text as never, 1 + end - length);
      if (negative) layout[0] = Code.Minus;
      if (fraction) layout[end - fraction] |= Code.Point;
      // Only a trailing zero that nobody asked for is worth another round.
      if ((decimals as number) >= 0 || whole % 10) break;
    }
  } while (fraction--);
  if (shown === undefined) layout.fill(Code.Space).fill(Code.Dash, 1 + half);
}
