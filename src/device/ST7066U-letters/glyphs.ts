// The dots of our letters, out of the packed font.

import { glyphHeight, Mark } from "../add-ons/slots.js";
import { Kind, Packed } from "./codes.js";
import { BODY_COUNT, GLYPHS, KINDS, PART_COUNT, PARTS, PLAIN, WEIGHTS } from "./packed.table.js";
import { step } from "./state.js";

/** Five dots make a row, and so a digit of this base. */
const ROW_BASE = 0x20;

/** @inline */
function partDigits(part: number): string {
  return GLYPHS.substr(Packed.Digits * part, Packed.Digits);
}

/**
 * The kinds of whole glyphs are the capitals, which natives can count.
 * @inline
 */
function countWhole(kinds: string): number {
  return (E.sum(kinds.toLowerCase()) - E.sum(kinds)) / Kind.CaseStep;
}

/**
 * In the font, the whole glyphs follow the parts.
 * @inline
 */
function wholeDigits(number: number): string {
  return GLYPHS.substr(number * Packed.Digits + PART_COUNT * Packed.Digits, Packed.Digits);
}

/**
 * The weights come round again, so the digits of two parts give the sum of their dots.
 * @inline
 */
function weigh(digits: string): number {
  return (E.convolve as (digits: unknown, weights: number[]) => number)(digits, WEIGHTS);
}

/** The bytes for CGRAM of the character at an index. */
export function glyphAt(index: number): string {
  const accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
  const earlier = KINDS.substr(0, index);
  /** One number, with the top row in its lowest bits. */
  let dots =
    weigh(
      accent < 0
        ? wholeDigits(countWhole(earlier))
        : partDigits(accent) + partDigits(PARTS.indexOf(PLAIN[index])),
    ) - (accent < 0 ? Packed.Offset : 2 * Packed.Offset);
  let rows = "";
  for (let row = glyphHeight(step); row--; dots /= ROW_BASE)
    rows += E.toString(Mark.Letter | (dots % ROW_BASE));
  return rows;
}
