import type { Bytes } from "../common/hardware.js";
import { Command, Control } from "./chip.js";
import type { Area } from "./graphics.js";
import type { Driver } from "./types.js";

const enum Sprite {
  Width = 8,
}

export function writePage(g: Driver, page: number, column: number, data: Bytes): void {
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
 * Sends the columns in which `now` differs from `old`. The modified area is only a hint: it misses
 * writes to `buffer`, and upside down `drawImage` marks the mirror image of a sprite too.
 */
function sendChange(g: Driver, page: number, old: string, now: string, area?: Area): void {
  let from = area ? area.x1 : 0;
  let to = area ? area.x2 + 1 : 0;
  if (!now.startsWith(old.substr(0, from))) from = 0;
  if (!now.endsWith(old.substr(to))) to = g._width;
  // In each test the short comparison goes first, and mostly spares the long one.
  const left = from + Sprite.Width;
  const right = to - Sprite.Width;
  if (left < to) {
    if (!now.endsWith(old.substr(right)) && now.startsWith(old.substr(0, right))) from = right;
    else if (!now.startsWith(old.substr(0, left)) && now.endsWith(old.substr(left))) to = left;
  }
  writePage(g, page, g._offset + from, g._views[page].subarray(from, to));
  g._shown[page] = now;
}

export function flip(this: Driver, all?: boolean): void {
  const g = this;
  if (!g._trusted) return g.init();
  // This string shares the memory of the buffer; substr and + make copies.
  const frame = E.toString(g.buffer);
  const area = g.getModified(true);
  const width = g._width;
  const sent = g._sentFrame;
  g._trusted = false;
  g._sentFrame = all && "" + frame;
  if (all) {
    // Arguments that are bound or joined cost the interpreter nothing more for each page.
    const write = g._i2c.writeTo.bind(g._i2c, g._address, Control.OneCommand);
    const start = [Control.OneCommand, Command.SetXAddress | g._offset, Control.Data];
    g._views.forEach(function (view, page) {
      write(Command.SetYAddress | page, start, view);
    });
  } else {
    if (sent) g._shown = g._views.map((_, page) => sent.substr(page * width, width));
    g._shown.forEach(function (old, page) {
      if (!frame.startsWith(old, page * width))
        sendChange(g, page, old, frame.substr(page * width, width), area);
    });
  }
  g._trusted = true;
}
