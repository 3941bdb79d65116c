import { decompose, flatMap, max, min, String } from "../realm.js";
import type { Point } from "./surface.js";
import type { Font } from "./text.js";
import { ACCENTS, ADVANCES, STROKES } from "./vector-strokes.js";

type Segment = [from: Point, to: Point, isRing?: boolean];

const UNITS = 16;
const SPACE = 0x20;
/** The gap after a character. One that advances no further than this is blank. */
const GAP = 2;
const BASELINE = 12;
/** Decides for a pixel whose centre lies exactly on the edge of a stroke. */
const NUDGE = 1e-4;

const advanceOf = (code: number): number => parseInt(ADVANCES[code - SPACE], 16);

function segmentsOf(strokes: string, move = (point: Point): Point => point): Segment[] {
  return flatMap(strokes.split(", "), (stroke) => {
    const isRing = stroke[0] === "o";
    const words = stroke.slice(isRing ? 1 : 0).split(" ");
    const points = words.map(([x, y]) => move([parseInt(x, 16), parseInt(y, 16)]));
    return points.map((point, n): Segment => [points[max(0, n - 1)], point, isRing]);
  });
}

/** A character that has no strokes of its own is a letter with an accent, or else a box. */
function outline(code: number): Segment[] {
  if (code <= SPACE || advanceOf(code) <= GAP) return [];
  const character = String.fromCharCode(code);
  if (STROKES[character]) return segmentsOf(STROKES[character]);
  const right = advanceOf(code) - GAP - 1;
  const [letter, mark] = decompose(character);
  if (!ACCENTS[mark]) return segmentsOf("02 12 1C 0C 02", ([x, y]) => [x ? right : 1, y]);
  const middle = (1 + right) / 2;
  const shift = (advanceOf(code) - advanceOf(letter.charCodeAt(0))) / 2;
  // A capital shrinks to make room above, and an i loses its dot.
  const squeeze = letter < "a" && mark !== "\u0327" ? 0.7 : 1;
  const body = letter === "i" ? "16 1C" : STROKES[letter];
  return [
    ...segmentsOf(body, ([x, y]) => [x + shift, BASELINE - squeeze * (BASELINE - y)]),
    ...segmentsOf(ACCENTS[mark], ([x, y]) => [min(max(x - 3 + middle, 1), right), y]),
  ];
}

const outlines: Segment[][] = [];

function isWithin(radius: number, segment: Segment, x: number, y: number): boolean {
  const [[ax, ay], [bx, by], isRing] = segment;
  const [dx, dy] = [bx - ax, by - ay];
  const along = min(max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0), 1);
  const distance = ((x - ax - along * dx) ** 2 + (y - ay - along * dy) ** 2) ** 0.5;
  return isRing ? distance > 0.9 && distance < 2 : distance < radius;
}

export function vectorFont(sizeX: number, sizeY: number): Font {
  // No stroke gets thinner than a pixel.
  const radius = max(1, UNITS / 2 / min(sizeX, sizeY));
  return {
    name: "Vector",
    height: sizeY,
    width: (code) =>
      code <= SPACE ? sizeX >> 1 : ((advanceOf(code) * sizeX + UNITS / 2 - 1) / UNITS) | 0,
    dot(code, column, row) {
      const x = ((column + 0.5) * UNITS) / sizeX + NUDGE;
      const y = ((row + 0.5) * UNITS) / sizeY + NUDGE;
      return (outlines[code] ??= outline(code)).some((each) => isWithin(radius, each, x, y));
    },
  };
}
