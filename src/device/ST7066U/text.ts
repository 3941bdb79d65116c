import { demand } from "../common/check.js";
import { recode } from "../common/text.js";
import { Cell, CHIP, ControlBit, EntryBit } from "./chip.js";
import { put, seek, store, unshift, writeData } from "./controller.js";
import type { Driver } from "./types.js";

/** Returns the cell at the left end of a run. Rows 2 and 3 continue the lines of rows 0 and 1. */
export function runStart(lcd: Driver, run: number): number {
  return (run & 1) * Cell.PerLine + (run >> 1) * (lcd._runLength || 20);
}

function cursorRun(lcd: Driver): number {
  const cell = lcd._cursor;
  return +(cell >= Cell.PerLine) + (lcd._runs > 2 && cell % Cell.PerLine >= lcd._runLength ? 2 : 0);
}

function toText(value: unknown): string {
  demand(CHIP, value != undefined, "value", "text or a number");
  return "" + value;
}

function encode(lcd: Driver, text: string): Uint8Array {
  const bytes = E.toUint8Array(text);
  // On builds with Unicode strings the lengths can differ; each character is still one byte.
  return lcd._toRom || bytes.length != text.length
    ? E.toUint8Array(recode(text, lcd._toRom || Number))
    : bytes;
}

function splitLines(text: string): string[] {
  return text.replace(/\r/g, "").split("\n");
}

/** The address counter may lag behind the cursor, but not while the cursor shows. */
function settle(lcd: Driver): void {
  if (lcd._control & ControlBit.AnyCursor || !lcd._inStep) seek(lcd, lcd._cursor);
}

function printLine(lcd: Driver, text: string): void {
  const bytes = encode(lcd, text);
  for (let at = 0; at < bytes.length;) {
    const cell = lcd._cursor;
    if (lcd._entryMode != EntryBit.Plain || cell >= Cell.Ddram) {
      writeData(lcd, bytes[at++]);
    } else {
      const run = lcd._runLength && cursorRun(lcd);
      const room = (lcd._runLength ? runStart(lcd, run) + lcd._runLength : Cell.Ddram) - cell;
      if (room > 0) {
        const piece = bytes.subarray(at, (at += room));
        put(lcd, cell, piece);
        lcd._cursor = lcd._counter;
      }
      const full = lcd._runLength > 0 && at <= bytes.length;
      if (full) lcd._cursor = runStart(lcd, (run + 1) % lcd._runs);
      lcd._wrapped = full && !(lcd._split && !run);
    }
  }
}

export function print(this: Driver, value: string | number): void {
  const lcd = this;
  const text = toText(value);
  const cursor = lcd._cursor;
  const wrapped = lcd._wrapped;
  const shift = lcd._shift;
  try {
    for (let at = 0; at < text.length;) {
      // Pieces bound the memory. They end between UTF-8 sequences, which have up to 4 bytes.
      let end = at + Cell.PerLine;
      while (text.charCodeAt(end) >> 6 == 2 && end < at + Cell.PerLine + 3) end++;
      const piece = text.substring(at, (at = end));
      if (!lcd._runLength) printLine(lcd, piece);
      else
        splitLines(piece).forEach(function (line, afterLineEnd) {
          if (afterLineEnd) {
            if (!lcd._wrapped)
              lcd._cursor = lcd._split ? 0 : runStart(lcd, (cursorRun(lcd) + 1) % lcd._runs);
            lcd._wrapped = false;
          }
          printLine(lcd, line);
        });
    }
    settle(lcd);
  } catch (error) {
    // The same call can then be repeated.
    lcd._cursor = cursor;
    lcd._wrapped = wrapped;
    lcd._shift = shift;
    throw error;
  }
}

export function show(this: Driver, text: string | number | readonly (string | number)[]): void {
  const lcd = this;
  const length = lcd._runLength;
  demand(CHIP, length, "cols", "set for show");
  const rows = Array.isArray(text) ? text : splitLines(toText(text));
  if (lcd._shift) {
    unshift(lcd);
    lcd._shift = 0;
  }
  for (let run = 0; run < lcd._runs; run++) {
    const row = rows[lcd._split ? 0 : run];
    const wanted = E.toUint8Array(
      encode(lcd, row == undefined ? "" : ("" + row).substr(0, 4 * Cell.PerLine)),
      " ".repeat(Cell.PerLine),
    ).subarray(lcd._split ? run * length : 0);
    const start = runStart(lcd, run);
    // A new address costs as much as two characters, so a change takes in gaps of one.
    for (let x = 0, from = 0, to = 0; x < length + 2; x++) {
      if (x < length && wanted[x] != lcd._ram[start + x]) {
        if (!to) from = x;
        to = x + 1;
      } else if (to && x > to) {
        store(lcd, start + from, wanted.subarray(from, to));
        to = 0;
      }
    }
  }
  settle(lcd);
}
