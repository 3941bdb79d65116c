// The best that a ROM and our font can do for one character.

import { Code, Cyrillic, Index, Kana, Kind, Unicode } from "./codes.js";
import { KATAKANA, KINDS, PLAIN, RANGES, TWIN_OF } from "./packed.table.js";
import { lcd } from "./state.js";

/** What a cell is to show: a code point of the ROM, and above it the index of a glyph that is better. */
export type Form = number;

export const enum FormPart {
  CodePoint = 0x1ffff,
  IndexShift = 17,
}

function indexOf(codePoint: number): number {
  let index = 0;
  for (let at = 0, offset; at < RANGES.length; index += RANGES[at++])
    if ((offset = codePoint - RANGES[at++]) >= 0 && offset < RANGES[at]) return index + offset;
  return index;
}

/** The letter that a base and a combining accent make, if we have it. */
export function joinAccent(base: number, accent: number): number | undefined {
  // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
  let index = base > Cyrillic.First ? Index.Cyrillic : 0;
  const plain = index ? PLAIN[indexOf(base)] : base < 0x80 && E.toString(base);
  while ((index = PLAIN.indexOf(plain as string, index + 1)) > 0)
    if ((KINDS.charCodeAt(index) - Kind.Composed) % Kind.Span == accent - Unicode.FirstAccent)
      return (
        index +
        (index < Index.Cyrillic
          ? Index.ToLatin
          : index < Index.Romanian
            ? Index.ToCyrillic
            : Index.ToRomanian)
      );
}

function ifInRom(codePoint: number | false): number | false {
  return codePoint && lcd.rom(codePoint) != Code.QuestionMark && codePoint;
}

/** @inline */
function halfWidth(kana: number): Form | Form[] {
  return kana < Kana.Voicing
    ? kana + (Kana.FirstHalf - 1)
    : [(kana % Kana.Voicing) + (Kana.FirstHalf - 1), (kana >> 6) + (Kana.LastHalf - 2)];
}

/**
 * A Russian reads a capital more easily than a Latin letter.
 * @inline
 */
function russianCapital(codePoint: number): number | false {
  return (codePoint - Cyrillic.SmallA) >> 5 == 0 && codePoint - Cyrillic.Letters;
}

/** One form, or a list where the character takes no cell or several. */
export function formOf(codePoint: number): Form | Form[] {
  const index = indexOf(codePoint);
  const plain = PLAIN.charCodeAt(index);
  // Outside the table this is NaN, or -1 on older firmware.
  const kana = atob(KATAKANA).charCodeAt(codePoint - Kana.FirstWide);
  return (
    ifInRom(codePoint) ||
    ifInRom(TWIN_OF[codePoint]) ||
    (kana > 0 && ifInRom(Kana.FirstHalf)
      ? halfWidth(kana)
      : KINDS.charCodeAt(index) > Kind.NoGlyph
        ? (index << FormPart.IndexShift) + (ifInRom(russianCapital(codePoint)) || plain)
        : plain == Code.Backtick
          ? []
          : codePoint == Unicode.Ellipsis
            ? [plain, plain, plain]
            : plain)
  );
}
