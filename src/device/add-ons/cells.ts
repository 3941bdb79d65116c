// Text as the cells that it takes on a character display.

import type { AddOnDisplay } from "./slots.js";

/**
 * With a second argument, `E.toString` gives the UTF-8 of a Unicode string, on which patterns go wrong.
 * @inline
 */
export function bytesOf(value: unknown): string {
  return E.toString("" + value, "");
}

/**
 * As in the driver: a whole sequence of UTF-8, or else one byte. Latin-1 has nothing from 80 to 9F.
 * @inline
 */
function signsOf(bytes: string): string[] {
  return (
    bytes.match(
      /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf][\x80-\xbf]|\xf0[\x80-\x9f]..|[^]/g,
    ) || []
  );
}

/**
 * The bytes of each cell. Without `rom`, the driver takes each character as a code.
 * @inline
 */
export function cellsOf(lcd: AddOnDisplay, text: string): string[] {
  return calls("letters") && lcd.cells
    ? lcd.cells(text)
    : gives("rom") && lcd.rom
      ? signsOf(E.toString(text, ""))
      : text.split("");
}
