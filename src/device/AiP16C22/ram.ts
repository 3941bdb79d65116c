import { wait } from "../common/wait.js";
import { Bus, Ram } from "./chip.js";
import { Setting, type Cells, type Digit, type Driver } from "./types.js";

const HAS_RAW = calls("write") || calls("setSegment");

/** @inline */
export function isRaw(lcd: Driver): boolean {
  return HAS_RAW && lcd._raw;
}

/** @inline */
function hold(lcd: Driver, cell: number, more: number): void {
  if ((lcd._holders[cell] += more)) lcd._ram[cell >> 3] |= 1 << (cell & 7);
  else lcd._ram[cell >> 3] &= ~(1 << (cell & 7));
}

/**
 * Gives the element `key` a shape: bit n lights its cell n, and -1 lights them all. A cell that
 * belongs to several elements stays lit while any of them holds it.
 */
export function paint(lcd: Driver, key: string, cells: Cells | Digit, shape: number): void {
  const old = (lcd._shapes[key] as number) | 0;
  const changed = isRaw(lcd) ? -1 : shape ^ old;
  lcd._shapes[key] = shape;
  if (changed)
    E.toUint8Array(cells as Cells).forEach(function (cell, n) {
      if ((changed >> n) & 1) hold(lcd, cell, ((shape >> n) & 1) - ((old >> n) & 1));
    });
}

/** Sends what differs from the chip: a span of RAM first, since that powers up with junk. */
export function flush(lcd: Driver): void {
  const shown = lcd._shown;
  const now = E.toString(lcd._ram, "");
  if (now == shown) return;
  if (!shown) {
    // The chip needs 1 ms after power-up.
    wait(0.0011);
    // An STM32 waits out a timeout for each byte that nobody acknowledges, so the first goes alone.
    lcd._i2c.writeTo(Bus.Address, 0);
  }
  lcd._shown = "";
  let from = 0;
  while (now[from] == shown[from]) from++;
  let to = from;
  while (to < Ram.Bytes && now.substr(++to) != shown.substr(to));
  if (from < to) lcd._i2c.writeTo(Bus.Address, from, now.substring(from, to));
  for (to = Setting.Voltage; now.substr(to) != shown.substr(to); to++)
    if (now[to] != shown[to]) lcd._i2c.writeTo(Bus.Address, lcd._ram[to]);
  lcd._shown = now;
}

export function changeBits(lcd: Driver, place: Setting | number, mask: number, bits: number): void {
  lcd._ram[place] = (lcd._ram[place] & ~mask) | bits;
  flush(lcd);
}
