import { wait } from "../common/wait.js";
import { Bus, Ram } from "./chip.js";
import { Setting, type Cells, type Digit, type Driver } from "./types.js";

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
  const changed = lcd._raw ? -1 : shape ^ old;
  if (!changed) return;
  lcd._shapes[key] = shape;
  E.toUint8Array(cells as Cells).forEach(function (cell, n) {
    if ((changed >> n) & 1)
      setCell(lcd, cell, (lcd._holders[cell] += ((shape >> n) & 1) - ((old >> n) & 1)));
  });
}

/** Sends what differs from the chip: a span of RAM first, since that powers up with junk. */
export function flush(lcd: Driver): void {
  const shown = lcd._shown;
  const now = E.toString(lcd._ram, "");
  if (now == shown) return;
  // The chip needs 1 ms after power-up.
  if (!shown) wait(0.0011);
  lcd._shown = "";
  let from = 0;
  while (now[from] == shown[from]) from++;
  let to = from;
  while (to < Ram.Bytes && now.substr(to) != shown.substr(to)) to++;
  if (from < to) lcd._i2c.writeTo(Bus.Address, from, now.substring(from, to));
  for (to = Setting.Voltage; now.substr(to) != shown.substr(to); to++)
    if (now[to] != shown[to]) lcd._i2c.writeTo(Bus.Address, lcd._ram[to]);
  lcd._shown = now;
}

export function changeSetting(lcd: Driver, setting: Setting, mask: number, bits: number): void {
  lcd._ram[setting] = (lcd._ram[setting] & ~mask) | bits;
  flush(lcd);
}
