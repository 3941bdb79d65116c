export function fail(name: string, allowed: string, value?: unknown): never {
  throw Error(CHIP + ": " + name + " must be " + allowed + ", not " + value);
}

/**
 * Whether this is a number, or text that is one from start to end. `isNaN` cannot tell: before 2v25,
 * +"0,5" is 0. But one more digit changes the number only if all of the text was read.
 * @inline
 */
function isNumeric(value: unknown): unknown {
  return "" + value && ((value + "9") as unknown as number) - (value as number);
}

/**
 * What is not numeric stays as it is.
 * @inline
 */
function numberOf(value: unknown, fallback?: number): unknown {
  if (value === undefined) return fallback;
  if (isNumeric(value)) return +(value as string);
  return value;
}

/**
 * Only a number other than NaN is the same after `+`.
 * @inline
 */
function isNoNumber(value: number): boolean {
  return value !== +value;
}

/**
 * Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`.
 * Text counts as its number, since that is how settings files hold one.
 */
export function inRange(
  name: string,
  value: unknown,
  min: number,
  max: number,
  step?: number,
  fallback?: number,
): number {
  const number = numberOf(value, fallback) as number;
  // Without a step this is NaN, which counts as false.
  const offStep = number % (step as number);
  return isNoNumber(number) || number < min || number > max || offStep
    ? fail(name, min + " to " + max + (offStep ? " in steps of " + step : ""), value)
    : number;
}

/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */
export function oneOf(name: string, value: unknown, choices: unknown[], fallback: number): number {
  // As text, the setting "160" equals the choice 160.
  const index = value === undefined ? fallback : choices.map(String).indexOf("" + value);
  return index < 0 ? fail(name, choices.join(" or "), value) : index;
}

/** The `fallback` of a choice that may not be left out. */
export const REQUIRED = -1;
