// What the widgets are made of. The build replaces each export with its value.

import { Mark } from "../add-ons/slots.js";
import { Piece } from "./codes.js";

/** The glyphs, in the order of `Piece`. Above each is the character that stands in for it. */
const PIECES = `
|     |     #     #     #     "     _     =     .     o
#.... ##... ###.. ####. ##### ##### ..... ##### ..... ..##.
#.... ##... ###.. ####. ##### ##### ..... ##### ..... .#..#
#.... ##... ###.. ####. ##### ##### ..... ##### ..... .#..#
#.... ##... ###.. ####. ##### ..... ..... ..... ..... ..##.
#.... ##... ###.. ####. ##### ..... ..... ..... .###. .....
#.... ##... ###.. ####. ##### ..... ##### ##### .###. .....
#.... ##... ###.. ####. ##### ..... ##### ##### .###. .....
#.... ##... ###.. ####. ##### ..... ##### ##### ..... .....
`;

/** The big characters, two rows high, in the order of `SIGNS`. An `x` fills up a narrow one, and takes no cell. */
const FONT = [
  "█▀█|▀█ |==█|▀=█|█▄█|█==|█==|▀▀█|█=█|█=█|▄ x| xx|•xx|  x|°xx",
  "█▄█|▄█▄|█▄▄|▄▄█|  █|▄▄█|█▄█|  █|█▄█|▄▄█|  x| xx|'xx|• x| xx",
];

const SPACE = 0x20;
const BACKSLASH = 0x5c;

/** The kinds of cell in the font. On four rows, each becomes two. */
const CELLS: Record<string, [whole: number, upper: number, lower: number]> = {
  "█": [Piece.Block, Piece.Block, Piece.Block],
  "▀": [Piece.Top, Piece.Top, SPACE],
  "▄": [Piece.Bottom, SPACE, Piece.Bottom],
  "=": [Piece.TopAndBottom, Piece.Top, Piece.Bottom],
  "•": [Piece.Dot, SPACE, Piece.Dot],
  "'": [Piece.Dot, Piece.Dot, SPACE],
  "°": [Piece.Ring, Piece.Ring, SPACE],
};

const [standIns, ...dotRows] = PIECES.trim()
  .split("\n")
  .map((line) => line.split(/ +/));

function toByte(dots: string): number {
  const byte = Mark.Widget | parseInt(dots.replace(/\./g, "0").replace(/#/g, "1"), 2);
  // The second mark changes nothing, but a backslash would need an escape.
  return byte == BACKSLASH ? byte | Mark.Letter : byte;
}

/** For each piece its stand-in, and then its rows. */
export const GLYPHS = standIns
  .map((standIn, n) => standIn + String.fromCharCode(...dotRows.map((row) => toByte(row[n]))))
  .join("");

const kinds = Object.keys(CELLS);

/** The top row of the font, and then its bottom row. A digit is a kind of cell, and the filler is past them all. */
export const SHAPES = FONT.join("")
  .replace(/\||x+$/g, "")
  .replace(/\S/g, (sign) => "" + kinds.concat("x").indexOf(sign));

export const ROW_LENGTH = FONT[0].replace(/\|/g, "").length;

/** The three codes of each kind of cell, in base64. */
export const KINDS = btoa(kinds.map((kind) => String.fromCharCode(...CELLS[kind])).join(""));
