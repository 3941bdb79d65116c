// The dots of our letters, out of the packed font.

import { glyphHeight, Mark } from "../common/slots.js";
import { Kind, Packed } from "./codes.js";
import { BODY_COUNT, GLYPHS, KINDS, PART_COUNT, PARTS, PLAIN } from "./packed.table.js";
import { step } from "./state.js";

/** Five dots make a row, and so a digit of this base. */
const ROW_BASE = 0x20;

/** The glyph at a position in the font, as one number with the top row in its lowest bits. */
function dotsAt(position: number): number {
  // Espruino reads a literal anew at each turn of a loop, so this stands before it.
  const digits = GLYPHS.substr(Packed.Digits * position);
  let dots = 0;
  for (let digit = Packed.Digits; digit--;)
    dots = dots * Packed.Base + digits.charCodeAt(digit) - Packed.Zero;
  return dots;
}

/**
 * Counts the capitals, and with natives alone.
 * @inline
 */
function countWhole(kinds: string): number {
  return (E.sum(kinds.toLowerCase() as never) - E.sum(kinds as never)) / Kind.CaseStep;
}

/** The bytes for CGRAM of the character at an index. In the font, the whole glyphs follow the parts. */
export function glyphAt(index: number): string {
  const accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
  const earlier = KINDS.substr(0, index);
  let dots =
    accent < 0
      ? dotsAt(PART_COUNT + countWhole(earlier))
      : dotsAt(accent) + dotsAt(PARTS.indexOf(PLAIN[index]));
  let rows = "";
  for (let row = glyphHeight(step); row--; dots /= ROW_BASE)
    rows += E.toString(Mark.Letter | (dots % ROW_BASE));
  return rows;
}
