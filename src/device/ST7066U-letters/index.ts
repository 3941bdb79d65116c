// Letters that the display's ROM lacks. This stands in front of three methods of the driver.

import { bytesOf } from "../common/cells.js";
import { Method, slotOfCode, standInFront, type Original } from "../common/slots.js";
import type { Display } from "../ST7066U/types.js";
import { Utf8 } from "./codes.js";
import { ownCodePoint, type Form } from "./forms.js";
import { place, survey } from "./slots.js";
import { held, lcd, step, turnTo, type LetterDisplay } from "./state.js";
import { toBytes, toForms } from "./text.js";

/**
 * Every ROM has the degree sign, so a reading needs nothing of this module.
 * @inline
 */
function hasSigns(text: string): boolean {
  return /[\\~\x80-\xff]/.test(text.replace(/\xc2*\xb0/g, ""));
}

/**
 * What `show` will cut off must not take a slot. After a lone `\r` the row starts anew, so nothing is cut.
 * @inline
 */
function shownForms(row: unknown): Form[] {
  // As text, a list of `null` or `undefined` is empty.
  return toForms([row]).slice(0, /\r./.test(row as string) ? 999 : (lcd.options.cols as number));
}

/** To `print`, a list of one text is that text. */
function write(
  this: LetterDisplay,
  original: Original,
  method: Method,
  value: unknown,
  glyph?: unknown,
): void {
  const text = bytesOf(value);
  turnTo(this);
  if (hasSigns(text)) {
    // The number that `createChar` takes has no signs, so any method but `print` is `show`.
    const rows = method
      ? ((value as Partial<unknown[]>).map ? (value as unknown[]) : text.split("\n"))
          .slice(0, (lcd.options.rows as number) || 2)
          .map((row) => shownForms(row))
      : [toForms(text)];
    survey(rows.concat.apply([], rows as never) as unknown as Form[], method);
    value = rows.map((forms) =>
      E.toString(forms.map((form) => (form < Utf8.Continuation ? form : toBytes(place(form))))),
    );
  }
  original(value, glyph);
  if (calls("createChar") && method > Method.Show && held[slotOfCode(value as number, step)]) {
    survey([]);
    // This brings back a cursor that shows.
    original(value, glyph);
  }
}

/**
 * Makes `print` and `show` give each character the best form that there is: the ROM's, a glyph in a
 * free slot, or a plain letter. The display needs the option `rom`, and is returned.
 */
export function use<D extends Display>(display: D): D;
export function use(display: LetterDisplay): Display {
  if (!display || !display.rom) throw Error(CHIP + ": lcd needs the option rom");
  if (!display.letters) {
    display.letters = {};
    // The widgets and the menu count cells by this.
    if (calls("cells"))
      display.cells = function (this: LetterDisplay, text) {
        turnTo(this);
        return toForms(text).map((form) => toBytes(ownCodePoint(form)));
      };
    standInFront(display, write);
  }
  return display;
}
