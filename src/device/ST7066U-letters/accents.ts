// Some texts write an accent as a character of its own, after its letter.

import { Accent, Cyrillic, Index, Kind, Unicode } from "./codes.js";
import { codePointAt, indexOf } from "./indexes.js";
import { KINDS, PLAIN } from "./packed.table.js";

/** @inline */
export function isAccent(codePoint: number): boolean {
  return codePoint > Accent.First - 1 && codePoint < Accent.Last + 1;
}

/** @inline */
function accentNumbered(number: number): number {
  return number + (number > Accent.LastAbove ? Accent.Offset + Accent.Gap : Accent.Offset);
}

/** The letter that a base and a combining accent make, if we have it. */
export function joinAccent(base: number, accent: number): number | undefined {
  // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
  let index = base > Cyrillic.First ? Index.Cyrillic : 0;
  const plain = index ? PLAIN[indexOf(base)] : base < Unicode.AsciiEnd && E.toString(base);
  for (let number; (index = PLAIN.indexOf(plain as string, index + 1)) > 0;) {
    number = KINDS.charCodeAt(index) % Kind.CaseStep;
    if (accentNumbered(number) == accent) return codePointAt(index);
  }
}
