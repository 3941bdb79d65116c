export function fail(chip: string, name: string, allowed: string): never {
  throw Error(chip + ": " + name + " must be " + allowed);
}

/** Returns `value`, or `fallback` in its absence, if it is in range and a multiple of `step`. */
export function inRange(
  chip: string,
  name: string,
  value: unknown,
  min: number,
  max: number,
  step?: number,
  fallback?: number,
): number {
  if (value === undefined) value = fallback;
  if (value === +value! && value >= min && value <= max && !(value % step!)) return value;
  fail(chip, name, min + " to " + max + (step ? " in steps of " + step : ""));
}

/** Returns the position of `value` in `choices`; an absent value takes position `fallback`. */
export function oneOf(
  chip: string,
  name: string,
  value: unknown,
  choices: unknown[],
  fallback?: number,
): number {
  const index = value === undefined ? fallback! : choices.indexOf(value);
  if (index >= 0) return index;
  fail(chip, name, choices.join(" or "));
}
