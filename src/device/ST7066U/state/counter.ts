import { Cell } from "../base/chip.js";
import { cursorCell, type Core } from "./core.js";

/** Moves the cursor one cell as the address counter moves: DDRAM and CGRAM are each a ring. */
export function step(lcd: Core, forwards: number): void {
  const lineTwo = lcd._rowStarts[1];
  // After each of these ends comes the start in the same position.
  const ends = [Cell.CgramEnd - 1, Cell.LineOneEnd - 1, lineTwo + (Cell.PerLine - 1)];
  const starts = [Cell.Cgram, lineTwo, Cell.LineOne];
  const cell = cursorCell(lcd);
  lcd._cursor = forwards
    ? starts[ends.indexOf(cell)] || cell + 1
    : ends[starts.indexOf(cell)] || cell - 1;
}
