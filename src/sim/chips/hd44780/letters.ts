// Reads a glyph as a person would, by its dots.

import { LETTERS } from "../../fonts/5x8.js";

const DOTS = 0b11111;
/** In every row of a glyph that is meant as text. An app's own has no spare bit set, and keeps its number. */
const TEXT_MARK = 0b100000;

const shapeOf = (rows: number[]): string => rows.join().replace(/(,0)+$/, "");

const BY_SHAPE = new Map([...LETTERS].map(([letter, rows]) => [shapeOf(rows), letter]));

/** The letter that these bytes of CGRAM spell, if any. */
export function letterIn(bytes: number[]): string | undefined {
  const isText = bytes.every((byte) => (byte & ~DOTS) === TEXT_MARK);
  return isText ? BY_SHAPE.get(shapeOf(bytes.map((byte) => byte & DOTS))) : undefined;
}
