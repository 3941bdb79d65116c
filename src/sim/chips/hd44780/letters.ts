// Reads a glyph as a person would, by its dots.

import { LETTERS } from "../../fonts/5x8.js";

const DOTS = 0b11111;
/** The chip shows five bits of a row. The bits above those say who has drawn it; the app sets none. */
const LETTER_MARK = 0b0100000;
const WIDGET_MARK = 0b1000000;
const WIDGET_ROWS = 8;

/** The end of a bar, by the dots that it has in every row. */
const BARS: Record<number, string> = {
  0b10000: "▎",
  0b11000: "▍",
  0b11100: "▋",
  0b11110: "▊",
  0b11111: "█",
};

const shapeOf = (rows: number[]): string => rows.join().replace(/(,0)+$/, "");

const BY_SHAPE = new Map([...LETTERS].map(([letter, rows]) => [shapeOf(rows), letter]));

/** Who has drawn a glyph, by one of its bytes. */
export function drawerOf(byte: number): "letters" | "widgets" | "createChar" {
  if ((byte & ~(DOTS | LETTER_MARK)) === WIDGET_MARK) return "widgets";
  return (byte & ~DOTS) === LETTER_MARK ? "letters" : "createChar";
}

/** The sign that looks most like a piece of a bar or of a big digit. */
function pieceOf(rows: number[]): string {
  const [top, bottom] = [rows[0], rows[WIDGET_ROWS - 1]];
  if (rows.every((row) => row === top) && top in BARS) return BARS[top];
  if (top === DOTS) return bottom === DOTS ? "=" : "▀";
  if (bottom === DOTS) return "▄";
  return top ? "°" : "•";
}

/** What these bytes of CGRAM show, if an add-on has drawn them. */
export function letterIn(bytes: number[]): string | undefined {
  const dots = bytes.map((byte) => byte & DOTS);
  if (bytes.slice(0, WIDGET_ROWS).every((byte) => drawerOf(byte) === "widgets"))
    return pieceOf(dots.slice(0, WIDGET_ROWS));
  return bytes.every((byte) => drawerOf(byte) === "letters")
    ? BY_SHAPE.get(shapeOf(dots))
    : undefined;
}
