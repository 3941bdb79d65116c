import { widthOf } from "./check.js";
import { COLUMNS, Piece } from "./codes.js";

/**
 * NaN becomes 0.
 * @inline
 */
function round(number: number): number {
  return (number + 0.5) | 0;
}

/** @inline */
function lastCell(columns: number): Piece | "" {
  return columns % COLUMNS ? Piece.OneColumn - 1 + (columns % COLUMNS) : "";
}

export function bar(level: number, cells: number): string {
  const columns = round(COLUMNS * widthOf(cells) * E.clip(level, 0, 1));
  return E.toString(E.toString(Piece.Block).repeat(columns / COLUMNS), lastCell(columns)).padEnd(
    cells,
  );
}
