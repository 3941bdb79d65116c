// Our copy of the chip's RAM, and what brings the chip up to it.

import type { Bytes } from "../common/hardware.js";
import { Bus, Ram } from "./chip.js";
import { Setting, type Driver } from "./driver.js";

export const enum Bits {
  None = 0,
  All = -1,
}

/** @inline */
export function byteAfter(cell: number): number {
  return (cell + 8) >> 3;
}

/**
 * Flips those bits in `mask` that differ from `bits`.
 * @inline
 */
export function copyBits(
  to: Uint8Array | Uint32Array,
  index: number,
  mask: number,
  bits: number,
): void {
  to[index] ^= (to[index] ^ bits) & mask;
}

/** The RAM goes first, since it powers up with junk. Then each setting is a write of its own. */
export function sendAll(this: Driver): void {
  const lcd = this;
  const ram = lcd._ram;
  // The chip needs 1 ms after power-up. As a call of `wait`, this would cost eight blocks more.
  const ready = getTime() + 0.0011;
  lcd._shown = undefined;
  while (getTime() < ready);
  // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
  [
    0,
    [0, ram.slice(0, Ram.Bytes)],
    ram[Setting.Voltage],
    ram[Setting.Blink],
    ram[Setting.Mode],
  ].forEach(function (bytes: Bytes) {
    lcd._i2c.writeTo(Bus.Address, bytes);
  });
  lcd._shown = E.toUint8Array(ram);
}

/**
 * Sends what has changed, which is either RAM or one setting. Each byte that is looked at takes time,
 * so the search runs down from the caller's last one, and ends when nothing differs any more.
 * @param at The index just after the last byte that the caller may have changed.
 */
export function flush(lcd: Driver, at: number): void {
  const shown = lcd._shown;
  const ram = lcd._ram;
  const wanted = E.toString(ram);
  let bytes = "";
  if (!shown) sendAll.call(lcd);
  else {
    lcd._shown = undefined;
    // `E.toString` joins bytes as they are, where `+` might make UTF-8 of them.
    while (at && wanted != E.toString(shown))
      if (ram[--at] != shown[at] || bytes) bytes = E.toString((shown[at] = ram[at]), bytes);
    // Only RAM needs its address first.
    if (bytes) lcd._i2c.writeTo(Bus.Address, at < Ram.Bytes ? at : "", bytes);
    lcd._shown = shown;
  }
}

/** Sets the bits in `mask` of a byte of RAM, or of a setting, to those in `bits`. */
export function changeBits(lcd: Driver, index: Setting | number, mask: number, bits: number): void {
  // An interrupted call may have left RAM unsent, which cannot share a write with a setting.
  flush(lcd, Ram.Bytes);
  copyBits(lcd._ram, index, mask, bits);
  flush(lcd, index + 1);
}
