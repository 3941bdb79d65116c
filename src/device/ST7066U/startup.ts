import { wait } from "../common/wait.js";
import { Cell, Command, EntryBit, FunctionBit, Time } from "./chip.js";
import { command, send, shift } from "./controller.js";
import type { Driver } from "./types.js";

/** Rows 2 and 3 continue the lines of rows 0 and 1. */
function mapCells(lcd: Driver): void {
  const two = (lcd._lineTwo =
    lcd._functionSet & FunctionBit.TwoLines ? Cell.LineTwo : Cell.LineOneEnd);
  const cols = lcd._cols || 20;
  const starts = [Cell.LineOne, two, Cell.LineOne + cols, two + cols];
  lcd._rowStarts = starts.slice(0, lcd._rows);
  lcd._runEnds = new Uint8Array(0x100);
  lcd._nextRun = [];
  (lcd._runStarts = starts.slice(0, lcd._runs)).forEach(function (start, run) {
    const end = start + lcd._runLength;
    lcd._runEnds.fill(end, start, run & 1 || lcd._runs < 2 ? 0x100 : two);
    lcd._nextRun[end] = starts[(run + 1) % lcd._runs];
  });
}

/** Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte. */
export function synchronize(lcd: Driver): void {
  lcd._inStep = false;
  mapCells(lcd);
  lcd._start();
  if (lcd._setLightPin) lcd._setLightPin(lcd._light);
  // A 4-bit bus sends 3, 3, 3, 2. As whole bytes, all four select 8 bits.
  [0x33, 0x33, 0x33, 0x32].forEach(function (byte) {
    wait(Time.Sync);
    lcd._send(byte, "", true);
  });
  lcd._inStep = true;
  send(lcd, lcd._functionSet);
  send(lcd, EntryBit.Plain);
}

/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
export function init(this: Driver): void {
  const lcd = this;
  synchronize(lcd);
  send(lcd, Command.ReturnHome);
  wait(Time.Clear);
  [Cell.Cgram, Cell.LineOne - Cell.PerLine, Cell.LineOne, lcd._lineTwo].forEach(function (start) {
    send(lcd, start, E.toString(lcd._ram.subarray(start, start + Cell.PerLine)));
  });
  shift(lcd, lcd._shift);
  send(lcd, lcd._entryMode);
  command(lcd, lcd._control);
}
