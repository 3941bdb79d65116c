// Each ROM is a function from a code point to its character code, so that its table stays in flash.
// Of ASCII it is asked only for the backslash and the tilde.

import { TABLE_0B, TABLE_A00, TABLE_A02 } from "./roms.table.js";

const enum Katakana {
  First = 0xff61,
  Last = 0xff9f,
  FirstCode = 0xa1,
}

const QUESTION_MARK = 0x3f;

/** The signs and letters of Latin-1, after its no-break space. */
const enum Latin1 {
  First = 0xa1,
  Last = 0xff,
}

/**
 * Each word of a table follows the number of its page. For a page that is not there, this gives the
 * first word, which is empty.
 * @inline
 */
function wordFor(words: string[], pageNumber: number): string {
  return words[words.indexOf("" + pageNumber) + 1];
}

/** A page holds the low bytes of its characters, and then as many codes. */
function lookUp(table: string, codePoint: number, otherwise?: number | false): number {
  const words = table.split(" ");
  const page = atob(wordFor(words, codePoint >> 8));
  // `E.toString` takes the low byte. A match among the codes leads past the end, and so to no code.
  const index = page.indexOf(E.toString(codePoint));
  const code = index >= 0 && E.toUint8Array(page)[page.length / 2 + index];
  return code || (gives("rom", "A02") && otherwise) || QUESTION_MARK;
}

export function rom0B(codePoint: number): number {
  return lookUp(TABLE_0B, codePoint);
}

export function romA00(codePoint: number): number {
  return codePoint >= Katakana.First && codePoint <= Katakana.Last
    ? codePoint - (Katakana.First - Katakana.FirstCode)
    : lookUp(TABLE_A00, codePoint);
}

export function romA02(codePoint: number): number {
  const isLatin1 = codePoint >= Latin1.First && codePoint <= Latin1.Last;
  return lookUp(TABLE_A02, codePoint, isLatin1 && codePoint);
}
