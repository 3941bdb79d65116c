import { slotStep, type AddOnDisplay } from "../add-ons/slots.js";

export interface LetterDisplay extends AddOnDisplay {
  /** The forms of recent characters by code point, since finding one is slow. */
  letters: Record<number, number | number[]>;
}

// These belong to the call at hand. Passing them to every function would cost 300 bytes.
export let lcd: LetterDisplay;
/** The form that each slot holds, if any. It is negative once the slot has become the app's. */
export let held: number[];
export let step: number;

let misses = 0;

/**
 * How often a character was not among the recent ones, on any display.
 * @inline
 */
export function countMiss(): number {
  return ++misses;
}

export function turnTo(display: LetterDisplay): void {
  lcd = display;
  held = lcd.slots as typeof held;
  step = slotStep(lcd);
}
