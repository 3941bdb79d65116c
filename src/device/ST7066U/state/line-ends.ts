// What `\n` and `\r` mean on a panel. Without one they are codes like any other, as in the stock module.

import { oneIf } from "../../common/one-if.js";
import { Cell, LINES } from "../base/chip.js";
import { HAS_PANEL, HAS_RAW, HAS_THIRD_ROW } from "../base/parts.js";
import { Cursor, cursorCell } from "./core.js";
import type { Panel } from "./panel.js";

/** Bound, since looking a method up takes as long as this test. */
export const hasLineEnd = (HAS_PANEL && /./.test.bind(/[\n\r]/)) as (codes: string) => boolean;

/**
 * CGRAM counts as the line above the first, so that a line break leads from there to the top.
 * @inline
 */
function lineOf(cell: number, starts: number[]): number {
  if (HAS_RAW && cell < Cell.LineOne) return -1;
  return cell < starts[1] ? 0 : 1;
}

/**
 * Moves the cursor to the start of its row, or with `down` of the next. Text that has just filled a
 * row still counts as in that row.
 * @inline
 */
export function startRow(lcd: Panel, down: boolean): void {
  const starts = lcd._rowStarts;
  const rows = lcd._rows;
  const cell = cursorCell(lcd);
  let row = lineOf(cell, starts);
  // Rows 2 and 3 continue the lines of rows 0 and 1.
  if (HAS_THIRD_ROW && row + LINES < rows && cell >= starts[row + LINES]) row += LINES;
  if (lcd._cursor & Cursor.Wrapped) row--;
  lcd._cursor = starts[(rows + row + oneIf(down)) % rows];
}

/**
 * What a row shows of a text: its first line, in which each `\r` starts over from the left.
 * @inline
 */
export function firstLine(codes: string): string {
  return codes
    .split("\n")[0]
    .split("\r")
    .reduce((under, over) => over + under.substr(over.length));
}
