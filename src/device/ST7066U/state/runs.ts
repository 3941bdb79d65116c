// Text flows through runs of cells, one after the other: the rows of a panel, the halves of a split
// row, or else the two lines of RAM.

import { Cell } from "../base/chip.js";
import { Cursor, type Core } from "./core.js";
import { HAS_MODES, HAS_PANEL, HAS_THIRD_ROW } from "../base/parts.js";

export interface Runs extends Core {
  /** For each cell, where its run ends. A cell that the glass hides lies past that end. */
  _runEnds: Uint8Array;
  /** For the end of each run, the cursor at the start of the next. */
  _nextRun: number[];
}

const ALL_CELLS = Cursor.Cell + 1;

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
  const starts = (lcd._rowStarts = HAS_THIRD_ROW
    ? [Cell.LineOne, lineTwo, Cell.LineOne + indent, lineTwo + indent]
    : [Cell.LineOne, lineTwo]);
  if (IS_MAPPED) {
    lcd._runEnds = new Uint8Array(ALL_CELLS);
    lcd._nextRun = [];
    for (let run = 0; run < runs; run++) {
      const end = starts[run] + length;
      // Each run claims the cells from its start on, and the later ones take theirs back.
      // The third lies before the second, so it must stop there.
      lcd._runEnds.fill(end, starts[run], HAS_THIRD_ROW && run == 2 ? lineTwo : ALL_CELLS);
      lcd._nextRun[end] = starts[(run + 1) % runs] + Cursor.Wrapped;
    }
  }
}

/** @inline */
export function runEnd(lcd: Runs, cell: number): number {
  if (IS_MAPPED) return lcd._runEnds[cell];
  return cell < Cell.LineTwo ? Cell.LineOneEnd : Cell.End;
}

/** @inline */
export function nextRun(lcd: Runs, end: number): number {
  if (IS_MAPPED) return lcd._nextRun[end];
  return end < Cell.End ? Cell.LineTwo : Cell.LineOne;
}
