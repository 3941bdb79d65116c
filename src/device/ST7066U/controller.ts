// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `restore` can bring the chip back to it.

import type { Bytes } from "../common/hardware.js";
import { wait } from "../common/wait.js";
import { Cell, Command, EntryBit, FunctionBit, ShiftBit, Time } from "./chip.js";
import type { Driver } from "./types.js";

/** Sends bytes without recording what they do. */
export function send(lcd: Driver, bytes: Bytes, isData?: number): void {
  if (!lcd._inStep) lcd.init();
  lcd._inStep = false;
  lcd._transmit(isData ? (bytes as Uint8Array) : E.toUint8Array(bytes), isData! | 0);
  lcd._inStep = true;
}

export function seek(lcd: Driver, cell: number): void {
  if (lcd._counter == cell && lcd._inStep) return;
  send(
    lcd,
    cell >= Cell.Ddram
      ? cell + (Command.SetCgramAddress - Cell.Ddram)
      : cell >= Cell.PerLine && lcd._functionSet & FunctionBit.TwoLines
        ? cell + (Command.SetDdramAddress + Cell.LineGap)
        : cell + Command.SetDdramAddress,
  );
  lcd._counter = cell;
}

/** Returns the cell that lies `steps` on from `cell`. Each RAM is a ring. */
export function step(cell: number, steps: number): number {
  return cell < Cell.Ddram
    ? (cell + steps + Cell.Ddram) % Cell.Ddram
    : Cell.Ddram + ((cell - Cell.Ddram + steps) & (Cell.Cgram - 1));
}

/** Writes from `cell` upwards, which for more than one byte needs the plain entry mode. */
export function put(lcd: Driver, cell: number, bytes: Uint8Array): void {
  seek(lcd, cell);
  send(lcd, bytes, 1);
  lcd._ram.set(bytes, cell);
  lcd._counter = step(cell, bytes.length);
}

/** Writes from `cell` upwards whatever the entry mode, and leaves the cursor alone. */
export function store(lcd: Driver, cell: number, bytes: Uint8Array): void {
  const unusual = lcd._entryMode != EntryBit.Plain;
  if (unusual) send(lcd, EntryBit.Plain);
  put(lcd, cell, bytes);
  if (unusual) send(lcd, lcd._entryMode);
}

/** Records that the chip has read or written one byte at the cursor. */
export function advance(lcd: Driver): number {
  const direction = (lcd._entryMode & EntryBit.Increment) - 1;
  lcd._cursor = lcd._counter = step(lcd._cursor, direction);
  lcd._wrapped = false;
  return direction;
}

export function writeData(lcd: Driver, byte: number): void {
  put(lcd, lcd._cursor, E.toUint8Array(byte));
  const direction = advance(lcd);
  if (lcd._entryMode & EntryBit.Shift && lcd._cursor < Cell.Ddram)
    lcd._shift = step(lcd._shift, -direction);
}

/** Sends any instruction and records what it does. */
export function command(lcd: Driver, byte: number): void {
  let cursor = lcd._cursor;
  const keepsCursor = byte < Command.SetCgramAddress && (byte >= Command.EntryModeSet || !byte);
  if (keepsCursor) seek(lcd, cursor);
  send(lcd, byte);
  if (!keepsCursor) lcd._wrapped = false;
  if (byte >= Command.SetDdramAddress) {
    const inLineTwo = byte & 0x40 && lcd._functionSet & FunctionBit.TwoLines;
    cursor = (byte - Command.SetDdramAddress - (inLineTwo && Cell.LineGap)) % Cell.Ddram;
  } else if (byte >= Command.SetCgramAddress) {
    cursor = byte + (Cell.Ddram - Command.SetCgramAddress);
  } else if (byte >= Command.FunctionSet) {
    const changed = byte ^ lcd._functionSet;
    // The wiring fixes the bus width, and another line count rearranges the RAM.
    lcd._functionSet ^= changed & ~FunctionBit.EightBits;
    if (changed & (FunctionBit.EightBits | FunctionBit.TwoLines)) lcd.init();
  } else if (byte >= Command.Shift) {
    const direction = byte & ShiftBit.Right ? 1 : -1;
    if (byte & ShiftBit.Display) lcd._shift = step(lcd._shift, direction);
    else cursor = step(cursor, direction);
  } else if (byte >= Command.DisplayControl) {
    lcd._control = byte;
  } else if (byte >= Command.EntryModeSet) {
    lcd._entryMode = byte;
  } else if (byte) {
    cursor = lcd._shift = 0;
    if (byte == Command.ClearDisplay) {
      lcd._ram.set(" ".repeat(Cell.Ddram) as never);
      lcd._entryMode |= EntryBit.Increment;
    }
    wait(Time.Clear);
  }
  lcd._cursor = lcd._counter = cursor;
}

/** Undoes the display shift on the chip and leaves the cursor alone. */
export function unshift(lcd: Driver): void {
  send(lcd, Command.ReturnHome);
  wait(Time.Clear);
  lcd._counter = 0;
}

/** Hitachi's start-up, which ends in step from 8-bit mode, 4-bit mode and the middle of a byte. */
export function synchronize(lcd: Driver): void {
  lcd._inStep = false;
  lcd._start();
  // A 4-bit bus sends 3, 3, 3, 2. As whole bytes, all four select 8 bits.
  [0x33, 0x33, 0x33, 0x32].forEach(function (byte) {
    wait(Time.Sync);
    lcd._transmit(E.toUint8Array(byte), 0, true);
  });
  lcd._inStep = true;
  send(lcd, [lcd._functionSet, EntryBit.Plain, lcd._control]);
}

/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
export function restore(lcd: Driver): void {
  synchronize(lcd);
  unshift(lcd);
  put(lcd, 0, lcd._ram.subarray(0, Cell.Ddram));
  put(lcd, Cell.Ddram, lcd._ram.subarray(Cell.Ddram));
  send(lcd, [
    lcd._entryMode,
    { data: Command.Shift | ShiftBit.Display | ShiftBit.Right, count: lcd._shift },
  ]);
  seek(lcd, lcd._cursor);
}
