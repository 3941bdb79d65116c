/** How a character's glyph is made. The values are printable, so that the table needs no escapes. */
export const enum Kind {
  NoGlyph = 0x20,
  Whole = 0x21,
  /** The body of its plain letter with an accent, whose number is added to this. */
  Composed = 0x23,
  /** From a composed kind to the whole one with the same accent. */
  Span = 0x30,
  WholeWithAccent = Composed + Span,
}

/** Six such digits hold eight rows of five dots, as long as the last row is at most `#...#`. */
export const enum Packed {
  Digits = 6,
  Base = 93,
  Zero = 0x22,
}

export const enum Unicode {
  Backslash = 0x5c,
  Tilde = 0x7e,
  /** The soft hyphen, which takes no cell. */
  Invisible = 0xad,
  FirstAccent = 0x300,
  LastAccent = 0x36f,
  Ellipsis = 0x2026,
}

export const enum Cyrillic {
  First = 0x400,
  /** The small letters of Russian fill two rows of 16 from here, as do the capitals before them. */
  SmallA = 0x430,
  Letters = 0x20,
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
  /** In the table, this is added once for ﾞ and twice for ﾟ. */
  Voicing = 0x40,
}

export const enum Code {
  QuestionMark = 0x3f,
  /** As a plain form: the character takes no cell. */
  Backtick = 0x60,
}
