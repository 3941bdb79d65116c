import { fail, inRange, oneOf, REQUIRED } from "../common/check.js";
import type { Driver } from "./driver.js";
import { layOutNumber } from "./number.js";
import { planField, planKey, type Plan } from "./plan.js";
import { flush, light, Word } from "./ram.js";
import { layOutText } from "./text.js";
import type { PrintOptions } from "./types.js";

const CHECKS_DECIMALS = givesOutside("decimals", 0, 7);

/** For `E.mapInPlace`: one bit at a time, from the lowest. */
const BIT_BY_BIT = -1;

/**
 * Whether it is given, and no whole number from 0 to 7. Only then is it worth the call of a check.
 * @inline
 */
function isUnusual(decimals?: number): boolean {
  return decimals !== ((decimals as number) & 7) && decimals !== undefined;
}

/**
 * A failed sensor gives null or undefined, which show as dashes.
 * @inline
 */
function numberOf(value: unknown): number {
  return typeof value == "number"
    ? value
    : value == undefined
      ? NaN
      : fail("value", gives("text") ? "a number or text" : "a number, as trimmed", value);
}

/**
 * Natives turn the codes into shapes, the shapes into parts, and the parts into words of RAM.
 * `convolve` adds up the weights of the lit parts.
 * @inline
 */
function paintField(lcd: Driver, plan: Plan): void {
  E.mapInPlace(plan._codes, plan._codes, plan._font);
  E.mapInPlace(plan._layout, plan._parts, undefined, BIT_BY_BIT);
  plan._groups.forEach(function (group, index) {
    light(
      lcd,
      index + plan._key,
      index % Word.Count,
      group._mask,
      E.convolve(group._weights, plan._parts, group._firstPart),
    );
  });
}

export function print(this: Driver, value: unknown, options?: PrintOptions): void {
  const lcd = this;
  options = options || {};
  const plan = lcd._plans[planKey(options.field)] || planField(lcd, options.field);
  let decimals = options.decimals;
  // A trimmed driver must not pass over what it cannot do.
  if ((!gives("align") && options.align) || (!CHECKS_DECIMALS && isUnusual(decimals)))
    throw Error(CHIP + ": option trimmed");
  const left =
    gives("align") && options.align && !oneOf("align", options.align, ["left", "right"], REQUIRED);
  if (CHECKS_DECIMALS && isUnusual(decimals)) decimals = inRange("decimals", decimals, 0, 99, 1);
  if (gives("text") && typeof value == "string") layOutText(plan, value, options, left);
  else layOutNumber(plan, numberOf(value), decimals, left, options.zeros);
  paintField(lcd, plan);
  flush(lcd);
}
