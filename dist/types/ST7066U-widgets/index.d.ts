import type { Display } from "../ST7066U/types.js";
import type { Widgets } from "./types.js";
export type { Align, Widgets } from "./types.js";
/** Adds `fit`, `marquee`, `bar` and `big` to a character display, and returns it. */
export declare function use<D extends Display>(display: D): D & Widgets;
