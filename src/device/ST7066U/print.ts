import { Cell, ControlBit, EntryBit } from "./chip.js";
import { send, settle, writeData } from "./controller.js";
import { toBytes, toLines } from "./text.js";
import type { Driver } from "./types.js";

/** Prints in reading order. The cursor moves only once all has been sent. */
function flow(lcd: Driver, codes: string): void {
  let cell = lcd._cursor;
  for (let end; cell + codes.length >= (end = lcd._runEnds[cell]); cell = lcd._nextRun[end]) {
    send(lcd, cell, codes.substring(0, end - cell));
    codes = codes.substring(end - cell);
  }
  if (codes || lcd._control & ControlBit.AnyCursor) send(lcd, cell, codes);
  lcd._cursor = cell + codes.length;
  // The left half of a split row is no full row.
  lcd._wrapped = !codes && lcd._rowStarts.indexOf(cell) >= 0;
}

function printLine(this: Driver, codes: string, afterLineEnd: number): void {
  const lcd = this;
  if (afterLineEnd) {
    const next = lcd._rows > 1 && lcd._nextRun[lcd._runEnds[lcd._cursor]];
    if (!lcd._wrapped) lcd._cursor = next || Cell.LineOne;
    lcd._wrapped = false;
  }
  if (codes && lcd._entryMode == EntryBit.Plain && lcd._cursor >= Cell.LineOne) flow(lcd, codes);
  else for (let at = 0; at < codes.length; at++) writeData(lcd, codes.substr(at, 1));
}

function printInPieces(lcd: Driver, value: string | number): void {
  const bytes = toBytes(lcd, value);
  const cursor = lcd._cursor;
  const wrapped = lcd._wrapped;
  const shifted = lcd._shift;
  try {
    for (let at = 0, end = 0; at < bytes.length; at = end) {
      // Pieces bound the memory. They end between UTF-8 sequences, which have up to 4 bytes.
      end += Cell.PerLine;
      while (bytes.charCodeAt(end) >> 6 == 2 && end - at < Cell.PerLine + 3) end++;
      toLines(lcd, bytes.substring(at, end)).forEach(printLine, lcd);
    }
    settle(lcd);
  } catch (error) {
    // The same call can then be repeated.
    lcd._cursor = cursor;
    lcd._wrapped = wrapped;
    lcd._shift = shifted;
    throw error;
  }
}

export function print(this: Driver, value: string | number): void {
  const cell = this._cursor;
  // Most text is short and plain, and each statement that it is spared costs a character's time.
  if (
    typeof value != "string" ||
    !value ||
    value.length > 2 * Cell.PerLine ||
    this._entryMode != EntryBit.Plain ||
    cell < Cell.LineOne ||
    this._needsCare(value)
  ) {
    printInPieces(this, value);
  } else if (cell + value.length < this._runEnds[cell]) {
    send(this, cell, value);
    this._cursor += value.length;
    this._wrapped = false;
  } else flow(this, value);
}
