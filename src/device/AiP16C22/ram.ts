import { Bus, Ram } from "./chip.js";
import type { Cells, Digit, Driver, Setting } from "./types.js";

export function setCell(lcd: Driver, cell: number, on: unknown): void {
  const bit = 1 << (cell & 7);
  const ram = lcd._ram;
  ram[cell >> 3] = on ? ram[cell >> 3] | bit : ram[cell >> 3] & ~bit;
}

/**
 * Gives the element `key` a shape: bit n lights its cell n, and -1 lights them all. A cell that
 * belongs to several elements stays lit while any of them holds it.
 */
export function paint(lcd: Driver, key: string, cells: Cells | Digit, shape: number): void {
  const old = lcd._shapes[key] | 0;
  if (shape == old && !lcd._raw) return;
  lcd._shapes[key] = shape;
  E.toUint8Array(cells as Cells).forEach(function (cell, n) {
    setCell(lcd, cell, (lcd._holders[cell] += ((shape >> n) & 1) - ((old >> n) & 1)));
  });
}

/** Sends the span of RAM that changed, or everything where the last write failed. */
export function flush(lcd: Driver): void {
  const shown = lcd._shown;
  if (!shown) return lcd.init();
  const now = E.toString(lcd._ram, "");
  if (now == shown) return;
  let from = 0;
  let to: number = Ram.Bytes;
  while (now[from] == shown[from]) from++;
  while (now[to - 1] == shown[to - 1]) to--;
  lcd._shown = "";
  lcd._i2c.writeTo(Bus.Address, from, now.substring(from, to));
  lcd._shown = now;
}

export function changeSetting(lcd: Driver, setting: Setting, mask: number, bits: number): void {
  const shown = lcd._shown;
  const command = (lcd._settings[setting] = (lcd._settings[setting] & ~mask) | bits);
  if (!shown) return lcd.init();
  lcd._shown = "";
  lcd._i2c.writeTo(Bus.Address, command);
  lcd._shown = shown;
}
