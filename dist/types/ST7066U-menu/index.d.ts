import type { Display } from "../ST7066U/types.js";
import type { Items, Menu } from "./types.js";
export type { Items, Menu, MenuOptions, Setting } from "./types.js";
/** Draws a menu, and returns what the buttons are to call. The display needs the option `cols`. */
export declare function list(lcd: Display, items: Items): Menu;
