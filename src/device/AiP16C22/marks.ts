import { fail } from "../common/check.js";
import { flush, paint } from "./ram.js";
import type { Driver } from "./types.js";

export function set(this: Driver, name: string, value: boolean | number): void {
  const marks = this._glass.marks || {};
  // Every Espruino object inherits names such as "on", so only its own count.
  const has = {}.hasOwnProperty.bind(marks);
  // The mark S1 is no bar whose first step is S11.
  if (has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)))) {
    // No step is within a level of NaN, and every step within one above the top.
    let step = this._glass.barsFromZero && has(name + 0) ? 0 : 1;
    for (let level = 1; has(name + step); step++)
      paint(this, "=" + name + step, marks[name + step], -(level++ <= +value));
  } else {
    if (!has(name)) fail("name", "a mark or bar", name);
    paint(this, "=" + name, marks[name], value ? -1 : 0);
  }
  flush(this);
}
