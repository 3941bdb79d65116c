// Asking the chip, which needs R/W on a pin.

import { fail, inRange } from "../../common/check.js";
import { Cell } from "../chip.js";
import { sendCursor } from "../state/core.js";
import { step } from "../state/counter.js";
import { runsForwards, type Entry } from "../state/entry.js";

export interface Reads extends Entry {
  /** From a connection that can read. */
  _receive?: ((isData: number) => number) | false;
}

/** A read is valid only after an address has been set. */
function receive(lcd: Reads, isData: number): number {
  if (!lcd._receive) fail("rw", "a pin");
  sendCursor(lcd);
  return lcd._receive(isData);
}

export function status(this: Reads): { busy: boolean; address: number } {
  const byte = receive(this, 0);
  return { busy: byte > 0x7f, address: byte & 0x7f };
}

export function read(this: Reads, n: number): Uint8Array {
  const bytes = new Uint8Array(inRange("n", n, 0, 2 * Cell.PerLine, 1));
  for (let at = 0; at < n; at++) {
    bytes[at] = receive(this, 1);
    step(this, runsForwards(this));
  }
  return bytes;
}
