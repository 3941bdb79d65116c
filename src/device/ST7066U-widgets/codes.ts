/** In a widget's text, these codes stand for the glyphs that it is made of. */
export const enum Piece {
  First = 0x10,
  /** The end of a bar, one to four columns of dots wide. */
  OneColumn = First,
  Block = OneColumn + 4,
  Top,
  Bottom,
  TopAndBottom,
  Dot,
  Ring,
}

/** The dots across a cell. */
export const COLUMNS = 5;

/** The characters of the big font. The last is the degree sign. */
export const SIGNS = "0123456789- :.\xb0";

/**
 * What a row of big text shows: a row of the font, or the upper or lower half of one.
 * So each kind of cell in the font has three codes, in this order.
 */
export const enum Row {
  Top,
  TopUpper,
  TopLower,
  Bottom,
  BottomUpper,
  BottomLower,
  CodesPerKind = Bottom,
}
