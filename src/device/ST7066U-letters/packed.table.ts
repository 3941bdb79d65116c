// Packs the font and the plain forms for the board. A character's index is its place in the runs.

import { ACCENTS, BODIES, WHOLE } from "./font.table.js";
import { RUNS, TWINS } from "./plain.table.js";
import { Accent, Cyrillic, Kana, Kind, Packed } from "./codes.js";

type Sheet = Record<string, string>;

/** The build runs on Node, which knows how Unicode takes a letter apart. */
function normalize(text: string, form: "NFD" | "NFKD"): string {
  return (text as unknown as { normalize(form: string): string }).normalize(form);
}

/** Nearly the powers of 95, the number of printable characters, but short to write. */
export const WEIGHTS = [1, 95, 9e3, 79e4, 7e7, 66e8];

/** A glyph's dots are one number, with the top row in its lowest bits. */
function pack(name: string, rows: string[]): string {
  const dots = rows.reverse().join("");
  if (!/^[.#]{40}$/.test(dots)) throw Error("The glyph " + name + " is not 5 dots by 8");
  let rest = parseInt(dots.replace(/\./g, "0").replace(/#/g, "1"), 2) + Packed.Offset;
  for (const weight of WEIGHTS) rest -= Packed.LowestCode * weight;
  return WEIGHTS.reduceRight(function (digits, weight) {
    const code = Packed.LowestCode + Math.floor(rest / weight);
    if (code > Packed.HighestCode)
      throw Error("The last row of the glyph " + name + " has too many dots at its left");
    rest %= weight;
    return String.fromCharCode(code) + digits;
  }, "");
}

function readSheet(sheet: string): Sheet {
  const glyphs: Sheet = {};
  for (const strip of sheet.trim().split("\n\n")) {
    const [names, ...rows] = strip.split("\n").map((line) => line.split(/ +/));
    names.forEach(function (name, column) {
      glyphs[name] = pack(
        name,
        rows.map((row) => row[column]),
      );
    });
  }
  return glyphs;
}

/** The number of a letter's combining accent, or NaN. */
function accentOf(letter: string): number {
  const number = normalize(letter, "NFD").charCodeAt(1) - Accent.Offset;
  return number > Accent.LastAbove ? number - Accent.Gap : number;
}

const accents = readSheet(ACCENTS);
const bodies = readSheet(BODIES);
const whole = readSheet(WHOLE);

const characters: { sign: string; plain: string }[] = [];
for (const [first, plains] of RUNS)
  plains.split("").forEach(function (plain, offset) {
    const sign = String.fromCharCode(first + offset);
    characters.push({ sign, plain: plain == "*" ? normalize(sign, "NFD")[0] : plain });
  });

function kindOf(sign: string): number {
  const accent = accentOf(sign);
  if (whole[sign]) return Kind.Whole + (accent || Accent.None);
  const base = normalize(sign, "NFD")[0];
  if (!accent || base > "z") return Kind.NoGlyph;
  if (!bodies[base] || !Object.keys(accents).some((name) => accentOf(name) == accent))
    throw Error("The font cannot make " + sign);
  return Kind.Composed + accent;
}

/** The half-width letter, and above it the voicing mark. */
function kanaByte(codePoint: number): string {
  const halfOf = (wide: string): number => {
    for (let half = Kana.FirstHalf; half <= Kana.LastHalf; half++)
      if (normalize(String.fromCharCode(half), "NFKD") == wide) return half - Kana.FirstHalf + 1;
    return 0;
  };
  // Half-width has no small or archaic forms of these, and `゠` is a hyphen.
  const nearest = "ワイエカケー"[
    "ヮヰヱヵヶ゠".indexOf(normalize(String.fromCharCode(codePoint), "NFD")[0])
  ];
  const parts = normalize(String.fromCharCode(codePoint), "NFKD").trim();
  const voicing = "\u3099\u309a".indexOf(parts[1]) + 1;
  const half = halfOf(nearest || parts[0]);
  return String.fromCharCode(half && half + voicing * Kana.Voicing);
}

/** The first code point and the length of each run. */
export const RANGES = ([] as number[]).concat(...RUNS.map((run) => [run[0], run[1].length]));

/** The plain form at each index. The last stands for all that has no index. */
export const PLAIN = characters.map(({ plain }) => plain).join("") + "?";

/** The `Kind` at each index, up to the last that has a glyph. */
export const KINDS = String.fromCharCode(...characters.map(({ sign }) => kindOf(sign))).replace(
  / +$/,
  "",
);

export const BODY_COUNT = Object.keys(bodies).length;

/** Names the first of `GLYPHS`: the bodies by their letter, then the accents by their `Kind`. */
export const PARTS =
  Object.keys(bodies).join("") +
  String.fromCharCode(...Object.keys(accents).map((name) => Kind.Composed + accentOf(name)));

export const PART_COUNT = PARTS.length;

/** The parts, then the whole glyphs in the order of their indexes. */
export const GLYPHS = Object.keys(bodies)
  .map((name) => bodies[name])
  .concat(Object.keys(accents).map((name) => accents[name]))
  .concat(characters.map(({ sign }) => whole[sign] || ""))
  .join("");

/** Each key has the bit of `Cyrillic.First` flipped, which makes most of them short. */
export const TWIN_OF: Record<number, number> = {};
for (const pair of TWINS.split(" "))
  TWIN_OF[pair.charCodeAt(0) ^ Cyrillic.First] = pair.charCodeAt(1);

let kana = "";
for (let wide = Kana.FirstWide; wide <= Kana.LastWide; wide++) kana += kanaByte(wide);
/** A byte for each full-width katakana, in base64. */
export const KATAKANA = btoa(kana).replace(/=/g, "");
