export function demand(chip: string, ok: unknown, name: string, allowed: unknown): void {
  if (!ok) throw Error(chip + ": " + name + " must be " + allowed);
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
  demand(
    chip,
    value === +value! && value >= min && value <= max && !(value % step!),
    name,
    min + " to " + max + (step ? " in steps of " + step : ""),
  );
  return value as number;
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
  demand(chip, index >= 0, name, choices.join(" or "));
  return index;
}
