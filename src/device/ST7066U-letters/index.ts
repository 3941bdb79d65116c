// Letters that the display's ROM lacks. This stands in front of three methods of the driver.

import { bytesOf } from "../add-ons/cells.js";
import { Method, slotOfCode, standInFront, type Original } from "../add-ons/slots.js";
import type { Display } from "../ST7066U/types.js";
import { Unicode } from "./codes.js";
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

/** More cells than a row is ever given. */
const UNCUT = 999;

/**
 * After a lone `\r` a row starts anew, so what follows may show however late it comes.
 * @inline
 */
function cellsToKeep(row: unknown): number {
  return /\r./.test(row as string) ? UNCUT : (lcd.options.cols as number);
}

/**
 * The forms of each row, less what `show` would cut off, which must not take a slot.
 * A row goes in a list, whose text is empty for `null` and `undefined`.
 * @inline
 */
function formsOfRows(rows: unknown[]): Form[][] {
  return rows
    .slice(0, (lcd.options.rows as number) || 2)
    .map((row) => toForms([row]).slice(0, cellsToKeep(row)));
}

/** @inline */
function rowsIn(value: unknown, text: string): unknown[] {
  return (value as Partial<unknown[]>).map ? (value as unknown[]) : text.split("\n");
}

/** @inline */
function flatten(rows: Form[][]): Form[] {
  return rows.concat.apply([], rows as never) as unknown as Form[];
}

/**
 * The text for the driver, once its glyphs are drawn.
 * @inline
 */
function spell(forms: Form[]): string {
  return E.toString(forms.map((form) => (form < Unicode.AsciiEnd ? form : toBytes(place(form)))));
}

/** Stands for `print`, `show` and `createChar`. To `print`, a list of one text is that text. */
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
    const rows = method ? formsOfRows(rowsIn(value, text)) : [toForms(text)];
    survey(flatten(rows), method);
    value = rows.map((forms) => spell(forms));
  }
  original(value, glyph);
  // The app has filled a slot that was in use.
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
