import { z } from "zod";
import { COM_COUNT, STROKES, type Cell, type Digit, type Glass } from "../../../glass/glass.js";

const cells = z.union([z.int().transform((cell) => [cell]), z.array(z.int())]);

const glassModule = z.object({
  fields: z
    .record(
      z.string(),
      z.object({ digits: z.array(z.array(z.int())).min(1), minus: cells.default([]) }),
    )
    .default({}),
  marks: z.record(z.string(), cells).default({}),
});

/** A module numbers a cell `4 * SEG + COM`, and has -1 for none. */
function toCells(numbers: number[]): Cell[] {
  return numbers
    .filter((number) => number >= 0)
    .map((number) => ({ seg: Math.floor(number / COM_COUNT), com: number % COM_COUNT }));
}

/** A digit lists its strokes, its point, and then its colon. A half digit has only `b`. */
function toDigit(numbers: number[], number: number): Digit {
  const full = numbers.length >= STROKES.fourteen.length ? "fourteen" : "seven";
  const count = STROKES[full].length;
  const strokes = STROKES[full].flatMap((name, n) =>
    toCells([numbers[n]]).map((cell): [string, Cell] => [name, cell]),
  );
  const isHalf = strokes.length === 1 && strokes[0][0] === "b";
  return {
    number,
    kind: isHalf ? "half" : full,
    strokes: new Map(isHalf ? [["bc", strokes[0][1]]] : strokes),
    point: toCells([numbers[count]]),
    colon: toCells(numbers.slice(count + 1)),
  };
}

/** The glass that an app's `glass` option describes. Its digits count from 1 at the left. */
export function glassOfModule(option: unknown): Glass | undefined {
  const { data } = glassModule.safeParse(option);
  return (
    data && {
      fields: Object.entries(data.fields).map(([name, { digits, minus }]) => ({
        name,
        digits: digits.map((numbers, n) => toDigit(numbers, n + 1)),
        minus: toCells(minus),
      })),
      marks: Object.entries(data.marks).map(([name, numbers]) => ({
        name,
        cells: toCells(numbers),
      })),
    }
  );
}
