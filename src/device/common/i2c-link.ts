// What the add-ons that bring a character display onto I2C have in common.

import { fail, inRange } from "./check.js";
import type { I2C } from "./hardware.js";

const enum Rate {
  /** Up to here, one byte on the bus outlasts the 61 us that a slow chip needs for a character. */
  Slow = 140000,
  Max = 400000,
}

/**
 * Whether bytes come faster than the chip takes them. A bus that does not tell runs at 100 kHz.
 * @inline
 */
export function isFast(bitrate: number): boolean {
  return bitrate > Rate.Max ? fail("bitrate", "1 to " + Rate.Max, bitrate) : bitrate > Rate.Slow;
}

/** @inline */
export function bitrateOf(i2c: I2C): number {
  return (i2c._options || {}).bitrate as number;
}

/** @inline */
export function addressOf(
  options: { address?: number | string } | undefined,
  usual: number,
  min: number,
  max: number,
): number {
  return gives("address") ? inRange("address", (options || {}).address, min, max, 1, usual) : usual;
}
