// Each ROM is a function from a code point to its character code, so that its table stays in flash.
// Of ASCII it is asked only for the backslash and the tilde.

import { TABLE_0B, TABLE_A00, TABLE_A02 } from "./roms.table.js";

const enum Katakana {
  First = 0xff61,
  Last = 0xff9f,
  FirstCode = 0xa1,
}

const QUESTION_MARK = 0x3f;

function lookUp(table: string, codePoint: number, otherwise?: number | false): number {
  // The first word is empty, and so stands for a page that is not there.
  const words = table.split(" ");
  const page = atob(words[words.indexOf("" + (codePoint >> 8)) + 1]);
  const index = page.indexOf(E.toString(codePoint));
  // What is found among the codes leads past the end.
  return (
    (index >= 0 && E.toUint8Array(page)[page.length / 2 + index]) ||
    (gives("rom", "A02") && otherwise) ||
    QUESTION_MARK
  );
}

export function rom0B(codePoint: number): number {
  return lookUp(TABLE_0B, codePoint);
}

export function romA00(codePoint: number): number {
  return codePoint > Katakana.First - 1 && codePoint < Katakana.Last + 1
    ? codePoint - (Katakana.First - Katakana.FirstCode)
    : lookUp(TABLE_A00, codePoint);
}

export function romA02(codePoint: number): number {
  return lookUp(TABLE_A02, codePoint, codePoint > 0xa0 && codePoint < 0x100 && codePoint);
}
