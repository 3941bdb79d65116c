// Text in columns, marquees, bars and big digits for a character display.

import { standInFront, type AddOnDisplay } from "../add-ons/slots.js";
import type { Display } from "../ST7066U/types.js";
import { bar } from "./bar.js";
import { big } from "./big.js";
import { write } from "./pieces.js";
import { fit, marquee } from "./rows.js";
import type { Widgets } from "./types.js";

export type { Align, Widgets } from "./types.js";

/** Adds `fit`, `marquee`, `bar` and `big` to a character display, and returns it. */
export function use<D extends Display>(display: D): D & Widgets;
export function use(display: AddOnDisplay & Widgets): Display {
  if (calls("fit") || calls("marquee")) display.fit = fit;
  if (calls("marquee")) display.marquee = marquee;
  if (calls("bar")) display.bar = bar;
  if (calls("big")) display.big = big;
  if (calls("bar") || calls("big")) standInFront(display, write);
  return display;
}
