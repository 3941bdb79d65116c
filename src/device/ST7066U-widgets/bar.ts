import { widthOf } from "./check.js";
import { COLUMNS, Piece } from "./codes.js";

export function bar(level: number, cells: number): string {
  // NaN becomes 0.
  const columns =
    (COLUMNS *
      widthOf(cells) *
      (E as unknown as { clip(...n: number[]): number }).clip(level, 0, 1) +
      0.5) |
    0;
  return E.toString(
    E.toString(Piece.Block).repeat(columns / COLUMNS),
    columns % COLUMNS ? Piece.OneColumn - 1 + (columns % COLUMNS) : "",
  ).padEnd(cells);
}
