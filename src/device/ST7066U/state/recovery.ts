// Each change is sent first and recorded after. A failed write thus leaves the record as it was,
// and `init` can bring the chip back to it.

import { Cell } from "../base/chip.js";
import type { Core } from "./core.js";

const SPACE = 0x20;

export interface Recovery extends Core {
  init(): void;
  /** A copy of the chip's RAM, by cell. */
  ram: Uint8Array;
  /** 0 after a bus error, when the chip may hold half a byte. */
  _inStep: number;
  /** What a part has found out about the glass. Every send drops it. */
  _memo: unknown;
}

/** @inline */
export function getInStep(lcd: Recovery): void {
  if (!lcd._inStep) lcd.init();
}

export function sendAndRecord(this: Recovery, instruction: number, data: string): void {
  const lcd = this;
  getInStep(lcd);
  lcd._inStep = lcd._memo = 0;
  lcd._transmit(instruction, data);
  lcd._inStep = 1;
  // With data, the instruction is the address of its first cell.
  lcd.ram.set(data as never, instruction);
}

/** @inline */
export function recordClear(lcd: Recovery): void {
  lcd.ram.fill(SPACE, Cell.LineOne);
}

/** @inline */
export function recorded(lcd: Recovery, start: number, length: number): string {
  return E.toString(lcd.ram).substr(start, length);
}
