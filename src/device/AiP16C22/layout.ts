import type { Digit } from "./types.js";

/**
 * What a field shows: 1 for its minus, and then a `Code` for each digit from the left. What is
 * missing is dark.
 */
export type Layout = number[] | Uint8Array;

/** A character, and the punctuation after it. */
export const enum Code {
  /** The first character of each font. */
  Space = 0x20,
  Character = 0x7f,
  Point = 0x80,
  Colon = 0x100,
}

/** What follows the strokes in a digit's list of cells. */
export const enum Punctuation {
  Point,
  Colon,
}

/** @inline */
export function strokeCount(digit: Digit): number {
  return digit.length < 14 ? 7 : 14;
}

export function hasPunctuation(digit: Digit | undefined, kind: Punctuation): boolean | undefined {
  return digit && digit[strokeCount(digit) + kind] >= 0;
}

/**
 * 1 if the field starts with a half digit, else 0.
 * @inline
 */
export function halfDigits(digits: readonly Digit[]): number {
  return +(digits[0][0] < 0);
}
