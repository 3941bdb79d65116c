import { cellsOf } from "../add-ons/cells.js";
import type { AddOnDisplay } from "../add-ons/slots.js";
import { itemAt, type OpenMenu } from "./state.js";
import type { Setting } from "./types.js";

/** The first cell of an item's row. */
const enum Marker {
  None = " ",
  Chosen = ">",
  Edited = "*",
}

function cellsFor(lcd: AddOnDisplay, text: string): string[] {
  return cellsOf(lcd, text);
}

/** The marker, the label and, at the right, the value. The label gives way to the value and a space. */
function rowOf(menu: OpenMenu, index: number): string {
  const lcd = menu._lcd;
  const item = itemAt(menu, index) as Setting | undefined;
  const shown = item && (item.format ? item.format(item.value) : item.value);
  const value = cellsFor(lcd, shown == undefined ? "" : "" + shown);
  const room = (lcd.options.cols as number) - 1 - value.length;
  const label = cellsFor(lcd, menu._labels[index]).slice(
    0,
    Math.max(value.length ? room - 1 : room, 0),
  );
  return (
    (index != menu._settings.selected
      ? Marker.None
      : menu.selectEdit
        ? Marker.Edited
        : Marker.Chosen) +
    label.join("") +
    "".padEnd(room - label.length) +
    value.join("")
  );
}

/** The chosen item stays in the middle. A title is the row above the first item, and scrolls away on two rows. */
export function draw(this: OpenMenu): void {
  const menu = this;
  const panel = menu._lcd.options;
  const height = (panel.rows as number) || (gives("split") && panel.split ? 1 : 2);
  const title = menu._settings.title;
  const count = menu._labels.length;
  const first = Math.max(
    Math.min(menu._settings.selected - (height >> 1), count - height),
    title ? -1 : 0,
  );
  const rows: string[] = [];
  for (let y = 0, index = first; y < height && index < count; y++, index++)
    rows[y] = title && !y && (index < 0 || height > 2) ? title : rowOf(menu, index);
  menu._lcd.show(rows);
}
