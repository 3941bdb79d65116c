import { fail, inRange, oneOf, REQUIRED } from "../common/check.js";
import { seldom } from "../common/seldom.js";
import type { Driver } from "./driver.js";
import { paintGroup } from "./groups.js";
import { layOutNumber } from "./number.js";
import { planField, planKey } from "./plan.js";
import { flush } from "./ram.js";
import { layOutText } from "./text.js";
import type { PrintOptions } from "./types.js";

const CHECKS_DECIMALS = givesOutside("decimals", 0, 7);

/** For `E.mapInPlace`: one bit at a time, from the lowest. */
const BIT_BY_BIT = -1;

/**
 * Anything but a whole number from 0 to 7. Only then is it worth the call of a check.
 * @inline
 */
function isUnusual(decimals?: number): boolean {
  return decimals !== ((decimals as number) & 7);
}

export function print(this: Driver, value: unknown, options?: PrintOptions): void {
  options = options || {};
  const plan = this._plans[planKey(options.field)] || planField(this, options.field);
  let decimals = options.decimals;
  let left = gives("align") && (options.align as unknown as boolean);
  // A trimmed driver must not pass over what it cannot do.
  if (
    (!gives("align") && options.align) ||
    (!CHECKS_DECIMALS && isUnusual(decimals) && decimals !== undefined)
  )
    throw Error(CHIP + ": option trimmed");
  if (seldom(gives("align") && left)) left = !oneOf("align", left, ["left", "right"], REQUIRED);
  if (seldom(CHECKS_DECIMALS && isUnusual(decimals)))
    if (decimals !== undefined) decimals = inRange("decimals", decimals, 0, 99, 1);

  if (seldom(typeof value != "number")) {
    if (gives("text") && typeof value == "string") layOutText(plan, value, options, left);
    // A failed sensor gives null or undefined, which show as dashes.
    else if (value == undefined) layOutNumber(plan, NaN);
    else fail("value", gives("text") ? "a number or text" : "a number, as trimmed", value);
  } else layOutNumber(plan, value as number, decimals, left, options.zeros);

  E.mapInPlace(plan._layout, plan._parts, undefined, BIT_BY_BIT);
  plan._groups.forEach(paintGroup, this);
  flush(this, plan._end);
}
