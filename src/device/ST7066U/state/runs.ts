// Text flows through runs of cells, one after the other: the rows of a panel, the halves of a split
// row, or else the two lines of RAM.

import { Cell } from "../chip.js";
import { Cursor, type Core } from "./core.js";
import { HAS_MODES, HAS_PANEL } from "../parts.js";

export interface Runs extends Core {
  /** For each cell, where its run ends. A cell that the glass hides lies past that end. */
  _runEnds: Uint8Array;
  /** For the end of each run, the cursor at the start of the next. */
  _nextRun: number[];
}

/** The two usual lines need no tables. */
const IS_MAPPED = HAS_PANEL || HAS_MODES;

/**
 * Rows 2 and 3 continue the lines of rows 0 and 1, `indent` cells in.
 * @inline
 */
export function mapRuns(
  lcd: Runs,
  runs: number,
  length: number,
  lineTwo: number,
  indent: number,
): void {
  const starts = (lcd._rowStarts = [
    Cell.LineOne,
    lineTwo,
    Cell.LineOne + indent,
    lineTwo + indent,
  ]);
  if (IS_MAPPED) {
    lcd._runEnds = new Uint8Array(Cursor.Cell + 1);
    lcd._nextRun = [];
    for (let run = 0; run < runs;) {
      const end = starts[run] + length;
      lcd._runEnds.fill(end, starts[run], run == 2 ? lineTwo : Cursor.Cell + 1);
      lcd._nextRun[end] = starts[++run % runs] + Cursor.Wrapped;
    }
  }
}

/** @inline */
export function runEnd(lcd: Runs, cell: number): number {
  return IS_MAPPED ? lcd._runEnds[cell] : cell < Cell.LineTwo ? Cell.LineOneEnd : Cell.End;
}

/** @inline */
export function nextRun(lcd: Runs, end: number): number {
  return IS_MAPPED ? lcd._nextRun[end] : end < Cell.End ? Cell.LineTwo : Cell.LineOne;
}
