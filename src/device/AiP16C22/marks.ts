import { fail } from "../common/check.js";
import { oneIf } from "../common/one-if.js";
import { Ram } from "./chip.js";
import type { Driver } from "./driver.js";
import { bitInWord, paintGroup, wordOf, type Group } from "./groups.js";
import { byteAfter, flush } from "./ram.js";

/**
 * A mark is painted cell by cell, since keeping a plan for each would cost blocks.
 * @inline
 */
function groupOfOne(mark: string, cell: number, on: boolean | number): Group {
  return {
    _name: cell + "=" + mark,
    _mask: bitInWord(cell),
    _parts: [oneIf(!!on)],
    _weights: [bitInWord(cell)],
  };
}

export function set(this: Driver, name: string, value: boolean | number): void {
  const lcd = this;
  const marks = lcd._glass.marks || {};
  // Every Espruino object inherits names such as "on", so only its own count.
  const has = {}.hasOwnProperty.bind(marks);
  let lastCell = 0;

  function paint(mark: string, on: boolean | number): void {
    E.toUint8Array(marks[mark]).forEach(function (cell) {
      if (cell < Ram.Cells) {
        paintGroup.call(lcd, groupOfOne(mark, cell, on), wordOf(cell));
        lastCell = Math.max(lastCell, cell);
      }
    });
  }

  // A name that is a mark is a bar too only for a number; but S1 is no bar whose first step is S11.
  const isBar = has(name + 1) && (!has(name) || (typeof value == "number" && /\D$/.test(name)));
  if (isBar) {
    let step = lcd._glass.barsFromZero && has(name + 0) ? 0 : 1;
    // Each step uses up one of the level. So NaN lights none, and a level above the top all.
    while (has(name + step)) paint(name + step++, (value as number)-- >= 1);
  } else {
    if (!has(name)) fail("name", "a mark or bar", name);
    paint(name, value);
  }
  flush(lcd, byteAfter(lastCell));
}
