// A character's index is its place in the runs of code points, and so in each table.

import { Index } from "./codes.js";
import { RANGES } from "./packed.table.js";

/** All that the tables lack share the last index. */
export function indexOf(codePoint: number): number {
  let index = 0;
  // The start and the length of each run take turns.
  for (let at = 0, offset; RANGES[at]; index += RANGES[at++])
    // Without its sign, the offset of an earlier code point is past any run.
    if ((offset = (codePoint - RANGES[at++]) >>> 0) < RANGES[at]) return index + offset;
  return index;
}

/**
 * The reverse, for the letters with an accent.
 * @inline
 */
export function codePointAt(index: number): number {
  return (
    index +
    (index < Index.Cyrillic
      ? Index.ToLatin
      : index < Index.Romanian
        ? Index.ToCyrillic
        : Index.ToRomanian)
  );
}
