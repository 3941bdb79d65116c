// The best that a ROM and our font can do for one character.

import { Cyrillic, Kana, Kind, LatinExtendedA, NO_CELL, QUESTION_MARK, Unicode } from "./codes.js";
import { KATAKANA, KINDS, PLAIN, TWIN_OF } from "./packed.table.js";
import { lcd } from "./state.js";
// After the two above, so that the build joins their variables into one statement.
import { indexOf } from "./indexes.js";

/**
 * What a cell is to show: a code point of the ROM. Where a glyph is better, the bits above that hold its
 * index, and the fraction holds the character's own code point.
 */
export type Form = number;

export const enum FormPart {
  IndexShift = 17,
  IndexUnit = 1 << IndexShift,
}

/** In the place of a code point. */
const NONE = 0;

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

/**
 * No ROM has a letter of that block, and asking one is slow.
 * @inline
 */
function isLatinExtendedA(codePoint: number): boolean {
  return codePoint >> LatinExtendedA.Bits == LatinExtendedA.First >> LatinExtendedA.Bits;
}

function ifInRom(codePoint: number): number | false {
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
function russianCapital(codePoint: number): number {
  return isOutsideSmallRussian(codePoint) ? NONE : codePoint - Cyrillic.Letters;
}

/** @inline */
function isOutsideSmallRussian(codePoint: number): number {
  return (codePoint - Cyrillic.SmallA) >> Cyrillic.LetterBits;
}

/** @inline */
function plainForms(codePoint: number, plain: number): Form | Form[] {
  return codePoint == Unicode.Ellipsis ? [plain, plain, plain] : plain == NO_CELL ? [] : plain;
}

/** The first that there is of five choices. It is a list where the character takes no cell or several. */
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
    plainForms(codePoint, plain)
  );
}
