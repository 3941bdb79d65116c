import type { Bytes } from "../common/hardware.js";
import { Command, Control, Ram } from "./chip.js";
import type { Area } from "./graphics.js";
import type { Driver } from "./types.js";

const enum Sprite {
  Width = 8,
}

function writePage(g: Driver, page: number, column: number, data: Bytes): void {
  g._i2c.writeTo(
    g._address,
    Control.OneCommand,
    Command.SetYAddress | page,
    Control.OneCommand,
    Command.SetXAddress | column,
    Control.Data,
    data,
  );
}

/**
 * Sends the columns in which `now` differs from what the chip holds. The modified area is only a
 * hint: it misses writes to `buffer`, and upside down `drawImage` marks its mirror image too.
 */
function sendChange(g: Driver, page: number, now: string, area?: Area): void {
  let from = 0;
  let to = g._width;
  if (area) {
    const old = g._shown[page];
    const left = area.x1;
    const right = area.x2 + 1;
    const sprite = Math.min(right - left, Sprite.Width);
    if (now.startsWith(old.substr(0, right - sprite))) from = right - sprite;
    else if (now.startsWith(old.substr(0, left))) from = left;
    if (now.endsWith(old.substr(left + sprite))) to = left + sprite;
    else if (now.endsWith(old.substr(right))) to = right;
  }
  writePage(g, page, g._offset + from, (g._shown[page] = now).substring(from, to));
}

export function clearRam(g: Driver): void {
  g._trusted = false;
  for (let page = 0; page < Ram.Pages; page++)
    writePage(g, page, 0, { data: 0, count: Ram.Columns });
  g._shown = new Array(g.buffer.byteLength / g._width).fill(
    E.toString({ data: 0, count: g._width }),
  );
  g._trusted = true;
}

export function flip(this: Driver, all?: boolean): void {
  const g = this;
  if (!g._trusted) return g.init();
  // This string shares the memory of the buffer; substr makes the copies.
  const frame = E.toString(g.buffer);
  const area = g.getModified(true);
  const width = g._width;
  g._trusted = false;
  g._shown.forEach(function (old, page) {
    if (all || !frame.startsWith(old, page * width))
      sendChange(g, page, frame.substr(page * width, width), all ? undefined : area);
  });
  g._trusted = true;
}
