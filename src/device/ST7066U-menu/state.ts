import type { AddOnDisplay } from "../add-ons/slots.js";
import type { Items, Menu, MenuOptions, Setting } from "./types.js";

export interface OpenMenu extends Menu {
  selectEdit?: Setting<number>;
  _lcd: AddOnDisplay;
  _items: Items;
  _labels: string[];
  /** The app's own object, so that a menu that is opened again remembers its place. */
  _settings: MenuOptions & { selected: number };
}

export const BACK = "< Back";

export function itemAt(menu: OpenMenu, index: number): Items[string] {
  return (!index && menu._settings.back) || menu._items[menu._labels[index]];
}
