// The chip's slots for glyphs, as the app, the letters and the widgets share them. What the screen shows
// is read from the driver's copy of RAM, and a glyph is recorded only once it is drawn, so a bus
// error leaves nothing to undo.

import { Cell } from "../ST7066U/chip.js";
import type { Display } from "../ST7066U/types.js";

export const SLOTS = 8;
export const ROWS = 8;
/** The 5x10 font has this many rows more. */
const TALLER = 3;

/** The chip shows five bits of a row. The bits above those say who has drawn a glyph; the app sets none. */
export const enum Mark {
  Letter = 0x20,
  Widget = 0x40,
}

/** What add-ons keep on a display for each other. Each is minified alone, so the names are public. */
export interface AddOnDisplay extends Display {
  /** What an add-on has drawn into each slot: a number for a letter, a character for a widget's piece. */
  slots: (number | string)[];
  /** From the letters: the bytes of each cell that a text takes. */
  cells?(text: string): string[];
  /** Every object of Espruino's has this. */
  emit(event: string): void;
}

/** In `slots`, for one that holds nothing. */
export const NOTHING = 0;

/** The method that an add-on stands in front of. */
export type Original = (value: unknown, rows?: unknown) => void;

/**
 * From one slot to the next: with the 5x10 font, a glyph takes the memory of two.
 * @inline
 */
export function slotStep(lcd: Display): number {
  return gives("font") && (lcd.options.font as number) > ROWS ? 2 : 1;
}

/** @inline */
export function glyphHeight(step: number): number {
  return ROWS - TALLER + TALLER * step;
}

/**
 * The slot that `createChar(n)` fills.
 * @inline
 */
export function slotOfCode(n: number, step: number): number {
  return n & (SLOTS - step);
}

/** @inline */
export function firstCellOf(slot: number): number {
  return Cell.Cgram + ROWS * slot;
}

/**
 * The app fills a slot with `createChar`, or with `write`, which leaves dots without a mark.
 * @inline
 */
export function belongsToApp(lcd: Display, slot: number): unknown {
  return (
    lcd.ram[slot] ||
    // eslint-disable-next-line no-control-regex
    (calls("write") && /[\x01-\x1f]/.test(E.toString(lcd.ram).substr(firstCellOf(slot), ROWS)))
  );
}

/**
 * Whether a list has neither item: both searches give -1.
 * @inline
 */
export function hasNeither(list: unknown[], one: unknown, other: unknown): boolean {
  return list.indexOf(one) + list.indexOf(other) < -1;
}

/**
 * The first cell that shows a slot, or -1.
 * @inline
 */
export function findCell(lcd: Display, slot: number): number {
  return E.toString(lcd.ram).indexOf(E.toString(slot), Cell.LineOne);
}

/**
 * On a board nobody listens. The simulator does, and explains.
 * @inline
 */
export function reportNoSlot(lcd: AddOnDisplay): void {
  lcd.emit("noSlot");
}

/** What an add-on stands in front of, in the order of `standInFront`. */
export const enum Method {
  Print,
  Show,
  CreateChar,
}

/** Stands for one of those. Only `createChar` has `rows`. */
type Wrapper = (
  this: never,
  original: Original,
  method: Method,
  value: unknown,
  rows?: unknown,
) => void;

/**
 * Puts an add-on in front of `print`, `show` and `createChar`, as far as trimming has left them.
 * @inline
 */
export function standInFront(display: AddOnDisplay, wrapper: Wrapper): void {
  display.slots = display.slots || [];
  (
    [
      calls("print") && "print",
      calls("show") && "show",
      calls("createChar") && "createChar",
    ] as "print"[]
  ).forEach(function (name, method) {
    if ((calls("print") && calls("show") && calls("createChar")) || display[name])
      display[name] = wrapper.bind(
        display as never,
        display[name].bind(display) as Original,
        method,
      );
  });
}
