import { wait } from "../../common/wait.js";
import { Cell, Command, EntryBit, ShiftBit, Time } from "../base/chip.js";
import { recordControl } from "../state/control.js";
import { step } from "../state/counter.js";
import type { Driver } from "./driver.js";
import { recordFunctionSet } from "../state/mode.js";
import {
  HAS_CONTROL,
  HAS_ENTRY_MODE,
  HAS_HOME,
  HAS_RAW,
  HAS_RECOVERY,
  HAS_SHIFT,
} from "../base/parts.js";
import { recordClear } from "../state/recovery.js";
import { forgetShift, recordShift } from "../state/shift.js";

/** @inline */
function recordMove(lcd: Driver, byte: number): void {
  if (byte & ShiftBit.Display) recordShift(lcd, byte & ShiftBit.Right ? 1 : -1);
  else step(lcd, byte & ShiftBit.Right);
}

/** @inline */
function isClear(byte: number): boolean {
  return !HAS_HOME || byte < Command.ReturnHome;
}

/** @inline */
function recordClearOrHome(lcd: Driver, byte: number): void {
  wait(Time.Clear);
  lcd._cursor = Cell.LineOne;
  if (HAS_SHIFT) forgetShift(lcd);
  if (isClear(byte)) {
    if (HAS_RECOVERY) recordClear(lcd);
    if (HAS_ENTRY_MODE) lcd._entryMode |= EntryBit.Increment;
  }
}

/**
 * The last test of `command`. With `write`, only 0, which is no instruction, is left to rule out.
 * Without it, the tests for the higher bits may be missing.
 * @inline
 */
function isClearOrHome(byte: number): unknown {
  return HAS_RAW ? byte : byte < Command.EntryModeSet;
}

/** Sends any instruction, and tells the part that it concerns. Its highest bit says which. */
export function command(lcd: Driver, byte: number): void {
  lcd._send(byte, "");
  if (HAS_RAW && byte >= Command.SetCgramAddress) lcd._cursor = byte;
  else if (HAS_RAW && byte & Command.FunctionSet) recordFunctionSet(lcd, byte);
  else if (HAS_RAW && byte & Command.Shift) recordMove(lcd, byte);
  else if ((HAS_CONTROL || HAS_ENTRY_MODE) && byte & Command.DisplayControl)
    recordControl(lcd, byte);
  else if (HAS_ENTRY_MODE && byte & Command.EntryModeSet) lcd._entryMode = byte;
  else if (isClearOrHome(byte)) recordClearOrHome(lcd, byte);
}
