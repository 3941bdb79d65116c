// A field has places: 0 for its minus, and then one for each digit from the left. A place has
// parts: its strokes from `a` on, then its point, then its colon.

/** For each place of a field, a bit for each lit part. */
export type Layout = Uint8Array | Uint16Array;

export const enum Part {
  /** Stroke `g`, so that the font's dash lights the minus. */
  Minus = 6,
}

export const enum Parts {
  /** A plain digit and its point. A colon or 14 strokes need twice that, and so take longer. */
  Few = 8,
}

export const enum Strokes {
  Plain = 7,
  Starburst = 14,
}

export const enum Code {
  /** The first character of each font. */
  Space = 0x20,
  Dash = 0x2d,
  Point = 0x2e,
  Colon = 0x3a,
}
