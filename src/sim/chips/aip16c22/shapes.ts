// These readings share nothing with the fonts that the driver draws with, so a wrong shape shows.

import type { Digit } from "../../../glass/glass.js";

/** How a person reads seven strokes. Where two characters look alike, the digit wins. */
// prettier-ignore
const SEVEN_SEGMENT_READINGS = new Map(Object.entries({
  "": " ", abcdef: "0", bc: "1", abdeg: "2", abcdg: "3", bcfg: "4", acdfg: "5", acdefg: "6",
  abc: "7", abcdefg: "8", abcdfg: "9", g: "-", d: "_", dg: "=", abfg: "°", abeg: "?", bf: '"',
  f: "'", b: "`", abf: "^", abcd: "]", beg: "/", cfg: "\\",
  abcefg: "A", cdefg: "b", adef: "C", deg: "c", bcdeg: "d", adefg: "E", aefg: "F", acdef: "G",
  bcefg: "H", cefg: "h", ef: "I", e: "i", bcde: "J", acefg: "K", def: "L", ace: "M", abcef: "N",
  ceg: "n", cdeg: "o", abefg: "P", abcfg: "q", eg: "r", defg: "t", bcdef: "U", cde: "u", bdf: "W",
  bcdfg: "y",
}));

/**
 * The shapes of a 14-segment digit, as they look. The line above a strip names them, and where two
 * characters look alike it names the one that is read.
 */
const STARBURSTS = String.raw`
0     1     2     3     4     5     6     7     8     9     °     ?
 ---         ---   ---         ---   ---   ---   ---   ---   ---   ---
|  /|     |     |     | |   | |     |         | |   | |   | |   |     |
             - -     -   - -   - -   - -         - -   - -   - -     -
|/  |     | |         |     |     | |   |     | |   |     |         |
 ---         ---   ---         ---   ---         ---   ---

A     B     C     D     E     F     G     H     I     J     K     L     M
 ---   ---   ---   ---   ---   ---   ---         ---
|   |   | | |       | | |     |     |     |   |   |       | |  /  |     |\ /|
 - -     -               -     -       -   - -               -
|   |   | | |       | | |     |     |   | |   |   |   |   | |  \  |     |   |
       ---   ---   ---   ---         ---         ---   ---         ---

N     O     P     Q     R     S     T     U     V     W     X     Y     Z
       ---   ---   ---   ---   ---   ---                                 ---
|\  | |   | |   | |   | |   |  \      |   |   | |  /  |   |  \ /   \ /     /
             - -         - -     -
|  \| |   | |     |  \| |  \      |   |   |   | |/    |/ \|  / \    |    /
       ---         ---         ---         ---                           ---

-     +     *     /     \     _     =     <     >     ]     |     '     "
                                                       ---
        |    \|/     /   \                   /   \        |   |     |   | |
 - -   - -   - -                     - -
        |    /|\   /       \                 \   /        |   |
                               ---   ---               ---

${"`"}     ,     ^     %     $     #     &     @
                         ---         ---   ---
 \                |  /  | |     | |  \ /  | | |
                         - -   - -   -       -
       /     / \   /  |   | |   | | |  \  |
                         ---   ---   ---   ---
`;

/** Where each stroke is drawn, in the order of their names. */
// prettier-ignore
const PLACES = Object.entries({
  a: [2, 0], b: [4, 1], c: [4, 3], d: [2, 4], e: [0, 3], f: [0, 1], g1: [1, 2], g2: [3, 2],
  h: [1, 1], i: [2, 1], j: [3, 1], k: [1, 3], l: [2, 3], m: [3, 3],
});

function readStarbursts(): Map<string, string> {
  const readings = new Map([["", " "]]);
  for (const strip of STARBURSTS.trim().split("\n\n")) {
    const [names, ...rows] = strip.split("\n");
    for (const { 0: character, index: left } of names.matchAll(/\S/g)) {
      const drawn = PLACES.filter(([, [x, y]]) => (rows[y][left + x] ?? " ") !== " ");
      readings.set(drawn.map(([stroke]) => stroke).join(""), character);
    }
  }
  return readings;
}

const FOURTEEN_SEGMENT_READINGS = readStarbursts();

/** `strokes` are sorted. A shape that is no character reads as U+FFFD. */
export function readShape(kind: Digit["kind"], strokes: string[]): string {
  const readings = kind === "fourteen" ? FOURTEEN_SEGMENT_READINGS : SEVEN_SEGMENT_READINGS;
  return readings.get(strokes.join("")) ?? "\ufffd";
}
