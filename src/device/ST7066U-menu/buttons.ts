// What a press does. The behaviour is that of Espruino's `graphical_menu`.

import { itemAt, type OpenMenu } from "./state.js";
import type { Setting } from "./types.js";

/** Moves the choice on, round the ends of the list. */
export function choose(menu: OpenMenu, steps: number): void {
  const count = menu._labels.length;
  menu._settings.selected =
    ((((menu._settings.selected | 0) + (steps | 0)) % count) + count) % count;
}

/**
 * No comparison with a limit that is left out holds.
 * @inline
 */
function adjust(setting: Required<Setting<number>>, steps: number): void {
  let value = setting.value - (steps || 1) * (setting.step || 1);
  if (value < setting.min) value = setting.wrap ? setting.max : setting.min;
  if (value > setting.max) value = setting.wrap ? setting.min : setting.max;
  setting.value = value;
}

/** @inline */
function reportChange(setting: Setting): void {
  if (setting.onchange) setting.onchange(setting.value);
}

export function move(this: OpenMenu, steps: number): void {
  const edited = this.selectEdit;
  if (edited) {
    adjust(edited as Required<Setting<number>>, steps);
    reportChange(edited);
  } else choose(this, steps);
  this.draw();
}

export function select(this: OpenMenu): void {
  const menu = this;
  const item = itemAt(menu, menu._settings.selected) as (() => void) | Setting | undefined;
  // An action may have opened another menu, so nothing is drawn after it.
  if (typeof item == "function") item();
  else if (item) {
    if (typeof item.value == "number")
      menu.selectEdit = menu.selectEdit ? undefined : (item as Setting<number>);
    else {
      if (typeof item.value == "boolean") item.value = !item.value;
      reportChange(item);
    }
    menu.draw();
  }
}
