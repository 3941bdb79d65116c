import type { Display } from "../ST7066U/types.js";

/** What a display remembers of its letters. */
export interface Letters {
  /** The form that each slot holds, if any; negative once the slot has become the app's. */
  _held: (number | null)[];
  /** 2 with the 5x10 font, where a glyph takes the memory of two. */
  _step: number;
  _cols: number;
  _rows: number;
  /** The forms of recent characters by code point, since finding one is slow. */
  _recent: Record<number, number | number[]>;
  _misses: number;
}

export type LetterDisplay = Required<Display> & { letters: Letters };

// The display of the call at hand. Passing these to every function would cost 300 bytes.
export let lcd: LetterDisplay;
export let letters: Letters;
export let held: Letters["_held"];

/** @inline */
export function turnTo(display: LetterDisplay): void {
  held = (letters = (lcd = display).letters)._held;
}
