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

/** Sends the columns that differ. The modified area is only a hint: it misses writes to `buffer`. */
function sendChange(g: Driver, frame: string, area: Partial<Area>, page: number): void {
  const width = g._width;
  const old = g._shown[page];
  const now = (g._shown[page] = frame.substr(page * width, width));
  let from = area.x1! | 0;
  let to = (area.x2! + 1) | 0;
  if (from && !now.startsWith(old.substr(0, from))) from = 0;
  if (to < width && !now.endsWith(old.substr(to))) to = width;
  // Upside down, drawImage marks a sprite's mirror image too, so it lies in a corner of the area.
  if ((page == area.y1! >> 3 || page == area.y2! >> 3) && to - from > Sprite.Width) {
    const left = from + Sprite.Width;
    const right = to - Sprite.Width;
    // The short comparison goes first, and mostly spares the long one.
    if (!now.endsWith(old.substr(right)) && now.startsWith(old.substr(0, right))) from = right;
    else if (!now.startsWith(old.substr(0, left)) && now.endsWith(old.substr(left))) to = left;
  }
  writePage(g, page, g._offset + from, g._views[page].subarray(from, to));
}

export function flip(this: Driver, all?: boolean): void {
  const g = this;
  if (!g._trusted) return g.init();
  // This string shares the memory of the buffer; substr and + make copies.
  const frame = E.toString(g.buffer);
  const area = g.getModified(true) || {};
  g._trusted = false;
  if (all) {
    g._sentFrame = "" + frame;
    // Arguments that are bound or joined cost the interpreter nothing more for each page.
    const write = g._i2c.writeTo.bind(g._i2c, g._address, Control.OneCommand);
    const start = [Control.OneCommand, Command.SetXAddress | g._offset, Control.Data];
    g._views.forEach(function (view, page) {
      write(Command.SetYAddress | page, start, view);
    });
  } else {
    const width = g._width;
    const sent = g._sentFrame;
    if (sent) {
      g._shown = g._views.map((_, page) => sent.substr(page * width, width));
      g._sentFrame = false;
    }
    const shown = g._shown;
    const holds = frame.startsWith.bind(frame);
    for (let page = shown.length; page--;)
      if (!holds(shown[page], page * width)) sendChange(g, frame, area, page);
  }
  g._trusted = true;
}
