// The size of the glass, which makes text wrap in reading order and gives line ends a meaning.

import { inRange } from "../../common/check.js";
import { Cell } from "../chip.js";
import { Cursor, type Core } from "./core.js";
import { HAS_PANEL } from "../parts.js";
import type { Options } from "../types.js";

export interface Panel extends Core {
  /** The cells that the glass shows side by side: a row, or half a split one. 0 without a panel. */
  _shown: number;
  _split?: boolean;
  /** How many runs of those cells text wraps through; none where it does not. */
  _runs: number;
  /** How many cells from a row's start `setCursor` may go. */
  _reach: number;
}

const MAY_LACK_PANEL = omits("cols");
/** Whether every display has a panel whose runs are its rows. */
const RUNS_ARE_ROWS = HAS_PANEL && !MAY_LACK_PANEL && !gives("wrap") && !gives("split");
const NEEDS_CHECK =
  MAY_LACK_PANEL || gives("split") || givesOutside("cols", 1, 20) || givesOutside("rows", 1, 4);

/** Bound, since looking a method up takes as long as this test. */
export const hasLineEnd = (HAS_PANEL && /./.test.bind(/[\n\r]/)) as (codes: string) => boolean;

/** @inline */
export function hasPanel(lcd: Panel): unknown {
  return HAS_PANEL && (!MAY_LACK_PANEL || lcd._shown);
}

/** @inline */
export function isSplit(lcd: Panel): unknown {
  return gives("split") && lcd._split;
}

/**
 * A run is a row, or half of a split row, which cannot do without wrapping.
 * @inline
 */
export function setUpPanel(lcd: Panel, options: Options): void {
  const split = gives("split") && (lcd._split = options.split);
  if (!MAY_LACK_PANEL || options.cols != undefined || options.rows != undefined || split) {
    const rows = (lcd._rows = NEEDS_CHECK
      ? inRange("rows", options.rows, 1, split ? 1 : 4, 1, split ? 1 : 2)
      : (options.rows as number) || 2);
    const cols = NEEDS_CHECK
      ? inRange("cols", options.cols, 1, rows > 2 ? 20 : 40, split ? 2 : 1)
      : (options.cols as number);
    lcd._shown = split ? cols / 2 : cols;
    if (!gives("wrap") || options.wrap !== false || split) {
      lcd._runs = split ? 2 : rows;
      lcd._reach = cols;
    } else if (rows < 2) lcd._reach = 2 * Cell.PerLine;
  }
}

/** @inline */
export function runCount(lcd: Panel): number {
  return RUNS_ARE_ROWS ? lcd._rows : (HAS_PANEL && lcd._runs) || 2;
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
  return lcd._rows < 2 && !isSplit(lcd);
}

/** @inline */
export function thirdRow(lcd: Panel): number {
  return RUNS_ARE_ROWS ? lcd._shown : (HAS_PANEL && lcd._shown) || Cell.ThirdRow;
}

/**
 * The right half of a split row lies in the second line.
 * @inline
 */
export function jumpSplit(lcd: Panel, x: number): void {
  if (isSplit(lcd) && x >= lcd._shown) lcd._cursor += Cell.LineTwo - Cell.LineOne - lcd._shown;
}

/** @inline */
export function linesOf(codes: string): string[] {
  return codes.split("\r").join("").split("\n");
}

/**
 * Starts the next row, unless text has just filled a row and so done that.
 * @inline
 */
export function endLine(lcd: Panel): void {
  const starts = lcd._rowStarts;
  const cursor = lcd._cursor;
  const rows = lcd._rows;
  const line = +(cursor >= starts[1]);
  // The left half of a split row is no full row. From CGRAM, whose cells lack bit 7, the top is next.
  lcd._cursor =
    cursor > Cursor.Cell && rows > 1
      ? cursor - Cursor.Wrapped
      : starts[(line + (line + 2 < rows && cursor >= starts[line + 2] ? 3 : cursor >> 7)) % rows];
}
