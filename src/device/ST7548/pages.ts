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

/** @inline */
function sameBefore(now: string, old: string, column: number): boolean {
  return now.startsWith(old.substr(0, column));
}

/** @inline */
function sameFrom(now: string, old: string, column: number): boolean {
  return now.endsWith(old.substr(column));
}

/** @inline */
function pageOf(y: number): number {
  return y >> 3;
}

/** Sends the columns that differ. The modified area is only a hint: it misses writes to `buffer`. */
function sendChange(g: Driver, frame: string, area: Partial<Area>, page: number): void {
  const width = g._width;
  const old = g._shown[page];
  const now = (g._shown[page] = frame.substr(page * width, width));
  // The area's columns, or none without an area. Where the hint is wrong, the span goes to the edge.
  let from = area.x1 || 0;
  let to = area.x2! + 1 || 0;
  if (from && !sameBefore(now, old, from)) from = 0;
  if (to < width && !sameFrom(now, old, to)) to = width;
  // Upside down, drawImage marks a sprite's mirror image too, so it lies in a corner of the area.
  if ((page == pageOf(area.y1!) || page == pageOf(area.y2!)) && to - from > Sprite.Width) {
    const leftEnd = from + Sprite.Width;
    const rightStart = to - Sprite.Width;
    // The short comparison goes first, and mostly spares the long one.
    if (!sameFrom(now, old, rightStart) && sameBefore(now, old, rightStart)) from = rightStart;
    else if (!sameBefore(now, old, leftEnd) && sameFrom(now, old, leftEnd)) to = leftEnd;
  }
  writePage(g, page, gives("offset") ? g._offset + from : from, g._views[page].subarray(from, to));
}

/**
 * Arguments that are bound or joined cost the interpreter nothing more for each page.
 * @inline
 */
function sendAllPages(g: Driver, frame: string): void {
  g._sentFrame = "" + frame;
  const write = g._i2c.writeTo.bind(g._i2c, g._address, Control.OneCommand);
  const start = [Control.OneCommand, Command.SetXAddress | g._offset, Control.Data];
  g._views.forEach(function (view, page) {
    write(Command.SetYAddress | page, start, view);
  });
}

/** @inline */
function sendChangedPages(g: Driver, frame: string, area: Partial<Area>): void {
  const width = g._width;
  const sent = g._sentFrame;
  if (sent) {
    g._shown = g._views.map((_, page) => sent.substr(page * width, width));
    g._sentFrame = false;
  }
  const shown = g._shown;
  const frameHolds = frame.startsWith.bind(frame);
  for (let page = shown.length; page--;)
    if (!frameHolds(shown[page], page * width)) sendChange(g, frame, area, page);
}

export function flip(this: Driver, all?: boolean): void {
  const g = this;
  if (!g._trusted) return g.init();
  // This string shares the memory of the buffer; substr and + make copies.
  const frame = E.toString(g.buffer);
  const area = g.getModified(true) || {};
  g._trusted = false;
  if (all) sendAllPages(g, frame);
  else sendChangedPages(g, frame, area);
  g._trusted = true;
}
