import { ROM_TABLES } from "./roms.table.js";
import type { Rom } from "./types.js";

export const ROMS: Rom[] = ["0B", "A00", "A02"];

const enum RomIndex {
  A00 = 2,
  A02 = 3,
}

const enum Katakana {
  First = 0xff61,
  Last = 0xff9f,
  FirstCode = 0xa1,
}

const enum Code {
  QuestionMark = 0x3f,
}

function toRom(rom: number, codePoint: number): number {
  const table = ROM_TABLES[rom - 1];
  const key = " " + (codePoint >> 8) + ":";
  const at = table.indexOf(key);
  const page = at < 0 ? "" : atob(table.substring(at + key.length, table.indexOf(" ", at + 1)));
  const index = page.indexOf(E.toString(codePoint));
  const count = page.length / 2;
  if (index >= 0 && index < count) return page.charCodeAt(count + index);
  if (rom == RomIndex.A00 && codePoint >= Katakana.First && codePoint <= Katakana.Last)
    return codePoint - (Katakana.First - Katakana.FirstCode);
  return codePoint < 0x80 || (rom == RomIndex.A02 && codePoint > 0xa0 && codePoint < 0x100)
    ? codePoint
    : Code.QuestionMark;
}

/**
 * Returns one character code for each character; with `rom` 0, the low byte of its code point.
 * Uploads deliver Latin-1, UTF-8 or a mix, so a byte that starts no UTF-8 sequence is Latin-1.
 */
export function translate(rom: number, bytes: string): string {
  return bytes.replace(/[\\~\x80-\xff]+/g, function (run) {
    const codes: number[] = [];
    for (let at = 0; at < run.length; at++) {
      const lead = run.charCodeAt(at);
      let missing = lead > 0xef ? 3 : lead > 0xdf ? 2 : 1;
      let codePoint = lead & (0x3f >> missing);
      let last = at;
      for (; missing && lead > 0xc1 && run.charCodeAt(last + 1) >> 6 == 2; missing--)
        codePoint = (codePoint << 6) | (run.charCodeAt(++last) & 0x3f);
      if (missing) codePoint = lead;
      else at = last;
      codes.push(rom ? toRom(rom, codePoint) : codePoint);
    }
    return E.toString(codes);
  });
}
