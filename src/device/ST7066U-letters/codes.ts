/**
 * How a character's glyph is made. The number of its accent is added to either kind. So the table holds
 * letters, which need no escapes, and a capital for each whole glyph.
 */
export const enum Kind {
  NoGlyph = 0x20,
  /** Drawn in one piece. */
  Whole = 0x40,
  /** The body of its plain letter with an accent. */
  Composed = 0x60,
  CaseStep = Composed - Whole,
}

/** The combining accents of Unicode. We number ours, without the gap between their two groups. */
export const enum Accent {
  First = 0x300,
  Last = 0x36f,
  /** The number for no accent. */
  None = 1,
  /** From the number of an accent above a letter to its code point. */
  Offset = First - (None + 1),
  /** The number of the last one above a letter. */
  LastAbove = 14,
  /** From there to the comma below, U+0326. */
  Gap = 25,
}

/**
 * A glyph is six printable characters. Their codes, each times its weight, add up to its dots and
 * `Offset`. That holds eight rows of five dots, as long as the last row is at most `#...#`.
 */
export const enum Packed {
  Digits = 6,
  Offset = 22e10,
  LowestCode = 0x20,
  HighestCode = 0x7e,
}

export const enum Unicode {
  Backslash = 0x5c,
  Tilde = 0x7e,
  AsciiEnd = 0x80,
  /** It takes no cell. */
  SoftHyphen = 0xad,
  Ellipsis = 0x2026,
}

/** The 128 code points with most letters of central and eastern Europe. */
export const enum LatinExtendedA {
  First = 0x100,
  Bits = 7,
}

export const enum Cyrillic {
  First = 0x400,
  /** The small letters of Russian. Its capitals stand just before them, in the same order. */
  SmallA = 0x430,
  /** There are 32, so a letter's distance from the first has no bits above these. */
  LetterBits = 5,
  Letters = 1 << LetterBits,
}

/** The indexes of the first three runs, which hold every letter with an accent. */
export const enum Index {
  Cyrillic = 0xe0,
  Romanian = Cyrillic + 0x60,
  ToLatin = 0xa0,
  ToCyrillic = 0x400 - Cyrillic,
  ToRomanian = 0x218 - Romanian,
}

export const enum Kana {
  FirstWide = 0x3099,
  LastWide = 0x30fc,
  FirstHalf = 0xff61,
  LastHalf = 0xff9f,
  /** The table numbers the half-width letters from 1. */
  BeforeHalf = FirstHalf - 1,
  /** Above that it has 1 for the voicing mark ﾞ and 2 for ﾟ, which are the last two of them. */
  VoicingShift = 6,
  Voicing = 1 << VoicingShift,
  BeforeVoicingMarks = LastHalf - 2,
}

export const QUESTION_MARK = 0x3f;

/** A backtick as a plain form: the character takes no cell. */
export const NO_CELL = 0x60;

export const enum Utf8 {
  /** The first byte says how many follow. */
  LeadOfTwo = 0xc2,
  LeadOfThree = 0xe0,
  LeadOfFour = 0xf0,
  /** Each of those has this in its top two bits, and six bits of the code point. */
  Continuation = 0x80,
  Bits = 6,
  Payload = 0x3f,
}
