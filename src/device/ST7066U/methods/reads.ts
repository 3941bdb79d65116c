// Asking the chip, which needs R/W on a pin.

import { fail, inRange } from "../../common/check.js";
import { Cell, LINES, Register, StatusBit } from "../base/chip.js";
import { step } from "../state/counter.js";
import { runsForwards, type Entry } from "../state/entry.js";

export interface Reads extends Entry {
  /** From a connection that can read. */
  _receive?: (register: Register) => number;
}

/** @inline */
function checkReads(lcd: Reads): void {
  if (!lcd._receive) fail("rw", "a pin");
}

export function status(this: Reads): { busy: boolean; address: number } {
  checkReads(this);
  const byte = this._receive!(Register.Instruction);
  return { busy: byte >= StatusBit.Busy, address: byte & StatusBit.Address };
}

export function read(this: Reads, n: number): Uint8Array {
  const lcd = this;
  const bytes = new Uint8Array(inRange("n", n, 0, LINES * Cell.PerLine, 1));
  for (let at = 0; at < n; at++) {
    checkReads(lcd);
    bytes[at] = lcd._receive!(Register.Data);
    step(lcd, runsForwards(lcd));
  }
  return bytes;
}
