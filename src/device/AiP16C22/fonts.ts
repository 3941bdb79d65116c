import { FIGURES_FONT, SEVEN_SEGMENT_FONT } from "./font.table.js";
import { Code, Strokes } from "./layout.js";
import type { Digit } from "./types.js";

type FontFunction = (code: number, place: number) => number;

/** The strokes for a character's code, in either form that `E.mapInPlace` takes. */
export type Font = Uint8Array | FontFunction;

/** Blank up to the space, so that a code is its own index. */
export const FONT = (calls("print") &&
  E.toUint8Array(
    new Uint8Array(Code.Space),
    atob(gives("text") ? SEVEN_SEGMENT_FONT : FIGURES_FONT),
  )) as Uint8Array;

/**
 * Only a table has entries. To compare it with `FONT`, Espruino would make text of both.
 * @inline
 */
export function strokesOf(font: Font, code: number, place: number): number {
  return (font as Uint8Array)[Code.Dash] ? FONT[code] : (font as FontFunction)(code, place);
}

/** @inline */
export function isStarburst(digit: Digit): boolean {
  return digit.length >= Strokes.Starburst;
}

/**
 * The font of a field with 14-segment digits, and perhaps plain ones beside them.
 * @param shapes The glass's font, with two bytes of seven strokes for each character.
 * @inline
 */
export function starburstFont(shapes: string, places: Digit[], count: number): Font {
  return function (code, place) {
    // A text may overshoot the last place.
    return place < count && isStarburst(places[place])
      ? shapes.charCodeAt(2 * code - 2 * Code.Space) |
          (shapes.charCodeAt(2 * code - (2 * Code.Space - 1)) << Strokes.Plain)
      : FONT[code];
  };
}
