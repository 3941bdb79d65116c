import { fail } from "../common/check.js";
import { Ram } from "./chip.js";
import type { Driver } from "./driver.js";
import { bitInWord, Bits, flush, light, wordOf } from "./ram.js";

export function set(this: Driver, name: string, value: boolean | number): void {
  const lcd = this;
  const marks = lcd._glass.marks || {};
  // Every Espruino object inherits names such as "on", so only its own count.
  const has = {}.hasOwnProperty.bind(marks);

  function paint(mark: string, on: boolean | number): void {
    E.toUint8Array(marks[mark]).forEach(function (cell) {
      if (cell < Ram.Cells)
        light(lcd, cell + "=" + mark, wordOf(cell), bitInWord(cell), on ? Bits.All : Bits.None);
    });
  }

  // A name that is a mark is a bar too only for a number; but S1 is no bar whose first step is S11.
  const isBar = has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)));
  if (isBar) {
    // No step is within a level of NaN, and every step within one above the top.
    let step = lcd._glass.barsFromZero && has(name + 0) ? 0 : 1;
    for (let level = 1; has(name + step); step++) paint(name + step, level++ <= +value);
  } else {
    if (!has(name)) fail("name", "a mark or bar", name);
    paint(name, value);
  }
  flush(lcd);
}
