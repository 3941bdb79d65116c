// What the connections of a character display on I2C have in common.

import { fail, inRange } from "./check.js";
import type { I2C } from "./hardware.js";

export const enum Rate {
  /** Up to here, one byte on the bus outlasts the 61 us that a slow chip needs for a character. */
  Slow = 140000,
  Max = 400000,
}

/** A port expander takes a word of two or four bytes for each nibble. */
export const enum Expander {
  /** Hardware I2C on nRF52832 takes 255 bytes, and a character at the fast rate takes 8. */
  FastCharacters = 30,
  /** Multiplies a byte into every byte of a word. */
  EveryByte = 0x01010101,
}

/** 16 bits for each word, or 32 at the fast rate, where two more bytes make the chip's pause. */
export type Words = Uint16Array | Uint32Array;

/**
 * The word that strobes these lines into the chip. Its first byte has E high, and the rest E low.
 * @inline
 */
export function strobeOf(lines: number, enable: number): number {
  return (lines * Expander.EveryByte) | enable;
}

/**
 * The word for a nibble of an instruction: that for data, with RS low throughout.
 * @inline
 */
export function withoutRs(strobe: number, rsInEveryByte: number): number {
  return strobe ^ rsInEveryByte;
}

/**
 * Espruino finds a character sooner than the length.
 * @inline
 */
export function isTooLongWhenFast(data: string): unknown {
  return data[Expander.FastCharacters];
}

/** @inline */
export function highNibble(byte: number): number {
  return byte >> 4;
}

/** @inline */
export function lowNibble(byte: number): number {
  return byte & 0xf;
}

/**
 * Whether bytes come faster than the chip takes them. A bus that does not tell runs at 100 kHz.
 * @inline
 */
export function isFast(bitrate: number): boolean {
  if (bitrate > Rate.Max) return fail("bitrate", "1 to " + Rate.Max, bitrate);
  return bitrate > Rate.Slow;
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
