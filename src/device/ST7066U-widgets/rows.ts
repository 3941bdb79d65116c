// Text in a given number of cells.

import { cellsOf } from "../add-ons/cells.js";
import type { AddOnDisplay } from "../add-ons/slots.js";
import { refuse, widthOf } from "./check.js";
import type { Align } from "./types.js";

/**
 * Adds the gap after which a marquee comes round.
 * @inline
 */
function lengthWithGap(cells: string[]): number {
  return cells.push(" ", " ", " ");
}

/** @param step For `marquee`: moves a text that is too long on round a ring. */
export function fit(
  this: AddOnDisplay,
  text: string,
  width: number,
  align?: Align | 0,
  step?: number,
): string {
  text += "";
  const lcd = this;
  let cells = cellsOf(lcd, text);
  const spare = widthOf(width) - cells.length;
  // Each alignment puts as many halves of the spare cells before the text as its place here.
  const halves = (align && ["left", "center", "right"].indexOf(align)) as number;
  const before = (spare * halves) >> 1;
  if (halves < 0) refuse("align", align);
  if (calls("marquee") && spare < 0)
    // `slice` counts a negative step from the end, and takes NaN as 0.
    cells = cells.slice((step as number) % lengthWithGap(cells)).concat(cells);
  return "".padEnd(before) + cells.slice(0, width).join("") + "".padEnd(spare - before);
}

export function marquee(
  this: AddOnDisplay & { fit: typeof fit },
  text: string,
  width: number,
  step: number,
): string {
  return this.fit(text, width, 0, step);
}
