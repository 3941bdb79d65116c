// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `init` can bring the chip back to it.

import { wait } from "../common/wait.js";
import { Cell, Command, ControlBit, EntryBit, FunctionBit, ShiftBit, Time } from "./chip.js";
import type { Driver } from "./types.js";

/** Sends an instruction. If that is an address, `data` goes into the cells from there upwards. */
export function send(lcd: Driver, instruction: number, data?: string): void {
  if (!lcd._inStep) lcd.init();
  lcd._inStep = false;
  lcd._send(instruction, (data = data || ""));
  lcd._inStep = true;
  lcd._ram.set(data as never, instruction);
}

/** The chip need not know where the cursor is, unless the cursor shows. */
export function settle(lcd: Driver): void {
  if (lcd._control & ControlBit.AnyCursor || !lcd._inStep) send(lcd, lcd._cursor);
}

/** Writes from `cell` upwards whatever the entry mode, and leaves the cursor alone. */
export function store(lcd: Driver, cell: number, data: string): void {
  const unusual = lcd._entryMode != EntryBit.Plain;
  if (unusual) send(lcd, EntryBit.Plain);
  send(lcd, cell, data);
  if (unusual) send(lcd, lcd._entryMode);
}

/** Moves the cursor one cell, as the address counter moves: DDRAM and CGRAM are each a ring. */
export function step(lcd: Driver, forwards: number): void {
  const ends = [Cell.LineOne - 1, Cell.LineOneEnd - 1, lcd._lineTwo + Cell.PerLine - 1];
  const starts = [Cell.Cgram, lcd._lineTwo, Cell.LineOne];
  const cell = lcd._cursor;
  lcd._cursor = forwards
    ? starts[ends.indexOf(cell)] || cell + 1
    : ends[starts.indexOf(cell)] || cell - 1;
  lcd._wrapped = false;
}

export function writeData(lcd: Driver, code: string): void {
  const forwards = lcd._entryMode & EntryBit.Increment;
  send(lcd, lcd._cursor, code);
  if (lcd._entryMode & EntryBit.Shift && lcd._cursor >= Cell.LineOne)
    lcd._shift += forwards ? -1 : 1;
  step(lcd, forwards);
}

/** Sends any instruction and records what it does. */
export function command(lcd: Driver, byte: number): void {
  send(lcd, byte);
  if (byte >= Command.SetCgramAddress) {
    lcd._cursor = byte;
    lcd._wrapped = false;
  } else if (byte >= Command.FunctionSet) {
    const changed = byte ^ lcd._functionSet;
    // The wiring fixes the bus width, and another line count rearranges the RAM.
    lcd._functionSet ^= changed & ~FunctionBit.EightBits;
    if (changed & (FunctionBit.EightBits | FunctionBit.TwoLines)) lcd.init();
  } else if (byte >= Command.Shift) {
    if (byte & ShiftBit.Display) lcd._shift += byte & ShiftBit.Right ? 1 : -1;
    else step(lcd, byte & ShiftBit.Right);
  } else if (byte >= Command.DisplayControl) {
    lcd._control = byte;
  } else if (byte >= Command.EntryModeSet) {
    lcd._entryMode = byte;
  } else if (byte) {
    wait(Time.Clear);
    lcd._cursor = Cell.LineOne;
    lcd._shift = 0;
    lcd._wrapped = false;
    if (byte == Command.ClearDisplay) {
      lcd._ram.set(" ".repeat(Cell.End - Cell.LineOne) as never, Cell.LineOne);
      lcd._entryMode |= EntryBit.Increment;
    }
  }
  settle(lcd);
}

/** Shifts the chip's display and leaves the record to the caller. */
export function shift(lcd: Driver, steps: number): void {
  for (let left = Math.abs(steps) % (2 * Cell.PerLine); left; left--)
    send(lcd, Command.Shift | ShiftBit.Display | (steps > 0 ? ShiftBit.Right : 0));
}
