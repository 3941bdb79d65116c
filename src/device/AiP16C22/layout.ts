// A field has places: 0 for its minus, and then one for each digit from the left.

/** A `Code` for each place of a field. */
export type Layout = Uint16Array;

/** A character in the low byte, and the punctuation after it in the high one. */
export const enum Code {
  /** The first character of each font. */
  Space = 0x20,
  Dash = 0x2d,
  CharacterMask = 0x7f,
  Point = 0x100,
  Colon = 0x200,
  /** The cells of the minus are painted as the punctuation of its place. */
  Minus = Point | Colon,
  /** Multiplied by this, `Point` or `Colon` gains a second bit, which keeps it dark. */
  Unlit = 0b101,
}

/** What a font makes of a `Code`: a bit for each part of a place, with stroke `a` in bit 0. */
export const enum Shape {
  PointBit = 14,
  ColonBit,
  Bits,
}

export const enum Strokes {
  Plain = 7,
  Starburst = 14,
}

/** What follows the strokes in a digit's list of cells. */
export const enum Punctuation {
  Point,
  Colon,
}
