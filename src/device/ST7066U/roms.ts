import { ROM_0B, ROM_A00, ROM_A02 } from "./roms.table.js";
import type { Rom } from "./types.js";

export const ROMS: Rom[] = ["0B", "A00", "A02"];

const enum RomIndex {
  A00 = 1,
  A02 = 2,
}

const enum Katakana {
  First = 0xff61,
  Last = 0xff9f,
  FirstCode = 0xa1,
}

const enum Code {
  QuestionMark = 0x3f,
}

/** Returns the character code in the ROM at position `rom` of `ROMS`. */
export function toRom(rom: number, codePoint: number): number {
  const table = [ROM_0B, ROM_A00, ROM_A02][rom];
  const at = table.indexOf(" " + (codePoint >> 8) + ":") + 1;
  const page = atob(at ? table.substring(table.indexOf(":", at) + 1, table.indexOf(" ", at)) : "");
  const index = page.indexOf(E.toString(codePoint));
  const count = page.length >> 1;
  if (index >= 0 && index < count) return page.charCodeAt(count + index);
  if (rom == RomIndex.A00 && codePoint >= Katakana.First && codePoint <= Katakana.Last)
    return codePoint - (Katakana.First - Katakana.FirstCode);
  return codePoint < 0x80 || (rom == RomIndex.A02 && codePoint > 0xa0 && codePoint < 0x100)
    ? codePoint
    : Code.QuestionMark;
}
