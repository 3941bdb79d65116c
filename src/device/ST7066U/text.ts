import { fail } from "../common/check.js";
import { Cell, CHIP, ControlBit, EntryBit } from "./chip.js";
import { send, settle, shift, store, writeData } from "./controller.js";
import { translate } from "./roms.js";
import type { Driver } from "./types.js";

/** Finds what may need more than sending. Espruino's patterns cannot end a range at a bracket. */
export const SPECIAL = /[^ -Z^-}]/;

/** Bangle.js and the Linux interpreter have Unicode strings; other builds have only bytes. */
export const isUnicode = E.isUTF8 || (() => false);

function toBytes(lcd: Driver, value: string | number): string {
  if (value == undefined) fail(CHIP, "value", "text or a number");
  const text = value.toString();
  if (!isUnicode(text)) return text;
  // With a second argument, E.toString gives the stored UTF-8.
  return lcd._rom ? E.toString(text, "") : translate(0, E.toString(text, ""));
}

/** Returns lines of character codes. Only a panel has line ends. */
function toLines(lcd: Driver, bytes: string): string[] {
  if (!SPECIAL.test(bytes)) return [bytes];
  if (lcd._rom) bytes = translate(lcd._rom, bytes);
  return lcd._cols ? bytes.split("\r").join("").split("\n") : [bytes];
}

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

export function show(this: Driver, text: string | number | readonly (string | number)[]): void {
  const lcd = this;
  const length = lcd._runLength;
  if (!lcd._cols) fail(CHIP, "cols", "set for show");
  const rows = Array.isArray(text) ? text : toBytes(lcd, text as string).split("\n");
  shift(lcd, -lcd._shift);
  lcd._shift = 0;
  lcd._runStarts.forEach(function (start, run) {
    // Without a row of its own, a run is the right half of a split row.
    const skipped = lcd._rowStarts[run] ? 0 : length;
    const row = rows[skipped ? 0 : run];
    const codes =
      row == undefined ? "" : toLines(lcd, toBytes(lcd, row).substr(0, 4 * Cell.PerLine))[0];
    const wanted = (codes + " ".repeat(Cell.PerLine)).substr(skipped, length);
    const shown = E.toString(lcd._ram.subarray(start, start + length));
    for (let x = 0; wanted.substr(x) != shown.substr(x);) {
      while (wanted[x] == shown[x]) x++;
      const from = x;
      // A new address costs as much as two characters, so a change takes in gaps of one.
      while (wanted.substr(++x, 2) != shown.substr(x, 2));
      store(lcd, start + from, wanted.substring(from, x));
    }
  });
  settle(lcd);
}
