// Our copy of the chip's RAM, and what brings the chip up to it.

import type { Bytes } from "../common/hardware.js";
import { Bus, Ram } from "./chip.js";
import type { Driver, Setting } from "./driver.js";

/** Marks and fields are painted 32 cells at a time. */
export const enum Word {
  CellsShift = 5,
  Cells = 1 << CellsShift,
  Count = 6,
}

export const enum Bits {
  None = 0,
  All = -1,
}

/** @inline */
export function byteOf(cell: number): number {
  return cell >> 3;
}

/** @inline */
export function bitInByte(cell: number): number {
  return 1 << (cell % 8);
}

/** @inline */
export function wordOf(cell: number): number {
  return cell >> Word.CellsShift;
}

/** @inline */
export function bitInWord(cell: number): number {
  return 1 << (cell % Word.Cells);
}

/**
 * Flips those bits in `mask` that differ from `bits`.
 * @inline
 */
function copyBits(to: Uint8Array | Uint32Array, index: number, mask: number, bits: number): void {
  to[index] ^= (to[index] ^ bits) & mask;
}

/**
 * Records that `holder`, whose cells in a word are `mask`, now lights those in `lit`.
 * A cell that belongs to several holders stays lit while any of them lights it.
 */
export function light(lcd: Driver, holder: string, word: number, mask: number, lit: number): void {
  const held = lcd._held[word] || (lcd._held[word] = {});
  held[holder] = lit & mask;
  for (const each in held) lit |= held[each];
  copyBits(lcd._words, word, mask, lit);
}

/**
 * The RAM goes first, since it powers up with junk. Then each setting is a write of its own:
 * Espruino's `slice` gives a plain array, which `concat` takes apart.
 * @inline
 */
function sendAll(lcd: Driver, now: string): void {
  // The chip needs 1 ms after power-up. As a call of `wait`, this would cost eight blocks more.
  const ready = getTime() + 0.0011;
  while (getTime() < ready);
  // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
  ([0, [0, now.substr(0, Ram.Bytes)]] as Bytes[])
    .concat(lcd._ram.slice(Ram.Bytes) as never)
    .forEach(function (bytes) {
      lcd._i2c.writeTo(Bus.Address, bytes);
    });
}

/**
 * A call changes either the RAM or one setting. Only RAM needs its address first.
 * @inline
 */
function sendChange(lcd: Driver, now: string, shown: string): void {
  let from = 0;
  while (now[from] == shown[from]) from++;
  let to = from;
  while (now.substr(++to) != shown.substr(to));
  lcd._i2c.writeTo(Bus.Address, from < Ram.Bytes ? from : "", now.substr(from, to - from));
}

export function flush(lcd: Driver): void {
  const shown = lcd._shown;
  // With a second argument, the text is a copy.
  const now = E.toString(lcd._ram, "");
  lcd._shown = "";
  if (!shown) sendAll(lcd, now);
  else if (now != shown) sendChange(lcd, now, shown);
  lcd._shown = now;
}

/** Sets the bits in `mask` of a byte of RAM, or of a setting, to those in `bits`. */
export function changeBits(lcd: Driver, index: Setting | number, mask: number, bits: number): void {
  copyBits(lcd._ram, index, mask, bits);
  flush(lcd);
}
