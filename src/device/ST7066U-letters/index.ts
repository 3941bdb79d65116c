// Letters that the display's ROM lacks. This stands in front of three methods of the driver.

import type { Display } from "../ST7066U/types.js";
import { FormPart, type Form } from "./forms.js";
import { survey } from "./slots.js";
import { held, letters, turnTo, type LetterDisplay } from "./state.js";
import { toBytes, toForms } from "./text.js";

type Original = (...args: unknown[]) => void;

/** Stands for `print` and for `show`. To `print`, a list of one text is that text. */
function spell(this: LetterDisplay, original: Original, isShow: boolean, value: unknown): void {
  // With a second argument, `E.toString` gives the UTF-8 of a Unicode string.
  const text = E.toString("" + value, "");
  if (/[\\~\x80-\xff]/.test(text)) {
    turnTo(this);
    // What `show` will cut off must not take a slot.
    const rows = isShow
      ? ((value as Partial<unknown[]>).map ? (value as unknown[]) : text.split("\n"))
          .slice(0, letters._rows)
          .map((row) => (row == undefined ? [] : toForms(row).slice(0, letters._cols)))
      : [toForms(text)];
    const wanted = rows.concat.apply([], rows as never) as unknown as Form[];
    // A sum is the quickest way to rule out that any has a glyph.
    if (E.sum(wanted) > FormPart.CodePoint) survey(wanted, isShow);
    value = rows.map((forms) => E.toString(forms.map(toBytes)));
  }
  original(value);
}

function createChar(
  this: LetterDisplay,
  original: Original,
  _isShow: boolean,
  n: number,
  rows: unknown,
): void {
  original(n, rows);
  turnTo(this);
  if (held[n & (8 - letters._step)]) {
    survey([]);
    // This brings back a cursor that shows.
    original(n, rows);
  }
}

function wrap(lcd: Display, name: string, wrapper: (...args: never[]) => void): void {
  lcd[name as "clear"] = wrapper.bind(
    lcd,
    lcd[name as "clear"].bind(lcd) as never,
    (name == "show") as never,
  );
}

/**
 * Makes `print` and `show` give each character the best form that there is: the ROM's, a glyph in a
 * free slot, or a plain letter. The display needs the option `rom`, and is returned.
 */
export function use(lcd: Display): Display {
  if (!lcd || !lcd.rom) throw Error(CHIP + ": lcd needs the option rom");
  const options = lcd.options;
  if (!(lcd as LetterDisplay).letters) {
    (lcd as LetterDisplay).letters = {
      _held: [],
      _step: (options.font as number) > 8 ? 2 : 1,
      _cols: options.cols as number,
      _rows: (options.rows as number) || 2,
      _recent: {},
      _misses: 0,
    };
    if (calls("print")) wrap(lcd, "print", spell);
    if (calls("show")) wrap(lcd, "show", spell);
    if (calls("createChar")) wrap(lcd, "createChar", createChar);
  }
  return lcd;
}
