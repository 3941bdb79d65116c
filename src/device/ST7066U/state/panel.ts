// The size of the glass, which makes text wrap in reading order and gives line ends a meaning.

import { inRange } from "../../common/check.js";
import { Cell, LINES } from "../base/chip.js";
import type { Core } from "./core.js";
import { HAS_PANEL, MAY_LACK_PANEL } from "../base/parts.js";
import type { Options } from "../base/types.js";

export interface Panel extends Core {
  /** The cells that the glass shows side by side: a row, or half a split one. 0 without a panel. */
  _shown: number;
  _split?: boolean;
  /** How many runs of those cells text wraps through; none where it does not. */
  _runs: number;
  /** How many cells from a row's start `setCursor` may go. */
  _reach: number;
}

export const enum Rows {
  Usual = 2,
  Most = 4,
}

/** Whether every display has a panel whose runs are its rows. */
const RUNS_ARE_ROWS = !MAY_LACK_PANEL && !gives("wrap") && !gives("split");
const NEEDS_CHECK =
  MAY_LACK_PANEL || gives("split") || givesOutside("cols", 1, 20) || givesOutside("rows", 1, 4);

/** @inline */
export function hasPanel(lcd: Panel): unknown {
  return HAS_PANEL && (!MAY_LACK_PANEL || lcd._shown);
}

/** @inline */
export function isSplit(lcd: Panel): unknown {
  return gives("split") && lcd._split;
}

/** @inline */
function rowsOf(options: Options, split: unknown): number {
  if (!NEEDS_CHECK) return (options.rows as number) || Rows.Usual;
  return inRange("rows", options.rows, 1, split ? 1 : Rows.Most, 1, split ? 1 : Rows.Usual);
}

/**
 * On more than two rows, two of them share a line. A split row has two equal halves.
 * @inline
 */
function colsOf(options: Options, rows: number, split: unknown): number {
  if (!NEEDS_CHECK) return options.cols as number;
  return inRange(
    "cols",
    options.cols,
    1,
    rows > LINES ? Cell.PerLine / 2 : Cell.PerLine,
    split ? 2 : 1,
  );
}

/** @inline */
export function setUpPanel(lcd: Panel, options: Options): void {
  const split = gives("split") && (lcd._split = options.split);
  if (!MAY_LACK_PANEL || options.cols != undefined || options.rows != undefined || split) {
    const rows = (lcd._rows = rowsOf(options, split));
    const cols = colsOf(options, rows, split);
    lcd._shown = split ? cols / 2 : cols;
    // A split row cannot do without wrapping.
    const wraps = !gives("wrap") || options.wrap !== false || split;
    if (wraps) {
      lcd._runs = split ? LINES : rows;
      lcd._reach = cols;
    } else if (rows < LINES) lcd._reach = LINES * Cell.PerLine;
  }
}

/** @inline */
export function runCount(lcd: Panel): number {
  if (RUNS_ARE_ROWS) return lcd._rows;
  return (HAS_PANEL && lcd._runs) || LINES;
}

/** @inline */
export function runLength(lcd: Panel): number {
  return RUNS_ARE_ROWS || (HAS_PANEL && lcd._runs) ? lcd._shown : Cell.PerLine;
}

/** @inline */
export function reach(lcd: Panel): number {
  return RUNS_ARE_ROWS ? lcd._shown : lcd._reach;
}

/**
 * Whether the glass shows only the first of the chip's lines.
 * @inline
 */
export function showsOneLine(lcd: Panel): boolean {
  return lcd._rows < LINES && !isSplit(lcd);
}

/**
 * How far into their lines rows 2 and 3 start.
 * @inline
 */
export function thirdRow(lcd: Panel): number {
  if (RUNS_ARE_ROWS) return lcd._shown;
  return (HAS_PANEL && lcd._shown) || Cell.ThirdRow;
}

/**
 * The right half of a split row lies in the second line.
 * @inline
 */
export function jumpSplit(lcd: Panel, x: number): void {
  if (isSplit(lcd) && x >= lcd._shown) lcd._cursor += Cell.LineTwo - Cell.LineOne - lcd._shown;
}
