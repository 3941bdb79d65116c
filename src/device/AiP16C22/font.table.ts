// The build replaces each export of a `.table.ts` file with its value.

import { Code } from "./layout.js";

/** Lit strokes by character. Letters that seven strokes cannot form take their usual stand-in. */
const SHAPES: Record<string, string> = {
  '"': "bf", "'": "f", "(": "adef", ")": "abcd", "-": "g", "/": "beg", "=": "dg", "?": "abeg",
  "[": "adef", "\\": "cfg", "]": "abcd", "^": "abf", _: "d", "`": "b", "|": "ef",
  0: "abcdef", 1: "bc", 2: "abdeg", 3: "abcdg", 4: "bcfg",
  5: "acdfg", 6: "acdefg", 7: "abc", 8: "abcdefg", 9: "abcdfg",
  A: "abcefg", B: "cdefg", C: "adef", D: "bcdeg", E: "adefg", F: "aefg", G: "acdef", H: "bcefg",
  I: "ef", J: "bcde", K: "acefg", L: "def", M: "ace", N: "abcef", O: "abcdef", P: "abefg",
  Q: "abcfg", R: "eg", S: "acdfg", T: "defg", U: "bcdef", V: "bcdef", W: "bdf", X: "bcefg",
  Y: "bcdfg", Z: "abdeg",
  c: "deg", h: "cefg", i: "e", n: "ceg", o: "cdeg", u: "cde", v: "cde",
  // The degree sign takes the place of DEL.
  "\x7f": "abfg",
}; // prettier-ignore

function shapeOf(character: string): number {
  const strokes = SHAPES[character] || SHAPES[character.toUpperCase()] || "";
  return strokes.split("").reduce((bits, name) => bits | (1 << "abcdefg".indexOf(name)), 0);
}

function pack(last: string): string {
  let font = "";
  for (let code = Code.Space; code <= last.charCodeAt(0); code++)
    font += String.fromCharCode(shapeOf(String.fromCharCode(code)));
  return btoa(font);
}

/** Base64 of each character's strokes, from the space on. */
export const SEVEN_SEGMENT_FONT = pack("\x7f");

/** Its start, which is all that numbers need. */
export const FIGURES_FONT = pack("9");
