import type { I2C } from "../common/hardware.js";
import { Ram } from "./chip.js";
import type { Plan } from "./plan.js";
import type { Display, Glass } from "./types.js";

/** The build shortens every name that starts with an underscore. */
export interface Driver extends Display {
  _i2c: I2C;
  _glass: Glass;
  /** What the chip should hold: its RAM, and then the last command for each setting. */
  _ram: Uint8Array;
  /** The same memory, in words of 32 cells. */
  _words: Uint32Array;
  /** What the chip does hold, in the same order. Undefined while that is unknown. */
  _shown?: Uint8Array;
  /** For each word, the cells that each `Group` lights in it. */
  _held: Record<string, number>[];
  /** For each value of the option `field` that has come up. */
  _plans: Record<string, Plan>;
}

/** Where `_ram` keeps the commands. They are sent in this order. */
export const enum Setting {
  Voltage = Ram.Bytes,
  Blink,
  Mode,
}
