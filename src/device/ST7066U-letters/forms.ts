// The best that a ROM and our font can do for one character.

import {
  Accent,
  Cyrillic,
  Index,
  Kana,
  Kind,
  LatinExtendedA,
  NO_CELL,
  QUESTION_MARK,
  Unicode,
} from "./codes.js";
import { KATAKANA, KINDS, PLAIN, RANGES, TWIN_OF } from "./packed.table.js";
import { lcd } from "./state.js";

/**
 * What a cell is to show: a code point of the ROM. Where a glyph is better, the bits above that hold its
 * index, and the fraction holds the character's own code point.
 */
export type Form = number;

export const enum FormPart {
  IndexShift = 17,
  IndexUnit = 1 << IndexShift,
}

/** @inline */
export function hasGlyph(form: Form): boolean {
  return form > FormPart.IndexUnit;
}

/** @inline */
export function indexIn(form: Form): number {
  return form >> FormPart.IndexShift;
}

/**
 * The code point that gives this form again.
 * @inline
 */
export function ownCodePoint(form: Form): number {
  return (form % 1) * FormPart.IndexUnit || form;
}

/** @inline */
function withGlyph(index: number, inRom: number, codePoint: number): Form {
  return index * FormPart.IndexUnit + inRom + (calls("cells") ? codePoint / FormPart.IndexUnit : 0);
}

/** A character's place in the tables. All that they lack share the last. */
function indexOf(codePoint: number): number {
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
function codePointAt(index: number): number {
  return (
    index +
    (index < Index.Cyrillic
      ? Index.ToLatin
      : index < Index.Romanian
        ? Index.ToCyrillic
        : Index.ToRomanian)
  );
}

/** @inline */
function accentNumbered(number: number): number {
  return number + (number > Accent.LastAbove ? Accent.Offset + Accent.Gap : Accent.Offset);
}

/** The letter that a base and a combining accent make, if we have it. */
export function joinAccent(base: number, accent: number): number | undefined {
  // A Cyrillic letter has the plain form of its base, and is looked for past the Latin ones.
  let index = base > Cyrillic.First ? Index.Cyrillic : 0;
  const plain = index ? PLAIN[indexOf(base)] : base < 0x80 && E.toString(base);
  for (let number; (index = PLAIN.indexOf(plain as string, index + 1)) > 0;) {
    number = KINDS.charCodeAt(index) % Kind.CaseStep;
    if (accentNumbered(number) == accent) return codePointAt(index);
  }
}

/**
 * No ROM has a letter of that block, and asking one is slow.
 * @inline
 */
function isLatinExtendedA(codePoint: number): boolean {
  return codePoint >> LatinExtendedA.Bits == LatinExtendedA.First >> LatinExtendedA.Bits;
}

function ifInRom(codePoint: number | false): number | false {
  return (
    codePoint && !isLatinExtendedA(codePoint) && lcd.rom!(codePoint) != QUESTION_MARK && codePoint
  );
}

/** @inline */
function halfWidth(letter: number, kana: number): Form | Form[] {
  return kana < Kana.Voicing
    ? letter
    : [letter, Kana.BeforeVoicingMarks + (kana >> Kana.VoicingShift)];
}

/**
 * A Russian reads a capital more easily than a Latin letter.
 * @inline
 */
function russianCapital(codePoint: number): number | false {
  return !((codePoint - Cyrillic.SmallA) >> Cyrillic.LetterBits) && codePoint - Cyrillic.Letters;
}

/** One form, or a list where the character takes no cell or several. */
export function formOf(codePoint: number): Form | Form[] {
  const index = indexOf(codePoint);
  const plain = PLAIN.charCodeAt(index);
  // Outside the table this is NaN, or -1 on older firmware.
  const kana = atob(KATAKANA).charCodeAt(codePoint - Kana.FirstWide);
  const half = Kana.BeforeHalf + (kana % Kana.Voicing);
  return (
    ifInRom(codePoint) ||
    ifInRom(TWIN_OF[codePoint ^ Cyrillic.First]) ||
    (kana > 0 && ifInRom(half) && halfWidth(half, kana)) ||
    (KINDS.charCodeAt(index) > Kind.NoGlyph &&
      withGlyph(index, ifInRom(russianCapital(codePoint)) || plain, codePoint)) ||
    (codePoint == Unicode.Ellipsis ? [plain, plain, plain] : plain == NO_CELL ? [] : plain)
  );
}
