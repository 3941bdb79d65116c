import { FIGURES_FONT, SEVEN_SEGMENT_FONT } from "./font.table.js";
import { Code, Strokes } from "./layout.js";
import type { Digit } from "./types.js";

/** What `E.mapInPlace` takes: a table for the bytes of a layout, or a function for its codes. */
export type Font = Uint8Array | ((code: number, place: number) => number);

export const FONT = (calls("print") &&
  E.toUint8Array(atob(gives("text") ? SEVEN_SEGMENT_FONT : FIGURES_FONT))) as Uint8Array;

/** @inline */
export function isStarburst(digit: Digit): boolean {
  return digit.length >= Strokes.Starburst;
}

/**
 * The font of a field with 14-segment digits, and perhaps plain ones beside them.
 * @param shapes The glass's font, with two bytes of seven strokes for each character.
 * @inline
 */
export function starburstFont(shapes: string, places: Digit[]): Font {
  return function (code, place) {
    const character = code & Code.CharacterMask;
    const at = 2 * character - 2 * Code.Space;
    const punctuation = FONT[code >> 8] << 8;
    const strokes = isStarburst(places[place])
      ? shapes.charCodeAt(at) | (shapes.charCodeAt(at + 1) << Strokes.Plain)
      : FONT[character];
    return punctuation | strokes;
  };
}
