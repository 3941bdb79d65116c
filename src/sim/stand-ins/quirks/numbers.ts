import { abs, floor, max, min, String, trunc } from "../realm.js";

const MOST_DECIMALS = 11;
/** What Espruino takes for no remainder. */
const NEGLIGIBLE = 1e-7;

/** Without `decimals`, as many as the number needs. */
function format(value: number, decimals?: number): string {
  const whole = floor(abs(value) + NEGLIGIBLE);
  let rest = max(0, abs(value) - whole);
  let fraction = "";
  for (let left = decimals ?? MOST_DECIMALS; left > 0; left--) {
    if (decimals === undefined && 10 * rest <= NEGLIGIBLE) break;
    const digit = floor(10 * rest + (decimals && left === 1 ? 0.5 : 1e-8));
    rest = 10 * rest - digit;
    fraction += min(digit, 9);
  }
  return `${value < 0 ? "-" : ""}${whole}${fraction && "."}${fraction}`;
}

/** Espruino rounds only the last digit and never carries, so 99.96 to one place is 99.9. */
export function toFixed(this: number, decimals = 0): string {
  return isFinite(this) ? format(this, min(trunc(decimals) || 0, 20)) : String(this);
}

/** Any value as a native reads it for text, where 0.1 + 0.2 is 0.3. */
export function toText(value: unknown): string {
  const isPlain = typeof value === "number" && abs(value) >= 1e-6 && abs(value) < 1e21;
  return isPlain ? format(value) : String(value);
}
