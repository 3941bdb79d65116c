import { Packed } from "./codes.js";
import { BODY_COUNT, GLYPHS, KINDS, PARTS, PLAIN } from "./packed.table.js";
import { letters } from "./state.js";

/** The chip shows five bits of a row. The next one tells our glyphs from the app's. */
const OURS = 0x20;

function dotsAt(place: number): number {
  let dots = 0;
  for (let digit = Packed.Digits; digit--;)
    dots = dots * Packed.Base + GLYPHS.charCodeAt(Packed.Digits * place + digit) - Packed.Zero;
  return dots;
}

/** The bytes for CGRAM of the character at an index. */
export function glyphAt(index: number): string {
  const accent = PARTS.indexOf(KINDS[index], BODY_COUNT);
  let dots =
    accent < 0
      ? // The whole glyphs follow the parts, so those before this one are counted.
        dotsAt(PARTS.length + KINDS.substr(0, index).replace(/[ #-R]+/g, "").length)
      : dotsAt(accent) + dotsAt(PARTS.indexOf(PLAIN[index]));
  let rows = "";
  // The two fonts have 8 rows and 11.
  for (let height = 5 + 3 * letters._step; height--; dots /= 0x20)
    rows += E.toString(OURS | (dots % 0x20));
  return rows;
}

/**
 * Whether these bytes of CGRAM hold dots that we did not draw.
 * @inline
 */
export function isForeign(rows: string): boolean {
  // eslint-disable-next-line no-control-regex
  return /[\x01-\x1f]/.test(rows);
}
