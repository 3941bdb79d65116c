// A menu on a character display, for the items that Espruino's `graphical_menu` takes.

import type { Display } from "../ST7066U/types.js";
import { choose, move, select } from "./buttons.js";
import { draw } from "./draw.js";
import { BACK, type OpenMenu } from "./state.js";
import type { Items, Menu } from "./types.js";

export type { Items, Menu, MenuOptions, Setting } from "./types.js";

/** Draws a menu, and returns what the buttons are to call. The display needs the option `cols`. */
export function list(lcd: Display, items: Items): Menu {
  // A whole driver says this itself.
  if (!gives("cols")) throw Error(CHIP + ": lcd needs the option cols");
  items = items || {};
  const settings = items[""] || {};
  const labels = Object.keys(items).filter(String);
  const menu = { _lcd: lcd, _items: items, _labels: labels, _settings: settings } as OpenMenu;
  if (settings.back) labels.unshift(BACK);
  if (!labels.length) throw Error(CHIP + ": no items");
  // These work without their menu too, as in `setWatch(menu.select, ...)`.
  menu.draw = draw.bind(menu);
  menu.move = move.bind(menu);
  menu.select = select.bind(menu);
  choose(menu, 0);
  menu.draw();
  return menu;
}
